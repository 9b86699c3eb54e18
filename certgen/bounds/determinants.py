"""Degree and height bounds for determinants and null vectors (Guo, Hou and Sun, sections 2, 3).

The paper defines D(M) and H(M) over all permutations. D is an assignment problem. By Lemma 3 a
permutation adds the product of height*(degree + 1) over its entries, divided by the largest
degree + 1, so H is a combination of permanents: one for each value of that largest degree.

>>> matrix = [[Size(0, 1), Size(0, 0), Size(0, 2)],
...           [Size(1, 1), Size(1, 1), Size(0, 2)],
...           [Size(0, 0), Size(0, 1), Size(0, 1)]]
>>> degree_bound(matrix), height_bound(matrix)
(1, 5)
"""

from __future__ import annotations

from collections.abc import Sequence
from math import inf, prod
from operator import add, sub
from typing import NamedTuple

LARGEST_EXACT = 16  # rows; a permanent costs 2^(rows - 1) products


class PolynomialSize(NamedTuple):
    """What the bounds use of a polynomial. Zero has height 0."""

    degree: int
    height: int


Matrix = Sequence[Sequence[PolynomialSize]]


def augmented(matrix: Matrix, wanted: int, column: int) -> list[list[PolynomialSize]]:
    """The partial DH augment on one of the first `wanted` columns, and then the 0-1 augment.

    For l rows and l + 1 columns, D and H of the result bound the first `wanted` unknowns of a
    non-zero solution (Theorem 9).
    """

    def entry(row: Sequence[PolynomialSize], j: int) -> PolynomialSize:
        other = row[column if j < wanted else j]
        return PolynomialSize(max(row[j].degree, other.degree), max(row[j].height, other.height, 1))

    return [[entry(row, j) for j in range(len(row)) if j != column] for row in matrix]


def degree_bound(matrix: Matrix) -> int:
    """D(M), by the Hungarian method: rows join the best assignment one at a time."""
    size = len(matrix)
    row_price, column_price = [0.0] * size, [0.0] * (size + 1)
    owner = [-1] * (size + 1)  # the extra column holds the row that is joining
    for joining in range(size):
        owner[size], column = joining, size
        slack, previous, reached = [inf] * size, [size] * size, {size}
        while (row := owner[column]) >= 0:
            others = [j for j in range(size) if j not in reached]
            for j in others:
                cost = -matrix[row][j].degree - row_price[row] - column_price[j]
                if cost < slack[j]:
                    slack[j], previous[j] = cost, column
            column = min(others, key=slack.__getitem__)
            step = slack[column]
            for j in reached:
                row_price[owner[j]] += step
                column_price[j] -= step
            for j in others:
                slack[j] -= step
            reached.add(column)
        while column != size:
            owner[column], column = owner[previous[column]], previous[column]
    return sum(matrix[owner[j]][j].degree for j in range(size))


def height_bound(matrix: Matrix) -> int:
    """H(M), or for more than LARGEST_EXACT rows a number that is no smaller."""
    degrees = sorted({entry.degree for row in matrix for entry in row})
    if len(matrix) > LARGEST_EXACT:
        least = next(degree for degree in degrees if _permanent_bound(_weights(matrix, degree)))
        return _permanent_bound(_weights(matrix, degrees[-1])) // (least + 1)
    total = lower = 0
    for degree in degrees:
        reached = permanent(_weights(matrix, degree))
        total, lower = total + (reached - lower) // (degree + 1), reached
    return total


def _weights(matrix: Matrix, largest: int) -> list[list[int]]:
    return [[h * (d + 1) if d <= largest else 0 for d, h in row] for row in matrix]


def _permanent_bound(rows: list[list[int]]) -> int:
    return min(prod(map(sum, rows)), prod(map(sum, zip(*rows, strict=True))))


def permanent(rows: list[list[int]]) -> int:
    """Glynn's formula, with the signs of all rows but the first in Gray code order."""
    if not _permanent_bound(rows):
        return 0
    doubled = [[2 * entry for entry in row] for row in rows]
    sums = [sum(column) for column in zip(*rows, strict=True)]
    total, subsets = prod(sums), 1 << (len(rows) - 1)
    for step in range(1, subsets):
        flipped = (step & -step).bit_length()
        sums = list(map(add if step >> flipped & 1 else sub, sums, doubled[flipped]))
        total += -prod(sums) if step & 1 else prod(sums)
    return total // subsets
