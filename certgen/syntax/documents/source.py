"""A LaTeX document as one text: its \\input files in place, no comments, and its macros expanded.

Nothing is executed. A macro is replaced by its body, and that is all.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from certgen.kernel.limits import MAX_FILE_BYTES
from certgen.runtime.errors import CertgenError
from certgen.runtime.origin import Origin
from certgen.syntax.decoding import decode

MAX_FILES = 200
MAX_EXPANSIONS = 2_000  # from one use of a macro
MAX_EXPANDED = 100_000  # characters, likewise
UNEXPANDED = r"\PastTheMacroLimit"

_UNREAD = re.compile(
    r"\\(?:[\\%])|%.*\n?[ \t]*|\\verb\*?([^a-zA-Z\s]).*?\1"
    r"|\\begin\{(comment|[vV]erbatim\*?|lstlisting|minted|filecontents\*?)\}[\s\S]*?\\end\{\2\}"
    r"|\\iffalse\b[\s\S]*?\\(?:fi|else)\b|\\endinput\b[\s\S]*"
    r"|\\(?:input|include|subfile)(?![A-Za-z])\s*(?:\{(?P<file>[^{}]*)\}|(?P<bare>[\w./-]+))"
    r"|\\usepackage(?:\[[^]]*\])?\{(?P<package>[\w./-]+)\}"
)
_COMMAND = re.compile(r"\\(?:[A-Za-z@]+|[\s\S])")
_TOKEN = re.compile(rf"{_COMMAND.pattern}|[\s\S]")
_BRACKET = re.compile(r"\\[\s\S]|[][{}]")
_SPACE = re.compile(r"\s*")
_NEW = ("newcommand", "renewcommand", "providecommand", "DeclareRobustCommand")
_DEFS = ("def", "gdef", "edef", "xdef")


@dataclass(frozen=True)
class Macro:
    body: str
    arity: int = 0
    default: str | None = None  # of the first argument, which is then optional


class Traced:
    """A text that knows where each of its parts came from."""

    def __init__(self) -> None:
        self._parts: list[str] = []
        self._starts, self._origins, self._length = list[int](), list[Origin](), 0

    def add(self, text: str, origin: Origin) -> None:
        self._parts.append(text)
        self._starts.append(self._length)
        self._origins.append(origin)
        self._length += len(text)

    def origin(self, offset: int) -> Origin:
        return self._origins[bisect_right(self._starts, offset) - 1]

    def line_ends(self, start: int, stop: int) -> list[int]:
        return self._starts[
            bisect_right(self._starts, start) : bisect_right(self._starts, stop - 1)
        ]

    def __str__(self) -> str:
        return "".join(self._parts)


class Loader:
    """`missing` has each file that could not be read, with the place that asks for it."""

    def __init__(self, path: Path | None) -> None:
        self._folder, self._count = path.parent if path else None, 0
        self.text, self.missing = Traced(), list[tuple[Origin, str]]()

    def load(self, text: str, file: str) -> Traced:
        text, line, position = re.sub(r"\r\n?", "\n", text), 1, 0
        for found in [*_UNREAD.finditer(text), None]:
            for part in text[position : found.start() if found else None].splitlines(keepends=True):
                self.text.add(part, Origin(file, line))
                line += part.endswith("\n")
            if found is None:
                break
            if name := found["file"] or found["bare"] or found["package"]:
                self._include(name.strip(), Origin(file, line), bool(found["package"]))
            is_blank_next = found[0].startswith("%") and text.startswith("\n", found.end())
            self.text.add(
                found[0] if found[0] in (r"\\", r"\%") else "\n" * is_blank_next, Origin(file, line)
            )
            line, position = line + found[0].count("\n"), found.end()
        return self.text

    def _include(self, name: str, origin: Origin, is_package: bool) -> None:
        """A package is read only if it lies beside the document."""
        folder, endings = self._folder, [".sty"] if is_package else [".tex", ""]
        paths = (
            [folder / (name + ending) for ending in endings] if folder and "\0" not in name else []
        )
        path = next((path for path in paths if path.is_file()), None)
        self._count += path is not None
        if self._count > MAX_FILES:
            raise CertgenError(f"the document reads more than {MAX_FILES} files, or reads itself")
        if folder and path and path.resolve().is_relative_to(folder.resolve()):
            with path.open("rb") as file:
                self.load(decode(file.read(MAX_FILE_BYTES)), str(path))
        elif not is_package:
            why = "lies outside the document's folder" if path else "was not found"
            self.missing.append((origin, f"the file {name} {why}"))


def expanded(source: Traced) -> Traced:
    text, result, macros, position = str(source), Traced(), dict[str, Macro](), 0

    def copy(stop: int) -> None:
        cuts = [position, *source.line_ends(position, stop), stop]
        for start, end in zip(cuts, cuts[1:], strict=False):
            result.add(text[start:end], source.origin(start))

    scanned = 0
    while found := _COMMAND.search(text, scanned):
        scanned = found.end()
        if (end := _define(text, found, macros)) is not None:
            copy(found.start())
            position = scanned = end
        elif found[0] in macros:
            copy(found.start())
            body, end = _applied(macros[found[0]], text, found.end())
            body, position = _expansion(body, text, end, macros)
            result.add(body, source.origin(found.start()))
            scanned = position
    copy(len(text))
    return result


def _expansion(body: str, text: str, end: int, macros: dict[str, Macro]) -> tuple[str, int]:
    """The body with no macro left in it, and where the text goes on. It may take more arguments."""
    scanned = 0
    for _ in range(MAX_EXPANSIONS):
        uses = (found for found in _COMMAND.finditer(body, scanned) if found[0] in macros)
        use = next(uses, None)
        if use is None:
            return body, end
        if len(body) > MAX_EXPANDED:
            break
        ahead = text[end : end + 2_000]
        inner, stop = _applied(macros[use[0]], body + ahead, use.end())
        body, scanned, end = (
            body[: use.start()] + inner + body[stop:],
            use.start(),
            end + max(stop - len(body), 0),
        )
    return UNEXPANDED + " ", end


def _applied(macro: Macro, text: str, position: int) -> tuple[str, int]:
    arguments = []
    if macro.default is not None:
        option, position = _optional(text, position)
        arguments.append(macro.default if option is None else option)
    while len(arguments) < macro.arity:
        argument, position = _argument(text, position)
        arguments.append(argument)

    def given(mark: re.Match[str]) -> str:
        index = int(mark[1]) - 1
        return f" {arguments[index]} " if index < len(arguments) else mark[0]

    return f" {re.sub(r'#([1-9])', given, macro.body)} ", position


def _group_end(text: str, start: int) -> int:
    """Past the bracket that closes the one at `start`."""
    depth, closer = 0, "}" if text[start] == "{" else "]"
    for found in _BRACKET.finditer(text, start + 1):
        if found[0] == closer and not depth:
            return found.end()
        depth += (found[0] == "{") - (found[0] == "}")
    return len(text)


def _skipped(text: str, position: int) -> int:
    found = _SPACE.match(text, position)
    return found.end() if found else position


def _argument(text: str, position: int) -> tuple[str, int]:
    start = _skipped(text, position)
    if text.startswith("{", start):
        end = _group_end(text, start)
        return text[start + 1 : end - 1], end
    token = _TOKEN.match(text, start)
    return (token[0], token.end()) if token else ("", start)


def _optional(text: str, position: int) -> tuple[str | None, int]:
    start = _skipped(text, position)
    if not text.startswith("[", start):
        return None, position
    end = _group_end(text, start)
    return text[start + 1 : end - 1], end


def _define(text: str, command: re.Match[str], macros: dict[str, Macro]) -> int | None:
    """Notes the definition that starts here, if one does, and gives its end."""
    kind, position = command[0][1:], command.end() + text.startswith("*", command.end())
    if kind not in (*_NEW, *_DEFS, *_OTHERS):
        return None
    name, position = _argument(text, position)
    name = name.strip()
    if kind in _DEFS:
        brace = max(text.find("{", position), position)
        marks, (body, position) = text[position:brace].strip(), _argument(text, brace)
        is_plain = re.fullmatch(r"(?:#\d)*", marks)
        macros[name] = Macro(body, len(marks) // 2) if is_plain else Macro(UNEXPANDED)
    elif kind in _NEW:
        count, position = _optional(text, position)
        default, position = _optional(text, position)
        body, position = _argument(text, position)
        arity = int(count) if count and re.fullmatch(r"\s*[0-9]\s*", count) else 0
        if kind != "providecommand" or name not in macros:
            macros[name] = Macro(body, arity, default)
    else:
        position = _OTHERS[kind](name, text, position, macros)
    return position


def _alias(name: str, text: str, position: int, macros: dict[str, Macro]) -> int:
    start = _skipped(text, position)
    other, position = _argument(text, start + text.startswith("=", start))
    macros[name] = macros.get(other, Macro(other))
    return position


def _operator(name: str, text: str, position: int, macros: dict[str, Macro]) -> int:
    word, position = _argument(text, position)
    macros[name] = Macro(rf"\operatorname{{{word}}}")
    return position


def _delimiters(name: str, text: str, position: int, macros: dict[str, Macro]) -> int:
    left, position = _argument(text, position)
    right, position = _argument(text, position)
    macros[name] = Macro(rf"\left{left} #1\right{right}", 1)
    return position


def _unread(count: int) -> Callable[[str, str, int, dict[str, Macro]], int]:
    """For a definition with this many further arguments, whose meaning is not followed."""

    def skip(name: str, text: str, position: int, macros: dict[str, Macro]) -> int:
        for _ in range(count):
            position = _argument(text, _optional(text, _optional(text, position)[1])[1])[1]
        macros.update({name: Macro(UNEXPANDED)} if name.startswith("\\") else {})
        return position

    return skip


_OTHERS = {
    "let": _alias, "DeclareMathOperator": _operator, "DeclarePairedDelimiter": _delimiters,
    **dict.fromkeys(("newenvironment", "renewenvironment"), _unread(2)),
    **dict.fromkeys(("NewDocumentCommand", "RenewDocumentCommand"), _unread(2)),
}  # fmt: skip
