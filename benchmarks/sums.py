"""The parts of the benchmark that run the cases: the search, the whole process, and its stages."""

from __future__ import annotations

import json
import math
import shutil
import sys
from argparse import Namespace
from pathlib import Path
from statistics import geometric_mean, median

from benchmarks import peers
from benchmarks.cases import Case
from benchmarks.measure import CERTGEN, median_run, progress, run
from benchmarks.peers import PeerTime
from benchmarks.tables import figure, print_table, print_target

STAGE = (sys.executable, "-m", "benchmarks.stages")
SEARCH_REPEATS = 3

Comparison = tuple[PeerTime, float, float]  # the peer, its seconds, and certgen's


def _peer_cells(peer: PeerTime, theirs: float, ours: float) -> list[str]:
    """The peer's time, and its ratio to certgen's."""
    if peer.outcome not in ("found", "capped"):
        return [peer.outcome, ""]
    over = "over " if peer.outcome == "capped" else ""
    return [over + figure(theirs), over + figure(theirs / ours) if ours < math.inf else ""]


def _print_mean(comparisons: list[Comparison], threshold: float, target: int) -> None:
    chosen = [(peer, theirs / ours) for peer, theirs, ours in comparisons if theirs > threshold]
    title = f"{target} times Maxima, over the cases that take it more than {threshold} s"
    if unsolved := sum(not ratio for _, ratio in chosen):
        print_target(title, f"certgen did not finish {unsolved} of the {len(chosen)}", False)
    elif chosen:
        mean = geometric_mean(ratio for _, ratio in chosen)
        over = "over " if any(peer.outcome == "capped" for peer, _ in chosen) else ""
        print_target(
            title, f"geometric mean {over}{figure(mean)}, from {len(chosen)} cases", mean >= target
        )


def _time_search(case: Case, timeout: float) -> tuple[float, int | None]:
    """Infinite if the search does not finish."""
    results = []
    for _ in range(SEARCH_REPEATS):
        done = run(*STAGE, "search", case.summand, case.indices, timeout=timeout)
        if not done.ok:
            progress(f"{case.name}: {done.errors or 'out of time'}")
            return math.inf, None
        results.append(json.loads(done.output))
    return median(result["search"] for result in results), results[0]["order"]


def search(options: Namespace, scratch: Path) -> None:
    rows, comparisons = [], []
    for case in options.cases:
        progress(f"search: {case.name}")
        ours, order = _time_search(case, options.timeout)
        maxima = peers.maxima(case, options.maxima_cap)
        alkahest = peers.alkahest(case, options.alkahest_cap)
        if maxima.order not in (None, order):
            progress(f"{case.name}: Maxima's order is {maxima.order}, and certgen's is {order}")
        comparisons.append((maxima, maxima.search, ours))
        cells = [
            cell for peer in (maxima, alkahest) for cell in _peer_cells(peer, peer.search, ours)
        ]
        rows.append([case.name, order, figure(ours) if ours < math.inf else "failed", *cells])
    heads = ["case", "order", "certgen", "Maxima", "ratio", "alkahest", "ratio"]
    print_table("Search: seconds to an unchecked telescoper", heads, rows)
    _print_mean(comparisons, 0.5, 50)
    if ratios := [theirs / ours for _, theirs, ours in comparisons if theirs]:
        least = min(ratios)
        print_target("Slower than Maxima on none", f"least ratio {figure(least)}", least >= 1)


def _recurrence(case: Case, timeout: float) -> tuple[str, ...]:
    return (*CERTGEN, "recurrence", case.sum, "--json", "--timeout", str(timeout))


def recurrence(options: Namespace, scratch: Path) -> None:
    rows, comparisons, largest = [], [], None
    for case in options.cases:
        progress(f"recurrence: {case.name}")
        done = median_run(
            *_recurrence(case, options.timeout), timeout=2 * options.timeout, repeats=3
        )
        ours, maxima = done.seconds if done.ok else math.inf, peers.maxima(case, options.maxima_cap)
        if not done.ok:
            progress(f"{case.name}: {done.output}{done.errors}")
        comparisons.append((maxima, maxima.process, ours))
        seconds = figure(ours) if done.ok else f"no proof after {figure(done.seconds)}"
        rows.append(
            [case.name, seconds, round(done.megabytes), *_peer_cells(maxima, maxima.process, ours)]
        )
        largest = done if case.name == "power12" else largest
    heads = ["case", "certgen, proved", "MB", "Maxima, unchecked", "ratio"]
    print_table("The whole `certgen recurrence` process: seconds", heads, rows)
    _print_mean(comparisons, 3, 20)
    if largest:
        result = (
            f"{figure(largest.seconds)} s, {largest.megabytes:.0f} MB" if largest.ok else "no proof"
        )
        met = largest.ok and largest.seconds <= 30 and largest.megabytes <= 1024
        print_target("power12 within 30 s and 1 GB", result, met)


def stages(options: Namespace, scratch: Path) -> None:
    from benchmarks.coq_project import compile_file, compile_support

    folder, rows, support = scratch / "stages", [], None
    for case in options.cases:
        progress(f"stages: {case.name}")
        command = (*_recurrence(case, options.timeout), "-o", folder, "--name", case.name)
        done = run(*command, timeout=3 * options.timeout)
        files = json.loads(done.output)["files"] if done.ok else {}
        if "coq" not in files:
            rows.append([case.name, "no Coq file" if files else "no proof", "", "", "", ""])
            continue
        certificate = folder / files["certificate"]
        done = run(*STAGE, "check", certificate, timeout=options.timeout)
        times = {"search": _time_search(case, options.timeout)[0]}
        times |= json.loads(done.output) if done.ok else {}
        cells = [
            figure(times[key]) if key in times else "failed"
            for key in ("search", "kernel", "emission")
        ]
        coqc = "not installed"
        if shutil.which("coqc"):
            support = support or compile_support(folder, options.timeout)
            done = compile_file(folder, files["coq"], options.coq_cap)
            coqc = f"over {options.coq_cap}" if done.timed_out else "rejected"
            coqc = figure(done.seconds) if done.ok else coqc
        rows.append([case.name, *cells, coqc, figure(certificate.stat().st_size / 1000)])
    heads = ["case", "search", "kernel", "emission", "coqc", "certificate, kB"]
    print_table("Stages of a proved recurrence: seconds", heads, rows)
