"""Products written without a sign: which are plain, and which have two readings."""

from __future__ import annotations

from collections.abc import Collection

from lark import Token, Tree

from certgen.syntax.errors import Misread
from certgen.syntax.functions import USAGE, canonical, is_function
from certgen.syntax.letters import GREEK
from certgen.syntax.parser import Node, extent, subtrees
from certgen.syntax.tokens import span, token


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


def check_product(product: Node, source: str) -> None:
    """Refuses `1/2n`, `2^2n`, `2xy` and `n 2` among the factors of `product`."""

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
