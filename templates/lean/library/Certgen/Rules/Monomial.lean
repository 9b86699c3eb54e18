module
public import Certgen.Generic
public import Certgen.Integers.Reason
public import Certgen.Rules.Outcome
/-!
# The rule `monomial`: of a sum of monomials in the parameters, one unlike the others cannot cancel
-/
@[expose] public noncomputable section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] {x : Valuation K} {ρ : Nat → Int} {facts : List Condition}
attribute [local instance] Ring.intCast

/-- A coefficient, and parameters with their exponents. -/
structure Monomial where
  coefficient : Index
  powers : List (Nat × Index)

namespace Monomial

def times (name : Nat) (e : Index) (m : Monomial) : Monomial :=
  ⟨m.coefficient, (name, e) :: m.powers⟩

def read : Term → Option Monomial
  | .cast c => some ⟨c, []⟩
  | .mul t (.npow (.param name) n) => (read t).map (times name (.int (.ofNat n)))
  | .mul t (.pow (.param name) e) => (read t).map (times name e)
  | _ => none

/-- Puts the monomials of a sum before `rest`. -/
def readSum : Term → (rest : List Monomial) → Option (List Monomial)
  | .add s t, rest => (readSum t rest).bind (readSum s)
  | t, rest => (read t).map (· :: rest)

def exponent (name : Nat) (powers : List (Nat × Index)) : Index :=
  powers.rec (.int (.ofNat 0)) fun power _ rest => (power.1.beq name).rec rest (.add rest power.2)

/-- For each of the `others`, a hint names a parameter whose exponent differs from that
in `first`. -/
def unlike (facts : List Condition) (first : Monomial) (others : List Monomial) :
    List (Nat × Reason) → Bool :=
  others.rec (fun _ => true) fun other _ next hints => hints.rec false fun hint rest _ =>
    hint.rec fun name reason =>
      (reason.proves facts ⟨.ne, exponent name first.powers, exponent name other.powers⟩).and'
        (next rest)

def rule (facts : List Condition) (t : Term) (hints : List (Nat × Reason)) : Outcome :=
  match readSum t [] with
  | some (first :: others) =>
    leaving (unlike facts first others hints) [⟨facts, .cast first.coefficient, .nonzero⟩]
  | _ => none

private def values (ρ : Nat → Int) (powers : List (Nat × Index)) : Powers :=
  powers.map fun power => (power.1, power.2.eval ρ [])

private def eval (ρ : Nat → Int) (m : Monomial) : Int × Powers :=
  (m.coefficient.eval ρ [], values ρ m.powers)

private theorem read_sound {t m} (h : read t = some m) :
    t.eval x ρ [] = (m.coefficient.eval ρ [] : K) * (values ρ m.powers).value x.param := by
  fun_induction read t generalizing m with
  | case1 c => cases h; exact (Semiring.mul_one _).symm
  | case2 t name n ih | case3 t name e ih =>
    obtain ⟨m, hm, rfl⟩ := Option.map_eq_some_iff.1 h
    simp only [Term.eval, ih hm, times, values, List.map, Powers.value, Semiring.mul_assoc,
      Index.eval, Int.ofNat_eq_natCast, Field.zpow_natCast]
  | case4 => cases h

private theorem readSum_sound {t rest all} (h : readSum t rest = some all) :
    laurent x.param (all.map (eval ρ)) = t.eval x ρ [] + laurent x.param (rest.map (eval ρ)) := by
  induction t generalizing rest all with
  | add s t hs ht =>
    obtain ⟨middle, second, first⟩ := Option.bind_eq_some_iff.1 h
    rw [hs first, ht second, ← Semiring.add_assoc]; rfl
  | _ =>
    obtain ⟨m, hm, rfl⟩ := Option.map_eq_some_iff.1 h
    rw [read_sound hm]; rfl

private theorem eval_exponent (name powers) :
    (exponent name powers).eval ρ [] = (values ρ powers).exponent name := by
  induction powers with
  | nil => rfl
  | cons power rest ih =>
    show Index.eval ρ []
      ((power.1.beq name).rec (exponent name rest) (.add (exponent name rest) _)) =
      if power.1 = name then (values ρ rest).exponent name + _ else (values ρ rest).exponent name
    cases h : power.1.beq name
    · rw [if_neg (Nat.ne_of_beq_eq_false h)]; exact ih
    · rw [if_pos (Nat.eq_of_beq_eq_true h), ← ih]; rfl

private theorem unlike_sound {first others hints} (h : unlike facts first others hints = true)
    (hρ : Satisfies ρ facts) :
    ∀ other ∈ others.map (eval ρ), ∃ i,
      (values ρ first.powers).exponent i ≠ other.2.exponent i := by
  induction others generalizing hints with
  | nil => nofun
  | cons other others ih =>
    obtain _ | ⟨⟨name, reason⟩, rest⟩ := hints
    · cases h
    · refine List.forall_mem_cons.2 ⟨⟨name, ?_⟩, ih (and_iff.1 h).2⟩
      simpa only [Condition.Holds, Relation.Holds, eval_exponent, eval]
        using Reason.proves_sound (and_iff.1 h).1 hρ

theorem sound (hx : Generic x.param) (hρ : Satisfies ρ facts) (t hints) :
    (rule facts t hints).Suffices x facts ρ (t.eval x ρ [] ≠ 0) := by
  unfold rule
  split
  next first others read =>
    refine leaving_suffices fun h goals => ?_
    have nonzero : (first.coefficient.eval ρ [] : K) ≠ 0 := (goals _ (.head _)).here hρ
    have total := (readSum_sound (x := x) (ρ := ρ) read).trans (Semiring.add_zero _)
    exact total ▸ hx.monomial _ _ _ (fun zero => nonzero (zero ▸ Ring.intCast_zero))
      (unlike_sound h hρ)
  · trivial

end Monomial
end Certgen
