(* Continuity in all the parameters at once. Radii are computed, so that no choice is needed. *)

Import Definitions Ranges.
Local Open Scope R_scope.

Definition near (x : nat -> R) (r : R) (y : nat -> R) : Prop := forall i, x i - r <= y i <= x i + r.

Definition around x (P : (nat -> R) -> Prop) : Set := {r | 0 < r /\ forall y, near x r y -> P y}.

Definition continuous (x : nat -> R) (f : (nat -> R) -> R) : Set :=
  forall eps, 0 < eps -> around x (fun y => Rabs (f y - f x) <= eps).

Ltac by_signs := unfold Rabs in *; repeat destruct Rcase_abs; lra.

Lemma smaller a b : 0 < a -> 0 < b -> {r | 0 < r /\ r <= a /\ r <= b}.
Proof. intros. exists (Rmin a b). auto using Rmin_pos, Rmin_l, Rmin_r. Qed.

Section At.
  Variable x : nat -> R.
  Notation continuous := (continuous x).
  Implicit Types P Q S : (nat -> R) -> Prop.

  Lemma around_all P : (forall y, P y) -> around x P.
  Proof. exists 1. split; [lra|auto]. Qed.

  Lemma around_both P Q S : around x P -> around x Q -> (forall y, P y -> Q y -> S y) -> around x S.
  Proof.
    intros (a & A & p) (b & B & q) s. destruct (smaller a b A B) as (r & ? & ? & ?).
    exists r. split; [easy|]. intros y Y.
    apply s; [apply p|apply q]; intros i; specialize (Y i); lra.
  Qed.

  Lemma around_weaken P Q : around x P -> (forall y, P y -> Q y) -> around x Q.
  Proof. intros p q. apply (around_both _ _ _ p p). auto. Qed.

  Lemma continuous_around f g : around x (fun y => f y = g y) -> continuous g -> continuous f.
  Proof.
    intros same G eps E. apply (around_both _ _ _ same (G eps E)). intros y ->.
    destruct same as (r & ? & same). rewrite (same x); [easy|]. intros i. lra.
  Qed.

  Lemma continuous_same f g : (forall y, f y = g y) -> continuous g -> continuous f.
  Proof. intros. eapply continuous_around; [apply around_all|]; eassumption. Qed.

  Lemma continuous_constant c : continuous (fun _ => c).
  Proof. intros eps E. apply around_all. intros. by_signs. Qed.

  Lemma continuous_coordinate i : continuous (fun y => y i).
  Proof. intros eps E. exists eps. split; [easy|]. intros y Y. specialize (Y i). by_signs. Qed.

  Lemma continuous_add f g : continuous f -> continuous g -> continuous (fun y => f y + g y).
  Proof.
    intros F G eps E. assert (H : 0 < eps / 2) by lra.
    apply (around_both _ _ _ (F _ H) (G _ H)). intros. by_signs.
  Qed.

  Lemma continuous_opp f : continuous f -> continuous (fun y => - f y).
  Proof. intros F eps E. apply (around_weaken _ _ (F _ E)). intros. by_signs. Qed.

  Lemma continuous_sub f g : continuous f -> continuous g -> continuous (fun y => f y - g y).
  Proof. intros. now apply continuous_add, continuous_opp. Qed.

  Lemma continuous_mul f g : continuous f -> continuous g -> continuous (fun y => f y * g y).
  Proof.
    intros F G eps E. pose proof (Rabs_pos (f x)). pose proof (Rabs_pos (g x)).
    set (M := Rabs (f x) + Rabs (g x) + 1).
    destruct (smaller 1 (eps / M)) as (d & D & D1 & DM); [|apply Rdiv_lt_0_compat|];
      try (unfold M; lra).
    apply (around_both _ _ _ (F _ D) (G _ D)). intros y A B.
    replace (_ - _) with ((f y - f x) * (g y - g x) + (f y - f x) * g x + f x * (g y - g x))
      by ring.
    eapply Rle_trans; [apply Rabs_triang|].
    eapply Rle_trans; [apply Rplus_le_compat_r, Rabs_triang|]. rewrite !Rabs_mult.
    replace eps with (eps / M * M) by (field; unfold M; lra).
    apply Rle_trans with (d * M); [|apply Rmult_le_compat_r; unfold M in *; lra].
    replace (d * M) with (d * 1 + d * Rabs (g x) + Rabs (f x) * d) by (unfold M; ring).
    repeat apply Rplus_le_compat; apply Rmult_le_compat; try apply Rabs_pos; lra.
  Qed.

  Lemma stays_nonzero f : continuous f -> f x <> 0 -> around x (fun y => f y <> 0).
  Proof.
    intros F N%Rabs_pos_lt. eapply around_weaken; [apply (F (Rabs (f x) / 2)); lra|].
    intros y Y Z. simpl in Y. rewrite Z in Y. by_signs.
  Qed.

  Lemma continuous_inv f : continuous f -> f x <> 0 -> continuous (fun y => / f y).
  Proof.
    intros F N eps E. pose proof (Rabs_pos_lt _ N) as A. set (a := Rabs (f x)) in *.
    destruct (smaller (a / 2) (eps * (a / 2 * a))) as (d & D & D1 & D2);
      [|repeat apply Rmult_lt_0_compat|]; try lra.
    apply (around_both _ _ _ (F _ D) (stays_nonzero f F N)). intros y Y NY.
    assert (a / 2 <= Rabs (f y)) by (clear D2; unfold a in *; by_signs).
    apply Rmult_le_reg_r with (Rabs (f y) * a); [apply Rmult_lt_0_compat; lra|].
    unfold a at 1. rewrite <- !Rabs_mult. replace (_ * (f y * f x)) with (f x - f y) by now field.
    rewrite Rabs_minus_sym. apply Rle_trans with (eps * (a / 2 * a)); [lra|].
    apply Rmult_le_compat_l, Rmult_le_compat_r; lra.
  Qed.

  Lemma continuous_sum f lo hi :
    (forall k, (lo <= k)%Z -> (k <= hi)%Z -> continuous (fun y => f y k)) ->
    continuous (fun y => sum (f y) lo hi).
  Proof.
    induction hi as [|hi ? IH] using (range_induction lo); intros F; eapply continuous_same.
    - intros. now apply sum_empty.
    - apply continuous_constant.
    - intros. now apply (sum_last _ _ _ hi).
    - apply continuous_add; [apply IH; intros|]; apply F; lia.
  Qed.

  Lemma continuous_product f m :
    (forall j, (0 <= j)%Z -> continuous (fun y => f y j)) ->
    (forall j, (m <= j < 0)%Z -> continuous (fun y => / f y j)) ->
    continuous (fun y => product (f y) m).
  Proof.
    intros up. induction m as [|m ? IH|m ? IH] using outward_induction; intros down;
      [apply (continuous_constant 1)|..];
      (eapply continuous_same; [intros; now apply product_succ || now apply product_pred|]);
      (apply continuous_mul; [apply IH; intros; apply down; lia|]); [now apply up|apply down; lia].
  Qed.

  Lemma continuous_power f e : continuous f ->
    ((e < 0)%Z -> continuous (fun y => / f y)) -> continuous (fun y => powerRZ (f y) e).
  Proof.
    intros F G. eapply continuous_same; [intros; apply power_product|].
    apply continuous_product; intros; [easy|apply G; lia].
  Qed.

  Lemma continuous_pow f n : continuous f -> continuous (fun y => f y ^ n).
  Proof. intros. induction n; simpl; [apply continuous_constant|now apply continuous_mul]. Qed.

  (* A product of negative length that is not 0 has no divisor that is 0. *)
  Lemma continuous_regular_product f m :
    (forall j, (Z.min m 0 <= j)%Z -> continuous (fun y => f y j)) ->
    ((m < 0)%Z -> product (f x) m <> 0) -> continuous (fun y => product (f y) m).
  Proof.
    intros F N. apply continuous_product; intros; [apply F; lia|].
    apply continuous_inv; [apply F; lia|]. intros Z. apply N; [lia|].
    apply (product_zero _ _ j); auto.
  Qed.
End At.
