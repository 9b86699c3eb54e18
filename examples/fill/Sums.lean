import Mathlib

/-! True statements, in the styles of Mathlib and of competition benchmarks. -/

open Finset Nat BigOperators

theorem binomial_row (n : ℕ) : ∑ k ∈ Finset.range (n + 1), Nat.choose n k = 2 ^ n := by
  sorry

theorem gauss (n : ℕ) : ∑ k ∈ range (n + 1), k = n * (n + 1) / 2 := by sorry

lemma gauss_below {n : ℕ} : (∑ i ∈ range n, i) * 2 = n * (n - 1) := sorry

theorem weighted_row (n : ℕ) : ∑ k ∈ range (n + 1), k * n.choose k = n * 2 ^ (n - 1) := by
  sorry

theorem row_of_squares : ∀ n : ℕ, ∑ k ∈ range (n + 1), (choose n k) ^ 2 = choose (2 * n) n := by
  sorry

theorem alternating_row (n : ℕ) :
    (∑ m ∈ range (n + 1), ((-1) ^ m * n.choose m : ℤ)) = if n = 0 then 1 else 0 := by
  sorry

theorem alternating_positive {n : ℕ} (h : n ≠ 0) :
    ∑ k ∈ range (n + 1), (-1 : ℤ) ^ k * ↑(n.choose k) = 0 := by
  sorry

theorem factorial_steps (n : ℕ) : ∑ k ∈ Icc 1 n, k * k ! = (n + 1)! - 1 := by
  sorry

theorem cubes (n : ℕ) :
    ∑ k ∈ Finset.range n, k^3 = (∑ k ∈ Finset.range n, k)^2 := by
  sorry

theorem odd_squares (n : ℕ) : ∑ k ∈ Finset.Icc 1 n, (2 * k - 1) ^ 2 = n * (4 * n ^ 2 - 1) / 3 := by
  sorry

theorem partial_fractions (n : ℕ) : ∑ k ∈ Icc 1 n, (1 : ℚ) / (k * (k + 1)) = n / (n + 1) := by
  sorry

/-- The term at `k = 0` is `1 / 0 = 0`. -/
theorem harmless_pole (n : ℕ) : ∑ k ∈ range (n + 1), (1 / (k * (k + 1)) : ℝ) = n / (n + 1) := by
  sorry

theorem geometric (x : ℝ) (hx : x ≠ 1) (n : ℕ) :
    ∑ i ∈ range n, x ^ i = (x ^ n - 1) / (x - 1) := by
  sorry

theorem geometric_small (q : ℚ) (h : 0 < q ∧ q < 1) (n : ℕ) :
    ∑ i : Fin n, q ^ (i : ℕ) = (1 - q ^ n) / (1 - q) := by
  sorry

theorem binomial_theorem (x y : ℤ) (n : ℕ) :
    (x + y) ^ n = ∑ k ∈ range (n + 1), x ^ k * y ^ (n - k) * n.choose k := by
  sorry

theorem vandermonde (m n k : ℕ) :
    (m + n).choose k = ∑ ij ∈ antidiagonal k, m.choose ij.1 * n.choose ij.2 := by
  sorry

theorem chu (x y : ℝ) (n : ℕ) :
    ∑ k ∈ range (n + 1), Ring.choose x k * Ring.choose y (n - k) = Ring.choose (x + y) n := by
  sorry

theorem hockey_stick (n r : ℕ) (h : r ≤ n) : ∑ i ∈ Icc r n, i.choose r = (n + 1).choose (r + 1) := by
  sorry

theorem even_entries (n : ℕ) (hn : 0 < n) :
    ∑ k ∈ (range (n + 1)).filter Even, n.choose k = 2 ^ (n - 1) := by
  sorry

theorem half_range : ∀ n ≥ 1, ∑ k ∈ range (n / 2 + 1), Nat.choose n (2 * k) = 2 ^ (n - 1) := by
  sorry

theorem signs (n : ℕ) : ∑ k ∈ range n, (-1 : ℝ) ^ k = if Even n then 0 else 1 := by
  sorry

theorem signs_odd (n : ℕ) (h : Odd n) : (range n).sum (fun k => (-1 : ℤ) ^ k) = 1 := by
  sorry

theorem reciprocal (x : ℝ) (n : ℕ) (hx : ∀ k ≤ n, x + k ≠ 0) :
    ∑ k ∈ range n, 1 / ((x + k) * (x + k + 1)) = 1 / x - 1 / (x + n) := by
  sorry

theorem segner (n : ℕ) : catalan (n + 1) = ∑ i ∈ range (n + 1), catalan i * catalan (n - i) := by
  sorry

theorem odd_product (n : ℕ) : (∏ k ∈ range n, (2 * k + 1)) * 2 ^ n * n ! = (2 * n)! := by
  sorry

theorem harmonic_sum (n : ℕ) : ∑ k ∈ Icc 1 n, harmonic k = (n + 1) * harmonic n - n := by
  sorry

theorem symmetric (n : ℕ) : ∑ k ∈ Icc (-n : ℤ) n, k ^ 2 = n * (n + 1) * (2 * n + 1) / 3 := by
  sorry

theorem by_hypothesis (S : ℕ → ℝ) (hS : ∀ n, S n = ∑ k ∈ Ico 1 (n + 1), (k : ℝ) / 2 ^ k) (n : ℕ) :
    S n = 2 - (n + 2) / 2 ^ n := by
  sorry

abbrev contest_solution : ℕ → ℕ := fun n => n * (n + 1) * 2 ^ (n - 2)

theorem contest (n : ℕ) (hn : n ≥ 2) :
    ∑ k ∈ Finset.Icc 1 n, Nat.choose n k * k ^ 2 = contest_solution n := by
  sorry

namespace Franel

variable (n : ℕ)

def number (n : ℕ) : ℕ := ∑ k ≤ n, n.choose k ^ 3

theorem strehl : number n = ∑ k ∈ range n.succ, n.choose k ^ 2 * (2 * k).choose n := by
  induction n with
  | zero => simp [number]
  | succ n ih => sorry

end Franel

example : ∑ k ∈ Finset.Icc 1 100, k = 5050 := by sorry

theorem two_at_once (n : ℕ) :
    ∑ k ∈ range n, (2 * k + 1) = n ^ 2 ∧ ∑ k ∈ range n, (2 : ℚ)⁻¹ ^ k = 2 - 2 ^ (1 - n : ℤ) := by
  sorry

theorem cube_steps (n : ℕ) : ∑ k ∈ Icc 1 n, (3 * k ^ 2 - 3 * k + 1) = n ^ 3 := by
  sorry

theorem mersenne (n : ℕ) : ∑ k ∈ range n, (2 ^ k - 1) = 2 ^ n - n - 1 := by
  sorry

theorem by_factorials (n : ℕ) : ∑ k ∈ range (n + 1), n ! / (k ! * (n - k)!) = 2 ^ n := by
  sorry

theorem catalan_by_division (n : ℕ) :
    ∑ k ∈ range (n + 1), ((2 * k).choose k / (k + 1) : ℕ) / (4 : ℝ) ^ k =
      2 - 2 * (n + 1).centralBinom / 4 ^ (n + 1) := by
  sorry

theorem dixon (n : ℕ) :
    ∑ k ∈ range (2 * n + 1), (-1 : ℤ) ^ k * (2 * n).choose k ^ 3 = (-1) ^ n * (3 * n)! / n ! ^ 3 := by
  sorry

theorem beta (x : ℝ) (hx : 0 < x) (n : ℕ) :
    ∑ k ∈ range (n + 1), (-1) ^ k * n.choose k / (x + k) = n ! / ∏ k ∈ range (n + 1), (x + k) := by
  sorry

theorem positive_naturals (n : ℕ+) : ∑ k : Fin (n + 1), (-1 : ℤ) ^ k.val * Nat.choose n k = 0 := by
  sorry
