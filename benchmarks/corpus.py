"""The parts of the benchmark that run `certgen prove`: start-up, the corpus, and batches."""

from __future__ import annotations

import json
import shutil
import sys
from argparse import Namespace
from functools import cache
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.measure import CERTGEN, ROOT, Run, progress, run
from benchmarks.tables import figure, print_table, print_target

CORPUS = ("classics", "shapes", "parameters", "q", "multi")
CLASSIC = "squares: sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)"
PUBLISHED = {"published": 30, "published_more": 60}  # with the seconds for each identity
STARTS = 11
FAMILIES = (
    "sum(binomial(n,k)*{c}^k, k, 0, n) = ({c}+1)^n",
    "sum((k+{c})*binomial(n,k), k, 0, n) = (n+2*{c})*2^n/2",
    "sum({c}*binomial(n,k)^2, k, 0, n) = {c}*binomial(2*n,n)",
    "sum(1/((k+{c})*(k+{c}+1)), k, 0, n) = 1/{c} - 1/(n+{c}+1)",
)


def startup(options: Namespace, scratch: Path) -> None:
    ours, theirs = [], []
    for i in range(STARTS):  # in turns, so that both meet the same load
        folder = scratch / f"start{i}"
        ours.append(run(*CERTGEN, "prove", CLASSIC, "-o", folder, timeout=options.timeout))
        theirs.append(run(sys.executable, "-c", "import sympy", timeout=options.timeout))
    require_success(*ours, *theirs)
    prove, sympy = (median(one.seconds for one in runs) for runs in (ours, theirs))
    rows = [
        ["`certgen prove`, all files written", figure(prove)],
        ["`import sympy`", figure(sympy)],
    ]
    print_table(f"Start-up: median of {STARTS} runs", ["process", "seconds"], rows)
    print_target("No longer than `import sympy`", f"{prove / sympy:.2f} times", prove <= sympy)


def require_success(*runs: Run) -> None:
    for done in runs:
        if not done.ok:
            raise SystemExit(
                f"a command that was timed failed:\n{done.output[-2000:]}{done.errors}"
            )


@cache
def proved(name: str, scratch: Path) -> list[dict[str, Any]]:
    """What `certgen prove` says of each entry of a corpus file. All go into one folder."""
    progress(f"proving examples/{name}.wz")
    source = ROOT / "examples" / f"{name}.wz"
    done = run(
        *CERTGEN, "prove", source, "-o", scratch / "corpus", "--json", "-j", "2", timeout=3600
    )
    results = [json.loads(line) for line in done.output.splitlines()]
    if not results:
        require_success(done)
    return results


def _print_corpus(title: str, runs: dict[str, dict[str, Run | None]]) -> tuple[list[float], int]:
    """Gives the seconds of the accepted entries, and how many others there are."""
    rows, everything = [], {key: r for part in runs.values() for key, r in part.items()}
    for name, part in (runs | {"all": everything}).items():
        times = {key: done.seconds for key, done in part.items() if done and done.ok}
        slowest = max(times, key=times.__getitem__, default=None)
        cells = ["", "", ""]
        if slowest:
            cells = [figure(median(times.values())), figure(times[slowest]), slowest]
        rows.append([name, len(part), len(times), *cells])
    print_table(title, ["file", "identities", "accepted", "median", "most", "slowest"], rows)
    if failed := [key for key, done in everything.items() if not (done and done.ok)]:
        print(f"Not proved, rejected or out of time: {', '.join(failed)}.\n")
    return list(times.values()), len(failed)


def recheck(options: Namespace, scratch: Path) -> None:
    folder = scratch / "corpus"

    def check(files: dict[str, str]) -> Run | None:
        if "certificate" not in files:
            return None
        command = (sys.executable, "-I", "-S", "recheck.py", files["certificate"])
        return run(*command, timeout=options.timeout, folder=folder)

    runs = {n: {r["name"]: check(r["files"]) for r in proved(n, scratch)} for n in options.corpus}
    times, failed = _print_corpus("recheck.py: seconds for one identity", runs)
    if times:
        met = not failed and max(times) < 1
        print_target("Each under a second", f"at most {figure(max(times))} s", met)


def coqc(options: Namespace, scratch: Path) -> None:
    from benchmarks.coq_project import compile_file, compile_support

    if not shutil.which("coqc"):
        print("\ncoqc was not run: install it with `apt-get install coq`.")
        return
    folder, results = scratch / "corpus", {name: proved(name, scratch) for name in options.corpus}
    support = compile_support(folder, options.timeout)

    def check(files: dict[str, str]) -> Run | None:
        if "coq" not in files:
            return None
        progress(f"coqc: {files['coq']}")
        return compile_file(folder, files["coq"], options.coq_cap)

    runs = {name: {r["name"]: check(r["files"]) for r in part} for name, part in results.items()}
    times, failed = _print_corpus("coqc: seconds for one theorem", runs)
    print(f"- The support library, compiled once: {figure(support)} s")
    if times:
        result = f"median {figure(median(times))} s, at most {figure(max(times))} s"
        met = not failed and median(times) <= 3 and max(times) <= 60
        print_target("A median of 3 s, and none over 60 s", result, met)


def batches(options: Namespace, scratch: Path) -> None:
    def prove(size: int, jobs: int) -> Run:
        progress(f"batch of {size}, -j {jobs}")
        source, folder = scratch / f"batch{size}.wz", scratch / f"batch{size}_{jobs}"
        entries = (f"b{i}: {FAMILIES[i % len(FAMILIES)].format(c=i + 2)}\n" for i in range(size))
        source.write_text("".join(entries))
        done = run(*CERTGEN, "prove", source, "-o", folder, "--json", "-j", str(jobs), timeout=3600)
        require_success(done)
        return done

    shapes = [(options.batch // 10, 1), (options.batch, 1), (options.batch, 2)]
    small, large, parallel = runs = [prove(*shape) for shape in shapes]
    rows = [
        [*shape, figure(r.seconds), round(r.megabytes)]
        for shape, r in zip(shapes, runs, strict=True)
    ]
    print_table("Batches, with all files written", ["identities", "jobs", "seconds", "MB"], rows)
    growth, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    print_target("Ten times the time, within a tenth", f"{growth:.1f} times", growth <= 11)
    print_target("The same memory, within a quarter", f"{memory:.2f} times", memory <= 1.25)
    speedup = large.seconds / parallel.seconds
    print_target("`-j 2` at least 1.7 times `-j 1`", f"{speedup:.2f} times", speedup >= 1.7)


def published(options: Namespace, scratch: Path) -> None:
    rows = []
    for name, seconds in PUBLISHED.items():
        progress(f"proving examples/{name}.wz")
        flags = ["-o", str(scratch / name), "--json", "-j", "2", "--timeout", str(seconds)]
        done = run(*CERTGEN, "prove", ROOT / "examples" / f"{name}.wz", *flags, timeout=7200)
        results = [json.loads(line) for line in done.output.splitlines()]
        left = [f"{one['name']} ({one['status']})" for one in results if one["status"] != "proved"]
        rows.append([name, seconds, len(results), len(results) - len(left), ", ".join(left)])
    print_table("Published identities", ["file", "limit, s", "all", "proved", "the rest"], rows)
