import Certgen

/-!
# From a statement over `ℕ`, `ℤ`, `ℚ` or `ℝ` to the terms in which certgen proves it

Each lemma takes one construct. Its left side is Mathlib's, cast to `ℝ` (or to `ℤ`, in the lemmas
named `_at` for `ℕ` and `ℤ`), and its right side is the kernel's. `certgen fill` writes terms made
of these lemmas that follow a statement's syntax tree.
-/

namespace Certgen.Fill

/-! ## Equations and cases -/

theorem nat_equal {a b : ℕ} {x y : ℝ} (h : x = y) (ha : ((a : ℕ) : ℝ) = x)
    (hb : ((b : ℕ) : ℝ) = y) : a = b :=
  Nat.cast_injective (Bridge.equal h ha hb)

theorem nat_then {p : Prop} {d : Decidable p} {a b : ℕ} {x : ℝ} (h : p)
    (hx : ((a : ℕ) : ℝ) = x) : ((@ite ℕ p d a b : ℕ) : ℝ) = x := by
  rw [if_pos h, hx]

theorem nat_else {p : Prop} {d : Decidable p} {a b : ℕ} {x : ℝ} (h : ¬ p)
    (hx : ((b : ℕ) : ℝ) = x) : ((@ite ℕ p d a b : ℕ) : ℝ) = x := by
  rw [if_neg h, hx]

theorem int_equal {a b : ℤ} {x y : ℝ} (h : x = y) (ha : ((a : ℤ) : ℝ) = x)
    (hb : ((b : ℤ) : ℝ) = y) : a = b :=
  Int.cast_injective (Bridge.equal h ha hb)

theorem int_then {p : Prop} {d : Decidable p} {a b : ℤ} {x : ℝ} (h : p)
    (hx : ((a : ℤ) : ℝ) = x) : ((@ite ℤ p d a b : ℤ) : ℝ) = x := by
  rw [if_pos h, hx]

theorem int_else {p : Prop} {d : Decidable p} {a b : ℤ} {x : ℝ} (h : ¬ p)
    (hx : ((b : ℤ) : ℝ) = x) : ((@ite ℤ p d a b : ℤ) : ℝ) = x := by
  rw [if_neg h, hx]

theorem rat_equal {a b : ℚ} {x y : ℝ} (h : x = y) (ha : ((a : ℚ) : ℝ) = x)
    (hb : ((b : ℚ) : ℝ) = y) : a = b :=
  Rat.cast_injective (Bridge.equal h ha hb)

theorem rat_then {p : Prop} {d : Decidable p} {a b : ℚ} {x : ℝ} (h : p)
    (hx : ((a : ℚ) : ℝ) = x) : ((@ite ℚ p d a b : ℚ) : ℝ) = x := by
  rw [if_pos h, hx]

theorem rat_else {p : Prop} {d : Decidable p} {a b : ℚ} {x : ℝ} (h : ¬ p)
    (hx : ((b : ℚ) : ℝ) = x) : ((@ite ℚ p d a b : ℚ) : ℝ) = x := by
  rw [if_neg h, hx]

theorem real_equal {a b : ℝ} {x y : ℝ} (h : x = y) (ha : (a : ℝ) = x)
    (hb : (b : ℝ) = y) : a = b :=
  Bridge.equal h ha hb

theorem real_then {p : Prop} {d : Decidable p} {a b : ℝ} {x : ℝ} (h : p)
    (hx : (a : ℝ) = x) : (@ite ℝ p d a b : ℝ) = x := by
  rw [if_pos h, hx]

theorem real_else {p : Prop} {d : Decidable p} {a b : ℝ} {x : ℝ} (h : ¬ p)
    (hx : (b : ℝ) = x) : (@ite ℝ p d a b : ℝ) = x := by
  rw [if_neg h, hx]

theorem in_cases {p : Prop} {d : Decidable p} {v x y : ℝ} (yes : p → v = x) (no : ¬ p → v = y) :
    v = @ite ℝ p d x y := by
  by_cases h : p
  · rw [if_pos h, yes h]
  · rw [if_neg h, no h]

/-! ## What hypotheses give -/

theorem int_parts (j : ℤ) {P : Prop} (rest : ∀ a b : ℤ, 0 ≤ a → 0 ≤ b → j = a - b → P) : P := by
  by_cases h : 0 ≤ j
  · exact rest j 0 h (by omega) (by omega)
  · exact rest 0 (-j) (by omega) (by omega) (by omega)

theorem integer_negative (j : ℤ) {P : Prop} (h : 0 ≤ j → False) (rest : j < 0 → P) : P := by
  by_cases sign : 0 ≤ j
  · exact False.elim (h sign)
  · exact rest (by omega)

theorem integer_nonzero (j : ℤ) {P : Prop} (h : (j : ℝ) ≠ 0) (rest : j ≠ 0 → P) : P :=
  rest (Int.cast_ne_zero.mp h)

theorem rat_equation {a b : ℚ} (h : a = b) : (a : ℝ) = (b : ℝ) := by rw [h]

theorem rat_abs_lt {a b : ℚ} {P : Prop} (h : abs a < b) (rest : -b < a → a < b → P) : P :=
  And.elim rest (abs_lt.mp h)

theorem rat_abs_le {a b : ℚ} {P : Prop} (h : abs a ≤ b) (rest : -b ≤ a → a ≤ b → P) : P :=
  And.elim rest (abs_le.mp h)

theorem rat_abs_ne {a b : ℚ} {P : Prop} (h : abs a ≠ b) (sign : 0 ≤ b)
    (rest : a ≠ b → a ≠ -b → P) : P :=
  rest (fun e => h ((abs_eq sign).mpr (Or.inl e))) (fun e => h ((abs_eq sign).mpr (Or.inr e)))

theorem rat_abs_above {a b : ℚ} {P : Prop} (h : b < abs a) (sign : 0 ≤ b)
    (rest : a ≠ b → a ≠ -b → a ≠ 0 → P) : P :=
  rat_abs_ne (ne_of_gt h) sign (fun above below => rest above below (abs_pos.mp (by linarith)))

theorem real_equation {a b : ℝ} (h : a = b) : (a : ℝ) = (b : ℝ) := by rw [h]

theorem real_abs_lt {a b : ℝ} {P : Prop} (h : abs a < b) (rest : -b < a → a < b → P) : P :=
  And.elim rest (abs_lt.mp h)

theorem real_abs_le {a b : ℝ} {P : Prop} (h : abs a ≤ b) (rest : -b ≤ a → a ≤ b → P) : P :=
  And.elim rest (abs_le.mp h)

theorem real_abs_ne {a b : ℝ} {P : Prop} (h : abs a ≠ b) (sign : 0 ≤ b)
    (rest : a ≠ b → a ≠ -b → P) : P :=
  rest (fun e => h ((abs_eq sign).mpr (Or.inl e))) (fun e => h ((abs_eq sign).mpr (Or.inr e)))

theorem real_abs_above {a b : ℝ} {P : Prop} (h : b < abs a) (sign : 0 ≤ b)
    (rest : a ≠ b → a ≠ -b → a ≠ 0 → P) : P :=
  real_abs_ne (ne_of_gt h) sign (fun above below => rest above below (abs_pos.mp (by linarith)))

/-! ## Arithmetic -/

theorem nat_leaf {a : ℕ} {j : ℤ} (h : (a : ℤ) = j) : (a : ℝ) = real j := Bridge.of_nat h

theorem int_leaf {a j : ℤ} (h : a = j) : (a : ℝ) = real j := by rw [h, real_eq]

theorem nat_add {a b : ℕ} {x y : ℝ} (ha : ((a : ℕ) : ℝ) = x) (hb : ((b : ℕ) : ℝ) = y) :
    ((a + b : ℕ) : ℝ) = x + y := by
  rw [Nat.cast_add, ha, hb]

theorem nat_at_add {a b : ℕ} {i j : ℤ} (ha : ((a : ℕ) : ℤ) = i)
    (hb : ((b : ℕ) : ℤ) = j) : ((a + b : ℕ) : ℤ) = i + j := by
  rw [Nat.cast_add, ha, hb]

theorem nat_mul {a b : ℕ} {x y : ℝ} (ha : ((a : ℕ) : ℝ) = x) (hb : ((b : ℕ) : ℝ) = y) :
    ((a * b : ℕ) : ℝ) = x * y := by
  rw [Nat.cast_mul, ha, hb]

theorem nat_at_mul {a b : ℕ} {i j : ℤ} (ha : ((a : ℕ) : ℤ) = i)
    (hb : ((b : ℕ) : ℤ) = j) : ((a * b : ℕ) : ℤ) = i * j := by
  rw [Nat.cast_mul, ha, hb]

theorem nat_at_div {a b : ℕ} {i j : ℤ} (ha : ((a : ℕ) : ℤ) = i)
    (hb : ((b : ℕ) : ℤ) = j) : ((a / b : ℕ) : ℤ) = i / j := by
  rewrite [← ha, ← hb]
  exact rfl

theorem nat_via (j : ℤ) {a : ℕ} {x : ℝ} (ha : ((a : ℕ) : ℤ) = j) (hx : x = real j) :
    ((a : ℕ) : ℝ) = x :=
  Eq.trans (nat_leaf ha) (Eq.symm hx)

theorem nat_at_square {a : ℕ} {i : ℤ} (ha : ((a : ℕ) : ℤ) = i) :
    ((a ^ (2 : ℕ) : ℕ) : ℤ) = i * i := by
  rewrite [Nat.cast_pow, ha]
  ring

theorem nat_at_cube {a : ℕ} {i : ℤ} (ha : ((a : ℕ) : ℤ) = i) :
    ((a ^ (3 : ℕ) : ℕ) : ℤ) = i * i * i := by
  rewrite [Nat.cast_pow, ha]
  ring

theorem int_add {a b : ℤ} {x y : ℝ} (ha : ((a : ℤ) : ℝ) = x) (hb : ((b : ℤ) : ℝ) = y) :
    ((a + b : ℤ) : ℝ) = x + y := by
  rw [Int.cast_add, ha, hb]

theorem int_at_add {a b : ℤ} {i j : ℤ} (ha : (a : ℤ) = i)
    (hb : (b : ℤ) = j) : (a + b : ℤ) = i + j := by
  rw [ha, hb]

theorem int_sub {a b : ℤ} {x y : ℝ} (ha : ((a : ℤ) : ℝ) = x) (hb : ((b : ℤ) : ℝ) = y) :
    ((a - b : ℤ) : ℝ) = x - y := by
  rw [Int.cast_sub, ha, hb]

theorem int_at_sub {a b : ℤ} {i j : ℤ} (ha : (a : ℤ) = i)
    (hb : (b : ℤ) = j) : (a - b : ℤ) = i - j := by
  rw [ha, hb]

theorem int_mul {a b : ℤ} {x y : ℝ} (ha : ((a : ℤ) : ℝ) = x) (hb : ((b : ℤ) : ℝ) = y) :
    ((a * b : ℤ) : ℝ) = x * y := by
  rw [Int.cast_mul, ha, hb]

theorem int_at_mul {a b : ℤ} {i j : ℤ} (ha : (a : ℤ) = i)
    (hb : (b : ℤ) = j) : (a * b : ℤ) = i * j := by
  rw [ha, hb]

theorem int_at_div {a b : ℤ} {i j : ℤ} (ha : (a : ℤ) = i)
    (hb : (b : ℤ) = j) : (a / b : ℤ) = i / j := by
  rw [ha, hb]

theorem int_neg {a : ℤ} {x : ℝ} (ha : ((a : ℤ) : ℝ) = x) : ((-a : ℤ) : ℝ) = -x := by
  rw [Int.cast_neg, ha]

theorem int_at_neg {a : ℤ} {i : ℤ} (ha : (a : ℤ) = i) :
    (-a : ℤ) = -i := by
  rw [ha]

theorem int_via (j : ℤ) {a : ℤ} {x : ℝ} (ha : (a : ℤ) = j) (hx : x = real j) :
    ((a : ℤ) : ℝ) = x :=
  Eq.trans (int_leaf ha) (Eq.symm hx)

theorem int_at_square {a : ℤ} {i : ℤ} (ha : (a : ℤ) = i) :
    (a ^ (2 : ℕ) : ℤ) = i * i := by
  rewrite [ha]
  ring

theorem int_at_cube {a : ℤ} {i : ℤ} (ha : (a : ℤ) = i) :
    (a ^ (3 : ℕ) : ℤ) = i * i * i := by
  rewrite [ha]
  ring

theorem int_of_nat {a : ℕ} {x : ℝ} (h : (a : ℝ) = x) : (((a : ℕ) : ℤ) : ℝ) = x := by
  rw [Int.cast_natCast, h]

theorem int_at_nat {a : ℕ} {j : ℤ} (h : ((a : ℕ) : ℤ) = j) :
    ((a : ℕ) : ℤ) = j :=
  h

theorem rat_add {a b : ℚ} {x y : ℝ} (ha : ((a : ℚ) : ℝ) = x) (hb : ((b : ℚ) : ℝ) = y) :
    ((a + b : ℚ) : ℝ) = x + y := by
  rw [Rat.cast_add, ha, hb]

theorem rat_at_add {a b : ℚ} {i j : ℤ} (ha : ((a : ℚ) : ℝ) = real (i))
    (hb : ((b : ℚ) : ℝ) = real (j)) : ((a + b : ℚ) : ℝ) = real (i + j) := by
  rw [Rat.cast_add, ha, hb, real_eq i, real_eq j, real_eq (i + j), Int.cast_add]

theorem rat_sub {a b : ℚ} {x y : ℝ} (ha : ((a : ℚ) : ℝ) = x) (hb : ((b : ℚ) : ℝ) = y) :
    ((a - b : ℚ) : ℝ) = x - y := by
  rw [Rat.cast_sub, ha, hb]

theorem rat_at_sub {a b : ℚ} {i j : ℤ} (ha : ((a : ℚ) : ℝ) = real (i))
    (hb : ((b : ℚ) : ℝ) = real (j)) : ((a - b : ℚ) : ℝ) = real (i - j) := by
  rw [Rat.cast_sub, ha, hb, real_eq i, real_eq j, real_eq (i - j), Int.cast_sub]

theorem rat_mul {a b : ℚ} {x y : ℝ} (ha : ((a : ℚ) : ℝ) = x) (hb : ((b : ℚ) : ℝ) = y) :
    ((a * b : ℚ) : ℝ) = x * y := by
  rw [Rat.cast_mul, ha, hb]

theorem rat_at_mul {a b : ℚ} {i j : ℤ} (ha : ((a : ℚ) : ℝ) = real (i))
    (hb : ((b : ℚ) : ℝ) = real (j)) : ((a * b : ℚ) : ℝ) = real (i * j) := by
  rw [Rat.cast_mul, ha, hb, real_eq i, real_eq j, real_eq (i * j), Int.cast_mul]

theorem rat_div {a b : ℚ} {x y : ℝ} (ha : ((a : ℚ) : ℝ) = x) (hb : ((b : ℚ) : ℝ) = y) :
    ((a / b : ℚ) : ℝ) = x / y := by
  rw [Rat.cast_div, ha, hb]

theorem rat_neg {a : ℚ} {x : ℝ} (ha : ((a : ℚ) : ℝ) = x) : ((-a : ℚ) : ℝ) = -x := by
  rw [Rat.cast_neg, ha]

theorem rat_at_neg {a : ℚ} {i : ℤ} (ha : ((a : ℚ) : ℝ) = real (i)) :
    ((-a : ℚ) : ℝ) = real (-i) := by
  rw [Rat.cast_neg, ha, real_eq i, real_eq (-i), Int.cast_neg]

theorem rat_inv {a : ℚ} {x : ℝ} (ha : ((a : ℚ) : ℝ) = x) :
    ((a⁻¹ : ℚ) : ℝ) = real 1 / x := by
  rw [Rat.cast_inv, ha, real_one, one_div]

theorem rat_of_nat {a : ℕ} {x : ℝ} (h : (a : ℝ) = x) : (((a : ℕ) : ℚ) : ℝ) = x := by
  rw [Rat.cast_natCast, h]

theorem rat_at_nat {a : ℕ} {j : ℤ} (h : ((a : ℕ) : ℤ) = j) :
    (((a : ℕ) : ℚ) : ℝ) = real (j) :=
  rat_of_nat (nat_leaf h)

theorem rat_of_int {a : ℤ} {x : ℝ} (h : (a : ℝ) = x) : (((a : ℤ) : ℚ) : ℝ) = x := by
  rw [Rat.cast_intCast, h]

theorem rat_at_int {a : ℤ} {j : ℤ} (h : (a : ℤ) = j) :
    (((a : ℤ) : ℚ) : ℝ) = real (j) :=
  rat_of_int (int_leaf h)

theorem real_add {a b : ℝ} {x y : ℝ} (ha : (a : ℝ) = x) (hb : (b : ℝ) = y) :
    (a + b : ℝ) = x + y := by
  rw [ha, hb]

theorem real_at_add {a b : ℝ} {i j : ℤ} (ha : (a : ℝ) = real (i))
    (hb : (b : ℝ) = real (j)) : (a + b : ℝ) = real (i + j) := by
  rw [ha, hb, real_eq i, real_eq j, real_eq (i + j), Int.cast_add]

theorem real_sub {a b : ℝ} {x y : ℝ} (ha : (a : ℝ) = x) (hb : (b : ℝ) = y) :
    (a - b : ℝ) = x - y := by
  rw [ha, hb]

theorem real_at_sub {a b : ℝ} {i j : ℤ} (ha : (a : ℝ) = real (i))
    (hb : (b : ℝ) = real (j)) : (a - b : ℝ) = real (i - j) := by
  rw [ha, hb, real_eq i, real_eq j, real_eq (i - j), Int.cast_sub]

theorem real_mul {a b : ℝ} {x y : ℝ} (ha : (a : ℝ) = x) (hb : (b : ℝ) = y) :
    (a * b : ℝ) = x * y := by
  rw [ha, hb]

theorem real_at_mul {a b : ℝ} {i j : ℤ} (ha : (a : ℝ) = real (i))
    (hb : (b : ℝ) = real (j)) : (a * b : ℝ) = real (i * j) := by
  rw [ha, hb, real_eq i, real_eq j, real_eq (i * j), Int.cast_mul]

theorem real_div {a b : ℝ} {x y : ℝ} (ha : (a : ℝ) = x) (hb : (b : ℝ) = y) :
    (a / b : ℝ) = x / y := by
  rw [ha, hb]

theorem real_neg {a : ℝ} {x : ℝ} (ha : (a : ℝ) = x) : (-a : ℝ) = -x := by
  rw [ha]

theorem real_at_neg {a : ℝ} {i : ℤ} (ha : (a : ℝ) = real (i)) :
    (-a : ℝ) = real (-i) := by
  rw [ha, real_eq i, real_eq (-i), Int.cast_neg]

theorem real_inv {a : ℝ} {x : ℝ} (ha : (a : ℝ) = x) :
    (a⁻¹ : ℝ) = real 1 / x := by
  rw [ha, real_one, one_div]

theorem real_of_nat {a : ℕ} {x : ℝ} (h : (a : ℝ) = x) : ((a : ℕ) : ℝ) = x := by
  rw [h]

theorem real_at_nat {a : ℕ} {j : ℤ} (h : ((a : ℕ) : ℤ) = j) :
    ((a : ℕ) : ℝ) = real (j) :=
  real_of_nat (nat_leaf h)

theorem real_of_int {a : ℤ} {x : ℝ} (h : (a : ℝ) = x) : ((a : ℤ) : ℝ) = x := by
  rw [h]

theorem real_at_int {a : ℤ} {j : ℤ} (h : (a : ℤ) = j) :
    ((a : ℤ) : ℝ) = real (j) :=
  real_of_int (int_leaf h)

theorem real_of_rat {a : ℚ} {x : ℝ} (h : (a : ℝ) = x) : ((a : ℚ) : ℝ) = x := by
  rw [h]

theorem real_at_rat {a : ℚ} {j : ℤ} (h : ((a : ℚ) : ℝ) = real (j)) :
    ((a : ℚ) : ℝ) = real (j) :=
  h

theorem nat_succ {a : ℕ} {x : ℝ} (ha : (a : ℝ) = x) : ((Nat.succ a : ℕ) : ℝ) = x + real 1 := by
  rw [Nat.cast_succ, ha, real_one]

theorem nat_at_succ {a : ℕ} {i : ℤ} (ha : (a : ℤ) = i) : ((Nat.succ a : ℕ) : ℤ) = i + 1 := by
  rw [Nat.cast_succ, ha]

theorem nat_sub {a b : ℕ} {x y : ℝ} (ha : (a : ℝ) = x) (hb : (b : ℝ) = y) (h : b ≤ a) :
    ((a - b : ℕ) : ℝ) = x - y := by
  rw [Nat.cast_sub h, ha, hb]

theorem nat_at_sub {a b : ℕ} {i j : ℤ} (ha : (a : ℤ) = i) (hb : (b : ℤ) = j) (h : b ≤ a) :
    ((a - b : ℕ) : ℤ) = i - j := by
  omega

theorem nat_at_sub_zero {a b : ℕ} (h : a ≤ b) : ((a - b : ℕ) : ℤ) = 0 := by omega

theorem nat_sub_zero {a b : ℕ} (h : a ≤ b) : ((a - b : ℕ) : ℝ) = real 0 :=
  nat_leaf (nat_at_sub_zero h)

theorem real_abs (j : ℤ) {a x : ℝ} (ha : a = real j) (sign : 0 ≤ j) (hx : a = x) :
    abs a = x := by
  have cast_sign : ((0 : ℤ) : ℝ) ≤ (j : ℝ) := Int.cast_le.mpr sign
  rewrite [Int.cast_zero] at cast_sign
  rewrite [← hx, ha, real_eq]
  exact abs_of_nonneg cast_sign

theorem int_abs (j : ℤ) {a : ℤ} {x : ℝ} (ha : (a : ℤ) = j) (sign : 0 ≤ j)
    (hx : (a : ℝ) = x) : ((abs a : ℤ) : ℝ) = x := by
  rewrite [Int.cast_abs]
  exact real_abs j (int_leaf ha) sign hx

theorem rat_abs (j : ℤ) {a : ℚ} {x : ℝ} (ha : ((a : ℚ) : ℝ) = real (j)) (sign : 0 ≤ j)
    (hx : (a : ℝ) = x) : ((abs a : ℚ) : ℝ) = x := by
  rewrite [Rat.cast_abs]
  exact real_abs j ha sign hx

theorem real_abs_negative (j : ℤ) {a x : ℝ} (ha : a = real j) (sign : j < 0) (hx : a = x) :
    abs a = -x := by
  have cast_sign : (j : ℝ) < ((0 : ℤ) : ℝ) := Int.cast_lt.mpr sign
  rewrite [Int.cast_zero] at cast_sign
  rewrite [← hx, ha, real_eq]
  exact abs_of_neg cast_sign

theorem int_abs_negative (j : ℤ) {a : ℤ} {x : ℝ} (ha : (a : ℤ) = j) (sign : j < 0)
    (hx : (a : ℝ) = x) : ((abs a : ℤ) : ℝ) = -x := by
  rewrite [Int.cast_abs]
  exact real_abs_negative j (int_leaf ha) sign hx

theorem rat_abs_negative (j : ℤ) {a : ℚ} {x : ℝ} (ha : ((a : ℚ) : ℝ) = real (j)) (sign : j < 0)
    (hx : (a : ℝ) = x) : ((abs a : ℚ) : ℝ) = -x := by
  rewrite [Rat.cast_abs]
  exact real_abs_negative j ha sign hx

/-! ## Powers -/

theorem nat_npow {a : ℕ} {e c : ℕ} {x : ℝ} (ha : ((a : ℕ) : ℝ) = x) (he : e = c) :
    ((a ^ e : ℕ) : ℝ) = x ^ c := by
  rw [Nat.cast_pow, ha, he]

theorem nat_pow {a : ℕ} {e : ℕ} {x : ℝ} {j : ℤ} (ha : ((a : ℕ) : ℝ) = x) (he : (e : ℤ) = j) :
    ((a ^ e : ℕ) : ℝ) = power x j := by
  rw [Nat.cast_pow, ha, power_nat x j e (Eq.symm he)]

theorem int_npow {a : ℤ} {e c : ℕ} {x : ℝ} (ha : ((a : ℤ) : ℝ) = x) (he : e = c) :
    ((a ^ e : ℤ) : ℝ) = x ^ c := by
  rw [Int.cast_pow, ha, he]

theorem int_pow {a : ℤ} {e : ℕ} {x : ℝ} {j : ℤ} (ha : ((a : ℤ) : ℝ) = x) (he : (e : ℤ) = j) :
    ((a ^ e : ℤ) : ℝ) = power x j := by
  rw [Int.cast_pow, ha, power_nat x j e (Eq.symm he)]

theorem rat_npow {a : ℚ} {e c : ℕ} {x : ℝ} (ha : ((a : ℚ) : ℝ) = x) (he : e = c) :
    ((a ^ e : ℚ) : ℝ) = x ^ c := by
  rw [Rat.cast_pow, ha, he]

theorem rat_pow {a : ℚ} {e : ℕ} {x : ℝ} {j : ℤ} (ha : ((a : ℚ) : ℝ) = x) (he : (e : ℤ) = j) :
    ((a ^ e : ℚ) : ℝ) = power x j := by
  rw [Rat.cast_pow, ha, power_nat x j e (Eq.symm he)]

theorem rat_zpow {a : ℚ} {e j : ℤ} {x : ℝ} (ha : ((a : ℚ) : ℝ) = x) (he : e = j) :
    ((a ^ e : ℚ) : ℝ) = power x j := by
  rw [Rat.cast_zpow, ha, he, power_eq]

theorem rat_npow_int {a : ℚ} {e : ℤ} {c : ℕ} {x : ℝ} (ha : ((a : ℚ) : ℝ) = x)
    (he : e = (c : ℤ)) : ((a ^ e : ℚ) : ℝ) = x ^ c :=
  Eq.trans (rat_zpow ha he) (power_nat x (c : ℤ) c rfl)

theorem rat_npow_negative {a : ℚ} {e : ℤ} {c : ℕ} {x : ℝ} (ha : ((a : ℚ) : ℝ) = x)
    (he : e = -(c : ℤ)) : ((a ^ e : ℚ) : ℝ) = real 1 / x ^ c := by
  rw [rat_zpow ha he, power_neg, power_nat x (c : ℤ) c rfl, real_one, one_div]

theorem real_npow {a : ℝ} {e c : ℕ} {x : ℝ} (ha : (a : ℝ) = x) (he : e = c) :
    (a ^ e : ℝ) = x ^ c := by
  rw [ha, he]

theorem real_pow {a : ℝ} {e : ℕ} {x : ℝ} {j : ℤ} (ha : (a : ℝ) = x) (he : (e : ℤ) = j) :
    (a ^ e : ℝ) = power x j := by
  rw [ha, power_nat x j e (Eq.symm he)]

theorem real_zpow {a : ℝ} {e j : ℤ} {x : ℝ} (ha : (a : ℝ) = x) (he : e = j) :
    (a ^ e : ℝ) = power x j := by
  rw [ha, he, power_eq]

theorem real_npow_int {a : ℝ} {e : ℤ} {c : ℕ} {x : ℝ} (ha : (a : ℝ) = x)
    (he : e = (c : ℤ)) : (a ^ e : ℝ) = x ^ c :=
  Eq.trans (real_zpow ha he) (power_nat x (c : ℤ) c rfl)

theorem real_npow_negative {a : ℝ} {e : ℤ} {c : ℕ} {x : ℝ} (ha : (a : ℝ) = x)
    (he : e = -(c : ℤ)) : (a ^ e : ℝ) = real 1 / x ^ c := by
  rw [real_zpow ha he, power_neg, power_nat x (c : ℤ) c rfl, real_one, one_div]

theorem real_rpow {a e x : ℝ} {j : ℤ} (ha : a = x) (he : e = real j) : a ^ e = power x j := by
  rw [ha, he, real_eq, Real.rpow_intCast, power_eq]

/-! ## Divisors that are zero -/

theorem nat_vanishes (j : ℤ) {a : ℕ} (ha : ((a : ℕ) : ℤ) = j) (hj : j = 0) :
    ((a : ℕ) : ℝ) = real 0 := by
  rewrite [← hj]
  exact nat_leaf ha

theorem nat_zero_left {a b : ℕ} (h : ((a : ℕ) : ℝ) = real 0) :
    ((a * b : ℕ) : ℝ) = real 0 := by
  rw [Nat.cast_mul, h, real_zero, zero_mul]

theorem nat_zero_right {a b : ℕ} (h : ((b : ℕ) : ℝ) = real 0) :
    ((a * b : ℕ) : ℝ) = real 0 := by
  rw [Nat.cast_mul, h, real_zero, mul_zero]

theorem nat_zero_pow {a : ℕ} {e : ℕ} (h : ((a : ℕ) : ℝ) = real 0) (he : e ≠ 0) :
    ((a ^ e : ℕ) : ℝ) = real 0 := by
  rw [Nat.cast_pow, h, real_zero, zero_pow he]

theorem int_vanishes (j : ℤ) {a : ℤ} (ha : (a : ℤ) = j) (hj : j = 0) :
    ((a : ℤ) : ℝ) = real 0 := by
  rewrite [← hj]
  exact int_leaf ha

theorem int_zero_left {a b : ℤ} (h : ((a : ℤ) : ℝ) = real 0) :
    ((a * b : ℤ) : ℝ) = real 0 := by
  rw [Int.cast_mul, h, real_zero, zero_mul]

theorem int_zero_right {a b : ℤ} (h : ((b : ℤ) : ℝ) = real 0) :
    ((a * b : ℤ) : ℝ) = real 0 := by
  rw [Int.cast_mul, h, real_zero, mul_zero]

theorem int_zero_pow {a : ℤ} {e : ℕ} (h : ((a : ℤ) : ℝ) = real 0) (he : e ≠ 0) :
    ((a ^ e : ℤ) : ℝ) = real 0 := by
  rw [Int.cast_pow, h, real_zero, zero_pow he]

theorem rat_vanishes (j : ℤ) {a : ℚ} (ha : ((a : ℚ) : ℝ) = real (j)) (hj : j = 0) :
    ((a : ℚ) : ℝ) = real 0 := by
  rewrite [← hj]
  exact ha

theorem rat_zero_left {a b : ℚ} (h : ((a : ℚ) : ℝ) = real 0) :
    ((a * b : ℚ) : ℝ) = real 0 := by
  rw [Rat.cast_mul, h, real_zero, zero_mul]

theorem rat_zero_right {a b : ℚ} (h : ((b : ℚ) : ℝ) = real 0) :
    ((a * b : ℚ) : ℝ) = real 0 := by
  rw [Rat.cast_mul, h, real_zero, mul_zero]

theorem rat_zero_pow {a : ℚ} {e : ℕ} (h : ((a : ℚ) : ℝ) = real 0) (he : e ≠ 0) :
    ((a ^ e : ℚ) : ℝ) = real 0 := by
  rw [Rat.cast_pow, h, real_zero, zero_pow he]

theorem rat_div_zero {a b : ℚ} (h : ((b : ℚ) : ℝ) = real 0) :
    ((a / b : ℚ) : ℝ) = real 0 := by
  rw [Rat.cast_div, h, real_zero, div_zero]

theorem rat_inv_zero {b : ℚ} (h : ((b : ℚ) : ℝ) = real 0) : ((b⁻¹ : ℚ) : ℝ) = real 0 := by
  rw [Rat.cast_inv, h, real_zero, inv_zero]

theorem real_vanishes (j : ℤ) {a : ℝ} (ha : (a : ℝ) = real (j)) (hj : j = 0) :
    (a : ℝ) = real 0 := by
  rewrite [← hj]
  exact ha

theorem real_zero_left {a b : ℝ} (h : (a : ℝ) = real 0) :
    (a * b : ℝ) = real 0 := by
  rw [h, real_zero, zero_mul]

theorem real_zero_right {a b : ℝ} (h : (b : ℝ) = real 0) :
    (a * b : ℝ) = real 0 := by
  rw [h, real_zero, mul_zero]

theorem real_zero_pow {a : ℝ} {e : ℕ} (h : (a : ℝ) = real 0) (he : e ≠ 0) :
    (a ^ e : ℝ) = real 0 := by
  rw [h, real_zero, zero_pow he]

theorem real_div_zero {a b : ℝ} (h : (b : ℝ) = real 0) :
    (a / b : ℝ) = real 0 := by
  rw [h, real_zero, div_zero]

theorem real_inv_zero {b : ℝ} (h : (b : ℝ) = real 0) : (b⁻¹ : ℝ) = real 0 := by
  rw [h, real_zero, inv_zero]

theorem zero_factor (j : ℤ) (c : ℝ) {v : ℝ} (h : v = c * real j) (hj : j = 0) : v = real 0 := by
  rw [h, hj, real_zero, mul_zero]

theorem nat_zero_choose {a b : ℕ} (h : a < b) : ((Nat.choose a b : ℕ) : ℝ) = real 0 := by
  rw [Nat.choose_eq_zero_of_lt h, Nat.cast_zero, real_zero]

/-! ## Divisors that are not -/

theorem nonzero_as (y : ℝ) {x : ℝ} (h : x = y) (hy : y ≠ 0) : x ≠ 0 := Bridge.nonzero hy (Eq.symm h)

theorem nonzero_mul {x y : ℝ} (hx : x ≠ 0) (hy : y ≠ 0) : x * y ≠ 0 := mul_ne_zero hx hy

theorem nonzero_div {x y : ℝ} (hx : x ≠ 0) (hy : y ≠ 0) : x / y ≠ 0 := div_ne_zero hx hy

theorem nonzero_add_left {a b c : ℝ} (hb : b ≠ 0) (h : a + c * b ≠ 0) :
    a / b + c ≠ 0 := by
  have cancel : b * b⁻¹ = 1 := mul_inv_cancel₀ hb
  exact fun zero => h (by linear_combination b * zero - a * cancel)

theorem nonzero_add_right {a b c : ℝ} (hb : b ≠ 0) (h : c * b + a ≠ 0) :
    c + a / b ≠ 0 := by
  have cancel : b * b⁻¹ = 1 := mul_inv_cancel₀ hb
  exact fun zero => h (by linear_combination b * zero - a * cancel)

theorem nonzero_sub_left {a b c : ℝ} (hb : b ≠ 0) (h : a - c * b ≠ 0) :
    a / b - c ≠ 0 := by
  have cancel : b * b⁻¹ = 1 := mul_inv_cancel₀ hb
  exact fun zero => h (by linear_combination b * zero - a * cancel)

theorem nonzero_sub_right {a b c : ℝ} (hb : b ≠ 0) (h : c * b - a ≠ 0) :
    c - a / b ≠ 0 := by
  have cancel : b * b⁻¹ = 1 := mul_inv_cancel₀ hb
  exact fun zero => h (by linear_combination b * zero + a * cancel)

theorem nonzero_integer (j : ℤ) {x : ℝ} (h : x = real j) (hj : j ≠ 0) : x ≠ 0 := by
  rewrite [h, real_eq]
  exact Int.cast_ne_zero.mpr hj

theorem real_nonzero_factor (c : ℝ) {a b x : ℝ} (h : a ≠ b) (multiple : c * x = 0 → a = b) :
    x ≠ 0 :=
  fun zero => h (multiple (by rw [zero, mul_zero]))

theorem rat_nonzero_factor (c : ℝ) {a b : ℚ} {x : ℝ} (h : a ≠ b)
    (multiple : c * x = 0 → (a : ℝ) = (b : ℝ)) : x ≠ 0 :=
  real_nonzero_factor c (fun (equal : (a : ℝ) = (b : ℝ)) => h (Rat.cast_injective equal)) multiple

theorem real_lt {a b : ℝ} (h : a < b) : a < b := h

theorem rat_lt {a b : ℚ} (h : a < b) : (a : ℝ) < (b : ℝ) := Rat.cast_lt.mpr h

theorem real_le {a b : ℝ} (h : a ≤ b) : a ≤ b := h

theorem rat_le {a b : ℚ} (h : a ≤ b) : (a : ℝ) ≤ (b : ℝ) := Rat.cast_le.mpr h

theorem int_nonnegative (j : ℤ) (h : 0 ≤ j) : ((0 : ℤ) : ℝ) ≤ (j : ℝ) := Int.cast_le.mpr h

theorem nonzero_same {a b x : ℝ} (h : a ≠ b) (ha : a = x) (hb : b = real 0) : x ≠ 0 := by
  rewrite [← ha, ← real_zero, ← hb]
  exact h

theorem nonzero_sub {a b x y : ℝ} (h : a ≠ b) (ha : a = x) (hb : b = y) : x - y ≠ 0 :=
  fun zero => h (by linear_combination ha - hb + zero)

theorem nonzero_sub_swapped {a b x y : ℝ} (h : a ≠ b) (ha : a = x) (hb : b = y) : y - x ≠ 0 :=
  fun zero => h (by linear_combination ha - hb - zero)

theorem nonzero_poch {x : ℝ} {m : ℤ} (sign : 0 ≤ m) (h : ∀ j : ℤ, 0 ≤ j → j < m → x + real j ≠ 0) :
    poch x m ≠ 0 := by
  obtain ⟨n, hn⟩ := exists_nat m sign
  unfold poch
  rewrite [chain_of_nonneg _ m n hn, Finset.prod_ne_zero_iff]
  intro j hj
  rewrite [Finset.mem_range] at hj
  exact h (j : ℤ) (by omega) (by omega)

theorem nonzero_binom {x : ℝ} {m : ℤ} (sign : 0 ≤ m)
    (h : ∀ j : ℤ, 0 ≤ j → j < m → x - real m + real 1 + real j ≠ 0) : binom x m ≠ 0 :=
  div_ne_zero (nonzero_poch sign h) (fac_ne_zero m sign)

theorem nat_instance (j : ℤ) {P : Prop} (h : 0 ≤ j) (each : ∀ m : ℕ, (m : ℤ) = j → P) : P :=
  each (Int.toNat j) (by omega)

theorem int_instance (j : ℤ) {P : Prop} (each : ∀ m : ℤ, m = j → P) : P := each j rfl

/-! ## Factorials and binomial coefficients -/

theorem nat_factorial {a : ℕ} {j : ℤ} (h : (a : ℤ) = j) : ((Nat.factorial a : ℕ) : ℝ) = fac j :=
  Bridge.nat_factorial h

theorem nat_choose {a b : ℕ} {x : ℝ} {j : ℤ} (ha : (a : ℝ) = x) (hb : (b : ℤ) = j) :
    ((Nat.choose a b : ℕ) : ℝ) = binom x j :=
  Bridge.nat_choose (a : ℤ) (Eq.trans (Eq.symm ha) (nat_leaf rfl)) rfl hb

theorem real_ring_choose {a x : ℝ} {b : ℕ} {j : ℤ} (ha : a = x) (hb : (b : ℤ) = j) :
    Ring.choose a b = binom x j :=
  Bridge.ring_choose ha hb

theorem int_eval_ascending (a : ℤ) (n : ℕ) :
    ((Polynomial.eval a (ascPochhammer ℤ n) : ℤ) : ℝ) =
      Polynomial.eval (a : ℝ) (ascPochhammer ℝ n) := by
  induction n with
  | zero =>
    rw [ascPochhammer_zero, ascPochhammer_zero, Polynomial.eval_one, Polynomial.eval_one,
      Int.cast_one]
  | succ n ih =>
    rw [ascPochhammer_succ_eval, ascPochhammer_succ_eval, Int.cast_mul, ih, Int.cast_add,
      Int.cast_natCast]

theorem int_ring_choose {a : ℤ} {b : ℕ} {x : ℝ} {j : ℤ} (ha : (a : ℝ) = x) (hb : (b : ℤ) = j) :
    ((Ring.choose a b : ℤ) : ℝ) = binom x j := by
  have key : Nat.factorial b • Ring.choose a b =
      Polynomial.smeval (ascPochhammer ℕ b) (a - (b : ℤ) + 1) :=
    Ring.factorial_nsmul_multichoose_eq_ascPochhammer (a - (b : ℤ) + 1) b
  have start : ((a - (b : ℤ) + 1 : ℤ) : ℝ) = x - real j + real 1 := by
    rw [Int.cast_add, Int.cast_sub, Int.cast_natCast, Int.cast_one, ha, Bridge.of_nat hb, real_one]
  rewrite [Polynomial.ascPochhammer_smeval_eq_eval, nsmul_eq_mul] at key
  rewrite [Law.binom_poch x j, eq_div_iff (fac_ne_zero j (by omega)), fac_nat j b (Eq.symm hb),
    ← Bridge.ascending start hb, ← int_eval_ascending, ← key, Int.cast_mul, Int.cast_natCast]
  ring

theorem rat_eval_ascending (a : ℚ) (n : ℕ) :
    ((Polynomial.eval a (ascPochhammer ℚ n) : ℚ) : ℝ) =
      Polynomial.eval (a : ℝ) (ascPochhammer ℝ n) := by
  induction n with
  | zero =>
    rw [ascPochhammer_zero, ascPochhammer_zero, Polynomial.eval_one, Polynomial.eval_one,
      Rat.cast_one]
  | succ n ih =>
    rw [ascPochhammer_succ_eval, ascPochhammer_succ_eval, Rat.cast_mul, ih, Rat.cast_add,
      Rat.cast_natCast]

theorem rat_ring_choose {a : ℚ} {b : ℕ} {x : ℝ} {j : ℤ} (ha : (a : ℝ) = x) (hb : (b : ℤ) = j) :
    ((Ring.choose a b : ℚ) : ℝ) = binom x j := by
  have key : Nat.factorial b • Ring.choose a b =
      Polynomial.smeval (ascPochhammer ℕ b) (a - (b : ℚ) + 1) :=
    Ring.factorial_nsmul_multichoose_eq_ascPochhammer (a - (b : ℚ) + 1) b
  have start : ((a - (b : ℚ) + 1 : ℚ) : ℝ) = x - real j + real 1 := by
    rw [Rat.cast_add, Rat.cast_sub, Rat.cast_natCast, Rat.cast_one, ha, Bridge.of_nat hb, real_one]
  rewrite [Polynomial.ascPochhammer_smeval_eq_eval, nsmul_eq_mul] at key
  rewrite [Law.binom_poch x j, eq_div_iff (fac_ne_zero j (by omega)), fac_nat j b (Eq.symm hb),
    ← Bridge.ascending start hb, ← rat_eval_ascending, ← key, Rat.cast_mul, Rat.cast_natCast]
  ring

theorem real_asc_pochhammer {a x : ℝ} {b : ℕ} {j : ℤ} (ha : a = x) (hb : (b : ℤ) = j) :
    Polynomial.eval a (ascPochhammer ℝ b) = poch x j :=
  Bridge.ascending ha hb

theorem nat_asc_factorial {a b : ℕ} {x : ℝ} {j : ℤ} (ha : (a : ℝ) = x) (hb : (b : ℤ) = j) :
    ((Nat.ascFactorial a b : ℕ) : ℝ) = poch x j :=
  Eq.trans (Nat.cast_ascFactorial ℝ a b) (Bridge.ascending ha hb)

theorem nat_desc_factorial {a b : ℕ} {x : ℝ} {j : ℤ} (ha : (a : ℝ) = x) (hb : (b : ℤ) = j) :
    ((Nat.descFactorial a b : ℕ) : ℝ) = binom x j * fac j := by
  rewrite [Nat.descFactorial_eq_factorial_mul_choose, Nat.cast_mul, nat_factorial hb,
    nat_choose ha hb]
  ring

theorem nat_catalan {a : ℕ} {x : ℝ} {j : ℤ} (ha : (a : ℝ) = x) (hj : (a : ℤ) = j) :
    ((catalan a : ℕ) : ℝ) = binom (real 2 * x) j / (x + real 1) := by
  have top : ((2 * a : ℕ) : ℝ) = real 2 * x := nat_mul (nat_leaf (by omega)) ha
  have bottom : ((Nat.succ a : ℕ) : ℝ) ≠ 0 := Nat.cast_ne_zero.mpr (Nat.succ_ne_zero a)
  have key : Nat.succ a * catalan a = Nat.choose (2 * a) a := succ_mul_catalan_eq_centralBinom a
  rewrite [← nat_choose top hj, ← nat_succ ha, eq_div_iff bottom, ← key, Nat.cast_mul]
  ring

theorem real_fac {a j : ℤ} (h : a = j) : fac a = fac j := by rw [h]

theorem real_binom {a x : ℝ} {b j : ℤ} (ha : a = x) (hb : b = j) : binom a b = binom x j := by
  rw [ha, hb]

theorem real_poch {a x : ℝ} {b j : ℤ} (ha : a = x) (hb : b = j) : poch a b = poch x j := by
  rw [ha, hb]

theorem real_qpoch {a p x q : ℝ} {b j : ℤ} (ha : a = x) (hp : p = q) (hb : b = j) :
    qpoch a p b = qpoch x q j := by
  rw [ha, hp, hb]

theorem real_qbinom {a b i j : ℤ} {p q : ℝ} (ha : a = i) (hb : b = j) (hp : p = q) :
    qbinom a b p = qbinom i j q := by
  rw [ha, hb, hp]

/-! ## Products of an arithmetic progression -/

theorem real_prod_nat_range {f : ℕ → ℝ} {n : ℕ} {c x : ℝ} {j : ℤ} (hj : (n : ℤ) - 1 - 0 + 1 = j)
    (_ : 0 ≤ j) (h : ∀ k : ℕ, f k = c * (x + (k : ℝ))) :
    ∏ k ∈ Finset.range n, f k = power c j * poch x j := by
  have each : ∀ k : ℕ, f k = c * (x + real (k : ℤ)) := by
    intro k
    rw [h k, real_eq, Int.cast_natCast]
  unfold poch
  rw [Finset.prod_congr rfl (fun (k : ℕ) _ => each k), Finset.prod_mul_distrib, Finset.prod_const,
    Finset.card_range, power_nat c j n (by omega), chain_of_nonneg _ j n (by omega)]

theorem real_prod_nat_Icc {f : ℕ → ℝ} {a b : ℕ} {c x : ℝ} {j : ℤ} (hj : (b : ℤ) - (a : ℤ) + 1 = j)
    (sign : 0 ≤ j) (h : ∀ k : ℕ, f k = c * (x + (k : ℝ) - (a : ℝ))) :
    ∏ k ∈ Finset.Icc a b, f k = power c j * poch x j := by
  have e : Finset.Icc a b = Finset.Ico a (b + 1) := by
    refine Finset.ext (fun (k : ℕ) => ?_)
    rewrite [Finset.mem_Icc, Finset.mem_Ico]
    omega
  have each : ∀ k : ℕ, f (a + k) = c * (x + (k : ℝ)) := by
    intro k
    rewrite [h (a + k), Nat.cast_add]
    ring
  rewrite [e, Finset.prod_Ico_eq_prod_range]
  exact real_prod_nat_range (by omega) sign each

theorem nat_prod_nat_range {f : ℕ → ℕ} {n : ℕ} {c x : ℝ} {j : ℤ} (hj : (n : ℤ) - 1 - 0 + 1 = j)
    (sign : 0 ≤ j) (h : ∀ k : ℕ, ((f k : ℕ) : ℝ) = c * (x + (k : ℝ))) :
    ((∏ k ∈ Finset.range n, f k : ℕ) : ℝ) = power c j * poch x j := by
  rewrite [Nat.cast_prod]
  exact real_prod_nat_range hj sign h

theorem nat_prod_nat_Icc {f : ℕ → ℕ} {a b : ℕ} {c x : ℝ} {j : ℤ}
    (hj : (b : ℤ) - (a : ℤ) + 1 = j) (sign : 0 ≤ j)
    (h : ∀ k : ℕ, ((f k : ℕ) : ℝ) = c * (x + (k : ℝ) - (a : ℝ))) :
    ((∏ k ∈ Finset.Icc a b, f k : ℕ) : ℝ) = power c j * poch x j := by
  rewrite [Nat.cast_prod]
  exact real_prod_nat_Icc hj sign h

theorem int_prod_nat_range {f : ℕ → ℤ} {n : ℕ} {c x : ℝ} {j : ℤ} (hj : (n : ℤ) - 1 - 0 + 1 = j)
    (sign : 0 ≤ j) (h : ∀ k : ℕ, ((f k : ℤ) : ℝ) = c * (x + (k : ℝ))) :
    ((∏ k ∈ Finset.range n, f k : ℤ) : ℝ) = power c j * poch x j := by
  rewrite [Int.cast_prod]
  exact real_prod_nat_range hj sign h

theorem int_prod_nat_Icc {f : ℕ → ℤ} {a b : ℕ} {c x : ℝ} {j : ℤ}
    (hj : (b : ℤ) - (a : ℤ) + 1 = j) (sign : 0 ≤ j)
    (h : ∀ k : ℕ, ((f k : ℤ) : ℝ) = c * (x + (k : ℝ) - (a : ℝ))) :
    ((∏ k ∈ Finset.Icc a b, f k : ℤ) : ℝ) = power c j * poch x j := by
  rewrite [Int.cast_prod]
  exact real_prod_nat_Icc hj sign h

theorem rat_prod_nat_range {f : ℕ → ℚ} {n : ℕ} {c x : ℝ} {j : ℤ} (hj : (n : ℤ) - 1 - 0 + 1 = j)
    (sign : 0 ≤ j) (h : ∀ k : ℕ, ((f k : ℚ) : ℝ) = c * (x + (k : ℝ))) :
    ((∏ k ∈ Finset.range n, f k : ℚ) : ℝ) = power c j * poch x j := by
  rewrite [Rat.cast_prod]
  exact real_prod_nat_range hj sign h

theorem rat_prod_nat_Icc {f : ℕ → ℚ} {a b : ℕ} {c x : ℝ} {j : ℤ}
    (hj : (b : ℤ) - (a : ℤ) + 1 = j) (sign : 0 ≤ j)
    (h : ∀ k : ℕ, ((f k : ℚ) : ℝ) = c * (x + (k : ℝ) - (a : ℝ))) :
    ((∏ k ∈ Finset.Icc a b, f k : ℚ) : ℝ) = power c j * poch x j := by
  rewrite [Rat.cast_prod]
  exact real_prod_nat_Icc hj sign h

theorem without_unit_power {v x : ℝ} {j : ℤ} (h : v = power 1 j * poch x j) : v = poch x j := by
  rw [h, power_eq, one_zpow, one_mul]

/-! ## Inequalities that make a subtraction exact -/

theorem at_most_from (i : ℤ) {a b : ℕ} (ha : (a : ℤ) = i) (h : i ≤ (b : ℤ)) : a ≤ b := by omega

theorem at_most_to (j : ℤ) {b : ℕ} {i : ℤ} (hb : (b : ℤ) = j) (h : i ≤ j) : i ≤ (b : ℤ) := by omega

theorem at_most_same {a : ℕ} : a ≤ a := Nat.le_refl a

theorem pow_le_pow {a b m n : ℕ} (hb : 1 ≤ b) (h : a ≤ b) (k : m ≤ n) : a ^ m ≤ b ^ n :=
  Nat.le_trans (Nat.pow_le_pow_left h m) (Nat.pow_le_pow_right hb k)

theorem one_le_pow {a n : ℕ} (h : 1 ≤ a) : 1 ≤ a ^ n := Nat.one_le_pow n a h

theorem one_le_factorial {n : ℕ} : 1 ≤ Nat.factorial n := Nat.factorial_pos n

theorem factorial_le {m n : ℕ} (h : m ≤ n) : Nat.factorial m ≤ Nat.factorial n := Nat.factorial_le h

theorem one_le_choose {n k : ℕ} (h : k ≤ n) : 1 ≤ Nat.choose n k := Nat.choose_pos h

theorem le_add_left {a b c : ℕ} (h : c ≤ a) : c ≤ a + b := by omega

theorem le_add_right {a b c : ℕ} (h : c ≤ b) : c ≤ a + b := by omega

theorem le_mul_left {a b c : ℕ} (h : c ≤ a) (hb : 1 ≤ b) : c ≤ a * b :=
  Nat.le_trans h (Nat.le_mul_of_pos_right a hb)

theorem le_mul_right {a b c : ℕ} (ha : 1 ≤ a) (h : c ≤ b) : c ≤ a * b :=
  Nat.le_trans h (Nat.le_mul_of_pos_left b ha)

theorem positive_cast {a : ℕ} (h : 1 ≤ a) : 0 < (a : ℤ) := by omega

theorem positive_mul {a b : ℤ} (ha : 0 < a) (hb : 0 < b) : 0 < a * b := mul_pos ha hb

theorem positive_pow {a : ℤ} {n : ℕ} (ha : 0 < a) : 0 < a ^ n := pow_pos ha n

/-! ## Divisions that are exact -/

theorem nat_div {a b : ℕ} {x y : ℝ} (ha : (a : ℝ) = x) (hb : (b : ℝ) = y) (h : b ∣ a) :
    ((a / b : ℕ) : ℝ) = x / y := by
  rw [Nat.cast_div_charZero h, ha, hb]

theorem divides_factorial {a n : ℕ} (h : a ≤ n) : Nat.factorial a ∣ Nat.factorial n :=
  Nat.factorial_dvd_factorial h

theorem divides_factorials {a b n : ℕ} (h : a + b ≤ n) :
    Nat.factorial a * Nat.factorial b ∣ Nat.factorial n :=
  dvd_trans (Nat.factorial_mul_factorial_dvd_factorial_add a b) (divides_factorial h)

theorem divides_central {m k d : ℕ} (hm : m = 2 * k) (hd : d = k + 1) : d ∣ Nat.choose m k := by
  rewrite [hm, hd]
  exact Nat.succ_dvd_centralBinom k

/-! ## Sides whose outermost operations round -/

theorem nat_floor_equal {a b : ℕ} {x y : ℝ} (h : x = y) (ha : a = Nat.floor x)
    (hb : b = Nat.floor y) : a = b := by
  rw [ha, hb, h]

theorem nat_floor_exact {a : ℕ} {x : ℝ} (h : (a : ℝ) = x) : a = Nat.floor x := by
  rw [← h, Nat.floor_natCast]

theorem int_floor_equal {a b : ℤ} {x y : ℝ} (h : x = y) (ha : a = Int.floor x)
    (hb : b = Int.floor y) : a = b := by
  rw [ha, hb, h]

theorem int_floor_exact {a : ℤ} {x : ℝ} (h : (a : ℝ) = x) : a = Int.floor x := by
  rw [← h, Int.floor_intCast]

theorem nat_floor_sub {a b : ℕ} {x y : ℝ} (ha : a = Nat.floor x) (hb : (b : ℝ) = y) :
    a - b = Nat.floor (x - y) := by
  rw [← hb, Nat.floor_sub_natCast, ha]

theorem nat_floor_div {a b : ℕ} {x y : ℝ} (ha : a = Nat.floor x) (hb : (b : ℝ) = y) :
    a / b = Nat.floor (x / y) := by
  rw [← hb, Nat.floor_div_natCast, ha]

theorem int_floor_div {a b : ℤ} {x y : ℝ} (ha : a = Int.floor x) (hb : (b : ℝ) = y) (sign : 0 < b) :
    a / b = Int.floor (x / y) := by
  have positive : (0 : ℝ) < (b : ℝ) := Int.cast_pos.mpr sign
  refine eq_of_forall_le_iff (fun (m : ℤ) => ?_)
  rw [Int.le_ediv_iff_mul_le sign, ha, Int.le_floor, Int.le_floor, ← hb, le_div_iff₀ positive,
    Int.cast_mul]

theorem real_floor_at {a b : ℝ} {i c : ℤ} (ha : a = real i) (hb : b = real c) (sign : 0 < c) :
    Int.floor (a / b) = i / c :=
  Eq.symm (int_floor_div (int_floor_exact (Eq.symm ha)) (Eq.symm hb) sign)

theorem rat_floor_at {a b : ℚ} {i c : ℤ} (ha : (a : ℝ) = real i) (hb : (b : ℝ) = real c)
    (sign : 0 < c) : Int.floor (a / b) = i / c := by
  rw [← real_floor_at ha hb sign, ← Rat.cast_div, Rat.floor_cast]

theorem rat_natural_floor_at {a : ℚ} {j : ℤ} (h : Int.floor a = j) (sign : 0 ≤ j) :
    ((Nat.floor a : ℕ) : ℤ) = j := by
  rewrite [← Int.floor_toNat a, h]
  omega

theorem real_natural_floor_at {a : ℝ} {j : ℤ} (h : Int.floor a = j) (sign : 0 ≤ j) :
    ((Nat.floor a : ℕ) : ℤ) = j := by
  rewrite [← Int.floor_toNat a, h]
  omega

/-- `a` is `x`, or 0 if `x` is negative. -/
def Clamped (a : ℕ) (x : ℝ) : Prop := (a : ℝ) = x ∨ (a = 0 ∧ x ≤ 0)

theorem nat_clamp_exact {a : ℕ} {x : ℝ} (h : (a : ℝ) = x) : Clamped a x := Or.inl h

theorem nat_floor_clamp {a : ℕ} {x : ℝ} (h : Clamped a x) : a = Nat.floor x :=
  Or.elim h nat_floor_exact (fun low => Eq.trans low.1 (Eq.symm (Nat.floor_of_nonpos low.2)))

theorem nat_clamp_sub {a b : ℕ} {x y : ℝ} (ha : Clamped a x) (hb : (b : ℝ) = y) :
    Clamped (a - b) (x - y) := by
  have sign : (0 : ℝ) ≤ (b : ℝ) := Nat.cast_nonneg b
  obtain same | ⟨zero, low⟩ := ha
  · by_cases h : b ≤ a
    · exact Or.inl (nat_sub same hb h)
    · have below : (a : ℝ) ≤ (b : ℝ) := Nat.cast_le.mpr (by omega)
      exact Or.inr ⟨by omega, by linarith⟩
  · exact Or.inr ⟨by omega, by linarith⟩

theorem nat_clamp_mul_left {a b : ℕ} {x y : ℝ} (ha : Clamped a x) (hb : (b : ℝ) = y) :
    Clamped (a * b) (x * y) := by
  have sign : (0 : ℝ) ≤ y := le_of_le_of_eq (Nat.cast_nonneg b) hb
  obtain same | ⟨zero, low⟩ := ha
  · exact Or.inl (nat_mul same hb)
  · exact Or.inr ⟨by rw [zero, zero_mul], mul_nonpos_of_nonpos_of_nonneg low sign⟩

theorem nat_clamp_mul_right {a b : ℕ} {x y : ℝ} (ha : (a : ℝ) = x) (hb : Clamped b y) :
    Clamped (a * b) (x * y) := by
  rewrite [mul_comm a b, mul_comm x y]
  exact nat_clamp_mul_left hb ha

/-! ## Sums -/

theorem unrolled {M : Type} [AddCommMonoid M] (F : ℕ → M) {f : ℕ → M} {b : M} (base : F 0 = b)
    (step : ∀ k : ℕ, F (k + 1) = F k + f k) (n : ℕ) : F n = b + ∑ k ∈ Finset.range n, f k := by
  induction n with
  | zero => rw [Finset.sum_range_zero, add_zero, base]
  | succ k ih => rw [Finset.sum_range_succ, step k, ih, add_assoc]

theorem nat_sum {ι : Type} {s : Finset ι} {f : ι → ℕ} {x : ℝ}
    (h : ∑ k ∈ s, ((f k : ℕ) : ℝ) = x) : ((∑ k ∈ s, f k : ℕ) : ℝ) = x := by
  rewrite [Nat.cast_sum]
  exact h

theorem int_sum {ι : Type} {s : Finset ι} {f : ι → ℤ} {x : ℝ}
    (h : ∑ k ∈ s, ((f k : ℤ) : ℝ) = x) : ((∑ k ∈ s, f k : ℤ) : ℝ) = x := by
  rewrite [Int.cast_sum]
  exact h

theorem rat_sum {ι : Type} {s : Finset ι} {f : ι → ℚ} {x : ℝ}
    (h : ∑ k ∈ s, ((f k : ℚ) : ℝ) = x) : ((∑ k ∈ s, f k : ℚ) : ℝ) = x := by
  rewrite [Rat.cast_sum]
  exact h

theorem over_nat_range {f : ℕ → ℝ} {g : ℤ → ℝ} {b : ℕ} {lo hi : ℤ} (hlo : 0 = lo)
    (hhi : (b : ℤ) - 1 = hi)
    (h : ∀ (k : ℕ) (j : ℤ), (k : ℤ) = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.range b, f k = sum g lo hi := by
  refine sum_over_naturals _ f g lo hi (by omega) (fun k => ?_) (fun k => h k (k : ℤ) rfl)
  rewrite [Finset.mem_range]
  omega

theorem over_nat_Iio {f : ℕ → ℝ} {g : ℤ → ℝ} {b : ℕ} {lo hi : ℤ} (hlo : 0 = lo)
    (hhi : (b : ℤ) - 1 = hi)
    (h : ∀ (k : ℕ) (j : ℤ), (k : ℤ) = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.Iio b, f k = sum g lo hi := by
  refine sum_over_naturals _ f g lo hi (by omega) (fun k => ?_) (fun k => h k (k : ℤ) rfl)
  rewrite [Finset.mem_Iio]
  omega

theorem over_nat_Iic {f : ℕ → ℝ} {g : ℤ → ℝ} {b : ℕ} {lo hi : ℤ} (hlo : 0 = lo)
    (hhi : (b : ℤ) = hi)
    (h : ∀ (k : ℕ) (j : ℤ), (k : ℤ) = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.Iic b, f k = sum g lo hi := by
  refine sum_over_naturals _ f g lo hi (by omega) (fun k => ?_) (fun k => h k (k : ℤ) rfl)
  rewrite [Finset.mem_Iic]
  omega

theorem over_nat_Icc {f : ℕ → ℝ} {g : ℤ → ℝ} {a b : ℕ} {lo hi : ℤ} (hlo : (a : ℤ) = lo)
    (hhi : (b : ℤ) = hi)
    (h : ∀ (k : ℕ) (j : ℤ), (k : ℤ) = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.Icc a b, f k = sum g lo hi := by
  refine sum_over_naturals _ f g lo hi (by omega) (fun k => ?_) (fun k => h k (k : ℤ) rfl)
  rewrite [Finset.mem_Icc]
  omega

theorem over_int_Icc {f g : ℤ → ℝ} {a b lo hi : ℤ} (hlo : a = lo) (hhi : b = hi)
    (h : ∀ (k : ℤ) (j : ℤ), k = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.Icc a b, f k = sum g lo hi := by
  have e : Finset.Icc a b = Finset.Icc lo hi := by
    refine Finset.ext (fun (k : ℤ) => ?_)
    rewrite [Finset.mem_Icc, Finset.mem_Icc]
    omega
  rewrite [e]
  exact Bridge.over_integers (fun k => h k k rfl)

theorem over_nat_Ico {f : ℕ → ℝ} {g : ℤ → ℝ} {a b : ℕ} {lo hi : ℤ} (hlo : (a : ℤ) = lo)
    (hhi : (b : ℤ) - 1 = hi)
    (h : ∀ (k : ℕ) (j : ℤ), (k : ℤ) = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.Ico a b, f k = sum g lo hi := by
  refine sum_over_naturals _ f g lo hi (by omega) (fun k => ?_) (fun k => h k (k : ℤ) rfl)
  rewrite [Finset.mem_Ico]
  omega

theorem over_int_Ico {f g : ℤ → ℝ} {a b lo hi : ℤ} (hlo : a = lo) (hhi : b - 1 = hi)
    (h : ∀ (k : ℤ) (j : ℤ), k = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.Ico a b, f k = sum g lo hi := by
  have e : Finset.Ico a b = Finset.Icc lo hi := by
    refine Finset.ext (fun (k : ℤ) => ?_)
    rewrite [Finset.mem_Ico, Finset.mem_Icc]
    omega
  rewrite [e]
  exact Bridge.over_integers (fun k => h k k rfl)

theorem over_nat_Ioc {f : ℕ → ℝ} {g : ℤ → ℝ} {a b : ℕ} {lo hi : ℤ} (hlo : (a : ℤ) + 1 = lo)
    (hhi : (b : ℤ) = hi)
    (h : ∀ (k : ℕ) (j : ℤ), (k : ℤ) = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.Ioc a b, f k = sum g lo hi := by
  refine sum_over_naturals _ f g lo hi (by omega) (fun k => ?_) (fun k => h k (k : ℤ) rfl)
  rewrite [Finset.mem_Ioc]
  omega

theorem over_int_Ioc {f g : ℤ → ℝ} {a b lo hi : ℤ} (hlo : a + 1 = lo) (hhi : b = hi)
    (h : ∀ (k : ℤ) (j : ℤ), k = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.Ioc a b, f k = sum g lo hi := by
  have e : Finset.Ioc a b = Finset.Icc lo hi := by
    refine Finset.ext (fun (k : ℤ) => ?_)
    rewrite [Finset.mem_Ioc, Finset.mem_Icc]
    omega
  rewrite [e]
  exact Bridge.over_integers (fun k => h k k rfl)

theorem over_nat_Ioo {f : ℕ → ℝ} {g : ℤ → ℝ} {a b : ℕ} {lo hi : ℤ} (hlo : (a : ℤ) + 1 = lo)
    (hhi : (b : ℤ) - 1 = hi)
    (h : ∀ (k : ℕ) (j : ℤ), (k : ℤ) = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.Ioo a b, f k = sum g lo hi := by
  refine sum_over_naturals _ f g lo hi (by omega) (fun k => ?_) (fun k => h k (k : ℤ) rfl)
  rewrite [Finset.mem_Ioo]
  omega

theorem over_int_Ioo {f g : ℤ → ℝ} {a b lo hi : ℤ} (hlo : a + 1 = lo) (hhi : b - 1 = hi)
    (h : ∀ (k : ℤ) (j : ℤ), k = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.Ioo a b, f k = sum g lo hi := by
  have e : Finset.Ioo a b = Finset.Icc lo hi := by
    refine Finset.ext (fun (k : ℤ) => ?_)
    rewrite [Finset.mem_Ioo, Finset.mem_Icc]
    omega
  rewrite [e]
  exact Bridge.over_integers (fun k => h k k rfl)

theorem over_nat_fin {b : ℕ} {f : Fin b → ℝ} {g : ℤ → ℝ} {lo hi : ℤ} (hlo : 0 = lo)
    (hhi : (b : ℤ) - 1 = hi)
    (h : ∀ (k : Fin b) (j : ℤ), ((Fin.val k : ℕ) : ℤ) = j → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k : Fin b, f k = sum g lo hi := by
  have each : ∀ k : Fin b, f k = g ((Fin.val k : ℕ) : ℤ) := by
    intro k
    have below : Fin.val k < b := Fin.is_lt k
    exact h k _ rfl (by omega) (by omega)
  refine Eq.trans (Finset.sum_congr rfl (fun k _ => each k)) ?_
  refine Eq.trans (Fin.sum_univ_eq_sum_range (fun (k : ℕ) => g (k : ℤ)) b) ?_
  exact over_nat_range hlo hhi (fun k j same _ _ => congrArg g same)

theorem over_nat_antidiagonal {f : ℕ × ℕ → ℝ} {g : ℤ → ℝ} {b : ℕ} {lo hi : ℤ} (hlo : 0 = lo)
    (hhi : (b : ℤ) = hi)
    (h : ∀ (k : ℕ × ℕ) (j : ℤ), ((k.1 : ℤ) = j ∧ k.1 + k.2 = b) → lo ≤ j → j ≤ hi → f k = g j) :
    ∑ k ∈ Finset.antidiagonal b, f k = sum g lo hi := by
  refine Eq.trans (Finset.Nat.sum_antidiagonal_eq_sum_range_succ_mk f b) ?_
  refine over_nat_range hlo (by omega) (fun k j same above below => ?_)
  have total : k + (b - k) = b := by omega
  exact h (k, b - k) j ⟨same, total⟩ above below

end Certgen.Fill
