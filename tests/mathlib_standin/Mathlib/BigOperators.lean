module
public import Mathlib.Algebra
public import Mathlib.Finset
/-! `∑`, `∏` and `∑ᶠ`, with Mathlib's binders and precedence. -/
@[expose] public section

variable {ι κ M : Type*}

def Multiset.sum [AddCommMonoid M] (s : Multiset M) : M :=
  Quot.liftOn s List.sum fun _ _ p => List.Perm.foldr_eq' p (fun x _ y _ z => by
    rw [← AddCommMonoid.add_assoc, AddCommMonoid.add_comm y, AddCommMonoid.add_assoc]) 0

def Multiset.prod [CommMonoid M] (s : Multiset M) : M :=
  Quot.liftOn s (List.foldr (· * ·) 1) fun _ _ p => List.Perm.foldr_eq' p (fun x _ y _ z => by
    rw [← Monoid.mul_assoc, CommMonoid.mul_comm y, Monoid.mul_assoc]) 1

protected def Finset.sum [AddCommMonoid M] (s : Finset ι) (f : ι → M) : M := (s.val.map f).sum

protected def Finset.prod [CommMonoid M] (s : Finset ι) (f : ι → M) : M := (s.val.map f).prod

namespace BigOperators
open Lean

syntax bigOpBinder := term:max ((" : " term) <|> binderPred)?
syntax "∑ " bigOpBinder (" with " term)? ", " term:67 : term
syntax "∏ " bigOpBinder (" with " term)? ", " term:67 : term

meta def expand (operator : Name) (binder : TSyntax ``bigOpBinder) (test : Option Term)
    (body : Term) : MacroM Term := do
  let (x, range) ← match binder with
    | `(bigOpBinder| $x:term) => pure (x, ← `(Finset.univ))
    | `(bigOpBinder| $x : $type) => pure (x, ← `((Finset.univ : Finset $type)))
    | `(bigOpBinder| $x ∈ $s) => pure (x, s)
    | `(bigOpBinder| $x < $n) => pure (x, ← `(Finset.Iio $n))
    | `(bigOpBinder| $x ≤ $n) => pure (x, ← `(Finset.Iic $n))
    | _ => Macro.throwUnsupported
  let range ← test.elim (pure range) fun p => `(Finset.filter (fun $x => $p) $range)
  `($(mkCIdent operator) $range (fun $x => $body))

macro_rules
  | `(∑ $binder:bigOpBinder $[with $test]?, $body) => expand ``Finset.sum binder test body
  | `(∏ $binder:bigOpBinder $[with $test]?, $body) => expand ``Finset.prod binder test body

end BigOperators

theorem Finset.val_range_succ (n : ℕ) : (range (n + 1)).val = .ofList (n :: List.range n) :=
  Quot.sound (List.range_succ ▸ List.perm_append_singleton ..)

theorem Finset.prod_range_zero [CommMonoid M] (f : ℕ → M) : ∏ k ∈ range 0, f k = 1 := rfl

theorem Finset.prod_range_succ [CommMonoid M] (f : ℕ → M) (n : ℕ) :
    ∏ x ∈ range (n + 1), f x = (∏ x ∈ range n, f x) * f n := by
  rw [Finset.prod, val_range_succ]
  exact CommMonoid.mul_comm ..

variable [AddCommMonoid M]

namespace Finset

theorem sum_range_zero (f : ℕ → M) : ∑ k ∈ range 0, f k = 0 := rfl

theorem sum_range_succ (f : ℕ → M) (n : ℕ) : ∑ x ∈ range (n + 1), f x = ∑ x ∈ range n, f x + f n := by
  rw [Finset.sum, val_range_succ]
  exact AddCommMonoid.add_comm ..

theorem sum_nbij' {s : Finset ι} {t : Finset κ} {f : ι → M} {g : κ → M} (i : ι → κ) (j : κ → ι)
    (hi : ∀ a ∈ s, i a ∈ t) (hj : ∀ a ∈ t, j a ∈ s) (left_inv : ∀ a ∈ s, j (i a) = a)
    (right_inv : ∀ a ∈ t, i (j a) = a) (h : ∀ a ∈ s, f a = g (i a)) :
    ∑ x ∈ s, f x = ∑ x ∈ t, g x := by
  obtain ⟨⟨l⟩, hl⟩ := s
  obtain ⟨⟨m⟩, hm⟩ := t
  have distinct : (l.map i).Nodup := List.Nodup.map_on hl fun a ha b hb e => by
    rw [← left_inv a ha, e, left_inv b hb]
  have same : (l.map i).Perm m := (List.perm_ext_iff_of_nodup distinct hm).mpr fun b =>
    List.mem_map.trans ⟨fun ⟨a, ha, e⟩ => e ▸ hi a ha, fun hb => ⟨j b, hj b hb, right_inv b hb⟩⟩
  have terms : l.map f = (l.map i).map g := by rw [List.map_map]; exact List.map_congr_left h
  exact congrArg Multiset.sum (Quot.sound (terms ▸ same.map g : (l.map f).Perm (m.map g)))

end Finset

def Function.support (f : ι → M) : Set ι := fun x => f x ≠ 0

open Classical in
/-- The sum over the support, and 0 if that is infinite. -/
@[irreducible] noncomputable def finsum (f : ι → M) : M :=
  if h : ∃ s : Finset ι, ∀ x, x ∈ s ↔ f x ≠ 0 then ∑ x ∈ h.choose, f x else 0

macro "∑ᶠ " "(" x:ident " : " type:term ")" ", " body:term:67 : term =>
  `(finsum fun $x : $type => $body)
macro "∑ᶠ " x:ident ", " body:term:67 : term => `(finsum fun $x => $body)

open Classical in
theorem finsum_eq_sum_of_support_subset (f : ι → M) {s : Finset ι} (h : Function.support f ⊆ s) :
    ∑ᶠ i, f i = ∑ i ∈ s, f i := by
  obtain ⟨⟨l⟩, hl⟩ := s
  let support := Finset.filter (f · ≠ 0) ⟨Quot.mk _ l, hl⟩
  have members (x) : x ∈ support ↔ f x ≠ 0 :=
    List.mem_filter.trans ⟨fun e => of_decide_eq_true e.2, fun e => ⟨h e, decide_eq_true e⟩⟩
  have finite : ∃ s : Finset ι, ∀ x, x ∈ s ↔ f x ≠ 0 := ⟨support, members⟩
  have dropped (l : List ι) : ((l.filter (f · ≠ 0)).map f).sum = (l.map f).sum := by
    induction l with
    | nil => rfl
    | cons a l ih =>
      by_cases zero : f a = 0
      · rw [List.filter_cons_of_neg (by simpa), ih, List.map_cons, List.sum_cons, zero,
          AddCommMonoid.add_comm, AddCommMonoid.add_zero]
      · rw [List.filter_cons_of_pos (by simpa), List.map_cons, List.sum_cons, ih]; rfl
  have same (x) := (finite.choose_spec x).trans (members x).symm
  rw [finsum, dif_pos finite]
  exact (Finset.sum_nbij' (g := f) id id (fun x => (same x).mp) (fun x => (same x).mpr)
    (fun _ _ => rfl) (fun _ _ => rfl) fun _ _ => rfl).trans (dropped l)
