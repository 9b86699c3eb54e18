(* Commutative rings and fields of characteristic 0, as records, and the functions of certificates
   in any such field. Nothing here has an axiom, or loads the reals. *)

From Coq Require Import PeanoNat BinPos BinInt Ring Field Lia.
From Coq Require QArith Qcanon.

Class ring := Ring {
  carrier : Type;
  of_Z : Z -> carrier;
  plus : carrier -> carrier -> carrier;
  mult : carrier -> carrier -> carrier;
  minus : carrier -> carrier -> carrier;
  opp : carrier -> carrier;
  ring_laws : ring_theory (of_Z 0) (of_Z 1) plus mult minus opp eq;
  of_Z_add : forall a b, of_Z (a + b) = plus (of_Z a) (of_Z b) }.
Coercion carrier : ring >-> Sortclass.

Declare Scope field_scope.
Delimit Scope field_scope with K.
Bind Scope field_scope with carrier.
Notation "0" := (of_Z 0%Z) : field_scope.
Notation "1" := (of_Z 1%Z) : field_scope.
Notation "2" := (of_Z 2%Z) : field_scope.
Infix "+" := plus : field_scope.
Infix "*" := mult : field_scope.
Infix "-" := minus : field_scope.
Notation "- x" := (opp x) : field_scope.
Local Open Scope field_scope.

Class field := Field {
  ring_of : ring;
  inv : ring_of -> ring_of;
  div : ring_of -> ring_of -> ring_of;
  div_def : forall x y, div x y = x * inv y;
  inv_l : forall x, x <> 0 -> inv x * x = 1;
  inv_0 : inv 0 = 0;
  characteristic : forall p, of_Z (Zpos p) <> 0 :> ring_of;
  zero_dec : forall x : ring_of, {x = 0} + {x <> 0} }.
Coercion ring_of : field >-> ring.
#[export] Existing Instance ring_of.
Notation "/ x" := (inv x) : field_scope.
Infix "/" := div : field_scope.

Ltac integer_literal t :=
  match t with
  | of_Z ?z => match isZcst z with true => z | _ => constr:(NotConstant) end
  | _ => constr:(NotConstant)
  end.

Section Rings.
  Context {A : ring}.
  Implicit Types x y : A.

  Fixpoint pow (x : A) (n : nat) : A := match n with O => 1 | S m => x * pow x m end.

  (* f 0 + ... + f (n - 1) *)
  Fixpoint sum_below (f : Z -> A) (n : nat) : A :=
    match n with O => 0 | S m => sum_below f m + f (Z.of_nat m) end.

  (* f 0 * ... * f (n - 1) *)
  Fixpoint product_below (f : Z -> A) (n : nat) : A :=
    match n with O => 1 | S m => product_below f m * f (Z.of_nat m) end.

  (* f lo + ... + f hi, and 0 for hi < lo *)
  Definition sum (f : Z -> A) (lo hi : Z) : A :=
    sum_below (fun j => f (lo + j)%Z) (Z.to_nat (hi + 1 - lo)).

  Add Ring plain : ring_laws.

  Lemma of_Z_sub a b : of_Z (a - b) = of_Z a - of_Z b.
  Proof. rewrite <- (Z.sub_add b a) at 2. rewrite of_Z_add. ring. Qed.

  Lemma of_Z_opp a : of_Z (- a) = - of_Z a.
  Proof. rewrite <- Z.sub_0_l, of_Z_sub. ring. Qed.

  Lemma of_Z_mul a b : of_Z (a * b) = of_Z a * of_Z b.
  Proof.
    induction a as [|a IH|a IH] using Z.peano_ind; [simpl; ring|..].
    - rewrite Z.mul_succ_l, <- Z.add_1_r, !of_Z_add, IH. ring.
    - rewrite Z.mul_pred_l, <- Z.sub_1_r, !of_Z_sub, IH. ring.
  Qed.

  Lemma of_Z_morphism :
    ring_morph 0 1 plus mult minus opp eq 0%Z 1%Z Z.add Z.mul Z.sub Z.opp Z.eqb of_Z.
  Proof.
    split; auto using of_Z_add, of_Z_sub, of_Z_mul, of_Z_opp. now intros a b ->%Z.eqb_eq.
  Qed.
End Rings.
Infix "^" := pow : field_scope.

Section RingLaws.
  Context {A : ring}.
  Implicit Types x y z : A.
  Add Ring A : ring_laws (morphism of_Z_morphism, constants [integer_literal]).

  Lemma plus_comm x y : x + y = y + x. Proof. ring. Qed.
  Lemma plus_0_l x : 0 + x = x. Proof. ring. Qed.
  Lemma plus_0_r x : x + 0 = x. Proof. ring. Qed.
  Lemma mult_comm x y : x * y = y * x. Proof. ring. Qed.
  Lemma mult_assoc x y z : x * y * z = x * (y * z). Proof. ring. Qed.
  Lemma mult_0_l x : 0 * x = 0. Proof. ring. Qed.
  Lemma mult_0_r x : x * 0 = 0. Proof. ring. Qed.
  Lemma mult_1_l x : 1 * x = x. Proof. ring. Qed.
  Lemma mult_1_r x : x * 1 = x. Proof. ring. Qed.
  Lemma minus_def x y : x - y = x + - y. Proof. ring. Qed.
  Lemma opp_def x : - x = of_Z (-1) * x. Proof. ring. Qed.

  Lemma minus_zero x y : x - y = 0 -> x = y.
  Proof. intros H. rewrite <- (plus_0_l y), <- H. ring. Qed.

  Lemma factors_nonzero x y : x * y <> 0 -> x <> 0 /\ y <> 0.
  Proof. intros H. split; intros ->; apply H; ring. Qed.

  Lemma opp_nonzero x : x <> 0 -> - x <> 0.
  Proof. intros H E. apply H. replace x with (- - x) by ring. rewrite E. ring. Qed.

  Lemma pow_1 x : x ^ 1 = x. Proof. simpl. ring. Qed.
  Lemma pow_of_1 n : 1 ^ n = 1. Proof. induction n as [|n IH]; simpl; rewrite ?IH; ring. Qed.

  Lemma pow_plus x m n : x ^ (m + n) = x ^ m * x ^ n.
  Proof. induction m as [|m IH]; simpl; rewrite ?IH; ring. Qed.

  Lemma pow_mult x m n : x ^ (m * n) = (x ^ m) ^ n.
  Proof.
    rewrite Nat.mul_comm. induction n as [|n IH]; simpl; now rewrite ?pow_plus, ?IH.
  Qed.
End RingLaws.

Section Fields.
  Context {K : field}.
  Implicit Types x y q : K.

  Definition power (x : K) (e : Z) : K :=
    match e with Z0 => 1 | Zpos p => x ^ Pos.to_nat p | Zneg p => / x ^ Pos.to_nat p end.

  (* f 0 * ... * f (m - 1), and 1 / (f (-1) * ... * f m) for m < 0 *)
  Definition product (f : Z -> K) (m : Z) : K :=
    if (m <? 0)%Z then / product_below (fun j => f (-1 - j)%Z) (Z.to_nat (- m))
    else product_below f (Z.to_nat m).

  Definition pochhammer x (m : Z) : K := product (fun j => x + of_Z j) m.
  Definition factorial (m : Z) : K := pochhammer 1 m.
  Definition binomial x (m : Z) : K := pochhammer (x - of_Z m + 1) m / factorial m.
  Definition qpochhammer x q (m : Z) : K := product (fun j => 1 - x * power q j) m.
  Definition qbinomial (n m : Z) q : K :=
    qpochhammer (power q (n - m + 1)) q m / qpochhammer q q m.

  Lemma one_nonzero : 1 <> 0.
  Proof. apply characteristic. Qed.

  Lemma field_laws : field_theory 0 1 plus mult minus opp div inv eq.
  Proof. exact (mk_field _ _ ring_laws one_nonzero div_def inv_l). Qed.

  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).

  Lemma of_Z_nonzero a : a <> 0%Z -> of_Z a <> 0.
  Proof.
    destruct a as [|p|p]; [easy|intros _; apply characteristic|intros _].
    rewrite <- Pos2Z.opp_pos, of_Z_opp. apply opp_nonzero, characteristic.
  Qed.

  Lemma of_Z_injective a b : of_Z a = of_Z b -> a = b.
  Proof.
    intros E. destruct (Z.eq_dec a b); [easy|]. destruct (of_Z_nonzero (a - b)); [lia|].
    rewrite of_Z_sub, E. ring.
  Qed.

  Lemma equal_dec x y : {x = y} + {x <> y}.
  Proof.
    destruct (zero_dec (x - y)) as [|N]; [left; now apply minus_zero|right; intros ->].
    apply N. ring.
  Qed.

  Lemma mult_cancel x y z : x <> 0 -> x * y = x * z -> y = z.
  Proof. intros X E. transitivity (x * y / x); [|rewrite E]; now field. Qed.

  Lemma mult_zero x y : x * y = 0 -> x = 0 \/ y = 0.
  Proof.
    intros E. destruct (zero_dec x) as [|X]; [now left|right]. apply (mult_cancel x _ _ X).
    rewrite E. ring.
  Qed.

  Lemma mult_nonzero x y : x <> 0 -> y <> 0 -> x * y <> 0.
  Proof. now intros ? ? []%mult_zero. Qed.

  Lemma inv_nonzero x : x <> 0 -> / x <> 0.
  Proof. intros X E. apply one_nonzero. rewrite <- (inv_l x X), E. ring. Qed.

  Lemma quotient_nonzero x y : x <> 0 -> y <> 0 -> x / y <> 0.
  Proof. rewrite div_def. auto using mult_nonzero, inv_nonzero. Qed.

  Lemma pow_nonzero x n : x <> 0 -> x ^ n <> 0.
  Proof. intros. induction n; simpl; auto using one_nonzero, mult_nonzero. Qed.

  Lemma power_nonzero x e : x <> 0 -> power x e <> 0.
  Proof. destruct e; simpl; auto using one_nonzero, pow_nonzero, inv_nonzero. Qed.

  Lemma inv_1 : / 1 = 1.
  Proof. field. apply one_nonzero. Qed.

  Lemma inv_inv x : / / x = x.
  Proof. destruct (zero_dec x) as [->|]; [now rewrite !inv_0|field; auto using one_nonzero]. Qed.

  Lemma inv_mult x y : / (x * y) = / x * / y.
  Proof.
    destruct (zero_dec x) as [->|]; [now rewrite mult_0_l, inv_0, mult_0_l|].
    destruct (zero_dec y) as [->|]; [now rewrite mult_0_r, inv_0, mult_0_r|now field].
  Qed.

  Lemma inv_opp x : / - x = - / x.
  Proof.
    rewrite !opp_def, inv_mult. f_equal. field. now apply of_Z_nonzero.
  Qed.

  Lemma pow_inv x n : (/ x) ^ n = / x ^ n.
  Proof. induction n as [|n IH]; simpl; now rewrite ?inv_1, ?inv_mult, ?IH. Qed.
End Fields.

Definition integers : ring := Ring Z (fun z => z) Z.add Z.mul Z.sub Z.opp Zth (fun _ _ => eq_refl).

Section Rationals.
  Import QArith Qcanon.

  Definition rational_ring : ring.
  Proof.
    refine (Ring Qc (fun z => Q2Qc (inject_Z z)) Qcplus Qcmult Qcminus Qcopp Qcrt _).
    abstract (intros; apply Q2Qc_eq_iff; cbn [this Q2Qc]; now rewrite !Qred_correct, inject_Z_plus).
  Defined.

  Definition rationals : field.
  Proof.
    refine (Field rational_ring Qcinv Qcdiv (fun _ _ => eq_refl) Qcmult_inv_l _ _
      (fun x => Qc_eq_dec x _)).
    - abstract now apply Qc_is_canon.
    - abstract (intros p E%Q2Qc_eq_iff; discriminate E).
  Defined.
End Rationals.
