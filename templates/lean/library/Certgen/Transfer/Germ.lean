module
public import Certgen.Transfer.Polynomials
/-!
# The field of rational functions over `K`

An element of `Germ K` is a function that is a quotient of polynomials at almost all points. Two
that agree at almost all points are equal.
-/
@[expose] public noncomputable section
namespace Certgen.Transfer
open Lean.Grind
variable {K : Type u} [Field K] [IsCharP K 0] {f g : (Nat → K) → K}
attribute [local instance] Semiring.natCast Ring.intCast

def Rational (f : (Nat → K) → K) : Prop :=
  ∃ n d, Polynomial n ∧ Polynomial d ∧ Almost fun x => d x ≠ 0 ∧ f x * d x = n x

omit [IsCharP K 0] in
theorem Polynomial.rational (h : Polynomial f) : Rational f :=
  ⟨f, _, h, .const 1, .all fun _ => ⟨one_ne_zero, Semiring.mul_one _⟩⟩

namespace Rational

omit [IsCharP K 0] in
theorem const (c : K) : Rational fun _ => c := (Polynomial.const c).rational

theorem add : Rational f → Rational g → Rational fun x => f x + g x
  | ⟨_, _, a, b, p⟩, ⟨_, _, c, d, q⟩ => ⟨_, _, (a.mul d).add (c.mul b), b.mul d,
    p.and q fun _ p q => ⟨mul_ne_zero p.1 q.1, by simp only [← p.2, ← q.2]; grind⟩⟩

theorem mul : Rational f → Rational g → Rational fun x => f x * g x
  | ⟨_, _, a, b, p⟩, ⟨_, _, c, d, q⟩ => ⟨_, _, a.mul c, b.mul d,
    p.and q fun _ p q => ⟨mul_ne_zero p.1 q.1, by simp only [← p.2, ← q.2]; grind⟩⟩

theorem neg (h : Rational f) : Rational fun x => -f x := by
  simpa only [← Ring.neg_eq_neg_one_mul] using (const (-1)).mul h

theorem sub (p : Rational f) (q : Rational g) : Rational fun x => f x - g x := by
  simpa only [Ring.sub_eq_add_neg] using p.add q.neg

theorem zero_or_unit : Rational f →
    (Almost fun x => f x = 0) ∨ (Almost fun x => f x ≠ 0) ∧ Rational fun x => (f x)⁻¹
  | ⟨n, _, a, b, p⟩ => by
    by_cases nonzero : ∃ x, n x ≠ 0
    · have q := nonzero.elim fun _ => a.almost_nonzero
      exact .inr ⟨p.and q fun _ _ _ => by grind, _, _, b, a, p.and q fun _ _ _ => by grind⟩
    · exact .inl (p.mono fun x _ => by have := not_exists.1 nonzero x; grind)

theorem inv (h : Rational f) : Rational fun x => (f x)⁻¹ :=
  h.zero_or_unit.elim (fun zero => ⟨_, _, .const 0, .const 1, zero.mono fun _ _ => by grind⟩) (·.2)

theorem npow (h : Rational f) (n : Nat) : Rational fun x => f x ^ n := by
  induction n with
  | zero => simpa only [Semiring.pow_zero] using const 1
  | succ n ih => simpa only [Semiring.pow_succ] using ih.mul h

theorem zpow (h : Rational f) (e : Int) : Rational fun x => f x ^ e := by
  obtain ⟨n, rfl | rfl⟩ := e.eq_nat_or_neg <;> simp only [Field.zpow_neg, Field.zpow_natCast]
  · exact h.npow n
  · exact (h.npow n).inv

end Rational

instance almostEqual : Setoid {f : (Nat → K) → K // Rational f} where
  r f g := Almost fun x => f.1 x = g.1 x
  iseqv := ⟨fun _ => .all fun _ => rfl, (·.mono fun _ => .symm), (·.and · fun _ => .trans)⟩

def Germ (K : Type u) [Field K] [IsCharP K 0] := Quotient (almostEqual (K := K))

namespace Germ

def mk (h : Rational f) : Germ K := Quotient.mk almostEqual ⟨f, h⟩

def const (c : K) : Germ K := mk (.const c)

theorem eq_iff {p : Rational f} {q : Rational g} : mk p = mk q ↔ Almost fun x => f x = g x :=
  ⟨Quotient.exact, (Quotient.sound ·)⟩

theorem ind {p : Germ K → Prop} (h : ∀ f (q : Rational f), p (mk q)) : ∀ a, p a :=
  Quotient.ind fun f => h f.1 f.2

theorem const_injective {a b : K} (h : const a = const b) : a = b :=
  (eq_iff.1 h).somewhere.elim fun _ => id

def map (op : K → K) (h : ∀ {f}, Rational f → Rational fun x => op (f x)) : Germ K → Germ K :=
  Quotient.lift (fun f => mk (h f.2)) fun _ _ e => eq_iff.2 (Almost.mono e fun _ => congrArg op)

def zip (op : K → K → K)
    (h : ∀ {f g}, Rational f → Rational g → Rational fun x => op (f x) (g x)) :
    Germ K → Germ K → Germ K :=
  Quotient.lift₂ (fun f g => mk (h f.2 g.2))
    fun _ _ _ _ a b => eq_iff.2 (Almost.and a b fun _ a b => by rw [a, b])

/-- An axiom that holds at each point. -/
local macro "pointwise " law:term : tactic =>
  `(tactic| (
    iterate 3 try (intro a; try (have : Germ _ := a; clear this; induction a using ind))
    exact eq_iff.2 (.all fun _ => by apply $law)))

instance : Inv (Germ K) := ⟨map (·⁻¹) .inv⟩
instance : HPow (Germ K) Int (Germ K) := ⟨fun a n => map (· ^ n) (·.zpow n) a⟩

instance : Field (Germ K) where
  add := zip _ .add
  sub := zip _ .sub
  mul := zip _ .mul
  neg := map _ .neg
  div := zip (· * ·⁻¹) fun a b => a.mul b.inv
  natCast := ⟨fun n => const n⟩
  intCast := ⟨fun n => const n⟩
  ofNat n := ⟨const (OfNat.ofNat n)⟩
  nsmul := ⟨fun n => zip _ .mul (const n)⟩
  zsmul := ⟨fun n => zip _ .mul (const n)⟩
  npow := ⟨fun a n => map (· ^ n) (Rational.npow · n) a⟩
  add_zero := by pointwise Semiring.add_zero
  add_comm := by pointwise Semiring.add_comm
  add_assoc := by pointwise Semiring.add_assoc
  mul_assoc := by pointwise Semiring.mul_assoc
  mul_comm := by pointwise CommSemiring.mul_comm
  mul_one := by pointwise Semiring.mul_one
  one_mul := by pointwise Semiring.one_mul
  left_distrib := by pointwise Semiring.left_distrib
  right_distrib := by pointwise Semiring.right_distrib
  zero_mul := by pointwise Semiring.zero_mul
  mul_zero := by pointwise Semiring.mul_zero
  pow_zero := by pointwise Semiring.pow_zero
  pow_succ := by pointwise Semiring.pow_succ
  ofNat_succ := by pointwise Semiring.ofNat_succ
  ofNat_eq_natCast := by pointwise Semiring.ofNat_eq_natCast
  neg_add_cancel := by pointwise Ring.neg_add_cancel
  sub_eq_add_neg := by pointwise Ring.sub_eq_add_neg
  neg_zsmul := by
    pointwise (Ring.intCast_neg (α := K) _ ▸ Ring.neg_mul _ _ : ((-_ : Int) : K) * _ = _)
  zsmul_natCast_eq_nsmul := by pointwise congrArg (· * _) (Ring.intCast_natCast _)
  intCast_ofNat := by pointwise Ring.intCast_ofNat
  intCast_neg := by pointwise Ring.intCast_neg
  div_eq_mul_inv := by pointwise rfl
  inv_zero := by pointwise Field.inv_zero
  zpow_zero := by pointwise Field.zpow_zero
  zpow_succ := by pointwise Field.zpow_succ
  zpow_neg := by pointwise Field.zpow_neg
  zero_ne_one h := Field.zero_ne_one (const_injective h)
  mul_inv_cancel := by
    rintro ⟨f, hf⟩ h
    exact hf.zero_or_unit.elim (fun zero => (h (eq_iff.2 zero)).elim)
      fun unit => eq_iff.2 (unit.1.mono fun _ => Field.mul_inv_cancel)

instance : IsCharP (Germ K) 0 where
  ofNat_ext_iff := Iff.trans ⟨const_injective, congrArg const⟩ (IsCharP.ofNat_ext_iff (α := K) 0)

/-- The parameter number `i`. -/
def var (i : Nat) : Germ K := mk (Polynomial.var i).rational

end Germ
end Certgen.Transfer
