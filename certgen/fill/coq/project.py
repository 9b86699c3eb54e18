"""The load path and options that a `_CoqProject` gives to a file."""

from __future__ import annotations

import os
import re
import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from certgen.fill.library import ROOT, Places, nearest, saved_text
from certgen.runtime.errors import CertgenError

PROJECT = "_CoqProject"
PROJECT_FILES = ("_RocqProject", PROJECT)
_WORD = re.compile(r'"([^"]*)"|#.*|([^\s#]+)')
_ARGUMENTS = {"-Q": 2, "-R": 2, "-I": 1, "-arg": 1}


@dataclass(frozen=True)
class CoqProject:
    """`file` is None if there is no project. Paths are absolute."""

    file: Path | None
    options: tuple[tuple[str, ...], ...] = ()

    @property
    def library(self) -> Path | None:
        """The folder that the project calls Certgen."""
        return next((Path(one[1]) for one in reversed(self.options) if _is_library(one)), None)

    @property
    def flags(self) -> list[str]:
        """But for the library's."""
        return [word for one in self.options if not _is_library(one) for word in one]

    @property
    def own_folders(self) -> list[Path]:
        """Those of its load path that are inside it."""
        folders = (Path(one[1]) for one in self.options if len(one) == 3 and not _is_library(one))
        return [one for one in folders if self.file and one.is_relative_to(self.file.parent)]

    def logical_name(self, folder: Path) -> str:
        """Empty for a folder outside the load path. As in Coq, the last binding counts."""
        for _, *words in reversed(self.options):
            if len(words) == 2 and folder.is_relative_to(words[0]):
                names = [words[1], *folder.relative_to(words[0]).parts]
                if all(name.isidentifier() for name in names[1:]):
                    return ".".join(filter(None, names))
        return ""


def _is_library(option: tuple[str, ...]) -> bool:
    return option[2:] == (ROOT,)


def project_of(places: Places) -> CoqProject:
    folders = (places.source_folder, places.output_folder)
    file = next(filter(None, (nearest(one, *PROJECT_FILES) for one in folders)), None)
    if file is None:
        return CoqProject(None)
    words = [one[one.lastindex] for one in _WORD.finditer(saved_text(file)) if one.lastindex]
    try:
        return CoqProject(file, tuple(_options(iter(words), file.parent)))
    except ValueError as error:
        raise CertgenError(f"{file} cannot be read: {error}") from None


def _options(words: Iterator[str], root: Path) -> Iterator[tuple[str, ...]]:
    """Its files, variables and the options for make mean nothing to coqc."""
    for flag in words:
        given = [next(words, None) for _ in range(_ARGUMENTS.get(flag, 0))]
        if len(arguments := [one for one in given if one is not None]) < len(given):
            raise ValueError(f"{flag} lacks an argument")
        if flag == "-arg":
            yield from ((one,) for one in shlex.split(arguments[0]))
        elif arguments:
            yield flag, os.path.realpath(root / arguments[0]), *arguments[1:]
