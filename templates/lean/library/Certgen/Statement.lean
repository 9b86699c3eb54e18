module
public import Certgen.Instantiation
/-!
# A statement as data, and the proposition that it stands for

`Statement.Says` computes to the proposition as one would write it, with numerals and with natural
variables. So a theorem can be stated plainly, and Lean itself checks that the data say just that.
-/
@[expose] public section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K]
attribute [local instance] Semiring.natCast Ring.intCast

/-- A remark about `term`, for all values of the integers `names` that satisfy the `guards`. -/
structure Universal where
  names : List Nat
  guards : List Condition
  term : Term

structure Statement where
  /-- The statement's own variables have the numbers below this one. -/
  count : Nat
  /-- Those of them that may be negative. The others are natural numbers. -/
  signed : List Nat
  conditions : List Condition
  /-- Each term is assumed not to be 0. -/
  hypotheses : List Universal
  left : Term
  right : Term
  /-- Each term is claimed to be 0: it is a summand, outside the bounds of a sum over all integers. -/
  supports : List Universal

/-- The values of a statement's variables. -/
structure Point (K : Type u) where
  count : Nat
  signed : List Nat
  integers : List Int
  parameters : List K
  sequences : Nat → Sequence K

namespace Point

def x (p : Point K) : Valuation K := .of p.sequences p.parameters

def natural (p : Point K) (i : Nat) : Nat := (p.integers.getD i 0).toNat

def own (p : Point K) (i : Nat) : Int := if p.signed.elem i then p.integers.getD i 0 else p.natural i

/-- The statement's own variables, and `σ` for the others. -/
def ρ (p : Point K) (σ : Nat → Int) (i : Nat) : Int := if i < p.count then p.own i else σ i

def cast (p : Point K) (σ : Nat → Int) (β : List Int) : Index → K
  | .int (.ofNat n) => OfNat.ofNat n
  | .var i => if i < p.count ∧ p.signed.elem i = false then (p.natural i : K) else (p.ρ σ i : K)
  | a => (a.eval (p.ρ σ) β : K)

mutual
def value (p : Point K) (σ : Nat → Int) (β : List Int) : Term → K
  | .cast a => p.cast σ β a
  | .param i => p.parameters.getD i 0
  | .add s t => p.value σ β s + p.value σ β t
  | .sub s t => p.value σ β s - p.value σ β t
  | .mul s t => p.value σ β s * p.value σ β t
  | .div s t => p.value σ β s / p.value σ β t
  | .neg t => -p.value σ β t
  | .npow t n => p.value σ β t ^ n
  | .pow t e => p.value σ β t ^ e.eval (p.ρ σ) β
  | .fac m => fac (m.eval (p.ρ σ) β)
  | .binom t m => binom (p.value σ β t) (m.eval (p.ρ σ) β)
  | .poch t m => poch (p.value σ β t) (m.eval (p.ρ σ) β)
  | .qpoch t q m => qpoch (p.value σ β t) (p.value σ β q) (m.eval (p.ρ σ) β)
  | .qbinom n m q => qbinom (n.eval (p.ρ σ) β) (m.eval (p.ρ σ) β) (p.value σ β q)
  | .ite c yes no => if c.Holds (p.ρ σ) β then p.value σ β yes else p.value σ β no
  | .sum body lo hi =>
    sum (fun k => p.value σ (k :: β) body) (lo.eval (p.ρ σ) β) (hi.eval (p.ρ σ) β)
  | .call f m is vs => p.sequences f (m.eval (p.ρ σ) β) (is.map (·.eval (p.ρ σ) β)) (p.values σ β vs)

def values (p : Point K) (σ : Nat → Int) (β : List Int) : List Term → List K
  | [] => []
  | t :: rest => p.value σ β t :: p.values σ β rest
end

theorem value_eq (p : Point K) (σ β) (t : Term) : p.value σ β t = t.eval p.x (p.ρ σ) β := by
  induction t generalizing β <;> simp only [value, Term.eval, *]
  case param => rfl
  case call vs ih =>
    refine congrArg (p.sequences _ _ _) ?_
    induction vs with
    | nil => rfl
    | cons _ _ tail =>
      rw [values, Term.evalAll, (List.forall_mem_cons.1 ih).1, tail (List.forall_mem_cons.1 ih).2]
  unfold cast
  split
  · exact (Ring.intCast_ofNat _).symm
  · split
    · simp only [Index.eval, ρ, own, ‹_ ∧ _›, if_true, Bool.false_eq_true, if_false, Ring.intCast_natCast]
    · rfl
  · rfl

end Point

def assuming {α : Type} (holds : α → Prop) (conclusion : Prop) : List α → Prop
  | [] => conclusion
  | a :: rest => holds a → assuming holds conclusion rest

def together {α : Type} (holds : α → Prop) (first : Prop) : List α → Prop
  | [] => first
  | a :: rest => first ∧ together holds (holds a) rest

def forAll (holds : (Nat → Int) → Prop) (σ : Nat → Int) : List Nat → Prop
  | [] => holds σ
  | name :: rest => ∀ k : Int, forAll holds (update σ name k) rest

def Universal.Says (p : Point K) (remark : K → Prop) (u : Universal) : Prop :=
  forAll (fun σ => assuming (·.Holds (p.ρ σ) []) (remark (p.value σ [] u.term)) u.guards)
    (fun _ => 0) u.names

def Statement.Says (s : Statement) (sequences : Nat → Sequence K) (integers : List Int)
    (parameters : List K) : Prop :=
  let p : Point K := ⟨s.count, s.signed, integers, parameters, sequences⟩
  let σ : Nat → Int := fun _ => 0
  let identity := p.value σ [] s.left = p.value σ [] s.right
  let conclusion := together (Universal.Says p (· = 0)) identity s.supports
  assuming (·.Holds (p.ρ σ) []) (assuming (Universal.Says p (· ≠ 0)) conclusion s.hypotheses)
    s.conditions

theorem assuming_iff {α holds conclusion} {l : List α} :
    assuming holds conclusion l ↔ ((∀ a ∈ l, holds a) → conclusion) := by
  induction l <;> simp [assuming, *]

theorem together_iff {α holds first} {l : List α} :
    together holds first l ↔ first ∧ ∀ a ∈ l, holds a := by
  induction l generalizing first <;> simp [together, *]

theorem forAll_iff {holds σ names} :
    forAll holds σ names ↔ ∀ τ : Nat → Int, (∀ i, i ∉ names → τ i = σ i) → holds τ := by
  induction names generalizing σ with
  | nil => exact ⟨fun h τ same => (funext fun i => same i nofun : τ = σ) ▸ h, (· σ fun _ _ => rfl)⟩
  | cons name rest ih =>
    simp only [forAll, ih, update, List.mem_cons, _root_.not_or]
    exact ⟨fun h τ same => h (τ name) τ (by grind), fun h _ τ same => h τ (by grind)⟩

end Certgen
