module
public import Certgen.Integers.Equality
/-!
# Why a condition on integers follows from the facts

certgen searches by Fourier-Motzkin elimination with rounding. Lean only checks what it found: a
combination of the facts, and of the condition's denial, by which a negative number is at least 0.
-/
@[expose] public noncomputable section
namespace Certgen
open Integers
variable {ρ : Nat → Int} {facts : List Condition}

namespace Integers

/-- A polynomial that the facts make at least 0. -/
inductive Bound
  /-- A fact with the relation `lt`, `le`, `gt` or `ge`. -/
  | fact (c : Condition)
  | equality (e : Equality)
  /-- The remainder of `a` by `c` is at least 0. -/
  | remainder (a : Index) (c : Nat)
  /-- It is at most `c - 1`. -/
  | shortfall (a : Index) (c : Nat)
  | combine (m : Nat) (p : Bound) (n : Nat) (q : Bound)
  | round (divisor : Nat) (p : Bound)

def gap (c : Condition) : Index :=
  c.rec fun relation a b => match relation with
    | .lt => .sub (.sub b a) (.int (.ofNat 1))
    | .le => .sub b a
    | .gt => .sub (.sub a b) (.int (.ofNat 1))
    | .ge => .sub a b
    | .eq | .ne | .even | .odd => .int 0

def Bound.poly (p : Bound) : Poly :=
  p.rec (fun c => .of (gap c)) (fun e => .of e.index)
    (fun a c => .of (.sub a (times c (.floor a c))))
    (fun a c => .of (.sub (.sub (.int (.ofNat c)) (.int 1)) (.sub a (times c (.floor a c)))))
    (fun m _ n _ p q => (p.scale (.ofNat m)).add (q.scale (.ofNat n)))
    (fun g _ p => p.divide (.ofNat g))

def Bound.valid (facts : List Condition) (p : Bound) : Bool :=
  p.rec (among · facts) (Equality.valid facts) (fun _ => Nat.ble 1) (fun _ => Nat.ble 1)
    (fun _ _ _ _ => Bool.and') (fun g p valid => valid.and' (p.poly.divisible (.ofNat g)))

theorem gap_nonneg {c : Condition} (h : c.Holds ρ []) : 0 ≤ (gap c).eval ρ [] := by
  obtain ⟨relation, a, b⟩ := c
  cases relation <;> simp only [Condition.Holds, Relation.Holds] at h <;>
    simp only [gap, Index.eval, Int.ofNat_eq_natCast] <;> omega

theorem Bound.sound {p : Bound} (h : p.valid facts = true) (hρ : Satisfies ρ facts) :
    0 ≤ p.poly.eval ρ := by
  have plain {i : Index} (h : 0 ≤ i.eval ρ []) : 0 ≤ (Poly.of i).eval ρ := Poly.eval_of i ▸ h
  induction p with
  | fact c => exact plain (gap_nonneg (among_sound h hρ))
  | equality e => exact plain (Int.le_of_eq (Equality.sound h hρ).symm)
  | remainder a c =>
    have := Int.mul_ediv_self_le (x := a.eval ρ []) (k := c)
      (by have := Nat.le_of_ble_eq_true h; omega)
    simp only [poly, Poly.eval_of, Index.eval, eval_times]; omega
  | shortfall a c =>
    have := Int.lt_mul_ediv_self_add (x := a.eval ρ []) (k := c)
      (by have := Nat.le_of_ble_eq_true h; omega)
    simp only [poly, Poly.eval_of, Index.eval, eval_times, Int.ofNat_eq_natCast]; omega
  | combine m p n q hp hq =>
    show 0 ≤ ((p.poly.scale m).add (q.poly.scale n)).eval ρ
    rw [Poly.eval_add, Poly.eval_scale, Poly.eval_scale]
    exact Int.add_nonneg (Int.mul_nonneg (by omega) (hp (and_iff.1 h).1))
      (Int.mul_nonneg (by omega) (hq (and_iff.1 h).2))
  | round g p hp =>
    exact Poly.eval_divide (and_iff.1 h).2 ▸ Int.ediv_nonneg (hp (and_iff.1 h).1)
      (Int.natCast_nonneg g)

end Integers

inductive Reason
  /-- The condition is one of the facts. -/
  | known
  /-- It equates two ways to write one polynomial. -/
  | identity
  /-- It is an equation, and neither side is greater. -/
  | between (le ge : Reason)
  | contradiction (negative : Bound)
  /-- First `c` is shown, and then it is one more fact. -/
  | via (c : Condition) (first rest : Reason)

def Reason.proves (r : Reason) : List Condition → Condition → Bool :=
  r.rec (fun facts c => among c facts)
    (fun _ c => c.rec fun r a b => (r.beq .eq).and' (samePolynomial a b))
    (fun _ _ le ge facts c => c.rec fun r a b =>
      (r.beq .eq).and' ((le facts ⟨.le, a, b⟩).and' (ge facts ⟨.ge, a, b⟩)))
    (fun p facts c => (p.valid (c.not :: facts)).and' (p.poly.isConstant (·.blt' (.ofNat 0))))
    (fun d _ _ first rest facts c => (first facts d).and' (rest (d :: facts) c))

/-- Whether no integers satisfy the facts. -/
def Reason.refutes (r : Reason) (facts : List Condition) : Bool :=
  r.proves facts ⟨.lt, .int 0, .int 0⟩

/-- Whether each condition follows by the reason in its place. -/
def provesAll (facts conditions : List Condition) : List Reason → Bool :=
  conditions.rec (fun _ => true) fun c _ rest reasons =>
    reasons.rec false fun r others _ => (r.proves facts c).and' (rest others)

theorem Reason.proves_sound {r : Reason} {c} (h : r.proves facts c = true)
    (hρ : Satisfies ρ facts) : c.Holds ρ [] := by
  induction r generalizing facts c with
  | known => exact among_sound h hρ
  | identity =>
    obtain ⟨r, a, b⟩ := c
    have ⟨equation, same⟩ := and_iff.1 h
    cases Relation.eq_of_beq equation
    exact samePolynomial_sound same
  | between le ge hle hge =>
    obtain ⟨r, a, b⟩ := c
    have ⟨equation, both⟩ := and_iff.1 h
    have ⟨below, above⟩ := and_iff.1 both
    cases Relation.eq_of_beq equation
    exact Int.le_antisymm (hle below hρ) (hge above hρ)
  | contradiction p =>
    refine Decidable.by_contra fun denial => ?_
    have := Bound.sound (and_iff.1 h).1 (satisfies_cons.2 ⟨c.holds_not.2 denial, hρ⟩)
    have negative := Poly.isConstant_sound (ρ := ρ) (and_iff.1 h).2
    exact Int.not_lt.2 this (Int.blt'_eq_true .. ▸ negative)
  | via d first rest hfirst hrest =>
    exact hrest (and_iff.1 h).2 (satisfies_cons.2 ⟨hfirst (and_iff.1 h).1 hρ, hρ⟩)

theorem Reason.refutes_sound {r : Reason} (h : r.refutes facts = true) : ¬Satisfies ρ facts :=
  fun hρ => Int.lt_irrefl 0 (proves_sound h hρ)

theorem provesAll_sound {conditions reasons} (h : provesAll facts conditions reasons = true)
    (hρ : Satisfies ρ facts) : Satisfies ρ conditions := by
  induction conditions generalizing reasons with
  | nil => exact satisfies_nil ρ
  | cons c rest ih =>
    cases reasons with
    | nil => cases h
    | cons r others =>
      exact satisfies_cons.2 ⟨Reason.proves_sound (and_iff.1 h).1 hρ, ih (and_iff.1 h).2⟩

end Certgen
