-- gauss_alternating: sum((-1)^k*qbinomial(2*n, k, q), k, 0, 2*n) = qpochhammer(q, q^2, n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.gauss_alternating

noncomputable def term_1 (q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) j_1 * qbinom (2 * n) j_1 q

noncomputable def term_2 (q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * n - j_1))

noncomputable def term_3 (q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * q * qpoch q q (2 * n) * (power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * n - j_1))) + real (-1) * q * qpoch q q (2 * n) / ((power q n + real 1) * (power q n + real (-1))) * (power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * n - j_1 - 2)))

noncomputable def term_4 (q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * power q n ^ (2 : ℕ) * q * (power q j_1 + real (-1)) * power (real (-1)) j_1 * qpoch q q (2 * n - 1) / (power q j_1 * qpoch q q j_1 * qpoch q q (2 * n - j_1))

noncomputable def term_5 (q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * q * qpoch q q (2 * n) * (power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * n - j_1))) + real (-1) * q * qpoch q q (2 * n) / ((power q n + real 1) * (power q n + real (-1))) * (power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * n - j_1 - 2))) - (real (-1) * power q n ^ (2 : ℕ) * q * (power q (j_1 + 1) + real (-1)) * power (real (-1)) (j_1 + 1) * qpoch q q (2 * n - 1) / (power q (j_1 + 1) * qpoch q q (j_1 + 1) * qpoch q q (2 * n - (j_1 + 1))) - real (-1) * power q n ^ (2 : ℕ) * q * (power q j_1 + real (-1)) * power (real (-1)) j_1 * qpoch q q (2 * n - 1) / (power q j_1 * qpoch q q j_1 * qpoch q q (2 * n - j_1)))

noncomputable def term_6 (q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * n - j_1 - 2))

noncomputable def term_7 (q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * q * qpoch q q (2 * n) * (power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * n - j_1)))

noncomputable def term_8 (q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * q * qpoch q q (2 * n) / ((power q n + real 1) * (power q n + real (-1))) * (power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * n - j_1 - 2)))

noncomputable def term_9 (q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * (n - 1) - j_1))

noncomputable def term_10 (q : ℝ) (j_1 : ℤ) : ℝ :=
  qpoch q q (2 * j_1) * sum (fun (j_2 : ℤ) => power (real (-1)) j_2 / (qpoch q q j_2 * qpoch q q (2 * j_1 - j_2))) 0 (2 * j_1) + real (-1) * qpoch q (q ^ (2 : ℕ)) j_1

noncomputable def term_11 (q : ℝ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * 0 - j_1))

noncomputable def term_12 (q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  qpoch q q (2 * n) * (power (real (-1)) j_1 / (qpoch q q j_1 * qpoch q q (2 * n - j_1)))

theorem algebra_1 (a_1 a_2 : ℝ) (e_1 : a_2 = a_1 ^ (1 : ℕ)) :
    a_1 = real 1 * (real 1 * a_2) + real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep a_1)
        (Rewrite.add (Rewrite.mul (real_eq 1) (Rewrite.mul (real_eq 1) e_1)) (real_eq 0)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_2 (q : ℝ) (h_generic : Independent (extend unit q)) (h_first : real 1 ≠ 0) :
    q ≠ 0 :=
  Rule.ne_via
    (algebra_1 q (power q 1) (Law.pow_literal q 1 1 (by omega)))
    (Generic.nonzero h_generic 1 ((), (1 : ℤ)) h_first Generic.nil)

theorem algebra_3 (i_1 i_2 : ℤ) (a_1 a_2 a_3 : ℝ) (e_1 : a_3 = a_2 ^ (1 : ℕ)) :
    real i_1 * a_1 + real i_2 * a_2 ^ (1 : ℕ) = real i_1 * (real 1 * a_1) + (real i_2 * (real 1 * a_3) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1 * a_1)) (Rewrite.keep (real i_2 * a_2 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)))
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_2)) (Rewrite.mul (real_eq 1) e_1))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_4 (q : ℝ) (h_generic : Independent (extend unit q)) (i_1 i_2 i_3 : ℤ)
    (g_1 : i_2 ≠ 1) (h_first : real i_1 ≠ 0) :
    real i_1 * power q i_2 + real i_3 * q ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_3 i_1 i_3 (power q i_2) q (power q 1) (Law.pow_literal q 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((), (i_2 : ℤ)) h_first
      (Generic.cons i_3 ((), (1 : ℤ)) (Generic.last_ne 1 i_2 (by omega)) Generic.nil))

theorem algebra_5 (a_1 a_2 a_3 : ℝ) (e_1 : a_3 = a_2 ^ (2 : ℕ)) :
    a_1 + real (-1) * a_2 ^ (2 : ℕ) = real (-1) * a_3 + real 1 * a_1 ^ (1 : ℕ) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep a_1) (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_2 ^ (2 : ℕ)))))
        (Rewrite.add
          (Rewrite.mul (real_eq (-1)) e_1)
          (Rewrite.mul (real_eq 1) (Rewrite.keep (a_1 ^ (1 : ℕ))))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_6 (q : ℝ) (h_generic : Independent (extend unit q)) (n : ℤ)
    (_ : 0 ≤ 2 * n - 2) :
    q + real (-1) * power q n ^ (2 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_5 q (power q n) (power q (2 * n)) (Law.pow_times q (2 * n) n 2 (by omega)))
    (nonzero_4 q h_generic (-1) (2 * n) 1 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_7 (i_1 i_2 : ℤ) (a_1 a_2 a_3 : ℝ) (e_1 : a_2 = a_3 ^ (0 : ℕ)) :
    real i_1 + real i_2 * a_1 = real i_1 * (real 1 * a_2) + (real i_2 * (real 1 * a_1) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1)) (Rewrite.keep (real i_2 * a_1)))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (real_eq 1) e_1))
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_2)) (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_8 (q : ℝ) (h_generic : Independent (extend unit q)) (i_1 i_2 i_3 : ℤ)
    (g_1 : 0 ≠ i_3) (h_first : real i_1 ≠ 0) :
    real i_1 + real i_2 * power q i_3 ≠ 0 :=
  Rule.ne_via
    (algebra_7 i_1 i_2 (power q i_3) (power q 0) q (Law.pow_literal q 0 0 (by omega)))
    (Generic.nonzero h_generic i_1 ((), (0 : ℤ)) h_first
      (Generic.cons i_2 ((), (i_3 : ℤ)) (Generic.last_ne i_3 0 (by omega)) Generic.nil))

theorem algebra_9 (a_1 : ℝ) :
    a_1 + real (-1) = real (-1) + real 1 * a_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_10 (q : ℝ) (h_generic : Independent (extend unit q)) (n : ℤ) (_ : 0 ≤ n - 1) :
    power q n + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_9 (power q n))
    (nonzero_8 q h_generic (-1) 1 n (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_11 (a_1 : ℝ) :
    a_1 + real 1 = real 1 + real 1 * a_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_12 (q : ℝ) (h_generic : Independent (extend unit q)) (n : ℤ) (_ : 0 ≤ n - 1) :
    power q n + real 1 ≠ 0 :=
  Rule.ne_via
    (algebra_11 (power q n))
    (nonzero_8 q h_generic 1 1 n (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_13 (a_1 a_2 : ℝ) (e_1 : a_1 = a_2 ^ (2 : ℕ)) :
    real 1 - a_1 = real (-1) * (a_2 + real 1) * (a_2 + real (-1)) := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (a_2 + (1 : ℝ))
  have h_2 : a_2 + real 1 = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_2 - (1 : ℝ))
  have h_4 : a_2 + real (-1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_5 : (1 : ℝ) - a_2 ^ (2 : ℕ) + p_1 * p_2 = (0 : ℝ) := by rewrite [hp_2, hp_1]; ring
  have h_6 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (real_eq 1) e_1)
        (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_4))
      (0 : ℝ)
      (by linear_combination h_5)
  exact Rewrite.sides h_6

theorem lemma_14 (q : ℝ) (h_generic : Independent (extend unit q)) (k_0 : ℤ)
    (_ : 0 ≤ k_0 - 1) :
    power q k_0 + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_9 (power q k_0))
    (nonzero_8 q h_generic (-1) 1 k_0 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_15 (a_1 : ℝ) :
    real 1 - a_1 = real (-1) * (a_1 + real (-1)) := by
  push_cast [real_eq] <;> ring

theorem lemma_16 (q : ℝ) (h_generic : Independent (extend unit q)) (k_0 : ℤ) (_ : 1 ≤ k_0) :
    real 1 - power q k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_15 (power q k_0))
    (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_14 q h_generic k_0 (by omega)))

theorem algebra_17 (i_1 i_2 : ℤ) (a_1 a_2 a_3 : ℝ) (e_1 : a_3 = a_1 ^ (0 : ℕ))
    (e_2 : a_2 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 = real i_1 * (real 1 * a_2) + (real i_2 * (real 1 * a_3) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ))) (Rewrite.keep (real i_2)))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (real_eq 1) e_2))
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_2)) (Rewrite.mul (real_eq 1) e_1))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_18 (q : ℝ) (h_generic : Independent (extend unit q)) (i_1 i_2 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * q ^ (1 : ℕ) + real i_2 ≠ 0 :=
  Rule.ne_via
    (algebra_17 i_1 i_2 q (power q 1) (power q 0)
      (Law.pow_literal q 0 0 (by omega))
      (Law.pow_literal q 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((), (1 : ℤ)) h_first
      (Generic.cons i_2 ((), (0 : ℤ)) (Generic.last_ne 0 1 (by omega)) Generic.nil))

theorem algebra_19 (i_1 : ℤ) (a_1 : ℝ) :
    a_1 + real i_1 = real 1 * a_1 ^ (1 : ℕ) + real i_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_20 (q : ℝ) (h_generic : Independent (extend unit q)) (k_0 : ℤ) :
    q + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_19 k_0 q)
    (nonzero_18 q h_generic 1 k_0 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_21
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_7 = a_11 * a_12) (e_2 : a_12 = a_1 ^ (1 : ℕ)) (e_3 : s_2 = s_1 * s_3)
    (e_4 : s_3 = real (-1) ^ (1 : ℕ)) (e_5 : a_10 = a_13)
    (e_6 : a_8 = a_2 / (real 1 - a_14)) (e_7 : a_14 = a_5 ^ (2 : ℕ))
    (e_8 : a_3 = a_9 / (real 1 - a_7)) (e_9 : a_6 = a_13 / (real 1 - a_15))
    (e_10 : a_15 = a_16 * a_17) (e_11 : a_16 = real 1 / a_11) (e_12 : a_17 = a_14 * a_18)
    (e_13 : a_18 = real 1 / a_12) (e_14 : a_13 = a_4 / (real 1 - a_19))
    (e_15 : a_19 = a_16 * a_14) (d_1 : a_1 ≠ 0) (d_2 : a_11 ≠ 0)
    (d_3 : a_5 + real (-1) ≠ 0) (d_4 : a_5 + real 1 ≠ 0) (d_5 : real 1 - a_14 ≠ 0) :
    real (-1) * a_1 * a_2 * (s_1 / (a_3 * a_4)) + real (-1) * a_1 * a_2 / ((a_5 + real 1) * (a_5 + real (-1))) * (s_1 / (a_3 * a_6)) - (real (-1) * a_5 ^ (2 : ℕ) * a_1 * (a_7 + real (-1)) * s_2 * a_8 / (a_7 * a_9 * a_10) - real (-1) * a_5 ^ (2 : ℕ) * a_1 * (a_11 + real (-1)) * s_1 * a_8 / (a_11 * a_3 * a_4)) = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_5 - (1 : ℝ))
  have h_2 : a_5 + real (-1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_5 + (1 : ℝ))
  have h_4 : a_5 + real 1 = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_5 ^ (2 : ℕ) - (1 : ℝ))
  have h_6 : (1 : ℝ) - a_5 ^ (2 : ℕ) = (-1 : ℝ) * p_5 := by rewrite [hp_5]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) e_7)
      ((-1 : ℝ) * p_5)
      (by linear_combination h_6)
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (a_1 * a_11 - (1 : ℝ))
  have h_9 : (1 : ℝ) - a_1 * a_11 = (-1 : ℝ) * p_9 := by rewrite [hp_9]; ring
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_11) e_2)))
      ((-1 : ℝ) * p_9)
      (by linear_combination h_9)
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate (a_5 ^ (2 : ℕ) - a_11)
  have h_12 : a_11 - a_5 ^ (2 : ℕ) = (-1 : ℝ) * p_14 := by rewrite [hp_14]; ring
  have h_13 := mul_inv_cancel₀ d_2
  have h_14 :=
    Rewrite.conclude
      (Rewrite.sub
        (real_eq 1)
        (Rewrite.step e_15
          (Rewrite.mul (Rewrite.step e_11 (Rewrite.div (real_eq 1) (Rewrite.keep a_11⁻¹))) e_7)))
      ((-1 : ℝ) * a_11⁻¹ * p_14)
      (by linear_combination (a_11⁻¹ : ℝ) * h_12 + ((-1 : ℝ) : ℝ) * h_13)
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate (a_5 ^ (2 : ℕ) - a_1 * a_11)
  have h_16 :=
    Rewrite.step e_10
      (Rewrite.mul
        (Rewrite.step e_11 (Rewrite.div (real_eq 1) (Rewrite.keep a_11⁻¹)))
        (Rewrite.step e_12
          (Rewrite.mul e_7 (Rewrite.step e_13 (Rewrite.div (real_eq 1) (Rewrite.invert e_2))))))
  have h_17 : a_1 * a_11 - a_5 ^ (2 : ℕ) = (-1 : ℝ) * p_16 := by rewrite [hp_16]; ring
  have h_18 := mul_inv_cancel₀ d_1
  have h_19 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) h_16)
      ((-1 : ℝ) * a_1⁻¹ * a_11⁻¹ * p_16)
      (by linear_combination (a_1⁻¹ * a_11⁻¹ : ℝ) * h_17 + ((-1 : ℝ) * a_11 * a_11⁻¹ : ℝ) * h_18 + ((-1 : ℝ) : ℝ) * h_13)
  have h_20 : a_1 * a_11 - (1 : ℝ) = p_9 := by rewrite [hp_9]; ring
  have h_21 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_11) e_2)) (real_eq (-1)))
      p_9
      (by linear_combination h_20)
  obtain ⟨p_18, hp_18⟩ := Rewrite.abbreviate (a_11 - (1 : ℝ))
  have h_23 : a_11 + real (-1) = p_18 := by rewrite [hp_18]; push_cast [real_eq] <;> ring
  have h_24 : a_1 * a_11 ^ (2 : ℕ) * p_3 * p_4 * p_5 + p_5 * p_14 * p_16 - a_5 ^ (2 : ℕ) * p_3 * p_4 * p_14 - a_1 * a_11 * a_5 ^ (2 : ℕ) * p_3 * p_4 * p_18 = (0 : ℝ) := by rewrite [hp_18, hp_16, hp_14, hp_5, hp_4, hp_3]; ring
  have h_25 := Rewrite.cancel d_3 h_2 p_3 (1 : ℝ) (by ring)
  have h_26 := Rewrite.cancel d_4 h_4 p_4 (1 : ℝ) (by ring)
  have h_27 := Rewrite.cancel d_5 h_7 p_5 (-1 : ℝ) (by ring)
  have h_28 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
              (Rewrite.div
                (Rewrite.keep s_1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_10))
                  (Rewrite.keep a_4⁻¹))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
                (Rewrite.invert_mul (Rewrite.invert h_4) (Rewrite.invert h_2)))
              (Rewrite.div
                (Rewrite.keep s_1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_10))
                  (Rewrite.invert_step e_9
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_14 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_14))
                      h_19))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_5 ^ (2 : ℕ)))) (Rewrite.keep a_1))
                    h_21)
                  (Rewrite.step e_3
                    (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_4 (Rewrite.npow 1 (real_eq (-1)))))))
                (Rewrite.step e_6 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_7))))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_1 (Rewrite.invert_mul (Rewrite.keep a_11⁻¹) (Rewrite.invert e_2)))
                  (Rewrite.keep a_9⁻¹))
                (Rewrite.invert_step e_5
                  (Rewrite.invert_step e_14 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_14)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_5 ^ (2 : ℕ)))) (Rewrite.keep a_1))
                    h_23)
                  (Rewrite.keep s_1))
                (Rewrite.step e_6 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_7))))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.keep a_11⁻¹)
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_10)))
                (Rewrite.keep a_4⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_11⁻¹ ^ (2 : ℕ) * p_3⁻¹ * p_4⁻¹ * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ : ℝ) * h_24 + (a_11⁻¹ ^ (2 : ℕ) * p_3⁻¹ * p_4⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ * p_14 * p_16 - a_11⁻¹ ^ (2 : ℕ) * a_5 ^ (2 : ℕ) * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ * p_14 : ℝ) * h_18 + ((-1 : ℝ) * a_1 * a_11 * a_11⁻¹ * p_3 * p_3⁻¹ * p_4 * p_4⁻¹ * p_5 * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ - a_1 * p_3 * p_3⁻¹ * p_4 * p_4⁻¹ * p_5 * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ + a_1 * a_11⁻¹ * a_5 ^ (2 : ℕ) * p_3 * p_3⁻¹ * p_4 * p_4⁻¹ * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ * p_18 : ℝ) * h_13 + ((-1 : ℝ) * a_1 * p_4 * p_4⁻¹ * p_5 * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ + a_11⁻¹ ^ (2 : ℕ) * a_5 ^ (2 : ℕ) * p_4 * p_4⁻¹ * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ * p_14 + a_1 * a_11⁻¹ * a_5 ^ (2 : ℕ) * p_4 * p_4⁻¹ * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ * p_18 : ℝ) * h_25 + ((-1 : ℝ) * a_1 * p_5 * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ + a_11⁻¹ ^ (2 : ℕ) * a_5 ^ (2 : ℕ) * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ * p_14 + a_1 * a_11⁻¹ * a_5 ^ (2 : ℕ) * p_5⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ * p_18 : ℝ) * h_26 + ((-1 : ℝ) * a_1 * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ - a_11⁻¹ ^ (2 : ℕ) * p_3⁻¹ * p_4⁻¹ * a_2 * s_1 * a_9⁻¹ * p_9 * a_4⁻¹ * p_14 * p_16 : ℝ) * h_27)
  exact Rewrite.sides h_28

theorem algebra_22
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 s_1 s_2 s_3 s_4 s_5 s_6 s_7 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (hs_5 : s_5 = 1 ∨ s_5 = -1) (hs_6 : s_6 = 1 ∨ s_6 = -1)
    (hs_7 : s_7 = 1 ∨ s_7 = -1) (e_1 : s_1 = s_3 ^ (2 : ℕ)) (e_2 : a_3 = real 1)
    (e_3 : s_2 = s_1 * s_4) (e_4 : s_4 = real 1 / s_5) (e_5 : s_5 = real (-1) ^ (1 : ℕ))
    (e_6 : a_5 = a_7 * (real 1 - a_1 * a_8)) (e_7 : a_7 = real 1)
    (e_8 : a_8 = a_1 ^ (0 : ℕ))
    (e_9 : a_6 = real (-1) * a_9 ^ (2 : ℕ) * a_1 * (a_10 + real (-1)) * s_6 * a_4 / (a_10 * a_11 * a_12) - real (-1) * a_9 ^ (2 : ℕ) * a_1 * (a_8 + real (-1)) * s_7 * a_4 / (a_8 * a_7 * a_13) + a_14)
    (e_10 : a_10 = a_15 * a_16) (e_11 : a_15 = a_9 ^ (2 : ℕ)) (e_12 : a_16 = real 1 / a_17)
    (e_13 : a_17 = a_1 ^ (1 : ℕ)) (e_14 : s_6 = s_1 * s_4) (e_15 : a_11 = a_4)
    (e_16 : a_12 = a_7 * (real 1 - a_1 * a_8)) (e_17 : s_7 = real (-1) ^ (0 : ℕ))
    (e_18 : a_13 = a_2) (e_19 : a_14 = a_18) (e_20 : a_18 = real 0)
    (e_21 : a_4 = a_2 / (real 1 - a_15)) (d_1 : a_2 ≠ 0) (d_2 : a_1 + real (-1) ≠ 0)
    (d_3 : a_9 ≠ 0) (d_4 : a_9 + real (-1) ≠ 0) (d_5 : a_9 + real 1 ≠ 0)
    (d_6 : real 1 - a_15 ≠ 0) (d_7 : a_1 ≠ 0) :
    real (-1) * a_1 * a_2 * (s_1 / (a_2 * a_3) + s_2 / (a_4 * a_5)) + a_6 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_1 - (1 : ℝ))
  have h_2 : a_1 + real (-1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_9 - (1 : ℝ))
  have h_4 : a_9 + real (-1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_9 + (1 : ℝ))
  have h_6 : a_9 + real 1 = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_9 ^ (2 : ℕ) - (1 : ℝ))
  have h_8 : (1 : ℝ) - a_9 ^ (2 : ℕ) = (-1 : ℝ) * p_6 := by rewrite [hp_6]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) e_11)
      ((-1 : ℝ) * p_6)
      (by linear_combination h_8)
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_9 ^ (2 : ℕ) - a_1)
  have h_11 : (1 : ℝ) - a_1 = (-1 : ℝ) * p_2 := by rewrite [hp_2]; ring
  have h_12 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) (Rewrite.mul (Rewrite.keep a_1) e_8))
      ((-1 : ℝ) * p_2)
      (by linear_combination h_11)
  have h_13 : p_2 - p_6 = (-1 : ℝ) * p_8 := by rewrite [hp_8, hp_6, hp_2]; ring
  have h_14 := Rewrite.cancel d_2 h_2 p_2 (1 : ℝ) (by ring)
  have h_15 := Rewrite.sign_square hs_3
  have h_16 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div e_1
          (Rewrite.invert_mul
            (Rewrite.keep a_2⁻¹)
            (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))))
        (Rewrite.div
          (Rewrite.step e_3
            (Rewrite.mul e_1
              (Rewrite.step e_4
                (Rewrite.div
                  (real_eq 1)
                  (Rewrite.invert_step e_5 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1)))))))))
          (Rewrite.invert_mul
            (Rewrite.invert_step e_21 (Rewrite.invert_div (Rewrite.keep a_2⁻¹) h_9))
            (Rewrite.invert_step e_6
              (Rewrite.invert_mul
                (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert h_12))))))
      ((-1 : ℝ) * a_2⁻¹ * p_2⁻¹ * p_8)
      (by linear_combination (a_2⁻¹ * p_2⁻¹ : ℝ) * h_13 + ((-1 : ℝ) * a_2⁻¹ : ℝ) * h_14 + (a_2⁻¹ - a_2⁻¹ * p_2⁻¹ * p_6 : ℝ) * h_15)
  have h_17 : a_9 ^ (2 : ℕ) - a_1 = p_8 := by rewrite [hp_8]; ring
  have h_18 := mul_inv_cancel₀ d_7
  have h_19 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.step e_10
          (Rewrite.mul e_11 (Rewrite.step e_12 (Rewrite.div (real_eq 1) (Rewrite.invert e_13)))))
        (real_eq (-1)))
      (a_1⁻¹ * p_8)
      (by linear_combination (a_1⁻¹ : ℝ) * h_17 + h_18)
  have h_20 := Rewrite.conclude (Rewrite.add e_8 (real_eq (-1))) (0 : ℝ) (by ring)
  have h_21 := mul_inv_cancel₀ d_1
  have h_22 := mul_inv_cancel₀ d_3
  have h_23 := Rewrite.cancel d_6 h_9 p_6 (-1 : ℝ) (by ring)
  have h_24 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            h_16)
          (Rewrite.step e_9
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_9 ^ (2 : ℕ)))) (Rewrite.keep a_1))
                        h_19)
                      (Rewrite.step e_14
                        (Rewrite.mul e_1
                          (Rewrite.step e_4
                            (Rewrite.div
                              (real_eq 1)
                              (Rewrite.invert_step e_5 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1))))))))))
                    (Rewrite.step e_21 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_9))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_10
                        (Rewrite.invert_mul
                          (Rewrite.invert e_11)
                          (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.invert (real_eq 1)) e_13))))
                      (Rewrite.invert_step e_15
                        (Rewrite.invert_step e_21 (Rewrite.invert_div (Rewrite.keep a_2⁻¹) h_9))))
                    (Rewrite.invert_step e_16
                      (Rewrite.invert_mul
                        (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))
                        (Rewrite.invert h_12)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_9 ^ (2 : ℕ)))) (Rewrite.keep a_1))
                        h_20)
                      (Rewrite.step e_17 (Rewrite.npow 0 (real_eq (-1)))))
                    (Rewrite.step e_21 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_9))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert e_8)
                      (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1))))
                    (Rewrite.invert e_18))))
              (Rewrite.step e_19 (Rewrite.step e_20 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_1 * p_2⁻¹ * p_8 - a_1 ^ (2 : ℕ) * a_1⁻¹ * p_2⁻¹ * a_9 ^ (2 : ℕ) * a_9⁻¹ ^ (2 : ℕ) * p_6 * p_6⁻¹ * s_3 ^ (2 : ℕ) * p_8 : ℝ) * h_21 + ((-1 : ℝ) * a_1 * p_2⁻¹ * a_9 ^ (2 : ℕ) * a_9⁻¹ ^ (2 : ℕ) * p_6 * p_6⁻¹ * s_3 ^ (2 : ℕ) * p_8 : ℝ) * h_18 + ((-1 : ℝ) * a_1 * p_2⁻¹ * a_9 * a_9⁻¹ * p_6 * p_6⁻¹ * s_3 ^ (2 : ℕ) * p_8 - a_1 * p_2⁻¹ * p_6 * p_6⁻¹ * s_3 ^ (2 : ℕ) * p_8 : ℝ) * h_22 + ((-1 : ℝ) * a_1 * p_2⁻¹ * s_3 ^ (2 : ℕ) * p_8 : ℝ) * h_23 + ((-1 : ℝ) * a_1 * p_2⁻¹ * p_8 : ℝ) * h_15)
  exact Rewrite.sides h_24

theorem algebra_23 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 s_1 s_2 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1)
    (e_1 : a_3 = a_10 + s_1 / (a_2 * a_6)) (e_2 : a_10 = a_11 + s_2 / (a_7 * a_8))
    (e_3 : a_12 = real (-1) * a_1 * a_2 * a_11)
    (e_4 : a_13 = real (-1) * a_1 * a_2 / ((a_5 + real 1) * (a_5 + real (-1))) * a_4)
    (e_5 : a_9 = a_12 + a_13) :
    real (-1) * a_1 * a_2 * a_3 + real (-1) * a_1 * a_2 * a_4 / ((a_5 + real 1) * (a_5 + real (-1))) = real (-1) * a_1 * a_2 * (s_1 / (a_2 * a_6) + s_2 / (a_7 * a_8)) + a_9 := by
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (a_2⁻¹ * s_1 * a_6⁻¹ + s_2 * a_7⁻¹ * a_8⁻¹ + a_11)
  have h_2 : a_11 + s_2 * a_7⁻¹ * a_8⁻¹ + a_2⁻¹ * s_1 * a_6⁻¹ = p_12 := by rewrite [hp_12]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.step e_2 (Rewrite.add (Rewrite.keep a_11) (Rewrite.keep (s_2 / (a_7 * a_8)))))
        (Rewrite.keep (s_1 / (a_2 * a_6))))
      p_12
      (by linear_combination h_2)
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (a_5 + (1 : ℝ))
  have h_5 : a_5 + real 1 = p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate (a_5 - (1 : ℝ))
  have h_7 : a_5 + real (-1) = p_16 := by rewrite [hp_16]; push_cast [real_eq] <;> ring
  obtain ⟨p_19, hp_19⟩ := Rewrite.abbreviate (a_2⁻¹ * s_1 * a_6⁻¹ + s_2 * a_7⁻¹ * a_8⁻¹)
  have h_9 : a_2⁻¹ * s_1 * a_6⁻¹ + s_2 * a_7⁻¹ * a_8⁻¹ = p_19 := by rewrite [hp_19]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_10 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep (s_1 / (a_2 * a_6))) (Rewrite.keep (s_2 / (a_7 * a_8))))
      p_19
      (by linear_combination h_9)
  have h_11 :=
    Rewrite.step e_4
      (Rewrite.mul
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
          (Rewrite.invert_mul (Rewrite.invert h_5) (Rewrite.invert h_7)))
        (Rewrite.keep a_4))
  have h_12 : (-1 : ℝ) * p_12 + p_19 + a_11 = (0 : ℝ) := by rewrite [hp_19, hp_12]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.step e_1 h_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
              (Rewrite.keep a_4))
            (Rewrite.invert_mul (Rewrite.invert h_5) (Rewrite.invert h_7))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            h_10)
          (Rewrite.step e_5
            (Rewrite.add
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
                  (Rewrite.keep a_11)))
              h_11))))
      (0 : ℝ)
      (by linear_combination (a_1 * a_2 : ℝ) * h_12)
  exact Rewrite.sides h_13

theorem algebra_24 (a_1 a_2 a_3 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_2 = a_3) :
    s_1 / (a_1 * a_2) = s_1 / (a_1 * a_3) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep s_1)
          (Rewrite.invert_mul (Rewrite.keep a_1⁻¹) (Rewrite.invert e_1)))
        (Rewrite.keep (s_1 / (a_1 * a_3))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_25 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_3 = a_4 * a_5)
    (e_2 : a_4 = a_1 ^ (2 : ℕ)) (e_3 : a_5 = a_2 ^ (1 : ℕ)) :
    a_1 ^ (2 : ℕ) * a_2 + real (-1) = real (-1) + real 1 * a_3 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (a_1 ^ (2 : ℕ) * a_2)) (real_eq (-1)))
        (Rewrite.add
          (real_eq (-1))
          (Rewrite.mul (real_eq 1) (Rewrite.step e_1 (Rewrite.mul e_2 e_3)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_26 (a_1 a_2 : ℝ) (e_1 : a_2 = a_1 ^ (2 : ℕ)) :
    a_1 ^ (2 : ℕ) = a_2 := by
  have h_1 := Rewrite.conclude (Rewrite.sub (Rewrite.keep (a_1 ^ (2 : ℕ))) e_1) (0 : ℝ) (by ring)
  exact Rewrite.sides h_1

theorem algebra_27 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_2 = a_4) (e_2 : a_4 = a_3 ^ (2 : ℕ)) :
    real 1 - a_1 * a_2 = real (-1) * (a_3 ^ (2 : ℕ) * a_1 + real (-1)) := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_1 * a_3 ^ (2 : ℕ) - (1 : ℝ))
  have h_2 : a_3 ^ (2 : ℕ) * a_1 + real (-1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 : (1 : ℝ) - a_1 * a_3 ^ (2 : ℕ) + p_2 = (0 : ℝ) := by rewrite [hp_2]; ring
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (real_eq 1) (Rewrite.mul (Rewrite.keep a_1) (Rewrite.step e_1 e_2)))
        (Rewrite.mul (real_eq (-1)) h_2))
      (0 : ℝ)
      (by linear_combination h_3)
  exact Rewrite.sides h_4

theorem lemma_28 (q : ℝ) (h_generic : Independent (extend unit q)) (k_0 : ℤ) :
    real 1 - q * power (q ^ (2 : ℕ)) k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_27 q (power (q ^ (2 : ℕ)) k_0) (power q k_0) (power q (2 * k_0))
      (Law.pow_pow (q ^ (2 : ℕ)) k_0 q 2
        (algebra_26 q (power q 2) (Law.pow_literal q 2 2 (by omega))))
      (Law.pow_times q (2 * k_0) k_0 2 (by omega)))
    (Nonzero.mul
      (Nonzero.of_real (-1) (by omega))
      (Rule.ne_via
        (algebra_25 (power q k_0) q (power q (2 * k_0 + 1)) (power q (2 * k_0)) (power q 1)
          (Law.pow_add q (2 * k_0 + 1) (2 * k_0) 1 rfl
            (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
          (Law.pow_times q (2 * k_0) k_0 2 (by omega))
          (Law.pow_literal q 1 1 (by omega)))
        (nonzero_8 q h_generic (-1) 1 (2 * k_0 + 1) (by omega) (Nonzero.of_real (-1) (by omega)))))

theorem algebra_29
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 : ℝ)
    (e_1 : a_6 = a_10) (e_2 : a_7 = a_9) (e_3 : a_10 = a_11 / (real 1 - a_12))
    (e_4 : a_12 = a_13 * a_14) (e_5 : a_13 = a_5 ^ (2 : ℕ)) (e_6 : a_14 = real 1 / a_15)
    (e_7 : a_15 = a_1 ^ (1 : ℕ)) (e_8 : a_11 = a_2 / (real 1 - a_13))
    (e_9 : a_8 = a_4 / (real 1 - a_1 * a_16)) (e_10 : a_16 = a_17)
    (e_11 : a_17 = a_13 * a_18) (e_12 : a_18 = real 1 / a_19) (e_13 : a_19 = a_1 ^ (2 : ℕ))
    (d_1 : a_1 ≠ 0) (d_2 : a_1 + real (-1) * a_5 ^ (2 : ℕ) ≠ 0) (d_3 : a_5 + real (-1) ≠ 0)
    (d_4 : a_5 + real 1 ≠ 0) (d_5 : real 1 - a_13 ≠ 0) :
    real (-1) * a_1 * (a_2 * a_3 + real (-1) * a_4) + (a_1 + real (-1) * a_5 ^ (2 : ℕ)) * (a_6 * a_7 + real (-1) * a_8) = real (-1) * a_1 * a_2 * a_3 + real (-1) * a_1 * a_2 * a_9 / ((a_5 + real 1) * (a_5 + real (-1))) := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_5 ^ (2 : ℕ) - a_1)
  have h_2 : a_1 + real (-1) * a_5 ^ (2 : ℕ) = (-1 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_5 - (1 : ℝ))
  have h_4 : a_5 + real (-1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_5 + (1 : ℝ))
  have h_6 : a_5 + real 1 = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_5 ^ (2 : ℕ) - (1 : ℝ))
  have h_8 : (1 : ℝ) - a_5 ^ (2 : ℕ) = (-1 : ℝ) * p_5 := by rewrite [hp_5]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) e_5)
      ((-1 : ℝ) * p_5)
      (by linear_combination h_8)
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (a_4 - a_2 * a_3)
  have h_11 : a_2 * a_3 + real (-1) * a_4 = (-1 : ℝ) * p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (a_2 * a_9 + a_5 ^ (2 : ℕ) * a_4 - a_4)
  have h_13 : a_1 - a_5 ^ (2 : ℕ) = (-1 : ℝ) * p_2 := by rewrite [hp_2]; ring
  have h_14 := mul_inv_cancel₀ d_1
  have h_15 :=
    Rewrite.conclude
      (Rewrite.sub
        (real_eq 1)
        (Rewrite.step e_4
          (Rewrite.mul e_5 (Rewrite.step e_6 (Rewrite.div (real_eq 1) (Rewrite.invert e_7))))))
      ((-1 : ℝ) * a_1⁻¹ * p_2)
      (by linear_combination (a_1⁻¹ : ℝ) * h_13 + ((-1 : ℝ) : ℝ) * h_14)
  have h_16 :=
    Rewrite.step e_3
      (Rewrite.div
        (Rewrite.step e_8 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_9)))
        (Rewrite.invert_step h_15
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.keep (-1 : ℝ)⁻¹) (Rewrite.invert_twice a_1))
            (Rewrite.keep p_2⁻¹))))
  have h_17 : a_1 - a_5 ^ (2 : ℕ) = (-1 : ℝ) * p_2 := by rewrite [hp_2]; ring
  have h_18 :=
    Rewrite.conclude
      (Rewrite.sub
        (real_eq 1)
        (Rewrite.mul
          (Rewrite.keep a_1)
          (Rewrite.step e_10
            (Rewrite.step e_11
              (Rewrite.mul e_5 (Rewrite.step e_12 (Rewrite.div (real_eq 1) (Rewrite.invert e_13))))))))
      ((-1 : ℝ) * a_1⁻¹ * p_2)
      (by linear_combination (a_1⁻¹ : ℝ) * h_17 + ((-1 : ℝ) * a_1⁻¹ * a_5 ^ (2 : ℕ) - (1 : ℝ) : ℝ) * h_14)
  have h_19 :=
    Rewrite.step e_9
      (Rewrite.div
        (Rewrite.keep a_4)
        (Rewrite.invert_step h_18
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.keep (-1 : ℝ)⁻¹) (Rewrite.invert_twice a_1))
            (Rewrite.keep p_2⁻¹))))
  have h_20 : a_2 * a_9 + p_5 * a_4 = p_11 := by rewrite [hp_11, hp_5]; ring
  have h_21 := Rewrite.cancel d_5 h_9 p_5 (-1 : ℝ) (by ring)
  have h_22 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.mul (Rewrite.step e_1 h_16) e_2) (Rewrite.mul (real_eq (-1)) h_19))
      (a_1 * p_2⁻¹ * p_5⁻¹ * p_11)
      (by linear_combination (a_1 * p_2⁻¹ * p_5⁻¹ : ℝ) * h_20 + ((-1 : ℝ) * a_1 * p_2⁻¹ * a_4 : ℝ) * h_21)
  have h_23 : p_3 * p_4 * p_5 * p_9 - p_3 * p_4 * p_11 + p_3 * p_4 * p_5 * a_2 * a_3 + p_5 * a_2 * a_9 = (0 : ℝ) := by rewrite [hp_11, hp_9, hp_5, hp_4, hp_3]; ring
  have h_24 := Rewrite.cancel d_2 h_2 p_2 (-1 : ℝ) (by ring)
  have h_25 := Rewrite.cancel d_3 h_4 p_3 (1 : ℝ) (by ring)
  have h_26 := Rewrite.cancel d_4 h_6 p_4 (1 : ℝ) (by ring)
  have h_27 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) h_11)
          (Rewrite.mul h_2 h_22))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.keep a_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
              (Rewrite.keep a_9))
            (Rewrite.invert_mul (Rewrite.invert h_6) (Rewrite.invert h_4)))))
      (0 : ℝ)
      (by linear_combination (a_1 * p_3⁻¹ * p_4⁻¹ * p_5⁻¹ : ℝ) * h_23 + ((-1 : ℝ) * a_1 * p_5⁻¹ * p_11 : ℝ) * h_24 + ((-1 : ℝ) * a_1 * p_4 * p_4⁻¹ * p_5 * p_5⁻¹ * p_9 + a_1 * p_4 * p_4⁻¹ * p_5⁻¹ * p_11 - a_1 * p_4 * p_4⁻¹ * p_5 * p_5⁻¹ * a_2 * a_3 : ℝ) * h_25 + ((-1 : ℝ) * a_1 * p_5 * p_5⁻¹ * p_9 + a_1 * p_5⁻¹ * p_11 - a_1 * p_5 * p_5⁻¹ * a_2 * a_3 : ℝ) * h_26 + ((-1 : ℝ) * a_1 * p_9 - a_1 * a_2 * a_3 - a_1 * p_3⁻¹ * p_4⁻¹ * a_2 * a_9 : ℝ) * h_21)
  exact Rewrite.sides h_27

theorem algebra_30 (a_1 a_2 a_3 a_4 a_5 a_6 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = real 1) (e_2 : a_2 = s_1 / (a_4 * a_5) + a_6)
    (e_3 : s_1 = real (-1) ^ (0 : ℕ)) (e_4 : a_4 = real 1) (e_5 : a_5 = real 1)
    (e_6 : a_6 = real 0) (e_7 : a_3 = real 1) :
    a_1 * a_2 + real (-1) * a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.step e_3 (Rewrite.npow 0 (real_eq (-1))))
          (Rewrite.invert_mul
            (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_6 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_2 h_1))
          (Rewrite.mul (real_eq (-1)) (Rewrite.step e_7 (real_eq 1))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_31 (q : ℝ) (h_generic : Independent (extend unit q)) :
    qpoch q q (2 * 0) * sum (term_11 q) 0 (2 * 0) + real (-1) * qpoch q (q ^ (2 : ℕ)) 0 = real 0 :=
  algebra_30 (qpoch q q (2 * 0)) (sum (term_11 q) 0 (2 * 0)) (qpoch q (q ^ (2 : ℕ)) 0) (qpoch q q 0) (qpoch q q (2 * 0 - 0)) (sum (term_11 q) 1 (2 * 0)) (power (real (-1)) 0)
    (Rewrite.sign_cases 0)
    (Law.qpoch_zero q q (2 * 0) (by omega))
    (Law.sum_first (term_11 q) 0 (2 * 0) 1 (by omega) (by omega))
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.qpoch_zero q q 0 rfl)
    (Law.qpoch_zero q q (2 * 0 - 0) (by omega))
    (Law.sum_empty (term_11 q) 1 (2 * 0) (by omega))
    (Law.qpoch_zero q (q ^ (2 : ℕ)) 0 rfl)

theorem lemma_32 (q : ℝ) (h_generic : Independent (extend unit q)) (n : ℤ) :
    0 ≤ n → qpoch q q (2 * n) * sum (term_2 q n) 0 (2 * n) + real (-1) * qpoch q (q ^ (2 : ℕ)) n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → qpoch q q (2 * n) * sum (term_2 q n) 0 (2 * n) + real (-1) * qpoch q (q ^ (2 : ℕ)) n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1) * q)
            (Nonzero.mul
              (Nonzero.of_real (-1) (by omega))
              (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
            (Rule.combine (q + real (-1) * power q n ^ (2 : ℕ)) (qpoch q q (2 * (n - 1)) * sum (term_9 q n) 0 (2 * (n - 1)) + real (-1) * qpoch q (q ^ (2 : ℕ)) (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_29 q (qpoch q q (2 * n)) (sum (term_2 q n) 0 (2 * n)) (qpoch q (q ^ (2 : ℕ)) n) (power q n) (qpoch q q (2 * (n - 1))) (sum (term_9 q n) 0 (2 * (n - 1))) (qpoch q (q ^ (2 : ℕ)) (n - 1)) (sum (term_6 q n) 0 (2 * n - 2)) (qpoch q q (2 * n - 2)) (qpoch q q (2 * n - 1)) (power q (2 * n - 1)) (power q (2 * n)) (power q (-1)) (power q 1) (power (q ^ (2 : ℕ)) (n - 1)) (power q (2 * (n - 1))) (power q (-2)) (power q 2)
                  (Law.congruence_qpoch q q (2 * (n - 1)) q q (2 * n - 2) rfl rfl (by omega))
                  (Law.sum_ext (term_9 q n) 0 (2 * (n - 1)) (term_6 q n) 0 (2 * n - 2) rfl (by omega)
                    (fun k_1 _ _ =>
                      algebra_24 (qpoch q q k_1) (qpoch q q (2 * (n - 1) - k_1)) (qpoch q q (2 * n - k_1 - 2)) (power (real (-1)) k_1)
                        (Rewrite.sign_cases k_1)
                        (Law.congruence_qpoch q q (2 * (n - 1) - k_1) q q (2 * n - k_1 - 2) rfl rfl (by omega))))
                  (Law.qfac_step q (2 * n - 2) (2 * n - 1) (by omega)
                    (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega)))
                    (fun k_1 _ => lemma_16 q h_generic k_1 (by omega)))
                  (Law.pow_add q (2 * n - 1) (2 * n) (-1) (by omega)
                    (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
                  (Law.pow_times q (2 * n) n 2 (by omega))
                  (Law.pow_neg q (-1) 1 (by omega))
                  (Law.pow_literal q 1 1 (by omega))
                  (Law.qfac_step q (2 * n - 1) (2 * n) (by omega)
                    (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega)))
                    (fun k_1 _ => lemma_16 q h_generic k_1 (by omega)))
                  (Law.qpoch_step q (q ^ (2 : ℕ)) (n - 1) n (by omega) (lemma_28 q h_generic (n - 1)))
                  (Law.pow_pow (q ^ (2 : ℕ)) (n - 1) q 2
                    (algebra_26 q (power q 2) (Law.pow_literal q 2 2 (by omega))))
                  (Law.pow_add q (2 * (n - 1)) (2 * n) (-2) (by omega)
                    (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
                  (Law.pow_neg q (-2) 2 (by omega))
                  (Law.pow_literal q 2 2 (by omega))
                  (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega)))
                  (lemma_6 q h_generic n (by omega))
                  (lemma_10 q h_generic n (by omega))
                  (lemma_12 q h_generic n (by omega))
                  (Rule.ne_via
                    (algebra_13 (power q (2 * n)) (power q n) (Law.pow_times q (2 * n) n 2 (by omega)))
                    (Nonzero.mul
                      (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_12 q h_generic n (by omega)))
                      (lemma_10 q h_generic n (by omega)))))
                (Rule.eq_via
                  (algebra_23 q (qpoch q q (2 * n)) (sum (term_2 q n) 0 (2 * n)) (sum (term_6 q n) 0 (2 * n - 2)) (power q n) (qpoch q q (2 * n - 2 * n)) (qpoch q q (2 * n - 1)) (qpoch q q (2 * n - (2 * n - 1))) (sum (term_3 q n) 0 (2 * n - 2)) (sum (term_2 q n) 0 (2 * n - 1)) (sum (term_2 q n) 0 (2 * n - 2)) (sum (term_7 q n) 0 (2 * n - 2)) (sum (term_8 q n) 0 (2 * n - 2)) (power (real (-1)) (2 * n)) (power (real (-1)) (2 * n - 1))
                    (Rewrite.sign_cases (2 * n))
                    (Rewrite.sign_cases (2 * n - 1))
                    (Law.sum_last (term_2 q n) 0 (2 * n) (2 * n - 1) (by omega) (by omega))
                    (Law.sum_last (term_2 q n) 0 (2 * n - 1) (2 * n - 2) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * q * qpoch q q (2 * n)) (term_2 q n) 0 (2 * n - 2))
                    (Law.sum_scale (real (-1) * q * qpoch q q (2 * n) / ((power q n + real 1) * (power q n + real (-1)))) (term_6 q n) 0 (2 * n - 2))
                    (Law.sum_add (term_7 q n) (term_8 q n) 0 (2 * n - 2)))
                  (algebra_22 q (qpoch q q (2 * n)) (qpoch q q (2 * n - 2 * n)) (qpoch q q (2 * n - 1)) (qpoch q q (2 * n - (2 * n - 1))) (sum (term_3 q n) 0 (2 * n - 2)) (qpoch q q 0) (power q 0) (power q n) (power q (2 * n - 2 + 1)) (qpoch q q (2 * n - 2 + 1)) (qpoch q q (2 * n - (2 * n - 2 + 1))) (qpoch q q (2 * n - 0)) (sum (term_5 q n) 0 (2 * n - 2)) (power q (2 * n)) (power q (-1)) (power q 1) (sum (fun (j_1 : ℤ) => real 0) 0 (2 * n - 2)) (power (real (-1)) (2 * n)) (power (real (-1)) (2 * n - 1)) (power (real (-1)) n) (power (real (-1)) (-1)) (power (real (-1)) 1) (power (real (-1)) (2 * n - 2 + 1)) (power (real (-1)) 0)
                    (Rewrite.sign_cases (2 * n))
                    (Rewrite.sign_cases (2 * n - 1))
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases (-1))
                    (Rewrite.sign_cases 1)
                    (Rewrite.sign_cases (2 * n - 2 + 1))
                    (Rewrite.sign_cases 0)
                    (Law.pow_times (real (-1)) (2 * n) n 2 (by omega))
                    (Law.qpoch_zero q q (2 * n - 2 * n) (by omega))
                    (Law.pow_add (real (-1)) (2 * n - 1) (2 * n) (-1) (by omega)
                      (Nonzero.of_real (-1) (by omega)))
                    (Law.pow_neg (real (-1)) (-1) 1 (by omega))
                    (Law.pow_literal (real (-1)) 1 1 (by omega))
                    (Law.qpoch_succ q q (2 * n - (2 * n - 1)) 0 (by omega) (by omega))
                    (Law.qpoch_zero q q 0 rfl)
                    (Law.pow_literal q 0 0 (by omega))
                    (Law.sum_telescope (term_3 q n) 0 (2 * n - 2) (term_4 q n) (by omega))
                    (Law.pow_add q (2 * n - 2 + 1) (2 * n) (-1) (by omega)
                      (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
                    (Law.pow_times q (2 * n) n 2 (by omega))
                    (Law.pow_neg q (-1) 1 (by omega))
                    (Law.pow_literal q 1 1 (by omega))
                    (Law.pow_add (real (-1)) (2 * n - 2 + 1) (2 * n) (-1) (by omega)
                      (Nonzero.of_real (-1) (by omega)))
                    (Law.congruence_qpoch q q (2 * n - 2 + 1) q q (2 * n - 1) rfl rfl (by omega))
                    (Law.qpoch_succ q q (2 * n - (2 * n - 2 + 1)) 0 (by omega) (by omega))
                    (Law.pow_literal (real (-1)) 0 0 (by omega))
                    (Law.congruence_qpoch q q (2 * n - 0) q q (2 * n) rfl rfl (by omega))
                    (Law.sum_ext (term_5 q n) 0 (2 * n - 2) (fun (j_1 : ℤ) => real 0) 0 (2 * n - 2) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_21 q (qpoch q q (2 * n)) (qpoch q q k_1) (qpoch q q (2 * n - k_1)) (power q n) (qpoch q q (2 * n - k_1 - 2)) (power q (k_1 + 1)) (qpoch q q (2 * n - 1)) (qpoch q q (k_1 + 1)) (qpoch q q (2 * n - (k_1 + 1))) (power q k_1) (power q 1) (qpoch q q (2 * n - k_1 - 1)) (power q (2 * n)) (power q (2 * n - k_1 - 1)) (power q (-k_1)) (power q (2 * n - 1)) (power q (-1)) (power q (2 * n - k_1)) (power (real (-1)) k_1) (power (real (-1)) (k_1 + 1)) (power (real (-1)) 1)
                          (Rewrite.sign_cases k_1)
                          (Rewrite.sign_cases (k_1 + 1))
                          (Rewrite.sign_cases 1)
                          (Law.pow_add q (k_1 + 1) k_1 1 rfl (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_literal q 1 1 (by omega))
                          (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
                          (Law.pow_literal (real (-1)) 1 1 (by omega))
                          (Law.congruence_qpoch q q (2 * n - (k_1 + 1)) q q (2 * n - k_1 - 1) rfl rfl (by omega))
                          (Law.qfac_step q (2 * n - 1) (2 * n) (by omega)
                            (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega)))
                            (fun k_2 _ => lemma_16 q h_generic k_2 (by omega)))
                          (Law.pow_times q (2 * n) n 2 (by omega))
                          (Law.qfac_step q k_1 (k_1 + 1) rfl
                            (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega)))
                            (fun k_2 _ => lemma_16 q h_generic k_2 (by omega)))
                          (Law.qfac_step q (2 * n - k_1 - 2) (2 * n - k_1 - 1) (by omega)
                            (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega)))
                            (fun k_2 _ => lemma_16 q h_generic k_2 (by omega)))
                          (Law.pow_add q (2 * n - k_1 - 1) (-k_1) (2 * n - 1) (by omega)
                            (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_neg q (-k_1) k_1 rfl)
                          (Law.pow_add q (2 * n - 1) (2 * n) (-1) (by omega)
                            (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_neg q (-1) 1 (by omega))
                          (Law.qfac_step q (2 * n - k_1 - 1) (2 * n - k_1) (by omega)
                            (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega)))
                            (fun k_2 _ => lemma_16 q h_generic k_2 (by omega)))
                          (Law.pow_add q (2 * n - k_1) (-k_1) (2 * n) (by omega)
                            (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
                          (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega)))
                          (Nonzero.of_power (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
                          (lemma_10 q h_generic n (by omega))
                          (lemma_12 q h_generic n (by omega))
                          (Rule.ne_via
                            (algebra_13 (power q (2 * n)) (power q n) (Law.pow_times q (2 * n) n 2 (by omega)))
                            (Nonzero.mul
                              (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_12 q h_generic n (by omega)))
                              (lemma_10 q h_generic n (by omega))))))
                    (Law.sum_zero 0 (2 * n - 2))
                    (Law.qfac_step q (2 * n - 1) (2 * n) (by omega)
                      (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega)))
                      (fun k_1 _ => lemma_16 q h_generic k_1 (by omega)))
                    (Nonzero.of_qfac (2 * n) (by omega) (fun k_1 _ => lemma_16 q h_generic k_1 (by omega)))
                    (lemma_20 q h_generic (-1))
                    (Nonzero.of_power (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))
                    (lemma_10 q h_generic n (by omega))
                    (lemma_12 q h_generic n (by omega))
                    (Rule.ne_via
                      (algebra_13 (power q (2 * n)) (power q n) (Law.pow_times q (2 * n) n 2 (by omega)))
                      (Nonzero.mul
                        (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_12 q h_generic n (by omega)))
                        (lemma_10 q h_generic n (by omega))))
                    (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega))))))))
        (fun _ => Rule.eq_via (Rule.substitute (term_10 q) n 0 (by omega)) (lemma_31 q h_generic)))
    n
    n
    rfl

theorem algebra_33 :
    -real 1 = real (-1) := by
  push_cast [real_eq] <;> ring

theorem algebra_34 (a_1 a_2 a_3 a_4 a_5 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = s_1) (e_2 : a_2 = a_3 / (a_4 * a_5)) :
    a_1 * a_2 = a_3 * (s_1 / (a_4 * a_5)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub (Rewrite.mul e_1 e_2) (Rewrite.keep (a_3 * (s_1 / (a_4 * a_5)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_35 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_5) (e_2 : a_5 = a_3 * a_4) :
    a_1 - a_2 = a_3 * a_4 + real (-1) * a_2 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.keep a_2))
        (Rewrite.add (Rewrite.keep (a_3 * a_4)) (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_36 (q : ℝ) (h_generic : Independent (extend unit q)) (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 q n) 0 (2 * n) - qpoch q (q ^ (2 : ℕ)) n = real 0 :=
  Rule.eq_via
    (algebra_35 (sum (term_1 q n) 0 (2 * n)) (qpoch q (q ^ (2 : ℕ)) n) (qpoch q q (2 * n)) (sum (term_2 q n) 0 (2 * n)) (sum (term_12 q n) 0 (2 * n))
      (Law.sum_ext (term_1 q n) 0 (2 * n) (term_12 q n) 0 (2 * n) rfl rfl
        (fun k_1 _ _ =>
          algebra_34 (power (-real 1) k_1) (qbinom (2 * n) k_1 q) (qpoch q q (2 * n)) (qpoch q q k_1) (qpoch q q (2 * n - k_1)) (power (real (-1)) k_1)
            (Rewrite.sign_cases k_1)
            (Law.congruence_power (-real 1) k_1 (real (-1)) k_1 algebra_33 rfl)
            (Law.qbinom_fac (2 * n) k_1 q (by omega)
              (nonzero_2 q h_generic (Nonzero.of_real 1 (by omega)))
              (fun k_2 _ => lemma_16 q h_generic k_2 (by omega)))))
      (Law.sum_scale (qpoch q q (2 * n)) (term_2 q n) 0 (2 * n)))
    (lemma_32 q h_generic n (by omega))

theorem identity_37 (q : ℝ) (n : ℤ) (_ : 0 ≤ n) (d_1 : q ≠ 0)
    (d_2 : ∀ (j : ℤ), 1 ≤ j → real 1 - power q j ≠ 0) (d_3 : q ^ (2 : ℕ) ≠ 0)
    (d_4 : ∀ (j : ℤ), 1 ≤ j → real 1 - power (q ^ (2 : ℕ)) j ≠ 0) :
    sum (fun (j_1 : ℤ) => power (-real 1) j_1 * qbinom (2 * n) j_1 q) 0 (2 * n) = qpoch q (q ^ (2 : ℕ)) n :=
  Rule.sides
    (Generic.approach
      (fun (i_0 : ℕ) => unit)
      Generic.start
      q
      (fun u_1 near_1 g_1 =>
        Near.vanish
          (fun (i_0 : ℕ) =>
            sum (fun (j_1 : ℤ) => power (-real 1) j_1 * qbinom (2 * n) j_1 (u_1 i_0)) 0 (2 * n) - qpoch (u_1 i_0) ((u_1 i_0) ^ (2 : ℕ)) n)
          (sum (fun (j_1 : ℤ) => power (-real 1) j_1 * qbinom (2 * n) j_1 q) 0 (2 * n) - qpoch q (q ^ (2 : ℕ)) n)
          (Near.sub
            (Near.of_sum
              (fun k _ _ => Near.mul Near.const (Near.of_qbinom near_1 d_1 (fun k_2 _ => d_2 k_2 (by omega)))))
            (Near.of_qpoch near_1 (Near.npow near_1) d_3 (fun _ => Rule.absurdity (by omega))))
          (fun i_0 => lemma_36 (u_1 i_0) (g_1 i_0) n (by omega))))

end Certgen.Proofs.gauss_alternating

theorem Identities.gauss_alternating (n : ℕ) (q : ℝ) (h_1 : q ≠ 0)
    (h_2 : ∀ (j : ℕ), 1 ≤ j → 1 - q ^ j ≠ 0) (h_3 : q ^ 2 ≠ 0)
    (h_4 : ∀ (j : ℕ), 1 ≤ j → 1 - (q ^ 2) ^ j ≠ 0) :
    ∑ k ∈ Finset.range (2 * n + 1), (-1 : ℝ) ^ k * Certgen.qbinom (2 * (n : ℤ)) (k : ℤ) q = Certgen.qpoch q (q ^ 2) (n : ℤ) := by
  have d_1 : q ≠ 0 :=
    Certgen.Bridge.nonzero h_1 rfl
  have d_2 : ∀ (j : ℤ), 1 ≤ j → Certgen.real 1 - Certgen.power q j ≠ 0 :=
    Certgen.Bridge.forall_nat
      (fun (j : ℤ) => 1 ≤ j → Certgen.real 1 - Certgen.power q j ≠ 0)
      (fun j _ _ => Certgen.Rule.absurdity (by omega))
      (fun j =>
        fun _ =>
          Certgen.Bridge.nonzero
            (h_2 j (by omega))
            (Certgen.Bridge.sub (by push_cast [Certgen.real_eq] <;> ring) (Certgen.Bridge.nat_power rfl rfl)))
  have d_3 : q ^ (2 : ℕ) ≠ 0 :=
    Certgen.Bridge.nonzero h_3 (Certgen.Bridge.npow rfl)
  have d_4 : ∀ (j : ℤ), 1 ≤ j → Certgen.real 1 - Certgen.power (q ^ (2 : ℕ)) j ≠ 0 :=
    Certgen.Bridge.forall_nat
      (fun (j : ℤ) => 1 ≤ j → Certgen.real 1 - Certgen.power (q ^ (2 : ℕ)) j ≠ 0)
      (fun j _ _ => Certgen.Rule.absurdity (by omega))
      (fun j =>
        fun _ =>
          Certgen.Bridge.nonzero
            (h_4 j (by omega))
            (Certgen.Bridge.sub (by push_cast [Certgen.real_eq] <;> ring) (Certgen.Bridge.nat_power (Certgen.Bridge.npow rfl) rfl)))
  exact Certgen.Bridge.equal
    (Certgen.Proofs.gauss_alternating.identity_37 q (n : ℤ) (by omega) d_1 d_2 d_3 d_4)
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ => Certgen.Bridge.mul (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl) (Certgen.Bridge.of_qbinom rfl)))
    (Certgen.Bridge.of_qpoch rfl (Certgen.Bridge.npow rfl))
