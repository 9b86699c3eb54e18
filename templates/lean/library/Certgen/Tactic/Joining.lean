module
public import Certgen.Tactic.Statement
public import Certgen.Plain
public meta import Lean.Util.CollectAxioms
/-! # From the text that certgen writes to a proof of the goal, or of its negation -/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

/-- A certificate's check is not counted against the limits of the proof that it stands in. -/
private def unlimited (action : TermElabM α) : TermElabM α := do
  let spent ← IO.getNumHeartbeats
  try withTheReader Core.Context ({ · with maxHeartbeats := 0, maxRecDepth := 100000 }) action
  finally IO.setNumHeartbeats spent

private def theoremIn (text : String) : TermElabM Expr := unlimited do
  let term ← ofExcept (Parser.runParserCategory (← getEnv) `term text)
  Term.withoutErrToSorry <| withEnableInfoTree false <| Term.elabTermAndSynthesize term none

private def anotherStatement : MetaM α :=
  throwError "certgen: the proof is for another statement; `certgen?` writes it again"

/-- The theorem in the field or ring `carrier`, if it is about one. -/
private def atCarrier (proof carrier : Expr) : MetaM Expr := do
  let .forallE _ sort@(.sort _) _ _ ← inferType proof | return proof
  unless ← isDefEq sort (← inferType carrier) do anotherStatement
  let mut proof ← instantiateMVars (.app proof carrier)
  repeat
    let .forallE _ type _ .instImplicit ← inferType proof | break
    proof := .app proof (← synthInstance type)
  return proof

private def appliedTo? (proof argument : Expr) : MetaM (Option Expr) := do
  let .forallE _ type _ _ ← whnfR (← inferType proof) | return none
  return if ← isDefEq type (← inferType argument) then some (.app proof argument) else none

/-- Closes the goal with the theorem in `text`. -/
def PlainGoal.close (p : PlainGoal) (text : String) : TermElabM Unit := p.goal.withContext do
  let mut proof ← atCarrier (← theoremIn text) (p.carrier.getD (mkConst ``Rat))
  for argument in p.sequences.map (·.function) ++ (← (p.sequences.flatMap (·.equations)).mapM (·.plainProof)) ++ p.variables do
    proof ← (← appliedTo? proof argument).getDM anotherStatement
  -- The theorem need not ask for every hypothesis.
  for premise in p.hypotheses.filterMap (·.premise) do
    if (← inferType proof).isForall then proof := (← appliedTo? proof (← premise.plainProof)).getD proof
  unless ← isDefEq (← inferType proof) p.conclusion.result do anotherStatement
  p.goal.assign (p.conclusion.backwards (← p.goal.getType) proof)

def replay (goal : MVarId) (equations : Array Lean.Term) (text : String) : TermElabM Unit := do
  (← PlainGoal.read goal equations).close text

/-- A value for each variable and hypothesis of the context. One may mention the others. -/
private abbrev Values := Array (Expr × Expr)

private def Values.put (values : Values) (e : Expr) : Expr := Id.run do
  let mut e := e
  for _ in [:values.size + 1] do
    unless e.hasAnyFVar fun x => values.any (·.1 == .fvar x) do break
    e := (e.abstract (values.map (·.1))).instantiateRev (values.map (·.2))
  let universes := (collectLevelParams {} e).params.toList
  return e.instantiateLevelParams universes (universes.map fun _ => .zero)

/-- A function with these equations, which are at `0, …, d - 1` and `n + d`: the first of a tuple of `d` values. -/
private def sequenceModel? (sequence : Sequence) : MetaM (Option Expr) := do
  let clauses ← sequence.equations.mapM (inferType ·.evidence)
  let starts := clauses.pop
  if sequence.arity != 1 || starts.isEmpty || starts.any (·.isForall) then return none
  let tuple (values : Array Expr) := values.pop.foldrM (mkAppM ``Prod.mk #[·, ·]) values.back!
  let part (state : Expr) (i : Nat) :=
    let rest := i.repeat (.proj ``Prod 1) state
    if i + 1 < starts.size then Expr.proj ``Prod 0 rest else rest
  let first ← tuple (starts.map (·.appArg!))
  let type ← inferType first
  forallTelescope clauses.back! fun n clause => withLocalDeclD `state type fun state => do
    let #[n] := n | return none
    let next := clause.appArg!.replace fun e => (List.range starts.size).findSome? fun i =>
      if sequence.numbers? e == some #[collected (mkNatAdd n (mkNatLit i))] then part state i else none
    let step ← mkLambdaFVars #[n, state] (← tuple (((Array.range' 1 (starts.size - 1)).map (part state)).push next))
    let states ← mkAppOptM ``Nat.rec #[Expr.lam `n (mkConst ``Nat) type .default, first, step, n]
    if sequence.occursIn states then return none
    mkLambdaFVars #[n] (part states 0)

/-- The functions that hypotheses define, and proofs of those hypotheses. -/
private def definedFunctions (p : PlainGoal) : TermElabM Values := do
  let mut values : Values := p.findings.formulas.filterMap fun (callee, step) =>
    if callee.function.isFVar then (callee.function, step.result) else none
  for sequence in p.sequences do
    if sequence.function.isFVar then values := values ++ (← sequenceModel? sequence).toArray.map (sequence.function, ·)
  let functions := values
  let tactic ← `(tactic| (repeat' (first | apply And.intro | intro _)) <;>
    first | rfl | (simp only [Op.over_succ, ← Op.assoc] <;> simp only [Op.join, Op.unit] <;> grind only [Plain.choose, Plain.factorial])
          | grind only [Plain.choose, Plain.factorial])
  for h in p.findings.used.toList.eraseDups do
    let claim := functions.size.repeat (·.replaceFVars (functions.map (·.1)) (functions.map (·.2))) (← instantiateMVars (← h.getType))
    values := values ++ (← byTactic? (← Core.betaReduce claim) tactic (some #[])).toArray.map (.fvar h, ·)
  return values

/-- The context at the variables and hypotheses `ys` of the plain statement. -/
private def valuesAt (p : PlainGoal) (context : Array LocalDecl) (known : Values) (subjects ys : Array Expr) : MetaM Values := do
  let variables := subjects.zip ys
  let premises := (p.hypotheses.filterMap (·.premise)).zip (ys.extract subjects.size)
  let proofOf (evidence : Expr) : MetaM (Option Expr) :=
    (premises.find? (·.1.evidence == evidence)).mapM fun (premise, y) => return premise.backwards (← inferType evidence) y
  let mut values := known
  for x in context do
    if values.any (·.1 == x.toExpr) then continue
    let type ← instantiateMVars x.type
    let arbitrary (type : Expr) : MetaM (Option Expr) := observing? do
      let type := values.put type
      if ← isNumber type then mkNumeral type 0 else mkAppOptM ``Classical.ofNonempty #[type, none]
    let value ← match x.value?, ← evidenceOf? x.toExpr with
      | some value, _ => some <$> instantiateMVars value
      | _, some evidence@(.proj name i _) =>
        let shape ← whnfD type
        let make := mkAppN (mkConst (getStructureCtor (← getEnv) name).name shape.getAppFn.constLevels!) shape.getAppArgs
        let number := (variables.find? (·.1 == .proj name 0 x.toExpr)).map (·.2)
        -- The step to the plain form of a bound would mention the very element that is being made.
        let parts ← if i == 0 then pure #[← proofOf evidence] else pure #[number, (premises.find? (·.1.evidence == evidence)).map (·.2)]
        pure (mkAppN make <$> parts.mapM id)
      | _, some evidence => proofOf evidence
      | _, _ => (variables.find? (·.1 == x.toExpr)).elim (arbitrary type) (pure <| some ·.2)
    let some value := value | throwError "the counterexample is not known to meet `{← spelled type}`"
    values := values.push (x.toExpr, value)
  return values

/-- Has the kernel check that the goal does not hold for all values of its context, by the theorem in `text`. -/
def PlainGoal.refute (p : PlainGoal) (text : String) : TermElabM Unit := p.goal.withContext do
  if let some atom := p.atoms[0]? then throwError "`{← spelled atom}` is outside the method"
  let context ← ownVariables
  let mut known ← definedFunctions p
  for x in context do
    let type ← instantiateMVars x.type
    if type.isSort && !type.isProp && x.value?.isNone then known := known.push (x.toExpr, mkConst ``Rat)
    else if (← isAboutTypes type) && x.value?.isNone then known := known.push (x.toExpr, ← withLCtx {} {} (synthInstance (known.put type)))
  let (defined, free) := p.sequences.partition (!·.equations.isEmpty)
  let negation ← theoremIn text
  let negation ← withLCtx {} {} (atCarrier negation (known.put (p.carrier.getD (mkConst ``Rat))))
  let negation := mkAppN negation ((defined.map (·.function) ++ (← (defined.flatMap (·.equations)).mapM (·.plainProof))).map known.put)
  let .forallE _ statement _ _ ← whnfD (← inferType negation) | anotherStatement
  let claim := Values.put #[] (← instantiateMVars (← mkForallFVars (context.map (·.toExpr)) (← p.goal.getType) (usedLetOnly := false)))
  let subjects := free.map (·.function) ++ p.variables
  let proof ← withLocalDeclD `claim claim fun h => do
    let inner ← forallBoundedTelescope statement (subjects.size + p.hypotheses.countP (·.premise.isSome)) fun ys _ => do
      let values ← valuesAt p context known subjects ys
      let special := mkAppN h ((context.filter (·.value?.isNone)).map (·.toExpr))
      mkLambdaFVars ys (values.put (← instantiateMVars (p.conclusion.forwards (← p.goal.getType) special)))
    mkLambdaFVars #[h] (.app negation inner)
  let checked ← Table.checked (mkNot claim) (← instantiateMVars proof) [] "the counterexample does not fit the goal"
  if (← collectAxioms checked).contains ``sorryAx then throwError "the counterexample rests on a `sorry`"

def confirm (goal : MVarId) (text : String) : TermElabM Unit := withoutModifyingState do
  (← PlainGoal.read goal #[]).refute text

end Certgen.Tactic
