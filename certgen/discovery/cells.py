"""The planes across which a sum can change its formula or lose its value, and points among them.

A plane is an affine form in the natural variables. The planes cut space into cells, and a box at
the origin can miss a cell altogether, such as that of 5*n < m.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from math import gcd, lcm
from random import Random

from certgen.algebra.display import expr_of
from certgen.algebra.rational import Rational
from certgen.evaluation.support import without_floors
from certgen.expr.index import Index
from certgen.expr.rewriting import ONE
from certgen.expr.trees import affine, free_names, node, variable, walk
from certgen.kernel.statement import RELATIONS, Expr, as_sum
from certgen.summation.functions import GAMMA_FORMS

MAX_PLANES = 24
MAX_CELLS = 24
FARTHEST = 150  # how far a point may be from the least values
DRAWS = 600
MARGIN = 3  # between a cell's point and the planes, where the cell has room
ALONG = (0, 1, 4, 9)  # the other coordinates of points on a plane, from their least values


def planes_of(exprs: Iterable[Expr], naturals: Sequence[str]) -> list[Index]:
    """The simplest first, in lowest terms."""
    found = {_reduced(form) for e in exprs for form in _forms(e)}
    kept = [plane for plane in found if plane.varying and set(plane.names) <= set(naturals)]
    return sorted(kept, key=lambda plane: (size_of(plane), abs(plane.constant), plane))[:MAX_PLANES]


def function_planes(e: Expr, integers: Sequence[str]) -> set[Index]:
    """Where an argument of a function or an exponent in `e` changes sign. Divisors do not count."""
    calls = (part for part in walk(e) if part.op in GAMMA_FORMS)
    places = [place for call in calls for place in _arguments(call)]
    for base, exponent in (part.args for part in walk(e) if part.op == "pow"):
        if free_names(exponent) and free_names(base) <= set(integers):  # the base may be 0
            places += [exponent, *factors_of(base)]
    return {form for form in _as_forms(places) if set(form.names) <= set(integers)}


def zeros_and_poles(values: Iterable[Rational]) -> Iterator[Expr]:
    """Equations that `planes_of` reads, for the factors of these functions."""
    return (node("eq", expr_of(value), node("num")) for value in values if value)


def size_of(form: Index) -> int:
    return sum(abs(form.slope(name)) for name in form.names)


def _reduced(form: Index) -> Index:
    slopes = [form.slope(name) for name in form.names]
    if not slopes:
        return form
    common = gcd(*slopes) * (1 if slopes[0] > 0 else -1)
    return Index(tuple((u, c // common) for u, c in form.varying), form.constant // common)


def _forms(e: Expr) -> set[Index]:
    e = as_sum(e) if e.op in ("hyper", "harmonic") else e
    if e.op not in ("sum", "sumall"):
        return set(_as_forms(_arguments(e))).union(*map(_forms, e.args))
    k = e.name
    ends = _as_forms(node("sub", variable(k), end) for end in e.args[1:])
    inner = {*map(_reduced, _forms(e.args[0])), *ends}
    moving = sorted((form for form in inner if form.slope(k)), key=lambda f: (size_of(f), f))
    meetings = {a * b.slope(k) - b * a.slope(k) for a, b in combinations(moving[:MAX_PLANES], 2)}
    return meetings.union((f for f in inner if not f.slope(k)), *map(_forms, e.args[1:]))


def _arguments(e: Expr) -> Iterator[Expr]:
    """Those whose sign bears on the value of `e` itself."""
    if e.op in ("binomial", "qbinomial", "pochhammer"):
        yield from (*e.args[:2], node("add" if e.op == "pochhammer" else "sub", *e.args[:2]))
    elif e.op == "factorial":
        yield e.args[0]
    elif e.op == "qpochhammer":
        start, base, m = e.args
        yield m
        for power in (part.args[1] for part in walk(start) if part.op == "pow"):
            step = base.args[1] if base.op == "pow" else ONE
            yield from (power, node("add", power, node("mul", step, m)))
    elif e.op == "div":
        yield from factors_of(e.args[1])
    elif e.op == "pow" and e.args[1].op != "num":
        yield from (*factors_of(e.args[0]), e.args[1])
    elif e.op in RELATIONS:
        yield from factors_of(e.args[0] if e.args[1] == node("num") else node("sub", *e.args))


def factors_of(e: Expr) -> Iterator[Expr]:
    if e.op not in ("mul", "div", "neg", "pow"):
        yield e
        return
    for arg in e.args:
        yield from factors_of(arg)


def _as_forms(exprs: Iterable[Expr]) -> Iterator[Index]:
    for form in filter(None, (affine(without_floors(e)[0]) for e in exprs)):
        scale = lcm(*(c.denominator for c in form.values()))
        yield Index.of({(name,) if name else (): c * scale for name, c in form.items()})


def points_near(plane: Index, least: Mapping[str, int], reach: int) -> Iterator[dict[str, int]]:
    """Points on the plane, and up to `reach` steps to either side, at several places along it."""
    for name in plane.names:
        for step in ALONG:
            for tilt in (0, 1):
                point = {v: at + step + tilt * i for i, (v, at) in enumerate(least.items())}
                root = -plane.at({**point, name: 0}) // plane.slope(name)
                for at in range(root - reach, root + reach + 1):
                    if 0 <= at - least[name] <= FARTHEST:
                        yield {**point, name: at}


def cell_points(planes: Sequence[Index], least: Mapping[str, int]) -> list[dict[str, int]]:
    """A point well inside each cell that a seeded search meets, those near the origin first."""
    spread = max((abs(plane.constant) + MARGIN * size_of(plane) for plane in planes), default=0)
    side, random = min(3 * spread + MARGIN, FARTHEST), Random(0)
    best: dict[tuple[bool, ...], tuple[int, int, tuple[int, ...]]] = {}
    for draw in range(DRAWS):
        point = {v: at + random.randint(0, side >> draw % 2) for v, at in least.items()}
        heights = [plane.at(point) for plane in planes]
        margin = min([MARGIN, *map(abs, heights)])
        cell, entry = (
            tuple(h >= 0 for h in heights),
            (-margin, sum(point.values()), (*point.values(),)),
        )
        best[cell] = min(best.get(cell, entry), entry)
    return [dict(zip(least, at, strict=True)) for *_, at in sorted(best.values())[:MAX_CELLS]]
