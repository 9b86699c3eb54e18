(* Fourier-Motzkin elimination with rounding. A monomial counts as one unknown integer. *)

Import Syntax Semantics Order Polynomials.
Local Open Scope checker_scope.
Local Open Scope Z_scope.

(* (v, c) says that v + c >= 0. *)
Definition row := (poly * Z)%type.

Definition varying (p : poly) : poly := add p (Const (- constant p)).

Definition to_row (p : poly) : row :=
  let v := varying p in let g := content v 0 in
  if 1 <? g then (divide g v, constant p / g) else (v, constant p).

Definition of_row (r : row) : poly := add (fst r) (Const (snd r)).

Fixpoint keep_strongest (r : row) (rows : list row) : list row :=
  match rows with
  | nil => r :: nil
  | s :: rest =>
      if same_poly (fst r) (fst s) then (if snd r <? snd s then r else s) :: rest
      else s :: keep_strongest r rest
  end.

Fixpoint monomials (p : poly) : list poly :=
  match p with
  | Const c => if c =? 0 then nil else Const 1 :: nil
  | Node x lo hi => map (Node x (Const 0)) (monomials hi) ++ monomials lo
  end.

Fixpoint coefficient (m p : poly) {struct p} : Z :=
  match p, m with
  | Const c, Const _ => c
  | Const _, _ => 0
  | Node y lo hi, Node x _ rest => if same_atom x y then coefficient rest hi else coefficient m lo
  | Node _ lo _, _ => coefficient m lo
  end.

Definition unknowns (rows : list row) : list poly :=
  fold_right (fun m seen => if some (same_poly m) seen then seen else m :: seen) nil
    (flat_map (fun r => monomials (fst r)) rows).

Definition signed (s : Z) (m : poly) (rows : list row) : list row :=
  filter (fun r => Z.sgn (coefficient m (fst r)) =? s) rows.

(* Eliminating is exact over the integers when one side has only unit coefficients. *)
Definition cost (rows : list row) (m : poly) : Z :=
  let units s := every (fun r => coefficient m (fst r) =? s) (signed s m rows) in
  Z.of_nat (length (signed 1 m rows) * length (signed (-1) m rows))
  + (if units 1 ||| units (-1) then 0 else 2000).

(* Rounding makes the order matter, so each of the cheapest unknowns is tried. *)
Definition cheapest (rows : list row) : list poly :=
  let priced := map (fun m => (m, cost rows m)) (unknowns rows) in
  let least := fold_right Z.min (hd 0 (map snd priced)) (map snd priced) in
  let best := map fst (filter (fun p => snd p =? least) priced) in
  if least =? 0 then firstn 1 best else best.

Definition cancel (m : poly) (a b : row) : row :=
  to_row (add (scale (Z.abs (coefficient m (fst b))) (of_row a))
              (scale (Z.abs (coefficient m (fst a))) (of_row b))).

Definition without (m : poly) (rows : list row) : list row :=
  signed 0 m rows ++ flat_map (fun a => map (cancel m a) (signed (-1) m rows)) (signed 1 m rows).

Fixpoint eliminate (fuel : nat) (rows : list row) : bool :=
  some (fun r => is_zero (fst r) &&& (snd r <? 0)) rows |||
  match fuel with
  | O => false
  | S n =>
      let strongest := fold_right keep_strongest nil rows in
      some (fun m => eliminate n (without m strongest)) (cheapest strongest)
  end.

(* More than any recursion of the checker needs. *)
Definition ample : nat := Pos.to_nat 20000.
Definition contradictory : list row -> bool := eliminate ample.

Section Soundness.
  Variable env : valuation.

  Fixpoint atom_at (x : atom) : Z :=
    match x with
    | Opaque (Cast i) => ieval env i
    | Floored p d c => @horner integers atom_at p / Zpos d / Zpos c
    | _ => 0
    end.
  Definition poly_at : poly -> Z := @horner integers atom_at.

  Lemma const_at c : poly_at (Const c) = c.
  Proof. reflexivity. Qed.
  Lemma node_at x lo hi : poly_at (Node x lo hi) = poly_at lo + atom_at x * poly_at hi.
  Proof. reflexivity. Qed.
  Lemma of_atom_at x : poly_at (of_atom x) = atom_at x.
  Proof. apply (@of_atom_sound integers). Qed.
  Lemma add_at p q : poly_at (add p q) = poly_at p + poly_at q.
  Proof. apply (@add_sound integers). Qed.
  Lemma sub_at p q : poly_at (sub p q) = poly_at p - poly_at q.
  Proof. apply (@sub_sound integers). Qed.
  Lemma mul_at p q : poly_at (mul p q) = poly_at p * poly_at q.
  Proof. apply (@mul_sound integers). Qed.
  Lemma scale_at c p : poly_at (scale c p) = c * poly_at p.
  Proof. apply (@scale_sound integers). Qed.
  Lemma divide_at p g : poly_at p = content p g * poly_at (divide (content p g) p).
  Proof. apply (@divide_sound integers _ _ _ g), Z.divide_refl. Qed.

  Definition true_row (r : row) : Prop := 0 <= poly_at (fst r) + snd r.

  Lemma varying_sound p : poly_at p = poly_at (varying p) + constant p.
  Proof. unfold varying. rewrite add_at, const_at. ring. Qed.

  Lemma to_row_sound p : 0 <= poly_at p -> true_row (to_row p).
  Proof.
    rewrite varying_sound. unfold to_row. destruct (Z.ltb_spec 1 (content (varying p) 0)); [|easy].
    rewrite (divide_at (varying p) 0). unfold true_row. cbn [fst snd]. intros.
    rewrite <- Z.div_add_l by lia. apply Z.div_pos; lia.
  Qed.

  Lemma strongest_sound rows :
    Forall true_row rows -> Forall true_row (fold_right keep_strongest nil rows).
  Proof.
    induction 1 as [|r rows R _ IH]; simpl; [easy|]. induction IH; simpl; [auto|].
    destruct (same_poly _ _); [destruct (Z.ltb _ _)|]; auto.
  Qed.

  Lemma without_sound m rows : Forall true_row rows -> Forall true_row (without m rows).
  Proof.
    rewrite !Forall_forall. intros all r [[? _]%filter_In|H]%in_app_or; [auto|].
    apply in_flat_map in H as (a & [A%all _]%filter_In & (b & <- & [B%all _]%filter_In)%in_map_iff).
    apply to_row_sound. unfold of_row. rewrite add_at, !scale_at, !add_at, !const_at.
    apply Z.add_nonneg_nonneg; apply Z.mul_nonneg_nonneg; auto using Z.abs_nonneg.
  Qed.

  Lemma eliminate_sound fuel : forall rows, eliminate fuel rows = true -> ~ Forall true_row rows.
  Proof.
    assert (plain : forall rows : list row,
      some (fun r => is_zero (fst r) &&& (snd r <? 0)%Z) rows = true -> ~ Forall true_row rows).
    { intros rows (r & R & [Z%is_zero_sound N%Z.ltb_lt]%both_true)%some_sound all.
      apply (proj1 (Forall_forall _ _) all) in R. unfold true_row in R. rewrite Z in R.
      rewrite const_at in R. lia. }
    induction fuel as [|n IH]; cbn [eliminate]; intros rows [H|H]%either_true; auto; [easy|].
    apply some_sound in H as (m & _ & H%IH). auto using without_sound, strongest_sound.
  Qed.

  Lemma contradictory_sound rows : contradictory rows = true -> ~ Forall true_row rows.
  Proof. apply eliminate_sound. Qed.
End Soundness.

#[global] Opaque ample contradictory.
