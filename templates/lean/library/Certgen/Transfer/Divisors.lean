module
public import Certgen.Substitution
public import Certgen.Transfer.Specializes
/-!
# The divisors of a term

Where those that hold a parameter are not zero, the value of the term is that of the rational
function which it denotes.
-/
@[expose] public noncomputable section
namespace Certgen.Transfer
open Lean.Grind
variable {K : Type u} [Field K] {x : Nat → K} {ρ : Nat → Int} {β : List Int}
attribute [local instance] Ring.intCast

def parameterFree (t : Term) : Bool :=
  t.rec (fun _ => true) (fun _ => false) (fun _ _ => .and') (fun _ _ => .and') (fun _ _ => .and')
    (fun _ _ => .and') (fun _ t => t) (fun _ _ t => t) (fun _ _ t => t) (fun _ => true)
    (fun _ _ t => t) (fun _ _ t => t) (fun _ _ _ => .and') (fun _ _ _ q => q) (fun _ _ _ => .and')
    (fun _ _ _ body => body)

/-- The same term, under one more sum. -/
def lift (t : Term) : Term :=
  t.map (fun d => .map .var fun n => .bound ((d.ble n).rec n n.succ)) 0

/-- The conditions under which a place in a term is reached. -/
abbrev Place := List Condition

def Place.Reached (ρ : Nat → Int) (β : List Int) (place : Place) : Prop := ∀ c ∈ place, c.Holds ρ β

def Place.lift (place : Place) : Place := place.map (·.map (·.lift 1))

structure Divisor where
  place : Place
  term : Term

def Divisor.Nonzero (x : Nat → K) (ρ : Nat → Int) (d : Divisor) : Prop :=
  ∀ β, d.place.Reached ρ β → d.term.eval x ρ β ≠ 0

/-- The divisors of a term, and those of its reciprocal. -/
structure Divisors where
  value : List Divisor
  inverse : List Divisor

/-- The base of a q-symbol is not zero, and not a root of unity. -/
def ofBase (place : Place) (q : Term) : List Divisor :=
  [⟨place, q⟩, ⟨⟨.ge, .bound 0, .int 1⟩ :: place.lift, .sub (.number 1) (.pow (lift q) (.bound 0))⟩]

def divisors (place : Place) (t : Term) : Divisors :=
  let plain (inner : List Divisor) : Divisors := ⟨inner, ⟨place, t⟩ :: inner⟩
  let negative (m : Index) : Place := ⟨.lt, m, .int 0⟩ :: place
  if parameterFree t then ⟨[], []⟩ else match t with
  | .cast _ | .param _ | .fac _ => plain []
  | .add s t | .sub s t => plain ((divisors place s).value ++ (divisors place t).value)
  | .mul s t => ⟨(divisors place s).value ++ (divisors place t).value,
      (divisors place s).inverse ++ (divisors place t).inverse⟩
  | .div s t => ⟨(divisors place s).value ++ (divisors place t).inverse,
      (divisors place s).inverse ++ (divisors place t).value⟩
  | .neg t | .npow t _ => divisors place t
  | .pow z e => ⟨⟨negative e, z⟩ :: (divisors place z).value,
      ⟨⟨.gt, e, .int 0⟩ :: place, z⟩ :: (divisors place z).value⟩
  | .binom z _ => plain (divisors place z).value
  | .poch z m => plain (⟨negative m, t⟩ :: (divisors place z).value)
  | .qpoch z q m =>
    let general := plain (⟨negative m, t⟩ :: (if parameterFree q then [] else [⟨place, q⟩]) ++
      (divisors place z).value ++ (divisors place q).value)
    ⟨general.value, if z.beq q then ofBase place q ++ (divisors place q).value else general.inverse⟩
  | .qbinom _ _ q => plain (ofBase place q ++ (divisors place q).value)
  | .ite c yes no => ⟨(divisors (c :: place) yes).value ++ (divisors (c.not :: place) no).value,
      (divisors (c :: place) yes).inverse ++ (divisors (c.not :: place) no).inverse⟩
  | .sum body lo hi => plain
    (divisors (⟨.le, .bound 0, hi.lift 1⟩ :: ⟨.le, lo.lift 1, .bound 0⟩ :: place.lift) body).value

theorem eval_lift (t : Term) (k : Int) : (lift t).eval x ρ (k :: β) = t.eval x ρ β := by
  refine t.eval_map fun γ i => i.eval_map (fun _ => rfl) fun n => ?_
  induction γ generalizing n with
  | nil => cases n <;> rfl
  | cons _ γ ih =>
    cases n with
    | zero => rfl
    | succ n =>
      refine Eq.trans ?_ (ih n)
      show Index.eval _ _ (.bound ((γ.length.ble n).rec _ _)) = _
      cases γ.length.ble n <;> rfl

namespace Place.Reached
variable {place : Place}

theorem cons {c : Condition} (h : place.Reached ρ β) (hc : c.Holds ρ β) : Reached ρ β (c :: place) :=
  List.forall_mem_cons.2 ⟨hc, h⟩

theorem lift (h : place.Reached ρ β) (k : Int) : place.lift.Reached ρ (k :: β) :=
  List.forall_mem_map.2 fun ⟨r, a, b⟩ member => by
    show r.Holds ((a.lift [k].length).eval ρ ([k] ++ β)) ((b.lift [k].length).eval ρ ([k] ++ β))
    rw [a.eval_lift, b.eval_lift]
    exact h _ member

end Place.Reached

theorem ofBase_sound {place q} (h : ∀ d ∈ ofBase place q, d.Nonzero x ρ) (here : place.Reached ρ β) :
    q.eval x ρ β ≠ 0 ∧ NotRootOfUnity (q.eval x ρ β) := by
  simp only [ofBase, List.forall_mem_cons] at h
  refine ⟨h.1 β here, fun j positive => ?_⟩
  simpa only [Term.number, Term.eval, Index.eval, eval_lift, Ring.intCast_one, List.getD_cons_zero]
    using h.2.1 (j :: β) ((here.lift j).cons positive)

variable [IsCharP K 0]

theorem eval_constant {t : Term} (h : parameterFree t = true) :
    t.eval Germ.var ρ β = Germ.const (t.eval x ρ β) := by
  have div (a b : K) : Germ.const a / Germ.const b = Germ.const (a / b) := by
    rw [Field.div_eq_mul_inv a]; rfl
  have sum (f : Int → K) (lo hi) : sum (Germ.const <| f ·) lo hi = Germ.const (sum f lo hi) := by
    induction hi using induction_on_end lo with
    | empty hi e => simp only [sum_empty _ e]; rfl
    | last hi e ih => simp only [sum_last _ e, ih]; rfl
  have product (f : Int → K) (m) : product (Germ.const <| f ·) m = Germ.const (product f m) :=
    product_unique (Germ.const <| product f ·) rfl (fun _ h => by rw [product_succ f h]; rfl)
      (fun _ h => by rw [div, ← product_pred f h]) m
  have poch (a : K) (m) : poch (Germ.const a) m = .const (poch a m) :=
    product (fun j => a + (j : K)) m
  have qpoch (a q : K) (m) : qpoch (Germ.const a) (.const q) m = .const (qpoch a q m) :=
    product (fun j => 1 - a * q ^ j) m
  induction t generalizing β <;> dsimp only [parameterFree] at * <;>
    try simp only [and_iff, Bool.false_eq_true] at h
  all_goals simp only [Term.eval, *]
  case ite => split <;> rfl
  case fac => exact poch 1 _
  case binom => rw [binom, binom, ← div, fac, fac, ← poch, ← poch]; rfl
  case qbinom => rw [qbinom, qbinom, ← div, ← qpoch, ← qpoch]; rfl
  all_goals rfl

theorem specializes_constant {t : Term} (h : parameterFree t = true) :
    Specializes x (t.eval Germ.var ρ β) (t.eval x ρ β) ∧
      Specializes x (t.eval Germ.var ρ β)⁻¹ (t.eval x ρ β)⁻¹ :=
  eval_constant (x := x) h ▸ ⟨.const _, .const _⟩

/-- The two lists are enough for `a` to have the value `v`, and for their reciprocals. -/
def Divisors.Suffice (x : Nat → K) (ρ : Nat → Int) (a : Germ K) (v : K) (ds : Divisors) : Prop :=
  ((∀ d ∈ ds.value, d.Nonzero x ρ) → Specializes x a v) ∧
    ((∀ d ∈ ds.inverse, d.Nonzero x ρ) → Specializes x a⁻¹ v⁻¹)

theorem divisors_suffice (t : Term) {place : Place} (here : place.Reached ρ β) :
    (divisors place t).Suffice x ρ (t.eval Germ.var ρ β) (t.eval x ρ β) := by
  have plain {β} {place : Place} (here : place.Reached ρ β) {t : Term} {a inner}
      (h : (∀ d ∈ inner, d.Nonzero x ρ) → Specializes x a (t.eval x ρ β)) :
      Divisors.Suffice x ρ a (t.eval x ρ β) ⟨inner, ⟨place, t⟩ :: inner⟩ :=
    ⟨h, fun all => have ⟨own, rest⟩ := List.forall_mem_cons.1 all; (h rest).inv (own β here)⟩
  induction t generalizing place β <;> rw [divisors] <;> split <;>
    try exact (specializes_constant ‹_›).imp (fun h _ => h) fun h _ => h
  case cast | fac => contradiction
  case param => exact plain here fun _ => .var _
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
      · exact (specializes_constant ‹_›).2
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
    refine plain here fun h => .sum fun k above below => (body (((here.lift k).cons ?_).cons ?_)).1 h
    · exact Int.le_trans (Int.le_of_eq (lo.eval_lift [k])) above
    · exact Int.le_trans below (Int.le_of_eq (hi.eval_lift [k]).symm)

end Certgen.Transfer
