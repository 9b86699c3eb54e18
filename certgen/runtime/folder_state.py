"""What an output folder records of itself: which version wrote it, and whether a run was cut off.

A run keeps a marker file, and a lock on it, until it has written the files that all results share.
A marker that nobody holds was therefore left by a run that was killed.
"""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from certgen import __version__
from certgen.runtime.folder import Folder, write_atomically

if hasattr(os, "fork"):
    import fcntl

FIRST_VERSION = "0.1.0"  # it recorded none
VERSION_FILE = ".certgen/version"
_MARKER = ".certgen/unfinished-"


def version_of(folder: Folder) -> str:
    try:
        return folder.path(VERSION_FILE).read_text("utf-8", errors="replace").strip()
    except FileNotFoundError:
        return FIRST_VERSION


def record_version(folder: Folder) -> None:
    if version_of(folder) != __version__:
        folder.path(VERSION_FILE).parent.mkdir(exist_ok=True)
        write_atomically(folder.path(VERSION_FILE), f"{__version__}\n", durable=False)


def markers(folder: Folder) -> list[Path]:
    """Those of the runs that are under way, and of those that were killed."""
    return list(folder.root.glob(f"{_MARKER}*"))


def is_abandoned(marker: Path) -> bool:
    try:
        with open(marker, "rb") as file:
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except OSError as error:  # some network file systems have no locks
        return not isinstance(error, BlockingIOError)
    return True


class Marker:
    """Make and remove it with the folder locked."""

    def __init__(self, folder: Folder) -> None:
        self.path = folder.path(_MARKER + os.urandom(6).hex())
        self.path.parent.mkdir(exist_ok=True)
        self._descriptor = os.open(self.path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o666)
        with suppress(OSError):
            fcntl.flock(self._descriptor, fcntl.LOCK_EX)

    def abandon(self) -> None:
        os.close(self._descriptor)

    def remove(self) -> None:
        self.path.unlink(missing_ok=True)
        with suppress(OSError):  # unless the run wrote nothing
            self.path.parent.rmdir()
