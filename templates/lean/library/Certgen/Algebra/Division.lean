module
public import Certgen.Algebra.Fraction
public import Certgen.Algebra.Variables
/-!
# Division by a product of variables

With `1 / 0 = 0`, both `1 / (a * b) = 1 / a * (1 / b)` and `1 / (1 / a) = a` hold for all `a` and
`b`. A variable goes into a denominator, where it can cancel, only if it is known not to be zero.
Bit `i` of the number `known` says that of the variables `2i` and `2i + 1`.
-/
@[expose] public noncomputable section
namespace Certgen.Algebra

def isKnown (known v : Nat) : Bool := Nat.beq (Nat.mod (Nat.shiftRight known (Nat.div v 2)) 2) 1

/-- The variables that cannot be zero if this product is not. -/
def Poly.factors : Poly → Nat :=
  Poly.rec (fun _ => 0) (fun v => Nat.shiftLeft 1 (Nat.div v 2)) (fun _ _ _ _ => 0)
    (fun _ _ _ _ => 0) (fun _ _ => Nat.lor) (fun _ n a => (Nat.beq n 0).rec a 0)

def Fraction.factors (f : Fraction) : Nat := f.rec Poly.factors (fun n _ => n.factors) 0

def Poly.isNonzero (known : Nat) : Poly → Bool :=
  Poly.rec (fun c => (Int.beq' c (.ofNat 0)).not') (isKnown known) (fun _ _ _ _ => false)
    (fun _ _ _ _ => false) (fun _ _ => Bool.and') (fun _ _ a => a)

def Fraction.isProper (known : Nat) (f : Fraction) : Bool :=
  f.rec (fun _ => true) (fun _ d => d.isNonzero known) false

def reciprocal (definitions : List Definition) (known v : Nat) : Fraction :=
  (isSign definitions v).rec
    ((isKnown known v).rec (.whole (.var (partner v))) (.over (.num (.ofNat 1)) (.var v)))
    (.whole (.var v))

def Poly.inverse (definitions : List Definition) (known : Nat) : Poly → Fraction :=
  Poly.rec
    (fun c => (Int.beq' c (.ofNat 0)).rec (.over (.num (.ofNat 1)) (.num c)) (.whole (.num c)))
    (reciprocal definitions known) (fun _ _ _ _ => .failed) (fun _ _ _ _ => .failed)
    (fun _ _ => Fraction.mul) (fun _ n a => a.pow n)

def Fraction.inverse (definitions : List Definition) (known : Nat) (f : Fraction) : Fraction :=
  f.rec (·.inverse definitions known)
    (fun n d => (n.inverse definitions known).mul (.whole d)) .failed

open Lean.Grind
attribute [local instance] Ring.intCast
variable {K : Type u} [Field K] {y : Nat → K} {known : Nat}

def Known (y : Nat → K) (known : Nat) : Prop := ∀ v, known.testBit (v / 2) → y v ≠ 0

theorem Known.zero : Known y 0 := by simp [Known]

theorem Known.lor {more} (h : Known y known) (h' : Known y more) :
    Known y (Nat.lor known more) := by
  intro v hv
  obtain hv | hv := Bool.or_eq_true_iff.1 (Nat.testBit_or .. ▸ hv)
  · exact h v hv
  · exact h' v hv

theorem Known.ne_zero (h : Known y known) {v} (hv : isKnown known v = true) : y v ≠ 0 := by
  have : known >>> (v / 2) % 2 = 1 := Nat.eq_of_beq_eq_true hv
  exact h v (by simp [Nat.testBit, Nat.one_and_eq_mod_two, this])

variable {definitions : List Definition} {x : Valuation K} {ρ : Nat → Int} {t : K} {f : Fraction}

theorem Poly.known_factors {e : Poly} (h : e.eval (valueOf definitions x ρ) ≠ 0) :
    Known (valueOf definitions x ρ) e.factors := by
  induction e with
  | num | add | sub => exact .zero
  | var v =>
    intro w hw
    change (1 <<< (v / 2)).testBit (w / 2) at hw
    rw [Nat.one_shiftLeft, Nat.testBit_two_pow, decide_eq_true_eq] at hw
    obtain rfl | rfl : w = v ∨ w = v + 1 - 2 * (v % 2) := by omega
    · exact h
    · exact fun zero => h (Field.inv_eq_zero_iff.1 ((valueOf_reciprocal x ρ v).symm.trans zero))
  | mul a b iha ihb => rw [eval] at h; exact (iha (by grind)).lor (ihb (by grind))
  | pow a n ih =>
    cases n
    · exact .zero
    · exact ih fun zero => h (by rw [eval, Semiring.pow_succ, zero, Semiring.mul_zero])

theorem Fraction.Is.known_factors (hf : f.Is (valueOf definitions x ρ) t) (h : t ≠ 0) :
    Known (valueOf definitions x ρ) f.factors := by
  cases f with
  | whole n => exact Poly.known_factors (hf ▸ h)
  | over n d =>
    exact Poly.known_factors (hf.2 ▸ fun zero => (Field.of_mul_eq_zero zero).elim h hf.1)
  | failed => exact .zero

variable [IsCharP K 0]

theorem number_ne_zero {c : Int} (h : Int.beq' c 0 = false) : (c : K) ≠ 0 := fun zero => by
  have := (IsCharP.intCast_eq_zero_iff (α := K) 0 c).1 zero
  simp_all

theorem Poly.isNonzero_sound (hk : Known y known) {e : Poly} (h : e.isNonzero known = true) :
    e.eval y ≠ 0 := by
  induction e with
  | num c => exact number_ne_zero (by simpa [isNonzero] using h)
  | var v => exact hk.ne_zero h
  | add | sub => cases h
  | mul a b iha ihb =>
    exact fun zero => (Field.of_mul_eq_zero zero).elim (iha (and_iff.1 h).1) (ihb (and_iff.1 h).2)
  | pow a n ih => exact fun zero => ih h (Field.of_pow_eq_zero _ _ zero)

theorem Fraction.isProper_sound (hk : Known y known) (h : f.isProper known = true) :
    ∃ t, f.Is y t := by
  cases f with
  | whole n => exact ⟨_, rfl⟩
  | over n d =>
    have := Poly.isNonzero_sound hk h
    exact ⟨n.eval y / d.eval y, this, by grind⟩
  | failed => cases h

theorem Poly.inverse_sound (hk : Known (valueOf definitions x ρ) known) (e : Poly) :
    (e.inverse definitions known).Is (valueOf definitions x ρ)
      (e.eval (valueOf definitions x ρ))⁻¹ := by
  have over {y : Nat → K} {d : Poly} (h : d.eval y ≠ 0) :
      (Fraction.over (num 1) d).Is y (d.eval y)⁻¹ :=
    ⟨h, by rw [eval, Ring.intCast_one, Field.inv_mul_cancel h]⟩
  induction e with
  | num c =>
    show Fraction.Is _ _ (Bool.rec _ _ (Int.beq' c 0))
    cases zero : Int.beq' c 0
    · exact over (number_ne_zero zero)
    · rw [Int.beq'_eq] at zero
      simp only [Fraction.Is, eval, zero, Ring.intCast_zero, Field.inv_zero]
  | var v =>
    show Fraction.Is _ _ (Bool.rec (Bool.rec _ _ (isKnown known v)) _ (isSign definitions v))
    cases sign : isSign definitions v
    · cases nonzero : isKnown known v
      · exact valueOf_reciprocal x ρ v
      · exact over (hk.ne_zero nonzero)
    · obtain h | h := isSign_sound x ρ sign <;>
        simp only [Fraction.Is, eval, h, Field.inv_neg, Field.inv_one]
  | add | sub => trivial
  | mul a b iha ihb => rw [eval, Field.inv_mul]; exact iha.mul ihb
  | pow a n ih =>
    have (s : K) : (s ^ n)⁻¹ = s⁻¹ ^ n := by
      induction n <;>
        simp only [Semiring.pow_zero, Semiring.pow_succ, Field.inv_one, Field.inv_mul, *]
    rw [eval, this]; exact ih.pow n

theorem Fraction.Is.inverse (hk : Known (valueOf definitions x ρ) known)
    (hf : f.Is (valueOf definitions x ρ) t) :
    (f.inverse definitions known).Is (valueOf definitions x ρ) t⁻¹ := by
  cases f with
  | whole n => exact hf ▸ n.inverse_sound hk
  | over n d =>
    have := (n.inverse_sound hk).mul (g := .whole d) rfl
    rwa [hf.2, Field.inv_mul, Semiring.mul_assoc, Field.inv_mul_cancel hf.1,
      Semiring.mul_one] at this
  | failed => trivial

end Certgen.Algebra
