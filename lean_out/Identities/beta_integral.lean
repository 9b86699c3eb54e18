-- beta_integral: sum((-1)^k*binomial(n, k)/(x + k), k, 0, n) = factorial(n)/pochhammer(x, n + 1)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.beta_integral

noncomputable def term_1 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) j_1 * binom (real n) j_1 / (x + real j_1)

noncomputable def term_2 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (n - j_1))

noncomputable def term_3 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (x + real n) * fac n * (power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (n - j_1))) + fac n * (power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 * fac (n - 1) * power (real (-1)) j_1 / (fac j_1 * fac (n - j_1))

noncomputable def term_5 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (x + real n) * fac n * (power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (n - j_1))) + fac n * (power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (n - j_1 - 1))) - (real (j_1 + 1) * fac (n - 1) * power (real (-1)) (j_1 + 1) / (fac (j_1 + 1) * fac (n - (j_1 + 1))) - real j_1 * fac (n - 1) * power (real (-1)) j_1 / (fac j_1 * fac (n - j_1)))

noncomputable def term_6 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (n - j_1 - 1))

noncomputable def term_7 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (x + real n) * fac n * (power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (n - j_1)))

noncomputable def term_8 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_9 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (n - 1 - j_1))

noncomputable def term_10 (x : ℝ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac j_1 / poch x (j_1 + 1) + fac j_1 * sum (fun (j_2 : ℤ) => power (real (-1)) j_2 / ((x + real j_2) * fac j_2 * fac (j_1 - j_2))) 0 j_1

noncomputable def term_11 (x : ℝ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (0 - j_1))

noncomputable def term_12 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (power (real (-1)) j_1 / ((x + real j_1) * fac j_1 * fac (n - j_1)))

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 : ℝ) (e_1 : a_3 = a_1 ^ (0 : ℕ))
    (e_2 : a_2 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 = real i_1 * (real 1 * a_2) + (real i_2 * (real 1 * a_3) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ))) (Rewrite.keep (real i_2)))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (real_eq 1) e_2))
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_2)) (Rewrite.mul (real_eq 1) e_1))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_2 (x : ℝ) (h_generic : Independent (extend unit x)) (i_1 i_2 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * x ^ (1 : ℕ) + real i_2 ≠ 0 :=
  Rule.ne_via
    (algebra_1 i_1 i_2 x (power x 1) (power x 0)
      (Law.pow_literal x 0 0 (by omega))
      (Law.pow_literal x 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((), (1 : ℤ)) h_first
      (Generic.cons i_2 ((), (0 : ℤ)) (Generic.last_ne 0 1 (by omega)) Generic.nil))

theorem algebra_3 (i_1 : ℤ) (a_1 : ℝ) :
    a_1 + real i_1 = real 1 * a_1 ^ (1 : ℕ) + real i_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_4 (x : ℝ) (h_generic : Independent (extend unit x)) (k_0 : ℤ) :
    x + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_3 k_0 x)
    (nonzero_2 x h_generic 1 k_0 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_5 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : s_2 = s_1 * s_3) (e_2 : s_3 = real (-1) ^ (1 : ℕ)) (e_3 : a_8 = a_5)
    (e_4 : a_6 = a_2 / real i_1) (e_5 : a_3 = a_7 / real (i_2 + 1))
    (e_6 : a_5 = a_4 / real (i_1 - i_2)) (d_1 : a_1 + real i_2 ≠ 0) (d_2 : real i_1 ≠ 0) :
    real (-1) * (a_1 + real i_1) * a_2 * (s_1 / ((a_1 + real i_2) * a_3 * a_4)) + a_2 * (s_1 / ((a_1 + real i_2) * a_3 * a_5)) - (real (i_2 + 1) * a_6 * s_2 / (a_7 * a_8) - real i_2 * a_6 * s_1 / (a_3 * a_4)) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_2 + a_1)
  have h_2 : a_1 + real i_2 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_1 + a_1)
  have h_4 : a_1 + real i_1 = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_6 : real (i_2 + 1) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (real i_1 - real i_2)
  have h_8 : real (i_1 - i_2) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_9 : (-1 : ℝ) * real i_1 * p_4 + real i_1 * p_13 + p_2 * p_13 + real i_2 * p_2 = (0 : ℝ) := by rewrite [hp_13, hp_4, hp_2]; ring
  have h_10 := Rewrite.cancel d_1 h_2 p_2 (1 : ℝ) (by ring)
  have h_11 := mul_inv_cancel₀ d_2
  have h_12 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.keep a_2))
              (Rewrite.div
                (Rewrite.keep s_1)
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert h_2)
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_6)))
                  (Rewrite.keep a_4⁻¹))))
            (Rewrite.mul
              (Rewrite.keep a_2)
              (Rewrite.div
                (Rewrite.keep s_1)
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert h_2)
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_6)))
                  (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_8))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul h_6 e_4)
                (Rewrite.step e_1
                  (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_2 (Rewrite.npow 1 (real_eq (-1)))))))
              (Rewrite.invert_mul
                (Rewrite.keep a_7⁻¹)
                (Rewrite.invert_step e_3
                  (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_8)))))
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_2)) e_4) (Rewrite.keep s_1))
              (Rewrite.invert_mul
                (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_6))
                (Rewrite.keep a_4⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_2⁻¹ * (real i_1)⁻¹ * a_2 * s_1 * a_7⁻¹ * p_8 * a_4⁻¹ : ℝ) * h_9 + ((-1 : ℝ) * (real i_1)⁻¹ * a_2 * s_1 * a_7⁻¹ * p_8 * a_4⁻¹ * p_13 - real i_2 * (real i_1)⁻¹ * a_2 * s_1 * a_7⁻¹ * p_8 * a_4⁻¹ : ℝ) * h_10 + (p_2⁻¹ * p_4 * a_2 * s_1 * a_7⁻¹ * p_8 * a_4⁻¹ - p_2⁻¹ * a_2 * s_1 * a_7⁻¹ * p_8 * a_4⁻¹ * p_13 : ℝ) * h_11)
  exact Rewrite.sides h_12

theorem algebra_6 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_3 = real 1)
    (e_2 : a_4 = real (i_1 - 1 + 1) * a_5 * s_2 / (a_6 * a_7) - real 0 * a_5 * s_3 / (a_8 * a_9) + a_10)
    (e_3 : s_2 = s_1) (e_4 : a_6 = a_2) (e_5 : a_7 = real 1)
    (e_6 : s_3 = real (-1) ^ (0 : ℕ)) (e_7 : a_8 = real 1) (e_8 : a_9 = a_2)
    (e_9 : a_10 = a_11) (e_10 : a_11 = real 0) (e_11 : a_5 = a_2 / real i_1)
    (d_1 : a_2 ≠ 0) (d_2 : a_1 + real i_1 ≠ 0) (d_3 : real i_1 ≠ 0) :
    real (-1) * (a_1 + real i_1) * a_2 * (s_1 / ((a_1 + real i_1) * a_2 * a_3)) + a_4 = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + a_1)
  have h_2 : a_1 + real i_1 = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_3 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_4 := mul_inv_cancel₀ d_1
  have h_5 := mul_inv_cancel₀ d_3
  have h_6 := Rewrite.cancel d_2 h_2 p_3 (1 : ℝ) (by ring)
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2))
            (Rewrite.div
              (Rewrite.keep s_1)
              (Rewrite.invert_mul
                (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_2⁻¹))
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul h_3 e_11) e_3)
                  (Rewrite.invert_mul
                    (Rewrite.invert e_4)
                    (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (real_eq 0) e_11)
                    (Rewrite.step e_6 (Rewrite.npow 0 (real_eq (-1)))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert e_8))))
              (Rewrite.step e_9 (Rewrite.step e_10 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) * p_3 * p_3⁻¹ * s_1 + real i_1 * (real i_1)⁻¹ * s_1 : ℝ) * h_4 + (s_1 : ℝ) * h_5 + ((-1 : ℝ) * s_1 : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_7 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_3 = a_7 + s_1 / ((a_1 + real i_1) * a_2 * a_5))
    (e_2 : a_8 = real (-1) * (a_1 + real i_1) * a_2 * a_7) (e_3 : a_9 = a_2 * a_4)
    (e_4 : a_6 = a_8 + a_9) :
    real (-1) * (a_1 + real i_1) * a_2 * a_3 + a_2 * a_4 = real (-1) * (a_1 + real i_1) * a_2 * (s_1 / ((a_1 + real i_1) * a_2 * a_5)) + a_6 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 + a_1)
  have h_2 : a_1 + real i_1 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate (p_2⁻¹ * a_2⁻¹ * s_1 * a_5⁻¹ + a_7)
  have h_4 : a_7 + p_2⁻¹ * a_2⁻¹ * s_1 * a_5⁻¹ = p_10 := by rewrite [hp_10]; rcases hs_1 with rfl | rfl <;> ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep a_7)
        (Rewrite.div
          (Rewrite.keep s_1)
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_2⁻¹))
            (Rewrite.keep a_5⁻¹))))
      p_10
      (by linear_combination h_4)
  have h_6 : (-1 : ℝ) * p_10 + p_2⁻¹ * a_2⁻¹ * s_1 * a_5⁻¹ + a_7 = (0 : ℝ) := by rewrite [hp_10]; rcases hs_1 with rfl | rfl <;> ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2))
            (Rewrite.step e_1 h_5))
          (Rewrite.keep (a_2 * a_4)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2))
            (Rewrite.div
              (Rewrite.keep s_1)
              (Rewrite.invert_mul
                (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_2⁻¹))
                (Rewrite.keep a_5⁻¹))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2))
                  (Rewrite.keep a_7)))
              e_3))))
      (0 : ℝ)
      (by linear_combination (p_2 * a_2 : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_8 (i_1 : ℤ) (a_1 a_2 a_3 a_4 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_3 = a_4) (d_1 : a_1 + real i_1 ≠ 0) :
    s_1 / ((a_1 + real i_1) * a_2 * a_3) = s_1 / ((a_1 + real i_1) * a_2 * a_4) := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 + a_1)
  have h_2 : a_1 + real i_1 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep s_1)
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_2⁻¹))
            (Rewrite.invert e_1)))
        (Rewrite.div
          (Rewrite.keep s_1)
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_2⁻¹))
            (Rewrite.keep a_4⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem algebra_9 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_6 = a_9)
    (e_2 : a_7 = a_8) (e_3 : a_5 = a_2 / real i_1) (e_4 : a_9 = a_3 / (a_1 + real i_1))
    (d_1 : real i_1 ≠ 0) :
    real (-1) * (a_1 + real i_1) * (real (-1) * a_2 / a_3 + a_2 * a_4) + real i_1 * (real (-1) * a_5 / a_6 + a_5 * a_7) = real (-1) * (a_1 + real i_1) * a_2 * a_4 + a_2 * a_8 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_1 + real i_1)
  have h_2 : a_1 + real i_1 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate (a_4 - a_3⁻¹)
  have h_4 : (-1 : ℝ) * a_3⁻¹ + a_4 = p_7 := by rewrite [hp_7]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) (Rewrite.keep a_3⁻¹))
        (Rewrite.keep (a_2 * a_4)))
      (a_2 * p_7)
      (by linear_combination (a_2 : ℝ) * h_4)
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate (a_8 - a_1 * a_3⁻¹ - real i_1 * a_3⁻¹)
  have h_7 : (-1 : ℝ) * p_2 * a_3⁻¹ + a_8 = p_10 := by rewrite [hp_10, hp_2]; ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (real_eq (-1)) e_3)
          (Rewrite.invert_step e_1
            (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_2))))
        (Rewrite.mul e_3 e_2))
      ((real i_1)⁻¹ * a_2 * p_10)
      (by linear_combination ((real i_1)⁻¹ * a_2 : ℝ) * h_7)
  have h_9 : (-1 : ℝ) * p_2 * p_7 + p_10 + p_2 * a_4 - a_8 = (0 : ℝ) := by rewrite [hp_10, hp_7, hp_2]; ring
  have h_10 := mul_inv_cancel₀ d_1
  have h_11 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_5)
          (Rewrite.mul (Rewrite.keep (real i_1)) h_8))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2))
            (Rewrite.keep a_4))
          (Rewrite.keep (a_2 * a_8))))
      (0 : ℝ)
      (by linear_combination (a_2 : ℝ) * h_9 + (a_2 * p_10 : ℝ) * h_10)
  exact Rewrite.sides h_11

theorem algebra_10 (a_1 a_2 : ℝ) (e_1 : a_2 = a_1 ^ (1 : ℕ)) :
    a_1 = real 1 * (real 1 * a_2) + real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep a_1)
        (Rewrite.add (Rewrite.mul (real_eq 1) (Rewrite.mul (real_eq 1) e_1)) (real_eq 0)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_11 (x : ℝ) (h_generic : Independent (extend unit x)) (h_first : real 1 ≠ 0) :
    x ≠ 0 :=
  Rule.ne_via
    (algebra_10 x (power x 1) (Law.pow_literal x 1 1 (by omega)))
    (Generic.nonzero h_generic 1 ((), (1 : ℤ)) h_first Generic.nil)

theorem algebra_12 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = real 1) (e_2 : a_2 = a_4 * (a_5 + real 0)) (e_3 : a_4 = real 1)
    (e_4 : a_3 = s_1 / ((a_5 + real 0) * a_1 * a_6) + a_7)
    (e_5 : s_1 = real (-1) ^ (0 : ℕ)) (e_6 : a_6 = real 1) (e_7 : a_7 = real 0)
    (d_1 : a_5 ≠ 0) :
    real (-1) * a_1 / a_2 + a_1 * a_3 = real 0 := by
  have h_1 : a_5 + real 0 = a_5 := by push_cast [real_eq] <;> ring
  have h_2 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.step e_5 (Rewrite.npow 0 (real_eq (-1))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert h_1)
              (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))
            (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_7 (real_eq 0)))
      (a_5⁻¹)
      (by ring)
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (real_eq (-1)) (Rewrite.step e_1 (real_eq 1)))
            (Rewrite.invert_step e_2
              (Rewrite.invert_mul
                (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert h_1))))
          (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_4 h_2)))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem lemma_13 (x : ℝ) (h_generic : Independent (extend unit x)) :
    real (-1) * fac 0 / poch x (0 + 1) + fac 0 * sum (term_11 x) 0 0 = real 0 :=
  algebra_12 (fac 0) (poch x (0 + 1)) (sum (term_11 x) 0 0) (poch x 0) x (fac (0 - 0)) (sum (term_11 x) 1 0) (power (real (-1)) 0)
    (Rewrite.sign_cases 0)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.poch_succ x (0 + 1) 0 rfl (by omega))
    (Law.poch_zero x 0 rfl)
    (Law.sum_first (term_11 x) 0 0 1 (by omega) (by omega))
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty (term_11 x) 1 0 (by omega))
    (nonzero_11 x h_generic (Nonzero.of_real 1 (by omega)))

theorem lemma_14 (x : ℝ) (h_generic : Independent (extend unit x)) (n : ℤ) :
    0 ≤ n → real (-1) * fac n / poch x (n + 1) + fac n * sum (term_2 x n) 0 n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * fac n / poch x (n + 1) + fac n * sum (term_2 x n) 0 n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1) * (x + real n))
            (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_4 x h_generic n))
            (Rule.combine (real n) (real (-1) * fac (n - 1) / poch x (n - 1 + 1) + fac (n - 1) * sum (term_9 x n) 0 (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_9 n x (fac n) (poch x (n + 1)) (sum (term_2 x n) 0 n) (fac (n - 1)) (poch x (n - 1 + 1)) (sum (term_9 x n) 0 (n - 1)) (sum (term_6 x n) 0 (n - 1)) (poch x n)
                  (Law.congruence_poch x (n - 1 + 1) x n rfl (by omega))
                  (Law.sum_ext (term_9 x n) 0 (n - 1) (term_6 x n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_8 k_1 x (fac k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1)) (power (real (-1)) k_1)
                        (Rewrite.sign_cases k_1)
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))
                        (lemma_4 x h_generic k_1)))
                  (Law.fac_step (n - 1) n (by omega))
                  (Law.poch_step x n (n + 1) rfl (lemma_4 x h_generic n))
                  (Nonzero.of_real n (by omega)))
                (Rule.eq_via
                  (algebra_7 n x (fac n) (sum (term_2 x n) 0 n) (sum (term_6 x n) 0 (n - 1)) (fac (n - n)) (sum (term_3 x n) 0 (n - 1)) (sum (term_2 x n) 0 (n - 1)) (sum (term_7 x n) 0 (n - 1)) (sum (term_8 x n) 0 (n - 1)) (power (real (-1)) n)
                    (Rewrite.sign_cases n)
                    (Law.sum_last (term_2 x n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * (x + real n) * fac n) (term_2 x n) 0 (n - 1))
                    (Law.sum_scale (fac n) (term_6 x n) 0 (n - 1))
                    (Law.sum_add (term_7 x n) (term_8 x n) 0 (n - 1)))
                  (algebra_6 n x (fac n) (fac (n - n)) (sum (term_3 x n) 0 (n - 1)) (fac (n - 1)) (fac (n - 1 + 1)) (fac (n - (n - 1 + 1))) (fac 0) (fac (n - 0)) (sum (term_5 x n) 0 (n - 1)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1)) (power (real (-1)) n) (power (real (-1)) (n - 1 + 1)) (power (real (-1)) 0)
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases (n - 1 + 1))
                    (Rewrite.sign_cases 0)
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.sum_telescope (term_3 x n) 0 (n - 1) (term_4 n) (by omega))
                    (Law.congruence_power (real (-1)) (n - 1 + 1) (real (-1)) n rfl (by omega))
                    (Law.congruence_fac (n - 1 + 1) n (by omega))
                    (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                    (Law.pow_literal (real (-1)) 0 0 (by omega))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.congruence_fac (n - 0) n (by omega))
                    (Law.sum_ext (term_5 x n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_5 n k_1 x (fac n) (fac k_1) (fac (n - k_1)) (fac (n - k_1 - 1)) (fac (n - 1)) (fac (k_1 + 1)) (fac (n - (k_1 + 1))) (power (real (-1)) k_1) (power (real (-1)) (k_1 + 1)) (power (real (-1)) 1)
                          (Rewrite.sign_cases k_1)
                          (Rewrite.sign_cases (k_1 + 1))
                          (Rewrite.sign_cases 1)
                          (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
                          (Law.pow_literal (real (-1)) 1 1 (by omega))
                          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                          (Law.fac_step (n - 1) n (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                          (lemma_4 x h_generic k_1)
                          (Nonzero.of_real n (by omega))))
                    (Law.sum_zero 0 (n - 1))
                    (Law.fac_step (n - 1) n (by omega))
                    (Nonzero.of_fac n (by omega))
                    (lemma_4 x h_generic n)
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute (term_10 x) n 0 (by omega)) (lemma_13 x h_generic)))
    n
    n
    rfl

theorem algebra_15 :
    -real 1 = real (-1) := by
  push_cast [real_eq] <;> ring

theorem algebra_16 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = s_1) (e_2 : a_2 = a_4 / (a_5 * a_6)) (d_1 : a_3 + real i_1 ≠ 0) :
    a_1 * a_2 / (a_3 + real i_1) = a_4 * (s_1 / ((a_3 + real i_1) * a_5 * a_6)) := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 + a_3)
  have h_2 : a_3 + real i_1 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div (Rewrite.mul e_1 e_2) (Rewrite.invert h_2))
        (Rewrite.mul
          (Rewrite.keep a_4)
          (Rewrite.div
            (Rewrite.keep s_1)
            (Rewrite.invert_mul
              (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_5⁻¹))
              (Rewrite.keep a_6⁻¹)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem algebra_17 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_5) (e_2 : a_5 = a_2 * a_4) :
    a_1 - a_2 / a_3 = real (-1) * a_2 / a_3 + a_2 * a_4 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.keep (a_2 / a_3)))
        (Rewrite.add
          (Rewrite.div (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) (Rewrite.keep a_3⁻¹))
          (Rewrite.keep (a_2 * a_4))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_18 (x : ℝ) (h_generic : Independent (extend unit x)) (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 x n) 0 n - fac n / poch x (n + 1) = real 0 :=
  Rule.eq_via
    (algebra_17 (sum (term_1 x n) 0 n) (fac n) (poch x (n + 1)) (sum (term_2 x n) 0 n) (sum (term_12 x n) 0 n)
      (Law.sum_ext (term_1 x n) 0 n (term_12 x n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_16 k_1 (power (-real 1) k_1) (binom (real n) k_1) x (fac n) (fac k_1) (fac (n - k_1)) (power (real (-1)) k_1)
            (Rewrite.sign_cases k_1)
            (Law.congruence_power (-real 1) k_1 (real (-1)) k_1 algebra_15 rfl)
            (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)
            (lemma_4 x h_generic k_1)))
      (Law.sum_scale (fac n) (term_2 x n) 0 n))
    (lemma_14 x h_generic n (by omega))

theorem identity_19 (x : ℝ) (n : ℤ) (_ : 0 ≤ n)
    (d_1 : ∀ (k : ℤ), 0 ≤ k → k ≤ n → x + real k ≠ 0) (d_2 : poch x (n + 1) ≠ 0) :
    sum (fun (j_1 : ℤ) => power (-real 1) j_1 * binom (real n) j_1 / (x + real j_1)) 0 n = fac n / poch x (n + 1) :=
  Rule.sides
    (Generic.approach
      (fun (i_0 : ℕ) => unit)
      Generic.start
      x
      (fun u_1 near_1 g_1 =>
        Near.vanish
          (fun (i_0 : ℕ) =>
            sum (fun (j_1 : ℤ) => power (-real 1) j_1 * binom (real n) j_1 / ((u_1 i_0) + real j_1)) 0 n - fac n / poch (u_1 i_0) (n + 1))
          (sum (fun (j_1 : ℤ) => power (-real 1) j_1 * binom (real n) j_1 / (x + real j_1)) 0 n - fac n / poch x (n + 1))
          (Near.sub
            (Near.of_sum
              (fun k _ _ =>
                Near.div Near.const
                  (Steady.of_ne (Near.add near_1 Near.const) (d_1 k (by omega) (by omega)))))
            (Near.div Near.const
              (Steady.of_ne (Near.of_poch near_1 (fun _ => Rule.absurdity (by omega))) d_2)))
          (fun i_0 => lemma_18 (u_1 i_0) (g_1 i_0) n (by omega))))

end Certgen.Proofs.beta_integral

theorem Identities.beta_integral (n : ℕ) (x : ℝ) (h_1 : ∀ (k : ℕ), k ≤ n → x + (k : ℝ) ≠ 0)
    (h_2 : Polynomial.eval x (ascPochhammer ℝ (n + 1)) ≠ 0) :
    ∑ k ∈ Finset.range (n + 1), (-1 : ℝ) ^ k * (Nat.choose n k : ℝ) / (x + (k : ℝ)) = (Nat.factorial n : ℝ) / Polynomial.eval x (ascPochhammer ℝ (n + 1)) := by
  have d_1 : ∀ (k : ℤ), 0 ≤ k → k ≤ (n : ℤ) → x + Certgen.real k ≠ 0 :=
    Certgen.Bridge.forall_nat
      (fun (k : ℤ) => 0 ≤ k → k ≤ (n : ℤ) → x + Certgen.real k ≠ 0)
      (fun k _ _ _ => Certgen.Rule.absurdity (by omega))
      (fun k => fun _ _ => Certgen.Bridge.nonzero (h_1 k (by omega)) (by push_cast [Certgen.real_eq] <;> ring))
  have d_2 : Certgen.poch x ((n : ℤ) + 1) ≠ 0 :=
    Certgen.Bridge.nonzero h_2 (Certgen.Bridge.ascending rfl (by omega))
  exact Certgen.Bridge.equal
    (Certgen.Proofs.beta_integral.identity_19 x (n : ℤ) (by omega) d_1 d_2)
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.div
          (Certgen.Bridge.mul
            (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)
            (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl))
          (by push_cast [Certgen.real_eq] <;> ring)))
    (Certgen.Bridge.div (Certgen.Bridge.nat_factorial rfl) (Certgen.Bridge.ascending rfl (by omega)))
