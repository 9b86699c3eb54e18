"""`certgen prove`: its reports, its exit codes, and the folder that it leaves."""

import json
import os
import pty
import subprocess
from pathlib import Path

import pytest
from running import (
    FALSE,
    FALSE_AT_ZERO,
    OUTSIDE,
    ROW,
    SQUARES,
    certgen_process,
    contents,
    records,
)

from certgen.cli.main import COMMANDS, main
from certgen.emit import coq
from certgen.kernel.certificate import check_certificate
from certgen.prover import settle
from certgen.runtime.folder import Folder


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def prove(capfd):
    def run(*words):
        code = main(["prove", "--json", "-o", "out", *words])
        printed, run.stderr = capfd.readouterr()
        return code, records(printed)

    return run


def statuses(found):
    return [record["status"] for record in found]


def certificates():
    return sorted(path.stem for path in Path("out").glob("*.json"))


def mentions(name):
    """The files of the folder that know of this name."""
    return [p for p, data in contents("out").items() if name in p or name.encode() in data]


def test_a_proof_has_the_promised_fields_and_files(prove):
    code, [record] = prove(f"row: {ROW}")
    assert (code, record["name"], record["status"]) == (0, "row", "proved")
    assert record["statement"] == "sum(binomial(n, k), k, 0, n) = 2^n"
    assert (record["hypotheses"], record["witness"], record["reason"]) == ([], None, "")
    assert list(record["files"]) == ["certificate", "coq", "lean", "lean_core"]
    assert record["files"]["certificate"] == "row.json"
    assert (
        str(check_certificate(Path("out/row.json").read_bytes()).statement) == record["statement"]
    )
    shared = ["recheck.py", "appendix.tex", "coq/_CoqProject", "lean/lakefile.toml"]
    assert {*record["files"].values(), *shared} <= set(contents("out"))


def test_the_report_shows_the_argument(capfd):
    late_root = "sum((k^2 - 9*k + 4)*binomial(n,k), k, 0, n) = 2^(n-2)*(n-1)*(n-16)"
    assert main(["prove", ROW, late_root, "sum(x^k, k, 0, n) = (1-x^(n+1))/(1-x)"]) == 0
    report = capfd.readouterr().out
    expected = ["S(n + 1) - 2*S(n) = 0", "R(n,k)", "k/(2*(k - n - 1))", "n = 0 (both sides are 1)"]
    expected += ["n = 17 (both sides are 524288)", "n: natural number; x: parameter", "1 - x != 0"]
    assert [text for text in expected if text not in report] == []
    assert report.endswith("3 entries: 3 proved\n")
    assert "\x1b" not in report
    assert Path("certgen_out/recheck.py").exists()


def test_a_refutation_has_its_witness_and_values(prove):
    code, [record] = prove(FALSE)
    assert (code, record["status"], record["witness"]) == (1, "refuted", {"n": "5"})
    assert (record["values"], record["files"]) == ({"left": "31", "right": "32"}, {})


def test_a_repair_is_offered_and_can_be_emitted(prove):
    code, [record] = prove(f"alt: {FALSE_AT_ZERO}")
    assert code == 1 and "holds for n >= 1" in record["reason"]
    assert certificates() == []
    code, [again] = prove(f"out/{record['repair']['files']['certificate']}")
    assert (code, again["statement"]) == (0, record["statement"] + " for n >= 1")
    assert certificates() == ["alt"]


@pytest.mark.parametrize(
    "entries, code",
    [
        ([ROW, OUTSIDE], 3),
        ([OUTSIDE, FALSE, ROW], 1),
        ([FALSE, "1 +", OUTSIDE], 2),
        (["1/n = 0"], 1),
    ],
)
def test_a_batch_runs_to_its_end_and_exits_with_the_worst_code(prove, entries, code):
    actual, found = prove("\n".join(entries))
    assert (actual, len(found)) == (code, len(entries))


def test_a_syntax_error_has_its_file_place_and_caret(prove):
    Path("in.wz").write_text(f"good: {ROW}\nbad: 1 + * 2 = 3\n")
    _, [_, bad] = prove("in.wz")
    heading, line, caret = bad["reason"].splitlines()
    assert heading.startswith("in.wz: line 2, column 10") and "expected" in heading
    assert line[caret.index("^")] == "*"


@pytest.mark.parametrize("argument", ["missing.wz", "dir/missing", "./x", "."])
def test_a_bad_path_is_named_and_the_other_inputs_run(prove, argument):
    code, found = prove(argument, ROW)
    assert (code, statuses(found)) == (2, ["error", "proved"])
    assert found[0]["reason"].startswith(argument) and "column" not in found[0]["reason"]


def test_an_input_without_entries_is_an_error(prove):
    assert prove("# nothing") == (2, [])
    assert "no identity" in prove.stderr


def test_standard_input_may_be_in_any_encoding():
    done = certgen_process("prove", "-", "--json", input=f"é: {ROW}".encode("utf-16"), text=False)
    assert [(r["name"], r["status"]) for r in records(done.stdout)] == [("é", "proved")]


def test_a_formula_may_start_with_a_minus(prove):
    assert prove("-(n+1)=-n-1")[0] == 0
    assert prove(ROW, "--certificate", "-k/(2*(n+1-k))")[0] == 0


def test_a_wrong_wz_certificate_is_explained(prove):
    code, [record] = prove(ROW, "--certificate", "k/(n+1)")
    assert code == 3 and "not a WZ certificate" in record["reason"]
    code, [record] = prove(ROW, "--certificate", "k/(")
    assert code == 2 and "WZ certificate" in record["reason"]
    assert prove(ROW, SQUARES, "--certificate", "k") == (2, [])


def test_a_certificate_is_emitted_again_without_searching(prove, monkeypatch):
    prove(f"row: {ROW}")
    Path("out").rename("first")
    monkeypatch.setattr(settle, "settle", lambda *a, **k: 1 / 0)
    assert prove("first/row.json")[0] == 0
    assert contents("out") == contents("first")


def test_a_forged_certificate_is_not_emitted(prove):
    prove(f"row: {ROW}")
    forged = json.loads(Path("out/row.json").read_text()) | {"name": "forged", "statement": "0 = 1"}
    Path("forged.json").write_text(json.dumps(forged))
    code, found = prove("forged.json")
    assert (code, statuses(found), certificates()) == (2, ["error"], ["row"])


def test_later_runs_add_to_one_project(prove):
    prove(f"one: {ROW}")
    prove(f"two: {SQUARES}")
    Path("out").rename("stepwise")
    prove(f"one: {ROW}\ntwo: {SQUARES}")
    stepwise, at_once = contents("stepwise"), contents("out")
    assert stepwise.pop(".certgen/written") and at_once.pop(".certgen/written")
    assert stepwise == at_once


def test_unnamed_entries_do_not_replace_each_other(prove):
    prove(ROW, ROW)
    prove(SQUARES)
    assert len(certificates()) == 3


@pytest.mark.parametrize("now", [FALSE, OUTSIDE])
def test_a_name_that_is_no_longer_proved_leaves_no_trace(prove, now):
    prove(f"zebra: {ROW}\nother: {SQUARES}")
    assert {"appendix.tex", "coq/_CoqProject", "lean/Identities.lean"} < set(mentions("zebra"))
    _, [record] = prove(f"zebra: {now}")
    assert (mentions("zebra"), certificates()) == ([], ["other"])
    assert "removed" in record["notes"][0]


def test_a_typing_slip_or_a_timeout_does_not_cost_an_earlier_proof(prove):
    prove(f"row: {ROW}")
    before = contents("out")
    assert statuses(prove(f"row: {ROW})")[1]) == ["error"]
    assert statuses(prove(f"row: {ROW}", "--timeout", "1e-5")[1]) == ["unknown"]
    assert contents("out") == before


def test_names_that_clash_are_errors(prove):
    _, found = prove(f"row: {ROW}", f"Row: {SQUARES}", f"row: {FALSE}")
    assert statuses(found) == ["proved", "error", "error"]
    code, [record] = prove(f"ROW: {SQUARES}")
    assert code == 2 and "earlier run" in record["reason"]
    assert certificates() == ["row"]


@pytest.mark.parametrize("path", ["row.json", "recheck.py", "appendix.tex", "coq/row.v"])
@pytest.mark.parametrize("edited", [False, True])
def test_the_users_files_are_kept(prove, path, edited):
    if edited:
        prove(f"row: {SQUARES}")
    mine = Path("out", path)
    mine.parent.mkdir(parents=True, exist_ok=True)
    mine.write_text("mine")
    code, [record] = prove(f"row: {ROW}")
    assert code == 2 and path in record["reason"] + prove.stderr
    assert path not in record["files"].values()
    assert (record["status"] == "proved") == (path != "row.json")
    prove(f"row: {FALSE}")
    assert mine.read_text() == "mine"


def test_a_certificate_that_does_not_read_back_is_not_a_proof(prove, monkeypatch):
    write = Folder.write
    monkeypatch.setattr(Folder, "write", lambda self, path, data: write(self, path, data[:-5]))
    code, found = prove(ROW)
    assert (code, statuses(found), certificates()) == (2, ["error"], [])


def test_a_writer_that_fails_leaves_the_verdict_and_no_stale_file(prove, monkeypatch):
    prove(f"row: {SQUARES}")
    monkeypatch.setattr(coq, "theorem_file", lambda *a: 1 / 0)
    _, [record] = prove(f"row: {ROW}")
    assert (record["status"], list(record["files"])) == (
        "proved",
        ["certificate", "lean", "lean_core"],
    )
    assert "ZeroDivisionError" in record["notes"][0]
    assert "row.v" not in Path("out/coq/_CoqProject").read_text()


def test_one_entrys_failure_costs_the_others_nothing(prove, monkeypatch):
    real = settle.settle
    faults = {"crash": os.abort, "bug": lambda: [][0], "greedy": lambda: bytearray(1 << 32)}

    def faulty(statement, name, *args, **options):
        faults.get(name, list)()
        return real(statement, name, *args, **options)

    monkeypatch.setattr(settle, "settle", faulty)
    names = ["first", *faults, "last"]
    code, found = prove("\n".join(f"{name}: {ROW}" for name in names), "-j", "3")
    assert (code, [record["name"] for record in found]) == (3, names)
    assert statuses(found) == ["proved", "unknown", "unknown", "unknown", "proved"]
    assert "IndexError" in found[2]["reason"] and "memory" in found[3]["reason"]


def test_a_refutation_outlives_a_failed_search_for_its_repair(prove, monkeypatch):
    monkeypatch.setattr(settle, "_repaired", lambda *a: os.abort())
    code, [record] = prove(FALSE_AT_ZERO)
    assert (code, record["witness"], record["repair"]) == (1, {"n": "0"}, None)


def test_a_closed_pipe_ends_the_run_quietly():
    reading, writing = os.pipe()
    os.close(reading)
    streams = {"capture_output": False, "stdout": writing, "stderr": subprocess.PIPE}
    done = certgen_process("prove", f"a: {ROW}\nb: {ROW}", "-o", "out", **streams)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, "")
    assert Path("out/recheck.py").exists()


def test_closed_streams_are_no_fault():
    done = certgen_process("prove", "-", ROW, preexec_fn=lambda: os.closerange(0, 2))
    assert (done.returncode, done.stderr) == (0, "")


def test_a_terminal_gets_colour_and_progress():
    ours, theirs = pty.openpty()
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": ""}
    streams = {"capture_output": False, "stdout": theirs, "stderr": theirs}
    certgen_process("prove", "1 = 1\n1 = 2", env=environment, **streams)
    os.close(theirs)
    shown = ""
    while "2 entries:" not in shown:
        shown += os.read(ours, 4096).decode(errors="replace")
    os.close(ours)
    assert "\x1b[1;32mproved" in shown and "\x1b[1;31mrefuted" in shown and " entries/s" in shown


def test_prove_does_not_import_sympy():
    done = certgen_process("prove", ROW, env={**os.environ, "PYTHONPROFILEIMPORTTIME": "1"})
    assert "flint" in done.stderr and " sympy\n" not in done.stderr and "tqdm" not in done.stderr


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(command, capfd):
    with pytest.raises(SystemExit) as stop:
        main([command, "--help"])
    assert stop.value.code == 0 and "--json" in capfd.readouterr().out


@pytest.mark.parametrize("words", [["-j", "0"], ["--timeout", "-1"], ["--memory", "x"]])
def test_a_bad_option_is_named(words, capfd):
    with pytest.raises(SystemExit) as stop:
        main(["prove", ROW, *words])
    assert stop.value.code == 2 and "positive" in capfd.readouterr().err
