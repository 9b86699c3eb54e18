Require Import Reals Arith ZArith Bool List.

Open Scope R_scope.
Definition geometric x n := sum_f_R0 (fun k => x ^ k) n.
Lemma mean n p q : p + q = 1 ->
  sum_f_R0 (fun k => INR k * C n k * p ^ k * q ^ (n - k)) n = INR n * p. Admitted.
Lemma solved_divisor n p q : p + q = 1 -> q <> 0 -> geometric p n = (1 - p ^ S n) / q. Admitted.
Lemma inside n x : Rabs x < 1 -> geometric x n = (1 - x ^ S n) / (1 - x). Admitted.
Lemma outside n x : 1 < Rabs x -> geometric (/ x) n = (1 - (/ x) ^ S n) / (1 - / x). Admitted.
Lemma off_circle n x : Rabs x <> 1 -> geometric (- x) n = (1 - (- x) ^ S n) / (1 + x). Admitted.
Lemma squared n x : x ^ 2 < 1 -> geometric x n = (1 - x ^ S n) / (1 - x). Admitted.
Fixpoint falling n := match n with O => 0 | S m => falling m - 2 ^ m end.
Lemma subtracted n : falling n = 1 - 2 ^ n. Admitted.
Lemma average n : INR n <> 0 -> sum_f_R0 INR n / INR n = (INR n + 1) / 2. Admitted.
Lemma far n : INR n >= 3 / 2 -> sum_f_R0 (fun k => (-1) ^ k * INR k * C n k) n = 0. Admitted.
Lemma integer_ratio n z : z <> 1%Z -> geometric (IZR z) n = (IZR z ^ S n - 1) / (IZR z - 1).
Admitted.
Lemma any_sign n z : sum_f_R0 (fun k => powerRZ 2 (z + Z.of_nat k)) n = powerRZ 2 z * (2 ^ S n - 1).
Admitted.
Lemma steps n a d : 0 < a -> 0 < d ->
  sum_f_R0 (fun k => / ((a + INR k * d) * (a + INR (S k) * d))) n
  = INR (S n) / (a * (a + INR (S n) * d)). Admitted.
Lemma from_zero n : sum_f_R0 (fun k => / INR (k ^ 2 + k)) n = INR n / (INR n + 1). Admitted.
Lemma distances n : sum_f_R0 (fun k => Rabs (INR k - INR n)) n = INR n * (INR n + 1) / 2. Admitted.
Lemma of_sums n : sum_f_R0 (fun k => / sum_f_R0 INR (S k)) n = 2 - 2 / (INR n + 2). Admitted.
Section Spare.
  Variable n : nat.
  Hypothesis large : (2 <= n)%nat.
  Lemma row : sum_f_R0 (fun k => C n k) n = 2 ^ n. Admitted.
  Lemma signs : sum_f_R0 (fun k => (-1) ^ k * C n k) n = 0. Admitted.
End Spare.
Lemma wrong_sum p q : p + q = 1 -> p * q = p. Admitted.
Lemma wrong_boundary x : Rabs x <= 1 -> (1 - x) / (1 - x) = 1. Admitted.
Lemma wrong_sign z : INR (Z.to_nat z) = IZR z. Admitted.
Lemma wrong_bounded n : (n >= 1)%nat -> INR n = 1. Admitted.
Lemma wrong_inequality n : (n * n <= n)%nat. Admitted.
Lemma beyond_inequality n : (n <= n * n)%nat. Admitted.
Lemma beyond_sine n : sin (INR n * PI) = 0. Admitted.
Lemma beyond_unused n : (1 < 2 ^ n -> n - 1 + 1 = n)%nat. Admitted.

Lemma two_roots x n : x <> 1 -> x <> -1 ->
  sum_f_R0 (fun k => x ^ (2 * k)) n = (x ^ (2 * n + 2) - 1) / (x ^ 2 - 1). Admitted.
Lemma square x n : sum_f_R0 (fun k => / (1 + x ^ 2) ^ k) n * x ^ 2 = 1 + x ^ 2 - / (1 + x ^ 2) ^ n.
Admitted.
Lemma beta x n : 0 < x -> sum_f_R0 (fun k => (-1) ^ k * C n k / (x + INR k)) n
  = INR (fact n) / prod_f_R0 (fun k => x + INR k) n. Admitted.
Lemma natural_shift (m n : nat) :
  sum_f_R0 (fun k => / (INR (m + k + 1) * INR (m + k + 2))) n = / INR (m + 1) - / INR (m + n + 2).
Admitted.
Lemma bound n : let s := sum_f_R0 (fun k => C (n + k) k / 2 ^ k) n in s = 2 ^ n. Admitted.
Coercion INR : nat >-> R.
Lemma coerced (n : nat) : sum_f_R0 (fun k : nat => k - 1) n = (n + 1) * (n - 2) / 2. Admitted.
