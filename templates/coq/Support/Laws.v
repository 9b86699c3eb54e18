(* The laws of factorials, binomials, powers and their q-analogues on the reals. FieldLaws.v
   proves each for any field. Those of sums are in Ranges.v. *)

From Coq Require Import ZArith Rbase Rfunctions.
Require Import Certgen.Support.Definitions Certgen.Support.Ranges.
Local Open Scope R_scope.

Definition not_integer (y : R) : Prop := forall j, y + IZR j <> 0.
Definition not_power (y q : R) : Prop := forall j, 1 - y * powerRZ q j <> 0.
Definition not_root_of_unity (q : R) : Prop := forall j, (j >= 1)%Z -> 1 - powerRZ q j <> 0.

Lemma successor_nonzero j : (0 <= j)%Z -> 1 + IZR j <> 0.
Proof. exact (@FieldLaws.successor_nonzero reals j). Qed.

Lemma fac_nonzero a : (a >= 0)%Z -> factorial a <> 0.
Proof. exact (@FieldLaws.fac_nonzero reals a). Qed.

Lemma fac_negative a : (a < 0)%Z -> factorial a = 0.
Proof. exact (@FieldLaws.fac_negative reals a). Qed.

Lemma fac_step a b : b = (a + 1)%Z -> factorial a = factorial b / IZR b.
Proof. exact (@FieldLaws.fac_step reals a b). Qed.

Notation integer_factorial := FieldLaws.integer_factorial.

Lemma fac_literal a n : a = Z.of_nat n -> factorial a = IZR (integer_factorial n).
Proof. exact (@FieldLaws.fac_literal reals a n). Qed.

Lemma binom_negative x m : (m < 0)%Z -> binomial x m = 0.
Proof. exact (@FieldLaws.binom_negative reals x m). Qed.

Lemma binom_poch x m : binomial x m = pochhammer (x - IZR m + 1) m / factorial m.
Proof. exact (@FieldLaws.binom_poch reals x m). Qed.

Lemma binom_fac x m a b c :
  (a >= 0)%Z -> b = m -> c = (a - m)%Z -> x = IZR a ->
  binomial x m = factorial a / (factorial b * factorial c).
Proof. exact (@FieldLaws.binom_fac reals x m a b c). Qed.

Lemma poch_zero x m : m = 0%Z -> pochhammer x m = 1.
Proof. exact (@FieldLaws.poch_zero reals x m). Qed.

Lemma poch_succ x m b :
  m = (b + 1)%Z -> (b >= 0)%Z -> pochhammer x m = pochhammer x b * (x + IZR b).
Proof. exact (@FieldLaws.poch_succ reals x m b). Qed.

Lemma poch_step x a b :
  b = (a + 1)%Z -> x + IZR a <> 0 -> pochhammer x a = pochhammer x b / (x + IZR a).
Proof. exact (@FieldLaws.poch_step reals x a b). Qed.

Lemma poch_shift y a m :
  (forall j, (Z.min a 0 <= j)%Z -> y + IZR j <> 0) ->
  pochhammer (y + IZR a) m = pochhammer y (a + m) / pochhammer y a.
Proof. exact (@FieldLaws.poch_shift reals y a m). Qed.

Lemma poch_fac x m a :
  (a >= 1)%Z -> x = IZR a -> pochhammer x m = factorial (a + m - 1) / factorial (a - 1).
Proof. exact (@FieldLaws.poch_fac reals x m a). Qed.

Lemma poch_split x m y a :
  x = y + IZR a -> not_integer y -> pochhammer x m = pochhammer y (a + m) / pochhammer y a.
Proof. exact (@FieldLaws.poch_split reals x m y a). Qed.

Lemma poch_reflect x m : pochhammer x m = powerRZ (-1) m / pochhammer (1 - x) (- m).
Proof. exact (@FieldLaws.poch_reflect reals x m). Qed.

Lemma pow_literal z e n : e = Z.of_nat n -> powerRZ z e = z ^ n.
Proof. exact (@FieldLaws.pow_literal reals z e n). Qed.

Lemma pow_add z e a b : e = (a + b)%Z -> z <> 0 -> powerRZ z e = powerRZ z a * powerRZ z b.
Proof. exact (@FieldLaws.pow_add reals z e a b). Qed.

Lemma pow_neg z e a : e = (- a)%Z -> powerRZ z e = 1 / powerRZ z a.
Proof. exact (@FieldLaws.pow_neg reals z e a). Qed.

Lemma pow_times z e a n : e = (Z.of_nat n * a)%Z -> powerRZ z e = powerRZ z a ^ n.
Proof. exact (@FieldLaws.pow_times reals z e a n). Qed.

Lemma pow_mul z e x y : z = x * y -> powerRZ z e = powerRZ x e * powerRZ y e.
Proof. exact (@FieldLaws.pow_mul reals z e x y). Qed.

Lemma pow_pow z e x a : z = powerRZ x a -> powerRZ z e = powerRZ x (a * e).
Proof. exact (@FieldLaws.pow_pow reals z e x a). Qed.

Lemma one_pow z e : z = 1 -> powerRZ z e = 1.
Proof. exact (@FieldLaws.one_pow reals z e). Qed.

Lemma zero_pow z e : e <> 0%Z -> z = 0 -> powerRZ z e = 0.
Proof. exact (@FieldLaws.zero_pow reals z e). Qed.

Lemma power_succ q j : q <> 0 \/ (0 <= j)%Z -> powerRZ q (j + 1) = q * powerRZ q j.
Proof. exact (@FieldLaws.power_succ reals q j). Qed.

Lemma q_successor_nonzero q j : not_root_of_unity q -> (0 <= j)%Z -> 1 - q * powerRZ q j <> 0.
Proof. exact (@FieldLaws.q_successor_nonzero reals q j). Qed.

Lemma qfac_nonzero q a : (a >= 0)%Z -> not_root_of_unity q -> qpochhammer q q a <> 0.
Proof. exact (@FieldLaws.qfac_nonzero reals q a). Qed.

Lemma qfac_negative q a : (a < 0)%Z -> q <> 0 -> qpochhammer q q a = 0.
Proof. exact (@FieldLaws.qfac_negative reals q a). Qed.

Lemma qfac_step q a b :
  b = (a + 1)%Z -> q <> 0 -> not_root_of_unity q ->
  qpochhammer q q a = qpochhammer q q b / (1 - powerRZ q b).
Proof. exact (@FieldLaws.qfac_step reals q a b). Qed.

Lemma qbinom_poch n m q :
  qbinomial n m q = qpochhammer (powerRZ q (n - m + 1)) q m / qpochhammer q q m.
Proof. exact (@FieldLaws.qbinom_poch reals n m q). Qed.

Lemma qbinom_fac n m q :
  (n >= 0)%Z -> q <> 0 -> not_root_of_unity q ->
  qbinomial n m q = qpochhammer q q n / (qpochhammer q q m * qpochhammer q q (n - m)).
Proof. exact (@FieldLaws.qbinom_fac reals n m q). Qed.

Lemma qpoch_zero x q m : m = 0%Z -> qpochhammer x q m = 1.
Proof. exact (@FieldLaws.qpoch_zero reals x q m). Qed.

Lemma qpoch_succ x q m b :
  m = (b + 1)%Z -> (b >= 0)%Z -> qpochhammer x q m = qpochhammer x q b * (1 - x * powerRZ q b).
Proof. exact (@FieldLaws.qpoch_succ reals x q m b). Qed.

Lemma qpoch_step x q a b :
  b = (a + 1)%Z -> 1 - x * powerRZ q a <> 0 ->
  qpochhammer x q a = qpochhammer x q b / (1 - x * powerRZ q a).
Proof. exact (@FieldLaws.qpoch_step reals x q a b). Qed.

Lemma qpoch_shift y q a m :
  q <> 0 -> (forall j, (Z.min a 0 <= j)%Z -> 1 - y * powerRZ q j <> 0) ->
  qpochhammer (y * powerRZ q a) q m = qpochhammer y q (a + m) / qpochhammer y q a.
Proof. exact (@FieldLaws.qpoch_shift reals y q a m). Qed.

Lemma qpoch_fac x q m a :
  (a >= 1)%Z -> x = powerRZ q a -> q <> 0 -> not_root_of_unity q ->
  qpochhammer x q m = qpochhammer q q (a + m - 1) / qpochhammer q q (a - 1).
Proof. exact (@FieldLaws.qpoch_fac reals x q m a). Qed.

Lemma qpoch_split x q m y a :
  x = y * powerRZ q a -> q <> 0 -> not_power y q ->
  qpochhammer x q m = qpochhammer y q (a + m) / qpochhammer y q a.
Proof. exact (@FieldLaws.qpoch_split reals x q m y a). Qed.

Lemma power_triangle q m : q <> 0 -> powerRZ q (m * (m - 1) / 2) = product (powerRZ q) m.
Proof. exact (@FieldLaws.power_triangle reals q m). Qed.

Lemma qpoch_reflect x q m :
  x <> 0 -> q <> 0 ->
  qpochhammer x q m = powerRZ (- x) m * powerRZ q (m * (m - 1) / 2) / qpochhammer (q / x) q (- m).
Proof. exact (@FieldLaws.qpoch_reflect reals x q m). Qed.
