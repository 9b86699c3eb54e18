(* One normal form for each quotient of polynomials, so that equal ones are equal terms and no axiom
   is needed. It is a continued fraction, which needs no greatest common divisor. *)

Import Univariate.
Local Open Scope field_scope.

Section Expansions.
  Context {K : field}.
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
  Implicit Types (n d l : list K) (c x : K).

  (* A numerator and a denominator. *)
  Definition ratio := (list K * list K)%type.
  Definition alike (r s : ratio) : Prop :=
    forall x, taken (fst r) x * taken (snd s) x = taken (fst s) x * taken (snd r) x.
  Definition flipped (r : ratio) : ratio := (snd r, fst r).

  (* If l stands for g, then 0 :: l stands for x g, and c :: l for c / (1 + x g). *)
  Fixpoint expansion l : ratio :=
    match l with
    | nil => (nil, 1 :: nil)
    | c :: rest =>
        let (n, d) := expansion rest in
        if zero_dec c then (0 :: n, d) else (blend c d nil, blend 1 (0 :: n) d)
    end.

  (* Whether the last entry, if there is one, is not 0. *)
  Fixpoint trimmed l : bool :=
    match l with
    | nil => true
    | c :: nil => if zero_dec c then false else true
    | _ :: rest => trimmed rest
    end.

  Lemma trimmed_tail c l : trimmed (c :: l) = true -> trimmed l = true.
  Proof. now destruct l. Qed.

  Lemma expansion_at_0 l : taken (fst (expansion l)) 0 = hd 0 l /\ taken (snd (expansion l)) 0 = 1.
  Proof.
    induction l as [|c l [_ D]]; [simpl; split; ring|]. cbn [expansion].
    destruct (expansion l) as [n d]. cbn [snd] in D.
    destruct (zero_dec c) as [->|]; cbn [fst snd];
      rewrite ?taken_blend, ?D; simpl; split; ring.
  Qed.

  Lemma expansion_proper l : ~ vanishes (snd (expansion l)).
  Proof. intros V. apply one_nonzero. rewrite <- (V 0). symmetry. apply expansion_at_0. Qed.

  Lemma expansion_nonzero l : trimmed l = true -> vanishes (fst (expansion l)) -> l = nil.
  Proof.
    induction l as [|c l IH]; [easy|]. intros T V. pose proof (V 0) as C.
    rewrite (proj1 (expansion_at_0 _)) in C. simpl in C. subst c.
    rewrite IH in T; [simpl in T; now destruct (zero_dec 0)|exact (trimmed_tail _ _ T)|].
    simpl in V. destruct (expansion l) as [n d], (zero_dec 0); [|easy].
    refine (cancel_variable n nil _). intros x. simpl. rewrite mult_0_r, <- (V x). simpl. ring.
  Qed.

  Lemma expansion_unique l : forall m,
    trimmed l = true -> trimmed m = true -> alike (expansion l) (expansion m) -> l = m.
  Proof.
    assert (empty : forall m, trimmed m = true -> alike (expansion nil) (expansion m) -> m = nil).
    { intros m M E. apply (expansion_nonzero _ M). intros x. specialize (E x). simpl in E.
      rewrite mult_0_l in E. rewrite E. ring. }
    induction l as [|c l IH]; [symmetry; auto|]. intros [|b m] L M E; [now apply empty|].
    pose proof (E 0) as heads. rewrite !(proj1 (expansion_at_0 _)), !(proj2 (expansion_at_0 _)),
      !mult_1_r in heads. simpl in heads. subst b. f_equal.
    apply (IH _ (trimmed_tail _ _ L) (trimmed_tail _ _ M)). intros x. rewrite <- !taken_convolve.
    apply cancel_variable. clear x. intros x. rewrite !taken_convolve. specialize (E x).
    cbn [expansion] in E. destruct (expansion l), (expansion m), (zero_dec c) as [|C];
      cbn [fst snd] in *; rewrite ?taken_blend in E; simpl in E; apply minus_zero.
    - match type of E with ?u = ?v => transitivity (u - v); [|rewrite E]; ring end.
    - match type of E with ?u = ?v => transitivity ((v - u) / c); [|rewrite E]; now field end.
  Qed.

  Definition expands (r : ratio) := {l | trimmed l = true /\ alike (expansion l) r}.

  Lemma expand_times_variable n d : expands (n, d) -> expands (0 :: n, d).
  Proof.
    intros ([|c l] & T & E); [exists nil|exists (0 :: c :: l)]; (split; [easy|]); intros x;
      specialize (E x).
    - simpl in *. rewrite mult_0_l in E. transitivity (x * 0); [|rewrite E at 1]; ring.
    - remember (c :: l) as m. simpl. destruct (expansion m), (zero_dec 0); [|easy].
      simpl in *. ring [E].
  Qed.

  Lemma expand_unit n d c : c <> 0 -> c * hd 0 d = hd 0 n ->
    expands (tl (blend (of_Z (-1)) n (blend c d nil)), n) -> expands (n, d).
  Proof.
    intros C H (l & T & E). exists (c :: l). simpl. destruct (zero_dec c); [easy|].
    split; [now destruct l|]. set (p := blend _ n _) in E. intros x. specialize (E x).
    assert (P : x * taken (tl p) x = c * taken d x - taken n x).
    { transitivity (taken p x - taken p 0); [rewrite taken_0, (taken_parts p); ring|].
      unfold p. rewrite !taken_blend, !taken_0, <- H. simpl. ring. }
    destruct (expansion l) as [u v]. cbn [fst snd] in *.
    change (taken (blend c v nil) x * taken d x = taken n x * taken (blend 1 (0 :: u) v) x).
    rewrite !taken_blend. simpl.
    transitivity (taken n x * taken v x + x * taken (tl p) x * taken v x); [rewrite P; ring|].
    rewrite mult_assoc, <- E. ring.
  Qed.

  (* Two steps of `expand_unit` shorten the longer polynomial. *)
  Lemma expand_regular bound : forall n d,
    (2 * length n <= bound /\ 2 * length d <= bound + 1)%nat -> hd 0 d <> 0 -> expands (n, d).
  Proof.
    induction bound as [|bound shorter]; (induction n as [|a n IH]; intros d L D;
      [exists nil; split; [easy|intros x; simpl; ring]|]); [exfalso; simpl in L; lia|].
    destruct (zero_dec a) as [->|A]; [apply expand_times_variable, IH; [simpl in L; lia|easy]|].
    apply (expand_unit _ _ (a / hd 0 d)); [now apply quotient_nonzero|simpl; now field|].
    apply shorter; [|easy].
    assert (tail : forall l, length (tl l) = pred (length l)) by now intros [].
    rewrite tail, !length_blend. cbn [length] in *. lia.
  Qed.

  (* A quotient with a pole at 0 is written as the reciprocal of an expansion. *)
  Definition form := (bool * list K)%type.
  Definition ratio_of (f : form) : ratio :=
    if fst f then flipped (expansion (snd f)) else expansion (snd f).
  Definition normal (f : form) : bool :=
    match f with
    | (false, l) => trimmed l
    | (true, nil) => false
    | (true, c :: l) => if zero_dec c then trimmed (c :: l) else false
    end.

  Lemma normal_pole l : normal (true, l) = true -> trimmed l = true /\ hd 0 l = 0 /\ l <> nil.
  Proof. destruct l as [|c l]; [easy|]. cbn [normal]. now destruct (zero_dec c). Qed.

  Lemma normal_proper f : normal f = true -> ~ vanishes (snd (ratio_of f)).
  Proof.
    destruct f as [[] l]; [|intros _; apply expansion_proper].
    intros (T & _ & L)%normal_pole V. now apply L, expansion_nonzero.
  Qed.

  Theorem normal_unique f g :
    normal f = true -> normal g = true -> alike (ratio_of f) (ratio_of g) -> f = g.
  Proof.
    assert (mixed : forall l m,
      normal (true, l) = true -> ~ alike (ratio_of (true, l)) (ratio_of (false, m))).
    { intros l m (_ & H & _)%normal_pole E. specialize (E 0).
      cbn [ratio_of flipped fst snd] in E.
      rewrite !(proj2 (expansion_at_0 _)), (proj1 (expansion_at_0 l)), H, mult_0_r in E.
      apply one_nonzero. rewrite <- E. ring. }
    destruct f as [[] l], g as [[] m]; intros F G E.
    - apply normal_pole in F, G. f_equal. apply expansion_unique; try easy. intros x.
      specialize (E x). simpl in E. rewrite mult_comm, <- E. ring.
    - now destruct (mixed l m).
    - now destruct (mixed m l).
    - f_equal. now apply expansion_unique.
  Qed.

  Theorem normal_exists d : ~ vanishes d ->
    forall n, {f | normal f = true /\ alike (ratio_of f) (n, d)}.
  Proof.
    assert (regular : forall n d, hd 0 d <> 0 -> expands (n, d)).
    { clear d. intros n d. apply (expand_regular (2 * (length n + length d))). lia. }
    induction d as [|b d IH]; intros D n; [now destruct D|]. destruct (zero_dec b) as [->|B].
    2: destruct (regular n (b :: d) B) as [l E]; now exists (false, l).
    destruct (zero_dec (hd 0 n)) as [N|N].
    - destruct IH with (tl n) as (f & F & E); [contradict D; intros x; simpl; rewrite D; ring|].
      exists f. split; [easy|]. intros x. specialize (E x). cbn [fst snd] in *.
      rewrite (taken_parts n), N. simpl. ring [E].
    - destruct (regular (0 :: d) n N) as (l & T & E). exists (true, l). split.
      + destruct l as [|c l].
        * destruct D. intros x. specialize (E x). simpl in *. rewrite mult_0_l in E.
          rewrite E at 2. ring.
        * cbn [normal]. destruct (zero_dec c) as [|C]; [easy|]. destruct (mult_nonzero _ _ C N).
          specialize (E 0). rewrite (proj1 (expansion_at_0 _)), !taken_0 in E. simpl in E.
          rewrite E. ring.
      + intros x. specialize (E x). simpl in *. rewrite mult_comm, <- E. ring.
  Qed.
End Expansions.
