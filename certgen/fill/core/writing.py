"""What the Coq and Lean writers share: the bridge libraries, and the layout of a long proof."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from textwrap import indent

from certgen.emit.templating import render
from certgen.fill.core.tree import Node, Untranslatable
from certgen.kernel.statement import Expr

WIDTH = 96
_SYMBOLS = {"add": "+", "sub": "-", "mul": "*", "div": "/"}


@cache
def bridge_library(suffix: str) -> str:
    return render(f"fill/Fill{suffix}.j2")


@cache
def _declared(suffix: str) -> frozenset[str]:
    return frozenset(re.findall(r"^(?:Lemma|theorem) (\w+)", bridge_library(suffix), re.MULTILINE))


def lemma(name: str, suffix: str) -> str:
    """`name`, once it is known to be in the bridge library."""
    if name not in _declared(suffix):
        raise Untranslatable(f"the bridge library has no lemma for `{name.replace('_', ' ')}`")
    return name


def arithmetic(e: Expr, leaf: Callable[[Expr], str]) -> str:
    """The expression with every operation in brackets. A floor is a division of integers."""
    if e.op in ("num", "var"):
        return leaf(e)
    args = [arithmetic(arg, leaf) for arg in e.args]
    if e.op == "floor":
        return args[0]
    return f"(- {args[0]})" if e.op == "neg" else f"({args[0]} {_SYMBOLS[e.op]} {args[1]})"


def conjunction(node: Node, pair: str, hole: str) -> str:
    """The constructors of nested conjunctions, with a hole for each conjunct."""
    if node.op != "and":
        return hole
    return pair.format(*(conjunction(arg, pair, hole) for arg in node.args))


@dataclass(frozen=True)
class Group:
    """`head`, then `items` with `separator` between them, then `tail`."""

    head: str
    items: tuple[Group | str, ...]
    separator: str = ""
    tail: str = ""


def _flat(item: Group | str) -> str:
    if isinstance(item, str):
        return item
    return f"{item.head} " + f"{item.separator} ".join(map(_flat, item.items)) + item.tail


def laid_out(item: Group | str, width: int = WIDTH) -> str:
    """On one line if that fits, and otherwise with each item on its own."""
    flat = _flat(item)
    if isinstance(item, str) or len(flat) <= max(width, WIDTH // 2):
        return flat
    lines = f"{item.separator}\n".join(laid_out(part, width - 2) for part in item.items)
    return f"{item.head}\n{indent(lines, '  ')}{item.tail}"
