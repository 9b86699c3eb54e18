module
/-!
# Polynomial expressions with integer coefficients
-/
@[expose] public noncomputable section
namespace Certgen.Algebra
open Lean.Grind
attribute [local instance] Ring.intCast
variable {K : Type u} [CommRing K]

inductive Poly
  | num (c : Int)
  | var (v : Nat)
  | add (a b : Poly)
  | sub (a b : Poly)
  | mul (a b : Poly)
  | pow (a : Poly) (n : Nat)

namespace Poly

def eval (y : Nat → K) : Poly → K
  | num c => c
  | var v => y v
  | add a b => a.eval y + b.eval y
  | sub a b => a.eval y - b.eval y
  | mul a b => a.eval y * b.eval y
  | pow a n => a.eval y ^ n

/-- Whether every variable is less than `m`. -/
def before (m : Nat) : Poly → Bool :=
  Poly.rec (fun _ => true) (fun v => Nat.blt v m) (fun _ _ => Bool.and') (fun _ _ => Bool.and')
    (fun _ _ => Bool.and') (fun _ _ a => a)

def substitute (f : Nat → Poly) : Poly → Poly :=
  Poly.rec num f (fun _ _ => add) (fun _ _ => sub) (fun _ _ => mul) (fun _ n a => pow a n)

theorem eval_substitute {y z : Nat → K} {f : Nat → Poly} (h : ∀ v, (f v).eval y = z v) (e : Poly) :
    (e.substitute f).eval y = e.eval z := by
  induction e with
  | num => rfl
  | var v => exact h v
  | pow a n ih => rw [eval, ← ih]; rfl
  | add a b iha ihb | sub a b iha ihb | mul a b iha ihb => rw [eval, ← iha, ← ihb]; rfl

theorem eval_congr {y z : Nat → K} {m} (h : ∀ v < m, y v = z v) {e : Poly} (he : e.before m) :
    e.eval y = e.eval z := by
  induction e with
  | num => rfl
  | var v => exact h v (Nat.blt_eq ▸ he)
  | pow a n ih => rw [eval, eval, ih he]
  | add a b iha ihb | sub a b iha ihb | mul a b iha ihb =>
    have : a.before m ∧ b.before m := by simpa [before] using he
    rw [eval, eval, iha this.1, ihb this.2]

theorem exists_before (e : Poly) : ∃ s, ∀ m, s ≤ m → e.before m := by
  induction e with
  | num => exact ⟨0, fun _ _ => rfl⟩
  | var v => exact ⟨v + 1, fun m h => Nat.blt_eq ▸ h⟩
  | pow a n ih => exact ih
  | add a b iha ihb | sub a b iha ihb | mul a b iha ihb =>
    obtain ⟨s, hs⟩ := iha
    obtain ⟨t, ht⟩ := ihb
    refine ⟨s + t, fun m _ => ?_⟩
    show (a.before m).and' (b.before m)
    simp [hs m (by omega), ht m (by omega)]

end Certgen.Algebra.Poly
