"""`certgen fill` as a user runs it: what it writes, and what it leaves alone."""

import json
import subprocess
import sys
from argparse import ArgumentParser

import pytest

import certgen
from certgen.cli import fill

TRUE = "theorem twice (n : ℕ) : ∑ k ∈ Finset.range n, 2 = 2 * n"
FALSE = "theorem half (n : ℕ) : n / 2 * 2 = n := by sorry\n"
LEAN = f"import Mathlib\n\n{TRUE} := by\n  sorry\n"
COQ = "Require Import Reals.\nLemma twice n : sum_nat_f_O (fun _ => 2) n = 2 * S n.\nAdmitted.\n"


def run(folder, *words, given=b""):
    command = [sys.executable, "-m", "certgen", "fill", *words]
    return subprocess.run(command, cwd=folder, input=given, capture_output=True, check=False)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_every_other_byte_stays(encoding, newline):
    start, middle = "/- é -/\nimport Mathlib -- all\n", f"\n\t\n{FALSE}{TRUE} := by -- why\n    "
    end = "  -- later \ninitialize other : ℕ ← pure 1"
    content = (start + middle + "sorry" + end).replace("\n", newline).encode(encoding)
    filled = certgen.fill_theorems(content, "lean")
    proof = filled.outcomes[1].proof.replace("\n", "\n    ")
    expected = start + "import Certgen.Fill\n" + middle + proof + end
    assert filled.content == expected.replace("\n", newline).encode(encoding)
    assert certgen.fill_theorems(filled.content, "lean").content == filled.content


def test_bytes_of_a_legacy_code_page_stay():
    filled = certgen.fill_theorems(b"(* caf\xe9 *)\n" + COQ.encode() + b"(* \xff *)", "coq")
    assert filled.content.startswith(b"(* caf\xe9 *)\nRequire Import Certgen.Support.Inline.")
    assert filled.content.endswith(b"\nQed.\n(* \xff *)")


@pytest.mark.parametrize(
    ("proof", "start"),
    [
        (":= sorry", ":= by\n  have identity"),
        (":= by sorry", ":= by \n  have identity"),
        (":=\nsorry", ":=\nby\n  have identity"),
        (":= by\nsorry", ":= by\n  have identity"),
        (":= by\n  simp -- first\n  sorry", ":= by\n  -- simp -- first\n  have identity"),
    ],
)
def test_where_a_lean_proof_goes(proof, start):
    filled = certgen.fill_theorems(f"{TRUE} {proof}", "lean")
    assert filled.text.startswith(f"import Certgen.Fill\n{TRUE} {start}")


def test_standard_output_has_the_file_and_nothing_is_written(tmp_path):
    (tmp_path / "A.lean").write_text(LEAN + FALSE, "utf-8")
    done = run(tmp_path, "A.lean")
    assert done.returncode == 1
    assert done.stdout == certgen.fill_theorems(LEAN + FALSE, "lean").content
    assert b"have not been compiled by Lean" in done.stderr
    assert b"floor division" in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["A.lean"]


def test_json_has_one_line_for_each_theorem(tmp_path):
    words = ("-", "--prover", "lean", "--json", "-o", "out/A.lean", "--certificates", "proofs")
    done = run(tmp_path, *words, "-j", "2", given=(LEAN + FALSE).encode())
    proved, refuted = map(json.loads, done.stdout.splitlines())
    assert (proved["name"], proved["status"], proved["compiled"]) == ("twice", "proved", False)
    assert proved["statement"] == "sum(2, k, 0, n - 1) = 2*n"
    assert proved["files"] == {"lean": "out/A.lean", "certificate": "twice.json"}
    assert certgen.check(tmp_path / "proofs" / "twice.json").valid
    assert (refuted["witness"], refuted["values"]) == ({"n": "1"}, {"left": "0", "right": "1"})
    assert (tmp_path / "out" / "Certgen" / "Fill.lean").is_file()


def test_in_place_keeps_links_permissions_and_the_users_project(tmp_path):
    file, link = tmp_path / "Real.v", tmp_path / "Link.v"
    file.write_text(COQ)
    file.chmod(0o640)
    link.symlink_to(file)
    (tmp_path / "_CoqProject").write_text("-R . Mine\n")
    done = run(tmp_path, "Link.v", "--in-place")
    assert (done.returncode, done.stdout) == (0, b"")
    assert link.is_symlink() and file.stat().st_mode & 0o777 == 0o640
    assert "Qed." in file.read_text()
    assert (tmp_path / "_CoqProject").read_text() == "-R . Mine\n"
    assert b"it needs the line -Q Certgen Certgen" in done.stderr
    before = file.stat()
    assert b"no unfinished theorems" in run(tmp_path, "Link.v", "--in-place").stderr
    assert (file.stat().st_ino, file.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


def test_a_foreign_library_file_is_not_replaced(tmp_path):
    (tmp_path / "A.lean").write_text(LEAN, "utf-8")
    (tmp_path / "Certgen.lean").write_text("-- mine")
    done = run(tmp_path, "A.lean", "-o", "B.lean")
    assert done.returncode == 2 and b"Certgen.lean was left as it is" in done.stderr
    assert (tmp_path / "Certgen.lean").read_text() == "-- mine"
    assert "sorry" not in (tmp_path / "B.lean").read_text("utf-8")


def test_only_its_own_output_is_replaced(tmp_path):
    source, output = tmp_path / "F.v", tmp_path / "P.v"
    source.write_text(COQ)
    output.write_text("precious\n")
    done = run(tmp_path, "F.v", "-o", "P.v")
    assert done.returncode == 2 and b"--force" in done.stderr and b"proved" not in done.stderr
    assert output.read_text() == "precious\n"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["F.v", "P.v"]
    assert run(tmp_path, "F.v", "-o", "P.v", "--force").returncode == 0
    for text in (COQ, "(* nothing to fill *)\n", COQ.replace("twice", "renamed")):
        source.write_text(text)
        assert run(tmp_path, "F.v", "-o", "P.v").returncode == 0
        assert output.read_bytes() == certgen.fill_theorems(text, "coq").content
    (tmp_path / "Copy.v").write_bytes(output.read_bytes())
    assert run(tmp_path, "F.v", "-o", "Copy.v").returncode == 0
    output.write_text(edited := output.read_text() + "(* mine *)\n")
    assert run(tmp_path, "F.v", "-o", "P.v").returncode == 2
    assert output.read_text() == edited


@pytest.mark.parametrize(("name", "content"), [("F.v", COQ), ("P.v", COQ), ("P.v", "")])
def test_the_output_may_be_the_input_a_copy_or_empty(tmp_path, name, content):
    (tmp_path / "F.v").write_text(COQ)
    (tmp_path / name).write_text(content)
    (tmp_path / name).chmod(0o640)
    for _ in range(2):
        assert run(tmp_path, "F.v", "-o", name).returncode == 0
        assert "Qed." in (tmp_path / name).read_text()
    assert (tmp_path / name).stat().st_mode & 0o777 == 0o640


def test_the_advice_names_the_lakefile_above(tmp_path):
    (tmp_path / "lakefile.lean").touch()
    (tmp_path / "A.lean").write_text(LEAN, "utf-8")
    done = run(tmp_path, "A.lean", "-o", "Project/A.lean")
    assert b'lean_lib Certgen where\n    srcDir := "Project"' in done.stderr


def test_a_theorem_out_of_time_is_left_as_it_was(tmp_path):
    (tmp_path / "A.lean").write_text(LEAN, "utf-8")
    done = run(tmp_path, "A.lean", "--timeout", "0.0001")
    assert (done.returncode, done.stdout) == (3, LEAN.encode())
    assert b"out of time" in done.stderr


@pytest.mark.parametrize(("length", "advised"), [(0, True), (10**9, False)])
def test_a_long_lean_proof_comes_with_advice(length, advised, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("certgen.cli.fill.LONG_PROOF", length)
    (tmp_path / "A.lean").write_text(TRUE + " := sorry", "utf-8")
    parser = ArgumentParser()
    fill.add_arguments(parser)
    assert fill.run(parser.parse_args([str(tmp_path / "A.lean"), "--json"])) == 0
    assert ("maxHeartbeats" in capsys.readouterr().err) == advised


def test_deep_nesting_costs_only_its_own_theorem():
    deep = "theorem deep : " + "(-" * 16_000 + "1" + ")" * 16_000 + " = 1 := sorry\n"
    outcomes = certgen.fill_theorems(deep + TRUE + " := sorry", "lean").outcomes
    assert [outcome.status for outcome in outcomes] == ["unknown", "proved"]
    assert "nested too deeply" in outcomes[0].reason


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["missing.v"], b"missing.v: No such file"),
        (["notes.txt"], b"must end in .lean or .v"),
        (["-"], b"standard input needs --prover"),
        (["A.v", "-o", "."], b"is a folder"),
    ],
)
def test_bad_arguments(tmp_path, words, message):
    (tmp_path / "A.v").write_text(COQ)
    done = run(tmp_path, *words)
    assert done.returncode == 2 and message in done.stderr and b"Traceback" not in done.stderr
