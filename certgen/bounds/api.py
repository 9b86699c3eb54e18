"""`certgen.bound`: finds n1 by one of the methods, and checks the values up to it on request."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from certgen.bounds.refusal import ONE_VARIABLE, PLAIN, Refused
from certgen.bounds.result import Bound
from certgen.expr.rewriting import at_least
from certgen.expr.sequences import beyond_terms
from certgen.kernel.statement import REAL_FUNCTIONS, Statement
from certgen.results.result import Result
from certgen.results.tasks import Task, tasks_of, with_distinct_names
from certgen.runtime.errors import CertgenError, NoAnswer
from certgen.runtime.limited import DEFAULT_MEGABYTES, DEFAULT_SECONDS, Limits, run_limited
from certgen.syntax.reading import FAILURES, Reading

if TYPE_CHECKING:
    from certgen.bounds.estimate import Estimate
    from certgen.bounds.verify import Progress, ValueCheck
    from certgen.results.tasks import Identity

METHODS = ("sharp", "dhb", "yen")
VERIFY_SECONDS = 900.0
FIRST_LOOK_SECONDS = 20.0
FIRST_LOOK = (30, 20_000)  # points, and steps for each


def bound(
    identity: Identity,
    method: str = "sharp",
    *,
    verify: bool = False,
    timeout: float | None = None,
    memory: int = DEFAULT_MEGABYTES,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> Bound:
    """An n1 such that the identity holds for all n >= n0 if it holds for n0 <= n <= n1.

    The first few values are always tried, and a failure there is "refuted" or "undefined".
    With `verify`, all those values are checked, `jobs` at a time (by default on all cores), and
    `progress(done, total)` is called on the way. `timeout` limits the search for n1 (by default
    60 s) and then the check (900 s). An unmet hypothesis gives the status "unknown", not an error.

    >>> found = bound("sum(binomial(n,k), k) = 2^n", "dhb", verify=True)
    >>> found.n1, found.quantities["h"], found.status
    (4, 3, 'verified')
    """
    tasks = tasks_of(identity)
    if len(tasks) != 1:
        raise CertgenError(f"bound takes one identity and found {len(tasks)}")
    (task,) = with_distinct_names(tasks)
    found = bound_of(task, method, Limits(DEFAULT_SECONDS if timeout is None else timeout, memory))
    if not verify:
        return found
    limits = Limits(VERIFY_SECONDS if timeout is None else timeout, memory)
    return checked(found, task, limits, jobs, progress)


def bound_of(task: Task, method: str, limits: Limits) -> Bound:
    if method not in METHODS:
        raise CertgenError(f"there is no method {method!r}; choose from {', '.join(METHODS)}")
    if task.error or task.statement is None:
        reason = task.error or "expected an identity and found a certificate"
        return Bound(task.name, method, "error", reason=reason)
    reading = task.reading or Reading(task.statement)
    statement = with_variable(task.statement)
    found = Bound(task.name, method, "unknown", str(statement))
    try:
        found = run_limited(partial(_filled, found, statement), limits)
    except NoAnswer as error:
        found = replace(found, reason=str(error))
    brief = replace(limits, seconds=min(limits.seconds, FIRST_LOOK_SECONDS))
    with suppress(NoAnswer):
        found = run_limited(partial(_with_first_values, found, statement, reading), brief)
    return _held_to(found, reading)


def checked(
    found: Bound, task: Task, limits: Limits, jobs: int | None, progress: Progress | None
) -> Bound:
    """The bound with the outcome of checking its values. Only one that is "bounded" changes."""
    if task.statement is None or not found or found.size is None or found.n0 is None:
        return found
    from certgen.bounds.verify import verify

    statement = _undeclared(with_variable(task.statement))
    found = _after(found, verify(statement, found.n0, found.size, limits, jobs, progress))
    if found:
        grounds = "that recurrence" if found.method == "sharp" else "the paper's theorem"
        if not found.quantities:  # the conditions admit finitely many values
            grounds = "the values alone"
        caveat = f"this verdict rests on {grounds}; unlike a certificate, it cannot be rechecked"
        found = replace(found, reason=caveat)
    return _held_to(found, task.reading or Reading(task.statement))


def _after(found: Bound, check: ValueCheck) -> Bound:
    return replace(
        found,
        status=check.status,
        reason=check.reason,
        point={} if check.n is None else {found.variable: str(check.n)},
        values=check.values,
        log10_seconds=check.log10_seconds,
    )


def _held_to(found: Bound, reading: Reading) -> Bound:
    """No verdict hangs on a reading that the author may not have meant."""
    doubt = reading.doubt("proved" if found else found.status)
    if doubt is None:
        return found
    return Bound(found.name, found.method, doubt.instead, found.statement, doubt.message)


def _with_first_values(found: Bound, statement: Statement, reading: Reading) -> Bound:
    """A bound on a false identity is correct, but it must not pass for a success."""
    from certgen.bounds.claim import first_value, variable_of
    from certgen.bounds.verify import early_failure
    from certgen.evaluation.witness import WitnessSearch
    from certgen.prover.settle import failed
    from certgen.results.review import reviewed

    # The values of one variable are compared as functions of the parameters, where that can be.
    with suppress(Refused):
        plain = _undeclared(statement)
        if not reading.unstated and (check := early_failure(plain, first_value(plain))):
            return _after(replace(found, variable=variable_of(plain)), check)
    if witness := WitnessSearch(statement).near_origin(*FIRST_LOOK):
        result = Result.from_verdict(failed(statement, witness))
    elif found:
        result = Result(found.name, "proved", statement)  # to learn what would stand against that
    else:
        return found
    if result := reviewed(result, reading):
        return found
    point = {name: str(at) for name, at in result.witness.items()}
    place = ", ".join(f"{name} = {at}" for name, at in point.items())
    reason = result.reason or "the sides differ"
    if result.status not in FAILURES:
        return Bound(found.name, found.method, result.status, found.statement, reason)
    return replace(
        found,
        status=result.status,
        reason=f"at {place}, {reason}" if place else reason,
        point=point,
        values=result.values and (str(result.values[0]), str(result.values[1])),
    )


def with_variable(statement: Statement) -> Statement:
    """Where nothing makes a variable natural, n is one, or else the only parameter."""
    naturals, parameters = statement.variables()
    name = "n" if "n" in parameters else parameters[0] if len(parameters) == 1 else None
    if naturals or name is None or name in statement.declared("real"):
        return statement
    return replace(statement, conditions=(*statement.conditions, at_least(name, 0)))


def _undeclared(statement: Statement) -> Statement:
    """With n >= 0 for `n in N`. Raises Refused for a variable of another kind."""
    for kind, words in (("integer", "ranges over all the integers"), ("real", "is real")):
        for name in statement.declared(kind):
            raise Refused(ONE_VARIABLE, f"{name} {words}")
    naturals = (at_least(name, 0) for name in statement.declared("natural"))
    return replace(statement, conditions=(*naturals, *statement.tests()))


def _require_plain(statement: Statement) -> None:
    if part := beyond_terms(statement.left, statement.right, *statement.conditions):
        kind = "a product" if part.name == "product" else "a real function or constant"
        if part.op == "call":
            kind = "a sequence that a recurrence defines"
        elif part.name != "product" and part.name not in REAL_FUNCTIONS:
            return
        raise Refused(PLAIN, f"{part} is {kind}, which its theorem does not cover; try `prove`")


def _filled(blank: Bound, statement: Statement) -> Bound:
    from certgen.bounds.claim import first_value, variable_of
    from certgen.bounds.estimate import largest

    try:
        _require_plain(statement)
        statement = _undeclared(statement)
        n0, estimate = first_value(statement), estimate_of(statement, blank.method)
    except Refused as refusal:
        return replace(blank, reason=str(refusal), hypothesis=refusal.hypothesis)
    except ArithmeticError as error:
        return replace(blank, reason=f"the identity is too large for the method: {error}")
    return replace(
        blank,
        status="bounded",
        variable=variable_of(statement),
        n0=n0,
        size=largest(estimate.n1, n0),
        rests_on=estimate.rests_on,
        quantities=estimate.quantities,
    )


def estimate_of(statement: Statement, method: str) -> Estimate:
    """The method's answer, with no limits. Raises Refused."""
    from certgen.bounds.claim import read_claim, ring_with_indices
    from certgen.bounds.dhb import dhb_bound
    from certgen.bounds.yen import yen_bound

    if method == "sharp":
        from certgen.bounds.sharp import sharp_bound

        return sharp_bound(statement)
    claim = read_claim(statement, ring_with_indices(statement))
    if claim.finite:
        return claim.without_theorem()
    return dhb_bound(claim) if method == "dhb" else yen_bound(claim)
