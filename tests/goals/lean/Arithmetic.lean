import Mathlib
open Finset Nat

/-! Casts, truncation and rounding. -/

theorem cast_first (n : ℕ) : (n - 5 : ℤ) + 5 = n := by sorry
theorem wrong_cast_last (n : ℕ) : ((n - 5 : ℕ) : ℤ) + 5 = n := by sorry
theorem cast_last (n : ℕ) (h : 5 ≤ n) : (↑(n - 5) : ℝ) + 5 = n := by sorry
theorem exact_half (n : ℕ) (x : ℝ) : 2 * (n / 2 + x) = n + 2 * x := by sorry
theorem wrong_rounded_half (n : ℕ) (x : ℝ) : 2 * ((n / 2 : ℕ) + x) = n + 2 * x := by sorry
theorem exponent_rounds (x : ℝ) : x ^ (1 / 2) = 1 := by sorry
theorem exponent_truncates (n : ℕ) (x : ℝ) (h : n ≤ 5) : x ^ (n - 5) = 1 := by sorry
theorem integer_exponent (n : ℕ) : (2 : ℝ) ^ (n - 5 : ℤ) * 32 = 2 ^ n := by sorry
theorem negative_exponent (n : ℕ) : (2 : ℚ) ^ (-(n : ℤ)) * 2 ^ n = 1 := by sorry
theorem argument_truncates (n : ℕ) (h : n ≤ 5) : ((n - 5).factorial : ℝ) = 1 := by sorry
theorem choose_two (n : ℕ) : (n.choose 2 / 2 : ℝ) = n * (n - 1) / 4 := by sorry
theorem test_inside (n : ℕ) (x : ℝ) : x * (if n = 3 then n - 5 else 0 : ℕ) = 0 := by sorry
theorem min_max (n : ℕ) : (min (n - 5) 1 : ℤ) + max (n - 5 : ℤ) 1 = n - 4 := by sorry
theorem distances (n : ℕ) : 2 * ∑ k ∈ range (n + 1), |(k - n : ℤ)| = n * (n + 1) := by sorry
theorem nat_abs (n : ℕ) : 2 * ∑ k ∈ range (n + 1), (k - n : ℤ).natAbs = n * (n + 1) := by sorry
theorem to_nat (n : ℕ) : ∑ k ∈ range (n + 1), (k - n : ℤ).toNat = 0 := by sorry
theorem by_zero (n : ℕ) (x : ℝ) (h : n = 3) : x / (n - 3) = 0 := by sorry
theorem modulo_zero (n : ℕ) : n % 0 = n := by sorry
theorem euclidean : (-7 : ℤ) / 2 = -4 ∧ (-7 : ℤ) / -2 = 4 ∧ (-7 : ℤ) % -2 = 1 := by sorry
theorem numeric_remainder : (∑ k ∈ range 101, k ^ 2) % 7 = 5 := by sorry
theorem half_row (n : ℕ) : ∑ k ∈ range (n + 1), n.choose (2 * k + 1) = 2 ^ n / 2 := by sorry
theorem pred_pow (n : ℕ) : ∑ k ∈ range n.succ, n.choose k = Nat.pow 2 (n + 1).pred := by sorry
theorem fixed (m : ℕ) (h : m = 9) : m * (m + 1) = 90 := by sorry

/-! Functions. -/

theorem ring_choose (x : ℝ) : Ring.choose (-x) 2 = x * (x + 1) / 2 := by sorry
theorem ascending (n k : ℕ) : n ! * (n + 1).ascFactorial k = (n + k)! := by sorry
theorem descending (n k : ℕ) : n.descFactorial k = k ! * n.choose k := by sorry
theorem rising (n : ℕ) : (ascPochhammer ℝ n).eval 1 = n ! := by sorry
theorem central (n : ℕ) : (n + 1) * catalan n = n.centralBinom := by sorry
theorem fib_sum (n : ℕ) : ∑ k ∈ range n, fib k + 1 = fib (n + 1) := by sorry
theorem factorial_product (n : ℕ) : ∏ x ∈ Ico 1 (n + 1), x = n ! := by sorry
theorem odd_product (n : ℕ) : (∏ k ∈ Icc 1 n, (2 * k - 1)) * 2 ^ n * n ! = (2 * n)! := by sorry
theorem telescoping_product (n : ℕ) : ∏ k ∈ Icc 1 n, (1 + 1 / (k : ℚ)) = n + 1 := by sorry
theorem telescoping_squares (n : ℕ) (h : 1 ≤ n) :
    ∏ k ∈ Icc 2 n, (1 - 1 / (k : ℝ) ^ 2 : ℝ) = (n + 1) / (2 * n) := by sorry

/-! Ranges and filters. -/

theorem shifted {n : ℕ} (h : 1 ≤ n) : ∑ k ∈ Ico 1 (n + 1), n.choose (k - 1) = 2 ^ n - 1 := by sorry
theorem empty_range (n : ℕ) (h : n ≤ 5) : ∑ k ∈ Ico 5 n, k = 0 := by sorry
theorem integer_range (a b : ℤ) (h : a ≤ b) : 2 * ∑ k ∈ Icc a b, k = (a + b) * (b - a + 1) := by sorry
theorem over_fin (n : ℕ) : ∑ k : Fin n, n.choose (k + 1) = 2 ^ n - 1 := by sorry
theorem over_univ (n : ℕ) : ∑ k ∈ (univ : Finset (Fin (n + 1))), n.choose k = 2 ^ n := by sorry
theorem spelled_out (n : ℕ) : Finset.sum (range n) (fun k ↦ 2 * k + 1) = n ^ 2 := by sorry
theorem with_id (n : ℕ) : 2 * (Icc 1 n).sum id = n * (n + 1) := by sorry
theorem point_free (n : ℕ) : (range <| n + 1).sum n.choose = 2 ^ n := by sorry
theorem boolean_test (n : ℕ) : ∑ k ∈ range (2 * n), (if k % 2 == 0 then k else 7) = n * (n + 6) := by sorry
theorem multiples (n : ℕ) : ∑ k ∈ (range (3 * n)).filter (3 ∣ ·), 1 = n := by sorry
theorem members (n : ℕ) : ∑ k ∈ range (2 * n), (if k ∈ range n then 1 else 0) = n := by sorry
theorem wrong_precedence (n : ℕ) : ∑ k ∈ range n, 2 * k + 1 = n ^ 2 := by sorry
theorem wrong_late_cast (n : ℕ) (x : ℝ) : x + ∑ k ∈ range n, k / 2 = x + n * (n - 1) / 4 := by sorry

/-! Hypotheses. -/

theorem probabilities (n : ℕ) (p q : ℚ) (h : p + q = 1) :
    ∑ k ∈ range (n + 1), n.choose k * p ^ k * q ^ (n - k) = 1 := by sorry
theorem inside (n : ℕ) (x : ℝ) (h : |x| < 1) : ∑ k ∈ range n, x ^ k = (1 - x ^ n) / (1 - x) := by sorry
theorem average (n : ℕ) (h : (n : ℝ) ≠ 0) : (∑ k ∈ range n, (2 * k + 1 : ℝ)) / n = n := by sorry
theorem nonzero (n : ℕ) [NeZero n] : ∑ k ∈ range (n + 1), (-1 : ℤ) ^ k * n.choose k = 0 := by sorry
theorem not_even (n : ℕ) (h : ¬ Even n) : ∑ k ∈ range n, (-1 : ℤ) ^ k = 1 := by sorry
theorem bounded : ∀ n > 0, ∀ k ∈ range n, (n - k)! = (n - k) * (n - k - 1)! := by sorry
theorem chained (x y : ℝ) (hy : y = x + 1) (hx : x = 1) : y = 2 := by sorry
theorem beyond_unused (n : ℕ) (h : 1 < 2 ^ n) : n - 1 + 1 = n := by sorry
theorem beyond_powers (x : ℝ) (h : ∀ k : ℕ, x ^ k ≠ 0) : x / x = 1 := by sorry

/-! Witnesses away from the origin. -/

theorem wrong_far (n : ℕ) :
    ∑ k ∈ range (n + 1), k * (120 - k) * 6 = n * (n + 1) * (359 - 2 * n) := by sorry
theorem wrong_root (x : ℝ) (n : ℕ) :
    (∑ k ∈ range n, x ^ k) * (7 * x - 3) / (7 * x - 3) = ∑ k ∈ range n, x ^ k := by sorry
theorem wrong_large (n : ℕ) (h : 500 ≤ n) : n / 2 * 2 = n := by sorry
theorem wrong_inequality (n : ℤ) : n / 2 + n / 2 ≤ n * n - 1 := by sorry
