module
public import Mathlib.Notation
/-! Mathlib's own classes, which are not `Lean.Grind`'s. Its intermediate classes are left out. -/
@[expose] public section

class AddCommMonoid (M : Type*) extends Add M, Zero M where
  protected add_assoc : ∀ a b c : M, a + b + c = a + (b + c)
  protected add_comm : ∀ a b : M, a + b = b + a
  protected add_zero : ∀ a : M, a + 0 = a
  protected nsmul : ℕ → M → M

instance AddMonoid.toNatSMul {M : Type*} [AddCommMonoid M] : SMul ℕ M := ⟨AddCommMonoid.nsmul⟩

class Monoid (M : Type*) extends Mul M, One M where
  protected mul_assoc : ∀ a b c : M, a * b * c = a * (b * c)
  protected one_mul : ∀ a : M, 1 * a = a
  protected mul_one : ∀ a : M, a * 1 = a
  protected npow : ℕ → M → M
  protected npow_zero : ∀ a, npow 0 a = 1
  protected npow_succ : ∀ n a, npow (n + 1) a = npow n a * a

@[default_instance high]
instance Monoid.toNatPow {M : Type*} [Monoid M] : Pow M ℕ := ⟨fun a n => Monoid.npow n a⟩

class CommMonoid (M : Type*) extends Monoid M where
  protected mul_comm : ∀ a b : M, a * b = b * a

class Nat.AtLeastTwo (n : ℕ) : Prop where
  prop : 2 ≤ n

instance (n : ℕ) [NeZero n] : Nat.AtLeastTwo (n + 1) := ⟨by have := NeZero.ne n; omega⟩

/-- Numerals from 2 on are casts, while 0 and 1 come from `Zero` and `One`. -/
instance (priority := 100) instOfNatAtLeastTwo {R : Type*} {n : ℕ} [NatCast R] [Nat.AtLeastTwo n] :
    OfNat R n := ⟨n.cast⟩

class Semiring (R : Type*) extends AddCommMonoid R, Monoid R, NatCast R where
  protected left_distrib : ∀ a b c : R, a * (b + c) = a * b + a * c
  protected right_distrib : ∀ a b c : R, (a + b) * c = a * c + b * c
  protected zero_mul : ∀ a : R, 0 * a = 0
  protected mul_zero : ∀ a : R, a * 0 = 0
  protected natCast_zero : natCast 0 = 0
  protected natCast_succ : ∀ n, natCast (n + 1) = natCast n + 1
  protected nsmul_eq : ∀ n a, nsmul n a = natCast n * a

class CommSemiring (R : Type*) extends Semiring R, CommMonoid R

class Ring (R : Type*) extends Semiring R, Neg R, Sub R, IntCast R where
  protected neg_add_cancel : ∀ a : R, -a + a = 0
  protected sub_eq_add_neg : ∀ a b : R, a - b = a + -b
  protected intCast_ofNat : ∀ n : ℕ, intCast n = natCast n
  protected intCast_neg : ∀ i : ℤ, intCast (-i) = -intCast i
  protected neg_mul : ∀ a b : R, -a * b = -(a * b)

instance SubNegMonoid.toZSMul {R : Type*} [Ring R] : SMul ℤ R := ⟨fun i a => (i : R) * a⟩

theorem zsmul_eq_mul {R : Type*} [Ring R] (a : R) (n : ℤ) : n • a = n * a := rfl

class CommRing (R : Type*) extends Ring R, CommMonoid R

instance (priority := 100) CommRing.toCommSemiring {R : Type*} [s : CommRing R] : CommSemiring R :=
  { s with }

class DivInvMonoid (G : Type*) extends Monoid G, Inv G, Div G where
  protected div_eq_mul_inv : ∀ a b : G, a / b = a * b⁻¹
  protected zpow : ℤ → G → G
  protected zpow_zero' : ∀ a, zpow 0 a = 1
  protected zpow_succ' : ∀ (n : ℕ) a, zpow (n + 1) a = zpow n a * a
  protected zpow_neg' : ∀ n a, zpow (-n) a = (zpow n a)⁻¹

instance DivInvMonoid.toZPow {G : Type*} [DivInvMonoid G] : Pow G ℤ :=
  ⟨fun a n => DivInvMonoid.zpow n a⟩

class Field (K : Type*) extends CommRing K, DivInvMonoid K where
  protected zero_ne_one : (0 : K) ≠ 1
  protected inv_zero : (0 : K)⁻¹ = 0
  protected mul_inv_cancel : ∀ a : K, a ≠ 0 → a * a⁻¹ = 1

class RatCast (K : Type*) where
  protected ratCast : ℚ → K

@[coe, reducible] protected def Rat.cast {K : Type*} [RatCast K] : ℚ → K := RatCast.ratCast

instance {K : Type*} [RatCast K] : CoeTail ℚ K := ⟨Rat.cast⟩
instance {K : Type*} [RatCast K] : CoeHTCT ℚ K := ⟨Rat.cast⟩

opaque Field.quotient {K : Type*} [Field K] (q : ℚ) : { x : K // x = q.num / q.den } := ⟨_, rfl⟩

instance DivisionRing.toRatCast {K : Type*} [Field K] : RatCast K := ⟨fun q => (Field.quotient q).val⟩

theorem Rat.cast_def {K : Type*} [Field K] (q : ℚ) : (Rat.cast q : K) = q.num / q.den :=
  (Field.quotient q).property

class LinearOrder (α : Type*) extends LE α, LT α, Min α, Max α where
  [linear : Std.IsLinearOrder α]
  [lawful : Std.LawfulOrderLT α]
  [toDecidableLE : DecidableLE α]
  protected min_def : ∀ a b : α, min a b = if a ≤ b then a else b
  protected max_def : ∀ a b : α, max a b = if a ≤ b then b else a

attribute [instance_reducible, instance 900] LinearOrder.toDecidableLE
attribute [instance 100] LinearOrder.linear LinearOrder.lawful

theorem min_def {α : Type*} [LinearOrder α] (a b : α) : min a b = if a ≤ b then a else b := LinearOrder.min_def a b
theorem max_def {α : Type*} [LinearOrder α] (a b : α) : max a b = if a ≤ b then b else a := LinearOrder.max_def a b

class CharZero (R : Type*) [Semiring R] : Prop where
  cast_injective : Function.Injective (Nat.cast : ℕ → R)

theorem nsmul_eq_mul {R : Type*} [Semiring R] (n : ℕ) (a : R) : n • a = n * a :=
  Semiring.nsmul_eq n a

def Even {α : Type*} [Add α] (a : α) : Prop := ∃ r, a = r + r

def Odd {α : Type*} [Semiring α] (a : α) : Prop := ∃ k, a = 2 * k + 1

def abs {α : Type*} [Max α] [Neg α] (a : α) : α := max a (-a)

macro:max atomic("|" noWs) a:term noWs "|" : term => `(abs $a)
