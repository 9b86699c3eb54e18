import Certgen.Generic
import Certgen.Laws

/-!
# From parameters in general position to all parameters

Any parameters are the limit of independent ones. Each term of a statement follows them to the
limit, provided that the statement's divisors are not 0 there.
-/

namespace Certgen

/-- The sequence `u` tends to `a`. -/
structure Near (u : ℕ → ℝ) (a : ℝ) : Prop where
  limit : Filter.Tendsto u Filter.atTop (nhds a)

/-- So does its inverse, as a divisor's must: the limit is not 0, or the sequence ends in zeros. -/
structure Steady (u : ℕ → ℝ) (a : ℝ) : Prop where
  direct : Near u a
  inverse : Near (fun (i : ℕ) => (u i)⁻¹) a⁻¹

theorem Generic.start (_ : ℕ) : Independent unit := independent_unit

/-- One more parameter `x` is the limit of values that keep the monomials independent. -/
theorem Generic.approach {E : Type} [Countable E] {P : Prop} (m : ℕ → E → ℝ)
    (hm : ∀ i : ℕ, Independent (m i)) (x : ℝ)
    (rest : ∀ y : ℕ → ℝ, Near y x → (∀ i : ℕ, Independent (extend (m i) (y i))) → P) : P := by
  have each : ∀ i : ℕ, ∃ y : ℝ, Independent (extend (m i) y) ∧ dist y x < 1 / ((i : ℝ) + 1) :=
    fun i => exists_independent (m i) (hm i) x (1 / ((i : ℝ) + 1)) Nat.one_div_pos_of_nat
  choose y good close using each
  have radius : Filter.Tendsto (fun (i : ℕ) => 1 / ((i : ℝ) + 1)) Filter.atTop (nhds (0 : ℝ)) :=
    tendsto_one_div_add_atTop_nhds_zero_nat
  have gap : Filter.Tendsto (fun (i : ℕ) => dist (y i) x) Filter.atTop (nhds (0 : ℝ)) :=
    squeeze_zero (fun _ => dist_nonneg) (fun i => le_of_lt (close i)) radius
  exact rest y ⟨tendsto_iff_dist_tendsto_zero.mpr gap⟩ good

theorem Near.const {a : ℝ} : Near (fun (_ : ℕ) => a) a := ⟨tendsto_const_nhds⟩

theorem Near.transfer {u v : ℕ → ℝ} {a b : ℝ} (h : Near u a) (hv : ∀ i : ℕ, v i = u i)
    (hb : b = a) : Near v b := by
  have e : v = u := funext hv
  rewrite [e, hb]
  exact h

/-- What is 0 along the sequence is 0 in the limit. -/
theorem Near.vanish (u : ℕ → ℝ) (a : ℝ) (h : Near u a) (hu : ∀ i : ℕ, u i = real 0) :
    a = real 0 := by
  have k : Near u (real 0) := Near.transfer (@Near.const (real 0)) hu rfl
  exact tendsto_nhds_unique h.limit k.limit

theorem Near.add {u v : ℕ → ℝ} {a b : ℝ} (hu : Near u a) (hv : Near v b) :
    Near (fun (i : ℕ) => u i + v i) (a + b) :=
  ⟨Filter.Tendsto.add hu.limit hv.limit⟩

theorem Near.sub {u v : ℕ → ℝ} {a b : ℝ} (hu : Near u a) (hv : Near v b) :
    Near (fun (i : ℕ) => u i - v i) (a - b) :=
  ⟨Filter.Tendsto.sub hu.limit hv.limit⟩

theorem Near.mul {u v : ℕ → ℝ} {a b : ℝ} (hu : Near u a) (hv : Near v b) :
    Near (fun (i : ℕ) => u i * v i) (a * b) :=
  ⟨Filter.Tendsto.mul hu.limit hv.limit⟩

theorem Near.neg {u : ℕ → ℝ} {a : ℝ} (hu : Near u a) : Near (fun (i : ℕ) => -u i) (-a) :=
  ⟨Filter.Tendsto.neg hu.limit⟩

theorem Near.npow {u : ℕ → ℝ} {a : ℝ} {c : ℕ} (hu : Near u a) :
    Near (fun (i : ℕ) => u i ^ c) (a ^ c) :=
  ⟨Filter.Tendsto.pow hu.limit c⟩

theorem Near.div {u v : ℕ → ℝ} {a b : ℝ} (hu : Near u a) (hv : Steady v b) :
    Near (fun (i : ℕ) => u i / v i) (a / b) := by
  have h : Near (fun (i : ℕ) => u i * (v i)⁻¹) (a * b⁻¹) := Near.mul hu hv.inverse
  exact Near.transfer h (fun i => div_eq_mul_inv (u i) (v i)) (div_eq_mul_inv a b)

theorem Near.of_if {c : Prop} {d : Decidable c} {u v : ℕ → ℝ} {a b : ℝ} (yes : c → Near u a)
    (no : ¬ c → Near v b) : Near (fun (i : ℕ) => @ite ℝ c d (u i) (v i)) (@ite ℝ c d a b) := by
  by_cases h : c
  · exact Near.transfer (yes h) (fun _ => if_pos h) (if_pos h)
  · exact Near.transfer (no h) (fun _ => if_neg h) (if_neg h)

theorem Near.of_power {u : ℕ → ℝ} {a : ℝ} {m : ℤ} (hu : Near u a) (h : m < 0 → a ≠ 0) :
    Near (fun (i : ℕ) => power (u i) m) (power a m) := by
  have either : a ≠ 0 ∨ 0 ≤ m := by
    by_cases hm : m < 0
    · exact Or.inl (h hm)
    · exact Or.inr (by omega)
  have k : Near (fun (i : ℕ) => u i ^ m) (a ^ m) := ⟨Filter.Tendsto.zpow₀ hu.limit m either⟩
  exact k

theorem Near.of_sum {u : ℕ → ℤ → ℝ} {f : ℤ → ℝ} {lo hi : ℤ}
    (h : ∀ k : ℤ, lo ≤ k → k ≤ hi → Near (fun (i : ℕ) => u i k) (f k)) :
    Near (fun (i : ℕ) => sum (u i) lo hi) (sum f lo hi) := by
  unfold sum
  refine ⟨tendsto_finset_sum (Finset.Icc lo hi) (fun k hk => ?_)⟩
  rewrite [Finset.mem_Icc] at hk
  exact (h k hk.1 hk.2).limit

theorem Steady.const {a : ℝ} : Steady (fun (_ : ℕ) => a) a := ⟨@Near.const a, @Near.const a⁻¹⟩

theorem Steady.of_ne {u : ℕ → ℝ} {a : ℝ} (hu : Near u a) (h : a ≠ 0) : Steady u a :=
  ⟨hu, ⟨Filter.Tendsto.inv₀ hu.limit h⟩⟩

theorem Steady.mul {u v : ℕ → ℝ} {a b : ℝ} (hu : Steady u a) (hv : Steady v b) :
    Steady (fun (i : ℕ) => u i * v i) (a * b) := by
  have h : Near (fun (i : ℕ) => (u i)⁻¹ * (v i)⁻¹) (a⁻¹ * b⁻¹) := Near.mul hu.inverse hv.inverse
  exact ⟨Near.mul hu.direct hv.direct,
    Near.transfer h (fun i => mul_inv (u i) (v i)) (mul_inv a b)⟩

theorem Steady.div {u v : ℕ → ℝ} {a b : ℝ} (hu : Steady u a) (hv : Steady v b) :
    Steady (fun (i : ℕ) => u i / v i) (a / b) := by
  have h : Near (fun (i : ℕ) => v i / u i) (b / a) := Near.div hv.direct hu
  exact ⟨Near.div hu.direct hv, Near.transfer h (fun i => inv_div (u i) (v i)) (inv_div a b)⟩

theorem Steady.neg {u : ℕ → ℝ} {a : ℝ} (hu : Steady u a) : Steady (fun (i : ℕ) => -u i) (-a) := by
  have h : Near (fun (i : ℕ) => -(u i)⁻¹) (-a⁻¹) := Near.neg hu.inverse
  have e : ∀ z : ℝ, (-z)⁻¹ = -z⁻¹ := fun z => by ring
  exact ⟨Near.neg hu.direct, Near.transfer h (fun i => e (u i)) (e a)⟩

theorem Steady.npow {u : ℕ → ℝ} {a : ℝ} {c : ℕ} (hu : Steady u a) :
    Steady (fun (i : ℕ) => u i ^ c) (a ^ c) := by
  have h : Near (fun (i : ℕ) => (u i)⁻¹ ^ c) (a⁻¹ ^ c) := Near.npow hu.inverse
  exact ⟨Near.npow hu.direct,
    Near.transfer h (fun i => Eq.symm (inv_pow (u i) c)) (Eq.symm (inv_pow a c))⟩

theorem Steady.of_if {c : Prop} {d : Decidable c} {u v : ℕ → ℝ} {a b : ℝ} (yes : c → Steady u a)
    (no : ¬ c → Steady v b) : Steady (fun (i : ℕ) => @ite ℝ c d (u i) (v i)) (@ite ℝ c d a b) := by
  by_cases h : c
  · have e : (fun (i : ℕ) => @ite ℝ c d (u i) (v i)) = u := funext (fun _ => if_pos h)
    rewrite [e, if_pos h]
    exact yes h
  · have e : (fun (i : ℕ) => @ite ℝ c d (u i) (v i)) = v := funext (fun _ => if_neg h)
    rewrite [e, if_neg h]
    exact no h

theorem Steady.of_power {u : ℕ → ℝ} {a : ℝ} {m : ℤ} (hu : Near u a) (h1 : m < 0 → a ≠ 0)
    (h2 : 0 < m → a ≠ 0) : Steady (fun (i : ℕ) => power (u i) m) (power a m) := by
  have h3 : -m < 0 → a ≠ 0 := fun hm => h2 (by omega)
  have h : Near (fun (i : ℕ) => power (u i) (-m)) (power a (-m)) := Near.of_power hu h3
  exact ⟨Near.of_power hu h1,
    Near.transfer h (fun i => Eq.symm (power_neg (u i) m)) (Eq.symm (power_neg a m))⟩

theorem Near.of_product (u : ℕ → ℕ → ℝ) (f : ℕ → ℝ) (n : ℕ)
    (h : ∀ j : ℕ, Near (fun (i : ℕ) => u i j) (f j)) :
    Near (fun (i : ℕ) => ∏ j ∈ Finset.range n, u i j) (∏ j ∈ Finset.range n, f j) :=
  ⟨tendsto_finset_prod (Finset.range n) (fun j _ => (h j).limit)⟩

theorem Near.of_chain (u : ℕ → ℤ → ℝ) (f : ℤ → ℝ) (m : ℤ)
    (h : ∀ j : ℤ, Near (fun (i : ℕ) => u i j) (f j)) (hm : m < 0 → chain f m ≠ 0) :
    Near (fun (i : ℕ) => chain (u i) m) (chain f m) := by
  by_cases negative : m < 0
  · obtain ⟨n, hn⟩ := exists_nat (-m) (by omega)
    have e : chain f m = (∏ j ∈ Finset.range n, f (-1 - (j : ℤ)))⁻¹ := chain_of_nonpos f m n hn
    have bottom : (∏ j ∈ Finset.range n, f (-1 - (j : ℤ))) ≠ 0 := by
      intro h0
      refine hm negative ?_
      rw [e, h0, inv_zero]
    have k := Near.of_product (fun (i j : ℕ) => u i (-1 - (j : ℤ)))
      (fun (j : ℕ) => f (-1 - (j : ℤ))) n (fun (j : ℕ) => h (-1 - (j : ℤ)))
    exact Near.transfer (Steady.of_ne k bottom).inverse (fun i => chain_of_nonpos (u i) m n hn) e
  · obtain ⟨n, hn⟩ := exists_nat m (by omega)
    have k := Near.of_product (fun (i j : ℕ) => u i (j : ℤ)) (fun (j : ℕ) => f (j : ℤ)) n
      (fun (j : ℕ) => h (j : ℤ))
    exact Near.transfer k (fun i => chain_of_nonneg (u i) m n hn) (chain_of_nonneg f m n hn)

theorem Near.of_poch {u : ℕ → ℝ} {a : ℝ} {m : ℤ} (hu : Near u a) (h : m < 0 → poch a m ≠ 0) :
    Near (fun (i : ℕ) => poch (u i) m) (poch a m) := by
  have factors : ∀ j : ℤ, Near (fun (i : ℕ) => u i + real j) (a + real j) :=
    fun _ => Near.add hu Near.const
  exact Near.of_chain (fun (i : ℕ) (j : ℤ) => u i + real j) (fun (j : ℤ) => a + real j) m factors h

theorem Near.of_binom {u : ℕ → ℝ} {a : ℝ} {m : ℤ} (hu : Near u a) :
    Near (fun (i : ℕ) => binom (u i) m) (binom a m) := by
  by_cases h : m < 0
  · exact Near.transfer (@Near.const (real 0)) (fun i => Law.binom_negative (u i) m h)
      (Law.binom_negative a m h)
  · have k : Near (fun (i : ℕ) => poch (u i - real m + real 1) m / fac m)
        (poch (a - real m + real 1) m / fac m) :=
      Near.div (Near.of_poch (Near.add (Near.sub hu Near.const) Near.const)
        (fun hm => False.elim (h hm))) Steady.const
    exact k

theorem Near.of_qpoch {u v : ℕ → ℝ} {a q : ℝ} {m : ℤ} (hu : Near u a) (hv : Near v q) (hq : q ≠ 0)
    (h : m < 0 → qpoch a q m ≠ 0) : Near (fun (i : ℕ) => qpoch (u i) (v i) m) (qpoch a q m) := by
  have factors : ∀ j : ℤ,
      Near (fun (i : ℕ) => real 1 - u i * power (v i) j) (real 1 - a * power q j) :=
    fun _ => Near.sub Near.const (Near.mul hu (Near.of_power hv (fun _ => hq)))
  exact Near.of_chain (fun (i : ℕ) (j : ℤ) => real 1 - u i * power (v i) j)
    (fun (j : ℤ) => real 1 - a * power q j) m factors h

/-- A function that is 0 away from 0 follows a sequence whose limit is not 0. -/
theorem Near.of_zero (v : ℕ → ℝ) (q : ℝ) (hv : Near v q) (hq : q ≠ 0) (g : ℝ → ℝ)
    (h : ∀ z : ℝ, z ≠ 0 → g z = 0) : Near (fun (i : ℕ) => g (v i)) (g q) := by
  have late : ∀ᶠ (i : ℕ) in Filter.atTop, (0 : ℝ) = g (v i) :=
    Filter.Eventually.mono (Filter.Tendsto.eventually_ne hv.limit hq)
      (fun i hi => Eq.symm (h (v i) hi))
  have same : Filter.EventuallyEq Filter.atTop (fun (_ : ℕ) => (0 : ℝ)) (fun (i : ℕ) => g (v i)) :=
    late
  rewrite [h q hq]
  exact ⟨Filter.Tendsto.congr' same tendsto_const_nhds⟩

theorem Steady.of_qfac {v : ℕ → ℝ} {q : ℝ} {m : ℤ} (hv : Near v q) (hq : q ≠ 0)
    (hr : ∀ j : ℤ, 1 ≤ j → real 1 - power q j ≠ 0) :
    Steady (fun (i : ℕ) => qpoch (v i) (v i) m) (qpoch q q m) := by
  by_cases h : m < 0
  · have h1 : ∀ z : ℝ, z ≠ 0 → qpoch z z m = 0 :=
      fun z hz => Eq.trans (Law.qfac_negative z m h hz) real_zero
    have h2 : ∀ z : ℝ, z ≠ 0 → (qpoch z z m)⁻¹ = 0 := fun z hz => inv_eq_zero.mpr (h1 z hz)
    exact ⟨Near.of_zero v q hv hq (fun (z : ℝ) => qpoch z z m) h1,
      Near.of_zero v q hv hq (fun (z : ℝ) => (qpoch z z m)⁻¹) h2⟩
  · have bottom : qpoch q q m ≠ 0 := qfac_ne_zero q m (by omega) hr
    exact Steady.of_ne (Near.of_qpoch hv hv hq (fun _ => bottom)) bottom

theorem Near.of_qbinom {v : ℕ → ℝ} {q : ℝ} {n m : ℤ} (hv : Near v q) (hq : q ≠ 0)
    (hr : ∀ j : ℤ, 1 ≤ j → real 1 - power q j ≠ 0) :
    Near (fun (i : ℕ) => qbinom n m (v i)) (qbinom n m q) := by
  by_cases h : m < 0
  · have h1 : ∀ z : ℝ, z ≠ 0 → qbinom n m z = 0 := by
      intro z hz
      rw [Law.qbinom_poch n m z, Law.qfac_negative z m h hz, real_zero, div_zero]
    exact Near.of_zero v q hv hq (fun (z : ℝ) => qbinom n m z) h1
  · have k : Near (fun (i : ℕ) => qpoch (power (v i) (n - m + 1)) (v i) m / qpoch (v i) (v i) m)
        (qpoch (power q (n - m + 1)) q m / qpoch q q m) :=
      Near.div (Near.of_qpoch (Near.of_power hv (fun _ => hq)) hv hq (fun hm => False.elim (h hm)))
        (Steady.of_qfac hv hq hr)
    exact k

end Certgen
