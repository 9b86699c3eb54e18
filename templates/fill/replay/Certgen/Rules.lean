import Certgen.Basic

/-!
# The rules of certgen's kernel

`Rule` holds the rules of proof, `Nonzero` and `Sign` the ways to show that a term is not 0, and
`Index` what `omega` must be told about products. `Rewrite` holds the steps by which the rule
`algebra` turns a term into a monomial, moving each inverse inward until it meets a variable.
-/

namespace Certgen

theorem Rule.absurdity {P : Prop} (h : False) : P := False.elim h

theorem Rule.split_on {P : Prop} (c : Prop) (yes : c → P) (no : ¬ c → P) : P :=
  Or.elim (Classical.em c) yes no

theorem Rule.residue {P : Prop} (i c r : ℤ) (h : i = c * (i / c) + r)
    (rest : ∀ m : ℤ, i = c * m + r → P) : P :=
  rest (i / c) h

theorem Rule.substitute (f : ℤ → ℝ) (a b : ℤ) (h : a = b) : f a = f b := by rw [h]

theorem Rule.eq_via {a b c : ℝ} (h : a = b) (rest : b = c) : a = c := Eq.trans h rest

theorem Rule.ne_via {a b : ℝ} (h : a = b) (rest : b ≠ 0) : a ≠ 0 := by
  rewrite [h]
  exact rest

theorem Rule.scale {e : ℝ} (s : ℝ) (hs : s ≠ 0) (h : s * e = real 0) : e = real 0 := by
  rewrite [real_zero] at h ⊢
  exact Or.resolve_left (mul_eq_zero.mp h) hs

theorem Rule.combine {e : ℝ} (c t : ℝ) (ht : t = real 0) (h : e + c * t = real 0) :
    e = real 0 := by
  rewrite [real_zero] at ht h ⊢
  linear_combination h - c * ht

theorem Rule.induction_on_measure (P : ℤ → Prop)
    (step : ∀ b : ℤ, (∀ a : ℤ, 0 ≤ a → a < b → P a) → P b) (b : ℤ) : P b := by
  have key : ∀ (n : ℕ) (c : ℤ), c ≤ (n : ℤ) → P c := by
    intro n
    induction n with
    | zero => exact fun c hc => step c (fun a h0 h1 => Rule.absurdity (by omega))
    | succ n ih => exact fun c hc => step c (fun a _ h1 => ih a (by omega))
  exact key (Int.toNat b) b (by omega)

theorem Rule.unguard_eq {c : Prop} {d : Decidable c} {a b : ℝ} (h : @ite ℝ c d a b = real 0)
    (hc : c) : a = real 0 := by
  rewrite [if_pos hc] at h
  exact h

theorem Rule.unguard_ne {c : Prop} {d : Decidable c} {a b : ℝ} (h : @ite ℝ c d a b ≠ 0) (hc : c) :
    a ≠ 0 := by
  rewrite [if_pos hc] at h
  exact h

theorem Rule.sides {a b : ℝ} (h : a - b = real 0) : a = b := by
  rewrite [real_zero] at h
  linear_combination h

/-! ## Products of integers -/

theorem Index.product (a b c d e : ℤ) (h1 : a = c) (h2 : b = d) (h3 : c * d = e) : a * b = e := by
  rw [h1, h2, h3]

/-- The same where `a` or `b` has an exact quotient in it, whose divisor is cleared. -/
theorem Index.scaled_product (a b c d e u v w : ℤ) (h1 : u * a = c) (h2 : v * b = d)
    (h3 : c * d = e) (hw : w = u * v) : w * (a * b) = e := by
  rewrite [← h3, ← h1, ← h2, hw]
  ring

theorem Index.multiple {p : ℤ} (c t : ℤ) (h : p = c * t) : p % c = 0 := by
  rewrite [h]
  exact Int.mul_emod_right c t

/-- `c` divides each value of `f` if it divides `f 0` and each step. -/
theorem Index.by_steps {p : ℤ} (c : ℤ) (f : ℤ → ℤ) (a : ℤ) (h : p = f a) (base : f 0 % c = 0)
    (step : ∀ m : ℤ, (f (m + 1) - f m) % c = 0) : p % c = 0 := by
  have same : ∀ m : ℤ, f (m + 1) % c = f m % c :=
    fun m => Int.emod_eq_emod_iff_emod_sub_eq_zero.mpr (step m)
  rewrite [h]
  exact induction_both_ways (fun (m : ℤ) => f m % c = 0) base (fun m _ ih => Eq.trans (same m) ih)
    (fun m _ ih => Eq.trans (Eq.symm (same m)) ih) a

theorem Index.square (a : ℤ) : (a * a + a) % 2 = 0 := by
  obtain ⟨t, ht⟩ := Int.even_mul_succ_self a
  have e : a * a + a = t + t := by linear_combination ht
  omega

/-! ## Terms that are not 0 -/

theorem Nonzero.mul {a b : ℝ} (ha : a ≠ 0) (hb : b ≠ 0) : a * b ≠ 0 := mul_ne_zero ha hb

theorem Nonzero.div {a b : ℝ} (ha : a ≠ 0) (hb : b ≠ 0) : a / b ≠ 0 := div_ne_zero ha hb

theorem Nonzero.neg {a : ℝ} (ha : a ≠ 0) : -a ≠ 0 := neg_ne_zero.mpr ha

theorem Nonzero.npow {a : ℝ} {c : ℕ} (ha : a ≠ 0) : a ^ c ≠ 0 := pow_ne_zero c ha

theorem Nonzero.of_power {a : ℝ} {e : ℤ} (ha : a ≠ 0) : power a e ≠ 0 := power_ne_zero a e ha

theorem Nonzero.of_real (m : ℤ) (h : m ≠ 0) : real m ≠ 0 := real_ne_zero m h

theorem Nonzero.of_fac (m : ℤ) (h : 0 ≤ m) : fac m ≠ 0 := fac_ne_zero m h

theorem Nonzero.of_poch {x : ℝ} {m : ℤ} (h : ∀ j : ℤ, x + real j ≠ 0) : poch x m ≠ 0 :=
  chain_ne_zero (fun (j : ℤ) => x + real j) m h

theorem Nonzero.of_qpoch {x q : ℝ} {m : ℤ} (h : ∀ j : ℤ, real 1 - x * power q j ≠ 0) :
    qpoch x q m ≠ 0 :=
  chain_ne_zero (fun (j : ℤ) => real 1 - x * power q j) m h

theorem Nonzero.of_qfac {q : ℝ} (m : ℤ) (hm : 0 ≤ m)
    (h : ∀ j : ℤ, 1 ≤ j → real 1 - power q j ≠ 0) : qpoch q q m ≠ 0 :=
  qfac_ne_zero q m hm h

theorem Nonzero.of_pos {a : ℝ} (h : 0 < a) : a ≠ 0 := ne_of_gt h

theorem Sign.real_pos (m : ℤ) (h : 0 < m) : 0 < real m := by
  rewrite [real_eq]
  exact_mod_cast h

theorem Sign.real_nonneg (m : ℤ) (h : 0 ≤ m) : 0 ≤ real m := by
  rewrite [real_eq]
  exact_mod_cast h

theorem Sign.left_pos {a b : ℝ} (ha : 0 < a) (hb : 0 ≤ b) : 0 < a + b :=
  add_pos_of_pos_of_nonneg ha hb

theorem Sign.right_pos {a b : ℝ} (ha : 0 ≤ a) (hb : 0 < b) : 0 < a + b :=
  add_pos_of_nonneg_of_pos ha hb

theorem Sign.plus_nonneg {a b : ℝ} (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a + b := add_nonneg ha hb

theorem Sign.times_pos {a b : ℝ} (ha : 0 < a) (hb : 0 < b) : 0 < a * b := mul_pos ha hb

theorem Sign.times_nonneg {a b : ℝ} (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a * b := mul_nonneg ha hb

theorem Sign.npow_pos {a : ℝ} {c : ℕ} (ha : 0 < a) : 0 < a ^ c := pow_pos ha c

theorem Sign.npow_nonneg {a : ℝ} {c : ℕ} (ha : 0 ≤ a) : 0 ≤ a ^ c := pow_nonneg ha c

theorem Sign.power_pos {a : ℝ} {e : ℤ} (ha : 0 < a) : 0 < power a e := by
  rewrite [power_eq]
  exact zpow_pos ha e

theorem Sign.power_nonneg {a : ℝ} {e : ℤ} (ha : 0 ≤ a) : 0 ≤ power a e := by
  rewrite [power_eq]
  exact zpow_nonneg ha e

/-! ## The rule `algebra` -/

theorem Rewrite.keep (a : ℝ) : a = a := rfl

theorem Rewrite.step {a b c : ℝ} (h : a = b) (k : b = c) : a = c := Eq.trans h k

theorem Rewrite.add {a b c d : ℝ} (h : a = c) (k : b = d) : a + b = c + d := by rw [h, k]

theorem Rewrite.sub {a b c d : ℝ} (h : a = c) (k : b = d) : a - b = c - d := by rw [h, k]

theorem Rewrite.neg {a c : ℝ} (h : a = c) : -a = -c := by rw [h]

theorem Rewrite.mul {a b c d : ℝ} (h : a = c) (k : b = d) : a * b = c * d := by rw [h, k]

theorem Rewrite.div {a b c d : ℝ} (h : a = c) (k : b⁻¹ = d) : a / b = c * d := by
  rw [div_eq_mul_inv, h, k]

theorem Rewrite.npow {a c : ℝ} (n : ℕ) (h : a = c) : a ^ n = c ^ n := by rw [h]

theorem Rewrite.invert {a b : ℝ} (h : a = b) : a⁻¹ = b⁻¹ := by rw [h]

theorem Rewrite.invert_twice (a : ℝ) : (a⁻¹)⁻¹ = a := inv_inv a

theorem Rewrite.invert_step {a b c : ℝ} (h : a = b) (k : b⁻¹ = c) : a⁻¹ = c := by rw [h, k]

theorem Rewrite.invert_neg {a c : ℝ} (h : a⁻¹ = c) : (-a)⁻¹ = -c := by
  rewrite [← h]
  ring

theorem Rewrite.invert_mul {a b c d : ℝ} (h : a⁻¹ = c) (k : b⁻¹ = d) : (a * b)⁻¹ = c * d := by
  rw [mul_inv, h, k]

theorem Rewrite.invert_div {a b c d : ℝ} (h : a⁻¹ = c) (k : b = d) : (a / b)⁻¹ = c * d := by
  rewrite [inv_div, ← h, ← k]
  ring

theorem Rewrite.invert_npow {a c : ℝ} (n : ℕ) (h : a⁻¹ = c) : (a ^ n)⁻¹ = c ^ n := by
  rw [← h, inv_pow]

theorem Rewrite.real_add (a b : ℤ) : real (a + b) = real a + real b := by
  push_cast [real_eq] <;> ring

theorem Rewrite.real_sub (a b : ℤ) : real (a - b) = real a - real b := by
  push_cast [real_eq] <;> ring

theorem Rewrite.real_mul (a b : ℤ) : real (a * b) = real a * real b := by
  push_cast [real_eq] <;> ring

theorem Rewrite.real_neg (a : ℤ) : real (-a) = -real a := by
  push_cast [real_eq] <;> ring

/-- Gives a polynomial a name, which `ring` does not look into. -/
theorem Rewrite.abbreviate (a : ℝ) : ∃ p : ℝ, p = a := ⟨a, rfl⟩

theorem Rewrite.conclude {a b : ℝ} (h : a = b) (c : ℝ) (k : b = c) : a = c := Eq.trans h k

theorem Rewrite.sides {a b : ℝ} (h : a - b = 0) : a = b := by linear_combination h

/-- A factor `p` of a divisor `a` cancels. -/
theorem Rewrite.cancel {a b : ℝ} (ha : a ≠ 0) (h : a = b) (p c : ℝ) (k : b = p * c) :
    p * p⁻¹ = 1 := by
  rewrite [h, k] at ha
  exact mul_inv_cancel₀ (left_ne_zero_of_mul ha)

theorem Rewrite.cancel_inverse {a b : ℝ} (ha : a ≠ 0) (h : a = b) (p c : ℝ) (k : b = p⁻¹ * c) :
    p * p⁻¹ = 1 := by
  have e : p⁻¹ * (p⁻¹)⁻¹ = 1 := Rewrite.cancel ha h p⁻¹ c k
  rewrite [inv_inv] at e
  linear_combination e

theorem Rewrite.sign_cases (e : ℤ) : power (real (-1)) e = 1 ∨ power (real (-1)) e = -1 := by
  have base : real (-1) * real (-1) = 1 := by push_cast [real_eq] <;> ring
  have square : power (real (-1)) e * power (real (-1)) e = 1 := by
    rw [power_eq, ← mul_zpow, base, one_zpow]
  exact mul_self_eq_one_iff.mp square

theorem Rewrite.sign_square {s : ℝ} (h : s = 1 ∨ s = -1) : s * s = 1 := mul_self_eq_one_iff.mpr h

theorem Rewrite.invert_sign {s : ℝ} (h : s = 1 ∨ s = -1) : s⁻¹ = s := by
  rcases h with rfl | rfl <;> ring

end Certgen
