"""Formal products of gamma functions, q-products and powers, and when one is rational.

Nothing here asks where a product has a value: Gamma(0) is a symbol like any other.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from flint import fmpz

from certgen.algebra.images import degree
from certgen.algebra.rational import Poly, Rational, Ring, q_power_name

MAX_STEPS = 5_000  # factors that one atom may be multiplied out into


@dataclass(frozen=True)
class Gamma:
    """Gamma(argument); with a `base` p, 1/(argument; p)_infinity, which moves in the same way."""

    argument: Rational
    base: Rational | None = None

    def shift(self, name: str, amount: int) -> Gamma:
        base = None if self.base is None else self.base.shift(name, amount)
        return Gamma(self.argument.shift(name, amount), base)

    @cached_property
    def _fraction(self) -> tuple[Poly, Poly]:
        return self.argument.numerator(), self.argument.denominator()

    def steps_from(self, other: Gamma) -> int | None:
        """The m such that this is `other` moved m steps on, if there is one."""
        if self.base != other.base:
            return None
        if self.base is None:
            steps = _whole_difference(self._fraction, other._fraction)
        else:
            quotient, steps = self.argument / other.argument, 0
            for factor, exponent in self.base.factors.items():
                steps = quotient.factors.get(factor, 0) // exponent
            if quotient != self.base**steps:
                return None
        return steps if steps is not None and abs(steps) <= MAX_STEPS else None

    def growth(self, steps: int) -> Rational:
        """This atom moved on by `steps`, over itself. Zero if that would cross a pole."""
        ring, span = self.argument.ring, range(min(steps, 0), max(steps, 0))
        if self.base is None:
            product = ring.product(self.argument + j for j in span)
        else:
            product = ring.product(ring.one - self.argument * self.base**j for j in span)
        return product**-1 if steps < 0 and product else product


def _whole_difference(x: tuple[Poly, Poly], y: tuple[Poly, Poly]) -> int | None:
    """x - y for two fractions in lowest terms, if that is an integer."""
    if x[1] != y[1]:
        return None
    quotient, remainder = divmod(x[0] - y[0], x[1])
    return int(quotient.leading_coefficient()) if quotient.is_constant() and not remainder else None


@dataclass(frozen=True)
class Power:
    base: Rational
    exponent: Rational

    def shift(self, name: str, amount: int) -> Power:
        return Power(self.base.shift(name, amount), self.exponent.shift(name, amount))


Atom = Gamma | Power
Atoms = tuple[tuple[Atom, int], ...]  # each with its exponent


def collected(atoms: Iterable[tuple[Atom, int]]) -> Atoms:
    exponents: dict[Atom, int] = {}
    for atom, exponent in atoms:
        exponents[atom] = exponents.get(atom, 0) + exponent
    return tuple((atom, exponent) for atom, exponent in exponents.items() if exponent)


def shift_ratio(ring: Ring, atoms: Atoms, name: str, amount: int = 1) -> Rational | None:
    """The product of the atoms at name + amount, over the product itself."""
    quotient = [pair for a, e in atoms for pair in ((a, -e), (a.shift(name, amount), e))]
    return rational_product(ring, quotient)


def rational_product(ring: Ring, atoms: Iterable[tuple[Atom, int]]) -> Rational | None:
    """The product of atom^exponent, if that is a rational function."""
    atoms = collected(atoms)
    gammas = _gamma_product(ring, [(a, e) for a, e in atoms if isinstance(a, Gamma)])
    powers = _power_product(ring, [(a, e) for a, e in atoms if isinstance(a, Power)])
    return None if gammas is None or powers is None else gammas * powers


def _gamma_product(ring: Ring, gammas: list[tuple[Gamma, int]]) -> Rational | None:
    totals: dict[Gamma, int] = {}
    parts = []
    for atom, exponent in gammas:
        for first in totals:
            if (steps := atom.steps_from(first)) is not None and (growth := first.growth(steps)):
                totals[first] += exponent
                parts.append(growth**exponent)
                break
        else:
            totals[atom] = exponent
    for atom, exponent in totals.items():
        if exponent:
            steps = atom.steps_from(unit := Gamma(ring.one))
            if steps is None or steps < 0:
                return None
            parts.append(unit.growth(steps) ** exponent)
    return ring.product(parts)


def _power_product(ring: Ring, powers: list[tuple[Power, int]]) -> Rational | None:
    totals: dict[Rational, Rational] = {}
    for atom, multiplicity in powers:
        for prime, exponent in _primes(atom.base):
            totals[prime] = totals.get(prime, ring.zero) + exponent * atom.exponent * multiplicity
    parts = [_rational_power(base, exponent) for base, exponent in totals.items()]
    found = [part for part in parts if part is not None]
    return ring.product(found) if len(found) == len(parts) else None


def _primes(base: Rational) -> list[tuple[Rational, Rational]]:
    """The base as a product of powers of -1, primes and irreducible polynomials other than q^n."""
    ring, number = base.ring, base.constant
    found = [(-ring.one, ring.one)] if number < 0 else []
    for part, sign in ((abs(number.numerator), 1), (number.denominator, -1)):
        for prime, exponent in fmpz(part).factor_smooth(32):
            found.append((ring.constant(int(prime)), ring.constant(sign * int(exponent))))
    q_powers = {ring.generator(q_power_name(name)): name for name in ring.integers if ring.q}
    for factor, exponent in base.factors.items():
        prime = Rational(ring, Fraction(1), {factor: 1})
        if ring.q and prime in q_powers:
            found.append((ring.generator(ring.q), ring.generator(q_powers[prime]) * exponent))
        else:
            found.append((prime, ring.constant(exponent)))
    return found


def _rational_power(base: Rational, exponent: Rational) -> Rational | None:
    ring, literal = base.ring, exponent.as_integer()
    if literal is not None:
        return base**literal
    if ring.q and any(degree(exponent, ring.position[q_power_name(n)]) for n in ring.integers):
        return None
    if exponent.below().factors or any(map(exponent.involves, ring.parameters)):
        return None
    poly, scale = exponent.numerator(), exponent.constant.denominator
    if base == -ring.one:
        parity = _parity(exponent)
        return None if parity is None else base**parity
    if not ring.q or base != ring.generator(ring.q) or scale > 1 or poly.total_degree() > 1:
        return None
    result = ring.one
    for monomial, coefficient in poly.terms():
        name = ring.names[monomial.index(1)] if any(monomial) else None
        result *= (ring.generator(q_power_name(name)) if name else base) ** int(coefficient)
    return result


def _parity(poly: Rational) -> int | None:
    """The parity of a polynomial, if it is the same at all integer points."""
    ring = poly.ring
    names = [name for name in ring.integers if poly.involves(name)]
    if any(_parity(poly.shift(name, 1) - poly) != 0 for name in names):
        return None
    origin = ring.factored(poly.numerator().subs({ring.position[name]: 0 for name in names}))
    value = (origin / poly.constant.denominator).as_integer()
    return None if value is None else value % 2
