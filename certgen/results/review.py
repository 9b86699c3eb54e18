"""Holds the verdict on a statement to the input from which the statement was read."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from random import Random
from typing import TYPE_CHECKING

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate, holds
from certgen.expr.trees import affine
from certgen.kernel.statement import Statement
from certgen.results.result import Result
from certgen.syntax.spelling_out import why_not_spelled_out

if TYPE_CHECKING:
    from certgen.syntax.sympy.domain import Domain

Point = Mapping[str, Fraction]
_ATTEMPTS = 200
_SIZES = "2 3 4 5 6 7 9 11 1/2 1/3 2/3 3/2 7/2 1 1/1000 1000 1001 0"
_VALUES = [sign * Fraction(size) for size in _SIZES.split() for sign in (1, -1)]


def reviewed(result: Result, domain: Domain | None) -> Result:
    """`domain` is what the symbols range over, if the statement came from SymPy."""
    if (statement := result.statement) is None:
        return result
    notes = _narrowings(statement) if domain is None else domain.notes
    result = replace(result, notes=(*result.notes, *notes))
    if result.status == "unknown":
        result = replace(result, reason=why_not_spelled_out(statement) or result.reason)
    if domain is None:
        return result
    if result and result.reason and domain.notes:  # a proof has a reason only if it is vacuous
        return _unknown(result, "the conditions admit no natural numbers")
    if result.status in ("refuted", "undefined") and not domain.admits(result.witness):
        return _with_admitted_witness(result, domain)
    return result


def _narrowings(statement: Statement) -> Iterator[str]:
    """A condition such as n >= -5 speaks of negative values, which a natural number never takes."""
    for test in statement.conditions:
        if test.op not in ("ge", "gt", "le", "lt"):
            continue
        name, bound = test.args if test.op in ("ge", "gt") else reversed(test.args)
        form, harmless = affine(bound), -1 if test.op in ("gt", "lt") else 0
        if name.op == "var" and form and len(form) == 1 and form[""] < harmless:
            yield f"{name} is read as a natural number: its negative values are not covered"


def _unknown(result: Result, reason: str) -> Result:
    return Result(result.name, "unknown", result.statement, reason, notes=result.notes)


def _with_admitted_witness(result: Result, domain: Domain) -> Result:
    assert result.statement is not None
    for point in filter(domain.admits, _moved(result, domain)):
        try:
            values = _sides(result.statement, point)
        except OutOfReach:
            continue
        except NoValue as fault:
            # Any other pole is one that the theorem would assume away.
            if result.status == "undefined" and str(fault) == result.reason:
                return replace(result, witness=point)
            continue
        if result.status == "refuted" and values and values[0] != values[1]:
            return replace(result, witness=point, values=values)
    place = ", ".join(f"{name} = {value}" for name, value in result.witness.items())
    reason = f"it fails at {place}, which the assumptions exclude"
    return _unknown(result, f"{reason}, and no rational witness that they admit was found")


def _moved(result: Result, domain: Domain) -> Iterator[Point]:
    """The witness with other values for its parameters, the simplest first."""
    choices = {name: [v for v in _VALUES if domain.allows(name, v)] for name in result.parameters}
    random = Random(0)
    for reach in range(1, _ATTEMPTS) if choices and all(choices.values()) else ():
        yield {**result.witness, **{name: random.choice(v[:reach]) for name, v in choices.items()}}


def _sides(statement: Statement, point: Point) -> tuple[Fraction, Fraction] | None:
    if not all(holds(condition, point) for condition in statement.conditions):
        return None
    return evaluate(statement.left, point), evaluate(statement.right, point)
