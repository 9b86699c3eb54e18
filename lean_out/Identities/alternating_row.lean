-- alternating_row: sum((-1)^k*binomial(n, k), k, 0, n) = 0 for n >= 1
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.alternating_row

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) j_1 * binom (real n) j_1

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real j_1 * fac (n - 1) * power (real (-1)) j_1 / (fac j_1 * fac (n - j_1))

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) j_1 * binom (real n) j_1 - (real (-1) * real (j_1 + 1) * fac (n - 1) * power (real (-1)) (j_1 + 1) / (fac (j_1 + 1) * fac (n - (j_1 + 1))) - real (-1) * real j_1 * fac (n - 1) * power (real (-1)) j_1 / (fac j_1 * fac (n - j_1)))

noncomputable def term_4 (j_1 : ℤ) : ℝ :=
  (if 1 ≤ j_1 then sum (fun (j_2 : ℤ) => power (-real 1) j_2 * binom (real j_1) j_2) 0 j_1 - real 0 else real 0 : ℝ)

noncomputable def term_5 (j_1 : ℤ) : ℝ :=
  power (-real 1) j_1 * binom (real 0) j_1

theorem algebra_1 :
    -real 1 = real (-1) := by
  push_cast [real_eq] <;> ring

theorem algebra_2 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_1 = s_2) (e_2 : a_2 = a_8 / (a_6 * a_7)) (e_3 : s_1 = s_2 * s_3)
    (e_4 : s_3 = real (-1) ^ (1 : ℕ)) (e_5 : a_5 = a_9) (e_6 : a_3 = a_8 / real i_2)
    (e_7 : a_6 = a_4 / real (i_1 + 1)) (e_8 : a_9 = a_7 / real (i_2 - i_1))
    (d_1 : real i_2 ≠ 0) :
    a_1 * a_2 - (real (-1) * real (i_1 + 1) * a_3 * s_1 / (a_4 * a_5) - real (-1) * real i_1 * a_3 * s_2 / (a_6 * a_7)) = real 0 := by
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate (real i_1 - real i_2)
  have h_4 : real (i_2 - i_1) = (-1 : ℝ) * p_10 := by rewrite [hp_10]; push_cast [real_eq] <;> ring
  have h_5 : real i_2 + p_10 - real i_1 = (0 : ℝ) := by rewrite [hp_10]; ring
  have h_6 := mul_inv_cancel₀ d_1
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.mul e_1
            (Rewrite.step e_2
              (Rewrite.div
                (Rewrite.keep a_8)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_2))
                  (Rewrite.keep a_7⁻¹)))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) e_6)
                (Rewrite.step e_3
                  (Rewrite.mul (Rewrite.keep s_2) (Rewrite.step e_4 (Rewrite.npow 1 (real_eq (-1)))))))
              (Rewrite.invert_mul
                (Rewrite.keep a_4⁻¹)
                (Rewrite.invert_step e_5
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_4)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) e_6)
                (Rewrite.keep s_2))
              (Rewrite.invert_mul
                (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_2))
                (Rewrite.keep a_7⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_2)⁻¹ * s_2 * a_8 * a_4⁻¹ * p_5 * a_7⁻¹ : ℝ) * h_5 + ((-1 : ℝ) * s_2 * a_8 * a_4⁻¹ * p_5 * a_7⁻¹ : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_3 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 s_1 s_2 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (e_1 : a_1 = a_2 - real 0)
    (e_2 : a_2 = real (-1) * real (i_1 + 1) * a_3 * s_1 / (a_4 * a_5) - real (-1) * real 0 * a_3 * s_2 / (a_6 * a_7) + a_8)
    (e_3 : a_5 = real 0) (e_4 : s_2 = real (-1) ^ (0 : ℕ)) (e_5 : a_6 = real 1)
    (e_6 : a_7 = a_9) (e_7 : a_8 = a_10) (e_8 : a_10 = real 0) (e_9 : a_3 = a_9 / real i_1)
    (d_1 : a_9 ≠ 0) (d_2 : real i_1 ≠ 0) :
    a_1 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.step e_1
          (Rewrite.sub
            (Rewrite.step e_2
              (Rewrite.add
                (Rewrite.sub
                  (Rewrite.div
                    (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) e_9) (Rewrite.keep s_1))
                    (Rewrite.invert_mul
                      (Rewrite.keep a_4⁻¹)
                      (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 0)))))
                  (Rewrite.div
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-1)) (real_eq 0)) e_9)
                      (Rewrite.step e_4 (Rewrite.npow 0 (real_eq (-1)))))
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))
                      (Rewrite.invert e_6))))
                (Rewrite.step e_7 (Rewrite.step e_8 (real_eq 0)))))
            (real_eq 0)))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem lemma_4 :
    (if 1 ≤ (0 : ℤ) then sum term_5 0 0 - real 0 else real 0 : ℝ) = real 0 :=
  Law.if_false (1 ≤ (0 : ℤ)) (sum term_5 0 0 - real 0) (real 0) (by omega)

theorem lemma_5 (n : ℤ) (_ : 0 ≤ n) :
    (if 1 ≤ n then sum (term_1 n) 0 n - real 0 else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ n - 1)
    (fun _ =>
      algebra_3 n (if 1 ≤ n then sum (term_1 n) 0 n - real 0 else real 0 : ℝ) (sum (term_1 n) 0 n) (fac (n - 1)) (fac (n + 1)) (fac (n - (n + 1))) (fac 0) (fac (n - 0)) (sum (term_3 n) 0 n) (fac n) (sum (fun (j_1 : ℤ) => real 0) 0 n) (power (real (-1)) (n + 1)) (power (real (-1)) 0)
        (Rewrite.sign_cases (n + 1))
        (Rewrite.sign_cases 0)
        (Law.if_true (1 ≤ n) (sum (term_1 n) 0 n - real 0) (real 0) (by omega))
        (Law.sum_telescope (term_1 n) 0 n (term_2 n) (by omega))
        (Law.fac_negative (n - (n + 1)) (by omega))
        (Law.pow_literal (real (-1)) 0 0 (by omega))
        (Law.fac_literal 0 0 1 (by omega) (by decide))
        (Law.congruence_fac (n - 0) n (by omega))
        (Law.sum_ext (term_3 n) 0 n (fun (j_1 : ℤ) => real 0) 0 n rfl rfl
          (fun k_1 _ _ =>
            algebra_2 k_1 n (power (-real 1) k_1) (binom (real n) k_1) (fac (n - 1)) (fac (k_1 + 1)) (fac (n - (k_1 + 1))) (fac k_1) (fac (n - k_1)) (fac n) (fac (n - k_1 - 1)) (power (real (-1)) (k_1 + 1)) (power (real (-1)) k_1) (power (real (-1)) 1)
              (Rewrite.sign_cases (k_1 + 1))
              (Rewrite.sign_cases k_1)
              (Rewrite.sign_cases 1)
              (Law.congruence_power (-real 1) k_1 (real (-1)) k_1 algebra_1 rfl)
              (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)
              (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
              (Law.pow_literal (real (-1)) 1 1 (by omega))
              (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
              (Law.fac_step (n - 1) n (by omega))
              (Law.fac_step k_1 (k_1 + 1) rfl)
              (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
              (Nonzero.of_real n (by omega))))
        (Law.sum_zero 0 n)
        (Law.fac_step (n - 1) n (by omega))
        (Nonzero.of_fac n (by omega))
        (Nonzero.of_real n (by omega)))
    (fun _ => Rule.eq_via (Rule.substitute term_4 n 0 (by omega)) lemma_4)

theorem identity_6 (n : ℤ) (_ : 0 ≤ n) (_ : 1 ≤ n) :
    sum (fun (j_1 : ℤ) => power (-real 1) j_1 * binom (real n) j_1) 0 n = real 0 :=
  Rule.sides (Rule.unguard_eq (lemma_5 n (by omega)) (by omega))

end Certgen.Proofs.alternating_row

theorem Identities.alternating_row (n : ℕ) (h_1 : 1 ≤ n) :
    ∑ k ∈ Finset.range (n + 1), (-1 : ℝ) ^ k * (Nat.choose n k : ℝ) = 0 := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.alternating_row.identity_6 (n : ℤ) (by omega) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)
          (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl)))
    (by push_cast [Certgen.real_eq] <;> ring)
