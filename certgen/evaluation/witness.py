"""Looks for a point at which a statement is false or has no value, by exact evaluation."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import takewhile
from math import inf

from certgen.evaluation.evaluate import (
    MAX_STEPS,
    Evaluator,
    ExcludedBase,
    NoValue,
    OutOfReach,
    evaluate,
)
from certgen.evaluation.points import Points, Values
from certgen.evaluation.reals import Reals, Shown, shown_apart
from certgen.expr.kinds import Place, is_counting_letter, places
from certgen.expr.trees import is_call, node
from certgen.kernel.statement import Expr, Statement, nodes, variable_uses

MAX_COSTLY_POINTS = 6


@dataclass(frozen=True)
class Witness:
    point: dict[str, Fraction]
    values: tuple[Shown, Shown] | None  # None if a side has no value
    reason: str


class WitnessSearch:
    def __init__(self, statement: Statement, poles: bool = True) -> None:
        """Without `poles`, only a point at which the sides differ is a witness."""
        self.statement, self.points, self._poles = statement, Points(statement), poles
        self.integers, self.parameters = statement.variables()
        at = places(Statement(statement.left, statement.right))
        # Only then can a statement that holds at a generic point fail at another.
        has_root = any(is_call(e, "sqrt", 1) for e in nodes(statement.left, statement.right))
        smooth = {Place.VALUE} if has_root else {Place.VALUE, Place.ANALYTIC}
        self._is_piecewise = any(at.get(p, set()) - smooth for p in self.parameters)
        self._is_piecewise |= not poles
        self._too_costly = 0
        # Whoever writes sin(n*pi) means an integer, though nothing in it makes n one.
        self._counts = [
            name
            for name in self.parameters
            if is_counting_letter(name) and Place.ANALYTIC in at.get(name, ())
            if name not in statement.declared("real")
        ]

    def has_parameter(self, e: Expr) -> bool:
        return any(name in self.parameters for name, _ in variable_uses(e))

    def _failure(self, point: Values, steps: int, margin: int) -> Witness | None:
        if self._counts:
            point = point | {name: Fraction(abs(int(point[name]))) for name in self._counts}
            if not self.points.plainly_meet(point):
                return None
        values, evaluator = [], Evaluator(field := Reals(), margin)
        for side in (self.statement.left, self.statement.right):
            field.steps = steps
            try:
                values.append(evaluator.value(side, point))
            except OutOfReach:
                self._too_costly += 1
            except NoValue as fault:
                return None if self._counts else Witness(point, None, str(fault))
        field.steps = inf
        with suppress(OutOfReach):  # their bounds overlap
            if len(values) == 2 and field.add(values[0], -values[1]):
                return Witness(point, shown_apart(*values), "the sides differ")
        return None

    def _is_excluded(self, point: Values, steps: int) -> bool:
        try:
            evaluate(node("sub", self.statement.left, self.statement.right), point, steps)
        except (NoValue, OutOfReach) as fault:
            return isinstance(fault, ExcludedBase)
        return False

    def at(self, integers: Mapping[str, int], steps: int = MAX_STEPS) -> Witness | None:
        """A divisor with a parameter is assumed non-zero, so it counts only if it is always 0."""
        try:
            if not self.points.admit(integers):
                return None
        except NoValue as fault:
            return Witness({n: Fraction(integers[n]) for n in self.integers}, None, str(fault))
        except OutOfReach:
            return None
        # The other coordinates are indices, at which a sum over all integers may have a pole.
        others = [abs(value) for name, value in integers.items() if name not in self.integers]
        margin, costly = 2 + 2 * max(others, default=0), self._too_costly + MAX_COSTLY_POINTS

        def failures(points: Iterable[Values]) -> Iterable[Witness | None]:
            affordable = takewhile(lambda _: self._too_costly < costly, points)
            return (self._failure(point, steps, margin) for point in affordable)

        found: list[Witness | None] = []
        has_equation = any(e.op == "eq" for e in self.points.on_parameters)
        for failure in failures(self.points.generic(integers)):
            found.append(failure)
            if failure is None and not has_equation:
                break
        if self._is_piecewise:
            found[:0] = failures(self.points.special(integers))
        elif self.points.on_parameters and all(one and one.values is None for one in found):
            # The conditions may admit points that no generic one stands for, as x^2 = x does.
            special = self.points.special(integers)
            for failure in failures(p for p in special if not self._is_excluded(p, steps)):
                found.append(failure)
                if failure is None or failure.values is not None:
                    break
        witnesses = [witness for witness in found if witness is not None]
        differing = [witness for witness in witnesses if witness.values is not None]
        has_generic = next(self.points.generic(integers), None) is not None if witnesses else False
        is_pole = self._poles and has_generic and all(found)
        if not (differing or is_pole):
            return None
        witness = (differing or witnesses)[0]
        if self._is_piecewise and differing:
            return witness
        plain = filter(None, failures(self.points.plain(integers)))
        return next((one for one in plain if one.reason == witness.reason), witness)

    def among(self, points: Iterable[Mapping[str, int]], steps: int = MAX_STEPS) -> Witness | None:
        return next(filter(None, (self.at(point, steps) for point in points)), None)

    def near_origin(self, count: int, steps: int) -> Witness | None:
        limit = self._too_costly + MAX_COSTLY_POINTS
        points = takewhile(lambda _: self._too_costly < limit, self.points.near_origin(count))
        return self.among(points, steps)
