"""Rational solutions of a first-order system y(k+1)*A - y(k) = sum_i c[i]*sides[i], for a row y.

The denominator has a bound (Abramov and Barkatou). The degree of the numerator is an estimate, so a
solution can be missed. Modulo a prime we see which unknowns are needed, and solve only for those.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import zip_longest

from flint import nmod_poly

from certgen.algebra.dispersion import TooLarge, universal_denominator
from certgen.algebra.images import PRIME, Image, Vector, degree, image, positions, sample, vector
from certgen.algebra.kronecker import is_worthwhile, modular_null_vector
from certgen.algebra.linear import dependencies, independent_rows, null_vector, primitive
from certgen.algebra.rational import Poly, Rational, q_power_name
from certgen.summation.equation import COEFFICIENT_FACTORING_LIMIT

SPARE_DEGREE = 4
MAX_UNKNOWNS = 1500

Matrix = Sequence[Sequence[Rational]]
Solution = tuple[list[Rational], list[Rational]]  # c, which are coprime polynomials, and y


def linear_relation(vectors: Matrix) -> list[Rational] | None:
    """Coprime polynomials c with sum_i c[i]*vectors[i] = 0, of which the last non-zero is early."""
    ring = vectors[0][0].ring
    units = [ring.shared_part(v) for v in vectors]
    rows = [
        [x / unit for x, unit in zip(row, units, strict=True)] for row in zip(*vectors, strict=True)
    ]
    point = [sample(i) for i in range(ring.context.nvars())]
    polys = [ring.common_part(row)[1] for row in rows]
    table = [[int(p(*point) % PRIME) for p in row] for row in polys]
    support = next(iter(dependencies(table).values()), None)
    if support is None:
        return None
    chosen = independent_rows(table, list(range(len(table))), support)
    found = _null_vector([[polys[j][i] for i in support] for j in chosen], ring.one.numerator())
    return _coprime(dict(zip(support, found, strict=True)), units)[0]


def _null_vector(rows: list[Vector], one: Poly) -> Vector:
    rows = [primitive(row) for row in rows]
    return (modular_null_vector(rows) if is_worthwhile(rows) else None) or null_vector(rows, one)


def _coprime(weights: dict[int, Poly], units: list[Rational]) -> tuple[list[Rational], Rational]:
    """Each weight over its unit, less their common factor; and that factor."""
    ring = units[0].ring
    c = [
        ring.factored(weights[i], COEFFICIENT_FACTORING_LIMIT) / unit if i in weights else ring.zero
        for i, unit in enumerate(units)
    ]
    scale = ring.shared_part(c)
    scale = -scale if next(filter(None, c)).constant < 0 else scale
    return [value / scale for value in c], scale


class System:
    """`forward` is A, and `backward` is the inverse of A(k - 1)."""

    def __init__(self, forward: Matrix, backward: Matrix, sides: Matrix, index: str) -> None:
        self.forward, self.sides, self.index = forward, sides, index
        self.ring = forward[0][0].ring
        try:
            self._ansatz: _Ansatz | None = self._widest_ansatz(backward)
        except TooLarge:
            self._ansatz = None

    @property
    def has_solution(self) -> bool:
        return bool(self._ansatz and self._ansatz.support)

    def solution(self) -> Solution:
        """The one whose last non-zero c[i] is earliest."""
        ansatz = self._ansatz
        assert ansatz
        for factor, exponent in ansatz.denominator.factors.items():  # the bound is seldom met
            for _ in range(exponent):
                smaller = ansatz.denominator / Rational(self.ring, Fraction(1), {factor: 1})
                excesses = ansatz.needed_excesses()
                trial = _Ansatz(self.forward, self.sides, self.index, smaller, excesses)
                if trial.support is None or trial.last_side > ansatz.last_side:
                    break
                ansatz = trial
        return ansatz.solution()

    def _poles(self, *matrices: Matrix) -> Rational:
        entries = [x for matrix in matrices for row in matrix for x in row]
        return self.ring.common_denominator(entries).part_with(self.index).irreducible()

    def _widest_ansatz(self, backward: Matrix) -> _Ansatz:
        forward, sides, index = self.forward, self.sides, self.index
        last = self._poles(backward).shift(index, 1) * self._poles(sides)
        denominator = universal_denominator(self._poles(forward, sides), last, 1, index)
        plain, power = positions(self.ring, index)
        entries = [x for row in (*forward, *sides) for x in row if x]
        factors = [factor for x in entries for factor in x.factors]
        has_power = power is not None and any(f.degrees[power] for f in factors)
        has_plain = any(f.degrees[plain] for f in factors)
        if has_power:
            lowest = self.ring.generator(q_power_name(index))
            (factor,) = lowest.factors
            denominator *= lowest ** (SPARE_DEGREE - min(x.factors.get(factor, 0) for x in entries))

        def excess(position: int | None) -> int:
            decay = max(-min(degree(x, position) for row in forward for x in row if x), 0)
            highest = max(degree(x, position) for x in entries)
            return SPARE_DEGREE + min(decay, SPARE_DEGREE) + highest

        excesses = (excess(plain) if has_plain or not has_power else 1, excess(power) * has_power)
        return _Ansatz(forward, sides, index, denominator, excesses)


class _Ansatz:
    """y = z/denominator for a row z of polynomials, whose degrees in k and q^k have `excesses`."""

    def __init__(
        self,
        forward: Matrix,
        sides: Matrix,
        index: str,
        denominator: Rational,
        excesses: tuple[int, int],
    ) -> None:
        self.ring = ring = denominator.ring
        self.index, self.denominator, self.size = index, denominator, len(forward)
        self.units = [ring.shared_part(x / x.part_with(index) for x in v if x) for v in sides]
        later = denominator.shift(index, 1)
        self.equations = []  # for each coordinate, the factors of z(k+1), of its z(k), and of c
        for j in range(self.size):
            parts = [row[j] / later for row in forward] + [-(denominator**-1)]
            parts += [-v[j] / unit for v, unit in zip(sides, self.units, strict=True)]
            shared = ring.shared_part(parts)
            self.equations.append([part / shared for part in parts])
        self.places = positions(ring, index)
        plain, power = (
            degree(denominator, p) + e for p, e in zip(self.places, excesses, strict=True)
        )
        self.unknowns = [
            (a, b, i) for a in range(plain + 1) for b in range(power + 1) for i in range(self.size)
        ]
        self.width = plain + 1 + max(degree(x, self.places[0]) for e in self.equations for x in e)
        self.support: list[int] | None = None
        if len(self.unknowns) <= MAX_UNKNOWNS:
            self.rows, self.table = self._images()
            found = dependencies(self.table)
            self.support = next((s for i, s in found.items() if i >= len(self.unknowns)), None)

    @property
    def last_side(self) -> int:
        assert self.support
        return self.support[-1] - len(self.unknowns)

    def needed_excesses(self) -> tuple[int, int]:
        used = [self.unknowns[i] for i in self.support or () if i < len(self.unknowns)]
        plain, power = (
            max([unknown[place] for unknown in used], default=0) - degree(self.denominator, p)
            for place, p in enumerate(self.places)
        )
        return plain, power

    def _images(self) -> tuple[list[tuple[int, int]], list[list[int]]]:
        """The coordinate and power that each row is about, and the rows modulo the prime."""
        ring, width, size = self.ring, self.width, self.size
        q = sample(ring.position[ring.q]) if ring.q else 1
        rows, table, rising = [], [], nmod_poly([1, 1], PRIME)
        for j, equation in enumerate(self.equations):
            parts = [image(x, self.index, width) for x in equation]
            columns: list[Image] = []
            for a, b, i in self.unknowns:
                column = parts[i] * rising**a * pow(q, b, PRIME)
                column = column + parts[size].left_shift(a) if i == j else column
                columns.append(column.left_shift(b * width))
            lists = [column.coeffs() for column in columns + parts[size + 1 :]]
            for place, row in enumerate(zip_longest(*lists, fillvalue=0)):
                rows.append((j, place))
                table.append(list(row))
        return rows, table

    def _monomial(self, a: int, b: int) -> Rational:
        plain = self.ring.generator(self.index) ** a
        return plain * self.ring.generator(q_power_name(self.index)) ** b if b else plain

    def _exact(self, column: int, j: int) -> Vector:
        equation, count = self.equations[j], len(self.unknowns)
        if column >= count:
            return vector(equation[self.size + 1 + column - count], self.index, self.width)
        a, b, i = self.unknowns[column]
        monomial = self._monomial(a, b)
        parts = [equation[i] * monomial.shift(self.index, 1)]
        parts += [equation[self.size] * monomial] * (i == j)
        vectors = [vector(part, self.index, self.width) for part in parts]
        return list(map(sum, zip_longest(*vectors, fillvalue=self.ring.zero.numerator())))

    def solution(self) -> Solution:
        ring, support, count = self.ring, self.support, len(self.unknowns)
        assert support
        zero = ring.zero.numerator()
        exact = [[self._exact(column, j) for column in support] for j in range(self.size)]
        rows = [[v[place] if place < len(v) else zero for v in exact[j]] for j, place in self.rows]
        shortest = sorted(range(len(rows)), key=lambda row: sum(map(len, rows[row])))
        chosen = [rows[row] for row in independent_rows(self.table, shortest, support)]
        weights = dict(zip(support, _null_vector(chosen, zero + 1), strict=True))
        c, scale = _coprime({i - count: w for i, w in weights.items() if i >= count}, self.units)
        z = [zero] * self.size
        for column, weight in weights.items():
            if column < count:
                a, b, i = self.unknowns[column]
                z[i] = z[i] + weight * self._monomial(a, b).numerator()
        return c, [(ring.factored(p) / self.denominator / scale).cancelled() for p in z]
