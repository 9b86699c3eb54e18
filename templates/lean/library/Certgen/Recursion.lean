module
public import Certgen.Statement
/-!
# Sequences as data, and what it means that functions satisfy their equations

A theorem's file defines its sequences as ordinary recursive functions, over any field. The checker
knows only their equations. `Recursion.Says` computes to those as one would write them.
-/
@[expose] public section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] {F : Nat → Sequence K} {s : Sequence K}

/-- With `r` first values: `f i = first[i]`, `f (n + r) = step` for `n ≥ 0`, and `f n = back` for
`n < 0`. Variable 0 is `n`, the next are the other integer arguments, and the parameters are the
values. -/
structure Recursion where
  first : List Term
  step : Term
  back : Term
  /-- How many integer arguments there are, with the index. -/
  count : Nat
  /-- The divisors that a call meets on its way, in terms of its arguments. -/
  hypotheses : List Universal

/-- How far an index is from the first values, in a recursion of this order. -/
def distance (order : Nat) (m : Int) : Nat := if m < 0 then order + m.natAbs else m.natAbs

theorem distance_lt {order : Nat} {k m : Int} (h : 0 ≤ k ∧ k < m ∨ m < 0 ∧ m < k ∧ k < order) :
    distance order k < distance order m := by
  unfold distance; split <;> split <;> omega

def arguments (m : Int) (is : List Int) (i : Nat) : Int := (m :: is).getD i 0

def Recursion.Says (r : Recursion) (F : Nat → Sequence K) (s : Sequence K) : Prop :=
  ∀ is vs,
    let clause (m : Int) (t : Term) := s m is vs = Point.value ⟨0, [], [], vs, F⟩ (arguments m is) [] t
    together (fun i : Nat => clause i (r.first.getD i (.number 0)))
      ((∀ n : Nat, s (n + r.first.length : Nat) is vs =
        Point.value ⟨1, [], [n], vs, F⟩ (arguments n is) [] r.step) ∧
        ∀ n, clause (.negSucc n) r.back)
      (List.range r.first.length)

/-- The function in a position, or 0. As an `abbrev` with bare recursors it is unfolded before a
sequence is, so Lean's kernel never starts to compute a value such as `fibonacci 30`. -/
noncomputable abbrev numbered (functions : List (Sequence K)) : Nat → Sequence K :=
  functions.rec (fun _ _ _ _ => 0) fun first _ rest f => f.rec first fun g _ => rest g

def eachSays (F : Nat → Sequence K) : List Recursion → List (Sequence K) → Prop
  | [], [] => True
  | r :: rs, s :: ss => r.Says F s ∧ eachSays F rs ss
  | _, _ => False

/-- Functions that satisfy the equations, in every field. -/
structure Solutions.{v} (recursions : List Recursion) where
  functions : (K : Type v) → [Field K] → List (Sequence K)
  equations : ∀ (K : Type v) [Field K], eachSays (numbered (functions K)) recursions (functions K)

def Solutions.none : Solutions [] := ⟨fun _ _ => [], fun _ _ => trivial⟩

structure Recursion.Defines (r : Recursion) (F : Nat → Sequence K) (s : Sequence K) : Prop where
  first : ∀ i < r.first.length, ∀ is vs,
    s i is vs = (r.first.getD i (.number 0)).eval (.of F vs) (arguments i is) []
  step : ∀ n : Int, 0 ≤ n → ∀ is vs,
    s (n + r.first.length) is vs = r.step.eval (.of F vs) (arguments n is) []
  back : ∀ m : Int, m < 0 → ∀ is vs, s m is vs = r.back.eval (.of F vs) (arguments m is) []

/-- Each function satisfies its equations, and those beyond the list are 0. -/
structure Solves (F : Nat → Sequence K) (recursions : List Recursion) : Prop where
  defines : ∀ {f : Nat} {r : Recursion}, recursions[f]? = some r → r.Defines F (F f)
  beyond : ∀ {f : Nat}, recursions[f]? = none → F f = fun _ _ _ => 0

theorem Recursion.Says.defines {r : Recursion} (h : r.Says F s) : r.Defines F s where
  first i less is vs :=
    ((together_iff.1 (h is vs)).2 i (List.mem_range.2 less)).trans (Point.value_eq ..)
  step n natural is vs := by
    obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le natural
    refine ((together_iff.1 (h is vs)).1.1 n).trans ((Point.value_eq ..).trans ?_)
    exact congrArg (r.step.eval _ · []) (funext fun i => by cases i <;> rfl)
  back m negative is vs := by
    obtain ⟨n, rfl⟩ := Int.eq_negSucc_of_lt_zero negative
    exact ((together_iff.1 (h is vs)).1.2 n).trans (Point.value_eq ..)

theorem Solutions.solves {recursions} (solutions : Solutions.{u} recursions) (K : Type u) [Field K] :
    Solves (numbered (solutions.functions K)) recursions := by
  have each {F : Nat → Sequence K} {rs : List Recursion} {ss} (h : eachSays F rs ss) (f : Nat) :
      (∀ r : Recursion, rs[f]? = some r → r.Defines F (numbered ss f)) ∧
        (rs[f]? = .none → numbered ss f = fun _ _ _ => 0) := by
    induction rs generalizing ss f with
    | nil => cases ss; exact ⟨nofun, fun _ => rfl⟩; cases h
    | cons r rs ih =>
      cases ss with
      | nil => cases h
      | cons s ss =>
        cases f with
        | zero => exact ⟨fun _ same => Option.some.inj same ▸ h.1.defines, nofun⟩
        | succ f => exact ih h.2 f
  exact ⟨(each (solutions.equations K) _).1 _, (each (solutions.equations K) _).2⟩

/-- The arguments of a call, as a substitution. -/
def Index.arguments (m : Index) (is : List Index) (i : Nat) : Index := (m :: is).getD i (.int 0)

theorem Index.eval_arguments (m : Index) (is ρ β i) :
    (m.arguments is i).eval ρ β = Certgen.arguments (m.eval ρ β) (is.map (·.eval ρ β)) i := by
  rw [arguments, Certgen.arguments, ← List.map_cons (f := (Index.eval ρ β ·))]
  simp only [List.getD_eq_getElem?_getD, List.getElem?_map]
  cases (m :: is)[i]? <;> rfl

end Certgen
