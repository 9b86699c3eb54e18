module
public import Certgen.Tactic.Guessing
public import Certgen.Tactic.Tree
/-! # What reading a term gives, and what the reader keeps meanwhile -/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

/-- A step to the plain words. -/
structure Reading extends Step where
  tree : Tree
  deriving Inhabited

/-- A proposition in the plain words, and a proof of the form that it came in. -/
structure Premise extends Reading where
  evidence : Expr

/-- From a proof of a proposition to one of its plain form. As with each step, the kernel alone checks it. -/
def Reading.forwards (reading : Reading) (claim proof : Expr) : Expr :=
  mkApp4 (mkConst ``Eq.mp [0]) claim reading.result reading.proof proof

def Reading.backwards (reading : Reading) (claim proof : Expr) : Expr :=
  mkApp4 (mkConst ``Eq.mpr [0]) claim reading.result reading.proof proof

def Premise.plainProof (premise : Premise) : MetaM Expr :=
  return premise.forwards (← inferType premise.evidence) premise.evidence

/-- A function that stays in the plain statement, as a variable. -/
structure Sequence extends Callee where
  equations : Array Premise := #[]
  /-- Its body is `sorry`, and it is for certgen to find. -/
  isOpen := false

structure Scope where
  equations : Array Equation
  /-- The indices of the sums around the term, and whatever depends on them. -/
  bound : Array Expr := #[]
  /-- The application of a library's function that is being unfolded. -/
  inside : Option Expr := none
  depth := 0

structure Findings where
  formulas : Array (Callee × Step) := #[]
  sequences : Array Sequence := #[]
  /-- The hypotheses that have served to define a function. -/
  used : Array FVarId := #[]
  /-- The terms that are taken as arbitrary numbers. -/
  atoms : Array Expr := #[]
  /-- The last term that could not be read. -/
  blamed : Expr := default

abbrev ReadM := ReaderT Scope (StateRefT Findings TermElabM)

def spelled (e : Expr) : MetaM String := return (← ppExpr e).pretty (width := 1000)

/-- Whether nothing but hypotheses can say what the function is. -/
def isSealed (head : Expr) : MetaM Bool := do
  match head with
  | .fvar x => return (← x.getValue?).isNone
  | .const name _ =>
    if ← isLibrary name then return false
    if let some info ← getProjectionFnInfo? name then return !info.fromClass
    return !(← getConstInfo name).isDefinition
  | _ => return false

def Tree.over (x : Expr) (op : String) (type : Expr) (parts : Array Tree) : MetaM Tree :=
  return { op, type, parts, subject := x, binder := (← spelled x, ← typeOf x) }

end Certgen.Tactic
