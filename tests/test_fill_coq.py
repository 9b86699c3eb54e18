"""Filled Coq files, compiled by coqc, and the evaluator against Coq's own computation."""

import random
import re
from fractions import Fraction
from functools import cache
from pathlib import Path

import pytest
from coq_tools import SECONDS, compiled, library, theorem_of
from fill_random import count, integer, true_lemmas

from certgen import fill_theorems
from certgen.checkers.ruling import ACCEPTED
from certgen.emit.claims import identity_claim
from certgen.emit.coq.statement import Printer, proposition
from certgen.fill.coq.reader import read_claim
from certgen.fill.coq.scan import find_theorems
from certgen.fill.coq.sentences import without_comments
from certgen.fill.coq.writer import BRIDGE_FILE
from certgen.fill.core.evaluate import TypedEvaluator
from certgen.fill.core.writing import bridge_library

EXAMPLES = Path(__file__).parent.parent / "examples" / "fill"
IMPORTS = "Require Import Reals Arith ZArith Bool List.\n"
OWN_DEFINITIONS = """
Require Import Arith.
Set Implicit Arguments.
Fixpoint sum (n : nat) (f : nat -> nat) : nat :=
  match n with 0 => f 0 | S m => sum m f + f n end.
Fixpoint factorial (n : nat) : nat := match n with O => 1 | S p => n * factorial p end.
Fixpoint binomial (n k : nat) {struct n} : nat :=
  match k with
  | 0 => 1
  | S j => match n with 0 => 0 | S m => binomial m k + binomial m j end
  end.
Fixpoint odds n := match n with 0 => 0 | S p => odds p + 2 * p + 1 end.
Lemma steps n : sum n (fun k => k * factorial k) + 1 = factorial (n + 1). Admitted.
Lemma nested n : sum n (fun i => sum i (fun j => binomial n i * binomial i j)) = 3 ^ n. Admitted.
Lemma squares (H identity k_int : nat) : odds H = H * H. Admitted.
Example large : odds 100 = 10000. Admitted.
Goal forall n, sum n (fun k => fact n / (fact k * fact (n - k))) = 2 ^ n. Admitted.
Lemma stuck n : odds n = n ^ 2.
Proof. (simpl in *). idtac "*)". Admitted.
"""
OVER_THE_REALS = """
Open Scope R_scope.
Lemma two_roots x n : x <> 1 -> x <> -1 ->
  sum_f_R0 (fun k => x ^ (2 * k)) n = (x ^ (2 * n + 2) - 1) / (x ^ 2 - 1). Admitted.
Lemma square x n : sum_f_R0 (fun k => / (1 + x ^ 2) ^ k) n * x ^ 2 = 1 + x ^ 2 - / (1 + x ^ 2) ^ n.
Admitted.
Lemma beta x n : 0 < x -> sum_f_R0 (fun k => (-1) ^ k * C n k / (x + INR k)) n
  = INR (fact n) / prod_f_R0 (fun k => x + INR k) n. Admitted.
Lemma natural_shift (m n : nat) :
  sum_f_R0 (fun k => / (INR (m + k + 1) * INR (m + k + 2))) n = / INR (m + 1) - / INR (m + n + 2).
Admitted.
Lemma bound n : let s := sum_f_R0 (fun k => C (n + k) k / 2 ^ k) n in s = 2 ^ n. Admitted.
Coercion INR : nat >-> R.
Lemma coerced (n : nat) : sum_f_R0 (fun k : nat => k - 1) n = (n + 1) * (n - 2) / 2. Admitted.
"""

WITH_HYPOTHESES = """
Open Scope R_scope.
Definition geometric x n := sum_f_R0 (fun k => x ^ k) n.
Lemma mean n p q : p + q = 1 ->
  sum_f_R0 (fun k => INR k * C n k * p ^ k * q ^ (n - k)) n = INR n * p. Admitted.
Lemma solved_divisor n p q : p + q = 1 -> q <> 0 -> geometric p n = (1 - p ^ S n) / q. Admitted.
Lemma inside n x : Rabs x < 1 -> geometric x n = (1 - x ^ S n) / (1 - x). Admitted.
Lemma outside n x : 1 < Rabs x -> geometric (/ x) n = (1 - (/ x) ^ S n) / (1 - / x). Admitted.
Lemma off_circle n x : Rabs x <> 1 -> geometric (- x) n = (1 - (- x) ^ S n) / (1 + x). Admitted.
Lemma squared n x : x ^ 2 < 1 -> geometric x n = (1 - x ^ S n) / (1 - x). Admitted.
Fixpoint falling n := match n with O => 0 | S m => falling m - 2 ^ m end.
Lemma subtracted n : falling n = 1 - 2 ^ n. Admitted.
Lemma average n : INR n <> 0 -> sum_f_R0 INR n / INR n = (INR n + 1) / 2. Admitted.
Lemma far n : INR n >= 3 / 2 -> sum_f_R0 (fun k => (-1) ^ k * INR k * C n k) n = 0. Admitted.
Lemma integer_ratio n z : z <> 1%Z -> geometric (IZR z) n = (IZR z ^ S n - 1) / (IZR z - 1).
Admitted.
Lemma any_sign n z : sum_f_R0 (fun k => powerRZ 2 (z + Z.of_nat k)) n = powerRZ 2 z * (2 ^ S n - 1).
Admitted.
Lemma steps n a d : 0 < a -> 0 < d ->
  sum_f_R0 (fun k => / ((a + INR k * d) * (a + INR (S k) * d))) n
  = INR (S n) / (a * (a + INR (S n) * d)). Admitted.
Lemma from_zero n : sum_f_R0 (fun k => / INR (k ^ 2 + k)) n = INR n / (INR n + 1). Admitted.
Lemma distances n : sum_f_R0 (fun k => Rabs (INR k - INR n)) n = INR n * (INR n + 1) / 2. Admitted.
Lemma of_sums n : sum_f_R0 (fun k => / sum_f_R0 INR (S k)) n = 2 - 2 / (INR n + 2). Admitted.
Section Spare.
  Variable n : nat.
  Hypothesis large : (2 <= n)%nat.
  Lemma row : sum_f_R0 (fun k => C n k) n = 2 ^ n. Admitted.
  Lemma signs : sum_f_R0 (fun k => (-1) ^ k * C n k) n = 0. Admitted.
End Spare.
Check (row 0 : _ = 2 ^ 0).
"""
OTHER_STYLES = """
Require Import Utf8 Arith List Factorial.
Import Nat.
Notation "n !" := (fact n) (at level 2).
Module Sums.
  Fixpoint total (f : nat -> nat) n := match n with 0 => 0 | S m => total f m + f m end.
End Sums.
Import Sums.
Fixpoint power (b n : nat) := match n with 0 => 1 | S m => b * power b m end.
Lemma tested n : 2 * total succ n =? mul n (succ n) = true. Admitted.
Lemma own_power n : total (power 2) n = pow 2 n - 1. Admitted.
Lemma notation n : total (λ k, k * k!) n + 1 = n!. Admitted.
Lemma rightward n : fold_right (fun k s => k * k + s) 0 (seq 1 n) = n * (n + 1) * (2 * n + 1) / 6.
Admitted.
Lemma leftward n : fold_left (fun s k => s + (2 * k + 1)) (seq 0 n) 0 = n * n. Admitted.
Fixpoint odds n := match n with 0 => 0 | S m => odds m + 2 * n - 1 end.
Fixpoint triangle n := match n with 0 => 0 | S m => S (m + triangle m) end.
Lemma exact_steps n : odds n + n = 2 * triangle n. Admitted.
Lemma rounded_at_first n : total (pow 2) (n - 1) + min n 1 = 2 ^ n / 2. Admitted.
"""
SECTIONS_AND_MODULES = """
Fixpoint squares n := match n with 0 => 0 | S k as m => m * m + squares k end.
Fixpoint steps n := match n with 0 => 0 | (S k as m) => steps k + m end.
Lemma aliased n : 3 * squares n = steps n * (2 * n + 1). Admitted.
Fixpoint ascending (a n : nat) := match n with 0 => 1 | S m => (m + a) * ascending a m end.
Lemma from_one n : ascending 1 n = fact n. Admitted.
Open Scope R_scope.
Fixpoint rising (x : R) n := match n with O => 1 | S m => rising x m * (x + INR m) end.
Lemma chu a b n :
  sum_f_R0 (fun k => C n k * rising a k * rising b (n - k)) n = rising (a + b) n. Admitted.
Definition row n := sum_f_R0 (C n) n.
Lemma inferred_scope n : row (n + 2) = 4 * 2 ^ n. Admitted.
Module Mine.
  Definition C (n k : nat) := 1.
End Mine.
Lemma standard n : sum_f_R0 (C n) n = 2 ^ n. Admitted.
Section Line.
  Variables (unused slope : R) (f : nat -> R).
  Hypothesis steep : slope <> 0.
  Variable start : R.
  Let C (n k : nat) := 3.
  Definition scaled (n : nat) := slope * INR n.
  Definition line (n : nat) := start + scaled n.
  Definition hiding (slope : R) := slope + start.
  Fixpoint total n := match n with O => start | S m => total m + f m end.
  Section Inner.
    Variable shift : nat.
    Definition moved n := line (n + shift).
  End Inner.
End Line.
Lemma one_variable n : sum_f_R0 (scaled 2) n = INR n * INR (S n). Admitted.
Lemma in_order n : moved 2 5 3 n = hiding 11 (2 * INR n). Admitted.
Lemma recursive n : total (scaled 2) 7 (S n) = 7 + INR n * INR (S n). Admitted.
Lemma after_let n : sum_f_R0 (C n) n = 2 ^ n. Admitted.
Import Mine.
Lemma own n : sum_f_R0 (C n) n = INR n + 1. Admitted.
"""


@cache
def with_bridge():
    assert library().compile(BRIDGE_FILE, bridge_library(".v"), SECONDS) == ACCEPTED


def assert_fills_and_compiles(text, least):
    filled = fill_theorems(text, "coq")
    assert [(o.name, o.reason) for o in filled.outcomes if o.status != "proved"] == []
    assert len(filled.outcomes) >= least
    assert not re.search(r"\b(Admitted|admit|Axiom)\b", without_comments(filled.text))
    with_bridge()
    assert compiled(filled.text) == ACCEPTED
    again = fill_theorems(filled.content, "coq")
    assert (again.content, again.outcomes) == (filled.content, ())
    return filled


def test_the_examples():
    assert_fills_and_compiles((EXAMPLES / "Sums.v").read_text("utf-8"), 33)


def test_a_file_with_its_own_sums_and_without_the_reals():
    assert_fills_and_compiles(OWN_DEFINITIONS, 6)


def test_divisors_with_parameters_and_coercions():
    assert_fills_and_compiles(IMPORTS + OVER_THE_REALS, 6)


def test_implicit_types_do_not_reach_into_the_proof():
    lemma = "Lemma a n (y : R) : sum_f_R0 (fun k => C n k * y ^ k) n = (y + 1) ^ n.\nAdmitted.\n"
    types = "Open Scope R_scope.\nImplicit Types (n k : nat) (h x : bool).\n"
    assert_fills_and_compiles(IMPORTS + types + lemma, 1)


def test_what_hypotheses_give():
    assert_fills_and_compiles(IMPORTS + WITH_HYPOTHESES, 17)


def test_tests_folds_modules_and_notations():
    assert_fills_and_compiles(OTHER_STYLES, 7)


def test_aliases_rising_factorials_sections_and_closed_modules():
    assert_fills_and_compiles(IMPORTS + SECTIONS_AND_MODULES, 10)


OWN_C = "Definition C (n k : nat) := 0%R."


@pytest.mark.parametrize(
    "commands",
    [
        f"Module Import M. {OWN_C} End M.",
        f"Module M. {OWN_C} End M. Include M.",
        f"Module M. {OWN_C} End M. Module N := M. Import N.",
        f"Module M. {OWN_C} End M. Module Export N := M.",
        f"Module M. Module N. {OWN_C} End N. End M. Import M.N.",
        f"Module M. {OWN_C} End M. Module N. Export M. End N. Import N.",
        f"Module Type T. End T. Module M <: T. {OWN_C} End M. Import M.",
        f"Module M. Module N. {OWN_C} End N. End M. Module N. End N. Import M. Import N.",
    ],
)
def test_a_modules_name_is_not_taken_for_the_standard_one(commands):
    start = f"{IMPORTS}{commands}\n"
    assert compiled(start + "Goal C 0 0 = 0%R. reflexivity. Qed.\n") == ACCEPTED
    (outcome,) = fill_theorems(start + "Goal C 0 0 = 1%R. Admitted.", "coq").outcomes
    assert outcome.status in ("unknown", "refuted")


@pytest.mark.parametrize(
    "commands",
    [
        f"Module M. Local {OWN_C} End M. Import M.",
        f"Module M. {OWN_C} End M. Section S. Import M. End S.",
        f"Module M. {OWN_C} End M. Module N. Import M. End N. Import N.",
    ],
)
def test_the_standard_name_is_not_taken_for_a_modules(commands):
    start = f"{IMPORTS}{commands}\n"
    assert compiled(start + "Goal C = Binomial.C. reflexivity. Qed.\n") == ACCEPTED
    (outcome,) = fill_theorems(start + "Goal C 0 0 = 0%R. Admitted.", "coq").outcomes
    assert outcome.status in ("unknown", "refuted")


@pytest.mark.parametrize(
    ("text", "witness"),
    [
        ("Lemma a p q : p + q = 1 -> p * q = p.", {"p": 2, "q": -1}),
        ("Lemma a x : Rabs x <= 1 -> (1 - x) / (1 - x) = 1.", {"x": 1}),
        ("Lemma a z : INR (Z.to_nat z) = IZR z.", {"z": -1}),
        ("Require Import Utf8. Lemma a n : n ≥ 1 -> INR n = 1.", {"n": 2}),
        ("Coercion INR : nat >-> R. Implicit Type n : nat. Lemma a n1 : n1 * n1 = 0.", {"n1": 1}),
    ],
)
def test_a_witness_satisfies_the_hypotheses_and_the_types(text, witness):
    (outcome,) = fill_theorems(f"{IMPORTS}Open Scope R_scope. {text} Admitted.", "coq").outcomes
    assert (outcome.status, outcome.witness) == ("refuted", witness)


def test_statements_in_the_support_library():
    identities = [
        "sum(binomial(x,k)*binomial(y,n-k), k, 0, n) = binomial(x+y,n)",
        "hyper([-n, b], [c], 1) = pochhammer(c-b,n)/pochhammer(c,n)",
        "sum(qbinomial(n,k,q)*q^(k*(k-1)/2)*z^k, k, 0, n) = qpochhammer(-z,q,n)",
        "sum((-1)^k, k, 0, n) = if(even(n), 1, 0)",
    ]
    lemmas = (
        f"Lemma stated{i} : {proposition(identity_claim(theorem), Printer())}.\nAdmitted.\n"
        for i, theorem in enumerate(map(theorem_of, identities))
    )
    start = IMPORTS + "Require Import Certgen.Support.Definitions.\nOpen Scope R_scope.\n"
    assert_fills_and_compiles(start + "".join(lemmas), 4)


def test_the_bridge_for_random_terms():
    assert_fills_and_compiles(IMPORTS + "".join(true_lemmas(seed=2, number=40)), 40)


def test_coq_rejects_a_proof_moved_to_a_false_statement():
    text = IMPORTS + "Lemma row n : (sum_f_R0 (fun k => C n k) n = 2 ^ n)%R.\nAdmitted.\n"
    filled = assert_fills_and_compiles(text, 1)
    assert compiled(filled.text.replace("= 2 ^ n)%R", "= 3 ^ n)%R")).result == "rejected"


def test_the_evaluator_computes_what_coq_computes():
    rng, checks = random.Random(0), []
    terms = [(count(rng, 2, ["n", "m"]), "nat") for _ in range(60)]
    terms += [(integer(rng, 2, ["n", "m"]), "Z") for _ in range(60)]
    terms += [(f"(Z.of_nat n - 7) {op} (Z.of_nat m - 3)", "Z") for op in ("/", "mod", "^")] * 4
    terms += [(text, "nat") for text in ("n / (m - m)", "n mod (m - m)", "sum_nat 3 n")]
    for term, scope in terms:
        (theorem,) = find_theorems(f"Lemma t (n m : nat) : ({term} = 0)%{scope}. Admitted.")
        n, m = rng.randrange(4), rng.randrange(5)
        point = {"n": Fraction(n), "m": Fraction(m)}
        value = TypedEvaluator().value(read_claim(theorem).conclusion.args[0], point)
        if abs(value) < 5000:
            at = f"(fun n m : nat => ({term})%{scope}) {n} {m}"
            checks.append(f"Goal {at} = ({value})%{scope}. reflexivity. Qed.\n")
    assert len(checks) > 100
    assert compiled(IMPORTS + "".join(checks)) == ACCEPTED


def test_the_pitfalls_are_refuted_with_their_causes():
    filled = fill_theorems(EXAMPLES / "Pitfalls.v")
    found = {
        o.name: (dict(o.witness), o.values, o.causes[0].split(":")[0]) for o in filled.outcomes
    }
    assert found == {
        "even_entries": ({"n": 1}, (Fraction(3, 2), 1), "truncated subtraction in C"),
        "vandermonde": ({"m": 0, "n": 0, "r": 1}, (2, 1), "truncated subtraction in C"),
        "geometric": ({"x": 1, "n": 0}, (1, 0), "division by zero"),
        "second_moment": ({"n": 1}, (1, 2), "truncated subtraction"),
        "early_division": ({"n": 1}, (1, 0), "floor division"),
        "never_empty": ({"n": 0}, (1, 0), "truncated subtraction"),
    }
    assert filled.content == (EXAMPLES / "Pitfalls.v").read_bytes()
    statements = re.findall(r"Lemma \w+ ([^:]*):(.*?)\.\n", filled.text, re.DOTALL)
    checks = []
    for outcome, (binders, statement) in zip(filled.outcomes, statements, strict=True):
        point = " ".join(f"{v}" if x == "x" else f"{v}%nat" for x, v in outcome.witness.items())
        premise = " (le_n 1)" if "->" in statement else ""
        checks.append(
            f"Goal ~ forall {binders}, {statement}. intros H. specialize (H {point}{premise}).\n"
            "unfold sum_f, C, Rdiv in H. cbn in H. try replace (1 - 1) with 0 in H by ring.\n"
            "rewrite ?Rinv_0 in H. lra. Qed.\n"
        )
    assert compiled("Require Import Reals Lra. Open Scope R_scope.\n" + "".join(checks)) == ACCEPTED


@pytest.mark.parametrize(
    ("text", "status", "reason"),
    [
        ("Lemma a n : INR n + 0 = INR n.", "error", "has type R in the scopes that are open"),
        ("Lemma a n : (sin (INR n) = 0)%R.", "unknown", "`sin` is not known"),
        ("Lemma a n : n <= n * n.", "unknown", "not an equation"),
        ("Lemma a n : n * n <= n.", "refuted", "at n = 2"),
        ("Lemma a n : n + = 1.", "error", "a term is missing"),
        ("Lemma a n : prime n -> n - 1 + 1 = n.", "unknown", "`prime n` could not be read"),
        ("Parameter fact : nat -> nat. Lemma a : fact 1 = 2.", "unknown", "`fact` is not defined"),
        ("Lemma a n : n! = 1.", "unknown", "the notation in `n!` is not known"),
        (
            "Lemma a n : sum_f_R0 (fun k => prod_f_R0 (fun j => INR (k + j)) 0) 0 = INR 0.",
            "unknown",
            "depend on the index of a sum",
        ),
        (
            "Fixpoint f n := match n with 0 => 5 | S p => f p + p - 1 end. Lemma a : f 1 = 4.",
            "unknown",
            "the Fixpoint `f` is not a sum",
        ),
        (
            "Section S. Variable x : nat. Definition f := x. Definition g x := f + x. End S. "
            "Lemma a : g 1 2 = 4.",
            "unknown",
            "`g` is not defined",
        ),
        ('Infix "+" := Nat.mul. Lemma a n : n + 1 = n.', "unknown", "redefines `+`"),
        ("Require Import QArith. Lemma a : 1 / 2 = 0.", "unknown", "Q_scope is open"),
        ("Section S. Open Scope R_scope. End S. Lemma a : 1 / 2 * 2 = 1.", "refuted", "floor"),
        (
            "Fixpoint f n := match n with 0 => 1 | S p => 2 * f p end. Lemma a n : f n = 2 ^ n.",
            "unknown",
            "the Fixpoint `f` is not a sum",
        ),
    ],
)
def test_what_is_not_proved_is_left_with_its_reason(text, status, reason):
    source = f"Require Import Reals.\n{text}\nAdmitted.\n"
    filled = fill_theorems(source, "coq")
    (outcome,) = filled.outcomes
    assert (outcome.status, filled.text) == (status, source)
    assert reason in outcome.reason


def test_the_scanner_finds_only_admitted_theorems():
    text = """(* Lemma commented : 1 = 1. (* nested "*)" *) Admitted. *)
    Definition quoted := "Lemma quoted : 1 = 1. Admitted."%string.
    Lemma done : 1 = 1. Proof. reflexivity. Qed.
    Lemma given_up : 1 = 2. Proof. Abort.
    Example by_term : 1 = 1 := eq_refl.
    Definition not_a_theorem : nat. Admitted.
    #[local] Theorem wanted' : Nat.add 1 1 = 2. Proof. { idtac. } Admitted.
    Goal 1 = 1. Admitted."""
    assert [(t.name, t.line) for t in find_theorems(text)] == [("wanted'", 7), ("goal_8", 8)]
