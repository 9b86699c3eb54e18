"""`certgen fill` on Coq files, with the real coqc."""

import re
import shutil

import pytest
from fill_tools import (
    GOALS,
    assert_settled_as_named,
    contents,
    reports,
    run_fill,
    statuses,
    without_certgen,
)
from lean_tools import write_files

import certgen
from certgen.checkers import coq_tactic
from certgen.fill import settling
from certgen.fill.coq.project import project_of
from certgen.fill.coq.proofs import open_proofs
from certgen.fill.library import Places

SERIES = ("derivative_series", "factorial_tail", "wrong_series")
ODDS = "Fixpoint odds n := match n with 0 => 0 | S m => odds m + 2 * m + 1 end.\n"
BY_LEMMA = r"Saved\.by_lemma Certgen\.Found\.\w+\.proof"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_corpus_and_a_project_are_settled_and_build_without_certgen(tmp_path):
    """One test, because the library is made here as a user makes it."""
    theories = tmp_path / "theories"
    write_files(tmp_path, {"_CoqProject": "-Q theories User\n", "theories/One.v": ""})
    shutil.copy(GOALS / "coq" / "Defs.v", theories)
    flags = ["-Q", "theories", "User", "-Q", "Certgen", "Certgen"]
    without_certgen(tmp_path, "coqc", *flags[:3], "theories/Defs.v")
    names = ["Project.v", "Analysis.v", "MathComp.v"]
    for name in names:
        text = (GOALS / "coq" / name).read_text()
        (theories / name).write_text(text)
        found = reports(tmp_path, f"theories/{name}", "--in-place")
        assert_settled_as_named(found, text, [one for one in SERIES if one in text])
        filled = re.sub(r"(?m)^Require Certgen\..*\n", "", (theories / name).read_text())
        assert re.sub(rf"Proof\. {BY_LEMMA}\. Qed\.", "Admitted.", filled) == text
    assert not any(path.is_dir() or path.name == "_CoqProject" for path in theories.iterdir())
    assert (tmp_path / "_CoqProject").read_text() == "-Q theories User\n"
    make = ("sh", "-c", "coq_makefile -f _CoqProject -o Makefile && make")
    without_certgen(tmp_path / "Certgen", *make)
    for name in names:
        without_certgen(tmp_path, "coqc", *flags, f"theories/{name}")

    # A later run, on a file that needs what was compiled with the project's own build.
    lemma = "Lemma more n : (SUM k < n, 2) = 2 * n.\nAdmitted.\nPrint Assumptions more.\n"
    (theories / "One.v").write_text(f"Require Import User.Defs.\nRequire User.Project.\n{lemma}")
    assert statuses(reports(theories, "One.v", "--in-place")) == {"more": "proved"}
    (theories / "One.v").rename(theories / "Two.v")
    with open(theories / "Two.v", "a") as file:
        file.write("Lemma last n : (SUM k < n, 3) = 3 * n.\nAdmitted.\n")
    assert statuses(reports(tmp_path, "theories/Two.v", "--in-place")) == {"last": "proved"}
    without_certgen(tmp_path / "Certgen", "make")
    assert "Closed under" in without_certgen(tmp_path, "coqc", *flags, "theories/Two.v")

    # The line that fill advises, where the project's namespace has the library's folder in it.
    write_files(tmp_path, {"_CoqProject": "-R . Mine\nA.v\n", "A.v": "Goal 1 + 1 = 2. Admitted."})
    advice = run_fill(tmp_path, "A.v", "--in-place").stderr.decode().splitlines()[-1]
    (tmp_path / "_CoqProject").write_text(f"-R . Mine\nA.v\n{advice}\n")
    without_certgen(tmp_path / "Certgen", "make")
    without_certgen(tmp_path, *make)


HALF_DONE = f"""\
{ODDS}Lemma inner n : odds n <= n * n.
Proof.
  assert (H : odds n = n * n) by admit.
  rewrite H. constructor.
Admitted.
Lemma rest n : odds n = n * n /\\ n + n = 2 * n.
Proof. split. Admitted.
Lemma in_part n : exists m, n <= m.
Proof. assert (odds n = n * n). {{ admit. }} admit. Admitted.
Lemma astray n : odds n = n * n.
Proof.
  (simpl in *). Ltac finish := reflexivity. assert (exists m, n <= m).
Admitted.
Lemma wrong_half_done n : n - 1 + 1 = n.
Proof. destruct n. - admit. Admitted.
Section S.
  Variable n : nat.
  Hypothesis large : 1 <= n.
  Lemma all : n + n = 2 * n. Admitted.
  Lemma chosen : n + n = 2 * n. Proof using Type. Admitted.
  Lemma beyond_chosen : n - 1 + 1 = n. Proof using Type. Admitted.
End S.
Check all 1 (le_n 1) : 1 + 1 = 2 * 1.
Check chosen 0 : 0 + 0 = 2 * 0.
Goal 1 = 1. finish. Qed.
"""


def test_half_done_proofs_and_sections():
    filled = certgen.fill_theorems(HALF_DONE, "coq")
    assert {one.name: one.status for one in filled.outcomes} == {
        **dict.fromkeys(["inner", "rest", "astray", "all", "chosen"], "proved"),
        **dict.fromkeys(["in_part", "beyond_chosen"], "unknown"),
        "wrong_half_done": "refuted",
    }
    text = re.sub(r"(?m)^Require Certgen\..*\n", "", re.sub(BY_LEMMA, "LINE", filled.text))
    script = "Ltac finish := reflexivity. assert (exists m, n <= m)."
    assert text == (
        HALF_DONE.replace("by admit", "by (LINE)")
        .replace("constructor.\nAdmitted.", "constructor.\nQed.")
        .replace("split. Admitted.", "split. all: first [ LINE | LINE ]. Qed.")
        .replace("{ admit. }", "{ LINE. }")
        .replace(
            f"(simpl in *). {script}\nAdmitted.",
            f"(* (simpl in * ). {script} *)\n  Ltac finish := reflexivity.\n  LINE.\nQed.",
        )
        .replace("2 * n. Admitted.", "2 * n. Proof using All. LINE. Qed.")
        .replace("2 * n. Proof using Type. Admitted.", "2 * n. Proof using Type. LINE. Qed.")
    )


def test_a_proof_that_rests_on_an_admitted_lemma_proves_nothing():
    text = """\
Lemma wrong_helper n : n - 1 + 1 = n. Admitted.
Lemma helper n : n + n = 2 * n. Admitted.
Lemma wrong_use n : n - 1 + 1 + n = 2 * n. Proof. rewrite wrong_helper. admit. Admitted.
Lemma use n : exists m, n + n = m + 0. Proof. exists (2 * n). rewrite helper. admit. Admitted.
Goal exists m, 0 - 1 + 1 + m = m. Proof. exists 0. rewrite wrong_helper. Admitted.
Require Import List. Require Certgen.Support.Reader.Tables.
Axiom rule : forall n, Tables.Reads (length (repeat 1 n)) (n + 1).
#[export] Hint Resolve rule : certgen.
Lemma false_by_rule n : length (repeat 1 n) = n + 1. Admitted.
Lemma true_by_rule n : length (repeat 1 n) = n. Admitted.
Axiom classic : forall n, n = 0.
Goal 1 + 1 = 2 /\\ exists n, S n = 0. split. admit. exists 0. apply classic. Admitted.
Section S. Variable n : nat. Let H : n = 0 := classic n.
Lemma by_let : n + n = 0. Admitted.
End S.
Require Import Reals.
Lemma real (x : R) : (x + x = 2 * x)%R. Admitted.
Lemma wrong_real (x : R) : (x + x = x)%R. Admitted.
"""
    *outcomes, real, wrong_real = certgen.fill_theorems(text, "coq").outcomes
    assert (real.status, wrong_real.status) == ("proved", "refuted")
    assert [one.status for one in outcomes] == ["refuted", "proved"] * 2 + ["unknown"] * 5
    causes = [one.reason.rpartition("rests on ")[2] for one in outcomes[4:]]
    assert causes == ["wrong_helper", "rule", "rule", "classic", "classic"]


def test_a_proof_that_coq_rejects_costs_only_itself(monkeypatch):
    verdict = settling.Settler.verdict

    def spoilt(self, goal):
        found = verdict(self, goal)
        text = next((text for text in ("I", "nonsense") if f"spoil_{text}" in goal[0]), None)
        return settling.Settled(found.outcome, text) if text else found

    monkeypatch.setattr(settling.Settler, "verdict", spoilt)
    kept = (
        "Lemma a spoil_I : spoil_I + 0 = spoil_I. Admitted.\n"
        "Lemma b spoil_I : spoil_I + 1 = spoil_I. Admitted.\n"
        "Lemma c spoil_nonsense : spoil_nonsense + 0 = spoil_nonsense. Admitted.\n"
    )
    filled = certgen.fill_theorems(f"{kept}Lemma d n : n + n = 2 * n. Admitted.", "coq")
    assert [one.status for one in filled.outcomes] == ["unknown"] * 3 + ["proved"]
    assert all("Coq did not accept" in one.reason for one in filled.outcomes[:3])
    assert kept in filled.text
    assert sum("/Found/" in path for path in filled.library()) == 1


def test_a_users_own_binomial_is_not_the_standard_one(tmp_path):
    use = "Require Import Binomial.\nLemma own : C 1 2 = 0.\nAdmitted.\n"
    write_files(tmp_path, {"Binomial.v": "Definition C (n k : nat) := n - k.", "Use.v": use})
    without_certgen(tmp_path, "coqc", "Binomial.v")
    done = run_fill(tmp_path, "Use.v", "-o", "Filled.v")
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "_CoqProject").read_text() == "-Q Certgen Certgen\n"
    assert set(coq_tactic.library_sources(())) <= set(contents(tmp_path / "Certgen"))


@pytest.mark.parametrize(
    ("start", "message"),
    [
        ("Require Import Missing.\n", "logical path Missing; build the project first"),
        ('(* é *) Check "é".\n', "line 1: No interpretation for string"),
    ],
)
def test_a_file_that_does_not_load_is_an_error(tmp_path, start, message):
    (tmp_path / "A.v").write_text(f"{start}Lemma a : 1 = 1. Admitted.", "utf-8")
    (found,) = reports(tmp_path, "A.v", "-o", "B.v").values()
    assert found["status"] == "error" and message in found["reason"]
    assert list(contents(tmp_path)) == ["A.v"]


def test_a_project_file_is_read_as_coq_makefile_reads_it(tmp_path):
    lines = [
        '\ufeff-R "my src" Mine # -Q a A',
        '-arg "-w -all"',
        "-Q lib/C Certgen",
        "X = y",
        "A.v",
    ]
    (tmp_path / "_CoqProject").write_text("\r\n".join(lines), "utf-8")
    project = project_of(Places(tmp_path / "my src/Sub/A.v"))
    assert project.flags == ["-R", str(tmp_path / "my src"), "Mine", "-w", "-all"]
    assert project.library == tmp_path / "lib/C"
    assert project.logical_name(tmp_path / "my src/Sub") == "Mine.Sub"


def test_only_admitted_theorems_are_open():
    text = """(* Lemma commented : 1 = 1. (* nested "*)" *) Admitted. *)
    From Stdlib Require Import String. From Corelib Require Import ssreflect.
    Definition quoted := "Lemma quoted : 1 = 1. Admitted."%string.
    Lemma done : 1 = 1. Proof. reflexivity. Qed.
    Lemma given_up : 1 = 2. Proof. Abort.
    Example by_term : 1 = 1 := eq_refl.
    Add Morphism S with signature eq ==> le as m. Proof. Admitted.
    Definition not_a_theorem : nat. Admitted.
    Module A := B. Module M <: T with Definition t := nat.
    #[local] Theorem wanted' : Nat.add 1 1 = 2. Proof. Definition d := 1. { idtac. } Admitted.
    End M.
    Goal 1 = 1. Admitted."""
    assert [(one.name, one.modules) for one in open_proofs(text)] == [
        ("wanted'", ("M",)),
        (None, ()),
    ]


@pytest.mark.parametrize("is_built", [True, False])
def test_no_file_that_requires_the_filled_one_is_broken(tmp_path, is_built):
    files = {
        "_CoqProject": "-Q theories Dev\n",
        "theories/Base.v": ODDS,
        "theories/One.v": "Require Import Dev.Base.\nLemma one n : odds n = n * n.\nAdmitted.\n",
        "theories/Side.v": "Definition side := 1.\n",
        "theories/Two.v": "From Dev Require Side One.\nCheck One.one.\n",
        "theories/Three.v": "Require Dev.Two.\nCheck fun P => {x : nat &P x}.\n",
        "theories/Broken.v": "Require Dev.One.\nCheck nothing.\n",
    }
    write_files(tmp_path, files)
    for name in ["Base", "One", "Side", "Two", "Three"] if is_built else ["Base"]:
        without_certgen(tmp_path, "coqc", "-Q", "theories", "Dev", f"theories/{name}.v")
    before = contents(tmp_path)
    (refusal,) = reports(tmp_path, "theories/One.v", "--in-place").values()
    assert refusal["status"] == "error"
    assert "theories/Three.v: Syntax error" in refusal["reason"]
    assert contents(tmp_path) == before
    write_files(tmp_path, {"theories/Three.v": files["theories/Three.v"].replace("&P", "& P")})
    assert statuses(reports(tmp_path, "theories/One.v", "--in-place")) == {"one": "proved"}
