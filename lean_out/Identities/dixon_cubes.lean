-- dixon_cubes: sum((-1)^k*binomial(2*n, k)^3, k, 0, 2*n) = (-1)^n*factorial(3*n)/factorial(n)^3
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.dixon_cubes

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) j_1 * binom (real 2 * real n) j_1 ^ (3 : ℕ)

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1) ^ (3 : ℕ))

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real n ^ (2 : ℕ) * fac (2 * n) ^ (3 : ℕ) * (power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1) ^ (3 : ℕ))) + real 3 * real (3 * n - 1) * real (3 * n - 2) * fac (2 * n) ^ (3 : ℕ) / (real 8 * real n ^ (3 : ℕ) * real (2 * n - 1) ^ (3 : ℕ)) * (power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1 - 2) ^ (3 : ℕ)))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real j_1 ^ (3 : ℕ) * (((((real 448 * real n + (real (-624) * real j_1 + real (-480))) * real n + ((real 348 * real j_1 + real 564) * real j_1 + real 168)) * real n + (((real (-90) * real j_1 + real (-252)) * real j_1 + real (-162)) * real j_1 + real (-20))) * real n + (((real 9 * real j_1 + real 48) * real j_1 + real 54) * real j_1 + real 15) * real j_1) * real n + ((real (-3) * real j_1 + real (-6)) * real j_1 + real (-3)) * real j_1 ^ (2 : ℕ)) * fac (2 * n - 2) ^ (3 : ℕ) * power (real (-1)) j_1 / (real 2 * fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1) ^ (3 : ℕ))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real n ^ (2 : ℕ) * fac (2 * n) ^ (3 : ℕ) * (power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1) ^ (3 : ℕ))) + real 3 * real (3 * n - 1) * real (3 * n - 2) * fac (2 * n) ^ (3 : ℕ) / (real 8 * real n ^ (3 : ℕ) * real (2 * n - 1) ^ (3 : ℕ)) * (power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1 - 2) ^ (3 : ℕ))) - (real (-1) * real (j_1 + 1) ^ (3 : ℕ) * (((((real 448 * real n + (real (-624) * real (j_1 + 1) + real (-480))) * real n + ((real 348 * real (j_1 + 1) + real 564) * real (j_1 + 1) + real 168)) * real n + (((real (-90) * real (j_1 + 1) + real (-252)) * real (j_1 + 1) + real (-162)) * real (j_1 + 1) + real (-20))) * real n + (((real 9 * real (j_1 + 1) + real 48) * real (j_1 + 1) + real 54) * real (j_1 + 1) + real 15) * real (j_1 + 1)) * real n + ((real (-3) * real (j_1 + 1) + real (-6)) * real (j_1 + 1) + real (-3)) * real (j_1 + 1) ^ (2 : ℕ)) * fac (2 * n - 2) ^ (3 : ℕ) * power (real (-1)) (j_1 + 1) / (real 2 * fac (j_1 + 1) ^ (3 : ℕ) * fac (2 * n - (j_1 + 1)) ^ (3 : ℕ)) - real (-1) * real j_1 ^ (3 : ℕ) * (((((real 448 * real n + (real (-624) * real j_1 + real (-480))) * real n + ((real 348 * real j_1 + real 564) * real j_1 + real 168)) * real n + (((real (-90) * real j_1 + real (-252)) * real j_1 + real (-162)) * real j_1 + real (-20))) * real n + (((real 9 * real j_1 + real 48) * real j_1 + real 54) * real j_1 + real 15) * real j_1) * real n + ((real (-3) * real j_1 + real (-6)) * real j_1 + real (-3)) * real j_1 ^ (2 : ℕ)) * fac (2 * n - 2) ^ (3 : ℕ) * power (real (-1)) j_1 / (real 2 * fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1) ^ (3 : ℕ)))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1 - 2) ^ (3 : ℕ))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real n ^ (2 : ℕ) * fac (2 * n) ^ (3 : ℕ) * (power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1) ^ (3 : ℕ)))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 3 * real (3 * n - 1) * real (3 * n - 2) * fac (2 * n) ^ (3 : ℕ) / (real 8 * real n ^ (3 : ℕ) * real (2 * n - 1) ^ (3 : ℕ)) * (power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1 - 2) ^ (3 : ℕ)))

noncomputable def term_9 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * (n - 1) - j_1) ^ (3 : ℕ))

noncomputable def term_10 (j_1 : ℤ) : ℝ :=
  real (-1) * fac (3 * j_1) * power (real (-1)) j_1 / fac j_1 ^ (3 : ℕ) + fac (2 * j_1) ^ (3 : ℕ) * sum (fun (j_2 : ℤ) => power (real (-1)) j_2 / (fac j_2 ^ (3 : ℕ) * fac (2 * j_1 - j_2) ^ (3 : ℕ))) 0 (2 * j_1)

noncomputable def term_11 (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * 0 - j_1) ^ (3 : ℕ))

noncomputable def term_12 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * n) ^ (3 : ℕ) * (power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * fac (2 * n - j_1) ^ (3 : ℕ)))

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : s_2 = s_1 * s_3) (e_2 : s_3 = real (-1) ^ (1 : ℕ)) (e_3 : a_7 = a_8)
    (e_4 : a_5 = a_9 / real (2 * i_1 - 1)) (e_5 : a_9 = a_1 / real (2 * i_1))
    (e_6 : a_2 = a_6 / real (i_2 + 1)) (e_7 : a_4 = a_8 / real (2 * i_1 - i_2 - 1))
    (e_8 : a_8 = a_3 / real (2 * i_1 - i_2)) (d_1 : real (2 * i_1 - 1) ≠ 0)
    (d_2 : real i_1 ≠ 0) :
    real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ) * (s_1 / (a_2 ^ (3 : ℕ) * a_3 ^ (3 : ℕ))) + real 3 * real (3 * i_1 - 1) * real (3 * i_1 - 2) * a_1 ^ (3 : ℕ) / (real 8 * real i_1 ^ (3 : ℕ) * real (2 * i_1 - 1) ^ (3 : ℕ)) * (s_1 / (a_2 ^ (3 : ℕ) * a_4 ^ (3 : ℕ))) - (real (-1) * real (i_2 + 1) ^ (3 : ℕ) * (((((real 448 * real i_1 + (real (-624) * real (i_2 + 1) + real (-480))) * real i_1 + ((real 348 * real (i_2 + 1) + real 564) * real (i_2 + 1) + real 168)) * real i_1 + (((real (-90) * real (i_2 + 1) + real (-252)) * real (i_2 + 1) + real (-162)) * real (i_2 + 1) + real (-20))) * real i_1 + (((real 9 * real (i_2 + 1) + real 48) * real (i_2 + 1) + real 54) * real (i_2 + 1) + real 15) * real (i_2 + 1)) * real i_1 + ((real (-3) * real (i_2 + 1) + real (-6)) * real (i_2 + 1) + real (-3)) * real (i_2 + 1) ^ (2 : ℕ)) * a_5 ^ (3 : ℕ) * s_2 / (real 2 * a_6 ^ (3 : ℕ) * a_7 ^ (3 : ℕ)) - real (-1) * real i_2 ^ (3 : ℕ) * (((((real 448 * real i_1 + (real (-624) * real i_2 + real (-480))) * real i_1 + ((real 348 * real i_2 + real 564) * real i_2 + real 168)) * real i_1 + (((real (-90) * real i_2 + real (-252)) * real i_2 + real (-162)) * real i_2 + real (-20))) * real i_1 + (((real 9 * real i_2 + real 48) * real i_2 + real 54) * real i_2 + real 15) * real i_2) * real i_1 + ((real (-3) * real i_2 + real (-6)) * real i_2 + real (-3)) * real i_2 ^ (2 : ℕ)) * a_5 ^ (3 : ℕ) * s_1 / (real 2 * a_2 ^ (3 : ℕ) * a_3 ^ (3 : ℕ))) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_2 : real (2 * i_1 - 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_4 : real (i_2 + 1) = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate ((3 : ℝ) * real i_1 - (1 : ℝ))
  have h_6 : real (3 * i_1 - 1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate ((3 : ℝ) * real i_1 - (2 : ℝ))
  have h_8 : real (3 * i_1 - 2) = p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (real i_2 - (2 : ℝ) * real i_1)
  have h_10 : real (2 * i_1 - i_2) = (-1 : ℝ) * p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (real i_2 - (2 : ℝ) * real i_1 + (1 : ℝ))
  have h_12 : real (2 * i_1 - i_2 - 1) = (-1 : ℝ) * p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  obtain ⟨p_29, hp_29⟩ := Rewrite.abbreviate ((9 : ℝ) * real i_1 * real i_2 ^ (4 : ℕ) - (3 : ℝ) * real i_2 ^ (4 : ℕ) - (90 : ℝ) * real i_1 ^ (2 : ℕ) * real i_2 ^ (3 : ℕ) + (84 : ℝ) * real i_1 * real i_2 ^ (3 : ℕ) - (18 : ℝ) * real i_2 ^ (3 : ℕ) + (348 : ℝ) * real i_1 ^ (3 : ℕ) * real i_2 ^ (2 : ℕ) - (522 : ℝ) * real i_1 ^ (2 : ℕ) * real i_2 ^ (2 : ℕ) + (252 : ℝ) * real i_1 * real i_2 ^ (2 : ℕ) - (39 : ℝ) * real i_2 ^ (2 : ℕ) - (624 : ℝ) * real i_1 ^ (4 : ℕ) * real i_2 + (1260 : ℝ) * real i_1 ^ (3 : ℕ) * real i_2 - (936 : ℝ) * real i_1 ^ (2 : ℕ) * real i_2 + (303 : ℝ) * real i_1 * real i_2 - (36 : ℝ) * real i_2 + (448 : ℝ) * real i_1 ^ (5 : ℕ) - (1104 : ℝ) * real i_1 ^ (4 : ℕ) + (1080 : ℝ) * real i_1 ^ (3 : ℕ) - (524 : ℝ) * real i_1 ^ (2 : ℕ) + (126 : ℝ) * real i_1 - (12 : ℝ))
  have h_14 : ((((real 448 * real i_1 + (real (-624) * real (i_2 + 1) + real (-480))) * real i_1 + ((real 348 * real (i_2 + 1) + real 564) * real (i_2 + 1) + real 168)) * real i_1 + (((real (-90) * real (i_2 + 1) + real (-252)) * real (i_2 + 1) + real (-162)) * real (i_2 + 1) + real (-20))) * real i_1 + (((real 9 * real (i_2 + 1) + real 48) * real (i_2 + 1) + real 54) * real (i_2 + 1) + real 15) * real (i_2 + 1)) * real i_1 + ((real (-3) * real (i_2 + 1) + real (-6)) * real (i_2 + 1) + real (-3)) * real (i_2 + 1) ^ (2 : ℕ) = p_29 := by rewrite [hp_29]; push_cast [real_eq] <;> ring
  have h_15 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  obtain ⟨p_42, hp_42⟩ := Rewrite.abbreviate ((9 : ℝ) * real i_1 * real i_2 ^ (4 : ℕ) - (3 : ℝ) * real i_2 ^ (4 : ℕ) - (90 : ℝ) * real i_1 ^ (2 : ℕ) * real i_2 ^ (3 : ℕ) + (48 : ℝ) * real i_1 * real i_2 ^ (3 : ℕ) - (6 : ℝ) * real i_2 ^ (3 : ℕ) + (348 : ℝ) * real i_1 ^ (3 : ℕ) * real i_2 ^ (2 : ℕ) - (252 : ℝ) * real i_1 ^ (2 : ℕ) * real i_2 ^ (2 : ℕ) + (54 : ℝ) * real i_1 * real i_2 ^ (2 : ℕ) - (3 : ℝ) * real i_2 ^ (2 : ℕ) - (624 : ℝ) * real i_1 ^ (4 : ℕ) * real i_2 + (564 : ℝ) * real i_1 ^ (3 : ℕ) * real i_2 - (162 : ℝ) * real i_1 ^ (2 : ℕ) * real i_2 + (15 : ℝ) * real i_1 * real i_2 + (448 : ℝ) * real i_1 ^ (5 : ℕ) - (480 : ℝ) * real i_1 ^ (4 : ℕ) + (168 : ℝ) * real i_1 ^ (3 : ℕ) - (20 : ℝ) * real i_1 ^ (2 : ℕ))
  have h_17 : ((((real 448 * real i_1 + (real (-624) * real i_2 + real (-480))) * real i_1 + ((real 348 * real i_2 + real 564) * real i_2 + real 168)) * real i_1 + (((real (-90) * real i_2 + real (-252)) * real i_2 + real (-162)) * real i_2 + real (-20))) * real i_1 + (((real 9 * real i_2 + real 48) * real i_2 + real 54) * real i_2 + real 15) * real i_2) * real i_1 + ((real (-3) * real i_2 + real (-6)) * real i_2 + real (-3)) * real i_2 ^ (2 : ℕ) = p_42 := by rewrite [hp_42]; push_cast [real_eq] <;> ring
  have h_18 : real i_1 ^ (5 : ℕ) * p_1 ^ (3 : ℕ) + (3 / 8 : ℝ) * p_11 * p_12 * p_13 ^ (3 : ℕ) * p_15 ^ (3 : ℕ) + (1 / 16 : ℝ) * p_13 ^ (3 : ℕ) * p_29 - (1 / 16 : ℝ) * real i_2 ^ (3 : ℕ) * p_42 = (0 : ℝ) := by rewrite [hp_42, hp_29, hp_15, hp_13, hp_12, hp_11, hp_1]; ring
  have h_19 := mul_inv_cancel₀ d_2
  have h_20 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_21 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ)))
              (Rewrite.div
                (Rewrite.keep s_1)
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 3
                    (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_4)))
                  (Rewrite.keep (a_3 ^ (3 : ℕ))⁻¹))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 3) h_6) h_8) (Rewrite.keep (a_1 ^ (3 : ℕ))))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul (Rewrite.invert (real_eq 8)) (Rewrite.keep (real i_1 ^ (3 : ℕ))⁻¹))
                  (Rewrite.invert_npow 3 (Rewrite.invert h_2))))
              (Rewrite.div
                (Rewrite.keep s_1)
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 3
                    (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_4)))
                  (Rewrite.invert_npow 3
                    (Rewrite.invert_step e_7
                      (Rewrite.invert_div
                        (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_10))
                        h_12)))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.npow 3 h_4)) h_14)
                  (Rewrite.npow 3
                    (Rewrite.step e_4
                      (Rewrite.div
                        (Rewrite.step e_5 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_15)))
                        (Rewrite.invert h_2)))))
                (Rewrite.step e_1
                  (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_2 (Rewrite.npow 1 (real_eq (-1)))))))
              (Rewrite.invert_mul
                (Rewrite.invert_mul (Rewrite.invert (real_eq 2)) (Rewrite.keep (a_6 ^ (3 : ℕ))⁻¹))
                (Rewrite.invert_npow 3
                  (Rewrite.invert_step e_3
                    (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_10))))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_2 ^ (3 : ℕ)))) h_17)
                  (Rewrite.npow 3
                    (Rewrite.step e_4
                      (Rewrite.div
                        (Rewrite.step e_5 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_15)))
                        (Rewrite.invert h_2)))))
                (Rewrite.keep s_1))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert (real_eq 2))
                  (Rewrite.invert_npow 3
                    (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_4))))
                (Rewrite.keep (a_3 ^ (3 : ℕ))⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ ^ (3 : ℕ) * p_1⁻¹ ^ (3 : ℕ) * a_1 ^ (3 : ℕ) * s_1 * a_6⁻¹ ^ (3 : ℕ) * p_6 ^ (3 : ℕ) * a_3⁻¹ ^ (3 : ℕ) : ℝ) * h_18 + ((-1 : ℝ) * real i_1 ^ (4 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_1 ^ (3 : ℕ) * p_1⁻¹ ^ (3 : ℕ) * a_1 ^ (3 : ℕ) * s_1 * a_6⁻¹ ^ (3 : ℕ) * p_6 ^ (3 : ℕ) * a_3⁻¹ ^ (3 : ℕ) - real i_1 ^ (3 : ℕ) * (real i_1)⁻¹ * p_1 ^ (3 : ℕ) * p_1⁻¹ ^ (3 : ℕ) * a_1 ^ (3 : ℕ) * s_1 * a_6⁻¹ ^ (3 : ℕ) * p_6 ^ (3 : ℕ) * a_3⁻¹ ^ (3 : ℕ) - real i_1 ^ (2 : ℕ) * p_1 ^ (3 : ℕ) * p_1⁻¹ ^ (3 : ℕ) * a_1 ^ (3 : ℕ) * s_1 * a_6⁻¹ ^ (3 : ℕ) * p_6 ^ (3 : ℕ) * a_3⁻¹ ^ (3 : ℕ) : ℝ) * h_19 + ((-1 : ℝ) * real i_1 ^ (2 : ℕ) * p_1 ^ (2 : ℕ) * p_1⁻¹ ^ (2 : ℕ) * a_1 ^ (3 : ℕ) * s_1 * a_6⁻¹ ^ (3 : ℕ) * p_6 ^ (3 : ℕ) * a_3⁻¹ ^ (3 : ℕ) - real i_1 ^ (2 : ℕ) * p_1 * p_1⁻¹ * a_1 ^ (3 : ℕ) * s_1 * a_6⁻¹ ^ (3 : ℕ) * p_6 ^ (3 : ℕ) * a_3⁻¹ ^ (3 : ℕ) - real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ) * s_1 * a_6⁻¹ ^ (3 : ℕ) * p_6 ^ (3 : ℕ) * a_3⁻¹ ^ (3 : ℕ) : ℝ) * h_20)
  exact Rewrite.sides h_21

theorem algebra_2 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 s_1 s_2 s_3 s_4 s_5 s_6 s_7 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (hs_5 : s_5 = 1 ∨ s_5 = -1) (hs_6 : s_6 = 1 ∨ s_6 = -1)
    (hs_7 : s_7 = 1 ∨ s_7 = -1) (e_1 : s_1 = s_3 ^ (2 : ℕ)) (e_2 : a_2 = real 1)
    (e_3 : s_2 = s_1 * s_4) (e_4 : s_4 = real 1 / s_5) (e_5 : s_5 = real (-1) ^ (1 : ℕ))
    (e_6 : a_4 = real 1)
    (e_7 : a_5 = real (-1) * real (2 * i_1 - 2 + 1) ^ (3 : ℕ) * (((((real 448 * real i_1 + (real (-624) * real (2 * i_1 - 2 + 1) + real (-480))) * real i_1 + ((real 348 * real (2 * i_1 - 2 + 1) + real 564) * real (2 * i_1 - 2 + 1) + real 168)) * real i_1 + (((real (-90) * real (2 * i_1 - 2 + 1) + real (-252)) * real (2 * i_1 - 2 + 1) + real (-162)) * real (2 * i_1 - 2 + 1) + real (-20))) * real i_1 + (((real 9 * real (2 * i_1 - 2 + 1) + real 48) * real (2 * i_1 - 2 + 1) + real 54) * real (2 * i_1 - 2 + 1) + real 15) * real (2 * i_1 - 2 + 1)) * real i_1 + ((real (-3) * real (2 * i_1 - 2 + 1) + real (-6)) * real (2 * i_1 - 2 + 1) + real (-3)) * real (2 * i_1 - 2 + 1) ^ (2 : ℕ)) * a_6 ^ (3 : ℕ) * s_6 / (real 2 * a_7 ^ (3 : ℕ) * a_8 ^ (3 : ℕ)) - real (-1) * real 0 ^ (3 : ℕ) * (((((real 448 * real i_1 + (real (-624) * real 0 + real (-480))) * real i_1 + ((real 348 * real 0 + real 564) * real 0 + real 168)) * real i_1 + (((real (-90) * real 0 + real (-252)) * real 0 + real (-162)) * real 0 + real (-20))) * real i_1 + (((real 9 * real 0 + real 48) * real 0 + real 54) * real 0 + real 15) * real 0) * real i_1 + ((real (-3) * real 0 + real (-6)) * real 0 + real (-3)) * real 0 ^ (2 : ℕ)) * a_6 ^ (3 : ℕ) * s_7 / (real 2 * a_9 ^ (3 : ℕ) * a_10 ^ (3 : ℕ)) + a_11)
    (e_8 : s_6 = s_1 * s_4) (e_9 : a_7 = a_3) (e_10 : a_8 = real 1)
    (e_11 : s_7 = real (-1) ^ (0 : ℕ)) (e_12 : a_9 = real 1) (e_13 : a_10 = a_1)
    (e_14 : a_11 = a_12) (e_15 : a_12 = real 0) (e_16 : a_6 = a_3 / real (2 * i_1 - 1))
    (e_17 : a_3 = a_1 / real (2 * i_1)) (d_1 : a_1 ≠ 0) (d_2 : real (2 * i_1 - 1) ≠ 0)
    (d_3 : real i_1 ≠ 0) :
    real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ) * (s_1 / (a_1 ^ (3 : ℕ) * a_2 ^ (3 : ℕ)) + s_2 / (a_3 ^ (3 : ℕ) * a_4 ^ (3 : ℕ))) + a_5 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_2 : real (2 * i_1 - 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate ((8 : ℝ) * real i_1 ^ (3 : ℕ) - (1 : ℝ))
  have h_4 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_5 : (1 : ℝ) - (8 : ℝ) * real i_1 ^ (3 : ℕ) = (-1 : ℝ) * p_4 := by rewrite [hp_4]; ring
  have h_6 := Rewrite.sign_square hs_3
  have h_7 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div e_1
          (Rewrite.invert_mul
            (Rewrite.keep (a_1 ^ (3 : ℕ))⁻¹)
            (Rewrite.invert_npow 3 (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1))))))
        (Rewrite.div
          (Rewrite.step e_3
            (Rewrite.mul e_1
              (Rewrite.step e_4
                (Rewrite.div
                  (real_eq 1)
                  (Rewrite.invert_step e_5 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1)))))))))
          (Rewrite.invert_mul
            (Rewrite.invert_npow 3
              (Rewrite.invert_step e_17 (Rewrite.invert_div (Rewrite.keep a_1⁻¹) h_4)))
            (Rewrite.invert_npow 3 (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))))))
      ((-1 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * p_4)
      (by linear_combination (a_1⁻¹ ^ (3 : ℕ) : ℝ) * h_5 + (a_1⁻¹ ^ (3 : ℕ) - (8 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * real i_1 ^ (3 : ℕ) : ℝ) * h_6)
  have h_8 : real (2 * i_1 - 2 + 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_9 : ((((real 448 * real i_1 + (real (-624) * real (2 * i_1 - 2 + 1) + real (-480))) * real i_1 + ((real 348 * real (2 * i_1 - 2 + 1) + real 564) * real (2 * i_1 - 2 + 1) + real 168)) * real i_1 + (((real (-90) * real (2 * i_1 - 2 + 1) + real (-252)) * real (2 * i_1 - 2 + 1) + real (-162)) * real (2 * i_1 - 2 + 1) + real (-20))) * real i_1 + (((real 9 * real (2 * i_1 - 2 + 1) + real 48) * real (2 * i_1 - 2 + 1) + real 54) * real (2 * i_1 - 2 + 1) + real 15) * real (2 * i_1 - 2 + 1)) * real i_1 + ((real (-3) * real (2 * i_1 - 2 + 1) + real (-6)) * real (2 * i_1 - 2 + 1) + real (-3)) * real (2 * i_1 - 2 + 1) ^ (2 : ℕ) = (2 : ℝ) * real i_1 ^ (2 : ℕ) * p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_19, hp_19⟩ := Rewrite.abbreviate ((112 : ℝ) * real i_1 ^ (3 : ℕ) - (120 : ℝ) * real i_1 ^ (2 : ℕ) + (42 : ℝ) * real i_1 - (5 : ℝ))
  have h_11 : ((((real 448 * real i_1 + (real (-624) * real 0 + real (-480))) * real i_1 + ((real 348 * real 0 + real 564) * real 0 + real 168)) * real i_1 + (((real (-90) * real 0 + real (-252)) * real 0 + real (-162)) * real 0 + real (-20))) * real i_1 + (((real 9 * real 0 + real 48) * real 0 + real 54) * real 0 + real 15) * real 0) * real i_1 + ((real (-3) * real 0 + real (-6)) * real 0 + real (-3)) * real 0 ^ (2 : ℕ) = (4 : ℝ) * real i_1 ^ (2 : ℕ) * p_19 := by rewrite [hp_19]; push_cast [real_eq] <;> ring
  have h_12 := mul_inv_cancel₀ d_1
  have h_13 := mul_inv_cancel₀ d_3
  have h_14 := Rewrite.cancel d_2 h_2 p_2 (1 : ℝ) (by ring)
  have h_15 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ))) h_7)
          (Rewrite.step e_7
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.npow 3 h_8)) h_9)
                      (Rewrite.npow 3
                        (Rewrite.step e_16
                          (Rewrite.div
                            (Rewrite.step e_17 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_4)))
                            (Rewrite.invert h_2)))))
                    (Rewrite.step e_8
                      (Rewrite.mul e_1
                        (Rewrite.step e_4
                          (Rewrite.div
                            (real_eq 1)
                            (Rewrite.invert_step e_5 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1))))))))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert (real_eq 2))
                      (Rewrite.invert_npow 3
                        (Rewrite.invert_step e_9
                          (Rewrite.invert_step e_17 (Rewrite.invert_div (Rewrite.keep a_1⁻¹) h_4)))))
                    (Rewrite.invert_npow 3 (Rewrite.invert_step e_10 (Rewrite.invert (real_eq 1))))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.npow 3 (real_eq 0))) h_11)
                      (Rewrite.npow 3
                        (Rewrite.step e_16
                          (Rewrite.div
                            (Rewrite.step e_17 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_4)))
                            (Rewrite.invert h_2)))))
                    (Rewrite.step e_11 (Rewrite.npow 0 (real_eq (-1)))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert (real_eq 2))
                      (Rewrite.invert_npow 3 (Rewrite.invert_step e_12 (Rewrite.invert (real_eq 1)))))
                    (Rewrite.invert_npow 3 (Rewrite.invert e_13)))))
              (Rewrite.step e_14 (Rewrite.step e_15 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) * a_1 ^ (2 : ℕ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * p_4 - a_1 * a_1⁻¹ * real i_1 ^ (2 : ℕ) * p_4 - real i_1 ^ (2 : ℕ) * p_4 + a_1 ^ (2 : ℕ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 ^ (5 : ℕ) * (real i_1)⁻¹ ^ (3 : ℕ) * p_2 ^ (3 : ℕ) * p_2⁻¹ ^ (3 : ℕ) * s_3 ^ (2 : ℕ) * p_4 + a_1 * a_1⁻¹ * real i_1 ^ (5 : ℕ) * (real i_1)⁻¹ ^ (3 : ℕ) * p_2 ^ (3 : ℕ) * p_2⁻¹ ^ (3 : ℕ) * s_3 ^ (2 : ℕ) * p_4 + real i_1 ^ (5 : ℕ) * (real i_1)⁻¹ ^ (3 : ℕ) * p_2 ^ (3 : ℕ) * p_2⁻¹ ^ (3 : ℕ) * s_3 ^ (2 : ℕ) * p_4 : ℝ) * h_12 + (real i_1 ^ (4 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_2 ^ (3 : ℕ) * p_2⁻¹ ^ (3 : ℕ) * s_3 ^ (2 : ℕ) * p_4 + real i_1 ^ (3 : ℕ) * (real i_1)⁻¹ * p_2 ^ (3 : ℕ) * p_2⁻¹ ^ (3 : ℕ) * s_3 ^ (2 : ℕ) * p_4 + real i_1 ^ (2 : ℕ) * p_2 ^ (3 : ℕ) * p_2⁻¹ ^ (3 : ℕ) * s_3 ^ (2 : ℕ) * p_4 : ℝ) * h_13 + (real i_1 ^ (2 : ℕ) * p_2 ^ (2 : ℕ) * p_2⁻¹ ^ (2 : ℕ) * s_3 ^ (2 : ℕ) * p_4 + real i_1 ^ (2 : ℕ) * p_2 * p_2⁻¹ * s_3 ^ (2 : ℕ) * p_4 + real i_1 ^ (2 : ℕ) * s_3 ^ (2 : ℕ) * p_4 : ℝ) * h_14 + (real i_1 ^ (2 : ℕ) * p_4 : ℝ) * h_6)
  exact Rewrite.sides h_15

theorem algebra_3 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 s_1 s_2 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1)
    (e_1 : a_2 = a_8 + s_1 / (a_1 ^ (3 : ℕ) * a_4 ^ (3 : ℕ)))
    (e_2 : a_8 = a_9 + s_2 / (a_5 ^ (3 : ℕ) * a_6 ^ (3 : ℕ)))
    (e_3 : a_10 = real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ) * a_9)
    (e_4 : a_11 = real 3 * real (3 * i_1 - 1) * real (3 * i_1 - 2) * a_1 ^ (3 : ℕ) / (real 8 * real i_1 ^ (3 : ℕ) * real (2 * i_1 - 1) ^ (3 : ℕ)) * a_3)
    (e_5 : a_7 = a_10 + a_11) :
    real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ) * a_2 + real 3 * real (3 * i_1 - 1) * real (3 * i_1 - 2) * a_1 ^ (3 : ℕ) * a_3 / (real 8 * real i_1 ^ (3 : ℕ) * real (2 * i_1 - 1) ^ (3 : ℕ)) = real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ) * (s_1 / (a_1 ^ (3 : ℕ) * a_4 ^ (3 : ℕ)) + s_2 / (a_5 ^ (3 : ℕ) * a_6 ^ (3 : ℕ))) + a_7 := by
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (3 : ℕ) * s_1 * a_4⁻¹ ^ (3 : ℕ) + s_2 * a_5⁻¹ ^ (3 : ℕ) * a_6⁻¹ ^ (3 : ℕ) + a_9)
  have h_2 : a_9 + s_2 * a_5⁻¹ ^ (3 : ℕ) * a_6⁻¹ ^ (3 : ℕ) + a_1⁻¹ ^ (3 : ℕ) * s_1 * a_4⁻¹ ^ (3 : ℕ) = p_12 := by rewrite [hp_12]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.step e_2
          (Rewrite.add (Rewrite.keep a_9) (Rewrite.keep (s_2 / (a_5 ^ (3 : ℕ) * a_6 ^ (3 : ℕ))))))
        (Rewrite.keep (s_1 / (a_1 ^ (3 : ℕ) * a_4 ^ (3 : ℕ)))))
      p_12
      (by linear_combination h_2)
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate ((3 : ℝ) * real i_1 - (1 : ℝ))
  have h_5 : real (3 * i_1 - 1) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate ((3 : ℝ) * real i_1 - (2 : ℝ))
  have h_7 : real (3 * i_1 - 2) = p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_9 : real (2 * i_1 - 1) = p_16 := by rewrite [hp_16]; push_cast [real_eq] <;> ring
  obtain ⟨p_19, hp_19⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (3 : ℕ) * s_1 * a_4⁻¹ ^ (3 : ℕ) + s_2 * a_5⁻¹ ^ (3 : ℕ) * a_6⁻¹ ^ (3 : ℕ))
  have h_11 : a_1⁻¹ ^ (3 : ℕ) * s_1 * a_4⁻¹ ^ (3 : ℕ) + s_2 * a_5⁻¹ ^ (3 : ℕ) * a_6⁻¹ ^ (3 : ℕ) = p_19 := by rewrite [hp_19]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_12 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep (s_1 / (a_1 ^ (3 : ℕ) * a_4 ^ (3 : ℕ))))
        (Rewrite.keep (s_2 / (a_5 ^ (3 : ℕ) * a_6 ^ (3 : ℕ)))))
      p_19
      (by linear_combination h_11)
  have h_13 :=
    Rewrite.step e_4
      (Rewrite.mul
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 3) h_5) h_7) (Rewrite.keep (a_1 ^ (3 : ℕ))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.invert (real_eq 8)) (Rewrite.keep (real i_1 ^ (3 : ℕ))⁻¹))
            (Rewrite.invert_npow 3 (Rewrite.invert h_9))))
        (Rewrite.keep a_3))
  have h_14 : p_12 - p_19 - a_9 = (0 : ℝ) := by rewrite [hp_19, hp_12]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_15 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ))) (Rewrite.step e_1 h_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 3) h_5) h_7) (Rewrite.keep (a_1 ^ (3 : ℕ))))
              (Rewrite.keep a_3))
            (Rewrite.invert_mul
              (Rewrite.invert_mul (Rewrite.invert (real_eq 8)) (Rewrite.keep (real i_1 ^ (3 : ℕ))⁻¹))
              (Rewrite.invert_npow 3 (Rewrite.invert h_9)))))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ))) h_12)
          (Rewrite.step e_5 (Rewrite.add e_3 h_13))))
      (0 : ℝ)
      (by linear_combination (real i_1 ^ (2 : ℕ) * a_1 ^ (3 : ℕ) : ℝ) * h_14)
  exact Rewrite.sides h_15

theorem algebra_4 (a_1 a_2 a_3 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_2 = a_3) :
    s_1 / (a_1 ^ (3 : ℕ) * a_2 ^ (3 : ℕ)) = s_1 / (a_1 ^ (3 : ℕ) * a_3 ^ (3 : ℕ)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep s_1)
          (Rewrite.invert_mul
            (Rewrite.keep (a_1 ^ (3 : ℕ))⁻¹)
            (Rewrite.invert_npow 3 (Rewrite.invert e_1))))
        (Rewrite.keep (s_1 / (a_1 ^ (3 : ℕ) * a_3 ^ (3 : ℕ)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_5 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 s_1 s_2 s_3 s_4 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (e_1 : a_5 = a_10) (e_2 : s_2 = s_1 * s_3)
    (e_3 : s_3 = real 1 / s_4) (e_4 : s_4 = real (-1) ^ (1 : ℕ)) (e_5 : a_7 = a_11)
    (e_6 : a_8 = a_9) (e_7 : a_10 = a_12 / real (3 * i_1 - 2))
    (e_8 : a_12 = a_13 / real (3 * i_1 - 1)) (e_9 : a_13 = a_1 / real (3 * i_1))
    (e_10 : a_6 = a_2 / real i_1) (e_11 : a_11 = a_14 / real (2 * i_1 - 1))
    (e_12 : a_14 = a_3 / real (2 * i_1)) (d_1 : real (3 * i_1 - 2) ≠ 0)
    (d_2 : real (3 * i_1 - 1) ≠ 0) (d_3 : real i_1 ≠ 0) (d_4 : real (2 * i_1 - 1) ≠ 0) :
    real i_1 ^ (2 : ℕ) * (real (-1) * a_1 * s_1 / a_2 ^ (3 : ℕ) + a_3 ^ (3 : ℕ) * a_4) + real 3 * real (3 * i_1 - 1) * real (3 * i_1 - 2) * (real (-1) * a_5 * s_2 / a_6 ^ (3 : ℕ) + a_7 ^ (3 : ℕ) * a_8) = real i_1 ^ (2 : ℕ) * a_3 ^ (3 : ℕ) * a_4 + real 3 * real (3 * i_1 - 1) * real (3 * i_1 - 2) * a_3 ^ (3 : ℕ) * a_9 / (real 8 * real i_1 ^ (3 : ℕ) * real (2 * i_1 - 1) ^ (3 : ℕ)) := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate ((3 : ℝ) * real i_1 - (2 : ℝ))
  have h_2 : real (3 * i_1 - 2) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate ((3 : ℝ) * real i_1 - (1 : ℝ))
  have h_4 : real (3 * i_1 - 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_6 : real (2 * i_1 - 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate (a_3 ^ (3 : ℕ) * a_4 - a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ))
  have h_8 : (-1 : ℝ) * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) + a_3 ^ (3 : ℕ) * a_4 = p_10 := by rewrite [hp_10]; rcases hs_1 with rfl | rfl <;> ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep s_1))
          (Rewrite.keep (a_2 ^ (3 : ℕ))⁻¹))
        (Rewrite.keep (a_3 ^ (3 : ℕ) * a_4)))
      p_10
      (by linear_combination h_8)
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate ((27 : ℝ) * real i_1 ^ (2 : ℕ) * a_3 ^ (3 : ℕ) * a_9 - (27 : ℝ) * real i_1 * a_3 ^ (3 : ℕ) * a_9 + (6 : ℝ) * a_3 ^ (3 : ℕ) * a_9 + (64 : ℝ) * real i_1 ^ (8 : ℕ) * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) - (96 : ℝ) * real i_1 ^ (7 : ℕ) * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) + (48 : ℝ) * real i_1 ^ (6 : ℕ) * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) - (8 : ℝ) * real i_1 ^ (5 : ℕ) * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ))
  have h_11 : real (3 * i_1) = (3 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_12 :=
    Rewrite.step e_7
      (Rewrite.div
        (Rewrite.step e_8
          (Rewrite.div
            (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_11)))
            (Rewrite.invert h_4)))
        (Rewrite.invert h_2))
  have h_13 :=
    Rewrite.step e_2
      (Rewrite.mul
        (Rewrite.keep s_1)
        (Rewrite.step e_3
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_4 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1))))))))
  have h_14 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_15 : (1 / 3 : ℝ) * real i_1 ^ (5 : ℕ) * p_3 ^ (3 : ℕ) * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) + (1 / 8 : ℝ) * p_1 * p_2 * a_3 ^ (3 : ℕ) * a_9 = (1 / 24 : ℝ) * p_12 := by rewrite [hp_12, hp_3, hp_2, hp_1]; rcases hs_1 with rfl | rfl <;> ring
  have h_16 := mul_inv_cancel₀ d_3
  have h_17 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_18 := Rewrite.cancel d_2 h_4 p_2 (1 : ℝ) (by ring)
  have h_19 := Rewrite.cancel d_4 h_6 p_3 (1 : ℝ) (by ring)
  have h_20 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.step e_1 h_12)) h_13)
          (Rewrite.invert_npow 3
            (Rewrite.invert_step e_10
              (Rewrite.invert_div (Rewrite.keep a_2⁻¹) (Rewrite.keep (real i_1))))))
        (Rewrite.mul
          (Rewrite.npow 3
            (Rewrite.step e_5
              (Rewrite.step e_11
                (Rewrite.div
                  (Rewrite.step e_12 (Rewrite.div (Rewrite.keep a_3) (Rewrite.invert h_14)))
                  (Rewrite.invert h_6)))))
          e_6))
      ((1 / 24 : ℝ) * (real i_1)⁻¹ ^ (3 : ℕ) * p_1⁻¹ * p_2⁻¹ * p_3⁻¹ ^ (3 : ℕ) * p_12)
      (by linear_combination ((real i_1)⁻¹ ^ (3 : ℕ) * p_1⁻¹ * p_2⁻¹ * p_3⁻¹ ^ (3 : ℕ) : ℝ) * h_15 + ((1 / 3 : ℝ) * real i_1 ^ (2 : ℕ) * p_1⁻¹ * p_2⁻¹ * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) - (1 / 3 : ℝ) * real i_1 ^ (4 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_1⁻¹ * p_2⁻¹ * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) - (1 / 3 : ℝ) * real i_1 ^ (3 : ℕ) * (real i_1)⁻¹ * p_1⁻¹ * p_2⁻¹ * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) - (1 / 3 : ℝ) * real i_1 ^ (2 : ℕ) * p_1⁻¹ * p_2⁻¹ * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) : ℝ) * h_16 + ((-1 / 8 : ℝ) * (real i_1)⁻¹ ^ (3 : ℕ) * p_2 * p_2⁻¹ * p_3⁻¹ ^ (3 : ℕ) * a_3 ^ (3 : ℕ) * a_9 : ℝ) * h_17 + ((-1 / 8 : ℝ) * (real i_1)⁻¹ ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * a_3 ^ (3 : ℕ) * a_9 : ℝ) * h_18 + ((-1 / 3 : ℝ) * real i_1 ^ (2 : ℕ) * p_1⁻¹ * p_2⁻¹ * p_3 ^ (2 : ℕ) * p_3⁻¹ ^ (2 : ℕ) * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) - (1 / 3 : ℝ) * real i_1 ^ (2 : ℕ) * p_1⁻¹ * p_2⁻¹ * p_3 * p_3⁻¹ * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) - (1 / 3 : ℝ) * real i_1 ^ (2 : ℕ) * p_1⁻¹ * p_2⁻¹ * a_1 * s_1 * a_2⁻¹ ^ (3 : ℕ) : ℝ) * h_19)
  have h_21 : real i_1 ^ (5 : ℕ) * p_3 ^ (3 : ℕ) * p_10 + (1 / 8 : ℝ) * p_12 - real i_1 ^ (5 : ℕ) * p_3 ^ (3 : ℕ) * a_3 ^ (3 : ℕ) * a_4 - (3 / 8 : ℝ) * p_1 * p_2 * a_3 ^ (3 : ℕ) * a_9 = (0 : ℝ) := by rewrite [hp_12, hp_10, hp_3, hp_2, hp_1]; rcases hs_1 with rfl | rfl <;> ring
  have h_22 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1 ^ (2 : ℕ))) h_9)
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 3) h_4) h_2) h_20))
        (Rewrite.add
          (Rewrite.keep (real i_1 ^ (2 : ℕ) * a_3 ^ (3 : ℕ) * a_4))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 3) h_4) h_2) (Rewrite.keep (a_3 ^ (3 : ℕ))))
              (Rewrite.keep a_9))
            (Rewrite.invert_mul
              (Rewrite.invert_mul (Rewrite.invert (real_eq 8)) (Rewrite.keep (real i_1 ^ (3 : ℕ))⁻¹))
              (Rewrite.invert_npow 3 (Rewrite.invert h_6))))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) : ℝ) * h_21 + ((-1 : ℝ) * real i_1 ^ (4 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * p_10 - real i_1 ^ (3 : ℕ) * (real i_1)⁻¹ * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * p_10 - real i_1 ^ (2 : ℕ) * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * p_10 + real i_1 ^ (4 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * a_3 ^ (3 : ℕ) * a_4 + real i_1 ^ (3 : ℕ) * (real i_1)⁻¹ * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * a_3 ^ (3 : ℕ) * a_4 + real i_1 ^ (2 : ℕ) * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * a_3 ^ (3 : ℕ) * a_4 : ℝ) * h_16 + ((1 / 8 : ℝ) * (real i_1)⁻¹ ^ (3 : ℕ) * p_2 * p_2⁻¹ * p_3⁻¹ ^ (3 : ℕ) * p_12 : ℝ) * h_17 + ((1 / 8 : ℝ) * (real i_1)⁻¹ ^ (3 : ℕ) * p_3⁻¹ ^ (3 : ℕ) * p_12 : ℝ) * h_18 + ((-1 : ℝ) * real i_1 ^ (2 : ℕ) * p_3 ^ (2 : ℕ) * p_3⁻¹ ^ (2 : ℕ) * p_10 - real i_1 ^ (2 : ℕ) * p_3 * p_3⁻¹ * p_10 - real i_1 ^ (2 : ℕ) * p_10 + real i_1 ^ (2 : ℕ) * p_3 ^ (2 : ℕ) * p_3⁻¹ ^ (2 : ℕ) * a_3 ^ (3 : ℕ) * a_4 + real i_1 ^ (2 : ℕ) * p_3 * p_3⁻¹ * a_3 ^ (3 : ℕ) * a_4 + real i_1 ^ (2 : ℕ) * a_3 ^ (3 : ℕ) * a_4 : ℝ) * h_19)
  exact Rewrite.sides h_22

theorem algebra_6 (a_1 a_2 a_3 a_4 a_5 a_6 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = real 1) (e_2 : s_1 = real (-1) ^ (0 : ℕ)) (e_3 : a_2 = real 1)
    (e_4 : a_3 = real 1) (e_5 : a_4 = s_1 / (a_2 ^ (3 : ℕ) * a_5 ^ (3 : ℕ)) + a_6)
    (e_6 : a_5 = real 1) (e_7 : a_6 = real 0) :
    real (-1) * a_1 * s_1 / a_2 ^ (3 : ℕ) + a_3 ^ (3 : ℕ) * a_4 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.step e_2 (Rewrite.npow 0 (real_eq (-1))))
          (Rewrite.invert_mul
            (Rewrite.invert_npow 3 (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1))))
            (Rewrite.invert_npow 3 (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1))))))
        (Rewrite.step e_7 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) (Rewrite.step e_1 (real_eq 1)))
              (Rewrite.step e_2 (Rewrite.npow 0 (real_eq (-1)))))
            (Rewrite.invert_npow 3 (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))))
          (Rewrite.mul (Rewrite.npow 3 (Rewrite.step e_4 (real_eq 1))) (Rewrite.step e_5 h_1)))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_7 :
    real (-1) * fac (3 * 0) * power (real (-1)) 0 / fac 0 ^ (3 : ℕ) + fac (2 * 0) ^ (3 : ℕ) * sum term_11 0 (2 * 0) = real 0 :=
  algebra_6 (fac (3 * 0)) (fac 0) (fac (2 * 0)) (sum term_11 0 (2 * 0)) (fac (2 * 0 - 0)) (sum term_11 1 (2 * 0)) (power (real (-1)) 0)
    (Rewrite.sign_cases 0)
    (Law.fac_literal (3 * 0) 0 1 (by omega) (by decide))
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.fac_literal (2 * 0) 0 1 (by omega) (by decide))
    (Law.sum_first term_11 0 (2 * 0) 1 (by omega) (by omega))
    (Law.fac_literal (2 * 0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty term_11 1 (2 * 0) (by omega))

theorem lemma_8 (n : ℤ) :
    0 ≤ n → real (-1) * fac (3 * n) * power (real (-1)) n / fac n ^ (3 : ℕ) + fac (2 * n) ^ (3 : ℕ) * sum (term_2 n) 0 (2 * n) = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * fac (3 * n) * power (real (-1)) n / fac n ^ (3 : ℕ) + fac (2 * n) ^ (3 : ℕ) * sum (term_2 n) 0 (2 * n) = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real n ^ (2 : ℕ))
            (Nonzero.npow (Nonzero.of_real n (by omega)))
            (Rule.combine (real 3 * real (3 * n - 1) * real (3 * n - 2)) (real (-1) * fac (3 * (n - 1)) * power (real (-1)) (n - 1) / fac (n - 1) ^ (3 : ℕ) + fac (2 * (n - 1)) ^ (3 : ℕ) * sum (term_9 n) 0 (2 * (n - 1)))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_5 n (fac (3 * n)) (fac n) (fac (2 * n)) (sum (term_2 n) 0 (2 * n)) (fac (3 * (n - 1))) (fac (n - 1)) (fac (2 * (n - 1))) (sum (term_9 n) 0 (2 * (n - 1))) (sum (term_6 n) 0 (2 * n - 2)) (fac (3 * n - 3)) (fac (2 * n - 2)) (fac (3 * n - 2)) (fac (3 * n - 1)) (fac (2 * n - 1)) (power (real (-1)) n) (power (real (-1)) (n - 1)) (power (real (-1)) (-1)) (power (real (-1)) 1)
                  (Rewrite.sign_cases n)
                  (Rewrite.sign_cases (n - 1))
                  (Rewrite.sign_cases (-1))
                  (Rewrite.sign_cases 1)
                  (Law.congruence_fac (3 * (n - 1)) (3 * n - 3) (by omega))
                  (Law.pow_add (real (-1)) (n - 1) n (-1) (by omega) (Nonzero.of_real (-1) (by omega)))
                  (Law.pow_neg (real (-1)) (-1) 1 (by omega))
                  (Law.pow_literal (real (-1)) 1 1 (by omega))
                  (Law.congruence_fac (2 * (n - 1)) (2 * n - 2) (by omega))
                  (Law.sum_ext (term_9 n) 0 (2 * (n - 1)) (term_6 n) 0 (2 * n - 2) rfl (by omega)
                    (fun k_1 _ _ =>
                      algebra_4 (fac k_1) (fac (2 * (n - 1) - k_1)) (fac (2 * n - k_1 - 2)) (power (real (-1)) k_1)
                        (Rewrite.sign_cases k_1)
                        (Law.congruence_fac (2 * (n - 1) - k_1) (2 * n - k_1 - 2) (by omega))))
                  (Law.fac_step (3 * n - 3) (3 * n - 2) (by omega))
                  (Law.fac_step (3 * n - 2) (3 * n - 1) (by omega))
                  (Law.fac_step (3 * n - 1) (3 * n) (by omega))
                  (Law.fac_step (n - 1) n (by omega))
                  (Law.fac_step (2 * n - 2) (2 * n - 1) (by omega))
                  (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                  (Nonzero.of_real (3 * n - 2) (by omega))
                  (Nonzero.of_real (3 * n - 1) (by omega))
                  (Nonzero.of_real n (by omega))
                  (Nonzero.of_real (2 * n - 1) (by omega)))
                (Rule.eq_via
                  (algebra_3 n (fac (2 * n)) (sum (term_2 n) 0 (2 * n)) (sum (term_6 n) 0 (2 * n - 2)) (fac (2 * n - 2 * n)) (fac (2 * n - 1)) (fac (2 * n - (2 * n - 1))) (sum (term_3 n) 0 (2 * n - 2)) (sum (term_2 n) 0 (2 * n - 1)) (sum (term_2 n) 0 (2 * n - 2)) (sum (term_7 n) 0 (2 * n - 2)) (sum (term_8 n) 0 (2 * n - 2)) (power (real (-1)) (2 * n)) (power (real (-1)) (2 * n - 1))
                    (Rewrite.sign_cases (2 * n))
                    (Rewrite.sign_cases (2 * n - 1))
                    (Law.sum_last (term_2 n) 0 (2 * n) (2 * n - 1) (by omega) (by omega))
                    (Law.sum_last (term_2 n) 0 (2 * n - 1) (2 * n - 2) (by omega) (by omega))
                    (Law.sum_scale (real n ^ (2 : ℕ) * fac (2 * n) ^ (3 : ℕ)) (term_2 n) 0 (2 * n - 2))
                    (Law.sum_scale (real 3 * real (3 * n - 1) * real (3 * n - 2) * fac (2 * n) ^ (3 : ℕ) / (real 8 * real n ^ (3 : ℕ) * real (2 * n - 1) ^ (3 : ℕ))) (term_6 n) 0 (2 * n - 2))
                    (Law.sum_add (term_7 n) (term_8 n) 0 (2 * n - 2)))
                  (algebra_2 n (fac (2 * n)) (fac (2 * n - 2 * n)) (fac (2 * n - 1)) (fac (2 * n - (2 * n - 1))) (sum (term_3 n) 0 (2 * n - 2)) (fac (2 * n - 2)) (fac (2 * n - 2 + 1)) (fac (2 * n - (2 * n - 2 + 1))) (fac 0) (fac (2 * n - 0)) (sum (term_5 n) 0 (2 * n - 2)) (sum (fun (j_1 : ℤ) => real 0) 0 (2 * n - 2)) (power (real (-1)) (2 * n)) (power (real (-1)) (2 * n - 1)) (power (real (-1)) n) (power (real (-1)) (-1)) (power (real (-1)) 1) (power (real (-1)) (2 * n - 2 + 1)) (power (real (-1)) 0)
                    (Rewrite.sign_cases (2 * n))
                    (Rewrite.sign_cases (2 * n - 1))
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases (-1))
                    (Rewrite.sign_cases 1)
                    (Rewrite.sign_cases (2 * n - 2 + 1))
                    (Rewrite.sign_cases 0)
                    (Law.pow_times (real (-1)) (2 * n) n 2 (by omega))
                    (Law.fac_literal (2 * n - 2 * n) 0 1 (by omega) (by decide))
                    (Law.pow_add (real (-1)) (2 * n - 1) (2 * n) (-1) (by omega)
                      (Nonzero.of_real (-1) (by omega)))
                    (Law.pow_neg (real (-1)) (-1) 1 (by omega))
                    (Law.pow_literal (real (-1)) 1 1 (by omega))
                    (Law.fac_literal (2 * n - (2 * n - 1)) 1 1 (by omega) (by decide))
                    (Law.sum_telescope (term_3 n) 0 (2 * n - 2) (term_4 n) (by omega))
                    (Law.pow_add (real (-1)) (2 * n - 2 + 1) (2 * n) (-1) (by omega)
                      (Nonzero.of_real (-1) (by omega)))
                    (Law.congruence_fac (2 * n - 2 + 1) (2 * n - 1) (by omega))
                    (Law.fac_literal (2 * n - (2 * n - 2 + 1)) 1 1 (by omega) (by decide))
                    (Law.pow_literal (real (-1)) 0 0 (by omega))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.congruence_fac (2 * n - 0) (2 * n) (by omega))
                    (Law.sum_ext (term_5 n) 0 (2 * n - 2) (fun (j_1 : ℤ) => real 0) 0 (2 * n - 2) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_1 n k_1 (fac (2 * n)) (fac k_1) (fac (2 * n - k_1)) (fac (2 * n - k_1 - 2)) (fac (2 * n - 2)) (fac (k_1 + 1)) (fac (2 * n - (k_1 + 1))) (fac (2 * n - k_1 - 1)) (fac (2 * n - 1)) (power (real (-1)) k_1) (power (real (-1)) (k_1 + 1)) (power (real (-1)) 1)
                          (Rewrite.sign_cases k_1)
                          (Rewrite.sign_cases (k_1 + 1))
                          (Rewrite.sign_cases 1)
                          (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
                          (Law.pow_literal (real (-1)) 1 1 (by omega))
                          (Law.congruence_fac (2 * n - (k_1 + 1)) (2 * n - k_1 - 1) (by omega))
                          (Law.fac_step (2 * n - 2) (2 * n - 1) (by omega))
                          (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (2 * n - k_1 - 2) (2 * n - k_1 - 1) (by omega))
                          (Law.fac_step (2 * n - k_1 - 1) (2 * n - k_1) (by omega))
                          (Nonzero.of_real (2 * n - 1) (by omega))
                          (Nonzero.of_real n (by omega))))
                    (Law.sum_zero 0 (2 * n - 2))
                    (Law.fac_step (2 * n - 2) (2 * n - 1) (by omega))
                    (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                    (Nonzero.of_fac (2 * n) (by omega))
                    (Nonzero.of_real (2 * n - 1) (by omega))
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute term_10 n 0 (by omega)) lemma_7))
    n
    n
    rfl

theorem algebra_9 :
    -real 1 = real (-1) := by
  push_cast [real_eq] <;> ring

theorem algebra_10 (i_1 : ℤ) :
    real 2 * real i_1 = real (2 * i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_11 (a_1 a_2 a_3 a_4 a_5 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = s_1) (e_2 : a_2 = a_3 / (a_4 * a_5)) :
    a_1 * a_2 ^ (3 : ℕ) = a_3 ^ (3 : ℕ) * (s_1 / (a_4 ^ (3 : ℕ) * a_5 ^ (3 : ℕ))) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul e_1 (Rewrite.npow 3 e_2))
        (Rewrite.keep (a_3 ^ (3 : ℕ) * (s_1 / (a_4 ^ (3 : ℕ) * a_5 ^ (3 : ℕ))))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_12 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = a_7) (e_2 : a_7 = a_5 ^ (3 : ℕ) * a_6) (e_3 : a_2 = s_1) :
    a_1 - a_2 * a_3 / a_4 ^ (3 : ℕ) = real (-1) * a_3 * s_1 / a_4 ^ (3 : ℕ) + a_5 ^ (3 : ℕ) * a_6 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1 e_2)
          (Rewrite.div (Rewrite.mul e_3 (Rewrite.keep a_3)) (Rewrite.keep (a_4 ^ (3 : ℕ))⁻¹)))
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_3)) (Rewrite.keep s_1))
            (Rewrite.keep (a_4 ^ (3 : ℕ))⁻¹))
          (Rewrite.keep (a_5 ^ (3 : ℕ) * a_6))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_13 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 n) 0 (2 * n) - power (-real 1) n * fac (3 * n) / fac n ^ (3 : ℕ) = real 0 :=
  Rule.eq_via
    (algebra_12 (sum (term_1 n) 0 (2 * n)) (power (-real 1) n) (fac (3 * n)) (fac n) (fac (2 * n)) (sum (term_2 n) 0 (2 * n)) (sum (term_12 n) 0 (2 * n)) (power (real (-1)) n)
      (Rewrite.sign_cases n)
      (Law.sum_ext (term_1 n) 0 (2 * n) (term_12 n) 0 (2 * n) rfl rfl
        (fun k_1 _ _ =>
          algebra_11 (power (-real 1) k_1) (binom (real 2 * real n) k_1) (fac (2 * n)) (fac k_1) (fac (2 * n - k_1)) (power (real (-1)) k_1)
            (Rewrite.sign_cases k_1)
            (Law.congruence_power (-real 1) k_1 (real (-1)) k_1 algebra_9 rfl)
            (Law.binom_fac (real 2 * real n) k_1 (2 * n) k_1 (2 * n - k_1) (by omega) rfl rfl
              (algebra_10 n))))
      (Law.sum_scale (fac (2 * n) ^ (3 : ℕ)) (term_2 n) 0 (2 * n))
      (Law.congruence_power (-real 1) n (real (-1)) n algebra_9 rfl))
    (lemma_8 n (by omega))

theorem identity_14 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => power (-real 1) j_1 * binom (real 2 * real n) j_1 ^ (3 : ℕ)) 0 (2 * n) = power (-real 1) n * fac (3 * n) / fac n ^ (3 : ℕ) :=
  Rule.sides (lemma_13 n (by omega))

end Certgen.Proofs.dixon_cubes

theorem Identities.dixon_cubes (n : ℕ) :
    ∑ k ∈ Finset.range (2 * n + 1), (-1 : ℝ) ^ k * (Nat.choose (2 * n) k : ℝ) ^ 3 = (-1 : ℝ) ^ n * (Nat.factorial (3 * n) : ℝ) / (Nat.factorial n : ℝ) ^ 3 := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.dixon_cubes.identity_14 (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)
          (Certgen.Bridge.npow
            (Certgen.Bridge.nat_choose (2 * (n : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl))))
    (Certgen.Bridge.div
      (Certgen.Bridge.mul
        (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)
        (Certgen.Bridge.nat_factorial (by omega)))
      (Certgen.Bridge.npow (Certgen.Bridge.nat_factorial rfl)))
