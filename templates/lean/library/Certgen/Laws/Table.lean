module
public import Certgen.Laws.Equations
public import Certgen.Laws.QSymbols
public import Certgen.Laws.Sums
/-! # Every law in the table is sound -/
@[expose] public section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] {x : Valuation K} {ρ : Nat → Int} {facts : List Condition}
attribute [local instance] Ring.intCast

namespace Law

/-- The equation, if there is one, follows from its premises and conditions. -/
def Valid (x : Valuation K) (facts : List Condition) (ρ : Nat → Int) : Option Equation → Prop
  | none => True
  | some e => (∀ g ∈ e.premises, g.HoldsNear x facts ρ) → Satisfies ρ e.conditions →
    e.left.eval x ρ [] = e.right.eval x ρ []

theorem valid_provided {test e} (h : test = true → Valid x facts ρ (some e)) :
    Valid x facts ρ (provided test e) := by
  cases test
  · trivial
  · exact h rfl

theorem valid_withLiteral {c make} (h : ∀ n : Nat, c = .int n → Valid x facts ρ (some (make n))) :
    Valid x facts ρ (withLiteral c make) := by
  unfold withLiteral
  split
  · exact h _ rfl
  · trivial

theorem valid_sameAtom (hρ : Satisfies ρ facts) (s t : Term) : Valid x facts ρ (sameAtom facts s t) := by
  have indices {a b : Index} {rest} (h : Satisfies ρ ((a.beq b).rec (⟨.eq, a, b⟩ :: rest) rest)) :
      a.eval ρ [] = b.eval ρ [] ∧ Satisfies ρ rest := by
    cases same : a.beq b <;> rw [same] at h
    · exact satisfies_cons.1 h
    · exact ⟨by rw [Index.eq_of_beq same], h⟩
  have values {a b : Term} {rest : List Goal}
      (h : ∀ g ∈ ((a.beq b).rec (⟨facts, a, .equal b⟩ :: rest) rest : List Goal), g.HoldsNear x facts ρ) :
      a.eval x ρ [] = b.eval x ρ [] ∧ ∀ g ∈ rest, g.HoldsNear x facts ρ := by
    cases same : a.beq b <;> rw [same] at h
    · exact (List.forall_mem_cons.1 h).imp_left (·.here hρ)
    · exact ⟨by rw [Term.eq_of_beq same], h⟩
  unfold sameAtom
  split <;> first | trivial | intro p c; simp only [Term.eval]; rw [(indices c).1]
  all_goals rw [(values p).1]
  · rw [(values (values p).2).1]
  · rw [(indices (indices c).2).1]

theorem eval_isolate (body : Term) (k : Int) (β : List Int) :
    (isolate body).eval x ρ (k :: β) = body.eval x ρ [k] := by
  refine body.eval_map fun γ i => i.eval_map (fun _ => rfl) fun n => ?_
  rw [List.append_cons γ k β]
  cases h : n.ble γ.length
  · have := Nat.not_le_of_not_ble_eq_true (n := n) (m := γ.length) (by simp [h])
    rw [List.getD_eq_getElem?_getD, List.getElem?_eq_none (by simp; omega)]
    rfl
  · have := Nat.le_of_ble_eq_true h
    simp only [Index.eval, List.getD_eq_getElem?_getD]
    rw [List.getElem?_append_left (by simp; omega)]

/-- Turns `Valid` into a plain implication between values. -/
local macro "interpret" : tactic => `(tactic|
  simp only [Valid, List.forall_mem_cons, List.not_mem_nil, false_imp_iff, implies_true, and_true,
    satisfies_cons, satisfies_nil, true_imp_iff, and_imp, Condition.Holds, Relation.Holds,
    Term.eval, Index.eval, Term.eval_apply, List.tail, List.getD_cons_zero, Ring.intCast_zero,
    Ring.intCast_one, Ring.intCast_neg_one])

theorem valid [IsCharP K 0] (hρ : Satisfies ρ facts) (law : Law) :
    Valid x facts ρ (law.equation facts) := by
  have equal {s t} (h : Goal.HoldsNear x facts ρ ⟨facts, s, .equal t⟩) : s.eval x ρ [] = t.eval x ρ [] :=
    h.here hρ
  have nonzero {t} (h : Goal.HoldsNear x facts ρ ⟨facts, t, .nonzero⟩) : t.eval x ρ [] ≠ 0 :=
    h.here hρ
  have base {j} {q : Term} (fresh : (factsAvoid j facts).and' (q.avoids j) = true)
      (h : (Goal.notRootOfUnity facts j q).HoldsNear x facts ρ) : NotRootOfUnity (q.eval x ρ []) :=
    Goal.notRootOfUnity_sound h hρ (and_iff.1 fresh).1 (and_iff.1 fresh).2
  cases law <;> dsimp only [equation]
  case congruence => exact valid_sameAtom hρ ..
  case shown => exact fun p _ => equal (p _ (.head _))
  case same_call f m n is vs =>
    intro p c
    have ⟨index, others⟩ := satisfies_cons.1 c
    simp only [Term.eval, Term.evalAll_eq, List.map_map]
    congr 1
    · exact List.map_congr_left fun i member => others _ (List.mem_map_of_mem member)
    · exact List.map_congr_left fun v member => equal (p _ (List.mem_map_of_mem member))
  case if_true => exact fun _ c => if_pos (satisfies_cons.1 c).1
  case if_false => exact fun _ c => if_neg (Condition.holds_not.1 (satisfies_cons.1 c).1)
  all_goals
    try first
      | refine valid_provided fun fresh => ?_
      | refine valid_withLiteral fun n literal => ?_; subst literal
    interpret
  case fac_negative => exact Certgen.fac_negative
  case fac_literal => exact (· ▸ Certgen.fac_literal n)
  case fac_step => exact (· ▸ Certgen.fac_step _)
  case binom_negative => exact Certgen.binom_negative _
  case binom_fac => intro p a b c; rw [equal p, b, c]; exact Certgen.binom_fac _ a
  case binom_poch => rfl
  case poch_zero => exact (· ▸ Certgen.poch_zero _)
  case poch_succ => exact (· ▸ Certgen.poch_succ _)
  case poch_step => exact fun p c => c ▸ Certgen.poch_step (nonzero p)
  case poch_fac => intro p c; rw [equal p]; exact Certgen.poch_fac _ c
  case poch_split =>
    intro p q
    rw [equal p]
    exact Certgen.poch_split _ _
      (Goal.notInteger_sound q hρ (and_iff.1 fresh).1 (and_iff.1 fresh).2)
  case poch_reflect => exact Certgen.poch_reflect ..
  case pow_literal => exact (· ▸ Field.zpow_natCast _ n)
  case pow_succ =>
    intro next natural
    obtain ⟨n, same⟩ := Int.eq_ofNat_of_zero_le natural
    rw [next, same]; exact Field.zpow_succ _ n
  case pow_add => exact fun p c => c ▸ Field.zpow_add (nonzero p) ..
  case pow_neg => exact (· ▸ Certgen.pow_neg ..)
  case pow_times => exact (· ▸ Certgen.pow_times ..)
  case pow_mul => intro p; rw [equal p]; exact Certgen.pow_mul ..
  case pow_pow => intro p; rw [equal p]; exact Certgen.pow_pow ..
  case one_pow => intro p; rw [(equal p).trans Ring.intCast_one]; exact Certgen.one_pow _
  case zero_pow => intro p; rw [(equal p).trans Ring.intCast_zero]; exact Certgen.zero_pow
  case qfac_negative => exact fun p c => Certgen.qfac_negative c (nonzero p)
  case qfac_step => exact fun p q c => c ▸ Certgen.qfac_step _ (nonzero p) (base fresh q)
  case qbinom_fac => exact fun p q c => Certgen.qbinom_fac _ c (nonzero p) (base fresh q)
  case qbinom_poch => rfl
  case qpoch_zero => exact (· ▸ Certgen.qpoch_zero ..)
  case qpoch_succ => exact (· ▸ Certgen.qpoch_succ _ _)
  case qpoch_step =>
    refine fun p c => c ▸ Certgen.qpoch_step ?_
    simpa only [Term.eval, Index.eval, Ring.intCast_one] using nonzero p
  case qpoch_fac =>
    intro p q r c
    rw [equal p]
    exact Certgen.qpoch_fac _ c (nonzero q) (base fresh r)
  case qpoch_split =>
    intro p q r
    have ⟨fresh, both⟩ := and_iff.1 fresh
    rw [equal p]
    exact Certgen.qpoch_split _ _ (nonzero q)
      (Goal.notPower_sound r hρ fresh (and_iff.1 both).1 (and_iff.1 both).2)
  case qpoch_reflect => exact fun p q => Certgen.qpoch_reflect _ (nonzero p) (nonzero q)
  case sum_empty => exact Certgen.sum_empty _
  case sum_first => exact fun a b => b ▸ Certgen.sum_first _ a
  case sum_last => intro a b; rw [b] at a ⊢; exact Certgen.sum_last _ a
  case sum_split => intro a b c; rw [c] at a ⊢; exact Certgen.sum_split _ a b
  case sum_ext j =>
    intro p a b
    have ⟨range, bodies⟩ := and_iff.1 fresh
    have ⟨⟨low, rest⟩, f, g⟩ := And.intro (and_iff.1 range) (and_iff.1 bodies)
    have ⟨high, others⟩ := and_iff.1 rest
    rw [a, b]
    refine Certgen.sum_ext fun k above below => ?_
    have termwise := p.moved others k
    simp only [satisfies_cons, Condition.Holds, Relation.Holds, Index.eval, update_self, Claim,
      Index.eval_update low, Index.eval_update high, Term.eval_apply, Term.eval_update f,
      Term.eval_update g] at termwise
    exact termwise ⟨below, above, hρ.update others k⟩
  case sum_zero => exact Certgen.sum_zero ..
  case sum_add => exact Certgen.sum_add ..
  case sum_scale => simp only [Term.eval_closed fresh [_]]; exact Certgen.sum_scale ..
  case sum_telescope g => exact Certgen.sum_telescope _ fun k => g.eval x ρ [k]
  case sum_blocks c _ _ =>
    intro positive a b
    have size (k : Int) : (c.lift 1).eval ρ [k] = c.eval ρ [] := c.eval_lift [k]
    simp only [eval_isolate, size, a, b]
    exact Certgen.sum_blocks _ positive ..

theorem sound [IsCharP K 0] {law : Law} {e} (h : law.equation facts = some e)
    (premises : ∀ g ∈ e.premises, g.HoldsNear x facts ρ) (hρ : Satisfies ρ facts)
    (conditions : Satisfies ρ e.conditions) : e.left.eval x ρ [] = e.right.eval x ρ [] :=
  (h ▸ valid hρ law : Valid x facts ρ (some e)) premises conditions

end Law
end Certgen
