(* Infinite sums, and the zeta function. *)

From Coq Require Import ZArith Reals Lia Lra.
Require Import Certgen.Support.Definitions Certgen.Support.Gamma Certgen.Support.Series.Limits.
Local Open Scope R_scope.

(* f lo + f (lo + 1) + ..., or 0 if that has no limit *)
Definition series (f : Z -> R) (lo : Z) : R := limit (partial (fun k => f (lo + Z.of_nat k)%Z)).

Definition zeta (m : Z) : R := series (fun k => 1 / powerRZ (IZR k + 1) m) 0.

Definition converges (f : Z -> R) (lo : Z) : Prop :=
  Un_cv (partial (fun k => f (lo + Z.of_nat k)%Z)) (series f lo).

Definition tends (f : Z -> R) (l : R) : Prop := Un_cv (fun n => f (Z.of_nat n)) l.

(* u is none of 0, -1, -2, ... *)
Definition regular (u : R) : Prop := forall j : nat, u + INR j <> 0.

Lemma series_is f lo l :
  Un_cv (partial (fun k => f (lo + Z.of_nat k)%Z)) l -> converges f lo /\ series f lo = l.
Proof. intros L. unfold converges, series. now rewrite (limit_is _ _ L). Qed.

Lemma series_from (f : Z -> R) g l :
  Un_cv (partial g) l -> (forall k, g k = f (Z.of_nat k)) -> converges f 0 /\ series f 0 = l.
Proof.
  intros L H. apply series_is, (cv_same L eq_refl), always. intros. now apply partial_ext.
Qed.

Lemma standard {f lo l} :
  converges f lo -> series f lo = l -> infinite_sum (fun k => f (lo + Z.of_nat k)%Z) l.
Proof. intros C <-. now apply cv_standard. Qed.

Lemma tends_constant c : tends (fun _ => c) c.
Proof. exact (cv_constant c). Qed.

Lemma tends_add {f g a b} : tends f a -> tends g b -> tends (fun k => f k + g k) (a + b).
Proof. exact cv_add. Qed.

Lemma tends_sub {f g a b} : tends f a -> tends g b -> tends (fun k => f k - g k) (a - b).
Proof. exact cv_sub. Qed.

Lemma tends_mul {f g a b} : tends f a -> tends g b -> tends (fun k => f k * g k) (a * b).
Proof. exact cv_mul. Qed.

Lemma tends_neg {f a} : tends f a -> tends (fun k => - f k) (- a).
Proof. exact (CV_opp _ _). Qed.

Lemma tends_div {f a} : tends f a -> forall c, tends (fun k => f k / c) (a / c).
Proof. intros F c. exact (cv_mul F (cv_constant (/ c))). Qed.

Lemma next_index n : Z.of_nat (S n) = (Z.of_nat n + 1)%Z.
Proof. lia. Qed.
