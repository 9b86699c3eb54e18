"""Polynomial expressions for the Lean checker, as rows of the type `Algebra.Poly`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce

from certgen.emit.lean.packing import Size, number_size
from certgen.emit.lean.table import Table
from certgen.kernel.polynomials import FIELD_BITS, FIELD_MASK, Polynomial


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
