Require Import Reals Arith ZArith Bool List.

Fixpoint squares n := match n with 0 => 0 | S k as m => m * m + squares k end.
Fixpoint steps n := match n with 0 => 0 | (S k as m) => steps k + m end.
Lemma aliased n : 3 * squares n = steps n * (2 * n + 1). Admitted.
Fixpoint ascending (a n : nat) := match n with 0 => 1 | S m => (m + a) * ascending a m end.
Lemma from_one n : ascending 1 n = fact n. Admitted.
Open Scope R_scope.
Fixpoint rising (x : R) n := match n with O => 1 | S m => rising x m * (x + INR m) end.
Lemma chu a b n :
  sum_f_R0 (fun k => C n k * rising a k * rising b (n - k)) n = rising (a + b) n. Admitted.
Definition row n := sum_f_R0 (C n) n.
Lemma inferred_scope n : row (n + 2) = 4 * 2 ^ n. Admitted.
Module Mine.
  Definition C (n k : nat) := 1.
End Mine.
Lemma standard n : sum_f_R0 (C n) n = 2 ^ n. Admitted.
Section Line.
  Variables (unused slope : R) (f : nat -> R).
  Hypothesis steep : slope <> 0.
  Variable start : R.
  Let C (n k : nat) := 3.
  Definition scaled (n : nat) := slope * INR n.
  Definition line (n : nat) := start + scaled n.
  Definition hiding (slope : R) := slope + start.
  Fixpoint total n := match n with O => start | S m => total m + f m end.
  Section Inner.
    Variable shift : nat.
    Definition moved n := line (n + shift).
  End Inner.
End Line.
Lemma one_variable n : sum_f_R0 (scaled 2) n = INR n * INR (S n). Admitted.
Lemma in_order n : moved 2 5 3 n = hiding 11 (2 * INR n). Admitted.
Lemma recursive n : total (scaled 2) 7 (S n) = 7 + INR n * INR (S n). Admitted.
Lemma after_let n : sum_f_R0 (C n) n = 2 ^ n. Admitted.
Import Mine.
Lemma own n : sum_f_R0 (C n) n = INR n + 1. Admitted.
