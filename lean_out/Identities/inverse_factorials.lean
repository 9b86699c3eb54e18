-- inverse_factorials: sum(1/(factorial(k)*factorial(n - k)), k) = 2^n/factorial(n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.inverse_factorials

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (n - j_1))

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real n * (real 1 / (fac j_1 * fac (n - j_1))) + real 2 * (real 1 / (fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 / (fac j_1 * fac (n - j_1))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real n * (real 1 / (fac j_1 * fac (n - j_1))) + real 2 * (real 1 / (fac j_1 * fac (n - j_1 - 1))) - (real (j_1 + 1) / (fac (j_1 + 1) * fac (n - (j_1 + 1))) - real j_1 / (fac j_1 * fac (n - j_1)))

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (n - j_1 - 1))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real n * (real 1 / (fac j_1 * fac (n - j_1)))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 2 * (real 1 / (fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (n - 1 - j_1))

noncomputable def term_9 (j_1 : ℤ) : ℝ :=
  real (-1) * power (real 2) j_1 / fac j_1 + sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1

noncomputable def term_10 (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (0 - j_1))

theorem algebra_1 (a_1 a_2 a_3 : ℝ) (e_1 : a_1 = real 1 / (a_2 * a_3)) (e_2 : a_2 = real 0) :
    a_1 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.step e_1
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_mul
              (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 0)))
              (Rewrite.keep a_3⁻¹))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_2 (n k : ℤ) (_ : 0 ≤ n) :
    (if k < 0 then real 1 / (fac k * fac (n - k)) else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ k)
    (fun _ => Law.if_false (k < 0) (real 1 / (fac k * fac (n - k))) (real 0) (by omega))
    (fun _ =>
      algebra_1 (if k < 0 then real 1 / (fac k * fac (n - k)) else real 0 : ℝ) (fac k) (fac (n - k))
        (Law.if_true (k < 0) (real 1 / (fac k * fac (n - k))) (real 0) (by omega))
        (Law.fac_negative k (by omega)))

theorem support_3 (n : ℤ) (_ : 0 ≤ n) (k : ℤ) (_ : k < 0) :
    real 1 / (fac k * fac (n - k)) = real 0 :=
  Rule.unguard_eq (lemma_2 n k (by omega)) (by omega)

theorem algebra_4 (a_1 a_2 a_3 : ℝ) (e_1 : a_1 = real 1 / (a_2 * a_3)) (e_2 : a_3 = real 0) :
    a_1 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.step e_1
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_mul
              (Rewrite.keep a_2⁻¹)
              (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_5 (n k : ℤ) (_ : 0 ≤ n) :
    (if n < k then real 1 / (fac k * fac (n - k)) else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ n - k)
    (fun _ => Law.if_false (n < k) (real 1 / (fac k * fac (n - k))) (real 0) (by omega))
    (fun _ =>
      algebra_4 (if n < k then real 1 / (fac k * fac (n - k)) else real 0 : ℝ) (fac k) (fac (n - k))
        (Law.if_true (n < k) (real 1 / (fac k * fac (n - k))) (real 0) (by omega))
        (Law.fac_negative (n - k) (by omega)))

theorem support_6 (n : ℤ) (_ : 0 ≤ n) (k : ℤ) (_ : n < k) :
    real 1 / (fac k * fac (n - k)) = real 0 :=
  Rule.unguard_eq (lemma_5 n k (by omega)) (by omega)

theorem algebra_7 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_5 = a_3)
    (e_2 : a_1 = a_4 / real (i_2 + 1)) (e_3 : a_3 = a_2 / real (i_1 - i_2)) :
    real (-1) * real i_1 * (real 1 / (a_1 * a_2)) + real 2 * (real 1 / (a_1 * a_3)) - (real (i_2 + 1) / (a_4 * a_5) - real i_2 / (a_1 * a_2)) = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_2 : real (i_2 + 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_4 : real (i_1 - i_2) = (-1 : ℝ) * p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  have h_5 : (-1 : ℝ) * real i_1 - p_8 + real i_2 = (0 : ℝ) := by rewrite [hp_8]; ring
  have h_6 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_2 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_2))
                  (Rewrite.keep a_2⁻¹))))
            (Rewrite.mul
              (real_eq 2)
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_2 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_2))
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_2⁻¹) h_4))))))
          (Rewrite.sub
            (Rewrite.div h_2
              (Rewrite.invert_mul
                (Rewrite.keep a_4⁻¹)
                (Rewrite.invert_step e_1
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_2⁻¹) h_4)))))
            (Rewrite.div
              (Rewrite.keep (real i_2))
              (Rewrite.invert_mul
                (Rewrite.invert_step e_2 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_2))
                (Rewrite.keep a_2⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_4⁻¹ * p_3 * a_2⁻¹ : ℝ) * h_5)
  exact Rewrite.sides h_6

theorem algebra_8 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_2 = real 1)
    (e_2 : a_3 = real (i_1 - 1 + 1) / (a_4 * a_5) - real 0 / (a_6 * a_7) + a_8)
    (e_3 : a_4 = a_1) (e_4 : a_5 = real 1) (e_5 : a_6 = real 1) (e_6 : a_7 = a_1)
    (e_7 : a_8 = a_9) (e_8 : a_9 = real 0) :
    real (-1) * real i_1 * (real 1 / (a_1 * a_2)) + a_3 = real 0 := by
  have h_1 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
            (Rewrite.div
              (real_eq 1)
              (Rewrite.invert_mul
                (Rewrite.keep a_1⁻¹)
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div h_1
                  (Rewrite.invert_mul
                    (Rewrite.invert e_3)
                    (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (real_eq 0)
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert e_6))))
              (Rewrite.step e_7 (Rewrite.step e_8 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem algebra_9 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_1 = a_6 + real 1 / (a_3 * a_4)) (e_2 : a_7 = real (-1) * real i_1 * a_6)
    (e_3 : a_8 = real 2 * a_2) (e_4 : a_5 = a_7 + a_8) :
    real (-1) * real i_1 * a_1 + real 2 * a_2 = real (-1) * real i_1 * (real 1 / (a_3 * a_4)) + a_5 := by
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_3⁻¹ * a_4⁻¹ + a_6)
  have h_2 : a_6 + a_3⁻¹ * a_4⁻¹ = p_6 := by rewrite [hp_6]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_6) (Rewrite.div (real_eq 1) (Rewrite.keep (a_3 * a_4)⁻¹)))
      p_6
      (by linear_combination h_2)
  have h_4 : (-1 : ℝ) * p_6 + a_3⁻¹ * a_4⁻¹ + a_6 = (0 : ℝ) := by rewrite [hp_6]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.step e_1 h_3))
          (Rewrite.mul (real_eq 2) (Rewrite.keep a_2)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1)))
            (Rewrite.div (real_eq 1) (Rewrite.keep (a_3 * a_4)⁻¹)))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.keep a_6)))
              (Rewrite.step e_3 (Rewrite.mul (real_eq 2) (Rewrite.keep a_2)))))))
      (0 : ℝ)
      (by linear_combination (real i_1 : ℝ) * h_4)
  exact Rewrite.sides h_5

theorem algebra_10 (a_1 a_2 a_3 : ℝ) (e_1 : a_2 = a_3) :
    real 1 / (a_1 * a_2) = real 1 / (a_1 * a_3) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div (real_eq 1) (Rewrite.invert_mul (Rewrite.keep a_1⁻¹) (Rewrite.invert e_1)))
        (Rewrite.div (real_eq 1) (Rewrite.keep (a_1 * a_3)⁻¹)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_11 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ)
    (e_1 : a_4 = a_1 * a_8) (e_2 : a_8 = real 1 / a_9) (e_3 : a_9 = real 2 ^ (1 : ℕ))
    (e_4 : a_6 = a_7) (e_5 : a_5 = a_2 / real i_1) :
    real (-1) * real i_1 * (real (-1) * a_1 / a_2 + a_3) + real 2 * (real (-1) * a_4 / a_5 + a_6) = real (-1) * real i_1 * a_3 + real 2 * a_7 := by
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_3 - a_1 * a_2⁻¹)
  have h_2 : (-1 : ℝ) * a_1 * a_2⁻¹ + a_3 = p_5 := by rewrite [hp_5]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2⁻¹))
        (Rewrite.keep a_3))
      p_5
      (by linear_combination h_2)
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate ((2 : ℝ) * a_7 - real i_1 * a_1 * a_2⁻¹)
  have h_5 :=
    Rewrite.step e_1
      (Rewrite.mul
        (Rewrite.keep a_1)
        (Rewrite.step e_2
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_3 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 2)))))))
  have h_6 : (-1 / 2 : ℝ) * real i_1 * a_1 * a_2⁻¹ + a_7 = (1 / 2 : ℝ) * p_8 := by rewrite [hp_8]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (real_eq (-1)) h_5)
          (Rewrite.invert_step e_5
            (Rewrite.invert_div (Rewrite.keep a_2⁻¹) (Rewrite.keep (real i_1)))))
        e_4)
      ((1 / 2 : ℝ) * p_8)
      (by linear_combination h_6)
  have h_8 : (-1 : ℝ) * real i_1 * p_5 + p_8 + real i_1 * a_3 - (2 : ℝ) * a_7 = (0 : ℝ) := by rewrite [hp_8, hp_5]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_3)
          (Rewrite.mul (real_eq 2) h_7))
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.keep a_3))
          (Rewrite.mul (real_eq 2) (Rewrite.keep a_7))))
      (0 : ℝ)
      (by linear_combination h_8)
  exact Rewrite.sides h_9

theorem algebra_12 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = real 2 ^ (0 : ℕ))
    (e_2 : a_2 = real 1) (e_3 : a_3 = real 1 / (a_2 * a_4) + a_5) (e_4 : a_4 = real 1)
    (e_5 : a_5 = real 0) :
    real (-1) * a_1 / a_2 + a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (real_eq (-1)) (Rewrite.step e_1 (Rewrite.npow 0 (real_eq 2))))
            (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1))))
          (Rewrite.step e_3
            (Rewrite.add
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))
                  (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
              (Rewrite.step e_5 (real_eq 0)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_13 :
    real (-1) * power (real 2) 0 / fac 0 + sum term_10 0 0 = real 0 :=
  algebra_12 (power (real 2) 0) (fac 0) (sum term_10 0 0) (fac (0 - 0)) (sum term_10 1 0)
    (Law.pow_literal (real 2) 0 0 (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.sum_first term_10 0 0 1 (by omega) (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty term_10 1 0 (by omega))

theorem lemma_14 (n : ℤ) :
    0 ≤ n → real (-1) * power (real 2) n / fac n + sum (term_1 n) 0 n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * power (real 2) n / fac n + sum (term_1 n) 0 n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1) * real n)
            (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (Nonzero.of_real n (by omega)))
            (Rule.combine (real 2) (real (-1) * power (real 2) (n - 1) / fac (n - 1) + sum (term_8 n) 0 (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_11 n (power (real 2) n) (fac n) (sum (term_1 n) 0 n) (power (real 2) (n - 1)) (fac (n - 1)) (sum (term_8 n) 0 (n - 1)) (sum (term_5 n) 0 (n - 1)) (power (real 2) (-1)) (power (real 2) 1)
                  (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                  (Law.pow_neg (real 2) (-1) 1 (by omega))
                  (Law.pow_literal (real 2) 1 1 (by omega))
                  (Law.sum_ext (term_8 n) 0 (n - 1) (term_5 n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_10 (fac k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1))
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                  (Law.fac_step (n - 1) n (by omega)))
                (Rule.eq_via
                  (algebra_9 n (sum (term_1 n) 0 n) (sum (term_5 n) 0 (n - 1)) (fac n) (fac (n - n)) (sum (term_2 n) 0 (n - 1)) (sum (term_1 n) 0 (n - 1)) (sum (term_6 n) 0 (n - 1)) (sum (term_7 n) 0 (n - 1))
                    (Law.sum_last (term_1 n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * real n) (term_1 n) 0 (n - 1))
                    (Law.sum_scale (real 2) (term_5 n) 0 (n - 1))
                    (Law.sum_add (term_6 n) (term_7 n) 0 (n - 1)))
                  (algebra_8 n (fac n) (fac (n - n)) (sum (term_2 n) 0 (n - 1)) (fac (n - 1 + 1)) (fac (n - (n - 1 + 1))) (fac 0) (fac (n - 0)) (sum (term_4 n) 0 (n - 1)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1))
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.sum_telescope (term_2 n) 0 (n - 1) (term_3 n) (by omega))
                    (Law.congruence_fac (n - 1 + 1) n (by omega))
                    (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.congruence_fac (n - 0) n (by omega))
                    (Law.sum_ext (term_4 n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_7 n k_1 (fac k_1) (fac (n - k_1)) (fac (n - k_1 - 1)) (fac (k_1 + 1)) (fac (n - (k_1 + 1)))
                          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))))
                    (Law.sum_zero 0 (n - 1)))))))
        (fun _ => Rule.eq_via (Rule.substitute term_9 n 0 (by omega)) lemma_13))
    n
    n
    rfl

theorem algebra_15 (a_1 a_2 a_3 : ℝ) :
    a_1 - a_2 / a_3 = real (-1) * a_2 / a_3 + a_1 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.keep a_1) (Rewrite.keep (a_2 / a_3)))
        (Rewrite.add
          (Rewrite.div (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) (Rewrite.keep a_3⁻¹))
          (Rewrite.keep a_1)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_16 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 n) 0 n - power (real 2) n / fac n = real 0 :=
  Rule.eq_via
    (algebra_15 (sum (term_1 n) 0 n) (power (real 2) n) (fac n))
    (lemma_14 n (by omega))

theorem identity_17 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => real 1 / (fac j_1 * fac (n - j_1))) 0 n = power (real 2) n / fac n :=
  Rule.sides (lemma_16 n (by omega))

end Certgen.Proofs.inverse_factorials

theorem Identities.inverse_factorials (n : ℕ) :
    ∑ᶠ (k : ℤ), 1 / (Certgen.fac k * Certgen.fac ((n : ℤ) - k)) = (2 : ℝ) ^ n / (Nat.factorial n : ℝ) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.inverse_factorials.identity_17 (n : ℤ) (by omega))
    (Certgen.Bridge.over_all
      (fun k => Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (Certgen.Bridge.mul rfl rfl))
      (fun k _ => Certgen.Proofs.inverse_factorials.support_3 (n : ℤ) (by omega) k (by omega))
      (fun k _ => Certgen.Proofs.inverse_factorials.support_6 (n : ℤ) (by omega) k (by omega)))
    (Certgen.Bridge.div
      (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)
      (Certgen.Bridge.nat_factorial rfl))
