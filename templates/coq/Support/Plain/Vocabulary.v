(* The words in which the tactic states a goal. Each function has a lemma `_unique`, by which
   another library's is recognised from its equations. *)

From Coq Require Import PeanoNat BinInt Znat Bool Lia.
Require Import Certgen.Support.Fields.

(** * Sums and products over k < n *)

Fixpoint fold {T : Type} (op : T -> T -> T) (unit : T) (f : nat -> T) (n : nat) : T :=
  match n with O => unit | S m => op (fold op unit f m) (f m) end.

Definition sum_nat := fold Nat.add 0.
Definition prod_nat := fold Nat.mul 1.
Definition sum_int := fold Z.add 0%Z.
Definition prod_int := fold Z.mul 1%Z.
Definition sum_ring (A : ring) : (nat -> A) -> nat -> A := fold plus (of_Z 0).
Definition prod_ring (A : ring) : (nat -> A) -> nat -> A := fold mult (of_Z 1).

Lemma fold_unique {T} op unit (F f : nat -> T) :
  F 0 = unit -> (forall n, F (S n) = op (F n) (f n)) -> forall n, F n = fold op unit f n.
Proof. intros base step. induction n as [|n IH]; simpl; congruence. Qed.

Lemma fold_ext {T} op unit (f g : nat -> T) n :
  (forall k, k < n -> f k = g k) -> fold op unit f n = fold op unit g n.
Proof. induction n as [|n IH]; intros same; simpl; f_equal; auto. Qed.

(** * Functions of the naturals and the integers *)

Fixpoint factorial_nat (n : nat) : nat := match n with O => 1 | S m => S m * factorial_nat m end.

Fixpoint choose (n k : nat) : nat :=
  match n, k with _, O => 1 | O, S _ => 0 | S m, S j => choose m j + choose m (S j) end.

Definition pow_int (a : Z) (n : nat) : Z := Z.pow a (Z.of_nat n).

Lemma pow_int_succ a n : pow_int a (S n) = (a * pow_int a n)%Z.
Proof. unfold pow_int. rewrite Nat2Z.inj_succ. apply Z.pow_succ_r. lia. Qed.

Lemma factorial_unique (F : nat -> nat) :
  F 0 = 1 -> (forall n, F (S n) = S n * F n) -> forall n, F n = factorial_nat n.
Proof. intros base step. induction n as [|n IH]; [easy|now rewrite step, IH]. Qed.

Lemma choose_unique (B : nat -> nat -> nat) :
  (forall n, B n 0 = 1) -> (forall k, B 0 (S k) = 0) ->
  (forall n k, B (S n) (S k) = B n k + B n (S k)) -> forall n k, B n k = choose n k.
Proof. intros edge top step. induction n as [|n IH]; intros [|k]; simpl; rewrite ?step; auto. Qed.

Lemma pow_nat_unique (F : nat -> nat) a :
  F 0 = 1 -> (forall n, F (S n) = a * F n) -> forall n, F n = Nat.pow a n.
Proof. intros base step. induction n as [|n IH]; [easy|now rewrite step, IH]. Qed.

Lemma pow_int_unique (F : nat -> Z) a :
  F 0 = 1%Z -> (forall n, F (S n) = (a * F n)%Z) -> forall n, F n = pow_int a n.
Proof. intros base step. induction n as [|n IH]; [easy|now rewrite step, IH, pow_int_succ]. Qed.

Lemma pow_unique (A : ring) (F : nat -> A) x :
  F 0 = of_Z 1 -> (forall n, F (S n) = mult x (F n)) -> forall n, F n = pow x n.
Proof. intros base step. induction n as [|n IH]; [easy|now rewrite step, IH]. Qed.

(** * Orders, which may be partial, as that of the complex numbers is *)

Record order (A : ring) := Order {
  less : A -> A -> Prop;
  at_most : A -> A -> Prop;
  at_most_def : forall x y, at_most x y <-> less x y \/ x = y;
  less_def : forall x y, less x y <-> less (of_Z 0) (minus y x);
  less_dec : forall x y, {less x y} + {~ less x y};
  zero_not_positive : ~ less (of_Z 0) (of_Z 0);
  one_positive : less (of_Z 0) (of_Z 1);
  sum_positive : forall x y, less (of_Z 0) x -> less (of_Z 0) y -> less (of_Z 0) (plus x y);
  product_positive : forall x y, less (of_Z 0) x -> less (of_Z 0) y -> less (of_Z 0) (mult x y) }.

Definition total (A : ring) (O : order A) : Prop := forall x y, less A O x y \/ at_most A O y x.

(** * Tests: a proposition, with the boolean that decides it *)

Record test := Test { holds : Prop; truth : bool; decides : reflect holds truth }.

Definition branch (T : Type) (c : test) (yes no : T) : T := if truth c then yes else no.

Definition by_iff (P : Prop) b (H : b = true <-> P) := Test P b (iff_reflect P b (iff_sym H)).

Lemma truth_holds c : truth c = true <-> holds c.
Proof. symmetry. apply reflect_iff, decides. Qed.

Local Ltac by_truth P b := refine (by_iff P b _).
Local Ltac connective c d := destruct (decides c), (decides d); simpl; intuition congruence.

Definition test_true := Test True true (ReflectT _ I).
Definition test_false := Test False false (ReflectF _ (fun H => H)).

Definition test_not (c : test) : test.
Proof. by_truth (~ holds c) (negb (truth c)). abstract connective c c. Defined.

Definition test_and (c d : test) : test.
Proof. by_truth (holds c /\ holds d) (truth c && truth d). abstract connective c d. Defined.

Definition test_or (c d : test) : test.
Proof. by_truth (holds c \/ holds d) (truth c || truth d). abstract connective c d. Defined.

Definition test_implies (c d : test) : test.
Proof. by_truth (holds c -> holds d) (implb (truth c) (truth d)). abstract connective c d. Defined.

Definition test_eq_nat a b := Test _ _ (Nat.eqb_spec a b).
Definition test_lt_nat a b := Test _ _ (Nat.ltb_spec0 a b).
Definition test_le_nat a b := Test _ _ (Nat.leb_spec0 a b).
Definition test_eq_int a b := Test _ _ (Z.eqb_spec a b).
Definition test_lt_int a b := Test _ _ (Z.ltb_spec0 a b).
Definition test_le_int a b := Test _ _ (Z.leb_spec0 a b).
Definition test_even a := by_iff _ (Z.even a) (iff_refl _).
Definition test_odd a := by_iff _ (Z.odd a) (iff_refl _).

Definition test_gt_int (a b : Z) : test.
Proof. by_truth (a > b)%Z (a >? b)%Z. abstract (rewrite Z.gtb_lt; lia). Defined.

Definition test_ge_int (a b : Z) : test.
Proof. by_truth (a >= b)%Z (a >=? b)%Z. abstract (rewrite Z.geb_le; lia). Defined.

Definition by_decision (P : Prop) (d : {P} + {~ P}) : test.
Proof. refine (Test P (if d then true else false) _). destruct d; now constructor. Defined.

Definition test_eq_field (K : field) (x y : K) := by_decision _ (equal_dec x y).
Definition test_lt_field (K : field) (O : order K) (x y : K) := by_decision _ (less_dec K O x y).

Definition test_le_field (K : field) (O : order K) (x y : K) : test.
Proof.
  by_truth (at_most K O x y) (truth (test_or (test_lt_field K O x y) (test_eq_field K x y))).
  abstract (rewrite truth_holds; symmetry; apply at_most_def).
Defined.

(* Whatever decides the same proposition chooses the same branch. *)
Lemma branch_unique T c (b : bool) yes no :
  (b = true <-> holds c) -> (if b then yes else no) = branch T c yes no.
Proof. rewrite <- truth_holds. now intros ->%eq_true_iff_eq. Qed.

(* These only name other terms, so conversion looks through them before it computes anything. *)
#[global] Strategy expand [
  sum_nat prod_nat sum_int prod_int sum_ring prod_ring holds truth by_iff by_decision test_true
  test_false test_not test_and test_or test_implies test_eq_nat test_lt_nat test_le_nat test_eq_int
  test_lt_int test_le_int test_gt_int test_ge_int test_even test_odd test_eq_field test_lt_field
  test_le_field].
