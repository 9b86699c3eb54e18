"""Looks for a point at which a statement is false or has no value, by exact evaluation."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import takewhile

from certgen.evaluation.evaluate import MAX_STEPS, ExcludedBase, NoValue, OutOfReach, evaluate
from certgen.evaluation.points import Points, Values
from certgen.expr.kinds import Place, places
from certgen.expr.trees import node
from certgen.kernel.statement import Expr, Statement, variable_uses

MAX_COSTLY_POINTS = 6


@dataclass(frozen=True)
class Witness:
    point: dict[str, Fraction]
    values: tuple[Fraction, Fraction] | None  # None if a side has no value
    reason: str


class WitnessSearch:
    def __init__(self, statement: Statement, poles: bool = True) -> None:
        """Without `poles`, only a point at which the sides differ is a witness."""
        self.statement, self.points, self._poles = statement, Points(statement), poles
        self.integers, self.parameters = statement.variables()
        at = places(Statement(statement.left, statement.right))
        # Only then can a statement that holds at a generic point fail at another.
        self._is_piecewise = any(at.get(p, set()) - {Place.VALUE} for p in self.parameters)
        self._is_piecewise |= not poles
        self._too_costly = 0

    def has_parameter(self, e: Expr) -> bool:
        return any(name in self.parameters for name, _ in variable_uses(e))

    def _failure(self, point: Values, steps: int, margin: int) -> Witness | None:
        values = []
        for side in (self.statement.left, self.statement.right):
            try:
                values.append(evaluate(side, point, steps, margin))
            except OutOfReach:
                self._too_costly += 1
            except NoValue as fault:
                return Witness(point, None, str(fault))
        if len(set(values)) < 2:
            return None
        return Witness(point, (values[0], values[1]), "the sides differ")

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
