"""Reads a sum with dots, such as 1 + 3 + ... + (2n - 1), where its pattern has one reading."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import combinations

from lark import Token

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.expr.rewriting import unused_name
from certgen.expr.trees import affine, free_names
from certgen.kernel.statement import Expr
from certgen.syntax.errors import Misread
from certgen.syntax.text.phrases import depths
from certgen.syntax.text.tokens import OPERAND_ENDS, SEPARATORS, span, spelled, token

Reader = Callable[[list[Token]], Expr]
MAX_USES = 5  # of the letter that counts, in the last term
_STARTS = range(-3, 9)
_SIGNS = ("PLUS", "MINUS")
_ADVICE = "write it as a sum, with its range"


def with_dots_as_sums(items: list[Token], read: Reader) -> list[Token]:
    for i in range(len(items) - 2, 1, -1):
        if i + 1 < len(items) and items[i].type == "DOTS" and items[i - 1].type in _SIGNS:
            if items[i + 1].type not in _SIGNS:
                raise Misread(f"a sum with dots needs its last term: {_ADVICE}", span(items[i])[0])
            start, end = _run_around(items, i)
            firsts, (last, *later) = _terms(items[start : i - 1]), _terms(items[i + 1 : end])
            if later and _may_go_on(last, later[0], read):
                message = "this may be part of the last term of the dots: put that in brackets"
                raise Misread(message, span(later[0][0])[0])
            total = _as_sum(firsts, last, items, read, span(items[i]))
            items = [*items[:start], *total, *items[i + 1 + len(last) :]]
    return items


def _may_go_on(last: list[Token], following: list[Token], read: Reader) -> bool:
    """As the n of 1 + 2 + ... + n - 1 may."""
    if any(0 not in depths(term[1:]) for term in (last, following)):
        return False
    is_number = [item.type for item in following[1:]] == ["NUMBER"]
    return is_number or all(affine(read(term)) is not None for term in (last, following))


def _run_around(items: list[Token], dots: int) -> tuple[int, int]:
    levels = depths(items)

    def is_end(i: int, bracket: tuple[str, ...]) -> bool:
        ends = (*SEPARATORS, "GAP", "OTHER", *bracket)
        return levels[i] == levels[dots] and items[i].type in ends

    start = next((i + 1 for i in range(dots - 1, -1, -1) if is_end(i, ("LPAR", "LSQB"))), 0)
    end = next((i for i in range(dots + 1, len(items)) if is_end(i, ("RPAR", "RSQB"))), len(items))
    return start, end


def _terms(items: list[Token]) -> list[list[Token]]:
    """Each with its sign."""
    terms: list[list[Token]] = [[]]
    for item, depth in zip(items, depths(items), strict=True):
        if item.type in _SIGNS and not depth and terms[-1] and terms[-1][-1].type in OPERAND_ENDS:
            terms.append([])
        terms[-1].append(item)
    return terms


def _as_sum(
    firsts: list[list[Token]],
    last: list[Token],
    items: list[Token],
    read: Reader,
    place: tuple[int, int],
) -> list[Token]:
    index = unused_name("k", {item.value for item in items})
    given = [read(term) for term in firsts] if len(firsts) > 1 else []
    found = {
        (_values(read(general), index, lo, 2 * len(given) + 4), letter, lo): general
        for letter, general in _generalised(last, index)
        for lo in _STARTS
        if given and _matches(read(general), index, lo, given)
    }
    patterns = {(values, letter, lo) for values, letter, lo in found}
    if len(patterns) != 1 or _counts_up(given, read(last)):
        how = "more than one reading" if patterns else "no pattern that can be read"
        raise Misread(f"this sum with dots has {how}: {_ADVICE}", place[0])
    ((_, letter, lo), general), *_ = found.items()
    return [*spelled("sum(", *place), *general, *spelled(f", {index}, {lo}, {letter})", *place)]


def _generalised(last: list[Token], index: str) -> Iterator[tuple[str, list[Token]]]:
    """The term with the index for some of the uses of one letter."""
    for letter in sorted({item.value for item in last if item.type == "NAME" and len(item) == 1}):
        uses = [i for i, item in enumerate(last) if item == letter][:MAX_USES]
        for chosen in (c for size in range(len(uses)) for c in combinations(uses, size + 1)):
            named = [
                token("NAME", index, *span(t)) if i in chosen else t for i, t in enumerate(last)
            ]
            yield letter, named


def _values(e: Expr, index: str, lo: int, count: int) -> tuple[Fraction | None, ...]:
    """At a point where the other letters are large integers, each with its own value."""
    point = {name: 23 + ord(name[0]) % 26 + len(name) for name in free_names(e)}
    values: list[Fraction | None] = []
    for k in range(lo, lo + count):
        values.append(None)
        with suppress(NoValue, OutOfReach):
            values[-1] = evaluate(e, {**point, index: k}, 20_000)
    return tuple(values)


def _matches(general: Expr, index: str, lo: int, given: list[Expr]) -> bool:
    wanted = tuple(_values(e, index, 0, 1)[0] for e in given)
    return None not in wanted and _values(general, index, lo, len(given)) == wanted


def _counts_up(given: list[Expr], last: Expr) -> bool:
    """As 1 + 2 + ... + 2^n may."""
    forms = [affine(e) for e in given]
    steps = {b - a if a and b else None for a, b in zip(forms, forms[1:], strict=False)}
    return affine(last) is None and all(s is not None and dict(s) == {"": 1} for s in steps)
