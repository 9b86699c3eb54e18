module
public meta import Lean

/-! Tells `certgen fill` where a file's proofs are open and what their goals are, or what they rest on.

This is a linter, so the file elaborates just as it does without it. It writes one JSON file for
each declaration to the folder that `CERTGEN_REPORTS` names. Only a scratch copy imports it. -/

open Lean Elab Meta

meta section
namespace Certgen.Fill

/-- A goal, with all that is needed to look at it after its command has ended. -/
structure Place where
  context : ContextInfo
  locals : LocalContext
  type : MetaM Expr

def Place.run (place : Place) (action : Expr → MetaM α) : IO α :=
  -- Tactics declare lemmas of their own, which a theorem's branch of the environment would refuse.
  let options := Elab.async.set (maxHeartbeats.set place.context.options 0) false
  let context := { place.context with options, env := place.context.env.unlockAsync }
  context.runMetaM place.locals do
    withLocalInstances (place.locals.decls.toList.filterMap id) do
      action (← instantiateMVars (← place.type))

def Place.isProof (place : Place) : IO Bool :=
  place.run isProp <|> pure false

/-- Looked up by name, since the project may have a build of the library of its own. -/
unsafe def describeUnsafely (goal : MVarId) : TermElabM Json := do
  (← evalConst (MVarId → Array Term → TermElabM Json) `Certgen.Tactic.describe) goal #[]

@[implemented_by describeUnsafely]
opaque describe (goal : MVarId) : TermElabM Json

def Place.request (place : Place) : IO Json := do
  try
    place.run fun type => do
      let goal ← mkFreshExprSyntheticOpaqueMVar type
      (describe goal.mvarId!).run' { declName? := place.context.parentDecl? }
  catch error => return json% {unreadable: $(toString error)}

def isWritten (stx : Syntax) : Bool := stx.getHeadInfo matches .original ..

/-- The goals that `stx` was given. A tactic may run more than once, as after `<;>`. -/
def placesOf (infos : Array (ContextInfo × Info)) (stx : Syntax) : Array Place :=
  infos.filterMap fun (context, info) => do
    guard (info.stx.getKind == stx.getKind && info.stx.getRange? == stx.getRange?)
    guard (isWritten info.stx)
    match info with
    | .ofTermInfo term =>
      some ⟨context, term.lctx, term.expectedType?.elim (inferType term.expr) pure⟩
    | .ofTacticInfo tactic =>
      let goal ← tactic.mctxBefore.findDecl? (← tactic.goalsBefore.head?)
      some ⟨{ context with mctx := tactic.mctxBefore }, goal.lctx, pure goal.type⟩
    | _ => none

partial def outermost (wanted : Syntax → Bool) (stx : Syntax) : Array Syntax :=
  if wanted stx then #[stx] else if stx.isQuot then #[] else stx.getArgs.flatMap (outermost wanted)

def isSorry (stx : Syntax) : Bool :=
  [``Parser.Term.sorry, ``Parser.Tactic.tacticSorry, ``Parser.Tactic.tacticAdmit].contains
    stx.getKind

def words (stx : Syntax) : Array String :=
  (outermost (fun part => part.isAtom || part.isIdent) stx).map (·.getAtomVal)

def span (map : FileMap) (stx : Syntax) : Json :=
  toJson <| [stx.getPos?, stx.getTailPos?].map fun place => map.toPosition (place.getD 0)

def hole (map : FileMap) (stx : Syntax) (places : Array Place) : IO Json := do
  let isTerm := !isSorry stx || stx.isOfKind ``Parser.Term.sorry
  return json% {span: $(span map stx), term: $isTerm, goals: $(← places.mapM (·.request))}

/-- What is needed to write a value in the place of a definition's `sorry`. -/
def answer (map : FileMap) (stx : Syntax) (place : Place) : IO Json :=
  place.run fun type => forallTelescopeReducing type fun arguments result => do
    let locals := place.locals.decls.toList.filterMap id |>.filter (!·.isImplementationDetail)
    let environment ← getEnv
    return json% {
      span: $(span map stx),
      term: $(stx.isOfKind ``Parser.Term.sorry),
      locals: $(locals.map (toString ·.userName)),
      arity: $(arguments.size),
      result: $(toString (← ppExpr result)),
      known: $([`Nat.choose, `Nat.factorial].filter environment.contains)}

def report (infos : Array (ContextInfo × Info)) (map : FileMap) (stx : Syntax) : IO Json := do
  let first (kind : SyntaxNodeKind) := (outermost (·.isOfKind kind) stx)[0]?
  let title := first ``Parser.Command.declId <|> first ``Parser.Command.example |>.getD stx
  let body := (first ``Parser.Command.declValSimple).map (·[1])
  let sorries := (outermost isSorry stx).map fun one => (one, placesOf infos one)
  let places := sorries.flatMap (·.2)
  let isTheorem := (words stx).any (["theorem", "lemma", "example"].contains ·)
  let whole := body.bind fun body => (placesOf infos body)[0]?
  let name := (whole <|> places[0]?).bind (·.context.parentDecl?) |>.getD title[0].getId
  let common := json% {
    name: $(toString (privateToUserName name)),
    span: $(span map stx),
    title: $(span map title),
    body: $(body.map (span map)),
    «theorem»: $isTheorem}
  let stops := (words stx).contains "stop"
  if sorries.isEmpty && !stops then return common
  if !isTheorem && !(← places.anyM (·.isProof)) then
    let #[(one, #[place])] := sorries | return common
    return common.setObjVal! "answer" (← answer map one place)
  let isBare := body.any fun body => (words body).all (["by", "sorry", "admit"].contains ·)
  let inBody (one : Syntax) := body.bind (·.getRange?) |>.any (·.contains (one.getPos?.getD 0))
  if let (true, #[(one, #[place])]) := (isBare, sorries) then
    if inBody one then return common.setObjVal! "whole" (← hole map one #[place])
  let holes ← (sorries.filter (!·.2.isEmpty)).mapM fun (one, places) => hole map one places
  let common := if stops && holes.isEmpty then common else common.setObjVal! "holes" (toJson holes)
  if let (some body, some place) := (body, whole) then
    if sorries.all (inBody ·.1) && (← place.isProof) then
      return common.setObjVal! "whole" (← hole map body #[place])
  return common

/-- An axiom that only names a number, or a function to numbers, asserts nothing. -/
def isHarmless (environment : Environment) (name : Name) : Bool :=
  [``propext, ``Classical.choice, ``Quot.sound].contains name ||
    (environment.find? name).any fun info =>
      [``Nat, ``Int, ``Rat, `Real].any info.type.getForallBody.isConstOf

def declared (infos : Array (ContextInfo × Info)) (stx : Syntax) :
    Command.CommandElabM (Array ConstantInfo) := do
  let mut names : NameSet := {}
  for (context, info) in infos do
    if (stx.getRange?.bind fun range => info.pos?.map range.contains) == some true then
      names := names.insertMany context.parentDecl?.toArray
  return names.toArray.filterMap (← getEnv).find?

/-- What a command's declarations rest on, or null if it leaves none, as an `example` does. -/
def axioms (constants : Array ConstantInfo) (map : FileMap) (stx : Syntax) :
    Command.CommandElabM Json := do
  let used := (← constants.flatMapM (collectAxioms ·.name)).filter (!isHarmless (← getEnv) ·)
  let names := if constants.isEmpty then none else some (used.map privateToUserName)
  return json% {span: $(span map stx), axioms: $names}

/-- A definition takes each `variable` that its value uses, so a proof can change its premises. -/
def binders (constants : Array ConstantInfo) : Json :=
  .mkObj <| constants.toList.map fun one =>
    (toString one.name, toJson (one.type.getForallBinderNames.map (·.eraseMacroScopes.toString)))

initialize addLinter {
  run := fun command => do
    let some folder ← IO.getEnv "CERTGEN_REPORTS" | return
    let infos := (← getInfoTrees).foldl (init := #[]) fun found tree =>
      tree.foldInfo (fun context info found => found.push (context, info)) found
    let parts := if command.isOfKind ``Parser.Command.mutual then command[1].getArgs else #[command]
    for part in parts do
      let file := System.FilePath.mk folder / s!"{(part.getPos?.getD 0).byteIdx}.json"
      let constants ← declared infos part
      let content ← if (← IO.getEnv "CERTGEN_WANTED") == some "axioms"
        then axioms constants (← getFileMap) part
        else report infos (← getFileMap) part
      IO.FS.writeFile file (content.setObjVal! "binders" (binders constants)).compress }

end Certgen.Fill
