"""How `verify` reads lake's answers. A shell script stands in for lake, so nothing is compiled."""

import os

import pytest
from corpus import proved

from certgen.checkers.lean import verify
from certgen.emit import lean_replay as lean

MODULE = "sum_of_cubes"
AXIOMS = "echo \"'Identities.sum_of_cubes' depends on axioms: [propext,\n Quot.sound{}]\""


@pytest.fixture
def project(tmp_path, monkeypatch):
    files = lean.project_files([MODULE])
    files[lean.theorem_path(MODULE)] = lean.theorem_file(proved("classics", MODULE), MODULE)
    for path, text in files.items():
        (tmp_path / "lean" / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "lean" / path).write_text(text, "utf-8")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return tmp_path / "lean"


def outcome_with(project, monkeypatch, cases, seconds=60):
    lake = project.parent / "bin" / "lake"
    lake.parent.mkdir()
    lake.write_text(f'#!/bin/sh\ncase "$*" in\n{cases};;\nenv*) {AXIOMS.format("")};;\nesac\n')
    lake.chmod(0o755)
    monkeypatch.setenv("PATH", f"{lake.parent}{os.pathsep}{os.environ['PATH']}")
    return verify(project, {MODULE: proved("classics", MODULE)}, seconds)[MODULE]


def test_without_lake_nothing_is_accepted(project, monkeypatch):
    monkeypatch.setenv("PATH", str(project))
    result, reason = verify(project, {MODULE: proved("classics", MODULE)})[MODULE]
    assert result == "not-run"
    assert "has not been compiled" in reason and "elan" in reason


@pytest.mark.parametrize(
    ("cases", "result", "reason"),
    [
        (f"'build Identities.{MODULE}') test -f Identities/{MODULE}.lean", "accepted", ""),
        ("exe*) echo 'error: no network'; exit 1", "not-run", "no network"),
        ("'build Certgen') echo 'error: Basic.lean:3'; exit 1", "rejected", "Basic.lean:3"),
        ("'build Id'*) echo 'error: ring failed'; echo more; exit 1", "rejected", "ring failed"),
        ("env*) " + AXIOMS.format(", sorryAx"), "rejected", "rests on sorryAx"),
        ("env*) echo 'error: type mismatch'; exit 1", "rejected", "type mismatch"),
        ("env*) true", "rejected", "did not list"),
    ],
)
def test_what_lake_says(project, monkeypatch, cases, result, reason):
    before = sorted(project.rglob("*"))
    outcome = outcome_with(project, monkeypatch, cases)
    assert outcome.result == result and reason in outcome.reason
    assert sorted(project.rglob("*")) == before


def test_a_build_that_does_not_end_is_not_run(project, monkeypatch):
    outcome = outcome_with(project, monkeypatch, "'build Id'*) sleep 600", seconds=0.2)
    assert outcome == ("not-run", "Lean did not finish in 0.2 s")


@pytest.mark.parametrize("path", ["Certgen/Basic.lean", lean.theorem_path(MODULE)])
def test_a_missing_file_is_rejected(project, monkeypatch, path):
    (project / path).unlink()
    outcome = outcome_with(project, monkeypatch, "none) true")
    assert outcome == ("rejected", f"{path} is missing or cannot be read")


def test_a_changed_support_library_is_rejected(project, monkeypatch):
    with (project / "Certgen/Laws.lean").open("a") as file:
        file.write("axiom anything : False\n")
    outcome = outcome_with(project, monkeypatch, "none) true")
    assert outcome.result == "rejected" and "support library" in outcome.reason
