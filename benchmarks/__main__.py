"""Times certgen beside Maxima and alkahest, and prints Markdown tables."""

from __future__ import annotations

import argparse
import os
import platform
import re
import shutil
import tempfile
from importlib.metadata import version
from pathlib import Path

from benchmarks import coq_tactic, corpus, documents, lean, lean_tactic, peers, sums
from benchmarks.cases import CASES
from benchmarks.measure import ROOT, run

PARTS = {
    "search": sums.search,
    "recurrence": sums.recurrence,
    "stages": sums.stages,
    "startup": corpus.startup,
    "recheck": corpus.recheck,
    "coqc": corpus.coqc,
    "coq-tactic": coq_tactic.coq_tactic,
    "lean": lean.lean,
    "lean-tactic": lean_tactic.lean_tactic,
    "batches": corpus.batches,
    "documents": documents.documents,
    "published": corpus.published,
}


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    cases = {case.name: case for case in CASES}
    examples = sorted(path.stem for path in (ROOT / "examples").glob("*.wz"))
    for flag, choices, default in (
        ("--parts", PARTS, PARTS),
        ("--cases", cases, cases),
        ("--corpus", [*examples, "all"], corpus.CORPUS),
    ):
        parser.add_argument(
            flag,
            nargs="+",
            choices=list(choices),
            default=list(default),
            metavar="NAME",
            help=f"only these of: {', '.join(choices)}",
        )
    for flag, number, meaning in (
        ("--timeout", 120, "seconds for one run of certgen"),
        ("--maxima-cap", 300, "processor seconds for one run of Maxima"),
        ("--alkahest-cap", 30, "processor seconds for one run of alkahest"),
        ("--coq-cap", 120, "seconds for one run of coqc"),
        ("--lean-cap", 600, "seconds for one run of Lean"),
        ("--batch", 1000, "identities in the larger batch"),
    ):
        parser.add_argument(
            flag, type=int, default=number, metavar="N", help=f"{meaning} ({number})"
        )
    parser.add_argument("--fresh", action="store_true", help="time the peers again")
    options = parser.parse_args()
    caps = (options.maxima_cap, options.alkahest_cap, options.coq_cap, options.lean_cap)
    if min(options.timeout, *caps) < 2:
        parser.error("a time limit must be at least 2")
    if options.batch < 10:
        parser.error("--batch must be at least 10")
    options.cases = [cases[name] for name in options.cases]
    options.corpus = examples if "all" in options.corpus else options.corpus
    return options


def machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    facts = [
        f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}",
        f"{memory:.0f} GB",
        f"load {os.getloadavg()[0]:.1f} at the start",
        f"Python {platform.python_version()}",
        f"python-flint {version('python-flint')}",
        peers.ALKAHEST.replace("==", " "),
    ]
    for program, name in (("maxima", "Maxima"), ("coqc", "Coq"), ("lean", "Lean")):
        text = run(program, "--version", timeout=60).output if shutil.which(program) else ""
        number = re.search(r"\d+(\.\d+)+", text)
        facts.append(f"{name} {number[0]}" if number else f"no {name}")
    return ", ".join(facts) + "."


def main() -> None:
    options = read_options()
    if options.fresh:
        peers.forget()
    print(machine(), flush=True)
    with tempfile.TemporaryDirectory(prefix="certgen-benchmark-") as scratch:
        for name in options.parts:
            PARTS[name](options, Path(scratch))


if __name__ == "__main__":
    main()
