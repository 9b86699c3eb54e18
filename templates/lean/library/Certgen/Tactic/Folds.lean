module
public import Certgen.Tactic.Lemmas.Folds
public import Certgen.Tactic.Rewriting
public meta import Lean.Meta.Tactic.Delta
public meta import Lean.Meta.RecExt
/-!
# Sums and products over lists, arrays and finite sets

Each is rewritten, a step at a time, to `Op.below`.
-/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

def operations : List Expr := [mkConst ``Op.sum, mkConst ``Op.prod]

/-- Whether a constant is Lean's or Mathlib's, whose bodies mean nothing to a user. -/
def isLibrary (name : Name) : CoreM Bool := do
  let env ← getEnv
  return (env.getModuleIdxFor? name).any fun i =>
    [`Init, `Std, `Lean, `Batteries, `Mathlib, `Certgen].contains env.header.moduleNames[i]!.getRoot

/-- The definition at the head of `e` unfolded, or an operator replaced by what its instance says. -/
def unfolded? (e : Expr) : MetaM (Option Expr) := do
  if let some next ← unfoldProjInst? e then return next
  let some name := e.getAppFn.constName? | return none
  if (← isRecursiveDefinition name) || (← getProjectionFnInfo? name).any (·.fromClass) then return none
  if (← isLibrary name) && (← isIrreducible name) then return none
  delta? e

/-- Proves that `e` is `total` joined with one term, which is then the last argument of the result. -/
partial def peel? (o total e : Expr) : TermElabM (Option Step) := do
  let e ← tidy e
  if e == total then return ← byLemma ``Op.step_self #[o, total]
  let inside (name : Name) (part other : Expr) : TermElabM (Option Step) := do
    if total.occurs other then return none
    let some inner ← peel? o total part | return none
    let some proof ← observing? (mkAppM name #[other, inner.proof]) | return none
    let some (_, left, _) := (← inferType proof).eq? | return none
    if ← isDefEq left e then Step.of proof else return none
  let adding := o.isConstOf ``Op.sum
  let either (a b : Expr) := do (← inside ``Op.step_left a b).elim (inside ``Op.step_right b a) (pure ∘ some)
  match_expr e with
  | HAdd.hAdd _ _ _ _ a b => if adding then either a b else return none
  | HMul.hMul _ _ _ _ a b => if adding then return none else either a b
  | Nat.add a b => peel? o total (mkNatAdd a b)
  | Nat.mul a b => peel? o total (mkNatMul a b)
  | Nat.succ a => peel? o total (mkNatAdd a (mkNatLit 1))
  | HSub.hSub _ _ _ _ a b => if adding then inside ``Op.step_sub a b else return none
  | HDiv.hDiv _ _ _ _ a b => if adding then return none else inside ``Op.step_div a b
  | ite _ test decision a b =>
    let (some yes, some no) := (← peel? o total a, ← peel? o total b) | return none
    if total.occurs test then return none
    Step.of (← mkAppM ``Op.step_if #[test, decision, yes.proof, no.proof])
  | _ =>
    if let .reduced next ← reduceMatcher? e then peel? o total next
    else if e.isAppOf ``Add.add || e.isAppOf ``Mul.mul then
      let operator := if e.isAppOf ``Add.add then ``HAdd.hAdd else ``HMul.hMul
      peel? o total (← mkAppM operator #[e.appFn!.appArg!, e.appArg!])
    else if (← isProjectionFn (headName e)) || !total.occurs e then return none
    else (← unfolded? e).bindM (peel? o total)

/-- The user's name for the index of `f`. -/
partial def indexName (f : Expr) : Name := match_expr f with
  | Function.comp _ _ _ outer inner => if outer.isAppOf ``id then indexName inner else `i
  | _ => if f.isLambda && !f.bindingName!.hasMacroScopes then f.bindingName! else `k

private def fold? (name : Name) (g start list : Expr) (totalIsFirst : Bool) : TermElabM (Option Step) := do
  let type ← typeOf start
  unless ← isNumber type do return none
  let index := indexName (if totalIsFirst && g.isLambda then g.bindingBody! else g)
  withLocalDeclD index (← whnfD (← inferType list)).appArg! fun k => withLocalDeclD `total type fun s =>
    operations.findSomeM? fun o => do
      let some step ← peel? o s (g.beta (if totalIsFirst then #[s, k] else #[k, s])) | return none
      byLemma name #[o, g, ← mkLambdaFVars #[k] step.result.appArg!]
        #[← mkLambdaFVars #[k, s] step.proof, start, list]

private def listLemmas : List Name := [``Array.toList_range, ``Array.toList_range', ``Array.toList_map,
  ``Array.toList_filter, ``Array.toList_ofFn, ``Array.toList_reverse, ``Array.toList_append,
  ``Array.toList_replicate, ``Array.toList_flatMap, ``Form.halfOpen, ``Nat.toList_rcc_eq_toList_rco,
  ``Nat.toList_roo_eq_toList_rco, ``Nat.toList_roc_eq_toList_rco, ``Nat.toList_rio_eq_toList_rco,
  ``Nat.toList_ric_eq_toList_rco]

/-- The last argument of a sum, in a form that is nearer to a range. -/
private def simplerList? (list : Expr) : TermElabM (Option Step) := do
  if let some step ← rewrite? listLemmas list then return step
  match_expr list with
  | Array.toList _ array =>
    let array ← tidy array
    if array.isAppOfArity ``List.toArray 2 || array.isAppOfArity ``Array.mk 2 then
      return ← Step.unfolded array.appArg!
    (← unfolded? array).mapM fun next => Step.unfolded (.app list.appFn! next)
  | _ => (← unfolded? list).mapM (Step.unfolded ·)

private def over? (e list f : Expr) : TermElabM (Option Step) := do
  let list ← tidy list
  if let some step ← rewrite? [``Op.over_range, ``Op.over_map, ``Op.over_start, ``Op.over_range',
      ``Op.over_steps, ``Op.over_filter, ``Op.over_finRange, ``Op.over_ofFn, ``Op.over_reverse,
      ``Op.over_append, ``Op.over_flatMap, ``Op.over_flatten, ``Op.over_replicate, ``Op.over_cons,
      ``Op.over_nil] e then
    let .app head (.lam _ type body info) := step.result | return step
    return some { step with result := .app head (.lam (indexName f) type body info) }
  let rest := Expr.lam `list (← inferType list) (mkApp2 e.appFn!.appFn! (.bvar 0) f) .default
  (← simplerList? list).mapM (·.within rest)

/-- A finite set is a list up to its order, and unfolding an interval shows the list. -/
private def elements? (set : Expr) : MetaM (Option Expr) := do
  let elements ← withTransparency .all (whnf (.proj `Finset 0 set))
  return if elements.isAppOfArity ``Quot.mk 3 then elements.appArg! else none

private partial def finset? (o e set f : Expr) : TermElabM (Option Step) := do
  let named := if o.isConstOf ``Op.sum then [`Finset.sum_filter, `Finset.sum_product]
    else [`Finset.prod_filter, `Finset.prod_product]
  if let some step ← rewrite? named e then return step
  let set ← tidy set
  let again (set : Expr) := finset? o (mkApp2 e.appFn!.appFn! set f) set f
  if set.isAppOfArity `Finset.product 4 then
    let product ← Term.elabTermAndSynthesize (Syntax.mkCApp `SProd.sprod
      (← (set.getAppArgs.extract 2).mapM (Term.exprToSyntax ·))) (← inferType set)
    return ← again product
  if let some list ← elements? set then
    let some sum ← observing? (mkAppM ``Op.over #[o, list, f]) | return none
    let general ← withLocalDeclD `f (← inferType f) fun g =>
      withTransparency .all (isDefEq (.app e.appFn! g) (.app sum.appFn! g))
    return ← if general then some <$> Step.unfolded sum else pure none
  (← unfolded? set).bindM again

/-- `for` loops that only add to one variable, as folds. -/
private def loop? (e : Expr) : TermElabM (Option Step) := do
  let result ← mkFreshExprMVar (← typeOf e)
  let tactic ← `(tactic| (simp only [Std.Legacy.Range.forIn_eq_forIn_range', Form.forHalfOpen, Form.forClosed,
    Std.Legacy.Range.size, Nat.sub_zero, Nat.add_sub_cancel, Nat.div_one,
    List.forIn_pure_yield_eq_foldl, Array.forIn_pure_yield_eq_foldl, pure_bind, bind_pure, bind_pure_comp,
    map_pure, Id.run_pure, ← apply_ite pure, ← apply_ite ForInStep.yield]; exact Eq.refl _))
  let some proof ← byTactic? (← mkEq e result) tactic | return none
  let result ← instantiateMVars result
  return if result.isAppOf ``Id.run || result.hasExprMVar then none else some ⟨result, proof⟩

/-- If `e` is a sum or product, its next step, and the collection to blame where there is none. -/
def gathering? (e : Expr) : TermElabM (Option (Option Step × Expr)) := do
  match_expr e with
  | Op.over _ _ _ _ list f => return some (← over? e list f, list)
  | List.foldl _ _ g start list => return some (← fold? ``Op.of_foldl g start list true, e)
  | List.foldr _ _ g start list => return some (← fold? ``Op.of_foldr g start list false, e)
  | Id.run _ _ => return some (← loop? e, e)
  | _ =>
    if e.isAppOfArity `Finset.card 2 then
      let some list ← elements? e.appArg! | return none
      return some (← Step.unfolded (← mkAppM ``List.length #[list]), e)
    let some o := [(`Finset.sum, ``Op.sum), (`Finset.prod, ``Op.prod)].find? (e.isAppOfArity ·.1 5) | return none
    return some (← finset? (mkConst o.2) e e.appFn!.appArg! e.appArg!, e.appFn!.appArg!)

end Certgen.Tactic
