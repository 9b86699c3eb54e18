(* Euler's product for the sine, from the integrals of cos (2 x t) * cos t ^ n. It gives the
   reflection formula, zeta 2 and zeta 4. *)

From Coq Require Import ZArith Reals Lia Lra.
From Certgen.Support Require Import Definitions Gamma.
From Certgen.Support.Series Require Import Limits Sums Euler Slopes.
Local Open Scope R_scope.

(* v is the integral of f from 0 to pi/2. *)
Definition area (f : R -> R) (v : R) : Prop :=
  exists F, (forall t, slope F t (f t)) /\ v = F (PI / 2) - F 0.

Lemma area_add {f g u v} a b : area f u -> area g v ->
  area (fun t => a * f t + b * g t) (a * u + b * v).
Proof.
  intros (F & D & ->) (G & E & ->). exists (fun t => a * F t + b * G t). split; [|ring].
  intros t. specialize (D t). specialize (E t). derive. ring.
Qed.

Lemma area_sign {f v} : area f v -> (forall t, 0 <= t <= PI / 2 -> 0 <= f t) -> 0 <= v.
Proof. intros (F & D & ->) P. pose proof (rises F f 0 _ PI2_RGT_0 (fun t _ => D t) P). lra. Qed.

Definition wave (x : R) (n : nat) (t : R) : R := cos (2 * x * t) * cos t ^ n.

Lemma wave_step x n v : 0 <= x < 1 -> area (wave x n) v ->
  area (wave x (S (S n))) ((INR n + 2) * (INR n + 1) * v / ((INR n + 2) ^ 2 - 4 * x ^ 2)).
Proof.
  intros X (F & D & ->). pose proof (pos_INR n). assert ((INR n + 2) ^ 2 - 4 * x ^ 2 <> 0) by nra.
  exists (fun t => ((INR n + 2) * (INR n + 1) * F t
    + cos t ^ S n * ((INR n + 2) * sin t * cos (2 * x * t) - 2 * x * cos t * sin (2 * x * t)))
    / ((INR n + 2) ^ 2 - 4 * x ^ 2)).
  split.
  - intros t. specialize (D t). derive. unfold wave. rewrite S_INR. cbn [pred pow] in *.
    assert (C : sin t * sin t = 1 - cos t * cos t) by apply sin2. field [C]. lra.
  - rewrite Rmult_0_r, cos_PI2, sin_0. cbn [pow] in *. field. lra.
Qed.

Fixpoint wallis (n : nat) : R :=
  match n with O => PI / 2 | S m => wallis m * (2 * INR m + 1) / (2 * INR m + 2) end.

(* (1 - y / 1) (1 - y / 4) ... (1 - y / n^2) *)
Fixpoint factors (y : R) (n : nat) : R :=
  match n with O => 1 | S m => factors y m * (1 - y * / (INR m + 1) ^ 2) end.

Lemma inverse_square n : 0 < / (INR n + 1) ^ 2 <= 1.
Proof.
  pose proof (pos_INR n). split; [apply Rinv_0_lt_compat; nra|].
  rewrite <- Rinv_1 at 2. apply Rinv_le_contravar; nra.
Qed.

Lemma factors_between y n : 0 <= y < 1 -> 0 < factors y n <= 1.
Proof.
  intros Y. induction n; cbn [factors]; [lra|]. pose proof (inverse_square n).
  assert (0 <= y * / (INR n + 1) ^ 2 < 1) by nra. generalize dependent (y * / (INR n + 1) ^ 2).
  intros. nra.
Qed.

Lemma wallis_positive n : 0 < wallis n.
Proof.
  induction n; [apply PI2_RGT_0|]. pose proof (pos_INR n). cbn [wallis].
  apply Rdiv_lt_0_compat; nra.
Qed.

Lemma waves x s n : 0 <= x < 1 -> area (wave x 0) (s * (PI / 2)) ->
  area (wave x (2 * n)) (s * wallis n / factors (x ^ 2) n).
Proof.
  intros X A. induction n as [|n IH]; [refine (eq_ind _ _ A _ _); simpl; field|].
  apply (wave_step _ _ _ X) in IH. replace (2 * S n)%nat with (S (S (2 * n))) by lia.
  refine (eq_ind _ _ IH _ _). cbn [wallis factors]. rewrite mult_INR. change (INR 2) with 2.
  pose proof (pos_INR n). pose proof (factors_between (x ^ 2) n ltac:(nra)). field.
  repeat split; nra.
Qed.

Lemma plain_waves n : area (wave 0 (2 * n)) (wallis n).
Proof.
  replace (wallis n) with (1 * wallis n / factors (0 ^ 2) n).
  - apply waves; [lra|]. exists (fun t => t). split; [|ring]. intros t. derive. unfold wave.
    rewrite Rmult_0_r, Rmult_0_l, cos_0. ring.
  - replace (factors (0 ^ 2) n) with 1; [field|].
    induction n as [|n IH]; cbn [factors]; rewrite <- ?IH; ring.
Qed.

Theorem sine_product x : 0 < x < 1 -> Un_cv (factors (x ^ 2)) (sin (PI * x) / (PI * x)).
Proof.
  intros X. pose proof PI_RGT_0. set (s := sin (PI * x) / (PI * x)).
  apply (cv_squeezed _ _ (cv_reciprocal 1)), always. intros n.
  assert (A : area (wave x (2 * n)) (s * wallis n / factors (x ^ 2) n)).
  { apply waves; [lra|]. exists (fun t => sin (2 * x * t) / (2 * x)). split.
    - intros t. derive. unfold wave. field. lra.
    - rewrite Rmult_0_r, sin_0. replace (2 * x * (PI / 2)) with (PI * x) by field. unfold s. field.
      lra. }
  pose proof (area_add 1 (-1) (plain_waves n) A) as lower.
  pose proof (area_add 1 (-1) (area_add 2 (-2) (plain_waves n) (plain_waves (S n))) lower) as upper.
  assert (E : forall t, 0 <= cos t ^ (2 * n)) by (intros; rewrite pow_mult;
    apply pow_le, pow2_ge_0).
  apply area_sign in lower; [apply area_sign in upper|]; unfold wave.
  - cbn [wallis] in upper. pose proof (wallis_positive n). pose proof (pos_INR n).
    pose proof (factors_between (x ^ 2) n ltac:(nra)).
    set (gap := 1 - s / factors (x ^ 2) n).
    assert (0 <= wallis n * gap) by (unfold gap; lra).
    assert (0 <= wallis n * (/ (INR n + 1) - gap)).
    { apply (Rle_trans _ _ _ upper). right. unfold gap. field. lra. }
    replace (_ - s) with (factors (x ^ 2) n * gap) by (unfold gap; field; lra).
    clear lower upper. assert (0 <= gap <= / (INR n + 1)) by (split; nra). apply Rabs_le. nra.
  - intros t T. replace (2 * S n)%nat with (S (S (2 * n))) by lia. cbn [pow].
    rewrite Rmult_0_r, Rmult_0_l, cos_0. specialize (E t).
    assert (C : cos (2 * t) <= cos (2 * x * t)) by (apply cos_decr_1; nra). rewrite cos_2a_cos in C.
    nra.
  - intros t _. rewrite Rmult_0_r, Rmult_0_l, cos_0. specialize (E t).
    pose proof (COS_bound (2 * x * t)). nra.
Qed.

Theorem gamma_reflected x : 0 < x < 1 -> gamma x * gamma (1 - x) * sin (PI * x) = PI.
Proof.
  intros X. pose proof PI_RGT_0.
  assert (F : forall n, rising x (S n) * rising (1 - x) n = x * rising 1 n ^ 2 * factors (x ^ 2) n).
  { induction n as [|n IH]; [rewrite rising_next, !rising_0; simpl; ring|].
    transitivity (rising x (S n) * rising (1 - x) n * ((x + INR (S n)) * (1 - x + INR n)));
      [rewrite !rising_next; ring|].
    rewrite IH, rising_next, S_INR. cbn [factors]. pose proof (pos_INR n). field. lra. }
  transitivity (gamma x * gamma (1 - x) * (sin (PI * x) / (PI * x)) * (PI * x)); [field; lra|].
  rewrite <- (Rmult_1_l PI) at 4.
  apply (cv_unique (cv_mul (cv_mul (cv_mul (gamma_limit (positive_regular x ltac:(lra)))
    (gamma_limit (positive_regular (1 - x) ltac:(lra)))) (sine_product x X)) (cv_constant _))
    (cv_mul (cv_ratio x 0) (cv_constant PI))).
  given (large 0). apply always. intros n N. unfold approximation.
  pose proof (rising_positive 1 n). pose proof (rising_positive x n).
  pose proof (rising_positive (1 - x) n).
  replace (factors (x ^ 2) n) with (rising x (S n) * rising (1 - x) n / (x * rising 1 n ^ 2))
    by (rewrite F; field; lra).
  replace ((1 - x - 1) * _) with (- ((x - 1) * ln (INR n) + ln (INR n))) by ring.
  rewrite exp_Ropp, exp_plus, exp_ln, rising_next by easy.
  pose proof (exp_pos ((x - 1) * ln (INR n))).
  field. repeat split; lra.
Qed.

Lemma factors_expanded y n : 0 <= y < 1 ->
  let p := y * partial (fun k => / (INR k + 1) ^ 2) n in
  let q := y * y * partial (fun k => / (INR k + 1) ^ 4) n in
  0 <= p /\ 0 <= q <= p * p /\ 0 <= 1 - p + (p * p - q) * / 2 - factors y n <= p * p * p.
Proof.
  intros Y. induction n as [|n IH]; cbn [partial factors]; [simpl; lra|]. cbv zeta in *.
  pose proof (inverse_square n). set (b := y * / (INR n + 1) ^ 2).
  assert (B : 0 <= b <= 1) by (unfold b; nra).
  rewrite !(Rmult_plus_distr_l _ (partial _ _)). fold b.
  replace (y * y * / (INR n + 1) ^ 4) with (b * b) by (pose proof (pos_INR n); unfold b; field;
    lra).
  revert IH. generalize (y * partial (fun k => / (INR k + 1) ^ 2) n),
    (y * y * partial (fun k => / (INR k + 1) ^ 4) n), (factors y n). clearbody b. clear - B.
  intros p q f (P & Q & F). repeat split; [nra..|].
  assert (0 <= b * b * p) by nra. assert (0 <= b * b * b) by nra. assert (0 <= b * (p * p)) by nra.
  nra.
Qed.

Lemma negligible a C : (forall x, 0 < x < 1 -> Rabs a <= C * x ^ 2) -> a = 0.
Proof.
  intros H. enough (B : Rabs a <= 0) by (apply abs_between in B; lra).
  rewrite <- (Rmult_0_r 0).
  apply (cv_le (cv_constant _) (cv_mul (cv_scaled C (cv_reciprocal 2)) (cv_reciprocal 2))).
  apply always. intros n. pose proof (pos_INR n). eapply Rle_trans; [apply (H (/ (INR n + 2)))|lra].
  split; [apply Rinv_0_lt_compat|rewrite <- Rinv_1; apply Rinv_lt_contravar]; lra.
Qed.

Lemma sine_expanded a : 0 < a <= PI ->
  0 <= 1 - a ^ 2 / 6 + a ^ 4 / 120 - sin a / a <= a ^ 6 / 5040.
Proof.
  intros A. destruct (sin_bound a 0) as [_ U], (sin_bound a 1) as [L _]; try lra.
  unfold sin_approx, sin_term in *. cbn [sum_f_R0 Nat.add Nat.mul] in *.
  rewrite !fact_simpl, !mult_INR in *. cbn [fact] in *. rewrite !INR_IZR_INZ in *. simpl in U, L.
  split; apply Rmult_le_reg_r with a; try easy;
    replace ((_ - sin a / a) * a) with (a - a ^ 3 / 6 + a ^ 5 / 120 - sin a) by (field; lra); lra.
Qed.

Theorem even_zetas a b : Un_cv (partial (fun k => / (INR k + 1) ^ 2)) a ->
  Un_cv (partial (fun k => / (INR k + 1) ^ 4)) b -> a = PI ^ 2 / 6 /\ b = PI ^ 4 / 90.
Proof.
  intros A B. pose proof PI_RGT_0 as P. set (u := PI ^ 2 / 6 - a).
  set (v := (a * a - b) / 2 - PI ^ 4 / 120).
  set (C := a ^ 3 + PI ^ 6 / 5040).
  assert (H : forall x, 0 < x < 1 -> - (C * x ^ 2 * x ^ 2) <= u + v * x ^ 2 <= C * x ^ 2 * x ^ 2).
  { intros x X. pose proof (sine_expanded (PI * x) ltac:(nra)) as S.
    assert (Y : 0 < x ^ 2 < 1) by nra.
    pose proof (cv_mul (cv_constant (x ^ 2)) A) as p.
    pose proof (cv_mul (cv_constant (x ^ 2 * x ^ 2)) B) as q.
    pose proof (cv_sub (cv_add (cv_sub (cv_constant 1) p) (cv_mul (cv_sub (cv_mul p p) q)
      (cv_constant (/ 2))))
      (sine_product x X)) as r.
    pose proof (fun n => proj2 (proj2 (factors_expanded (x ^ 2) n ltac:(lra)))) as F.
    pose proof (cv_le (cv_constant 0) r (always _ (fun n => proj1 (F n)))).
    pose proof (cv_le r (cv_mul (cv_mul p p) p) (always _ (fun n => proj2 (F n)))).
    split; apply Rmult_le_reg_r with (x ^ 2); unfold u, v, C; lra. }
  assert (U : u = 0).
  { apply (negligible _ (Rabs C + Rabs v)). intros x X. specialize (H x X).
    assert (Y : 0 < x ^ 2 < 1) by nra.
    destruct (abs_between v _ (Rle_refl _)). pose proof (Rle_abs C). pose proof (Rabs_pos C).
    generalize dependent (x ^ 2). intros y H Y. assert (C * y <= Rabs C) by nra. apply Rabs_le.
    split; nra. }
  assert (V : v = 0).
  { apply (negligible _ C). intros x X. specialize (H x X). assert (Y : 0 < x ^ 2) by nra.
    apply Rabs_le. split; apply Rmult_le_reg_r with (x ^ 2); lra. }
  unfold u, v in *. replace a with (PI ^ 2 / 6) in * by lra. lra.
Qed.
