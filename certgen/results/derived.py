"""Writes what follows from a folder's certificates: the projects, recheck.py and each appendix."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator, Mapping, Sequence

from certgen.checkers.certificates import Rendering, certified, renderings
from certgen.emit import appendix, layout
from certgen.emit.index import readme
from certgen.emit.layout import DOCUMENTS, PDF, THEOREM_FILES, certificate_path, section_kind
from certgen.emit.recheck import recheck_source
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.folder import Folder
from certgen.runtime.limited import Limits


class DerivedFiles:
    """Use it with the folder locked. A file that cannot be written costs only itself."""

    def __init__(
        self, folder: Folder, limits: Limits, kinds: Sequence[str] = layout.USUAL_KINDS
    ) -> None:
        """`kinds` are those of the files that each theorem gets."""
        self.kinds = kinds
        self.problems: list[str] = []
        self.remarks: list[str] = []
        self._folder, self._limits = folder, limits
        self._has_changed = self._owes_pdf = False

    def replace_files_of(self, name: str, texts: Mapping[str, str]) -> dict[str, str]:
        """Gives the paths of those that a prover reads, by kind."""
        paths = {}
        for kind, file in THEOREM_FILES.items():
            if kind not in texts:
                self._folder.remove(file.path(name))
            elif self._write(file.path(name), texts[kind]) and kind in layout.PROVER_KINDS:
                paths[kind] = file.path(name)
        return paths

    def note_change(self, supersedes: bool) -> None:
        """The PDF is slow to make, so one that shows an earlier result goes until the end."""
        self._has_changed = True
        if supersedes and self._folder.remove(PDF):
            self._owes_pdf = True

    def write_again(self, names: Collection[str]) -> None:
        self._has_changed = True
        for name, done in self._rendered(dict.fromkeys(sorted(names), self.kinds)):
            self.replace_files_of(name, done.texts)

    def write_shared(self) -> None:
        """These cover every identity, and each form of the appendix that has been asked for."""
        for path, text in {layout.RECHECKER: recheck_source(), **self._projects()}.items():
            self._write(path, text)
        wanted = {*self._folder.written(), *[layout.MAIN_DOCUMENT] * ("appendix" in self.kinds)}
        self.write_documents([path for path in DOCUMENTS if path in wanted])

    def write_documents(self, paths: Sequence[str]) -> None:
        """These forms of the appendix, and the README, which may speak of them."""
        if not certified(self._folder) and not self._folder.written():
            return
        for path in (path for path in paths if path != PDF):
            self._write(path, self._document(path))
        if PDF in paths:
            self._owes_pdf = True
            self.write_pdf()
        if not self.yields_to_the_user(layout.README):
            self._write(layout.README, self._readme())

    def yields_to_the_user(self, path: str) -> bool:
        """A README of their own is not in the way."""
        is_there = path == layout.README and os.path.lexists(self._folder.root / path)
        return is_there and path not in self._folder.written()

    def shared_text(self, path: str) -> str | None:
        """What the folder's certificates give for a file that they share."""
        if path in DOCUMENTS:
            return self._document(path)
        return self._readme() if path == layout.README else self._projects().get(path)

    def _readme(self) -> str:
        names = certified(self._folder)
        return readme({n: self._folder.read(certificate_path(n)) for n in names}, self._exists)

    def write_pdf(self) -> None:
        if not (self._owes_pdf or (self._has_changed and PDF in self._folder.written())):
            return
        from certgen.results.pdf import compiled

        try:
            self._write(PDF, compiled(self._document(layout.MAIN_DOCUMENT)))
        except CertgenError as error:
            fate = "was removed" if self._owes_pdf else "lacks the new results"
            self.remarks.append(f"{self._folder.root / PDF} {fate}: {error}")

    def remove_obsolete(self) -> None:
        """Removes the files that only another version's projects have."""
        names = certified(self._folder)
        current = {file.path(name) for file in THEOREM_FILES.values() for name in names}
        current |= self._projects().keys()
        for path in self._folder.written():
            if path.startswith(layout.PROJECT_FOLDERS) and path not in current:
                self._folder.remove(path)

    def _projects(self) -> dict[str, str]:
        names, files = certified(self._folder), dict[str, str]()
        written = self._folder.written()
        for checker, project in layout.PROJECTS.items():
            is_there = any(
                path.startswith("coq/" if checker == "coq" else "lean/") for path in written
            )
            if is_there or project.kinds[0] in self.kinds:
                files |= layout.project_files(checker, names, self._exists)
        return files

    def _document(self, path: str) -> str:
        format, fragment = DOCUMENTS[path]
        kind, names = section_kind(format), certified(self._folder)
        place = THEOREM_FILES[kind].path
        if kind not in self.kinds:
            lacking = {name: [kind] for name in names if not self._exists(place(name))}
            for name, done in self._rendered(lacking):
                if kind in done.texts:
                    self._write(place(name), done.texts[kind])
        paths = [self._folder.root / place(name) for name in names if self._exists(place(name))]
        return appendix.document((path.read_text("utf-8") for path in paths), format, fragment)

    def _rendered(self, kinds: Mapping[str, Sequence[str]]) -> Iterator[tuple[str, Rendering]]:
        for name in kinds:
            if not self._folder.owns(certificate_path(name)):
                continue
            certificate = self._folder.read(certificate_path(name))
            for _, done in renderings({name: (certificate, kinds[name])}, self._limits):
                for kind, why in done.failures.items():
                    self.remarks.append(f"no {kind} text was written for {name}: {why}")
                yield name, done

    def _exists(self, path: str) -> bool:
        return (self._folder.root / path).is_file()

    def _write(self, path: str, content: str | bytes) -> bool:
        try:
            self._folder.write(path, content)
        except (CertgenError, OSError) as error:
            if describe(error) not in self.problems:
                self.problems.append(describe(error))
            return False
        return True
