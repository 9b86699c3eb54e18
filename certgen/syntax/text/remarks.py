"""Labels and credits beside a formula, such as (2.1) and [Euler], which would pass for factors."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterator
from itertools import pairwise

from lark import Token

from certgen.syntax.errors import Misread
from certgen.syntax.functions import CONSTANTS, is_function
from certgen.syntax.text.phrases import WORDS, is_condition
from certgen.syntax.text.tokens import OPERAND_ENDS, span
from certgen.syntax.typesetting.letters import GREEK

_WIDE = re.compile(r"\s{3}|[\t\n&]|\\(?:q?quad|hfill|hspace|\\)")
APART = re.compile(rf"\s|~|\\[,;:]|{_WIDE.pattern}")
_SPACED = re.compile(rf"  |[~$]|\\[; ]|{_WIDE.pattern}")
REST_OF_LIST = re.compile(
    r"(?:\s*,(?:\s|\\q?quad|\\[,; ])*+\\?[A-Za-z]++)+\s*"
    r"(?:[<>≤≥≠∈]|!=|\\?in\b|\\[gln]eq?(?![a-z]))"
)
_WORDING = ("NAME", "NUMBER", "MINUS", "COMMA", "AND", "OTHER")
_INDICATORS = ("chi", "χ", "delta", "δ", "I", "int", "iverson", "indicator")
_ADVICE = "remove it or make it a comment, or put * beside it if it is a factor"


def check_remarks(items: list[Token], source: str, defined: Collection[str]) -> None:
    """Refuses brackets beside a formula that hold a number, or words used nowhere else."""
    _check_lists(items, source)
    items = [item for item in items if item.type != "GAP"]
    uses = Counter(item.value for item in items)
    for first, last in _outer_groups(items, source):
        start, end = span(items[first])[0], span(items[last])[1]
        inside, after = items[first + 1 : last], _following(items, last)
        if not first and after and after[0].type in ("NAME", "NUMBER", "LPAR", "LSQB"):
            space = source[end : span(after[0])[0]]
        elif first and _is_beside(items[first - 1], defined) and _ends_formula(after, source, end):
            space = source[span(items[first - 1])[1] : start]
        else:
            continue
        is_wide, is_square = bool(_WIDE.search(space)), source[start] == "["
        if is_condition(inside):
            if first and not is_square and _is_indicator(items[first - 1], source, space, uses):
                readings = "write `for` before a condition, or [...] for a factor that is 1 or 0"
                raise Misread(f"this may be an indicator function: {readings}", start)
            if is_wide and is_square:
                readings = "write `for` before a condition, or * before a factor that is 1 or 0"
                raise Misread(f"these brackets are ambiguous: {readings}", start)
            continue
        names = Counter(item.value for item in inside if item.type == "NAME")
        is_credit = bool(names) and all(len(name) > 2 and name.istitle() for name in names)
        is_foreign = (is_credit or all(item.type in _WORDING for item in inside)) and all(
            uses[name] == count and not _has_meaning(name, defined) for name, count in names.items()
        )
        if is_foreign and any(len(name) > 1 for name in names):
            raise Misread(f"this may be a remark: {_ADVICE}", start)
        is_short = all(item != "-" for item in inside) and (APART.search(space) or is_square)
        if (is_foreign and is_short) or (is_wide and (is_foreign or _is_label(inside))):
            raise Misread(f"this may be an equation number or a citation: {_ADVICE}", start)


def _is_indicator(head: Token, source: str, space: str, uses: Counter[str]) -> bool:
    """Whether this is the chi of chi(n = m), or the 1 of 1(n = m)."""
    is_touching = not APART.search(space)
    if head.type == "NAME":
        return uses[head.value] == 1 and (is_touching or head.value in _INDICATORS)
    is_bold = re.search(
        r"\\(?:math(?:b[bf]m?|ds)|b[fm]|boldsymbol)[\s{]*\Z", source[: span(head)[0]]
    )
    return head.value == "1" and (is_touching or bool(is_bold))


def _check_lists(items: list[Token], source: str) -> None:
    """Refuses `m, n >= 1` after a mere space, where m would pass for a factor."""
    for before, name in pairwise(items):
        if name.type == "NAME" and before.type in OPERAND_ENDS and before.value not in WORDS:
            start, end = span(name)
            if _SPACED.search(source[span(before)[1] : start]) and REST_OF_LIST.match(source, end):
                advice = "put * or `for` before it"
                raise Misread(f"{name} may be a factor or start the conditions: {advice}", start)


def _outer_groups(items: list[Token], source: str) -> Iterator[tuple[int, int]]:
    """The positions of each pair of brackets that was typed, and that no other such encloses."""
    opened: list[tuple[int, bool]] = []  # each with whether it stands in the source
    depth = 0
    for position, item in enumerate(items):
        start, end = span(item)
        if item.type in ("LPAR", "LSQB"):
            opened.append((position, source[start : start + 1] == item.value))
            depth += opened[-1][1]
        elif item.type in ("RPAR", "RSQB") and opened:
            first, is_typed = opened.pop()
            depth -= is_typed
            if is_typed and not depth and source[end - 1] == item.value and first + 1 < position:
                yield first, position


def _following(items: list[Token], last: int) -> list[Token]:
    """The next token in the source, if any. LaTeX's sums put their ranges after the summand."""
    end = span(items[last])[1]
    for item in items[last + 1 : last + 200]:
        is_supplied = item.type in ("RPAR", "COMMA", "NUMBER") and len(set(span(item))) == 1
        if span(item)[0] >= end and not is_supplied:
            return [item]
    return []


def _is_beside(before: Token, defined: Collection[str]) -> bool:
    is_call = before.value in defined or is_function(before.value)
    return before.type in OPERAND_ENDS and not is_call


def _ends_formula(after: list[Token], source: str, end: int) -> bool:
    """Whether nothing follows but punctuation, conditions or a further remark."""
    if not after or after[0].type in ("FOR", "COMMA", "OTHER"):
        return True
    is_apart = APART.search(source[end : span(after[0])[0]])
    return bool(is_apart) and after[0].type in ("NAME", "NUMBER", "LPAR", "LSQB")


def _has_meaning(name: str, defined: Collection[str]) -> bool:
    is_variable = name in GREEK or re.fullmatch(r"[a-z]_?\d+", name)
    return bool(is_variable) or name in (*CONSTANTS, "mod", "choose") or name in defined


def _is_label(inside: list[Token]) -> bool:
    return [item.type for item in inside] in (["NAME"], ["NUMBER", "NAME"])
