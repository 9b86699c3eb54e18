"""Compiles a folder's Coq in a scratch copy, and checks what each file proved and assumed."""

from __future__ import annotations

import re
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from certgen.emit.coq.files import (
    CHECKER_PATH,
    ROOT,
    SUPPORT_PATHS,
    named_claims,
    support_files,
    theorem_path,
)
from certgen.emit.coq.statement import proposition
from certgen.emit.templating import render
from certgen.kernel.certificate import Theorem
from certgen.runtime.limited import DEFAULT_MEGABYTES

# What the standard library's construction of the reals assumes.
STANDARD_AXIOMS = frozenset(
    [
        "ClassicalDedekindReals.sig_forall_dec",
        "ClassicalDedekindReals.sig_not_dec",
        "FunctionalExtensionality.functional_extensionality_dep",
    ]
)
OLDEST_COQ = (8, 16)
LIBRARY_SECONDS = 600.0
STARTING_MEGABYTES = 1024  # coqc reserves most of this once it has loaded the reals
AUDITED_AT_ONCE = 100  # listing the assumptions costs about the same for one theorem as for many
INSTALL = "install Coq 8.16 or later: `apt install coq` on Debian or Ubuntu, or `opam install coq`"
_OUT_OF_MEMORY = re.compile(r"^(Fatal )?error:\s(out of|not enough) memory", re.I | re.M)


class Outcome(NamedTuple):
    result: str  # "accepted", "rejected" or "not-run"
    reason: str = ""


ACCEPTED = Outcome("accepted")


def verify(
    project: Path,
    theorems: Mapping[str, Theorem],
    seconds: float = 600.0,
    jobs: int = 2,
    megabytes: int = DEFAULT_MEGABYTES,
) -> dict[str, Outcome]:
    """For each module, whether Coq proves its certificate's statement from the standard axioms.

    `seconds` and `megabytes` are for one file. Nothing is written to `project`.
    """
    with tempfile.TemporaryDirectory(prefix="certgen-coq-") as scratch:
        build = Build(Path(scratch), megabytes)
        ready = _compare_library(project) or build.compile_library()
        if ready != ACCEPTED:
            return dict.fromkeys(theorems, ready)
        return build.check(project, theorems, seconds, jobs)


def _read(project: Path, path: str) -> str | None:
    try:
        return (project / path).read_text(encoding="utf-8")
    except (OSError, UnicodeError):
        return None


def _compare_library(project: Path) -> Outcome | None:
    """Other definitions would give the same statement another meaning."""
    for path, text in support_files().items():
        if _read(project, path) != text:
            reason = f"{path} is not this version's support library; run certgen prove again"
            return Outcome("rejected", reason)
    return None


class Build:
    """A scratch folder in which the support library, and then theorems, are compiled."""

    def __init__(self, folder: Path, megabytes: int = DEFAULT_MEGABYTES) -> None:
        self.folder = folder
        self.megabytes = megabytes

    def compile_library(self) -> Outcome:
        """Compiles the part of the library that theorems require."""
        if problem := _unusable_coqc():
            return Outcome("not-run", f"{problem}; {INSTALL}")
        files = support_files()
        for path in SUPPORT_PATHS[: SUPPORT_PATHS.index(CHECKER_PATH) + 1]:
            outcome = self.compile(path, files[path], LIBRARY_SECONDS)
            if outcome != ACCEPTED:
                return Outcome("not-run", f"the support library did not compile: {outcome.reason}")
        return ACCEPTED

    def compile(self, path: str, text: str, seconds: float) -> Outcome:
        (self.folder / path).parent.mkdir(exist_ok=True)
        (self.folder / path).write_text(text, encoding="utf-8")
        # The limit is on data: OCaml 5 reserves far more address space than it uses.
        kilobytes = (STARTING_MEGABYTES + self.megabytes) << 10
        limited = ["/bin/sh", "-c", f'ulimit -c 0; ulimit -d {kilobytes}; exec coqc "$@"', "coqc"]
        try:
            done = _run([*limited, "-q", "-noglob", "-Q", ".", ROOT, path], seconds, self.folder)
        except subprocess.TimeoutExpired:
            return Outcome("not-run", f"coqc did not finish in {seconds:g} s")
        if done.returncode and _OUT_OF_MEMORY.search(done.stderr):
            return Outcome("not-run", f"coqc ran out of memory (the limit is {self.megabytes} MB)")
        if done.returncode < 0:
            return Outcome("not-run", f"coqc was stopped by signal {-done.returncode}")
        return Outcome("rejected", _error(done.stderr)) if done.returncode else ACCEPTED

    def check(
        self, project: Path, theorems: Mapping[str, Theorem], seconds: float, jobs: int
    ) -> dict[str, Outcome]:
        def compile_theorem(module: str) -> Outcome:
            path = theorem_path(module)
            if (text := _read(project, path)) is None:
                return Outcome("rejected", f"{path} is missing or cannot be read")
            return self.compile(path, text, seconds)

        def audit(modules: list[str]) -> dict[str, Outcome]:
            outcome = self._audit({module: theorems[module] for module in modules}, seconds)
            if outcome == ACCEPTED or len(modules) == 1:
                return dict.fromkeys(modules, outcome)
            half = len(modules) // 2
            return audit(modules[:half]) | audit(modules[half:])

        pool = ThreadPoolExecutor(max(jobs, 1))
        try:
            outcomes = dict(zip(theorems, pool.map(compile_theorem, theorems), strict=True))
            compiled = [module for module in theorems if outcomes[module] == ACCEPTED]
            starts = range(0, len(compiled), AUDITED_AT_ONCE)
            for audited in pool.map(audit, [compiled[i : i + AUDITED_AT_ONCE] for i in starts]):
                outcomes |= audited
        finally:
            pool.shutdown(cancel_futures=True)
        return outcomes

    def _audit(self, theorems: Mapping[str, Theorem], seconds: float) -> Outcome:
        """Restates the theorems from their certificates, and asks Coq what their proofs assume."""
        statements = {
            f"{ROOT}.{module}.{name}": proposition(claim, foreign=True)
            for module, theorem in theorems.items()
            for name, claim in named_claims(theorem, module).items()
        }
        stem = f"Audit/{next(iter(theorems))}_audit"
        text = render("coq/audit.v.j2", modules=list(theorems), statements=statements, report=stem)
        outcome = self.compile(f"{stem}.v", text, seconds)
        if outcome.result == "rejected":
            reason = f"the file does not prove the certificate's statement: {outcome.reason}"
            return Outcome("rejected", reason)
        if outcome != ACCEPTED:
            return outcome
        report = _read(self.folder, f"{stem}.out")
        if not report:
            return Outcome("rejected", "Coq did not list the theorem's assumptions")
        listed = set(re.findall(r"^[^\s:]+", report.replace("Axioms:", "", 1), re.MULTILINE))
        if others := listed - STANDARD_AXIOMS:
            return Outcome("rejected", "the theorem rests on " + ", ".join(sorted(others)))
        return ACCEPTED


def _run(
    command: list[str], seconds: float, folder: Path | None = None
) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        command,
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=seconds,
        check=False,
    )


def _unusable_coqc() -> str | None:
    if shutil.which("coqc") is None:
        return "coqc is not installed"
    try:
        banner = _run(["coqc", "--version"], LIBRARY_SECONDS).stdout
    except (OSError, subprocess.TimeoutExpired) as error:
        return f"coqc cannot be run ({error})"
    version = re.search(r"version (\d+)\.(\d+)", banner)
    if version and tuple(map(int, version.groups())) < OLDEST_COQ:
        return f"coqc is {version[0]}"
    return None


def _error(output: str) -> str:
    """Coq's last message, on one line and without most of the terms that it quotes."""
    message = " ".join(output[max(output.rfind('File "'), 0) :].split())
    return message if len(message) <= 300 else f"{message[:200]} ... {message[-80:]}"
