module
public import Certgen.Parts
public import Certgen.Plain.Solutions
public import Certgen.Plain.Vocabulary
/-!
# What an accepted certificate says, in the words of a plain statement

Unlike `Statement.Says`, this computes to a proposition in which every variable of the checker's is
an integer, every numeral a cast, and every `if` a `branch`.
-/
@[expose] public noncomputable section
namespace Certgen.Plain
open Lean.Grind
variable {K : Type u} [Field K]

def index (ρ : Nat → Int) (β : List Int) : Index → Int
  | .int value => value
  | .var name => ρ name
  | .bound position => β.getD position 0
  | .add a b => index ρ β a + index ρ β b
  | .sub a b => index ρ β a - index ρ β b
  | .mul a b => index ρ β a * index ρ β b
  | .neg a => -index ρ β a
  | .floor a c => index ρ β a / (c : Int)
  | .ite r a b yes no => branch (r.Holds (index ρ β a) (index ρ β b)) (index ρ β yes) (index ρ β no)

def holds (ρ : Nat → Int) (β : List Int) (c : Condition) : Prop :=
  c.relation.Holds (index ρ β c.a) (index ρ β c.b)

mutual
def value (x : Valuation K) (ρ : Nat → Int) (β : List Int) : Term → K
  | .cast a => (index ρ β a : K)
  | .param name => x.param name
  | .add s t => value x ρ β s + value x ρ β t
  | .sub s t => value x ρ β s - value x ρ β t
  | .mul s t => value x ρ β s * value x ρ β t
  | .div s t => value x ρ β s / value x ρ β t
  | .neg t => -value x ρ β t
  | .npow t n => value x ρ β t ^ n
  | .pow t e => value x ρ β t ^ index ρ β e
  | .fac m => fac (index ρ β m)
  | .binom t m => binom (value x ρ β t) (index ρ β m)
  | .poch t m => poch (value x ρ β t) (index ρ β m)
  | .qpoch t q m => qpoch (value x ρ β t) (value x ρ β q) (index ρ β m)
  | .qbinom n m q => qbinom (index ρ β n) (index ρ β m) (value x ρ β q)
  | .ite c yes no => branch (holds ρ β c) (value x ρ β yes) (value x ρ β no)
  | .sum body lo hi => Certgen.sum (fun k => value x ρ (k :: β) body) (index ρ β lo) (index ρ β hi)
  | .call f m is vs => x.call f (index ρ β m) (is.map (index ρ β)) (values x ρ β vs)

def values (x : Valuation K) (ρ : Nat → Int) (β : List Int) : List Term → List K
  | [] => []
  | t :: rest => value x ρ β t :: values x ρ β rest
end

theorem index_eq (ρ β) : index ρ β = Index.eval ρ β := by
  funext a; induction a <;> simp only [index, Index.eval, ite_eq_branch, *]

theorem holds_eq (ρ β) : holds ρ β = Condition.Holds ρ β := by
  funext c; rw [holds, index_eq]; rfl

theorem value_eq (x : Valuation K) (ρ β) (t : Term) : value x ρ β t = t.eval x ρ β := by
  induction t generalizing β <;> simp only [value, Term.eval, index_eq, holds_eq, ite_eq_branch, *]
  case call vs ih =>
    refine congrArg (x.call _ _ _) ?_
    induction vs with
    | nil => rfl
    | cons _ _ tail =>
      rw [values, Term.evalAll, (List.forall_mem_cons.1 ih).1, tail (List.forall_mem_cons.1 ih).2]

def Says (s : Statement) (x : Valuation K) (integers : List Int) : Prop :=
  let ρ (σ : Nat → Int) (i : Nat) : Int := bif i.blt s.count then integers.getD i 0 else σ i
  let nonzero (u : Universal) : Prop := forAll
    (fun σ => assuming (holds (ρ σ) []) (value x (ρ σ) [] u.term ≠ ((0 : Int) : K)) u.guards)
    (fun _ => 0) u.names
  let own := ρ fun _ => 0
  let identity := value x own [] s.left = value x own [] s.right
  assuming (0 ≤ integers.getD · 0) (assuming (holds own []) (assuming nonzero identity s.hypotheses) s.conditions)
    ((List.range s.count).filter (!s.signed.elem ·))

variable (K) [IsCharP K 0]

omit [IsCharP K 0] in
theorem solves (t : Theorem) (accepted : t.check = true) :
    Solves (solution (K := K) t.certificate.recursions) t.certificate.recursions := by
  obtain ⟨s, grounds, certificate, inner⟩ := t
  exact solution_solves (and_iff.1 (and_iff.1 (and_iff.1 accepted).1).2).1

theorem says (t : Theorem) (accepted : t.check = true) (F : Nat → Sequence K)
    (h : Solves F t.certificate.recursions) (integers : List Int) (parameters : List K) :
    Says t.statement (.of F parameters) integers := by
  refine assuming_iff.2 fun naturals => ?_
  let p : Point K := ⟨t.statement.count, t.statement.signed, integers, parameters, F⟩
  have same (σ) : (fun i => bif i.blt t.statement.count then integers.getD i 0 else σ i) = p.ρ σ := by
    funext i
    have := naturals i
    simp only [Point.ρ, Point.own, Point.natural, p, List.mem_filter, List.mem_range] at this ⊢
    grind [Nat.blt_eq]
  have said := certified_for t accepted h (solves _ t accepted) integers parameters
  unfold Statement.Says Universal.Says at said
  simp only [Point.value_eq, assuming_iff, together_iff] at said
  simp only [same, value_eq, holds_eq, Ring.intCast_zero, assuming_iff]
  exact fun conditions hypotheses => (said conditions hypotheses).1

omit [IsCharP K 0]

theorem with_sequences (t : Theorem) (accepted : t.check = true) (P : Prop)
    (rest : ∀ F : Nat → Sequence K, Solves F t.certificate.recursions → P) : P :=
  rest _ (solves K t accepted)

variable (recursions : List Recursion) (F : Nat → Sequence K) (h : Solves F recursions) (f : Nat)
  (known : f.blt recursions.length = true) (is : List Int) (vs : List K)
include h

theorem first_clause (i : Nat) (less : i.blt (recursions[f]'(Nat.blt_eq ▸ known)).first.length = true) :
    F f i is vs = value (.of F vs) (arguments i is) []
      ((recursions[f]'(Nat.blt_eq ▸ known)).first.getD i (.number 0)) :=
  ((h.defines (List.getElem?_eq_getElem _)).first i (Nat.blt_eq ▸ less) is vs).trans (value_eq ..).symm

theorem step_clause (n : Int) (natural : 0 ≤ n) :
    F f (n + (recursions[f]'(Nat.blt_eq ▸ known)).first.length) is vs =
      value (.of F vs) (arguments n is) [] (recursions[f]'(Nat.blt_eq ▸ known)).step :=
  ((h.defines (List.getElem?_eq_getElem _)).step n natural is vs).trans (value_eq ..).symm

end Certgen.Plain
