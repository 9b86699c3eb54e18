(* The rules of induction, contraction and telescoping. *)

From Coq Require Import ZArith Reals List Lia Lra.
From Certgen.Support.Series Require Import Limits Sums Shapes.
Local Open Scope R_scope.

Fixpoint weighted (cs : list R) (d : Z -> R) (n : Z) (i : nat) : list R :=
  match cs with nil => nil | c :: cs => c * d (n + Z.of_nat i)%Z :: weighted cs d n (S i) end.

Definition recurs (d : Z -> R) (cs : list R) (n : Z) : Prop :=
  d (n + Z.of_nat (length cs))%Z = added (weighted cs d n 0).

Definition within (c size : R) : Prop := c <= size /\ - size <= c.

Lemma weighted_bound {cs sizes} d n b : Forall2 within cs sizes -> forall i,
  (forall j, (i <= j < i + length cs)%nat -> Rabs (d (n + Z.of_nat j)%Z) <= b) ->
  Rabs (added (weighted cs d n i)) <= added sizes * b.
Proof.
  induction 1 as [|c s cs sizes [] _ IH]; intros i B; [simpl; rewrite Rabs_R0; lra|].
  cbn [weighted length] in *. rewrite !added_cons. eapply Rle_trans; [apply Rabs_triang|].
  rewrite Rabs_mult, Rmult_plus_distr_r. apply Rplus_le_compat; [|apply IH; intros; apply B; lia].
  apply Rmult_le_compat; try apply Rabs_pos; [now apply Rabs_le|apply B; lia].
Qed.

Lemma by_steps (P : Z -> Prop) start r :
  (forall i, (i < r)%nat -> P (start + Z.of_nat i)%Z) ->
  (forall n, (start <= n)%Z -> (forall i, (i < r)%nat -> P (n + Z.of_nat i)%Z) ->
    P (n + Z.of_nat r)%Z) ->
  forall n, (start <= n)%Z -> P n.
Proof.
  intros first step. apply Zlt_lower_bound_ind. intros n IH N.
  destruct (Z_lt_le_dec n (start + Z.of_nat r)).
  - replace n with (start + Z.of_nat (Z.to_nat (n - start)))%Z by lia. apply first. lia.
  - replace n with (n - Z.of_nat r + Z.of_nat r)%Z by lia. apply step; intros; [|apply IH]; lia.
Qed.

Theorem by_induction (l r : Z -> R) (cs : Z -> list R) start order :
  (forall n, length (cs n) = order) ->
  (forall n, (n >= start)%Z -> recurs (fun n => l n - r n) (cs n) n) ->
  Forall (fun i => l (start + Z.of_nat i)%Z = r (start + Z.of_nat i)%Z) (seq 0 order) ->
  forall n, (n >= start)%Z -> l n = r n.
Proof.
  intros L step first n N%Z.ge_le. revert n N. apply (by_steps _ start order).
  - intros i ?. rewrite Forall_forall in first. apply first, in_seq. lia.
  - intros n N IH. specialize (step n ltac:(lia)). unfold recurs in step. rewrite L in step.
    assert (W : Forall2 within (cs n) (map Rabs (cs n))).
    { generalize (cs n). intros m. induction m as [|c m]; constructor; [|easy].
      destruct (abs_between c _ (Rle_refl _)). now split. }
    enough (B : Rabs (added (weighted (cs n) (fun n => l n - r n) n 0)) <= added (map Rabs
      (cs n)) * 0)
      by (apply abs_between in B; lra).
    apply (weighted_bound _ _ _ W). intros j J. rewrite L in J. rewrite IH by lia. apply Rabs_le.
    lra.
Qed.

Theorem by_contraction (t : Z -> R) cs sizes :
  (forall n, (0 <= n)%Z -> recurs (fun n => t n - 0) cs n) -> Forall2 within cs sizes ->
  added sizes < 1 -> tends t 0.
Proof.
  intros step W small. set (d n := t n - 0) in step. set (r := length cs).
  assert (P : 0 <= added sizes).
  { clear - W. induction W as [|? ? ? ? []]; [simpl|rewrite added_cons]; lra. }
  assert (next : forall n b, (0 <= n)%Z -> (forall i, (i < r)%nat ->
    Rabs (d (n + Z.of_nat i)%Z) <= b) ->
    Rabs (d (n + Z.of_nat r)%Z) <= added sizes * b).
  { intros n b N H. unfold r. rewrite (step n N). apply (weighted_bound _ _ _ W). intros. apply H.
    lia. }
  assert (exists b, 0 < b /\ forall i, (i < r)%nat -> Rabs (d (Z.of_nat i)) <= b)
    as (b & B & first).
  { generalize r. intros m. induction m as [|m (b & B & H)]; [exists 1; split; [lra|lia]|].
    pose proof (Rabs_pos (d (Z.of_nat m))). exists (b + Rabs (d (Z.of_nat m))). split; [lra|].
    intros i I. destruct (Nat.eq_dec i m) as [->|]; [|specialize (H i ltac:(lia))]; lra. }
  assert (bound : forall m n, (Z.of_nat (m * r) <= n)%Z -> Rabs (d n) <= added sizes ^ m * b).
  { induction m as [|m IH]; cbn [pow].
    - rewrite Rmult_1_l. apply (by_steps _ 0 r); [exact first|]. intros n N H.
      specialize (next n b N H). nra.
    - intros n N. replace n with (n - Z.of_nat r + Z.of_nat r)%Z by lia. rewrite Rmult_assoc.
      apply next; intros; [|apply IH]; lia. }
  apply cv_near. intros e E.
  destruct (pow_lt_1_zero (added sizes) ltac:(apply Rabs_def1; lra) (e / b)) as [m M];
    [now apply Rdiv_lt_0_compat|].
  exists (m * r)%nat. intros n N. specialize (M m (le_n m)). apply Rabs_def2 in M.
  destruct (abs_between _ _ (bound m (Z.of_nat n) ltac:(lia))). unfold d in *.
  replace e with (e / b * b) by (field; lra). nra.
Qed.

(* A multiple of a series, whose terms after the first `head` are taken `group` at a time *)
Inductive part := Part (coefficient : R) (f : Z -> R) (lo : Z) (group head : nat).

Definition terms (f : Z -> R) (start : Z) (count : nat) : R :=
  added (map (fun i => f (start + Z.of_nat i)%Z) (seq 0 count)).

Definition term (k : Z) (p : part) : R :=
  let (c, f, lo, group, head) := p in
  c * terms f (lo + Z.of_nat head + Z.of_nat group * k) group.

Definition heads (p : part) : list R :=
  let (_, f, lo, _, head) := p in match head with O => nil | _ => 0 * terms f lo head :: nil end.

Definition rest (p : part) : R :=
  let (c, f, lo, _, head) := p in c * (series f lo - terms f lo head).

Definition convergent (p : part) : Prop :=
  let (_, f, lo, group, _) := p in match group with O => False | _ => converges f lo end.

Definition telescopes (parts : list part) (g : Z -> R) : Prop :=
  forall k, (0 <= k)%Z -> added (map (term k) parts ++ flat_map heads parts) = g (k + 1)%Z - g k.

Lemma terms_partial f lo m n : let s := partial (fun k => f (lo + Z.of_nat k)%Z) in
  terms f (lo + Z.of_nat m) n = s (m + n)%nat - s m.
Proof.
  intros s. unfold terms. induction n as [|n IH]; [rewrite Nat.add_0_r; simpl; ring|].
  rewrite seq_S, map_app, added_app, IH, Nat.add_succ_r. unfold s. simpl.
  rewrite Nat2Z.inj_add, Z.add_assoc. ring.
Qed.

Lemma part_partial c f lo group head n : let s := partial (fun k => f (lo + Z.of_nat k)%Z) in
  partial (fun k => term (Z.of_nat k) (Part c f lo group head)) n
  = c * (s (head + group * n)%nat - terms f lo head).
Proof.
  intros s. induction n as [|n IH]; cbn [partial].
  - rewrite Nat.mul_0_r, Nat.add_0_r, <- (Z.add_0_r lo), (terms_partial f lo 0). unfold s. simpl.
    ring.
  - rewrite IH. unfold term.
    rewrite <- Z.add_assoc, <- Nat2Z.inj_mul, <- Nat2Z.inj_add, terms_partial. fold s.
    rewrite Nat.mul_succ_r, Nat.add_assoc. ring.
Qed.

Definition total (parts : list part) (n : nat) : R :=
  added (map (fun p => partial (fun k => term (Z.of_nat k) p) n) parts).

Lemma total_converges parts :
  Forall convergent parts -> Un_cv (total parts) (added (map rest parts)).
Proof.
  unfold total. induction 1 as [|[c f lo [|group] head] parts C _ IH];
    [exact (cv_constant 0)|easy|].
  pose proof (cv_along (fun n => head + S group * n)%nat C ltac:(intros; simpl; lia)) as L.
  apply (cv_same (cv_add (cv_mul (cv_constant c) (cv_sub L (cv_constant (terms f lo head)))) IH));
    [|apply always; intros]; cbn [map]; now rewrite added_cons, ?part_partial.
Qed.

Lemma total_telescopes {parts g} n : telescopes parts g -> total parts n = g (Z.of_nat n) - g 0%Z.
Proof.
  intros T. unfold total. induction n as [|n IH].
  - clear T. induction parts; cbn [map]; rewrite ?added_cons; simpl in *; lra.
  - specialize (T (Z.of_nat n) ltac:(lia)). rewrite next_index.
    replace (_ - _) with (g (Z.of_nat n + 1)%Z - g (Z.of_nat n) + (g (Z.of_nat n) - g 0%Z)) by ring.
    rewrite <- T, <- IH, added_app. clear. induction parts as [|p parts IH]; [simpl; ring|].
    cbn [map flat_map]. rewrite added_app, !added_cons, IH. cbn [partial].
    replace (added (heads p)) with 0 by (destruct p as [? ? ? ? []]; cbn [heads added fold_left];
      ring).
    ring.
Qed.

Theorem by_telescoping {parts g l} : telescopes parts g -> tends g l -> Forall convergent parts ->
  added (map rest parts) = l - g 0%Z.
Proof.
  intros T G C. apply (cv_unique (total_converges _ C) (cv_sub G (cv_constant _))), always.
  intros. now apply total_telescopes.
Qed.

Theorem first_converges {f lo head parts g l} :
  telescopes (Part 1 f lo 1 head :: parts) g -> tends g l -> Forall convergent parts ->
  converges f lo.
Proof.
  intros T G C. eapply proj1, series_is, (CV_shift _ head).
  apply (cv_same (cv_add (cv_sub (cv_sub G (cv_constant (g 0%Z))) (total_converges _ C))
    (cv_constant (terms f lo head))) eq_refl), always.
  intros n. rewrite <- (total_telescopes n T). unfold total. cbn [map].
  rewrite added_cons, part_partial, Nat.mul_1_l, Nat.add_comm. ring.
Qed.

Lemma with_part {c f lo group head parts} : converges f lo -> Forall convergent parts ->
  Forall convergent (Part c f lo (S group) head :: parts).
Proof. now constructor. Qed.

Lemma with_size {c size cs sizes} : c <= size /\ - size <= c -> Forall2 within cs sizes ->
  Forall2 within (c :: cs) (size :: sizes).
Proof. now constructor. Qed.
