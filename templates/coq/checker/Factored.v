(* Values kept as a rational number times powers of polynomials. Only a factor known to be
   non-zero has a negative exponent. The reciprocal of any other is one more atom. *)

Import QArith Qreals Ranges Syntax Semantics Order Polynomials.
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

Definition finish (sum : value * poly) : value :=
  let total := reduce_signs (snd sum) in
  let g := if leading total <? 0 then - content total 0 else content total 0 in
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

Definition total (summands : list value) : value :=
  match filter (fun v => negb (is_nought v)) (fold_right collect nil summands) with
  | nil => (0%Q, nil)
  | v :: nil => v
  | v :: rest => finish (fold_right gather (v, Const 1) rest)
  end.

Section Soundness.
  Variables (rho : point) (env : valuation).
  Notation peval := (peval rho env).
  Local Open Scope R_scope.

  Definition allowed (f : poly) (e : Z) : Prop := peval f <> 0 \/ (0 <= e)%Z.

  Inductive multiplies_to : powers -> R -> Prop :=
  | no_factor x : x = 1 -> multiplies_to nil x
  | one_more f e l x y : allowed f e -> multiplies_to l y -> x = powerRZ (peval f) e * y ->
      multiplies_to ((f, e) :: l) x.

  Definition denotes (v : value) (x : R) : Prop :=
    exists y, multiplies_to (snd v) y /\ x = Q2R (fst v) * y.

  Lemma denotes_as v x y : denotes v y -> x = y -> denotes v x.
  Proof. congruence. Qed.

  Lemma multiplies_as l x y : multiplies_to l y -> x = y -> multiplies_to l x.
  Proof. congruence. Qed.

  Lemma Q2R_reduced q : Q2R (Qred q) = Q2R q.
  Proof. apply Qeq_eqR, Qred_correct. Qed.

  Lemma Q2R_whole z : Q2R (z # 1) = IZR z.
  Proof. unfold Q2R. simpl. field. Qed.

  Lemma constant_sound z : denotes (z # 1, nil) (IZR z).
  Proof. exists 1. split; [now constructor|]. cbn [fst]. rewrite Q2R_whole. ring. Qed.

  Lemma factor_sound p : denotes (1%Q, (p, 1%Z) :: nil) (peval p).
  Proof.
    exists (peval p). split; [|cbn [fst]; rewrite Q2R_whole; ring].
    apply one_more with 1; [now right|now constructor|simpl; ring].
  Qed.

  Lemma atom_value_sound x : denotes (atom_value x) (aeval rho env x).
  Proof. rewrite <- of_atom_sound. apply factor_sound. Qed.

  Lemma is_nought_sound v x : denotes v x -> is_nought v = true -> x = 0.
  Proof. intros (y & _ & ->) H%Z.eqb_eq. unfold Q2R. rewrite H. ring. Qed.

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
    intros H%(is_sign_sound rho env). split; [easy|]. intros Z. rewrite Z, Rmult_0_l in H.
    now apply R1_neq_R0.
  Qed.

  Lemma put_sound f e l y :
    allowed f e -> multiplies_to l y -> multiplies_to (put f e l) (powerRZ (peval f) e * y).
  Proof.
    intros A L. unfold put. destruct (is_sign_factor f) eqn:S.
    - apply sign_factor_sound in S as [S N]. rewrite (Z.div_mod e 2) at 2 by easy.
      rewrite powerRZ_add, <- power_power, Zmod_even by easy.
      replace (powerRZ (peval f) 2) with 1 by (simpl; now rewrite Rmult_1_r). rewrite powerRZ_R1.
      destruct (Z.even e); [apply (multiplies_as _ _ _ L)|apply one_more with y; try easy];
        try (now right); simpl; ring.
    - destruct (Z.eqb_spec e 0) as [->|]; [now rewrite Rmult_1_l|now apply one_more with y].
  Qed.

  Lemma insert_sound f e l y :
    allowed f e -> multiplies_to l y -> multiplies_to (insert f e l) (powerRZ (peval f) e * y).
  Proof.
    intros A. induction 1 as [|g d l x y B L IH ->]; simpl;
      [apply put_sound; [easy|now constructor]|].
    destruct (compare_poly f g) eqn:E.
    - apply compare_poly_eq in E as <-.
      rewrite <- Rmult_assoc, <- power_add by (unfold allowed in *; tauto).
      apply put_sound; [|easy]. destruct A, B; [now left..|right; lia].
    - apply put_sound; [easy|]. now apply one_more with y.
    - eapply one_more; eauto. ring.
  Qed.

  Lemma times_sound a b x y : denotes a x -> denotes b y -> denotes (times a b) (x * y).
  Proof.
    intros (u & A & ->) (v & B & ->). apply tidy_sound. exists (v * u). cbn [fst snd].
    split; [|rewrite Q2R_reduced, Q2R_mult; ring].
    induction B; subst; simpl; [now rewrite Rmult_1_l|]. rewrite Rmult_assoc.
    now apply insert_sound.
  Qed.

  Lemma raise_sound v x n : denotes v x -> denotes (raise v n) (x ^ Pos.to_nat n).
  Proof.
    intros V. induction n; cbn [raise]; (eapply denotes_as; [eauto using times_sound|]).
    - rewrite Pos2Nat.inj_xI. simpl. rewrite Nat.add_0_r, pow_add. ring.
    - rewrite Pos2Nat.inj_xO. simpl. now rewrite Nat.add_0_r, pow_add.
    - apply pow_1.
  Qed.

  Lemma flip_sound f : peval (flip f) = / peval f.
  Proof.
    unfold flip. destruct (as_atom f) as [[]|] eqn:E; try apply of_atom_sound.
    rewrite (as_atom_sound _ _ E). symmetry. apply Rinv_inv.
  Qed.

  Notation all_nonzero := (Forall (fun f => peval f <> 0)).

  Lemma reciprocal_sound nonzero v x :
    all_nonzero nonzero -> denotes v x -> denotes (reciprocal nonzero v) (/ x).
  Proof.
    intros N (y & V & ->). apply tidy_sound. exists (/ y). cbn [fst snd]. split.
    - induction V as [|f e l x y A _ IH ->]; [constructor; subst; apply Rinv_1|].
      cbn [fold_right invert]. rewrite Rinv_mult. destruct (_ ||| some _ nonzero) eqn:E.
      + rewrite <- power_opp. apply insert_sound; [left|easy].
        apply either_true in E as [[E%Z.ltb_lt|E]%either_true|E];
          [destruct A; [easy|lia]|now apply sign_factor_sound|].
        apply some_sound in E as (g & G & ->%same_poly_sound). rewrite Forall_forall in N. auto.
      + rewrite <- power_inv, <- flip_sound. apply insert_sound; [right|easy].
        now destruct (Z.ltb_spec e 0).
    - rewrite Rinv_mult. f_equal. destruct (Qeq_dec (fst v) 0) as [Z|]; [|now rewrite Q2R_inv].
      rewrite (Qeq_eqR (/ fst v) 0), (Qeq_eqR _ _ Z), Q2R_whole by now rewrite Z. apply Rinv_0.
  Qed.

  Definition product_of (l : list poly) : R := fold_right (fun f x => peval f * x) 1 l.

  Definition parts (r : parting) (x y : R) : Prop :=
    exists z, multiplies_to (fst (fst r)) z
      /\ x = z * product_of (snd (fst r)) /\ y = z * product_of (snd r).

  Lemma repeat_sound f n l : product_of (repeat f n ++ l) = peval f ^ n * product_of l.
  Proof. induction n; simpl; rewrite ?IHn; ring. Qed.

  Lemma part_sound f d e r x y u v : allowed f d -> allowed f e -> parts r u v ->
    x = powerRZ (peval f) d * u -> y = powerRZ (peval f) e * v -> parts (part f d e r) x y.
  Proof.
    destruct r as [[shared a] b]. intros D E (z & S & -> & ->) -> ->. simpl in *.
    assert (M : allowed f (Z.min d e)) by (destruct D, E; [now left..|right; lia]).
    assert (rest : forall c, (Z.min d e <= c)%Z ->
      powerRZ (peval f) c = powerRZ (peval f) (Z.min d e) * peval f ^ Z.to_nat (c - Z.min d e)).
    { intros. rewrite <- power_of_nat, <- power_add; [f_equal; lia|].
      destruct M; [now left|right; lia]. }
    eexists. split; [apply put_sound; eauto|]. cbn [fst snd].
    rewrite !repeat_sound, (rest d), (rest e) by lia. split; ring.
  Qed.

  Lemma share_sound a x :
    multiplies_to a x -> forall b y, multiplies_to b y -> parts (share a b) x y.
  Proof.
    assert (absent : forall f, allowed f 0) by now right.
    assert (unit : forall f u, u = powerRZ (peval f) 0 * u) by (intros; simpl; ring).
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

  Definition sums_to (s : value * poly) (x : R) : Prop :=
    exists y, denotes (fst s) y /\ x = y * peval (snd s).

  Lemma gather_sound v s x y : denotes v x -> sums_to s y -> sums_to (gather v s) (x + y).
  Proof.
    destruct v as [d q], s as [[c p] t]. intros (v & Q & ->) (w & (u & P & ->) & ->).
    unfold gather. cbn [fst snd] in *. destruct (share_sound _ _ P _ _ Q) as (z & S & -> & ->).
    destruct (share p q) as [[shared a] b].
    generalize (Z.ggcd_correct_divisors (Qnum c * QDen d) (Qnum d * QDen c)).
    destruct (Z.ggcd _ _) as [g [m n]]. intros [M%(f_equal IZR) N%(f_equal IZR)].
    eexists. split; [exists z; now split|]. cbn [fst snd].
    rewrite add_sound, !expand_sound, Q2R_reduced. unfold Q2R.
    cbn [Qnum Qden product_of fold_right].
    fold (product_of a) (product_of b). cbn [Polynomials.peval].
    rewrite Pos2Z.inj_mul, !mult_IZR in *.
    assert (C : IZR (QDen c) <> 0) by now apply not_0_IZR.
    assert (D : IZR (QDen d) <> 0) by now apply not_0_IZR.
    replace (IZR (Qnum c)) with (IZR g * IZR m / IZR (QDen d)) by (rewrite <- M; now field).
    replace (IZR (Qnum d)) with (IZR g * IZR n / IZR (QDen c)) by (rewrite <- N; now field).
    now field.
  Qed.

  Lemma pull_sound x s y : sums_to s y -> sums_to (pull x s) y.
  Proof.
    intros H. unfold pull. destruct (quotient x (snd s)) eqn:E; [|easy]. destruct H as (z & V & ->).
    eexists. split; [apply (times_sound _ _ _ _ V (atom_value_sound x))|].
    rewrite (quotient_sound _ _ _ _ _ E). symmetry. apply Rmult_assoc.
  Qed.

  Lemma finish_sound s x : sums_to s x -> denotes (finish s) x.
  Proof.
    intros (y & V & X). unfold finish. rewrite <- reduce_signs_sound in X.
    set (t := reduce_signs _) in *. set (g := if (leading t <? 0)%Z then _ else _).
    set (pulled := fold_right _ _ _). assert (sums_to pulled x) as (z & W & ->).
    { unfold pulled. clear pulled. induction (lowest_atoms t); [|now apply pull_sound].
      eexists. split; [apply (times_sound _ _ _ _ V (constant_sound g))|].
      rewrite X, Rmult_assoc. f_equal. apply divide_sound with 0%Z. unfold g.
      destruct (_ <? _)%Z; rewrite ?Z.divide_opp_l; apply Z.divide_refl. }
    destruct pulled as [v []]; apply times_sound; auto; [apply constant_sound|apply factor_sound].
  Qed.

  Inductive adds_to : list value -> R -> Prop :=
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
    rewrite Q2R_reduced, Q2R_plus, (multiplies_once _ _ A _ B). ring.
  Qed.

  Lemma total_sound l x : adds_to l x -> denotes (total l) x.
  Proof.
    intros L. unfold total. set (kept := filter _ _). assert (K : adds_to kept x).
    { assert (C : adds_to (fold_right collect nil l) x).
      { induction L; subst; simpl; auto using no_summand, collect_sound. }
      unfold kept. clear - C. induction C as [|v rest x y z V _ IH ->]; simpl; [constructor|].
      destruct (is_nought v) eqn:E; [|eapply one_summand; eauto].
      now rewrite (is_nought_sound _ _ V E), Rplus_0_l. }
    clear L. destruct K as [|v rest x y z V R ->]; [apply constant_sound|].
    assert (G : sums_to (fold_right gather (v, Const 1) rest) (x + y)).
    { induction R as [|w rest u y z W _ IH ->]; [exists x; split; [easy|simpl; ring]|].
      replace (x + (u + y)) with (u + (x + y)) by ring. now apply gather_sound. }
    destruct R; [now rewrite Rplus_0_r|now apply finish_sound].
  Qed.
End Soundness.
