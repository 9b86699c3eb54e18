"""Compiles a folder's Lean in a scratch copy, and checks what each file proved and assumed."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from certgen.checkers.lean_library import (
    BUILT,
    Lean,
    find_lean,
    find_lean_for_mathlib,
    first_error,
)
from certgen.checkers.ruling import ACCEPTED, Ruling
from certgen.emit import lean
from certgen.emit.lean.cases import stated as as_stated
from certgen.emit.lean.certified import proposition
from certgen.emit.lean.layout import for_all
from certgen.emit.lean.sequences import definitions
from certgen.emit.templating import macros
from certgen.kernel.certificate import Theorem
from certgen.runtime.errors import CertgenError, NoAnswer, describe
from certgen.runtime.limited import Limits
from certgen.runtime.programs import in_parallel

STANDARD_AXIOMS = frozenset(["propext", "Classical.choice", "Quot.sound"])
MATHLIB_MEGABYTES = 2048  # on top of the limit, for importing all of Mathlib
NEEDS_REALS = Ruling(
    "not-run",
    "an inequality on a real variable needs the reals, which Lean's core does not have; "
    "`--checker mathlib` checks the theorem over ℝ",
)
# Lean's own limits. To meet one says nothing about the proof.
_EXHAUSTED = re.compile(
    r"deep recursion|deterministic\) timeout|deterministic timeout|maximum recursion depth"
    r"|excessive memory|out of memory|[Ss]tack overflow"
)


def verify(
    project: Path, theorems: Mapping[str, Theorem], limits: Limits, jobs: int, mathlib: bool = False
) -> dict[str, Ruling]:
    """For each module, whether Lean proves its certificate's statement from the standard axioms.

    That is `Certified.MODULE`, or with `mathlib`, `Identities.MODULE`. The limits are for one file.
    Nothing is written to `project`, and the library is certgen's own, not the project's copy.
    """
    rulings = {
        module: ruling
        for module, theorem in theorems.items()
        if (ruling := _unstated(theorem, mathlib)) is not None
    }
    modules = [module for module in theorems if module not in rulings]
    if not modules:
        return rulings
    try:
        installed = find_lean_for_mathlib() if mathlib else find_lean()
        imports = installed.with_mathlib() if mathlib else [installed.checker() / BUILT]
    except (CertgenError, OSError) as error:
        reason = f"the Lean has not been compiled: {describe(error)}"
        return rulings | dict.fromkeys(modules, Ruling("not-run", reason))
    with tempfile.TemporaryDirectory(prefix="certgen-lean-") as scratch:
        build = LeanBuild(installed, imports, project, Path(scratch), limits)
        check = build.check_with_mathlib if mathlib else build.check
        checked = in_parallel(lambda module: check(theorems[module], module), modules, jobs)
    return rulings | dict(zip(modules, checked, strict=True))


def _unstated(theorem: Theorem, mathlib: bool) -> Ruling | None:
    if reason := lean.obstacle(theorem):
        return Ruling("not-run", reason)
    return None if mathlib or lean.has_core_file(theorem) else NEEDS_REALS


@dataclass(frozen=True)
class _Audit:
    """What is added to a file, to restate its theorem and list the axioms."""

    theorem: Theorem
    module: str
    name: str
    claim: str
    defines: bool  # whether the file has the definitions of the theorem's sequences

    def listed(self) -> str:
        """The theorem whose axioms are listed."""
        return f"{self.name}.restated" if self.theorem.meaning.sequences else self.name

    def commands(self) -> str:
        listing = f"#print axioms {self.listed()}\n"
        if not self.theorem.meaning.sequences:
            return f"example : {self.claim} := @{self.name}\n{listing}"
        sequences = definitions(self.theorem) if self.defines else []
        write = macros("lean/declarations.lean.j2").audit
        return f"{write(f'Certified.{self.module}', self.name, self.claim, sequences)}{listing}"


@dataclass(frozen=True)
class LeanBuild:
    """Compiles files of `project` in `scratch`, where each can import those before it."""

    installed: Lean
    imports: Sequence[Path]
    project: Path
    scratch: Path
    limits: Limits

    def check(self, theorem: Theorem, module: str) -> Ruling:
        name, claim = f"Certified.{module}", proposition(theorem)
        audit = _Audit(as_stated(theorem), module, name, claim, defines=True)
        return self._audited(lean.core_path(module), audit, self.limits)

    def check_with_mathlib(self, theorem: Theorem, module: str) -> Ruling:
        has_core = lean.has_core_file(theorem)
        if has_core and (ruling := self.check(theorem, module)) != ACCEPTED:
            return ruling
        stated = lean.declaration(theorem, module)
        claim = for_all(list(stated.binders), [], stated.claim)
        limits = Limits(self.limits.seconds, self.limits.megabytes + MATHLIB_MEGABYTES)
        audit = _Audit(as_stated(theorem), module, stated.name, claim, defines=not has_core)
        return self._audited(lean.theorem_path(module), audit, limits)

    def _audited(self, path: str, audit: _Audit, limits: Limits) -> Ruling:
        try:
            text = (self.project / path).read_text("utf-8")
        except (OSError, UnicodeError):
            return Ruling("rejected", f"{path} is missing or cannot be read")
        source = Path(path.removeprefix("core/"))
        (self.scratch / source).parent.mkdir(exist_ok=True)
        (self.scratch / source).write_text(f"{text}\n\n{audit.commands()}", "utf-8")
        command = ["lean", str(source), "-o", str(source.with_suffix(".olean"))]
        try:
            run = self.installed.run(command, limits, self.scratch, [self.scratch, *self.imports])
        except (NoAnswer, OSError) as error:
            return Ruling("not-run", describe(error))
        if not run.code:
            return _by_axioms(audit.listed(), run.output)
        message, audit_line = first_error(run), text.count("\n") + 3
        if _EXHAUSTED.search(message):
            return Ruling("not-run", message)
        place = re.match(rf"{re.escape(str(source))}:(\d+):", message)
        if place and int(place[1]) >= audit_line:
            return Ruling("rejected", f"{path} does not prove the certificate's statement")
        return Ruling("rejected", message)


def _by_axioms(name: str, output: str) -> Ruling:
    listing = r"(?:depends on axioms: \[([^\]]*)\]|does not depend on any axioms)\s*\Z"
    if not (found := re.search(f"'{re.escape(name)}' {listing}", output)):
        return Ruling("rejected", "Lean did not list the theorem's axioms")
    if others := set((found[1] or "").replace(",", " ").split()) - STANDARD_AXIOMS:
        return Ruling("rejected", "the theorem rests on " + ", ".join(sorted(others)))
    return ACCEPTED
