(* The checker of FieldChecker.v for theorems about the reals, which may have square roots. *)

From Coq Require Import ZArith Rbase Rfunctions.
From Coq Require R_sqrt.
Require Import Certgen.Support.Definitions Certgen.Support.Syntax.
Require Certgen.Support.Ranges Certgen.Support.FieldChecker.
Import FieldChecker Semantics Calls.
Local Open Scope R_scope.

Definition real_signs : signs Ranges.reals :=
  Signs Ranges.reals (fun m => R_sqrt.sqrt (IZR m)) (Rlt 0) (fun x => Rgt_not_eq x 0)
    (fun p => IZR_lt 0 (Zpos p) eq_refl) Rplus_lt_0_compat Rmult_lt_0_compat Rinv_0_lt_compat.

Lemma real_roots : has_roots real_signs.
Proof.
  split; intros m M; [now apply R_sqrt.pow2_sqrt, IZR_le|now apply R_sqrt.sqrt_lt_R0, IZR_lt].
Qed.

(* The same term with the functions of Definitions.v. A theorem's statement then matches it without
   any of them being unfolded, which at large numbers would be slow. *)
Ltac in_real_words t :=
  let t := eval cbv delta [result asserts models obeys values_at holds eval] beta in t in
  let K := constr:(Ranges.reals) in let A := constr:(@Fields.ring_of K) in
  lazymatch eval pattern (@Fields.sum A), (@Fields.pow A), (@Fields.power K), (@Fields.factorial K),
    (@Fields.binomial K), (@Fields.pochhammer K), (@Fields.qpochhammer K), (@Fields.qbinomial K)
      in t
  with ?f _ _ _ _ _ _ _ _ =>
    let t := eval cbv beta iota delta [Ranges.reals real_signs root is_positive Fields.ring_of
      Fields.carrier Fields.of_Z Fields.plus Fields.mult Fields.minus Fields.opp Fields.div]
      in (f sum pow powerRZ factorial binomial pochhammer qpochhammer qbinomial) in
    exact t
  end.

Definition result := ltac:(in_real_words (@result _ real_signs)).
Definition models := ltac:(in_real_words (@models _ real_signs)).
Definition accepts_with : list recursion -> list item -> bool := accepts_given true.
Definition accepts : list item -> bool := accepts_with nil.

Theorem certified_with recursions certificate : accepts_with recursions certificate = true ->
  forall F, models F recursions ->
  forall position integers values, result F certificate position integers values.
Proof. exact (certified_given real_signs true recursions certificate (fun _ => real_roots)). Qed.

Theorem certified certificate : accepts certificate = true ->
  forall position integers values, result (fun _ _ _ _ => 0) certificate position integers values.
Proof. intros A. exact (certified_with nil _ A _ I). Qed.

#[global] Strategy expand [result models].
