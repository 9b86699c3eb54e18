(* Terms put for parameters, and what it is for sequences to obey their recursions. *)

Import Syntax Semantics.

Section Calls.
Context {K : field} {signed : signs K}.

Fixpoint assign (s : nat -> term) (t : term) : term :=
  match t with
  | Cast _ | Fac _ | Sqrt _ => t
  | Param n => s n
  | Add x y => Add (assign s x) (assign s y)
  | Sub x y => Sub (assign s x) (assign s y)
  | Mul x y => Mul (assign s x) (assign s y)
  | Div x y => Div (assign s x) (assign s y)
  | Neg x => Neg (assign s x)
  | NPow x n => NPow (assign s x) n
  | Pow x e => Pow (assign s x) e
  | Binom x m => Binom (assign s x) m
  | Poch x m => Poch (assign s x) m
  | QPoch x q m => QPoch (assign s x) (assign s q) m
  | QBinom n m q => QBinom n m (assign s q)
  | If c yes no => If c (assign s yes) (assign s no)
  | Sum body lo hi => Sum (assign (fun n => lift (s n)) body) lo hi
  | Call f m integers values => Call f m integers (map (assign s) values)
  end.

Fixpoint fassign (s : nat -> term) (f : formula) : formula :=
  match f with
  | Equal x y => Equal (assign s x) (assign s y)
  | NonZero x => NonZero (assign s x)
  | Positive x => Positive (assign s x)
  | Given c f => Given c (fassign s f)
  | ForAll f => ForAll (fassign (fun n => lift (s n)) f)
  end.

Lemma assign_sound rho x t : forall s env, (forall n, eval rho env (s n) = x n) ->
  eval rho env (assign s t) = eval (Point x (sequence rho)) env t.
Proof.
  induction t as [| | | | | | | | | | | | | | | | |f m integers values IH] using term_induction;
    intros s env H; simpl; rewrite ?(IHt _ _ H), ?(IHt1 _ _ H), ?(IHt2 _ _ H); try reflexivity.
  - apply H.
  - apply sum_ext. intros. apply IHt. intros. now rewrite lift_sound.
  - f_equal. induction IH; simpl; f_equal; auto.
Qed.

Lemma fassign_sound rho x f : forall s env, (forall n, eval rho env (s n) = x n) ->
  holds rho env (fassign s f) <-> holds (Point x (sequence rho)) env f.
Proof.
  induction f; intros s env H; simpl; rewrite ?(assign_sound _ _ _ _ _ H); try reflexivity.
  - now rewrite (IHf _ _ H).
  - split; intros all k; apply (IHf (fun n => lift (s n))); try apply all; intros;
      now rewrite lift_sound.
Qed.

Definition integers_at (integers : list Z) : valuation :=
  fun v => match v with Free n => nth n integers 0%Z | Bound _ => 0%Z end.
Definition values_at (F : interpretation K) (values : list K) :=
  Point (fun n => nth n values 0%K) F.

Definition indices_for (integers : list index) : substitution :=
  fun v => match v with Free n => nth n integers (Int 0) | Bound _ => Int 0 end.
Definition terms_for (values : list term) (n : nat) : term := nth n values (number 0).

(* A clause, and a need, at the arguments of a call. *)
Definition clause_at integers values t :=
  assign (terms_for values) (subst (indices_for integers) t).
Definition need_at integers values f :=
  fassign (terms_for values) (fsubst (indices_for integers) f).

Lemma indices_for_yields env l : yields (indices_for l) env (integers_at (map (ieval env) l)).
Proof. intros [n|]; [|easy]. symmetry. apply (map_nth (ieval env) l (Int 0)). Qed.

Lemma terms_for_sound rho env l n : eval rho env (terms_for l n) = nth n (map (eval rho env) l) 0%K.
Proof. symmetry. apply (map_nth (eval rho env) l (number 0)). Qed.

Lemma clause_at_sound rho env integers values t : eval rho env (clause_at integers values t)
  = eval (values_at (sequence rho) (map (eval rho env) values))
      (integers_at (map (ieval env) integers)) t.
Proof.
  unfold clause_at. rewrite (assign_sound _ _ _ _ _ (terms_for_sound rho env values)).
  apply subst_sound, indices_for_yields.
Qed.

Lemma need_at_sound rho env integers values f : holds rho env (need_at integers values f) ->
  holds (values_at (sequence rho) (map (eval rho env) values))
    (integers_at (map (ieval env) integers)) f.
Proof.
  intros H. apply (fassign_sound _ _ _ _ _ (terms_for_sound rho env values)) in H.
  now apply (fsubst_sound (indices_for_yields env integers)) in H.
Qed.

(* P holds of each entry and its position, which counts from `start`. *)
Fixpoint numbered {A} (P : nat -> A -> Prop) (start : nat) (l : list A) : Prop :=
  match l with nil => True | a :: rest => P start a /\ numbered P (S start) rest end.

Lemma numbered_nth {A} (P : nat -> A -> Prop) l a :
  forall n start, numbered P start l -> nth_error l n = Some a -> P (n + start)%nat a.
Proof.
  induction l; intros [|n] start; try easy; intros [? rest] E; [now injection E as <-|].
  rewrite Nat.add_succ_comm. now apply IHl.
Qed.

Definition order (d : recursion) : Z := Z.of_nat (length (initial d)).

Definition obeys (F : interpretation K) (f : nat) (d : recursion) : Prop := forall integers values,
  let clause n t := eval (values_at F values) (integers_at (n :: integers)) t in
  numbered (fun i t => F f (Z.of_nat i) integers values = clause (Z.of_nat i) t) 0 (initial d)
  /\ (forall n, (0 <= n)%Z -> F f (n + order d)%Z integers values = clause n (onward d))
  /\ (forall n, (n < 0)%Z -> F f n integers values = clause n (backward d)).

Definition models (F : interpretation K) : list recursion -> Prop := numbered (obeys F) 0.

Section Clauses.
  Context {F recursions f d} (M : models F recursions) (D : nth_error recursions f = Some d).
  Variables (integers : list Z) (values : list K).
  Notation clause n t := (eval (values_at F values) (integers_at (n :: integers)) t).

  Lemma models_obeys : obeys F f d.
  Proof. rewrite <- (Nat.add_0_r f). exact (numbered_nth _ _ _ _ _ M D). Qed.

  Lemma initial_sound i t :
    nth_error (initial d) i = Some t -> F f (Z.of_nat i) integers values = clause (Z.of_nat i) t.
  Proof.
    intros T. rewrite <- (Nat.add_0_r i).
    exact (numbered_nth _ _ _ _ _ (proj1 (models_obeys integers values)) T).
  Qed.

  Lemma onward_sound n : (0 <= n)%Z -> F f (n + order d)%Z integers values = clause n (onward d).
  Proof. apply (models_obeys integers values). Qed.

  Lemma backward_sound n : (n < 0)%Z -> F f n integers values = clause n (backward d).
  Proof. apply (models_obeys integers values). Qed.
End Clauses.

End Calls.

#[global] Strategy expand [integers_at values_at numbered obeys models].
