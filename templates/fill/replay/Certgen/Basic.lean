import Mathlib

/-!
# The terms of certgen's kernel

Every function here is total, over `ℤ` and `ℝ`. `Certgen.Bridge` ties each one to Mathlib's own.
Both kinds of Pochhammer symbol are instances of `chain`, which holds what they have in common.
-/

namespace Certgen

/-- An integer as a real number. -/
noncomputable def real (m : ℤ) : ℝ := (m : ℝ)

/-- A power with an integer exponent. -/
noncomputable def power (z : ℝ) (e : ℤ) : ℝ := z ^ e

/-- The factorial, and 0 for `m < 0`, so that `1 / fac m = 0` there. -/
noncomputable def fac (m : ℤ) : ℝ := if m < 0 then (0 : ℝ) else (Nat.factorial (Int.toNat m) : ℝ)

/-- `f 0 * ⋯ * f (m - 1)`, and `1 / (f (-1) * ⋯ * f m)` for `m < 0`. -/
noncomputable def chain (f : ℤ → ℝ) (m : ℤ) : ℝ :=
  (∏ j ∈ Finset.range (Int.toNat m), f (j : ℤ)) /
    (∏ j ∈ Finset.range (Int.toNat (-m)), f (-1 - (j : ℤ)))

/-- The rising factorial `x (x + 1) ⋯ (x + m - 1)`. -/
noncomputable def poch (x : ℝ) (m : ℤ) : ℝ := chain (fun (j : ℤ) => x + real j) m

/-- The q-Pochhammer symbol `(x; q)ₘ`. -/
noncomputable def qpoch (x q : ℝ) (m : ℤ) : ℝ := chain (fun (j : ℤ) => real 1 - x * power q j) m

/-- The binomial coefficient, for every `x`. It is 0 for `m < 0`. -/
noncomputable def binom (x : ℝ) (m : ℤ) : ℝ := poch (x - real m + real 1) m / fac m

/-- The Gaussian binomial coefficient. -/
noncomputable def qbinom (n m : ℤ) (q : ℝ) : ℝ := qpoch (power q (n - m + 1)) q m / qpoch q q m

/-- `f lo + ⋯ + f hi`, and 0 for `hi < lo`. -/
noncomputable def sum (f : ℤ → ℝ) (lo hi : ℤ) : ℝ := ∑ k ∈ Finset.Icc lo hi, f k

/-! ## Integers -/

theorem exists_nat (m : ℤ) (h : 0 ≤ m) : ∃ n : ℕ, m = (n : ℤ) := ⟨Int.toNat m, by omega⟩

theorem induction_from (P : ℤ → Prop) (a : ℤ) (base : P a)
    (up : ∀ m : ℤ, a ≤ m → P m → P (m + 1)) (m : ℤ) (h : a ≤ m) : P m := by
  have key : ∀ (n : ℕ) (c : ℤ), c = a + (n : ℤ) → P c := by
    intro n
    induction n with
    | zero =>
      intro c hc
      have e : c = a := by omega
      rewrite [e]
      exact base
    | succ n ih =>
      intro c hc
      have e : c = a + (n : ℤ) + 1 := by omega
      rewrite [e]
      exact up (a + (n : ℤ)) (by omega) (ih (a + (n : ℤ)) rfl)
  exact key (Int.toNat (m - a)) m (by omega)

theorem induction_both_ways (P : ℤ → Prop) (base : P 0) (up : ∀ m : ℤ, 0 ≤ m → P m → P (m + 1))
    (down : ∀ m : ℤ, m < 0 → P (m + 1) → P m) (m : ℤ) : P m := by
  have start : ∀ c : ℤ, c = -0 → P c := by
    intro c hc
    have e : c = 0 := by omega
    rewrite [e]
    exact base
  have more : ∀ k : ℤ, 0 ≤ k → (∀ c : ℤ, c = -k → P c) → ∀ c : ℤ, c = -(k + 1) → P c := by
    intro k hk ih c hc
    exact down c (by omega) (ih (c + 1) (by omega))
  by_cases h : 0 ≤ m
  · exact induction_from P 0 base up m h
  · exact induction_from (fun (k : ℤ) => ∀ c : ℤ, c = -k → P c) 0 start more (-m) (by omega) m
      (by omega)

theorem real_eq (m : ℤ) : real m = (m : ℝ) := rfl

theorem real_zero : real 0 = 0 := by rw [real_eq, Int.cast_zero]

theorem real_one : real 1 = 1 := by rw [real_eq, Int.cast_one]

theorem real_ne_zero (m : ℤ) (h : m ≠ 0) : real m ≠ 0 := by
  rewrite [real_eq]
  exact Int.cast_ne_zero.mpr h

/-! ## Powers -/

theorem power_eq (z : ℝ) (e : ℤ) : power z e = z ^ e := rfl

theorem power_nat (z : ℝ) (e : ℤ) (n : ℕ) (h : e = (n : ℤ)) : power z e = z ^ n := by
  rw [h, power_eq, zpow_natCast]

theorem power_zero (z : ℝ) : power z 0 = 1 := by rw [power_eq, zpow_zero]

theorem power_ne_zero (z : ℝ) (e : ℤ) (hz : z ≠ 0) : power z e ≠ 0 := by
  rewrite [power_eq]
  exact zpow_ne_zero e hz

theorem power_neg (z : ℝ) (e : ℤ) : power z (-e) = (power z e)⁻¹ := by
  rw [power_eq z (-e), power_eq z e, zpow_neg]

theorem power_add (z : ℝ) (e a b : ℤ) (h : e = a + b) (hz : z ≠ 0) :
    power z e = power z a * power z b := by
  rewrite [h]
  exact zpow_add₀ hz a b

theorem power_succ (z : ℝ) (a b : ℤ) (h : b = a + 1) (hz : z ≠ 0) : power z b = z * power z a := by
  rewrite [power_add z b a 1 h hz, power_nat z 1 1 (by omega)]
  ring

/-! ## Factorials -/

theorem fac_nat (m : ℤ) (n : ℕ) (h : m = (n : ℤ)) : fac m = (Nat.factorial n : ℝ) := by
  have h1 : ¬ (m < 0) := by omega
  have h2 : Int.toNat m = n := by omega
  unfold fac
  rw [if_neg h1, h2]

theorem fac_of_neg (m : ℤ) (h : m < 0) : fac m = 0 := by
  unfold fac
  rw [if_pos h]

theorem fac_ne_zero (m : ℤ) (h : 0 ≤ m) : fac m ≠ 0 := by
  obtain ⟨n, hn⟩ := exists_nat m h
  rewrite [fac_nat m n hn]
  exact Nat.cast_ne_zero.mpr (Nat.factorial_ne_zero n)

/-! ## Chains -/

theorem chain_of_nonneg (f : ℤ → ℝ) (m : ℤ) (n : ℕ) (h : m = (n : ℤ)) :
    chain f m = ∏ j ∈ Finset.range n, f (j : ℤ) := by
  have h1 : Int.toNat m = n := by omega
  have h2 : Int.toNat (-m) = 0 := by omega
  unfold chain
  rw [h2, h1, Finset.prod_range_zero, div_one]

theorem chain_of_nonpos (f : ℤ → ℝ) (m : ℤ) (n : ℕ) (h : -m = (n : ℤ)) :
    chain f m = (∏ j ∈ Finset.range n, f (-1 - (j : ℤ)))⁻¹ := by
  have h1 : Int.toNat m = 0 := by omega
  have h2 : Int.toNat (-m) = n := by omega
  unfold chain
  rw [h2, h1, Finset.prod_range_zero, one_div]

theorem chain_zero (f : ℤ → ℝ) (m : ℤ) (h : m = 0) : chain f m = 1 := by
  rw [chain_of_nonneg f m 0 (by omega), Finset.prod_range_zero]

theorem chain_succ (f : ℤ → ℝ) (a b : ℤ) (h : b = a + 1) (ha : 0 ≤ a) :
    chain f b = chain f a * f a := by
  obtain ⟨n, hn⟩ := exists_nat a ha
  rw [chain_of_nonneg f b (n + 1) (by omega), Finset.prod_range_succ, chain_of_nonneg f a n hn, hn]

theorem chain_pred (f : ℤ → ℝ) (a b : ℤ) (h : b = a + 1) (ha : a < 0) :
    chain f a = chain f b / f a := by
  obtain ⟨n, hn⟩ := exists_nat (-b) (by omega)
  have e : a = -1 - (n : ℤ) := by omega
  rewrite [chain_of_nonpos f a (n + 1) (by omega), Finset.prod_range_succ,
    chain_of_nonpos f b n hn, e]
  ring

theorem chain_step (f : ℤ → ℝ) (a b : ℤ) (h : b = a + 1) (hf : f a ≠ 0) :
    chain f a = chain f b / f a := by
  by_cases ha : a < 0
  · exact chain_pred f a b h ha
  · exact (eq_div_iff hf).mpr (Eq.symm (chain_succ f a b h (by omega)))

theorem chain_ne_zero_of_nonneg (f : ℤ → ℝ) (m : ℤ) (hm : 0 ≤ m)
    (h : ∀ j : ℤ, 0 ≤ j → f j ≠ 0) : chain f m ≠ 0 := by
  obtain ⟨n, hn⟩ := exists_nat m hm
  rewrite [chain_of_nonneg f m n hn, Finset.prod_ne_zero_iff]
  intro j _
  exact h (j : ℤ) (by omega)

theorem chain_ne_zero (f : ℤ → ℝ) (m : ℤ) (h : ∀ j : ℤ, f j ≠ 0) : chain f m ≠ 0 := by
  by_cases hm : 0 ≤ m
  · exact chain_ne_zero_of_nonneg f m hm (fun j _ => h j)
  · obtain ⟨n, hn⟩ := exists_nat (-m) (by omega)
    rewrite [chain_of_nonpos f m n hn]
    refine inv_ne_zero ?_
    rewrite [Finset.prod_ne_zero_iff]
    intro j _
    exact h (-1 - (j : ℤ))

theorem chain_eq_zero (f : ℤ → ℝ) (m j : ℤ) (h0 : 0 ≤ j) (h1 : j < m) (hf : f j = 0) :
    chain f m = 0 := by
  obtain ⟨n, hn⟩ := exists_nat m (by omega)
  obtain ⟨i, hi⟩ := exists_nat j h0
  have inside : i ∈ Finset.range n := Finset.mem_range.mpr (by omega)
  rewrite [hi] at hf
  rewrite [chain_of_nonneg f m n hn]
  exact Finset.prod_eq_zero inside hf

theorem chain_eq_zero_of_neg (f : ℤ → ℝ) (m : ℤ) (hm : m < 0) (hf : f (-1) = 0) :
    chain f m = 0 := by
  obtain ⟨n, hn⟩ := exists_nat (-m) (by omega)
  obtain ⟨i, hi⟩ := exists_nat 0 (by omega)
  have inside : i ∈ Finset.range n := Finset.mem_range.mpr (by omega)
  have e : -1 - (i : ℤ) = -1 := by omega
  have factor : f (-1 - (i : ℤ)) = 0 := by rw [e, hf]
  rewrite [chain_of_nonpos f m n hn, inv_eq_zero]
  exact Finset.prod_eq_zero inside factor

/-- A chain is determined by its steps away from 0. -/
theorem chain_unique (f g : ℤ → ℝ) (base : g 0 = 1) (up : ∀ j : ℤ, 0 ≤ j → g (j + 1) = g j * f j)
    (down : ∀ j : ℤ, j < 0 → g j = g (j + 1) / f j) (m : ℤ) : chain f m = g m := by
  have h0 : chain f 0 = g 0 := by rw [chain_zero f 0 rfl, base]
  have h1 : ∀ j : ℤ, 0 ≤ j → chain f j = g j → chain f (j + 1) = g (j + 1) := by
    intro j hj ih
    rw [chain_succ f j (j + 1) rfl hj, up j hj, ih]
  have h2 : ∀ j : ℤ, j < 0 → chain f (j + 1) = g (j + 1) → chain f j = g j := by
    intro j hj ih
    rw [chain_pred f j (j + 1) rfl hj, down j hj, ih]
  exact induction_both_ways (fun (j : ℤ) => chain f j = g j) h0 h1 h2 m

theorem chain_quotient (f g : ℤ → ℝ) (c : ℝ) (base : g 0 = c) (hc : c ≠ 0)
    (hf : ∀ j : ℤ, 0 ≤ j → f j ≠ 0) (step : ∀ j : ℤ, g j = g (j + 1) / f j) (m : ℤ) :
    chain f m = g m / c := by
  have h0 : g 0 / c = 1 := by rw [base, div_self hc]
  have h1 : ∀ j : ℤ, 0 ≤ j → g (j + 1) / c = g j / c * f j := by
    intro j hj
    rewrite [step j]
    linear_combination (-(g (j + 1) / c) : ℝ) * mul_inv_cancel₀ (hf j hj)
  have h2 : ∀ j : ℤ, j < 0 → g j / c = g (j + 1) / c / f j := by
    intro j _
    rewrite [step j]
    ring
  exact chain_unique f (fun (j : ℤ) => g j / c) h0 h1 h2 m

/-- Reverses a chain. Each factor gives up `u j`, and `c` is the chain of those. -/
theorem chain_reflect (f g c u : ℤ → ℝ) (base : c 0 = 1) (hu : ∀ j : ℤ, u j ≠ 0)
    (hc : ∀ j : ℤ, c (j + 1) = c j * u j) (hf : ∀ j : ℤ, f j = u j * g (-(j + 1))) (m : ℤ) :
    chain f m = c m / chain g (-m) := by
  have h0 : c 0 / chain g (-0) = 1 := by rw [base, chain_zero g (-0) (by omega), div_one]
  have h1 : ∀ j : ℤ, 0 ≤ j → c (j + 1) / chain g (-(j + 1)) = c j / chain g (-j) * f j := by
    intro j hj
    rewrite [hc j, hf j, chain_pred g (-(j + 1)) (-j) (by omega) (by omega), div_div_eq_mul_div]
    ring
  have h2 : ∀ j : ℤ, j < 0 → c j / chain g (-j) = c (j + 1) / chain g (-(j + 1)) / f j := by
    intro j hj
    rewrite [hc j, hf j, chain_succ g (-(j + 1)) (-j) (by omega) (by omega)]
    linear_combination (-(c j / chain g (-(j + 1)) / g (-(j + 1))) : ℝ) * mul_inv_cancel₀ (hu j)
  exact chain_unique f (fun (j : ℤ) => c j / chain g (-j)) h0 h1 h2 m

/-- `(q; q)ₘ` has no zero factor unless `q` is a root of unity. -/
theorem qfac_ne_zero (q : ℝ) (m : ℤ) (hm : 0 ≤ m)
    (hr : ∀ j : ℤ, 1 ≤ j → real 1 - power q j ≠ 0) : qpoch q q m ≠ 0 := by
  have factors : ∀ j : ℤ, 0 ≤ j → real 1 - q * power q j ≠ 0 := by
    intro j hj
    obtain ⟨i, hi⟩ := exists_nat j hj
    have e : q * power q j = power q (j + 1) := by
      rewrite [power_nat q (j + 1) (i + 1) (by omega), power_nat q j i hi]
      ring
    rewrite [e]
    exact hr (j + 1) (by omega)
  exact chain_ne_zero_of_nonneg (fun (j : ℤ) => real 1 - q * power q j) m hm factors

theorem sum_single (f : ℤ → ℝ) (a : ℤ) : sum f a a = f a := by
  unfold sum
  rw [Finset.Icc_self, Finset.sum_singleton]

end Certgen
