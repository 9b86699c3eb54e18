-- reed_dawson: sum((-1/2)^k*binomial(n, k)*binomial(2*k, k), k, 0, n) = if(even(n), binomial(n, n/2)/2^n, 0)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.reed_dawson

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power ((-real 1) / real 2) j_1 * binom (real n) j_1 * binom (real 2 * real j_1) j_1

noncomputable def term_2 (j_1 : ℤ) : ℝ :=
  sum (fun (j_2 : ℤ) => power ((-real 1) / real 2) j_2 * binom (real j_1) j_2 * binom (real 2 * real j_2) j_2) 0 j_1 - (if j_1 % 2 = 0 then binom (real j_1) (j_1 / 2) / power (real 2) j_1 else real 0 : ℝ)

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power ((-real 1) / real 2) j_1 * binom (real (2 * n)) j_1 * binom (real 2 * real j_1) j_1

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-2) * real n * fac (2 * n) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1))) + fac (2 * n) / (real 2 * real n) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1 - 2)))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 ^ (2 : ℕ) * fac (2 * j_1) * fac (2 * n - 1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-2) * real n * fac (2 * n) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1))) + fac (2 * n) / (real 2 * real n) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1 - 2))) - (real (j_1 + 1) ^ (2 : ℕ) * fac (2 * (j_1 + 1)) * fac (2 * n - 1) * power (real (-1)) (j_1 + 1) / (fac (j_1 + 1) ^ (3 : ℕ) * power (real 2) (j_1 + 1) * fac (2 * n - (j_1 + 1))) - real j_1 ^ (2 : ℕ) * fac (2 * j_1) * fac (2 * n - 1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1)))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1 - 2))

noncomputable def term_9 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-2) * real n * fac (2 * n) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1)))

noncomputable def term_10 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * n) / (real 2 * real n) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1 - 2)))

noncomputable def term_11 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * (n - 1) - j_1))

noncomputable def term_12 (j_1 : ℤ) : ℝ :=
  real (-1) * fac (2 * j_1) / (fac j_1 ^ (2 : ℕ) * power (real 2) j_1 ^ (2 : ℕ)) + fac (2 * j_1) * sum (fun (j_2 : ℤ) => fac (2 * j_2) * power (real (-1)) j_2 / (fac j_2 ^ (3 : ℕ) * power (real 2) j_2 * fac (2 * j_1 - j_2))) 0 (2 * j_1)

noncomputable def term_13 (j_1 : ℤ) : ℝ :=
  fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * 0 - j_1))

noncomputable def term_14 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * n) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1)))

noncomputable def term_15 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power ((-real 1) / real 2) j_1 * binom (real (2 * n + 1)) j_1 * binom (real 2 * real j_1) j_1

noncomputable def term_16 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n + 1 - j_1))

noncomputable def term_17 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (2 * n + 1) * fac (2 * n + 1) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n + 1 - j_1))) + fac (2 * n + 1) / real (2 * n + 1) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1 - 1)))

noncomputable def term_18 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 ^ (2 : ℕ) * fac (2 * j_1) * power (real (-1)) j_1 * fac (2 * n) / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n + 1 - j_1))

noncomputable def term_19 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (2 * n + 1) * fac (2 * n + 1) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n + 1 - j_1))) + fac (2 * n + 1) / real (2 * n + 1) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1 - 1))) - (real (j_1 + 1) ^ (2 : ℕ) * fac (2 * (j_1 + 1)) * power (real (-1)) (j_1 + 1) * fac (2 * n) / (fac (j_1 + 1) ^ (3 : ℕ) * power (real 2) (j_1 + 1) * fac (2 * n + 1 - (j_1 + 1))) - real j_1 ^ (2 : ℕ) * fac (2 * j_1) * power (real (-1)) j_1 * fac (2 * n) / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n + 1 - j_1)))

noncomputable def term_20 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1 - 1))

noncomputable def term_21 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (2 * n + 1) * fac (2 * n + 1) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n + 1 - j_1)))

noncomputable def term_22 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * n + 1) / real (2 * n + 1) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n - j_1 - 1)))

noncomputable def term_23 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * (n - 1) + 1 - j_1))

noncomputable def term_24 (j_1 : ℤ) : ℝ :=
  fac (2 * j_1 + 1) * sum (fun (j_2 : ℤ) => fac (2 * j_2) * power (real (-1)) j_2 / (fac j_2 ^ (3 : ℕ) * power (real 2) j_2 * fac (2 * j_1 + 1 - j_2))) 0 (2 * j_1 + 1)

noncomputable def term_25 (j_1 : ℤ) : ℝ :=
  fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * 0 + 1 - j_1))

noncomputable def term_26 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * n + 1) * (fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (3 : ℕ) * power (real 2) j_1 * fac (2 * n + 1 - j_1)))

theorem algebra_1 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_7 = a_12) (e_2 : s_2 = s_1 * s_3) (e_3 : s_3 = real (-1) ^ (1 : ℕ))
    (e_4 : a_10 = a_4 * a_13) (e_5 : a_13 = real 2 ^ (1 : ℕ)) (e_6 : a_11 = a_14)
    (e_7 : a_8 = a_1 / real (2 * i_1)) (e_8 : a_2 = a_15 / real (2 * i_2 + 1))
    (e_9 : a_15 = a_12 / real (2 * i_2 + 2)) (e_10 : a_3 = a_9 / real (i_2 + 1))
    (e_11 : a_6 = a_14 / real (2 * i_1 - i_2 - 1))
    (e_12 : a_14 = a_5 / real (2 * i_1 - i_2)) (d_1 : real (2 * i_2 + 1) ≠ 0)
    (d_2 : real (i_2 + 1) ≠ 0) (d_3 : real i_1 ≠ 0) :
    real (-2) * real i_1 * a_1 * (a_2 * s_1 / (a_3 ^ (3 : ℕ) * a_4 * a_5)) + a_1 / (real 2 * real i_1) * (a_2 * s_1 / (a_3 ^ (3 : ℕ) * a_4 * a_6)) - (real (i_2 + 1) ^ (2 : ℕ) * a_7 * a_8 * s_2 / (a_9 ^ (3 : ℕ) * a_10 * a_11) - real i_2 ^ (2 : ℕ) * a_2 * a_8 * s_1 / (a_3 ^ (3 : ℕ) * a_4 * a_5)) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_2 + (1 : ℝ))
  have h_2 : real (2 * i_2 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_4 : real (i_2 + 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_5 : real (2 * i_2 + 2) = (2 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - real i_2)
  have h_7 : real (2 * i_1 - i_2) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - real i_2 - (1 : ℝ))
  have h_9 : real (2 * i_1 - i_2 - 1) = p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  have h_10 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_11 : (-1 : ℝ) * real i_1 ^ (2 : ℕ) + (1 / 4 : ℝ) * p_13 * p_15 + (1 / 4 : ℝ) * p_1 * p_13 + (1 / 4 : ℝ) * real i_2 ^ (2 : ℕ) = (0 : ℝ) := by rewrite [hp_15, hp_13, hp_1]; ring
  have h_12 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_13 := Rewrite.cancel d_2 h_4 p_2 (1 : ℝ) (by ring)
  have h_14 := mul_inv_cancel₀ d_3
  have h_15 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.step e_8
                    (Rewrite.div
                      (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_12) (Rewrite.invert h_5)))
                      (Rewrite.invert h_2)))
                  (Rewrite.keep s_1))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 3
                      (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_4)))
                    (Rewrite.keep a_4⁻¹))
                  (Rewrite.keep a_5⁻¹))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.keep a_1)
                (Rewrite.invert_mul (Rewrite.invert (real_eq 2)) (Rewrite.keep (real i_1)⁻¹)))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.step e_8
                    (Rewrite.div
                      (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_12) (Rewrite.invert h_5)))
                      (Rewrite.invert h_2)))
                  (Rewrite.keep s_1))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 3
                      (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_4)))
                    (Rewrite.keep a_4⁻¹))
                  (Rewrite.invert_step e_11
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_7))
                      h_9))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.npow 2 h_4) e_1)
                  (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_10))))
                (Rewrite.step e_2
                  (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_3 (Rewrite.npow 1 (real_eq (-1)))))))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.keep (a_9 ^ (3 : ℕ))⁻¹)
                  (Rewrite.invert_step e_4
                    (Rewrite.invert_mul
                      (Rewrite.keep a_4⁻¹)
                      (Rewrite.invert_step e_5 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
                (Rewrite.invert_step e_6
                  (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_7)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.keep (real i_2 ^ (2 : ℕ)))
                    (Rewrite.step e_8
                      (Rewrite.div
                        (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_12) (Rewrite.invert h_5)))
                        (Rewrite.invert h_2))))
                  (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_10))))
                (Rewrite.keep s_1))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 3
                    (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_4)))
                  (Rewrite.keep a_4⁻¹))
                (Rewrite.keep a_5⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_1⁻¹ * p_2 ^ (2 : ℕ) * (real i_1)⁻¹ * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ : ℝ) * h_11 + ((-1 / 4 : ℝ) * p_2 ^ (2 : ℕ) * (real i_1)⁻¹ * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ * p_13 : ℝ) * h_12 + ((-1 : ℝ) * p_1⁻¹ * p_2 ^ (2 : ℕ) * real i_1 * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ + (1 / 4 : ℝ) * p_1⁻¹ * p_2 ^ (2 : ℕ) * (real i_1)⁻¹ * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ * p_13 * p_15 + (1 / 4 : ℝ) * real i_2 ^ (2 : ℕ) * p_1⁻¹ * p_2 ^ (2 : ℕ) * (real i_1)⁻¹ * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ : ℝ) * h_13 + (p_1⁻¹ * p_2 ^ (2 : ℕ) * real i_1 * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ : ℝ) * h_14)
  exact Rewrite.sides h_15

theorem algebra_2 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 a_25 s_1 s_2 s_3 s_4 s_5 s_6 s_7 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (hs_5 : s_5 = 1 ∨ s_5 = -1) (hs_6 : s_6 = 1 ∨ s_6 = -1)
    (hs_7 : s_7 = 1 ∨ s_7 = -1) (e_1 : a_2 = a_10) (e_2 : s_1 = s_3 ^ (2 : ℕ))
    (e_3 : a_3 = a_11 ^ (2 : ℕ)) (e_4 : a_4 = real 1) (e_5 : a_5 = a_12)
    (e_6 : s_2 = s_1 * s_4) (e_7 : s_4 = real 1 / s_5) (e_8 : s_5 = real (-1) ^ (1 : ℕ))
    (e_9 : a_7 = a_3 * a_13) (e_10 : a_13 = real 1 / a_14) (e_11 : a_14 = real 2 ^ (1 : ℕ))
    (e_12 : a_8 = real 1)
    (e_13 : a_9 = real (2 * i_1 - 2 + 1) ^ (2 : ℕ) * a_15 * a_6 * s_6 / (a_16 ^ (3 : ℕ) * a_17 * a_18) - real 0 ^ (2 : ℕ) * a_19 * a_6 * s_7 / (a_20 ^ (3 : ℕ) * a_21 * a_22) + a_23)
    (e_14 : a_15 = a_12) (e_15 : s_6 = s_1 * s_4) (e_16 : a_16 = a_6)
    (e_17 : a_17 = a_3 * a_13) (e_18 : a_18 = real 1) (e_19 : a_19 = real 1)
    (e_20 : s_7 = real (-1) ^ (0 : ℕ)) (e_21 : a_20 = real 1)
    (e_22 : a_21 = real 2 ^ (0 : ℕ)) (e_23 : a_22 = a_1) (e_24 : a_23 = a_24)
    (e_25 : a_24 = real 0) (e_26 : a_6 = a_1 / real (2 * i_1))
    (e_27 : a_12 = a_25 / real (4 * i_1 - 1)) (e_28 : a_25 = a_10 / real (4 * i_1))
    (d_1 : a_1 ≠ 0) (d_2 : real (4 * i_1 - 1) ≠ 0) (d_3 : real i_1 ≠ 0) :
    real (-2) * real i_1 * a_1 * (a_2 * s_1 / (a_1 ^ (3 : ℕ) * a_3 * a_4) + a_5 * s_2 / (a_6 ^ (3 : ℕ) * a_7 * a_8)) + a_9 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate ((4 : ℝ) * real i_1 - (1 : ℝ))
  have h_2 : real (4 * i_1 - 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate ((4 : ℝ) * real i_1 ^ (2 : ℕ) - (4 : ℝ) * real i_1 + (1 : ℝ))
  have h_4 : real (4 * i_1) = (4 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_5 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_6 :=
    Rewrite.invert_step e_9
      (Rewrite.invert_mul
        (Rewrite.invert e_3)
        (Rewrite.invert_step e_10
          (Rewrite.invert_div
            (Rewrite.invert (real_eq 1))
            (Rewrite.step e_11 (Rewrite.npow 1 (real_eq 2))))))
  have h_7 : p_2 - (4 : ℝ) * real i_1 ^ (2 : ℕ) = (-1 : ℝ) * p_7 := by rewrite [hp_7, hp_2]; ring
  have h_8 := mul_inv_cancel₀ d_3
  have h_9 := Rewrite.cancel d_2 h_2 p_2 (1 : ℝ) (by ring)
  have h_10 := Rewrite.sign_square hs_3
  have h_11 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul e_1 e_2)
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.keep (a_1 ^ (3 : ℕ))⁻¹) (Rewrite.invert e_3))
            (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.step e_5
              (Rewrite.step e_27
                (Rewrite.div
                  (Rewrite.step e_28 (Rewrite.div (Rewrite.keep a_10) (Rewrite.invert h_4)))
                  (Rewrite.invert h_2))))
            (Rewrite.step e_6
              (Rewrite.mul e_2
                (Rewrite.step e_7
                  (Rewrite.div
                    (real_eq 1)
                    (Rewrite.invert_step e_8 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1))))))))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_npow 3
                (Rewrite.invert_step e_26 (Rewrite.invert_div (Rewrite.keep a_1⁻¹) h_5)))
              h_6)
            (Rewrite.invert_step e_12 (Rewrite.invert (real_eq 1))))))
      ((-1 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * p_2⁻¹ * a_10 * a_11⁻¹ ^ (2 : ℕ) * p_7)
      (by linear_combination (a_1⁻¹ ^ (3 : ℕ) * p_2⁻¹ * a_10 * a_11⁻¹ ^ (2 : ℕ) : ℝ) * h_7 + ((-4 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * real i_1 ^ (2 : ℕ) * p_2⁻¹ * a_10 * s_3 ^ (2 : ℕ) * a_11⁻¹ ^ (2 : ℕ) : ℝ) * h_8 + ((-1 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * a_10 * a_11⁻¹ ^ (2 : ℕ) : ℝ) * h_9 + (a_1⁻¹ ^ (3 : ℕ) * a_10 * a_11⁻¹ ^ (2 : ℕ) - (4 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * real i_1 ^ (2 : ℕ) * p_2⁻¹ * a_10 * a_11⁻¹ ^ (2 : ℕ) : ℝ) * h_10)
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_13 : real (2 * i_1 - 2 + 1) = p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  have h_14 :=
    Rewrite.invert_step e_17
      (Rewrite.invert_mul
        (Rewrite.invert e_3)
        (Rewrite.invert_step e_10
          (Rewrite.invert_div
            (Rewrite.invert (real_eq 1))
            (Rewrite.step e_11 (Rewrite.npow 1 (real_eq 2))))))
  have h_15 : (2 : ℝ) * p_7 - (2 : ℝ) * p_9 ^ (2 : ℕ) = (0 : ℝ) := by rewrite [hp_9, hp_7]; ring
  have h_16 := mul_inv_cancel₀ d_1
  have h_17 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
            h_11)
          (Rewrite.step e_13
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.npow 2 h_13)
                        (Rewrite.step e_14
                          (Rewrite.step e_27
                            (Rewrite.div
                              (Rewrite.step e_28 (Rewrite.div (Rewrite.keep a_10) (Rewrite.invert h_4)))
                              (Rewrite.invert h_2)))))
                      (Rewrite.step e_26 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_5))))
                    (Rewrite.step e_15
                      (Rewrite.mul e_2
                        (Rewrite.step e_7
                          (Rewrite.div
                            (real_eq 1)
                            (Rewrite.invert_step e_8 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1))))))))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_npow 3
                        (Rewrite.invert_step e_16
                          (Rewrite.invert_step e_26 (Rewrite.invert_div (Rewrite.keep a_1⁻¹) h_5))))
                      h_14)
                    (Rewrite.invert_step e_18 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.npow 2 (real_eq 0)) (Rewrite.step e_19 (real_eq 1)))
                      (Rewrite.step e_26 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_5))))
                    (Rewrite.step e_20 (Rewrite.npow 0 (real_eq (-1)))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_npow 3 (Rewrite.invert_step e_21 (Rewrite.invert (real_eq 1))))
                      (Rewrite.invert_step e_22 (Rewrite.invert_npow 0 (Rewrite.invert (real_eq 2)))))
                    (Rewrite.invert e_23))))
              (Rewrite.step e_24 (Rewrite.step e_25 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_1⁻¹ ^ (2 : ℕ) * real i_1 * p_2⁻¹ * a_10 * a_11⁻¹ ^ (2 : ℕ) : ℝ) * h_15 + ((2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 * p_2⁻¹ * a_10 * a_11⁻¹ ^ (2 : ℕ) * p_7 - (2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 ^ (3 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_2⁻¹ * a_10 * s_3 ^ (2 : ℕ) * a_11⁻¹ ^ (2 : ℕ) * p_9 ^ (2 : ℕ) : ℝ) * h_16 + ((-2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ * p_2⁻¹ * a_10 * s_3 ^ (2 : ℕ) * a_11⁻¹ ^ (2 : ℕ) * p_9 ^ (2 : ℕ) - (2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 * p_2⁻¹ * a_10 * s_3 ^ (2 : ℕ) * a_11⁻¹ ^ (2 : ℕ) * p_9 ^ (2 : ℕ) : ℝ) * h_8 + ((-2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 * p_2⁻¹ * a_10 * a_11⁻¹ ^ (2 : ℕ) * p_9 ^ (2 : ℕ) : ℝ) * h_10)
  exact Rewrite.sides h_17

theorem algebra_3 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 s_1 s_2 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1)
    (e_1 : a_2 = a_12 + a_4 * s_1 / (a_1 ^ (3 : ℕ) * a_5 * a_6))
    (e_2 : a_12 = a_13 + a_7 * s_2 / (a_8 ^ (3 : ℕ) * a_9 * a_10))
    (e_3 : a_14 = real (-2) * real i_1 * a_1 * a_13)
    (e_4 : a_15 = a_1 / (real 2 * real i_1) * a_3) (e_5 : a_11 = a_14 + a_15) :
    real (-2) * real i_1 * a_1 * a_2 + a_1 * a_3 / (real 2 * real i_1) = real (-2) * real i_1 * a_1 * (a_4 * s_1 / (a_1 ^ (3 : ℕ) * a_5 * a_6) + a_7 * s_2 / (a_8 ^ (3 : ℕ) * a_9 * a_10)) + a_11 := by
  obtain ⟨p_18, hp_18⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (3 : ℕ) * a_4 * s_1 * a_5⁻¹ * a_6⁻¹ + a_7 * s_2 * a_8⁻¹ ^ (3 : ℕ) * a_9⁻¹ * a_10⁻¹ + a_13)
  have h_2 : a_13 + a_7 * s_2 * a_8⁻¹ ^ (3 : ℕ) * a_9⁻¹ * a_10⁻¹ + a_1⁻¹ ^ (3 : ℕ) * a_4 * s_1 * a_5⁻¹ * a_6⁻¹ = p_18 := by rewrite [hp_18]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.step e_2
          (Rewrite.add (Rewrite.keep a_13) (Rewrite.keep (a_7 * s_2 / (a_8 ^ (3 : ℕ) * a_9 * a_10)))))
        (Rewrite.keep (a_4 * s_1 / (a_1 ^ (3 : ℕ) * a_5 * a_6))))
      p_18
      (by linear_combination h_2)
  obtain ⟨p_21, hp_21⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (3 : ℕ) * a_4 * s_1 * a_5⁻¹ * a_6⁻¹ + a_7 * s_2 * a_8⁻¹ ^ (3 : ℕ) * a_9⁻¹ * a_10⁻¹)
  have h_5 : a_1⁻¹ ^ (3 : ℕ) * a_4 * s_1 * a_5⁻¹ * a_6⁻¹ + a_7 * s_2 * a_8⁻¹ ^ (3 : ℕ) * a_9⁻¹ * a_10⁻¹ = p_21 := by rewrite [hp_21]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_6 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep (a_4 * s_1 / (a_1 ^ (3 : ℕ) * a_5 * a_6)))
        (Rewrite.keep (a_7 * s_2 / (a_8 ^ (3 : ℕ) * a_9 * a_10))))
      p_21
      (by linear_combination h_5)
  have h_7 : (-2 : ℝ) * p_18 + (2 : ℝ) * p_21 + (2 : ℝ) * a_13 = (0 : ℝ) := by rewrite [hp_21, hp_18]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
            (Rewrite.step e_1 h_3))
          (Rewrite.div
            (Rewrite.keep (a_1 * a_3))
            (Rewrite.invert_mul (Rewrite.invert (real_eq 2)) (Rewrite.keep (real i_1)⁻¹))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
            h_6)
          (Rewrite.step e_5
            (Rewrite.add
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
                  (Rewrite.keep a_13)))
              (Rewrite.step e_4
                (Rewrite.mul
                  (Rewrite.div
                    (Rewrite.keep a_1)
                    (Rewrite.invert_mul (Rewrite.invert (real_eq 2)) (Rewrite.keep (real i_1)⁻¹)))
                  (Rewrite.keep a_3)))))))
      (0 : ℝ)
      (by linear_combination (real i_1 * a_1 : ℝ) * h_7)
  exact Rewrite.sides h_8

theorem algebra_4 (a_1 a_2 a_3 a_4 a_5 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_4 = a_5) :
    a_1 * s_1 / (a_2 ^ (3 : ℕ) * a_3 * a_4) = a_1 * s_1 / (a_2 ^ (3 : ℕ) * a_3 * a_5) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep (a_1 * s_1))
          (Rewrite.invert_mul (Rewrite.keep (a_2 ^ (3 : ℕ) * a_3)⁻¹) (Rewrite.invert e_1)))
        (Rewrite.keep (a_1 * s_1 / (a_2 ^ (3 : ℕ) * a_3 * a_5))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_5 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 : ℝ)
    (e_1 : a_5 = a_10) (e_2 : a_7 = a_3 * a_11) (e_3 : a_11 = real 1 / a_12)
    (e_4 : a_12 = real 2 ^ (1 : ℕ)) (e_5 : a_8 = a_9)
    (e_6 : a_10 = a_13 / real (2 * i_1 - 1)) (e_7 : a_13 = a_1 / real (2 * i_1))
    (e_8 : a_6 = a_2 / real i_1) (d_1 : real (2 * i_1 - 1) ≠ 0) (d_2 : real i_1 ≠ 0) :
    real (-2) * real i_1 * (real (-1) * a_1 / (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ)) + a_1 * a_4) + real (2 * i_1 - 1) * (real (-1) * a_5 / (a_6 ^ (2 : ℕ) * a_7 ^ (2 : ℕ)) + a_5 * a_8) = real (-2) * real i_1 * a_1 * a_4 + a_1 * a_9 / (real 2 * real i_1) := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_2 : real (2 * i_1 - 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_4 - a_2⁻¹ ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ))
  have h_4 : (-1 : ℝ) * a_2⁻¹ ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ) + a_4 = p_8 := by rewrite [hp_8]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
          (Rewrite.keep (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ))⁻¹))
        (Rewrite.keep (a_1 * a_4)))
      (a_1 * p_8)
      (by linear_combination (a_1 : ℝ) * h_4)
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate (a_9 - (4 : ℝ) * real i_1 ^ (2 : ℕ) * a_2⁻¹ ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ))
  have h_7 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_8 :=
    Rewrite.invert_step e_2
      (Rewrite.invert_mul
        (Rewrite.keep a_3⁻¹)
        (Rewrite.invert_step e_3
          (Rewrite.invert_div
            (Rewrite.invert (real_eq 1))
            (Rewrite.step e_4 (Rewrite.npow 1 (real_eq 2))))))
  have h_9 : (-2 : ℝ) * real i_1 ^ (2 : ℕ) * a_2⁻¹ ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ) + (1 / 2 : ℝ) * a_9 = (1 / 2 : ℝ) * p_10 := by rewrite [hp_10]; ring
  have h_10 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (real_eq (-1))
            (Rewrite.step e_1
              (Rewrite.step e_6
                (Rewrite.div
                  (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_7)))
                  (Rewrite.invert h_2)))))
          (Rewrite.invert_mul
            (Rewrite.invert_npow 2
              (Rewrite.invert_step e_8
                (Rewrite.invert_div (Rewrite.keep a_2⁻¹) (Rewrite.keep (real i_1)))))
            (Rewrite.invert_npow 2 h_8)))
        (Rewrite.mul
          (Rewrite.step e_1
            (Rewrite.step e_6
              (Rewrite.div
                (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_7)))
                (Rewrite.invert h_2))))
          e_5))
      ((1 / 2 : ℝ) * (real i_1)⁻¹ * p_1⁻¹ * a_1 * p_10)
      (by linear_combination ((real i_1)⁻¹ * p_1⁻¹ * a_1 : ℝ) * h_9)
  have h_11 : (-2 : ℝ) * real i_1 ^ (2 : ℕ) * p_8 + (1 / 2 : ℝ) * p_10 + (2 : ℝ) * real i_1 ^ (2 : ℕ) * a_4 - (1 / 2 : ℝ) * a_9 = (0 : ℝ) := by rewrite [hp_10, hp_8]; ring
  have h_12 := mul_inv_cancel₀ d_2
  have h_13 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_14 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.keep (real i_1))) h_5)
          (Rewrite.mul h_2 h_10))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
            (Rewrite.keep a_4))
          (Rewrite.div
            (Rewrite.keep (a_1 * a_9))
            (Rewrite.invert_mul (Rewrite.invert (real_eq 2)) (Rewrite.keep (real i_1)⁻¹)))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * a_1 : ℝ) * h_11 + ((2 : ℝ) * real i_1 * a_1 * p_8 - (2 : ℝ) * real i_1 * a_1 * a_4 : ℝ) * h_12 + ((1 / 2 : ℝ) * (real i_1)⁻¹ * a_1 * p_10 : ℝ) * h_13)
  exact Rewrite.sides h_14

theorem algebra_6 (a_1 a_2 a_3 a_4 a_5 a_6 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = real 1) (e_2 : a_2 = real 1) (e_3 : a_3 = real 2 ^ (0 : ℕ))
    (e_4 : a_4 = a_1 * s_1 / (a_2 ^ (3 : ℕ) * a_3 * a_5) + a_6)
    (e_5 : s_1 = real (-1) ^ (0 : ℕ)) (e_6 : a_5 = real 1) (e_7 : a_6 = real 0) :
    real (-1) * a_1 / (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ)) + a_1 * a_4 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.step e_1 (real_eq 1))
            (Rewrite.step e_5 (Rewrite.npow 0 (real_eq (-1)))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_npow 3 (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1))))
              (Rewrite.invert_step e_3 (Rewrite.invert_npow 0 (Rewrite.invert (real_eq 2)))))
            (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_7 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (real_eq (-1)) (Rewrite.step e_1 (real_eq 1)))
            (Rewrite.invert_mul
              (Rewrite.invert_npow 2 (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1))))
              (Rewrite.invert_npow 2
                (Rewrite.invert_step e_3 (Rewrite.invert_npow 0 (Rewrite.invert (real_eq 2)))))))
          (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_4 h_1)))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_7 :
    real (-1) * fac (2 * 0) / (fac 0 ^ (2 : ℕ) * power (real 2) 0 ^ (2 : ℕ)) + fac (2 * 0) * sum term_13 0 (2 * 0) = real 0 :=
  algebra_6 (fac (2 * 0)) (fac 0) (power (real 2) 0) (sum term_13 0 (2 * 0)) (fac (2 * 0 - 0)) (sum term_13 1 (2 * 0)) (power (real (-1)) 0)
    (Rewrite.sign_cases 0)
    (Law.fac_literal (2 * 0) 0 1 (by omega) (by decide))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.pow_literal (real 2) 0 0 (by omega))
    (Law.sum_first term_13 0 (2 * 0) 1 (by omega) (by omega))
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.fac_literal (2 * 0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty term_13 1 (2 * 0) (by omega))

theorem lemma_8 (n : ℤ) :
    0 ≤ n → real (-1) * fac (2 * n) / (fac n ^ (2 : ℕ) * power (real 2) n ^ (2 : ℕ)) + fac (2 * n) * sum (term_4 n) 0 (2 * n) = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * fac (2 * n) / (fac n ^ (2 : ℕ) * power (real 2) n ^ (2 : ℕ)) + fac (2 * n) * sum (term_4 n) 0 (2 * n) = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-2) * real n)
            (Nonzero.mul (Nonzero.of_real (-2) (by omega)) (Nonzero.of_real n (by omega)))
            (Rule.combine (real (2 * n - 1)) (real (-1) * fac (2 * (n - 1)) / (fac (n - 1) ^ (2 : ℕ) * power (real 2) (n - 1) ^ (2 : ℕ)) + fac (2 * (n - 1)) * sum (term_11 n) 0 (2 * (n - 1)))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_5 n (fac (2 * n)) (fac n) (power (real 2) n) (sum (term_4 n) 0 (2 * n)) (fac (2 * (n - 1))) (fac (n - 1)) (power (real 2) (n - 1)) (sum (term_11 n) 0 (2 * (n - 1))) (sum (term_8 n) 0 (2 * n - 2)) (fac (2 * n - 2)) (power (real 2) (-1)) (power (real 2) 1) (fac (2 * n - 1))
                  (Law.congruence_fac (2 * (n - 1)) (2 * n - 2) (by omega))
                  (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                  (Law.pow_neg (real 2) (-1) 1 (by omega))
                  (Law.pow_literal (real 2) 1 1 (by omega))
                  (Law.sum_ext (term_11 n) 0 (2 * (n - 1)) (term_8 n) 0 (2 * n - 2) rfl (by omega)
                    (fun k_1 _ _ =>
                      algebra_4 (fac (2 * k_1)) (fac k_1) (power (real 2) k_1) (fac (2 * (n - 1) - k_1)) (fac (2 * n - k_1 - 2)) (power (real (-1)) k_1)
                        (Rewrite.sign_cases k_1)
                        (Law.congruence_fac (2 * (n - 1) - k_1) (2 * n - k_1 - 2) (by omega))))
                  (Law.fac_step (2 * n - 2) (2 * n - 1) (by omega))
                  (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                  (Law.fac_step (n - 1) n (by omega))
                  (Nonzero.of_real (2 * n - 1) (by omega))
                  (Nonzero.of_real n (by omega)))
                (Rule.eq_via
                  (algebra_3 n (fac (2 * n)) (sum (term_4 n) 0 (2 * n)) (sum (term_8 n) 0 (2 * n - 2)) (fac (2 * (2 * n))) (power (real 2) (2 * n)) (fac (2 * n - 2 * n)) (fac (2 * (2 * n - 1))) (fac (2 * n - 1)) (power (real 2) (2 * n - 1)) (fac (2 * n - (2 * n - 1))) (sum (term_5 n) 0 (2 * n - 2)) (sum (term_4 n) 0 (2 * n - 1)) (sum (term_4 n) 0 (2 * n - 2)) (sum (term_9 n) 0 (2 * n - 2)) (sum (term_10 n) 0 (2 * n - 2)) (power (real (-1)) (2 * n)) (power (real (-1)) (2 * n - 1))
                    (Rewrite.sign_cases (2 * n))
                    (Rewrite.sign_cases (2 * n - 1))
                    (Law.sum_last (term_4 n) 0 (2 * n) (2 * n - 1) (by omega) (by omega))
                    (Law.sum_last (term_4 n) 0 (2 * n - 1) (2 * n - 2) (by omega) (by omega))
                    (Law.sum_scale (real (-2) * real n * fac (2 * n)) (term_4 n) 0 (2 * n - 2))
                    (Law.sum_scale (fac (2 * n) / (real 2 * real n)) (term_8 n) 0 (2 * n - 2))
                    (Law.sum_add (term_9 n) (term_10 n) 0 (2 * n - 2)))
                  (algebra_2 n (fac (2 * n)) (fac (2 * (2 * n))) (power (real 2) (2 * n)) (fac (2 * n - 2 * n)) (fac (2 * (2 * n - 1))) (fac (2 * n - 1)) (power (real 2) (2 * n - 1)) (fac (2 * n - (2 * n - 1))) (sum (term_5 n) 0 (2 * n - 2)) (fac (4 * n)) (power (real 2) n) (fac (4 * n - 2)) (power (real 2) (-1)) (power (real 2) 1) (fac (2 * (2 * n - 2 + 1))) (fac (2 * n - 2 + 1)) (power (real 2) (2 * n - 2 + 1)) (fac (2 * n - (2 * n - 2 + 1))) (fac (2 * 0)) (fac 0) (power (real 2) 0) (fac (2 * n - 0)) (sum (term_7 n) 0 (2 * n - 2)) (sum (fun (j_1 : ℤ) => real 0) 0 (2 * n - 2)) (fac (4 * n - 1)) (power (real (-1)) (2 * n)) (power (real (-1)) (2 * n - 1)) (power (real (-1)) n) (power (real (-1)) (-1)) (power (real (-1)) 1) (power (real (-1)) (2 * n - 2 + 1)) (power (real (-1)) 0)
                    (Rewrite.sign_cases (2 * n))
                    (Rewrite.sign_cases (2 * n - 1))
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases (-1))
                    (Rewrite.sign_cases 1)
                    (Rewrite.sign_cases (2 * n - 2 + 1))
                    (Rewrite.sign_cases 0)
                    (Law.congruence_fac (2 * (2 * n)) (4 * n) (by omega))
                    (Law.pow_times (real (-1)) (2 * n) n 2 (by omega))
                    (Law.pow_times (real 2) (2 * n) n 2 (by omega))
                    (Law.fac_literal (2 * n - 2 * n) 0 1 (by omega) (by decide))
                    (Law.congruence_fac (2 * (2 * n - 1)) (4 * n - 2) (by omega))
                    (Law.pow_add (real (-1)) (2 * n - 1) (2 * n) (-1) (by omega)
                      (Nonzero.of_real (-1) (by omega)))
                    (Law.pow_neg (real (-1)) (-1) 1 (by omega))
                    (Law.pow_literal (real (-1)) 1 1 (by omega))
                    (Law.pow_add (real 2) (2 * n - 1) (2 * n) (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                    (Law.pow_neg (real 2) (-1) 1 (by omega))
                    (Law.pow_literal (real 2) 1 1 (by omega))
                    (Law.fac_literal (2 * n - (2 * n - 1)) 1 1 (by omega) (by decide))
                    (Law.sum_telescope (term_5 n) 0 (2 * n - 2) (term_6 n) (by omega))
                    (Law.congruence_fac (2 * (2 * n - 2 + 1)) (4 * n - 2) (by omega))
                    (Law.pow_add (real (-1)) (2 * n - 2 + 1) (2 * n) (-1) (by omega)
                      (Nonzero.of_real (-1) (by omega)))
                    (Law.congruence_fac (2 * n - 2 + 1) (2 * n - 1) (by omega))
                    (Law.pow_add (real 2) (2 * n - 2 + 1) (2 * n) (-1) (by omega)
                      (Nonzero.of_real 2 (by omega)))
                    (Law.fac_literal (2 * n - (2 * n - 2 + 1)) 1 1 (by omega) (by decide))
                    (Law.fac_literal (2 * 0) 0 1 (by omega) (by decide))
                    (Law.pow_literal (real (-1)) 0 0 (by omega))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.pow_literal (real 2) 0 0 (by omega))
                    (Law.congruence_fac (2 * n - 0) (2 * n) (by omega))
                    (Law.sum_ext (term_7 n) 0 (2 * n - 2) (fun (j_1 : ℤ) => real 0) 0 (2 * n - 2) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_1 n k_1 (fac (2 * n)) (fac (2 * k_1)) (fac k_1) (power (real 2) k_1) (fac (2 * n - k_1)) (fac (2 * n - k_1 - 2)) (fac (2 * (k_1 + 1))) (fac (2 * n - 1)) (fac (k_1 + 1)) (power (real 2) (k_1 + 1)) (fac (2 * n - (k_1 + 1))) (fac (2 * k_1 + 2)) (power (real 2) 1) (fac (2 * n - k_1 - 1)) (fac (2 * k_1 + 1)) (power (real (-1)) k_1) (power (real (-1)) (k_1 + 1)) (power (real (-1)) 1)
                          (Rewrite.sign_cases k_1)
                          (Rewrite.sign_cases (k_1 + 1))
                          (Rewrite.sign_cases 1)
                          (Law.congruence_fac (2 * (k_1 + 1)) (2 * k_1 + 2) (by omega))
                          (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
                          (Law.pow_literal (real (-1)) 1 1 (by omega))
                          (Law.pow_add (real 2) (k_1 + 1) k_1 1 rfl (Nonzero.of_real 2 (by omega)))
                          (Law.pow_literal (real 2) 1 1 (by omega))
                          (Law.congruence_fac (2 * n - (k_1 + 1)) (2 * n - k_1 - 1) (by omega))
                          (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                          (Law.fac_step (2 * k_1) (2 * k_1 + 1) rfl)
                          (Law.fac_step (2 * k_1 + 1) (2 * k_1 + 2) (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (2 * n - k_1 - 2) (2 * n - k_1 - 1) (by omega))
                          (Law.fac_step (2 * n - k_1 - 1) (2 * n - k_1) (by omega))
                          (Nonzero.of_real (2 * k_1 + 1) (by omega))
                          (Nonzero.of_real (k_1 + 1) (by omega))
                          (Nonzero.of_real n (by omega))))
                    (Law.sum_zero 0 (2 * n - 2))
                    (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                    (Law.fac_step (4 * n - 2) (4 * n - 1) (by omega))
                    (Law.fac_step (4 * n - 1) (4 * n) (by omega))
                    (Nonzero.of_fac (2 * n) (by omega))
                    (Nonzero.of_real (4 * n - 1) (by omega))
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute term_12 n 0 (by omega)) lemma_7))
    n
    n
    rfl

theorem algebra_9 (a_1 a_2 : ℝ) (e_1 : a_1 = real 1 / a_2) (e_2 : a_2 = real 2 ^ (1 : ℕ)) :
    (-real 1) / real 2 = real (-1) * a_1 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div (Rewrite.neg (real_eq 1)) (Rewrite.invert (real_eq 2)))
        (Rewrite.mul
          (real_eq (-1))
          (Rewrite.step e_1
            (Rewrite.div
              (real_eq 1)
              (Rewrite.invert_step e_2 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2))))))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_10 (i_1 : ℤ) :
    real 2 * real i_1 = real (2 * i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_11 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = s_1 * a_9) (e_2 : a_9 = a_10)
    (e_3 : a_10 = real 1 / a_7) (e_4 : a_2 = a_4 / (a_6 * a_8))
    (e_5 : a_3 = a_5 / (a_6 * a_6)) :
    a_1 * a_2 * a_3 = a_4 * (a_5 * s_1 / (a_6 ^ (3 : ℕ) * a_7 * a_8)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul
          (Rewrite.mul
            (Rewrite.step e_1
              (Rewrite.mul
                (Rewrite.keep s_1)
                (Rewrite.step e_2 (Rewrite.step e_3 (Rewrite.div (real_eq 1) (Rewrite.keep a_7⁻¹))))))
            e_4)
          e_5)
        (Rewrite.keep (a_4 * (a_5 * s_1 / (a_6 ^ (3 : ℕ) * a_7 * a_8)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_12 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_1 = a_7)
    (e_2 : a_7 = a_3 * a_6) (e_3 : a_2 = a_8 / a_9) (e_4 : a_8 = a_3 / (a_4 * a_4))
    (e_5 : a_9 = a_5 ^ (2 : ℕ)) :
    a_1 - a_2 = real (-1) * a_3 / (a_4 ^ (2 : ℕ) * a_5 ^ (2 : ℕ)) + a_3 * a_6 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1 e_2)
          (Rewrite.step e_3 (Rewrite.div e_4 (Rewrite.invert e_5))))
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_3))
            (Rewrite.keep (a_4 ^ (2 : ℕ) * a_5 ^ (2 : ℕ))⁻¹))
          (Rewrite.keep (a_3 * a_6))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_13 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_3 n) 0 (2 * n) - (if 2 * n % 2 = 0 then binom (real (2 * n)) (2 * n / 2) / power (real 2) (2 * n) else real 0 : ℝ) = real 0 :=
  Rule.eq_via
    (algebra_12 (sum (term_3 n) 0 (2 * n)) (if 2 * n % 2 = 0 then binom (real (2 * n)) (2 * n / 2) / power (real 2) (2 * n) else real 0 : ℝ) (fac (2 * n)) (fac n) (power (real 2) n) (sum (term_4 n) 0 (2 * n)) (sum (term_14 n) 0 (2 * n)) (binom (real (2 * n)) (2 * n / 2)) (power (real 2) (2 * n))
      (Law.sum_ext (term_3 n) 0 (2 * n) (term_14 n) 0 (2 * n) rfl rfl
        (fun k_1 _ _ =>
          algebra_11 (power ((-real 1) / real 2) k_1) (binom (real (2 * n)) k_1) (binom (real 2 * real k_1) k_1) (fac (2 * n)) (fac (2 * k_1)) (fac k_1) (power (real 2) k_1) (fac (2 * n - k_1)) (power (power (real 2) (-1)) k_1) (power (real 2) ((-1) * k_1)) (power (real (-1)) k_1)
            (Rewrite.sign_cases k_1)
            (Law.pow_mul ((-real 1) / real 2) k_1 (real (-1)) (power (real 2) (-1))
              (algebra_9 (power (real 2) (-1)) (power (real 2) 1)
                (Law.pow_neg (real 2) (-1) 1 (by omega))
                (Law.pow_literal (real 2) 1 1 (by omega))))
            (Law.pow_pow (power (real 2) (-1)) k_1 (real 2) (-1) rfl)
            (Law.pow_neg (real 2) ((-1) * k_1) k_1 (by omega))
            (Law.binom_fac (real (2 * n)) k_1 (2 * n) k_1 (2 * n - k_1) (by omega) rfl rfl rfl)
            (Law.binom_fac (real 2 * real k_1) k_1 (2 * k_1) k_1 k_1 (by omega) rfl (by omega)
              (algebra_10 k_1))))
      (Law.sum_scale (fac (2 * n)) (term_4 n) 0 (2 * n))
      (Law.if_true (2 * n % 2 = 0) (binom (real (2 * n)) (2 * n / 2) / power (real 2) (2 * n)) (real 0) (by omega))
      (Law.binom_fac (real (2 * n)) (2 * n / 2) (2 * n) n n (by omega) (by omega) (by omega) rfl)
      (Law.pow_times (real 2) (2 * n) n 2 (by omega)))
    (lemma_8 n (by omega))

theorem algebra_14 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_7 = a_12) (e_2 : s_2 = s_1 * s_3) (e_3 : s_3 = real (-1) ^ (1 : ℕ))
    (e_4 : a_10 = a_4 * a_13) (e_5 : a_13 = real 2 ^ (1 : ℕ)) (e_6 : a_11 = a_14)
    (e_7 : a_8 = a_1 / real (2 * i_1 + 1)) (e_8 : a_2 = a_15 / real (2 * i_2 + 1))
    (e_9 : a_15 = a_12 / real (2 * i_2 + 2)) (e_10 : a_3 = a_9 / real (i_2 + 1))
    (e_11 : a_6 = a_14 / real (2 * i_1 - i_2))
    (e_12 : a_14 = a_5 / real (2 * i_1 + 1 - i_2)) (d_1 : real (2 * i_2 + 1) ≠ 0)
    (d_2 : real (i_2 + 1) ≠ 0) (d_3 : real (2 * i_1 + 1) ≠ 0) :
    real (-1) * real (2 * i_1 + 1) * a_1 * (a_2 * s_1 / (a_3 ^ (3 : ℕ) * a_4 * a_5)) + a_1 / real (2 * i_1 + 1) * (a_2 * s_1 / (a_3 ^ (3 : ℕ) * a_4 * a_6)) - (real (i_2 + 1) ^ (2 : ℕ) * a_7 * s_2 * a_8 / (a_9 ^ (3 : ℕ) * a_10 * a_11) - real i_2 ^ (2 : ℕ) * a_2 * s_1 * a_8 / (a_3 ^ (3 : ℕ) * a_4 * a_5)) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_2 + (1 : ℝ))
  have h_2 : real (2 * i_2 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_4 : real (i_2 + 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (1 : ℝ))
  have h_6 : real (2 * i_1 + 1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  have h_7 : real (2 * i_2 + 2) = (2 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - real i_2 + (1 : ℝ))
  have h_9 : real (2 * i_1 + 1 - i_2) = p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - real i_2)
  have h_11 : real (2 * i_1 - i_2) = p_16 := by rewrite [hp_16]; push_cast [real_eq] <;> ring
  have h_12 : (-1 / 2 : ℝ) * p_4 ^ (2 : ℕ) + (1 / 2 : ℝ) * p_14 * p_16 + (1 / 2 : ℝ) * p_1 * p_14 + (1 / 2 : ℝ) * real i_2 ^ (2 : ℕ) = (0 : ℝ) := by rewrite [hp_16, hp_14, hp_4, hp_1]; ring
  have h_13 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_14 := Rewrite.cancel d_2 h_4 p_2 (1 : ℝ) (by ring)
  have h_15 := Rewrite.cancel d_3 h_6 p_4 (1 : ℝ) (by ring)
  have h_16 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_6) (Rewrite.keep a_1))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.step e_8
                    (Rewrite.div
                      (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_12) (Rewrite.invert h_7)))
                      (Rewrite.invert h_2)))
                  (Rewrite.keep s_1))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 3
                      (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_4)))
                    (Rewrite.keep a_4⁻¹))
                  (Rewrite.keep a_5⁻¹))))
            (Rewrite.mul
              (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_6))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.step e_8
                    (Rewrite.div
                      (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_12) (Rewrite.invert h_7)))
                      (Rewrite.invert h_2)))
                  (Rewrite.keep s_1))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 3
                      (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_4)))
                    (Rewrite.keep a_4⁻¹))
                  (Rewrite.invert_step e_11
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_9))
                      h_11))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.npow 2 h_4) e_1)
                  (Rewrite.step e_2
                    (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_3 (Rewrite.npow 1 (real_eq (-1)))))))
                (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_6))))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.keep (a_9 ^ (3 : ℕ))⁻¹)
                  (Rewrite.invert_step e_4
                    (Rewrite.invert_mul
                      (Rewrite.keep a_4⁻¹)
                      (Rewrite.invert_step e_5 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
                (Rewrite.invert_step e_6
                  (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_9)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.keep (real i_2 ^ (2 : ℕ)))
                    (Rewrite.step e_8
                      (Rewrite.div
                        (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_12) (Rewrite.invert h_7)))
                        (Rewrite.invert h_2))))
                  (Rewrite.keep s_1))
                (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_6))))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 3
                    (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_4)))
                  (Rewrite.keep a_4⁻¹))
                (Rewrite.keep a_5⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_1⁻¹ * p_2 ^ (2 : ℕ) * p_4⁻¹ * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ : ℝ) * h_12 + ((-1 / 2 : ℝ) * p_2 ^ (2 : ℕ) * p_4⁻¹ * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ * p_14 : ℝ) * h_13 + ((-1 / 2 : ℝ) * p_1⁻¹ * p_2 ^ (2 : ℕ) * p_4 * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ + (1 / 2 : ℝ) * p_1⁻¹ * p_2 ^ (2 : ℕ) * p_4⁻¹ * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ * p_14 * p_16 + (1 / 2 : ℝ) * real i_2 ^ (2 : ℕ) * p_1⁻¹ * p_2 ^ (2 : ℕ) * p_4⁻¹ * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ : ℝ) * h_14 + ((1 / 2 : ℝ) * p_1⁻¹ * p_2 ^ (2 : ℕ) * p_4 * a_1 * a_12 * s_1 * a_9⁻¹ ^ (3 : ℕ) * a_4⁻¹ * a_5⁻¹ : ℝ) * h_15)
  exact Rewrite.sides h_16

theorem algebra_15 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 s_1 s_2 s_3 s_4 s_5 s_6 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (hs_5 : s_5 = 1 ∨ s_5 = -1) (hs_6 : s_6 = 1 ∨ s_6 = -1)
    (e_1 : a_2 = a_10) (e_2 : s_1 = s_2 * s_3) (e_3 : s_2 = s_4 ^ (2 : ℕ))
    (e_4 : s_3 = real (-1) ^ (1 : ℕ)) (e_5 : a_3 = a_7 * a_11) (e_6 : a_7 = a_12 ^ (2 : ℕ))
    (e_7 : a_11 = real 2 ^ (1 : ℕ)) (e_8 : a_4 = real 1) (e_9 : a_5 = a_13)
    (e_10 : a_8 = real 1)
    (e_11 : a_9 = real (2 * i_1 - 1 + 1) ^ (2 : ℕ) * a_14 * s_5 * a_6 / (a_15 ^ (3 : ℕ) * a_16 * a_17) - real 0 ^ (2 : ℕ) * a_18 * s_6 * a_6 / (a_19 ^ (3 : ℕ) * a_20 * a_21) + a_22)
    (e_12 : a_14 = a_13) (e_13 : s_5 = s_4 ^ (2 : ℕ)) (e_14 : a_15 = a_6)
    (e_15 : a_16 = a_12 ^ (2 : ℕ)) (e_16 : a_17 = real 1) (e_17 : a_18 = real 1)
    (e_18 : s_6 = real (-1) ^ (0 : ℕ)) (e_19 : a_19 = real 1)
    (e_20 : a_20 = real 2 ^ (0 : ℕ)) (e_21 : a_21 = a_1) (e_22 : a_22 = a_23)
    (e_23 : a_23 = real 0) (e_24 : a_6 = a_1 / real (2 * i_1 + 1))
    (e_25 : a_13 = a_24 / real (4 * i_1 + 1)) (e_26 : a_24 = a_10 / real (4 * i_1 + 2))
    (d_1 : a_1 ≠ 0) (d_2 : real (4 * i_1 + 1) ≠ 0) (d_3 : real (2 * i_1 + 1) ≠ 0) :
    real (-1) * real (2 * i_1 + 1) * a_1 * (a_2 * s_1 / (a_1 ^ (3 : ℕ) * a_3 * a_4) + a_5 * s_2 / (a_6 ^ (3 : ℕ) * a_7 * a_8)) + a_9 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate ((4 : ℝ) * real i_1 + (1 : ℝ))
  have h_2 : real (4 * i_1 + 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (1 : ℝ))
  have h_4 : real (2 * i_1 + 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_5 : real (4 * i_1 + 2) = (2 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_6 : (-1 / 2 : ℝ) * p_2 + (1 / 2 : ℝ) * p_3 ^ (2 : ℕ) = (2 : ℝ) * real i_1 ^ (2 : ℕ) := by rewrite [hp_3, hp_2]; ring
  have h_7 := Rewrite.cancel d_2 h_2 p_2 (1 : ℝ) (by ring)
  have h_8 := Rewrite.cancel d_3 h_4 p_3 (1 : ℝ) (by ring)
  have h_9 := Rewrite.sign_square hs_4
  have h_10 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul e_1
            (Rewrite.step e_2 (Rewrite.mul e_3 (Rewrite.step e_4 (Rewrite.npow 1 (real_eq (-1)))))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.keep (a_1 ^ (3 : ℕ))⁻¹)
              (Rewrite.invert_step e_5
                (Rewrite.invert_mul
                  (Rewrite.invert e_6)
                  (Rewrite.invert_step e_7 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
            (Rewrite.invert_step e_8 (Rewrite.invert (real_eq 1)))))
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.step e_9
              (Rewrite.step e_25
                (Rewrite.div
                  (Rewrite.step e_26 (Rewrite.div (Rewrite.keep a_10) (Rewrite.invert h_5)))
                  (Rewrite.invert h_2))))
            e_3)
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_npow 3
                (Rewrite.invert_step e_24 (Rewrite.invert_div (Rewrite.keep a_1⁻¹) h_4)))
              (Rewrite.invert e_6))
            (Rewrite.invert_step e_10 (Rewrite.invert (real_eq 1))))))
      ((2 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * real i_1 ^ (2 : ℕ) * p_2⁻¹ * a_10 * a_12⁻¹ ^ (2 : ℕ))
      (by linear_combination (a_1⁻¹ ^ (3 : ℕ) * p_2⁻¹ * a_10 * a_12⁻¹ ^ (2 : ℕ) : ℝ) * h_6 + ((1 / 2 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * a_10 * a_12⁻¹ ^ (2 : ℕ) : ℝ) * h_7 + ((1 / 2 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * p_2⁻¹ * p_3 ^ (2 : ℕ) * a_10 * s_4 ^ (2 : ℕ) * a_12⁻¹ ^ (2 : ℕ) : ℝ) * h_8 + ((-1 / 2 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * a_10 * a_12⁻¹ ^ (2 : ℕ) + (1 / 2 : ℝ) * a_1⁻¹ ^ (3 : ℕ) * p_2⁻¹ * p_3 ^ (2 : ℕ) * a_10 * a_12⁻¹ ^ (2 : ℕ) : ℝ) * h_9)
  have h_11 : real (2 * i_1 - 1 + 1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_12 := mul_inv_cancel₀ d_1
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.keep a_1)) h_10)
          (Rewrite.step e_11
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.npow 2 h_11)
                        (Rewrite.step e_12
                          (Rewrite.step e_25
                            (Rewrite.div
                              (Rewrite.step e_26 (Rewrite.div (Rewrite.keep a_10) (Rewrite.invert h_5)))
                              (Rewrite.invert h_2)))))
                      e_13)
                    (Rewrite.step e_24 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_4))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_npow 3
                        (Rewrite.invert_step e_14
                          (Rewrite.invert_step e_24 (Rewrite.invert_div (Rewrite.keep a_1⁻¹) h_4))))
                      (Rewrite.invert e_15))
                    (Rewrite.invert_step e_16 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.npow 2 (real_eq 0)) (Rewrite.step e_17 (real_eq 1)))
                      (Rewrite.step e_18 (Rewrite.npow 0 (real_eq (-1)))))
                    (Rewrite.step e_24 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_4))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_npow 3 (Rewrite.invert_step e_19 (Rewrite.invert (real_eq 1))))
                      (Rewrite.invert_step e_20 (Rewrite.invert_npow 0 (Rewrite.invert (real_eq 2)))))
                    (Rewrite.invert e_21))))
              (Rewrite.step e_22 (Rewrite.step e_23 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * p_2⁻¹ * p_3 * a_10 * a_12⁻¹ ^ (2 : ℕ) + (2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * p_2⁻¹ * p_3 ^ (3 : ℕ) * p_3⁻¹ ^ (2 : ℕ) * a_10 * s_4 ^ (2 : ℕ) * a_12⁻¹ ^ (2 : ℕ) : ℝ) * h_12 + ((2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * p_2⁻¹ * p_3 ^ (2 : ℕ) * p_3⁻¹ * a_10 * s_4 ^ (2 : ℕ) * a_12⁻¹ ^ (2 : ℕ) + (2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * p_2⁻¹ * p_3 * a_10 * s_4 ^ (2 : ℕ) * a_12⁻¹ ^ (2 : ℕ) : ℝ) * h_8 + ((2 : ℝ) * a_1⁻¹ ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * p_2⁻¹ * p_3 * a_10 * a_12⁻¹ ^ (2 : ℕ) : ℝ) * h_9)
  exact Rewrite.sides h_13

theorem algebra_16 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 s_1 s_2 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1)
    (e_1 : a_2 = a_12 + a_4 * s_1 / (a_1 ^ (3 : ℕ) * a_5 * a_6))
    (e_2 : a_12 = a_13 + a_7 * s_2 / (a_8 ^ (3 : ℕ) * a_9 * a_10))
    (e_3 : a_14 = real (-1) * real (2 * i_1 + 1) * a_1 * a_13)
    (e_4 : a_15 = a_1 / real (2 * i_1 + 1) * a_3) (e_5 : a_11 = a_14 + a_15) :
    real (-1) * real (2 * i_1 + 1) * a_1 * a_2 + a_1 * a_3 / real (2 * i_1 + 1) = real (-1) * real (2 * i_1 + 1) * a_1 * (a_4 * s_1 / (a_1 ^ (3 : ℕ) * a_5 * a_6) + a_7 * s_2 / (a_8 ^ (3 : ℕ) * a_9 * a_10)) + a_11 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (1 : ℝ))
  have h_2 : real (2 * i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_19, hp_19⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (3 : ℕ) * a_4 * s_1 * a_5⁻¹ * a_6⁻¹ + a_7 * s_2 * a_8⁻¹ ^ (3 : ℕ) * a_9⁻¹ * a_10⁻¹ + a_13)
  have h_4 : a_13 + a_7 * s_2 * a_8⁻¹ ^ (3 : ℕ) * a_9⁻¹ * a_10⁻¹ + a_1⁻¹ ^ (3 : ℕ) * a_4 * s_1 * a_5⁻¹ * a_6⁻¹ = p_19 := by rewrite [hp_19]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.step e_2
          (Rewrite.add (Rewrite.keep a_13) (Rewrite.keep (a_7 * s_2 / (a_8 ^ (3 : ℕ) * a_9 * a_10)))))
        (Rewrite.keep (a_4 * s_1 / (a_1 ^ (3 : ℕ) * a_5 * a_6))))
      p_19
      (by linear_combination h_4)
  obtain ⟨p_22, hp_22⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (3 : ℕ) * a_4 * s_1 * a_5⁻¹ * a_6⁻¹ + a_7 * s_2 * a_8⁻¹ ^ (3 : ℕ) * a_9⁻¹ * a_10⁻¹)
  have h_7 : a_1⁻¹ ^ (3 : ℕ) * a_4 * s_1 * a_5⁻¹ * a_6⁻¹ + a_7 * s_2 * a_8⁻¹ ^ (3 : ℕ) * a_9⁻¹ * a_10⁻¹ = p_22 := by rewrite [hp_22]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep (a_4 * s_1 / (a_1 ^ (3 : ℕ) * a_5 * a_6)))
        (Rewrite.keep (a_7 * s_2 / (a_8 ^ (3 : ℕ) * a_9 * a_10))))
      p_22
      (by linear_combination h_7)
  have h_9 : (-1 : ℝ) * p_19 + p_22 + a_13 = (0 : ℝ) := by rewrite [hp_22, hp_19]; rcases hs_1 with rfl | rfl <;> rcases hs_2 with rfl | rfl <;> ring
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_1))
            (Rewrite.step e_1 h_5))
          (Rewrite.div (Rewrite.keep (a_1 * a_3)) (Rewrite.invert h_2)))
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_1)) h_8)
          (Rewrite.step e_5
            (Rewrite.add
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_1))
                  (Rewrite.keep a_13)))
              (Rewrite.step e_4
                (Rewrite.mul (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2)) (Rewrite.keep a_3)))))))
      (0 : ℝ)
      (by linear_combination (p_1 * a_1 : ℝ) * h_9)
  exact Rewrite.sides h_10

theorem algebra_17 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_3 = a_6)
    (e_2 : a_4 = a_5) (e_3 : a_6 = a_7 / real (2 * i_1))
    (e_4 : a_7 = a_1 / real (2 * i_1 + 1)) (d_1 : real i_1 ≠ 0)
    (d_2 : real (2 * i_1 + 1) ≠ 0) :
    real (-1) * real (2 * i_1 + 1) * (a_1 * a_2) + real 2 * real i_1 * (a_3 * a_4) = real (-1) * real (2 * i_1 + 1) * a_1 * a_2 + a_1 * a_5 / real (2 * i_1 + 1) := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (1 : ℝ))
  have h_2 : real (2 * i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_4 := mul_inv_cancel₀ d_1
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep (a_1 * a_2)))
          (Rewrite.mul
            (Rewrite.mul (real_eq 2) (Rewrite.keep (real i_1)))
            (Rewrite.mul
              (Rewrite.step e_1
                (Rewrite.step e_3
                  (Rewrite.div
                    (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2)))
                    (Rewrite.invert h_3))))
              e_2)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_1))
            (Rewrite.keep a_2))
          (Rewrite.div (Rewrite.keep (a_1 * a_5)) (Rewrite.invert h_2))))
      (0 : ℝ)
      (by linear_combination (p_1⁻¹ * a_1 * a_5 : ℝ) * h_4)
  exact Rewrite.sides h_5

theorem algebra_18 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 s_1 s_2 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (e_1 : a_1 = real 1)
    (e_2 : a_2 = a_3 * s_1 / (a_4 ^ (3 : ℕ) * a_5 * a_6) + a_7) (e_3 : a_3 = real 1)
    (e_4 : s_1 = real (-1) ^ (0 : ℕ)) (e_5 : a_4 = real 1) (e_6 : a_5 = real 2 ^ (0 : ℕ))
    (e_7 : a_6 = real 1) (e_8 : a_7 = a_8 * s_2 / (a_9 ^ (3 : ℕ) * a_10 * a_11) + a_12)
    (e_9 : a_8 = real 2) (e_10 : s_2 = real (-1) ^ (1 : ℕ)) (e_11 : a_9 = real 1)
    (e_12 : a_10 = real 2 ^ (1 : ℕ)) (e_13 : a_11 = real 1) (e_14 : a_12 = real 0) :
    a_1 * a_2 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.step e_3 (real_eq 1))
            (Rewrite.step e_4 (Rewrite.npow 0 (real_eq (-1)))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_npow 3 (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1))))
              (Rewrite.invert_step e_6 (Rewrite.invert_npow 0 (Rewrite.invert (real_eq 2)))))
            (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_8
          (Rewrite.add
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.step e_9 (real_eq 2))
                (Rewrite.step e_10 (Rewrite.npow 1 (real_eq (-1)))))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 3 (Rewrite.invert_step e_11 (Rewrite.invert (real_eq 1))))
                  (Rewrite.invert_step e_12 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))
                (Rewrite.invert_step e_13 (Rewrite.invert (real_eq 1)))))
            (Rewrite.step e_14 (real_eq 0)))))
      (0 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_2 h_1))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_19 :
    fac (2 * 0 + 1) * sum term_25 0 (2 * 0 + 1) = real 0 :=
  algebra_18 (fac (2 * 0 + 1)) (sum term_25 0 (2 * 0 + 1)) (fac (2 * 0)) (fac 0) (power (real 2) 0) (fac (2 * 0 + 1 - 0)) (sum term_25 1 (2 * 0 + 1)) (fac (2 * 1)) (fac 1) (power (real 2) 1) (fac (2 * 0 + 1 - 1)) (sum term_25 2 (2 * 0 + 1)) (power (real (-1)) 0) (power (real (-1)) 1)
    (Rewrite.sign_cases 0)
    (Rewrite.sign_cases 1)
    (Law.fac_literal (2 * 0 + 1) 1 1 (by omega) (by decide))
    (Law.sum_first term_25 0 (2 * 0 + 1) 1 (by omega) (by omega))
    (Law.fac_literal (2 * 0) 0 1 (by omega) (by decide))
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.pow_literal (real 2) 0 0 (by omega))
    (Law.fac_literal (2 * 0 + 1 - 0) 1 1 (by omega) (by decide))
    (Law.sum_first term_25 1 (2 * 0 + 1) 2 (by omega) (by omega))
    (Law.fac_literal (2 * 1) 2 2 (by omega) (by decide))
    (Law.pow_literal (real (-1)) 1 1 (by omega))
    (Law.fac_literal 1 1 1 (by omega) (by decide))
    (Law.pow_literal (real 2) 1 1 (by omega))
    (Law.fac_literal (2 * 0 + 1 - 1) 0 1 (by omega) (by decide))
    (Law.sum_empty term_25 2 (2 * 0 + 1) (by omega))

theorem lemma_20 (n : ℤ) :
    0 ≤ n → fac (2 * n + 1) * sum (term_16 n) 0 (2 * n + 1) = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) => ∀ (n : ℤ), n = m_0 → 0 ≤ n → fac (2 * n + 1) * sum (term_16 n) 0 (2 * n + 1) = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1) * real (2 * n + 1))
            (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (Nonzero.of_real (2 * n + 1) (by omega)))
            (Rule.combine (real 2 * real n) (fac (2 * (n - 1) + 1) * sum (term_23 n) 0 (2 * (n - 1) + 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_17 n (fac (2 * n + 1)) (sum (term_16 n) 0 (2 * n + 1)) (fac (2 * (n - 1) + 1)) (sum (term_23 n) 0 (2 * (n - 1) + 1)) (sum (term_20 n) 0 (2 * n - 1)) (fac (2 * n - 1)) (fac (2 * n))
                  (Law.congruence_fac (2 * (n - 1) + 1) (2 * n - 1) (by omega))
                  (Law.sum_ext (term_23 n) 0 (2 * (n - 1) + 1) (term_20 n) 0 (2 * n - 1) rfl (by omega)
                    (fun k_1 _ _ =>
                      algebra_4 (fac (2 * k_1)) (fac k_1) (power (real 2) k_1) (fac (2 * (n - 1) + 1 - k_1)) (fac (2 * n - k_1 - 1)) (power (real (-1)) k_1)
                        (Rewrite.sign_cases k_1)
                        (Law.congruence_fac (2 * (n - 1) + 1 - k_1) (2 * n - k_1 - 1) (by omega))))
                  (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                  (Law.fac_step (2 * n) (2 * n + 1) rfl)
                  (Nonzero.of_real n (by omega))
                  (Nonzero.of_real (2 * n + 1) (by omega)))
                (Rule.eq_via
                  (algebra_16 n (fac (2 * n + 1)) (sum (term_16 n) 0 (2 * n + 1)) (sum (term_20 n) 0 (2 * n - 1)) (fac (2 * (2 * n + 1))) (power (real 2) (2 * n + 1)) (fac (2 * n + 1 - (2 * n + 1))) (fac (2 * (2 * n))) (fac (2 * n)) (power (real 2) (2 * n)) (fac (2 * n + 1 - 2 * n)) (sum (term_17 n) 0 (2 * n - 1)) (sum (term_16 n) 0 (2 * n)) (sum (term_16 n) 0 (2 * n - 1)) (sum (term_21 n) 0 (2 * n - 1)) (sum (term_22 n) 0 (2 * n - 1)) (power (real (-1)) (2 * n + 1)) (power (real (-1)) (2 * n))
                    (Rewrite.sign_cases (2 * n + 1))
                    (Rewrite.sign_cases (2 * n))
                    (Law.sum_last (term_16 n) 0 (2 * n + 1) (2 * n) (by omega) rfl)
                    (Law.sum_last (term_16 n) 0 (2 * n) (2 * n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * real (2 * n + 1) * fac (2 * n + 1)) (term_16 n) 0 (2 * n - 1))
                    (Law.sum_scale (fac (2 * n + 1) / real (2 * n + 1)) (term_20 n) 0 (2 * n - 1))
                    (Law.sum_add (term_21 n) (term_22 n) 0 (2 * n - 1)))
                  (algebra_15 n (fac (2 * n + 1)) (fac (2 * (2 * n + 1))) (power (real 2) (2 * n + 1)) (fac (2 * n + 1 - (2 * n + 1))) (fac (2 * (2 * n))) (fac (2 * n)) (power (real 2) (2 * n)) (fac (2 * n + 1 - 2 * n)) (sum (term_17 n) 0 (2 * n - 1)) (fac (4 * n + 2)) (power (real 2) 1) (power (real 2) n) (fac (4 * n)) (fac (2 * (2 * n - 1 + 1))) (fac (2 * n - 1 + 1)) (power (real 2) (2 * n - 1 + 1)) (fac (2 * n + 1 - (2 * n - 1 + 1))) (fac (2 * 0)) (fac 0) (power (real 2) 0) (fac (2 * n + 1 - 0)) (sum (term_19 n) 0 (2 * n - 1)) (sum (fun (j_1 : ℤ) => real 0) 0 (2 * n - 1)) (fac (4 * n + 1)) (power (real (-1)) (2 * n + 1)) (power (real (-1)) (2 * n)) (power (real (-1)) 1) (power (real (-1)) n) (power (real (-1)) (2 * n - 1 + 1)) (power (real (-1)) 0)
                    (Rewrite.sign_cases (2 * n + 1))
                    (Rewrite.sign_cases (2 * n))
                    (Rewrite.sign_cases 1)
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases (2 * n - 1 + 1))
                    (Rewrite.sign_cases 0)
                    (Law.congruence_fac (2 * (2 * n + 1)) (4 * n + 2) (by omega))
                    (Law.pow_add (real (-1)) (2 * n + 1) (2 * n) 1 rfl (Nonzero.of_real (-1) (by omega)))
                    (Law.pow_times (real (-1)) (2 * n) n 2 (by omega))
                    (Law.pow_literal (real (-1)) 1 1 (by omega))
                    (Law.pow_add (real 2) (2 * n + 1) (2 * n) 1 rfl (Nonzero.of_real 2 (by omega)))
                    (Law.pow_times (real 2) (2 * n) n 2 (by omega))
                    (Law.pow_literal (real 2) 1 1 (by omega))
                    (Law.fac_literal (2 * n + 1 - (2 * n + 1)) 0 1 (by omega) (by decide))
                    (Law.congruence_fac (2 * (2 * n)) (4 * n) (by omega))
                    (Law.fac_literal (2 * n + 1 - 2 * n) 1 1 (by omega) (by decide))
                    (Law.sum_telescope (term_17 n) 0 (2 * n - 1) (term_18 n) (by omega))
                    (Law.congruence_fac (2 * (2 * n - 1 + 1)) (4 * n) (by omega))
                    (Law.pow_times (real (-1)) (2 * n - 1 + 1) n 2 (by omega))
                    (Law.congruence_fac (2 * n - 1 + 1) (2 * n) (by omega))
                    (Law.pow_times (real 2) (2 * n - 1 + 1) n 2 (by omega))
                    (Law.fac_literal (2 * n + 1 - (2 * n - 1 + 1)) 1 1 (by omega) (by decide))
                    (Law.fac_literal (2 * 0) 0 1 (by omega) (by decide))
                    (Law.pow_literal (real (-1)) 0 0 (by omega))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.pow_literal (real 2) 0 0 (by omega))
                    (Law.congruence_fac (2 * n + 1 - 0) (2 * n + 1) (by omega))
                    (Law.sum_ext (term_19 n) 0 (2 * n - 1) (fun (j_1 : ℤ) => real 0) 0 (2 * n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_14 n k_1 (fac (2 * n + 1)) (fac (2 * k_1)) (fac k_1) (power (real 2) k_1) (fac (2 * n + 1 - k_1)) (fac (2 * n - k_1 - 1)) (fac (2 * (k_1 + 1))) (fac (2 * n)) (fac (k_1 + 1)) (power (real 2) (k_1 + 1)) (fac (2 * n + 1 - (k_1 + 1))) (fac (2 * k_1 + 2)) (power (real 2) 1) (fac (2 * n - k_1)) (fac (2 * k_1 + 1)) (power (real (-1)) k_1) (power (real (-1)) (k_1 + 1)) (power (real (-1)) 1)
                          (Rewrite.sign_cases k_1)
                          (Rewrite.sign_cases (k_1 + 1))
                          (Rewrite.sign_cases 1)
                          (Law.congruence_fac (2 * (k_1 + 1)) (2 * k_1 + 2) (by omega))
                          (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
                          (Law.pow_literal (real (-1)) 1 1 (by omega))
                          (Law.pow_add (real 2) (k_1 + 1) k_1 1 rfl (Nonzero.of_real 2 (by omega)))
                          (Law.pow_literal (real 2) 1 1 (by omega))
                          (Law.congruence_fac (2 * n + 1 - (k_1 + 1)) (2 * n - k_1) (by omega))
                          (Law.fac_step (2 * n) (2 * n + 1) rfl)
                          (Law.fac_step (2 * k_1) (2 * k_1 + 1) rfl)
                          (Law.fac_step (2 * k_1 + 1) (2 * k_1 + 2) (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (2 * n - k_1 - 1) (2 * n - k_1) (by omega))
                          (Law.fac_step (2 * n - k_1) (2 * n + 1 - k_1) (by omega))
                          (Nonzero.of_real (2 * k_1 + 1) (by omega))
                          (Nonzero.of_real (k_1 + 1) (by omega))
                          (Nonzero.of_real (2 * n + 1) (by omega))))
                    (Law.sum_zero 0 (2 * n - 1))
                    (Law.fac_step (2 * n) (2 * n + 1) rfl)
                    (Law.fac_step (4 * n) (4 * n + 1) rfl)
                    (Law.fac_step (4 * n + 1) (4 * n + 2) (by omega))
                    (Nonzero.of_fac (2 * n + 1) (by omega))
                    (Nonzero.of_real (4 * n + 1) (by omega))
                    (Nonzero.of_real (2 * n + 1) (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute term_24 n 0 (by omega)) lemma_19))
    n
    n
    rfl

theorem algebra_21 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_5) (e_2 : a_5 = a_3 * a_4)
    (e_3 : a_2 = real 0) :
    a_1 - a_2 = a_3 * a_4 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.step e_3 (real_eq 0)))
        (Rewrite.keep (a_3 * a_4)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_22 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_15 n) 0 (2 * n + 1) - (if (2 * n + 1) % 2 = 0 then binom (real (2 * n + 1)) ((2 * n + 1) / 2) / power (real 2) (2 * n + 1) else real 0 : ℝ) = real 0 :=
  Rule.eq_via
    (algebra_21 (sum (term_15 n) 0 (2 * n + 1)) (if (2 * n + 1) % 2 = 0 then binom (real (2 * n + 1)) ((2 * n + 1) / 2) / power (real 2) (2 * n + 1) else real 0 : ℝ) (fac (2 * n + 1)) (sum (term_16 n) 0 (2 * n + 1)) (sum (term_26 n) 0 (2 * n + 1))
      (Law.sum_ext (term_15 n) 0 (2 * n + 1) (term_26 n) 0 (2 * n + 1) rfl rfl
        (fun k_1 _ _ =>
          algebra_11 (power ((-real 1) / real 2) k_1) (binom (real (2 * n + 1)) k_1) (binom (real 2 * real k_1) k_1) (fac (2 * n + 1)) (fac (2 * k_1)) (fac k_1) (power (real 2) k_1) (fac (2 * n + 1 - k_1)) (power (power (real 2) (-1)) k_1) (power (real 2) ((-1) * k_1)) (power (real (-1)) k_1)
            (Rewrite.sign_cases k_1)
            (Law.pow_mul ((-real 1) / real 2) k_1 (real (-1)) (power (real 2) (-1))
              (algebra_9 (power (real 2) (-1)) (power (real 2) 1)
                (Law.pow_neg (real 2) (-1) 1 (by omega))
                (Law.pow_literal (real 2) 1 1 (by omega))))
            (Law.pow_pow (power (real 2) (-1)) k_1 (real 2) (-1) rfl)
            (Law.pow_neg (real 2) ((-1) * k_1) k_1 (by omega))
            (Law.binom_fac (real (2 * n + 1)) k_1 (2 * n + 1) k_1 (2 * n + 1 - k_1) (by omega) rfl rfl rfl)
            (Law.binom_fac (real 2 * real k_1) k_1 (2 * k_1) k_1 k_1 (by omega) rfl (by omega)
              (algebra_10 k_1))))
      (Law.sum_scale (fac (2 * n + 1)) (term_16 n) 0 (2 * n + 1))
      (Law.if_false ((2 * n + 1) % 2 = 0) (binom (real (2 * n + 1)) ((2 * n + 1) / 2) / power (real 2) (2 * n + 1)) (real 0) (by omega)))
    (lemma_20 n (by omega))

theorem lemma_23 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 n) 0 n - (if n % 2 = 0 then binom (real n) (n / 2) / power (real 2) n else real 0 : ℝ) = real 0 :=
  Rule.split_on (n ≤ 2 * (n / 2) + 0)
    (fun _ =>
      Rule.residue n 2 0 (by omega)
        (fun k_1 _ => Rule.eq_via (Rule.substitute term_2 n (2 * k_1) (by omega)) (lemma_13 k_1 (by omega))))
    (fun _ =>
      Rule.residue n 2 1 (by omega)
        (fun k_1 _ => Rule.eq_via (Rule.substitute term_2 n (2 * k_1 + 1) (by omega)) (lemma_22 k_1 (by omega))))

theorem identity_24 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => power ((-real 1) / real 2) j_1 * binom (real n) j_1 * binom (real 2 * real j_1) j_1) 0 n = (if n % 2 = 0 then binom (real n) (n / 2) / power (real 2) n else real 0 : ℝ) :=
  Rule.sides (lemma_23 n (by omega))

end Certgen.Proofs.reed_dawson

theorem Identities.reed_dawson (n : ℕ) :
    ∑ k ∈ Finset.range (n + 1), ((-1 : ℝ) / 2) ^ k * (Nat.choose n k : ℝ) * (Nat.choose (2 * k) k : ℝ) = (if n % 2 = 0 then (Nat.choose n (n / 2) : ℝ) / (2 : ℝ) ^ n else (0 : ℝ) : ℝ) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.reed_dawson.identity_24 (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.mul
            (Certgen.Bridge.nat_power
              (Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (by push_cast [Certgen.real_eq] <;> ring))
              rfl)
            (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl))
          (Certgen.Bridge.nat_choose (2 * (k : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl)))
    (Certgen.Bridge.of_if
      (fun _ => by omega)
      (fun _ => by omega)
      (fun _ =>
        Certgen.Bridge.div
          (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl (by omega))
          (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl))
      (fun _ => by push_cast [Certgen.real_eq] <;> ring))
