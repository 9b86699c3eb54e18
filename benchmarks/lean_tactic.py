"""The part of the benchmark that runs Lean's tactic on one goal at a time."""

from __future__ import annotations

import os
import re
import shutil
import sysconfig
from argparse import Namespace
from pathlib import Path
from statistics import median

from benchmarks.corpus import require_success
from benchmarks.measure import ROOT, Run, progress, run
from benchmarks.tables import figure, print_table, print_target
from certgen.checkers.lean_library import (
    BUILT,
    SETUP_LIMITS,
    compiled_modules,
    find_lean_for_mathlib,
    named_mathlib,
)
from certgen.runtime.errors import CertgenError

FILES = ("Core", "Styles", "Tables")  # of tests/goals/lean
_THEOREM = re.compile(r"^theorem (\S+).*?sorry", re.MULTILINE | re.DOTALL)


def lean_tactic(options: Namespace, scratch: Path) -> None:
    try:
        installed = find_lean_for_mathlib()
    except CertgenError as error:
        print(f"\nLean's tactic was not run: {error}.")
        return
    programs = [sysconfig.get_path("scripts"), str(installed.programs), *os.get_exec_path()]
    environment: tuple[str, ...] = ("env", f"PATH={os.pathsep.join(programs)}")
    mathlib = named_mathlib() or _stand_in(environment, scratch / "stand-in")
    imports = [installed.library() / BUILT, *compiled_modules(mathlib)]
    environment += (f"LEAN_PATH={os.pathsep.join(map(str, imports))}",)

    def attempt(source: str, name: str) -> Run:
        progress(f"lean tactic: {name}")
        (scratch / "Goal.lean").write_text(_alone(source, name), "utf-8")
        return run(*environment, "lean", "Goal.lean", timeout=options.lean_cap, folder=scratch)

    runs = {}
    for file in FILES:
        source = (ROOT / "tests" / "goals" / "lean" / f"{file}.lean").read_text("utf-8")
        runs[file] = {name: attempt(source, name) for name in _THEOREM.findall(source)}
    _print_figures(runs)


def _stand_in(environment: tuple[str, ...], folder: Path) -> Path:
    shutil.copytree(ROOT / "tests" / "mathlib_standin", folder)
    require_success(run(*environment, "lake", "build", timeout=SETUP_LIMITS.seconds, folder=folder))
    return folder


def _alone(source: str, name: str) -> str:
    """The file with this theorem only, proved by the tactic."""

    def kept(theorem: re.Match[str]) -> str:
        return theorem[0].removesuffix("sorry") + "certgen" if theorem[1] == name else ""

    return "import Certgen\n" + _THEOREM.sub(kept, source)


def _is_settled(name: str, done: Run) -> bool:
    return "error: certgen: false" in done.output if name.startswith("wrong_") else done.ok


def _print_figures(runs: dict[str, dict[str, Run]]) -> None:
    rows, closed, settled = [], list[Run](), {}
    for file, goals in runs.items():
        settled[file] = [name for name, done in goals.items() if _is_settled(name, done)]
        times = {name: goals[name].cpu_seconds for name in settled[file]}
        proved = [goals[name] for name in times if goals[name].ok]
        closed += proved
        rows.append([file, len(goals), len(proved), len(times) - len(proved)])
        if times:
            slowest = max(times, key=times.__getitem__)
            rows[-1] += [figure(median(times.values())), figure(times[slowest]), slowest]
    heads = ["file", "goals", "proved", "refuted", "median", "most", "slowest"]
    print_table("Lean's tactic: processor seconds for one goal", heads, rows)
    if left := [name for file in runs for name in runs[file] if name not in settled[file]]:
        print(f"Not settled: {', '.join(left)}.\n")
    if closed:
        middle = median(done.cpu_seconds for done in closed)
        print_target("A median of 5 s to a closed goal", f"{figure(middle)} s", middle <= 5)
    count = len(settled["Tables"])
    print_target("88 of the 100 identities from tables", str(count), count >= 88)
