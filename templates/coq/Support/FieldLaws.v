(* The laws of sums, products, powers, factorials, binomials and their q-analogues in any field,
   under the names that certificates give them. *)

From Coq Require Import PeanoNat BinPos BinInt Pnat Znat ZArith_dec ZArithRing Field Lia.
Require Import Certgen.Support.Fields.
Local Open Scope field_scope.

Lemma outward_induction (P : Z -> Type) :
  P 0%Z -> (forall m, (0 <= m)%Z -> P m -> P (m + 1)%Z) ->
  (forall m, (m < 0)%Z -> P (m + 1)%Z -> P m) -> forall m, P m.
Proof.
  intros zero up down.
  assert (both : forall n, P (Z.of_nat n) * P (- Z.of_nat n)%Z).
  { induction n as [|n [above below]]; [now split|split].
    - rewrite Nat2Z.inj_succ. apply up; [lia|easy].
    - apply down; [lia|]. now replace (- Z.of_nat (S n) + 1)%Z with (- Z.of_nat n)%Z by lia. }
  intros [|p|p]; [easy| |]; destruct (both (Pos.to_nat p)); now rewrite positive_nat_Z in *.
Qed.

Lemma range_induction lo (P : Z -> Type) :
  (forall hi, (hi < lo)%Z -> P hi) -> (forall hi, (lo <= hi + 1)%Z -> P hi -> P (hi + 1)%Z) ->
  forall hi, P hi.
Proof.
  intros empty step hi. replace hi with (lo - 1 + (hi + 1 - lo))%Z by ring.
  induction (hi + 1 - lo)%Z using outward_induction; [apply empty; lia| |apply empty; lia].
  rewrite Z.add_assoc. apply step; [lia|easy].
Qed.

Fixpoint integer_factorial (n : nat) : Z :=
  match n with O => 1 | S m => Z.of_nat n * integer_factorial m end.

Section Laws.
Context {K : field}.
Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).

Lemma sum_empty f lo hi : (hi < lo)%Z -> sum f lo hi = 0.
Proof. intros. unfold sum. now replace (Z.to_nat _) with O by lia. Qed.

Lemma sum_last f lo hi before :
  (lo <= hi)%Z -> hi = (before + 1)%Z -> sum f lo hi = sum f lo before + f hi.
Proof.
  intros. unfold sum. replace (Z.to_nat (hi + 1 - lo)) with (S (Z.to_nat (before + 1 - lo))) by lia.
  simpl. do 2 f_equal. lia.
Qed.

Ltac peel hi := rewrite !(sum_last _ _ (hi + 1) hi) by (reflexivity || lia).

Lemma sum_ext f g lo hi :
  (forall k, (lo <= k)%Z -> (k <= hi)%Z -> f k = g k) -> sum f lo hi = sum g lo hi.
Proof.
  induction hi as [|hi ? IH] using (range_induction lo); intros same; [now rewrite !sum_empty|].
  peel hi. rewrite IH, same; intros; try apply same; easy || lia.
Qed.

Lemma sum_split f lo hi last start :
  (lo <= start)%Z -> (last <= hi)%Z -> start = (last + 1)%Z ->
  sum f lo hi = sum f lo last + sum f start hi.
Proof.
  intros L H ->. induction hi as [|hi ? IH] using (range_induction (last + 1)).
  - replace hi with last by lia. rewrite (sum_empty f (last + 1)) by lia. ring.
  - peel hi. rewrite IH by lia. ring.
Qed.

Lemma sum_single f k : sum f k k = f k.
Proof. rewrite (sum_last f k k (k - 1)), sum_empty by lia. ring. Qed.

Lemma sum_first f lo hi after :
  (lo <= hi)%Z -> after = (lo + 1)%Z -> sum f lo hi = f lo + sum f after hi.
Proof. intros. now rewrite (sum_split f lo hi lo after), sum_single by lia. Qed.

Lemma sum_add f g lo hi : sum (fun k => f k + g k) lo hi = sum f lo hi + sum g lo hi.
Proof.
  induction hi as [|hi ? IH] using (range_induction lo); [rewrite !sum_empty by easy; ring|].
  peel hi. rewrite IH. ring.
Qed.

Lemma sum_scale c f lo hi : sum (fun k => c * f k) lo hi = c * sum f lo hi.
Proof.
  induction hi as [|hi ? IH] using (range_induction lo); [rewrite !sum_empty by easy; ring|].
  peel hi. rewrite IH. ring.
Qed.

Lemma sum_zero lo hi : sum (fun _ => 0) lo hi = 0.
Proof. rewrite (sum_ext _ (fun _ => 0 * 0)), (sum_scale 0 (fun _ => 0)); intros; ring. Qed.

Lemma sum_telescope f lo hi g :
  (lo <= hi + 1)%Z ->
  sum f lo hi = g (hi + 1)%Z - g lo + sum (fun k => f k - (g (k + 1)%Z - g k)) lo hi.
Proof.
  induction hi as [|hi ? IH] using (range_induction lo); intros.
  - rewrite !sum_empty by easy. replace (hi + 1)%Z with lo by lia. ring.
  - peel hi. rewrite IH by easy. ring.
Qed.

Lemma sum_blocks f lo hi c a b :
  (c >= 1)%Z -> lo = (c * a)%Z -> hi = (c * b + c - 1)%Z ->
  sum f lo hi = sum (fun j => sum f (c * j) (c * j + c - 1)) a b.
Proof.
  intros C -> ->. induction b as [|b ? IH] using (range_induction a).
  - rewrite !sum_empty; [easy..|nia].
  - peel b. rewrite <- IH. apply sum_split; nia.
Qed.

Lemma product_0 f : product f 0 = 1.
Proof. reflexivity. Qed.

Lemma product_succ f m : (0 <= m)%Z -> product f (m + 1) = product f m * f m.
Proof.
  intros. unfold product. rewrite !(proj2 (Z.ltb_ge _ _)) by lia.
  replace (Z.to_nat (m + 1)) with (S (Z.to_nat m)) by lia. simpl. now rewrite Z2Nat.id.
Qed.

Lemma product_pred f m : (m < 0)%Z -> product f m = product f (m + 1) / f m.
Proof.
  intros. unfold product at 1. rewrite (proj2 (Z.ltb_lt _ _)) by easy.
  replace (Z.to_nat (- m)) with (S (Z.to_nat (- (m + 1)))) by lia.
  cbn [product_below]. rewrite inv_mult. rewrite div_def. unfold product.
  f_equal; [|do 2 f_equal; lia].
  destruct (Z.ltb_spec (m + 1) 0); [easy|]. replace (m + 1)%Z with 0%Z by lia. apply inv_1.
Qed.

(* Leaves the three cases of a claim about products of length m, each unfolded by one factor. *)
Ltac by_length m :=
  induction m as [|m sign IH|m sign IH] using outward_induction;
  [rewrite ?product_0|rewrite ?(product_succ _ m sign)|rewrite ?(product_pred _ m sign)].

Lemma product_step f m : ((0 <= m)%Z -> f m <> 0) -> product f m = product f (m + 1) / f m.
Proof.
  intros. destruct (Z_lt_le_dec m 0); [now apply product_pred|].
  rewrite product_succ by easy. field. auto.
Qed.

Lemma product_ext f g m : (forall j, f j = g j) -> product f m = product g m.
Proof. intros same. by_length m; now rewrite ?IH, ?same. Qed.

Lemma product_nonzero f m : (forall j, (Z.min m 0 <= j)%Z -> f j <> 0) -> product f m <> 0.
Proof.
  by_length m; intros nonzero;
    [apply one_nonzero|apply mult_nonzero|apply quotient_nonzero];
    try apply IH; intros; apply nonzero; lia.
Qed.

Lemma product_zero f m j : f j = 0 -> (0 <= j < m \/ m <= j < 0)%Z -> product f m = 0.
Proof.
  intros root. by_length m; intros; [lia|..]; rewrite ?div_def;
    (destruct (Z.eq_dec j m) as [<-|]; [rewrite root, ?inv_0|rewrite IH by lia]; ring).
Qed.

Lemma product_mul f g m : product (fun j => f j * g j) m = product f m * product g m.
Proof. by_length m; rewrite ?div_def; rewrite ?IH, ?inv_mult; ring. Qed.

Lemma product_reflect f m : product f m = / product (fun j => f (-1 - j)%Z) (- m).
Proof.
  by_length m; [now rewrite inv_1|..]; rewrite IH; rewrite ?div_def.
  - rewrite (product_pred _ (- (m + 1))) by lia. rewrite ?div_def. rewrite inv_mult, inv_inv.
    repeat f_equal; lia.
  - replace (- m)%Z with (- (m + 1) + 1)%Z by ring. rewrite (product_succ _ (- (m + 1))) by lia.
    rewrite inv_mult. repeat f_equal; lia.
Qed.

Lemma product_shift f a m :
  (forall j, (Z.min a 0 <= j)%Z -> f j <> 0) ->
  product (fun j => f (a + j)%Z) m = product f (a + m) / product f a.
Proof.
  intros nonzero. pose proof (product_nonzero f a nonzero).
  by_length m; [rewrite Z.add_0_r; now field|..];
    rewrite IH, Z.add_assoc, (product_step f (a + m)) by (intros; apply nonzero; lia).
  - field. split; [easy|apply nonzero; lia].
  - rewrite ?div_def. ring.
Qed.

(* The last m factors of a product that, like a factorial, is 0 at negative lengths. *)
Lemma product_window f a m :
  f (-1)%Z = 0 -> (forall j, (0 <= j)%Z -> f j <> 0) -> (0 <= a)%Z ->
  product (fun j => f (a - m + j)%Z) m = product f a / product f (a - m).
Proof.
  intros root nonzero A. destruct (Z_lt_le_dec (a - m) 0).
  - rewrite (product_zero f (a - m) (-1)), (product_zero _ m (m - a - 1)); try (easy || lia).
    + rewrite ?div_def. rewrite inv_0. ring.
    + rewrite <- root. f_equal. ring.
  - rewrite product_shift by (intros; apply nonzero; lia). do 2 f_equal. ring.
Qed.

Lemma power_of_nat z n : power z (Z.of_nat n) = z ^ n.
Proof. destruct n; [easy|]. cbn [Z.of_nat power]. now rewrite SuccNat2Pos.id_succ. Qed.

Lemma power_of_1 e : power 1 e = 1.
Proof. destruct e; simpl; now rewrite ?pow_of_1, ?inv_1. Qed.

Lemma power_opp z e : power z (- e) = / power z e.
Proof. destruct e; simpl; now rewrite ?inv_1, ?inv_inv. Qed.

Lemma power_plus z a b : z <> 0 -> power z (a + b) = power z a * power z b.
Proof.
  intros N. assert (up : forall e, (0 <= e)%Z -> power z (e + 1) = z * power z e).
  { intros e E. rewrite <- (Z2Nat.id e), Z.add_1_r, <- Nat2Z.inj_succ by easy.
    now rewrite !power_of_nat. }
  assert (step : forall e, power z (e + 1) = z * power z e).
  { intros e. destruct (Z_lt_le_dec e 0); [|auto].
    replace e with (- (- (e + 1) + 1))%Z at 2 by ring.
    rewrite power_opp, (up (- _)%Z), power_opp by lia.
    field. auto using power_nonzero. }
  induction b as [|b _ IH|b _ IH] using outward_induction; [rewrite Z.add_0_r; simpl; ring|..].
  - rewrite Z.add_assoc, !step, IH. ring.
  - rewrite Z.add_assoc, !step in IH. apply (mult_cancel z _ _ N). rewrite IH. ring.
Qed.

Lemma power_add z a b : z <> 0 \/ (0 <= a /\ 0 <= b)%Z -> power z (a + b) = power z a * power z b.
Proof.
  intros [|[A B]]; [now apply power_plus|].
  rewrite <- (Z2Nat.id a), <- (Z2Nat.id b), <- Nat2Z.inj_add, !power_of_nat by easy. apply pow_plus.
Qed.

Lemma power_product z m : power z m = product (fun _ => z) m.
Proof.
  by_length m; [easy|rewrite <- IH..].
  - rewrite power_add by lia. simpl. ring.
  - replace m with (- (- (m + 1) + 1))%Z at 1 by ring.
    rewrite power_opp, power_add, inv_mult, power_opp, inv_inv by lia. simpl.
    now rewrite mult_1_r, div_def.
Qed.

Lemma power_mul x y e : power (x * y) e = power x e * power y e.
Proof. rewrite !power_product. apply (product_mul (fun _ => x) (fun _ => y)). Qed.

Lemma power_inv x e : power (/ x) e = / power x e.
Proof. destruct e; simpl; now rewrite ?inv_1, ?pow_inv. Qed.

Lemma power_power x a e : power (power x a) e = power x (a * e).
Proof.
  destruct a, e; simpl; rewrite ?pow_of_1, ?inv_1, ?pow_inv, ?inv_inv, ?Pos2Nat.inj_mul, ?pow_mult;
    reflexivity.
Qed.

Lemma power_of_zero e : e <> 0%Z -> power 0 e = 0.
Proof.
  intros. rewrite power_product. destruct (Z_lt_le_dec e 0);
    [apply (product_zero _ _ (-1))|apply (product_zero _ _ 0)]; easy || lia.
Qed.

Lemma sign_squared e : power (of_Z (-1)) e * power (of_Z (-1)) e = 1.
Proof. rewrite <- power_mul. replace (of_Z (-1) * of_Z (-1)) with 1 by ring. apply power_of_1. Qed.

Definition not_integer (y : K) : Prop := forall j, y + of_Z j <> 0.
Definition not_power (y q : K) : Prop := forall j, 1 - y * power q j <> 0.
Definition not_root_of_unity (q : K) : Prop := forall j, (j >= 1)%Z -> 1 - power q j <> 0.

Lemma successor_nonzero j : (0 <= j)%Z -> 1 + of_Z j <> 0.
Proof. intros. rewrite <- of_Z_add. apply of_Z_nonzero. lia. Qed.

Lemma fac_nonzero a : (a >= 0)%Z -> factorial a <> 0.
Proof. intros. apply product_nonzero. intros. apply successor_nonzero. lia. Qed.

Lemma fac_negative a : (a < 0)%Z -> factorial a = 0.
Proof. intros. apply (product_zero _ a (-1)); [ring|lia]. Qed.

Lemma fac_step a b : b = (a + 1)%Z -> factorial a = factorial b / of_Z b.
Proof.
  intros ->. rewrite of_Z_add, plus_comm.
  apply (product_step (fun j => 1 + of_Z j)), successor_nonzero.
Qed.

Lemma fac_literal a n : a = Z.of_nat n -> factorial a = of_Z (integer_factorial n).
Proof.
  intros ->. induction n as [|n IH]; [easy|]. cbn [integer_factorial].
  rewrite of_Z_mul, <- IH, Nat2Z.inj_succ. unfold factorial, pochhammer, Z.succ.
  rewrite product_succ, of_Z_add by lia. ring.
Qed.

Lemma binom_negative x m : (m < 0)%Z -> binomial x m = 0.
Proof. intros. unfold binomial; rewrite ?div_def. rewrite fac_negative, inv_0 by easy. ring. Qed.

Lemma binom_poch x m : binomial x m = pochhammer (x - of_Z m + 1) m / factorial m.
Proof. reflexivity. Qed.

Lemma binom_fac x m a b c :
  (a >= 0)%Z -> b = m -> c = (a - m)%Z -> x = of_Z a ->
  binomial x m = factorial a / (factorial b * factorial c).
Proof.
  intros A -> -> ->. unfold binomial.
  replace (pochhammer _ m) with (factorial a / factorial (a - m)).
  - rewrite ?div_def. rewrite inv_mult. ring.
  - unfold factorial, pochhammer. rewrite <- product_window; [|ring|apply successor_nonzero|lia].
    apply product_ext. intros. rewrite of_Z_add, of_Z_sub. ring.
Qed.

Lemma poch_zero x m : m = 0%Z -> pochhammer x m = 1.
Proof. now intros ->. Qed.

Lemma poch_succ x m b :
  m = (b + 1)%Z -> (b >= 0)%Z -> pochhammer x m = pochhammer x b * (x + of_Z b).
Proof. intros -> B. apply (product_succ (fun j => x + of_Z j)). lia. Qed.

Lemma poch_step x a b :
  b = (a + 1)%Z -> x + of_Z a <> 0 -> pochhammer x a = pochhammer x b / (x + of_Z a).
Proof. intros -> H. now apply (product_step (fun j => x + of_Z j)). Qed.

Lemma poch_shift y a m :
  (forall j, (Z.min a 0 <= j)%Z -> y + of_Z j <> 0) ->
  pochhammer (y + of_Z a) m = pochhammer y (a + m) / pochhammer y a.
Proof.
  intros. unfold pochhammer. rewrite <- product_shift by easy.
  apply product_ext. intros. rewrite of_Z_add. ring.
Qed.

Lemma poch_fac x m a :
  (a >= 1)%Z -> x = of_Z a -> pochhammer x m = factorial (a + m - 1) / factorial (a - 1).
Proof.
  intros A ->. replace (a + m - 1)%Z with (a - 1 + m)%Z by ring. unfold factorial.
  rewrite <- poch_shift by (intros; apply successor_nonzero; lia). rewrite of_Z_sub. f_equal. ring.
Qed.

Lemma poch_split x m y a :
  x = y + of_Z a -> not_integer y -> pochhammer x m = pochhammer y (a + m) / pochhammer y a.
Proof. intros -> H. apply poch_shift. auto. Qed.

Lemma poch_reflect x m : pochhammer x m = power (of_Z (-1)) m / pochhammer (1 - x) (- m).
Proof.
  unfold pochhammer; rewrite ?div_def. rewrite (product_reflect _ (- m)), inv_inv, Z.opp_involutive.
  rewrite power_product, <- product_mul. apply product_ext. intros. rewrite of_Z_sub. ring.
Qed.

Lemma pow_literal z e n : e = Z.of_nat n -> power z e = z ^ n.
Proof. intros ->. apply power_of_nat. Qed.

Lemma pow_add z e a b : e = (a + b)%Z -> z <> 0 -> power z e = power z a * power z b.
Proof. intros ->. apply power_plus. Qed.

Lemma pow_neg z e a : e = (- a)%Z -> power z e = 1 / power z a.
Proof. intros ->. rewrite power_opp. rewrite ?div_def. ring. Qed.

Lemma pow_times z e a n : e = (Z.of_nat n * a)%Z -> power z e = power z a ^ n.
Proof. intros ->. now rewrite <- power_of_nat, power_power, Z.mul_comm. Qed.

Lemma pow_mul z e x y : z = x * y -> power z e = power x e * power y e.
Proof. intros ->. apply power_mul. Qed.

Lemma pow_pow z e x a : z = power x a -> power z e = power x (a * e).
Proof. intros ->. apply power_power. Qed.

Lemma one_pow z e : z = 1 -> power z e = 1.
Proof. intros ->. apply power_of_1. Qed.

Lemma zero_pow z e : e <> 0%Z -> z = 0 -> power z e = 0.
Proof. intros E ->. now apply power_of_zero. Qed.

Lemma power_succ q j : q <> 0 \/ (0 <= j)%Z -> power q (j + 1) = q * power q j.
Proof. intros H. rewrite power_add by (destruct H; [now left|right; lia]). simpl. ring. Qed.

Lemma q_successor_nonzero q j : not_root_of_unity q -> (0 <= j)%Z -> 1 - q * power q j <> 0.
Proof. intros H J. rewrite <- power_succ by auto. apply H. lia. Qed.

Lemma qfac_nonzero q a : (a >= 0)%Z -> not_root_of_unity q -> qpochhammer q q a <> 0.
Proof. intros. apply product_nonzero. intros. apply q_successor_nonzero; [easy|lia]. Qed.

Lemma qfac_negative q a : (a < 0)%Z -> q <> 0 -> qpochhammer q q a = 0.
Proof. intros. apply (product_zero _ a (-1)); [simpl; now field|lia]. Qed.

Lemma qfac_step q a b :
  b = (a + 1)%Z -> q <> 0 -> not_root_of_unity q ->
  qpochhammer q q a = qpochhammer q q b / (1 - power q b).
Proof.
  intros -> Q H. rewrite power_succ by auto.
  now apply (product_step (fun j => 1 - q * power q j)), q_successor_nonzero.
Qed.

Lemma qbinom_poch n m q :
  qbinomial n m q = qpochhammer (power q (n - m + 1)) q m / qpochhammer q q m.
Proof. reflexivity. Qed.

Lemma qbinom_fac n m q :
  (n >= 0)%Z -> q <> 0 -> not_root_of_unity q ->
  qbinomial n m q = qpochhammer q q n / (qpochhammer q q m * qpochhammer q q (n - m)).
Proof.
  intros N Q H. unfold qbinomial.
  replace (qpochhammer (power q _) q m) with (qpochhammer q q n / qpochhammer q q (n - m)).
  - rewrite ?div_def. rewrite inv_mult. ring.
  - unfold qpochhammer.
    rewrite <- product_window; [|simpl; now field|auto using q_successor_nonzero|lia].
    apply product_ext. intros. rewrite power_succ, power_plus by auto. ring.
Qed.

Lemma qpoch_zero x q m : m = 0%Z -> qpochhammer x q m = 1.
Proof. now intros ->. Qed.

Lemma qpoch_succ x q m b :
  m = (b + 1)%Z -> (b >= 0)%Z -> qpochhammer x q m = qpochhammer x q b * (1 - x * power q b).
Proof. intros -> B. apply (product_succ (fun j => 1 - x * power q j)). lia. Qed.

Lemma qpoch_step x q a b :
  b = (a + 1)%Z -> 1 - x * power q a <> 0 ->
  qpochhammer x q a = qpochhammer x q b / (1 - x * power q a).
Proof. intros -> H. now apply (product_step (fun j => 1 - x * power q j)). Qed.

Lemma qpoch_shift y q a m :
  q <> 0 -> (forall j, (Z.min a 0 <= j)%Z -> 1 - y * power q j <> 0) ->
  qpochhammer (y * power q a) q m = qpochhammer y q (a + m) / qpochhammer y q a.
Proof.
  intros. unfold qpochhammer. rewrite <- product_shift by easy.
  apply product_ext. intros. rewrite power_plus by easy. ring.
Qed.

Lemma qpoch_fac x q m a :
  (a >= 1)%Z -> x = power q a -> q <> 0 -> not_root_of_unity q ->
  qpochhammer x q m = qpochhammer q q (a + m - 1) / qpochhammer q q (a - 1).
Proof.
  intros A -> Q H. replace (a + m - 1)%Z with (a - 1 + m)%Z by ring.
  rewrite <- qpoch_shift, <- power_succ; auto; [do 2 f_equal; ring|].
  intros. apply q_successor_nonzero; [easy|lia].
Qed.

Lemma qpoch_split x q m y a :
  x = y * power q a -> q <> 0 -> not_power y q ->
  qpochhammer x q m = qpochhammer y q (a + m) / qpochhammer y q a.
Proof. intros -> Q H. apply qpoch_shift; auto. Qed.

Lemma power_triangle q m : q <> 0 -> power q (m * (m - 1) / 2) = product (power q) m.
Proof.
  intros Q. assert (step : forall j, ((j + 1) * (j + 1 - 1) / 2 = j * (j - 1) / 2 + j)%Z).
  { intros. rewrite <- Z.div_add by easy. f_equal. ring. }
  by_length m; [easy|..]; rewrite <- IH, step, power_plus by easy; [easy|].
  field. now apply power_nonzero.
Qed.

Lemma qpoch_reflect x q m :
  x <> 0 -> q <> 0 ->
  qpochhammer x q m = power (- x) m * power q (m * (m - 1) / 2) / qpochhammer (q / x) q (- m).
Proof.
  intros X Q. unfold qpochhammer; rewrite ?div_def.
  rewrite (product_reflect _ (- m)), inv_inv, Z.opp_involutive, power_triangle by easy.
  rewrite (power_product (- x)), <- !product_mul. apply product_ext. intros.
  replace (-1 - j)%Z with (- (j + 1))%Z by ring. rewrite power_opp, power_succ by auto.
  field. auto using power_nonzero.
Qed.
End Laws.
