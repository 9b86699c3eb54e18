module
public import Certgen.Tactic.Lemmas.Casts
public import Certgen.Tactic.Folds
/-!
# What is known of Lean's and Mathlib's functions

A name with one backquote is Mathlib's. It is looked up when the tactic runs, and skipped if it is
absent or does not fit. tests/mathlib_standin/README.md says where each was read.
-/
public meta section
namespace Certgen.Tactic
open Lean Meta Elab

/-- The lemmas that restate an application of `head` in simpler words. -/
def restatements (head : Name) : List Name := List.lookup head [
  (``Nat.succ, [``Form.succ]), (``Nat.pred, [``Form.pred]), (``Nat.zero, [``Form.natZero]),
  (``Nat.add, [``Form.natAdd]), (``Nat.sub, [``Form.natSub]), (``Nat.mul, [``Form.natMul]),
  (``Nat.div, [``Form.natDiv]), (``Nat.mod, [``Form.natMod]), (``Nat.pow, [``Form.natPow]),
  (``Int.add, [``Form.intAdd]), (``Int.sub, [``Form.intSub]), (``Int.mul, [``Form.intMul]),
  (``Int.ediv, [``Form.intDiv]), (``Int.emod, [``Form.intMod]), (``Int.pow, [``Form.intPow]),
  (``Int.neg, [``Form.intNeg]), (``Int.ofNat, [``Form.ofNat]), (``Int.negSucc, [``Int.negSucc_eq]),
  (``Int.natAbs, [``Form.natAbs]), (``Zero.zero, [``Form.zero]), (``One.one, [``Form.one]),
  (``HShiftLeft.hShiftLeft, [``Nat.shiftLeft_eq]), (``HShiftRight.hShiftRight, [``Nat.shiftRight_eq_div_pow]),
  (``OfScientific.ofScientific, [``Form.decimal, ``Form.scientific]),
  (``HSMul.hSMul, [``Form.nsmul, ``Form.zsmul, `nsmul_eq_mul, `zsmul_eq_mul]),
  (``Min.min, [``Nat.min_def, ``Int.min_def, `min_def]), (``Max.max, [``Nat.max_def, ``Int.max_def, `max_def]),
  (``ite, [``Form.ite]), (``Plain.branch, [``Form.branch]), (``cond, [``Bool.cond_eq_ite]),
  (``Op.join, [``Op.unit_join, ``Op.join_unit, ``Op.zero_join, ``Op.one_join, ``Op.join_sum, ``Op.join_prod]),
  (``Op.unit, [``Op.unit_sum, ``Op.unit_prod]), (``Plain.sum, [``Op.plain_sum]), (``Plain.prod, [``Op.plain_prod]),
  (``List.sum, [``Op.list_sum]), (``List.prod, [``Op.list_prod]),
  (``List.length, [``List.length_range, ``Op.list_length]),
  (``List.countP, [``List.countP_eq_length_filter]), (``Array.size, [``Form.arraySize]),
  (``Array.sum, [``Form.arraySum]), (``Array.prod, [``Form.arrayProd]),
  (``Array.foldl, [``Form.arrayFoldl]), (``Array.foldr, [``Form.arrayFoldr]),
  (``Nat.fold, [``Nat.fold_eq_finRange_foldl]), (``Nat.foldRev, [``Nat.foldRev_eq_finRange_foldr]),
  (``Fin.foldl, [``Fin.foldl_eq_finRange_foldl]), (``Fin.foldr, [``Fin.foldr_eq_finRange_foldr]),
  (`catalan, [`catalan_eq_centralBinom_div]), (`Nat.descFactorial, [`Nat.descFactorial_eq_factorial_mul_choose]),
  (`Nat.multichoose, [`Nat.multichoose_eq]), (`Int.floor, [`Int.floor_div_natCast]),
  (``Iff, [``Form.iff]), (``Dvd.dvd, [``Nat.dvd_iff_mod_eq_zero, ``Int.dvd_iff_emod_eq_zero]),
  (``Exists, [``Form.evenNat, ``Form.evenInt, ``Form.oddNat, ``Form.oddInt,
    ``Form.multipleNat, ``Form.multipleInt]),
  (``Eq, [``decide_eq_true_eq, ``beq_iff_eq, ``bne_iff_ne, ``Bool.and_eq_true, ``Bool.or_eq_true,
    ``Bool.not_eq_true', ``Nat.ble_eq, ``Nat.blt_eq, ``Nat.beq_eq, ``Form.beqFalse, ``Fin.ext_iff]),
  (``Membership.mem, [``List.mem_range, ``List.mem_range'_1, `Finset.mem_range, `Finset.mem_Icc, `Finset.mem_Ico,
    `Finset.mem_Ioc, `Finset.mem_Ioo, `Finset.mem_Iic, `Finset.mem_Iio])
  ] |>.getD []

/-- The equations of Mathlib's recursions. Without them the definition is unfolded, as a user's is. -/
def libraryEquations : Name → List Name
  | `Nat.factorial => [`Nat.factorial_zero, `Nat.factorial_succ]
  | `Nat.choose => [`Nat.choose_zero_right, `Nat.choose_zero_succ, `Nat.choose_succ_succ]
  | `Nat.fib => [`Nat.fib_zero, `Nat.fib_one, `Nat.fib_add_two]
  | _ => []

/-- A proof that `e`, in a field, is the cast of an integer. -/
private partial def whole? (e : Expr) : TermElabM (Option Step) := do
  let e ← tidy e
  let checked (proof : MetaM Expr) : TermElabM (Option Step) := do
    let some proof ← observing? proof | return none
    let some (_, left, _) := (← inferType proof).eq? | return none
    if ← isDefEq left e then Step.of proof else return none
  let leaf (name : Name) (a : Expr) := checked do mkAppOptM name #[← typeOf e, none, a]
  let node (name : Name) (parts : Array Expr) : TermElabM (Option Step) := do
    let some steps := (← parts.mapM whole?).mapM id | return none
    checked (mkAppM name (steps.map (·.proof)))
  match_expr e with
  | Int.cast _ _ i => leaf ``Whole.int i
  | Nat.cast _ _ n => leaf ``Whole.nat n
  | OfNat.ofNat _ n _ => leaf ``Whole.numeral n
  | HAdd.hAdd _ _ _ _ a b => node ``Whole.add #[a, b]
  | HSub.hSub _ _ _ _ a b => node ``Whole.sub #[a, b]
  | HMul.hMul _ _ _ _ a b => node ``Whole.mul #[a, b]
  | Neg.neg _ _ a => node ``Whole.neg #[a]
  | _ => return none

/-- Rewrites `e` by one of these lemmas, once its last argument is written as the cast of an integer. -/
private def atWhole? (names : List Name) (e : Expr) : TermElabM (Option Step) := do
  let some argument ← whole? e.appArg! | return none
  let first ← argument.within e.appFn!
  (← rewrite? names first.result).mapM (first.trans ·)

/-- Elaborates a term whose names the library cannot know to exist. -/
private def term? (term : Term) : TermElabM (Option Expr) :=
  observing? <| Term.withoutErrToSorry <| withEnableInfoTree false <| Term.elabTermAndSynthesize term none

/-- The first value and the step of `n ↦ (ascPochhammer S n).eval x`, or of `descPochhammer`. -/
private def pochhammer? (family : Name) (x : Expr) : TermElabM (Option (Expr × Expr × Expr)) := do
  let (ring, x) := (← Term.exprToSyntax (← typeOf x), ← Term.exprToSyntax x)
  let named (suffix : String) := mkCIdent (family.appendAfter suffix)
  let eval := mkCIdent `Polynomial.eval
  let some value ← term? (← `(fun n : Nat => $eval $x ($(named "") $ring n))) | return none
  let some zero ← term? (← `((congrArg ($eval $x) ($(named "_zero") $ring)).trans
    $(mkCIdent `Polynomial.eval_one)))
    | return none
  let some step ← term? (← `(fun n : Nat => $(named "_succ_eval") n $x)) | return none
  return (value, zero, step)

private def evaluation? (x polynomial : Expr) : TermElabM (Option Step) := do
  let polynomial ← tidy polynomial
  let some family := [`ascPochhammer, `descPochhammer].find? (polynomial.isAppOfArity · 3) | return none
  let some (value, zero, step) ← pochhammer? family x | return none
  let factor ← forallTelescope (← inferType step) fun n claim => mkLambdaFVars n claim.appArg!.appArg!
  observing? (byLemma ``Plain.prod_unique #[value, factor, zero, step, polynomial.appArg!])

/-- Mathlib defines `Ring.choose x k` as `Ring.multichoose (x - k + 1) k`. -/
private def ringChoose? (e x k : Expr) : TermElabM (Option Step) := do
  let type ← typeOf e
  let name := if type.isConstOf ``Int then ``Form.binomInt else ``Form.binom
  let start ← mkAdd (← mkSub x (← mkAppOptM ``Nat.cast #[type, none, k])) (← mkNumeral type 1)
  let some (value, zero, step) ← pochhammer? `ascPochhammer start | return none
  let #[e, x, k, start, value, zero, step] ←
    #[e, x, k, start, value, zero, step].mapM (Term.exprToSyntax ·) | return none
  let factorial (suffix : String) := mkCIdent ((`Nat.factorial).appendAfter suffix)
  let proof ← term? <| ← `($(mkCIdent name) $x $e $k $(factorial "") $value
    $(factorial "_zero") $(factorial "_succ") $zero $step
    (($(mkCIdent `nsmul_eq_mul) ($(factorial "") $k) $e).symm.trans
      (($(mkCIdent `Ring.factorial_nsmul_multichoose_eq_ascPochhammer) $start $k).trans
        ($(mkCIdent `Polynomial.ascPochhammer_smeval_eq_eval) $start $k))))
  proof.mapM (Step.of ·)

/-- The step by a lemma about the last argument of `e`, from its right side to its left. -/
private def backwards? (name : Name) (e : Expr) : TermElabM (Option Step) := do
  (← term? (← `(($(mkCIdent name) $(← Term.exprToSyntax e.appArg!)).symm))).mapM (Step.of ·)

/-- The floor of an integer, or of a quotient by a numeral, which is a cast by definition. -/
private def floor? (e : Expr) : TermElabM (Option Step) := do
  let_expr HDiv.hDiv _ _ _ _ a divisor := ← tidy e.appArg! | atWhole? [`Int.floor_intCast] e
  let some n := divisor.nat?.filter (· ≥ 2) | return none
  (← term? (← `($(mkCIdent `Int.floor_div_natCast) $(← Term.exprToSyntax a) $(quote n)))).bindM fun proof => do
    let some (_, left, _) := (← inferType proof).eq? | return none
    if ← isDefEq left e then Step.of proof else return none

/-- The next step for a function of Lean's or Mathlib's. -/
def restate? (e : Expr) : TermElabM (Option Step) := do
  let some head := e.getAppFn.constName? | return none
  if let some step ← rewrite? (restatements head) e then return step
  if e.getAppNumArgs < 2 then return none
  match head with
  | ``HPow.hPow => atWhole? [`Real.rpow_intCast] e
  | `Int.floor => floor? e
  | `Nat.floor => backwards? `Int.floor_toNat e
  | `Polynomial.eval => evaluation? e.appFn!.appArg! e.appArg!
  | `Ring.choose => ringChoose? e e.appFn!.appArg! e.appArg!
  | _ => return none

/-- One step of a cast of a rational number inwards, which is in the plain words. -/
def pushCast? (e : Expr) : TermElabM (Option Step) :=
  rewrite? [``OfRat.nat, ``OfRat.int, ``OfRat.numeral, ``OfRat.add, ``OfRat.sub, ``OfRat.mul, ``OfRat.div,
    ``OfRat.neg, ``OfRat.inv, ``OfRat.pow, ``OfRat.zpow, ``OfRat.sum, ``OfRat.prod, ``OfRat.branch] e

end Certgen.Tactic
