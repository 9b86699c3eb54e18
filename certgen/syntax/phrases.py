"""Conditions put in words: `for all n`, `n even`, `n in N`, `n = 1, 2, ...`."""

from __future__ import annotations

import re
from itertools import pairwise

from lark import Token

from certgen.syntax.tokens import span, spelled, token

_INTRODUCTIONS = ("where", "when", "whenever", "if", "provided", "with")
_FILLERS = ("all", "every", "any", "each", "integer", "integers", "numbers", "is", "that")
_PARITIES = ("even", "odd")
_LEAST = {"N": 0, "N_0": 0, "N_1": 1, "natural": 0, "nonnegative": 0, "positive": 1}
_KINDS = (*_PARITIES, "natural", "nonnegative", "positive")
_FIELDS = ("Q", "R", "C")  # a parameter may lie in any of them


def depths(items: list[Token]) -> list[int]:
    """How many brackets enclose each token; a bracket counts as inside itself."""
    result, depth = [], 0
    for item in items:
        depth += item.type in ("LPAR", "LSQB")
        result.append(depth)
        depth -= item.type in ("RPAR", "RSQB")
    return result


def split(items: list[Token], *kinds: str) -> list[list[Token]]:
    """The runs between the tokens of these kinds that stand outside all brackets."""
    runs: list[list[Token]] = [[]]
    for item, depth in zip(items, depths(items), strict=True):
        if depth == 0 and item.type in kinds:
            runs.append([])
        else:
            runs[-1].append(item)
    return runs


def with_plain_conditions(items: list[Token]) -> list[Token]:
    """An identity's tokens with its conditions, however they are introduced, after one `for`."""
    if items and items[0].value == "Eq" and items[1:] and 0 not in depths(items[1:]):
        left, *right = split(items[2:-1], "COMMA")
        if len(right) == 1:
            return [*left, token("EQUALS", "=", *span(items[0])), *right[0]]
    start = _conditions_start(items)
    if start is None:
        return [item for item in items if item.type != "GAP"]
    equation = [item for item in items[:start] if item.type != "GAP"]
    place = span(items[start])
    conditions = plain_conditions(items[start:])
    if conditions is None:
        return equation
    return [*equation, token("FOR", "for", *place), *conditions]


def plain_conditions(items: list[Token]) -> list[Token] | None:
    """The conditions among `items`, or None if they only name variables, as `for all n` does."""
    items = [item for item in items if item.type != "GAP" and item.value not in (".", ";")]
    introduced = False
    while items and (items[0].type in ("FOR", "COMMA") or _introduces(items, 0)):
        introduced = introduced or items[0].type == "FOR"
        items = items[1:]
    if items and items[0].value == "(" and 0 not in depths(items) and is_condition(items[1:-1]):
        return plain_conditions(items[1:-1]) if items[1].value != "(" else items
    if not items:
        return [] if introduced else None
    quantified = any(item.value in _FILLERS for item in items)
    runs = [_without_fillers(run) for run in split(items, "COMMA", "AND", "FOR") if run]
    conditions: list[Token] = []
    for run in _shared_out(_without_enumeration(runs)):
        for condition in _spelled_out(run):
            if not (quantified and _is_name(condition)):
                conditions += [token("COMMA", ",", *span(condition[0])), *condition]
    return conditions[1:] or None


def _is_name(run: list[Token]) -> bool:
    return len(run) == 1 and run[0].type == "NAME"


def _without_fillers(run: list[Token]) -> list[Token]:
    """Drops words such as `all`, which stand beside another word as no variable does."""
    kinds = ["", *(item.type for item in run), ""]
    return [
        item
        for i, item in enumerate(run)
        if item.value not in _FILLERS or not {kinds[i], kinds[i + 2]} & {"NAME", "NUMBER"}
    ] or run


def _shared_out(runs: list[list[Token]]) -> list[list[Token]]:
    """Reads `m, n >= 1` as two conditions, and likewise `positive m, n`."""
    result = list(runs)
    for i in range(1, len(result)):
        if _is_name(result[i]) and len(result[i - 1]) == 2 and result[i - 1][0].value in _KINDS:
            result[i] = [result[i - 1][0], *result[i]]
    for i in range(len(result) - 2, -1, -1):
        following = result[i + 1]
        is_simple = 1 < len(following) < 10 and following[1].type in ("RELATION", "IN", "NAME")
        has_subject = following[0].type == "NAME" and following[0].value not in _KINDS
        if _is_name(result[i]) and is_simple and has_subject:
            result[i] = result[i] + following[1:]
    return result


def _introduces(items: list[Token], position: int) -> bool:
    """Whether this is a word such as `where`, and not a variable or the function `if`."""
    following = items[position + 1 : position + 2]
    before_operand = bool(following) and following[0].type in ("NAME", "NUMBER")
    return items[position].value in _INTRODUCTIONS and before_operand


def is_condition(items: list[Token]) -> bool:
    outer = [item for item, depth in zip(items, depths(items), strict=True) if depth == 0]
    if any(item.type in ("RELATION", "EQUALS", "IN") for item in outer):
        return True
    return any(
        a.type == b.type == "NAME" and (a.value in _PARITIES or b.value in _PARITIES)
        for a, b in pairwise(outer)
    )


def _conditions_start(items: list[Token]) -> int | None:
    levels = depths(items)
    outer = [i for i, depth in enumerate(levels) if depth == 0]
    equals = next((i for i in outer if items[i].type == "EQUALS" or items[i].value == "!="), None)
    if equals is None:
        return None
    gap = None
    for i in (i for i in outer if i > equals + 1):
        if items[i].type in ("FOR", "COMMA") or _introduces(items, i):
            return i
        if items[i].type == "GAP":
            gap = i if gap is None or items[i - 1].type != "GAP" else gap
        elif gap is not None and (items[i].value in _PARITIES or is_condition([items[i]])):
            return gap
    # A closing remark in brackets, such as (n >= 1).
    closed = len(items) - (items[-1].value in (".", ";"))
    for i in range(closed - 2, equals + 1, -1):
        if items[i].value == "(" and levels[i] == 1:
            is_call = items[i - 1].value.lower() == "if"
            whole = 0 not in levels[i:closed] and not is_call
            return i if whole and is_condition(items[i + 1 : closed - 1]) else None
    return None


def _without_enumeration(runs: list[list[Token]]) -> list[list[Token]]:
    """Reads `n = 1, 2, ...` as `n >= 1`."""
    text = ",".join("".join(item.value for item in run) for run in runs)
    listing = re.fullmatch(r"\w+=([0-9]{1,9}(?:,[0-9]{1,9})+),\.\.", text)
    values = [int(value) for value in listing.group(1).split(",")] if listing else []
    if not values or values != list(range(values[0], values[0] + len(values))):
        return runs
    name, sign, *first = runs[0]
    return [[name, token("RELATION", ">=", *span(sign)), *first]]


def _spelled_out(run: list[Token]) -> list[list[Token]]:
    if len(run) < 2:
        return [run]
    if run[-1].value in _KINDS and run[-2].type in ("NAME", "NUMBER", "RPAR"):
        return [_being(run[-1], run[:-1])]
    if run[0].value in _KINDS and run[1].type == "NAME":
        if is_condition(run[1:]):
            return [_being(run[0], run[1:2]), run[1:]]
        return [_being(run[0], run[1:])]
    if run[-2].type == "IN" or run[-2].value == "in":
        if run[-1].value in _LEAST:
            return [_being(run[-1], run[:-2])]
        if run[-1].value in _FIELDS and _is_name(run[:-2]):
            return []
    return [run]


def _being(word: Token, operand: list[Token]) -> list[Token]:
    if word.value in _LEAST:
        return operand + spelled(f">= {_LEAST[word.value]}", *span(word))
    return [word, *spelled("(", *span(word)), *operand, *spelled(")", *span(word))]
