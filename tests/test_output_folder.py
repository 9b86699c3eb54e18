"""An output folder shows no withdrawn result and loses none, whatever befalls the runs."""

import json
import os
import pty
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import psutil
import pytest
from running import FALSE, ROW, SQUARES, contents, ends_soon, records, run, wait_for

import certgen
from certgen.cli.main import main
from certgen.results.output import Output
from certgen.runtime.limited import Limits

# certgen, but the entry named "slow" never ends.
WITH_A_SLOW_ENTRY = """
import sys, time
from certgen.cli.main import main
from certgen.prover import settle
def slowed(statement, name, *args, real=settle.settle, **options):
    time.sleep(900 if name == "slow" else 0)
    return real(statement, name, *args, **options)
settle.settle = slowed
sys.exit(main())
"""


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def is_sound():
    return all(certgen.verify("out", checkers=["python"]))


def showing(word):
    shown = {path: content.decode(errors="replace") for path, content in contents("out").items()}
    if "appendix.pdf" in shown:
        shown["appendix.pdf"] = run("pdftotext", "out/appendix.pdf", "-").stdout
    return {path for path, text in shown.items() if word in path + text and ".certgen" not in path}


def write_appendices(*formats):
    for format in formats:
        assert main(["appendix", "out", "--format", format]) == 0
        assert format == "pdf" or main(["appendix", "out", "--format", format, "--fragment"]) == 0


def test_every_form_of_the_appendix_follows_the_results():
    certgen.prove_all([f"zebra: {ROW}", f"other: {SQUARES}"], directory="out")
    write_appendices("tex", "md", "html", "pdf")
    documents = {path for path in contents("out") if path.startswith("appendix")}
    assert len(documents) == 7 and documents <= showing("zebra")
    assert main(["prove", f"zebra: {FALSE}", "-o", "out"]) == 1
    assert showing("zebra") == set() and documents <= showing("other") and is_sound()
    certgen.prove(f"yak: {ROW}").save("out")
    assert documents <= showing("yak") and is_sound()
    for name in ("yak", "other"):
        certgen.prove(f"{name}: {FALSE}").save("out")
    assert showing("yak") == set() and documents <= contents("out").keys()


def test_a_result_is_withdrawn_everywhere_before_the_run_ends():
    certgen.prove_all([f"zebra: {ROW}", f"other: {SQUARES}"], directory="out")
    write_appendices("md")
    results = certgen.prove_each([f"zebra: {FALSE}", ROW], directory="out")
    assert next(results).status == "refuted" and showing("zebra") == set()
    results.close()


def test_a_pdf_that_cannot_be_made_again_goes_and_the_users_own_is_named(monkeypatch, capfd):
    certgen.prove_all([f"zebra: {ROW}", f"yak: {ROW}"], directory="out")
    write_appendices("pdf")
    monkeypatch.setenv("PATH", "")
    assert main(["prove", f"zebra: {FALSE}", "-o", "out"]) == 1
    assert "appendix.pdf was removed" in capfd.readouterr().err
    assert not Path("out/appendix.pdf").exists()
    Path("out/appendix.pdf").write_text("compiled by the user")
    assert "appendix.pdf" in certgen.prove(f"yak: {FALSE}").save("out").notes[-1]
    assert Path("out/appendix.pdf").exists()


@pytest.mark.parametrize("command", ["recurrence", "closed-form"])
def test_a_named_sum_that_has_lost_its_value_is_withdrawn(command):
    options = ["--name", "zebra", "-o", "out"]
    assert main([command, "sum(binomial(n,k), k, 0, n)", *options]) == 0 and showing("zebra")
    assert main([command, "sum(binomial(n,k)/k, k, 0, n)", *options]) == 1
    assert showing("zebra") == set()


def test_an_edited_pdf_is_rejected():
    certgen.prove(ROW).save("out")
    write_appendices("pdf")
    assert is_sound()
    Path("out/appendix.pdf").write_text("another")
    assert not is_sound()


def test_two_runs_at_once_do_not_both_take_names_that_differ_by_case():
    certificate = certgen.prove(ROW).certificate
    with Output("out", Limits()) as first, Output("out", Limits()) as second:
        second.add("other", certificate, {})
        first.add("Case", certificate, {})
        with pytest.raises(certgen.CertgenError, match="case clashes with Case"):
            second.add("case", certificate, {})
    assert sorted(path.name for path in Path("out").glob("*.json")) == ["Case.json", "other.json"]


def test_runs_at_once_leave_one_whole_folder():
    proofs = certgen.prove_all([f"p{n}: {ROW}" for n in range(4)])
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda proof: proof.save("out"), proofs))
    assert is_sound() and all("appendix.tex" in showing(f"p{n}") for n in range(4))


@contextmanager
def stuck_run(prefix=(), **streams):
    """A run that has saved `first` and `third`, and is at work on `slow`."""
    entries = f"first: {ROW}\nslow: {ROW}\nthird: {ROW}"
    command = [sys.executable, "-c", WITH_A_SLOW_ENTRY, "prove", entries, "-j2", "-oout", "--json"]
    streams = streams or {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([*prefix, *command], **streams, preexec_fn=_heed_signals) as process:
        try:
            wait_for(Path("out/third.json").exists)
            yield process
        finally:
            process.kill()


def _heed_signals():
    os.setpgrp()
    for number in (signal.SIGINT, signal.SIGHUP):  # the tests' own shell may ignore them
        signal.signal(number, signal.SIG_DFL)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_interrupt_keeps_what_is_finished(stop):
    with stuck_run() as process:
        os.killpg(process.pid, stop)
        printed, complaint = process.communicate()
    assert (process.returncode, complaint) == (130, "certgen: interrupted\n")
    assert [record["name"] for record in records(printed)] == ["first", "third"]
    assert "third.v" in Path("out/coq/_CoqProject").read_text() and is_sound()


def test_the_folder_is_complete_after_the_terminal_has_closed():
    ours, theirs = pty.openpty()
    with stuck_run(stdout=theirs, stderr=theirs) as process:
        os.close(ours)
        for _ in range(2):
            process.send_signal(signal.SIGHUP)
        process.wait()
    os.close(theirs)
    assert "appendix.tex" in showing("third") and is_sound()


def test_under_nohup_a_hang_up_is_ignored():
    with stuck_run(["nohup"]) as process:
        process.send_signal(signal.SIGHUP)
        with pytest.raises(subprocess.TimeoutExpired):
            process.wait(1)


@pytest.mark.parametrize("earlier", [[], [f"first: {SQUARES}"]])
def test_after_a_kill_the_folder_is_unfinished_and_any_run_completes_it(earlier, capfd):
    certgen.prove_all(earlier, directory="out")
    with stuck_run() as process:
        workers = psutil.Process(process.pid).children(recursive=True)
    assert workers and all(ends_soon(worker.pid) for worker in workers)
    Path("out/coq/first.v").unlink(missing_ok=True)  # as if it had been killed a little sooner
    assert main(["verify", "out", "--json", "--checker", "coq"]) == 3
    found = records(capfd.readouterr().out)
    assert [r["name"] for r in found if r["result"] == "accepted"][:2] == ["first", "third"]
    assert {r["result"] for r in found} == {"accepted", "not-run"}
    assert all("unfinished" in r["reason"] for r in found if r["result"] == "not-run")
    certgen.prove(f"later: {ROW}").save("out")
    assert is_sound() and {"coq/first.v", "appendix.tex"} <= showing("first")


def lemma(name, term=2, right=None):
    claim = f"sum_nat_f_O (fun _ => {term}) n = {right or f'{term} * S n'}"
    return f"Lemma {name} n : {claim}.\nAdmitted.\n"


def module(name, text):
    return f"Module {name}.\nSection S.\n{text}End S.\nEnd {name}.\n"


@pytest.fixture
def fill(capfd):
    def filled(text, file="F.v"):
        """What each theorem's certificate proves, or None."""
        Path(file).write_text(f"Require Import Reals.\n{text}")
        assert main(["fill", file, "--json", "--certificates", "out"]) in (0, 1, 3)
        found = records(capfd.readouterr().out)
        return [r["files"].get("certificate") for r in found]

    return filled


def right_sides():
    paths = Path("out").glob("*.json")
    return sorted(json.loads(path.read_text())["statement"].split("= ")[-1] for path in paths)


def test_fill_gives_each_lemma_a_file_and_withdraws_only_the_one_that_is_refuted(fill):
    a, b = module("A", lemma("g", 2)), module("B", lemma("g", 3))
    cases = lemma("foo", 4) + lemma("Foo", 5)
    paths = fill(a + b + cases)
    assert paths[:3] == ["g.json", "B.g.json", "foo.json"] and len(set(paths)) == 4
    assert len(set(right_sides())) == 4 and is_sound()
    assert fill(cases + b + a) == [*paths[2:], paths[1], paths[0]]
    assert fill(module("B", lemma("g", right="n")) + lemma("Foo", right="n")) == [None, None]
    assert [path for path in paths if Path("out", path).exists()] == ["g.json", "foo.json"]
    assert is_sound() and main(["prove", "out", "-o", "out"]) == 0 and len(right_sides()) == 2


def test_fill_keeps_the_lemmas_of_two_files_apart_and_follows_a_renamed_one(fill):
    assert fill(lemma("g"), "One.v") != fill(lemma("g", 3), "Two.v")
    fill(lemma("g", right="n"), "One.v")
    assert right_sides() == ["3*n + 3"]
    shutil.move("Two.v", "Three.v")
    fill(lemma("g", right="n"), "Three.v")
    assert right_sides() == []


def test_fill_withdraws_each_equation_and_a_timeout_withdraws_none(fill):
    both = " /\\ ".join(f"sum_nat_f_O (fun _ => {term}) n = {term} * S n" for term in (2, 3))
    Path("F.v").write_text(f"Require Import Reals. Lemma both n : {both}. Admitted.")
    words = ["fill", "F.v", "--json", "--certificates", "out"]
    assert main(words) == 0 and main([*words, "--timeout", "1e-5"]) == 3
    assert len(right_sides()) == 2
    Path("F.v").write_text("Lemma both (n : nat) : n + n = n. Admitted.")
    assert main(words) == 1 and right_sides() == []


def test_fill_withdraws_a_certificate_that_has_no_record_of_its_origin(fill):
    certgen.prove(f"g: {ROW}").save("out")
    fill(lemma("g", right="n"))
    assert right_sides() == []
