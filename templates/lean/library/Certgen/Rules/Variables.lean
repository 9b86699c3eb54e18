module
public import Certgen.Instantiation
public import Certgen.Integers.Reason
public import Certgen.Rules.Outcome
/-! # The rules that give variables values: `substitute`, `residue`, and an instance of a lemma -/
@[expose] public noncomputable section
namespace Certgen
variable {K : Type u} [Lean.Grind.Field K] {x : Valuation K} {ρ : Nat → Int} {facts : List Condition}

/-- Replaces a variable on the left by an index equal to it. -/
def bySubstitution (facts : List Condition) (left : Term) (right : Aim) (name : Nat)
    (value : Index) (reason : Reason) : Outcome :=
  leaving (reason.proves facts ⟨.eq, .var name, value⟩)
    [⟨facts, left.subst (single name value), right⟩]

theorem bySubstitution_sound (hρ : Satisfies ρ facts) (left right name value reason) :
    (bySubstitution facts left right name value reason).Suffices x facts ρ
      (Claim x ρ left right) := by
  refine leaving_suffices fun h goals => ?_
  have equal : ρ name = value.eval ρ [] := Reason.proves_sound h hρ
  have same : update ρ name (value.eval ρ []) = ρ := funext fun n => by unfold update; grind only
  have claim := (goals _ (.head _)).here hρ
  cases right <;> simpa only [Claim, Term.eval_subst, eval_single, same] using claim

def residueCase (facts : List Condition) (left : Term) (right : Aim) (a : Index)
    (modulus j remainder : Nat) : Goal :=
  ⟨⟨.eq, a, .add (.mul (.int (.ofNat modulus)) (.var j)) (.int (.ofNat remainder))⟩ :: facts, left,
    right⟩

/-- One case `a = modulus * j + r` for each remainder `r`, from the greatest down. -/
def byResidue (facts : List Condition) (left : Term) (right : Aim) (a : Index)
    (modulus j : Nat) : Outcome :=
  leaving ((Nat.ble 1 modulus).and' <| (factsAvoid j facts).and' <| (a.avoids j).and' <|
      (left.avoids j).and' (right.rec true (Term.avoids j) true))
    (modulus.rec [] fun r rest => residueCase facts left right a modulus j r :: rest)

theorem byResidue_sound (hρ : Satisfies ρ facts) (left right a modulus j) :
    (byResidue facts left right a modulus j).Suffices x facts ρ (Claim x ρ left right) := by
  refine leaving_suffices fun h goals => ?_
  simp only [and_iff, Nat.ble_eq] at h
  obtain ⟨positive, hf, ha, hleft, hright⟩ := h
  have listed (f : Nat → Goal) {r n : Nat} (h : r < n) :
      f r ∈ (n.rec [] fun r rest => f r :: rest : List Goal) := by
    induction h with
    | refl => exact .head _
    | step _ ih => exact .tail _ ih
  have above := Int.emod_nonneg (a.eval ρ []) (b := modulus) (by omega)
  have below := Int.emod_lt_of_pos (a.eval ρ []) (b := modulus) (by omega)
  have case := goals _ (listed (residueCase facts left right a modulus j)
    (r := (a.eval ρ [] % modulus).toNat) (by omega))
  have claim := case.moved hf (a.eval ρ [] / modulus) <| satisfies_cons.2 ⟨by
    simp only [Condition.Holds, Relation.Holds, Index.eval, Index.eval_update ha, update_self,
      Int.ofNat_eq_natCast, Int.toNat_of_nonneg above, Int.mul_ediv_add_emod], hρ.update hf _⟩
  cases right with
  | nonzero | positive => simpa only [residueCase, Claim, Term.eval_update hleft] using claim
  | equal t =>
    simpa only [residueCase, Claim, Term.eval_update hleft, Term.eval_update (t := t) hright]
      using claim

/-- The substitution of the listed values for their variables. -/
def assignment (values : List (Nat × Index)) (n : Nat) : Index :=
  values.rec (.var n) fun pair _ rest => pair.rec fun name value => (n.beq name).rec rest value

/-- Likewise for parameters. -/
def assigned (terms : List (Nat × Term)) (n : Nat) : Term := (terms.lookup n).getD (.param n)

def Term.assign (terms : List (Nat × Term)) (t : Term) : Term :=
  terms.rec t fun _ _ _ => t.put (assigned terms)

theorem Term.eval_assign (terms) (t : Term) :
    (t.assign terms).eval x ρ [] = t.eval ⟨fun n => (assigned terms n).eval x ρ [], x.call⟩ ρ [] := by
  cases terms
  · rfl
  · exact t.eval_put fun _ => rfl

/-- Whether the goal is `general` under `σ` and `terms`, with a reason for each of its facts. -/
def isInstance (facts : List Condition) (left : Term) (right : Aim) (general : Goal)
    (σ : Nat → Index) (terms : List (Nat × Term)) (reasons : List Reason) : Bool :=
  general.rec fun needs l r =>
    (provesAll facts (needs.map (.subst σ)) reasons).and' <|
      (((l.subst σ).assign terms).beq left).and' <|
      r.rec (right.rec true (fun _ => false) false)
        (fun r => right.rec false ((r.subst σ).assign terms).beq false)
        (right.rec false (fun _ => false) true)

theorem isInstance_sound {left right general σ terms reasons}
    (h : isInstance facts left right general σ terms reasons = true) (hρ : Satisfies ρ facts)
    (known : Satisfies (fun n => (σ n).eval ρ []) general.facts →
      Claim ⟨fun n => (assigned terms n).eval x ρ [], x.call⟩ (fun n => (σ n).eval ρ [])
        general.left general.right) : Claim x ρ left right := by
  obtain ⟨needs, l, r⟩ := general
  simp only [isInstance, and_iff] at h
  obtain ⟨follow, hleft, hright⟩ := h
  have claim := known fun c hc =>
    (c.holds_subst σ).1 (provesAll_sound follow hρ _ (List.mem_map_of_mem hc))
  rw [← Term.eq_of_beq hleft]
  match r, right with
  | .nonzero, .nonzero | .positive, .positive =>
    simpa only [Claim, Term.eval_assign, Term.eval_subst] using claim
  | .equal r, .equal t =>
    rw [← Term.eq_of_beq (t := t) hright]
    simpa only [Claim, Term.eval_assign, Term.eval_subst] using claim

end Certgen
