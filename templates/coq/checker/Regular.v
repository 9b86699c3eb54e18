(* Checks that a term is continuous in the parameters wherever the hypotheses hold. *)

Import Definitions Ranges Laws Syntax Semantics Calls Order Affine Equations Continuity.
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

Lemma parameter_free_sound F x y t :
  parameter_free t = true -> forall env, eval (Point x F) env t = eval (Point y F) env t.
Proof.
  induction t as [| | | | | | | | | | | | | | | | |f m integers values IH] using term_induction;
    simpl; intros; split_checks; try easy; try now rewrite ?IHt, ?IHt1, ?IHt2.
  - apply sum_ext. auto.
  - f_equal. induction IH; simpl in *; split_checks; f_equal; auto.
Qed.

(* A place in a statement: its variables, what holds of them, and how the statement's own read. *)
Record place := Place { names : list index; known : list condition; outside : substitution }.

Definition when (c : condition) (p : place) := Place (names p) (c :: known p) (outside p).
Definition bind (p : place) : place :=
  Place (innermost :: map (isubst outward) (names p)) (map (csubst outward) (known p))
    (fun v => isubst outward (outside p v)).
Definition in_range (lo hi : index) (p : place) : place :=
  when (innermost <= isubst outward hi) (when (isubst outward lo <= innermost) (bind p)).

Definition evident (p : place) (c : condition) : bool :=
  some (fun d => is_eq (compare_condition c d)) (known p) ||| implies (rows_of (known p)) c.

(* Whether h, at some of the place's variables, says that t is not 0. *)
Fixpoint covers (p : place) (t : term) (s : substitution) (h : formula) : bool :=
  match h with
  | NonZero x => same_term (subst s x) t
  | Given c h => covers p t s h &&& evident p (csubst s c)
  | ForAll h => some (fun i => covers p t (push i s) h) (names p)
  | Equal _ _ | Positive _ => false
  end.

Lemma evident_sound p env c :
  Forall (satisfies env) (known p) -> evident p c = true -> satisfies env c.
Proof.
  intros K [E|E]%either_true; [|now apply (implies_sound _ _ _ K)].
  apply some_sound in E as (d & D & ->%is_eq_sound%compare_condition_eq).
  rewrite Forall_forall in K. auto.
Qed.

(* The sequence f at m is continuous in its values, wherever they meet its needs. *)
Definition smooth (F : interpretation) (needed : list formula) (f : nat) (m : Z) : Set :=
  forall x integers (reals : (nat -> R) -> list R),
  (forall n, continuous x (fun y => nth n (reals y) 0%R)) ->
  Forall (holds (reals_at F (reals x)) (integers_at (m :: integers))) needed ->
  continuous x (fun y => F f m integers (reals y)).

Definition nonzero_literal (t : term) : bool :=
  match term_literal t with Some z => negb (z =? 0)%Z | None => false end.

Lemma nonzero_literal_sound rho env t : nonzero_literal t = true -> eval rho env t <> 0%R.
Proof.
  destruct t; try discriminate. destruct i as [[]| | | | | | |]; try discriminate;
    intros _; now apply not_0_IZR.
Qed.

Section Walk.
  (* `callable` says which calls are known to be smooth. *)
  Variables (needs_of : nat -> list formula) (callable : place -> nat -> index -> bool).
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

  (* The parameters are themselves continuous functions, as the values of a call are. *)
  Variables (F : interpretation) (centre : nat -> R) (moving : (nat -> R) -> nat -> R).
  Variable top : valuation.
  Notation moved y := (Point (moving y) F).
  Notation rho := (moved centre).
  Hypothesis steady : forall n, continuous centre (fun y => moving y n).
  Hypothesis granted : Forall (holds rho top) hypotheses.
  Notation continuous := (continuous centre).
  Local Open Scope R_scope.

  Definition reaches (p : place) (env : valuation) : Prop :=
    Forall (satisfies env) (known p) /\ yields (outside p) env top.

  Hypothesis callable_sound : forall p env f m,
    reaches p env -> callable p f m = true -> smooth F (needs_of f) f (ieval env m).

  Lemma when_reaches c p env : reaches p env -> satisfies env c -> reaches (when c p) env.
  Proof. intros [] ?. split; [now constructor|easy]. Qed.

  Lemma bind_reaches p env k : reaches p env -> reaches (bind p) (push k env).
  Proof.
    intros [K Y]. split; [|now apply outward_after]. apply Forall_map. revert K. apply Forall_impl.
    intros c. apply (csubst_sound (outward_yields k env)).
  Qed.

  Lemma covers_sound p env t h : reaches p env -> forall s inner,
    yields s env inner -> holds rho inner h -> covers p t s h = true -> eval rho env t <> 0.
  Proof.
    intros [K _]. induction h; intros s inner Y H; cbn [covers]; try discriminate.
    - intros <-%same_term_sound. now rewrite (subst_sound Y).
    - intros [C E]%both_true. apply (IHh _ _ Y); [|easy]. apply H, (csubst_sound Y).
      now apply (evident_sound p).
    - intros (i & _ & C)%some_sound. exact (IHh _ _ (push_yields Y i) (H _) C).
  Qed.

  Lemma assumed_sound p env t : reaches p env -> assumed p t = true -> eval rho env t <> 0.
  Proof.
    intros P [[]%(impossible_sound env)|(h & H & C)%some_sound]%either_true; [apply P|].
    rewrite Forall_forall in granted. exact (covers_sound _ _ _ _ P _ _ (proj2 P) (granted _ H) C).
  Qed.

  Lemma met_sound need : forall p env, reaches p env -> met p need = true -> holds rho env need.
  Proof.
    induction need; intros p env P M; try discriminate M.
    - apply either_true in M as []; [now apply nonzero_literal_sound|now apply (assumed_sound p)].
    - intros C. exact (IHneed _ _ (when_reaches _ _ _ P C) M).
    - intros k. exact (IHneed _ _ (bind_reaches _ _ k P) M).
  Qed.

  Lemma good_base_sound p env q : reaches p env -> good_base p q = true ->
    eval rho env q <> 0 /\ not_root_of_unity (eval rho env q).
  Proof.
    intros P [A B]%both_true. split; [now apply (assumed_sound p)|].
    apply never_root_sound. intros j J. revert B.
    now apply assumed_sound, when_reaches; [apply bind_reaches|].
  Qed.

  Lemma continuous_qpoch x q m : continuous x -> continuous q ->
    ((m < 0)%Z -> continuous (fun y => / q y)) ->
      ((m < 0)%Z -> qpochhammer (x centre) (q centre) m <> 0) ->
    continuous (fun y => qpochhammer (x y) (q y) m).
  Proof.
    intros X Q I. apply (continuous_regular_product centre (fun y j => 1 - x y * powerRZ (q y) j)).
    intros j J. apply continuous_sub, continuous_mul, continuous_power; try easy;
      [apply continuous_constant|intros; apply I; lia].
  Qed.

  (* For m < 0, (q;q)_m is 0 at all points nearby. *)
  Lemma continuous_over_qfac f q m :
    continuous q -> q centre <> 0 -> not_root_of_unity (q centre) ->
    ((0 <= m)%Z -> continuous f) -> continuous (fun y => f y / qpochhammer (q y) (q y) m).
  Proof.
    intros Q N U G. destruct (Z_lt_le_dec m 0).
    - apply (continuous_around _ _ (fun _ => 0)); [|apply continuous_constant].
      apply (around_weaken _ _ _ (stays_nonzero _ _ Q N)). intros y Y.
      unfold Rdiv. rewrite qfac_negative, Rinv_0 by easy. ring.
    - apply continuous_mul, continuous_inv; [auto| |apply qfac_nonzero; [lia|easy]].
      apply continuous_qpoch; try easy; intros; exfalso; lia.
  Qed.

  Definition regular_at (inverse : bool) (env : valuation) (t : term) : Set :=
    if inverse then continuous (fun y => / eval (moved y) env t)
    else continuous (fun y => eval (moved y) env t).
  Definition sound_on (t : term) : Set :=
    forall inverse p env, regular inverse p t = true -> reaches p env -> regular_at inverse env t.
  Definition sound_on_parts (t : term) : Set :=
    match t with
    | Cast _ | Param _ | Fac _ | Sqrt _ => unit
    | Call _ _ _ values => forall n, sound_on (nth n values (number 0))
    | Add x y | Sub x y | Mul x y | Div x y | QPoch x y _ | If _ x y => sound_on x * sound_on y
    | Neg x | NPow x _ | Pow x _ | Binom x _ | Poch x _ | QBinom _ _ x | Sum x _ _ => sound_on x
    end.

  (* Closes a claim about a part of the term, or about the place where that part stands. *)
  Ltac from_parts :=
    intros; try match goal with
    | S : sound_on ?x, H :
      regular false _ ?x = true |- Continuity.continuous _ (fun y => eval _ _ ?x) =>
        apply (S _ _ _ H)
    | S : sound_on ?x, H :
      regular true _ ?x = true |- Continuity.continuous _ (fun y => / eval _ _ ?x) =>
        apply (S _ _ _ H)
    end;
    try (apply when_reaches; [assumption|simpl; lia]); try assumption.

  Lemma term_step_sound t p env :
    sound_on_parts t -> term_step regular p t = true -> reaches p env -> regular_at false env t.
  Proof.
    intros S W P. unfold regular_at.
    destruct t; cbn [sound_on_parts term_step] in S, W;
      try match type of S with prod _ _ => destruct S end; split_checks; cbn [eval];
      try apply continuous_constant.
    - apply steady.
    - apply continuous_add; from_parts.
    - apply continuous_sub; from_parts.
    - apply continuous_mul; from_parts.
    - apply continuous_mul; from_parts.
    - apply continuous_opp; from_parts.
    - apply continuous_pow; from_parts.
    - apply continuous_power; from_parts.
    - destruct (Z_lt_le_dec (ieval env m) 0).
      + eapply continuous_same; [intros; now apply binom_negative|apply continuous_constant].
      + apply continuous_mul; [|apply continuous_constant].
        apply (continuous_regular_product centre (fun y j => eval (moved y) env t - _ + 1 + IZR j));
          [intros|lia].
        repeat (apply continuous_add; [|apply continuous_constant]). from_parts.
    - apply (continuous_regular_product centre (fun y j => eval (moved y) env t + IZR j)); intros.
      + apply continuous_add, continuous_constant. from_parts.
      + eapply (assumed_sound _ env (Poch t m)); [|eassumption]. from_parts.
    - apply (continuous_qpoch (fun y => eval (moved y) env t1) (fun y => eval (moved y) env t2));
        from_parts.
      eapply (assumed_sound _ env (QPoch t1 t2 m)); [|eassumption]. from_parts.
    - destruct (good_base_sound p env t) as [N U]; try easy.
      assert (Q : continuous (fun y => eval (moved y) env t)) by from_parts.
      apply (continuous_over_qfac _ _ _ Q N U). intros.
      apply continuous_qpoch; try easy; try (intros; exfalso; lia).
      apply continuous_power; auto using continuous_inv.
    - destruct (decide env c) eqn:E; from_parts; apply when_reaches; try easy;
        [now apply decide_true|now apply decide_false].
    - apply (continuous_sum centre (fun y k => eval (moved y) (push k env) t)). from_parts.
      repeat apply when_reaches; [now apply bind_reaches|..]; simpl; now rewrite ilift_sound.
    - apply (callable_sound p env f m P) with (reals := fun y => map (eval (moved y) env) values);
        [easy|..].
      + intros n. eapply continuous_same; [intros; symmetry; apply terms_for_sound|].
        apply (S n false p); [|easy]. apply every_nth; easy.
      + eapply every_sound; [|eassumption]. intros need M%(met_sound _ _ _ P).
        exact (need_at_sound _ _ _ _ _ M).
  Qed.

  Lemma reciprocal_step_sound t p env :
    sound_on_parts t -> reciprocal_step regular p t = true -> reaches p env ->
      regular_at true env t.
  Proof.
    intros S W P. unfold regular_at.
    destruct t; try discriminate W; cbn [sound_on_parts reciprocal_step] in S, W;
      try match type of S with prod _ _ => destruct S end; split_checks; cbn [eval].
    - eapply continuous_same; [intros; apply Rinv_mult|]. apply continuous_mul; from_parts.
    - eapply continuous_same; [intros; unfold Rdiv; now rewrite Rinv_mult, Rinv_inv|].
      apply continuous_mul; from_parts.
    - eapply continuous_same; [intros; apply Rinv_opp|]. apply continuous_opp; from_parts.
    - eapply continuous_same; [intros; symmetry; apply pow_inv|]. apply continuous_pow; from_parts.
    - eapply continuous_same; [intros; symmetry; apply power_opp|].
      apply continuous_power; from_parts.
    - rewrite (same_term_sound t1 t2) by easy. destruct (good_base_sound p env t2); try easy.
      eapply continuous_same; [intros; symmetry; apply Rmult_1_l|].
      apply (continuous_over_qfac (fun _ => 1) (fun y => eval (moved y) env t2)); from_parts.
      apply continuous_constant.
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
    - destruct inverse; (eapply continuous_same;
        [intros y; now rewrite (parameter_free_sound F _ (moving centre) t free)
        |apply continuous_constant]).
    - destruct inverse; [|now apply (term_step_sound _ p)].
      apply either_true in E as [E|[A E]%both_true]; [now apply (reciprocal_step_sound _ p)|].
      apply continuous_inv; [now apply (term_step_sound _ p)|now apply (assumed_sound p)].
  Qed.

  Theorem regular_sound : forall t, sound_on t.
  Proof.
    fix IH 1. intros t. apply regular_from_parts.
    destruct t; cbn [sound_on_parts]; [exact tt || exact (IH _) || (split; exact (IH _))..|].
    induction values as [|v values others]; intros [|n];
      [apply regular_from_parts, tt..|exact (IH v)|exact (others n)].
  Qed.
End Walk.
