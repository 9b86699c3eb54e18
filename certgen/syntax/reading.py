"""How an entry's variables and conditions are read, whatever the notation and the command."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import Literal

from certgen.evaluation.points import NO_POINT, Points
from certgen.evaluation.support import has_series, is_endless, with_finite_tails
from certgen.expr.inequalities import ORDERINGS, Inequality, inequalities_of, interval_of
from certgen.expr.kinds import (
    Place,
    beyond_naturals,
    can_be_real,
    counts_bounded_as_reals,
    is_counting_letter,
    places,
    real_variables,
)
from certgen.expr.rewriting import at_least
from certgen.expr.trees import free_names, is_call, node, number, outside, variable, walk
from certgen.kernel.statement import DECLARATIONS, Definition, Expr, Statement
from certgen.syntax import notebook  # noqa: F401  (every tree that a user gets has been read)
from certgen.syntax.binding import check_shape, finished
from certgen.syntax.cases import without_idle_cases
from certgen.syntax.errors import Misread
from certgen.syntax.sequence_uses import with_fitted_definitions

Finisher = Callable[..., list[Expr]]  # writes abbreviations out
VERDICTS = frozenset({"proved", "refuted", "undefined", "unknown"})
FAILURES = frozenset({"refuted", "undefined"})
_MAX_ENDING = 3  # variables that are made natural so that sums end


class BadConditions(Misread):
    """A fault in the conditions as a whole, so with no offset of its own."""


@dataclass(frozen=True)
class Doubt:
    """Any of these verdicts would hang on a reading that the author may not have meant."""

    message: str
    verdicts: frozenset[str] = FAILURES
    instead: Literal["error", "unknown"] = "error"


@dataclass(frozen=True)
class Reading:
    """A statement, and what a verdict on it has to respect to be one on the input."""

    statement: Statement
    name: str | None = None
    doubts: tuple[Doubt, ...] = ()
    unstated: tuple[Expr, ...] = ()  # conditions that a proof does not need, and a witness meets
    defined: tuple[Definition, ...] = ()  # the sequences of its file, used or not
    symbols: Mapping[str, object] = field(default_factory=dict)  # of SymPy input

    def doubt(self, verdict: str) -> Doubt | None:
        return next((doubt for doubt in self.doubts if verdict in doubt.verdicts), None)


def declaration(kind: str, name: str) -> Expr:
    return node(kind, variable(name))


def _finished_anew(*parts: Expr) -> list[Expr]:
    return finished(parts, {})


def read(written: Statement, finish: Finisher = _finished_anew) -> Reading:
    """Gives each variable its kind. `written` may declare some. Raises Misread."""
    for part in (written.left, written.right, *written.conditions):
        check_shape(part, 0)
    written, unstated = _with_needed_declarations(written)
    statement = _with_kinds(written, finish)
    # An integer that was left a parameter must not be made natural so that a series ends.
    while needed := [e for e in unstated if e.args[0].name in statement.variables()[0]]:
        written = replace(written, conditions=(*needed, *written.conditions))
        unstated = tuple(e for e in unstated if e not in needed)
        statement = _with_kinds(written, finish)
    if kept := [e for e in unstated if e.args[0].name in statement.variables()[0]]:
        # It is no mere parameter after all: a sum would end only if it were natural.
        written = replace(written, conditions=(*kept, *written.conditions))
        statement = _finished(written, real_variables(written, beside_series=True), finish)
        unstated = tuple(e for e in unstated if e not in kept)
    statement = with_fitted_definitions(_with_whole_turns(statement))
    _check_signs(written, statement)
    if Points(statement).are_plainly_none():
        raise BadConditions(NO_POINT + _advice(statement))
    return Reading(statement, unstated=unstated)


def _with_kinds(written: Statement, finish: Finisher) -> Statement:
    statement = _finished(written, real_variables(written), finish)
    if has_series(statement):
        return _with_counts(_finished(written, real_variables(written, beside_series=True), finish))
    return statement


def _with_counts(statement: Statement) -> Statement:
    """Beside a series a parameter is real, and a letter from i to n cannot be."""
    free = [name for name in statement.variables()[1] if name not in statement.declared("real")]
    added = [at_least(name, 0) for name in free if is_counting_letter(name) and name != "i"]
    return replace(statement, conditions=(*statement.conditions, *added))


def _with_needed_declarations(written: Statement) -> tuple[Statement, tuple[Expr, ...]]:
    """Without those that change nothing, and apart, those that only narrow a parameter."""
    at, tests = places(written), written.tests()
    bare = replace(written, conditions=tests)
    undeclared = [*can_be_real(bare), *counts_bounded_as_reals(bare)]
    kinds = {
        name: kind for kind in ("real", "integer", "natural") for name in written.declared(kind)
    }
    needed, unstated, implied = [], [], []
    for name in (name for name in at if name in kinds):
        kind = (
            "natural" if kinds[name] == "integer" and is_nonnegative(name, tests) else kinds[name]
        )
        if kind == "integer" and at[name] == {Place.VALUE}:
            unstated.append(declaration(kind, name))
        elif kind != "natural" or name in undeclared:
            needed.append(declaration(kind, name))
            implied += [at_least(name, 0)] * (kind == "natural")
        elif at[name] <= {Place.VALUE, Place.ANALYTIC} or not _is_ordered(name, written):
            needed += [at_least(name, 0)] * (Place.COUNT not in at[name])
    conditions = (*needed, *(e for e in tests if e not in implied))
    return replace(written, conditions=conditions), tuple(unstated)


def _is_ordered(name: str, written: Statement) -> bool:
    return any(e.op in ORDERINGS and name in free_names(e) for e in written.tests())


def is_nonnegative(name: str, tests: Sequence[Expr]) -> bool:
    """Whether the conditions alone keep an integer from being negative."""
    interval = interval_of(name, list(inequalities_of(tests)))
    return interval.low is not None and interval.low >= -1 and -1 not in interval


def _finished(written: Statement, reals: Sequence[str], finish: Finisher) -> Statement:
    added = [declaration("real", name) for name in reals if name not in written.declared("real")]
    tests = [part for e in written.conditions for part in _without_abs(e, reals)]
    order = {name: position for position, name in enumerate(places(written))}
    ranked = sorted(
        [*added, *tests],
        key=lambda e: order.get(e.args[0].name, -1) if e.op in DECLARATIONS else len(order),
    )
    left, right, *conditions = finish(written.left, written.right, *ranked)
    statement = Statement(left, right, tuple(conditions))
    naturals = set(statement.variables()[0]) - set(statement.declared("integer"))
    left, right = (without_idle_cases(side, naturals) for side in (left, right))
    return _with_ending_sums(replace(statement, left=left, right=right))


def _without_abs(e: Expr, reals: Sequence[str]) -> list[Expr]:
    """The condition with no `abs` of a real variable, which could not stand in a theorem."""
    if e.op in DECLARATIONS or len(e.args) != 2 or free_names(e).isdisjoint(reals):
        return [e]
    small, large = reversed(e.args) if e.op in ("gt", "ge") else e.args
    if e.op in ORDERINGS and _is_abs(small) and not _is_abs(large):
        op = "lt" if e.op in ("lt", "gt") else "le"
        return [node(op, node("neg", large), small.args[0]), node(op, small.args[0], large)]
    if any(map(_is_abs, e.args)) and all(_is_abs(side) or side.op == "num" for side in e.args):
        squares = [
            node("pow", side.args[0], number(2)) if side.args else number(side.value**2)
            for side in e.args
        ]
        return [node(e.op, *squares)]
    return [e]


def _is_abs(e: Expr) -> bool:
    return e.op == "outside" and e.name == "abs" and len(e.args) == 1


def _with_whole_turns(statement: Statement) -> Statement:
    """Makes n natural in sin(n*pi): such a letter cannot be real, and a sine takes nothing else."""
    angles = [e for e in _nodes(statement) if is_call(e, "sin", 1) or is_call(e, "cos", 1)]
    turns = {name for e in angles if outside("pi") in walk(e) for name in free_names(e)}
    free = [name for name in statement.variables()[1] if name not in statement.declared("real")]
    added = [at_least(name, 0) for name in free if name in turns and is_counting_letter(name)]
    return replace(statement, conditions=(*statement.conditions, *added))


def _with_ending_sums(statement: Statement) -> Statement:
    """Makes natural the fewest further variables that end each sum, as n in sum(C(n,k), k)."""
    plain = with_finite_tails(statement)
    if not has_series(plain):
        return plain
    # Up to infinity, binomial(a,k) is as likely the term of a true series.
    is_bilateral = not any(is_endless(e) for e in _nodes(plain))
    free = [name for name in statement.variables()[1] if name not in statement.declared("real")]
    names = [name for name in free if is_bilateral or is_counting_letter(name)]
    names.sort(key=lambda name: (name != "n", not is_counting_letter(name)))
    for size in range(1, _MAX_ENDING + 1):
        for chosen in combinations(names[: 4 * _MAX_ENDING], size):
            added = [
                at_least(name, 0) if is_counting_letter(name) else declaration("natural", name)
                for name in chosen
            ]
            narrower = with_finite_tails(
                replace(statement, conditions=(*statement.conditions, *added))
            )
            if not has_series(narrower):
                return narrower
    return plain


def _nodes(statement: Statement) -> Iterator[Expr]:
    return (e for side in (statement.left, statement.right) for e in walk(side))


def _check_signs(written: Statement, statement: Statement) -> None:
    """Refuses a condition that speaks of negative values of a natural number."""
    wide = {*statement.declared("real"), *statement.declared("integer")}
    for name in counts_bounded_as_reals(written):
        if name not in wide and name not in written.declared("natural"):
            raise BadConditions(
                f"this has two readings: {name} is bounded like a real number, but where it stands"
                f" only integers are covered; add `{name} in N` or `{name} in Z` if it is one"
            )
    alone = [row.rounded() for row in inequalities_of(written.tests()) if len(row.names) == 1]
    only_zero = [row for row in alone if _admits_zero_alone(row, statement)]
    for row in (*beyond_naturals(written.tests()), *only_zero):
        for name in sorted(row.names - set(written.declared("natural"))):
            if not row.names & wide and not is_nonnegative(name, written.tests()):
                raise BadConditions(
                    f"{name} is read as a natural number, but its conditions speak of negative"
                    f" values: add `{name} in Z` for all the integers, or `{name} >= 0`"
                )


def _admits_zero_alone(row: Inequality, statement: Statement) -> bool:
    """As n <= 0 does for a natural number."""
    (name,) = row.names
    is_count = is_counting_letter(name) and name in statement.variables()[0]
    return is_count and row.form.slope(name) < 0 and not row.form.constant


def _advice(statement: Statement) -> str:
    naturals = [
        name for name in statement.variables()[0] if name not in statement.declared("integer")
    ]
    if not naturals:
        return ""
    names = ", ".join(naturals)
    reading = (
        f"{names} are read as natural numbers"
        if naturals[1:]
        else f"{names} is read as a natural number"
    )
    return f"; {reading}, unless you add `{naturals[0]} in Z` or `{naturals[0]} in R`"
