"""Completes a generic formula by cases for the points at which it is wrong, such as n = 0."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from certgen.algebra.display import expr_of
from certgen.discovery.equations import without_equations
from certgen.discovery.generic import Formula, RuledOut, generic_formula
from certgen.discovery.question import OBSTACLES, Point, Question, Unanswered, Undefined
from certgen.discovery.regions import Wall, domain_of, walls_through
from certgen.discovery.telescoped import rewritten, tidied
from certgen.discovery.values import exact_value
from certgen.expr.index import Index
from certgen.expr.rewriting import has_sum, resolved
from certgen.expr.trees import node
from certgen.kernel.affine import NEGATION
from certgen.kernel.statement import Expr

MAX_CASES = 8  # with more, the formula is stated where it holds
MAX_DEPTH = 3
MAX_SCAN = 500


def completed(
    question: Question, formula: Formula, further: Sequence[Point] = (), depth: int = 0
) -> tuple[Expr, tuple[Expr, ...]]:
    """An expression and conditions, under which it has the sum's value near 0 and at `further`."""
    names, points = question.naturals, [*question.grid(), *further]
    if len(names) == 1:
        reach = min(formula.anchor[names[0]], MAX_SCAN)
        points += [p for n in range(reach + 1) for p in question.grid(**{names[0]: n})]

    def is_wrong(point: Point) -> bool:
        return question.sample(formula.expr, point) != question.value(point)

    if further or any(question.value(point) is None or is_wrong(point) for point in points):
        points += question.test_points
    points = list({tuple(point.values()): point for point in points}.values())
    conditions = domain_of(question, points)
    if conditions is None:
        raise Undefined(question, next(p for p in points if question.value(p) is None))
    points = [point for point in points if question.value(point) is not None]
    wrong = list(filter(is_wrong, points))
    if not wrong:
        return formula.expr, tuple(conditions)
    narrower = question.given(*conditions)
    if len(names) == 1:
        expr, more = _with_first_values(narrower, formula.expr, wrong, points)
    else:
        expr, more = _with_branches(narrower, formula, wrong, points, depth)
    return expr, (*conditions, *more)


def _with_first_values(
    question: Question, expr: Expr, wrong: list[Point], points: list[Point]
) -> tuple[Expr, list[Expr]]:
    (name,) = names = question.naturals
    places = sorted(point[name] for point in wrong)
    early = Wall(Index.named(name) - places[-1] - 1, False)
    if len(places) > 1 and len({question.value(p) for p in points if p in early}) == 1:
        cases = [(early, places[0])]
    elif len(places) <= MAX_CASES:
        cases = [(Wall(Index.named(name) - n, True), n) for n in places]
    else:
        return expr, [early.denial(names)]
    for wall, n in reversed(cases):
        value = exact_value(question, question.expr, {name: n})
        if value is None:
            raise Undefined(question, {name: n})
        expr = node("if", wall.condition(names), expr_of(value), expr)
    return expr, []


def _with_branches(
    question: Question, formula: Formula, wrong: list[Point], points: list[Point], depth: int
) -> tuple[Expr, list[Expr]]:
    """One part may be left out by a condition, if the formula says something about the rest."""
    expr, names = formula.expr, question.naturals
    conditions: list[Expr] = []
    cases: list[tuple[Expr, Expr]] = []
    while wrong:
        wall = _best_wall(question, wrong, points, formula.anchor)
        branch = wall and _branch(question.given(*_denials(cases)), wall, depth)
        if wall and branch and len(cases) < MAX_CASES:
            cases.append((wall.condition(names), branch))
        elif wall and not conditions and question.value(formula.anchor):
            conditions.append(wall.denial(names))
        else:
            raise Unanswered(f"the formula {expr} fails at points that no simple cases describe")
        wrong, points = ([p for p in group if p not in wall] for group in (wrong, points))
    for test, branch in reversed(cases):
        expr = node("if", test, branch, expr)
    return expr, conditions


def _denials(cases: list[tuple[Expr, Expr]]) -> list[Expr]:
    """A later case need not be right in the half-spaces that earlier ones have taken."""
    return [Expr(NEGATION[test.op], test.args) for test, _ in cases if test.op != "eq"]


def _best_wall(
    question: Question, wrong: Sequence[Point], points: Sequence[Point], anchor: Point
) -> Wall | None:
    """The one that best tells the wrong points from the others, and leaves out the anchor."""

    def merit(wall: Wall) -> tuple[int, bool]:
        caught, taken = (sum(point in wall for point in group) for group in (wrong, points))
        return 2 * caught - taken, wall.is_thin

    walls = (wall for wall in walls_through(question, wrong) if anchor not in wall)
    return max(walls, key=merit, default=None)


def _branch(question: Question, wall: Wall, depth: int) -> Expr | None:
    """The sum's closed form on or beyond the wall, if it has one there without more conditions."""
    if depth == MAX_DEPTH:
        return None
    inner = question.given(wall.condition(question.naturals))
    if wall.is_thin:
        inner = without_equations(inner)
        inner = inner.with_expr(resolved(inner.expr))
    with suppress(RuledOut, *OBSTACLES):
        expr, conditions = completed(inner, generic_formula(inner), depth=depth + 1)
        if not conditions:
            return expr
    with suppress(*OBSTACLES):
        if not has_sum(expr := rewritten(inner)):
            return tidied(inner, expr)
    return None
