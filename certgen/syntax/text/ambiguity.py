"""Notation that may have a second reading, above all products written without a sign."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from itertools import pairwise

from lark import Token, Tree

from certgen.syntax.errors import Misread
from certgen.syntax.functions import USAGE, canonical, is_function
from certgen.syntax.text.parser import Node, extent, leaves, subtrees
from certgen.syntax.text.tokens import OPERAND_ENDS, span, token
from certgen.syntax.typesetting.letters import GREEK

_WIDE = re.compile(r"\s{3}|[\t\n]|\\(?:q?quad|hfill|hspace)")
_APART = re.compile(rf"\s|~|{_WIDE.pattern}")


def with_implied_products(
    items: list[Token], defined: Collection[str], letters: Collection[str]
) -> list[Token]:
    """Marks each variable before a bracket, so that `n(n+1)` is a product and not a call.

    A name counts as a variable if it also stands without a bracket somewhere in the entry.
    `letters` are names of functions that are mere letters in this notation.
    """
    applied = [after.type in ("LPAR", "LSQB") for after in items[1:]] + [False]
    pairs = list(zip(items, applied, strict=False))
    variables = {item.value for item, call in pairs if item.type == "NAME" and not call}
    factors = {name for name in variables if name in letters or not is_function(name)}
    factors.difference_update(defined)
    for item, call in pairs:
        if call and item.value in letters and item.value not in (*factors, *defined):
            advice = r"put * before the bracket to multiply, or write \Gamma for the gamma function"
            raise Misread(f"unknown function {item.value}; {advice}", span(item)[0])
    return [
        token("FACTOR", item.value, *span(item))
        if call and item.type == "NAME" and item.value in factors
        else item
        for item, call in pairs
    ]


def check_equation_number(items: list[Token], source: str, defined: Collection[str]) -> None:
    """Refuses a final `(2)` or `(2a)` that stands apart, which would otherwise be a factor."""
    last = [item for item in items[-8:] if item.type != "GAP" and item not in (".", ",")]
    for size, kinds in ((4, ["NUMBER"]), (5, ["NUMBER", "NAME"])):
        if [item.type for item in last[1 - size :]] != ["LPAR", *kinds, "RPAR"] or len(last) < size:
            continue
        before, start = last[-size], span(last[1 - size])[0]
        is_call = before.value in defined or is_function(before.value)
        space = _APART if size == 4 else _WIDE
        is_apart = source[start] == "(" and space.search(source[span(before)[1] : start])
        if before.type in OPERAND_ENDS and is_apart and not is_call:
            raise Misread("this may be an equation number: remove it, or put * before it", start)


def check_subscripts(items: list[Token], defined: Collection[str]) -> None:
    """Refuses the variable a_k beside a variable k, on which it would not depend."""
    names = {item.value for item in items if item.type == "NAME"}
    for item in items:
        stem, _, subscript = item.value.rpartition("_")
        if stem and item.type == "NAME" and subscript in names and item.value not in defined:
            meant = f"{'harmonic' if stem == 'H' else stem}({subscript})"
            message = f"{item} is ambiguous: write {meant} for a term, or rename the variable"
            raise Misread(message, span(item)[0])


def with_choose_as_call(items: list[Token]) -> list[Token]:
    """Reads `(n choose k)` as `binomial(n, k)`."""
    result: list[Token] = []
    opened: list[int] = []
    for before, item in zip([None, *items], items, strict=False):
        is_infix = before is not None and before.type in ("NAME", "NUMBER", "RPAR")
        if item.type == "LPAR":
            opened.append(len(result))
        elif item.type == "RPAR" and opened:
            opened.pop()
        elif item.value == "choose" and is_infix and opened and not _is_call(result, opened[-1]):
            result.insert(opened[-1], token("NAME", "binomial", *span(result[opened[-1]])))
            opened[-1] += 1
            item = token("COMMA", ",", *span(item))
        result.append(item)
    return result


def _is_call(items: list[Token], bracket: int) -> bool:
    return bracket > 0 and is_function(items[bracket - 1].value)


def _check_word(factor: Node, source: str) -> None:
    """Refuses a word beside another factor: `2xy` and `sin x` are no products of two things."""
    while factor.data in ("power", "factorial"):
        factor = subtrees(factor)[0]
    start, end = extent(factor)
    word = source[start:end]
    if factor.data != "name" or len(word) < 2 or not word.isalpha() or word in GREEK:
        return
    if is_function(word):
        usage = USAGE.get(canonical(word), f"{word}(...)")
        raise Misread(f"found {word} with no bracket after it, expected {usage}", start)
    if not source.endswith("mathit{", 0, start):
        letters = f"{'*'.join(word)} for a product, or " if len(word) < 4 else ""
        message = f"{word} is ambiguous here: write {letters}* beside it if it is one variable"
        raise Misread(message, start)


def check_chain(chain: Node, source: str) -> None:
    """Refuses conditions that have run together, as `n >= 1 m >= 1` and `n >= 1 = 0` have."""
    sides, signs = subtrees(chain), leaves(chain)
    if len(signs) > 1 and "=" in signs and any(side.data != "name" for side in sides[:-1]):
        message = "expected a comma between two conditions, and no second identity"
        raise Misread(message, span(signs[1])[0])
    for side in sides[1:-1]:
        for term in subtrees(side) if side.data in ("terms", "sign") else [side]:
            for left, right in pairwise(term.children if term.data == "factors" else ()):
                end, start = extent(left)[1], extent(right)[0]
                if isinstance(left, Tree) and isinstance(right, Tree) and source[end:start]:
                    raise Misread("expected a comma between conditions, or * in a product", start)


def check_product(product: Node, source: str, is_defined: Callable[[str], bool]) -> None:
    """Refuses `1/2n`, `2^2n`, `2xy`, `n 2` and `f^2(n)` among the factors of `product`."""

    def text(first: Node | Token, last: Node | Token) -> str:
        return " ".join(source[extent(first)[0] : extent(last)[1]].split())

    children = product.children
    for position in range(1, len(children)):
        left, right = children[position - 1 : position + 1]
        if not (isinstance(left, Tree) and isinstance(right, Tree)):
            continue
        start = extent(right)[0]
        if right.data == "number":
            raise Misread(f"found '{text(right, right)}', expected an operator", start)
        if position > 1 and children[position - 2] == "/":
            top = text(children[0], children[position - 3])
            a, b = text(left, left), text(right, right)
            readings = f"({top}/{a})*{b} or {top}/({a}*{b})"
            raise Misread(f"{text(children[0], right)} is ambiguous: write {readings}", start)
        head = subtrees(left)[0] if left.data == "power" else left
        name = leaves(head)[0].value if head.data == "name" else ""
        if source[start] == "(" and (name in ("Gamma", "Γ") or is_defined(name)):
            advice = f"write ({name}(x))^2 for a power of the function, or put * before the bracket"
            raise Misread(f"{text(left, right)} is ambiguous: {advice}", start)
        _check_word(left, source)
        _check_word(right, source)
        if _exponent_runs_on(left, right, source):
            base, exponent = (text(part, part) for part in subtrees(left))
            b = text(right, right)
            readings = f"({base}^{exponent})*{b} or {base}^({exponent}*{b})"
            raise Misread(f"{text(left, right)} is ambiguous: write {readings}", start)


def _exponent_runs_on(left: Node, right: Node, source: str) -> bool:
    if left.data != "power" or right.data != "name" or extent(left)[1] != extent(right)[0]:
        return False
    exponent = subtrees(left)[1]
    while exponent.data == "sign":
        exponent = subtrees(exponent)[0]
    return exponent.data == "number" and source[extent(exponent)[0]].isdecimal()
