"""Which variables are real, by the rules in docs/language.md.

This reads an entry before its abbreviations are written out, as that depends on the answer.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace
from enum import Enum
from functools import lru_cache
from itertools import islice

from certgen.expr.affine import Affine
from certgen.expr.inequalities import (
    ORDERINGS,
    Inequality,
    Interval,
    at_least_zero,
    inequalities_of,
    interval_of,
)
from certgen.expr.trees import affine, is_whole, node, number, walk
from certgen.kernel.statement import Definition, Expr, Statement, argument_kinds, bound_index

GREEK_NAMES = """
    alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau
    upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega
""".split()  # noqa: SIM905
ANALYTIC_FUNCTIONS = frozenset({
    "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "arcsin", "arccos", "arctan",
    "asin", "acos", "atan", "exp", "log", "ln", "sqrt", "gamma", "beta", "psi", "digamma", "erf",
})  # fmt: skip
_INTEGER_FUNCTIONS = ("factorial2", "gcd", "lcm", "totient")
_SUFFIX = r"(?:_?\d+)?"
_MAX_SIGN_CHOICES = 16


class Place(Enum):
    """Where a variable stands. The innermost function decides."""

    COUNT = "a bound, an exponent, a length, a factorial, a parity test or a lower entry"
    ORDER = "a comparison, a floor or an absolute value"
    ANALYTIC = "a real function, such as exp"
    VALUE = "anywhere else"


def places(statement: Statement) -> dict[str, set[Place]]:
    """The places of each free variable, in order of appearance. A declaration is no place."""
    found: dict[str, set[Place]] = {}
    parts = (statement.left, statement.right, *statement.tests())
    pending = [(e, Place.VALUE, frozenset[str]()) for e in reversed(parts)]
    while pending:
        e, place, bound = pending.pop()
        if e.op == "var" and e.name not in bound:
            found.setdefault(e.name, set()).add(place)
        pending += reversed(list(_arguments(e, place, bound)))
    return found


def _arguments(
    e: Expr, place: Place, bound: frozenset[str]
) -> Iterator[tuple[Expr, Place, frozenset[str]]]:
    function = e.name if e.op == "outside" else e.op
    if (index := bound_index(e)) is not None:
        yield e.args[0], place, bound | {index}
        yield from ((end, Place.COUNT, bound) for end in e.args[-2:] if function != "sumall")
        return
    if e.op == "hyper":
        yield e.args[0].args[0], Place.COUNT, bound
    for position, arg in enumerate(e.args):
        is_test = e.op == "if" and not position
        is_compared = e.definition and is_only_compared(e.definition, position)
        if function in (*ORDERINGS, "floor", "abs", "mod") or is_test or is_compared:
            inner = Place.ORDER
        elif function in ANALYTIC_FUNCTIONS:
            inner = Place.ANALYTIC
        elif e.op == "outside":
            inner = Place.COUNT if function in _INTEGER_FUNCTIONS else Place.VALUE
        else:
            is_count = argument_kinds(e)[position] == "i"
            inner = Place.COUNT if is_count else place
        yield arg, inner, bound


def is_only_compared(definition: Definition, position: int) -> bool:
    """Whether that argument is an integer only because a clause tests or rounds it."""
    if not position or definition.kinds[position] != "i":
        return False
    return definition.variables[position] in _uncounted(definition)


@lru_cache(maxsize=64)
def _uncounted(definition: Definition) -> list[str]:
    return can_be_real(Statement(Expr("list", definition.bodies()), number(0)))


def has_table_function(statement: Statement) -> bool:
    """Whether it has a function or a power of which the table of series may know something."""
    reals = set(statement.declared("real"))
    for e in walk(node("sub", statement.left, statement.right)):
        exponent = (affine(e.args[1]) or Affine()) if e.op == "pow" else Affine()
        is_function = e.op == "outside" and e.name in ("log", "atan", "zeta", "gamma", "sqrt")
        if is_function or not exponent.is_whole or not reals.isdisjoint(exponent):
            return True
    return False


def is_counting_letter(name: str) -> bool:
    return re.fullmatch(f"[i-n]{_SUFFIX}", name) is not None


def is_analytic_letter(name: str) -> bool:
    return re.fullmatch(f"(?:[xyztΑ-ω]|{'|'.join(GREEK_NAMES)}){_SUFFIX}", name) is not None


def can_be_real(statement: Statement) -> list[str]:
    """The variables that nothing in the statement makes integers for certain."""
    whole = (*statement.declared("natural"), *statement.declared("integer"))
    return [
        name
        for name, at in places(statement).items()
        if Place.COUNT not in at and not is_counting_letter(name) and name not in whole
    ]


def natural_by_order_only(statement: Statement) -> list[str]:
    """The letters that only an inequality or a floor makes natural: x, or the r of r < 1."""
    integers, system = statement.variables()[0], list(inequalities_of(statement.tests()))
    names = [name for name in can_be_real(statement) if name in integers]
    system += [
        at_least_zero(name) for name in integers if name not in statement.declared("integer")
    ]
    ranges = {name: interval_of(name, system) for name in names}
    narrow = [n for n, at in ranges.items() if at.high is not None and at.high <= 2 and 2 not in at]
    return [name for name in names if is_analytic_letter(name) or name in narrow]


def counts_bounded_as_reals(statement: Statement) -> list[str]:
    """The letters such as x whose bounds would make them real, if they were no counts."""
    system = list(inequalities_of(statement.tests()))
    return [
        name
        for name, at in places(statement).items()
        if {Place.COUNT, Place.ORDER} <= at and is_analytic_letter(name)
        if _has_real_bound(name, system, set()) or _is_in_unit_interval(interval_of(name, system))
    ]


def real_variables(statement: Statement, beside_series: bool = False) -> list[str]:
    """Those declared real, and those that are so by their conditions or their use."""
    at, candidates = places(statement), can_be_real(statement)
    system = list(inequalities_of(statement.tests()))
    reals = set(statement.declared("real"))
    reals |= {n for row in beyond_naturals(statement.tests()) for n in row.names} & {*candidates}
    reals |= {n for n in _idly_rounded(statement) if n in candidates and is_analytic_letter(n)}
    for name in candidates:
        if (beside_series or Place.ANALYTIC in at[name]) and not _counts_from_one(name, system):
            reals.add(name)
    ordered = [name for name in candidates if Place.ORDER in at[name]]
    counts = [
        at_least_zero(n) for n in at if n not in (*candidates, *statement.declared("integer"))
    ]
    counts = [row for row in counts if not row.names & reals]
    reals |= {name for name in ordered if _is_in_unit_interval(interval_of(name, system + counts))}
    while more := {n for n in ordered if n not in reals and _has_real_bound(n, system, reals)}:
        reals |= more
    return [name for name in at if name in reals]


def beyond_naturals(conditions: Sequence[Expr]) -> Iterator[Inequality]:
    """The bounds that only make sense with negative values: x > -1, m >= -n, abs(x) < 1."""
    for condition in (e for e in conditions if e.op in ORDERINGS):
        for row in inequalities_of(islice(_with_each_sign(condition), _MAX_SIGN_CHOICES)):
            signs = {slope > 0 for slope in row.form.slopes.values()}
            # For natural numbers it is then always true or always false, and not just m >= 0.
            at_zero = row.form.constant or (len(row.names) > 1) * (-1 if row.strict else 1)
            if at_zero and signs == {at_zero > 0}:
                yield row


def _with_each_sign(e: Expr) -> Iterator[Expr]:
    """The comparison with m and -m for a side abs(m). A side m^2 bounds m below zero as well."""
    for position, side in enumerate(e.args):
        other = e.args[1 - position]
        is_square = side.op == "pow" and side.args[1] == number(2) and other.op in ("num", "div")
        if (side.op == "outside" and side.name == "abs" and side.args) or is_square:
            for inner in (side.args[0], node("neg", side.args[0])):
                args = (other, inner) if position else (inner, other)
                yield from _with_each_sign(replace(e, args=args))
            return
    yield e


def _is_in_unit_interval(interval: Interval) -> bool:
    low, high = interval.low, interval.high
    return low is not None and high is not None and low >= 0 and high <= 1


def _has_real_bound(name: str, system: Sequence[Inequality], reals: Set[str]) -> bool:
    """Whether it is bounded by a negative number or a fraction, directly or through real ones."""
    own = [row for row in system if row.names <= {name, *reals}]
    intervals = [interval_of(name, rows) for rows in (own, *([row] for row in own))]
    ends = [end for one in intervals for end in (one.low, one.high) if end is not None]
    return any(end < 0 or end.denominator > 1 for end in ends)


def _counts_from_one(name: str, system: Sequence[Inequality]) -> bool:
    bounds = [
        row for row in system if row.names == {name} and row.form.slope(name) > 0 and not row.strict
    ]
    return any(row.form.constant <= -1 and row.form.is_whole for row in bounds)


def _idly_rounded(statement: Statement) -> Iterator[str]:
    """The variables under a floor, abs, min or max that would do nothing for natural numbers."""
    for part in (statement.left, statement.right, *statement.tests()):
        for e in walk(part):
            if e.op == "floor":
                form = affine(e.args[0])
                is_idle = is_whole(e.args[0]) or (form is not None and form.is_whole)
            elif e.op == "outside" and e.name == "abs" and e.args:
                is_idle = _has_one_sign(e.args[0])
            elif e.op == "if" and e.args[0].op in ORDERINGS and {*e.args[1:]} == {*e.args[0].args}:
                is_idle = _has_one_sign(node("sub", *e.args[1:]))
            else:
                continue
            if is_idle:
                yield from (part.name for part in walk(e) if part.op == "var")


def _has_one_sign(e: Expr) -> bool:
    if form := affine(e):
        return min(form.values()) >= 0 or max(form.values()) <= 0
    return e.op in ("mul", "div", "neg", "pow") and all(map(_has_one_sign, e.args))
