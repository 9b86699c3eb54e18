"""The functions that prove and check. The command line is a thin layer over the same code."""

from __future__ import annotations

import os
from collections.abc import Generator, Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from certgen.checkers.kernel import Check, check_content, check_file, is_certificate_text
from certgen.results.batch import run_batch
from certgen.results.result import Result
from certgen.results.tasks import Identity, Task, tasks_of, with_wz_certificate
from certgen.runtime.errors import CertgenError
from certgen.runtime.limited import DEFAULT_MEGABYTES, DEFAULT_SECONDS, Limits

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from certgen.syntax.inputs import Expression


_SUBMITTED_AT_ONCE = 256  # enough to fill most executors, without queueing a whole batch


def prove(
    identity: Identity,
    *,
    name: str | None = None,
    wz_certificate: Expression | None = None,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> Result:
    """Settles one identity within `timeout` seconds and `memory` megabytes.

    A string is the text of an identity or of a certificate, and a `Path` is a file of such text.
    Text that cannot be read gives the status "error". Nothing is written until `Result.save`.
    """
    tasks = tasks_of(identity)
    if len(tasks) > 1 and any(task.error for task in tasks):
        tasks = [next(task for task in tasks if task.error)]
    if len(tasks) != 1:
        raise CertgenError(f"prove takes one identity and found {len(tasks)}; see prove_all")
    if name is not None:
        if not name.isprintable():
            raise CertgenError(f"the name {name!r} has a character that cannot be printed")
        tasks = [replace(tasks[0], name=name)]
    if wz_certificate is not None:
        tasks = with_wz_certificate(tasks, wz_certificate)
    (result,) = run_batch(tasks, Limits(timeout, memory))
    return result


def prove_each(
    identities: Identity | Iterable[Identity],
    *,
    directory: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> Generator[Result, None, None]:
    """Yields a result for each entry, in input order, and saves it in `directory` if one is given.

    `jobs` entries are under way at once: by default one, or 256 on an `executor`. The limits apply
    to each entry, also on an executor. If a file of the folder cannot be written, CertgenError is
    raised after the last result.
    """
    limits = Limits(timeout, memory)
    if jobs is None:
        jobs = 1 if executor is None else _SUBMITTED_AT_ONCE
    if jobs < 1:
        raise CertgenError("jobs must be at least 1")
    tasks = _all_tasks(identities)
    if directory is None:
        yield from run_batch(tasks, limits, jobs, executor)
        return
    from certgen.results.output import Output

    with Output(directory, limits) as output:
        yield from run_batch(tasks, limits, jobs, executor, output)
    if output.problems:
        raise CertgenError("; ".join(output.problems))


def prove_all(
    identities: Identity | Iterable[Identity],
    *,
    directory: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> list[Result]:
    """The results of `prove_each`, as a list."""
    results = prove_each(
        identities,
        directory=directory,
        jobs=jobs,
        executor=executor,
        timeout=timeout,
        memory=memory,
    )
    return list(results)


def check(
    certificate: str | bytes | os.PathLike[str],
    *,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> Check:
    """The kernel's verdict on a certificate, given as its JSON text or as the path of its file."""
    limits = Limits(timeout, memory)
    if isinstance(certificate, bytes):
        return check_content(certificate, limits)
    if isinstance(certificate, str) and is_certificate_text(certificate):
        return check_content(certificate, limits)
    return check_file(certificate, limits)


def _all_tasks(identities: Identity | Iterable[Identity]) -> Iterator[Task]:
    if isinstance(identities, str | bytes) or not isinstance(identities, Iterable):
        identities = [identities]
    for identity in identities:
        yield from tasks_of(identity)
