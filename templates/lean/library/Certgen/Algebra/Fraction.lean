module
public import Certgen.Algebra.Poly
/-!
# Quotients of polynomials, whose denominators are not zero

Nothing is cancelled or multiplied out here.
-/
@[expose] public noncomputable section
namespace Certgen.Algebra

/-- `failed` is the result of a check that fails, and of any operation on such a result. -/
inductive Fraction
  | whole (n : Poly)
  | over (n d : Poly)
  | failed

namespace Fraction

/-- `op`, which is a sum or a difference, over a common denominator. -/
def combine (op : Poly → Poly → Poly) (f g : Fraction) : Fraction :=
  f.rec (fun a => g.rec (fun c => whole (op a c)) (fun c d => over (op (.mul a d) c) d) failed)
    (fun a b => g.rec (fun c => over (op a (.mul c b)) b)
      (fun c d => over (op (.mul a d) (.mul c b)) (.mul b d)) failed)
    failed

def mul (f g : Fraction) : Fraction :=
  f.rec (fun a => g.rec (fun c => whole (.mul a c)) (fun c d => over (.mul a c) d) failed)
    (fun a b => g.rec (fun c => over (.mul a c) b) (fun c d => over (.mul a c) (.mul b d)) failed)
    failed

def pow (f : Fraction) (n : Nat) : Fraction :=
  f.rec (fun a => whole (.pow a n)) (fun a b => over (.pow a n) (.pow b n)) failed

def onlyIf (b : Bool) (f : Fraction) : Fraction := b.rec failed f

/-- Asks a question of the numerator. -/
def test (f : Fraction) (p : Poly → Bool) : Bool := f.rec p (fun n _ => p n) false

open Lean.Grind
variable {K : Type u} [Field K] {y : Nat → K} {f g : Fraction} {s t : K}

/-- The fraction has the value `t`, if it has not failed. -/
def Is (y : Nat → K) (t : K) : Fraction → Prop
  | whole n => n.eval y = t
  | over n d => d.eval y ≠ 0 ∧ n.eval y = t * d.eval y
  | failed => True

theorem Is.add (hf : f.Is y s) (hg : g.Is y t) : (combine .add f g).Is y (s + t) := by
  cases f <;> cases g <;> simp only [combine, Is, Poly.eval] at * <;> grind

theorem Is.sub (hf : f.Is y s) (hg : g.Is y t) : (combine .sub f g).Is y (s - t) := by
  cases f <;> cases g <;> simp only [combine, Is, Poly.eval] at * <;> grind

theorem Is.mul (hf : f.Is y s) (hg : g.Is y t) : (f.mul g).Is y (s * t) := by
  cases f <;> cases g <;> simp only [Fraction.mul, Is, Poly.eval] at * <;> grind

theorem Is.pow (hf : f.Is y t) (n) : (f.pow n).Is y (t ^ n) := by
  cases f with
  | whole a => exact congrArg (· ^ n) hf
  | over a b =>
    exact ⟨fun h => hf.1 (Field.of_pow_eq_zero _ _ h),
      (congrArg (· ^ n) hf.2).trans (CommSemiring.mul_pow ..)⟩
  | failed => trivial

theorem Is.onlyIf {b} (h : b = true → f.Is y t) : (onlyIf b f).Is y t := by
  cases b
  · trivial
  · exact h rfl

theorem Is.eq_zero (hf : f.Is y t) {p} (h : f.test p = true) (hp : ∀ n, p n = true → n.eval y = 0) :
    t = 0 := by
  cases f with
  | whole n => exact hf.symm.trans (hp n h)
  | over n d => exact (Field.of_mul_eq_zero (hf.2.symm.trans (hp n h))).resolve_right hf.1
  | failed => cases h

end Certgen.Algebra.Fraction
