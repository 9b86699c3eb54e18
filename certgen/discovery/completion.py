"""Completes a generic formula by cases for the points at which it is wrong, such as n = 0."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import permutations

from certgen.algebra.display import expr_of
from certgen.discovery.generic import Formula, RuledOut, generic_formula
from certgen.discovery.question import OBSTACLES, Point, Question, Unanswered, Undefined
from certgen.discovery.values import exact_value
from certgen.expr.rewriting import at_least, resolved, substituted
from certgen.expr.trees import from_affine, node, variable
from certgen.kernel.affine import NEGATION
from certgen.kernel.statement import Expr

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
    while bad := [point for point in points if question.value(point) is None]:
        wall = _best_wall(bad, points, formula.anchor, strips=True)
        if wall is None or len(conditions) == MAX_CASES:
            raise Undefined(question, bad[0])
        conditions.append(wall.denial())
        points = [point for point in points if point not in wall]
    wrong = [p for p in points if question.sample(formula.expr, p) != question.value(p)]
    if not wrong:
        return formula.expr, tuple(conditions)
    narrower = question.given(*conditions)
    if len(question.naturals) == 1:
        expr, more = _with_first_values(narrower, formula.expr, wrong, points)
    else:
        expr, more = _with_branches(narrower, formula, wrong, points, depth)
    return expr, (*conditions, *more)


def _with_first_values(
    question: Question, expr: Expr, wrong: list[Point], points: list[Point]
) -> tuple[Expr, list[Expr]]:
    (name,) = question.naturals
    places = sorted(point[name] for point in wrong)
    early = _Wall(name, "lt", (), places[-1] + 1)
    if len(places) > 1 and len({question.value(p) for p in points if p in early}) == 1:
        cases = [(early, places[0])]
    elif len(places) <= MAX_CASES:
        cases = [(_Wall(name, "eq", (), n), n) for n in places]
    else:
        return expr, [early.denial()]
    for wall, n in reversed(cases):
        value = exact_value(question, question.expr, {name: n})
        if value is None:
            raise Undefined(question, {name: n})
        expr = node("if", wall.condition(), expr_of(value), expr)
    return expr, []


def _with_branches(
    question: Question, formula: Formula, wrong: list[Point], points: list[Point], depth: int
) -> tuple[Expr, list[Expr]]:
    """One part may be left out by a condition, if the formula says something about the rest."""
    expr = formula.expr
    conditions: list[Expr] = []
    cases: list[tuple[Expr, Expr]] = []
    while wrong:
        wall = _best_wall(wrong, points, formula.anchor, strips=False)
        branch = wall and _branch(question, wall, depth)
        if wall and branch and len(cases) < MAX_CASES:
            cases.append((wall.condition(), branch))
        elif wall and not conditions and question.value(formula.anchor):
            conditions.append(wall.denial())
        else:
            raise Unanswered(f"the formula {expr} fails at points that no simple cases describe")
        wrong, points = ([p for p in group if p not in wall] for group in (wrong, points))
    for test, branch in reversed(cases):
        expr = node("if", test, branch, expr)
    return expr, conditions


def _best_wall(
    bad: Sequence[Point], points: Sequence[Point], anchor: Point, strips: bool
) -> _Wall | None:
    """The one that best tells the bad points from the others, and leaves out the anchor."""

    def merit(wall: _Wall) -> tuple[int, bool]:
        caught, taken = (sum(point in wall for point in group) for group in (bad, points))
        return 2 * caught - taken, (wall.relation == "lt") == strips

    return max(
        (wall for wall in _walls(bad, strips) if anchor not in wall), key=merit, default=None
    )


def _walls(bad: Sequence[Point], strips: bool) -> Iterator[_Wall]:
    """A strip along an axis has no inside, in which a formula of its own could be fitted."""
    names = list(bad[0])
    shapes = [(name, ()) for name in names] + [
        (name, others)
        for name, other in permutations(names, 2)
        for others in [(other,), *((other, third) for third in names if name != third >= other)]
    ]
    for name, others in shapes:
        for gap in sorted({p[name] - sum(p[other] for other in others) for p in bad}):
            if gap >= 0 or len(others) > 1:
                yield _Wall(name, "eq", others, gap)
            if others or strips:
                yield _Wall(name, "lt", others, gap + 1)


def _branch(question: Question, wall: _Wall, depth: int) -> Expr | None:
    """The sum's closed form on or beyond the wall, if it has one there without more conditions."""
    if depth == MAX_DEPTH:
        return None
    if wall.relation == "eq":
        values = {wall.name: wall.level()}
        kept = [at_least(name, 0) for name in question.naturals if name != wall.name]
        moved = [substituted(e, values) for e in (*question.conditions, at_least(wall.name, 0))]
        inner = Question(resolved(substituted(question.expr, values)), (*kept, *moved))
    else:
        inner = question.given(wall.condition())
    try:
        expr, conditions = completed(inner, generic_formula(inner), depth=depth + 1)
    except (RuledOut, *OBSTACLES):
        return None
    return None if conditions else expr
