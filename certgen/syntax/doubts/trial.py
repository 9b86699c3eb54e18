"""Tries a second reading at small points."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import islice

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.evaluation.points import Points, Values
from certgen.expr.kinds import is_counting_letter
from certgen.expr.rewriting import at_least
from certgen.expr.trees import node
from certgen.kernel.statement import Statement

SUCCESSES = frozenset({"proved"})
_MOST_VARIABLES = 8
_TRIED, _EVALUATED, _STEPS = 300, 24, 5_000


def fails(
    reading: Statement,
    plain: Statement,
    fixed: Mapping[str, Fraction] | None = None,
    modulus: int = 0,
) -> bool:
    """Whether `reading` was seen to fail at a point that `plain` admits.

    `fixed` gives some variables their values. With a `modulus`, the sides need only be congruent.
    """
    difference = node("sub", reading.left, reading.right)
    for point, is_generic in islice(_points(plain), _EVALUATED):
        try:
            value = evaluate(difference, {**point, **(fixed or {})}, _STEPS).numerator
        except NoValue:
            if is_generic:  # any other pole is one that a theorem would assume away
                return True
        except OutOfReach:
            return False
        else:
            if value % modulus if modulus else value:
                return True
    return False


def _points(plain: Statement) -> Iterator[tuple[Values, bool]]:
    """Each with whether it is generic. An n is natural here, whatever the plain reading says."""
    integers, parameters = plain.variables()
    if len(integers) + len(parameters) > _MOST_VARIABLES:
        return
    counts = [at_least(name, 0) for name in parameters if is_counting_letter(name)]
    points = Points(replace(plain, conditions=(*plain.conditions, *counts)))
    for at in filter(points.plainly_admit, points.near_origin(_TRIED)):
        yield from ((point, True) for point in islice(points.generic(at), 1))
        if points.parameters:
            special = islice(points.special(at), 1 if points.integers else _EVALUATED)
            yield from ((point, False) for point in special)
