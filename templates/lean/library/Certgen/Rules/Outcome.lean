module
public import Certgen.Goals
/-! # What a rule returns: the goals that are left to show, or `none` if it does not apply -/
@[expose] public noncomputable section
namespace Certgen
variable {K : Type u} [Lean.Grind.Field K] {x : Valuation K} {ρ : Nat → Int} {facts : List Condition}

abbrev Outcome := Option (List Goal)

def leaving (test : Bool) (goals : List Goal) : Outcome := test.rec none (some goals)

/-- The goals that are left are enough for the claim at `ρ`. -/
def Outcome.Suffices (x : Valuation K) (facts : List Condition) (ρ : Nat → Int) (claim : Prop) :
    Outcome → Prop
  | none => True
  | some goals => (∀ g ∈ goals, g.HoldsNear x facts ρ) → claim

theorem leaving_suffices {test goals claim}
    (h : test = true → (∀ g ∈ goals, g.HoldsNear x facts ρ) → claim) :
    (leaving test goals).Suffices x facts ρ claim := by
  cases test
  · trivial
  · exact h rfl

end Certgen
