(* Polynomials with integer coefficients, in any commutative ring. Two are equal if their normal
   forms are, and they are equal in every ring if they are in the rationals. *)

From Coq Require Import BinInt Ring Lia.
From Certgen.Support Require Import Fields Plain.Vocabulary.

Inductive polynomial :=
| Unknown (position : nat)
| Integer (i : Z)
| Plus (p q : polynomial)
| Minus (p q : polynomial)
| Times (p q : polynomial)
| Opposite (p : polynomial)
| Power (p : polynomial) (n : nat)
| Sum (f : nat -> polynomial) (n : nat)
| Product (f : nat -> polynomial) (n : nat)
| Branch (c : test) (yes no : polynomial).

(* At the point x :: rest, `Horner low high` is low at rest, plus x times high at x :: rest. *)
Inductive form := Constant (c : Z) | Horner (low high : form).

Fixpoint add (p : form) : form -> form :=
  fix add_p q :=
    match p, q with
    | Constant a, Constant b => Constant (a + b)
    | Constant _, Horner low high => Horner (add_p low) high
    | Horner low high, Constant _ => Horner (add low q) high
    | Horner a b, Horner c d => Horner (add a c) (add b d)
    end.

Fixpoint scale (c : Z) (p : form) : form :=
  match p with
  | Constant a => Constant (c * a)
  | Horner low high => Horner (scale c low) (scale c high)
  end.

Definition times_later (times : form -> form) : form -> form :=
  fix times_later q :=
    match q with
    | Constant _ => Horner (times q) (Constant 0)
    | Horner low high => Horner (times low) (times_later high)
    end.

Fixpoint mul (p q : form) : form :=
  match p with
  | Constant 0 => p
  | Constant c => scale c q
  | Horner low high => add (times_later (mul low) q) (Horner (Constant 0) (mul high q))
  end.

Fixpoint unknown (position : nat) : form :=
  match position with
  | O => Horner (Constant 0) (Constant 1)
  | S earlier => Horner (unknown earlier) (Constant 0)
  end.

Fixpoint normal (p : polynomial) : form :=
  match p with
  | Unknown position => unknown position
  | Integer i => Constant i
  | Plus p q => add (normal p) (normal q)
  | Minus p q => add (normal p) (scale (-1) (normal q))
  | Times p q => mul (normal p) (normal q)
  | Opposite p => scale (-1) (normal p)
  | Power p n => let base := normal p in fold mul (Constant 1) (fun _ => base) n
  | Sum f n => fold add (Constant 0) (fun k => normal (f k)) n
  | Product f n => fold mul (Constant 1) (fun k => normal (f k)) n
  | Branch c yes no => branch _ c (normal yes) (normal no)
  end.

Fixpoint vanishes (p : form) : bool :=
  match p with Constant c => Z.eqb c 0 | Horner low high => vanishes low && vanishes high end.

Definition alike (p q : polynomial) : bool := vanishes (normal (Minus p q)).

Definition before {T} (x : T) (rest : nat -> T) (position : nat) : T :=
  match position with O => x | S later => rest later end.

Section Values.
  Variable A : ring.
  Add Ring A : ring_laws (morphism of_Z_morphism, constants [integer_literal]).
  Local Open Scope field_scope.

  Definition origin : nat -> A := fun _ => 0.

  Fixpoint value (x : nat -> A) (p : polynomial) : A :=
    match p with
    | Unknown position => x position
    | Integer i => of_Z i
    | Plus p q => value x p + value x q
    | Minus p q => value x p - value x q
    | Times p q => value x p * value x q
    | Opposite p => - value x p
    | Power p n => value x p ^ n
    | Sum f n => sum_ring A (fun k => value x (f k)) n
    | Product f n => prod_ring A (fun k => value x (f k)) n
    | Branch c yes no => branch A c (value x yes) (value x no)
    end.

  Fixpoint at_point (x : nat -> A) (p : form) : A :=
    match p with
    | Constant c => of_Z c
    | Horner low high => at_point (fun i => x (S i)) low + x O * at_point x high
    end.

  Lemma add_at p : forall q x, at_point x (add p q) = at_point x p + at_point x q.
  Proof.
    induction p as [a|a A' b B]; induction q as [c|c C d _]; intros x; cbn [add at_point] in *;
      rewrite ?C, ?A', ?B, ?of_Z_add; cbn [at_point]; ring.
  Qed.

  Lemma scale_at c p : forall x, at_point x (scale c p) = of_Z c * at_point x p.
  Proof. induction p as [|? L ? H]; intros; simpl; rewrite ?L, ?H, ?of_Z_mul; ring. Qed.

  Lemma mul_at p : forall q x, at_point x (mul p q) = at_point x p * at_point x q.
  Proof.
    induction p as [[]|low L high H]; intros q x; [simpl; ring|apply scale_at..|].
    assert (E : at_point x (times_later (mul low) q) = at_point (fun i => x (S i)) low * at_point x q).
    { induction q as [|? _ ? IH]; simpl; rewrite L, ?IH; simpl; ring. }
    cbn [mul]. rewrite add_at, E. simpl. rewrite H. ring.
  Qed.

  Lemma unknown_at position : forall x, at_point x (unknown position) = x position.
  Proof. induction position as [|? IH]; intros; simpl; rewrite ?IH; ring. Qed.

  Lemma normal_at x p : at_point x (normal p) = value x p.
  Proof.
    induction p as [| |? P ? Q|? P ? Q|? P ? Q|? P|? P n|f F n|f F n|c ? P ? Q]; cbn [normal value];
      rewrite ?add_at, ?mul_at, ?scale_at, ?unknown_at, ?P, ?Q; try (simpl; ring).
    - revert n. apply pow_unique; [easy|]. intros. cbn [fold]. now rewrite mul_at, P, mult_comm.
    - revert n. apply fold_unique; [easy|]. intros. cbn [fold]. now rewrite add_at, F.
    - revert n. apply fold_unique; [easy|]. intros. cbn [fold]. now rewrite mul_at, F.
    - unfold branch. now destruct (truth c).
  Qed.

  Lemma vanishes_at p : vanishes p = true -> forall x, at_point x p = 0.
  Proof.
    induction p as [|? L ? H]; simpl; [now intros ->%Z.eqb_eq|].
    intros []%andb_prop x. rewrite L, H by easy. ring.
  Qed.

  Theorem by_normal_form x p q : alike p q = true -> value x p = value x q.
  Proof. intros V. apply minus_zero. rewrite <- (vanishes_at _ V x). symmetry. apply (normal_at x (Minus p q)). Qed.
End Values.

Lemma at_integers (A : ring) p :
  forall z, at_point A (fun i => of_Z (z i)) p = of_Z (at_point integers z p).
Proof.
  induction p as [|? L ? H]; intros z; [easy|]. simpl. now rewrite L, H, of_Z_add, of_Z_mul.
Qed.

(* Any x divides `low`, so that is 0. *)
Lemma zero_everywhere p :
  (forall z, (forall i, 0 < z i)%Z -> at_point integers z p = 0%Z) -> vanishes p = true.
Proof.
  induction p as [c|low L high H]; simpl; intros zero; [now apply Z.eqb_eq, (zero (fun _ => 1%Z))|].
  assert (first : forall z, (forall i, 0 < z i)%Z -> at_point integers z low = 0%Z).
  { intros z P. set (c := at_point integers z low : Z).
    assert (E := zero (before (Z.abs c + 1)%Z z) ltac:(intros []; simpl; [lia|apply P])).
    change (at_point integers (fun i => _ (S i)) low) with c in E. simpl in E. clearbody c.
    destruct (at_point integers _ high) as [|d|d]; nia. }
  rewrite L, H; auto. intros z P. specialize (zero z P). rewrite first in zero by auto.
  specialize (P O). simpl in *. nia.
Qed.

Theorem from_rationals (A : ring) x p q :
  (forall y, value rationals y p = value rationals y q) -> value A x p = value A x q.
Proof.
  intros same. apply by_normal_form, zero_everywhere. intros z _.
  apply (@of_Z_injective rationals). rewrite <- at_integers, normal_at. cbn [value]. rewrite same.
  rewrite (Rsub_def ring_laws). apply (Ropp_def ring_laws).
Qed.

#[global] Strategy expand [value before].
