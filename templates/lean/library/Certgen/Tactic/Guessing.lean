module
public import Certgen.Tactic.Recursion
/-!
# What a function is, by its first values

A definition that is written for speed shows no usable equation. So one is guessed, and then proved.
-/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

/-- The value of a closed natural number, if little work finds it. -/
def evaluated? (e : Expr) : MetaM (Option Nat) :=
  tryCatchRuntimeEx (briefly do (evalNat (← withTransparency .all (whnf e))).run) fun _ => pure none

/-- The user's definitions that `name` rests on, itself among them. -/
private partial def definitionsBelow (name : Name) (found : Array Name := #[]) : MetaM (Array Name) := do
  if found.contains name || (← isLibrary name) then return found
  let .defnInfo info ← getConstInfo name | return found
  info.value.getUsedConstants.foldlM (fun found name => definitionsBelow name found) (found.push name)

/-- Unfolds the user's definitions and loops by a step, where their arguments allow. -/
private def stepping (name : Name) : MetaM (TSyntax `tactic) := do
  let names ← (← definitionsBelow name).filterM fun name => do
    if (privateToUserName name).isInternalDetail || (← isMatcher name) then return false
    -- A recursion with no patterns would unfold for ever.
    return !(← isRecursiveDefinition name) || (← observing? (getEqnsFor? name)).join.any (·.size > 1)
  `(tactic| simp only [$[$(names.map mkCIdent):ident],*, List.range_succ, List.range_zero, List.foldl_append,
    List.foldl_cons, List.foldl_nil, Nat.fold_succ, Nat.fold_zero, Nat.repeat,
    Std.Legacy.Range.forIn_eq_forIn_range', Std.Legacy.Range.size, Nat.sub_zero, Nat.add_sub_cancel,
    Nat.div_one, ← List.range_eq_range', List.forIn_pure_yield_eq_foldl, pure_bind, bind_pure_comp,
    map_pure, Id.run_pure] at *)

private def isOnNaturals (callee : Callee) (arity : Nat) : MetaM Bool := do
  let some name := callee.function.constName? | return false
  if ← isLibrary name then return false
  isDefEq (← inferType callee.function) (arity.repeat (.forallE `n (mkConst ``Nat) · .default) (mkConst ``Nat))

/-- Whether it is the binomial coefficient, by any of the usual recursions. -/
def Callee.guessChoose? (callee : Callee) : TermElabM (Option Meaning) := do
  unless ← isOnNaturals callee 2 do return none
  for (n, k) in [(4, 2), (5, 1), (5, 3), (3, 3), (2, 3), (0, 0)] do
    let expected := if k > n then 0 else (List.range k).foldl (fun c i => c * (n - i) / (i + 1)) 1
    if (← evaluated? (callee.function.beta #[mkNatLit n, mkNatLit k])) != expected then return none
  let name := callee.function.constName!
  let finish ← `(tactic| (apply Form.eq_choose; intros; first | omega | grind only |
    (apply Nat.div_eq_of_eq_mul_right (by omega); grind only)))
  let tactic ← `(tactic| (rename_i n k; first
    | (fun_induction $(mkCIdent name) n k <;> $finish)
    | (induction k <;> $(← stepping name) <;> $finish)))
  forallTelescope (← inferType callee.function) fun xs _ => do
    let result := mkAppN (mkConst ``Plain.choose) xs
    let proof ← byTactic? (← mkForallFVars xs (← mkEq (callee.function.beta xs) result)) tactic (some #[])
    return proof.map (.formula ⟨mkConst ``Plain.choose, ·⟩)

/-- Coefficients are tried up to this. -/
private def greatestCoefficient : Nat := 9

/-- Whether each value is a fixed combination of the two before it, as with `fib`. -/
def Callee.guessRecurrence? (callee : Callee) : TermElabM (Option Meaning) := do
  unless ← isOnNaturals callee 1 do return none
  let call (n : Nat) := Expr.app callee.function (mkNatLit n)
  let some values := (← (Array.range 7).mapM (evaluated? <| call ·)).mapM id | return none
  let small := List.range (greatestCoefficient + 1)
  let some (a, b) := (small.flatMap fun a => small.map (a, ·)).find? fun (a, b) =>
    (List.range 5).all fun n => values[n + 2]! == a * values[n]! + b * values[n + 1]! | return none
  let law (value : Expr → Expr) (n : Expr) : MetaM Expr :=
    mkEq (value (mkNatAdd n (mkNatLit 2)))
      (mkNatAdd (mkNatMul (mkNatLit a) (value n)) (mkNatMul (mkNatLit b) (value (mkNatAdd n (mkNatLit 1)))))
  let step ← `(tactic| ($(← stepping callee.function.constName!) <;> first | omega | grind only))
  let proof ← withLocalDeclD `n (mkConst ``Nat) fun n => do
    let claim ← law (.app callee.function) n
    let hinted (proof : Expr) := do mkLambdaFVars #[n] (← mkExpectedTypeHint proof claim)
    if let some proof ← byTactic? claim step (some #[]) then return some (← hinted proof)
    -- A loop that carries two values in its arguments meets the law from any start.
    let some loop ← unfolded? (.app callee.function n) | return none
    let some inner ← Callee.of? loop | return none
    let some numbers := inner.numbers? loop | return none
    let some place := numbers.idxOf? n | return none
    forallBoundedTelescope (← inferType inner.function) inner.arity fun xs _ => do
      let others := xs.eraseIdx! place
      let special ← law (inner.function.beta <| xs.set! place ·) xs[place]!
      let general ← mkForallFVars (#[xs[place]!] ++ others) special
      let tactic ← `(tactic| (intro n; induction n with
        | zero => intros; $step
        | succ n ih => intros; apply ih))
      (← byTactic? general tactic (some #[]) (introduce := false)).mapM fun proof =>
        hinted (mkAppN proof (#[n] ++ numbers.eraseIdx! place))
  let some proof := proof | return none
  let starts ← #[0, 1].mapM fun n => do
    mkExpectedTypeHint (← mkEqRefl (mkNatLit values[n]!)) (← mkEq (call n) (mkNatLit values[n]!))
  return some (.clauses (starts.push proof))

end Certgen.Tactic
