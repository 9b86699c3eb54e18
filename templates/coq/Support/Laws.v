(* The laws of factorials, binomials, powers and their q-analogues, under the names that
   certificates give them. Those of sums are in Ranges.v. *)

From Coq Require Import ZArith Rbase Rfunctions Lia.
Require Import Certgen.Support.Definitions Certgen.Support.Ranges.
Local Open Scope R_scope.

Definition not_integer (y : R) : Prop := forall j, y + IZR j <> 0.
Definition not_power (y q : R) : Prop := forall j, 1 - y * powerRZ q j <> 0.
Definition not_root_of_unity (q : R) : Prop := forall j, (j >= 1)%Z -> 1 - powerRZ q j <> 0.

Lemma successor_nonzero j : (0 <= j)%Z -> 1 + IZR j <> 0.
Proof. intros. rewrite <- plus_IZR. apply not_0_IZR. lia. Qed.

Lemma fac_nonzero a : (a >= 0)%Z -> factorial a <> 0.
Proof. intros. apply product_nonzero. intros. apply successor_nonzero. lia. Qed.

Lemma fac_negative a : (a < 0)%Z -> factorial a = 0.
Proof. intros. apply (product_zero _ a (-1)); [ring|lia]. Qed.

Lemma fac_step a b : b = (a + 1)%Z -> factorial a = factorial b / IZR b.
Proof.
  intros ->. rewrite plus_IZR, Rplus_comm.
  apply (product_step (fun j => 1 + IZR j)), successor_nonzero.
Qed.

Fixpoint integer_factorial (n : nat) : Z :=
  match n with O => 1 | S m => Z.of_nat n * integer_factorial m end.

Lemma fac_literal a n : a = Z.of_nat n -> factorial a = IZR (integer_factorial n).
Proof.
  intros ->. induction n as [|n IH]; [easy|]. cbn [integer_factorial].
  rewrite mult_IZR, <- IH, Nat2Z.inj_succ, succ_IZR. unfold factorial, pochhammer, Z.succ.
  rewrite product_succ by lia. ring.
Qed.

Lemma binom_negative x m : (m < 0)%Z -> binomial x m = 0.
Proof. intros. unfold binomial, Rdiv. rewrite fac_negative, Rinv_0 by easy. ring. Qed.

Lemma binom_poch x m : binomial x m = pochhammer (x - IZR m + 1) m / factorial m.
Proof. reflexivity. Qed.

Lemma binom_fac x m a b c :
  (a >= 0)%Z -> b = m -> c = (a - m)%Z -> x = IZR a ->
  binomial x m = factorial a / (factorial b * factorial c).
Proof.
  intros A -> -> ->. unfold binomial.
  replace (pochhammer _ m) with (factorial a / factorial (a - m)).
  - unfold Rdiv. rewrite Rinv_mult. ring.
  - unfold factorial, pochhammer. rewrite <- product_window; [|ring|apply successor_nonzero|lia].
    apply product_ext. intros. rewrite plus_IZR, minus_IZR. ring.
Qed.

Lemma poch_zero x m : m = 0%Z -> pochhammer x m = 1.
Proof. now intros ->. Qed.

Lemma poch_succ x m b :
  m = (b + 1)%Z -> (b >= 0)%Z -> pochhammer x m = pochhammer x b * (x + IZR b).
Proof. intros -> B. apply (product_succ (fun j => x + IZR j)). lia. Qed.

Lemma poch_step x a b :
  b = (a + 1)%Z -> x + IZR a <> 0 -> pochhammer x a = pochhammer x b / (x + IZR a).
Proof. intros -> H. now apply (product_step (fun j => x + IZR j)). Qed.

Lemma poch_shift y a m :
  (forall j, (Z.min a 0 <= j)%Z -> y + IZR j <> 0) ->
  pochhammer (y + IZR a) m = pochhammer y (a + m) / pochhammer y a.
Proof.
  intros. unfold pochhammer. rewrite <- product_shift by easy.
  apply product_ext. intros. rewrite plus_IZR. ring.
Qed.

Lemma poch_fac x m a :
  (a >= 1)%Z -> x = IZR a -> pochhammer x m = factorial (a + m - 1) / factorial (a - 1).
Proof.
  intros A ->. replace (a + m - 1)%Z with (a - 1 + m)%Z by ring. unfold factorial.
  rewrite <- poch_shift by (intros; apply successor_nonzero; lia). rewrite minus_IZR. f_equal. ring.
Qed.

Lemma poch_split x m y a :
  x = y + IZR a -> not_integer y -> pochhammer x m = pochhammer y (a + m) / pochhammer y a.
Proof. intros -> H. apply poch_shift. auto. Qed.

Lemma poch_reflect x m : pochhammer x m = powerRZ (-1) m / pochhammer (1 - x) (- m).
Proof.
  unfold pochhammer, Rdiv. rewrite (product_reflect _ (- m)), Rinv_inv, Z.opp_involutive.
  rewrite power_product, <- product_mul. apply product_ext. intros. rewrite minus_IZR. ring.
Qed.

Lemma pow_literal z e n : e = Z.of_nat n -> powerRZ z e = z ^ n.
Proof. intros ->. apply power_of_nat. Qed.

Lemma pow_add z e a b : e = (a + b)%Z -> z <> 0 -> powerRZ z e = powerRZ z a * powerRZ z b.
Proof. intros ->. apply powerRZ_add. Qed.

Lemma pow_neg z e a : e = (- a)%Z -> powerRZ z e = 1 / powerRZ z a.
Proof. intros ->. rewrite power_opp. unfold Rdiv. ring. Qed.

Lemma pow_times z e a n : e = (Z.of_nat n * a)%Z -> powerRZ z e = powerRZ z a ^ n.
Proof. intros ->. now rewrite <- power_of_nat, power_power, Z.mul_comm. Qed.

Lemma pow_mul z e x y : z = x * y -> powerRZ z e = powerRZ x e * powerRZ y e.
Proof. intros ->. apply power_mul. Qed.

Lemma pow_pow z e x a : z = powerRZ x a -> powerRZ z e = powerRZ x (a * e).
Proof. intros ->. apply power_power. Qed.

Lemma one_pow z e : z = 1 -> powerRZ z e = 1.
Proof. intros ->. apply powerRZ_R1. Qed.

Lemma zero_pow z e : e <> 0%Z -> z = 0 -> powerRZ z e = 0.
Proof. intros E ->. now apply power_of_zero. Qed.

Lemma power_succ q j : q <> 0 \/ (0 <= j)%Z -> powerRZ q (j + 1) = q * powerRZ q j.
Proof. intros H. rewrite power_add by (destruct H; [now left|right; lia]). simpl. ring. Qed.

Lemma q_successor_nonzero q j : not_root_of_unity q -> (0 <= j)%Z -> 1 - q * powerRZ q j <> 0.
Proof. intros H J. rewrite <- power_succ by auto. apply H. lia. Qed.

Lemma qfac_nonzero q a : (a >= 0)%Z -> not_root_of_unity q -> qpochhammer q q a <> 0.
Proof. intros. apply product_nonzero. intros. apply q_successor_nonzero; [easy|lia]. Qed.

Lemma qfac_negative q a : (a < 0)%Z -> q <> 0 -> qpochhammer q q a = 0.
Proof. intros. apply (product_zero _ a (-1)); [simpl; now field|lia]. Qed.

Lemma qfac_step q a b :
  b = (a + 1)%Z -> q <> 0 -> not_root_of_unity q ->
  qpochhammer q q a = qpochhammer q q b / (1 - powerRZ q b).
Proof.
  intros -> Q H. rewrite power_succ by auto.
  now apply (product_step (fun j => 1 - q * powerRZ q j)), q_successor_nonzero.
Qed.

Lemma qbinom_poch n m q :
  qbinomial n m q = qpochhammer (powerRZ q (n - m + 1)) q m / qpochhammer q q m.
Proof. reflexivity. Qed.

Lemma qbinom_fac n m q :
  (n >= 0)%Z -> q <> 0 -> not_root_of_unity q ->
  qbinomial n m q = qpochhammer q q n / (qpochhammer q q m * qpochhammer q q (n - m)).
Proof.
  intros N Q H. unfold qbinomial.
  replace (qpochhammer (powerRZ q _) q m) with (qpochhammer q q n / qpochhammer q q (n - m)).
  - unfold Rdiv. rewrite Rinv_mult. ring.
  - unfold qpochhammer.
    rewrite <- product_window; [|simpl; now field|auto using q_successor_nonzero|lia].
    apply product_ext. intros. rewrite power_succ, powerRZ_add by auto. ring.
Qed.

Lemma qpoch_zero x q m : m = 0%Z -> qpochhammer x q m = 1.
Proof. now intros ->. Qed.

Lemma qpoch_succ x q m b :
  m = (b + 1)%Z -> (b >= 0)%Z -> qpochhammer x q m = qpochhammer x q b * (1 - x * powerRZ q b).
Proof. intros -> B. apply (product_succ (fun j => 1 - x * powerRZ q j)). lia. Qed.

Lemma qpoch_step x q a b :
  b = (a + 1)%Z -> 1 - x * powerRZ q a <> 0 ->
  qpochhammer x q a = qpochhammer x q b / (1 - x * powerRZ q a).
Proof. intros -> H. now apply (product_step (fun j => 1 - x * powerRZ q j)). Qed.

Lemma qpoch_shift y q a m :
  q <> 0 -> (forall j, (Z.min a 0 <= j)%Z -> 1 - y * powerRZ q j <> 0) ->
  qpochhammer (y * powerRZ q a) q m = qpochhammer y q (a + m) / qpochhammer y q a.
Proof.
  intros. unfold qpochhammer. rewrite <- product_shift by easy.
  apply product_ext. intros. rewrite powerRZ_add by easy. ring.
Qed.

Lemma qpoch_fac x q m a :
  (a >= 1)%Z -> x = powerRZ q a -> q <> 0 -> not_root_of_unity q ->
  qpochhammer x q m = qpochhammer q q (a + m - 1) / qpochhammer q q (a - 1).
Proof.
  intros A -> Q H. replace (a + m - 1)%Z with (a - 1 + m)%Z by ring.
  rewrite <- qpoch_shift, <- power_succ; auto; [do 2 f_equal; ring|].
  intros. apply q_successor_nonzero; [easy|lia].
Qed.

Lemma qpoch_split x q m y a :
  x = y * powerRZ q a -> q <> 0 -> not_power y q ->
  qpochhammer x q m = qpochhammer y q (a + m) / qpochhammer y q a.
Proof. intros -> Q H. apply qpoch_shift; auto. Qed.

Lemma power_triangle q m : q <> 0 -> powerRZ q (m * (m - 1) / 2) = product (powerRZ q) m.
Proof.
  intros Q. assert (step : forall j, ((j + 1) * (j + 1 - 1) / 2 = j * (j - 1) / 2 + j)%Z).
  { intros. rewrite <- Z.div_add by easy. f_equal. ring. }
  by_length m; [easy|..]; rewrite <- IH, step, powerRZ_add by easy; [easy|].
  field. now apply powerRZ_NOR.
Qed.

Lemma qpoch_reflect x q m :
  x <> 0 -> q <> 0 ->
  qpochhammer x q m = powerRZ (- x) m * powerRZ q (m * (m - 1) / 2) / qpochhammer (q / x) q (- m).
Proof.
  intros X Q. unfold qpochhammer, Rdiv.
  rewrite (product_reflect _ (- m)), Rinv_inv, Z.opp_involutive, power_triangle by easy.
  rewrite (power_product (- x)), <- !product_mul. apply product_ext. intros.
  replace (-1 - j)%Z with (- (j + 1))%Z by ring. rewrite power_opp, power_succ by auto.
  field. auto using powerRZ_NOR.
Qed.
