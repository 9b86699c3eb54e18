"""Finds the proofs of a Coq file that end in `Admitted`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from certgen.fill.coq.sentences import LASTING, NAME, Sentence, sentences, without_comments

_THEOREMS = frozenset({
    "Lemma", "Theorem", "Corollary", "Fact", "Remark", "Proposition", "Property", "Example", "Goal",
    "Next", "Obligation",
})  # fmt: skip
_DEFINITIONS = frozenset({"Definition", "Fixpoint", "CoFixpoint", "Instance", "Let", "Function"})
_ENDINGS = frozenset({"Qed", "Defined", "Abort", "Save", "Admitted"})
_ASSUMPTIONS = frozenset({"Variable", "Variables", "Hypothesis", "Hypotheses", "Context"})
_ADMIT = re.compile(r"(?<![\w'.])(admit|give_up)(?![\w'])")


@dataclass(frozen=True)
class OpenProof:
    statement: Sentence
    opening: Sentence | None  # its `Proof`
    script: tuple[Sentence, ...]
    closing: Sentence
    admits: tuple[tuple[int, int], ...]
    modules: tuple[str, ...]
    has_section_variables: bool

    @property
    def is_theorem(self) -> bool:
        return self.statement.word in _THEOREMS

    @property
    def name(self) -> str | None:
        name = NAME.match(self.statement.rest)
        return name[0] if name and self.statement.word not in ("Goal", "Next") else None

    @property
    def start(self) -> int:
        """Of the script."""
        return (self.opening or self.statement).end


@dataclass
class _Block:
    name: str
    is_module: bool
    has_variables: bool = False


def open_proofs(text: str) -> Iterator[OpenProof]:
    code, blocks, proof = without_comments(text), list[_Block](), list[Sentence]()
    for sentence in sentences(text):
        word = sentence.word
        is_inside = len(proof) > 1 and proof[1].word == "Proof"
        if is_inside and word in _DEFINITIONS and ":=" in sentence.rest:
            proof.append(sentence)
        elif word in _THEOREMS | _DEFINITIONS or re.match(r"Add\b.*\bMorphism\b", sentence.command):
            proof = [sentence]
        elif word in _ENDINGS:
            if word == "Admitted" and proof:
                found = _open_proof(code, proof, sentence, blocks)
                yield from [found] * (found.is_theorem or bool(found.admits))
            proof = []
        elif word == "Proof" and not re.match(r"(using|with|Mode)\b|\Z", sentence.rest):
            proof = []  # by a term
        elif word in ("Section", "Module", "End"):
            _follow(blocks, sentence)
            proof = []
        elif proof:
            proof.append(sentence)
        if word in _ASSUMPTIONS and blocks and not blocks[-1].is_module:
            blocks[-1].has_variables = True


def _follow(blocks: list[_Block], sentence: Sentence) -> None:
    names = [x for x in NAME.findall(sentence.rest) if x not in ("Import", "Export", "Type")]
    if sentence.word == "End":
        del blocks[-1:]
    elif names and ":=" not in re.sub(r"\bwith\b.*?:=", "", sentence.rest, flags=re.DOTALL):
        blocks.append(_Block(names[0], sentence.word == "Module"))


def _open_proof(
    code: str, proof: Sequence[Sentence], closing: Sentence, blocks: Sequence[_Block]
) -> OpenProof:
    statement, *script = proof
    opening = script.pop(0) if script and script[0].word == "Proof" else None
    tactics = [one for one in script if one.word not in LASTING]
    admits = (
        found.span() for one in tactics for found in _ADMIT.finditer(code, one.start, one.end)
    )
    modules = tuple(block.name for block in blocks if block.is_module)
    assumes = any(block.has_variables for block in blocks)
    return OpenProof(statement, opening, tuple(script), closing, tuple(admits), modules, assumes)
