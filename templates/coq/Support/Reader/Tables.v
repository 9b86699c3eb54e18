(* The tables of the tactic are hints in the database `certgen`, for the statements below. The
   tactic asks for them with the last argument unknown. No other goal has these heads, so `auto with
   *` and `intuition` gain nothing. *)

Require Import Certgen.Support.Fields Certgen.Support.Plain.Vocabulary.

(* The term t is read as u. In a ring or field A, T is first tried as `carrier A`. *)
Definition Reads {T : Type} (t u : T) : Prop := t = u.

(* The proposition P is read as Q. *)
Definition Means (P Q : Prop) : Prop := P <-> Q.

(* The type T is the ring A, which is `ring_of K` if T is a field K of characteristic 0. *)
Definition Carrier (T : Type) (A : ring) : Prop := True.
Definition Ordered (A : ring) (O : order A) : Prop := True.
Definition Total (A : ring) (O : order A) : Prop := total A O.

(* Terms of another type are read through `into`: the rules are about `into (a + b)`, and so on. *)
Definition Embeds {S T : Type} (into : S -> T) : Prop := True.
Definition Onto {S T : Type} (into : S -> T) : Prop := forall y, exists x, into x = y.

(* All that is known of the variable x, where its embedding is not onto. *)
Definition Bounded {T : Type} (x : T) (P : Prop) : Prop := P.

(* Q follows from a hypothesis P that cannot be read. *)
Definition Yields (P : Type) (Q : Prop) : Prop := P -> Q.

(* A value for a variable that a counterexample does not mention. *)
Definition Sample (T : Type) (x : T) : Prop := True.

Create HintDb certgen discriminated.
#[global] Hint Constants Opaque : certgen.
#[global] Hint Variables Opaque : certgen.

(* For hints: the answer is u, which is the same by computation. *)
Ltac same u :=
  lazymatch goal with
  | |- @Reads ?T _ _ => exact (@eq_refl T u : @Reads T _ u)
  | |- Means _ _ => exact (iff_refl u : Means _ u)
  end.

Ltac answer x := lazymatch goal with |- _ ?unknown => unify unknown x; exact I end.

Inductive Found {T : Type} (P : T -> Prop) : Prop := found x : P x -> Found P.

Ltac look_up := typeclasses eauto with certgen.
Ltac find := eexists; cbv beta; look_up.
