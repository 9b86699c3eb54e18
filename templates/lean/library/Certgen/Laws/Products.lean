module
public import Certgen.Definitions
public import Certgen.Laws.Powers
/-! # What the two kinds of Pochhammer symbol have in common -/
@[expose] public section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] {f g : Int → K} {m : Int}

theorem product_zero (f : Int → K) : product f 0 = 1 := rfl

theorem product_succ (f : Int → K) (h : 0 ≤ m) : product f (m + 1) = product f m * f m := by
  obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le h
  rfl

theorem product_pred (f : Int → K) (h : m < 0) : product f m = product f (m + 1) / f m := by
  have backward (n : Nat) : product f (-n) = (productBelow (fun j => f (-1 - j)) n)⁻¹ := by
    cases n with
    | zero => exact Field.inv_one.symm
    | succ n => rw [product, if_pos (by omega), Int.neg_neg, Int.toNat_natCast]
  obtain ⟨n, rfl⟩ : ∃ n : Nat, m = -(n + 1 : Nat) := ⟨(-m - 1).toNat, by omega⟩
  rw [show -((n + 1 : Nat) : Int) + 1 = -n by omega, backward, backward, productBelow,
    Field.inv_mul, Field.div_eq_mul_inv, show -1 - (n : Int) = -(n + 1 : Nat) by omega]

theorem product_step (f : Int → K) (h : 0 ≤ m → f m ≠ 0) :
    product f m = product f (m + 1) / f m := by
  by_cases forward : 0 ≤ m
  · rw [product_succ f forward, mul_div_cancel _ (h forward)]
  · exact product_pred f (by omega)

theorem product_ne_zero (h : ∀ j, min m 0 ≤ j → f j ≠ 0) : product f m ≠ 0 := by
  induction m using induction_both_ways with
  | base => exact one_ne_zero
  | up m hm ih =>
    rw [product_succ f hm]
    exact mul_ne_zero (ih fun j _ => h j (by omega)) (h m (by omega))
  | down m hm ih =>
    rw [product_pred f hm]
    exact div_ne_zero (ih fun j _ => h j (by omega)) (h m (by omega))

theorem product_eq_zero (j : Int) (inside : 0 ≤ j ∧ j < m ∨ m ≤ j ∧ j < 0) (zero : f j = 0) :
    product f m = 0 := by
  induction m using induction_both_ways with
  | base => omega
  | up m hm ih =>
    rw [product_succ f hm]
    by_cases last : j = m
    · rw [← last, zero, Semiring.mul_zero]
    · rw [ih (by omega), Semiring.zero_mul]
  | down m hm ih =>
    rw [product_pred f hm]
    by_cases last : j = m
    · rw [← last, zero, Field.div_zero]
    · rw [ih (by omega), zero_div]

/-- A product is determined by its steps away from 0. -/
theorem product_unique (g : Int → K) (base : g 0 = 1) (up : ∀ j, 0 ≤ j → g (j + 1) = g j * f j)
    (down : ∀ j, j < 0 → g j = g (j + 1) / f j) (m : Int) : product f m = g m := by
  induction m using induction_both_ways with
  | base => exact base.symm
  | up m hm ih => rw [product_succ f hm, up m hm, ih]
  | down m hm ih => rw [product_pred f hm, down m hm, ih]

theorem product_shift (a : Int) (shifted : ∀ j, f j = g (a + j))
    (nonzero : ∀ j, min a 0 ≤ j → g j ≠ 0) (m : Int) :
    product f m = product g (a + m) / product g a := by
  have step (j : Int) : product g (a + j) = product g (a + (j + 1)) / f j := by
    rw [shifted, ← Int.add_assoc, ← product_step g fun _ => nonzero _ (by omega)]
  refine product_unique (fun j => product g (a + j) / product g a) ?_ (fun j _ => ?_)
    (fun j _ => ?_) m
  · rw [Int.add_zero, Field.div_eq_mul_inv, Field.mul_inv_cancel (product_ne_zero nonzero)]
  · rw [step j, Field.div_mul, Field.div_mul_cancel (shifted j ▸ nonzero _ (by omega))]
  · rw [step j, Field.div_div_left, Field.div_div_left, CommSemiring.mul_comm]

/-- Reverses a product. Each factor gives up `unit j`, and `units` is the product of those. -/
theorem product_reflect (units unit : Int → K) (base : units 0 = 1) (nonzero : ∀ j, unit j ≠ 0)
    (step : ∀ j, units (j + 1) = units j * unit j) (factor : ∀ j, f j = unit j * g (-(j + 1)))
    (m : Int) : product f m = units m / product g (-m) := by
  have next (j : Int) : -(j + 1) + 1 = -j := by omega
  refine product_unique (fun j => units j / product g (-j)) ?_ (fun j _ => ?_) (fun j _ => ?_) m
  · rw [base, Int.neg_zero, product_zero, one_div, Field.inv_one]
  · rw [product_pred g (m := -(j + 1)) (by omega), next, step, factor, Field.div_div_right,
      Field.div_mul, Semiring.mul_assoc]
  · rw [← next j, product_succ g (by omega), step, factor, ← Field.div_div_left,
      ← Field.div_div_left, ← Field.div_mul, mul_div_cancel _ (nonzero j)]

end Certgen
