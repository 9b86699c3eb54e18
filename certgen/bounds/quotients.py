"""Exact values at one n: rational numbers, or rational functions of the parameters."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import reduce
from typing import Any

from flint import fmpq, fmpz

from certgen.algebra.display import expr_of
from certgen.algebra.rational import Poly, Rational, Ring, ring_of
from certgen.evaluation.fields import Field, Number, Value

SHORT = 16  # terms; cancelling against a longer polynomial costs more than it saves


class Quotient:
    """A quotient of polynomials. It is never factored, and long ones are not even reduced."""

    __slots__ = ("numerator", "denominator")

    def __init__(self, numerator: Poly, denominator: Poly, always: bool = False) -> None:
        if not denominator.is_one() and (always or min(len(numerator), len(denominator)) <= SHORT):
            shared = numerator.gcd(denominator)
            numerator, denominator = numerator / shared, denominator / shared
        self.numerator, self.denominator = numerator, denominator

    def __bool__(self) -> bool:
        return not self.numerator.is_zero()

    def __neg__(self) -> Quotient:
        return Quotient(-self.numerator, self.denominator)

    def __add__(self, other: Quotient) -> Quotient:
        top = self.numerator * other.denominator + other.numerator * self.denominator
        return Quotient(top, self.denominator * other.denominator)

    def __sub__(self, other: Quotient) -> Quotient:
        return self + -other

    def __mul__(self, other: Quotient) -> Quotient:
        return Quotient(self.numerator * other.numerator, self.denominator * other.denominator)

    def __truediv__(self, other: Quotient) -> Quotient:
        return self * other**-1

    def __pow__(self, n: int) -> Quotient:
        parts = (self.numerator ** abs(n), self.denominator ** abs(n))
        return Quotient(*(parts if n >= 0 else parts[::-1]))


class Quotients(Field):
    """Q on FLINT's numbers, or Q(parameters) on Quotient. Both have a numerator and denominator."""

    def __init__(self, parameters: tuple[str, ...]) -> None:
        self.parameters, self.ring = parameters, ring_of((), parameters)
        self.zero, self.one = self.number(0), self.number(1)

    def number(self, value: Number) -> Value:
        parts = (value.numerator, value.denominator)
        return (
            Quotient(*map(self.ring.context.constant, parts)) if self.parameters else fmpq(*parts)
        )

    def factorial(self, m: int) -> Value:
        return self.number(fmpz.fac_ui(m))

    def binomial(self, n: int, m: int) -> Value:
        return self.number(fmpz.bin_uiui(n, m)) if max(n, m) < 2**63 else super().binomial(n, m)

    def quotient(self, numerator: Any, denominator: Any) -> Value:
        return Quotient(numerator, denominator) if self.parameters else fmpq(numerator, denominator)

    def parameter(self, name: str) -> Value:
        return Quotient(self.ring.gens[name], self.ring.context.constant(1))

    def reduced(self, value: Value) -> Value:
        return Quotient(value.numerator, value.denominator, True) if self.parameters else value

    def total(self, values: Iterable[Value]) -> Value:
        """For many terms, whose denominators would otherwise pile up."""
        return reduce(lambda a, b: self.reduced(a + b), values, self.zero)

    def as_number(self, value: Value) -> Number | None:
        if not self.parameters:
            return Fraction(int(value.numerator), int(value.denominator))
        value = self.reduced(value)
        parts = (value.numerator, value.denominator)
        if not all(part.is_constant() for part in parts):
            return None
        return Fraction(*(int(sum(part.coeffs())) for part in parts))

    def text(self, value: Value) -> str:
        if not self.parameters:
            return str(value)
        value = self.reduced(value)
        top, bottom = (self.ring.factored(p, 0) for p in (value.numerator, value.denominator))
        return str(expr_of(top / bottom))

    def at(self, value: Rational, point: Mapping[str, int]) -> Value:
        """The rational function, which must have these parameters, at a point off its poles."""
        result = self.number(value.constant)
        for factor, exponent in value.factors.items():
            result *= self._polynomial_at(value.ring, factor.poly, point) ** exponent
        return result

    def _polynomial_at(self, ring: Ring, poly: Poly, point: Mapping[str, int]) -> Value:
        integers = [point.get(name, 0) for name in ring.integers]
        if not self.parameters:
            return fmpq(poly(*integers))
        values = [*map(self.number, integers), *map(self.parameter, ring.parameters)]
        if ring.q:
            values += [self.parameter(ring.q) ** exponent for exponent in integers]
        total = self.zero
        for monomial, coefficient in poly.terms():
            term = self.number(coefficient)
            for base, exponent in zip(values, monomial, strict=True):
                if exponent:
                    term *= base ** int(exponent)
            total += term
        return total
