import Mathlib
import Certgen.Theorems

/-!
# From certgen's functions to Mathlib's

Each lemma has Mathlib's form on the left and certgen's on the right, and asks the same of the parts.
So the proof that two statements agree follows their syntax. On `ℝ` the operations of
`Lean.Grind.Field` are Mathlib's by definition.
-/

namespace Certgen.Bridge

/-- Where nothing else in a statement says which field `Certgen.fac m` lies in, it is `ℝ`. -/
@[default_instance high] noncomputable abbrev realField : Lean.Grind.Field ℝ := inferInstance

/-- A fact about indices: mostly that one over `ℕ`, cast to `ℤ`, is certgen's. -/
macro "certgen_index" : tactic => `(tactic| first | with_reducible rfl | assumption | omega | rfl | grind)

variable {x y z w : ℝ} {a b : ℕ} {i m lo hi : ℤ}

theorem equal (h : y = w) (left : x = y) (right : z = w) : x = z := left.trans (h.trans right.symm)

theorem nonzero (h : x ≠ 0) (same : x = y) : y ≠ 0 := same ▸ h

theorem related (r : ℝ → ℝ → Prop) (h : r x z) (left : x = y) (right : z = w) : r y w :=
  left ▸ right ▸ h

theorem natural (i : ℤ) (h : 0 ≤ i := by certgen_index) : ∃ a : ℕ, i = a :=
  Int.eq_ofNat_of_zero_le h

theorem add (h : x = y) (k : z = w) : x + z = y + w := h ▸ k ▸ rfl
theorem sub (h : x = y) (k : z = w) : x - z = y - w := h ▸ k ▸ rfl
theorem mul (h : x = y) (k : z = w) : x * z = y * w := h ▸ k ▸ rfl
theorem div (h : x = y) (k : z = w) : x / z = y / w := h ▸ k ▸ rfl
theorem neg (h : x = y) : -x = -y := h ▸ rfl
theorem npow (h : x = y) : x ^ a = y ^ a := h ▸ rfl
theorem zpow (h : x = y) : x ^ i = y ^ i := h ▸ rfl
theorem of_binom (h : x = y) : binom x m = binom y m := h ▸ rfl
theorem of_poch (h : x = y) : poch x m = poch y m := h ▸ rfl
theorem of_qpoch (h : x = y) (k : z = w) : qpoch x z m = qpoch y w m := h ▸ k ▸ rfl
theorem of_qbinom (h : x = y) : qbinom i m x = qbinom i m y := h ▸ rfl

theorem of_if {p q : Prop} {dp : Decidable p} {dq : Decidable q} (yes : q → x = y) (no : ¬q → z = w)
    (same : p ↔ q := by certgen_index) : @ite ℝ p dp x z = @ite ℝ q dq y w :=
  (Classical.em q).elim
    (fun h => equal (yes h) (if_pos (same.mpr h)) (if_pos h))
    (fun h => equal (no h) (if_neg (mt same.mp h)) (if_neg h))

theorem of_nat (h : (a : ℤ) = i := by certgen_index) : (a : ℝ) = (i : ℝ) := by
  subst h
  exact (Lean.Grind.Ring.intCast_natCast (α := ℝ) a).symm

theorem nat_power (hx : x = y) (h : (a : ℤ) = i := by certgen_index) : x ^ a = y ^ i := by
  subst hx h
  exact (Lean.Grind.Field.zpow_natCast x a).symm

/-! ## Factorials and binomial coefficients -/

/-- The real number `x` is the integer `i`. -/
structure Whole (x : ℝ) (i : ℤ) : Prop where
  eq : (i : ℝ) = x

theorem Whole.int : Whole i i := ⟨rfl⟩
theorem Whole.nat : Whole a a := ⟨(of_nat rfl).symm⟩
theorem Whole.numeral (a : ℕ) : Whole (Lean.Grind.Semiring.ofNat (α := ℝ) a).ofNat a :=
  ⟨Lean.Grind.Ring.intCast_ofNat a⟩
theorem Whole.add (h : Whole x i) (k : Whole y m) : Whole (x + y) (i + m) :=
  ⟨(Lean.Grind.Ring.intCast_add i m).trans (Bridge.add h.eq k.eq)⟩
theorem Whole.sub (h : Whole x i) (k : Whole y m) : Whole (x - y) (i - m) :=
  ⟨(Lean.Grind.Ring.intCast_sub i m).trans (Bridge.sub h.eq k.eq)⟩
theorem Whole.mul (h : Whole x i) (k : Whole y m) : Whole (x * y) (i * m) :=
  ⟨(Lean.Grind.Ring.intCast_mul i m).trans (Bridge.mul h.eq k.eq)⟩

theorem nat_factorial (h : (a : ℤ) = i := by certgen_index) : (Nat.factorial a : ℝ) = fac i := by
  subst h
  exact Recognised.fac (K := ℝ) Nat.factorial Nat.factorial_zero Nat.factorial_succ a

theorem nat_choose (top : Whole x i) (ha : (a : ℤ) = i := by certgen_index)
    (hb : (b : ℤ) = m := by certgen_index) : (Nat.choose a b : ℝ) = binom x m := by
  subst hb
  exact (Recognised.choose (K := ℝ) Nat.choose Nat.choose_zero_right Nat.choose_zero_succ
    Nat.choose_succ_succ a b).trans (of_binom ((of_nat ha).trans top.eq))

theorem ascending (hx : x = y) (h : (a : ℤ) = i := by certgen_index) :
    Polynomial.eval x (ascPochhammer ℝ a) = poch y i := by
  subst hx h
  exact Recognised.poch x (fun n => Polynomial.eval x (ascPochhammer ℝ n))
    ((congrArg (Polynomial.eval x) (ascPochhammer_zero ℝ)).trans Polynomial.eval_one)
    (fun n => ascPochhammer_succ_eval n x) a

theorem ring_choose (hx : x = y) (h : (a : ℤ) = i := by certgen_index) : Ring.choose x a = binom y i := by
  subst hx h
  refine Recognised.binom (K := ℝ) (Eq.trans (mul (nat_factorial (a := a) rfl).symm rfl) ?_)
  exact (nsmul_eq_mul (Nat.factorial a) (Ring.choose x a)).symm.trans <|
    (Ring.factorial_nsmul_multichoose_eq_ascPochhammer (x - (a : ℝ) + 1) a).trans <|
    (Polynomial.ascPochhammer_smeval_eq_eval (x - (a : ℝ) + 1) a).trans (ascending rfl rfl)

/-- No statement needs this one: it rewrites `qpoch`, which Mathlib lacks, for whoever uses a theorem. -/
theorem q_product (h : (a : ℤ) = i := by certgen_index) :
    ∏ j ∈ Finset.range a, (1 - x * y ^ j) = qpoch x y i := by
  subst h
  exact Recognised.qpoch x y (fun n => ∏ j ∈ Finset.range n, (1 - x * y ^ j))
    (Finset.prod_range_zero _) (fun n => Finset.prod_range_succ _ n) a

/-! ## Sums -/

variable {f : ℕ → ℝ} {g g' : ℤ → ℝ}

/-- A sum over any finite set that `up` and `down` match with the integers from `lo` to `hi`. -/
theorem over_set {α : Type} {s : Finset α} {f : α → ℝ} (up : α → ℤ) (down : ℤ → α)
    (down_up : ∀ k, down (up k) = k) (up_down : ∀ j, lo ≤ j → up (down j) = j)
    (members : ∀ k, k ∈ s ↔ lo ≤ up k ∧ up k ≤ hi)
    (terms : ∀ k, lo ≤ up k → up k ≤ hi → f k = g (up k)) : ∑ k ∈ s, f k = sum g lo hi := by
  refine Eq.trans ?_ (Recognised.sum (K := ℝ) (fun f n => ∑ k ∈ Finset.range n, f k)
    (fun f => Finset.sum_range_zero f) (fun f n => Finset.sum_range_succ f n) g lo hi)
  have back (k : α) (hk : k ∈ s) : lo + ((up k - lo).toNat : ℤ) = up k := by
    have := (members k).mp hk
    omega
  refine Finset.sum_nbij' (fun k => (up k - lo).toNat) (fun j : ℕ => down (lo + j))
    (fun k hk => Finset.mem_range.mpr ?_) (fun j hj => (members _).mpr ?_)
    (fun k hk => (congrArg down (back k hk)).trans (down_up k)) (fun j _ => ?_)
    (fun k hk => (((members k).mp hk).elim (terms k)).trans (congrArg g (back k hk).symm))
  · have := (members k).mp hk
    show (up k - lo).toNat < (hi + 1 - lo).toNat
    omega
  · have : j < (hi + 1 - lo).toNat := Finset.mem_range.mp hj
    have := up_down (lo + j) (by omega)
    show lo ≤ up (down (lo + j)) ∧ up (down (lo + j)) ≤ hi
    omega
  · have := up_down (lo + j) (by omega)
    show (up (down (lo + j)) - lo).toNat = j
    omega

theorem over_naturals {s : Finset ℕ} (start : 0 ≤ lo) (members : ∀ k : ℕ, k ∈ s ↔ lo ≤ k ∧ k ≤ hi)
    (terms : ∀ k : ℕ, lo ≤ k → k ≤ hi → f k = g k) : ∑ k ∈ s, f k = sum g lo hi :=
  over_set (fun k : ℕ => (k : ℤ)) Int.toNat Int.toNat_natCast
    (fun _ h => Int.toNat_of_nonneg (Int.le_trans start h)) members terms

theorem over_range (terms : ∀ k : ℕ, lo ≤ k → k ≤ hi → f k = g k) (ha : 0 = lo := by certgen_index)
    (hb : (b : ℤ) = hi + 1 := by certgen_index) : ∑ k ∈ Finset.range b, f k = sum g lo hi :=
  over_naturals (by omega) (fun k => by rewrite [Finset.mem_range]; omega) terms

theorem over_Ico (terms : ∀ k : ℕ, lo ≤ k → k ≤ hi → f k = g k)
    (ha : (a : ℤ) = lo := by certgen_index) (hb : (b : ℤ) = hi + 1 := by certgen_index) :
    ∑ k ∈ Finset.Ico a b, f k = sum g lo hi :=
  over_naturals (by omega) (fun k => by rewrite [Finset.mem_Ico]; omega) terms

theorem over_Icc (terms : ∀ k : ℕ, lo ≤ k → k ≤ hi → f k = g k)
    (ha : (a : ℤ) = lo := by certgen_index) (hb : (b : ℤ) = hi := by certgen_index) :
    ∑ k ∈ Finset.Icc a b, f k = sum g lo hi :=
  over_naturals (by omega) (fun k => by rewrite [Finset.mem_Icc]; omega) terms

theorem over_integers (terms : ∀ k, lo ≤ k → k ≤ hi → g' k = g k) :
    ∑ k ∈ Finset.Icc lo hi, g' k = sum g lo hi :=
  over_set (fun k => k) (fun k => k) (fun _ => rfl) (fun _ _ => rfl) (fun _ => Finset.mem_Icc) terms

theorem over_all (terms : ∀ k, g' k = g k) (below : ∀ k, k < lo → g k = 0)
    (above : ∀ k, hi < k → g k = 0) : ∑ᶠ (k : ℤ), g' k = sum g lo hi := by
  have inside : Function.support g' ⊆ (↑(Finset.Icc lo hi) : Set ℤ) := by
    intro k hk
    have nonzero : g k ≠ 0 := Bridge.nonzero hk (terms k)
    have := mt (below k) nonzero
    have := mt (above k) nonzero
    rewrite [Finset.mem_coe, Finset.mem_Icc]
    omega
  exact (finsum_eq_sum_of_support_subset g' inside).trans (over_integers fun k _ _ => terms k)

end Certgen.Bridge
