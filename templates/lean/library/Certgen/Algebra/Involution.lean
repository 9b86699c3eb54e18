module
public import Certgen.Algebra.Poly
/-!
# A polynomial as `even + odd * s`, for a variable `s` whose square is 1

A half that is plainly 0 is `none`. So splitting by one such variable after another gives only as
many parts as there are products of them in the polynomial.
-/
@[expose] public noncomputable section
namespace Certgen.Algebra

abbrev Half := Option Poly

def Half.add (a b : Half) : Half := a.rec b fun p => b.rec a fun q => some (.add p q)

def Half.mul (a b : Half) : Half := a.rec none fun p => b.rec none fun q => some (.mul p q)

structure Halves where
  even : Half
  odd : Half

namespace Halves

def constant (p : Poly) : Halves := ⟨some p, none⟩

def add (f g : Halves) : Halves := f.rec fun a b => g.rec fun c d => ⟨a.add c, b.add d⟩

def mul (f g : Halves) : Halves :=
  f.rec fun a b => g.rec fun c d => ⟨(a.mul c).add (b.mul d), (a.mul d).add (b.mul c)⟩

def pow (f : Halves) (n : Nat) : Halves :=
  match f with
  | ⟨some p, none⟩ => constant (.pow p n)
  | _ => n.rec (constant (.num (.ofNat 1))) fun _ lower => lower.mul f

end Halves

def Poly.halves (s : Nat) : Poly → Halves :=
  Poly.rec (fun c => .constant (num c))
    (fun v => (Nat.beq v s).rec (.constant (var v)) ⟨none, some (num (.ofNat 1))⟩)
    (fun _ _ => Halves.add) (fun _ _ a b => a.add (b.mul (.constant (num (.negSucc 0)))))
    (fun _ _ => Halves.mul) (fun _ n a => a.pow n)

open Lean.Grind
attribute [local instance] Ring.intCast
variable {K : Type u} [CommRing K] {y : Nat → K} {s : Nat}

theorem intCast_minus_one : ((Int.negSucc 0 : Int) : K) = -1 :=
  (Ring.intCast_neg 1).trans (congrArg _ Ring.intCast_one)

def Half.eval (y : Nat → K) : Half → K
  | none => 0
  | some p => p.eval y

def Halves.eval (y : Nat → K) (s : Nat) (f : Halves) : K := f.even.eval y + f.odd.eval y * y s

theorem Half.eval_add (a b : Half) : (a.add b).eval y = a.eval y + b.eval y := by
  cases a <;> cases b <;> simp only [add, eval, Poly.eval] <;> grind

theorem Half.eval_mul (a b : Half) : (a.mul b).eval y = a.eval y * b.eval y := by
  cases a <;> cases b <;> simp only [mul, eval, Poly.eval] <;> grind

namespace Halves

theorem eval_constant (p) : (constant p).eval y s = p.eval y := by
  simp only [constant, eval, Half.eval]; grind

theorem eval_add (f g : Halves) : (f.add g).eval y s = f.eval y s + g.eval y s := by
  cases f; cases g; simp only [add, eval, Half.eval_add]; grind

theorem eval_mul (h : y s * y s = 1) (f g : Halves) :
    (f.mul g).eval y s = f.eval y s * g.eval y s := by
  cases f; cases g; simp only [mul, eval, Half.eval_add, Half.eval_mul]; grind

theorem eval_pow (h : y s * y s = 1) (f : Halves) (n) : (f.pow n).eval y s = f.eval y s ^ n := by
  unfold pow; split
  next p => exact (eval_constant _).trans (congrArg (· ^ n) (eval_constant p).symm)
  next =>
    induction n with
    | zero => exact (eval_constant _).trans (Ring.intCast_one.trans (Semiring.pow_zero _).symm)
    | succ n ih => rw [Semiring.pow_succ, ← ih]; exact eval_mul h ..

end Halves

theorem Poly.eval_halves (h : y s * y s = 1) (e : Poly) : (e.halves s).eval y s = e.eval y := by
  induction e with
  | num c => exact Halves.eval_constant _
  | var v =>
    dsimp only [halves]
    cases same : v.beq s
    · exact Halves.eval_constant _
    · show 0 + ((1 : Int) : K) * y s = y v
      rw [Nat.eq_of_beq_eq_true same, Ring.intCast_one]; grind
  | add a b iha ihb => rw [eval, ← iha, ← ihb]; exact Halves.eval_add ..
  | mul a b iha ihb => rw [eval, ← iha, ← ihb]; exact Halves.eval_mul h ..
  | pow a n ih => rw [eval, ← ih]; exact Halves.eval_pow h ..
  | sub a b iha ihb =>
    show ((a.halves s).add ((b.halves s).mul (.constant (num (.negSucc 0))))).eval y s = _
    simp only [Halves.eval_add, Halves.eval_mul h, Halves.eval_constant, iha, ihb, eval,
      intCast_minus_one]
    grind

end Certgen.Algebra
