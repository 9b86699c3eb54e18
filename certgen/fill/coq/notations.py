"""Which of a file's notations change the meaning of a term that the grammar would read."""

from __future__ import annotations

import re
from dataclasses import replace

from certgen.fill.coq.library import NUMBER_SCOPES, PLAIN_SCOPES
from certgen.fill.coq.sentences import NAME
from certgen.fill.core.parsing import Syntax, parse, squeeze
from certgen.fill.core.source import FileState
from certgen.fill.core.tree import Unreadable

DECLARATION = re.compile(r'"((?:[^"]|"")*)"\s*:=((?:[^"]|"[^"]*"(?!\s*:=))*)')
FACTORIAL = re.compile(  # at a level that binds more tightly than application
    r"""(\w+) '?!'? := \(fact \1\) ?\(at level \d\b[^:]*(: ?nat_scope)?"""
)
# The elaborator looks these up in the open scopes, and stops at a scope that it does not know.
SCOPED = re.compile(r"\w+ ([-+*/^<>]|[<>]=|'mod') \w+|[-/] \w+")


def _symbols(pattern: str) -> tuple[str, ...]:
    """What a use of the notation has in it, in order."""
    tokens = (token for token in pattern.split() if token != ".." and not NAME.fullmatch(token))
    return tuple(re.sub(r"^'(.+)'$", r"\1", token) for token in tokens)


def with_unknown(context: FileState, pattern: str, author: str) -> FileState:
    symbols = _symbols(pattern)
    if "|" in symbols and "match" not in symbols:  # the grammar has a bar nowhere else
        return context
    reason = f"{author} redefines `{' '.join(symbols) or pattern}`"
    return replace(context, redefined={**context.redefined, symbols: reason})


def with_notations(context: FileState, text: str, is_infix: bool = False) -> FileState:
    """After a `Notation`, an `Infix` or a `where` clause."""
    for written, meaning in DECLARATION.findall(text):
        pattern, meaning = squeeze(f"x '{written}' y" if is_infix else written), squeeze(meaning)
        scope = re.search(r": ?(\w+?)(_scope)?( and)?$", meaning)
        is_apart = scope and scope[1] not in (*NUMBER_SCOPES, *PLAIN_SCOPES, "type")
        if "only printing" in meaning or (
            is_apart and SCOPED.fullmatch(re.sub(r"'(\W+)'", r"\1", pattern))
        ):
            continue
        is_standard = "fact" not in context.definitions and "fact" not in context.origins
        if is_standard and FACTORIAL.fullmatch(f"{pattern} := {meaning}"):
            context = replace(context, notations=("!",))
        else:
            context = with_unknown(context, pattern, "the file")
    return context


def _uses(text: str, symbols: tuple[str, ...]) -> bool:
    position = 0
    for symbol in symbols:
        edge = r"\b" * bool(re.fullmatch(r"\w+", symbol))
        found = re.compile(edge + re.escape(symbol) + edge).search(text, position)
        if found is None:
            return False
        position = found.end()
    return True


def parsed(text: str, context: FileState) -> Syntax:
    """The term, unless it may use a notation whose meaning is not known."""
    for symbols, reason in context.redefined.items():
        if _uses(text, symbols):
            raise Unreadable(reason)
    return parse("coq", text)
