(* The lemmas of certgen/goals/lemmas.txt that carry a plain statement into a field, and there to the
   functions of certificates. *)

From Coq Require Import PeanoNat BinInt Znat Zdiv Ring Field Lia.
From Certgen.Support Require Import Fields FieldLaws Plain.Vocabulary Plain.Arithmetic.
Local Open Scope field_scope.

Section Bridge.
  Context {K : field}.
  Implicit Types (a b k m n : nat) (i j p q r s u v : Z) (t w x y z : K) (g h : Z -> K).
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).
  Notation of_nat a := (of_Z (Z.of_nat a)).

  Local Ltac congruent :=
    intros; subst; rewrite ?Nat2Z.inj_add, ?Nat2Z.inj_mul;
    now rewrite ?of_Z_add, ?of_Z_sub, ?of_Z_mul, ?of_Z_opp.

  Lemma in_cases C t x y : (holds C -> t = x) -> (~ holds C -> t = y) -> t = branch K C x y.
  Proof. unfold branch. destruct (decides C); auto. Qed.

  (** * From the integers *)

  Lemma int_equal i x j y : of_Z i = x -> of_Z j = y -> x = y -> i = j.
  Proof. intros <- <-. apply of_Z_injective. Qed.

  Lemma int_via_int i j x : i = j -> of_Z j = x -> of_Z i = x.
  Proof. congruent. Qed.

  Lemma int_of_nat a x : of_nat a = x -> of_nat a = x.
  Proof. easy. Qed.

  Lemma int_add i x j y : of_Z i = x -> of_Z j = y -> of_Z (i + j) = x + y.
  Proof. congruent. Qed.

  Lemma int_sub i x j y : of_Z i = x -> of_Z j = y -> of_Z (i - j) = x - y.
  Proof. congruent. Qed.

  Lemma int_mul i x j y : of_Z i = x -> of_Z j = y -> of_Z (i * j) = x * y.
  Proof. congruent. Qed.

  Lemma int_neg i x : of_Z i = x -> of_Z (- i) = - x.
  Proof. congruent. Qed.

  Lemma int_pow i n x : of_Z i ^ n = x -> of_Z (pow_int i n) = x.
  Proof. intros <-. induction n as [|n IH]; [easy|]. now rewrite pow_int_succ, of_Z_mul, IH. Qed.

  Lemma int_div j i q x y :
    j <> 0%Z -> i = (j * q)%Z -> of_Z i = x -> of_Z j = y -> of_Z (i / j) = x / y.
  Proof.
    intros J E <- <-. rewrite (div_exact j i q J E), E, of_Z_mul. field. now apply of_Z_nonzero.
  Qed.

  Lemma int_sum f n x : sum_ring K (fun k => of_Z (f k)) n = x -> of_Z (sum_int f n) = x.
  Proof. intros <-. revert n. apply fold_unique; [easy|intros; apply of_Z_add]. Qed.

  Lemma int_prod f n x : prod_ring K (fun k => of_Z (f k)) n = x -> of_Z (prod_int f n) = x.
  Proof. intros <-. revert n. apply fold_unique; [easy|intros; apply of_Z_mul]. Qed.

  (** * From the naturals *)

  Lemma nat_equal a x b y : of_nat a = x -> of_nat b = y -> x = y -> a = b.
  Proof. intros <- <- E. now apply Nat2Z.inj, of_Z_injective. Qed.

  Lemma nat_via_int a i x : Z.of_nat a = i -> of_Z i = x -> of_nat a = x.
  Proof. congruent. Qed.

  Lemma nat_add a x b y : of_nat a = x -> of_nat b = y -> of_nat (a + b) = x + y.
  Proof. congruent. Qed.

  Lemma nat_mul a x b y : of_nat a = x -> of_nat b = y -> of_nat (a * b) = x * y.
  Proof. congruent. Qed.

  Lemma nat_sub b a x y : b <= a -> of_nat a = x -> of_nat b = y -> of_nat (a - b) = x - y.
  Proof. intros L. rewrite Nat2Z.inj_sub by exact L. congruent. Qed.

  Lemma nat_pow a n x : of_nat a ^ n = x -> of_nat (a ^ n) = x.
  Proof. rewrite Nat2Z.inj_pow. apply int_pow. Qed.

  Lemma nat_sum f n x : sum_ring K (fun k => of_nat (f k)) n = x -> of_nat (sum_nat f n) = x.
  Proof. intros <-. revert n. apply fold_unique; [easy|intros; now apply nat_add]. Qed.

  Lemma nat_prod f n x : prod_ring K (fun k => of_nat (f k)) n = x -> of_nat (prod_nat f n) = x.
  Proof. intros <-. revert n. apply fold_unique; [easy|intros; now apply nat_mul]. Qed.

  Lemma poch_as_prod x n : pochhammer x (Z.of_nat n) = prod_ring K (fun k => x + of_nat k) n.
  Proof. revert n. apply fold_unique; [easy|intros; apply poch_succ; lia]. Qed.

  Lemma nat_factorial n i : Z.of_nat n = i -> of_nat (factorial_nat n) = factorial i.
  Proof.
    intros <-. unfold factorial. rewrite poch_as_prod. revert n. apply fold_unique; [easy|].
    intros n. cbn [factorial_nat]. rewrite Nat2Z.inj_mul, Nat2Z.inj_succ, <- Z.add_1_l.
    rewrite of_Z_mul, of_Z_add. ring.
  Qed.

  Lemma fac_nonzero i : (0 <= i)%Z -> factorial i <> 0.
  Proof. intros. apply FieldLaws.fac_nonzero. lia. Qed.

  Lemma poch_first x n :
    pochhammer x (Z.of_nat (S n)) = x * pochhammer (x + 1) (Z.of_nat n).
  Proof.
    rewrite !poch_as_prod. unfold prod_ring. induction n as [|n IH]; [simpl; ring|].
    cbn [fold] in *. rewrite IH, Nat2Z.inj_succ, <- Z.add_1_l, of_Z_add. ring.
  Qed.

  Lemma nat_choose n x k i : of_nat n = x -> Z.of_nat k = i -> of_nat (choose n k) = binomial x i.
  Proof.
    intros <- <-. unfold binomial.
    assert (E : pochhammer (of_nat n - of_nat k + 1) (Z.of_nat k)
      = of_nat (choose n k * factorial_nat k)).
    { induction k as [|k IH]; [now rewrite choose_zero|].
      rewrite poch_first, Nat2Z.inj_succ, <- Z.add_1_r, of_Z_add.
      replace (of_nat n - (of_nat k + 1) + 1) with (of_nat n - of_nat k) by ring.
      rewrite IH, <- of_Z_sub, <- of_Z_mul. f_equal. cbn [factorial_nat].
      pose proof (f_equal (Z.mul (Z.of_nat (factorial_nat k))) (choose_step n k)). lia. }
    rewrite E, Nat2Z.inj_mul, of_Z_mul, (nat_factorial k _ eq_refl). field. apply fac_nonzero. lia.
  Qed.

  (** * To the terms of certificates *)

  Lemma field_equal t x w y : t = x -> w = y -> x = y -> t = w.
  Proof. congruent. Qed.

  Lemma field_add t x w y : t = x -> w = y -> t + w = x + y.
  Proof. congruent. Qed.

  Lemma field_sub t x w y : t = x -> w = y -> t - w = x - y.
  Proof. congruent. Qed.

  Lemma field_mul t x w y : t = x -> w = y -> t * w = x * y.
  Proof. congruent. Qed.

  Lemma field_div t x w y : t = x -> w = y -> t / w = x / y.
  Proof. congruent. Qed.

  Lemma field_neg t x : t = x -> - t = - x.
  Proof. congruent. Qed.

  Lemma field_inv t x : 1 / t = x -> / t = x.
  Proof. now rewrite div_def, mult_1_l. Qed.

  Lemma field_div_zero w t : w = 0 -> t / w = 0.
  Proof. intros ->. now rewrite div_def, inv_0, mult_0_r. Qed.

  Lemma field_npow t x m n : t = x -> m = n -> t ^ m = x ^ n.
  Proof. congruent. Qed.

  Lemma field_pow t x n i : t = x -> Z.of_nat n = i -> t ^ n = power x i.
  Proof. intros <- <-. now rewrite power_of_nat. Qed.

  Lemma field_zpow t x i j : t = x -> i = j -> power t i = power x j.
  Proof. congruent. Qed.

  Lemma zpow_negative i n t x : i = (- Z.of_nat n)%Z -> 1 / t ^ n = x -> power t i = x.
  Proof. intros ->. rewrite power_opp, power_of_nat. apply field_inv. Qed.

  Lemma field_sum n i f g :
    n = Z.to_nat (i + 1) -> (forall k, k < n -> f k = g (Z.of_nat k)) -> sum_ring K f n = sum g 0 i.
  Proof.
    intros N each. unfold sum, sum_ring. rewrite Z.sub_0_r, <- N, (fold_ext _ _ _ _ _ each).
    symmetry. now apply (fold_unique _ _ (sum_below g)).
  Qed.

  Lemma field_isum p r q s h g :
    p = r -> q = s -> (forall j, (r <= j)%Z -> (j <= s)%Z -> h j = g j) -> sum h p q = sum g r s.
  Proof. intros -> ->. apply sum_ext. Qed.

  Lemma field_prod n i g f :
    Z.of_nat n = i -> g 0%Z = 1 ->
    (forall k, k < n -> g (Z.of_nat k + 1)%Z = g (Z.of_nat k) * f k) -> prod_ring K f n = g i.
  Proof.
    intros <- base. unfold prod_ring. induction n as [|n IH]; intros step; [easy|].
    cbn [fold]. rewrite IH, <- step by auto. f_equal. lia.
  Qed.

  Lemma combination x y t w z : x = y -> t = w + z * (x - y) -> t = w.
  Proof. intros -> ->. ring. Qed.

  (** * Divisors *)

  Definition cast_nonzero := of_Z_nonzero.
  Definition mul_nonzero := mult_nonzero.
  Definition div_nonzero := quotient_nonzero.
  Definition zpow_nonzero := power_nonzero.
  Definition sub_zero_equal := @minus_zero K.

  Lemma sub_nonzero x y : x <> y -> x - y <> 0.
  Proof. now intros ? ?%minus_zero. Qed.

  Lemma div_cancel y x : y <> 0 -> x / y * y = x.
  Proof. intros. now field. Qed.

  Lemma prod_nonzero n f : (forall k, k < n -> f k <> 0) -> prod_ring K f n <> 0.
  Proof. induction n; intros; [apply one_nonzero|apply mult_nonzero; auto]. Qed.

  Lemma prod_factor f n m : prod_ring K f n <> 0 -> m < n -> f m <> 0.
  Proof. intros N L. induction L; apply factors_nonzero in N as []; auto. Qed.

  Lemma binom_as_poch x i : binomial x i = pochhammer (x - of_Z i + 1) i / factorial i.
  Proof. easy. Qed.

  (** * Values at a point *)

  Notation "p // q" := (of_Z p / of_Z q) (at level 40).

  Lemma fraction_cast i p : i = p -> of_Z i = p // 1.
  Proof. intros ->. field. apply one_nonzero. Qed.

  Lemma fraction_cross p q u v : q <> 0%Z -> v <> 0%Z -> (p * v = u * q)%Z <-> p // q = u // v.
  Proof.
    intros Q%of_Z_nonzero V%of_Z_nonzero. split; intros E.
    - transitivity ((p * v) // (q * v)); [|rewrite E]; rewrite !of_Z_mul; now field.
    - apply of_Z_injective. rewrite !of_Z_mul, <- (div_cancel _ (of_Z p) Q), E. now field.
  Qed.

  Local Ltac crossed :=
    intros -> -> [N E]; rewrite <- !Z.neq_mul_0 in N;
    apply fraction_cross in E; [|now rewrite <- ?Z.neq_mul_0..]; rewrite <- E;
    rewrite ?of_Z_add, ?of_Z_sub, ?of_Z_mul; field; repeat split; now apply of_Z_nonzero.

  Lemma fraction_add x p q y r s v u :
    x = p // q -> y = r // s -> (q * s * v <> 0 /\ (p * s + r * q) * v = u * (q * s))%Z ->
    x + y = u // v.
  Proof. crossed. Qed.

  Lemma fraction_sub x p q y r s v u :
    x = p // q -> y = r // s -> (q * s * v <> 0 /\ (p * s - r * q) * v = u * (q * s))%Z ->
    x - y = u // v.
  Proof. crossed. Qed.

  Lemma fraction_mul x p q y r s v u :
    x = p // q -> y = r // s -> (q * s * v <> 0 /\ p * r * v = u * (q * s))%Z -> x * y = u // v.
  Proof. crossed. Qed.

  Lemma fraction_div x p q y r s v u :
    x = p // q -> y = r // s -> (q * r * s * v <> 0 /\ p * s * v = u * (q * r))%Z -> x / y = u // v.
  Proof. crossed. Qed.

  Lemma fraction_pow x p q n u v :
    x = p // q -> pow_int p n = u /\ pow_int q n = v -> x ^ n = u // v.
  Proof.
    intros -> [<- <-]. rewrite !(int_pow _ _ _ eq_refl), !div_def, <- pow_inv.
    induction n as [|n IH]; simpl; rewrite ?IH; ring.
  Qed.

  Lemma fraction_apart x p q y r s :
    x = p // q -> y = r // s -> (q * s <> 0 /\ p * s <> r * q)%Z -> x <> y.
  Proof. intros -> -> [] E. apply fraction_cross in E; [easy|intros ->; lia..]. Qed.
End Bridge.
