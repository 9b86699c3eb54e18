module
public import Certgen.Tactic.Library
public meta import Lean.Meta.Eqns
/-!
# The value of a call, by the function's equations

The equations are those that the user gives, those among the hypotheses, or the definition.
-/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

/-- The head of an application, without its universes. -/
def headOf (e : Expr) : Expr := e.getAppFn.constName?.elim e.getAppFn (mkConst ·)

/-- A rule about the function `head`. -/
structure Equation extends Rule where
  head : Expr
  isRecursive : Bool

/-- The equations in `rule`, which may be a conjunction, about functions that `isSubject`. -/
partial def equationsIn (rule : Rule) (isSubject : Expr → MetaM Bool) : MetaM (Array Equation) := do
  forallTelescope (← instantiateMVars (← inferType rule.proof)) fun xs claim => do
    let claim := claim.cleanupAnnotations
    let proof := rule.proof.beta xs
    let again (proof : MetaM Expr) := do equationsIn { rule with proof := ← mkLambdaFVars xs (← proof) } isSubject
    if claim.isAppOfArity ``And 2 then
      return (← again (mkAppM ``And.left #[proof])) ++ (← again (mkAppM ``And.right #[proof]))
    let some (type, left, right) := claim.eq? | return #[]
    if let .forallE name domain _ _ ← whnfR type then
      return ← again <| withLocalDeclD name domain fun x => do mkLambdaFVars #[x] (← mkCongrFun proof x)
    let about (side : Expr) := pure (!xs.contains side.getAppFn) <&&> isSubject side
    if ← about left then
      let head := headOf left
      return #[{ rule with head, isRecursive := (right.find? (headOf · == head)).isSome }]
    if ← about right then again (mkEqSymm proof) else return #[]

/-- A function of numbers: an application, with its other arguments fixed. -/
structure Callee where
  function : Expr
  head : Expr
  /-- `none` in the place of each number. -/
  fixed : Array (Option Expr)
  deriving Inhabited

def Callee.numbers? (callee : Callee) (e : Expr) : Option (Array Expr) := do
  guard (e.getAppNumArgs == callee.fixed.size && headOf e == callee.head)
  let pairs := callee.fixed.zip e.getAppArgs
  guard (pairs.all fun (fixed, given) => fixed.all (· == given))
  return pairs.filterMap fun (fixed, given) => if fixed.isNone then some given else none

def Callee.occursIn (callee : Callee) (e : Expr) : Bool := (e.find? (callee.numbers? · |>.isSome)).isSome

def Callee.arity (callee : Callee) : Nat := callee.fixed.countP (·.isNone)

/-- The function of the arguments of `e` whose types are `wanted`. -/
partial def Callee.of? (e : Expr) (wanted : Expr → MetaM Bool := isNumber) : MetaM (Option Callee) := do
  let arguments := e.getAppArgs
  let fixed ← arguments.mapM fun a => return if ← wanted (← typeOf a) then none else some a
  let rec abstract (i : Nat) (applied : Expr) : MetaM Expr := do
    match fixed[i]? with
    | none => return applied
    | some (some a) => abstract (i + 1) (.app applied a)
    | some none => withLocalDeclD `n (← typeOf arguments[i]!) fun x => do
      mkLambdaFVars #[x] (← abstract (i + 1) (.app applied x))
  let function := (← abstract 0 e.getAppFn).eta
  return if ← isTypeCorrect function then some ⟨function, headOf e, fixed⟩ else none

/-- The equations at hand, and the hypotheses that have served as such. -/
abbrev UnfoldM := ReaderT (Array Equation) (StateRefT (Array FVarId) TermElabM)

/-- `e` with `n + 1 - 1` as `n` in the numbers of each call. -/
partial def Callee.collect (callee : Callee) (e : Expr) : Expr :=
  e.replace fun part => (callee.numbers? part).map fun numbers =>
    callee.function.beta (numbers.map fun a => collected (callee.collect a))

/-- Takes the branches of `e` that the facts decide. -/
private partial def Callee.settle (callee : Callee) (facts : Array Expr) (e : Expr) : TermElabM Step := do
  let e ← tidy e
  let after (step : Step) := do step.trans (← callee.settle facts step.result)
  if let .reduced next ← reduceMatcher? e then return ← callee.settle facts next
  if e.isAppOf ``Nat.casesOn then
    if (← whnfCore e) != e then return ← callee.settle facts (← whnfCore e)
  if let some step ← rewrite? [``Bool.cond_eq_ite] e then return ← after step
  if e.isAppOfArity ``ite 5 || e.isAppOfArity ``dite 5 then
    let #[type, test, decision, yes, no] := e.getAppArgs | unreachable!
    let lemmas := if e.isAppOf ``ite then (``if_pos, ``if_neg) else (``dif_pos, ``dif_neg)
    for (claim, name) in [(test, lemmas.1), (mkNot test, lemmas.2)] do
      if let some proof ← byOmega? claim facts then
        return ← after (← Step.of (mkApp6 (mkConst name e.getAppFn.constLevels!) test decision proof type yes no))
  if e.getAppNumArgs == 6 && (← isProjectionFn (headName e)) && callee.occursIn e then
    let (a, b) := (← callee.settle facts e.appFn!.appArg!, ← callee.settle facts e.appArg!)
    let operator := e.appFn!.appFn!
    return ⟨mkApp2 operator a.result b.result, ← mkCongr (← mkCongrArg operator a.proof) b.proof⟩
  Step.unfolded e

private def byDefinition? (e : Expr) : TermElabM (Option Step) := do
  let some name := e.getAppFn.constName? | return none
  if name == ``Nat.rec then
    let next ← whnfCore e
    return ← if next == e then pure none else some <$> Step.unfolded next
  unless ← isRecursiveDefinition name do return none
  -- Lean finds no such lemma for an irreducible definition by structural recursion.
  let some (some unfolding) ← observing? (getUnfoldEqnFor? name) |
    (← withTransparency .all (unfoldDefinition? e)).mapM (Step.unfolded ·)
  let arity ← forallTelescope (← getConstInfo unfolding).type fun xs _ => pure xs.size
  let arguments := e.getAppArgs
  if arguments.size < arity then return none
  let proof := mkAppN (mkConst unfolding e.getAppFn.constLevels!) (arguments.extract 0 arity)
  Step.of (← (arguments.extract arity).foldlM (mkCongrFun · ·) proof)

/-- One step of the function at these numbers, with its calls in a standard form. -/
def Callee.at? (callee : Callee) (numbers : Array Expr) (facts : Array Expr := #[]) : UnfoldM (Option Step) := do
  let e := callee.function.beta numbers
  let given ← (← read).findSomeM? fun equation => do
    if equation.head != callee.head then return none
    let some step ← equation.apply? e | return none
    modify (· ++ equation.source.toArray)
    return some step
  let sources := [pure given, rewrite? (libraryEquations (headName e)) e, byDefinition? e]
  let some first ← (sources.findSomeM? id : TermElabM _) | return none
  let step ← first.trans (← callee.settle facts first.result)
  return some { step with result := callee.collect (← zetaReduce step.result (zetaDelta := false)) }

end Certgen.Tactic
