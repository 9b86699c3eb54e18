"""Shows a name or a path so that a terminal, or a shell, takes it for nothing else."""

from __future__ import annotations

import os
import shlex


def printable(text: object) -> str:
    """With an escape for each character that a terminal would act on or hide."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in str(text))


def printable_lines(text: str) -> str:
    return "\n".join(line if line.isprintable() else _tabs_kept(line) for line in text.split("\n"))


def _tabs_kept(line: str) -> str:
    return "\t".join(map(printable, line.split("\t")))


def shell_word(path: str | os.PathLike[str]) -> str:
    """A path as one word of a command, which no program reads as an option."""
    text = os.fspath(path)
    text = f"./{text}" if text.startswith("-") else text
    if text.isprintable():
        return shlex.quote(text)
    return "$'" + "".join(f"\\{byte:03o}" for byte in os.fsencode(text)) + "'"
