module
public import Mathlib.Sequences
/-! The rising factorial as a polynomial, and the binomial coefficient that Mathlib makes of it.
A polynomial here is a formal expression, good only for being evaluated. -/
@[expose] public section
noncomputable section

inductive Polynomial (R : Type*) [Semiring R] where
  | constant (c : R)
  | timesLinear (p : Polynomial R) (c : R)

variable {R S : Type*}

namespace Polynomial

instance [Semiring R] : One (Polynomial R) := ⟨constant 1⟩

def fold [Semiring R] [Semiring S] (coefficient : R → S) (x : S) : Polynomial R → S
  | constant c => coefficient c
  | timesLinear p c => fold coefficient x p * (x + coefficient c)

@[irreducible] def eval [Semiring R] (x : R) (p : Polynomial R) : R := p.fold id x

@[irreducible] def smeval [Semiring S] (p : Polynomial ℕ) (x : S) : S := p.fold Nat.cast x

theorem eval_one [Semiring R] {x : R} : (1 : Polynomial R).eval x = 1 := by rw [eval]; rfl

end Polynomial

def ascPochhammer (S : Type*) [Semiring S] : ℕ → Polynomial S
  | 0 => 1
  | n + 1 => (ascPochhammer S n).timesLinear n

theorem ascPochhammer_zero (S : Type*) [Semiring S] : ascPochhammer S 0 = 1 := rfl

theorem ascPochhammer_succ_eval [Semiring S] (n : ℕ) (k : S) :
    (ascPochhammer S (n + 1)).eval k = (ascPochhammer S n).eval k * (k + n) := by
  rw [Polynomial.eval, Polynomial.eval]; rfl

theorem Polynomial.ascPochhammer_smeval_eq_eval [Semiring R] (r : R) (n : ℕ) :
    (ascPochhammer ℕ n).smeval r = (ascPochhammer R n).eval r := by
  rw [smeval, eval]
  induction n with
  | zero => exact Semiring.cast_one R
  | succ n ih => exact congrArg (· * (r + n)) ih

def descPochhammer (R : Type*) [Ring R] : ℕ → Polynomial R
  | 0 => 1
  | n + 1 => (descPochhammer R n).timesLinear (-n)

theorem descPochhammer_zero (R : Type*) [Ring R] : descPochhammer R 0 = 1 := rfl

theorem descPochhammer_succ_eval [Ring S] (n : ℕ) (k : S) :
    (descPochhammer S (n + 1)).eval k = (descPochhammer S n).eval k * (k - n) := by
  rw [Polynomial.eval, Polynomial.eval, Ring.sub_eq_add_neg]; rfl

class BinomialRing (R : Type*) [Semiring R] where
  multichoose : R → ℕ → R
  factorial_nsmul_multichoose (r : R) (n : ℕ) :
    n.factorial • multichoose r n = (ascPochhammer ℕ n).smeval r

instance [Field R] [CharZero R] : BinomialRing R where
  multichoose r n := (n.factorial : R)⁻¹ * (ascPochhammer ℕ n).smeval r
  factorial_nsmul_multichoose r n := by
    have positive : n.factorial ≠ 0 := by
      induction n with
      | zero => decide
      | succ n ih => exact Nat.mul_ne_zero n.succ_ne_zero ih
    have nonzero : (n.factorial : R) ≠ 0 := fun h =>
      positive (CharZero.cast_injective (h.trans Semiring.natCast_zero.symm))
    rw [nsmul_eq_mul, ← Monoid.mul_assoc, Field.mul_inv_cancel _ nonzero, Monoid.one_mul]

private theorem factorial_divides (n : ℕ) (r : ℤ) : (n.factorial : ℤ) ∣ (ascPochhammer ℤ n).eval r := by
  induction n generalizing r with
  | zero => exact Int.one_dvd _
  | succ n ih =>
    have first (n : ℕ) (r : ℤ) : (ascPochhammer ℤ (n + 1)).eval r = r * (ascPochhammer ℤ n).eval (r + 1) := by
      induction n with
      | zero => simp only [ascPochhammer_succ_eval, ascPochhammer_zero, Polynomial.eval_one]; omega
      | succ n ih => rw [ascPochhammer_succ_eval, ih, ascPochhammer_succ_eval]; grind
    have step (r : ℤ) : ((n + 1).factorial : ℤ) ∣ (ascPochhammer ℤ (n + 1)).eval (r + 1) - (ascPochhammer ℤ (n + 1)).eval r := by
      obtain ⟨c, hc⟩ := ih (r + 1)
      exact ⟨c, by rw [first n r, ascPochhammer_succ_eval, hc, Nat.factorial_succ]; grind⟩
    have zero : ((n + 1).factorial : ℤ) ∣ (ascPochhammer ℤ (n + 1)).eval 0 := ⟨0, by rw [first]; omega⟩
    have same (r : ℤ) (m : ℕ) : ((n + 1).factorial : ℤ) ∣ (ascPochhammer ℤ (n + 1)).eval (r + m) ↔
        ((n + 1).factorial : ℤ) ∣ (ascPochhammer ℤ (n + 1)).eval r := by
      induction m with
      | zero => simp
      | succ m ih => rw [Int.natCast_succ, ← Int.add_assoc, Int.dvd_iff_dvd_of_dvd_sub (step _), ih]
    obtain ⟨m, rfl | rfl⟩ := r.eq_nat_or_neg
    · exact Int.zero_add m ▸ (same 0 m).2 zero
    · exact (same _ m).1 (by rwa [Int.add_left_neg])

instance : BinomialRing ℤ where
  multichoose r n := (ascPochhammer ℤ n).eval r / n.factorial
  factorial_nsmul_multichoose r n := by
    rw [Polynomial.ascPochhammer_smeval_eq_eval]
    exact Int.mul_ediv_cancel' (factorial_divides n r)

namespace Ring

def multichoose [Semiring R] [BinomialRing R] (r : R) (n : ℕ) : R := BinomialRing.multichoose r n

theorem factorial_nsmul_multichoose_eq_ascPochhammer [Semiring R] [BinomialRing R] (r : R) (n : ℕ) :
    n.factorial • multichoose r n = (ascPochhammer ℕ n).smeval r :=
  BinomialRing.factorial_nsmul_multichoose r n

def choose [Ring R] [BinomialRing R] (r : R) (n : ℕ) : R := multichoose (r - n + 1) n

end Ring
