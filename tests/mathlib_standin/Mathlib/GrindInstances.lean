module
public import Mathlib.Algebra
/-! `Lean.Grind`'s classes from Mathlib's, at low priority. A numeral is found by cases. -/
@[expose] public section
open Lean

variable (R : Type*)

theorem Semiring.cast_one [Semiring R] : ((1 : ℕ) : R) = 1 := by
  have := Semiring.natCast_succ (R := R) 0
  rwa [Semiring.natCast_zero, AddCommMonoid.add_comm (0 : R), AddCommMonoid.add_zero] at this

@[instance_reducible] def Semiring.numeral [Semiring R] : (n : ℕ) → OfNat R n
  | 0 => Zero.toOfNat0
  | 1 => One.toOfNat1
  | _ + 2 => instOfNatAtLeastTwo

theorem Semiring.numeral_eq [Semiring R] : ∀ n, (Semiring.numeral R n).ofNat = (n : R)
  | 0 => Semiring.natCast_zero.symm
  | 1 => (Semiring.cast_one R).symm
  | _ + 2 => rfl

instance (priority := 100) Semiring.toGrindSemiring [s : Semiring R] : Grind.Semiring R :=
  { s with
    natCast := inferInstance
    ofNat := Semiring.numeral R
    nsmul := ⟨s.nsmul⟩
    npow := ⟨fun a n => a ^ n⟩
    pow_zero := s.npow_zero
    pow_succ a n := s.npow_succ n a
    ofNat_eq_natCast := Semiring.numeral_eq R
    ofNat_succ n := by
      rw [Semiring.numeral_eq R (n + 1), Semiring.numeral_eq R n]
      exact s.natCast_succ n
    nsmul_eq_natCast_mul := s.nsmul_eq }

instance (priority := 100) CommSemiring.toGrindCommSemiring [s : CommSemiring R] :
    Grind.CommSemiring R :=
  { Semiring.toGrindSemiring R with mul_comm := s.mul_comm }

instance (priority := 100) Ring.toGrindRing [s : Ring R] : Grind.Ring R where
  toSemiring := Semiring.toGrindSemiring R
  intCast := inferInstance
  zsmul := ⟨fun i a => (i : R) * a⟩
  neg_add_cancel := s.neg_add_cancel
  sub_eq_add_neg := s.sub_eq_add_neg
  neg_zsmul i a := (congrArg (· * a) (s.intCast_neg i)).trans (s.neg_mul _ a)
  zsmul_natCast_eq_nsmul n a := (congrArg (· * a) (s.intCast_ofNat n)).trans (s.nsmul_eq n a).symm
  intCast_ofNat n := (s.intCast_ofNat n).trans (Semiring.numeral_eq R n).symm
  intCast_neg := s.intCast_neg

instance (priority := 100) CommRing.toGrindCommRing [s : CommRing R] : Grind.CommRing R :=
  { Ring.toGrindRing R with mul_comm := s.mul_comm }

instance (priority := 100) Field.toGrindField {K : Type*} [s : Field K] : Grind.Field K where
  toCommRing := CommRing.toGrindCommRing K
  zpow := ⟨fun a n => a ^ n⟩
  div_eq_mul_inv := s.div_eq_mul_inv
  zero_ne_one := s.zero_ne_one
  inv_zero := s.inv_zero
  mul_inv_cancel := s.mul_inv_cancel _
  zpow_zero := s.zpow_zero'
  zpow_succ a n := s.zpow_succ' n a
  zpow_neg a n := s.zpow_neg' n a

instance [Semiring R] [CharZero R] : Grind.IsCharP R 0 where
  ofNat_ext_iff {a b} := by
    rw [Grind.Semiring.ofNat_eq_natCast, Grind.Semiring.ofNat_eq_natCast, Nat.mod_zero, Nat.mod_zero]
    exact ⟨fun h => CharZero.cast_injective h, congrArg _⟩
