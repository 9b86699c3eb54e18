(* A certificate that `accepts_given` computes to true on proves its statements in any field, at all
   parameters that meet their hypotheses. The two sides agree as rational functions of the
   parameters, and there those functions have the sides' values. *)

Import Syntax Semantics Calls Order Generic Rules Embeddings Extension Places Recursions Regular.
Import ListNotations Notations.
Local Open Scope checker_scope.

Definition difference (s : statement) : term :=
  match rhs s with Some r => Sub (lhs s) r | None => lhs s end.

Definition goal_of (s : statement) : goal :=
  Goal (arity s) (rev (domain s)) 0
    (Equal (fold_right (fun c t => If c t 0) (difference s) (guards s)) 0).

Fixpoint unguarded (t : term) : formula :=
  match t with If c x _ => Given c (unguarded x) | _ => NonZero t end.

Fixpoint quantified (count : nat) (f : formula) : formula :=
  match count with
  | O => f
  | S n => quantified n (ForAll (fsubst (fun v =>
      if is_eq (compare_variable v (Free n)) then innermost else outward v) f))
  end.

(* What a goal t <> 0 with no parameter says, in the form of a hypothesis. *)
Definition as_hypothesis (g : goal) : option formula :=
  match claim g with
  | NonZero t =>
      if parameter_free t
      then Some (quantified (size g) (fold_right Given (unguarded t) (facts g))) else None
  | _ => None
  end.

Definition regular_statement recursions (divisors : list formula) (s : statement) : bool :=
  regular (needs_of recursions) (fun _ f _ => Nat.ltb f (length recursions))
    (hypotheses s ++ divisors) false
    (Place (free_variables (arity s)) (rev (domain s ++ guards s)) Var) (difference s).

Fixpoint accepts_after roots recursions lemmas divisors (certificate : list item) : bool :=
  let check := check roots recursions lemmas in
  match certificate with
  | [] => true
  | Helper g p :: rest =>
      check true g p g &&& accepts_after roots recursions (lemmas ++ [(true, g)]) divisors rest
  | General g p :: rest =>
      check false g p g &&& accepts_after roots recursions (lemmas ++ [(false, g)]) divisors rest
  | Divisor g p :: rest =>
      check true g p g &&&
      match as_hypothesis g with
      | Some f => accepts_after roots recursions lemmas (f :: divisors) rest
      | None => false
      end
  | Result s p :: rest =>
      check true (goal_of s) p (goal_of s) &&& regular_statement recursions divisors s
      &&& accepts_after roots recursions lemmas divisors rest
  end.

(* `roots` says whether a proof may use the laws of square roots. *)
Definition accepts_given (roots : bool) (recursions : list recursion) (certificate : list item) :=
  founded recursions &&& regular_recursions recursions
  &&& accepts_after roots recursions [] [] certificate.

Fixpoint assuming {A} (P : A -> Prop) (l : list A) (conclusion : Prop) : Prop :=
  match l with [] => conclusion | a :: rest => P a -> assuming P rest conclusion end.

Lemma assuming_intro {A} (P : A -> Prop) l (C : Prop) : (Forall P l -> C) -> assuming P l C.
Proof. induction l; simpl; auto. Qed.

Section Statements.
  Context {K : field} {signed : signs K}.

  Definition asserts (rho : point K) (env : valuation) (s : statement) : Prop :=
    assuming (satisfies env) (domain s ++ guards s) (assuming (holds rho env) (hypotheses s)
      (eval rho env (lhs s) = match rhs s with Some r => eval rho env r | None => 0%K end)).

  (* What the Result at a position, counting only Results, says of the integers and parameters. *)
  Fixpoint result F (certificate : list item) (position : nat) integers (values : list K) :=
    match certificate, position with
    | [], _ => True
    | Result s _ :: _, O => asserts (values_at F values) (integers_at integers) s
    | Result _ _ :: rest, S n => result F rest n integers values
    | _ :: rest, _ => result F rest position integers values
    end.

  Definition everywhere (rho : point K) (f : formula) := forall env, holds rho env f.

  Lemma quantified_sound rho count :
    forall f, everywhere rho f -> everywhere rho (quantified count f).
  Proof.
    induction count as [|n IH]; [easy|]. intros f H. apply IH. intros env k.
    eapply fsubst_sound; [intros v; reflexivity|apply H].
  Qed.

  Lemma unguarded_sound (rho : point K) env t :
    eval rho env t <> 0%K -> holds rho env (unguarded t).
  Proof.
    induction t; try exact (fun H => H). simpl. intros H C%decide_true. rewrite C in H. auto.
  Qed.
End Statements.

Lemma signs_above {K G : field} (signed : signs K) (e : embedding K G) : exists above : signs G,
  (forall m, e (root m) = root m) /\ (has_roots signed -> has_roots above).
Proof.
  unshelve eexists (Signs G (fun m => e (root m))
    (fun a => exists2 c, is_positive c & e c = a) _ _ _ _ _).
  - intros a [c C <-]. now apply embed_nonzero, positive_nonzero.
  - intros p. eexists; [apply (positive_integer p)|apply embed_of_Z].
  - intros a b [c C <-] [d D <-]. eexists; [apply (positive_plus c d C D)|apply embed_plus].
  - intros a b [c C <-] [d D <-]. eexists; [apply (positive_mult c d C D)|apply embed_mult].
  - intros a [c C <-]. eexists; [apply (positive_inv c C)|apply embed_inv].
  - split; [easy|]. intros [square sign]. split; intros m M; cbn [root is_positive]; [|eauto].
    now rewrite <- embed_pow, square, embed_of_Z.
Qed.

Section Transfer.
  Context {K G : field} {signed : signs K} {above : signs G} (e : embedding K G).
  Variables (s : specialization e) (F : interpretation K) (H : interpretation G).
  Variables (roots : bool) (recursions : list recursion) (values : list K) (x : nat -> G).
  Hypothesis rooted : roots = true -> has_roots above.
  Hypothesis same_roots : forall m, e (root m) = root m.
  Hypothesis agreed : forall f m, agree e F H f m.
  Hypothesis obeyed : models F recursions.
  Hypothesis obeyed_above : models H recursions.
  Hypothesis all_regular : regular_recursions recursions = true.
  Hypothesis indeterminate : generic x.
  Hypothesis steady : forall n, s (x n) (nth n values 0%K).
  Notation rho := (values_at F values).

  Lemma as_hypothesis_sound g f :
    established H (true, g) -> as_hypothesis g = Some f -> everywhere rho f.
  Proof.
    unfold as_hypothesis. intros V. destruct (claim g) as [|t| | |] eqn:C; try discriminate.
    destruct (parameter_free t) eqn:P; intros [= <-]. apply quantified_sound. intros env.
    specialize (V x (fun _ => indeterminate) env). unfold true_at in V. cbn [snd] in V.
    rewrite C in V. induction (facts g); simpl; [|auto]. apply unguarded_sound. intros Z.
    apply V; [easy|]. rewrite <- (embed_parameter_free e F H same_roots agreed rho x env t P).
    rewrite <- (embed_of_Z _ _ e). f_equal. exact Z.
  Qed.

  Lemma asserts_sound divisors env t :
    Forall (everywhere rho) divisors -> established H (true, goal_of t) ->
    regular_statement recursions divisors t = true -> asserts rho env t.
  Proof.
    intros N V W. apply assuming_intro. intros facts. apply assuming_intro. intros hypotheses.
    assert (Z : eval rho env (difference t) = 0%K).
    { apply (tends_zero _ s). replace (0%K : G) with (eval (Point x H) env (difference t)).
      - refine (regular_sound _ _ _ e s F H same_roots agreed _ x env steady _ _ _ false _ _ W _).
        + apply Forall_app. split; [easy|]. revert N. apply Forall_impl. intros f E. apply E.
        + intros p inner f m _ L%Nat.ltb_lt. now apply regular_recursions_sound.
        + split; [now apply Forall_rev|easy].
      - apply Forall_app in facts as [D guards].
        specialize (V x (fun _ => indeterminate) env (Forall_rev D)). simpl in V. clear W.
        induction guards as [|c ? C%decide_true]; [easy|]. simpl in V. rewrite C in V. auto. }
    unfold difference in Z. destruct (rhs t); [now apply minus_zero|easy].
  Qed.

  Lemma accepts_after_sound certificate integers : forall lemmas divisors,
    Forall (established H) lemmas -> Forall (everywhere rho) divisors ->
    accepts_after roots recursions lemmas divisors certificate = true ->
    forall position, result F certificate position integers values.
  Proof.
    pose proof (fun lemmas b p g => check_sound roots rooted H recursions lemmas b p g obeyed_above)
      as checked.
    induction certificate as [|[g p|g p|g p|t p] rest IH];
      intros lemmas divisors L N A position; [easy|..]; apply both_true in A as [A R].
    1, 2: eapply IH; [|exact N|exact R]; apply Forall_app; repeat constructor;
      [exact L|exact (checked _ _ _ _ L A)].
    - destruct (as_hypothesis g) as [f|] eqn:E; [|discriminate R].
      apply (IH lemmas (f :: divisors) L); [constructor; [|exact N]|exact R].
      exact (as_hypothesis_sound _ _ (checked _ _ _ _ L A) E).
    - apply both_true in A as [A W]. destruct position; [|now apply (IH lemmas divisors)].
      exact (asserts_sound _ _ _ N (checked _ _ _ _ L A) W).
  Qed.
End Transfer.

Theorem certified_given {K : field} (signed : signs K) roots recursions certificate :
  (roots = true -> has_roots signed) -> accepts_given roots recursions certificate = true ->
  forall F : interpretation K, models F recursions ->
  forall position integers values, result F certificate position integers values.
Proof.
  intros rooted [[W B]%both_true A]%both_true F M position integers values.
  destruct (generic_above K (fun n => nth n values 0%K)) as (G & e & x & s & X & S).
  destruct (signs_above signed e) as (above & R & R').
  destruct (models_above e F recursions R W M) as (H & M' & agreed).
  apply (accepts_after_sound e s F H roots recursions values x) with [] []; auto.
Qed.

(* For a field with no order or square roots in view. *)
Section AnyField.
  Variable K : field.
  Add Field K : (@field_laws K) (morphism (@of_Z_morphism K), constants [integer_literal]).

  Definition rational_signs : signs K.
  Proof.
    apply (Signs K (fun _ => 0%K) (fun x => exists a b, x = of_Z (Zpos a) / of_Z (Zpos b))%K).
    - intros x (a & b & ->). apply quotient_nonzero; apply characteristic.
    - intros p. exists p, 1%positive. field. apply one_nonzero.
    - intros x y (a & b & ->) (c & d & ->). exists (a * d + c * b)%positive, (b * d)%positive.
      rewrite Pos2Z.inj_add, !Pos2Z.inj_mul, of_Z_add, !of_Z_mul.
      field. split; apply characteristic.
    - intros x y (a & b & ->) (c & d & ->). exists (a * c)%positive, (b * d)%positive.
      rewrite !Pos2Z.inj_mul, !of_Z_mul. field. split; apply characteristic.
    - intros x (a & b & ->). exists b, a. field. split; apply characteristic.
  Defined.

  Definition accepted := accepts_given false.
  Definition obeyed := @models K rational_signs.
  Definition claimed := @result K rational_signs.
  Definition solution := @solution K rational_signs (fun _ _ _ _ => 0%K).

  Theorem proved recursions certificate : accepted recursions certificate = true ->
    forall F, obeyed F recursions ->
    forall position integers values, claimed F certificate position integers values.
  Proof. now apply certified_given. Qed.

  Theorem solved recursions certificate :
    accepted recursions certificate = true -> obeyed (solution recursions) recursions.
  Proof. intros [[W _]%both_true _]%both_true. now apply solution_models. Qed.
End AnyField.

#[global] Strategy expand [claimed obeyed result asserts assuming lhs rhs].
