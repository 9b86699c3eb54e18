module
public import Certgen.Definitions
public import Certgen.Plain.Naturals
/-!
# The operations of a plain statement, and the lemmas behind its small facts

`plain%` puts the body of a word in its place. So the instances are these, whatever else the user's
file has imported.
-/
@[expose] public noncomputable section
namespace Certgen.Plain.Words
open Lean.Grind

def prop := Prop
def type.{u} := Type u
def eq (T : Type u) (a b : T) := a = b
theorem hint (claim : Prop) (proof : claim) : claim := proof
theorem computed : true = true := rfl

def nat_num (n : Nat) : Nat := OfNat.ofNat n
def nat_add (a b : Nat) := a + b
def nat_sub (a b : Nat) := a - b
def nat_mul (a b : Nat) := a * b
def nat_div (a b : Nat) := a / b
def nat_mod (a b : Nat) := a % b
def nat_pow (a n : Nat) := a ^ n
def nat_sum (f : Nat → Nat) (n : Nat) := sum f n
def nat_prod (f : Nat → Nat) (n : Nat) := prod f n
def nat_lt (a b : Nat) := a < b
def nat_le (a b : Nat) := a ≤ b

def int_num (n : Nat) : Int := OfNat.ofNat n
def int_of_nat (n : Nat) : Int := n
def int_add (a b : Int) := a + b
def int_sub (a b : Int) := a - b
def int_mul (a b : Int) := a * b
def int_div (a b : Int) := a / b
def int_mod (a b : Int) := a % b
def int_neg (a : Int) := -a
def int_pow (a : Int) (n : Nat) := a ^ n
def int_sum (f : Nat → Int) (n : Nat) := sum f n
def int_prod (f : Nat → Int) (n : Nat) := prod f n
def int_lt (a b : Int) := a < b
def int_le (a b : Int) := a ≤ b
def int_gt (a b : Int) := a > b
def int_ge (a b : Int) := a ≥ b
def int_even (a : Int) := a % 2 = 0
def int_odd (a : Int) := a % 2 = 1

section
variable (K : Type u) [CommRing K]
abbrev semiring : Semiring K := inferInstance
def characteristic_zero := IsCharP K 0
def ring_num (n : Nat) : K := OfNat.ofNat n
def ring_of_nat (n : Nat) : K := n
def ring_of_int (i : Int) : K := i
def ring_add (a b : K) := a + b
def ring_sub (a b : K) := a - b
def ring_mul (a b : K) := a * b
def ring_neg (a : K) := -a
def ring_pow (a : K) (n : Nat) := a ^ n
def ring_sum (f : Nat → K) (n : Nat) := sum f n
def ring_prod (f : Nat → K) (n : Nat) := prod f n
end

section
variable (K : Type u) [Field K]
def field_div (a b : K) := a / b
def field_inv (a : K) := a⁻¹
def field_zpow (a : K) (i : Int) := a ^ i
end

def order_lt (K : Type u) [LT K] (a b : K) := a < b
def order_le (K : Type u) [LE K] (a b : K) := a ≤ b
def ordered_ring (K : Type u) [CommRing K] [LE K] [LT K] [Std.IsLinearOrder K] := OrderedRing K

abbrev nat_semiring : Semiring Nat := inferInstance
abbrev int_ring : CommRing Int := inferInstance
abbrev rat_field : Field Rat := inferInstance
theorem rat_characteristic : IsCharP Rat 0 := inferInstance

theorem numeral (K : Type u) [CommRing K] (n : Nat) : (OfNat.ofNat n : K) = ((OfNat.ofNat n : Int) : K) :=
  (Ring.intCast_ofNat n).symm

def atoms {K : Type u} [CommRing K] (values : List K) : Nat → Lean.RArray K :=
  values.rec (fun _ => .leaf 0) fun a _ rest i => .branch i.succ (.leaf a) (rest i.succ)

theorem polynomials (K : Type u) [CommRing K] (values : List K) (a b : CommRing.Expr)
    (h : a.toPoly_k.beq' b.toPoly_k = true) : a.denote (atoms values 0) = b.denote (atoms values 0) :=
  CommRing.Expr.eq_of_toPoly_eq _ a b (by simpa using h)

theorem branch_eq_ite {T : Type u} (p : Prop) [Decidable p] (yes no : T) :
    branch p yes no = if p then yes else no := (ite_eq_branch p yes no).symm

end Certgen.Plain.Words
