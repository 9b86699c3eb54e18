"""What the two readers share: the Lark parsers, and the text of a parsed term."""

from __future__ import annotations

from functools import cache
from typing import Any

from lark import Lark, Tree
from lark.exceptions import UnexpectedInput

from certgen.fill.core.tree import Malformed, Unreadable
from certgen.runtime.resources import GRAMMARS

Syntax = Tree[Any]
MAX_STATEMENT_LENGTH = 50_000


@cache
def parser_for(prover: str) -> Lark:
    grammar = (GRAMMARS / f"{prover}.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", start="term", propagate_positions=True)


def parse(prover: str, text: str) -> Syntax:
    """The syntax tree of a term. `text_of` gives the text of any of its nodes."""
    if len(text) > MAX_STATEMENT_LENGTH:
        raise Unreadable(f"the statement is longer than {MAX_STATEMENT_LENGTH} characters")
    try:
        tree = parser_for(prover).parse(text)
    except UnexpectedInput as error:
        token = getattr(error, "token", None)
        if token is not None and token.type == "$END":
            raise Malformed(f"`{squeeze(text)[-40:]}` ends too early") from None
        rest = squeeze(text[error.pos_in_stream or 0 :])
        if token in ("*", "=", ")"):
            raise Malformed(f"a term is missing before `{rest[:30]}`") from None
        raise Unreadable(f"unknown notation at `{rest[:30]}`") from None
    for subtree in tree.iter_subtrees():
        vars(subtree.meta)["source"] = text
    return tree


def text_of(tree: Syntax) -> str:
    meta = vars(tree.meta)
    return squeeze(meta["source"][meta["start_pos"] : meta["end_pos"]]) if "end_pos" in meta else ""


def squeeze(text: str) -> str:
    return " ".join(text.split())


def parts(tree: Syntax) -> list[Any]:
    """The children, each a tree, a token or None as the grammar's rule says."""
    return tree.children


def spine(tree: Syntax) -> tuple[Syntax, list[Syntax]]:
    """The head of an application, and its arguments."""
    arguments: list[Syntax] = []
    while tree.data in ("apply", "pipe"):
        tree, argument = parts(tree)
        arguments.insert(0, argument)
    return tree, arguments


def ungrouped(tree: Syntax) -> Syntax:
    while tree.data == "group":
        tree = parts(tree)[0]
    return tree
