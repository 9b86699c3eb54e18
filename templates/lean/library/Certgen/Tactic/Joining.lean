module
public import Certgen.Tactic.Statement
public import Certgen.Plain
/-! # From the text that certgen writes to a proof of the goal -/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

/-- A certificate's check is not counted against the limits of the proof that it stands in. -/
private def unlimited (action : TermElabM α) : TermElabM α := do
  let spent ← IO.getNumHeartbeats
  try withTheReader Core.Context ({ · with maxHeartbeats := 0, maxRecDepth := 100000 }) action
  finally IO.setNumHeartbeats spent

def theoremIn (text : String) : TermElabM Expr := unlimited do
  let term ← ofExcept (Parser.runParserCategory (← getEnv) `term text)
  Term.withoutErrToSorry <| withEnableInfoTree false <| Term.elabTermAndSynthesize term none

def anotherStatement : MetaM α :=
  throwError "certgen: the proof is for another statement; `certgen?` writes it again"

/-- The theorem in the field or ring `carrier`, if it is about one. -/
def atCarrier (proof carrier : Expr) : MetaM Expr := do
  let .forallE _ sort@(.sort _) _ _ ← inferType proof | return proof
  unless ← isDefEq sort (← inferType carrier) do anotherStatement
  let mut proof ← instantiateMVars (.app proof carrier)
  repeat
    let .forallE _ type _ .instImplicit ← inferType proof | break
    proof := .app proof (← synthInstance type)
  return proof

private def appliedTo? (proof argument : Expr) : MetaM (Option Expr) := do
  let .forallE _ type _ _ ← whnfD (← inferType proof) | return none
  return if ← isDefEq type (← inferType argument) then some (.app proof argument) else none

/-- The functions, and then the proofs of their equations. -/
def withEquations (sequences : Array Sequence) : MetaM (Array Expr) :=
  return sequences.map (·.function) ++ (← (sequences.flatMap (·.equations)).mapM (·.plainProof))

/-- Closes the goal with the theorem in `text`. -/
def PlainGoal.close (p : PlainGoal) (text : String) : TermElabM Unit := p.goal.withContext do
  let mut proof ← atCarrier (← theoremIn text) p.field
  for argument in (← withEquations p.sequences) ++ p.variables do
    proof ← (← appliedTo? proof argument).getDM anotherStatement
  -- The theorem need not ask for every hypothesis.
  for premise in p.hypotheses.filterMap (·.premise) do
    if (← inferType proof).isForall || p.conclusion.tree.op == "false" then
      proof := (← appliedTo? proof (← premise.plainProof)).getD proof
  unless ← isDefEq (← inferType proof) p.conclusion.result do anotherStatement
  p.goal.assign (p.conclusion.backwards (← p.goal.getType) proof)

def replay (goal : MVarId) (equations : Array Lean.Term) (text : String) : TermElabM Unit := do
  (← PlainGoal.read goal equations).close text

end Certgen.Tactic
