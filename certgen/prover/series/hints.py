"""Finds the kernel's hints for inequalities: a sum of products of facts, by linear programming."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import reduce
from itertools import combinations_with_replacement, islice
from math import lcm
from typing import Any

from certgen.kernel.affine import IndexPoly, index_add, index_mul
from certgen.kernel.series.signs import Bound
from certgen.runtime.errors import Stuck

MAX_PRODUCTS = 200
MAX_DEGREE = 6
Column = tuple[list[int], list[str], IndexPoly]  # facts, names to square, and their product


def hint_for(p: IndexPoly, relation: str, facts: list[Bound]) -> list[Any]:
    forms = [(1, 1)] + [(-1, 1), (1, 2)] * (relation == "ne")
    for spare in (0, 1):
        for sign, exponent in forms if p else ():
            target = index_add({}, index_mul(p, p) if exponent == 2 else p, sign)
            if _degree(target) > MAX_DEGREE:
                continue
            columns = list(islice(_products(target, facts, spare), MAX_PRODUCTS))
            if found := _combination(target, columns, facts, relation != "ge"):
                scale, *weights = (int(w * lcm(*(v.denominator for v in found))) for w in found)
                parts = [[w, c[0], c[1]] for w, c in zip(weights, columns, strict=True) if w]
                return [sign * scale, exponent, parts]
    raise Stuck("an inequality that the proof needs was not seen to hold on the whole region")


def _names(p: IndexPoly) -> set[str]:
    return {name for monomial in p for name in monomial}


def _degree(p: IndexPoly) -> int:
    return max(map(len, p), default=0)


def _products(target: IndexPoly, facts: list[Bound], spare: int) -> Iterator[Column]:
    """Those up to the target's degree, or with `spare` up to one more."""
    names = _names(target)
    for _ in facts:
        names = names.union(*(_names(f.polynomial) for f in facts if _names(f.polynomial) & names))
    useful = [i for i, f in enumerate(facts) if _names(f.polynomial) & names]
    most = _degree(target) + spare
    for count in range(most + 1):
        for chosen in combinations_with_replacement(useful, count):
            room = most - sum(_degree(facts[i].polynomial) for i in chosen)
            for half in range(room // 2 + 1):
                for squared in combinations_with_replacement(sorted(_names(target)), half):
                    square: IndexPoly = {tuple(sorted(squared * 2)): 1}
                    product = reduce(index_mul, [facts[i].polynomial for i in chosen], square)
                    yield list(chosen), list(squared), product


def _combination(
    target: IndexPoly, columns: list[Column], facts: list[Bound], is_strict: bool
) -> list[Fraction] | None:
    """A factor for the target, and then a weight for each column."""
    polynomials = [index_add({}, target, -1), *(product for _, _, product in columns)]
    monomials = sorted({monomial for p in polynomials for monomial in p})
    rows = [[Fraction(p.get(monomial, 0)) for p in polynomials] for monomial in monomials]
    counted = [not is_strict] + [
        is_strict and not names and all(facts[i].strict for i in chosen)
        for chosen, names, _ in columns
    ]
    found = _feasible([*rows, list(map(Fraction, counted))])
    return found if found and found[0] else None


def _feasible(rows: list[list[Fraction]]) -> list[Fraction] | None:
    """An x >= 0 at which the last row is 1 and the others are 0, by the simplex method."""
    width = len(rows[0])
    table = [[*row, Fraction(row is rows[-1])] for row in rows]
    basis = [width + i for i in range(len(rows))]
    cost = [sum(column, Fraction()) for column in zip(*table, strict=True)]
    while cost[-1]:
        j = next((j for j in range(width) if cost[j] > 0), None)
        if j is None:
            return None
        *_, i = min((row[-1] / row[j], basis[i], i) for i, row in enumerate(table) if row[j] > 0)
        pivot, basis[i] = [entry / table[i][j] for entry in table[i]], j
        for row in (*table, cost):
            if factor := row[j]:
                row[:] = [a - factor * b if b else a for a, b in zip(row, pivot, strict=True)]
        table[i] = pivot
    values = {j: row[-1] for j, row in zip(basis, table, strict=True)}
    return [values.get(j, Fraction()) for j in range(width)]
