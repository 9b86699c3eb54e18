import Mathlib

/-! Each of these is true in a textbook, and false in Lean. -/

open Finset Nat

theorem second_moment (n : ℕ) :
    ∑ k ∈ range (n + 1), k ^ 2 * n.choose k = n * (n + 1) * 2 ^ (n - 2) := by
  sorry

theorem integrated_row (n : ℕ) :
    ∑ k ∈ range (n + 1), n.choose k / (k + 1) = (2 ^ (n + 1) - 1) / (n + 1) := by
  sorry

/-- The sum is computed in ℕ, and only then cast. -/
theorem late_cast (n : ℕ) : ∑ k ∈ Icc 1 n, 1 / (k * (k + 1)) = (n : ℝ) / (n + 1) := by
  sorry

theorem early_division (n : ℕ) : ∑ k ∈ range (n + 1), k = n / 2 * (n + 1) := by
  sorry

theorem doubled (n : ℕ) : ∑ k ∈ range (n + 1), k * 2 ^ k = (n - 1) * 2 ^ (n + 1) + 2 := by
  sorry

theorem pascal (n k : ℕ) : (n + 1).choose k = n.choose k + n.choose (k - 1) := by
  sorry

theorem centred (n : ℕ) : ∑ k ∈ range (n + 1), (n - 2 * k) * n.choose k = 0 := by
  sorry

theorem halves (n : ℕ) : ∑ k ∈ range n, (1 / 2) ^ k = 2 - 2 * (1 / 2) ^ n := by
  sorry

theorem geometric (x : ℝ) (n : ℕ) : ∑ i ∈ range n, x ^ i = (x ^ n - 1) / (x - 1) := by
  sorry

theorem telescoped (n : ℕ) : ∑ k ∈ Icc 2 n, (1 : ℚ) / (k * (k - 1)) = 1 - 1 / n := by
  sorry

theorem real_exponent (n : ℕ) : (2 : ℝ) ^ (n - 1) * 2 = 2 ^ n := by
  sorry

theorem cast_outside (n : ℕ) :
    ∑ k ∈ range (n + 1), ((k - 1 : ℕ) : ℤ) = (n + 1) * (n - 2) / 2 := by
  sorry

theorem vandermonde_long (m n r : ℕ) :
    ∑ k ∈ range (m + 1), m.choose k * n.choose (r - k) = (m + n).choose r := by
  sorry

theorem factorial_quotients (n : ℕ) : ∑ k ∈ Icc 1 n, k / (k + 1)! = 1 - 1 / (n + 1)! := by
  sorry

theorem quadratic (n : ℕ) : n ^ 2 - 3 * n + 2 = (n - 1) * (n - 2) := by
  sorry
