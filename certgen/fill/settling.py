"""Settles the goals that a prover has read, each in a process of its own."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from importlib import import_module

from certgen.fill.outcome import Outcome
from certgen.fill.unfinished import Readings
from certgen.goals.decoding import goal_from_json
from certgen.goals.plans import first_statement
from certgen.goals.settling import settle_goal
from certgen.goals.tree import MalformedGoal, Node, ProverGoal
from certgen.kernel.statement import Statement
from certgen.runtime.errors import NoAnswer, describe
from certgen.runtime.limited import Limits, run_each, run_limited


@dataclass(frozen=True)
class Settled:
    """No prover has seen it yet. `text` is the proof, or the refutation."""

    outcome: Outcome
    text: str = ""
    answers: Mapping[str, Node] = field(default_factory=dict)


def _unknown(reason: str) -> Settled:
    return Settled(Outcome("", 0, "unknown", reason))


def _hypotheses(goal: ProverGoal) -> tuple[str, ...]:
    return tuple(one.text for one in goal.hypotheses)


def _wording(request: str) -> tuple[Statement | None, tuple[str, ...]]:
    data = json.loads(request)
    if "unreadable" in data:
        return None, ()
    goal = goal_from_json(data)
    return first_statement(goal), _hypotheses(goal)


def _settled(prover: str, request: str, name: str) -> Settled:
    data = json.loads(request)
    if "unreadable" in data:
        return _unknown(data["unreadable"])
    goal = goal_from_json(data)
    finding = settle_goal(goal, name)
    outcome = Outcome("", 0, "unknown", finding.message, finding.statement, _hypotheses(goal))
    if finding.status == "answered":
        answers = {goal.spellings.get(name, name): one for name, one in finding.answers.items()}
        return Settled(outcome, answers=answers)
    if finding.status == "unknown":
        return Settled(outcome)
    if finding.plan is None:
        reason = f"it seems to be {finding.message}, but {prover.title()} cannot be shown that"
        return Settled(replace(outcome, reason=reason))
    if finding.status == "proved":
        certificates = tuple(finding.certificates)
        outcome = replace(outcome, status="proved", reason="", certificates=certificates)
    else:
        witness, values, causes = finding.witness, finding.values, tuple(finding.causes)
        outcome = replace(outcome, status="refuted", witness=witness, values=values, causes=causes)
    return Settled(outcome, import_module(f"certgen.goals.{prover}").write(goal, finding.plan))


class Settler:
    """Remembers each request, since a goal often comes twice."""

    def __init__(self, prover: str, limits: Limits, jobs: int) -> None:
        self._prover, self._limits, self._jobs = prover, limits, jobs
        self._known: dict[str, Settled] = {}
        self.interrupted = False  # by Ctrl-C, which ends the search and keeps what it has found

    def settle(self, goals: Iterable[tuple[str, Readings]]) -> None:
        """Each goal comes with the name of its theorem."""
        waiting = list(goals)
        while waiting and not self.interrupted:
            names = {goal[0]: name for name, goal in waiting if goal[0] not in self._known}
            try:
                self._run(names)
            except KeyboardInterrupt:
                self.interrupted = True
            waiting = [
                (name, goal[1:])
                for name, goal in waiting
                if goal[1:] and self.verdict(goal).outcome.status != "proved"
            ]

    def verdict(self, goal: Readings) -> Settled:
        found = [self._known.get(request) or _unknown("interrupted") for request in goal]
        return next((one for one in found if one.outcome.status == "proved"), found[-1])

    def restated(self, outcome: Outcome, goal: Readings) -> Outcome:
        """With the statement of another goal, if certgen's language can say that one."""
        with suppress(NoAnswer, MalformedGoal):
            statement, hypotheses = run_limited(partial(_wording, goal[-1]), self._limits)
            if statement:
                return replace(outcome, statement=statement, hypotheses=hypotheses)
        return outcome

    def _run(self, names: Mapping[str, str]) -> None:
        requests = list(names)
        tasks = (partial(_settled, self._prover, one, names[one]) for one in requests)
        prepare = partial(import_module, f"certgen.goals.{self._prover}")
        with closing(run_each(tasks, self._limits, self._jobs, prepare)) as children:
            for position, child in children:
                try:
                    self._known[requests[position]] = child.result()
                except Exception as error:
                    self._known[requests[position]] = _unknown(describe(error))
