"""Notation that may have a second reading, above all products written without a sign."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from itertools import pairwise

from lark import Token, Tree

from certgen.syntax.errors import Misread
from certgen.syntax.functions import USAGE, canonical, is_function
from certgen.syntax.text.lookalikes import SUBFACTORIAL
from certgen.syntax.text.parser import Node, extent, leaves, subtrees
from certgen.syntax.text.tokens import span, token
from certgen.syntax.typesetting.letters import GREEK

HERMITE = (
    "this may be Hermite's polynomial or a harmonic number: write the first as hermite(m, x);"
    " for the second write harmonic(m) or harmonic(m, r), with * before a factor"
)
_OPEN_ENDED = ("sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "log", "ln")
ORDER = "this may be an order or a rising factorial: for a power, drop the brackets"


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


def _argument_runs_on(left: Node, right: Node) -> bool:
    """Whether the two factors may be one call, as books write sin(n+1)x for sin((n+1)x)."""
    call = unbracketed(subtrees(left)[0] if left.data == "power" else left)
    if call.data != "call" or canonical(leaves(call)[0].value) not in _OPEN_ENDED:
        return False
    head = subtrees(right)[0] if right.data == "power" else right
    is_sum = any(unbracketed(argument).data == "terms" for argument in subtrees(call))
    return right.data == "name" or (is_sum and unbracketed(head).data != "call")


def check_product(product: Node, source: str, is_defined: Callable[[str], bool]) -> None:
    """Refuses `1/2n`, `2^2n`, `2xy`, `n 2` and `f^2(n)` among the factors of `product`."""

    def text(first: Node | Token, last: Node | Token) -> str:
        return " ".join(source[extent(first)[0] : extent(last)[1]].split())

    children = product.children
    _check_derivative(children)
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
        if left.data == "square" and _is_monomial(subtrees(left)) and leaves(left)[0] == "[":
            advice = "write the coefficient as a sum, or use ( ) for a factor"
            raise Misread(f"these brackets may extract a coefficient: {advice}", extent(left)[0])
        if left.data == "factorial" and _is_binomial(unbracketed(subtrees(left)[0])):
            raise Misread(SUBFACTORIAL, extent(leaves(left)[0])[0])
        if _argument_runs_on(left, right):
            advice = "put the whole argument in one pair of brackets, or * before a factor"
            raise Misread(f"{text(left, right)} is ambiguous: {advice}", start)
        _check_word(left, source)
        _check_word(right, source)
        if _exponent_runs_on(left, right, source):
            base, exponent = (text(part, part) for part in subtrees(left))
            b = text(right, right)
            readings = f"({base}^{exponent})*{b} or {base}^({exponent}*{b})"
            raise Misread(f"{text(left, right)} is ambiguous: write {readings}", start)


def _is_binomial(tree: Node) -> bool:
    return tree.data == "call" and canonical(leaves(tree)[0].value) == "binomial"


def _is_monomial(parts: list[Node]) -> bool:
    """Whether this is the x^n or x^n y^m of a coefficient."""
    if len(parts) == 1 and parts[0].data == "factors" and not leaves(parts[0]):
        parts = subtrees(parts[0])
    return bool(parts) and all(p.data == "power" and subtrees(p)[0].data == "name" for p in parts)


def _check_derivative(factors: list[Node | Token]) -> None:
    """Refuses d/dx, dy/dx and d^2 y/(d x^2), in whatever brackets."""
    for position, item in enumerate(factors):
        if isinstance(item, Token) and item == "/":
            last = factors[position - 1]
            assert isinstance(last, Tree)
            top = [
                _first_words(part)[0] for part in (factors[0], last, unbracketed(last).children[-1])
            ]
            bottom = "".join(_first_words(factors[position + 1]))
            is_differential = re.match(r"d[^\W\d_](?![a-z])", bottom) or bottom[1:] in GREEK
            if bottom[0] == "d" and is_differential and any(re.fullmatch("d.?", t) for t in top):
                advice = "put * after d if it is a variable"
                message = f"derivatives are outside the language; {advice}"
                raise Misread(message, extent(factors[0])[0])


def _first_words(factor: Node | Token) -> list[str]:
    """The first two tokens that are not brackets."""
    pending: list[Node | Token] = [factor]
    found: list[str] = []
    while pending and len(found) < 2:
        part = pending.pop()
        if isinstance(part, Tree):
            pending += reversed(part.children)
        elif part.type not in ("LPAR", "RPAR", "LSQB", "RSQB"):
            found.append(part.value)
    return found or [" "]


def is_order(power: Node, source: str) -> bool:
    """Whether the exponent shows in brackets, as a derivative's or a rising factorial's does."""
    if power.data != "power":
        return False
    exponent = subtrees(power)[1]
    inside = subtrees(exponent) if exponent.data in ("round", "square") else []
    if len(inside) != 1 or inside[0].data not in ("round", "square"):
        return False
    shapes = [part.data for part in subtrees(inside[0])]
    return shapes not in (["call"], ["chain"]) and source[extent(inside[0])[0]] in "(⁽["


def check_order(power: Node, source: str) -> None:
    """Refuses x^{(n)}. With more in the brackets, a power is likelier."""
    if is_order(power, source):
        base, exponent = map(unbracketed, subtrees(power))
        if base.data in ("name", "call") and exponent.data in ("name", "number"):
            raise Misread(ORDER, extent(subtrees(power)[1])[0])


def unbracketed(tree: Node) -> Node:
    while tree.data in ("round", "square") and len(subtrees(tree)) == 1:
        (tree,) = subtrees(tree)
    return tree


def unclear_order(body: Node, ranges: list[list[Node]], is_dotted: bool) -> str | None:
    """What is wrong if a sum's arguments seem to be in another order. Outer ranges come first."""
    indices = [leaves(one[0])[0].value if one[0].data == "name" else "" for one in ranges]
    name = leaves(body)[0].value if body.data == "name" else ""
    is_misplaced = name in ("i", "j", "k") and indices[0] not in ("", "i", "j", "k", "l")
    if is_misplaced and name in names_in(ranges[0][2:]):
        return "the summand seems to stand last"
    for position, one in enumerate(ranges[:-1] if is_dotted else ()):
        if names_in(one[1:]).intersection(indices[position + 1 :]):
            return "the order of these ranges is ambiguous, so give each its own sum"
    return None


def second_meaning(call: Node) -> str | None:
    """Why the call is refused, if another system or another field reads it differently."""
    name, args = leaves(call)[0].value, subtrees(call)
    if name.lower() == "q_pochhammer":
        advice = "write qpochhammer(a, q, m) for (a;q)_m"
        return f"q_pochhammer is ambiguous, as Sage puts the length first: {advice}"
    if name == "H" and len(args) == 2 and not names_in(args[1:]) <= set("ijklmnprs"):
        return HERMITE
    return None


def names_in(trees: list[Node]) -> set[str]:
    parts = (part for tree in trees for part in tree.iter_subtrees())
    return {leaves(part)[0].value for part in parts if part.data == "name"}


def _exponent_runs_on(left: Node, right: Node, source: str) -> bool:
    if left.data != "power" or right.data != "name" or extent(left)[1] != extent(right)[0]:
        return False
    exponent = subtrees(left)[1]
    while exponent.data == "sign":
        exponent = subtrees(exponent)[0]
    return exponent.data == "number" and source[extent(exponent)[0]].isdecimal()
