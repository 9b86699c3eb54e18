module
public import Mathlib.Algebra
public import Mathlib.Intervals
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
syntax bigOpBinders := (" (" bigOpBinder ")")+ <|> bigOpBinder
syntax "∑ " bigOpBinders (" with " term)? ", " term:67 : term
syntax "∏ " bigOpBinders (" with " term)? ", " term:67 : term

meta def ranging (binder : TSyntax ``bigOpBinder) : MacroM (Term × Term) := do
  match binder with
    | `(bigOpBinder| $x:term) => pure (x, ← `(Finset.univ))
    | `(bigOpBinder| $x : $type) => pure (x, ← `((Finset.univ : Finset $type)))
    | `(bigOpBinder| $x ∈ $s) => pure (x, s)
    | `(bigOpBinder| $x < $n) => pure (x, ← `(Finset.Iio $n))
    | `(bigOpBinder| $x ≤ $n) => pure (x, ← `(Finset.Iic $n))
    | _ => Macro.throwUnsupported

meta def expand (operator : Name) (binders : TSyntax ``bigOpBinders) (test : Option Term)
    (body : Term) : MacroM Term := do
  let all ← match binders with
    | `(bigOpBinders| $binder:bigOpBinder) => pure #[binder]
    | `(bigOpBinders| $[($binders:bigOpBinder)]*) => pure binders
    | _ => Macro.throwUnsupported
  let (x, range) ← (← all.pop.mapM ranging).foldrM (init := ← ranging all.back!) fun (x, s) (y, t) =>
    return (← `(⟨$x, $y⟩), ← `($s ×ˢ $t))
  let range ← test.elim (pure range) fun p => `(Finset.filter (fun $x => $p) $range)
  `($(mkCIdent operator) $range (fun $x => $body))

macro_rules
  | `(∑ $binder:bigOpBinders $[with $test]?, $body) => expand ``Finset.sum binder test body
  | `(∏ $binder:bigOpBinders $[with $test]?, $body) => expand ``Finset.prod binder test body

end BigOperators

theorem Finset.val_range_succ (n : ℕ) : (range (n + 1)).val = .ofList (n :: List.range n) :=
  Quot.sound (List.range_succ ▸ List.perm_append_singleton ..)

theorem Finset.prod_range_zero [CommMonoid M] (f : ℕ → M) : ∏ k ∈ range 0, f k = 1 := rfl

theorem Finset.prod_range_succ [CommMonoid M] (f : ℕ → M) (n : ℕ) :
    ∏ x ∈ range (n + 1), f x = (∏ x ∈ range n, f x) * f n := by
  rw [Finset.prod, val_range_succ]
  exact CommMonoid.mul_comm ..

section
variable (join : M → M → M) (unit : M) (assoc : ∀ a b c, join (join a b) c = join a (join b c))
  (neutral : ∀ a, join unit a = a)
include neutral

private theorem fold_filter (p : ι → Prop) [DecidablePred p] (f : ι → M) (l : List ι) :
    ((l.filter (p ·)).map f).foldr join unit = (l.map fun a => if p a then f a else unit).foldr join unit := by
  induction l with
  | nil => rfl
  | cons a l ih => by_cases p a <;> simp [*]

include assoc in
private theorem fold_product (f : ι × κ → M) (l : List ι) (m : List κ) :
    ((l.flatMap fun a => m.map (a, ·)).map f).foldr join unit =
      (l.map fun a => (m.map fun b => f (a, b)).foldr join unit).foldr join unit := by
  have shift (c : M) (r : List M) : r.foldr join c = join (r.foldr join unit) c := by induction r <;> simp [*]
  induction l with
  | nil => rfl
  | cons a l ih => rw [List.flatMap_cons, List.map_append, List.foldr_append, shift, ih, List.map_map]; rfl
end

theorem Finset.prod_filter [CommMonoid M] {s : Finset ι} (p : ι → Prop) [DecidablePred p] (f : ι → M) :
    ∏ a ∈ s with p a, f a = ∏ a ∈ s, if p a then f a else 1 := by
  obtain ⟨⟨l⟩, _⟩ := s
  exact fold_filter _ _ Monoid.one_mul p f l

theorem Finset.prod_product [CommMonoid M] (s : Finset ι) (t : Finset κ) (f : ι × κ → M) :
    ∏ x ∈ s ×ˢ t, f x = ∏ x ∈ s, ∏ y ∈ t, f (x, y) := by
  obtain ⟨l, m, hs, ht, (h : (s ×ˢ t).val = _)⟩ := (exists_product s t).choose_spec
  simp only [Finset.prod, hs, ht, h]
  exact fold_product _ _ Monoid.mul_assoc Monoid.one_mul f l m

variable [AddCommMonoid M]

private theorem zero_add (a : M) : 0 + a = a := (AddCommMonoid.add_comm ..).trans (AddCommMonoid.add_zero a)

theorem Finset.sum_filter {s : Finset ι} (p : ι → Prop) [DecidablePred p] (f : ι → M) :
    ∑ a ∈ s with p a, f a = ∑ a ∈ s, if p a then f a else 0 := by
  obtain ⟨⟨l⟩, _⟩ := s
  exact fold_filter _ _ zero_add p f l

theorem Finset.sum_product (s : Finset ι) (t : Finset κ) (f : ι × κ → M) :
    ∑ x ∈ s ×ˢ t, f x = ∑ x ∈ s, ∑ y ∈ t, f (x, y) := by
  obtain ⟨l, m, hs, ht, (h : (s ×ˢ t).val = _)⟩ := (exists_product s t).choose_spec
  simp only [Finset.sum, hs, ht, h]
  exact fold_product _ _ AddCommMonoid.add_assoc zero_add f l m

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
