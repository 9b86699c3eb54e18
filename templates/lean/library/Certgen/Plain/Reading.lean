module
public import Certgen.Plain.Certificates
public import Certgen.Plain.Words
public import Certgen.Table
public meta import Lean.Elab.Tactic.Meta
/-!
# From the text that certgen writes to a theorem

`plain% "rows"` builds a term directly, so no notation or instance of the user's can change it.
Nothing here is trusted: Lean's kernel checks the result.

The text is a JSON array. A row refers to earlier rows by position, and the last two are the
statement and its proof.

| row | term |
| --- | --- |
| `n` | a natural number |
| `[f, a, …]` | an application |
| `["const", name, universal]`, `["word", …]` | a constant, or the body of one of `Words`, in any universe or the lowest |
| `["var", n]` | a variable, until a binder takes it |
| `["fun", variable, type, body, isInstance]`, `["all", …]` | a binder |
| `["linear", claim]`, `["compute", claim]` | a proof of a closed claim, by `omega` or by evaluation |
| `["theorem", table]`, `["accepted", theorem, parts]` | a `Theorem`, and the proof that it is accepted |
-/
namespace Certgen.Plain.Reading
open Lean Meta Elab

meta def byTactic (claim : Expr) (tactic : Syntax) : TermElabM Expr := do
  let goal ← mkFreshExprSyntheticOpaqueMVar claim
  let left ← Term.withoutErrToSorry <| Tactic.run goal.mvarId! <| Tactic.withoutRecover (Tactic.evalTactic tactic)
  unless left.isEmpty do throwError "certgen: cannot prove {claim}"
  instantiateMVars goal

meta def compute (claim : Expr) : TermElabM Expr := do
  let slow := claim.find? fun e => e.isConstOf ``branch || e.isConstOf ``choose
  if slow.isNone then return ← mkDecideProof claim
  byTactic claim (← `(tactic| (simp -arith only [Words.branch_eq_ite, choose_eq] <;> decide +kernel)))

/-- The kernel keeps all that it computes until a declaration ends, so a long check takes several. -/
meta def accepted (data : Expr) (parts : Nat) : MetaM Expr := do
  let accept (test : Expr) : MetaM Expr := do Table.byKernel (← mkEq test (toExpr true))
  if parts ≤ 1 then return ← accept (mkApp (mkConst ``Theorem.check) data)
  let last := mkRawNatLit (parts - 1)
  let part (n : Nat) := accept (mkApp3 (mkConst ``everyNth) last (mkApp (mkConst ``Theorem.tasks) data) (mkRawNatLit n))
  let all ← (parts - 1).foldM (init := ← part 0) fun n _ earlier => do mkAppM ``And.intro #[← part (n + 1), earlier]
  return mkApp3 (mkConst ``Theorem.inParts) data last all

meta def row (rows : Array Expr) (json : Json) : TermElabM Expr := do
  let earlier (position : Json) : TermElabM Expr := do
    let some e := rows[← ofExcept position.getNat?]? | throwError "certgen: no such row"
    return e
  let levels (info : ConstantInfo) (universal : Bool) : List Level :=
    info.levelParams.map fun _ => if universal then .param `u else .zero
  match json with
  | .num _ => mkRawNatLit <$> ofExcept json.getNat?
  | .arr #[.str "const", .str name, .bool universal] =>
    let info ← getConstInfo name.toName
    return mkConst info.name (levels info universal)
  | .arr #[.str "word", .str name, .bool universal] =>
    let info ← getConstInfo (`Certgen.Plain.Words ++ name.toName)
    instantiateValueLevelParams info (levels info universal)
  | .arr #[.str "var", n] => return .fvar ⟨.num `plain (← ofExcept n.getNat?)⟩
  | .arr #[.str "linear", claim] =>
    byTactic (← earlier claim) (← `(tactic| (intros; first | omega | grind only)))
  | .arr #[.str "compute", claim] => compute (← earlier claim)
  | .arr #[.str "theorem", table] => Table.read (mkConst ``Theorem) table
  | .arr #[.str "accepted", data, parts] => accepted (← earlier data) (← ofExcept parts.getNat?)
  | .arr #[.str binder, name, type, body, .bool isInstance] =>
    let make := if binder == "fun" then Expr.lam else Expr.forallE
    let body := (← earlier body).abstract #[← earlier name]
    return make `x (← earlier type) body (if isInstance then .instImplicit else .default)
  | .arr parts => return (← earlier (parts.getD 0 .null)).beta (← (parts.extract 1).mapM earlier)
  | _ => throwError "certgen: malformed row"

elab "plain% " text:str : term => withLCtx {} {} do
  let table ← ofExcept (Json.parse text.getString >>= Json.getArr?)
  let rows ← table.foldlM (init := #[]) fun rows json => rows.push <$> row rows json
  let #[statement, proof] := rows.extract (rows.size - 2) | throwError "certgen: malformed table"
  let universes := if statement.hasLevelParam || proof.hasLevelParam then [`u] else []
  mkConstWithFreshMVarLevels <| ← Table.checked statement proof universes "certgen: this proves another statement"

end Certgen.Plain.Reading
