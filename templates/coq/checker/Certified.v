(* A certificate that `accepts` computes to true on proves its statements, at all real parameters
   that meet their hypotheses: the two sides agree at generic points, and are continuous. *)

Import Syntax Semantics Order Generic Rules Regular.
Import ListNotations Notations.
Local Open Scope checker_scope.

Definition difference (s : statement) : term :=
  match rhs s with Some r => Sub (lhs s) r | None => lhs s end.

Definition goal_of (s : statement) : goal :=
  Goal (arity s) (rev (domain s)) 0
    (Equal (fold_right (fun c t => If c t 0) (difference s) (guards s)) 0).

Definition place_of (s : statement) : place :=
  Place (map (fun n => Var (Free n)) (seq 0 (arity s))) (rev (domain s ++ guards s)) Var.

Fixpoint accepts_after (lemmas : list goal) (certificate : list item) : bool :=
  match certificate with
  | [] => true
  | Helper g p :: rest => check lemmas g p g &&& accepts_after (lemmas ++ [g]) rest
  | Result s p :: rest =>
      check lemmas (goal_of s) p (goal_of s)
      &&& regular (hypotheses s) false (place_of s) (difference s) &&& accepts_after lemmas rest
  end.
Definition accepts : list item -> bool := accepts_after [].

Fixpoint assuming {A} (P : A -> Prop) (l : list A) (conclusion : Prop) : Prop :=
  match l with [] => conclusion | a :: rest => P a -> assuming P rest conclusion end.

Definition asserts (rho : point) (env : valuation) (s : statement) : Prop :=
  assuming (satisfies env) (domain s ++ guards s) (assuming (holds rho env) (hypotheses s)
    (eval rho env (lhs s) = match rhs s with Some r => eval rho env r | None => 0%R end)).

(* What the Result at a position, counting only Results, says of the integers and parameters. *)
Fixpoint result (certificate : list item) (position : nat) (integers : list Z) (reals : list R) :=
  match certificate, position with
  | [], _ => True
  | Result s _ :: _, O =>
      asserts (fun n => nth n reals 0%R)
        (fun v => match v with Free n => nth n integers 0%Z | Bound _ => 0%Z end) s
  | Result _ _ :: rest, S n => result rest n integers reals
  | Helper _ _ :: rest, _ => result rest position integers reals
  end.

Lemma assuming_intro {A} (P : A -> Prop) l (C : Prop) : (Forall P l -> C) -> assuming P l C.
Proof. induction l; simpl; auto. Qed.

Lemma asserts_sound rho env s : (forall y, generic y -> valid y (goal_of s)) ->
  regular (hypotheses s) false (place_of s) (difference s) = true -> asserts rho env s.
Proof.
  intros V W. apply assuming_intro. intros K. apply assuming_intro. intros H.
  assert (Z : eval rho env (difference s) = 0%R).
  { apply (zero_by_continuity rho (fun y => eval y env (difference s))).
    - apply (regular_sound _ _ _ H _ _ _ _ W). split; [now apply Forall_rev|easy].
    - intros y Y. apply Forall_app in K as [D G]. specialize (V y Y env (Forall_rev D)). simpl in V.
      induction G as [|c ? C%decide_true]; [easy|]. simpl in V. rewrite C in V. auto. }
  unfold difference in Z. destruct (rhs s); [now apply Rminus_diag_uniq|easy].
Qed.

Theorem certified certificate : accepts certificate = true ->
  forall position integers reals, result certificate position integers reals.
Proof.
  unfold accepts. assert (L : forall y, generic y -> Forall (valid y) []) by constructor.
  revert L. generalize (@nil goal).
  induction certificate as [|[g p|s p] rest IH]; intros lemmas L A position integers reals;
    [easy|..];
    apply both_true in A as [A R].
  - apply (IH (lemmas ++ [g])); [|easy]. intros y Y. apply Forall_app.
    repeat constructor; [now apply L|exact (check_sound _ _ _ _ Y (L y Y) A)].
  - apply both_true in A as [A W]. destruct position; [|now apply (IH lemmas)].
    apply asserts_sound; [|exact W]. intros y Y. exact (check_sound _ _ _ _ Y (L y Y) A).
Qed.

#[global] Strategy expand [result asserts assuming lhs rhs].
