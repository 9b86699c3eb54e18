"""Finds the theorems of a Coq file that end in `Admitted`."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, replace

from certgen.fill.coq_sections import Discharge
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

THEOREMS = ("Theorem", "Lemma", "Corollary", "Proposition", "Fact", "Remark", "Property", "Example")
OPAQUE = ("Parameter", "Parameters", "Axiom", "Function", "Equations", "Inductive", "Record")
ASSUMPTIONS = ("Variable", "Variables", "Hypothesis", "Hypotheses", "Context")
IMPORTS = ("Import", "Export")
DECLARATIONS = (
    "Definition",
    "Let",
    "Fixpoint",
    "Instance",
    "Function",
    "Next",
    "Obligation",
    "End",
)
HEAD = re.compile(
    r"(?:#\[.*?\]\s*|(?:Local|Global|Program|Polymorphic|Time)\s+)*(?P<word>\w*)\s*", re.DOTALL
)
NAME = re.compile(r"[^\W\d][\w']*")
PROOF_END = re.compile(r"(?<![\w'.])(Qed|Defined|Admitted|Abort|Abort\s+All|Save\s+\S+)\s*$")
CHANGES_ARITHMETIC = re.compile(r"""[^"]*"(?:\w+ )?([-+*/^=])(?: \w+)?"\s*:=(.*)""", re.DOTALL)
FACTORIAL = re.compile(  # at a level that binds more tightly than application
    r"""[^"]*"(\w+) '?!'?"\s*:=\s*\(fact \1\)\s*\(at level \d\b[^:]*(:\s*nat_scope)?"""
)
STANDARD_SCOPE = re.compile(
    r":\s*(nat|Z|R|type|core)_scope\s*$|^(?!.*:\s*\w+_scope\s*$)", re.DOTALL
)


@dataclass(frozen=True)
class Sentence:
    start: int
    end: int  # after its full stop
    word: str
    rest: str


def without_comments(text: str) -> str:
    """The text with its comments and strings blanked, so that positions still agree."""
    pieces, position, depth = [], 0, 0
    for match in re.finditer(r'\(\*|\*\)|"[^"]*"', text):
        if not depth and match[0] != "*)":
            pieces.append(text[position : match.start()])
            position = match.start()
        elif not depth:
            continue
        depth += {"(*": 1, "*)": -1}.get(match[0], 0)
        if not depth:
            pieces.append(blank(text[position : match.end()]))
            position = match.end()
    return "".join(pieces) + (blank(text[position:]) if depth else text[position:])


def sentences(code: str) -> list[Sentence]:
    found, position = [], int(code.startswith("\ufeff"))
    for stop in re.finditer(r"(?<!\.)(?:\.\.)?\.(?=\s|\Z)", code):
        text = code[position : stop.start()].lstrip()
        head = HEAD.match(text)
        assert head is not None
        found.append(
            Sentence(stop.start() - len(text), stop.end(), head["word"], text[head.end() :])
        )
        position = stop.end()
    return found


def _groups(binders: str) -> list[str]:
    return binder_groups(binders) if binders[:1] in "({`" else [f"({binders})"]


def _opaque(definition: Definition) -> Definition:
    return replace(definition, body=None, is_local=False)


class _Scanner:
    def __init__(self, text: str) -> None:
        self.text, self.code = text, without_comments(text)
        self.context = Context(opened=("nat",))
        self.sections: list[tuple[Context, str]] = []  # what it hides, and a module's name
        self.modules: dict[str, dict[str, Definition]] = {}  # what importing each would define
        self.declared = Counter[str]()  # the names of modules of any kind
        self.dormant: dict[str, Definition] = {}  # the names in closed modules
        self.private: set[str] = set()  # names that importing their module may not bring
        self.found: list[Unfinished] = []

    def scan(self) -> None:
        proof: list[Sentence] = []
        for sentence in sentences(self.code):
            if sentence.word in (*THEOREMS, "Goal"):
                proof = [sentence]
            elif sentence.word in DECLARATIONS:  # the theorem before was given as a term
                proof = []
            elif proof:
                proof.append(sentence)
                ending = PROOF_END.search(self.code, sentence.start, sentence.end - 1)
                if ending and ending[1] == "Admitted":
                    self._theorem(proof, ending.start())
                proof = [] if ending else proof
            self._command(sentence)

    def _change(self, **changes: object) -> None:
        self.context = replace(self.context, **changes)  # type: ignore[arg-type]

    def _command(self, sentence: Sentence) -> None:
        word, rest, context = sentence.word, sentence.rest, self.context
        scope = re.fullmatch(r"Scope\s+(\w+)_scope\s*", rest)
        if word == "Section":
            self.sections.append((context, ""))
        elif word == "Module":
            self._module(rest)
        elif word == "Declare" and rest.startswith("Module"):
            self._module(rest + " :=")  # it has no `End`
        elif word == "Include":
            self._wake()
        elif word == "End" and self.sections:
            self._end(*self.sections.pop())
        elif word == "Implicit":
            self._implicit_types(re.sub(r"^Types?\s*", "", rest))
        elif word == "Open" and scope:
            self._change(opened=(*context.opened, scope[1]))
        elif word == "Close" and scope:
            self._change(opened=tuple(name for name in context.opened if name != scope[1]))
        elif word in ("Require", "From", "Import", "Export"):
            self._import(NAME.findall(rest))
            if word in IMPORTS:
                self._import_modules(rest)
        elif word in ASSUMPTIONS and self.sections:
            self._change(variables=(*context.variables, *_groups(rest)))
        elif word in (*ASSUMPTIONS, *OPAQUE):
            for name in NAME.findall(rest.partition(":")[0]):
                self._define(Definition(name, "", None, context))
        elif word in ("Definition", "Let", "Fixpoint", "Coercion", "Notation", "Infix"):
            self._definition(sentence)

    def _module(self, rest: str) -> None:
        """`rest` follows `Module`. Only a module with a bare name is known by what it holds."""
        names = [name for name in NAME.findall(rest) if name not in ("Module", "Type", *IMPORTS)]
        self.declared.update(names[:1])
        if not any(top_level(rest, ":=")):
            self.sections.append((self.context, rest.strip()))
        if "<+" in rest or set(NAME.findall(rest)) & set(IMPORTS):
            self._wake()

    def _end(self, outer: Context, module: str) -> None:
        everything = self.context.definitions
        own = {name: d for name, d in everything.items() if outer.definitions.get(name) is not d}
        # An import ends here, unless it was an export: such a name may have either meaning.
        imported = {id(d) for inside in self.modules.values() for d in inside.values()}
        own = {name: _opaque(d) if id(d) in imported else d for name, d in own.items()}
        if module:
            own = {name: _opaque(d) if name in self.private else d for name, d in own.items()}
            self.modules[module] = own
            self.dormant |= own
            visible = {f"{module}.{name}": _opaque(d) for name, d in own.items()}
        else:
            discharge = Discharge(outer)
            visible = {name: discharge.of(d) for name, d in own.items() if not d.is_local}
        self.context = replace(outer, definitions={**outer.definitions, **visible})
        if module.split()[:1] in (["Import"], ["Export"]):
            self._wake()

    def _wake(self) -> None:
        """After an import that is not understood, a name of any closed module may be in force."""
        for definition in self.dormant.values():
            self._define(_opaque(definition))

    def _import_modules(self, rest: str) -> None:
        own = [name for name in NAME.findall(rest) if name in self.declared]
        is_plain = all(name in self.modules and self.declared[name] == 1 for name in own)
        if own and (not is_plain or re.search(r"[.(]", rest)):
            self._wake()
            return
        for module in own:
            for definition in self.modules[module].values():
                self._define(definition)

    def _import(self, modules: list[str]) -> None:
        context = self.context
        opened = (*context.opened, "Q") if "QArith" in modules else context.opened
        self._change(opened=opened, imported=(*context.imported, *modules))
        if {"ssrnat", "all_ssreflect", "all_boot"} & set(modules):
            self._change(obstacle="MathComp's arithmetic is not known")

    def _implicit_types(self, binders: str) -> None:
        groups = map(split_binder, _groups(binders))
        declared = {name: type_text.strip() for names, type_text in groups for name in names}
        self._change(implicit_types={**self.context.implicit_types, **declared})

    def _notation(self, sentence: Sentence) -> None:
        text, context = self.text[sentence.start : sentence.end - 1], self.context
        notation = CHANGES_ARITHMETIC.fullmatch(text)
        if notation and STANDARD_SCOPE.search(notation[2]):
            self._change(obstacle=f"the file redefines `{notation[1]}`")
        elif re.search('"[^"]*[≤≥]', text):  # Utf8 has them for nat only
            self._change(imported=tuple(name for name in context.imported if name != "Utf8"))
        elif re.search('"[^"]*!', text):
            is_factorial = FACTORIAL.fullmatch(text) and "fact" not in context.definitions
            self._change(notations=("!",) if is_factorial else ())

    def _define(self, definition: Definition) -> None:
        self._change(definitions={**self.context.definitions, definition.name: definition})

    def _definition(self, sentence: Sentence) -> None:
        word, rest = sentence.word, sentence.rest
        name, sign = NAME.match(rest), next(top_level(rest, ":="), None)
        if word == "Coercion" and name and not sign:
            self._change(coercions=(*self.context.coercions, rest.partition(":")[0].strip()))
        elif word in ("Notation", "Infix") and not name:
            self._notation(sentence)
        elif name:
            header = rest[name.end() : sign.start() if sign else None]
            header = re.sub(r"\{\s*struct\s+\S+\s*\}", "", header)
            body = rest[sign.end() :] if sign else None
            kind = {"Fixpoint": "recursive", "Notation": "abbreviation"}.get(word, "plain")
            if re.match(r"Let|Local|#\[[^]]*local", self.code[sentence.start : sentence.end]):
                self.private.add(name[0])
            is_local = word in ("Let", "Notation")
            self._define(Definition(name[0], header, body, self.context, kind, is_local))

    def _theorem(self, proof: list[Sentence], admitted: int) -> None:
        statement, context = proof[0], self.context
        line = line_number(self.text, statement.start)
        named = NAME.match(statement.rest) if statement.word != "Goal" else None
        header = statement.rest[named.end() :] if named else ":" + statement.rest
        has_opening = proof[1].word == "Proof"
        if has_opening and (using := re.match(r"using\b(.*)", proof[1].rest, re.DOTALL)):
            context = replace(context, included=("using", *NAME.findall(using[1])))
        start = proof[1 + has_opening].start
        indent = indentation(self.text, statement.start) + "  "
        attempt = self.text[start:admitted].rstrip()
        if re.fullmatch(r"(admit\s*\.)?", attempt):
            attempt = ""
        elif starts_line(self.text, start):
            indent = max(indent, indentation(self.text, start), key=len)
        name, opening = named[0] if named else f"goal_{line}", "" if has_opening else "Proof."
        self.found.append(
            Unfinished(name, line, header, context, start, proof[-1].end, attempt, opening, indent)
        )


def find_theorems(text: str) -> list[Unfinished]:
    scanner = _Scanner(text)
    scanner.scan()
    return scanner.found
