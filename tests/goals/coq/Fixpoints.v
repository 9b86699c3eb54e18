Require Import Arith.
Set Implicit Arguments.
Fixpoint sum (n : nat) (f : nat -> nat) : nat :=
  match n with 0 => f 0 | S m => sum m f + f n end.
Fixpoint factorial (n : nat) : nat := match n with O => 1 | S p => n * factorial p end.
Fixpoint binomial (n k : nat) {struct n} : nat :=
  match k with
  | 0 => 1
  | S j => match n with 0 => 0 | S m => binomial m k + binomial m j end
  end.
Fixpoint odds n := match n with 0 => 0 | S p => odds p + 2 * p + 1 end.
Lemma steps n : sum n (fun k => k * factorial k) + 1 = factorial (n + 1). Admitted.
Lemma nested n : sum n (fun i => sum i (fun j => binomial n i * binomial i j)) = 3 ^ n. Admitted.
Lemma squares (H identity k_int : nat) : odds H = H * H. Admitted.
Example large : odds 100 = 10000. Admitted.
Goal forall n, sum n (fun k => fact n / (fact k * fact (n - k))) = 2 ^ n. Admitted.
Lemma stuck n : odds n = n ^ 2.
Proof. (simpl in *). idtac "*)". Admitted.
Fixpoint doubling n := match n with 0 => 1 | S p => 2 * doubling p end.
Lemma beyond_doubling n : doubling n = 2 ^ n. Admitted.
