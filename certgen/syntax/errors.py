"""What the readers raise, and how it is shown."""

from __future__ import annotations

import unicodedata

EXCERPT_WIDTH = 100


class ParseError(ValueError):
    """Input that cannot be read. `line` and `column` count from 1; both are 0 without a place."""

    def __init__(self, message: str, line: int = 0, column: int = 0, text: str = "") -> None:
        super().__init__(message, line, column, text)
        self.message, self.line, self.column, self.text = message, line, column, text

    def __str__(self) -> str:
        if not self.line:
            return self.message
        start = max(0, self.column - 1 - EXCERPT_WIDTH * 3 // 4)
        if len(self.text) <= EXCERPT_WIDTH:
            start = 0
        end = start + EXCERPT_WIDTH
        before = ("..." if start else "") + visible(self.text[start : self.column - 1])
        after = visible(self.text[self.column - 1 : end]) + ("..." if self.text[end:] else "")
        heading = f"line {self.line}, column {self.column}: {self.message}"
        return f"{heading}\n    {before}{after}\n    {' ' * _width(before)}^"


class Misread(Exception):
    """A fault at an offset in an entry. The reader turns it into a ParseError."""

    def __init__(self, message: str, offset: int = 0) -> None:
        super().__init__(message)
        self.message, self.offset = message, offset

    def located(self, source: str, first_line: int) -> ParseError:
        offset = min(self.offset, len(source))
        start = source.rfind("\n", 0, offset) + 1
        line = first_line + source.count("\n", 0, offset)
        text = source[start:].partition("\n")[0]
        return ParseError(visible(self.message), line, offset - start + 1, text)


def visible(text: str) -> str:
    """`text` without control characters, which a terminal would obey."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in text)


def _width(text: str) -> int:
    return sum(
        0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1
        for c in text
    )
