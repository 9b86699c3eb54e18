module
public import Certgen.Certified
/-!
# Checking a long certificate in parts

Lean's kernel keeps all that it has computed until a declaration ends. So the check is cut into
tasks, one for each step of a proof, and these are dealt out to several declarations. A task is not
evaluated until its turn comes, and then it works out only the goals on the way to its own.
-/
@[expose] public noncomputable section
namespace Certgen
open Transfer

/-- The goals that a rule leaves if it applies. For `algebra` they are found without checking it. -/
def Rule.goals (context : Context) (goal : Goal) (rule : Rule) : List Goal :=
  goal.rec fun facts left right => match rule with
    | algebra uses target divisors _ => algebraGoals facts right uses target divisors
    | _ => (rule.apply context facts left right).rec [] fun goals => goals

/-- The tasks of a proof, and `after` them some others. -/
def Proof.tasks (context : Context) (proof : Proof) : List Goal → (after : List Bool) → List Bool :=
  proof.rec (fun goals after => goals.isEmpty :: after) fun rule _ _ parts rest goals after =>
    (goals.rec false fun goal _ _ => goal.rec fun facts left right =>
      (Integers.among (anchor context.measure) facts).and'
        (rule.apply context facts left right).isSome) ::
    parts (goals.rec [] fun goal _ _ => rule.goals context goal) (rest goals.tail after)

def Lemma.tasks (recursions : List Recursion) (proved : List Lemma) (l : Lemma) :
    (after : List Bool) → List Bool :=
  l.rec fun goal measure proof generic => goal.rec fun facts left right =>
    proof.tasks ⟨recursions, proved, goal, measure, generic⟩ [⟨anchor measure :: facts, left, right⟩]

def goalTasks (recursions : List Recursion) (proved : List Lemma) : List Goal → List Proof → List Bool
  | [], _ => []
  | _ :: _, [] => [false]
  | goal :: goals, proof :: proofs => Lemma.tasks recursions proved
    ⟨goal, .int (.ofNat 0), proof, true⟩ (goalTasks recursions proved goals proofs)

def lemmaTasks (recursions : List Recursion) (goals : List Goal) (proofs : List Proof) :
    List Lemma → (proved : List Lemma) → List Bool
  | [], proved => goalTasks recursions proved goals proofs
  | l :: lemmas, proved =>
    l.tasks recursions proved (lemmaTasks recursions goals proofs lemmas (l :: proved))

def Theorem.tasks (t : Theorem) : List Bool :=
  t.transfers :: t.rec fun s _ certificate _ => certificate.rec fun lemmas proofs recursions =>
    lemmaTasks recursions (s.claims.map s.goal) proofs lemmas []

/-- Passes over `skip` tasks, does one, passes over `gap` more, does one, and so on. -/
def everyNth (gap : Nat) (tasks : List Bool) : (skip : Nat) → Bool :=
  tasks.rec (fun _ => true) fun task _ rest skip =>
    skip.rec (task.and' (rest gap)) fun fewer _ => rest fewer

/-- The parts numbered 0 to `n` are accepted, of `last + 1` in all. -/
def Theorem.Parts (t : Theorem) (last : Nat) : (n : Nat) → Prop
  | 0 => everyNth last t.tasks 0 = true
  | n + 1 => everyNth last t.tasks (n + 1) = true ∧ t.Parts last n

theorem everyNth_sound {gap tasks} (h : ∀ skip ≤ gap, everyNth gap tasks skip = true) :
    tasks.all id := by
  induction tasks with
  | nil => rfl
  | cons task rest ih =>
    have ⟨first, last⟩ := and_iff.1 (h 0 (Nat.zero_le _))
    refine Bool.and_eq_true_iff.2 ⟨first, ih fun skip le => ?_⟩
    obtain lt | rfl := Nat.lt_or_eq_of_le le
    · exact h (skip + 1) lt
    · exact last

theorem Rule.goals_eq {context facts left right goals} {rule : Rule}
    (h : rule.apply context facts left right = some goals) :
    rule.goals context ⟨facts, left, right⟩ = goals := by
  dsimp only [Rule.goals]; split
  · dsimp only [apply, byAlgebra, leaving] at h
    generalize Bool.and' _ _ = test at h
    cases test <;> cases h; rfl
  · rw [h]

theorem Proof.tasks_sound {context} {proof : Proof} {goals after}
    (h : (proof.tasks context goals after).all id) :
    proof.check context goals = true ∧ after.all id := by
  induction proof generalizing goals after with
  | done =>
    have ⟨empty, later⟩ := Bool.and_eq_true_iff.1 h
    cases goals
    · exact ⟨rfl, later⟩
    · cases empty
  | step rule parts rest hparts hrest =>
    have ⟨first, h⟩ := Bool.and_eq_true_iff.1 h
    have ⟨inner, h⟩ := hparts h
    have ⟨outer, later⟩ := hrest h
    obtain _ | ⟨⟨facts, left, right⟩, others⟩ := goals
    · cases first
    have ⟨anchoring, applies⟩ := and_iff.1 first
    obtain ⟨left, outcome⟩ := Option.isSome_iff_exists.1 applies
    refine ⟨and_iff.2 ⟨anchoring, and_iff.2 ⟨?_, outer⟩⟩, later⟩
    rw [outcome]
    exact Rule.goals_eq outcome ▸ inner

theorem goalTasks_sound {recursions proved goals proofs}
    (h : (goalTasks recursions proved goals proofs).all id) :
    checkGoals recursions proved goals proofs = true := by
  fun_induction goalTasks recursions proved goals proofs with
  | case1 => rfl
  | case2 => cases h
  | case3 _ _ _ _ ih => exact and_iff.2 ((Proof.tasks_sound h).imp_right ih)

theorem lemmaTasks_sound {recursions goals proofs lemmas proved}
    (h : (lemmaTasks recursions goals proofs lemmas proved).all id) :
    checkLemmas recursions (checkGoals recursions · goals proofs) lemmas proved = true := by
  induction lemmas generalizing proved with
  | nil => exact goalTasks_sound h
  | cons l _ ih => exact and_iff.2 ((Proof.tasks_sound h).imp_right ih)

theorem Theorem.inParts {t : Theorem} (last : Nat) (h : t.Parts last last) : t.check = true := by
  have each {n} (h : t.Parts last n) : ∀ skip ≤ n, everyNth last t.tasks skip = true := by
    induction n with
    | zero => exact fun _ le => Nat.le_zero.1 le ▸ h
    | succ n ih => exact fun skip le => (Nat.le_succ_iff.1 le).elim (ih h.2 skip) (· ▸ h.1)
  exact and_iff.2 ((Bool.and_eq_true_iff.1 (everyNth_sound (each h))).imp_right lemmaTasks_sound)

end Certgen
