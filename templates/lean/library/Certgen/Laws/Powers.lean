module
/-! # The laws of powers, and the facts about fields that Lean's core lacks -/
@[expose] public section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] {x y z : K}
attribute [local instance] Ring.intCast

theorem induction_from {P : Int → Prop} {a : Int} (base : P a) (up : ∀ m, a ≤ m → P m → P (m + 1))
    (m : Int) (h : a ≤ m) : P m := by
  obtain ⟨n, rfl⟩ := Int.le.dest h
  induction n with
  | zero => simpa using base
  | succ n ih => simpa [Int.add_assoc] using up _ (by omega) (ih (by omega))

theorem induction_both_ways {P : Int → Prop} (base : P 0) (up : ∀ m, 0 ≤ m → P m → P (m + 1))
    (down : ∀ m, m < 0 → P (m + 1) → P m) (m : Int) : P m := by
  by_cases h : 0 ≤ m
  · exact induction_from base up m h
  · simpa using induction_from (P := fun k => P (-k)) (a := 0) base
      (fun k _ ih => down _ (by omega) (by rwa [show -(k + 1) + 1 = -k by omega])) (-m) (by omega)

theorem one_ne_zero : (1 : K) ≠ 0 := Field.zero_ne_one.symm

theorem intCast_ne_zero [IsCharP K 0] {m : Int} (h : m ≠ 0) : (m : K) ≠ 0 := by
  simpa [IsCharP.intCast_eq_zero_iff (α := K) 0] using h

theorem mul_ne_zero (hx : x ≠ 0) (hy : y ≠ 0) : x * y ≠ 0 :=
  fun h => (Field.of_mul_eq_zero h).elim hx hy

theorem inv_ne_zero (h : x ≠ 0) : x⁻¹ ≠ 0 := mt Field.inv_eq_zero_iff.1 h

theorem div_ne_zero (hx : x ≠ 0) (hy : y ≠ 0) : x / y ≠ 0 :=
  Field.div_eq_mul_inv x y ▸ mul_ne_zero hx (inv_ne_zero hy)

theorem npow_ne_zero (n : Nat) (h : x ≠ 0) : x ^ n ≠ 0 := mt (Field.of_pow_eq_zero x n) h

theorem zpow_ne_zero (e : Int) (h : x ≠ 0) : x ^ e ≠ 0 := by
  obtain ⟨n, rfl | rfl⟩ := e.eq_nat_or_neg
  · rw [Field.zpow_natCast]; exact npow_ne_zero n h
  · rw [Field.zpow_neg, Field.zpow_natCast]; exact inv_ne_zero (npow_ne_zero n h)

theorem zero_div (x : K) : 0 / x = 0 := by rw [Field.div_eq_mul_inv, Semiring.zero_mul]

theorem one_div (x : K) : 1 / x = x⁻¹ := by rw [Field.div_eq_mul_inv, Semiring.one_mul]

theorem mul_div_cancel (x : K) (h : y ≠ 0) : x * y / y = x := by
  rw [← Field.div_mul, Field.div_mul_cancel h]

theorem inv_npow (x : K) (n : Nat) : x⁻¹ ^ n = (x ^ n)⁻¹ := by
  induction n <;> simp only [Semiring.pow_zero, Semiring.pow_succ, Field.inv_one, Field.inv_mul, *]

theorem pow_neg (z : K) (a : Int) : z ^ (-a) = 1 / z ^ a := by rw [Field.zpow_neg, one_div]

theorem pow_mul (x y : K) (e : Int) : (x * y) ^ e = x ^ e * y ^ e := by
  obtain ⟨n, rfl | rfl⟩ := e.eq_nat_or_neg <;>
    simp only [Field.zpow_neg, Field.zpow_natCast, CommSemiring.mul_pow, Field.inv_mul]

theorem pow_times (z : K) (a : Int) (c : Nat) : z ^ (c * a) = (z ^ a) ^ c := by
  have natural (n : Nat) : z ^ ((c : Int) * n) = (z ^ n) ^ c := by
    rw [← Int.natCast_mul, Field.zpow_natCast]
    induction c <;>
      simp only [Nat.zero_mul, Nat.succ_mul, Semiring.pow_zero, Semiring.pow_add, Semiring.pow_one, *]
  obtain ⟨n, rfl | rfl⟩ := a.eq_nat_or_neg <;>
    simp only [Int.mul_neg, Field.zpow_neg, Field.zpow_natCast, natural, inv_npow]

theorem pow_pow (x : K) (a e : Int) : (x ^ a) ^ e = x ^ (a * e) := by
  rw [Int.mul_comm]
  obtain ⟨n, rfl | rfl⟩ := e.eq_nat_or_neg <;>
    simp only [Int.neg_mul, Field.zpow_neg, Field.zpow_natCast, pow_times]

theorem one_pow (e : Int) : (1 : K) ^ e = 1 := by
  obtain ⟨n, rfl | rfl⟩ := e.eq_nat_or_neg <;>
    simp only [Field.zpow_neg, Field.zpow_natCast, Semiring.one_pow, Field.inv_one]

theorem zero_pow {e : Int} (h : e ≠ 0) : (0 : K) ^ e = 0 := by
  obtain ⟨_ | n, rfl | rfl⟩ := e.eq_nat_or_neg <;> first
    | exact (h rfl).elim
    | simp only [Field.zpow_neg, Field.zpow_natCast, Semiring.pow_succ, Semiring.mul_zero,
        Field.inv_zero]

end Certgen
