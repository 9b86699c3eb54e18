(* Ties the functions of Definitions.v to those of the standard library. *)

From Coq Require Import ZArith Factorial Reals Lia.
Require Import Certgen.Support.Definitions Certgen.Support.Ranges Certgen.Support.Laws.
Local Open Scope R_scope.

Lemma IZR_of_nat n : IZR (Z.of_nat n) = INR n.
Proof. symmetry. apply INR_IZR_INZ. Qed.

Lemma powerRZ_of_nat x n : powerRZ x (Z.of_nat n) = x ^ n.
Proof. apply power_of_nat. Qed.

Lemma factorial_of_nat n : factorial (Z.of_nat n) = INR (fact n).
Proof.
  rewrite (fac_literal _ n), INR_IZR_INZ by easy. f_equal.
  induction n as [|n IH]; [easy|]. cbn [integer_factorial fact]. now rewrite Nat2Z.inj_mul, IH.
Qed.

(* For k > n, C n k is not 0: its subtraction is truncated. *)
Lemma binomial_of_nat n k : (k <= n)%nat -> binomial (INR n) (Z.of_nat k) = C n k.
Proof.
  intros. rewrite (binom_fac _ _ (Z.of_nat n) (Z.of_nat k) (Z.of_nat (n - k)));
    [now rewrite !factorial_of_nat|lia..|apply INR_IZR_INZ].
Qed.

Lemma binomial_above n k : (0 <= n < k)%Z -> binomial (IZR n) k = 0.
Proof.
  intros. rewrite (binom_fac _ _ n k (n - k)), (fac_negative (n - k)) by (reflexivity || lia).
  unfold Rdiv. rewrite Rmult_0_r, Rinv_0. ring.
Qed.

Lemma sum_from_to f lo n :
  sum f lo (lo + Z.of_nat n) = sum_f_R0 (fun k => f (lo + Z.of_nat k)%Z) n.
Proof.
  induction n as [|n IH]; [simpl; rewrite Z.add_0_r; apply sum_single|].
  cbn [sum_f_R0]. rewrite <- IH. apply sum_last; lia.
Qed.

Lemma sum_of_nat f n : sum f 0 (Z.of_nat n) = sum_f_R0 (fun k => f (Z.of_nat k)) n.
Proof. apply (sum_from_to f 0). Qed.

Lemma pochhammer_of_nat x n : pochhammer x (Z.of_nat (S n)) = prod_f_R0 (fun j => x + INR j) n.
Proof.
  induction n as [|n IH]; [compute; ring|].
  cbn [prod_f_R0]. rewrite <- IH, INR_IZR_INZ. apply poch_succ; lia.
Qed.
