(* The gamma function, by Euler's limit. It is 0 at the poles, since x / 0 = 0. *)

From Coq Require Import PeanoNat ZArith Reals Lia Lra.
Require Import Certgen.Support.Definitions Certgen.Support.Ranges Certgen.Support.Laws.
Local Open Scope R_scope.

Lemma exp_above x : 0 <= x -> 1 + x <= exp x.
Proof.
  intros X. unfold exp. destruct (exist_exp x) as [l L]. simpl.
  eapply Rle_trans; [|apply (sum_incr _ 1 l L)]; [simpl; lra|].
  intros n. apply Rmult_le_pos; [left; apply Rinv_0_lt_compat, INR_fact_lt_0|now apply pow_le].
Qed.

(* The standard library's ln would bring in the axiom of the excluded middle. *)
Lemma logarithm_exists n : {t | exp t = INR (S n)}.
Proof.
  pose proof (pos_INR n) as N. pose proof (exp_above _ N). rewrite S_INR.
  destruct (IVT_cor (fun t => exp t - (INR n + 1)) 0 (INR n)) as (t & _ & T);
    [|easy|rewrite exp_0; nra|exists t; lra].
  apply (continuity_minus exp (fun _ => _)); [|now apply continuity_const].
  intros t. apply derivable_continuous_pt. exists (exp t). apply derivable_pt_lim_exp.
Qed.

Lemma convergence_decided u : {l | Un_cv u l} + {forall l, ~ Un_cv u l}.
Proof.
  destruct (ClassicalDedekindReals.sig_not_dec (Cauchy_crit u)) as [C|C];
    [left; apply R_complete|right; intros l L; apply C, CV_Cauchy; now exists l].
  intros eps E.
  set (close N := forall n m, (n >= N)%nat -> (m >= N)%nat -> R_dist (u n) (u m) < eps).
  destruct (ClassicalDedekindReals.sig_forall_dec (fun N => ~ close N)) as [[N H]|never].
  - intros N. destruct (ClassicalDedekindReals.sig_not_dec (close N)); auto.
  - exists N. intros n m ? ?. destruct (Rlt_dec (R_dist (u n) (u m)) eps); [easy|].
    destruct H. auto.
  - destruct C. intros C. destruct (C eps E) as [N H]. exact (never N H).
Qed.

(* The limit of u, or 0 if it has none *)
Definition limit (u : nat -> R) : R :=
  match convergence_decided u with inleft (exist _ l _) => l | inright _ => 0 end.

(* N! N^x / (x (x + 1) ... (x + N)), at N = n + 1 *)
Definition euler (x : R) (n : nat) : R :=
  factorial (Z.of_nat (S n)) * exp (x * proj1_sig (logarithm_exists n))
  / pochhammer x (Z.of_nat (S n) + 1).

Definition gamma (x : R) : R := limit (euler x).

Lemma limit_is u l : Un_cv u l -> limit u = l.
Proof.
  intros L. unfold limit. destruct (convergence_decided u) as [[k K]|N];
    [exact (UL_sequence _ _ _ K L)|destruct (N l L)].
Qed.

Lemma constant_converges c : Un_cv (fun _ => c) c.
Proof. exists O. intros. now rewrite R_dist_eq. Qed.

Lemma converges_with u v w c l N : (forall n, (n >= N)%nat -> u n = c * v n * w n) ->
  Un_cv v l -> Un_cv w 1 -> Un_cv u (c * l).
Proof.
  intros same V W eps E.
  destruct (CV_mult _ _ _ _ (CV_mult _ _ _ _ (constant_converges c) V) W eps E) as [M H].
  exists (N + M)%nat. intros n ?. rewrite same, <- (Rmult_1_r (c * l)) by lia. apply H. lia.
Qed.

Lemma beyond a : exists N, forall n, (n >= N)%nat -> a < INR (S n).
Proof.
  exists (Z.to_nat (up a)). intros. eapply Rlt_le_trans; [apply archimed|].
  rewrite INR_IZR_INZ. apply IZR_le. lia.
Qed.

Lemma ratio_converges a b : Un_cv (fun n => (INR (S n) + a) / (INR (S n) + b)) 1.
Proof.
  intros eps E. destruct (beyond (Rabs (a - b) / eps - b)) as [N H]. exists N. intros n B%H.
  assert (Q : Rabs (a - b) / eps * eps = Rabs (a - b)) by (field; lra).
  pose proof (Rabs_pos (a - b)). assert (P : 0 < INR (S n) + b) by nra.
  apply Rmult_lt_reg_r with (INR (S n) + b); [easy|]. unfold R_dist.
  rewrite <- (Rabs_right (INR (S n) + b)) at 2 by lra. rewrite <- Rabs_mult.
  replace ((_ - 1) * _) with (a - b) by (field; lra). nra.
Qed.

Lemma limit_scaled u v c a :
  (forall n, - a < INR (S n) -> u n = c * v n * ((INR (S n) + a) / (INR (S n) + 0))) ->
  limit u = c * limit v.
Proof.
  intros same. destruct (beyond (- a)) as [N B]. destruct (Req_EM_T c 0) as [->|C].
  - rewrite Rmult_0_l, <- (Rmult_0_l 0). apply limit_is.
    apply (converges_with _ (fun _ => 0) (fun _ => 1) _ _ N); try apply constant_converges.
    intros. rewrite same by auto. ring.
  - unfold limit at 2. destruct (convergence_decided v) as [[l L]|diverges].
    + apply limit_is. eapply (converges_with _ _ _ _ _ N); [|exact L|apply (ratio_converges a 0)].
      intros n P%B. exact (same n P).
    + unfold limit. destruct (convergence_decided u) as [[l L]|]; [|ring].
      destruct (diverges (/ c * l)). eapply (converges_with _ _ _ _ _ N);
        [|exact L|apply (ratio_converges 0 a)].
      intros n P%B. rewrite (same n P). pose proof (lt_0_INR (S n) (Nat.lt_0_succ n)).
      field. lra.
Qed.

Lemma pochhammer_first x n : pochhammer x (Z.of_nat n + 1) = x * pochhammer (x + 1) (Z.of_nat n).
Proof.
  induction n as [|n IH]; [compute; ring|]. rewrite Nat2Z.inj_succ. unfold Z.succ.
  rewrite (poch_succ x _ (Z.of_nat n + 1)), IH, (poch_succ _ (Z.of_nat n + 1) (Z.of_nat n)),
    plus_IZR by lia.
  ring.
Qed.

Theorem gamma_step x : gamma x = gamma (x + 1) / x.
Proof.
  unfold Rdiv. rewrite Rmult_comm. apply (limit_scaled _ _ _ (x + 1)). intros n P. unfold euler.
  destruct (logarithm_exists n) as [t T]. cbn [proj1_sig].
  rewrite pochhammer_first, (poch_succ (x + 1) (Z.of_nat (S n) + 1) (Z.of_nat (S n))) by lia.
  rewrite Rmult_plus_distr_r, Rmult_1_l, exp_plus, T, <- INR_IZR_INZ. unfold Rdiv.
  rewrite !Rinv_mult. generalize (/ x), (/ pochhammer (x + 1) (Z.of_nat (S n))). intros.
  pose proof (lt_0_INR (S n) (Nat.lt_0_succ n)). field. lra.
Qed.

Theorem gamma_1 : gamma 1 = 1.
Proof.
  apply limit_is. intros eps E. destruct (ratio_converges 0 1 eps E) as [N H]. exists N.
  intros n B%H. replace (euler 1 n) with ((INR (S n) + 0) / (INR (S n) + 1)); [easy|].
  unfold euler. destruct (logarithm_exists n) as [t T]. cbn [proj1_sig].
  rewrite (poch_succ 1 (Z.of_nat (S n) + 1) (Z.of_nat (S n))) by lia.
  rewrite Rmult_1_l, T, <- INR_IZR_INZ.
  pose proof (pos_INR (S n)). assert (factorial (Z.of_nat (S n)) <> 0) by (apply fac_nonzero; lia).
  unfold factorial in *. field. lra.
Qed.

Theorem gamma_shift y m :
  (forall j, (j >= 0)%Z -> y + IZR j <> 0) -> gamma (y + IZR m) = gamma y * pochhammer y m.
Proof.
  intros H. unfold pochhammer. by_length m.
  - now rewrite Rplus_0_r, Rmult_1_r.
  - rewrite <- Rmult_assoc, <- IH, (gamma_step (y + IZR m)), plus_IZR, Rplus_assoc. field.
    apply H. lia.
  - rewrite gamma_step, Rplus_assoc, <- plus_IZR, IH. apply Rmult_assoc.
Qed.

Theorem gamma_integer m : gamma (IZR (m + 1)) = factorial m.
Proof.
  rewrite plus_IZR, Rplus_comm, gamma_shift, gamma_1; [apply Rmult_1_l|].
  intros. apply successor_nonzero. lia.
Qed.
