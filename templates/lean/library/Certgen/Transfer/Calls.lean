module
public import Certgen.Transfer.Hypotheses
/-!
# A sequence of rational functions has the values that the same recursion gives at a point

That is an induction along the recursion. So it is checked that each clause calls only earlier
sequences, or its own nearer to the first values, and that the hypotheses cover its divisors.
-/
@[expose] public noncomputable section
namespace Certgen.Transfer
open Lean.Grind
variable {K : Type u} [Field K] {recursions : List Recursion} {r : Recursion} {m : Int}

/-- A clause, in terms of the call's own index, which is variable 0. -/
structure Piece where
  condition : Condition
  body : Term
  /-- The indices at which it may call its own sequence. -/
  earlier : List Index

def backPiece (r : Recursion) : Piece :=
  ⟨⟨.lt, .var 0, .int 0⟩, r.back, (List.range r.first.length).map fun j => .add (.var 0) (.int (j + 1 : Nat))⟩

def stepPiece (r : Recursion) : Piece :=
  let n : Index := .sub (.var 0) (.int r.first.length)
  ⟨⟨.ge, .var 0, .int r.first.length⟩, r.step.subst (single 0 n),
    (List.range r.first.length).map fun j : Nat => if j = 0 then n else .add n (.int j)⟩

def firstPiece (r : Recursion) (i : Nat) : Piece :=
  ⟨⟨.eq, .var 0, .int i⟩, r.first.getD i (.number 0), []⟩

def pieces (r : Recursion) : List Piece :=
  backPiece r :: stepPiece r :: (List.range r.first.length).map (firstPiece r)

def pieceAt (r : Recursion) (m : Int) : Piece :=
  if m < 0 then backPiece r else if m < r.first.length then firstPiece r m.toNat else stepPiece r

/-- Whether a piece of the sequence `f` may call `g` at `m`. -/
def Piece.allows (p : Piece) (f g : Nat) (m : Index) : Bool :=
  g.blt f || g.beq f && p.earlier.any (·.beq m)

def Piece.callable (p : Piece) (recursions : List Recursion) (f : Nat) : Callable :=
  fun g m => if p.allows f g m then recursions[g]? else none

/-- `grounds` has a list for each sequence, with one for each divisor of each piece. -/
def checkRecursions (recursions : List Recursion) (grounds : List (List Ground)) : Bool :=
  recursions.zipIdx.all fun (r, f) => (pieces r).all (fun p => usesOnly true (p.allows f) p.body) &&
    showAll r.count r.hypotheses
      ((pieces r).flatMap fun p => (divisors (p.callable recursions f) [p.condition] p.body).value)
      (grounds.getD f [])

theorem pieceAt_mem : pieceAt r m ∈ pieces r := by
  unfold pieceAt
  split; exact .head _
  split; exact .tail _ (.tail _ (List.mem_map_of_mem (List.mem_range.2 (by omega))))
  exact .tail _ (.head _)

theorem pieceAt_holds (is) : (pieceAt r m).condition.Holds (arguments m is) [] := by
  unfold pieceAt
  split; assumption
  split
  · show m = m.toNat; omega
  · show m ≥ r.first.length; omega

theorem pieceAt_nearer {i} (h : i ∈ (pieceAt r m).earlier) (is β) :
    distance r.first.length (i.eval (arguments m is) β) < distance r.first.length m := by
  have own : arguments m is 0 = m := rfl
  unfold pieceAt at h
  split at h
  rotate_left; split at h; cases h
  all_goals
    obtain ⟨j, less, rfl⟩ := List.mem_map.1 h
    have := List.mem_range.1 less
    try split
  all_goals simp only [Index.eval, own]; exact distance_lt (by omega)

theorem pieceAt_value {F s} (h : r.Defines F s) (is) (vs : List K) :
    s m is vs = (pieceAt r m).body.eval (.of F vs) (arguments m is) [] := by
  unfold pieceAt
  split; exact h.back _ ‹_› ..
  split
  · obtain ⟨i, rfl⟩ := Int.eq_ofNat_of_zero_le (Int.not_lt.1 ‹_›)
    exact h.first i (by omega) ..
  · have step := h.step (m - r.first.length) (by omega) is vs
    rw [Int.sub_add_cancel] at step
    rw [step, stepPiece, Term.eval_subst]
    exact congrArg (r.step.eval _ · []) (funext fun i => by cases i <;> rfl)

theorem induction_on_calls {P : Nat → Int → Prop}
    (beyond : ∀ (f : Nat) m, recursions[f]? = none → P f m)
    (step : ∀ (f : Nat) r m, recursions[f]? = some r →
      (∀ g i is β, (pieceAt r m).allows f g i = true → P g (i.eval (arguments m is) β)) → P f m)
    (f : Nat) (m : Int) : P f m := by
  induction f using Nat.strongRecOn generalizing m with | _ f before
  cases found : recursions[f]? with
  | none => exact beyond f m found
  | some r =>
    induction level : distance r.first.length m using Nat.strongRecOn generalizing m with | _ _ nearer
    refine step f r m found fun g i is β allowed => ?_
    simp only [Piece.allows, Bool.or_eq_true, Bool.and_eq_true, Nat.blt_eq, Nat.beq_eq,
      List.any_eq_true] at allowed
    obtain less | ⟨rfl, j, member, same⟩ := allowed
    · exact before g less _
    · exact nearer _ (level ▸ pieceAt_nearer (Index.eq_of_beq same ▸ member) is β) _ rfl

variable [IsCharP K 0] {G : Nat → Sequence (Germ K)} {F : Nat → Sequence K}

theorem checkRecursions_sound {grounds} (h : checkRecursions recursions grounds = true)
    (generic : Solves G recursions) (plain : Solves F recursions) (z : Nat → K) (ρ : Nat → Int) :
    Matches z ⟨Germ.var, G⟩ ⟨z, F⟩ ρ fun f _ => recursions[f]? := by
  have checked {f : Nat} {r} (found : recursions[f]? = some r) := Bool.and_eq_true_iff.1 <|
    List.all_eq_true.1 h (r, f) (List.mem_zipIdx_iff_getElem?.2 found)
  have constant : ∀ f m, KeepsConstants (G f) (F f) m := by
    refine induction_on_calls (recursions := recursions) (fun f m absent is vs => ?_)
      fun f r m found ih is vs => ?_
    · rw [generic.beyond absent, plain.beyond absent]; rfl
    rw [pieceAt_value (generic.defines found), pieceAt_value (plain.defines found)]
    refine eval_constant (List.all_eq_true.1 (checked found).1 _ (pieceAt_mem (m := m)))
      (fun _ i => ?_) fun g i β => ih g i is β
    simp only [Valuation.of, List.getD_eq_getElem?_getD, List.getElem?_map]
    cases vs[i]? <;> rfl
  have regular : ∀ (f : Nat) m r, recursions[f]? = some r → Regular z G F r f m := by
    refine induction_on_calls (recursions := recursions) (fun f m absent r found => ?_)
      fun f r m found ih r' same is germs values specialize granted => ?_
    · cases absent.symm.trans found
    cases found.symm.trans same
    rw [pieceAt_value (generic.defines found), pieceAt_value (plain.defines found)]
    have matching : Matches z (.of G germs) (.of F values) (arguments m is)
        ((pieceAt r m).callable recursions f) :=
      ⟨specialize, constant, fun g i r β callable =>
        have ⟨allowed, found⟩ := Option.ite_none_right_eq_some.1 callable
        ih g i is β allowed r found⟩
    exact (divisors_suffice matching _ (List.forall_mem_singleton.2 (pieceAt_holds is))).1
      fun d among => showAll_sound granted (checked found).2 d
        (List.mem_flatMap_of_mem (pieceAt_mem (m := m)) among)
  exact ⟨.var, constant, fun f _ r _ => regular f _ r⟩

end Certgen.Transfer
