module
public import Mathlib.Notation
/-! Sets, and finite sets as lists with no duplicates, up to their order. -/
@[expose] public section

variable {α β : Type*}

def Set (α : Type*) := α → Prop

instance : Membership α (Set α) := ⟨fun s a => s a⟩
instance : HasSubset (Set α) := ⟨fun s t => ∀ ⦃a⦄, a ∈ s → a ∈ t⟩

def Multiset (α : Type*) := Quotient (List.isSetoid α)

namespace Multiset

def ofList (l : List α) : Multiset α := Quot.mk _ l

instance : Membership α (Multiset α) :=
  ⟨fun s a => Quot.liftOn s (a ∈ ·) fun _ _ p => propext (List.Perm.mem_iff p)⟩

def Nodup (s : Multiset α) : Prop :=
  Quot.liftOn s List.Nodup fun _ _ p => propext (List.Perm.nodup_iff p)

def map (f : α → β) (s : Multiset α) : Multiset β :=
  Quot.liftOn s (fun l => ofList (l.map f)) fun _ _ p => Quot.sound (List.Perm.map f p)

def filter (p : α → Prop) [DecidablePred p] (s : Multiset α) : Multiset α :=
  Quot.liftOn s (fun l => ofList (l.filter (p ·))) fun _ _ h => Quot.sound (List.Perm.filter _ h)

end Multiset

structure Finset (α : Type*) where
  val : Multiset α
  nodup : val.Nodup

theorem List.Nodup.map_on {l : List α} {f : α → β} (h : l.Nodup)
    (injective : ∀ a ∈ l, ∀ b ∈ l, f a = f b → a = b) : (l.map f).Nodup :=
  List.pairwise_map.mpr (h.imp_of_mem fun ha hb ne e => ne (injective _ ha _ hb e))

class LocallyFiniteOrder (α : Type*) [LE α] [LT α] where
  finsetIcc : α → α → Finset α
  finsetIco : α → α → Finset α
  finset_mem_Icc : ∀ a b x, x ∈ (finsetIcc a b).val ↔ a ≤ x ∧ x ≤ b
  finset_mem_Ico : ∀ a b x, x ∈ (finsetIco a b).val ↔ a ≤ x ∧ x < b

class Fintype (α : Type*) where
  elems : Finset α
  complete : ∀ x, x ∈ elems.val

instance (n : ℕ) : Fintype (Fin n) :=
  ⟨⟨.ofList (List.finRange n), List.nodup_finRange n⟩, List.mem_finRange⟩

namespace Finset

instance : Membership α (Finset α) := ⟨fun s a => a ∈ s.val⟩

@[coe] def toSet (s : Finset α) : Set α := fun a => a ∈ s

instance : CoeTC (Finset α) (Set α) := ⟨toSet⟩

theorem mem_coe {a : α} {s : Finset α} : a ∈ (s : Set α) ↔ a ∈ s := Iff.rfl

def univ [Fintype α] : Finset α := Fintype.elems

def filter (p : α → Prop) [DecidablePred p] (s : Finset α) : Finset α :=
  ⟨s.val.filter p, by obtain ⟨⟨l⟩, h⟩ := s; exact List.Pairwise.filter _ h⟩

def range (n : ℕ) : Finset ℕ := ⟨.ofList (List.range n), List.nodup_range⟩

theorem mem_range {n m : ℕ} : m ∈ range n ↔ m < n := List.mem_range

def antidiagonal (n : ℕ) : Finset (ℕ × ℕ) :=
  ⟨(range (n + 1)).val.map fun i => (i, n - i),
    List.nodup_range.map_on fun _ _ _ _ => congrArg Prod.fst⟩

section
variable [LE α] [LT α] [LocallyFiniteOrder α] {a b x : α}

def Icc (a b : α) : Finset α := LocallyFiniteOrder.finsetIcc a b
def Ico (a b : α) : Finset α := LocallyFiniteOrder.finsetIco a b

theorem mem_Icc : x ∈ Icc a b ↔ a ≤ x ∧ x ≤ b := LocallyFiniteOrder.finset_mem_Icc a b x
theorem mem_Ico : x ∈ Ico a b ↔ a ≤ x ∧ x < b := LocallyFiniteOrder.finset_mem_Ico a b x
end

end Finset

instance : LocallyFiniteOrder ℕ where
  finsetIcc a b := ⟨.ofList (List.range' a (b + 1 - a)), List.nodup_range' ..⟩
  finsetIco a b := ⟨.ofList (List.range' a (b - a)), List.nodup_range' ..⟩
  finset_mem_Icc _ _ _ := List.mem_range'_1.trans (by omega)
  finset_mem_Ico _ _ _ := List.mem_range'_1.trans (by omega)

def Finset.Iic (b : ℕ) : Finset ℕ := Icc 0 b
def Finset.Iio (b : ℕ) : Finset ℕ := Ico 0 b

def Int.run (a : ℤ) (length : ℕ) : Finset ℤ :=
  ⟨(Finset.range length).val.map fun i : ℕ => a + i,
    List.nodup_range.map_on fun _ _ _ _ _ => by omega⟩

theorem Int.mem_run {a x : ℤ} {length : ℕ} : x ∈ (Int.run a length).val ↔ a ≤ x ∧ x < a + length :=
  List.mem_map.trans
    ⟨fun ⟨_, h, _⟩ => by have := List.mem_range.mp h; omega,
      fun _ => ⟨(x - a).toNat, List.mem_range.mpr (by omega), by omega⟩⟩

instance : LocallyFiniteOrder ℤ where
  finsetIcc a b := Int.run a (b + 1 - a).toNat
  finsetIco a b := Int.run a (b - a).toNat
  finset_mem_Icc _ _ _ := Int.mem_run.trans (by omega)
  finset_mem_Ico _ _ _ := Int.mem_run.trans (by omega)
