"""Reads a statement as terms that keep its real functions, and its tests on parameters.

The kernel's terms have neither. Here each is a call of a mark, so that sums bind its variables.
"""

from __future__ import annotations

from dataclasses import dataclass

from certgen.kernel.expansion import expanded
from certgen.kernel.limits import Unsupported
from certgen.kernel.meaning import Meaning
from certgen.kernel.reading import Scope
from certgen.kernel.statement import Expr
from certgen.kernel.terms import ZERO, Recursion, Term, cast, function, integer, make

_INDEX = integer(0)  # every call starts with an index


@dataclass(frozen=True)
class Choice(Recursion):
    """Of a, b, yes and no: yes if a and b are in the relation `name`, and otherwise no."""


@dataclass(frozen=True)
class RealFunction(Recursion):
    """`multiples` is the shape of the kernel's term: for each monomial of the argument, whether it
    is its unit once, and q if that unit is pi/q. For gamma, it is empty at an integer."""

    multiples: tuple[tuple[bool, int | None], ...] = ()


def factor_of(product: Recursion) -> Term:
    """The function whose values a product multiplies."""
    n, start = product.formals[:2]
    done = {start + n: n}

    def unshifted(term: Term) -> Term:
        if n.atom in term.free and term not in done:
            done[term] = make(term.op, *map(unshifted, term.args))
        return done.get(term, term)

    return function(n.atom, unshifted(product.step.args[1]))


class CaseWording(Meaning):
    """One case, with its tests decided and its equations solved, as the kernel has them."""

    def real(self, e: Expr, scope: Scope) -> Term:
        if e.name == "pi":
            return super().real(e, scope)
        if e.name != "sqrt":
            argument, shape = self.value(e.args[0], scope), self._shape(e, scope)
        else:
            top, bottom = self.fraction(e.args[0], scope)
            if bottom == 1:
                return make("sqrt", top)
            argument, shape = cast(top) / bottom, ()
        return RealFunction(e.name, (_INDEX, ZERO), (), ZERO, ZERO, shape)(_INDEX, argument)

    def _shape(self, e: Expr, scope: Scope) -> tuple[tuple[bool, int | None], ...]:
        term = super().real(e, scope)
        if e.name == "gamma":
            return () if term.op == "fac" else ((True, None),)
        multiples = self._multiples(e, expanded(self.value(e.args[0], scope), e), scope)
        return tuple(
            (m is integer(1), unit.denominator if b == ("pi",) else None)
            for m, b, unit in multiples
        )


class Wording(CaseWording):
    """The whole statement, with no test decided."""

    def _shape(self, e: Expr, scope: Scope) -> tuple[tuple[bool, int | None], ...]:
        return ()

    def _duty(self, kind: str, scope: Scope, term: Term, text: str) -> None:
        """The hypotheses are those of the cases."""

    def value(self, e: Expr, scope: Scope, divisor: bool = False) -> Term:
        if e.op != "if" or scope.within or not self._has_parameter(e.args[0], scope):
            return super().value(e, scope, divisor)
        test, *branches = e.args
        parts = [self.value(part, scope) for part in (*test.args, *branches)]
        return Choice(test.op, (_INDEX, *[ZERO] * 4), (), ZERO, ZERO)(_INDEX, *parts)

    def branch(self, e: Expr, scope: Scope) -> Expr | None:
        if self._has_parameter(e.args[0], scope):
            raise Unsupported(f"the test {e.args[0]} on a parameter chooses an integer")
        return None
