(* How fast sequences grow, and the ratio test.

   Powers of n are measured by exp (s * H n) for the harmonic numbers H, since these have simple
   ratios. *)

From Coq Require Import ZArith Reals List Lia Lra.
Require Import Certgen.Support.Definitions Certgen.Support.Gamma.
From Certgen.Support.Series Require Import Limits Sums Shapes.
Local Open Scope R_scope.

Definition harmonic : nat -> R := partial (fun k => / (INR k + 1)).
Definition scale (s : R) (n : nat) : R := exp (s * harmonic n).

Lemma step_positive n : 0 < / (INR n + 1).
Proof. apply Rinv_0_lt_compat. pose proof (pos_INR n). lra. Qed.

Lemma harmonic_sign n : 0 <= harmonic n.
Proof. unfold harmonic. induction n; simpl; [|pose proof (step_positive n)]; lra. Qed.

Lemma scale_positive s n : 0 < scale s n.
Proof. apply exp_pos. Qed.

Lemma scale_add s t n : scale (s + t) n = scale s n * scale t n.
Proof. unfold scale. now rewrite Rmult_plus_distr_r, exp_plus. Qed.

Lemma scale_0 n : scale 0 n = 1.
Proof. unfold scale. now rewrite Rmult_0_l, exp_0. Qed.

Lemma scale_le s t n : s <= t -> scale s n <= scale t n.
Proof. intros. apply exp_le. pose proof (harmonic_sign n). nra. Qed.

Lemma scale_next s n : scale s (S n) = scale s n * exp (s / (INR n + 1)).
Proof. unfold scale, harmonic. cbn [partial]. now rewrite Rmult_plus_distr_l, exp_plus. Qed.

Lemma scale_step s n : (1 + s / (INR n + 1)) * scale s n <= scale s (S n).
Proof.
  rewrite scale_next. pose proof (scale_positive s n). pose proof (exp_ineq1_le (s / (INR n + 1))).
  nra.
Qed.

Lemma scale_1 n : INR n + 1 <= scale 1 n.
Proof.
  induction n as [|n IH]; [unfold scale; simpl; rewrite Rmult_0_r, exp_0; lra|].
  eapply Rle_trans, scale_step. pose proof (pos_INR n). pose proof (step_positive n).
  replace (INR (S n) + 1) with ((1 + 1 / (INR n + 1)) * (INR n + 1)) by (rewrite S_INR; field; lra).
  apply Rmult_le_compat_l; lra.
Qed.

Lemma scale_vanishes s : s < 0 -> Un_cv (scale s) 0.
Proof.
  intros S. apply cv_near. intros e E. given (large (exp (ln e / s))). apply always. intros n N.
  pose proof (scale_positive s n). enough (scale s n <= e) by lra.
  assert (L : ln e / s < 1 * harmonic n).
  { apply exp_lt_inv. pose proof (scale_1 n). unfold scale in *. lra. }
  rewrite <- (exp_ln e E). apply exp_le. replace (ln e) with (s * (ln e / s)) by (field; lra). nra.
Qed.

(* The terms of a convergent series are paid for by a smaller power. *)
Lemma scale_paid e n : 0 < e ->
  e * scale (-1 - e) (S n) <= scale (- e) n - scale (- e) (S n).
Proof.
  intros E. replace (-1 - e) with (-1 + - e) by ring. rewrite scale_add.
  assert (A : scale (-1) (S n) <= / (INR n + 1)).
  { replace (scale (-1) (S n)) with (/ scale 1 (S n))
      by (unfold scale; rewrite <- exp_Ropp; f_equal; ring).
    pose proof (pos_INR n). pose proof (scale_1 (S n)) as L. rewrite S_INR in L.
    apply Rinv_le_contravar; lra. }
  replace (scale (- e) n) with (scale (- e) (S n) * exp (e / (INR n + 1))).
  - pose proof (exp_ineq1_le (e / (INR n + 1))). pose proof (scale_positive (- e) (S n)).
    assert (1 + e * scale (-1) (S n) <= exp (e / (INR n + 1))) by nra. nra.
  - rewrite scale_next. unfold scale. rewrite <- !exp_plus. f_equal. lra.
Qed.

Lemma bounded_paid u C e K : 0 < e -> 0 <= C ->
  (forall k, (K <= k)%nat -> Rabs (u k) <= C * scale (-1 - e) k) ->
  paid u (fun k => C / e * scale (- e) (pred k)) (S K).
Proof.
  intros E P H [|k] B; [lia|]. cbn [pred]. specialize (H (S k) ltac:(lia)).
  assert (0 <= C / e) by (apply Rle_mult_inv_pos; lra).
  pose proof (scale_paid e k E). pose proof (scale_positive (- e) k).
  replace C with (C / e * e) in H by (field; lra). generalize dependent (C / e). split; nra.
Qed.

Lemma payment_vanishes C e : 0 < e -> Un_cv (fun k => C * scale (- e) (pred k)) 0.
Proof. intros. apply cv_scaled, cv_next, (scale_vanishes (- e)). lra. Qed.

(* u = O(n^s) *)
Definition order (u : nat -> R) (s : R) : Prop :=
  exists C, 0 <= C /\ eventually (fun n => Rabs (u n) <= C * scale s n).

Lemma order_le {u s} t : order u s -> s <= t -> order u t.
Proof.
  intros (C & P & H) L. exists C. split; [easy|]. given H. apply always. intros n ?.
  pose proof (scale_le s t n L). nra.
Qed.

Lemma order_add {u v s} : order u s -> order v s -> order (fun n => u n + v n) s.
Proof.
  intros (C & ? & U) (D & ? & V). exists (C + D). split; [lra|]. given U. given V. apply always.
  intros n ? ?. pose proof (Rabs_triang (u n) (v n)). lra.
Qed.

Lemma order_mul {u v s t} : order u s -> order v t -> order (fun n => u n * v n) (s + t).
Proof.
  intros (C & ? & U) (D & ? & V). exists (C * D). split; [nra|]. given U. given V. apply always.
  intros n A B. rewrite Rabs_mult, scale_add.
  pose proof (Rmult_le_compat _ _ _ _ (Rabs_pos _) (Rabs_pos _) A B). lra.
Qed.

Lemma order_vanishes {u s} : order u s -> s < 0 -> Un_cv u 0.
Proof.
  intros (C & _ & H) S. apply (cv_squeezed _ _ (cv_scaled C (scale_vanishes s S))). given H.
  apply always. intros n. now rewrite Rminus_0_r.
Qed.

Lemma order_summable {u s} : order u s -> s < -1 -> exists l, Un_cv (partial u) l.
Proof.
  intros (C & P & K & H) S. assert (E : 0 < -1 - s) by lra.
  replace s with (-1 - (-1 - s)) in H by ring.
  exact (paid_converges (bounded_paid u C _ K E P H) (payment_vanishes _ _ E)).
Qed.

Definition shrinks (u : nat -> R) (s : R) (k : nat) : Prop :=
  0 <= 1 + s / (INR k + 1) /\ Rabs (u (S k)) <= (1 + s / (INR k + 1)) * Rabs (u k).

Lemma shrinks_bound u s K C : 0 <= C -> (forall k, (K <= k)%nat -> shrinks u s k) ->
  Rabs (u K) <= C -> forall k, (K <= k)%nat -> Rabs (u k) <= C / scale s K * scale s k.
Proof.
  intros P H first k B. pose proof (scale_positive s K).
  induction B as [|k B IH]; [eapply Rle_trans; [apply first|right; field; lra]|].
  assert (0 <= C / scale s K) by now apply Rle_mult_inv_pos.
  destruct (H k B). pose proof (scale_step s k).
  generalize dependent (C / scale s K). generalize dependent (1 + s / (INR k + 1)). intros. nra.
Qed.

Lemma shrinks_order u s : eventually (shrinks u s) -> order u s.
Proof.
  intros [K H]. exists (Rabs (u K) / scale s K). split.
  - apply Rle_mult_inv_pos; [apply Rabs_pos|apply scale_positive].
  - exists K. apply shrinks_bound; [apply Rabs_pos|easy|lra].
Qed.

Lemma step_vanishes s : Un_cv (fun n => 1 + s / (INR n + 1)) 1.
Proof.
  apply (cv_same (cv_add (cv_constant 1) (cv_scaled s (cv_reciprocal 1)))), always; easy || ring.
Qed.

Lemma geometric_order u r z s : eventually (fun n => u (S n) = r n * u n) -> Un_cv r z ->
  -1 < z < 1 -> order u s.
Proof.
  intros H L Z. assert (E : 0 < (1 - Rabs z) / 2) by (pose proof (Rabs_def1 z 1); lra).
  apply shrinks_order. given H. given (near _ (cv_cvabs _ _ L) E).
  given (near _ (step_vanishes s) E). apply always. intros n ? ? U. unfold shrinks.
  rewrite U, Rabs_mult. pose proof (Rabs_pos z).
  split; [|apply Rmult_le_compat_r; [apply Rabs_pos|]]; lra.
Qed.

(* The ratio is z * r, and r = 1 + s / n + ... *)
Lemma edge_order u r z s e : eventually (fun n => u (S n) = z * r n * u n) ->
  Un_cv (fun n => (r n - 1) * (INR n + 1)) s -> -1 <= z <= 1 -> 0 < e -> order u (s + e).
Proof.
  intros H L Z%Rabs_le E. apply shrinks_order. given H. given (near e L E). given (large (e - s)).
  apply always. intros n ? ? U. unfold shrinks. rewrite U, !Rabs_mult. pose proof (pos_INR n).
  assert (B : 0 <= r n <= 1 + (s + e) / (INR n + 1)).
  { split; [nra|]. apply Rmult_le_reg_r with (INR n + 1); [lra|].
    replace ((1 + _) * _) with (INR n + 1 + s + e) by (field; lra). lra. }
  rewrite (Rabs_right (r n)) by lra. split; [lra|]. apply Rmult_le_compat_r; [apply Rabs_pos|nra].
Qed.

Definition has_ratio (t : Z -> R) (z : R) (above below : list R) : Prop :=
  forall k, (0 <= k)%Z ->
  horner (1 :: below) (IZR k) * t (k + 1)%Z = z * horner (1 :: above) (IZR k) * t k.

Lemma monic_positive l : eventually (fun n => 0 < INR n /\ 0 < horner (1 :: l) (INR n)).
Proof.
  given (near 1 (horner_leading 1 l) Rlt_0_1). given (large 0). apply always. intros n N [H _].
  pose proof (Rinv_0_lt_compat _ (pow_lt _ (length l) N)). split; nra.
Qed.

Lemma ratio_solved {t z p q} : has_ratio t z p q -> eventually (fun n =>
  t (Z.of_nat (S n)) = z * (horner (1 :: p) (INR n) / horner (1 :: q) (INR n)) * t (Z.of_nat n)).
Proof.
  intros H. given (monic_positive q). apply always. intros n [_ Q].
  apply Rmult_eq_reg_l with (horner (1 :: q) (INR n)); [|lra].
  rewrite next_index, INR_IZR_INZ, H in * by lia. field. lra.
Qed.

Lemma over_monic {u l} q : Un_cv (fun n => u n / INR n ^ length q) l ->
  Un_cv (fun n => u n / horner (1 :: q) (INR n)) l.
Proof.
  intros U. apply (cv_same (cv_div U (horner_leading 1 q) R1_neq_R0)); [field|].
  given (monic_positive q). apply always. intros n []. field. split; [|apply pow_nonzero]; lra.
Qed.

(* t = O(n^(s + e)) for each e > 0 *)
Definition about (t : Z -> R) (s : R) : Prop :=
  forall e, 0 < e -> order (fun n => t (Z.of_nat n)) (s + e).

Lemma ratio_lower {t z p q} s : has_ratio t z p q -> (length p <? length q)%nat = true -> about t s.
Proof.
  intros H L%Nat.ltb_lt e _. apply (geometric_order _ _ 0 _ (ratio_solved H)); [|lra].
  now apply cv_scaled, over_monic, horner_small.
Qed.

Lemma ratio_inside {t z p q} s :
  has_ratio t z p q -> length p = length q -> -1 < z -> z < 1 -> about t s.
Proof.
  intros H L ? ? e _. apply (geometric_order _ _ (z * 1) _ (ratio_solved H)); [|lra].
  apply (cv_mul (cv_constant z)), over_monic. rewrite <- L. apply horner_leading.
Qed.

Definition excess (p q : list R) : R := match p, q with a :: _, b :: _ => a - b | _, _ => 0 end.

Lemma ratio_edge {t z p q} :
  has_ratio t z p q -> length p = length q -> -1 <= z -> z <= 1 -> about t (excess p q).
Proof.
  intros H L ? ? e E. apply (edge_order _ _ z _ _ (ratio_solved H)); [|easy..].
  assert (D : Un_cv (fun n => (horner p (INR n) - horner q (INR n)) *
    (INR n + 1) / INR n ^ length q)
    (excess p q)).
  { destruct p as [|a p], q as [|b q]; try easy.
    - apply (cv_same (cv_constant 0) eq_refl), always. intros. simpl. field.
    - apply (cv_same (cv_mul (cv_sub (horner_leading a p) (horner_leading b q)) (cv_ratio 1 0)));
        [simpl; ring|].
      given (large 0). apply always. intros n N. injection L as ->. cbn [length pow]. field.
      split; [apply pow_nonzero|]; lra. }
  apply (cv_same (over_monic q D) eq_refl). given (monic_positive q). apply always. intros n [_ Q].
  rewrite !horner_cons, L in *. field. lra.
Qed.

Definition grows (w : Z -> R) (d : Z) : Prop := about w (IZR d).

Lemma about_le {f s} t : about f s -> s <= t -> about f t.
Proof. intros F L e E. apply (order_le _ (F e E)). lra. Qed.

Lemma about_mul {f g s t} : about f s -> about g t -> about (fun k => f k * g k) (s + t).
Proof.
  intros F G e E. assert (H : 0 < e / 2) by lra. apply (order_le _ (order_mul (F _ H) (G _ H))).
  lra.
Qed.

Lemma about_same {f s} g : about f s -> (forall k, Rabs (g k) = Rabs (f k)) -> about g s.
Proof.
  intros F H e E. destruct (F e E) as (C & P & B). exists C. split; [easy|]. given B. apply always.
  intros n. now rewrite H.
Qed.

Lemma grows_bounded f C : eventually (fun n => Rabs (f (Z.of_nat n)) <= C) -> grows f 0.
Proof.
  intros H e E. apply (@order_le _ 0); [|lra]. exists (Rabs C). split; [apply Rabs_pos|]. given H.
  apply always. intros n ?. rewrite scale_0. pose proof (Rle_abs C). lra.
Qed.

Lemma grows_constant c : grows (fun _ => c) 0.
Proof. apply (grows_bounded _ (Rabs c)), always. intros. lra. Qed.

Lemma grows_limit {f l} : tends f l -> grows f 0.
Proof.
  intros L. destruct (maj_by_pos _ (exist _ l L)) as (C & _ & H).
  exact (grows_bounded f C (always _ H)).
Qed.

Lemma grows_sin f : grows (fun k => sin (f k)) 0.
Proof. apply (grows_bounded _ 1), always. intros. apply Rabs_le, SIN_bound. Qed.

Lemma grows_cos f : grows (fun k => cos (f k)) 0.
Proof. apply (grows_bounded _ 1), always. intros. apply Rabs_le, COS_bound. Qed.

Lemma grows_var : grows (fun k => IZR k) 1.
Proof.
  intros e E. apply (@order_le _ 1); [|lra]. exists 1. split; [lra|]. apply always. intros n.
  rewrite <- INR_IZR_INZ. pose proof (pos_INR n). pose proof (scale_1 n). apply Rabs_le. lra.
Qed.

Lemma grows_neg {f d} : grows f d -> grows (fun k => - f k) d.
Proof. intros F. apply (about_same _ F). intros. apply Rabs_Ropp. Qed.

Lemma grows_add {f g c d} : grows f c -> grows g d -> grows (fun k => f k + g k) (Z.max c d).
Proof.
  intros F G e E. apply order_add; [apply (about_le _ F)|apply (about_le _ G)];
    easy || (apply IZR_le; lia).
Qed.

Lemma grows_sub {f g c d} : grows f c -> grows g d -> grows (fun k => f k - g k) (Z.max c d).
Proof. intros F G. exact (grows_add F (grows_neg G)). Qed.

Lemma grows_mul {f g c d} : grows f c -> grows g d -> grows (fun k => f k * g k) (c + d).
Proof. unfold grows. rewrite plus_IZR. apply about_mul. Qed.

Lemma grows_pow {f d} : grows f d -> forall n, grows (fun k => f k ^ n) (d * Z.of_nat n).
Proof.
  intros F n. induction n as [|n IH]; [rewrite Z.mul_0_r; exact (grows_constant 1)|].
  replace (d * _)%Z with (d + d * Z.of_nat n)%Z by lia. exact (grows_mul F IH).
Qed.

Lemma harmonic_upper n : exp (harmonic (S n)) <= exp 1 * (INR n + 1).
Proof.
  induction n as [|n IH]; [unfold harmonic; simpl; rewrite !Rplus_0_l, Rinv_1; lra|].
  change (harmonic (S (S n))) with (harmonic (S n) + / (INR (S n) + 1)). rewrite S_INR.
  pose proof (pos_INR n). set (h := / (INR n + 1 + 1)). pose proof (exp_ineq1_le (- h)).
  replace (harmonic (S n)) with (harmonic (S n) + h + - h) in IH by ring. rewrite exp_plus in IH.
  pose proof (exp_pos (harmonic (S n) + h)). apply Rmult_le_reg_r with (1 - h).
  - replace (1 - h) with ((INR n + 1) / (INR n + 1 + 1)) by (unfold h; field; lra).
    apply Rdiv_lt_0_compat; lra.
  - replace (exp 1 * _ * _) with (exp 1 * (INR n + 1)) by (unfold h; field; lra). nra.
Qed.

Lemma grows_harmonic m {d} :
  grows (fun k => IZR (m k)) d -> grows (fun k => sum (fun j => 1 / IZR j) 1 (m k)) 0.
Proof.
  intros M e E. destruct (M 1 Rlt_0_1) as (C & P & H). set (s := IZR d + 1) in H.
  assert (is : forall n, sum_below (fun j => 1 / IZR (1 + j)) n = harmonic n).
  { induction n as [|n IH]; [easy|]. cbn [sum_below]. rewrite IH, plus_IZR, <- INR_IZR_INZ.
    unfold harmonic, Rdiv. cbn [partial]. now rewrite Rmult_1_l, (Rplus_comm 1). }
  assert (Q : 0 <= Rabs s / e) by (apply Rle_mult_inv_pos; [apply Rabs_pos|easy]).
  exists (1 + C + Rabs s / e). split; [lra|]. given H. apply always. intros n B%abs_between.
  unfold sum. rewrite is, Rabs_right, Rplus_0_l by apply Rle_ge, harmonic_sign.
  pose proof (harmonic_sign n). assert (S : 1 + e * harmonic n <= scale e n) by apply exp_ineq1_le.
  apply Rle_trans with (1 + C + Rabs s * harmonic n).
  - pose proof (Rabs_pos s).
    destruct (Z.to_nat _) as [|j] eqn:J; [unfold harmonic at 1; simpl; nra|].
    replace (m _) with (Z.of_nat j + 1)%Z in B by lia. rewrite plus_IZR, <- INR_IZR_INZ in B.
    apply Rnot_lt_le. intros L%exp_increasing. rewrite !exp_plus in L.
    pose proof (harmonic_upper j). pose proof (exp_pos 1). pose proof (exp_ineq1_le C).
    pose proof (scale_le _ _ n (Rle_abs s)). pose proof (scale_positive s n).
    fold (scale (Rabs s) n) in L.
    assert (INR j + 1 <= exp C * scale (Rabs s) n) by nra. nra.
  - replace (Rabs s) with (Rabs s / e * e) at 1 by (field; lra).
    generalize dependent (Rabs s / e). intros. assert (1 <= scale e n) by nra. nra.
Qed.

Theorem vanishing {w t d s} :
  grows w d -> about t s -> s + IZR d < 0 -> tends (fun k => w k * t k) 0.
Proof.
  intros W T L. apply (order_vanishes (about_mul W T (- (s + IZR d) / 2) ltac:(lra))). lra.
Qed.

Theorem summable {w t d s} :
  grows w d -> about t s -> s + IZR (d + 1) < 0 -> converges (fun k => w k * t k) 0.
Proof.
  rewrite plus_IZR. intros W T L.
  destruct (order_summable (about_mul W T (- (s + IZR d + 1) / 2) ltac:(lra))) as [l H]; [lra|].
  exact (proj1 (series_is (fun k => w k * t k) 0 l H)).
Qed.

Lemma ample d : -1 - IZR d + IZR d < 0.
Proof. lra. Qed.
