-- subset_of_subset: sum(binomial(n, k)*binomial(k, m)*x^(k - m), k, m, n) = binomial(n, m)*(1 + x)^(n - m) for m <= n
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.subset_of_subset

noncomputable def term_1 (x : ℝ) (m n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n) j_1 * binom (real j_1) m * power x (j_1 - m)

noncomputable def term_2 (x : ℝ) (m n : ℤ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac (j_1 - m) * fac (n - j_1))

noncomputable def term_3 (x : ℝ) (m n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real m * (x + real 1) * fac n / (fac m * power x m) * (power x j_1 / (fac (j_1 - m) * fac (n - j_1))) + x * real m * real (n + 1 - m) * fac n / (fac m * power x m) * (power x j_1 / (fac (n - j_1) * fac (j_1 + 1 - m)))

noncomputable def term_4 (x : ℝ) (m n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real m * real (m - j_1 - 1) * fac n * power x j_1 / (fac m * power x m * fac (n - j_1) * fac (j_1 + 1 - m))

noncomputable def term_5 (x : ℝ) (m n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real m * (x + real 1) * fac n / (fac m * power x m) * (power x j_1 / (fac (j_1 - m) * fac (n - j_1))) + x * real m * real (n + 1 - m) * fac n / (fac m * power x m) * (power x j_1 / (fac (n - j_1) * fac (j_1 + 1 - m))) - (real (-1) * real m * real (m - (j_1 + 1) - 1) * fac n * power x (j_1 + 1) / (fac m * power x m * fac (n - (j_1 + 1)) * fac (j_1 + 1 + 1 - m)) - real (-1) * real m * real (m - j_1 - 1) * fac n * power x j_1 / (fac m * power x m * fac (n - j_1) * fac (j_1 + 1 - m)))

noncomputable def term_6 (x : ℝ) (m n : ℤ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac (n - j_1) * fac (j_1 + 1 - m))

noncomputable def term_7 (x : ℝ) (m n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real m * (x + real 1) * fac n / (fac m * power x m) * (power x j_1 / (fac (j_1 - m) * fac (n - j_1)))

noncomputable def term_8 (x : ℝ) (m n : ℤ) (j_1 : ℤ) : ℝ :=
  x * real m * real (n + 1 - m) * fac n / (fac m * power x m) * (power x j_1 / (fac (n - j_1) * fac (j_1 + 1 - m)))

noncomputable def term_9 (x : ℝ) (m n : ℤ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac (j_1 - (m - 1)) * fac (n - j_1))

noncomputable def term_10 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * sum (fun (j_2 : ℤ) => power x j_2 / (fac (j_2 - j_1) * fac (n - j_2))) j_1 n / (fac j_1 * power x j_1) + real (-1) * fac n * power (x + real 1) n / (fac j_1 * fac (n - j_1) * power (x + real 1) j_1)

noncomputable def term_11 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac (j_1 - 0) * fac (n - j_1))

noncomputable def term_12 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac j_1 * fac (n - j_1))

noncomputable def term_13 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (power x j_1 / (fac j_1 * fac (n - j_1))) + (x + real 1) * fac n / real n * (power x j_1 / (fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_14 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 * fac (n - 1) * power x j_1 / (fac j_1 * fac (n - j_1))

noncomputable def term_15 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (power x j_1 / (fac j_1 * fac (n - j_1))) + (x + real 1) * fac n / real n * (power x j_1 / (fac j_1 * fac (n - j_1 - 1))) - (real (j_1 + 1) * fac (n - 1) * power x (j_1 + 1) / (fac (j_1 + 1) * fac (n - (j_1 + 1))) - real j_1 * fac (n - 1) * power x j_1 / (fac j_1 * fac (n - j_1)))

noncomputable def term_16 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac j_1 * fac (n - j_1 - 1))

noncomputable def term_17 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (power x j_1 / (fac j_1 * fac (n - j_1)))

noncomputable def term_18 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  (x + real 1) * fac n / real n * (power x j_1 / (fac j_1 * fac (n - j_1 - 1)))

noncomputable def term_19 (x : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac j_1 * fac (n - 1 - j_1))

noncomputable def term_20 (x : ℝ) (j_1 : ℤ) : ℝ :=
  fac j_1 * sum (fun (j_2 : ℤ) => power x j_2 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 + real (-1) * power (x + real 1) j_1

noncomputable def term_21 (x : ℝ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac j_1 * fac (0 - j_1))

noncomputable def term_22 (x : ℝ) (m n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n / (fac m * power x m) * (power x j_1 / (fac (j_1 - m) * fac (n - j_1)))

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

theorem algebra_5 (a_1 a_2 : ℝ) (e_1 : a_2 = a_1 ^ (1 : ℕ)) :
    a_1 = real 1 * (real 1 * a_2) + real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep a_1)
        (Rewrite.add (Rewrite.mul (real_eq 1) (Rewrite.mul (real_eq 1) e_1)) (real_eq 0)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_6 (x : ℝ) (h_generic : Independent (extend unit x)) (h_first : real 1 ≠ 0) :
    x ≠ 0 :=
  Rule.ne_via
    (algebra_5 x (power x 1) (Law.pow_literal x 1 1 (by omega)))
    (Generic.nonzero h_generic 1 ((), (1 : ℤ)) h_first Generic.nil)

theorem algebra_7 (i_1 i_2 i_3 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 : ℝ)
    (e_1 : a_9 = a_5 * a_12) (e_2 : a_12 = a_1 ^ (1 : ℕ)) (e_3 : a_10 = a_13)
    (e_4 : a_11 = a_14) (e_5 : a_6 = a_8 / real (i_3 + 1 - i_1))
    (e_6 : a_8 = a_14 / real (i_3 + 2 - i_1)) (e_7 : a_13 = a_7 / real (i_2 - i_3)) :
    real (-1) * real i_1 * (a_1 + real 1) * a_2 / (a_3 * a_4) * (a_5 / (a_6 * a_7)) + a_1 * real i_1 * real (i_2 + 1 - i_1) * a_2 / (a_3 * a_4) * (a_5 / (a_7 * a_8)) - (real (-1) * real i_1 * real (i_1 - (i_3 + 1) - 1) * a_2 * a_9 / (a_3 * a_4 * a_10 * a_11) - real (-1) * real i_1 * real (i_1 - i_3 - 1) * a_2 * a_5 / (a_3 * a_4 * a_7 * a_8)) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_1 + (1 : ℝ))
  have h_2 : a_1 + real 1 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_3 - real i_1 + (2 : ℝ))
  have h_4 : real (i_3 + 2 - i_1) = p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (real i_3 - real i_1 + (1 : ℝ))
  have h_6 : real (i_3 + 1 - i_1) = p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  obtain ⟨p_22, hp_22⟩ := Rewrite.abbreviate (real i_2 - real i_1 + (1 : ℝ))
  have h_8 : real (i_2 + 1 - i_1) = p_22 := by rewrite [hp_22]; push_cast [real_eq] <;> ring
  have h_9 : real (i_1 - (i_3 + 1) - 1) = (-1 : ℝ) * p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_23, hp_23⟩ := Rewrite.abbreviate (real i_2 - real i_3)
  have h_11 : real (i_2 - i_3) = p_23 := by rewrite [hp_23]; push_cast [real_eq] <;> ring
  have h_12 : real (i_1 - i_3 - 1) = (-1 : ℝ) * p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  have h_13 : (-1 : ℝ) * p_2 * p_15 + a_1 * p_22 - a_1 * p_23 + p_15 = (0 : ℝ) := by rewrite [hp_23, hp_22, hp_15, hp_2]; ring
  have h_14 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_2)
                  (Rewrite.keep a_2))
                (Rewrite.keep (a_3 * a_4)⁻¹))
              (Rewrite.div
                (Rewrite.keep a_5)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_5
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_14⁻¹) h_4))
                      h_6))
                  (Rewrite.keep a_7⁻¹))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * real i_1)) h_8) (Rewrite.keep a_2))
                (Rewrite.keep (a_3 * a_4)⁻¹))
              (Rewrite.div
                (Rewrite.keep a_5)
                (Rewrite.invert_mul
                  (Rewrite.keep a_7⁻¹)
                  (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_14⁻¹) h_4))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_9)
                  (Rewrite.keep a_2))
                (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_5) e_2)))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.keep (a_3 * a_4)⁻¹)
                  (Rewrite.invert_step e_3
                    (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_11))))
                (Rewrite.invert e_4)))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_12)
                  (Rewrite.keep a_2))
                (Rewrite.keep a_5))
              (Rewrite.invert_mul
                (Rewrite.keep (a_3 * a_4 * a_7)⁻¹)
                (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_14⁻¹) h_4))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (real i_1 * a_2 * a_3⁻¹ * a_4⁻¹ * a_5 * a_14⁻¹ * p_12 * a_7⁻¹ : ℝ) * h_13)
  exact Rewrite.sides h_14

theorem algebra_8 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 : ℝ)
    (e_1 : a_5 = a_4 * a_9) (e_2 : a_9 = real 1 / a_10) (e_3 : a_10 = a_1 ^ (1 : ℕ))
    (e_4 : a_6 = a_11) (e_5 : a_7 = real 1)
    (e_6 : a_8 = real (-1) * real i_1 * real (i_1 - (i_2 + 1) - 1) * a_2 * a_12 / (a_3 * a_4 * a_13 * a_14) - real (-1) * real i_1 * real (i_1 - i_1 - 1) * a_2 * a_4 / (a_3 * a_4 * a_15 * a_16) + a_17)
    (e_7 : a_13 = real 0) (e_8 : a_16 = real 1) (e_9 : a_17 = a_18) (e_10 : a_18 = real 0)
    (e_11 : a_15 = a_11 / real (i_2 + 1 - i_1)) (d_1 : a_4 ≠ 0) (d_2 : a_1 ≠ 0) :
    a_1 * real i_1 * real (i_2 + 1 - i_1) * a_2 / (a_3 * a_4) * (a_5 / (a_6 * a_7)) + a_8 = real 0 := by
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_2 - real i_1 + (1 : ℝ))
  have h_2 : real (i_2 + 1 - i_1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_2 - real i_1 + (2 : ℝ))
  have h_4 : real (i_1 - (i_2 + 1) - 1) = (-1 : ℝ) * p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  have h_5 : real (i_1 - i_1 - 1) = (-1 : ℝ) := by push_cast [real_eq] <;> ring
  have h_6 := mul_inv_cancel₀ d_1
  have h_7 := mul_inv_cancel₀ d_2
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * real i_1)) h_2) (Rewrite.keep a_2))
              (Rewrite.keep (a_3 * a_4)⁻¹))
            (Rewrite.div
              (Rewrite.step e_1
                (Rewrite.mul
                  (Rewrite.keep a_4)
                  (Rewrite.step e_2 (Rewrite.div (real_eq 1) (Rewrite.invert e_3)))))
              (Rewrite.invert_mul
                (Rewrite.invert e_4)
                (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_6
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_4)
                      (Rewrite.keep a_2))
                    (Rewrite.keep a_12))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.keep (a_3 * a_4)⁻¹)
                      (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 0))))
                    (Rewrite.keep a_14⁻¹)))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_5)
                      (Rewrite.keep a_2))
                    (Rewrite.keep a_4))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.keep (a_3 * a_4)⁻¹)
                      (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_11⁻¹) h_2)))
                    (Rewrite.invert_step e_8 (Rewrite.invert (real_eq 1))))))
              (Rewrite.step e_9 (Rewrite.step e_10 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_1 * a_1⁻¹ * real i_1 * p_5 * a_2 * a_3⁻¹ * a_11⁻¹ - real i_1 * p_5 * a_2 * a_3⁻¹ * a_11⁻¹ : ℝ) * h_6 + (real i_1 * p_5 * a_2 * a_3⁻¹ * a_11⁻¹ : ℝ) * h_7)
  exact Rewrite.sides h_8

theorem algebra_9 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 : ℝ)
    (e_1 : a_6 = a_7 / (a_8 * a_9) + a_11)
    (e_2 : a_12 = real (-1) * real i_1 * (a_1 + real 1) * a_2 / (a_4 * a_5) * a_3)
    (e_3 : a_13 = a_1 * real i_1 * real (i_2 + 1 - i_1) * a_2 / (a_4 * a_5) * a_11)
    (e_4 : a_10 = a_12 + a_13) :
    real (-1) * real i_1 * (a_1 + real 1) * a_2 * a_3 / (a_4 * a_5) + a_1 * real i_1 * real (i_2 + 1 - i_1) * a_2 * a_6 / (a_4 * a_5) = a_1 * real i_1 * real (i_2 + 1 - i_1) * a_2 / (a_4 * a_5) * (a_7 / (a_8 * a_9)) + a_10 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_1 + (1 : ℝ))
  have h_2 : a_1 + real 1 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_2 - real i_1 + (1 : ℝ))
  have h_4 : real (i_2 + 1 - i_1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_18, hp_18⟩ := Rewrite.abbreviate (a_11 + a_7 * a_8⁻¹ * a_9⁻¹)
  have h_6 : a_7 * a_8⁻¹ * a_9⁻¹ + a_11 = p_18 := by rewrite [hp_18]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep (a_7 / (a_8 * a_9))) (Rewrite.keep a_11))
      p_18
      (by linear_combination h_6)
  have h_8 :=
    Rewrite.step e_2
      (Rewrite.mul
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_2)
            (Rewrite.keep a_2))
          (Rewrite.keep (a_4 * a_5)⁻¹))
        (Rewrite.keep a_3))
  have h_9 : p_18 - a_7 * a_8⁻¹ * a_9⁻¹ - a_11 = (0 : ℝ) := by rewrite [hp_18]; ring
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_2)
                (Rewrite.keep a_2))
              (Rewrite.keep a_3))
            (Rewrite.keep (a_4 * a_5)⁻¹))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * real i_1)) h_4) (Rewrite.keep a_2))
              (Rewrite.step e_1 h_7))
            (Rewrite.keep (a_4 * a_5)⁻¹)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * real i_1)) h_4) (Rewrite.keep a_2))
              (Rewrite.keep (a_4 * a_5)⁻¹))
            (Rewrite.keep (a_7 / (a_8 * a_9))))
          (Rewrite.step e_4
            (Rewrite.add h_8
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.div
                    (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * real i_1)) h_4) (Rewrite.keep a_2))
                    (Rewrite.keep (a_4 * a_5)⁻¹))
                  (Rewrite.keep a_11)))))))
      (0 : ℝ)
      (by linear_combination (real i_1 * a_1 * a_2 * a_4⁻¹ * a_5⁻¹ * p_11 : ℝ) * h_9)
  exact Rewrite.sides h_10

theorem algebra_10 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_2 = a_4) :
    a_1 / (a_2 * a_3) = a_1 / (a_3 * a_4) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep a_1)
          (Rewrite.invert_mul (Rewrite.invert e_1) (Rewrite.keep a_3⁻¹)))
        (Rewrite.keep (a_1 / (a_3 * a_4))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_11 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 : ℝ)
    (e_1 : a_9 = a_14) (e_2 : a_11 = a_5 * a_15) (e_3 : a_15 = real 1 / a_16)
    (e_4 : a_16 = a_1 ^ (1 : ℕ)) (e_5 : a_12 = a_17) (e_6 : a_13 = a_8 * a_18)
    (e_7 : a_18 = real 1 / a_19) (e_8 : a_19 = (a_1 + real 1) ^ (1 : ℕ))
    (e_9 : a_10 = a_4 / real i_1) (e_10 : a_7 = a_17 / real (i_2 + 1 - i_1)) :
    real (-1) * real i_1 * (a_1 + real 1) * (a_2 * a_3 / (a_4 * a_5) + real (-1) * a_2 * a_6 / (a_4 * a_7 * a_8)) + real (i_2 + 1 - i_1) * (a_2 * a_9 / (a_10 * a_11) + real (-1) * a_2 * a_6 / (a_10 * a_12 * a_13)) = real (-1) * real i_1 * (a_1 + real 1) * a_2 * a_3 / (a_4 * a_5) + a_1 * real i_1 * real (i_2 + 1 - i_1) * a_2 * a_14 / (a_4 * a_5) := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_1 + (1 : ℝ))
  have h_2 : a_1 + real 1 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_18, hp_18⟩ := Rewrite.abbreviate (a_6 * a_17⁻¹ * real i_2 * a_8⁻¹ - real i_1 * a_6 * a_17⁻¹ * a_8⁻¹ + a_6 * a_17⁻¹ * a_8⁻¹ - a_3 * a_5⁻¹)
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (real i_2 - real i_1 + (1 : ℝ))
  have h_5 : real (i_2 + 1 - i_1) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_6 : a_3 * a_5⁻¹ - a_6 * a_17⁻¹ * p_13 * a_8⁻¹ = (-1 : ℝ) * p_18 := by rewrite [hp_18, hp_13]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep (a_2 * a_3 / (a_4 * a_5)))
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) (Rewrite.keep a_6))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.keep a_4⁻¹)
              (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_17⁻¹) h_5)))
            (Rewrite.keep a_8⁻¹))))
      ((-1 : ℝ) * a_2 * a_4⁻¹ * p_18)
      (by linear_combination (a_2 * a_4⁻¹ : ℝ) * h_6)
  obtain ⟨p_23, hp_23⟩ := Rewrite.abbreviate (a_1 * a_5⁻¹ * a_14 - a_1 * a_6 * a_17⁻¹ * a_8⁻¹ - a_6 * a_17⁻¹ * a_8⁻¹)
  have h_9 : a_1 * a_5⁻¹ * a_14 - p_2 * a_6 * a_17⁻¹ * a_8⁻¹ = p_23 := by rewrite [hp_23, hp_2]; ring
  have h_10 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (Rewrite.keep a_2) e_1)
          (Rewrite.invert_mul
            (Rewrite.invert_step e_9
              (Rewrite.invert_div (Rewrite.keep a_4⁻¹) (Rewrite.keep (real i_1))))
            (Rewrite.invert_step e_2
              (Rewrite.invert_mul
                (Rewrite.keep a_5⁻¹)
                (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.invert (real_eq 1)) e_4))))))
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) (Rewrite.keep a_6))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_step e_9
                (Rewrite.invert_div (Rewrite.keep a_4⁻¹) (Rewrite.keep (real i_1))))
              (Rewrite.invert e_5))
            (Rewrite.invert_step e_6
              (Rewrite.invert_mul
                (Rewrite.keep a_8⁻¹)
                (Rewrite.invert_step e_7
                  (Rewrite.invert_div (Rewrite.invert (real_eq 1)) (Rewrite.step e_8 (Rewrite.npow 1 h_2)))))))))
      (real i_1 * a_2 * a_4⁻¹ * p_23)
      (by linear_combination (real i_1 * a_2 * a_4⁻¹ : ℝ) * h_9)
  have h_11 : p_2 * p_18 + p_13 * p_23 + p_2 * a_3 * a_5⁻¹ - a_1 * a_5⁻¹ * p_13 * a_14 = (0 : ℝ) := by rewrite [hp_23, hp_18, hp_13, hp_2]; ring
  have h_12 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_2) h_7)
          (Rewrite.mul h_5 h_10))
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_2)
                (Rewrite.keep a_2))
              (Rewrite.keep a_3))
            (Rewrite.keep (a_4 * a_5)⁻¹))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * real i_1)) h_5) (Rewrite.keep a_2))
              (Rewrite.keep a_14))
            (Rewrite.keep (a_4 * a_5)⁻¹))))
      (0 : ℝ)
      (by linear_combination (real i_1 * a_2 * a_4⁻¹ : ℝ) * h_11)
  exact Rewrite.sides h_12

theorem algebra_12 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 : ℝ)
    (e_1 : a_8 = a_2 * a_11) (e_2 : a_11 = a_5 ^ (1 : ℕ)) (e_3 : a_10 = a_6)
    (e_4 : a_7 = a_1 / real i_1) (e_5 : a_3 = a_9 / real (i_2 + 1))
    (e_6 : a_6 = a_4 / real (i_1 - i_2)) (d_1 : real i_1 ≠ 0) :
    real (-1) * a_1 * (a_2 / (a_3 * a_4)) + (a_5 + real 1) * a_1 / real i_1 * (a_2 / (a_3 * a_6)) - (real (i_2 + 1) * a_7 * a_8 / (a_9 * a_10) - real i_2 * a_7 * a_2 / (a_3 * a_4)) = real 0 := by
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_2 : real (i_2 + 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (a_5 + (1 : ℝ))
  have h_4 : a_5 + real 1 = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_6 : real (i_1 - i_2) = (-1 : ℝ) * p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  have h_7 : (-1 : ℝ) * real i_1 - p_11 * p_12 + a_5 * p_12 + real i_2 = (0 : ℝ) := by rewrite [hp_12, hp_11]; ring
  have h_8 := mul_inv_cancel₀ d_1
  have h_9 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
              (Rewrite.div
                (Rewrite.keep a_2)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_2))
                  (Rewrite.keep a_4⁻¹))))
            (Rewrite.mul
              (Rewrite.div (Rewrite.mul h_4 (Rewrite.keep a_1)) (Rewrite.keep (real i_1)⁻¹))
              (Rewrite.div
                (Rewrite.keep a_2)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_2))
                  (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_6))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul h_2 e_4) (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_2) e_2)))
              (Rewrite.invert_mul
                (Rewrite.keep a_9⁻¹)
                (Rewrite.invert_step e_3
                  (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_6)))))
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_2)) e_4) (Rewrite.keep a_2))
              (Rewrite.invert_mul
                (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_2))
                (Rewrite.keep a_4⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * a_1 * a_2 * a_9⁻¹ * p_5 * a_4⁻¹ : ℝ) * h_7 + (a_1 * a_2 * a_9⁻¹ * p_5 * a_4⁻¹ : ℝ) * h_8)
  exact Rewrite.sides h_9

theorem algebra_13 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 : ℝ) (e_1 : a_3 = real 1)
    (e_2 : a_4 = real (i_1 - 1 + 1) * a_5 * a_6 / (a_7 * a_8) - real 0 * a_5 * a_9 / (a_10 * a_11) + a_12)
    (e_3 : a_6 = a_2) (e_4 : a_7 = a_1) (e_5 : a_8 = real 1) (e_6 : a_9 = a_13 ^ (0 : ℕ))
    (e_7 : a_10 = real 1) (e_8 : a_11 = a_1) (e_9 : a_12 = a_14) (e_10 : a_14 = real 0)
    (e_11 : a_5 = a_1 / real i_1) (d_1 : a_1 ≠ 0) (d_2 : real i_1 ≠ 0) :
    real (-1) * a_1 * (a_2 / (a_1 * a_3)) + a_4 = real 0 := by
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
              (Rewrite.keep a_2)
              (Rewrite.invert_mul
                (Rewrite.keep a_1⁻¹)
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul h_1 e_11) e_3)
                  (Rewrite.invert_mul
                    (Rewrite.invert e_4)
                    (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (real_eq 0) e_11) e_6)
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert e_8))))
              (Rewrite.step e_9 (Rewrite.step e_10 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) * a_2 + real i_1 * (real i_1)⁻¹ * a_2 : ℝ) * h_2 + (a_2 : ℝ) * h_3)
  exact Rewrite.sides h_4

theorem algebra_14 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_2 = a_8 + a_5 / (a_1 * a_6)) (e_2 : a_9 = real (-1) * a_1 * a_8)
    (e_3 : a_10 = (a_3 + real 1) * a_1 / real i_1 * a_4) (e_4 : a_7 = a_9 + a_10) :
    real (-1) * a_1 * a_2 + (a_3 + real 1) * a_1 * a_4 / real i_1 = real (-1) * a_1 * (a_5 / (a_1 * a_6)) + a_7 := by
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_1⁻¹ * a_5 * a_6⁻¹ + a_8)
  have h_2 : a_8 + a_1⁻¹ * a_5 * a_6⁻¹ = p_6 := by rewrite [hp_6]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_8) (Rewrite.keep (a_5 / (a_1 * a_6))))
      p_6
      (by linear_combination h_2)
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_3 + (1 : ℝ))
  have h_5 : a_3 + real 1 = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  have h_6 : (-1 : ℝ) * p_6 + a_1⁻¹ * a_5 * a_6⁻¹ + a_8 = (0 : ℝ) := by rewrite [hp_6]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.step e_1 h_3))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul h_5 (Rewrite.keep a_1)) (Rewrite.keep a_4))
            (Rewrite.keep (real i_1)⁻¹)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
            (Rewrite.keep (a_5 / (a_1 * a_6))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_8)))
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.div (Rewrite.mul h_5 (Rewrite.keep a_1)) (Rewrite.keep (real i_1)⁻¹))
                  (Rewrite.keep a_4)))))))
      (0 : ℝ)
      (by linear_combination (a_1 : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_15 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_3 = a_4) :
    a_1 / (a_2 * a_3) = a_1 / (a_2 * a_4) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep a_1)
          (Rewrite.invert_mul (Rewrite.keep a_2⁻¹) (Rewrite.invert e_1)))
        (Rewrite.keep (a_1 / (a_2 * a_4))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_16 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_6 = a_8) (e_2 : a_7 = a_3 * a_9) (e_3 : a_9 = real 1 / a_10)
    (e_4 : a_10 = (a_4 + real 1) ^ (1 : ℕ)) (e_5 : a_5 = a_1 / real i_1)
    (d_1 : real i_1 ≠ 0) (d_2 : a_4 + real 1 ≠ 0) :
    real (-1) * (a_1 * a_2 + real (-1) * a_3) + (a_4 + real 1) * (a_5 * a_6 + real (-1) * a_7) = real (-1) * a_1 * a_2 + (a_4 + real 1) * a_1 * a_8 / real i_1 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_4 + (1 : ℝ))
  have h_2 : a_4 + real 1 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_3 - a_1 * a_2)
  have h_4 : a_1 * a_2 + real (-1) * a_3 = (-1 : ℝ) * p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_4 * a_1 * a_8 + a_1 * a_8 - real i_1 * a_3)
  have h_6 : p_2 * a_1 * a_8 - real i_1 * a_3 = p_8 := by rewrite [hp_8, hp_2]; ring
  have h_7 := mul_inv_cancel₀ d_1
  have h_8 := Rewrite.cancel d_2 h_2 p_2 (1 : ℝ) (by ring)
  have h_9 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.mul e_5 e_1)
        (Rewrite.mul
          (real_eq (-1))
          (Rewrite.step e_2
            (Rewrite.mul
              (Rewrite.keep a_3)
              (Rewrite.step e_3
                (Rewrite.div
                  (real_eq 1)
                  (Rewrite.invert_step e_4 (Rewrite.invert_npow 1 (Rewrite.invert h_2)))))))))
      ((real i_1)⁻¹ * p_2⁻¹ * p_8)
      (by linear_combination ((real i_1)⁻¹ * p_2⁻¹ : ℝ) * h_6 + (p_2⁻¹ * a_3 : ℝ) * h_7 + ((-1 : ℝ) * (real i_1)⁻¹ * a_1 * a_8 : ℝ) * h_8)
  have h_10 : real i_1 * p_6 + p_8 + real i_1 * a_1 * a_2 - p_2 * a_1 * a_8 = (0 : ℝ) := by rewrite [hp_8, hp_6, hp_2]; ring
  have h_11 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.mul h_2 h_9))
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul h_2 (Rewrite.keep a_1)) (Rewrite.keep a_8))
            (Rewrite.keep (real i_1)⁻¹))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_10 + ((-1 : ℝ) * p_6 - a_1 * a_2 : ℝ) * h_7 + ((real i_1)⁻¹ * p_8 : ℝ) * h_8)
  exact Rewrite.sides h_11

theorem algebra_17 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_1 = real 1)
    (e_2 : a_2 = a_4 / (a_1 * a_5) + a_6) (e_3 : a_4 = a_7 ^ (0 : ℕ)) (e_4 : a_5 = real 1)
    (e_5 : a_6 = real 0) (e_6 : a_3 = (a_7 + real 1) ^ (0 : ℕ)) :
    a_1 * a_2 + real (-1) * a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div e_3
          (Rewrite.invert_mul
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_5 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (a_7 + (1 : ℝ))
  have h_3 : a_7 + real 1 = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_2 h_1))
          (Rewrite.mul (real_eq (-1)) (Rewrite.step e_6 (Rewrite.npow 0 h_3))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_4

theorem lemma_18 (x : ℝ) (h_generic : Independent (extend unit x)) :
    fac 0 * sum (term_21 x) 0 0 + real (-1) * power (x + real 1) 0 = real 0 :=
  algebra_17 (fac 0) (sum (term_21 x) 0 0) (power (x + real 1) 0) (power x 0) (fac (0 - 0)) (sum (term_21 x) 1 0) x
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.sum_first (term_21 x) 0 0 1 (by omega) (by omega))
    (Law.pow_literal x 0 0 (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty (term_21 x) 1 0 (by omega))
    (Law.pow_literal (x + real 1) 0 0 (by omega))

theorem lemma_19 (x : ℝ) (h_generic : Independent (extend unit x)) (n : ℤ) :
    0 ≤ n → fac n * sum (term_12 x n) 0 n + real (-1) * power (x + real 1) n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → fac n * sum (term_12 x n) 0 n + real (-1) * power (x + real 1) n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1))
            (Nonzero.of_real (-1) (by omega))
            (Rule.combine (x + real 1) (fac (n - 1) * sum (term_19 x n) 0 (n - 1) + real (-1) * power (x + real 1) (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_16 n (fac n) (sum (term_12 x n) 0 n) (power (x + real 1) n) x (fac (n - 1)) (sum (term_19 x n) 0 (n - 1)) (power (x + real 1) (n - 1)) (sum (term_16 x n) 0 (n - 1)) (power (x + real 1) (-1)) (power (x + real 1) 1)
                  (Law.sum_ext (term_19 x n) 0 (n - 1) (term_16 x n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_15 (power x k_1) (fac k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1))
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                  (Law.pow_add (x + real 1) (n - 1) n (-1) (by omega) (lemma_4 x h_generic 1))
                  (Law.pow_neg (x + real 1) (-1) 1 (by omega))
                  (Law.pow_literal (x + real 1) 1 1 (by omega))
                  (Law.fac_step (n - 1) n (by omega))
                  (Nonzero.of_real n (by omega))
                  (lemma_4 x h_generic 1))
                (Rule.eq_via
                  (algebra_14 n (fac n) (sum (term_12 x n) 0 n) x (sum (term_16 x n) 0 (n - 1)) (power x n) (fac (n - n)) (sum (term_13 x n) 0 (n - 1)) (sum (term_12 x n) 0 (n - 1)) (sum (term_17 x n) 0 (n - 1)) (sum (term_18 x n) 0 (n - 1))
                    (Law.sum_last (term_12 x n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * fac n) (term_12 x n) 0 (n - 1))
                    (Law.sum_scale ((x + real 1) * fac n / real n) (term_16 x n) 0 (n - 1))
                    (Law.sum_add (term_17 x n) (term_18 x n) 0 (n - 1)))
                  (algebra_13 n (fac n) (power x n) (fac (n - n)) (sum (term_13 x n) 0 (n - 1)) (fac (n - 1)) (power x (n - 1 + 1)) (fac (n - 1 + 1)) (fac (n - (n - 1 + 1))) (power x 0) (fac 0) (fac (n - 0)) (sum (term_15 x n) 0 (n - 1)) x (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1))
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.sum_telescope (term_13 x n) 0 (n - 1) (term_14 x n) (by omega))
                    (Law.congruence_power x (n - 1 + 1) x n rfl (by omega))
                    (Law.congruence_fac (n - 1 + 1) n (by omega))
                    (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                    (Law.pow_literal x 0 0 (by omega))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.congruence_fac (n - 0) n (by omega))
                    (Law.sum_ext (term_15 x n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_12 n k_1 (fac n) (power x k_1) (fac k_1) (fac (n - k_1)) x (fac (n - k_1 - 1)) (fac (n - 1)) (power x (k_1 + 1)) (fac (k_1 + 1)) (fac (n - (k_1 + 1))) (power x 1)
                          (Law.pow_add x (k_1 + 1) k_1 1 rfl (nonzero_6 x h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_literal x 1 1 (by omega))
                          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                          (Law.fac_step (n - 1) n (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                          (Nonzero.of_real n (by omega))))
                    (Law.sum_zero 0 (n - 1))
                    (Law.fac_step (n - 1) n (by omega))
                    (Nonzero.of_fac n (by omega))
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute (term_20 x) n 0 (by omega)) (lemma_18 x h_generic)))
    n
    n
    rfl

theorem algebra_20 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_2 = a_4) :
    a_1 / (a_2 * a_3) = a_1 / (a_4 * a_3) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep a_1)
          (Rewrite.invert_mul (Rewrite.invert e_1) (Rewrite.keep a_3⁻¹)))
        (Rewrite.keep (a_1 / (a_4 * a_3))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_21 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_2 = a_8)
    (e_2 : a_3 = real 1) (e_3 : a_4 = a_9 ^ (0 : ℕ)) (e_4 : a_6 = a_1)
    (e_5 : a_7 = (a_9 + real 1) ^ (0 : ℕ)) (d_1 : a_1 ≠ 0) (d_2 : a_9 ≠ 0)
    (d_3 : a_9 + real 1 ≠ 0) :
    a_1 * a_2 / (a_3 * a_4) + real (-1) * a_1 * a_5 / (a_3 * a_6 * a_7) = a_1 * a_8 + real (-1) * a_5 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_9 + (1 : ℝ))
  have h_2 : a_9 + real 1 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 := mul_inv_cancel₀ d_1
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (Rewrite.keep a_1) e_1)
            (Rewrite.invert_mul
              (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))
              (Rewrite.invert e_3)))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_5))
            (Rewrite.invert_mul
              (Rewrite.invert_mul
                (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert e_4))
              (Rewrite.invert_step e_5 (Rewrite.invert_npow 0 (Rewrite.invert h_2))))))
        (Rewrite.add (Rewrite.keep (a_1 * a_8)) (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_5))))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) * a_5 : ℝ) * h_3)
  exact Rewrite.sides h_4

theorem lemma_22 (x : ℝ) (h_generic : Independent (extend unit x)) (n : ℤ) (_ : 0 ≤ n) :
    fac n * sum (term_11 x n) 0 n / (fac 0 * power x 0) + real (-1) * fac n * power (x + real 1) n / (fac 0 * fac (n - 0) * power (x + real 1) 0) = real 0 :=
  Rule.eq_via
    (algebra_21 (fac n) (sum (term_11 x n) 0 n) (fac 0) (power x 0) (power (x + real 1) n) (fac (n - 0)) (power (x + real 1) 0) (sum (term_12 x n) 0 n) x
      (Law.sum_ext (term_11 x n) 0 n (term_12 x n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_20 (power x k_1) (fac (k_1 - 0)) (fac (n - k_1)) (fac k_1)
            (Law.congruence_fac (k_1 - 0) k_1 (by omega))))
      (Law.fac_literal 0 0 1 (by omega) (by decide))
      (Law.pow_literal x 0 0 (by omega))
      (Law.congruence_fac (n - 0) n (by omega))
      (Law.pow_literal (x + real 1) 0 0 (by omega))
      (Nonzero.of_fac n (by omega))
      (nonzero_6 x h_generic (Nonzero.of_real 1 (by omega)))
      (lemma_4 x h_generic 1))
    (lemma_19 x h_generic n (by omega))

theorem lemma_23 (x : ℝ) (h_generic : Independent (extend unit x)) (n m : ℤ) :
    0 ≤ n - m → 0 ≤ m → fac n * sum (term_2 x m n) m n / (fac m * power x m) + real (-1) * fac n * power (x + real 1) n / (fac m * fac (n - m) * power (x + real 1) m) = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n m : ℤ), m = m_0 → 0 ≤ n - m → 0 ≤ m → fac n * sum (term_2 x m n) m n / (fac m * power x m) + real (-1) * fac n * power (x + real 1) n / (fac m * fac (n - m) * power (x + real 1) m) = real 0)
    (fun m_0 h_earlier n m _ _ _ =>
      Rule.split_on (0 ≤ m - 1)
        (fun _ =>
          Rule.scale (real (-1) * real m * (x + real 1))
            (Nonzero.mul
              (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (Nonzero.of_real m (by omega)))
              (lemma_4 x h_generic 1))
            (Rule.combine (real (n + 1 - m)) (fac n * sum (term_9 x m n) (m - 1) n / (fac (m - 1) * power x (m - 1)) + real (-1) * fac n * power (x + real 1) n / (fac (m - 1) * fac (n - (m - 1)) * power (x + real 1) (m - 1)))
              (h_earlier (m - 1) (by omega) (by omega) n (m - 1) rfl (by omega) (by omega))
              (Rule.eq_via
                (algebra_11 m n x (fac n) (sum (term_2 x m n) m n) (fac m) (power x m) (power (x + real 1) n) (fac (n - m)) (power (x + real 1) m) (sum (term_9 x m n) (m - 1) n) (fac (m - 1)) (power x (m - 1)) (fac (n - (m - 1))) (power (x + real 1) (m - 1)) (sum (term_6 x m n) (m - 1) n) (power x (-1)) (power x 1) (fac (n + 1 - m)) (power (x + real 1) (-1)) (power (x + real 1) 1)
                  (Law.sum_ext (term_9 x m n) (m - 1) n (term_6 x m n) (m - 1) n rfl rfl
                    (fun k_2 _ _ =>
                      algebra_10 (power x k_2) (fac (k_2 - (m - 1))) (fac (n - k_2)) (fac (k_2 + 1 - m))
                        (Law.congruence_fac (k_2 - (m - 1)) (k_2 + 1 - m) (by omega))))
                  (Law.pow_add x (m - 1) m (-1) (by omega)
                    (nonzero_6 x h_generic (Nonzero.of_real 1 (by omega))))
                  (Law.pow_neg x (-1) 1 (by omega))
                  (Law.pow_literal x 1 1 (by omega))
                  (Law.congruence_fac (n - (m - 1)) (n + 1 - m) (by omega))
                  (Law.pow_add (x + real 1) (m - 1) m (-1) (by omega) (lemma_4 x h_generic 1))
                  (Law.pow_neg (x + real 1) (-1) 1 (by omega))
                  (Law.pow_literal (x + real 1) 1 1 (by omega))
                  (Law.fac_step (m - 1) m (by omega))
                  (Law.fac_step (n - m) (n + 1 - m) (by omega)))
                (Rule.eq_via
                  (algebra_9 m n x (fac n) (sum (term_2 x m n) m n) (fac m) (power x m) (sum (term_6 x m n) (m - 1) n) (power x (m - 1)) (fac (n - (m - 1))) (fac (m - 1 + 1 - m)) (sum (term_3 x m n) m n) (sum (term_6 x m n) m n) (sum (term_7 x m n) m n) (sum (term_8 x m n) m n)
                    (Law.sum_first (term_6 x m n) (m - 1) n m (by omega) (by omega))
                    (Law.sum_scale (real (-1) * real m * (x + real 1) * fac n / (fac m * power x m)) (term_2 x m n) m n)
                    (Law.sum_scale (x * real m * real (n + 1 - m) * fac n / (fac m * power x m)) (term_6 x m n) m n)
                    (Law.sum_add (term_7 x m n) (term_8 x m n) m n))
                  (algebra_8 m n x (fac n) (fac m) (power x m) (power x (m - 1)) (fac (n - (m - 1))) (fac (m - 1 + 1 - m)) (sum (term_3 x m n) m n) (power x (-1)) (power x 1) (fac (n + 1 - m)) (power x (n + 1)) (fac (n - (n + 1))) (fac (n + 1 + 1 - m)) (fac (n - m)) (fac (m + 1 - m)) (sum (term_5 x m n) m n) (sum (fun (j_1 : ℤ) => real 0) m n)
                    (Law.pow_add x (m - 1) m (-1) (by omega)
                      (nonzero_6 x h_generic (Nonzero.of_real 1 (by omega))))
                    (Law.pow_neg x (-1) 1 (by omega))
                    (Law.pow_literal x 1 1 (by omega))
                    (Law.congruence_fac (n - (m - 1)) (n + 1 - m) (by omega))
                    (Law.fac_literal (m - 1 + 1 - m) 0 1 (by omega) (by decide))
                    (Law.sum_telescope (term_3 x m n) m n (term_4 x m n) (by omega))
                    (Law.fac_negative (n - (n + 1)) (by omega))
                    (Law.fac_literal (m + 1 - m) 1 1 (by omega) (by decide))
                    (Law.sum_ext (term_5 x m n) m n (fun (j_1 : ℤ) => real 0) m n rfl rfl
                      (fun k_2 _ _ =>
                        algebra_7 m n k_2 x (fac n) (fac m) (power x m) (power x k_2) (fac (k_2 - m)) (fac (n - k_2)) (fac (k_2 + 1 - m)) (power x (k_2 + 1)) (fac (n - (k_2 + 1))) (fac (k_2 + 1 + 1 - m)) (power x 1) (fac (n - k_2 - 1)) (fac (k_2 + 2 - m))
                          (Law.pow_add x (k_2 + 1) k_2 1 rfl (nonzero_6 x h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_literal x 1 1 (by omega))
                          (Law.congruence_fac (n - (k_2 + 1)) (n - k_2 - 1) (by omega))
                          (Law.congruence_fac (k_2 + 1 + 1 - m) (k_2 + 2 - m) (by omega))
                          (Law.fac_step (k_2 - m) (k_2 + 1 - m) (by omega))
                          (Law.fac_step (k_2 + 1 - m) (k_2 + 2 - m) (by omega))
                          (Law.fac_step (n - k_2 - 1) (n - k_2) (by omega))))
                    (Law.sum_zero m n)
                    (Law.fac_step (n - m) (n + 1 - m) (by omega))
                    (Nonzero.of_power (nonzero_6 x h_generic (Nonzero.of_real 1 (by omega))))
                    (nonzero_6 x h_generic (Nonzero.of_real 1 (by omega))))))))
        (fun _ =>
          Rule.eq_via
            (Rule.substitute (term_10 x n) m 0 (by omega))
            (lemma_22 x h_generic n (by omega))))
    m
    n
    m
    rfl

theorem algebra_24 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 : ℝ)
    (e_1 : a_1 = a_4 / (a_10 * a_9)) (e_2 : a_2 = a_10 / (a_5 * a_8))
    (e_3 : a_3 = a_7 * a_11) (e_4 : a_11 = real 1 / a_6) (d_1 : a_10 ≠ 0) :
    a_1 * a_2 * a_3 = a_4 / (a_5 * a_6) * (a_7 / (a_8 * a_9)) := by
  have h_1 := mul_inv_cancel₀ d_1
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul
          (Rewrite.mul e_1 e_2)
          (Rewrite.step e_3
            (Rewrite.mul
              (Rewrite.keep a_7)
              (Rewrite.step e_4 (Rewrite.div (real_eq 1) (Rewrite.keep a_6⁻¹))))))
        (Rewrite.keep (a_4 / (a_5 * a_6) * (a_7 / (a_8 * a_9)))))
      (0 : ℝ)
      (by linear_combination (a_4 * a_9⁻¹ * a_5⁻¹ * a_8⁻¹ * a_7 * a_6⁻¹ : ℝ) * h_1)
  exact Rewrite.sides h_2

theorem algebra_25 (a_1 : ℝ) :
    real 1 + a_1 = a_1 + real 1 := by
  push_cast [real_eq] <;> ring

theorem algebra_26 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 : ℝ)
    (e_1 : a_1 = a_9 - a_10 * a_11) (e_2 : a_9 = a_12)
    (e_3 : a_12 = a_2 / (a_4 * a_5) * a_3) (e_4 : a_10 = a_2 / (a_4 * a_7))
    (e_5 : a_11 = a_13) (e_6 : a_13 = a_14 * a_6) (e_7 : a_14 = real 1 / a_8) :
    a_1 = a_2 * a_3 / (a_4 * a_5) + real (-1) * a_2 * a_6 / (a_4 * a_7 * a_8) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.step e_1
          (Rewrite.sub
            (Rewrite.step e_2 e_3)
            (Rewrite.mul e_4
              (Rewrite.step e_5
                (Rewrite.step e_6
                  (Rewrite.mul
                    (Rewrite.step e_7 (Rewrite.div (real_eq 1) (Rewrite.keep a_8⁻¹)))
                    (Rewrite.keep a_6)))))))
        (Rewrite.add
          (Rewrite.keep (a_2 * a_3 / (a_4 * a_5)))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) (Rewrite.keep a_6))
            (Rewrite.keep (a_4 * a_7 * a_8)⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_27 (x : ℝ) (h_generic : Independent (extend unit x)) (n m : ℤ) (_ : 0 ≤ n)
    (_ : 0 ≤ m) :
    (if m ≤ n then sum (term_1 x m n) m n - binom (real n) m * power (real 1 + x) (n - m) else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ n - m)
    (fun _ =>
      Rule.eq_via
        (algebra_26 (if m ≤ n then sum (term_1 x m n) m n - binom (real n) m * power (real 1 + x) (n - m) else real 0 : ℝ) (fac n) (sum (term_2 x m n) m n) (fac m) (power x m) (power (x + real 1) n) (fac (n - m)) (power (x + real 1) m) (sum (term_1 x m n) m n) (binom (real n) m) (power (real 1 + x) (n - m)) (sum (term_22 x m n) m n) (power (x + real 1) (n - m)) (power (x + real 1) (-m))
          (Law.if_true (m ≤ n) (sum (term_1 x m n) m n - binom (real n) m * power (real 1 + x) (n - m)) (real 0) (by omega))
          (Law.sum_ext (term_1 x m n) m n (term_22 x m n) m n rfl rfl
            (fun k_2 _ _ =>
              algebra_24 (binom (real n) k_2) (binom (real k_2) m) (power x (k_2 - m)) (fac n) (fac m) (power x m) (power x k_2) (fac (k_2 - m)) (fac (n - k_2)) (fac k_2) (power x (-m))
                (Law.binom_fac (real n) k_2 n k_2 (n - k_2) (by omega) rfl rfl rfl)
                (Law.binom_fac (real k_2) m k_2 m (k_2 - m) (by omega) rfl rfl rfl)
                (Law.pow_add x (k_2 - m) k_2 (-m) (by omega)
                  (nonzero_6 x h_generic (Nonzero.of_real 1 (by omega))))
                (Law.pow_neg x (-m) m rfl)
                (Nonzero.of_fac k_2 (by omega))))
          (Law.sum_scale (fac n / (fac m * power x m)) (term_2 x m n) m n)
          (Law.binom_fac (real n) m n m (n - m) (by omega) rfl rfl rfl)
          (Law.congruence_power (real 1 + x) (n - m) (x + real 1) (n - m) (algebra_25 x) rfl)
          (Law.pow_add (x + real 1) (n - m) (-m) n (by omega) (lemma_4 x h_generic 1))
          (Law.pow_neg (x + real 1) (-m) m rfl))
        (lemma_23 x h_generic n m (by omega) (by omega)))
    (fun _ =>
      Law.if_false (m ≤ n) (sum (term_1 x m n) m n - binom (real n) m * power (real 1 + x) (n - m)) (real 0) (by omega))

theorem identity_28 (x : ℝ) (n m : ℤ) (_ : 0 ≤ n) (_ : 0 ≤ m) (_ : m ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real n) j_1 * binom (real j_1) m * power x (j_1 - m)) m n = binom (real n) m * power (real 1 + x) (n - m) :=
  Rule.sides
    (Generic.approach
      (fun (i_0 : ℕ) => unit)
      Generic.start
      x
      (fun u_1 near_1 g_1 =>
        Near.vanish
          (fun (i_0 : ℕ) =>
            sum (fun (j_1 : ℤ) => binom (real n) j_1 * binom (real j_1) m * power (u_1 i_0) (j_1 - m)) m n - binom (real n) m * power (real 1 + (u_1 i_0)) (n - m))
          (sum (fun (j_1 : ℤ) => binom (real n) j_1 * binom (real j_1) m * power x (j_1 - m)) m n - binom (real n) m * power (real 1 + x) (n - m))
          (Near.sub
            (Near.of_sum
              (fun k _ _ => Near.mul Near.const (Near.of_power near_1 (fun _ => Rule.absurdity (by omega)))))
            (Near.mul Near.const
              (Near.of_power (Near.add Near.const near_1) (fun _ => Rule.absurdity (by omega)))))
          (fun i_0 => Rule.unguard_eq (lemma_27 (u_1 i_0) (g_1 i_0) n m (by omega) (by omega)) (by omega))))

end Certgen.Proofs.subset_of_subset

theorem Identities.subset_of_subset (n m : ℕ) (x : ℝ) (h_1 : m ≤ n) :
    ∑ k ∈ Finset.Icc m n, (Nat.choose n k : ℝ) * (Nat.choose k m : ℝ) * x ^ (k - m) = (Nat.choose n m : ℝ) * (1 + x) ^ (n - m) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.subset_of_subset.identity_28 x (n : ℤ) (m : ℤ) (by omega) (by omega) (by omega))
    (Certgen.Bridge.over_Icc rfl rfl
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.mul (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl) (Certgen.Bridge.nat_choose (k : ℤ) rfl rfl rfl))
          (Certgen.Bridge.nat_power rfl (by omega))))
    (Certgen.Bridge.mul
      (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl)
      (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) (by omega)))
