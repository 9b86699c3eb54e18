"""Adds results to an output folder and withdraws them, and keeps it consistent from run to run."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping, Sequence
from contextlib import suppress

from certgen import __version__
from certgen.checkers.certificates import certified
from certgen.emit import layout
from certgen.emit.layout import THEOREM_FILES, USUAL_KINDS, certificate_path, repair_path
from certgen.emit.names import clash_keys, clash_message, file_stem
from certgen.results.derived import DerivedFiles
from certgen.runtime.errors import CertgenError
from certgen.runtime.folder import Folder
from certgen.runtime.folder_state import Marker, is_abandoned, markers, record_version, version_of
from certgen.runtime.limited import Limits, uninterrupted


class Output:
    """Takes results one at a time. Leaving its `with` block writes the files that they share."""

    def __init__(
        self, directory: str | os.PathLike[str], limits: Limits, kinds: Sequence[str] = USUAL_KINDS
    ) -> None:
        """`limits` are for writing the files of an earlier run's certificate again."""
        self.folder = Folder(directory)
        self._derived = DerivedFiles(self.folder, limits, kinds)
        self.kinds, self.expected = tuple(kinds), list[str]()  # the names, in input order
        self.problems = self._derived.problems  # why files that were asked for were not written
        self.remarks = self._derived.remarks
        self._saved: set[str] = set()
        self._marker: Marker | None = None
        self._stems: dict[str, str] = {}  # by clash key
        self._stems_as_of: object = ()
        self._has_project = bool(certified(self.folder))

    def __enter__(self) -> Output:
        with self.folder.locked(), suppress(OSError):  # then each write will say what is wrong
            self._marker = Marker(self.folder)
        return self

    def __exit__(self, *_: object) -> None:
        with uninterrupted(), self.folder.locked():
            try:
                self._complete()
                if self._marker:
                    self._marker.remove()
            finally:
                if self._marker:
                    self._marker.abandon()

    def add(self, name: str, certificate: str, texts: Mapping[str, str]) -> dict[str, str]:
        """The paths of the files, by kind. Raises CertgenError or OSError for the certificate."""
        stem, path = file_stem(name), certificate_path(name)
        with uninterrupted(), self.folder.locked():  # or two runs could each find a name free
            if rival := self.rival(name):
                raise CertgenError(clash_message(name, f"{rival} of an earlier run"))
            if not self._stems:
                record_version(self.folder)
            earlier = self._owned(path)
            self._write_certificate(path, certificate)
            self._has_project = True
            if earlier != certificate.encode():
                self._derived.note_change(supersedes=earlier is not None)
            self.folder.remove(repair_path(name))
            files = {"certificate": path, **self._derived.replace_files_of(name, texts)}
            self._saved.add(stem)
            self._stems.update(dict.fromkeys(clash_keys(stem), stem))
            self._stems_as_of = self.folder.ledger_state()
        return files

    def add_repair(self, name: str, certificate: str) -> str:
        self._write_certificate(repair_path(name), certificate)
        return repair_path(name)

    def withdraw(self, name: str, unless_it_proves: str | None = None) -> list[str]:
        """Removes what an earlier run proved under this name. Gives notes for the report."""
        path, root = certificate_path(name), self.folder.root
        with uninterrupted(), self.folder.locked():
            if self.rival(name):
                return []
            earlier = self._owned(path)
            if earlier and unless_it_proves == json.loads(earlier)["statement"]:
                return [f"{root / path}, from an earlier run, proves this statement"]
            own = [path, *(file.path(name) for file in THEOREM_FILES.values())]
            removed = [one for one in own if self.folder.remove(one)]
            self.folder.remove(repair_path(name))
            if removed:  # at once, as the run may go on for long or be killed
                self._stems_as_of = ()
                self._derived.note_change(supersedes=True)
                self._derived.write_shared()
                own.append(layout.PDF)
        notes = [f"removed {root / path}: it proved an earlier statement"] if earlier else []
        left = (root / one for one in own if os.path.lexists(root / one))
        return notes + [f"{one} is not from this run, and was left as it is" for one in left]

    def rival(self, name: str) -> str | None:
        """Another name in the folder whose files could be mistaken for this one's."""
        if self._stems_as_of != (state := self.folder.ledger_state()):
            stems = certified(self.folder)
            self._stems = {key: stem for stem in stems for key in clash_keys(stem)}
            self._stems_as_of = state
        holders = (self._stems.get(key) for key in clash_keys(name))
        return next((stem for stem in holders if stem not in (None, file_stem(name))), None)

    def _owned(self, path: str) -> bytes | None:
        return self.folder.read(path) if self.folder.owns(path) else None

    def _write_certificate(self, path: str, certificate: str) -> None:
        accepted = certificate.encode()
        with self.folder.locked():
            self.folder.write(path, accepted)
            if self.folder.read(path) != accepted:
                self.folder.remove(path)
                raise CertgenError(f"{path} does not read back as the bytes that were checked")

    def _complete(self) -> None:
        """Also finishes what a killed run began, and upgrades what another version wrote."""
        self.folder.tidy([certificate_path(name) for name in self.expected])
        abandoned = [marker for marker in markers(self.folder) if is_abandoned(marker)]
        if self._has_project or (abandoned and certified(self.folder)):
            is_foreign = version_of(self.folder) != __version__
            if abandoned or is_foreign:
                self._derived.write_again(set(certified(self.folder)) - self._saved)
            self._derived.write_shared()
            self._derived.write_pdf()
            if is_foreign:
                self._derived.remove_obsolete()
                record_version(self.folder)
        self.folder.tidy()
        for marker in abandoned:
            self.folder.remove_temporaries()
            marker.unlink(missing_ok=True)
