"""Asks Coq what a proof or a refutation rests on, since it may use an admitted lemma."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from certgen.fill.coq.proofs import OpenProof
from certgen.fill.source import Edit

# The axioms of the standard library, and those that MathComp's analysis has in their place.
_USUAL = frozenset({
    "sig_forall_dec", "sig_not_dec", "functional_extensionality_dep", "classic", "eq_rect_eq",
    "JMeq_eq", "proof_irrelevance", "propositional_extensionality", "epsilon_statement",
    "constructive_indefinite_description", "constructive_definite_description",
})  # fmt: skip
_LIBRARIES = re.compile(r"(Coq|Stdlib)\.(Logic|Reals)\.|mathcomp\.(analysis|classical)\.")
_LOCATED = re.compile(r"Constant (\S+)(?: \(shorter name [^()]* is (\S+)\))?")
_NUMBERS = re.compile(r"((nat|Z|Q|R) -> )*(nat|Z|Q|R)")  # such a parameter asserts nothing


def _label(proof: OpenProof) -> str:
    return f"certgen_assumptions{proof.start}"


def stand_in(proof: OpenProof) -> str:
    """The axiom that closes a refuted theorem, since `Admitted` would discard the refutation."""
    return f"certgen_refuted{proof.start}"


def can_audit(proof: OpenProof) -> bool:
    return bool(proof.name) or proof.statement.word == "Goal"


def audit(proof: OpenProof) -> Iterator[Edit]:
    """Commands that list them, and the usual ones' full names, in files. A `Goal` needs a name."""
    name, start, end, label = proof.name, proof.statement.start, proof.closing.end, _label(proof)
    if proof.statement.word == "Goal":
        name, start = label, start + proof.statement.command.index("Goal")
        yield Edit(start, start + len("Goal"), f"Lemma {name} : ")
    if name:
        yield Edit(end, end, f' Redirect "{label}" Print Assumptions {name}.')
        for usual in sorted(_USUAL):
            yield Edit(end, end, f' Redirect "{label}_{usual}" Locate Term {usual}.')


def _is_usual(name: str, proof: OpenProof, folder: Path) -> bool:
    """Coq lists an axiom by its shortest name, which a lemma of the user's may have too."""
    if (last := name.rpartition(".")[2]) not in _USUAL:
        return False
    located = (folder / f"{_label(proof)}_{last}.out").read_text("utf-8", "replace")
    found = _LOCATED.findall(" ".join(located.split()))
    return any((short or last) == name and _LIBRARIES.match(full) for full, short in found)


def assumed(proof: OpenProof, folder: Path, refuted: Sequence[OpenProof]) -> str:
    """Those that are not usual, once the audit has been compiled in `folder`."""
    report = folder / f"{_label(proof)}.out"
    if not report.is_file():
        return "assumptions that Coq cannot list"
    listed = report.read_text("utf-8", "replace").partition("Axioms:")[2]
    theorems = {stand_in(one): one.name or "a refuted goal" for one in refuted}
    return ", ".join(
        theorems.get(name.rpartition(".")[2], name)
        for name, kind in re.findall(r"(?m)^([^\s:]+)(.*(?:\n[ :].*)*)", listed)
        if name.rpartition(".")[2] != stand_in(proof)
        if not _NUMBERS.fullmatch(" ".join(kind.split()).removeprefix(": "))
        if not _is_usual(name, proof, folder)
    )
