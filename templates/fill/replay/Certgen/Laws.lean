import Certgen.Basic

/-!
# The laws of certgen's kernel

One lemma for each law, under the kernel's name for it. Each takes the law's arguments, then its
conditions on integers, then its premises. The law `congruence` has one lemma for each kind of atom.
-/

namespace Certgen

theorem Law.congruence_real (a b : ℤ) (h : a = b) : real a = real b := by rw [h]

theorem Law.congruence_fac (a b : ℤ) (h : a = b) : fac a = fac b := by rw [h]

theorem Law.congruence_power (x : ℝ) (a : ℤ) (y : ℝ) (b : ℤ) (hx : x = y) (h : a = b) :
    power x a = power y b := by rw [hx, h]

theorem Law.congruence_binom (x : ℝ) (a : ℤ) (y : ℝ) (b : ℤ) (hx : x = y) (h : a = b) :
    binom x a = binom y b := by rw [hx, h]

theorem Law.congruence_poch (x : ℝ) (a : ℤ) (y : ℝ) (b : ℤ) (hx : x = y) (h : a = b) :
    poch x a = poch y b := by rw [hx, h]

theorem Law.congruence_qpoch (x p : ℝ) (a : ℤ) (y q : ℝ) (b : ℤ) (hx : x = y) (hq : p = q)
    (h : a = b) : qpoch x p a = qpoch y q b := by rw [hx, hq, h]

theorem Law.congruence_qbinom (m a : ℤ) (p : ℝ) (n b : ℤ) (q : ℝ) (hm : m = n) (h : a = b)
    (hq : p = q) : qbinom m a p = qbinom n b q := by rw [hm, h, hq]

theorem Law.if_true (c : Prop) [Decidable c] (x y : ℝ) (h : c) : (if c then x else y : ℝ) = x :=
  if_pos h

theorem Law.if_false (c : Prop) [Decidable c] (x y : ℝ) (h : ¬ c) : (if c then x else y : ℝ) = y :=
  if_neg h

/-! ## Factorials -/

theorem Law.fac_negative (a : ℤ) (h : a < 0) : fac a = real 0 := by rw [fac_of_neg a h, real_zero]

theorem Law.fac_literal (a : ℤ) (c : ℕ) (v : ℤ) (h : a = (c : ℤ))
    (hv : (Nat.factorial c : ℤ) = v) : fac a = real v := by
  rw [fac_nat a c h, ← hv, real_eq, Int.cast_natCast]

theorem Law.fac_step (a b : ℤ) (h : b = a + 1) : fac a = fac b / real b := by
  by_cases ha : 0 ≤ a
  · obtain ⟨n, hn⟩ := exists_nat a ha
    refine (eq_div_iff (real_ne_zero b (by omega))).mpr ?_
    rewrite [fac_nat a n hn, fac_nat b (n + 1) (by omega), Nat.factorial_succ, h, hn]
    push_cast [real_eq] <;> ring
  · by_cases hb : b = 0
    · rw [fac_of_neg a (by omega), hb, real_zero, div_zero]
    · rw [fac_of_neg a (by omega), fac_of_neg b (by omega), zero_div]

/-! ## Powers -/

theorem Law.pow_literal (z : ℝ) (e : ℤ) (c : ℕ) (h : e = (c : ℤ)) : power z e = z ^ c :=
  power_nat z e c h

theorem Law.pow_add (z : ℝ) (e a b : ℤ) (h : e = a + b) (hz : z ≠ 0) :
    power z e = power z a * power z b :=
  power_add z e a b h hz

theorem Law.pow_neg (z : ℝ) (e a : ℤ) (h : e = -a) : power z e = real 1 / power z a := by
  rw [h, power_neg z a, real_one, one_div]

theorem Law.pow_times (z : ℝ) (e a : ℤ) (c : ℕ) (h : e = (c : ℤ) * a) :
    power z e = power z a ^ c := by
  rw [power_eq z e, power_eq z a, h, mul_comm (c : ℤ) a, zpow_mul, zpow_natCast]

theorem Law.pow_mul (z : ℝ) (e : ℤ) (x y : ℝ) (h : z = x * y) :
    power z e = power x e * power y e := by
  rw [power_eq z e, power_eq x e, power_eq y e, h, mul_zpow]

theorem Law.pow_pow (z : ℝ) (e : ℤ) (x : ℝ) (a : ℤ) (h : z = power x a) :
    power z e = power x (a * e) := by
  rw [power_eq z e, power_eq x (a * e), h, power_eq x a, zpow_mul]

theorem Law.one_pow (z : ℝ) (e : ℤ) (h : z = real 1) : power z e = real 1 := by
  rw [h, real_one, power_eq, one_zpow]

theorem Law.zero_pow (z : ℝ) (e : ℤ) (he : e ≠ 0) (h : z = real 0) : power z e = real 0 := by
  rw [h, real_zero, power_eq, zero_zpow e he]

/-! ## Rising factorials and binomial coefficients -/

theorem Law.poch_zero (x : ℝ) (m : ℤ) (h : m = 0) : poch x m = real 1 :=
  Eq.trans (chain_zero (fun (j : ℤ) => x + real j) m h) (Eq.symm real_one)

theorem Law.poch_succ (x : ℝ) (m b : ℤ) (h : m = b + 1) (hb : 0 ≤ b) :
    poch x m = poch x b * (x + real b) :=
  chain_succ (fun (j : ℤ) => x + real j) b m h hb

theorem Law.poch_step (x : ℝ) (a b : ℤ) (h : b = a + 1) (hx : x + real a ≠ 0) :
    poch x a = poch x b / (x + real a) :=
  chain_step (fun (j : ℤ) => x + real j) a b h hx

theorem Law.poch_fac (x : ℝ) (m a : ℤ) (ha : 1 ≤ a) (hx : x = real a) :
    poch x m = fac (a + m - 1) / fac (a - 1) := by
  have key : ∀ j : ℤ, x + real j = real (a + (j + 1) - 1) := by
    intro j
    rewrite [hx]
    push_cast [real_eq] <;> ring
  have base : fac (a + 0 - 1) = fac (a - 1) := Law.congruence_fac (a + 0 - 1) (a - 1) (by omega)
  have hf : ∀ j : ℤ, 0 ≤ j → x + real j ≠ 0 := by
    intro j hj
    rewrite [key j]
    exact real_ne_zero (a + (j + 1) - 1) (by omega)
  have step : ∀ j : ℤ, fac (a + j - 1) = fac (a + (j + 1) - 1) / (x + real j) := by
    intro j
    rewrite [key j]
    exact Law.fac_step (a + j - 1) (a + (j + 1) - 1) (by omega)
  exact chain_quotient (fun (j : ℤ) => x + real j) (fun (j : ℤ) => fac (a + j - 1)) (fac (a - 1))
    base (fac_ne_zero (a - 1) (by omega)) hf step m

theorem Law.poch_split (x : ℝ) (m : ℤ) (y : ℝ) (a : ℤ) (hx : x = y + real a)
    (hy : ∀ j : ℤ, y + real j ≠ 0) : poch x m = poch y (a + m) / poch y a := by
  have key : ∀ j : ℤ, x + real j = y + real (a + j) := by
    intro j
    rewrite [hx]
    push_cast [real_eq] <;> ring
  have base : poch y (a + 0) = poch y a := Law.congruence_poch y (a + 0) y a rfl (by omega)
  have hf : ∀ j : ℤ, 0 ≤ j → x + real j ≠ 0 := by
    intro j _
    rewrite [key j]
    exact hy (a + j)
  have step : ∀ j : ℤ, poch y (a + j) = poch y (a + (j + 1)) / (x + real j) := by
    intro j
    rewrite [key j]
    exact Law.poch_step y (a + j) (a + (j + 1)) (by omega) (hy (a + j))
  exact chain_quotient (fun (j : ℤ) => x + real j) (fun (j : ℤ) => poch y (a + j)) (poch y a)
    base (chain_ne_zero (fun (j : ℤ) => y + real j) a hy) hf step m

theorem Law.poch_reflect (x : ℝ) (m : ℤ) :
    poch x m = power (real (-1)) m / poch (real 1 - x) (-m) := by
  have hu : real (-1) ≠ 0 := real_ne_zero (-1) (by omega)
  have hc : ∀ j : ℤ, power (real (-1)) (j + 1) = power (real (-1)) j * real (-1) := by
    intro j
    rewrite [power_succ (real (-1)) j (j + 1) rfl hu]
    ring
  have hf : ∀ j : ℤ, x + real j = real (-1) * (real 1 - x + real (-(j + 1))) := by
    intro j
    push_cast [real_eq] <;> ring
  exact chain_reflect (fun (j : ℤ) => x + real j) (fun (j : ℤ) => real 1 - x + real j)
    (fun (j : ℤ) => power (real (-1)) j) (fun (_ : ℤ) => real (-1)) (power_zero (real (-1)))
    (fun _ => hu) hc hf m

theorem Law.binom_poch (x : ℝ) (m : ℤ) : binom x m = poch (x - real m + real 1) m / fac m := rfl

theorem Law.binom_negative (x : ℝ) (m : ℤ) (h : m < 0) : binom x m = real 0 := by
  rw [Law.binom_poch x m, fac_of_neg m h, div_zero, real_zero]

theorem Law.binom_fac (x : ℝ) (m a b c : ℤ) (ha : 0 ≤ a) (hb : b = m) (hc : c = a - m)
    (hx : x = real a) : binom x m = fac a / (fac b * fac c) := by
  have e : x - real m + real 1 = real (c + 1) := by
    rewrite [hx, hc]
    push_cast [real_eq] <;> ring
  rewrite [Law.binom_poch x m, hb, e]
  by_cases h : 0 ≤ c
  · have e1 : c + 1 + m - 1 = a := by omega
    have e2 : c + 1 - 1 = c := by omega
    rewrite [Law.poch_fac (real (c + 1)) m (c + 1) (by omega) rfl, e1, e2]
    ring
  · have factor : real (c + 1) + real (-(c + 1)) = 0 := by push_cast [real_eq] <;> ring
    have top : poch (real (c + 1)) m = 0 :=
      chain_eq_zero (fun (j : ℤ) => real (c + 1) + real j) m (-(c + 1)) (by omega) (by omega) factor
    rw [top, fac_of_neg c (by omega), mul_zero, div_zero, zero_div]

/-! ## q-analogues -/

theorem Law.qpoch_zero (x q : ℝ) (m : ℤ) (h : m = 0) : qpoch x q m = real 1 :=
  Eq.trans (chain_zero (fun (j : ℤ) => real 1 - x * power q j) m h) (Eq.symm real_one)

theorem Law.qpoch_succ (x q : ℝ) (m b : ℤ) (h : m = b + 1) (hb : 0 ≤ b) :
    qpoch x q m = qpoch x q b * (real 1 - x * power q b) :=
  chain_succ (fun (j : ℤ) => real 1 - x * power q j) b m h hb

theorem Law.qpoch_step (x q : ℝ) (a b : ℤ) (h : b = a + 1) (hx : real 1 - x * power q a ≠ 0) :
    qpoch x q a = qpoch x q b / (real 1 - x * power q a) :=
  chain_step (fun (j : ℤ) => real 1 - x * power q j) a b h hx

theorem Law.qfac_negative (q : ℝ) (a : ℤ) (h : a < 0) (hq : q ≠ 0) : qpoch q q a = real 0 := by
  have factor : real 1 - q * power q (-1) = 0 := by
    rw [← power_succ q (-1) 0 (by omega) hq, power_zero, real_one, sub_self]
  rewrite [real_zero]
  exact chain_eq_zero_of_neg (fun (j : ℤ) => real 1 - q * power q j) a h factor

theorem Law.qfac_step (q : ℝ) (a b : ℤ) (h : b = a + 1) (hq : q ≠ 0)
    (hr : ∀ j : ℤ, 1 ≤ j → real 1 - power q j ≠ 0) :
    qpoch q q a = qpoch q q b / (real 1 - power q b) := by
  have e : power q b = q * power q a := power_succ q a b h hq
  rewrite [e]
  by_cases ha : a < 0
  · exact chain_pred (fun (j : ℤ) => real 1 - q * power q j) a b h ha
  · refine Law.qpoch_step q q a b h ?_
    rewrite [← e]
    exact hr b (by omega)

theorem Law.qpoch_fac (x q : ℝ) (m a : ℤ) (ha : 1 ≤ a) (hx : x = power q a) (hq : q ≠ 0)
    (hr : ∀ j : ℤ, 1 ≤ j → real 1 - power q j ≠ 0) :
    qpoch x q m = qpoch q q (a + m - 1) / qpoch q q (a - 1) := by
  have key : ∀ j : ℤ, x * power q j = power q (a + (j + 1) - 1) := by
    intro j
    rw [hx, power_add q (a + (j + 1) - 1) a j (by omega) hq]
  have base : qpoch q q (a + 0 - 1) = qpoch q q (a - 1) :=
    Law.congruence_qpoch q q (a + 0 - 1) q q (a - 1) rfl rfl (by omega)
  have hf : ∀ j : ℤ, 0 ≤ j → real 1 - x * power q j ≠ 0 := by
    intro j hj
    rewrite [key j]
    exact hr (a + (j + 1) - 1) (by omega)
  have step : ∀ j : ℤ,
      qpoch q q (a + j - 1) = qpoch q q (a + (j + 1) - 1) / (real 1 - x * power q j) := by
    intro j
    rewrite [key j]
    exact Law.qfac_step q (a + j - 1) (a + (j + 1) - 1) (by omega) hq hr
  exact chain_quotient (fun (j : ℤ) => real 1 - x * power q j)
    (fun (j : ℤ) => qpoch q q (a + j - 1)) (qpoch q q (a - 1)) base
    (qfac_ne_zero q (a - 1) (by omega) hr) hf step m

theorem Law.qpoch_split (x q : ℝ) (m : ℤ) (y : ℝ) (a : ℤ) (hx : x = y * power q a) (hq : q ≠ 0)
    (hy : ∀ j : ℤ, real 1 - y * power q j ≠ 0) :
    qpoch x q m = qpoch y q (a + m) / qpoch y q a := by
  have key : ∀ j : ℤ, x * power q j = y * power q (a + j) := by
    intro j
    rewrite [hx, power_add q (a + j) a j rfl hq]
    ring
  have base : qpoch y q (a + 0) = qpoch y q a :=
    Law.congruence_qpoch y q (a + 0) y q a rfl rfl (by omega)
  have hf : ∀ j : ℤ, 0 ≤ j → real 1 - x * power q j ≠ 0 := by
    intro j _
    rewrite [key j]
    exact hy (a + j)
  have step : ∀ j : ℤ, qpoch y q (a + j) = qpoch y q (a + (j + 1)) / (real 1 - x * power q j) := by
    intro j
    rewrite [key j]
    exact Law.qpoch_step y q (a + j) (a + (j + 1)) (by omega) (hy (a + j))
  exact chain_quotient (fun (j : ℤ) => real 1 - x * power q j) (fun (j : ℤ) => qpoch y q (a + j))
    (qpoch y q a) base (chain_ne_zero (fun (j : ℤ) => real 1 - y * power q j) a hy) hf step m

theorem Law.qpoch_reflect (x q : ℝ) (m : ℤ) (hx : x ≠ 0) (hq : q ≠ 0) :
    qpoch x q m = power (-x) m * power q (m * (m - 1) / 2) / qpoch (q / x) q (-m) := by
  have hn : -x ≠ 0 := neg_ne_zero.mpr hx
  have base : power (-x) 0 * power q (0 * (0 - 1) / 2) = 1 := by
    have e : (0 : ℤ) * (0 - 1) / 2 = 0 := by omega
    rw [e, power_zero (-x), power_zero q, mul_one]
  have hu : ∀ j : ℤ, -x * power q j ≠ 0 := fun j => mul_ne_zero hn (power_ne_zero q j hq)
  have hc : ∀ j : ℤ, power (-x) (j + 1) * power q ((j + 1) * (j + 1 - 1) / 2) =
      power (-x) j * power q (j * (j - 1) / 2) * (-x * power q j) := by
    intro j
    have e : (j + 1) * (j + 1 - 1) = j * (j - 1) + 2 * j := by ring
    rewrite [power_succ (-x) j (j + 1) rfl hn,
      power_add q ((j + 1) * (j + 1 - 1) / 2) (j * (j - 1) / 2) j (by omega) hq]
    ring
  have hf : ∀ j : ℤ,
      real 1 - x * power q j = -x * power q j * (real 1 - q / x * power q (-(j + 1))) := by
    intro j
    have e : q * power q j * power q (-(j + 1)) = 1 := by
      rw [← power_succ q j (j + 1) rfl hq, ← power_add q 0 (j + 1) (-(j + 1)) (by omega) hq,
        power_zero]
    rewrite [real_one]
    linear_combination (-(x * x⁻¹) : ℝ) * e - mul_inv_cancel₀ hx
  exact chain_reflect (fun (j : ℤ) => real 1 - x * power q j)
    (fun (j : ℤ) => real 1 - q / x * power q j)
    (fun (j : ℤ) => power (-x) j * power q (j * (j - 1) / 2)) (fun (j : ℤ) => -x * power q j)
    base hu hc hf m

theorem Law.qbinom_poch (n m : ℤ) (q : ℝ) :
    qbinom n m q = qpoch (power q (n - m + 1)) q m / qpoch q q m := rfl

theorem Law.qbinom_fac (n m : ℤ) (q : ℝ) (hn : 0 ≤ n) (hq : q ≠ 0)
    (hr : ∀ j : ℤ, 1 ≤ j → real 1 - power q j ≠ 0) :
    qbinom n m q = qpoch q q n / (qpoch q q m * qpoch q q (n - m)) := by
  rewrite [Law.qbinom_poch n m q]
  by_cases h : m ≤ n
  · have e1 : n - m + 1 + m - 1 = n := by omega
    have e2 : n - m + 1 - 1 = n - m := by omega
    rewrite [Law.qpoch_fac (power q (n - m + 1)) q m (n - m + 1) (by omega) rfl hq hr, e1, e2]
    ring
  · have factor : real 1 - power q (n - m + 1) * power q (m - n - 1) = 0 := by
      rw [← power_add q 0 (n - m + 1) (m - n - 1) (by omega) hq, power_zero, real_one, sub_self]
    have top : qpoch (power q (n - m + 1)) q m = 0 :=
      chain_eq_zero (fun (j : ℤ) => real 1 - power q (n - m + 1) * power q j) m (m - n - 1)
        (by omega) (by omega) factor
    rw [top, Law.qfac_negative q (n - m) (by omega) hq, real_zero, mul_zero, div_zero, zero_div]

/-! ## Sums -/

theorem Law.sum_empty (f : ℤ → ℝ) (lo hi : ℤ) (h : hi < lo) : sum f lo hi = real 0 := by
  unfold sum
  rw [Finset.Icc_eq_empty_of_lt h, Finset.sum_empty, real_zero]

theorem Law.sum_split (f : ℤ → ℝ) (lo hi a b : ℤ) (h1 : lo ≤ b) (h2 : a ≤ hi) (h3 : b = a + 1) :
    sum f lo hi = sum f lo a + sum f b hi := by
  have whole : Finset.Icc lo hi = Finset.Icc lo a ∪ Finset.Icc b hi := by
    refine Finset.ext (fun k => ?_)
    rewrite [Finset.mem_union, Finset.mem_Icc, Finset.mem_Icc, Finset.mem_Icc]
    omega
  have apart : Disjoint (Finset.Icc lo a) (Finset.Icc b hi) := by
    rewrite [Finset.disjoint_left]
    intro k ha hb
    rewrite [Finset.mem_Icc] at ha hb
    omega
  unfold sum
  rw [whole, Finset.sum_union apart]

theorem Law.sum_first (f : ℤ → ℝ) (lo hi a : ℤ) (h1 : lo ≤ hi) (h2 : a = lo + 1) :
    sum f lo hi = f lo + sum f a hi := by
  rw [Law.sum_split f lo hi lo a (by omega) h1 h2, sum_single f lo]

theorem Law.sum_last (f : ℤ → ℝ) (lo hi a : ℤ) (h1 : lo ≤ hi) (h2 : hi = a + 1) :
    sum f lo hi = sum f lo a + f hi := by
  rw [Law.sum_split f lo hi a hi h1 (by omega) h2, sum_single f hi]

theorem Law.sum_ext (f : ℤ → ℝ) (lo hi : ℤ) (g : ℤ → ℝ) (a b : ℤ) (h1 : lo = a) (h2 : hi = b)
    (h : ∀ k : ℤ, a ≤ k → k ≤ b → f k = g k) : sum f lo hi = sum g a b := by
  rewrite [h1, h2]
  unfold sum
  refine Finset.sum_congr rfl (fun k hk => ?_)
  rewrite [Finset.mem_Icc] at hk
  exact h k hk.1 hk.2

theorem Law.sum_zero (lo hi : ℤ) : sum (fun (_ : ℤ) => real 0) lo hi = real 0 := by
  rewrite [real_zero]
  unfold sum
  exact Finset.sum_const_zero

theorem Law.sum_add (f g : ℤ → ℝ) (lo hi : ℤ) :
    sum (fun (k : ℤ) => f k + g k) lo hi = sum f lo hi + sum g lo hi := by
  unfold sum
  exact Finset.sum_add_distrib

theorem Law.sum_scale (c : ℝ) (f : ℤ → ℝ) (lo hi : ℤ) :
    sum (fun (k : ℤ) => c * f k) lo hi = c * sum f lo hi := by
  unfold sum
  exact Eq.symm (Finset.mul_sum (Finset.Icc lo hi) f c)

theorem telescope_with_error (f g e : ℤ → ℝ) (he : ∀ k : ℤ, e k = f k - (g (k + 1) - g k))
    (lo hi : ℤ) (h : lo - 1 ≤ hi) : sum f lo hi = g (hi + 1) - g lo + sum e lo hi := by
  have base : sum f lo (lo - 1) = g (lo - 1 + 1) - g lo + sum e lo (lo - 1) := by
    have back : lo - 1 + 1 = lo := by omega
    rewrite [Law.sum_empty f lo (lo - 1) (by omega), Law.sum_empty e lo (lo - 1) (by omega), back]
    ring
  have up : ∀ t : ℤ, lo - 1 ≤ t → sum f lo t = g (t + 1) - g lo + sum e lo t →
      sum f lo (t + 1) = g (t + 1 + 1) - g lo + sum e lo (t + 1) := by
    intro t ht ih
    rewrite [Law.sum_last f lo (t + 1) t (by omega) rfl, Law.sum_last e lo (t + 1) t (by omega) rfl,
      he (t + 1), ih]
    ring
  exact induction_from (fun (t : ℤ) => sum f lo t = g (t + 1) - g lo + sum e lo t) (lo - 1)
    base up hi h

theorem Law.sum_telescope (f : ℤ → ℝ) (lo hi : ℤ) (g : ℤ → ℝ) (h : lo ≤ hi + 1) :
    sum f lo hi = g (hi + 1) - g lo + sum (fun (k : ℤ) => f k - (g (k + 1) - g k)) lo hi :=
  telescope_with_error f g (fun (k : ℤ) => f k - (g (k + 1) - g k)) (fun _ => rfl) lo hi (by omega)

theorem sum_of_blocks (f g : ℤ → ℝ) (c : ℤ) (hc : 0 ≤ c)
    (hg : ∀ j : ℤ, g j = sum f (c * j) (c * j + c - 1)) (a b : ℤ) :
    sum f (c * a) (c * b + c - 1) = sum g a b := by
  have short : ∀ t : ℤ, t < a → sum f (c * a) (c * t + c - 1) = sum g a t := by
    intro t ht
    have e : c * (t + 1) = c * t + c := by ring
    have h : c * (t + 1) ≤ c * a := Int.mul_le_mul_of_nonneg_left (by omega) hc
    rw [Law.sum_empty f (c * a) (c * t + c - 1) (by omega), Law.sum_empty g a t ht]
  have up : ∀ t : ℤ, a - 1 ≤ t → sum f (c * a) (c * t + c - 1) = sum g a t →
      sum f (c * a) (c * (t + 1) + c - 1) = sum g a (t + 1) := by
    intro t ht ih
    have e : c * (t + 1) = c * t + c := by ring
    have h : c * a ≤ c * (t + 1) := Int.mul_le_mul_of_nonneg_left (by omega) hc
    rw [Law.sum_split f (c * a) (c * (t + 1) + c - 1) (c * t + c - 1) (c * (t + 1)) h (by omega)
      (by omega), Law.sum_last g a (t + 1) t (by omega) rfl, hg (t + 1), ih]
  by_cases h : b < a
  · exact short b h
  · exact induction_from (fun (t : ℤ) => sum f (c * a) (c * t + c - 1) = sum g a t) (a - 1)
      (short (a - 1) (by omega)) up b (by omega)

theorem Law.sum_blocks (f : ℤ → ℝ) (lo hi c a b : ℤ) (hc : 1 ≤ c) (h1 : lo = c * a)
    (h2 : hi = c * b + c - 1) :
    sum f lo hi = sum (fun (j : ℤ) => sum f (c * j) (c * j + c - 1)) a b := by
  rewrite [h1, h2]
  exact sum_of_blocks f (fun (j : ℤ) => sum f (c * j) (c * j + c - 1)) c (by omega)
    (fun _ => rfl) a b

end Certgen
