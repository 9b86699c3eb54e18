-- harmonic_transform: sum((-1)^(k + 1)*binomial(n, k)/k, k, 1, n) = harmonic(n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.harmonic_transform

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) (j_1 + 1) * binom (real n) j_1 / real j_1

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (n - j_1))

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (n - j_1))) + real (-1) * fac n / real n * (power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real j_1 * fac (n - 1) * power (real (-1)) j_1 / (real n * fac j_1 * fac (n - j_1))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (n - j_1))) + real (-1) * fac n / real n * (power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (n - j_1 - 1))) - (real (-1) * real (j_1 + 1) * fac (n - 1) * power (real (-1)) (j_1 + 1) / (real n * fac (j_1 + 1) * fac (n - (j_1 + 1))) - real (-1) * real j_1 * fac (n - 1) * power (real (-1)) j_1 / (real n * fac j_1 * fac (n - j_1)))

noncomputable def term_6 (j_1 : ℤ) : ℝ :=
  real 1 / real j_1 + real (-1) * (real 1 / real j_1)

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (n - j_1 - 1))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (n - j_1)))

noncomputable def term_9 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n / real n * (power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_10 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (n - 1 - j_1))

noncomputable def term_11 (j_1 : ℤ) : ℝ :=
  real (-1) * fac j_1 * sum (fun (j_2 : ℤ) => power (real (-1)) j_2 / (real j_2 * fac j_2 * fac (j_1 - j_2))) 1 j_1 + real (-1) * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 j_1

noncomputable def term_12 (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (0 - j_1))

noncomputable def term_13 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (power (real (-1)) j_1 / (real j_1 * fac j_1 * fac (n - j_1)))

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : s_2 = s_1 * s_3) (e_2 : s_3 = real (-1) ^ (1 : ℕ)) (e_3 : a_7 = a_4)
    (e_4 : a_5 = a_1 / real i_2) (e_5 : a_2 = a_6 / real (i_1 + 1))
    (e_6 : a_4 = a_3 / real (i_2 - i_1)) (d_1 : real i_1 ≠ 0) (d_2 : real i_2 ≠ 0) :
    a_1 * (s_1 / (real i_1 * a_2 * a_3)) + real (-1) * a_1 / real i_2 * (s_1 / (real i_1 * a_2 * a_4)) - (real (-1) * real (i_1 + 1) * a_5 * s_2 / (real i_2 * a_6 * a_7) - real (-1) * real i_1 * a_5 * s_1 / (real i_2 * a_2 * a_3)) = real 0 := by
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_4 : real (i_2 - i_1) = p_10 := by rewrite [hp_10]; push_cast [real_eq] <;> ring
  have h_5 : real i_2 ^ (2 : ℕ) - real i_2 * p_10 - real i_1 * p_10 - real i_1 ^ (2 : ℕ) = (0 : ℝ) := by rewrite [hp_10]; ring
  have h_6 := mul_inv_cancel₀ d_1
  have h_7 := mul_inv_cancel₀ d_2
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep a_1)
              (Rewrite.div
                (Rewrite.keep s_1)
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.keep (real i_1)⁻¹)
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_2)))
                  (Rewrite.keep a_3⁻¹))))
            (Rewrite.mul
              (Rewrite.div (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep (real i_2)⁻¹))
              (Rewrite.div
                (Rewrite.keep s_1)
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.keep (real i_1)⁻¹)
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_2)))
                  (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_4))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) e_4)
                (Rewrite.step e_1
                  (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_2 (Rewrite.npow 1 (real_eq (-1)))))))
              (Rewrite.invert_mul
                (Rewrite.keep (real i_2 * a_6)⁻¹)
                (Rewrite.invert_step e_3
                  (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_4)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) e_4)
                (Rewrite.keep s_1))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.keep (real i_2)⁻¹)
                  (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_2)))
                (Rewrite.keep a_3⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * (real i_2)⁻¹ ^ (2 : ℕ) * a_1 * s_1 * a_6⁻¹ * p_5 * a_3⁻¹ : ℝ) * h_5 + ((real i_2)⁻¹ ^ (2 : ℕ) * a_1 * s_1 * a_6⁻¹ * p_5 * a_3⁻¹ * p_10 + real i_1 * (real i_2)⁻¹ ^ (2 : ℕ) * a_1 * s_1 * a_6⁻¹ * p_5 * a_3⁻¹ : ℝ) * h_6 + ((-1 : ℝ) * (real i_1)⁻¹ * real i_2 * (real i_2)⁻¹ * a_1 * s_1 * a_6⁻¹ * p_5 * a_3⁻¹ - (real i_1)⁻¹ * a_1 * s_1 * a_6⁻¹ * p_5 * a_3⁻¹ + (real i_1)⁻¹ * (real i_2)⁻¹ * a_1 * s_1 * a_6⁻¹ * p_5 * a_3⁻¹ * p_10 : ℝ) * h_7)
  exact Rewrite.sides h_8

theorem algebra_2 (i_1 : ℤ) (d_1 : real i_1 ≠ 0) :
    real 1 / real i_1 + real (-1) * (real 1 / real i_1) = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div (real_eq 1) (Rewrite.keep (real i_1)⁻¹))
          (Rewrite.mul (real_eq (-1)) (Rewrite.div (real_eq 1) (Rewrite.keep (real i_1)⁻¹))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_3 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_2 = real 1)
    (e_2 : a_3 = real (-1) * real (i_1 - 1 + 1) * a_5 * s_2 / (real i_1 * a_6 * a_7) - real (-1) * real 1 * a_5 * s_3 / (real i_1 * a_8 * a_5) + a_9)
    (e_3 : s_2 = s_1) (e_4 : a_6 = a_1) (e_5 : a_7 = real 1)
    (e_6 : s_3 = real (-1) ^ (1 : ℕ)) (e_7 : a_8 = real 1) (e_8 : a_9 = a_10)
    (e_9 : a_10 = real 0) (e_10 : a_4 = a_10) (e_11 : a_5 = a_1 / real i_1) (d_1 : a_1 ≠ 0)
    (d_2 : real i_1 ≠ 0) :
    a_1 * (s_1 / (real i_1 * a_1 * a_2)) + real 1 * (real 1 / real i_1) + a_3 + a_4 = real 0 := by
  have h_1 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_2 := mul_inv_cancel₀ d_1
  have h_3 := mul_inv_cancel₀ d_2
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.add
              (Rewrite.mul
                (Rewrite.keep a_1)
                (Rewrite.div
                  (Rewrite.keep s_1)
                  (Rewrite.invert_mul
                    (Rewrite.keep (real i_1 * a_1)⁻¹)
                    (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
              (Rewrite.mul (real_eq 1) (Rewrite.div (real_eq 1) (Rewrite.keep (real i_1)⁻¹))))
            (Rewrite.step e_2
              (Rewrite.add
                (Rewrite.sub
                  (Rewrite.div
                    (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_1) e_11) e_3)
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul (Rewrite.keep (real i_1)⁻¹) (Rewrite.invert e_4))
                      (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))))
                  (Rewrite.div
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-1)) (real_eq 1)) e_11)
                      (Rewrite.step e_6 (Rewrite.npow 1 (real_eq (-1)))))
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.keep (real i_1)⁻¹)
                        (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1))))
                      (Rewrite.invert_step e_11
                        (Rewrite.invert_div (Rewrite.keep a_1⁻¹) (Rewrite.keep (real i_1)))))))
                (Rewrite.step e_8 (Rewrite.step e_9 (real_eq 0))))))
          (Rewrite.step e_10 (Rewrite.step e_9 (real_eq 0))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * s_1 - real i_1 * (real i_1)⁻¹ ^ (2 : ℕ) * s_1 - real i_1 * (real i_1)⁻¹ ^ (2 : ℕ) : ℝ) * h_2 + ((-1 : ℝ) * (real i_1)⁻¹ * s_1 - (real i_1)⁻¹ : ℝ) * h_3)
  exact Rewrite.sides h_4

theorem algebra_4 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_2 = a_9 + s_1 / (real i_1 * a_1 * a_6))
    (e_2 : a_4 = a_5 + real 1 / real i_1) (e_3 : a_10 = a_1 * a_9)
    (e_4 : a_11 = real (-1) * a_1 / real i_1 * a_3) (e_5 : a_7 = a_10 + a_11)
    (e_6 : a_12 = real (-1) * a_5) (e_7 : a_8 = a_5 + a_12) :
    a_1 * a_2 + real (-1) * a_1 * a_3 / real i_1 + a_4 + real (-1) * a_5 = a_1 * (s_1 / (real i_1 * a_1 * a_6)) + real 1 * (real 1 / real i_1) + a_7 + a_8 := by
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_1⁻¹ * s_1 * (real i_1)⁻¹ * a_6⁻¹ + a_9)
  have h_2 : a_9 + a_1⁻¹ * s_1 * (real i_1)⁻¹ * a_6⁻¹ = p_8 := by rewrite [hp_8]; rcases hs_1 with rfl | rfl <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_9) (Rewrite.keep (s_1 / (real i_1 * a_1 * a_6))))
      p_8
      (by linear_combination h_2)
  have h_4 : p_8 - a_1⁻¹ * s_1 * (real i_1)⁻¹ * a_6⁻¹ - a_9 = (0 : ℝ) := by rewrite [hp_8]; rcases hs_1 with rfl | rfl <;> ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.add
              (Rewrite.mul (Rewrite.keep a_1) (Rewrite.step e_1 h_3))
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_3))
                (Rewrite.keep (real i_1)⁻¹)))
            (Rewrite.step e_2
              (Rewrite.add (Rewrite.keep a_5) (Rewrite.div (real_eq 1) (Rewrite.keep (real i_1)⁻¹)))))
          (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_5)))
        (Rewrite.add
          (Rewrite.add
            (Rewrite.add
              (Rewrite.keep (a_1 * (s_1 / (real i_1 * a_1 * a_6))))
              (Rewrite.mul (real_eq 1) (Rewrite.div (real_eq 1) (Rewrite.keep (real i_1)⁻¹))))
            (Rewrite.step e_5
              (Rewrite.add e_3
                (Rewrite.step e_4
                  (Rewrite.mul
                    (Rewrite.div (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep (real i_1)⁻¹))
                    (Rewrite.keep a_3))))))
          (Rewrite.step e_7
            (Rewrite.add
              (Rewrite.keep a_5)
              (Rewrite.step e_6 (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_5)))))))
      (0 : ℝ)
      (by linear_combination (a_1 : ℝ) * h_4)
  exact Rewrite.sides h_5

theorem algebra_5 (i_1 : ℤ) (a_1 a_2 a_3 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_2 = a_3) (d_1 : real i_1 ≠ 0) :
    s_1 / (real i_1 * a_1 * a_2) = s_1 / (real i_1 * a_1 * a_3) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep s_1)
          (Rewrite.invert_mul (Rewrite.keep (real i_1 * a_1)⁻¹) (Rewrite.invert e_1)))
        (Rewrite.keep (s_1 / (real i_1 * a_1 * a_3))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_6 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_5 = a_7)
    (e_2 : a_4 = a_1 / real i_1) (d_1 : real i_1 ≠ 0) :
    real (-1) * (real (-1) * a_1 * a_2 + real (-1) * a_3) + real 1 * (real (-1) * a_4 * a_5 + real (-1) * a_6) = a_1 * a_2 + real (-1) * a_1 * a_7 / real i_1 + a_3 + real (-1) * a_6 := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_3 + a_1 * a_2)
  have h_2 : real (-1) * a_1 * a_2 + real (-1) * a_3 = (-1 : ℝ) * p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate (real i_1 * a_6 + a_1 * a_7)
  have h_4 : (-1 : ℝ) * a_1 * a_7 - real i_1 * a_6 = (-1 : ℝ) * p_7 := by rewrite [hp_7]; ring
  have h_5 := mul_inv_cancel₀ d_1
  have h_6 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.mul (Rewrite.mul (real_eq (-1)) e_2) e_1)
        (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_6)))
      ((-1 : ℝ) * (real i_1)⁻¹ * p_7)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_4 + (a_6 : ℝ) * h_5)
  have h_7 : real i_1 * p_4 - p_7 - real i_1 * a_1 * a_2 + a_1 * a_7 - real i_1 * a_3 + real i_1 * a_6 = (0 : ℝ) := by rewrite [hp_7, hp_4]; ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.mul (real_eq 1) h_6))
        (Rewrite.add
          (Rewrite.add
            (Rewrite.add
              (Rewrite.keep (a_1 * a_2))
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_7))
                (Rewrite.keep (real i_1)⁻¹)))
            (Rewrite.keep a_3))
          (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_6))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_7 + ((-1 : ℝ) * p_4 + a_1 * a_2 + a_3 - a_6 : ℝ) * h_5)
  exact Rewrite.sides h_8

theorem algebra_7 (a_1 a_2 a_3 : ℝ) (e_1 : a_1 = real 1) (e_2 : a_2 = real 0)
    (e_3 : a_3 = real 0) :
    real (-1) * a_1 * a_2 + real (-1) * a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) (Rewrite.step e_1 (real_eq 1)))
            (Rewrite.step e_2 (real_eq 0)))
          (Rewrite.mul (real_eq (-1)) (Rewrite.step e_3 (real_eq 0))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_8 :
    real (-1) * fac 0 * sum term_12 1 0 + real (-1) * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 0 = real 0 :=
  algebra_7 (fac 0) (sum term_12 1 0) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 0)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.sum_empty term_12 1 0 (by omega))
    (Law.sum_empty (fun (j_1 : ℤ) => real 1 / real j_1) 1 0 (by omega))

theorem lemma_9 (n : ℤ) :
    0 ≤ n → real (-1) * fac n * sum (term_2 n) 1 n + real (-1) * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * fac n * sum (term_2 n) 1 n + real (-1) * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1))
            (Nonzero.of_real (-1) (by omega))
            (Rule.combine (real 1) (real (-1) * fac (n - 1) * sum (term_10 n) 1 (n - 1) + real (-1) * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_6 n (fac n) (sum (term_2 n) 1 n) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n) (fac (n - 1)) (sum (term_10 n) 1 (n - 1)) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 (n - 1)) (sum (term_7 n) 1 (n - 1))
                  (Law.sum_ext (term_10 n) 1 (n - 1) (term_7 n) 1 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_5 k_1 (fac k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1)) (power (real (-1)) k_1)
                        (Rewrite.sign_cases k_1)
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))
                        (Nonzero.of_real k_1 (by omega))))
                  (Law.fac_step (n - 1) n (by omega))
                  (Nonzero.of_real n (by omega)))
                (Rule.eq_via
                  (algebra_4 n (fac n) (sum (term_2 n) 1 n) (sum (term_7 n) 1 (n - 1)) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 (n - 1)) (fac (n - n)) (sum (term_3 n) 1 (n - 1)) (sum term_6 1 (n - 1)) (sum (term_2 n) 1 (n - 1)) (sum (term_8 n) 1 (n - 1)) (sum (term_9 n) 1 (n - 1)) (sum (fun (j_1 : ℤ) => real (-1) * (real 1 / real j_1)) 1 (n - 1)) (power (real (-1)) n)
                    (Rewrite.sign_cases n)
                    (Law.sum_last (term_2 n) 1 n (n - 1) (by omega) (by omega))
                    (Law.sum_last (fun (j_1 : ℤ) => real 1 / real j_1) 1 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (fac n) (term_2 n) 1 (n - 1))
                    (Law.sum_scale (real (-1) * fac n / real n) (term_7 n) 1 (n - 1))
                    (Law.sum_add (term_8 n) (term_9 n) 1 (n - 1))
                    (Law.sum_scale (real (-1)) (fun (j_1 : ℤ) => real 1 / real j_1) 1 (n - 1))
                    (Law.sum_add (fun (j_1 : ℤ) => real 1 / real j_1) (fun (j_1 : ℤ) => real (-1) * (real 1 / real j_1)) 1 (n - 1)))
                  (algebra_3 n (fac n) (fac (n - n)) (sum (term_3 n) 1 (n - 1)) (sum term_6 1 (n - 1)) (fac (n - 1)) (fac (n - 1 + 1)) (fac (n - (n - 1 + 1))) (fac 1) (sum (term_5 n) 1 (n - 1)) (sum (fun (j_1 : ℤ) => real 0) 1 (n - 1)) (power (real (-1)) n) (power (real (-1)) (n - 1 + 1)) (power (real (-1)) 1)
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases (n - 1 + 1))
                    (Rewrite.sign_cases 1)
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.sum_telescope (term_3 n) 1 (n - 1) (term_4 n) (by omega))
                    (Law.congruence_power (real (-1)) (n - 1 + 1) (real (-1)) n rfl (by omega))
                    (Law.congruence_fac (n - 1 + 1) n (by omega))
                    (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                    (Law.pow_literal (real (-1)) 1 1 (by omega))
                    (Law.fac_literal 1 1 1 (by omega) (by decide))
                    (Law.sum_ext (term_5 n) 1 (n - 1) (fun (j_1 : ℤ) => real 0) 1 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_1 k_1 n (fac n) (fac k_1) (fac (n - k_1)) (fac (n - k_1 - 1)) (fac (n - 1)) (fac (k_1 + 1)) (fac (n - (k_1 + 1))) (power (real (-1)) k_1) (power (real (-1)) (k_1 + 1)) (power (real (-1)) 1)
                          (Rewrite.sign_cases k_1)
                          (Rewrite.sign_cases (k_1 + 1))
                          (Rewrite.sign_cases 1)
                          (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
                          (Law.pow_literal (real (-1)) 1 1 (by omega))
                          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                          (Law.fac_step (n - 1) n (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                          (Nonzero.of_real k_1 (by omega))
                          (Nonzero.of_real n (by omega))))
                    (Law.sum_zero 1 (n - 1))
                    (Law.sum_ext term_6 1 (n - 1) (fun (j_1 : ℤ) => real 0) 1 (n - 1) rfl rfl
                      (fun k_1 _ _ => algebra_2 k_1 (Nonzero.of_real k_1 (by omega))))
                    (Law.fac_step (n - 1) n (by omega))
                    (Nonzero.of_fac n (by omega))
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute term_11 n 0 (by omega)) lemma_8))
    n
    n
    rfl

theorem algebra_10 :
    -real 1 = real (-1) := by
  push_cast [real_eq] <;> ring

theorem algebra_11 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_1 = s_2) (e_2 : s_2 = s_1 * s_3) (e_3 : s_3 = real (-1) ^ (1 : ℕ))
    (e_4 : a_2 = a_3 / (a_4 * a_5)) (d_1 : real i_1 ≠ 0) :
    a_1 * a_2 / real i_1 = real (-1) * a_3 * (s_1 / (real i_1 * a_4 * a_5)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.step e_1
              (Rewrite.step e_2
                (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_3 (Rewrite.npow 1 (real_eq (-1)))))))
            e_4)
          (Rewrite.keep (real i_1)⁻¹))
        (Rewrite.mul
          (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_3))
          (Rewrite.keep (s_1 / (real i_1 * a_4 * a_5)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_12 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_5)
    (e_2 : a_5 = real (-1) * a_3 * a_4) :
    a_1 - a_2 = real (-1) * a_3 * a_4 + real (-1) * a_2 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1
            (Rewrite.step e_2
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_3)) (Rewrite.keep a_4))))
          (Rewrite.keep a_2))
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_3)) (Rewrite.keep a_4))
          (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_13 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 n) 1 n - sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n = real 0 :=
  Rule.eq_via
    (algebra_12 (sum (term_1 n) 1 n) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n) (fac n) (sum (term_2 n) 1 n) (sum (term_13 n) 1 n)
      (Law.sum_ext (term_1 n) 1 n (term_13 n) 1 n rfl rfl
        (fun k_1 _ _ =>
          algebra_11 k_1 (power (-real 1) (k_1 + 1)) (binom (real n) k_1) (fac n) (fac k_1) (fac (n - k_1)) (power (real (-1)) k_1) (power (real (-1)) (k_1 + 1)) (power (real (-1)) 1)
            (Rewrite.sign_cases k_1)
            (Rewrite.sign_cases (k_1 + 1))
            (Rewrite.sign_cases 1)
            (Law.congruence_power (-real 1) (k_1 + 1) (real (-1)) (k_1 + 1) algebra_10 rfl)
            (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
            (Law.pow_literal (real (-1)) 1 1 (by omega))
            (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)
            (Nonzero.of_real k_1 (by omega))))
      (Law.sum_scale (real (-1) * fac n) (term_2 n) 1 n))
    (lemma_9 n (by omega))

theorem identity_14 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => power (-real 1) (j_1 + 1) * binom (real n) j_1 / real j_1) 1 n = sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n :=
  Rule.sides (lemma_13 n (by omega))

end Certgen.Proofs.harmonic_transform

theorem Identities.harmonic_transform (n : ℕ) :
    ∑ k ∈ Finset.Icc 1 n, (-1 : ℝ) ^ (k + 1) * (Nat.choose n k : ℝ) / (k : ℝ) = ∑ j ∈ Finset.Icc 1 n, 1 / (j : ℝ) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.harmonic_transform.identity_14 (n : ℤ) (by omega))
    (Certgen.Bridge.over_Icc (by omega) rfl
      (fun k _ _ =>
        Certgen.Bridge.div
          (Certgen.Bridge.mul
            (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) (by omega))
            (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl))
          (Certgen.Bridge.of_nat rfl)))
    (Certgen.Bridge.over_Icc (by omega) rfl
      (fun j _ _ => Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (Certgen.Bridge.of_nat rfl)))
