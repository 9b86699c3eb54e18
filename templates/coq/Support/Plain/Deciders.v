(* Decides closed facts about the naturals and the integers: linear ones, and those with no variable. *)

From Coq Require Import PeanoNat BinInt Znat Zeven Zdiv Bool List Lia PreOmega.
From Certgen.Support Require Import Plain.Vocabulary Plain.Arithmetic.
Local Open Scope Z_scope.

(* The kernel does the computation, once, when it checks the whole proof. *)
Ltac computed := vm_cast_no_check (eq_refl true).

(** * Linear arithmetic. ZifyNat would do half of this, but it changes the user's `lia`. *)

Lemma odd_by_remainder a : Z.odd a = (a mod 2 =? 1).
Proof. rewrite Zmod_odd. now destruct (Z.odd a). Qed.

Lemma even_by_remainder a : Z.even a = (a mod 2 =? 0).
Proof. rewrite Zmod_even. now destruct (Z.even a). Qed.

Local Ltac describe term fact := generalize fact; generalize term; intros ?.

Ltac linear :=
  clear; unfold pow_int;
  repeat lazymatch goal with |- forall _ : nat, _ => intro | |- forall _ : Z, _ => intro end;
  repeat match goal with
  | |- context [Z.to_nat (Zpos ?p)] => change (Z.to_nat (Zpos p)) with (BinPos.Pos.to_nat p)
  | |- context [Z.even ?a] => rewrite (even_by_remainder a), (Z.eqb_eq (a mod 2) 0)
  | |- context [Z.odd ?a] => rewrite (odd_by_remainder a), (Z.eqb_eq (a mod 2) 1)
  | |- context [Nat.div ?a ?b] => describe (Nat.div a b) (Nat2Z.inj_div a b)
  | |- context [Nat.modulo ?a ?b] => describe (Nat.modulo a b) (Nat2Z.inj_mod a b)
  end;
  lazymatch goal with
  | |- context [Z.div] => intros; zify; Z.div_mod_to_equations; lia
  | |- context [Z.modulo] => intros; zify; Z.div_mod_to_equations; lia
  | |- _ => lia
  end.

(* lia brings polynomials to a normal form, as `ring` would if the user had imported the rings. *)
Ltac polynomial :=
  intros; try apply Nat2Z.inj;
  repeat first [rewrite Nat2Z.inj_add|rewrite Nat2Z.inj_mul|rewrite Nat2Z.inj_pow]; linear.

(** * Evaluation in binary, since 20! is out of reach in `nat` *)

Inductive sort := natural | integer | condition.

Definition values (s : sort) : Type :=
  match s with natural => nat | integer => Z | condition => test end.

Definition code (s : sort) : values s -> Z :=
  match s with natural => Z.of_nat | integer => fun i => i | condition => fun c => Z.b2z (truth c) end.

(* A function of the vocabulary, with one that does the same to codes. A function of one argument
   ignores a second. *)
Record operation (a b c : sort) := Operation {
  plainly : values a -> values b -> values c;
  quickly : Z -> Z -> Z;
  agree : forall x y, code c (plainly x y) = quickly (code a x) (code b y) }.

Inductive closed : sort -> Type :=
| Numeral (i : Z) : closed integer
| Index (depth : nat) : closed natural
| Applied a b c (op : operation a b c) (x : closed a) (y : closed b) : closed c
| Branch s (c : closed condition) (yes no : closed s) : closed s
| Fold s (op : operation s s s) (unit body : closed s) (count : closed natural) : closed s.

Fixpoint index_at {T} (absent : T) (indices : list T) (depth : nat) : T :=
  match indices, depth with
  | nil, _ => absent
  | k :: _, O => k
  | _ :: outer, S d => index_at absent outer d
  end.

Fixpoint meaning (indices : list nat) {s} (t : closed s) : values s :=
  match t with
  | Numeral i => i
  | Index depth => index_at O indices depth
  | Applied _ _ _ op x y => plainly _ _ _ op (meaning indices x) (meaning indices y)
  | Branch _ c yes no => branch _ (meaning indices c) (meaning indices yes) (meaning indices no)
  | Fold _ op unit body count =>
      fold (plainly _ _ _ op) (meaning indices unit) (fun k => meaning (k :: indices) body)
        (meaning indices count)
  end.

Fixpoint evaluated (indices : list Z) {s} (t : closed s) : Z :=
  match t with
  | Numeral i => i
  | Index depth => index_at 0 indices depth
  | Applied _ _ _ op x y => quickly _ _ _ op (evaluated indices x) (evaluated indices y)
  | Branch _ c yes no =>
      if evaluated indices c =? 0 then evaluated indices no else evaluated indices yes
  | Fold _ op unit body count =>
      fold (quickly _ _ _ op) (evaluated indices unit)
        (fun k => evaluated (Z.of_nat k :: indices) body) (Z.to_nat (evaluated indices count))
  end.

Lemma evaluated_code s (t : closed s) :
  forall indices, evaluated (map Z.of_nat indices) t = code s (meaning indices t).
Proof.
  induction t as [|d|a b c op x X y Y|s c C yes Y no N|s op unit U body B count C];
    intros indices; cbn [evaluated meaning].
  - easy.
  - revert d. induction indices; intros []; simpl in *; auto.
  - now rewrite agree, X, Y.
  - rewrite C, Y, N. unfold branch. simpl. now destruct (truth _).
  - rewrite C, U. cbn [code]. rewrite Nat2Z.id. symmetry. generalize (meaning indices count).
    apply fold_unique; [easy|]. intros k. cbn [fold]. now rewrite agree, <- B.
Qed.

Theorem by_evaluation (t : closed condition) : (evaluated nil t =? 1) = true -> holds (meaning nil t).
Proof.
  change (@nil Z) with (map Z.of_nat nil). rewrite evaluated_code, <- truth_holds.
  simpl. now destruct (truth _).
Qed.

Definition binary_factorial (n : Z) := prod_int (fun k => Z.of_nat k + 1) (Z.to_nat n).

Fixpoint binary_choose (n : Z) (k : nat) : Z :=
  match k with O => 1 | S j => binary_choose n j * (n - Z.of_nat j) / (Z.of_nat j + 1) end.

Lemma factorial_code n : Z.of_nat (factorial_nat n) = binary_factorial (Z.of_nat n).
Proof.
  unfold binary_factorial. rewrite Nat2Z.id. revert n. apply fold_unique; [easy|].
  intros. cbn [factorial_nat]. lia.
Qed.

Lemma choose_code n k : Z.of_nat (choose n k) = binary_choose (Z.of_nat n) (Z.to_nat (Z.of_nat k)).
Proof.
  rewrite Nat2Z.id. induction k as [|k IH]; [now rewrite choose_zero|].
  cbn [binary_choose]. rewrite <- IH, <- choose_step, Z.div_mul; lia.
Qed.

Lemma comparison_code (c d : test) : holds c <-> holds d -> code condition c = code condition d.
Proof. rewrite <- !truth_holds. simpl. now intros ->%eq_true_iff_eq. Qed.

Local Ltac by_lia a b c f g := refine (Operation a b c f g _); abstract (intros; simpl in *; lia).
Local Ltac by_order f g :=
  refine (Operation natural natural condition f (fun i j => code condition (g i j)) _);
  abstract (intros; apply comparison_code; simpl in *; lia).
Local Ltac by_table f g :=
  refine (Operation condition condition condition f g _);
  abstract (intros [? [] ?] [? [] ?]; reflexivity).

Definition on_naturals := Operation natural natural natural.
Definition on_integers f := Operation integer integer integer f f (fun _ _ => eq_refl).
Definition comparing f :=
  Operation integer integer condition f (fun i j => code condition (f i j)) (fun _ _ => eq_refl).

Definition nat_add := on_naturals Nat.add Z.add Nat2Z.inj_add.
Definition nat_sub := on_naturals Nat.sub (fun i j => Z.max 0 (i - j)) Nat2Z.inj_sub_max.
Definition nat_mul := on_naturals Nat.mul Z.mul Nat2Z.inj_mul.
Definition nat_div := on_naturals Nat.div Z.div Nat2Z.inj_div.
Definition nat_mod := on_naturals Nat.modulo Z.modulo Nat2Z.inj_mod.
Definition nat_pow := on_naturals Nat.pow Z.pow Nat2Z.inj_pow.
Definition nat_choose := on_naturals choose (fun n k => binary_choose n (Z.to_nat k)) choose_code.
Definition nat_factorial :=
  Operation natural integer natural (fun n _ => factorial_nat n) (fun n _ => binary_factorial n)
    (fun n _ => factorial_code n).
Definition nat_cast :=
  Operation natural integer integer (fun n _ => Z.of_nat n) (fun n _ => n) (fun _ _ => eq_refl).
Definition nat_eq : operation natural natural condition.
Proof. by_order test_eq_nat test_eq_int. Defined.
Definition nat_lt : operation natural natural condition.
Proof. by_order test_lt_nat test_lt_int. Defined.
Definition nat_le : operation natural natural condition.
Proof. by_order test_le_nat test_le_int. Defined.

Definition int_add := on_integers Z.add.
Definition int_sub := on_integers Z.sub.
Definition int_mul := on_integers Z.mul.
Definition int_div := on_integers Z.div.
Definition int_mod := on_integers Z.modulo.
Definition int_neg := on_integers (fun i _ => - i).
Definition int_pow := Operation integer natural integer pow_int Z.pow (fun _ _ => eq_refl).
Definition int_to_nat : operation integer integer natural.
Proof. by_lia integer integer natural (fun i _ : Z => Z.to_nat i) (fun i _ : Z => Z.max 0 i). Defined.
Definition int_eq := comparing test_eq_int.
Definition int_lt := comparing test_lt_int.
Definition int_le := comparing test_le_int.
Definition int_gt := comparing test_gt_int.
Definition int_ge := comparing test_ge_int.
Definition int_even := comparing (fun i _ => test_even i).
Definition int_odd := comparing (fun i _ => test_odd i).
Definition int_true := comparing (fun _ _ => test_true).
Definition int_false := comparing (fun _ _ => test_false).

Definition prop_and : operation condition condition condition.
Proof. by_table test_and Z.min. Defined.
Definition prop_or : operation condition condition condition.
Proof. by_table test_or Z.max. Defined.
Definition prop_implies : operation condition condition condition.
Proof. by_table test_implies (fun i j => Z.max (1 - i) j). Defined.
Definition prop_not : operation condition integer condition.
Proof.
  refine (Operation condition integer condition (fun c _ => test_not c) (fun i _ => 1 - i) _).
  abstract (intros [? [] ?] ?; reflexivity).
Defined.

(* When a fact is matched with the meaning of its syntax, these unfold first, and nothing is computed. *)
#[global] Strategy expand [
  meaning index_at plainly values on_naturals on_integers comparing nat_add nat_sub nat_mul nat_div
  nat_mod nat_pow nat_choose nat_factorial nat_cast nat_eq nat_lt nat_le int_add int_sub int_mul
  int_div int_mod int_neg int_pow int_to_nat int_eq int_lt int_le int_gt int_ge int_even int_odd
  int_true int_false prop_and prop_or prop_implies prop_not].
