"""Coq's operators, and text that is safe and tidy in a Coq file."""

from __future__ import annotations

import re
from collections.abc import Container

WIDTH = 100
# Coq's levels: the lower, the tighter.
ATOM, APPLICATION, POWER, PRODUCT, SUM, RELATION, LOOSEST = 0, 10, 30, 40, 50, 70, 200
INFIX = {"add": ("+", SUM), "sub": ("-", SUM), "mul": ("*", PRODUCT), "div": ("/", PRODUCT)}
RELATIONS = {"eq": "=", "ne": "<>", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}

_KEYWORDS = """
    _ Axiom CoFixpoint Definition Eval Fixpoint Hypothesis IF Inline Parameter Prop SProp Set
    Theorem Type Variable as at by cofix else end exists exists2 fix for forall fun if in lazymatch
    let match mod multimatch return then using where with"""
_IN_STATEMENTS = (
    "IZR N R Z binomial factorial negb pochhammer powerRZ qbinomial qpochhammer sum true"
)
_RESERVED = frozenset(f"{_KEYWORDS} {_IN_STATEMENTS}".split())
# Which other letters Coq reads depends on its version.
_UNREADABLE = re.compile(r"[^A-Za-z0-9_À-ÖØ-öø-ÿΑ-ΡΣ-Ωα-ωА-я]")


def identifier(name: str, taken: Container[str]) -> str:
    """`name`, or the nearest to it that Coq reads as a variable and that hides nothing."""
    name = _UNREADABLE.sub(lambda found: f"u{ord(found[0]):04x}", name)
    while name in _RESERVED or name in taken:
        name += "'"
    return name


def comment_text(text: str) -> str:
    """Coq reads nested comments, and strings, inside a comment."""
    return " ".join(text.replace('"', "''").replace("(*", "( *").replace("*)", "* )").split())


def wrap(text: str, indent: int = 2) -> str:
    """Breaks long lines at spaces, by preference between items, then factors, then terms."""
    lines = []
    for line in text.split("\n"):
        words = line.lstrip(" ")
        margin = len(line) - len(words)
        room = max(WIDTH - margin - indent, WIDTH // 2)
        rest, fits = rf"\S.{{0,{room - 1}}}", rf"\S.{{{room // 2},{room - 2}}}"
        choices = (f"{rest}$", f"{fits};", f"{fits}(?= [*/] )", f"{fits}(?= [-+] )", rest, r"\S+")
        pieces = re.findall(f"({'|'.join(choices)})(?: +|$)", words)
        lines.append(" " * margin + ("\n" + " " * (margin + indent)).join(pieces))
    return "\n".join(lines)
