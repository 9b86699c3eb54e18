"""Cuts a file into entries, and finds the name or the `let` at the head of each."""

from __future__ import annotations

import re
from collections.abc import Iterator

from certgen.syntax.text.tokens import BLANK

_SPACE = rf"(?:{BLANK}|\ufffd)"  # a byte that could not be decoded may be a non-breaking space
LET = re.compile(
    rf"{_SPACE}*let{_SPACE}+(?=\w+{_SPACE}*(?:\([^=]*\){_SPACE}*)?:?=)|let{_SPACE}+(?=\w)"
)
# A colon inside braces, as in \label{eq:1}, ends no name; nor does one in \: or :=.
NAME = re.compile(r"([^:：#{\n=]*)(?<!\\)[:：](?!=)")
_EMPTY = re.compile(rf"{BLANK}*(?:[#%].*|\x1a)?")
# What no entry starts with: =, a condition, or an operator on a line without an equation.
_SEQUEL = re.compile(r"[=\ufffd]|(?:for|where) |(?:[+*/]|[-−] |\\(?:times|cdot)\b)(?!.*(?<![<>])=)")
_LINE_END = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_OPENING = re.compile(r"\$\$?|(?<!\\)\\[\[(]|\\begin\{(?!document)([A-Za-z]+\*?)\}")
_CLOSING = {"$": "$", "$$": "$$", r"\[": r"\]", r"\(": r"\)"}
_LONGEST_DISPLAY = 200  # lines


def blocks(text: str) -> Iterator[tuple[int, str]]:
    """The first line number and the text of each entry or definition."""
    lines = _LINE_END.split(text.replace("\ufeff", ""))
    filled = [i for i, line in enumerate(lines) if not _EMPTY.fullmatch(line)]
    margin = min((_indent(lines[i]) for i in filled), default=0)
    first = last = -1
    for i in filled:
        if i <= last:
            continue
        if first < 0 or not _continues(lines[i], margin):
            if first >= 0:
                yield first + 1, "\n".join(lines[first : last + 1])
            first = i
        last = _end_of_display(lines, i)
    if first >= 0:
        yield first + 1, "\n".join(lines[first : last + 1])


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _has_head(line: str) -> bool:
    return bool(LET.match(line) or NAME.match(line))


def _continues(line: str, margin: int) -> bool:
    return (_indent(line) > margin or bool(_SEQUEL.match(line.lstrip()))) and not _has_head(line)


def _end_of_display(lines: list[str], start: int) -> int:
    """The line that closes a LaTeX formula opened on line `start`; `start` if there is none."""
    line = re.split("[#%]", lines[start])[0]
    opening = _OPENING.search(line)
    if not opening:
        return start
    closing = _CLOSING.get(opening.group()) or rf"\end{{{opening.group(1)}}}"
    if closing in line[opening.end() :]:
        return start
    for i in range(start + 1, min(start + _LONGEST_DISPLAY, len(lines))):
        following = "" if _EMPTY.fullmatch(lines[i]) else lines[i]
        if _has_head(following) or following.count(opening.group()) > (closing[0] == "$"):
            break
        if closing in following:
            return i
    return start
