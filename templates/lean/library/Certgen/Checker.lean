module
public import Certgen.Rules.Clauses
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
variable {x : Valuation K} {ρ : Nat → Int} {facts : List Condition} {X : Nat → K}

inductive Rule
  | same
  | absurd (reason : Reason)
  | split (c : Condition)
  | residue (a : Index) (modulus fresh : Nat)
  | substitute (name : Nat) (value : Index) (reason : Reason)
  | combine (scale : Term) (pairs : List (Term × Term))
  /-- An instance of an earlier lemma, counted from the latest. -/
  | lemma (position : Nat) (values : List (Nat × Index)) (reasons : List Reason)
    (terms : List (Nat × Term))
  /-- An instance of the lemma that is being proved, where its measure is less and at least 0. -/
  | induction (values : List (Nat × Index)) (reasons : List Reason) (natural less : Reason)
    (terms : List (Nat × Term))
  | algebra (uses : List Use) (target : Term) (divisors : List Term) (hint : Algebra.Hint)
  | form (fresh : Nat) (reason : Reason)
  | sign (hint : Sign)
  | monomial (hints : List (Nat × Reason))
  | positive
  | factor (c : Term)
  | unfold (clause : Clause) (reasons : List Reason)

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
  /-- Whether it is claimed only where the parameters are indeterminates. -/
  generic : Bool

structure Certificate where
  lemmas : List Lemma
  proofs : List Proof
  recursions : List Recursion

/-- What a proof may use: earlier lemmas, and `current` where `measure` is less. -/
structure Context where
  recursions : List Recursion
  proved : List Lemma
  current : Goal
  measure : Index
  generic : Bool

/-- A generic lemma takes no values, and serves only in a generic proof. -/
def Context.admits (context : Context) (generic : Bool) (terms : List (Nat × Term)) : Bool :=
  generic.rec true (context.generic.and' terms.isEmpty)

def Aim.ifNonzero (right : Aim) (outcome : Outcome) : Outcome :=
  right.rec outcome (fun _ => none) none

def Rule.apply (context : Context) (facts : List Condition) (left : Term) (right : Aim) :
    Rule → Outcome
  | same => leaving (isRight left right) []
  | absurd reason => leaving (reason.refutes facts) []
  | split c => some [⟨c :: facts, left, right⟩, ⟨c.not :: facts, left, right⟩]
  | residue a modulus fresh => byResidue facts left right a modulus fresh
  | substitute name value reason => bySubstitution facts left right name value reason
  | combine scale pairs => byCombining facts left right scale pairs
  | lemma position values reasons terms =>
    (context.proved.drop position).rec none fun general _ _ =>
      leaving ((context.admits general.generic terms).and' <|
        isInstance facts left right general.goal (assignment values) terms reasons) []
  | induction values reasons natural less terms =>
    have smaller := context.measure.subst (assignment values)
    leaving ((natural.proves facts ⟨.ge, smaller, .int 0⟩).and' <|
      (less.proves facts ⟨.lt, smaller, context.measure⟩).and' <|
      (context.admits context.generic terms).and' <|
      isInstance facts left right context.current (assignment values) terms reasons) []
  | algebra uses target divisors hint => byAlgebra facts left right uses target divisors hint
  | form fresh reason =>
    right.rec (byForm context.generic facts left fresh reason) (fun _ => none)
      (byPositiveForm facts left reason)
  | sign hint =>
    have outcome := leaving (hint.check facts true left) []
    right.rec outcome (fun _ => none) outcome
  | monomial hints => right.ifNonzero (context.generic.rec none (Monomial.rule facts left hints))
  | positive => right.ifNonzero (some [⟨facts, left, .positive⟩])
  | factor c => right.ifNonzero (some [⟨facts, .mul left c, .nonzero⟩])
  | unfold clause reasons => leaving (unfolds context.recursions facts clause reasons left right) []

/-- A fact that says nothing, but mentions the measure. So no variable of the measure is taken for
fresh, and throughout a proof the measure keeps the value that the induction hypothesis is about. -/
def anchor (measure : Index) : Condition := ⟨.le, measure, measure⟩

def Proof.check (context : Context) (proof : Proof) : List Goal → Bool :=
  proof.rec (fun goals => goals.rec true fun _ _ _ => false) fun rule _ _ parts rest goals =>
    goals.rec false fun goal others _ => goal.rec fun facts left right =>
      (Integers.among (anchor context.measure) facts).and' <|
        ((rule.apply context facts left right).rec false parts : Bool).and' (rest others)

def Lemma.check (recursions : List Recursion) (proved : List Lemma) (l : Lemma) : Bool :=
  l.rec fun goal measure proof generic => goal.rec fun facts left right =>
    proof.check ⟨recursions, proved, goal, measure, generic⟩ [⟨anchor measure :: facts, left, right⟩]

/-- Checks each lemma given those before it, and hands them all to `finish`. -/
def checkLemmas (recursions : List Recursion) (finish : List Lemma → Bool) (lemmas : List Lemma) :
    (proved : List Lemma) → Bool :=
  lemmas.rec finish fun l _ rest proved => (l.check recursions proved).and' (rest (l :: proved))

def checkGoals (recursions : List Recursion) (proved : List Lemma) (goals : List Goal) :
    List Proof → Bool :=
  goals.rec (fun _ => true) fun goal _ next proofs => proofs.rec false fun proof rest _ =>
    (Lemma.check recursions proved ⟨goal, .int (.ofNat 0), proof, true⟩).and' (next rest)

def check (goals : List Goal) (certificate : Certificate) : Bool :=
  certificate.rec fun lemmas proofs recursions =>
    checkLemmas recursions (checkGoals recursions · goals proofs) lemmas []

/-- It holds at the indeterminates `X`, and at all other values too unless it is generic. -/
def Lemma.Holds (X : Nat → K) (F : Nat → Sequence K) (l : Lemma) : Prop :=
  ∀ y, (l.generic = true → y = X) → l.goal.Holds ⟨y, F⟩

/-- The earlier lemmas hold, and so does the current one where its measure is below `level`. -/
structure Context.Holds (X : Nat → K) (F : Nat → Sequence K) (context : Context) (level : Int) :
    Prop where
  solves : Solves F context.recursions
  proved : ∀ l ∈ context.proved, l.Holds X F
  smaller : ∀ y ρ, (context.generic = true → y = X) → 0 ≤ context.measure.eval ρ [] →
    context.measure.eval ρ [] < level → Satisfies ρ context.current.facts →
    Claim ⟨y, F⟩ ρ context.current.left context.current.right

omit [Lean.Grind.IsCharP K 0] in
theorem Context.admits_sound {context : Context} {generic terms}
    (h : context.admits generic terms = true) (hx : context.generic = true → x.param = X) :
    generic = true → (fun n => (assigned terms n).eval x ρ []) = X := by
  rintro rfl
  cases terms
  · exact hx (and_iff.1 h).1
  · cases (and_iff.1 h).2

theorem Rule.sound (hX : Generic X) {context : Context} (hx : context.generic = true → x.param = X)
    (known : context.Holds X x.call (context.measure.eval ρ []))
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
  | lemma position values reasons terms =>
    dsimp only [apply]
    cases found : context.proved.drop position with
    | nil => trivial
    | cons general _ =>
      have listed : general ∈ context.proved.drop position := found ▸ List.mem_cons_self
      exact leaving_suffices fun h _ => isInstance_sound (and_iff.1 h).2 hρ <|
        known.proved general (List.mem_of_mem_drop listed) _
          (Context.admits_sound (and_iff.1 h).1 hx) _
  | induction values reasons natural less terms =>
    refine leaving_suffices fun h _ => ?_
    simp only [and_iff] at h
    refine isInstance_sound h.2.2.2 hρ (known.smaller _ _ (Context.admits_sound h.2.2.1 hx) ?_ ?_) <;>
      rw [← Index.eval_subst]
    · exact Reason.proves_sound h.1 hρ
    · exact Reason.proves_sound h.2.1 hρ
  | algebra => exact byAlgebra_sound hρ ..
  | form =>
    cases right with
    | nonzero => exact byForm_sound (fun h => hx h ▸ hX) hρ ..
    | equal => trivial
    | positive => exact byPositiveForm_sound hρ ..
  | sign =>
    cases right with
    | nonzero => exact leaving_suffices fun h _ => (Sign.signed h hρ).ne_zero
    | equal => trivial
    | positive => exact leaving_suffices fun h _ => Sign.signed h hρ
  | monomial =>
    dsimp only [apply]
    cases right <;> cases generic : context.generic <;> try trivial
    exact Monomial.sound (hx generic ▸ hX) hρ ..
  | positive =>
    cases right <;> try trivial
    exact fun goals => Signed.ne_zero ((goals _ (.head _)).here hρ)
  | factor c =>
    cases right <;> try trivial
    exact fun goals (zero : left.eval x ρ [] = 0) => (goals _ (.head _)).here hρ <| by
      rw [Term.eval, zero, Lean.Grind.Semiring.zero_mul]
  | unfold => exact leaving_suffices fun h _ => unfolds_sound known.solves h hρ

private theorem anchored {measure j} (h : Integers.among (anchor measure) facts = true)
    (fresh : factsAvoid j facts = true) : measure.avoids j = true := by
  induction facts with
  | nil => cases h
  | cons fact rest ih =>
    dsimp only [Integers.among] at h
    cases same : (anchor measure).beq fact <;> rw [same] at h
    · exact ih h (and_iff.1 (and_iff.1 fresh).2).2
    · cases Condition.eq_of_beq same; exact (and_iff.1 fresh).1

theorem Proof.sound (hX : Generic X) {context : Context} {proof : Proof} {goals}
    (hx : context.generic = true → x.param = X) (h : proof.check context goals = true)
    (known : context.Holds X x.call (context.measure.eval ρ [])) :
    ∀ g ∈ goals, Satisfies ρ g.facts → Claim x ρ g.left g.right := by
  induction proof generalizing goals ρ with
  | done => cases goals; nofun; cases h
  | step rule parts rest hparts hrest =>
    obtain _ | ⟨⟨facts, left, right⟩, others⟩ := goals
    · nofun
    have ⟨anchoring, h⟩ := and_iff.1 h
    have ⟨first, later⟩ := and_iff.1 h
    refine List.forall_mem_cons.2 ⟨fun hρ => ?_, hrest later known⟩
    have enough := rule.sound hX hx known hρ left right
    cases outcome : rule.apply context facts left right <;> rw [outcome] at first enough
    · cases first
    · refine enough fun g hg => ⟨hparts first known g hg, fun fresh k => hparts first ?_ g hg⟩
      rwa [Index.eval_update (anchored anchoring fresh)]

theorem Lemma.sound (hX : Generic X) {F recursions proved} {l : Lemma} (solves : Solves F recursions)
    (h : l.check recursions proved = true) (known : ∀ g ∈ proved, g.Holds X F) : l.Holds X F := by
  obtain ⟨⟨facts, left, right⟩, measure, proof, generic⟩ := l
  intro y hy ρ
  induction level : (measure.eval ρ []).toNat using Nat.strongRecOn generalizing y ρ with
  | _ n ih =>
    refine fun hρ => Proof.sound (x := ⟨y, F⟩) hX
      (context := ⟨recursions, proved, ⟨facts, left, right⟩, measure, generic⟩) hy h
      ⟨solves, known, fun z σ hz natural less => ih _ ?_ z hz σ rfl⟩
      ⟨anchor measure :: facts, left, right⟩ (.head _) (satisfies_cons.2 ⟨Int.le_refl _, hρ⟩)
    dsimp only at natural less; omega

theorem check_sound (hX : Generic X) {F goals} {certificate : Certificate}
    (solves : Solves F certificate.recursions) (h : check goals certificate = true) :
    ∀ g ∈ goals, g.Holds ⟨X, F⟩ := by
  obtain ⟨all, proofs, recursions⟩ := certificate
  replace solves : Solves F recursions := solves
  have lemmas {finish lemmas proved} (h : checkLemmas recursions finish lemmas proved = true)
      (known : ∀ g ∈ proved, g.Holds X F) : ∃ all, finish all = true ∧ ∀ g ∈ all, g.Holds X F := by
    induction lemmas generalizing proved with
    | nil => exact ⟨proved, h, known⟩
    | cons l _ ih =>
      exact ih (and_iff.1 h).2
        (List.forall_mem_cons.2 ⟨Lemma.sound hX solves (and_iff.1 h).1 known, known⟩)
  obtain ⟨proved, accepted, known⟩ := lemmas h nofun
  clear h
  induction goals generalizing proofs with
  | nil => nofun
  | cons goal _ ih =>
    cases proofs with
    | nil => cases accepted
    | cons proof rest =>
      have ⟨first, later⟩ := and_iff.1 accepted
      exact List.forall_mem_cons.2 ⟨Lemma.sound hX solves first known X fun _ => rfl, ih rest later⟩

end Certgen
