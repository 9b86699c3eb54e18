module
public import Certgen.Plain.Vocabulary
/-!
# Every way to add up or multiply out, in the plain words

Each lemma has a user's form on the left, and serves sums and products alike.
-/
@[expose] public section
namespace Certgen.Tactic
open Lean.Grind Plain

inductive Op | sum | prod

namespace Op
variable {α : Type u} {ι : Type v} {κ : Type w} [CommSemiring α] (o : Op)

def join (a b : α) : α := match o with | sum => a + b | prod => a * b

def unit : α := match o with | sum => 0 | prod => 1

def over (l : List ι) (f : ι → α) : α := (l.map f).foldr o.join o.unit

/-- Over `k < n`, where a term may use that bound. -/
def below (n : Nat) (f : ∀ k, k < n → α) : α :=
  o.over (List.range n) fun k => if h : k < n then f k h else o.unit

theorem comm (a b : α) : o.join a b = o.join b a := by cases o <;> simp only [join] <;> grind

theorem assoc (a b c : α) : o.join (o.join a b) c = o.join a (o.join b c) := by
  cases o <;> simp only [join] <;> grind

theorem join_unit (a : α) : o.join a o.unit = a := by cases o <;> simp only [join, unit] <;> grind

theorem unit_join (a : α) : o.join o.unit a = a := by rw [comm, join_unit]

theorem zero_join (a : α) : sum.join 0 a = a := unit_join sum a
theorem one_join (a : α) : prod.join 1 a = a := unit_join prod a
theorem join_sum (a b : α) : sum.join a b = a + b := rfl
theorem join_prod (a b : α) : prod.join a b = a * b := rfl
theorem unit_sum : (sum.unit : α) = 0 := rfl
theorem unit_prod : (prod.unit : α) = 1 := rfl

/-! ## Lists -/

theorem over_nil (f : ι → α) : o.over [] f = o.unit := rfl

theorem over_cons (a : ι) (l : List ι) (f : ι → α) : o.over (a :: l) f = o.join (f a) (o.over l f) := rfl

theorem over_append (l m : List ι) (f : ι → α) : o.over (l ++ m) f = o.join (o.over l f) (o.over m f) := by
  induction l with
  | nil => exact (unit_join ..).symm
  | cons a l ih => rw [List.cons_append, over_cons, ih, over_cons, assoc]

theorem over_map (g : κ → ι) (l : List κ) (f : ι → α) : o.over (l.map g) f = o.over l (f ∘ g) := by
  rw [over, List.map_map, over]

theorem over_filter (p : ι → Bool) (l : List ι) (f : ι → α) :
    o.over (l.filter p) f = o.over l fun k => if p k = true then f k else o.unit := by
  induction l with
  | nil => rfl
  | cons a l ih => by_cases h : p a <;> simp [h, over_cons, ih, unit_join]

theorem over_reverse (l : List ι) (f : ι → α) : o.over l.reverse f = o.over l f := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [List.reverse_cons, over_append, ih, over_cons, over_nil, join_unit, comm, over_cons]

theorem over_flatMap (g : κ → List ι) (l : List κ) (f : ι → α) :
    o.over (l.flatMap g) f = o.over l fun k => o.over (g k) f := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [List.flatMap_cons, over_append, ih, over_cons]

theorem over_flatten (l : List (List ι)) (f : ι → α) : o.over l.flatten f = o.over l (o.over · f) := by
  rw [← over_flatMap o (fun m => m), List.flatMap_id']

theorem over_start (n : Nat) (f : Nat → α) : o.over (List.range' 0 n) f = o.over (List.range n) f := by
  rw [List.range_eq_range']

theorem over_range' (a n : Nat) (f : Nat → α) :
    o.over (List.range' a n) f = o.over (List.range n) (f ∘ (a + ·)) := by
  rw [List.range'_eq_map_range, over_map]

theorem over_steps (a n step : Nat) (f : Nat → α) :
    o.over (List.range' a n step) f = o.over (List.range n) (f ∘ (a + step * ·)) := by
  rw [← over_map]
  congr 1
  exact List.ext_getElem (by simp) (by simp)

theorem over_replicate (n : Nat) (a : ι) (f : ι → α) :
    o.over (List.replicate n a) f = o.over (List.range n) fun _ => f a := by
  simp [over, List.map_const']

theorem over_finRange (n : Nat) (f : Fin n → α) : o.over (List.finRange n) f = o.below n fun k h => f ⟨k, h⟩ := by
  unfold below over
  congr 1
  exact List.ext_getElem (by simp) (by simp +contextual)

theorem over_ofFn {n : Nat} (g : Fin n → ι) (f : ι → α) :
    o.over (List.ofFn g) f = o.over (List.finRange n) (f ∘ g) := by
  rw [← over_map]
  congr 1
  exact List.ext_getElem (by simp) (by simp)

theorem over_range (n : Nat) (f : Nat → α) : o.over (List.range n) f = o.below n fun k _ => f k :=
  congrArg (List.foldr _ _) (List.map_congr_left fun _ h => by rw [dif_pos (List.mem_range.1 h)])

theorem over_succ (n : Nat) (f : Nat → α) :
    o.over (List.range (n + 1)) f = o.join (o.over (List.range n) f) (f n) := by
  rw [List.range_succ, over_append, over_cons, over_nil, join_unit]

theorem below_sum (n : Nat) (f : ∀ k, k < n → α) (g : Nat → α) (m : Nat) (count : n = m)
    (terms : ∀ k h, f k h = g k) : sum.below n f = Plain.sum g m := by
  rw [show f = fun k _ => g k from funext fun k => funext (terms k), ← over_range]
  exact count ▸ sum_unique (fun n => sum.over (List.range n) g) g rfl (over_succ sum · g) n

theorem below_prod (n : Nat) (f : ∀ k, k < n → α) (g : Nat → α) (m : Nat) (count : n = m)
    (terms : ∀ k h, f k h = g k) : prod.below n f = Plain.prod g m := by
  rw [show f = fun k _ => g k from funext fun k => funext (terms k), ← over_range]
  exact count ▸ prod_unique (fun n => prod.over (List.range n) g) g rfl (over_succ prod · g) n

theorem plain_sum (f : Nat → α) (n : Nat) : Plain.sum f n = sum.below n fun k _ => f k :=
  (below_sum n _ f n rfl fun _ _ => rfl).symm

theorem plain_prod (f : Nat → α) (n : Nat) : Plain.prod f n = prod.below n fun k _ => f k :=
  (below_prod n _ f n rfl fun _ _ => rfl).symm

theorem list_sum (l : List α) : l.sum = sum.over l id := by rw [over, List.map_id]; rfl

theorem list_prod (l : List α) : @List.prod α _ ⟨1⟩ l = prod.over l id := by
  rw [over, List.map_id]; rfl

theorem list_length (l : List ι) : l.length = sum.over l fun _ => (1 : Nat) := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [over_cons, ← ih]; exact Nat.add_comm ..

/-! ## One step of a loop, as the total so far `s` and a new term -/

variable {o} {s a b t t' : α}

theorem step_self (o : Op) (s : α) : s = o.join s o.unit := (join_unit ..).symm

theorem step_left (b : α) (h : a = o.join s t) : o.join a b = o.join s (o.join t b) := by rw [h, assoc]

theorem step_right (a : α) (h : b = o.join s t) : o.join a b = o.join s (o.join a t) := by
  rw [h, ← assoc, comm o a, assoc]

theorem step_if (c : Prop) (_ : Decidable c) (yes : a = o.join s t) (no : b = o.join s t') :
    ite c a b = o.join s (ite c t t') := by split <;> assumption

theorem step_sub {α : Type u} [CommRing α] {s a t : α} (b : α) (h : a = sum.join s t) :
    a - b = sum.join s (t - b) := by simp only [join] at *; grind

theorem step_div {α : Type u} [Field α] {s a t : α} (b : α) (h : a = prod.join s t) :
    a / b = prod.join s (t / b) := by
  rw [h, Field.div_eq_mul_inv, Field.div_eq_mul_inv]; exact Semiring.mul_assoc ..

/-! ## Loops and recursions that take such steps -/

variable (o)

theorem of_list (F : List ι → α) (c : α) (f : ι → α) (nil : F [] = c)
    (step : ∀ k l, F (k :: l) = o.join (F l) (f k)) (l : List ι) : F l = o.join c (o.over l f) := by
  induction l with
  | nil => rw [nil, over_nil, join_unit]
  | cons a l ih => rw [step, ih, over_cons, assoc, comm o (f a)]

theorem of_foldr (g : ι → α → α) (f : ι → α) (step : ∀ k s, g k s = o.join s (f k)) (c : α) (l : List ι) :
    l.foldr g c = o.join c (o.over l f) :=
  of_list o (List.foldr g c) c f rfl (fun _ _ => step ..) l

theorem of_foldl (g : α → ι → α) (f : ι → α) (step : ∀ k s, g s k = o.join s (f k)) (c : α) (l : List ι) :
    l.foldl g c = o.join c (o.over l f) := by
  rw [← List.foldr_reverse, of_foldr o _ f step, over_reverse]

theorem of_recursion (F : Nat → α) (c : α) (f : Nat → α) (zero : F 0 = c)
    (step : ∀ n, F (n + 1) = o.join (F n) (f n)) (n : Nat) : F n = o.join c (o.over (List.range n) f) := by
  induction n with
  | zero => exact zero.trans (step_self o c)
  | succ n ih => rw [step, ih, over_succ, assoc]

/-- The total so far is an argument. -/
theorem of_accumulator (F : Nat → α → α) (f : Nat → α) (zero : ∀ s, F 0 s = s)
    (step : ∀ n s, F (n + 1) s = F n (o.join s (f n))) (n : Nat) (s : α) :
    F n s = o.join s (o.over (List.range n) f) := by
  induction n generalizing s with
  | zero => exact (zero s).trans (step_self o s)
  | succ n ih => rw [step, ih, over_succ, assoc, comm o (f n)]

/-- The first term is split off, and the start moves up. -/
theorem of_start (F : Nat → Nat → α) (c : α) (f : Nat → α) (zero : ∀ a, F a 0 = c)
    (step : ∀ a n, F a (n + 1) = o.join (F (a + 1) n) (f a)) (a n : Nat) :
    F a n = o.join c (o.over (List.range' a n) f) := by
  induction n generalizing a with
  | zero => exact (zero a).trans (step_self o c)
  | succ n ih => rw [step, ih, List.range'_succ, over_cons, assoc, comm o (f a)]

/-- The start moves up to a fixed end. -/
theorem of_climb (F : Nat → α) (stop : Nat) (c : α) (f : Nat → α) (done : ∀ a, stop ≤ a → F a = c)
    (step : ∀ a, a < stop → F a = o.join (F (a + 1)) (f a)) (a : Nat) :
    F a = o.join c (o.over (List.range' a (stop - a)) f) := by
  generalize h : stop - a = n
  induction n generalizing a with
  | zero => exact (done a (by omega)).trans (step_self o c)
  | succ n ih => rw [step a (by omega), ih _ (by omega), List.range'_succ, over_cons, assoc, comm o (f a)]

end Op
end Certgen.Tactic
