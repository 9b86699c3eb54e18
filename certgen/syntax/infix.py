"""The bars of `|m|` and the word in `m mod c`, which become calls before the grammar sees them."""

from __future__ import annotations

from collections.abc import Sequence

from lark import Token

from certgen.syntax.errors import Misread
from certgen.syntax.phrases import depths
from certgen.syntax.tokens import SYMBOLS, span, spelled

CONGRUENCE = "a congruence is not read: write mod(a - b, c) = 0"
LONE_BAR = "this | has no partner: write abs(m), or for divisibility mod(m, c) = 0"
_SEPARATORS = ("COMMA", "EQUALS", "RELATION", "DOTS", "FOR", "AND")
_OPERATORS = ("PLUS", "MINUS", "TIMES", "SLASH", "CARET")
_OPERAND_ENDS = ("NAME", "NUMBER", "RPAR", "RSQB", "BANG", "BANGBANG")
_OPERAND_STARTS = ("NAME", "NUMBER", "LPAR")


def paired_bars(kinds: Sequence[str]) -> dict[int, bool]:
    """For each "BAR" among these kinds of token that has a partner, whether it is the first."""
    paired: dict[int, bool] = {}
    waiting: list[list[int]] = [[]]  # for each open bracket
    follows_operand = False
    for position, kind in enumerate(kinds):
        closes = kind == "BAR" and follows_operand and bool(waiting[-1])
        if closes:
            paired |= {waiting[-1].pop(): True, position: False}
        elif kind == "BAR":
            waiting[-1].append(position)
        elif kind in ("LPAR", "LSQB"):
            waiting.append([])
        elif kind in ("RPAR", "RSQB") and len(waiting) > 1:
            waiting.pop()
        elif kind in _SEPARATORS:
            waiting[-1].clear()
        follows_operand = closes or kind in _OPERAND_ENDS
    return paired


def kind_of(text: str) -> str:
    return "BAR" if text == "|" else SYMBOLS.get(text, ("NAME",))[0]


def with_bars_as_calls(items: list[Token]) -> list[Token]:
    paired = paired_bars(["BAR" if item.value == "|" else item.type for item in items])
    result: list[Token] = []
    for i, item in enumerate(items):
        result += spelled("abs(" if paired[i] else ")", *span(item)) if i in paired else [item]
    return result


def with_mod_as_call(items: list[Token]) -> list[Token]:
    """Reads `2*n mod 3` as `mod(2*n, 3)`, and refuses what has a second reading."""
    if all(item.value != "mod" for item in items):
        return items
    levels, (closers, lists) = depths(items), _brackets(items)
    conditions = next((i for i, item in enumerate(items) if item.type == "FOR"), len(items))
    before: dict[int, list[Token]] = {}
    after: dict[int, list[Token]] = {}
    for i, item in enumerate(items[:-1]):
        if item.value != "mod" or items[i + 1].type not in _OPERAND_STARTS:
            continue
        if i + 1 in lists:
            continue  # the function
        last = closers.get(i + 1, i + 1)
        if not i or items[i - 1].type not in _OPERAND_ENDS:
            if items[i + 1].type == "LPAR":
                continue
            raise Misread(CONGRUENCE, span(item)[0])
        first = _operand_start(items, levels, i)
        _check_reach(items, levels, first, i, last)
        if first and items[first - 1].value in ("=", "!="):
            _check_side(items, levels, first, i, last, i < conditions and not levels[i])
        before[first] = spelled("mod(", span(items[first])[0], span(items[first])[0])
        before[i], after[i] = [], spelled(",", *span(item))
        after[last] = spelled(")", span(items[last])[1], span(items[last])[1])
    result: list[Token] = []
    for i, item in enumerate(items):
        result += [*before.get(i, ()), *[item] * (before.get(i) != []), *after.get(i, ())]
    return result


def _brackets(items: list[Token]) -> tuple[dict[int, int], set[int]]:
    """Where each bracket closes, and which brackets hold a list."""
    closers: dict[int, int] = {}
    lists: set[int] = set()
    opened: list[int] = []
    for position, item in enumerate(items):
        if item.type in ("LPAR", "LSQB"):
            opened.append(position)
        elif opened and item.type in ("RPAR", "RSQB"):
            closers[opened.pop()] = position
        elif opened and item.type == "COMMA":
            lists.add(opened[-1])
    return closers, lists


def _operand_start(items: list[Token], levels: list[int], word: int) -> int:
    for j in range(word - 1, -1, -1):
        if levels[j] == levels[word] and items[j].type in (*_SEPARATORS, "LPAR", "LSQB"):
            return j + 1
    return 0


def _check_reach(items: list[Token], levels: list[int], first: int, word: int, last: int) -> None:
    place = span(items[word])[0]
    outer = [j for j in range(first, word) if levels[j] == levels[word]]
    following = items[last + 1].type if last + 1 < len(items) else "FOR"
    if any(
        items[j].type in ("PLUS", "MINUS") and j > first and items[j - 1].type in _OPERAND_ENDS
        for j in outer
    ):
        raise Misread("a + b mod c is ambiguous: write a + (b mod c) or (a + b) mod c", place)
    runs_on = following in (*_OPERATORS[2:], *_OPERAND_STARTS, "BANG", "BANGBANG")
    if runs_on or any(items[j].value == "mod" and items[j + 1].type != "LPAR" for j in outer):
        raise Misread("the reach of mod is ambiguous here: add brackets, or write mod(m, c)", place)


def _check_side(
    items: list[Token], levels: list[int], first: int, word: int, last: int, is_identity: bool
) -> None:
    """After `=` it may be a congruence, except in an identity such as `... = (n + 1) mod 2`."""
    if any(item.type in ("PLUS", "MINUS") for item in items[last + 1 : last + 2]):
        return
    is_simple = word == first + 1 or levels[word] not in levels[first:word]
    if not (is_identity and is_simple and any(item.type == "NAME" for item in items[first:word])):
        readings = "a = (b mod c), or for a congruence mod(a - b, c) = 0"
        raise Misread(f"a = b mod c is ambiguous: write {readings}", span(items[word])[0])
