(* Scopes, imports and redefinitions decide what a statement says. *)
Require Reals ZArith Znumtheory QArith_base List.

Lemma truncated : 2 - 3 = 0. Admitted.
Module InZ.
  Import ZArith Znumtheory.
  Lemma wrong_in_Z : 2 - 3 = 0. Admitted.
  Lemma floors : -7 / 2 = -4 /\ 7 / -2 = -4 /\ 7 mod -2 = -1 /\ 2 ^ (-1) = 0. Admitted.
  Infix "mod" := Z.rem : Z_scope.
  Lemma wrong_remainder : -7 mod 2 = 1. Admitted.
End InZ.
Module InQ.
  Import QArith_base.
  Lemma wrong_in_Q : 2 - 3 == 0. Admitted.
End InQ.
Module Coerced.
  Import Reals.
  Coercion INR : nat >-> R.
  Lemma wrong_coerced : (if 0 =? 1 then INR 0 else 0 - 1) = (0 - 1)%R. Admitted.
End Coerced.
Module Redefined.
  Import List.
  Definition C (n k : nat) := n * (n + 1 - k).
  Definition seq a b := List.seq a (S b).
  Definition plus := Nat.mul.
  Lemma own_C : C 1 2 = 0. Admitted.
  Lemma wrong_seq n : list_sum (map (fun _ => 1) (seq 0 n)) = n. Admitted.
  Lemma wrong_plus : fold_right plus 0 (List.seq 1 1) = 1. Admitted.
  Infix "-" := Nat.add : nat_scope.
  Lemma wrong_minus : 2 - 3 = 0. Admitted.
End Redefined.
Module Implicit.
  Import Reals.
  Open Scope R_scope.
  Implicit Types (n k : nat) (h x : bool).
  Lemma row n (y : R) : sum_f_R0 (fun k => C n k * y ^ k) n = (y + 1) ^ n. Admitted.
End Implicit.
