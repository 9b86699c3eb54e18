"""The file that `fill` writes, which must not take the place of anything of the user's."""

from __future__ import annotations

import os
import stat
from dataclasses import dataclass
from pathlib import Path

from certgen.runtime.errors import CertgenError, ForeignFile
from certgen.runtime.folder import Folder, write_atomically


@dataclass(frozen=True)
class Target:
    """`original` is the text that is being filled, and `source` its file if it has one."""

    path: Path
    source: Path | None
    original: bytes
    force: bool = False

    @property
    def _place(self) -> Path:
        return self.path.resolve()  # a symbolic link stays one

    def _may_discard(self) -> bool:
        return self.force or self._place.read_bytes() in (b"", self.original)

    def _refusal(self) -> ForeignFile:
        return ForeignFile(
            f"{self.path} was left as it is, because certgen did not write it or it has been "
            "edited since; move it away, or give --force"
        )

    def _require_writable(self) -> None:
        """Replacing a file needs no permission on it, and root has every permission."""
        place = self._place
        if place.exists() and not (place.stat().st_mode & 0o222 and os.access(place, os.W_OK)):
            raise CertgenError(f"{self.path} is read-only, and was left as it is")

    def check(self, content: bytes | None = None) -> None:
        """Refuses what `write` is sure to refuse, even before the content is known."""
        place = self._place
        if place.is_dir():
            raise CertgenError(f"{self.path} is a folder; name the file to write")
        if not place.exists():
            return
        if not place.is_file():
            raise CertgenError(f"{self.path} is not a regular file")
        self._require_writable()
        if self._may_discard() or Folder(place.parent).owns(place.name):
            return
        # A filling that is in no ledger, as in a fresh clone, may turn out to need no change.
        present = place.read_bytes()
        if present != content and (content or b"Certgen" not in present.replace(b"\0", b"")):
            raise self._refusal()

    def write(self, content: bytes) -> None:
        place = self._place
        self._require_writable()
        if self.source and place == self.source.resolve():
            if place.read_bytes() != self.original:
                raise CertgenError(
                    f"{self.source} was edited while certgen ran, and is left as it is"
                )
            if content != self.original:
                write_atomically(place, content)
            return
        folder, mode = Folder(place.parent), None
        with folder.locked():
            if place.is_file() and not folder.owns(place.name) and self._may_discard():
                mode = stat.S_IMODE(place.stat().st_mode)
                place.unlink()  # so that the ledger lists what takes its place
            try:
                folder.write(place.name, content)
            except ForeignFile:
                if place.is_file():
                    raise self._refusal() from None
                raise
            if mode is not None:
                place.chmod(mode)
            folder.tidy()
