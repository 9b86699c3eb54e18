module
public import Certgen.Checker
public import Certgen.Transfer.Calls
public import Certgen.Transfer.Monomials
/-!
# A statement with an accepted certificate is true, in every field of characteristic zero

The checker proves it in the field of rational functions. An equation there holds at every point
where no divisor is zero, and the statement's hypotheses say that none is.
-/
@[expose] public noncomputable section
namespace Certgen
open Lean.Grind Transfer

/-- What has to be 0: the difference of the two sides, and each summand outside its bounds. -/
def Statement.claims (s : Statement) : List Universal :=
  ⟨[], [], .sub s.left s.right⟩ :: s.supports

def Statement.facts (s : Statement) : List Condition :=
  ((List.range s.count).filter (!s.signed.elem ·)).map fun n => ⟨.ge, .var n, .int 0⟩

def Statement.goal (s : Statement) (claim : Universal) : Goal :=
  ⟨s.facts, (s.conditions ++ claim.guards).foldr (.ite · · (.number 0)) claim.term, .equal (.number 0)⟩

def Statement.divisors (s : Statement) (recursions : List Recursion) (claim : Universal) :
    List Divisor :=
  (Transfer.divisors (fun f _ => recursions[f]?) (s.conditions ++ claim.guards ++ s.facts)
    claim.term).value

/-- The conditions of a statement are about its own variables alone. -/
def Statement.conditionsAreClosed (s : Statement) : Bool :=
  s.conditions.all fun c => (c.subst fun n => if n < s.count then .var n else .int 0).beq c

structure Theorem where
  statement : Statement
  /-- One for each divisor of each claim. -/
  grounds : List Ground
  certificate : Certificate
  /-- Likewise, for the clauses of each sequence. -/
  inner : List (List Ground)

/-- Whether an equation of rational functions carries over to the points that are claimed. -/
def Theorem.transfers (t : Theorem) : Bool :=
  t.rec fun s grounds certificate inner => s.conditionsAreClosed.and' <|
    (checkRecursions certificate.recursions inner).and' <|
    showAll s.count s.hypotheses (s.claims.flatMap (s.divisors certificate.recursions)) grounds

def Theorem.check (t : Theorem) : Bool :=
  t.transfers.and' <| t.rec fun s _ certificate _ =>
    Certgen.check (s.claims.map s.goal) certificate

variable {K : Type u} [Field K] [IsCharP K 0]

omit [IsCharP K 0] in
theorem eval_guarded {x : Valuation K} {ρ guards} {t other : Term} (h : Satisfies ρ guards) :
    (guards.foldr (.ite · · other) t).eval x ρ [] = t.eval x ρ [] := by
  induction guards with
  | nil => rfl
  | cons _ _ ih => exact (if_pos (satisfies_cons.1 h).1).trans (ih (satisfies_cons.1 h).2)

theorem certified_for (t : Theorem) (accepted : t.check = true) {F : Nat → Sequence K}
    {G : Nat → Sequence (Germ K)} (plain : Solves F t.certificate.recursions)
    (germs : Solves G t.certificate.recursions) (integers : List Int) (parameters : List K) :
    t.statement.Says F integers parameters := by
  obtain ⟨s, grounds, certificate, inner⟩ := t
  have ⟨transfers, proved⟩ := and_iff.1 accepted
  have ⟨closed, transfers⟩ := and_iff.1 transfers
  have ⟨regular, grounded⟩ := and_iff.1 transfers
  let p : Point K := ⟨s.count, s.signed, integers, parameters, F⟩
  refine assuming_iff.2 fun conditions => assuming_iff.2 fun granted => ?_
  have vanishes (claim) (member : claim ∈ s.claims) : claim.Says p (· = 0) := by
    refine forAll_iff.2 fun σ _ => assuming_iff.2 fun guards => ?_
    have facts : Satisfies (p.ρ σ) s.facts := List.forall_mem_map.2 fun n member => by
      have ⟨less, natural⟩ := List.mem_filter.1 member
      show 0 ≤ p.ρ σ n
      rw [Point.ρ, if_pos (List.mem_range.1 less), Point.own, if_neg (by simpa using natural)]
      omega
    have reached : Satisfies (p.ρ σ) (s.conditions ++ claim.guards) := by
      refine List.forall_mem_append.2 ⟨fun c member => ?_, guards⟩
      rw [← Condition.eq_of_beq (List.all_eq_true.1 closed c member), Condition.holds_subst]
      refine cast (congrArg (c.Holds · []) (funext fun n => ?_)) (conditions c member)
      split <;> simp only [Index.eval, Point.ρ, p, *, if_true, if_false]
    have hypotheses (h) (member : h ∈ s.hypotheses) : Granted p.x s.count (p.ρ σ) h := by
      intro τ zero
      have same : mix s.count (p.ρ σ) τ = p.ρ τ := funext fun i => by
        simp only [mix, Point.ρ, p]; split <;> rfl
      rw [same, ← p.value_eq]
      exact assuming_iff.1 (forAll_iff.1 (granted h member) τ zero)
    have generic := check_sound (Germ.generic (K := K)) germs proved _ (List.mem_map_of_mem member) _ facts
    have matching := checkRecursions_sound regular germs plain p.x.param (p.ρ σ)
    have value := (divisors_suffice matching claim.term (List.forall_mem_append.2 ⟨reached, facts⟩)).1
      fun d among => showAll_sound hypotheses grounded d (List.mem_flatMap_of_mem member among)
    rw [p.value_eq]
    exact value.eq_zero ((eval_guarded reached).symm.trans (generic.trans Ring.intCast_zero))
  have ⟨identity, supports⟩ := List.forall_mem_cons.1 vanishes
  exact together_iff.2 ⟨AddCommGroup.sub_eq_zero_iff.1 identity, supports⟩

theorem certified (t : Theorem) (accepted : t.check = true)
    (solutions : Solutions.{u} t.certificate.recursions) (integers : List Int) (parameters : List K) :
    t.statement.Says (numbered (solutions.functions K)) integers parameters :=
  certified_for t accepted (solutions.solves K) (solutions.solves (Germ K)) integers parameters

end Certgen
