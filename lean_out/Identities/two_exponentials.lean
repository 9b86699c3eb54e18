-- two_exponentials: sum(binomial(n - k, k)*12^k, k, 0, n) = (4^(n + 1) - (-3)^(n + 1))/7
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.two_exponentials

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n - real j_1) j_1 * power (real 12) j_1

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (n - j_1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (n - 2 * j_1))

noncomputable def term_3 (j_1 : ℤ) : ℝ :=
  real j_1 * real (j_1 - 2) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (real 12 * fac j_1 * fac (2 - j_1))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (n - j_1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (n - 2 * j_1))) + power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 * fac (n - j_1 - 1) / (fac j_1 * fac (n - 2 * j_1 - 1)) + real 12 * (power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 * fac (n - j_1 - 2) / (fac j_1 * fac (n - 2 * j_1 - 2)))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 * fac (n - j_1 - 1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (n - 2 * j_1))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (n - j_1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (n - 2 * j_1))) + power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 * fac (n - j_1 - 1) / (fac j_1 * fac (n - 2 * j_1 - 1)) + real 12 * (power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 * fac (n - j_1 - 2) / (fac j_1 * fac (n - 2 * j_1 - 2))) - (real (j_1 + 1) * fac (n - (j_1 + 1) - 1) * power (real 2) (j_1 + 1) ^ (2 : ℕ) * power (real 3) (j_1 + 1) / (fac (j_1 + 1) * fac (n - 2 * (j_1 + 1))) - real j_1 * fac (n - j_1 - 1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (n - 2 * j_1)))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 * fac (n - j_1 - 1) / (fac j_1 * fac (n - 2 * j_1 - 1))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (n - j_1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (n - 2 * j_1)))

noncomputable def term_9 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 * fac (n - j_1 - 2) / (fac j_1 * fac (n - 2 * j_1 - 2))

noncomputable def term_10 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (n - j_1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (n - 2 * j_1))) + power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 * fac (n - j_1 - 1) / (fac j_1 * fac (n - 2 * j_1 - 1))

noncomputable def term_11 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 12 * (power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 * fac (n - j_1 - 2) / (fac j_1 * fac (n - 2 * j_1 - 2)))

noncomputable def term_12 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (n - 1 - j_1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (n - 1 - 2 * j_1))

noncomputable def term_13 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (n - 2 - j_1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (n - 2 - 2 * j_1))

noncomputable def term_14 (j_1 : ℤ) : ℝ :=
  real (-3) * power (real (-1)) j_1 * power (real 3) j_1 / real 7 + real (-4) * power (real 2) j_1 ^ (2 : ℕ) / real 7 + sum (fun (j_2 : ℤ) => fac (j_1 - j_2) * power (real 2) j_2 ^ (2 : ℕ) * power (real 3) j_2 / (fac j_2 * fac (j_1 - 2 * j_2))) 0 j_1

noncomputable def term_15 (j_1 : ℤ) : ℝ :=
  fac (0 - j_1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (0 - 2 * j_1))

noncomputable def term_16 (j_1 : ℤ) : ℝ :=
  fac (1 - j_1) * power (real 2) j_1 ^ (2 : ℕ) * power (real 3) j_1 / (fac j_1 * fac (1 - 2 * j_1))

theorem algebra_1 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_1 = real 2 ^ (2 : ℕ))
    (e_2 : a_2 = real 3 ^ (2 : ℕ)) (e_3 : a_3 = real 2) (e_4 : a_4 = real 1) :
    real 2 * real (2 - 2) * a_1 ^ (2 : ℕ) * a_2 / (real 12 * a_3 * a_4) = real 0 := by
  have h_1 : real (2 - 2) = (0 : ℝ) := by push_cast [real_eq] <;> ring
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul (real_eq 2) h_1)
              (Rewrite.npow 2 (Rewrite.step e_1 (Rewrite.npow 2 (real_eq 2)))))
            (Rewrite.step e_2 (Rewrite.npow 2 (real_eq 3))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert (real_eq 12))
              (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 2))))
            (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_2 :
    real 2 * real (2 - 2) * power (real 2) 2 ^ (2 : ℕ) * power (real 3) 2 / (real 12 * fac 2 * fac (2 - 2)) = real 0 :=
  algebra_1 (power (real 2) 2) (power (real 3) 2) (fac 2) (fac (2 - 2))
    (Law.pow_literal (real 2) 2 2 (by omega))
    (Law.pow_literal (real 3) 2 2 (by omega))
    (Law.fac_literal 2 2 2 (by omega) (by decide))
    (Law.fac_literal (2 - 2) 0 1 (by omega) (by decide))

theorem algebra_3 (i_1 : ℤ) (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_4 = real 0) :
    real i_1 * real (i_1 - 2) * a_1 ^ (2 : ℕ) * a_2 / (real 12 * a_3 * a_4) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 - (2 : ℝ))
  have h_2 : real (i_1 - 2) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_1)) h_2) (Rewrite.keep (a_1 ^ (2 : ℕ))))
            (Rewrite.keep a_2))
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.invert (real_eq 12)) (Rewrite.keep a_3⁻¹))
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 0)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem algebra_4 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 : ℝ)
    (e_1 : a_10 = a_8) (e_2 : a_11 = a_2 * a_15) (e_3 : a_15 = real 2 ^ (1 : ℕ))
    (e_4 : a_12 = a_3 * a_16) (e_5 : a_16 = real 3 ^ (1 : ℕ)) (e_6 : a_14 = a_9)
    (e_7 : a_8 = a_6 / real (i_2 - i_1 - 1)) (e_8 : a_6 = a_1 / real (i_2 - i_1))
    (e_9 : a_4 = a_13 / real (i_1 + 1)) (e_10 : a_9 = a_7 / real (i_2 - 2 * i_1 - 1))
    (e_11 : a_7 = a_5 / real (i_2 - 2 * i_1)) (d_1 : real (i_2 - i_1) ≠ 0)
    (d_2 : real (i_2 - i_1 - 1) ≠ 0) :
    real (-1) * (a_1 * a_2 ^ (2 : ℕ) * a_3 / (a_4 * a_5)) + a_2 ^ (2 : ℕ) * a_3 * a_6 / (a_4 * a_7) + real 12 * (a_2 ^ (2 : ℕ) * a_3 * a_8 / (a_4 * a_9)) - (real (i_1 + 1) * a_10 * a_11 ^ (2 : ℕ) * a_12 / (a_13 * a_14) - real i_1 * a_6 * a_2 ^ (2 : ℕ) * a_3 / (a_4 * a_5)) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 - real i_2)
  have h_2 : real (i_2 - i_1) = (-1 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 - real i_2 + (1 : ℝ))
  have h_4 : real (i_2 - i_1 - 1) = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_6 : real (i_1 + 1) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - real i_2)
  have h_8 : real (i_2 - 2 * i_1) = (-1 : ℝ) * p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - real i_2 + (1 : ℝ))
  have h_10 : real (i_2 - 2 * i_1 - 1) = (-1 : ℝ) * p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  have h_11 : (-1 : ℝ) * p_2 + p_13 - real i_1 = (0 : ℝ) := by rewrite [hp_13, hp_2]; ring
  have h_12 := Rewrite.cancel d_1 h_2 p_2 (-1 : ℝ) (by ring)
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.add
              (Rewrite.mul
                (real_eq (-1))
                (Rewrite.div
                  (Rewrite.keep (a_1 * a_2 ^ (2 : ℕ) * a_3))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_13⁻¹) h_6))
                    (Rewrite.keep a_5⁻¹))))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.keep (a_2 ^ (2 : ℕ) * a_3))
                  (Rewrite.step e_8 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2))))
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_13⁻¹) h_6))
                  (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_8)))))
            (Rewrite.mul
              (real_eq 12)
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.keep (a_2 ^ (2 : ℕ) * a_3))
                  (Rewrite.step e_7
                    (Rewrite.div
                      (Rewrite.step e_8 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2)))
                      (Rewrite.invert h_4))))
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_13⁻¹) h_6))
                  (Rewrite.invert_step e_10
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_8))
                      h_10))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul h_6
                    (Rewrite.step e_1
                      (Rewrite.step e_7
                        (Rewrite.div
                          (Rewrite.step e_8 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2)))
                          (Rewrite.invert h_4)))))
                  (Rewrite.npow 2
                    (Rewrite.step e_2
                      (Rewrite.mul (Rewrite.keep a_2) (Rewrite.step e_3 (Rewrite.npow 1 (real_eq 2)))))))
                (Rewrite.step e_4
                  (Rewrite.mul (Rewrite.keep a_3) (Rewrite.step e_5 (Rewrite.npow 1 (real_eq 3))))))
              (Rewrite.invert_mul
                (Rewrite.keep a_13⁻¹)
                (Rewrite.invert_step e_6
                  (Rewrite.invert_step e_10
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_8))
                      h_10)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.keep (real i_1))
                    (Rewrite.step e_8 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2))))
                  (Rewrite.keep (a_2 ^ (2 : ℕ))))
                (Rewrite.keep a_3))
              (Rewrite.invert_mul
                (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_13⁻¹) h_6))
                (Rewrite.keep a_5⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_2⁻¹ * a_1 * a_2 ^ (2 : ℕ) * a_3 * a_13⁻¹ * p_8 * a_5⁻¹ : ℝ) * h_11 + (a_1 * a_2 ^ (2 : ℕ) * a_3 * a_13⁻¹ * p_8 * a_5⁻¹ : ℝ) * h_12)
  exact Rewrite.sides h_13

theorem algebra_5 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 a_25 a_26 a_27 a_28 a_29 a_30 : ℝ)
    (e_1 : a_5 = real 0) (e_2 : a_6 = real 1) (e_3 : a_7 = a_2 * a_15)
    (e_4 : a_15 = real 1 / a_16) (e_5 : a_16 = real 2 ^ (1 : ℕ)) (e_6 : a_8 = a_3 * a_17)
    (e_7 : a_17 = real 1 / a_18) (e_8 : a_18 = real 3 ^ (1 : ℕ)) (e_9 : a_10 = a_14)
    (e_10 : a_12 = real 0)
    (e_11 : a_13 = real (i_1 - 2 + 1) * a_19 * a_20 ^ (2 : ℕ) * a_21 / (a_22 * a_23) - real 0 * a_24 * a_25 ^ (2 : ℕ) * a_26 / (a_27 * a_28) + a_29)
    (e_12 : a_19 = real 1) (e_13 : a_20 = a_2 * a_15) (e_14 : a_21 = a_3 * a_17)
    (e_15 : a_22 = a_9) (e_16 : a_23 = a_14) (e_17 : a_24 = a_9)
    (e_18 : a_25 = real 2 ^ (0 : ℕ)) (e_19 : a_26 = real 3 ^ (0 : ℕ))
    (e_20 : a_27 = real 1) (e_21 : a_28 = a_4) (e_22 : a_29 = a_30) (e_23 : a_30 = real 0)
    (e_24 : a_9 = a_4 / real i_1) (d_1 : a_4 ≠ 0) (d_2 : real i_1 ≠ 0) :
    real (-1) * (a_1 * a_2 ^ (2 : ℕ) * a_3 / (a_4 * a_5) + a_6 * a_7 ^ (2 : ℕ) * a_8 / (a_9 * a_10)) + real 1 * (a_7 ^ (2 : ℕ) * a_8 * a_11 / (a_9 * a_12)) + a_13 = real i_1 * real (i_1 - 2) * a_2 ^ (2 : ℕ) * a_3 / (real 12 * a_4 * a_14) := by
  have h_1 :=
    Rewrite.step e_3
      (Rewrite.mul
        (Rewrite.keep a_2)
        (Rewrite.step e_4
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_5 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
  have h_2 :=
    Rewrite.step e_6
      (Rewrite.mul
        (Rewrite.keep a_3)
        (Rewrite.step e_7
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_8 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 3)))))))
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.keep (a_1 * a_2 ^ (2 : ℕ) * a_3))
          (Rewrite.invert_mul
            (Rewrite.keep a_4⁻¹)
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 0)))))
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (Rewrite.step e_2 (real_eq 1)) (Rewrite.npow 2 h_1)) h_2)
          (Rewrite.invert_mul
            (Rewrite.invert_step e_24
              (Rewrite.invert_div (Rewrite.keep a_4⁻¹) (Rewrite.keep (real i_1))))
            (Rewrite.invert e_9))))
      ((1 / 12 : ℝ) * a_4⁻¹ * real i_1 * a_2 ^ (2 : ℕ) * a_3 * a_14⁻¹)
      (by ring)
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_5 : real (i_1 - 2 + 1) = p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  have h_6 :=
    Rewrite.step e_13
      (Rewrite.mul
        (Rewrite.keep a_2)
        (Rewrite.step e_4
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_5 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
  have h_7 :=
    Rewrite.step e_14
      (Rewrite.mul
        (Rewrite.keep a_3)
        (Rewrite.step e_7
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_8 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 3)))))))
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_1 - (2 : ℝ))
  have h_9 : real (i_1 - 2) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  have h_10 : (-1 / 12 : ℝ) + (1 / 12 : ℝ) * p_9 - (1 / 12 : ℝ) * p_8 = (0 : ℝ) := by rewrite [hp_9, hp_8]; ring
  have h_11 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul (real_eq (-1)) h_3)
            (Rewrite.mul
              (real_eq 1)
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (Rewrite.npow 2 h_1) h_2) (Rewrite.keep a_11))
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_24
                    (Rewrite.invert_div (Rewrite.keep a_4⁻¹) (Rewrite.keep (real i_1))))
                  (Rewrite.invert_step e_10 (Rewrite.invert (real_eq 0)))))))
          (Rewrite.step e_11
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (Rewrite.mul h_5 (Rewrite.step e_12 (real_eq 1))) (Rewrite.npow 2 h_6))
                    h_7)
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_15
                      (Rewrite.invert_step e_24
                        (Rewrite.invert_div (Rewrite.keep a_4⁻¹) (Rewrite.keep (real i_1)))))
                    (Rewrite.invert e_16)))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (real_eq 0) (Rewrite.step e_17 e_24))
                      (Rewrite.npow 2 (Rewrite.step e_18 (Rewrite.npow 0 (real_eq 2)))))
                    (Rewrite.step e_19 (Rewrite.npow 0 (real_eq 3))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_20 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert e_21))))
              (Rewrite.step e_22 (Rewrite.step e_23 (real_eq 0))))))
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_1)) h_9) (Rewrite.keep (a_2 ^ (2 : ℕ))))
            (Rewrite.keep a_3))
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.invert (real_eq 12)) (Rewrite.keep a_4⁻¹))
            (Rewrite.keep a_14⁻¹))))
      (0 : ℝ)
      (by linear_combination (a_4⁻¹ * real i_1 * a_2 ^ (2 : ℕ) * a_3 * a_14⁻¹ : ℝ) * h_10)
  exact Rewrite.sides h_11

theorem algebra_6
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 : ℝ)
    (e_1 : a_1 = a_17 + a_4 * a_5 ^ (2 : ℕ) * a_6 / (a_7 * a_8))
    (e_2 : a_17 = a_18 + a_9 * a_10 ^ (2 : ℕ) * a_11 / (a_12 * a_13))
    (e_3 : a_2 = a_19 + a_10 ^ (2 : ℕ) * a_11 * a_14 / (a_12 * a_15))
    (e_4 : a_20 = real (-1) * a_18) (e_5 : a_21 = a_20 + a_19) (e_6 : a_22 = real 12 * a_3)
    (e_7 : a_16 = a_21 + a_22) :
    real (-1) * a_1 + a_2 + real 12 * a_3 = real (-1) * (a_4 * a_5 ^ (2 : ℕ) * a_6 / (a_7 * a_8) + a_9 * a_10 ^ (2 : ℕ) * a_11 / (a_12 * a_13)) + real 1 * (a_10 ^ (2 : ℕ) * a_11 * a_14 / (a_12 * a_15)) + a_16 := by
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (a_4 * a_5 ^ (2 : ℕ) * a_6 * a_7⁻¹ * a_8⁻¹ + a_9 * a_10 ^ (2 : ℕ) * a_11 * a_12⁻¹ * a_13⁻¹ + a_18)
  have h_2 : a_18 + a_9 * a_10 ^ (2 : ℕ) * a_11 * a_12⁻¹ * a_13⁻¹ + a_4 * a_5 ^ (2 : ℕ) * a_6 * a_7⁻¹ * a_8⁻¹ = p_15 := by rewrite [hp_15]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.step e_2
          (Rewrite.add
            (Rewrite.keep a_18)
            (Rewrite.keep (a_9 * a_10 ^ (2 : ℕ) * a_11 / (a_12 * a_13)))))
        (Rewrite.keep (a_4 * a_5 ^ (2 : ℕ) * a_6 / (a_7 * a_8))))
      p_15
      (by linear_combination h_2)
  obtain ⟨p_21, hp_21⟩ := Rewrite.abbreviate (a_4 * a_5 ^ (2 : ℕ) * a_6 * a_7⁻¹ * a_8⁻¹ + a_9 * a_10 ^ (2 : ℕ) * a_11 * a_12⁻¹ * a_13⁻¹)
  have h_5 : a_4 * a_5 ^ (2 : ℕ) * a_6 * a_7⁻¹ * a_8⁻¹ + a_9 * a_10 ^ (2 : ℕ) * a_11 * a_12⁻¹ * a_13⁻¹ = p_21 := by rewrite [hp_21]; ring
  have h_6 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep (a_4 * a_5 ^ (2 : ℕ) * a_6 / (a_7 * a_8)))
        (Rewrite.keep (a_9 * a_10 ^ (2 : ℕ) * a_11 / (a_12 * a_13))))
      p_21
      (by linear_combination h_5)
  have h_7 : (-1 : ℝ) * p_15 + p_21 + a_18 = (0 : ℝ) := by rewrite [hp_21, hp_15]; ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul (real_eq (-1)) (Rewrite.step e_1 h_3))
            (Rewrite.step e_3
              (Rewrite.add
                (Rewrite.keep a_19)
                (Rewrite.keep (a_10 ^ (2 : ℕ) * a_11 * a_14 / (a_12 * a_15))))))
          (Rewrite.mul (real_eq 12) (Rewrite.keep a_3)))
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul (real_eq (-1)) h_6)
            (Rewrite.mul (real_eq 1) (Rewrite.keep (a_10 ^ (2 : ℕ) * a_11 * a_14 / (a_12 * a_15)))))
          (Rewrite.step e_7
            (Rewrite.add
              (Rewrite.step e_5
                (Rewrite.add
                  (Rewrite.step e_4 (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_18)))
                  (Rewrite.keep a_19)))
              (Rewrite.step e_6 (Rewrite.mul (real_eq 12) (Rewrite.keep a_3)))))))
      (0 : ℝ)
      (by linear_combination h_7)
  exact Rewrite.sides h_8

theorem algebra_7 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_1 = a_6) (e_2 : a_5 = a_7) :
    a_1 * a_2 ^ (2 : ℕ) * a_3 / (a_4 * a_5) = a_2 ^ (2 : ℕ) * a_3 * a_6 / (a_4 * a_7) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul e_1 (Rewrite.keep (a_2 ^ (2 : ℕ)))) (Rewrite.keep a_3))
          (Rewrite.invert_mul (Rewrite.keep a_4⁻¹) (Rewrite.invert e_2)))
        (Rewrite.keep (a_2 ^ (2 : ℕ) * a_3 * a_6 / (a_4 * a_7))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_8
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 s_1 s_2 s_3 s_4 s_5 s_6 s_7 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (hs_5 : s_5 = 1 ∨ s_5 = -1) (hs_6 : s_6 = 1 ∨ s_6 = -1)
    (hs_7 : s_7 = 1 ∨ s_7 = -1) (e_1 : s_2 = s_1 * s_4) (e_2 : s_4 = real 1 / s_5)
    (e_3 : s_5 = real (-1) ^ (1 : ℕ)) (e_4 : a_4 = a_1 * a_12) (e_5 : a_12 = real 1 / a_13)
    (e_6 : a_13 = real 3 ^ (1 : ℕ)) (e_7 : a_5 = a_2 * a_14) (e_8 : a_14 = real 1 / a_15)
    (e_9 : a_15 = real 2 ^ (1 : ℕ)) (e_10 : a_6 = a_10) (e_11 : s_3 = s_1 * s_6)
    (e_12 : s_6 = real 1 / s_7) (e_13 : s_7 = real (-1) ^ (2 : ℕ))
    (e_14 : a_7 = a_1 * a_16) (e_15 : a_16 = real 1 / a_17)
    (e_16 : a_17 = real 3 ^ (2 : ℕ)) (e_17 : a_8 = a_2 * a_18)
    (e_18 : a_18 = real 1 / a_19) (e_19 : a_19 = real 2 ^ (2 : ℕ)) (e_20 : a_9 = a_11) :
    real (-1) * (real (-3) * s_1 * a_1 / real 7 + real (-4) * a_2 ^ (2 : ℕ) / real 7 + a_3) + real 1 * (real (-3) * s_2 * a_4 / real 7 + real (-4) * a_5 ^ (2 : ℕ) / real 7 + a_6) + real 12 * (real (-3) * s_3 * a_7 / real 7 + real (-4) * a_8 ^ (2 : ℕ) / real 7 + a_9) = real (-1) * a_3 + a_10 + real 12 * a_11 := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate ((7 : ℝ) * a_3 - (4 : ℝ) * a_2 ^ (2 : ℕ) - (3 : ℝ) * s_1 * a_1)
  have h_2 : real (-3) * s_1 * a_1 / real 7 + real (-4) * a_2 ^ (2 : ℕ) / real 7 + a_3 = (1 / 7 : ℝ) * p_4 := by rewrite [hp_4]; rcases hs_1 with rfl | rfl <;> push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate ((7 : ℝ) * a_10 - a_2 ^ (2 : ℕ) + s_1 * a_1)
  have h_4 :=
    Rewrite.step e_1
      (Rewrite.mul
        (Rewrite.keep s_1)
        (Rewrite.step e_2
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_3 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1))))))))
  have h_5 :=
    Rewrite.step e_4
      (Rewrite.mul
        (Rewrite.keep a_1)
        (Rewrite.step e_5
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_6 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 3)))))))
  have h_6 :=
    Rewrite.step e_7
      (Rewrite.mul
        (Rewrite.keep a_2)
        (Rewrite.step e_8
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_9 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
  have h_7 : (1 / 7 : ℝ) * s_1 * a_1 - (1 / 7 : ℝ) * a_2 ^ (2 : ℕ) + a_10 = (1 / 7 : ℝ) * p_6 := by rewrite [hp_6]; rcases hs_1 with rfl | rfl <;> ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq (-3)) h_4) h_5)
            (Rewrite.invert (real_eq 7)))
          (Rewrite.div (Rewrite.mul (real_eq (-4)) (Rewrite.npow 2 h_6)) (Rewrite.invert (real_eq 7))))
        e_10)
      ((1 / 7 : ℝ) * p_6)
      (by linear_combination h_7)
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate ((84 : ℝ) * a_11 - (3 : ℝ) * a_2 ^ (2 : ℕ) - (4 : ℝ) * s_1 * a_1)
  have h_10 :=
    Rewrite.step e_11
      (Rewrite.mul
        (Rewrite.keep s_1)
        (Rewrite.step e_12
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_13 (Rewrite.invert_npow 2 (Rewrite.invert (real_eq (-1))))))))
  have h_11 :=
    Rewrite.step e_14
      (Rewrite.mul
        (Rewrite.keep a_1)
        (Rewrite.step e_15
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_16 (Rewrite.invert_npow 2 (Rewrite.invert (real_eq 3)))))))
  have h_12 :=
    Rewrite.step e_17
      (Rewrite.mul
        (Rewrite.keep a_2)
        (Rewrite.step e_18
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_19 (Rewrite.invert_npow 2 (Rewrite.invert (real_eq 2)))))))
  have h_13 : (-1 / 21 : ℝ) * s_1 * a_1 - (1 / 28 : ℝ) * a_2 ^ (2 : ℕ) + a_11 = (1 / 84 : ℝ) * p_8 := by rewrite [hp_8]; rcases hs_1 with rfl | rfl <;> ring
  have h_14 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq (-3)) h_10) h_11)
            (Rewrite.invert (real_eq 7)))
          (Rewrite.div
            (Rewrite.mul (real_eq (-4)) (Rewrite.npow 2 h_12))
            (Rewrite.invert (real_eq 7))))
        e_20)
      ((1 / 84 : ℝ) * p_8)
      (by linear_combination h_13)
  have h_15 : (-1 / 7 : ℝ) * p_4 + (1 / 7 : ℝ) * p_6 + (1 / 7 : ℝ) * p_8 + a_3 - a_10 - (12 : ℝ) * a_11 = (0 : ℝ) := by rewrite [hp_8, hp_6, hp_4]; rcases hs_1 with rfl | rfl <;> ring
  have h_16 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.mul (real_eq 1) h_8))
          (Rewrite.mul (real_eq 12) h_14))
        (Rewrite.add
          (Rewrite.add (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_3)) (Rewrite.keep a_10))
          (Rewrite.mul (real_eq 12) (Rewrite.keep a_11))))
      (0 : ℝ)
      (by linear_combination h_15)
  exact Rewrite.sides h_16

theorem algebra_9 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : s_1 = real (-1) ^ (0 : ℕ)) (e_2 : a_1 = real 3 ^ (0 : ℕ))
    (e_3 : a_2 = real 2 ^ (0 : ℕ))
    (e_4 : a_3 = a_4 * a_2 ^ (2 : ℕ) * a_1 / (a_5 * a_6) + a_7) (e_5 : a_4 = real 1)
    (e_6 : a_5 = real 1) (e_7 : a_6 = real 1) (e_8 : a_7 = real 0) :
    real (-3) * s_1 * a_1 / real 7 + real (-4) * a_2 ^ (2 : ℕ) / real 7 + a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (real_eq (-3)) (Rewrite.step e_1 (Rewrite.npow 0 (real_eq (-1)))))
                (Rewrite.step e_2 (Rewrite.npow 0 (real_eq 3))))
              (Rewrite.invert (real_eq 7)))
            (Rewrite.div
              (Rewrite.mul
                (real_eq (-4))
                (Rewrite.npow 2 (Rewrite.step e_3 (Rewrite.npow 0 (real_eq 2)))))
              (Rewrite.invert (real_eq 7))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.step e_5 (real_eq 1))
                    (Rewrite.npow 2 (Rewrite.step e_3 (Rewrite.npow 0 (real_eq 2)))))
                  (Rewrite.step e_2 (Rewrite.npow 0 (real_eq 3))))
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))
                  (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))))
              (Rewrite.step e_8 (real_eq 0)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_10 :
    real (-3) * power (real (-1)) 0 * power (real 3) 0 / real 7 + real (-4) * power (real 2) 0 ^ (2 : ℕ) / real 7 + sum term_15 0 0 = real 0 :=
  algebra_9 (power (real 3) 0) (power (real 2) 0) (sum term_15 0 0) (fac (0 - 0)) (fac 0) (fac (0 - 2 * 0)) (sum term_15 1 0) (power (real (-1)) 0)
    (Rewrite.sign_cases 0)
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.pow_literal (real 3) 0 0 (by omega))
    (Law.pow_literal (real 2) 0 0 (by omega))
    (Law.sum_first term_15 0 0 1 (by omega) (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.fac_literal (0 - 2 * 0) 0 1 (by omega) (by decide))
    (Law.sum_empty term_15 1 0 (by omega))

theorem algebra_11 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : s_1 = real (-1) ^ (1 : ℕ))
    (e_2 : a_1 = real 3 ^ (1 : ℕ)) (e_3 : a_2 = real 2 ^ (1 : ℕ))
    (e_4 : a_3 = a_4 * a_5 ^ (2 : ℕ) * a_6 / (a_7 * a_8) + a_9) (e_5 : a_4 = real 1)
    (e_6 : a_5 = real 2 ^ (0 : ℕ)) (e_7 : a_6 = real 3 ^ (0 : ℕ)) (e_8 : a_7 = real 1)
    (e_9 : a_8 = real 1) (e_10 : a_9 = a_10 * a_2 ^ (2 : ℕ) * a_1 / (a_11 * a_12) + a_13)
    (e_11 : a_12 = real 0) (e_12 : a_13 = real 0) :
    real (-3) * s_1 * a_1 / real 7 + real (-4) * a_2 ^ (2 : ℕ) / real 7 + a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (real_eq (-3)) (Rewrite.step e_1 (Rewrite.npow 1 (real_eq (-1)))))
                (Rewrite.step e_2 (Rewrite.npow 1 (real_eq 3))))
              (Rewrite.invert (real_eq 7)))
            (Rewrite.div
              (Rewrite.mul
                (real_eq (-4))
                (Rewrite.npow 2 (Rewrite.step e_3 (Rewrite.npow 1 (real_eq 2)))))
              (Rewrite.invert (real_eq 7))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.step e_5 (real_eq 1))
                    (Rewrite.npow 2 (Rewrite.step e_6 (Rewrite.npow 0 (real_eq 2)))))
                  (Rewrite.step e_7 (Rewrite.npow 0 (real_eq 3))))
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_8 (Rewrite.invert (real_eq 1)))
                  (Rewrite.invert_step e_9 (Rewrite.invert (real_eq 1)))))
              (Rewrite.step e_10
                (Rewrite.add
                  (Rewrite.div
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.keep a_10)
                        (Rewrite.npow 2 (Rewrite.step e_3 (Rewrite.npow 1 (real_eq 2)))))
                      (Rewrite.step e_2 (Rewrite.npow 1 (real_eq 3))))
                    (Rewrite.invert_mul
                      (Rewrite.keep a_11⁻¹)
                      (Rewrite.invert_step e_11 (Rewrite.invert (real_eq 0)))))
                  (Rewrite.step e_12 (real_eq 0)))))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_12 :
    real (-3) * power (real (-1)) 1 * power (real 3) 1 / real 7 + real (-4) * power (real 2) 1 ^ (2 : ℕ) / real 7 + sum term_16 0 1 = real 0 :=
  algebra_11 (power (real 3) 1) (power (real 2) 1) (sum term_16 0 1) (fac (1 - 0)) (power (real 2) 0) (power (real 3) 0) (fac 0) (fac (1 - 2 * 0)) (sum term_16 1 1) (fac (1 - 1)) (fac 1) (fac (1 - 2 * 1)) (sum term_16 2 1) (power (real (-1)) 1)
    (Rewrite.sign_cases 1)
    (Law.pow_literal (real (-1)) 1 1 (by omega))
    (Law.pow_literal (real 3) 1 1 (by omega))
    (Law.pow_literal (real 2) 1 1 (by omega))
    (Law.sum_first term_16 0 1 1 (by omega) (by omega))
    (Law.fac_literal (1 - 0) 1 1 (by omega) (by decide))
    (Law.pow_literal (real 2) 0 0 (by omega))
    (Law.pow_literal (real 3) 0 0 (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.fac_literal (1 - 2 * 0) 1 1 (by omega) (by decide))
    (Law.sum_first term_16 1 1 2 (by omega) (by omega))
    (Law.fac_negative (1 - 2 * 1) (by omega))
    (Law.sum_empty term_16 2 1 (by omega))

theorem lemma_13 (n : ℤ) :
    0 ≤ n → real (-3) * power (real (-1)) n * power (real 3) n / real 7 + real (-4) * power (real 2) n ^ (2 : ℕ) / real 7 + sum (term_2 n) 0 n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-3) * power (real (-1)) n * power (real 3) n / real 7 + real (-4) * power (real 2) n ^ (2 : ℕ) / real 7 + sum (term_2 n) 0 n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 2)
        (fun _ =>
          Rule.scale (real (-1))
            (Nonzero.of_real (-1) (by omega))
            (Rule.combine (real 1) (real (-3) * power (real (-1)) (n - 1) * power (real 3) (n - 1) / real 7 + real (-4) * power (real 2) (n - 1) ^ (2 : ℕ) / real 7 + sum (term_12 n) 0 (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.combine (real 12) (real (-3) * power (real (-1)) (n - 2) * power (real 3) (n - 2) / real 7 + real (-4) * power (real 2) (n - 2) ^ (2 : ℕ) / real 7 + sum (term_13 n) 0 (n - 2))
                (h_earlier (n - 2) (by omega) (by omega) (n - 2) rfl (by omega))
                (Rule.eq_via
                  (algebra_8 (power (real 3) n) (power (real 2) n) (sum (term_2 n) 0 n) (power (real 3) (n - 1)) (power (real 2) (n - 1)) (sum (term_12 n) 0 (n - 1)) (power (real 3) (n - 2)) (power (real 2) (n - 2)) (sum (term_13 n) 0 (n - 2)) (sum (term_7 n) 0 (n - 1)) (sum (term_9 n) 0 (n - 2)) (power (real 3) (-1)) (power (real 3) 1) (power (real 2) (-1)) (power (real 2) 1) (power (real 3) (-2)) (power (real 3) 2) (power (real 2) (-2)) (power (real 2) 2) (power (real (-1)) n) (power (real (-1)) (n - 1)) (power (real (-1)) (n - 2)) (power (real (-1)) (-1)) (power (real (-1)) 1) (power (real (-1)) (-2)) (power (real (-1)) 2)
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases (n - 1))
                    (Rewrite.sign_cases (n - 2))
                    (Rewrite.sign_cases (-1))
                    (Rewrite.sign_cases 1)
                    (Rewrite.sign_cases (-2))
                    (Rewrite.sign_cases 2)
                    (Law.pow_add (real (-1)) (n - 1) n (-1) (by omega) (Nonzero.of_real (-1) (by omega)))
                    (Law.pow_neg (real (-1)) (-1) 1 (by omega))
                    (Law.pow_literal (real (-1)) 1 1 (by omega))
                    (Law.pow_add (real 3) (n - 1) n (-1) (by omega) (Nonzero.of_real 3 (by omega)))
                    (Law.pow_neg (real 3) (-1) 1 (by omega))
                    (Law.pow_literal (real 3) 1 1 (by omega))
                    (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                    (Law.pow_neg (real 2) (-1) 1 (by omega))
                    (Law.pow_literal (real 2) 1 1 (by omega))
                    (Law.sum_ext (term_12 n) 0 (n - 1) (term_7 n) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_7 (fac (n - 1 - k_1)) (power (real 2) k_1) (power (real 3) k_1) (fac k_1) (fac (n - 1 - 2 * k_1)) (fac (n - k_1 - 1)) (fac (n - 2 * k_1 - 1))
                          (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))
                          (Law.congruence_fac (n - 1 - 2 * k_1) (n - 2 * k_1 - 1) (by omega))))
                    (Law.pow_add (real (-1)) (n - 2) n (-2) (by omega) (Nonzero.of_real (-1) (by omega)))
                    (Law.pow_neg (real (-1)) (-2) 2 (by omega))
                    (Law.pow_literal (real (-1)) 2 2 (by omega))
                    (Law.pow_add (real 3) (n - 2) n (-2) (by omega) (Nonzero.of_real 3 (by omega)))
                    (Law.pow_neg (real 3) (-2) 2 (by omega))
                    (Law.pow_literal (real 3) 2 2 (by omega))
                    (Law.pow_add (real 2) (n - 2) n (-2) (by omega) (Nonzero.of_real 2 (by omega)))
                    (Law.pow_neg (real 2) (-2) 2 (by omega))
                    (Law.pow_literal (real 2) 2 2 (by omega))
                    (Law.sum_ext (term_13 n) 0 (n - 2) (term_9 n) 0 (n - 2) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_7 (fac (n - 2 - k_1)) (power (real 2) k_1) (power (real 3) k_1) (fac k_1) (fac (n - 2 - 2 * k_1)) (fac (n - k_1 - 2)) (fac (n - 2 * k_1 - 2))
                          (Law.congruence_fac (n - 2 - k_1) (n - k_1 - 2) (by omega))
                          (Law.congruence_fac (n - 2 - 2 * k_1) (n - 2 * k_1 - 2) (by omega)))))
                  (Rule.eq_via
                    (algebra_6 (sum (term_2 n) 0 n) (sum (term_7 n) 0 (n - 1)) (sum (term_9 n) 0 (n - 2)) (fac (n - n)) (power (real 2) n) (power (real 3) n) (fac n) (fac (n - 2 * n)) (fac (n - (n - 1))) (power (real 2) (n - 1)) (power (real 3) (n - 1)) (fac (n - 1)) (fac (n - 2 * (n - 1))) (fac (n - (n - 1) - 1)) (fac (n - 2 * (n - 1) - 1)) (sum (term_4 n) 0 (n - 2)) (sum (term_2 n) 0 (n - 1)) (sum (term_2 n) 0 (n - 2)) (sum (term_7 n) 0 (n - 2)) (sum (term_8 n) 0 (n - 2)) (sum (term_10 n) 0 (n - 2)) (sum (term_11 n) 0 (n - 2))
                      (Law.sum_last (term_2 n) 0 n (n - 1) (by omega) (by omega))
                      (Law.sum_last (term_2 n) 0 (n - 1) (n - 2) (by omega) (by omega))
                      (Law.sum_last (term_7 n) 0 (n - 1) (n - 2) (by omega) (by omega))
                      (Law.sum_scale (real (-1)) (term_2 n) 0 (n - 2))
                      (Law.sum_add (term_8 n) (term_7 n) 0 (n - 2))
                      (Law.sum_scale (real 12) (term_9 n) 0 (n - 2))
                      (Law.sum_add (term_10 n) (term_11 n) 0 (n - 2)))
                    (Rule.eq_via
                      (algebra_5 n (fac (n - n)) (power (real 2) n) (power (real 3) n) (fac n) (fac (n - 2 * n)) (fac (n - (n - 1))) (power (real 2) (n - 1)) (power (real 3) (n - 1)) (fac (n - 1)) (fac (n - 2 * (n - 1))) (fac (n - (n - 1) - 1)) (fac (n - 2 * (n - 1) - 1)) (sum (term_4 n) 0 (n - 2)) (fac (2 - n)) (power (real 2) (-1)) (power (real 2) 1) (power (real 3) (-1)) (power (real 3) 1) (fac (n - (n - 2 + 1) - 1)) (power (real 2) (n - 2 + 1)) (power (real 3) (n - 2 + 1)) (fac (n - 2 + 1)) (fac (n - 2 * (n - 2 + 1))) (fac (n - 0 - 1)) (power (real 2) 0) (power (real 3) 0) (fac 0) (fac (n - 2 * 0)) (sum (term_6 n) 0 (n - 2)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 2))
                        (Law.fac_negative (n - 2 * n) (by omega))
                        (Law.fac_literal (n - (n - 1)) 1 1 (by omega) (by decide))
                        (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                        (Law.pow_neg (real 2) (-1) 1 (by omega))
                        (Law.pow_literal (real 2) 1 1 (by omega))
                        (Law.pow_add (real 3) (n - 1) n (-1) (by omega) (Nonzero.of_real 3 (by omega)))
                        (Law.pow_neg (real 3) (-1) 1 (by omega))
                        (Law.pow_literal (real 3) 1 1 (by omega))
                        (Law.congruence_fac (n - 2 * (n - 1)) (2 - n) (by omega))
                        (Law.fac_negative (n - 2 * (n - 1) - 1) (by omega))
                        (Law.sum_telescope (term_4 n) 0 (n - 2) (term_5 n) (by omega))
                        (Law.fac_literal (n - (n - 2 + 1) - 1) 0 1 (by omega) (by decide))
                        (Law.pow_add (real 2) (n - 2 + 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                        (Law.pow_add (real 3) (n - 2 + 1) n (-1) (by omega) (Nonzero.of_real 3 (by omega)))
                        (Law.congruence_fac (n - 2 + 1) (n - 1) (by omega))
                        (Law.congruence_fac (n - 2 * (n - 2 + 1)) (2 - n) (by omega))
                        (Law.congruence_fac (n - 0 - 1) (n - 1) (by omega))
                        (Law.pow_literal (real 2) 0 0 (by omega))
                        (Law.pow_literal (real 3) 0 0 (by omega))
                        (Law.fac_literal 0 0 1 (by omega) (by decide))
                        (Law.congruence_fac (n - 2 * 0) n (by omega))
                        (Law.sum_ext (term_6 n) 0 (n - 2) (fun (j_1 : ℤ) => real 0) 0 (n - 2) rfl rfl
                          (fun k_1 _ _ =>
                            algebra_4 k_1 n (fac (n - k_1)) (power (real 2) k_1) (power (real 3) k_1) (fac k_1) (fac (n - 2 * k_1)) (fac (n - k_1 - 1)) (fac (n - 2 * k_1 - 1)) (fac (n - k_1 - 2)) (fac (n - 2 * k_1 - 2)) (fac (n - (k_1 + 1) - 1)) (power (real 2) (k_1 + 1)) (power (real 3) (k_1 + 1)) (fac (k_1 + 1)) (fac (n - 2 * (k_1 + 1))) (power (real 2) 1) (power (real 3) 1)
                              (Law.congruence_fac (n - (k_1 + 1) - 1) (n - k_1 - 2) (by omega))
                              (Law.pow_add (real 2) (k_1 + 1) k_1 1 rfl (Nonzero.of_real 2 (by omega)))
                              (Law.pow_literal (real 2) 1 1 (by omega))
                              (Law.pow_add (real 3) (k_1 + 1) k_1 1 rfl (Nonzero.of_real 3 (by omega)))
                              (Law.pow_literal (real 3) 1 1 (by omega))
                              (Law.congruence_fac (n - 2 * (k_1 + 1)) (n - 2 * k_1 - 2) (by omega))
                              (Law.fac_step (n - k_1 - 2) (n - k_1 - 1) (by omega))
                              (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                              (Law.fac_step k_1 (k_1 + 1) rfl)
                              (Law.fac_step (n - 2 * k_1 - 2) (n - 2 * k_1 - 1) (by omega))
                              (Law.fac_step (n - 2 * k_1 - 1) (n - 2 * k_1) (by omega))
                              (Nonzero.of_real (n - k_1) (by omega))
                              (Nonzero.of_real (n - k_1 - 1) (by omega))))
                        (Law.sum_zero 0 (n - 2))
                        (Law.fac_step (n - 1) n (by omega))
                        (Nonzero.of_fac n (by omega))
                        (Nonzero.of_real n (by omega)))
                      (Rule.split_on (0 ≤ 2 - n)
                        (fun _ => Rule.eq_via (Rule.substitute term_3 n 2 (by omega)) lemma_2)
                        (fun _ =>
                          algebra_3 n (power (real 2) n) (power (real 3) n) (fac n) (fac (2 - n))
                            (Law.fac_negative (2 - n) (by omega))))))))))
        (fun _ =>
          Rule.split_on (0 ≤ -n)
            (fun _ => Rule.eq_via (Rule.substitute term_14 n 0 (by omega)) lemma_10)
            (fun _ => Rule.eq_via (Rule.substitute term_14 n 1 (by omega)) lemma_12)))
    n
    n
    rfl

theorem algebra_14 (i_1 i_2 : ℤ) :
    real i_1 - real i_2 = real (i_1 - i_2) := by
  push_cast [real_eq] <;> ring

theorem algebra_15 (a_1 : ℝ) (e_1 : a_1 = real 2 ^ (2 : ℕ)) :
    real 12 = a_1 * real 3 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (real_eq 12)
        (Rewrite.mul (Rewrite.step e_1 (Rewrite.npow 2 (real_eq 2))) (real_eq 3)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_16 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ)
    (e_1 : a_1 = a_3 / (a_6 * a_7)) (e_2 : a_2 = a_8 * a_5) (e_3 : a_8 = a_9)
    (e_4 : a_9 = a_4 ^ (2 : ℕ)) :
    a_1 * a_2 = a_3 * a_4 ^ (2 : ℕ) * a_5 / (a_6 * a_7) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul e_1 (Rewrite.step e_2 (Rewrite.mul (Rewrite.step e_3 e_4) (Rewrite.keep a_5))))
        (Rewrite.keep (a_3 * a_4 ^ (2 : ℕ) * a_5 / (a_6 * a_7))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_17 (a_1 : ℝ) (e_1 : a_1 = real 2 ^ (2 : ℕ)) :
    real 4 = a_1 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 4) (Rewrite.step e_1 (Rewrite.npow 2 (real_eq 2))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_18 :
    -real 3 = real (-1) * real 3 := by
  push_cast [real_eq] <;> ring

theorem algebra_19 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_1 = a_6) (e_2 : a_2 = a_7) (e_3 : a_7 = a_8 * a_9) (e_4 : a_8 = a_5 ^ (2 : ℕ))
    (e_5 : a_9 = real 2 ^ (2 : ℕ)) (e_6 : a_3 = s_2 * a_10) (e_7 : s_2 = s_1 * s_3)
    (e_8 : s_3 = real (-1) ^ (1 : ℕ)) (e_9 : a_10 = a_4 * a_11)
    (e_10 : a_11 = real 3 ^ (1 : ℕ)) :
    a_1 - (a_2 - a_3) / real 7 = real (-3) * s_1 * a_4 / real 7 + real (-4) * a_5 ^ (2 : ℕ) / real 7 + a_6 := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate ((3 : ℝ) * s_1 * a_4 + (4 : ℝ) * a_5 ^ (2 : ℕ))
  have h_2 :=
    Rewrite.step e_6
      (Rewrite.mul
        (Rewrite.step e_7
          (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_8 (Rewrite.npow 1 (real_eq (-1))))))
        (Rewrite.step e_9
          (Rewrite.mul (Rewrite.keep a_4) (Rewrite.step e_10 (Rewrite.npow 1 (real_eq 3))))))
  have h_3 : (4 : ℝ) * a_5 ^ (2 : ℕ) + (3 : ℝ) * s_1 * a_4 = p_4 := by rewrite [hp_4]; rcases hs_1 with rfl | rfl <;> ring
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.step e_2
          (Rewrite.step e_3 (Rewrite.mul e_4 (Rewrite.step e_5 (Rewrite.npow 2 (real_eq 2))))))
        h_2)
      p_4
      (by linear_combination h_3)
  have h_5 : (-1 / 7 : ℝ) * p_4 + (3 / 7 : ℝ) * s_1 * a_4 + (4 / 7 : ℝ) * a_5 ^ (2 : ℕ) = (0 : ℝ) := by rewrite [hp_4]; rcases hs_1 with rfl | rfl <;> ring
  have h_6 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub e_1 (Rewrite.div h_4 (Rewrite.invert (real_eq 7))))
        (Rewrite.add
          (Rewrite.add
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (real_eq (-3)) (Rewrite.keep s_1)) (Rewrite.keep a_4))
              (Rewrite.invert (real_eq 7)))
            (Rewrite.div
              (Rewrite.mul (real_eq (-4)) (Rewrite.keep (a_5 ^ (2 : ℕ))))
              (Rewrite.invert (real_eq 7))))
          (Rewrite.keep a_6)))
      (0 : ℝ)
      (by linear_combination h_5)
  exact Rewrite.sides h_6

theorem lemma_20 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 n) 0 n - (power (real 4) (n + 1) - power (-real 3) (n + 1)) / real 7 = real 0 :=
  Rule.eq_via
    (algebra_19 (sum (term_1 n) 0 n) (power (real 4) (n + 1)) (power (-real 3) (n + 1)) (power (real 3) n) (power (real 2) n) (sum (term_2 n) 0 n) (power (real 2) (2 * (n + 1))) (power (real 2) (2 * n)) (power (real 2) 2) (power (real 3) (n + 1)) (power (real 3) 1) (power (real (-1)) n) (power (real (-1)) (n + 1)) (power (real (-1)) 1)
      (Rewrite.sign_cases n)
      (Rewrite.sign_cases (n + 1))
      (Rewrite.sign_cases 1)
      (Law.sum_ext (term_1 n) 0 n (term_2 n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_16 (binom (real n - real k_1) k_1) (power (real 12) k_1) (fac (n - k_1)) (power (real 2) k_1) (power (real 3) k_1) (fac k_1) (fac (n - 2 * k_1)) (power (power (real 2) 2) k_1) (power (real 2) (2 * k_1))
            (Law.binom_fac (real n - real k_1) k_1 (n - k_1) k_1 (n - 2 * k_1) (by omega) rfl (by omega)
              (algebra_14 n k_1))
            (Law.pow_mul (real 12) k_1 (power (real 2) 2) (real 3)
              (algebra_15 (power (real 2) 2) (Law.pow_literal (real 2) 2 2 (by omega))))
            (Law.pow_pow (power (real 2) 2) k_1 (real 2) 2 rfl)
            (Law.pow_times (real 2) (2 * k_1) k_1 2 (by omega))))
      (Law.pow_pow (real 4) (n + 1) (real 2) 2
        (algebra_17 (power (real 2) 2) (Law.pow_literal (real 2) 2 2 (by omega))))
      (Law.pow_add (real 2) (2 * (n + 1)) (2 * n) 2 (by omega) (Nonzero.of_real 2 (by omega)))
      (Law.pow_times (real 2) (2 * n) n 2 (by omega))
      (Law.pow_literal (real 2) 2 2 (by omega))
      (Law.pow_mul (-real 3) (n + 1) (real (-1)) (real 3) algebra_18)
      (Law.pow_add (real (-1)) (n + 1) n 1 rfl (Nonzero.of_real (-1) (by omega)))
      (Law.pow_literal (real (-1)) 1 1 (by omega))
      (Law.pow_add (real 3) (n + 1) n 1 rfl (Nonzero.of_real 3 (by omega)))
      (Law.pow_literal (real 3) 1 1 (by omega)))
    (lemma_13 n (by omega))

theorem identity_21 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real n - real j_1) j_1 * power (real 12) j_1) 0 n = (power (real 4) (n + 1) - power (-real 3) (n + 1)) / real 7 :=
  Rule.sides (lemma_20 n (by omega))

end Certgen.Proofs.two_exponentials

theorem Identities.two_exponentials (n : ℕ) :
    ∑ k ∈ Finset.range (n + 1), (Nat.choose (n - k) k : ℝ) * (12 : ℝ) ^ k = ((4 : ℝ) ^ (n + 1) - (-3 : ℝ) ^ (n + 1)) / 7 := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.two_exponentials.identity_21 (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.nat_choose ((n : ℤ) - (k : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl)
          (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)))
    (Certgen.Bridge.div
      (Certgen.Bridge.sub
        (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) (by omega))
        (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) (by omega)))
      (by push_cast [Certgen.real_eq] <;> ring))
