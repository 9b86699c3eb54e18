"""Looks for a point at which a statement is false or has no value, by exact evaluation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import cycle, islice, takewhile
from random import Random

from certgen.evaluation.evaluate import MAX_STEPS, NoValue, OutOfReach, evaluate, holds
from certgen.evaluation.points import small_tuples
from certgen.kernel.statement import Expr, Statement, variable_uses

PLAIN_VALUES = (2, 3, 5, 7, 11, 13, 17, 19)
MAX_COSTLY_POINTS = 6
DENOMINATORS = (101, 103, 107, 109, 113, 127, 131, 137, 139, 149)


@dataclass(frozen=True)
class Witness:
    point: dict[str, Fraction]
    values: tuple[Fraction, Fraction] | None  # None if a side has no value
    reason: str


class WitnessSearch:
    def __init__(self, statement: Statement) -> None:
        self.statement = statement
        self.naturals, self.parameters = statement.variables()
        self._too_costly = 0

    def has_parameter(self, e: Expr) -> bool:
        return any(name in self.parameters for name, _ in variable_uses(e))

    def _generic_values(self) -> Iterator[dict[str, Fraction]]:
        """Fractions with unlike denominators, which miss the poles that a parameter can have."""
        random = Random(0)
        for _ in range(2 if self.parameters else 1):
            primes = cycle(random.sample(DENOMINATORS, len(DENOMINATORS)))
            pairs = zip(self.parameters, primes, strict=False)
            yield {
                name: random.randrange(2, 9) + Fraction(random.randrange(1, p), p)
                for name, p in pairs
            }

    def _meet_equations(self, point: dict[str, Fraction]) -> None:
        """Moves a parameter onto each condition `a = b`, as if that were linear in it."""
        for condition in self.statement.conditions:
            names = [name for name, _ in variable_uses(condition) if name in self.parameters]
            if condition.op == "eq" and names:
                gaps = [
                    evaluate(condition.args[0], at) - evaluate(condition.args[1], at)
                    for at in (point, {**point, names[0]: point[names[0]] + 1})
                ]
                if gaps[0] != gaps[1]:
                    point[names[0]] -= gaps[0] / (gaps[1] - gaps[0])

    def _outcome(self, point: dict[str, Fraction], steps: int, margin: int) -> Witness | None:
        statement, values = self.statement, []
        try:
            self._meet_equations(point)
            if not all(holds(condition, point) for condition in statement.conditions):
                return None
            for side in (statement.left, statement.right):
                try:
                    values.append(evaluate(side, point, steps, margin))
                except OutOfReach:
                    self._too_costly += 1
        except NoValue as fault:
            return Witness(point, None, str(fault))
        except OutOfReach:
            return None
        if len(set(values)) < 2:
            return None
        return Witness(point, (values[0], values[1]), "the sides differ")

    def at(self, naturals: Mapping[str, int], steps: int = MAX_STEPS) -> Witness | None:
        """A divisor with a parameter is assumed non-zero, so it counts only if it is always 0."""
        point = {name: Fraction(naturals[name]) for name in self.naturals}
        if any(value < 0 for value in point.values()):
            return None
        # The other coordinates are indices, at which a sum over all integers may have a pole.
        margin = 2 + 2 * max((abs(v) for n, v in naturals.items() if n not in point), default=0)
        generic = []
        for values in self._generic_values():
            generic.append(self._outcome(point | values, steps, margin))
            if generic[-1] is None:
                return None
        found = max(filter(None, generic), key=lambda witness: witness.values is not None)
        for exponent in (1, -1) if self.parameters else ():
            pairs = zip(self.parameters, cycle(PLAIN_VALUES), strict=False)
            small = {name: Fraction(value) ** exponent for name, value in pairs}
            plain = self._outcome(point | small, steps, margin)
            if plain is not None and plain.reason == found.reason:
                return plain
        return found

    def among(self, points: Iterable[Mapping[str, int]], steps: int = MAX_STEPS) -> Witness | None:
        return next(filter(None, (self.at(point, steps) for point in points)), None)

    def near_origin(self, count: int, steps: int) -> Witness | None:
        limit = self._too_costly + MAX_COSTLY_POINTS
        tuples = islice(small_tuples(len(self.naturals)), count)
        affordable = takewhile(lambda _: self._too_costly < limit, tuples)
        return self.among((dict(zip(self.naturals, t, strict=True)) for t in affordable), steps)
