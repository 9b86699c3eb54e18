"""The part of the benchmark that times Coq's tactic, from its call to a closed goal."""

from __future__ import annotations

import os
import re
import sys
from argparse import Namespace
from pathlib import Path
from statistics import median

from benchmarks.corpus import require_success
from benchmarks.measure import ROOT, Run, progress, run
from benchmarks.tables import figure, print_table, print_target
from certgen.checkers.coq_installation import find_coq
from certgen.checkers.coq_tactic import built
from certgen.runtime.errors import CertgenError

# Files of tests/goals/coq, with the module that gives each its tactic.
FILES = {
    "Coursework": "Tactic",
    "MathComp": "MathComp",
    "Bigops": "MathComp",
    "Contests": "Coquelicot",
}
_TRUE_LEMMA = re.compile(r"(?ms)^((?:Lemma|Theorem) (?!wrong_)(\w+).*?)Admitted\.")
_TIMED = r'\1idtac "goal \2". Time certgen. Qed.'


def coq_tactic(options: Namespace, scratch: Path) -> None:
    try:
        library = built()
        if library.failures:
            raise CertgenError("; ".join(library.failures.values()))
    except CertgenError as error:
        print(f"\nCoq's tactic was not run: {error}.")
        return
    path = os.pathsep.join([str(Path(sys.executable).parent), *os.get_exec_path()])
    command = ("env", f"PATH={path}", *find_coq().compiler, *library.flags, "Goals.v")

    def compiled(text: str) -> Run:
        (scratch / "Goals.v").write_text(text, "utf-8")
        done = run(*command, timeout=options.coq_cap * text.count("Qed.") + 60, folder=scratch)
        require_success(done)
        return done

    rows, everything, processor = [], dict[str, float](), 0.0
    for name, module in FILES.items():
        progress(f"coq tactic: {name}")
        source = (ROOT / f"tests/goals/coq/{name}.v").read_text("utf-8")
        text = f"Require Import Certgen.Support.{module}.\n{source}"
        done = compiled(_TRUE_LEMMA.sub(_TIMED, text))
        found = re.findall(r"goal (\w+)\nFinished transaction in ([\d.]+)", done.output)
        times = {goal: float(seconds) for goal, seconds in found}
        spent = done.cpu_seconds - compiled(text).cpu_seconds
        rows.append([name, *_cells(times, spent)])
        everything, processor = everything | times, processor + spent
    rows.append(["all", *_cells(everything, processor)])
    heads = ["file", "goals", "median", "most", "slowest", "mean processor time"]
    print_table("Coq's tactic: seconds from its call to a closed goal", heads, rows)
    middle = median(everything.values())
    print_target("A median of 2 s", f"{figure(middle)} s", middle <= 2)


def _cells(times: dict[str, float], processor: float) -> list[object]:
    slowest = max(times, key=times.__getitem__)
    figures = figure(median(times.values())), figure(times[slowest])
    return [len(times), *figures, slowest, figure(processor / len(times))]
