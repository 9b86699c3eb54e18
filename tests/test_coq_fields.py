"""The checker in Coq proves a certificate's claim in any field, and with no axiom."""

import pytest
from coq_tools import compiled, library, theorem_of
from corpus import proved

from certgen.checkers.ruling import ACCEPTED
from certgen.emit.claims import identity_claim
from certgen.emit.coq.replay import certificate_data

HEADER = """From Coq Require Import BinPos BinNat BinInt List.
Require Import Certgen.Support.Fields.
Require Certgen.Support.Syntax Certgen.Support.FieldChecker.
Import ListNotations.
"""
# Each is about any field K and the solution f of its recursions, with the arguments of its proof.
CLAIMS = {
    "no_parameter": (
        lambda: proved("classics", "binomial_row"),
        "forall n, (0 <= n)%Z -> sum (fun k => binomial (of_Z n) k) 0 n = power 2 n",
        "n => proof [n] []",
    ),
    "parameters_that_may_be_0": (
        lambda: proved("parameters", "binomial_theorem"),
        "forall n (x y : K), (0 <= n)%Z ->"
        " sum (fun k => binomial (of_Z n) k * power x k * power y (n - k)) 0 n = power (x + y) n",
        "n x y => proof [n] [x; y]",
    ),
    "a_divisor": (
        lambda: theorem_of("sum(x^k, k, 0, n) = (1 - x^(n+1))/(1 - x)"),
        "forall n (x : K), (0 <= n)%Z -> 1 - x <> 0 ->"
        " sum (fun k => power x k) 0 n = (1 - power x (n + 1)) / (1 - x)",
        "n x => proof [n] [x]",
    ),
    "a_sequence": (
        lambda: theorem_of("sum(fibonacci(k), k, 0, n) = fibonacci(n+2) - 1"),
        "forall n, (0 <= n)%Z -> sum (fun k => f O k [] []) 0 n = f O (n + 2)%Z [] [] - 1",
        "n => proof [n] []",
    ),
}


def module(name, theorem, statement, proof):
    definitions, items = certificate_data(theorem, [identity_claim(theorem)])
    data = "".join(f"Definition {d.name} : {d.kind} := {d.text}.\n" for d in definitions)
    recursions = "Data.recursions" if theorem.meaning.sequences else "[]"
    return f"""Module {name}.
        Module Data. Import Syntax Syntax.Notations. {data} Definition items := {items}. End Data.
        Lemma accepted : FieldChecker.accepted {recursions} Data.items = true.
        Proof. vm_compute. reflexivity. Qed.
        Theorem holds (K : field) (f := FieldChecker.solution K {recursions}) : ({statement})%K.
        Proof.
          pose proof (FieldChecker.solved K _ _ accepted) as obeyed.
          pose proof (FieldChecker.proved K _ _ accepted f obeyed 0) as proof.
          exact (fun {proof}).
        Qed.
        End {name}.
    """


def test_theorems_in_any_field_and_in_the_rationals_have_no_axiom():
    modules = [module(name, theorem(), *rest) for name, (theorem, *rest) in CLAIMS.items()]
    instances = ", ".join(f"{name}.holds rationals" for name in CLAIMS)
    report = f'Definition all := ({instances}). Redirect "in_fields" Print Assumptions all.'
    assert compiled("".join([HEADER, *modules, report])) == ACCEPTED
    listed = (library().folder / "in_fields.out").read_text("utf-8")
    assert listed.strip() == "Closed under the global context"


def test_the_hypothesis_on_a_divisor_is_needed():
    theorem, statement, proof = CLAIMS["a_divisor"]
    forged = module("forged", theorem(), statement.replace("1 - x <> 0 ->", ""), proof)
    outcome = compiled(HEADER + forged)
    assert outcome.result == "rejected" and "power x (n + 1)" in outcome.reason


TRAPS_HEADER = """From Coq Require Import BinPos BinNat BinInt List.
Require Import Certgen.Support.Syntax Certgen.Support.FieldChecker.
Import ListNotations Notations.
Definition n := Var (Free 0).
Definition f m := Call 0 m [] [].
Definition helper (claim : formula) rule parts := [Helper (Goal 0 [] 0 claim) (By rule parts)].
Definition square := helper (Equal (NPow (Sqrt 2) 2) 2) (Rule.algebra [Law.sqrt_square 2] 2 []) [].
Definition sign := helper (Positive (Sqrt 2)) Rule.form [].
Definition parameter p := Param (Z.to_nat p).
Definition nonzero p := helper (NonZero (parameter p)) Rule.form [].
Definition monomial t := helper (NonZero t) Rule.monomial [By Rule.form []].
Definition recursion first onward backward := [Recursion 1 [] [first] onward backward].
"""
# Each is a pair: what the checker accepts, and the nearest thing to it that it must refuse.
TRAPS = {
    "the square of a root": ("accepts_given true [] square", "accepted [] square"),
    "the sign of a root": ("accepts_given true [] sign", "accepted [] sign"),
    "too late a parameter": ("accepted [] (nonzero 19999)", "accepted [] (nonzero 20000)"),
    "too late a monomial": tuple(
        f"accepted [] (monomial (1 * NPow (parameter {p}) 1))" for p in (19999, 20000)
    ),
    "too late a rival": tuple(
        f"accepted [] (monomial (1 + -1 * NPow (parameter {p}) 1))" for p in (19999, 20000)
    ),
    "a circular first value": tuple(
        f"accepted (recursion ({first}) (f n) 0) []" for first in ("1", "f 0 + 1")
    ),
    "a circular step": tuple(f"accepted (recursion 1 (f ({m}) + 1) 0) []" for m in ("n", "n + 1")),
    "a circular step back": tuple(
        f"accepted (recursion 1 (f n) (f ({m}) + 1)) []" for m in ("n + 1", "n")
    ),
}


@pytest.mark.parametrize("answer", ["true", "false"])
def test_the_checker_refuses_each_trap_and_accepts_its_neighbour(answer):
    goals = [
        f"Goal {pair[answer == 'false']} = {answer}. Proof. vm_compute. reflexivity. Qed.\n"
        for pair in TRAPS.values()
    ]
    assert compiled(TRAPS_HEADER + "".join(goals)) == ACCEPTED
