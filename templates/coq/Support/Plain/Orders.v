(* The lemmas of certgen/goals/lemmas.txt about an ordered field, and the order of the rationals. *)

From Coq Require Import BinInt Ring Lia.
From Coq Require QArith Qcanon.
From Certgen.Support Require Import Fields Plain.Vocabulary.

Section Ordered.
  Context {K : field} (O : order K).
  Implicit Types x y : K.
  Add Ring K : ring_laws (morphism of_Z_morphism, constants [integer_literal]).
  Local Open Scope field_scope.
  Infix "<" := (less K O).
  Infix "<=" := (at_most K O).

  Lemma order_lt x y : x < y -> 0 < y - x.
  Proof. apply less_def. Qed.

  Lemma order_weaken x y : x < y -> x <= y.
  Proof. rewrite at_most_def. auto. Qed.

  Lemma order_le x y : x <= y -> 0 <= y - x.
  Proof. rewrite !at_most_def. intros [?%order_lt| ->]; [now left|right; ring]. Qed.

  Lemma order_irreflexive x : ~ x < x.
  Proof. intros H%order_lt. apply (zero_not_positive K O). now replace (x - x) with 0 in H by ring. Qed.

  Lemma order_add_positive x y : 0 < x -> 0 <= y -> 0 < x + y.
  Proof. intros ? [| <-]%at_most_def; [now apply sum_positive|now rewrite plus_0_r]. Qed.

  Lemma order_add x y : 0 <= x -> 0 <= y -> 0 <= x + y.
  Proof.
    intros [| <-]%at_most_def ?; [now apply order_weaken, order_add_positive|now rewrite plus_0_l].
  Qed.

  Definition order_mul_positive := product_positive K O.

  Lemma order_mul x y : 0 <= x -> 0 <= y -> 0 <= x * y.
  Proof.
    rewrite !at_most_def. intros [| <-] [| <-]; [left; now apply product_positive|right; ring..].
  Qed.

  Lemma order_cast_positive i : (0 < i)%Z -> 0 < of_Z i.
  Proof.
    destruct i as [|p|]; try easy. intros _.
    induction p using Pos.peano_ind; [|rewrite Pos2Z.inj_succ, <- Z.add_1_r, of_Z_add];
      auto using one_positive, sum_positive.
  Qed.

  Lemma order_cast i : (0 <= i)%Z -> 0 <= of_Z i.
  Proof. intros [| <-]%Z.lt_eq_cases; apply at_most_def; auto using order_cast_positive. Qed.

  Lemma order_pow x n : 0 < x -> 0 < x ^ n.
  Proof. induction n; simpl; auto using one_positive, product_positive. Qed.

  Lemma order_pow_below x n : 0 < x -> x < 1 -> x ^ (n + 1) < 1.
  Proof.
    intros P B%order_lt. apply less_def. induction n; simpl.
    - now replace (x * 1) with x by ring.
    - replace (1 - x * x ^ (n + 1)) with (1 - x + x * (1 - x ^ (n + 1))) by ring.
      auto using sum_positive, product_positive.
  Qed.

  Lemma order_pow_above x n : 1 < x -> 1 < x ^ (n + 1).
  Proof.
    intros A%order_lt. apply less_def. induction n; simpl.
    - now replace (x * 1) with x by ring.
    - set (y := x ^ (n + 1)) in *.
      replace (x * y - 1) with ((x - 1) * (y - 1) + (x - 1) + (y - 1)) by ring.
      auto using sum_positive, product_positive.
  Qed.

  Hypothesis T : total K O.

  Lemma order_not_lt x y : ~ x < y -> y <= x.
  Proof. now destruct (T x y). Qed.

  Lemma order_not_le x y : ~ x <= y -> y < x.
  Proof. now destruct (T y x). Qed.

  Lemma order_square x : 0 <= x * x.
  Proof.
    destruct (T x 0) as [N%order_lt%order_weaken|]; [|now apply order_mul].
    replace (x * x) with ((0 - x) * (0 - x)) by ring. now apply order_mul.
  Qed.
End Ordered.

Section Rationals.
  Import QArith Qcanon.
  Local Open Scope Qc_scope.

  Lemma Qc_at_most x y : x <= y <-> x < y \/ x = y.
  Proof.
    split; [apply Qcle_lt_or_eq|intros [| ->]; auto using Qclt_le_weak, Qcle_refl].
  Qed.

  Lemma Qc_less_dec x y : {x < y} + {~ x < y}.
  Proof. destruct (Qclt_le_dec x y); auto using Qcle_not_lt. Defined.

  Lemma Qc_sum_positive x y : 0 < x -> 0 < y -> 0 < x + y.
  Proof.
    intros X Y. apply (Qclt_trans _ x); [easy|]. apply Qclt_minus_iff.
    now replace (x + y + - x) with y by ring.
  Qed.

  Lemma Qc_product_positive x y : 0 < x -> 0 < y -> 0 < x * y.
  Proof. intros X Y. rewrite <- (Qcmult_0_l y). now apply Qcmult_lt_compat_r. Qed.

  Definition rational_order : Vocabulary.order rationals :=
    Order rationals Qclt Qcle Qc_at_most Qclt_minus_iff Qc_less_dec (Qlt_irrefl _) eq_refl
      Qc_sum_positive Qc_product_positive.

  Lemma rational_total : total rationals rational_order.
  Proof. intros x y. destruct (Qclt_le_dec x y); auto. Qed.
End Rationals.
