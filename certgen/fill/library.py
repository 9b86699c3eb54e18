"""Puts the library that filled proofs import where the user's prover will find it."""

from __future__ import annotations

import json
from pathlib import Path

from certgen.fill.outcome import Filled
from certgen.runtime.display import printable, shell_word
from certgen.runtime.errors import ForeignFile
from certgen.runtime.folder import Folder

COQ_PROJECT = "_CoqProject"
LOAD_PATH = "-Q Certgen Certgen"
LAKE_FILES = ("lakefile.toml", "lakefile.lean")


def install(filled: Filled, directory: Path, target: Path | None) -> str:
    """Writes the library in `directory`, and says how to compile `target`, the filled file."""
    folder, files = Folder(directory), filled.library()
    for relative, text in files.items():
        folder.write(relative, text)
    if filled.prover == "coq":
        advice = _coq_project(folder, list(files), target)
    else:
        advice = _lake_advice(directory)
    folder.tidy()
    return f"the library is in {printable(directory / 'Certgen')}; {advice}"


def _coq_project(folder: Folder, library: list[str], target: Path | None) -> str:
    modules = [path.removeprefix("Certgen/") for path in library]
    folder.write(f"Certgen/{COQ_PROJECT}", "\n".join(["-Q . Certgen", *modules, ""]))
    place = shell_word(folder.root / "Certgen")
    lines = [
        "compile it once, and then the file:",
        f"(cd {place} && coq_makefile -f {COQ_PROJECT} -o Makefile && make)",
        f"coqc -Q {place} Certgen {shell_word(target or 'FILE.v')}",
    ]
    try:
        folder.write(COQ_PROJECT, "\n".join([LOAD_PATH, *library, ""]))  # editors read it
    except ForeignFile:
        lines.append(f"{folder.root / COQ_PROJECT} is left as it is; it needs the line {LOAD_PATH}")
    return "\n  ".join(lines)


def _lake_advice(directory: Path) -> str:
    here = directory.resolve()
    lakefiles = (place / name for place in (here, *here.parents) for name in LAKE_FILES)
    lakefile = next(filter(Path.is_file, lakefiles), here / LAKE_FILES[0])
    sources = json.dumps(here.relative_to(lakefile.parent).as_posix(), ensure_ascii=False)
    if lakefile.suffix == ".lean":
        lines = ["lean_lib Certgen where", f"  srcDir := {sources}"]
    else:
        lines = ["[[lean_lib]]", 'name = "Certgen"', f"srcDir = {sources}"]
    where = lakefile if lakefile.is_file() else "the lakefile.toml of a project that has Mathlib"
    return "\n  ".join([f"add this to {where}, once, and run `lake build`:", *lines])
