"""`certgen fill` as a user runs it: what it writes, and what it leaves alone."""

import re

import pytest
from fill_tools import contents, reports, run_fill
from lean_tools import write_files

import certgen
from certgen.cli.main import main
from certgen.fill import settling
from certgen.fill.source import Edit, Source

COQ = "Lemma twice n : n + n = 2 * n.\nAdmitted.\n"
FALSE = "Lemma half n : Nat.div n 2 * 2 = n.\nAdmitted.\n"
LEAN = "theorem twice (n : Nat) : n + n = 2 * n := by\n  sorry\n"
FINISHED = "(* nothing to fill *)\n"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_an_edit_leaves_every_other_byte(encoding, newline):
    def saved(text):
        return text.replace("\n", newline).encode(encoding)

    source = Source(saved("é\n\n\t𝔸 old\nend"))
    edits = [Edit(6, 9, "new\nline"), Edit(0, 0, "top\n"), Edit(10, 10, "the ")]
    assert source.content(edits) == saved("top\né\n\n\t𝔸 new\nline\nthe end")


@pytest.mark.parametrize(
    ("prover", "text", "proof"),
    [
        ("lean", f"/- 𝔸 caf\udce9 -/\n{LEAN}-- end", r'certgen_check ".*"'),
        ("coq", f"(* 𝔸 caf\udce9 *)\t{COQ}(* end *)", r"Proof\. .* Qed\."),
    ],
)
def test_a_file_from_windows_is_filled(prover, text, proof):
    text = "\ufeff" + text.replace("\n", "\r\n")
    filled = certgen.fill_theorems(text.encode(errors="surrogateescape"), prover)
    new = re.sub(
        r"(import|Require) Certgen.*\r\n", "", filled.content.decode(errors="surrogateescape")
    )
    assert re.sub(proof, "OPEN", new) == re.sub(r"sorry|Admitted\.", "OPEN", text)
    assert certgen.fill_theorems(filled.content, prover).content == filled.content


def test_standard_output_has_the_file_and_nothing_is_written(tmp_path):
    (tmp_path / "A.v").write_text(COQ + FALSE)
    done = run_fill(tmp_path, "A.v")
    assert done.returncode == 1 and b"false at n = 1" in done.stderr
    assert done.stdout.endswith(b"Qed.\n" + FALSE.encode())
    assert list(contents(tmp_path)) == ["A.v"]


def test_json_has_one_line_for_each_theorem(tmp_path):
    words = ("-", "--prover", "coq", "-o", "out/A.v", "--certificates", "proofs", "-j", "2")
    summed = "Lemma twice n : List.list_sum (List.map (fun _ => 2) (List.seq 0 n)) = 2 * n."
    text = f"Require List. {summed} Admitted.\n{FALSE}"
    proved, refuted = reports(tmp_path, *words, given=text.encode()).values()
    assert (proved["name"], proved["status"], proved["line"]) == ("twice", "proved", 1)
    assert re.fullmatch(r"sum\(2, \w, 0, n - 1\) = 2\*n", proved["statement"])
    assert proved["files"] == {"coq": "out/A.v", "certificate": "twice.json"}
    assert certgen.check(tmp_path / "proofs" / "twice.json").valid
    assert (refuted["witness"], refuted["values"]) == ({"n": "1"}, {"left": "0", "right": "1"})
    assert (tmp_path / "out/Certgen/_CoqProject").is_file()


def test_in_place_keeps_links_permissions_and_the_users_project(tmp_path):
    file, link = tmp_path / "Real.v", tmp_path / "Link.v"
    file.write_text(COQ)
    file.chmod(0o640)
    link.symlink_to(file)
    (tmp_path / "_CoqProject").write_text("-R . Mine\n")
    done = run_fill(tmp_path, "Link.v", "--in-place")
    assert (done.returncode, done.stdout) == (0, b"")
    assert link.is_symlink() and file.stat().st_mode & 0o777 == 0o640
    assert "Qed." in file.read_text()
    assert (tmp_path / "_CoqProject").read_text() == "-R . Mine\n"
    assert b'-Q Certgen Certgen -arg "-exclude-dir Certgen"' in done.stderr
    before = file.stat()
    assert b"no unfinished theorems" in run_fill(tmp_path, "Link.v", "--in-place").stderr
    assert (file.stat().st_ino, file.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


@pytest.mark.parametrize(
    ("name", "text", "files", "message"),
    [
        ("A.lean", LEAN, {"Certgen.lean": "-- mine"}, "Certgen.lean was left as it is"),
        ("A.lean", LEAN, {"Certgen": "mine"}, "Certgen is in the way"),
        ("A.lean", LEAN, {"Certgen/Fill.lean": ""}, "To upgrade, put `sorry` back"),
        ("A.lean", f"import Certgen.Fill\n{LEAN}", {}, "certgen 0.1"),
        ("A.v", COQ, {"Certgen/Support/Saved.v": "(* mine *)"}, "Saved.v was left as it is"),
        ("A.v", COQ, {"Certgen/Support/Fill.v": ""}, "To upgrade, put `Admitted` back"),
        ("A.v", COQ, {"_CoqProject": "-Q C Certgen", "C/Support/Fill.v": ""}, "certgen 0.1"),
        ("A.v", f"Require Certgen.Support.Fill.\n{COQ}", {}, "certgen 0.1"),
    ],
)
def test_another_library_stops_the_run(tmp_path, name, text, files, message):
    write_files(tmp_path, {name: text, **files})
    before = contents(tmp_path)
    (found,) = reports(tmp_path, name, "--in-place").values()
    assert found["status"] == "error" and message in found["reason"]
    assert contents(tmp_path) == before


@pytest.mark.parametrize(("name", "text"), [("A.v", COQ), ("A.lean", LEAN)])
def test_a_missing_prover_is_an_error(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    done = run_fill(tmp_path, name, PATH=str(tmp_path))
    assert (done.returncode, done.stdout) == (2, text.encode())
    assert b"error" in done.stderr and b"is not installed" in done.stderr


def test_only_its_own_output_is_replaced(tmp_path):
    source, output = tmp_path / "F.v", tmp_path / "P.v"
    source.write_text(COQ)
    output.write_text("precious\n")
    done = run_fill(tmp_path, "F.v", "-o", "P.v")
    assert done.returncode == 2 and b"--force" in done.stderr and b"proved" not in done.stderr
    assert contents(tmp_path) == {"F.v": COQ.encode(), "P.v": b"precious\n"}
    assert run_fill(tmp_path, "F.v", "-o", "P.v", "--force").returncode == 0
    (tmp_path / "Copy.v").write_bytes(output.read_bytes())
    assert run_fill(tmp_path, "F.v", "-o", "Copy.v").returncode == 0
    source.write_text(FINISHED)
    assert run_fill(tmp_path, "F.v", "-o", "P.v").returncode == 0
    assert output.read_text() == FINISHED
    output.write_text(edited := f"{FINISHED}(* Certgen, and mine *)\n")
    assert run_fill(tmp_path, "F.v", "-o", "P.v").returncode == 2
    assert output.read_text() == edited


@pytest.mark.parametrize("content", [FINISHED, ""])
def test_the_output_may_be_a_copy_or_empty(tmp_path, content):
    write_files(tmp_path, {"F.v": FINISHED, "P.v": content})
    (tmp_path / "P.v").chmod(0o640)
    assert run_fill(tmp_path, "F.v", "-o", "P.v").returncode == 0
    assert (tmp_path / "P.v").read_text() == FINISHED
    assert (tmp_path / "P.v").stat().st_mode & 0o777 == 0o640


def test_a_theorem_out_of_time_is_left_as_it_was(tmp_path):
    (tmp_path / "A.v").write_text(COQ)
    done = run_fill(tmp_path, "A.v", "--timeout", "0.0001")
    assert (done.returncode, done.stdout) == (3, COQ.encode())
    assert b"out of time" in done.stderr


def test_ctrl_c_keeps_the_proofs_that_are_finished(tmp_path, monkeypatch):
    run_each = settling.run_each

    def interrupted(tasks, *others):
        yield from run_each([next(tasks)], *others)
        raise KeyboardInterrupt

    monkeypatch.setattr(settling, "run_each", interrupted)
    later = "Lemma later n : n + 0 = n.\nAdmitted.\n"
    (tmp_path / "A.v").write_text(COQ + later)
    assert main(["fill", "A.v", "--in-place"]) == 130
    assert (tmp_path / "A.v").read_text().endswith(f"Qed.\n{later}")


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
    done = run_fill(tmp_path, *words)
    assert done.returncode == 2 and message in done.stderr and b"Traceback" not in done.stderr
