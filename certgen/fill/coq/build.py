"""Compiles a text in a scratch folder as if it were a file of the user's Coq project."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from certgen.checkers import coq_tactic
from certgen.checkers.coq_installation import find_coq
from certgen.fill.coq.project import CoqProject
from certgen.fill.library import FOUND, ROOT, Library, Places, write_files
from certgen.fill.source import line_starts
from certgen.fill.unfinished import Complaint, Unloadable
from certgen.runtime.errors import NoAnswer
from certgen.runtime.limited import Limits
from certgen.runtime.programs import Exit, in_parallel, run_program

_ERROR = re.compile(r'(?:^File ".*", lines? (\d+)[-\d]*, characters (\d+)-.*\n)?^Error:', re.M)
_UNBUILT = re.compile(r"Cannot find a physical path|Unable to locate library|inconsistent assum")


class ScratchBuild:
    """The working directory is in the scratch folder too, since tactics leave caches there."""

    def __init__(
        self, project: CoqProject, places: Places, scratch: Path, limits: Limits, jobs: int
    ) -> None:
        self.coq, self._scratch, self._limits, self._jobs = find_coq(), scratch, limits, jobs
        self._library_flags = ["-Q", str(scratch / ROOT), ROOT]
        stem = places.source.stem if places.source else ""
        self._copy = scratch / "copy" / f"{stem if stem.isidentifier() else 'Input'}.v"
        self._flags = [*project.flags, "-Q", str(self._copy.parent)]
        self._flags += [project.logical_name(places.source_folder), "-exclude-dir", ROOT]
        self.folder = scratch / "here"
        for folder in (self.folder, self._copy.parent, scratch / FOUND):
            folder.mkdir(parents=True)
        # Coq looks in its working directory too, as does `Load`.
        home = project.file.parent if project.file else places.source_folder
        for path in home.glob("*.v" if project.logical_name(home) else "*.v*"):
            (self.folder / path.name).symlink_to(path)

    def prepare(
        self, library: Library, imports: Sequence[str], proofs: Mapping[str, str]
    ) -> tuple[str, ...]:
        """Makes the library loadable, and gives the tables that a file with `imports` needs.

        Where the project has built its own copy, its other files may have been compiled with that.
        """
        if built := list(library.folder.rglob("*.vo")):
            for path in built:
                link = self._scratch / ROOT / path.relative_to(library.folder)
                link.parent.mkdir(parents=True, exist_ok=True)
                link.symlink_to(path)
            self._complete(())
        else:
            self._library_flags[:0] = coq_tactic.built().flags
        self.add(proofs)
        output, failure = self.compile("\n".join([*imports, "Print Libraries.\n"]))
        if failure:
            hint = "; build the project first" if _UNBUILT.search(failure.message) else ""
            raise Unloadable(failure.message.removesuffix("." * bool(hint)) + hint)
        tables = coq_tactic.tables_for(output)
        if built:
            self._complete(tables)
        return tables

    def _complete(self, tables: Sequence[str]) -> None:
        for path, text in coq_tactic.library_sources(tables).items():
            if failure := self.add({f"{ROOT}/{path}": text}).get(f"{ROOT}/{path}"):
                raise Unloadable(f"{ROOT}/{path} did not compile: {failure}; run make in {ROOT}")

    def add(self, files: Mapping[str, str]) -> Mapping[str, str]:
        """Compiles files of the library that do not use each other. Says why any has failed."""
        new = [path for path in files if not (self._scratch / f"{path}o").exists()]
        write_files(self._scratch, {path: files[path] for path in new})
        failures = zip(new, in_parallel(self._failure, new, self._jobs), strict=True)
        return {path: failure for path, failure in failures if failure}

    def _failure(self, path: str) -> str:
        return self.failure([], self._scratch / path)

    def failure(self, flags: Sequence[str], file: Path) -> str:
        """Compiles the file beside the library. Empty if that succeeds."""
        try:
            run = self._run(flags, file)
        except NoAnswer as error:
            return str(error)
        return _complaint(run, "").message if run.code else ""

    def compile(self, text: str) -> tuple[str, Complaint | None]:
        """All that Coq prints, and its error."""
        self._copy.write_text(text, "utf-8", "surrogateescape")
        run = self._run(self._flags, self._copy)
        return run.output, _complaint(run, text) if run.code else None

    def _run(self, flags: Sequence[str], file: Path) -> Exit:
        command = [*self.coq.compiler, "-q", "-noglob", *flags, *self._library_flags, str(file)]
        return run_program(command, self._limits, self.folder)


def _complaint(run: Exit, text: str) -> Complaint:
    *_, error = None, *_ERROR.finditer(run.output)
    words = " ".join((run.output[error.end() :] if error else run.output[-300:]).split())
    message = words if len(words) <= 300 else f"{words[:200]} ... {words[-80:]}"
    starts = line_starts(text)
    if not (error and error[1] and int(error[1]) <= len(starts)):
        return Complaint(-1, message or f"exit code {run.code}")
    start = starts[int(error[1]) - 1]
    before = text[start:].encode(errors="surrogateescape")[: int(error[2])]  # Coq counts bytes
    return Complaint(start + len(before.decode(errors="surrogateescape")), message)
