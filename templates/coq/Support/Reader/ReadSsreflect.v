(* The table for MathComp's naturals, sequences and big operators. *)

Local Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Import PeanoNat Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div fintype bigop binomial
  order.
Require Import Certgen.Support.Plain.Vocabulary Certgen.Support.Reader.Tables.

(** * Arithmetic *)

Lemma expn_rule a n : a ^ n = Nat.pow a n.
Proof. apply: (pow_nat_unique (expn a)) => // k. exact: expnS. Qed.

Lemma divn_rule a b : a %/ b = Nat.div a b.
Proof.
  case: b => [|b]; first by rewrite divn0.
  apply: (Nat.div_unique _ _ _ (a %% b.+1)); first exact/ltP/ltn_pmod.
  by rewrite multE plusE mulnC -divn_eq.
Qed.

Lemma modn_rule a b : a %% b = Nat.modulo a b.
Proof.
  case: b => [|b]; first by rewrite modn0.
  apply: (Nat.mod_unique _ _ (a %/ b.+1)); first exact/ltP/ltn_pmod.
  by rewrite multE plusE mulnC -divn_eq.
Qed.

Lemma binomial_rule n k : 'C(n, k) = Vocabulary.choose n k.
Proof. apply: (choose_unique binomial) => [m|j|m j]; by rewrite ?bin0 // binS addnC. Qed.

Lemma factorial_rule n : n`! = factorial_nat n.
Proof. exact: (factorial_unique factorial). Qed.

Lemma uphalf_rule n : uphalf n = n.+1 %/ 2. Proof. by rewrite divn2. Qed.
Lemma odd_means n : odd n = true <-> n %% 2 = 1. Proof. by rewrite modn2; case: (odd n). Qed.

Lemma reflected P b : reflect P b -> b = true <-> P. Proof. by case. Qed.

#[global] Hint Extern 1 (Reads (addn ?a ?b) _) => same (Nat.add a b) : certgen.
#[global] Hint Extern 1 (Reads (subn ?a ?b) _) => same (Nat.sub a b) : certgen.
#[global] Hint Extern 1 (Reads (muln ?a ?b) _) => same (Nat.mul a b) : certgen.
#[global] Hint Extern 1 (Reads (expn ?a ?n) _) => exact (expn_rule a n) : certgen.
#[global] Hint Extern 1 (Reads (divn ?a ?b) _) => exact (divn_rule a b) : certgen.
#[global] Hint Extern 1 (Reads (modn ?a ?b) _) => exact (modn_rule a b) : certgen.
#[global] Hint Extern 1 (Reads (double ?n) _) => exact (esym (mul2n n)) : certgen.
#[global] Hint Extern 1 (Reads (half ?n) _) => exact (esym (divn2 n)) : certgen.
#[global] Hint Extern 1 (Reads (uphalf ?n) _) => exact (uphalf_rule n) : certgen.
#[global] Hint Extern 1 (Reads (nat_of_bool (odd ?n)) _) => exact (esym (modn2 n)) : certgen.
#[global] Hint Extern 1 (Reads (binomial ?n ?k) _) => exact (binomial_rule n k) : certgen.
#[global] Hint Extern 1 (Reads (factorial ?n) _) => exact (factorial_rule n) : certgen.
#[global] Hint Extern 1 (Reads (falling_factorial ?n ?k) _) =>
  exact (esym (bin_ffact n k)) : certgen.
#[global] Hint Extern 1 (Reads (size (iota ?a ?n)) _) => exact (size_iota a n) : certgen.

#[global] Hint Extern 1 (Means (leq (S ?a) ?b = true) _) =>
  exact (@reflected _ _ (@ltP a b)) : certgen.
#[global] Hint Extern 2 (Means (leq ?a ?b = true) _) => exact (@reflected _ _ (@leP a b)) : certgen.
#[global] Hint Extern 1 (Means (@eq_op ?T ?a ?b = true) _) =>
  exact (@reflected _ _ (@eqP T a b)) : certgen.
#[global] Hint Extern 1 (Means (eqn ?a ?b = true) _) =>
  exact (@reflected _ _ (@eqnP a b)) : certgen.
#[global] Hint Extern 1 (Means (odd ?n = true) _) => exact (odd_means n) : certgen.
#[global] Hint Extern 2 (Means (Order.le ?a ?b = true) _) => same (leq a b = true) : certgen.
#[global] Hint Extern 2 (Means (Order.lt ?a ?b = true) _) => same (leq (S a) b = true) : certgen.

(** * Ordinals *)

Lemma ordinals_rule T (next : nat -> T -> T) start n :
  List.fold_right (fun i : 'I_n => next i) start (index_enum [finType of 'I_n])
  = List.fold_right next start (List.seq 0 n).
Proof.
  rewrite -[List.seq 0 n]/(iota 0 n) -val_enum_ord enumT [index_enum _]unlock.
  by elim: (Finite.enum _) => //= i l ->.
Qed.

Lemma ordinal_means n (i j : 'I_n) : i = j <-> nat_of_ord i = nat_of_ord j.
Proof. by split=> [->|/val_inj]. Qed.

(* From `f : 'I_n -> T`, which uses the ordinal only as a number, the function of that number. *)
Ltac on_numbers n f :=
  let g := constr:(fun i : 'I_n => ltac:(
    let body := eval cbv beta in (f i) in
    let body := numbered n i body in
    lazymatch eval pattern (@nat_of_ord n i) in body with ?g _ => exact g end)) in
  lazymatch g with fun _ => ?g => eval cbv beta in (fun k : nat => g k) end
with numbered n i t :=
  lazymatch t with
  | context around [@eq_op ?T i ?j] =>
    let t := context around [nat_of_ord i == nat_of_ord j] in numbered n i t
  | context around [@eq_op ?T ?j i] =>
    let t := context around [nat_of_ord j == nat_of_ord i] in numbered n i t
  | context around [@val _ _ _ i] => let t := context around [@nat_of_ord n i] in numbered n i t
  | _ => eval cbn [nat_of_ord rev_ord widen_ord ord0 ord_max] in t
  end.

#[global] Hint Extern 1 (@Reads ?T (List.fold_right ?next ?start (index_enum ?I)) _) =>
  lazymatch eval hnf in (Finite.sort I) with
  | ordinal ?n => let f := on_numbers n next in exact (@ordinals_rule T f start n)
  end : certgen.
#[global] Hint Extern 1 (Means (@eq ?T ?i ?j) _) =>
  lazymatch eval hnf in T with ordinal ?n => exact (@ordinal_means n i j) end : certgen.
#[global] Hint Extern 1 (Reads (nat_of_ord (@Ordinal _ ?k _)) _) => same k : certgen.
#[global] Hint Extern 1 (Yields (ordinal ?n) _) =>
  exact (fun i : 'I_n => leq_ltn_trans (leq0n i) (ltn_ord i)) : certgen.
#[global] Hint Extern 1 (Embeds (@nat_of_ord _)) => exact I : certgen.
#[global] Hint Extern 1 (Bounded (@nat_of_ord ?n ?i) _) =>
  exact (ltn_ord i : Bounded (nat_of_ord i) (i < n)) : certgen.

(** * Sequences, which are the standard library's lists *)

Lemma big_rule T I (start : T) op (l : seq I) (P : pred I) F :
  \big[op/start]_(k <- l | P k) F k = List.fold_right (fun k t =>
    if P k then op (F k) t else t) start l.
Proof. by rewrite unlock. Qed.

Lemma rev_rule T (l : seq T) : rev l = List.rev l.
Proof. by elim: l => //= x l <-; rewrite rev_cons -cats1. Qed.

Lemma foldl_rule S T (f : S -> T -> S) start l : foldl f start l = List.fold_left f l start.
Proof. by elim: l start => /=. Qed.

Lemma from_zero_rule n : index_iota 0 n = List.seq 0 n. Proof. by rewrite /index_iota subn0. Qed.

#[global] Hint Extern 1 (Reads (@BigOp.bigop ?T ?I ?start ?l (fun k =>
  BigBody k ?op (@?P k) (@?F k))) _) =>
  exact (@big_rule T I start op l P F) : certgen.
#[global] Hint Extern 1 (Reads (index_iota 0 ?n) _) => exact (from_zero_rule n) : certgen.
#[global] Hint Extern 1 (Reads (iota ?a ?n) _) => same (List.seq a n) : certgen.
#[global] Hint Extern 1 (Reads (map ?f ?l) _) => same (List.map f l) : certgen.
#[global] Hint Extern 1 (Reads (filter ?p ?l) _) => same (List.filter p l) : certgen.
#[global] Hint Extern 1 (Reads (cat ?l ?m) _) => same (List.app l m) : certgen.
#[global] Hint Extern 1 (Reads (rev ?l) _) => exact (@rev_rule _ l) : certgen.
#[global] Hint Extern 1 (Reads (foldl ?f ?start ?l) _) =>
  exact (@foldl_rule _ _ f start l) : certgen.
