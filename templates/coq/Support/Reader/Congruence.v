(* The lemmas from which the reader builds its proof that a goal is its plain statement. *)

From Coq Require Import PeanoNat BinInt Znat List Lia Ring.
Require Import Certgen.Support.Fields Certgen.Support.Plain.Vocabulary.

(** * Terms *)

Lemma same_application {S T : Type} (f g : S -> T) x y : f = g -> x = y -> f x = g y.
Proof. congruence. Qed.

Lemma same_fold {T} op unit (f g : nat -> T) m n :
  (forall k, f k = g k) -> m = n -> fold op unit f m = fold op unit g n.
Proof. intros same ->. apply fold_ext. auto. Qed.

Lemma same_interval (A : ring) (f g : Z -> A) a b c d :
  (forall k, f k = g k) -> a = c -> b = d -> sum f a b = sum g c d.
Proof.
  intros same -> ->. unfold sum. induction (Z.to_nat _) as [|n IH]; simpl; now rewrite ?IH, ?same.
Qed.

Lemma same_branch T c (b : bool) (x y yes no : T) :
  (b = true <-> holds c) -> x = yes -> y = no -> (if b then x else y) = branch T c yes no.
Proof. intros test -> ->. now apply branch_unique. Qed.

Lemma into_if {S T : Type} (into : S -> T) (b : bool) x y :
  into (if b then x else y) = if b then into x else into y.
Proof. now destruct b. Qed.

Lemma nat_value n z : Z.of_nat n = z -> n = Z.to_nat z.
Proof. lia. Qed.

Lemma successors k n : k + n = n + k.
Proof. lia. Qed.

(** * Propositions *)

Lemma equal_iff (P Q : Prop) : P = Q -> P <-> Q. Proof. now intros ->. Qed.
Lemma same_not (P Q : Prop) : P <-> Q -> ~ P <-> ~ Q. Proof. tauto. Qed.
Lemma same_and (P Q R S : Prop) : P <-> Q -> R <-> S -> P /\ R <-> Q /\ S. Proof. tauto. Qed.
Lemma same_or (P Q R S : Prop) : P <-> Q -> R <-> S -> P \/ R <-> Q \/ S. Proof. tauto. Qed.
Lemma same_implies (P Q R S : Prop) : P <-> Q -> R <-> S -> (P -> R) <-> (Q -> S).
Proof. tauto. Qed.

Lemma same_forall T (P Q : T -> Prop) :
  (forall x, P x <-> Q x) -> (forall x, P x) <-> forall x, Q x.
Proof. firstorder. Qed.

Lemma forward (P Q : Prop) : P <-> Q -> P -> Q. Proof. tauto. Qed.
Lemma backward (P Q : Prop) : P <-> Q -> Q -> P. Proof. tauto. Qed.

Lemma by_onto {S T : Type} (into : S -> T) (P : T -> Prop) :
  (forall y, exists x, into x = y) -> (forall x, P (into x)) -> forall y, P y.
Proof. intros onto all y. now destruct (onto y) as [x <-]. Qed.

(** * Loops whose step adds a term, or multiplies by one *)

Record monoid {T : Type} (op : T -> T -> T) (unit : T) : Prop := {
  associative : forall x y z, op (op x y) z = op x (op y z);
  commutative : forall x y, op x y = op y x;
  neutral : forall x, op x unit = x }.

Lemma nat_sums : monoid Nat.add 0. Proof. split; intros; lia. Qed.
Lemma nat_products : monoid Nat.mul 1. Proof. split; intros; lia. Qed.
Lemma int_sums : monoid Z.add 0%Z. Proof. split; intros; lia. Qed.
Lemma int_products : monoid Z.mul 1%Z. Proof. split; intros; lia. Qed.

Section Ring.
  Variable A : ring.
  Add Ring A : ring_laws.
  Lemma ring_sums : monoid plus (of_Z 0). Proof. split; intros; ring. Qed.
  Lemma ring_products : monoid mult (of_Z 1). Proof. split; intros; ring. Qed.
End Ring.

Lemma step_nat_sub a b x z : a = x + z -> b <= z -> a - b = x + (z - b).
Proof. lia. Qed.

Lemma int_opp_def a : (- a = -1 * a)%Z.
Proof. lia. Qed.

Section Loops.
  Variables (T : Type) (op : T -> T -> T) (unit : T) (laws : monoid op unit).

  Lemma step_idle x : x = op x unit.
  Proof. symmetry. apply laws. Qed.

  Lemma step_swap a b : op a b = op b a.
  Proof. apply laws. Qed.

  Lemma step_left a b x z : a = op x z -> op a b = op x (op z b).
  Proof. intros ->. apply laws. Qed.

  Lemma step_if (c : bool) a b x y z :
    a = op x y -> b = op x z -> (if c then a else b) = op x (if c then y else z).
  Proof. now destruct c. Qed.

  Lemma from_unit x : op unit x = x.
  Proof. now rewrite step_swap, <- step_idle. Qed.

  Lemma fold_first f n : op (f 0) (fold op unit (fun k => f (S k)) n) = fold op unit f (S n).
  Proof.
    induction n as [|n IH]; [apply step_swap|].
    cbn [fold] in *. now rewrite <- IH, (associative _ _ laws).
  Qed.

  Variables (Source : Type) (into : Source -> T) (next : nat -> Source -> Source) (term : nat -> T).
  Hypothesis step : forall k so_far, into (next k so_far) = op (into so_far) (term k).

  Lemma counted_loop (F : nat -> Source) :
    (forall k, F (S k) = next k (F k)) -> forall n, into (F n) = op (into (F 0))
      (fold op unit term n).
  Proof.
    intros equation. induction n as [|n IH]; [apply step_idle|].
    rewrite equation, step, IH. apply laws.
  Qed.

  Lemma list_loop start n : forall a,
    into (fold_right next start (seq a n)) = op (into start) (fold op unit (fun k =>
      term (a + k)) n).
  Proof.
    induction n as [|n IH]; intros a; [apply step_idle|].
    rewrite <- fold_first. cbn [seq fold_right].
      rewrite step, IH, Nat.add_0_r, (associative _ _ laws).
    f_equal. rewrite step_swap. f_equal. apply fold_ext. intros. f_equal. lia.
  Qed.
End Loops.

Lemma list_recursion {I T : Type} (F : list I -> T) next :
  (forall x l, F (x :: l) = next x (F l)) -> forall l, F l = fold_right next (F nil) l.
Proof. intros equation. induction l as [|x l IH]; simpl; congruence. Qed.

Lemma upward_recursion {T : Type} (F : nat -> nat -> T) successor next start :
  (forall i, successor i = S i) -> (forall i, F i 0 = start) ->
  (forall i n, F i (S n) = next i (F (successor i) n)) -> forall n i, F i n = fold_right next start
    (seq i n).
Proof.
  intros up base step. induction n as [|n IH]; intros i; simpl; now rewrite ?step, ?IH, ?up.
Qed.

Lemma tail_recursion {T : Type} (F : nat -> T -> T) next :
  (forall x, F 0 x = x) -> (forall n x, F (S n) x = F n (next n x)) ->
  forall n x, F n x = fold_right next x (seq 0 n).
Proof.
  intros base step. induction n as [|n IH]; intros x; [apply base|].
  now rewrite step, IH, seq_S, fold_right_app.
Qed.

Lemma same_list {I T : Type} (next : I -> T -> T) start l l' :
  l = l' -> fold_right next start l = fold_right next start l'.
Proof. congruence. Qed.

Lemma pascal {T : Type} (op : T -> T -> T) (cast : nat -> T) (B : nat -> nat -> T) :
  (forall a b, cast (a + b) = op (cast a) (cast b)) ->
  (forall n, B n 0 = cast 1) -> (forall k, B 0 (S k) = cast 0) ->
  (forall n k, B (S n) (S k) = op (B n k) (B n (S k))) -> forall n k, B n k = cast (choose n k).
Proof.
  intros additive edge top step.
  induction n as [|n IH]; intros [|k]; simpl; now rewrite ?step, ?additive, ?IH.
Qed.

Lemma of_nat_add (A : ring) a b :
  of_Z (Z.of_nat (a + b)) = plus (of_Z (Z.of_nat a)) (of_Z (Z.of_nat b)).
Proof. now rewrite Nat2Z.inj_add, of_Z_add. Qed.
