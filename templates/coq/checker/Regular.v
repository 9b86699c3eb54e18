(* Checks that a term, as a rational function of the parameters, has the term's own value wherever
   the hypotheses hold. *)

Import Syntax Semantics Calls Order Affine Equations Embeddings Places Recursions.
Import ListNotations Notations.
Local Open Scope checker_scope.

Fixpoint parameter_free (t : term) : bool :=
  match t with
  | Param _ => false
  | Cast _ | Fac _ | Sqrt _ => true
  | Call _ _ _ values => every parameter_free values
  | Add x y | Sub x y | Mul x y | Div x y | QPoch x y _ | If _ x y =>
      parameter_free x &&& parameter_free y
  | Neg x | NPow x _ | Pow x _ | Binom x _ | Poch x _ | QBinom _ _ x | Sum x _ _ => parameter_free x
  end.

Lemma parameter_free_sound {K : field} {signed : signs K} (F : interpretation K) x y t :
  parameter_free t = true -> forall env, eval (Point x F) env t = eval (Point y F) env t.
Proof.
  induction t as [| | | | | | | | | | | | | | | | |f m integers values IH] using term_induction;
    simpl; intros; split_checks; try easy; try now rewrite ?IHt, ?IHt1, ?IHt2.
  - apply sum_ext. auto.
  - f_equal. induction IH; simpl in *; split_checks; f_equal; auto.
Qed.

(* Whether h, at some of the place's variables, says that t is not 0. *)
Fixpoint covers (p : place) (t : term) (s : substitution) (h : formula) : bool :=
  match h with
  | NonZero x => same_term (subst s x) t
  | Given c h => covers p t s h &&& evident p (csubst s c)
  | ForAll h => some (fun i => covers p t (push i s) h) (names p)
  | Equal _ _ | Positive _ => false
  end.

Definition nonzero_literal (t : term) : bool :=
  match term_literal t with Some z => negb (z =? 0)%Z | None => false end.

Lemma nonzero_literal_sound {K : field} {signed : signs K} (rho : point K) env t :
  nonzero_literal t = true -> eval rho env t <> 0%K.
Proof.
  destruct t; try discriminate. destruct i as [[]| | | | | | |]; try discriminate;
    intros _; now apply of_Z_nonzero.
Qed.

Section Walk.
  (* `callable` says which calls are known to be smooth. *)
  Variables (needs_of : nat -> list formula) (callable : permission).
  Variable hypotheses : list formula.

  Definition assumed (p : place) (t : term) : bool :=
    impossible (known p) ||| some (covers p t (outside p)) hypotheses.

  Fixpoint met (p : place) (need : formula) : bool :=
    match need with
    | NonZero t => nonzero_literal t ||| assumed p t
    | Given c f => met (when c p) f
    | ForAll f => met (bind p) f
    | Equal _ _ | Positive _ => false
    end.

  Definition good_base (p : place) (q : term) : bool :=
    assumed p q &&& assumed (when (innermost >= 1) (bind p)) (1 - Pow (lift q) innermost).

  (* `walk false` is for a term and `walk true` for its reciprocal. *)
  Definition term_step (walk : bool -> place -> term -> bool) (p : place) (t : term) : bool :=
    match t with
    | Cast _ | Param _ | Fac _ | Sqrt _ => true
    | Add x y | Sub x y | Mul x y => walk false p x &&& walk false p y
    | Div x y => walk false p x &&& walk true p y
    | Neg x | NPow x _ | Binom x _ => walk false p x
    | Pow x e => walk false p x &&& walk true (when (e < 0) p) x
    | Poch x m => walk false p x &&& assumed (when (m < 0) p) t
    | QPoch x q m =>
        walk false p x &&& walk false p q &&& walk true (when (m < 0) p) q
        &&& assumed (when (m < 0) p) t
    | QBinom _ _ q => walk false p q &&& good_base p q
    | If c x y => walk false (when c p) x &&& walk false (when (negation c) p) y
    | Sum f lo hi => walk false (in_range lo hi p) f
    | Call f m integers values =>
        every (walk false p) values &&& callable p f m
        &&& every (fun need => met p (need_at (m :: integers) values need)) (needs_of f)
    end.

  Definition reciprocal_step (walk : bool -> place -> term -> bool) (p : place) (t : term) : bool :=
    match t with
    | Mul x y => walk true p x &&& walk true p y
    | Div x y => walk true p x &&& walk false p y
    | Neg x | NPow x _ => walk true p x
    | Pow x e => walk false p x &&& walk true (when (e > 0) p) x
    | QPoch x q _ => same_term x q &&& walk false p q &&& good_base p q
    | If c x y => walk true (when c p) x &&& walk true (when (negation c) p) y
    | _ => false
    end.

  Fixpoint regular (inverse : bool) (p : place) (t : term) : bool :=
    parameter_free t |||
    if inverse then reciprocal_step regular p t ||| (assumed p t &&& term_step regular p t)
    else term_step regular p t.

  (* The parameters are themselves functions with a value at the centre, as those of a call are. *)
  Context {K G : field} {signed : signs K} {above : signs G} (e : embedding K G).
  Variables (s : specialization e) (F : interpretation K) (H : interpretation G).
  Hypothesis same_roots : forall m, e (root m) = root m.
  Hypothesis agreed : forall f m, agree e F H f m.

  Lemma embed_parameter_free x y env t :
    parameter_free t = true -> e (eval (Point x F) env t) = eval (Point y H) env t.
  Proof.
    intros T. rewrite (parameter_free_sound H y (fun n => e (x n)) t T).
    apply (embed_eval e same_roots F H (fun _ _ _ => true) env) with (Place [] [] Var);
      [easy|now intros ? **|apply calls_anything|now repeat constructor].
  Qed.

  (* The sequence f at m specializes, wherever its values do and meet its needs. *)
  Definition smooth (f : nat) (m : Z) : Prop := forall integers functions values,
    (forall n, s (nth n functions 0%K) (nth n values 0%K)) ->
    Forall (holds (values_at F values) (integers_at (m :: integers))) (needs_of f) ->
    s (H f m integers functions) (F f m integers values).

  Variables (centre : nat -> K) (moving : nat -> G) (top : valuation).
  Notation rho := (Point centre F).
  Notation moved := (Point moving H).
  Notation reaches := (reaches top).
  Hypothesis steady : forall n, s (moving n) (centre n).
  Hypothesis true_hypotheses : Forall (holds rho top) hypotheses.
  Hypothesis callable_sound : permits callable top smooth.
  Local Open Scope field_scope.

  Lemma covers_sound p env t h : reaches p env -> forall u inner,
    yields u env inner -> holds rho inner h -> covers p t u h = true -> eval rho env t <> 0.
  Proof.
    intros [granted _]. induction h; intros u inner Y T; cbn [covers]; try discriminate.
    - intros <-%same_term_sound. now rewrite (subst_sound Y).
    - intros [C E]%both_true. apply (IHh _ _ Y); [|easy]. apply T, (csubst_sound Y).
      now apply (evident_sound p).
    - intros (i & _ & C)%some_sound. exact (IHh _ _ (push_yields Y i) (T _) C).
  Qed.

  Lemma assumed_sound p env t : reaches p env -> assumed p t = true -> eval rho env t <> 0.
  Proof.
    intros P [[]%(impossible_sound env)|(h & T & C)%some_sound]%either_true; [apply P|].
    rewrite Forall_forall in true_hypotheses.
    exact (covers_sound _ _ _ _ P _ _ (proj2 P) (true_hypotheses _ T) C).
  Qed.

  Lemma met_sound need : forall p env, reaches p env -> met p need = true -> holds rho env need.
  Proof.
    induction need; intros p env P M; try discriminate M.
    - apply either_true in M as []; [now apply nonzero_literal_sound|now apply (assumed_sound p)].
    - intros C. exact (IHneed _ _ (when_reaches _ _ _ _ P C) M).
    - intros k. exact (IHneed _ _ (bind_reaches _ _ _ k P) M).
  Qed.

  Lemma good_base_sound p env q : reaches p env -> good_base p q = true ->
    eval rho env q <> 0 /\ not_root_of_unity (eval rho env q).
  Proof.
    intros P [A B]%both_true. split; [now apply (assumed_sound p)|].
    apply never_root_sound. intros j J. revert B.
    now apply assumed_sound, when_reaches; [apply bind_reaches|].
  Qed.

  Definition regular_at (inverse : bool) (env : valuation) (t : term) : Prop :=
    if inverse then s (/ eval moved env t) (/ eval rho env t)
    else s (eval moved env t) (eval rho env t).
  Definition sound_on (t : term) : Prop :=
    forall inverse p env, regular inverse p t = true -> reaches p env -> regular_at inverse env t.
  Definition sound_on_parts (t : term) : Prop :=
    match t with
    | Cast _ | Param _ | Fac _ | Sqrt _ => True
    | Call _ _ _ values => forall n, sound_on (nth n values (number 0))
    | Add x y | Sub x y | Mul x y | Div x y | QPoch x y _ | If _ x y => sound_on x /\ sound_on y
    | Neg x | NPow x _ | Pow x _ | Binom x _ | Poch x _ | QBinom _ _ x | Sum x _ _ => sound_on x
    end.

  (* Closes a claim about a part of the term, or about the place where that part stands. *)
  Ltac from_parts :=
    intros; try match goal with
    | S : sound_on ?x, W : regular false _ ?x = true |- tends _ _ (eval _ _ ?x) _ =>
        apply (S _ _ _ W)
    | S : sound_on ?x, W : regular true _ ?x = true |- tends _ _ (/ eval _ _ ?x) _ =>
        apply (S _ _ _ W)
    end;
    try (apply when_reaches; [assumption|simpl; lia]); try assumption.

  Lemma term_step_sound t p env :
    sound_on_parts t -> term_step regular p t = true -> reaches p env -> regular_at false env t.
  Proof.
    intros S W P. unfold regular_at.
    destruct t; cbn [sound_on_parts term_step] in S, W;
      try match type of S with _ /\ _ => destruct S end; split_checks; cbn [eval].
    - apply tends_of_Z.
    - apply steady.
    - apply tends_plus; from_parts.
    - apply tends_minus; from_parts.
    - apply tends_mult; from_parts.
    - apply tends_div; from_parts.
    - apply tends_opp; from_parts.
    - apply tends_pow; from_parts.
    - apply tends_power; from_parts.
    - apply tends_embedded, embed_factorial.
    - apply tends_binomial; from_parts.
    - apply tends_pochhammer; from_parts.
      eapply (assumed_sound _ env (Poch t m)); [|eassumption]. from_parts.
    - apply tends_qpochhammer; from_parts.
      eapply (assumed_sound _ env (QPoch t1 t2 m)); [|eassumption]. from_parts.
    - destruct (good_base_sound p env t) as [N U]; try easy.
      assert (Q : s (eval moved env t) (eval rho env t)) by from_parts.
      apply (tends_over_qfac _ _ _ _ _ _ _ Q N U). intros.
      apply tends_qpochhammer; [|easy|lia..]. apply tends_power; intros; [|apply tends_inv]; easy.
    - destruct (decide env c) eqn:E; from_parts; apply when_reaches; try easy;
        [now apply decide_true|now apply decide_false].
    - apply tends_sum. from_parts. now apply in_range_reaches.
    - apply tends_embedded, same_roots.
    - apply (callable_sound p env f m P); [easy|..].
      + intros n. rewrite <- !terms_for_sound. apply (S n false p); [|easy]. apply every_nth; easy.
      + eapply every_sound; [|eassumption]. intros need M%(met_sound _ _ _ P).
        exact (need_at_sound _ _ _ _ _ M).
  Qed.

  Lemma reciprocal_step_sound t p env : sound_on_parts t ->
    reciprocal_step regular p t = true -> reaches p env -> regular_at true env t.
  Proof.
    intros S W P. unfold regular_at.
    destruct t; try discriminate W; cbn [sound_on_parts reciprocal_step] in S, W;
      try match type of S with _ /\ _ => destruct S end; split_checks; cbn [eval].
    - rewrite !inv_mult. apply tends_mult; from_parts.
    - rewrite !div_def, !inv_mult, !inv_inv. apply tends_mult; from_parts.
    - rewrite !inv_opp. apply tends_opp; from_parts.
    - rewrite <- !pow_inv. apply tends_pow; from_parts.
    - rewrite <- !power_opp. apply tends_power; from_parts.
    - rewrite (same_term_sound t1 t2) by easy. destruct (good_base_sound p env t2); try easy.
      rewrite <- (mult_1_l (/ qpochhammer (eval moved env t2) _ _)), <- (@mult_1_l K (/ _)).
      rewrite <- !div_def.
      apply tends_over_qfac; from_parts. apply tends_of_Z.
    - destruct (decide env c) eqn:E; from_parts; apply when_reaches; try easy;
        [now apply decide_true|now apply decide_false].
  Qed.

  Lemma regular_from_parts t : sound_on_parts t -> sound_on t.
  Proof.
    intros S inverse p env W P.
    assert (E : parameter_free t |||
      (if inverse then reciprocal_step regular p t ||| (assumed p t &&& term_step regular p t)
       else term_step regular p t) = true) by (destruct t; exact W).
    apply either_true in E as [free|E].
    - destruct inverse; apply tends_embedded; rewrite ?embed_inv;
        now rewrite (embed_parameter_free _ moving).
    - destruct inverse; [|now apply (term_step_sound _ p)].
      apply either_true in E as [E|[A E]%both_true]; [now apply (reciprocal_step_sound _ p)|].
      apply tends_inv; [now apply (term_step_sound _ p)|now apply (assumed_sound p)].
  Qed.

  Theorem regular_sound : forall t, sound_on t.
  Proof.
    induction t as [| | | | | | | | | | | | | | | | |f m integers values IH] using term_induction;
      apply regular_from_parts; cbn [sound_on_parts]; auto.
    induction IH; intros [|n]; simpl; auto; now apply regular_from_parts.
  Qed.
End Walk.

Definition shifted (r : Z) : substitution :=
  fun v => match v with Free O => IAdd (Var v) (Int r) | _ => Var v end.

Definition needs_of (recursions : list recursion) (f : nat) : list formula :=
  match nth_error recursions f with Some d => needs d | None => [] end.

Definition regular_recursions (recursions : list recursion) : bool :=
  each_recursion (fun f d => each_clause (fun r allowed =>
    regular (needs_of recursions) allowed (map (fsubst (shifted r)) (needs d)) false) f d)
      recursions.

Theorem regular_recursions_sound {K G : field} {signed : signs K} {above : signs G}
    (e : embedding K G) s F H recursions :
  (forall m, e (root m) = root m) -> (forall f m, agree e F H f m) ->
  models F recursions -> models H recursions -> regular_recursions recursions = true ->
  forall f m, (f < length recursions)%nat -> smooth (needs_of recursions) e s F H f m.
Proof.
  intros R A MF MH W. refine (earlier_induction _ _). intros f m IH L integers functions values V.
  unfold needs_of at 1. destruct (nth_error recursions f) as [d|] eqn:D;
    [intros N|apply nth_error_None in D; lia].
  generalize (each_clause_sound _ f d m integers (each_recursion_sound W D)).
  rewrite (models_unfolded _ _ _ MF D), (models_unfolded _ _ _ MH D). unfold unfolded.
  destruct (clause_for d m) as [n t]. intros (r & allowed & p & C & -> & P & E).
  refine (regular_sound _ _ _ e s F H R A _ _ _ V _ _ t false p _ C P).
  - apply Forall_map. revert N. apply Forall_impl. intros need. apply fsubst_sound.
    now intros [[|]|].
  - intros q env g j Q J. pose proof (E q env g j Q J) as O. apply (IH _ _ O). destruct O; lia.
Qed.
