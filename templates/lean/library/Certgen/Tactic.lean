module
public import Certgen.Tactic.Refutation
public import Certgen.Tactic.Search
public meta import Lean.Meta.Tactic.TryThis
/-!
# The tactic `certgen`

    goal --Reader, with a proof--> plain statement --certgen--> text --Joining--> proof of the goal
-/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab Tactic

syntax equations := " [" term,* "]"

/--
Closes an equation between finite sums and products, or fails with a counterexample. It runs the
program `certgen`, and Lean's kernel checks what that finds.

`certgen [h0, h1]` takes the equations of a function whose definition cannot be seen.
-/
syntax (name := find) "certgen" (equations)? : tactic

/-- As `certgen`, and saves the proof in `Certgen/Found`. It suggests a line that needs no program. -/
syntax (name := suggest) "certgen?" (equations)? : tactic

/-- Closes the goal with a proof that `certgen?` or `certgen fill` has saved. -/
syntax (name := check) "certgen_check" (equations)? ppSpace str : tactic

/-- Has Lean confirm a saved counterexample, and admits the goal. `certgen fill` uses it. -/
syntax (name := refute) "certgen_refute " str : tactic

private def readGoal (given : Option (TSyntax ``equations)) : TacticM PlainGoal := do
  -- Lean has already reported the error in such a goal.
  if (← instantiateMVars (← getMainTarget)).hasSyntheticSorry then throwAbortTactic
  let terms := given.elim #[] fun list => list.raw[1].getSepArgs.map (⟨·⟩)
  try PlainGoal.read (← getMainGoal) terms
  catch | .error at_ reason => throwErrorAt at_ "certgen: {reason}" | other => throw other

/-- Closes the goal, and gives the text of its proof. -/
private def prove (given : Option (TSyntax ``equations)) : TacticM String := do
  let p ← readGoal given
  let request ← try p.request catch error => throwError "certgen: {error.toMessageData}"
  match ← search request with
  | .proved text => p.close text; return text
  | .refuted message refutation =>
    if refutation.isEmpty then throwError "certgen: no proof was found. The goal seems {message}"
    try p.refute refutation
    catch error => throwError "certgen: no proof was found. The goal seems {message}; but {error.toMessageData}"
    throwError "certgen: {message}"
  | .unknown message =>
    if let some atom := p.atoms[0]? then
      throwError "certgen: `{← p.goal.withContext (shortName atom)}` is outside the method, \
        and no proof was found that takes it as an arbitrary number"
    throwError "certgen: {message}"

elab_rules : tactic
  | `(tactic| certgen $(given)?) => discard (prove given)
  | `(tactic| certgen? $(given)?) => do
    let path := Syntax.mkStrLit (← save (← prove given))
    TryThis.addSuggestion (← getRef) (← `(tactic| certgen_check $(given)? $path))
  | `(tactic| certgen_check $(given)? $path) => do
    let text ← savedProof path.getString
    (← readGoal given).close text
  | `(tactic| certgen_refute $path) => do
    confirm (← getMainGoal) (← savedProof path.getString)
    logInfo "certgen: refuted"
    admitGoal (← getMainGoal) (synthetic := false)

end Certgen.Tactic
