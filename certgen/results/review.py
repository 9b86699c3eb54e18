"""Holds the verdict on a statement to the input from which the statement was read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from certgen.evaluation.evaluate import NoValue, OutOfReach, holds
from certgen.evaluation.support import has_series
from certgen.evaluation.witness import Witness, WitnessSearch
from certgen.expr.kinds import natural_by_order_only
from certgen.kernel.statement import Expr, Statement
from certgen.prover.settle import LAST_LOOK, failed
from certgen.prover.vacuity import objection
from certgen.results.result import Result
from certgen.syntax.reading import FAILURES, Reading, declaration
from certgen.syntax.spelling_out import why_not_spelled_out

FRACTION_LOOK = (30, 20_000)  # points, and steps for each


def reviewed(result: Result, reading: Reading) -> Result:
    """The result, or the one that the input must get instead."""
    if (statement := result.statement) is None:
        return result
    is_finite = not has_series(statement)  # the search for a series finds its own point
    if result.status == "unknown" and is_finite:
        result = replace(result, reason=why_not_spelled_out(statement) or result.reason)
    elif result and is_finite and (verdict := objection(statement)):
        result = Result.from_verdict(verdict, result.name)
    elif result and (reason := second_reading(statement)):
        result = Result(result.name, "error", statement, reason)
    if result.status in FAILURES and not _meets(result.witness, reading.unstated):
        result = _with_admitted_witness(result, statement, reading)
    if doubt := reading.doubt(result.status):
        return Result(result.name, doubt.instead, statement, doubt.message)
    if result.repair is not None and not reviewed(result.repair, reading):
        return replace(result, repair=None)
    return result


def second_reading(statement: Statement) -> str | None:
    """Why it is not enough that the statement holds for natural numbers, if it is not."""
    unsure = natural_by_order_only(statement)
    if not unsure:
        return None
    declared = (*(declaration("real", name) for name in unsure), *statement.conditions)
    if (witness := _counterexample(replace(statement, conditions=declared))) is None:
        return None
    strays = [n for n in unsure if witness.point[n] < 0 or witness.point[n].denominator > 1]
    advice = [", ".join(f"{name} in {kind}" for name in strays or unsure) for kind in "NR"]
    return (
        "this has two readings: it holds for natural numbers, and fails at"
        f" {_place(witness.point)}; add `{advice[0]}` or `{advice[1]}` to the conditions"
    )


def _counterexample(statement: Statement) -> Witness | None:
    if has_series(statement):
        from certgen.prover.series.settle import counterexample

        return counterexample(statement)
    return WitnessSearch(statement, poles=False).near_origin(*FRACTION_LOOK)


def _meets(point: Mapping[str, Fraction], conditions: Sequence[Expr]) -> bool:
    try:
        return all(holds(e, point) for e in conditions)
    except (NoValue, OutOfReach):
        return False


def _with_admitted_witness(result: Result, statement: Statement, reading: Reading) -> Result:
    search = WitnessSearch(replace(statement, conditions=statement.conditions + reading.unstated))
    known = {name: int(result.witness[name]) for name in statement.variables()[0]}
    nearby = ({**point, **known} for point in search.points.near_origin(LAST_LOOK[0]))
    if witness := search.among(nearby) or search.near_origin(*LAST_LOOK):
        return replace(
            Result.from_verdict(failed(statement, witness), result.name), repair=result.repair
        )
    reason = f"it fails at {_place(result.witness)}, which the assumptions exclude"
    return Result(result.name, "unknown", statement, f"{reason}, and no other witness was found")


def _place(point: Mapping[str, Fraction]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in point.items())
