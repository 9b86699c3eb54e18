/-! Goals as they arise in the middle of a proof. -/

def total (f : Nat → Nat) : Nat → Nat | 0 => 0 | n + 1 => total f n + f n
abbrev odds (n : Nat) := total (2 * · + 1) n

theorem in_calc (n : Nat) : n ≤ odds n := calc
  n ≤ n * n := Nat.le_mul_self n
  _ = odds n := by sorry

theorem in_rewrite (n : Nat) : odds n ≥ n := by
  rw [show odds n = n * n by sorry]
  exact Nat.le_mul_self n

theorem in_induction (n : Nat) : odds n = n ^ 2 := by
  induction n <;> sorry

theorem after_obtain (m : Nat) (h : ∃ j, m = j + 1) : odds (m - 1) + 2 * m = m ^ 2 + 1 := by
  obtain ⟨j, hj⟩ := h
  sorry

theorem with_a_witness (n : Nat) : ∃ r, odds n = r * r := ⟨n, by sorry⟩

theorem local_values (n : Nat) : odds (n + 1) = (n + 1) ^ 2 := by
  let m := n + 1
  have unrelated : ∀ l : List Nat, l ++ [] = l := List.append_nil
  show odds m = m ^ 2
  sorry

theorem both_ways : (∀ n, odds n = n * n) ∧ ∀ n ≥ 1, odds (n - 1) + 2 * n = n * n + 1 := by sorry

def IsSquare (f : Nat → Nat) : Prop := ∀ n, f n = n ^ 2
theorem defined_claim : IsSquare odds := by sorry

def certified (n : Nat) : { s // s = odds n } := ⟨n * n, by sorry⟩

structure Walk where
  place : Nat → Int
  start : place 0 = 0
  step : ∀ n, place (n + 1) = place n + 2

theorem of_a_structure (w : Walk) (n : Nat) : w.place n = 2 * n := by
  have := w.start; have := w.step
  sorry

theorem shadowed (n : Nat) (h : 1 ≤ n) : ∀ n_1, n_1 = n → ∀ n, n_1 - 1 + 1 + n = n + n_1 := by sorry

theorem odd_names («my n» sum : Nat) : odds «my n» + sum = sum + «my n» ^ 2 := by sorry

theorem beyond_any_function (f : Nat → Nat) (n : Nat) : total f (n + 1) = f n + total f n := by sorry

theorem wrong_with_others {α : Type} (l : List α) (n : Nat) (b : Bool) : odds (n - 1) + 2 * n = n * n + 1 := by sorry

theorem wrong_in_a_case (n : Nat) : odds n = 2 * n - 1 := by
  cases n with
  | zero => rfl
  | succ m => sorry

theorem absurd_case (n : Nat) (h : n < 0) : False := by sorry
