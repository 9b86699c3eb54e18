module
public import Mathlib.Finset
/-! Intervals, as sets and as finite sets. -/
@[expose] public section

variable {α : Type*} [LE α] [LT α]

def setOf (p : α → Prop) : Set α := p

def Set.Icc (a b : α) : Set α := setOf fun x => a ≤ x ∧ x ≤ b
def Set.Ico (a b : α) : Set α := setOf fun x => a ≤ x ∧ x < b
def Set.Ioc (a b : α) : Set α := setOf fun x => a < x ∧ x ≤ b
def Set.Ioo (a b : α) : Set α := setOf fun x => a < x ∧ x < b
def Set.Ici (a : α) : Set α := setOf (a ≤ ·)
def Set.Ioi (a : α) : Set α := setOf (a < ·)

class LocallyFiniteOrder (α : Type*) [LE α] [LT α] where
  finsetIcc : α → α → Finset α
  finsetIco : α → α → Finset α
  finsetIoc : α → α → Finset α
  finsetIoo : α → α → Finset α
  finset_mem_Icc : ∀ a b x, x ∈ finsetIcc a b ↔ a ≤ x ∧ x ≤ b
  finset_mem_Ico : ∀ a b x, x ∈ finsetIco a b ↔ a ≤ x ∧ x < b
  finset_mem_Ioc : ∀ a b x, x ∈ finsetIoc a b ↔ a < x ∧ x ≤ b
  finset_mem_Ioo : ∀ a b x, x ∈ finsetIoo a b ↔ a < x ∧ x < b

class LocallyFiniteOrderBot (α : Type*) [LE α] [LT α] where
  finsetIic : α → Finset α
  finsetIio : α → Finset α
  finset_mem_Iic : ∀ a x, x ∈ finsetIic a ↔ x ≤ a
  finset_mem_Iio : ∀ a x, x ∈ finsetIio a ↔ x < a

namespace Finset
variable {a b x : α}

section
variable [LocallyFiniteOrder α]
def Icc (a b : α) : Finset α := LocallyFiniteOrder.finsetIcc a b
def Ico (a b : α) : Finset α := LocallyFiniteOrder.finsetIco a b
def Ioc (a b : α) : Finset α := LocallyFiniteOrder.finsetIoc a b
def Ioo (a b : α) : Finset α := LocallyFiniteOrder.finsetIoo a b

theorem mem_Icc : x ∈ Icc a b ↔ a ≤ x ∧ x ≤ b := LocallyFiniteOrder.finset_mem_Icc a b x
theorem mem_Ico : x ∈ Ico a b ↔ a ≤ x ∧ x < b := LocallyFiniteOrder.finset_mem_Ico a b x
theorem mem_Ioc : x ∈ Ioc a b ↔ a < x ∧ x ≤ b := LocallyFiniteOrder.finset_mem_Ioc a b x
theorem mem_Ioo : x ∈ Ioo a b ↔ a < x ∧ x < b := LocallyFiniteOrder.finset_mem_Ioo a b x
end

variable [LocallyFiniteOrderBot α]
def Iic (b : α) : Finset α := LocallyFiniteOrderBot.finsetIic b
def Iio (b : α) : Finset α := LocallyFiniteOrderBot.finsetIio b

theorem mem_Iic : x ∈ Iic a ↔ x ≤ a := LocallyFiniteOrderBot.finset_mem_Iic a x
theorem mem_Iio : x ∈ Iio a ↔ x < a := LocallyFiniteOrderBot.finset_mem_Iio a x

end Finset

instance : LocallyFiniteOrder ℕ where
  finsetIcc a b := ⟨.ofList (List.range' a (b + 1 - a)), List.nodup_range' ..⟩
  finsetIco a b := ⟨.ofList (List.range' a (b - a)), List.nodup_range' ..⟩
  finsetIoc a b := ⟨.ofList (List.range' (a + 1) (b - a)), List.nodup_range' ..⟩
  finsetIoo a b := ⟨.ofList (List.range' (a + 1) (b - a - 1)), List.nodup_range' ..⟩
  finset_mem_Icc _ _ _ := List.mem_range'_1.trans (by omega)
  finset_mem_Ico _ _ _ := List.mem_range'_1.trans (by omega)
  finset_mem_Ioc _ _ _ := List.mem_range'_1.trans (by omega)
  finset_mem_Ioo _ _ _ := List.mem_range'_1.trans (by omega)

instance : Bot ℕ := ⟨0⟩

instance : LocallyFiniteOrderBot ℕ where
  finsetIic := Finset.Icc ⊥
  finsetIio := Finset.Ico ⊥
  finset_mem_Iic _ _ := Finset.mem_Icc.trans (and_iff_right (Nat.zero_le _))
  finset_mem_Iio _ _ := Finset.mem_Ico.trans (and_iff_right (Nat.zero_le _))

def Nat.castEmbedding : Function.Embedding ℕ ℤ := ⟨Nat.cast, fun _ _ => Int.ofNat_inj.1⟩

def addLeftEmbedding (a : ℤ) : Function.Embedding ℤ ℤ := ⟨fun x => a + x, fun _ _ => (Int.add_right_inj a).1⟩

def Int.run (a : ℤ) (length : ℕ) : Finset ℤ :=
  (Finset.range length).map (Nat.castEmbedding.trans (addLeftEmbedding a))

theorem Int.mem_run {a x : ℤ} {length : ℕ} : x ∈ Int.run a length ↔ a ≤ x ∧ x < a + length :=
  (List.mem_map (f := fun i : ℕ => a + i)).trans
    ⟨fun ⟨_, h, _⟩ => by have := List.mem_range.mp h; omega,
      fun _ => ⟨(x - a).toNat, List.mem_range.mpr (by omega), by omega⟩⟩

instance : LocallyFiniteOrder ℤ where
  finsetIcc a b := Int.run a (b + 1 - a).toNat
  finsetIco a b := Int.run a (b - a).toNat
  finsetIoc a b := Int.run (a + 1) (b - a).toNat
  finsetIoo a b := Int.run (a + 1) (b - a - 1).toNat
  finset_mem_Icc _ _ _ := Int.mem_run.trans (by omega)
  finset_mem_Ico _ _ _ := Int.mem_run.trans (by omega)
  finset_mem_Ioc _ _ _ := Int.mem_run.trans (by omega)
  finset_mem_Ioo _ _ _ := Int.mem_run.trans (by omega)
