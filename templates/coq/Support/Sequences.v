(* Products over a range, and the proofs that a function on Z, made from recursive functions on nat,
   meets the clauses of its definition. *)

From Coq Require Import PeanoNat ZArith Rbase Rfunctions List Lia.
Require Import Certgen.Support.Definitions.
Local Open Scope R_scope.

(* f lo * ... * f (lo + count - 1), and 1 for count <= 0 *)
Definition product_from (f : Z -> R) (lo count : Z) : R :=
  product_below (fun j => f (lo + j)%Z) (Z.to_nat count).

(* f lo * ... * f hi, and 1 for hi < lo *)
Definition product_range (f : Z -> R) (lo hi : Z) : R := product_from f lo (hi - lo + 1).
#[global] Strategy expand [product_range].

Lemma product_from_step f lo n :
  (0 <= n)%Z -> product_from f lo (n + 1) = product_from f lo n * f (lo + n)%Z.
Proof.
  intros. unfold product_from. replace (Z.to_nat (n + 1)) with (S (Z.to_nat n)) by lia.
  simpl. now rewrite Z2Nat.id.
Qed.

Lemma product_from_negative f lo n : (n < 0)%Z -> product_from f lo n = 1.
Proof. now destruct n. Qed.

Lemma product_range_empty f lo hi : (hi < lo)%Z -> product_range f lo hi = 1.
Proof. intros. unfold product_range, product_from. now replace (Z.to_nat _) with O by lia. Qed.

Lemma product_range_last f lo hi :
  (lo <= hi + 1)%Z -> product_range f lo (hi + 1) = product_range f lo hi * f (hi + 1)%Z.
Proof.
  intros. unfold product_range. rewrite (product_from_step _ _ (hi + 1 - lo)) by lia.
  f_equal; f_equal; lia.
Qed.

Lemma product_range_ext f g lo hi :
  (forall j, (j >= 0)%Z -> (j + 1 <= hi - lo + 1)%Z -> f (lo + j)%Z = g (lo + j)%Z) ->
  product_range f lo hi = product_range g lo hi.
Proof.
  unfold product_range, product_from. generalize (hi - lo + 1)%Z. intros count same.
  generalize (le_n (Z.to_nat count)). generalize (Z.to_nat count) at 1 3 4.
  induction n as [|n IH]; intros; [easy|]. simpl. rewrite IH, same by lia. easy.
Qed.

Section Joined.
  Context {A : Type} (f : Z -> A) (up : nat -> A).
  Hypothesis upper : forall n, (n <? 0)%Z = false -> f n = up (Z.to_nat n).

  Lemma up_at i : f (Z.of_nat i) = up i.
  Proof. rewrite upper, Nat2Z.id; [easy|apply Z.ltb_ge; lia]. Qed.

  Lemma up_after i j : f (Z.of_nat i + Zpos j)%Z = up (Pos.to_nat j + i)%nat.
  Proof. rewrite upper by (apply Z.ltb_ge; lia). f_equal. lia. Qed.

  (* `down` starts from the last of the r first values. *)
  Variables (down : nat -> A) (r : nat).
  Hypothesis lower : forall n, (n <? 0)%Z = true -> f n = down (Z.to_nat (Z.of_nat r - 1 - n)).
  Hypothesis shared : map down (seq 0 r) = map (fun i => up (r - 1 - i)%nat) (seq 0 r).

  Lemma down_at i : f (-1 - Z.of_nat i)%Z = down (r + i)%nat.
  Proof. clear - lower. rewrite lower by (apply Z.ltb_lt; lia). f_equal. lia. Qed.

  Lemma down_after i j :
    Nat.leb (Pos.to_nat j) r = true ->
    f (-1 - Z.of_nat i + Zpos j)%Z = down (r - Pos.to_nat j + i)%nat.
  Proof.
    intros J%Nat.leb_le. destruct (-1 - Z.of_nat i + Zpos j <? 0)%Z eqn:E.
    - rewrite lower by easy. apply Z.ltb_lt in E. f_equal. lia.
    - rewrite upper by easy. apply Z.ltb_ge in E.
      rewrite (ext_in_map shared) by (apply in_seq; lia). f_equal. lia.
  Qed.
End Joined.

Lemma negative_of_nat n : (n < 0)%Z -> exists i, n = (-1 - Z.of_nat i)%Z.
Proof. exists (Z.to_nat (-1 - n)). lia. Qed.

Ltac by_sign f := unfold f; intros ? ->; reflexivity.

Ltac upwards f up :=
  let i := fresh in intros;
  lazymatch goal with N : (0 <= _)%Z |- _ => apply Z_of_nat_complete in N as [i ->] end;
  rewrite ?(up_after f up ltac:(by_sign f) i), ?(up_at f up ltac:(by_sign f) i); reflexivity.

Ltac downwards f up down r :=
  let i := fresh in intros;
  lazymatch goal with N : (_ < 0)%Z |- _ => apply negative_of_nat in N as [i ->] end;
  rewrite ?(down_after f up ltac:(by_sign f) down r ltac:(by_sign f) eq_refl i) by reflexivity;
  rewrite (down_at f down r ltac:(by_sign f) i); reflexivity.

Ltac below_zero f :=
  intros; unfold f at 1;
  lazymatch goal with N : (_ < 0)%Z |- _ => rewrite (proj2 (Z.ltb_lt _ _) N) end; reflexivity.
