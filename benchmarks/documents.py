"""How the time for a paper grows with the number of its displays."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from benchmarks.measure import run

_DISPLAY = r"""
Let $n \ge 1$, and define $s_n := \sum_{k=0}^n \bi{n}{k} %(base)d^k$. Then
\begin{equation}\label{power%(base)d} s_n = (%(base)d + 1)^n. \end{equation}
"""


def documents(options: argparse.Namespace, scratch: Path) -> None:
    print("\n| displays | seconds |\n| ---: | ---: |")
    for count in (20, 200):
        body = "".join(_DISPLAY % {"base": base} for base in range(2, count + 2))
        preamble = r"\documentclass{article}\newcommand{\bi}[2]{\binom{#1}{#2}}\begin{document}"
        paper = scratch / f"paper{count}.tex"
        paper.write_text(preamble + body + r"\end{document}")
        command = ["-m", "certgen", "prove", str(paper), "-o", str(scratch / paper.stem)]
        done = run(sys.executable, *command, timeout=options.timeout * 10)
        print(f"| {count} | {f'{done.seconds:.1f}' if done.ok else 'failed'} |", flush=True)
