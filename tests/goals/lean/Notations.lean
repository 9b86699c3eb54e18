import Mathlib
open Finset Nat

/-! Mathlib's less common ranges, types and operations. -/

theorem up_to (n : ℕ) : ∑ k ≤ n, n.choose k = 2 ^ n := by sorry
theorem below (n : ℕ) : ∑ k < n, (2 * k + 1) = n ^ 2 := by sorry
theorem open_left (n : ℕ) : 3 * ∑ i ∈ range n, ∑ j ∈ Ioc i n, 2 * j = n * (n + 1) * (2 * n + 1) := by sorry
theorem open_both (n : ℕ) : 2 * ∑ k ∈ Ioo 0 n, k = n * (n - 1) := by sorry
theorem filtered (n : ℕ) : ∑ k ∈ range (2 * n) with k % 2 = 1, k = n ^ 2 := by sorry
theorem diagonal (n : ℕ) : 6 * ∑ ⟨i, j⟩ ∈ antidiagonal n, i * j = (n + 1) * n * (n - 1) := by sorry
theorem square (n : ℕ) : ∑ p ∈ range n ×ˢ range n, p.1 * p.2 = (∑ i ∈ range n, i) ^ 2 := by sorry
theorem scalar (n : ℕ) : ∑ k ∈ range (n + 1), n.choose k • (2 : ℝ) ^ k = 3 ^ n := by sorry
theorem signed (n : ℕ) : ∑ k ∈ range (n + 2), (-1) ^ k • ((n + 1).choose k : ℚ) = 0 := by sorry
theorem wrong_scalar (n : ℕ) (x : ℝ) : (n - 5) • x = (n - 5) * x := by sorry
theorem floored (n : ℕ) (h : 0 < n) :
    ∑ k ∈ range (⌊(n : ℝ) / 2⌋₊ + 1), n.choose (2 * k) = 2 ^ (n - 1) := by sorry
theorem interval (n : ℕ) (x : ℝ) (h : x ∈ Set.Ioo 0 1) : ∑ k < n, x ^ k = (1 - x ^ n) / (1 - x) := by sorry
theorem positive (n : ℕ+) : ∑ _k ∈ Iic (n : ℕ), (1 : ℝ) = n + 1 := by sorry
theorem finite (m : ℕ) (n : Fin m) : ∑ k ∈ range (n + 1), Nat.choose n k = 2 ^ (n : ℕ) := by sorry
theorem beyond_fact (n : ℕ) [Fact (0 < n)] : n - 1 + 1 = n := by sorry
