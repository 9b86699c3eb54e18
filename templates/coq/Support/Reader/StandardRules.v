(* The table for the standard library's nat, Z, bool and lists. What is not here is unfolded, or
   recognised by its equations. *)

From Coq Require Import PeanoNat BinPos BinNat BinInt Pnat Nnat Znat Zeven Zdiv List Bool Zify
  PreOmega Lia.
From Coq Require FunctionalExtensionality.
Require Import Certgen.Support.Fields Certgen.Support.Plain.Vocabulary.
Require Import Certgen.Support.Reader.Tables.
Require Certgen.Support.Reader.ReadReals.

Local Ltac by_cases :=
  unfold Reads, Means; intros;
  repeat match goal with
  | |- context [?a <=? ?b] => destruct (Nat.leb_spec a b)
  | |- context [(?a <=? ?b)%Z] => destruct (Z.leb_spec a b)
  end;
  zify; Z.to_euclidean_division_equations; try nia.

(** * nat *)

Lemma pred_rule n : Reads (Nat.pred n) (n - 1). Proof. by_cases. Qed.
Lemma min_rule a b : Reads (Nat.min a b) (if a <=? b then a else b). Proof. by_cases. Qed.
Lemma max_rule a b : Reads (Nat.max a b) (if a <=? b then b else a). Proof. by_cases. Qed.
Lemma div2_rule n : Reads (Nat.div2 n) (n / 2). Proof. apply Nat.div2_div. Qed.
Lemma abs_nat_rule z : Reads (Z.abs_nat z) (Z.to_nat (Z.abs z)). Proof. by_cases. Qed.
Lemma positive_nat_rule p : Reads (Pos.to_nat p) (Z.to_nat (Zpos p)). Proof. easy. Qed.
Lemma divmod_rule n d : Reads (snd (Nat.divmod n d 0 d)) (d - n mod S d).
Proof.
  pose proof (Nat.divmod_spec n d 0 d (le_n d)). unfold Reads, Nat.modulo.
    destruct (Nat.divmod _ _ _ _); simpl; lia.
Qed.
Lemma seq_length_rule a n : Reads (length (seq a n)) n.
Proof. revert a. unfold Reads. induction n; simpl; auto. Qed.

#[global] Hint Resolve pred_rule min_rule max_rule div2_rule abs_nat_rule positive_nat_rule
  seq_length_rule : certgen.

(* Coq keeps a numeral above 5000 as its digits. It is never evaluated in unary. *)
Fixpoint digits (d : Decimal.uint) (so_far : Z) : Z :=
  match d with
  | Decimal.Nil => so_far
  | Decimal.D0 d => digits d (10 * so_far) | Decimal.D1 d => digits d (10 * so_far + 1)
  | Decimal.D2 d => digits d (10 * so_far + 2) | Decimal.D3 d => digits d (10 * so_far + 3)
  | Decimal.D4 d => digits d (10 * so_far + 4) | Decimal.D5 d => digits d (10 * so_far + 5)
  | Decimal.D6 d => digits d (10 * so_far + 6) | Decimal.D7 d => digits d (10 * so_far + 7)
  | Decimal.D8 d => digits d (10 * so_far + 8) | Decimal.D9 d => digits d (10 * so_far + 9)
  end.

Lemma digits_rule d z : digits d 0 = z -> Reads (Nat.of_num_uint (Number.UIntDecimal d))
  (Z.to_nat z).
Proof.
  enough (E : forall n, digits d (Z.of_nat n) = Z.of_nat (Nat.of_uint_acc d n)).
  { intros <-. now rewrite (E 0 : digits d 0 = _), Nat2Z.id. }
  induction d; intros n; cbn [digits Nat.of_uint_acc]; rewrite <- ?IHd, ?Nat.tail_mul_spec; f_equal;
    lia.
Qed.

#[global] Hint Extern 1 (Reads (Nat.of_num_uint (Number.UIntDecimal ?d)) _) =>
  let z := eval cbv in (digits d 0) in exact (digits_rule d z eq_refl) : certgen.

Lemma match_rule T n (zero : T) successor :
  Reads (match n with O => zero | S m =>
    successor m end) (if n =? 0 then zero else successor (n - 1)).
Proof. destruct n; simpl; now rewrite ?Nat.sub_0_r. Qed.

#[global] Hint Extern 1 (@Reads ?T (match ?n with O => ?zero | S m => @?successor m end) _) =>
  exact (match_rule T n zero successor) : certgen.

(** * Sums and products that a Fixpoint was recognised as *)

Lemma factorial_rule n : Reads (fold Nat.mul 1 (fun k => S k) n) (factorial_nat n).
Proof. apply (factorial_unique (fold _ _ _)); intros; simpl; lia. Qed.

Lemma nat_power_rule a n : Reads (fold Nat.mul 1 (fun _ => a) n) (a ^ n).
Proof. apply (pow_nat_unique (fold _ _ _)); intros; simpl; lia. Qed.

Lemma int_power_rule a n : Reads (fold Z.mul 1%Z (fun _ => a) n) (pow_int a n).
Proof. apply (pow_int_unique (fold _ _ _)); intros; simpl; lia. Qed.

Lemma ring_power_rule (A : ring) (a : A) n : Reads (fold mult (of_Z 1) (fun _ => a) n) (pow a n).
Proof. apply (pow_unique A (fold _ _ _)); intros; [easy|apply mult_comm]. Qed.

#[global] Hint Extern 1 (Reads (fold Nat.mul 1 (fun k => S k) ?n) _) =>
  exact (factorial_rule n) : certgen.
#[global] Hint Extern 1 (Reads (fold Nat.mul 1 (fun _ => ?a) ?n) _) =>
  exact (nat_power_rule a n) : certgen.
#[global] Hint Extern 1 (Reads (fold Z.mul 1%Z (fun _ => ?a) ?n) _) =>
  exact (int_power_rule a n) : certgen.
#[global] Hint Extern 1 (Reads (fold (@mult ?A) (of_Z 1%Z) (fun _ => ?a) ?n) _) =>
  exact (ring_power_rule A a n) : certgen.
#[global] Hint Extern 2 (Reads (fold Nat.add 0 ?f ?n) _) => same (sum_nat f n) : certgen.
#[global] Hint Extern 2 (Reads (fold Nat.mul 1 ?f ?n) _) => same (prod_nat f n) : certgen.
#[global] Hint Extern 2 (Reads (fold Z.add 0%Z ?f ?n) _) => same (sum_int f n) : certgen.
#[global] Hint Extern 2 (Reads (fold Z.mul 1%Z ?f ?n) _) => same (prod_int f n) : certgen.
#[global] Hint Extern 2 (Reads (fold (@plus ?A) (of_Z 0%Z) ?f ?n) _) =>
  same (sum_ring A f n) : certgen.
#[global] Hint Extern 2 (Reads (fold (@mult ?A) (of_Z 1%Z) ?f ?n) _) =>
  same (prod_ring A f n) : certgen.

(** * Z *)

Section Integers.
  Local Open Scope Z_scope.

  Lemma int_min_rule a b : Reads (Z.min a b) (if a <=? b then a else b). Proof. by_cases. Qed.
  Lemma int_max_rule a b : Reads (Z.max a b) (if a <=? b then b else a). Proof. by_cases. Qed.
  Lemma int_abs_rule a : Reads (Z.abs a) (if 0 <=? a then a else - a). Proof. by_cases. Qed.
  Lemma int_sgn_rule a : Reads (Z.sgn a) (if 1 <=? a then 1 else if 0 <=? a then 0 else -1).
Proof. by_cases. Qed.
  Lemma int_double_rule a : Reads (Z.double a) (2 * a). Proof. apply Z.double_spec. Qed.
  Lemma int_square_rule a : Reads (Z.square a) (a * a). Proof. apply Z.square_spec. Qed.
  Lemma int_div2_rule a : Reads (Z.div2 a) (a / 2). Proof. apply Z.div2_div. Qed.
  Lemma negative_rule p : Reads (Zneg p) (- Zpos p). Proof. easy. Qed.

  Lemma quot_rule a b : Reads (Z.quot a b) (Z.sgn a * Z.sgn b * (Z.abs a / Z.abs b)).
  Proof. destruct (Z.eq_dec b 0) as [->|]; [now destruct a|now apply Z.quot_div]. Qed.

  Lemma rem_rule a b : Reads (Z.rem a b) (a - b * Z.quot a b).
 
Proof.
  pose proof (Z.quot_rem' a b). unfold Reads. set (Z.rem a b) in *. set (Z.quot a b) in *. lia.
Qed.

  Lemma power_rule a b : Reads (a ^ b) (if 0 <=? b then pow_int a (Z.to_nat b) else 0).
 
Proof. unfold pow_int. destruct (Z.leb_spec 0 b); [now rewrite Z2Nat.id|now apply Z.pow_neg_r]. Qed.

  Lemma positive_power_rule a p : Reads (a ^ Zpos p) (pow_int a (Z.to_nat (Zpos p))).
  Proof. apply power_rule. Qed.

  Lemma successor_rule n : Reads (Zpos (Pos.of_succ_nat n)) (Z.of_nat (S n)). Proof. easy. Qed.
  Lemma of_nat_rule n : Reads (Zpos (Pos.of_nat n)) (Z.of_nat (Nat.max 1 n)).
  Proof. destruct n; [easy|now rewrite <- Pos.of_nat_succ]. Qed.
  Lemma positive_succ_rule p : Reads (Zpos (Pos.succ p)) (Zpos p + 1). Proof. by_cases. Qed.
End Integers.

#[global] Hint Resolve int_min_rule int_max_rule int_abs_rule int_sgn_rule int_double_rule
  int_square_rule int_div2_rule negative_rule quot_rule rem_rule positive_power_rule successor_rule
  of_nat_rule positive_succ_rule : certgen.
#[global] Hint Resolve power_rule | 2 : certgen.
#[global] Hint Extern 0 (Reads (Z.pow ?a (Z.of_nat ?n)) _) => same (pow_int a n) : certgen.
#[global] Hint Extern 1 (Reads (Z.pow_pos ?a ?p) _) => same (Z.pow a (Zpos p)) : certgen.
#[global] Hint Extern 1 (Reads (Zpos (?p + ?q)) _) => same (Zpos p + Zpos q)%Z : certgen.
#[global] Hint Extern 1 (Reads (Zpos (?p * ?q)) _) => same (Zpos p * Zpos q)%Z : certgen.
#[global] Hint Extern 1 (Embeds Zpos) => exact I : certgen.
#[global] Hint Extern 1 (Bounded (Zpos ?p) _) =>
  exact (Pos2Z.is_pos p : Bounded (Zpos p) (0 < Zpos p)%Z) : certgen.

#[global] Hint Extern 1 (Reads (Zpos ?p~0) _) => same (2 * Zpos p)%Z : certgen.
#[global] Hint Extern 1 (Reads (Zpos ?p~1) _) => same (2 * Zpos p + 1)%Z : certgen.

(* What `simpl` leaves of a division by a numeral. *)
#[global] Hint Extern 1 (Reads (fst (Nat.divmod ?n ?d 0 ?d)) _) => same (n / S d) : certgen.
#[global] Hint Extern 1 (Reads (snd (Nat.divmod ?n ?d 0 ?d)) _) =>
  exact (divmod_rule n d) : certgen.

(** * N, which is read in nat *)

Lemma binary_equal (a b : N) : a = b <-> N.to_nat a = N.to_nat b. Proof. lia. Qed.
Lemma binary_lt a b : (a < b)%N <-> N.to_nat a < N.to_nat b. Proof. lia. Qed.
Lemma binary_le a b : (a <= b)%N <-> N.to_nat a <= N.to_nat b. Proof. lia. Qed.
Lemma every_natural : Onto N.to_nat. Proof. intros n. exists (N.of_nat n). lia. Qed.

#[global] Hint Extern 1 (Embeds N.to_nat) => exact I : certgen.
#[global] Hint Extern 1 (Onto N.to_nat) => exact every_natural : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat N0) _) => same 0 : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (Npos ?p)) _) => same (Z.to_nat (Zpos p)) : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (N.of_nat ?n)) _) => exact (Nat2N.id n) : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (Z.to_N ?z)) _) => exact (Z_N_nat z) : certgen.
#[global] Hint Extern 1 (Reads (Z.of_N ?a) _) => exact (eq_sym (N_nat_Z a)) : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (N.succ ?a)) _) => exact (N2Nat.inj_succ a) : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (N.pred ?a)) _) => exact (N2Nat.inj_pred a) : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (?a + ?b)) _) => exact (N2Nat.inj_add a b) : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (?a - ?b)) _) => exact (N2Nat.inj_sub a b) : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (?a * ?b)) _) => exact (N2Nat.inj_mul a b) : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (?a / ?b)) _) => exact (N2Nat.inj_div a b) : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (?a mod ?b)) _) => exact (N2Nat.inj_mod a b) : certgen.
#[global] Hint Extern 1 (Reads (N.to_nat (?a ^ ?b)) _) => exact (N2Nat.inj_pow a b) : certgen.
#[global] Hint Extern 1 (Means (@eq N ?a ?b) _) => exact (binary_equal a b) : certgen.
#[global] Hint Extern 1 (Means (?a < ?b)%N _) => exact (binary_lt a b) : certgen.
#[global] Hint Extern 1 (Means (?a <= ?b)%N _) => exact (binary_le a b) : certgen.
#[global] Hint Extern 1 (Means (?a > ?b)%N _) => exact (N.gt_lt_iff a b) : certgen.
#[global] Hint Extern 1 (Means (?a >= ?b)%N _) => exact (N.ge_le_iff a b) : certgen.
#[global] Hint Extern 1 (Means ((?a =? ?b)%N = true) _) => exact (N.eqb_eq a b) : certgen.
#[global] Hint Extern 1 (Means ((?a <? ?b)%N = true) _) => exact (N.ltb_lt a b) : certgen.
#[global] Hint Extern 1 (Means ((?a <=? ?b)%N = true) _) => exact (N.leb_le a b) : certgen.

(** * Lists *)

Fixpoint iterate {T : Type} (next : nat -> T -> T) (start : T) (n : nat) : T :=
  match n with O => start | S k => next k (iterate next start k) end.

Section Lists.
  Variables (I J T : Type) (next : I -> T -> T) (start : T).

  Lemma map_rule (g : J -> I) l :
    Reads (fold_right next start (map g l)) (fold_right (fun k => next (g k)) start l).
  Proof. unfold Reads. induction l; simpl; congruence. Qed.

  Lemma filter_rule p l :
    Reads (fold_right next start (filter p l)) (fold_right (fun k t =>
      if p k then next k t else t) start l).
  Proof. unfold Reads. induction l as [|k l IH]; simpl; [|destruct (p k); simpl]; congruence. Qed.

  Lemma fold_left_rule f (l : list I) :
    Reads (fold_left f l start) (fold_right (fun k t => f t k) start (rev l)).
  Proof. symmetry. apply fold_left_rev_right. Qed.

  Lemma reversed_filter_rule p (l : list I) : Reads (rev (filter p l)) (filter p (rev l)).
  Proof.
    unfold Reads. induction l as [|k l IH]; [easy|]. simpl. rewrite filter_app, <- IH. simpl.
    destruct (p k); now rewrite ?app_nil_r.
  Qed.
End Lists.

Lemma reversed_rule T next (start : T) a n :
  Reads (fold_right next start (rev (seq a n))) (iterate (fun k => next (a + k)) start n).
Proof.
  unfold Reads. induction n as [|n IH]; [easy|]. rewrite seq_S, rev_unit. simpl. congruence.
Qed.

#[global] Hint Extern 1 (Reads (fold_right ?f ?z (map ?g ?l)) _) =>
  exact (map_rule _ _ _ f z g l) : certgen.
#[global] Hint Extern 1 (Reads (fold_right ?f ?z (filter ?p ?l)) _) =>
  exact (filter_rule _ _ f z p l) : certgen.
#[global] Hint Extern 1 (Reads (fold_right ?f ?z (?l ++ ?m)) _) =>
  exact (fold_right_app f l m z) : certgen.
#[global] Hint Extern 1 (Reads (fold_right ?f ?z (?k :: ?l)) _) =>
  same (f k (fold_right f z l)) : certgen.
#[global] Hint Extern 1 (Reads (fold_right _ ?z nil) _) => same z : certgen.
#[global] Hint Extern 1 (Reads (fold_right ?f ?z (rev (seq 0 ?n))) _) =>
  exact (reversed_rule _ f z 0 n : _ = iterate f z n) : certgen.
#[global] Hint Extern 2 (Reads (fold_right ?f ?z (rev (seq ?a ?n))) _) =>
  exact (reversed_rule _ f z a n) : certgen.
#[global] Hint Extern 1 (Reads (fold_left ?f ?l ?z) _) =>
  exact (fold_left_rule _ _ z f l) : certgen.
#[global] Hint Extern 1 (Reads (rev (map ?g ?l)) _) => exact (eq_sym (map_rev g l)) : certgen.
#[global] Hint Extern 1 (Reads (rev (filter ?p ?l)) _) =>
  exact (reversed_filter_rule _ p l) : certgen.
#[global] Hint Extern 1 (Reads (rev (rev ?l)) _) => exact (rev_involutive l) : certgen.
#[global] Hint Extern 1 (Reads (rev (?k :: ?l)) _) => same (rev l ++ k :: nil) : certgen.
#[global] Hint Extern 1 (Reads (rev (@nil ?T)) _) => same (@nil T) : certgen.

(** * Tests *)

Definition decided {P Q : Prop} (d : {P} + {Q}) : bool := if d then true else false.

Lemma decided_rule T P Q (d : {P} + {Q}) (yes no : T) :
  Reads (if d then yes else no) (if decided d then yes else no).
Proof. now destruct d. Qed.

Lemma decided_means (P Q : Prop) (d : {P} + {Q}) : (P -> ~ Q) -> Means (decided d = true) P.
Proof. unfold Means. destruct d; simpl; intuition congruence. Qed.

Ltac exclusive := clear; first [tauto | lia | ReadReals.opposite_comparisons].

#[global] Hint Extern 1 (@Reads ?T (match ?d with left _ => ?yes | right _ => ?no end) _) =>
  exact (decided_rule T _ _ d yes no) : certgen.
#[global] Hint Extern 1 (Means (@decided ?P ?Q ?d = true) _) =>
  refine (decided_means P Q d _); exclusive : certgen.

Local Ltac by_truth := unfold Means; intros; repeat match goal with b : bool |- _ =>
  destruct b end; simpl; intuition congruence.

Lemma true_means : Means (true = true) True. Proof. by_truth. Qed.
Lemma false_means : Means (false = true) False. Proof. by_truth. Qed.
Lemma is_false_means b : Means (b = false) (~ b = true). Proof. by_truth. Qed.
Lemma negb_means b : Means (negb b = true) (~ b = true). Proof. by_truth. Qed.
Lemma andb_means a b : Means (a && b = true) (a = true /\ b = true). Proof. by_truth. Qed.
Lemma orb_means a b : Means (a || b = true) (a = true \/ b = true). Proof. by_truth. Qed.
Lemma implb_means a b : Means (implb a b = true) (a = true -> b = true). Proof. by_truth. Qed.
Lemma if_means (c a b : bool) :
  Means ((if c then a else b) = true) (c = true /\ a = true \/ ~ c = true /\ b = true).
Proof. by_truth. Qed.
Lemma bool_eq_means a b : Means (a = b) (a = true <-> b = true). Proof. by_truth. Qed.
Lemma flipped_means (a b : bool) : Means (a = b) (b = a). Proof. by_truth. Qed.

#[global] Hint Extern 1 (Means (true = true) _) => exact true_means : certgen.
#[global] Hint Extern 1 (Means (false = true) _) => exact false_means : certgen.
#[global] Hint Extern 1 (Means (?b = false) _) => exact (is_false_means b) : certgen.
#[global] Hint Extern 1 (Means (negb ?b = true) _) => exact (negb_means b) : certgen.
#[global] Hint Extern 1 (Means (?a && ?b = true) _) => exact (andb_means a b) : certgen.
#[global] Hint Extern 1 (Means (?a || ?b = true) _) => exact (orb_means a b) : certgen.
#[global] Hint Extern 1 (Means (implb ?a ?b = true) _) => exact (implb_means a b) : certgen.
#[global] Hint Extern 1 (Means ((if ?c then ?a else ?b) = true) _) =>
  exact (if_means c a b) : certgen.
#[global] Hint Extern 3 (Means (?a = ?b) _) =>
  lazymatch b with true => fail | _ => exact (bool_eq_means a b) end : certgen.
#[global] Hint Extern 2 (Means (true = ?b) _) => exact (flipped_means true b) : certgen.
#[global] Hint Extern 2 (Means (false = ?b) _) => exact (flipped_means false b) : certgen.

Lemma even_means n : Means (Nat.Even n) (n mod 2 = 0).
Proof.
  split; [intros [m ->]; rewrite Nat.mul_comm; now apply Nat.mod_mul|].
  exists (n / 2). pose proof (Nat.div_mod_eq n 2). lia.
Qed.

Lemma odd_means n : Means (Nat.Odd n) (n mod 2 = 1).
Proof.
  split; [intros [m ->]; now rewrite Nat.add_comm, Nat.mul_comm, Nat.mod_add|exists (n / 2);
    pose proof (Nat.div_mod_eq n 2); lia].
Qed.

Lemma divide_means d n : Means (Nat.divide d n) (n mod d = 0).
Proof.
  destruct d as [|d]; [|symmetry; now apply Nat.mod_divide].
  split; [intros [m ->]|exists 0]; simpl in *; lia.
Qed.

Lemma int_divide_means d z : Means (Z.divide d z) (z mod d = 0)%Z.
Proof.
  destruct (Z.eq_dec d 0) as [->|]; [|symmetry; now apply Z.mod_divide].
  unfold Means. rewrite Zmod_0_r. split; [intros [m ->]|exists 0%Z]; lia.
Qed.

Lemma int_even_means z : Means (Z.Even z) (z mod 2 = 0)%Z.
Proof. split; [intros [m ->]|exists (z / 2)%Z]; by_cases. Qed.

Lemma int_odd_means z : Means (Z.Odd z) (z mod 2 = 1)%Z.
Proof. split; [intros [m ->]|exists (z / 2)%Z]; by_cases. Qed.

#[global] Hint Extern 1 (Means ((?a =? ?b) = true) _) => exact (Nat.eqb_eq a b) : certgen.
#[global] Hint Extern 1 (Means ((?a <=? ?b) = true) _) => exact (Nat.leb_le a b) : certgen.
#[global] Hint Extern 1 (Means ((?a <? ?b) = true) _) => exact (Nat.ltb_lt a b) : certgen.
#[global] Hint Extern 1 (Means (Nat.even ?n = true) _) => exact (Nat.even_spec n) : certgen.
#[global] Hint Extern 1 (Means (Nat.odd ?n = true) _) => exact (Nat.odd_spec n) : certgen.
#[global] Hint Extern 1 (Means (Nat.Even ?n) _) => exact (even_means n) : certgen.
#[global] Hint Extern 1 (Means (Nat.Odd ?n) _) => exact (odd_means n) : certgen.
#[global] Hint Extern 1 (Means (exists m, ?n = 2 * m) _) => exact (even_means n) : certgen.
#[global] Hint Extern 1 (Means (exists m, ?n = 2 * m + 1) _) => exact (odd_means n) : certgen.
#[global] Hint Extern 1 (Means (Nat.divide ?d ?n) _) => exact (divide_means d n) : certgen.
#[global] Hint Extern 1 (Means (In ?k (seq ?a ?n)) _) => exact (in_seq n a k) : certgen.

#[global] Hint Extern 1 (Means ((?a =? ?b)%Z = true) _) => exact (Z.eqb_eq a b) : certgen.
#[global] Hint Extern 1 (Means ((?a <=? ?b)%Z = true) _) => exact (Z.leb_le a b) : certgen.
#[global] Hint Extern 1 (Means ((?a <? ?b)%Z = true) _) => exact (Z.ltb_lt a b) : certgen.
#[global] Hint Extern 1 (Means ((?a >=? ?b)%Z = true) _) => exact (Z.geb_le a b) : certgen.
#[global] Hint Extern 1 (Means ((?a >? ?b)%Z = true) _) => exact (Z.gtb_lt a b) : certgen.
#[global] Hint Extern 1 (Means (?a >= ?b)%Z _) => exact (Z.ge_le_iff a b) : certgen.
#[global] Hint Extern 1 (Means (?a > ?b)%Z _) => exact (Z.gt_lt_iff a b) : certgen.
#[global] Hint Extern 1 (Means (Z.even ?z = true) _) => exact (Z.even_spec z) : certgen.
#[global] Hint Extern 1 (Means (Z.odd ?z = true) _) => exact (Z.odd_spec z) : certgen.
#[global] Hint Extern 1 (Means (Z.Even ?z) _) => exact (int_even_means z) : certgen.
#[global] Hint Extern 1 (Means (Z.Odd ?z) _) => exact (int_odd_means z) : certgen.
#[global] Hint Extern 1 (Means (Zeven ?z) _) => exact (Zeven_equiv z) : certgen.
#[global] Hint Extern 1 (Means (Zodd ?z) _) => exact (Zodd_equiv z) : certgen.
#[global] Hint Extern 1 (Means (Z.divide ?d ?z) _) => exact (int_divide_means d z) : certgen.

(** * Functions. This rule alone has an axiom, and only a goal that needs it uses it. *)

Lemma extensionality S T (f g : S -> T) : Means (f = g) (forall x, f x = g x).
Proof. split; [now intros ->|apply FunctionalExtensionality.functional_extensionality]. Qed.

#[global] Hint Extern 5 (Means (@eq ?F ?f ?g) _) =>
  lazymatch eval hnf in F with ?S -> ?T => exact (extensionality S T f g) end : certgen.

(** * Samples *)

#[global] Hint Extern 1 (Sample nat _) => answer 0 : certgen.
#[global] Hint Extern 1 (Sample Z _) => answer 0%Z : certgen.
#[global] Hint Extern 1 (Sample bool _) => answer true : certgen.
#[global] Hint Extern 1 (Sample (list ?T) _) => answer (@nil T) : certgen.
#[global] Hint Extern 1 (Sample Type _) => answer nat : certgen.
