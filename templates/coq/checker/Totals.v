(* Adds factored values: takes out what the summands share, and multiplies out the rest. *)

Import QArith Fields Syntax Semantics Order Polynomials Factored.
Local Open Scope checker_scope.
Local Open Scope Z_scope.

(* What two products share, and the factors left in each. *)
Definition parting := (powers * list poly * list poly)%type.

Definition part (f : poly) (d e : Z) (rest : parting) : parting :=
  let '(shared, a, b) := rest in let m := Z.min d e in
  (put f m shared, repeat f (Z.to_nat (d - m)) ++ a, repeat f (Z.to_nat (e - m)) ++ b).

Fixpoint share (a : powers) : powers -> parting :=
  fix share_a b :=
    match a, b with
    | nil, nil => (nil, nil, nil)
    | (f, d) :: a', nil => part f d 0 (share a' b)
    | nil, (g, e) :: b' => part g 0 e (share_a b')
    | (f, d) :: a', (g, e) :: b' =>
        match compare_poly f g with
        | Eq => part f d e (share a' b')
        | Lt => part f d 0 (share a' b)
        | Gt => part g 0 e (share_a b')
        end
    end.

Fixpoint count_terms (p : poly) (n : N) : N :=
  match p with Const _ => N.succ n | Node _ lo hi => count_terms lo (count_terms hi n) end.

Fixpoint by_size (p : N * poly) (l : list (N * poly)) : list (N * poly) :=
  match l with
  | q :: rest => if (fst p <=? fst q)%N then p :: l else q :: by_size p rest
  | nil => p :: nil
  end.

(* The longest factor goes first, so that each later product is by a short one. *)
Definition expand (factors : list poly) : poly :=
  fold_right (fun p => mul (snd p)) (Const 1)
    (fold_right (fun f => by_size (count_terms f 0, f)) nil factors).

(* A sum under way is a value times a polynomial. *)
Definition gather (v : value) (sum : value * poly) : value * poly :=
  let '((c, p), total) := sum in let (d, q) := v in let '(shared, a, b) := share p q in
  let '(g, (m, n)) := Z.ggcd (Qnum c * QDen d) (Qnum d * QDen c) in
  ((Qred (g # Qden c * Qden d), shared),
   add (expand (total :: Const m :: a)) (expand (Const n :: b))).

Fixpoint lowest_atoms (p : poly) : list atom :=
  match p with
  | Const _ => nil
  | Node x lo hi => if is_zero lo then x :: lowest_atoms hi else lowest_atoms lo
  end.

Definition pull (x : atom) (sum : value * poly) : value * poly :=
  match quotient x (snd sum) with Some q => (times (fst sum) (atom_value x), q) | None => sum end.

(* Finding the content is slow, and only a `divisor` needs its factors in their one form. *)
Definition finish (divisor : bool) (sum : value * poly) : value :=
  let total := reduce_signs (snd sum) in
  let common := content total (if divisor then 0 else 1) in
  let g := if leading total <? 0 then - common else common in
  let (v, p) :=
    fold_right pull (times (fst sum) (g # 1, nil), divide g total) (lowest_atoms total) in
  times v match p with Const c => (c # 1, nil) | _ => (1%Q, (p, 1) :: nil) end.

Fixpoint same_powers (a b : powers) : bool :=
  match a, b with
  | nil, nil => true
  | (f, d) :: a', (g, e) :: b' => (d =? e) &&& same_poly f g &&& same_powers a' b'
  | _, _ => false
  end.

Fixpoint collect (v : value) (l : list value) : list value :=
  match l with
  | nil => v :: nil
  | w :: rest =>
      if same_powers (snd v) (snd w) then (Qred (fst v + fst w), snd w) :: rest
      else w :: collect v rest
  end.

Definition total (divisor : bool) (summands : list value) : value :=
  match filter (fun v => negb (is_nought v)) (fold_right collect nil summands) with
  | nil => (0%Q, nil)
  | v :: nil => v
  | v :: rest => finish divisor (fold_right gather (v, Const 1) rest)
  end.

Section Soundness.
  Context {K : field} {signed : signs K}.
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
  Variables (rho : point K) (env : valuation).
  Notation peval := (peval rho env).
  Notation allowed := (allowed rho env).
  Notation multiplies_to := (multiplies_to rho env).
  Notation denotes := (denotes rho env).
  Local Open Scope field_scope.

  Definition product_of (l : list poly) : K := fold_right (fun f x => peval f * x) 1 l.

  Definition parts (r : parting) (x y : K) : Prop :=
    exists z, multiplies_to (fst (fst r)) z
      /\ x = z * product_of (snd (fst r)) /\ y = z * product_of (snd r).

  Lemma repeat_sound f n l : product_of (repeat f n ++ l) = peval f ^ n * product_of l.
  Proof. induction n; simpl; rewrite ?IHn; ring. Qed.

  Lemma part_sound f d e r x y u v : allowed f d -> allowed f e -> parts r u v ->
    x = power (peval f) d * u -> y = power (peval f) e * v -> parts (part f d e r) x y.
  Proof.
    destruct r as [[shared a] b]. intros D E (z & S & -> & ->) -> ->. simpl in *.
    assert (M : allowed f (Z.min d e)) by (destruct D, E; [now left..|right; lia]).
    assert (rest : forall c, (Z.min d e <= c)%Z ->
      power (peval f) c = power (peval f) (Z.min d e) * peval f ^ Z.to_nat (c - Z.min d e)).
    { intros. rewrite <- power_of_nat, <- power_add; [f_equal; lia|].
      destruct M; [now left|right; lia]. }
    eexists. split; [apply put_sound; eauto|]. cbn [fst snd].
    rewrite !repeat_sound, (rest d), (rest e) by lia. split; ring.
  Qed.

  Lemma share_sound a x :
    multiplies_to a x -> forall b y, multiplies_to b y -> parts (share a b) x y.
  Proof.
    assert (absent : forall f, allowed f 0) by now right.
    assert (unit : forall f u, u = power (peval f) 0 * u) by (intros; simpl; ring).
    induction 1 as [x ->|f d a x u D A IHa X]; induction 1 as [y ->|g e b y v E B IHb Y];
      cbn [share] in *.
    - exists 1. simpl. repeat split; [now constructor|ring..].
    - eapply part_sound; eauto.
    - eapply part_sound; eauto using no_factor.
    - destruct (compare_poly f g) eqn:C; [apply compare_poly_eq in C as <-|..].
      + eapply part_sound; eauto.
      + eapply (part_sound _ _ _ _ _ _ u y); eauto using one_more.
      + eapply part_sound; eauto.
  Qed.

  Lemma expand_sound l : peval (expand l) = product_of l.
  Proof.
    unfold expand. induction l as [|f l IH]; [easy|]. cbn [fold_right product_of].
    fold (product_of l). rewrite <- IH. clear IH. generalize (count_terms f 0). intros n.
    induction (fold_right _ nil l) as [|q rest IH]; cbn [by_size]; [apply mul_sound|].
    destruct (_ <=? _)%N; cbn [fold_right snd]; rewrite !mul_sound, ?IH; ring.
  Qed.

  Definition sums_to (s : value * poly) (x : K) : Prop :=
    exists y, denotes (fst s) y /\ x = y * peval (snd s).

  Lemma gather_sound v s x y : denotes v x -> sums_to s y -> sums_to (gather v s) (x + y).
  Proof.
    destruct v as [d q], s as [[c p] t]. intros (v & Q & ->) (w & (u & P & ->) & ->).
    unfold gather. cbn [fst snd] in *. destruct (share_sound _ _ P _ _ Q) as (z & S & -> & ->).
    destruct (share p q) as [[shared a] b].
    generalize (Z.ggcd_correct_divisors (Qnum c * QDen d) (Qnum d * QDen c)).
    destruct (Z.ggcd _ _) as [g [m n]]. intros [M%(f_equal (@of_Z K)) N%(f_equal (@of_Z K))].
    eexists. split; [exists z; now split|]. cbn [fst snd].
    rewrite add_sound, !expand_sound, of_Q_reduced. unfold of_Q.
    cbn [Qnum Qden product_of fold_right].
    fold (product_of a) (product_of b). cbn [horner].
    rewrite Pos2Z.inj_mul, !of_Z_mul in *.
    assert (C : of_Z (QDen c) <> 0) by now apply of_Z_nonzero.
    assert (D : of_Z (QDen d) <> 0) by now apply of_Z_nonzero.
    replace (of_Z (Qnum c)) with (of_Z g * of_Z m / of_Z (QDen d)) by (rewrite <- M; now field).
    replace (of_Z (Qnum d)) with (of_Z g * of_Z n / of_Z (QDen c)) by (rewrite <- N; now field).
    now field.
  Qed.

  Lemma pull_sound x s y : sums_to s y -> sums_to (pull x s) y.
  Proof.
    intros H. unfold pull. destruct (quotient x (snd s)) eqn:E; [|easy]. destruct H as (z & V & ->).
    eexists. split; [apply (times_sound _ _ _ _ _ _ V (atom_value_sound _ _ x))|].
    rewrite (quotient_sound _ _ _ _ E). symmetry. apply mult_assoc.
  Qed.

  Lemma finish_sound divisor s x : sums_to s x -> denotes (finish divisor s) x.
  Proof.
    intros (y & V & X). unfold finish. rewrite <- reduce_signs_sound in X.
    set (t := reduce_signs _) in *. set (g := if (leading t <? 0)%Z then _ else _).
    set (pulled := fold_right _ _ _). assert (sums_to pulled x) as (z & W & ->).
    { unfold pulled. clear pulled. induction (lowest_atoms t); [|now apply pull_sound].
      eexists. split; [apply (times_sound _ _ _ _ _ _ V (constant_sound _ _ g))|].
      rewrite X, mult_assoc. f_equal. eapply divide_sound. unfold g.
      destruct (_ <? _)%Z; rewrite ?Z.divide_opp_l; apply Z.divide_refl. }
    destruct pulled as [v []]; apply times_sound; auto; [apply constant_sound|apply factor_sound].
  Qed.

  Inductive adds_to : list value -> K -> Prop :=
  | no_summand : adds_to nil 0
  | one_summand v l x y z : denotes v x -> adds_to l y -> z = x + y -> adds_to (v :: l) z.

  Lemma same_powers_sound a : forall b, same_powers a b = true -> a = b.
  Proof.
    induction a as [|[f d] a IH]; intros [|[g e] b]; simpl; try easy.
    now intros [[->%Z.eqb_eq ->%same_poly_sound]%both_true ->%IH]%both_true.
  Qed.

  Lemma multiplies_once l x : multiplies_to l x -> forall y, multiplies_to l y -> x = y.
  Proof. induction 1; inversion 1; subst; f_equal; auto. Qed.

  Lemma collect_sound v l x y : denotes v x -> adds_to l y -> adds_to (collect v l) (x + y).
  Proof.
    intros V. induction 1 as [|w l u y z W L IH ->]; cbn [collect]; [eauto using adds_to|].
    destruct (same_powers _ _) eqn:E; [|eapply one_summand; eauto; ring].
    apply same_powers_sound in E. destruct V as (a & A & ->), W as (b & B & ->). rewrite E in A.
    eapply one_summand; [exists b; now split|eassumption|]. cbn [fst].
    rewrite of_Q_reduced, of_Q_plus, (multiplies_once _ _ A _ B). ring.
  Qed.

  Lemma total_sound divisor l x : adds_to l x -> denotes (total divisor l) x.
  Proof.
    intros L. unfold total. set (kept := filter _ _). assert (A : adds_to kept x).
    { assert (C : adds_to (fold_right collect nil l) x).
      { induction L; subst; simpl; auto using no_summand, collect_sound. }
      unfold kept. clear - C. induction C as [|v rest x y z V _ IH ->]; simpl; [constructor|].
      destruct (is_nought v) eqn:E; [|eapply one_summand; eauto].
      now rewrite (is_nought_sound _ _ _ _ V E), plus_0_l. }
    clear L. destruct A as [|v rest x y z V R ->]; [apply constant_sound|].
    assert (G : sums_to (fold_right gather (v, Const 1) rest) (x + y)).
    { induction R as [|w rest u y z W _ IH ->]; [exists x; split; [easy|simpl; ring]|].
      replace (x + (u + y)) with (u + (x + y)) by ring. now apply gather_sound. }
    destruct R; [now rewrite plus_0_r|now apply finish_sound].
  Qed.
End Soundness.
