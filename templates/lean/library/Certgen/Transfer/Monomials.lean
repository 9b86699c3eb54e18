module
public import Certgen.Generic
public import Certgen.Transfer.Specializes
/-!
# The variables of the field of rational functions are generic

This is Dedekind's argument that distinct characters are independent. To double one variable scales
each monomial by a power of 2, so a monomial that is unlike the first can be eliminated.
-/
@[expose] public section
namespace Certgen.Transfer
open Lean.Grind
variable {K : Type u} [Field K] [IsCharP K 0]
attribute [local instance] Ring.intCast

theorem two_ne_zero : (2 : K) ≠ 0 := by grind

theorem two_pow_injective {a b : Int} (h : (2 : K) ^ a = 2 ^ b) : a = b := by
  suffices ∀ {a b : Int}, (2 : K) ^ a = 2 ^ b → ¬a < b from
    Int.le_antisymm (Int.not_lt.1 (this h.symm)) (Int.not_lt.1 (this h))
  intro a b h less
  obtain ⟨n, rfl⟩ := Int.le.dest (Int.le_of_lt less)
  have large : 1 < 2 ^ n := Nat.one_lt_two_pow (by omega)
  have nonzero := intCast_ne_zero (K := K) (m := (2 ^ n : Nat) - 1) (by omega)
  rw [Ring.intCast_sub, Int.natCast_pow, Ring.intCast_pow, Ring.intCast_one,
    show (((2 : Nat) : Int) : K) = 2 from Ring.intCast_ofNat 2] at nonzero
  refine mul_ne_zero (zpow_ne_zero a two_ne_zero) nonzero ?_
  rw [Field.zpow_add two_ne_zero, Field.zpow_natCast] at h
  generalize (2 : K) ^ a = s, (2 : K) ^ n = t at h
  grind

def doubled (i : Nat) (x : Nat → K) (j : Nat) : K := if j = i then 2 * x j else x j

theorem value_doubled (i : Nat) (x : Nat → K) :
    ∀ p : Powers, p.value (doubled i x) = 2 ^ p.exponent i * p.value x
  | [] => by rw [Powers.exponent, Field.zpow_zero, Semiring.one_mul]; rfl
  | (j, e) :: rest => by
    simp only [Powers.value, Powers.exponent, value_doubled i x rest, doubled]
    split
    · simp only [pow_mul, Field.zpow_add two_ne_zero, Semiring.mul_assoc,
        CommSemiring.mul_left_comm (Powers.value x rest)]
    · exact Semiring.mul_assoc ..

/-- A sum of monomials, each multiplied by a weight. -/
def weighted (weight : Powers → K) (x : Nat → K) : List (Int × Powers) → K
  | [] => 0
  | (c, p) :: rest => weight p * ((c : K) * p.value x) + weighted weight x rest

theorem weighted_doubled (weight : Powers → K) (i : Nat) (s : K) (x : Nat → K) (terms) :
    weighted (fun p => weight p * (2 ^ p.exponent i - s)) x terms =
      weighted weight (doubled i x) terms - s * weighted weight x terms := by
  induction terms with
  | nil => simp only [weighted]; grind
  | cons term rest ih =>
    simp only [weighted, ih, value_doubled]
    generalize (2 : K) ^ Powers.exponent i term.2 = scale
    grind

theorem independent {c : Int} {first : Powers} (hc : c ≠ 0) (others : List (Int × Powers))
    (unlike : ∀ other ∈ others, ∃ i, first.exponent i ≠ other.2.exponent i)
    (weight : Powers → K) (hw : weight first ≠ 0) :
    ¬∀ x : Nat → K, (∀ i, x i ≠ 0) → weighted weight x ((c, first) :: others) = 0 := by
  induction others generalizing weight with
  | nil =>
    have ones (p : Powers) : p.value (fun _ => (1 : K)) = 1 := by
      induction p <;> simp only [Powers.value, one_pow, Semiring.mul_one, *]
    intro h
    apply mul_ne_zero hw (intCast_ne_zero hc)
    simpa only [weighted, ones, Semiring.mul_one, Semiring.add_zero] using h _ fun _ => one_ne_zero
  | cons other rest ih =>
    obtain ⟨⟨i, differs⟩, unlike⟩ := List.forall_mem_cons.1 unlike
    have gap := mt (two_pow_injective (K := K) ∘ AddCommGroup.sub_eq_zero_iff.1) differs
    refine fun h => ih unlike (fun p => weight p * (2 ^ p.exponent i - 2 ^ other.2.exponent i))
      (mul_ne_zero hw gap) fun x hx => ?_
    have combined := weighted_doubled weight i (2 ^ other.2.exponent i) x ((c, first) :: other :: rest)
    rw [h x hx, h (doubled i x) fun j => by have := hx j; unfold doubled; grind] at combined
    simpa only [weighted, AddCommGroup.sub_self, Semiring.mul_zero, Semiring.zero_mul,
      AddCommMonoid.zero_add] using combined

theorem Specializes.laurent {x : Nat → K} (hx : ∀ i, x i ≠ 0) (terms) :
    Specializes x (laurent Germ.var terms) (weighted (fun _ => 1) x terms) := by
  have powers (p : Powers) : Specializes x (p.value Germ.var) (p.value x) := by
    induction p with
    | nil => exact one
    | cons _ _ ih => exact ih.mul ((var _).zpow fun _ => (var _).inv (hx _))
  induction terms with
  | nil => exact zero
  | cons _ _ ih => rw [weighted, Semiring.one_mul]; exact ((int _).mul (powers _)).add ih

theorem Germ.generic : Generic (Germ.var (K := K)) where
  nonzero i := mt (Specializes.var (x := fun _ => 1) i).eq_zero one_ne_zero
  monomial _ _ others hc unlike zero := independent (K := K) hc others unlike (fun _ => 1) one_ne_zero
    fun _ hx => (Specializes.laurent hx _).eq_zero zero

end Certgen.Transfer
