"""Compares the files of an output folder with what certgen writes from its certificates.

The folder's ledger could have been edited with them, so it never vouches for a file that can be
written again. It only tells a file that another version or a killed run left, which is not judged,
from one that was edited, which is rejected.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache

from certgen import __version__
from certgen.checkers.certificates import certified, renderings
from certgen.checkers.ruling import Ruling
from certgen.emit import appendix, layout
from certgen.emit.layout import DOCUMENTS, PROJECTS, THEOREM_FILES, section_kind
from certgen.emit.recheck import recheck_source
from certgen.runtime.display import printable, shell_word
from certgen.runtime.errors import describe
from certgen.runtime.folder import Folder
from certgen.runtime.folder_state import markers, version_of
from certgen.runtime.limited import Limits


class Inspection:
    """`faults` has a ruling on each file that is not confirmed, by its path."""

    def __init__(self, folder: Folder, names: Sequence[str]) -> None:
        """`names` are those of all its certificates, valid or not."""
        self.faults: dict[str, Ruling] = {}
        self.is_unfinished = bool(markers(folder))
        self._folder = folder
        self._written = folder.written()
        self._compared: set[str] = set()
        self._remedy = f"certgen prove {shell_word(folder.root)} -o {shell_word(folder.root)}"
        self.excuse = self._excuse()  # the ruling on all that is merely out of date
        members = certified(folder) if self._written else names
        self._shared = cache(lambda checker: layout.project_files(checker, members, self._exists))

    def compare(self, accepted: Mapping[str, bytes], limits: Limits, jobs: int) -> None:
        """`accepted` has the certificates that the kernel accepted, by name."""
        documents = {path: one for path, one in DOCUMENTS.items() if self._exists(path)}
        section_kinds = {section_kind(one.format) for one in documents.values()}
        sections: dict[str, list[str]] = defaultdict(list)
        failures: dict[str, str] = {}
        wanted = {
            name: (content, [*sorted(section_kinds), *self._files_of(name)])
            for name, content in accepted.items()
        }
        for name, done in renderings(wanted, limits, jobs):
            failures |= done.failures
            for kind in section_kinds & done.texts.keys():
                sections[kind].append(done.texts[kind])
            for kind, path in self._files_of(name).items():
                self._judge(path, done.texts.get(kind), done.failures.get(kind))
        for path, (format, fragment) in documents.items():
            present = self._in_order(path, sections[section_kind(format)])
            text = appendix.document(present, format, fragment)
            self._judge(path, text, failures.get(section_kind(format)))
        self._judge(layout.RECHECKER, recheck_source())
        lost = self._folder.lost()
        for path in (path for path in lost if path.endswith(".json") and "/" not in path):
            reason = f"{path} is missing; prove its identity again, or run: {self._remedy}"
            self.faults[path] = self.excuse or Ruling("rejected", reason)
        if layout.RECHECKER in lost:
            reason = f"{layout.RECHECKER} is missing; to restore it, run: {self._remedy}"
            self.faults[layout.RECHECKER] = self.excuse or Ruling("rejected", reason)
        for checker in PROJECTS:
            for path, text in self._shared(checker).items():
                self._judge(path, text)
        self._judge_the_rest()

    def objection(self, checker: str, name: str) -> Ruling | None:
        """Why this checker should not be run on this identity, if it should not."""
        own = [THEOREM_FILES[kind].path(name) for kind in PROJECTS[checker].kinds]
        shared = list(self._shared(checker))
        found = [self.faults[path] for path in (*own, *shared) if path in self.faults]
        if rejection := next((one for one in found if one.result == "rejected"), None):
            return rejection
        if self.excuse and (self.excuse in found or not all(map(self._exists, own + shared))):
            return self.excuse
        if (
            self._written
            and not any(map(self._exists, own + shared))
            and not self._was_written(shared)
        ):
            return Ruling(
                "not-run", f"the folder has no project for it; to add one, run: {self._remedy}"
            )
        if missing := next((path for path in shared if not self._exists(path)), None):
            return Ruling("rejected", f"{missing} is missing; to restore it, run: {self._remedy}")
        return None

    def _was_written(self, paths: Sequence[str]) -> bool:
        return not set(paths).isdisjoint(self._folder.lost())

    def _excuse(self) -> Ruling | None:
        root, version = printable(self._folder.root), printable(version_of(self._folder))
        if self.is_unfinished:
            cause = f"{root} is unfinished: a run was killed, or is still under way"
            return Ruling("not-run", f"{cause}; to complete it, run: {self._remedy}")
        if version != __version__ and certified(self._folder):
            cause = f"{root} was written by certgen {version}, and this is version {__version__}"
            return Ruling("not-run", f"{cause}; to upgrade it, run: {self._remedy}")
        return None

    def _exists(self, path: str) -> bool:
        return (self._folder.root / path).is_file()

    def _files_of(self, name: str) -> dict[str, str]:
        paths = {kind: THEOREM_FILES[kind].path(name) for kind in layout.PROVER_KINDS}
        return {kind: path for kind, path in paths.items() if self._exists(path)}

    def _content(self, path: str) -> bytes | None:
        try:
            return self._folder.read(path)
        except OSError as error:
            self.faults[path] = Ruling("rejected", describe(error))
            return None

    def _in_order(self, path: str, sections: list[str]) -> list[str]:
        """Those that the document has. Their order is that of the runs, and claims nothing."""
        content = self._content(path) or b""
        places = sorted((content.find(section.encode()), section) for section in sections)
        return [section for place, section in places if place >= 0]

    def _judge(self, path: str, expected: str | None, failure: str | None = None) -> None:
        """`failure` says why `expected` may be missing or incomplete."""
        self._compared.add(path)
        if not self._exists(path) or (content := self._content(path)) is None:
            return
        if expected is not None and content == expected.encode():
            return
        is_listed = self._folder.lists(path, content)
        if path in self._written and not is_listed:
            self._reject(path, "was changed after certgen wrote it")
        elif is_listed and self.excuse:
            self.faults[path] = self.excuse
        elif failure is not None:
            reason = f"{path} could not be written again, to compare it: {failure}"
            self.faults[path] = Ruling("not-run", reason)
        else:
            self._reject(path, f"is not what certgen {__version__} writes from the certificates")

    def _judge_the_rest(self) -> None:
        """The PDF, the README, repairs and another version's files are held to the ledger."""
        for path in self._written:
            is_ours = path.startswith(
                (*layout.PROJECT_FOLDERS, "repaired/", layout.PDF, layout.README)
            )
            content = self._content(path) if is_ours and path not in self._compared else None
            if content is not None and not self._folder.lists(path, content):
                self._reject(path, "was changed after certgen wrote it")

    def _reject(self, path: str, why: str) -> None:
        command = self._remedy
        if path in (*DOCUMENTS, layout.PDF) and path != layout.MAIN_DOCUMENT:
            format, fragment = DOCUMENTS.get(path, ("pdf", False))
            options = f"--format {format}{' --fragment' * fragment}"
            command = f"certgen appendix {shell_word(self._folder.root)} {options}"
        advice = "" if path.startswith("repaired/") else f"; move it away, and run: {command}"
        self.faults[path] = Ruling("rejected", f"{path} {why}{advice}")
