module
public import Certgen.Laws.Factorials
public import Certgen.Laws.QSymbols
public import Certgen.Laws.Sums
public import Certgen.Transfer.Germ
/-! # The value of a rational function at a point where it has one -/
@[expose] public noncomputable section
namespace Certgen.Transfer
open Lean.Grind
variable {K : Type u} [Field K] [IsCharP K 0] {x : Nat → K} {a b : Germ K} {v w : K} {m : Int}
attribute [local instance] Ring.intCast

/-- `a` is a fraction whose denominator is not zero at `x`, and whose value there is `v`. -/
def Specializes (x : Nat → K) (a : Germ K) (v : K) : Prop :=
  ∃ (n d : _) (p : Polynomial n) (q : Polynomial d),
    d x ≠ 0 ∧ v * d x = n x ∧ a * Germ.mk q.rational = Germ.mk p.rational

namespace Specializes

theorem polynomial {f} (p : Polynomial f) : Specializes x (Germ.mk p.rational) (f x) :=
  ⟨_, _, p, .const 1, one_ne_zero, Semiring.mul_one _, Semiring.mul_one _⟩

theorem const (c : K) : Specializes x (Germ.const c) c := polynomial (.const c)

theorem var (i : Nat) : Specializes x (Germ.var i) (x i) := polynomial (.var i)

theorem int (m : Int) : Specializes x (m : Germ K) (m : K) := const _

theorem zero : Specializes x 0 0 := const _

theorem one : Specializes x 1 1 := const _

private theorem cross {F : Type u} [Field F] {a b n d n' d' : F} (p : a * d = n) (q : b * d' = n') :
    (a + b) * (d * d') = n * d' + n' * d ∧ a * b * (d * d') = n * n' := by grind

theorem add : Specializes x a v → Specializes x b w → Specializes x (a + b) (v + w)
  | ⟨_, _, a, b, p⟩, ⟨_, _, c, d, q⟩ => ⟨_, _, (a.mul d).add (c.mul b), b.mul d,
    mul_ne_zero p.1 q.1, (cross p.2.1 q.2.1).1, (cross p.2.2 q.2.2).1⟩

theorem mul : Specializes x a v → Specializes x b w → Specializes x (a * b) (v * w)
  | ⟨_, _, a, b, p⟩, ⟨_, _, c, d, q⟩ => ⟨_, _, a.mul c, b.mul d,
    mul_ne_zero p.1 q.1, (cross p.2.1 q.2.1).2, (cross p.2.2 q.2.2).2⟩

theorem neg (h : Specializes x a v) : Specializes x (-a) (-v) := by
  rw [Ring.neg_eq_neg_one_mul a, Ring.neg_eq_neg_one_mul v]
  exact (const (-1)).mul h

theorem sub (p : Specializes x a v) (q : Specializes x b w) : Specializes x (a - b) (v - w) := by
  simpa only [Ring.sub_eq_add_neg] using p.add q.neg

theorem div (p : Specializes x a v) (q : Specializes x b⁻¹ w⁻¹) :
    Specializes x (a / b) (v / w) := by
  simpa only [Field.div_eq_mul_inv] using p.mul q

/-- What is zero as a rational function is zero wherever it has a value. -/
theorem eq_zero : Specializes x a v → a = 0 → v = 0
  | ⟨n, d, p, _, nonzero, value, fraction⟩, zero => Classical.byContradiction fun h => by
    rw [zero, Semiring.zero_mul] at fraction
    have almost := p.almost_nonzero (value ▸ mul_ne_zero h nonzero)
    exact (almost.and (Germ.eq_iff.1 fraction) fun _ a b => a b.symm).somewhere.elim fun _ => id

theorem inv (h : Specializes x a v) (hv : v ≠ 0) : Specializes x a⁻¹ v⁻¹ := by
  have ha : a ≠ 0 := mt h.eq_zero hv
  obtain ⟨n, d, p, q, nonzero, value, fraction⟩ := h
  refine ⟨d, n, q, p, value ▸ mul_ne_zero hv nonzero, ?_, ?_⟩
  · rw [← value, ← Semiring.mul_assoc, Field.inv_mul_cancel hv, Semiring.one_mul]
  · rw [← fraction, ← Semiring.mul_assoc, Field.inv_mul_cancel ha, Semiring.one_mul]

theorem npow (h : Specializes x a v) (n : Nat) : Specializes x (a ^ n) (v ^ n) := by
  induction n with
  | zero => simpa only [Semiring.pow_zero] using one
  | succ n ih => simpa only [Semiring.pow_succ] using ih.mul h

theorem zpow (h : Specializes x a v) (inverse : m < 0 → Specializes x a⁻¹ v⁻¹) :
    Specializes x (a ^ m) (v ^ m) := by
  by_cases negative : m < 0
  · obtain ⟨n, rfl⟩ := Int.exists_eq_neg_ofNat (Int.le_of_lt negative)
    simpa only [Field.zpow_neg, Field.zpow_natCast, inv_npow] using (inverse negative).npow n
  · obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le (Int.not_lt.1 negative)
    simpa only [Field.zpow_natCast] using h.npow n

theorem sum {f g} {lo hi : Int} (h : ∀ k, lo ≤ k → k ≤ hi → Specializes x (f k) (g k)) :
    Specializes x (sum f lo hi) (sum g lo hi) := by
  induction hi using induction_on_end lo with
  | empty hi e => simpa only [sum_empty _ e] using zero
  | last hi e ih =>
    simpa only [sum_last _ e] using (ih fun k a _ => h k a (by omega)).add (h _ e (by omega))

theorem product {f g} (h : ∀ j, min m 0 ≤ j → Specializes x (f j) (g j))
    (nonzero : m < 0 → product g m ≠ 0) : Specializes x (product f m) (product g m) := by
  induction m using induction_both_ways with
  | base => exact one
  | up m hm ih =>
    simpa only [product_succ _ hm] using (ih (fun j _ => h j (by omega)) (by omega)).mul (h m (by omega))
  | down m hm ih =>
    have nonzero := nonzero hm
    simp only [product_pred _ hm] at nonzero ⊢
    exact (ih (fun j _ => h j (by omega)) fun _ e => nonzero (by rw [e, zero_div])).div
      ((h m (by omega)).inv fun e => nonzero (by rw [e, Field.div_zero]))

theorem poch (h : Specializes x a v) (nonzero : m < 0 → poch v m ≠ 0) :
    Specializes x (poch a m) (poch v m) :=
  product (fun j _ => h.add (int j)) nonzero

theorem binom (h : Specializes x a v) (m : Int) : Specializes x (binom a m) (binom v m) := by
  by_cases negative : m < 0
  · simpa only [binom_negative _ negative] using zero
  · exact (((h.sub (int m)).add one).poch (absurd · negative)).div
      ((one.poch (absurd · negative)).inv (fac_ne_zero (by omega)))

theorem qpoch (p : Specializes x a v) (q : Specializes x b w)
    (backward : m < 0 → Specializes x b⁻¹ w⁻¹ ∧ qpoch v w m ≠ 0) :
    Specializes x (qpoch a b m) (qpoch v w m) :=
  product (fun _ _ => one.sub (p.mul (q.zpow fun _ => (backward (by omega)).1))) (backward · |>.2)

theorem over_qfac (q : Specializes x b w) (nonzero : w ≠ 0) (root : NotRootOfUnity w)
    (p : 0 ≤ m → Specializes x a v) :
    Specializes x (a / Certgen.qpoch b b m) (v / Certgen.qpoch w w m) := by
  by_cases negative : m < 0
  · rw [qfac_negative negative nonzero, qfac_negative negative (mt q.eq_zero nonzero),
      Field.div_zero, Field.div_zero]
    exact zero
  · exact (p (by omega)).div ((q.qpoch q (absurd · negative)).inv (qfac_ne_zero (by omega) root))

theorem qbinom (q : Specializes x b w) (nonzero : w ≠ 0) (root : NotRootOfUnity w) (n m : Int) :
    Specializes x (qbinom n m b) (qbinom n m w) :=
  q.over_qfac nonzero root fun _ => (q.zpow fun _ => q.inv nonzero).qpoch q (by omega)

end Specializes
end Certgen.Transfer
