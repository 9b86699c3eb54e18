module
public import Certgen.Integers.Reason
public import Certgen.Laws.Powers
/-! # The rule `sign`: a term that is plainly a positive rational number is not zero -/
@[expose] public noncomputable section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] [IsCharP K 0] {x : Nat → K} {ρ : Nat → Int} {facts : List Condition}
attribute [local instance] Ring.intCast

/-- Follows the shape of the term. Of a positive sum, `addLeft` or `addRight` names a
positive part. -/
inductive Sign
  | cast (reason : Reason)
  | addLeft (s t : Sign)
  | addRight (s t : Sign)
  | mul (s t : Sign)
  | power (base : Sign)

/-- Whether the term is `> 0`, or `≥ 0` if not `strict`. -/
def Sign.check (facts : List Condition) (hint : Sign) : (strict : Bool) → Term → Bool :=
  hint.rec
    (fun reason strict t => match t with
      | .cast a => reason.proves facts ⟨strict.rec .ge .gt, a, .int (.ofNat 0)⟩ | _ => false)
    (fun _ _ left right strict t => match t with
      | .add a b => (left strict a).and' (right false b) | _ => false)
    (fun _ _ left right strict t => match t with
      | .add a b => (left false a).and' (right strict b) | _ => false)
    (fun _ _ left right strict t => match t with
      | .mul a b => (left strict a).and' (right strict b) | _ => false)
    (fun _ base strict t => match t with | .npow a _ | .pow a _ => base strict a | _ => false)

/-- The field has no order, so a sign is that of a fraction of integers. -/
private def Signed (strict : Bool) (v : K) : Prop :=
  ∃ p q : Int, 0 < q ∧ 0 ≤ p ∧ (strict = true → 0 < p) ∧ v * (q : K) = (p : K)

namespace Signed
variable {strict : Bool} {v w : K}

omit [IsCharP K 0] in
private theorem add : Signed strict v → Signed false w → Signed strict (v + w)
  | ⟨p, q, hq, hp, positive, e⟩, ⟨r, s, hs, hr, _, f⟩ =>
    have first := Int.mul_nonneg hp (Int.le_of_lt hs)
    have second := Int.mul_nonneg hr (Int.le_of_lt hq)
    ⟨p * s + r * q, q * s, Int.mul_pos hq hs, by omega,
      fun h => by have := Int.mul_pos (positive h) hs; omega,
      by simp only [Ring.intCast_add, Ring.intCast_mul, ← e, ← f]; grind⟩

omit [IsCharP K 0] in
private theorem mul : Signed strict v → Signed strict w → Signed strict (v * w)
  | ⟨p, q, hq, hp, positive, e⟩, ⟨r, s, hs, hr, positive', f⟩ =>
    ⟨p * r, q * s, Int.mul_pos hq hs, Int.mul_nonneg hp hr,
      fun h => Int.mul_pos (positive h) (positive' h),
      by simp only [Ring.intCast_mul, ← e, ← f]; grind⟩

omit [IsCharP K 0] in
private theorem npow (h : Signed strict v) : ∀ n : Nat, Signed strict (v ^ n)
  | 0 => ⟨1, 1, by decide, by decide, fun _ => by decide,
    by rw [Semiring.pow_zero, Semiring.one_mul]⟩
  | n + 1 => Semiring.pow_succ v n ▸ (npow h n).mul h

private theorem inv : Signed strict v → Signed strict v⁻¹
  | ⟨p, q, hq, hp, positive, e⟩ => by
    have nonzero : (q : K) ≠ 0 := intCast_ne_zero (by omega)
    by_cases zero : p = 0
    · refine ⟨p, q, hq, hp, positive, ?_⟩
      rw [zero, Ring.intCast_zero] at e ⊢
      rw [(Field.of_mul_eq_zero e).resolve_right nonzero, Field.inv_zero, Semiring.zero_mul]
    · have : v ≠ 0 := fun h => intCast_ne_zero (K := K) zero (by rw [← e, h, Semiring.zero_mul])
      refine ⟨q, p, by omega, by omega, fun _ => hq, ?_⟩
      rw [← e, ← Semiring.mul_assoc, Field.inv_mul_cancel this, Semiring.one_mul]

private theorem zpow (h : Signed strict v) (e : Int) : Signed strict (v ^ e) := by
  obtain ⟨n, rfl | rfl⟩ := e.eq_nat_or_neg
  · rw [Field.zpow_natCast]; exact h.npow n
  · rw [Field.zpow_neg, Field.zpow_natCast]; exact (h.npow n).inv

end Signed

private theorem Sign.signed {hint : Sign} {strict t} (h : hint.check facts strict t = true)
    (hρ : Satisfies ρ facts) : Signed strict (t.eval x ρ []) := by
  induction hint generalizing strict t with
  | cast reason =>
    cases t with
    | cast a =>
      have := Reason.proves_sound (r := reason) h hρ
      refine ⟨a.eval ρ [], 1, by decide, ?_, fun h => by subst h; exact this, ?_⟩
      · cases strict; exact this; exact Int.le_of_lt this
      · rw [Ring.intCast_one, Semiring.mul_one]; rfl
    | _ => cases h
  | addLeft _ _ left right =>
    cases t with
    | add a b => exact (left (and_iff.1 h).1).add (right (and_iff.1 h).2)
    | _ => cases h
  | addRight _ _ left right =>
    cases t with
    | add a b =>
      rw [Term.eval, Semiring.add_comm]; exact (right (and_iff.1 h).2).add (left (and_iff.1 h).1)
    | _ => cases h
  | mul _ _ left right =>
    cases t with
    | mul a b => exact (left (and_iff.1 h).1).mul (right (and_iff.1 h).2)
    | _ => cases h
  | power _ base =>
    cases t with
    | npow a n => exact (base (t := a) h).npow n
    | pow a e => exact (base (t := a) h).zpow _
    | _ => cases h

theorem Sign.sound {hint : Sign} {t} (h : hint.check facts true t = true) (hρ : Satisfies ρ facts) :
    t.eval x ρ [] ≠ 0 := fun zero => by
  obtain ⟨p, q, _, _, positive, e⟩ := Sign.signed (x := x) h hρ
  exact intCast_ne_zero (K := K) (Int.ne_of_gt (positive rfl))
    (by rw [← e, zero, Semiring.zero_mul])

end Certgen
