-- fibonacci_recurrence: sum(binomial(n + 2 - k, k), k, 0, floor((n + 2)/2)) = sum(binomial(n + 1 - k, k), k, 0, floor((n + 1)/2)) + sum(binomial(n - k, k), k, 0, floor(n/2))
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.fibonacci_recurrence

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n + real 2 - real j_1) j_1

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n + real 1 - real j_1) j_1

noncomputable def term_3 (j_1 : ℤ) : ℝ :=
  sum (fun (j_2 : ℤ) => binom (real j_1 + real 2 - real j_2) j_2) 0 ((j_1 + 2) / 2) - (sum (fun (j_2 : ℤ) => binom (real j_1 + real 1 - real j_2) j_2) 0 ((j_1 + 1) / 2) + sum (fun (j_2 : ℤ) => binom (real j_1 - real j_2) j_2) 0 (j_1 / 2))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real (2 * n) + real 2 - real j_1) j_1

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real (2 * n) + real 1 - real j_1) j_1

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real (2 * n) - real j_1) j_1

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (2 * n - j_1) / (fac j_1 * fac (2 * n - 2 * j_1))) + real (-1) * (fac (2 * n + 1 - j_1) / (fac j_1 * fac (2 * n + 1 - 2 * j_1))) + fac (2 * n + 2 - j_1) / (fac j_1 * fac (2 * n + 2 - 2 * j_1))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real j_1 * fac (2 * n + 1 - j_1) / (fac j_1 * fac (2 * n + 2 - 2 * j_1))

noncomputable def term_9 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (2 * n - j_1) / (fac j_1 * fac (2 * n - 2 * j_1))) + real (-1) * (fac (2 * n + 1 - j_1) / (fac j_1 * fac (2 * n + 1 - 2 * j_1))) + fac (2 * n + 2 - j_1) / (fac j_1 * fac (2 * n + 2 - 2 * j_1)) - (real (-1) * real (j_1 + 1) * fac (2 * n + 1 - (j_1 + 1)) / (fac (j_1 + 1) * fac (2 * n + 2 - 2 * (j_1 + 1))) - real (-1) * real j_1 * fac (2 * n + 1 - j_1) / (fac j_1 * fac (2 * n + 2 - 2 * j_1)))

noncomputable def term_10 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * n + 2 - j_1) / (fac j_1 * fac (2 * n + 2 - 2 * j_1))

noncomputable def term_11 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * n - j_1) / (fac j_1 * fac (2 * n - 2 * j_1))

noncomputable def term_12 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * n + 1 - j_1) / (fac j_1 * fac (2 * n + 1 - 2 * j_1))

noncomputable def term_13 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (2 * n - j_1) / (fac j_1 * fac (2 * n - 2 * j_1)))

noncomputable def term_14 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (2 * n + 1 - j_1) / (fac j_1 * fac (2 * n + 1 - 2 * j_1)))

noncomputable def term_15 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (2 * n - j_1) / (fac j_1 * fac (2 * n - 2 * j_1))) + real (-1) * (fac (2 * n + 1 - j_1) / (fac j_1 * fac (2 * n + 1 - 2 * j_1)))

noncomputable def term_16 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real (2 * n + 1) + real 2 - real j_1) j_1

noncomputable def term_17 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real (2 * n + 1) + real 1 - real j_1) j_1

noncomputable def term_18 (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real (2 * n + 1) - real j_1) j_1

noncomputable def term_19 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (2 * n + 1 - j_1) / (fac j_1 * fac (2 * n + 1 - 2 * j_1))) + real (-1) * (fac (2 * n + 2 - j_1) / (fac j_1 * fac (2 * n + 2 - 2 * j_1))) + fac (2 * n + 3 - j_1) / (fac j_1 * fac (2 * n + 3 - 2 * j_1))

noncomputable def term_20 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real j_1 * fac (2 * n + 2 - j_1) / (fac j_1 * fac (2 * n + 3 - 2 * j_1))

noncomputable def term_21 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (2 * n + 1 - j_1) / (fac j_1 * fac (2 * n + 1 - 2 * j_1))) + real (-1) * (fac (2 * n + 2 - j_1) / (fac j_1 * fac (2 * n + 2 - 2 * j_1))) + fac (2 * n + 3 - j_1) / (fac j_1 * fac (2 * n + 3 - 2 * j_1)) - (real (-1) * real (j_1 + 1) * fac (2 * n + 2 - (j_1 + 1)) / (fac (j_1 + 1) * fac (2 * n + 3 - 2 * (j_1 + 1))) - real (-1) * real j_1 * fac (2 * n + 2 - j_1) / (fac j_1 * fac (2 * n + 3 - 2 * j_1)))

noncomputable def term_22 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac (2 * n + 3 - j_1) / (fac j_1 * fac (2 * n + 3 - 2 * j_1))

noncomputable def term_23 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (2 * n + 2 - j_1) / (fac j_1 * fac (2 * n + 2 - 2 * j_1)))

noncomputable def term_24 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (fac (2 * n + 1 - j_1) / (fac j_1 * fac (2 * n + 1 - 2 * j_1))) + real (-1) * (fac (2 * n + 2 - j_1) / (fac j_1 * fac (2 * n + 2 - 2 * j_1)))

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_8 = a_1) (e_2 : a_10 = a_3) (e_3 : a_1 = a_4 / real (2 * i_2 + 1 - i_1))
    (e_4 : a_4 = a_6 / real (2 * i_2 + 2 - i_1)) (e_5 : a_2 = a_9 / real (i_1 + 1))
    (e_6 : a_3 = a_5 / real (2 * i_2 + 1 - 2 * i_1))
    (e_7 : a_5 = a_7 / real (2 * i_2 + 2 - 2 * i_1)) (d_1 : real (2 * i_2 + 1 - i_1) ≠ 0)
    (d_2 : real (2 * i_2 + 2 - i_1) ≠ 0) :
    real (-1) * (a_1 / (a_2 * a_3)) + real (-1) * (a_4 / (a_2 * a_5)) + a_6 / (a_2 * a_7) - (real (-1) * real (i_1 + 1) * a_8 / (a_9 * a_10) - real (-1) * real i_1 * a_4 / (a_2 * a_7)) = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 - (2 : ℝ) * real i_2 - (1 : ℝ))
  have h_2 : real (2 * i_2 + 1 - i_1) = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 - (2 : ℝ) * real i_2 - (2 : ℝ))
  have h_4 : real (2 * i_2 + 2 - i_1) = (-1 : ℝ) * p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_6 : real (i_1 + 1) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_1 - real i_2 - (1 : ℝ))
  have h_8 : real (2 * i_2 + 2 - 2 * i_1) = (-2 : ℝ) * p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (2 : ℝ) * real i_2 - (1 : ℝ))
  have h_10 : real (2 * i_2 + 1 - 2 * i_1) = (-1 : ℝ) * p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_11 : (-2 : ℝ) * p_11 + p_5 + real i_1 = (0 : ℝ) := by rewrite [hp_11, hp_5]; ring
  have h_12 := Rewrite.cancel d_2 h_4 p_5 (-1 : ℝ) (by ring)
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.add
              (Rewrite.mul
                (real_eq (-1))
                (Rewrite.div
                  (Rewrite.step e_3
                    (Rewrite.div
                      (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4)))
                      (Rewrite.invert h_2)))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6))
                    (Rewrite.invert_step e_6
                      (Rewrite.invert_div
                        (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_8))
                        h_10)))))
              (Rewrite.mul
                (real_eq (-1))
                (Rewrite.div
                  (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4)))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6))
                    (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_8))))))
            (Rewrite.div
              (Rewrite.keep a_6)
              (Rewrite.invert_mul
                (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6))
                (Rewrite.keep a_7⁻¹))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (real_eq (-1)) h_6)
                (Rewrite.step e_1
                  (Rewrite.step e_3
                    (Rewrite.div
                      (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4)))
                      (Rewrite.invert h_2)))))
              (Rewrite.invert_mul
                (Rewrite.keep a_9⁻¹)
                (Rewrite.invert_step e_2
                  (Rewrite.invert_step e_6
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_8))
                      h_10)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
                (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4))))
              (Rewrite.invert_mul
                (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6))
                (Rewrite.keep a_7⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_5⁻¹ * a_6 * a_9⁻¹ * p_8 * a_7⁻¹ : ℝ) * h_11 + ((-1 : ℝ) * a_6 * a_9⁻¹ * p_8 * a_7⁻¹ : ℝ) * h_12)
  exact Rewrite.sides h_13

theorem algebra_2 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 : ℝ)
    (e_1 : a_1 = a_2) (e_2 : a_3 = real 1)
    (e_3 : a_4 = real (-1) * real (i_1 + 1) * a_5 / (a_2 * a_3) - real (-1) * real 0 * a_6 / (a_7 * a_8) + a_9)
    (e_4 : a_5 = a_10) (e_5 : a_6 = a_11) (e_6 : a_7 = real 1) (e_7 : a_8 = a_12)
    (e_8 : a_9 = a_13) (e_9 : a_13 = real 0) (e_10 : a_10 = a_2 / real (i_1 + 1))
    (e_11 : a_11 = a_12 / real (2 * i_1 + 2)) (d_1 : a_2 ≠ 0) (d_2 : a_12 ≠ 0)
    (d_3 : real (i_1 + 1) ≠ 0) :
    real 1 * (a_1 / (a_2 * a_3)) + a_4 = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_3 : real (2 * i_1 + 2) = (2 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_4 := mul_inv_cancel₀ d_1
  have h_5 := Rewrite.cancel d_3 h_2 p_3 (1 : ℝ) (by ring)
  have h_6 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (real_eq 1)
            (Rewrite.div e_1
              (Rewrite.invert_mul
                (Rewrite.keep a_2⁻¹)
                (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_3
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (real_eq (-1)) h_2)
                    (Rewrite.step e_4 (Rewrite.step e_10 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_2)))))
                  (Rewrite.invert_mul
                    (Rewrite.keep a_2⁻¹)
                    (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (real_eq (-1)) (real_eq 0))
                    (Rewrite.step e_5
                      (Rewrite.step e_11 (Rewrite.div (Rewrite.keep a_12) (Rewrite.invert h_3)))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert e_7))))
              (Rewrite.step e_8 (Rewrite.step e_9 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((1 : ℝ) - p_3 * p_3⁻¹ : ℝ) * h_4 + ((-1 : ℝ) : ℝ) * h_5)
  exact Rewrite.sides h_6

theorem algebra_3 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 : ℝ)
    (e_1 : a_3 = a_8 + a_4 / (a_5 * a_6)) (e_2 : a_9 = real (-1) * a_1)
    (e_3 : a_10 = real (-1) * a_2) (e_4 : a_11 = a_9 + a_10) (e_5 : a_7 = a_11 + a_8) :
    real (-1) * a_1 + real (-1) * a_2 + a_3 = real 1 * (a_4 / (a_5 * a_6)) + a_7 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)))
          (Rewrite.step e_1 (Rewrite.add (Rewrite.keep a_8) (Rewrite.keep (a_4 / (a_5 * a_6))))))
        (Rewrite.add
          (Rewrite.mul (real_eq 1) (Rewrite.keep (a_4 / (a_5 * a_6))))
          (Rewrite.step e_5
            (Rewrite.add
              (Rewrite.step e_4
                (Rewrite.add
                  (Rewrite.step e_2 (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)))
                  (Rewrite.step e_3 (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)))))
              (Rewrite.keep a_8)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_4 (i_1 i_2 : ℤ) :
    real (2 * i_1) + real 2 - real i_2 = real (2 * i_1 + 2 - i_2) := by
  push_cast [real_eq] <;> ring

theorem algebra_5 (i_1 i_2 : ℤ) :
    real (2 * i_1) + real 1 - real i_2 = real (2 * i_1 + 1 - i_2) := by
  push_cast [real_eq] <;> ring

theorem algebra_6 (i_1 i_2 : ℤ) :
    real (2 * i_1) - real i_2 = real (2 * i_1 - i_2) := by
  push_cast [real_eq] <;> ring

theorem algebra_7 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_1 = a_6) (e_2 : a_2 = a_5)
    (e_3 : a_3 = a_4) :
    a_1 - (a_2 + a_3) = real (-1) * a_4 + real (-1) * a_5 + a_6 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub e_1 (Rewrite.add e_2 e_3))
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_4))
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_5)))
          (Rewrite.keep a_6)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_8 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_4 n) 0 ((2 * n + 2) / 2) - (sum (term_5 n) 0 ((2 * n + 1) / 2) + sum (term_6 n) 0 (2 * n / 2)) = real 0 :=
  Rule.eq_via
    (algebra_7 (sum (term_4 n) 0 ((2 * n + 2) / 2)) (sum (term_5 n) 0 ((2 * n + 1) / 2)) (sum (term_6 n) 0 (2 * n / 2)) (sum (term_11 n) 0 n) (sum (term_12 n) 0 n) (sum (term_10 n) 0 (n + 1))
      (Law.sum_ext (term_4 n) 0 ((2 * n + 2) / 2) (term_10 n) 0 (n + 1) rfl (by omega)
        (fun k_1 _ _ =>
          Law.binom_fac (real (2 * n) + real 2 - real k_1) k_1 (2 * n + 2 - k_1) k_1 (2 * n + 2 - 2 * k_1) (by omega) rfl (by omega)
            (algebra_4 n k_1)))
      (Law.sum_ext (term_5 n) 0 ((2 * n + 1) / 2) (term_12 n) 0 n rfl (by omega)
        (fun k_1 _ _ =>
          Law.binom_fac (real (2 * n) + real 1 - real k_1) k_1 (2 * n + 1 - k_1) k_1 (2 * n + 1 - 2 * k_1) (by omega) rfl (by omega)
            (algebra_5 n k_1)))
      (Law.sum_ext (term_6 n) 0 (2 * n / 2) (term_11 n) 0 n rfl (by omega)
        (fun k_1 _ _ =>
          Law.binom_fac (real (2 * n) - real k_1) k_1 (2 * n - k_1) k_1 (2 * n - 2 * k_1) (by omega) rfl (by omega)
            (algebra_6 n k_1))))
    (Rule.eq_via
      (algebra_3 (sum (term_11 n) 0 n) (sum (term_12 n) 0 n) (sum (term_10 n) 0 (n + 1)) (fac (2 * n + 2 - (n + 1))) (fac (n + 1)) (fac (2 * n + 2 - 2 * (n + 1))) (sum (term_7 n) 0 n) (sum (term_10 n) 0 n) (sum (term_13 n) 0 n) (sum (term_14 n) 0 n) (sum (term_15 n) 0 n)
        (Law.sum_last (term_10 n) 0 (n + 1) n (by omega) rfl)
        (Law.sum_scale (real (-1)) (term_11 n) 0 n)
        (Law.sum_scale (real (-1)) (term_12 n) 0 n)
        (Law.sum_add (term_13 n) (term_14 n) 0 n)
        (Law.sum_add (term_15 n) (term_10 n) 0 n))
      (algebra_2 n (fac (2 * n + 2 - (n + 1))) (fac (n + 1)) (fac (2 * n + 2 - 2 * (n + 1))) (sum (term_7 n) 0 n) (fac (2 * n + 1 - (n + 1))) (fac (2 * n + 1 - 0)) (fac 0) (fac (2 * n + 2 - 2 * 0)) (sum (term_9 n) 0 n) (fac n) (fac (2 * n + 1)) (fac (2 * n + 2)) (sum (fun (j_1 : ℤ) => real 0) 0 n)
        (Law.congruence_fac (2 * n + 2 - (n + 1)) (n + 1) (by omega))
        (Law.fac_literal (2 * n + 2 - 2 * (n + 1)) 0 1 (by omega) (by decide))
        (Law.sum_telescope (term_7 n) 0 n (term_8 n) (by omega))
        (Law.congruence_fac (2 * n + 1 - (n + 1)) n (by omega))
        (Law.congruence_fac (2 * n + 1 - 0) (2 * n + 1) (by omega))
        (Law.fac_literal 0 0 1 (by omega) (by decide))
        (Law.congruence_fac (2 * n + 2 - 2 * 0) (2 * n + 2) (by omega))
        (Law.sum_ext (term_9 n) 0 n (fun (j_1 : ℤ) => real 0) 0 n rfl rfl
          (fun k_1 _ _ =>
            algebra_1 k_1 n (fac (2 * n - k_1)) (fac k_1) (fac (2 * n - 2 * k_1)) (fac (2 * n + 1 - k_1)) (fac (2 * n + 1 - 2 * k_1)) (fac (2 * n + 2 - k_1)) (fac (2 * n + 2 - 2 * k_1)) (fac (2 * n + 1 - (k_1 + 1))) (fac (k_1 + 1)) (fac (2 * n + 2 - 2 * (k_1 + 1)))
              (Law.congruence_fac (2 * n + 1 - (k_1 + 1)) (2 * n - k_1) (by omega))
              (Law.congruence_fac (2 * n + 2 - 2 * (k_1 + 1)) (2 * n - 2 * k_1) (by omega))
              (Law.fac_step (2 * n - k_1) (2 * n + 1 - k_1) (by omega))
              (Law.fac_step (2 * n + 1 - k_1) (2 * n + 2 - k_1) (by omega))
              (Law.fac_step k_1 (k_1 + 1) rfl)
              (Law.fac_step (2 * n - 2 * k_1) (2 * n + 1 - 2 * k_1) (by omega))
              (Law.fac_step (2 * n + 1 - 2 * k_1) (2 * n + 2 - 2 * k_1) (by omega))
              (Nonzero.of_real (2 * n + 1 - k_1) (by omega))
              (Nonzero.of_real (2 * n + 2 - k_1) (by omega))))
        (Law.sum_zero 0 n)
        (Law.fac_step n (n + 1) rfl)
        (Law.fac_step (2 * n + 1) (2 * n + 2) (by omega))
        (Nonzero.of_fac (n + 1) (by omega))
        (Nonzero.of_fac (2 * n + 2) (by omega))
        (Nonzero.of_real (n + 1) (by omega))))

theorem algebra_9 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_8 = a_1) (e_2 : a_10 = a_3) (e_3 : a_1 = a_4 / real (2 * i_2 + 2 - i_1))
    (e_4 : a_4 = a_6 / real (2 * i_2 + 3 - i_1)) (e_5 : a_2 = a_9 / real (i_1 + 1))
    (e_6 : a_3 = a_5 / real (2 * i_2 + 2 - 2 * i_1))
    (e_7 : a_5 = a_7 / real (2 * i_2 + 3 - 2 * i_1)) (d_1 : real (2 * i_2 + 2 - i_1) ≠ 0)
    (d_2 : real (2 * i_2 + 3 - i_1) ≠ 0) :
    real (-1) * (a_1 / (a_2 * a_3)) + real (-1) * (a_4 / (a_2 * a_5)) + a_6 / (a_2 * a_7) - (real (-1) * real (i_1 + 1) * a_8 / (a_9 * a_10) - real (-1) * real i_1 * a_4 / (a_2 * a_7)) = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 - (2 : ℝ) * real i_2 - (2 : ℝ))
  have h_2 : real (2 * i_2 + 2 - i_1) = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 - (2 : ℝ) * real i_2 - (3 : ℝ))
  have h_4 : real (2 * i_2 + 3 - i_1) = (-1 : ℝ) * p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_6 : real (i_1 + 1) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (2 : ℝ) * real i_2 - (3 : ℝ))
  have h_8 : real (2 * i_2 + 3 - 2 * i_1) = (-1 : ℝ) * p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (real i_1 - real i_2 - (1 : ℝ))
  have h_10 : real (2 * i_2 + 2 - 2 * i_1) = (-2 : ℝ) * p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_11 : (-1 : ℝ) * p_11 + p_5 + real i_1 = (0 : ℝ) := by rewrite [hp_11, hp_5]; ring
  have h_12 := Rewrite.cancel d_2 h_4 p_5 (-1 : ℝ) (by ring)
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.add
              (Rewrite.mul
                (real_eq (-1))
                (Rewrite.div
                  (Rewrite.step e_3
                    (Rewrite.div
                      (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4)))
                      (Rewrite.invert h_2)))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6))
                    (Rewrite.invert_step e_6
                      (Rewrite.invert_div
                        (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_8))
                        h_10)))))
              (Rewrite.mul
                (real_eq (-1))
                (Rewrite.div
                  (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4)))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6))
                    (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_8))))))
            (Rewrite.div
              (Rewrite.keep a_6)
              (Rewrite.invert_mul
                (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6))
                (Rewrite.keep a_7⁻¹))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (real_eq (-1)) h_6)
                (Rewrite.step e_1
                  (Rewrite.step e_3
                    (Rewrite.div
                      (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4)))
                      (Rewrite.invert h_2)))))
              (Rewrite.invert_mul
                (Rewrite.keep a_9⁻¹)
                (Rewrite.invert_step e_2
                  (Rewrite.invert_step e_6
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_8))
                      h_10)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
                (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4))))
              (Rewrite.invert_mul
                (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_6))
                (Rewrite.keep a_7⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_5⁻¹ * a_6 * a_9⁻¹ * p_8 * a_7⁻¹ : ℝ) * h_11 + ((-1 : ℝ) * a_6 * a_9⁻¹ * p_8 * a_7⁻¹ : ℝ) * h_12)
  exact Rewrite.sides h_13

theorem algebra_10 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 : ℝ) (e_1 : a_1 = a_2)
    (e_2 : a_3 = real 1) (e_3 : a_4 = a_7) (e_4 : a_5 = real 1)
    (e_5 : a_6 = real (-1) * real (i_1 + 1) * a_1 / (a_2 * a_5) - real (-1) * real 0 * a_8 / (a_9 * a_10) + a_11)
    (e_6 : a_8 = a_12) (e_7 : a_9 = real 1) (e_8 : a_10 = a_13) (e_9 : a_11 = a_14)
    (e_10 : a_14 = real 0) (e_11 : a_2 = a_7 / real (i_1 + 2))
    (e_12 : a_12 = a_13 / real (2 * i_1 + 3)) (d_1 : a_7 ≠ 0) (d_2 : a_13 ≠ 0)
    (d_3 : real (i_1 + 2) ≠ 0) (d_4 : real (2 * i_1 + 3) ≠ 0) :
    real (-1) * (a_1 / (a_2 * a_3)) + real 1 * (a_4 / (a_2 * a_5)) + a_6 = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + (2 : ℝ))
  have h_2 : real (i_1 + 2) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (3 : ℝ))
  have h_4 : real (2 * i_1 + 3) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_6 : real (i_1 + 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_7 : (-1 : ℝ) + p_3 - p_5 = (0 : ℝ) := by rewrite [hp_5, hp_3]; ring
  have h_8 := mul_inv_cancel₀ d_1
  have h_9 := Rewrite.cancel d_3 h_2 p_3 (1 : ℝ) (by ring)
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul
              (real_eq (-1))
              (Rewrite.div
                (Rewrite.step e_1 (Rewrite.step e_11 (Rewrite.div (Rewrite.keep a_7) (Rewrite.invert h_2))))
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_2))
                  (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1))))))
            (Rewrite.mul
              (real_eq 1)
              (Rewrite.div e_3
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_2))
                  (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))))
          (Rewrite.step e_5
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (real_eq (-1)) h_6)
                    (Rewrite.step e_1 (Rewrite.step e_11 (Rewrite.div (Rewrite.keep a_7) (Rewrite.invert h_2)))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_2))
                    (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (real_eq (-1)) (real_eq 0))
                    (Rewrite.step e_6
                      (Rewrite.step e_12 (Rewrite.div (Rewrite.keep a_13) (Rewrite.invert h_4)))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert e_8))))
              (Rewrite.step e_9 (Rewrite.step e_10 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination h_7 + ((-1 : ℝ) * p_3 * p_3⁻¹ + p_3 - p_3 * p_3⁻¹ * p_5 : ℝ) * h_8 + ((-1 : ℝ) - p_5 : ℝ) * h_9)
  exact Rewrite.sides h_10

theorem algebra_11 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 : ℝ)
    (e_1 : a_3 = a_10 + a_7 / (a_5 * a_8)) (e_2 : a_2 = a_11 + a_4 / (a_5 * a_6))
    (e_3 : a_12 = real (-1) * a_1) (e_4 : a_13 = real (-1) * a_11)
    (e_5 : a_14 = a_12 + a_13) (e_6 : a_9 = a_14 + a_10) :
    real (-1) * a_1 + real (-1) * a_2 + a_3 = real (-1) * (a_4 / (a_5 * a_6)) + real 1 * (a_7 / (a_5 * a_8)) + a_9 := by
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate (a_4 * a_5⁻¹ * a_6⁻¹ + a_11)
  have h_2 : a_11 + a_4 * a_5⁻¹ * a_6⁻¹ = p_7 := by rewrite [hp_7]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_11) (Rewrite.keep (a_4 / (a_5 * a_6))))
      p_7
      (by linear_combination h_2)
  have h_4 : (-1 : ℝ) * p_7 + a_4 * a_5⁻¹ * a_6⁻¹ + a_11 = (0 : ℝ) := by rewrite [hp_7]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
            (Rewrite.mul (real_eq (-1)) (Rewrite.step e_2 h_3)))
          (Rewrite.step e_1 (Rewrite.add (Rewrite.keep a_10) (Rewrite.keep (a_7 / (a_5 * a_8))))))
        (Rewrite.add
          (Rewrite.add
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep (a_4 / (a_5 * a_6))))
            (Rewrite.mul (real_eq 1) (Rewrite.keep (a_7 / (a_5 * a_8)))))
          (Rewrite.step e_6
            (Rewrite.add
              (Rewrite.step e_5
                (Rewrite.add
                  (Rewrite.step e_3 (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)))
                  (Rewrite.step e_4 (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_11)))))
              (Rewrite.keep a_10)))))
      (0 : ℝ)
      (by linear_combination h_4)
  exact Rewrite.sides h_5

theorem algebra_12 (i_1 i_2 : ℤ) :
    real (2 * i_1 + 1) + real 2 - real i_2 = real (2 * i_1 + 3 - i_2) := by
  push_cast [real_eq] <;> ring

theorem algebra_13 (i_1 i_2 : ℤ) :
    real (2 * i_1 + 1) + real 1 - real i_2 = real (2 * i_1 + 2 - i_2) := by
  push_cast [real_eq] <;> ring

theorem algebra_14 (i_1 i_2 : ℤ) :
    real (2 * i_1 + 1) - real i_2 = real (2 * i_1 + 1 - i_2) := by
  push_cast [real_eq] <;> ring

theorem lemma_15 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_16 n) 0 ((2 * n + 1 + 2) / 2) - (sum (term_17 n) 0 ((2 * n + 1 + 1) / 2) + sum (term_18 n) 0 ((2 * n + 1) / 2)) = real 0 :=
  Rule.eq_via
    (algebra_7 (sum (term_16 n) 0 ((2 * n + 1 + 2) / 2)) (sum (term_17 n) 0 ((2 * n + 1 + 1) / 2)) (sum (term_18 n) 0 ((2 * n + 1) / 2)) (sum (term_12 n) 0 n) (sum (term_10 n) 0 (n + 1)) (sum (term_22 n) 0 (n + 1))
      (Law.sum_ext (term_16 n) 0 ((2 * n + 1 + 2) / 2) (term_22 n) 0 (n + 1) rfl (by omega)
        (fun k_1 _ _ =>
          Law.binom_fac (real (2 * n + 1) + real 2 - real k_1) k_1 (2 * n + 3 - k_1) k_1 (2 * n + 3 - 2 * k_1) (by omega) rfl (by omega)
            (algebra_12 n k_1)))
      (Law.sum_ext (term_17 n) 0 ((2 * n + 1 + 1) / 2) (term_10 n) 0 (n + 1) rfl (by omega)
        (fun k_1 _ _ =>
          Law.binom_fac (real (2 * n + 1) + real 1 - real k_1) k_1 (2 * n + 2 - k_1) k_1 (2 * n + 2 - 2 * k_1) (by omega) rfl (by omega)
            (algebra_13 n k_1)))
      (Law.sum_ext (term_18 n) 0 ((2 * n + 1) / 2) (term_12 n) 0 n rfl (by omega)
        (fun k_1 _ _ =>
          Law.binom_fac (real (2 * n + 1) - real k_1) k_1 (2 * n + 1 - k_1) k_1 (2 * n + 1 - 2 * k_1) (by omega) rfl (by omega)
            (algebra_14 n k_1))))
    (Rule.eq_via
      (algebra_11 (sum (term_12 n) 0 n) (sum (term_10 n) 0 (n + 1)) (sum (term_22 n) 0 (n + 1)) (fac (2 * n + 2 - (n + 1))) (fac (n + 1)) (fac (2 * n + 2 - 2 * (n + 1))) (fac (2 * n + 3 - (n + 1))) (fac (2 * n + 3 - 2 * (n + 1))) (sum (term_19 n) 0 n) (sum (term_22 n) 0 n) (sum (term_10 n) 0 n) (sum (term_14 n) 0 n) (sum (term_23 n) 0 n) (sum (term_24 n) 0 n)
        (Law.sum_last (term_22 n) 0 (n + 1) n (by omega) rfl)
        (Law.sum_last (term_10 n) 0 (n + 1) n (by omega) rfl)
        (Law.sum_scale (real (-1)) (term_12 n) 0 n)
        (Law.sum_scale (real (-1)) (term_10 n) 0 n)
        (Law.sum_add (term_14 n) (term_23 n) 0 n)
        (Law.sum_add (term_24 n) (term_22 n) 0 n))
      (algebra_10 n (fac (2 * n + 2 - (n + 1))) (fac (n + 1)) (fac (2 * n + 2 - 2 * (n + 1))) (fac (2 * n + 3 - (n + 1))) (fac (2 * n + 3 - 2 * (n + 1))) (sum (term_19 n) 0 n) (fac (n + 2)) (fac (2 * n + 2 - 0)) (fac 0) (fac (2 * n + 3 - 2 * 0)) (sum (term_21 n) 0 n) (fac (2 * n + 2)) (fac (2 * n + 3)) (sum (fun (j_1 : ℤ) => real 0) 0 n)
        (Law.congruence_fac (2 * n + 2 - (n + 1)) (n + 1) (by omega))
        (Law.fac_literal (2 * n + 2 - 2 * (n + 1)) 0 1 (by omega) (by decide))
        (Law.congruence_fac (2 * n + 3 - (n + 1)) (n + 2) (by omega))
        (Law.fac_literal (2 * n + 3 - 2 * (n + 1)) 1 1 (by omega) (by decide))
        (Law.sum_telescope (term_19 n) 0 n (term_20 n) (by omega))
        (Law.congruence_fac (2 * n + 2 - 0) (2 * n + 2) (by omega))
        (Law.fac_literal 0 0 1 (by omega) (by decide))
        (Law.congruence_fac (2 * n + 3 - 2 * 0) (2 * n + 3) (by omega))
        (Law.sum_ext (term_21 n) 0 n (fun (j_1 : ℤ) => real 0) 0 n rfl rfl
          (fun k_1 _ _ =>
            algebra_9 k_1 n (fac (2 * n + 1 - k_1)) (fac k_1) (fac (2 * n + 1 - 2 * k_1)) (fac (2 * n + 2 - k_1)) (fac (2 * n + 2 - 2 * k_1)) (fac (2 * n + 3 - k_1)) (fac (2 * n + 3 - 2 * k_1)) (fac (2 * n + 2 - (k_1 + 1))) (fac (k_1 + 1)) (fac (2 * n + 3 - 2 * (k_1 + 1)))
              (Law.congruence_fac (2 * n + 2 - (k_1 + 1)) (2 * n + 1 - k_1) (by omega))
              (Law.congruence_fac (2 * n + 3 - 2 * (k_1 + 1)) (2 * n + 1 - 2 * k_1) (by omega))
              (Law.fac_step (2 * n + 1 - k_1) (2 * n + 2 - k_1) (by omega))
              (Law.fac_step (2 * n + 2 - k_1) (2 * n + 3 - k_1) (by omega))
              (Law.fac_step k_1 (k_1 + 1) rfl)
              (Law.fac_step (2 * n + 1 - 2 * k_1) (2 * n + 2 - 2 * k_1) (by omega))
              (Law.fac_step (2 * n + 2 - 2 * k_1) (2 * n + 3 - 2 * k_1) (by omega))
              (Nonzero.of_real (2 * n + 2 - k_1) (by omega))
              (Nonzero.of_real (2 * n + 3 - k_1) (by omega))))
        (Law.sum_zero 0 n)
        (Law.fac_step (n + 1) (n + 2) (by omega))
        (Law.fac_step (2 * n + 2) (2 * n + 3) (by omega))
        (Nonzero.of_fac (n + 2) (by omega))
        (Nonzero.of_fac (2 * n + 3) (by omega))
        (Nonzero.of_real (n + 2) (by omega))
        (Nonzero.of_real (2 * n + 3) (by omega))))

theorem lemma_16 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 n) 0 ((n + 2) / 2) - (sum (term_2 n) 0 ((n + 1) / 2) + sum (fun (j_1 : ℤ) => binom (real n - real j_1) j_1) 0 (n / 2)) = real 0 :=
  Rule.split_on (n ≤ 2 * (n / 2) + 0)
    (fun _ =>
      Rule.residue n 2 0 (by omega)
        (fun k_1 _ => Rule.eq_via (Rule.substitute term_3 n (2 * k_1) (by omega)) (lemma_8 k_1 (by omega))))
    (fun _ =>
      Rule.residue n 2 1 (by omega)
        (fun k_1 _ => Rule.eq_via (Rule.substitute term_3 n (2 * k_1 + 1) (by omega)) (lemma_15 k_1 (by omega))))

theorem identity_17 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real n + real 2 - real j_1) j_1) 0 ((n + 2) / 2) = sum (fun (j_1 : ℤ) => binom (real n + real 1 - real j_1) j_1) 0 ((n + 1) / 2) + sum (fun (j_1 : ℤ) => binom (real n - real j_1) j_1) 0 (n / 2) :=
  Rule.sides (lemma_16 n (by omega))

end Certgen.Proofs.fibonacci_recurrence

theorem Identities.fibonacci_recurrence (n : ℕ) :
    ∑ k ∈ Finset.range ((n + 2) / 2 + 1), (Nat.choose (n + 2 - k) k : ℝ) = (∑ k ∈ Finset.range ((n + 1) / 2 + 1), (Nat.choose (n + 1 - k) k : ℝ)) + (∑ k ∈ Finset.range (n / 2 + 1), (Nat.choose (n - k) k : ℝ)) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.fibonacci_recurrence.identity_17 (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ => Certgen.Bridge.nat_choose ((n : ℤ) + 2 - (k : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl))
    (Certgen.Bridge.add
      (Certgen.Bridge.over_range rfl (by omega)
        (fun k _ _ => Certgen.Bridge.nat_choose ((n : ℤ) + 1 - (k : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl))
      (Certgen.Bridge.over_range rfl (by omega)
        (fun k _ _ => Certgen.Bridge.nat_choose ((n : ℤ) - (k : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl)))
