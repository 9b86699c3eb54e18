"""Where each file of an output folder lies, and what it holds.

Every file follows from the certificates alone. `prove` writes by these tables, and `verify`
compares by them.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from certgen.emit import appendix, coq, lean
from certgen.emit.names import file_stem, module_name
from certgen.emit.subject import Subject
from certgen.kernel.series.derivation import SeriesTheorem

RECHECKER = "recheck.py"
README = "README.md"
MAIN_DOCUMENT = "appendix.tex"
PDF = "appendix.pdf"
SOURCE_FORMATS = ("tex", "md", "html")


class TheoremFile(NamedTuple):
    path: Callable[[str], str]  # from the identity's name
    text: Callable[[Subject], str | None]  # None if this identity has no such file


class Project(NamedTuple):
    """What one checker compiles: these kinds of theorem file, and files that they share."""

    kinds: tuple[str, ...]
    shared: Callable[[Mapping[str, Sequence[str]]], dict[str, str]]  # from each kind's modules


class Document(NamedTuple):
    format: str
    fragment: bool


def section_kind(format: str, compact: bool = False) -> str:
    if compact:
        return f"compact.{format}"
    return "appendix" if format == "tex" else f"appendix.{format}"


def _section(format: str, compact: bool) -> TheoremFile:
    """Sections are kept, so that a later run need not check every certificate again."""

    def text(subject: Subject) -> str:
        theorem, file = subject.theorem, certificate_path(subject.name)
        provers = [prover for prover in ("Coq", "Lean") if not _is_barred(subject, prover)]
        return appendix.section(
            theorem, file, subject.certificate, format, subject.outline, provers, compact
        )

    kind = section_kind(format, compact)
    return TheoremFile(lambda name: f".certgen/{kind}/{file_stem(name)}", text)


def _is_barred(subject: Subject, prover: str) -> bool:
    theorem = subject.theorem
    if prover not in subject.barred:
        if prover == "Coq":
            subject.barred[prover] = bool(coq.obstacle(theorem))
        else:
            subject.barred[prover] = isinstance(theorem, SeriesTheorem) or bool(
                lean.obstacle(theorem)
            )
    return subject.barred[prover]


def _below(folder: str, files: Mapping[str, str]) -> dict[str, str]:
    return {f"{folder}/{path}": text for path, text in files.items()}


def _coq_project(modules: Mapping[str, Sequence[str]]) -> dict[str, str]:
    library = coq.support_files() | coq.series_files()
    return _below("coq", {**library, "_CoqProject": coq.project_file(modules["coq"], library)})


def _core_project(modules: Mapping[str, Sequence[str]]) -> dict[str, str]:
    return _below("lean", lean.core_project_files(modules["lean_core"]))


def _mathlib_project(modules: Mapping[str, Sequence[str]]) -> dict[str, str]:
    return _core_project(modules) | _below("lean", lean.project_files(modules["lean"]))


def _mathlib_file(subject: Subject) -> str | None:
    theorem = subject.theorem
    if isinstance(theorem, SeriesTheorem):
        return None
    return None if _is_barred(subject, "Lean") else lean.theorem_file(theorem, subject.module)


def _coq_file(subject: Subject) -> str | None:
    theorem = subject.theorem
    return None if _is_barred(subject, "Coq") else coq.theorem_file(theorem, subject.module)


def _core_file(subject: Subject) -> str | None:
    theorem = subject.theorem
    if isinstance(theorem, SeriesTheorem):
        return None
    return lean.core_file(theorem, subject.module) if lean.has_core_file(theorem) else None


THEOREM_FILES = {
    "coq": TheoremFile(
        lambda name: f"coq/{coq.theorem_path(module_name(name))}",
        _coq_file,
    ),
    "lean": TheoremFile(lambda name: f"lean/{lean.theorem_path(module_name(name))}", _mathlib_file),
    "lean_core": TheoremFile(lambda name: f"lean/{lean.core_path(module_name(name))}", _core_file),
    **{section_kind(f, c): _section(f, c) for f in SOURCE_FORMATS for c in (False, True)},
}
PROJECTS = {
    "coq": Project(("coq",), _coq_project),
    "mathlib": Project(("lean", "lean_core"), _mathlib_project),
    "lean": Project(("lean_core",), _core_project),
}
PROJECT_FOLDERS = ("coq/", "lean/")
PROVER_KINDS = tuple(dict.fromkeys(kind for one in PROJECTS.values() for kind in one.kinds))
USUAL_KINDS = (section_kind("tex"), *PROVER_KINDS)  # those that `prove` writes
EMITTED = {"coq": ("coq",), "lean": ("lean", "lean_core"), "appendix": (section_kind("tex"),)}
DOCUMENTS = {
    f"appendix{'-fragment' * fragment}.{format}": Document(format, fragment)
    for format in SOURCE_FORMATS
    for fragment in (False, True)
}


def certificate_path(name: str) -> str:
    return f"{file_stem(name)}.json"


def repair_path(name: str) -> str:
    return f"repaired/{certificate_path(name)}"


def project_files(
    checker: str, names: Sequence[str], exists: Callable[[str], bool]
) -> dict[str, str]:
    """The shared files of a project of these identities, of whose own files some may not exist."""
    project = PROJECTS[checker]
    modules = {
        kind: sorted(module_name(name) for name in names if exists(THEOREM_FILES[kind].path(name)))
        for kind in project.kinds
    }
    return project.shared(modules)
