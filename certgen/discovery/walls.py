"""How far out a sum must be evaluated before its values show what it does for large n."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil

from certgen.evaluation.support import without_floors
from certgen.expr.trees import affine, walk
from certgen.kernel.statement import Expr

ARITHMETIC = ("add", "sub", "mul", "div", "neg", "pow")
MEETING = 3  # forms that make one wall: the two ends of a range, and a zero of the summand


def _places(e: Expr) -> Iterator[Expr]:
    """The ends of ranges, and the arguments of functions and tests."""
    for part in walk(e):
        if part.op in ("sum", "sumall"):
            yield from part.args[1:]
        elif part.op not in (*ARITHMETIC, "if", "hyper"):
            yield from part.args


def past_walls(exprs: Sequence[Expr]) -> int:
    """An estimate of the n from which no range opens and no zero of the summand enters one.

    sum(binomial(k,5), k, 0, floor(n/4) - 2) is 0 up to n = 27, and obeys any recurrence there.
    """
    places = dict.fromkeys(place for e in exprs for place in _places(without_floors(e)[0]))
    forms = [form for form in map(affine, places) if form]
    slopes = [Fraction(1), *(abs(c) for form in forms for c in form.slopes.values())]
    offsets = sorted(abs(form.constant) for form in forms)
    return ceil((sum(offsets[-MEETING:]) + 1) * max(slopes) / min(slopes))
