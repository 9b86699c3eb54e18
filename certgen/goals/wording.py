"""A tree as text, for messages."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import accumulate

from certgen.goals.tree import BINDERS, Node

_INFIX = {
    "implies": ("→", 1), "or": ("∨", 2), "and": ("∧", 3),
    "eq": ("=", 4), "lt": ("<", 4), "le": ("≤", 4), "gt": (">", 4), "ge": ("≥", 4),
    "add": ("+", 5), "sub": ("-", 5), "mul": ("*", 6), "div": ("/", 6), "mod": ("%", 6),
    "pow": ("^", 8), "zpow": ("^", 8),
}  # fmt: skip
_APPLICATION, _ARGUMENT = 9, 10
_WORDS = {"sum": "∑", "prod": "∏", "isum": "∑", "forall": "∀", "lambda": "fun"}


def bare(text: str) -> str:
    """A prover's text on one line, and with no brackets around the whole of it."""
    text = " ".join(text.split())
    depths = list(accumulate((c == "(") - (c == ")") for c in text))
    is_bracketed = text.startswith("(") and 0 not in depths[:-1] and " : " not in text
    return text[1:-1] if is_bracketed else text


def respelt(message: str, spellings: Mapping[str, str]) -> str:
    """The kernel's message, with the user's names."""
    return re.sub(r"\w+", lambda word: spellings.get(word[0], word[0]), message)


def spelt(name: str, spellings: Mapping[str, str]) -> str:
    """The user's name for a variable, or for the one that a proof has made from it."""
    root = name.partition("_")[0]
    return bare(spellings.get(root, root))


def shown(node: Node, spellings: Mapping[str, str], level: int = 0) -> str:
    """In the user's own words, where the prover has sent them."""
    if node.op == "cast" and not node.text:
        return shown(node.args[0], spellings, level)
    text, own = _plain(node, spellings)
    text = bare(node.text) or text
    return f"({text})" if own < level else text


def _plain(node: Node, spellings: Mapping[str, str]) -> tuple[str, int]:
    op, args, name = node.op, node.args, spelt(node.name, spellings)
    if not args:
        return name or (str(node.value) if op == "num" else op.title()), _ARGUMENT
    if op == "not" and args[0].op == "eq":
        return " ≠ ".join(shown(arg, spellings, 5) for arg in args[0].args), 4
    if op in _INFIX:
        symbol, own = _INFIX[op]
        left = shown(args[0], spellings, own + (symbol in "^→"))
        return f"{left} {symbol} {shown(args[1], spellings, own + 1)}", own
    if op == "neg":
        return "-" + shown(args[0], spellings, 7), 5
    body, *ends = (shown(arg, spellings) for arg in args)
    if op in BINDERS:
        span = f" from {ends[0]} to {ends[1]}" if op == "isum" else f" < {ends[0]}" if ends else ""
        return f"{_WORDS[op]} {name}{span}, {body}", 0
    if op == "if":
        return f"if {body} then {ends[0]} else {ends[1]}", 0
    return " ".join([name or op, *(shown(arg, spellings, _ARGUMENT) for arg in args)]), _APPLICATION
