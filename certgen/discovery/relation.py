"""From a telescoper to a claim about the sum: its right side, where it starts, and its proof."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from certgen.algebra.display import expr_of, times
from certgen.discovery.cells import cell_points
from certgen.discovery.question import GRID_SIDES, Point, Question, Unanswered, inequalities, merged
from certgen.discovery.telescoping import Telescoping, by_celine, by_zeilberger
from certgen.discovery.walls import past_walls
from certgen.evaluation.evaluate import OutOfReach
from certgen.expr.kinds import Place, natural_by_order_only, places
from certgen.expr.rewriting import ZERO, at_least, period, shifted, total
from certgen.expr.trees import affine, node, walk
from certgen.kernel.limits import Unsupported
from certgen.kernel.statement import Expr, Statement
from certgen.prover.eventually import simplify_eventually
from certgen.prover.settle import Verdict, settle
from certgen.results.result import Result
from certgen.results.review import reviewed
from certgen.runtime.errors import CertgenError, Stuck
from certgen.summation.nests import summands_by_residue
from certgen.syntax.reading import Reading

METHODS = ("zeilberger", "celine")
MAX_PROBE = 60  # the largest n at which a right side of 0 is guessed from values
MAX_FAR_PROBE = 200  # and the largest at which that guess is tested
MAX_RESTARTS = 6


@dataclass(frozen=True)
class SumRelation:
    """The claim, not yet proved, that the operator takes the sum to `rhs` for name >= start."""

    question: Question
    name: str
    telescoping: Telescoping
    rhs: Expr = ZERO
    start: int = 0

    @cached_property
    def coefficients(self) -> tuple[Expr, ...]:
        return tuple(map(expr_of, self.telescoping.operator))

    def applied_to(self, e: Expr) -> Expr:
        """The operator's value on an expression, the highest shift first."""
        terms = reversed(list(enumerate(self.telescoping.operator)))
        return total(times(c, shifted(e, self.name, i)) for i, c in terms if c)

    @cached_property
    def conditions(self) -> tuple[Expr, ...]:
        """The question's, at each of the points that the recurrence ties together."""
        order, found = len(self.coefficients) - 1, []
        for condition in self.question.conditions:
            gap = affine(node("sub", *condition.args)) if len(condition.args) == 2 else None
            slope = gap.get(self.name, 0) if gap else 0
            is_upper = condition.op in (("le", "lt") if slope > 0 else ("ge", "gt"))
            shifts = range(order + 1) if condition.op == "ne" else [order if is_upper else 0]
            found += [shifted(condition, self.name, i) for i in shifts]
        return merged(*found)

    def statement(self) -> Statement:
        start = at_least(self.name, self.start)
        left = self.applied_to(self.question.expr)
        return self.question.theorem(left, self.rhs, *self.conditions, start)

    def holds_at(self, point: Point) -> bool:
        question, left = self.question, self.question.sample(self.rhs, point)
        for i, coefficient in enumerate(self.coefficients):
            value = question.value({**point, self.name: point[self.name] + i})
            if left is None or value is None:
                return False
            left -= value * (question.sample(coefficient, point) or 0)
        return left == 0

    def points_at(self, n: int) -> list[dict[str, int]]:
        return Question(self.question.expr, self.conditions).grid(**{self.name: n})

    def holds_for(self, n: int) -> bool:
        return all(map(self.holds_at, self.points_at(n)))

    def lowered(self) -> SumRelation:
        """It from the least start down to which exact evaluation bears it out."""
        start = self.start
        while start > self.question.least[self.name] and self.holds_for(start - 1):
            start -= 1
        return replace(self, start=start)


def relation_of(question: Question, name: str, method: str = METHODS[0]) -> SumRelation:
    ring, summands = summands_by_residue(question.expr, question.naturals, name)
    found = by_celine(summands, name) if method == "celine" else by_zeilberger(ring, summands, name)
    relation = SumRelation(question, name, found)
    if guessed := _homogeneous(relation):
        return guessed
    # A certificate with a pole on a line such as n = m says nothing there, unless it is cleared.
    others = [other for other in question.naturals if other != name]
    poles = ring.common_denominator([ring.one, *(r for entry in found.certificates for r in entry)])
    indices = [index for summand in found.summands for index in summand.indices]
    line = (poles / poles.part_with(*indices, *ring.parameters)).part_with(*others)
    if line.factors and (guessed := _homogeneous(SumRelation(question, name, found.scaled(line)))):
        return guessed
    try:
        return _inhomogeneous(relation)
    except Unanswered:
        if not line.factors:
            raise
        return _inhomogeneous(SumRelation(question, name, found.scaled(line)))


def with_right_side(relation: SumRelation) -> SumRelation:
    return _homogeneous(relation) or _inhomogeneous(relation)


def _homogeneous(relation: SumRelation) -> SumRelation | None:
    """The relation with the right side 0, if it holds past all the constants of the sum."""
    question = relation.question
    literals = [part.value for e in (question.expr, *question.conditions) for part in walk(e)]
    near, is_single = max(literals) + 4, len(question.naturals) == 1
    if not is_single:
        near = min(near, question.least[relation.name] + GRID_SIDES.get(len(question.naturals), 2))
    # A floor in an end adds a term at one remainder only, so each remainder is probed.
    width = min(period(question.expr, relation.name), MAX_FAR_PROBE) + 2
    probes = range(near, near + width) if near <= MAX_PROBE else ()
    try:
        if not any(map(relation.points_at, probes)) or not all(map(relation.holds_for, probes)):
            return None
        guess = replace(relation, start=near).lowered()
    except OutOfReach:
        return None
    if not is_single and not _holds_far_out(guess, near):
        return None
    far = min(past_walls([question.expr]), MAX_FAR_PROBE)
    with suppress(OutOfReach):
        if far > near and not all(map(relation.holds_for, range(far, far + width))):
            return None
        if far > near and is_single:
            return replace(relation, start=far).lowered()
    return guess


def _holds_far_out(relation: SumRelation, near: int) -> bool:
    """In the cells that the grid misses: there, another variable is the larger one."""
    question = relation.question
    tied = Question(question.expr, relation.conditions)
    with suppress(OutOfReach):
        far = cell_points(question.planes, {**question.least, relation.name: near})
        return all(map(relation.holds_at, filter(tied.admits, far)))
    return True


def _inhomogeneous(relation: SumRelation) -> SumRelation:
    left = relation.statement().left
    try:
        rhs, start = simplify_eventually(left, relation.name, inequalities(relation.conditions))
    except (Stuck, Unsupported) as obstacle:
        raise Unanswered(f"the boundary terms could not be collected: {obstacle}") from None
    return replace(
        relation,
        rhs=rhs,
        start=max(start, relation.question.least[relation.name]),
    ).lowered()


def proved(relation: SumRelation, title: str) -> tuple[SumRelation, Verdict]:
    """The relation and its proof. A failure at one n moves the start past it."""
    for _ in range(MAX_RESTARTS):
        verdict = settle(relation.statement(), title, repair=False)
        if not verdict.witness:
            break
        relation = replace(relation, start=int(verdict.witness[relation.name]) + 1)
    if verdict.status == "undefined":
        point = {name: int(verdict.witness[name]) for name in relation.question.naturals}
        for i in range(len(relation.coefficients)):
            relation.question.require_value({**point, relation.name: point[relation.name] + i})
    if verdict.status != "proved":
        raise Unanswered(f"the recurrence that was found could not be proved: {explained(verdict)}")
    if not Question(ZERO, (*relation.conditions, at_least(relation.name, relation.start))).grid():
        raise Unanswered("the conditions leave no room for the recurrence that was found")
    return relation, verdict


def explained(verdict: Verdict) -> str:
    place = ", ".join(f"{name} = {value}" for name, value in verdict.witness.items())
    return f"it is {verdict.status} at {place}" if place else verdict.reason


def made_counts(reading: Reading, statement: Statement) -> list[str]:
    """The letters such as x that could be real in the input, and cannot be in this answer."""
    at = places(statement)
    return [n for n in natural_by_order_only(reading.statement) if Place.COUNT in at.get(n, ())]


def held_to(reading: Reading, proof: Result) -> Result:
    """The proof, if it is one of what was asked. Raises CertgenError or Unanswered."""
    result = reviewed(proof, reading)
    if result.status == "error":
        raise CertgenError(result.reason)
    if not result:
        raise Unanswered(f"{proof.statement} is {result.status}: {result.reason}")
    return result
