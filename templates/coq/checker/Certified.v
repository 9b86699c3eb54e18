(* A certificate that `accepts` computes to true on proves its statements, at all real parameters
   that meet their hypotheses: the two sides agree at generic points, and are continuous. *)

Import Syntax Semantics Calls Order Continuity Generic Rules Regular Smooth.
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

Definition everywhere (F : interpretation) (f : formula) := forall x env, holds (Point x F) env f.

Lemma quantified_sound F count : forall f, everywhere F f -> everywhere F (quantified count f).
Proof.
  induction count as [|n IH]; [easy|]. intros f H. apply IH. intros x env k.
  eapply fsubst_sound; [intros v; reflexivity|apply H].
Qed.

Lemma unguarded_sound rho env t : eval rho env t <> 0%R -> holds rho env (unguarded t).
Proof.
  induction t; try exact (fun H => H). simpl. intros H C%decide_true. rewrite C in H. auto.
Qed.

Lemma as_hypothesis_sound F g f :
  established F (true, g) -> as_hypothesis g = Some f -> everywhere F f.
Proof.
  unfold as_hypothesis. intros V. destruct (claim g) as [|t| | |] eqn:C; try discriminate.
  destruct (parameter_free t) eqn:P; intros [= <-]. apply quantified_sound. intros x env.
  destruct (generic_dense x 1 Rlt_0_1) as (y & _ & Y). specialize (V y (fun _ => Y) env).
  unfold true_at in V. cbn [snd] in V. rewrite C in V. induction (facts g); simpl; [|auto].
  apply unguarded_sound. rewrite (parameter_free_sound F x y t P). now apply V.
Qed.

Definition regular_statement recursions (divisors : list formula) (s : statement) : bool :=
  regular (needs_of recursions) (fun _ f _ => Nat.ltb f (length recursions))
    (hypotheses s ++ divisors) false
    (Place (free_variables (arity s)) (rev (domain s ++ guards s)) Var) (difference s).

Fixpoint accepts_after recursions lemmas divisors (certificate : list item) : bool :=
  let check := check recursions lemmas in
  match certificate with
  | [] => true
  | Helper g p :: rest =>
      check true g p g &&& accepts_after recursions (lemmas ++ [(true, g)]) divisors rest
  | General g p :: rest =>
      check false g p g &&& accepts_after recursions (lemmas ++ [(false, g)]) divisors rest
  | Divisor g p :: rest =>
      check true g p g &&&
      match as_hypothesis g with
      | Some f => accepts_after recursions lemmas (f :: divisors) rest
      | None => false
      end
  | Result s p :: rest =>
      check true (goal_of s) p (goal_of s) &&& regular_statement recursions divisors s
      &&& accepts_after recursions lemmas divisors rest
  end.
Definition accepts_with (recursions : list recursion) (certificate : list item) : bool :=
  regular_below recursions (length recursions) &&& accepts_after recursions [] [] certificate.
Definition accepts : list item -> bool := accepts_with [].

Fixpoint assuming {A} (P : A -> Prop) (l : list A) (conclusion : Prop) : Prop :=
  match l with [] => conclusion | a :: rest => P a -> assuming P rest conclusion end.

Definition asserts (rho : point) (env : valuation) (s : statement) : Prop :=
  assuming (satisfies env) (domain s ++ guards s) (assuming (holds rho env) (hypotheses s)
    (eval rho env (lhs s) = match rhs s with Some r => eval rho env r | None => 0%R end)).

(* What the Result at a position, counting only Results, says of the integers and parameters. *)
Fixpoint result F (certificate : list item) (position : nat) (integers : list Z) (reals : list R) :=
  match certificate, position with
  | [], _ => True
  | Result s _ :: _, O => asserts (reals_at F reals) (integers_at integers) s
  | Result _ _ :: rest, S n => result F rest n integers reals
  | _ :: rest, _ => result F rest position integers reals
  end.

Lemma assuming_intro {A} (P : A -> Prop) l (C : Prop) : (Forall P l -> C) -> assuming P l C.
Proof. induction l; simpl; auto. Qed.

Lemma asserts_sound F recursions divisors x env s :
  models F recursions -> Forall (everywhere F) divisors ->
  regular_below recursions (length recursions) = true -> established F (true, goal_of s) ->
  regular_statement recursions divisors s = true -> asserts (Point x F) env s.
Proof.
  intros O N B V W. apply assuming_intro. intros K. apply assuming_intro. intros H.
  assert (Z : eval (Point x F) env (difference s) = 0%R).
  { apply (zero_by_continuity x (fun y => eval (Point y F) env (difference s))).
    - refine (regular_sound _ _ _ F x (fun y => y) env (continuous_coordinate x) _ _ _
        false _ _ W _).
      + apply Forall_app. split; [exact H|]. revert N. apply Forall_impl. intros f E. apply E.
      + intros p inner f m _ L%Nat.ltb_lt. now apply (regular_below_sound _ _ O _ B).
      + split; [now apply Forall_rev|easy].
    - intros y Y. apply Forall_app in K as [D G].
      specialize (V y (fun _ => Y) env (Forall_rev D)). simpl in V.
      induction G as [|c ? C%decide_true]; [easy|]. simpl in V. rewrite C in V. auto. }
  unfold difference in Z. destruct (rhs s); [now apply Rminus_diag_uniq|easy].
Qed.

Theorem certified_with recursions certificate : accepts_with recursions certificate = true ->
  forall F, models F recursions ->
  forall position integers reals, result F certificate position integers reals.
Proof.
  intros [B A]%both_true F O. assert (L : Forall (established F) []) by constructor.
  assert (N : Forall (everywhere F) []) by constructor.
  revert L N A. generalize (@nil (bool * goal)), (@nil formula).
  induction certificate as [|[g p|g p|g p|s p] rest IH];
    intros lemmas divisors L N A position integers reals; [easy|..]; apply both_true in A as [A R].
  1, 2: eapply IH; [|exact N|exact R]; apply Forall_app; repeat constructor;
    [exact L|exact (check_sound _ _ _ _ _ _ O L A)].
  - destruct (as_hypothesis g) as [f|] eqn:E; [|discriminate R].
    apply (IH lemmas (f :: divisors) L); [constructor; [|exact N]|exact R].
    exact (as_hypothesis_sound _ _ _ (check_sound _ _ _ _ _ _ O L A) E).
  - apply both_true in A as [A W]. destruct position; [|now apply (IH lemmas divisors)].
    exact (asserts_sound _ _ _ _ _ _ O N B (check_sound _ _ _ _ _ _ O L A) W).
Qed.

Theorem certified certificate : accepts certificate = true ->
  forall position integers reals, result (sequence origin) certificate position integers reals.
Proof. intros A. exact (certified_with [] _ A _ I). Qed.

#[global] Strategy expand [result asserts assuming lhs rhs].
