"""Products written without a sign: which are plain, and which have two readings."""

from __future__ import annotations

from collections.abc import Collection

from lark import Token, Tree

from certgen.syntax.errors import Misread
from certgen.syntax.functions import is_function
from certgen.syntax.parser import Node, extent, subtrees
from certgen.syntax.tokens import span, token


def with_implied_products(items: list[Token], defined: Collection[str]) -> list[Token]:
    """Marks each variable before a bracket, so that `n(n+1)` is a product and not a call.

    A name counts as a variable if it also stands without a bracket somewhere in the entry.
    """
    applied = [after.type in ("LPAR", "LSQB") for after in items[1:]] + [False]
    pairs = list(zip(items, applied, strict=False))
    variables = {item.value for item, call in pairs if item.type == "NAME" and not call}
    for before, item in zip(items, items[1:], strict=False):
        if before.type == "NUMBER" and item.type == "NAME" and 1 < len(item.value) < 5:
            _check_letters(before, item, variables)
    factors = {name for name in variables if name not in defined and not is_function(name)}
    return [
        token("FACTOR", item.value, *span(item))
        if call and item.type == "NAME" and item.value in factors
        else item
        for item, call in pairs
    ]


def _check_letters(coefficient: Token, name: Token, variables: Collection[str]) -> None:
    """Refuses `2xy` where x and y are variables too."""
    if all(letter in variables for letter in name.value):
        readings = f"{coefficient}*{'*'.join(name.value)}, or {coefficient}*{name} for one variable"
        raise Misread(f"{coefficient}{name} is ambiguous: write {readings}", span(name)[0])


def check_product(product: Node, source: str) -> None:
    """Refuses `1/2n`, `2^2n` and `n 2` among the factors of `product`."""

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
