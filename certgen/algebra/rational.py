"""Rational functions over Q in factored form, and the shifts that act on them."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from math import gcd, lcm, prod
from typing import Any

from flint import fmpq_mpoly, fmpq_mpoly_ctx, fmpz_mpoly_ctx

Poly = Any  # flint.fmpz_mpoly
FACTORING_LIMIT = 1500  # terms; a longer numerator stays whole, as it is rarely reducible


def q_power_name(name: str) -> str:
    """The name of the generator that stands for q^name."""
    return "^" + name


def factorization(poly: Poly) -> tuple[Any, list[tuple[Poly, int]]]:
    """poly.factor(), away from the origin if that is a risk.

    FLINT starts from the factors at a small point. There our polynomials tend to fall into linear
    factors, and trying their products takes exponential time.
    """
    degrees = [int(d) for d in poly.degrees() if d > 0]
    is_dense = len(poly) * 8 > prod(degrees)
    if not (2 <= len(degrees) <= 3 and min(degrees) > 1 and max(degrees) >= 10 and is_dense):
        return _factorization(poly)
    offsets = [(x, 211 + 97 * i * (i + 3)) for i, x in enumerate(poly.context().gens())]
    content, pairs = _factorization(poly.compose(*(x + c for x, c in offsets)))
    return content, [(f.compose(*(x - c for x, c in offsets)), e) for f, e in pairs]


def _factorization(poly: Poly) -> tuple[Any, list[tuple[Poly, int]]]:
    """poly.factor(). python-flint 0.9 overflows as it sorts large factors over Z, not over Q."""
    try:
        content, pairs = poly.factor()
    except OverflowError:
        context = poly.context()
        content, pairs = fmpq_mpoly(poly, fmpq_mpoly_ctx.from_context(context)).factor()
        pairs = [(context.from_dict({m: c.p for m, c in f.terms()}), e) for f, e in pairs]
    return content, pairs


class Ring:
    """Z[integer variables, parameters], and q^v for each integer variable v if `q` is a parameter.

    Get one from `ring_of`, so that equal rings are the same object.
    """

    def __init__(self, integers: tuple[str, ...], parameters: tuple[str, ...], q: str | None):
        self.integers, self.parameters, self.q = integers, parameters, q
        self.key = (integers, parameters, q)
        powers = tuple(map(q_power_name, integers)) if q else ()
        self.names = integers + parameters + powers
        self.position = {name: i for i, name in enumerate(self.names)}
        self.context = fmpz_mpoly_ctx.get(("x", max(len(self.names), 1)), "lex")
        self.gens: dict[str, Poly] = dict(zip(self.names, self.context.gens(), strict=False))
        self.zero, self.one = self.constant(0), self.constant(1)

    def constant(self, value: Fraction | int) -> Rational:
        return Rational(self, Fraction(value), {})

    def generator(self, name: str) -> Rational:
        return Rational(self, Fraction(1), {Factor(self.gens[name]): 1})

    def factored(self, poly: Poly, limit: int | None = FACTORING_LIMIT) -> Rational:
        """The polynomial in factored form. With more than `limit` terms it is left whole."""
        if poly.is_zero():
            return self.zero
        if (limit is not None and len(poly) > limit) or poly.total_degree() == 1:
            content, rest = poly.primitive()
            pairs = [(rest, 1)]
        else:
            content, pairs = factorization(poly)
        constant, factors = Fraction(int(content)), {}
        for factor, exponent in pairs:
            if factor.leading_coefficient() < 0:
                factor, constant = -factor, constant * (-1) ** int(exponent)
            factors[Factor(factor)] = int(exponent)
        return Rational(self, constant, factors)

    def total(self, summands: Iterable[Rational]) -> Rational:
        """The sum. Factors that the summands share are never multiplied out."""
        summands = [r for r in summands if r]
        if len(summands) < 2:
            return summands[0] if summands else self.zero
        shared, polys = self.common_part(summands)
        return (shared * self.factored(sum(polys[1:], polys[0]))).cancelled()

    def product(self, values: Iterable[Rational]) -> Rational:
        constant = Fraction(1)
        exponents: dict[Factor, int] = {}
        for value in values:
            if value.constant != 1:
                constant *= value.constant
            for factor, exponent in value.factors.items():
                exponents[factor] = exponents.get(factor, 0) + exponent
        return Rational(self, constant, {f: e for f, e in exponents.items() if e})

    def shared_part(self, values: Iterable[Rational]) -> Rational:
        """The largest g, as far as is plain, such that each value is g times a polynomial."""
        nonzero = [r for r in values if r]
        present = dict.fromkeys(factor for r in nonzero for factor in r.factors)
        least = {f: e for f in present if (e := min(r.factors.get(f, 0) for r in nonzero))}
        top = gcd(*[r.constant.numerator for r in nonzero]) or 1
        return Rational(self, Fraction(top, lcm(*[r.constant.denominator for r in nonzero])), least)

    def common_part(self, values: list[Rational]) -> tuple[Rational, list[Poly]]:
        """(g, polynomials), with values[i] = g * polynomials[i] and g as large as is plain."""
        shared = self.shared_part(values)
        return shared, [(r / shared).numerator() for r in values]

    def common_denominator(self, values: Iterable[Rational]) -> Rational:
        return self.shared_part(values).below()


@lru_cache(maxsize=256)
def ring_of(
    integers: tuple[str, ...], parameters: tuple[str, ...] = (), q: str | None = None
) -> Ring:
    return Ring(integers, parameters, q)


class Factor:
    """A primitive polynomial with a positive leading coefficient, fit to be a dictionary key."""

    __slots__ = ("poly", "key", "degrees")

    def __init__(self, poly: Poly) -> None:
        self.poly = poly
        self.degrees = tuple(map(int, poly.degrees()))
        last = int(poly.coefficient(len(poly) - 1))
        self.key = hash((len(poly), self.degrees, last, int(poly.leading_coefficient())))

    def __hash__(self) -> int:
        return self.key

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Factor) and self.key == other.key and self.poly == other.poly

    def involves(self, ring: Ring, name: str) -> bool:
        """Whether it depends on the variable, directly or through q^name."""
        plain, power = ring.position.get(name), ring.position.get(q_power_name(name))
        return (plain is not None and self.degrees[plain] > 0) or (
            power is not None and self.degrees[power] > 0
        )


class Rational:
    """constant * the product of factor^exponent. Never changed once made.

    The factors are irreducible, except that one with more than FACTORING_LIMIT terms may not be.
    """

    __slots__ = ("ring", "constant", "factors")

    def __init__(self, ring: Ring, constant: Fraction, factors: dict[Factor, int]) -> None:
        self.ring, self.constant, self.factors = ring, constant, factors if constant else {}

    def __repr__(self) -> str:
        powers = "".join(f"*({f.poly})^{e}" for f, e in self.factors.items())
        return f"<{self.constant}{powers} in {', '.join(self.ring.names)}>"

    def __bool__(self) -> bool:
        return bool(self.constant)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Rational):
            return NotImplemented
        return (self.ring.key, self.constant, self.factors) == (
            other.ring.key, other.constant, other.factors
        )  # fmt: skip

    def __hash__(self) -> int:
        return hash((self.constant, frozenset(self.factors.items())))

    def _like(self, other: Rational | Fraction | int) -> Rational:
        return other if isinstance(other, Rational) else self.ring.constant(other)

    def __mul__(self, other: Rational | Fraction | int) -> Rational:
        other, factors = self._like(other), dict(self.factors)
        for factor, exponent in other.factors.items():
            if total := factors.get(factor, 0) + exponent:
                factors[factor] = total
            else:
                del factors[factor]
        constant = self.constant if other.constant == 1 else self.constant * other.constant
        return Rational(self.ring, constant, factors)

    def __pow__(self, n: int) -> Rational:
        if n == 1:
            return self
        factors = {factor: e * n for factor, e in self.factors.items()} if n else {}
        return Rational(self.ring, self.constant**n, factors)

    def __truediv__(self, other: Rational | Fraction | int) -> Rational:
        return self * self._like(other) ** -1

    def __neg__(self) -> Rational:
        return Rational(self.ring, -self.constant, self.factors)

    def __add__(self, other: Rational | Fraction | int) -> Rational:
        return self.ring.total([self, self._like(other)])

    def __sub__(self, other: Rational | Fraction | int) -> Rational:
        return self.ring.total([self, -self._like(other)])

    def numerator(self) -> Poly:
        poly = self.ring.context.constant(self.constant.numerator)
        for factor, exponent in sorted(self.factors.items(), key=lambda item: len(item[0].poly)):
            if exponent > 0:
                poly = poly * factor.poly**exponent
        return poly

    def denominator(self) -> Poly:
        return self.below().numerator()

    def as_integer(self) -> int | None:
        return None if self.factors or self.constant.denominator > 1 else self.constant.numerator

    def below(self) -> Rational:
        """The denominator, still factored."""
        inverted = {factor: -e for factor, e in self.factors.items() if e < 0}
        return Rational(self.ring, Fraction(self.constant.denominator), inverted)

    def irreducible(self) -> Rational:
        """The same function with every factor irreducible, whatever that costs."""
        ring = self.ring
        whole = {f: e for f, e in self.factors.items() if len(f.poly) > FACTORING_LIMIT}
        parts = [ring.factored(factor.poly, None) ** e for factor, e in whole.items()]
        return ring.product([self / Rational(ring, Fraction(1), whole), *parts]) if whole else self

    def cancelled(self) -> Rational:
        """The same function, with no divisor left in a numerator that was too long to factor."""
        result = self
        for whole, exponent in self.factors.items():
            if exponent != 1 or len(whole.poly) <= FACTORING_LIMIT:
                continue
            poly, removed = whole.poly, {whole: -1}
            for factor, e in result.below().factors.items():
                while e and (division := divmod(poly, factor.poly))[1].is_zero():
                    poly, e, removed[factor] = division[0], e - 1, removed.get(factor, 0) + 1
            if len(removed) > 1:
                result *= Rational(self.ring, Fraction(1), removed) * self.ring.factored(poly)
        return result

    def involves(self, name: str) -> bool:
        return any(factor.involves(self.ring, name) for factor in self.factors)

    def part_with(self, *names: str) -> Rational:
        """The product of the factors that depend on any of the variables."""
        ring = self.ring
        chosen = {f: e for f, e in self.factors.items() if any(f.involves(ring, n) for n in names)}
        return Rational(ring, Fraction(1), chosen)

    def shift(self, name: str, amount: int) -> Rational:
        """The function with the integer variable moved by `amount`."""
        if not amount:
            return self
        ring, moving = self.ring, self.part_with(name)
        moved = [_shift_factor(ring, f, name, amount) ** e for f, e in moving.factors.items()]
        return ring.product([self / moving, *moved])


@lru_cache(maxsize=4096)
def _shift_factor(ring: Ring, factor: Factor, name: str, amount: int) -> Rational:
    poly, scale = factor.poly, ring.one
    if factor.degrees[ring.position[name]]:
        gens = list(ring.context.gens())
        gens[ring.position[name]] += amount
        poly = poly.compose(*gens)
    if ring.q and factor.degrees[power := ring.position[q_power_name(name)]]:
        q, terms = ring.position[ring.q], poly.to_dict()
        least = min(m[q] + amount * m[power] for m in terms)
        moved = {
            (*m[:q], m[q] + amount * m[power] - least, *m[q + 1 :]): c for m, c in terms.items()
        }
        poly, scale = ring.context.from_dict(moved), ring.generator(ring.q) ** int(least)
    if poly.leading_coefficient() < 0:
        poly, scale = -poly, -scale
    return scale * Rational(ring, Fraction(1), {Factor(poly): 1})
