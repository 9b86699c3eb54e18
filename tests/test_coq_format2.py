"""Coq's theorems with sequences, positivity, cases and real functions, and forgeries of them."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from coq_tools import SECONDS, compiled, library, theorem_of
from corpus import names, proved

import certgen
from certgen.checkers.ruling import ACCEPTED
from certgen.emit import claims, coq
from certgen.emit.coq import contents, replay
from certgen.kernel.certificate import check_certificate
from certgen.prover.settle import settle
from certgen.syntax.reader import parse_entries

HERE = Path(__file__).parent
SAMPLES = {path.stem: path for path in sorted((HERE / "certificates/format2").glob("*.json"))}
CORNERS = {e.name: e for e in parse_entries((HERE / "coq_format2.wz").read_text("utf-8"))}
EXAMPLES = [name for _, name in names("sequences")]


@cache
def theorem(name):
    if name in SAMPLES:
        return check_certificate(SAMPLES[name].read_bytes())
    if name in CORNERS:
        found = settle(CORNERS[name].statement, name)
        assert found.status == "proved", (name, found.reason)
        return found.theorem
    return proved("sequences", name)


def rulings(folder, texts, theorems):
    for module, text in texts.items():
        (folder / coq.theorem_path(module)).write_text(text, "utf-8")
    return library().check(folder, theorems, SECONDS, jobs=1)


@pytest.mark.parametrize(
    "group", [SAMPLES, CORNERS, EXAMPLES], ids=["samples", "corners", "examples"]
)
def test_coq_accepts_and_audits(group, tmp_path):
    theorems = {name: theorem(name) for name in group}
    texts = {name: coq.theorem_file(each, name) for name, each in theorems.items()}
    assert rulings(tmp_path, texts, theorems) == dict.fromkeys(group, ACCEPTED)


STATED = {
    "cassini": """forall (n : Z), (0 <= n)%Z ->
        fibonacci (n - 1) * fibonacci (n + 1) - fibonacci n ^ 2 = powerRZ (-1) n""",
    "geometric_cases": """forall (n : Z) (x : R), (0 <= n)%Z -> (x <> 1 -> 1 - x <> 0) ->
        sum (fun k : Z => powerRZ x k) 0 (n - 1)
        = (if Req_EM_T x 1 then IZR n else (1 - powerRZ x n) / (1 - x))""",
    "complementary": """forall (n : Z) (p r : R), (0 <= n)%Z -> p + r = 1 ->
        sum (fun k : Z => IZR k * binomial (IZR n) k * powerRZ p k * powerRZ r (n - k)) 0 n
        = IZR n * p""",
    "divided_kernel": """forall (n : Z) (x : R), (0 <= n)%Z -> sin (x / 2) <> 0 ->
        1 + 2 * sum (fun k : Z => cos (IZR k * x)) 1 n
        = sin ((2 * IZR n + 1) * x / 2) / sin (x / 2)""",
    "product_of_exponentials": """forall (n : Z) (x : R), (0 <= n)%Z ->
        ((n * (n + 1) / 2 < 0)%Z -> exp x <> 0) ->
        product_range (fun j : Z => exp (IZR j * x)) 1 n = powerRZ (exp x) (n * (n + 1) / 2)""",
    "gamma_steps": """forall (n : Z) (x : R), (0 <= n)%Z ->
        (forall (j : Z), (j >= 0)%Z -> x + IZR j <> 0) -> x <> 0 -> x > 0 ->
        sum (fun k : Z => gamma (x + IZR k) / factorial k) 0 n
        = gamma (x + IZR n + 1) / (x * factorial n)""",
    "least": """forall (x y : R), (if Rle_dec x y then x else y) + (if Rge_dec x y then x else y)
        + (if Req_EM_T x y then x - y else 0) = x + y""",
}


@pytest.mark.parametrize("name", STATED)
def test_a_theorem_is_in_the_words_of_its_statement(name):
    text = " ".join(coq.theorem_file(theorem(name), name).split())
    assert re.search(rf"Theorem {name} : (.*?)\. Proof", text)[1] == " ".join(STATED[name].split())


def test_a_sequence_is_a_function_that_coq_can_compute():
    text = coq.theorem_file(theorem("cassini"), "computed")
    values = {6: 8, 0: 0, -1: 1, -6: -8}
    goals = [f"Goal fibonacci ({n}) = {x}. compute; ring. Qed.\n" for n, x in values.items()]
    assert "Fixpoint fibonacci_nat (n : nat) : R" in text
    assert compiled(text + "".join(goals)) == ACCEPTED


def test_verify_rejects_a_true_theorem_about_another_function(tmp_path):
    """Each file compiles, and its theorem has the expected text."""
    statement = "2*f(n) = f(n) + f(n) where f(0) = {}; f(n + 1) = {}*f(n)"
    texts = {
        name: coq.theorem_file(theorem_of(statement.format(*numbers)), name)
        for name, numbers in {"honest": (1, 2), "first": (5, 2), "step": (1, 3)}.items()
    }
    theorems = dict.fromkeys(texts, theorem_of(statement.format(1, 2)))
    theorems["shadowed"] = theorem_of("sin(x) + sin(x) = 2*sin(x)")
    texts["shadowed"] = re.sub(
        r"(Theorem .*?Proof\.).*",
        r"Definition sin (x : R) := 0. \1 intros. ring. Qed.",
        coq.theorem_file(theorems["shadowed"], "shadowed"),
        flags=re.DOTALL,
    )
    found = rulings(tmp_path, texts, theorems)
    assert found.pop("honest") == ACCEPTED
    assert all("does not prove the certificate's" in each.reason for each in found.values()), found


def assert_refused(text):
    outcome = compiled(text)
    assert outcome.result == "rejected"
    assert re.search("accepts.* = true", outcome.reason), outcome.reason


CLAIMS = {
    "another value": ("cassini", lambda c: replace(c, right=-c.right)),
    "a step at a negative index": ("matchings", lambda c: replace(c, domain=())),
    "a step that divides by zero": ("dividing_step", lambda c: replace(c, hypotheses=())),
    "a factor that divides by zero": (
        "quotients",
        lambda c: replace(c, hypotheses=c.hypotheses[1:]),
    ),
}


@pytest.mark.parametrize("forgery", CLAIMS)
def test_the_checker_refuses_a_certificate_for_another_claim(forgery, monkeypatch):
    name, forge = CLAIMS[forgery]
    monkeypatch.setattr(contents, "identity_claim", lambda t: forge(claims.identity_claim(t)))
    assert_refused(coq.theorem_file(theorem(name), "forged"))


def test_the_checker_refuses_a_definition_that_hides_its_divisor(monkeypatch):
    monkeypatch.setattr(replay, "needs", lambda f: ())
    assert_refused(coq.theorem_file(theorem("dividing_step"), "forged"))


FORGED_ITEMS = """From Coq Require Import ZArith List.
Require Import Certgen.Support.Syntax Certgen.Support.Checker.
Import ListNotations Notations.
Definition x := Param 0.
Definition n := Var (Free 0).
Definition claim (f : formula) := Goal 1 [] 0 f.
Definition form := By Rule.form.
Definition at_zero := By (Rule.lemma_at 0 [n] [(0%nat, 0%term)]) [].
Definition generic_lemma := Helper (claim (NonZero x)) (form []).
Definition equal a b law := Helper (claim (Equal a b)) (By (Rule.algebra [law] b []) []).
Definition f m := Call 0 m [] [].
Definition doubling := Recursion 1 [] [1%term] (2 * f n) 0.
"""
# Each is a pair: what the checker accepts, and the nearest thing to it that is false.
ITEMS = {
    "a generic lemma at a value": (
        "generic_lemma; Helper (claim (NonZero x)) (By (Rule.lemma 0 [n]) [])",
        "generic_lemma; Helper (claim (NonZero 0)) at_zero",
    ),
    "a generic proof at all values": (
        "Helper (claim (NonZero x)) (form [])",
        "General (claim (NonZero x)) (form [])",
    ),
    "a monomial at all values": (
        "Helper (claim (NonZero (1 * NPow x 1))) (By Rule.monomial [form []])",
        "General (claim (NonZero (1 * NPow x 1))) (By Rule.monomial [form []])",
    ),
    "a generic lemma in a general proof": (
        "generic_lemma; Helper (claim (NonZero x)) (By (Rule.lemma 0 [n]) [])",
        "generic_lemma; General (claim (NonZero x)) (By (Rule.lemma 0 [n]) [])",
    ),
    "a generic divisor as a hypothesis": (
        "Divisor (claim (NonZero 2)) (form [])",
        "Divisor (claim (NonZero x)) (form [])",
    ),
    "a positive parameter": (
        "Helper (claim (Positive (Sqrt 2))) (form [])",
        "Helper (claim (Positive x)) (form [])",
    ),
    "the root of a negative number": (
        "equal (NPow (Sqrt 2) 2) 2 (Law.sqrt_square 2)",
        "equal (NPow (Sqrt (-2)) 2) (-2) (Law.sqrt_square (-2))",
    ),
    "a step before the first value": (
        "equal (f 1) (2 * f 0) (Law.call_step (f 1) 0)",
        "equal (f 0) (2 * f (-1)) (Law.call_step (f 0) (-1))",
    ),
    "calls of two sequences": (
        "equal (f (0 + 0)) (f 0) (Law.congruence (f (0 + 0)) (f 0))",
        "equal (Call 1 0 [] []) (f 0) (Law.congruence (Call 1 0 [] []) (f 0))",
    ),
}


def test_the_checker_refuses_each_trap_and_accepts_its_neighbour():
    goals = [
        f"Goal accepts_with [doubling] [{items}] = {answer}. Proof. vm_compute. reflexivity. Qed.\n"
        for pair in ITEMS.values()
        for items, answer in zip(pair, ("true", "false"), strict=True)
    ]
    assert compiled(FORGED_ITEMS + "".join(goals)) == ACCEPTED


def test_what_coq_cannot_state_has_no_file_and_is_not_run(tmp_path):
    library()
    result = certgen.prove("2^if(x > 0, n, 0) = if(x > 0, 2^n, 1) for x in R")
    assert result.status == "proved"
    result.save(tmp_path)
    assert not list((tmp_path / "coq").glob("*.v"))
    (ruling,) = [v for v in certgen.verify(tmp_path, checkers=["coq"]) if v.checker == "coq"]
    assert ruling.result == "not-run"
    assert "chooses an integer" in ruling.reason
    with pytest.raises(certgen.CertgenError, match="chooses an integer"):
        result.to_coq()
