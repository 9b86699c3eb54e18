(* Sums and products of reals over ranges of integers, and integer powers. FieldLaws.v proves each
   rule for any field. *)

From Coq Require Import ZArith Rbase Rfunctions Lia.
Require Import Certgen.Support.Definitions.
Require Certgen.Support.Fields Certgen.Support.FieldLaws.
Local Open Scope R_scope.

Definition reals : Fields.field :=
  Fields.Field (Fields.Ring R IZR Rplus Rmult Rminus Ropp RTheory plus_IZR) Rinv Rdiv
    (fun _ _ => eq_refl) Rinv_l Rinv_0 (fun p => not_0_IZR (Zpos p) ltac:(discriminate))
    (fun x => Req_EM_T x 0).

Notation outward_induction := FieldLaws.outward_induction.
Notation range_induction := FieldLaws.range_induction.

Lemma sum_empty f lo hi : (hi < lo)%Z -> sum f lo hi = 0.
Proof. exact (@FieldLaws.sum_empty reals f lo hi). Qed.

Lemma sum_last f lo hi before :
  (lo <= hi)%Z -> hi = (before + 1)%Z -> sum f lo hi = sum f lo before + f hi.
Proof. exact (@FieldLaws.sum_last reals f lo hi before). Qed.

Ltac peel hi := rewrite !(sum_last _ _ (hi + 1) hi) by (reflexivity || lia).

Lemma sum_ext f g lo hi :
  (forall k, (lo <= k)%Z -> (k <= hi)%Z -> f k = g k) -> sum f lo hi = sum g lo hi.
Proof. exact (@FieldLaws.sum_ext reals f g lo hi). Qed.

Lemma sum_split f lo hi last start :
  (lo <= start)%Z -> (last <= hi)%Z -> start = (last + 1)%Z ->
  sum f lo hi = sum f lo last + sum f start hi.
Proof. exact (@FieldLaws.sum_split reals f lo hi last start). Qed.

Lemma sum_single f k : sum f k k = f k.
Proof. exact (@FieldLaws.sum_single reals f k). Qed.

Lemma sum_first f lo hi after :
  (lo <= hi)%Z -> after = (lo + 1)%Z -> sum f lo hi = f lo + sum f after hi.
Proof. exact (@FieldLaws.sum_first reals f lo hi after). Qed.

Lemma sum_add f g lo hi : sum (fun k => f k + g k) lo hi = sum f lo hi + sum g lo hi.
Proof. exact (@FieldLaws.sum_add reals f g lo hi). Qed.

Lemma sum_scale c f lo hi : sum (fun k => c * f k) lo hi = c * sum f lo hi.
Proof. exact (@FieldLaws.sum_scale reals c f lo hi). Qed.

Lemma sum_zero lo hi : sum (fun _ => 0) lo hi = 0.
Proof. exact (@FieldLaws.sum_zero reals lo hi). Qed.

Lemma sum_telescope f lo hi g :
  (lo <= hi + 1)%Z ->
  sum f lo hi = g (hi + 1)%Z - g lo + sum (fun k => f k - (g (k + 1)%Z - g k)) lo hi.
Proof. exact (@FieldLaws.sum_telescope reals f lo hi g). Qed.

Lemma sum_blocks f lo hi c a b :
  (c >= 1)%Z -> lo = (c * a)%Z -> hi = (c * b + c - 1)%Z ->
  sum f lo hi = sum (fun j => sum f (c * j) (c * j + c - 1)) a b.
Proof. exact (@FieldLaws.sum_blocks reals f lo hi c a b). Qed.

Lemma product_0 f : product f 0 = 1.
Proof. exact (@FieldLaws.product_0 reals f). Qed.

Lemma product_succ f m : (0 <= m)%Z -> product f (m + 1) = product f m * f m.
Proof. exact (@FieldLaws.product_succ reals f m). Qed.

Lemma product_pred f m : (m < 0)%Z -> product f m = product f (m + 1) / f m.
Proof. exact (@FieldLaws.product_pred reals f m). Qed.

(* Leaves the three cases of a claim about products of length m, each unfolded by one factor. *)
Ltac by_length m :=
  induction m as [|m sign IH|m sign IH] using outward_induction;
  [rewrite ?product_0|rewrite ?(product_succ _ m sign)|rewrite ?(product_pred _ m sign)].

Lemma product_step f m : ((0 <= m)%Z -> f m <> 0) -> product f m = product f (m + 1) / f m.
Proof. exact (@FieldLaws.product_step reals f m). Qed.

Lemma product_ext f g m : (forall j, f j = g j) -> product f m = product g m.
Proof. exact (@FieldLaws.product_ext reals f g m). Qed.

Lemma quotient_nonzero x y : x <> 0 -> y <> 0 -> x / y <> 0.
Proof. exact (@Fields.quotient_nonzero reals x y). Qed.

Lemma product_nonzero f m : (forall j, (Z.min m 0 <= j)%Z -> f j <> 0) -> product f m <> 0.
Proof. exact (@FieldLaws.product_nonzero reals f m). Qed.

Lemma product_zero f m j : f j = 0 -> (0 <= j < m \/ m <= j < 0)%Z -> product f m = 0.
Proof. exact (@FieldLaws.product_zero reals f m j). Qed.

Lemma product_mul f g m : product (fun j => f j * g j) m = product f m * product g m.
Proof. exact (@FieldLaws.product_mul reals f g m). Qed.

Lemma product_reflect f m : product f m = / product (fun j => f (-1 - j)%Z) (- m).
Proof. exact (@FieldLaws.product_reflect reals f m). Qed.

Lemma product_shift f a m :
  (forall j, (Z.min a 0 <= j)%Z -> f j <> 0) ->
  product (fun j => f (a + j)%Z) m = product f (a + m) / product f a.
Proof. exact (@FieldLaws.product_shift reals f a m). Qed.

(* The last m factors of a product that, like a factorial, is 0 at negative lengths. *)
Lemma product_window f a m :
  f (-1)%Z = 0 -> (forall j, (0 <= j)%Z -> f j <> 0) -> (0 <= a)%Z ->
  product (fun j => f (a - m + j)%Z) m = product f a / product f (a - m).
Proof. exact (@FieldLaws.product_window reals f a m). Qed.

Lemma power_of_nat z n : powerRZ z (Z.of_nat n) = z ^ n.
Proof. exact (@FieldLaws.power_of_nat reals z n). Qed.

Lemma power_opp z e : powerRZ z (- e) = / powerRZ z e.
Proof. exact (@FieldLaws.power_opp reals z e). Qed.

Lemma power_add z a b :
  z <> 0 \/ (0 <= a /\ 0 <= b)%Z -> powerRZ z (a + b) = powerRZ z a * powerRZ z b.
Proof. exact (@FieldLaws.power_add reals z a b). Qed.

Lemma power_product z m : powerRZ z m = product (fun _ => z) m.
Proof. exact (@FieldLaws.power_product reals z m). Qed.

Lemma power_mul x y e : powerRZ (x * y) e = powerRZ x e * powerRZ y e.
Proof. exact (@FieldLaws.power_mul reals x y e). Qed.

Lemma power_inv x e : powerRZ (/ x) e = / powerRZ x e.
Proof. exact (@FieldLaws.power_inv reals x e). Qed.

Lemma power_power x a e : powerRZ (powerRZ x a) e = powerRZ x (a * e).
Proof. exact (@FieldLaws.power_power reals x a e). Qed.

Lemma power_of_zero e : e <> 0%Z -> powerRZ 0 e = 0.
Proof. exact (@FieldLaws.power_of_zero reals e). Qed.

Lemma sign_squared e : powerRZ (-1) e * powerRZ (-1) e = 1.
Proof. exact (@FieldLaws.sign_squared reals e). Qed.
