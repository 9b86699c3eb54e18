module
public import Certgen.Plain.Naturals
public import Certgen.Laws.Sums
public import Certgen.Recognition
/-!
# The lemmas from which certgen builds the proof of a plain statement

They are those of certgen/goals/lemmas.txt. Each takes the field and its instances, if it mentions
the field, and then its letters in the order of the alphabet.
-/
public section
namespace Certgen.Plain.Lemmas
open Lean.Grind
set_option linter.unusedSectionVars false

/-! ## For each of the types -/
section
variable (T : Type u) [semiring : Semiring T] (C : Prop) (H : T → Prop) (e1 e2 e3 : T) (f : Nat → T) (m n : Nat)
include semiring

theorem T_refl : e1 = e1 := rfl
theorem T_symm : e1 = e2 → e2 = e1 := Eq.symm
theorem T_trans : e1 = e2 → e2 = e3 → e1 = e3 := Eq.trans
theorem T_rewrite : e1 = e2 → H e2 → H e1 := fun same h => same ▸ h
theorem T_then : C → branch C e1 e2 = e1 := by simp +contextual [branch]
theorem T_else : ¬C → branch C e1 e2 = e2 := by simp +contextual [branch]
theorem T_sum_succ : n = m + 1 → sum f n = sum f m + f m := by rintro rfl; rfl
theorem T_prod_succ : n = m + 1 → prod f n = prod f m * f m := by rintro rfl; rfl
end

variable (K : Type u) [Field K] [IsCharP K 0]

section
variable (C : Prop) (H : Nat → Prop) (P Q R : Prop) (a b c d : Nat) (f : Nat → Nat) (g h : Int → K)
  (i j : Int) (k m n : Nat) (p q r s : Int) (t : K) (u v : Int) (w x y z : K)

/-! ## Logic -/

theorem true_intro : True := trivial
theorem absurd : False → P := False.elim
theorem cut : P → (P → Q) → Q := fun p h => h p
theorem and_intro : P → Q → P ∧ Q := And.intro
theorem and_left : P ∧ Q → P := And.left
theorem and_right : P ∧ Q → Q := And.right
theorem or_left : P → P ∨ Q := Or.inl
theorem or_right : Q → P ∨ Q := Or.inr
theorem or_elim : P ∨ Q → (P → R) → (Q → R) → R := Or.elim
theorem by_cases : (C → P) → (¬C → P) → P := Classical.byCases
theorem strong_induction : (∀ m, (∀ k, k < m → H k) → H m) → H n := Nat.strongRecOn n
theorem in_cases : (C → t = x) → (¬C → t = y) → t = branch C x y := by grind [branch]

/-! ## From the naturals to the field -/

theorem nat_equal : (a : K) = x → (b : K) = y → x = y → a = b := by
  rintro rfl rfl same; simpa using (IsCharP.natCast_ext_iff (α := K) 0).1 same
theorem nat_via_int : (a : Int) = i → (i : K) = x → (a : K) = x := by
  rintro rfl rfl; exact (Ring.intCast_natCast a).symm
theorem nat_add : (a : K) = x → (b : K) = y → ((a + b : Nat) : K) = x + y := by
  rintro rfl rfl; exact Semiring.natCast_add a b
theorem nat_mul : (a : K) = x → (b : K) = y → ((a * b : Nat) : K) = x * y := by
  rintro rfl rfl; exact Semiring.natCast_mul a b
theorem nat_sub : b ≤ a → (a : K) = x → (b : K) = y → ((a - b : Nat) : K) = x - y := by
  rintro le rfl rfl; rw [← Ring.intCast_nat_sub le, Ring.intCast_natCast]
theorem nat_pow : (a : K) ^ n = x → ((a ^ n : Nat) : K) = x := (Semiring.natCast_pow a n).trans
theorem nat_choose : (n : K) = x → (k : Int) = i → (choose n k : K) = binom x i := by
  rintro rfl rfl
  exact Recognised.choose choose (fun _ => by rw [choose]) (fun _ => rfl) (fun _ _ => rfl) n k
theorem nat_factorial : (n : Int) = i → (factorial n : K) = fac i := by
  rintro rfl; exact Recognised.fac factorial rfl (fun _ => rfl) n
theorem nat_sum_zero : sum f 0 = 0 := rfl
theorem nat_prod_zero : prod f 0 = 1 := rfl
theorem nat_sum : sum (fun k => (f k : K)) n = x → ((sum f n : Nat) : K) = x :=
  (sum_unique (fun n => ((sum f n : Nat) : K)) _ Semiring.natCast_zero (fun _ => Semiring.natCast_add ..) n).trans
theorem nat_prod : prod (fun k => (f k : K)) n = x → ((prod f n : Nat) : K) = x :=
  (prod_unique (fun n => ((prod f n : Nat) : K)) _ Semiring.natCast_one (fun _ => Semiring.natCast_mul ..) n).trans

/-! ## From the integers to the field -/

theorem int_equal : (i : K) = x → (j : K) = y → x = y → i = j := by
  rintro rfl rfl same; simpa using (IsCharP.intCast_ext_iff (α := K) 0).1 same
theorem int_via_int : i = j → (j : K) = x → (i : K) = x := by rintro rfl; exact id
theorem int_of_nat : (a : K) = x → ((a : Int) : K) = x := (Ring.intCast_natCast a).trans
theorem int_add : (i : K) = x → (j : K) = y → ((i + j : Int) : K) = x + y := by
  rintro rfl rfl; exact Ring.intCast_add i j
theorem int_sub : (i : K) = x → (j : K) = y → ((i - j : Int) : K) = x - y := by
  rintro rfl rfl; exact Ring.intCast_sub i j
theorem int_mul : (i : K) = x → (j : K) = y → ((i * j : Int) : K) = x * y := by
  rintro rfl rfl; exact Ring.intCast_mul i j
theorem int_neg : (i : K) = x → ((-i : Int) : K) = -x := by rintro rfl; exact Ring.intCast_neg i
theorem int_pow : (i : K) ^ n = x → ((i ^ n : Int) : K) = x := (Ring.intCast_pow i n).trans
theorem int_div : j ≠ 0 → i = j * q → (i : K) = x → (j : K) = y → ((i / j : Int) : K) = x / y := by
  rintro nonzero multiple rfl rfl; exact Field.intCast_div_of_dvd ⟨q, multiple⟩ (intCast_ne_zero nonzero)
theorem int_sum_zero (f : Nat → Int) : sum f 0 = 0 := rfl
theorem int_prod_zero (f : Nat → Int) : prod f 0 = 1 := rfl
theorem int_sum (f : Nat → Int) (n : Nat) (x : K) :
    sum (fun k => (f k : K)) n = x → ((sum f n : Int) : K) = x :=
  (sum_unique (fun n => ((sum f n : Int) : K)) _ Ring.intCast_zero (fun _ => Ring.intCast_add ..) n).trans
theorem int_prod (f : Nat → Int) (n : Nat) (x : K) :
    prod (fun k => (f k : K)) n = x → ((prod f n : Int) : K) = x :=
  (prod_unique (fun n => ((prod f n : Int) : K)) _ Ring.intCast_one (fun _ => Ring.intCast_mul ..) n).trans

/-! ## Arithmetic that is not linear -/

theorem cast_mul : ((a * b : Nat) : Int) = a * b := rfl
theorem cast_pow : ((a ^ n : Nat) : Int) = (a : Int) ^ n := Int.natCast_pow a n
theorem cast_div : ((a / b : Nat) : Int) = a / b := rfl
theorem cast_mod : ((a % b : Nat) : Int) = a % b := rfl
theorem mul_truncated : c * (a - b) = c * a - c * b := Nat.mul_sub ..
theorem mod_as_div : j ≠ 0 → i % j = i - j * (i / j) := fun _ => Int.emod_def i j
theorem mod_zero : j = 0 → i % j = i := by rintro rfl; exact Int.emod_zero i
theorem div_zero : j = 0 → i / j = 0 := by rintro rfl; exact Int.ediv_zero i
theorem div_exact : j ≠ 0 → i = j * q → i / j = q := Int.ediv_eq_of_eq_mul_right
theorem div_between : j * q ≤ i → i < j * q + j → i / j = q := fun _ _ =>
  ((Int.ediv_emod_unique (r := i - j * q) (by omega)).2 (by omega)).1
theorem div_cross : 0 < j → 0 < q → i * q = p * j → i / j = p / q := fun hj hq same => by
  rw [← Int.mul_ediv_mul_of_pos_left i j hq, same, Int.mul_comm j, Int.mul_ediv_mul_of_pos_left p q hj]
theorem mul_nonneg : 0 ≤ i → 0 ≤ j → 0 ≤ i * j := Int.mul_nonneg
theorem pow_add : i ^ (m + n) = i ^ m * i ^ n := Int.pow_add ..
theorem one_le_pow : 1 ≤ i → 1 ≤ i ^ n := Int.pow_pos
theorem pow_le_pow : 1 ≤ i → i ≤ j → m ≤ n → i ^ m ≤ j ^ n := fun _ _ le => by
  obtain ⟨a, rfl⟩ := Int.eq_ofNat_of_zero_le (a := i) (by omega)
  obtain ⟨b, rfl⟩ := Int.eq_ofNat_of_zero_le (a := j) (by omega)
  exact_mod_cast Nat.le_trans (Nat.pow_le_pow_left (by omega) m) (Nat.pow_le_pow_right (by omega) le)
theorem lt_pow : 2 ≤ i → (n : Int) < i ^ n := fun h =>
  Int.lt_of_lt_of_le (by exact_mod_cast n.lt_two_pow_self) (pow_le_pow 2 i n n (by decide) h n.le_refl)
theorem one_le_factorial : 1 ≤ factorial n := factorial_pos n
theorem factorial_le : m ≤ n → factorial m ≤ factorial n := fun le => by
  induction le with
  | refl => exact Nat.le_refl _
  | step _ ih => exact Nat.le_trans ih (Nat.le_mul_of_pos_left _ (Nat.succ_pos _))
theorem one_le_choose : k ≤ n → 1 ≤ choose n k := fun le => by
  obtain ⟨b, rfl⟩ := Nat.exists_eq_add_of_le le
  exact Nat.pos_of_mul_pos_right (choose_mul_factorials k b ▸ factorial_pos _)
theorem choose_above : n < k → choose n k = 0 := choose_eq_zero
end

section
variable (f : Nat → K) (g h : Int → K) (i j : Int) (k m n : Nat) (p q r s : Int) (t : K) (u v : Int)
  (w x y z : K)

/-- A numeral in the field, as the checker has it. -/
local notation "⟪" i "⟫" => ((i : Int) : K)

/-! ## From the field to the checker's terms -/

theorem field_equal : t = x → w = y → x = y → t = w := by grind
theorem combination : x = y → t = w + z * (x - y) → t = w := by grind
theorem field_add : t = x → w = y → t + w = x + y := by grind
theorem field_sub : t = x → w = y → t - w = x - y := by grind
theorem field_mul : t = x → w = y → t * w = x * y := by grind
theorem field_div : t = x → w = y → t / w = x / y := by grind
theorem field_neg : t = x → -t = -x := by grind
theorem field_inv : ⟪1⟫ / t = x → t⁻¹ = x := by rw [Ring.intCast_one, one_div]; exact id
theorem field_div_zero : w = ⟪0⟫ → t / w = ⟪0⟫ := by rw [Ring.intCast_zero]; grind
theorem field_npow : t = x → m = n → t ^ m = x ^ n := by rintro rfl rfl; rfl
theorem field_pow : t = x → (n : Int) = i → t ^ n = x ^ i := by
  rintro rfl rfl; exact (Field.zpow_natCast t n).symm
theorem field_zpow : t = x → i = j → t ^ i = x ^ j := by rintro rfl rfl; rfl
theorem zpow_negative : i = -(n : Int) → ⟪1⟫ / t ^ n = x → t ^ i = x := by
  rintro rfl rfl; rw [Certgen.pow_neg, Field.zpow_natCast, Ring.intCast_one]
theorem field_sum_zero : sum f 0 = ⟪0⟫ := Ring.intCast_zero.symm
theorem field_prod_zero : prod f 0 = ⟪1⟫ := Ring.intCast_one.symm
theorem field_sum : n = (i + 1).toNat → (∀ k, k < n → f k = g k) → sum f n = Certgen.sum g 0 i := by
  intro count terms
  rw [Certgen.sum, Int.sub_zero, ← count]
  clear count
  induction n with
  | zero => rfl
  | succ n ih => rw [sum, sumBelow, ih fun k _ => terms k (by omega), terms n (by omega), Int.zero_add]
theorem field_isum : p = r → q = s → (∀ j, r ≤ j → j ≤ s → h j = g j) →
    Certgen.sum h p q = Certgen.sum g r s := by rintro rfl rfl; exact sum_ext
theorem field_prod : (n : Int) = i → g 0 = ⟪1⟫ → (∀ k, k < n → g ((k : Int) + 1) = g k * f k) →
    prod f n = g i := by
  rintro rfl zero step
  induction n with
  | zero => exact (zero.trans Ring.intCast_one).symm
  | succ n ih => rw [prod, ih fun k _ => step k (by omega), ← step n (by omega)]; rfl
theorem poch_as_prod : poch x n = prod (fun k => x + ⟪k⟫) n :=
  prod_unique (fun n => poch x n) _ rfl (fun k => poch_succ x (Int.natCast_nonneg k)) n

/-! ## Divisors -/

theorem cast_nonzero : i ≠ 0 → ⟪i⟫ ≠ ⟪0⟫ := Ring.intCast_zero (α := K) ▸ intCast_ne_zero
theorem sub_nonzero : x ≠ y → x - y ≠ ⟪0⟫ := by rw [Ring.intCast_zero]; grind
theorem sub_zero_equal : x - y = ⟪0⟫ → x = y := by rw [Ring.intCast_zero]; grind
theorem mul_nonzero : x ≠ ⟪0⟫ → y ≠ ⟪0⟫ → x * y ≠ ⟪0⟫ := Ring.intCast_zero (α := K) ▸ mul_ne_zero
theorem div_nonzero : x ≠ ⟪0⟫ → y ≠ ⟪0⟫ → x / y ≠ ⟪0⟫ := Ring.intCast_zero (α := K) ▸ div_ne_zero
theorem div_cancel : y ≠ ⟪0⟫ → x / y * y = x := Ring.intCast_zero (α := K) ▸ Field.div_mul_cancel
theorem zpow_nonzero : x ≠ ⟪0⟫ → x ^ i ≠ ⟪0⟫ := Ring.intCast_zero (α := K) ▸ zpow_ne_zero i
theorem prod_nonzero : (∀ k, k < n → f k ≠ ⟪0⟫) → prod f n ≠ ⟪0⟫ := fun factors => by
  induction n with
  | zero => exact Ring.intCast_zero (α := K) ▸ one_ne_zero
  | succ n ih => exact mul_nonzero K _ _ (ih fun k _ => factors k (by omega)) (factors n (by omega))
theorem prod_factor : prod f n ≠ ⟪0⟫ → m < n → f m ≠ ⟪0⟫ := by
  rw [Ring.intCast_zero]
  refine fun nonzero less zero => nonzero ?_
  clear nonzero
  induction less with
  | refl => rw [prod, zero, Semiring.mul_zero]
  | step _ ih => rw [prod, ih, Semiring.zero_mul]
theorem binom_as_poch : binom x i = poch (x - ⟪i⟫ + ⟪1⟫) i / fac i := by rw [Ring.intCast_one]; rfl
theorem fac_nonzero : 0 ≤ i → fac i ≠ ⟪0⟫ := Ring.intCast_zero (α := K) ▸ fac_ne_zero

/-! ## Values at a point -/

private theorem cross (nonzero : q * v ≠ 0) : ⟪p⟫ / ⟪q⟫ = ⟪u⟫ / ⟪v⟫ ↔ p * v = u * q := by
  have := intCast_ne_zero (K := K) (Int.mul_ne_zero_iff.1 nonzero).1
  have := intCast_ne_zero (K := K) (Int.mul_ne_zero_iff.1 nonzero).2
  have : p * v = u * q ↔ ⟪p⟫ * ⟪v⟫ = ⟪u⟫ * ⟪q⟫ := by
    simp [← Ring.intCast_mul, IsCharP.intCast_ext_iff (α := K) 0]
  rw [this]
  clear this nonzero
  grind

theorem fraction_cast : i = p → ⟪i⟫ = ⟪p⟫ / ⟪1⟫ := by rintro rfl; rw [Ring.intCast_one]; grind
theorem fraction_add : x = ⟪p⟫ / ⟪q⟫ → y = ⟪r⟫ / ⟪s⟫ →
    q * s * v ≠ 0 ∧ (p * s + r * q) * v = u * (q * s) → x + y = ⟪u⟫ / ⟪v⟫ := by
  rintro rfl rfl ⟨nonzero, same⟩
  have := intCast_ne_zero (K := K) (Int.mul_ne_zero_iff.1 nonzero).1
  rw [← (cross K _ _ _ _ nonzero).2 same]
  simp only [Ring.intCast_add, Ring.intCast_mul] at this ⊢
  clear nonzero same
  grind
theorem fraction_sub : x = ⟪p⟫ / ⟪q⟫ → y = ⟪r⟫ / ⟪s⟫ →
    q * s * v ≠ 0 ∧ (p * s - r * q) * v = u * (q * s) → x - y = ⟪u⟫ / ⟪v⟫ := fun hx hy h => by
  rw [Ring.sub_eq_add_neg]
  exact fraction_add K p q (-r) s u v _ _ hx (by rw [Ring.intCast_neg]; clear h; grind) (by rwa [Int.neg_mul])
theorem fraction_mul : x = ⟪p⟫ / ⟪q⟫ → y = ⟪r⟫ / ⟪s⟫ →
    q * s * v ≠ 0 ∧ p * r * v = u * (q * s) → x * y = ⟪u⟫ / ⟪v⟫ := by
  rintro rfl rfl ⟨nonzero, same⟩
  rw [← (cross K _ _ _ _ nonzero).2 same, Ring.intCast_mul, Ring.intCast_mul]
  clear nonzero same
  grind
theorem fraction_div : x = ⟪p⟫ / ⟪q⟫ → y = ⟪r⟫ / ⟪s⟫ →
    q * r * s * v ≠ 0 ∧ p * s * v = u * (q * r) → x / y = ⟪u⟫ / ⟪v⟫ := fun hx hy h => by
  rw [Field.div_eq_mul_inv x]
  exact fraction_mul K p q s r u v _ _ hx (by rw [hy]; clear h hx hy; grind)
    ⟨by simp_all [Int.mul_eq_zero], h.2⟩
theorem fraction_pow : x = ⟪p⟫ / ⟪q⟫ → p ^ n = u ∧ q ^ n = v → x ^ n = ⟪u⟫ / ⟪v⟫ := by
  rintro rfl ⟨rfl, rfl⟩
  simp only [Field.div_eq_mul_inv, CommSemiring.mul_pow, inv_npow, Ring.intCast_pow]
theorem fraction_apart : x = ⟪p⟫ / ⟪q⟫ → y = ⟪r⟫ / ⟪s⟫ → q * s ≠ 0 ∧ p * s ≠ r * q → x ≠ y := by
  rintro rfl rfl ⟨nonzero, different⟩; exact mt (cross K _ _ _ _ nonzero).1 different
end

/-! ## With an order on the field -/

variable [LE K] [LT K] [Std.IsLinearOrder K] [Std.LawfulOrderLT K] [OrderedRing K] (i : Int) (n : Nat) (x y : K)
local notation "⟪" i "⟫" => ((i : Int) : K)

theorem order_lt : x < y → ⟪0⟫ < y - x := by rw [Ring.intCast_zero]; grind
theorem order_le : x ≤ y → ⟪0⟫ ≤ y - x := by rw [Ring.intCast_zero]; grind
theorem order_weaken : x < y → x ≤ y := by grind
theorem order_not_lt : ¬x < y → y ≤ x := by grind
theorem order_not_le : ¬x ≤ y → y < x := by grind
theorem order_irreflexive : ¬x < x := by grind
theorem order_cast : 0 ≤ i → ⟪0⟫ ≤ ⟪i⟫ := Ring.intCast_zero (α := K) ▸ OrderedRing.nonneg_intCast_of_nonneg i
theorem order_cast_positive : 0 < i → ⟪0⟫ < ⟪i⟫ := Ring.intCast_zero (α := K) ▸ OrderedRing.pos_intCast_of_pos i
theorem order_add : ⟪0⟫ ≤ x → ⟪0⟫ ≤ y → ⟪0⟫ ≤ x + y := by rw [Ring.intCast_zero]; grind
theorem order_add_positive : ⟪0⟫ < x → ⟪0⟫ ≤ y → ⟪0⟫ < x + y := by rw [Ring.intCast_zero]; grind
theorem order_mul : ⟪0⟫ ≤ x → ⟪0⟫ ≤ y → ⟪0⟫ ≤ x * y := Ring.intCast_zero (α := K) ▸ OrderedRing.mul_nonneg
theorem order_mul_positive : ⟪0⟫ < x → ⟪0⟫ < y → ⟪0⟫ < x * y := Ring.intCast_zero (α := K) ▸ OrderedRing.mul_pos
theorem order_square : ⟪0⟫ ≤ x * x := by
  rw [Ring.intCast_zero, ← Semiring.pow_two]; exact OrderedRing.sq_nonneg
theorem order_pow : ⟪0⟫ < x → ⟪0⟫ < x ^ n := by
  rw [Ring.intCast_zero]
  intro positive
  induction n with
  | zero => rw [Semiring.pow_zero]; exact OrderedRing.zero_lt_one
  | succ n ih => rw [Semiring.pow_succ]; exact OrderedRing.mul_pos ih positive
theorem order_pow_below : ⟪0⟫ < x → x < ⟪1⟫ → x ^ (n + 1) < ⟪1⟫ := by
  rw [Ring.intCast_zero, Ring.intCast_one]
  intro positive below
  induction n with
  | zero => rwa [Semiring.pow_one]
  | succ n ih =>
    have step := OrderedRing.mul_lt_mul_of_pos_right ih positive
    rw [← Semiring.pow_succ, Semiring.one_mul] at step
    exact Std.lt_trans step below
theorem order_pow_above : ⟪1⟫ < x → ⟪1⟫ < x ^ (n + 1) := by
  rw [Ring.intCast_one]
  intro above
  induction n with
  | zero => rwa [Semiring.pow_one]
  | succ n ih =>
    have step := OrderedRing.mul_lt_mul_of_pos_right ih (Std.lt_trans OrderedRing.zero_lt_one above)
    rw [← Semiring.pow_succ, Semiring.one_mul] at step
    exact Std.lt_trans above step

end Certgen.Plain.Lemmas
