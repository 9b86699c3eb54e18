module
public import Certgen.Definitions
public import Certgen.Laws.Powers
/-! # The laws of sums -/
@[expose] public section
namespace Certgen
open Lean.Grind
variable {K : Type u} [Field K] {f g : Int → K} {lo hi : Int}

theorem sum_empty (f : Int → K) (h : hi < lo) : sum f lo hi = 0 := by
  rw [sum, show (hi + 1 - lo).toNat = 0 by omega, sumBelow]

theorem sum_last (f : Int → K) (h : lo ≤ hi + 1) :
    sum f lo (hi + 1) = sum f lo hi + f (hi + 1) := by
  rw [sum, show (hi + 1 + 1 - lo).toNat = (hi + 1 - lo).toNat + 1 by omega, sumBelow, sum]
  congr 2
  omega

theorem induction_on_end {P : Int → Prop} (lo : Int) (empty : ∀ hi, hi < lo → P hi)
    (last : ∀ hi, lo ≤ hi + 1 → P hi → P (hi + 1)) (hi : Int) : P hi := by
  by_cases h : hi < lo
  · exact empty hi h
  · exact induction_from (empty (lo - 1) (by omega)) (fun m _ => last m (by omega)) hi (by omega)

theorem sum_split (f : Int → K) {mid : Int} (h : lo ≤ mid + 1) (h' : mid ≤ hi) :
    sum f lo hi = sum f lo mid + sum f (mid + 1) hi := by
  induction hi using induction_on_end (mid + 1) with
  | empty hi e => rw [sum_empty f e, Semiring.add_zero, show hi = mid by omega]
  | last hi e ih => rw [sum_last f (by omega), sum_last f e, ih (by omega), Semiring.add_assoc]

theorem sum_first (f : Int → K) (h : lo ≤ hi) : sum f lo hi = f lo + sum f (lo + 1) hi := by
  have single := sum_last f (lo := lo) (hi := lo - 1) (by omega)
  rw [Int.sub_add_cancel, sum_empty f (hi := lo - 1) (by omega), AddCommMonoid.zero_add] at single
  rw [sum_split f (by omega) h, single]

theorem sum_ext (h : ∀ k, lo ≤ k → k ≤ hi → f k = g k) : sum f lo hi = sum g lo hi := by
  induction hi using induction_on_end lo with
  | empty hi e => rw [sum_empty f e, sum_empty g e]
  | last hi e ih =>
    rw [sum_last f e, sum_last g e, ih fun k a _ => h k a (by omega), h _ e (by omega)]

theorem sum_zero (lo hi : Int) : sum (fun _ => (0 : K)) lo hi = 0 := by
  induction hi using induction_on_end lo with
  | empty hi e => exact sum_empty _ e
  | last hi e ih => rw [sum_last _ e, ih, Semiring.add_zero]

theorem sum_add (f g : Int → K) (lo hi : Int) :
    sum (fun k => f k + g k) lo hi = sum f lo hi + sum g lo hi := by
  induction hi using induction_on_end lo with
  | empty hi e => simp only [sum_empty _ e, Semiring.add_zero]
  | last hi e ih => simp only [sum_last _ e, ih]; grind

theorem sum_scale (c : K) (f : Int → K) (lo hi : Int) :
    sum (fun k => c * f k) lo hi = c * sum f lo hi := by
  induction hi using induction_on_end lo with
  | empty hi e => simp only [sum_empty _ e, Semiring.mul_zero]
  | last hi e ih => simp only [sum_last _ e, ih, Semiring.left_distrib]

theorem sum_telescope (f g : Int → K) (h : lo ≤ hi + 1) :
    sum f lo hi = g (hi + 1) - g lo + sum (fun k => f k - (g (k + 1) - g k)) lo hi := by
  induction hi using induction_on_end lo with
  | empty hi e => simp only [sum_empty _ e, show hi + 1 = lo by omega]; grind
  | last hi e ih => simp only [sum_last _ e, ih e]; grind

theorem sum_blocks (f : Int → K) {c : Int} (h : 1 ≤ c) (a b : Int) :
    sum f (c * a) (c * b + c - 1) = sum (fun j => sum f (c * j) (c * j + c - 1)) a b := by
  have monotone {i j : Int} (le : i ≤ j) := Int.mul_le_mul_of_nonneg_left le (c := c) (by omega)
  have next (j : Int) : c * (j + 1) = c * j + c := by rw [Int.mul_add, Int.mul_one]
  induction b using induction_on_end a with
  | empty b e =>
    have := next b ▸ monotone (i := b + 1) e
    rw [sum_empty _ e, sum_empty f (by omega)]
  | last b e ih =>
    have := next b ▸ monotone e
    rw [sum_last _ e, ← ih, next, sum_split f (mid := c * b + c - 1) (by omega) (by omega),
      Int.sub_add_cancel]

end Certgen
