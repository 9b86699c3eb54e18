(* The lemmas of certgen/goals/lemmas.txt that speak of no field: logic, and arithmetic. *)

From Coq Require Import PeanoNat BinInt Znat Zdiv Wf_nat Lia.
Require Import Certgen.Support.Plain.Vocabulary.
Implicit Types (a b c k m n : nat) (i j p q : Z) (P Q R : Prop).

(** * Logic *)

Definition true_intro := I.
Definition absurd := False_ind.
Definition and_intro := @conj.
Definition and_left := @proj1.
Definition and_right := @proj2.
Definition or_left := @or_introl.
Definition or_right P Q := @or_intror Q P.

Lemma cut P Q : P -> (P -> Q) -> Q.
Proof. auto. Qed.

Lemma or_elim P Q R : P \/ Q -> (P -> R) -> (Q -> R) -> R.
Proof. tauto. Qed.

Lemma by_cases C P : (holds C -> P) -> (~ holds C -> P) -> P.
Proof. destruct (decides C); auto. Qed.

Definition strong_induction H n := lt_wf_ind n H.

Section Equality.
  Variable T : Type.
  Implicit Types x y z : T.

  Definition any_refl := @eq_refl T.
  Definition any_symm := @eq_sym T.
  Definition any_trans := @eq_trans T.

  Lemma any_rewrite x y (H : T -> Prop) : x = y -> H y -> H x.
  Proof. now intros ->. Qed.

  Lemma any_then C x y : holds C -> branch T C x y = x.
  Proof. unfold branch. now destruct (decides C). Qed.

  Lemma any_else C x y : ~ holds C -> branch T C x y = y.
  Proof. unfold branch. now destruct (decides C). Qed.

  Variables (op : T -> T -> T) (unit : T).

  Lemma fold_zero f : fold op unit f 0 = unit.
  Proof. easy. Qed.

  Lemma fold_succ n m f : n = m + 1 -> fold op unit f n = op (fold op unit f m) (f m).
  Proof. intros ->. now rewrite Nat.add_1_r. Qed.
End Equality.

(** * Arithmetic that is not linear *)

Definition cast_mul := Nat2Z.inj_mul.
Definition cast_pow := Nat2Z.inj_pow.
Definition cast_div := Nat2Z.inj_div.
Definition cast_mod := Nat2Z.inj_mod.

Lemma mul_truncated c a b : c * (a - b) = c * a - c * b.
Proof. apply Nat.mul_sub_distr_l. Qed.

Lemma one_le_factorial n : 1 <= factorial_nat n.
Proof. induction n; simpl; lia. Qed.

Lemma factorial_le m n : m <= n -> factorial_nat m <= factorial_nat n.
Proof. induction 1; simpl; lia. Qed.

Lemma choose_zero n : choose n 0 = 1.
Proof. now destruct n. Qed.

Lemma one_le_choose k n : k <= n -> 1 <= choose n k.
Proof.
  revert k. induction n as [|n IH]; intros [|k] ?; simpl; try lia. specialize (IH k). lia.
Qed.

Lemma choose_above n k : n < k -> choose n k = 0.
Proof. revert k. induction n as [|n IH]; intros [|k] ?; simpl; rewrite ?IH; lia. Qed.

Local Open Scope Z_scope.

Lemma choose_step n k :
  Z.of_nat (choose n (S k)) * (Z.of_nat k + 1) = Z.of_nat (choose n k) * (Z.of_nat n - Z.of_nat k).
Proof.
  revert k. induction n as [|n IH]; intros [|k]; cbn [choose]; try lia.
  - specialize (IH O). rewrite choose_zero in *. lia.
  - pose proof (IH k). pose proof (IH (S k)). lia.
Qed.

Lemma mod_as_div j i : j <> 0 -> i mod j = i - j * (i / j).
Proof. apply Z.mod_eq. Qed.

Lemma mod_zero j i : j = 0 -> i mod j = i.
Proof. intros ->. apply Zmod_0_r. Qed.

Lemma div_zero j i : j = 0 -> i / j = 0.
Proof. intros ->. apply Zdiv_0_r. Qed.

Lemma div_exact j i q : j <> 0 -> i = j * q -> i / j = q.
Proof. intros. symmetry. now apply Z.div_unique_exact. Qed.

Lemma div_between j q i : j * q <= i -> i < j * q + j -> i / j = q.
Proof. intros. symmetry. apply (Z.div_unique_pos _ _ _ (i - j * q)); lia. Qed.

Lemma div_cross j q i p : 0 < j -> 0 < q -> i * q = p * j -> i / j = p / q.
Proof.
  intros ? ? E. rewrite <- (Z.div_mul_cancel_r i j q), E, (Z.mul_comm j) by lia.
  apply Z.div_mul_cancel_r; lia.
Qed.

Definition mul_nonneg := Z.mul_nonneg_nonneg.

Lemma pow_add i m n : pow_int i (m + n) = pow_int i m * pow_int i n.
Proof. unfold pow_int. rewrite Nat2Z.inj_add. apply Z.pow_add_r; lia. Qed.

Lemma pow_le_pow i j m n : 1 <= i -> i <= j -> (m <= n)%nat -> pow_int i m <= pow_int j n.
Proof. intros. apply Z.pow_le_mono; lia. Qed.

Lemma one_le_pow i n : 1 <= i -> 1 <= pow_int i n.
Proof. intros. apply (pow_le_pow i i 0); lia. Qed.

Lemma lt_pow i n : 2 <= i -> Z.of_nat n < pow_int i n.
Proof. intros. apply Z.pow_gt_lin_r; lia. Qed.
