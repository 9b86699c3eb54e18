-- apery_recurrence: (n + 2)^3*sum(binomial(n + 2, k)^2*binomial(n + 2 + k, k)^2, k, 0, n + 2) = (2*n + 3)*(17*n^2 + 51*n + 39)*sum(binomial(n + 1, k)^2*binomial(n + 1 + k, k)^2, k, 0, n + 1) - (n + 1)^3*sum(binomial(n, k)^2*binomial(n + k, k)^2, k, 0, n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.apery_recurrence

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n + real 2) j_1 ^ (2 : ℕ) * binom (real n + real 2 + real j_1) j_1 ^ (2 : ℕ)

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n + real 1) j_1 ^ (2 : ℕ) * binom (real n + real 1 + real j_1) j_1 ^ (2 : ℕ)

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n) j_1 ^ (2 : ℕ) * binom (real n + real j_1) j_1 ^ (2 : ℕ)

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (n + 1) ^ (3 : ℕ) * (fac (j_1 + n) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n - j_1) ^ (2 : ℕ))) + real (-1) * real (2 * n + 3) * ((real 17 * real n + real 51) * real n + real 39) * (fac (j_1 + n + 1) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 1 - j_1) ^ (2 : ℕ))) + real (n + 2) ^ (3 : ℕ) * (fac (j_1 + n + 2) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 2 - j_1) ^ (2 : ℕ)))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-4) * real j_1 ^ (4 : ℕ) * real (2 * n + 3) * ((real 4 * real n + real 12) * real n + ((real (-2) * real j_1 + real 3) * real j_1 + real 8)) * fac (j_1 + n) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 2 - j_1) ^ (2 : ℕ))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (n + 1) ^ (3 : ℕ) * (fac (j_1 + n) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n - j_1) ^ (2 : ℕ))) + real (-1) * real (2 * n + 3) * ((real 17 * real n + real 51) * real n + real 39) * (fac (j_1 + n + 1) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 1 - j_1) ^ (2 : ℕ))) + real (n + 2) ^ (3 : ℕ) * (fac (j_1 + n + 2) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 2 - j_1) ^ (2 : ℕ))) - (real (-4) * real (j_1 + 1) ^ (4 : ℕ) * real (2 * n + 3) * ((real 4 * real n + real 12) * real n + ((real (-2) * real (j_1 + 1) + real 3) * real (j_1 + 1) + real 8)) * fac (j_1 + 1 + n) ^ (2 : ℕ) / (fac (j_1 + 1) ^ (4 : ℕ) * fac (n + 2 - (j_1 + 1)) ^ (2 : ℕ)) - real (-4) * real j_1 ^ (4 : ℕ) * real (2 * n + 3) * ((real 4 * real n + real 12) * real n + ((real (-2) * real j_1 + real 3) * real j_1 + real 8)) * fac (j_1 + n) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 2 - j_1) ^ (2 : ℕ)))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (j_1 + n + 2) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 2 - j_1) ^ (2 : ℕ))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (j_1 + n + 1) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 1 - j_1) ^ (2 : ℕ))

noncomputable def term_9 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (j_1 + n) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n - j_1) ^ (2 : ℕ))

noncomputable def term_10 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (n + 1) ^ (3 : ℕ) * (fac (j_1 + n) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n - j_1) ^ (2 : ℕ)))

noncomputable def term_11 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (2 * n + 3) * ((real 17 * real n + real 51) * real n + real 39) * (fac (j_1 + n + 1) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 1 - j_1) ^ (2 : ℕ)))

noncomputable def term_12 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (n + 1) ^ (3 : ℕ) * (fac (j_1 + n) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n - j_1) ^ (2 : ℕ))) + real (-1) * real (2 * n + 3) * ((real 17 * real n + real 51) * real n + real 39) * (fac (j_1 + n + 1) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 1 - j_1) ^ (2 : ℕ)))

noncomputable def term_13 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (n + 2) ^ (3 : ℕ) * (fac (j_1 + n + 2) ^ (2 : ℕ) / (fac j_1 ^ (4 : ℕ) * fac (n + 2 - j_1) ^ (2 : ℕ)))

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_8 = a_4) (e_2 : a_10 = a_5) (e_3 : a_1 = a_4 / real (i_2 + i_1 + 1))
    (e_4 : a_4 = a_6 / real (i_2 + i_1 + 2)) (e_5 : a_2 = a_9 / real (i_2 + 1))
    (e_6 : a_3 = a_5 / real (i_1 + 1 - i_2)) (e_7 : a_5 = a_7 / real (i_1 + 2 - i_2))
    (d_1 : real (i_2 + i_1 + 1) ≠ 0) (d_2 : real (i_2 + i_1 + 2) ≠ 0) :
    real (i_1 + 1) ^ (3 : ℕ) * (a_1 ^ (2 : ℕ) / (a_2 ^ (4 : ℕ) * a_3 ^ (2 : ℕ))) + real (-1) * real (2 * i_1 + 3) * ((real 17 * real i_1 + real 51) * real i_1 + real 39) * (a_4 ^ (2 : ℕ) / (a_2 ^ (4 : ℕ) * a_5 ^ (2 : ℕ))) + real (i_1 + 2) ^ (3 : ℕ) * (a_6 ^ (2 : ℕ) / (a_2 ^ (4 : ℕ) * a_7 ^ (2 : ℕ))) - (real (-4) * real (i_2 + 1) ^ (4 : ℕ) * real (2 * i_1 + 3) * ((real 4 * real i_1 + real 12) * real i_1 + ((real (-2) * real (i_2 + 1) + real 3) * real (i_2 + 1) + real 8)) * a_8 ^ (2 : ℕ) / (a_9 ^ (4 : ℕ) * a_10 ^ (2 : ℕ)) - real (-4) * real i_2 ^ (4 : ℕ) * real (2 * i_1 + 3) * ((real 4 * real i_1 + real 12) * real i_1 + ((real (-2) * real i_2 + real 3) * real i_2 + real 8)) * a_1 ^ (2 : ℕ) / (a_2 ^ (4 : ℕ) * a_7 ^ (2 : ℕ))) = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + real i_2 + (1 : ℝ))
  have h_2 : real (i_2 + i_1 + 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_1 + real i_2 + (2 : ℝ))
  have h_4 : real (i_2 + i_1 + 2) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_6 : real (i_1 + 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_8 : real (i_2 + 1) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_1 - real i_2 + (2 : ℝ))
  have h_10 : real (i_1 + 2 - i_2) = p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate (real i_1 - real i_2 + (1 : ℝ))
  have h_12 : real (i_1 + 1 - i_2) = p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  obtain ⟨p_18, hp_18⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (3 : ℝ))
  have h_14 : real (2 * i_1 + 3) = p_18 := by rewrite [hp_18]; push_cast [real_eq] <;> ring
  obtain ⟨p_20, hp_20⟩ := Rewrite.abbreviate ((17 : ℝ) * real i_1 ^ (2 : ℕ) + (51 : ℝ) * real i_1 + (39 : ℝ))
  have h_16 : (real 17 * real i_1 + real 51) * real i_1 + real 39 = p_20 := by rewrite [hp_20]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_1 + (2 : ℝ))
  have h_18 : real (i_1 + 2) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_22, hp_22⟩ := Rewrite.abbreviate ((4 : ℝ) * real i_1 ^ (2 : ℕ) + (12 : ℝ) * real i_1 - (2 : ℝ) * real i_2 ^ (2 : ℕ) - real i_2 + (9 : ℝ))
  have h_20 : (real 4 * real i_1 + real 12) * real i_1 + ((real (-2) * real (i_2 + 1) + real 3) * real (i_2 + 1) + real 8) = p_22 := by rewrite [hp_22]; push_cast [real_eq] <;> ring
  obtain ⟨p_24, hp_24⟩ := Rewrite.abbreviate ((4 : ℝ) * real i_1 ^ (2 : ℕ) + (12 : ℝ) * real i_1 - (2 : ℝ) * real i_2 ^ (2 : ℕ) + (3 : ℝ) * real i_2 + (8 : ℝ))
  have h_22 : (real 4 * real i_1 + real 12) * real i_1 + ((real (-2) * real i_2 + real 3) * real i_2 + real 8) = p_24 := by rewrite [hp_24]; push_cast [real_eq] <;> ring
  have h_23 : p_5 ^ (3 : ℕ) * p_12 ^ (2 : ℕ) * p_14 ^ (2 : ℕ) - p_3 ^ (2 : ℕ) * p_12 ^ (2 : ℕ) * p_18 * p_20 + p_3 ^ (2 : ℕ) * p_4 ^ (2 : ℕ) * p_11 ^ (3 : ℕ) + (4 : ℝ) * p_3 ^ (2 : ℕ) * p_12 ^ (2 : ℕ) * p_18 * p_22 - (4 : ℝ) * real i_2 ^ (4 : ℕ) * p_18 * p_24 = (0 : ℝ) := by rewrite [hp_24, hp_22, hp_20, hp_18, hp_14, hp_12, hp_11, hp_5, hp_4, hp_3]; ring
  have h_24 := Rewrite.cancel d_1 h_2 p_3 (1 : ℝ) (by ring)
  have h_25 := Rewrite.cancel d_2 h_4 p_4 (1 : ℝ) (by ring)
  have h_26 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.add
              (Rewrite.mul
                (Rewrite.npow 3 h_6)
                (Rewrite.div
                  (Rewrite.npow 2
                    (Rewrite.step e_3
                      (Rewrite.div
                        (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4)))
                        (Rewrite.invert h_2))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 4
                      (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_8)))
                    (Rewrite.invert_npow 2
                      (Rewrite.invert_step e_6
                        (Rewrite.invert_div
                          (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_10))
                          h_12))))))
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_14) h_16)
                (Rewrite.div
                  (Rewrite.npow 2 (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 4
                      (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_8)))
                    (Rewrite.invert_npow 2
                      (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_10)))))))
            (Rewrite.mul
              (Rewrite.npow 3 h_18)
              (Rewrite.div
                (Rewrite.keep (a_6 ^ (2 : ℕ)))
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 4
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_8)))
                  (Rewrite.keep (a_7 ^ (2 : ℕ))⁻¹)))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-4)) (Rewrite.npow 4 h_8)) h_14) h_20)
                (Rewrite.npow 2
                  (Rewrite.step e_1 (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4))))))
              (Rewrite.invert_mul
                (Rewrite.keep (a_9 ^ (4 : ℕ))⁻¹)
                (Rewrite.invert_npow 2
                  (Rewrite.invert_step e_2
                    (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_10))))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-4)) (Rewrite.keep (real i_2 ^ (4 : ℕ)))) h_14)
                  h_22)
                (Rewrite.npow 2
                  (Rewrite.step e_3
                    (Rewrite.div
                      (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4)))
                      (Rewrite.invert h_2)))))
              (Rewrite.invert_mul
                (Rewrite.invert_npow 4
                  (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_8)))
                (Rewrite.keep (a_7 ^ (2 : ℕ))⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_3⁻¹ ^ (2 : ℕ) * p_4⁻¹ ^ (2 : ℕ) * a_6 ^ (2 : ℕ) * a_9⁻¹ ^ (4 : ℕ) * p_8 ^ (4 : ℕ) * a_7⁻¹ ^ (2 : ℕ) : ℝ) * h_23 + (p_3 * p_3⁻¹ * p_4⁻¹ ^ (2 : ℕ) * a_6 ^ (2 : ℕ) * a_9⁻¹ ^ (4 : ℕ) * p_8 ^ (4 : ℕ) * a_7⁻¹ ^ (2 : ℕ) * p_12 ^ (2 : ℕ) * p_18 * p_20 + p_4⁻¹ ^ (2 : ℕ) * a_6 ^ (2 : ℕ) * a_9⁻¹ ^ (4 : ℕ) * p_8 ^ (4 : ℕ) * a_7⁻¹ ^ (2 : ℕ) * p_12 ^ (2 : ℕ) * p_18 * p_20 - p_3 * p_3⁻¹ * p_4 ^ (2 : ℕ) * p_4⁻¹ ^ (2 : ℕ) * a_6 ^ (2 : ℕ) * a_9⁻¹ ^ (4 : ℕ) * p_8 ^ (4 : ℕ) * a_7⁻¹ ^ (2 : ℕ) * p_11 ^ (3 : ℕ) - p_4 ^ (2 : ℕ) * p_4⁻¹ ^ (2 : ℕ) * a_6 ^ (2 : ℕ) * a_9⁻¹ ^ (4 : ℕ) * p_8 ^ (4 : ℕ) * a_7⁻¹ ^ (2 : ℕ) * p_11 ^ (3 : ℕ) - (4 : ℝ) * p_3 * p_3⁻¹ * p_4⁻¹ ^ (2 : ℕ) * a_6 ^ (2 : ℕ) * a_9⁻¹ ^ (4 : ℕ) * p_8 ^ (4 : ℕ) * a_7⁻¹ ^ (2 : ℕ) * p_12 ^ (2 : ℕ) * p_18 * p_22 - (4 : ℝ) * p_4⁻¹ ^ (2 : ℕ) * a_6 ^ (2 : ℕ) * a_9⁻¹ ^ (4 : ℕ) * p_8 ^ (4 : ℕ) * a_7⁻¹ ^ (2 : ℕ) * p_12 ^ (2 : ℕ) * p_18 * p_22 : ℝ) * h_24 + ((-1 : ℝ) * p_4 * p_4⁻¹ * a_6 ^ (2 : ℕ) * a_9⁻¹ ^ (4 : ℕ) * p_8 ^ (4 : ℕ) * a_7⁻¹ ^ (2 : ℕ) * p_11 ^ (3 : ℕ) - a_6 ^ (2 : ℕ) * a_9⁻¹ ^ (4 : ℕ) * p_8 ^ (4 : ℕ) * a_7⁻¹ ^ (2 : ℕ) * p_11 ^ (3 : ℕ) : ℝ) * h_25)
  exact Rewrite.sides h_26

theorem algebra_2 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 : ℝ)
    (e_1 : a_1 = a_10) (e_2 : a_3 = real 1) (e_3 : a_4 = a_11) (e_4 : a_6 = real 1)
    (e_5 : a_7 = a_12) (e_6 : a_8 = real 1)
    (e_7 : a_9 = real (-4) * real (i_1 + 1) ^ (4 : ℕ) * real (2 * i_1 + 3) * ((real 4 * real i_1 + real 12) * real i_1 + ((real (-2) * real (i_1 + 1) + real 3) * real (i_1 + 1) + real 8)) * a_13 ^ (2 : ℕ) / (a_2 ^ (4 : ℕ) * a_8 ^ (2 : ℕ)) - real (-4) * real 0 ^ (4 : ℕ) * real (2 * i_1 + 3) * ((real 4 * real i_1 + real 12) * real i_1 + ((real (-2) * real 0 + real 3) * real 0 + real 8)) * a_14 ^ (2 : ℕ) / (a_15 ^ (4 : ℕ) * a_16 ^ (2 : ℕ)) + a_17)
    (e_8 : a_13 = a_18) (e_9 : a_14 = a_19) (e_10 : a_15 = real 1) (e_11 : a_16 = a_5)
    (e_12 : a_17 = a_20) (e_13 : a_20 = real 0) (e_14 : a_18 = a_10 / real (2 * i_1 + 2))
    (e_15 : a_10 = a_12 / real (2 * i_1 + 3)) (e_16 : a_12 = a_11 / real (2 * i_1 + 4))
    (e_17 : a_19 = a_2 / real (i_1 + 1)) (e_18 : a_2 = a_5 / real (i_1 + 2))
    (d_1 : a_5 ≠ 0) (d_2 : real (2 * i_1 + 3) ≠ 0) (d_3 : real (i_1 + 2) ≠ 0)
    (d_4 : real (i_1 + 1) ≠ 0) :
    real (-1) * real (2 * i_1 + 3) * ((real 17 * real i_1 + real 51) * real i_1 + real 39) * (a_1 ^ (2 : ℕ) / (a_2 ^ (4 : ℕ) * a_3 ^ (2 : ℕ))) + real (i_1 + 2) ^ (3 : ℕ) * (a_4 ^ (2 : ℕ) / (a_5 ^ (4 : ℕ) * a_6 ^ (2 : ℕ)) + a_7 ^ (2 : ℕ) / (a_2 ^ (4 : ℕ) * a_8 ^ (2 : ℕ))) + a_9 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (3 : ℝ))
  have h_2 : real (2 * i_1 + 3) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + (2 : ℝ))
  have h_4 : real (i_1 + 2) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_6 : real (i_1 + 1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate ((17 : ℝ) * real i_1 ^ (2 : ℕ) + (51 : ℝ) * real i_1 + (39 : ℝ))
  have h_8 : (real 17 * real i_1 + real 51) * real i_1 + real 39 = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  have h_9 : real (2 * i_1 + 4) = (2 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) + (4 : ℝ) * real i_1 + (8 : ℝ))
  have h_11 : (1 : ℝ) + (1 / 4 : ℝ) * p_3 ^ (2 : ℕ) = (1 / 4 : ℝ) * p_8 := by rewrite [hp_8, hp_3]; ring
  have h_12 := Rewrite.cancel d_3 h_4 p_3 (1 : ℝ) (by ring)
  have h_13 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.npow 2 e_3)
          (Rewrite.invert_mul
            (Rewrite.keep (a_5 ^ (4 : ℕ))⁻¹)
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1))))))
        (Rewrite.div
          (Rewrite.npow 2
            (Rewrite.step e_5
              (Rewrite.step e_16 (Rewrite.div (Rewrite.keep a_11) (Rewrite.invert h_9)))))
          (Rewrite.invert_mul
            (Rewrite.invert_npow 4
              (Rewrite.invert_step e_18 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_4)))
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))))))
      ((1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * a_11 ^ (2 : ℕ) * p_8)
      (by linear_combination (a_5⁻¹ ^ (4 : ℕ) * a_11 ^ (2 : ℕ) : ℝ) * h_11 + ((1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_3 ^ (3 : ℕ) * p_3⁻¹ * a_11 ^ (2 : ℕ) + (1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_3 ^ (2 : ℕ) * a_11 ^ (2 : ℕ) : ℝ) * h_12)
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 ^ (2 : ℕ) + (11 : ℝ) * real i_1 + (9 : ℝ))
  have h_15 : (real 4 * real i_1 + real 12) * real i_1 + ((real (-2) * real (i_1 + 1) + real 3) * real (i_1 + 1) + real 8) = p_10 := by rewrite [hp_10]; push_cast [real_eq] <;> ring
  have h_16 : real (2 * i_1 + 2) = (2 : ℝ) * p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  have h_17 :=
    Rewrite.step e_14
      (Rewrite.div
        (Rewrite.step e_15
          (Rewrite.div
            (Rewrite.step e_16 (Rewrite.div (Rewrite.keep a_11) (Rewrite.invert h_9)))
            (Rewrite.invert h_2)))
        (Rewrite.invert h_16))
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_1 ^ (2 : ℕ) + (3 : ℝ) * real i_1 + (2 : ℝ))
  have h_19 : (real 4 * real i_1 + real 12) * real i_1 + ((real (-2) * real 0 + real 3) * real 0 + real 8) = (4 : ℝ) * p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  have h_20 : (-1 / 4 : ℝ) * p_6 + (1 / 4 : ℝ) * p_2 * p_3 * p_8 - (1 / 4 : ℝ) * p_4 ^ (2 : ℕ) * p_10 = (0 : ℝ) := by rewrite [hp_10, hp_8, hp_6, hp_4, hp_3, hp_2]; ring
  have h_21 := Rewrite.cancel d_2 h_2 p_2 (1 : ℝ) (by ring)
  have h_22 := Rewrite.cancel d_4 h_6 p_4 (1 : ℝ) (by ring)
  have h_23 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_8)
              (Rewrite.div
                (Rewrite.npow 2
                  (Rewrite.step e_1
                    (Rewrite.step e_15
                      (Rewrite.div
                        (Rewrite.step e_16 (Rewrite.div (Rewrite.keep a_11) (Rewrite.invert h_9)))
                        (Rewrite.invert h_2)))))
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 4
                    (Rewrite.invert_step e_18 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_4)))
                  (Rewrite.invert_npow 2 (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))))))
            (Rewrite.mul (Rewrite.npow 3 h_4) h_13))
          (Rewrite.step e_7
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-4)) (Rewrite.npow 4 h_6)) h_2) h_15)
                    (Rewrite.npow 2 (Rewrite.step e_8 h_17)))
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 4
                      (Rewrite.invert_step e_18 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_4)))
                    (Rewrite.invert_npow 2 (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1))))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-4)) (Rewrite.npow 4 (real_eq 0))) h_2)
                      h_19)
                    (Rewrite.npow 2
                      (Rewrite.step e_9
                        (Rewrite.step e_17
                          (Rewrite.div
                            (Rewrite.step e_18 (Rewrite.div (Rewrite.keep a_5) (Rewrite.invert h_4)))
                            (Rewrite.invert h_6))))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 4 (Rewrite.invert_step e_10 (Rewrite.invert (real_eq 1))))
                    (Rewrite.invert_npow 2 (Rewrite.invert e_11)))))
              (Rewrite.step e_12 (Rewrite.step e_13 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_5⁻¹ ^ (4 : ℕ) * p_2⁻¹ * p_3 ^ (2 : ℕ) * a_11 ^ (2 : ℕ) : ℝ) * h_20 + ((-1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_2⁻¹ * p_3 ^ (4 : ℕ) * p_3⁻¹ ^ (2 : ℕ) * p_6 * a_11 ^ (2 : ℕ) - (1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_2⁻¹ * p_3 ^ (4 : ℕ) * p_3⁻¹ ^ (2 : ℕ) * p_4 ^ (4 : ℕ) * p_4⁻¹ ^ (2 : ℕ) * a_11 ^ (2 : ℕ) * p_10 - (1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_3 ^ (3 : ℕ) * a_11 ^ (2 : ℕ) * p_8 : ℝ) * h_21 + ((-1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_2⁻¹ * p_3 ^ (3 : ℕ) * p_3⁻¹ * p_6 * a_11 ^ (2 : ℕ) - (1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_2⁻¹ * p_3 ^ (2 : ℕ) * p_6 * a_11 ^ (2 : ℕ) - (1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_2⁻¹ * p_3 ^ (3 : ℕ) * p_3⁻¹ * p_4 ^ (4 : ℕ) * p_4⁻¹ ^ (2 : ℕ) * a_11 ^ (2 : ℕ) * p_10 - (1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_2⁻¹ * p_3 ^ (2 : ℕ) * p_4 ^ (4 : ℕ) * p_4⁻¹ ^ (2 : ℕ) * a_11 ^ (2 : ℕ) * p_10 : ℝ) * h_12 + ((-1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_2⁻¹ * p_3 ^ (2 : ℕ) * p_4 ^ (3 : ℕ) * p_4⁻¹ * a_11 ^ (2 : ℕ) * p_10 - (1 / 4 : ℝ) * a_5⁻¹ ^ (4 : ℕ) * p_2⁻¹ * p_3 ^ (2 : ℕ) * p_4 ^ (2 : ℕ) * a_11 ^ (2 : ℕ) * p_10 : ℝ) * h_22)
  exact Rewrite.sides h_23

theorem algebra_3 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 : ℝ)
    (e_1 : a_3 = a_13 + a_7 ^ (2 : ℕ) / (a_8 ^ (4 : ℕ) * a_9 ^ (2 : ℕ)))
    (e_2 : a_13 = a_14 + a_10 ^ (2 : ℕ) / (a_5 ^ (4 : ℕ) * a_11 ^ (2 : ℕ)))
    (e_3 : a_2 = a_15 + a_4 ^ (2 : ℕ) / (a_5 ^ (4 : ℕ) * a_6 ^ (2 : ℕ)))
    (e_4 : a_16 = real (i_1 + 1) ^ (3 : ℕ) * a_1)
    (e_5 : a_17 = real (-1) * real (2 * i_1 + 3) * ((real 17 * real i_1 + real 51) * real i_1 + real 39) * a_15)
    (e_6 : a_18 = a_16 + a_17) (e_7 : a_19 = real (i_1 + 2) ^ (3 : ℕ) * a_14)
    (e_8 : a_12 = a_18 + a_19) :
    real (i_1 + 1) ^ (3 : ℕ) * a_1 + real (-1) * real (2 * i_1 + 3) * ((real 17 * real i_1 + real 51) * real i_1 + real 39) * a_2 + real (i_1 + 2) ^ (3 : ℕ) * a_3 = real (-1) * real (2 * i_1 + 3) * ((real 17 * real i_1 + real 51) * real i_1 + real 39) * (a_4 ^ (2 : ℕ) / (a_5 ^ (4 : ℕ) * a_6 ^ (2 : ℕ))) + real (i_1 + 2) ^ (3 : ℕ) * (a_7 ^ (2 : ℕ) / (a_8 ^ (4 : ℕ) * a_9 ^ (2 : ℕ)) + a_10 ^ (2 : ℕ) / (a_5 ^ (4 : ℕ) * a_11 ^ (2 : ℕ))) + a_12 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (3 : ℝ))
  have h_4 : real (2 * i_1 + 3) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate ((17 : ℝ) * real i_1 ^ (2 : ℕ) + (51 : ℝ) * real i_1 + (39 : ℝ))
  have h_6 : (real 17 * real i_1 + real 51) * real i_1 + real 39 = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (a_4 ^ (2 : ℕ) * a_5⁻¹ ^ (4 : ℕ) * a_6⁻¹ ^ (2 : ℕ) + a_15)
  have h_8 : a_15 + a_4 ^ (2 : ℕ) * a_5⁻¹ ^ (4 : ℕ) * a_6⁻¹ ^ (2 : ℕ) = p_12 := by rewrite [hp_12]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep a_15)
        (Rewrite.keep (a_4 ^ (2 : ℕ) / (a_5 ^ (4 : ℕ) * a_6 ^ (2 : ℕ)))))
      p_12
      (by linear_combination h_8)
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (real i_1 + (2 : ℝ))
  have h_11 : real (i_1 + 2) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  obtain ⟨p_23, hp_23⟩ := Rewrite.abbreviate (a_7 ^ (2 : ℕ) * a_8⁻¹ ^ (4 : ℕ) * a_9⁻¹ ^ (2 : ℕ) + a_5⁻¹ ^ (4 : ℕ) * a_10 ^ (2 : ℕ) * a_11⁻¹ ^ (2 : ℕ) + a_14)
  have h_13 : a_14 + a_5⁻¹ ^ (4 : ℕ) * a_10 ^ (2 : ℕ) * a_11⁻¹ ^ (2 : ℕ) + a_7 ^ (2 : ℕ) * a_8⁻¹ ^ (4 : ℕ) * a_9⁻¹ ^ (2 : ℕ) = p_23 := by rewrite [hp_23]; ring
  have h_14 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.step e_2
          (Rewrite.add
            (Rewrite.keep a_14)
            (Rewrite.keep (a_10 ^ (2 : ℕ) / (a_5 ^ (4 : ℕ) * a_11 ^ (2 : ℕ))))))
        (Rewrite.keep (a_7 ^ (2 : ℕ) / (a_8 ^ (4 : ℕ) * a_9 ^ (2 : ℕ)))))
      p_23
      (by linear_combination h_13)
  obtain ⟨p_24, hp_24⟩ := Rewrite.abbreviate (a_7 ^ (2 : ℕ) * a_8⁻¹ ^ (4 : ℕ) * a_9⁻¹ ^ (2 : ℕ) + a_5⁻¹ ^ (4 : ℕ) * a_10 ^ (2 : ℕ) * a_11⁻¹ ^ (2 : ℕ))
  have h_16 : a_7 ^ (2 : ℕ) * a_8⁻¹ ^ (4 : ℕ) * a_9⁻¹ ^ (2 : ℕ) + a_5⁻¹ ^ (4 : ℕ) * a_10 ^ (2 : ℕ) * a_11⁻¹ ^ (2 : ℕ) = p_24 := by rewrite [hp_24]; ring
  have h_17 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep (a_7 ^ (2 : ℕ) / (a_8 ^ (4 : ℕ) * a_9 ^ (2 : ℕ))))
        (Rewrite.keep (a_10 ^ (2 : ℕ) / (a_5 ^ (4 : ℕ) * a_11 ^ (2 : ℕ)))))
      p_24
      (by linear_combination h_16)
  have h_18 : (-1 : ℝ) * p_3 * p_5 * p_12 + p_13 ^ (3 : ℕ) * p_23 + p_3 * p_5 * a_4 ^ (2 : ℕ) * a_5⁻¹ ^ (4 : ℕ) * a_6⁻¹ ^ (2 : ℕ) - p_13 ^ (3 : ℕ) * p_24 + p_3 * p_5 * a_15 - p_13 ^ (3 : ℕ) * a_14 = (0 : ℝ) := by rewrite [hp_24, hp_23, hp_13, hp_12, hp_5, hp_3]; ring
  have h_19 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul (Rewrite.npow 3 h_2) (Rewrite.keep a_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) h_6) (Rewrite.step e_3 h_9)))
          (Rewrite.mul (Rewrite.npow 3 h_11) (Rewrite.step e_1 h_14)))
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) h_6)
              (Rewrite.keep (a_4 ^ (2 : ℕ) / (a_5 ^ (4 : ℕ) * a_6 ^ (2 : ℕ)))))
            (Rewrite.mul (Rewrite.npow 3 h_11) h_17))
          (Rewrite.step e_8
            (Rewrite.add
              (Rewrite.step e_6
                (Rewrite.add
                  (Rewrite.step e_4 (Rewrite.mul (Rewrite.npow 3 h_2) (Rewrite.keep a_1)))
                  (Rewrite.step e_5
                    (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) h_6) (Rewrite.keep a_15)))))
              (Rewrite.step e_7 (Rewrite.mul (Rewrite.npow 3 h_11) (Rewrite.keep a_14)))))))
      (0 : ℝ)
      (by linear_combination h_18)
  exact Rewrite.sides h_19

theorem algebra_4 (i_1 : ℤ) :
    real i_1 + real 2 = real (i_1 + 2) := by
  push_cast [real_eq] <;> ring

theorem algebra_5 (i_1 i_2 : ℤ) :
    real i_1 + real 2 + real i_2 = real (i_2 + i_1 + 2) := by
  push_cast [real_eq] <;> ring

theorem algebra_6 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_1 = a_6 / (a_4 * a_5))
    (e_2 : a_2 = a_3 / (a_4 * a_6)) (d_1 : a_6 ≠ 0) :
    a_1 ^ (2 : ℕ) * a_2 ^ (2 : ℕ) = a_3 ^ (2 : ℕ) / (a_4 ^ (4 : ℕ) * a_5 ^ (2 : ℕ)) := by
  have h_1 := mul_inv_cancel₀ d_1
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul (Rewrite.npow 2 e_1) (Rewrite.npow 2 e_2))
        (Rewrite.keep (a_3 ^ (2 : ℕ) / (a_4 ^ (4 : ℕ) * a_5 ^ (2 : ℕ)))))
      (0 : ℝ)
      (by linear_combination (a_6 * a_6⁻¹ * a_4⁻¹ ^ (4 : ℕ) * a_5⁻¹ ^ (2 : ℕ) * a_3 ^ (2 : ℕ) + a_4⁻¹ ^ (4 : ℕ) * a_5⁻¹ ^ (2 : ℕ) * a_3 ^ (2 : ℕ) : ℝ) * h_1)
  exact Rewrite.sides h_2

theorem algebra_7 (i_1 : ℤ) :
    real i_1 + real 1 = real (i_1 + 1) := by
  push_cast [real_eq] <;> ring

theorem algebra_8 (i_1 i_2 : ℤ) :
    real i_1 + real 1 + real i_2 = real (i_2 + i_1 + 1) := by
  push_cast [real_eq] <;> ring

theorem algebra_9 (i_1 i_2 : ℤ) :
    real i_1 + real i_2 = real (i_2 + i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_10 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_1 = a_6)
    (e_2 : a_2 = a_5) (e_3 : a_3 = a_4) :
    (real i_1 + real 2) ^ (3 : ℕ) * a_1 - ((real 2 * real i_1 + real 3) * (real 17 * real i_1 ^ (2 : ℕ) + real 51 * real i_1 + real 39) * a_2 - (real i_1 + real 1) ^ (3 : ℕ) * a_3) = real (i_1 + 1) ^ (3 : ℕ) * a_4 + real (-1) * real (2 * i_1 + 3) * ((real 17 * real i_1 + real 51) * real i_1 + real 39) * a_5 + real (i_1 + 2) ^ (3 : ℕ) * a_6 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 + (2 : ℝ))
  have h_2 : real i_1 + real 2 = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (3 : ℝ))
  have h_4 : real 2 * real i_1 + real 3 = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate ((17 : ℝ) * real i_1 ^ (2 : ℕ) + (51 : ℝ) * real i_1 + (39 : ℝ))
  have h_6 : real 17 * real i_1 ^ (2 : ℕ) + real 51 * real i_1 + real 39 = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_8 : real i_1 + real 1 = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  have h_9 : real (i_1 + 1) = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  have h_10 : real (2 * i_1 + 3) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_11 : (real 17 * real i_1 + real 51) * real i_1 + real 39 = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  have h_12 : real (i_1 + 2) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.mul (Rewrite.npow 3 h_2) e_1)
          (Rewrite.sub (Rewrite.mul (Rewrite.mul h_4 h_6) e_2) (Rewrite.mul (Rewrite.npow 3 h_8) e_3)))
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul (Rewrite.npow 3 h_9) (Rewrite.keep a_4))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_10) h_11) (Rewrite.keep a_5)))
          (Rewrite.mul (Rewrite.npow 3 h_12) (Rewrite.keep a_6))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_13

theorem lemma_11 (n : ℤ) (_ : 0 ≤ n) :
    (real n + real 2) ^ (3 : ℕ) * sum (term_1 n) 0 (n + 2) - ((real 2 * real n + real 3) * (real 17 * real n ^ (2 : ℕ) + real 51 * real n + real 39) * sum (term_2 n) 0 (n + 1) - (real n + real 1) ^ (3 : ℕ) * sum (term_3 n) 0 n) = real 0 :=
  Rule.eq_via
    (algebra_10 n (sum (term_1 n) 0 (n + 2)) (sum (term_2 n) 0 (n + 1)) (sum (term_3 n) 0 n) (sum (term_9 n) 0 n) (sum (term_8 n) 0 (n + 1)) (sum (term_7 n) 0 (n + 2))
      (Law.sum_ext (term_1 n) 0 (n + 2) (term_7 n) 0 (n + 2) rfl rfl
        (fun k_1 _ _ =>
          algebra_6 (binom (real n + real 2) k_1) (binom (real n + real 2 + real k_1) k_1) (fac (k_1 + n + 2)) (fac k_1) (fac (n + 2 - k_1)) (fac (n + 2))
            (Law.binom_fac (real n + real 2) k_1 (n + 2) k_1 (n + 2 - k_1) (by omega) rfl rfl
              (algebra_4 n))
            (Law.binom_fac (real n + real 2 + real k_1) k_1 (k_1 + n + 2) k_1 (n + 2) (by omega) rfl (by omega)
              (algebra_5 n k_1))
            (Nonzero.of_fac (n + 2) (by omega))))
      (Law.sum_ext (term_2 n) 0 (n + 1) (term_8 n) 0 (n + 1) rfl rfl
        (fun k_1 _ _ =>
          algebra_6 (binom (real n + real 1) k_1) (binom (real n + real 1 + real k_1) k_1) (fac (k_1 + n + 1)) (fac k_1) (fac (n + 1 - k_1)) (fac (n + 1))
            (Law.binom_fac (real n + real 1) k_1 (n + 1) k_1 (n + 1 - k_1) (by omega) rfl rfl
              (algebra_7 n))
            (Law.binom_fac (real n + real 1 + real k_1) k_1 (k_1 + n + 1) k_1 (n + 1) (by omega) rfl (by omega)
              (algebra_8 n k_1))
            (Nonzero.of_fac (n + 1) (by omega))))
      (Law.sum_ext (term_3 n) 0 n (term_9 n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_6 (binom (real n) k_1) (binom (real n + real k_1) k_1) (fac (k_1 + n)) (fac k_1) (fac (n - k_1)) (fac n)
            (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)
            (Law.binom_fac (real n + real k_1) k_1 (k_1 + n) k_1 n (by omega) rfl (by omega)
              (algebra_9 n k_1))
            (Nonzero.of_fac n (by omega)))))
    (Rule.eq_via
      (algebra_3 n (sum (term_9 n) 0 n) (sum (term_8 n) 0 (n + 1)) (sum (term_7 n) 0 (n + 2)) (fac (n + 1 + n + 1)) (fac (n + 1)) (fac (n + 1 - (n + 1))) (fac (n + 2 + n + 2)) (fac (n + 2)) (fac (n + 2 - (n + 2))) (fac (n + 1 + n + 2)) (fac (n + 2 - (n + 1))) (sum (term_4 n) 0 n) (sum (term_7 n) 0 (n + 1)) (sum (term_7 n) 0 n) (sum (term_8 n) 0 n) (sum (term_10 n) 0 n) (sum (term_11 n) 0 n) (sum (term_12 n) 0 n) (sum (term_13 n) 0 n)
        (Law.sum_last (term_7 n) 0 (n + 2) (n + 1) (by omega) (by omega))
        (Law.sum_last (term_7 n) 0 (n + 1) n (by omega) rfl)
        (Law.sum_last (term_8 n) 0 (n + 1) n (by omega) rfl)
        (Law.sum_scale (real (n + 1) ^ (3 : ℕ)) (term_9 n) 0 n)
        (Law.sum_scale (real (-1) * real (2 * n + 3) * ((real 17 * real n + real 51) * real n + real 39)) (term_8 n) 0 n)
        (Law.sum_add (term_10 n) (term_11 n) 0 n)
        (Law.sum_scale (real (n + 2) ^ (3 : ℕ)) (term_7 n) 0 n)
        (Law.sum_add (term_12 n) (term_13 n) 0 n))
      (algebra_2 n (fac (n + 1 + n + 1)) (fac (n + 1)) (fac (n + 1 - (n + 1))) (fac (n + 2 + n + 2)) (fac (n + 2)) (fac (n + 2 - (n + 2))) (fac (n + 1 + n + 2)) (fac (n + 2 - (n + 1))) (sum (term_4 n) 0 n) (fac (2 * n + 2)) (fac (2 * n + 4)) (fac (2 * n + 3)) (fac (n + 1 + n)) (fac (0 + n)) (fac 0) (fac (n + 2 - 0)) (sum (term_6 n) 0 n) (fac (2 * n + 1)) (fac n) (sum (fun (j_1 : ℤ) => real 0) 0 n)
        (Law.congruence_fac (n + 1 + n + 1) (2 * n + 2) (by omega))
        (Law.fac_literal (n + 1 - (n + 1)) 0 1 (by omega) (by decide))
        (Law.congruence_fac (n + 2 + n + 2) (2 * n + 4) (by omega))
        (Law.fac_literal (n + 2 - (n + 2)) 0 1 (by omega) (by decide))
        (Law.congruence_fac (n + 1 + n + 2) (2 * n + 3) (by omega))
        (Law.fac_literal (n + 2 - (n + 1)) 1 1 (by omega) (by decide))
        (Law.sum_telescope (term_4 n) 0 n (term_5 n) (by omega))
        (Law.congruence_fac (n + 1 + n) (2 * n + 1) (by omega))
        (Law.congruence_fac (0 + n) n (by omega))
        (Law.fac_literal 0 0 1 (by omega) (by decide))
        (Law.congruence_fac (n + 2 - 0) (n + 2) (by omega))
        (Law.sum_ext (term_6 n) 0 n (fun (j_1 : ℤ) => real 0) 0 n rfl rfl
          (fun k_1 _ _ =>
            algebra_1 n k_1 (fac (k_1 + n)) (fac k_1) (fac (n - k_1)) (fac (k_1 + n + 1)) (fac (n + 1 - k_1)) (fac (k_1 + n + 2)) (fac (n + 2 - k_1)) (fac (k_1 + 1 + n)) (fac (k_1 + 1)) (fac (n + 2 - (k_1 + 1)))
              (Law.congruence_fac (k_1 + 1 + n) (k_1 + n + 1) (by omega))
              (Law.congruence_fac (n + 2 - (k_1 + 1)) (n + 1 - k_1) (by omega))
              (Law.fac_step (k_1 + n) (k_1 + n + 1) rfl)
              (Law.fac_step (k_1 + n + 1) (k_1 + n + 2) (by omega))
              (Law.fac_step k_1 (k_1 + 1) rfl)
              (Law.fac_step (n - k_1) (n + 1 - k_1) (by omega))
              (Law.fac_step (n + 1 - k_1) (n + 2 - k_1) (by omega))
              (Nonzero.of_real (k_1 + n + 1) (by omega))
              (Nonzero.of_real (k_1 + n + 2) (by omega))))
        (Law.sum_zero 0 n)
        (Law.fac_step (2 * n + 1) (2 * n + 2) (by omega))
        (Law.fac_step (2 * n + 2) (2 * n + 3) (by omega))
        (Law.fac_step (2 * n + 3) (2 * n + 4) (by omega))
        (Law.fac_step n (n + 1) rfl)
        (Law.fac_step (n + 1) (n + 2) (by omega))
        (Nonzero.of_fac (n + 2) (by omega))
        (Nonzero.of_real (2 * n + 3) (by omega))
        (Nonzero.of_real (n + 2) (by omega))
        (Nonzero.of_real (n + 1) (by omega))))

theorem identity_12 (n : ℤ) (_ : 0 ≤ n) :
    (real n + real 2) ^ (3 : ℕ) * sum (fun (j_1 : ℤ) => binom (real n + real 2) j_1 ^ (2 : ℕ) * binom (real n + real 2 + real j_1) j_1 ^ (2 : ℕ)) 0 (n + 2) = (real 2 * real n + real 3) * (real 17 * real n ^ (2 : ℕ) + real 51 * real n + real 39) * sum (fun (j_1 : ℤ) => binom (real n + real 1) j_1 ^ (2 : ℕ) * binom (real n + real 1 + real j_1) j_1 ^ (2 : ℕ)) 0 (n + 1) - (real n + real 1) ^ (3 : ℕ) * sum (fun (j_1 : ℤ) => binom (real n) j_1 ^ (2 : ℕ) * binom (real n + real j_1) j_1 ^ (2 : ℕ)) 0 n :=
  Rule.sides (lemma_11 n (by omega))

end Certgen.Proofs.apery_recurrence

theorem Identities.apery_recurrence (n : ℕ) :
    ((n : ℝ) + 2) ^ 3 * (∑ k ∈ Finset.range (n + 3), (Nat.choose (n + 2) k : ℝ) ^ 2 * (Nat.choose (n + 2 + k) k : ℝ) ^ 2) = (2 * (n : ℝ) + 3) * (17 * (n : ℝ) ^ 2 + 51 * (n : ℝ) + 39) * (∑ k ∈ Finset.range (n + 2), (Nat.choose (n + 1) k : ℝ) ^ 2 * (Nat.choose (n + 1 + k) k : ℝ) ^ 2) - ((n : ℝ) + 1) ^ 3 * (∑ k ∈ Finset.range (n + 1), (Nat.choose n k : ℝ) ^ 2 * (Nat.choose (n + k) k : ℝ) ^ 2) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.apery_recurrence.identity_12 (n : ℤ) (by omega))
    (Certgen.Bridge.mul
      (Certgen.Bridge.npow (by push_cast [Certgen.real_eq] <;> ring))
      (Certgen.Bridge.over_range rfl (by omega)
        (fun k _ _ =>
          Certgen.Bridge.mul
            (Certgen.Bridge.npow
              (Certgen.Bridge.nat_choose ((n : ℤ) + 2) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl))
            (Certgen.Bridge.npow
              (Certgen.Bridge.nat_choose ((n : ℤ) + 2 + (k : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl)))))
    (Certgen.Bridge.sub
      (Certgen.Bridge.mul
        (Certgen.Bridge.mul
          (by push_cast [Certgen.real_eq] <;> ring)
          (Certgen.Bridge.add
            (Certgen.Bridge.add
              (Certgen.Bridge.mul (by push_cast [Certgen.real_eq] <;> ring) (Certgen.Bridge.npow (Certgen.Bridge.of_nat rfl)))
              (by push_cast [Certgen.real_eq] <;> ring))
            (by push_cast [Certgen.real_eq] <;> ring)))
        (Certgen.Bridge.over_range rfl (by omega)
          (fun k _ _ =>
            Certgen.Bridge.mul
              (Certgen.Bridge.npow
                (Certgen.Bridge.nat_choose ((n : ℤ) + 1) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl))
              (Certgen.Bridge.npow
                (Certgen.Bridge.nat_choose ((n : ℤ) + 1 + (k : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl)))))
      (Certgen.Bridge.mul
        (Certgen.Bridge.npow (by push_cast [Certgen.real_eq] <;> ring))
        (Certgen.Bridge.over_range rfl (by omega)
          (fun k _ _ =>
            Certgen.Bridge.mul
              (Certgen.Bridge.npow (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl))
              (Certgen.Bridge.npow
                (Certgen.Bridge.nat_choose ((n : ℤ) + (k : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl))))))
