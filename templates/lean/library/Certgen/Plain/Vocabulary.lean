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

/-- `x (x + 1) ⋯ (x + n - 1)`. -/
def rising [Semiring α] (x : α) (n : Nat) : α := prod (fun j => x + (Nat.cast j : α)) n

/-- `x (x - 1) ⋯ (x - k + 1) / k!`, for an integer or an element of a field. -/
def binomial [Ring α] [Div α] (x : α) (k : Nat) : α :=
  rising (x - (Nat.cast k : α) + 1) k / (Nat.cast (factorial k) : α)

def ofRat [Field α] (r : Rat) : α := (Int.cast r.num : α) / (Nat.cast r.den : α)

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

theorem rising_unique [Semiring α] (x : α) (P : Nat → α) (zero : P 0 = 1)
    (succ : ∀ n, P (n + 1) = P n * (x + (Nat.cast n : α))) (n : Nat) : P n = rising x n :=
  prod_unique P _ zero succ n

theorem factorial_pos (n : Nat) : 0 < factorial n := by
  induction n with
  | zero => decide
  | succ n ih => exact Nat.mul_pos n.succ_pos ih

theorem binomial_unique [Field α] [IsCharP α 0] {x c : α} {k : Nat}
    (h : (Nat.cast (factorial k) : α) * c = rising (x - (Nat.cast k : α) + 1) k) :
    c = binomial x k := by
  have : (Nat.cast (factorial k) : α) ≠ 0 := Field.natCast_ne_zero (Nat.ne_of_gt (factorial_pos k))
  rw [binomial, ← h]
  grind

theorem binomial_unique_int {x c : Int} {k : Nat}
    (h : (factorial k : Int) * c = rising (x - (k : Int) + 1) k) : c = binomial x k := by
  have := factorial_pos k
  exact (Int.mul_ediv_cancel_left c (by omega)).symm.trans (congrArg (· / (factorial k : Int)) h)

end Certgen.Plain
