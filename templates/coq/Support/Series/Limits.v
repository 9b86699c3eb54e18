(* Limits of sequences, in the forms that the other files use. *)

From Coq Require Import ZArith Reals Lia Lra.
Require Import Certgen.Support.Gamma.
Local Open Scope R_scope.

Definition eventually (P : nat -> Prop) : Prop := exists N, forall n, (N <= n)%nat -> P n.

Lemma always (P : nat -> Prop) : (forall n, P n) -> eventually P.
Proof. now exists O. Qed.

Lemma eventually_with {P Q : nat -> Prop} :
  eventually P -> eventually (fun n => P n -> Q n) -> eventually Q.
Proof. intros [M A] [N B]. exists (M + N)%nat. intros. apply B, A; lia. Qed.

(* Makes what H says the first premise of the goal. *)
Ltac given H := apply (eventually_with H).

Lemma large a : eventually (fun n => a < INR n).
Proof.
  destruct (beyond a) as [N H]. exists (S N). intros [|n] ?; [lia|]. apply H. lia.
Qed.

Lemma abs_between x b : Rabs x <= b -> - b <= x <= b.
Proof. unfold Rabs. destruct (Rcase_abs x); lra. Qed.

Lemma exp_le x y : x <= y -> exp x <= exp y.
Proof. intros [L| ->]; [left; now apply exp_increasing|lra]. Qed.

Lemma near {u l} e : Un_cv u l -> 0 < e -> eventually (fun n => l - e < u n < l + e).
Proof.
  intros U E. destruct (U e E) as [N H]. exists N. intros n B%H. apply Rabs_def2 in B. lra.
Qed.

Lemma cv_near u l :
  (forall e, 0 < e -> eventually (fun n => l - e <= u n <= l + e)) -> Un_cv u l.
Proof.
  intros H e E. destruct (H (e / 2)) as [N B]; [lra|]. exists N. intros n ?%B.
  apply Rabs_def1; lra.
Qed.

Lemma cv_same {u v a b} : Un_cv u a -> a = b -> eventually (fun n => u n = v n) -> Un_cv v b.
Proof.
  intros U <- H. apply cv_near. intros e E. given H. given (near e U E). apply always. intros. lra.
Qed.

Lemma cv_le {u v a b} : Un_cv u a -> Un_cv v b -> eventually (fun n => u n <= v n) -> a <= b.
Proof.
  intros U V [N H]. refine (Rle_cv_lim _ (CV_shift' _ N _ U) (CV_shift' _ N _ V)).
  intros. apply H. lia.
Qed.

Lemma cv_unique {u v a b} : Un_cv u a -> Un_cv v b -> eventually (fun n => u n = v n) -> a = b.
Proof. intros U V H. exact (UL_sequence _ _ _ (cv_same U eq_refl H) V). Qed.

Lemma cv_squeezed {v} u l :
  Un_cv v 0 -> eventually (fun n => Rabs (u n - l) <= v n) -> Un_cv u l.
Proof.
  intros V H. apply cv_near. intros e E. given H. given (near e V E). apply always.
  intros n ? ?%abs_between. lra.
Qed.

Lemma cv_along {u l} f : Un_cv u l -> (forall n, (n <= f n)%nat) -> Un_cv (fun n => u (f n)) l.
Proof.
  intros U F e E. destruct (U e E) as [N H]. exists N. intros n ?. apply H. specialize (F n). lia.
Qed.

Lemma cv_next u l : Un_cv (fun n => u (S n)) l -> Un_cv u l.
Proof.
  intros U e E. destruct (U e E) as [N H]. exists (S N). intros [|n] ?; [lia|]. apply H. lia.
Qed.

Definition cv_constant := constant_converges.
Definition cv_add {u v a b} := CV_plus u v a b.
Definition cv_sub {u v a b} := CV_minus u v a b.
Definition cv_mul {u v a b} := CV_mult u v a b.

Lemma cv_scaled {u} c : Un_cv u 0 -> Un_cv (fun n => c * u n) 0.
Proof. intros U. rewrite <- (Rmult_0_r c). exact (cv_mul (cv_constant c) U). Qed.

Lemma cv_div {u v a b} : Un_cv u a -> Un_cv v b -> b <> 0 -> Un_cv (fun n => u n / v n) (a / b).
Proof.
  intros U V B. apply (cv_mul U), (continuity_seq (fun x => / x)), V.
  apply (continuity_pt_inv id); [apply derivable_continuous_pt, derivable_pt_id|easy].
Qed.

Lemma cv_reciprocal a : Un_cv (fun n => / (INR n + a)) 0.
Proof.
  apply cv_near. intros e E. given (large (/ e - a)). apply always. intros n L.
  pose proof (Rinv_0_lt_compat e E). assert (0 < / (INR n + a)) by (apply Rinv_0_lt_compat; lra).
  enough (/ (INR n + a) <= e) by lra. rewrite <- (Rinv_inv e). apply Rinv_le_contravar; lra.
Qed.

Lemma cv_ratio a b : Un_cv (fun n => (INR n + a) / (INR n + b)) 1.
Proof. apply cv_next, ratio_converges. Qed.

(* f 0 + ... + f (n - 1) *)
Fixpoint partial (f : nat -> R) (n : nat) : R :=
  match n with O => 0 | S m => partial f m + f m end.

Lemma partial_ext f g n : (forall k, f k = g k) -> partial f n = partial g n.
Proof. intros H. induction n as [|n IH]; simpl; now rewrite ?IH, ?H. Qed.

Lemma partial_standard f n : partial f (S n) = sum_f_R0 f n.
Proof. induction n as [|n IH]; simpl in *; lra. Qed.

Lemma cv_standard f l : infinite_sum f l <-> Un_cv (partial f) l.
Proof.
  split; intros H.
  - apply cv_next, (cv_same (u := sum_f_R0 f) H eq_refl), always. intros.
    now rewrite partial_standard.
  - apply (cv_same (v := sum_f_R0 f) (cv_along S H Nat.le_succ_diag_r) eq_refl), always.
    apply partial_standard.
Qed.

(* From K on, each term is at most what b loses there, and b stays above 0. *)
Definition paid (f b : nat -> R) (K : nat) : Prop :=
  forall k, (K <= k)%nat -> Rabs (f k) <= b k - b (S k) /\ 0 <= b k.

Lemma paid_tail {f b K} j m :
  paid f b K -> (K <= j <= m)%nat -> Rabs (partial f m - partial f j) <= b j.
Proof.
  intros P [J M]. enough (Rabs (partial f m - partial f j) <= b j - b m) by
    (destruct (P m); [lia|lra]).
  induction M as [|m M IH]; apply Rabs_le; [lra|]. apply abs_between in IH. simpl.
  destruct (P m) as [?%abs_between _]; [lia|lra].
Qed.

Lemma paid_converges {f b K} : paid f b K -> Un_cv b 0 -> exists l, Un_cv (partial f) l.
Proof.
  intros P B. destruct (R_complete (partial f)) as [l L]; [|now exists l]. intros e E.
  destruct (near (e / 2) B) as [N H]; [lra|]. exists (K + N)%nat. intros n m ? ?.
  pose proof (abs_between _ _ (paid_tail (K + N) n P ltac:(lia))).
  pose proof (abs_between _ _ (paid_tail (K + N) m P ltac:(lia))).
  specialize (H (K + N)%nat ltac:(lia)). apply Rabs_def1; lra.
Qed.

Lemma paid_rest {f b K l} j :
  paid f b K -> Un_cv (partial f) l -> (K <= j)%nat -> Rabs (l - partial f j) <= b j.
Proof.
  intros P L J. apply (cv_le (cv_cvabs _ _ (cv_sub L (cv_constant _))) (cv_constant _)).
  exists j. intros. now apply (paid_tail _ _ P).
Qed.
