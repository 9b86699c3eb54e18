"""What a scan of a Lean or Coq file finds."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

OPENERS, CLOSERS = "([{⟨⦃", ")]}⟩⦄"


@dataclass(frozen=True)
class Definition:
    """`header` has the binders and the type. `body` is None unless it is a plain term."""

    name: str
    header: str
    body: str | None
    context: FileState
    kind: str = "plain"  # or "recursive", "abbreviation", or "hidden" by an import
    is_local: bool = False  # whether it ends with its section, as Coq's `Let` does


@dataclass(frozen=True)
class FileState:
    """What the commands before a declaration have put in force."""

    opened: tuple[str, ...] = ()  # Lean's namespaces or Coq's scopes, innermost last
    variables: tuple[str, ...] = ()  # binders of the enclosing sections, each in its brackets
    included: tuple[str, ...] = ()
    definitions: Mapping[str, Definition] = field(default_factory=dict)
    imported: tuple[str, ...] = ()
    coercions: tuple[str, ...] = ()
    implicit_types: Mapping[str, str] = field(default_factory=dict)
    notations: tuple[str, ...] = ()  # those of the file's own that are known
    # In Coq: the symbols of each notation that is not known, with the reason to give for it,
    redefined: Mapping[tuple[str, ...], str] = field(default_factory=dict)
    # and the module of each library name that an import has given another meaning.
    origins: Mapping[str, str] = field(default_factory=dict)
    obstacle: str = ""  # why nothing from here on can be read


@dataclass(frozen=True)
class Unfinished:
    """A theorem without a proof. A new proof replaces the text from `start` to `end`."""

    name: str
    line: int
    header: str  # the binders, a colon and the statement, without comments
    context: FileState
    start: int
    end: int
    attempt: str = ""  # the part of that text which is a half-done proof, to keep in a comment
    opening: str = ""  # `by` or `Proof.`, if the text before `start` lacks it
    indent: str = "  "


def blank(text: str) -> str:
    """Spaces in place of the text, with its line breaks kept."""
    return re.sub(r"[^\r\n]", " ", text)


def top_level(text: str, pattern: str) -> Iterator[re.Match[str]]:
    """The matches of `pattern` that are outside all brackets."""
    depth = 0
    for match in re.finditer(f"[{re.escape(OPENERS + CLOSERS)}]|(?P<wanted>{pattern})", text):
        if match["wanted"] is None:
            depth += 1 if match[0] in OPENERS else -1
        elif depth == 0:
            yield match


def split_header(header: str) -> tuple[list[str], str]:
    """The binders before the first colon outside brackets, and the text after it."""
    colon = next(top_level(header, ":"), None)
    if colon is None:
        return binder_groups(header), ""
    return binder_groups(header[: colon.start()]), header[colon.end() :]


def binder_groups(text: str) -> list[str]:
    """Each bracketed group, with its brackets. A bare name gets round ones."""
    groups, depth, start = [], 0, 0
    for match in re.finditer(rf"[{re.escape(OPENERS + CLOSERS)}]|[\w']+", text):
        if match[0] in OPENERS:
            start, depth = start if depth else match.start(), depth + 1
        elif match[0] in CLOSERS:
            depth -= 1
            if not depth:
                groups.append(text[start : match.end()])
        elif not depth:
            groups.append(f"({match[0]})")
    return groups


def split_binder(group: str) -> tuple[list[str], str]:
    """The names and the type of `(a b : T)`."""
    names, _, type_text = group[1:-1].partition(":")
    return names.split(), type_text


def line_number(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def indentation(text: str, position: int) -> str:
    """The white space at the start of the line that holds `position`."""
    line = text[text.rfind("\n", 0, position) + 1 : position]
    return line[: len(line) - len(line.lstrip(" \t"))]


def starts_line(text: str, position: int) -> bool:
    return not text[text.rfind("\n", 0, position) + 1 : position].strip()
