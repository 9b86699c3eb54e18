"""Tests a formal equation on the seams of its terms, where a shift ratio can fail.

The ratio of binomial(k - 1, k - 1) is 1, though the term is 0 at k = 0 and 1 at k = 1. Between the
planes on which a function's argument changes sign, the ratios are exact. So an equation that
follows from them can fail only within a few steps of such a plane, and is evaluated there.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import combinations
from math import ceil, floor
from random import Random

from certgen.discovery.cells import function_planes
from certgen.discovery.question import Point, Unanswered
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.evaluation.points import generic_values
from certgen.expr.index import Index
from certgen.expr.trees import free_names
from certgen.kernel.statement import Expr

Shifted = tuple[Expr, Mapping[str, int]]  # an expression, with some of its variables moved on
Combination = Sequence[tuple[int, Sequence[Shifted]]]  # products, each with its sign

MAX_POINTS = 3_000
BETWEEN = (5, 12)  # steps past a seam, which miss the chance zeros of a polynomial factor


def failure_of(
    equation: Combination, integers: Sequence[str], signed: Collection[str]
) -> Point | None:
    """A point at which each factor has a value, and the combination is not 0.

    The `integers` are natural numbers, except for the `signed`. Raises Unanswered if a value is
    out of reach.
    """
    factors = [factor for _, product in equation for factor in product]
    planes = {
        plane + sum(plane.slope(name) * step for name, step in moves.items())
        for e, moves in factors
        for plane in function_planes(e, integers)
    }
    names = {name for e, _ in factors for name in free_names(e)}
    parameters = generic_values(sorted(names - set(integers)))
    used = {id(e): [name for name in integers if name in free_names(e)] for e, _ in factors}
    known: dict[tuple[int, ...], Fraction | None] = {}

    def value(e: Expr, moves: Mapping[str, int], point: Point) -> Fraction | None:
        at = {name: point[name] + moves.get(name, 0) for name in used[id(e)]}
        if (key := (id(e), *at.values())) not in known:
            try:
                known[key] = evaluate(e, {**parameters, **at})
            except NoValue:
                known[key] = None
        return known[key]

    def fails(point: Point) -> bool:
        total = Fraction(0)
        for sign, product in equation:
            term = Fraction(sign)
            for factor in product:  # a certificate is dear, so it comes last
                term = term and term * (value(*factor, point) or 0)
            total += term
        return bool(total) and all(value(*factor, point) is not None for factor in factors)

    points = _points(planes, integers, signed, MAX_POINTS, Random(0)) if planes else ()
    try:
        return next(filter(fails, points), None)
    except OutOfReach as obstacle:
        raise Unanswered(f"the formal answer could not be confirmed: {obstacle}") from None


def _points(
    planes: set[Index], names: Sequence[str], signed: Collection[str], room: int, random: Random
) -> Iterator[Point]:
    """The first variable goes wherever the planes meet, and each later one next to the planes."""
    name, *later = names
    meetings = planes
    for other in reversed(later):
        meetings = _projected(meetings, other, other in signed)
    roots = {Fraction(-form.constant, form.slope(name)) for form in meetings if form.slope(name)}
    near = {at for root in {*roots, Fraction(0)} for at in range(floor(root) - 1, ceil(root) + 2)}
    far = {max(near) + step for step in BETWEEN} | {min(near) - BETWEEN[0]}
    values = sorted((at for at in near | far if at >= 0 or name in signed), key=abs)
    if later and len(values) > (share := max(round(room ** (1 / len(names))), 3)):
        values = values[:2] + random.sample(values[2:], share - 2)
    for at in values:
        if not later:
            yield {name: at}
            continue
        inside = {plane.replace(name, Index((), at)) for plane in planes}
        rest = _points(inside, later, signed, room // len(values), random)
        yield from ({name: at, **point} for point in rest)


def _projected(planes: Iterable[Index], name: str, is_signed: bool) -> set[Index]:
    moving = [plane for plane in planes if plane.slope(name)]
    moving += [] if is_signed else [Index.named(name)]
    meetings = {a * b.slope(name) - b * a.slope(name) for a, b in combinations(moving, 2)}
    return meetings | {plane for plane in planes if not plane.slope(name)}
