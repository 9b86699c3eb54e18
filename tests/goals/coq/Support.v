Require Import Reals Arith ZArith Bool List.
Require Import Certgen.Support.Definitions.
Open Scope R_scope.

Lemma chu : forall (n : Z) (x y : R),
(0 <= n)%Z ->
sum (fun k : Z => binomial x k * binomial y (n - k)) 0 n
= binomial (x + y) n.
Admitted.
Lemma gauss : forall (n : Z) (b c : R),
(0 <= n)%Z ->
(forall (k : Z), (0 <= k)%Z -> (k <= n)%Z -> pochhammer c k <> 0) ->
pochhammer c n <> 0 ->
sum (fun k : Z => powerRZ 1 k * pochhammer (- IZR n) k * pochhammer b k / (factorial k * pochhammer c k)) 0 n
= pochhammer (c - b) n / pochhammer c n.
Admitted.
Lemma rothe : forall (n : Z) (q z : R),
(0 <= n)%Z ->
q <> 0 ->
(forall (j : Z), (j >= 1)%Z -> 1 - powerRZ q j <> 0) ->
sum (fun k : Z => qbinomial n k q * powerRZ q (k * (k - 1) / 2) * powerRZ z k) 0 n
= qpochhammer (- z) q n.
Admitted.
Lemma signs : forall (n : Z),
(0 <= n)%Z ->
sum (fun k : Z => powerRZ (-1) k) 0 n
= (if Z.even n then 1 else 0).
Admitted.
