"""Writes a checked theorem as Lean 4 with Mathlib. Nothing here compiles it: see `verify`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from certgen.emit.lean.layout import for_all, tactics
from certgen.emit.lean_replay.declarations import qualified
from certgen.runtime.resources import TEMPLATES

if TYPE_CHECKING:
    from certgen.kernel.certificate import Theorem

__all__ = [
    "inline_proof", "project_files", "support_files", "theorem_file", "theorem_name",
    "theorem_path",
]  # fmt: skip

VERSION = "v4.24.0"  # of Lean, and Mathlib's tag for it
# Inside its own proof a theorem's name would hide these.
_TAKEN = ("Finset", "Nat", "Polynomial", "Ring", "ascPochhammer", "rfl")


def support_files() -> dict[str, str]:
    """The library `Certgen`, by path in a Lake project."""
    root = TEMPLATES / "fill" / "replay"
    paths = sorted(root.rglob("*.lean"))
    return {path.relative_to(root).as_posix(): path.read_text("utf-8") for path in paths}


def project_files(modules: Sequence[str]) -> dict[str, str]:
    """Every file of the Lake project, apart from the theorems' own."""
    from certgen.emit.templating import render

    imports = ["Certgen", *[f"Identities.{module}" for module in sorted(modules)]]
    return {
        **support_files(),
        "lean-toolchain": f"leanprover/lean4:{VERSION}\n",
        "lakefile.toml": render("fill/replay/lakefile.toml.j2", version=VERSION),
        "Identities.lean": "".join(f"import {name}\n" for name in imports),
    }


def theorem_path(module: str) -> str:
    return f"Identities/{module}.lean"


def theorem_name(module: str) -> str:
    return f"Identities.{module}" + ("'" if module in _TAKEN else "")


def theorem_file(theorem: Theorem, module: str) -> str:
    """`module` comes from `certgen.emit.names.module_name`."""
    from certgen.emit.lean_replay.limits import AllParameters
    from certgen.emit.lean_replay.replay import Replay
    from certgen.emit.lean_replay.statement import StatementWriter
    from certgen.emit.templating import render

    replay, namespace = Replay(theorem, share=True), f"Certgen.Proofs.{module}"
    final = StatementWriter(AllParameters(replay), namespace).theorem(theorem_name(module))
    return render(
        "fill/replay/theorem.lean.j2",
        name=_comment(theorem.name),
        statement=_comment(str(theorem.statement)),
        namespace=namespace,
        definitions=replay.printer.definitions,
        lemmas=[lemma.text("theorem") for lemma in replay.declarations.all],
        theorem=qualified(final.text("theorem")),
    )


def inline_proof(theorem: Theorem, label: str) -> str:
    """A tactic that adds the kernel's statement as the hypothesis `label`, in any proof.

    The statement is about all parameters in ℝ and all natural variables in ℤ. It assumes that each
    natural variable is >= 0, then each condition, then each duty of the kind "hypothesis".
    """
    from certgen.emit.lean_replay.limits import AllParameters
    from certgen.emit.lean_replay.replay import Replay

    replay = Replay(theorem, share=False)
    lemmas = AllParameters(replay)
    identity = lemmas.identity()
    hypotheses = [f"({claim})" for claim in lemmas.hypotheses]
    claim = for_all(lemmas.variables, [*lemmas.facts, *hypotheses], lemmas.claim)
    steps = [lemma.text("have") for lemma in replay.declarations.all]
    return f"have {label} : " + qualified(f"{claim} := {tactics([*steps, f'exact {identity}'])}\n")


def _comment(text: str) -> str:
    """Text for a line comment, which only a line break can end."""
    return "".join(character if character.isprintable() else " " for character in text)
