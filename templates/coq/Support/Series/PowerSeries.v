(* The series of log, atan and (1 + x)^a, up to their edges. Each partial sum is compared with the
   function along the way from 0 to x. *)

From Coq Require Import ZArith Reals List Lia Lra.
From Certgen.Support Require Import Definitions Ranges Gamma.
From Certgen.Support.Series Require Import Limits Sums Shapes Growth Euler Slopes.
Local Open Scope R_scope.

Lemma remainder F f C n : (forall t, 0 <= t <= 1 -> slope F t (f t)) ->
  (forall t, 0 <= t <= 1 -> Rabs (f t) <= C * t ^ n) -> Rabs (F 1 - F 0) <= C * / (INR n + 1).
Proof.
  intros D B. pose proof (pos_INR n).
  assert (G : forall s, s = 1 \/ s = -1 ->
    C * 0 ^ S n / (INR n + 1) + s * F 0 <= C * 1 ^ S n / (INR n + 1) + s * F 1).
  { intros s S. apply (rises (fun t => C * t ^ Datatypes.S n / (INR n + 1) + s * F t)
      (fun t => C * t ^ n + s * f t)); [lra|intros t ?%D|intros t ?%B%abs_between].
    - derive. rewrite S_INR. simpl. field. lra.
    - destruct S as [-> | ->]; lra. }
  rewrite pow1 in G. simpl in G. pose proof (G 1). pose proof (G (-1)). apply Rabs_le. lra.
Qed.

(* The derivatives of the terms are a geometric series with the ratio z. *)
Lemma integrated_geometric (u : nat -> R -> R) (G z h : R -> R) C :
  (forall t, 0 <= t <= 1 -> slope G t (h t) /\ Rabs (z t) <= t /\ Rabs (h t) <= C) ->
  (forall n t, 0 <= t <= 1 -> slope (u n) t ((1 - z t) * z t ^ n * h t)) ->
  G 0 = 0 -> (forall n, u n 0 = 0) -> Un_cv (partial (fun n => u n 1)) (G 1).
Proof.
  intros H U G0 U0. apply (cv_squeezed _ _ (cv_scaled C (cv_reciprocal 1))), always. intros n.
  assert (Z : partial (fun k => u k 0) n = 0) by (induction n; simpl; rewrite ?U0; lra).
  replace (_ - _) with (partial (fun k => u k 1) n - G 1 - (partial (fun k => u k 0) n - G 0))
    by lra.
  apply (remainder (fun t => partial (fun k => u k t) n - G t) (fun t => - (z t ^ n * h t)));
    intros t T; destruct (H t T) as (D & A & B).
  - clear Z. induction n as [|n IH]; cbn [partial pow]; [derive; ring|].
    apply (slope_same _ _ _ _ _ (derivable_pt_lim_plus _ _ _ _ _ IH (U n t T)));
      [intros; unfold plus_fct|]; ring.
  - rewrite Rabs_Ropp, Rabs_mult, Rmult_comm. apply Rmult_le_compat; try apply Rabs_pos; [easy|].
    rewrite <- RPow_abs. apply pow_incr. split; [apply Rabs_pos|easy].
Qed.

Lemma log_series x : -1 <= x < 1 -> Un_cv (partial (fun k => x ^ S k / (INR k + 1))) (- ln (1 - x)).
Proof.
  intros X. rewrite <- (Rmult_1_r x).
  apply (integrated_geometric (fun k t => (x * t) ^ S k / (INR k + 1)) (fun t => - ln (1 - x * t))
    (fun t => x * t) (fun t => x / (1 - x * t)) (/ ((1 - x) / 2))).
  - intros t T. assert ((1 - x) / 2 <= 1 - x * t) by nra. repeat split.
    + derive; [|field]; lra.
    + apply Rabs_le. nra.
    + assert (0 < / (1 - x * t)) by (apply Rinv_0_lt_compat; lra).
      apply Rle_trans with (/ (1 - x * t)); [apply Rabs_le; nra|apply Rinv_le_contravar; lra].
  - intros n t T. derive. rewrite S_INR. pose proof (pos_INR n). simpl. field. nra.
  - rewrite Rmult_0_r, Rminus_0_r, ln_1. ring.
  - intros. simpl. lra.
Qed.

Lemma atan_series x : -1 <= x <= 1 ->
  Un_cv (partial (fun k => (-1) ^ k * x ^ S (2 * k) / (2 * INR k + 1))) (atan x).
Proof.
  intros X. rewrite <- (Rmult_1_r x).
  apply (integrated_geometric (fun k t => (-1) ^ k * (x * t) ^ S (2 * k) / (2 * INR k + 1))
    (fun t => atan (x * t)) (fun t => -1 * (x * t) ^ 2) (fun t => x / (1 + (x * t) ^ 2)) 1).
  - intros t T. assert (- t <= x * t <= t) by nra. assert (0 <= (x * t) ^ 2 <= t) by nra.
    repeat split; [derive; field; lra|apply Rabs_le; lra|].
    assert (0 < / (1 + (x * t) ^ 2)) by (apply Rinv_0_lt_compat; lra).
    apply Rle_trans with (/ (1 + (x * t) ^ 2)); [apply Rabs_le; nra|].
    rewrite <- Rinv_1 at 2. apply Rinv_le_contravar; lra.
  - intros n t T. derive. cbn [pred]. rewrite S_INR, mult_INR, pow_mult, (Rpow_mult_distr (-1)).
    pose proof (pos_INR n). pose proof (pow2_ge_0 (x * t)). change (INR 2) with 2. field. lra.
  - rewrite Rmult_0_r. apply atan_0.
  - intros. cbn [pow]. lra.
Qed.

Lemma binomial_next a n :
  binomial a (Z.of_nat (S n)) = binomial a (Z.of_nat n) * (a - INR n) / (INR n + 1).
Proof.
  unfold binomial, factorial. rewrite <- !INR_IZR_INZ.
  change (rising (a - INR (S n) + 1) (S n) / rising 1 (S n)
    = rising (a - INR n + 1) n / rising 1 n * (a - INR n) / (INR n + 1)).
  rewrite rising_first, rising_next, S_INR. replace (a - (INR n + 1) + 1) with (a - INR n) by ring.
  pose proof (rising_positive 1 n). pose proof (pos_INR n). field. lra.
Qed.

Lemma binomial_ratio a x :
  has_ratio (fun k => binomial a k * powerRZ x k) (- x) (- a :: nil) (1 :: nil).
Proof.
  intros k K. rewrite <- (Z2Nat.id k K), <- next_index, !power_of_nat, binomial_next,
    <- INR_IZR_INZ.
  pose proof (pos_INR (Z.to_nat k)). simpl. field. lra.
Qed.

Lemma binomial_series a x s : -1 < x -> about (fun k => binomial a k * powerRZ x k) s ->
  s + 1 < 0 ->
  Un_cv (partial (fun k => binomial a (Z.of_nat k) * x ^ k)) (Rpower (1 + x) a).
Proof.
  intros X T small. pose proof (vanishing (grows_sub (grows_constant a) grows_var) T small) as V.
  set (b k := binomial a (Z.of_nat k)). assert (B : b O = 1) by (compute; field).
  assert (P : forall t, 0 <= t <= 1 -> 0 < 1 + x * t) by (clear - X; intros; destruct (Rle_dec 0 x);
    nra).
  set (F n t := partial (fun k => b k * (x * t) ^ k) (S n) * exp (- a * ln (1 + x * t))).
  set (h t := x * exp (- a * ln (1 + x * t)) / (1 + x * t)).
  assert (D : forall n t, 0 <= t <= 1 -> slope (F n) t (- ((a - INR n) * b n * (x * t) ^ n * h t))).
  { intros n t ?%P. unfold h. induction n as [|n IH]; [unfold F; simpl; derive; [|field]; lra|].
    apply (slope_same (fun t => F n t + b (S n) * (x * t) ^ S n * exp (- a * ln (1 + x * t))) _ _
      (- ((a - INR (S n)) * b (S n) * (x * t) ^ S n * (x * exp (- a * ln (1 + x * t)) /
        (1 + x * t)))));
      [|intros; unfold F; cbn [partial]; ring|easy].
    derive; [easy|]. unfold b. rewrite binomial_next, S_INR. pose proof (pos_INR n).
    cbn [pred pow]. field. lra. }
  destruct (continuity_ab_maj (fun t => Rabs (h t)) 0 1) as (m & M & _); [lra| |].
  { intros t ?%P. apply (continuity_pt_comp h Rabs), Rcontinuity_abs. apply derivable_continuous_pt.
    eexists. unfold derivable_pt_abs, h. slopes; lra. }
  assert (L : Un_cv (fun n => F n 1) 1).
  { apply (cv_squeezed (v := fun n => Rabs (h m) * Rabs ((a - INR n) * (b n * x ^ n)))), always.
    - apply cv_scaled, (cv_same (cv_cvabs _ _ V) Rabs_R0), always. intros.
      now rewrite power_of_nat, INR_IZR_INZ.
    - intros n. assert (F0 : F n 0 = 1).
      { unfold F. rewrite Rmult_0_r, Rplus_0_r, ln_1, Rmult_0_r, exp_0.
        induction n; simpl in *; lra. }
      destruct (MVT_cor2 _ _ 0 1 Rlt_0_1 (D n)) as (t & E & I). rewrite F0, Rpow_mult_distr in E.
      replace (F n 1 - 1) with (- (t ^ n * h t * ((a - INR n) * (b n * x ^ n)))) by lra.
      rewrite Rabs_Ropp, Rabs_mult. apply Rmult_le_compat_r; [apply Rabs_pos|].
      rewrite Rabs_mult, <- RPow_abs, (Rabs_right t) by lra. specialize (M t ltac:(lra)).
      pose proof (pow_incr t 1 n ltac:(lra)) as U. rewrite pow1 in U. pose proof (Rabs_pos (h t)).
      nra. }
  apply cv_next, (cv_same (cv_mul L (cv_constant (Rpower (1 + x) a))) (Rmult_1_l _)), always.
  intros n. unfold F, Rpower. rewrite Rmult_1_r, Rmult_assoc, <- exp_plus.
  replace (- a * _ + _) with 0 by ring. now rewrite exp_0, Rmult_1_r.
Qed.
