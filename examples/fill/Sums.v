(* True statements about sums, in the standard library's vocabulary. *)

Require Import Reals Arith List ZArith Lia.

Lemma gauss_nat : forall n, 2 * sum_nat_O n = n * (n + 1).
Proof.
Admitted.

Lemma gauss_halved n : sum_nat_f_O (fun k => k) n = n * S n / 2.
Admitted.

Lemma odd_numbers : forall n : nat, list_sum (map (fun k => 2 * k - 1) (seq 1 n)) = n ^ 2.
Proof. Admitted.

Lemma factorial_steps (n : nat) : sum_nat_f_O (fun k => k * fact k) n = fact (S n) - 1.
Proof.
  induction n as [|n IH]; (simpl in * ).
  - reflexivity.
  - (* stuck *) admit.
Admitted.

Lemma odd_squares n :
  fold_right Nat.add 0 (map (fun k => (2 * k + 1) ^ 2) (seq 0 n)) = n * (4 * n ^ 2 - 1) / 3.
Proof. admit. Admitted.

Lemma mersenne n : sum_nat_f_O (fun k => 2 ^ k - 1) n = 2 ^ (n + 1) - n - 2.
Admitted.

Lemma cube_steps n : 1 <= n -> sum_nat_f 1 n (fun k => 3 * k * k - 3 * k + 1) = n ^ 3.
Admitted.

Lemma parity_count n : sum_nat_f_O (fun k => if Nat.even k then 1 else 0) n = n / 2 + 1.
Admitted.

Fixpoint total (f : nat -> nat) (n : nat) : nat :=
  match n with
  | 0 => 0
  | S p => f p + total f p
  end.

Fixpoint choose (n k : nat) : nat :=
  match n, k with
  | _, 0 => 1
  | 0, S _ => 0
  | S n', S k' => choose n' k' + choose n' (S k')
  end.

Theorem own_vandermonde : forall m n r,
  total (fun k => choose m k * choose n (r - k)) (S r) = choose (m + n) r.
Admitted.

Fixpoint cubes n := match n with O => 0 | S p => cubes p + n * n * n end.

Theorem nicomachus n : cubes n = (n * (n + 1) / 2) ^ 2.
Admitted.

Lemma alternating_integers (n : nat) :
  (fold_left Z.add (map (fun k => (-1) ^ Z.of_nat k * (2 * Z.of_nat k + 1)) (seq 0 n)) 0
   = - (-1) ^ Z.of_nat n * Z.of_nat n)%Z.
Admitted.

Lemma scoped : forall n, (sum_f_R0 INR n = INR n * INR (n + 1) / 2)%R.
Admitted.

Open Scope R_scope.

Lemma binomial_row : forall n : nat, sum_f_R0 (fun k => C n k) n = 2 ^ n.
Proof.
Admitted.

Theorem row_of_squares (n : nat) : sum_f_R0 (fun k => (C n k)²) n = C (2 * n) n.
Proof.
Admitted.

Lemma weighted_row n : sum_f_R0 (fun k => INR k * C n k) n = INR n * 2 ^ (n - 1).
Admitted.

Corollary alternating_row : forall n, (0 < n)%nat -> sum_f_R0 (fun k => (-1) ^ k * C n k) n = 0.
Admitted.

Fact alternating_all n :
  sum_f_R0 (fun k => (-1) ^ k * C n k) n = if Nat.eq_dec n 0 then 1 else 0.
Admitted.

Lemma binomial_theorem : forall (x y : R) (n : nat),
  (x + y) ^ n = sum_f_R0 (fun i => C n i * x ^ i * y ^ (n - i)) n.
Admitted.

Lemma geometric : forall x n, x <> 1 -> sum_f_R0 (pow x) n = (1 - x ^ S n) / (1 - x).
Admitted.

Lemma geometric_small x n (H : 0 < x < 1) :
  sum_f_R0 (fun k => INR k * x ^ k) n = x * (1 - INR (S n) * x ^ n + INR n * x ^ S n) / (1 - x) ^ 2.
Admitted.

Lemma shifted_fractions x n : 0 < x ->
  sum_f_R0 (fun k => / ((x + INR k) * (x + INR k + 1))) n = / x - / (x + INR n + 1).
Admitted.

Lemma shifted_anywhere x n : (forall j, (j <= n + 1)%nat -> x + INR j <> 0) ->
  sum_f_R0 (fun k => 1 / ((x + INR k) * (x + INR (S k)))) n = 1 / x - 1 / (x + INR (S n)).
Admitted.

Lemma partial_fractions n (Hn : (n >= 1)%nat) :
  sum_f 1 n (fun k => 1 / (INR k * INR (k + 1))) = INR n / (INR n + 1).
Admitted.

(* The first term is 1 / 0, which is 0. *)
Lemma harmless_pole n : sum_f_R0 (fun k => 1 / (INR k * (INR k + 1))) n = 1 - 1 / INR (S n).
Admitted.

Lemma hockey_stick r n : (r <= n)%nat -> sigma (fun i => C i r) r n = C (S n) (S r).
Admitted.

Lemma inverse_factorials n :
  sum_f_R0 (fun k => / (INR (fact k) * INR (fact (n - k)))) n = 2 ^ n / INR (fact n).
Admitted.

Lemma even_entries n : n <> 0%nat -> sum_f_R0 (fun k => C n (2 * k)) (n / 2) = 2 ^ pred n.
Admitted.

Lemma signs n : Nat.Odd n -> sum_f_R0 (fun k => (-1) ^ k) n = 0.
Admitted.

Lemma halves n : sum_f_R0 (fun k => powerRZ 2 (- Z.of_nat k)) n = 2 - 0.5 ^ n.
Admitted.

(* C n (n + 1) is 1 / (n + 1), and not 0. *)
Lemma past_the_row n : sum_f_R0 (C n) (S n) = 2 ^ n + / INR (S n).
Admitted.

Lemma odd_product n :
  prod_f_R0 (fun k => 2 * INR k + 1) n = INR (fact (2 * n + 1)) / (2 ^ n * INR (fact n)).
Admitted.

Definition harmonic (n : nat) : R := sum_f_R0 (fun j => / INR (S j)) n.

Lemma harmonic_sum n : sum_f_R0 harmonic n = INR (n + 2) * harmonic n - INR (n + 1).
Admitted.

Section Trials.
  Variable n : nat.
  Variable p : R.
  Hypothesis some_trial : (1 <= n)%nat.
  Let weight k := C n k * p ^ k * (1 - p) ^ (n - k).

  Lemma moments : sum_f_R0 weight n = 1 /\ sum_f_R0 (fun k => INR k * weight k) n = INR n * p.
  Proof.
  Admitted.
End Trials.
