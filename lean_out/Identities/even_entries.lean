-- even_entries: sum(binomial(n, 2*k), k, 0, n) = 2^(n - 1) for n >= 1
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.even_entries

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac (2 * j_1) * fac (n - 2 * j_1))

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (real 1 / (fac (2 * j_1) * fac (n - 2 * j_1))) + real 2 * fac n / real n * (real 1 / (fac (2 * j_1) * fac (n - 2 * j_1 - 1)))

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 2 * real j_1 * real (2 * j_1 - 1) * fac (n - 2) / (fac (2 * j_1) * fac (n - 2 * j_1))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (real 1 / (fac (2 * j_1) * fac (n - 2 * j_1))) + real 2 * fac n / real n * (real 1 / (fac (2 * j_1) * fac (n - 2 * j_1 - 1))) - (real 2 * real (j_1 + 1) * real (2 * (j_1 + 1) - 1) * fac (n - 2) / (fac (2 * (j_1 + 1)) * fac (n - 2 * (j_1 + 1))) - real 2 * real j_1 * real (2 * j_1 - 1) * fac (n - 2) / (fac (2 * j_1) * fac (n - 2 * j_1)))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac (2 * j_1) * fac (n - 2 * j_1 - 1))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (real 1 / (fac (2 * j_1) * fac (n - 2 * j_1)))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 2 * fac n / real n * (real 1 / (fac (2 * j_1) * fac (n - 2 * j_1 - 1)))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac (2 * j_1) * fac (n - 1 - 2 * j_1))

noncomputable def term_9 (j_1 : ℤ) : ℝ :=
  fac j_1 * sum (fun (j_2 : ℤ) => real 1 / (fac (2 * j_2) * fac (j_1 - 2 * j_2))) 0 j_1 + real (-1) * power (real 2) j_1 / real 2

noncomputable def term_10 (j_1 : ℤ) : ℝ :=
  real 1 / (fac (2 * j_1) * fac (1 - 2 * j_1))

noncomputable def term_11 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (real 1 / (fac (2 * j_1) * fac (n - 2 * j_1)))

noncomputable def term_12 (j_1 : ℤ) : ℝ :=
  (if 1 ≤ j_1 then sum (fun (j_2 : ℤ) => binom (real j_1) (2 * j_2)) 0 j_1 - power (real 2) (j_1 - 1) else real 0 : ℝ)

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 : ℝ)
    (e_1 : a_6 = a_8) (e_2 : a_7 = a_9) (e_3 : a_5 = a_10 / real (i_1 - 1))
    (e_4 : a_10 = a_1 / real i_1) (e_5 : a_2 = a_11 / real (2 * i_2 + 1))
    (e_6 : a_11 = a_8 / real (2 * i_2 + 2)) (e_7 : a_9 = a_4 / real (i_1 - 2 * i_2 - 1))
    (e_8 : a_4 = a_3 / real (i_1 - 2 * i_2)) (d_1 : real i_1 ≠ 0)
    (d_2 : real (i_1 - 1) ≠ 0) :
    real (-1) * a_1 * (real 1 / (a_2 * a_3)) + real 2 * a_1 / real i_1 * (real 1 / (a_2 * a_4)) - (real 2 * real (i_2 + 1) * real (2 * (i_2 + 1) - 1) * a_5 / (a_6 * a_7) - real 2 * real i_2 * real (2 * i_2 - 1) * a_5 / (a_2 * a_3)) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_2 : real (i_1 - 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_4 : real (2 * i_2 + 2) = (2 : ℝ) * p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_2 + (1 : ℝ))
  have h_6 : real (2 * i_2 + 1) = p_7 := by rewrite [hp_7]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_2 - real i_1)
  have h_8 : real (i_1 - 2 * i_2) = (-1 : ℝ) * p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  have h_9 : real (i_2 + 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_10 : real (2 * (i_2 + 1) - 1) = p_7 := by rewrite [hp_7]; push_cast [real_eq] <;> ring
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_2 - real i_1 + (1 : ℝ))
  have h_12 : real (i_1 - 2 * i_2 - 1) = (-1 : ℝ) * p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_2 - (1 : ℝ))
  have h_14 : real (2 * i_2 - 1) = p_16 := by rewrite [hp_16]; push_cast [real_eq] <;> ring
  have h_15 : (-2 : ℝ) * real i_1 * p_1 - (4 : ℝ) * p_1 * p_12 - (2 : ℝ) * p_12 * p_14 + (4 : ℝ) * real i_2 * p_16 = (0 : ℝ) := by rewrite [hp_16, hp_14, hp_12, hp_1]; ring
  have h_16 := mul_inv_cancel₀ d_1
  have h_17 := Rewrite.cancel d_2 h_2 p_1 (1 : ℝ) (by ring)
  have h_18 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_5
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_8⁻¹) h_4))
                      h_6))
                  (Rewrite.keep a_3⁻¹))))
            (Rewrite.mul
              (Rewrite.div (Rewrite.mul (real_eq 2) (Rewrite.keep a_1)) (Rewrite.keep (real i_1)⁻¹))
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_5
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_8⁻¹) h_4))
                      h_6))
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_8))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq 2) h_9) h_10)
                (Rewrite.step e_3 (Rewrite.div e_4 (Rewrite.invert h_2))))
              (Rewrite.invert_mul
                (Rewrite.invert e_1)
                (Rewrite.invert_step e_2
                  (Rewrite.invert_step e_7
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_8))
                      h_12)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq 2) (Rewrite.keep (real i_2))) h_14)
                (Rewrite.step e_3 (Rewrite.div e_4 (Rewrite.invert h_2))))
              (Rewrite.invert_mul
                (Rewrite.invert_step e_5
                  (Rewrite.invert_div
                    (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_8⁻¹) h_4))
                    h_6))
                (Rewrite.keep a_3⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * p_1⁻¹ * a_1 * a_8⁻¹ * p_5 * p_7 * a_3⁻¹ : ℝ) * h_15 + ((2 : ℝ) * p_1 * p_1⁻¹ * a_1 * a_8⁻¹ * p_5 * p_7 * a_3⁻¹ : ℝ) * h_16 + ((2 : ℝ) * a_1 * a_8⁻¹ * p_5 * p_7 * a_3⁻¹ + (4 : ℝ) * (real i_1)⁻¹ * a_1 * a_8⁻¹ * p_5 * p_7 * a_3⁻¹ * p_12 : ℝ) * h_17)
  exact Rewrite.sides h_18

theorem algebra_2 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 : ℝ)
    (e_1 : a_3 = real 0)
    (e_2 : a_4 = real 2 * real (i_1 - 1 + 1) * real (2 * (i_1 - 1 + 1) - 1) * a_5 / (a_6 * a_7) - real 2 * real 0 * real (2 * 0 - 1) * a_5 / (a_8 * a_9) + a_10)
    (e_3 : a_7 = real 0) (e_4 : a_8 = real 1) (e_5 : a_9 = a_1) (e_6 : a_10 = a_11)
    (e_7 : a_11 = real 0) (e_8 : a_5 = a_12 / real (i_1 - 1)) (e_9 : a_12 = a_1 / real i_1)
    (d_1 : a_1 ≠ 0) (d_2 : real (i_1 - 1) ≠ 0) (d_3 : real i_1 ≠ 0) :
    real (-1) * a_1 * (real 1 / (a_2 * a_3)) + a_4 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_2 : real (i_1 - 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_5 : real (2 * (i_1 - 1 + 1) - 1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  have h_6 : real (2 * 0 - 1) = (-1 : ℝ) := by push_cast [real_eq] <;> ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
            (Rewrite.div
              (real_eq 1)
              (Rewrite.invert_mul
                (Rewrite.keep a_2⁻¹)
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 0))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (Rewrite.mul (real_eq 2) h_3) h_5)
                    (Rewrite.step e_8 (Rewrite.div e_9 (Rewrite.invert h_2))))
                  (Rewrite.invert_mul
                    (Rewrite.keep a_6⁻¹)
                    (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 0)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (Rewrite.mul (real_eq 2) (real_eq 0)) h_6)
                    (Rewrite.step e_8 (Rewrite.div e_9 (Rewrite.invert h_2))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert e_5))))
              (Rewrite.step e_6 (Rewrite.step e_7 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_7

theorem algebra_3 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ)
    (e_1 : a_2 = a_7 + real 1 / (a_4 * a_5)) (e_2 : a_8 = real (-1) * a_1 * a_7)
    (e_3 : a_9 = real 2 * a_1 / real i_1 * a_3) (e_4 : a_6 = a_8 + a_9) :
    real (-1) * a_1 * a_2 + real 2 * a_1 * a_3 / real i_1 = real (-1) * a_1 * (real 1 / (a_4 * a_5)) + a_6 := by
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_4⁻¹ * a_5⁻¹ + a_7)
  have h_2 : a_7 + a_4⁻¹ * a_5⁻¹ = p_6 := by rewrite [hp_6]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_7) (Rewrite.div (real_eq 1) (Rewrite.keep (a_4 * a_5)⁻¹)))
      p_6
      (by linear_combination h_2)
  have h_4 : (-1 : ℝ) * p_6 + a_4⁻¹ * a_5⁻¹ + a_7 = (0 : ℝ) := by rewrite [hp_6]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.step e_1 h_3))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq 2) (Rewrite.keep a_1)) (Rewrite.keep a_3))
            (Rewrite.keep (real i_1)⁻¹)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
            (Rewrite.div (real_eq 1) (Rewrite.keep (a_4 * a_5)⁻¹)))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_7)))
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.div (Rewrite.mul (real_eq 2) (Rewrite.keep a_1)) (Rewrite.keep (real i_1)⁻¹))
                  (Rewrite.keep a_3)))))))
      (0 : ℝ)
      (by linear_combination (a_1 : ℝ) * h_4)
  exact Rewrite.sides h_5

theorem algebra_4 (a_1 a_2 a_3 : ℝ) (e_1 : a_2 = a_3) :
    real 1 / (a_1 * a_2) = real 1 / (a_1 * a_3) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div (real_eq 1) (Rewrite.invert_mul (Rewrite.keep a_1⁻¹) (Rewrite.invert e_1)))
        (Rewrite.div (real_eq 1) (Rewrite.keep (a_1 * a_3)⁻¹)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_5 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_5 = a_7)
    (e_2 : a_6 = a_3 * a_8) (e_3 : a_8 = real 1 / a_9) (e_4 : a_9 = real 2 ^ (1 : ℕ))
    (e_5 : a_4 = a_1 / real i_1) (d_1 : real i_1 ≠ 0) :
    real (-1) * (a_1 * a_2 + real (-1) * a_3 / real 2) + real 2 * (a_4 * a_5 + real (-1) * a_6 / real 2) = real (-1) * a_1 * a_2 + real 2 * a_1 * a_7 / real i_1 := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_3 - (2 : ℝ) * a_1 * a_2)
  have h_2 : a_1 * a_2 + real (-1) * a_3 / real 2 = (-1 / 2 : ℝ) * p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate ((4 : ℝ) * a_1 * a_7 - real i_1 * a_3)
  have h_4 :=
    Rewrite.step e_2
      (Rewrite.mul
        (Rewrite.keep a_3)
        (Rewrite.step e_3
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_4 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
  have h_5 : a_1 * a_7 - (1 / 4 : ℝ) * real i_1 * a_3 = (1 / 4 : ℝ) * p_6 := by rewrite [hp_6]; ring
  have h_6 := mul_inv_cancel₀ d_1
  have h_7 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.mul e_5 e_1)
        (Rewrite.div (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.invert (real_eq 2))))
      ((1 / 4 : ℝ) * (real i_1)⁻¹ * p_6)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_5 + ((1 / 4 : ℝ) * a_3 : ℝ) * h_6)
  have h_8 : (1 / 2 : ℝ) * real i_1 * p_4 + (1 / 2 : ℝ) * p_6 + real i_1 * a_1 * a_2 - (2 : ℝ) * a_1 * a_7 = (0 : ℝ) := by rewrite [hp_6, hp_4]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.mul (real_eq 2) h_7))
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq 2) (Rewrite.keep a_1)) (Rewrite.keep a_7))
            (Rewrite.keep (real i_1)⁻¹))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_8 + ((-1 / 2 : ℝ) * p_4 - a_1 * a_2 : ℝ) * h_6)
  exact Rewrite.sides h_9

theorem algebra_6 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_1 = real 1)
    (e_2 : a_2 = real 1 / (a_4 * a_5) + a_6) (e_3 : a_4 = real 1) (e_4 : a_5 = real 1)
    (e_5 : a_6 = real 1 / (a_7 * a_8) + a_9) (e_6 : a_8 = real 0) (e_7 : a_9 = real 0)
    (e_8 : a_3 = real 2 ^ (1 : ℕ)) :
    a_1 * a_2 + real (-1) * a_3 / real 2 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (real_eq 1)
          (Rewrite.invert_mul
            (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_5
          (Rewrite.add
            (Rewrite.div
              (real_eq 1)
              (Rewrite.invert_mul
                (Rewrite.keep a_7⁻¹)
                (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 0)))))
            (Rewrite.step e_7 (real_eq 0)))))
      (1 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_2 h_1))
          (Rewrite.div
            (Rewrite.mul (real_eq (-1)) (Rewrite.step e_8 (Rewrite.npow 1 (real_eq 2))))
            (Rewrite.invert (real_eq 2))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_7 :
    fac 1 * sum term_10 0 1 + real (-1) * power (real 2) 1 / real 2 = real 0 :=
  algebra_6 (fac 1) (sum term_10 0 1) (power (real 2) 1) (fac (2 * 0)) (fac (1 - 2 * 0)) (sum term_10 1 1) (fac (2 * 1)) (fac (1 - 2 * 1)) (sum term_10 2 1)
    (Law.fac_literal 1 1 1 (by omega) (by decide))
    (Law.sum_first term_10 0 1 1 (by omega) (by omega))
    (Law.fac_literal (2 * 0) 0 1 (by omega) (by decide))
    (Law.fac_literal (1 - 2 * 0) 1 1 (by omega) (by decide))
    (Law.sum_first term_10 1 1 2 (by omega) (by omega))
    (Law.fac_negative (1 - 2 * 1) (by omega))
    (Law.sum_empty term_10 2 1 (by omega))
    (Law.pow_literal (real 2) 1 1 (by omega))

theorem lemma_8 (n : ℤ) :
    0 ≤ n - 1 → fac n * sum (term_1 n) 0 n + real (-1) * power (real 2) n / real 2 = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n - 1 = m_0 → 0 ≤ n - 1 → fac n * sum (term_1 n) 0 n + real (-1) * power (real 2) n / real 2 = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 2)
        (fun _ =>
          Rule.scale (real (-1))
            (Nonzero.of_real (-1) (by omega))
            (Rule.combine (real 2) (fac (n - 1) * sum (term_8 n) 0 (n - 1) + real (-1) * power (real 2) (n - 1) / real 2)
              (h_earlier (n - 1 - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_5 n (fac n) (sum (term_1 n) 0 n) (power (real 2) n) (fac (n - 1)) (sum (term_8 n) 0 (n - 1)) (power (real 2) (n - 1)) (sum (term_5 n) 0 (n - 1)) (power (real 2) (-1)) (power (real 2) 1)
                  (Law.sum_ext (term_8 n) 0 (n - 1) (term_5 n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_4 (fac (2 * k_1)) (fac (n - 1 - 2 * k_1)) (fac (n - 2 * k_1 - 1))
                        (Law.congruence_fac (n - 1 - 2 * k_1) (n - 2 * k_1 - 1) (by omega))))
                  (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                  (Law.pow_neg (real 2) (-1) 1 (by omega))
                  (Law.pow_literal (real 2) 1 1 (by omega))
                  (Law.fac_step (n - 1) n (by omega))
                  (Nonzero.of_real n (by omega)))
                (Rule.eq_via
                  (algebra_3 n (fac n) (sum (term_1 n) 0 n) (sum (term_5 n) 0 (n - 1)) (fac (2 * n)) (fac (n - 2 * n)) (sum (term_2 n) 0 (n - 1)) (sum (term_1 n) 0 (n - 1)) (sum (term_6 n) 0 (n - 1)) (sum (term_7 n) 0 (n - 1))
                    (Law.sum_last (term_1 n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * fac n) (term_1 n) 0 (n - 1))
                    (Law.sum_scale (real 2 * fac n / real n) (term_5 n) 0 (n - 1))
                    (Law.sum_add (term_6 n) (term_7 n) 0 (n - 1)))
                  (algebra_2 n (fac n) (fac (2 * n)) (fac (n - 2 * n)) (sum (term_2 n) 0 (n - 1)) (fac (n - 2)) (fac (2 * (n - 1 + 1))) (fac (n - 2 * (n - 1 + 1))) (fac (2 * 0)) (fac (n - 2 * 0)) (sum (term_4 n) 0 (n - 1)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1)) (fac (n - 1))
                    (Law.fac_negative (n - 2 * n) (by omega))
                    (Law.sum_telescope (term_2 n) 0 (n - 1) (term_3 n) (by omega))
                    (Law.fac_negative (n - 2 * (n - 1 + 1)) (by omega))
                    (Law.fac_literal (2 * 0) 0 1 (by omega) (by decide))
                    (Law.congruence_fac (n - 2 * 0) n (by omega))
                    (Law.sum_ext (term_4 n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_1 n k_1 (fac n) (fac (2 * k_1)) (fac (n - 2 * k_1)) (fac (n - 2 * k_1 - 1)) (fac (n - 2)) (fac (2 * (k_1 + 1))) (fac (n - 2 * (k_1 + 1))) (fac (2 * k_1 + 2)) (fac (n - 2 * k_1 - 2)) (fac (n - 1)) (fac (2 * k_1 + 1))
                          (Law.congruence_fac (2 * (k_1 + 1)) (2 * k_1 + 2) (by omega))
                          (Law.congruence_fac (n - 2 * (k_1 + 1)) (n - 2 * k_1 - 2) (by omega))
                          (Law.fac_step (n - 2) (n - 1) (by omega))
                          (Law.fac_step (n - 1) n (by omega))
                          (Law.fac_step (2 * k_1) (2 * k_1 + 1) rfl)
                          (Law.fac_step (2 * k_1 + 1) (2 * k_1 + 2) (by omega))
                          (Law.fac_step (n - 2 * k_1 - 2) (n - 2 * k_1 - 1) (by omega))
                          (Law.fac_step (n - 2 * k_1 - 1) (n - 2 * k_1) (by omega))
                          (Nonzero.of_real n (by omega))
                          (Nonzero.of_real (n - 1) (by omega))))
                    (Law.sum_zero 0 (n - 1))
                    (Law.fac_step (n - 2) (n - 1) (by omega))
                    (Law.fac_step (n - 1) n (by omega))
                    (Nonzero.of_fac n (by omega))
                    (Nonzero.of_real (n - 1) (by omega))
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute term_9 n 1 (by omega)) lemma_7))
    (n - 1)
    n
    rfl

theorem algebra_9 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_1 = a_2 / (a_3 * a_4)) :
    a_1 = a_2 * (real 1 / (a_3 * a_4)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub e_1
        (Rewrite.mul (Rewrite.keep a_2) (Rewrite.div (real_eq 1) (Rewrite.keep (a_3 * a_4)⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_10 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_1 = a_5 - a_6)
    (e_2 : a_5 = a_7) (e_3 : a_7 = a_2 * a_3) (e_4 : a_6 = a_4 * a_8)
    (e_5 : a_8 = real 1 / a_9) (e_6 : a_9 = real 2 ^ (1 : ℕ)) :
    a_1 = a_2 * a_3 + real (-1) * a_4 / real 2 := by
  have h_1 :=
    Rewrite.step e_4
      (Rewrite.mul
        (Rewrite.keep a_4)
        (Rewrite.step e_5
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_6 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.step e_1 (Rewrite.sub (Rewrite.step e_2 e_3) h_1))
        (Rewrite.add
          (Rewrite.keep (a_2 * a_3))
          (Rewrite.div (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_4)) (Rewrite.invert (real_eq 2)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_11 :
    (if 1 ≤ (0 : ℤ) then sum (fun (j_1 : ℤ) => binom (real 0) (2 * j_1)) 0 0 - power (real 2) (0 - 1) else real 0 : ℝ) = real 0 :=
  Law.if_false (1 ≤ (0 : ℤ)) (sum (fun (j_1 : ℤ) => binom (real 0) (2 * j_1)) 0 0 - power (real 2) (0 - 1)) (real 0) (by omega)

theorem lemma_12 (n : ℤ) (_ : 0 ≤ n) :
    (if 1 ≤ n then sum (fun (j_1 : ℤ) => binom (real n) (2 * j_1)) 0 n - power (real 2) (n - 1) else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ n - 1)
    (fun _ =>
      Rule.eq_via
        (algebra_10 (if 1 ≤ n then sum (fun (j_1 : ℤ) => binom (real n) (2 * j_1)) 0 n - power (real 2) (n - 1) else real 0 : ℝ) (fac n) (sum (term_1 n) 0 n) (power (real 2) n) (sum (fun (j_1 : ℤ) => binom (real n) (2 * j_1)) 0 n) (power (real 2) (n - 1)) (sum (term_11 n) 0 n) (power (real 2) (-1)) (power (real 2) 1)
          (Law.if_true (1 ≤ n) (sum (fun (j_1 : ℤ) => binom (real n) (2 * j_1)) 0 n - power (real 2) (n - 1)) (real 0) (by omega))
          (Law.sum_ext (fun (j_1 : ℤ) => binom (real n) (2 * j_1)) 0 n (term_11 n) 0 n rfl rfl
            (fun k_1 _ _ =>
              algebra_9 (binom (real n) (2 * k_1)) (fac n) (fac (2 * k_1)) (fac (n - 2 * k_1))
                (Law.binom_fac (real n) (2 * k_1) n (2 * k_1) (n - 2 * k_1) (by omega) rfl rfl rfl)))
          (Law.sum_scale (fac n) (term_1 n) 0 n)
          (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
          (Law.pow_neg (real 2) (-1) 1 (by omega))
          (Law.pow_literal (real 2) 1 1 (by omega)))
        (lemma_8 n (by omega)))
    (fun _ => Rule.eq_via (Rule.substitute term_12 n 0 (by omega)) lemma_11)

theorem identity_13 (n : ℤ) (_ : 0 ≤ n) (_ : 1 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real n) (2 * j_1)) 0 n = power (real 2) (n - 1) :=
  Rule.sides (Rule.unguard_eq (lemma_12 n (by omega)) (by omega))

end Certgen.Proofs.even_entries

theorem Identities.even_entries (n : ℕ) (h_1 : 1 ≤ n) :
    ∑ k ∈ Finset.range (n + 1), (Nat.choose n (2 * k) : ℝ) = (2 : ℝ) ^ (n - 1) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.even_entries.identity_13 (n : ℤ) (by omega) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ => Certgen.Bridge.nat_choose (n : ℤ) rfl rfl (by omega)))
    (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) (by omega))
