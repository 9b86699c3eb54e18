-- half_integer: sum(pochhammer(1/2, k)/factorial(k), k, 0, n) = (2*n + 1)*binomial(2*n, n)/4^n
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.half_integer

noncomputable def term_1 (j_1 : ℤ) : ℝ :=
  poch (real 1 / real 2) j_1 / fac j_1

noncomputable def term_2 (j_1 : ℤ) : ℝ :=
  real (-1) * real (2 * j_1 + 1) * real (j_1 + 1) ^ (2 : ℕ) * fac (2 * j_1) / (fac (j_1 + 1) ^ (2 : ℕ) * power (real 2) j_1 ^ (2 : ℕ)) + real 2 * real (j_1 + 1) * poch (real 1 / real 2) (j_1 + 1) / fac (j_1 + 1)

noncomputable def term_3 (j_1 : ℤ) : ℝ :=
  real 2 * real j_1 * poch (real 1 / real 2) j_1 / fac j_1

noncomputable def term_4 (j_1 : ℤ) : ℝ :=
  poch (real 1 / real 2) j_1 / fac j_1 - (real 2 * real (j_1 + 1) * poch (real 1 / real 2) (j_1 + 1) / fac (j_1 + 1) - real 2 * real j_1 * poch (real 1 / real 2) j_1 / fac j_1)

theorem algebra_1 (i_1 : ℤ) :
    real 1 / real 2 + real i_1 = real (2 * i_1 + 1) / real 2 := by
  push_cast [real_eq] <;> ring

theorem lemma_2 (k_0 : ℤ) :
    real 1 / real 2 + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_1 k_0)
    (Nonzero.div (Nonzero.of_real (2 * k_0 + 1) (by omega)) (Nonzero.of_real 2 (by omega)))

theorem algebra_3 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 : ℝ) (e_1 : a_5 = a_9)
    (e_2 : a_6 = a_10) (e_3 : a_7 = a_3 * a_11) (e_4 : a_11 = real 1 / a_12)
    (e_5 : a_12 = real 2 ^ (1 : ℕ)) (e_6 : a_8 = a_13)
    (e_7 : a_9 = a_14 / real (2 * i_1 - 1)) (e_8 : a_14 = a_1 / real (2 * i_1))
    (e_9 : a_10 = a_2 / real (i_1 + 1)) (e_10 : a_13 = a_4 / (real 1 / real 2 + real i_1))
    (d_1 : real (2 * i_1 - 1) ≠ 0) (d_2 : real i_1 ≠ 0) (d_3 : real (2 * i_1 + 1) ≠ 0) :
    real 2 * real i_1 * (real (-1) * real (2 * i_1 + 1) * real (i_1 + 1) ^ (2 : ℕ) * a_1 / (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ)) + real 2 * real (i_1 + 1) * a_4 / a_2) + real (-1) * real (2 * i_1 + 1) * (real (-1) * real (2 * (i_1 - 1) + 1) * real (i_1 - 1 + 1) ^ (2 : ℕ) * a_5 / (a_6 ^ (2 : ℕ) * a_7 ^ (2 : ℕ)) + real 2 * real (i_1 - 1 + 1) * a_8 / a_6) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 - (1 : ℝ))
  have h_2 : real (2 * i_1 - 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (1 : ℝ))
  have h_4 : real (2 * i_1 + 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate ((2 : ℝ) * a_4 - (2 : ℝ) * real i_1 ^ (2 : ℕ) * a_1 * a_2⁻¹ * a_3⁻¹ ^ (2 : ℕ) - (3 : ℝ) * real i_1 * a_1 * a_2⁻¹ * a_3⁻¹ ^ (2 : ℕ) - a_1 * a_2⁻¹ * a_3⁻¹ ^ (2 : ℕ))
  have h_7 : real (i_1 + 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_8 : (-1 : ℝ) * p_2 * p_3 * a_1 * a_2⁻¹ * a_3⁻¹ ^ (2 : ℕ) + (2 : ℝ) * a_4 = p_10 := by rewrite [hp_10, hp_3, hp_2]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.npow 2 h_7))
            (Rewrite.keep a_1))
          (Rewrite.keep (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ))⁻¹))
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq 2) h_7) (Rewrite.keep a_4))
          (Rewrite.keep a_2⁻¹)))
      (p_3 * a_2⁻¹ * p_10)
      (by linear_combination (p_3 * a_2⁻¹ : ℝ) * h_8)
  have h_10 : real (2 * (i_1 - 1) + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_11 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_12 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_13 :=
    Rewrite.invert_step e_3
      (Rewrite.invert_mul
        (Rewrite.keep a_3⁻¹)
        (Rewrite.invert_step e_4
          (Rewrite.invert_div
            (Rewrite.invert (real_eq 1))
            (Rewrite.step e_5 (Rewrite.npow 1 (real_eq 2))))))
  have h_14 : real 1 / real 2 + real i_1 = (1 / 2 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_15 : (-2 : ℝ) * p_2 * p_3 * a_1 * a_2⁻¹ * a_3⁻¹ ^ (2 : ℕ) + (4 : ℝ) * a_4 = (2 : ℝ) * p_10 := by rewrite [hp_10, hp_3, hp_2]; ring
  have h_16 := mul_inv_cancel₀ d_2
  have h_17 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_18 := Rewrite.cancel d_3 h_4 p_2 (1 : ℝ) (by ring)
  have h_19 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_10) (Rewrite.npow 2 h_11))
            (Rewrite.step e_1
              (Rewrite.step e_7
                (Rewrite.div
                  (Rewrite.step e_8 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_12)))
                  (Rewrite.invert h_2)))))
          (Rewrite.invert_mul
            (Rewrite.invert_npow 2
              (Rewrite.invert_step e_2
                (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_2⁻¹) h_7))))
            (Rewrite.invert_npow 2 h_13)))
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul (real_eq 2) h_11)
            (Rewrite.step e_6
              (Rewrite.step e_10 (Rewrite.div (Rewrite.keep a_4) (Rewrite.invert h_14)))))
          (Rewrite.invert_step e_2
            (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_2⁻¹) h_7)))))
      ((2 : ℝ) * real i_1 * p_2⁻¹ * p_3 * a_2⁻¹ * p_10)
      (by linear_combination (real i_1 * p_2⁻¹ * p_3 * a_2⁻¹ : ℝ) * h_15 + ((-2 : ℝ) * real i_1 * p_1 * p_1⁻¹ * p_3 ^ (2 : ℕ) * a_1 * a_2⁻¹ ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ) : ℝ) * h_16 + ((-2 : ℝ) * real i_1 * p_3 ^ (2 : ℕ) * a_1 * a_2⁻¹ ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ) : ℝ) * h_17 + ((2 : ℝ) * real i_1 * p_3 ^ (2 : ℕ) * a_1 * a_2⁻¹ ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ) : ℝ) * h_18)
  have h_20 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq 2) (Rewrite.keep (real i_1))) h_9)
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) h_19))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-2 : ℝ) * real i_1 * p_3 * a_2⁻¹ * p_10 : ℝ) * h_18)
  exact Rewrite.sides h_20

theorem algebra_4 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = real 1) (e_2 : a_2 = real 1)
    (e_3 : a_3 = real 2 ^ (0 : ℕ)) (e_4 : a_4 = a_5 * (real 1 / real 2 + real 0))
    (e_5 : a_5 = real 1) :
    real (-1) * real (2 * 0 + 1) * real (0 + 1) ^ (2 : ℕ) * a_1 / (a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ)) + real 2 * real (0 + 1) * a_4 / a_2 = real 0 := by
  have h_1 : real (2 * 0 + 1) = (1 : ℝ) := by push_cast [real_eq] <;> ring
  have h_2 : real (0 + 1) = (1 : ℝ) := by push_cast [real_eq] <;> ring
  have h_3 : real 1 / real 2 + real 0 = (1 / 2 : ℝ) := by push_cast [real_eq] <;> ring
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_1) (Rewrite.npow 2 h_2))
              (Rewrite.step e_1 (real_eq 1)))
            (Rewrite.invert_mul
              (Rewrite.invert_npow 2 (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1))))
              (Rewrite.invert_npow 2
                (Rewrite.invert_step e_3 (Rewrite.invert_npow 0 (Rewrite.invert (real_eq 2)))))))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (real_eq 2) h_2)
              (Rewrite.step e_4 (Rewrite.mul (Rewrite.step e_5 (real_eq 1)) h_3)))
            (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_4

theorem lemma_5 :
    real (-1) * real (2 * 0 + 1) * real (0 + 1) ^ (2 : ℕ) * fac (2 * 0) / (fac (0 + 1) ^ (2 : ℕ) * power (real 2) 0 ^ (2 : ℕ)) + real 2 * real (0 + 1) * poch (real 1 / real 2) (0 + 1) / fac (0 + 1) = real 0 :=
  algebra_4 (fac (2 * 0)) (fac (0 + 1)) (power (real 2) 0) (poch (real 1 / real 2) (0 + 1)) (poch (real 1 / real 2) 0)
    (Law.fac_literal (2 * 0) 0 1 (by omega) (by decide))
    (Law.fac_literal (0 + 1) 1 1 (by omega) (by decide))
    (Law.pow_literal (real 2) 0 0 (by omega))
    (Law.poch_succ (real 1 / real 2) (0 + 1) 0 rfl (by omega))
    (Law.poch_zero (real 1 / real 2) 0 rfl)

theorem lemma_6 (n : ℤ) :
    0 ≤ n → real (-1) * real (2 * n + 1) * real (n + 1) ^ (2 : ℕ) * fac (2 * n) / (fac (n + 1) ^ (2 : ℕ) * power (real 2) n ^ (2 : ℕ)) + real 2 * real (n + 1) * poch (real 1 / real 2) (n + 1) / fac (n + 1) = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * real (2 * n + 1) * real (n + 1) ^ (2 : ℕ) * fac (2 * n) / (fac (n + 1) ^ (2 : ℕ) * power (real 2) n ^ (2 : ℕ)) + real 2 * real (n + 1) * poch (real 1 / real 2) (n + 1) / fac (n + 1) = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real 2 * real n)
            (Nonzero.mul (Nonzero.of_real 2 (by omega)) (Nonzero.of_real n (by omega)))
            (Rule.combine (real (-1) * real (2 * n + 1)) (real (-1) * real (2 * (n - 1) + 1) * real (n - 1 + 1) ^ (2 : ℕ) * fac (2 * (n - 1)) / (fac (n - 1 + 1) ^ (2 : ℕ) * power (real 2) (n - 1) ^ (2 : ℕ)) + real 2 * real (n - 1 + 1) * poch (real 1 / real 2) (n - 1 + 1) / fac (n - 1 + 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (algebra_3 n (fac (2 * n)) (fac (n + 1)) (power (real 2) n) (poch (real 1 / real 2) (n + 1)) (fac (2 * (n - 1))) (fac (n - 1 + 1)) (power (real 2) (n - 1)) (poch (real 1 / real 2) (n - 1 + 1)) (fac (2 * n - 2)) (fac n) (power (real 2) (-1)) (power (real 2) 1) (poch (real 1 / real 2) n) (fac (2 * n - 1))
                (Law.congruence_fac (2 * (n - 1)) (2 * n - 2) (by omega))
                (Law.congruence_fac (n - 1 + 1) n (by omega))
                (Law.pow_add (real 2) (n - 1) n (-1) (by omega) (Nonzero.of_real 2 (by omega)))
                (Law.pow_neg (real 2) (-1) 1 (by omega))
                (Law.pow_literal (real 2) 1 1 (by omega))
                (Law.congruence_poch (real 1 / real 2) (n - 1 + 1) (real 1 / real 2) n rfl (by omega))
                (Law.fac_step (2 * n - 2) (2 * n - 1) (by omega))
                (Law.fac_step (2 * n - 1) (2 * n) (by omega))
                (Law.fac_step n (n + 1) rfl)
                (Law.poch_step (real 1 / real 2) n (n + 1) rfl (lemma_2 n))
                (Nonzero.of_real (2 * n - 1) (by omega))
                (Nonzero.of_real n (by omega))
                (Nonzero.of_real (2 * n + 1) (by omega)))))
        (fun _ => Rule.eq_via (Rule.substitute term_2 n 0 (by omega)) lemma_5))
    n
    n
    rfl

theorem algebra_7 (i_1 : ℤ) (a_1 a_2 a_3 a_4 : ℝ)
    (e_1 : a_1 = a_3 / (real 1 / real 2 + real i_1)) (e_2 : a_2 = a_4 / real (i_1 + 1))
    (d_1 : real (2 * i_1 + 1) ≠ 0) :
    a_1 / a_2 - (real 2 * real (i_1 + 1) * a_3 / a_4 - real 2 * real i_1 * a_1 / a_2) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (1 : ℝ))
  have h_2 : real (2 * i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 : real 1 / real 2 + real i_1 = (1 / 2 : ℝ) * p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_5 : real (i_1 + 1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  have h_6 : (2 : ℝ) - (2 : ℝ) * p_1 + (4 : ℝ) * real i_1 = (0 : ℝ) := by rewrite [hp_1]; ring
  have h_7 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.div
            (Rewrite.step e_1 (Rewrite.div (Rewrite.keep a_3) (Rewrite.invert h_3)))
            (Rewrite.invert_step e_2 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_5)))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (real_eq 2) h_5) (Rewrite.keep a_3))
              (Rewrite.keep a_4⁻¹))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (real_eq 2) (Rewrite.keep (real i_1)))
                (Rewrite.step e_1 (Rewrite.div (Rewrite.keep a_3) (Rewrite.invert h_3))))
              (Rewrite.invert_step e_2 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_5)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_1⁻¹ * a_3 * a_4⁻¹ * p_4 : ℝ) * h_6 + ((2 : ℝ) * a_3 * a_4⁻¹ * p_4 : ℝ) * h_7)
  exact Rewrite.sides h_8

theorem algebra_8 (i_1 : ℤ) :
    real 2 * real i_1 = real (2 * i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_9 (a_1 : ℝ) (e_1 : a_1 = real 2 ^ (2 : ℕ)) :
    real 4 = a_1 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 4) (Rewrite.step e_1 (Rewrite.npow 2 (real_eq 2))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_10 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 : ℝ)
    (e_1 : a_1 = real 2 * real (i_1 + 1) * a_7 / a_5 - real 2 * real 0 * a_8 / a_9 + a_10)
    (e_2 : a_8 = real 1) (e_3 : a_9 = real 1) (e_4 : a_10 = a_11) (e_5 : a_11 = real 0)
    (e_6 : a_2 = a_4 / (a_12 * a_12)) (e_7 : a_3 = a_13) (e_8 : a_13 = a_6 ^ (2 : ℕ))
    (e_9 : a_12 = a_5 / real (i_1 + 1)) :
    a_1 - (real 2 * real i_1 + real 1) * a_2 / a_3 = real (-1) * real (2 * i_1 + 1) * real (i_1 + 1) ^ (2 : ℕ) * a_4 / (a_5 ^ (2 : ℕ) * a_6 ^ (2 : ℕ)) + real 2 * real (i_1 + 1) * a_7 / a_5 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_1 + (1 : ℝ))
  have h_4 : real 2 * real i_1 + real 1 = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_5 :=
    Rewrite.step e_6
      (Rewrite.div
        (Rewrite.keep a_4)
        (Rewrite.invert_mul
          (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_2))
          (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_2))))
  have h_6 : real (2 * i_1 + 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (real_eq 2) h_2) (Rewrite.keep a_7))
                  (Rewrite.keep a_5⁻¹))
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (real_eq 2) (real_eq 0)) (Rewrite.step e_2 (real_eq 1)))
                  (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))))
              (Rewrite.step e_4 (Rewrite.step e_5 (real_eq 0)))))
          (Rewrite.div (Rewrite.mul h_4 h_5) (Rewrite.invert_step e_7 (Rewrite.invert e_8))))
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_6) (Rewrite.npow 2 h_2))
              (Rewrite.keep a_4))
            (Rewrite.keep (a_5 ^ (2 : ℕ) * a_6 ^ (2 : ℕ))⁻¹))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq 2) h_2) (Rewrite.keep a_7))
            (Rewrite.keep a_5⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_7

theorem lemma_11 (n : ℤ) (_ : 0 ≤ n) :
    sum term_1 0 n - (real 2 * real n + real 1) * binom (real 2 * real n) n / power (real 4) n = real 0 :=
  Rule.eq_via
    (algebra_10 n (sum term_1 0 n) (binom (real 2 * real n) n) (power (real 4) n) (fac (2 * n)) (fac (n + 1)) (power (real 2) n) (poch (real 1 / real 2) (n + 1)) (poch (real 1 / real 2) 0) (fac 0) (sum term_4 0 n) (sum (fun (j_1 : ℤ) => real 0) 0 n) (fac n) (power (real 2) (2 * n))
      (Law.sum_telescope term_1 0 n term_3 (by omega))
      (Law.poch_zero (real 1 / real 2) 0 rfl)
      (Law.fac_literal 0 0 1 (by omega) (by decide))
      (Law.sum_ext term_4 0 n (fun (j_1 : ℤ) => real 0) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_7 k_1 (poch (real 1 / real 2) k_1) (fac k_1) (poch (real 1 / real 2) (k_1 + 1)) (fac (k_1 + 1))
            (Law.poch_step (real 1 / real 2) k_1 (k_1 + 1) rfl (lemma_2 k_1))
            (Law.fac_step k_1 (k_1 + 1) rfl)
            (Nonzero.of_real (2 * k_1 + 1) (by omega))))
      (Law.sum_zero 0 n)
      (Law.binom_fac (real 2 * real n) n (2 * n) n n (by omega) rfl (by omega) (algebra_8 n))
      (Law.pow_pow (real 4) n (real 2) 2
        (algebra_9 (power (real 2) 2) (Law.pow_literal (real 2) 2 2 (by omega))))
      (Law.pow_times (real 2) (2 * n) n 2 (by omega))
      (Law.fac_step n (n + 1) rfl))
    (lemma_6 n (by omega))

theorem identity_12 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => poch (real 1 / real 2) j_1 / fac j_1) 0 n = (real 2 * real n + real 1) * binom (real 2 * real n) n / power (real 4) n :=
  Rule.sides (lemma_11 n (by omega))

end Certgen.Proofs.half_integer

theorem Identities.half_integer (n : ℕ) :
    ∑ k ∈ Finset.range (n + 1), Polynomial.eval ((1 : ℝ) / 2) (ascPochhammer ℝ k) / (Nat.factorial k : ℝ) = (2 * (n : ℝ) + 1) * (Nat.choose (2 * n) n : ℝ) / (4 : ℝ) ^ n := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.half_integer.identity_12 (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.div
          (Certgen.Bridge.ascending
            (Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (by push_cast [Certgen.real_eq] <;> ring))
            rfl)
          (Certgen.Bridge.nat_factorial rfl)))
    (Certgen.Bridge.div
      (Certgen.Bridge.mul
        (by push_cast [Certgen.real_eq] <;> ring)
        (Certgen.Bridge.nat_choose (2 * (n : ℤ)) (by push_cast [Certgen.real_eq] <;> ring) (by omega) rfl))
      (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl))
