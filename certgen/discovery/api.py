"""The public functions of discovery. Each runs under limits on time and memory."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import closing, suppress
from typing import Any, TypeVar

from certgen.discovery.answers import ClosedForm, HyperSolutions, KFree, Recurrence
from certgen.discovery.question import OBSTACLES, Question
from certgen.discovery.relation import METHODS
from certgen.emit.names import digest
from certgen.runtime.errors import CertgenError, NoAnswer
from certgen.runtime.limited import (
    DEFAULT_MEGABYTES,
    DEFAULT_SECONDS,
    Limits,
    run_each,
    run_limited,
)
from certgen.syntax.inputs import Expression, Variable, as_expr, as_name, as_sum_reading
from certgen.syntax.reading import Reading
from certgen.syntax.symbols import in_symbols

T = TypeVar("T")


def _attempt(search: Callable[[], T]) -> T:
    try:
        return search()
    except OBSTACLES as obstacle:
        raise NoAnswer(str(obstacle)) from None


def _limited(search: Callable[[], T], timeout: float, memory: int) -> T:
    return run_limited(lambda: _attempt(search), Limits(timeout, memory))


def _question(source: Expression) -> tuple[Question, Reading]:
    reading = as_sum_reading(source)
    return Question.of(reading.statement), reading


def _title(name: str | None, kind: str, question: Question, *options: str | None) -> str:
    """A made-up name comes from the sum, so that separate runs into one folder do not collide."""
    if name and not name.isprintable():
        raise CertgenError(f"the name {name!r} has a character that cannot be printed")
    return name or f"{kind}_{digest(f'{question.equals(question.expr)} {options}')}"


def recurrence(
    expression: Expression,
    variable: Variable | None = None,
    *,
    method: str = "zeilberger",
    name: str | None = None,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> Recurrence:
    """The proved recurrence of a sum, which conditions may follow after `for`.

    `method` is "zeilberger" or "celine". Raises ParseError, or NoAnswer with the reason.
    """
    from certgen.discovery.recurrence import check_certificate_of, find_recurrence

    if method not in METHODS:
        raise CertgenError(f"the method is {' or '.join(METHODS)}, not {method!r}")
    question, reading = _question(expression)
    if doubt := reading.doubt("unknown"):
        raise NoAnswer(doubt.message)
    variable = None if variable is None else as_name(variable)
    title = _title(name, "recurrence", question, variable, method)
    searches: list[Callable[[], Any]] = [
        lambda: _attempt(lambda: find_recurrence(question, variable, method, title)),
        lambda: _attempt(lambda: check_certificate_of(question, variable, method)),
    ]
    checked = None
    with closing(run_each(searches, Limits(timeout, memory), jobs=2)) as children:
        for position, child in children:
            if position == 0:
                answer: Recurrence = child.result()
            else:
                with suppress(CertgenError):
                    checked = child.result()
    return in_symbols(checked.added_to(answer) if checked else answer, reading.symbols)


def closed_form(
    expression: Expression,
    *,
    name: str | None = None,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> ClosedForm:
    """A proved closed form of a sum, or what was ruled out, or why neither. Raises ParseError."""
    from certgen.discovery.closed_form import find_closed_form

    question, reading = _question(expression)
    if doubt := reading.doubt("unknown"):
        return ClosedForm(question.expr, "unknown", doubt.message)
    title = _title(name, "closed_form", question)
    try:
        found = _limited(lambda: find_closed_form(question, title), timeout, memory)
        return in_symbols(found, reading.symbols)
    except NoAnswer as obstacle:
        return ClosedForm(question.expr, "unknown", str(obstacle))


def celine(
    summand: Expression,
    variable: Variable = "n",
    indices: Variable | Sequence[Variable] = "k",
    *,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> KFree:
    """Sister Celine's recurrence for a summand. It is formal, and the kernel has not checked it."""
    from certgen.discovery.formal import k_free_for

    several = isinstance(indices, Iterable) and not isinstance(indices, str)
    e, names = (
        as_expr(summand),
        tuple(map(as_name, (variable, *(indices if several else [indices])))),
    )
    if len(names) < 2 or len(set(names)) < len(names):
        raise CertgenError("expected a variable and at least one index, all different")
    return _limited(lambda: k_free_for(e, names), timeout, memory)


def hyper_solutions(
    coefficients: Sequence[Expression],
    variable: Variable = "n",
    *,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> HyperSolutions:
    """Petkovšek's Hyper, for the recurrence with these coefficients of y(n), y(n+1), ...

    The answer is formal, and the kernel has not checked it.
    """
    from certgen.discovery.formal import solutions_for

    if isinstance(coefficients, str) or not isinstance(coefficients, Iterable):
        raise CertgenError("expected a list of coefficients: those of y(n), y(n+1), ...")
    exprs, name = list(map(as_expr, coefficients)), as_name(variable)
    return _limited(lambda: solutions_for(exprs, name), timeout, memory)
