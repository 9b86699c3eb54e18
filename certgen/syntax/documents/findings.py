"""What a text is found to say, and where."""

from __future__ import annotations

from dataclasses import dataclass

from certgen.runtime.origin import Origin
from certgen.syntax.errors import ParseError
from certgen.syntax.reader import parse_entries
from certgen.syntax.reading import Reading


@dataclass(frozen=True)
class Excerpt:
    """An equation with its `reading` or its `error`, or else what was `skipped`."""

    origin: Origin
    name: str = ""
    reading: Reading | None = None
    error: str = ""
    skipped: str = ""
    notes: tuple[str, ...] = ()  # what was taken from the text around it


def read_formula(definitions: list[str], formula: str) -> Reading:
    """Raises ParseError, whose place is in a text that the user has not seen."""
    entries = parse_entries("\n".join([*definitions, formula]))
    for entry in entries:
        if entry.error:
            raise entry.error
    if len(entries) != 1 or entries[0].reading is None:
        raise ParseError("expected one equation")
    return entries[0].reading


def complaint(error: ParseError) -> str:
    """Its message and the formula, without a line and column."""
    return str(error).removeprefix(f"line {error.line}, column {error.column}: ")
