module
public import Certgen.Generic
public import Certgen.Integers.Reason
public import Certgen.Laws.QSymbols
public import Certgen.Laws.Factorials
public import Certgen.Rules.Outcome
/-! # The rule `form`: a product or an atom is non-zero when its parts are -/
@[expose] public noncomputable section
namespace Certgen
variable {K : Type u} [Lean.Grind.Field K] [Lean.Grind.IsCharP K 0]
variable {x : Valuation K} {ρ : Nat → Int} {facts : List Condition}

/-- `j` is a fresh variable and `reason` is for a condition, where the form needs either. -/
def byForm (generic : Bool) (facts : List Condition) (t : Term) (j : Nat) (reason : Reason) :
    Outcome :=
  match t with
  | .mul a b | .div a b => some [⟨facts, a, .nonzero⟩, ⟨facts, b, .nonzero⟩]
  | .neg a | .npow a _ | .pow a _ => some [⟨facts, a, .nonzero⟩]
  | .param _ => leaving generic []
  | .cast a => leaving (reason.proves facts ⟨.ne, a, .int (.ofNat 0)⟩) []
  | .fac m => leaving (reason.proves facts ⟨.ge, m, .int (.ofNat 0)⟩) []
  | .poch y _ => leaving ((factsAvoid j facts).and' (y.avoids j)) [.notInteger facts j y]
  | .qpoch y q m =>
    have fresh := (factsAvoid j facts).and' (q.avoids j)
    (y.beq q).rec (leaving (fresh.and' (y.avoids j)) [.notPower facts j y q])
      (leaving (fresh.and' (reason.proves facts ⟨.ge, m, .int (.ofNat 0)⟩))
        [.notRootOfUnity facts j q])
  | _ => none

theorem byForm_sound {generic} (hx : generic = true → Generic x.param) (hρ : Satisfies ρ facts)
    (t j reason) :
    (byForm generic facts t j reason).Suffices x facts ρ (t.eval x ρ [] ≠ 0) := by
  have first {a rest} (h : ∀ g ∈ (⟨facts, a, .nonzero⟩ :: rest : List Goal), g.HoldsNear x facts ρ) :
      a.eval x ρ [] ≠ 0 := (h _ (.head _)).here hρ
  cases t with
  | mul a b => exact fun h => mul_ne_zero (first h) (first (List.forall_mem_cons.1 h).2)
  | div a b => exact fun h => div_ne_zero (first h) (first (List.forall_mem_cons.1 h).2)
  | neg a => exact fun h => mt (Lean.Grind.AddCommGroup.neg_eq_zero _).1 (first h)
  | npow a n => exact fun h => npow_ne_zero n (first h)
  | pow a e => exact fun h => zpow_ne_zero _ (first h)
  | param name => exact leaving_suffices fun h _ => (hx h).nonzero name
  | cast a => exact leaving_suffices fun h _ => intCast_ne_zero (Reason.proves_sound h hρ)
  | fac m => exact leaving_suffices fun h _ => fac_ne_zero (Reason.proves_sound h hρ)
  | poch y m =>
    exact leaving_suffices fun h goals =>
      poch_ne_zero _ (Goal.notInteger_sound (goals _ (.head _)) hρ (and_iff.1 h).1 (and_iff.1 h).2)
  | qpoch y q m =>
    dsimp only [byForm]
    cases same : y.beq q <;> refine leaving_suffices fun h goals => ?_ <;>
      obtain ⟨fresh, h⟩ := and_iff.1 h <;> obtain ⟨hf, hq⟩ := and_iff.1 fresh
    · exact qpoch_ne_zero _ (Goal.notPower_sound (goals _ (.head _)) hρ hf h hq)
    · rw [Term.eq_of_beq same]
      exact qfac_ne_zero (Reason.proves_sound h hρ)
        (Goal.notRootOfUnity_sound (goals _ (.head _)) hρ hf hq)
  | _ => trivial

end Certgen
