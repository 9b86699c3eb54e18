module
public import Certgen.Integers.Reason
public import Certgen.Recursion
public import Certgen.Rules.Outcome
/-! # The rule `unfold`: a call is equal to the clause of its definition that applies -/
@[expose] public noncomputable section
namespace Certgen
variable {K : Type u} [Lean.Grind.Field K] {x : Valuation K} {ρ : Nat → Int} {facts : List Condition}

inductive Clause
  | first (i : Nat)
  | step (n : Index)
  | back

/-- That the call of `r` at `m` is the clause. -/
def Clause.equation (r : Recursion) (m : Index) (is : List Index) (values : List Term) :
    Clause → List Condition × Term
  | first i =>
    ([⟨.eq, m, .int i⟩, ⟨.lt, .int i, .int r.first.length⟩],
      (r.first.getD i (.number 0)).instantiate ((Index.int i).arguments is) values)
  | step n =>
    ([⟨.eq, m, .add n (.int r.first.length)⟩, ⟨.ge, n, .int 0⟩],
      r.step.instantiate (n.arguments is) values)
  | back => ([⟨.lt, m, .int 0⟩], r.back.instantiate (m.arguments is) values)

def unfolds (recursions : List Recursion) (facts : List Condition) (clause : Clause)
    (reasons : List Reason) : Term → Aim → Bool
  | .call f m is values, .equal right => recursions[f]?.any fun r =>
    have equation := clause.equation r m is values
    (provesAll facts equation.1 reasons).and' (equation.2.beq right)
  | _, _ => false

theorem unfolds_sound {recursions clause reasons left right} (solves : Solves x.call recursions)
    (h : unfolds recursions facts clause reasons left right = true) (hρ : Satisfies ρ facts) :
    Claim x ρ left right := by
  unfold unfolds at h
  split at h
  next f m is values right =>
    obtain ⟨r, found, h⟩ := (Option.any_eq_true ..).1 h
    have defines := solves.defines found
    have conditions := provesAll_sound (and_iff.1 h).1 hρ
    rw [← Term.eq_of_beq (and_iff.1 h).2, Claim, Term.eval, Term.evalAll_eq]
    cases clause <;> dsimp only [Clause.equation] at conditions ⊢ <;>
      rw [Term.eval_instantiate _ _ (Index.eval_arguments _ _ _ _)] <;>
      simp only [satisfies_cons, Condition.Holds, Relation.Holds, Index.eval] at conditions
    · rw [conditions.1]; exact defines.first _ (by omega) ..
    · rw [conditions.1]; exact defines.step _ conditions.2.1 ..
    · exact defines.back _ conditions.1 ..
  · cases h

end Certgen
