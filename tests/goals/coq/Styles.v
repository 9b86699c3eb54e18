Require Import Utf8 Arith List Factorial.
Import Nat.
Notation "n !" := (fact n) (at level 2).
Module Sums.
  Fixpoint total (f : nat -> nat) n := match n with 0 => 0 | S m => total f m + f m end.
End Sums.
Import Sums.
Fixpoint power (b n : nat) := match n with 0 => 1 | S m => b * power b m end.
Lemma tested n : 2 * total succ n =? mul n (succ n) = true. Admitted.
Lemma own_power n : total (power 2) n = pow 2 n - 1. Admitted.
Lemma notation n : total (λ k, k * k!) n + 1 = n!. Admitted.
Lemma rightward n : fold_right (fun k s => k * k + s) 0 (seq 1 n) = n * (n + 1) * (2 * n + 1) / 6.
Admitted.
Lemma leftward n : fold_left (fun s k => s + (2 * k + 1)) (seq 0 n) 0 = n * n. Admitted.
Fixpoint odds n := match n with 0 => 0 | S m => odds m + 2 * n - 1 end.
Fixpoint triangle n := match n with 0 => 0 | S m => S (m + triangle m) end.
Lemma exact_steps n : odds n + n = 2 * triangle n. Admitted.
Lemma rounded_at_first n : total (pow 2) (n - 1) + min n 1 = 2 ^ n / 2. Admitted.
