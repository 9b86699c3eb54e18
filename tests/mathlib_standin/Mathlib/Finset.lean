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

class Fintype (α : Type*) where
  elems : Finset α
  complete : ∀ x, x ∈ elems.val

instance (n : ℕ) : Fintype (Fin n) :=
  ⟨⟨.ofList (List.finRange n), List.nodup_finRange n⟩, List.mem_finRange⟩

structure Function.Embedding (α β : Type*) where
  toFun : α → β
  inj' : Function.Injective toFun

class DFunLike (F : Type*) (α : outParam Type*) (β : outParam (α → Type*)) where
  coe : F → ∀ a, β a

instance : DFunLike (Function.Embedding α β) α fun _ => β := ⟨Function.Embedding.toFun⟩

def Function.Embedding.trans {γ : Type*} (f : Embedding α β) (g : Embedding β γ) : Embedding α γ :=
  ⟨DFunLike.coe g ∘ DFunLike.coe f, g.inj'.comp f.inj'⟩

namespace Finset

instance : Membership α (Finset α) := ⟨fun s a => a ∈ s.val⟩

instance [DecidableEq α] (a : α) (s : Finset α) : Decidable (a ∈ s) :=
  Quot.recOnSubsingleton (motive := fun m : Multiset α => Decidable (a ∈ m)) s.val
    fun l => inferInstanceAs (Decidable (a ∈ l))

@[coe] def toSet (s : Finset α) : Set α := fun a => a ∈ s

instance : CoeTC (Finset α) (Set α) := ⟨toSet⟩

theorem mem_coe {a : α} {s : Finset α} : a ∈ (s : Set α) ↔ a ∈ s := Iff.rfl

def univ [Fintype α] : Finset α := Fintype.elems

def card (s : Finset α) : ℕ := Quot.liftOn s.val List.length fun _ _ => List.Perm.length_eq

scoped prefix:arg "#" => Finset.card

def filter (p : α → Prop) [DecidablePred p] (s : Finset α) : Finset α :=
  ⟨s.val.filter p, by obtain ⟨⟨l⟩, h⟩ := s; exact List.Pairwise.filter _ h⟩

def map (f : Function.Embedding α β) (s : Finset α) : Finset β :=
  ⟨s.val.map (DFunLike.coe f), by obtain ⟨⟨l⟩, h⟩ := s; exact List.Nodup.map_on h fun _ _ _ _ => (f.inj' ·)⟩

def range (n : ℕ) : Finset ℕ := ⟨.ofList (List.range n), List.nodup_range⟩

theorem mem_range {n m : ℕ} : m ∈ range n ↔ m < n := List.mem_range

class HasAntidiagonal (A : Type*) where
  antidiagonal : A → Finset (A × A)

export HasAntidiagonal (antidiagonal)

def _root_.List.Nat.antidiagonal (n : ℕ) : List (ℕ × ℕ) := (List.range (n + 1)).map fun i => (i, n - i)

instance : HasAntidiagonal ℕ :=
  ⟨fun n => ⟨.ofList (List.Nat.antidiagonal n), List.nodup_range.map_on fun _ _ _ _ => congrArg Prod.fst⟩⟩

theorem exists_product (s : Finset α) (t : Finset β) : ∃ (r : Finset (α × β)) (l : List α) (m : List β),
    s.val = .ofList l ∧ t.val = .ofList m ∧ r.val = .ofList (l.flatMap fun a => m.map (a, ·)) := by
  obtain ⟨⟨l⟩, hl⟩ := s
  obtain ⟨⟨m⟩, hm⟩ := t
  refine ⟨⟨.ofList _, ?_⟩, l, m, rfl, rfl, rfl⟩
  refine List.pairwise_flatMap.2 ⟨fun _ _ => List.Nodup.map_on hm fun _ _ _ _ => congrArg Prod.snd, ?_⟩
  exact List.Pairwise.imp (by grind) hl

/-- As in Mathlib, unfolding this shows no list. -/
protected noncomputable def product (s : Finset α) (t : Finset β) : Finset (α × β) := (exists_product s t).choose

noncomputable instance : SProd (Finset α) (Finset β) (Finset (α × β)) := ⟨Finset.product⟩

end Finset

macro "{" x:ident " ∈ " s:term " | " p:term "}" : term => `(Finset.filter (fun $x => $p) $s)
