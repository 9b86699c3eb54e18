(* The standard library alone, as courses and small developments use it. *)
Require Import Arith ZArith QArith List Reals.
Open Scope nat_scope.

Fixpoint sum_to (n : nat) : nat := match n with 0 => 0 | S p => S p + sum_to p end.
Lemma gauss : forall n, sum_to n = n * (n + 1) / 2.
Admitted.

Fixpoint sum_cubes n := match n with 0 => 0 | S p => sum_cubes p + n * n * n end.
Lemma nicomachus : forall n, sum_cubes n = sum_to n * sum_to n.
Admitted.

Lemma listed_powers n : list_sum (map (fun k => k * 2 ^ k) (seq 0 (S n))) + 2 ^ S n = n * 2 ^ S n + 2.
Admitted.

Lemma wrong_listed_powers n : list_sum (map (fun k => k * 2 ^ k) (seq 0 (S n))) = (n - 1) * 2 ^ S n + 2.
Admitted.

Fixpoint moves n := match n with 0 => 0 | S p => moves p + 1 + moves p end.
Lemma hanoi n : moves n = 2 ^ n - 1.
Admitted.

Lemma even_product n : fold_right Nat.mul 1 (map (fun k => 2 * k) (seq 1 n)) = 2 ^ n * fact n.
Admitted.

Lemma wrong_large_factorial n : 18 <= n -> list_sum (map (fun k => k * fact k) (seq 0 n)) = fact n.
Admitted.

Fixpoint lucas n := match n with 0 => 2 | S p => match p with 0 => 1 | S q => lucas q + lucas p end end.
Lemma lucas_squares n : list_sum (map (fun k => lucas k ^ 2) (seq 0 (S n))) = lucas n * lucas (S n) + 2.
Admitted.

Fixpoint sumZ (f : Z -> Z) (n : nat) : Z :=
  match n with O => 0 | S p => f (Z.of_nat n) + sumZ f p end%Z.

Lemma alternating_squares n : let m := Z.of_nat n in
  (2 * sumZ (fun k => (-1) ^ k * k ^ 2) n = (-1) ^ m * m * (m + 1))%Z.
Admitted.

Lemma progression (a d : Z) n :
  (2 * sumZ (fun k => a + (k - 1) * d) n = Z.of_nat n * (2 * a + (Z.of_nat n - 1) * d))%Z.
Admitted.

Lemma wrong_halves n : (sumZ (fun k => k / 2) n = Z.of_nat n * (Z.of_nat n + 1) / 4)%Z.
Admitted.

Fixpoint sumQ (f : nat -> Q) n : Q := match n with O => 0 | S p => sumQ f p + f p end%Q.

Lemma halving n : (sumQ (fun k => (1 # 2) ^ Z.of_nat k) n == 2 - 2 * (1 # 2) ^ Z.of_nat n)%Q.
Admitted.

Lemma geometric_Q (x : Q) n : (~ x == 1 -> sumQ (fun k => x ^ Z.of_nat k) n == (x ^ Z.of_nat n - 1) / (x - 1))%Q.
Admitted.

Lemma wrong_geometric_Q (x : Q) n : (sumQ (fun k => x ^ Z.of_nat k) n == (x ^ Z.of_nat n - 1) / (x - 1))%Q.
Admitted.

Open Scope R_scope.

Lemma shifted_fractions x n : 0 < x ->
  sum_f_R0 (fun k => / ((x + INR k) * (x + INR k + 1))) n = / x - / (x + INR n + 1).
Admitted.

Lemma beta_sum x n : x > 0 ->
  sum_f_R0 (fun k => (-1) ^ k * C n k / (x + INR k)) n = INR (fact n) / prod_f_R0 (fun k => x + INR k) n.
Admitted.

Lemma bernstein_mean p q n : p + q = 1 ->
  sum_f_R0 (fun k => INR k * C n k * p ^ k * q ^ (n - k)) n = INR n * p.
Admitted.

Lemma wrong_sign x n : x < 0 -> sum_f_R0 (fun k => x ^ k) n = (1 - x ^ n) / (1 - x).
Admitted.
