(* Decides what follows from conditions on integers, by reading indices as polynomials. *)

Import Definitions Ranges Laws Syntax Semantics Order Polynomials Elimination.
Local Open Scope checker_scope.
Local Open Scope Z_scope.

(* x (x + 1) ... (x + n - 1), which n! divides *)
Fixpoint rising (x : atom) (n : nat) : poly :=
  match n with O => Const 1 | S m => mul (rising x m) (Node x (Const (Z.of_nat m)) (Const 1)) end.

Fixpoint leading_powers (p : poly) : list (atom * nat) :=
  match p with
  | Const _ => nil
  | Node x _ hi =>
      match leading_powers hi with
      | ((y, n) :: rest) as all => if same_atom x y then (y, S n) :: rest else (x, 1%nat) :: all
      | nil => (x, 1%nat) :: nil
      end
  end.

Definition basis := fold_right (fun a p => mul (rising (fst a) (snd a)) p) (Const 1).
Definition weight := fold_right (fun (a : atom * nat) w => integer_factorial (snd a) * w) 1.

(* Whether d divides every value of p, by writing p in the basis of rising factorials. *)
Fixpoint divisible (fuel : nat) (d : Z) (p : poly) : bool :=
  is_zero p |||
  match fuel with
  | O => false
  | S n =>
      let powers := leading_powers p in
      every (fun a => integral_atom (fst a)) powers &&& ((leading p * weight powers) mod d =? 0)
      &&& divisible n d (sub p (scale (leading p) (basis powers)))
  end.

(* An index is top / bottom, and each floor that remains in it obeys its bounds. *)
Record fraction := Fraction { top : poly; bottom : positive; bounds : list row }.

Definition whole (p : poly) : fraction := Fraction p 1 nil.

Definition fraction_add (sign : Z) (a b : fraction) : fraction :=
  Fraction (add (scale (Zpos (bottom b)) (top a)) (scale (sign * Zpos (bottom a)) (top b)))
    (bottom a * bottom b) (bounds a ++ bounds b).

Definition fraction_mul (a b : fraction) : fraction :=
  Fraction (mul (top a) (top b)) (bottom a * bottom b) (bounds a ++ bounds b).

Definition lowest_terms (a : fraction) : fraction :=
  let g := content (top a) (Zpos (bottom a)) in let d := Z.to_pos (Zpos (bottom a) / g) in
  if g * Zpos d =? Zpos (bottom a) then Fraction (divide g (top a)) d (bounds a) else a.

Definition fraction_floor (a : fraction) (c : positive) : fraction :=
  let (p, d, rows) := a in let both := Zpos d * Zpos c in
  if divisible ample both (varying p)
  then Fraction (add (varying p) (Const (both * (constant p / Zpos d / Zpos c)))) (d * c) rows
  else
    let unknown := of_atom (Floored p d c) in let remainder := sub p (scale both unknown) in
    Fraction unknown 1 (to_row remainder :: to_row (sub (Const (both - Zpos d)) remainder) :: rows).

(* The rows of a - b >= gap. *)
Definition exceeds (gap : Z) (a b : fraction) : list row :=
  let e := fraction_add (-1) (fraction_add (-1) a b) (whole (Const gap)) in
  to_row (top e) :: bounds e.

Definition parity (r : Z) (a : fraction) : list row :=
  let b := fraction_add 2 (whole (Const r)) (fraction_floor (lowest_terms a) 2) in
  exceeds 0 a b ++ exceeds 0 b a.

Definition relation_rows (r : relation) (a b : fraction) : list row :=
  match r with
  | Equals => exceeds 0 a b ++ exceeds 0 b a | Differs => nil
  | Less => exceeds 1 b a | AtMost => exceeds 0 b a
  | Greater => exceeds 1 a b | AtLeast => exceeds 0 a b
  | Even => parity 0 a | Odd => parity 1 a
  end.

Definition follows (known : list row) (r : relation) (a b : fraction) : bool :=
  let never r := contradictory (relation_rows r a b ++ known) in
  match r with Equals => never Greater &&& never Less | _ => never (opposite r) end.

Fixpoint read (known : list row) (i : index) : fraction :=
  match i with
  | Int z => whole (Const z)
  | Var _ => whole (of_atom (Opaque (Cast i)))
  | IAdd a b => fraction_add 1 (read known a) (read known b)
  | ISub a b => fraction_add (-1) (read known a) (read known b)
  | IMul a b => fraction_mul (read known a) (read known b)
  | INeg a => fraction_add (-1) (whole (Const 0)) (read known a)
  | Floor a c => fraction_floor (lowest_terms (read known a)) c
  | IIf r a b yes no =>
      if follows known r (read known a) (read known b) then read known yes
      else if follows known (opposite r) (read known a) (read known b) then read known no
      else whole (of_atom (Opaque (Cast i)))
  end.

(* The newest fact comes first. *)
Fixpoint rows_of (facts : list condition) : list row :=
  match facts with
  | nil => nil
  | Test r a b :: older =>
      let known := rows_of older in relation_rows r (read known a) (read known b) ++ known
  end.

Definition implies (known : list row) (c : condition) : bool :=
  let (r, a, b) := c in follows known r (read known a) (read known b).

Lemma rising_multiple n : forall x,
  exists z, pochhammer (IZR x) (Z.of_nat n) = IZR (integer_factorial n * z).
Proof.
  induction n as [|n IH]; [now exists 1|]. cbn [integer_factorial]. set (m := Z.of_nat n) in *.
  replace (Z.of_nat (S n)) with (m + 1) by lia.
  assert (front : forall y, pochhammer y (m + 1) = (y * pochhammer (y + 1) m)%R).
  { intros y. pattern m. apply natlike_ind; [compute; ring| |lia]. intros j J E. unfold Z.succ.
    rewrite (poch_succ y _ (j + 1)), E, (poch_succ _ (j + 1) j), plus_IZR by lia. ring. }
  assert (step : forall x, exists z, pochhammer (IZR (x + 1)) (m + 1)
    = (pochhammer (IZR x) (m + 1) + IZR ((m + 1) * integer_factorial n * z))%R).
  { intros x. destruct (IH (x + 1)) as [z E]. exists z.
    rewrite (front (IZR x)), (poch_succ _ _ m), <- plus_IZR, <- plus_IZR, E by lia.
    rewrite <- !mult_IZR, <- plus_IZR. f_equal. ring. }
  intros x. induction x as [|x _ [z E]|x _ [z E]] using outward_induction.
  - exists 0. rewrite front, Z.mul_0_r. ring.
  - destruct (step x) as [w W]. exists (z + w). rewrite W, E, <- plus_IZR. f_equal. ring.
  - destruct (step x) as [w W]. exists (z - w). rewrite Z.mul_sub_distr_l, minus_IZR. lra.
Qed.

Section Soundness.
  Variables (rho : point) (env : valuation).
  Notation peval := (peval rho env).
  Notation true_rows := (Forall (true_row rho env)).

  Lemma rising_sound x n : peval (rising x n) = pochhammer (aeval rho env x) (Z.of_nat n).
  Proof.
    induction n as [|n IH]; [easy|]. cbn [rising].
    rewrite mul_sound, IH, peval_node, (poch_succ _ (Z.of_nat (S n)) (Z.of_nat n)) by lia.
    simpl. ring.
  Qed.

  Lemma basis_sound powers : every (fun a => integral_atom (fst a)) powers = true ->
    exists z, peval (basis powers) = IZR (weight powers * z).
  Proof.
    induction powers as [|[x n] rest IH]; [now exists 1|].
    intros [[a A]%(integral_atom_sound rho env) [z E]%IH]%both_true.
    destruct (rising_multiple n a) as [w W]. exists (w * z).
    cbn [basis weight fold_right fst snd] in *.
    fold basis weight. rewrite mul_sound, rising_sound, A, W, E, <- mult_IZR. f_equal. ring.
  Qed.

  Lemma divisible_sound d fuel :
    d <> 0 -> forall p, divisible fuel d p = true -> exists z, peval p = IZR (d * z).
  Proof.
    intros D. induction fuel as [|n IH]; cbn [divisible]; intros p [H|H]%either_true;
      try (apply is_zero_sound in H as ->; exists 0; now rewrite Z.mul_0_r); [easy|].
    apply both_true in H as [[[z B]%basis_sound M%Z.eqb_eq]%both_true [w E]%IH].
    apply Z.mod_divide in M as [m M]; [|easy]. exists (w + m * z).
    rewrite sub_sound, scale_sound, B, <- mult_IZR, Z.mul_assoc, M in E.
    rewrite Z.mul_add_distr_l, plus_IZR, <- E, !mult_IZR. ring.
  Qed.

  Definition stands_for (a : fraction) (z : Z) : Prop :=
    peval (top a) = IZR (z * Zpos (bottom a)) /\ true_rows (bounds a).

  Lemma whole_sound p z : peval p = IZR z -> stands_for (whole p) z.
  Proof. split; simpl; now rewrite ?Z.mul_1_r. Qed.

  Lemma fraction_add_sound s a b x y z :
    stands_for a x -> stands_for b y -> z = x + s * y -> stands_for (fraction_add s a b) z.
  Proof.
    intros [A ?] [B ?] ->. split; [|now apply Forall_app]. cbn [top bottom fraction_add].
    rewrite add_sound, !scale_sound, A, B, <- !mult_IZR, <- plus_IZR. f_equal. lia.
  Qed.

  Lemma fraction_mul_sound a b x y :
    stands_for a x -> stands_for b y -> stands_for (fraction_mul a b) (x * y).
  Proof.
    intros [A ?] [B ?]. split; [|now apply Forall_app]. cbn [top bottom fraction_mul].
    rewrite mul_sound, A, B, <- mult_IZR. f_equal. lia.
  Qed.

  Lemma lowest_terms_sound a x : stands_for a x -> stands_for (lowest_terms a) x.
  Proof.
    intros [A ?]. unfold lowest_terms. set (g := content _ _). set (d := Z.to_pos _).
    destruct (Z.eqb_spec (g * Zpos d) (Zpos (bottom a))) as [E|]; split; try easy.
    rewrite (divide_sound rho env g _ (Zpos (bottom a))), <- E in A by apply Z.divide_refl.
    apply Rmult_eq_reg_l with (IZR g); [|apply not_0_IZR; lia].
    cbn [top bottom]. rewrite A, !mult_IZR. ring.
  Qed.

  Lemma fraction_floor_sound a c x : stands_for a x -> stands_for (fraction_floor a c) (x / Zpos c).
  Proof.
    destruct a as [p d rows]. intros [A ?]. cbn [top bottom bounds] in *. unfold fraction_floor.
    destruct (divisible _ _ _) eqn:D.
    - apply divisible_sound in D as [w W]; [|lia]. split; [|easy]. cbn [top bottom].
      rewrite varying_sound, W, <- plus_IZR in A. apply eq_IZR in A.
      replace (constant p) with ((x + - w * Zpos c) * Zpos d) by lia.
      rewrite add_sound, W, Z.div_mul, Z.div_add by easy. cbn [Polynomials.peval].
      rewrite <- plus_IZR. f_equal. lia.
    - assert (U : peval (of_atom (Floored p d c)) = IZR (x / Zpos c)).
      { rewrite of_atom_sound.
        change (IZR ((up (peval p / IZR (Zpos d)) - 1) / Zpos c) = IZR (x / Zpos c)).
        replace (peval p / _)%R with (IZR x) by (rewrite A, mult_IZR; field; now apply not_0_IZR).
        rewrite <- (tech_up _ (x + 1)), Z.add_simpl_r; rewrite ?plus_IZR; easy || lra. }
      split; [cbn [top bottom]; now rewrite Z.mul_1_r|].
      pose proof (Z.mod_pos_bound x (Zpos c) eq_refl). pose proof (Z.mod_eq x (Zpos c)).
      repeat apply Forall_cons; try easy; apply to_row_sound; rewrite !sub_sound, scale_sound, U, A;
        cbn [Polynomials.peval]; rewrite <- mult_IZR, <- !minus_IZR; apply IZR_le; nia.
  Qed.

  Lemma exceeds_sound gap a b x y :
    stands_for a x -> stands_for b y -> gap <= x - y -> true_rows (exceeds gap a b).
  Proof.
    intros A B G. unfold exceeds. set (e := fraction_add _ _ _).
    assert (stands_for e (x - y - gap)) as [E ?].
    { eapply fraction_add_sound; [eapply fraction_add_sound|apply whole_sound|]; easy || eauto. }
    constructor; [|easy]. apply to_row_sound. rewrite E. apply IZR_le. nia.
  Qed.

  Lemma parity_sound r a x : stands_for a x -> x mod 2 = r -> true_rows (parity r a).
  Proof.
    intros A R. unfold parity. set (b := fraction_add _ _ _). assert (stands_for b x).
    { eapply fraction_add_sound; [now apply whole_sound| |].
      - apply fraction_floor_sound, lowest_terms_sound, A.
      - pose proof (Z.mod_eq x 2). lia. }
    apply Forall_app. split; eapply exceeds_sound; eauto; lia.
  Qed.

  Lemma relation_rows_sound r a b x y :
    stands_for a x -> stands_for b y -> related r x y -> true_rows (relation_rows r a b).
  Proof.
    intros A B. destruct r; cbn [related relation_rows]; intros R;
      [apply Forall_app; split|constructor|..].
    1-6: eapply exceeds_sound; [eassumption..|lia].
    all: apply (parity_sound _ _ _ A). 1: rewrite Zmod_even. 2: rewrite Zmod_odd.
    all: now rewrite R.
  Qed.

  Lemma follows_sound known r a b x y : true_rows known ->
    stands_for a x -> stands_for b y -> follows known r a b = true -> related r x y.
  Proof.
    intros K A B.
    assert (never : forall s,
      contradictory (relation_rows s a b ++ known) = true -> ~ related s x y).
    { intros s H R. apply (contradictory_sound rho env _ H), Forall_app.
      eauto using relation_rows_sound. }
    destruct (test r x y) eqn:T; [intros _; now apply test_related|]. apply test_opposite in T.
    destruct r; unfold follows; try (intros H%never; contradiction).
    intros [G%never L%never]%both_true. simpl in *. lia.
  Qed.

  Lemma read_sound known i : true_rows known -> stands_for (read known i) (ieval env i).
  Proof.
    intros K. induction i; cbn [read];
      try (apply whole_sound; now rewrite ?of_atom_sound);
      try (eapply fraction_add_sound; eauto; try (now apply whole_sound); cbn [ieval]; lia).
    - now apply fraction_mul_sound.
    - now apply fraction_floor_sound, lowest_terms_sound.
    - destruct (follows known r _ _) eqn:F; [|destruct (follows known (opposite r) _ _) eqn:G].
      + eapply follows_sound, test_related in F; eauto. simpl. now rewrite F.
      + eapply follows_sound, test_opposite in G; eauto. simpl. now rewrite G.
      + apply whole_sound. now rewrite of_atom_sound.
  Qed.

  Lemma rows_of_sound facts : Forall (satisfies env) facts -> true_rows (rows_of facts).
  Proof.
    induction 1 as [|[r a b]]; simpl; [easy|]. apply Forall_app.
    eauto using relation_rows_sound, read_sound.
  Qed.
End Soundness.

Lemma implies_sound env facts c :
  Forall (satisfies env) facts -> implies (rows_of facts) c = true -> satisfies env c.
Proof.
  intros K%(rows_of_sound origin). destruct c.
  apply (follows_sound _ _ _ _ _ _ _ _ K); now apply read_sound.
Qed.

Definition impossible (facts : list condition) : bool := contradictory (rows_of facts).

Lemma impossible_sound env facts : Forall (satisfies env) facts -> impossible facts = true -> False.
Proof. intros K%(rows_of_sound origin) H. exact (contradictory_sound _ _ _ H K). Qed.

#[global] Opaque implies impossible.
