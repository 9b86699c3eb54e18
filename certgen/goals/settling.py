"""Settles a goal: a proof, a counterexample, an answer that was left open, or none of these."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import chain, islice

from certgen.evaluation.fields import OutOfReach
from certgen.goals.bridge.calculation import COMPUTED_STEPS
from certgen.goals.bridge.site import GoalLedger, Obstacle, OpenTest
from certgen.goals.evaluate import TreeEvaluator
from certgen.goals.plans import first_statement, proof_plan, refutation_plan
from certgen.goals.proofs import Plan
from certgen.goals.tree import FIELD, Node, ProverGoal, conjuncts
from certgen.goals.witness import Falsification, falsifications
from certgen.goals.wording import bare, shown, spelt
from certgen.kernel.limits import Rejected, large_data
from certgen.kernel.statement import Statement
from certgen.runtime.errors import describe

FIRST_LOOK = (30, 5_000)  # points that satisfy the hypotheses, and steps for each
LAST_LOOK = (400, 60_000)
MAX_REFUTATIONS = 3
_RING_OPS = ("var", "num", "cast", "add", "sub", "mul", "neg", "pow", "sum", "prod", "if")


@dataclass(frozen=True)
class Finding:
    """`plan` proves the goal, or if it is "false" its negation. Names are the user's."""

    status: str  # "proved", "false", "answered" or "unknown"
    message: str = ""
    plan: Plan | None = None
    witness: Mapping[str, Fraction] = field(default_factory=dict)
    values: tuple[Fraction, Fraction] | None = None
    causes: tuple[str, ...] = ()
    statement: Statement | None = None  # the first equation, as the kernel was asked it
    certificates: tuple[str, ...] = ()  # that of `statement` is first
    answers: Mapping[str, Node] = field(default_factory=dict)


@large_data()
def settle_goal(goal: ProverGoal, title: str = "goal") -> Finding:
    """`title` is the name in the certificates."""
    finding = verdict_on(goal, title)
    if finding.statement or any(f.open for f in goal.functions):
        return finding
    return replace(finding, statement=first_statement(goal))


@large_data()
def verdict_on(goal: ProverGoal, title: str = "goal") -> Finding:
    """It has a `statement` only if the search made one."""
    if any(f.open for f in goal.functions):
        return _answered(goal)
    if finding := _refuted(goal, falsifications(goal, FIRST_LOOK[0], steps=FIRST_LOOK[1])):
        return finding
    ledger = GoalLedger(goal if goal.carrier == "field" else _for_any_field(goal), title)
    try:
        if goal.carrier != "field" and (part := _beyond_rings(goal)):
            raise Obstacle(f"`{shown(part, goal.spellings)}` is outside the method, in a ring")
        return _proved(ledger, proof_plan(ledger))
    except Obstacle as obstacle:
        reason = (
            _no_equation(goal) or _unused_hypothesis(goal, obstacle.point or {}) or str(obstacle)
        )
    except (OutOfReach, Rejected, RecursionError) as limit:
        reason = describe(limit)
    found = chain(falsifications(goal, LAST_LOOK[0], ledger.hints, LAST_LOOK[1]), _if_closed(goal))
    finding = _refuted(goal, found) or Finding("unknown", _with_unread(goal, reason))
    return replace(finding, statement=ledger.statement)


def _no_equation(goal: ProverGoal) -> str | None:
    for part in conjuncts(goal.conclusion):
        if part.op not in ("eq", "forall", "implies"):
            return f"`{shown(part, goal.spellings)}` is not an equation, and is outside the method"
    return None


def _unused_hypothesis(goal: ProverGoal, point: Mapping[str, Fraction]) -> str | None:
    """One that rules out the point at which the method has failed."""
    at = {name: int(value) if value.denominator == 1 else value for name, value in point.items()}
    for h in goal.hypotheses:
        with suppress(OutOfReach, KeyError):
            if h.tree and not TreeEvaluator(goal).value(h.tree, at):
                text = bare(h.text) or shown(h.tree, goal.spellings)
                return f"the goal needs the hypothesis `{text}`, which the method cannot use"
    return None


def _if_closed(goal: ProverGoal) -> Iterator[Falsification]:
    """A goal with no variable may be too long to evaluate here, and yet have a refutation."""
    if all(use.op == "call" for use in goal.conclusion.free.values()) and not goal.hypotheses:
        yield from falsifications(goal, 1, steps=COMPUTED_STEPS)
        if goal.carrier != "ring" and not goal.options.get("arbitrary"):
            yield Falsification({}, None, (), is_sampled=True, message="false, by calculation")


def _proved(ledger: GoalLedger, plan: Plan) -> Finding:
    theorems = [fact.theorem for fact in plan.facts if fact.theorem]
    verdicts = [v for v in ledger.verdicts.values() if any(v.theorem is t for t in theorems)]
    verdicts.sort(key=lambda verdict: verdict.statement != ledger.statement)
    certificates = tuple(verdict.certificate for verdict in verdicts if verdict.certificate)
    return Finding("proved", plan=plan, statement=ledger.statement, certificates=certificates)


def _answered(goal: ProverGoal) -> Finding:
    from certgen.goals.answers import answers_for  # slow to load

    try:
        return Finding("answered", answers=answers_for(goal))
    except (Obstacle, OutOfReach, Rejected) as obstacle:
        return Finding("unknown", str(obstacle))


def _mentions_carrier(tree: Node | None) -> bool:
    return tree is not None and any(part.type == FIELD for part in tree.walk())


def _for_any_field(goal: ProverGoal) -> ProverGoal:
    kept = tuple(h for h in goal.hypotheses if not _mentions_carrier(h.tree))
    return replace(goal, hypotheses=kept, ordered=False)


def _beyond_rings(goal: ProverGoal) -> Node | None:
    """A part for which an identity in all fields says nothing of a ring."""
    for part in goal.conclusion.walk():
        is_other = part.type == FIELD and part.op not in _RING_OPS
        is_test = part.op in ("if", "not", "or", "implies", "lt", "le")
        if is_other or (is_test and _mentions_carrier(part.args[0])):
            return part
    return next(filter(_mentions_carrier, goal.equations), None)


def _with_unread(goal: ProverGoal, reason: str) -> str:
    for text in goal.options.get("arbitrary", ()):
        return f"{reason}; `{bare(text)}` is outside the method, and was taken for any number"
    unread = [h.text for h in goal.hypotheses if h.tree is None]
    return reason + (f"; the hypothesis `{bare(unread[0])}` could not be read" if unread else "")


def _refuted(goal: ProverGoal, found: Iterable[Falsification]) -> Finding | None:
    """A point that a hypothesis might rule out gives the reason for "unknown"."""
    for witness in islice(found, MAX_REFUTATIONS):
        for text in goal.options.get("arbitrary", ()):
            reason = "is outside the method, and the goal is not true of every number in its place"
            return Finding("unknown", f"`{bare(text)}` {reason}")
        if any(h.tree is None for h in goal.hypotheses):
            reason = f"as far as it was read, the goal is {witness.message}"
            return Finding("unknown", _with_unread(goal, reason))
        if goal.carrier == "ring":
            reason = f"the goal does not hold in every ring; in ℚ it is {witness.message}"
            return Finding("unknown", reason)
        plan = None
        with suppress(Obstacle, OpenTest, OutOfReach, Rejected):
            plan = refutation_plan(GoalLedger(goal), witness.point)
        if plan or not witness.is_sampled:
            point = {spelt(x, goal.spellings): Fraction(v) for x, v in witness.point.items()}
            return Finding("false", witness.message, plan, point, witness.values, witness.causes)
    return None
