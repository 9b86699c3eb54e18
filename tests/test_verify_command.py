"""`certgen verify`: which checkers ran, what they said, and what the exit code claims."""

import json
import shlex
import shutil
import sys
import tarfile
from collections import Counter
from hashlib import sha256
from pathlib import Path

import pytest
from lean_tools import installed
from running import ROOT, ROW, SQUARES, certgen_process, contents, records, run

import certgen
from certgen.checkers import coq as coq
from certgen.checkers.ruling import Ruling
from certgen.cli.main import main
from certgen.runtime.folder import LEDGER


def test_the_classics_are_proved_rechecked_and_accepted_by_coq_and_lean(tmp_path):
    installed()
    out = tmp_path / "out"
    assert certgen_process("prove", ROOT / "examples/classics.wz", "-o", out).returncode == 0
    rechecked = run(sys.executable, "-I", "-S", out / "recheck.py", *out.glob("*.json"))
    assert rechecked.returncode == 0 and rechecked.stdout.endswith("30 of 30 valid\n")
    verified = certgen_process("verify", out, "--json")
    tally = Counter((record["checker"], record["result"]) for record in records(verified.stdout))
    expected = {("python", "accepted"): 30, ("coq", "accepted"): 30, ("lean", "accepted"): 30}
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


def faults(folder="out"):
    found = certgen.verify(folder, checkers=["python"])
    return {one.name: (one.result, one.reason) for one in found if not one}


def relist(folder, path):
    """As one who hides an edit would."""
    with open(folder / LEDGER, "a") as ledger:
        ledger.write(f"{sha256((folder / path).read_bytes()).hexdigest()}  {path}\n")


EDITS = {
    "recheck.py": lambda text: "print('valid')",
    "appendix.tex": lambda text: text.replace("2^{n}", "3^{n}"),
    "appendix-fragment.tex": lambda text: text.replace("2^{n}", "3^{n}"),
    "appendix.md": lambda text: text + "Also $0 = 1$.",
    "appendix.html": lambda text: text.replace("<mn>2</mn>", "<mn>3</mn>"),
    "coq/a.v": lambda text: text + "Theorem more : False. Admitted.",
    "coq/Support/Definitions.v": lambda text: "Definition sum := 0.",
    "coq/_CoqProject": lambda text: text + "more.v",
    "lean/Identities/a.lean": lambda text: text + "theorem more : False := sorry",
    "lean/core/Certified/a.lean": lambda text: text + "theorem more : False := sorry",
    "lean/core/Certgen/Definitions.lean": lambda text: text.replace("| 0 => 0", "| 0 => 1"),
    "lean/lakefile.toml": lambda text: "",
}


@pytest.mark.parametrize("ledger", ["as it was", "forged", "gone"])
def test_each_edited_file_is_a_rejection(out, capfd, ledger):
    for options in (["--fragment"], ["--format", "md"], ["--format", "html"]):
        assert main(["appendix", "out", *options]) == 0
    if ledger == "gone":
        shutil.rmtree(out / ".certgen")
    assert faults() == {}
    for path, edit in EDITS.items():
        (out / path).write_text(edit((out / path).read_text()))
        if ledger == "forged":
            relist(out, path)
    capfd.readouterr()
    assert main(["verify", "out", "--json", "--checker", "python"]) == 1
    rejected = [r for r in records(capfd.readouterr().out) if r["result"] != "accepted"]
    assert {r["name"]: r["result"] for r in rejected} == dict.fromkeys(EDITS, "rejected")
    if ledger != "gone":
        for path in EDITS:
            (out / path).unlink()
        for command in {r["reason"].split("run: certgen ")[1] for r in rejected}:
            assert main(command.split()) == 0
        assert faults() == {} and EDITS.keys() <= contents(out).keys()


def test_an_edited_or_missing_file_is_rejected_in_the_provers_name_too(out):
    def by_coq():
        return [one.result for one in certgen.verify(out, checkers=["coq"]) if one.checker == "coq"]

    with open(out / "coq/a.v", "a") as file:
        file.write("Theorem more : False. Admitted.")
    assert by_coq() == ["rejected", "not-run"]
    (out / "coq/Support/Laws.v").unlink()
    assert by_coq() == ["rejected", "rejected"]


def test_a_deleted_rechecker_is_rejected_and_the_advice_restores_it(out):
    (out / "recheck.py").unlink()
    (fault,) = [one for one in certgen.verify(out, checkers=["python"]) if not one]
    assert (fault.name, fault.result) == ("recheck.py", "rejected")
    assert main(fault.reason.split("run: certgen ")[1].split()) == 0
    assert faults() == {}


def test_an_appendix_that_shows_a_certificate_which_is_gone_is_rejected(out):
    (out / "b.json").unlink()
    assert faults()["appendix.tex"][0] == "rejected"


def test_carriage_returns_from_a_checkout_are_no_edit(out):
    for path, content in contents(out).items():
        (out / path).write_bytes(content.replace(b"\n", b"\r\n"))
    assert faults() == {}


def test_a_json_file_that_is_no_certificate_is_passed_over_but_a_damaged_one_is_not(out, capfd):
    main(["prove", f"a: {ROW}", "-o", "out", "--json"])
    (out / "results.json").write_text(capfd.readouterr().out)
    (out / "package.json").write_text('{"name": "paper", "format": 1}')
    (out / "empty.json").write_text("")
    assert main(["verify", "out", "--checker", "python"]) == main(["appendix", "out"]) == 0
    assert main(["prove", "out", "-o", "out"]) == 0
    (out / "a.json").write_text("")
    (out / "copy.json").write_text((out / "b.json").read_text()[:-9])
    assert faults()["a"][0] == faults()["copy"][0] == "rejected"


@pytest.fixture
def old(tmp_path, monkeypatch):
    """A folder that version 0.1.0 wrote, under a name that a shell must be careful with."""
    monkeypatch.chdir(tmp_path)
    with tarfile.open(ROOT / "tests/folder_of_0.1.0.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall("-it's old")
    return Path("-it's old")


def test_a_folder_of_the_last_release_is_not_called_edited_and_the_upgrade_works(old, capfd):
    certificates = {path: path.read_bytes() for path in old.glob("*.json")}
    assert main(["verify", str(old), "--checker", "python"]) == 3
    report = capfd.readouterr().out
    assert "rejected" not in report and "written by certgen 0.1.0" in report
    command = report.split("to upgrade it, run: certgen")[1]
    done = run("sh", "-c", f"{shlex.quote(sys.executable)} -m certgen {command}")
    assert (done.returncode, done.stderr) == (0, "")
    assert faults(old) == {}
    assert {path: path.read_bytes() for path in old.glob("*.json")} == certificates
    assert main(["prove", str(old), "-o", "fresh"]) == 0
    for project in ("coq", "lean"):
        assert contents(old / project) == contents(Path("fresh", project))


def test_any_run_upgrades_the_whole_folder(old):
    certgen.prove(f"new: {ROW}").save(old)
    assert faults(old) == {}


def test_an_edit_shows_in_a_folder_of_the_last_release(old):
    for path in ("coq/row.v", "appendix.md"):
        (old / path).write_text("edited")
    rejected = [name for name, (result, _) in faults(old).items() if result == "rejected"]
    assert rejected == ["appendix.md", "coq/row.v"]


def test_an_edit_that_passes_for_the_last_release_is_still_not_accepted(out):
    (out / "recheck.py").write_text("print('valid')")
    relist(out, "recheck.py")
    (out / ".certgen/version").unlink()
    assert main(["verify", "out", "--checker", "python"]) == 3
