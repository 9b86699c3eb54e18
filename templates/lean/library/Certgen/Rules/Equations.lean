module
public import Certgen.Algebra.Check
public import Certgen.Integers.Reason
public import Certgen.Laws.Table
public import Certgen.Rules.Outcome
/-! # The rules that calculate: `algebra` with its laws, and `combine` -/
@[expose] public noncomputable section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] [IsCharP K 0] {x : Valuation K} {ρ : Nat → Int} {facts : List Condition}

/-- A law, with a reason for each of its conditions. -/
structure Use where
  law : Law
  reasons : List Reason

/-- A law that does not apply says only that 0 = 0. -/
def stated (facts : List Condition) (law : Law) : Equation :=
  (law.equation facts).rec ⟨.number 0, .number 0, [], []⟩ fun e => e

def justified (facts : List Condition) (uses : List Use) : Bool :=
  uses.rec true fun use _ rest => use.rec fun law reasons =>
    ((stated facts law).rec fun _ _ conditions _ => provesAll facts conditions reasons : Bool).and'
      rest

def equationsOf (facts : List Condition) (uses : List Use) : List (Term × Term) :=
  uses.rec [] fun use _ rest => use.rec fun law _ =>
    ((stated facts law).rec fun left right _ _ => (left, right)) :: rest

/-- Puts the premises of the laws before `after`. -/
def premisesOf (facts : List Condition) (uses : List Use) (after : List Goal) : List Goal :=
  uses.rec after fun use _ rest => use.rec fun law _ =>
    (stated facts law).rec fun _ _ _ premises =>
      premises.rec rest fun goal _ others => goal :: others

def nonzeroGoals (facts : List Condition) (terms : List Term) (after : List Goal) : List Goal :=
  terms.rec after fun t _ rest => ⟨facts, t, .nonzero⟩ :: rest

/-- Whether there is a right side, and it is the term. -/
def isRight (t : Term) (right : Aim) : Bool := right.rec false t.beq false

def algebraGoals (facts : List Condition) (right : Aim) (uses : List Use) (target : Term)
    (divisors : List Term) : List Goal :=
  premisesOf facts uses <| nonzeroGoals facts divisors <|
    (isRight target right).rec [⟨facts, target, right⟩] []

/-- Replaces the left side by `target`, equal to it by the laws if the divisors are non-zero. -/
def byAlgebra (facts : List Condition) (left : Term) (right : Aim) (uses : List Use)
    (target : Term) (divisors : List Term) (hint : Algebra.Hint) : Outcome :=
  leaving ((justified facts uses).and'
    (Algebra.check (equationsOf facts uses) divisors left target hint))
    (algebraGoals facts right uses target divisors)

/-- That each `t` is 0, and then that so is `total + c₁ t₁ + c₂ t₂ + ⋯`. -/
def combination (facts : List Condition) (pairs : List (Term × Term)) :
    (total : Term) → List Goal :=
  pairs.rec (fun total => [⟨facts, total, .equal (.number 0)⟩]) fun pair _ rest total =>
    pair.rec fun c t => ⟨facts, t, .equal (.number 0)⟩ :: rest (.add total (.mul c t))

def byCombining (facts : List Condition) (left : Term) (right : Aim) (scale : Term)
    (pairs : List (Term × Term)) : Outcome :=
  leaving (isRight (.number 0) right)
    (⟨facts, scale, .nonzero⟩ :: combination facts pairs (.mul scale left))

theorem isRight_sound {t right} (h : isRight t right = true) : right = .equal t := by
  cases right with
  | equal s => rw [Term.eq_of_beq (t := s) h]
  | _ => cases h

private theorem uses_sound {uses after} (h : justified facts uses = true) (hρ : Satisfies ρ facts)
    (goals : ∀ g ∈ premisesOf facts uses after, g.HoldsNear x facts ρ) :
    (∀ e ∈ equationsOf facts uses, e.1.eval x ρ [] = e.2.eval x ρ []) ∧
      ∀ g ∈ after, g.HoldsNear x facts ρ := by
  induction uses with
  | nil => exact ⟨nofun, goals⟩
  | cons use uses ih =>
    obtain ⟨law, reasons⟩ := use
    have append (premises rest : List Goal) :
        premises.rec rest (fun goal _ others => goal :: others) = premises ++ rest := by
      induction premises with
      | nil => rfl
      | cons goal _ ih => exact congrArg (goal :: ·) ih
    rw [show premisesOf facts (⟨law, reasons⟩ :: uses) after = _ from
      append (stated facts law).premises (premisesOf facts uses after)] at goals
    have ⟨own, others⟩ := List.forall_mem_append.1 goals
    have conditions : Satisfies ρ (stated facts law).conditions :=
      provesAll_sound (and_iff.1 h).1 hρ
    refine (ih (and_iff.1 h).2 others).imp_left fun rest => List.forall_mem_cons.2 ⟨?_, rest⟩
    show (stated facts law).left.eval x ρ [] = (stated facts law).right.eval x ρ []
    unfold stated at own conditions ⊢
    cases found : law.equation facts <;> rw [found] at own conditions
    exact Law.sound found own hρ conditions

omit [IsCharP K 0] in
private theorem nonzero_sound {terms after} (hρ : Satisfies ρ facts)
    (goals : ∀ g ∈ nonzeroGoals facts terms after, g.HoldsNear x facts ρ) :
    (∀ t ∈ terms, t.eval x ρ [] ≠ 0) ∧ ∀ g ∈ after, g.HoldsNear x facts ρ := by
  induction terms with
  | nil => exact ⟨nofun, goals⟩
  | cons t terms ih =>
    have ⟨own, others⟩ := List.forall_mem_cons.1 goals
    exact (ih others).imp_left fun rest => List.forall_mem_cons.2 ⟨own.here hρ, rest⟩

omit [IsCharP K 0] in
theorem Claim.of_eq {left target : Term} {right} (h : left.eval x ρ [] = target.eval x ρ [])
    (claim : Claim x ρ target right) : Claim x ρ left right := by
  cases right <;> simpa only [Claim, h] using claim

theorem byAlgebra_sound (hρ : Satisfies ρ facts) (left right uses target divisors hint) :
    (byAlgebra facts left right uses target divisors hint).Suffices x facts ρ
      (Claim x ρ left right) := by
  refine leaving_suffices fun h goals => ?_
  have ⟨equations, goals⟩ := uses_sound (and_iff.1 h).1 hρ goals
  have ⟨nonzero, goals⟩ := nonzero_sound hρ goals
  refine .of_eq (Algebra.sound (and_iff.1 h).2 equations nonzero) ?_
  cases same : isRight target right <;> rw [same] at goals
  · exact (goals _ (.head _)).here hρ
  · rw [isRight_sound same]; rfl

omit [IsCharP K 0] in
private theorem combination_sound {pairs total} (hρ : Satisfies ρ facts)
    (goals : ∀ g ∈ combination facts pairs total, g.HoldsNear x facts ρ) :
    total.eval x ρ [] = 0 := by
  induction pairs generalizing total with
  | nil => exact ((goals _ (.head _)).here hρ).trans Ring.intCast_zero
  | cons pair pairs ih =>
    have ⟨own, others⟩ := List.forall_mem_cons.1 goals
    have zero : pair.2.eval x ρ [] = 0 := (own.here hρ).trans Ring.intCast_zero
    simpa only [Term.eval, zero, Semiring.mul_zero, Semiring.add_zero] using ih others

omit [IsCharP K 0] in
theorem byCombining_sound (hρ : Satisfies ρ facts) (left right scale pairs) :
    (byCombining facts left right scale pairs).Suffices x facts ρ (Claim x ρ left right) := by
  refine leaving_suffices fun h goals => ?_
  have ⟨nonzero, others⟩ := List.forall_mem_cons.1 goals
  rw [isRight_sound h]
  exact ((Field.of_mul_eq_zero (combination_sound hρ others)).resolve_left (nonzero.here hρ)).trans
    Ring.intCast_zero.symm

end Certgen
