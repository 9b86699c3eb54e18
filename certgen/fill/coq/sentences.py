"""Splits a Coq file into sentences, which is enough to find its open proofs."""

from __future__ import annotations

import re
from dataclasses import dataclass

HEAD = re.compile(
    r"(?P<bullets>(?:[-+*{}]\s*|(?:\d+|\[\w+\])\s*:\s*\{\s*)*)"
    r"(?P<attributes>(?:#\[.*?\]\s*|(?:Local|Global|Program|Polymorphic|Monomorphic|Cumulative"
    r"|Time|Timeout\s+\d+)\s+)*)(?P<word>\w*)\s*",
    re.DOTALL,
)
NAME = re.compile(r"[^\W\d][\w']*")
# Commands that may stand inside a proof, and whose effect outlives it.
LASTING = frozenset({
    "Add", "Arguments", "Axiom", "Axioms", "Bind", "Canonical", "Class", "Close", "CoInductive",
    "Coercion", "Conjecture", "Context", "Create", "Declare", "Delimit", "Existing", "Export",
    "From", "Generalizable", "Hint", "Hypotheses", "Hypothesis", "Implicit", "Import", "Include",
    "Inductive", "Infix", "Load", "Ltac", "Ltac2", "Notation", "Number", "Opaque", "Open",
    "Parameter", "Parameters", "Record", "Remove", "Require", "Reserved", "Scheme", "Set",
    "Strategy", "String", "Structure", "Tactic", "Transparent", "Typeclasses", "Undelimit",
    "Unset", "Variable", "Variables", "Variant", "Definition", "Fixpoint", "Instance", "Let",
})  # fmt: skip


@dataclass(frozen=True)
class Sentence:
    start: int  # after any bullets
    end: int  # after its full stop
    word: str
    rest: str  # without comments and strings
    command: str  # all of it, with its strings
    attributes: str


def _blank(text: str) -> str:
    return re.sub(r"[^\n]", " ", text)


def without_comments(text: str, keep_strings: bool = False) -> str:
    """The text with its comments and strings blanked, so that positions still agree."""
    pieces, position, depth = [], 0, 0
    for match in re.finditer(r'\(\*|\*\)|"[^"]*"', text):
        if not depth and match[0] != "*)" and not (keep_strings and match[0] != "(*"):
            pieces.append(text[position : match.start()])
            position = match.start()
        elif not depth:
            continue
        depth += {"(*": 1, "*)": -1}.get(match[0], 0)
        if not depth:
            pieces.append(_blank(text[position : match.end()]))
            position = match.end()
    return "".join(pieces) + (_blank(text[position:]) if depth else text[position:])


def sentences(source: str) -> list[Sentence]:
    code, quoted = without_comments(source), without_comments(source, keep_strings=True)
    found, position = [], 0
    for stop in re.finditer(r"(?<!\.)(?:\.\.)?\.(?=\s|\Z)", code):
        text = code[position : stop.start()].lstrip()
        start, head = stop.start() - len(text), HEAD.match(text)
        assert head is not None
        start += head.end("bullets")
        command, rest = quoted[start : stop.start()], text[head.end() :]
        found.append(Sentence(start, stop.end(), head["word"], rest, command, head["attributes"]))
        position = stop.end()
    return found


def lasting_commands(script: str) -> list[str]:
    """Those of a half-done proof that the rest of the file may depend on."""
    return [f"{s.command}." for s in sentences(script) if s.word in LASTING]


def as_comment(script: str) -> str:
    """A `*)` in its code, as in `(simpl in *)`, would end the comment."""
    for closer in reversed(list(re.finditer(r"\*\)", without_comments(script)))):
        script = f"{script[: closer.start()]}* ){script[closer.end() :]}"
    return f"(* {script} *)"
