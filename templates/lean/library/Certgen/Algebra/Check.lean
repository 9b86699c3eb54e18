module
public import Certgen.Algebra.Division
/-!
# The rule `algebra`: equalities that follow from the field axioms, `x / 0 = 0` and given equations

A term is read as a fraction in the variables of a hint, along a trace that has a node for each of
the term's. Nothing is searched for. The trace says which variable an atom is and which equation
applies, and it restates a sum as a product of factors, which a zero test confirms. So the fractions
stay small, and what is divided by is a product.
-/
@[expose] public noncomputable section
namespace Certgen.Algebra

inductive Trace
  | atom (v : Nat)
  | number
  /-- The term is the left side of the equation at this position, and `a` follows the right side. -/
  | rewrite (position : Nat) (a : Trace)
  | add (a b : Trace)
  | sub (a b : Trace)
  | mul (a b : Trace)
  | div (a b : Trace)
  | neg (a : Trace)
  | npow (a : Trace)
  /-- What `a` gives is equal to `value`. -/
  | restate (a : Trace) (value : Fraction) (test : Test)
  /-- The numerator that `a` gives is a product, whose second part is equal to `value`. -/
  | expand (a : Trace) (value : Poly) (test : Test)

structure Hint where
  definitions : List Definition
  /-- Each divisor is read with the factors of those before it known not to be zero. -/
  divisors : List Trace
  difference : Trace

/-- The term, with a cast moved inside the outermost `+`, `-` or `*` of its index. -/
def arithmetic (t : Term) : Term :=
  match t with
  | .cast (.add a b) => .add (.cast a) (.cast b)
  | .cast (.sub a b) => .sub (.cast a) (.cast b)
  | .cast (.mul a b) => .mul (.cast a) (.cast b)
  | .cast (.neg a) => .neg (.cast a)
  | _ => t

variable (equations : List (Term × Term)) (definitions : List Definition)

def Fraction.restate (known : Nat) (f value : Fraction) (test : Test) : Fraction :=
  onlyIf ((value.isProper known).and' ((combine .sub f value).test (test.passes definitions))) value

def Fraction.expand (f : Fraction) (value : Poly) (test : Test) : Fraction :=
  match f with
  | whole (.mul a b) => onlyIf (test.passes definitions (.sub b value)) (whole (.mul a value))
  | over (.mul a b) d => onlyIf (test.passes definitions (.sub b value)) (over (.mul a value) d)
  | _ => failed

def Trace.read (known : Nat) (trace : Trace) : Term → Fraction :=
  trace.rec
    (fun v t => .onlyIf (standsFor definitions v t) (.whole (.var v)))
    (fun t => match t with | .cast (.int c) => .whole (.num c) | _ => .failed)
    (fun position _ a t => (drop equations position).rec .failed fun equation _ _ =>
      equation.rec fun left right => .onlyIf (left.beq t) (a right))
    (fun _ _ a b t => match arithmetic t with
      | .add u v => .combine .add (a u) (b v) | _ => .failed)
    (fun _ _ a b t => match arithmetic t with
      | .sub u v => .combine .sub (a u) (b v) | _ => .failed)
    (fun _ _ a b t => match arithmetic t with
      | .mul u v => (a u).mul (b v) | _ => .failed)
    (fun _ _ a b t => match t with
      | .div u v => (a u).mul ((b v).inverse definitions known) | _ => .failed)
    (fun _ a t => match arithmetic t with
      | .neg u => (a u).mul (.whole (.num (.negSucc 0))) | _ => .failed)
    (fun _ a t => match t with | .npow u n => (a u).pow n | _ => .failed)
    (fun _ value test a t => (a t).restate definitions known value test)
    (fun _ value test a t => (a t).expand definitions value test)

/-- Adds the factors of the divisors to those that are known, and then asks `last`. -/
def withDivisors (last : Nat → Bool) (traces : List Trace) : List Term → Nat → Bool :=
  traces.rec (fun _ => last) fun trace _ next divisors known =>
    divisors.rec false fun divisor others _ =>
      next others (Nat.lor known (trace.read equations definitions known divisor).factors)

def check (divisors : List Term) (left target : Term) (hint : Hint) : Bool :=
  hint.rec fun definitions traces difference =>
    withDivisors equations definitions
      (fun known =>
        (difference.read equations definitions known (.sub left target)).test (·.isZero []))
      traces divisors 0

open Lean.Grind
attribute [local instance] Ring.intCast
variable {equations definitions} {K : Type u} [Field K] {x : Valuation K} {ρ : Nat → Int} {known : Nat}

theorem eval_arithmetic (t) : (arithmetic t).eval x ρ [] = t.eval x ρ [] := by
  unfold arithmetic
  split <;> simp only [Term.eval, Index.eval, Ring.intCast_add, Ring.intCast_sub, Ring.intCast_mul,
    Ring.intCast_neg]

theorem Fraction.Is.expand {f : Fraction} {t value test} (hf : f.Is (valueOf definitions x ρ) t) :
    (f.expand definitions value test).Is (valueOf definitions x ρ) t := by
  unfold Fraction.expand; split <;> try trivial
  all_goals
    refine .onlyIf fun h => ?_
    have same := AddCommGroup.sub_eq_zero_iff.1 (Test.sound x ρ h)
    simpa only [Is, Poly.eval, same] using hf

variable [IsCharP K 0]

theorem Fraction.Is.restate {f : Fraction} {t value test}
    (hk : Known (valueOf definitions x ρ) known)
    (hf : f.Is (valueOf definitions x ρ) t) :
    (f.restate definitions known value test).Is (valueOf definitions x ρ) t := .onlyIf fun h => by
  obtain ⟨proper, zero⟩ := and_iff.1 h
  obtain ⟨s, hs⟩ := isProper_sound hk proper
  rwa [AddCommGroup.sub_eq_zero_iff.1 ((hf.sub hs).eq_zero zero fun _ => Test.sound x ρ)]

theorem Trace.read_sound (he : ∀ e ∈ equations, e.1.eval x ρ [] = e.2.eval x ρ [])
    (hk : Known (valueOf definitions x ρ) known) (trace : Trace) (t : Term) :
    (trace.read equations definitions known t).Is (valueOf definitions x ρ) (t.eval x ρ []) := by
  induction trace generalizing t with
  | atom v => exact .onlyIf (standsFor_sound x ρ)
  | number => dsimp only [read]; split <;> first | rfl | trivial
  | rewrite position a ih =>
    dsimp only [read]
    cases found : drop equations position with
    | nil => trivial
    | cons equation _ =>
      refine .onlyIf fun h => ?_
      rw [← Term.eq_of_beq h,
        he equation (mem_of_mem_drop (n := position) (by rw [found]; exact .head _))]
      exact ih _
  | add a b iha ihb =>
    rw [← eval_arithmetic]; dsimp only [read]; generalize arithmetic t = s
    split; exact (iha _).add (ihb _); trivial
  | sub a b iha ihb =>
    rw [← eval_arithmetic]; dsimp only [read]; generalize arithmetic t = s
    split; exact (iha _).sub (ihb _); trivial
  | mul a b iha ihb =>
    rw [← eval_arithmetic]; dsimp only [read]; generalize arithmetic t = s
    split; exact (iha _).mul (ihb _); trivial
  | div a b iha ihb =>
    dsimp only [read]; split
    · rw [Term.eval, Field.div_eq_mul_inv]; exact (iha _).mul ((ihb _).inverse hk)
    · trivial
  | neg a ih =>
    rw [← eval_arithmetic]; dsimp only [read]; generalize arithmetic t = s
    split
    · have (s : K) : -s = s * ((Int.negSucc 0 : Int) : K) := by rw [intCast_minus_one]; grind
      rw [Term.eval, this]; exact (ih _).mul (g := .whole (.num (.negSucc 0))) rfl
    · trivial
  | npow a ih => dsimp only [read]; split; exact (ih _).pow _; trivial
  | restate a value test ih => exact (ih t).restate hk
  | expand a value test ih => exact (ih t).expand

theorem withDivisors_sound {last traces divisors}
    (he : ∀ e ∈ equations, e.1.eval x ρ [] = e.2.eval x ρ [])
    (hd : ∀ d ∈ divisors, d.eval x ρ [] ≠ 0)
    (hk : Known (valueOf definitions x ρ) known)
    (h : withDivisors equations definitions last traces divisors known = true) :
    ∃ all, Known (valueOf definitions x ρ) all ∧ last all = true := by
  induction traces generalizing divisors known with
  | nil => exact ⟨known, hk, h⟩
  | cons trace _ ih =>
    cases divisors with
    | nil => cases h
    | cons divisor others =>
      obtain ⟨first, rest⟩ := List.forall_mem_cons.1 hd
      exact ih rest (hk.lor ((trace.read_sound he hk divisor).known_factors first)) h

/-- The divisors are not zero and the equations hold, so the two terms are equal. -/
theorem sound {divisors left target hint} (h : check equations divisors left target hint = true)
    (he : ∀ e ∈ equations, e.1.eval x ρ [] = e.2.eval x ρ [])
    (hd : ∀ d ∈ divisors, d.eval x ρ [] ≠ 0) : left.eval x ρ [] = target.eval x ρ [] := by
  obtain ⟨definitions, traces, difference⟩ := hint
  obtain ⟨known, hk, zero⟩ := withDivisors_sound he hd .zero h
  exact AddCommGroup.sub_eq_zero_iff.1 <|
    (difference.read_sound he hk (.sub left target)).eq_zero zero fun _ h => Poly.isZero_sound h _

end Certgen.Algebra
