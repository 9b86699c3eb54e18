"""Checks an identity for n0 <= n <= n1 on all cores, or estimates why that is out of reach."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from math import log2, log10

from certgen.bounds.claim import conditions_on_n, variable_of
from certgen.bounds.estimate import Number, logarithm
from certgen.bounds.values import Values
from certgen.evaluation.evaluate import NoValue, OutOfReach
from certgen.expr.trees import node
from certgen.kernel.statement import Statement
from certgen.prover.settle import settle
from certgen.runtime.errors import NoAnswer
from certgen.runtime.limited import Limits, run_each, run_limited

Progress = Callable[[int, int], None]  # the values checked so far, and how many there are

FIRST_SECONDS = 0.5  # of checking in order, before any estimate: most false identities end here
SAMPLE_SECONDS = 0.05  # a value that takes this long is a fair sample of the cost
FIRST_VALUES = (3, 40)  # that are tried without --verify: the fewest, and the most in that time
LONGEST_SAMPLE = 12  # digits of n
SECONDS_PER_TASK = 1.0
SECONDS_PER_YEAR = 365.25 * 86400


@dataclass(frozen=True)
class ValueCheck:
    """`status` is "verified", "refuted", "undefined" or "unknown". `n` is a witness."""

    status: str
    reason: str = ""
    n: int | None = None
    values: tuple[str, str] | None = None
    log10_seconds: float | None = None  # the estimate, if that is why the check was not made


@dataclass(frozen=True)
class _Survey:
    """All is well below `reached`, and all the rest takes about so long on one core."""

    reached: int
    log10_seconds: float


class _Checker:
    def __init__(self, statement: Statement) -> None:
        self.values, self.variable = Values(statement), variable_of(statement)
        self.conditions = conditions_on_n(statement)

    def failure(self, n: int) -> ValueCheck | None:
        at, field = {self.variable: n}, self.values.field
        try:
            if not all(self.values.holds(condition, at) for condition in self.conditions):
                return None
            left, right = self.values.sides(at)
        except NoValue as error:
            return ValueCheck("undefined", f"at {self.variable} = {n}, {error}", n)
        except OutOfReach as error:
            return ValueCheck("unknown", f"at {self.variable} = {n}, {error}")
        if not left - right:
            return None
        reason = f"the sides differ at {self.variable} = {n}"
        return ValueCheck("refuted", reason, n, (field.text(left), field.text(right)))

    def first_failure(self, span: range) -> ValueCheck | None:
        return next(filter(None, map(self.failure, span)), None)

    def survey(self, n0: int, n1: Number) -> ValueCheck | _Survey:
        n, began = n0, time.process_time()
        while not isinstance(n1, int) or n <= n1:
            if time.process_time() - began > FIRST_SECONDS:
                return self._extrapolated(n, n1)
            if failure := self.failure(n):
                return failure
            n += 1
        return ValueCheck("verified")

    def _extrapolated(self, reached: int, n1: Number) -> ValueCheck | _Survey:
        """Times ever larger n, and sums the power of n that fits the last two of them."""
        n, seconds, digits = max(reached // 2, 1), list[float](), logarithm(n1)
        while True:
            began = time.process_time()
            # Two neighbours, since a condition on parity skips one.
            failure = self.first_failure(range(n, n + 2))
            if failure and failure.n is not None and n >= reached:
                return failure
            seconds.append(max(time.process_time() - began, 1e-6) / 2)
            is_last = seconds[-1] > SAMPLE_SECONDS or log10(2 * n) > min(digits, LONGEST_SAMPLE)
            if is_last and len(seconds) > 1:
                break
            n *= 2
        power = max(log2(seconds[-1] / seconds[-2]), 0)
        at_n1 = log10(seconds[-1]) + power * (digits - log10(n))
        return _Survey(reached, at_n1 + digits - log10(power + 1))


def early_failure(statement: Statement, n0: int) -> ValueCheck | None:
    """Among the first few values. Raises Refused unless they are those of one natural variable."""
    checker, began = _Checker(statement), time.process_time()
    for n in range(n0, n0 + FIRST_VALUES[1]):
        if n >= n0 + FIRST_VALUES[0] and time.process_time() - began > FIRST_SECONDS / 2:
            break
        if failure := checker.failure(n):
            return None if failure.n is None else failure
    return None


def verify(
    statement: Statement,
    n0: int,
    n1: Number,
    limits: Limits,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> ValueCheck:
    """The limit on time is for the whole check."""
    deadline, jobs = time.monotonic() + limits.seconds, jobs or _cores()
    try:
        survey = run_limited(lambda: _Checker(statement).survey(n0, n1), limits)
        if isinstance(survey, ValueCheck) and survey.status != "verified":
            return survey
        if pole := run_limited(partial(_unseen_pole, statement), limits):
            return pole
        if isinstance(survey, ValueCheck):
            return survey
        estimate = survey.log10_seconds - log10(jobs)
        if not isinstance(n1, int) or estimate > log10(limits.seconds):
            reason = (
                f"checking is out of reach: about {_duration(estimate)} with {jobs} at a time, and "
                f"the limit is {limits.seconds:g} s; no n below {survey.reached} fails"
            )
            return ValueCheck("unknown", reason, log10_seconds=estimate)
        tasks = max(4 * jobs, int(10**survey.log10_seconds / SECONDS_PER_TASK))
        size = max((n1 - survey.reached) // tasks, 1)
        spans = [range(n, min(n + size, n1 + 1)) for n in range(survey.reached, n1 + 1, size)]
        report = partial(_report, progress, n1 + 1 - n0)
        return _in_parallel(statement, spans, limits, deadline, jobs, report)
    except NoAnswer as error:
        return ValueCheck("unknown", f"checking the values did not finish: {error}")


def _unseen_pole(statement: Statement) -> ValueCheck | None:
    """Where values cannot show that every term has one, the prover must: it settles S = S."""
    if Values(statement).sees_every_pole():
        return None
    n, both = variable_of(statement), node("sub", statement.left, statement.right)
    verdict = settle(replace(statement, left=both, right=both), "defined", repair=False)
    if verdict.status == "undefined" and verdict.witness:
        at = int(verdict.witness[n])
        return ValueCheck("undefined", f"at {n} = {at}, {verdict.reason}", at)
    reason = "a term outside the support is not shown to have a value"
    return None if verdict.status == "proved" else ValueCheck("unknown", reason)


def _report(progress: Progress | None, total: int, left: int) -> None:
    if progress:
        progress(total - left, total)


def _first_failure(statement: Statement, span: range) -> ValueCheck | None:
    return _Checker(statement).first_failure(span)


def _in_parallel(
    statement: Statement,
    spans: list[range],
    limits: Limits,
    deadline: float,
    jobs: int,
    report: Callable[[int], None],
) -> ValueCheck:
    ended = dict[int, ValueCheck | None]()
    left, settled = sum(map(len, spans)), 0
    report(left)
    tasks = (partial(_first_failure, statement, span) for span in spans)
    each = replace(limits, seconds=max(deadline - time.monotonic(), 1e-3))
    with closing(run_each(tasks, each, jobs)) as children:
        for position, child in children:
            ended[position], left = child.result(), left - len(spans[position])
            report(left)
            while settled in ended:
                if failure := ended[settled]:
                    return failure
                settled += 1
            if left and time.monotonic() > deadline:
                reached = f"no n below {spans[settled].start} fails"
                raise NoAnswer(f"out of time (the limit is {limits.seconds:g} s); {reached}")
    return ValueCheck("verified")


def _cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def _duration(log10_seconds: float) -> str:
    years = log10_seconds - log10(SECONDS_PER_YEAR)
    if years > 3:
        return f"10^{years:.3g} years" if years > 1e6 else f"10^{years:.0f} years"
    units = (("years", SECONDS_PER_YEAR), ("days", 86400), ("hours", 3600), ("minutes", 60))
    seconds = 10**log10_seconds
    unit, length = next((pair for pair in units if seconds >= 2 * pair[1]), ("seconds", 1))
    return f"{seconds / length:.0f} {unit}"
