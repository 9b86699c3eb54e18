(* Polynomials in one variable over a field, as lists of coefficients, lowest first. In
   characteristic 0 they can be compared by their values. *)

Local Open Scope field_scope.

Section Univariate.
  Context {K : field}.
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
  Implicit Types (p q : list K) (c x : K).

  Fixpoint taken p x : K := match p with nil => 0 | c :: rest => c + x * taken rest x end.

  (* c p + q *)
  Fixpoint blend c p q : list K :=
    match p with nil => q | a :: rest => c * a + hd 0 q :: blend c rest (tl q) end.

  Fixpoint convolve p q : list K :=
    match p with nil => nil | c :: rest => blend c q (0 :: convolve rest q) end.

  Lemma taken_parts p x : taken p x = hd 0 p + x * taken (tl p) x.
  Proof. destruct p; simpl; ring. Qed.

  Lemma taken_0 p : taken p 0 = hd 0 p.
  Proof. rewrite taken_parts. ring. Qed.

  Lemma taken_blend c p x : forall q, taken (blend c p q) x = c * taken p x + taken q x.
  Proof. induction p as [|a p IH]; intros; simpl; rewrite ?IH, (taken_parts q); ring. Qed.

  Lemma taken_convolve p q x : taken (convolve p q) x = taken p x * taken q x.
  Proof. induction p as [|a p IH]; simpl; [|rewrite taken_blend; simpl; rewrite IH]; ring. Qed.

  Lemma length_blend c p : forall q, length (blend c p q) = Nat.max (length p) (length q).
  Proof. induction p as [|a p IH]; intros []; simpl; rewrite ?IH; simpl; lia. Qed.

  Lemma root_factor p c : exists q,
    length q = pred (length p) /\ forall x, taken p x = taken p c + (x - c) * taken q x.
  Proof.
    induction p as [|a p (q & L & E)]; [|destruct p as [|b p]].
    1, 2: exists nil; split; [easy|intros; simpl; ring].
    exists (taken (b :: p) c :: q). split; [simpl in *; now rewrite L|]. intros x.
    remember (b :: p) as rest. simpl. rewrite (E x). ring.
  Qed.

  Definition vanishes p : Prop := forall x, taken p x = 0.

  Lemma vanishes_from n : forall p start, length p = n ->
    (forall i, (start <= i)%Z -> taken p (of_Z i) = 0) -> vanishes p.
  Proof.
    induction n as [|n IH]; intros p start L zero x; [now destruct p|].
    destruct (root_factor p (of_Z start)) as (q & Q & E). rewrite (zero start) in E by lia.
    rewrite E, (IH q (start + 1)%Z); [ring|lia|]. intros i I.
    apply (mult_cancel (of_Z (i - start))); [apply of_Z_nonzero; lia|].
    rewrite mult_0_r, <- (zero i), E, of_Z_sub by lia. ring.
  Qed.

  Lemma cancel_variable p q :
    (forall x, x * taken p x = x * taken q x) -> forall x, taken p x = taken q x.
  Proof.
    intros E x. apply minus_zero. transitivity (taken (blend (of_Z (-1)) q p) x);
      [rewrite taken_blend; ring|].
    apply (vanishes_from _ _ 1%Z eq_refl). intros i I. rewrite taken_blend.
    rewrite (mult_cancel _ _ _ (of_Z_nonzero i ltac:(lia)) (E _)). ring.
  Qed.

  Lemma vanishes_dec p : {vanishes p} + {~ vanishes p}.
  Proof.
    induction p as [|c p IH]; [now left|]. destruct (zero_dec c) as [->|C].
    - destruct IH as [V|V]; [left; intros x; simpl; rewrite V; ring|right]. contradict V.
      refine (cancel_variable p nil _). intros x. simpl. rewrite mult_0_r, <- (V x). simpl. ring.
    - right. intros V. apply C. now rewrite <- (V 0), taken_0.
  Qed.

  Lemma product_vanishes p : forall q,
    (forall x, taken p x * taken q x = 0) -> vanishes p \/ vanishes q.
  Proof.
    assert (lower : forall p q, (forall x, taken (0 :: p) x * taken q x = 0) ->
      forall x, taken p x * taken q x = 0).
    { clear p. intros p q E x. rewrite <- taken_convolve. apply (cancel_variable _ nil). intros y.
      rewrite taken_convolve. simpl. rewrite mult_0_r, <- (E y). simpl. ring. }
    assert (raise : forall p, vanishes p -> vanishes (0 :: p)).
    { clear p. intros p V x. simpl. rewrite V. ring. }
    induction p as [|a p IHp]; [now left|]. induction q as [|b q IHq]; [now right|]. intros E.
    pose proof (E 0) as heads. rewrite !taken_0 in heads. simpl in heads.
    destruct (mult_zero _ _ heads) as [-> | ->].
    - destruct (IHp _ (lower _ _ E)); auto.
    - destruct IHq; auto. intros x. rewrite mult_comm. apply lower. intros. now rewrite mult_comm.
  Qed.

  Lemma convolve_nonzero p q : ~ vanishes p -> ~ vanishes q -> ~ vanishes (convolve p q).
  Proof.
    intros P Q V. destruct (product_vanishes p q); auto. intros x. now rewrite <- taken_convolve.
  Qed.

  Lemma cancel_polynomial d p q : ~ vanishes d ->
    (forall x, taken d x * taken p x = taken d x * taken q x) -> forall x, taken p x = taken q x.
  Proof.
    intros D E x. destruct (product_vanishes d (blend (of_Z (-1)) q p)) as [|V]; [|easy|].
    - intros y. rewrite taken_blend. ring [(E y)].
    - apply minus_zero. rewrite <- (V x), taken_blend. ring.
  Qed.
End Univariate.
