"""What is evident about the integers at a place in a statement, by the kernel's own procedure."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from certgen.expr.trees import node, number
from certgen.kernel.affine import NEGATION, Facts, facts_from
from certgen.kernel.limits import Rejected
from certgen.kernel.meaning import Meaning
from certgen.kernel.reading import Scope
from certgen.kernel.statement import Expr, Statement
from certgen.kernel.terms import Term, compare, variable

_INDEX = " index"  # no variable has this name


@dataclass(frozen=True)
class Known:
    """`scope` has the integer variables in force, and `conditions` hold in their own scopes.

    A condition that the kernel cannot read, such as one on a parameter, is never used or implied.
    """

    scope: Scope
    conditions: tuple[tuple[Expr, Scope], ...] = ()

    @staticmethod
    def about(naturals: Iterable[str], signed: Iterable[str] = ()) -> Known:
        """`signed` are the integer variables that may be negative."""
        names = {name: variable(name) for name in sorted({*naturals, *signed})}
        signs = [compare(names[name], "ge", 0) for name in sorted(set(names) - set(signed))]
        return Known(Scope(names, tuple(names), tuple(signs)))

    @staticmethod
    def of(statement: Statement) -> Known:
        known = Known.about(statement.variables()[0], statement.declared("integer"))
        return known.given(*statement.tests())

    @property
    def integers(self) -> set[str]:
        return set(self.scope.names)

    def with_naturals(self, names: Iterable[str]) -> Known:
        known = self
        for name in sorted(names):
            known = known.inside(name, number(0))
        return known

    def given(self, *conditions: Expr) -> Known:
        return replace(self, conditions=(*self.conditions, *((e, self.scope) for e in conditions)))

    def denying(self, condition: Expr) -> Known:
        return self.given(Expr(NEGATION[condition.op], condition.args))

    def inside(self, index: str, lo: Expr | None = None, hi: Expr | None = None) -> Known:
        """In a sum or product. In its ends, `index` is still the name of an outer variable."""
        inner, k = self.scope.bind(index)
        outer = replace(self.scope, names={**self.scope.names, _INDEX: k})
        ends = [(op, end) for op, end in (("ge", lo), ("le", hi)) if end is not None]
        limits = [(node(op, Expr("var", name=_INDEX), end), outer) for op, end in ends]
        return Known(inner, (*self.conditions, *limits))

    @cached_property
    def facts(self) -> Facts:
        terms = [term for pair in self.conditions if (term := _term(*pair)) is not None]
        with suppress(Rejected):  # past a limit on size
            return facts_from((*self.scope.guards, *terms))
        return facts_from(self.scope.guards)

    def implies(self, condition: Expr) -> bool:
        term = _term(condition, self.scope)
        with suppress(Rejected):
            return term is not None and self.facts.imply(term)
        return False

    def excludes(self, condition: Expr) -> bool:
        return self.implies(Expr(NEGATION[condition.op], condition.args))

    def if_reached(self) -> Known:
        """Without the conditions if they admit no point, as they then imply anything."""
        return Known(self.scope) if self.implies(node("lt", number(0), number(0))) else self

    def never_reversed(self, lo: Expr, hi: Expr) -> bool:
        """Whether the range from lo to hi has a length, hi - lo + 1, that is >= 0."""
        return self.implies(node("gt", hi, node("sub", lo, number(2))))


def _term(condition: Expr, scope: Scope) -> Term | None:
    with suppress(Rejected):
        return Meaning(Statement(number(0), number(0))).condition(condition, scope)
    return None
