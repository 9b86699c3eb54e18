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

Definition regular_statement (recursions : list recursion) (s : statement) : bool :=
  regular (needs_of recursions) (fun _ f _ => Nat.ltb f (length recursions)) (hypotheses s) false
    (Place (free_variables (arity s)) (rev (domain s ++ guards s)) Var) (difference s).

Fixpoint accepts_after recursions (lemmas : list (bool * goal)) (certificate : list item) : bool :=
  let check := check recursions lemmas in
  match certificate with
  | [] => true
  | Helper g p :: rest => check true g p g &&& accepts_after recursions (lemmas ++ [(true, g)]) rest
  | General g p :: rest =>
      check false g p g &&& accepts_after recursions (lemmas ++ [(false, g)]) rest
  | Result s p :: rest =>
      check true (goal_of s) p (goal_of s) &&& regular_statement recursions s
      &&& accepts_after recursions lemmas rest
  end.
Definition accepts_with (recursions : list recursion) (certificate : list item) : bool :=
  regular_below recursions (length recursions) &&& accepts_after recursions [] certificate.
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

Lemma asserts_sound F recursions x env s : models F recursions ->
  regular_below recursions (length recursions) = true -> established F (true, goal_of s) ->
  regular_statement recursions s = true -> asserts (Point x F) env s.
Proof.
  intros O B V W. apply assuming_intro. intros K. apply assuming_intro. intros H.
  assert (Z : eval (Point x F) env (difference s) = 0%R).
  { apply (zero_by_continuity x (fun y => eval (Point y F) env (difference s))).
    - refine (regular_sound _ _ _ F x (fun y => y) env (continuous_coordinate x) H _ _ false _ _ W _).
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
  revert L A. generalize (@nil (bool * goal)).
  induction certificate as [|[g p|g p|s p] rest IH]; intros lemmas L A position integers reals;
    [easy|..]; apply both_true in A as [A R].
  1, 2: eapply IH; [|exact R]; apply Forall_app; repeat constructor;
    [exact L|exact (check_sound _ _ _ _ _ _ O L A)].
  apply both_true in A as [A W]. destruct position; [|now apply (IH lemmas)].
  exact (asserts_sound _ _ _ _ _ O B (check_sound _ _ _ _ _ _ O L A) W).
Qed.

Theorem certified certificate : accepts certificate = true ->
  forall position integers reals, result (sequence origin) certificate position integers reals.
Proof. intros A. exact (certified_with [] _ A _ I). Qed.

#[global] Strategy expand [result asserts assuming lhs rhs].
