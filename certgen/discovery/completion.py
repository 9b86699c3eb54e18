"""Completes a generic formula by cases for the points at which it is wrong, such as n = 0."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import permutations

from certgen.discovery.expressions import resolved, substituted
from certgen.discovery.generic import Formula, RuledOut, generic_formula
from certgen.discovery.question import OBSTACLES, Point, Question, Unanswered, Undefined, at_least
from certgen.discovery.values import exact_value
from certgen.kernel.affine import NEGATION
from certgen.kernel.statement import Expr
from certgen.summation.terms import expr_of
from certgen.syntax.trees import from_affine, node, variable

MAX_CASES = 8  # with more, the formula is stated where it holds
MAX_DEPTH = 3
MAX_SCAN = 500


@dataclass(frozen=True)
class _Wall:
    """The points where `name` stands in `relation` to the sum of `others` and `offset`."""

    name: str
    relation: str
    others: tuple[str, ...]
    offset: int

    def __contains__(self, point: Point) -> bool:
        gap = point[self.name] - sum(point[other] for other in self.others) - self.offset
        return gap == 0 if self.relation == "eq" else gap < 0

    def level(self) -> Expr:
        counts = {other: Fraction(self.others.count(other)) for other in self.others}
        return from_affine({**counts, "": Fraction(self.offset)})

    def condition(self) -> Expr:
        return node(self.relation, variable(self.name), self.level())

    def denial(self) -> Expr:
        return Expr(NEGATION[self.relation], self.condition().args)


def completed(
    question: Question, formula: Formula, further: Sequence[Point] = (), depth: int = 0
) -> tuple[Expr, tuple[Expr, ...]]:
    """An expression and conditions, under which it has the sum's value near 0 and at `further`."""
    points = [*question.grid(), *further]
    if len(question.naturals) == 1:
        ((name, reach),) = formula.anchor.items()
        points += [p for n in range(min(reach, MAX_SCAN) + 1) for p in question.grid(**{name: n})]
    points = list({tuple(point.values()): point for point in points}.values())
    conditions: list[Expr] = []
    expr = formula.expr
    while bad := [point for point in points if question.value(point) is None]:
        wall = _best_wall(bad, points, formula.anchor, ("lt",)) or _best_wall(
            bad, points, formula.anchor, ("eq",)
        )
        if wall is None or len(conditions) == MAX_CASES:
            raise Undefined(bad[0])
        conditions.append(wall.denial())
        points = [point for point in points if point not in wall]

    wrong = [point for point in points if question.sample(expr, point) != question.value(point)]
    cases: list[tuple[Expr, Expr]] = []
    while wrong:
        is_few = len(cases) + (len(wrong) if len(question.naturals) == 1 else 0) <= MAX_CASES
        wall = _best_wall(wrong, points, formula.anchor, ("eq", "lt") if is_few else ("lt",))
        if wall is None:
            raise Unanswered(f"the formula {expr} fails at points that no simple case describes")
        branch = _branch(question.given(*conditions), wall, depth) if is_few else None
        if branch is None:
            conditions.append(wall.denial())
        else:
            cases.append((wall.condition(), branch))
        wrong, points = (
            [point for point in group if point not in wall] for group in (wrong, points)
        )
    for test, branch in reversed(cases):
        expr = node("if", test, branch, expr)
    return expr, tuple(conditions)


def _best_wall(
    bad: Sequence[Point], points: Sequence[Point], anchor: Point, relations: tuple[str, ...]
) -> _Wall | None:
    """The one that takes in the most bad points and the fewest others, and not the anchor."""
    walls = [wall for wall in _walls(bad, relations) if anchor not in wall]

    def merit(wall: _Wall) -> tuple[int, int, bool]:
        return sum(p in wall for p in bad), -sum(p in wall for p in points), wall.relation == "eq"

    return max(walls, key=merit, default=None)


def _walls(bad: Sequence[Point], relations: tuple[str, ...]) -> Iterator[_Wall]:
    names = list(bad[0])
    shapes = [(name, ()) for name in names] + [
        (name, others)
        for name, other in permutations(names, 2)
        for others in [(other,), *((other, third) for third in names if name != third >= other)]
    ]
    for name, others in shapes:
        for gap in sorted({p[name] - sum(p[other] for other in others) for p in bad}):
            if "eq" in relations and (gap >= 0 or len(others) > 1):
                yield _Wall(name, "eq", others, gap)
            # A strip along an axis has no inside, where a formula of its own could be fitted.
            if "lt" in relations and (others or "eq" not in relations):
                yield _Wall(name, "lt", others, gap + 1)


def _branch(question: Question, wall: _Wall, depth: int) -> Expr | None:
    """The sum's closed form on or beyond the wall, if it has one there without more conditions."""
    if wall.relation == "eq":
        values = {wall.name: wall.level()}
        kept = [at_least(name, 0) for name in question.naturals if name != wall.name]
        moved = [substituted(e, values) for e in (*question.conditions, at_least(wall.name, 0))]
        inner = Question(resolved(substituted(question.expr, values)), (*kept, *moved))
    else:
        inner = question.given(wall.condition())
    try:
        if not inner.naturals:
            value = exact_value(inner, inner.expr, {})
            return None if value is None else expr_of(value)
        if depth == MAX_DEPTH:
            return None
        expr, conditions = completed(inner, generic_formula(inner), depth=depth + 1)
    except (RuledOut, *OBSTACLES):
        return None
    return None if conditions else expr
