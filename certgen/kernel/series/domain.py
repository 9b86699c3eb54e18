"""The points that some conditions admit, and what holds at all of them.

The finite kernel reads every expression. What it has no meaning for, such as a series or a
logarithm, is hidden from it behind a new parameter, once that is known to have a value.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from certgen.kernel.affine import NEGATION
from certgen.kernel.limits import require
from certgen.kernel.meaning import Meaning
from certgen.kernel.reading import Duty
from certgen.kernel.series.formulas import (
    apply,
    as_formula,
    is_series,
    names_of,
    regular,
    regular_part,
)
from certgen.kernel.series.signs import Guards, Hints, Signs
from certgen.kernel.statement import DECLARATIONS, RELATIONS, Expr, Statement, bound_index, nodes
from certgen.kernel.terms import Term, cast, leaf

HIDDEN = "_h"  # the start of the new parameters' names


@dataclass(frozen=True)
class Advice:
    """What the certificate says to do. None of it is trusted."""

    hints: Hints
    hides: Callable[[Expr], bool]


class Domain:
    def __init__(self, conditions: tuple[Expr, ...], advice: Advice) -> None:
        self.conditions, self.advice, self.signs = conditions, advice, Signs(advice.hints)
        declarations = [e for e in conditions if e.op in DECLARATIONS]
        self.kinds = {e.args[0].name: e.op for e in declarations}
        require(not any(name.startswith(HIDDEN) for name in self.kinds), "a name is reserved")
        tests = [e for e in conditions if e.op not in DECLARATIONS]
        require(all(e.op in NEGATION for e in tests), "malformed condition")
        self.check_names(*tests)
        self._finite = (*declarations, *filter(self._is_on_integers, tests))
        self.hidden: dict[Expr, str] = {}
        self.convergent: set[Expr] = set()
        plain = Meaning(Statement(as_formula(0), as_formula(0), self._finite))
        self.guards: Guards = plain.facts + plain.conditions
        self.discharge(plain.duties)
        for e in (e for e in tests if e not in self._finite):
            if u := regular_part(e):
                top, bottom = self.signs.quotient(self.term(u), self.guards)
                is_pole = set(top) <= {()} and top.get((), 0) <= 0 and top.get((), 0) % 1 == 0
                require(not is_pole or bottom != {(): 1}, "a hypothesis says that 0 is not 0")
                self.signs.regular += [top] if bottom == {(): 1} else []
            else:
                require(e.op in RELATIONS, f"{e} is not a condition on real numbers")
                self.signs.assume(self.term(apply("sub", *e.args)), e.op, self.guards)

    def _is_on_integers(self, e: Expr) -> bool:
        is_plain = all(part.op != "outside" for part in nodes(e))
        return is_plain and all(self.kinds[name] != "real" for name in names_of(e))

    def check_names(self, *parts: Expr) -> None:
        require(names_of(*parts) <= self.kinds.keys(), "a variable is not declared")

    def with_index(self, name: str, *tests: Expr) -> Domain:
        require(name not in self.kinds, f"the index {name} is a variable already")
        return Domain((*self.conditions, apply("natural", name), *tests), self.advice)

    def finite(self, left: Expr, right: Expr) -> Statement:
        """The equation, for the finite kernel."""
        self.check_names(left, right)
        sides = self._hiding(left, set()), self._hiding(right, set())
        reals = [apply("real", name) for name in self.hidden.values()]
        return Statement(*sides, (*self._finite, *reals))

    def term(self, e: Expr) -> Term:
        """It is rejected unless it is seen to have a value at every point."""
        meaning = Meaning(self.finite(e, as_formula(0)))
        self.discharge(meaning.duties)
        return meaning.left

    def discharge(self, duties: Sequence[Duty]) -> None:
        for term in (duty.term for duty in duties if not duty.text):  # exp(x), or cos^2 + sin^2
            if self.signs.vanish_with.get(term) is None:
                self.signs.vanish_with[term] = []
                self.signs.assume(term, "gt", self.guards)
        for duty in duties:
            require(duty.kind != "support", "a sum over all integers has no bounds")
            if duty.text:
                self.signs.show(duty.term, "ne", (*self.guards, *duty.scope.guards))

    def need(self, condition: Expr) -> None:
        """That the condition has a value, and holds."""
        op, signs = condition.op, self.signs
        if condition in self.conditions:
            return
        if u := regular_part(condition):
            j, guards = signs.every(self.guards)
            signs.show(self.term(u) + cast(j), "ne", guards)
        elif op in DECLARATIONS:
            term = self.term(condition.args[0])
            if op != "real":
                top, bottom = signs.quotient(term, self.guards)
                require(bottom == {(): 1} and signs.as_index(top), f"{condition} does not follow")
            if op == "natural":
                signs.show(term, "ge", self.guards)
        else:
            require(op in RELATIONS, f"{condition} does not follow")
            gap = self.term(apply("sub", *condition.args))
            for side in {"lt": [-gap], "le": [-gap], "eq": [gap, -gap]}.get(op, [gap]):
                signs.show(side, {"lt": "gt", "le": "ge", "eq": "ge"}.get(op, op), self.guards)

    def _hiding(self, e: Expr, bound: set[str]) -> Expr:
        if e.op in ("sum", "outside", "pow") and not bound & names_of(e) and self.advice.hides(e):
            if e not in self.hidden:
                self._hide(e)
            return as_formula(self.hidden[e])
        if index := bound_index(e):
            require(not index.startswith(HIDDEN), "a name is reserved")
            bound = bound | {index}
        return replace(e, args=tuple([self._hiding(arg, bound) for arg in e.args]))

    def _hide(self, e: Expr) -> None:
        """Sees that it has a value, and notes its sign and where it is 0."""
        kind = "series" if is_series(e) else e.name if e.op == "outside" else e.op
        require(kind in ("series", *_DOMAINS), f"{e} cannot be hidden")
        require(kind != "series" or e in self.convergent, f"{e} is not known to converge")
        arguments = [self.term(arg) for arg in e.args if kind != "series"]
        for condition in _DOMAINS[kind](e.args[0]) if arguments else ():
            self.need(condition)
        self.hidden[e] = f"{HIDDEN}{len(self.hidden)}"
        value = leaf("param", self.hidden[e])
        if kind in ("pow", "exp", "zeta", "sqrt"):
            self.signs.assume(value, "ge" if kind == "sqrt" else "gt", self.guards)
        if kind in ("gamma", "sqrt", "atan", "log"):
            x = arguments[0] - 1 if kind == "log" else arguments[0]
            self.signs.vanish_with[value] = [] if kind == "gamma" else [x]


# Where each function has a value, by its first argument.
_DOMAINS: dict[str, Callable[[Expr], list[Expr]]] = {
    "pow": lambda x: [apply("gt", x, 0)],
    "log": lambda x: [apply("gt", x, 0)],
    "sqrt": lambda x: [apply("ge", x, 0)],
    **dict.fromkeys(("atan", "exp", "sin", "cos"), lambda x: []),
    "gamma": lambda x: [regular(x)],
    "zeta": lambda x: [apply("natural", x), apply("ge", x, 2)],
}
