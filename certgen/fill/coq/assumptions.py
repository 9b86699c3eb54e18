"""Asks Coq what a finished proof of the user's rests on, since it may use an admitted lemma."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from certgen.fill.coq.proofs import OpenProof
from certgen.fill.source import Edit

# The axioms of the standard library, and those that MathComp's analysis has in their place.
_USUAL = frozenset({
    "sig_forall_dec", "sig_not_dec", "functional_extensionality_dep", "classic", "eq_rect_eq",
    "JMeq_eq", "proof_irrelevance", "propositional_extensionality", "epsilon_statement",
    "constructive_indefinite_description", "constructive_definite_description",
})  # fmt: skip


def _label(proof: OpenProof) -> str:
    return f"certgen_assumptions{proof.start}"


def audit(proof: OpenProof) -> Iterator[Edit]:
    """Commands that list them in a file. A `Goal` needs a name for that."""
    name, start, end = proof.name, proof.statement.start, proof.closing.end
    if proof.statement.word == "Goal":
        name, start = _label(proof), start + proof.statement.command.index("Goal")
        yield Edit(start, start + len("Goal"), f"Lemma {name} : ")
    if name:
        yield Edit(end, end, f' Redirect "{_label(proof)}" Print Assumptions {name}.')


def assumed(proof: OpenProof, folder: Path) -> str:
    """Those that are not usual, once the audit has been compiled in `folder`."""
    report = folder / f"{_label(proof)}.out"
    if not report.is_file():
        return "assumptions that Coq cannot list"
    listed = report.read_text("utf-8", "replace").partition("Axioms:")[2]
    names = re.findall(r"(?m)^[^\s:]+", listed)
    return ", ".join(name for name in names if name.rpartition(".")[2] not in _USUAL)
