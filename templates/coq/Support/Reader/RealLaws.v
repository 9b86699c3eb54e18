(* A field and an order from the laws that the standard library states of its reals. *)

From Coq Require Import BinInt Ring.
Require Import Certgen.Support.Fields Certgen.Support.Plain.Vocabulary.
Local Open Scope field_scope.

Definition field_by_inverse (A : ring) (inverse : A -> A)
  (cancels : forall x, x <> 0 -> inverse x * x = 1) (at_zero : inverse 0 = 0)
  (nonzero : forall z, z <> 0%Z -> of_Z z <> 0) (equal : forall x y : A, {x = y} + {x <> y}) :
    field :=
  Field A inverse (fun x y => x * inverse y) (fun _ _ => eq_refl) cancels at_zero
    (fun p => nonzero (Zpos p) ltac:(discriminate)) (fun x => equal x 0).

Section Less.
  Variables (A : ring) (lt : A -> A -> Prop).
  Add Ring A : ring_laws.
  Hypothesis decided : forall x y, {lt x y} + {~ lt x y}.
  Hypothesis irreflexive : forall x, ~ lt x x.
  Hypothesis transitive : forall x y z, lt x y -> lt y z -> lt x z.
  Hypothesis one : lt 0 1.
  Hypothesis shifted : forall z x y, lt x y -> lt (z + x) (z + y).
  Hypothesis multiplied : forall x y, lt 0 x -> lt 0 y -> lt 0 (x * y).

  Lemma by_difference x y : lt x y <-> lt 0 (y - x).
  Proof.
    split; [intros H%(shifted (- x))|intros H%(shifted x)];
      refine (eq_ind _ (fun l => lt l _) (eq_ind _ (lt _) H _ _) _ _); ring.
  Qed.

  Lemma added x y : lt 0 x -> lt 0 y -> lt 0 (x + y).
  Proof. intros X Y%(shifted x). rewrite plus_0_r in Y. eauto. Qed.

  Definition order_by_less : order A :=
    Order A lt (fun x y => lt x y \/ x = y) (fun _ _ => iff_refl _) by_difference decided
      (irreflexive 0) one added multiplied.
End Less.

Lemma at_least A O x y : less A O y x \/ x = y <-> at_most A O y x.
Proof. rewrite at_most_def. intuition congruence. Qed.
