"""The public functions of discovery. Each runs under limits on time and memory."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from typing import Any, TypeVar

from certgen.algebra.dispersion import TooLarge
from certgen.discovery.answers import (
    ClosedForm,
    HyperSolutions,
    KFree,
    Recurrence,
    TelescopingRecurrence,
    UndefinedSum,
)
from certgen.discovery.question import OBSTACLES, Unanswered
from certgen.discovery.relation import METHODS
from certgen.emit.names import digest
from certgen.evaluation.support import has_series
from certgen.kernel.certificate import Theorem
from certgen.kernel.limits import Unsupported
from certgen.kernel.series.derivation import check_any
from certgen.kernel.statement import Expr
from certgen.runtime.errors import CertgenError, NoAnswer
from certgen.runtime.limited import (
    DEFAULT_MEGABYTES,
    DEFAULT_SECONDS,
    Limits,
    keep_provisional,
    run_each,
    run_limited,
)
from certgen.summation.telescope import MAX_ORDER
from certgen.syntax.inputs import (
    Expression,
    Variable,
    as_expr,
    as_name,
    as_sum_reading,
    symbols_in,
    term_reading,
)
from certgen.syntax.reading import Reading
from certgen.syntax.symbols import in_symbols

T = TypeVar("T")


def _attempt(search: Callable[[], T]) -> T:
    try:
        return search()
    except OBSTACLES as obstacle:
        raise NoAnswer(str(obstacle)) from None


def limited(search: Callable[[], T], timeout: float, memory: int) -> T:
    return run_limited(lambda: _attempt(search), Limits(timeout, memory))


def _title(name: str | None, kind: str, reading: Reading, *options: str | None) -> str:
    """A made-up name comes from the sum, so that separate runs into one folder do not collide."""
    if name and not name.isprintable():
        raise CertgenError(f"the name {name!r} has a character that cannot be printed")
    asked = replace(reading.statement, right=reading.statement.left)
    return name or reading.name or f"{kind}_{digest(f'{asked} {options}')}"


def _require_sure(reading: Reading, verdict: str) -> None:
    """Raises if this verdict would hang on a reading that the author may not have meant."""
    if doubt := reading.doubt(verdict):
        raise (CertgenError if doubt.instead == "error" else NoAnswer)(doubt.message)


def _formal(search: Callable[[], T], timeout: float, memory: int) -> T:
    """As `limited`, but NotHypergeometric is passed on."""

    def attempt() -> T:
        try:
            return search()
        except (Unanswered, TooLarge) as obstacle:
            raise NoAnswer(str(obstacle)) from None

    return run_limited(attempt, Limits(timeout, memory))


def _signed(indices: Sequence[str], symbols: Mapping[str, Any]) -> set[str]:
    """The indices, and the symbols declared integers, that nothing keeps from being negative."""
    names = {*indices, *(name for name, symbol in symbols.items() if symbol.is_integer)}
    return {name for name in names if name not in symbols or not symbols[name].is_nonnegative}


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
    reading = as_sum_reading(expression)
    variable_name = None if variable is None else as_name(variable)
    title = _title(name, "recurrence", reading, variable_name, method)
    if has_series(reading.statement):
        return in_symbols(
            _of_series(reading, variable_name, title, timeout, memory), reading.symbols
        )
    searches: list[Callable[[], Any]] = [
        lambda: _completed(lambda: find_recurrence(reading, variable_name, method, title)),
        lambda: _attempt(lambda: check_certificate_of(reading, variable_name, method)),
    ]
    checked = None
    try:
        with closing(run_each(searches, Limits(timeout, memory), jobs=2)) as children:
            for position, child in children:
                if position == 0:
                    answer: Recurrence = child.result()
                else:
                    with suppress(CertgenError):
                        checked = child.result()
    except NoAnswer as failure:
        _require_sure(reading, "undefined" if isinstance(failure, UndefinedSum) else "unknown")
        raise
    return in_symbols(checked.added_to(answer) if checked else answer, reading.symbols)


def _completed(search: Callable[[], Recurrence]) -> Recurrence:
    from certgen.discovery.sequences.initial import with_initial_values

    keep_provisional(found := _attempt(search))
    return with_initial_values(found)


def _with_certificate(found: ClosedForm) -> ClosedForm:
    """With the WZ certificate that `prove` would report."""
    from certgen.explain.outline import outline
    from certgen.results.worker import explained

    keep_provisional(found)
    theorem = check_any(found.proof.certificate or "") if found.proof else None
    with suppress(*OBSTACLES, Unsupported):
        if found.proof and isinstance(theorem, Theorem):
            return replace(found, proof=explained(found.proof, outline(theorem)))
    return found


def _of_series(
    reading: Reading, variable: str | None, title: str, timeout: float, memory: int
) -> Recurrence:
    from certgen.discovery.series import series_recurrence

    _require_sure(reading, "proved")
    try:
        return limited(
            lambda: _completed(lambda: series_recurrence(reading.statement, variable, title)),
            timeout,
            memory,
        )
    except UndefinedSum:
        _require_sure(reading, "undefined")
        raise


def closed_form(
    expression: Expression,
    *,
    name: str | None = None,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> ClosedForm:
    """A proved closed form of a sum, or what was ruled out, or why neither. Raises ParseError."""
    from certgen.discovery.closed_form import find_closed_form

    reading = as_sum_reading(expression)
    title = _title(name, "closed_form", reading)
    try:
        found = limited(
            lambda: _with_certificate(find_closed_form(reading, title, reading.defined)),
            timeout,
            memory,
        )
    except NoAnswer as obstacle:
        found = ClosedForm(reading.statement.left, "unknown", str(obstacle))
    try:
        _require_sure(reading, "refuted" if found.status == "none" else found.status)
        if found and found.recurrences:  # it rules out a hypergeometric one too
            _require_sure(reading, "refuted")
    except NoAnswer as doubt:
        found = ClosedForm(found.sum, "unknown", str(doubt))
    return in_symbols(found, reading.symbols)


def gosper(
    summand: Expression,
    index: Variable = "k",
    *,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> Expr | None:
    """A g with g(k+1) - g(k) = summand wherever all three have values, or None if it finds none.

    Write the ratio of consecutive terms as a(k)/b(k) * c(k+1)/c(k), with a(k) and b(k+h) coprime
    for all h >= 0. Then g = b(k-1)*y(k)/c(k) * summand, where y is a polynomial with
    a(k)*y(k+1) - b(k-1)*y(k) = c(k). So for a single term, None means that no hypergeometric g
    exists. Terms whose quotient is not plainly rational are summed one by one, which can miss a g.

    Raises NotHypergeometric, or NoAnswer at a limit or if that g fails at some integer.

    >>> print(gosper("k*factorial(k)"))
    factorial(k)
    >>> print(gosper("(-1)^k*binomial(n,k)"))
    -k*(-1)^k*binomial(n, k)/n
    >>> print(gosper("binomial(n,k)"))
    None
    """
    from certgen.discovery.formal import antidifference_for

    e, k, symbols = as_expr(summand), as_name(index), symbols_in(summand, index)
    signed = _signed([k], symbols)
    found = _formal(lambda: antidifference_for(e, k, signed), timeout, memory)
    _require_sure(term_reading(summand, k), "refuted" if found is None else "proved")
    return in_symbols(found, symbols)


def zeilberger(
    summand: Expression,
    variable: Variable = "n",
    index: Variable = "k",
    max_order: int = MAX_ORDER,
    *,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> TelescopingRecurrence | None:
    """The telescoping equation of least order, or None if there is none up to `max_order`.

    For r = 0, 1, ..., Gosper's algorithm is run on a_0*F(n,k) + ... + a_r*F(n+r,k), with the a_i
    as further unknowns, in which its equation is linear.

    The equation holds wherever its terms have values. For what it comes to when it is summed, see
    `recurrence`. Raises NotHypergeometric, or NoAnswer at a limit or if it fails at some point.

    >>> found = zeilberger("binomial(n,k)^2")
    >>> print(*found.coefficients, sep=", ")
    -2*(2*n + 1), n + 1
    >>> print(found.certificate)
    k^2*(2*k - 3*n - 3)/(n - k + 1)^2
    """
    from certgen.discovery.formal import telescoper_for

    e, n, k = as_expr(summand), as_name(variable), as_name(index)
    if n == k:
        raise CertgenError("the variable and the index must differ")
    symbols = symbols_in(summand, variable, index)
    signed = _signed([k], symbols)
    found = _formal(lambda: telescoper_for(e, n, k, max_order, signed), timeout, memory)
    found = found and replace(found, variables=(n, k))
    _require_sure(term_reading(summand, n, k), "refuted" if found is None else "proved")
    return in_symbols(found, symbols)


def celine(
    summand: Expression,
    variable: Variable = "n",
    indices: Variable | Sequence[Variable] = "k",
    *,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> KFree:
    """Sister Celine's recurrence for a summand. It holds wherever its terms have values."""
    from certgen.discovery.formal import k_free_for

    several = isinstance(indices, Iterable) and not isinstance(indices, str)
    variables = (variable, *(indices if several else [indices]))
    e, names = as_expr(summand), tuple(map(as_name, variables))
    if len(names) < 2 or len(set(names)) < len(names):
        raise CertgenError("expected a variable and at least one index, all different")
    symbols = symbols_in(summand, *variables)
    signed = _signed(names[1:], symbols)
    _require_sure(term_reading(summand, *names), "proved")
    return in_symbols(limited(lambda: k_free_for(e, names, signed), timeout, memory), symbols)


def hyper_solutions(
    coefficients: Sequence[Expression],
    variable: Variable = "n",
    *,
    timeout: float = DEFAULT_SECONDS,
    memory: int = DEFAULT_MEGABYTES,
) -> HyperSolutions:
    """Petkovšek's Hyper, for the recurrence with these coefficients of y(n), y(n+1), ...

    Each term that it gives obeys the recurrence wherever it has values.
    """
    from certgen.discovery.formal import solutions_for

    if isinstance(coefficients, str) or not isinstance(coefficients, Iterable):
        raise CertgenError("expected a list of coefficients: those of y(n), y(n+1), ...")
    given = list(coefficients)
    exprs, name, symbols = (
        list(map(as_expr, given)),
        as_name(variable),
        symbols_in(*given, variable),
    )
    signed = _signed([], symbols)
    for coefficient in given:
        _require_sure(term_reading(coefficient, name), "proved")
    found = limited(lambda: solutions_for(exprs, name, signed), timeout, memory)
    return in_symbols(found, symbols)
