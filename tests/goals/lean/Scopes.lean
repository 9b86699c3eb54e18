import Mathlib
open Finset Nat

/-! `let`, `fun` and definitions. -/

theorem wrong_let (n : ℕ) : let m := n / 2; (m : ℝ) * 2 = n := by sorry
theorem typed_let (n : ℕ) : let m : ℝ := n / 2; m * 2 = n := by sorry
theorem wrong_fun (n : ℕ) : ((fun k : ℕ => k / 2) n : ℝ) * 2 = n := by sorry
theorem let_function (n : ℕ) : let f := fun k => 2 * k + 1; ∑ k ∈ range n, f k = n ^ 2 := by sorry
theorem let_bound : let c := 7 / 2; ∑ _k ∈ range c, (1 : ℝ) = c := by sorry
theorem let_proposition (n : ℕ) : let p := n + n = 2 * n; p := by sorry
theorem let_before (x : ℝ) : let y := x + 1; x = 1 → y = 2 := by sorry
theorem wrong_shadowed (x : ℝ) : ∀ x : ℕ, x = 1 / 2 → 2 * x = 1 := by sorry
theorem primes (n' n₁ : ℕ) : let s := 2 ^ n'; s * 2 ^ n₁ = 2 ^ (n' + n₁) := by sorry

noncomputable def half (x) := (x : ℝ) / 2
def triangle (n : ℕ) := let m := n + 1; n * m / 2
def squares : ℕ → ℕ
  | 0 => 0
  | k + 1 => squares k + 2 * k + 1
def squares' (m : Nat) : Nat := match m with | .zero => 0 | .succ m => 2 * m + 1 + squares' m
def truncated : ℕ → ℕ | 0 => 0 | k + 1 => truncated k + 2 * (k - 1) + 3
def doubled : ℕ → ℕ | 0 => 0 | k + 1 => doubled k + doubled k + 1

theorem untyped (n : ℕ) : 2 * half (n - 1) = n - 1 := by sorry
theorem let_in_def (n : ℕ) : ∑ k ∈ range (n + 1), k = triangle n := by sorry
theorem by_cases_on (n : ℕ) : squares n = n ^ 2 := by sorry
theorem by_match (n : ℕ) : squares' n = n ^ 2 := by sorry
theorem wrong_truncated (n : ℕ) : truncated n = n ^ 2 := by sorry
theorem beyond_doubled (n : ℕ) : doubled n + 1 = 2 ^ n := by sorry

/-! A hypothesis that defines a function. -/

theorem defined (S : ℕ → ℝ) (h : ∀ n, S n = ∑ k ∈ range n, (1 : ℝ) / ((k + 1) * (k + 2))) (n : ℕ) :
    S n = n / (n + 1) := by sorry
theorem defined_whole (S : ℕ → ℝ) (h : S = fun n : ℕ => (n : ℝ) / (n + 1)) (n : ℕ) :
    S n = n / (n + 1) := by sorry
theorem wrong_defined (S : ℕ → ℝ) (h : ∀ n, S n = ∑ k ∈ range n, 1 / ((k + 1) * (k + 2))) (n : ℕ) :
    S n = n / (n + 1) := by sorry
theorem wrong_constant (S : ℝ) (h : S = ∑ k ∈ range 3, k / 2) : 2 * S = 3 := by sorry

/-! Sections and names. -/

theorem auto_bound : ∑ k ∈ range (n + 1), n.choose k = 2 ^ n := by sorry

section
variable (n : ℕ) [NeZero n]
theorem with_instance : ∑ k ∈ range (n + 1), (-1 : ℤ) ^ k * n.choose k = 0 := by sorry
omit [NeZero n] in
theorem wrong_omitted : ∑ k ∈ range (n + 1), (-1 : ℤ) ^ k * n.choose k = 0 := by sorry
end

section
variable (n : ℕ) (hn : 1 ≤ n)
example : n - 1 + 1 = n := by sorry
theorem wrong_not_included : n - 1 + 1 = n := by sorry
include hn
theorem included : n - 1 + 1 = n := by sorry
end

namespace Mine
def choose (a b : ℕ) := a + b
def catalan (n : ℕ) := n + 1
def range (n : ℕ) := Icc 0 n
theorem own_choose (n : ℕ) : choose n 2 = n + 2 := by sorry
theorem wrong_catalan : catalan 2 = 2 := by sorry
theorem wrong_range (n : ℕ) : ∑ _k ∈ range n, 1 = n := by sorry
end Mine

local notation "C(" n "," k ")" => Nat.choose n k
theorem own_notation (n : ℕ) : ∑ k ∈ range (n + 1), C(n, k) = 2 ^ n := by sorry
