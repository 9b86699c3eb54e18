"""Makes an output folder equal to one that a first run has just written."""

from __future__ import annotations

import re
from contextlib import suppress

from certgen.emit.layout import DOCUMENTS, PDF
from certgen.results.derived import DerivedFiles
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.folder import LEDGER, Folder, write_atomically
from certgen.runtime.folder_state import VERSION_FILE, is_abandoned, markers
from certgen.runtime.limited import Limits, uninterrupted

_CONFLICT = re.compile(
    rb"(?ms)^<{7}[^\n]*\n(?P<ours>.*?)(?:^\|{7}[^\n]*\n.*?)?^={7}\n(?P<theirs>.*?)^>{7}[^\n]*\n"
)


class Mirror:
    """`fresh` also gets each further form of the appendix that the folder has."""

    def __init__(self, fresh: Folder, folder: Folder, limits: Limits) -> None:
        self.fresh, self.folder, self.problems = fresh, folder, list[str]()
        self._present = DerivedFiles(folder, limits)
        further = DerivedFiles(fresh, limits)
        further.write_documents([path for path in folder.written() if path in (*DOCUMENTS, PDF)])
        self.problems += further.problems + further.remarks
        fresh.tidy()

    def _wanted(self) -> list[str]:
        state = [path for path in (VERSION_FILE, LEDGER) if (self.fresh.root / path).is_file()]
        own = [p for p in self.fresh.written() if not self._present.yields_to_the_user(p)]
        return own + state

    def _stale(self) -> list[str]:
        wanted = set(self._wanted())
        return [path for path in self.folder.written() if path not in wanted]

    def differences(self) -> list[str]:
        """The files that `apply` would write or remove."""
        changed = [path for path in self._wanted() if self._content(path) != self._new(path)]
        return changed + [path for path in self._stale() if self.folder.owns(path)]

    def apply(self) -> None:
        folder = self.folder
        with uninterrupted(), folder.locked():
            for path in [path for path in folder.written() if self._is_merged(path)]:
                folder.adopt(path)
            for path in self._stale():
                if not folder.remove(path):
                    why = "is no longer needed, but was changed after certgen wrote it"
                    self.problems.append(f"{folder.root / path} {why}; delete it or move it away")
            for path in (path for path in self._wanted() if path not in (VERSION_FILE, LEDGER)):
                try:
                    folder.write(path, self._new(path), exactly=True)
                except (CertgenError, OSError) as error:
                    self.problems.append(describe(error))
            self._record_state()

    def _record_state(self) -> None:
        """After a problem the ledger must still tell an edited file from a stranger's."""
        folder = self.folder
        for marker in filter(is_abandoned, markers(folder)):
            marker.unlink(missing_ok=True)
        folder.remove_temporaries()
        for path in (VERSION_FILE, LEDGER)[: 1 if self.problems else 2]:
            if (self.fresh.root / path).is_file():
                folder.path(path).parent.mkdir(exist_ok=True)
                write_atomically(folder.path(path), self._new(path), durable=False)
            elif not self.problems:
                folder.path(path).unlink(missing_ok=True)
        if self.problems:
            folder.tidy()
        with suppress(OSError):
            folder.path(LEDGER).parent.rmdir()

    def _new(self, path: str) -> bytes:
        content = (self.fresh.root / path).read_bytes()
        if path != LEDGER:
            return content
        lines = content.decode().splitlines(keepends=True)
        yields = self._present.yields_to_the_user
        return "".join(line for line in lines if not yields(line.partition("  ")[2][:-1])).encode()

    def _content(self, path: str) -> bytes | None:
        with suppress(OSError):
            return (self.folder.root / path).read_bytes()
        return None

    def _is_merged(self, path: str) -> bool:
        """Whether git made the file of two that certgen wrote, and nobody has edited it.

        Then each side of its conflicts is such a file, or its lines are just those that the
        folder's certificates give.
        """
        if not self.folder.has_versions(path) or self.folder.owns(path):
            return False
        content = (self._content(path) or b"").replace(b"\r\n", b"\n")
        sides = [_CONFLICT.sub(rf"\g<{side}>".encode(), content) for side in ("ours", "theirs")]
        if all(self.folder.lists(path, side) for side in sides):
            return True
        expected = self._present.shared_text(path)
        lines = {line for side in sides for line in side.splitlines()}
        return expected is not None and lines == set(expected.encode().splitlines())
