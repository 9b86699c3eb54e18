module
/-!
# What it means that the parameters are indeterminates

The checker is sound in a field where they are. `Certgen.Transfer` goes from there to any field.
-/
@[expose] public section
namespace Certgen
variable {K : Type u} [Lean.Grind.Field K]
attribute [local instance] Lean.Grind.Ring.intCast

/-- A product of powers, each given by the number of a parameter and an exponent. -/
abbrev Powers := List (Nat × Int)

def Powers.value (x : Nat → K) : Powers → K
  | [] => 1
  | (i, e) :: rest => Powers.value x rest * x i ^ e

def Powers.exponent (i : Nat) : Powers → Int
  | [] => 0
  | (j, e) :: rest => if j = i then Powers.exponent i rest + e else Powers.exponent i rest

/-- A sum of monomials with integer coefficients. -/
def laurent (x : Nat → K) : List (Int × Powers) → K
  | [] => 0
  | (c, powers) :: rest => (c : K) * powers.value x + laurent x rest

structure Generic (x : Nat → K) : Prop where
  nonzero : ∀ i, x i ≠ 0
  /-- A monomial unlike all the others cannot cancel. -/
  monomial : ∀ (c : Int) (first : Powers) (others : List (Int × Powers)), c ≠ 0 →
    (∀ other ∈ others, ∃ i, first.exponent i ≠ other.2.exponent i) →
    laurent x ((c, first) :: others) ≠ 0

end Certgen
