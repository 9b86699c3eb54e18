"""Turns the bytes of a file into text."""

from __future__ import annotations

import re

import webencodings

from certgen.syntax.errors import Misread

# A comment, or what is left of a byte that is not UTF-8. NUL is UTF-16 without its mark.
_UNDECODED = re.compile("[#%].*|([\0\ufffd\ud800-\udfff])")


def decode(data: bytes) -> str:
    """UTF-8, or what a byte-order mark says, with plain line ends. Never fails."""
    text: str = webencodings.decode(data, "utf-8")[0]
    return re.sub("\r\n?", "\n", text)


def check_decoded(source: str) -> None:
    """Refuses an entry with a byte that could not be decoded, unless it is in a comment."""
    for match in _UNDECODED.finditer(source):
        if match[1]:
            raise Misread("this is not UTF-8 text: save the file as UTF-8", match.start())
