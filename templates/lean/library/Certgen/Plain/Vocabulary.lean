module
/-!
# The words of a plain statement

The tactic restates a goal with these functions and the arithmetic of its types. Each has a lemma
`_unique`: any function with the same equations is this one, whatever its name or definition.
-/
@[expose] public section
namespace Certgen.Plain
open Lean.Grind
attribute [scoped instance] Semiring.natCast Ring.intCast
variable {α : Type u}

/-- `f 0 + ⋯ + f (n - 1)`. -/
def sum [Add α] [OfNat α 0] (f : Nat → α) : Nat → α
  | 0 => 0
  | n + 1 => sum f n + f n

/-- `f 0 * ⋯ * f (n - 1)`. -/
def prod [Mul α] [OfNat α 1] (f : Nat → α) : Nat → α
  | 0 => 1
  | n + 1 => prod f n * f n

def factorial : Nat → Nat
  | 0 => 1
  | n + 1 => (n + 1) * factorial n

def choose : Nat → Nat → Nat
  | _, 0 => 1
  | 0, _ + 1 => 0
  | n + 1, k + 1 => choose n k + choose n (k + 1)

/-- `if`, with no instance for two statements to disagree on. -/
noncomputable def branch (p : Prop) (yes no : α) : α := open Classical in if p then yes else no

theorem ite_eq_branch (p : Prop) [Decidable p] (yes no : α) : ite p yes no = branch p yes no := by
  unfold branch; congr

theorem sum_unique [Add α] [OfNat α 0] (S f : Nat → α) (zero : S 0 = 0)
    (succ : ∀ n, S (n + 1) = S n + f n) (n : Nat) : S n = sum f n := by
  induction n <;> simp only [sum, *]

theorem prod_unique [Mul α] [OfNat α 1] (P f : Nat → α) (zero : P 0 = 1)
    (succ : ∀ n, P (n + 1) = P n * f n) (n : Nat) : P n = prod f n := by
  induction n <;> simp only [prod, *]

theorem factorial_unique (F : Nat → Nat) (zero : F 0 = 1) (succ : ∀ n, F (n + 1) = (n + 1) * F n)
    (n : Nat) : F n = factorial n := by
  induction n <;> simp only [factorial, *]

theorem choose_unique (C : Nat → Nat → Nat) (zero_right : ∀ n, C n 0 = 1)
    (zero_succ : ∀ k, C 0 (k + 1) = 0) (succ_succ : ∀ n k, C (n + 1) (k + 1) = C n k + C n (k + 1))
    (n k : Nat) : C n k = choose n k := by
  fun_induction choose n k <;> simp only [*]

end Certgen.Plain
