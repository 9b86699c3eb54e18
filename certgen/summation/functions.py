"""The language's factorials, binomials and rising products, as quotients of gamma functions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from certgen.algebra.rational import Rational
from certgen.kernel.statement import Expr
from certgen.summation.atoms import Atoms, Gamma, Power, rational_product


@dataclass(frozen=True)
class GammaForm:
    """A factorial (top), a rising product (top/bottom) or a binomial (top/(bottom*lower)).

    The same goes for their q-analogues, in which a factorial is scaled to start from 1.
    """

    top: Gamma
    bottom: Gamma | None = None
    lower: Gamma | None = None

    def atoms(self) -> Atoms:
        below = [(gamma, -1) for gamma in (self.bottom, self.lower) if gamma]
        base, excess = self.top.base, len(below) - 1
        scale = [(Gamma(base, base), excess)] if base is not None and excess else []
        return ((self.top, 1), *below, *scale)


def _factorial(_: Expr, m: Rational) -> GammaForm:
    return GammaForm(Gamma(m + 1))


def _pochhammer(_: Expr, x: Rational, m: Rational) -> GammaForm:
    return GammaForm(Gamma(x + m), Gamma(x))


def _binomial(_: Expr, x: Rational, m: Rational) -> GammaForm:
    return GammaForm(Gamma(x + 1), Gamma(x - m + 1), Gamma(m + 1))


def _q_pochhammer(e: Expr, start: Rational, base: Rational, m: Rational) -> GammaForm | None:
    if (top := _after(start, base, m)) is None:
        return None
    return GammaForm(top, None if e.args[0] == e.args[1] else Gamma(start, base))


def _q_binomial(_: Expr, n: Rational, m: Rational, base: Rational) -> GammaForm | None:
    top, bottom, lower = (_after(base, base, length) for length in (n, n - m, m))
    return GammaForm(top, bottom, lower) if top and bottom and lower else None


def _after(start: Rational, base: Rational, length: Rational) -> Gamma | None:
    power = rational_product(base.ring, [(Power(base, length), 1)]) if start and base else None
    return Gamma(start * power, base) if power else None


GAMMA_FORMS: dict[str, Callable[..., GammaForm | None]] = {
    "factorial": _factorial,
    "pochhammer": _pochhammer,
    "binomial": _binomial,
    "qpochhammer": _q_pochhammer,
    "qbinomial": _q_binomial,
}


def gamma_form(e: Expr, args: Sequence[Rational]) -> GammaForm | None:
    """`args` are those of `e`. None for a q-product that is not one in the ring's q."""
    return GAMMA_FORMS[e.op](e, *args)


def multiplied_out(op: str, x: Rational, length: int) -> Rational | None:
    """binomial(x, length) or pochhammer(x, length). None where a divisor in it is zero."""
    if op == "pochhammer":
        rising = Gamma(x).growth(length)
        return rising if rising or length > 0 else None
    if length < 0:
        return x.ring.zero
    return Gamma(x - length + 1).growth(length) / Gamma(x.ring.one).growth(length)
