"""Finds the theorems of a Coq file that end in `Admitted`."""

from __future__ import annotations

import re
from dataclasses import replace

from certgen.fill.coq.commands import THEOREMS, Commands, allowed_by
from certgen.fill.coq.sentences import NAME, Sentence, sentences, without_comments
from certgen.fill.core.source import (
    FileState,
    Unfinished,
    indentation,
    line_number,
    starts_line,
    top_level,
)

# These may start a proof of their own, so an `Admitted` after one is not the theorem's.
DECLARATIONS = (
    "Definition", "Let", "Fixpoint", "CoFixpoint", "Instance", "Function", "Equations", "Derive",
    "Next", "Obligation", "End",
)  # fmt: skip
PROOF_END = re.compile(r"(?<![\w'.])(Qed|Defined|Admitted|Abort|Abort\s+All|Save\s+\S+)\s*$")


def _has_term(statement: Sentence) -> bool:
    """As in `Example a : 1 = 1 := eq_refl`."""
    signs = [match[0] for match in top_level(statement.rest, r":=|\blet\b")]
    return signs.count(":=") > signs.count("let")


def _leaves_theorem(sentence: Sentence) -> bool:
    if sentence.word == "Proof":  # `Proof term.` is a whole proof
        return not re.match(r"(using|with|Mode)\b|\s*$", sentence.rest)
    if sentence.word == "Add":
        return bool(re.match(r"(Parametric\s+)?Morphism\b", sentence.rest))
    return sentence.word in DECLARATIONS


def _with_using(context: FileState, statement: Sentence, opening: Sentence) -> FileState:
    using = re.search(r'\busing\s*=\s*"([^"]*)"', statement.command)
    if using is None and opening.word == "Proof":
        using = re.search(r"(?s)\busing\b(.*?)(\bwith\b|$)", opening.rest)
    if using and opening.rest.startswith("with"):  # the word may belong to the tactic
        return replace(context, included=allowed_by(""))
    return replace(context, included=allowed_by(using[1])) if using else context


def _theorem(text: str, context: FileState, proof: list[Sentence], admitted: int) -> Unfinished:
    statement = proof[0]
    line = line_number(text, statement.start)
    named = NAME.match(statement.rest) if statement.word != "Goal" else None
    header = statement.rest[named.end() :] if named else ":" + statement.rest
    has_opening = proof[1].word == "Proof"
    start = proof[1 + has_opening].start
    indent = indentation(text, statement.start) + "  "
    attempt = text[start:admitted].rstrip()
    if re.fullmatch(r"(admit\s*\.)?", attempt):
        attempt = ""
    elif starts_line(text, start):
        indent = max(indent, indentation(text, start), key=len)
    name, opening = named[0] if named else f"goal_{line}", "" if has_opening else "Proof."
    context = _with_using(context, statement, proof[1])
    return Unfinished(name, line, header, context, start, proof[-1].end, attempt, opening, indent)


def find_theorems(text: str, trust_imports: bool = False) -> list[Unfinished]:
    code, commands = without_comments(text), Commands(trust_imports)
    found: list[Unfinished] = []
    proof: list[Sentence] = []
    context = commands.context  # at the statement: a command inside the proof comes too late
    for sentence in sentences(text):
        if sentence.word in (*THEOREMS, "Goal"):
            proof, context = [] if _has_term(sentence) else [sentence], commands.context
        elif _leaves_theorem(sentence):
            proof = []
        elif proof:
            proof.append(sentence)
            ending = PROOF_END.search(code, sentence.start, sentence.end - 1)
            if ending and ending[1] == "Admitted":
                found.append(_theorem(text, context, proof, ending.start()))
            proof = [] if ending else proof
        commands.run(sentence)
    return found
