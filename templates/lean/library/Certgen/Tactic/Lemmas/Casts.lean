module
public import Certgen.Plain.Vocabulary
/-! # Casts: of a rational, inwards, and of an integer, outwards -/
@[expose] public section
namespace Certgen.Tactic
open Lean.Grind Plain
variable {K : Type u} [Field K]

namespace Whole
variable {x y : K} {i j : Int}
theorem int (i : Int) : (i : K) = (i : K) := rfl
theorem nat (n : Nat) : (n : K) = ((n : Int) : K) := (Ring.intCast_natCast n).symm
theorem numeral (n : Nat) : (OfNat.ofNat n : K) = ((OfNat.ofNat n : Int) : K) := (Ring.intCast_ofNat n).symm
theorem add (h : x = i) (k : y = j) : x + y = ((i + j : Int) : K) := by rw [h, k, Ring.intCast_add]
theorem sub (h : x = i) (k : y = j) : x - y = ((i - j : Int) : K) := by rw [h, k, Ring.intCast_sub]
theorem mul (h : x = i) (k : y = j) : x * y = ((i * j : Int) : K) := by rw [h, k, Ring.intCast_mul]
theorem neg (h : x = i) : -x = ((-i : Int) : K) := by rw [h, Ring.intCast_neg]
end Whole

/-- Mathlib's cast, by `Rat.cast_def`. -/
def ofRat (r : Rat) : K := (r.num : K) / (r.den : K)

namespace OfRat

theorem int (i : Int) : (ofRat (i : Rat) : K) = (i : K) := by
  simp only [ofRat, Rat.num_intCast, Rat.den_intCast, Semiring.natCast_one]; grind

theorem nat (n : Nat) : (ofRat (n : Rat) : K) = (n : K) := (int n).trans (Ring.intCast_natCast n)

theorem numeral (n : Nat) : (ofRat (OfNat.ofNat n) : K) = (n : K) := nat n

theorem branch (p : Prop) (a b : Rat) : (ofRat (branch p a b) : K) = branch p (ofRat a) (ofRat b) := by
  unfold Plain.branch; split <;> rfl

variable [IsCharP K 0] (a b : Rat)

private theorem den_ne : (a.den : K) ≠ 0 := Field.natCast_ne_zero a.den_nz

private theorem times_den : (ofRat a : K) * a.den = a.num := by
  have := den_ne (K := K) a
  unfold ofRat; grind

private theorem of_fraction {n : Int} {d : Nat} (nonzero : d ≠ 0) : (ofRat (mkRat n d) : K) * d = n := by
  have cross := (Rat.mkRat_eq_iff (mkRat n d).den_nz nonzero).1 (Rat.mkRat_self _)
  have := congrArg (Int.cast : Int → K) cross
  simp only [Ring.intCast_mul, Ring.intCast_natCast] at this
  have := times_den (K := K) (mkRat n d)
  have := den_ne (K := K) (mkRat n d)
  clear cross; grind

theorem add : (ofRat (a + b) : K) = ofRat a + ofRat b := by
  have h := of_fraction (K := K) (n := a.num * b.den + b.num * a.den) (Nat.mul_ne_zero a.den_nz b.den_nz)
  simp only [← Rat.add_def', Ring.intCast_add, Ring.intCast_mul, Ring.intCast_natCast, Semiring.natCast_mul,
    ← times_den (K := K)] at h
  have := den_ne (K := K) a; have := den_ne (K := K) b
  grind

theorem mul : (ofRat (a * b) : K) = ofRat a * ofRat b := by
  have h := of_fraction (K := K) (n := a.num * b.num) (Nat.mul_ne_zero a.den_nz b.den_nz)
  simp only [← Rat.mul_def', Ring.intCast_mul, Semiring.natCast_mul, ← times_den (K := K)] at h
  have := den_ne (K := K) a; have := den_ne (K := K) b
  grind

omit [IsCharP K 0] in
private theorem zero : (ofRat 0 : K) = 0 := (nat 0).trans Semiring.natCast_zero

omit [IsCharP K 0] in
private theorem one : (ofRat 1 : K) = 1 := (nat 1).trans Semiring.natCast_one

theorem sub : (ofRat (a - b) : K) = ofRat a - ofRat b := by
  have := add (K := K) (a - b) b
  rw [Rat.sub_add_cancel] at this; grind

theorem neg : (ofRat (-a) : K) = -ofRat a := by
  have := add (K := K) (-a) a
  rw [Rat.neg_add_cancel, zero] at this; grind

theorem inv : (ofRat a⁻¹ : K) = (ofRat a)⁻¹ := by
  by_cases h : a = 0
  · rw [h, Rat.inv_zero, zero, Field.inv_zero]
  · have := mul (K := K) a a⁻¹
    rw [Rat.mul_inv_cancel a h, one] at this
    exact Field.eq_inv_of_mul_eq_one (by rw [CommSemiring.mul_comm, this])

theorem div : (ofRat (a / b) : K) = ofRat a / ofRat b := by rw [Rat.div_def, mul, inv, Field.div_eq_mul_inv]

theorem pow (n : Nat) : (ofRat (a ^ n) : K) = ofRat a ^ n := by
  induction n with
  | zero => rw [Rat.pow_zero, one, Semiring.pow_zero]
  | succ n ih => rw [Rat.pow_succ, mul, ih, Semiring.pow_succ]

theorem zpow (i : Int) : (ofRat (a ^ i) : K) = ofRat a ^ i := by
  obtain ⟨n, rfl | rfl⟩ := i.eq_nat_or_neg
  · rw [Rat.zpow_natCast, pow, Field.zpow_natCast]
  · rw [Rat.zpow_neg, inv, Rat.zpow_natCast, pow, Field.zpow_neg, Field.zpow_natCast]

theorem sum (f : Nat → Rat) (n : Nat) : (ofRat (Plain.sum f n) : K) = Plain.sum (fun k => ofRat (f k)) n :=
  sum_unique (fun n => ofRat (Plain.sum f n)) _ zero (fun _ => add ..) n

theorem prod (f : Nat → Rat) (n : Nat) : (ofRat (Plain.prod f n) : K) = Plain.prod (fun k => ofRat (f k)) n :=
  prod_unique (fun n => ofRat (Plain.prod f n)) _ one (fun _ => mul ..) n

end OfRat
end Certgen.Tactic
