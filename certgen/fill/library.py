"""A project's copy of the library `Certgen`. Files are added to it, and none is ever replaced."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from certgen.runtime.display import printable
from certgen.runtime.errors import ForeignFile
from certgen.runtime.folder import write_atomically

ROOT = "Certgen"
FOUND = f"{ROOT}/Found"


@dataclass(frozen=True)
class Places:
    """Each is None if the user gave none."""

    source: Path | None = None
    output: Path | None = None
    library: Path | None = None  # the folder that is to hold `Certgen`

    @property
    def source_folder(self) -> Path:
        return _folder_of(self.source or self.output)

    @property
    def output_folder(self) -> Path:
        return _folder_of(self.output or self.source)


def _folder_of(file: Path | None) -> Path:
    return file.absolute().parent.resolve() if file else Path.cwd()


def nearest(folder: Path, *names: str) -> Path | None:
    """A file with one of these names, in or above `folder`."""
    paths = (place / name for place in (folder, *folder.parents) for name in names)
    return next(filter(os.path.isfile, paths), None)


def shortened(path: Path, folder: Path | None = None) -> str:
    """From `folder`, or else from the working directory, if it is below that."""
    folder = folder or Path.cwd()
    return str(path.relative_to(folder) if path.is_relative_to(folder) else path)


def digest(text: str) -> str:
    """A saved proof is named by its content, so no run can spoil one that another file uses."""
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def earlier_release(what: object, open_proof: str) -> ForeignFile:
    return ForeignFile(
        f"{printable(what)} is the library of certgen 0.1, which the new proofs cannot share a "
        "project with; it was left as it is, and the files that use it still compile. To upgrade, "
        f"put `{open_proof}` back in the place of the proofs that it wrote, delete their imports "
        "of Certgen and that library, and fill each file again"
    )


@dataclass(frozen=True)
class Library:
    folder: Path  # usually named Certgen

    def path(self, relative: str) -> Path:
        top, _, below = relative.partition("/")
        return self.folder / below if below else self.folder.parent / top

    def check(self, files: Mapping[str, str]) -> None:
        """Raises ForeignFile if something else is where one of `files` belongs."""
        for relative, text in files.items():
            path = self.path(relative)
            above = next(filter(os.path.lexists, path.parents))
            if not above.is_dir():
                raise ForeignFile(f"{above} is in the way: certgen needs a folder there")
            if os.path.lexists(path) and not (path.is_file() and saved_text(path) == text):
                raise ForeignFile(
                    f"{path} was left as it is, because it is not the file of this certgen; move "
                    f"it away, or if another version wrote it, all of that library but {FOUND}"
                )

    def write(self, files: Mapping[str, str]) -> None:
        self.check(files)
        for relative, text in files.items():
            if not (path := self.path(relative)).exists():
                path.parent.mkdir(parents=True, exist_ok=True)
                write_atomically(path, text, durable=relative.startswith(FOUND))


def saved_text(path: Path) -> str:
    """Without what git or an editor may have added."""
    return path.read_text("utf-8-sig", "replace")


def write_files(folder: Path, files: Mapping[str, str]) -> None:
    """For a scratch folder."""
    for relative, text in files.items():
        (folder / relative).parent.mkdir(parents=True, exist_ok=True)
        (folder / relative).write_text(text, "utf-8")
