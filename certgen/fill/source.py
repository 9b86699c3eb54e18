"""A prover's file as text, and edits to it that leave every other byte as it was."""

from __future__ import annotations

import codecs
import re
from bisect import bisect_left
from collections.abc import Iterable
from typing import NamedTuple

from certgen.kernel.limits import MAX_FILE_BYTES, MAX_NUMBER_BITS, MAX_NUMBER_DIGITS
from certgen.runtime.errors import CertgenError

_WIDE = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


class Edit(NamedTuple):
    start: int
    end: int
    text: str


class Source:
    """`text` has no byte-order mark and no CRLF. Positions everywhere are positions in it."""

    def __init__(self, content: bytes) -> None:
        if len(content) > MAX_FILE_BYTES:
            raise CertgenError(f"the file is past the size limit of {MAX_FILE_BYTES:,} bytes")
        self._encoding = _WIDE.get(content[:2], "utf-8")
        self._errors = "surrogateescape" if self._encoding == "utf-8" else "surrogatepass"
        try:
            self._saved = content.decode(self._encoding, self._errors)
        except UnicodeDecodeError as error:
            raise CertgenError(f"the file is not valid UTF-16: {error.reason}") from None
        if any(len(digits) >= MAX_NUMBER_DIGITS for digits in re.findall("[0-9]+", self._saved)):
            raise CertgenError(f"a number is past the size limit of {MAX_NUMBER_BITS:,} bits")
        self.text = self._saved.removeprefix("\ufeff").replace("\r\n", "\n")

    def content(self, edits: Iterable[Edit] = ()) -> bytes:
        """The edited file, in the encoding and with the line ends that it came with."""
        saved, mark = self._saved, int(self._saved.startswith("\ufeff"))
        returns = [one.start() - mark - i for i, one in enumerate(re.finditer("\r\n", saved))]
        newline = "\r\n" if 2 * len(returns) > saved.count("\n") else "\n"

        def place(position: int) -> int:
            return mark + position + bisect_left(returns, position)

        moved = (Edit(place(e.start), place(e.end), e.text.replace("\n", newline)) for e in edits)
        return edited(saved, moved).encode(self._encoding, self._errors)


def _in_order(edits: Iterable[Edit]) -> list[Edit]:
    """Insertions at one place stay in the order in which they were given."""
    return sorted(edits, key=lambda edit: (edit.start, edit.end))


def edited(text: str, edits: Iterable[Edit]) -> str:
    pieces, position = [], 0
    for edit in _in_order(edits):
        pieces += [text[position : edit.start], edit.text]
        position = edit.end
    return "".join(pieces) + text[position:]


def place_before(edits: Iterable[Edit], position: int) -> int:
    """Where a position of the edited text was. All of an edit's text is at the edit's start."""
    for edit in _in_order(edits):
        if position < edit.start:
            break
        if position < edit.start + len(edit.text):
            return edit.start
        position -= len(edit.text) - (edit.end - edit.start)
    return position


def line_starts(text: str) -> list[int]:
    return [0, *(newline.end() for newline in re.finditer("\n", text))]


def line_number(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def line_before(text: str, position: int) -> str:
    return text[text.rfind("\n", 0, position) + 1 : position]


def indentation(text: str, position: int) -> str:
    """The white space at the start of the line that holds `position`."""
    line = line_before(text, position)
    return line[: len(line) - len(line.lstrip(" \t"))]
