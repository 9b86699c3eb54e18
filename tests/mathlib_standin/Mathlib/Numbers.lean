module
public import Mathlib.GrindInstances
/-! ℕ, ℤ and ℚ in Mathlib's classes. Each then reaches `Lean.Grind`'s by two paths. -/
@[expose] public section

instance Nat.instCommSemiring : CommSemiring ℕ where
  add_assoc := Nat.add_assoc
  add_comm := Nat.add_comm
  add_zero := Nat.add_zero
  nsmul n a := n * a
  mul_assoc := Nat.mul_assoc
  one_mul := Nat.one_mul
  mul_one := Nat.mul_one
  npow n a := a ^ n
  npow_zero := Nat.pow_zero
  npow_succ n a := Nat.pow_succ a n
  left_distrib := Nat.left_distrib
  right_distrib := Nat.right_distrib
  zero_mul := Nat.zero_mul
  mul_zero := Nat.mul_zero
  natCast_zero := rfl
  natCast_succ _ := rfl
  nsmul_eq _ _ := rfl
  mul_comm := Nat.mul_comm

instance Int.instCommRing : CommRing ℤ where
  add_assoc := Int.add_assoc
  add_comm := Int.add_comm
  add_zero := Int.add_zero
  nsmul n a := n * a
  mul_assoc := Int.mul_assoc
  one_mul := Int.one_mul
  mul_one := Int.mul_one
  npow n a := a ^ n
  npow_zero := Int.pow_zero
  npow_succ n a := Int.pow_succ a n
  left_distrib := Int.mul_add
  right_distrib := Int.add_mul
  zero_mul := Int.zero_mul
  mul_zero := Int.mul_zero
  natCast_zero := rfl
  natCast_succ _ := rfl
  nsmul_eq _ _ := rfl
  neg_add_cancel := Int.add_left_neg
  sub_eq_add_neg _ _ := Int.sub_eq_add_neg
  intCast_ofNat _ := rfl
  intCast_neg _ := rfl
  neg_mul := Int.neg_mul
  mul_comm := Int.mul_comm

instance Rat.instField : Field ℚ where
  add_assoc := Rat.add_assoc
  add_comm := Rat.add_comm
  add_zero := Rat.add_zero
  nsmul n a := n * a
  mul_assoc := Rat.mul_assoc
  one_mul := Rat.one_mul
  mul_one := Rat.mul_one
  npow n a := a ^ n
  npow_zero := Rat.pow_zero
  npow_succ n a := Rat.pow_succ a n
  left_distrib := Rat.mul_add
  right_distrib := Rat.add_mul
  zero_mul := Rat.zero_mul
  mul_zero := Rat.mul_zero
  natCast_zero := rfl
  natCast_succ n := Rat.natCast_add n 1
  nsmul_eq _ _ := rfl
  neg_add_cancel := Rat.neg_add_cancel
  sub_eq_add_neg := Rat.sub_eq_add_neg
  intCast_ofNat _ := rfl
  intCast_neg := Rat.intCast_neg
  neg_mul := Rat.neg_mul
  mul_comm := Rat.mul_comm
  div_eq_mul_inv := Rat.div_def
  zpow n a := a ^ n
  zpow_zero' := Lean.Grind.Field.zpow_zero
  zpow_succ' n a := Lean.Grind.Field.zpow_succ a n
  zpow_neg' n a := Lean.Grind.Field.zpow_neg a n
  zero_ne_one := by decide
  inv_zero := Rat.inv_zero
  mul_inv_cancel := Rat.mul_inv_cancel

instance : CharZero ℕ := ⟨fun _ _ => id⟩
instance : CharZero ℤ := ⟨fun _ _ => Int.ofNat_inj.mp⟩
instance : CharZero ℚ := ⟨fun _ _ => Rat.natCast_inj.mp⟩

theorem Nat.even_iff {n : ℕ} : Even n ↔ n % 2 = 0 :=
  ⟨fun ⟨_, _⟩ => by omega, fun _ => ⟨n / 2, by omega⟩⟩

theorem Nat.odd_iff {n : ℕ} : Odd n ↔ n % 2 = 1 :=
  ⟨fun ⟨k, (_ : n = 2 * k + 1)⟩ => by omega, fun _ => ⟨n / 2, show n = 2 * (n / 2) + 1 by omega⟩⟩

instance : DecidablePred (Even : ℕ → Prop) := fun _ => decidable_of_iff _ Nat.even_iff.symm
instance : DecidablePred (Odd : ℕ → Prop) := fun _ => decidable_of_iff _ Nat.odd_iff.symm

theorem Int.even_iff {n : ℤ} : Even n ↔ n % 2 = 0 :=
  ⟨fun ⟨_, _⟩ => by omega, fun _ => ⟨n / 2, by omega⟩⟩

theorem Int.odd_iff {n : ℤ} : Odd n ↔ n % 2 = 1 :=
  ⟨fun ⟨k, (_ : n = 2 * k + 1)⟩ => by omega, fun _ => ⟨n / 2, show n = 2 * (n / 2) + 1 by omega⟩⟩

instance : DecidablePred (Even : ℤ → Prop) := fun _ => decidable_of_iff _ Int.even_iff.symm
instance : DecidablePred (Odd : ℤ → Prop) := fun _ => decidable_of_iff _ Int.odd_iff.symm

@[irreducible] def Nat.Prime (p : ℕ) : Prop := 2 ≤ p ∧ ∀ a b, p = a * b → a = 1 ∨ b = 1

def PNat := { n : ℕ // 0 < n }

notation "ℕ+" => PNat

@[coe] def PNat.val (n : ℕ+) : ℕ := Subtype.val n

instance : Coe ℕ+ ℕ := ⟨PNat.val⟩
instance (n : ℕ) [NeZero n] : OfNat ℕ+ n := ⟨⟨n, Nat.pos_of_neZero n⟩⟩
instance : LE ℕ+ := ⟨fun a b => a.val ≤ b.val⟩
instance : LT ℕ+ := ⟨fun a b => a.val < b.val⟩

/-- In place of Mathlib's order, this has the two laws that follow from it. -/
class FloorRing (K : Type*) [Field K] where
  floor : K → ℤ
  protected intCast : ∀ z : ℤ, floor z = z
  protected div : ∀ (a : K) (n : ℕ), floor (a / n) = floor a / n

instance : FloorRing ℚ where
  floor := Rat.floor
  intCast := Rat.floor_intCast
  div a n := by
    obtain rfl | positive := n.eq_zero_or_pos
    · exact (congrArg Rat.floor (show a / 0 = (0 : ℤ) by grind)).trans (by rw [Rat.floor_intCast]; simp)
    have same (z : ℤ) : (a / n).floor < z ↔ a.floor / n < z := by
      rw [Rat.floor_lt_iff, Rat.div_lt_iff (Rat.natCast_pos.2 positive), Int.ediv_lt_iff_lt_mul (by omega),
        Rat.floor_lt_iff, Rat.intCast_mul]; rfl
    have := same (a.floor / n); have := same (a.floor / n + 1)
    show (a / n).floor = a.floor / n
    omega

section
variable {K : Type*} [Field K] [FloorRing K]

def Int.floor : K → ℤ := FloorRing.floor
def Int.ceil (a : K) : ℤ := -Int.floor (-a)
def Nat.floor (a : K) : ℕ := (Int.floor a).toNat
def Nat.ceil (a : K) : ℕ := (Int.ceil a).toNat

notation "⌊" a "⌋" => Int.floor a
notation "⌈" a "⌉" => Int.ceil a
notation "⌊" a "⌋₊" => Nat.floor a
notation "⌈" a "⌉₊" => Nat.ceil a

theorem Int.floor_toNat (a : K) : ⌊a⌋.toNat = ⌊a⌋₊ := rfl
theorem Int.floor_intCast (z : ℤ) : ⌊(z : K)⌋ = z := FloorRing.intCast z
theorem Int.floor_div_natCast (a : K) (n : ℕ) : ⌊a / n⌋ = ⌊a⌋ / n := FloorRing.div a n
end

instance (priority := 100) {K : Type*} [Field K] : OfScientific K :=
  ⟨fun m small e => if small then (m : K) / 10 ^ e else (m : K) * 10 ^ e⟩

instance {K : Type*} [Field K] : Lean.Grind.LawfulOfScientific K := ⟨rfl⟩
