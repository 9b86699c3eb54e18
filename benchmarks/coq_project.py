"""Compiles the files of an output folder's Coq project one at a time."""

from __future__ import annotations

import shlex
from pathlib import Path

from benchmarks.measure import Run, run
from certgen.emit.coq import support_files


def _arguments(folder: Path) -> tuple[list[str], list[str]]:
    """The project's options for coqc, and its files."""
    words = shlex.split((folder / "coq" / "_CoqProject").read_text("utf-8"), comments=True)
    options = [word for word in words if not word.endswith(".v") and word != "-arg"]
    return options, [word for word in words if word.endswith(".v")]


def compile_file(folder: Path, path: str, timeout: float) -> Run:
    """`path` is relative to the output folder, as certgen reports it."""
    options, _ = _arguments(folder)
    return run("coqc", *options, path.removeprefix("coq/"), timeout=timeout, folder=folder / "coq")


def compile_support(folder: Path, timeout: float) -> float:
    """Compiles the library that every theorem needs, and gives the seconds that it took."""
    seconds = 0.0
    for path in _arguments(folder)[1]:
        if path in support_files():
            done = compile_file(folder, path, timeout)
            if not done.ok:
                raise SystemExit(f"coqc did not accept {path}: {done.errors}")
            seconds += done.seconds
    return seconds
