"""Guesses at what a false formula was meant to be: each differs from it by one usual misprint."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.evaluation.points import Points
from certgen.evaluation.witness import WitnessSearch
from certgen.expr.rewriting import without_minus
from certgen.expr.trees import affine, collected, node, number
from certgen.kernel.statement import Expr, Statement, argument_kinds

MAX_VARIANTS = 400
_LOOK = (12, 20_000)  # points, and steps for each


def likely_corrections(statement: Statement) -> Iterator[Statement]:
    """Those that hold at some small points. They have yet to be proved."""
    rights = [*_variants(statement.right), *_scaled(statement)]
    variants = [replace(statement, right=e) for e in rights]
    variants += [replace(statement, left=e) for e in _variants(statement.left)]
    for variant in islice(variants, MAX_VARIANTS):
        if variant.left != variant.right and WitnessSearch(variant).near_origin(*_LOOK) is None:
            yield variant


def _variants(e: Expr) -> Iterator[Expr]:
    """With one sign changed, or one index or bound off by one."""
    if e.op in ("add", "sub"):
        yield replace(e, op="sub" if e.op == "add" else "add")
    if e.op == "neg":
        yield e.args[0]
    if e.op == "num":
        yield from (number(e.value + step) for step in (1, -1) if e.value + step > 0)
    for i, (arg, kind) in enumerate(zip(e.args, argument_kinds(e), strict=False)):
        is_index = (kind == "i" or e.op in ("binomial", "pochhammer")) and affine(arg) is not None
        moved = [collected(node(op, arg, number(1))) for op in ("sub", "add") if is_index]
        for other in (*moved, *_variants(arg)):
            is_idle = other == number(1) and (e.op == "mul" or (i and e.op in ("div", "pow")))
            yield (
                e.args[1 - i]
                if is_idle
                else replace(e, args=(*e.args[:i], other, *e.args[i + 1 :]))
            )


def _scaled(statement: Statement) -> Iterator[Expr]:
    """The right side times the quotient of the two sides at one point."""
    points, right = Points(statement), statement.right
    for at in filter(points.plainly_admit, points.near_origin(_LOOK[0])):
        for point in islice(points.generic(at), 1):
            with suppress(NoValue, OutOfReach):
                c = evaluate(node("div", statement.left, right), point, _LOOK[1])
                if c == -1:
                    yield without_minus(right) or node("neg", right)
                elif c and c != 1 and max(abs(c.numerator), c.denominator) < 1000:
                    yield node("mul", number(c), right)
