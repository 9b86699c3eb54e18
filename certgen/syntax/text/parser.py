"""Runs the grammar over tokens, and says what was expected where it fails."""

from __future__ import annotations

from functools import cache

from lark import Lark, Token, Tree
from lark.exceptions import UnexpectedToken

from certgen.runtime.resources import GRAMMARS
from certgen.syntax.errors import Misread
from certgen.syntax.functions import is_function
from certgen.syntax.limits import MAX_BRACKETS, TOO_MANY_BRACKETS
from certgen.syntax.text.bars import LONE_BAR
from certgen.syntax.text.infix import CONGRUENCE
from certgen.syntax.text.tokens import span, token

Node = Tree[Token]
CLOSERS = {"(": ")", "[": "]", "{": "}"}
_EXPECTED = {
    "TIMES": "an operator", "EQUALS": "'='", "RELATION": "a comparison", "COMMA": "','",
    "RPAR": "')'", "RSQB": "']'", "FOR": "'for'", "$END": "the end of the entry",
}  # fmt: skip


@cache
def _grammar() -> Lark:
    text = (GRAMMARS / "identity.lark").read_text(encoding="utf-8")
    starts = ["statement", "definition", "expression"]
    return Lark(text, parser="lalr", lexer="basic", start=starts, keep_all_tokens=True)


def parse(source: str, items: list[Token], start: str) -> Node:
    """The tree of the rule `start`. Every token stays in it."""
    items = _without_full_stop(items)
    if start == "statement":
        items = _split_factorial_equals(items)
    items = _mark_calls(_with_tuples_as_lists(items), first=1 if start == "definition" else 0)
    end = span(items[-1])[1] if items else len(source)
    items.append(token("$END", "", end, end))
    parser = _grammar().parse_interactive(start=start)
    for position, item in enumerate(items):
        try:
            tree: Node = parser.feed_token(item)
        except UnexpectedToken:
            raise _unexpected(source, items[:position], item, start) from None
    return tree


def extent(node: Node | Token) -> tuple[int, int]:
    """The offsets at which `node` starts and ends."""
    first = last = node
    while isinstance(first, Tree):
        first = first.children[0]
    while isinstance(last, Tree):
        last = last.children[-1]
    return span(first)[0], span(last)[1]


def subtrees(node: Node) -> list[Node]:
    return [child for child in node.children if isinstance(child, Tree)]


def leaves(node: Node) -> list[Token]:
    return [child for child in node.children if isinstance(child, Token)]


def _without_full_stop(items: list[Token]) -> list[Token]:
    """Drops the punctuation that ends a sentence, or a command in another system."""
    return items[:-1] if items and items[-1].value in (".", ";", ",") else items


def _split_factorial_equals(items: list[Token]) -> list[Token]:
    """Reads `n!=m` as `n! = m` where only an equals sign can stand."""
    depth = 0
    for position, item in enumerate(items):
        depth += (item.type in ("LPAR", "LSQB")) - (item.type in ("RPAR", "RSQB"))
        if depth == 0 and item.type in ("EQUALS", "RELATION", "FOR"):
            start, end = span(item)
            attached = position > 0 and span(items[position - 1])[1] == start
            if item.value == "!=" and end - start == 2 and attached:
                pair = [token("BANG", "!", start, start + 1), token("EQUALS", "=", start + 1, end)]
                return items[:position] + pair + items[position + 1 :]
            break
    return items


def _with_tuples_as_lists(items: list[Token]) -> list[Token]:
    """Reads Python's `(c,)` and `()`, after a comma or a bracket, as `[c]` and `[]`."""
    result: list[Token] = []
    opened: list[int] = []
    for item in items:
        if item.type == "LPAR":
            opened.append(len(result))
        elif item.type == "RPAR" and opened:
            first = opened.pop()
            is_entry = first > 0 and result[first - 1].type in ("LPAR", "COMMA")
            if is_entry and result[-1].type in ("LPAR", "COMMA"):
                if result[-1].type == "COMMA":
                    result.pop()
                result[first] = token("LSQB", "[", *span(result[first]))
                item = token("RSQB", "]", *span(item))
        result.append(item)
    return result


def _mark_calls(items: list[Token], first: int) -> list[Token]:
    """Marks the names that are applied, and gives `Binomial[n,k]` round brackets."""
    result = list(items)
    opened: list[int] = []
    for position, item in enumerate(items):
        if item.type == "FACTOR":
            result[position] = token("NAME", item.value, *span(item))
        elif item.type in ("LPAR", "LSQB"):
            opened.append(position)
            if len(opened) > MAX_BRACKETS:
                raise Misread(TOO_MANY_BRACKETS, span(item)[0])
            before = items[position - 1]
            if position > first and before.type == "NAME" and _applies(before.value, item.value):
                result[position - 1] = token("FUNCTION", before.value, *span(before))
                result[position] = token("LPAR", "(", *span(item))
        elif item.type in ("RPAR", "RSQB") and opened:
            partner = opened.pop()
            if CLOSERS[items[partner].value] != item.value:
                message = f"found '{item.value}', expected '{CLOSERS[items[partner].value]}'"
                raise Misread(message, span(item)[0])
            if result[partner].type == "LPAR":
                result[position] = token("RPAR", ")", *span(item))
    return result


def _applies(name: str, bracket: str) -> bool:
    return bracket != "{" or is_function(name)


def _unexpected(source: str, before: list[Token], found: Token, start: str) -> Misread:
    # The failed parser has already reduced too far to tell all that could have come next.
    parser = _grammar().parse_interactive(start=start)
    for item in before:
        parser.feed_token(item)
    accepted = {kind for kind in parser.choices() if kind.isupper()}  # type: ignore[no-untyped-call]
    if "NUMBER" in accepted and "TIMES" not in accepted:
        expected = ["a number", "a name", "'('"]
    else:
        accepted = _closing_choices(before, start) if "TIMES" in accepted else accepted
        expected = [text for kind, text in _EXPECTED.items() if kind in accepted] or ["a name"]
    begin, end = span(found)
    shown = f"'{source[begin:end][:30] or found.value}'"
    if found.type == "$END":
        shown = "the end of the entry"
    elif found.type == "DOTS" and "NUMBER" in accepted and "TIMES" not in accepted:
        return Misread("dots cannot be read: write the terms as a sum", begin)
    elif found.value in ("|", "≡"):
        return Misread(LONE_BAR if found.value == "|" else CONGRUENCE, begin)
    if found.type == "OTHER" and not found.value.isascii() or not shown.isprintable():
        shown += f" (U+{ord(found.value[0]):04X})"
    choices = ", ".join(expected[:-1]) + " or " * (len(expected) > 1) + expected[-1]
    return Misread(f"found {shown}, expected {choices}", begin)


def _closing_choices(before: list[Token], start: str) -> set[str]:
    """What may follow a complete operand; the parser's own table merges too many states."""
    closers: list[str] = []
    outermost: set[str] = set()
    for item in before:
        if item.type in ("LPAR", "LSQB"):
            closers.append("R" + item.type[1:])
        elif item.type in ("RPAR", "RSQB"):
            closers.pop()
        elif not closers:
            outermost.add(item.type)
    if closers:
        return {"TIMES", "COMMA", closers[-1]}
    if start != "statement":
        return {"TIMES", "$END"}
    if "FOR" in outermost:
        return {"TIMES", "RELATION", "COMMA", "$END"}
    return {"TIMES", "FOR", "$END"} if "EQUALS" in outermost else {"TIMES", "EQUALS"}
