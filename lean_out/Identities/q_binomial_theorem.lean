-- q_binomial_theorem: sum(qbinomial(n, k, q)*q^(k*(k - 1)/2)*z^k, k, 0, n) = qpochhammer(-z, q, n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.q_binomial_theorem

noncomputable def term_1 (q z : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  qbinom n j_1 q * power q (j_1 * (j_1 - 1) / 2) * power z j_1

noncomputable def term_2 (q z : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (n - j_1))

noncomputable def term_3 (q z : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * q * qpoch q q n * (power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (n - j_1))) + real (-1) * (q + power q n * z) * qpoch q q n / (power q n + real (-1)) * (power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (n - j_1 - 1)))

noncomputable def term_4 (q z : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * power q n * q * (power q j_1 + real (-1)) * power z j_1 * qpoch q q (n - 1) * power q ((j_1 * j_1 - j_1) / 2) / (power q j_1 * qpoch q q j_1 * qpoch q q (n - j_1))

noncomputable def term_5 (q z : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * q * qpoch q q n * (power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (n - j_1))) + real (-1) * (q + power q n * z) * qpoch q q n / (power q n + real (-1)) * (power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (n - j_1 - 1))) - (real (-1) * power q n * q * (power q (j_1 + 1) + real (-1)) * power z (j_1 + 1) * qpoch q q (n - 1) * power q (((j_1 + 1) * (j_1 + 1) - (j_1 + 1)) / 2) / (power q (j_1 + 1) * qpoch q q (j_1 + 1) * qpoch q q (n - (j_1 + 1))) - real (-1) * power q n * q * (power q j_1 + real (-1)) * power z j_1 * qpoch q q (n - 1) * power q ((j_1 * j_1 - j_1) / 2) / (power q j_1 * qpoch q q j_1 * qpoch q q (n - j_1)))

noncomputable def term_6 (q z : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (n - j_1 - 1))

noncomputable def term_7 (q z : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * q * qpoch q q n * (power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (n - j_1)))

noncomputable def term_8 (q z : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (q + power q n * z) * qpoch q q n / (power q n + real (-1)) * (power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (n - j_1 - 1)))

noncomputable def term_9 (q z : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (n - 1 - j_1))

noncomputable def term_10 (q z : ℝ) (j_1 : ℤ) : ℝ :=
  qpoch q q j_1 * sum (fun (j_2 : ℤ) => power z j_2 * power q ((j_2 * j_2 - j_2) / 2) / (qpoch q q j_2 * qpoch q q (j_1 - j_2))) 0 j_1 + real (-1) * qpoch (real (-1) * z) q j_1

noncomputable def term_11 (q z : ℝ) (j_1 : ℤ) : ℝ :=
  power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (0 - j_1))

noncomputable def term_12 (q z : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  qpoch q q n * (power z j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch q q j_1 * qpoch q q (n - j_1)))

theorem algebra_1 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_2 = a_1 ^ (1 : ℕ))
    (e_2 : a_3 = a_4 ^ (0 : ℕ)) :
    a_1 = real 1 * (real 1 * a_2 * a_3) + real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep a_1)
        (Rewrite.add
          (Rewrite.mul (real_eq 1) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2))
          (real_eq 0)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_2 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z))
    (h_first : real 1 ≠ 0) :
    q ≠ 0 :=
  Rule.ne_via
    (algebra_1 q (power q 1) (power z 0) z
      (Law.pow_literal q 1 1 (by omega))
      (Law.pow_literal z 0 0 (by omega)))
    (Generic.nonzero h_generic 1 (((), (1 : ℤ)), (0 : ℤ)) h_first Generic.nil)

theorem algebra_3 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_3 = a_4 ^ (0 : ℕ))
    (e_2 : a_2 = a_5 ^ (0 : ℕ)) :
    real i_1 + real i_2 * a_1 = real i_1 * (real 1 * a_2 * a_3) + (real i_2 * (real 1 * a_1 * a_3) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1)) (Rewrite.keep (real i_2 * a_1)))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_2) e_1))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)) e_1))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_4 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z))
    (i_1 i_2 i_3 : ℤ) (g_1 : 0 ≠ i_3) (h_first : real i_1 ≠ 0) :
    real i_1 + real i_2 * power q i_3 ≠ 0 :=
  Rule.ne_via
    (algebra_3 i_1 i_2 (power q i_3) (power q 0) (power z 0) z q
      (Law.pow_literal z 0 0 (by omega))
      (Law.pow_literal q 0 0 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (0 : ℤ)), (0 : ℤ)) h_first
      (Generic.cons i_2 (((), (i_3 : ℤ)), (0 : ℤ))
        (Generic.first_ne (Generic.last_ne i_3 0 (by omega)))
        Generic.nil))

theorem algebra_5 (a_1 : ℝ) :
    a_1 + real (-1) = real (-1) + real 1 * a_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_6 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z)) (n : ℤ)
    (_ : 0 ≤ n - 1) :
    power q n + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_5 (power q n))
    (nonzero_4 q z h_generic (-1) 1 n (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_7 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_5 = a_3 ^ (1 : ℕ))
    (e_2 : a_6 = a_2 ^ (0 : ℕ)) (e_3 : a_4 = a_2 ^ (1 : ℕ)) :
    real i_1 * a_1 * a_2 ^ (1 : ℕ) + real i_2 * a_3 ^ (1 : ℕ) = real i_1 * (real 1 * a_1 * a_4) + (real i_2 * (real 1 * a_5 * a_6) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.keep (real i_1 * a_1 * a_2 ^ (1 : ℕ)))
          (Rewrite.keep (real i_2 * a_3 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)) e_3))
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_2)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_8 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z))
    (i_1 i_2 i_3 : ℤ) (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * power q i_2 * z ^ (1 : ℕ) + real i_3 * q ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_7 i_1 i_3 (power q i_2) z q (power z 1) (power q 1) (power z 0)
      (Law.pow_literal q 1 1 (by omega))
      (Law.pow_literal z 0 0 (by omega))
      (Law.pow_literal z 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (i_2 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_3 (((), (1 : ℤ)), (0 : ℤ)) (Generic.last_ne 0 1 (by omega)) Generic.nil))

theorem algebra_9 (a_1 a_2 a_3 : ℝ) :
    a_1 + a_2 * a_3 = real 1 * a_2 * a_3 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) := by
  push_cast [real_eq] <;> ring

theorem lemma_10 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z)) (n : ℤ) :
    q + power q n * z ≠ 0 :=
  Rule.ne_via
    (algebra_9 q (power q n) z)
    (nonzero_8 q z h_generic 1 n 1 (by omega) (Nonzero.of_real 1 (by omega)))

theorem lemma_11 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z)) (k_0 : ℤ)
    (_ : 0 ≤ k_0 - 1) :
    power q k_0 + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_5 (power q k_0))
    (nonzero_4 q z h_generic (-1) 1 k_0 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_12 (a_1 : ℝ) :
    real 1 - a_1 = real (-1) * (a_1 + real (-1)) := by
  push_cast [real_eq] <;> ring

theorem lemma_13 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z)) (k_0 : ℤ)
    (_ : 1 ≤ k_0) :
    real 1 - power q k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_12 (power q k_0))
    (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_11 q z h_generic k_0 (by omega)))

theorem algebra_14 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_2 = a_4 ^ (0 : ℕ))
    (e_2 : a_3 = a_1 ^ (1 : ℕ)) :
    a_1 = real 1 * (real 1 * a_2 * a_3) + real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep a_1)
        (Rewrite.add
          (Rewrite.mul (real_eq 1) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2))
          (real_eq 0)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_15 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z))
    (h_first : real 1 ≠ 0) :
    z ≠ 0 :=
  Rule.ne_via
    (algebra_14 z (power q 0) (power z 1) q
      (Law.pow_literal q 0 0 (by omega))
      (Law.pow_literal z 1 1 (by omega)))
    (Generic.nonzero h_generic 1 (((), (0 : ℤ)), (1 : ℤ)) h_first Generic.nil)

theorem algebra_16
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 : ℝ)
    (e_1 : a_10 = a_16 * a_17) (e_2 : a_17 = a_1 ^ (1 : ℕ)) (e_3 : a_11 = a_3 * a_18)
    (e_4 : a_18 = a_8 ^ (1 : ℕ)) (e_5 : a_13 = a_4 * a_16) (e_6 : a_15 = a_9)
    (e_7 : a_12 = a_2 / (real 1 - a_7)) (e_8 : a_5 = a_14 / (real 1 - a_10))
    (e_9 : a_9 = a_6 / (real 1 - a_19)) (e_10 : a_19 = a_20 * a_7)
    (e_11 : a_20 = real 1 / a_16) (d_1 : a_16 ≠ 0) (d_2 : a_7 + real (-1) ≠ 0)
    (d_3 : a_1 ≠ 0) :
    real (-1) * a_1 * a_2 * (a_3 * a_4 / (a_5 * a_6)) + real (-1) * (a_1 + a_7 * a_8) * a_2 / (a_7 + real (-1)) * (a_3 * a_4 / (a_5 * a_9)) - (real (-1) * a_7 * a_1 * (a_10 + real (-1)) * a_11 * a_12 * a_13 / (a_10 * a_14 * a_15) - real (-1) * a_7 * a_1 * (a_16 + real (-1)) * a_3 * a_12 * a_4 / (a_16 * a_5 * a_6)) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_7 - (1 : ℝ))
  have h_2 : a_7 + real (-1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_16 * a_1 - (1 : ℝ))
  have h_4 : (1 : ℝ) - a_16 * a_1 = (-1 : ℝ) * p_8 := by rewrite [hp_8]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_16) e_2)))
      ((-1 : ℝ) * p_8)
      (by linear_combination h_4)
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate (a_7 * a_8 + a_1)
  have h_7 : a_1 + a_7 * a_8 = p_14 := by rewrite [hp_14]; ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (a_7 - a_16)
  have h_9 : a_16 - a_7 = (-1 : ℝ) * p_15 := by rewrite [hp_15]; ring
  have h_10 := mul_inv_cancel₀ d_1
  have h_11 :=
    Rewrite.conclude
      (Rewrite.sub
        (real_eq 1)
        (Rewrite.step e_10
          (Rewrite.mul
            (Rewrite.step e_11 (Rewrite.div (real_eq 1) (Rewrite.keep a_16⁻¹)))
            (Rewrite.keep a_7))))
      ((-1 : ℝ) * a_16⁻¹ * p_15)
      (by linear_combination (a_16⁻¹ : ℝ) * h_9 + ((-1 : ℝ) : ℝ) * h_10)
  have h_12 : a_16 * a_1 - (1 : ℝ) = p_8 := by rewrite [hp_8]; ring
  have h_13 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_16) e_2)) (real_eq (-1)))
      p_8
      (by linear_combination h_12)
  have h_14 : real 1 - a_7 = (-1 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_17, hp_17⟩ := Rewrite.abbreviate (a_16 - (1 : ℝ))
  have h_16 : a_16 + real (-1) = p_17 := by rewrite [hp_17]; push_cast [real_eq] <;> ring
  have h_17 : a_16 * p_2 * a_1 - p_14 * p_15 + a_7 * a_8 * p_15 - a_7 * a_1 * p_17 = (0 : ℝ) := by rewrite [hp_17, hp_15, hp_14, hp_2]; ring
  have h_18 := Rewrite.cancel d_2 h_2 p_2 (1 : ℝ) (by ring)
  have h_19 := mul_inv_cancel₀ d_3
  have h_20 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
              (Rewrite.div
                (Rewrite.keep (a_3 * a_4))
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_14⁻¹) h_5))
                  (Rewrite.keep a_6⁻¹))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_7) (Rewrite.keep a_2))
                (Rewrite.invert h_2))
              (Rewrite.div
                (Rewrite.keep (a_3 * a_4))
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_14⁻¹) h_5))
                  (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_11))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_7)) (Rewrite.keep a_1))
                      h_13)
                    (Rewrite.step e_3 (Rewrite.mul (Rewrite.keep a_3) e_4)))
                  (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_14))))
                e_5)
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_1 (Rewrite.invert_mul (Rewrite.keep a_16⁻¹) (Rewrite.invert e_2)))
                  (Rewrite.keep a_14⁻¹))
                (Rewrite.invert_step e_6
                  (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_11)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_7)) (Rewrite.keep a_1))
                      h_16)
                    (Rewrite.keep a_3))
                  (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_14))))
                (Rewrite.keep a_4))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.keep a_16⁻¹)
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_14⁻¹) h_5)))
                (Rewrite.keep a_6⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_16⁻¹ * p_2⁻¹ * a_2 * a_3 * a_4 * a_14⁻¹ * p_8 * a_6⁻¹ : ℝ) * h_17 + (a_16⁻¹ * a_7 * p_2⁻¹ * a_1 * a_1⁻¹ * a_2 * a_3 * a_4 * a_14⁻¹ * p_8 * a_6⁻¹ * a_8 * p_15 - p_2 * p_2⁻¹ * a_1 * a_2 * a_3 * a_4 * a_14⁻¹ * p_8 * a_6⁻¹ : ℝ) * h_10 + ((-1 : ℝ) * a_1 * a_2 * a_3 * a_4 * a_14⁻¹ * p_8 * a_6⁻¹ : ℝ) * h_18 + (a_16⁻¹ * a_7 * p_2⁻¹ * a_2 * a_3 * a_4 * a_14⁻¹ * p_8 * a_6⁻¹ * a_8 * p_15 : ℝ) * h_19)
  exact Rewrite.sides h_20

theorem algebra_17
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 : ℝ)
    (e_1 : a_5 = real 1)
    (e_2 : a_6 = real (-1) * a_7 * a_1 * (a_8 + real (-1)) * a_9 * a_10 * a_11 / (a_8 * a_12 * a_13) - real (-1) * a_7 * a_1 * (a_14 + real (-1)) * a_15 * a_10 * a_16 / (a_14 * a_17 * a_18) + a_19)
    (e_3 : a_8 = a_7) (e_4 : a_9 = a_3) (e_5 : a_11 = a_4) (e_6 : a_12 = a_2)
    (e_7 : a_13 = real 1) (e_8 : a_14 = a_1 ^ (0 : ℕ)) (e_9 : a_15 = a_20 ^ (0 : ℕ))
    (e_10 : a_16 = a_1 ^ (0 : ℕ)) (e_11 : a_17 = real 1) (e_12 : a_18 = a_2)
    (e_13 : a_19 = a_21) (e_14 : a_21 = real 0) (e_15 : a_10 = a_2 / (real 1 - a_7))
    (d_1 : a_2 ≠ 0) (d_2 : a_7 ≠ 0) (d_3 : a_7 + real (-1) ≠ 0) (d_4 : a_1 ≠ 0) :
    real (-1) * a_1 * a_2 * (a_3 * a_4 / (a_2 * a_5)) + a_6 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_7 - (1 : ℝ))
  have h_2 : a_7 + real (-1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 : a_7 - (1 : ℝ) = p_2 := by rewrite [hp_2]; ring
  have h_4 := Rewrite.conclude (Rewrite.add e_3 (real_eq (-1))) p_2 (by linear_combination h_3)
  have h_5 : real 1 - a_7 = (-1 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_6 := Rewrite.conclude (Rewrite.add e_8 (real_eq (-1))) (0 : ℝ) (by ring)
  have h_7 := mul_inv_cancel₀ d_1
  have h_8 := mul_inv_cancel₀ d_2
  have h_9 := Rewrite.cancel d_3 h_2 p_2 (1 : ℝ) (by ring)
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.div
              (Rewrite.keep (a_3 * a_4))
              (Rewrite.invert_mul
                (Rewrite.keep a_2⁻¹)
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul
                          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_7)) (Rewrite.keep a_1))
                          h_4)
                        e_4)
                      (Rewrite.step e_15 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_5))))
                    e_5)
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul (Rewrite.invert e_3) (Rewrite.invert e_6))
                    (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul
                          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_7)) (Rewrite.keep a_1))
                          h_6)
                        e_9)
                      (Rewrite.step e_15 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_5))))
                    e_10)
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert e_8)
                      (Rewrite.invert_step e_11 (Rewrite.invert (real_eq 1))))
                    (Rewrite.invert e_12))))
              (Rewrite.step e_13 (Rewrite.step e_14 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) * a_1 * a_3 * a_4 + a_7 * a_7⁻¹ * p_2 * p_2⁻¹ * a_1 * a_3 * a_4 : ℝ) * h_7 + (p_2 * p_2⁻¹ * a_1 * a_3 * a_4 : ℝ) * h_8 + (a_1 * a_3 * a_4 : ℝ) * h_9)
  exact Rewrite.sides h_10

theorem algebra_18 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 : ℝ)
    (e_1 : a_3 = a_11 + a_7 * a_8 / (a_2 * a_9))
    (e_2 : a_12 = real (-1) * a_1 * a_2 * a_11)
    (e_3 : a_13 = real (-1) * (a_1 + a_4 * a_5) * a_2 / (a_4 + real (-1)) * a_6)
    (e_4 : a_10 = a_12 + a_13) :
    real (-1) * a_1 * a_2 * a_3 + real (-1) * (a_1 + a_4 * a_5) * a_2 * a_6 / (a_4 + real (-1)) = real (-1) * a_1 * a_2 * (a_7 * a_8 / (a_2 * a_9)) + a_10 := by
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_2⁻¹ * a_7 * a_8 * a_9⁻¹ + a_11)
  have h_2 : a_11 + a_2⁻¹ * a_7 * a_8 * a_9⁻¹ = p_8 := by rewrite [hp_8]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_11) (Rewrite.keep (a_7 * a_8 / (a_2 * a_9))))
      p_8
      (by linear_combination h_2)
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (a_4 * a_5 + a_1)
  have h_5 : a_1 + a_4 * a_5 = p_11 := by rewrite [hp_11]; ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (a_4 - (1 : ℝ))
  have h_7 : a_4 + real (-1) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_8 : (-1 : ℝ) * p_8 + a_2⁻¹ * a_7 * a_8 * a_9⁻¹ + a_11 = (0 : ℝ) := by rewrite [hp_8]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.step e_1 h_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_5) (Rewrite.keep a_2))
              (Rewrite.keep a_6))
            (Rewrite.invert h_7)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.keep (a_7 * a_8 / (a_2 * a_9))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
                  (Rewrite.keep a_11)))
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.div
                    (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_5) (Rewrite.keep a_2))
                    (Rewrite.invert h_7))
                  (Rewrite.keep a_6)))))))
      (0 : ℝ)
      (by linear_combination (a_1 * a_2 : ℝ) * h_8)
  exact Rewrite.sides h_9

theorem algebra_19 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_4 = a_5) :
    a_1 * a_2 / (a_3 * a_4) = a_1 * a_2 / (a_3 * a_5) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep (a_1 * a_2))
          (Rewrite.invert_mul (Rewrite.keep a_3⁻¹) (Rewrite.invert e_1)))
        (Rewrite.keep (a_1 * a_2 / (a_3 * a_5))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_20 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_5 = a_2 ^ (1 : ℕ))
    (e_2 : a_3 = a_6 ^ (0 : ℕ)) (e_3 : a_4 = a_2 ^ (0 : ℕ)) :
    real i_1 + real i_2 * a_1 * a_2 ^ (1 : ℕ) = real i_1 * (real 1 * a_3 * a_4) + (real i_2 * (real 1 * a_1 * a_5) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1)) (Rewrite.keep (real i_2 * a_1 * a_2 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_2) e_3))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)) e_1))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_21 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z))
    (i_1 i_2 i_3 : ℤ) (g_1 : (0 : ℤ) ≠ 1) (h_first : real i_1 ≠ 0) :
    real i_1 + real i_2 * power q i_3 * z ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_20 i_1 i_2 (power q i_3) z (power q 0) (power z 0) (power z 1) q
      (Law.pow_literal z 1 1 (by omega))
      (Law.pow_literal q 0 0 (by omega))
      (Law.pow_literal z 0 0 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (0 : ℤ)), (0 : ℤ)) h_first
      (Generic.cons i_2 (((), (i_3 : ℤ)), (1 : ℤ)) (Generic.last_ne 1 0 (by omega)) Generic.nil))

theorem algebra_22 (a_1 a_2 : ℝ) :
    a_1 * a_2 + real 1 = real 1 + real 1 * a_1 * a_2 ^ (1 : ℕ) := by
  push_cast [real_eq] <;> ring

theorem lemma_23 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z)) (k_0 : ℤ) :
    power q k_0 * z + real 1 ≠ 0 :=
  Rule.ne_via
    (algebra_22 (power q k_0) z)
    (nonzero_21 q z h_generic 1 1 k_0 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_24 (a_1 a_2 : ℝ) :
    real 1 - real (-1) * a_1 * a_2 = a_2 * a_1 + real 1 := by
  push_cast [real_eq] <;> ring

theorem lemma_25 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z)) (k_0 : ℤ) :
    real 1 - real (-1) * z * power q k_0 ≠ 0 :=
  Rule.ne_via (algebra_24 z (power q k_0)) (lemma_23 q z h_generic k_0)

theorem algebra_26 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 : ℝ)
    (e_1 : a_8 = a_10) (e_2 : a_7 = a_2 / (real 1 - a_5))
    (e_3 : a_9 = a_4 / (real 1 - real (-1) * a_6 * a_11)) (e_4 : a_11 = a_5 * a_12)
    (e_5 : a_12 = real 1 / a_13) (e_6 : a_13 = a_1 ^ (1 : ℕ)) (d_1 : a_5 + real (-1) ≠ 0)
    (d_2 : a_1 ≠ 0) (d_3 : a_1 + a_5 * a_6 ≠ 0) :
    real (-1) * a_1 * (a_2 * a_3 + real (-1) * a_4) + (a_1 + a_5 * a_6) * (a_7 * a_8 + real (-1) * a_9) = real (-1) * a_1 * a_2 * a_3 + real (-1) * (a_1 + a_5 * a_6) * a_2 * a_10 / (a_5 + real (-1)) := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (a_5 - (1 : ℝ))
  have h_2 : a_5 + real (-1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_5 * a_6 + a_1)
  have h_4 : a_1 + a_5 * a_6 = p_4 := by rewrite [hp_4]; ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_4 - a_2 * a_3)
  have h_6 : a_2 * a_3 + real (-1) * a_4 = (-1 : ℝ) * p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate (a_5 * a_6 * a_2 * a_10 + a_1 * a_2 * a_10 + a_5 * a_1 * a_4 - a_1 * a_4)
  have h_8 : real 1 - a_5 = (-1 : ℝ) * p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_9 : a_1 + a_5 * a_6 = p_4 := by rewrite [hp_4]; ring
  have h_10 := mul_inv_cancel₀ d_2
  have h_11 :=
    Rewrite.conclude
      (Rewrite.sub
        (real_eq 1)
        (Rewrite.mul
          (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_6))
          (Rewrite.step e_4
            (Rewrite.mul
              (Rewrite.keep a_5)
              (Rewrite.step e_5 (Rewrite.div (real_eq 1) (Rewrite.invert e_6)))))))
      (a_1⁻¹ * p_4)
      (by linear_combination (a_1⁻¹ : ℝ) * h_9 + ((-1 : ℝ) : ℝ) * h_10)
  have h_12 : (-1 : ℝ) * p_4 * a_2 * a_10 - p_1 * a_1 * a_4 = (-1 : ℝ) * p_10 := by rewrite [hp_10, hp_4, hp_1]; ring
  have h_13 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_14 := Rewrite.cancel d_3 h_4 p_4 (1 : ℝ) (by ring)
  have h_15 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.mul (Rewrite.step e_2 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_8))) e_1)
        (Rewrite.mul
          (real_eq (-1))
          (Rewrite.step e_3
            (Rewrite.div
              (Rewrite.keep a_4)
              (Rewrite.invert_step h_11
                (Rewrite.invert_mul (Rewrite.invert_twice a_1) (Rewrite.keep p_4⁻¹)))))))
      ((-1 : ℝ) * p_1⁻¹ * p_4⁻¹ * p_10)
      (by linear_combination (p_1⁻¹ * p_4⁻¹ : ℝ) * h_12 + (a_1 * p_4⁻¹ * a_4 : ℝ) * h_13 + (p_1⁻¹ * a_2 * a_10 : ℝ) * h_14)
  have h_16 : p_1 * a_1 * p_8 - p_10 + p_1 * a_1 * a_2 * a_3 + p_4 * a_2 * a_10 = (0 : ℝ) := by rewrite [hp_10, hp_8, hp_4, hp_1]; ring
  have h_17 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) h_6)
          (Rewrite.mul h_4 h_15))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.keep a_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.keep a_2))
              (Rewrite.keep a_10))
            (Rewrite.invert h_2))))
      (0 : ℝ)
      (by linear_combination (p_1⁻¹ : ℝ) * h_16 + ((-1 : ℝ) * a_1 * p_8 - a_1 * a_2 * a_3 : ℝ) * h_13 + ((-1 : ℝ) * p_1⁻¹ * p_10 : ℝ) * h_14)
  exact Rewrite.sides h_17

theorem algebra_27 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_1 = real 1)
    (e_2 : a_2 = a_4 * a_5 / (a_1 * a_6) + a_7) (e_3 : a_4 = a_8 ^ (0 : ℕ))
    (e_4 : a_5 = a_9 ^ (0 : ℕ)) (e_5 : a_6 = real 1) (e_6 : a_7 = real 0)
    (e_7 : a_3 = real 1) :
    a_1 * a_2 + real (-1) * a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul e_3 e_4)
          (Rewrite.invert_mul
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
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

theorem lemma_28 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z)) :
    qpoch q q 0 * sum (term_11 q z) 0 0 + real (-1) * qpoch (real (-1) * z) q 0 = real 0 :=
  algebra_27 (qpoch q q 0) (sum (term_11 q z) 0 0) (qpoch (real (-1) * z) q 0) (power z 0) (power q ((0 * 0 - 0) / 2)) (qpoch q q (0 - 0)) (sum (term_11 q z) 1 0) z q
    (Law.qpoch_zero q q 0 rfl)
    (Law.sum_first (term_11 q z) 0 0 1 (by omega) (by omega))
    (Law.pow_literal z 0 0 (by omega))
    (Law.pow_literal q ((0 * 0 - 0) / 2) 0 (by omega))
    (Law.qpoch_zero q q (0 - 0) (by omega))
    (Law.sum_empty (term_11 q z) 1 0 (by omega))
    (Law.qpoch_zero (real (-1) * z) q 0 rfl)

theorem lemma_29 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z)) (n : ℤ) :
    0 ≤ n → qpoch q q n * sum (term_2 q z n) 0 n + real (-1) * qpoch (real (-1) * z) q n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → qpoch q q n * sum (term_2 q z n) 0 n + real (-1) * qpoch (real (-1) * z) q n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1) * q)
            (Nonzero.mul
              (Nonzero.of_real (-1) (by omega))
              (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega))))
            (Rule.combine (q + power q n * z) (qpoch q q (n - 1) * sum (term_9 q z n) 0 (n - 1) + real (-1) * qpoch (real (-1) * z) q (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_26 q (qpoch q q n) (sum (term_2 q z n) 0 n) (qpoch (real (-1) * z) q n) (power q n) z (qpoch q q (n - 1)) (sum (term_9 q z n) 0 (n - 1)) (qpoch (real (-1) * z) q (n - 1)) (sum (term_6 q z n) 0 (n - 1)) (power q (n - 1)) (power q (-1)) (power q 1)
                  (Law.sum_ext (term_9 q z n) 0 (n - 1) (term_6 q z n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_19 (power z k_1) (power q ((k_1 * k_1 - k_1) / 2)) (qpoch q q k_1) (qpoch q q (n - 1 - k_1)) (qpoch q q (n - k_1 - 1))
                        (Law.congruence_qpoch q q (n - 1 - k_1) q q (n - k_1 - 1) rfl rfl (by omega))))
                  (Law.qfac_step q (n - 1) n (by omega)
                    (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega)))
                    (fun k_1 _ => lemma_13 q z h_generic k_1 (by omega)))
                  (Law.qpoch_step (real (-1) * z) q (n - 1) n (by omega) (lemma_25 q z h_generic (n - 1)))
                  (Law.pow_add q (n - 1) n (-1) (by omega)
                    (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega))))
                  (Law.pow_neg q (-1) 1 (by omega))
                  (Law.pow_literal q 1 1 (by omega))
                  (lemma_6 q z h_generic n (by omega))
                  (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega)))
                  (lemma_10 q z h_generic n))
                (Rule.eq_via
                  (algebra_18 q (qpoch q q n) (sum (term_2 q z n) 0 n) (power q n) z (sum (term_6 q z n) 0 (n - 1)) (power z n) (power q ((n * n - n) / 2)) (qpoch q q (n - n)) (sum (term_3 q z n) 0 (n - 1)) (sum (term_2 q z n) 0 (n - 1)) (sum (term_7 q z n) 0 (n - 1)) (sum (term_8 q z n) 0 (n - 1))
                    (Law.sum_last (term_2 q z n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * q * qpoch q q n) (term_2 q z n) 0 (n - 1))
                    (Law.sum_scale (real (-1) * (q + power q n * z) * qpoch q q n / (power q n + real (-1))) (term_6 q z n) 0 (n - 1))
                    (Law.sum_add (term_7 q z n) (term_8 q z n) 0 (n - 1)))
                  (algebra_17 q (qpoch q q n) (power z n) (power q ((n * n - n) / 2)) (qpoch q q (n - n)) (sum (term_3 q z n) 0 (n - 1)) (power q n) (power q (n - 1 + 1)) (power z (n - 1 + 1)) (qpoch q q (n - 1)) (power q (((n - 1 + 1) * (n - 1 + 1) - (n - 1 + 1)) / 2)) (qpoch q q (n - 1 + 1)) (qpoch q q (n - (n - 1 + 1))) (power q 0) (power z 0) (power q ((0 * 0 - 0) / 2)) (qpoch q q 0) (qpoch q q (n - 0)) (sum (term_5 q z n) 0 (n - 1)) z (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1))
                    (Law.qpoch_zero q q (n - n) (by omega))
                    (Law.sum_telescope (term_3 q z n) 0 (n - 1) (term_4 q z n) (by omega))
                    (Law.congruence_power q (n - 1 + 1) q n rfl (by omega))
                    (Law.congruence_power z (n - 1 + 1) z n rfl (by omega))
                    (Law.congruence_power q (((n - 1 + 1) * (n - 1 + 1) - (n - 1 + 1)) / 2) q ((n * n - n) / 2) rfl
                      (by have := Index.product (n - 1 + 1) (n - 1 + 1) n n (n * n) (by omega) (by omega) (by ring); have := Index.square n; omega))
                    (Law.congruence_qpoch q q (n - 1 + 1) q q n rfl rfl (by omega))
                    (Law.qpoch_zero q q (n - (n - 1 + 1)) (by omega))
                    (Law.pow_literal q 0 0 (by omega))
                    (Law.pow_literal z 0 0 (by omega))
                    (Law.pow_literal q ((0 * 0 - 0) / 2) 0 (by omega))
                    (Law.qpoch_zero q q 0 rfl)
                    (Law.congruence_qpoch q q (n - 0) q q n rfl rfl (by omega))
                    (Law.sum_ext (term_5 q z n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_16 q (qpoch q q n) (power z k_1) (power q ((k_1 * k_1 - k_1) / 2)) (qpoch q q k_1) (qpoch q q (n - k_1)) (power q n) z (qpoch q q (n - k_1 - 1)) (power q (k_1 + 1)) (power z (k_1 + 1)) (qpoch q q (n - 1)) (power q (((k_1 + 1) * (k_1 + 1) - (k_1 + 1)) / 2)) (qpoch q q (k_1 + 1)) (qpoch q q (n - (k_1 + 1))) (power q k_1) (power q 1) (power z 1) (power q (n - k_1)) (power q (-k_1))
                          (Law.pow_add q (k_1 + 1) k_1 1 rfl (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_literal q 1 1 (by omega))
                          (Law.pow_add z (k_1 + 1) k_1 1 rfl
                            (nonzero_15 q z h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_literal z 1 1 (by omega))
                          (Law.pow_add q (((k_1 + 1) * (k_1 + 1) - (k_1 + 1)) / 2) ((k_1 * k_1 - k_1) / 2) k_1
                            (by have := Index.product (k_1 + 1) (k_1 + 1) (k_1 + 1) (k_1 + 1) (2 * k_1 + k_1 * k_1 + 1) rfl rfl (by ring); have := Index.square k_1; omega)
                            (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.congruence_qpoch q q (n - (k_1 + 1)) q q (n - k_1 - 1) rfl rfl (by omega))
                          (Law.qfac_step q (n - 1) n (by omega)
                            (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega)))
                            (fun k_2 _ => lemma_13 q z h_generic k_2 (by omega)))
                          (Law.qfac_step q k_1 (k_1 + 1) rfl
                            (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega)))
                            (fun k_2 _ => lemma_13 q z h_generic k_2 (by omega)))
                          (Law.qfac_step q (n - k_1 - 1) (n - k_1) (by omega)
                            (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega)))
                            (fun k_2 _ => lemma_13 q z h_generic k_2 (by omega)))
                          (Law.pow_add q (n - k_1) (-k_1) n (by omega)
                            (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_neg q (-k_1) k_1 rfl)
                          (Nonzero.of_power (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega))))
                          (lemma_6 q z h_generic n (by omega))
                          (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega)))))
                    (Law.sum_zero 0 (n - 1))
                    (Law.qfac_step q (n - 1) n (by omega)
                      (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega)))
                      (fun k_1 _ => lemma_13 q z h_generic k_1 (by omega)))
                    (Nonzero.of_qfac n (by omega) (fun k_1 _ => lemma_13 q z h_generic k_1 (by omega)))
                    (Nonzero.of_power (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega))))
                    (lemma_6 q z h_generic n (by omega))
                    (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega))))))))
        (fun _ => Rule.eq_via (Rule.substitute (term_10 q z) n 0 (by omega)) (lemma_28 q z h_generic)))
    n
    n
    rfl

theorem algebra_30 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_1 = a_4 / (a_6 * a_7))
    (e_2 : a_2 = a_5) :
    a_1 * a_2 * a_3 = a_4 * (a_3 * a_5 / (a_6 * a_7)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul (Rewrite.mul e_1 e_2) (Rewrite.keep a_3))
        (Rewrite.keep (a_4 * (a_3 * a_5 / (a_6 * a_7)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_31 (a_1 : ℝ) :
    -a_1 = real (-1) * a_1 := by
  push_cast [real_eq] <;> ring

theorem algebra_32 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_1 = a_6) (e_2 : a_6 = a_3 * a_4)
    (e_3 : a_2 = a_5) :
    a_1 - a_2 = a_3 * a_4 + real (-1) * a_5 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) e_3)
        (Rewrite.add (Rewrite.keep (a_3 * a_4)) (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_5))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_33 (q z : ℝ) (h_generic : Independent (extend (extend unit q) z)) (n : ℤ)
    (_ : 0 ≤ n) :
    sum (term_1 q z n) 0 n - qpoch (-z) q n = real 0 :=
  Rule.eq_via
    (algebra_32 (sum (term_1 q z n) 0 n) (qpoch (-z) q n) (qpoch q q n) (sum (term_2 q z n) 0 n) (qpoch (real (-1) * z) q n) (sum (term_12 q z n) 0 n)
      (Law.sum_ext (term_1 q z n) 0 n (term_12 q z n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_30 (qbinom n k_1 q) (power q (k_1 * (k_1 - 1) / 2)) (power z k_1) (qpoch q q n) (power q ((k_1 * k_1 - k_1) / 2)) (qpoch q q k_1) (qpoch q q (n - k_1))
            (Law.qbinom_fac n k_1 q (by omega)
              (nonzero_2 q z h_generic (Nonzero.of_real 1 (by omega)))
              (fun k_2 _ => lemma_13 q z h_generic k_2 (by omega)))
            (Law.congruence_power q (k_1 * (k_1 - 1) / 2) q ((k_1 * k_1 - k_1) / 2) rfl
              (by have := Index.product k_1 (k_1 - 1) k_1 (k_1 + (-1)) ((-1) * k_1 + k_1 * k_1) rfl (by omega) (by ring); have := Index.square k_1; omega))))
      (Law.sum_scale (qpoch q q n) (term_2 q z n) 0 n)
      (Law.congruence_qpoch (-z) q n (real (-1) * z) q n (algebra_31 z) rfl rfl))
    (lemma_29 q z h_generic n (by omega))

theorem identity_34 (q z : ℝ) (n : ℤ) (_ : 0 ≤ n) (d_1 : q ≠ 0)
    (d_2 : ∀ (j : ℤ), 1 ≤ j → real 1 - power q j ≠ 0) :
    sum (fun (j_1 : ℤ) => qbinom n j_1 q * power q (j_1 * (j_1 - 1) / 2) * power z j_1) 0 n = qpoch (-z) q n :=
  Rule.sides
    (Generic.approach
      (fun (i_0 : ℕ) => unit)
      Generic.start
      q
      (fun u_1 near_1 g_1 =>
        Generic.approach
          (fun (i_0 : ℕ) => extend unit (u_1 i_0))
          g_1
          z
          (fun u_2 near_2 g_2 =>
            Near.vanish
              (fun (i_0 : ℕ) =>
                sum (fun (j_1 : ℤ) => qbinom n j_1 (u_1 i_0) * power (u_1 i_0) (j_1 * (j_1 - 1) / 2) * power (u_2 i_0) j_1) 0 n - qpoch (-(u_2 i_0)) (u_1 i_0) n)
              (sum (fun (j_1 : ℤ) => qbinom n j_1 q * power q (j_1 * (j_1 - 1) / 2) * power z j_1) 0 n - qpoch (-z) q n)
              (Near.sub
                (Near.of_sum
                  (fun k _ _ =>
                    Near.mul
                      (Near.mul
                        (Near.of_qbinom near_1 d_1 (fun k_2 _ => d_2 k_2 (by omega)))
                        (Near.of_power near_1 (fun _ => d_1)))
                      (Near.of_power near_2 (fun _ => Rule.absurdity (by omega)))))
                (Near.of_qpoch (Near.neg near_2) near_1 d_1 (fun _ => Rule.absurdity (by omega))))
              (fun i_0 => lemma_33 (u_1 i_0) (u_2 i_0) (g_2 i_0) n (by omega)))))

end Certgen.Proofs.q_binomial_theorem

theorem Identities.q_binomial_theorem (n : ℕ) (q z : ℝ) (h_1 : q ≠ 0)
    (h_2 : ∀ (j : ℕ), 1 ≤ j → 1 - q ^ j ≠ 0) :
    ∑ k ∈ Finset.range (n + 1), Certgen.qbinom (n : ℤ) (k : ℤ) q * q ^ ((k : ℤ) * ((k : ℤ) - 1) / 2) * z ^ k = Certgen.qpoch (-z) q (n : ℤ) := by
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
  exact Certgen.Bridge.equal
    (Certgen.Proofs.q_binomial_theorem.identity_34 q z (n : ℤ) (by omega) d_1 d_2)
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.mul (Certgen.Bridge.of_qbinom rfl) (Certgen.Bridge.int_power rfl))
          (Certgen.Bridge.nat_power rfl rfl)))
    (Certgen.Bridge.of_qpoch (Certgen.Bridge.neg rfl) rfl)
