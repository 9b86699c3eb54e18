(* The rules that close a goal x <> 0 or x > 0. Each gives the claims that are left, or None. *)

Import Definitions Ranges Laws Syntax Semantics Order Equations Generic.
Import ListNotations Notations.
Local Open Scope checker_scope.

Definition provided (b : bool) (rest : list formula) := if b then Some rest else None.

Lemma provided_sound b a rest : provided b a = Some rest -> b = true /\ a = rest.
Proof. destruct b; now intros [=]. Qed.

Definition symbolic_monomial := list (nat * index).

Fixpoint read_monomial (t : term) : option (index * symbolic_monomial) :=
  match t with
  | Cast c => Some (c, [])
  | Mul u (Pow (Param x) e) => option_map (fun m => (fst m, (x, e) :: snd m)) (read_monomial u)
  | Mul u (NPow (Param x) n) =>
      option_map (fun m => (fst m, (x, Int (Z.of_N n)) :: snd m)) (read_monomial u)
  | _ => None
  end.

Fixpoint read_laurent (t : term) : option (list (index * symbolic_monomial)) :=
  match t with
  | Add x y =>
      match read_laurent x, read_laurent y with Some a, Some b => Some (a ++ b) | _, _ => None end
  | _ => option_map (fun m => [m]) (read_monomial t)
  end.

Definition exponent_of (i : nat) : symbolic_monomial -> index :=
  fold_right (fun p rest => if Nat.eqb (fst p) i then IAdd (snd p) rest else rest) (Int 0).

Section Rules.
  (* `indeterminates` says whether the parameters may be taken as generic. *)
  Variables (indeterminates : bool) (implied : condition -> bool).

  Definition by_form (t : term) : option (list formula) :=
    match t with
    | Mul x y | Div x y => Some [NonZero x; NonZero y]
    | Neg x | NPow x _ | Pow x _ => Some [NonZero x]
    | Param _ => provided indeterminates []
    | Cast i => provided (implied (i <> 0)) []
    | Fac m => provided (implied (m >= 0)) []
    | Poch x _ => Some [never_integer x]
    | QPoch x q m =>
        if same_term x q then provided (implied (m >= 0)) [never_root q] else Some [never_power x q]
    | _ => None
    end.

  Definition by_positive_form (t : term) : option (list formula) :=
    match t with
    | Add x y | Mul x y | Div x y => Some [Positive x; Positive y]
    | NPow x _ | Pow x _ => Some [Positive x]
    | Fac m => provided (implied (m >= 0)) []
    | Sqrt m => provided (implied (m > 0)) []
    | _ => None
    end.

  Fixpoint has_sign (strict : bool) (t : term) : bool :=
    match t with
    | Cast i => implied (Test (if strict then Greater else AtLeast) i 0)
    | Add x y =>
        if strict
        then (if has_sign true x then has_sign false y else has_sign true y &&& has_sign false x)
        else has_sign false x &&& has_sign false y
    | Mul x y => has_sign strict x &&& has_sign strict y
    | NPow x _ | Pow x _ => has_sign strict x
    | _ => false
    end.

  Definition by_sign (t : term) := provided (has_sign true t) [].

  Definition unlike (m n : symbolic_monomial) : bool :=
    some (fun p => implied (exponent_of (fst p) m <> exponent_of (fst p) n)) (m ++ n).

  Definition by_monomial (t : term) : option (list formula) :=
    match read_laurent t with
    | Some ((c, m) :: rest) =>
        provided (indeterminates &&& every (fun n => unlike m (snd n)) rest) [NonZero (Cast c)]
    | _ => None
    end.

  Variables (rho : point) (env : valuation).
  Hypothesis indeterminate : indeterminates = true -> generic rho.
  Hypothesis implied_sound : forall c, implied c = true -> satisfies env c.
  Notation eval := (eval rho env).
  Local Open Scope R_scope.

  Definition closes (rule : term -> option (list formula)) : Prop :=
    forall t rest, rule t = Some rest -> Forall (holds rho env) rest -> eval t <> 0.

  Lemma by_form_sound : closes by_form.
  Proof.
    intros t rest. destruct t; cbn [by_form]; try destruct (same_term _ _) eqn:E;
      try intros [I%implied_sound <-]%provided_sound;
      try intros [I%indeterminate <-]%provided_sound; try intros [= <-];
      rewrite ?Forall_cons_iff; cbn [Semantics.eval].
    - intros _. now apply not_0_IZR.
    - intros _. now apply generic_nonzero.
    - intros. now apply Rmult_integral_contrapositive_currified.
    - intros. now apply quotient_nonzero.
    - intros. now apply Ropp_neq_0_compat.
    - intros. now apply pow_nonzero.
    - intros. now apply powerRZ_NOR.
    - intros _. now apply fac_nonzero.
    - intros [H%never_integer_sound _]. apply product_nonzero. auto.
    - intros [H%never_root_sound _]. rewrite (same_term_sound _ _ E). now apply qfac_nonzero.
    - intros [H%never_power_sound _]. apply product_nonzero. auto.
  Qed.

  Lemma by_positive_form_sound t rest :
    by_positive_form t = Some rest -> Forall (holds rho env) rest -> 0 < eval t.
  Proof.
    destruct t; cbn [by_positive_form]; try intros [I%implied_sound <-]%provided_sound;
      try intros [= <-]; rewrite ?Forall_cons_iff; cbn [Semantics.eval holds]; intros.
    - now apply Rplus_lt_0_compat.
    - now apply Rmult_lt_0_compat.
    - now apply Rdiv_lt_0_compat.
    - now apply pow_lt.
    - now apply powerRZ_lt.
    - simpl in I. rewrite (fac_literal _ (Z.to_nat (ieval env m))) by lia. apply IZR_lt.
      clear. induction (Z.to_nat _); cbn [integer_factorial]; nia.
    - simpl in I. apply R_sqrt.sqrt_lt_R0, IZR_lt. lia.
  Qed.

  Lemma has_sign_sound t :
    (has_sign true t = true -> 0 < eval t) /\ (has_sign false t = true -> 0 <= eval t).
  Proof.
    induction t; try (split; discriminate); cbn [has_sign Semantics.eval].
    - split; intros H%implied_sound; simpl in H; [apply IZR_lt|apply IZR_le]; lia.
    - destruct IHt1 as [A1 B1], IHt2 as [A2 B2]. split; [destruct (has_sign true t1)|]; intros;
        split_checks; auto using Rplus_lt_le_0_compat, Rplus_le_lt_0_compat, Rplus_le_le_0_compat.
    - split; intros; split_checks; [apply Rmult_lt_0_compat|apply Rmult_le_pos]; tauto.
    - split; intros; [apply pow_lt|apply pow_le]; tauto.
    - split; intros H%IHt; [now apply powerRZ_lt|].
      destruct H as [| <-]; [now left; apply powerRZ_lt|].
      destruct (Z.eq_dec (ieval env e) 0) as [->|]; [simpl|rewrite power_of_zero by easy]; lra.
  Qed.

  Lemma by_sign_sound t rest : by_sign t = Some rest -> 0 < eval t.
  Proof. now intros [H%has_sign_sound _]%provided_sound. Qed.

  Definition evaluated : symbolic_monomial -> monomial := map (fun p => (fst p, ieval env (snd p))).
  Definition term_at (m : index * symbolic_monomial) : R :=
    IZR (ieval env (fst m)) * monomial_at rho (evaluated (snd m)).
  Definition terms_at := fold_right (fun m rest => term_at m + rest) 0.

  Lemma read_monomial_sound t : forall m, read_monomial t = Some m -> eval t = term_at m.
  Proof.
    unfold term_at. induction t; try discriminate; intros m; [intros [= <-]; simpl; ring|].
    destruct t2; try discriminate; destruct t2; try discriminate;
      simpl; destruct (read_monomial t1); intros [= <-];
      rewrite (IHt1 _ eq_refl); simpl; rewrite <- ?N_nat_Z, ?power_of_nat, Rmult_assoc;
      apply Rmult_eq_compat_l, Rmult_comm.
  Qed.

  Lemma read_laurent_sound t : forall l, read_laurent t = Some l -> eval t = terms_at l.
  Proof.
    induction t; intros l; cbn [read_laurent];
      try (destruct (read_monomial _) eqn:E; intros [= <-]; rewrite (read_monomial_sound _ _ E);
           symmetry; apply Rplus_0_r).
    destruct (read_laurent t1) as [a|], (read_laurent t2); intros [= <-]. simpl.
    rewrite (IHt1 _ eq_refl), (IHt2 _ eq_refl). clear. induction a; simpl; lra.
  Qed.

  Lemma exponent_of_sound i m : ieval env (exponent_of i m) = degree i (evaluated m).
  Proof. induction m; simpl; [easy|]. destruct (Nat.eqb _ i); simpl; congruence. Qed.

  Lemma by_monomial_sound : closes by_monomial.
  Proof.
    intros t rest. unfold by_monomial. destruct (read_laurent t) as [[|[c m] l]|] eqn:E; try easy.
    intros [[G%indeterminate U]%both_true <-]%provided_sound C%Forall_inv.
    rewrite (read_laurent_sound _ _ E). clear E.
    assert (exists rivals, Forall (apart (evaluated m)) rivals
      /\ terms_at l = rivals_at coefficient_of rho rivals) as (rivals & A & T).
    { induction l as [|[d n] l IH]; [now exists []|].
      apply both_true in U as [([i e] & _ & I%implied_sound)%some_sound (rivals & A & T)%IH].
      simpl in I. rewrite !exponent_of_sound in I. exists ((ieval env d, evaluated n, i) :: rivals).
      split; [now constructor|simpl; now rewrite T]. }
    simpl. rewrite T. apply (G (ieval env c, evaluated m, rivals)); [|easy].
    intros Z. apply C. simpl. now rewrite Z.
  Qed.
End Rules.
