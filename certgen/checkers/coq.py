"""Compiles a folder's Coq in a scratch copy, and checks what each file proved and assumed."""

from __future__ import annotations

import re
import shutil
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from certgen.checkers.coq_installation import CoqInstallation, find_coq
from certgen.checkers.ruling import ACCEPTED, Ruling
from certgen.emit.coq.files import (
    ROOT,
    contents_of,
    obstacle,
    series_files,
    support_files,
    theorem_path,
)
from certgen.emit.templating import render
from certgen.kernel.series.derivation import AnyTheorem, SeriesTheorem
from certgen.runtime.errors import CertgenError, NoAnswer, describe
from certgen.runtime.libraries import built_library
from certgen.runtime.limited import DEFAULT_MEGABYTES, Limits
from certgen.runtime.programs import in_parallel, run_program

# What the standard library's construction of the reals assumes.
STANDARD_AXIOMS = frozenset(
    [
        "ClassicalDedekindReals.sig_forall_dec",
        "ClassicalDedekindReals.sig_not_dec",
        "FunctionalExtensionality.functional_extensionality_dep",
    ]
)
SERIES_AXIOMS = STANDARD_AXIOMS | {"Classical_Prop.classic"}  # its ln and atan assume this too
LIBRARY_SECONDS = 600.0
STARTING_MEGABYTES = 512  # coqc has about this much once it has loaded the reals
AUDITED_AT_ONCE = 100  # listing the assumptions costs about the same for one theorem as for many
_OUT_OF_MEMORY = re.compile(r"^(Fatal )?error:\s(out of|not enough) memory", re.I | re.M)


def verify(
    project: Path,
    theorems: Mapping[str, AnyTheorem],
    seconds: float = 600.0,
    jobs: int = 2,
    megabytes: int = DEFAULT_MEGABYTES,
) -> dict[str, Ruling]:
    """For each module, whether Coq proves its certificate's statement from the standard axioms.

    `seconds` and `megabytes` are for one file. Nothing is written to `project`, and its copy of
    the support library is not read.
    """
    with tempfile.TemporaryDirectory(prefix="certgen-coq-") as scratch:
        try:
            build = CoqBuild(Path(scratch), megabytes, _has_series(theorems))
        except (CertgenError, OSError) as error:
            return dict.fromkeys(theorems, Ruling("not-run", describe(error)))
        return build.check(project, theorems, seconds, jobs)


def _has_series(theorems: Mapping[str, AnyTheorem]) -> bool:
    return any(isinstance(theorem, SeriesTheorem) for theorem in theorems.values())


def _read(project: Path, path: str) -> str | None:
    try:
        return (project / path).read_text(encoding="utf-8")
    except (OSError, UnicodeError):
        return None


class CoqBuild:
    """A scratch folder with the compiled support library, in which theorems are compiled."""

    def __init__(
        self, folder: Path, megabytes: int = DEFAULT_MEGABYTES, has_series: bool = False
    ) -> None:
        """Raises CertgenError if there is no Coq that compiles the library."""
        self.folder = folder
        self.megabytes = megabytes
        self.coq = find_coq()
        library = built_series(self.coq) if has_series else built_support(self.coq)
        shutil.copytree(library, folder, dirs_exist_ok=True)

    def compile(self, path: str, text: str, seconds: float) -> Ruling:
        (self.folder / path).parent.mkdir(exist_ok=True)
        (self.folder / path).write_text(text, encoding="utf-8")
        limits = Limits(seconds, STARTING_MEGABYTES + self.megabytes)
        return compile_file(self.coq, self.folder, path, limits)

    def check(
        self, project: Path, theorems: Mapping[str, AnyTheorem], seconds: float, jobs: int
    ) -> dict[str, Ruling]:
        def compile_theorem(module: str) -> Ruling:
            if reason := obstacle(theorems[module]):
                return Ruling("not-run", reason)
            path = theorem_path(module)
            if (text := _read(project, path)) is None:
                return Ruling("rejected", f"{path} is missing or cannot be read")
            return self.compile(path, text, seconds)

        def audit(modules: list[str]) -> dict[str, Ruling]:
            ruling = self._audit({module: theorems[module] for module in modules}, seconds)
            if ruling == ACCEPTED or len(modules) == 1:
                return dict.fromkeys(modules, ruling)
            half = len(modules) // 2
            return audit(modules[:half]) | audit(modules[half:])

        rulings = dict(zip(theorems, in_parallel(compile_theorem, theorems, jobs), strict=True))
        compiled = [module for module in theorems if rulings[module] == ACCEPTED]
        series = [module for module in compiled if isinstance(theorems[module], SeriesTheorem)]
        batches = [
            kind[i : i + AUDITED_AT_ONCE]
            for kind in (series, [module for module in compiled if module not in series])
            for i in range(0, len(kind), AUDITED_AT_ONCE)
        ]
        for audited in in_parallel(audit, batches, jobs):
            rulings |= audited
        return rulings

    def _audit(self, theorems: Mapping[str, AnyTheorem], seconds: float) -> Ruling:
        """Restates the theorems from their certificates, and asks Coq what their proofs assume."""
        files = [contents_of(theorem, module) for module, theorem in theorems.items()]
        stem = f"Audit/{next(iter(theorems))}_audit"
        has_series = _has_series(theorems)
        text = render("coq/audit.v.j2", files=files, report=stem, has_series=has_series)
        ruling = self.compile(f"{stem}.v", text, seconds)
        if ruling.result == "rejected":
            reason = f"the file does not prove the certificate's statement: {ruling.reason}"
            return Ruling("rejected", reason)
        if ruling != ACCEPTED:
            return ruling
        report = _read(self.folder, f"{stem}.out")
        if not report:
            return Ruling("rejected", "Coq did not list the theorem's assumptions")
        listed = set(re.findall(r"^[^\s:]+", report.replace("Axioms:", "", 1), re.MULTILINE))
        if others := listed - (SERIES_AXIOMS if has_series else STANDARD_AXIOMS):
            return Ruling("rejected", "the theorem rests on " + ", ".join(sorted(others)))
        return ACCEPTED


def compile_file(
    coq: CoqInstallation, folder: Path, path: str, limits: Limits, flags: Sequence[str] = ()
) -> Ruling:
    try:
        run = run_program(
            [*coq.compiler, "-q", "-noglob", "-Q", ".", ROOT, *flags, path], limits, folder
        )
    except NoAnswer as error:
        return Ruling("not-run", str(error))
    if run.code and _OUT_OF_MEMORY.search(run.output):
        return Ruling("not-run", f"{coq.compiler[0]} ran out of memory")
    return Ruling("rejected", _error(run.output)) if run.code else ACCEPTED


def built_support(coq: CoqInstallation) -> Path:
    """The cached folder of the compiled support library, which callers only read."""
    files = support_files()
    return built_library("coq", coq.build, files, lambda folder: _build(coq, folder, files))


def built_series(coq: CoqInstallation) -> Path:
    """The same, with the library's files for series."""

    def build(folder: Path) -> None:
        shutil.copytree(built_support(coq), folder, dirs_exist_ok=True)
        _build(coq, folder, series_files())

    return built_library("coq-series", coq.build, support_files() | series_files(), build)


def _build(coq: CoqInstallation, folder: Path, paths: Iterable[str]) -> None:
    for path in paths:
        if (ruling := compile_file(coq, folder, path, Limits(LIBRARY_SECONDS))) != ACCEPTED:
            raise CertgenError(f"the support library did not compile: {ruling.reason}")


def _error(output: str) -> str:
    """Coq's last message, on one line and without most of the terms that it quotes."""
    message = " ".join(output[max(output.rfind('File "'), 0) :].split())
    return message if len(message) <= 300 else f"{message[:200]} ... {message[-80:]}"
