(* Competition problems, as they are stated over Coquelicot: with coercions, named hypotheses, and
   definitions inside the statement. *)
Require Import Reals Factorial Coquelicot.Coquelicot.
Local Coercion INR : nat >-> R.
Open Scope R_scope.

Definition weighted_row_solution : nat -> R := fun n => n * (n + 1) * 2 ^ n / 4.
Theorem weighted_row (n : nat) (hn : (n >= 2)%nat)
  : sum_n_m (fun r : nat => Binomial.C n r * r ^ 2) 1 n = weighted_row_solution n.
Admitted.

Theorem cubic_product (n : nat) (hn : ge n 1)
  (a := fun k : nat => (k ^ 3 - 1) / (k ^ 3 + 1))
  : prod_f_R0 (fun k => a (k + 2)%nat) (n - 1) = 2 * (n ^ 2 + 3 * n + 3) / (3 * (n + 1) * (n + 2)).
Admitted.

Theorem ballot_squares (n : nat) (hn : (0 < n)%nat)
  : sum_n (fun r : nat => ((n - 2 * r) / n * Binomial.C n r) ^ 2) n = 2 / n * Binomial.C (2 * n - 2) (n - 1).
Admitted.

Theorem matchboxes : forall n : nat, sum_n (fun k : nat => Binomial.C (n + k) k / 2 ^ k) n = 2 ^ n.
Admitted.

Theorem quartic_fractions (n : nat)
  : sum_n_m (fun k : nat => k / (k ^ 4 + k ^ 2 + 1)) 1 n = (n ^ 2 + n) / (2 * (n ^ 2 + n + 1)).
Admitted.

Theorem given_by_recurrence (a : nat -> R) (h0 : a O = 1) (hstep : forall n : nat, a (S n) = 2 * a n + n)
  : forall n : nat, a n = 2 ^ (n + 1) - n - 1.
Admitted.

Theorem given_by_formula (T : nat -> R) (hT : T = fun n => sum_n (fun k : nat => k * fact k) n)
  : forall n : nat, T n = fact (n + 1) - 1.
Admitted.

Theorem inside_the_disc (x : R) (n : nat) (hx : Rabs x < 1)
  : sum_n (fun k => x ^ (2 * k)) n = (1 - x ^ (2 * n + 2)) / (1 - x ^ 2).
Admitted.

Theorem no_real_pole (x : R) (n : nat)
  : sum_n (fun k => (- x ^ 2) ^ k) n = (1 - (- x ^ 2) ^ S n) / (1 + x ^ 2).
Admitted.

Theorem two_parts (n : nat)
  : sum_n_m (fun k : nat => 2 * k - 1) 1 n = n ^ 2 /\ sum_n_m (fun k : nat => k * (k + 1)) 1 n = n * (n + 1) * (n + 2) / 3.
Admitted.

Theorem wrong_row_beyond (n : nat) : sum_n (fun k => Binomial.C n k) (S n) = 2 ^ n.
Admitted.

Theorem wrong_empty_range (m n : nat) : sum_n_m (fun k : nat => 2 * k + 1) m n = (n + 1) ^ 2 - m ^ 2.
Admitted.

Theorem wrong_pole (x : R) (n : nat) (hx : Rabs x <= 1)
  : sum_n (fun k => x ^ k) n = (1 - x ^ S n) / (1 - x).
Admitted.

Theorem wrong_first_term (n : nat) : sum_n (fun k : nat => (k - 1) / fact k) n = 1 - / fact n.
Admitted.

Theorem wrong_product (n : nat) : prod_f_R0 (fun k : nat => 1 + / k) n = n.
Admitted.
