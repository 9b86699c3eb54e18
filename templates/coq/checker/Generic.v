(* Certificates treat the parameters as indeterminates. A generic point is a choice of real
   parameters that behave so, and such points are dense: Baire's argument, with nested boxes. *)

Import Cantor Bool Ranges Continuity.
Local Open Scope R_scope.

(* Pairs of a parameter and its exponent. *)
Definition monomial := list (nat * Z).

Definition monomial_at (x : nat -> R) : monomial -> R :=
  fold_right (fun p rest => powerRZ (x (fst p)) (snd p) * rest) 1.
Definition degree (i : nat) : monomial -> Z :=
  fold_right (fun p rest => if Nat.eqb (fst p) i then (snd p + rest)%Z else rest) 0%Z.

(* A term of a Laurent polynomial, with a parameter whose exponent sets it apart from the first. *)
Definition rival := (Z * monomial * nat)%type.
Definition apart (m : monomial) (t : rival) : Prop :=
  degree (snd t) m <> degree (snd t) (snd (fst t)).

Definition rivals_at (weight : rival -> R) (x : nat -> R) : list rival -> R :=
  fold_right (fun t rest => weight t * monomial_at x (snd (fst t)) + rest) 0.
Definition laurent (c : R) m weight rest x : R := c * monomial_at x m + rivals_at weight x rest.
Definition coefficient_of (t : rival) : R := IZR (fst (fst t)).

Definition independent (x : nat -> R) (p : Z * monomial * list rival) : Prop :=
  let '(c, m, rest) := p in
  c <> 0%Z -> Forall (apart m) rest -> laurent (IZR c) m coefficient_of rest x <> 0.
Definition generic (x : nat -> R) : Prop := forall p, independent x p.

Lemma generic_nonzero x i : generic x -> x i <> 0.
Proof.
  intros G Z. apply (G (1%Z, (i, 1%Z) :: nil, nil)); [easy..|]. unfold laurent. simpl. rewrite Z.
  ring.
Qed.

Definition stretch (i : nat) (s : R) (x : nat -> R) j := if Nat.eqb j i then s * x j else x j.

Lemma monomial_stretch i s x m :
  s <> 0 -> monomial_at (stretch i s x) m = powerRZ s (degree i m) * monomial_at x m.
Proof.
  intros S. induction m as [|[j e] m IH]; simpl; [ring|]. rewrite IH. unfold stretch.
  destruct (Nat.eqb j i); rewrite ?power_mul, ?powerRZ_add by easy; ring.
Qed.

Lemma powers_differ s a b : 1 < s -> a <> b -> powerRZ s a - powerRZ s b <> 0.
Proof.
  intros S. assert (less : forall a b, (a < b)%Z -> powerRZ s a < powerRZ s b).
  { intros u v ?. replace v with (u + Z.of_nat (Z.to_nat (v - u)))%Z by lia.
    rewrite powerRZ_add, power_of_nat, <- (Rmult_1_r (powerRZ s u)) at 1 by lra.
    apply Rmult_lt_compat_l; [apply powerRZ_lt; lra|apply Rlt_pow_R1; [easy|lia]]. }
  intros [L%less|L%less]%Z.lt_gt_cases; lra.
Qed.

(* P(stretched x) - s^e P(x) lacks the rival of degree e, and still has the first term. *)
Lemma laurent_somewhere m rest : Forall (apart m) rest ->
  forall c weight x r, c <> 0 -> (forall i, x i <> 0) -> 0 < r ->
  {y | near x r y /\ laurent c m weight rest y <> 0}.
Proof.
  induction rest as [|t rest IH]; intros A c weight x r C X R.
  - exists x. split; [intros i; lra|]. unfold laurent. simpl. rewrite Rplus_0_r. clear A.
    apply Rmult_integral_contrapositive_currified; [easy|].
    induction m; simpl; auto using R1_neq_R0, Rmult_integral_contrapositive_currified, powerRZ_NOR.
  - set (i := snd t). set (B := Rabs (x i) + r). assert (0 < B) by (unfold B; by_signs).
    set (d := r / 2 / B). assert (D : 0 < d) by (apply Rdiv_lt_0_compat; lra).
    set (gap := fun n => powerRZ (1 + d) (degree i n) - powerRZ (1 + d) (degree i (snd (fst t)))).
    destruct (IH (Forall_inv_tail A) (c * gap m) (fun u => weight u * gap (snd (fst u))) x (r / 2))
      as (y & Y & N); [|easy|lra|].
    { apply Rmult_integral_contrapositive_currified, powers_differ, (Forall_inv A); lra. }
    destruct (Req_EM_T (laurent c m weight (t :: rest) y) 0) as [Z|];
      [exists (stretch i (1 + d) y)|exists y]; split; try easy.
    + intros j. unfold stretch. specialize (Y j). destruct (Nat.eqb_spec j i) as [->|]; [|lra].
      assert (Rabs (d * y i) <= r / 2); [|by_signs].
      replace (r / 2) with (d * B) by (unfold d; field; lra). rewrite Rabs_mult, Rabs_right by lra.
      apply Rmult_le_compat_l; unfold B; by_signs.
    + contradict N. transitivity (laurent c m weight (t :: rest) (stretch i (1 + d) y)
        - powerRZ (1 + d) (degree i (snd (fst t))) * laurent c m weight (t :: rest) y);
        [|rewrite N, Z; ring].
      assert (E : rivals_at (fun u => weight u * gap (snd (fst u))) y rest
        = rivals_at weight (stretch i (1 + d) y) rest
          - powerRZ (1 + d) (degree i (snd (fst t))) * rivals_at weight y rest).
      { clear - D. induction rest as [|u rest IH]; simpl; [ring|].
        rewrite IH, monomial_stretch by lra. unfold gap. ring. }
      unfold laurent. rewrite E. simpl. rewrite !monomial_stretch by lra. unfold gap. ring.
    + intros j. specialize (Y j). lra.
Qed.

Lemma laurent_continuous c m weight rest x :
  (forall i, x i <> 0) -> continuous x (laurent c m weight rest).
Proof.
  intros X. assert (M : forall n, continuous x (fun y => monomial_at y n)).
  { induction n; simpl; [apply continuous_constant|]. apply continuous_mul; [|easy].
    apply continuous_power; intros; [|apply continuous_inv]; auto using continuous_coordinate. }
  apply continuous_add; [|induction rest; simpl; [apply continuous_constant|apply continuous_add]];
    try easy; apply continuous_mul; auto using continuous_constant.
Qed.

(* A box in which no parameter is 0. *)
Record box := Box {
  centre : nat -> R; radius : R; radius_positive : 0 < radius;
  avoids_zero : forall y, near centre radius y -> forall i, y i <> 0 }.
Definition inside (b : box) := near (centre b) (radius b).

Lemma centre_inside b : inside b (centre b).
Proof. intros i. pose proof (radius_positive b). lra. Qed.

Lemma shrink p b : {c | forall y, inside c y -> inside b y /\ independent y p}.
Proof.
  destruct p as [[c m] rest]. destruct (Z.eq_dec c 0); [now exists b|].
  destruct (Forall_dec (apart m)) with rest as [A|]; [| |now exists b].
  { intros t. unfold apart.
    destruct (Z.eq_dec (degree (snd t) m) (degree (snd t) (snd (fst t)))); auto. }
  pose proof (radius_positive b) as R.
  destruct (laurent_somewhere m rest A (IZR c) coefficient_of (centre b) (radius b / 2))
    as (y & Y & N); [now apply not_0_IZR|apply (avoids_zero b), centre_inside|lra|].
  apply (stays_nonzero y) in N as (s & S & N).
  - destruct (smaller s (radius b / 2)) as (r & P & ? & ?); [lra..|].
    assert (I : forall z, near y r z -> inside b z)
      by (intros z Z i; specialize (Y i); specialize (Z i); lra).
    exists (Box y r P (fun z Z => avoids_zero b z (I z Z))). intros z Z. split; [now apply I|].
    intros _ _. apply N. intros i. specialize (Z i). simpl in Z. lra.
  - apply laurent_continuous, (avoids_zero b). intros i. specialize (Y i). lra.
Qed.

Lemma nested_boxes (b : nat -> box) :
  (forall n y, inside (b (S n)) y -> inside (b n) y) -> exists y, forall n, inside (b n) y.
Proof.
  intros step. set (low n i := centre (b n) i - radius (b n)).
  assert (below : forall m n i, low m i <= centre (b n) i + radius (b n)).
  { assert (later : forall m n, (m <= n)%nat -> inside (b m) (centre (b n))).
    { intros m n L. generalize (centre (b n)), (centre_inside (b n)). induction L; auto. }
    intros m n i. pose proof (later m (m + n)%nat ltac:(lia) i).
    pose proof (later n (m + n)%nat ltac:(lia) i). unfold low. lra. }
  assert (sup : forall i, {s | is_lub (fun v => exists n, v = low n i) s}).
  { intros i. apply completeness; [|now exists (low O i), O].
    exists (centre (b O) i + radius (b O)). intros v [n ->]. apply below. }
  exists (fun i => proj1_sig (sup i)). intros n i. destruct (sup i) as (s & upper & least).
  split; [apply upper; now exists n|apply least]. intros v [m ->]. apply below.
Qed.

Definition countable (A : Type) : Type := {f : nat -> A | forall a, exists n, f n = a}.

Lemma countable_nat : countable nat.
Proof. exists (fun n => n). eauto. Qed.

Lemma countable_pair A B : countable A -> countable B -> countable (A * B).
Proof.
  intros [f F] [g G]. exists (fun n => let (i, j) := Cantor.of_nat n in (f i, g j)).
  intros [a b]. destruct (F a) as [i <-], (G b) as [j <-].
  exists (Cantor.to_nat (i, j)). now rewrite cancel_of_to.
Qed.

Lemma countable_Z : countable Z.
Proof.
  exists (fun n => let (i, j) := Cantor.of_nat n in Z.of_nat i - Z.of_nat j)%Z.
  intros z. exists (Cantor.to_nat (Z.to_nat z, Z.to_nat (- z))). rewrite cancel_of_to. lia.
Qed.

Lemma countable_list A : countable A -> countable (list A).
Proof.
  intros [f F]. set (decode := fix decode (length n : nat) : list A :=
    match length with O => nil | S l => let (i, j) := Cantor.of_nat n in f i :: decode l j end).
  exists (fun n => let (length, code) := Cantor.of_nat n in decode length code).
  intros l. assert (exists n, decode (length l) n = l) as [n E].
  { induction l as [|a l [j E]]; [now exists O|]. destruct (F a) as [i <-].
    exists (Cantor.to_nat (i, j)). cbn [length decode]. now rewrite cancel_of_to, E. }
  exists (Cantor.to_nat (length l, n)). now rewrite cancel_of_to.
Qed.

Theorem generic_dense x r : 0 < r -> exists y, near x r y /\ generic y.
Proof.
  intros R. assert (countable (Z * monomial * list rival)) as [polynomial all].
  { repeat (apply countable_pair || apply countable_list); auto using countable_Z, countable_nat. }
  set (start i := if Rle_dec 0 (x i) then x i + r / 2 else x i - r / 2).
  assert (first : forall y, near start (r / 4) y ->
    forall i, y i <> 0 /\ x i - r <= y i <= x i + r).
  { intros y Y i. specialize (Y i). unfold start in Y. destruct (Rle_dec 0 (x i)); lra. }
  set (b := fix b n := match n with
    | O => Box start (r / 4) ltac:(lra) (fun y Y i => proj1 (first y Y i))
    | S m => proj1_sig (shrink (polynomial m) (b m)) end).
  destruct (nested_boxes b) as [y Y]; [intros n; apply (proj2_sig (shrink (polynomial n) (b n)))|].
  exists y. split; [intros i; apply (first y (Y O))|]. intros p. destruct (all p) as [n <-].
  apply (proj2_sig (shrink (polynomial n) (b n)) y (Y (S n))).
Qed.

Theorem zero_by_continuity x f : continuous x f -> (forall y, generic y -> f y = 0) -> f x = 0.
Proof.
  intros F zero. destruct (Req_EM_T (f x) 0) as [|N]; [easy|].
  destruct (stays_nonzero x f F N) as (r & R & nonzero), (generic_dense x r R) as (y & Y & G).
  now destruct (nonzero y Y); apply zero.
Qed.
