-- no_sum: binomial(-1/2, n) = (-1/4)^n*binomial(2*n, n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.no_sum

noncomputable def term_1 (j_1 : ℤ) : ℝ :=
  real (-1) * fac (2 * j_1) * power (real (-1)) j_1 / (fac j_1 ^ (2 : ℕ) * power (real 2) j_1 ^ (2 : ℕ)) + power (real (-1)) j_1 * poch (real 1 / real 2) j_1 / fac j_1

theorem algebra_1 (i_1 : ℤ) :
    real 1 / real 2 + real i_1 = real (2 * i_1 + 1) / real 2 := by
  push_cast [real_eq] <;> ring

theorem lemma_2 (k_0 : ℤ) :
    real 1 / real 2 + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_1 k_0)
    (Nonzero.div (Nonzero.of_real (2 * k_0 + 1) (by omega)) (Nonzero.of_real 2 (by omega)))

theorem algebra_3 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 s_1 s_2 s_3 s_4 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (e_1 : a_5 = a_9) (e_2 : s_2 = s_1 * s_3)
    (e_3 : s_3 = real 1 / s_4) (e_4 : s_4 = real (-1) ^ (1 : ℕ)) (e_5 : a_7 = a_3 * a_10)
    (e_6 : a_10 = real 1 / a_11) (e_7 : a_11 = real 2 ^ (1 : ℕ))
    (e_8 : a_9 = a_12 / real (2 * i_1 - 1)) (e_9 : a_12 = a_1 / real (2 * i_1))
    (e_10 : a_6 = a_2 / real i_1) (e_11 : a_8 = a_4 / (real 1 / real 2 + real (i_1 - 1)))
    (d_1 : real (2 * i_1 - 1) ≠ 0) (d_2 : real i_1 ≠ 0) :
    real (-2) * real i_1 * (real (-1) * a_1 * s_1 / (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ)) + s_1 * a_4 / a_2) + real (-1) * real (2 * i_1 - 1) * (real (-1) * a_5 * s_2 / (a_6 ^ (2 : ℕ) * a_7 ^ (2 : ℕ)) + s_2 * a_8 / a_6) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_2 : real (2 * i_1 - 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (a_4 - a_1 * a_2⁻¹ * a_3⁻¹ ^ (2 : ℕ))
  have h_4 : (-1 : ℝ) * a_1 * a_2⁻¹ * a_3⁻¹ ^ (2 : ℕ) + a_4 = p_9 := by rewrite [hp_9]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep s_1))
          (Rewrite.keep (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ))⁻¹))
        (Rewrite.keep (s_1 * a_4 / a_2)))
      (s_1 * a_2⁻¹ * p_9)
      (by linear_combination (s_1 * a_2⁻¹ : ℝ) * h_4)
  have h_6 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_7 :=
    Rewrite.step e_2
      (Rewrite.mul
        (Rewrite.keep s_1)
        (Rewrite.step e_3
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_4 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1))))))))
  have h_8 :=
    Rewrite.invert_step e_5
      (Rewrite.invert_mul
        (Rewrite.keep a_3⁻¹)
        (Rewrite.invert_step e_6
          (Rewrite.invert_div
            (Rewrite.invert (real_eq 1))
            (Rewrite.step e_7 (Rewrite.npow 1 (real_eq 2))))))
  have h_9 : real 1 / real 2 + real (i_1 - 1) = (1 / 2 : ℝ) * p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_10 : (2 : ℝ) * a_1 * a_2⁻¹ * a_3⁻¹ ^ (2 : ℕ) - (2 : ℝ) * a_4 = (-2 : ℝ) * p_9 := by rewrite [hp_9]; ring
  have h_11 := mul_inv_cancel₀ d_2
  have h_12 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul
              (real_eq (-1))
              (Rewrite.step e_1
                (Rewrite.step e_8
                  (Rewrite.div
                    (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_6)))
                    (Rewrite.invert h_2)))))
            h_7)
          (Rewrite.invert_mul
            (Rewrite.invert_npow 2
              (Rewrite.invert_step e_10
                (Rewrite.invert_div (Rewrite.keep a_2⁻¹) (Rewrite.keep (real i_1)))))
            (Rewrite.invert_npow 2 h_8)))
        (Rewrite.div
          (Rewrite.mul h_7 (Rewrite.step e_11 (Rewrite.div (Rewrite.keep a_4) (Rewrite.invert h_9))))
          (Rewrite.invert_step e_10
            (Rewrite.invert_div (Rewrite.keep a_2⁻¹) (Rewrite.keep (real i_1))))))
      ((-2 : ℝ) * real i_1 * p_1⁻¹ * s_1 * a_2⁻¹ * p_9)
      (by linear_combination (real i_1 * p_1⁻¹ * s_1 * a_2⁻¹ : ℝ) * h_10 + ((2 : ℝ) * real i_1 * p_1⁻¹ * a_1 * s_1 * a_2⁻¹ ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ) : ℝ) * h_11)
  have h_13 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_14 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-2)) (Rewrite.keep (real i_1))) h_5)
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_12))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((2 : ℝ) * real i_1 * s_1 * a_2⁻¹ * p_9 : ℝ) * h_13)
  exact Rewrite.sides h_14

theorem algebra_4 (a_1 a_2 a_3 a_4 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = real 1) (e_2 : s_1 = real (-1) ^ (0 : ℕ)) (e_3 : a_2 = real 1)
    (e_4 : a_3 = real 2 ^ (0 : ℕ)) (e_5 : a_4 = real 1) :
    real (-1) * a_1 * s_1 / (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ)) + s_1 * a_4 / a_2 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) (Rewrite.step e_1 (real_eq 1)))
              (Rewrite.step e_2 (Rewrite.npow 0 (real_eq (-1)))))
            (Rewrite.invert_mul
              (Rewrite.invert_npow 2 (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1))))
              (Rewrite.invert_npow 2
                (Rewrite.invert_step e_4 (Rewrite.invert_npow 0 (Rewrite.invert (real_eq 2)))))))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.step e_2 (Rewrite.npow 0 (real_eq (-1))))
              (Rewrite.step e_5 (real_eq 1)))
            (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_5 :
    real (-1) * fac (2 * 0) * power (real (-1)) 0 / (fac 0 ^ (2 : ℕ) * power (real 2) 0 ^ (2 : ℕ)) + power (real (-1)) 0 * poch (real 1 / real 2) 0 / fac 0 = real 0 :=
  algebra_4 (fac (2 * 0)) (fac 0) (power (real 2) 0) (poch (real 1 / real 2) 0) (power (real (-1)) 0)
    (Rewrite.sign_cases 0)
    (Law.fac_literal (2 * 0) 0 1 (by omega) (by decide))
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.pow_literal (real 2) 0 0 (by omega))
    (Law.poch_zero (real 1 / real 2) 0 rfl)

theorem lemma_6 (n : ℤ) :
    0 ≤ n → real (-1) * fac (2 * n) * power (real (-1)) n / (fac n ^ (2 : ℕ) * power (real 2) n ^ (2 : ℕ)) + power (real (-1)) n * poch (real 1 / real 2) n / fac n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * fac (2 * n) * power (real (-1)) n / (fac n ^ (2 : ℕ) * power (real 2) n ^ (2 : ℕ)) + power (real (-1)) n * poch (real 1 / real 2) n / fac n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-2) * real n)
            (Nonzero.mul (Nonzero.of_real (-2) (by omega)) (Nonzero.of_real n (by omega)))
            (Rule.combine (real (-1) * real (2 * n - 1)) (real (-1) * fac (2 * (n - 1)) * power (real (-1)) (n - 1) / (fac (n - 1) ^ (2 : ℕ) * power (real 2) (n - 1) ^ (2 : ℕ)) + power (real (-1)) (n - 1) * poch (real 1 / real 2) (n - 1) / fac (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (algebra_3 n (fac (2 * n)) (fac n) (power (real 2) n) (poch (real 1 / real 2) n) (fac (2 * (n - 1))) (fac (n - 1)) (power (real 2) (n - 1)) (poch (real 1 / real 2) (n - 1)) (fac (2 * n - 2)) (power (real 2) (-1)) (power (real 2) 1) (fac (2 * n - 1)) (power (real (-1)) n) (power (real (-1)) (n - 1)) (power (real (-1)) (-1)) (power (real (-1)) 1)
                (Rewrite.sign_cases n)
                (Rewrite.sign_cases (n - 1))
                (Rewrite.sign_cases (-1))
                (Rewrite.sign_cases 1)
                (Law.congruence_fac (2 * (n - 1)) (2 * n - 2) (by omega))
                (Law.pow_add (real (-1)) (n - 1) n (-1) (by omega) (Nonzero.of_real (-1) (by omega)))
                (Law.pow_neg (real (-1)) (-1) 1 (by omega))
                (Law.pow_literal (real (-1)) 1 1 (by omega))
                (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                (Law.pow_neg (real 2) (-1) 1 (by omega))
                (Law.pow_literal (real 2) 1 1 (by omega))
                (Law.fac_step (2 * n - 2) (2 * n - 1) (by omega))
                (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                (Law.fac_step (n - 1) n (by omega))
                (Law.poch_step (real 1 / real 2) (n - 1) n (by omega) (lemma_2 (n - 1)))
                (Nonzero.of_real (2 * n - 1) (by omega))
                (Nonzero.of_real n (by omega)))))
        (fun _ => Rule.eq_via (Rule.substitute term_1 n 0 (by omega)) lemma_5))
    n
    n
    rfl

theorem algebra_7 (i_1 : ℤ) :
    (-real 1) / real 2 - real i_1 + real 1 = real 1 / real 2 + real (-i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_8 :
    real 1 - real 1 / real 2 = real 1 / real 2 := by
  push_cast [real_eq] <;> ring

theorem algebra_9 (a_1 a_2 : ℝ) (e_1 : a_1 = real 1 / a_2) (e_2 : a_2 = real 2 ^ (2 : ℕ)) :
    (-real 1) / real 4 = real (-1) * a_1 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div (Rewrite.neg (real_eq 1)) (Rewrite.invert (real_eq 4)))
        (Rewrite.mul
          (real_eq (-1))
          (Rewrite.step e_1
            (Rewrite.div
              (real_eq 1)
              (Rewrite.invert_step e_2 (Rewrite.invert_npow 2 (Rewrite.invert (real_eq 2))))))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_10 (i_1 : ℤ) :
    real 2 * real i_1 = real (2 * i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_11
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 s_1 s_2 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (e_1 : a_1 = a_8 / a_5)
    (e_2 : a_8 = a_9 / a_10) (e_3 : a_9 = real 1) (e_4 : a_10 = s_2 / a_11)
    (e_5 : s_2 = real 1 / s_1) (e_6 : a_11 = a_7) (e_7 : a_2 = s_1 * a_12)
    (e_8 : a_12 = a_13) (e_9 : a_13 = real 1 / a_14) (e_10 : a_14 = a_6 ^ (2 : ℕ))
    (e_11 : a_3 = a_4 / (a_5 * a_5)) :
    a_1 - a_2 * a_3 = real (-1) * a_4 * s_1 / (a_5 ^ (2 : ℕ) * a_6 ^ (2 : ℕ)) + s_1 * a_7 / a_5 := by
  have h_1 :=
    Rewrite.step e_2
      (Rewrite.div
        (Rewrite.step e_3 (real_eq 1))
        (Rewrite.invert_step e_4
          (Rewrite.invert_div
            (Rewrite.invert_step e_5
              (Rewrite.invert_div (Rewrite.invert (real_eq 1)) (Rewrite.keep s_1)))
            e_6)))
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1 (Rewrite.div h_1 (Rewrite.keep a_5⁻¹)))
          (Rewrite.mul
            (Rewrite.step e_7
              (Rewrite.mul
                (Rewrite.keep s_1)
                (Rewrite.step e_8 (Rewrite.step e_9 (Rewrite.div (real_eq 1) (Rewrite.invert e_10))))))
            e_11))
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_4)) (Rewrite.keep s_1))
            (Rewrite.keep (a_5 ^ (2 : ℕ) * a_6 ^ (2 : ℕ))⁻¹))
          (Rewrite.keep (s_1 * a_7 / a_5))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_12 (n : ℤ) (_ : 0 ≤ n) :
    binom ((-real 1) / real 2) n - power ((-real 1) / real 4) n * binom (real 2 * real n) n = real 0 :=
  Rule.eq_via
    (algebra_11 (binom ((-real 1) / real 2) n) (power ((-real 1) / real 4) n) (binom (real 2 * real n) n) (fac (2 * n)) (fac n) (power (real 2) n) (poch (real 1 / real 2) n) (poch ((-real 1) / real 2 - real n + real 1) n) (poch (real 1 / real 2) ((-n) + n)) (poch (real 1 / real 2) (-n)) (poch (real 1 - real 1 / real 2) (-(-n))) (power (power (real 2) (-2)) n) (power (real 2) ((-2) * n)) (power (real 2) (2 * n)) (power (real (-1)) n) (power (real (-1)) (-n))
      (Rewrite.sign_cases n)
      (Rewrite.sign_cases (-n))
      (Law.binom_poch ((-real 1) / real 2) n)
      (Law.poch_split ((-real 1) / real 2 - real n + real 1) n (real 1 / real 2) (-n)
        (algebra_7 n)
        (fun k_1 => lemma_2 k_1))
      (Law.poch_zero (real 1 / real 2) ((-n) + n) (by omega))
      (Law.poch_reflect (real 1 / real 2) (-n))
      (Law.pow_neg (real (-1)) (-n) n rfl)
      (Law.congruence_poch (real 1 - real 1 / real 2) (-(-n)) (real 1 / real 2) n algebra_8 (by omega))
      (Law.pow_mul ((-real 1) / real 4) n (real (-1)) (power (real 2) (-2))
        (algebra_9 (power (real 2) (-2)) (power (real 2) 2)
          (Law.pow_neg (real 2) (-2) 2 (by omega))
          (Law.pow_literal (real 2) 2 2 (by omega))))
      (Law.pow_pow (power (real 2) (-2)) n (real 2) (-2) rfl)
      (Law.pow_neg (real 2) ((-2) * n) (2 * n) (by omega))
      (Law.pow_times (real 2) (2 * n) n 2 (by omega))
      (Law.binom_fac (real 2 * real n) n (2 * n) n n (by omega) rfl (by omega) (algebra_10 n)))
    (lemma_6 n (by omega))

theorem identity_13 (n : ℤ) (_ : 0 ≤ n) :
    binom ((-real 1) / real 2) n = power ((-real 1) / real 4) n * binom (real 2 * real n) n :=
  Rule.sides (lemma_12 n (by omega))

end Certgen.Proofs.no_sum

theorem Identities.no_sum (n : ℕ) :
    Ring.choose ((-1 : ℝ) / 2) n = ((-1 : ℝ) / 4) ^ n * (Nat.choose (2 * n) n : ℝ) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.no_sum.identity_13 (n : ℤ) (by omega))
    (Certgen.Bridge.ring_choose
      (Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (by push_cast [Certgen.real_eq] <;> ring))
      rfl)
    (Certgen.Bridge.mul
      (Certgen.Bridge.nat_power
        (Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (by push_cast [Certgen.real_eq] <;> ring))
        rfl)
      (Certgen.Bridge.nat_choose (2 * (n : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl))
