"""Keeps the provers' built libraries in the user's cache, so that each is built once."""

from __future__ import annotations

import hashlib
import json
import os
import shutil
import tempfile
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path

from certgen.runtime.folder import locked, write_atomically

_SIZES = "built.json"  # the size of each file of a library; it is written last
_KEPT_SECONDS = 30 * 24 * 3600  # after its last use


def built_library(
    name: str, version: str, sources: Mapping[str, str], build: Callable[[Path], None]
) -> Path:
    """A folder that holds `sources`, by relative path, and what `build` made of them there.

    `version` names the prover's build. Callers only read the folder. If `build` raises, nothing
    is kept. Of several runs that want one library at once, one builds it and the others wait.
    """
    key = hashlib.sha256(json.dumps([version, sorted(sources.items())]).encode()).hexdigest()
    home = _home() / f"{name}-{key[:24]}"
    home.mkdir(exist_ok=True)
    library = home / "library"
    with locked(home):
        os.utime(home)
        if not _is_whole(library, home / _SIZES):
            _remove_unused(home.parent)
            (home / _SIZES).unlink(missing_ok=True)
            _build(library, sources, build)
            write_atomically(home / _SIZES, json.dumps(_sizes(library)))
    return library


def _build(library: Path, sources: Mapping[str, str], build: Callable[[Path], None]) -> None:
    shutil.rmtree(library, ignore_errors=True)
    try:
        for path, text in sources.items():
            (library / path).parent.mkdir(parents=True, exist_ok=True)
            (library / path).write_text(text, "utf-8")
        build(library)
    except BaseException:
        shutil.rmtree(library, ignore_errors=True)
        raise


def _sizes(library: Path) -> dict[str, int]:
    files = filter(Path.is_file, library.rglob("*"))
    return {path.relative_to(library).as_posix(): path.stat().st_size for path in files}


def _is_whole(library: Path, sizes: Path) -> bool:
    """A prover would blame the theorem for a library that a cleaner or a crash has damaged."""
    try:
        return bool(json.loads(sizes.read_bytes()).items() <= _sizes(library).items())
    except (OSError, ValueError):
        return False


def _remove_unused(libraries: Path) -> None:
    for home in libraries.iterdir():
        with suppress(OSError):
            if home.stat().st_mtime < time.time() - _KEPT_SECONDS:
                shutil.rmtree(home)


def _home() -> Path:
    """Without a cache that can be written, a library lasts as long as this process."""
    with suppress(OSError, RuntimeError):
        caches = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
        libraries = Path(caches, "certgen", "libraries").absolute()
        libraries.mkdir(parents=True, exist_ok=True)
        if os.access(libraries, os.W_OK):
            return libraries
    return Path(_temporary_home().name)


@cache
def _temporary_home() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="certgen-libraries-")
