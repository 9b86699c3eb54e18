/-
Every name of Lean and Mathlib that certgen's Lean may use. Each is stated at the types at which
it is used, with the explicit arguments that it has in Mathlib, and without instances.
-/

-- Types and functions
def ℕ : Type
def ℤ : Type
def ℝ : Type
def Unit : Type
def () : Unit
def False : Prop
def Decidable (p : Prop) : Type
def Countable (α : Type) : Prop
def Classical.propDecidable (p : Prop) : Decidable p
def ite (α : Type) (c : Prop) (d : Decidable c) (a b : α) : α
def Prod (α β : Type) : Type
def Prod.mk {α β : Type} (a : α) (b : β) : α × β
def Prod.fst {α β : Type} (p : α × β) : α
def Prod.snd {α β : Type} (p : α × β) : β
def List (α : Type) : Type
def [] {α : Type} : List α
def List.cons {α : Type} (a : α) (l : List α) : List α
def List.foldr {α β : Type} (f : α → β → β) (b : β) (l : List α) : β
def ∅ {α : Type} : α
def Int.toNat (m : ℤ) : ℕ
def Int.natAbs (m : ℤ) : ℕ
def Nat.factorial (n : ℕ) : ℕ
def Nat.choose (n k : ℕ) : ℕ
def Ring.multichoose (x : ℝ) (n : ℕ) : ℝ
def Ring.choose (x : ℝ) (k : ℕ) : ℝ := Ring.multichoose (x - (k : ℝ) + 1) k
def Finset (α : Type) : Type
def Finset.range (n : ℕ) : Finset ℕ
def Finset.Icc {α : Type} (a b : α) : Finset α
def Finset.Ico {α : Type} (a b : α) : Finset α
def Disjoint (s t : Finset ℤ) : Prop
def Set (α : Type) : Type
def Set.Countable (s : Set ℝ) : Prop
def Function.support (f : ℤ → ℝ) : Set ℤ := {k : ℤ | f k ≠ 0}
def Polynomial (α : Type) : Type
def Polynomial.eval (x : ℝ) (p : Polynomial ℝ) : ℝ
def Polynomial.smeval (p : Polynomial ℕ) (x : ℝ) : ℝ
def Polynomial.coeff (p : Polynomial ℝ) (n : ℕ) : ℝ
def Polynomial.monomial (n : ℕ) (a : ℝ) : Polynomial ℝ
def Polynomial.IsRoot (p : Polynomial ℝ) (x : ℝ) : Prop := Polynomial.eval x p = 0
def ascPochhammer (α : Type) (n : ℕ) : Polynomial α
def Filter (α : Type) : Type
def Filter.atTop : Filter ℕ
def Filter.Tendsto (u : ℕ → ℝ) (l : Filter ℕ) (k : Filter ℝ) : Prop
def Filter.EventuallyEq (l : Filter ℕ) (u v : ℕ → ℝ) : Prop := ∀ᶠ (i : ℕ) in l, u i = v i
def nhds (a : ℝ) : Filter ℝ
def dist (a b : ℝ) : ℝ

-- These only stand in the statements below.
def hidden.singleton (a : ℤ) : Finset ℤ
def hidden.insert (a : ℝ) (s : Set ℝ) : Set ℝ
def hidden.Finite (s : Set ℝ) : Prop
def hidden.Dense (s : Set ℝ) : Prop

-- Logic
theorem rfl {α : Type} {a : α} : a = a
theorem Eq.symm {α : Type} {a b : α} (h : a = b) : b = a
theorem Eq.trans {α : Type} {a b c : α} (h : a = b) (k : b = c) : a = c
theorem congrArg {α β : Type} {a b : α} (f : α → β) (h : a = b) : f a = f b
theorem funext {α β : Type} {f g : α → β} (h : ∀ x : α, f x = g x) : f = g
theorem False.elim {P : Prop} (h : False) : P
theorem Or.inl {p q : Prop} (h : p) : p ∨ q
theorem Or.inr {p q : Prop} (h : q) : p ∨ q
theorem Or.elim {p q P : Prop} (h : p ∨ q) (a : p → P) (b : q → P) : P
theorem Or.resolve_left {p q : Prop} (h : p ∨ q) (k : ¬ p) : q
theorem Classical.em (p : Prop) : p ∨ ¬ p
theorem Subsingleton.elim (a b : Unit) : a = b
theorem if_pos {c : Prop} (h : c) {a b : ℝ} : (if c then a else b) = a
theorem if_neg {c : Prop} (h : ¬ c) {a b : ℝ} : (if c then a else b) = b

-- Fields
theorem add_zero (a : ℝ) : a + 0 = a
theorem sub_self (a : ℝ) : a - a = 0
theorem mul_one (a : ℝ) : a * 1 = a
theorem mul_zero (a : ℝ) : a * 0 = 0
theorem zero_mul (a : ℝ) : 0 * a = 0
theorem mul_comm (a b : ℤ) : a * b = b * a
theorem div_one (a : ℝ) : a / 1 = a
theorem one_div (a : ℝ) : 1 / a = a⁻¹
theorem div_zero (a : ℝ) : a / 0 = 0
theorem zero_div (a : ℝ) : 0 / a = 0
theorem div_self {a : ℝ} (h : a ≠ 0) : a / a = 1
theorem div_eq_mul_inv (a b : ℝ) : a / b = a * b⁻¹
theorem div_div_eq_mul_div (a b c : ℝ) : a / (b / c) = a * c / b
theorem eq_div_iff {a b c : ℝ} (h : b ≠ 0) : c = a / b ↔ c * b = a
theorem inv_zero : (0 : ℝ)⁻¹ = 0
theorem inv_inv (a : ℝ) : (a⁻¹)⁻¹ = a
theorem inv_div (a b : ℝ) : (a / b)⁻¹ = b / a
theorem mul_inv (a b : ℝ) : (a * b)⁻¹ = a⁻¹ * b⁻¹
theorem inv_pow (a : ℝ) (n : ℕ) : a⁻¹ ^ n = (a ^ n)⁻¹
theorem inv_eq_zero {a : ℝ} : a⁻¹ = 0 ↔ a = 0
theorem mul_eq_zero {a b : ℝ} : a * b = 0 ↔ a = 0 ∨ b = 0
theorem mul_self_eq_one_iff {a : ℝ} : a * a = 1 ↔ a = 1 ∨ a = -1
theorem mul_inv_cancel₀ {a : ℝ} (h : a ≠ 0) : a * a⁻¹ = 1
theorem mul_ne_zero {a b : ℝ} (ha : a ≠ 0) (hb : b ≠ 0) : a * b ≠ 0
theorem div_ne_zero {a b : ℝ} (ha : a ≠ 0) (hb : b ≠ 0) : a / b ≠ 0
theorem inv_ne_zero {a : ℝ} (h : a ≠ 0) : a⁻¹ ≠ 0
theorem neg_ne_zero {a : ℝ} : -a ≠ 0 ↔ a ≠ 0
theorem pow_ne_zero {a : ℝ} (n : ℕ) (h : a ≠ 0) : a ^ n ≠ 0
theorem left_ne_zero_of_mul {a b : ℝ} (h : a * b ≠ 0) : a ≠ 0
theorem nsmul_eq_mul (n : ℕ) (a : ℝ) : n • a = (n : ℝ) * a

-- Integer powers
theorem zpow_zero (a : ℝ) : a ^ (0 : ℤ) = 1
theorem zpow_natCast (a : ℝ) (n : ℕ) : a ^ (n : ℤ) = a ^ n
theorem zpow_neg (a : ℝ) (n : ℤ) : a ^ (-n) = (a ^ n)⁻¹
theorem zpow_add₀ {a : ℝ} (h : a ≠ 0) (m n : ℤ) : a ^ (m + n) = a ^ m * a ^ n
theorem zpow_mul (a : ℝ) (m n : ℤ) : a ^ (m * n) = (a ^ m) ^ n
theorem mul_zpow (a b : ℝ) (n : ℤ) : (a * b) ^ n = a ^ n * b ^ n
theorem one_zpow (n : ℤ) : (1 : ℝ) ^ n = 1
theorem zero_zpow (n : ℤ) (h : n ≠ 0) : (0 : ℝ) ^ n = 0
theorem zpow_ne_zero {a : ℝ} (n : ℤ) (h : a ≠ 0) : a ^ n ≠ 0

-- Order
theorem ne_of_gt {a b : ℝ} (h : b < a) : a ≠ b
theorem le_of_lt {a b : ℝ} (h : a < b) : a ≤ b
theorem add_nonneg {a b : ℝ} (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a + b
theorem add_pos_of_pos_of_nonneg {a b : ℝ} (ha : 0 < a) (hb : 0 ≤ b) : 0 < a + b
theorem add_pos_of_nonneg_of_pos {a b : ℝ} (ha : 0 ≤ a) (hb : 0 < b) : 0 < a + b
theorem mul_pos {a b : ℝ} (ha : 0 < a) (hb : 0 < b) : 0 < a * b
theorem mul_nonneg {a b : ℝ} (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a * b
theorem pow_pos {a : ℝ} (h : 0 < a) (n : ℕ) : 0 < a ^ n
theorem pow_nonneg {a : ℝ} (h : 0 ≤ a) (n : ℕ) : 0 ≤ a ^ n
theorem zpow_pos {a : ℝ} (h : 0 < a) (n : ℤ) : 0 < a ^ n
theorem zpow_nonneg {a : ℝ} (h : 0 ≤ a) (n : ℤ) : 0 ≤ a ^ n

-- Integers and natural numbers
theorem Int.cast_zero : ((0 : ℤ) : ℝ) = 0
theorem Int.cast_one : ((1 : ℤ) : ℝ) = 1
theorem Int.cast_natCast (n : ℕ) : ((n : ℤ) : ℝ) = (n : ℝ)
theorem Int.cast_ne_zero {m : ℤ} : (m : ℝ) ≠ 0 ↔ m ≠ 0
theorem Int.even_mul_succ_self (n : ℤ) : ∃ t : ℤ, n * (n + 1) = t + t
theorem Int.mul_emod_right (a b : ℤ) : a * b % a = 0
theorem Int.emod_eq_emod_iff_emod_sub_eq_zero {m n k : ℤ} : m % n = k % n ↔ (m - k) % n = 0
theorem Int.mul_le_mul_of_nonneg_left {a b c : ℤ} (h : a ≤ b) (hc : 0 ≤ c) : c * a ≤ c * b
theorem Nat.cast_zero : ((0 : ℕ) : ℝ) = 0
theorem Nat.cast_ne_zero {n : ℕ} : (n : ℝ) ≠ 0 ↔ n ≠ 0
theorem Nat.one_div_pos_of_nat {n : ℕ} : 0 < 1 / ((n : ℝ) + 1)
theorem Nat.factorial_ne_zero (n : ℕ) : Nat.factorial n ≠ 0
theorem Nat.factorial_succ (n : ℕ) : Nat.factorial (n + 1) = (n + 1) * Nat.factorial n
theorem Nat.choose_eq_zero_of_lt {n k : ℕ} (h : n < k) : Nat.choose n k = 0
theorem Nat.cast_choose (K : Type) {a b : ℕ} (h : a ≤ b) : (Nat.choose b a : ℝ) =
  (Nat.factorial b : ℝ) / ((Nat.factorial a : ℝ) * (Nat.factorial (b - a) : ℝ))

-- Finite sets
theorem Finset.ext {s t : Finset ℤ} (h : ∀ a : ℤ, a ∈ s ↔ a ∈ t) : s = t
theorem Finset.mem_range {m n : ℕ} : m ∈ Finset.range n ↔ m < n
theorem Finset.mem_Icc {α : Type} {a b x : α} : x ∈ Finset.Icc a b ↔ a ≤ x ∧ x ≤ b
theorem Finset.mem_Ico {a b x : ℕ} : x ∈ Finset.Ico a b ↔ a ≤ x ∧ x < b
theorem Finset.mem_union {s t : Finset ℤ} {a : ℤ} : a ∈ s ∪ t ↔ a ∈ s ∨ a ∈ t
theorem Finset.mem_coe {a : ℤ} {s : Finset ℤ} : a ∈ (s : Set ℤ) ↔ a ∈ s
theorem Finset.disjoint_left {s t : Finset ℤ} : Disjoint s t ↔ ∀ a : ℤ, a ∈ s → ¬ (a ∈ t)
theorem Finset.Icc_self (a : ℤ) : Finset.Icc a a = hidden.singleton a
theorem Finset.Icc_eq_empty_of_lt {a b : ℤ} (h : b < a) : Finset.Icc a b = (∅ : Finset ℤ)

-- Sums and products
theorem Finset.sum_empty {f : ℤ → ℝ} : ∑ k ∈ (∅ : Finset ℤ), f k = 0
theorem Finset.sum_singleton (f : ℤ → ℝ) (a : ℤ) : ∑ k ∈ hidden.singleton a, f k = f a
theorem Finset.sum_const_zero {s : Finset ℤ} : ∑ k ∈ s, (0 : ℝ) = 0
theorem Finset.sum_union {s t : Finset ℤ} {f : ℤ → ℝ} (h : Disjoint s t) :
  ∑ k ∈ s ∪ t, f k = ∑ k ∈ s, f k + ∑ k ∈ t, f k
theorem Finset.sum_congr {s t : Finset ℤ} {f g : ℤ → ℝ} (h : s = t)
  (e : ∀ k : ℤ, k ∈ t → f k = g k) : ∑ k ∈ s, f k = ∑ k ∈ t, g k
theorem Finset.sum_add_distrib {s : Finset ℤ} {f g : ℤ → ℝ} :
  ∑ k ∈ s, (f k + g k) = ∑ k ∈ s, f k + ∑ k ∈ s, g k
theorem Finset.mul_sum (s : Finset ℤ) (f : ℤ → ℝ) (a : ℝ) : a * ∑ k ∈ s, f k = ∑ k ∈ s, a * f k
theorem Finset.sum_nbij' {s : Finset ℕ} {t : Finset ℤ} {f : ℕ → ℝ} {g : ℤ → ℝ} (i : ℕ → ℤ)
  (j : ℤ → ℕ) (hi : ∀ a : ℕ, a ∈ s → i a ∈ t) (hj : ∀ a : ℤ, a ∈ t → j a ∈ s)
  (left : ∀ a : ℕ, a ∈ s → j (i a) = a) (right : ∀ a : ℤ, a ∈ t → i (j a) = a)
  (h : ∀ a : ℕ, a ∈ s → f a = g (i a)) : ∑ k ∈ s, f k = ∑ k ∈ t, g k
theorem finsum_eq_sum_of_support_subset (f : ℤ → ℝ) {s : Finset ℤ}
  (h : Function.support f ⊆ (s : Set ℤ)) : ∑ᶠ (k : ℤ), f k = ∑ k ∈ s, f k
theorem Finset.prod_range_zero (f : ℕ → ℝ) : ∏ k ∈ Finset.range 0, f k = 1
theorem Finset.prod_range_succ (f : ℕ → ℝ) (n : ℕ) :
  ∏ k ∈ Finset.range (n + 1), f k = (∏ k ∈ Finset.range n, f k) * f n
theorem Finset.prod_eq_zero {f : ℕ → ℝ} {s : Finset ℕ} {i : ℕ} (hi : i ∈ s) (h : f i = 0) :
  ∏ k ∈ s, f k = 0
theorem Finset.prod_ne_zero_iff {f : ℕ → ℝ} {s : Finset ℕ} :
  ∏ k ∈ s, f k ≠ 0 ↔ ∀ k : ℕ, k ∈ s → f k ≠ 0
theorem Finset.prod_congr {s t : Finset ℕ} {f g : ℕ → ℝ} (h : s = t)
  (e : ∀ k : ℕ, k ∈ t → f k = g k) : ∏ k ∈ s, f k = ∏ k ∈ t, g k

-- Polynomials
theorem Polynomial.eval_zero {x : ℝ} : Polynomial.eval x 0 = 0
theorem Polynomial.eval_one {x : ℝ} : Polynomial.eval x 1 = 1
theorem Polynomial.eval_add {x : ℝ} {p q : Polynomial ℝ} :
  Polynomial.eval x (p + q) = Polynomial.eval x p + Polynomial.eval x q
theorem Polynomial.eval_monomial {x a : ℝ} {n : ℕ} :
  Polynomial.eval x (Polynomial.monomial n a) = a * x ^ n
theorem Polynomial.coeff_zero (n : ℕ) : Polynomial.coeff 0 n = 0
theorem Polynomial.coeff_add (p q : Polynomial ℝ) (n : ℕ) :
  Polynomial.coeff (p + q) n = Polynomial.coeff p n + Polynomial.coeff q n
theorem Polynomial.coeff_monomial {m n : ℕ} {a : ℝ} :
  Polynomial.coeff (Polynomial.monomial n a) m = (if n = m then a else 0)
theorem Polynomial.finite_setOf_isRoot {p : Polynomial ℝ} (h : p ≠ 0) :
  hidden.Finite {x : ℝ | Polynomial.IsRoot p x}
theorem ascPochhammer_zero : ascPochhammer ℝ 0 = 1
theorem ascPochhammer_succ_eval (n : ℕ) (x : ℝ) : Polynomial.eval x (ascPochhammer ℝ (n + 1)) =
  Polynomial.eval x (ascPochhammer ℝ n) * (x + (n : ℝ))
theorem Polynomial.ascPochhammer_smeval_eq_eval (x : ℝ) (n : ℕ) :
  Polynomial.smeval (ascPochhammer ℕ n) x = Polynomial.eval x (ascPochhammer ℝ n)
theorem Ring.factorial_nsmul_multichoose_eq_ascPochhammer (x : ℝ) (n : ℕ) :
  Nat.factorial n • Ring.multichoose x n = Polynomial.smeval (ascPochhammer ℕ n) x

-- Countable sets
theorem Set.mem_insert_iff {x a : ℝ} {s : Set ℝ} : x ∈ hidden.insert a s ↔ x = a ∨ x ∈ s
theorem Set.mem_iUnion {ι : Type} {x : ℝ} {s : ι → Set ℝ} :
  x ∈ (⋃ (i : ι), s i) ↔ ∃ i : ι, x ∈ s i
theorem Set.countable_empty : Set.Countable ∅
theorem Set.Finite.countable {s : Set ℝ} (h : hidden.Finite s) : Set.Countable s
theorem Set.Countable.insert {s : Set ℝ} (a : ℝ) (h : Set.Countable s) :
  Set.Countable (hidden.insert a s)
theorem Set.countable_iUnion {ι : Type} {s : ι → Set ℝ} (h : ∀ i : ι, Set.Countable (s i)) :
  Set.Countable (⋃ (i : ι), s i)
theorem Set.Countable.dense_compl (K : Type) {s : Set ℝ} (h : Set.Countable s) :
  hidden.Dense {x : ℝ | ¬ (x ∈ s)}
theorem Dense.exists_dist_lt {s : Set ℝ} (h : hidden.Dense s) (x : ℝ) {r : ℝ} (hr : 0 < r) :
  ∃ y : ℝ, y ∈ s ∧ dist x y < r

-- Limits
theorem dist_comm (a b : ℝ) : dist a b = dist b a
theorem dist_nonneg {a b : ℝ} : 0 ≤ dist a b
theorem tendsto_const_nhds {a : ℝ} {l : Filter ℕ} : Filter.Tendsto (fun (_ : ℕ) => a) l (nhds a)
theorem tendsto_nhds_unique {u : ℕ → ℝ} {l : Filter ℕ} {a b : ℝ} (ha : Filter.Tendsto u l (nhds a))
  (hb : Filter.Tendsto u l (nhds b)) : a = b
theorem tendsto_iff_dist_tendsto_zero {u : ℕ → ℝ} {l : Filter ℕ} {a : ℝ} :
  Filter.Tendsto u l (nhds a) ↔ Filter.Tendsto (fun (i : ℕ) => dist (u i) a) l (nhds 0)
theorem tendsto_one_div_add_atTop_nhds_zero_nat :
  Filter.Tendsto (fun (i : ℕ) => 1 / ((i : ℝ) + 1)) Filter.atTop (nhds 0)
theorem squeeze_zero {u v : ℕ → ℝ} {l : Filter ℕ} (h0 : ∀ i : ℕ, 0 ≤ u i) (h1 : ∀ i : ℕ, u i ≤ v i)
  (h : Filter.Tendsto v l (nhds 0)) : Filter.Tendsto u l (nhds 0)
theorem Filter.Tendsto.add {u v : ℕ → ℝ} {l : Filter ℕ} {a b : ℝ} (hu : Filter.Tendsto u l (nhds a))
  (hv : Filter.Tendsto v l (nhds b)) : Filter.Tendsto (fun (i : ℕ) => u i + v i) l (nhds (a + b))
theorem Filter.Tendsto.sub {u v : ℕ → ℝ} {l : Filter ℕ} {a b : ℝ} (hu : Filter.Tendsto u l (nhds a))
  (hv : Filter.Tendsto v l (nhds b)) : Filter.Tendsto (fun (i : ℕ) => u i - v i) l (nhds (a - b))
theorem Filter.Tendsto.mul {u v : ℕ → ℝ} {l : Filter ℕ} {a b : ℝ} (hu : Filter.Tendsto u l (nhds a))
  (hv : Filter.Tendsto v l (nhds b)) : Filter.Tendsto (fun (i : ℕ) => u i * v i) l (nhds (a * b))
theorem Filter.Tendsto.neg {u : ℕ → ℝ} {l : Filter ℕ} {a : ℝ} (hu : Filter.Tendsto u l (nhds a)) :
  Filter.Tendsto (fun (i : ℕ) => -u i) l (nhds (-a))
theorem Filter.Tendsto.pow {u : ℕ → ℝ} {l : Filter ℕ} {a : ℝ} (hu : Filter.Tendsto u l (nhds a))
  (n : ℕ) : Filter.Tendsto (fun (i : ℕ) => u i ^ n) l (nhds (a ^ n))
theorem Filter.Tendsto.inv₀ {u : ℕ → ℝ} {l : Filter ℕ} {a : ℝ} (hu : Filter.Tendsto u l (nhds a))
  (h : a ≠ 0) : Filter.Tendsto (fun (i : ℕ) => (u i)⁻¹) l (nhds a⁻¹)
theorem Filter.Tendsto.zpow₀ {u : ℕ → ℝ} {l : Filter ℕ} {a : ℝ} (hu : Filter.Tendsto u l (nhds a))
  (m : ℤ) (h : a ≠ 0 ∨ 0 ≤ m) : Filter.Tendsto (fun (i : ℕ) => u i ^ m) l (nhds (a ^ m))
theorem Filter.Tendsto.congr' {u v : ℕ → ℝ} {l : Filter ℕ} {k : Filter ℝ}
  (e : Filter.EventuallyEq l u v) (h : Filter.Tendsto u l k) : Filter.Tendsto v l k
theorem Filter.Tendsto.eventually_ne {u : ℕ → ℝ} {l : Filter ℕ} {a b : ℝ}
  (hu : Filter.Tendsto u l (nhds a)) (h : a ≠ b) : ∀ᶠ (i : ℕ) in l, u i ≠ b
theorem Filter.Eventually.mono {p q : ℕ → Prop} {l : Filter ℕ} (h : ∀ᶠ (i : ℕ) in l, p i)
  (k : ∀ i : ℕ, p i → q i) : ∀ᶠ (i : ℕ) in l, q i
theorem tendsto_finset_sum {u : ℤ → ℕ → ℝ} {l : Filter ℕ} {a : ℤ → ℝ} (s : Finset ℤ)
  (h : ∀ k : ℤ, k ∈ s → Filter.Tendsto (u k) l (nhds (a k))) :
  Filter.Tendsto (fun (i : ℕ) => ∑ k ∈ s, u k i) l (nhds (∑ k ∈ s, a k))
theorem tendsto_finset_prod {u : ℕ → ℕ → ℝ} {l : Filter ℕ} {a : ℕ → ℝ} (s : Finset ℕ)
  (h : ∀ k : ℕ, k ∈ s → Filter.Tendsto (u k) l (nhds (a k))) :
  Filter.Tendsto (fun (i : ℕ) => ∏ k ∈ s, u k i) l (nhds (∏ k ∈ s, a k))
