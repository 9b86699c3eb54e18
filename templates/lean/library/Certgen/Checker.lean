module
public import Certgen.Rules.Equations
public import Certgen.Rules.Form
public import Certgen.Rules.Monomial
public import Certgen.Rules.Sign
public import Certgen.Rules.Variables
/-!
# The checker, and its soundness where the parameters are indeterminates

A rule takes a goal to the goals that are left to show, as in certgen's Python kernel. Where that
searches, the rule here carries a hint. To add a rule, give it a constructor, a line of `Rule.apply`
and a case of `Rule.sound`.
-/
@[expose] public noncomputable section
namespace Certgen
variable {K : Type u} [Lean.Grind.Field K] [Lean.Grind.IsCharP K 0]
variable {x : Nat → K} {ρ : Nat → Int} {facts : List Condition}

inductive Rule
  | same
  | absurd (reason : Reason)
  | split (c : Condition)
  | residue (a : Index) (modulus fresh : Nat)
  | substitute (name : Nat) (value : Index) (reason : Reason)
  | combine (scale : Term) (pairs : List (Term × Term))
  /-- An instance of an earlier lemma, counted from the latest. -/
  | lemma (position : Nat) (values : List (Nat × Index)) (reasons : List Reason)
  /-- An instance of the lemma that is being proved, where its measure is less and at least 0. -/
  | induction (values : List (Nat × Index)) (reasons : List Reason) (natural less : Reason)
  | algebra (uses : List Use) (target : Term) (divisors : List Term) (hint : Algebra.Hint)
  | form (fresh : Nat) (reason : Reason)
  | sign (hint : Sign)
  | monomial (hints : List (Nat × Reason))

/-- A proof of a list of goals: a rule for the first, whose goals `parts` proves, and
then the `rest`. -/
inductive Proof
  | done
  | step (rule : Rule) (parts rest : Proof)

/-- A lemma that is not proved by induction has the measure 0. -/
structure Lemma where
  goal : Goal
  measure : Index
  proof : Proof

structure Certificate where
  lemmas : List Lemma
  proofs : List Proof

/-- What a proof may use: earlier lemmas, and `current` where `measure` is less. -/
structure Context where
  proved : List Goal
  current : Goal
  measure : Index

def Rule.apply (context : Context) (facts : List Condition) (left : Term) (right : Option Term) :
    Rule → Outcome
  | same => leaving (isRight left right) []
  | absurd reason => leaving (reason.refutes facts) []
  | split c => some [⟨c :: facts, left, right⟩, ⟨c.not :: facts, left, right⟩]
  | residue a modulus fresh => byResidue facts left right a modulus fresh
  | substitute name value reason => bySubstitution facts left right name value reason
  | combine scale pairs => byCombining facts left right scale pairs
  | lemma position values reasons =>
    (context.proved.drop position).rec none fun general _ _ =>
      leaving (isInstance facts left right general (assignment values) reasons) []
  | induction values reasons natural less =>
    have smaller := context.measure.subst (assignment values)
    leaving ((natural.proves facts ⟨.ge, smaller, .int 0⟩).and' <|
      (less.proves facts ⟨.lt, smaller, context.measure⟩).and' <|
      isInstance facts left right context.current (assignment values) reasons) []
  | algebra uses target divisors hint => byAlgebra facts left right uses target divisors hint
  | form fresh reason => right.rec (byForm facts left fresh reason) fun _ => none
  | sign hint => right.rec (leaving (hint.check facts true left) []) fun _ => none
  | monomial hints => right.rec (Monomial.rule facts left hints) fun _ => none

/-- A fact that says nothing, but mentions the measure. So no variable of the measure is taken for
fresh, and throughout a proof the measure keeps the value that the induction hypothesis is about. -/
def anchor (measure : Index) : Condition := ⟨.le, measure, measure⟩

def Proof.check (context : Context) (proof : Proof) : List Goal → Bool :=
  proof.rec (fun goals => goals.rec true fun _ _ _ => false) fun rule _ _ parts rest goals =>
    goals.rec false fun goal others _ => goal.rec fun facts left right =>
      (Integers.among (anchor context.measure) facts).and' <|
        ((rule.apply context facts left right).rec false parts : Bool).and' (rest others)

def Lemma.check (proved : List Goal) (l : Lemma) : Bool :=
  l.rec fun goal measure proof => goal.rec fun facts left right =>
    proof.check ⟨proved, goal, measure⟩ [⟨anchor measure :: facts, left, right⟩]

/-- Checks each lemma given those before it, and hands them all to `finish`. -/
def checkLemmas (finish : List Goal → Bool) (lemmas : List Lemma) : (proved : List Goal) → Bool :=
  lemmas.rec finish fun l _ rest proved => (l.check proved).and' (rest (l.goal :: proved))

def checkGoals (proved goals : List Goal) : List Proof → Bool :=
  goals.rec (fun _ => true) fun goal _ next proofs => proofs.rec false fun proof rest _ =>
    (Lemma.check proved ⟨goal, .int (.ofNat 0), proof⟩).and' (next rest)

def check (goals : List Goal) (certificate : Certificate) : Bool :=
  checkLemmas (checkGoals · goals certificate.proofs) certificate.lemmas []

/-- The earlier lemmas hold, and so does the current one where its measure is below `level`. -/
structure Context.Holds (x : Nat → K) (context : Context) (level : Int) : Prop where
  proved : ∀ g ∈ context.proved, g.Holds x
  smaller : ∀ ρ, 0 ≤ context.measure.eval ρ [] → context.measure.eval ρ [] < level →
    Satisfies ρ context.current.facts → Claim x ρ context.current.left context.current.right

theorem Rule.sound (hx : Generic x) {context : Context}
    (known : context.Holds x (context.measure.eval ρ []))
    (hρ : Satisfies ρ facts) (left right) (rule : Rule) :
    (rule.apply context facts left right).Suffices x facts ρ (Claim x ρ left right) := by
  cases rule with
  | same => exact leaving_suffices fun h _ => by rw [isRight_sound h]; rfl
  | absurd reason => exact leaving_suffices fun h _ => (Reason.refutes_sound h hρ).elim
  | split c =>
    intro goals
    by_cases h : c.Holds ρ []
    · exact (goals _ (.head _)).here (satisfies_cons.2 ⟨h, hρ⟩)
    · exact (goals _ (.tail _ (.head _))).here (satisfies_cons.2 ⟨c.holds_not.2 h, hρ⟩)
  | residue => exact byResidue_sound hρ ..
  | substitute => exact bySubstitution_sound hρ ..
  | combine => exact byCombining_sound hρ ..
  | lemma position values reasons =>
    dsimp only [apply]
    cases found : context.proved.drop position with
    | nil => trivial
    | cons general _ =>
      have listed : general ∈ context.proved.drop position := found ▸ List.mem_cons_self
      exact leaving_suffices fun h _ =>
        isInstance_sound h hρ (known.proved general (List.mem_of_mem_drop listed) _)
  | induction values reasons natural less =>
    refine leaving_suffices fun h _ => ?_
    simp only [and_iff] at h
    refine isInstance_sound h.2.2 hρ (known.smaller _ ?_ ?_) <;> rw [← Index.eval_subst]
    · exact Reason.proves_sound h.1 hρ
    · exact Reason.proves_sound h.2.1 hρ
  | algebra => exact byAlgebra_sound hρ ..
  | form => cases right; exact byForm_sound hx hρ ..; trivial
  | sign => cases right; exact leaving_suffices fun h _ => Sign.sound h hρ; trivial
  | monomial => cases right; exact Monomial.sound hx hρ ..; trivial

private theorem anchored {measure j} (h : Integers.among (anchor measure) facts = true)
    (fresh : factsAvoid j facts = true) : measure.avoids j = true := by
  induction facts with
  | nil => cases h
  | cons fact rest ih =>
    dsimp only [Integers.among] at h
    cases same : (anchor measure).beq fact <;> rw [same] at h
    · exact ih h (and_iff.1 (and_iff.1 fresh).2).2
    · cases Condition.eq_of_beq same; exact (and_iff.1 fresh).1

theorem Proof.sound (hx : Generic x) {context : Context} {proof : Proof} {goals}
    (h : proof.check context goals = true) (known : context.Holds x (context.measure.eval ρ [])) :
    ∀ g ∈ goals, Satisfies ρ g.facts → Claim x ρ g.left g.right := by
  induction proof generalizing goals ρ with
  | done => cases goals; nofun; cases h
  | step rule parts rest hparts hrest =>
    obtain _ | ⟨⟨facts, left, right⟩, others⟩ := goals
    · nofun
    have ⟨anchoring, h⟩ := and_iff.1 h
    have ⟨first, later⟩ := and_iff.1 h
    refine List.forall_mem_cons.2 ⟨fun hρ => ?_, hrest later known⟩
    have enough := rule.sound hx known hρ left right
    cases outcome : rule.apply context facts left right <;> rw [outcome] at first enough
    · cases first
    · refine enough fun g hg => ⟨hparts first known g hg, fun fresh k => hparts first ?_ g hg⟩
      rwa [Index.eval_update (anchored anchoring fresh)]

theorem Lemma.sound (hx : Generic x) {proved} {l : Lemma} (h : l.check proved = true)
    (known : ∀ g ∈ proved, g.Holds x) : l.goal.Holds x := by
  obtain ⟨⟨facts, left, right⟩, measure, proof⟩ := l
  intro ρ
  induction level : (measure.eval ρ []).toNat using Nat.strongRecOn generalizing ρ with
  | _ n ih =>
    refine fun hρ => Proof.sound hx h ⟨known, fun σ natural less => ih _ ?_ σ rfl⟩
      ⟨anchor measure :: facts, left, right⟩ (.head _) (satisfies_cons.2 ⟨Int.le_refl _, hρ⟩)
    dsimp only at natural less; omega

theorem check_sound (hx : Generic x) {goals certificate} (h : check goals certificate = true) :
    ∀ g ∈ goals, g.Holds x := by
  have lemmas {finish lemmas proved} (h : checkLemmas finish lemmas proved = true)
      (known : ∀ g ∈ proved, g.Holds x) : ∃ all, finish all = true ∧ ∀ g ∈ all, g.Holds x := by
    induction lemmas generalizing proved with
    | nil => exact ⟨proved, h, known⟩
    | cons l _ ih =>
      exact ih (and_iff.1 h).2
        (List.forall_mem_cons.2 ⟨Lemma.sound hx (and_iff.1 h).1 known, known⟩)
  obtain ⟨proved, accepted, known⟩ := lemmas h nofun
  clear h
  generalize certificate.proofs = proofs at accepted
  induction goals generalizing proofs with
  | nil => nofun
  | cons goal _ ih =>
    cases proofs with
    | nil => cases accepted
    | cons proof rest =>
      have ⟨first, later⟩ := and_iff.1 accepted
      exact List.forall_mem_cons.2 ⟨Lemma.sound hx first known, ih rest later⟩

end Certgen
