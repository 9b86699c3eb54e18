module
public import Certgen.Tactic.Unfolding
/-!
# What a function is, by the equations that it satisfies

It may be a factorial, a binomial coefficient, or a sum or product of terms. Failing those, its
equations travel with the statement.
-/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

inductive Meaning
  /-- A step for any arguments: its result and its proof are functions of them. -/
  | formula (step : Step)
  /-- Proofs of equations that determine the function. -/
  | clauses (proofs : Array Expr)

private abbrev Attempt := OptionT UnfoldM

private def natural : Expr := mkConst ``Nat
private def plus (n : Expr) (c : Nat) : Expr := if c == 0 then n else mkNatAdd n (mkNatLit c)

namespace Callee
variable (callee : Callee)

private def value (numbers : Array Expr) (facts : Array Expr := #[]) : Attempt Step := do
  let step ← OptionT.mk (callee.at? numbers facts)
  let mentions (e : Expr) := (e.find? (headOf · == callee.head)).isSome
  let rest := step.result.replace fun e => (callee.numbers? e).map (mkAppN natural)
  -- A recursion that changes an argument other than a number is not one of this function.
  guard (!mentions rest || callee.fixed.any (·.any mentions))
  return step

/-- A value that does not call the function. -/
private def final (numbers : Array Expr) (facts : Array Expr := #[]) : Attempt Step := do
  let step ← callee.value numbers facts
  guard !callee.occursIn step.result
  return step

/-- A proof that the value at these numbers is `expected`, by one step and algebra. -/
private def shows (numbers : Array Expr) (expected : Expr) (facts : Array Expr := #[]) : Attempt Expr := do
  let step ← callee.value numbers
  if step.result == expected then return step.proof
  guard !(step.result.nat?.isSome && expected.nat?.isSome && step.result.nat? != expected.nat?)
  let tactic ← `(tactic| first | with_reducible rfl | omega | grind only)
  mkEqTrans step.proof (← OptionT.mk (byTactic? (← mkEq step.result expected) tactic facts))

private def hinted (proof : Expr) (numbers : Array Expr) (result : Expr) : MetaM Expr := do
  mkExpectedTypeHint proof (← mkEq (callee.function.beta numbers) result)

/-- The factorial, whose step is to `n + 1`, or the double one, whose step is to `n`. -/
private def asFactorial (x : Expr) (name : Name) (back : Nat) : Attempt Step := do
  let (zero, one) := (mkNatLit 0, mkNatLit 1)
  guard ((← callee.final #[zero]).result.nat? == some 1)
  let first ← callee.hinted (← callee.shows #[zero] one) #[zero] one
  let second ← callee.shows #[one] one #[first]
  let step ← withLocalDeclD `n natural fun n => do
    mkLambdaFVars #[n] (← callee.shows #[plus n 2] (mkNatMul (plus n 2) (callee.function.beta #[plus n back])))
  byLemma name #[callee.function] #[first, second, step, x]

private def asChoose (type : Expr) (xs : Array Expr) : Attempt Step := do
  let (zero, one, nought) := (mkNatLit 0, ← mkNumeral type 1, ← mkNumeral type 0)
  guard ((← callee.final #[zero, zero]).result.nat? == some 1)
  withLocalDeclD `n natural fun n => withLocalDeclD `k natural fun k => do
    let pascal ← mkAdd (callee.function.beta #[n, k]) (callee.function.beta #[n, plus k 1])
    byLemma ``Form.choose #[callee.function] <| #[← callee.shows #[zero, zero] one,
      ← mkLambdaFVars #[k] (← callee.shows #[zero, plus k 1] nought),
      ← mkLambdaFVars #[n] (← callee.shows #[plus n 1, zero] one),
      ← mkLambdaFVars #[n, k] (← callee.shows #[plus n 1, plus k 1] pascal)] ++ xs

/-- The operation and the term with which `step` goes beyond `total`, and the proof. -/
private def peeled (step : Step) (total : Expr) : Attempt (Expr × Expr × Expr) :=
  operations.firstM fun o => do
    let joined ← OptionT.mk (peel? o total step.result)
    guard !callee.occursIn joined.result.appArg!
    return (o, joined.result.appArg!, ← mkEqTrans step.proof joined.proof)

private def index : Name := (callee.fixed.findSome? (·.filter (·.isLambda))).elim `k indexName

/-- Each step in the argument `i` adds one term, or multiplies by one. -/
private def asTotal (xs : Array Expr) (i : Nat) : Attempt Step := do
  let start ← callee.final (xs.set! i (mkNatLit 0))
  withLocalDeclD callee.index natural fun k => do
    let before := callee.function.beta (xs.set! i k)
    let (o, term, step) ← callee.peeled (← callee.value (xs.set! i (plus k 1))) before
    byLemma ``Op.of_recursion #[o, ← mkLambdaFVars #[k] before, start.result, ← mkLambdaFVars #[k] term]
      #[start.proof, ← mkLambdaFVars #[k] step, xs[i]!]

/-- As `asTotal`, where the function is constant up to a lower bound, and takes no step there. -/
private def asBounded (xs : Array Expr) (i : Nat) : Attempt Step := do
  let start ← callee.final (xs.set! i (mkNatLit 0))
  withLocalDeclD callee.index natural fun k => do
    let (before, step) := (callee.function.beta (xs.set! i k), ← callee.value (xs.set! i (plus k 1)))
    let_expr ite _ test _ yes no := step.result | failure
    guard (callee.occursIn yes != callee.occursIn no)
    let (idle, constant) := if callee.occursIn yes then (mkNot test, no) else (test, yes)
    let resting (n : Expr) : Attempt Expr := withLocalDeclD `h (idle.replaceFVar k n) fun h => do
      let value ← callee.final (xs.set! i n) #[h]
      guard (value.result == constant)
      mkLambdaFVars #[h] value.proof
    let motive ← mkLambdaFVars #[k] (← mkArrow idle (← mkEq before constant))
    let rests := mkApp4 (mkConst ``Nat.casesOn [0]) motive k (← resting (mkNatLit 0))
      (← mkLambdaFVars #[k] (← resting (plus k 1)))
    let kept (branch : Expr) := if branch == constant then before else branch
    let restated := mkApp2 (step.result.getBoundedAppFn 2) (kept yes) (kept no)
    let same ← OptionT.mk (byTactic? (← mkEq step.result restated) (← `(tactic| grind only)) (some #[rests]))
    let (o, term, step) ← callee.peeled (← step.trans ⟨restated, same⟩) before
    byLemma ``Op.of_recursion #[o, ← mkLambdaFVars #[k] before, start.result, ← mkLambdaFVars #[k] term]
      #[start.proof, ← mkLambdaFVars #[k] step, xs[i]!]

/-- As `asTotal`, with the total so far in the argument `j`. -/
private def asAccumulator (xs : Array Expr) (i j : Nat) : Attempt Step := do
  let (total, start) := (xs[j]!, ← callee.final (xs.set! i (mkNatLit 0)))
  guard (start.result == total)
  withLocalDeclD callee.index natural fun k => do
    let step ← callee.value (xs.set! i (plus k 1))
    let some numbers := callee.numbers? step.result | failure
    guard (numbers.set! j total == xs.set! i k)
    let (o, term, inner) ← callee.peeled (← Step.unfolded numbers[j]!) total
    guard !total.occurs term
    let rest ← mkLambdaFVars #[total] (callee.function.beta (xs.set! i k))
    byLemma ``Op.of_accumulator #[o, ← mkLambdaFVars #[k] rest, ← mkLambdaFVars #[k] term]
      #[← mkLambdaFVars #[total] start.proof,
        ← mkLambdaFVars #[k, total] (← mkEqTrans step.proof (← mkCongrArg rest inner)), xs[i]!, total]

/-- The argument `i` counts the terms, and `j` is where they start. -/
private def asRun (xs : Array Expr) (i j : Nat) : Attempt Step := do
  let (a, n, start) := (xs[j]!, xs[i]!, ← callee.final (xs.set! i (mkNatLit 0)))
  let (o, term, step) ← callee.peeled (← callee.value (xs.set! i (plus n 1)))
    (callee.function.beta (xs.set! j (plus a 1)))
  guard (!a.occurs start.result && !n.occurs term)
  let whole ← mkLambdaFVars #[a, n] (callee.function.beta xs)
  byLemma ``Op.of_start #[o, whole, start.result, ← mkLambdaFVars #[a] term]
    #[← mkLambdaFVars #[a] start.proof, ← mkLambdaFVars #[a, n] step, a, n]

/-- The argument `j` moves up until it reaches `stop`. -/
private def asClimb (xs : Array Expr) (j : Nat) (stop : Expr) : Attempt Step := do
  let a := xs[j]!
  let (last, done) ← withLocalDeclD `h (← mkLE stop a) fun h => do
    let step ← callee.final xs #[h]
    return (step.result, ← mkLambdaFVars #[a, h] step.proof)
  guard !a.occurs last
  withLocalDeclD `h (← mkLT a stop) fun h => do
    let (o, term, step) ← callee.peeled (← callee.value xs #[h]) (callee.function.beta (xs.set! j (plus a 1)))
    guard !h.occurs term
    let whole ← mkLambdaFVars #[a] (callee.function.beta xs)
    byLemma ``Op.of_climb #[o, whole, stop, last, ← mkLambdaFVars #[a] term]
      #[done, ← mkLambdaFVars #[a, h] step, a]

/-- The equations at `0, …, d - 1` and `x + d`, for each argument `x` and its depth `d`. -/
private def table (xs : Array Expr) (depths : List Nat) : Attempt (Array Expr) := do
  let cases := (xs.toList.zip depths).foldl (init := [#[]]) fun cases (x, d) =>
    cases.flatMap fun earlier => ((List.range d).map mkNatLit ++ [plus x d]).map earlier.push
  cases.toArray.mapM fun numbers => do
    let step ← callee.value numbers
    let unsettled (a : Expr) :=
      a.hasLooseBVars || callee.occursIn a || a.isAppOf ``HSub.hSub && a.getArg! 0 == natural
    guard (step.result.find? fun e => (callee.numbers? e).any fun a => a == numbers || a.any unsettled).isNone
    let isMixed (a : Array Expr) := (a.zip xs).any fun (a, own) => xs.any fun x => x != own && x.occurs a
    guard (step.result.find? fun e => (callee.numbers? e).any isMixed).isNone
    mkLambdaFVars (xs.filter fun x => numbers.any (x.occurs ·)) (← callee.hinted step.proof numbers step.result)

/-- A recursion is followed in one argument, this many steps back, or in two. -/
private def greatestOrder : Nat := 6

private def depths (arity : Nat) (counters : List Nat) : List (List Nat) :=
  let only (settings : List (Nat × Nat)) := (List.range arity).map fun i => (settings.lookup i).getD 0
  (List.range' 1 greatestOrder).flatMap fun d => counters.map (fun i => only [(i, d)]) ++
    if d > 2 then [] else counters.flatMap fun i =>
      (counters.filter fun j => j != i && (d > 1 || i < j)).map fun j => only [(i, d), (j, 1)]

/-- The first reading that fits. -/
def meaning? : UnfoldM (Option Meaning) := do
  forallBoundedTelescope (← inferType callee.function) callee.arity fun xs type => do
    let type ← whnfR type
    unless ← isNumber type do return none
    let isStated := (← read).any fun equation => equation.head == callee.head && !equation.isRecursive
    let places := List.range xs.size
    let counters ← places.filterM fun i => return (← typeOf xs[i]!) == natural
    let pairs := counters.flatMap fun i => (places.filter (· != i)).map (i, ·)
    let indices := pairs.filter (counters.contains ·.2)
    let formulas : List (Attempt Step) := (if isStated then [callee.final xs] else [])
      ++ (if counters == [0] && xs.size == 1 && type == natural then
        [callee.asFactorial xs[0]! ``Form.factorial 1, callee.asFactorial xs[0]! ``Form.doubleFactorial 0]
        else [])
      ++ (if counters == [0, 1] && xs.size == 2 then [callee.asChoose type xs] else [])
      ++ counters.map (callee.asTotal xs) ++ counters.map (callee.asBounded xs)
      ++ pairs.map (fun (i, j) => callee.asAccumulator xs i j)
      ++ indices.map (fun (i, j) => callee.asRun xs i j)
      ++ indices.flatMap fun (i, j) => [0, 1].map fun c => callee.asClimb xs j (plus xs[i]! c)
    let general (attempt : Attempt Step) : Attempt Meaning := do
      let step ← attempt
      return .formula ⟨← mkLambdaFVars xs step.result, ← mkLambdaFVars xs step.proof⟩
    let attempts := formulas.map general ++ (depths xs.size counters).map (.clauses <$> callee.table xs ·)
    let used ← get
    attempts.findSomeM? fun attempt => do
      let found ← attempt.run
      if found.isNone then set used
      return found

/-- A function of one list, that adds or multiplies a term for each element. -/
def overList? (list : Expr) : UnfoldM (Option Step) := OptionT.run do
  let type := (← typeOf list).appArg!
  let start ← callee.final #[← mkAppOptM ``List.nil #[type]]
  withLocalDeclD callee.index type fun k => do withLocalDeclD `rest (← typeOf list) fun rest => do
    let (o, term, step) ← callee.peeled (← callee.value #[← mkAppM ``List.cons #[k, rest]])
      (callee.function.beta #[rest])
    guard !rest.occurs term
    byLemma ``Op.of_list #[o, callee.function, start.result, ← mkLambdaFVars #[k] term]
      #[start.proof, ← mkLambdaFVars #[k, rest] step, list]

end Callee
end Certgen.Tactic
