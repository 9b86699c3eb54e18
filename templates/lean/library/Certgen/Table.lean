module
public meta import Lean.Elab.SyntheticMVars
public meta import Lean.Data.Json.Parser
/-!
# From a string to data, and from a computation to a proof

Nothing here is trusted: Lean's kernel checks whatever these two elaborators return.

`table% "[names, rows, root]"` is JSON. A row `[i, v₁, …]` applies the constructor `names[i]` to
values, and a value is read by the type of its field: a number for `Nat` and `Int`, an array for
`List` and `×`, `null` or the value for `Option`, and for any other type the position of an earlier
row. Rows are shared, so the expression is no larger than the string, and as Lean syntax it would
take a hundred times as long to read.
-/
namespace Certgen.Table
open Lean Meta Elab

/-- Reads a value, given the rows so far. -/
meta abbrev Reader := Array Expr → Json → Except String Expr

meta def integer : Int → Expr
  | .ofNat n => mkApp (mkConst ``Int.ofNat) (mkRawNatLit n)
  | .negSucc n => mkApp (mkConst ``Int.negSucc) (mkRawNatLit n)

meta partial def reader (type : Expr) : MetaM Reader := do
  let type ← whnfD type
  match_expr type with
  | Nat => return fun _ json => mkRawNatLit <$> json.getNat?
  | Int => return fun _ json => integer <$> json.getInt?
  | Bool => return fun _ json => toExpr <$> json.getBool?
  | List α =>
    let item ← reader α
    let (nil, cons) := (mkApp (mkConst ``List.nil [0]) α, mkApp (mkConst ``List.cons [0]) α)
    return fun rows json => do
      (← json.getArr?).foldrM (fun value rest => return mkApp2 cons (← item rows value) rest) nil
  | Option α =>
    let item ← reader α
    return fun rows json =>
      if json.isNull then return mkApp (mkConst ``Option.none [0]) α
      else mkApp2 (mkConst ``Option.some [0]) α <$> item rows json
  | Prod α β =>
    let (first, second) := (← reader α, ← reader β)
    return fun rows json => do
      let #[a, b] ← json.getArr? | throw "a pair was expected"
      return mkApp4 (mkConst ``Prod.mk [0, 0]) α β (← first rows a) (← second rows b)
  | _ => return fun rows json => do
      let some row := rows[← json.getNat?]? | throw "no such row"
      return row

meta def constructor (name : Json) : MetaM (Expr × Array Reader) := do
  let info ← getConstInfoCtor (`Certgen ++ (← ofExcept name.getStr?).toName)
  forallTelescope info.type fun fields _ =>
    return (mkConst info.name, ← fields.mapM fun field => inferType field >>= reader)

meta def readRows (constructors : Array (Expr × Array Reader)) (table : Array Json) :
    Except String (Array Expr) :=
  table.foldlM (init := #[]) fun rows json => do
    let values ← json.getArr?
    let some (head, fields) := constructors[← (values.getD 0 .null).getNat?]?
      | throw "no such constructor"
    unless values.size == fields.size + 1 do throw "a row has the wrong length"
    let row ← fields.size.foldM (init := head) fun i _ row =>
      mkApp row <$> fields[i] rows values[i + 1]!
    return rows.push row

public meta def read (type : Expr) (data : Json) : MetaM Expr := do
  let .arr #[.arr names, .arr table, root] := data | throwError "certgen: malformed table"
  let rows ← ofExcept (readRows (← names.mapM (constructor ·)) table)
  ofExcept ((← reader type) rows root)

/-- Has the kernel check a theorem, with no limit on time, and gives its name. -/
public meta def checked (type value : Expr) (levelParams : List Name) (rejection : MessageData) : MetaM Name := do
  let name ← mkAuxDeclName `_checked
  let (noTimeLimit, depthLimit) := (0, 1000000)
  let cancellation := (← readThe Core.Context).cancelTk?
  let declaration := Declaration.thmDecl { name, levelParams, type, value }
  match (← getEnv).addDeclCore noTimeLimit depthLimit declaration cancellation with
  | .ok environment => setEnv environment; return name
  | .error (.declTypeMismatch ..) => throwError rejection
  | .error other => throwKernelException other

/-- Proves `b = true` by having the kernel evaluate `b`. Unlike `decide +kernel`, it does not go on
to evaluate a failure a second time, far more slowly, in order to explain it. -/
public meta def byKernel (type : Expr) : MetaM Expr :=
  mkConst <$> checked type reflBoolTrue [] "certgen: the checker rejects the certificate"

end Certgen.Table

open Lean Meta Elab Certgen.Table

elab "table% " text:str : term <= type => do Certgen.Table.read type (← ofExcept (Json.parse text.getString))

elab "by_kernel%" : term <= type => do
  byKernel (← Term.tryPostponeIfHasMVars type "certgen: the computation is not fully known")
