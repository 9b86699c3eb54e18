-- reciprocal_row: sum((-1)^k/binomial(n, k), k, 0, n) = (n + 1)/(n + 2)*(1 + (-1)^n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.reciprocal_row

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) j_1 / binom (real n) j_1

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (n + 1 - j_1) * fac j_1 * fac (n - j_1) * power (real (-1)) j_1 / (real (n + 2) * fac n)

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) j_1 / binom (real n) j_1 - (real (-1) * real (n + 1 - (j_1 + 1)) * fac (j_1 + 1) * fac (n - (j_1 + 1)) * power (real (-1)) (j_1 + 1) / (real (n + 2) * fac n) - real (-1) * real (n + 1 - j_1) * fac j_1 * fac (n - j_1) * power (real (-1)) j_1 / (real (n + 2) * fac n))

theorem algebra_1 :
    -real 1 = real (-1) := by
  push_cast [real_eq] <;> ring

theorem algebra_2 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_1 = s_2) (e_2 : a_2 = a_5 / (a_6 * a_7)) (e_3 : a_4 = a_8)
    (e_4 : s_1 = s_2 * s_3) (e_5 : s_3 = real (-1) ^ (1 : ℕ))
    (e_6 : a_6 = a_3 / real (i_2 + 1)) (e_7 : a_8 = a_7 / real (i_1 - i_2))
    (d_1 : real (i_2 + 1) ≠ 0) (d_2 : real (i_1 + 2) ≠ 0) (d_3 : real (i_1 - i_2) ≠ 0) :
    a_1 / a_2 - (real (-1) * real (i_1 + 1 - (i_2 + 1)) * a_3 * a_4 * s_1 / (real (i_1 + 2) * a_5) - real (-1) * real (i_1 + 1 - i_2) * a_6 * a_7 * s_2 / (real (i_1 + 2) * a_5)) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_2 : real (i_2 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + (2 : ℝ))
  have h_4 : real (i_1 + 2) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_1 - real i_2)
  have h_6 : real (i_1 - i_2) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  have h_7 : real (i_1 + 1 - (i_2 + 1)) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (real i_1 - real i_2 + (1 : ℝ))
  have h_9 : real (i_1 + 1 - i_2) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_10 : p_3 - p_1 - p_13 = (0 : ℝ) := by rewrite [hp_13, hp_3, hp_1]; ring
  have h_11 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_12 := Rewrite.cancel d_2 h_4 p_3 (1 : ℝ) (by ring)
  have h_13 := Rewrite.cancel d_3 h_6 p_4 (1 : ℝ) (by ring)
  have h_14 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.div e_1
            (Rewrite.invert_step e_2
              (Rewrite.invert_div
                (Rewrite.keep a_5⁻¹)
                (Rewrite.mul
                  (Rewrite.step e_6 (Rewrite.div (Rewrite.keep a_3) (Rewrite.invert h_2)))
                  (Rewrite.keep a_7)))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_7) (Rewrite.keep a_3))
                  (Rewrite.step e_3 (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_7) (Rewrite.invert h_6)))))
                (Rewrite.step e_4
                  (Rewrite.mul (Rewrite.keep s_2) (Rewrite.step e_5 (Rewrite.npow 1 (real_eq (-1)))))))
              (Rewrite.invert_mul (Rewrite.invert h_4) (Rewrite.keep a_5⁻¹)))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul (real_eq (-1)) h_9)
                    (Rewrite.step e_6 (Rewrite.div (Rewrite.keep a_3) (Rewrite.invert h_2))))
                  (Rewrite.keep a_7))
                (Rewrite.keep s_2))
              (Rewrite.invert_mul (Rewrite.invert h_4) (Rewrite.keep a_5⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_1⁻¹ * p_3⁻¹ * s_2 * a_5⁻¹ * a_3 * a_7 : ℝ) * h_10 + (p_3⁻¹ * s_2 * a_5⁻¹ * a_3 * a_7 : ℝ) * h_11 + ((-1 : ℝ) * p_1⁻¹ * s_2 * a_5⁻¹ * a_3 * a_7 : ℝ) * h_12 + ((-1 : ℝ) * p_3⁻¹ * s_2 * a_5⁻¹ * a_3 * a_7 : ℝ) * h_13)
  exact Rewrite.sides h_14

theorem algebra_3 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_1 = real (-1) * real (i_1 + 1 - (i_1 + 1)) * a_3 * a_4 * s_1 / (real (i_1 + 2) * a_5) - real (-1) * real (i_1 + 1 - 0) * a_6 * a_7 * s_2 / (real (i_1 + 2) * a_5) + a_8)
    (e_2 : a_4 = real 0) (e_3 : a_6 = real 1) (e_4 : a_7 = a_5)
    (e_5 : s_2 = real (-1) ^ (0 : ℕ)) (e_6 : a_8 = a_9 + a_10) (e_7 : a_9 = a_11)
    (e_8 : a_11 = real 0)
    (e_9 : a_10 = a_2 / a_12 - (real (-1) * real (i_1 + 1 - (i_1 + 1)) * a_3 * a_4 * s_1 / (real (i_1 + 2) * a_5) - real (-1) * real (i_1 + 1 - i_1) * a_5 * a_13 * s_3 / (real (i_1 + 2) * a_5)) + a_14)
    (e_10 : a_2 = s_3) (e_11 : a_12 = a_5 / (a_5 * a_6)) (e_12 : a_13 = real 1)
    (e_13 : a_14 = real 0) (d_1 : a_5 ≠ 0) (d_2 : real (i_1 + 2) ≠ 0) :
    a_1 - (real i_1 + real 1) / (real i_1 + real 2) * (real 1 + a_2) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 + (2 : ℝ))
  have h_2 : real (i_1 + 2) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 : real (i_1 + 1 - (i_1 + 1)) = (0 : ℝ) := by push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_5 : real (i_1 + 1 - 0) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_6 : real (i_1 + 1 - i_1) = (1 : ℝ) := by push_cast [real_eq] <;> ring
  have h_7 : real i_1 + real 1 = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_8 : real i_1 + real 2 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate (s_3 + (1 : ℝ))
  have h_10 : (1 : ℝ) + s_3 = p_7 := by rewrite [hp_7]; rcases hs_3 with rfl | rfl <;> ring
  have h_11 := Rewrite.conclude (Rewrite.add (real_eq 1) e_10) p_7 (by linear_combination h_10)
  have h_12 : p_3 + p_2 * s_3 - s_3 - p_3 * p_7 = (0 : ℝ) := by rewrite [hp_7, hp_3, hp_2]; rcases hs_3 with rfl | rfl <;> ring
  have h_13 := mul_inv_cancel₀ d_1
  have h_14 := Rewrite.cancel d_2 h_2 p_2 (1 : ℝ) (by ring)
  have h_15 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_3) (Rewrite.keep a_3))
                      (Rewrite.step e_2 (real_eq 0)))
                    (Rewrite.keep s_1))
                  (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_5⁻¹)))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_5) (Rewrite.step e_3 (real_eq 1)))
                      e_4)
                    (Rewrite.step e_5 (Rewrite.npow 0 (real_eq (-1)))))
                  (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_5⁻¹))))
              (Rewrite.step e_6
                (Rewrite.add
                  (Rewrite.step e_7 (Rewrite.step e_8 (real_eq 0)))
                  (Rewrite.step e_9
                    (Rewrite.add
                      (Rewrite.sub
                        (Rewrite.div e_10
                          (Rewrite.invert_step e_11
                            (Rewrite.invert_div
                              (Rewrite.keep a_5⁻¹)
                              (Rewrite.mul (Rewrite.keep a_5) (Rewrite.step e_3 (real_eq 1))))))
                        (Rewrite.sub
                          (Rewrite.div
                            (Rewrite.mul
                              (Rewrite.mul
                                (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_3) (Rewrite.keep a_3))
                                (Rewrite.step e_2 (real_eq 0)))
                              (Rewrite.keep s_1))
                            (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_5⁻¹)))
                          (Rewrite.div
                            (Rewrite.mul
                              (Rewrite.mul
                                (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_6) (Rewrite.keep a_5))
                                (Rewrite.step e_12 (real_eq 1)))
                              (Rewrite.keep s_3))
                            (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_5⁻¹)))))
                      (Rewrite.step e_13 (real_eq 0))))))))
          (Rewrite.mul (Rewrite.div h_7 (Rewrite.invert h_8)) h_11))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_2⁻¹ : ℝ) * h_12 + (p_2⁻¹ * p_3 + s_3 - p_2⁻¹ * s_3 : ℝ) * h_13 + ((-1 : ℝ) * s_3 : ℝ) * h_14)
  exact Rewrite.sides h_15

theorem lemma_4 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 n) 0 n - (real n + real 1) / (real n + real 2) * (real 1 + power (-real 1) n) = real 0 :=
  algebra_3 n (sum (term_1 n) 0 n) (power (-real 1) n) (fac (n + 1)) (fac (n - (n + 1))) (fac n) (fac 0) (fac (n - 0)) (sum (term_3 n) 0 n) (sum (term_3 n) 0 (n - 1)) (sum (term_3 n) n n) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1)) (binom (real n) n) (fac (n - n)) (sum (term_3 n) (n + 1) n) (power (real (-1)) (n + 1)) (power (real (-1)) 0) (power (real (-1)) n)
    (Rewrite.sign_cases (n + 1))
    (Rewrite.sign_cases 0)
    (Rewrite.sign_cases n)
    (Law.sum_telescope (term_1 n) 0 n (term_2 n) (by omega))
    (Law.fac_negative (n - (n + 1)) (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.congruence_fac (n - 0) n (by omega))
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.sum_split (term_3 n) 0 n (n - 1) n (by omega) (by omega) (by omega))
    (Law.sum_ext (term_3 n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
      (fun k_1 _ _ =>
        algebra_2 n k_1 (power (-real 1) k_1) (binom (real n) k_1) (fac (k_1 + 1)) (fac (n - (k_1 + 1))) (fac n) (fac k_1) (fac (n - k_1)) (fac (n - k_1 - 1)) (power (real (-1)) (k_1 + 1)) (power (real (-1)) k_1) (power (real (-1)) 1)
          (Rewrite.sign_cases (k_1 + 1))
          (Rewrite.sign_cases k_1)
          (Rewrite.sign_cases 1)
          (Law.congruence_power (-real 1) k_1 (real (-1)) k_1 algebra_1 rfl)
          (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)
          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
          (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
          (Law.pow_literal (real (-1)) 1 1 (by omega))
          (Law.fac_step k_1 (k_1 + 1) rfl)
          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
          (Nonzero.of_real (k_1 + 1) (by omega))
          (Nonzero.of_real (n + 2) (by omega))
          (Nonzero.of_real (n - k_1) (by omega))))
    (Law.sum_zero 0 (n - 1))
    (Law.sum_first (term_3 n) n n (n + 1) (by omega) rfl)
    (Law.congruence_power (-real 1) n (real (-1)) n algebra_1 rfl)
    (Law.binom_fac (real n) n n n 0 (by omega) rfl (by omega) rfl)
    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
    (Law.sum_empty (term_3 n) (n + 1) n (by omega))
    (Nonzero.of_fac n (by omega))
    (Nonzero.of_real (n + 2) (by omega))

theorem identity_5 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => power (-real 1) j_1 / binom (real n) j_1) 0 n = (real n + real 1) / (real n + real 2) * (real 1 + power (-real 1) n) :=
  Rule.sides (lemma_4 n (by omega))

end Certgen.Proofs.reciprocal_row

theorem Identities.reciprocal_row (n : ℕ) :
    ∑ k ∈ Finset.range (n + 1), (-1 : ℝ) ^ k / (Nat.choose n k : ℝ) = ((n : ℝ) + 1) / ((n : ℝ) + 2) * (1 + (-1 : ℝ) ^ n) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.reciprocal_row.identity_5 (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.div
          (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)
          (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl)))
    (Certgen.Bridge.mul
      (Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (by push_cast [Certgen.real_eq] <;> ring))
      (Certgen.Bridge.add
        (by push_cast [Certgen.real_eq] <;> ring)
        (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)))
