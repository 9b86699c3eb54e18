(* The functions in which identities are stated. Each is total, with x / 0 = 0. *)

From Coq Require Import ZArith Rbase Rfunctions.
Local Open Scope R_scope.

(* f 0 + ... + f (n - 1) *)
Fixpoint sum_below (f : Z -> R) (n : nat) : R :=
  match n with O => 0 | S m => sum_below f m + f (Z.of_nat m) end.

(* f 0 * ... * f (n - 1) *)
Fixpoint product_below (f : Z -> R) (n : nat) : R :=
  match n with O => 1 | S m => product_below f m * f (Z.of_nat m) end.

(* f lo + ... + f hi, and 0 for hi < lo *)
Definition sum (f : Z -> R) (lo hi : Z) : R :=
  sum_below (fun j => f (lo + j)%Z) (Z.to_nat (hi + 1 - lo)).

(* f 0 * ... * f (m - 1), and 1 / (f (-1) * ... * f m) for m < 0 *)
Definition product (f : Z -> R) (m : Z) : R :=
  if (m <? 0)%Z then / product_below (fun j => f (-1 - j)%Z) (Z.to_nat (- m))
  else product_below f (Z.to_nat m).

Definition pochhammer (x : R) (m : Z) : R := product (fun j => x + IZR j) m.

(* 0 for m < 0, so that its reciprocal is 0 there too *)
Definition factorial (m : Z) : R := pochhammer 1 m.

(* x (x - 1) ... (x - m + 1) / m!, and 0 for m < 0 *)
Definition binomial (x : R) (m : Z) : R := pochhammer (x - IZR m + 1) m / factorial m.

Definition qpochhammer (x q : R) (m : Z) : R := product (fun j => 1 - x * powerRZ q j) m.

Definition qbinomial (n m : Z) (q : R) : R :=
  qpochhammer (powerRZ q (n - m + 1)) q m / qpochhammer q q m.
