"""Replays a certificate rule by rule, as a Lean proof over Mathlib that stands inside another."""

from __future__ import annotations

from certgen.emit.lean.layout import for_all, tactics
from certgen.fill.lean.replay.declarations import qualified
from certgen.fill.lean.replay.limits import AllParameters
from certgen.fill.lean.replay.replay import Replay
from certgen.kernel.certificate import Theorem
from certgen.runtime.resources import TEMPLATES


def support_files() -> dict[str, str]:
    """The library that such a proof needs, by path in a Lake project."""
    root = TEMPLATES / "fill" / "replay"
    paths = sorted(root.rglob("*.lean"))
    return {path.relative_to(root).as_posix(): path.read_text("utf-8") for path in paths}


def inline_proof(theorem: Theorem, label: str) -> str:
    """A tactic that adds the kernel's statement as the hypothesis `label`, in any proof.

    The statement is about all parameters in ℝ and all natural variables in ℤ. It assumes that each
    natural variable is >= 0, then each condition, then each duty of the kind "hypothesis".
    """
    replay = Replay(theorem)
    lemmas = AllParameters(replay)
    identity = lemmas.identity()
    hypotheses = [f"({claim})" for claim in lemmas.hypotheses]
    claim = for_all(lemmas.variables, [*lemmas.facts, *hypotheses], lemmas.claim)
    steps = [lemma.text("have") for lemma in replay.declarations.all]
    return f"have {label} : " + qualified(f"{claim} := {tactics([*steps, f'exact {identity}'])}\n")
