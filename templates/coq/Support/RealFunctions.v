(* A certificate writes sin, cos, exp and gamma with a few of their values as parameters. These
   lemmas say that what it writes is the function's value. *)

From Coq Require Import ZArith Reals Lia Lra.
Require Import Certgen.Support.Definitions Certgen.Support.Ranges Certgen.Support.Sequences.
Require Import Certgen.Support.Gamma.
Local Open Scope R_scope.

Fixpoint sine_ratio_nat (n : nat) (c : R) : R :=
  match n with
  | 0%nat => 0
  | 1%nat => 1
  | S (S n as next) => c * 2 * sine_ratio_nat next c - sine_ratio_nat n c
  end.

Fixpoint sine_ratio_down (n : nat) (c : R) : R :=
  match n with
  | 0%nat => 1
  | 1%nat => 0
  | S (S n as next) => c * 2 * sine_ratio_down next c - sine_ratio_down n c
  end.

(* sin (n t) / sin t, as a polynomial in c = cos t *)
Definition sine_ratio (n : Z) : R -> R :=
  if (n <? 0)%Z then sine_ratio_down (Z.to_nat (1 - n)) else sine_ratio_nat (Z.to_nat n).

Lemma sine_ratio_0 c : sine_ratio 0 c = 0.
Proof. reflexivity. Qed.

Lemma sine_ratio_1 c : sine_ratio 1 c = 1.
Proof. reflexivity. Qed.

Lemma sine_ratio_step n c :
  (0 <= n)%Z -> sine_ratio (n + 2) c = c * 2 * sine_ratio (n + 1) c - sine_ratio n c.
Proof. upwards sine_ratio sine_ratio_nat. Qed.

Lemma sine_ratio_negative n c :
  (n < 0)%Z -> sine_ratio n c = c * 2 * sine_ratio (n + 1) c - sine_ratio (n + 2) c.
Proof. downwards sine_ratio sine_ratio_nat sine_ratio_down 2%nat. Qed.

Definition angle (t c s : R) : Prop := cos t = c /\ sin t = s.

Lemma angle_zero : angle 0 1 0.
Proof. exact (conj cos_0 sin_0). Qed.

Lemma angle_sum {a b c s d t} :
  angle a c s -> angle b d t -> angle (a + b) (c * d - s * t) (s * d + c * t).
Proof. intros [<- <-] [<- <-]. exact (conj (cos_plus a b) (sin_plus a b)). Qed.

Lemma circle h : cos h * cos h + sin h * sin h = 1.
Proof. rewrite Rplus_comm. apply sin2_cos2. Qed.

Lemma angle_double {h} : angle (h + h)
  ((cos h * cos h - sin h * sin h) / (cos h * cos h + sin h * sin h))
  (cos h * sin h * 2 / (cos h * cos h + sin h * sin h)).
Proof. rewrite circle. split; [rewrite cos_plus|rewrite sin_plus]; field. Qed.

Lemma angle_times {m t c s} : angle t c s ->
  angle (IZR m * t) (sine_ratio (m + 1) c - c * sine_ratio m c) (s * sine_ratio m c).
Proof.
  intros [C S]. assert (U : s * s = 1 - c * c) by (rewrite <- (circle t), C, S; ring).
  induction m as [|m M [A B]|m M [A B]] using outward_induction; unfold angle.
  - rewrite Rmult_0_l, cos_0, sin_0. change (1 = 1 - c * 0 /\ 0 = s * 0). lra.
  - rewrite plus_IZR, Rmult_plus_distr_r, Rmult_1_l, cos_plus, sin_plus, A, B, C, S.
    replace (m + 1 + 1)%Z with (m + 2)%Z by ring. rewrite sine_ratio_step by easy. split; ring [U].
  - replace (IZR m * t) with (IZR (m + 1) * t - t) by (rewrite plus_IZR; ring).
    rewrite cos_minus, sin_minus, A, B, C, S, (sine_ratio_negative m) by easy.
    replace (m + 1 + 1)%Z with (m + 2)%Z by ring. split; ring [U].
Qed.

Lemma half_root_2 : 1 / sqrt 2 = sqrt 2 / 2.
Proof. rewrite <- (sqrt_sqrt 2) at 3 by lra. field. apply sqrt2_neq_0. Qed.

Lemma pi_over_1 : angle PI (-1) 0.
Proof. exact (conj cos_PI sin_PI). Qed.
Lemma pi_over_2 : angle (PI / 2) 0 1.
Proof. exact (conj cos_PI2 sin_PI2). Qed.
Lemma pi_over_3 : angle (PI / 3) (1 / 2) (sqrt 3 / 2).
Proof. exact (conj cos_PI3 sin_PI3). Qed.
Lemma pi_over_4 : angle (PI / 4) (sqrt 2 / 2) (sqrt 2 / 2).
Proof. rewrite <- half_root_2. exact (conj cos_PI4 sin_PI4). Qed.
Lemma pi_over_6 : angle (PI / 6) (sqrt 3 / 2) (1 / 2).
Proof. exact (conj cos_PI6 sin_PI6). Qed.

Lemma cos_of {x t c s} : angle t c s -> x = t -> cos x = c.
Proof. now intros [] ->. Qed.

Lemma sin_of {x t c s} : angle t c s -> x = t -> sin x = s.
Proof. now intros [] ->. Qed.

Definition exp_zero := exp_0.

Lemma exp_sum {a b c d} : exp a = c -> exp b = d -> exp (a + b) = c * d.
Proof. intros <- <-. apply exp_plus. Qed.

Lemma exp_nonzero t : exp t <> 0.
Proof. apply Rgt_not_eq, exp_pos. Qed.

Lemma exp_times {m t} : exp (IZR m * t) = powerRZ (exp t) m.
Proof.
  rewrite power_product. by_length m; [now rewrite Rmult_0_l, exp_0|..];
    rewrite <- IH, plus_IZR, Rmult_plus_distr_r, Rmult_1_l, exp_plus; [easy|].
  field. apply exp_nonzero.
Qed.

Lemma exp_of {x t e} : exp t = e -> x = t -> exp x = e.
Proof. now intros <- ->. Qed.

Lemma gamma_of {x y m} : (forall j, (j >= 0)%Z -> y + IZR j <> 0) -> x = y + IZR m ->
  gamma x = gamma y * pochhammer y m.
Proof. intros H ->. now apply gamma_shift. Qed.

Lemma factorial_of {x m} : x = IZR (m + 1) -> gamma x = factorial m.
Proof. intros ->. apply gamma_integer. Qed.

Lemma sqrt_of {a c} : sqrt (IZR a / IZR (Zpos c)) = sqrt (IZR (a * Zpos c)) / IZR (Zpos c).
Proof.
  assert (C : 0 < IZR (Zpos c)) by now apply IZR_lt.
  rewrite <- (sqrt_square (IZR (Zpos c))) at 2 by lra. rewrite <- sqrt_div_alt, mult_IZR by nra.
  f_equal. field. lra.
Qed.

Lemma nonzero_same {a b : R} : a <> 0 -> a = b -> b <> 0.
Proof. now intros ? <-. Qed.

Lemma same_sides {a b c d : R} : c = d -> a = c -> b = d -> a = b.
Proof. congruence. Qed.

Lemma same_application {A B} (f g : A -> B) a b : f = g -> a = b -> f a = g b.
Proof. now intros -> ->. Qed.

Ltac never_zero := first [apply exp_nonzero|rewrite circle; apply R1_neq_R0].

(* Each takes an equation between two terms of one shape to equations between their parts. *)
Ltac last_argument :=
  lazymatch goal with |- ?f ?a = ?g ?b => refine (same_application f g a b _ _) end.
Ltac summands := apply sum_ext; intros ? ? ?.
Ltac factors := apply product_range_ext; intros ? ? ?.
Ltac branches :=
  let E := fresh in
  lazymatch goal with |- (if ?test then _ else _) = _ => destruct test eqn:E end;
  rewrite ?Bool.negb_true_iff, ?Bool.negb_false_iff, ?Z.gtb_ltb, ?Z.geb_leb, ?Z.eqb_eq, ?Z.eqb_neq,
    ?Z.ltb_lt, ?Z.ltb_ge, ?Z.leb_le, ?Z.leb_gt in E.

Ltac same_polynomial :=
  repeat lazymatch goal with
  | |- context [IZR (?a + ?b)] => rewrite (plus_IZR a b)
  | |- context [IZR (?a - ?b)] => rewrite (minus_IZR a b)
  | |- context [IZR (?a * ?b)] => rewrite (mult_IZR a b)
  | |- context [IZR (- ?a)] => rewrite (opp_IZR a)
  end; field; lra.

Ltac evident :=
  first [assumption|lia|rewrite <- Z.negb_even; now apply Bool.negb_true_iff
        |rewrite <- Z.negb_odd; now apply Bool.negb_true_iff].

Ltac instance_of H :=
  lazymatch type of H with
  | _ <> _ => exact H
  | forall _ : Z, _ => match goal with k : Z |- _ => instance_of (H k) end
  | ?P -> _ => let p := fresh in assert (p : P) by evident; instance_of (H p)
  end.

(* That y + j is not 0 is plain for a positive number y, and is otherwise a hypothesis. *)
Ltac no_pole :=
  let J := fresh in intros ? J;
  first [apply IZR_ge in J; lra|exfalso; lia
        |match goal with H : forall _ : Z, _ |- _ => instance_of H end].
