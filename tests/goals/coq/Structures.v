(* What the tactic looks through, in MathComp. *)
From mathcomp Require Import all_ssreflect all_algebra.
Import GRing.Theory Num.Theory.

Lemma over_iota m n : \sum_(k <- iota m n) k.*2 + n = n * (m.*2 + n). Admitted.
Lemma summed n : sumn [seq k.*2 | k <- iota 0 n.+1] = n * n.+1. Admitted.
Lemma halved n : \sum_(k < n.+1) k = (n * n.+1)./2. Admitted.
Lemma guarded n : \sum_(k < n.+1 | 0 < k) k * k`! = n.+1`! - 1. Admitted.
Lemma but_one n (j : 'I_n) : \sum_(k < n | k != j) 1 = n.-1. Admitted.
Lemma inhabited n (i : 'I_n) : \sum_(k < n.-1) 1 + 1 = n. Admitted.
Lemma reversed n : \sum_(k < n) (rev_ord k).*2.+1 = n ^ 2. Admitted.
Lemma nested n : \sum_(i < n.+1) \sum_(j < i.+1) 'C(n, i) * 'C(i, j) = 3 ^ n. Admitted.
Lemma multiples n : \sum_(0 <= k < n * 3 | 3 %| k) 1 = n. Admitted.
Lemma indicators n : \sum_(k < n.*2) odd k == n. Admitted.
Lemma smaller m n : \sum_(k < n) (k < m) = minn m n. Admitted.
Lemma sized (T : Type) (s : seq T) : \sum_(k < (size s).+1) 'C(size s, k) = 2 ^ size s. Admitted.
Lemma pointwise : (fun n => \prod_(1 <= k < n.+1) k) =1 factorial. Admitted.
Lemma wrong_for_odd n : odd n -> \sum_(k < n) k = n * n./2 + 1. Admitted.

Local Open Scope ring_scope.

Lemma shifted (z : int) n : \sum_(k < n) (z + k%:Z) *+ 2 = (z *+ 2 + n%:Z - 1) *+ n. Admitted.
Lemma wrong_shifted (z : int) n : 0 <= z -> \sum_(k < n) (z + k%:Z) = z *+ n. Admitted.
Lemma halves n : \sum_(k < n) 2%:Q ^- k = 2%:Q - 2%:Q * 2%:Q ^ (- n%:Z). Admitted.
Lemma small (R : realFieldType) (x : R) n : `|x| < 1 -> \sum_(k < n) x ^+ k = (1 - x ^+ n) / (1 - x).
Admitted.
Lemma small_complex (F : numFieldType) (x : F) n : `|x| < 1 -> \sum_(k < n) x ^+ k = (1 - x ^+ n) / (1 - x).
Admitted.
Lemma positive (R : rcfType) (x : R) n : 0 < x ->
  \sum_(k < n) ((x + k%:R) * (x + k.+1%:R))^-1 = x^-1 - (x + n%:R)^-1. Admitted.
Lemma wrong_geometric (F : numFieldType) (x : F) n : \sum_(k < n) x ^+ k = (1 - x ^+ n) / (1 - x). Admitted.
Lemma characteristic (F : fieldType) n : [char F] =i pred0 ->
  \sum_(k < n) (k.+1%:R * k.+2%:R)^-1 = n%:R / n.+1%:R :> F. Admitted.
Lemma beyond_any_field (F : fieldType) n : n.+1%:R / n.+1%:R * 0 = 0 :> F. Admitted.
Lemma polynomials (R : comRingType) n : \sum_(k < n.+1) 'X ^+ k *+ 'C(n, k) = ('X + 1) ^+ n :> {poly R}.
Admitted.
Lemma domain (R : idomainType) (x : R) n : \sum_(k < n) x ^+ k * (x - 1) = x ^+ n - 1. Admitted.
Lemma wrong_in_rings (R : comRingType) (x : R) n : \sum_(k < n) x ^+ k *+ 'C(n, k) = (x + 1) ^+ n. Admitted.
Lemma beyond_modular n : 2%:R *+ n = 0 :> 'F_2. Admitted.
Lemma beyond_noncommutative (R : ringType) (x : R) : x * 1 = x. Admitted.
