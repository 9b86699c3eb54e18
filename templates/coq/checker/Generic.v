(* Certificates treat the parameters as indeterminates. A generic point is a choice of parameters
   that behave so: no Laurent polynomial with integer coefficients is 0 there, unless it is 0. *)

Import Elimination.
Local Open Scope field_scope.

(* The parameters that may be taken as indeterminates. A field is built with one for each. *)
Definition early (i : nat) : bool := Nat.ltb i ample.

(* Pairs of a parameter and its exponent. *)
Definition monomial := list (nat * Z).

Definition degree (i : nat) : monomial -> Z :=
  fold_right (fun p rest => if Nat.eqb (fst p) i then (snd p + rest)%Z else rest) 0%Z.

(* A term of a Laurent polynomial, with a parameter whose exponent sets it apart from the first. *)
Definition rival := (Z * monomial * nat)%type.
Definition apart (m : monomial) (t : rival) : Prop :=
  early (snd t) = true /\ degree (snd t) m <> degree (snd t) (snd (fst t)).

Section Laurent.
  Context {K : field}.
  Add Field K : field_laws (morphism of_Z_morphism, constants [integer_literal]).

  Definition monomial_at (x : nat -> K) : monomial -> K :=
    fold_right (fun p rest => power (x (fst p)) (snd p) * rest) 1.
  Definition rivals_at (weight : rival -> K) (x : nat -> K) : list rival -> K :=
    fold_right (fun t rest => weight t * monomial_at x (snd (fst t)) + rest) 0.
  Definition laurent (c : K) m weight rest x : K := c * monomial_at x m + rivals_at weight x rest.
  Definition coefficient_of (t : rival) : K := of_Z (fst (fst t)).

  Definition generic (x : nat -> K) : Prop := forall c m rest,
    c <> 0%Z -> Forall (fun p => early (fst p) = true) m -> Forall (apart m) rest ->
    laurent (of_Z c) m coefficient_of rest x <> 0.

  Lemma generic_nonzero x i : generic x -> early i = true -> x i <> 0.
  Proof.
    intros G I Z. apply (G 1%Z ((i, 1%Z) :: nil) nil); [easy|now constructor|easy|].
    unfold laurent. simpl. rewrite Z. ring.
  Qed.

  Definition stretch (i : nat) (x : nat -> K) j := if Nat.eqb j i then 2 * x j else x j.

  Lemma monomial_stretch i x m :
    monomial_at (stretch i x) m = power 2 (degree i m) * monomial_at x m.
  Proof.
    induction m as [|[j e] m IH]; simpl; [ring|]. rewrite IH. unfold stretch.
    destruct (Nat.eqb j i); rewrite ?power_mul, ?power_plus by apply characteristic; ring.
  Qed.

  Lemma powers_differ a b : a <> b -> power 2 a - power 2 b <> 0.
  Proof.
    assert (large : forall n, exists z, (2 <= z)%Z /\ 2 ^ S n = of_Z z).
    { induction n as [|n (z & ? & E)]; [exists 2%Z; now rewrite pow_1|exists (2 * z)%Z].
      rewrite of_Z_mul, <- E. split; [lia|easy]. }
    assert (less : forall a b, (a < b)%Z -> power 2 a <> power 2 b).
    { intros u v ?. replace v with (u + Z.of_nat (S (Z.to_nat (v - u - 1))))%Z by lia.
      rewrite power_plus, power_of_nat, <- (mult_1_r (power 2 u)) at 1 by apply characteristic.
      intros E%mult_cancel; [|apply power_nonzero, characteristic].
      destruct (large (Z.to_nat (v - u - 1))) as (z & ? & Z). rewrite Z in E.
      apply of_Z_injective in E. lia. }
    intros [L%less|L%less]%Z.lt_gt_cases E%minus_zero; auto.
  Qed.

  (* The early parameters are not 0, and the others are those of x. *)
  Definition varies (x y : nat -> K) : Prop := forall i, if early i then y i <> 0 else y i = x i.

  (* P(stretched y) - 2^e P(y) lacks the rival of degree e, and still has the first term. *)
  Lemma laurent_somewhere x m rest :
    Forall (fun p => early (fst p) = true) m -> Forall (apart m) rest ->
    forall c weight, c <> 0 -> ~ forall y, varies x y -> laurent c m weight rest y = 0.
  Proof.
    intros M. induction 1 as [|t rest [I D] _ IH]; intros c weight C zero.
    - set (y i := if early i then 1 else x i).
      assert (Y : varies x y) by (intros i; unfold y; destruct (early i); auto using one_nonzero).
      specialize (zero y Y). revert zero. unfold laurent. simpl. rewrite plus_0_r.
      apply (mult_nonzero _ _ C). induction M as [|p m P]; [apply one_nonzero|].
      apply mult_nonzero; [|easy]. specialize (Y (fst p)). rewrite P in Y. now apply power_nonzero.
    - set (i := snd t) in *. set (top := power 2 (degree i (snd (fst t)))).
      set (gap n := power 2 (degree i n) - top).
      apply (IH (c * gap m) (fun u => weight u * gap (snd (fst u))));
        [now apply mult_nonzero, powers_differ|]. intros y Y.
      assert (E : rivals_at (fun u => weight u * gap (snd (fst u))) y rest
        = rivals_at weight (stretch i y) rest - top * rivals_at weight y rest).
      { clear. induction rest as [|u rest IH]; simpl; [ring|].
        rewrite IH, monomial_stretch. unfold gap. ring. }
      transitivity (laurent c m weight (t :: rest) (stretch i y)
        - top * laurent c m weight (t :: rest) y).
      + unfold laurent. rewrite E. simpl. rewrite !monomial_stretch. unfold gap, top. ring.
      + rewrite !zero; [ring|easy|]. intros j. specialize (Y j). unfold stretch.
        destruct (Nat.eqb_spec j i) as [->|]; [|easy]. rewrite I in *.
        now apply mult_nonzero; [apply characteristic|].
  Qed.
End Laurent.

#[global] Opaque early.
