(* What the rules' side conditions are proved from. *)

From Coq Require Import ZArith Reals Lia Lra.
From Certgen.Support Require Import Definitions Ranges Laws.
From Certgen.Support.Series Require Import Sums Euler Same.
Local Open Scope R_scope.

Ltac variables := repeat lazymatch goal with |- forall _ : Z, _ => intro | |- forall _ : R,
  _ => intro end.

(* Products and other functions are taken as unknowns. *)
Ltac linear := variables; casts; lra.

Ltac substituted := variables; let H := fresh in intro H; instance_of H.

Lemma even_is n : Z.even n = (n mod 2 =? 0)%Z.
Proof. rewrite Zmod_even. now destruct (Z.even n). Qed.

Ltac integers :=
  variables;
  first [lia|
    rewrite <- ?Z.negb_even, ?even_is, ?Z.gtb_ltb, ?Z.geb_leb;
    repeat match goal with
    | |- context [(?a =? ?b)%Z] => case (Z.eqb_spec a b)
    | |- context [(?a <? ?b)%Z] => case (Z.ltb_spec a b)
    | |- context [(?a <=? ?b)%Z] => case (Z.leb_spec a b)
    end;
    cbn [negb]; intros; first [reflexivity|discriminate|Z.div_mod_to_equations; first [lia|exfalso;
      lia|nia]]].

Lemma gap_lt {a b} : a < b <-> 0 < b - a.
Proof. lra. Qed.

Lemma gap_le {a b} : a <= b <-> 0 <= b - a.
Proof. lra. Qed.

Lemma gap_gt {a b} : a > b <-> 0 < a - b.
Proof. lra. Qed.

Lemma gap_ge {a b} : a >= b <-> 0 <= a - b.
Proof. lra. Qed.

Lemma gap_ne {a b} : a <> b <-> a - b <> 0.
Proof. lra. Qed.

Lemma gap_eq {a b} : a = b <-> 0 <= a - b /\ 0 <= b - a.
Proof. lra. Qed.

Lemma product_positive {x y} : 0 < x -> 0 < y -> 0 < x * y.
Proof. apply Rmult_lt_0_compat. Qed.

Lemma product_sign {x y} : 0 <= x -> 0 <= y -> 0 <= x * y.
Proof. apply Rmult_le_pos. Qed.

Lemma weakly {x} : 0 < x -> 0 <= x.
Proof. apply Rlt_le. Qed.

Lemma square_sign x : 0 <= x * x.
Proof. nra. Qed.

Lemma square_positive {x} : x <> 0 -> 0 < x * x.
Proof. nra. Qed.

Lemma square_nonzero {x} : 0 < x * x -> x <> 0.
Proof. nra. Qed.

Lemma integer_sign {m} : (0 <= m)%Z -> 0 <= IZR m.
Proof. apply IZR_le. Qed.

Lemma integer_nonzero {m} : m <> 0%Z -> IZR m <> 0.
Proof. apply not_0_IZR. Qed.

Lemma pi_above : 0 < PI - 3.
Proof. pose proof PI2_3_2. lra. Qed.

Lemma pi_below : 0 <= 4 - PI.
Proof. pose proof PI_4. lra. Qed.

Lemma sin_between x : 0 <= sin x + 1 /\ 0 <= 1 - sin x.
Proof. pose proof (SIN_bound x). lra. Qed.

Lemma cos_between x : 0 <= cos x + 1 /\ 0 <= 1 - cos x.
Proof. pose proof (COS_bound x). lra. Qed.

Definition exp_positive := exp_pos.
Definition root_sign := sqrt_pos.

Lemma Rpower_positive x a : 0 < Rpower x a.
Proof. apply exp_pos. Qed.

Lemma root_between {x a b} : 0 <= a -> 0 <= x - a * a -> 0 <= b -> 0 < b * b - x ->
  0 <= sqrt x - a /\ 0 < b - sqrt x.
Proof. intros. pose proof (sqrt_pos x). pose proof (sqrt_sqrt x ltac:(nra)). split; nra. Qed.

Lemma mul_nonzero {x y} : x <> 0 -> y <> 0 -> x * y <> 0.
Proof. apply Rmult_integral_contrapositive_currified. Qed.

Lemma div_nonzero {x y} : x <> 0 -> y <> 0 -> x / y <> 0.
Proof. apply quotient_nonzero. Qed.

Lemma neg_nonzero {x} : x <> 0 -> - x <> 0.
Proof. lra. Qed.

Lemma npow_nonzero {x} : x <> 0 -> forall n, x ^ n <> 0.
Proof. intros. now apply Rfunctions.pow_nonzero. Qed.

Lemma pow_nonzero {x} : x <> 0 -> forall m, powerRZ x m <> 0.
Proof. intros. now apply powerRZ_NOR. Qed.

Lemma sqrt_nonzero {x} : 0 <= x -> x <> 0 -> sqrt x <> 0.
Proof. intros A B Z. exact (B (sqrt_eq_0 x A Z)). Qed.

Lemma atan_nonzero {x} : x <> 0 -> atan x <> 0.
Proof. now intros A Z%atan_eq0. Qed.

Lemma ln_nonzero {x} : 0 < x -> x - 1 <> 0 -> ln x <> 0.
Proof. intros. apply ln_neq_0; lra. Qed.

Lemma factorial_nonzero {m} : (0 <= m)%Z -> factorial m <> 0.
Proof. intros. apply fac_nonzero. lia. Qed.

Lemma poch_nonzero x m : (0 <= m)%Z ->
  (forall j, (0 <= j)%Z -> (j < m)%Z -> x + IZR j <> 0) -> pochhammer x m <> 0.
Proof.
  intros M. rewrite <- (Z2Nat.id m M).
  induction (Z.to_nat m) as [|n IH]; intros H; [exact R1_neq_R0|].
  fold (rising x (S n)). rewrite rising_next, INR_IZR_INZ.
  apply mul_nonzero; [apply IH; intros|]; apply H; lia.
Qed.

Lemma binom_nonzero x m : (0 <= m)%Z ->
  (forall j, (0 <= j)%Z -> (j < m)%Z -> x - IZR j <> 0) -> binomial x m <> 0.
Proof.
  intros M H. apply div_nonzero, factorial_nonzero, M. apply (poch_nonzero _ _ M). intros j ? ?.
  specialize (H (m - 1 - j)%Z ltac:(lia) ltac:(lia)). rewrite !minus_IZR in H. lra.
Qed.

Lemma regular_by u : (forall j, (0 <= j)%Z -> u + IZR j <> 0) -> regular u.
Proof. intros H j. rewrite INR_IZR_INZ. apply H. lia. Qed.

Lemma regular_at {u m} : regular u -> (0 <= m)%Z -> u + IZR m <> 0.
Proof. intros U M. rewrite <- (Z2Nat.id m M), <- INR_IZR_INZ. apply U. Qed.

(* A quotient has the sign of its numerator times its denominator. *)
Definition fraction (x a b : R) : Prop := b <> 0 /\ x = a / b.

Lemma fraction_whole x : fraction x x 1.
Proof. split; lra. Qed.

Section Fractions.
Context {x a b : R} (X : fraction x a b).

Lemma fraction_neg : fraction (- x) (- a) b.
Proof. destruct X. split; lra. Qed.

Lemma fraction_npow n : fraction (x ^ n) (a ^ n) (b ^ n).
Proof.
  destruct X as [B ->]. split; [now apply npow_nonzero|]. unfold Rdiv.
  now rewrite Rpow_mult_distr, pow_inv.
Qed.

Lemma cleared : a * b = x * (b * b) /\ 0 < b * b.
Proof. destruct X as [B ->]. split; [now field|nra]. Qed.

Lemma cleared_positive : 0 < x <-> 0 < a * b.
Proof. destruct cleared as [-> B]. generalize dependent (b * b). split; nra. Qed.

Lemma cleared_sign : 0 <= x <-> 0 <= a * b.
Proof. destruct cleared as [-> B]. generalize dependent (b * b). split; nra. Qed.

Lemma cleared_nonzero : x <> 0 <-> a * b <> 0.
Proof. destruct cleared as [-> B]. generalize dependent (b * b). split; nra. Qed.

Lemma numerator_nonzero : a <> 0 -> x <> 0.
Proof. destruct X as [B ->]. intros. now apply div_nonzero. Qed.

Context {y c d : R} (Y : fraction y c d).

Ltac by_field := destruct X as [B ->], Y as [D ->]; split; [auto using mul_nonzero|subst;
  now field].

Lemma fraction_add : fraction (x + y) (a * d + c * b) (b * d).
Proof. by_field. Qed.

Lemma fraction_sub : fraction (x - y) (a * d - c * b) (b * d).
Proof. by_field. Qed.

Lemma fraction_mul : fraction (x * y) (a * c) (b * d).
Proof. by_field. Qed.

Lemma fraction_div : y <> 0 -> fraction (x / y) (a * d) (b * c).
Proof.
  intros Z. assert (c <> 0) by (destruct Y as [_ E]; intros C; rewrite C in E; lra). by_field.
Qed.

Lemma common_add : b = d -> fraction (x + y) (a + c) b.
Proof. intros E. destruct X as [B ->], Y as [D ->]. rewrite E. split; lra. Qed.

Lemma common_sub : b = d -> fraction (x - y) (a - c) b.
Proof. intros E. destruct X as [B ->], Y as [D ->]. rewrite E. split; lra. Qed.
End Fractions.
