(* Adding 0 changes nothing, so all the work is in casts, truncation and rounding. *)
Require Import Reals Arith ZArith Bool List.
Lemma random0 (n m : nat) (x : R) : ((3 ^ m - 1) + 0 = (3 ^ m - 1))%nat. Admitted.
Lemma random1 (n m : nat) (x : R) : ((Z.pred (Z.of_nat m - 1)) + 0 = (Z.pred (Z.of_nat m - 1)))%Z. Admitted.
Lemma random2 (n m : nat) (x : R) : (sum_f_R0 (fun k => (IZR ((-3) * 2))) (pred n) + 0 = sum_f_R0 (fun k => (IZR ((-3) * 2))) (pred n))%R. Admitted.
Lemma random3 (n m : nat) (x : R) : ((Z.succ (-3)) + 0 = (Z.succ (-3)))%Z. Admitted.
Lemma random4 (n m : nat) (x : R) : (((-2) / (2 * INR (Nat.min n m) ^ 2)) + 0 = ((-2) / (2 * INR (Nat.min n m) ^ 2)))%R. Admitted.
Lemma random5 (n m : nat) (x : R) : (((Z.of_nat n - 2) mod 3) + 0 = ((Z.of_nat n - 2) mod 3))%Z. Admitted.
Lemma random6 (n m : nat) (x : R) : ((((-2) / (2 * INR (2 * m) ^ 2)) + ((IZR (Z.of_nat (Z.to_nat (Z.of_nat m - 2)))) - (/ INR n))) + 0 = (((-2) / (2 * INR (2 * m) ^ 2)) + ((IZR (Z.of_nat (Z.to_nat (Z.of_nat m - 2)))) - (/ INR n))))%R. Admitted.
Lemma random7 (n m : nat) (x : R) : ((S ((n mod 3) + (S 2))) + 0 = (S ((n mod 3) + (S 2))))%nat. Admitted.
Lemma random8 (n m : nat) (x : R) : (((Z.of_nat m - 0) / 2) + 0 = ((Z.of_nat m - 0) / 2))%Z. Admitted.
Lemma random9 (n m : nat) (x : R) : (sum_f_R0 (fun k => (x ^ (Nat.max k k))) n + 0 = sum_f_R0 (fun k => (x ^ (Nat.max k k))) n)%R. Admitted.
Lemma random10 (n m : nat) (x : R) : (((/ INR (n - m)) / (INR n - 1)) + 0 = ((/ INR (n - m)) / (INR n - 1)))%R. Admitted.
Lemma random11 (n m : nat) (x : R) : (sum_f_R0 (fun k => (IZR (- 2))) (S 2) + 0 = sum_f_R0 (fun k => (IZR (- 2))) (S 2))%R. Admitted.
Lemma random12 (n m : nat) (x : R) : ((Z.of_nat (Z.to_nat (Z.of_nat m - 1))) + 0 = (Z.of_nat (Z.to_nat (Z.of_nat m - 1))))%Z. Admitted.
Lemma random13 (n m : nat) (x : R) : ((Z.of_nat (Z.to_nat (Z.of_nat n - 2))) + 0 = (Z.of_nat (Z.to_nat (Z.of_nat n - 2))))%Z. Admitted.
Lemma random14 (n m : nat) (x : R) : ((if ((((m + n) <=? 1) && Nat.odd 1)%bool)%nat then (S n) else (S 0)) + 0 = (if ((((m + n) <=? 1) && Nat.odd 1)%bool)%nat then (S n) else (S 0)))%nat. Admitted.
Lemma random15 (n m : nat) (x : R) : (sum_f_R0 (fun k => (IZR (Z.abs (Z.of_nat k - 0)))) (Nat.max n n) + 0 = sum_f_R0 (fun k => (IZR (Z.abs (Z.of_nat k - 0)))) (Nat.max n n))%R. Admitted.
Lemma random16 (n m : nat) (x : R) : ((3 ^ m - 1) + 0 = (3 ^ m - 1))%nat. Admitted.
Lemma random17 (n m : nat) (x : R) : ((S (S 3)) + 0 = (S (S 3)))%nat. Admitted.
Lemma random18 (n m : nat) (x : R) : (((Z.of_nat n - 2) / 2) + 0 = ((Z.of_nat n - 2) / 2))%Z. Admitted.
Lemma random19 (n m : nat) (x : R) : ((n ^ 2) + 0 = (n ^ 2))%nat. Admitted.
Lemma random20 (n m : nat) (x : R) : (((x + (x ^ (m mod 3))) + (if ((((m + n) <=? (1 + n)) && Nat.odd (1 + n))%bool)%nat then x else (/ INR (Nat.max 2 n)))) + 0 = ((x + (x ^ (m mod 3))) + (if ((((m + n) <=? (1 + n)) && Nat.odd (1 + n))%bool)%nat then x else (/ INR (Nat.max 2 n)))))%R. Admitted.
Lemma random21 (n m : nat) (x : R) : (((Z.of_nat n - 2) / 2) + 0 = ((Z.of_nat n - 2) / 2))%Z. Admitted.
Lemma random22 (n m : nat) (x : R) : ((if (Nat.even m)%nat then ((Nat.max 3 1) + (Nat.max m 3)) else (m + (Nat.min 2 m))) + 0 = (if (Nat.even m)%nat then ((Nat.max 3 1) + (Nat.max m 3)) else (m + (Nat.min 2 m))))%nat. Admitted.
Lemma random23 (n m : nat) (x : R) : (((IZR (Z.succ (Z.of_nat (2 * m)))) / (2 * INR (Nat.max n m) ^ 2)) + 0 = ((IZR (Z.succ (Z.of_nat (2 * m)))) / (2 * INR (Nat.max n m) ^ 2)))%R. Admitted.
Lemma random24 (n m : nat) (x : R) : (sum_f_R0 (fun k => (IZR (Z.of_nat (Z.to_nat (Z.of_nat n - 1))))) (Nat.min n n) + 0 = sum_f_R0 (fun k => (IZR (Z.of_nat (Z.to_nat (Z.of_nat n - 1))))) (Nat.min n n))%R. Admitted.
Lemma random25 (n m : nat) (x : R) : ((Z.succ ((Z.of_nat n - 1) mod 3)) + 0 = (Z.succ ((Z.of_nat n - 1) mod 3)))%Z. Admitted.
Lemma random26 (n m : nat) (x : R) : ((Z.pred (Z.of_nat m - 2)) + 0 = (Z.pred (Z.of_nat m - 2)))%Z. Admitted.
Lemma random27 (n m : nat) (x : R) : (((x ^ (Nat.max m 0)) / (2 * INR m ^ 2)) + 0 = ((x ^ (Nat.max m 0)) / (2 * INR m ^ 2)))%R. Admitted.
Lemma random28 (n m : nat) (x : R) : ((Z.abs (Z.of_nat n - 0)) + 0 = (Z.abs (Z.of_nat n - 0)))%Z. Admitted.
Lemma random29 (n m : nat) (x : R) : (((IZR ((Z.of_nat (3 / 2)) * (Z.of_nat m))) * x) + 0 = ((IZR ((Z.of_nat (3 / 2)) * (Z.of_nat m))) * x))%R. Admitted.
Lemma random30 (n m : nat) (x : R) : ((((INR (S (Nat.min 0 1))) * (x ^ (m - m))))² + 0 = (((INR (S (Nat.min 0 1))) * (x ^ (m - m))))²)%R. Admitted.
Lemma random31 (n m : nat) (x : R) : ((S (Nat.min n n)) + 0 = (S (Nat.min n n)))%nat. Admitted.
Lemma random32 (n m : nat) (x : R) : ((2 - 2) + 0 = (2 - 2))%Z. Admitted.
Lemma random33 (n m : nat) (x : R) : (((x ^ m))² + 0 = ((x ^ m))²)%R. Admitted.
Lemma random34 (n m : nat) (x : R) : ((Z.abs (Z.of_nat m - 0)) + 0 = (Z.abs (Z.of_nat m - 0)))%Z. Admitted.
Lemma random35 (n m : nat) (x : R) : (((/ INR (n + m)) + (C (n - n) m)) + 0 = ((/ INR (n + m)) + (C (n - n) m)))%R. Admitted.
Lemma random36 (n m : nat) (x : R) : ((3 ^ (m / 2) - 1) + 0 = (3 ^ (m / 2) - 1))%nat. Admitted.
Lemma random37 (n m : nat) (x : R) : ((2 - (Z.of_nat (S m))) + 0 = (2 - (Z.of_nat (S m))))%Z. Admitted.
Lemma random38 (n m : nat) (x : R) : ((2 ^ (S n)) + 0 = (2 ^ (S n)))%nat. Admitted.
Lemma random39 (n m : nat) (x : R) : ((if (((3 <=? 0) && Nat.odd 0)%bool)%nat then x else (C (n - m) (2 * m))) + 0 = (if (((3 <=? 0) && Nat.odd 0)%bool)%nat then x else (C (n - m) (2 * m))))%R. Admitted.
