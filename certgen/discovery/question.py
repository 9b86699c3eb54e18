"""The sum that is asked about: how its variables are read, and its values at sample points."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import product

from certgen.algebra.dispersion import TooLarge
from certgen.algebra.rational import Ring
from certgen.discovery.cells import cell_points, factors_of, planes_of, points_near
from certgen.discovery.faults import fault_of
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate, holds
from certgen.evaluation.fields import Fractional
from certgen.evaluation.points import Points, generic_values
from certgen.evaluation.support import with_supports
from certgen.expr.index import Index
from certgen.expr.rewriting import ZERO, at_least
from certgen.expr.trees import free_names, node, number, variable, walk
from certgen.kernel.statement import REAL_FUNCTIONS, Expr, Statement, variable_uses
from certgen.runtime.errors import CertgenError, Stuck
from certgen.summation.hyper import MixedCoefficients
from certgen.summation.terms import NotHypergeometric, ring_for

Point = Mapping[str, int]
GRID_SIDES = {0: 1, 1: 13, 2: 8, 3: 5, 4: 4}  # by the number of variables; 2 for more
MAX_TERMS = 20_000
HUGE = 10**30


class Unanswered(Exception):
    """The method does not reach this sum. The message says why."""


class Undefined(Unanswered):
    """The sum has no value at a point that no simple condition leaves out."""

    def __init__(self, question: Question, point: Point) -> None:
        place = ", ".join(f"{name} = {at}" for name, at in point.items())
        cause = question.fault(point)
        super().__init__(
            "the sum has no value"
            + (f" at {place}" if place else "")
            + (f": {cause}" if cause else "")
        )


OBSTACLES = (Unanswered, NotHypergeometric, TooLarge, MixedCoefficients, OutOfReach, Stuck)


@dataclass(frozen=True)
class Question:
    """The `conditions` are on natural numbers alone. Declarations, and conditions on parameters,
    are `assumptions`: the search does not use them, and each theorem carries them.
    """

    expr: Expr
    conditions: tuple[Expr, ...] = ()
    assumptions: tuple[Expr, ...] = ()
    _values: dict[tuple[int, ...], Fraction | None] = field(default_factory=dict, compare=False)

    @staticmethod
    def of(statement: Statement) -> Question:
        """About its left side. Raises Unanswered if a variable is of a kind that is not covered."""
        e, naturals = statement.left, statement.variables()[0]
        for name in statement.declared("integer"):
            raise Unanswered(
                f"{name} ranges over all the integers, and the search covers only natural numbers"
            )
        for name, as_integer in variable_uses(e):
            if as_integer and name not in naturals:
                raise Unanswered(f"{name} is real, and stands where the search needs an integer")
        tests = [test for test in statement.tests() if free_names(test) <= set(naturals)]
        others = tuple(test for test in statement.conditions if test not in tests)
        return Question(e, tuple(tests), others)._with_naturals(naturals)

    @cached_property
    def naturals(self) -> tuple[str, ...]:
        return Statement(self.expr, ZERO, self.conditions).variables()[0]

    @cached_property
    def ring(self) -> Ring:
        return ring_for([self.expr, *self.conditions], self.naturals, as_one_term=False)

    @cached_property
    def samples(self) -> dict[str, Fraction]:
        return generic_values(self.ring.parameters)

    def equals(self, right: Expr, *conditions: Expr) -> Statement:
        return self.theorem(self.expr, right, *self.conditions, *conditions)

    def theorem(self, left: Expr, right: Expr, *conditions: Expr) -> Statement:
        """With the assumptions. Where 0 <= x <= 1, the 1/(1 - x) of a formula brings x != 1."""
        claim = Statement(left, right, merged(*conditions, *self.assumptions))
        if not any(e.op in ("le", "ge") for e in self.assumptions):
            return claim
        divisors = (d for e in walk(right) if e.op == "div" for d in factors_of(e.args[1]))
        poles = [
            node("ne", d, ZERO)
            for d in divisors
            if free_names(d) and free_names(d) <= set(self.ring.parameters)
            if not Points(
                replace(claim, conditions=(*claim.conditions, node("eq", d, ZERO)))
            ).are_plainly_none()
        ]
        return replace(claim, conditions=merged(*claim.conditions, *poles))

    def given(self, *conditions: Expr) -> Question:
        return Question(self.expr, merged(*self.conditions, *conditions), self.assumptions)

    def with_expr(self, expr: Expr) -> Question:
        """Another expression, in which the variables are read as they are here."""
        return Question(expr, self.conditions, self.assumptions)._with_naturals(self.naturals)

    def _with_naturals(self, names: Sequence[str]) -> Question:
        return self.given(*(at_least(name, 0) for name in names if name not in self.naturals))

    def admits(self, point: Point) -> bool:
        return all(
            holds(condition, point)
            for condition in self.conditions
            if free_names(condition) <= set(point)
        )

    @staticmethod
    def is_met(condition: Expr) -> bool:
        return holds(condition, {})

    @cached_property
    def planes(self) -> list[Index]:
        return planes_of([self.expr, *self.conditions], self.naturals)

    @cached_property
    def test_points(self) -> list[Point]:
        """The grid, and points on and between the planes where something may change."""
        near = (p for plane in self.planes for p in points_near(plane, self.least, 2))
        return self.within_reach([*self.grid(), *near, *cell_points(self.planes, self.least)])

    def within_reach(self, points: Iterable[Point]) -> list[Point]:
        """Those that are admitted, and at which the sum can be evaluated."""
        found = []
        for point in filter(self.admits, {tuple(p.values()): p for p in points}.values()):
            with suppress(OutOfReach):
                self.value(point)
                found.append(point)
        return found

    def grid(self, **fixed: int) -> list[dict[str, int]]:
        """The admitted points in a small box at the least values, with some coordinates fixed."""
        pinned = [node("eq", variable(name), number(at)) for name, at in fixed.items()]
        points = _points_of(self.naturals, (*self.conditions, *pinned))
        side = GRID_SIDES.get(len(self.naturals), 2)
        steps = product(*(range(1 if name in fixed else side) for name in self.naturals))
        return list(filter(points.admit, points.of_integers(steps)))

    def unbounded(self) -> Question:
        """Without the conditions that bound one variable above, or leave out single values."""

        def is_kept(e: Expr) -> bool:
            names = free_names(e)
            if e.op in ("even", "odd") or len(names) != 1 or not names <= set(self.naturals):
                return True
            return e.op != "ne" and holds(e, dict.fromkeys(names, HUGE))

        kept = [e for e in self.conditions if is_kept(e)]
        return Question(self.expr, tuple(kept), self.assumptions)._with_naturals(self.naturals)

    def sample(self, e: Expr, point: Point) -> Fraction | None:
        """The value with the parameters at their samples, or None where there is none."""
        try:
            return evaluate(e, {**self.samples, **point})
        except (NoValue, Fractional):
            return None

    def value(self, point: Point) -> Fraction | None:
        key = tuple(point[name] for name in self.naturals)
        if key not in self._values:
            self.require_few_terms()
            self._values[key] = self.sample(self.expr, point)
        return self._values[key]

    def require_few_terms(self) -> None:
        if self._is_long:
            raise OutOfReach(f"the sum has more than {MAX_TERMS:,} terms to add up")

    @cached_property
    def _is_long(self) -> bool:
        """The search takes many values, so it gives up sooner than one evaluation would."""
        corner = {name: at + GRID_SIDES[1] for name, at in self.least.items()}
        for part in walk(self.expr):
            with suppress(NoValue, OutOfReach):  # of an inner range
                ends = [evaluate(end, corner) for end in part.args[1:] if part.op == "sum"]
                if ends and ends[1] - ends[0] > MAX_TERMS:
                    return True
        return False

    def fault(self, point: Point) -> str | None:
        """Why the sum has no value. Unlike `value`, it looks beyond the support of sum(F, k)."""
        return fault_of(self.expr, {**self.samples, **point})

    def _lacks_value(self, point: Point) -> bool:
        return self.value(point) is None or self.fault(point) is not None

    def require_value(self, point: Point) -> None:
        if self.admits(point) and self._lacks_value(point):
            raise Undefined(self, point)

    @contextmanager
    def with_values_required(self) -> Iterator[None]:
        """Around a search: raises Undefined for a hidden pole, or one that stops the search."""
        self._require_no_hidden_pole()
        try:
            yield
        except OBSTACLES:
            self.require_values()
            raise

    def require_values(self) -> None:
        """Raises Undefined if the sum still has no value at the far end of the grid."""
        if all(map(self._lacks_value, self._far_points())):
            for point in self.grid():
                self.require_value(point)

    def _require_no_hidden_pole(self) -> None:
        """Raises Undefined for a pole of sum(F, k) that `value`, and so any guess, passes over."""
        if any(part.op == "sumall" for part in walk(self.expr)) and any(
            self.fault(point) and self.value(point) is not None for point in self._far_points()
        ):
            for point in self.grid():
                self.require_value(point)

    def _far_points(self) -> list[dict[str, int]]:
        return sorted(self.grid(), key=lambda point: sum(point.values()))[-2 * len(self.naturals) :]

    @cached_property
    def least(self) -> dict[str, int]:
        """The least value of each variable that the conditions on it alone admit."""
        found = {}
        for name in self.naturals:
            points = _points_of([name], [e for e in self.conditions if free_names(e) == {name}])
            found[name] = next(filter(points.admit, points.near_origin()), {name: 0})[name]
        return found

    def main_variable(self) -> str:
        """n, or else a variable of the first sum's upper end, or else any natural number."""
        ends = [part.args[-1] for part in walk(self.expr) if part.op == "sum"]
        in_ends = [name for end in ends for name in self.naturals if name in free_names(end)]
        candidates = [*({"n"} & free_names(self.expr)), *in_ends, *self.naturals]
        if not candidates:
            raise CertgenError("the sum has no integer variable; name one with --var")
        return candidates[0]


def _points_of(naturals: Sequence[str], conditions: Sequence[Expr]) -> Points:
    return Points(Statement(ZERO, ZERO, (*(at_least(name, 0) for name in naturals), *conditions)))


def merged(*conditions: Expr) -> tuple[Expr, ...]:
    """The conditions, with only the strongest of the constant lower bounds on each variable."""
    kept: dict[Expr, Expr] = {}
    for e in conditions:
        is_bound = e.op == "ge" and (e.args[0].op, e.args[1].op) == ("var", "num")
        key = e.args[0] if is_bound else e
        if key not in kept or (is_bound and e.args[1].value > kept[key].args[1].value):
            kept[key] = e
    return tuple(kept.values())


def inequalities(conditions: Sequence[Expr]) -> tuple[Expr, ...]:
    return tuple(e for e in conditions if e.op in ("lt", "le", "gt", "ge"))


def require_finite(question: Question) -> None:
    for part in walk(question.expr):
        if part.op == "outside" and part.name not in ("product", *REAL_FUNCTIONS):
            raise Unanswered(f"{part} is outside the method")
    if not question.grid():
        raise CertgenError("the conditions admit no point, or none near their least values")
    try:
        with_supports(Statement(question.expr, ZERO, question.conditions))
    except Stuck as obstacle:
        advice = "for an indefinite sum give both ends, as in sum(F, k, 0, n)"
        raise Unanswered(f"{obstacle}; {advice}") from None
