(* Euler's limit converges off the poles, and not to 0. *)

From Coq Require Import ZArith Reals List Lia Lra.
From Certgen.Support Require Import Definitions Laws Gamma.
From Certgen.Support.Series Require Import Limits Sums Shapes.
Local Open Scope R_scope.

Definition rising (x : R) (n : nat) : R := pochhammer x (Z.of_nat n).

Lemma rising_0 x : rising x 0 = 1.
Proof. reflexivity. Qed.

Lemma rising_next x n : rising x (S n) = rising x n * (x + INR n).
Proof. rewrite INR_IZR_INZ. apply poch_succ; lia. Qed.

Lemma rising_first x n : rising x (S n) = x * rising (x + 1) n.
Proof. unfold rising. rewrite next_index. apply pochhammer_first. Qed.

Lemma rising_nonzero {x} n : regular x -> rising x n <> 0.
Proof.
  intros X. induction n; [exact R1_neq_R0|]. rewrite rising_next.
  now apply Rmult_integral_contrapositive_currified.
Qed.

Lemma rising_positive x n : 0 < x -> 0 < rising x n.
Proof.
  intros X. induction n; [exact Rlt_0_1|]. rewrite rising_next. pose proof (pos_INR n). nra.
Qed.

Lemma positive_regular x : 0 < x -> regular x.
Proof. intros X j. pose proof (pos_INR j). lra. Qed.

Lemma regular_next {x} : regular x -> x <> 0 /\ regular (x + 1).
Proof.
  intros X. split; [specialize (X O); simpl in X; lra|]. intros j. specialize (X (S j)).
  rewrite S_INR in X. lra.
Qed.

(* n! n^(x - 1) / (x (x + 1) ... (x + n - 1)) *)
Definition approximation (x : R) (n : nat) : R :=
  rising 1 n * exp ((x - 1) * ln (INR n)) / rising x n.

Lemma approximation_positive x n : 0 < x -> 0 < approximation x n.
Proof.
  intros. apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat, exp_pos|]; apply rising_positive; lra.
Qed.

Lemma logarithm_step n : 0 < n -> / (n + 1) <= ln (n + 1) - ln n <= / n.
Proof.
  intros N. pose proof (exp_ineq1_le (ln (n + 1) + - ln n)) as A.
  pose proof (exp_ineq1_le (ln n + - ln (n + 1))) as B.
  rewrite exp_plus, exp_Ropp, !exp_ln in A, B by lra.
  replace ((n + 1) * / n) with (1 + / n) in A by (field; lra).
  replace (n * / (n + 1)) with (1 - / (n + 1)) in B by (field; lra). lra.
Qed.

Lemma approximation_step x n : 1 <= x -> 0 < INR n ->
  approximation x n <= approximation x (S n)
  <= approximation x n * exp (x * (x - 1) * (/ INR n - / INR (S n))).
Proof.
  intros X N. pose proof (approximation_positive x n ltac:(lra)) as P.
  replace (approximation x (S n)) with (approximation x n
    * ((INR n + 1) / (x + INR n) * exp ((x - 1) * (ln (INR n + 1) - ln (INR n))))).
  2: { unfold approximation. rewrite !rising_next, S_INR.
    replace ((x - 1) * ln (INR n + 1))
      with ((x - 1) * ln (INR n) + (x - 1) * (ln (INR n + 1) - ln (INR n))) by ring.
    rewrite exp_plus. pose proof (rising_positive x n). field. lra. }
  rewrite S_INR. destruct (logarithm_step _ N) as [A B].
  generalize dependent (ln (INR n + 1) - ln (INR n)). generalize dependent (approximation x n).
  generalize dependent (INR n). clear n. intros n N a P d A B.
  rewrite <- (Rmult_1_r a) at 1. split; (apply Rmult_le_compat_l; [lra|]).
  - apply Rle_trans with ((n + 1) / (x + n) * (1 + (x - 1) * / (n + 1))); [right; field; lra|].
    apply Rmult_le_compat_l; [apply Rle_mult_inv_pos; lra|]. eapply Rle_trans, exp_ineq1_le. nra.
  - apply Rle_trans with (exp (- (x - 1) / (x + n)) * exp ((x - 1) * / n)).
    + apply Rmult_le_compat; [apply Rle_mult_inv_pos; lra|left; apply exp_pos| |apply exp_le; nra].
      eapply Rle_trans, exp_ineq1_le. right. field. lra.
    + rewrite <- exp_plus. apply exp_le. apply Rminus_le.
      replace (_ - _) with (- (x * (x - 1) * (x - 1) * / (n * (n + 1) * (x + n)))) by (field; lra).
      enough (0 <= x * (x - 1) * (x - 1) * / (n * (n + 1) * (x + n))) by lra.
      apply Rle_mult_inv_pos; [repeat apply Rmult_le_pos|repeat apply Rmult_lt_0_compat]; lra.
Qed.

Lemma approximation_increases x : 1 <= x -> exists l, l <> 0 /\ Un_cv (approximation x) l.
Proof.
  intros X. set (u n := approximation x (S n)). set (c := x * (x - 1)).
  assert (N : forall n, 0 < INR (S n)) by (intros; apply lt_0_INR; lia).
  assert (P : 0 < u O) by (apply approximation_positive; lra).
  assert (G : Un_growing u) by (intros n; now apply approximation_step).
  assert (B : forall n, u n <= u O * exp (c * (1 - / INR (S n)))).
  { induction n as [|n IH]; [simpl; rewrite Rinv_1, Rminus_diag_eq, Rmult_0_r, exp_0; lra|].
    eapply Rle_trans; [now apply approximation_step|]. fold c.
    eapply Rle_trans; [apply Rmult_le_compat_r, IH; left; apply exp_pos|].
    rewrite Rmult_assoc, <- exp_plus. right. do 2 f_equal. ring. }
  destruct (growing_cv u G) as [l L].
  - exists (u O * exp c). intros ? [n ->].
    apply (Rle_trans _ _ _ (B n)), Rmult_le_compat_l, exp_le; [lra|].
    pose proof (Rinv_0_lt_compat _ (N n)). assert (0 <= c) by (unfold c; nra). nra.
  - exists l. split; [pose proof (growing_ineq u l G L O); lra|now apply cv_next].
Qed.

Lemma approximation_converges x : regular x -> exists l, l <> 0 /\ Un_cv (approximation x) l.
Proof.
  destruct (large (1 - x)) as [m M]. specialize (M m (le_n m)). revert x M.
  induction m as [|m IH]; intros x M X; [apply approximation_increases; simpl in M; lra|].
  rewrite S_INR in M. destruct (regular_next X) as [Z Y].
  destruct (IH (x + 1) ltac:(lra) Y) as (l & P & L). exists (l * 1 / x). split.
  - rewrite Rmult_1_r. now apply Rmult_integral_contrapositive_currified, Rinv_neq_0_compat.
  - apply (cv_same (cv_div (cv_mul L (cv_ratio x 0)) (cv_constant x) Z) eq_refl). given (large 0).
    apply always. intros n N. unfold approximation.
    replace (rising (x + 1) n) with (rising x (S n) / x) by (rewrite rising_first; now field).
    replace ((x + 1 - 1) * _) with ((x - 1) * ln (INR n) + ln (INR n)) by ring.
    rewrite exp_plus, exp_ln, rising_next by easy. pose proof (rising_nonzero n X).
    specialize (X n).
    field. lra.
Qed.

Lemma euler_approximates {x l} : regular x -> Un_cv (approximation x) l -> Un_cv (euler x) l.
Proof.
  intros X L. apply (cv_same (cv_along S (cv_mul L (cv_ratio 0 x)) Nat.le_succ_diag_r)), always;
    [ring|].
  intros n. unfold euler, approximation. destruct (logarithm_exists n) as [t T]. cbn [proj1_sig].
  rewrite <- next_index. fold (rising x (S (S n))). change (factorial _) with (rising 1 (S n)).
  rewrite (rising_next x (S n)). replace (x * t) with ((x - 1) * t + t) by ring.
  rewrite exp_plus, T. replace (ln (INR (S n))) with t by now rewrite <- T, ln_exp.
  pose proof (rising_nonzero (S n) X). specialize (X (S n)). field. lra.
Qed.

Lemma gamma_approximated {x} : regular x -> Un_cv (approximation x) (gamma x) /\ gamma x <> 0.
Proof.
  intros X. destruct (approximation_converges x X) as (l & P & L). unfold gamma.
  now rewrite (limit_is _ _ (euler_approximates X L)).
Qed.

Theorem gamma_converges {x} : regular x -> Un_cv (euler x) (gamma x).
Proof. intros X. now apply euler_approximates, gamma_approximated. Qed.

Theorem gamma_nonzero {x} : regular x -> gamma x <> 0.
Proof. apply gamma_approximated. Qed.

Definition gamma_limit {x} (X : regular x) := proj1 (gamma_approximated X).

Lemma gamma_sign x : 0 < x -> 0 <= gamma x.
Proof.
  intros X. apply (cv_le (cv_constant 0) (gamma_limit (positive_regular x X))), always.
  intros. left. now apply approximation_positive.
Qed.

Lemma products_approximated l : Forall regular l ->
  multiplied (map gamma l) <> 0 /\
  Un_cv (fun n => multiplied (map (fun a => pochhammer a (Z.of_nat n)) l)
    / (rising 1 n ^ length l * exp ((added l - INR (length l)) * ln (INR n))))
    (/ multiplied (map gamma l)).
Proof.
  induction 1 as [|a l A _ [Z IH]].
  - split; [exact R1_neq_R0|]. apply (cv_same (cv_constant _) eq_refl), always. intros. simpl.
    rewrite Rminus_0_r, Rmult_0_l, exp_0. field.
  - pose proof (gamma_nonzero A) as G. cbn [map length]. rewrite multiplied_cons.
    split; [now apply Rmult_integral_contrapositive_currified|].
    apply (cv_same (cv_div IH (gamma_limit A) G)), always; [now field|]. intros n.
    rewrite multiplied_cons, added_cons, S_INR. unfold approximation. fold (rising a n).
    replace ((a + added l - _) * _)
      with ((added l - INR (length l)) * ln (INR n) + (a - 1) * ln (INR n)) by ring.
    rewrite exp_plus. cbn [pow]. unfold Rdiv. rewrite !Rinv_mult, Rinv_inv. ring.
Qed.

Theorem by_euler above below : length above = length below ->
  Forall regular above -> Forall regular below -> added above = added below ->
  tends (fun n => multiplied (map (fun a => pochhammer a n) above)
    / multiplied (map (fun a => pochhammer a n) below))
    (multiplied (map gamma below) / multiplied (map gamma above)).
Proof.
  intros L [P A]%products_approximated [Q B]%products_approximated S. rewrite L, S in A.
  apply (cv_same (cv_div A B (Rinv_neq_0_compat _ Q))), always; [now field|]. intros n.
  unfold Rdiv. rewrite (Rinv_mult (multiplied _)), Rinv_inv.
  generalize (/ multiplied (map (fun a => pochhammer a (Z.of_nat n)) below)). intros. field.
  split; apply Rgt_not_eq; auto using exp_pos, pow_lt, rising_positive, Rlt_0_1, Rlt_gt.
Qed.

Lemma rising_double x n : rising (2 * x) (2 * n) = 4 ^ n * rising x n * rising (x + 1 / 2) n.
Proof.
  induction n as [|n IH]; [simpl; rewrite !rising_0; ring|].
  replace (2 * S n)%nat with (S (S (2 * n))) by lia. rewrite !rising_next, IH, S_INR, mult_INR.
  simpl. field.
Qed.

Lemma gamma_double x : regular (2 * x) ->
  gamma (2 * x) * gamma (1 / 2) = Rpower 2 (2 * x - 1) * gamma x * gamma (x + 1 / 2).
Proof.
  intros D. assert (H : regular (1 / 2)) by (apply positive_regular; lra).
  assert (X : regular x) by (intros j; specialize (D (j + j)%nat); rewrite plus_INR in D; lra).
  assert (Y : regular (x + 1 / 2)).
  { intros j. specialize (D (S (j + j))). rewrite S_INR, plus_INR in D. lra. }
  apply (cv_unique (cv_mul (cv_along (Nat.mul 2) (gamma_limit D) ltac:(intros;
    lia)) (gamma_limit H))
    (cv_mul (cv_mul (cv_constant _) (gamma_limit X)) (gamma_limit Y))).
  given (large 0). apply always. intros n N. unfold approximation, Rpower.
  replace (rising 1 (2 * n)) with (rising (2 * (1 / 2)) (2 * n)) by (f_equal; lra).
  rewrite !rising_double, mult_INR. replace (1 / 2 + 1 / 2) with 1 by lra. change (INR 2) with 2.
  rewrite ln_mult by lra. set (t := ln (INR n)).
  replace (exp ((2 * x - 1) * (ln 2 + t))) with (exp ((2 * x - 1) * ln 2) * exp ((x - 1) * t)
    * exp ((x + 1 / 2 - 1) * t) * / exp ((1 / 2 - 1) * t))
    by (rewrite <- exp_Ropp, <- !exp_plus; f_equal; field).
  field. repeat split; try now apply rising_nonzero.
  - apply Rgt_not_eq, exp_pos.
  - apply pow_nonzero. lra.
Qed.
