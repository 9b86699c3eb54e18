-- delannoy: sum(binomial(n, k)*binomial(n + k, k), k, 0, n) = sum(binomial(n, k)^2*2^k, k, 0, n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.delannoy

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n) j_1 * binom (real n + real j_1) j_1

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n) j_1 ^ (2 : ℕ) * power (real 2) j_1

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (j_1 + n) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real n * fac n ^ (2 : ℕ) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ))) + real 3 * real (2 * n - 1) * fac n ^ (2 : ℕ) / real n ^ (2 : ℕ) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1) ^ (2 : ℕ))) + real (-1) * fac n ^ (2 : ℕ) / (real n ^ (2 : ℕ) * real (n - 1)) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 2) ^ (2 : ℕ)))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 ^ (2 : ℕ) * real (n - 1) * ((real 2 * real n + real (-3)) * real n + (real (-1) * real j_1 + real 2) * real j_1) * fac (n - 2) ^ (2 : ℕ) * power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real n * fac n ^ (2 : ℕ) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ))) + real 3 * real (2 * n - 1) * fac n ^ (2 : ℕ) / real n ^ (2 : ℕ) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1) ^ (2 : ℕ))) + real (-1) * fac n ^ (2 : ℕ) / (real n ^ (2 : ℕ) * real (n - 1)) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 2) ^ (2 : ℕ))) - (real (j_1 + 1) ^ (2 : ℕ) * real (n - 1) * ((real 2 * real n + real (-3)) * real n + (real (-1) * real (j_1 + 1) + real 2) * real (j_1 + 1)) * fac (n - 2) ^ (2 : ℕ) * power (real 2) (j_1 + 1) / (fac (j_1 + 1) ^ (2 : ℕ) * fac (n - (j_1 + 1)) ^ (2 : ℕ)) - real j_1 ^ (2 : ℕ) * real (n - 1) * ((real 2 * real n + real (-3)) * real n + (real (-1) * real j_1 + real 2) * real j_1) * fac (n - 2) ^ (2 : ℕ) * power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ)))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real n * (fac (j_1 + n) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1))) + real (-3) * real (2 * n - 1) * (fac (j_1 + n - 1) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1))) + real (n - 1) * (fac (j_1 + n - 2) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 2)))

noncomputable def term_9 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-2) * real j_1 ^ (2 : ℕ) * real (2 * n - 1) * fac (j_1 + n - 2) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1))

noncomputable def term_10 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real n * (fac (j_1 + n) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1))) + real (-3) * real (2 * n - 1) * (fac (j_1 + n - 1) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1))) + real (n - 1) * (fac (j_1 + n - 2) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 2))) - (real (-2) * real (j_1 + 1) ^ (2 : ℕ) * real (2 * n - 1) * fac (j_1 + 1 + n - 2) / (fac (j_1 + 1) ^ (2 : ℕ) * fac (n - (j_1 + 1))) - real (-2) * real j_1 ^ (2 : ℕ) * real (2 * n - 1) * fac (j_1 + n - 2) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1)))

noncomputable def term_11 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1) ^ (2 : ℕ))

noncomputable def term_12 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (j_1 + n - 1) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1))

noncomputable def term_13 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real n * fac n ^ (2 : ℕ) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ)))

noncomputable def term_14 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 3 * real (2 * n - 1) * fac n ^ (2 : ℕ) / real n ^ (2 : ℕ) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1) ^ (2 : ℕ)))

noncomputable def term_15 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 2) ^ (2 : ℕ))

noncomputable def term_16 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real n * fac n ^ (2 : ℕ) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ))) + real 3 * real (2 * n - 1) * fac n ^ (2 : ℕ) / real n ^ (2 : ℕ) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1) ^ (2 : ℕ)))

noncomputable def term_17 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n ^ (2 : ℕ) / (real n ^ (2 : ℕ) * real (n - 1)) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 2) ^ (2 : ℕ)))

noncomputable def term_18 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real n * (fac (j_1 + n) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1)))

noncomputable def term_19 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-3) * real (2 * n - 1) * (fac (j_1 + n - 1) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1)))

noncomputable def term_20 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (j_1 + n - 2) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 2))

noncomputable def term_21 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real n * (fac (j_1 + n) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1))) + real (-3) * real (2 * n - 1) * (fac (j_1 + n - 1) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1)))

noncomputable def term_22 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (n - 1) * (fac (j_1 + n - 2) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 2)))

noncomputable def term_23 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - 1 - j_1) ^ (2 : ℕ))

noncomputable def term_24 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (j_1 + (n - 1)) / (fac j_1 ^ (2 : ℕ) * fac (n - 1 - j_1))

noncomputable def term_25 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - 2 - j_1) ^ (2 : ℕ))

noncomputable def term_26 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (j_1 + (n - 2)) / (fac j_1 ^ (2 : ℕ) * fac (n - 2 - j_1))

noncomputable def term_27 (j_1 : ℤ) : ℝ :=
  real (-1) * fac j_1 ^ (2 : ℕ) * sum (fun (j_2 : ℤ) => power (real 2) j_2 / (fac j_2 ^ (2 : ℕ) * fac (j_1 - j_2) ^ (2 : ℕ))) 0 j_1 + sum (fun (j_2 : ℤ) => fac (j_2 + j_1) / (fac j_2 ^ (2 : ℕ) * fac (j_1 - j_2))) 0 j_1

noncomputable def term_28 (j_1 : ℤ) : ℝ :=
  power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (0 - j_1) ^ (2 : ℕ))

noncomputable def term_29 (j_1 : ℤ) : ℝ :=
  fac (j_1 + 0) / (fac j_1 ^ (2 : ℕ) * fac (0 - j_1))

noncomputable def term_30 (j_1 : ℤ) : ℝ :=
  power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (1 - j_1) ^ (2 : ℕ))

noncomputable def term_31 (j_1 : ℤ) : ℝ :=
  fac (j_1 + 1) / (fac j_1 ^ (2 : ℕ) * fac (1 - j_1))

noncomputable def term_32 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n ^ (2 : ℕ) * (power (real 2) j_1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ)))

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 : ℝ)
    (e_1 : a_8 = a_2 * a_11) (e_2 : a_11 = real 2 ^ (1 : ℕ)) (e_3 : a_10 = a_5)
    (e_4 : a_7 = a_12 / real (i_1 - 1)) (e_5 : a_12 = a_1 / real i_1)
    (e_6 : a_3 = a_9 / real (i_2 + 1)) (e_7 : a_6 = a_5 / real (i_1 - i_2 - 1))
    (e_8 : a_5 = a_4 / real (i_1 - i_2)) (d_1 : real i_1 ≠ 0) (d_2 : real (i_1 - 1) ≠ 0) :
    real (-1) * real i_1 * a_1 ^ (2 : ℕ) * (a_2 / (a_3 ^ (2 : ℕ) * a_4 ^ (2 : ℕ))) + real 3 * real (2 * i_1 - 1) * a_1 ^ (2 : ℕ) / real i_1 ^ (2 : ℕ) * (a_2 / (a_3 ^ (2 : ℕ) * a_5 ^ (2 : ℕ))) + real (-1) * a_1 ^ (2 : ℕ) / (real i_1 ^ (2 : ℕ) * real (i_1 - 1)) * (a_2 / (a_3 ^ (2 : ℕ) * a_6 ^ (2 : ℕ))) - (real (i_2 + 1) ^ (2 : ℕ) * real (i_1 - 1) * ((real 2 * real i_1 + real (-3)) * real i_1 + (real (-1) * real (i_2 + 1) + real 2) * real (i_2 + 1)) * a_7 ^ (2 : ℕ) * a_8 / (a_9 ^ (2 : ℕ) * a_10 ^ (2 : ℕ)) - real i_2 ^ (2 : ℕ) * real (i_1 - 1) * ((real 2 * real i_1 + real (-3)) * real i_1 + (real (-1) * real i_2 + real 2) * real i_2) * a_7 ^ (2 : ℕ) * a_2 / (a_3 ^ (2 : ℕ) * a_4 ^ (2 : ℕ))) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_2 : real (i_1 - 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_4 : real (i_2 + 1) = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_6 : real (2 * i_1 - 1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_8 : real (i_1 - i_2) = (-1 : ℝ) * p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate (real i_2 - real i_1 + (1 : ℝ))
  have h_10 : real (i_1 - i_2 - 1) = (-1 : ℝ) * p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  obtain ⟨p_18, hp_18⟩ := Rewrite.abbreviate (real i_2 ^ (2 : ℕ) - (2 : ℝ) * real i_1 ^ (2 : ℕ) + (3 : ℝ) * real i_1 - (1 : ℝ))
  have h_12 : (real 2 * real i_1 + real (-3)) * real i_1 + (real (-1) * real (i_2 + 1) + real 2) * real (i_2 + 1) = (-1 : ℝ) * p_18 := by rewrite [hp_18]; push_cast [real_eq] <;> ring
  obtain ⟨p_20, hp_20⟩ := Rewrite.abbreviate (real i_2 ^ (2 : ℕ) - (2 : ℝ) * real i_2 - (2 : ℝ) * real i_1 ^ (2 : ℕ) + (3 : ℝ) * real i_1)
  have h_14 : (real 2 * real i_1 + real (-3)) * real i_1 + (real (-1) * real i_2 + real 2) * real i_2 = (-1 : ℝ) * p_20 := by rewrite [hp_20]; push_cast [real_eq] <;> ring
  have h_15 : (-1 : ℝ) * real i_1 ^ (3 : ℕ) * p_1 + (3 : ℝ) * p_1 * p_11 * p_12 ^ (2 : ℕ) - p_12 ^ (2 : ℕ) * p_14 ^ (2 : ℕ) + (2 : ℝ) * p_12 ^ (2 : ℕ) * p_18 - real i_2 ^ (2 : ℕ) * p_20 = (0 : ℝ) := by rewrite [hp_20, hp_18, hp_14, hp_12, hp_11, hp_1]; ring
  have h_16 := mul_inv_cancel₀ d_1
  have h_17 := Rewrite.cancel d_2 h_2 p_1 (1 : ℝ) (by ring)
  have h_18 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.add
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
                  (Rewrite.keep (a_1 ^ (2 : ℕ))))
                (Rewrite.div
                  (Rewrite.keep a_2)
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 2
                      (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_4)))
                    (Rewrite.keep (a_4 ^ (2 : ℕ))⁻¹))))
              (Rewrite.mul
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (real_eq 3) h_6) (Rewrite.keep (a_1 ^ (2 : ℕ))))
                  (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹))
                (Rewrite.div
                  (Rewrite.keep a_2)
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 2
                      (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_4)))
                    (Rewrite.invert_npow 2
                      (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_8)))))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_1 ^ (2 : ℕ))))
                (Rewrite.invert_mul (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹) (Rewrite.invert h_2)))
              (Rewrite.div
                (Rewrite.keep a_2)
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 2
                    (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_4)))
                  (Rewrite.invert_npow 2
                    (Rewrite.invert_step e_7
                      (Rewrite.invert_div
                        (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_8))
                        h_10)))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (Rewrite.npow 2 h_4) h_2) h_12)
                  (Rewrite.npow 2 (Rewrite.step e_4 (Rewrite.div e_5 (Rewrite.invert h_2)))))
                (Rewrite.step e_1
                  (Rewrite.mul (Rewrite.keep a_2) (Rewrite.step e_2 (Rewrite.npow 1 (real_eq 2))))))
              (Rewrite.invert_mul
                (Rewrite.keep (a_9 ^ (2 : ℕ))⁻¹)
                (Rewrite.invert_npow 2
                  (Rewrite.invert_step e_3
                    (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_8))))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_2 ^ (2 : ℕ))) h_2) h_14)
                  (Rewrite.npow 2 (Rewrite.step e_4 (Rewrite.div e_5 (Rewrite.invert h_2)))))
                (Rewrite.keep a_2))
              (Rewrite.invert_mul
                (Rewrite.invert_npow 2
                  (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_4)))
                (Rewrite.keep (a_4 ^ (2 : ℕ))⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ ^ (2 : ℕ) * p_1⁻¹ * a_1 ^ (2 : ℕ) * a_2 * a_9⁻¹ ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_4⁻¹ ^ (2 : ℕ) : ℝ) * h_15 + (real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ * p_1 * p_1⁻¹ * a_1 ^ (2 : ℕ) * a_2 * a_9⁻¹ ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_4⁻¹ ^ (2 : ℕ) + real i_1 * p_1 * p_1⁻¹ * a_1 ^ (2 : ℕ) * a_2 * a_9⁻¹ ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_4⁻¹ ^ (2 : ℕ) : ℝ) * h_16 + ((2 : ℝ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_1⁻¹ * a_1 ^ (2 : ℕ) * a_2 * a_9⁻¹ ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_4⁻¹ ^ (2 : ℕ) * p_12 ^ (2 : ℕ) * p_18 - (real i_1)⁻¹ ^ (2 : ℕ) * p_1⁻¹ * a_1 ^ (2 : ℕ) * a_2 * a_9⁻¹ ^ (2 : ℕ) * real i_2 ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_4⁻¹ ^ (2 : ℕ) * p_20 + real i_1 * a_1 ^ (2 : ℕ) * a_2 * a_9⁻¹ ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_4⁻¹ ^ (2 : ℕ) - (3 : ℝ) * (real i_1)⁻¹ ^ (2 : ℕ) * a_1 ^ (2 : ℕ) * a_2 * a_9⁻¹ ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_4⁻¹ ^ (2 : ℕ) * p_11 * p_12 ^ (2 : ℕ) : ℝ) * h_17)
  exact Rewrite.sides h_18

theorem algebra_2 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_8 = a_4) (e_2 : a_10 = a_5) (e_3 : a_6 = a_4 / real (i_2 + i_1 - 1))
    (e_4 : a_4 = a_1 / real (i_2 + i_1)) (e_5 : a_2 = a_9 / real (i_2 + 1))
    (e_6 : a_7 = a_5 / real (i_1 - i_2 - 1)) (e_7 : a_5 = a_3 / real (i_1 - i_2))
    (d_1 : real (i_2 + i_1) ≠ 0) (d_2 : real (i_2 + i_1 - 1) ≠ 0) :
    real i_1 * (a_1 / (a_2 ^ (2 : ℕ) * a_3)) + real (-3) * real (2 * i_1 - 1) * (a_4 / (a_2 ^ (2 : ℕ) * a_5)) + real (i_1 - 1) * (a_6 / (a_2 ^ (2 : ℕ) * a_7)) - (real (-2) * real (i_2 + 1) ^ (2 : ℕ) * real (2 * i_1 - 1) * a_8 / (a_9 ^ (2 : ℕ) * a_10) - real (-2) * real i_2 ^ (2 : ℕ) * real (2 * i_1 - 1) * a_6 / (a_2 ^ (2 : ℕ) * a_3)) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 + real i_2)
  have h_2 : real (i_2 + i_1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + real i_2 - (1 : ℝ))
  have h_4 : real (i_2 + i_1 - 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_6 : real (i_2 + 1) = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_8 : real (2 * i_1 - 1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_1 - real i_2)
  have h_10 : real (i_1 - i_2) = p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_12 : real (i_1 - 1) = p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (real i_1 - real i_2 - (1 : ℝ))
  have h_14 : real (i_1 - i_2 - 1) = p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  have h_15 : real i_1 * p_2 * p_3 - p_3 * p_11 * p_12 + p_12 * p_14 * p_15 - (2 : ℝ) * real i_2 ^ (2 : ℕ) * p_11 = (0 : ℝ) := by rewrite [hp_15, hp_14, hp_12, hp_11, hp_3, hp_2]; ring
  have h_16 := Rewrite.cancel d_1 h_2 p_2 (1 : ℝ) (by ring)
  have h_17 := Rewrite.cancel d_2 h_4 p_3 (1 : ℝ) (by ring)
  have h_18 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.add
              (Rewrite.mul
                (Rewrite.keep (real i_1))
                (Rewrite.div
                  (Rewrite.keep a_1)
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 2
                      (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6)))
                    (Rewrite.keep a_3⁻¹))))
              (Rewrite.mul
                (Rewrite.mul (real_eq (-3)) h_8)
                (Rewrite.div
                  (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2)))
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 2
                      (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6)))
                    (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_10))))))
            (Rewrite.mul h_12
              (Rewrite.div
                (Rewrite.step e_3
                  (Rewrite.div
                    (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2)))
                    (Rewrite.invert h_4)))
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 2
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6)))
                  (Rewrite.invert_step e_6
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_10))
                      h_14))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.npow 2 h_6)) h_8)
                (Rewrite.step e_1 (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2)))))
              (Rewrite.invert_mul
                (Rewrite.keep (a_9 ^ (2 : ℕ))⁻¹)
                (Rewrite.invert_step e_2
                  (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_10)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.keep (real i_2 ^ (2 : ℕ)))) h_8)
                (Rewrite.step e_3
                  (Rewrite.div
                    (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2)))
                    (Rewrite.invert h_4))))
              (Rewrite.invert_mul
                (Rewrite.invert_npow 2
                  (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6)))
                (Rewrite.keep a_3⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_2⁻¹ * p_3⁻¹ * a_1 * a_9⁻¹ ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_3⁻¹ : ℝ) * h_15 + ((-1 : ℝ) * real i_1 * p_3 * p_3⁻¹ * a_1 * a_9⁻¹ ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_3⁻¹ : ℝ) * h_16 + ((-1 : ℝ) * real i_1 * a_1 * a_9⁻¹ ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_3⁻¹ + p_2⁻¹ * a_1 * a_9⁻¹ ^ (2 : ℕ) * p_6 ^ (2 : ℕ) * a_3⁻¹ * p_11 * p_12 : ℝ) * h_17)
  exact Rewrite.sides h_18

theorem algebra_3 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 a_25 a_26 a_27 a_28 a_29 a_30 : ℝ)
    (e_1 : a_3 = real 1) (e_2 : a_4 = a_2 * a_13) (e_3 : a_13 = real 1 / a_14)
    (e_4 : a_14 = real 2 ^ (1 : ℕ)) (e_5 : a_6 = real 1) (e_6 : a_7 = real 1)
    (e_7 : a_8 = a_15) (e_8 : a_9 = a_16) (e_9 : a_10 = a_17)
    (e_10 : a_11 = real (i_1 - 2 + 1) ^ (2 : ℕ) * real (i_1 - 1) * ((real 2 * real i_1 + real (-3)) * real i_1 + (real (-1) * real (i_1 - 2 + 1) + real 2) * real (i_1 - 2 + 1)) * a_18 ^ (2 : ℕ) * a_19 / (a_20 ^ (2 : ℕ) * a_21 ^ (2 : ℕ)) - real 0 ^ (2 : ℕ) * real (i_1 - 1) * ((real 2 * real i_1 + real (-3)) * real i_1 + (real (-1) * real 0 + real 2) * real 0) * a_18 ^ (2 : ℕ) * a_22 / (a_23 ^ (2 : ℕ) * a_24 ^ (2 : ℕ)) + a_25)
    (e_11 : a_19 = a_2 * a_13) (e_12 : a_20 = a_5) (e_13 : a_21 = real 1)
    (e_14 : a_22 = real 2 ^ (0 : ℕ)) (e_15 : a_23 = real 1) (e_16 : a_24 = a_1)
    (e_17 : a_25 = a_26) (e_18 : a_26 = real 0)
    (e_19 : a_12 = real (-2) * real (i_1 - 2 + 1) ^ (2 : ℕ) * real (2 * i_1 - 1) * a_27 / (a_20 ^ (2 : ℕ) * a_21) - real (-2) * real 0 ^ (2 : ℕ) * real (2 * i_1 - 1) * a_28 / (a_23 ^ (2 : ℕ) * a_24) + a_29)
    (e_20 : a_27 = a_30) (e_21 : a_28 = a_18) (e_22 : a_29 = a_26)
    (e_23 : a_18 = a_5 / real (i_1 - 1)) (e_24 : a_5 = a_1 / real i_1)
    (e_25 : a_30 = a_17 / real (2 * i_1 - 2)) (e_26 : a_17 = a_16 / real (2 * i_1 - 1))
    (e_27 : a_16 = a_15 / real (2 * i_1)) (d_1 : a_1 ≠ 0) (d_2 : real i_1 ≠ 0)
    (d_3 : real (2 * i_1 - 1) ≠ 0) (d_4 : real (i_1 - 1) ≠ 0) :
    real (-1) * real i_1 * a_1 ^ (2 : ℕ) * (a_2 / (a_1 ^ (2 : ℕ) * a_3 ^ (2 : ℕ)) + a_4 / (a_5 ^ (2 : ℕ) * a_6 ^ (2 : ℕ))) + real 3 * real (2 * i_1 - 1) * a_1 ^ (2 : ℕ) / real i_1 ^ (2 : ℕ) * (a_4 / (a_5 ^ (2 : ℕ) * a_7 ^ (2 : ℕ))) + real i_1 * (a_8 / (a_1 ^ (2 : ℕ) * a_3) + a_9 / (a_5 ^ (2 : ℕ) * a_6)) + real (-3) * real (2 * i_1 - 1) * (a_10 / (a_5 ^ (2 : ℕ) * a_7)) + a_11 + a_12 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_2 : real (2 * i_1 - 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_4 : real (i_1 - 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) + (2 : ℝ))
  have h_6 :=
    Rewrite.step e_2
      (Rewrite.mul
        (Rewrite.keep a_2)
        (Rewrite.step e_3
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_4 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
  have h_7 : (1 : ℝ) + (1 / 2 : ℝ) * real i_1 ^ (2 : ℕ) = (1 / 2 : ℝ) * p_5 := by rewrite [hp_5]; ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.keep a_2)
          (Rewrite.invert_mul
            (Rewrite.keep (a_1 ^ (2 : ℕ))⁻¹)
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
        (Rewrite.div h_6
          (Rewrite.invert_mul
            (Rewrite.invert_npow 2
              (Rewrite.invert_step e_24
                (Rewrite.invert_div (Rewrite.keep a_1⁻¹) (Rewrite.keep (real i_1)))))
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))))))
      ((1 / 2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * a_2 * p_5)
      (by linear_combination (a_1⁻¹ ^ (2 : ℕ) * a_2 : ℝ) * h_7)
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate (real i_1 + (2 : ℝ))
  have h_10 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_11 : (1 : ℝ) + (1 / 2 : ℝ) * real i_1 = (1 / 2 : ℝ) * p_7 := by rewrite [hp_7]; ring
  have h_12 := mul_inv_cancel₀ d_2
  have h_13 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div e_7
          (Rewrite.invert_mul
            (Rewrite.keep (a_1 ^ (2 : ℕ))⁻¹)
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))))
        (Rewrite.div
          (Rewrite.step e_8
            (Rewrite.step e_27 (Rewrite.div (Rewrite.keep a_15) (Rewrite.invert h_10))))
          (Rewrite.invert_mul
            (Rewrite.invert_npow 2
              (Rewrite.invert_step e_24
                (Rewrite.invert_div (Rewrite.keep a_1⁻¹) (Rewrite.keep (real i_1)))))
            (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1))))))
      ((1 / 2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * a_15 * p_7)
      (by linear_combination (a_1⁻¹ ^ (2 : ℕ) * a_15 : ℝ) * h_11 + ((1 / 2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 * a_15 : ℝ) * h_12)
  have h_14 : real (i_1 - 2 + 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) + real i_1 - (3 : ℝ))
  have h_16 : (real 2 * real i_1 + real (-3)) * real i_1 + (real (-1) * real (i_1 - 2 + 1) + real 2) * real (i_1 - 2 + 1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  have h_17 :=
    Rewrite.step e_11
      (Rewrite.mul
        (Rewrite.keep a_2)
        (Rewrite.step e_3
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_4 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (3 : ℝ))
  have h_19 : (real 2 * real i_1 + real (-3)) * real i_1 + (real (-1) * real 0 + real 2) * real 0 = real i_1 * p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  have h_20 : real (2 * i_1 - 2) = (2 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_21 :=
    Rewrite.step e_25
      (Rewrite.div
        (Rewrite.step e_26
          (Rewrite.div
            (Rewrite.step e_27 (Rewrite.div (Rewrite.keep a_15) (Rewrite.invert h_10)))
            (Rewrite.invert h_2)))
        (Rewrite.invert h_20))
  have h_22 : (-1 / 2 : ℝ) * a_1 ^ (2 : ℕ) * real i_1 * a_2 * p_5 + (3 / 2 : ℝ) * a_1 ^ (2 : ℕ) * p_2 * a_2 + (1 / 2 : ℝ) * real i_1 * a_15 * p_7 - (3 / 2 : ℝ) * real i_1 * a_15 + (1 / 2 : ℝ) * a_1 ^ (2 : ℕ) * p_3 * a_2 * p_11 - (1 / 2 : ℝ) * real i_1 * p_3 * a_15 = (0 : ℝ) := by rewrite [hp_11, hp_7, hp_5, hp_3, hp_2]; ring
  have h_23 := mul_inv_cancel₀ d_1
  have h_24 := Rewrite.cancel d_3 h_2 p_2 (1 : ℝ) (by ring)
  have h_25 := Rewrite.cancel d_4 h_4 p_3 (1 : ℝ) (by ring)
  have h_26 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.add
              (Rewrite.add
                (Rewrite.add
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
                      (Rewrite.keep (a_1 ^ (2 : ℕ))))
                    h_8)
                  (Rewrite.mul
                    (Rewrite.div
                      (Rewrite.mul (Rewrite.mul (real_eq 3) h_2) (Rewrite.keep (a_1 ^ (2 : ℕ))))
                      (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹))
                    (Rewrite.div h_6
                      (Rewrite.invert_mul
                        (Rewrite.invert_npow 2
                          (Rewrite.invert_step e_24
                            (Rewrite.invert_div (Rewrite.keep a_1⁻¹) (Rewrite.keep (real i_1)))))
                        (Rewrite.invert_npow 2 (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1))))))))
                (Rewrite.mul (Rewrite.keep (real i_1)) h_13))
              (Rewrite.mul
                (Rewrite.mul (real_eq (-3)) h_2)
                (Rewrite.div
                  (Rewrite.step e_9
                    (Rewrite.step e_26
                      (Rewrite.div
                        (Rewrite.step e_27 (Rewrite.div (Rewrite.keep a_15) (Rewrite.invert h_10)))
                        (Rewrite.invert h_2))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 2
                      (Rewrite.invert_step e_24
                        (Rewrite.invert_div (Rewrite.keep a_1⁻¹) (Rewrite.keep (real i_1)))))
                    (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))))))
            (Rewrite.step e_10
              (Rewrite.add
                (Rewrite.sub
                  (Rewrite.div
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul (Rewrite.mul (Rewrite.npow 2 h_14) h_4) h_16)
                        (Rewrite.npow 2 (Rewrite.step e_23 (Rewrite.div e_24 (Rewrite.invert h_4)))))
                      h_17)
                    (Rewrite.invert_mul
                      (Rewrite.invert_npow 2
                        (Rewrite.invert_step e_12
                          (Rewrite.invert_step e_24
                            (Rewrite.invert_div (Rewrite.keep a_1⁻¹) (Rewrite.keep (real i_1))))))
                      (Rewrite.invert_npow 2 (Rewrite.invert_step e_13 (Rewrite.invert (real_eq 1))))))
                  (Rewrite.div
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul (Rewrite.mul (Rewrite.npow 2 (real_eq 0)) h_4) h_19)
                        (Rewrite.npow 2 (Rewrite.step e_23 (Rewrite.div e_24 (Rewrite.invert h_4)))))
                      (Rewrite.step e_14 (Rewrite.npow 0 (real_eq 2))))
                    (Rewrite.invert_mul
                      (Rewrite.invert_npow 2 (Rewrite.invert_step e_15 (Rewrite.invert (real_eq 1))))
                      (Rewrite.invert_npow 2 (Rewrite.invert e_16)))))
                (Rewrite.step e_17 (Rewrite.step e_18 (real_eq 0))))))
          (Rewrite.step e_19
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.npow 2 h_14)) h_2)
                    (Rewrite.step e_20 h_21))
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 2
                      (Rewrite.invert_step e_12
                        (Rewrite.invert_step e_24
                          (Rewrite.invert_div (Rewrite.keep a_1⁻¹) (Rewrite.keep (real i_1))))))
                    (Rewrite.invert_step e_13 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.npow 2 (real_eq 0))) h_2)
                    (Rewrite.step e_21 (Rewrite.step e_23 (Rewrite.div e_24 (Rewrite.invert h_4)))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 2 (Rewrite.invert_step e_15 (Rewrite.invert (real_eq 1))))
                    (Rewrite.invert e_16))))
              (Rewrite.step e_22 (Rewrite.step e_18 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_1⁻¹ ^ (2 : ℕ) : ℝ) * h_22 + ((3 / 2 : ℝ) * a_1 * a_1⁻¹ * real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_2 * a_2 + (3 / 2 : ℝ) * real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_2 * a_2 + (1 / 2 : ℝ) * a_1 * a_1⁻¹ * real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (2 : ℕ) * a_2 * p_11 + (1 / 2 : ℝ) * real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (2 : ℕ) * a_2 * p_11 - (3 / 2 : ℝ) * a_1 * a_1⁻¹ * p_2 * a_2 - (3 / 2 : ℝ) * p_2 * a_2 - (1 / 2 : ℝ) * a_1 * a_1⁻¹ * p_3 * a_2 * p_11 - (1 / 2 : ℝ) * p_3 * a_2 * p_11 : ℝ) * h_23 + ((3 / 2 : ℝ) * real i_1 * (real i_1)⁻¹ * p_2 * a_2 + (3 / 2 : ℝ) * p_2 * a_2 - (3 / 2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 * p_2 * p_2⁻¹ * a_15 + (1 / 2 : ℝ) * real i_1 * (real i_1)⁻¹ * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (2 : ℕ) * a_2 * p_11 + (1 / 2 : ℝ) * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (2 : ℕ) * a_2 * p_11 - (1 / 2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 * p_2 * p_2⁻¹ * p_3 ^ (2 : ℕ) * p_3⁻¹ * a_15 : ℝ) * h_12 + ((-3 / 2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 * a_15 - (1 / 2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 * p_3 ^ (2 : ℕ) * p_3⁻¹ * a_15 : ℝ) * h_24 + ((1 / 2 : ℝ) * p_3 ^ (2 : ℕ) * p_3⁻¹ * a_2 * p_11 + (1 / 2 : ℝ) * p_3 * a_2 * p_11 - (1 / 2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 * p_3 * a_15 : ℝ) * h_25)
  exact Rewrite.sides h_26

theorem algebra_4 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 a_25 a_26 a_27 a_28 a_29 a_30 a_31 a_32 : ℝ)
    (e_1 : a_2 = a_19 + a_8 / (a_1 ^ (2 : ℕ) * a_9 ^ (2 : ℕ)))
    (e_2 : a_19 = a_20 + a_10 / (a_11 ^ (2 : ℕ) * a_12 ^ (2 : ℕ)))
    (e_3 : a_5 = a_21 + a_14 / (a_1 ^ (2 : ℕ) * a_9))
    (e_4 : a_21 = a_22 + a_15 / (a_11 ^ (2 : ℕ) * a_12))
    (e_5 : a_3 = a_23 + a_10 / (a_11 ^ (2 : ℕ) * a_13 ^ (2 : ℕ)))
    (e_6 : a_6 = a_24 + a_16 / (a_11 ^ (2 : ℕ) * a_13))
    (e_7 : a_25 = real (-1) * real i_1 * a_1 ^ (2 : ℕ) * a_20)
    (e_8 : a_26 = real 3 * real (2 * i_1 - 1) * a_1 ^ (2 : ℕ) / real i_1 ^ (2 : ℕ) * a_23)
    (e_9 : a_27 = a_25 + a_26)
    (e_10 : a_28 = real (-1) * a_1 ^ (2 : ℕ) / (real i_1 ^ (2 : ℕ) * real (i_1 - 1)) * a_4)
    (e_11 : a_17 = a_27 + a_28) (e_12 : a_29 = real i_1 * a_22)
    (e_13 : a_30 = real (-3) * real (2 * i_1 - 1) * a_24) (e_14 : a_31 = a_29 + a_30)
    (e_15 : a_32 = real (i_1 - 1) * a_7) (e_16 : a_18 = a_31 + a_32) :
    real (-1) * real i_1 * a_1 ^ (2 : ℕ) * a_2 + real 3 * real (2 * i_1 - 1) * a_1 ^ (2 : ℕ) * a_3 / real i_1 ^ (2 : ℕ) + real (-1) * a_1 ^ (2 : ℕ) * a_4 / (real i_1 ^ (2 : ℕ) * real (i_1 - 1)) + real i_1 * a_5 + real (-3) * real (2 * i_1 - 1) * a_6 + real (i_1 - 1) * a_7 = real (-1) * real i_1 * a_1 ^ (2 : ℕ) * (a_8 / (a_1 ^ (2 : ℕ) * a_9 ^ (2 : ℕ)) + a_10 / (a_11 ^ (2 : ℕ) * a_12 ^ (2 : ℕ))) + real 3 * real (2 * i_1 - 1) * a_1 ^ (2 : ℕ) / real i_1 ^ (2 : ℕ) * (a_10 / (a_11 ^ (2 : ℕ) * a_13 ^ (2 : ℕ))) + real i_1 * (a_14 / (a_1 ^ (2 : ℕ) * a_9) + a_15 / (a_11 ^ (2 : ℕ) * a_12)) + real (-3) * real (2 * i_1 - 1) * (a_16 / (a_11 ^ (2 : ℕ) * a_13)) + a_17 + a_18 := by
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (2 : ℕ) * a_8 * a_9⁻¹ ^ (2 : ℕ) + a_10 * a_11⁻¹ ^ (2 : ℕ) * a_12⁻¹ ^ (2 : ℕ) + a_20)
  have h_2 : a_20 + a_10 * a_11⁻¹ ^ (2 : ℕ) * a_12⁻¹ ^ (2 : ℕ) + a_1⁻¹ ^ (2 : ℕ) * a_8 * a_9⁻¹ ^ (2 : ℕ) = p_12 := by rewrite [hp_12]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.step e_2
          (Rewrite.add (Rewrite.keep a_20) (Rewrite.keep (a_10 / (a_11 ^ (2 : ℕ) * a_12 ^ (2 : ℕ))))))
        (Rewrite.keep (a_8 / (a_1 ^ (2 : ℕ) * a_9 ^ (2 : ℕ)))))
      p_12
      (by linear_combination h_2)
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_5 : real (2 * i_1 - 1) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  obtain ⟨p_17, hp_17⟩ := Rewrite.abbreviate (a_10 * a_11⁻¹ ^ (2 : ℕ) * a_13⁻¹ ^ (2 : ℕ) + a_23)
  have h_7 : a_23 + a_10 * a_11⁻¹ ^ (2 : ℕ) * a_13⁻¹ ^ (2 : ℕ) = p_17 := by rewrite [hp_17]; ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_23) (Rewrite.keep (a_10 / (a_11 ^ (2 : ℕ) * a_13 ^ (2 : ℕ)))))
      p_17
      (by linear_combination h_7)
  obtain ⟨p_20, hp_20⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_10 : real (i_1 - 1) = p_20 := by rewrite [hp_20]; push_cast [real_eq] <;> ring
  obtain ⟨p_25, hp_25⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (2 : ℕ) * a_9⁻¹ * a_14 + a_11⁻¹ ^ (2 : ℕ) * a_12⁻¹ * a_15 + a_22)
  have h_12 : a_22 + a_11⁻¹ ^ (2 : ℕ) * a_12⁻¹ * a_15 + a_1⁻¹ ^ (2 : ℕ) * a_9⁻¹ * a_14 = p_25 := by rewrite [hp_25]; ring
  have h_13 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.step e_4
          (Rewrite.add (Rewrite.keep a_22) (Rewrite.keep (a_15 / (a_11 ^ (2 : ℕ) * a_12)))))
        (Rewrite.keep (a_14 / (a_1 ^ (2 : ℕ) * a_9))))
      p_25
      (by linear_combination h_12)
  obtain ⟨p_28, hp_28⟩ := Rewrite.abbreviate (a_11⁻¹ ^ (2 : ℕ) * a_13⁻¹ * a_16 + a_24)
  have h_15 : a_24 + a_11⁻¹ ^ (2 : ℕ) * a_13⁻¹ * a_16 = p_28 := by rewrite [hp_28]; ring
  have h_16 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_24) (Rewrite.keep (a_16 / (a_11 ^ (2 : ℕ) * a_13))))
      p_28
      (by linear_combination h_15)
  obtain ⟨p_30, hp_30⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (2 : ℕ) * a_8 * a_9⁻¹ ^ (2 : ℕ) + a_10 * a_11⁻¹ ^ (2 : ℕ) * a_12⁻¹ ^ (2 : ℕ))
  have h_18 : a_1⁻¹ ^ (2 : ℕ) * a_8 * a_9⁻¹ ^ (2 : ℕ) + a_10 * a_11⁻¹ ^ (2 : ℕ) * a_12⁻¹ ^ (2 : ℕ) = p_30 := by rewrite [hp_30]; ring
  have h_19 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep (a_8 / (a_1 ^ (2 : ℕ) * a_9 ^ (2 : ℕ))))
        (Rewrite.keep (a_10 / (a_11 ^ (2 : ℕ) * a_12 ^ (2 : ℕ)))))
      p_30
      (by linear_combination h_18)
  obtain ⟨p_31, hp_31⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (2 : ℕ) * a_9⁻¹ * a_14 + a_11⁻¹ ^ (2 : ℕ) * a_12⁻¹ * a_15)
  have h_21 : a_1⁻¹ ^ (2 : ℕ) * a_9⁻¹ * a_14 + a_11⁻¹ ^ (2 : ℕ) * a_12⁻¹ * a_15 = p_31 := by rewrite [hp_31]; ring
  have h_22 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep (a_14 / (a_1 ^ (2 : ℕ) * a_9)))
        (Rewrite.keep (a_15 / (a_11 ^ (2 : ℕ) * a_12))))
      p_31
      (by linear_combination h_21)
  have h_23 :=
    Rewrite.step e_10
      (Rewrite.mul
        (Rewrite.div
          (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_1 ^ (2 : ℕ))))
          (Rewrite.invert_mul (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹) (Rewrite.invert h_10)))
        (Rewrite.keep a_4))
  have h_24 : (-1 : ℝ) * real i_1 * a_1 ^ (2 : ℕ) * p_12 + (3 : ℝ) * (real i_1)⁻¹ ^ (2 : ℕ) * a_1 ^ (2 : ℕ) * p_13 * p_17 + real i_1 * p_25 - (3 : ℝ) * p_13 * p_28 + real i_1 * a_1 ^ (2 : ℕ) * p_30 - (3 : ℝ) * (real i_1)⁻¹ ^ (2 : ℕ) * a_1 ^ (2 : ℕ) * a_10 * a_11⁻¹ ^ (2 : ℕ) * p_13 * a_13⁻¹ ^ (2 : ℕ) - real i_1 * p_31 + (3 : ℝ) * a_11⁻¹ ^ (2 : ℕ) * p_13 * a_13⁻¹ * a_16 + real i_1 * a_1 ^ (2 : ℕ) * a_20 - (3 : ℝ) * (real i_1)⁻¹ ^ (2 : ℕ) * a_1 ^ (2 : ℕ) * p_13 * a_23 - real i_1 * a_22 + (3 : ℝ) * p_13 * a_24 = (0 : ℝ) := by rewrite [hp_31, hp_30, hp_28, hp_25, hp_17, hp_13, hp_12]; ring
  have h_25 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.add
              (Rewrite.add
                (Rewrite.add
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
                      (Rewrite.keep (a_1 ^ (2 : ℕ))))
                    (Rewrite.step e_1 h_3))
                  (Rewrite.div
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq 3) h_5) (Rewrite.keep (a_1 ^ (2 : ℕ))))
                      (Rewrite.step e_5 h_8))
                    (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹)))
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_1 ^ (2 : ℕ)))) (Rewrite.keep a_4))
                  (Rewrite.invert_mul (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹) (Rewrite.invert h_10))))
              (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.step e_3 h_13)))
            (Rewrite.mul (Rewrite.mul (real_eq (-3)) h_5) (Rewrite.step e_6 h_16)))
          (Rewrite.mul h_10 (Rewrite.keep a_7)))
        (Rewrite.add
          (Rewrite.add
            (Rewrite.add
              (Rewrite.add
                (Rewrite.add
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
                      (Rewrite.keep (a_1 ^ (2 : ℕ))))
                    h_19)
                  (Rewrite.mul
                    (Rewrite.div
                      (Rewrite.mul (Rewrite.mul (real_eq 3) h_5) (Rewrite.keep (a_1 ^ (2 : ℕ))))
                      (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹))
                    (Rewrite.keep (a_10 / (a_11 ^ (2 : ℕ) * a_13 ^ (2 : ℕ))))))
                (Rewrite.mul (Rewrite.keep (real i_1)) h_22))
              (Rewrite.mul
                (Rewrite.mul (real_eq (-3)) h_5)
                (Rewrite.keep (a_16 / (a_11 ^ (2 : ℕ) * a_13)))))
            (Rewrite.step e_11
              (Rewrite.add
                (Rewrite.step e_9
                  (Rewrite.add
                    (Rewrite.step e_7
                      (Rewrite.mul
                        (Rewrite.mul
                          (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
                          (Rewrite.keep (a_1 ^ (2 : ℕ))))
                        (Rewrite.keep a_20)))
                    (Rewrite.step e_8
                      (Rewrite.mul
                        (Rewrite.div
                          (Rewrite.mul (Rewrite.mul (real_eq 3) h_5) (Rewrite.keep (a_1 ^ (2 : ℕ))))
                          (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹))
                        (Rewrite.keep a_23)))))
                h_23)))
          (Rewrite.step e_16
            (Rewrite.add
              (Rewrite.step e_14
                (Rewrite.add e_12
                  (Rewrite.step e_13 (Rewrite.mul (Rewrite.mul (real_eq (-3)) h_5) (Rewrite.keep a_24)))))
              (Rewrite.step e_15 (Rewrite.mul h_10 (Rewrite.keep a_7)))))))
      (0 : ℝ)
      (by linear_combination h_24)
  exact Rewrite.sides h_25

theorem algebra_5 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_3 = a_4) :
    a_1 / (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ)) = a_1 / (a_2 ^ (2 : ℕ) * a_4 ^ (2 : ℕ)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep a_1)
          (Rewrite.invert_mul
            (Rewrite.keep (a_2 ^ (2 : ℕ))⁻¹)
            (Rewrite.invert_npow 2 (Rewrite.invert e_1))))
        (Rewrite.keep (a_1 / (a_2 ^ (2 : ℕ) * a_4 ^ (2 : ℕ)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_6 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_4) (e_2 : a_3 = a_5) :
    a_1 / (a_2 ^ (2 : ℕ) * a_3) = a_4 / (a_2 ^ (2 : ℕ) * a_5) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div e_1 (Rewrite.invert_mul (Rewrite.keep (a_2 ^ (2 : ℕ))⁻¹) (Rewrite.invert e_2)))
        (Rewrite.keep (a_4 / (a_2 ^ (2 : ℕ) * a_5))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_7 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 : ℝ)
    (e_1 : a_5 = a_10) (e_2 : a_6 = a_12) (e_3 : a_8 = a_11) (e_4 : a_9 = a_13)
    (e_5 : a_7 = a_4 / real (i_1 - 1)) (e_6 : a_4 = a_1 / real i_1) (d_1 : real i_1 ≠ 0)
    (d_2 : real (i_1 - 1) ≠ 0) :
    real i_1 * (real (-1) * a_1 ^ (2 : ℕ) * a_2 + a_3) + real (-3) * real (2 * i_1 - 1) * (real (-1) * a_4 ^ (2 : ℕ) * a_5 + a_6) + real (i_1 - 1) * (real (-1) * a_7 ^ (2 : ℕ) * a_8 + a_9) = real (-1) * real i_1 * a_1 ^ (2 : ℕ) * a_2 + real 3 * real (2 * i_1 - 1) * a_1 ^ (2 : ℕ) * a_10 / real i_1 ^ (2 : ℕ) + real (-1) * a_1 ^ (2 : ℕ) * a_11 / (real i_1 ^ (2 : ℕ) * real (i_1 - 1)) + real i_1 * a_3 + real (-3) * real (2 * i_1 - 1) * a_12 + real (i_1 - 1) * a_13 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_2 : real (i_1 - 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_3 - a_1 ^ (2 : ℕ) * a_2)
  have h_4 : real (-1) * a_1 ^ (2 : ℕ) * a_2 + a_3 = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_6 : real (2 * i_1 - 1) = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) * a_12 - a_1 ^ (2 : ℕ) * a_10)
  have h_8 : (-1 : ℝ) * a_1 ^ (2 : ℕ) * a_10 + real i_1 ^ (2 : ℕ) * a_12 = p_9 := by rewrite [hp_9]; ring
  have h_9 := mul_inv_cancel₀ d_1
  have h_10 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.npow 2 e_6)) e_1) e_2)
      ((real i_1)⁻¹ ^ (2 : ℕ) * p_9)
      (by linear_combination ((real i_1)⁻¹ ^ (2 : ℕ) : ℝ) * h_8 + ((-1 : ℝ) * real i_1 * (real i_1)⁻¹ * a_12 - a_12 : ℝ) * h_9)
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_1 ^ (4 : ℕ) * a_13 - (2 : ℝ) * real i_1 ^ (3 : ℕ) * a_13 + real i_1 ^ (2 : ℕ) * a_13 - a_1 ^ (2 : ℕ) * a_11)
  have h_12 : (-1 : ℝ) * a_1 ^ (2 : ℕ) * a_11 + real i_1 ^ (2 : ℕ) * p_1 ^ (2 : ℕ) * a_13 = p_12 := by rewrite [hp_12, hp_1]; ring
  have h_13 := Rewrite.cancel d_2 h_2 p_1 (1 : ℝ) (by ring)
  have h_14 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.mul
          (Rewrite.mul
            (real_eq (-1))
            (Rewrite.npow 2 (Rewrite.step e_5 (Rewrite.div e_6 (Rewrite.invert h_2)))))
          e_3)
        e_4)
      ((real i_1)⁻¹ ^ (2 : ℕ) * p_1⁻¹ ^ (2 : ℕ) * p_12)
      (by linear_combination ((real i_1)⁻¹ ^ (2 : ℕ) * p_1⁻¹ ^ (2 : ℕ) : ℝ) * h_12 + ((-1 : ℝ) * real i_1 * (real i_1)⁻¹ * p_1 ^ (2 : ℕ) * p_1⁻¹ ^ (2 : ℕ) * a_13 - p_1 ^ (2 : ℕ) * p_1⁻¹ ^ (2 : ℕ) * a_13 : ℝ) * h_9 + ((-1 : ℝ) * p_1 * p_1⁻¹ * a_13 - a_13 : ℝ) * h_13)
  have h_15 : real i_1 ^ (3 : ℕ) * p_1 * p_5 - (3 : ℝ) * p_1 * p_6 * p_9 + p_12 + real i_1 ^ (3 : ℕ) * p_1 * a_1 ^ (2 : ℕ) * a_2 - (3 : ℝ) * p_1 * a_1 ^ (2 : ℕ) * p_6 * a_10 + a_1 ^ (2 : ℕ) * a_11 - real i_1 ^ (3 : ℕ) * p_1 * a_3 + (3 : ℝ) * real i_1 ^ (2 : ℕ) * p_1 * p_6 * a_12 - real i_1 ^ (2 : ℕ) * p_1 ^ (2 : ℕ) * a_13 = (0 : ℝ) := by rewrite [hp_12, hp_9, hp_6, hp_5, hp_1]; ring
  have h_16 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_1)) h_4)
            (Rewrite.mul (Rewrite.mul (real_eq (-3)) h_6) h_10))
          (Rewrite.mul h_2 h_14))
        (Rewrite.add
          (Rewrite.add
            (Rewrite.add
              (Rewrite.add
                (Rewrite.add
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
                      (Rewrite.keep (a_1 ^ (2 : ℕ))))
                    (Rewrite.keep a_2))
                  (Rewrite.div
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq 3) h_6) (Rewrite.keep (a_1 ^ (2 : ℕ))))
                      (Rewrite.keep a_10))
                    (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹)))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_1 ^ (2 : ℕ))))
                    (Rewrite.keep a_11))
                  (Rewrite.invert_mul (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹) (Rewrite.invert h_2))))
              (Rewrite.keep (real i_1 * a_3)))
            (Rewrite.mul (Rewrite.mul (real_eq (-3)) h_6) (Rewrite.keep a_12)))
          (Rewrite.mul h_2 (Rewrite.keep a_13))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ ^ (2 : ℕ) * p_1⁻¹ : ℝ) * h_15 + ((-1 : ℝ) * real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ * p_1 * p_1⁻¹ * p_5 - real i_1 * p_1 * p_1⁻¹ * p_5 - real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ * p_1 * p_1⁻¹ * a_1 ^ (2 : ℕ) * a_2 - real i_1 * p_1 * p_1⁻¹ * a_1 ^ (2 : ℕ) * a_2 + real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ * p_1 * p_1⁻¹ * a_3 + real i_1 * p_1 * p_1⁻¹ * a_3 - (3 : ℝ) * real i_1 * (real i_1)⁻¹ * p_1 * p_1⁻¹ * p_6 * a_12 - (3 : ℝ) * p_1 * p_1⁻¹ * p_6 * a_12 + real i_1 * (real i_1)⁻¹ * p_1 ^ (2 : ℕ) * p_1⁻¹ * a_13 + p_1 ^ (2 : ℕ) * p_1⁻¹ * a_13 : ℝ) * h_9 + ((real i_1)⁻¹ ^ (2 : ℕ) * p_1⁻¹ * p_12 - real i_1 * p_5 + (3 : ℝ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_6 * p_9 - real i_1 * a_1 ^ (2 : ℕ) * a_2 + (3 : ℝ) * (real i_1)⁻¹ ^ (2 : ℕ) * a_1 ^ (2 : ℕ) * p_6 * a_10 + real i_1 * a_3 - (3 : ℝ) * p_6 * a_12 + p_1 * a_13 : ℝ) * h_13)
  exact Rewrite.sides h_16

theorem algebra_8 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ) (e_1 : a_1 = real 1)
    (e_2 : a_2 = a_4 / (a_1 ^ (2 : ℕ) * a_5 ^ (2 : ℕ)) + a_6)
    (e_3 : a_4 = real 2 ^ (0 : ℕ)) (e_4 : a_5 = real 1) (e_5 : a_6 = real 0)
    (e_6 : a_3 = a_7 / (a_1 ^ (2 : ℕ) * a_5) + a_8) (e_7 : a_7 = real 1)
    (e_8 : a_8 = real 0) :
    real (-1) * a_1 ^ (2 : ℕ) * a_2 + a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.step e_3 (Rewrite.npow 0 (real_eq 2)))
          (Rewrite.invert_mul
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1))))))
        (Rewrite.step e_5 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) (Rewrite.npow 2 (Rewrite.step e_1 (real_eq 1))))
            (Rewrite.step e_2 h_1))
          (Rewrite.step e_6
            (Rewrite.add
              (Rewrite.div
                (Rewrite.step e_7 (real_eq 1))
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 2 (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))
                  (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
              (Rewrite.step e_8 (real_eq 0)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_9 :
    real (-1) * fac 0 ^ (2 : ℕ) * sum term_28 0 0 + sum term_29 0 0 = real 0 :=
  algebra_8 (fac 0) (sum term_28 0 0) (sum term_29 0 0) (power (real 2) 0) (fac (0 - 0)) (sum term_28 1 0) (fac (0 + 0)) (sum term_29 1 0)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.sum_first term_28 0 0 1 (by omega) (by omega))
    (Law.pow_literal (real 2) 0 0 (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty term_28 1 0 (by omega))
    (Law.sum_first term_29 0 0 1 (by omega) (by omega))
    (Law.fac_literal (0 + 0) 0 1 (by omega) (by decide))
    (Law.sum_empty term_29 1 0 (by omega))

theorem algebra_10 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 : ℝ)
    (e_1 : a_1 = real 1) (e_2 : a_2 = a_4 / (a_5 ^ (2 : ℕ) * a_6 ^ (2 : ℕ)) + a_7)
    (e_3 : a_4 = real 2 ^ (0 : ℕ)) (e_4 : a_5 = real 1) (e_5 : a_6 = real 1)
    (e_6 : a_7 = a_8 / (a_1 ^ (2 : ℕ) * a_9 ^ (2 : ℕ)) + a_10)
    (e_7 : a_8 = real 2 ^ (1 : ℕ)) (e_8 : a_9 = real 1) (e_9 : a_10 = real 0)
    (e_10 : a_3 = a_11 / (a_5 ^ (2 : ℕ) * a_6) + a_12) (e_11 : a_11 = real 1)
    (e_12 : a_12 = a_13 / (a_1 ^ (2 : ℕ) * a_9) + a_14) (e_13 : a_13 = real 2)
    (e_14 : a_14 = real 0) :
    real (-1) * a_1 ^ (2 : ℕ) * a_2 + a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.step e_3 (Rewrite.npow 0 (real_eq 2)))
          (Rewrite.invert_mul
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1))))
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1))))))
        (Rewrite.step e_6
          (Rewrite.add
            (Rewrite.div
              (Rewrite.step e_7 (Rewrite.npow 1 (real_eq 2)))
              (Rewrite.invert_mul
                (Rewrite.invert_npow 2 (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))
                (Rewrite.invert_npow 2 (Rewrite.invert_step e_8 (Rewrite.invert (real_eq 1))))))
            (Rewrite.step e_9 (real_eq 0)))))
      (3 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) (Rewrite.npow 2 (Rewrite.step e_1 (real_eq 1))))
            (Rewrite.step e_2 h_1))
          (Rewrite.step e_10
            (Rewrite.add
              (Rewrite.div
                (Rewrite.step e_11 (real_eq 1))
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 2 (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1))))
                  (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))))
              (Rewrite.step e_12
                (Rewrite.add
                  (Rewrite.div
                    (Rewrite.step e_13 (real_eq 2))
                    (Rewrite.invert_mul
                      (Rewrite.invert_npow 2 (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))
                      (Rewrite.invert_step e_8 (Rewrite.invert (real_eq 1)))))
                  (Rewrite.step e_14 (real_eq 0)))))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_11 :
    real (-1) * fac 1 ^ (2 : ℕ) * sum term_30 0 1 + sum term_31 0 1 = real 0 :=
  algebra_10 (fac 1) (sum term_30 0 1) (sum term_31 0 1) (power (real 2) 0) (fac 0) (fac (1 - 0)) (sum term_30 1 1) (power (real 2) 1) (fac (1 - 1)) (sum term_30 2 1) (fac (0 + 1)) (sum term_31 1 1) (fac (1 + 1)) (sum term_31 2 1)
    (Law.fac_literal 1 1 1 (by omega) (by decide))
    (Law.sum_first term_30 0 1 1 (by omega) (by omega))
    (Law.pow_literal (real 2) 0 0 (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.fac_literal (1 - 0) 1 1 (by omega) (by decide))
    (Law.sum_first term_30 1 1 2 (by omega) (by omega))
    (Law.pow_literal (real 2) 1 1 (by omega))
    (Law.fac_literal (1 - 1) 0 1 (by omega) (by decide))
    (Law.sum_empty term_30 2 1 (by omega))
    (Law.sum_first term_31 0 1 1 (by omega) (by omega))
    (Law.fac_literal (0 + 1) 1 1 (by omega) (by decide))
    (Law.sum_first term_31 1 1 2 (by omega) (by omega))
    (Law.fac_literal (1 + 1) 2 2 (by omega) (by decide))
    (Law.sum_empty term_31 2 1 (by omega))

theorem lemma_12 (n : ℤ) :
    0 ≤ n → real (-1) * fac n ^ (2 : ℕ) * sum (term_3 n) 0 n + sum (term_4 n) 0 n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * fac n ^ (2 : ℕ) * sum (term_3 n) 0 n + sum (term_4 n) 0 n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 2)
        (fun _ =>
          Rule.scale (real n)
            (Nonzero.of_real n (by omega))
            (Rule.combine (real (-3) * real (2 * n - 1)) (real (-1) * fac (n - 1) ^ (2 : ℕ) * sum (term_23 n) 0 (n - 1) + sum (term_24 n) 0 (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.combine (real (n - 1)) (real (-1) * fac (n - 2) ^ (2 : ℕ) * sum (term_25 n) 0 (n - 2) + sum (term_26 n) 0 (n - 2))
                (h_earlier (n - 2) (by omega) (by omega) (n - 2) rfl (by omega))
                (Rule.eq_via
                  (algebra_7 n (fac n) (sum (term_3 n) 0 n) (sum (term_4 n) 0 n) (fac (n - 1)) (sum (term_23 n) 0 (n - 1)) (sum (term_24 n) 0 (n - 1)) (fac (n - 2)) (sum (term_25 n) 0 (n - 2)) (sum (term_26 n) 0 (n - 2)) (sum (term_11 n) 0 (n - 1)) (sum (term_15 n) 0 (n - 2)) (sum (term_12 n) 0 (n - 1)) (sum (term_20 n) 0 (n - 2))
                    (Law.sum_ext (term_23 n) 0 (n - 1) (term_11 n) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_5 (power (real 2) k_1) (fac k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1))
                          (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                    (Law.sum_ext (term_24 n) 0 (n - 1) (term_12 n) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_6 (fac (k_1 + (n - 1))) (fac k_1) (fac (n - 1 - k_1)) (fac (k_1 + n - 1)) (fac (n - k_1 - 1))
                          (Law.congruence_fac (k_1 + (n - 1)) (k_1 + n - 1) (by omega))
                          (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                    (Law.sum_ext (term_25 n) 0 (n - 2) (term_15 n) 0 (n - 2) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_5 (power (real 2) k_1) (fac k_1) (fac (n - 2 - k_1)) (fac (n - k_1 - 2))
                          (Law.congruence_fac (n - 2 - k_1) (n - k_1 - 2) (by omega))))
                    (Law.sum_ext (term_26 n) 0 (n - 2) (term_20 n) 0 (n - 2) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_6 (fac (k_1 + (n - 2))) (fac k_1) (fac (n - 2 - k_1)) (fac (k_1 + n - 2)) (fac (n - k_1 - 2))
                          (Law.congruence_fac (k_1 + (n - 2)) (k_1 + n - 2) (by omega))
                          (Law.congruence_fac (n - 2 - k_1) (n - k_1 - 2) (by omega))))
                    (Law.fac_step (n - 2) (n - 1) (by omega))
                    (Law.fac_step (n - 1) n (by omega))
                    (Nonzero.of_real n (by omega))
                    (Nonzero.of_real (n - 1) (by omega)))
                  (Rule.eq_via
                    (algebra_4 n (fac n) (sum (term_3 n) 0 n) (sum (term_11 n) 0 (n - 1)) (sum (term_15 n) 0 (n - 2)) (sum (term_4 n) 0 n) (sum (term_12 n) 0 (n - 1)) (sum (term_20 n) 0 (n - 2)) (power (real 2) n) (fac (n - n)) (power (real 2) (n - 1)) (fac (n - 1)) (fac (n - (n - 1))) (fac (n - (n - 1) - 1)) (fac (n + n)) (fac (n - 1 + n)) (fac (n - 1 + n - 1)) (sum (term_5 n) 0 (n - 2)) (sum (term_8 n) 0 (n - 2)) (sum (term_3 n) 0 (n - 1)) (sum (term_3 n) 0 (n - 2)) (sum (term_4 n) 0 (n - 1)) (sum (term_4 n) 0 (n - 2)) (sum (term_11 n) 0 (n - 2)) (sum (term_12 n) 0 (n - 2)) (sum (term_13 n) 0 (n - 2)) (sum (term_14 n) 0 (n - 2)) (sum (term_16 n) 0 (n - 2)) (sum (term_17 n) 0 (n - 2)) (sum (term_18 n) 0 (n - 2)) (sum (term_19 n) 0 (n - 2)) (sum (term_21 n) 0 (n - 2)) (sum (term_22 n) 0 (n - 2))
                      (Law.sum_last (term_3 n) 0 n (n - 1) (by omega) (by omega))
                      (Law.sum_last (term_3 n) 0 (n - 1) (n - 2) (by omega) (by omega))
                      (Law.sum_last (term_4 n) 0 n (n - 1) (by omega) (by omega))
                      (Law.sum_last (term_4 n) 0 (n - 1) (n - 2) (by omega) (by omega))
                      (Law.sum_last (term_11 n) 0 (n - 1) (n - 2) (by omega) (by omega))
                      (Law.sum_last (term_12 n) 0 (n - 1) (n - 2) (by omega) (by omega))
                      (Law.sum_scale (real (-1) * real n * fac n ^ (2 : ℕ)) (term_3 n) 0 (n - 2))
                      (Law.sum_scale (real 3 * real (2 * n - 1) * fac n ^ (2 : ℕ) / real n ^ (2 : ℕ)) (term_11 n) 0 (n - 2))
                      (Law.sum_add (term_13 n) (term_14 n) 0 (n - 2))
                      (Law.sum_scale (real (-1) * fac n ^ (2 : ℕ) / (real n ^ (2 : ℕ) * real (n - 1))) (term_15 n) 0 (n - 2))
                      (Law.sum_add (term_16 n) (term_17 n) 0 (n - 2))
                      (Law.sum_scale (real n) (term_4 n) 0 (n - 2))
                      (Law.sum_scale (real (-3) * real (2 * n - 1)) (term_12 n) 0 (n - 2))
                      (Law.sum_add (term_18 n) (term_19 n) 0 (n - 2))
                      (Law.sum_scale (real (n - 1)) (term_20 n) 0 (n - 2))
                      (Law.sum_add (term_21 n) (term_22 n) 0 (n - 2)))
                    (algebra_3 n (fac n) (power (real 2) n) (fac (n - n)) (power (real 2) (n - 1)) (fac (n - 1)) (fac (n - (n - 1))) (fac (n - (n - 1) - 1)) (fac (n + n)) (fac (n - 1 + n)) (fac (n - 1 + n - 1)) (sum (term_5 n) 0 (n - 2)) (sum (term_8 n) 0 (n - 2)) (power (real 2) (-1)) (power (real 2) 1) (fac (2 * n)) (fac (2 * n - 1)) (fac (2 * n - 2)) (fac (n - 2)) (power (real 2) (n - 2 + 1)) (fac (n - 2 + 1)) (fac (n - (n - 2 + 1))) (power (real 2) 0) (fac 0) (fac (n - 0)) (sum (term_7 n) 0 (n - 2)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 2)) (fac (n - 2 + 1 + n - 2)) (fac (0 + n - 2)) (sum (term_10 n) 0 (n - 2)) (fac (2 * n - 3))
                      (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                      (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                      (Law.pow_neg (real 2) (-1) 1 (by omega))
                      (Law.pow_literal (real 2) 1 1 (by omega))
                      (Law.fac_literal (n - (n - 1)) 1 1 (by omega) (by decide))
                      (Law.fac_literal (n - (n - 1) - 1) 0 1 (by omega) (by decide))
                      (Law.congruence_fac (n + n) (2 * n) (by omega))
                      (Law.congruence_fac (n - 1 + n) (2 * n - 1) (by omega))
                      (Law.congruence_fac (n - 1 + n - 1) (2 * n - 2) (by omega))
                      (Law.sum_telescope (term_5 n) 0 (n - 2) (term_6 n) (by omega))
                      (Law.pow_add (real 2) (n - 2 + 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                      (Law.congruence_fac (n - 2 + 1) (n - 1) (by omega))
                      (Law.fac_literal (n - (n - 2 + 1)) 1 1 (by omega) (by decide))
                      (Law.pow_literal (real 2) 0 0 (by omega))
                      (Law.fac_literal 0 0 1 (by omega) (by decide))
                      (Law.congruence_fac (n - 0) n (by omega))
                      (Law.sum_ext (term_7 n) 0 (n - 2) (fun (j_1 : ℤ) => real 0) 0 (n - 2) rfl rfl
                        (fun k_1 _ _ =>
                          algebra_1 n k_1 (fac n) (power (real 2) k_1) (fac k_1) (fac (n - k_1)) (fac (n - k_1 - 1)) (fac (n - k_1 - 2)) (fac (n - 2)) (power (real 2) (k_1 + 1)) (fac (k_1 + 1)) (fac (n - (k_1 + 1))) (power (real 2) 1) (fac (n - 1))
                            (Law.pow_add (real 2) (k_1 + 1) k_1 1 rfl (Nonzero.of_real 2 (by omega)))
                            (Law.pow_literal (real 2) 1 1 (by omega))
                            (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                            (Law.fac_step (n - 2) (n - 1) (by omega))
                            (Law.fac_step (n - 1) n (by omega))
                            (Law.fac_step k_1 (k_1 + 1) rfl)
                            (Law.fac_step (n - k_1 - 2) (n - k_1 - 1) (by omega))
                            (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                            (Nonzero.of_real n (by omega))
                            (Nonzero.of_real (n - 1) (by omega))))
                      (Law.sum_zero 0 (n - 2))
                      (Law.sum_telescope (term_8 n) 0 (n - 2) (term_9 n) (by omega))
                      (Law.congruence_fac (n - 2 + 1 + n - 2) (2 * n - 3) (by omega))
                      (Law.congruence_fac (0 + n - 2) (n - 2) (by omega))
                      (Law.sum_ext (term_10 n) 0 (n - 2) (fun (j_1 : ℤ) => real 0) 0 (n - 2) rfl rfl
                        (fun k_1 _ _ =>
                          algebra_2 n k_1 (fac (k_1 + n)) (fac k_1) (fac (n - k_1)) (fac (k_1 + n - 1)) (fac (n - k_1 - 1)) (fac (k_1 + n - 2)) (fac (n - k_1 - 2)) (fac (k_1 + 1 + n - 2)) (fac (k_1 + 1)) (fac (n - (k_1 + 1)))
                            (Law.congruence_fac (k_1 + 1 + n - 2) (k_1 + n - 1) (by omega))
                            (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                            (Law.fac_step (k_1 + n - 2) (k_1 + n - 1) (by omega))
                            (Law.fac_step (k_1 + n - 1) (k_1 + n) (by omega))
                            (Law.fac_step k_1 (k_1 + 1) rfl)
                            (Law.fac_step (n - k_1 - 2) (n - k_1 - 1) (by omega))
                            (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                            (Nonzero.of_real (k_1 + n) (by omega))
                            (Nonzero.of_real (k_1 + n - 1) (by omega))))
                      (Law.fac_step (n - 2) (n - 1) (by omega))
                      (Law.fac_step (n - 1) n (by omega))
                      (Law.fac_step (2 * n - 3) (2 * n - 2) (by omega))
                      (Law.fac_step (2 * n - 2) (2 * n - 1) (by omega))
                      (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                      (Nonzero.of_fac n (by omega))
                      (Nonzero.of_real n (by omega))
                      (Nonzero.of_real (2 * n - 1) (by omega))
                      (Nonzero.of_real (n - 1) (by omega))))))))
        (fun _ =>
          Rule.split_on (0 ≤ -n)
            (fun _ => Rule.eq_via (Rule.substitute term_27 n 0 (by omega)) lemma_9)
            (fun _ => Rule.eq_via (Rule.substitute term_27 n 1 (by omega)) lemma_11)))
    n
    n
    rfl

theorem algebra_13 (i_1 i_2 : ℤ) :
    real i_1 + real i_2 = real (i_2 + i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_14 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_1 = a_6 / (a_4 * a_5))
    (e_2 : a_2 = a_3 / (a_4 * a_6)) (d_1 : a_6 ≠ 0) :
    a_1 * a_2 = a_3 / (a_4 ^ (2 : ℕ) * a_5) := by
  have h_1 := mul_inv_cancel₀ d_1
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub (Rewrite.mul e_1 e_2) (Rewrite.keep (a_3 / (a_4 ^ (2 : ℕ) * a_5))))
      (0 : ℝ)
      (by linear_combination (a_4⁻¹ ^ (2 : ℕ) * a_5⁻¹ * a_3 : ℝ) * h_1)
  exact Rewrite.sides h_2

theorem algebra_15 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_3 / (a_4 * a_5)) :
    a_1 ^ (2 : ℕ) * a_2 = a_3 ^ (2 : ℕ) * (a_2 / (a_4 ^ (2 : ℕ) * a_5 ^ (2 : ℕ))) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul (Rewrite.npow 2 e_1) (Rewrite.keep a_2))
        (Rewrite.keep (a_3 ^ (2 : ℕ) * (a_2 / (a_4 ^ (2 : ℕ) * a_5 ^ (2 : ℕ))))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_16 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_1 = a_5) (e_2 : a_2 = a_6)
    (e_3 : a_6 = a_3 ^ (2 : ℕ) * a_4) :
    a_1 - a_2 = real (-1) * a_3 ^ (2 : ℕ) * a_4 + a_5 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub e_1 (Rewrite.step e_2 e_3))
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_3 ^ (2 : ℕ)))) (Rewrite.keep a_4))
          (Rewrite.keep a_5)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_17 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 n) 0 n - sum (term_2 n) 0 n = real 0 :=
  Rule.eq_via
    (algebra_16 (sum (term_1 n) 0 n) (sum (term_2 n) 0 n) (fac n) (sum (term_3 n) 0 n) (sum (term_4 n) 0 n) (sum (term_32 n) 0 n)
      (Law.sum_ext (term_1 n) 0 n (term_4 n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_14 (binom (real n) k_1) (binom (real n + real k_1) k_1) (fac (k_1 + n)) (fac k_1) (fac (n - k_1)) (fac n)
            (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)
            (Law.binom_fac (real n + real k_1) k_1 (k_1 + n) k_1 n (by omega) rfl (by omega)
              (algebra_13 n k_1))
            (Nonzero.of_fac n (by omega))))
      (Law.sum_ext (term_2 n) 0 n (term_32 n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_15 (binom (real n) k_1) (power (real 2) k_1) (fac n) (fac k_1) (fac (n - k_1))
            (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)))
      (Law.sum_scale (fac n ^ (2 : ℕ)) (term_3 n) 0 n))
    (lemma_12 n (by omega))

theorem identity_18 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real n) j_1 * binom (real n + real j_1) j_1) 0 n = sum (fun (j_1 : ℤ) => binom (real n) j_1 ^ (2 : ℕ) * power (real 2) j_1) 0 n :=
  Rule.sides (lemma_17 n (by omega))

end Certgen.Proofs.delannoy

theorem Identities.delannoy (n : ℕ) :
    ∑ k ∈ Finset.range (n + 1), (Nat.choose n k : ℝ) * (Nat.choose (n + k) k : ℝ) = ∑ k ∈ Finset.range (n + 1), (Nat.choose n k : ℝ) ^ 2 * (2 : ℝ) ^ k := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.delannoy.identity_18 (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl)
          (Certgen.Bridge.nat_choose ((n : ℤ) + (k : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl)))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.npow (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl))
          (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)))
