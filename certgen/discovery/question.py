"""The sum that is asked about: how its variables are read, and its values at sample points."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import combinations, product

from flint import fmpz

from certgen.algebra.dispersion import TooLarge
from certgen.algebra.rational import Ring
from certgen.discovery.cells import cell_points, planes_of, points_near
from certgen.discovery.faults import fault_of
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate, holds
from certgen.evaluation.fields import Fractional
from certgen.evaluation.support import with_supports
from certgen.expr.index import Index
from certgen.expr.rewriting import ZERO, at_least
from certgen.expr.trees import free_names, walk
from certgen.kernel.statement import Expr, Statement, variable_uses
from certgen.runtime.errors import CertgenError, Stuck
from certgen.summation.hyper import MixedCoefficients
from certgen.summation.terms import NotHypergeometric, ring_for

Point = Mapping[str, int]
GRID_SIDES = {0: 1, 1: 13, 2: 8, 3: 5, 4: 4}  # by the number of variables; 2 for more
MAX_TERMS = 20_000
MAX_LEAST = 10_000
FAR_VALUES = (12, 40, 150)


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
        """Values for the parameters, quotients of distinct primes, between which nothing holds."""
        primes = (p for p in range(211, 10**6) if fmpz(p).is_prime())
        return {name: Fraction(next(primes), next(primes)) for name in self.ring.parameters}

    def equals(self, right: Expr, *conditions: Expr) -> Statement:
        return Statement(self.expr, right, merged(*self.conditions, *conditions, *self.assumptions))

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

    def grid(self, **fixed: int) -> Iterator[dict[str, int]]:
        """The admitted points in a small box at the least values, with some coordinates fixed."""
        side = GRID_SIDES.get(len(self.naturals), 2)
        axes = [
            [fixed[name]] if name in fixed else range(least, least + side)
            for name, least in self.least.items()
        ]
        points = (dict(zip(self.naturals, values, strict=True)) for values in product(*axes))
        return filter(self.admits, points)

    def points(self, **fixed: int) -> list[dict[str, int]]:
        """The grid, or if that is empty, the first that is not with one more variable far out."""
        free = [name for name in self.naturals if name not in fixed]
        moves = [{name: self.least[name] + far} for far in FAR_VALUES for name in free]
        grids = (list(self.grid(**fixed, **move)) for move in [{}, *moves])
        return next(filter(None, grids), [])

    def unbounded(self) -> Question:
        """Without the conditions that bound one variable above, or leave out single values."""

        def is_kept(e: Expr) -> bool:
            names = free_names(e)
            if e.op in ("even", "odd") or len(names) != 1 or not names <= set(self.naturals):
                return True
            return e.op != "ne" and holds(e, dict.fromkeys(names, MAX_LEAST**2))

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
            if self._is_long:
                raise OutOfReach(f"the sum has more than {MAX_TERMS:,} terms to add up")
            self._values[key] = self.sample(self.expr, point)
        return self._values[key]

    @cached_property
    def _is_long(self) -> bool:
        """The search takes many values, so it gives up sooner than one evaluation would."""
        for part in walk(self.expr):
            with suppress(NoValue, OutOfReach):  # of an inner range
                ends = [evaluate(end, self.least) for end in part.args[1:] if part.op == "sum"]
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
        return {
            name: next((n for n in range(MAX_LEAST) if self.admits({name: n})), 0)
            for name in self.naturals
        }

    def main_variable(self) -> str:
        """n, or else a variable of the first sum's upper end, or else any natural number."""
        ends = [part.args[-1] for part in walk(self.expr) if part.op == "sum"]
        in_ends = [name for end in ends for name in self.naturals if name in free_names(end)]
        candidates = [*({"n"} & free_names(self.expr)), *in_ends, *self.naturals]
        if not candidates:
            raise CertgenError("the sum has no integer variable; name one with --var")
        return candidates[0]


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


def terminating(question: Question) -> Question:
    """Reads as natural numbers the fewest further variables that make each sum finite.

    In sum(binomial(n,k), k), nothing else says that n is one.
    """
    for part in walk(question.expr):
        if part.op == "outside":
            raise Unanswered(f"{part} is outside the method")
    if not question.points():
        raise CertgenError("the conditions admit no point, or none that is near 0")
    parameters = sorted(question.ring.parameters, key=lambda name: name != "n")
    obstacles = []
    for size in range(min(len(parameters), 3) + 1):
        for names in combinations(parameters, size):
            narrower = question.given(*(at_least(name, 0) for name in names))
            try:
                with_supports(narrower.equals(ZERO))
            except Stuck as obstacle:
                obstacles.append(obstacle)
            else:
                return narrower
    raise Unanswered(f"{obstacles[0]}; for an indefinite sum give both ends, as in sum(F, k, 0, n)")
