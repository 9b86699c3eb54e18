"""Settles one unfinished theorem: a proof for its prover, a counterexample, or neither."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from importlib import import_module
from types import ModuleType

from certgen.fill.divisors import MayVanish
from certgen.fill.outcome import Outcome
from certgen.fill.plan import Plan, plan_for, readings
from certgen.fill.source import Unfinished
from certgen.fill.tree import Claim, Malformed, Node, Unreadable, Untranslatable
from certgen.fill.witness import Witness, confirmed, small_points
from certgen.kernel.certificate import allow_large_data
from certgen.kernel.statement import Statement
from certgen.limited import keep_provisional
from certgen.prover.settle import Verdict, settle

FIRST_LOOK, LAST_LOOK = 12, 400  # points that satisfy the hypotheses


def part_for(prover: str, job: str) -> ModuleType:
    """The module of "coq" or "lean" that does the job "scan", "reader" or "writer"."""
    return import_module(f"certgen.fill.{prover}_{job}")


@dataclass(frozen=True)
class _Failure:
    reason: str
    points: tuple[dict[str, Fraction], ...] = ()  # where the kernel's statement fails
    hints: tuple[tuple[str, Fraction], ...] = ()


class _Search:
    def __init__(self, prover: str, theorem: Unfinished, claim: Claim) -> None:
        self.writer, self.name, self.claim = part_for(prover, "writer"), theorem.name, claim
        context = theorem.context
        written = " ".join([theorem.header, *context.variables, *context.definitions])
        self.taken = {*re.findall(r"[\w']+", written), *claim.introduced}

    def proved(self, equation: Node) -> tuple[Verdict, str] | list[_Failure]:
        failures, tried = [], set[Statement]()
        for rounded in readings(equation):
            try:
                plan = plan_for(self.claim, equation, self.taken, rounded)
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
        return failures


def _failure(verdict: Verdict, plan: Plan, rounded: bool) -> _Failure:
    point = {plan.names.variables[name].name: value for name, value in verdict.witness.items()}
    if verdict.status == "unknown":
        return _Failure(verdict.reason)
    place = ", ".join(f"{name} = {value}" for name, value in point.items()) or "all"
    if verdict.status == "undefined":
        return _Failure(f"it relies on x / 0 = 0 at {place}: {verdict.reason}", (point,))
    if rounded:
        return _Failure(f"the sides differ before they are rounded, at {place}", (point,))
    reason = f"it fails at {place} without the hypotheses that the method cannot use"
    return _Failure(reason, (point,))


def as_statement(claim: Claim) -> Statement:
    """The claim's first equation in certgen's language, with the prover's arithmetic spelt out."""
    equation = claim.equations[0]
    try:
        return plan_for(claim, equation, set(), rounded=False, divisors=False).statement
    except Untranslatable:
        if True not in readings(equation):
            raise
    return plan_for(claim, equation, set(), rounded=True, divisors=False).statement


def _refuted(outcome: Outcome, witness: Witness) -> Outcome:
    return replace(
        outcome,
        status="refuted",
        reason=str(witness),
        witness=witness.point,
        values=witness.values,
        causes=witness.causes,
    )


def settled(prover: str, theorem: Unfinished) -> Outcome:
    allow_large_data()
    outcome = Outcome(theorem.name, theorem.line, "unknown")
    try:
        claim: Claim = part_for(prover, "reader").read_claim(theorem)
    except Unreadable as error:
        status = "error" if isinstance(error, Malformed) else "unknown"
        return replace(outcome, status=status, reason=f"cannot read the statement: {error}")
    with suppress(Untranslatable):
        outcome = replace(outcome, statement=as_statement(claim))
    outcome = replace(outcome, hypotheses=tuple(h.text for h in claim.hypotheses))
    keep_provisional(outcome)
    if witness := confirmed(claim, small_points(claim), FIRST_LOOK):
        return _refuted(outcome, witness)
    search, proofs = _Search(prover, theorem, claim), []
    for equation in claim.equations:
        found = search.proved(equation)
        if isinstance(found, list):
            return _unproved(outcome, claim, found)
        proofs.append(found)
    verdicts, bridges = zip(*proofs, strict=True)
    return replace(
        outcome,
        status="proved",
        statement=verdicts[0].statement,
        certificates=tuple(verdict.certificate for verdict in verdicts),
        proof=search.writer.proof_text(claim, list(bridges), theorem.attempt),
    )


def _unproved(outcome: Outcome, claim: Claim, failures: list[_Failure]) -> Outcome:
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
