module
public import Mathlib.Numbers
/-! `ℝ` is some ordered field. Which one is opaque, so that no proof can look inside it or compute. -/
@[expose] public section
noncomputable section

structure Real.Model where
  carrier : Type
  [field : Field carrier]
  [charZero : CharZero carrier]
  [floor : FloorRing carrier]
  [le : LE carrier]
  [lt : LT carrier]
  [linear : Std.IsLinearOrder carrier]
  [lawful : Std.LawfulOrderLT carrier]
  ordered : Lean.Grind.OrderedRing carrier

opaque Real.model : Real.Model := Classical.choice ⟨{
  carrier := ℚ
  ordered := @Lean.Grind.OrderedRing.mk ℚ (_) _ _ _ ⟨fun _ => Rat.add_le_add_right.symm⟩
    (show (0 : ℚ) < 1 by decide) Rat.mul_lt_mul_of_pos_left Rat.mul_lt_mul_of_pos_right }⟩

def Real : Type := Real.model.carrier

notation "ℝ" => Real

namespace Real

-- As in Mathlib, the operations have instances of their own, beside those of the field.
instance instZero : Zero ℝ := ⟨model.field.zero⟩
instance instOne : One ℝ := ⟨model.field.one⟩
instance instAdd : Add ℝ := ⟨model.field.add⟩
instance instMul : Mul ℝ := ⟨model.field.mul⟩
instance instNeg : Neg ℝ := ⟨model.field.neg⟩
instance instSub : Sub ℝ := ⟨model.field.sub⟩
instance instInv : Inv ℝ := ⟨model.field.inv⟩
instance instNatCast : NatCast ℝ := ⟨model.field.natCast⟩
instance instIntCast : IntCast ℝ := ⟨model.field.intCast⟩
instance instField : Field ℝ :=
  { (model.field : Field ℝ) with
    toZero := instZero, toOne := instOne, toAdd := instAdd, toMul := instMul, toNeg := instNeg
    toSub := instSub, toInv := instInv, toNatCast := instNatCast, toIntCast := instIntCast }
instance : CharZero ℝ := model.charZero
instance instLE : LE ℝ := model.le
instance instLT : LT ℝ := model.lt
instance : Std.IsLinearOrder ℝ := model.linear
instance : Std.LawfulOrderLT ℝ := model.lawful
instance : Lean.Grind.OrderedRing ℝ := model.ordered
instance : DecidableEq ℝ := fun _ _ => Classical.propDecidable _
instance : DecidableLE ℝ := fun _ _ => Classical.propDecidable _
instance : DecidableLT ℝ := fun _ _ => Classical.propDecidable _
instance : FloorRing ℝ := model.floor

opaque larger (a b : ℝ) : { c : ℝ // c = if a ≤ b then b else a } := ⟨_, rfl⟩
opaque smaller (a b : ℝ) : { c : ℝ // c = if a ≤ b then a else b } := ⟨_, rfl⟩

instance : Max ℝ := ⟨fun a b => (larger a b).val⟩
instance : Min ℝ := ⟨fun a b => (smaller a b).val⟩
instance : LinearOrder ℝ where
  min_def a b := (smaller a b).property
  max_def a b := (larger a b).property

instance : Inhabited ℝ := ⟨0⟩

opaque power : { f : ℝ → ℝ → ℝ // ∀ (x : ℝ) (n : ℤ), f x n = x ^ n } :=
  ⟨fun x y => x ^ ⌊y⌋, fun x n => congrArg (x ^ ·) (Int.floor_intCast n)⟩

def rpow (x y : ℝ) : ℝ := power.val x y

instance instPow : Pow ℝ ℝ := ⟨rpow⟩

theorem rpow_intCast (x : ℝ) (n : ℤ) : x ^ (n : ℝ) = x ^ n := power.property x n

opaque pi : ℝ
opaque sqrt : ℝ → ℝ
opaque exp : ℝ → ℝ
opaque log : ℝ → ℝ
opaque sin : ℝ → ℝ
opaque cos : ℝ → ℝ

scoped notation "π" => Real.pi

end Real

prefix:max "√" => Real.sqrt

opaque Complex.model : (K : Type) × { _field : Field K // CharZero K } := Classical.choice ⟨⟨ℚ, inferInstance, inferInstance⟩⟩

def Complex : Type := Complex.model.1

notation "ℂ" => Complex

instance : Field ℂ := Complex.model.2.val
instance : CharZero ℂ := Complex.model.2.property
