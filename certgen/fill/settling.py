"""Settles one unfinished theorem: a proof for its prover, a counterexample, or neither."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from certgen.fill.core.divisors import MayVanish
from certgen.fill.core.evaluate import TooCostly, TypedEvaluator
from certgen.fill.core.plan import Plan, plan_for, readings
from certgen.fill.core.proofs import Computed
from certgen.fill.core.source import Unfinished
from certgen.fill.core.tree import (
    INT,
    NAT,
    PROP,
    Assertion,
    Malformed,
    Node,
    Unreadable,
    Untranslatable,
)
from certgen.fill.core.witness import Counterexample, confirmed, small_points
from certgen.fill.outcome import Outcome
from certgen.fill.provers import part_for
from certgen.kernel.statement import Statement
from certgen.prover.settle import Verdict, settle
from certgen.runtime.limited import keep_provisional

FIRST_LOOK, LAST_LOOK = 12, 400  # points that satisfy the hypotheses
MAX_COMPUTED = 5  # the cases below this may be left to evaluation
MAX_UNARY = 5_000  # Coq computes its naturals in unary


@dataclass(frozen=True)
class _Failure:
    reason: str
    points: tuple[dict[str, Fraction], ...] = ()  # where the kernel's statement fails
    hints: tuple[tuple[str, Fraction], ...] = ()


class _ProofSearch:
    def __init__(self, prover: str, theorem: Unfinished, claim: Assertion) -> None:
        self.writer, self.name, self.claim = part_for(prover, "writer"), theorem.name, claim
        context = theorem.context
        written = " ".join([theorem.header, *context.variables, *context.definitions])
        self.taken = {*re.findall(r"[\w']+", written), *claim.introduced}

    def all_proved(self) -> tuple[list[tuple[Verdict, str]], list[_Failure]]:
        """The proofs of the equations, as far as the first that has none, and why it has none."""
        proofs: list[tuple[Verdict, str]] = []
        for equation in self.claim.equations:
            found = self.proved(equation)
            if isinstance(found, list):
                return proofs, found
            proofs.append(found)
        return proofs, []

    def proved(
        self, equation: Node, computed: tuple[Computed, ...] = ()
    ) -> tuple[Verdict, str] | list[_Failure]:
        failures, tried = [], set[Statement]()
        for rounded in readings(equation):
            try:
                plan = plan_for(self.claim, equation, self.taken, rounded, computed=computed)
                if plan.statement in tried:
                    continue
                tried.add(plan.statement)
                self.writer.bridge(plan, None)  # fails at once if a lemma is missing
            except Untranslatable as obstacle:
                hints = obstacle.roots if isinstance(obstacle, MayVanish) else []
                failures.append(_Failure(str(obstacle), hints=tuple(hints)))
                continue
            verdict = settle(plan.statement, self.name, repair=False)
            if verdict.status == "proved":
                return verdict, self.writer.bridge(plan, verdict.theorem)
            failures.append(_failure(verdict, plan, rounded))
        points = [point for failure in failures for point in failure.points]
        case = points and len(computed) < MAX_COMPUTED and _by_evaluation(equation, points[0])
        if case and case not in computed:
            found = self.proved(equation, (*computed, case))
            if not isinstance(found, list):
                return found
            failures += [replace(failure, reason=failures[0].reason) for failure in found]
        return failures


def _by_evaluation(equation: Node, point: dict[str, Fraction]) -> Computed | None:
    """A small case that holds only through rounding, if the prover can simply compute it."""
    names, parts = equation.free_names(), list(equation.walk())
    if len(names) != 1 or any(part.type not in (NAT, INT, PROP) for part in parts):
        return None
    (name,) = names
    is_natural = all(part.type == NAT for part in parts if (part.op, part.name) == ("var", name))
    if not is_natural or point.get(name, MAX_COMPUTED) >= MAX_COMPUTED:
        return None
    with suppress(TooCostly):
        evaluator = TypedEvaluator()
        is_small = all(abs(evaluator.value(side, point)) < MAX_UNARY for side in equation.args)
        if is_small and evaluator.holds(equation, point):
            return Computed(name, int(point[name]))
    return None


def _failure(verdict: Verdict, plan: Plan, rounded: bool) -> _Failure:
    point = plan.users_point(verdict.witness)
    if verdict.status == "unknown":
        return _Failure(verdict.reason)
    place = ", ".join(f"{name} = {value}" for name, value in point.items()) or "all"
    if verdict.status == "undefined":
        return _Failure(f"it relies on x / 0 = 0 at {place}: {verdict.reason}", (point,))
    if rounded:
        return _Failure(f"the sides differ before they are rounded, at {place}", (point,))
    reason = f"it fails at {place} without the hypotheses that the method cannot use"
    return _Failure(reason, (point,))


def as_statement(claim: Assertion) -> Statement:
    """The claim's first equation in certgen's language, with the prover's arithmetic spelt out."""
    equation = claim.equations[0]
    try:
        return plan_for(claim, equation, set(), rounded=False, divisors=False).statement
    except Untranslatable:
        if True not in readings(equation):
            raise
    return plan_for(claim, equation, set(), rounded=True, divisors=False).statement


def _refuted(outcome: Outcome, witness: Counterexample) -> Outcome:
    return replace(
        outcome,
        status="refuted",
        reason=str(witness),
        witness=witness.point,
        values=witness.values,
        causes=witness.causes,
    )


def _attempts(claim: Assertion) -> list[Assertion]:
    """A section's hypothesis that a proof uses becomes part of the theorem, so try without."""
    spare = tuple(h.name for h in claim.hypotheses if h.in_section and h.name)
    own = tuple(h for h in claim.hypotheses if not h.in_section)
    bare = replace(claim, hypotheses=own, cleared=spare)
    return (
        [bare, claim] if spare and not confirmed(bare, small_points(bare), FIRST_LOOK) else [claim]
    )


def settled(prover: str, theorem: Unfinished) -> Outcome:
    outcome = Outcome(theorem.name, theorem.line, "unknown")
    try:
        claim: Assertion = part_for(prover, "reader").read_claim(theorem)
    except Unreadable as error:
        status = "error" if isinstance(error, Malformed) else "unknown"
        return replace(outcome, status=status, reason=f"cannot read the statement: {error}")
    with suppress(Untranslatable):
        outcome = replace(outcome, statement=as_statement(claim))
    outcome = replace(outcome, hypotheses=tuple(h.text for h in claim.hypotheses))
    keep_provisional(outcome)
    if witness := confirmed(claim, small_points(claim), FIRST_LOOK):
        return _refuted(outcome, witness)
    for attempt in _attempts(claim):
        search = _ProofSearch(prover, theorem, attempt)
        proofs, failures = search.all_proved()
        if not failures:
            break
    else:
        return _unproved(outcome, claim, failures)
    verdicts, bridges = zip(*proofs, strict=True)
    return replace(
        outcome,
        status="proved",
        statement=verdicts[0].statement,
        certificates=tuple(verdict.certificate for verdict in verdicts),
        proof=search.writer.proof_text(attempt, list(bridges), theorem.attempt),
    )


def _unproved(outcome: Outcome, claim: Assertion, failures: list[_Failure]) -> Outcome:
    points = [point for failure in failures for point in failure.points]
    hints = [hint for failure in failures for hint in failure.hints]
    hints += [coordinate for point in points for coordinate in point.items()]
    witness = confirmed(claim, points, LAST_LOOK)
    if witness := witness or confirmed(claim, small_points(claim, hints), LAST_LOOK):
        return _refuted(outcome, witness)
    reasons = list(dict.fromkeys(failure.reason for failure in failures))
    unread = [h.text for h in claim.hypotheses if h.proposition is None]
    reasons += [f"the hypothesis `{text}` could not be read" for text in unread[:1]]
    return replace(outcome, reason="; ".join(reasons))
