"""Inputs that are easy to misread or to misjudge: each gets a right verdict, and Coq agrees."""

from functools import cache
from pathlib import Path

import pytest
from coq_tools import SECONDS, compiled, in_one_file

import certgen
from certgen.checkers.coq import CoqBuild
from certgen.checkers.ruling import ACCEPTED
from certgen.emit import coq
from certgen.kernel.series.derivation import SeriesTheorem, check_any

LINES = (Path(__file__).parent / "faults.tsv").read_text(encoding="utf-8").splitlines()
ROWS = [line.split("\t")[:3] for line in LINES if not line.startswith("#")]


@cache
def answer(command, text):
    """The status, and the proof if there is one."""
    try:
        if command == "prove":
            result = certgen.prove(text)
            return result.status, result or None
        if command == "recurrence":
            return "proved", certgen.recurrence(text).proof
        found = certgen.closed_form(text)
        return found.status, found.proof
    except certgen.ParseError:
        return "error", None
    except certgen.NoAnswer:
        return "unknown", None


def proofs():
    return [proof for command, _, text in ROWS if (proof := answer(command, text)[1])]


@pytest.mark.parametrize(("command", "verdicts", "text"), ROWS, ids=[row[2] for row in ROWS])
def test_the_verdict_is_a_right_one(command, verdicts, text):
    assert answer(command, text)[0] in verdicts.split()


def test_coq_accepts_each_proof(tmp_path):
    theorems = {f"row_{i}": check_any(one.certificate) for i, one in enumerate(proofs())}
    series = {name: one for name, one in theorems.items() if isinstance(one, SeriesTheorem)}
    files = [coq.theorem_file(one, name) for name, one in theorems.items() if name not in series]
    assert len(files) >= sum(verdicts == "proved" for _, verdicts, _ in ROWS)
    outcome = compiled(in_one_file(files))
    assert outcome.result == "accepted", outcome
    (tmp_path / "build").mkdir()
    for name, theorem in series.items():
        (tmp_path / coq.theorem_path(name)).write_text(coq.theorem_file(theorem, name), "utf-8")
    rulings = CoqBuild(tmp_path / "build", has_series=True).check(tmp_path, series, SECONDS, jobs=1)
    assert rulings == dict.fromkeys(series, ACCEPTED)
