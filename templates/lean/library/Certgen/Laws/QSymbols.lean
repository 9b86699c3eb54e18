module
public import Certgen.Laws.Products
/-! # The laws of q-Pochhammer symbols and Gaussian binomial coefficients -/
@[expose] public section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] {x q : K} {a m n : Int}

abbrev NotRootOfUnity (q : K) : Prop := ∀ j : Int, 1 ≤ j → 1 - q ^ j ≠ 0

theorem mul_zpow_self (q : K) (h : q ≠ 0 ∨ 0 ≤ a) : q * q ^ a = q ^ (a + 1) := by
  rw [CommSemiring.mul_comm]
  obtain h | h := h
  · exact (Field.zpow_add_one h a).symm
  · obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le h
    exact (Field.zpow_succ q n).symm

theorem NotRootOfUnity.factor (h : NotRootOfUnity q) (ha : 0 ≤ a) : 1 - q * q ^ a ≠ 0 :=
  mul_zpow_self q (.inr ha) ▸ h _ (by omega)

theorem qpoch_ne_zero (m : Int) (h : ∀ j : Int, 1 - x * q ^ j ≠ 0) : qpoch x q m ≠ 0 :=
  product_ne_zero fun j _ => h j

theorem qfac_ne_zero (hm : 0 ≤ m) (h : NotRootOfUnity q) : qpoch q q m ≠ 0 :=
  product_ne_zero fun _ _ => h.factor (by omega)

theorem qpoch_zero (x q : K) : qpoch x q 0 = 1 := rfl

theorem qpoch_succ (x q : K) (h : 0 ≤ m) :
    qpoch x q (m + 1) = qpoch x q m * (1 - x * q ^ m) :=
  product_succ _ h

theorem qpoch_step (h : 1 - x * q ^ a ≠ 0) :
    qpoch x q a = qpoch x q (a + 1) / (1 - x * q ^ a) :=
  product_step _ fun _ => h

theorem qfac_negative (h : a < 0) (hq : q ≠ 0) : qpoch q q a = 0 :=
  product_eq_zero (-1) (by omega) <| by
    rw [Field.zpow_neg_one, Field.mul_inv_cancel hq, AddCommGroup.sub_self]

theorem qfac_step (a : Int) (hq : q ≠ 0) (h : NotRootOfUnity q) :
    qpoch q q a = qpoch q q (a + 1) / (1 - q ^ (a + 1)) :=
  mul_zpow_self q (.inl hq) ▸ product_step _ h.factor

theorem qpoch_fac (m : Int) (ha : 1 ≤ a) (hq : q ≠ 0) (h : NotRootOfUnity q) :
    qpoch (q ^ a) q m = qpoch q q (a + m - 1) / qpoch q q (a - 1) := by
  rw [show a + m - 1 = a - 1 + m by omega]
  refine product_shift (a - 1) (fun j => ?_) (fun _ _ => h.factor (by omega)) m
  rw [mul_zpow_self q (.inl hq), ← Field.zpow_add hq, show a - 1 + j + 1 = a + j by omega]

theorem qpoch_split (a m : Int) (hq : q ≠ 0) (h : ∀ j : Int, 1 - x * q ^ j ≠ 0) :
    qpoch (x * q ^ a) q m = qpoch x q (a + m) / qpoch x q a :=
  product_shift a (fun j => by rw [Field.zpow_add hq, Semiring.mul_assoc]) (fun j _ => h j) m

theorem qpoch_reflect (m : Int) (hx : x ≠ 0) (hq : q ≠ 0) :
    qpoch x q m = (-x) ^ m * q ^ (m * (m - 1) / 2) / qpoch (q / x) q (-m) := by
  have hn : -x ≠ 0 := by grind
  refine product_reflect (fun j => (-x) ^ j * q ^ (j * (j - 1) / 2)) (fun j => -x * q ^ j) ?_
    (fun j => mul_ne_zero hn (zpow_ne_zero j hq)) (fun j => ?_) (fun j => ?_) m
  · rw [Int.zero_mul, Int.zero_ediv, Field.zpow_zero, Field.zpow_zero, Semiring.mul_one]
  · have square : (j + 1) * (j + 1 - 1) = j * (j - 1) + 2 * j := by grind
    rw [show (j + 1) * (j + 1 - 1) / 2 = j * (j - 1) / 2 + j by omega, Field.zpow_add_one hn,
      Field.zpow_add hq]
    simp only [Semiring.mul_assoc, CommSemiring.mul_left_comm (-x)]
  · have nonzero := zpow_ne_zero j hq
    rw [Field.zpow_neg, Field.zpow_add_one hq]
    generalize q ^ j = power at nonzero
    grind

theorem qbinom_fac (m : Int) (hn : 0 ≤ n) (hq : q ≠ 0) (h : NotRootOfUnity q) :
    qbinom n m q = qpoch q q n / (qpoch q q m * qpoch q q (n - m)) := by
  rw [qbinom, CommSemiring.mul_comm, ← Field.div_div_left]
  congr 1
  by_cases inside : m ≤ n
  · rw [qpoch_fac m (by omega) hq h]
    congr 2 <;> omega
  · rw [qfac_negative (a := n - m) (by omega) hq, Field.div_zero]
    refine product_eq_zero (-(n - m + 1)) (by omega) ?_
    rw [← Field.zpow_add hq, Int.add_right_neg, Field.zpow_zero, AddCommGroup.sub_self]

end Certgen
