"""Integer-valued polynomials in the integer variables, with one term for each."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, reduce
from math import factorial, lcm, prod
from operator import mul

from certgen.kernel.affine import IndexPoly, Row, Unknown, index_add, index_mul
from certgen.kernel.terms import Term, compare, integer, make, variable


@dataclass(frozen=True, order=True)
class Index:
    varying: tuple[tuple[Unknown, Fraction | int], ...] = ()
    constant: int = 0

    @staticmethod
    def of(p: IndexPoly) -> Index:
        terms = [(u, int(c) if c.denominator == 1 else c) for u, c in p.items() if u and c]
        return Index(tuple(sorted(terms)), int(p.get((), 0)))

    @staticmethod
    def named(name: str) -> Index:
        return Index((((name,), 1),))

    @staticmethod
    def of_row(row: Row) -> Index:
        return Index(*row)

    @property
    def polynomial(self) -> IndexPoly:
        return {**dict(self.varying), (): self.constant}

    @property
    def names(self) -> list[str]:
        return sorted({name for unknown, _ in self.varying for name in unknown})

    @property
    def is_affine(self) -> bool:
        return all(len(unknown) == 1 for unknown, _ in self.varying)

    @property
    def without_constant(self) -> Index:
        return Index(self.varying)

    def slope(self, name: str) -> int:
        return int(dict(self.varying).get((name,), 0))

    def __add__(self, other: Index | int) -> Index:
        if isinstance(other, int):
            return Index(self.varying, self.constant + other)
        return Index.of(index_add(self.polynomial, other.polynomial))

    def __mul__(self, other: Index | int) -> Index:
        if isinstance(other, Index):
            return Index.of(index_mul(self.polynomial, other.polynomial))
        return Index.of(index_add({}, self.polynomial, other))

    def __neg__(self) -> Index:
        return Index(tuple([(u, -c) for u, c in self.varying]), -self.constant)

    def __sub__(self, other: Index | int) -> Index:
        return self + -other

    def replace(self, name: str, value: Index) -> Index:
        total: IndexPoly = {}
        for unknown, c in self.polynomial.items():
            rest: IndexPoly = {tuple(n for n in unknown if n != name): c}
            factors = [value.polynomial] * unknown.count(name)
            total = index_add(total, reduce(index_mul, factors, rest))
        return Index.of(total)

    def shift(self, name: str, amount: int) -> Index:
        return self.replace(name, Index.named(name) + amount)

    def at(self, point: Mapping[str, int]) -> int:
        return int(sum(c * prod(point[name] for name in u) for u, c in self.polynomial.items()))

    def in_binomial_basis(self) -> list[tuple[Index, int]]:
        """The index as a sum of integer multiples of products of binomial(variable, j)."""
        found, rest = [], self.without_constant
        while rest.varying:
            unknown, c = max(rest.varying, key=lambda item: len(item[0]))
            scale = prod(factorial(unknown.count(name)) for name in set(unknown))
            falling = [
                Index.named(name) - unknown[:i].count(name) for i, name in enumerate(unknown)
            ]
            basis = Index.of(index_add({}, reduce(mul, falling).polynomial, Fraction(1, scale)))
            found.append((basis, int(c * scale)))
            rest -= basis * int(c * scale)
        return found + ([(Index((), 1), self.constant)] if self.constant else [])

    @cached_property
    def term(self) -> Term:
        scale = lcm(*[c.denominator for _, c in self.varying])
        if scale > 1:
            return make("floor", (self * scale).term, integer(scale))
        parts = [*self.varying, *([((), self.constant)] if self.constant else [])]
        total: Term | None = None
        for unknown, c in sorted(parts, key=lambda part: part[1] < 0):
            size = abs(int(c)) if total is not None or (unknown and c == -1) else int(c)
            factors = [integer(size)] * (size != 1 or not unknown) + list(map(variable, unknown))
            product = reduce(mul, factors)
            if total is None:
                total = -product if unknown and c == -1 else product
            else:
                total = total + product if c > 0 else total - product
        return integer(0) if total is None else total

    @cached_property
    def nonnegative(self) -> Term:
        return compare(self.term, "ge", 0)
