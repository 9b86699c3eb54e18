(* The rules that close a goal x <> 0 or x > 0. Each gives the claims that are left, or None. *)

Import Syntax Semantics Order Equations Generic.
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
  (* `indeterminates` says whether the parameters may be taken as generic, and `roots`
     whether the field has square roots. *)
  Variables (roots indeterminates : bool) (implied : condition -> bool).

  Definition by_form (t : term) : option (list formula) :=
    match t with
    | Mul x y | Div x y => Some [NonZero x; NonZero y]
    | Neg x | NPow x _ | Pow x _ => Some [NonZero x]
    | Param i => provided (indeterminates &&& early i) []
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
    | Sqrt m => provided (roots &&& implied (m > 0)) []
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
    some (fun p => early (fst p) &&& implied (exponent_of (fst p) m <> exponent_of (fst p) n))
      (m ++ n).

  Definition by_monomial (t : term) : option (list formula) :=
    match read_laurent t with
    | Some ((c, m) :: rest) =>
        provided (indeterminates &&& every (fun p => early (fst p)) m
                  &&& every (fun n => unlike m (snd n)) rest) [NonZero (Cast c)]
    | _ => None
    end.

  Context {K : field} {signed : signs K}.
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
  Variables (rho : point K) (env : valuation).
  Hypothesis rooted : roots = true -> has_roots signed.
  Hypothesis indeterminate : indeterminates = true -> generic rho.
  Hypothesis implied_sound : forall c, implied c = true -> satisfies env c.
  Notation eval := (eval rho env).
  Local Open Scope field_scope.

  Definition closes (rule : term -> option (list formula)) : Prop :=
    forall t rest, rule t = Some rest -> Forall (holds rho env) rest -> eval t <> 0.

  Lemma by_form_sound : closes by_form.
  Proof.
    intros t rest. destruct t; cbn [by_form]; try destruct (same_term _ _) eqn:E;
      try intros [I%implied_sound <-]%provided_sound;
      try intros [[I%indeterminate ?]%both_true <-]%provided_sound; try intros [= <-];
      rewrite ?Forall_cons_iff; cbn [Semantics.eval].
    - intros _. now apply of_Z_nonzero.
    - intros _. now apply generic_nonzero.
    - intros. now apply mult_nonzero.
    - intros. now apply quotient_nonzero.
    - intros. now apply opp_nonzero.
    - intros. now apply pow_nonzero.
    - intros. now apply power_nonzero.
    - intros _. now apply fac_nonzero.
    - intros [H%never_integer_sound _]. apply product_nonzero. auto.
    - intros [H%never_root_sound _]. rewrite (same_term_sound _ _ E). now apply qfac_nonzero.
    - intros [H%never_power_sound _]. apply product_nonzero. auto.
  Qed.

  Lemma positive_of_Z z : (0 < z)%Z -> is_positive (of_Z z).
  Proof. destruct z; try easy. intros _. apply positive_integer. Qed.

  Lemma positive_pow x n : is_positive x -> is_positive (x ^ n).
  Proof. intros. induction n; simpl; auto using positive_integer, positive_mult. Qed.

  Lemma positive_power x e : is_positive x -> is_positive (power x e).
  Proof. destruct e; simpl; auto using positive_integer, positive_pow, positive_inv. Qed.

  Lemma by_positive_form_sound t rest :
    by_positive_form t = Some rest -> Forall (holds rho env) rest -> is_positive (eval t).
  Proof.
    destruct t; cbn [by_positive_form]; try intros [I <-]%provided_sound;
      try intros [= <-]; rewrite ?Forall_cons_iff; cbn [Semantics.eval holds]; intros.
    - now apply positive_plus.
    - now apply positive_mult.
    - rewrite div_def. now apply positive_mult, positive_inv.
    - now apply positive_pow.
    - now apply positive_power.
    - apply implied_sound in I. simpl in I. rewrite (fac_literal _ (Z.to_nat (ieval env m))) by lia.
      apply positive_of_Z. clear. induction (Z.to_nat _); cbn [integer_factorial]; nia.
    - apply both_true in I as [[_ R]%rooted I%implied_sound]. simpl in I. apply R. lia.
  Qed.

  Definition signed_as (strict : bool) (x : K) : Prop := is_positive x \/ strict = false /\ x = 0.

  Lemma signed_plus a b x y : signed_as a x -> signed_as b y -> signed_as (a || b) (x + y).
  Proof.
    intros [|[-> ->]] [|[-> ->]]; rewrite ?plus_0_l, ?plus_0_r; unfold signed_as;
      auto using positive_plus.
  Qed.

  Lemma signed_mult a x y : signed_as a x -> signed_as a y -> signed_as a (x * y).
  Proof.
    intros [|[? ->]] [|[? ->]]; rewrite ?mult_0_l, ?mult_0_r; unfold signed_as;
      auto using positive_mult.
  Qed.

  Lemma signed_power a x e : signed_as a x -> signed_as a (power x e).
  Proof.
    intros [|[? ->]]; [now left; apply positive_power|].
    destruct (Z.eq_dec e 0) as [->|]; [left; apply positive_integer|right].
    now rewrite power_of_zero.
  Qed.

  Lemma has_sign_sound t : forall strict, has_sign strict t = true -> signed_as strict (eval t).
  Proof.
    induction t; try discriminate; cbn [has_sign Semantics.eval]; intros strict H.
    - apply implied_sound in H. destruct (Z.eq_dec (ieval env i) 0) as [E|].
      + right. rewrite E. destruct strict; [simpl in H; lia|easy].
      + left. apply positive_of_Z. destruct strict; simpl in H; lia.
    - destruct strict; [destruct (has_sign true t1) eqn:?|]; split_checks;
        [apply (signed_plus true false)|apply (signed_plus false true)
        |apply (signed_plus false false)]; auto.
    - split_checks. auto using signed_mult.
    - rewrite <- power_of_nat. auto using signed_power.
    - auto using signed_power.
  Qed.

  Lemma by_sign_sound t rest : by_sign t = Some rest -> is_positive (eval t).
  Proof. now intros [[|[]]%has_sign_sound _]%provided_sound. Qed.

  Definition evaluated : symbolic_monomial -> monomial := map (fun p => (fst p, ieval env (snd p))).
  Definition term_at (m : index * symbolic_monomial) : K :=
    of_Z (ieval env (fst m)) * monomial_at rho (evaluated (snd m)).
  Definition terms_at := fold_right (fun m rest => term_at m + rest) 0.

  Lemma read_monomial_sound t : forall m, read_monomial t = Some m -> eval t = term_at m.
  Proof.
    unfold term_at. induction t; try discriminate; intros m; [intros [= <-]; simpl; ring|].
    destruct t2; try discriminate; destruct t2; try discriminate;
      simpl; destruct (read_monomial t1); intros [= <-];
      rewrite (IHt1 _ eq_refl); simpl; rewrite <- ?N_nat_Z, ?power_of_nat, mult_assoc;
      f_equal; apply mult_comm.
  Qed.

  Lemma read_laurent_sound t : forall l, read_laurent t = Some l -> eval t = terms_at l.
  Proof.
    induction t; intros l; cbn [read_laurent];
      try (destruct (read_monomial _) eqn:E; intros [= <-]; rewrite (read_monomial_sound _ _ E);
           symmetry; apply plus_0_r).
    destruct (read_laurent t1) as [a|], (read_laurent t2); intros [= <-]. simpl.
    rewrite (IHt1 _ eq_refl), (IHt2 _ eq_refl). clear.
    induction a as [|? a IH]; simpl; rewrite <- ?IH; ring.
  Qed.

  Lemma exponent_of_sound i m : ieval env (exponent_of i m) = degree i (evaluated m).
  Proof. induction m; simpl; [easy|]. destruct (Nat.eqb _ i); simpl; congruence. Qed.

  Lemma by_monomial_sound : closes by_monomial.
  Proof.
    intros t rest. unfold by_monomial. destruct (read_laurent t) as [[|[c m] l]|] eqn:E; try easy.
    intros [[[G%indeterminate M]%both_true U]%both_true <-]%provided_sound C%Forall_inv.
    rewrite (read_laurent_sound _ _ E). clear E.
    assert (exists rivals, Forall (apart (evaluated m)) rivals
      /\ terms_at l = rivals_at coefficient_of rho rivals) as (rivals & A & T).
    { induction l as [|[d n] l IH]; [now exists []|].
      apply both_true in U as [([i e] & _ & I)%some_sound (rivals & A & T)%IH].
      apply both_true in I as [? I%implied_sound].
      simpl in I. rewrite !exponent_of_sound in I. exists ((ieval env d, evaluated n, i) :: rivals).
      split; [now constructor|simpl; now rewrite T]. }
    simpl. rewrite T. apply (G (ieval env c) (evaluated m) rivals); [| |easy].
    - intros Z. apply C. simpl. now rewrite Z.
    - apply Forall_map. revert M. now apply every_sound.
  Qed.
End Rules.
