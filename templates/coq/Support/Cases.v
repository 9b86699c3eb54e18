(* Tactics for statements with tests on real parameters. *)

From Coq Require Import Rbase Rfunctions Lra.

Ltac arithmetic := first [lra|nra].

Ltac decide_test test := lazymatch type of test with sumbool _ _ => destruct test end.

(* Takes each `if` on reals both ways, and drops the ways that the context rules out. *)
Ltac decide_tests :=
  repeat (match goal with
          | _ : context [if ?test then _ else _] |- _ => decide_test test
          | |- context [if ?test then _ else _] => decide_test test
          end; try (exfalso; lra)).

Lemma put (x value : R) (P : R -> Prop) : x = value -> P value -> P x.
Proof. now intros ->. Qed.

Ltac solve_for x value := pattern x; apply (put x value); [arithmetic|].

Ltac excluded := exfalso; arithmetic.
