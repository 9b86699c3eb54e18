module
public import Certgen.Tactic.Reader
public meta import Lean.Meta.Tactic.Apply
/-! # From a goal and its context to a plain statement -/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

/-- A hypothesis of the context, or a fact that the user gave. -/
structure Supposition where
  text : String
  /-- None if it cannot be read. -/
  premise : Option Premise

structure PlainGoal where
  /-- The goal, once its binders are introduced. -/
  goal : MVarId
  conclusion : Reading
  sequences : Array Sequence
  variables : Array Expr
  hypotheses : Array Supposition
  /-- The one field or ring, if there is any but `Int`. -/
  carrier : Option Expr
  findings : Findings

/-- A statement about integers alone is proved in the rationals. -/
def PlainGoal.field (p : PlainGoal) : Expr := p.carrier.getD (mkConst ``Rat)

/-- Introduces binders and `let`s, and compares functions at a point. -/
private partial def opened (goal : MVarId) : MetaM MVarId := goal.withContext do
  let target := (← instantiateMVars (← goal.getType)).cleanupAnnotations.headBeta
  if target.isForall || target.isLet then return ← opened (← goal.intro1P).2
  if let some (type, _, _) := target.eq? then
    unless (← whnfR type).isForall do return goal
    return ← opened (← goal.applyConst ``funext).head!
  if target.isAppOf ``Not || target.isAppOf ``Ne then return goal
  let tidied ← tidy target
  if tidied != target then return ← opened (← goal.replaceTargetDefEq tidied)
  if ← isLibrary (headName target) then return goal
  (← unfolded? target).elim (pure goal) (goal.replaceTargetDefEq · >>= opened)

private def givenRule (term : Term) : TermElabM Rule := Term.withoutErrToSorry do
  let term : Term ← if term.raw.isIdent then `(@$term) else pure term
  let general ← abstractMVars (← Term.elabTermAndSynthesize term none)
  unless ← isProof general.expr do throwErrorAt term "{general.expr} is not a proof"
  return { proof := general.expr, universes := general.paramNames.toList, source := general.expr.fvarId? }

def Sequence.trees (sequence : Sequence) : Array Tree := sequence.equations.map (·.tree)

/-- The sequences that these trees call, each after those that its equations call. -/
private partial def reached (all : Array Sequence) (trees : Array Tree) (found : Array Sequence := #[])
    (pending : List Expr := []) : Array Sequence :=
  (trees.toList.flatMap (·.subjects "call")).foldl (init := found) fun found function =>
    if pending.contains function || found.any (·.function == function) then found
    else (all.find? (·.function == function)).elim found fun sequence =>
      (reached all sequence.trees found (function :: pending)).push sequence

private def carriersOf (trees : Array Tree) : ReadM (List Expr) := do
  let all := trees ++ (reached (← get).sequences trees).flatMap (·.trees)
  (all.toList.flatMap (·.carriers)).foldlM (init := []) fun found type =>
    return if ← found.anyM (withReducible <| isDefEq · type) then found else found ++ [type]

/-- Whether this is a class about types, such as `[CharZero K]`, and says nothing of a number. -/
def isAboutTypes (type : Expr) : MetaM Bool := do
  pure (← isClass? type).isSome <&&> (collectFVars {} (← instantiateMVars type)).fvarIds.allM fun x => do
    return (← isType (.fvar x)) && !(← isProp (.fvar x)) || (← isClass? (← x.getType)).isSome

/-- The proof that `x` is or holds: that of a hypothesis, or the bound of an element of `Fin n`. -/
def evidenceOf? (x : Expr) : MetaM (Option Expr) := do
  let type ← typeOf x
  if type.isAppOf ``NeZero || type.isAppOf `Fact then return some (.proj type.getAppFn.constName! 0 x)
  if ← isProp type then return if ← isAboutTypes type then none else x
  if (← x.fvarId!.getValue?).isSome || (← isNumber type) then return none
  let name := headName (← whnfD type)
  return if name == ``Fin || name == ``Subtype then some (.proj name 1 x) else none

def ownVariables : MetaM (Array LocalDecl) :=
  return (← getLCtx).foldl (init := #[]) fun all x => if x.isImplementationDetail then all else all.push x

/-- Reads each of these proofs that fits in with the trees so far. -/
private def suppositions (proofs : Array Expr) (conclusion : Tree) : ReadM (Array Supposition) := do
  let atoms := (← get).atoms
  let mut trees := #[conclusion]
  let mut found := #[]
  for evidence in proofs do
    let claim := (← instantiateMVars (← inferType evidence)).headBeta
    let others (scope : Scope) := { scope with equations := scope.equations.filter (·.source != evidence.fvarId?) }
    let mut reading ← tryCatchRuntimeEx (some <$> withReader others (plain claim)) fun _ => pure none
    if let some { tree, .. } := reading then
      let hasNewAtom := (tree.subjects "var").any ((← get).atoms.filter (!atoms.contains ·)).contains
      if hasNewAtom || (← carriersOf (trees.push tree)).length > 1 then reading := none
      else trees := trees.push tree
    found := found.push (evidence, Supposition.mk (← spelled claim) (reading.map ({ · with evidence })))
  modify ({ · with atoms })
  let used := (← get).used
  return found.filterMap fun (evidence, supposition) =>
    if evidence.fvarId?.any used.contains then none else some supposition

/-- Reads the goal, with the user's own equations for its functions. It is an error if it cannot. -/
def PlainGoal.read (goal : MVarId) (given : Array Term) : TermElabM PlainGoal := do
  let rules ← goal.withContext (given.mapM givenRule)
  let goal ← opened goal
  goal.withContext <| withTheReader Core.Context (fun c => { c with maxRecDepth := max c.maxRecDepth 8192 }) do
  let target ← instantiateMVars (← goal.getType)
  unless ← isProp target do throwError "the goal is not a proposition"
  let locals ← (← ownVariables).filterMapM (evidenceOf? ·.toExpr)
  let isFunction (e : Expr) : MetaM Bool :=
    return (e.isApp || e.isConst) && !(← getProjectionFnInfo? (headName e)).any (·.fromClass)
  let stated ← rules.mapM (equationsIn · isFunction)
  let assumed ← locals.flatMapM fun proof =>
    equationsIn { proof, source := proof.fvarId? } fun e => isFunction e <&&> isSealed (headOf e)
  let facts := (rules.zip stated).filterMap fun (rule, equations) =>
    if equations.isEmpty && rule.source.isNone && rule.universes.isEmpty then some rule.proof else none
  let read : ReadM PlainGoal := do
    let conclusion ← plain target
    if let a :: b :: _ ← carriersOf #[conclusion.tree] then
      throwError "the goal computes in both `{a}` and `{b}`, which is outside the method"
    let hypotheses ← suppositions (locals ++ facts) conclusion.tree
    let trees := #[conclusion.tree] ++ hypotheses.filterMap (·.premise.map (·.tree))
    let variables := (trees.toList.flatMap (·.subjects "var")).eraseDups
    let context ← getLCtx
    let place (x : Expr) := (x.fvarId?.bind context.find?).elim context.numIndices (·.index)
    return { goal, conclusion, hypotheses, sequences := reached (← get).sequences trees, findings := ← get
             variables := (variables.mergeSort (place · ≤ place ·)).toArray
             carrier := (← carriersOf trees).head? }
  (read.run { equations := stated.flatten ++ assumed }).run' {}

/-- The terms that the statement takes as arbitrary numbers, though they are not. -/
def PlainGoal.atoms (p : PlainGoal) : Array Expr := p.variables.filter p.findings.atoms.contains

def shortName (e : Expr) : MetaM String := do
  match e with
  | .fvar x | .proj _ 0 (.fvar x) => return (← x.getUserName).eraseMacroScopes.toString
  | _ => if e.isAppOf ``ofRat then return "↑" ++ (← spelled e.appArg!) else spelled e

private def carrierKind (p : PlainGoal) : MetaM String := do
  let some type := p.carrier | return "field"
  let isField := (← instance? ``Grind.Field #[type]).isSome
  if isField && (← instance? ``Grind.IsCharP #[type, none, mkNatLit 0]).isSome then return "field"
  let trees := #[p.conclusion.tree] ++ p.sequences.flatMap (·.trees)
  let divides (node : Tree) := node.type == type && node.op ∈ ["div", "inv", "zpow"]
  if let some node := (trees.flatMap (·.nodes)).find? divides then
    throwError "`{node.text.getD node.op}` needs a field of characteristic zero, \
      and `{type}` is not known to be one"
  return if type.isFVar then "any_ring" else "ring"

/-- What `certgen tactic` takes. -/
def PlainGoal.request (p : PlainGoal) : MetaM Json := p.goal.withContext do
  let mut names := []
  for x in p.variables.reverse do names := (x, Tree.unusedName names (← shortName x)) :: names
  for sequence in p.sequences do
    let name ← sequence.head.constName?.elim (shortName sequence.head) (pure <| privateToUserName · |>.toString)
    names := (sequence.function, Tree.unusedName names name) :: names
  let typeName (e : Expr) : MetaM String := Tree.typeName <$> typeOf e
  let functions ← p.sequences.mapM fun sequence => do
    forallBoundedTelescope (← inferType sequence.function) sequence.arity fun xs result =>
      return json% { name: $(names.lookup sequence.function), arguments: $(← xs.mapM typeName),
        result: $(Tree.typeName (← whnfR result)), equations: $(sequence.trees.map (·.json names)),
        "open": $(sequence.isOpen) }
  let variables ← p.variables.mapM fun x => return json% { name: $(names.lookup x), type: $(← typeName x) }
  let hypotheses := p.hypotheses.map fun h => json% { text: $(h.text), tree: $(h.premise.map (·.tree.json names)) }
  let types := json% { nat: $(← spelled (mkConst ``Nat)), int: $(← spelled (mkConst ``Int)),
    field: $(← spelled p.field) }
  let ordered ← observing? (mkAppOptM ``Proper.lt (#[some p.field] ++ .replicate 6 none))
  return json% { prover: "lean", carrier: $(← carrierKind p), ordered: $(ordered.isSome), type_names: $types,
    functions: $functions, variables: $variables, hypotheses: $hypotheses, arbitrary: $(← p.atoms.mapM (shortName ·)),
    conclusion: $(p.conclusion.tree.json names) }

/-- The request for this goal, or `{"unreadable": reason}`. The goal is left as it was. -/
def describe (goal : MVarId) (equations : Array Term := #[]) : TermElabM Json := do
  let saved ← Term.saveState
  try tryCatchRuntimeEx (do (← PlainGoal.read goal equations).request) fun error =>
    return json% { unreadable: $(← error.toMessageData.toString) }
  finally saved.restore

end Certgen.Tactic
