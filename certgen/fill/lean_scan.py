"""Finds the theorems of a Lean file whose proofs have a `sorry`."""

from __future__ import annotations

import re
from dataclasses import replace

from certgen.fill.source import (
    Context,
    Definition,
    Unfinished,
    binder_groups,
    blank,
    indentation,
    line_number,
    split_binder,
    starts_line,
    top_level,
)

THEOREMS = ("theorem", "lemma", "example")
DEFINITIONS = ("def", "abbrev", "irreducible_def", "opaque", "axiom")
NOTATIONS = ("notation", "notation3", "infix", "infixl", "infixr", "prefix", "postfix")
OTHER_COMMANDS = (
    "open", "namespace", "section", "end", "variable", "variables", "include", "omit", "import",
    "instance", "structure", "class", "inductive", "attribute", "set_option", "universe", "macro",
    "macro_rules", "syntax", "elab", "export", "mutual", "alias", "deriving", "proof_wanted",
)  # fmt: skip
MODIFIERS = "private|protected|public|noncomputable|nonrec|partial|unsafe|local|scoped|meta"
COMMAND = re.compile(
    rf"(?:^\ufeff?|(?<= in ))[ \t]*(?P<start>(?:@\[[^\n]*?\]\s*|(?:{MODIFIERS})\s+)*"
    rf"(?P<word>{'|'.join(THEOREMS + DEFINITIONS + NOTATIONS + OTHER_COMMANDS)}|#[a-z_]+))"
    r"(?![\w'.!?])",
    re.MULTILINE,
)
INERT = re.compile(
    r"""--[^\r\n]*|/-|(?<![\w'])r(\#*)".*?"\1|"(?:\\.|[^"\\])*"|(?<![\w'])'(?:\\.|[^'\\])'"""
    r"|(?P<name>«[^»]*»)",
    re.DOTALL,
)
SORRY = re.compile(r"(?<![\w'.])(sorry|admit)(?![\w'!?])")
NO_ATTEMPT = re.compile(r"[\s({·]*(by\b)?[\s({·]*(exact\s+)?(sorry|admit)[\s)};]*")
NAME = re.compile(r"\s*((?:«[^»]*»|[^\s(\[{⦃:])+?)(?:\.\{[^}]*\})?(?=[\s(\[{⦃:]|$)")
CHANGES_ARITHMETIC = re.compile(r'"\s*[-+*/^%!=∑•]\s*"')
NEW_ARITHMETIC = re.compile(r":\s*H?(Add|Sub|S?Mul|Div|Pow|Neg|Inv|Mod)\s+\(?(ℕ|ℤ|ℚ|ℝ|Nat\b|Int\b)")


def without_comments(text: str) -> str:
    """The text with its comments and strings blanked, so that positions still agree."""
    pieces, position = [], 0
    while match := INERT.search(text, position):
        end = match.end()
        if match[0] == "/-":
            depth = 1
            for bracket in re.compile(r"/-|-/|\Z").finditer(text, end):
                depth, end = depth + (1 if bracket[0] == "/-" else -1), bracket.end()
                if not depth:
                    break
        inert = text[match.start() : end]
        pieces += [text[position : match.start()], inert if match["name"] else blank(inert)]
        position = end
    return "".join(pieces) + text[position:]


def _assignment(declaration: str) -> re.Match[str] | None:
    """The `:=` that ends the statement, and not one of a `let` inside it."""
    pending = 0
    for match in top_level(declaration, r":=|(?<![\w'.])(?:let|have|letI|haveI)(?![\w'])"):
        if match[0] == ":=" and not pending:
            return match
        pending += -1 if match[0] == ":=" else 1
    return None


class _Scanner:
    def __init__(self, text: str, finished_too: bool) -> None:
        self.text, self.code, self.finished_too = text, without_comments(text), finished_too
        self.context = Context()
        self.sections: list[tuple[str, Context]] = []  # a namespace's name, and what it hides
        self.found: list[Unfinished] = []

    def scan(self) -> None:
        commands = self._commands()
        ends = [command.start("start") for command in commands[1:]] + [len(self.code)]
        before_in: Context | None = None
        for command, end in zip(commands, ends, strict=False):
            if command["word"] == "#exit":
                return
            rest = self.code[command.end() : end].rstrip()
            only_next = re.search(r"\sin$", rest)
            if only_next:
                before_in, rest = before_in or self.context, rest[: only_next.start()]
            self._command(command, rest, self.text[command.end() : end])
            if before_in and not only_next:
                self._restore(before_in)
                before_in = None

    def _commands(self) -> list[re.Match[str]]:
        """Leaves out `open ... in` and `set_option ... in` where they are tactics."""
        found: list[re.Match[str]] = []
        for command in COMMAND.finditer(self.code):
            is_local = re.compile(r"[^\n]*\sin\b").match(self.code, command.end())
            if is_local and command["word"] in ("open", "set_option") and found:
                deeper = self._column(command.start("start")) > self._column(
                    found[-1].start("start")
                )
                if deeper and found[-1]["word"] in THEOREMS:
                    continue
            found.append(command)
        return found

    def _column(self, position: int) -> int:
        return len(indentation(self.code, position))

    def _proof_end(self, start: int, end: int, margin: int) -> int:
        """A line back at the theorem's margin starts some other command, whatever it is."""
        if starts_line(self.code, start) and self._column(start) <= margin:
            return end
        outside = re.compile(rf"\n[ \t]{{0,{margin}}}[^\s|)}}\]⟩·]").search(self.code, start, end)
        if outside and SORRY.search(self.code, start, outside.start()):
            return start + len(self.code[start : outside.start()].rstrip())
        return end

    def _restore(self, outer: Context) -> None:
        self.context = replace(outer, definitions=self.context.definitions)

    def _command(self, command: re.Match[str], rest: str, written: str) -> None:
        word, context = command["word"], self.context
        if word in THEOREMS:
            self._theorem(command, rest)
        elif word in DEFINITIONS:
            self._definition(rest)
        elif word in ("namespace", "section", "mutual"):
            self.sections.append((rest.strip() if word == "namespace" else "", context))
            if word == "namespace":
                spaces = self._qualified("").split(".")[:-1]
                prefixes = (".".join(spaces[: count + 1]) for count in range(len(spaces)))
                self.context = replace(context, opened=(*context.opened, *prefixes))
        elif word == "end" and self.sections:
            self._restore(self.sections.pop()[1])
        elif word == "open":
            names = re.findall(r"[\w.]+", re.sub(r"\(.*?\)|hiding.*", "", rest))
            self.context = replace(context, opened=(*context.opened, *names))
        elif word in ("variable", "variables"):
            groups = [g for g in binder_groups(rest) if g[0] == "[" or split_binder(g)[1]]
            self.context = replace(context, variables=(*context.variables, *groups))
        elif word == "include":
            self.context = replace(context, included=(*context.included, *rest.split()))
        elif word == "omit":
            kept = tuple(name for name in context.included if name not in rest.split())
            self.context = replace(context, included=kept)
        elif word in NOTATIONS:
            self._notation(written.partition("=>")[0])
        elif word == "macro_rules" or (word == "instance" and NEW_ARITHMETIC.search(rest)):
            self.context = replace(context, obstacle=f"the file's `{word}` may redefine arithmetic")

    def _notation(self, pattern: str) -> None:
        symbol = CHANGES_ARITHMETIC.search(pattern)
        if symbol and "!" not in symbol[0]:
            self.context = replace(self.context, obstacle=f"the file redefines {symbol[0]}")
        for name in re.findall(r'"\s*(\w+)\s*"', pattern):
            self._define(Definition(name, "", None, self.context))

    def _qualified(self, name: str) -> str:
        if name.startswith("_root_."):
            return name.removeprefix("_root_.")
        return ".".join([*(space for space, _ in self.sections if space), name])

    def _define(self, definition: Definition) -> None:
        definitions = {**self.context.definitions, definition.name: definition}
        self.context = replace(self.context, definitions=definitions)

    def _definition(self, rest: str) -> None:
        if name := NAME.match(rest):
            rest = rest[name.end() :]
            sign = _assignment(rest)
            header, body = (rest[: sign.start()], rest[sign.end() :]) if sign else (rest, None)
            self._define(Definition(self._qualified(name[1]), header, body, self.context))

    def _theorem(self, command: re.Match[str], rest: str) -> None:
        if not (self.finished_too or SORRY.search(rest)):
            return
        line, context = line_number(self.text, command.start("word")), self.context
        named = None if command["word"] == "example" else NAME.match(rest)
        name = self._qualified(named[1]) if named else f"example_{line}"
        sign = _assignment(rest)
        header = rest[named.end() if named else 0 : sign.start() if sign else None]
        start, end = command.end() + (sign.end() if sign else 0), command.end() + len(rest)
        if sign is None:
            context = replace(context, obstacle="its proof does not follow a `:=`")
        elif re.match(r"\s*begin\b", self.code[start:end]):
            context = replace(context, obstacle="this is Lean 3, and certgen writes Lean 4")
        by = re.match(r"\s*by(?![\w'])", self.code[start:end])
        start += by.end() if by else 0
        start = end - len(self.code[start:end].lstrip())
        end = self._proof_end(start, end, self._column(command.start("start")))
        attempted = not NO_ATTEMPT.fullmatch(self.code[start:end])
        commented = self.code[start:end] != self.text[start:end]
        attempt = self.text[start:end] if attempted or commented else ""
        if attempt and (last := list(SORRY.finditer(self.code, start, end))[-1:]):
            attempt = self.text[start : last[0].start()] if last[0].end() == end else attempt
        indent = indentation(self.text, command.start("word")) + "  "
        if by and starts_line(self.text, start):
            indent = max(indent, indentation(self.text, start), key=len)
        opening = "" if by else "by"
        self.found.append(
            Unfinished(name, line, header, context, start, end, attempt.rstrip(), opening, indent)
        )


def find_theorems(text: str, finished_too: bool = False) -> list[Unfinished]:
    scanner = _Scanner(text, finished_too)
    scanner.scan()
    return scanner.found
