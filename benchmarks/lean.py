"""The part of the benchmark that has Lean build the library, and then check each theorem."""

from __future__ import annotations

import os
from argparse import Namespace
from pathlib import Path
from statistics import median

from benchmarks.corpus import proved, require_success
from benchmarks.measure import Run, progress, run
from benchmarks.tables import figure, print_table, print_target
from certgen.checkers.lean_library import BUILT, SETUP_LIMITS, Lean, find_lean, package_files
from certgen.runtime.errors import CertgenError


def lean(options: Namespace, scratch: Path) -> None:
    try:
        installed = find_lean()
    except CertgenError as error:
        print(f"\nLean was not run: {error}.")
        return
    library = scratch / "library"
    built = _build(installed, library)

    def check(path: str) -> Run:
        progress(f"lean: {path}")
        command = ("env", f"LEAN_PATH={library / BUILT}", installed.programs / "lean", path)
        return run(*command, timeout=options.lean_cap, folder=scratch / "corpus")

    rows, everything = [], {}
    for name in options.corpus:  # checked before the next file is proved, which may reuse a name
        results = proved(name, scratch)
        files = {result["name"]: result["files"].get("lean_core") for result in results}
        runs = {entry: check(path) for entry, path in files.items() if path}
        rows.append([name, len(results), *_cells(runs)])
        everything |= {f"{name}/{entry}": done for entry, done in runs.items()}
    rows.append(["all", sum(row[1] for row in rows), *_cells(everything)])
    heads = ["file", "entries", "theorems", "accepted", "median", "most", "slowest", "most MB"]
    print_table("Lean: processor seconds for one theorem", heads, rows)
    _print_targets(everything, built)


def _build(installed: Lean, folder: Path) -> Run:
    """From nothing, and not in the user's cache."""
    progress("building the Lean library")
    for path, text in package_files().items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(text, "utf-8")
    path = os.pathsep.join([str(installed.programs), *os.get_exec_path()])
    command = ("env", f"PATH={path}", "LEAN_NUM_THREADS=1", "lake", "build")
    done = run(*command, timeout=SETUP_LIMITS.seconds, folder=folder)
    require_success(done)
    return done


def _cells(runs: dict[str, Run]) -> list[object]:
    times = {entry: done.cpu_seconds for entry, done in runs.items() if done.ok}
    if not times:
        return [len(runs), 0, "", "", "", ""]
    slowest = max(times, key=times.__getitem__)
    most = figure(max(done.megabytes for done in runs.values()))
    figures = [figure(median(times.values())), figure(times[slowest])]
    return [len(runs), len(times), *figures, slowest.rpartition("/")[2], most]


def _print_targets(runs: dict[str, Run], built: Run) -> None:
    if failed := [entry for entry, done in runs.items() if not done.ok]:
        print(f"Rejected or out of time: {', '.join(failed)}.\n")
    if runs:
        times = [done.cpu_seconds for done in runs.values()]
        middle, most, megabytes = median(times), max(times), max(r.megabytes for r in runs.values())
        result = f"median {figure(middle)} s, at most {figure(most)} s and {figure(megabytes)} MB"
        met = not failed and middle <= 3 and most <= 60 and megabytes <= 4096
        print_target("A median of 3 s, and none over 60 s or 4 GB", result, met)
    seconds = built.cpu_seconds
    print_target("The library in 5 minutes", f"{figure(seconds)} s", seconds <= 300)
