(* Checks that each sequence is continuous in its values wherever they meet its needs. The proof
   goes up from the first values, and then down from them. *)

Import Syntax Semantics Calls Order Continuity Regular.
Import ListNotations Notations.
Local Open Scope checker_scope.

Definition free_variables (count : nat) : list index := map (fun n => Var (Free n)) (seq 0 count).

Definition shifted (r : Z) : substitution :=
  fun v => match v with Free O => IAdd (Var v) (Int r) | _ => Var v end.

Section Recursions.
  Variable recursions : list recursion.

  Definition needs_of (f : nat) : list formula :=
    match nth_error recursions f with Some d => needs d | None => [] end.

  (* A clause at n may call earlier sequences, and its own at an m that meets `own n m`. *)
  Definition callable (f : nat) (own : index -> index -> list condition) (p : place) g m : bool :=
    Nat.ltb g f ||| (Nat.eqb g f &&& every (evident p) (own (outside p (Free 0)) m)).

  (* The clause gives f(n + r) where the facts hold of n. *)
  Definition regular_clause f d (r : Z) (facts : list condition) own : term -> bool :=
    regular needs_of (callable f own) (map (fsubst (shifted r)) (needs_of f)) false
      (Place (free_variables (formals d)) facts Var).

  Definition regular_recursion (f : nat) : bool :=
    match nth_error recursions f with
    | Some d =>
        every (regular_clause f d 0 [] (fun _ _ => [0 < 0]%condition)) (initial d)
        &&& regular_clause f d (order d) [0 <= Var (Free 0)]%condition
              (fun n m => [0 <= m; m < n + Int (order d)]%condition) (onward d)
        &&& regular_clause f d 0 [Var (Free 0) < 0]%condition
              (fun n m => [n < m]%condition) (backward d)
    | None => false
    end.

  Fixpoint regular_below (count : nat) : bool :=
    match count with O => true | S f => regular_below f &&& regular_recursion f end.

  Variable F : interpretation.
  Hypothesis obeyed : models F recursions.
  Notation smooth f := (smooth F (needs_of f) f).

  Lemma clause_smooth f d r facts own t n : (forall g m, (g < f)%nat -> smooth g m) ->
    regular_clause f d r facts own t = true ->
    (forall integers, Forall (satisfies (integers_at (n :: integers))) facts) ->
    (forall env i m, ieval env i = n -> Forall (satisfies env) (own i m) ->
      smooth f (ieval env m)) ->
    (forall integers reals,
      F f (n + r)%Z integers reals = eval (reals_at F reals) (integers_at (n :: integers)) t) ->
    smooth f (n + r)%Z.
  Proof.
    intros earlier W K own_smooth E x integers reals steady N.
    eapply continuous_same; [intros; apply E|].
    refine (regular_sound _ _ _ F x (fun y i => nth i (reals y) 0%R) (integers_at (n :: integers))
      steady _ _ t false _ _ W _).
    - apply Forall_map. revert N. apply Forall_impl. intros need. apply fsubst_sound.
      now intros [[|]|].
    - intros p env g m [P Y] [L%Nat.ltb_lt|[->%Nat.eqb_eq C]%both_true]%either_true; [auto|].
      apply (own_smooth env _ m (Y (Free 0))). revert C. apply every_sound. intros c.
      now apply evident_sound.
    - split; [apply K|easy].
  Qed.

  Lemma recursion_smooth f :
    (forall g m, (g < f)%nat -> smooth g m) -> regular_recursion f = true -> forall m, smooth f m.
  Proof.
    intros earlier. unfold regular_recursion.
    destruct (nth_error recursions f) as [d|] eqn:D; [|discriminate].
    intros [[first step]%both_true back]%both_true.
    assert (up : forall m, (0 <= m)%Z -> smooth f m).
    { induction m as [m IH] using (well_founded_induction (Z.lt_wf 0)). intros M.
      destruct (nth_error (initial d) (Z.to_nat m)) as [t|] eqn:T.
      - replace m with (Z.of_nat (Z.to_nat m) + 0)%Z by lia. eapply (clause_smooth f d); [easy|..].
        + apply (every_sound _ _ _ (fun _ H => H)) in first. rewrite Forall_forall in first.
          exact (first t (nth_error_In _ _ T)).
        + constructor.
        + intros env i j _ C%Forall_inv. discriminate C.
        + intros. rewrite Z.add_0_r. now apply (initial_sound obeyed D).
      - apply nth_error_None in T. assert (0 <= m - order d)%Z by (unfold order; lia).
        replace m with (m - order d + order d)%Z by ring.
        apply (clause_smooth _ _ _ _ _ _ _ earlier step).
        + now repeat constructor.
        + intros env i j I [A B%Forall_inv]%Forall_cons_iff. simpl in A, B. apply IH; lia.
        + intros. now apply (onward_sound obeyed D). }
    induction m as [m IH] using (well_founded_induction (Z.gt_wf 0)).
    destruct (Z_lt_le_dec m 0); [|auto]. rewrite <- (Z.add_0_r m).
    apply (clause_smooth _ _ _ _ _ _ _ earlier back).
    - now repeat constructor.
    - intros env i j I A%Forall_inv. simpl in A.
      destruct (Z_lt_le_dec (ieval env j) 0); [apply IH; lia|auto].
    - intros. rewrite Z.add_0_r. now apply (backward_sound obeyed D).
  Qed.

  Theorem regular_below_sound count :
    regular_below count = true -> forall f m, (f < count)%nat -> smooth f m.
  Proof.
    induction count as [|count IH]; intros W f m L; [exfalso; lia|]. apply both_true in W as [W R].
    destruct (Nat.eq_dec f count) as [->|]; [apply recursion_smooth; auto|apply IH; [easy|lia]].
  Qed.
End Recursions.
