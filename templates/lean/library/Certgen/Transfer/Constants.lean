module
public import Certgen.Semantics
public import Certgen.Transfer.Specializes
/-! # A term whose parameters are constants denotes a constant rational function -/
@[expose] public noncomputable section
namespace Certgen.Transfer
open Lean.Grind
variable {K : Type u} [Field K] [IsCharP K 0] {x : Valuation K} {y : Valuation (Germ K)}
variable {ρ : Nat → Int} {β : List Int}
attribute [local instance] Ring.intCast

/-- Whether the term has only `allowed` calls, and has parameters only if it may. -/
def usesOnly (parameters : Bool) (allowed : Nat → Index → Bool) (t : Term) : Bool :=
  @Term.rec (fun _ => Bool) (fun _ => Bool) (fun _ => true) (fun _ => parameters) (fun _ _ => .and')
    (fun _ _ => .and') (fun _ _ => .and') (fun _ _ => .and') (fun _ t => t) (fun _ _ t => t)
    (fun _ _ t => t) (fun _ => true) (fun _ _ t => t) (fun _ _ t => t) (fun _ _ _ => .and')
    (fun _ _ _ q => q) (fun _ _ _ => .and') (fun _ _ _ body => body)
    (fun f m _ _ => (allowed f m).and') true (fun _ _ => .and') t

def parameterFree : Term → Bool := usesOnly false fun _ _ => true

/-- At the index `m`, the first function takes constants to the constant that the second gives. -/
def KeepsConstants (g : Sequence (Germ K)) (s : Sequence K) (m : Int) : Prop :=
  ∀ is vs, g m is (List.map Germ.const vs) = Germ.const (s m is vs)

theorem eval_constant {parameters allowed} {t : Term} (h : usesOnly parameters allowed t = true)
    (constants : parameters = true → ∀ i, y.param i = Germ.const (x.param i))
    (calls : ∀ f m β, allowed f m = true → KeepsConstants (y.call f) (x.call f) (m.eval ρ β)) :
    t.eval y ρ β = Germ.const (t.eval x ρ β) := by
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
  induction t generalizing β
  case param => exact constants h _
  case call f m is values ih =>
    have ⟨own, inner⟩ := and_iff.1 h
    refine Eq.trans (congrArg (y.call f _ _) ?_) (calls f m β own _ _)
    clear h
    induction values with
    | nil => rfl
    | cons _ _ tail =>
      have ⟨first, others⟩ := List.forall_mem_cons.1 ih
      rw [Term.evalAll, first (and_iff.1 inner).1, tail others (and_iff.1 inner).2]; rfl
  all_goals
    clear constants calls
    dsimp only [usesOnly] at *
    try simp only [and_iff] at h
    simp only [Term.eval, *]
  case ite => split <;> rfl
  case fac => exact poch 1 _
  case binom => rw [binom, binom, ← div, fac, fac, ← poch, ← poch]; rfl
  case qbinom => rw [qbinom, qbinom, ← div, ← qpoch, ← qpoch]; rfl
  all_goals rfl

end Certgen.Transfer
