-- binomial_row: sum(binomial(n, k), k, 0, n) = 2^n
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.binomial_row

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (n - j_1))

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (real 1 / (fac j_1 * fac (n - j_1))) + real 2 * fac n / real n * (real 1 / (fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 * fac (n - 1) / (fac j_1 * fac (n - j_1))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (real 1 / (fac j_1 * fac (n - j_1))) + real 2 * fac n / real n * (real 1 / (fac j_1 * fac (n - j_1 - 1))) - (real (j_1 + 1) * fac (n - 1) / (fac (j_1 + 1) * fac (n - (j_1 + 1))) - real j_1 * fac (n - 1) / (fac j_1 * fac (n - j_1)))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (n - j_1 - 1))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (real 1 / (fac j_1 * fac (n - j_1)))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 2 * fac n / real n * (real 1 / (fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (n - 1 - j_1))

noncomputable def term_9 (j_1 : ℤ) : ℝ :=
  fac j_1 * sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 + real (-1) * power (real 2) j_1

noncomputable def term_10 (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (0 - j_1))

noncomputable def term_11 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (real 1 / (fac j_1 * fac (n - j_1)))

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_7 = a_4)
    (e_2 : a_5 = a_1 / real i_1) (e_3 : a_2 = a_6 / real (i_2 + 1))
    (e_4 : a_4 = a_3 / real (i_1 - i_2)) (d_1 : real i_1 ≠ 0) :
    real (-1) * a_1 * (real 1 / (a_2 * a_3)) + real 2 * a_1 / real i_1 * (real 1 / (a_2 * a_4)) - (real (i_2 + 1) * a_5 / (a_6 * a_7) - real i_2 * a_5 / (a_2 * a_3)) = real 0 := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_2 : real (i_2 + 1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_4 : real (i_1 - i_2) = (-1 : ℝ) * p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  have h_5 : (-1 : ℝ) * real i_1 - p_9 + real i_2 = (0 : ℝ) := by rewrite [hp_9]; ring
  have h_6 := mul_inv_cancel₀ d_1
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_2))
                  (Rewrite.keep a_3⁻¹))))
            (Rewrite.mul
              (Rewrite.div (Rewrite.mul (real_eq 2) (Rewrite.keep a_1)) (Rewrite.keep (real i_1)⁻¹))
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_2))
                  (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_4))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul h_2 e_2)
              (Rewrite.invert_mul
                (Rewrite.keep a_6⁻¹)
                (Rewrite.invert_step e_1
                  (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_4)))))
            (Rewrite.div
              (Rewrite.mul (Rewrite.keep (real i_2)) e_2)
              (Rewrite.invert_mul
                (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_2))
                (Rewrite.keep a_3⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * a_1 * a_6⁻¹ * p_4 * a_3⁻¹ : ℝ) * h_5 + (a_1 * a_6⁻¹ * p_4 * a_3⁻¹ : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_2 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_2 = real 1)
    (e_2 : a_3 = real (i_1 - 1 + 1) * a_4 / (a_5 * a_6) - real 0 * a_4 / (a_7 * a_8) + a_9)
    (e_3 : a_5 = a_1) (e_4 : a_6 = real 1) (e_5 : a_7 = real 1) (e_6 : a_8 = a_1)
    (e_7 : a_9 = a_10) (e_8 : a_10 = real 0) (e_9 : a_4 = a_1 / real i_1) (d_1 : a_1 ≠ 0)
    (d_2 : real i_1 ≠ 0) :
    real (-1) * a_1 * (real 1 / (a_1 * a_2)) + a_3 = real 0 := by
  have h_1 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_2 := mul_inv_cancel₀ d_1
  have h_3 := mul_inv_cancel₀ d_2
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
            (Rewrite.div
              (real_eq 1)
              (Rewrite.invert_mul
                (Rewrite.keep a_1⁻¹)
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul h_1 e_9)
                  (Rewrite.invert_mul
                    (Rewrite.invert e_3)
                    (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul (real_eq 0) e_9)
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert e_6))))
              (Rewrite.step e_7 (Rewrite.step e_8 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) + real i_1 * (real i_1)⁻¹ : ℝ) * h_2 + h_3)
  exact Rewrite.sides h_4

theorem algebra_3 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_2 = a_6 + real 1 / (a_1 * a_4)) (e_2 : a_7 = real (-1) * a_1 * a_6)
    (e_3 : a_8 = real 2 * a_1 / real i_1 * a_3) (e_4 : a_5 = a_7 + a_8) :
    real (-1) * a_1 * a_2 + real 2 * a_1 * a_3 / real i_1 = real (-1) * a_1 * (real 1 / (a_1 * a_4)) + a_5 := by
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_1⁻¹ * a_4⁻¹ + a_6)
  have h_2 : a_6 + a_1⁻¹ * a_4⁻¹ = p_5 := by rewrite [hp_5]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_6) (Rewrite.div (real_eq 1) (Rewrite.keep (a_1 * a_4)⁻¹)))
      p_5
      (by linear_combination h_2)
  have h_4 : (-1 : ℝ) * p_5 + a_1⁻¹ * a_4⁻¹ + a_6 = (0 : ℝ) := by rewrite [hp_5]; ring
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
            (Rewrite.div (real_eq 1) (Rewrite.keep (a_1 * a_4)⁻¹)))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_6)))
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
    real (-1) * (a_1 * a_2 + real (-1) * a_3) + real 2 * (a_4 * a_5 + real (-1) * a_6) = real (-1) * a_1 * a_2 + real 2 * a_1 * a_7 / real i_1 := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_3 - a_1 * a_2)
  have h_2 : a_1 * a_2 + real (-1) * a_3 = (-1 : ℝ) * p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate ((2 : ℝ) * a_1 * a_7 - real i_1 * a_3)
  have h_4 :=
    Rewrite.step e_2
      (Rewrite.mul
        (Rewrite.keep a_3)
        (Rewrite.step e_3
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_4 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
  have h_5 : a_1 * a_7 - (1 / 2 : ℝ) * real i_1 * a_3 = (1 / 2 : ℝ) * p_6 := by rewrite [hp_6]; ring
  have h_6 := mul_inv_cancel₀ d_1
  have h_7 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.mul e_5 e_1) (Rewrite.mul (real_eq (-1)) h_4))
      ((1 / 2 : ℝ) * (real i_1)⁻¹ * p_6)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_5 + ((1 / 2 : ℝ) * a_3 : ℝ) * h_6)
  have h_8 : real i_1 * p_4 + p_6 + real i_1 * a_1 * a_2 - (2 : ℝ) * a_1 * a_7 = (0 : ℝ) := by rewrite [hp_6, hp_4]; ring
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
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_8 + ((-1 : ℝ) * p_4 - a_1 * a_2 : ℝ) * h_6)
  exact Rewrite.sides h_9

theorem algebra_6 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = real 1)
    (e_2 : a_2 = real 1 / (a_1 * a_4) + a_5) (e_3 : a_4 = real 1) (e_4 : a_5 = real 0)
    (e_5 : a_3 = real 2 ^ (0 : ℕ)) :
    a_1 * a_2 + real (-1) * a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (real_eq 1)
          (Rewrite.invert_mul
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_4 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_2 h_1))
          (Rewrite.mul (real_eq (-1)) (Rewrite.step e_5 (Rewrite.npow 0 (real_eq 2)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_7 :
    fac 0 * sum term_10 0 0 + real (-1) * power (real 2) 0 = real 0 :=
  algebra_6 (fac 0) (sum term_10 0 0) (power (real 2) 0) (fac (0 - 0)) (sum term_10 1 0)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.sum_first term_10 0 0 1 (by omega) (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty term_10 1 0 (by omega))
    (Law.pow_literal (real 2) 0 0 (by omega))

theorem lemma_8 (n : ℤ) :
    0 ≤ n → fac n * sum (term_1 n) 0 n + real (-1) * power (real 2) n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → fac n * sum (term_1 n) 0 n + real (-1) * power (real 2) n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1))
            (Nonzero.of_real (-1) (by omega))
            (Rule.combine (real 2) (fac (n - 1) * sum (term_8 n) 0 (n - 1) + real (-1) * power (real 2) (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_5 n (fac n) (sum (term_1 n) 0 n) (power (real 2) n) (fac (n - 1)) (sum (term_8 n) 0 (n - 1)) (power (real 2) (n - 1)) (sum (term_5 n) 0 (n - 1)) (power (real 2) (-1)) (power (real 2) 1)
                  (Law.sum_ext (term_8 n) 0 (n - 1) (term_5 n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_4 (fac k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1))
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                  (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                  (Law.pow_neg (real 2) (-1) 1 (by omega))
                  (Law.pow_literal (real 2) 1 1 (by omega))
                  (Law.fac_step (n - 1) n (by omega))
                  (Nonzero.of_real n (by omega)))
                (Rule.eq_via
                  (algebra_3 n (fac n) (sum (term_1 n) 0 n) (sum (term_5 n) 0 (n - 1)) (fac (n - n)) (sum (term_2 n) 0 (n - 1)) (sum (term_1 n) 0 (n - 1)) (sum (term_6 n) 0 (n - 1)) (sum (term_7 n) 0 (n - 1))
                    (Law.sum_last (term_1 n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * fac n) (term_1 n) 0 (n - 1))
                    (Law.sum_scale (real 2 * fac n / real n) (term_5 n) 0 (n - 1))
                    (Law.sum_add (term_6 n) (term_7 n) 0 (n - 1)))
                  (algebra_2 n (fac n) (fac (n - n)) (sum (term_2 n) 0 (n - 1)) (fac (n - 1)) (fac (n - 1 + 1)) (fac (n - (n - 1 + 1))) (fac 0) (fac (n - 0)) (sum (term_4 n) 0 (n - 1)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1))
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.sum_telescope (term_2 n) 0 (n - 1) (term_3 n) (by omega))
                    (Law.congruence_fac (n - 1 + 1) n (by omega))
                    (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.congruence_fac (n - 0) n (by omega))
                    (Law.sum_ext (term_4 n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_1 n k_1 (fac n) (fac k_1) (fac (n - k_1)) (fac (n - k_1 - 1)) (fac (n - 1)) (fac (k_1 + 1)) (fac (n - (k_1 + 1)))
                          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                          (Law.fac_step (n - 1) n (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                          (Nonzero.of_real n (by omega))))
                    (Law.sum_zero 0 (n - 1))
                    (Law.fac_step (n - 1) n (by omega))
                    (Nonzero.of_fac n (by omega))
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute term_9 n 0 (by omega)) lemma_7))
    n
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

theorem algebra_10 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_5) (e_2 : a_5 = a_3 * a_4) :
    a_1 - a_2 = a_3 * a_4 + real (-1) * a_2 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.keep a_2))
        (Rewrite.add (Rewrite.keep (a_3 * a_4)) (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_11 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real n) j_1) 0 n - power (real 2) n = real 0 :=
  Rule.eq_via
    (algebra_10 (sum (fun (j_1 : ℤ) => binom (real n) j_1) 0 n) (power (real 2) n) (fac n) (sum (term_1 n) 0 n) (sum (term_11 n) 0 n)
      (Law.sum_ext (fun (j_1 : ℤ) => binom (real n) j_1) 0 n (term_11 n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_9 (binom (real n) k_1) (fac n) (fac k_1) (fac (n - k_1))
            (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)))
      (Law.sum_scale (fac n) (term_1 n) 0 n))
    (lemma_8 n (by omega))

theorem identity_12 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real n) j_1) 0 n = power (real 2) n :=
  Rule.sides (lemma_11 n (by omega))

end Certgen.Proofs.binomial_row

theorem Identities.binomial_row (n : ℕ) :
    ∑ k ∈ Finset.range (n + 1), (Nat.choose n k : ℝ) = (2 : ℝ) ^ n := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.binomial_row.identity_12 (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega) (fun k _ _ => Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl))
    (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)
