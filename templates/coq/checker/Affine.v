(* Decides what follows from conditions on integers, by reading indices as polynomials. *)

Import Syntax Semantics Order Polynomials Elimination.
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
      ((leading p * weight powers) mod d =? 0)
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

Fixpoint rising_at (x : Z) (n : nat) : Z :=
  match n with O => 1 | S m => rising_at x m * (x + Z.of_nat m) end.

Lemma rising_multiple n : forall x, (integer_factorial n | rising_at x n).
Proof.
  assert (front : forall y m, rising_at y (S m) = y * rising_at (y + 1) m).
  { induction m as [|m IH]; cbn [rising_at] in *; rewrite ?IH; lia. }
  induction n as [|n IH]; [now exists 1|].
  assert (step : forall x, (integer_factorial (S n) | rising_at (x + 1) (S n) - rising_at x (S n))).
  { intros x. destruct (IH (x + 1)) as [z E]. exists z. rewrite (front x).
    cbn [rising_at integer_factorial]. rewrite E. lia. }
  intros x. induction x as [|x _ [z E]|x _ [z E]] using outward_induction.
  - exists 0. now rewrite front.
  - destruct (step x) as [w W]. exists (z + w). lia.
  - destruct (step x) as [w W]. exists (z - w). lia.
Qed.

Section Soundness.
  Variable env : valuation.
  Notation poly_at := (poly_at env).
  Notation true_rows := (Forall (true_row env)).

  Lemma rising_sound x n : poly_at (rising x n) = rising_at (atom_at env x) n.
  Proof.
    induction n as [|n IH]; [easy|]. cbn [rising rising_at].
    rewrite mul_at, IH, node_at, !const_at. ring.
  Qed.

  Lemma basis_sound powers : (weight powers | poly_at (basis powers)).
  Proof.
    induction powers as [|[x n] rest [z E]]; [now exists 1|].
    destruct (rising_multiple n (atom_at env x)) as [w W]. exists (w * z).
    cbn [basis weight fold_right fst snd]. fold basis weight.
    rewrite mul_at, rising_sound, W, E. ring.
  Qed.

  Lemma divisible_sound d fuel : d <> 0 -> forall p, divisible fuel d p = true -> (d | poly_at p).
  Proof.
    intros D. induction fuel as [|n IH]; cbn [divisible]; intros p [H|H]%either_true;
      try (apply is_zero_sound in H as ->; now exists 0); [easy|].
    apply both_true in H as [M%Z.eqb_eq [w E]%IH]. apply Z.mod_divide in M as [m M]; [|easy].
    destruct (basis_sound (leading_powers p)) as [z B]. exists (w + m * z).
    rewrite sub_at, scale_at, B, (Z.mul_comm z), Z.mul_assoc, M in E. lia.
  Qed.

  Definition stands_for (a : fraction) (z : Z) : Prop :=
    poly_at (top a) = z * Zpos (bottom a) /\ true_rows (bounds a).

  Lemma whole_sound p z : poly_at p = z -> stands_for (whole p) z.
  Proof. split; simpl; now rewrite ?Z.mul_1_r. Qed.

  Lemma fraction_add_sound s a b x y z :
    stands_for a x -> stands_for b y -> z = x + s * y -> stands_for (fraction_add s a b) z.
  Proof.
    intros [A ?] [B ?] ->. split; [|now apply Forall_app]. cbn [top bottom fraction_add].
    rewrite add_at, !scale_at, A, B. lia.
  Qed.

  Lemma fraction_mul_sound a b x y :
    stands_for a x -> stands_for b y -> stands_for (fraction_mul a b) (x * y).
  Proof.
    intros [A ?] [B ?]. split; [|now apply Forall_app]. cbn [top bottom fraction_mul].
    rewrite mul_at, A, B. lia.
  Qed.

  Lemma lowest_terms_sound a x : stands_for a x -> stands_for (lowest_terms a) x.
  Proof.
    intros [A ?]. unfold lowest_terms. pose proof (divide_at env (top a) (Zpos (bottom a))) as D.
    set (g := content _ _) in *. set (d := Z.to_pos _).
    destruct (Z.eqb_spec (g * Zpos d) (Zpos (bottom a))) as [E|]; split; try easy.
    apply (Z.mul_reg_l _ _ g); [lia|]. cbn [top bottom]. rewrite <- D, A, <- E. ring.
  Qed.

  Lemma fraction_floor_sound a c x : stands_for a x -> stands_for (fraction_floor a c) (x / Zpos c).
  Proof.
    destruct a as [p d rows]. intros [A ?]. cbn [top bottom bounds] in *. unfold fraction_floor.
    destruct (divisible _ _ _) eqn:D.
    - apply divisible_sound in D as [w W]; [|lia]. split; [|easy]. cbn [top bottom].
      rewrite varying_sound, W in A. replace (constant p) with ((x + - w * Zpos c) * Zpos d) by lia.
      rewrite add_at, const_at, W, Z.div_mul, Z.div_add by easy. lia.
    - assert (U : poly_at (of_atom (Floored p d c)) = x / Zpos c).
      { rewrite of_atom_at. change (poly_at p / Zpos d / Zpos c = x / Zpos c).
        now rewrite A, Z.div_mul. }
      split; [cbn [top bottom]; now rewrite Z.mul_1_r|].
      pose proof (Z.mod_pos_bound x (Zpos c) eq_refl). pose proof (Z.mod_eq x (Zpos c)).
      repeat apply Forall_cons; try easy; apply to_row_sound;
        rewrite !sub_at, scale_at, ?const_at, U, A; nia.
  Qed.

  Lemma exceeds_sound gap a b x y :
    stands_for a x -> stands_for b y -> gap <= x - y -> true_rows (exceeds gap a b).
  Proof.
    intros A B G. unfold exceeds. set (e := fraction_add _ _ _).
    assert (stands_for e (x - y - gap)) as [E ?].
    { eapply fraction_add_sound; [eapply fraction_add_sound|apply whole_sound|]; easy || eauto. }
    constructor; [|easy]. apply to_row_sound. rewrite E. nia.
  Qed.

  Lemma parity_sound r a x : stands_for a x -> x mod 2 = r -> true_rows (parity r a).
  Proof.
    intros A R. unfold parity. set (b := fraction_add _ _ _). assert (stands_for b x).
    { eapply fraction_add_sound; [apply whole_sound, const_at| |].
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
    { intros s H R. apply (contradictory_sound env _ H), Forall_app.
      eauto using relation_rows_sound. }
    destruct (test r x y) eqn:T; [intros _; now apply test_related|]. apply test_opposite in T.
    destruct r; unfold follows; try (intros H%never; contradiction).
    intros [G%never L%never]%both_true. simpl in *. lia.
  Qed.

  Lemma read_sound known i : true_rows known -> stands_for (read known i) (ieval env i).
  Proof.
    intros K. induction i; cbn [read];
      try (apply whole_sound; now rewrite ?of_atom_at);
      try (eapply fraction_add_sound; eauto; try apply whole_sound, const_at; cbn [ieval]; lia).
    - now apply fraction_mul_sound.
    - now apply fraction_floor_sound, lowest_terms_sound.
    - destruct (follows known r _ _) eqn:F; [|destruct (follows known (opposite r) _ _) eqn:G].
      + eapply follows_sound, test_related in F; eauto. simpl. now rewrite F.
      + eapply follows_sound, test_opposite in G; eauto. simpl. now rewrite G.
      + apply whole_sound. now rewrite of_atom_at.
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
  intros K%rows_of_sound. destruct c.
  apply (follows_sound _ _ _ _ _ _ _ K); now apply read_sound.
Qed.

Definition impossible (facts : list condition) : bool := contradictory (rows_of facts).

Lemma impossible_sound env facts : Forall (satisfies env) facts -> impossible facts = true -> False.
Proof. intros K%rows_of_sound H. exact (contradictory_sound _ _ H K). Qed.

#[global] Opaque implies impossible.
