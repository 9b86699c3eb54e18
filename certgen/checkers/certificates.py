"""Finds the certificates of an output folder, and writes their files again from them alone."""

from __future__ import annotations

import re
from collections.abc import Generator, Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from certgen.checkers.kernel import read_certificate
from certgen.emit.layout import THEOREM_FILES
from certgen.emit.subject import Subject
from certgen.kernel.series.derivation import check_any
from certgen.runtime.display import printable, shell_word
from certgen.runtime.errors import CertgenError, describe
from certgen.runtime.folder import Folder
from certgen.runtime.folder_state import markers
from certgen.runtime.limited import Limits, keep_provisional, run_each


@dataclass
class Rendering:
    """The text of each kind of file of one identity, or why there is none."""

    texts: dict[str, str] = field(default_factory=dict)
    failures: dict[str, str] = field(default_factory=dict)


def existing_folder(root: Path) -> Folder:
    if not root.is_dir():
        command = f"certgen prove INPUT -o {shell_word(root)}"
        raise CertgenError(f"{printable(root)} is not a folder; `{command}` would write it")
    return Folder(root)


def certified(folder: Folder) -> list[str]:
    """The names of the certificates that certgen wrote there, oldest first."""
    names = [path for path in folder.written() if "/" not in path]
    return [name.removesuffix(".json") for name in names if name.endswith(".json")]


def certificates_in(folder: Folder) -> list[Path]:
    """Those that certgen wrote, even if damaged, and then any others by name."""
    own = dict.fromkeys(folder.root / f"{name}.json" for name in certified(folder))
    others = (path for path in folder.root.glob("[!.]*.json") if path not in own and path.is_file())
    if paths := [*own, *sorted(filter(_is_meant_as_certificate, others))]:
        return paths
    why = ": it is unfinished, as a run was killed or is under way" if markers(folder) else ""
    raise CertgenError(f"{printable(folder.root)} holds no certificate{why}")


def _is_meant_as_certificate(path: Path) -> bool:
    if any((path.parent / one.path(path.stem)).exists() for one in THEOREM_FILES.values()):
        return True
    try:
        content = read_certificate(path)
    except OSError:
        return True  # for the caller to report
    return all(re.search(key, content) for key in (rb'"format"\s*:', rb'"statement"\s*:'))


def rendering(subject: Subject, kinds: Iterable[str]) -> Rendering:
    """A kind that fails costs only itself, even if it ends the child that this runs in."""
    done = Rendering(failures=dict.fromkeys(kinds, ""))
    for kind in list(done.failures):
        keep_provisional(done)
        try:
            if (text := THEOREM_FILES[kind].text(subject)) is not None:
                done.texts[kind] = text
            del done.failures[kind]
        except Exception as error:
            done.failures[kind] = describe(error)
    return done


def renderings(
    wanted: Mapping[str, tuple[bytes, Sequence[str]]], limits: Limits, jobs: int = 1
) -> Generator[tuple[str, Rendering], None, None]:
    """Checks each name's certificate, and renders these kinds of file, all under the limits."""
    names = list(wanted)
    tasks = (partial(_checked_rendering, name, *wanted[name]) for name in names)
    with closing(run_each(tasks, limits, jobs)) as children:
        for position, child in children:
            name = names[position]
            try:
                done = child.result()
            except Exception as error:
                done = Rendering(failures=dict.fromkeys(wanted[name][1], describe(error)))
            failures = {kind: why or child.failure for kind, why in done.failures.items()}
            yield name, Rendering(done.texts, failures)


def _checked_rendering(name: str, certificate: bytes, kinds: Sequence[str]) -> Rendering:
    return rendering(Subject(name, check_any(certificate), certificate), kinds)
