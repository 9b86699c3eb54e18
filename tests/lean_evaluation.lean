import Certgen.Definitions
import Lean.Elab.SyntheticMVars
/-!
`evaluator% p` takes a theorem's type `p` apart, as Lean has read it, over the rational numbers. It
is a function from the values of the variables to the truth of each premise, the two sides, and the
truth of each further conclusion. "For all integers" is tried on a window.
-/
set_option autoImplicit false
set_option linter.unusedVariables false
open Lean Meta Elab

def inWindow (test : Int → Bool) : Bool := (List.range 25).all fun i => test (i - 12)

partial def truth (p : Expr) : MetaM Expr := do
  let .forallE name domain body _ := p | mkDecide p
  if ← isProp domain then
    return mkApp2 (mkConst ``or) (mkApp (mkConst ``not) (← truth domain)) (← truth body)
  withLocalDeclD name domain fun k => do
    mkAppM ``inWindow #[← mkLambdaFVars #[k] (← truth (body.instantiate1 k))]

partial def conjuncts (p : Expr) : List Expr :=
  if let some (first, rest) := p.and? then first :: conjuncts rest else [p]

def row (premises : List Bool) (left right : Rat) (more : List Bool) : String :=
  s!"[{premises}, \"{left}\", \"{right}\", {more}]"

partial def takeApart (p : Expr) (point : Expr) (position : Nat) (premises : List Expr) :
    MetaM Expr := do
  let truths (ps : List Expr) := do mkListLit (mkConst ``Bool) (← ps.mapM truth)
  let .forallE _ domain body info := p | do
    let identity :: more := conjuncts p | unreachable!
    let some (_, left, right) := identity.eq? | throwError "no equation"
    mkAppM ``row #[← truths premises, left, right, ← truths more]
  let next (value : Expr) (used := 0) := takeApart (body.instantiate1 value) point (position + used) []
  if domain.isSort then return ← next (mkConst ``Rat)
  if info.isInstImplicit then return ← next (← synthInstance domain)
  if ← isProp domain then return ← takeApart body point position (premises ++ [domain])
  let value := mkApp point (mkNatLit position)
  if domain.isConstOf ``Rat then return ← next value 1
  let whole ← mkAppM ``Rat.num #[value]
  next (if domain.isConstOf ``Nat then mkApp (mkConst ``Int.toNat) whole else whole) 1

elab "evaluator% " p:term : term => do
  let p ← Term.withSynthesize (Term.elabType p)
  let p := (← instantiateMVars p).instantiateLevelParams [`u] [.zero]
  withLocalDeclD `point (← mkArrow (mkConst ``Nat) (mkConst ``Rat)) fun point => do
    mkLambdaFVars #[point] (← takeApart p point 0 [])

/-- Prints one line of JSON. `points` has lines of fractions. -/
def tabulate (evaluator : (Nat → Rat) → String) (points : String) : IO Unit :=
  let fraction (text : String) : Rat := match text.splitOn "/" with
    | [top, bottom] => mkRat top.toInt! bottom.toNat!
    | _ => text.toInt?.getD 0
  IO.println <| (points.splitOn "\n").map fun line =>
    let values := (line.splitOn " ").map fraction
    evaluator (values.getD · 0)
