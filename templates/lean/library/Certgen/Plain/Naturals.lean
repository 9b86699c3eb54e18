module
public import Certgen.Plain.Vocabulary
/-! # Factorials and binomial coefficients in the natural numbers -/
@[expose] public section
namespace Certgen.Plain

theorem factorial_pos (n : Nat) : 0 < factorial n := by
  induction n with
  | zero => decide
  | succ n ih => exact Nat.mul_pos n.succ_pos ih

theorem choose_eq_zero {n k : Nat} (h : n < k) : choose n k = 0 := by
  fun_induction choose n k <;> omega

theorem choose_mul_factorials (a b : Nat) :
    choose (a + b) a * (factorial a * factorial b) = factorial (a + b) := by
  induction a generalizing b with
  | zero => simp [choose, factorial]
  | succ a left =>
    induction b with
    | zero =>
      have := left 0
      simp only [Nat.add_zero, choose, choose_eq_zero a.lt_succ_self, factorial] at this ⊢
      grind
    | succ b right =>
      have := left (b + 1)
      rw [show a + 1 + b = a + (b + 1) by omega] at right
      rw [show a + 1 + (b + 1) = a + (b + 1) + 1 by omega, choose]
      generalize total : a + (b + 1) = n at *
      simp only [factorial] at this right ⊢
      clear left
      grind

theorem choose_eq (n k : Nat) :
    choose n k = bif k.ble n then factorial n / (factorial k * factorial (n - k)) else 0 := by
  cases h : k.ble n
  · exact choose_eq_zero (Nat.lt_of_not_le (Nat.not_le_of_not_ble_eq_true (by simp [h])))
  · obtain ⟨b, rfl⟩ := Nat.exists_eq_add_of_le (Nat.le_of_ble_eq_true h)
    rw [cond_true, ← choose_mul_factorials k b, Nat.add_sub_cancel_left,
      Nat.mul_div_cancel _ (Nat.mul_pos (factorial_pos k) (factorial_pos b))]

end Certgen.Plain
