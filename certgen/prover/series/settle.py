"""Settles a statement with an infinite series, or with a function that only their table knows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice

from certgen.evaluation.evaluate import NoValue, OutOfReach
from certgen.evaluation.points import Points, Values
from certgen.evaluation.reals import agreeing_digits, shown_apart
from certgen.evaluation.witness import Witness
from certgen.expr.trees import is_call
from certgen.kernel.limits import Rejected, large_data
from certgen.kernel.series.derivation import check_any, own_hypotheses, stated_conditions
from certgen.kernel.series.formulas import (
    apply,
    as_formula,
    changed,
    names_of,
    regular_part,
    unfolded,
)
from certgen.kernel.series.passages import Premise, Sides
from certgen.kernel.statement import Expr, Statement, nodes
from certgen.prover.series.enclosing import OutsideDomain, SeriesEvaluator
from certgen.prover.series.proving import proof_of, series_in
from certgen.prover.series.setting import Ledger, Setting
from certgen.prover.settle import Verdict, failed
from certgen.prover.writer import with_statement
from certgen.runtime.errors import Stuck

FINE, COARSE = 56, 8  # the order of a tail's expansion
FIRST_POINTS, LAST_POINTS = 2, 24  # of the integer variables
SPECIAL_POINTS = 60  # of the real ones, at each of the first of those


def plain_sides(statement: Statement) -> Sides:
    return changed(statement.left, unfolded), changed(statement.right, unfolded)


def setting_of(statement: Statement) -> Setting:
    """With the hypothesis that its own divisors are not 0, where that does not follow."""
    setting, reals = Setting(Ledger(), stated_conditions(statement)), statement.variables()[1]
    own = [
        e for e in own_hypotheses(apply("sub", *plain_sides(statement))) if names_of(e) & {*reals}
    ]
    for e in sorted(own, key=lambda e: not regular_part(e)):
        if not setting.holds(e):
            setting = Setting(setting.ledger, (*setting.conditions, e))
    for e in setting.conditions[len(stated_conditions(statement)) :]:
        fewer = Setting(setting.ledger, tuple(c for c in setting.conditions if c != e))
        setting = fewer if fewer.holds(e) else setting
    return setting


def series_certificate(name: str, statement: Statement, setting: Setting, last: Premise) -> str:
    left, right = map(_with_any_bounds, (statement.left, statement.right))
    bounded = replace(statement, left=left, right=right)
    return with_statement(name, bounded, 2, {"steps": setting.ledger.data(last)})


def _with_any_bounds(e: Expr) -> Expr:
    """The format gives bounds to a sum over all integers. Those of a series are not used."""
    args = tuple(map(_with_any_bounds, e.args)) + (as_formula(0),) * 2 * (e.op == "sumall")
    return replace(e, args=args[:3] if e.op == "sumall" else args)


@large_data()
def settle_series(statement: Statement, name: str) -> Verdict:
    sampler = _Sampler(statement)
    if witness := sampler.among(sampler.generic(FIRST_POINTS), FINE):
        return failed(statement, witness)
    digits, setting = sampler.digits, None
    try:
        setting = setting_of(statement)
        last = proof_of(setting, plain_sides(statement))
        text = series_certificate(name, statement, setting, last)
        is_pinned = any(e.op == "eq" for e in sampler.points.on_parameters)
        if is_pinned and (witness := sampler.among(sampler.generic(LAST_POINTS), COARSE)):
            return failed(statement, witness)  # a hypothesis leaves no value at some natural point
        if sampler.has_point(setting.conditions[len(stated_conditions(statement)) :]):
            return Verdict("proved", statement, "", text, check_any(text))
        reason = "no rational point was found that meets all the hypotheses"
    except (Stuck, Rejected) as obstacle:
        reason = str(obstacle)
    except RecursionError:
        reason = "the proof is nested past the limit"
    sampler.values = _proved_values(setting, sampler.sides) if setting else {}
    points = chain(sampler.generic(LAST_POINTS), sampler.special())
    if witness := sampler.among(points, COARSE):
        return failed(statement, witness)
    where = " at a sample point" if any(statement.variables()) else ""
    agreement = f"the sides agree to {digits} digits{where}, but " if digits else ""
    return Verdict("unknown", statement, agreement + reason)


def counterexample(statement: Statement) -> Witness | None:
    """A point at which both sides have values, and these differ."""
    sampler = _Sampler(statement)
    points = chain(sampler.generic(FIRST_POINTS), sampler.special())
    witnesses = (sampler.among([point], COARSE) for point in points)
    return next((one for one in witnesses if one and one.values), None)


def first_fault(statement: Statement) -> str | None:
    """Why the left side has no value at a typical point, if it has none."""
    sampler = _Sampler(replace(statement, right=statement.left))
    witness = sampler.among(sampler.generic(FIRST_POINTS), COARSE)
    if witness is None or statement.variables()[1]:  # it may converge at other real points
        return None
    place = ", ".join(f"{name} = {value}" for name, value in witness.point.items())
    return witness.reason + f", at {place}" * bool(place)


def _proved_values(setting: Setting, sides: Sides) -> dict[Expr, Expr]:
    conclusions = [step.conclusion for step, _ in setting.ledger.steps]
    return {
        one.left: one.right
        for one in conclusions
        if one.left in series_in(sides) and one.conditions == setting.conditions
        if not one.index and not series_in((one.right, one.right))
    }


class _Sampler:
    """Evaluates both sides at points that the conditions admit."""

    def __init__(self, statement: Statement) -> None:
        self.points, self.sides = Points(statement), plain_sides(statement)
        self.values: Mapping[Expr, Expr] = {}
        self.digits = 0  # that agree at the first point where both sides have bounds
        # A term of `hyper` that has no value may lie past its end.
        self._has_poles = not any(
            is_call(e, "hyper", 3) for e in nodes(statement.left, statement.right)
        )

    def _integers(self, count: int) -> Iterator[dict[str, int]]:
        return islice(filter(self.points.plainly_admit, self.points.near_origin()), count)

    def generic(self, count: int) -> Iterator[tuple[Values, bool]]:
        """Each with whether it is generic. A simple point comes first, for the witness's sake."""
        for at in self._integers(count):
            yield from ((point, False) for point in islice(self.points.plain(at), 1))
            yield from ((point, True) for point in islice(self.points.generic(at), 1))

    def special(self) -> Iterator[tuple[Values, bool]]:
        for at in self._integers(FIRST_POINTS) if self.points.parameters else ():
            yield from ((point, False) for point in islice(self.points.special(at), SPECIAL_POINTS))

    def has_point(self, conditions: Sequence[Expr]) -> bool:
        """Whether a point meets these hypotheses, beside the statement's conditions."""
        points = chain(self.generic(LAST_POINTS), self.special())
        return any(all(_meets(e, point) for e in conditions) for point, _ in points)

    def among(self, points: Iterable[tuple[Values, bool]], order: int) -> Witness | None:
        return next(filter(None, (self._at(*point, order) for point in points)), None)

    def _at(self, point: Values, is_generic: bool, order: int) -> Witness | None:
        """A divisor with a real variable is assumed non-zero: only a generic pole counts."""
        evaluator = SeriesEvaluator(order, self.values)
        try:
            left, right = (evaluator.value(side, point) for side in self.sides)
        except NoValue as fault:
            is_outside = isinstance(fault, OutsideDomain) and evaluator.divergence
            is_certain = is_outside or (is_generic and self._has_no_value_beside(point))
            why = evaluator.divergence or str(fault)
            return Witness(point, None, why) if is_certain and self._has_poles else None
        except OutOfReach:
            return None
        if evaluator.divergence:
            return Witness(point, None, evaluator.divergence)
        with suppress(OutOfReach):  # their bounds overlap
            if evaluator.field.add(left, -right):
                return Witness(point, shown_apart(left, right), "the sides differ")
        self.digits = self.digits or agreeing_digits(left, right)
        return None

    def _has_no_value_beside(self, point: Values) -> bool:
        """One generic point may be a pole by chance."""
        at = {name: int(point[name]) for name in self.points.integers}
        for other in (one for one in self.points.generic(at) if one != point):
            evaluator = SeriesEvaluator(COARSE, self.values)
            with suppress(NoValue, OutOfReach):
                for side in self.sides:
                    evaluator.value(side, other)
                if not evaluator.divergence:
                    return False
        return True


def _meets(hypothesis: Expr, point: Values) -> bool:
    u, evaluator = regular_part(hypothesis), SeriesEvaluator(COARSE, {})
    try:
        return bool(evaluator.value(apply("gamma", u) if u else hypothesis.args[0], point))
    except (NoValue, OutOfReach):
        return False
