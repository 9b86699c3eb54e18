"""Finds the theorems of a Lean file whose proofs have a `sorry`."""

from __future__ import annotations

import re
from dataclasses import replace

from certgen.fill.core.parsing import squeeze
from certgen.fill.core.source import (
    Definition,
    Unfinished,
    binder_groups,
    indentation,
    line_number,
    starts_line,
)
from certgen.fill.lean.context import LeanContext, Notation, Opening
from certgen.fill.lean.layout import (
    DEFINITIONS,
    NOTATIONS,
    OTHER_DECLARATIONS,
    SCOPING,
    SORRY,
    SYNTAX,
    THEOREMS,
    Command,
    assignment,
    column,
    commands,
    inert_spans,
    proof_end,
    without_comments,
)
from certgen.fill.lean.sections import Use, marked, variables_of
from certgen.fill.lean.types import NEW_ARITHMETIC

NAME = re.compile(r"\s*((?:«[^»]*»|[^\s(\[{⦃:])+?)(?:\.\{[^}]*\})?(?=[\s(\[{⦃:]|$)")
NO_ATTEMPT = re.compile(r"[\s({·]*(by\b)?[\s({·]*(exact\s+)?(sorry|admit)[\s)};]*")
DOTTED = re.compile(r"[\w.'!?]+")
ARITHMETIC = frozenset("-+*/^%=∑•")  # a written proof uses these, whatever its statement does
USUAL_FACTORIAL = re.compile(
    r"postfix:(max|10000|1024) => Nat\.factorial"
    r"|notation:(max|10000|1024) (\w+)(:\w+)? => (Nat\.factorial \3|\3\.factorial)"
)


class _Scanner:
    def __init__(self, text: str, finished_too: bool) -> None:
        self.text, self.code, self.finished_too = text, without_comments(text), finished_too
        self.context = LeanContext()
        self.scopes: list[tuple[str, LeanContext]] = []  # the opening word, and what it hides
        self.namespaces: set[str] = set()  # those that the file has made
        self.lasting_obstacle = ""  # one that the end of a section does not remove
        self.found: list[Unfinished] = []

    def scan(self) -> None:
        before_in: LeanContext | None = None
        for command in commands(self.code):
            if command.word == "#exit":
                return
            rest = self.code[command.after : command.end].rstrip()
            may_prefix = command.word in (*SCOPING, "") or command.word[0] == "#"
            only_next = re.search(r"\sin$", rest) if may_prefix else None
            if only_next:
                before_in, rest = before_in or self.context, rest[: only_next.start()]
            self._command(command, rest)
            if before_in and not only_next:
                self._restore(before_in)
                before_in = None

    def _restore(self, outer: LeanContext) -> None:
        inner = self.context
        lasting = (n for n in inner.own_notations if not n.is_local or n in outer.own_notations)
        self.context = replace(
            outer,
            definitions=inner.definitions,
            obstacle=outer.obstacle or self.lasting_obstacle,
            protected=inner.protected,
            own_notations=tuple(lasting),
        )

    def _has(self, command: Command, modifier: str) -> bool:
        return modifier in self.code[command.start : command.after].rpartition("]")[2].split()

    def _command(self, command: Command, rest: str) -> None:
        word, context = command.word, self.context
        if word in THEOREMS:
            self._theorem(command, rest)
        elif word in DEFINITIONS + OTHER_DECLARATIONS:
            self._definition(command, rest)
        elif word in ("namespace", "section", "mutual"):
            self._enter(word, rest)
        elif word == "end":
            for _ in rest.split(".")[: len(self.scopes)]:
                self._restore(self.scopes.pop()[1])
        elif word == "open":
            self._open(rest)
        elif word == "export":
            for name in DOTTED.findall(rest.partition("(")[2]):
                self._define(Definition(context.qualified(name), "", None, context))
        elif word in ("variable", "variables"):
            new = [variable for group in binder_groups(rest) for variable in variables_of(group)]
            self.context = replace(
                context,
                variables=(*context.variables, *(variable.group for variable in new)),
                section_variables=(*context.section_variables, *new),
            )
        elif word in ("include", "omit"):
            use = Use.INCLUDED if word == "include" else Use.OMITTED
            section = marked(context.section_variables, rest, use)
            self.context = replace(context, section_variables=section)
        elif word == "set_option" and rest.split()[:1] == ["deprecated.oldSectionVars"]:
            self.context = replace(context, sees_whole_section="true" in rest.split())
        elif word in NOTATIONS + SYNTAX:
            self._notation(command, rest)
        elif word in ("macro_rules", "elab_rules") or (
            word == "instance" and NEW_ARITHMETIC.search(rest)
        ):
            self._obstruct(command, f"the file's `{word}` may redefine arithmetic")

    def _obstruct(self, command: Command, reason: str) -> None:
        self.context = replace(self.context, obstacle=reason)
        if not self._has(command, "local"):
            self.lasting_obstacle = reason

    def _enter(self, word: str, rest: str) -> None:
        """Each part of a dotted name is a scope of its own, which `end` may close alone."""
        for part in [""] if word == "mutual" else rest.strip().split("."):
            self.scopes.append((word, self.context))
            if word == "namespace":
                self.context = replace(self.context, namespace=(*self.context.namespace, part))
        self.namespaces.update(self.context.enclosing())

    def _open(self, rest: str) -> None:
        spaces, *selection = re.split(r"(\(|\bhiding\b|\brenaming\b)", rest, maxsplit=1)
        if spaces.split()[:1] == ["scoped"]:
            return
        kind, names = (selection[0], DOTTED.findall(selection[1])) if selection else ("", [])
        hidden = tuple(names) if kind == "hiding" else ()
        pairs = {"(": (names, names), "renaming": (names[1::2], names[::2])}.get(kind, ([], []))
        only = tuple(zip(*pairs, strict=False))
        for space in DOTTED.findall(spaces):
            context = self.context
            # Opening every candidate can only make a name ambiguous, and never change it.
            outer = [*context.enclosing(), *(opening.space for opening in context.openings)]
            nested = sorted({f"{prefix}.{space}" for prefix in outer} & self.namespaces)
            new = (Opening(full, hidden, only) for full in [space.removeprefix("_root_."), *nested])
            self.context = replace(context, openings=(*context.openings, *new))

    def _notation(self, command: Command, rest: str) -> None:
        context = self.context
        end = command.after + rest.index("=>") if "=>" in rest else command.end
        pattern = self.text[command.after : end]
        strings = [pattern[a:b] for a, b in inert_spans(pattern) if pattern[a] == '"']
        tokens = tuple(re.sub(r"\\(.)", r"\1", string[1:-1]).strip() for string in strings)
        if command.word in SYNTAX:  # its later tokens may be optional
            tokens = tokens[:1]
        is_usual = tokens == ("!",) and USUAL_FACTORIAL.fullmatch(squeeze(command.word + rest))
        if not tokens or (is_usual and not context.meanings("Nat.factorial")):
            return
        notation = Notation(tokens, self._has(command, "local"))
        self.context = replace(context, own_notations=(*context.own_notations, notation))
        if command.word in NOTATIONS and (symbols := sorted(ARITHMETIC.intersection(tokens))):
            self._obstruct(command, f"the file redefines `{symbols[0]}`")

    def _define(self, definition: Definition) -> None:
        definitions = {**self.context.definitions, definition.name: definition}
        self.context = replace(self.context, definitions=definitions)

    def _definition(self, command: Command, rest: str) -> None:
        named = NAME.match(rest)
        if not named:
            return
        written = re.sub(r"«(\w+)»", r"\1", named[1])
        name, rest = self.context.qualified(written), rest[named.end() :]
        # In its own body the name is itself, and not another of that name.
        self._define(Definition(name, "", None, self.context))
        context = self.context.inside(written)
        self.namespaces.update(context.enclosing())
        if command.word in DEFINITIONS and all(word != "mutual" for word, _ in self.scopes):
            sign = assignment(rest)
            header, body = (rest[: sign.start()], rest[sign.end() :]) if sign else (rest, None)
            self._define(
                Definition(name, header, None if command.word == "opaque" else body, context)
            )
        if self._has(command, "protected"):
            self.context = replace(self.context, protected=self.context.protected | {name})

    def _theorem(self, command: Command, rest: str) -> None:
        named = None if command.word == "example" else NAME.match(rest)
        if named:
            context = self.context.inside(named[1])
            self.namespaces.update(context.enclosing())
        else:
            context = replace(self.context, sees_whole_section=True)
        if not (self.finished_too or SORRY.search(rest)):
            return
        sign = assignment(rest)
        header = rest[named.end() if named else 0 : sign.start() if sign else None]
        start, end = command.after + (sign.end() if sign else 0), command.after + len(rest)
        by = re.match(r"\s*by(?![\w'])", self.code[start:end])
        start += by.end() if by else 0
        start = end - len(self.code[start:end].lstrip())
        if sign is None:
            obstacle = "its proof does not follow a `:=`"
        elif not by and re.match(r"begin\b", self.code[start:end]):
            obstacle = "this is Lean 3, and certgen writes Lean 4"
        else:
            end, obstacle = proof_end(self.code, start, end, column(self.code, command.start))
        if not (self.finished_too or SORRY.search(self.code, command.after, end)):
            return
        context = replace(context, obstacle=obstacle or context.obstacle)
        line = line_number(self.text, command.after)
        name = self.context.qualified(named[1]) if named else f"example_{line}"
        attempted = not NO_ATTEMPT.fullmatch(self.code[start:end])
        commented = self.code[start:end] != self.text[start:end]
        attempt = self.text[start:end] if attempted or commented else ""
        if attempt and (last := list(SORRY.finditer(self.code, start, end))[-1:]):
            attempt = self.text[start : last[0].start()] if last[0].end() == end else attempt
        indent = indentation(self.text, command.after) + "  "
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
