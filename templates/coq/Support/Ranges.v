(* Sums and products over ranges of integers, and integer powers. *)

From Coq Require Import ZArith Rbase Rfunctions Lia.
Require Import Certgen.Support.Definitions.
Local Open Scope R_scope.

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

Lemma sum_empty f lo hi : (hi < lo)%Z -> sum f lo hi = 0.
Proof. intros. unfold sum. now replace (Z.to_nat _) with O by lia. Qed.

Lemma sum_last f lo hi before :
  (lo <= hi)%Z -> hi = (before + 1)%Z -> sum f lo hi = sum f lo before + f hi.
Proof.
  intros. unfold sum. replace (Z.to_nat (hi + 1 - lo)) with (S (Z.to_nat (before + 1 - lo))) by lia.
  simpl. do 2 f_equal. lia.
Qed.

Lemma range_induction lo (P : Z -> Type) :
  (forall hi, (hi < lo)%Z -> P hi) -> (forall hi, (lo <= hi + 1)%Z -> P hi -> P (hi + 1)%Z) ->
  forall hi, P hi.
Proof.
  intros empty step hi. replace hi with (lo - 1 + (hi + 1 - lo))%Z by ring.
  induction (hi + 1 - lo)%Z using outward_induction; [apply empty; lia| |apply empty; lia].
  rewrite Z.add_assoc. apply step; [lia|easy].
Qed.

Ltac peel hi := rewrite !(sum_last _ _ (hi + 1) hi) by (reflexivity || lia).

Lemma sum_ext f g lo hi :
  (forall k, (lo <= k)%Z -> (k <= hi)%Z -> f k = g k) -> sum f lo hi = sum g lo hi.
Proof.
  induction hi as [|hi ? IH] using (range_induction lo); intros same; [now rewrite !sum_empty|].
  peel hi. rewrite IH, same; auto with zarith.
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
  cbn [product_below]. rewrite Rinv_mult. unfold Rdiv, product. f_equal; [|do 2 f_equal; lia].
  destruct (Z.ltb_spec (m + 1) 0); [easy|]. replace (m + 1)%Z with 0%Z by lia. apply Rinv_1.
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

Lemma quotient_nonzero x y : x <> 0 -> y <> 0 -> x / y <> 0.
Proof. intros. apply Rmult_integral_contrapositive_currified; auto using Rinv_neq_0_compat. Qed.

Lemma product_nonzero f m : (forall j, (Z.min m 0 <= j)%Z -> f j <> 0) -> product f m <> 0.
Proof.
  by_length m; intros nonzero;
    [apply R1_neq_R0|apply Rmult_integral_contrapositive_currified|apply quotient_nonzero];
    try apply IH; intros; apply nonzero; lia.
Qed.

Lemma product_zero f m j : f j = 0 -> (0 <= j < m \/ m <= j < 0)%Z -> product f m = 0.
Proof.
  intros root. by_length m; intros; [lia|..]; unfold Rdiv;
    (destruct (Z.eq_dec j m) as [<-|]; [rewrite root, ?Rinv_0|rewrite IH by lia]; ring).
Qed.

Lemma product_mul f g m : product (fun j => f j * g j) m = product f m * product g m.
Proof. by_length m; unfold Rdiv; rewrite ?IH, ?Rinv_mult; ring. Qed.

Lemma product_reflect f m : product f m = / product (fun j => f (-1 - j)%Z) (- m).
Proof.
  by_length m; [now rewrite Rinv_1|..]; rewrite IH; unfold Rdiv.
  - rewrite (product_pred _ (- (m + 1))) by lia. unfold Rdiv. rewrite Rinv_mult, Rinv_inv.
    repeat f_equal; lia.
  - replace (- m)%Z with (- (m + 1) + 1)%Z by ring. rewrite (product_succ _ (- (m + 1))) by lia.
    rewrite Rinv_mult. repeat f_equal; lia.
Qed.

Lemma product_shift f a m :
  (forall j, (Z.min a 0 <= j)%Z -> f j <> 0) ->
  product (fun j => f (a + j)%Z) m = product f (a + m) / product f a.
Proof.
  intros nonzero. pose proof (product_nonzero f a nonzero).
  by_length m; [rewrite Z.add_0_r; now field|..];
    rewrite IH, Z.add_assoc, (product_step f (a + m)) by (intros; apply nonzero; lia).
  - field. split; [easy|apply nonzero; lia].
  - unfold Rdiv. ring.
Qed.

(* The last m factors of a product that, like a factorial, is 0 at negative lengths. *)
Lemma product_window f a m :
  f (-1)%Z = 0 -> (forall j, (0 <= j)%Z -> f j <> 0) -> (0 <= a)%Z ->
  product (fun j => f (a - m + j)%Z) m = product f a / product f (a - m).
Proof.
  intros root nonzero A. destruct (Z_lt_le_dec (a - m) 0).
  - rewrite (product_zero f (a - m) (-1)), (product_zero _ m (m - a - 1)); try (easy || lia).
    + unfold Rdiv. rewrite Rinv_0. ring.
    + rewrite <- root. f_equal. ring.
  - rewrite product_shift by (intros; apply nonzero; lia). do 2 f_equal. ring.
Qed.

Lemma power_of_nat z n : powerRZ z (Z.of_nat n) = z ^ n.
Proof. symmetry. apply pow_powerRZ. Qed.

Lemma power_opp z e : powerRZ z (- e) = / powerRZ z e.
Proof. destruct e; simpl; now rewrite ?Rinv_1, ?Rinv_inv. Qed.

Lemma power_add z a b :
  z <> 0 \/ (0 <= a /\ 0 <= b)%Z -> powerRZ z (a + b) = powerRZ z a * powerRZ z b.
Proof.
  intros [|[A B]]; [now apply powerRZ_add|].
  rewrite <- (Z2Nat.id a), <- (Z2Nat.id b), <- Nat2Z.inj_add, !power_of_nat by easy. apply pow_add.
Qed.

Lemma power_product z m : powerRZ z m = product (fun _ => z) m.
Proof.
  by_length m; [easy|rewrite <- IH..].
  - rewrite power_add by lia. simpl. ring.
  - replace m with (- (- (m + 1) + 1))%Z at 1 by ring.
    rewrite power_opp, power_add, Rinv_mult, power_opp, Rinv_inv by lia. simpl.
    now rewrite Rmult_1_r.
Qed.

Lemma power_mul x y e : powerRZ (x * y) e = powerRZ x e * powerRZ y e.
Proof. rewrite !power_product. apply (product_mul (fun _ => x) (fun _ => y)). Qed.

Lemma power_inv x e : powerRZ (/ x) e = / powerRZ x e.
Proof. destruct e; simpl; now rewrite ?Rinv_1, ?pow_inv. Qed.

Lemma power_power x a e : powerRZ (powerRZ x a) e = powerRZ x (a * e).
Proof.
  destruct a, e; simpl; rewrite ?pow1, ?Rinv_1, ?pow_inv, ?Rinv_inv, ?Pos2Nat.inj_mul, ?pow_mult;
    reflexivity.
Qed.

Lemma power_of_zero e : e <> 0%Z -> powerRZ 0 e = 0.
Proof.
  intros. rewrite power_product. destruct (Z_lt_le_dec e 0);
    [apply (product_zero _ _ (-1))|apply (product_zero _ _ 0)]; easy || lia.
Qed.

Lemma sign_squared e : powerRZ (-1) e * powerRZ (-1) e = 1.
Proof. rewrite <- power_mul. replace (-1 * -1) with 1 by ring. apply powerRZ_R1. Qed.
