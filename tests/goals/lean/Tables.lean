import Mathlib
open Finset Nat

/-! 100 identities of the kind in Gould's tables, model-written as a formaliser might state them.
The last 25 are true in a table, and false through a truncation, a rounding or a zero divisor. -/

/-! One binomial coefficient. -/

theorem row_from_one (n : ℕ) : ∑ k ∈ Ico 1 (n + 1), choose n k = 2 ^ n - 1 := by sorry
theorem odd_weights (n : ℕ) : ∑ k ∈ range (n + 1), (2 * k + 1) * choose n k = (n + 1) * 2 ^ n := by sorry
theorem falling_weights (n : ℕ) (hn : 2 ≤ n) :
    ∑ k ∈ Ico 2 (n + 1), k * (k - 1) * choose n k = n * (n - 1) * 2 ^ (n - 2) := by sorry
theorem third_moment (n : ℕ) (hn : n ≥ 3) :
    ∑ k ∈ range (n + 1), k ^ 3 * choose n k = n ^ 2 * (n + 3) * 2 ^ (n - 3) := by sorry
theorem alternating_moment (n : ℕ) (hn : 1 < n) :
    ∑ k ∈ Ico 1 (n + 1), (-1 : ℝ) ^ (k - 1) * k * choose n k = 0 := by sorry
theorem alternating_square_moment (n : ℕ) (hn : n > 2) :
    ∑ k ∈ range (n + 1), (-1 : ℝ) ^ k * k ^ 2 * choose n k = 0 := by sorry
theorem integrated (n : ℕ) :
    ∑ k ∈ range (n + 1), (1 / (k + 1) : ℝ) * choose n k = (2 ^ (n + 1) - 1) / (n + 1) := by sorry
theorem integrated_twice (n : ℕ) :
    ∑ k ∈ range (n + 1), (choose n k : ℝ) / ((k + 1) * (k + 2)) =
      (2 ^ (n + 2) - n - 3) / ((n + 1) * (n + 2)) := by sorry
theorem integrated_alternating (n : ℕ) :
    ∑ k ∈ Ico 1 (n + 1), (-1 : ℝ) ^ (k + 1) / (k + 1) * choose n k = n / (n + 1) := by sorry
theorem harmonic_row (n : ℕ) :
    ∑ k ∈ Ico 1 (n + 1), (-1 : ℝ) ^ (k - 1) * choose n k / k = ∑ k ∈ Ico 1 (n + 1), (1 / k : ℝ) := by sorry
theorem odd_denominators (n : ℕ) :
    ∑ k ∈ range (n + 1), (-1 : ℝ) ^ k * choose n k / (2 * k + 1) =
      2 ^ (2 * n) / ((2 * n + 1) * choose (2 * n) n) := by sorry
theorem shifted_denominators (m n : ℕ) (hm : 0 < m) :
    ∑ k ∈ range (n + 1), (-1 : ℝ) ^ k * choose n k * (m / (m + k)) = (choose (m + n) n : ℝ)⁻¹ := by sorry
theorem beta_by_factorials (m n : ℕ) :
    ∑ k ∈ range (n + 1), (-1 : ℝ) ^ k / (m + k + 1) * choose n k = n ! * m ! / (n + m + 1)! := by sorry
theorem partial_alternating (n m : ℕ) (hn : 1 ≤ n) :
    ∑ k ∈ range (m + 1), (-1 : ℝ) ^ k * choose n k = (-1) ^ m * choose (n - 1) m := by sorry
theorem half_odd_row (n : ℕ) : ∑ k ∈ range (n + 1), choose (2 * n + 1) k = 4 ^ n := by sorry
theorem half_even_row (n : ℕ) (hn : 0 < n) :
    ∑ k ∈ range (n + 1), choose (2 * n) k = 2 ^ (2 * n - 1) + choose (2 * n) n / 2 := by sorry
theorem half_row_moment (n : ℕ) :
    ∑ k ∈ range (n + 1), k * choose (2 * n) k = n * 2 ^ (2 * n - 1) := by sorry
theorem mean_deviation (n : ℕ) :
    ∑ k ∈ Ico 1 (n + 1), (k * choose (2 * n) (n - k) : ℝ) = n / 2 * choose (2 * n) n := by sorry
theorem odd_places (n : ℕ) (hn : 1 ≤ n) :
    ∑ k ∈ range ((n - 1) / 2 + 1), choose n (2 * k + 1) = 2 ^ (n - 1) := by sorry
theorem even_places_integrated (n : ℕ) :
    ∑ k ∈ range (n / 2 + 1), (choose n (2 * k) : ℝ) / (2 * k + 1) = 2 ^ n / (n + 1) := by sorry
theorem even_places_moment (n : ℕ) (hn : 3 ≤ n) :
    ∑ k ∈ range (n / 2 + 1), k * choose n (2 * k) = n * 2 ^ (n - 3) := by sorry
theorem parallel (r n : ℕ) : ∑ k ∈ range (n + 1), choose (r + k) k = choose (r + n + 1) n := by sorry
theorem upper (m n : ℕ) : ∑ k ∈ Ico m (n + 1), choose k m = choose (n + 1) (m + 1) := by sorry
theorem banach (n : ℕ) : ∑ k ∈ range (n + 1), choose (n + k) k * (1 / 2 : ℝ) ^ k = 2 ^ n := by sorry
theorem matchboxes (n : ℕ) : ∑ k ∈ range (n + 1), choose (2 * n - k) n * 2 ^ k = 2 ^ (2 * n) := by sorry
theorem diagonal_quarter (n : ℕ) :
    ∑ k ∈ range (n / 2 + 1), (-1 : ℝ) ^ k * choose (n - k) k * 2 ^ (n - 2 * k) = n + 1 := by sorry
theorem diagonal_two (n : ℕ) :
    ∑ k ∈ range (n / 2 + 1), (choose (n - k) k * 2 ^ k : ℝ) = (2 ^ (n + 1) + (-1) ^ n) / 3 := by sorry
theorem chebyshev_end (n : ℕ) :
    ∑ k ∈ range (n + 1), (-1 : ℝ) ^ k * choose (n + k) (2 * k) * 4 ^ k = (-1) ^ n * (2 * n + 1) := by sorry
theorem central_partial (n : ℕ) :
    ∑ k ∈ range (n + 1), (choose (2 * k) k : ℝ) / 2 ^ (2 * k) =
      (2 * n + 1) / 2 ^ (2 * n) * choose (2 * n) n := by sorry
theorem central_over_odd (n : ℕ) :
    ∑ k ∈ range (n + 1), (choose (2 * k) k : ℝ) / ((2 * k - 1) * 4 ^ k) = -choose (2 * n) n / 4 ^ n := by sorry

/-! A real variable. -/

theorem bernoulli_mean (n : ℕ) (x : ℝ) :
    ∑ k ∈ range (n + 1), k * choose n k * x ^ k * (1 - x) ^ (n - k) = n * x := by sorry
theorem bernoulli_variance (n : ℕ) (x : ℝ) :
    ∑ k ∈ range (n + 1), (k - n * x) ^ 2 * choose n k * x ^ k * (1 - x) ^ (n - k) = n * x * (1 - x) := by sorry
theorem differentiated (n : ℕ) (x : ℝ) :
    ∑ k ∈ Ico 1 (n + 1), k * choose n k * x ^ (k - 1) = n * (1 + x) ^ (n - 1) := by sorry
theorem integrated_at (n : ℕ) (x : ℝ) (hx : x ≠ 0) :
    ∑ k ∈ range (n + 1), choose n k * x ^ k / (k + 1) = ((x + 1) ^ (n + 1) - 1) / ((n + 1) * x) := by sorry
theorem even_part (n : ℕ) (x : ℝ) :
    ∑ k ∈ range (n / 2 + 1), choose n (2 * k) * x ^ (2 * k) = ((1 + x) ^ n + (1 - x) ^ n) / 2 := by sorry
theorem arithmetic_geometric (n : ℕ) (x : ℝ) (hx : x ≠ 1) :
    ∑ k ∈ range (n + 1), k * x ^ k = x * (1 - (n + 1) * x ^ n + n * x ^ (n + 1)) / (1 - x) ^ 2 := by sorry
theorem revision_at (n j : ℕ) (x : ℝ) (h : j ≤ n) :
    ∑ k ∈ Ico j (n + 1), choose n k * choose k j * x ^ k = choose n j * x ^ j * (1 + x) ^ (n - j) := by sorry
theorem real_upper (n : ℕ) (x : ℝ) :
    ∑ k ∈ range (n + 1), (-1) ^ k * Ring.choose x k = (-1) ^ n * Ring.choose (x - 1) n := by sorry
theorem real_beta (n : ℕ) (x : ℝ) (hx : x > 0) :
    ∑ k ∈ range (n + 1), (-1) ^ k * choose n k * (x / (x + k)) = 1 / Ring.choose (x + n) n := by sorry
theorem legendre_forms (n : ℕ) (x : ℝ) :
    ∑ k ∈ range (n + 1), choose n k ^ 2 * x ^ k =
      ∑ k ∈ range (n + 1), choose n k * choose (2 * n - k) n * (x - 1) ^ k := by sorry

/-! Two or more. -/

theorem neighbours (n : ℕ) (hn : n ≥ 1) :
    ∑ k ∈ Ico 1 (n + 1), choose n k * choose n (k - 1) = choose (2 * n) (n - 1) := by sorry
theorem squares_moment (n : ℕ) (hn : 0 < n) :
    ∑ k ∈ range (n + 1), k * choose n k ^ 2 = n * choose (2 * n - 1) (n - 1) := by sorry
theorem squares_second_moment (n : ℕ) :
    ∑ k ∈ range (n + 1), k ^ 2 * choose n k ^ 2 = n ^ 2 * choose (2 * n - 2) (n - 1) := by sorry
theorem alternating_squares (n : ℕ) :
    ∑ k ∈ range (2 * n + 1), (-1 : ℝ) ^ k * choose (2 * n) k ^ 2 = (-1) ^ n * choose (2 * n) n := by sorry
theorem alternating_squares_by_parity (n : ℕ) (hn : Even n) :
    ∑ k ∈ range (n + 1), (-1 : ℝ) ^ k * choose n k ^ 2 = (-1) ^ (n / 2) * choose n (n / 2) := by sorry
theorem vandermonde_same (m n : ℕ) :
    ∑ k ∈ range (n + 1), choose m k * choose n k = choose (m + n) n := by sorry
theorem vandermonde_shifted (n r : ℕ) (h : r ≤ n) :
    ∑ k ∈ range (n - r + 1), choose n k * choose n (r + k) = choose (2 * n) (n - r) := by sorry
theorem subsets_of_subsets (n m : ℕ) (h : m ≤ n) :
    ∑ k ∈ range (m + 1), choose n k * choose (n - k) (m - k) = 2 ^ m * choose n m := by sorry
theorem orthogonal (n m : ℕ) (h : m < n) :
    ∑ k ∈ Ico m (n + 1), (-1 : ℝ) ^ k * choose n k * choose k m = 0 := by sorry
theorem upper_convolution (n r s : ℕ) :
    ∑ k ∈ range (n + 1), choose (r + k) k * choose (s + n - k) (n - k) = choose (r + s + n + 1) n := by sorry
theorem central_convolution (n : ℕ) :
    ∑ k ∈ range (n + 1), choose (2 * k) k * choose (2 * n - 2 * k) (n - k) = 4 ^ n := by sorry
theorem catalan_convolution (n : ℕ) :
    ∑ k ∈ range (n + 1), (choose (2 * k) k * choose (2 * (n - k)) (n - k) : ℝ) / (k + 1) =
      choose (2 * n + 1) n := by sorry
theorem knuth (n : ℕ) :
    ∑ k ∈ range (n + 1), (-1 / 4 : ℝ) ^ k * choose n k * choose (2 * k) k = choose (2 * n) n / 4 ^ n := by sorry
theorem legendre_end (n : ℕ) :
    ∑ k ∈ range (n + 1), (-1 : ℝ) ^ (n - k) * choose n k * choose (n + k) k = 1 := by sorry
theorem trinomial (n : ℕ) :
    ∑ k ∈ range (n / 2 + 1), choose n (2 * k) * choose (2 * k) k * 2 ^ (n - 2 * k) = choose (2 * n) n := by sorry
theorem legendre_leading (n : ℕ) :
    ∑ k ∈ range (n / 2 + 1), (-1 : ℝ) ^ k * choose n k * choose (2 * n - 2 * k) n = 2 ^ n := by sorry
theorem moriarty (n m : ℕ) (h : 2 * m ≤ n) :
    ∑ k ∈ Ico m (n / 2 + 1), choose (n + 1) (2 * k + 1) * choose k m =
      2 ^ (n - 2 * m) * choose (n - m) m := by sorry
theorem le_jen_shoo (n m : ℕ) :
    ∑ k ∈ range (m + 1), choose m k ^ 2 * choose (n + 2 * m - k) (2 * m) = choose (n + m) m ^ 2 := by sorry
theorem factorial_quotient (n : ℕ) :
    ∑ k ∈ range (n + 1), ((2 * n)! : ℝ) / (k ! ^ 2 * (n - k)! ^ 2) = choose (2 * n) n ^ 2 := by sorry

/-! In a divisor. -/

theorem reciprocal_alternating (n : ℕ) :
    ∑ k ∈ range (n + 1), (-1 : ℝ) ^ k / choose n k = (n + 1) / (n + 2) * (1 + (-1) ^ n) := by sorry
theorem reciprocal_row (n : ℕ) :
    ∑ k ∈ range (n + 1), (1 / choose n k : ℝ) =
      (n + 1) / 2 ^ (n + 1) * ∑ k ∈ Ico 1 (n + 2), (2 ^ k / k : ℝ) := by sorry
theorem quotient_of_rows (m n : ℕ) (h : m ≤ n) :
    ∑ k ∈ range (m + 1), (choose m k : ℝ) / choose n k = (n + 1) / (n + 1 - m) := by sorry
theorem quotient_half (n : ℕ) (hn : 0 < n) :
    ∑ k ∈ range (n + 1), (choose n k : ℝ) / choose (2 * n - 1) k = 2 := by sorry
theorem reciprocal_column (n r : ℕ) (hr : 1 < r) :
    ∑ k ∈ range (n + 1), (1 : ℝ) / choose (k + r) k = r / (r - 1) * (1 - 1 / choose (n + r) (n + 1)) := by sorry
theorem reciprocal_central (n : ℕ) :
    ∑ k ∈ Ico 1 (n + 1), (4 : ℝ) ^ k / (k * choose (2 * k) k) = 2 * (4 ^ n / choose (2 * n) n - 1) := by sorry
theorem factorial_tail (n : ℕ) : ∑ k ∈ Ico 1 (n + 1), (k : ℝ) / (k + 1)! = 1 - 1 / (n + 1)! := by sorry

/-! No sum, or two. -/

theorem absorption (n k : ℕ) (hn : 1 ≤ n) (hk : 1 ≤ k) : k * choose n k = n * choose (n - 1) (k - 1) := by sorry
theorem absorption_above (n k : ℕ) : (n - k) * choose n k = n * choose (n - 1) k := by sorry
theorem absorption_divided (n k : ℕ) (h : k ≤ n) (hk : 0 < k) :
    (choose n k : ℝ) = (n - k + 1) / k * choose n (k - 1) := by sorry
theorem revision (n m k : ℕ) (h₁ : k ≤ m) (h₂ : m ≤ n) :
    choose n m * choose m k = choose n k * choose (n - k) (m - k) := by sorry
theorem hexagon (n k : ℕ) (hk : 1 ≤ k) (h : k < n) :
    choose (n - 1) (k - 1) * choose n (k + 1) * choose (n + 1) k =
      choose (n - 1) k * choose (n + 1) (k + 1) * choose n (k - 1) := by sorry
theorem ballot (n : ℕ) : choose (2 * n) n - choose (2 * n) (n + 1) = choose (2 * n) n / (n + 1) := by sorry
theorem pairs (m n : ℕ) : choose (m + n) 2 - choose m 2 - choose n 2 = m * n := by sorry
theorem nested_rows (n : ℕ) :
    ∑ k ∈ range (n + 1), ∑ j ∈ range (k + 1), choose n k * choose k j = 3 ^ n := by sorry
theorem partial_rows (n : ℕ) (hn : 1 ≤ n) :
    ∑ k ∈ range (n + 1), ∑ j ∈ range (k + 1), choose n j = (n + 2) * 2 ^ (n - 1) := by sorry

/-! False as stated. -/

theorem wrong_third_moment (n : ℕ) :
    ∑ k ∈ range (n + 1), k ^ 3 * choose n k = n ^ 2 * (n + 3) * 2 ^ (n - 3) := by sorry
theorem wrong_real_moment (n : ℕ) (hn : 0 < n) :
    ∑ k ∈ range (n + 1), (k ^ 2 * choose n k : ℝ) = n * (n + 1) * 2 ^ (n - 2) := by sorry
theorem wrong_alternating_moment (n : ℕ) (hn : 0 < n) :
    ∑ k ∈ range (n + 1), (-1 : ℝ) ^ k * k * choose n k = 0 := by sorry
theorem wrong_partial_alternating (n m : ℕ) :
    ∑ k ∈ range (m + 1), (-1 : ℝ) ^ k * choose n k = (-1) ^ m * choose (n - 1) m := by sorry
theorem wrong_half_even_row (n : ℕ) :
    ∑ k ∈ range (n + 1), (choose (2 * n) k : ℝ) = 2 ^ (2 * n - 1) + choose (2 * n) n / 2 := by sorry
theorem wrong_odd_places (n : ℕ) :
    ∑ k ∈ range ((n - 1) / 2 + 1), choose n (2 * k + 1) = 2 ^ (n - 1) := by sorry
theorem wrong_even_places_moment (n : ℕ) (hn : 2 ≤ n) :
    ∑ k ∈ range (n / 2 + 1), k * choose n (2 * k) = n * 2 ^ (n - 3) := by sorry
theorem wrong_shifted_denominators (m n : ℕ) :
    ∑ k ∈ range (n + 1), (-1 : ℝ) ^ k * choose n k * (m / (m + k)) = 1 / choose (m + n) n := by sorry
theorem wrong_real_beta (n : ℕ) (x : ℝ) (hx : x ≠ 0) :
    ∑ k ∈ range (n + 1), (-1) ^ k * choose n k * (x / (x + k)) = 1 / Ring.choose (x + n) n := by sorry
theorem wrong_integrated_at (n : ℕ) (x : ℝ) :
    ∑ k ∈ range (n + 1), choose n k * x ^ k / (k + 1) = ((x + 1) ^ (n + 1) - 1) / ((n + 1) * x) := by sorry
theorem wrong_arithmetic_geometric (n : ℕ) (x : ℝ) (hx : 0 < x) :
    ∑ k ∈ range (n + 1), k * x ^ k = x * (1 - (n + 1) * x ^ n + n * x ^ (n + 1)) / (1 - x) ^ 2 := by sorry
theorem wrong_negative_power (n : ℕ) (x : ℝ) :
    ∑ k ∈ range (n + 1), choose n k * (1 / x) ^ k = (1 + x) ^ n / x ^ n := by sorry
theorem wrong_neighbours (n : ℕ) :
    ∑ k ∈ range (n + 1), choose n k * choose n (k - 1) = choose (2 * n) (n + 1) := by sorry
theorem wrong_vandermonde_shifted (n r : ℕ) :
    ∑ k ∈ range (n - r + 1), choose n k * choose n (r + k) = choose (2 * n) (n - r) := by sorry
theorem wrong_subsets (n m : ℕ) :
    ∑ k ∈ range (n + 1), choose n k * choose (n - k) (m - k) = 2 ^ m * choose n m := by sorry
theorem wrong_centred_squares (n : ℕ) :
    ∑ k ∈ range (n + 1), (n - 2 * k) ^ 2 * choose n k = n * 2 ^ n := by sorry
theorem wrong_rounded_catalans (n : ℕ) :
    ∑ k ∈ range (n + 1), 1 / (k + 1) * choose (2 * k) k * choose (2 * n - 2 * k) (n - k) =
      choose (2 * n + 1) n := by sorry
theorem wrong_rounded_deviation (n : ℕ) :
    ∑ k ∈ Ico 1 (n + 1), k * choose (2 * n) (n - k) = n / 2 * choose (2 * n) n := by sorry
theorem wrong_quotient_of_rows (m n : ℕ) :
    ∑ k ∈ range (m + 1), (choose m k : ℝ) / choose n k = (n + 1) / (n + 1 - m) := by sorry
theorem wrong_quotient_half (n : ℕ) :
    ∑ k ∈ range (n + 1), (choose n k : ℝ) / choose (2 * n - 1) k = 2 := by sorry
theorem wrong_reciprocal_column (n r : ℕ) (hr : 0 < r) :
    ∑ k ∈ range (n + 1), (1 : ℝ) / choose (k + r) k = r / (r - 1) * (1 - 1 / choose (n + r) (n + 1)) := by sorry
theorem wrong_absorption (n k : ℕ) : k * choose n k = n * choose (n - 1) (k - 1) := by sorry
theorem wrong_absorption_divided (n k : ℕ) (h : k ≤ n) :
    (choose n k : ℝ) = n / (n - k) * choose (n - 1) k := by sorry
theorem wrong_lucas_weights (n : ℕ) :
    ∑ k ∈ range (n / 2 + 1), (-1 : ℝ) ^ k * (n / (n - k)) * choose (n - k) k * 2 ^ (n - 2 * k) = 2 := by sorry
theorem wrong_pascal_twice (n k : ℕ) (hn : 2 ≤ n) (hk : 1 ≤ k) :
    choose n k = choose (n - 2) k + 2 * choose (n - 2) (k - 1) + choose (n - 2) (k - 2) := by sorry
