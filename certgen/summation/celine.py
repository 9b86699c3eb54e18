"""Sister Celine's method: a recurrence for a summand whose coefficients are free of the indices.

Dividing sum alpha[j, i](n) * F(n+j, k+i) = 0 by F and clearing denominators leaves a polynomial in
the indices, whose coefficients give linear equations for the alpha.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from math import comb, prod

from certgen.algebra.images import PRIME, coefficients_in, sample
from certgen.algebra.linear import dependencies, independent_rows, null_vector
from certgen.algebra.rational import Factor, Poly, Rational, Ring, q_power_name

Shift = tuple[int, ...]  # of n, and then of each index
MAX_UNKNOWNS = 400


@dataclass(frozen=True)
class KFreeRecurrence:
    """The sum of coefficients[j, i1, i2, ...] * F(n + j, k1 + i1, k2 + i2, ...) is zero."""

    coefficients: Mapping[Shift, Rational]

    @property
    def orders(self) -> Shift:
        return tuple(map(max, zip(*self.coefficients, strict=True)))


class ShiftQuotients:
    """F(n + j, k + i)/F(n, k), from the ratios of F in n and in each index, in that order."""

    def __init__(self, ratios: Mapping[str, Rational]) -> None:
        self.ratios, self.names = ratios, tuple(ratios)
        self.ring = ratios[self.names[0]].ring
        self._known = {(0,) * len(ratios): self.ring.one}

    def __getitem__(self, shift: Shift) -> Rational:
        if shift not in self._known:
            place = next(i for i, amount in enumerate(shift) if amount)
            name, before = self.names[place], _replaced(shift, place, shift[place] - 1)
            self._known[shift] = self[before].shift(name, 1) * self.ratios[name]
        return self._known[shift]


def k_free_recurrence(quotients: ShiftQuotients, bounds: Shift) -> KFreeRecurrence | None:
    """The recurrence in the first box of shifts within `bounds` that has one, smallest first."""
    samples = _Samples(quotients)
    for box in _boxes(bounds):
        shifts = list(product(*[range(order + 1) for order in box]))
        if supports := dependencies(samples.table(shifts)):
            needed = [shifts[column] for column in next(iter(supports.values()))]
            values = _relation([quotients[shift] for shift in needed], quotients.names[1:])
            return KFreeRecurrence(dict(zip(needed, values, strict=True)))
    return None


def summed(
    found: KFreeRecurrence, quotients: ShiftQuotients
) -> tuple[list[Rational], list[Rational]]:
    """(a, R) with sum_j a[j]*F(n+j) = the sum of the differences of R[t]*F in the t-th index.

    Summing by parts takes w(k)*F(k+i) to w(k-i)*F(k). With w = 1 that can leave 0 = 0, so w is the
    least product of binomial coefficients in the indices that does not (Wegschaider's device).
    """
    ring, (_, *indices) = quotients.ring, quotients.names
    order, *spans = found.orders
    for degrees in sorted(product(*[range(span + 1) for span in spans]), key=sum):
        weight = ring.product(
            (ring.generator(index) - t) / (t + 1)
            for index, degree in zip(indices, degrees, strict=True)
            for t in range(degree)
        )
        terms: list[list[Rational]] = [[] for _ in range(order + 1)]
        for (j, *moves), alpha in found.coefficients.items():
            terms[j].append(alpha * (-1) ** sum(degrees) * prod(map(comb, moves, degrees)))
        coefficients = [ring.total(parts) for parts in terms]
        if any(coefficients):
            break
    certificates: list[list[Rational]] = [[] for _ in indices]
    for shift, alpha in found.coefficients.items():
        moved = alpha * weight
        for place, index in enumerate(indices, 1):
            while shift[place]:
                shift, moved = _replaced(shift, place, shift[place] - 1), moved.shift(index, -1)
                certificates[place - 1].append(-moved * quotients[shift])
    while not coefficients[-1]:
        coefficients.pop()
    scale = ring.shared_part(coefficients) * (1 if coefficients[-1].constant > 0 else -1)
    return [c / scale for c in coefficients], [ring.total(parts) / scale for parts in certificates]


def _replaced(shift: Shift, place: int, amount: int) -> Shift:
    return (*shift[:place], amount, *shift[place + 1 :])


def _boxes(bounds: Shift) -> Iterator[Shift]:
    sized = [
        (size, box)
        for box in product(*[range(min(bound, MAX_UNKNOWNS) + 1) for bound in bounds[:2]])
        for box in _extended(box, bounds)
        if (size := prod(order + 1 for order in box)) <= MAX_UNKNOWNS
    ]
    return (box for _, box in sorted(sized))


def _extended(box: Shift, bounds: Shift) -> Iterator[Shift]:
    if len(box) == len(bounds):
        yield box
        return
    room = MAX_UNKNOWNS // prod(order + 1 for order in box)
    for order in range(min(bounds[len(box)] + 1, room)):
        yield from _extended((*box, order), bounds)


def _index_generators(ring: Ring, indices: Sequence[str]) -> list[str]:
    return [name for k in indices for name in (k, q_power_name(k)) if name in ring.gens]


class _Samples:
    """The quotients modulo a prime, at points that differ only in the indices."""

    def __init__(self, quotients: ShiftQuotients) -> None:
        self.quotients, ring = quotients, quotients.ring
        self.moving = {ring.position[name] for name in _index_generators(ring, quotients.names[1:])}
        self.points: list[list[int]] = []
        self.factors: dict[tuple[Factor, int], int] = {}
        self.columns: dict[Shift, list[int]] = {}

    def table(self, shifts: list[Shift]) -> list[list[int]]:
        count, width = len(shifts), len(self.quotients.ring.names)
        for row in range(len(self.points), count):
            moves = [(row + 1) * width * (i in self.moving) for i in range(width)]
            self.points.append([sample(i + move) for i, move in enumerate(moves)])
        for shift in shifts:
            column = self.columns.setdefault(shift, [])
            column += [self._value(self.quotients[shift], row) for row in range(len(column), count)]
        return [[self.columns[shift][row] for shift in shifts] for row in range(count)]

    def _value(self, value: Rational, row: int) -> int:
        """Up to the constant, which does not bear on which columns are dependent."""
        result = 1
        for factor, exponent in value.factors.items():
            if (factor, row) not in self.factors:
                self.factors[factor, row] = int(factor.poly(*self.points[row]) % PRIME)
            result = result * pow(self.factors[factor, row], exponent, PRIME) % PRIME
        return result


def _relation(values: list[Rational], indices: Sequence[str]) -> list[Rational]:
    """The one linear relation among the values that is free of the indices."""
    ring = values[0].ring
    zero, moving = ring.context.constant(0), [value.part_with(*indices) for value in values]
    columns: list[dict[Shift, Poly]] = [{(): poly} for poly in ring.common_part(moving)[1]]
    for name in _index_generators(ring, indices):
        columns = [
            {
                (*monomial, power): entry
                for monomial, poly in column.items()
                for power, entry in enumerate(coefficients_in(poly, ring.gens[name]))
                if entry
            }
            for column in columns
        ]
    rows = [[column.get(m, zero) for column in columns] for m in sorted(set().union(*columns))]
    rows.sort(key=lambda row: sum(map(len, row)))
    point = [sample(i) for i in range(len(ring.names))]
    table = [[int(entry(*point) % PRIME) for entry in row] for row in rows]
    chosen = independent_rows(table, list(range(len(rows))), list(range(len(columns))))
    weights = null_vector([rows[i] for i in chosen], zero + 1)
    alphas = [ring.factored(w) * m / v for w, m, v in zip(weights, moving, values, strict=True)]
    scale = ring.shared_part(alphas) * (1 if alphas[-1].constant > 0 else -1)
    return [alpha / scale for alpha in alphas]
