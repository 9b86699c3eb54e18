(* When a limit may be taken inside a series. *)

From Coq Require Import ZArith Reals List Lia Lra.
Require Import Certgen.Support.Gamma.
From Certgen.Support.Series Require Import Limits Sums Shapes Growth.
Local Open Scope R_scope.

(* The coefficients are by falling powers of n, and in a row of k. *)
Definition tabled (rows : list (list R)) (n k : R) : R :=
  horner (map (fun row => horner row k) rows) n.

(* The last m entries of a row are outweighed by a positive entry of an earlier row. *)
Inductive leads (m : nat) : list R -> nat -> Prop :=
| outweighed row : (length row <=? m)%nat = true -> leads m row m
| absent c row m' : c = 0 -> leads m row m' -> leads m (c :: row) m'
| corner c row : 0 < c -> leads m (c :: row) (S (length row)).

Inductive corners : nat -> list (list R) -> Prop :=
| no_rows m : corners (S m) nil
| next_row m m' row rows : leads m row m' -> corners m' rows -> corners m (row :: rows).

Arguments outweighed {m row}.
Arguments absent {m c row m'}.
Arguments corner {m c row}.
Arguments no_rows {m}.
Arguments next_row {m m' row rows}.

Ltac short_rows := lazymatch goal with |- _ = true => reflexivity | _ => idtac end.

Definition weight (m : nat) (k : R) : R := match m with O => 0 | S d => k ^ d end.

Definition at_least (A : R -> R -> R) (m : nat) : Prop :=
  exists e, 0 < e /\ exists N, eventually (fun k => forall n, N <= n ->
    e * weight m (INR k) <= A n (INR k)).

Lemma weight_sign m k : 0 <= weight m (INR k).
Proof. destruct m; simpl; [lra|apply pow_le, pos_INR]. Qed.

Lemma row_below m row : (length row <= m)%nat ->
  exists C, 0 <= C /\ eventually (fun k => - C * weight m (INR k) <= horner row (INR k)).
Proof.
  intros L. destruct row as [|c row].
  { exists 0. split; [lra|]. apply always. intros. simpl. lra. }
  destruct m as [|d]; simpl in L; [lia|]. exists (Rabs c + 1). pose proof (Rabs_pos c).
  split; [lra|]. given (near 1 (horner_leading c row) Rlt_0_1). given (large 1). apply always.
  intros k K [B _]. pose proof (pow_lt (INR k) (length row) ltac:(lra)).
  pose proof (Rle_pow (INR k) (length row) d ltac:(lra) ltac:(lia)).
  replace (horner _ _) with (horner (c :: row) (INR k) / INR k ^ length row * INR k ^ length row)
    by (field; lra).
  destruct (abs_between c _ (Rle_refl _)). cbn [weight].
  generalize dependent (horner (c :: row) (INR k) / INR k ^ length row). intros. nra.
Qed.

Lemma leads_at_least A m row m' :
  at_least A m -> leads m row m' -> at_least (fun n k => A n k * n + horner row k) m'.
Proof.
  intros (e & E & N & H). induction 1 as [row L%Nat.leb_le|c row m' -> _ IH|c row P].
  - destruct (row_below m row L) as (C & P & B). exists e. split; [easy|].
    exists (Rmax N (1 + C / e)). given H. given B. apply always. intros k ? G n M.
    specialize (G n (Rle_trans _ _ _ (Rmax_l _ _) M)). apply (Rle_trans _ _ _ (Rmax_r _ _)) in M.
    pose proof (weight_sign m k). pose proof (Rle_mult_inv_pos _ _ P E).
    assert (e + C <= e * n) by (replace C with (C / e * e) by (field; lra); nra).
    assert (e * weight m (INR k) * n <= A n (INR k) * n) by (apply Rmult_le_compat_r; lra). nra.
  - destruct IH as (d & D & M & B). exists d. split; [easy|]. exists M. given B. apply always.
    intros k G n ?%G. rewrite horner_cons. lra.
  - assert (D : 0 < c / 2) by lra. exists (c / 2). split; [easy|]. exists (Rmax N 0). given H.
    given (near _ (horner_leading c row) D). given (large 0). apply always. intros k K [B _] G n M.
    specialize (G n (Rle_trans _ _ _ (Rmax_l _ _) M)). apply (Rle_trans _ _ _ (Rmax_r _ _)) in M.
    pose proof (weight_sign m k). pose proof (pow_lt _ (length row) K).
    replace (horner _ _) with (horner (c :: row) (INR k) / INR k ^ length row * INR k ^ length row)
      by (field; lra).
    assert (0 <= A n (INR k)) by nra. cbn [weight].
    generalize dependent (horner (c :: row) (INR k) / INR k ^ length row). intros. nra.
Qed.

Lemma corners_positive rows : corners 0 rows ->
  exists N, eventually (fun k => forall n, N <= n -> 0 < tabled rows n (INR k)).
Proof.
  assert (general : forall m, corners m rows -> forall A, at_least A m -> exists d,
    at_least (fun n k => horner (A n k :: map (fun row => horner row k) rows) n) (S d)).
  { induction 1 as [m|m m' row rows L _ IH]; intros A H; [now exists m|].
    exact (IH _ (leads_at_least _ _ _ _ H L)). }
  intros C. destruct (general _ C (fun _ _ => 0)) as (d & e & E & N & H).
  { exists 1. split; [lra|]. exists 0. apply always. intros. simpl. lra. }
  exists N. given H. given (large 0). apply always. intros k K G n B%G. rewrite horner_cons in B.
  pose proof (pow_lt _ d K). unfold tabled. simpl weight in B. nra.
Qed.

(* The tables of (k - decay) * q + k * p and of (k - decay) * q - k * p *)
Fixpoint margin (op : R -> R -> R) (decay earlier : R) (p q : list R) : list R :=
  match p, q with
  | a :: p, b :: q => op b a - decay * earlier :: margin op decay b p q
  | _, _ => op 0 0 - decay * earlier :: nil
  end.

Fixpoint margins (op : R -> R -> R) (decay : R) (p q : list (list R)) : list (list R) :=
  match p, q with a :: p, b :: q => margin op decay 0 a b :: margins op decay p q | _, _ => nil end.

Section Margins.
Context (op : R -> R -> R) (sign decay n k : R) (is_op : forall b a, op b a = b + sign * a).

Lemma margin_is p : forall q earlier, length p = length q ->
  length (margin op decay earlier p q) = S (length q) /\
  horner (margin op decay earlier p q) k
  = (k - decay) * horner q k + sign * k * horner p k - decay * earlier * k ^ length q.
Proof.
  induction p as [|a p IH]; intros [|b q] earlier L; try discriminate L.
  { simpl. rewrite is_op. split; [easy|ring]. }
  injection L as L. destruct (IH q b L) as [M H]. cbn [margin length].
  rewrite !horner_cons, M, H, L, is_op.
  split; [easy|simpl; ring].
Qed.

Lemma margins_are p : forall q, map (@length R) p = map (@length R) q ->
  length (margins op decay p q) = length q /\ length p = length q /\
  tabled (margins op decay p q) n k = (k - decay) * tabled q n k + sign * k * tabled p n k.
Proof.
  unfold tabled. induction p as [|a p IH]; intros [|b q] E; try discriminate E.
  { simpl. repeat split. ring. }
  injection E as L T. destruct (IH q T) as (M & P & H). cbn [margins length map].
  rewrite !horner_cons, !map_length, M, P, H, (proj2 (margin_is a b 0 L)). repeat split. ring.
Qed.
End Margins.

Lemma tannery (f : nat -> nat -> R) g s b K :
  (forall k, Un_cv (fun n => f n k) (g k)) -> (forall n, Un_cv (partial (f n)) (s n)) ->
  eventually (fun n => paid (f n) b K) -> Un_cv b 0 ->
  exists l, Un_cv (partial g) l /\ Un_cv s l.
Proof.
  intros F S P B. assert (G : paid g b K).
  { intros k L. split; [|destruct P as [N P]; now apply (P N (le_n N))].
    apply (cv_le (cv_cvabs _ _ (F k)) (cv_constant _)). given P. apply always. intros n H.
    now apply H. }
  destruct (paid_converges G B) as [l L]. exists l. split; [easy|]. apply cv_near. intros e E.
  assert (D : 0 < e / 3) by lra. destruct (near _ B D) as [J H].
  specialize (H (K + J)%nat ltac:(lia)).
  assert (A : forall j, Un_cv (fun n => partial (f n) j) (partial g j)).
  { induction j as [|j IH]; [exact (cv_constant 0)|exact (cv_add IH (F j))]. }
  given P. given (near _ (A (K + J)%nat) D). apply always. intros n ? Q.
  pose proof (abs_between _ _ (paid_rest (K + J) Q (S n) ltac:(lia))).
  pose proof (abs_between _ _ (paid_rest (K + J) G L ltac:(lia))). lra.
Qed.

Lemma margin_shrinks u k decay P Q : 1 < decay < INR k -> Q * u (S k) = P * u k ->
  0 < (INR k - decay) * Q + 1 * INR k * P -> 0 < (INR k - decay) * Q + -1 * INR k * P ->
  shrinks u (- decay) k.
Proof.
  intros D H A B. assert (0 < Q) by nra. unfold shrinks.
  replace (u (S k)) with (P / Q * u k) by (apply Rmult_eq_reg_l with Q; [rewrite H; field|]; lra).
  replace P with (P / Q * Q) in A, B by (field; lra). clear H. generalize dependent (P / Q).
  intros r A B.
  assert (- (INR k - decay) < INR k * r < INR k - decay) by (split; nra).
  assert (T : - decay / (INR k + 1) * (INR k + 1) = - decay) by (field; lra).
  generalize dependent (- decay / (INR k + 1)). intros t T. clear A B. assert (t < 0) by nra.
  assert (L : Rabs r <= 1 + t) by (apply Rabs_le; split; nra).
  rewrite Rabs_mult. pose proof (Rabs_pos r). split; [lra|].
  now apply Rmult_le_compat_r; [apply Rabs_pos|].
Qed.

Theorem by_domination (f : Z -> Z -> R) (g : Z -> R) p0 p q0 q decay :
  map (@length R) (p0 :: p) = map (@length R) (q0 :: q) -> decay > 1 ->
  corners 0 (margins Rplus decay (p0 :: p) (q0 :: q)) ->
  corners 0 (margins Rminus decay (p0 :: p) (q0 :: q)) ->
  (forall n, (0 <= n)%Z -> converges (f n) 0) ->
  (forall n, (0 <= n)%Z -> forall k, (0 <= k)%Z ->
    tabled (q0 :: q) (IZR n) (IZR k) * f n (k + 1)%Z = tabled (p0 :: p) (IZR n) (IZR k) * f n k) ->
  (forall k, (0 <= k)%Z -> g (k + 1)%Z = horner p0 (IZR k) * g k / horner q0 (IZR k)) ->
  (forall n, (0 <= n)%Z -> f n 0%Z = g 0%Z) ->
  (forall k, (0 <= k)%Z -> horner q0 (IZR k) <> 0) ->
  converges g 0 /\ tends (fun n => series (f n) 0) (series g 0).
Proof.
  intros shape D plus minus C ratio next first nonzero.
  set (u n k := f (Z.of_nat n) (Z.of_nat k)).
  assert (step : forall n k, tabled (q0 :: q) (INR n) (INR k) * u n (S k)
    = tabled (p0 :: p) (INR n) (INR k) * u n k).
  { intros. unfold u. rewrite next_index, !INR_IZR_INZ. apply ratio; lia. }
  assert (L : length p = length q) by (injection shape as _ E;
    now rewrite <- (map_length (@length R)), E, map_length).
  assert (lead : forall row rows k,
    Un_cv (fun n => tabled (row :: rows) (INR n) k / INR n ^ length rows) (horner row k)).
  { intros. rewrite <- (map_length (fun row => horner row k)). apply horner_leading. }
  assert (F : forall k, Un_cv (fun n => u n k) (g (Z.of_nat k))).
  { induction k as [|k IH].
    { apply (cv_same (cv_constant _) eq_refl), always. intros. symmetry. apply first. lia. }
    specialize (nonzero (Z.of_nat k) ltac:(lia)).
    rewrite next_index, next, <- INR_IZR_INZ in * by lia.
    apply (cv_same (cv_div (cv_mul (lead p0 p (INR k)) IH) (lead q0 q (INR k)) nonzero) eq_refl).
    given (near _ (cv_cvabs _ _ (lead q0 q (INR k))) (Rabs_pos_lt _ nonzero)). given (large 0).
    apply always. intros n N [B _].
    assert (Q : tabled (q0 :: q) (INR n) (INR k) <> 0).
    { intros Z. unfold Rdiv in B. rewrite Z, Rmult_0_l, Rabs_R0 in B. lra. }
    apply Rmult_eq_reg_l with (2 := Q). rewrite step, L. field.
    split; [apply pow_nonzero; lra|easy]. }
  apply corners_positive in plus as [M plus], minus as [N minus].
  assert (eventually (fun k => forall n, M < INR n -> N < INR n -> shrinks (u n) (- decay) k))
    as [K H].
  { given plus. given minus. given (large decay). apply always. intros k ? B A n ? ?.
    specialize (A (INR n) ltac:(lra)). specialize (B (INR n) ltac:(lra)).
    rewrite (proj2 (proj2 (margins_are Rplus 1 _ _ _ ltac:(intros; ring) _ _ shape))) in A.
    rewrite (proj2 (proj2 (margins_are Rminus (-1) _ _ _ ltac:(intros; ring) _ _ shape))) in B.
    now apply (margin_shrinks _ _ _ _ _ (conj D H) (step n k)). }
  destruct (maj_by_pos _ (exist _ _ (F K))) as (c & P%Rlt_le & bound).
  assert (E : 0 < decay - 1) by lra.
  destruct (tannery u (fun k => g (Z.of_nat k)) (fun n => series (f (Z.of_nat n)) 0)
    (fun k => c / scale (- decay) K / (decay - 1) * scale (- (decay - 1)) (pred k)) (S K) F)
    as (l & G & T).
  - intros n. apply (C (Z.of_nat n)). lia.
  - given (large M). given (large N). apply always. intros n ? ?.
    apply (bounded_paid _ _ _ _ E); [apply Rle_mult_inv_pos, scale_positive; easy|].
    replace (-1 - (decay - 1)) with (- decay) by ring. apply shrinks_bound; auto.
  - now apply payment_vanishes.
  - now destruct (series_is g 0 l G) as [? ->].
Qed.
