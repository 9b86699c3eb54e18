-- inversion: sum((-1)^(n - k)*binomial(n, k)*binomial(k, m), k, 0, n) = if(n = m, 1, 0)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.inversion

noncomputable def term_1 (m n : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) (n - j_1) * binom (real n) j_1 * binom (real j_1) m

noncomputable def term_2 (m : ℤ) (j_1 : ℤ) : ℝ :=
  sum (fun (j_2 : ℤ) => power (-real 1) (j_1 - j_2) * binom (real j_1) j_2 * binom (real j_2) m) 0 j_1 - (if j_1 = m then real 1 else real 0 : ℝ)

noncomputable def term_3 (m : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) (m - j_1) * binom (real m) j_1 * binom (real j_1) m

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real j_1 * power (real (-1)) n / (real (n - j_1) * fac j_1 * fac (-j_1))

noncomputable def term_5 (m n : ℤ) (j_1 : ℤ) : ℝ :=
  real (m - j_1) * fac n * power (real (-1)) j_1 * power (real (-1)) n / (real (n - m) * fac m * fac (j_1 - m) * fac (n - j_1))

noncomputable def term_6 (m n : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) (n - j_1) * binom (real n) j_1 * binom (real j_1) m - (real (m - (j_1 + 1)) * fac n * power (real (-1)) (j_1 + 1) * power (real (-1)) n / (real (n - m) * fac m * fac (j_1 + 1 - m) * fac (n - (j_1 + 1))) - real (m - j_1) * fac n * power (real (-1)) j_1 * power (real (-1)) n / (real (n - m) * fac m * fac (j_1 - m) * fac (n - j_1)))

theorem algebra_1 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_3 = a_4 / (a_5 * a_6))
    (e_2 : a_6 = real 0) :
    a_1 * a_2 * a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul
          (Rewrite.keep (a_1 * a_2))
          (Rewrite.step e_1
            (Rewrite.div
              (Rewrite.keep a_4)
              (Rewrite.invert_mul
                (Rewrite.keep a_5⁻¹)
                (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 0)))))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_2 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ) (e_1 : a_1 = a_3 + a_4)
    (e_2 : a_3 = a_5) (e_3 : a_5 = real 0) (e_4 : a_4 = a_6 * a_7 * a_7 + a_8)
    (e_5 : a_6 = (-real 1) ^ (0 : ℕ)) (e_6 : a_7 = a_9 / (a_9 * a_10))
    (e_7 : a_10 = real 1) (e_8 : a_8 = real 0) (e_9 : a_2 = real 1) (d_1 : a_9 ≠ 0) :
    a_1 - a_2 = real 0 := by
  have h_1 := mul_inv_cancel₀ d_1
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1
            (Rewrite.add
              (Rewrite.step e_2 (Rewrite.step e_3 (real_eq 0)))
              (Rewrite.step e_4
                (Rewrite.add
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.step e_5 (Rewrite.npow 0 (Rewrite.neg (real_eq 1))))
                      (Rewrite.step e_6
                        (Rewrite.div
                          (Rewrite.keep a_9)
                          (Rewrite.invert_mul
                            (Rewrite.keep a_9⁻¹)
                            (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))))))
                    (Rewrite.step e_6
                      (Rewrite.div
                        (Rewrite.keep a_9)
                        (Rewrite.invert_mul
                          (Rewrite.keep a_9⁻¹)
                          (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))))))
                  (Rewrite.step e_8 (real_eq 0))))))
          (Rewrite.step e_9 (real_eq 1)))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_9 * a_9⁻¹ + (1 : ℝ) : ℝ) * h_1)
  exact Rewrite.sides h_2

theorem lemma_3 (m : ℤ) (_ : 0 ≤ m) :
    sum (term_3 m) 0 m - (if m = m then real 1 else real 0 : ℝ) = real 0 :=
  algebra_2 (sum (term_3 m) 0 m) (if m = m then real 1 else real 0 : ℝ) (sum (term_3 m) 0 (m - 1)) (sum (term_3 m) m m) (sum (fun (j_1 : ℤ) => real 0) 0 (m - 1)) (power (-real 1) (m - m)) (binom (real m) m) (sum (term_3 m) (m + 1) m) (fac m) (fac 0)
    (Law.sum_split (term_3 m) 0 m (m - 1) m (by omega) (by omega) (by omega))
    (Law.sum_ext (term_3 m) 0 (m - 1) (fun (j_1 : ℤ) => real 0) 0 (m - 1) rfl rfl
      (fun k_1 _ _ =>
        algebra_1 (power (-real 1) (m - k_1)) (binom (real m) k_1) (binom (real k_1) m) (fac k_1) (fac m) (fac (k_1 - m))
          (Law.binom_fac (real k_1) m k_1 m (k_1 - m) (by omega) rfl rfl rfl)
          (Law.fac_negative (k_1 - m) (by omega))))
    (Law.sum_zero 0 (m - 1))
    (Law.sum_first (term_3 m) m m (m + 1) (by omega) rfl)
    (Law.pow_literal (-real 1) (m - m) 0 (by omega))
    (Law.binom_fac (real m) m m m 0 (by omega) rfl (by omega) rfl)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.sum_empty (term_3 m) (m + 1) m (by omega))
    (Law.if_true (m = m) (real 1) (real 0) rfl)
    (Nonzero.of_fac m (by omega))

theorem algebra_4 (i_1 : ℤ) (a_1 a_2 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = real 1) (e_2 : a_2 = real 1) (d_1 : real i_1 ≠ 0) :
    real (-1) * real 0 * s_1 / (real (i_1 - 0) * a_1 * a_2) = real 0 := by
  have h_1 : real (i_1 - 0) = real i_1 := by push_cast [real_eq] <;> ring
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (real_eq 0)) (Rewrite.keep s_1))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert h_1)
              (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))
            (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_5 (n : ℤ) (_ : 0 ≤ n - 1) :
    real (-1) * real 0 * power (real (-1)) n / (real (n - 0) * fac 0 * fac (-0)) = real 0 :=
  algebra_4 n (fac 0) (fac (-0)) (power (real (-1)) n)
    (Rewrite.sign_cases n)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.fac_literal (-0) 0 1 (by omega) (by decide))
    (Nonzero.of_real n (by omega))

theorem algebra_6 (i_1 i_2 : ℤ) (a_1 a_2 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_2 = real 0) :
    real (-1) * real i_1 * s_1 / (real (i_2 - i_1) * a_1 * a_2) = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_2 : real (i_2 - i_1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.keep s_1))
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_1⁻¹))
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 0)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem algebra_7 :
    -real 1 = real (-1) := by
  push_cast [real_eq] <;> ring

theorem algebra_8 (i_1 i_2 i_3 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 s_1 s_2 s_3 s_4 s_5 s_6 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (hs_5 : s_5 = 1 ∨ s_5 = -1) (hs_6 : s_6 = 1 ∨ s_6 = -1)
    (e_1 : a_1 = s_4) (e_2 : s_4 = s_5 * s_2) (e_3 : s_5 = real 1 / s_3)
    (e_4 : a_2 = a_4 / (a_10 * a_9)) (e_5 : a_3 = a_10 / (a_5 * a_8))
    (e_6 : s_1 = s_3 * s_6) (e_7 : s_6 = real (-1) ^ (1 : ℕ)) (e_8 : a_7 = a_11)
    (e_9 : a_11 = a_9 / real (i_3 - i_2)) (e_10 : a_8 = a_6 / real (i_2 + 1 - i_1))
    (d_1 : a_10 ≠ 0) (d_2 : real (i_3 - i_1) ≠ 0) :
    a_1 * a_2 * a_3 - (real (i_1 - (i_2 + 1)) * a_4 * s_1 * s_2 / (real (i_3 - i_1) * a_5 * a_6 * a_7) - real (i_1 - i_2) * a_4 * s_3 * s_2 / (real (i_3 - i_1) * a_5 * a_8 * a_9)) = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 - real i_3)
  have h_2 : real (i_3 - i_1) = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (real i_2 - real i_1 + (1 : ℝ))
  have h_4 : real (i_2 + 1 - i_1) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_5 : real (i_1 - (i_2 + 1)) = (-1 : ℝ) * p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  obtain ⟨p_17, hp_17⟩ := Rewrite.abbreviate (real i_2 - real i_3)
  have h_7 : real (i_3 - i_2) = (-1 : ℝ) * p_17 := by rewrite [hp_17]; push_cast [real_eq] <;> ring
  obtain ⟨p_19, hp_19⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_9 : real (i_1 - i_2) = (-1 : ℝ) * p_19 := by rewrite [hp_19]; push_cast [real_eq] <;> ring
  have h_10 : p_3 - p_17 + p_19 = (0 : ℝ) := by rewrite [hp_19, hp_17, hp_3]; ring
  have h_11 := mul_inv_cancel₀ d_1
  have h_12 := Rewrite.cancel d_2 h_2 p_3 (-1 : ℝ) (by ring)
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.step e_1
                (Rewrite.step e_2
                  (Rewrite.mul
                    (Rewrite.step e_3 (Rewrite.div (real_eq 1) (Rewrite.invert_sign hs_3)))
                    (Rewrite.keep s_2))))
              e_4)
            (Rewrite.step e_5
              (Rewrite.div
                (Rewrite.keep a_10)
                (Rewrite.invert_mul
                  (Rewrite.keep a_5⁻¹)
                  (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_4))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul h_5 (Rewrite.keep a_4))
                  (Rewrite.step e_6
                    (Rewrite.mul (Rewrite.keep s_3) (Rewrite.step e_7 (Rewrite.npow 1 (real_eq (-1)))))))
                (Rewrite.keep s_2))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_5⁻¹))
                  (Rewrite.keep a_6⁻¹))
                (Rewrite.invert_step e_8
                  (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_7)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul h_9 (Rewrite.keep a_4)) (Rewrite.keep s_3))
                (Rewrite.keep s_2))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_5⁻¹))
                  (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_4)))
                (Rewrite.keep a_9⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_3⁻¹ * s_3 * s_2 * a_4 * a_9⁻¹ * a_5⁻¹ * a_6⁻¹ * p_13 : ℝ) * h_10 + (s_3 * s_2 * a_4 * a_9⁻¹ * a_5⁻¹ * a_6⁻¹ * p_13 : ℝ) * h_11 + ((-1 : ℝ) * s_3 * s_2 * a_4 * a_9⁻¹ * a_5⁻¹ * a_6⁻¹ * p_13 : ℝ) * h_12)
  exact Rewrite.sides h_13

theorem algebra_9 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_1 = real (i_1 - (i_2 + 1)) * a_5 * s_2 * s_1 / (real (i_2 - i_1) * a_3 * a_6 * a_7) - real (i_1 - 0) * a_5 * s_3 * s_1 / (real (i_2 - i_1) * a_3 * a_8 * a_9) + a_10)
    (e_2 : a_7 = real 0) (e_3 : s_3 = real (-1) ^ (0 : ℕ)) (e_4 : a_8 = a_4)
    (e_5 : a_9 = a_5) (e_6 : a_10 = a_11) (e_7 : a_11 = real 0) (e_8 : a_2 = real 0)
    (d_1 : a_5 ≠ 0) (d_2 : real (i_2 - i_1) ≠ 0) :
    a_1 - a_2 = real (-1) * real i_1 * s_1 / (real (i_2 - i_1) * a_3 * a_4) := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 - real i_2)
  have h_2 : real (i_2 - i_1) = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 - real i_2 - (1 : ℝ))
  have h_4 : real (i_1 - (i_2 + 1)) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_5 : real (i_1 - 0) = real i_1 := by push_cast [real_eq] <;> ring
  have h_6 := mul_inv_cancel₀ d_1
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (Rewrite.mul h_4 (Rewrite.keep a_5)) (Rewrite.keep s_2))
                    (Rewrite.keep s_1))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_3⁻¹))
                      (Rewrite.keep a_6⁻¹))
                    (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 0)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul h_5 (Rewrite.keep a_5))
                      (Rewrite.step e_3 (Rewrite.npow 0 (real_eq (-1)))))
                    (Rewrite.keep s_1))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_3⁻¹))
                      (Rewrite.invert e_4))
                    (Rewrite.invert e_5))))
              (Rewrite.step e_6 (Rewrite.step e_7 (real_eq 0)))))
          (Rewrite.step e_8 (real_eq 0)))
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.keep s_1))
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_3⁻¹))
            (Rewrite.keep a_4⁻¹))))
      (0 : ℝ)
      (by linear_combination (real i_1 * p_3⁻¹ * s_1 * a_3⁻¹ * a_4⁻¹ : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_10 (a_1 a_2 a_3 : ℝ) (e_1 : a_1 = a_3) (e_2 : a_3 = real 0)
    (e_3 : a_2 = real 0) :
    a_1 - a_2 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1 (Rewrite.step e_2 (real_eq 0)))
          (Rewrite.step e_3 (real_eq 0)))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_11 (n m : ℤ) (_ : 0 ≤ n) (_ : 0 ≤ m) :
    sum (term_1 m n) 0 n - (if n = m then real 1 else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ n - m)
    (fun _ =>
      Rule.split_on (0 ≤ m - n)
        (fun _ => Rule.eq_via (Rule.substitute (term_2 m) n m (by omega)) (lemma_3 m (by omega)))
        (fun _ =>
          Rule.eq_via
            (algebra_9 m n (sum (term_1 m n) 0 n) (if n = m then real 1 else real 0 : ℝ) (fac m) (fac (-m)) (fac n) (fac (n + 1 - m)) (fac (n - (n + 1))) (fac (0 - m)) (fac (n - 0)) (sum (term_6 m n) 0 n) (sum (fun (j_1 : ℤ) => real 0) 0 n) (power (real (-1)) n) (power (real (-1)) (n + 1)) (power (real (-1)) 0)
              (Rewrite.sign_cases n)
              (Rewrite.sign_cases (n + 1))
              (Rewrite.sign_cases 0)
              (Law.sum_telescope (term_1 m n) 0 n (term_5 m n) (by omega))
              (Law.fac_negative (n - (n + 1)) (by omega))
              (Law.pow_literal (real (-1)) 0 0 (by omega))
              (Law.congruence_fac (0 - m) (-m) (by omega))
              (Law.congruence_fac (n - 0) n (by omega))
              (Law.sum_ext (term_6 m n) 0 n (fun (j_1 : ℤ) => real 0) 0 n rfl rfl
                (fun k_2 _ _ =>
                  algebra_8 m k_2 n (power (-real 1) (n - k_2)) (binom (real n) k_2) (binom (real k_2) m) (fac n) (fac m) (fac (k_2 + 1 - m)) (fac (n - (k_2 + 1))) (fac (k_2 - m)) (fac (n - k_2)) (fac k_2) (fac (n - k_2 - 1)) (power (real (-1)) (k_2 + 1)) (power (real (-1)) n) (power (real (-1)) k_2) (power (real (-1)) (n - k_2)) (power (real (-1)) (-k_2)) (power (real (-1)) 1)
                    (Rewrite.sign_cases (k_2 + 1))
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases k_2)
                    (Rewrite.sign_cases (n - k_2))
                    (Rewrite.sign_cases (-k_2))
                    (Rewrite.sign_cases 1)
                    (Law.congruence_power (-real 1) (n - k_2) (real (-1)) (n - k_2) algebra_7 rfl)
                    (Law.pow_add (real (-1)) (n - k_2) (-k_2) n (by omega) (Nonzero.of_real (-1) (by omega)))
                    (Law.pow_neg (real (-1)) (-k_2) k_2 rfl)
                    (Law.binom_fac (real n) k_2 n k_2 (n - k_2) (by omega) rfl rfl rfl)
                    (Law.binom_fac (real k_2) m k_2 m (k_2 - m) (by omega) rfl rfl rfl)
                    (Law.pow_add (real (-1)) (k_2 + 1) k_2 1 rfl (Nonzero.of_real (-1) (by omega)))
                    (Law.pow_literal (real (-1)) 1 1 (by omega))
                    (Law.congruence_fac (n - (k_2 + 1)) (n - k_2 - 1) (by omega))
                    (Law.fac_step (n - k_2 - 1) (n - k_2) (by omega))
                    (Law.fac_step (k_2 - m) (k_2 + 1 - m) (by omega))
                    (Nonzero.of_fac k_2 (by omega))
                    (Nonzero.of_real (n - m) (by omega))))
              (Law.sum_zero 0 n)
              (Law.if_false (n = m) (real 1) (real 0) (by omega))
              (Nonzero.of_fac n (by omega))
              (Nonzero.of_real (n - m) (by omega)))
            (Rule.split_on (0 ≤ -m)
              (fun _ => Rule.eq_via (Rule.substitute (term_4 n) m 0 (by omega)) (lemma_5 n (by omega)))
              (fun _ =>
                algebra_6 m n (fac m) (fac (-m)) (power (real (-1)) n)
                  (Rewrite.sign_cases n)
                  (Law.fac_negative (-m) (by omega))))))
    (fun _ =>
      algebra_10 (sum (term_1 m n) 0 n) (if n = m then real 1 else real 0 : ℝ) (sum (fun (j_1 : ℤ) => real 0) 0 n)
        (Law.sum_ext (term_1 m n) 0 n (fun (j_1 : ℤ) => real 0) 0 n rfl rfl
          (fun k_2 _ _ =>
            algebra_1 (power (-real 1) (n - k_2)) (binom (real n) k_2) (binom (real k_2) m) (fac k_2) (fac m) (fac (k_2 - m))
              (Law.binom_fac (real k_2) m k_2 m (k_2 - m) (by omega) rfl rfl rfl)
              (Law.fac_negative (k_2 - m) (by omega))))
        (Law.sum_zero 0 n)
        (Law.if_false (n = m) (real 1) (real 0) (by omega)))

theorem identity_12 (n m : ℤ) (_ : 0 ≤ n) (_ : 0 ≤ m) :
    sum (fun (j_1 : ℤ) => power (-real 1) (n - j_1) * binom (real n) j_1 * binom (real j_1) m) 0 n = (if n = m then real 1 else real 0 : ℝ) :=
  Rule.sides (lemma_11 n m (by omega) (by omega))

end Certgen.Proofs.inversion

theorem Identities.inversion (n m : ℕ) :
    ∑ k ∈ Finset.range (n + 1), (-1 : ℝ) ^ (n - k) * (Nat.choose n k : ℝ) * (Nat.choose k m : ℝ) = (if n = m then (1 : ℝ) else (0 : ℝ) : ℝ) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.inversion.identity_12 (n : ℤ) (m : ℤ) (by omega) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.mul
            (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) (by omega))
            (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl))
          (Certgen.Bridge.nat_choose (k : ℤ) rfl rfl rfl)))
    (Certgen.Bridge.of_if
      (fun _ => by omega)
      (fun _ => by omega)
      (fun _ => by push_cast [Certgen.real_eq] <;> ring)
      (fun _ => by push_cast [Certgen.real_eq] <;> ring))
