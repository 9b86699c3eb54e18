module
public import Certgen.Tactic.Lemmas.Forms
public meta import Lean.Elab.Tactic.Basic
public meta import Lean.Elab.SyntheticMVars
public meta import Lean.Meta.Tactic.Clear
/-!
# One step of rewriting, with its proof

Nothing in the tactic is trusted: Lean's kernel checks the proof that the steps add up to.
-/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

/-- What a term is equal to. The left side of `proof` is the term, up to unfolding. -/
structure Step where
  result : Expr
  proof : Expr
  deriving Inhabited

def Step.unfolded (result : Expr) : MetaM Step := return ⟨result, ← mkEqRefl result⟩

def Step.of (proof : Expr) : MetaM Step :=
  return ⟨(← instantiateMVars (← inferType proof)).appArg!.headBeta, proof⟩

def Step.trans (first next : Step) : MetaM Step := return ⟨next.result, ← mkEqTrans first.proof next.proof⟩

/-- The same step, in the argument of `f`. -/
def Step.within (step : Step) (f : Expr) : MetaM Step := return ⟨f.beta #[step.result], ← mkCongrArg f step.proof⟩

/-- A lemma with its premises, which are left for the kernel to check. -/
def byLemma (name : Name) (explicit : Array Expr) (premises : Array Expr := #[]) : MetaM Step := do
  Step.of (mkAppN (← mkAppM name explicit) premises)

/-- `e` with no `let`, `fun` or projection of a tuple at its head. -/
partial def tidy (e : Expr) : MetaM Expr := do
  let again (head : Expr) := tidy (head.beta e.getAppArgs)
  match e.getAppFn with
  | .mdata _ inner => again inner
  | .letE _ _ value body _ => again (body.instantiate1 value)
  | .lam .. => if e.isApp then tidy e.headBeta else return e
  | .fvar x => (← x.getValue?).elim (pure e) (instantiateMVars · >>= again)
  | head@(.proj ..) => (← reduceProj? head).elim (pure e) again
  | .const ``id _ => if e.getAppNumArgs < 2 then return e else tidy ((e.getArg! 1).beta (e.getAppArgs.extract 2))
  | _ => return e

def headName (e : Expr) : Name := e.getAppFn.constName?.getD .anonymous

def typeOf (e : Expr) : MetaM Expr := do whnfR (← instantiateMVars (← inferType e))

def instance? (name : Name) (arguments : Array (Option Expr)) : MetaM (Option Expr) := do
  try synthInstance? (← mkAppOptM name arguments) catch _ => return none

/-- Truth values, indices and pairs are rings too, in Lean or in Mathlib, but goals do not use them so. -/
def isNumber (type : Expr) : MetaM Bool := do
  if type.isConstOf ``Nat then return true
  if type.isSort || type.isForall || [``Bool, ``Fin, ``Prod].any type.isAppOf || (← isProp type) then return false
  return (← instance? ``Grind.CommRing #[type]).isSome

/-- Whether the head of `e` is that of `pattern`, and so on down. Unification alone would unfold both. -/
private partial def fits (pattern e : Expr) : MetaM Bool := do
  let pattern := (← instantiateMVars pattern).consumeMData
  if pattern.isMVar then return ← isDefEq pattern e
  let e ← tidy e
  let (parts, arguments) := (pattern.getAppArgs, e.getAppArgs)
  let sameHead := match pattern.getAppFn, e.getAppFn with
    | .const a _, .const b _ => a == b
    | a, b => a.isFVar && a == b
  if sameHead && parts.size == arguments.size then
    let saved ← getMCtx
    let info ← getFunInfoNArgs pattern.getAppFn parts.size
    let all ← isDefEq pattern.getAppFn e.getAppFn <&&> parts.size.allM fun i _ =>
      if (info.paramInfo[i]?.any (·.isInstImplicit)) && !parts[i].isMVar then pure true
      else fits parts[i] arguments[i]!
    if all then return true
    setMCtx saved
  match pattern, e with
  | .lam name type body info, .lam _ type' body' _ =>
    isDefEq type type' <&&> withLocalDecl name info type' fun x =>
      fits (body.instantiate1 x) (body'.instantiate1 x)
  | _, _ => withReducibleAndInstances (isDefEq pattern e)

/-- Bounds an attempt that may well fail, to about a second. -/
def briefly [Monad m] [MonadControlT CoreM m] [MonadWithReaderOf Core.Context m] (action : m α) : m α :=
  withCurrHeartbeats <| withTheReader Core.Context ({ · with maxHeartbeats := 5000 * 1000 }) action

/-- A proof of `claim`, if `tactic` finds one. With `facts`, it sees no other hypothesis. -/
def byTactic? (claim : Expr) (tactic : Syntax) (facts : Option (Array Expr) := none) (introduce := true) :
    TermElabM (Option Expr) := do
  let tactic ← if introduce then `(tactic| (intros; $(⟨tactic⟩):tactic)) else pure ⟨tactic⟩
  let facts ← facts.mapM fun facts => facts.mapM fun fact => return (← inferType fact, fact)
  let claim ← (facts.getD #[]).foldrM (mkArrow ·.1 ·) claim
  let proof ← mkFreshExprSyntheticOpaqueMVar claim
  let mut goal := proof.mvarId!
  if facts.isSome then goal ← goal.tryClearMany (← (← getLCtx).getFVarIds.filterM (isProof <| .fvar ·))
  let messages ← Core.getMessageLog
  let left ← tryCatchRuntimeEx
    (briefly <| withEnableInfoTree false <| Term.withoutTacticIncrementality true <| Term.withoutErrToSorry <|
      Tactic.run goal <| Tactic.withoutRecover (Tactic.evalTactic tactic))
    fun _ => pure [goal]
  Core.setMessageLog messages
  unless left.isEmpty do return none
  return mkAppN (← instantiateMVars proof) ((facts.getD #[]).map (·.2))

def byOmega? (claim : Expr) (facts : Option (Array Expr) := none) : TermElabM (Option Expr) := do
  byTactic? claim (facts := facts) <| ← `(tactic| first | with_reducible assumption | omega |
    (simp only [beq_iff_eq, bne_iff_ne, decide_eq_true_eq, Bool.or_eq_true, Bool.and_eq_true, Nat.ble_eq,
      Nat.blt_eq, Nat.beq_eq, not_false_eq_true] <;> omega))

/-- An equation or an equivalence, for any values of its variables and universes. -/
structure Rule where
  proof : Expr
  universes : List Name := []
  /-- The hypothesis that it comes from. -/
  source : Option FVarId := none

/-- The lemma of this name, if the file has imported one. -/
def Rule.named? (name : Name) : MetaM (Option Rule) :=
  return (← getEnv).findConstVal? name |>.map fun info =>
    { proof := mkConst name (info.levelParams.map .param), universes := info.levelParams }

def Rule.apply? (rule : Rule) (e : Expr) : TermElabM (Option Step) := withNewMCtxDepth do
  let proof := rule.proof.instantiateLevelParams rule.universes (← mkFreshLevelMVars rule.universes.length)
  let (holes, kinds, claim) ← forallMetaTelescope (← instantiateMVars (← inferType proof))
  let claim := claim.cleanupAnnotations
  let some (left, right) := claim.iff? <|> claim.eq?.map (·.2) | return none
  unless ← fits left e do return none
  for hole in holes, kind in kinds do
    if kind.isInstImplicit && !(← hole.mvarId!.isAssigned) then
      let .some found ← trySynthInstance (← inferType hole) | return none
      hole.mvarId!.assign found
  unless ← isDefEq left e do return none
  for hole in holes do
    unless ← hole.mvarId!.isAssigned do
      let premise ← instantiateMVars (← inferType hole)
      if premise.hasExprMVar || !(← isProp premise) then return none
      let some found ← byOmega? premise | return none
      hole.mvarId!.assign found
  let proof := proof.beta holes
  let proof ← if claim.isAppOf ``Iff then mkPropExt proof else pure proof
  return some ⟨← instantiateMVars right, ← instantiateMVars proof⟩

/-- The step by the first of these lemmas that is there, and fits. -/
def rewrite? (names : List Name) (e : Expr) : TermElabM (Option Step) :=
  names.findSomeM? fun name => do (← Rule.named? name).bindM (·.apply? e)

/-- `e` as a term, if there is one, plus a numeral. -/
private partial def offset (e : Expr) : Option Expr × Nat :=
  let shift (a b : Expr) (up : Bool) := match offset a, offset b with
    | (base, c), (none, d) =>
      if up then (base, c + d) else if d ≤ c || base.isNone then (base, c - d) else (some e, 0)
    | _, _ => (some e, 0)
  match_expr e with
  | Nat.zero => (none, 0)
  | Nat.succ a => shift a (mkRawNatLit 1) true
  | Nat.pred a => shift a (mkRawNatLit 1) false
  | Nat.add a b => shift a b true
  | Nat.sub a b => shift a b false
  | HAdd.hAdd _ _ _ i a b => if i == Nat.mkInstHAdd then shift a b true else (some e, 0)
  | HSub.hSub _ _ _ i a b => if i == Nat.mkInstHSub then shift a b false else (some e, 0)
  | OfNat.ofNat _ n i => if i.isAppOf ``instOfNatNat then offset n else (some e, 0)
  | _ => if e.isAppOf `Bot.bot then (none, 0) else e.rawNatLit?.elim (some e, 0) (none, ·)

/-- `n + 2 - 1` as `n + 1`, which is the same by unfolding. -/
def collected (e : Expr) : Expr := match offset e with
  | (none, c) => mkNatLit c
  | (some base, 0) => base
  | (some base, c) => mkNatAdd base (mkNatLit c)

end Certgen.Tactic
