"""Reads pi, sqrt, exp, gamma, sin and cos.

A square root is an atom. The others are written with stand-ins: parameters named like "exp(x)". No
relation between stand-ins is used, so what is proved holds at all their values, and the real ones.
"""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import reduce
from math import floor, lcm
from operator import mul

from certgen.kernel.affine import IndexPoly, Unknown, index_add
from certgen.kernel.expansion import expanded, written
from certgen.kernel.laws import fac, poch, power
from certgen.kernel.limits import Unsupported
from certgen.kernel.reading import Scope
from certgen.kernel.sequences import SequenceReading
from certgen.kernel.statement import REAL_FUNCTIONS, Expr, variable_uses
from certgen.kernel.terms import (
    MINUS_ONE,
    ONE,
    SELF,
    ZERO,
    Recursion,
    Term,
    cast,
    compare,
    integer,
    leaf,
    make,
    variable,
)

Angle = tuple[Term, Term]  # its cosine and sine
_HALF, _ROOT2, _ROOT3 = ONE / 2, make("sqrt", integer(2)) / 2, make("sqrt", integer(3)) / 2
PI_OVER: dict[int, Angle] = {
    1: (MINUS_ONE, ZERO), 2: (ZERO, ONE), 3: (_HALF, _ROOT3),
    4: (_ROOT2, _ROOT2), 6: (_ROOT3, _HALF),
}  # fmt: skip


def _sine_ratio() -> Recursion:
    """sin(n*t)/sin(t), as a polynomial in c = cos(t)."""
    n, c = variable("n"), leaf("param", "c")
    now, next_, later = (make("call", SELF, m, c) for m in (n, n + 1, n + 2))
    return Recursion("sine_ratio", (n, c), (ZERO, ONE), c * 2 * next_ - now, c * 2 * next_ - later)


def _angle_sum(a: Angle, b: Angle) -> Angle:
    return a[0] * b[0] - a[1] * b[1], a[1] * b[0] + a[0] * b[1]


def _monomial(c: Fraction | int, names: list[str], whole: Expr) -> Term:
    if c.denominator != 1:
        raise Unsupported(f"{whole} is outside the method, which needs steps by integers there")
    return reduce(mul, [integer(int(c))] * (c != 1 or not names) + [*map(variable, names)])


class RealReading(SequenceReading):
    constants: dict[str, Expr]  # what each stand-in stands for
    needs_reals: bool
    _units: dict[tuple[bool, Unknown], int]  # for exp, and for angles: each product's denominator

    def _plain_value(self, e: Expr, scope: Scope) -> Term:
        if e.op == "outside" and REAL_FUNCTIONS.get(e.name) == len(e.args):
            return self.real(e, scope)
        return super()._plain_value(e, scope)

    def _nonzero(self, scope: Scope, term: Term, e: Expr, text: str = "") -> None:
        """A hypothesis must not be vacuous, so the stand-ins in it must really be independent.

        Exponentials of distinct monomials are, with at most one transcendental number beside them.
        """
        used = [self.constants[x] for x in term.params if x in self.constants]
        constant = [c for c in used if not any(variable_uses(c))]
        numbers = {(c.name if c.name != "cos" else "sin", c.args) for c in constant}
        never_zero = e.op == "outside" and e.name in ("exp", "gamma") and not text
        if (len(numbers) > 1 or any(c.name == "gamma" for c in used)) and not never_zero:
            raise Unsupported(f"the method cannot tell whether the divisor {e} is zero")
        super()._nonzero(scope, term, e, text)

    def real(self, e: Expr, scope: Scope) -> Term:
        if scope.within:
            raise Unsupported(f"{e} is inside a definition: pass it as an argument")
        self.needs_reals = True
        if e.name == "pi":
            return self._stand_in("pi")
        if e.name == "sqrt":
            top, bottom = self.fraction(e.args[0], scope)
            self._forbid(scope, compare(top, "lt", 0), f"{e.args[0]} >= 0")
            return make("sqrt", top) if bottom == 1 else make("sqrt", top * bottom) / bottom
        argument = expanded(self.value(e.args[0], scope), e)
        if e.name == "gamma":
            return self._gamma(e, argument, scope)
        multiples = list(self._multiples(e, argument, scope))
        if e.name == "exp":
            bases = [self._never_zero(self._stand_in("exp", {b: u})) for _, b, u in multiples]
            return reduce(mul, [*map(power, bases, [m for m, _, _ in multiples])] or [ONE])
        angles = [self._angle(e, *multiple) for multiple in multiples]
        return reduce(_angle_sum, angles or [(ONE, ZERO)])[e.name == "sin"]

    def _stand_in(self, function: str, *arguments: IndexPoly) -> Term:
        e = Expr("outside", tuple(map(written, arguments)), function)
        self.constants[str(e)] = e
        return leaf("param", str(e))

    def _never_zero(self, term: Term) -> Term:
        """A hypothesis with no text, since the real values meet it."""
        self._duty("hypothesis", Scope({}, self._top.variables), term, "")
        return term

    def _multiples(
        self, e: Expr, argument: IndexPoly, scope: Scope
    ) -> Iterator[tuple[Term, Unknown, Fraction]]:
        """Each monomial as m*b*unit: an index, a product of parameters and pi, and a fraction."""
        for names, c in sorted(argument.items()):
            b = tuple(x for x in names if x not in scope.variables)
            if b.count("pi") > 1:
                raise Unsupported(f"{e} is outside the method")
            key = (e.name == "exp", b)
            self._units[key] = lcm(self._units.get(key, 1), c.denominator)
            parts = c.denominator if key == (False, ("pi",)) else self._units[key]
            yield _monomial(c * parts, [x for x in names if x not in b], e), b, Fraction(1, parts)

    def _angle(self, e: Expr, m: Term, b: Unknown, unit: Fraction) -> Angle:
        if b != ("pi",):
            u, v = (self._stand_in(function, {b: unit / 2}) for function in ("cos", "sin"))
            norm = self._never_zero(u * u + v * v)  # dividing by it makes c^2 + s^2 = 1 an identity
            c, s = (u * u - v * v) / norm, u * v * 2 / norm
        elif unit.denominator in PI_OVER:
            c, s = PI_OVER[unit.denominator]
        else:
            raise Unsupported(f"{e} is outside the method, which has no value for that angle")
        if m is integer(1):
            return c, s
        ratio = self._listed(_sine_ratio())
        return ratio(m + 1, c) - c * ratio(m, c), s * ratio(m, c)

    def _gamma(self, e: Expr, argument: IndexPoly, scope: Scope) -> Term:
        """gamma(y + m) = gamma(y)*poch(y, m), for an index m."""
        shift = {u: c for u, c in argument.items() if set(u) & set(scope.variables)}
        if any(x not in scope.variables for names in shift for x in names):
            raise Unsupported(f"{e} is outside the method, which needs steps by integers there")
        shift = index_add(shift, {(): floor(argument.get((), 0))})
        steps = [_monomial(c, list(names), e) for names, c in sorted(shift.items(), reverse=True)]
        m, rest = reduce(Term.__add__, steps or [integer(0)]), index_add(argument, shift, -1)
        if not rest:
            self._forbid(scope, compare(m, "le", 0), f"{e.args[0]} > 0")
            return fac(m - 1)
        y = self.value(written(rest), scope)
        inner, j, offset = scope.every(0)
        self._nonzero(inner, y + cast(j), Expr("add", (written(rest), offset)))
        self._nonzero(scope.where(compare(m, "lt", 0)), poch(y, m), e, f"{e} has a value")
        return self._stand_in("gamma", rest) * poch(y, m)
