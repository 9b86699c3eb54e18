"""Runs tasks under limits, here or on an executor, and gives their results in input order."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING

from certgen.results import worker
from certgen.results.result import Result, saved_in
from certgen.results.tasks import Task, with_distinct_names
from certgen.runtime.limited import Limits, run_each, uninterrupted

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

    from certgen.results.output import Output

Finished = Generator[tuple[int, worker.Answer], None, None]


def run_batch(
    tasks: Iterable[Task],
    limits: Limits,
    jobs: int = 1,
    executor: Executor | None = None,
    output: Output | None = None,
) -> Generator[Result, None, None]:
    """At most `jobs` tasks are under way at once. Each result is saved as soon as it is known."""
    named, render = _noted(with_distinct_names(tasks), output), output.kinds if output else ()
    if executor is None:
        finished = _run_here(named, limits, jobs, render)
    else:
        finished = _run_on(executor, named, limits, jobs, render)
    early: dict[int, Result] = {}  # results that wait for those before them
    due = 0
    try:
        with closing(finished):
            for position, (result, renderings) in finished:
                with uninterrupted():
                    early[position] = saved_in(output, result, renderings) if output else result
                while due in early:
                    yield early.pop(due)
                    due += 1
    except KeyboardInterrupt:
        yield from (early[position] for position in sorted(early))
        raise


def _noted(tasks: Iterable[Task], output: Output | None) -> Iterator[Task]:
    for task in tasks:
        if output:
            output.expected.append(task.name)
        yield task


def _run_here(
    tasks: Iterable[Task], limits: Limits, jobs: int, render: tuple[str, ...]
) -> Finished:
    running: dict[int, Task] = {}

    def functions() -> Iterator[partial[worker.Answer]]:
        for position, task in enumerate(tasks):
            running[position] = task
            yield partial(worker.work, task, render)

    with closing(run_each(functions(), limits, jobs, partial(worker.warm_up, render))) as children:
        for position, child in children:
            yield position, worker.answer_of(running.pop(position), child)


def _run_on(
    executor: Executor, tasks: Iterable[Task], limits: Limits, jobs: int, render: tuple[str, ...]
) -> Finished:
    from concurrent.futures import FIRST_COMPLETED, wait

    waiting = enumerate(tasks)
    running: dict[Future[worker.Answer], tuple[int, Task]] = {}
    try:
        while True:
            while len(running) < jobs and (entry := next(waiting, None)):
                running[executor.submit(worker.work_limited, entry[1], limits, render)] = entry
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                position, task = running.pop(future)
                try:
                    answer = future.result()
                except Exception as error:
                    answer = worker.no_answer(task, f"the executor failed: {error!r}")
                yield position, answer
    finally:
        for future in running:
            future.cancel()
