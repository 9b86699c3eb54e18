"""Writes files atomically, and never over anything that certgen did not write.

A folder's ledger lists the SHA-256 of each file written there, in the format of `sha256sum`. A file
is certgen's only while its content is listed, line ends apart, so a file that the user has edited
is theirs.
"""

from __future__ import annotations

import hashlib
import os
import stat
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from certgen.runtime.errors import CertgenError, ForeignFile

if hasattr(os, "fork"):
    import fcntl

LEDGER = ".certgen/written"


def write_atomically(path: Path, content: str | bytes, *, durable: bool = True) -> None:
    """Replaces `path`, keeping its permissions. A reader sees the old content or the new."""
    temporary = path.with_name(f".certgen-{os.urandom(6).hex()}.tmp")
    try:
        with open(temporary, "xb") as file:
            file.write(_as_bytes(content))
            with suppress(FileNotFoundError):
                os.fchmod(file.fileno(), stat.S_IMODE(path.stat().st_mode))
            if durable:
                file.flush()
                os.fsync(file.fileno())
        os.replace(temporary, path)
    except BaseException as error:
        temporary.unlink(missing_ok=True)
        if isinstance(error, OSError):
            error.filename = str(path)
        raise


@contextmanager
def locked(directory: Path) -> Iterator[None]:
    """Waits until no other process or thread holds `directory`, and holds it."""
    descriptor = os.open(directory, os.O_RDONLY)
    try:
        with suppress(OSError):  # some network file systems have no locks
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        with suppress(OSError):  # closing is not enough if a forked child has a copy
            fcntl.flock(descriptor, fcntl.LOCK_UN)
        os.close(descriptor)


class Folder:
    """An output folder. Paths are relative to it and use `/`. Several runs may share one."""

    def __init__(self, root: str | os.PathLike[str]) -> None:
        if root == "":
            raise CertgenError("the name of the output folder is empty")
        self.root = Path(root)
        if self.root.exists() and not self.root.is_dir():
            raise CertgenError(f"{self.root} is not a folder")
        self.root.mkdir(parents=True, exist_ok=True)
        self._holding_lock = False
        self._written: dict[str, list[str]] = {}
        self._read_ledger()

    def write(self, relative: str, content: str | bytes, exactly: bool = False) -> Path:
        """Raises ForeignFile if something else is in the way. `exactly` also mends line ends."""
        data = _as_bytes(content)
        checksum = _digest(data)
        with self.locked():
            path = self.path(relative)
            present = self._checksum(relative, path)
            if present == checksum and not (exactly and path.read_bytes() != data):
                if exactly and not self._lists(relative, checksum):
                    self._record(relative, checksum)
                return path
            if present is not None and not self._lists(relative, present):
                edited = relative in self._written
                why = "it was changed after certgen wrote it" if edited else "it is not certgen's"
                raise ForeignFile(f"{path} was left as it is, because {why}; move it away")
            # The ledger comes first, so that no interruption leaves a file of ours unlisted.
            self._record(relative, checksum)
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, data, durable=False)
        return path

    def remove(self, relative: str) -> bool:
        """Removes the file if it is certgen's, and says whether it did."""
        with self.locked():
            if not self.owns(relative):
                return False
            path = self.path(relative)
            path.unlink()
            with suppress(OSError):  # the first folder that is not empty
                for parent in Path(relative).parents[:-1]:
                    (self.root / parent).rmdir()
        return True

    def adopt(self, relative: str) -> None:
        """Takes the file as it is for one that certgen wrote."""
        with self.locked():
            self._record(relative, _digest(self.read(relative)))

    def has_versions(self, relative: str) -> bool:
        """Whether the ledger lists several contents for it, as it does after a merge."""
        return len(set(self._written.get(relative, ()))) > 1

    def owns(self, relative: str) -> bool:
        try:
            present = self._checksum(relative, self.path(relative))
        except ForeignFile:
            return False
        return present is not None and self._lists(relative, present)

    def written(self) -> list[str]:
        """The files that certgen wrote and that still exist, edited or not, oldest first."""
        self._read_ledger()
        return [name for name in self._written if os.path.isfile(f"{self.root}/{name}")]

    def lost(self) -> list[str]:
        """The files that certgen wrote and that are gone."""
        present = set(self.written())
        return [name for name in self._written if name not in present]

    def lists(self, relative: str, content: bytes) -> bool:
        """Whether the ledger says that certgen wrote this content there."""
        return relative in self._written and self._lists(relative, _digest(content))

    def as_written(self, relative: str, content: bytes) -> bytes:
        """Without the carriage returns that git or an editor has added since."""
        return content if self.lists(relative, content) else content.replace(b"\r\n", b"\n")

    def read(self, relative: str) -> bytes:
        return self.as_written(relative, (self.root / relative).read_bytes())

    def ledger_state(self) -> object:
        """Changes whenever any run writes a file."""
        try:
            status = self.path(LEDGER).stat()
        except FileNotFoundError:
            return None
        return status.st_ino, status.st_size, status.st_mtime_ns

    def remove_temporaries(self) -> None:
        """Those that a killed run left. Hold the lock."""
        for parent in {(self.root / name).parent for name in (LEDGER, *self._written)}:
            for temporary in parent.glob(".certgen-????????????.tmp"):
                temporary.unlink(missing_ok=True)

    def tidy(self, order: Sequence[str] = ()) -> None:
        """Drops the lines of the ledger that describe files since replaced or removed.

        The certificates come first, those in `order` taking each other's places, so that the ledger
        does not depend on which was finished first.
        """
        with self.locked():
            lines, written = [], self.written()
            chosen = set(order) & set(written)
            moved = (path for path in dict.fromkeys(order) if path in chosen)
            first = [path for path in written if "/" not in path and path.endswith(".json")]
            first = [next(moved) if path in chosen else path for path in first]
            for relative in (*first, *sorted(set(written) - set(first))):
                checksums = self._written[relative]
                path = self.root / relative
                present = self._checksum(relative, path) if len(checksums) > 1 else None
                lines.append(f"{present if present in checksums else checksums[-1]}  {relative}\n")
            if self._written:
                write_atomically(self.path(LEDGER), "".join(lines), durable=False)
            self._read_ledger()

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Keeps other runs from writing here meanwhile."""
        if self._holding_lock:
            yield
            return
        with locked(self.root):
            self._holding_lock = True
            try:
                yield
            finally:
                self._holding_lock = False

    def path(self, relative: str) -> Path:
        """Raises ForeignFile unless a file can be written there."""
        if not _stays_inside(relative):
            raise CertgenError(f"{relative!r} is not a path inside {self.root}")
        path = self.root
        for part in relative.split("/"):
            if path.exists() and not path.is_dir():
                raise ForeignFile(f"{path} is in the way: certgen needs a folder there")
            path = path / part
            if path.is_symlink():
                raise ForeignFile(f"{path} is a symbolic link, and certgen writes through none")
        if path.exists() and not path.is_file():
            raise ForeignFile(f"{path} is in the way: certgen needs a file there")
        return path

    def _checksum(self, relative: str, path: Path) -> str | None:
        try:
            content = path.read_bytes()
        except FileNotFoundError:
            return None
        is_ours = relative in self._written and b"\r\n" in content
        return _digest(self.as_written(relative, content) if is_ours else content)

    def _lists(self, relative: str, checksum: str) -> bool:
        if checksum not in self._written.get(relative, ()):
            self._read_ledger()  # another run may have written it
        return checksum in self._written.get(relative, ())

    def _record(self, relative: str, checksum: str) -> None:
        ledger = self.path(LEDGER)
        ledger.parent.mkdir(exist_ok=True)
        with open(ledger, "a", encoding="utf-8") as file:
            file.write(f"{checksum}  {relative}\n")
        self._written.setdefault(relative, []).append(checksum)

    def _read_ledger(self) -> None:
        self._written = {}
        with suppress(FileNotFoundError):
            for line in self.path(LEDGER).read_text("utf-8", errors="replace").splitlines():
                checksum, _, relative = line.partition("  ")
                if _stays_inside(relative):
                    self._written.setdefault(relative, []).append(checksum)


def _stays_inside(relative: str) -> bool:
    return relative.isprintable() and not {"", ".", ".."} & set(relative.split("/"))


def _as_bytes(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
