"""TeX's tokens, as pylatexenc finds them, with a cursor that takes arguments in braces."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from certgen.syntax.errors import Misread
from certgen.syntax.limits import MAX_BRACKETS, MAX_TOKENS, TOO_LONG, TOO_MANY_BRACKETS

_SPELLING = {"begin_environment": r"\begin{%s}", "end_environment": r"\end{%s}"}
_REMAINDER = re.compile(r"(?<=[\w)}]) *% *(?:\d+|[a-z]) *(?:$|[)}=$]|[-+*/] )", re.MULTILINE)
_MOST_LEXEMES = 2 * MAX_TOKENS  # braces and spacing are no symbols of the entry


class Lexeme(NamedTuple):
    """A command with its backslash, `\\begin{name}`, a delimiter of mathematics, or a character."""

    text: str
    start: int
    end: int


class Cursor:
    """The lexemes of a part of `source`, without white space and comments."""

    def __init__(self, source: str, start: int, stop: int) -> None:
        self._source = source
        self._pending = list(islice(_lexemes(source[:stop], start), _MOST_LEXEMES + 1))[::-1]
        if len(self._pending) > _MOST_LEXEMES:
            raise Misread(TOO_LONG)

    def __iter__(self) -> Iterator[Lexeme]:
        while self._pending:
            yield self._pending.pop()

    def take(self, *texts: str) -> Lexeme | None:
        """The next lexeme, if it is one of these."""
        return self._pending.pop() if self._pending and self._pending[-1].text in texts else None

    def peek(self) -> Lexeme | None:
        """The next argument, which is left in place: one lexeme, or a group with its braces."""
        depth = 0
        for lexeme in reversed(self._pending):
            depth += (lexeme.text == "{") - (lexeme.text == "}")
            if depth > MAX_BRACKETS:
                raise Misread(TOO_MANY_BRACKETS, lexeme.start)
            if depth <= 0:
                start = self._pending[-1].start
                return Lexeme(self._source[start : lexeme.end], start, lexeme.end)
        return None

    def argument(self, command: Lexeme) -> Lexeme:
        found = self.peek()
        if found is None or found.text == "}":
            raise Misread(f"expected an argument in braces after {command.text}", command.end)
        self.skip_to(found.end)
        return found

    def skip_to(self, offset: int) -> None:
        while self._pending and self._pending[-1].start < offset:
            self._pending.pop()


def _lexemes(source: str, position: int) -> Iterator[Lexeme]:
    # Imported here, so that plain text does not pay for it.
    from pylatexenc.latexwalker import LatexWalker, LatexWalkerEndOfStream
    from pylatexenc.macrospec import LatexContextDb

    # It takes quadratic time over a run of white space, which a zero-width space breaks.
    walker = LatexWalker(re.sub(r"([^\S\n]{999})[^\S\n]", "\\1\u200b", source), LatexContextDb())
    state = walker.make_parsing_state()
    while True:
        try:
            found = walker.get_token(position, parsing_state=state)
        except LatexWalkerEndOfStream:
            return
        before, position = position, found.pos + found.len
        if found.tok == "comment":
            if _REMAINDER.match(source, before):
                message = r"% starts a comment here: for a remainder write m \bmod c"
                raise Misread(message, found.pos)
        elif found.tok == "char" and found.arg == "#":
            position = source.find("\n", position) % (len(source) + 1)
        elif found.tok == "macro":
            # TeX ends a name at the first letter that is not ASCII.
            name = re.match("[A-Za-z]+|.", found.arg, re.DOTALL)
            assert name is not None
            position = found.pos + 1 + name.end()
            yield Lexeme("\\" + (" " if name[0].isspace() else name[0]), found.pos, position)
        elif not found.arg.isspace():
            yield Lexeme(_SPELLING.get(found.tok, "%s") % found.arg, found.pos, position)
