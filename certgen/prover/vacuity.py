"""Sees to it that a theorem does not hold only because no point meets its hypotheses.

The kernel proves each divisor non-zero with the parameters as indeterminates, and never looks at
their conditions. Those may leave nothing, or only points at which a divisor is zero.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import chain, islice

from certgen.evaluation.evaluate import MAX_STEPS, Evaluator, NoValue, OutOfReach
from certgen.evaluation.points import NO_POINT, Points, far_tuples
from certgen.evaluation.reals import Reals
from certgen.evaluation.witness import WitnessSearch
from certgen.expr.affine import Affine
from certgen.expr.rewriting import substituted
from certgen.expr.trees import affine, free_names, from_affine, node, number, variable, walk
from certgen.kernel.limits import Unsupported
from certgen.kernel.meaning import Meaning
from certgen.kernel.statement import Expr, Statement
from certgen.prover.settle import Verdict, failed, goal_prover
from certgen.prover.signals import Disproved
from certgen.runtime.errors import Stuck

INTEGER_POINTS = 12  # at which values of the parameters are sought
POLE_LOOK = (40, 20_000)  # points, and steps for each
FAR_REACHES = [10**digits for digits in range(1, 7) for _ in range(50)]


def objection(statement: Statement) -> Verdict | None:
    """The verdict that a statement with an accepted certificate must get instead, if any."""
    points = Points(statement)
    if _has_multiples_of_pi(points):
        return None
    is_closed = any(e.op in ("eq", "le", "ge") for e in points.on_parameters)
    if is_closed:
        search = WitnessSearch(statement)
        witness = search.near_origin(*POLE_LOOK) or search.among(_poles(statement))
        witness = witness or search.among(_past_pinned_values(points), POLE_LOOK[1])
        if witness is not None:
            return failed(statement, witness)
        if pole := _seeming_pole(points):
            place = ", ".join(f"{name} = {value}" for name, value in pole.items())
            reason = "no values that meet the conditions were found to give both sides a value"
            return Verdict("unknown", statement, f"at {place}, {reason}")
    if any(_has_values(statement, at) if is_closed else True for at in _admitted(points)):
        return None
    if points.are_plainly_none():
        return Verdict("error", statement, NO_POINT)
    reason = "no rational point was found that meets all the hypotheses"
    return Verdict("unknown", statement, f"{reason}, and without one a proof would say nothing")


def _admitted(points: Points) -> Iterator[dict[str, Fraction]]:
    far = points.of_integers(far_tuples(len(points.integers), FAR_REACHES))
    for at in islice(
        filter(points.plainly_admit, chain(points.near_origin(), far)), INTEGER_POINTS
    ):
        yield from chain(points.generic(at), points.special(at))


def _has_multiples_of_pi(points: Points) -> bool:
    """Whether conditions such as a + b + c = pi, 0 < a admit a point, found in units of pi.

    The kernel has solved the equations, and the rest leave an open set, which no divisor fills.
    """

    def in_units(e: Expr, unit: Expr) -> Expr:
        is_pi = e.op == "outside" and e.name == "pi"
        return unit if is_pi else replace(e, args=tuple(in_units(arg, unit) for arg in e.args))

    for e in points.on_parameters:
        form = affine(in_units(node("sub", *e.args), variable("pi")))
        is_homogeneous = form is not None and not form.constant
        if not is_homogeneous or e.op in ("le", "ge") or free_names(e) & set(points.integers):
            return False
    conditions = tuple(in_units(e, number(1)) for e in points.statement.conditions)
    scaled = replace(points.statement, conditions=conditions)
    return scaled != points.statement and any(_admitted(Points(scaled)))


def _has_values(statement: Statement, at: dict[str, Fraction]) -> bool:
    try:
        for side in (statement.left, statement.right):
            Evaluator(Reals(MAX_STEPS)).value(side, at)
    except (NoValue, OutOfReach):
        return False
    return True


def _seeming_pole(points: Points) -> dict[str, int] | None:
    """Where each root found of an equation such as x^2 = 4 is a pole. Others may not be."""
    sides = node("sub", points.statement.left, points.statement.right)
    nearby = [*points.near_origin(INTEGER_POINTS), *_past_pinned_values(points)]
    for at in filter(points.plainly_admit, nearby if points.integers else ()):
        if next(points.generic(at), None) is None:
            poles = (_is_pole(sides, point) for point in points.special(at))
            if next(poles, False) and all(poles):
                return at
    return None


def _is_pole(e: Expr, at: dict[str, Fraction]) -> bool:
    try:
        evaluate(e, at, POLE_LOOK[1])
    except (NoValue, OutOfReach) as fault:
        return isinstance(fault, NoValue)
    return False


def _past_pinned_values(points: Points) -> list[dict[str, int]]:
    """Where a divisor such as x + n or (a;q)_n is 0, if x^3 = -10^6 or a = q^-50 pins it."""
    numbers = {e.value for test in points.on_parameters for e in walk(test) if e.op == "num"}
    admitted = next(_admitted(points), {})
    numbers |= {abs(int(admitted.get(name, 0))) for name in points.parameters}
    marks = sorted(m + step for m in numbers if 2 < m < POLE_LOOK[1] for step in (0, 1))
    return [dict.fromkeys(points.integers, m) for m in marks[-INTEGER_POINTS:]]


def _poles(statement: Statement) -> list[dict[str, int]]:
    """Integer points, however far out, at which the linear equations make a divisor zero."""
    solved = _with_equations_solved(statement)
    if solved is None:
        return []
    try:
        with suppress(Stuck, Unsupported):
            meaning = Meaning(solved)
            prove = goal_prover(solved, meaning)[1]
            for duty in meaning.duties:
                with suppress(Stuck):
                    prove(meaning.duty_goal(duty))
    except Disproved as failure:
        return failure.points
    return []


def _with_equations_solved(statement: Statement) -> Statement | None:
    integers, parameters = statement.variables()
    points = Points(statement)
    sides, pending = [statement.left, statement.right], list(points.on_parameters)
    while pending:
        if solution := _solution(pending.pop(), parameters):
            sides, pending = ([substituted(e, solution) for e in es] for es in (sides, pending))
    if sides == [statement.left, statement.right]:
        return None
    kinds = [node("integer" if n in points.signed else "natural", variable(n)) for n in integers]
    return replace(
        statement, left=sides[0], right=sides[1], conditions=(*kinds, *points.on_integers)
    )


def _solution(e: Expr, parameters: tuple[str, ...]) -> dict[str, Expr] | None:
    if e.op != "eq":
        return None
    for side, value in (e.args, e.args[::-1]):
        if side.op == "var" and side.name in parameters and side.name not in free_names(value):
            return {side.name: value}
    form = affine(node("sub", *e.args)) or Affine()
    for name in (name for name in parameters if name in form):
        return {name: from_affine(Affine.named(name) - form * (1 / form[name]))}
    return None
