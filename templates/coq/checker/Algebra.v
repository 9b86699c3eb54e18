(* Decides equalities that follow from the field axioms, x / 0 = 0 and given equations. *)

Import QArith Fields Syntax Semantics Order Polynomials Elimination Factored Totals.
Local Open Scope checker_scope.

(* The right side of an equation, or its value once that has been worked out. *)
Inductive replacement := Rewrite (t : term) | Known (v : value).

Definition arithmetic (t : term) : term :=
  match t with
  | Cast (IAdd a b) => Add (Cast a) (Cast b)
  | Cast (ISub a b) => Sub (Cast a) (Cast b)
  | Cast (IMul a b) => Mul (Cast a) (Cast b)
  | Cast (INeg a) => Neg (Cast a)
  | _ => t
  end.

Definition additive (t : term) : bool :=
  match t with Add _ _ | Sub _ _ | Neg _ => true | _ => false end.

Definition with_sign (plus : bool) (v : value) : value := if plus then v else (- fst v, snd v).

Fixpoint evaluate (known : @table replacement) nonzero (fuel : nat) (divisor : bool) (t : term) :=
  match fuel, lookup t known with
  | O, _ => atom_value (Opaque t)
  | _, Some (Known v) => v
  | S n, Some (Rewrite u) => evaluate known nonzero n divisor u
  | S n, None =>
      let part := evaluate known nonzero n in
      match arithmetic t with
      | (Add _ _ | Sub _ _ | Neg _) as u =>
          total divisor (summands known nonzero n divisor true u nil)
      | Mul x y => times (part divisor x) (part divisor y)
      | Div x y => times (part divisor x) (reciprocal nonzero (part true y))
      | NPow x (Npos e) => raise (part divisor x) e
      | NPow _ N0 => (1, nil)
      | Cast (Int z) => (z # 1, nil)
      | u => atom_value (Opaque u)
      end
  end
with summands known nonzero (fuel : nat) (divisor plus : bool) (t : term) (found : list value) :=
  match fuel with
  | O => with_sign plus (atom_value (Opaque t)) :: found
  | S n =>
      let more := summands known nonzero n divisor in
      let one u := with_sign plus (evaluate known nonzero n divisor u) :: found in
      match lookup t known, t with
      | Some (Known v), _ => with_sign plus v :: found
      | Some (Rewrite u), _ => if additive u then more plus u found else one u
      | None, Add x y => more plus x (more plus y found)
      | None, Sub x y => more plus x (more (negb plus) y found)
      | None, Neg x => more (negb plus) x found
      | None, _ => one t
      end
  end.

Definition rewrites (equations : list (term * term)) : table :=
  fold_right (fun e => store (fst e) (Rewrite (snd e))) Empty equations.

(* A product that is not 0 has no factor that is 0. *)
Definition assume_nonzero (equations : table) (nonzero : list poly) (t : term) : list poly :=
  fold_right (fun p l => if (0 <? snd p)%Z then fst p :: flip (fst p) :: l else l) nonzero
    (snd (evaluate equations nonzero ample true t)).

Definition work_out (nonzero : list poly) (equations : table) (e : term * term) : table :=
  if additive (snd e) then equations
  else store (fst e) (Known (evaluate equations nonzero ample true (snd e))) equations.

(* Quickest when each equation comes after those that its right side uses. *)
Definition equal_by_algebra (equations : list (term * term)) (divisors : list term) x y : bool :=
  let table := rewrites equations in
  let nonzero := fold_left (assume_nonzero table) divisors nil in
  let known := fold_left (work_out nonzero) equations table in
  is_nought (evaluate known nonzero ample false (Sub x y)).

Section Soundness.
  Context {K : field} {signed : signs K}.
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
  Variables (rho : point K) (env : valuation).
  Notation eval := (eval rho env).
  Notation denotes := (denotes rho env).
  Notation all_nonzero := (Forall (fun f => peval rho env f <> 0%K)).
  Local Open Scope field_scope.

  Definition replaces (t : term) (r : replacement) : Prop :=
    match r with Rewrite u => eval t = eval u | Known v => denotes v (eval t) end.

  Lemma arithmetic_sound t : eval (arithmetic t) = eval t.
  Proof.
    destruct t as [[]| | | | | | | | | | | | | | | | |]; simpl;
      auto using of_Z_add, of_Z_sub, of_Z_mul, of_Z_opp.
  Qed.

  Lemma with_sign_sound (plus : bool) v l x y : denotes v x -> adds_to rho env l y ->
    adds_to rho env (with_sign plus v :: l) ((if plus then x else - x) + y).
  Proof.
    intros V L. eapply one_summand; eauto. destruct plus; [easy|]. destruct V as (z & ? & ->).
    exists z. split; [easy|]. simpl. rewrite of_Q_opp. ring.
  Qed.

  Lemma evaluate_sound equations nonzero fuel :
    all_entries replaces equations -> all_nonzero nonzero ->
    (forall d t, denotes (evaluate equations nonzero fuel d t) (eval t)) /\
    (forall d plus t found y, adds_to rho env found y -> adds_to rho env
       (summands equations nonzero fuel d plus t found) ((if plus then eval t else - eval t) + y)).
  Proof.
    intros E N. pose proof (fun t => atom_value_sound rho env (Opaque t)) as opaque.
    induction fuel as [|n [V S]]; [split; intros; [|apply with_sign_sound]; easy || apply opaque|].
    assert (sum : forall d u,
      denotes (total d (summands equations nonzero n d true u nil)) (eval u)).
    { intros. apply total_sound. rewrite <- plus_0_r. apply (S d true), no_summand. }
    split; [intros d t|intros d plus t found y F]; cbn [evaluate summands];
      (destruct (lookup t equations) as [[u|v]|] eqn:L;
        [apply (lookup_sound _ _ _ _ E) in L; unfold replaces in L..|clear L]).
    - now rewrite L.
    - easy.
    - rewrite <- arithmetic_sound.
      destruct (arithmetic t) as [[]| | | | | | |x []| | | | | | | | | |]; try apply opaque;
        try apply sum.
      + apply constant_sound.
      + now apply times_sound.
      + cbn [Semantics.eval]. rewrite div_def. apply times_sound; [|apply reciprocal_sound]; easy.
      + apply (constant_sound _ _ 1).
      + now apply raise_sound.
    - rewrite L. destruct (additive u); auto using with_sign_sound.
    - now apply with_sign_sound.
    - destruct t; try now apply with_sign_sound.
      all: eapply eq_ind; [repeat apply S; exact F|destruct plus; simpl; ring].
  Qed.

  Lemma assume_nonzero_sound equations nonzero t : all_entries replaces equations ->
    all_nonzero nonzero -> eval t <> 0 -> all_nonzero (assume_nonzero equations nonzero t).
  Proof.
    intros E N T. destruct (proj1 (evaluate_sound _ _ ample E N) true t) as (y & P & Y).
    rewrite Y in T. apply factors_nonzero in T as [_ T]. clear Y. unfold assume_nonzero.
    induction P as [|f e l x y _ _ IH ->]; [easy|]. apply factors_nonzero in T as [F T]. simpl.
    destruct (Z.ltb_spec 0 e); auto. assert (peval rho env f <> 0).
    { contradict F. rewrite F. apply power_of_zero. lia. }
    repeat constructor; auto. rewrite flip_sound. now apply inv_nonzero.
  Qed.

  Lemma fold_left_keeps {A B} (P : A -> Prop) (Q : B -> Prop) f l :
    (forall a b, P a -> Q b -> P (f a b)) -> Forall Q l -> forall a, P a -> P (fold_left f l a).
  Proof. induction 2; simpl; auto. Qed.

  Theorem equal_by_algebra_sound equations divisors x y :
    Forall (fun e => eval (fst e) = eval (snd e)) equations ->
    Forall (fun t => eval t <> 0) divisors ->
    equal_by_algebra equations divisors x y = true -> eval x = eval y.
  Proof.
    intros E D. unfold equal_by_algebra. assert (T : all_entries replaces (rewrites equations)).
    { induction E; simpl; auto using store_sound. }
    set (nonzero := fold_left _ divisors nil). assert (N : all_nonzero nonzero).
    { eapply fold_left_keeps; eauto. intros. now apply assume_nonzero_sound. }
    intros H. apply minus_zero. refine (is_nought_sound rho env _ (eval (Sub x y)) _ H).
    apply evaluate_sound; [|easy]. eapply fold_left_keeps; [|exact E|exact T].
    intros table e ? same. unfold work_out. destruct (additive _); [easy|].
    apply store_sound; [easy|]. unfold replaces. rewrite same. now apply evaluate_sound.
  Qed.
End Soundness.

#[global] Opaque equal_by_algebra.
