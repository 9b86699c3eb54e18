"""The sets that an entry gives its variables in words, such as `x in R` or `for all integers n`."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import takewhile

from lark import Token

from certgen.expr.kinds import Place, is_analytic_letter, is_counting_letter, places
from certgen.expr.sequences import rewritten
from certgen.expr.trees import free_names
from certgen.kernel.statement import Expr, Statement
from certgen.syntax.errors import Misread
from certgen.syntax.reading import declaration, is_nonnegative
from certgen.syntax.text.phrases import (
    QUANTIFIERS,
    SET_WORDS,
    WORDS,
    condition_runs,
    conditions_start,
    split,
    starts_list,
)
from certgen.syntax.text.tokens import span

_SETS = {
    "N": "natural", "N_0": "natural", "N_1": "natural", "Z": "integer", "R": "real", "Q": "real",
    "C": "complex",
}  # fmt: skip


def declarations(items: list[Token]) -> list[Expr]:
    said = dict.fromkeys((kind, name.value) for kind, name in _said(items) if kind != "complex")
    return [declaration(kind, name) for kind, name in said]


def check_declarations(items: list[Token], statement: Statement) -> None:
    """Refuses a statement that covers less than its entry says."""
    _check_bare_names(items, statement)
    said, at = list(_said(items)), places(statement)
    integers, reals = statement.variables()[0], statement.declared("real")
    sides = (rewritten(side, _without_power) for side in (statement.left, statement.right))
    counted = places(Statement(next(sides), next(sides), statement.conditions))
    for kind, name in said:
        if kind == "real" and Place.COUNT in counted.get(name, ()):
            message = f"{name} is said to be real, but where it stands only integers are covered"
            raise Misread(message, span(name)[0])
        if kind == "complex" and name in (*integers, *reals):
            covered = "natural" if name in integers else "real"
            message = f"{name} is said to be complex, but where it stands only {covered} numbers"
            raise Misread(f"{message} are covered", span(name)[0])
    settled = {name.value for _, name in said}
    for name in _perhaps_real(items):
        is_count = is_counting_letter(name) or Place.COUNT in at.get(name, ())
        if name in integers and name not in settled and not is_count:
            message = f"it is not clear whether {name} is real too"
            raise Misread(f"{message}: add `{name} in N` or `{name} in R`", span(name)[0])
    if any(kind == "integer" and name.type == "NAME" for kind, name in said) and _in_words(items):
        for name in items[conditions_start(items) :]:
            if (
                name in integers
                and name not in settled
                and not is_nonnegative(name, statement.tests())
            ):
                message = f"it is not clear whether {name} may be negative"
                raise Misread(f"{message}: add `{name} in N` or `{name} in Z`", span(name)[0])


def _without_power(e: Expr) -> Expr:
    """An exponent may be real."""
    return Expr("mul", e.args) if e.op == "pow" else e


def _check_bare_names(items: list[Token], statement: Statement) -> None:
    """Refuses a set or a word that would pass for an unused variable, as Z in `for all n, Z`."""
    start = conditions_start(items)
    if start is None:
        return
    used = {*free_names(statement.left), *free_names(statement.right)}
    for run in _runs([Token("COMMA", ",") if item == ";" else item for item in items[start:]]):
        if not starts_list(run) or (name := run[-1]) in used or name in WORDS:
            continue
        is_word = len(name) > 1 and name.isalpha() and not is_analytic_letter(name)
        if (name in _SETS or is_word) and items.count(name) == 1:
            advice = "it is no variable of the formula, and a set is given as in `x in R`"
            raise Misread(f"`{name}` by itself is not read: {advice}", span(name)[0])


def _perhaps_real(items: list[Token]) -> Iterator[Token]:
    """The further letters that `real` may reach, as b in `for real a > 0, b > 0`."""
    start = conditions_start(items)
    runs = [] if start is None else _runs(items[start:])
    for position, run in enumerate(runs):
        words = [item for item in run if SET_WORDS.get(item.value) in ("real", "complex")]
        if words and (names := _names(run)):
            is_prefix = run.index(words[0]) < run.index(names[0])
            others = runs[position + 1 :] if is_prefix else runs[:position][::-1]
            for other in takewhile(lambda other: not any(item in WORDS for item in other), others):
                yield from _names(other)


def _runs(conditions: list[Token]) -> list[list[Token]]:
    return [run for run in split(_unbracketed(conditions), "COMMA", "AND", "FOR", "GAP") if run]


def _in_words(items: list[Token]) -> bool:
    return any(item.value in ("integer", "integers") for item in items)


def _said(items: list[Token]) -> Iterator[tuple[str, Token]]:
    start = conditions_start(items)
    if start is None:
        return
    for name, *rest in condition_runs(items[start:]):
        if len(rest) == 2 and rest[0] == "in" and rest[1] in _SETS:
            yield _SETS[rest[1]], name
    runs = _runs(items[start:])
    for position, run in enumerate(runs):
        words = [item for item in run if item.value in SET_WORDS]
        if words and (names := _names(run)):
            # `integers m, n` runs on to the right, and `m, n integers` to the left.
            is_prefix = run.index(words[0]) < run.index(names[0])
            others = runs[position + 1 :] if is_prefix else runs[:position][::-1]
            is_listing = not is_prefix or run[-1] is names[0]
            for other in others if is_listing else ():
                is_bare = len([item for item in other if item.value not in WORDS]) == 1
                is_last = is_prefix and len(other) > 2 and other[1].value in (">=", ">", "<=", "<")
                if not (is_bare or is_last) or any(item.value in SET_WORDS for item in other):
                    break
                if is_prefix and other[0].value in QUANTIFIERS:
                    break
                names += _names(other)[:1]
                if is_last:
                    break
            yield from ((SET_WORDS[words[0]], name) for name in names)


def _unbracketed(items: list[Token]) -> list[Token]:
    items = [item for item in items if item.value != "."]
    while items and items[0].type in ("GAP", "COMMA"):
        items = items[1:]
    return items[1:-1] if items and (items[0].value, items[-1].value) == ("(", ")") else items


def _names(run: list[Token]) -> list[Token]:
    names = [item for item in run if item.type == "NAME" and item.value not in WORDS]
    return names[:1] + [name for name in names[1:] if name not in ("a", "an") or "is" not in run]
