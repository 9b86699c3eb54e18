(* Each of these is true in a textbook, and false in Coq. *)

Require Import Reals.
Open Scope R_scope.

Lemma even_entries n : (1 <= n)%nat -> sum_f_R0 (fun k => C n (2 * k)) n = 2 ^ (n - 1).
Admitted.

Lemma vandermonde m n r : sum_f_R0 (fun k => C m k * C n (r - k)) r = C (m + n) r.
Admitted.

Lemma geometric x n : sum_f_R0 (fun k => x ^ k) n = (1 - x ^ S n) / (1 - x).
Admitted.

Lemma second_moment n :
  sum_f_R0 (fun k => INR k ^ 2 * C n k) n = INR n * INR (n + 1) * 2 ^ (n - 2).
Admitted.

Lemma early_division n : sum_f_R0 INR n = INR (n / 2) * INR (n + 1).
Admitted.

(* sum_f 1 0 has one term. *)
Lemma never_empty n : sum_f 1 n INR = INR n * (INR n + 1) / 2.
Admitted.
