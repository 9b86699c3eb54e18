module
public import Certgen.Laws.Products
/-! # The laws of factorials, rising factorials and binomial coefficients -/
@[expose] public section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] {x : K} {a m : Int}
attribute [local instance] Ring.intCast

theorem poch_zero (x : K) : poch x 0 = 1 := rfl

theorem poch_succ (x : K) (h : 0 ≤ m) : poch x (m + 1) = poch x m * (x + (m : K)) :=
  product_succ _ h

theorem poch_step (h : x + (a : K) ≠ 0) : poch x a = poch x (a + 1) / (x + (a : K)) :=
  product_step _ fun _ => h

theorem poch_ne_zero (m : Int) (h : ∀ j : Int, x + (j : K) ≠ 0) : poch x m ≠ 0 :=
  product_ne_zero fun j _ => h j

theorem poch_split (a m : Int) (h : ∀ j : Int, x + (j : K) ≠ 0) :
    poch (x + (a : K)) m = poch x (a + m) / poch x a :=
  product_shift a (fun j => by rw [Ring.intCast_add, Semiring.add_assoc]) (fun j _ => h j) m

theorem poch_reflect (x : K) (m : Int) : poch x m = (-1 : K) ^ m / poch (1 - x) (-m) := by
  have nonzero : (-1 : K) ≠ 0 := by grind
  refine product_reflect (fun j => (-1 : K) ^ j) (fun _ => -1) (Field.zpow_zero _)
    (fun _ => nonzero) (Field.zpow_add_one nonzero) (fun j => ?_) m
  simp only [Ring.intCast_neg, Ring.intCast_add, Ring.intCast_one]
  grind

theorem one_add_intCast (j : Int) : 1 + (j : K) = ((j + 1 : Int) : K) := by
  rw [Ring.intCast_add, Ring.intCast_one, Semiring.add_comm]

theorem fac_negative (h : a < 0) : (fac a : K) = 0 :=
  product_eq_zero (-1) (by omega) ((one_add_intCast _).trans Ring.intCast_zero)

def natFactorial (n : Nat) : Nat := n.rec 1 fun n before => before * (n + 1)

theorem fac_literal (c : Nat) : (fac c : K) = ((natFactorial c : Int) : K) := by
  induction c with
  | zero => exact Ring.intCast_one.symm
  | succ c ih =>
    rw [Int.natCast_succ, fac, poch_succ _ (by omega), ← fac, ih, one_add_intCast,
      ← Ring.intCast_mul]
    rfl

theorem binom_negative (x : K) (h : m < 0) : binom x m = 0 := by
  rw [binom, fac_negative h, Field.div_zero]

variable [IsCharP K 0]

theorem one_add_ne_zero (h : 0 ≤ a) : 1 + (a : K) ≠ 0 :=
  one_add_intCast (K := K) a ▸ intCast_ne_zero (by omega)

theorem fac_ne_zero (h : 0 ≤ m) : (fac m : K) ≠ 0 :=
  product_ne_zero fun _ _ => one_add_ne_zero (by omega)

theorem fac_step (a : Int) : (fac a : K) = fac (a + 1) / ((a + 1 : Int) : K) :=
  one_add_intCast (K := K) a ▸ product_step _ one_add_ne_zero

theorem poch_fac (m : Int) (h : 1 ≤ a) : poch (a : K) m = fac (a + m - 1) / fac (a - 1) := by
  rw [show a + m - 1 = a - 1 + m by omega]
  refine product_shift (a - 1) (fun j => ?_) (fun _ _ => one_add_ne_zero (by omega)) m
  rw [one_add_intCast, ← Ring.intCast_add, show a - 1 + j + 1 = a + j by omega]

theorem binom_fac (m : Int) (h : 0 ≤ a) : binom (a : K) m = fac a / (fac m * fac (a - m)) := by
  rw [binom, ← Ring.intCast_sub, Semiring.add_comm, one_add_intCast, CommSemiring.mul_comm,
    ← Field.div_div_left]
  congr 1
  by_cases inside : m ≤ a
  · rw [poch_fac m (by omega)]
    congr 2 <;> omega
  · rw [fac_negative (a := a - m) (by omega), Field.div_zero]
    refine product_eq_zero (-(a - m + 1)) (by omega) ?_
    rw [← Ring.intCast_add, Int.add_right_neg, Ring.intCast_zero]

end Certgen
