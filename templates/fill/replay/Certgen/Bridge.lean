import Certgen.Laws

/-!
# The kernel's terms in Mathlib's vocabulary

Each lemma has Mathlib's form on the left and the kernel's on the right, and asks the same of the
parts. So a proof that a statement over `ℕ` is the kernel's statement follows its syntax tree.
-/

namespace Certgen

theorem Bridge.equal {a b c d : ℝ} (h : c = d) (ha : a = c) (hb : b = d) : a = b := by
  rw [ha, hb, h]

theorem Bridge.nonzero {a c : ℝ} (h : a ≠ 0) (ha : a = c) : c ≠ 0 := by
  rewrite [← ha]
  exact h

theorem Bridge.forall_nat (P : ℤ → Prop) (negative : ∀ k : ℤ, k < 0 → P k)
    (natural : ∀ k : ℕ, P (k : ℤ)) : ∀ k : ℤ, P k := by
  intro k
  by_cases h : k < 0
  · exact negative k h
  · obtain ⟨n, hn⟩ := exists_nat k (by omega)
    rewrite [hn]
    exact natural n

theorem Bridge.add {a b c d : ℝ} (h : a = c) (k : b = d) : a + b = c + d := by rw [h, k]

theorem Bridge.sub {a b c d : ℝ} (h : a = c) (k : b = d) : a - b = c - d := by rw [h, k]

theorem Bridge.mul {a b c d : ℝ} (h : a = c) (k : b = d) : a * b = c * d := by rw [h, k]

theorem Bridge.div {a b c d : ℝ} (h : a = c) (k : b = d) : a / b = c / d := by rw [h, k]

theorem Bridge.neg {a c : ℝ} (h : a = c) : -a = -c := by rw [h]

theorem Bridge.npow {a c : ℝ} {n : ℕ} (h : a = c) : a ^ n = c ^ n := by rw [h]

theorem Bridge.of_if {p q : Prop} {dp : Decidable p} {dq : Decidable q} {a b c d : ℝ}
    (forth : p → q) (back : q → p) (yes : q → a = c) (no : ¬ q → b = d) :
    @ite ℝ p dp a b = @ite ℝ q dq c d := by
  by_cases h : q
  · rw [if_pos (back h), if_pos h, yes h]
  · have hp : ¬ p := fun k => h (forth k)
    rw [if_neg hp, if_neg h, no h]

theorem Bridge.of_nat {a : ℕ} {i : ℤ} (h : (a : ℤ) = i) : (a : ℝ) = real i := by
  rw [← h, real_eq, Int.cast_natCast]

theorem Bridge.of_int {i : ℤ} : (i : ℝ) = real i := rfl

theorem Bridge.nat_power {x y : ℝ} {a : ℕ} {i : ℤ} (hx : x = y) (h : (a : ℤ) = i) :
    x ^ a = power y i := by
  rw [hx, power_nat y i a (Eq.symm h)]

theorem Bridge.int_power {x y : ℝ} {i : ℤ} (hx : x = y) : x ^ i = power y i := by
  rw [hx, power_eq]

theorem Bridge.nat_factorial {a : ℕ} {i : ℤ} (h : (a : ℤ) = i) : (Nat.factorial a : ℝ) = fac i :=
  Eq.symm (fac_nat i a (Eq.symm h))

theorem Bridge.nat_choose {a b : ℕ} {x : ℝ} {m : ℤ} (i : ℤ) (hx : x = real i) (ha : (a : ℤ) = i)
    (hb : (b : ℤ) = m) : (Nat.choose a b : ℝ) = binom x m := by
  rewrite [Law.binom_fac x m i m (i - m) (by omega) rfl rfl hx]
  by_cases h : b ≤ a
  · rewrite [fac_nat (i - m) (a - b) (by omega), fac_nat i a (by omega), fac_nat m b (by omega)]
    exact Nat.cast_choose ℝ h
  · have above : a < b := by omega
    rw [Nat.choose_eq_zero_of_lt above, fac_of_neg (i - m) (by omega), mul_zero, div_zero,
      Nat.cast_zero]

theorem eval_ascending (x : ℝ) (n : ℕ) :
    Polynomial.eval x (ascPochhammer ℝ n) = poch x (n : ℤ) := by
  induction n with
  | zero =>
    rw [Law.poch_zero x ((0 : ℕ) : ℤ) (by omega), real_one, ascPochhammer_zero, Polynomial.eval_one]
  | succ n ih =>
    rw [Law.poch_succ x ((n + 1 : ℕ) : ℤ) (n : ℤ) (by omega) (by omega), ascPochhammer_succ_eval,
      ih, real_eq, Int.cast_natCast]

theorem Bridge.ascending {x y : ℝ} {a : ℕ} {i : ℤ} (hx : x = y) (h : (a : ℤ) = i) :
    Polynomial.eval x (ascPochhammer ℝ a) = poch y i := by
  rw [eval_ascending x a, hx, h]

theorem Bridge.ring_choose {x y : ℝ} {a : ℕ} {i : ℤ} (hx : x = y) (h : (a : ℤ) = i) :
    Ring.choose x a = binom y i := by
  have start : x - (a : ℝ) + 1 = y - real i + real 1 := by rw [hx, Bridge.of_nat h, real_one]
  have key : Nat.factorial a • Ring.choose x a =
      Polynomial.smeval (ascPochhammer ℕ a) (x - (a : ℝ) + 1) :=
    Ring.factorial_nsmul_multichoose_eq_ascPochhammer (x - (a : ℝ) + 1) a
  rewrite [Polynomial.ascPochhammer_smeval_eq_eval, nsmul_eq_mul, Bridge.ascending start h] at key
  rewrite [Law.binom_poch y i, eq_div_iff (fac_ne_zero i (by omega)), fac_nat i a (Eq.symm h)]
  linear_combination key

theorem Bridge.q_product {x q : ℝ} {a : ℕ} {i : ℤ} (h : (a : ℤ) = i) :
    ∏ j ∈ Finset.range a, (1 - x * q ^ j) = qpoch x q i := by
  have each : ∀ j : ℕ, 1 - x * q ^ j = real 1 - x * power q (j : ℤ) := by
    intro j
    rw [real_one, power_nat q (j : ℤ) j rfl]
  unfold qpoch
  rewrite [chain_of_nonneg _ i a (Eq.symm h)]
  exact Finset.prod_congr rfl (fun j _ => each j)

/-! ## Atoms that stay the kernel's -/

theorem Bridge.of_binom {x y : ℝ} {m : ℤ} (h : x = y) : binom x m = binom y m := by rw [h]

theorem Bridge.of_poch {x y : ℝ} {m : ℤ} (h : x = y) : poch x m = poch y m := by rw [h]

theorem Bridge.of_qpoch {x y p q : ℝ} {m : ℤ} (h : x = y) (k : p = q) :
    qpoch x p m = qpoch y q m := by rw [h, k]

theorem Bridge.of_qbinom {p q : ℝ} {n m : ℤ} (h : p = q) : qbinom n m p = qbinom n m q := by rw [h]

/-! ## Sums -/

theorem sum_over_naturals (s : Finset ℕ) (f : ℕ → ℝ) (g : ℤ → ℝ) (lo hi : ℤ) (h0 : 0 ≤ lo)
    (hs : ∀ k : ℕ, k ∈ s ↔ (lo ≤ (k : ℤ) ∧ (k : ℤ) ≤ hi))
    (h : ∀ k : ℕ, lo ≤ (k : ℤ) → (k : ℤ) ≤ hi → f k = g (k : ℤ)) :
    ∑ k ∈ s, f k = sum g lo hi := by
  have h1 : ∀ k : ℕ, k ∈ s → (k : ℤ) ∈ Finset.Icc lo hi :=
    fun k hk => Finset.mem_Icc.mpr ((hs k).mp hk)
  have h2 : ∀ j : ℤ, j ∈ Finset.Icc lo hi → Int.toNat j ∈ s := by
    intro j hj
    rewrite [Finset.mem_Icc] at hj
    exact (hs (Int.toNat j)).mpr ⟨by omega, by omega⟩
  have h3 : ∀ k : ℕ, k ∈ s → Int.toNat (k : ℤ) = k := by
    intro k _
    omega
  have h4 : ∀ j : ℤ, j ∈ Finset.Icc lo hi → ((Int.toNat j : ℕ) : ℤ) = j := by
    intro j hj
    rewrite [Finset.mem_Icc] at hj
    omega
  have h5 : ∀ k : ℕ, k ∈ s → f k = g (k : ℤ) :=
    fun k hk => h k ((hs k).mp hk).1 ((hs k).mp hk).2
  unfold sum
  exact Finset.sum_nbij' (fun (k : ℕ) => (k : ℤ)) Int.toNat h1 h2 h3 h4 h5

theorem Bridge.over_range {f : ℕ → ℝ} {g : ℤ → ℝ} {b : ℕ} {lo hi : ℤ} (ha : lo = 0)
    (hb : (b : ℤ) = hi + 1) (h : ∀ k : ℕ, lo ≤ (k : ℤ) → (k : ℤ) ≤ hi → f k = g (k : ℤ)) :
    ∑ k ∈ Finset.range b, f k = sum g lo hi := by
  refine sum_over_naturals (Finset.range b) f g lo hi (by omega) (fun k => ?_) h
  rewrite [Finset.mem_range]
  omega

theorem Bridge.over_Ico {f : ℕ → ℝ} {g : ℤ → ℝ} {a b : ℕ} {lo hi : ℤ} (ha : (a : ℤ) = lo)
    (hb : (b : ℤ) = hi + 1) (h : ∀ k : ℕ, lo ≤ (k : ℤ) → (k : ℤ) ≤ hi → f k = g (k : ℤ)) :
    ∑ k ∈ Finset.Ico a b, f k = sum g lo hi := by
  refine sum_over_naturals (Finset.Ico a b) f g lo hi (by omega) (fun k => ?_) h
  rewrite [Finset.mem_Ico]
  omega

theorem Bridge.over_Icc {f : ℕ → ℝ} {g : ℤ → ℝ} {a b : ℕ} {lo hi : ℤ} (ha : (a : ℤ) = lo)
    (hb : (b : ℤ) = hi) (h : ∀ k : ℕ, lo ≤ (k : ℤ) → (k : ℤ) ≤ hi → f k = g (k : ℤ)) :
    ∑ k ∈ Finset.Icc a b, f k = sum g lo hi := by
  refine sum_over_naturals (Finset.Icc a b) f g lo hi (by omega) (fun k => ?_) h
  rewrite [Finset.mem_Icc]
  omega

theorem Bridge.over_integers {f g : ℤ → ℝ} {lo hi : ℤ}
    (h : ∀ k : ℤ, lo ≤ k → k ≤ hi → f k = g k) : ∑ k ∈ Finset.Icc lo hi, f k = sum g lo hi :=
  Law.sum_ext f lo hi g lo hi rfl rfl h

theorem Bridge.over_all {f g : ℤ → ℝ} {lo hi : ℤ} (h : ∀ k : ℤ, f k = g k)
    (below : ∀ k : ℤ, k < lo → g k = real 0) (above : ∀ k : ℤ, hi < k → g k = real 0) :
    ∑ᶠ (k : ℤ), f k = sum g lo hi := by
  have inside : Function.support g ⊆ (↑(Finset.Icc lo hi) : Set ℤ) := by
    intro k hk
    have nonzero : g k ≠ 0 := hk
    have h1 : ¬ (k < lo) := fun outside => nonzero (Eq.trans (below k outside) real_zero)
    have h2 : ¬ (hi < k) := fun outside => nonzero (Eq.trans (above k outside) real_zero)
    rewrite [Finset.mem_coe, Finset.mem_Icc]
    omega
  have e : f = g := funext h
  rewrite [e]
  unfold sum
  exact finsum_eq_sum_of_support_subset g inside

end Certgen
