"""`certgen.companions`: proves an identity, and then each sum that its WZ pair suggests."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, fields
from time import monotonic

from certgen.discovery.api import closed_form, limited
from certgen.discovery.companions.sums import Family, Kind, families
from certgen.expr.rewriting import has_sum
from certgen.results.batch import run_batch
from certgen.results.result import Result
from certgen.results.tasks import Identity, tasks_of
from certgen.runtime.errors import CertgenError, NoAnswer
from certgen.runtime.limited import DEFAULT_MEGABYTES, DEFAULT_SECONDS, Limits

_SHARE = 4  # one sum may take this part of the time, so that it does not starve the others


@dataclass(frozen=True, repr=False)
class Companion(Result):
    """A proved identity, and how it came from the WZ pair."""

    kind: Kind = "companion"

    def to_json(self) -> dict[str, object]:
        return {**super().to_json(), "kind": self.kind}


def companions(
    identity: Identity, *, timeout: float = DEFAULT_SECONDS, memory: int = DEFAULT_MEGABYTES
) -> list[Companion]:
    """The new identities that are proved within `timeout` seconds.

    Raises NoAnswer if the identity is not proved or has no WZ pair, and CertgenError on bad input.

    >>> for found in companions("sum(binomial(n,k), k, 0, n) = 2^n"):
    ...     print(found.kind, found.statement)
    companion sum(binomial(k, n)/2^k, k, n, infinity) = 2
    dual sum((-1)^k*2^k*binomial(n, k), k, 0, n) = (-1)^n
    """
    tasks, limits = tasks_of(identity), Limits(timeout, memory)
    if len(tasks) != 1:
        raise CertgenError(f"companions takes one identity and found {len(tasks)}")
    (source,) = run_batch(tasks, limits)
    return list(companions_of(source, limits))


def companions_of(source: Result, limits: Limits) -> Iterator[Companion]:
    statement = source.statement
    if source.status == "error" or statement is None:
        raise CertgenError(source.reason)
    if not source:
        raise NoAnswer(f"the identity is {source.status}: {source.reason or 'the sides differ'}")
    deadline, duals = monotonic() + limits.seconds, 0
    for family in limited(lambda: families(statement), limits.seconds, limits.megabytes):
        suffix = family.kind + (f"_{duals + 1}" if duals else "")
        if proof := _first_proof(family, f"{source.name}_{suffix}", deadline, limits):
            duals += family.kind == "dual"
            own = {one.name: getattr(proof, one.name) for one in fields(proof)}
            yield Companion(**own, kind=family.kind)


def _first_proof(family: Family, name: str, deadline: float, limits: Limits) -> Result | None:
    for e in family.sums:
        if (seconds := min(deadline - monotonic(), limits.seconds / _SHARE)) <= 0:
            break
        with suppress(CertgenError):  # as text, so that its letters are read as a user's would be
            found = closed_form(str(e), name=name, timeout=seconds, memory=limits.megabytes)
            if found.proof and found.proof.statement and not has_sum(found.proof.statement.right):
                return found.proof
    return None
