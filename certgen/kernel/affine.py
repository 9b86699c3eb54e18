"""Facts about integers: indices as polynomials, and Fourier-Motzkin elimination with rounding.

A product of variables counts as one more unknown integer, which loses facts but adds none.
"""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from itertools import product
from math import gcd, lcm, prod

from certgen.kernel.limits import MAX_CONSTRAINTS, Rejected, require
from certgen.kernel.terms import Term, integer, make

Unknown = tuple[str, ...]  # a sorted product of names; () is 1
IndexPoly = dict[Unknown, Fraction | int]
Row = tuple[tuple[tuple[Unknown, int], ...], int]  # the sum of c*unknown, plus a constant, is >= 0
NEGATION = {
    "eq": "ne", "ne": "eq", "lt": "ge", "ge": "lt", "le": "gt", "gt": "le",
    "even": "odd", "odd": "even",
}  # fmt: skip


def negation(condition: Term) -> Term:
    return make(NEGATION[condition.op], *condition.args)


def index_add(a: IndexPoly, b: IndexPoly, scale: Fraction | int = 1) -> IndexPoly:
    total = dict(a)
    for unknown, c in b.items():
        total[unknown] = total.get(unknown, 0) + scale * c
    return {unknown: c for unknown, c in total.items() if c}


def index_mul(a: IndexPoly, b: IndexPoly) -> IndexPoly:
    require(len(a) * len(b) <= MAX_CONSTRAINTS, "an index is past the size limit")
    total: IndexPoly = {}
    for u, c in a.items():
        total = index_add(total, {tuple(sorted(u + v)): d for v, d in b.items()}, c)
    return total


def is_integer_valued(p: IndexPoly) -> bool:
    """Newton's formula: of degree d in each name, p is an integer everywhere if it is on 0..d."""
    p = {unknown: c for unknown, c in p.items() if c.denominator != 1}
    names = sorted({name for unknown in p for name in unknown})
    grid = [range(max(unknown.count(name) for unknown in p) + 1) for name in names]
    if prod(map(len, grid)) > MAX_CONSTRAINTS:
        return False
    points = (dict(zip(names, point, strict=True)) for point in product(*grid))
    return all(
        sum(c * prod(at[name] for name in unknown) for unknown, c in p.items()).denominator == 1
        for at in points
    )


def to_row(p: IndexPoly) -> Row:
    """The fact p >= 0, with coprime coefficients and the constant rounded down."""
    scale = lcm(*[c.denominator for c in p.values()])
    terms = sorted([(unknown, int(c * scale)) for unknown, c in p.items() if unknown and c])
    common = gcd(*[c for _, c in terms]) or 1
    return tuple([(u, c // common) for u, c in terms]), int(p.get((), 0) * scale) // common


def eliminate(rows: Iterable[Row], keep: Unknown | None = None) -> list[Row] | None:
    """Consequences that mention only `keep`, or None if the rows have no integer solution."""
    while True:
        strongest: dict[tuple[tuple[Unknown, int], ...], int] = {}
        for terms, constant in rows:
            if not terms and constant < 0:
                return None
            if terms:
                strongest[terms] = min(constant, strongest.get(terms, constant))
        sides: dict[Unknown, tuple[list[IndexPoly], list[IndexPoly]]] = {}
        for terms, constant in strongest.items():
            p: IndexPoly = {**dict(terms), (): constant}
            for unknown, c in terms:
                if unknown != keep:
                    sides.setdefault(unknown, ([], []))[c < 0].append(p)
        if not sides:
            return list(strongest.items())
        chosen = min(sides, key=lambda u: (elimination_cost(u, *sides[u]), u))
        lower, upper = sides[chosen]
        require(len(lower) * len(upper) <= MAX_CONSTRAINTS, "too many affine constraints")
        rows = [row for row in strongest.items() if chosen not in dict(row[0])] + [
            to_row(index_add({u: c * -b[chosen] for u, c in a.items()}, b, a[chosen]))
            for a in lower
            for b in upper
        ]


def elimination_cost(u: Unknown, lower: list[IndexPoly], upper: list[IndexPoly]) -> int:
    """Eliminating is exact over the integers when one side has only unit coefficients."""
    exact = all(p[u] == 1 for p in lower) or all(p[u] == -1 for p in upper)
    return len(lower) * len(upper) + (0 if exact else MAX_CONSTRAINTS)


class Facts:
    """What follows from some conditions on integers."""

    def __init__(self, conditions: tuple[Term, ...]) -> None:
        self.rows: list[Row] = []
        self._answers: dict[Term, bool] = {}
        for condition in conditions:
            floors: list[Row] = []
            self.rows += self._rows(condition, floors) + floors
            self._answers.clear()

    def polynomial(self, index: Term, floors: list[Row]) -> IndexPoly:
        """The index as a polynomial. The bounds on each floor that remains go into `floors`."""
        require(index.size <= MAX_CONSTRAINTS, "an index is past the size limit")
        if index.op == "int":
            return {(): index.atom} if index.atom else {}
        if index.op == "var":
            return {(index.atom,): 1}
        if index.op == "if":
            for condition, branch in ((index.args[0], 1), (negation(index.args[0]), 2)):
                if self.imply(condition):
                    return self.polynomial(index.args[branch], floors)
            return {(repr(index),): 1}
        a = self.polynomial(index.args[0], floors) if index.args else {}
        if index.op == "neg":
            return index_add({}, a, -1)
        if index.op == "floor":
            c, constant = index.args[1].atom, a.get((), 0)
            varying: IndexPoly = {u: Fraction(d, c) for u, d in a.items() if u}
            if is_integer_valued(varying):
                return index_add(varying, {(): constant // c})
            whole: IndexPoly = {(f"floor({sorted(a.items())}/{c})",): 1}
            remainder = index_add(a, whole, -c)
            floors += [to_row(remainder), to_row(index_add({(): c - 1}, remainder, -1))]
            return whole
        if index.op not in ("add", "sub", "mul"):
            raise Rejected(f"{index!r} is not a closed index")
        b = self.polynomial(index.args[1], floors)
        return (
            index_mul(a, b) if index.op == "mul" else index_add(a, b, 1 - 2 * (index.op == "sub"))
        )

    def _rows(self, condition: Term, floors: list[Row]) -> list[Row]:
        """Rows that follow from the condition: all that it says, except for "ne"."""
        op, a = condition.op, condition.args[0]
        if op in ("even", "odd"):
            op, b = "eq", make("floor", a, integer(2)) * 2 + int(op == "odd")
        else:
            b = condition.args[1]
        gaps = {"ge": [a - b], "gt": [a - b - 1], "le": [b - a], "lt": [b - a - 1], "ne": []}
        return [to_row(self.polynomial(gap, floors)) for gap in gaps.get(op, [a - b, b - a])]

    def imply(self, condition: Term) -> bool:
        if condition not in self._answers:
            if condition.op == "eq":
                answer = all(self.imply(make(op, *condition.args)) for op in ("le", "ge"))
            else:
                floors: list[Row] = []
                denial = self._rows(negation(condition), floors)
                answer = eliminate(denial + floors + self.rows) is None
            self._answers[condition] = answer
        return self._answers[condition]

    def are_absurd(self) -> bool:
        return eliminate(self.rows) is None


@lru_cache(maxsize=512)
def facts_from(conditions: tuple[Term, ...]) -> Facts:
    return Facts(conditions)
