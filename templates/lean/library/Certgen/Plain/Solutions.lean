module
public import Certgen.Transfer.Calls
/-!
# The sequences of an accepted certificate exist

A tactic cannot define functions, as a theorem's file does. It has no need to: the checker has
verified that each recursion ends.
-/
@[expose] public noncomputable section
namespace Certgen.Plain
open Lean.Grind Transfer
variable {K : Type u} [Field K] {recursions : List Recursion}

theorem eval_congr {x y : Valuation K} {ρ β allowed} {t : Term} (h : usesOnly true allowed t = true)
    (parameters : x.param = y.param)
    (calls : ∀ f m β, allowed f m = true → x.call f (m.eval ρ β) = y.call f (m.eval ρ β)) :
    t.eval x ρ β = t.eval y ρ β := by
  induction t generalizing β
  case call f m is values ih =>
    have ⟨own, inner⟩ := and_iff.1 h
    rw [Term.eval, Term.eval, calls f m β own]
    refine congrArg (y.call f _ _) ?_
    clear h
    induction values with
    | nil => rfl
    | cons _ _ tail =>
      have ⟨first, others⟩ := List.forall_mem_cons.1 ih
      rw [Term.evalAll, first (and_iff.1 inner).1, tail others (and_iff.1 inner).2]; rfl
  all_goals
    clear calls
    dsimp only [usesOnly] at *
    try simp only [and_iff] at h
    simp only [Term.eval, *]

def level (recursions : List Recursion) (f : Nat) (m : Int) : Nat :=
  distance (recursions[f]?.elim 0 (·.first.length)) m

def solution (recursions : List Recursion) (f : Nat) (m : Int) (is : List Int) (vs : List K) : K :=
  let earlier (g : Nat) (k : Int) : List Int → List K → K :=
    if _ : g < f ∨ g = f ∧ level recursions g k < level recursions f m then solution recursions g k
    else fun _ _ => 0
  recursions[f]?.elim 0 fun r => (pieceAt r m).body.eval (.of earlier vs) (arguments m is) []
termination_by (f, level recursions f m)
decreasing_by exact Prod.lex_def.2 ‹_›

theorem solution_solves {grounds} (h : checkRecursions recursions grounds = true) :
    Solves (solution (K := K) recursions) recursions where
  beyond absent := by funext m is vs; rw [solution, absent]; rfl
  defines {f r} found := by
    have value (m is) (vs : List K) : solution recursions f m is vs =
        (pieceAt r m).body.eval (.of (solution recursions) vs) (arguments m is) [] := by
      have checked := Bool.and_eq_true_iff.1 <|
        List.all_eq_true.1 h (r, f) (List.mem_zipIdx_iff_getElem?.2 found)
      rw [solution, found]
      refine eval_congr (List.all_eq_true.1 checked.1 _ pieceAt_mem) rfl fun g i β allowed => dif_pos ?_
      simp only [Piece.allows, Bool.or_eq_true, Bool.and_eq_true, Nat.blt_eq, Nat.beq_eq,
        List.any_eq_true] at allowed
      refine allowed.imp_right fun ⟨same, j, member, index⟩ => ⟨same, ?_⟩
      rw [same, level, level, found]
      exact pieceAt_nearer (Index.eq_of_beq index ▸ member) is β
    refine ⟨fun i less is vs => ?_, fun n natural is vs => ?_, fun m negative is vs => ?_⟩
    · rw [value, pieceAt, if_neg (by omega), if_pos (by omega)]; rfl
    · rw [value, pieceAt, if_neg (by omega), if_neg (by omega), stepPiece, Term.eval_subst]
      refine congrArg (r.step.eval _ · []) (funext fun i => ?_)
      cases i
      · exact Int.add_sub_cancel ..
      · rfl
    · rw [value, pieceAt, if_pos negative]; rfl

end Certgen.Plain
