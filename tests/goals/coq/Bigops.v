(* MathComp, with the settings and notations of a typical development. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory Num.Theory.

Lemma triangular n : \sum_(0 <= i < n) i = 'C(n, 2).
Admitted.

Lemma hockey_stick m n : \sum_(m <= i < n.+1) 'C(i, m) = 'C(n.+1, m.+1).
Admitted.

Lemma factorial_weights n : \sum_(i < n) i * i`! = n`!.-1.
Admitted.

Lemma odd_entries n : 0 < n -> \sum_(i < n.+1 | odd i) 'C(n, i) = 2 ^ n.-1.
Admitted.

Lemma wrong_odd_entries n : \sum_(i < n.+1 | odd i) 'C(n, i) = 2 ^ n.-1.
Admitted.

Lemma halves n : \sum_(i <- iota 0 n.+1) i./2 = n./2 * n.+1./2.
Admitted.

Lemma subsets_of_subsets n : \sum_(i < n.+1) \sum_(j < i.+1) 'C(n, i) * 'C(i, j) = 3 ^ n.
Admitted.

Lemma newton a b n : (a + b) ^ n = \sum_(i < n.+1) 'C(n, i) * (a ^ (n - i) * b ^ i).
Admitted.

Lemma wrong_odd_product n : \prod_(i < n) i.*2.+1 = n.*2`! %/ n`!.
Admitted.

Local Open Scope ring_scope.

Lemma alternating_row n : (0 < n)%N -> \sum_(i < n.+1) (-1) ^+ i *+ 'C(n, i) = 0 :> int.
Admitted.

Lemma wallis_like n : \prod_(2 <= i < n.+2) (1 - (i%:R ^+ 2)^-1) = n.+2%:R / n.+1.*2%:R :> rat.
Admitted.

Lemma wrong_harmonic n : \sum_(i < n) i.+1%:R^-1 = n.*2%:R / n.+1%:R :> rat.
Admitted.

Section Rings.
Variable R : comRingType.
Implicit Types x y : R.

Lemma difference_of_powers x y n :
  x ^+ n - y ^+ n = (x - y) * \sum_(i < n) x ^+ (n.-1 - i) * y ^+ i.
Admitted.

Lemma weighted_powers x n :
  (1 - x) ^+ 2 * (\sum_(i < n) x ^+ i *+ i.+1) = 1 - x ^+ n *+ n.+1 + x ^+ n.+1 *+ n.
Admitted.

Lemma bernstein x y n : x + y = 1 -> \sum_(k < n.+1) x ^+ k * y ^+ (n - k) *+ 'C(n, k) = 1.
Admitted.

Lemma wrong_bernstein x y n : x + y = 1 -> \sum_(k < n.+1) x ^+ k * y ^+ (n - k) *+ 'C(n, k) = y.
Admitted.

End Rings.

Lemma any_characteristic (F : fieldType) (x y : F) n : x != y ->
  \sum_(i < n.+1) x ^+ i * y ^+ (n - i) = (x ^+ n.+1 - y ^+ n.+1) / (x - y).
Admitted.

Lemma wrong_characteristic (F : fieldType) (x : F) n : x != 1 ->
  (1 - x ^+ n) / (1 - x) = \sum_(i < n.+1) x ^+ i.
Admitted.

Lemma positive_shift (F : numFieldType) (x : F) n : 0 < x ->
  \sum_(i < n) ((x + i%:R) * (x + i.+1%:R))^-1 = n%:R / (x * (x + n%:R)).
Admitted.

Lemma wrong_shift (F : realFieldType) (x : F) n : x != 0 ->
  \sum_(i < n) ((x + i%:R) * (x + i.+1%:R))^-1 = n%:R / (x * (x + n%:R)).
Admitted.
