"""The null vector of a matrix of polynomials in several variables, from its images in one.

Elimination swells: the minors share a factor that is often far longer than the answer. Modulo a
prime, x[i] = s[i]*t^stride[i] turns every entry into a polynomial in t, where that factor is one
quick gcd away. The strides need only separate the monomials of the answer, whose degrees are read
off lines parallel to the axes. The result is tested at a point, modulo a prime it did not use.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, islice
from math import isqrt, prod
from random import Random

from flint import fmpz, nmod_poly

from certgen.algebra.images import Image, Vector
from certgen.algebra.linear import common_divisor
from certgen.algebra.rational import Poly

MAX_ROWS = 5  # expansion by minors takes 2^rows products
MAX_PRIMES = 8
MIN_TERMS = 5000  # with fewer in the matrix, elimination is as quick
MAX_DEGREE = 2_000_000  # in t
MAX_SPARSITY = 20  # degrees in t for each term of the matrix; beyond, the images are mostly zeros

Monomial = tuple[int, ...]
Terms = dict[tuple[int, Monomial], int]  # (column, monomial) -> coefficient


class _Unlucky(Exception):
    """The images contradict each other, since a prime or a point was not generic."""


def is_worthwhile(rows: list[Vector]) -> bool:
    """Whether elimination is likely to be slower than `modular_null_vector`."""
    if not 3 <= len(rows) <= MAX_ROWS or _length(rows) < MIN_TERMS:
        return False
    return sum(d > 0 for d in _minor_degrees(rows)) >= 3


def modular_null_vector(rows: list[Vector]) -> Vector | None:
    """The primitive solution of n independent equations in n + 1 unknowns, up to its sign.

    None if it is too large for this method, or with bad luck.
    """
    context, degrees = rows[0][0].context(), _minor_degrees(rows)
    entries = [[_Entry(poly) for poly in row] for row in rows]
    primes = _primes()
    witness = _Sample(entries, len(degrees), next(primes))
    lines = {i: witness.line(i) for i, d in enumerate(degrees) if d}
    sizes = {i: max(map(len, line)) for i, line in lines.items()}
    if not all(sizes.values()):
        return None
    # The last variable sets the degree in t, so it is the one in which the minors swell least.
    sizes = dict(sorted(sizes.items(), key=lambda item: -degrees[item[0]] / item[1]))
    degree = prod(sizes.values()) * min(degrees[i] / size for i, size in sizes.items())
    if degree > min(MAX_DEGREE, MAX_SPARSITY * max(_length(rows), MIN_TERMS)):
        return None

    residues: Terms = {}
    modulus = 1
    for prime in islice(primes, MAX_PRIMES):
        try:
            terms = _Sample(entries, len(degrees), prime).solution(sizes)
        except _Unlucky:
            return None
        inverse = pow(modulus, -1, prime)
        for key in residues.keys() | terms.keys():
            old = residues.get(key, 0)
            residues[key] = old + (terms.get(key, 0) - old) * inverse % prime * modulus
        modulus *= prime
        columns: list[dict[Monomial, int]] = [{} for _ in rows[0]]
        for (column, monomial), value in _integers(residues, modulus).items():
            columns[column][monomial] = value
        solution = [context.from_dict(column) for column in columns]
        if witness.is_solved_by(solution):
            return solution
    return None


def _length(rows: list[Vector]) -> int:
    return sum(len(entry) for row in rows for entry in row)


def _minor_degrees(rows: list[Vector]) -> list[int]:
    """For each variable, a bound on the degree of the maximal minors."""
    by_row = [map(max, zip(*(e.degrees() for e in row if e), strict=True)) for row in rows]
    return [int(sum(degrees)) for degrees in zip(*by_row, strict=True)]


def _primes() -> Iterator[int]:
    return (n for n in range(2**62 - 1, 2**61, -2) if fmpz(n).is_prime())


class _Entry:
    """A polynomial as its coefficients and, for each variable in it, their exponents."""

    def __init__(self, poly: Poly) -> None:
        self.coefficients = list(map(int, poly.coeffs()))
        by_variable = enumerate(zip(*poly.monoms(), strict=True))
        self.exponents = {i: list(map(int, column)) for i, column in by_variable if any(column)}

    def values(self, point: Sequence[int], prime: int) -> list[int]:
        """The value of each term."""
        values = self.coefficients
        for i, exponents in self.exponents.items():
            powers = [pow(point[i], e, prime) for e in range(max(exponents) + 1)]
            values = [v * powers[e] % prime for v, e in zip(values, exponents, strict=True)]
        return values

    def places(self, strides: dict[int, int]) -> list[int]:
        """The degree in t of each term."""
        places = [0] * len(self.coefficients)
        for i, stride in strides.items():
            if i in self.exponents:
                places = [p + e * stride for p, e in zip(places, self.exponents[i], strict=True)]
        return places


class _Sample:
    """The matrix modulo a prime, on curves x[i] = point[i]*t^stride[i] through one point."""

    def __init__(self, entries: list[list[_Entry]], variables: int, prime: int) -> None:
        random = Random(prime)
        self.entries, self.prime = entries, prime
        self.point = [random.randrange(1, prime) for _ in range(variables)]
        self.values = [[entry.values(self.point, prime) for entry in row] for row in entries]

    def is_solved_by(self, solution: Vector) -> bool:
        weights = [sum(_Entry(poly).values(self.point, self.prime)) for poly in solution]
        totals = (
            sum(sum(values) * weight for values, weight in zip(row, weights, strict=True))
            for row in self.values
        )
        return any(weights) and not any(total % self.prime for total in totals)

    def line(self, variable: int) -> list[Image]:
        return self._on_curve({variable: 1})

    def solution(self, sizes: dict[int, int]) -> Terms:
        """The null vector with its last coefficient 1, if x[i] has exponents below sizes[i]."""
        prime, order = self.prime, list(sizes)
        strides = {i: prod(sizes[j] for j in order[:place]) for place, i in enumerate(order)}
        found = [
            (column, place, int(value))
            for column, poly in enumerate(self._on_curve(strides))
            for place, value in enumerate(poly.coeffs())
            if value
        ]
        if not found:
            raise _Unlucky
        columns, places, values = map(list, zip(*found, strict=True))
        exponents = [[0] * len(found) for _ in self.point]
        for i, size in sizes.items():
            offset = self._offset(i, size, columns, places, values)
            exponents[i] = [(place + offset) % size for place in places]
            places = [(place + offset) // size for place in places]
        if any(places):
            raise _Unlucky
        for i, size in sizes.items():
            powers = [pow(self.point[i], -e, prime) for e in range(size)]
            values = [v * powers[e] % prime for v, e in zip(values, exponents[i], strict=True)]
        scale = pow(values[-1], -1, prime)
        keys = zip(columns, zip(*exponents, strict=True), strict=True)
        return {key: value * scale % prime for key, value in zip(keys, values, strict=True)}

    def _offset(
        self, variable: int, size: int, columns: list[int], places: list[int], values: list[int]
    ) -> int:
        """The next digit of the power of t that the gcd took away with the common factor.

        Modulo t^size - 1 the solution is the one on the variable's line, rotated by that digit.
        """
        line = self.line(variable)
        folded = [[0] * size for _ in line]
        for column, place, value in zip(columns, places, values, strict=True):
            folded[column][place % size] += value
        for offset in range(size):
            rotated = [nmod_poly(row[-offset:] + row[:-offset], self.prime) for row in folded]
            scale, line_scale = (sum(poly(1) for poly in polys) for polys in (rotated, line))
            if all(a * line_scale == b * scale for a, b in zip(rotated, line, strict=True)):
                return offset
        raise _Unlucky

    def _on_curve(self, strides: dict[int, int]) -> list[Image]:
        """The null vector in t, without a common factor; zero if the rank drops there."""
        rows = [
            [self._image(entry.places(strides), v) for entry, v in zip(row, values, strict=True)]
            for row, values in zip(self.entries, self.values, strict=True)
        ]
        minors = _signed_minors(rows)
        content = common_divisor(minors)
        return [minor // content for minor in minors] if content else minors

    def _image(self, places: list[int], values: list[int]) -> Image:
        sums: dict[int, int] = {}
        for place, value in zip(places, values, strict=True):
            sums[place] = sums.get(place, 0) + value
        result = nmod_poly([], self.prime)
        for place, value in sums.items():
            result[place] = value % self.prime
        return result


def _signed_minors(rows: list[list[Image]]) -> list[Image]:
    """The null vector by Cramer's rule."""
    width = len(rows[0])
    minors: dict[tuple[int, ...], Image] = {(j,): entry for j, entry in enumerate(rows[0])}
    for size, row in enumerate(rows[1:], 2):
        smaller, minors = minors, {}
        for chosen in combinations(range(width), size):
            total = row[0] * 0
            for place, j in enumerate(chosen):
                total = row[j] * smaller[chosen[:place] + chosen[place + 1 :]] - total
            minors[chosen] = total
    return [-minor if j % 2 else minor for j, minor in enumerate(reversed(minors.values()))]


def _integers(residues: Terms, modulus: int) -> Terms:
    """Coprime integers in the ratios of the residues, of which one is 1; a guess, to be tested.

    Small coefficients give away the common denominator long before the modulus is the square of
    the large ones, so each residue is given a try with the denominator found so far.
    """
    denominator, margin = 1, modulus >> 24
    for value in residues.values():
        previous, remainder, before, factor = modulus, value * denominator % modulus, 0, 1
        while remainder and abs(factor) <= isqrt(margin):
            if min(remainder, modulus - remainder) * abs(factor) < margin:
                denominator *= abs(factor)
                break
            quotient, rest = divmod(previous, remainder)
            previous, remainder, before, factor = (
                remainder,
                rest,
                factor,
                before - quotient * factor,
            )
    half = modulus // 2
    return {key: (value * denominator + half) % modulus - half for key, value in residues.items()}
