(* Sums, products and polynomials over lists, bracketed as certificates write them. *)

From Coq Require Import ZArith Reals List Lia Lra.
Require Import Certgen.Support.Series.Limits.
Local Open Scope R_scope.

Definition added (l : list R) : R := match l with nil => 0 | a :: l => fold_left Rplus l a end.
Definition multiplied (l : list R) : R := match l with nil => 1 | a :: l => fold_left Rmult l a end.

(* The leading coefficient is first. *)
Definition horner (l : list R) (x : R) : R :=
  match l with nil => 0 | a :: l => fold_left (fun p c => p * x + c) l a end.

Lemma added_cons a l : added (a :: l) = a + added l.
Proof.
  revert a. induction l as [|b l IH]; intros a; [simpl; ring|].
  change (added (a + b :: l) = a + added (b :: l)). rewrite !IH. ring.
Qed.

Lemma added_app l m : added (l ++ m) = added l + added m.
Proof. induction l as [|a l IH]; [simpl; ring|]. cbn [app]. rewrite !added_cons, IH. ring. Qed.

Lemma multiplied_cons a l : multiplied (a :: l) = a * multiplied l.
Proof.
  revert a. induction l as [|b l IH]; intros a; [simpl; ring|].
  change (multiplied (a * b :: l) = a * multiplied (b :: l)). rewrite !IH. ring.
Qed.

Lemma horner_cons a l x : horner (a :: l) x = a * x ^ length l + horner l x.
Proof.
  revert a. induction l as [|b l IH]; intros a; [simpl; ring|].
  change (horner (a * x + b :: l) x = a * (x * x ^ length l) + horner (b :: l) x).
  rewrite !IH. ring.
Qed.

(* A polynomial over a power of n that is not below its degree *)
Lemma horner_small l : forall d, (length l <= d)%nat ->
  Un_cv (fun n => horner l (INR n) / INR n ^ d) 0.
Proof.
  assert (power : forall d, Un_cv (fun n => / INR n ^ S d) 0).
  { induction d as [|d IH].
    - apply (cv_same (cv_reciprocal 0) eq_refl), always. intros. f_equal. ring.
    - apply (cv_same (cv_mul (cv_reciprocal 0) IH)), always; [ring|]. intros.
      now rewrite Rplus_0_r, <- Rinv_mult. }
  induction l as [|a l IH]; intros d D.
  - apply (cv_same (cv_constant 0) eq_refl), always. intros. simpl. unfold Rdiv. ring.
  - simpl in D. apply (cv_same (cv_add (cv_scaled a (power (d - S (length l))%nat))
      (IH d ltac:(lia))));
      [ring|].
    given (large 0). apply always. intros n N. rewrite horner_cons.
    set (e := S (d - S (length l))). replace d with (e + length l)%nat by (unfold e; lia).
    rewrite pow_add. field. split; apply pow_nonzero; lra.
Qed.

Lemma horner_leading a l : Un_cv (fun n => horner (a :: l) (INR n) / INR n ^ length l) a.
Proof.
  apply (cv_same (cv_add (cv_constant a) (horner_small l _ (le_n _)))); [ring|].
  given (large 0). apply always. intros n N. rewrite horner_cons. field. apply pow_nonzero. lra.
Qed.
