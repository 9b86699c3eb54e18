module
public import Mathlib.Numbers
/-! `ℝ` is some ordered field. Which one is opaque, so that no proof can look inside it or compute. -/
@[expose] public section
noncomputable section

structure Real.Model where
  carrier : Type
  [field : Field carrier]
  [charZero : CharZero carrier]
  le : carrier → carrier → Prop
  le_trans : ∀ a b c, le a b → le b c → le a c
  le_antisymm : ∀ a b, le a b → le b a → a = b
  le_total : ∀ a b, le a b ∨ le b a
  add_le : ∀ a b c, le a b → le (a + c) (b + c)
  mul_nonneg : ∀ a b, le 0 a → le 0 b → le 0 (a * b)

opaque Real.model : Real.Model := Classical.choice ⟨{
  carrier := ℚ
  le := (· ≤ ·)
  le_trans _ _ _ := Rat.le_trans
  le_antisymm _ _ := Rat.le_antisymm
  le_total _ _ := Rat.le_total
  add_le _ _ _ := Rat.add_le_add_right.mpr
  mul_nonneg _ _ := Rat.mul_nonneg }⟩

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
instance instLE : LE ℝ := ⟨model.le⟩
instance instLT : LT ℝ := ⟨fun a b => ¬ b ≤ a⟩
instance : DecidableEq ℝ := fun _ _ => Classical.propDecidable _
instance : DecidableLE ℝ := fun _ _ => Classical.propDecidable _
instance : DecidableLT ℝ := fun _ _ => Classical.propDecidable _
instance : Max ℝ := maxOfLe
instance : Min ℝ := minOfLe

end Real
