module
public import Certgen.Integers.Reason
public import Certgen.Laws.Factorials
public import Certgen.Rules.Outcome
/-! # The rules that show a term to be a positive rational number: `sign`, and `form` -/
@[expose] public noncomputable section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] [IsCharP K 0] {x : Valuation K} {ρ : Nat → Int} {facts : List Condition}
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

namespace Signed
variable {strict : Bool} {v w : K}

omit [IsCharP K 0] in
theorem add : Signed strict v → Signed false w → Signed strict (v + w)
  | ⟨p, q, hq, hp, positive, e⟩, ⟨r, s, hs, hr, _, f⟩ =>
    have first := Int.mul_nonneg hp (Int.le_of_lt hs)
    have second := Int.mul_nonneg hr (Int.le_of_lt hq)
    ⟨p * s + r * q, q * s, Int.mul_pos hq hs, by omega,
      fun h => by have := Int.mul_pos (positive h) hs; omega,
      by simp only [Ring.intCast_add, Ring.intCast_mul, ← e, ← f]; grind⟩

omit [IsCharP K 0] in
theorem mul : Signed strict v → Signed strict w → Signed strict (v * w)
  | ⟨p, q, hq, hp, positive, e⟩, ⟨r, s, hs, hr, positive', f⟩ =>
    ⟨p * r, q * s, Int.mul_pos hq hs, Int.mul_nonneg hp hr,
      fun h => Int.mul_pos (positive h) (positive' h),
      by simp only [Ring.intCast_mul, ← e, ← f]; grind⟩

omit [IsCharP K 0] in
theorem npow (h : Signed strict v) : ∀ n : Nat, Signed strict (v ^ n)
  | 0 => ⟨1, 1, by decide, by decide, fun _ => by decide,
    by rw [Semiring.pow_zero, Semiring.one_mul]⟩
  | n + 1 => Semiring.pow_succ v n ▸ (npow h n).mul h

theorem inv : Signed strict v → Signed strict v⁻¹
  | ⟨p, q, hq, hp, positive, e⟩ => by
    have nonzero : (q : K) ≠ 0 := intCast_ne_zero (by omega)
    by_cases zero : p = 0
    · refine ⟨p, q, hq, hp, positive, ?_⟩
      rw [zero, Ring.intCast_zero] at e ⊢
      rw [(Field.of_mul_eq_zero e).resolve_right nonzero, Field.inv_zero, Semiring.zero_mul]
    · have : v ≠ 0 := fun h => intCast_ne_zero (K := K) zero (by rw [← e, h, Semiring.zero_mul])
      refine ⟨q, p, by omega, by omega, fun _ => hq, ?_⟩
      rw [← e, ← Semiring.mul_assoc, Field.inv_mul_cancel this, Semiring.one_mul]

theorem zpow (h : Signed strict v) (e : Int) : Signed strict (v ^ e) := by
  obtain ⟨n, rfl | rfl⟩ := e.eq_nat_or_neg
  · rw [Field.zpow_natCast]; exact h.npow n
  · rw [Field.zpow_neg, Field.zpow_natCast]; exact (h.npow n).inv

theorem ne_zero : Signed true v → v ≠ 0
  | ⟨_, _, _, _, positive, e⟩, zero =>
    intCast_ne_zero (K := K) (Int.ne_of_gt (positive rfl)) (by rw [← e, zero, Semiring.zero_mul])

omit [IsCharP K 0] in
theorem weaken : Signed true v → Signed false v
  | ⟨p, q, hq, hp, _, e⟩ => ⟨p, q, hq, hp, nofun, e⟩

omit [IsCharP K 0] in
theorem fac {m : Int} (h : 0 ≤ m) : Signed true (fac m : K) := by
  obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le h
  have one : Signed true (1 : K) :=
    ⟨1, 1, by decide, by decide, fun _ => by decide, Semiring.one_mul _⟩
  induction n with
  | zero => exact one
  | succ n ih =>
    rw [Certgen.fac, Int.natCast_succ, poch_succ _ (by omega)]
    exact (ih (by omega)).mul (one.add
      ⟨n, 1, by decide, by omega, nofun, by rw [Ring.intCast_one, Semiring.mul_one]⟩)

end Signed

theorem Sign.signed {hint : Sign} {strict t} (h : hint.check facts strict t = true)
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

/-- `reason` is for the condition of a factorial. -/
def byPositiveForm (facts : List Condition) (t : Term) (reason : Reason) : Outcome :=
  match t with
  | .add a b | .mul a b | .div a b => some [⟨facts, a, .positive⟩, ⟨facts, b, .positive⟩]
  | .npow a _ | .pow a _ => some [⟨facts, a, .positive⟩]
  | .fac m => leaving (reason.proves facts ⟨.ge, m, .int (.ofNat 0)⟩) []
  | _ => none

theorem byPositiveForm_sound (hρ : Satisfies ρ facts) (t reason) :
    (byPositiveForm facts t reason).Suffices x facts ρ (Signed true (t.eval x ρ [])) := by
  have first {a rest} (h : ∀ g ∈ (⟨facts, a, .positive⟩ :: rest : List Goal), g.HoldsNear x facts ρ) :
      Signed true (a.eval x ρ []) := (h _ (.head _)).here hρ
  cases t with
  | add a b => exact fun h => (first h).add (first (List.forall_mem_cons.1 h).2).weaken
  | mul a b => exact fun h => (first h).mul (first (List.forall_mem_cons.1 h).2)
  | div a b =>
    rw [Term.eval, Field.div_eq_mul_inv]
    exact fun h => (first h).mul (first (List.forall_mem_cons.1 h).2).inv
  | npow a n => exact fun h => (first h).npow n
  | pow a e => exact fun h => (first h).zpow _
  | fac m => exact leaving_suffices fun h _ => .fac (Reason.proves_sound h hρ)
  | _ => trivial

end Certgen
