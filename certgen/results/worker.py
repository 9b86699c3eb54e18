"""The work on one task, which a child process does: search, kernel check and rendering."""

from __future__ import annotations

import os
import traceback
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from certgen.emit.subject import Subject
from certgen.kernel.limits import Rejected
from certgen.kernel.series.derivation import AnyTheorem, SeriesTheorem, check_any
from certgen.results.result import Result, noting
from certgen.results.tasks import Task, tasks_from_text
from certgen.runtime.errors import NoAnswer, describe
from certgen.runtime.limited import Child, Limits, keep_provisional, run_each
from certgen.syntax.symbols import in_symbols

if TYPE_CHECKING:
    from certgen.explain.outline import Outline
    from certgen.kernel.statement import Statement
    from certgen.prover.settle import Verdict

Answer = tuple[Result, dict[str, str]]  # and the text of its files, by kind

_REHEARSAL = "sum(binomial(n,k)*x^k, k, 0, n) = (1+x)^n"
_tasks_begun = Counter[tuple[str, ...]]()  # in this process, by the kinds of file that they render


def warm_up(render: tuple[str, ...]) -> None:
    """Loads, before a fork, what each child would otherwise load for itself.

    Templates and some modules load on first use. From the second task on, a small proof pays.
    """
    _tasks_begun[render] += 1
    if _tasks_begun[render] == 1:
        import_module("certgen.prover.settle")
        import_module("certgen.explain.gist")
        import_module("certgen.results.review")
    elif _tasks_begun[render] == 2:
        with suppress(Exception):
            work(replace(tasks_from_text(_REHEARSAL)[0], name="rehearsal"), render)


def work_limited(task: Task, limits: Limits, render: tuple[str, ...]) -> Answer:
    """What an executor runs."""
    ((_, child),) = run_each([partial(work, task, render)], limits, 1, partial(warm_up, render))
    return answer_of(task, child)


def answer_of(task: Task, child: Child[Answer]) -> Answer:
    """However the child ended, the task gets an answer."""
    try:
        result, renderings = child.result()
    except NoAnswer as error:
        return no_answer(task, str(error))
    except Exception as error:
        if os.environ.get("CERTGEN_DEBUG"):
            traceback.print_exception(error)
        return no_answer(task, describe(error))
    if child.failure:
        left = "the proof was not fully written up" if result else "no repair was found"
        result = noting(result, f"{left}: {child.failure}")
    return _as_asked(result, task), renderings


def no_answer(task: Task, reason: str) -> Answer:
    return _as_asked(Result(task.name, "unknown", task.statement, reason), task), {}


def _as_asked(result: Result, task: Task) -> Result:
    """With its place in a document, and the caller's own symbols."""
    result = replace(result, origin=task.origin, notes=(*task.notes, *result.notes))
    return in_symbols(result, task.reading.symbols) if task.reading else result


def work(task: Task, render: tuple[str, ...]) -> Answer:
    result, theorem = _settle(task)
    if theorem is None:
        return result, {}
    return _written_up(result, theorem, render)


def _written_up(result: Result, theorem: AnyTheorem, render: tuple[str, ...]) -> Answer:
    """A proof with its explanation and the text of its files of the kinds in `render`.

    A stage that fails costs only itself, even if it ends this child.
    """
    from certgen.explain.outline import outline

    subject = Subject(result.name, theorem, (result.certificate or "").encode())
    stages, texts = ["explanation"], dict[str, str]()
    if render:
        from certgen.emit.layout import THEOREM_FILES

        stages = sorted([*stages, *render], key=lambda stage: stage != "coq")  # that is quick
    for stage in stages:
        keep_provisional((result, texts))
        try:
            if stage == "explanation" and isinstance(theorem, SeriesTheorem):
                from certgen.explain.series import series_gist

                result = replace(result, argument=tuple(series_gist(theorem)))
            elif stage == "explanation" and not isinstance(theorem, SeriesTheorem):
                subject.outline = outline(theorem)
                result = explained(result, subject.outline)
            elif (text := THEOREM_FILES[stage].text(subject)) is not None:
                texts[stage] = text
        except Exception as error:
            result = noting(result, f"no {stage} text was written: {describe(error)}")
    return result, texts


def _settle(task: Task) -> tuple[Result, AnyTheorem | None]:
    if task.error:
        return Result(task.name, "error", task.statement, task.error), None
    if task.certificate is not None:
        try:
            theorem = check_any(task.certificate)
        except Rejected as error:
            return Result(task.name, "error", reason=f"invalid certificate: {error}"), None
        return Result.from_theorem(theorem, task.certificate, task.name), theorem
    reading = task.reading
    assert reading is not None
    if doubt := reading.doubt("unknown"):  # so is every other verdict
        return Result(task.name, doubt.instead, task.statement, doubt.message), None
    from certgen.evaluation.support import has_series
    from certgen.expr.kinds import has_table_function
    from certgen.prover.settle import corrected, settle
    from certgen.results.review import reviewed

    def result_of(verdict: Verdict) -> Result:
        return reviewed(Result.from_verdict(verdict, task.name), reading)

    def found(failed: Verdict) -> None:
        keep_provisional((result_of(failed), {}))

    statement = reading.statement
    if has_series(statement):
        verdict = _with_series(statement, task.name)
    else:
        verdict = settle(statement, task.name, task.wz_certificate, found=found)
        if verdict.status == "unknown" and has_table_function(statement):
            other = _with_series(statement, task.name)
            verdict = verdict if other.status == "unknown" else other
    if task.origin and verdict.status == "refuted" and not has_series(statement):
        found(verdict)
        verdict = replace(verdict, repair=verdict.repair or corrected(statement, task.name))
    result = result_of(verdict)
    return result, verdict.theorem if result else None


def _with_series(statement: Statement, name: str) -> Verdict:
    from certgen.prover.series.settle import settle_series

    return settle_series(statement, name)


def explained(result: Result, outline: Outline) -> Result:
    from certgen.explain.gist import gist

    argument = outline.argument
    result = replace(result, argument=tuple(gist(outline)))
    if argument.induction is None:
        return result
    induction = argument.induction
    return replace(
        result, recurrence=induction.coefficients, wz_certificate=induction.wz_certificate
    )
