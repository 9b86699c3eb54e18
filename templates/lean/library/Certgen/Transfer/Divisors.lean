module
public import Certgen.Recursion
public import Certgen.Transfer.Constants
/-!
# The divisors of a term

Where those that hold a parameter are not zero, the value of the term is that of the rational
function which it denotes.
-/
@[expose] public noncomputable section
namespace Certgen.Transfer
open Lean.Grind
variable {K : Type u} [Field K] {x : Valuation K} {ρ : Nat → Int} {β : List Int}
attribute [local instance] Ring.intCast

/-- The conditions under which a place in a term is reached. -/
abbrev Place := List Condition

def Place.Reached (ρ : Nat → Int) (β : List Int) (place : Place) : Prop := ∀ c ∈ place, c.Holds ρ β

def Place.lift (place : Place) (depth := 1) : Place := place.map (·.map (·.lift depth))

structure Divisor where
  place : Place
  term : Term

def Divisor.Nonzero (x : Valuation K) (ρ : Nat → Int) (d : Divisor) : Prop :=
  ∀ β, d.place.Reached ρ β → d.term.eval x ρ β ≠ 0

/-- The divisors of a term, and those of its reciprocal. -/
structure Divisors where
  value : List Divisor
  inverse : List Divisor

/-- The base of a q-symbol is not zero, and not a root of unity. -/
def ofBase (place : Place) (q : Term) : List Divisor :=
  [⟨place, q⟩, ⟨⟨.ge, .bound 0, .int 1⟩ :: place.lift, .sub (.number 1) (.pow (q.lift 1) (.bound 0))⟩]

/-- `ρ` for the first `count` variables, and `τ` for the others. -/
def mix (count : Nat) (ρ τ : Nat → Int) (i : Nat) : Int := if i < count then ρ i else τ i

/-- The hypothesis holds, where `ρ` gives the first `count` variables. -/
def Granted (x : Valuation K) (count : Nat) (ρ : Nat → Int) (h : Universal) : Prop :=
  ∀ τ : Nat → Int, (∀ i, i ∉ h.names → τ i = 0) → Satisfies (mix count ρ τ) h.guards →
    h.term.eval x (mix count ρ τ) [] ≠ 0

def guardsAt (σ : Nat → Index) (h : Universal) : List Condition :=
  h.guards.map (·.map (.map σ fun _ => .int 0))

/-- A hypothesis of a sequence, at a call. Its own variables become like indices of sums. -/
def atCall (place : Place) (count : Nat) (σ : Nat → Index) (values : List Term) (h : Universal) :
    Divisor :=
  let depth := h.names.length
  let τ (n : Nat) : Index :=
    if n < count then (σ n).lift depth else if n ∈ h.names then .bound (h.names.idxOf n) else .int 0
  ⟨guardsAt τ h ++ place.lift depth, h.term.instantiate τ (values.map (·.lift depth))⟩

/-- The definition of each sequence that may be called at an index. Any other call divides by 0. -/
abbrev Callable := Nat → Index → Option Recursion

mutual
def divisors (callable : Callable) (place : Place) (t : Term) : Divisors :=
  let plain (inner : List Divisor) : Divisors := ⟨inner, ⟨place, t⟩ :: inner⟩
  let negative (m : Index) : Place := ⟨.lt, m, .int 0⟩ :: place
  if parameterFree t then ⟨[], []⟩ else match t with
  | .cast _ | .param _ | .fac _ => plain []
  | .add s t | .sub s t =>
    plain ((divisors callable place s).value ++ (divisors callable place t).value)
  | .mul s t => ⟨(divisors callable place s).value ++ (divisors callable place t).value,
      (divisors callable place s).inverse ++ (divisors callable place t).inverse⟩
  | .div s t => ⟨(divisors callable place s).value ++ (divisors callable place t).inverse,
      (divisors callable place s).inverse ++ (divisors callable place t).value⟩
  | .neg t | .npow t _ => divisors callable place t
  | .pow z e => ⟨⟨negative e, z⟩ :: (divisors callable place z).value,
      ⟨⟨.gt, e, .int 0⟩ :: place, z⟩ :: (divisors callable place z).value⟩
  | .binom z _ => plain (divisors callable place z).value
  | .poch z m => plain (⟨negative m, t⟩ :: (divisors callable place z).value)
  | .qpoch z q m =>
    let general := plain (⟨negative m, t⟩ :: (if parameterFree q then [] else [⟨place, q⟩]) ++
      (divisors callable place z).value ++ (divisors callable place q).value)
    ⟨general.value,
      if z.beq q then ofBase place q ++ (divisors callable place q).value else general.inverse⟩
  | .qbinom _ _ q => plain (ofBase place q ++ (divisors callable place q).value)
  | .ite c yes no =>
    ⟨(divisors callable (c :: place) yes).value ++ (divisors callable (c.not :: place) no).value,
      (divisors callable (c :: place) yes).inverse ++ (divisors callable (c.not :: place) no).inverse⟩
  | .sum body lo hi => plain (divisors callable
    (⟨.le, .bound 0, hi.lift 1⟩ :: ⟨.le, lo.lift 1, .bound 0⟩ :: place.lift) body).value
  | .call f m is values => plain <| allDivisors callable place values ++ match callable f m with
    | some r => r.hypotheses.map (atCall place r.count (m.arguments is) values)
    | none => [⟨place, .number 0⟩]
termination_by structural t

def allDivisors (callable : Callable) (place : Place) : List Term → List Divisor
  | [] => []
  | t :: rest => (divisors callable place t).value ++ allDivisors callable place rest
termination_by structural terms => terms
end

theorem holds_map {onVar onBound : Nat → Index} {ρ β ρ' β'} (c : Condition)
    (hv : ∀ n, (onVar n).eval ρ β = ρ' n) (hb : ∀ n, (onBound n).eval ρ β = β'.getD n 0) :
    (c.map (.map onVar onBound)).Holds ρ β ↔ c.Holds ρ' β' := by
  cases c
  simp only [Condition.map, Condition.Holds, Index.eval_map _ hv hb]

theorem reached_guardsAt {σ : Nat → Index} {τ h} (agree : ∀ n, (σ n).eval ρ β = τ n) :
    Place.Reached ρ β (guardsAt σ h) ↔ Satisfies τ h.guards :=
  List.forall_mem_map.trans <|
    forall_congr' fun c => imp_congr_right fun _ => holds_map c agree fun _ => rfl

namespace Place.Reached
variable {place : Place}

theorem cons {c : Condition} (h : place.Reached ρ β) (hc : c.Holds ρ β) : Reached ρ β (c :: place) :=
  List.forall_mem_cons.2 ⟨hc, h⟩

theorem lift (h : place.Reached ρ β) (γ : List Int) : (place.lift γ.length).Reached ρ (γ ++ β) :=
  List.forall_mem_map.2 fun ⟨r, a, b⟩ member => by
    show r.Holds ((a.lift γ.length).eval ρ (γ ++ β)) ((b.lift γ.length).eval ρ (γ ++ β))
    rw [a.eval_lift, b.eval_lift]
    exact h _ member

end Place.Reached

theorem ofBase_sound {place q} (h : ∀ d ∈ ofBase place q, d.Nonzero x ρ) (here : place.Reached ρ β) :
    q.eval x ρ β ≠ 0 ∧ NotRootOfUnity (q.eval x ρ β) := by
  simp only [ofBase, List.forall_mem_cons] at h
  refine ⟨h.1 β here, fun j positive => ?_⟩
  have lifted : (q.lift 1).eval x ρ (j :: β) = q.eval x ρ β := q.eval_lift [j]
  simpa only [Term.number, Term.eval, Index.eval, lifted, Ring.intCast_one, List.getD_cons_zero]
    using h.2.1 (j :: β) ((here.lift [j]).cons positive)

theorem atCall_sound {place : Place} {count σ values h} {τ : Nat → Int}
    (nonzero : (atCall place count σ values h).Nonzero x ρ) (here : place.Reached ρ β)
    (agree : ∀ n, (σ n).eval ρ β = τ n) :
    Granted (.of x.call (values.map (·.eval x ρ β))) count τ h := by
  intro own zero guards
  have depth : h.names.length = (h.names.map own).length := (List.length_map ..).symm
  have agree (n : Nat) : Index.eval ρ (h.names.map own ++ β)
      (if n < count then (σ n).lift (h.names.map own).length
        else if n ∈ h.names then .bound (h.names.idxOf n) else .int 0) = mix count τ own n := by
    unfold mix
    split
    · rw [Index.eval_lift, agree]
    split
    · have less := List.idxOf_lt_length_of_mem ‹n ∈ h.names›
      rw [Index.eval, getD_append, if_pos (by omega)]
      simp [less]
    · exact (zero n ‹_›).symm
  dsimp only [atCall] at nonzero
  rw [depth] at nonzero
  have := nonzero (h.names.map own ++ β)
    (List.forall_mem_append.2 ⟨(reached_guardsAt agree).2 guards, here.lift _⟩)
  simpa only [Term.eval_instantiate _ _ agree, List.map_map, Function.comp_def, Term.eval_lift]
    using this

variable [IsCharP K 0] {z : Nat → K} {y : Valuation (Germ K)} {callable : Callable}

/-- Under its hypotheses, the sequence at `m` has at the point `z` the value that one expects. -/
def Regular (z : Nat → K) (G : Nat → Sequence (Germ K)) (F : Nat → Sequence K) (r : Recursion)
    (f : Nat) (m : Int) : Prop :=
  ∀ is germs values, (∀ i, Specializes z (List.getD germs i 0) (List.getD values i 0)) →
    (∀ h ∈ r.hypotheses, Granted (.of F values) r.count (arguments m is) h) →
    Specializes z (G f m is germs) (F f m is values)

/-- `x` is what the rational functions `y` come to at the point `z`. -/
structure Matches (z : Nat → K) (y : Valuation (Germ K)) (x : Valuation K) (ρ : Nat → Int)
    (callable : Callable) : Prop where
  param : ∀ i, Specializes z (y.param i) (x.param i)
  constant : ∀ f m, KeepsConstants (y.call f) (x.call f) m
  regular : ∀ f m r β, callable f m = some r → Regular z y.call x.call r f (m.eval ρ β)

theorem Matches.of_constant (matching : Matches z y x ρ callable) {t : Term}
    (h : parameterFree t = true) :
    Specializes z (t.eval y ρ β) (t.eval x ρ β) ∧ Specializes z (t.eval y ρ β)⁻¹ (t.eval x ρ β)⁻¹ :=
  eval_constant (x := x) (y := y) h nofun (fun _ _ _ _ => matching.constant _ _) ▸ ⟨.const _, .const _⟩

/-- The two lists are enough for `a` to have the value `v`, and for their reciprocals. -/
def Divisors.Suffice (z : Nat → K) (x : Valuation K) (ρ : Nat → Int) (a : Germ K) (v : K)
    (ds : Divisors) : Prop :=
  ((∀ d ∈ ds.value, d.Nonzero x ρ) → Specializes z a v) ∧
    ((∀ d ∈ ds.inverse, d.Nonzero x ρ) → Specializes z a⁻¹ v⁻¹)

theorem divisors_suffice (matching : Matches z y x ρ callable) (t : Term) {place : Place}
    (here : place.Reached ρ β) :
    (divisors callable place t).Suffice z x ρ (t.eval y ρ β) (t.eval x ρ β) := by
  have plain {β} {place : Place} (here : place.Reached ρ β) {t : Term} {a inner}
      (h : (∀ d ∈ inner, d.Nonzero x ρ) → Specializes z a (t.eval x ρ β)) :
      Divisors.Suffice z x ρ a (t.eval x ρ β) ⟨inner, ⟨place, t⟩ :: inner⟩ :=
    ⟨h, fun all => have ⟨own, rest⟩ := List.forall_mem_cons.1 all; (h rest).inv (own β here)⟩
  induction t generalizing place β <;> rw [divisors] <;> split <;>
    try exact (matching.of_constant ‹_›).imp (fun h _ => h) fun h _ => h
  case cast | fac => contradiction
  case param => exact plain here fun _ => matching.param _
  case call f m is values ih _ =>
    refine plain here fun h => ?_
    have ⟨inner, own⟩ := List.forall_mem_append.1 h
    cases found : callable f m <;> rw [found] at own
    · exact (own _ (.head _) β here Ring.intCast_zero).elim
    refine matching.regular f m _ β found _ _ _ ?_ fun h member => ?_
    · clear h own ‹¬_›
      induction values with
      | nil => exact fun _ => .zero
      | cons _ _ tail =>
        have ⟨first, others⟩ := List.forall_mem_cons.1 ih
        rw [allDivisors] at inner
        have inner := List.forall_mem_append.1 inner
        exact fun | 0 => (first here).1 inner.1 | i + 1 => tail others inner.2 i
    · rw [Term.evalAll_eq]
      exact atCall_sound (own _ (List.mem_map_of_mem member)) here (m.eval_arguments is ρ β)
  case add s t _ => exact plain here fun h =>
    have h := List.forall_mem_append.1 h; ((s here).1 h.1).add ((t here).1 h.2)
  case sub s t _ => exact plain here fun h =>
    have h := List.forall_mem_append.1 h; ((s here).1 h.1).sub ((t here).1 h.2)
  case mul s t _ =>
    simp only [Divisors.Suffice, List.forall_mem_append, Term.eval, Field.inv_mul]
    exact ⟨fun h => ((s here).1 h.1).mul ((t here).1 h.2), fun h => ((s here).2 h.1).mul ((t here).2 h.2)⟩
  case div s t _ =>
    simp only [Divisors.Suffice, List.forall_mem_append, Term.eval, Field.div_eq_mul_inv,
      Field.inv_mul, Field.inv_inv]
    exact ⟨fun h => ((s here).1 h.1).mul ((t here).2 h.2), fun h => ((s here).2 h.1).mul ((t here).1 h.2)⟩
  case neg t _ =>
    simp only [Divisors.Suffice, Term.eval, Field.inv_neg]
    exact (t here).imp (.neg ∘ ·) (.neg ∘ ·)
  case npow n t _ =>
    simp only [Divisors.Suffice, Term.eval, ← inv_npow]
    exact (t here).imp (fun p h => (p h).npow n) fun p h => (p h).npow n
  case pow e z _ =>
    simp only [Divisors.Suffice, List.forall_mem_cons, Term.eval, ← Field.zpow_neg]
    constructor <;> intro ⟨own, rest⟩ <;> have z := (z here).1 rest
    · exact z.zpow fun sign => z.inv (own β (here.cons sign))
    · exact z.zpow fun sign => z.inv (own β (here.cons (Int.pos_of_neg_neg sign)))
  case binom z _ => exact plain here fun h => ((z here).1 h).binom _
  case poch z _ => exact plain here fun h =>
    have h := List.forall_mem_cons.1 h; ((z here).1 h.2).poch fun sign => h.1 β (here.cons sign)
  case qpoch start base m z q _ =>
    refine And.imp_right (fun general h => ?_) (plain here (t := .qpoch start base m) fun h => ?_)
    · dsimp only at h
      split at h
      · have ⟨own, rest⟩ := List.forall_mem_append.1 h
        have ⟨nonzero, root⟩ := ofBase_sound own here
        simp only [Term.eval, Term.eq_of_beq ‹start.beq base = true›, ← one_div]
        exact ((q here).1 rest).over_qfac nonzero root fun _ => .one
      · exact general h
    · simp only [List.forall_mem_append, List.forall_mem_cons] at h
      obtain ⟨⟨⟨own, nonzero⟩, inStart⟩, inBase⟩ := h
      have q := (q here).1 inBase
      refine ((z here).1 inStart).qpoch q fun sign => ⟨?_, own β (here.cons sign)⟩
      split at nonzero
      · exact (matching.of_constant ‹_›).2
      · exact q.inv (nonzero _ (.head _) β here)
  case qbinom q _ => exact plain here fun h =>
    have ⟨own, rest⟩ := List.forall_mem_append.1 h
    have ⟨nonzero, root⟩ := ofBase_sound own here
    ((q here).1 rest).qbinom nonzero root ..
  case ite c _ _ yes no _ =>
    simp only [Divisors.Suffice, List.forall_mem_append, Term.eval]
    split
    · exact (yes (here.cons ‹_›)).imp (· ∘ And.left) (· ∘ And.left)
    · exact (no (here.cons (Condition.holds_not.2 ‹_›))).imp (· ∘ And.right) (· ∘ And.right)
  case sum lo hi body _ =>
    refine plain here fun h => .sum fun k above below => (body (((here.lift [k]).cons ?_).cons ?_)).1 h
    · exact Int.le_trans (Int.le_of_eq (lo.eval_lift [k])) above
    · exact Int.le_trans below (Int.le_of_eq (hi.eval_lift [k]).symm)

end Certgen.Transfer
