"""Compiles a folder's Lean with `lake`, where there is one, and checks what was proved."""

from __future__ import annotations

import os
import re
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from certgen.emit.lean.layout import for_all
from certgen.emit.lean_replay import (
    VERSION,
    project_files,
    support_files,
    theorem_name,
    theorem_path,
)
from certgen.emit.lean_replay.declarations import qualified
from certgen.emit.lean_replay.limits import AllParameters
from certgen.emit.lean_replay.replay import Replay
from certgen.emit.lean_replay.statement import StatementWriter
from certgen.kernel.certificate import Theorem

STANDARD_AXIOMS = frozenset(["propext", "Classical.choice", "Quot.sound"])
SETUP_SECONDS = 3600  # to fetch Mathlib, and again to build the support library
NO_LAKE = (
    "the Lean has not been compiled: lake is not installed (it comes with elan, Lean's installer)"
)


class Outcome(NamedTuple):
    result: str  # "accepted", "rejected" or "not-run"
    reason: str = ""


class _Stopped(Exception):
    def __init__(self, result: str, reason: str) -> None:
        self.outcome = Outcome(result, reason)


def verify(
    project: Path, theorems: Mapping[str, Theorem], seconds: float = 1800
) -> dict[str, Outcome]:
    """For each module, whether Lean proves its certificate's statement from the standard axioms.

    The build runs in a scratch folder. Mathlib is fetched once, into the user's cache.
    """
    lake = shutil.which("lake")
    if lake is None or not theorems:
        return dict.fromkeys(theorems, Outcome("not-run", NO_LAKE))
    with tempfile.TemporaryDirectory(prefix="certgen-lean-") as scratch:
        build = _Build(lake, project, Path(scratch))
        try:
            build.prepare(list(theorems))
        except _Stopped as stopped:
            return dict.fromkeys(theorems, stopped.outcome)
        return {module: build.check(module, theorems[module], seconds) for module in theorems}


def audit_file(theorem: Theorem, module: str) -> str:
    """Lean that compiles only if the module proves this statement, and prints its axioms."""
    name = theorem_name(module)
    final = StatementWriter(AllParameters(Replay(theorem, share=True)), "").theorem(name)
    claim = qualified(for_all(list(final.binders), [], final.claim))
    return f"import Identities.{module}\n\nexample : {claim} := {name}\n\n#print axioms {name}\n"


def _packages() -> Path:
    cache = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(cache, "certgen", f"mathlib-{VERSION}").absolute()


class _Build:
    def __init__(self, lake: str, project: Path, scratch: Path) -> None:
        self.lake, self.project, self.scratch = lake, project, scratch

    def prepare(self, modules: list[str]) -> None:
        for path, text in support_files().items():
            if self._read(path) != text:
                reason = f"{path} is not this version's support library; run certgen prove again"
                raise _Stopped("rejected", reason)
        try:
            for path, text in project_files(modules).items():
                self._write(path, text)
            _packages().mkdir(parents=True, exist_ok=True)
            (self.scratch / ".lake").mkdir()
            (self.scratch / ".lake" / "packages").symlink_to(_packages())
            self._run(SETUP_SECONDS, "exe", "cache", "get")
        except (OSError, _Stopped) as error:
            cause = error.outcome.reason if isinstance(error, _Stopped) else error
            reason = f"the Lean has not been compiled: Mathlib could not be set up: {cause}"
            raise _Stopped("not-run", reason) from None
        self._run(SETUP_SECONDS, "build", "Certgen")

    def check(self, module: str, theorem: Theorem, seconds: float) -> Outcome:
        try:
            self._write(theorem_path(module), self._read(theorem_path(module)))
            self._run(seconds, "build", f"Identities.{module}")
            self._write("Audit.lean", audit_file(theorem, module))
            report = self._run(seconds, "env", "lean", "Audit.lean")
        except _Stopped as stopped:
            return stopped.outcome
        found = re.search(r"depends on axioms: \[([^\]]*)\]|does not depend on any axioms", report)
        if found is None:
            return Outcome("rejected", "Lean did not list the theorem's axioms")
        others = set((found[1] or "").replace(",", " ").split()) - STANDARD_AXIOMS
        if others:
            return Outcome("rejected", "the theorem rests on " + ", ".join(sorted(others)))
        return Outcome("accepted")

    def _read(self, path: str) -> str:
        try:
            return (self.project / path).read_text("utf-8")
        except (OSError, UnicodeError):
            raise _Stopped("rejected", f"{path} is missing or cannot be read") from None

    def _write(self, path: str, text: str) -> None:
        (self.scratch / path).parent.mkdir(parents=True, exist_ok=True)
        (self.scratch / path).write_text(text, "utf-8")

    def _run(self, seconds: float, *arguments: str) -> str:
        with subprocess.Popen(
            [self.lake, *arguments],
            cwd=self.scratch,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            start_new_session=True,
        ) as process:
            try:
                output = process.communicate(timeout=seconds)[0]
            except subprocess.TimeoutExpired:
                raise _Stopped("not-run", f"Lean did not finish in {seconds:g} s") from None
            finally:
                if process.returncode is None:  # lake's own children must stop too
                    os.killpg(process.pid, signal.SIGKILL)
        if process.returncode:
            lines = output.strip().splitlines() or [f"lake exited with {process.returncode}"]
            raise _Stopped("rejected", next((line for line in lines if "error" in line), lines[-1]))
        return output
