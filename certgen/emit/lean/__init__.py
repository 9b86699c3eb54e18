"""Writes theorems for Lean, whose library has a checker of certificates, proved correct.

Each identity is stated twice: on Lean's core over any field, and from that in Mathlib's words over
the reals. A `module` comes from `certgen.emit.names.module_name`. Paths are relative to DIR/lean.
"""

from __future__ import annotations

from collections.abc import Collection
from typing import TYPE_CHECKING

from certgen.runtime.errors import CertgenError
from certgen.runtime.resources import TEMPLATES

if TYPE_CHECKING:
    from certgen.emit.lean.layout import Declaration
    from certgen.kernel.certificate import Theorem

VERSION = "v4.33.0"  # of Lean, and Mathlib's tag for it
TOOLCHAIN = f"leanprover/lean4:{VERSION}"
BRIDGE = "CertgenBridge.lean"
THEOREMS = "Certgen.Theorems"  # the library without the tactic
# Inside its own proof a theorem's name would hide these.
_TAKEN = ("Finset", "Nat", "Polynomial", "Ring", "ascPochhammer", "rfl")


def library_files() -> dict[str, str]:
    """The library `Certgen`, by path below its source folder."""
    root = TEMPLATES / "lean" / "library"
    paths = sorted(root.rglob("*.lean"))
    return {path.relative_to(root).as_posix(): path.read_text("utf-8") for path in paths}


def bridge_file() -> str:
    return (TEMPLATES / "lean" / "mathlib" / BRIDGE).read_text("utf-8")


def core_project_files(modules: Collection[str], package: str | None = None) -> dict[str, str]:
    """The Lake project that needs Lean alone, apart from the theorems' own files.

    It holds a copy of the library, unless `package` is a path from it to certgen's repository.
    """
    from certgen.emit.templating import render

    files = {
        **({} if package else library_files()),
        "lean-toolchain": f"{TOOLCHAIN}\n",
        "lakefile.toml": render("lean/core_lakefile.toml.j2", package=package),
        "Certified.lean": _imports(THEOREMS, "Certified", modules),
    }
    return {f"core/{path}": text for path, text in files.items()}


def project_files(modules: Collection[str], package: str | None = None) -> dict[str, str]:
    """Likewise, the Lake project around that one, which needs Mathlib."""
    from certgen.emit.templating import render

    return {
        **({} if package else {BRIDGE: bridge_file()}),
        "lean-toolchain": f"{TOOLCHAIN}\n",
        "lakefile.toml": render("lean/lakefile.toml.j2", version=VERSION, package=package),
        "Identities.lean": _imports("CertgenBridge", "Identities", modules),
    }


def theorem_path(module: str) -> str:
    return f"Identities/{module}.lean"


def core_path(module: str) -> str:
    return f"core/Certified/{module}.lean"


def theorem_name(module: str) -> str:
    return f"Identities.{module}" + ("'" if module in _TAKEN else "")


def obstacle(theorem: Theorem) -> str | None:
    """Why the theorem has no Lean file at all, if that is so."""
    from certgen.emit.lean.reach import out_of_reach

    return out_of_reach(theorem)


def has_order(theorem: Theorem) -> bool:
    """Whether a condition or a test on parameters is an inequality."""
    from certgen.emit.lean.cases import stated, tests_of

    meaning = stated(theorem).meaning
    relations = {e.op for e in meaning.unused} | {op for _, op, _ in tests_of(meaning).values()}
    return not relations <= {"eq", "ne"}


def has_core_file(theorem: Theorem) -> bool:
    """An inequality on a real variable needs the reals, which Lean's core does not have."""
    return not obstacle(theorem) and not has_order(theorem)


def core_file(theorem: Theorem, module: str) -> str:
    from certgen.emit.lean.certified import certified_file

    return certified_file(theorem, module)


def theorem_file(theorem: Theorem, module: str) -> str:
    """The theorem in Mathlib's words. With no core file to import, it holds that theorem too."""
    from certgen.emit.lean.cases import stated
    from certgen.emit.lean.certified import PREAMBLE, declarations
    from certgen.emit.templating import render

    if reason := obstacle(theorem):
        raise CertgenError(f"there is no Lean theorem: {reason}")
    theorem, core = stated(theorem), f"Certified.{module}"
    return render(
        "lean/identity.lean.j2",
        title=title(theorem),
        core=core,
        sequences=theorem.meaning.sequences,
        preamble=PREAMBLE,
        declarations=declarations(theorem, core) if has_order(theorem) else None,
        theorem=declaration(theorem, module).text("theorem"),
    )


def declaration(theorem: Theorem, module: str) -> Declaration:
    """Of the theorem in Mathlib's words."""
    from certgen.emit.lean.cases import stated
    from certgen.emit.lean.certified import general_name
    from certgen.emit.lean.mathlib.statement import StatementWriter

    root = "_root_." if module == "Certified" else ""  # or the theorem's own name would hide it
    core = general_name(theorem, f"{root}Certified.{module}")
    return StatementWriter(stated(theorem)).theorem(theorem_name(module), core)


def title(theorem: Theorem) -> str:
    """Text for a line comment, which only a line break can end."""
    text = f"{theorem.name}: {theorem.statement}"
    return "".join(character if character.isprintable() else " " for character in text)


def _imports(library: str, folder: str, modules: Collection[str]) -> str:
    names = [library, *(f"{folder}.{module}" for module in sorted(modules))]
    return "".join(f"import {name}\n" for name in names)
