"""Follows the commands of a Coq file, to know what is in force at each theorem."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from certgen.fill.coq.imports import library, with_library
from certgen.fill.coq.library import KNOWN_NAMES, NUMBER_SCOPES, PLAIN_SCOPES, TYPES
from certgen.fill.coq.notations import with_notations
from certgen.fill.coq.sections import Discharge
from certgen.fill.coq.sentences import NAME, QUALIFIED, Sentence
from certgen.fill.core.parsing import squeeze
from certgen.fill.core.source import (
    Definition,
    FileState,
    binder_groups,
    split_binder,
    split_header,
    top_level,
)

THEOREMS = ("Theorem", "Lemma", "Corollary", "Proposition", "Fact", "Remark", "Property", "Example")
ASSUMPTIONS = ("Variable", "Variables", "Hypothesis", "Hypotheses", "Context")
AXIOMS = ("Parameter", "Parameters", "Axiom", "Axioms", "Conjecture")
DATA = ("Inductive", "CoInductive", "Variant", "Record", "Structure", "Class")
OPAQUE = ("Function", "Equations", "CoFixpoint", "Instance")
IMPORTS = ("Import", "Export")
KNOWN_SCOPES = (*NUMBER_SCOPES, *PLAIN_SCOPES, "type")

Effect = Callable[[FileState], FileState]


@dataclass
class _Block:
    """An open section, or an open module with the text after `Module`."""

    outer: FileState
    module: str = ""
    effects: list[Effect] = field(default_factory=list)  # those that are not local to it


def _groups(binders: str) -> list[str]:
    return binder_groups(binders) if binders[:1] in "({`" else [f"({binders})"]


def _opaque(definition: Definition) -> Definition:
    return replace(definition, body=None, is_local=False)


def _blocked(reason: str) -> Effect:
    return lambda context: replace(context, obstacle=context.obstacle or reason)


def allowed_by(using: str) -> tuple[str, ...]:
    """The hypotheses that a `Proof using` expression is sure to keep, after the word `using`."""
    return ("using", *(() if "-" in using else NAME.findall(using)))


class Commands:
    def __init__(self, trust_imports: bool) -> None:
        self.trust_imports = trust_imports
        self.context = FileState(opened=("nat",))
        self.blocks: list[_Block] = []
        self.modules: dict[str, dict[str, Definition]] = {}  # what importing each would define
        self.effects: dict[str, list[Effect]] = {}  # and what else it would do
        self.declared = Counter[str]()  # the names of modules of any kind
        self.dormant: dict[str, Definition] = {}  # the names in closed modules
        self.has_dormant_effects = False
        self.private: set[str] = set()  # names that importing their module may not bring

    def run(self, sentence: Sentence) -> None:
        word, rest = sentence.word, sentence.rest.strip()
        if re.match(r"((Un)?[Ss]et\s+)?Default\s+Proof\s+Using\b", rest):
            self._default_using(sentence)
        elif word == "Section":
            self.blocks.append(_Block(self.context))
        elif word == "Module":
            self._module(rest)
        elif word == "Declare" and rest.startswith("Module"):
            self._module(rest + " :=")  # it has no `End`
        elif word == "Include":
            self._note_libraries(rest)
            self._wake(rest)
        elif word == "End" and self.blocks:
            self._end(self.blocks.pop())
        elif word == "Implicit":
            self._implicit_types(re.sub(r"^Types?\s*", "", rest))
        elif word in ("Open", "Close") and rest.startswith("Scope"):
            self._scope(sentence)
        elif word in ("Require", "From", *IMPORTS) and not re.match(r"(Set|Unset)\s", rest):
            self._import(f"{word} {rest}")
        elif word in ("Delimit", "Undelimit", "Bind", "Declare", "Number", "Load", "Reset"):
            self._other(sentence)
        elif word in ASSUMPTIONS and self.blocks:
            self._change(variables=(*self.context.variables, *_groups(rest)))
            self._guard_types([name for g in _groups(rest) for name in split_binder(g)[0]])
        else:
            self._declaration(sentence)

    def _change(self, **changes: object) -> None:
        self.context = replace(self.context, **changes)  # type: ignore[arg-type]

    def _apply(self, effect: Effect, is_local: bool = False, is_global: bool = False) -> None:
        """Importing a module repeats its effects. Only a global one outlives a section."""
        self.context = effect(self.context)
        if self.blocks and not is_local and (is_global or self.blocks[-1].module):
            self.blocks[-1].effects.append(effect)

    def _scope(self, sentence: Sentence) -> None:
        scope = sentence.rest.removeprefix("Scope").strip().removesuffix("_scope")  # or its key

        def effect(context: FileState) -> FileState:
            if sentence.word == "Open":
                return replace(context, opened=(*context.opened, scope))
            return replace(context, opened=tuple(s for s in context.opened if s != scope))

        self._apply(effect, sentence.is_local, sentence.is_global)

    def _other(self, sentence: Sentence) -> None:
        """Commands that are harmless unless they touch a known scope, key or type."""
        word, command = sentence.word, squeeze(sentence.command)
        names = [name.removesuffix("_scope") for name in QUALIFIED.findall(sentence.rest)]
        touched = set(names) & {*KNOWN_SCOPES, *TYPES}
        if word == "Declare":  # a scope with the name of a key takes its place
            is_harmless = names[:1] != ["Scope"] or sentence.rest.split()[-1] not in KNOWN_SCOPES
        elif word in ("Delimit", "Bind"):
            is_harmless = not touched or (len(names) == 4 and names[1] == names[3])
        else:
            is_harmless = word not in ("Load", "Reset") and not touched & {*names[-1:]}
        if not is_harmless:
            self._apply(_blocked(f"the effect of `{command}` is not followed"), is_global=True)

    def _default_using(self, sentence: Sentence) -> None:
        value = re.search(r'"([^"]*)"', sentence.command)
        allowed = allowed_by(value[1]) if value else ()
        if self.blocks and (allowed or self.context.included):
            # Where the setting ends depends on its attributes, so what is outside takes no risk.
            for block in self.blocks:
                block.outer = replace(block.outer, included=allowed_by(""))
            self._apply(lambda context: replace(context, included=allowed_by("")), is_global=True)
        self._change(included=allowed)

    def _module(self, rest: str) -> None:
        """`rest` follows `Module`. Only a module with a bare name is known by what it holds."""
        names = [name for name in NAME.findall(rest) if name not in ("Module", "Type", *IMPORTS)]
        has_body = not any(top_level(rest, ":="))
        if not has_body or "(" in rest:
            self._note_libraries(" ".join(names[1:]))
        parameters = re.findall(r"\(([^:()]*):", rest)
        self.declared.update([*names[:1], *NAME.findall(" ".join(parameters))])
        self._declare(
            [f"{name}." for name in names[:1]]
        )  # so that its names are not taken for a library's
        if has_body:
            self.blocks.append(_Block(self.context, rest))
        opened_now = " ".join(parameters) if has_body else rest
        if "<+" in rest or set(NAME.findall(opened_now)) & set(IMPORTS):
            self._wake(rest)

    def _note_libraries(self, expression: str) -> None:
        """A module that is made from a library's may hold anything."""
        if any(name not in self.declared for name in NAME.findall(expression)):
            self.has_dormant_effects = True

    def _end(self, block: _Block) -> None:
        outer, inner = block.outer, self.context
        everything = inner.definitions
        own = {name: d for name, d in everything.items() if outer.definitions.get(name) is not d}
        # An import ends here, unless it was an export: such a name may have either meaning.
        imported = {id(d) for inside in self.modules.values() for d in inside.values()}
        own = {name: _opaque(d) if id(d) in imported else d for name, d in own.items()}
        mode, module = re.findall(r"(?s)^(?:(Import|Export)\s+)?(.*)", block.module)[0]
        if module:
            own = {name: _opaque(d) if name in self.private else d for name, d in own.items()}
            self.modules[module], self.effects[module] = own, block.effects
            self.dormant |= own
            self.has_dormant_effects |= bool(block.effects)
            visible = {f"{module}.{name}": _opaque(d) for name, d in own.items()}
        else:
            discharge = Discharge(outer)
            visible = {name: discharge.of(d) for name, d in own.items() if not d.is_local}
        self.context = replace(outer, definitions={**outer.definitions, **visible})
        for effect in () if module else block.effects:
            self._apply(effect, is_global=True)
        if mode:
            self._import_module(module, is_local=mode == "Import")

    def _wake(self, expression: str) -> None:
        """After an import that is not understood, any closed module may be in force."""
        for definition in self.dormant.values():
            self._define(_opaque(definition))
        if self.has_dormant_effects:
            reason = f"`{squeeze(expression)}` may bring scopes or notations that are not followed"
            self._apply(_blocked(reason))

    def _import(self, command: str) -> None:
        parts = re.fullmatch(r"(?s)(?:From\s+(\S+)\s+)?(Require\s*)?(Import|Export)\b(.*)", command)
        if parts is None:  # a bare `Require` changes no name, scope or notation
            return
        root, is_required, is_local = parts[1] or "", bool(parts[2]), parts[3] == "Import"
        if "(" in parts[4]:
            self._apply(_blocked(f"the filter in `{squeeze(command)}` is not followed"), is_local)
            return
        for name in QUALIFIED.findall(parts[4]):
            if not is_required and name.partition(".")[0] in self.declared:
                self._import_module(name, is_local)
            else:
                self._import_library(name, root, is_required, is_local)

    def _import_library(self, name: str, root: str, is_required: bool, is_local: bool) -> None:
        found, path = library(name, root, is_required), f"{root}.{name}".lstrip(".")
        if found is None and self.trust_imports:
            return
        self._apply(lambda context: with_library(context, path, found, bool(self.blocks)), is_local)

    def _import_module(self, name: str, is_local: bool) -> None:
        if name not in self.modules or self.declared[name] != 1:
            self._wake(name)
            return
        for effect in self.effects[name]:
            self._apply(effect, is_local)
        for definition in self.modules[name].values():
            self._define(definition)

    def _implicit_types(self, binders: str) -> None:
        groups = map(split_binder, _groups(binders))
        declared = {name: type_text.strip() for names, type_text in groups for name in names}
        self._change(implicit_types={**self.context.implicit_types, **declared})

    def _define(self, definition: Definition) -> None:
        self._change(definitions={**self.context.definitions, definition.name: definition})

    def _declare(self, names: list[str]) -> None:
        """Names whose meaning is not known."""
        for name in names:
            self._define(Definition(name, "", None, self.context))

    def _guard_types(self, names: list[str], is_global: bool = False) -> None:
        """Types and truth values are recognised by their spelling alone."""
        for name in set(names) & {*TYPES, "true", "false"}:
            self._apply(_blocked(f"the file redefines `{name}`"), is_global=is_global)

    def _notations(self, sentence: Sentence, text: str) -> None:
        written = self.context

        def effect(context: FileState) -> FileState:
            # A notation's names mean what they meant where it was written.
            both = replace(written, notations=context.notations, redefined=context.redefined)
            after = with_notations(both, text, sentence.word == "Infix")
            return replace(context, notations=after.notations, redefined=after.redefined)

        self._apply(effect, is_local=sentence.is_local and sentence.word in ("Notation", "Infix"))

    def _coercion(self, sentence: Sentence) -> None:
        name, context = QUALIFIED.match(sentence.rest), self.context
        if name is None:
            return
        is_own = ":=" in sentence.rest or name[0] in {*context.definitions, *context.origins}
        target = re.search(r">->\s*(\S+)", sentence.rest)
        if target and target[1].rpartition(".")[2] not in TYPES:
            return
        function = f"the file's {name[0]}" if is_own else name[0]
        self._apply(
            lambda c: replace(c, coercions=(*c.coercions, function)), sentence.is_local, True
        )

    def _declaration(self, sentence: Sentence) -> None:
        word, rest = sentence.word, sentence.rest
        first = NAME.findall(rest)[:1]
        if word in ("Notation", "Infix") and not NAME.match(rest):
            self._notations(sentence, sentence.command)
        elif clause := re.search(r'\bwhere\s*"', sentence.command):
            self._notations(sentence, sentence.command[clause.start() :])
        if word == "Coercion":
            self._coercion(sentence)
        if word in (*ASSUMPTIONS, *AXIOMS, *DATA):
            names = [name for group in _groups(rest) for name in split_binder(group)[0]]
            if word in DATA:  # with its constructors and fields
                names = first + re.findall(rf"(?:[|{{;]|:=|\bwith\b)\s*({NAME.pattern})", rest)
            self._declare(names)
            self._guard_types(names, is_global=True)
        elif word in ("Definition", "Let", "Fixpoint", "Notation") or (
            word == "Coercion" and ":=" in rest
        ):
            self._definition(sentence)
        elif word in OPAQUE:
            self._declare(first)
        elif word in THEOREMS or (word == "Arguments" and re.search(r"%|\bscopes\b", rest)):
            self._declare([n for n in first if n in KNOWN_NAMES or n in self.context.definitions])

    def _definition(self, sentence: Sentence) -> None:
        word, rest = sentence.word, re.split(r"\bwhere\b", sentence.rest)[0]
        name, sign = NAME.match(rest), next(top_level(rest, ":="), None)
        if name is None:
            return
        if name[0] in ("Fixpoint", "CoFixpoint"):  # after `Let`
            self._declare(NAME.findall(rest)[1:2])
            return
        header = rest[name.end() : sign.start() if sign else None]
        header = re.sub(r"\{\s*struct\s+\S+\s*\}", "", header)
        body = rest[sign.end() :] if sign else None
        kind = {"Fixpoint": "recursive", "Notation": "abbreviation"}.get(word, "plain")
        if sentence.is_local:
            self.private.add(name[0])
        is_local = word in ("Let", "Notation")
        self._define(Definition(name[0], header, body, self.context, kind, is_local))
        if not split_header(header)[0]:
            self._guard_types([name[0]], is_global=not is_local)
        if word == "Fixpoint":  # those that are defined along with it
            self._declare(re.findall(rf"\bwith\s+({NAME.pattern})(?:(?!=>|\|).)*?:=", rest, re.S))
