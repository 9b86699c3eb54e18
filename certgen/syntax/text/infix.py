"""The word in `m mod c`, which becomes a call before the grammar sees it."""

from __future__ import annotations

from lark import Token

from certgen.syntax.errors import Misread
from certgen.syntax.text.phrases import depths
from certgen.syntax.text.tokens import OPERAND_ENDS, SEPARATORS, span, spelled

CONGRUENCE = "a congruence is not read: write mod(a - b, c) = 0"
_TIGHTER = ("TIMES", "SLASH", "CARET", "BANG", "BANGBANG")
_OPERAND_STARTS = ("NAME", "NUMBER", "LPAR")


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
        if not i or items[i - 1].type not in OPERAND_ENDS:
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
        if levels[j] == levels[word] and items[j].type in (*SEPARATORS, "LPAR", "LSQB"):
            return j + 1
    return 0


def _check_reach(items: list[Token], levels: list[int], first: int, word: int, last: int) -> None:
    place = span(items[word])[0]
    outer = [j for j in range(first, word) if levels[j] == levels[word]]
    following = items[last + 1].type if last + 1 < len(items) else "FOR"
    if any(
        items[j].type in ("PLUS", "MINUS") and j > first and items[j - 1].type in OPERAND_ENDS
        for j in outer
    ):
        raise Misread("a + b mod c is ambiguous: write a + (b mod c) or (a + b) mod c", place)
    runs_on = following in (*_TIGHTER, *_OPERAND_STARTS)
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
