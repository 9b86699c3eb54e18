"""Polynomial expressions for the Lean checker, and the cheapest way for it to test one for zero."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from math import comb, log2, prod

from certgen.emit.lean.table import Table
from certgen.kernel.polynomials import FIELD_BITS, FIELD_MASK, Polynomial

# Packing walks an expression several more times, so it pays only where each node costs more than
# this many operations on monomials.
_WORK_WORTH_PACKING = 8
# Lean's kernel keeps every number that it computes, so this bounds the bits of all of them.
_PACKED_BITS = 1 << 30


@dataclass(frozen=True)
class Size:
    """Upper bounds on an expression, once it is multiplied out in the atoms."""

    degrees: Mapping[int, int]  # in each variable
    degree: int  # in all of them together
    bits: float = 0  # of the sum of the coefficients' absolute values
    monomials: int = 1
    work: int = 0  # operations on monomials to multiply it out
    nodes: int = 1

    def __add__(self, other: Size) -> Size:
        degrees = self._merged(other, max)
        low, high = sorted((self.bits, other.bits))
        bits = high + log2(1 + 2 ** (low - high))
        degree = max(self.degree, other.degree)
        return self._joined(other, degrees, degree, bits, self.monomials + other.monomials)

    def __mul__(self, other: Size) -> Size:
        degrees, degree = self._merged(other, int.__add__), self.degree + other.degree
        pairs = self.monomials * other.monomials
        return self._joined(other, degrees, degree, self.bits + other.bits, pairs)

    def __pow__(self, n: int) -> Size:
        degrees = {v: d * n for v, d in self.degrees.items()}
        monomials = min(comb(self.monomials + n - 1, n), _room(degrees, self.degree * n))
        work = self.work + (monomials - 1) * self.monomials * n
        return Size(degrees, self.degree * n, self.bits * n, monomials, work, self.nodes + 1)

    def _merged(self, other: Size, merge: Callable[[int, int], int]) -> dict[int, int]:
        degrees = dict(self.degrees)
        for v, d in other.degrees.items():
            degrees[v] = merge(degrees.get(v, 0), d)
        return degrees

    def _joined(
        self, other: Size, degrees: dict[int, int], degree: int, bits: float, work: int
    ) -> Size:
        monomials = min(work, _room(degrees, degree)) if work > 2 else work
        work += self.work + other.work
        return Size(degrees, degree, bits, monomials, work, self.nodes + other.nodes + 1)

    def packed(self) -> list[int]:
        """The variables to replace by powers of two, so that GMP does the work on them."""
        chosen: list[int] = []
        if self.work > _WORK_WORTH_PACKING * self.nodes:
            bits = (int(self.bits) + 1) * self.nodes
            for v, degree in sorted(self.degrees.items(), key=lambda item: -item[1]):
                if degree > 1 and bits * (degree + 1) <= _PACKED_BITS:
                    chosen.append(v)
                    bits *= degree + 1
        return chosen


def _room(degrees: Mapping[int, int], degree: int) -> int:
    return min(prod([d + 1 for d in degrees.values()]), comb(degree + len(degrees), degree))


def number_size(value: int) -> Size:
    return Size({}, 0, log2(abs(value) or 1))


@dataclass(frozen=True)
class Sized:
    """A row of the table that stands for an expression."""

    row: int
    size: Size


class Polynomials:
    def __init__(self, table: Table) -> None:
        self._table = table

    def number(self, value: int) -> Sized:
        return Sized(self._table.row("Algebra.Poly.num", value), number_size(value))

    def variable(self, v: int, size: Size | None = None) -> Sized:
        """`size` is that of the polynomial that the variable stands for, if it is not an atom."""
        return Sized(self._table.row("Algebra.Poly.var", v), size or Size({v: 1}, 1))

    def power(self, base: Sized, n: int) -> Sized:
        if n == 1:
            return base
        return Sized(self._table.row("Algebra.Poly.pow", base.row, n), base.size**n)

    def times(self, a: Sized, b: Sized) -> Sized:
        return Sized(self._table.row("Algebra.Poly.mul", a.row, b.row), a.size * b.size)

    def plus(self, a: Sized, b: Sized) -> Sized:
        return Sized(self._table.row("Algebra.Poly.add", a.row, b.row), a.size + b.size)

    def product(self, coefficient: int, factors: Sequence[Sized]) -> Sized:
        if coefficient != 1 or not factors:
            factors = [self.number(coefficient), *factors]
        return reduce(self.times, factors)

    def horner(self, polynomial: Polynomial, atom: Callable[[int], Sized]) -> Sized:
        """A polynomial of the kernel's. `atom` gives the variable at a position in a monomial."""
        top = max(polynomial)
        if not top:
            return self.number(polynomial[0])
        position = (top.bit_length() - 1) // FIELD_BITS
        shift = position * FIELD_BITS
        slices: dict[int, Polynomial] = {}
        for monomial, c in polynomial.items():
            slices.setdefault(monomial >> shift & FIELD_MASK, {})[monomial % (1 << shift)] = c
        exponents = sorted(slices, reverse=True)
        total = None
        for exponent, lower in zip(exponents, [*exponents[1:], 0], strict=True):
            if total is None and slices[exponent] == {0: 1}:
                total = self.power(atom(position), exponent - lower)
                continue
            part = self.horner(slices[exponent], atom)
            total = part if total is None else self.plus(total, part)
            if exponent:
                total = self.times(total, self.power(atom(position), exponent - lower))
        assert total is not None
        return total
