module
public import Certgen.Tactic.Reading
/-!
# From a term to its plain form, with a proof that they are equal

Whatever is not a word of the vocabulary is rewritten or unfolded until it is.
-/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

/-- Unfolding goes no deeper, which ends a cycle of equations too. -/
private def greatestDepth : Nat := 400

private def outside (e : Expr) (advice := "") : ReadM α := do
  modify ({ · with blamed := e })
  throwError "`{← spelled e}` is outside the method{advice}"

private def leaf (op : String) (e subject : Expr) : ReadM Reading :=
  return { ← Step.unfolded e with tree := { op, type := ← typeOf e, subject } }

/-- A term that does not vary within a sum is a number like any other. -/
private def atom (e : Expr) (advice := "") : ReadM Reading := do
  let scope ← read
  let type ← typeOf e
  if !e.hasFVar && type.isConstOf ``Nat then
    if let some n ← evaluated? e then
      return ← leaf "num" (mkNatLit n) (mkRawNatLit n)
  if scope.bound.any (·.occurs e) || scope.inside.any (!e.occurs ·) || e.hasExprMVar || !(← isNumber type) then
    outside e advice
  modify fun found => { found with atoms := found.atoms.push e }
  leaf "var" e e

private def binding (name : Name) (type : Expr) (inner : Expr → ReadM α) : ReadM α := do
  withLocalDeclD ((← getLCtx).getUnusedName name) type fun x =>
    withReader (fun scope => { scope with bound := scope.bound.push x }) (inner x)

private def unfolding (action : UnfoldM α) : ReadM α := do
  let (result, used) ← (action.run (← read).equations).run (← get).used
  modify ({ · with used })
  return result

/-- The tree's name for the operator `head`, and the operation that it must be. -/
private def proper (head : Name) (type last : Expr) : Option (String × Name) :=
  let pick (nat int other : Name) :=
    if type.isConstOf ``Nat then nat else if type.isConstOf ``Int then int else other
  match head with
  | ``HAdd.hAdd | ``Add.add => ("add", ``Proper.add)
  | ``HMul.hMul | ``Mul.mul => ("mul", ``Proper.mul)
  | ``HSub.hSub | ``Sub.sub => ("sub", pick ``Proper.natSub ``Proper.sub ``Proper.sub)
  | ``HDiv.hDiv | ``Div.div => ("div", pick ``Proper.natDiv ``Proper.intDiv ``Proper.div)
  | ``HMod.hMod => ("mod", pick ``Proper.natMod ``Proper.intMod ``Proper.intMod)
  | ``HPow.hPow | ``Pow.pow => if last.isConstOf ``Nat then ("pow", ``Proper.pow) else ("zpow", ``Proper.zpow)
  | ``Neg.neg => ("neg", ``Proper.neg)
  | ``Inv.inv => ("inv", ``Proper.inv)
  | ``Nat.cast | ``NatCast.natCast => ("cast", ``Proper.natCast)
  | ``Int.cast | ``IntCast.intCast => ("cast", ``Proper.intCast)
  | ``LE.le => ("le", ``Proper.le)
  | ``LT.lt => ("lt", ``Proper.lt)
  | _ => none

/-- If `e` applies one of the ring's or the order's own operations: its name, and its number of operands. -/
private def operator? (e : Expr) : MetaM (Option (String × Nat)) := do
  unless e.isApp do return none
  let last ← typeOf e.appArg!
  let type ← if ← isProp e then pure last else typeOf e
  let some (op, name) := proper (headName e) type last | return none
  let wanted := (← getConstInfo name).type
  let operands := if op ∈ ["neg", "inv", "cast"] then 1 else 2
  let parameters := wanted.getForallArity - operands
  let given := (Array.replicate parameters none).setIfInBounds 0 (some type)
  let some operation ← observing? (mkAppOptM name given) | return none
  let head := e.getBoundedAppFn operands
  let isSame ← isDefEq (← inferType head) (← inferType operation) <&&> isDefEq head operation
  return if isSame then (op, operands) else none

/-- The words with a fixed meaning, and their numbers of arguments. -/
private def words : List (Name × String × Nat) := [
  (``Plain.choose, "choose", 2), (``Plain.factorial, "factorial", 1), (``Int.toNat, "to_nat", 1),
  (``Certgen.binom, "binom", 2), (``Certgen.fac, "fac", 1), (``Certgen.poch, "poch", 2),
  (``Certgen.qpoch, "qpoch", 3), (``Certgen.qbinom, "qbinom", 3),
  (``And, "and", 2), (``Or, "or", 2), (``Not, "not", 1), (``True, "true", 0), (``False, "false", 0)]

mutual

/-- Reads the number or proposition `e`. -/
partial def plain (e : Expr) : ReadM Reading := withIncRecDepth do
  checkSystem "certgen"
  if (← read).depth > greatestDepth then outside e ": its definitions do not end"
  withReader (fun scope => { scope with depth := scope.depth + 1 }) do
  let e ← tidy e
  match e with
  | .lit (.natVal n) => leaf "num" (mkNatLit n) e
  | .fvar _ => if ← isNumber (← typeOf e) then leaf "var" e e else outside e
  | .proj name 0 (.fvar _) => if name == ``Fin || name == ``Subtype then leaf "var" e e else atom e
  | .proj name i whole =>
    let tidied ← tidy whole
    if tidied != whole then plain (.proj name i tidied) else atom e
  | .forallE name type body _ => quantified e name type body
  | _ => application e

partial def after (step : Step) : ReadM Reading := do
  let rest ← plain step.result
  return { rest with toStep := ← step.trans rest.toStep }

/-- `head` applied to these arguments, each in the plain words. -/
partial def applied (op : String) (head : Expr) (arguments : Array Expr) : ReadM Reading := do
  let parts ← arguments.mapM plain
  let result := head.beta (parts.map (·.result))
  let proof ← parts.foldlM (fun proof part => mkCongr proof part.proof) (← mkEqRefl head)
  return { result, proof, tree := { op, type := ← typeOf result, parts := parts.map (·.tree) } }

partial def lastApplied (op : String) (e : Expr) (count : Nat) : ReadM Reading :=
  applied op (e.getBoundedAppFn count) (e.getBoundedAppArgs count)

/-- The branch or conclusion `f`, which may use the proposition that it is under. -/
partial def assuming (premise f : Expr) : ReadM (Reading × Expr) := binding `h premise fun h => do
  let reading ← plain (f.beta #[h])
  return (reading, ← mkLambdaFVars #[h] reading.proof)

partial def quantified (e : Expr) (name : Name) (type body : Expr) : ReadM Reading := do
  let f := Expr.lam name type body .default
  if ← isProp type then
    let (premise, rest, proof) := (← plain type, ← assuming type f)
    let step ← Step.of (mkApp6 (mkConst ``Form.of_implies) type premise.result rest.result f premise.proof proof)
    return { step with tree := { op := "implies", type := .sort 0, parts := #[premise.tree, rest.tree] } }
  let type ← whnfR type
  if let some step ← rewrite? [``Fin.forall_iff] e then return ← after step
  unless ← isNumber type do outside e
  binding name type fun x => do
    let rest ← plain (body.instantiate1 x)
    let step : Step := ⟨← mkForallFVars #[x] rest.result, ← mkForallCongr (← mkLambdaFVars #[x] rest.proof)⟩
    return { step with tree := ← Tree.over x "forall" (.sort 0) #[rest.tree] }

partial def total (o count f : Expr) : ReadM Reading := do
  let (op, name) := if o.isConstOf ``Op.sum then ("sum", ``Op.below_sum) else ("prod", ``Op.below_prod)
  let length ← plain (collected count)
  binding (indexName f) (mkConst ``Nat) fun k => do
    let (term, proof) ← assuming (← mkLT k count) (f.beta #[k])
    let step ← byLemma name #[count, f, ← mkLambdaFVars #[k] term.result, length.result]
      #[length.proof, ← mkLambdaFVars #[k] proof]
    return { step with tree := ← Tree.over k op term.tree.type #[term.tree, length.tree] }

/-- `f argument`, where messages keep the name that `f` has for its argument. -/
partial def named (f argument : Expr) : ReadM Reading := do
  let .lam name type body _ := f | plain (f.beta #[argument])
  withLetDecl ((← getLCtx).getUnusedName name) type argument fun x =>
    withReader (fun scope => { scope with bound := scope.bound.push x }) do
      let reading ← plain (body.instantiate1 x)
      let put (e : Expr) := e.replaceFVar x argument
      return { reading with result := put reading.result, proof := put reading.proof }

partial def application (e : Expr) : ReadM Reading := do
  if let some (op, operands) ← operator? e then
    if op == "cast" && (← typeOf e) == (← typeOf e.appArg!) then return ← plain e.appArg!
    if let (``Nat.cast, #[.const ``Int _, _, n]) := e.getAppFnArgs then
      if let some n := (← tidy n).nat? then return ← plain (toExpr (n : Int))
    let reading ← lastApplied op e operands
    let mayMislead := op ∈ ["div", "mod", "inv", "zpow"] || op == "sub" && reading.tree.type.isConstOf ``Nat
    unless mayMislead do return reading
    return { reading with tree.text := ← spelled e }
  if let some (op, count) := words.lookup (headName e) then return ← lastApplied op e count
  match_expr e with
  | OfNat.ofNat type n _ =>
    let some numeral ← (observing? (mkAppOptM ``Proper.numeral #[type, none, n]) : MetaM _) | other e
    let some n ← (evalNat n).run | other e
    if ← isDefEq e numeral then leaf "num" e (mkRawNatLit n) else other e
  | Eq type _ _ => if ← isNumber (← whnfR type) then lastApplied "eq" e 2 else other e
  | Ne type _ _ => if ← isNumber (← whnfR type) then lastApplied "ne" e 2 else other e
  | dite _ test decision yes no =>
    let (condition, a, b) := (← plain test, ← assuming test yes, ← assuming (mkNot test) no)
    if ← isProp e then outside e
    let general ← mkAppOptM ``Form.of_dite
      #[none, test, condition.result, decision, yes, no, a.1.result, b.1.result]
    let step ← Step.of (mkApp3 general condition.proof a.2 b.2)
    let parts := #[condition.tree, a.1.tree, b.1.tree]
    return { step with tree := { op := "if", type := a.1.tree.type, parts } }
  | Op.below _ _ o count f => total o count f
  | Function.comp _ _ _ f g x => named f (g.beta #[x])
  | Nat.casesOn _ n zero next => after (← byLemma ``Form.natCases #[n, zero, next])
  | Bool.casesOn _ test no yes => after (← byLemma ``Form.boolCases #[test, no, yes])
  | Certgen.sum _ _ f low high => binding (indexName f) (mkConst ``Int) fun k => do
    let term ← plain (f.beta #[k])
    let terms : Step := ⟨← mkLambdaFVars #[k] term.result, ← mkFunExt (← mkLambdaFVars #[k] term.proof)⟩
    let rest ← applied "isum" (.app (e.getBoundedAppFn 3) terms.result) #[low, high]
    let first ← mkCongrFun (← mkCongrFun (← mkCongrArg (e.getBoundedAppFn 3) terms.proof) low) high
    let tree ← Tree.over k "isum" rest.tree.type (#[term.tree] ++ rest.tree.parts)
    return { rest with proof := ← mkEqTrans first rest.proof, tree }
  | ofRat _ _ rational =>
    let first ← (← plain rational).within e.appFn!
    let rest ← (← pushCast? first.result).elim (atom first.result) after
    return { rest with toStep := ← first.trans rest.toStep }
  | _ => other e

/-- An application that is not one of the plain words. -/
partial def other (e : Expr) : ReadM Reading := do
  if e.isAppOfArity `Rat.cast 3 && !(← typeOf e).isConstOf ``Rat then
    if let some step ← rewrite? [`Rat.cast_def] e then
      return ← after { step with result := ← mkAppOptM ``ofRat #[← typeOf e, none, e.appArg!] }
  let isSize := [``List.length, ``Array.size, `Finset.card].any e.isAppOf
  let onwards (step : Step) := tryCatch (after step) fun error => if isSize then atom e else throw error
  if let some step ← restate? e then return ← onwards step
  if let some (step, collection) ← gathering? e then return ← step.elim (outside collection) onwards
  if let .reduced next ← reduceMatcher? e then return ← plain next
  if let some reading ← call? e then return reading
  let name := headName e
  if e.isAppOfArity ``Eq 3 && (e.getArg! 0).isConstOf ``Bool then
    let test ← tidy (e.getArg! 1)
    let some next ← unfolded? test | outside test
    return ← plain (mkApp2 e.appFn!.appFn! next e.appArg!)
  let some next ← unfolded? e |
    if let some next ← reduceRecMatcher? e then return ← plain next
    atom e (if ← isSealed (headOf e) then "; its equations can be given, as in `certgen [h0, h1]`" else "")
  if ← isMatcher name then return ← plain next
  unless ← isLibrary name do return ← ownDefinition e next
  try withReader (fun scope => { scope with inside := scope.inside <|> e }) (plain next)
  catch error =>
    if e.getAppArgs.any ((← get).blamed.occurs ·) && !(← isProjectionFn name) then throw error else atom e

/-- The body of a user's definition or, where that cannot be read, a recurrence that its values suggest. -/
partial def ownDefinition (e body : Expr) : ReadM Reading := do
  let atoms := (← get).atoms
  let guessed : ReadM (Option Reading) := do
    let some callee ← Callee.of? e | return none
    let some (.clauses proofs) ← callee.guessRecurrence? | return none
    discard (define callee proofs)
    modify ({ · with atoms })
    known? e
  let reading ← try plain body catch error => return ← (← guessed).getDM (throw error)
  if (← get).atoms.size == atoms.size then return reading else return (← guessed).getD reading

/-- A function that is known by equations, or not at all. -/
partial def call? (e : Expr) : ReadM (Option Reading) := do
  let head := headOf e
  let name := headName e
  let equations := (← read).equations.filter (·.head == head)
  let isOpen := ((← getEnv).find? name).any (·.value?.any (·.getLambdaBody.consumeMData.isSorry))
  let isRecursive := name == ``Nat.rec || !(libraryEquations name).isEmpty || (← isRecursiveDefinition name)
  if let some reading ← known? e then return reading
  unless head.isFVar || isOpen || isRecursive || !equations.isEmpty || e.getAppNumArgs == 2 do return none
  unless ← isNumber (← typeOf e) do return none
  let some callee ← Callee.of? e | return none
  let isClosed := !(← read).bound.any (·.occurs callee.function)
  let used := (← get).used
  let mut meaning ← if isOpen then pure none else unfolding callee.meaning?
  unless meaning matches some (.formula _) do meaning := (← callee.guessChoose?) <|> meaning
  match meaning with
  | some (.formula step) => modify fun found => { found with formulas := found.formulas.push (callee, step) }
  | some (.clauses proofs) => unless ← pure isClosed <&&> define callee proofs do modify ({ · with used })
  | none => pure ()
  if let some reading ← known? e then return reading
  if let some step ← (equations.filter (!·.isRecursive)).findSomeM? (·.apply? e) then return ← after step
  if let some whole ← Callee.of? e (pure <| ·.isAppOf ``List) then
    if let some #[list] := whole.numbers? e then
      if let some step ← unfolding (whole.overList? list) then return ← after step
  unless isClosed && (isOpen || head.isFVar && callee.arity == callee.fixed.size) do return none
  modify fun found => { found with sequences := found.sequences.push { callee with isOpen } }
  known? e

partial def known? (e : Expr) : ReadM (Option Reading) := do
  for (callee, step) in (← get).formulas do
    if let some numbers := callee.numbers? e then
      return ← after ⟨step.result.beta numbers, step.proof.beta numbers⟩
  for sequence in (← get).sequences do
    if let some numbers := sequence.numbers? e then
      return some { ← applied "call" sequence.function numbers with tree.subject := sequence.function }
  return none

/-- Adds a sequence with these equations, unless they mention a variable of the goal. -/
partial def define (callee : Callee) (proofs : Array Expr) : ReadM Bool := do
  let others (found : Findings) := found.sequences.filter (·.function != callee.function)
  modify fun found => { found with sequences := found.sequences.push { callee with } }
  let equations ← try
      withReader ({ · with inside := none }) <| proofs.mapM fun evidence =>
        return ({ ← plain (← inferType evidence) with evidence } : Premise)
    finally modify fun found => { found with sequences := others found }
  unless equations.all (·.tree.subjects "var" |>.isEmpty) do return false
  modify fun found => { found with sequences := found.sequences.push { callee with equations } }
  return true

end
end Certgen.Tactic
