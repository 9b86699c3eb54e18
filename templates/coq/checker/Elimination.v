(* Fourier-Motzkin elimination with rounding. A monomial counts as one unknown integer. *)

Import Syntax Semantics Order Polynomials.
Local Open Scope checker_scope.
Local Open Scope Z_scope.

(* (v, c) says that v + c >= 0. *)
Definition row := (poly * Z)%type.

Definition integral_atom (x : atom) : bool :=
  match x with Opaque (Cast _) | Floored _ _ _ => true | _ => false end.

Fixpoint integral (p : poly) : bool :=
  match p with Const _ => true | Node x lo hi => integral_atom x &&& integral lo
  &&& integral hi end.

Definition varying (p : poly) : poly := add p (Const (- constant p)).

Definition to_row (p : poly) : row :=
  let v := varying p in let g := content v 0 in let w := divide g v in
  if (1 <? g) &&& integral w then (w, constant p / g) else (v, constant p).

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
  Variables (rho : point) (env : valuation).
  Notation peval := (peval rho env).
  Local Open Scope R_scope.

  Definition true_row (r : row) : Prop := 0 <= peval (fst r) + IZR (snd r).

  Lemma integral_atom_sound x : integral_atom x = true -> exists z, aeval rho env x = IZR z.
  Proof. destruct x as [[]| |]; try easy; eexists; reflexivity. Qed.

  Lemma integral_sound p : integral p = true -> exists z, peval p = IZR z.
  Proof.
    induction p as [c|x lo IHlo hi IHhi]; cbn [integral]; intros; [now exists c|split_checks].
    destruct (integral_atom_sound x) as [a A], IHlo as [b B], IHhi as [c C]; auto.
    exists (b + a * c)%Z. now rewrite peval_node, plus_IZR, mult_IZR, A, B, C.
  Qed.

  Lemma varying_sound p : peval p = peval (varying p) + IZR (constant p).
  Proof. unfold varying. rewrite add_sound. simpl. rewrite opp_IZR. ring. Qed.

  Lemma to_row_sound p : 0 <= peval p -> true_row (to_row p).
  Proof.
    rewrite varying_sound. unfold to_row. set (g := content _ 0).
    destruct (_ &&& _) eqn:E; [|easy]. apply both_true in E as [G%Z.ltb_lt [z W]%integral_sound].
    rewrite (divide_sound rho env g (varying p) 0) by apply Z.divide_refl.
    unfold true_row. cbn [fst snd]. rewrite W, <- mult_IZR, <- !plus_IZR. intros H%le_IZR.
    apply IZR_le. rewrite <- Z.div_add_l by lia. apply Z.div_pos; lia.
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
    apply to_row_sound. unfold of_row. autorewrite with poly.
    apply Rplus_le_le_0_compat; apply Rmult_le_pos; auto using IZR_le, Z.abs_nonneg.
  Qed.

  Lemma eliminate_sound fuel : forall rows, eliminate fuel rows = true -> ~ Forall true_row rows.
  Proof.
    assert (plain : forall rows : list row,
      some (fun r => is_zero (fst r) &&& (snd r <? 0)%Z) rows = true -> ~ Forall true_row rows).
    { intros rows (r & R & [Z%is_zero_sound N%Z.ltb_lt%IZR_lt]%both_true)%some_sound all.
      apply (proj1 (Forall_forall _ _) all) in R. unfold true_row in R. rewrite Z in R.
      simpl in R. lra. }
    induction fuel as [|n IH]; cbn [eliminate]; intros rows [H|H]%either_true; auto; [easy|].
    apply some_sound in H as (m & _ & H%IH). auto using without_sound, strongest_sound.
  Qed.

  Lemma contradictory_sound rows : contradictory rows = true -> ~ Forall true_row rows.
  Proof. apply eliminate_sound. Qed.
End Soundness.

#[global] Opaque ample contradictory.
