module
public import Mathlib.Numbers
public import Mathlib.BigOperators
/-! The named sequences of natural and rational numbers. -/
@[expose] public section

namespace Nat

def factorial : ℕ → ℕ
  | 0 => 1
  | n + 1 => (n + 1) * factorial n

scoped notation:10000 n "!" => Nat.factorial n

theorem factorial_zero : 0! = 1 := rfl
theorem factorial_succ (n : ℕ) : (n + 1)! = (n + 1) * n ! := rfl

def choose : ℕ → ℕ → ℕ
  | _, 0 => 1
  | 0, _ + 1 => 0
  | n + 1, k + 1 => choose n k + choose n (k + 1)

theorem choose_zero_right (n : ℕ) : choose n 0 = 1 := by cases n <;> rfl
theorem choose_zero_succ (k : ℕ) : choose 0 (succ k) = 0 := rfl
theorem choose_succ_succ (n k : ℕ) : choose (succ n) (succ k) = choose n k + choose n (succ k) := rfl

def centralBinom (n : ℕ) : ℕ := (2 * n).choose n

end Nat

/-- Mathlib's does not compute by `rfl` either. -/
@[irreducible] def catalan (n : ℕ) : ℕ := n.centralBinom / (n + 1)

def harmonic (n : ℕ) : ℚ := ∑ i ∈ Finset.range n, (↑(i + 1))⁻¹
