module
public meta import Lean.Meta.Basic
public meta import Lean.Data.Json.FromToJson
public meta import Lean.Data.Json.Elab
/-! # A plain statement as a tree, and the JSON in which certgen takes it -/
public meta section
namespace Certgen.Tactic
open Lean

structure Tree where
  op : String
  type : Expr
  parts : Array Tree := #[]
  /-- The numeral, variable or function of a leaf or call, or the variable that is bound. -/
  subject : Option Expr := none
  /-- Of the variable that is bound. -/
  binder : Option (String × Expr) := none
  /-- As the user wrote it. -/
  text : Option String := none
  deriving Inhabited

namespace Tree

partial def nodes (tree : Tree) : Array Tree := tree.parts.foldl (· ++ ·.nodes) #[tree]

/-- The subjects of the nodes `op`, without repeats, but for the variables that are bound. -/
def subjects (tree : Tree) (op : String) : List Expr :=
  let nodes := tree.nodes.toList
  let bound := nodes.filterMap fun node => node.binder *> node.subject
  (nodes.filterMap fun node => if node.op == op then node.subject else none).eraseDups.removeAll bound

def typeName (type : Expr) : String :=
  if type.isConstOf ``Nat then "nat" else if type.isConstOf ``Int then "int"
  else if type.isProp then "prop" else "field"

/-- The types in it that are neither `Nat` nor `Int`. -/
def carriers (tree : Tree) : List Expr :=
  (tree.nodes.toList.flatMap fun node => node.type :: (node.binder.map (·.2)).toList).eraseDups.filter
    (typeName · == "field")

/-- `wanted`, with as many primes as make it new. -/
partial def unusedName (names : List (Expr × String)) (wanted : String) : String :=
  if names.any (·.2 == wanted) then unusedName names (wanted ++ "'") else wanted

partial def json (names : List (Expr × String)) (tree : Tree) : Json :=
  let names := match tree.subject, tree.binder with
    | some index, some (name, _) => (index, unusedName names name) :: names
    | _, _ => names
  let subject := tree.subject.map fun subject => match subject.rawNatLit? with
    | some n => ("value", toJson (toString n))
    | none => ("name", toJson (names.lookup subject))
  Json.mkObj <| [("op", toJson tree.op), ("type", toJson (typeName tree.type)),
    ("args", .arr (tree.parts.map (json names)))]
    ++ subject.toList ++ (tree.binder.map fun (_, type) => ("over", toJson (typeName type))).toList
    ++ (tree.text.map ("text", toJson ·)).toList

end Tree
end Certgen.Tactic
