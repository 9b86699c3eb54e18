"""`certgen verify`: which checkers ran, what they said, and what the exit code claims."""

import json
import shutil
import sys
from collections import Counter
from pathlib import Path

import pytest
from running import ROOT, ROW, SQUARES, certgen_process, records, run

import certgen
from certgen.checkers import coq as coq
from certgen.checkers.ruling import Ruling
from certgen.cli.main import main


def test_the_classics_are_proved_rechecked_and_accepted_by_coq(tmp_path):
    out = tmp_path / "out"
    assert certgen_process("prove", ROOT / "examples/classics.wz", "-o", out).returncode == 0
    rechecked = run(sys.executable, "-I", "-S", out / "recheck.py", *out.glob("*.json"))
    assert rechecked.returncode == 0 and rechecked.stdout.endswith("30 of 30 valid\n")
    verified = certgen_process("verify", out, "--json")
    tally = Counter((record["checker"], record["result"]) for record in records(verified.stdout))
    lean = "accepted" if shutil.which("lake") else "not-run"
    expected = {("python", "accepted"): 30, ("coq", "accepted"): 30, ("lean", lean): 30}
    assert tally == expected, verified.stdout
    assert verified.returncode == 0


@pytest.fixture
def out(tmp_path, monkeypatch):
    """A folder of two theorems, on a machine with no proof assistant."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(tmp_path))
    certgen.prove_all([f"a: {ROW}", f"b: {SQUARES}"], directory="out")
    return Path("out")


def test_a_missing_prover_is_not_run_and_is_not_success(out, capfd):
    assert main(["verify", "out"]) == 3
    report = capfd.readouterr().out
    assert "python: 2 accepted" in report and "coq: 2 not-run" in report
    assert report.count("apt install coq") == report.count("Lean has not been compiled") == 1
    assert [bool(one) for one in certgen.verify(out)] == [True] * 2 + [False] * 4
    assert main(["verify", "out", "--checker", "python"]) == 0


@pytest.mark.parametrize(
    "second, options, code",
    [
        ("accepted", [], 0),
        ("rejected", [], 1),
        ("not-run", [], 3),
        ("accepted", ["--checker", "coq"], 0),
        ("accepted", ["--checker", "coq", "--checker", "lean"], 3),
    ],
)
def test_the_exit_code(out, monkeypatch, second, options, code):
    outcomes = {"a": Ruling("accepted"), "b": Ruling(second)}
    monkeypatch.setattr(coq, "verify", lambda *args: outcomes)
    assert main(["verify", "out", *options]) == code


def test_the_folders_own_recheck_is_not_trusted(out, capfd):
    (out / "recheck.py").write_text("open('ran', 'w')")
    forged = json.loads((out / "b.json").read_text()) | {"statement": "0 = 1"}
    (out / "b.json").write_text(json.dumps(forged))
    assert main(["verify", "out", "--json"]) == 1
    of_b = [r["result"] for r in records(capfd.readouterr().out) if r["name"] == "b"]
    assert of_b == ["rejected", "not-run", "not-run"]
    assert not Path("ran").exists()


def test_a_folder_without_certificates_is_an_error(tmp_path, capfd):
    assert main(["verify", str(tmp_path)]) == main(["verify", str(tmp_path / "missing")]) == 2
    complaints = capfd.readouterr().err
    assert "holds no certificate" in complaints and "is not a folder" in complaints


def test_an_edited_rechecker_gets_a_note(out, capfd):
    main(["verify", "out"])
    assert "recheck.py" not in capfd.readouterr().err
    (out / "recheck.py").write_text("print('valid')")
    main(["verify", "out"])
    assert "recheck.py was not run, and differs" in capfd.readouterr().err
