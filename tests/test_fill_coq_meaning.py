"""Commands that change what a statement means. coqc confirms each meaning that is expected."""

import re

import pytest
from coq_tools import compiled
from test_fill_coq import assert_fills_and_compiles

from certgen import fill_theorems
from certgen.checkers.ruling import ACCEPTED
from certgen.cli.main import main
from certgen.fill.coq.imports import library
from certgen.fill.coq.scan import find_theorems
from certgen.fill.coq.survey import scopes_and_notations

REQUIRED = "Require Reals ZArith Znumtheory Zgcd_alt QArith_base List Lra.\n"
Z, R = "Import ZArith.", "Import Reals."
COERCED = f"{R} Coercion INR : nat >-> R."
IN_Z = "Module M. Open Scope Z_scope. End M."
ZERO = "2 - 3 = 0"  # true in nat only
DIST = "Fixpoint dist a b := match a, b with O, _ => b | _, O => a | S x, S y => x - y end"

# The commands, a closed statement, whether it is true, and the status or an unknown's reason.
CASES = [
    (f"{Z} Import Znumtheory.", ZERO, False, "refuted"),
    (f"{Z} Import Coq.ZArith.Zgcd_alt.", ZERO, False, "refuted"),
    (f"{Z} Open Scope Z_scope. Import QArith_base. Close Scope Q_scope.", ZERO, True, "proved"),
    ("Import QArith_base.", ZERO, False, "Q_scope is open"),
    (f"{Z} Open Scope Z.", ZERO, False, "refuted"),
    (f"{Z} Open Scope Z_scope. Close Scope Z.", ZERO, True, "proved"),
    (f"{Z} {IN_Z}", ZERO, True, "proved"),
    (f"{Z} {IN_Z} Import M.", ZERO, False, "refuted"),
    (f"{Z} {IN_Z} Module N. Export M. End N. Import N.", ZERO, False, "refuted"),
    (f"{Z} {IN_Z} Module N. Import M. End N. Import N.", ZERO, True, "proved"),
    (f"{Z} {IN_Z} Module N := M. Import N.", ZERO, False, "not followed"),
    (f"{Z} {IN_Z} Include M.", ZERO, False, "not followed"),
    (f"{Z} Module M. Local Open Scope Z_scope. End M. Import M.", ZERO, True, "proved"),
    (f"{Z} Module M. Export Znumtheory. End M. Import M.", ZERO, False, "refuted"),
    (f"{R} Module Import N. Open Scope R_scope. End N.", ZERO, False, "refuted"),
    (f"{Z} Section S. Global Open Scope Z_scope. End S.", ZERO, False, "refuted"),
    (f"{Z} Delimit Scope Z_scope with nat.", f"({ZERO})%nat", False, "not followed"),
    (f"{Z} Goal True. - Open Scope Z_scope. exact I. Qed.", ZERO, False, "refuted"),
    # Where an expected type does not choose the scope, and where a notation does.
    (COERCED, "(0 - 1 : R) = (0 - 1)%R", False, "in doubt"),
    (COERCED, "let x : R := 0 - 1 in x = (0 - 1)%R", False, "in doubt"),
    (COERCED, "(fun x : R => x) (0 - 1) = (0 - 1)%R", False, "in doubt"),
    (COERCED, "(if 0 =? 1 then INR 0 else 0 - 1) = (0 - 1)%R", False, "refuted"),
    (f"{COERCED} Definition g (f : R -> R) := f (0 - 1).", "g Ropp = 1%R", False, "in doubt"),
    (f"{COERCED} Notation half x := (x / 2)%R.", "half (0 - 1) = 0%R", False, "refuted"),
    (f"{Z} Notation same a b := (Z.sub a b = 0%Z).", "same (2 - 3) 0", False, "refuted"),
    (f"{Z} Notation same a b := (a = b)%Z.", "same (2 - 3) 0", False, "refuted"),
    (f"{Z} Definition e : Z -> Z -> Prop := fun a b => a = b.", "e (2 - 3) 0", False, "refuted"),
    (f"{Z} Implicit Types a b : Z. Definition e a b := a = b.", "e (2 - 3) 0", False, "refuted"),
    # Redefinitions.
    (
        "Import List. Definition seq a b := List.seq a (S b).",
        "list_sum (seq 0 1) = 0", False, "not the standard library's",
    ),
    (
        "Import List. Definition plus := Nat.mul.",
        "fold_right plus 0 (seq 1 1) = 1", False, "not the standard library's",
    ),
    (f'{Z} Infix "mod" := Z.rem : Z_scope.', "(-7 mod 2 = 1)%Z", False, "redefines `mod`"),
    (f'{Z} Infix "mod" := Z.rem : Z_scope.', ZERO, True, "proved"),
    (f'{DIST} where "a - b" := (dist a b) : nat_scope.', ZERO, False, "redefines `-`"),
    ('Module M. Infix "-" := Nat.add : nat_scope. End M. Import M.', ZERO, False, "redefines `-`"),
    ('Declare Scope s. Infix "-" := Nat.add : s.', ZERO, True, "proved"),
    ('Declare Scope s. Infix "-" := Nat.add : s. Open Scope s.', ZERO, False, "s_scope is open"),
    (f"Definition C (n k : nat) := n + k. {R}", "C 2 0 = C 0 2", False, "refuted"),
    (f"Definition Rmax (a b : nat) := a. Definition f := 1. {Z}", "Rmax f 2 = 1", True, "proved"),
    (f"{Z} Definition Zeven (z : Z) := 1 = 1. {Z}", "Zeven 1", False, "hidden by a later import"),
    (f"{Z} Module Nat := Z.", "Nat.sub 2 3 = 0%Z", False, "a module of the file"),
    (f"{Z} Notation nat := Z.", "forall n : nat, Z.abs n = n", None, "redefines `nat`"),
]  # fmt: skip


@pytest.mark.parametrize(("commands", "statement", "is_true", "expected"), CASES)
def test_a_statement_is_read_as_coq_reads_it(commands, statement, is_true, expected):
    (outcome,) = fill_theorems(f"{REQUIRED}{commands}\nGoal {statement}. Admitted.", "coq").outcomes
    if expected in ("proved", "refuted"):
        assert (outcome.status, is_true) == (expected, expected == "proved"), outcome.reason
    else:
        assert outcome.status == "unknown"
        assert expected in outcome.reason


def test_coq_agrees_on_which_are_true():
    decide = "hnf; intros; cbn in *; try easy; unfold g in * || unfold Binomial.C in * || idtac"
    text = f"{REQUIRED}Definition g := 0.\nModule Tactics. Import Lra. Ltac go := lra. End Tactics."
    for number, (commands, statement, is_true, _) in enumerate(CASES):
        claim = statement if is_true else f"not ({statement})"
        check = f"Goal {claim}. {decide}; cbn in *; Tactics.go. Qed." * (is_true is not None)
        text += f"\nModule Case{number}. {commands}\n{check}\nEnd Case{number}."
    assert compiled(text) == ACCEPTED


def test_the_survey_agrees_with_this_coqc():
    names = ["ZArith.Znumtheory", "QArith.QArith_base", "Reals.Reals", "Arith.Arith", "Lists.List"]
    paths = [f"Coq.{name}" for name in names]
    measured = scopes_and_notations([*paths, "ZArith", "Bool", "Utf8"], paths)
    for path, entry in zip(paths, measured, strict=True):
        assert entry == {key: list(getattr(library(path), key)) for key in entry}


@pytest.mark.parametrize(
    ("commands", "status"),
    [
        ("Require Import Mine.", "unknown"),
        ("From Mine Require Export List.", "unknown"),
        ("From mathcomp Require Import ssrnat.", "unknown"),
        ("Require Mine. Import Mine.", "unknown"),
        ("Load Mine.", "unknown"),
        ("Require Mine.", "proved"),
        ("Section S. Require Import Mine. End S.", "proved"),
        ("From Stdlib Require Import Arith Lia List. Import ListNotations.", "proved"),
    ],
)
def test_a_library_that_is_not_known_may_change_anything(commands, status):
    (outcome,) = fill_theorems(f"{commands} Goal {ZERO}. Admitted.", "coq").outcomes
    assert outcome.status == status
    assert status == "proved" or re.search("Mine|ssrnat", outcome.reason)


@pytest.mark.parametrize(
    ("before", "opening", "status"),
    [
        ('Set Default Proof Using "Type".', "Proof.", "unknown"),
        ('Section T. Set Default Proof Using "Type". End T.', "Proof.", "unknown"),
        ('#[using="Type"]', "Proof.", "unknown"),
        ("", "Proof using -H.", "unknown"),
        ('Set Default Proof Using "Type".', "Proof using H.", "proved"),
        ('Set Default Proof Using "All".', "Proof.", "proved"),
    ],
)
def test_a_hypothesis_that_the_lemma_does_not_take_is_not_used(before, opening, status):
    section = "Section S. Variable n : nat. Hypothesis H : 1 <= n."
    text = f"{section} {before} Lemma a : n - 1 + 1 = n. {opening} Admitted. End S."
    assert [o.status for o in fill_theorems(text, "coq").outcomes] == [status]


@pytest.mark.parametrize(
    "finished",
    ["Lemma a : forall n, n + 0 = n. Proof Nat.add_0_r.", "Example a : 1 = 1 := eq_refl."],
)
@pytest.mark.parametrize("later", ["Add Morphism S with signature eq ==> le as m.", "Unheard of."])
def test_a_proof_by_a_term_takes_no_later_admitted(finished, later):
    assert find_theorems(f"{finished} {later} Proof. Admitted.") == []


def test_commands_inside_a_half_done_proof_stay_in_force():
    text = """Require Import Arith ZArith.
Set Default Proof Using "Type".
Lemma a n : n - n + n = n.
Proof.
  Require Import Lia. induction n.
  - Ltac done := idtac "a. b"; reflexivity. (* mine *) Open Scope Z_scope.
Admitted.
Lemma b n : n - 1 + 1 = n. Proof. lia. Qed.
Lemma c : 1 = 1. Proof. done. Qed.
Section S.
  Variable n : nat.
  Hypothesis H : (1 <= n)%nat.
  Lemma d : (n + n = 2 * n)%nat. Admitted.
End S.
Check d 0%nat : (0 + 0 = 2 * 0)%nat.
"""
    assert_fills_and_compiles(text, 2)


def test_the_import_strengthens_intuition_as_the_docs_say():
    lemma = "Require Import Arith.\nLemma a n : n + n = 2 * n. Admitted.\n"
    later = (
        "Goal forall m, m < m + 2 + m. {}. rewrite (Nat.add_comm m); simpl; auto with arith. Qed.\n"
    )
    assert compiled(lemma + later.format("intuition")) == ACCEPTED
    filled = assert_fills_and_compiles(lemma + later.format("intuition auto with arith"), 1)
    plain = filled.text.replace("intuition auto with arith", "intuition")
    assert compiled(plain).result == "rejected"


def test_a_library_of_the_user_is_trusted_only_on_request(tmp_path, capfd):
    source = tmp_path / "Use.v"
    source.write_text("Require Import Mine.Tools.\nLemma a n : n + n = 2 * n.\nAdmitted.\n")
    assert main(["fill", str(source)]) == 3
    assert "--trust-imports" in capfd.readouterr().err
    assert main(["fill", str(source), "--trust-imports"]) == 0
    assert fill_theorems(source, trust_imports=True).outcomes[0].status == "proved"
