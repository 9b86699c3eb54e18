module
public import Certgen.Laws.Factorials
public import Certgen.Laws.QSymbols
/-! Another library's sum, factorial or binomial coefficient is this one's, if it has the same first
value and the same step. Nothing else about it is needed, neither its name nor its definition. -/
@[expose] public section
namespace Certgen.Recognised
open Lean.Grind
variable {K : Type u} [Field K]
attribute [local instance] Semiring.natCast Ring.intCast

theorem sum (S : (Nat → K) → Nat → K) (zero : ∀ f, S f 0 = 0)
    (succ : ∀ f n, S f (n + 1) = S f n + f n) (f : Int → K) (lo hi : Int) :
    S (fun j => f (lo + j)) (hi + 1 - lo).toNat = Certgen.sum f lo hi := by
  rw [Certgen.sum]
  induction (hi + 1 - lo).toNat with
  | zero => exact zero _
  | succ n ih => rw [succ, ih, sumBelow]

theorem poch (x : K) (P : Nat → K) (zero : P 0 = 1) (succ : ∀ n, P (n + 1) = P n * (x + n))
    (n : Nat) : P n = Certgen.poch x n := by
  induction n with
  | zero => exact zero
  | succ n ih => rw [succ, ih, Int.natCast_succ, poch_succ x (by omega), Ring.intCast_natCast]

theorem qpoch (x q : K) (P : Nat → K) (zero : P 0 = 1)
    (succ : ∀ n, P (n + 1) = P n * (1 - x * q ^ n)) (n : Nat) : P n = Certgen.qpoch x q n := by
  induction n with
  | zero => exact zero
  | succ n ih => rw [succ, ih, Int.natCast_succ, qpoch_succ x q (by omega), Field.zpow_natCast]

theorem fac (F : Nat → Nat) (zero : F 0 = 1) (succ : ∀ n, F (n + 1) = (n + 1) * F n) (n : Nat) :
    (F n : K) = Certgen.fac n :=
  poch 1 (fun n => (F n : K)) (by rw [zero, Semiring.natCast_one])
    (fun n => by rw [succ, Semiring.natCast_mul, Semiring.natCast_succ]; grind) n

variable [IsCharP K 0]

/-- The binomial coefficient of any `x`, as a rising factorial divided by `n!`. -/
theorem binom {x c : K} {n : Nat} (h : Certgen.fac n * c = Certgen.poch (x - n + 1) n) :
    c = Certgen.binom x n := by
  have := fac_ne_zero (K := K) (m := n) (by omega)
  rw [Certgen.binom, Ring.intCast_natCast, ← h]
  grind

theorem binom_succ (x : K) (k : Nat) :
    (k + 1) * Certgen.binom x (k + 1 : Nat) = (x - k) * Certgen.binom x k := by
  have first (y : K) (n : Nat) : Certgen.poch y (n + 1 : Nat) = y * Certgen.poch (y + 1) n := by
    induction n with
    | zero =>
      rw [Int.natCast_succ, poch_succ y (by omega)]
      simp only [Int.natCast_zero, poch_zero, Ring.intCast_zero]
      grind
    | succ n ih =>
      rw [Int.natCast_succ (n + 1), poch_succ y (by omega), ih, Int.natCast_succ n,
        poch_succ _ (by omega), Ring.intCast_add, Ring.intCast_one]
      grind
  have step : (Certgen.fac (k + 1 : Nat) : K) = Certgen.fac k * (1 + k) := by
    rw [Certgen.fac, Int.natCast_succ, poch_succ _ (by omega), Ring.intCast_natCast, Certgen.fac]
  have := fac_ne_zero (K := K) (m := k) (by omega)
  have : (k : K) + 1 ≠ 0 := Semiring.natCast_succ (α := K) k ▸ Field.natCast_ne_zero k.succ_ne_zero
  rw [Certgen.binom, Certgen.binom, first, step, Ring.intCast_natCast, Ring.intCast_natCast,
    Semiring.natCast_succ (α := K), show x - (k + 1) + 1 = x - k by grind]
  grind

/-- Pascal's triangle. -/
theorem choose (C : Nat → Nat → Nat) (zero_right : ∀ n, C n 0 = 1) (zero_succ : ∀ k, C 0 (k + 1) = 0)
    (succ_succ : ∀ n k, C (n + 1) (k + 1) = C n k + C n (k + 1)) (n k : Nat) :
    (C n k : K) = Certgen.binom (n : K) k := by
  have next (k : Nat) : ((k : K) + 1) * C n (k + 1) = (n - k) * C n k := by
    induction n generalizing k with
    | zero => cases k <;> simp only [zero_succ, Semiring.natCast_zero] <;> grind
    | succ n ih =>
      have := ih k
      cases k with
      | zero =>
        simp only [succ_succ, zero_right, Semiring.natCast_add, Semiring.natCast_zero,
          Semiring.natCast_one] at this ⊢
        grind
      | succ k =>
        have earlier := ih k
        simp only [succ_succ, Semiring.natCast_add, Semiring.natCast_one] at this earlier ⊢
        grind
  induction k with
  | zero => exact binom (by rw [zero_right, Semiring.natCast_one]; exact Semiring.mul_one _)
  | succ k ih =>
    have := next k
    have := binom_succ (n : K) k
    have : (k : K) + 1 ≠ 0 := Semiring.natCast_succ (α := K) k ▸ Field.natCast_ne_zero k.succ_ne_zero
    generalize Certgen.binom (n : K) (k + 1 : Nat) = b at *
    clear next zero_right zero_succ succ_succ
    grind

end Certgen.Recognised
