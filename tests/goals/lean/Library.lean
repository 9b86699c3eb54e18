import Mathlib
open Nat Finset BigOperators Real

/-! Mathlib's functions, and casts between its fields. -/

theorem harmonic_real (n : ℕ) : ∑ k ∈ range n, (1 : ℝ) / (k + 1) = harmonic n := by sorry
theorem harmonic_row (n : ℕ) : ∑ k ∈ Icc 1 n, (harmonic k : ℝ) = (n + 1) * harmonic n - n := by sorry
theorem wrong_harmonic (n : ℕ) : ∑ k ∈ range n, (1 : ℝ) / k = harmonic n := by sorry
theorem rational_inside (n : ℕ) : ((∑ k ∈ range n, (1 / 2 : ℚ) ^ k : ℚ) : ℝ) = 2 - 2 / 2 ^ n := by sorry
theorem decimal (n : ℕ) : ∑ k ∈ range n, (0.5 : ℝ) ^ k = 2 - 2 / 2 ^ n := by sorry
theorem real_exponent (n : ℕ) (h : 0 < n) :
    ∑ k ∈ range (n + 1), (k * n.choose k : ℝ) = n * 2 ^ ((n : ℝ) - 1) := by sorry
theorem integer_floor (n : ℕ) : ⌊((n : ℚ) + 1) / 2⌋ + ⌊(n : ℚ) / 2⌋ = n := by sorry
theorem falling (x : ℝ) (n : ℕ) : (descPochhammer ℝ n).eval x = n ! * Ring.choose x n := by sorry
theorem negative_top (k : ℕ) : Ring.choose (-1 : ℤ) k = (-1) ^ k := by sorry
theorem stars (n k : ℕ) : ∑ j ∈ range (k + 1), (n + 1).multichoose j = (n + 2).multichoose k := by sorry
theorem double (n : ℕ) : (2 * n)‼ * (2 * n - 1)‼ = (2 * n)! := by sorry
theorem fib_squares (n : ℕ) : ∑ k ∈ range (n + 1), fib k ^ 2 = fib n * fib (n + 1) := by sorry
theorem wrong_fib (n : ℕ) : ∑ k ∈ range n, fib k = fib (n + 1) := by sorry
theorem cycles (n : ℕ) : ∑ k ∈ range (n + 1), stirlingFirst n k = n ! := by sorry
theorem two_blocks (n : ℕ) : stirlingSecond (n + 1) 2 + 1 = 2 ^ n := by sorry
theorem counted (n : ℕ) : #{k ∈ range (2 * n) | Odd k} = n := by sorry
theorem two_binders (n : ℕ) : ∑ (i ∈ range n) (j ∈ range n), (i + j + 1) = n ^ 3 := by sorry
theorem integers_open (n : ℕ) : ∑ k ∈ Ioo (-n : ℤ) n, k = 0 := by sorry
theorem complex (z : ℂ) (n : ℕ) : ∑ k ∈ range (n + 1), n.choose k * z ^ k = (1 + z) ^ n := by sorry
theorem any_field {K : Type*} [Field K] [CharZero K] (n : ℕ) : ∑ k ∈ range n, (k : K) = n * (n - 1) / 2 := by sorry
theorem any_ring {R : Type*} [CommRing R] (x : R) (n : ℕ) : (x - 1) * ∑ k ∈ range n, x ^ k = x ^ n - 1 := by sorry
theorem wrong_any_field {K : Type*} [Field K] [CharZero K] (x : K) : x / x = 1 := by sorry
theorem wrong_positive (n : ℕ+) : (n : ℕ) - 2 + 2 = n := by sorry
theorem constants (x : ℝ) (n : ℕ) : ∑ k ∈ range (n + 1), n.choose k * sin x ^ k * π ^ (n - k) = (sin x + π) ^ n := by sorry
theorem beyond_root : √4 = 2 ∨ √4 ≠ 2 := by sorry
theorem beyond_prime (p : ℕ) (h : p.Prime) : p - 2 + 2 = p := by sorry
