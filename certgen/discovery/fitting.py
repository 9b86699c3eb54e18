"""Finds the combination of hypergeometric solutions that has the sum's values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, permutations, product

from certgen.algebra.images import degree
from certgen.algebra.rational import Rational, q_power_name
from certgen.discovery.cells import cell_points, planes_of, zeros_and_poles
from certgen.discovery.question import Point, Question
from certgen.discovery.spaces import Annihilation
from certgen.discovery.values import exact_value, rational_at, term_at
from certgen.discovery.writing.products import Ratios, rational_part
from certgen.discovery.writing.spelling import AnchoredTerm

MAX_ANCHORS = 30


def basis_of(spaces: Sequence[Annihilation]) -> list[Ratios]:
    """The terms that obey the recurrence in each variable."""
    names = [space.name for space in spaces]
    choices = product(*[space.solutions.ratios for space in spaces])
    return [
        ratios
        for ratios in (dict(zip(names, choice, strict=True)) for choice in choices)
        if all(
            ratios[u].shift(v, 1) * ratios[v] == ratios[v].shift(u, 1) * ratios[u]
            for u, v in combinations(names, 2)
        )
    ]


def anchors(question: Question, spaces: Sequence[Annihilation]) -> Iterator[Point]:
    """Points away from the walls where formulas change, those where the sum is not 0 first."""
    names, starts = question.naturals, {space.name: space.start for space in spaces}
    if len(names) == 1:
        yield starts
        return
    least = max([*question.least.values(), *(r.start for s in spaces for r in s.relations)])
    spreads: list[Sequence[int]] = [range(least + 5, least + 5 + 3 * len(names), 3)]
    for growth in (2, 4) if len(names) == 2 else (2,):
        sizes = [(least + 4) * growth**i - 1 for i in range(len(names))]
        spreads += islice(permutations(sizes[::-1]), MAX_ANCHORS)
    points = [dict(zip(names, spread, strict=True)) for spread in spreads]
    ratios = zeros_and_poles(ratio for space in spaces for ratio in space.solutions.ratios)
    planes = planes_of([question.expr, *question.conditions, *ratios], names)
    admitted = [p for p in points if question.admits(p) and question.value(p) is not None]
    yield from filter(question.value, admitted)
    further = question.within_reach(cell_points(planes, dict.fromkeys(names, least)))
    yield from filter(question.value, further)
    if not any(map(question.value, admitted)):
        yield from [p for p in (*admitted, *further) if question.value(p) == 0][:1]


def window(anchor: Point, size: int) -> Iterator[dict[str, int]]:
    """`size` points in a row from the anchor along each axis, and along the diagonal."""
    for names in dict.fromkeys([*((name,) for name in anchor), tuple(anchor)]):
        yield from ({v: at + i * (v in names) for v, at in anchor.items()} for i in range(size))


def combination(rows: list[list[Rational]]) -> list[Rational] | None:
    """Weights that combine the other entries of each row to its last, if there are any."""
    pivots: dict[int, list[Rational]] = {}
    for row in rows:
        for column, pivot in pivots.items():
            row = _eliminated(row, pivot, column)
        lead = next((i for i, entry in enumerate(row) if entry), None)
        if lead == len(row) - 1:
            return None
        if lead is not None:
            row = [entry / row[lead] for entry in row]
            pivots = {i: _eliminated(pivot, row, lead) for i, pivot in pivots.items()} | {lead: row}
    zero = rows[0][0].ring.zero
    return [pivots[i][-1] if i in pivots else zero for i in range(len(rows[0]) - 1)]


def _eliminated(row: list[Rational], pivot: list[Rational], column: int) -> list[Rational]:
    return [entry - row[column] * other for entry, other in zip(row, pivot, strict=True)]


def table(
    question: Question, basis: Sequence[Ratios], anchor: Point, size: int
) -> list[list[Rational]] | None:
    """At each point of the window, the terms and then the sum. None if one has no value."""
    rows = []
    for point in window(anchor, size):
        row = [term_at(ratios, anchor, point) for ratios in basis]
        row.append(exact_value(question, question.expr, point))
        rows.append([entry for entry in row if entry is not None])
        if len(rows[-1]) < len(row):
            return None
    return rows


def collected(terms: Sequence[AnchoredTerm]) -> list[AnchoredTerm]:
    """The same sum, in which no two terms have a rational quotient. They share an anchor."""
    found: list[AnchoredTerm] = []
    for term in terms:
        for i, other in enumerate(found):
            if quotient := _quotient(term, other):
                found[i] = AnchoredTerm(
                    other.factor + term.factor * quotient, other.ratios, other.anchor
                )
                break
        else:
            found.append(term)
    return [term for term in found if term.factor]


def _quotient(a: AnchoredTerm, b: AnchoredTerm) -> Rational | None:
    """That of the two terms without their factors, if it is rational."""
    ring = a.factor.ring
    quotient, rest = rational_part({v: a.ratios[v] / b.ratios[v] for v in a.ratios})
    for name, ratio in rest.items():
        exponent = degree(ratio, ring.position[ring.q]) if ring.q else 0
        if ring.q and exponent:
            quotient *= ring.generator(q_power_name(name)) ** exponent
            ratio /= ring.generator(ring.q) ** exponent
        if ratio != ring.one:
            return None
    scale = rational_at(quotient, a.anchor)
    return quotient / scale if scale else None
