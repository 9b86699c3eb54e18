"""`certgen.bound`: finds n1 by one of the methods, and checks the values up to it on request."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from certgen.bounds.refusal import Refused
from certgen.bounds.result import Bound
from certgen.kernel.statement import Expr, Statement
from certgen.results.tasks import Task, tasks_of, with_distinct_names
from certgen.runtime.errors import CertgenError, NoAnswer
from certgen.runtime.limited import DEFAULT_MEGABYTES, DEFAULT_SECONDS, Limits, run_limited

if TYPE_CHECKING:
    from certgen.bounds.estimate import Estimate
    from certgen.bounds.verify import Progress
    from certgen.results.tasks import Identity

METHODS = ("sharp", "dhb", "yen")
VERIFY_SECONDS = 900.0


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

    With `verify`, those values are checked, `jobs` at a time (by default on all cores), and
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
    statement = with_variable(task.statement)
    blank = Bound(task.name, method, "unknown", str(statement))
    if doubt := task.reading and task.reading.doubt("unknown"):
        return replace(blank, reason=doubt.message)
    for name in (*statement.declared("integer"), *statement.declared("real")):
        return replace(blank, reason=f"{name} is not a natural number, as the bounds need it to be")
    try:
        return run_limited(lambda: _filled(blank, statement), limits)
    except NoAnswer as error:
        return replace(blank, reason=str(error))


def checked(
    found: Bound, task: Task, limits: Limits, jobs: int | None, progress: Progress | None
) -> Bound:
    """The bound with the outcome of checking its values. Without an n1 it stays as it is."""
    if task.statement is None or found.size is None or found.n0 is None:
        return found
    from certgen.bounds.verify import verify

    outcome = verify(with_variable(task.statement), found.n0, found.size, limits, jobs, progress)
    grounds = "that recurrence" if found.method == "sharp" else "the paper's theorem"
    if not found.quantities:  # the conditions admit finitely many values, so no theorem was needed
        grounds = "the values alone"
    caveat = f"this verdict rests on {grounds}; unlike a certificate, it cannot be rechecked"
    return replace(
        found,
        status=outcome.status,
        reason=caveat if outcome.status == "verified" else outcome.reason,
        witness=outcome.n,
        values=outcome.values,
        log10_seconds=outcome.log10_seconds,
    )


def with_variable(statement: Statement) -> Statement:
    """In sum(binomial(n,k), k) nothing says that n is a natural number, so `for n >= 0` does."""
    naturals, parameters = statement.variables()
    if naturals or not ("n" in parameters or len(parameters) == 1):
        return statement
    variable = Expr("var", name="n" if "n" in parameters else parameters[0])
    condition = Expr("ge", (variable, Expr("num")))
    return replace(statement, conditions=(*statement.conditions, condition))


def _filled(blank: Bound, statement: Statement) -> Bound:
    from certgen.bounds.claim import first_value, variable_of
    from certgen.bounds.estimate import largest

    try:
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
