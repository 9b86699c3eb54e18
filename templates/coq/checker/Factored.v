(* Values kept as a rational number times powers of polynomials. Only a factor known to be
   non-zero has a negative exponent. The reciprocal of any other is one more atom. *)

Import QArith Fields Syntax Semantics Order Polynomials.
Local Open Scope checker_scope.
Local Open Scope Z_scope.

Definition powers := list (poly * Z).
Definition value := (Q * powers)%type.

Definition is_nought (v : value) : bool := Qnum (fst v) =? 0.
Definition tidy (v : value) : value := if is_nought v then (0%Q, nil) else v.
Definition atom_value (x : atom) : value := (1%Q, (of_atom x, 1) :: nil).

Definition as_atom (f : poly) : option atom :=
  match f with Node x (Const 0) (Const 1) => Some x | _ => None end.
Definition is_sign_factor (f : poly) : bool :=
  match as_atom f with Some x => is_sign x | None => false end.

Definition put (f : poly) (e : Z) (l : powers) : powers :=
  if (if is_sign_factor f then Z.even e else e =? 0) then l
  else (f, if is_sign_factor f then 1 else e) :: l.

Fixpoint insert (f : poly) (e : Z) (l : powers) : powers :=
  match l with
  | nil => put f e nil
  | (g, d) :: rest =>
      match compare_poly f g with
      | Eq => put f (e + d) rest | Lt => put f e l | Gt => (g, d) :: insert f e rest
      end
  end.

Definition times (a b : value) : value :=
  tidy (Qred (fst a * fst b), fold_right (fun p => insert (fst p) (snd p)) (snd a) (snd b)).

Fixpoint raise (v : value) (n : positive) : value :=
  match n with
  | xH => v
  | xO m => let w := raise v m in times w w
  | xI m => let w := raise v m in times (times w w) v
  end.

Definition flip (f : poly) : poly :=
  match as_atom f with Some (Inverse p) => p | _ => of_atom (Inverse f) end.

Definition invert (nonzero : list poly) (p : poly * Z) : powers -> powers :=
  let (f, e) := p in
  if (e <? 0) ||| is_sign_factor f ||| some (same_poly f) nonzero
  then insert f (- e) else insert (flip f) e.

Definition reciprocal (nonzero : list poly) (v : value) : value :=
  tidy (Qinv (fst v), fold_right (invert nonzero) nil (snd v)).

Section Rationals.
  Context {K : field}.
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
  Local Open Scope field_scope.

  Definition of_Q (q : Q) : K := of_Z (Qnum q) / of_Z (QDen q).

  Lemma of_Q_same p q : p == q -> of_Q p = of_Q q.
  Proof.
    intros E. unfold of_Q. field_simplify_eq; [|split; apply characteristic].
    rewrite <- !of_Z_mul, E. f_equal. ring.
  Qed.

  Lemma of_Q_reduced q : of_Q (Qred q) = of_Q q.
  Proof. apply of_Q_same, Qred_correct. Qed.

  Ltac as_fractions :=
    unfold of_Q; cbn [Qnum Qden Qplus Qmult Qopp Qinv];
    rewrite ?Pos2Z.inj_mul, <- ?Pos2Z.opp_pos, ?of_Z_add, ?of_Z_mul, ?of_Z_opp; field;
    auto using characteristic, opp_nonzero.

  Lemma of_Q_whole z : of_Q (z # 1) = of_Z z.
  Proof. as_fractions. Qed.
  Lemma of_Q_plus p q : of_Q (p + q) = of_Q p + of_Q q.
  Proof. as_fractions. Qed.
  Lemma of_Q_mult p q : of_Q (p * q) = of_Q p * of_Q q.
  Proof. as_fractions. Qed.
  Lemma of_Q_opp q : of_Q (- q) = - of_Q q.
  Proof. as_fractions. Qed.

  Lemma of_Q_inv q : of_Q (/ q) = / of_Q q.
  Proof.
    destruct q as [[] d]; [|as_fractions..]. unfold of_Q. simpl.
    now rewrite !div_def, !mult_0_l, inv_0.
  Qed.
End Rationals.

Section Soundness.
  Context {K : field} {signed : signs K}.
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
  Variables (rho : point K) (env : valuation).
  Notation peval := (peval rho env).
  Local Open Scope field_scope.

  Definition allowed (f : poly) (e : Z) : Prop := peval f <> 0 \/ (0 <= e)%Z.

  Inductive multiplies_to : powers -> K -> Prop :=
  | no_factor x : x = 1 -> multiplies_to nil x
  | one_more f e l x y : allowed f e -> multiplies_to l y -> x = power (peval f) e * y ->
      multiplies_to ((f, e) :: l) x.

  Definition denotes (v : value) (x : K) : Prop :=
    exists y, multiplies_to (snd v) y /\ x = of_Q (fst v) * y.

  Lemma denotes_as v x y : denotes v y -> x = y -> denotes v x.
  Proof. congruence. Qed.

  Lemma multiplies_as l x y : multiplies_to l y -> x = y -> multiplies_to l x.
  Proof. congruence. Qed.

  Lemma constant_sound z : denotes (z # 1, nil) (of_Z z).
  Proof. exists 1. split; [now constructor|]. cbn [fst]. rewrite of_Q_whole. ring. Qed.

  Lemma factor_sound p : denotes (1%Q, (p, 1%Z) :: nil) (peval p).
  Proof.
    exists (peval p). split; [|cbn [fst]; rewrite of_Q_whole; ring].
    apply one_more with 1; [now right|now constructor|simpl; ring].
  Qed.

  Lemma atom_value_sound x : denotes (atom_value x) (aeval rho env x).
  Proof. rewrite <- of_atom_sound. apply factor_sound. Qed.

  Lemma is_nought_sound v x : denotes v x -> is_nought v = true -> x = 0.
  Proof. intros (y & _ & ->) H%Z.eqb_eq. unfold of_Q. rewrite H, div_def. ring. Qed.

  Lemma tidy_sound v x : denotes v x -> denotes (tidy v) x.
  Proof.
    intros H. unfold tidy. destruct (is_nought v) eqn:E; [|easy].
    rewrite (is_nought_sound _ _ H E). apply constant_sound.
  Qed.

  Lemma as_atom_sound f x : as_atom f = Some x -> peval f = aeval rho env x.
  Proof.
    destruct f as [|y [[]|] [[|[]|]|]]; intros [= ->]. apply of_atom_sound.
  Qed.

  Lemma sign_factor_sound f : is_sign_factor f = true -> peval f * peval f = 1 /\ peval f <> 0.
  Proof.
    unfold is_sign_factor. destruct (as_atom f) eqn:E; [|easy]. rewrite (as_atom_sound _ _ E).
    intros H%(is_sign_sound rho env). split; [easy|]. intros Z. rewrite Z, mult_0_l in H.
    now apply one_nonzero.
  Qed.

  Lemma put_sound f e l y :
    allowed f e -> multiplies_to l y -> multiplies_to (put f e l) (power (peval f) e * y).
  Proof.
    intros A L. unfold put. destruct (is_sign_factor f) eqn:S.
    - apply sign_factor_sound in S as [S N]. rewrite (Z.div_mod e 2) at 2 by easy.
      rewrite power_plus, <- power_power, Zmod_even by easy.
      replace (power (peval f) 2) with 1 by (simpl; now rewrite mult_1_r). rewrite power_of_1.
      destruct (Z.even e); [apply (multiplies_as _ _ _ L)|apply one_more with y; try easy];
        try (now right); simpl; ring.
    - destruct (Z.eqb_spec e 0) as [->|]; [simpl; now rewrite mult_1_l|now apply one_more with y].
  Qed.

  Lemma insert_sound f e l y :
    allowed f e -> multiplies_to l y -> multiplies_to (insert f e l) (power (peval f) e * y).
  Proof.
    intros A. induction 1 as [|g d l x y B L IH ->]; simpl;
      [apply put_sound; [easy|now constructor]|].
    destruct (compare_poly f g) eqn:E.
    - apply compare_poly_eq in E as <-.
      rewrite <- mult_assoc, <- power_add by (unfold allowed in *; tauto).
      apply put_sound; [|easy]. destruct A, B; [now left..|right; lia].
    - apply put_sound; [easy|]. now apply one_more with y.
    - eapply one_more; eauto. ring.
  Qed.

  Lemma times_sound a b x y : denotes a x -> denotes b y -> denotes (times a b) (x * y).
  Proof.
    intros (u & A & ->) (v & B & ->). apply tidy_sound. exists (v * u). cbn [fst snd].
    split; [|rewrite of_Q_reduced, of_Q_mult; ring].
    induction B; subst; simpl; [now rewrite mult_1_l|]. rewrite mult_assoc.
    now apply insert_sound.
  Qed.

  Lemma raise_sound v x n : denotes v x -> denotes (raise v n) (x ^ Pos.to_nat n).
  Proof.
    intros V. induction n; cbn [raise]; (eapply denotes_as; [eauto using times_sound|]).
    - rewrite Pos2Nat.inj_xI. simpl. rewrite Nat.add_0_r, pow_plus. ring.
    - rewrite Pos2Nat.inj_xO. simpl. now rewrite Nat.add_0_r, pow_plus.
    - apply pow_1.
  Qed.

  Lemma flip_sound f : peval (flip f) = / peval f.
  Proof.
    unfold flip. destruct (as_atom f) as [[]|] eqn:E; try now rewrite of_atom_sound.
    rewrite (as_atom_sound _ _ E). symmetry. apply inv_inv.
  Qed.

  Notation all_nonzero := (Forall (fun f => peval f <> 0)).

  Lemma reciprocal_sound nonzero v x :
    all_nonzero nonzero -> denotes v x -> denotes (reciprocal nonzero v) (/ x).
  Proof.
    intros N (y & V & ->). apply tidy_sound. exists (/ y). cbn [fst snd]. split.
    - induction V as [|f e l x y A _ IH ->]; [constructor; subst; apply inv_1|].
      cbn [fold_right invert]. rewrite inv_mult. destruct (_ ||| some _ nonzero) eqn:E.
      + rewrite <- power_opp. apply insert_sound; [left|easy].
        apply either_true in E as [[E%Z.ltb_lt|E]%either_true|E];
          [destruct A; [easy|lia]|now apply sign_factor_sound|].
        apply some_sound in E as (g & G & ->%same_poly_sound). rewrite Forall_forall in N. auto.
      + rewrite <- power_inv, <- flip_sound. apply insert_sound; [right|easy].
        now destruct (Z.ltb_spec e 0).
    - now rewrite inv_mult, of_Q_inv.
  Qed.
End Soundness.
