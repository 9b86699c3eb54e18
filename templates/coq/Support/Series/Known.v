(* The table that certgen's checker of series takes on trust: each entry, under its name. *)

From Coq Require Import ZArith Reals List Lia Lra.
From Certgen.Support Require Import Definitions Ranges Gamma.
From Certgen.Support.Series Require Import Limits Sums Growth Euler PowerSeries SineProduct.
Local Open Scope R_scope.

Local Notation sums_to f value := (converges f 0 /\ series f 0 = value).

Lemma factorial_is n : factorial (Z.of_nat n) = INR (fact n).
Proof.
  change (rising 1 n = INR (fact n)). induction n as [|n IH]; [easy|].
  rewrite rising_next, fact_simpl, mult_INR, S_INR, IH. ring.
Qed.

Lemma double k : (2 * Z.of_nat k)%Z = Z.of_nat (2 * k).
Proof. lia. Qed.

Ltac on_nat :=
  intros; cbv beta; rewrite ?double, <- ?next_index, ?power_of_nat, ?factorial_is, <- ?INR_IZR_INZ.

Theorem known_exp x : sums_to (fun k => powerRZ x k / factorial k) (exp x).
Proof.
  apply (series_from _ _ _ (proj1 (cv_standard _ _) (proj2_sig (exist_exp x)))). on_nat.
  apply Rmult_comm.
Qed.

Theorem known_sin x :
  sums_to (fun k => powerRZ (-1) k * powerRZ x (2 * k + 1) / factorial (2 * k + 1)) (sin x).
Proof.
  unfold sin. destruct (exist_sin _) as [l L]. apply cv_standard in L.
  apply (series_from _ (fun k => x * (sin_n k * x² ^ k))).
  - apply (cv_same (cv_mul (cv_constant x) L) eq_refl), always. induction n; simpl; lra.
  - on_nat. unfold sin_n. rewrite Nat.add_1_r, <- pow_Rsqr. cbn [pow]. lra.
Qed.

Theorem known_cos x :
  sums_to (fun k => powerRZ (-1) k * powerRZ x (2 * k) / factorial (2 * k)) (cos x).
Proof.
  unfold cos. destruct (exist_cos _) as [l L]. apply cv_standard in L. apply (series_from _ _ _ L).
  on_nat. unfold cos_n. rewrite <- pow_Rsqr. lra.
Qed.

Theorem known_log x : -1 <= x -> x < 1 ->
  sums_to (fun k => powerRZ x (k + 1) / (IZR k + 1)) (- ln (1 - x)).
Proof. intros A B. apply (series_from _ _ _ (log_series x (conj A B))). now on_nat. Qed.

Theorem known_atan x : -1 <= x -> x <= 1 ->
  sums_to (fun k => powerRZ (-1) k * powerRZ x (2 * k + 1) / (2 * IZR k + 1)) (atan x).
Proof. intros A B. apply (series_from _ _ _ (atan_series x (conj A B))). now on_nat. Qed.

Theorem known_binomial a x : -1 < x -> x < 1 ->
  sums_to (fun k => binomial a k * powerRZ x k) (Rpower (1 + x) a).
Proof.
  intros A B. eapply series_from; [apply (binomial_series a x (-2) A); [|lra]|now on_nat].
  apply (ratio_inside _ (binomial_ratio a x) eq_refl); lra.
Qed.

Theorem known_binomial_edge a x : a > 0 -> -1 < x -> x <= 1 ->
  sums_to (fun k => binomial a k * powerRZ x k) (Rpower (1 + x) a).
Proof.
  intros P A B. eapply series_from; [apply (binomial_series a x (- a - 1) A); [|lra]|now on_nat].
  apply (ratio_edge (binomial_ratio a x) eq_refl); lra.
Qed.

Theorem known_zeta m : (0 <= m)%Z -> (m >= 2)%Z ->
  sums_to (fun k => 1 / powerRZ (IZR k + 1) m) (zeta m).
Proof.
  intros P M. split; [|easy].
  destruct (@paid_converges (fun k => 1 / powerRZ (IZR (Z.of_nat k) + 1) m) (fun k => 2 * /
    (INR k + 1)) 0)
    as [l L]; [|apply cv_scaled, cv_reciprocal|now apply (series_is _ 0 l)].
  intros k _. rewrite <- (Z2Nat.id m P), power_of_nat, <- INR_IZR_INZ, S_INR.
  pose proof (pos_INR k). pose proof (step_positive k). split; [|lra].
  pose proof (Rle_pow (INR k + 1) 2 (Z.to_nat m) ltac:(lra) ltac:(lia)).
  replace (_ - _) with (/ ((INR k + 1) * (INR k + 2) / 2)) by (field; lra). unfold Rdiv at 1.
  rewrite Rmult_1_l, Rabs_inv, Rabs_right by nra. apply Rinv_le_contravar; nra.
Qed.

Lemma zeta_sums n : (2 <= n)%nat ->
  Un_cv (partial (fun k => / (INR k + 1) ^ n)) (zeta (Z.of_nat n)).
Proof.
  intros N. destruct (known_zeta (Z.of_nat n)) as [C _]; [lia..|].
  apply (cv_same C eq_refl), always. intros. apply partial_ext. intros. rewrite Z.add_0_l. on_nat.
  lra.
Qed.

Lemma zeta_positive m : (m >= 2)%Z -> 0 < zeta m.
Proof.
  intros M. rewrite <- (Z2Nat.id m) by lia. apply (Rlt_le_trans _ _ _ Rlt_0_1).
  apply (cv_le (cv_constant 1) (zeta_sums (Z.to_nat m) ltac:(lia))). exists 1%nat.
  induction 1 as [|n _ IH]; cbn [partial]; [simpl; rewrite !Rplus_0_l, pow1; lra|].
  pose proof (pos_INR n).
  pose proof (Rinv_0_lt_compat _ (pow_lt (INR n + 1) (Z.to_nat m) ltac:(lra))). lra.
Qed.

Definition both_zetas := even_zetas _ _ (zeta_sums 2 (le_n _)) (zeta_sums 4 (Nat.le_add_r 2 2)).

Theorem known_zeta_2 : zeta 2 = PI ^ 2 / 6.
Proof. exact (proj1 both_zetas). Qed.

Theorem known_zeta_4 : zeta 4 = PI ^ 4 / 90.
Proof. exact (proj2 both_zetas). Qed.

Theorem known_gamma_1 : gamma 1 = 1.
Proof. exact gamma_1. Qed.

Theorem known_gamma_half : gamma (1 / 2) = sqrt PI.
Proof.
  symmetry. apply sqrt_lem_1; [left; apply PI_RGT_0|apply gamma_sign; lra|].
  rewrite <- (gamma_reflected (1 / 2)) by lra. replace (1 - 1 / 2) with (1 / 2) by lra.
  replace (PI * (1 / 2)) with (PI / 2) by lra. rewrite sin_PI2. ring.
Qed.

Theorem known_gamma_step x : regular x -> gamma (x + 1) = x * gamma x.
Proof. intros [X _]%regular_next. rewrite (gamma_step x). now field. Qed.

Theorem known_duplication x : regular (2 * x) ->
  gamma (2 * x) = Rpower 2 (2 * x - 1) * gamma x * gamma (x + 1 / 2) / sqrt PI.
Proof.
  intros X. rewrite <- (gamma_double x X), known_gamma_half. field.
  apply Rgt_not_eq, sqrt_lt_R0, PI_RGT_0.
Qed.

Theorem known_reflection x : 0 < x -> x < 1 -> gamma (1 - x) = PI / (sin (PI * x) * gamma x).
Proof.
  intros A B. pose proof (gamma_reflected x (conj A B)) as G. rewrite <- G at 1.
  pose proof PI_RGT_0.
  field. split; intros Z; rewrite Z in G; lra.
Qed.

Theorem known_power a x : x > 0 -> Rpower x a = exp (a * ln x).
Proof. reflexivity. Qed.

Theorem known_root x : x > 0 -> sqrt x = exp (ln x / 2).
Proof. intros X. rewrite <- Rpower_sqrt by easy. unfold Rpower. f_equal. lra. Qed.

Theorem known_exp_log x : x > 0 -> exp (ln x) = x.
Proof. apply exp_ln. Qed.

Theorem known_log_exp x : ln (exp x) = x.
Proof. apply ln_exp. Qed.

Theorem known_atan_odd x : atan (- x) = - atan x.
Proof. apply atan_opp. Qed.

Theorem known_atan_tan x : -1 / 2 < x -> x < 1 / 2 -> atan (sin (PI * x) / cos (PI * x)) = PI * x.
Proof. intros. pose proof PI_RGT_0. apply atan_tan. nra. Qed.
