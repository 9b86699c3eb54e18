"""Maxima's and alkahest's times to an unchecked telescoper. They are kept between runs.

A peer is charged processor time only, so that other load on the machine cannot flatter certgen.
"""

from __future__ import annotations

import json
import re
import shutil
import sys
from collections.abc import Callable
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path

from benchmarks.cases import Case
from benchmarks.measure import ROOT, Run, progress, run

CACHE = ROOT / "benchmarks" / ".cache"
ALKAHEST = "alkahest==3.12.0"
WALL_ALLOWANCE = 20  # times the cap, for a peer that hangs without using the processor
CLOCK_TICKS_ENOUGH = 0.2  # seconds; Maxima's clock ticks in hundredths
MAXIMA_REPEATS = 20


@dataclass(frozen=True)
class PeerTime:
    """With the outcome "capped", the times are lower bounds."""

    outcome: str  # "found", "capped", "failed", "unsupported" or "not installed"
    search: float = 0.0
    process: float = 0.0
    order: int | None = None


def maxima(case: Case, cap: int) -> PeerTime:
    summand = case.for_maxima()
    if summand is None:
        return PeerTime("unsupported")
    if not shutil.which("maxima"):
        return PeerTime("not installed")
    return _remembered(f"maxima {summand}", cap, lambda: _time_maxima(summand, cap))


def _time_maxima(summand: str, cap: int) -> PeerTime:
    def attempt(repeats: int) -> PeerTime:
        script = (
            "load(zeilberger)$ MAX_ORD: 12$ max_ord: 12$ start: elapsed_run_time()$"
            f" thru {repeats} do found: Zeilberger({summand}, k, n)$"
            f" spent: (elapsed_run_time() - start)/{repeats}$"
            ' printf(true, "~%RESULT ~f ~d~%", spent, length(found[1][2]) - 1)$'
        )
        return _capped(cap, "maxima", "--very-quiet", f"--batch-string={script}")

    once = attempt(1)
    if once.outcome != "found" or once.search >= CLOCK_TICKS_ENOUGH:
        return once
    again = attempt(MAXIMA_REPEATS)
    search = again.search if again.outcome == "found" else once.search
    return PeerTime("found", search, once.process, once.order)


def alkahest(case: Case, cap: int) -> PeerTime:
    python, script = _alkahest_python(), ROOT / "benchmarks" / "alkahest_search.py"
    if python is None:
        return PeerTime("not installed")
    summand = case.for_alkahest()
    command = (python, "-I", script, summand, case.indices)
    return _remembered(f"{ALKAHEST} {summand}", cap, lambda: _capped(cap, *command))


@cache
def _alkahest_python() -> Path | None:
    """It gets an environment of its own, so that certgen's stays as a user would have it."""
    home = CACHE / "alkahest"
    python = home / "bin" / "python"
    if python.exists() and run(python, "-c", "import alkahest", timeout=60).ok:
        return python
    progress(f"installing {ALKAHEST} in {home}")
    for step in ((sys.executable, "-m", "venv", home), (python, "-m", "pip", "install", ALKAHEST)):
        if not (done := run(*step, timeout=600)).ok:
            progress(f"alkahest could not be installed: {done.errors or done.output}")
            return None
    return python


def _capped(cap: int, *command: str | Path) -> PeerTime:
    limited = ("sh", "-c", f'ulimit -t {cap}; exec "$@"', "sh", *command)
    return _outcome(run(*limited, timeout=cap * WALL_ALLOWANCE), cap)


def _outcome(done: Run, cap: int) -> PeerTime:
    if result := re.search(r"^RESULT (\S+) (\d+)", done.output, re.MULTILINE):
        return PeerTime("found", float(result[1]), done.cpu_seconds, int(result[2]))
    # The kernel's count of processor time and the one that it reports differ a little.
    if done.exit_code < 0 and done.cpu_seconds >= 0.9 * cap:
        return PeerTime("capped", cap - 1, cap)  # start-up takes less than the second left out
    progress(f"it failed: {(done.errors or done.output)[-300:]}")
    return PeerTime("failed")


def _remembered(key: str, cap: int, measure: Callable[[], PeerTime]) -> PeerTime:
    """A run that was capped is repeated only under a higher cap."""
    path = CACHE / "peers.json"
    known = json.loads(path.read_text()) if path.exists() else {}
    if key in known and (known[key]["outcome"] != "capped" or known[key]["process"] >= cap):
        return PeerTime(**known[key])
    progress(f"timing {key[:70]}")
    result = measure()
    CACHE.mkdir(exist_ok=True)
    known = json.loads(path.read_text()) if path.exists() else {}
    draft = path.with_suffix(".new")
    draft.write_text(json.dumps(known | {key: asdict(result)}, indent=1))
    draft.replace(path)
    return result


def forget() -> None:
    (CACHE / "peers.json").unlink(missing_ok=True)
