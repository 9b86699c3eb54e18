"""The benchmark asks each engine the same question, and reads the outcomes fairly."""

import sys

import pytest
from oracle import value

from benchmarks import peers, sums
from benchmarks.cases import CASES
from benchmarks.measure import run
from certgen.syntax.reader import parse_expression

POINT = {"n": 7, "k": 3, "a": 20, "b": 4, "c": 5, "d": 6, "x": 2}


@pytest.mark.parametrize("case", [c for c in CASES if c.for_maxima()], ids=lambda case: case.name)
def test_maxima_gets_the_same_summand(case):
    # Factorials have no value at negative integers, so compare where every entry is positive.
    point = (
        POINT | {"n": -2, "a": 40, "b": 15, "c": 16, "d": 17} if "poch" in case.summand else POINT
    )
    ours, theirs = (value(parse_expression(t), point) for t in (case.summand, case.for_maxima()))
    assert ours == theirs != 0


def test_a_capped_peer_is_timed_again_only_under_a_higher_cap(tmp_path, monkeypatch):
    monkeypatch.setattr(peers, "CACHE", tmp_path)
    capped, found = peers.PeerTime("capped", 9, 10), peers.PeerTime("found", 14, 15, 2)
    assert peers._remembered("case", 10, lambda: capped) == capped
    assert peers._remembered("case", 10, lambda: found) == capped
    assert peers._remembered("case", 20, lambda: found) == found
    assert peers._remembered("case", 99, lambda: capped) == found


def test_a_case_that_certgen_fails_misses_the_target(capsys):
    quick = (peers.PeerTime("capped"), 100.0, 0.1)
    sums._print_mean([quick], 3, 20)
    assert "over 1,000, from 1 cases (met)" in capsys.readouterr().out
    sums._print_mean([quick, (peers.PeerTime("found"), 100.0, float("inf"))], 3, 20)
    assert "(missed)" in capsys.readouterr().out


def test_a_command_is_stopped_at_its_limit():
    done = run(sys.executable, "-c", "import time; time.sleep(600)", timeout=0.1)
    assert done.timed_out and not done.ok
