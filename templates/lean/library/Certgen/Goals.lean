module
public import Certgen.Substitution
/-!
# The goals about every integer `j` that laws and rules leave

`j` is any variable that the facts and the terms avoid; the certificate names it.
-/
@[expose] public noncomputable section
namespace Certgen.Goal
variable {K : Type u} [Lean.Grind.Field K] {x : Valuation K} {ρ : Nat → Int}
variable {facts : List Condition} {j : Nat} {y q : Term}
attribute [local instance] Lean.Grind.Ring.intCast

/-- The goal holds at `ρ`, and still does when a variable that the facts avoid is changed. That is
all that a rule may ask of the goals it leaves: under an induction hypothesis no more is known. -/
structure HoldsNear (x : Valuation K) (facts : List Condition) (ρ : Nat → Int) (goal : Goal) :
    Prop where
  here : Satisfies ρ goal.facts → Claim x ρ goal.left goal.right
  moved {j : Nat} : factsAvoid j facts = true → ∀ k, Satisfies (update ρ j k) goal.facts →
    Claim x (update ρ j k) goal.left goal.right

def notInteger (facts : List Condition) (j : Nat) (y : Term) : Goal :=
  ⟨facts, .add y (.cast (.var j)), .nonzero⟩

def notPower (facts : List Condition) (j : Nat) (y q : Term) : Goal :=
  ⟨facts, .sub (.number 1) (.mul y (.pow q (.var j))), .nonzero⟩

def notRootOfUnity (facts : List Condition) (j : Nat) (q : Term) : Goal :=
  ⟨⟨.ge, .var j, .int 1⟩ :: facts, .sub (.number 1) (.pow q (.var j)), .nonzero⟩

theorem notInteger_sound (h : (notInteger facts j y).HoldsNear x facts ρ)
    (hρ : Satisfies ρ facts) (hf : factsAvoid j facts = true)
    (hy : y.avoids j = true) (k : Int) : y.eval x ρ [] + k ≠ 0 := by
  simpa only [notInteger, Claim, Term.eval, Index.eval, Term.eval_update hy, update_self]
    using h.moved hf k (hρ.update hf k)

theorem notPower_sound (h : (notPower facts j y q).HoldsNear x facts ρ)
    (hρ : Satisfies ρ facts) (hf : factsAvoid j facts = true)
    (hy : y.avoids j = true) (hq : q.avoids j = true) (k : Int) :
    1 - y.eval x ρ [] * q.eval x ρ [] ^ k ≠ 0 := by
  simpa only [notPower, Claim, Term.number, Term.eval, Index.eval, Term.eval_update hy,
    Term.eval_update hq, update_self, Lean.Grind.Ring.intCast_one]
      using h.moved hf k (hρ.update hf k)

theorem notRootOfUnity_sound (h : (notRootOfUnity facts j q).HoldsNear x facts ρ)
    (hρ : Satisfies ρ facts) (hf : factsAvoid j facts = true)
    (hq : q.avoids j = true) (k : Int) (hk : 1 ≤ k) :
    1 - q.eval x ρ [] ^ k ≠ 0 := by
  have positive : Condition.Holds (update ρ j k) [] ⟨.ge, .var j, .int 1⟩ := by
    simpa only [Condition.Holds, Relation.Holds, Index.eval, update_self] using hk
  simpa only [notRootOfUnity, Claim, Term.number, Term.eval, Index.eval, Term.eval_update hq,
    update_self, Lean.Grind.Ring.intCast_one]
    using h.moved hf k (satisfies_cons.2 ⟨positive, hρ.update hf k⟩)

end Certgen.Goal
