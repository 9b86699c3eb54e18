(* The equation that each law of a certificate stands for. *)

Import Syntax Semantics Calls Order.
Import ListNotations Notations.

(* before = after, if the goal's facts imply the conditions and the premises are proved. *)
Record equation := Equation {
  before : term; after : term; conditions : list condition; premises : list formula }.

Local Open Scope condition_scope.

Definition never_integer (y : term) : formula := ForAll (NonZero (lift y + Cast innermost)).
Definition never_power (y q : term) : formula :=
  ForAll (NonZero (1 - lift y * Pow (lift q) innermost)).
Definition never_root (q : term) : formula :=
  ForAll (Given (innermost >= 1) (NonZero (1 - Pow (lift q) innermost))).

Definition within (lo hi : index) (f : formula) : formula :=
  Given (isubst outward lo <= innermost) (Given (innermost <= isubst outward hi) f).

Definition natural (c : index) : N := match c with Int z => Z.to_N z | _ => 0%N end.
Definition literal (c : index) : index := Int (Z.of_N (natural c)).

(* Arguments that are identical need no proof. *)
Definition alike (x y : term) : list formula := if same_term x y then [] else [Equal x y].

Definition pairs {A B} (claim : A -> A -> list B) (a b : list A) : list B :=
  flat_map (fun p => claim (fst p) (snd p)) (combine a b).

Definition congruence (x y : term) : equation :=
  match x, y with
  | Cast i, Cast j | Fac i, Fac j | Sqrt i, Sqrt j => Equation x y [i = j] []
  | Pow a i, Pow b j | Binom a i, Binom b j | Poch a i, Poch b j => Equation x y [i = j] (alike a b)
  | QPoch a p i, QPoch b q j => Equation x y [i = j] (alike a b ++ alike p q)
  | QBinom m i p, QBinom n j q => Equation x y [m = n; i = j] (alike p q)
  | Call f m i a, Call g n j b =>
      if (Nat.eqb f g && Nat.eqb (length i) (length j) && Nat.eqb (length a) (length b))%bool
      then Equation x y ((m = n) :: pairs (fun u v => [u = v]) i j) (pairs alike a b)
      else Equation x y [] [Equal x y]
  | _, _ => Equation x y [] [Equal x y]
  end.

(* `choose` gives a clause, the n at which to take it, and the conditions on the call's index. *)
Definition unfolding (recursions : list recursion) (call : term)
    (choose : recursion -> index -> option (term * index * list condition)) : equation :=
  let nothing := Equation call call [] [] in
  match call with
  | Call f m integers values =>
      match nth_error recursions f with
      | Some d =>
          match choose d m with
          | Some (t, n, conditions) =>
              Equation call (clause_at (n :: integers) values t) conditions []
          | None => nothing
          end
      | None => nothing
      end
  | _ => nothing
  end.

Definition equation_of (recursions : list recursion) (l : Law.law) : equation :=
  match l with
  | Law.congruence x y => congruence x y
  | Law.if_true c x y => Equation (If c x y) x [c] []
  | Law.if_false c x y => Equation (If c x y) y [negation c] []
  | Law.fac_negative a => Equation (Fac a) 0 [a < 0] []
  | Law.fac_literal a c =>
      Equation (Fac a) (number (integer_factorial (N.to_nat (natural c)))) [a = literal c] []
  | Law.fac_step a b => Equation (Fac a) (Fac b / Cast b) [b = a + 1] []
  | Law.binom_negative x m => Equation (Binom x m) 0 [m < 0] []
  | Law.binom_fac x m a b c =>
      Equation (Binom x m) (Fac a / (Fac b * Fac c)) [a >= 0; b = m; c = a - m] [Equal x (Cast a)]
  | Law.binom_poch x m => Equation (Binom x m) (Poch (x - Cast m + 1) m / Fac m) [] []
  | Law.poch_zero x m => Equation (Poch x m) 1 [m = 0] []
  | Law.poch_succ x m b => Equation (Poch x m) (Poch x b * (x + Cast b)) [m = b + 1; b >= 0] []
  | Law.poch_step x a b =>
      Equation (Poch x a) (Poch x b / (x + Cast a)) [b = a + 1] [NonZero (x + Cast a)]
  | Law.poch_fac x m a =>
      Equation (Poch x m) (Fac (a + m - 1) / Fac (a - 1)) [a >= 1] [Equal x (Cast a)]
  | Law.poch_split x m y a =>
      Equation (Poch x m) (Poch y (a + m) / Poch y a) [] [Equal x (y + Cast a); never_integer y]
  | Law.poch_reflect x m => Equation (Poch x m) (Pow (-1) m / Poch (1 - x) (- m)) [] []
  | Law.pow_literal z e c => Equation (Pow z e) (NPow z (natural c)) [e = literal c] []
  | Law.pow_add z e a b => Equation (Pow z e) (Pow z a * Pow z b) [e = a + b] [NonZero z]
  | Law.pow_neg z e a => Equation (Pow z e) (1 / Pow z a) [e = - a] []
  | Law.pow_times z e a c => Equation (Pow z e) (NPow (Pow z a) (natural c)) [e = literal c * a] []
  | Law.pow_mul z e x y => Equation (Pow z e) (Pow x e * Pow y e) [] [Equal z (x * y)]
  | Law.pow_pow z e x a => Equation (Pow z e) (Pow x (a * e)) [] [Equal z (Pow x a)]
  | Law.one_pow z e => Equation (Pow z e) 1 [] [Equal z 1]
  | Law.zero_pow z e => Equation (Pow z e) 0 [e <> 0] [Equal z 0]
  | Law.qfac_negative q a => Equation (QPoch q q a) 0 [a < 0] [NonZero q]
  | Law.qfac_step q a b =>
      Equation (QPoch q q a) (QPoch q q b / (1 - Pow q b)) [b = a + 1] [NonZero q; never_root q]
  | Law.qbinom_fac n m q =>
      Equation (QBinom n m q) (QPoch q q n / (QPoch q q m * QPoch q q (n - m)))
        [n >= 0] [NonZero q; never_root q]
  | Law.qbinom_poch n m q =>
      Equation (QBinom n m q) (QPoch (Pow q (n - m + 1)) q m / QPoch q q m) [] []
  | Law.qpoch_zero x q m => Equation (QPoch x q m) 1 [m = 0] []
  | Law.qpoch_succ x q m b =>
      Equation (QPoch x q m) (QPoch x q b * (1 - x * Pow q b)) [m = b + 1; b >= 0] []
  | Law.qpoch_step x q a b =>
      Equation (QPoch x q a) (QPoch x q b / (1 - x * Pow q a))
        [b = a + 1] [NonZero (1 - x * Pow q a)]
  | Law.qpoch_fac x q m a =>
      Equation (QPoch x q m) (QPoch q q (a + m - 1) / QPoch q q (a - 1))
        [a >= 1] [Equal x (Pow q a); NonZero q; never_root q]
  | Law.qpoch_split x q m y a =>
      Equation (QPoch x q m) (QPoch y q (a + m) / QPoch y q a)
        [] [Equal x (y * Pow q a); NonZero q; never_power y q]
  | Law.qpoch_reflect x q m =>
      Equation (QPoch x q m) (Pow (- x) m * Pow q (Floor (m * (m - 1)) 2) / QPoch (q / x) q (- m))
        [] [NonZero x; NonZero q]
  | Law.sum_empty f lo hi => Equation (Sum f lo hi) 0 [hi < lo] []
  | Law.sum_first f lo hi next =>
      Equation (Sum f lo hi) (apply f lo + Sum f next hi) [lo <= hi; next = lo + 1] []
  | Law.sum_last f lo hi last =>
      Equation (Sum f lo hi) (Sum f lo last + apply f hi) [lo <= hi; hi = last + 1] []
  | Law.sum_split f lo hi last start =>
      Equation (Sum f lo hi) (Sum f lo last + Sum f start hi)
        [lo <= start; last <= hi; start = last + 1] []
  | Law.sum_ext f lo hi g low high =>
      Equation (Sum f lo hi) (Sum g low high) [lo = low; hi = high]
        [ForAll (within low high (Equal f g))]
  | Law.sum_zero lo hi => Equation (Sum 0 lo hi) 0 [] []
  | Law.sum_add f g lo hi => Equation (Sum (f + g) lo hi) (Sum f lo hi + Sum g lo hi) [] []
  | Law.sum_scale c f lo hi => Equation (Sum (lift c * f) lo hi) (c * Sum f lo hi) [] []
  | Law.sum_telescope f lo hi g =>
      Equation (Sum f lo hi)
        (apply g (hi + 1) - apply g lo + Sum (f - (reindex g (innermost + 1) - g)) lo hi)
        [lo <= hi + 1] []
  | Law.sum_blocks f lo hi c a b =>
      let d := isubst outward c in
      Equation (Sum f lo hi)
        (Sum (Sum (subst (under outward) f) (d * innermost) (d * innermost + d - 1)) a b)
        [c >= 1; lo = c * a; hi = c * b + c - 1] []
  | Law.pow_succ z e b => Equation (Pow z e) (Pow z b * z) [e = b + 1; b >= 0] []
  | Law.sqrt_square m => Equation (NPow (Sqrt m) 2) (Cast m) [m >= 0] []
  | Law.call_first call i => unfolding recursions call (fun d m =>
      option_map (fun t => (t, literal i, [m = literal i]))
        (nth_error (initial d) (N.to_nat (natural i))))
  | Law.call_step call n =>
      unfolding recursions call (fun d m => Some (onward d, n, [m = n + Int (order d); n >= 0]))
  | Law.call_back call => unfolding recursions call (fun d m => Some (backward d, m, [m < 0]))
  end.

Local Close Scope condition_scope.

Definition rootless (l : Law.law) : bool := match l with Law.sqrt_square _ => false | _ => true end.

Section Soundness.
  Context {K : field} {signed : signs K}.
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
  Variables (rho : point K) (env : valuation).
  Notation holds := (holds rho env).
  Notation eval := (eval rho env).

  Lemma never_integer_sound y : holds (never_integer y) -> not_integer (eval y).
  Proof. intros H j. specialize (H j). simpl in H. now rewrite lift_sound in H. Qed.

  Lemma never_power_sound y q : holds (never_power y q) -> not_power (eval y) (eval q).
  Proof. intros H j. specialize (H j). simpl in H. now rewrite !lift_sound in H. Qed.

  Lemma never_root_sound q : holds (never_root q) -> not_root_of_unity (eval q).
  Proof. intros H j J. specialize (H j J). simpl in H. now rewrite lift_sound in H. Qed.

  Lemma alike_sound x y : Forall holds (alike x y) -> eval x = eval y.
  Proof.
    unfold alike. destruct (same_term x y) eqn:E; [|apply Forall_inv].
    now rewrite (same_term_sound _ _ E).
  Qed.

  Lemma literal_sound c : ieval env (literal c) = Z.of_nat (N.to_nat (natural c)).
  Proof. symmetry. apply N_nat_Z. Qed.

  Definition valid_equation (e : equation) : Prop :=
    Forall (satisfies env) (conditions e) -> Forall holds (premises e) ->
    eval (before e) = eval (after e).

  Ltac take_apart :=
    unfold valid_equation; cbn [before after conditions premises]; intros;
    repeat match goal with
    | H : Forall _ [] |- _ => clear H
    | H : Forall _ (_ :: _) |- _ => apply Forall_cons_iff in H; destruct H
    | H : Forall _ (_ ++ _) |- _ => apply Forall_app in H; destruct H
    | H : Forall _ (alike _ _) |- _ => apply alike_sound in H
    | H : Semantics.holds _ _ (never_integer _) |- _ => apply never_integer_sound in H
    | H : Semantics.holds _ _ (never_power _ _) |- _ => apply never_power_sound in H
    | H : Semantics.holds _ _ (never_root _) |- _ => apply never_root_sound in H
    end.

  Lemma pairs_sound {A B C} (claim : A -> A -> list B) (P : B -> Prop) (value : A -> C) :
    (forall u v, Forall P (claim u v) -> value u = value v) ->
    forall a b, Nat.eqb (length a) (length b) = true -> Forall P (pairs claim a b) ->
    map value a = map value b.
  Proof.
    intros same. induction a as [|u a IH]; intros [|v b]; try easy.
    intros L [U V]%Forall_app. simpl. f_equal; [now apply same|now apply IH].
  Qed.

  Lemma congruence_sound x y : valid_equation (congruence x y).
  Proof.
    assert (claim : forall x y, valid_equation (Equation x y [] [Equal x y])) by now take_apart.
    destruct x; try exact (claim _ y); destruct y; try apply claim;
      unfold congruence; [take_apart; simpl in *; congruence..|].
    destruct (_ && _)%bool eqn:E; [|apply claim].
    apply andb_prop in E as [[->%Nat.eqb_eq I]%andb_prop V]. intros [M C]%Forall_cons_iff P.
    simpl. f_equal; [exact M|revert I C|revert V P]; apply pairs_sound; [|exact alike_sound].
    intros u v. apply Forall_inv.
  Qed.

  Variable recursions : list recursion.
  Hypothesis obeyed : models (sequence rho) recursions.

  Lemma unfolding_sound call choose :
    (forall f d m t n conditions integers values, nth_error recursions f = Some d ->
      choose d m = Some (t, n, conditions) -> Forall (satisfies env) conditions ->
      sequence rho f (ieval env m) integers values
      = Semantics.eval (values_at (sequence rho) values)
        (integers_at (ieval env n :: integers)) t) ->
    valid_equation (unfolding recursions call choose).
  Proof.
    intros H. assert (nothing : forall t, valid_equation (Equation t t [] [])) by easy.
    destruct call; try apply nothing. unfold unfolding.
    destruct (nth_error _ _) as [d|] eqn:D; [|apply nothing].
    destruct (choose d m) as [[[t n] c]|] eqn:E; [|apply nothing].
    intros C _. cbn [before after]. rewrite clause_at_sound. exact (H _ _ _ _ _ _ _ _ D E C).
  Qed.

  Theorem equation_of_sound l :
    rootless l = true \/ has_roots signed -> valid_equation (equation_of recursions l).
  Proof.
    intros roots.
    destruct l; cbn [equation_of]; try apply congruence_sound; try apply unfolding_sound;
      take_apart;
      cbn [Semantics.eval Semantics.holds satisfies related ieval number within] in *;
      rewrite ?literal_sound, ?apply_sound in *.
    - now rewrite (proj2 (decide_true _ _)).
    - now rewrite (proj2 (decide_false _ _)).
    - now apply fac_negative.
    - now apply fac_literal.
    - now apply fac_step.
    - now apply binom_negative.
    - now apply binom_fac.
    - apply binom_poch.
    - now apply poch_zero.
    - now apply poch_succ.
    - now apply poch_step.
    - now apply poch_fac.
    - now apply poch_split.
    - apply poch_reflect.
    - now apply pow_literal.
    - now apply pow_add.
    - now apply pow_neg.
    - now apply pow_times.
    - now apply pow_mul.
    - now apply pow_pow.
    - now apply one_pow.
    - now apply zero_pow.
    - now apply qfac_negative.
    - now apply qfac_step.
    - now apply qbinom_fac.
    - apply qbinom_poch.
    - now apply qpoch_zero.
    - now apply qpoch_succ.
    - now apply qpoch_step.
    - now apply qpoch_fac.
    - now apply qpoch_split.
    - now apply qpoch_reflect.
    - now apply sum_empty.
    - now apply (sum_first (fun k => Semantics.eval rho (push k env) f)).
    - now apply (sum_last (fun k => Semantics.eval rho (push k env) f)).
    - now apply sum_split.
    - rewrite H, H1. apply sum_ext. intros k ? ?. apply H0; now rewrite ilift_sound.
    - apply sum_zero.
    - apply sum_add.
    - rewrite <- sum_scale. apply sum_ext. intros. now rewrite lift_sound.
    - rewrite (sum_telescope _ _ _ (fun k => Semantics.eval rho (push k env) g)) by easy.
      f_equal. apply sum_ext. intros. now rewrite reindex_sound.
    - erewrite sum_blocks by eassumption. apply sum_ext. intros j _ _. rewrite ilift_sound.
      apply sum_ext. intros k _ _. symmetry. apply subst_sound, under_yields, outward_yields.
    - rewrite H, power_succ by (right; lia). apply mult_comm.
    - destruct roots as [|[square _]]; [easy|]. apply square. lia.
    - destruct (nth_error (initial d) _) eqn:T; [|easy]. injection H0 as <- <- <-.
      apply Forall_inv in H1. cbn [satisfies related] in H1. rewrite H1, literal_sound.
      now apply (initial_sound obeyed H).
    - injection H0 as <- <- <-. apply Forall_cons_iff in H1 as [E N%Forall_inv]. simpl in E, N.
      rewrite E. apply (onward_sound obeyed H). lia.
    - injection H0 as <- <- <-. apply (backward_sound obeyed H), (Forall_inv H1).
  Qed.
End Soundness.
