module
public import Certgen.Tactic.Joining
public meta import Lean.Util.CollectAxioms
/-!
# From the negation of a plain statement to that of the goal

If the goal held for all values of its context, so would the plain statement. To show that, each
entry of the context is given a value: a type is `Rat`, and a function is one that meets its equations.
-/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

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
    let kept := (Array.range' 1 (starts.size - 1)).map (part state)
    let step ← mkLambdaFVars #[n, state] (← tuple (kept.push next))
    let states ← mkAppOptM ``Nat.rec #[Expr.lam `n (mkConst ``Nat) type .default, first, step, n]
    if sequence.occursIn states then return none
    mkLambdaFVars #[n] (part states 0)

/-- The functions that hypotheses define, and proofs of those hypotheses. -/
private def definedFunctions (p : PlainGoal) : TermElabM Values := do
  let mut values : Values := p.findings.formulas.filterMap fun (callee, step) =>
    if callee.function.isFVar then (callee.function, step.result) else none
  for sequence in p.sequences do
    if sequence.function.isFVar then
      values := values ++ (← sequenceModel? sequence).toArray.map (sequence.function, ·)
  let functions := values
  let tactic ← `(tactic| (repeat' (first | apply And.intro | intro _)) <;>
    first | rfl | grind only [Plain.choose, Plain.factorial]
          | (simp only [Op.over_succ, ← Op.assoc] <;> simp only [Op.join, Op.unit] <;> grind only))
  for h in p.findings.used.toList.eraseDups do
    let put (e : Expr) := e.replaceFVars (functions.map (·.1)) (functions.map (·.2))
    let claim := functions.size.repeat put (← instantiateMVars (← h.getType))
    values := values ++ (← byTactic? (← Core.betaReduce claim) tactic (some #[])).toArray.map (.fvar h, ·)
  return values

/-- The context at the variables and hypotheses `ys` of the plain statement. -/
private def valuesAt (p : PlainGoal) (context : Array LocalDecl) (known : Values)
    (subjects ys : Array Expr) : MetaM Values := do
  let variables := subjects.zip ys
  let premises := (p.hypotheses.filterMap (·.premise)).zip (ys.extract subjects.size)
  let premiseOf (evidence : Expr) := premises.find? (·.1.evidence == evidence)
  let proofOf (evidence : Expr) : MetaM (Option Expr) :=
    (premiseOf evidence).mapM fun (premise, y) => return premise.backwards (← inferType evidence) y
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
        let constructor := (getStructureCtor (← getEnv) name).name
        let make := mkAppN (mkConst constructor shape.getAppFn.constLevels!) shape.getAppArgs
        let number := (variables.find? (·.1 == .proj name 0 x.toExpr)).map (·.2)
        -- The step to the plain form of a bound would mention the very element that is being made.
        let parts ← if i == 0 then pure #[← proofOf evidence] else pure #[number, (premiseOf evidence).map (·.2)]
        pure (mkAppN make <$> parts.mapM id)
      | _, some evidence => proofOf evidence
      | _, _ => (variables.find? (·.1 == x.toExpr)).elim (arbitrary type) (pure <| some ·.2)
    let some value := value | throwError "the counterexample is not known to meet `{← spelled type}`"
    values := values.push (x.toExpr, value)
  return values

/-- Has the kernel check that the goal does not hold for all values of its context, by the theorem in `text`. -/
def PlainGoal.refute (p : PlainGoal) (text : String) : TermElabM Unit := p.goal.withContext do
  if let some atom := p.atoms[0]? then throwError "`{← shortName atom}` is outside the method"
  let context ← ownVariables
  let mut known ← definedFunctions p
  for x in context do
    let type ← instantiateMVars x.type
    if type.isSort && !type.isProp && x.value?.isNone then known := known.push (x.toExpr, mkConst ``Rat)
    else if (← isAboutTypes type) && x.value?.isNone then
      known := known.push (x.toExpr, ← withLCtx {} {} (synthInstance (known.put type)))
  let (defined, free) := p.sequences.partition (!·.equations.isEmpty)
  let negation ← theoremIn text
  let negation ← withLCtx {} {} (atCarrier negation (known.put p.field))
  let negation := mkAppN negation ((← withEquations defined).map known.put)
  let .forallE _ statement _ _ ← whnfD (← inferType negation) | anotherStatement
  let general ← mkForallFVars (context.map (·.toExpr)) (← p.goal.getType) (usedLetOnly := false)
  let claim := Values.put #[] (← instantiateMVars general)
  let subjects := free.map (·.function) ++ p.variables
  let proof ← withLocalDeclD `claim claim fun h => do
    let count := subjects.size + p.hypotheses.countP (·.premise.isSome)
    let inner ← forallBoundedTelescope statement count fun ys _ => do
      let values ← valuesAt p context known subjects ys
      let special := mkAppN h ((context.filter (·.value?.isNone)).map (·.toExpr))
      mkLambdaFVars ys (values.put (← instantiateMVars (p.conclusion.forwards (← p.goal.getType) special)))
    mkLambdaFVars #[h] (.app negation inner)
  let checked ← Table.checked (mkNot claim) (← instantiateMVars proof) []
    "the counterexample does not fit the goal"
  for name in ← collectAxioms checked do
    if name == ``sorryAx then throwError "the counterexample rests on a `sorry`"
    unless [``propext, ``Classical.choice, ``Quot.sound].contains name do
      throwError "the counterexample rests on {privateToUserName name}"

def confirm (goal : MVarId) (text : String) : TermElabM Unit := withoutModifyingState do
  (← PlainGoal.read goal #[]).refute text

end Certgen.Tactic
