(* What the tactic looks through, in the standard library. *)
Require Import Arith ZArith QArith Qabs Qcanon Bool List Reals.
Import ListNotations.
Open Scope nat_scope.

Fixpoint total (l : list nat) : nat := match l with [] => 0 | x :: rest => total rest + x end.
Definition upto n := seq 1 n.
Lemma own_list n : 2 * total (upto n) = n * (n + 1). Admitted.
Lemma filtered n : list_sum (filter Nat.odd (seq 0 (2 * n))) = n * n. Admitted.
Lemma reversed n : fold_left Nat.add (map (fun k => 2 * k) (rev (upto n))) 0 = n * S n. Admitted.
Lemma appended n m : list_sum (seq 0 n ++ seq n m) = list_sum (seq 0 (n + m)). Admitted.
Lemma listed a b : list_sum [a; b; a] = 2 * a + b. Admitted.
Lemma iterated n : Nat.iter n (fun x => x + 3) 2 = 3 * n + 2. Admitted.
Lemma paired n : let (a, b) := (n, S n) in 2 * total (upto a) = a * b. Admitted.
Lemma by_cases n : total (map (fun k => match k with 0 => 0 | S j => 2 * j + 1 end) (seq 0 (S n))) = n * n.
Admitted.
Lemma boolean n : (1 <=? n) && negb (n =? 0) = true -> total (map (fun _ => 1) (seq 1 (n - 1))) + 1 = n.
Admitted.
Lemma pointwise : (fun n => 2 * total (upto n)) = (fun n => n * S n). Admitted.
Lemma wrong_pointwise : (fun n => total (upto n)) = (fun n => n * n). Admitted.
Lemma any_length (T : Type) (l : list T) : 2 * total (upto (length l)) = length l * S (length l). Admitted.
Lemma beyond_length (l : list nat) : length (rev l) = length l. Admitted.
Lemma wrong_with_bystanders (T : Type) (l : list nat) (f : nat -> R) (b : bool) n (m := S n) :
  2 <= m -> total (upto n) = m. Admitted.
Lemma multiple n : Nat.divide 2 n -> list_sum (map (fun k => k mod 2) (seq 0 n)) = n / 2. Admitted.

Fixpoint from (i count : nat) := match count with 0 => 0 | S m => i * i + from (i + 1) m end.
Lemma upward n : 6 * from 1 n = n * (n + 1) * (2 * n + 1). Admitted.
Fixpoint gather (n so_far : nat) := match n with 0 => so_far | S m => gather m (so_far + n) end.
Lemma tail_recursive n a : 2 * gather n a = 2 * a + n * S n. Admitted.
Lemma simplified n : total (upto n) = fst (Nat.divmod (n * S n) 1 0 1). Admitted.
Lemma binary n : (2 * Nat.iter n (N.add 3) 0 = 6 * N.of_nat n)%N. Admitted.
Lemma wrong_binary (a b : N) : (a - b + b = a)%N. Admitted.
Lemma half_read n (l : list nat) : 1 <= n /\ NoDup l -> total (upto (n - 1)) + n = total (upto n). Admitted.

Fixpoint triangle (k n : nat) : Z :=
  match n with
  | O => if (k =? 0)%nat then 1 else 0
  | S m => match k with O => 1 | S j => triangle k m + triangle j m end
  end%Z.
Fixpoint zsum (f : nat -> Z) n := match n with O => 0%Z | S m => (f m + zsum f m)%Z end.
Lemma integer_row n : (zsum (fun k => triangle k n) (S n) = 2 ^ Z.of_nat n)%Z. Admitted.
Lemma integer_bound z : (0 <= z -> 2 * zsum Z.of_nat (Z.to_nat z) = z * (z - 1))%Z. Admitted.
Lemma wrong_integer_bound z : (2 * zsum Z.of_nat (Z.to_nat z) = z * (z - 1))%Z. Admitted.

Open Scope Q_scope.
Fixpoint qsum (f : nat -> Q) n := match n with O => 0 | S m => Qred (qsum f m + f m) end.
Lemma q_geometric x n : ~ x == 1 -> qsum (fun k => x ^ Z.of_nat k) n == (1 - x ^ Z.of_nat n) / (1 - x).
Admitted.
Lemma q_small x n : Qabs x < 1 -> qsum (fun k => x ^ Z.of_nat k) n == (1 - x ^ Z.of_nat n) / (1 - x).
Admitted.
Lemma wrong_q_geometric x n : qsum (fun k => x ^ Z.of_nat k) n == (1 - x ^ Z.of_nat n) / (1 - x).
Admitted.
Lemma q_fractions n :
  qsum (fun k => 1 # (Pos.of_succ_nat k * Pos.of_succ_nat (S k))) n == Z.of_nat n # Pos.of_succ_nat n.
Admitted.
Lemma q_halves n : qsum (fun k => 0.5 ^ Z.of_nat k) n == 2 - 2 * (1 # 2) ^ Z.of_nat n. Admitted.
Lemma canonical (x : Qc) n : (Nat.iter n (Qcplus x) 0 = x * Q2Qc (inject_Z (Z.of_nat n)))%Qc. Admitted.

Open Scope R_scope.
Lemma smaller n : sum_f_R0 (fun k => Rmin (INR k) (INR n)) n = INR n * (INR n + 1) / 2. Admitted.
Lemma decided x n : sum_f_R0 (pow x) n = if Req_EM_T x 1 then INR (S n) else (1 - x ^ S n) / (1 - x).
Admitted.
Lemma by_order n : sum_f_R0 (fun k => if Rle_lt_dec (INR k) (INR n) then 1 else 0) n = INR (S n).
Admitted.
Lemma beyond_decision n (d : {n = 1%nat} + {n = 0%nat}) : (n * n = n)%nat. Admitted.
Lemma any_real n y : sum_f_R0 (fun k => C n k * sin y ^ k) n = (1 + sin y) ^ n. Admitted.
Lemma beyond_root : sqrt 4 = 2. Admitted.
Lemma by_equations (a : nat -> R) n : a O = 1 -> (forall k, a (S k) = 2 * a k) -> a n = 2 ^ n. Admitted.

Section Hidden.
  Variable p : R.
  Hypothesis small : p >= 0.
  Definition weight k := p ^ k.
  Lemma wrong_in_section n : sum_f_R0 weight n = (1 - p ^ S n) / (1 - p). Admitted.
End Hidden.
