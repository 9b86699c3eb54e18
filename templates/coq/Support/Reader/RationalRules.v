(* The table for Q, which is read in Qc, where == is equality. *)

(* Not Qpower or Qabs: their hints would reach the user's file. *)
From Coq Require Import BinPos BinInt Znat QArith Qcanon Lia.
Require Import Certgen.Support.Fields Certgen.Support.Plain.Vocabulary.
Require Import Certgen.Support.Plain.Orders Certgen.Support.Reader.Tables.

Local Notation Rationals := (@ring_of rationals).

Local Ltac in_Q := apply Q2Qc_eq_iff; cbn [this Q2Qc of_Z ring_of rationals rational_ring];
  rewrite ?Qred_correct.

Lemma plus_rule a b : Q2Qc (a + b) = @plus Rationals (Q2Qc a) (Q2Qc b). Proof. now in_Q. Qed.
Lemma mult_rule a b : Q2Qc (a * b) = @mult Rationals (Q2Qc a) (Q2Qc b). Proof. now in_Q. Qed.
Lemma opp_rule a : Q2Qc (- a) = @opp Rationals (Q2Qc a). Proof. now in_Q. Qed.
Lemma inv_rule a : Q2Qc (/ a) = @inv rationals (Q2Qc a). Proof. now in_Q. Qed.
Lemma reduced_rule a : Q2Qc (Qred a) = Q2Qc a. Proof. now in_Q. Qed.

Lemma this_rule (x : Qc) : Q2Qc (this x) = x.
Proof. apply Qc_is_canon, Qred_correct. Qed.

Lemma minus_rule a b : Q2Qc (a - b) = @minus Rationals (Q2Qc a) (Q2Qc b).
Proof. unfold Qminus. now rewrite plus_rule, opp_rule. Qed.

Lemma div_rule a b : Q2Qc (a / b) = @div rationals (Q2Qc a) (Q2Qc b).
Proof. unfold Qdiv. now rewrite mult_rule, inv_rule. Qed.

Lemma fraction_rule n d : Q2Qc (n # d) = @div rationals (of_Z n) (of_Z (Zpos d)).
Proof. etransitivity; [|apply div_rule]. apply Q2Qc_eq_iff, Qmake_Qdiv. Qed.

Lemma positive_power_succ a p : Qpower_positive a (Pos.succ p) == a * Qpower_positive a p.
Proof. unfold Qpower_positive. induction p as [p IH| |]; simpl; rewrite ?IH; ring. Qed.

Lemma natural_power_rule a n : Q2Qc (a ^ Z.of_nat n) = @pow Rationals (Q2Qc a) n.
Proof.
  apply (pow_unique Rationals (fun n => Q2Qc (a ^ Z.of_nat n))); [easy|]. intros k.
  rewrite <- mult_rule. apply Q2Qc_eq_iff. destruct k; [simpl; ring|apply positive_power_succ].
Qed.

Lemma positive_power_rule a p : Q2Qc (a ^ Zpos p) = @pow Rationals (Q2Qc a) (Z.to_nat (Zpos p)).
Proof. now rewrite <- natural_power_rule, Z2Nat.id. Qed.

Lemma power_rule a z : Q2Qc (a ^ z) = @power rationals (Q2Qc a) z.
Proof.
  destruct z as [|p|p]; [easy|apply positive_power_rule|].
  etransitivity; [apply inv_rule|]. apply (f_equal (@inv rationals)), positive_power_rule.
Qed.

(* Qabs converts to this. *)
Definition magnitude (a : Q) : Q := let (n, d) := a in Z.abs n # d.

Lemma abs_rule a : Q2Qc (magnitude a) = Q2Qc (if Qle_bool 0 a then a else - a).
Proof. now destruct a as [[] d]. Qed.

#[global] Hint Extern 1 (Carrier ?T _) => unify T Qc; answer (@ring_of rationals) : certgen.
#[global] Hint Extern 1 (Embeds Q2Qc) => exact I : certgen.

#[global] Hint Extern 1 (Reads (Q2Qc (?a + ?b)) _) => exact (plus_rule a b) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (?a - ?b)) _) => exact (minus_rule a b) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (?a * ?b)) _) => exact (mult_rule a b) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (?a / ?b)) _) => exact (div_rule a b) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (- ?a)) _) => exact (opp_rule a) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (/ ?a)) _) => exact (inv_rule a) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (Qred ?a)) _) => exact (reduced_rule a) : certgen.
#[global] Hint Extern 3 (Reads (Q2Qc (?f ?a)) _) =>
  is_const f; unify f magnitude; exact (abs_rule a) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (this ?x)) _) => exact (this_rule x) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (inject_Z ?z)) _) => same (@of_Z Rationals z) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (?z # 1)) _) => same (@of_Z Rationals z) : certgen.
#[global] Hint Extern 2 (Reads (Q2Qc (?n # ?d)) _) => exact (fraction_rule n d) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (?a ^ Z.of_nat ?n)) _) =>
  exact (natural_power_rule a n) : certgen.
#[global] Hint Extern 1 (Reads (Q2Qc (?a ^ Zpos ?p)) _) =>
  exact (positive_power_rule a p) : certgen.
#[global] Hint Extern 2 (Reads (Q2Qc (?a ^ ?z)) _) => exact (power_rule a z) : certgen.

#[global] Hint Extern 1 (Reads (Qcplus ?x ?y) _) => same (@plus Rationals x y) : certgen.
#[global] Hint Extern 1 (Reads (Qcminus ?x ?y) _) => same (@minus Rationals x y) : certgen.
#[global] Hint Extern 1 (Reads (Qcmult ?x ?y) _) => same (@mult Rationals x y) : certgen.
#[global] Hint Extern 1 (Reads (Qcdiv ?x ?y) _) => same (@div rationals x y) : certgen.
#[global] Hint Extern 1 (Reads (Qcopp ?x) _) => same (@opp Rationals x) : certgen.
#[global] Hint Extern 1 (Reads (Qcinv ?x) _) => same (@inv rationals x) : certgen.

(** * Comparisons *)

Lemma equal_means a b : a == b <-> Q2Qc a = Q2Qc b.
Proof. symmetry. apply Q2Qc_eq_iff. Qed.

Lemma lt_means a b : (a < b)%Q <-> less Rationals rational_order (Q2Qc a) (Q2Qc b).
Proof. change ((a < b <-> Qred a < Qred b)%Q). now rewrite !Qred_correct. Qed.

Lemma le_means a b : (a <= b)%Q <-> at_most Rationals rational_order (Q2Qc a) (Q2Qc b).
Proof. change ((a <= b <-> Qred a <= Qred b)%Q). now rewrite !Qred_correct. Qed.

Lemma every_rational : Onto Q2Qc.
Proof. intros x. exists x. apply this_rule. Qed.

#[global] Hint Extern 1 (Ordered (@ring_of rationals) _) => answer rational_order : certgen.
#[global] Hint Extern 1 (Total _ rational_order) => exact rational_total : certgen.
#[global] Hint Extern 1 (Onto Q2Qc) => exact every_rational : certgen.
#[global] Hint Extern 1 (Sample Q _) => answer 0%Q : certgen.
#[global] Hint Extern 1 (Means (?a == ?b) _) => exact (equal_means a b) : certgen.
#[global] Hint Extern 1 (Means (Qlt ?a ?b) _) => exact (lt_means a b) : certgen.
#[global] Hint Extern 1 (Means (Qle ?a ?b) _) => exact (le_means a b) : certgen.
#[global] Hint Extern 1 (Means (Qclt ?x ?y) _) =>
  same (less Rationals rational_order x y) : certgen.
#[global] Hint Extern 1 (Means (Qcle ?x ?y) _) =>
  same (at_most Rationals rational_order x y) : certgen.
#[global] Hint Extern 1 (Means (Qeq_bool ?a ?b = true) _) => exact (Qeq_bool_iff a b) : certgen.
#[global] Hint Extern 1 (Means (Qle_bool ?a ?b = true) _) => exact (Qle_bool_iff a b) : certgen.
