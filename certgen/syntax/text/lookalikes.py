"""Runs of tokens that the grammar would accept, though they are notation for something else."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Collection

from lark import Token

from certgen.syntax.errors import Misread
from certgen.syntax.text.tokens import OPERAND_ENDS, SUBSCRIPT_DIGITS, SUPERSCRIPTS, span

SUBFACTORIAL = (
    "this ! may be a subfactorial, which is written subfactorial(m);"
    " for a factorial, put * after it"
)
_OPERAND_STARTS = ("NAME", "NUMBER", "LPAR", "LSQB")
_BIG_SIGNS = {"Σ": "sum", "Sigma": "sum", "Π": "product"}
_SPACE_BEFORE = re.compile(r"(?:\s|~|\\[,;:])\Z")
# What may follow the digits of one number, in a program or in a decimal that repeats.
_NUMERAL_TAIL = re.compile(r"_\d|(?<=\b0)[xXbo]\d|(?<=\.\d)\d*\(\d+\)")
_SHAPE = re.compile("SYMBOL|BOLD|SCRIPT SMALL|SCRIPT CAPITAL|FRAKTUR|BLACK-LETTER|DOUBLE-STRUCK")
_LOOSE_END = re.compile(
    r"(?m)^[^#%\n]*?(?:sum|prod|Sigma|[∑∏Σ])\s*(?:\\limits\s*)?_\s*[{(][^{}]*[})]\^([a-zA-Z][-+−]\w)"
)
_EXPONENT = re.compile(r"(?:[eE]|\\\w+\{[eE]\}?)\{?[-+−]?\}?\{?\d")


def check_lookalikes(items: list[Token], source: str, defined: Collection[str]) -> None:
    items = [item for item in items if item.type != "GAP"]
    _check_numerals(items, source)
    _check_factorials(items, source)
    _check_big_signs(items, defined)
    _check_subscripts(items, defined)
    _check_loose_subscripts(items, source)
    _check_shapes(items, source)
    if end := _LOOSE_END.search(source):
        advice = f"write ^{{{end[1]}}}, or put a space before the sign of a summand"
        raise Misread(f"this end may lack braces: {advice}", end.start(1))


def _check_numerals(items: list[Token], source: str) -> None:
    """Refuses 2.5e-1 and 1_000. Where e is a variable elsewhere, 2e-1 is a difference."""
    numbers = [item for item in items if item.type == "NUMBER" and span(item)[0] < span(item)[1]]
    floats = [item for item in numbers if _EXPONENT.match(source, span(item)[1])]
    uses = Counter(item.value for item in items)
    for item in floats:
        if "." in item.value or uses["e"] + uses["E"] <= len(floats):
            advice = "use a power of 10, or put * before e if it is a variable"
            raise Misread(f"this is floating-point notation: {advice}", span(item)[0])
    for item in numbers:
        if item.startswith(".") and re.search(r"[\w)\]!]\s*\Z", source[: span(item)[0]][-9:]):
            raise Misread("this dot may mean times: write * or 0. before the digits", span(item)[0])
        if _NUMERAL_TAIL.match(source, span(item)[1]):
            advice = "write an integer in plain digits or a fraction, or put * in a product"
            raise Misread(f"this may be one number: {advice}", span(item)[0])


def _check_factorials(items: list[Token], source: str) -> None:
    """Refuses !k, n!!! and x²!. Some programs set every ! apart, and then it is a factorial."""
    prefixes, is_always_apart = [], False
    for before, item, after in zip(items, items[1:], [*items[2:], None], strict=False):
        if item.type not in ("BANG", "BANGBANG"):
            continue
        start = span(item)[0]
        if before.type == "BANGBANG":
            raise Misread("a triple factorial is not read: write it as a product", start)
        if source[start - 1] in SUPERSCRIPTS:
            raise Misread("! after an exponent is ambiguous: add brackets", start)
        if _SPACE_BEFORE.search(source[max(0, start - 2) : start]):
            if after is not None and after.type in _OPERAND_STARTS:
                prefixes.append(start)
            else:
                is_always_apart = True
    if prefixes and not is_always_apart:
        raise Misread(SUBFACTORIAL, prefixes[0])


def _check_big_signs(items: list[Token], defined: Collection[str]) -> None:
    """Refuses Σ k and Σk, which have no range."""
    for item, after in zip(items, [*items[1:], None], strict=False):
        if item.type != "NAME" or item.value in defined:
            continue
        is_glued = re.match(r"[ΣΠ]_?[^\W\d_]", item.value)
        function = _BIG_SIGNS.get(item.value[0] if is_glued else item.value)
        if function and (is_glued or (after is not None and after.type in ("NAME", "NUMBER"))):
            message = f"this may be a {function} sign with no range: write {function}(F, k, lo, hi)"
            raise Misread(f"{message}, or rename the variable", span(item)[0])


def _check_subscripts(items: list[Token], defined: Collection[str]) -> None:
    """Refuses the variable a_k or a_2k beside a variable k, on which it would not depend."""
    names = {item.value for item in items if item.type == "NAME"}
    for item in items:
        stem, _, subscript = item.value.rpartition("_")
        depends = subscript in names or subscript.strip("0123456789") in names
        if stem and item.type == "NAME" and depends and item.value not in defined:
            meant = f"{'harmonic' if stem == 'H' else stem}({subscript})"
            message = f"{item} is ambiguous: write {meant} for a term, or rename the variable"
            raise Misread(message, span(item)[0])


def _check_loose_subscripts(items: list[Token], source: str) -> None:
    """Refuses [n]_q, n!_q and ¹⁄₂, whose subscripts would pass for the variables _q and _2."""
    for before, item in zip([None, *items], items, strict=False):
        if item.type != "NAME" or not item.value.startswith("_"):
            continue
        start, end = span(item)
        is_glued = before is not None and before.type in OPERAND_ENDS and span(before)[1] == start
        if is_glued or before == "]" or source.startswith(tuple(SUBSCRIPT_DIGITS), start, end):
            advice = f"write it out, or write *{item} for a factor of that name"
            raise Misread(f"found a subscript that has no meaning here: {advice}", start)


def _check_shapes(items: list[Token], source: str) -> None:
    """Refuses ϕ beside φ, or ℓ beside l, which get one name and may be two variables."""
    shapes: dict[str, list[str]] = {}
    for before, item in zip([None, *items], items, strict=False):
        typed = source[slice(*span(item))]
        if item.type != "NAME" or before == "in" or unicodedata.normalize("NFKC", typed) != item:
            continue
        shape = _SHAPE.findall(" ".join(unicodedata.name(letter, "") for letter in typed))
        if shapes.setdefault(item.value, shape) != shape:
            advice = "write it in one way, or use another letter for another thing"
            raise Misread(f"{item} stands here in a second shape: {advice}", span(item)[0])
