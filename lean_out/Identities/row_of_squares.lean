-- row_of_squares: sum(binomial(n, k)^2, k) = binomial(2*n, n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.row_of_squares

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ))

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real n * fac n ^ (2 : ℕ) * (real 1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ))) + real 2 * real (2 * n - 1) * fac n ^ (2 : ℕ) / real n ^ (2 : ℕ) * (real 1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1) ^ (2 : ℕ)))

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 ^ (2 : ℕ) * real (3 * n - 2 * j_1) * fac (n - 1) ^ (2 : ℕ) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real n * fac n ^ (2 : ℕ) * (real 1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ))) + real 2 * real (2 * n - 1) * fac n ^ (2 : ℕ) / real n ^ (2 : ℕ) * (real 1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1) ^ (2 : ℕ))) - (real (j_1 + 1) ^ (2 : ℕ) * real (3 * n - 2 * (j_1 + 1)) * fac (n - 1) ^ (2 : ℕ) / (fac (j_1 + 1) ^ (2 : ℕ) * fac (n - (j_1 + 1)) ^ (2 : ℕ)) - real j_1 ^ (2 : ℕ) * real (3 * n - 2 * j_1) * fac (n - 1) ^ (2 : ℕ) / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ)))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1) ^ (2 : ℕ))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real n * fac n ^ (2 : ℕ) * (real 1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ)))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 2 * real (2 * n - 1) * fac n ^ (2 : ℕ) / real n ^ (2 : ℕ) * (real 1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1 - 1) ^ (2 : ℕ)))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 ^ (2 : ℕ) * fac (n - 1 - j_1) ^ (2 : ℕ))

noncomputable def term_9 (j_1 : ℤ) : ℝ :=
  real (-1) * fac (2 * j_1) / fac j_1 ^ (2 : ℕ) + fac j_1 ^ (2 : ℕ) * sum (fun (j_2 : ℤ) => real 1 / (fac j_2 ^ (2 : ℕ) * fac (j_1 - j_2) ^ (2 : ℕ))) 0 j_1

noncomputable def term_10 (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 ^ (2 : ℕ) * fac (0 - j_1) ^ (2 : ℕ))

noncomputable def term_11 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n ^ (2 : ℕ) * (real 1 / (fac j_1 ^ (2 : ℕ) * fac (n - j_1) ^ (2 : ℕ)))

theorem algebra_1 (a_1 a_2 : ℝ) (e_1 : a_1 = a_2 ^ (2 : ℕ)) (e_2 : a_2 = real 0) :
    a_1 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub (Rewrite.step e_1 (Rewrite.npow 2 (Rewrite.step e_2 (real_eq 0)))) (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_2 (n k : ℤ) (_ : 0 ≤ n) :
    (if k < 0 then binom (real n) k ^ (2 : ℕ) else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ k)
    (fun _ => Law.if_false (k < 0) (binom (real n) k ^ (2 : ℕ)) (real 0) (by omega))
    (fun _ =>
      algebra_1 (if k < 0 then binom (real n) k ^ (2 : ℕ) else real 0 : ℝ) (binom (real n) k)
        (Law.if_true (k < 0) (binom (real n) k ^ (2 : ℕ)) (real 0) (by omega))
        (Law.binom_negative (real n) k (by omega)))

theorem support_3 (n : ℤ) (_ : 0 ≤ n) (k : ℤ) (_ : k < 0) :
    binom (real n) k ^ (2 : ℕ) = real 0 :=
  Rule.unguard_eq (lemma_2 n k (by omega)) (by omega)

theorem algebra_4 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_2 ^ (2 : ℕ))
    (e_2 : a_2 = a_3 / (a_4 * a_5)) (e_3 : a_5 = real 0) :
    a_1 = real 0 := by
  have h_1 :=
    Rewrite.step e_1
      (Rewrite.npow 2
        (Rewrite.step e_2
          (Rewrite.div
            (Rewrite.keep a_3)
            (Rewrite.invert_mul
              (Rewrite.keep a_4⁻¹)
              (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 0)))))))
  have h_2 := Rewrite.conclude (Rewrite.sub h_1 (real_eq 0)) (0 : ℝ) (by ring)
  exact Rewrite.sides h_2

theorem lemma_5 (n k : ℤ) (_ : 0 ≤ n) :
    (if n < k then binom (real n) k ^ (2 : ℕ) else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ n - k)
    (fun _ => Law.if_false (n < k) (binom (real n) k ^ (2 : ℕ)) (real 0) (by omega))
    (fun _ =>
      algebra_4 (if n < k then binom (real n) k ^ (2 : ℕ) else real 0 : ℝ) (binom (real n) k) (fac n) (fac k) (fac (n - k))
        (Law.if_true (n < k) (binom (real n) k ^ (2 : ℕ)) (real 0) (by omega))
        (Law.binom_fac (real n) k n k (n - k) (by omega) rfl rfl rfl)
        (Law.fac_negative (n - k) (by omega)))

theorem support_6 (n : ℤ) (_ : 0 ≤ n) (k : ℤ) (_ : n < k) :
    binom (real n) k ^ (2 : ℕ) = real 0 :=
  Rule.unguard_eq (lemma_5 n k (by omega)) (by omega)

theorem algebra_7 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_7 = a_4)
    (e_2 : a_5 = a_1 / real i_1) (e_3 : a_2 = a_6 / real (i_2 + 1))
    (e_4 : a_4 = a_3 / real (i_1 - i_2)) (d_1 : real i_1 ≠ 0) :
    real (-1) * real i_1 * a_1 ^ (2 : ℕ) * (real 1 / (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ))) + real 2 * real (2 * i_1 - 1) * a_1 ^ (2 : ℕ) / real i_1 ^ (2 : ℕ) * (real 1 / (a_2 ^ (2 : ℕ) * a_4 ^ (2 : ℕ))) - (real (i_2 + 1) ^ (2 : ℕ) * real (3 * i_1 - 2 * (i_2 + 1)) * a_5 ^ (2 : ℕ) / (a_6 ^ (2 : ℕ) * a_7 ^ (2 : ℕ)) - real i_2 ^ (2 : ℕ) * real (3 * i_1 - 2 * i_2) * a_5 ^ (2 : ℕ) / (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ))) = real 0 := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_2 : real (i_2 + 1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_4 : real (2 * i_1 - 1) = p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_6 : real (i_1 - i_2) = (-1 : ℝ) * p_10 := by rewrite [hp_10]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_2 - (3 : ℝ) * real i_1 + (2 : ℝ))
  have h_8 : real (3 * i_1 - 2 * (i_2 + 1)) = (-1 : ℝ) * p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_2 - (3 : ℝ) * real i_1)
  have h_10 : real (3 * i_1 - 2 * i_2) = (-1 : ℝ) * p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_11 : (-1 : ℝ) * real i_1 ^ (3 : ℕ) + (2 : ℝ) * p_9 * p_10 ^ (2 : ℕ) + p_10 ^ (2 : ℕ) * p_12 - real i_2 ^ (2 : ℕ) * p_13 = (0 : ℝ) := by rewrite [hp_13, hp_12, hp_10, hp_9]; ring
  have h_12 := mul_inv_cancel₀ d_1
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
                (Rewrite.keep (a_1 ^ (2 : ℕ))))
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 2
                    (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_2)))
                  (Rewrite.keep (a_3 ^ (2 : ℕ))⁻¹))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (real_eq 2) h_4) (Rewrite.keep (a_1 ^ (2 : ℕ))))
                (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹))
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_npow 2
                    (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_2)))
                  (Rewrite.invert_npow 2
                    (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_6)))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.npow 2 h_2) h_8) (Rewrite.npow 2 e_2))
              (Rewrite.invert_mul
                (Rewrite.keep (a_6 ^ (2 : ℕ))⁻¹)
                (Rewrite.invert_npow 2
                  (Rewrite.invert_step e_1
                    (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_6))))))
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_2 ^ (2 : ℕ))) h_10) (Rewrite.npow 2 e_2))
              (Rewrite.invert_mul
                (Rewrite.invert_npow 2
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_2)))
                (Rewrite.keep (a_3 ^ (2 : ℕ))⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ ^ (2 : ℕ) * a_1 ^ (2 : ℕ) * a_6⁻¹ ^ (2 : ℕ) * p_4 ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ) : ℝ) * h_11 + (real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ * a_1 ^ (2 : ℕ) * a_6⁻¹ ^ (2 : ℕ) * p_4 ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ) + real i_1 * a_1 ^ (2 : ℕ) * a_6⁻¹ ^ (2 : ℕ) * p_4 ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ) : ℝ) * h_12)
  exact Rewrite.sides h_13

theorem algebra_8 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_2 = real 1)
    (e_2 : a_3 = real (i_1 - 1 + 1) ^ (2 : ℕ) * real (3 * i_1 - 2 * (i_1 - 1 + 1)) * a_4 ^ (2 : ℕ) / (a_5 ^ (2 : ℕ) * a_6 ^ (2 : ℕ)) - real 0 ^ (2 : ℕ) * real (3 * i_1 - 2 * 0) * a_4 ^ (2 : ℕ) / (a_7 ^ (2 : ℕ) * a_8 ^ (2 : ℕ)) + a_9)
    (e_3 : a_5 = a_1) (e_4 : a_6 = real 1) (e_5 : a_7 = real 1) (e_6 : a_8 = a_1)
    (e_7 : a_9 = a_10) (e_8 : a_10 = real 0) (e_9 : a_4 = a_1 / real i_1) (d_1 : a_1 ≠ 0)
    (d_2 : real i_1 ≠ 0) :
    real (-1) * real i_1 * a_1 ^ (2 : ℕ) * (real 1 / (a_1 ^ (2 : ℕ) * a_2 ^ (2 : ℕ))) + a_3 = real 0 := by
  have h_1 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_2 : real (3 * i_1 - 2 * (i_1 - 1 + 1)) = real i_1 := by push_cast [real_eq] <;> ring
  have h_3 : real (3 * i_1 - 2 * 0) = (3 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_4 := mul_inv_cancel₀ d_1
  have h_5 := mul_inv_cancel₀ d_2
  have h_6 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
              (Rewrite.keep (a_1 ^ (2 : ℕ))))
            (Rewrite.div
              (real_eq 1)
              (Rewrite.invert_mul
                (Rewrite.keep (a_1 ^ (2 : ℕ))⁻¹)
                (Rewrite.invert_npow 2 (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (Rewrite.npow 2 h_1) h_2) (Rewrite.npow 2 e_9))
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 2 (Rewrite.invert e_3))
                    (Rewrite.invert_npow 2 (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1))))))
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (Rewrite.npow 2 (real_eq 0)) h_3) (Rewrite.npow 2 e_9))
                  (Rewrite.invert_mul
                    (Rewrite.invert_npow 2 (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1))))
                    (Rewrite.invert_npow 2 (Rewrite.invert e_6)))))
              (Rewrite.step e_7 (Rewrite.step e_8 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) * a_1 * a_1⁻¹ * real i_1 - real i_1 + a_1 * a_1⁻¹ * real i_1 ^ (3 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) + real i_1 ^ (3 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) : ℝ) * h_4 + (real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ + real i_1 : ℝ) * h_5)
  exact Rewrite.sides h_6

theorem algebra_9 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_2 = a_6 + real 1 / (a_1 ^ (2 : ℕ) * a_4 ^ (2 : ℕ)))
    (e_2 : a_7 = real (-1) * real i_1 * a_1 ^ (2 : ℕ) * a_6)
    (e_3 : a_8 = real 2 * real (2 * i_1 - 1) * a_1 ^ (2 : ℕ) / real i_1 ^ (2 : ℕ) * a_3)
    (e_4 : a_5 = a_7 + a_8) :
    real (-1) * real i_1 * a_1 ^ (2 : ℕ) * a_2 + real 2 * real (2 * i_1 - 1) * a_1 ^ (2 : ℕ) * a_3 / real i_1 ^ (2 : ℕ) = real (-1) * real i_1 * a_1 ^ (2 : ℕ) * (real 1 / (a_1 ^ (2 : ℕ) * a_4 ^ (2 : ℕ))) + a_5 := by
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_1⁻¹ ^ (2 : ℕ) * a_4⁻¹ ^ (2 : ℕ) + a_6)
  have h_2 : a_6 + a_1⁻¹ ^ (2 : ℕ) * a_4⁻¹ ^ (2 : ℕ) = p_6 := by rewrite [hp_6]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep a_6)
        (Rewrite.div (real_eq 1) (Rewrite.keep (a_1 ^ (2 : ℕ) * a_4 ^ (2 : ℕ))⁻¹)))
      p_6
      (by linear_combination h_2)
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_5 : real (2 * i_1 - 1) = p_7 := by rewrite [hp_7]; push_cast [real_eq] <;> ring
  have h_6 : (-1 : ℝ) * p_6 + a_1⁻¹ ^ (2 : ℕ) * a_4⁻¹ ^ (2 : ℕ) + a_6 = (0 : ℝ) := by rewrite [hp_6]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
              (Rewrite.keep (a_1 ^ (2 : ℕ))))
            (Rewrite.step e_1 h_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq 2) h_5) (Rewrite.keep (a_1 ^ (2 : ℕ))))
              (Rewrite.keep a_3))
            (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
              (Rewrite.keep (a_1 ^ (2 : ℕ))))
            (Rewrite.div (real_eq 1) (Rewrite.keep (a_1 ^ (2 : ℕ) * a_4 ^ (2 : ℕ))⁻¹)))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
                    (Rewrite.keep (a_1 ^ (2 : ℕ))))
                  (Rewrite.keep a_6)))
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.div
                    (Rewrite.mul (Rewrite.mul (real_eq 2) h_5) (Rewrite.keep (a_1 ^ (2 : ℕ))))
                    (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹))
                  (Rewrite.keep a_3)))))))
      (0 : ℝ)
      (by linear_combination (real i_1 * a_1 ^ (2 : ℕ) : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_10 (a_1 a_2 a_3 : ℝ) (e_1 : a_2 = a_3) :
    real 1 / (a_1 ^ (2 : ℕ) * a_2 ^ (2 : ℕ)) = real 1 / (a_1 ^ (2 : ℕ) * a_3 ^ (2 : ℕ)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (real_eq 1)
          (Rewrite.invert_mul
            (Rewrite.keep (a_1 ^ (2 : ℕ))⁻¹)
            (Rewrite.invert_npow 2 (Rewrite.invert e_1))))
        (Rewrite.div (real_eq 1) (Rewrite.keep (a_1 ^ (2 : ℕ) * a_3 ^ (2 : ℕ))⁻¹)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_11 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_4 = a_8)
    (e_2 : a_6 = a_7) (e_3 : a_8 = a_9 / real (2 * i_1 - 1))
    (e_4 : a_9 = a_1 / real (2 * i_1)) (e_5 : a_5 = a_2 / real i_1) (d_1 : a_2 ≠ 0)
    (d_2 : real (2 * i_1 - 1) ≠ 0) (d_3 : real i_1 ≠ 0) :
    real (-1) * real i_1 * (real (-1) * a_1 / a_2 ^ (2 : ℕ) + a_2 ^ (2 : ℕ) * a_3) + real 2 * real (2 * i_1 - 1) * (real (-1) * a_4 / a_5 ^ (2 : ℕ) + a_5 ^ (2 : ℕ) * a_6) = real (-1) * real i_1 * a_2 ^ (2 : ℕ) * a_3 + real 2 * real (2 * i_1 - 1) * a_2 ^ (2 : ℕ) * a_7 / real i_1 ^ (2 : ℕ) := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_2 : real (2 * i_1 - 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_2 ^ (4 : ℕ) * a_3 - a_1)
  have h_4 : (-1 : ℝ) * a_1 + a_2 ^ (4 : ℕ) * a_3 = p_5 := by rewrite [hp_5]; ring
  have h_5 := mul_inv_cancel₀ d_1
  have h_6 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
          (Rewrite.keep (a_2 ^ (2 : ℕ))⁻¹))
        (Rewrite.keep (a_2 ^ (2 : ℕ) * a_3)))
      (a_2⁻¹ ^ (2 : ℕ) * p_5)
      (by linear_combination (a_2⁻¹ ^ (2 : ℕ) : ℝ) * h_4 + ((-1 : ℝ) * a_2 ^ (3 : ℕ) * a_2⁻¹ * a_3 - a_2 ^ (2 : ℕ) * a_3 : ℝ) * h_5)
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate ((4 : ℝ) * a_2 ^ (4 : ℕ) * real i_1 * a_7 - (2 : ℝ) * a_2 ^ (4 : ℕ) * a_7 - real i_1 ^ (3 : ℕ) * a_1)
  have h_8 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_9 : (-1 / 2 : ℝ) * real i_1 ^ (3 : ℕ) * a_1 + a_2 ^ (4 : ℕ) * p_2 * a_7 = (1 / 2 : ℝ) * p_7 := by rewrite [hp_7, hp_2]; ring
  have h_10 := mul_inv_cancel₀ d_3
  have h_11 := Rewrite.cancel d_2 h_2 p_2 (1 : ℝ) (by ring)
  have h_12 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (real_eq (-1))
            (Rewrite.step e_1
              (Rewrite.step e_3
                (Rewrite.div
                  (Rewrite.step e_4 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_8)))
                  (Rewrite.invert h_2)))))
          (Rewrite.invert_npow 2
            (Rewrite.invert_step e_5
              (Rewrite.invert_div (Rewrite.keep a_2⁻¹) (Rewrite.keep (real i_1))))))
        (Rewrite.mul (Rewrite.npow 2 e_5) e_2))
      ((1 / 2 : ℝ) * a_2⁻¹ ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_2⁻¹ * p_7)
      (by linear_combination (a_2⁻¹ ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_2⁻¹ : ℝ) * h_9 + ((-1 : ℝ) * a_2 ^ (3 : ℕ) * a_2⁻¹ * (real i_1)⁻¹ ^ (2 : ℕ) * p_2 * p_2⁻¹ * a_7 - a_2 ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_2 * p_2⁻¹ * a_7 : ℝ) * h_5 + ((-1 / 2 : ℝ) * a_2⁻¹ ^ (2 : ℕ) * real i_1 * p_2⁻¹ * a_1 + (1 / 2 : ℝ) * a_2⁻¹ ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ * p_2⁻¹ * a_1 + (1 / 2 : ℝ) * a_2⁻¹ ^ (2 : ℕ) * real i_1 * p_2⁻¹ * a_1 : ℝ) * h_10 + ((-1 : ℝ) * a_2 ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * a_7 : ℝ) * h_11)
  have h_13 : (-1 : ℝ) * real i_1 ^ (3 : ℕ) * p_5 + p_7 + a_2 ^ (4 : ℕ) * real i_1 ^ (3 : ℕ) * a_3 - (2 : ℝ) * a_2 ^ (4 : ℕ) * p_2 * a_7 = (0 : ℝ) := by rewrite [hp_7, hp_5, hp_2]; ring
  have h_14 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_6)
          (Rewrite.mul (Rewrite.mul (real_eq 2) h_2) h_12))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
              (Rewrite.keep (a_2 ^ (2 : ℕ))))
            (Rewrite.keep a_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq 2) h_2) (Rewrite.keep (a_2 ^ (2 : ℕ))))
              (Rewrite.keep a_7))
            (Rewrite.keep (real i_1 ^ (2 : ℕ))⁻¹))))
      (0 : ℝ)
      (by linear_combination (a_2⁻¹ ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) : ℝ) * h_13 + ((-1 : ℝ) * a_2 ^ (3 : ℕ) * a_2⁻¹ * real i_1 ^ (3 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * a_3 - a_2 ^ (2 : ℕ) * real i_1 ^ (3 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * a_3 + (2 : ℝ) * a_2 ^ (3 : ℕ) * a_2⁻¹ * (real i_1)⁻¹ ^ (2 : ℕ) * p_2 * a_7 + (2 : ℝ) * a_2 ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_2 * a_7 : ℝ) * h_5 + (a_2⁻¹ ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ * p_5 + a_2⁻¹ ^ (2 : ℕ) * real i_1 * p_5 - a_2 ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * (real i_1)⁻¹ * a_3 - a_2 ^ (2 : ℕ) * real i_1 * a_3 : ℝ) * h_10 + (a_2⁻¹ ^ (2 : ℕ) * (real i_1)⁻¹ ^ (2 : ℕ) * p_7 : ℝ) * h_11)
  exact Rewrite.sides h_14

theorem algebra_12 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = real 1) (e_2 : a_2 = real 1)
    (e_3 : a_3 = real 1 / (a_2 ^ (2 : ℕ) * a_4 ^ (2 : ℕ)) + a_5) (e_4 : a_4 = real 1)
    (e_5 : a_5 = real 0) :
    real (-1) * a_1 / a_2 ^ (2 : ℕ) + a_2 ^ (2 : ℕ) * a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (real_eq 1)
          (Rewrite.invert_mul
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1))))
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1))))))
        (Rewrite.step e_5 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (real_eq (-1)) (Rewrite.step e_1 (real_eq 1)))
            (Rewrite.invert_npow 2 (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))))
          (Rewrite.mul (Rewrite.npow 2 (Rewrite.step e_2 (real_eq 1))) (Rewrite.step e_3 h_1)))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_13 :
    real (-1) * fac (2 * 0) / fac 0 ^ (2 : ℕ) + fac 0 ^ (2 : ℕ) * sum term_10 0 0 = real 0 :=
  algebra_12 (fac (2 * 0)) (fac 0) (sum term_10 0 0) (fac (0 - 0)) (sum term_10 1 0)
    (Law.fac_literal (2 * 0) 0 1 (by omega) (by decide))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.sum_first term_10 0 0 1 (by omega) (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty term_10 1 0 (by omega))

theorem lemma_14 (n : ℤ) :
    0 ≤ n → real (-1) * fac (2 * n) / fac n ^ (2 : ℕ) + fac n ^ (2 : ℕ) * sum (term_1 n) 0 n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * fac (2 * n) / fac n ^ (2 : ℕ) + fac n ^ (2 : ℕ) * sum (term_1 n) 0 n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1) * real n)
            (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (Nonzero.of_real n (by omega)))
            (Rule.combine (real 2 * real (2 * n - 1)) (real (-1) * fac (2 * (n - 1)) / fac (n - 1) ^ (2 : ℕ) + fac (n - 1) ^ (2 : ℕ) * sum (term_8 n) 0 (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_11 n (fac (2 * n)) (fac n) (sum (term_1 n) 0 n) (fac (2 * (n - 1))) (fac (n - 1)) (sum (term_8 n) 0 (n - 1)) (sum (term_5 n) 0 (n - 1)) (fac (2 * n - 2)) (fac (2 * n - 1))
                  (Law.congruence_fac (2 * (n - 1)) (2 * n - 2) (by omega))
                  (Law.sum_ext (term_8 n) 0 (n - 1) (term_5 n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_10 (fac k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1))
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                  (Law.fac_step (2 * n - 2) (2 * n - 1) (by omega))
                  (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                  (Law.fac_step (n - 1) n (by omega))
                  (Nonzero.of_fac n (by omega))
                  (Nonzero.of_real (2 * n - 1) (by omega))
                  (Nonzero.of_real n (by omega)))
                (Rule.eq_via
                  (algebra_9 n (fac n) (sum (term_1 n) 0 n) (sum (term_5 n) 0 (n - 1)) (fac (n - n)) (sum (term_2 n) 0 (n - 1)) (sum (term_1 n) 0 (n - 1)) (sum (term_6 n) 0 (n - 1)) (sum (term_7 n) 0 (n - 1))
                    (Law.sum_last (term_1 n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * real n * fac n ^ (2 : ℕ)) (term_1 n) 0 (n - 1))
                    (Law.sum_scale (real 2 * real (2 * n - 1) * fac n ^ (2 : ℕ) / real n ^ (2 : ℕ)) (term_5 n) 0 (n - 1))
                    (Law.sum_add (term_6 n) (term_7 n) 0 (n - 1)))
                  (algebra_8 n (fac n) (fac (n - n)) (sum (term_2 n) 0 (n - 1)) (fac (n - 1)) (fac (n - 1 + 1)) (fac (n - (n - 1 + 1))) (fac 0) (fac (n - 0)) (sum (term_4 n) 0 (n - 1)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1))
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.sum_telescope (term_2 n) 0 (n - 1) (term_3 n) (by omega))
                    (Law.congruence_fac (n - 1 + 1) n (by omega))
                    (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.congruence_fac (n - 0) n (by omega))
                    (Law.sum_ext (term_4 n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_7 n k_1 (fac n) (fac k_1) (fac (n - k_1)) (fac (n - k_1 - 1)) (fac (n - 1)) (fac (k_1 + 1)) (fac (n - (k_1 + 1)))
                          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                          (Law.fac_step (n - 1) n (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                          (Nonzero.of_real n (by omega))))
                    (Law.sum_zero 0 (n - 1))
                    (Law.fac_step (n - 1) n (by omega))
                    (Nonzero.of_fac n (by omega))
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute term_9 n 0 (by omega)) lemma_13))
    n
    n
    rfl

theorem algebra_15 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_1 = a_2 / (a_3 * a_4)) :
    a_1 ^ (2 : ℕ) = a_2 ^ (2 : ℕ) * (real 1 / (a_3 ^ (2 : ℕ) * a_4 ^ (2 : ℕ))) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.npow 2 e_1)
        (Rewrite.mul
          (Rewrite.keep (a_2 ^ (2 : ℕ)))
          (Rewrite.div (real_eq 1) (Rewrite.keep (a_3 ^ (2 : ℕ) * a_4 ^ (2 : ℕ))⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_16 (i_1 : ℤ) :
    real 2 * real i_1 = real (2 * i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_17 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_1 = a_6)
    (e_2 : a_6 = a_4 ^ (2 : ℕ) * a_5) (e_3 : a_2 = a_3 / (a_4 * a_4)) (d_1 : a_4 ≠ 0) :
    a_1 - a_2 = real (-1) * a_3 / a_4 ^ (2 : ℕ) + a_4 ^ (2 : ℕ) * a_5 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) e_3)
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_3))
            (Rewrite.keep (a_4 ^ (2 : ℕ))⁻¹))
          (Rewrite.keep (a_4 ^ (2 : ℕ) * a_5))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_18 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real n) j_1 ^ (2 : ℕ)) 0 n - binom (real 2 * real n) n = real 0 :=
  Rule.eq_via
    (algebra_17 (sum (fun (j_1 : ℤ) => binom (real n) j_1 ^ (2 : ℕ)) 0 n) (binom (real 2 * real n) n) (fac (2 * n)) (fac n) (sum (term_1 n) 0 n) (sum (term_11 n) 0 n)
      (Law.sum_ext (fun (j_1 : ℤ) => binom (real n) j_1 ^ (2 : ℕ)) 0 n (term_11 n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_15 (binom (real n) k_1) (fac n) (fac k_1) (fac (n - k_1))
            (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)))
      (Law.sum_scale (fac n ^ (2 : ℕ)) (term_1 n) 0 n)
      (Law.binom_fac (real 2 * real n) n (2 * n) n n (by omega) rfl (by omega) (algebra_16 n))
      (Nonzero.of_fac n (by omega)))
    (lemma_14 n (by omega))

theorem identity_19 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real n) j_1 ^ (2 : ℕ)) 0 n = binom (real 2 * real n) n :=
  Rule.sides (lemma_18 n (by omega))

end Certgen.Proofs.row_of_squares

theorem Identities.row_of_squares (n : ℕ) :
    ∑ᶠ (k : ℤ), Certgen.binom (n : ℝ) k ^ 2 = (Nat.choose (2 * n) n : ℝ) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.row_of_squares.identity_19 (n : ℤ) (by omega))
    (Certgen.Bridge.over_all
      (fun k => Certgen.Bridge.npow (Certgen.Bridge.of_binom (Certgen.Bridge.of_nat rfl)))
      (fun k _ => Certgen.Proofs.row_of_squares.support_3 (n : ℤ) (by omega) k (by omega))
      (fun k _ => Certgen.Proofs.row_of_squares.support_6 (n : ℤ) (by omega) k (by omega)))
    (Certgen.Bridge.nat_choose (2 * (n : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl)
