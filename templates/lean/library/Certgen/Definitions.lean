module
/-!
# The functions in which identities are stated

This page is all that a reader of a theorem needs. The values lie in any field `K`, and the indices
are integers. Every function is total, by Lean's conventions: `x / 0 = 0`, `0⁻¹ = 0`, and for an
integer `e < 0`, `x ^ e = (x ^ (-e))⁻¹`.
-/
@[expose] public section
namespace Certgen
variable {K : Type u} [Lean.Grind.Field K]
attribute [local instance] Lean.Grind.Ring.intCast

/-- `f 0 + ⋯ + f (n - 1)`. -/
def sumBelow (f : Int → K) : Nat → K
  | 0 => 0
  | n + 1 => sumBelow f n + f n

/-- `f 0 * ⋯ * f (n - 1)`. -/
def productBelow (f : Int → K) : Nat → K
  | 0 => 1
  | n + 1 => productBelow f n * f n

/-- `f lo + ⋯ + f hi`, and 0 for `hi < lo`. -/
def sum (f : Int → K) (lo hi : Int) : K :=
  sumBelow (fun j => f (lo + j)) (hi + 1 - lo).toNat

/-- `f 0 * ⋯ * f (m - 1)`, and `1 / (f (-1) * ⋯ * f m)` for `m < 0`. -/
def product (f : Int → K) (m : Int) : K :=
  if m < 0 then (productBelow (fun j => f (-1 - j)) (-m).toNat)⁻¹ else productBelow f m.toNat

/-- The rising factorial `x (x + 1) ⋯ (x + m - 1)`. -/
def poch (x : K) (m : Int) : K := product (fun j => x + (j : K)) m

/-- The factorial `m!`. It is 0 for `m < 0`, so that `1 / fac m = 0` there. -/
def fac (m : Int) : K := poch 1 m

/-- The binomial coefficient `x (x - 1) ⋯ (x - m + 1) / m!`, and 0 for `m < 0`. -/
def binom (x : K) (m : Int) : K := poch (x - (m : K) + 1) m / fac m

/-- The q-Pochhammer symbol `(x; q)ₘ = (1 - x) (1 - x q) ⋯ (1 - x q ^ (m - 1))`. -/
def qpoch (x q : K) (m : Int) : K := product (fun j => 1 - x * q ^ j) m

/-- The Gaussian binomial coefficient. -/
def qbinom (n m : Int) (q : K) : K := qpoch (q ^ (n - m + 1)) q m / qpoch q q m

end Certgen
