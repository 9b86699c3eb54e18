"""Importing the Coq tactic leaves the rest of a user's file as it was."""

import re
from functools import cache

import pytest
from coq_tools import SECONDS, library

from certgen.checkers import coq_tactic
from certgen.checkers.coq import compile_file
from certgen.checkers.ruling import ACCEPTED
from certgen.runtime.limited import Limits

USERS = {
    "Arith": ("Require Import Arith Lia.", "Tactic"),
    "Reals": ("Require Import QArith Reals.", "Tactic"),
    "MathComp": (
        "From mathcomp Require Import all_ssreflect all_algebra. Require Lia.",
        "MathComp",
    ),
    "Coquelicot": ("Require Import Reals Coquelicot.Coquelicot.", "Coquelicot"),
}
SETTINGS = (
    "Print Options", "Print Tables", "Print Visibility", "Print Coercions",
    "Print Canonical Projections", "Print Firstorder Solver", "Show Obligation Tactic",
    "Print Ltac Zify.zify_pre_hook", "Print Ltac Zify.zify_post_hook", "Show Zify InjTyp",
    "Show Zify BinOp", "Show Zify UnOp", "Show Zify BinRel",
)  # fmt: skip
# Each step would fail if a stronger `auto with *` had left it no goal.
FINISHED_PROOFS = """
    Lemma by_lia n m : n + 2 <= m -> n <= m - 2.
    Proof. intuition. lia. Qed.
    Lemma contradiction n : n + 3 < 2 -> False.
    Proof. auto with *. lia. Qed.
    Lemma compared n m : (n ?= m) = Eq -> n = m.
    Proof. auto with *. apply Nat.compare_eq. Qed.
    Lemma not_negative x y : (0 <= x -> 0 <= x ^ y)%Z.
    Proof. auto with *. apply Z.pow_nonneg. Qed.
"""
OWN_WORDS = """
    Notation "a ;; b" := (a + b) (at level 100, right associativity).
    Notation "a &&& b" := (a * b) (at level 20, right associativity).
    Definition field := 1. Definition sum := 2. Definition Add := 3.
    Ltac same := reflexivity.
    Create HintDb order.
    Definition mine := True.
    Lemma hinted : mine. Proof. exact I. Qed.
    #[local] Hint Resolve hinted : order.
"""


@cache
def tactic():
    library()
    return coq_tactic.built()


def outcome(folder, text):
    (folder / "User.v").write_text(text, "utf-8")
    return compile_file(library().coq, folder, "User.v", Limits(SECONDS), tactic().flags)


def questions(moment):
    asked = enumerate(("Print Hint *", *SETTINGS))
    return "".join(f'Redirect "{moment}{number}" {question}.\n' for number, question in asked)


def hints(text):
    """Each hint with its database, but for those about certgen's own predicates and about Qc."""
    found = set()
    for database, listing in re.findall(r"(?s)In the database (\w+):(.*?)(?=In the data|\Z)", text):
        listing = re.sub(r"\?(META|M|X)\d+", "?", " ".join(listing.split()))
        for head, entries in re.findall(r"For (any goal|\S+) ->(.*?)(?= For \S|\Z)", listing):
            if database != "certgen" or not head.startswith(("Tables.", "Certgen.")):
                found |= {(database, head, each.strip()) for each in entries.split(", id 0)")}
    return {hint for hint in found if hint[2] and "Qc_is_canon" not in hint[2]}


@pytest.mark.parametrize("user", USERS)
def test_hints_flags_scopes_and_tactics_are_as_they_were(user, tmp_path):
    header, entry = USERS[user]
    assert not tactic().failures
    imported = f"Require Import Certgen.Support.{entry}."
    text = f"{header} {questions('before')} {imported} {questions('after')}"
    assert outcome(tmp_path, text) == ACCEPTED

    def answers(number):
        return [(tmp_path / f"{m}{number}.out").read_text("utf-8") for m in ("before", "after")]

    before, after = map(hints, answers(0))
    assert len(before) > 500 and before ^ after == set()
    for number, question in enumerate(SETTINGS, 1):
        before, after = ([x for x in a.splitlines() if "Ltac2" not in x] for a in answers(number))
        assert before == after, question


@pytest.mark.parametrize(
    ("imported", "result"),
    [("Certgen.Support.Tactic", "accepted"), ("ZArith", "rejected"), ("Qpower", "rejected")],
)
def test_finished_proofs_stay_finished(imported, result, tmp_path):
    header = "Require Import QArith Arith Lia. Open Scope nat_scope."
    assert outcome(tmp_path, f"{header} Require {imported}. {FINISHED_PROOFS}").result == result


def test_the_names_and_notations_of_the_user_stay_theirs(tmp_path):
    uses = """
        Goal mine. Proof. auto with order. Qed.
        Goal field + sum + Add = (1 ;; 1 &&& 5). Proof. same. Qed.
        Fail Check of_Z. Fail Check Z. Fail Check 1%K.
    """
    text = f"{OWN_WORDS} Require Import Certgen.Support.Tactic. {uses}"
    assert outcome(tmp_path, text) == ACCEPTED
