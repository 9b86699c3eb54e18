"""Hypergeometric terms with real constants in them, and the shape of their ratios."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import floor

from certgen.algebra.dispersion import shift_classes
from certgen.algebra.display import expr_of, product_expr
from certgen.algebra.rational import Rational, ring_of
from certgen.expr.affine import Affine
from certgen.expr.rewriting import substituted, total
from certgen.expr.trees import affine, collected, free_names, is_call, node, number, variable
from certgen.kernel.series.formulas import apply, is_series, put
from certgen.kernel.statement import Expr
from certgen.summation.terms import HypergeometricTerm, rational_of, term_of, terms_of


class Coefficients:
    """A ring in which each real function with no integer variable in it is one more parameter."""

    def __init__(
        self, exprs: Iterable[Expr], integers: Sequence[str], reals: Sequence[str] = ()
    ) -> None:
        self._integers, self._names = tuple(dict.fromkeys(integers)), dict[Expr, str]()
        names = {name for e in exprs for name in free_names(self._plain(e))}
        self.ring = ring_of(self._integers, tuple(sorted({*names, *reals} - set(integers))))

    def _plain(self, e: Expr) -> Expr:
        is_root = e.op == "pow" and not _is_index(e.args[1], self._integers)
        is_constant = (e.op == "outside" or is_root) and free_names(e).isdisjoint(self._integers)
        if is_series(e) or is_constant:
            return variable(self._names.setdefault(e, f"c'{len(self._names)}"))
        if is_call(e, "exp", 1) and (power := self._as_power(e.args[0])):
            return self._plain(power)
        if e.op in ("sum", "call", "outside", "if"):
            return e
        return replace(e, args=tuple(map(self._plain, e.args)))

    def _as_power(self, exponent: Expr) -> Expr | None:
        """exp(a*k + b) as exp(a)^k*exp(b)."""
        k = next(name for name in self._integers if name in free_names(exponent))
        at = [substituted(exponent, {k: number(i)}) for i in (0, 1)]
        slope, start = tidy(node("sub", at[1], at[0]), self._integers), tidy(at[0], self._integers)
        rest = node("sub", exponent, node("add", apply("mul", slope, k), start))
        if tidy(rest, self._integers) != number(0):
            return None
        return node("mul", apply("pow", apply("exp", slope), k), apply("exp", start))

    def term(self, e: Expr) -> HypergeometricTerm:
        return term_of(self._plain(e), self.ring)

    def terms(self, e: Expr) -> list[HypergeometricTerm]:
        return terms_of(self._plain(e), self.ring)

    def rational(self, e: Expr) -> Rational:
        return rational_of(self._plain(e), self.ring)

    def expr(self, value: Rational | HypergeometricTerm | Expr) -> Expr:
        if not isinstance(value, Expr):
            value = expr_of(value) if isinstance(value, Rational) else value.as_expr()
        return put(value, {name: e for e, name in self._names.items()})

    def of_affine(self, form: Affine) -> Rational:
        parts = [self.ring.generator(name) * c for name, c in form.slopes.items()]
        return self.ring.total([*parts, self.ring.constant(form.constant)])

    def divisors(self, value: Rational) -> list[Expr]:
        return [self.expr(factor) for factor, exponent in factors_of(value) if exponent < 0]


def _is_index(e: Expr, integers: Sequence[str]) -> bool:
    form = affine(e)
    return free_names(e) <= set(integers) and (form is None or form.is_whole)


def tidy(e: Expr, integers: Sequence[str]) -> Expr:
    """With like terms collected. That is formal, so the kernel may find a difference."""
    space = Coefficients([e], integers)
    return total(map(space.expr, space.terms(e)))


def factors_of(value: Rational) -> list[tuple[Rational, int]]:
    return [(Rational(value.ring, Fraction(1), {f: 1}), e) for f, e in value.factors.items()]


def coefficients(polynomial: Rational, name: str) -> list[Rational]:
    """Those of the powers of `name`, the highest first."""
    ring, moving = polynomial.ring, polynomial.part_with(name)
    place, rows = ring.position[name], dict[int, dict[tuple[int, ...], int]]()
    for monomial, c in moving.numerator().terms():
        rows.setdefault(int(monomial[place]), {})[
            (*monomial[:place], 0, *monomial[place + 1 :])
        ] = c
    return [
        ring.factored(ring.context.from_dict(rows.get(power, {}))) * polynomial / moving
        for power in range(max(rows), -1, -1)
    ]


@dataclass(frozen=True)
class Ratio:
    """rate*p(k)/q(k), where p and q are monic, and have these further coefficients."""

    rate: Rational
    above: list[Rational]
    below: list[Rational]

    @staticmethod
    def of(value: Rational, k: str) -> Ratio:
        bottom = value.below().part_with(k)
        (a, *above), (b, *below) = coefficients(value * bottom, k), coefficients(bottom, k)
        return Ratio(a / b, [c / a for c in above], [c / b for c in below])

    @property
    def excess(self) -> int:
        return len(self.above) - len(self.below)

    @property
    def drift(self) -> Rational:
        """The s of rate*(1 + s/k + ...)."""
        return self.rate.ring.total([*self.above[:1], *(-c for c in self.below[:1])])


def without_quotients(ratio: Rational, k: str) -> tuple[Rational, Rational]:
    """(r, w) with ratio = r*w(k + 1)/w(k), and no two factors of r a shift apart."""
    w = ratio.ring.one
    for factor, exponents in shift_classes(ratio, k).items():
        least = min(exponents)
        for offset, exponent in exponents.items():
            w *= ratio.ring.product(factor.shift(k, j) for j in range(least, offset)) ** exponent
    return ratio * w / w.shift(k, 1), w


def offsets(value: Rational, k: str) -> Counter[Affine] | None:
    """Each a with the exponent of k + a in the value, if it has no other factors in k."""
    found: Counter[Affine] = Counter()
    for factor, exponent in factors_of(value.part_with(k)):
        form = affine(expr_of(factor))
        if form is None:
            return None
        found[form * (1 / form[k]) - Affine.named(k)] += exponent
    return found


def first_regular(k: str, *values: Rational) -> int:
    """The least natural number past each integer at which a factor in k alone is 0."""
    forms = (affine(expr_of(f)) for value in values for f, _ in factors_of(value.part_with(k)))
    roots = [-form.constant / form[k] for form in forms if form and len(form.slopes) == 1]
    return max([floor(root) + 1 for root in roots if root.denominator == 1] + [0])


def pochhammer_form(space: Coefficients, ratio: Rational, k: str) -> Expr | None:
    """The term that is 1 at k = 0 and has this ratio."""
    found, rate = offsets(ratio, k), Ratio.of(ratio, k).rate
    if found is None:
        return None
    rising = [(apply("pochhammer", space.expr(space.of_affine(a)), k), e) for a, e in found.items()]
    powers = [(apply("pow", space.expr(rate), k), 1)] * (rate != space.ring.one)
    return product_expr(space.ring.one, [*powers, *rising])


def summand(series: Expr, k: str, group: int = 1, head: int = 0) -> Expr:
    """The term number k, from 0, where those after the `head` are taken `group` at a time."""
    body, lo, _ = series.args
    places = (
        apply("add", lo, apply("add", apply("mul", group, k), head + i)) for i in range(group)
    )
    return total(substituted(body, {series.name: collected(place)}) for place in places)
