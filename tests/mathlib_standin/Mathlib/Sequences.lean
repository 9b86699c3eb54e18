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

def ascFactorial (n : ℕ) : ℕ → ℕ
  | 0 => 1
  | k + 1 => (n + k) * ascFactorial n k

def descFactorial (n : ℕ) : ℕ → ℕ
  | 0 => 1
  | k + 1 => (n - k) * descFactorial n k

private theorem choose_next (n k : ℕ) : (k + 1) * choose n (k + 1) = (n - k) * choose n k := by
  have whole (k : ℕ) : (k + 1) * choose n (k + 1) + k * choose n k = n * choose n k := by
    induction n generalizing k with
    | zero => cases k <;> simp [choose]
    | succ n ih =>
      cases k with
      | zero => have := ih 0; simp only [choose] at *; omega
      | succ k => have := ih k; have := ih (k + 1); simp only [choose]; grind
  have := whole k
  rw [Nat.sub_mul]; omega

theorem descFactorial_eq_factorial_mul_choose (n k : ℕ) : n.descFactorial k = k ! * n.choose k := by
  induction k with
  | zero => rw [choose_zero_right]; rfl
  | succ k ih =>
    rw [descFactorial, ih, factorial_succ, Nat.mul_left_comm, ← choose_next, Nat.mul_left_comm, Nat.mul_assoc]

def doubleFactorial : ℕ → ℕ
  | 0 => 1
  | 1 => 1
  | k + 2 => (k + 2) * doubleFactorial k

scoped notation:10000 n "‼" => Nat.doubleFactorial n

@[irreducible] def multichoose (n k : ℕ) : ℕ := (n + k - 1).choose k

theorem multichoose_eq (n k : ℕ) : multichoose n k = (n + k - 1).choose k := by rw [multichoose]

def fib (n : ℕ) : ℕ := ((fun p : ℕ × ℕ => (p.2, p.1 + p.2))^[n] (0, 1)).1

theorem fib_zero : fib 0 = 0 := rfl
theorem fib_one : fib 1 = 1 := rfl

theorem fib_add_two {n : ℕ} : fib (n + 2) = fib n + fib (n + 1) := by
  unfold fib
  generalize ((0, 1) : ℕ × ℕ) = start
  induction n generalizing start with
  | zero => rfl
  | succ n ih => exact ih _

def stirlingFirst : ℕ → ℕ → ℕ
  | 0, 0 => 1
  | 0, _ + 1 => 0
  | _ + 1, 0 => 0
  | n + 1, k + 1 => n * stirlingFirst n (k + 1) + stirlingFirst n k

def stirlingSecond : ℕ → ℕ → ℕ
  | 0, 0 => 1
  | 0, _ + 1 => 0
  | _ + 1, 0 => 0
  | n + 1, k + 1 => (k + 1) * stirlingSecond n (k + 1) + stirlingSecond n k

def totient (n : ℕ) : ℕ := ((Finset.range n).filter n.Coprime).card

end Nat

opaque catalanNumber (n : ℕ) : { c // c = n.centralBinom / (n + 1) } := ⟨_, rfl⟩

/-- Unfolding Mathlib's does not show its formula either. -/
def catalan (n : ℕ) : ℕ := (catalanNumber n).val

theorem catalan_eq_centralBinom_div (n : ℕ) : catalan n = n.centralBinom / (n + 1) := (catalanNumber n).property

def harmonic : ℕ → ℚ := fun n => ∑ i ∈ Finset.range n, (↑(i + 1))⁻¹

/-! What the base case of an induction needs. -/

attribute [simp] Nat.factorial_zero Nat.choose_zero_right Finset.sum_range_zero Finset.prod_range_zero

@[simp] theorem Finset.sum_range_one {M : Type*} [AddCommMonoid M] (f : ℕ → M) : ∑ k ∈ range 1, f k = f 0 :=
  AddCommMonoid.add_zero _

@[simp] theorem Finset.Iic_zero : Finset.Iic 0 = Finset.range 1 := rfl
