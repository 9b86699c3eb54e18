"""Linear relations among vectors: modulo a prime, and fraction-free over polynomials."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from flint import nmod_mat

from certgen.algebra.images import PRIME, Image, Vector
from certgen.algebra.rational import Poly


def _echelon(rows: list[list[int]]) -> tuple[nmod_mat, list[int]]:
    """The reduced echelon form modulo the prime, and its pivot columns."""
    reduced, rank = nmod_mat(rows, PRIME).rref()
    pivots, column = [], 0
    for row in range(rank):
        while not reduced[row, column]:
            column += 1
        pivots.append(column)
    return reduced, pivots


def table_of(columns: Sequence[Image]) -> list[list[int]]:
    """The matrix that has these coefficients in its columns."""
    height = max(1, *(len(column) for column in columns))
    padded = [column.coeffs() + [0] * (height - len(column)) for column in columns]
    return [list(row) for row in zip(*padded, strict=True)]


def dependencies(table: list[list[int]]) -> dict[int, list[int]]:
    """For each column that depends on earlier ones, those that it needs, and then itself."""
    reduced, pivots = _echelon(table)
    return {
        column: [pivot for row, pivot in enumerate(pivots) if reduced[row, column]] + [column]
        for column in sorted(set(range(len(table[0]))) - set(pivots))
    }


def independent_rows(table: list[list[int]], rows: list[int], columns: list[int]) -> list[int]:
    """The earliest of `rows` that span them all, looking only at `columns`."""
    _, pivots = _echelon([[table[row][column] for row in rows] for column in columns])
    return [rows[pivot] for pivot in pivots]


def common_divisor(polys: Iterable[Poly]) -> Poly:
    """The greatest common divisor of at least one polynomial."""
    result, *rest = sorted(polys, key=len)
    for poly in rest:
        if result.is_one():
            break
        result = result.gcd(poly)
    return result


def primitive(entries: Vector) -> Vector:
    content = common_divisor(entries)
    return entries if content.is_zero() or content.is_one() else [e / content for e in entries]


def null_vector(rows: list[Vector], one: Poly) -> Vector:
    """The primitive solution of n independent equations in n + 1 unknowns."""
    if not rows:
        return [one]
    rows = [primitive(row) for row in rows]
    _, top, column = min(
        (len(entry), i, j) for i, row in enumerate(rows) for j, entry in enumerate(row) if entry
    )
    leads = [row[column] for row in rows]
    rows = [row[:column] + row[column + 1 :] for row in rows]
    pivot, pivot_row, smaller = leads.pop(top), rows.pop(top), []
    for lead, row in zip(leads, rows, strict=True):
        shared = lead.gcd(pivot)
        keep, remove = pivot / shared, lead / shared
        smaller.append([keep * x - remove * y for x, y in zip(row, pivot_row, strict=True)])
    rest = null_vector(smaller, one)
    total = sum((x * y for x, y in zip(pivot_row, rest, strict=True)), one * 0)
    shared = total.gcd(pivot)
    scale = pivot / shared
    solution = [scale * entry for entry in rest]
    solution.insert(column, -total / shared)
    return solution
