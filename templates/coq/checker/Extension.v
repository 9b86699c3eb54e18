(* The field of rational functions over a field, in one variable and then in many. Its variables are
   generic, and can be specialized to any values. *)

Import Generic Univariate Expansions Embeddings.
Local Open Scope field_scope.

Section OneVariable.
  Variable K : field.
  Add Field K : (@field_laws K) (morphism (@of_Z_morphism K), constants [integer_literal]).
  Existing Instance K.
  Implicit Types n d : list K.

  Definition function := {f : form | normal f = true}.
  Definition upper (a : function) : list K := fst (ratio_of (proj1_sig a)).
  Definition lower (a : function) : list K := snd (ratio_of (proj1_sig a)).

  Lemma lower_proper a : ~ vanishes (lower a).
  Proof. apply normal_proper, proj2_sig. Qed.

  (* a is n / d *)
  Definition written (a : function) n d : Prop := ~ vanishes d /\ alike (upper a, lower a) (n, d).

  Lemma written_self a : written a (upper a) (lower a).
  Proof. split; [apply lower_proper|easy]. Qed.

  Lemma written_alike {a n d n' d'} : written a n d -> written a n' d' -> alike (n, d) (n', d').
  Proof.
    intros [_ E] [_ F] x. cbn [fst snd]. rewrite <- !taken_convolve.
    apply (cancel_polynomial _ _ _ (lower_proper a)). intros y. rewrite !taken_convolve.
    specialize (E y). specialize (F y). cbn [fst snd] in *. symmetry in E, F. ring [E F].
  Qed.

  Lemma written_as {a n d} n' d' :
    written a n d -> ~ vanishes d' -> alike (n, d) (n', d') -> written a n' d'.
  Proof.
    intros [D E] D' F. split; [easy|]. intros x. cbn [fst snd]. rewrite <- !taken_convolve.
    apply (cancel_polynomial _ _ _ D). intros y. rewrite !taken_convolve.
    specialize (E y). specialize (F y). cbn [fst snd] in *. ring [E F].
  Qed.

  Lemma written_equal {a b n d n' d'} :
    written a n d -> written b n' d' -> alike (n, d) (n', d') -> a = b.
  Proof.
    intros A B E. apply (written_as _ _ A (proj1 B)) in E.
    assert (same : written a (upper b) (lower b)).
    { apply (written_as _ _ E (lower_proper b)). intros x. symmetry. apply (proj2 B x). }
    destruct a as [f F], b as [g G]. destruct (normal_unique f g F G (proj2 same)).
    f_equal. apply Eqdep_dec.UIP_dec, Bool.bool_dec.
  Qed.

  Lemma quotient_exists n d : ~ vanishes d -> {a | written a n d}.
  Proof. intros D. destruct (normal_exists d D n) as (f & F & E). now exists (exist _ f F). Qed.

  Lemma unit_proper : ~ vanishes (1 :: nil).
  Proof. intros V. apply (@one_nonzero K). now rewrite <- (V 0), taken_0. Qed.

  Definition polynomial n : function := proj1_sig (quotient_exists n _ unit_proper).
  Definition constant (c : K) : function := polynomial (c :: nil).
  Definition over_both n a b : function :=
    proj1_sig (quotient_exists n _ (convolve_nonzero _ _ (lower_proper a) (lower_proper b))).
  Definition added a b :=
    over_both (blend 1 (convolve (upper a) (lower b)) (convolve (upper b) (lower a))) a b.
  Definition multiplied a b := over_both (convolve (upper a) (upper b)) a b.
  Definition negated := multiplied (constant (of_Z (-1))).
  Definition inverted a : function :=
    match vanishes_dec (upper a) with
    | left _ => constant 0
    | right N => proj1_sig (quotient_exists (lower a) _ N)
    end.

  Ltac pointwise x :=
    intros x; cbn [fst snd]; repeat (rewrite taken_convolve || rewrite taken_blend); cbn [taken].

  Lemma written_polynomial n : written (polynomial n) n (1 :: nil).
  Proof. exact (proj2_sig (quotient_exists _ _ _)). Qed.

  Lemma written_added {a b n d n' d'} : written a n d -> written b n' d' ->
    written (added a b) (blend 1 (convolve n d') (convolve n' d)) (convolve d d').
  Proof.
    intros [D A] [D' B]. apply (written_as _ _ (proj2_sig (quotient_exists _ _ _)));
      [now apply convolve_nonzero|pointwise x].
    specialize (A x). specialize (B x). cbn [fst snd] in *. ring [A B].
  Qed.

  Lemma written_multiplied {a b n d n' d'} : written a n d -> written b n' d' ->
    written (multiplied a b) (convolve n n') (convolve d d').
  Proof.
    intros [D A] [D' B]. apply (written_as _ _ (proj2_sig (quotient_exists _ _ _)));
      [now apply convolve_nonzero|pointwise x].
    specialize (A x). specialize (B x). cbn [fst snd] in *. ring [A B].
  Qed.

  Lemma written_inverted {a n d} : written a n d -> ~ vanishes n -> written (inverted a) d n.
  Proof.
    intros [_ A] N. unfold inverted. destruct (vanishes_dec (upper a)) as [V|].
    - destruct (product_vanishes n (lower a)) as [|[]%lower_proper]; [|easy]. intros x.
      specialize (A x). cbn [fst snd] in A. rewrite <- A, V. ring.
    - apply (written_as _ _ (proj2_sig (quotient_exists _ _ _)) N). pointwise x.
      specialize (A x). cbn [fst snd] in A. ring [A].
  Qed.

  Lemma inverted_zero a : vanishes (upper a) -> inverted a = constant 0.
  Proof. intros V. unfold inverted. now destruct (vanishes_dec (upper a)). Qed.

  Ltac write :=
    lazymatch goal with
    | |- written (added _ _) _ _ => eapply written_added; write
    | |- written (multiplied _ _) _ _ => eapply written_multiplied; write
    | |- written (polynomial _) _ _ => apply written_polynomial
    | |- _ => eassumption || apply written_self
    end.
  Ltac compare x := unfold negated, constant; eapply written_equal; [write|write|pointwise x].

  Lemma constant_plus b c : constant (b + c) = added (constant b) (constant c).
  Proof. compare x. ring. Qed.

  Lemma constant_mult b c : constant (b * c) = multiplied (constant b) (constant c).
  Proof. compare x. ring. Qed.

  Definition value_at_0 (a : function) : K := taken (upper a) 0 / taken (lower a) 0.

  Lemma constant_at_0 c : value_at_0 (constant c) = c.
  Proof.
    destruct (written_polynomial (c :: nil)) as [_ E]. specialize (E 0). revert E.
    unfold value_at_0, constant, upper, lower. destruct (polynomial _) as [[[] l] N];
      cbn [fst snd proj1_sig ratio_of flipped];
      rewrite (proj1 (expansion_at_0 l)), (proj2 (expansion_at_0 l)), !taken_0; cbn [hd];
      rewrite !mult_1_r.
    - apply normal_pole in N as (_ & -> & _). rewrite mult_0_r. now intros []%one_nonzero.
    - intros ->. field. apply one_nonzero.
  Qed.

  Lemma zero_iff a : a = constant 0 <-> vanishes (upper a).
  Proof.
    split; [intros -> x|intros V; compare x; rewrite V; ring].
    destruct (written_polynomial (0 :: nil)) as [_ E]. specialize (E x). cbn [fst snd taken] in E.
    transitivity (taken (upper (constant 0)) x * (1 + x * 0)); [|unfold constant; rewrite E]; ring.
  Qed.

  Lemma function_laws : ring_theory (constant 0) (constant 1) added multiplied
    (fun a b => added a (negated b)) negated eq.
  Proof. split; intros a; intros; compare t; ring. Qed.

  Definition function_ring : ring.
  Proof.
    apply (Ring function (fun z => constant (of_Z z)) _ _ _ _ function_laws).
    intros. now rewrite of_Z_add, constant_plus.
  Defined.

  Definition functions : field.
  Proof.
    refine (Field function_ring inverted (fun a b => multiplied a (inverted b)) _ _ _ _ _); simpl.
    - easy.
    - intros a N. rewrite zero_iff in N. pose proof (written_inverted (written_self a) N).
      compare x. ring.
    - now apply inverted_zero, zero_iff.
    - intros p E. apply (@characteristic K p).
      now rewrite <- (constant_at_0 (of_Z _)), E, constant_at_0.
    - intros a. destruct (vanishes_dec (upper a)); [left|right]; now rewrite zero_iff.
  Defined.

  Definition constants : embedding K functions :=
    Embedding K functions constant value_at_0 constant_at_0 (fun _ => eq_refl) constant_plus
      constant_mult.

  Theorem variable_specializes (y : K) :
    exists s : specialization constants, s (polynomial (0 :: 1 :: nil)) y.
  Proof.
    set (valued a v := exists n d, written a n d /\ taken d y <> 0 /\ taken n y = v * taken d y).
    assert (whole : forall n v, taken n y = v -> valued (polynomial n) v).
    { intros n v <-. exists n, (1 :: nil). split; [write|]. simpl. rewrite mult_0_r, plus_0_r.
      split; [apply one_nonzero|ring]. }
    unshelve eexists (Specialization _ _ constants valued _ _ _ _ _); simpl.
    1, 6: intros; apply whole; simpl; ring.
    1, 2: intros a b v w (n & d & A & D & V) (n' & d' & B & D' & W); do 2 eexists;
      (split; [write|]); rewrite ?taken_blend, !taken_convolve, V, W;
      (split; [now apply mult_nonzero|ring]).
    - intros a v (n & d & A & D & V) N. pose proof (mult_nonzero _ _ N D) as M. rewrite <- V in M.
      exists d, n. split; [apply (written_inverted A); intros Z; apply M, Z|].
      split; [easy|]. rewrite V. now field.
    - intros v (n & d & A & D & V). pose proof (written_alike A (written_polynomial _) y) as E.
      simpl in E. apply (mult_cancel _ _ _ D). rewrite mult_comm, <- V.
      transitivity (taken n y * (1 + y * 0)); [|rewrite E]; ring.
  Qed.
End OneVariable.

Lemma variables_specialize (K : field) count : exists G (e : embedding K G) (x : nat -> G),
  forall y : nat -> K, exists s : specialization e, forall i, (i < count)%nat -> s (x i) (y i).
Proof.
  induction count as [|n (G & e & x & IH)].
  - exists K, (identity K), (fun _ => 0). intros y.
    unshelve eexists (Specialization _ _ (identity K) eq _ _ _ _ _); simpl; congruence || lia.
  - exists (functions G), (composed e (constants G)).
    exists (fun i => if Nat.eqb i n then polynomial G (0 :: 1 :: nil) else constant G (x i)).
    intros y. destruct (IH y) as [s S], (variable_specializes G (e (y n))) as [t T].
    exists (chained _ _ s t). intros i I. destruct (Nat.eqb_spec i n) as [->|].
    + exists (e (y n)); [exact T|apply tends_constant].
    + exists (x i); [apply (tends_constant _ t)|apply S; lia].
Qed.

Theorem generic_above (K : field) (point : nat -> K) :
  exists G (e : embedding K G) (x : nat -> G) (s : specialization e),
  generic x /\ forall i, s (x i) (point i).
Proof.
  destruct (variables_specialize K Elimination.ample) as (G & e & t & T).
  set (x i := if early i then t i else e (point i)).
  assert (at_any : forall y, (forall i, early i = false -> y i = point i) ->
    exists s : specialization e, forall i, s (x i) (y i)).
  { intros y Y. destruct (T y) as [s S]. exists s. intros i. unfold x. destruct (early i) eqn:I.
    - now apply S, Nat.ltb_lt.
    - rewrite (Y i I). apply tends_constant. }
  destruct (at_any point) as [s S]; [easy|]. exists G, e, x, s. split; [clear s S|easy].
  intros c m rest C M A zero.
  apply (laurent_somewhere point m rest M A (of_Z c) coefficient_of); [now apply of_Z_nonzero|].
  intros y Y. destruct (at_any y) as [s S]; [intros i I; specialize (Y i); now rewrite I in Y|].
  assert (monomials : forall n, s (monomial_at x n) (monomial_at y n)).
  { induction n as [|[i d] n IH]; [apply tends_of_Z|]. apply tends_mult; [|easy].
    apply tends_power; [easy|]. intros _. specialize (Y i). specialize (S i). unfold x in *.
    cbn [fst]. destruct (early i); [now apply tends_inv|].
    rewrite Y. apply tends_embedded, embed_inv. }
  apply (tends_zero _ s). rewrite <- zero. clear - monomials.
  apply tends_plus; [|induction rest; [apply tends_of_Z|apply tends_plus; [|easy]]];
    apply tends_mult; apply tends_of_Z || easy.
Qed.
