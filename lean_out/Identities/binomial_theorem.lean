-- binomial_theorem: sum(binomial(n, k)*x^k*y^(n - k), k, 0, n) = (x + y)^n
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.binomial_theorem

noncomputable def term_1 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n) j_1 * power x j_1 * power y (n - j_1)

noncomputable def term_2 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac j_1 * power y j_1 * fac (n - j_1))

noncomputable def term_3 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * power y n * (power x j_1 / (fac j_1 * power y j_1 * fac (n - j_1))) + (x + y) * fac n * power y n / (y * real n) * (power x j_1 / (fac j_1 * power y j_1 * fac (n - j_1 - 1)))

noncomputable def term_4 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 * fac (n - 1) * power x j_1 * power y n / (fac j_1 * power y j_1 * fac (n - j_1))

noncomputable def term_5 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * power y n * (power x j_1 / (fac j_1 * power y j_1 * fac (n - j_1))) + (x + y) * fac n * power y n / (y * real n) * (power x j_1 / (fac j_1 * power y j_1 * fac (n - j_1 - 1))) - (real (j_1 + 1) * fac (n - 1) * power x (j_1 + 1) * power y n / (fac (j_1 + 1) * power y (j_1 + 1) * fac (n - (j_1 + 1))) - real j_1 * fac (n - 1) * power x j_1 * power y n / (fac j_1 * power y j_1 * fac (n - j_1)))

noncomputable def term_6 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac j_1 * power y j_1 * fac (n - j_1 - 1))

noncomputable def term_7 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * power y n * (power x j_1 / (fac j_1 * power y j_1 * fac (n - j_1)))

noncomputable def term_8 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  (x + y) * fac n * power y n / (y * real n) * (power x j_1 / (fac j_1 * power y j_1 * fac (n - j_1 - 1)))

noncomputable def term_9 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac j_1 * power y j_1 * fac (n - 1 - j_1))

noncomputable def term_10 (x y : ℝ) (j_1 : ℤ) : ℝ :=
  fac j_1 * power y j_1 * sum (fun (j_2 : ℤ) => power x j_2 / (fac j_2 * power y j_2 * fac (j_1 - j_2))) 0 j_1 + real (-1) * power (x + y) j_1

noncomputable def term_11 (x y : ℝ) (j_1 : ℤ) : ℝ :=
  power x j_1 / (fac j_1 * power y j_1 * fac (0 - j_1))

noncomputable def term_12 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * power y n * (power x j_1 / (fac j_1 * power y j_1 * fac (n - j_1)))

theorem algebra_1 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_2 = a_4 ^ (0 : ℕ))
    (e_2 : a_3 = a_1 ^ (1 : ℕ)) :
    a_1 = real 1 * (real 1 * a_2 * a_3) + real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep a_1)
        (Rewrite.add
          (Rewrite.mul (real_eq 1) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2))
          (real_eq 0)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_2 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y))
    (h_first : real 1 ≠ 0) :
    y ≠ 0 :=
  Rule.ne_via
    (algebra_1 y (power x 0) (power y 1) x
      (Law.pow_literal x 0 0 (by omega))
      (Law.pow_literal y 1 1 (by omega)))
    (Generic.nonzero h_generic 1 (((), (0 : ℤ)), (1 : ℤ)) h_first Generic.nil)

theorem algebra_3 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_5 = a_2 ^ (1 : ℕ))
    (e_2 : a_6 = a_1 ^ (0 : ℕ)) (e_3 : a_3 = a_2 ^ (0 : ℕ)) (e_4 : a_4 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 * a_2 ^ (1 : ℕ) = real i_1 * (real 1 * a_3 * a_4) + (real i_2 * (real 1 * a_5 * a_6) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ)))
          (Rewrite.keep (real i_2 * a_2 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_3) e_4))
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_2)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_4 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y))
    (i_1 i_2 : ℤ) (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * y ^ (1 : ℕ) + real i_2 * x ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_3 i_1 i_2 y x (power x 0) (power y 1) (power x 1) (power y 0)
      (Law.pow_literal x 1 1 (by omega))
      (Law.pow_literal y 0 0 (by omega))
      (Law.pow_literal x 0 0 (by omega))
      (Law.pow_literal y 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 (((), (1 : ℤ)), (0 : ℤ)) (Generic.last_ne 0 1 (by omega)) Generic.nil))

theorem algebra_5 (a_1 a_2 : ℝ) :
    a_1 + a_2 = real 1 * a_2 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) := by
  push_cast [real_eq] <;> ring

theorem lemma_6 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) :
    x + y ≠ 0 :=
  Rule.ne_via
    (algebra_5 x y)
    (nonzero_4 x y h_generic 1 1 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_7 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_2 = a_1 ^ (1 : ℕ))
    (e_2 : a_3 = a_4 ^ (0 : ℕ)) :
    a_1 = real 1 * (real 1 * a_2 * a_3) + real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep a_1)
        (Rewrite.add
          (Rewrite.mul (real_eq 1) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2))
          (real_eq 0)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_8 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y))
    (h_first : real 1 ≠ 0) :
    x ≠ 0 :=
  Rule.ne_via
    (algebra_7 x (power x 1) (power y 0) y
      (Law.pow_literal x 1 1 (by omega))
      (Law.pow_literal y 0 0 (by omega)))
    (Generic.nonzero h_generic 1 (((), (1 : ℤ)), (0 : ℤ)) h_first Generic.nil)

theorem algebra_9 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 : ℝ)
    (e_1 : a_11 = a_3 * a_15) (e_2 : a_15 = a_7 ^ (1 : ℕ)) (e_3 : a_13 = a_5 * a_16)
    (e_4 : a_16 = a_8 ^ (1 : ℕ)) (e_5 : a_14 = a_9) (e_6 : a_10 = a_1 / real i_1)
    (e_7 : a_4 = a_12 / real (i_2 + 1)) (e_8 : a_9 = a_6 / real (i_1 - i_2))
    (d_1 : real i_1 ≠ 0) (d_2 : a_8 ≠ 0) :
    real (-1) * a_1 * a_2 * (a_3 / (a_4 * a_5 * a_6)) + (a_7 + a_8) * a_1 * a_2 / (a_8 * real i_1) * (a_3 / (a_4 * a_5 * a_9)) - (real (i_2 + 1) * a_10 * a_11 * a_2 / (a_12 * a_13 * a_14) - real i_2 * a_10 * a_3 * a_2 / (a_4 * a_5 * a_6)) = real 0 := by
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_2 : real (i_2 + 1) = p_7 := by rewrite [hp_7]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (a_7 + a_8)
  have h_4 : a_7 + a_8 = p_15 := by rewrite [hp_15]; ring
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_6 : real (i_1 - i_2) = (-1 : ℝ) * p_16 := by rewrite [hp_16]; push_cast [real_eq] <;> ring
  have h_7 : (-1 : ℝ) * real i_1 * a_8 - p_15 * p_16 + a_7 * p_16 + a_8 * real i_2 = (0 : ℝ) := by rewrite [hp_16, hp_15]; ring
  have h_8 := mul_inv_cancel₀ d_1
  have h_9 := mul_inv_cancel₀ d_2
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
              (Rewrite.div
                (Rewrite.keep a_3)
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_12⁻¹) h_2))
                    (Rewrite.keep a_5⁻¹))
                  (Rewrite.keep a_6⁻¹))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul h_4 (Rewrite.keep a_1)) (Rewrite.keep a_2))
                (Rewrite.keep (a_8 * real i_1)⁻¹))
              (Rewrite.div
                (Rewrite.keep a_3)
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_12⁻¹) h_2))
                    (Rewrite.keep a_5⁻¹))
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_6))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul h_2 e_6) (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_3) e_2)))
                (Rewrite.keep a_2))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.keep a_12⁻¹)
                  (Rewrite.invert_step e_3 (Rewrite.invert_mul (Rewrite.keep a_5⁻¹) (Rewrite.invert e_4))))
                (Rewrite.invert_step e_5
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_6)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_2)) e_6) (Rewrite.keep a_3))
                (Rewrite.keep a_2))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_12⁻¹) h_2))
                  (Rewrite.keep a_5⁻¹))
                (Rewrite.keep a_6⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * a_8⁻¹ * a_1 * a_2 * a_3 * a_12⁻¹ * p_7 * a_5⁻¹ * a_6⁻¹ : ℝ) * h_7 + (a_8 * a_8⁻¹ * a_1 * a_2 * a_3 * a_12⁻¹ * p_7 * a_5⁻¹ * a_6⁻¹ : ℝ) * h_8 + (a_1 * a_2 * a_3 * a_12⁻¹ * p_7 * a_5⁻¹ * a_6⁻¹ - (real i_1)⁻¹ * a_1 * a_2 * a_3 * a_12⁻¹ * real i_2 * p_7 * a_5⁻¹ * a_6⁻¹ : ℝ) * h_9)
  exact Rewrite.sides h_10

theorem algebra_10 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 : ℝ)
    (e_1 : a_4 = real 1)
    (e_2 : a_5 = real (i_1 - 1 + 1) * a_6 * a_7 * a_2 / (a_8 * a_9 * a_10) - real 0 * a_6 * a_11 * a_2 / (a_12 * a_13 * a_14) + a_15)
    (e_3 : a_7 = a_3) (e_4 : a_8 = a_1) (e_5 : a_9 = a_2) (e_6 : a_10 = real 1)
    (e_7 : a_11 = a_16 ^ (0 : ℕ)) (e_8 : a_12 = real 1) (e_9 : a_13 = a_17 ^ (0 : ℕ))
    (e_10 : a_14 = a_1) (e_11 : a_15 = a_18) (e_12 : a_18 = real 0)
    (e_13 : a_6 = a_1 / real i_1) (d_1 : a_2 ≠ 0) (d_2 : a_1 ≠ 0) (d_3 : real i_1 ≠ 0)
    (d_4 : a_17 ≠ 0) :
    real (-1) * a_1 * a_2 * (a_3 / (a_1 * a_2 * a_4)) + a_5 = real 0 := by
  have h_1 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_2 := mul_inv_cancel₀ d_1
  have h_3 := mul_inv_cancel₀ d_2
  have h_4 := mul_inv_cancel₀ d_3
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.div
              (Rewrite.keep a_3)
              (Rewrite.invert_mul
                (Rewrite.keep (a_1 * a_2)⁻¹)
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (Rewrite.mul h_1 e_13) e_3) (Rewrite.keep a_2))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul (Rewrite.invert e_4) (Rewrite.invert e_5))
                    (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 0) e_13) e_7) (Rewrite.keep a_2))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_8 (Rewrite.invert (real_eq 1)))
                      (Rewrite.invert e_9))
                    (Rewrite.invert e_10))))
              (Rewrite.step e_11 (Rewrite.step e_12 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) * a_1 * a_1⁻¹ * a_3 + a_1 * a_1⁻¹ * real i_1 * (real i_1)⁻¹ * a_3 : ℝ) * h_2 + ((-1 : ℝ) * a_3 + real i_1 * (real i_1)⁻¹ * a_3 : ℝ) * h_3 + (a_3 : ℝ) * h_4)
  exact Rewrite.sides h_5

theorem algebra_11 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 : ℝ)
    (e_1 : a_3 = a_10 + a_7 / (a_1 * a_2 * a_8))
    (e_2 : a_11 = real (-1) * a_1 * a_2 * a_10)
    (e_3 : a_12 = (a_4 + a_5) * a_1 * a_2 / (a_5 * real i_1) * a_6)
    (e_4 : a_9 = a_11 + a_12) :
    real (-1) * a_1 * a_2 * a_3 + (a_4 + a_5) * a_1 * a_2 * a_6 / (a_5 * real i_1) = real (-1) * a_1 * a_2 * (a_7 / (a_1 * a_2 * a_8)) + a_9 := by
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_1⁻¹ * a_2⁻¹ * a_7 * a_8⁻¹ + a_10)
  have h_2 : a_10 + a_1⁻¹ * a_2⁻¹ * a_7 * a_8⁻¹ = p_8 := by rewrite [hp_8]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_10) (Rewrite.keep (a_7 / (a_1 * a_2 * a_8))))
      p_8
      (by linear_combination h_2)
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (a_5 + a_4)
  have h_5 : a_4 + a_5 = p_11 := by rewrite [hp_11]; ring
  have h_6 : (-1 : ℝ) * p_8 + a_1⁻¹ * a_2⁻¹ * a_7 * a_8⁻¹ + a_10 = (0 : ℝ) := by rewrite [hp_8]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.step e_1 h_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul h_5 (Rewrite.keep a_1)) (Rewrite.keep a_2))
              (Rewrite.keep a_6))
            (Rewrite.keep (a_5 * real i_1)⁻¹)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.keep (a_7 / (a_1 * a_2 * a_8))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
                  (Rewrite.keep a_10)))
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.div
                    (Rewrite.mul (Rewrite.mul h_5 (Rewrite.keep a_1)) (Rewrite.keep a_2))
                    (Rewrite.keep (a_5 * real i_1)⁻¹))
                  (Rewrite.keep a_6)))))))
      (0 : ℝ)
      (by linear_combination (a_1 * a_2 : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_12 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_4 = a_5) :
    a_1 / (a_2 * a_3 * a_4) = a_1 / (a_2 * a_3 * a_5) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep a_1)
          (Rewrite.invert_mul (Rewrite.keep (a_2 * a_3)⁻¹) (Rewrite.invert e_1)))
        (Rewrite.keep (a_1 / (a_2 * a_3 * a_5))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_13 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 : ℝ)
    (e_1 : a_8 = a_2 * a_12) (e_2 : a_12 = real 1 / a_13) (e_3 : a_13 = a_6 ^ (1 : ℕ))
    (e_4 : a_9 = a_11) (e_5 : a_10 = a_4 * a_14) (e_6 : a_14 = real 1 / a_15)
    (e_7 : a_15 = (a_5 + a_6) ^ (1 : ℕ)) (e_8 : a_7 = a_1 / real i_1) (d_1 : a_6 ≠ 0)
    (d_2 : real i_1 ≠ 0) (d_3 : a_5 + a_6 ≠ 0) :
    real (-1) * (a_1 * a_2 * a_3 + real (-1) * a_4) + (a_5 + a_6) * (a_7 * a_8 * a_9 + real (-1) * a_10) = real (-1) * a_1 * a_2 * a_3 + (a_5 + a_6) * a_1 * a_2 * a_11 / (a_6 * real i_1) := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_5 + a_6)
  have h_2 : a_5 + a_6 = p_3 := by rewrite [hp_3]; ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_4 - a_1 * a_2 * a_3)
  have h_4 : a_1 * a_2 * a_3 + real (-1) * a_4 = (-1 : ℝ) * p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_10, hp_10⟩ := Rewrite.abbreviate (a_5 * a_1 * a_2 * a_11 + a_6 * a_1 * a_2 * a_11 - a_6 * real i_1 * a_4)
  have h_6 : p_3 * a_1 * a_2 * a_11 - a_6 * real i_1 * a_4 = p_10 := by rewrite [hp_10, hp_3]; ring
  have h_7 := mul_inv_cancel₀ d_1
  have h_8 := mul_inv_cancel₀ d_2
  have h_9 := Rewrite.cancel d_3 h_2 p_3 (1 : ℝ) (by ring)
  have h_10 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.mul
          (Rewrite.mul e_8
            (Rewrite.step e_1
              (Rewrite.mul
                (Rewrite.keep a_2)
                (Rewrite.step e_2 (Rewrite.div (real_eq 1) (Rewrite.invert e_3))))))
          e_4)
        (Rewrite.mul
          (real_eq (-1))
          (Rewrite.step e_5
            (Rewrite.mul
              (Rewrite.keep a_4)
              (Rewrite.step e_6
                (Rewrite.div
                  (real_eq 1)
                  (Rewrite.invert_step e_7 (Rewrite.invert_npow 1 (Rewrite.invert h_2)))))))))
      (a_6⁻¹ * (real i_1)⁻¹ * p_3⁻¹ * p_10)
      (by linear_combination (a_6⁻¹ * (real i_1)⁻¹ * p_3⁻¹ : ℝ) * h_6 + (real i_1 * (real i_1)⁻¹ * p_3⁻¹ * a_4 : ℝ) * h_7 + (p_3⁻¹ * a_4 : ℝ) * h_8 + ((-1 : ℝ) * a_6⁻¹ * (real i_1)⁻¹ * a_1 * a_2 * a_11 : ℝ) * h_9)
  have h_11 : a_6 * real i_1 * p_8 + p_10 + a_6 * real i_1 * a_1 * a_2 * a_3 - p_3 * a_1 * a_2 * a_11 = (0 : ℝ) := by rewrite [hp_10, hp_8, hp_3]; ring
  have h_12 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.mul h_2 h_10))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.keep a_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul h_2 (Rewrite.keep a_1)) (Rewrite.keep a_2))
              (Rewrite.keep a_11))
            (Rewrite.keep (a_6 * real i_1)⁻¹))))
      (0 : ℝ)
      (by linear_combination (a_6⁻¹ * (real i_1)⁻¹ : ℝ) * h_11 + ((-1 : ℝ) * real i_1 * (real i_1)⁻¹ * p_8 - real i_1 * (real i_1)⁻¹ * a_1 * a_2 * a_3 : ℝ) * h_7 + ((-1 : ℝ) * p_8 - a_1 * a_2 * a_3 : ℝ) * h_8 + (a_6⁻¹ * (real i_1)⁻¹ * p_10 : ℝ) * h_9)
  exact Rewrite.sides h_12

theorem algebra_14 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_1 = real 1)
    (e_2 : a_2 = a_5 ^ (0 : ℕ)) (e_3 : a_3 = a_6 / (a_1 * a_2 * a_7) + a_8)
    (e_4 : a_6 = a_9 ^ (0 : ℕ)) (e_5 : a_7 = real 1) (e_6 : a_8 = real 0)
    (e_7 : a_4 = (a_9 + a_5) ^ (0 : ℕ)) (d_1 : a_5 ≠ 0) :
    a_1 * a_2 * a_3 + real (-1) * a_4 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div e_4
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
              (Rewrite.invert e_2))
            (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_6 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_9 + a_5)
  have h_3 : a_9 + a_5 = p_2 := by rewrite [hp_2]; ring
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) e_2) (Rewrite.step e_3 h_1))
          (Rewrite.mul (real_eq (-1)) (Rewrite.step e_7 (Rewrite.npow 0 h_3))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_4

theorem lemma_15 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) :
    fac 0 * power y 0 * sum (term_11 x y) 0 0 + real (-1) * power (x + y) 0 = real 0 :=
  algebra_14 (fac 0) (power y 0) (sum (term_11 x y) 0 0) (power (x + y) 0) y (power x 0) (fac (0 - 0)) (sum (term_11 x y) 1 0) x
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.pow_literal y 0 0 (by omega))
    (Law.sum_first (term_11 x y) 0 0 1 (by omega) (by omega))
    (Law.pow_literal x 0 0 (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty (term_11 x y) 1 0 (by omega))
    (Law.pow_literal (x + y) 0 0 (by omega))
    (nonzero_2 x y h_generic (Nonzero.of_real 1 (by omega)))

theorem lemma_16 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) (n : ℤ) :
    0 ≤ n → fac n * power y n * sum (term_2 x y n) 0 n + real (-1) * power (x + y) n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → fac n * power y n * sum (term_2 x y n) 0 n + real (-1) * power (x + y) n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1))
            (Nonzero.of_real (-1) (by omega))
            (Rule.combine (x + y) (fac (n - 1) * power y (n - 1) * sum (term_9 x y n) 0 (n - 1) + real (-1) * power (x + y) (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_13 n (fac n) (power y n) (sum (term_2 x y n) 0 n) (power (x + y) n) x y (fac (n - 1)) (power y (n - 1)) (sum (term_9 x y n) 0 (n - 1)) (power (x + y) (n - 1)) (sum (term_6 x y n) 0 (n - 1)) (power y (-1)) (power y 1) (power (x + y) (-1)) (power (x + y) 1)
                  (Law.pow_add y (n - 1) n (-1) (by omega)
                    (nonzero_2 x y h_generic (Nonzero.of_real 1 (by omega))))
                  (Law.pow_neg y (-1) 1 (by omega))
                  (Law.pow_literal y 1 1 (by omega))
                  (Law.sum_ext (term_9 x y n) 0 (n - 1) (term_6 x y n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_12 (power x k_1) (fac k_1) (power y k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1))
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                  (Law.pow_add (x + y) (n - 1) n (-1) (by omega) (lemma_6 x y h_generic))
                  (Law.pow_neg (x + y) (-1) 1 (by omega))
                  (Law.pow_literal (x + y) 1 1 (by omega))
                  (Law.fac_step (n - 1) n (by omega))
                  (nonzero_2 x y h_generic (Nonzero.of_real 1 (by omega)))
                  (Nonzero.of_real n (by omega))
                  (lemma_6 x y h_generic))
                (Rule.eq_via
                  (algebra_11 n (fac n) (power y n) (sum (term_2 x y n) 0 n) x y (sum (term_6 x y n) 0 (n - 1)) (power x n) (fac (n - n)) (sum (term_3 x y n) 0 (n - 1)) (sum (term_2 x y n) 0 (n - 1)) (sum (term_7 x y n) 0 (n - 1)) (sum (term_8 x y n) 0 (n - 1))
                    (Law.sum_last (term_2 x y n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * fac n * power y n) (term_2 x y n) 0 (n - 1))
                    (Law.sum_scale ((x + y) * fac n * power y n / (y * real n)) (term_6 x y n) 0 (n - 1))
                    (Law.sum_add (term_7 x y n) (term_8 x y n) 0 (n - 1)))
                  (algebra_10 n (fac n) (power y n) (power x n) (fac (n - n)) (sum (term_3 x y n) 0 (n - 1)) (fac (n - 1)) (power x (n - 1 + 1)) (fac (n - 1 + 1)) (power y (n - 1 + 1)) (fac (n - (n - 1 + 1))) (power x 0) (fac 0) (power y 0) (fac (n - 0)) (sum (term_5 x y n) 0 (n - 1)) x y (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1))
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.sum_telescope (term_3 x y n) 0 (n - 1) (term_4 x y n) (by omega))
                    (Law.congruence_power x (n - 1 + 1) x n rfl (by omega))
                    (Law.congruence_fac (n - 1 + 1) n (by omega))
                    (Law.congruence_power y (n - 1 + 1) y n rfl (by omega))
                    (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                    (Law.pow_literal x 0 0 (by omega))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.pow_literal y 0 0 (by omega))
                    (Law.congruence_fac (n - 0) n (by omega))
                    (Law.sum_ext (term_5 x y n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_9 n k_1 (fac n) (power y n) (power x k_1) (fac k_1) (power y k_1) (fac (n - k_1)) x y (fac (n - k_1 - 1)) (fac (n - 1)) (power x (k_1 + 1)) (fac (k_1 + 1)) (power y (k_1 + 1)) (fac (n - (k_1 + 1))) (power x 1) (power y 1)
                          (Law.pow_add x (k_1 + 1) k_1 1 rfl (nonzero_8 x y h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_literal x 1 1 (by omega))
                          (Law.pow_add y (k_1 + 1) k_1 1 rfl (nonzero_2 x y h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_literal y 1 1 (by omega))
                          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                          (Law.fac_step (n - 1) n (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                          (Nonzero.of_real n (by omega))
                          (nonzero_2 x y h_generic (Nonzero.of_real 1 (by omega)))))
                    (Law.sum_zero 0 (n - 1))
                    (Law.fac_step (n - 1) n (by omega))
                    (Nonzero.of_power (nonzero_2 x y h_generic (Nonzero.of_real 1 (by omega))))
                    (Nonzero.of_fac n (by omega))
                    (Nonzero.of_real n (by omega))
                    (nonzero_2 x y h_generic (Nonzero.of_real 1 (by omega))))))))
        (fun _ => Rule.eq_via (Rule.substitute (term_10 x y) n 0 (by omega)) (lemma_15 x y h_generic)))
    n
    n
    rfl

theorem algebra_17 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ)
    (e_1 : a_1 = a_4 / (a_6 * a_8)) (e_2 : a_3 = a_9 * a_5) (e_3 : a_9 = real 1 / a_7) :
    a_1 * a_2 * a_3 = a_4 * a_5 * (a_2 / (a_6 * a_7 * a_8)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul
          (Rewrite.mul e_1 (Rewrite.keep a_2))
          (Rewrite.step e_2
            (Rewrite.mul
              (Rewrite.step e_3 (Rewrite.div (real_eq 1) (Rewrite.keep a_7⁻¹)))
              (Rewrite.keep a_5))))
        (Rewrite.keep (a_4 * a_5 * (a_2 / (a_6 * a_7 * a_8)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_18 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_1 = a_6)
    (e_2 : a_6 = a_3 * a_4 * a_5) :
    a_1 - a_2 = a_3 * a_4 * a_5 + real (-1) * a_2 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.keep a_2))
        (Rewrite.add
          (Rewrite.keep (a_3 * a_4 * a_5))
          (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_19 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) (n : ℤ)
    (_ : 0 ≤ n) :
    sum (term_1 x y n) 0 n - power (x + y) n = real 0 :=
  Rule.eq_via
    (algebra_18 (sum (term_1 x y n) 0 n) (power (x + y) n) (fac n) (power y n) (sum (term_2 x y n) 0 n) (sum (term_12 x y n) 0 n)
      (Law.sum_ext (term_1 x y n) 0 n (term_12 x y n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_17 (binom (real n) k_1) (power x k_1) (power y (n - k_1)) (fac n) (power y n) (fac k_1) (power y k_1) (fac (n - k_1)) (power y (-k_1))
            (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)
            (Law.pow_add y (n - k_1) (-k_1) n (by omega)
              (nonzero_2 x y h_generic (Nonzero.of_real 1 (by omega))))
            (Law.pow_neg y (-k_1) k_1 rfl)))
      (Law.sum_scale (fac n * power y n) (term_2 x y n) 0 n))
    (lemma_16 x y h_generic n (by omega))

theorem identity_20 (x y : ℝ) (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real n) j_1 * power x j_1 * power y (n - j_1)) 0 n = power (x + y) n :=
  Rule.sides
    (Generic.approach
      (fun (i_0 : ℕ) => unit)
      Generic.start
      x
      (fun u_1 near_1 g_1 =>
        Generic.approach
          (fun (i_0 : ℕ) => extend unit (u_1 i_0))
          g_1
          y
          (fun u_2 near_2 g_2 =>
            Near.vanish
              (fun (i_0 : ℕ) =>
                sum (fun (j_1 : ℤ) => binom (real n) j_1 * power (u_1 i_0) j_1 * power (u_2 i_0) (n - j_1)) 0 n - power ((u_1 i_0) + (u_2 i_0)) n)
              (sum (fun (j_1 : ℤ) => binom (real n) j_1 * power x j_1 * power y (n - j_1)) 0 n - power (x + y) n)
              (Near.sub
                (Near.of_sum
                  (fun k _ _ =>
                    Near.mul
                      (Near.mul Near.const (Near.of_power near_1 (fun _ => Rule.absurdity (by omega))))
                      (Near.of_power near_2 (fun _ => Rule.absurdity (by omega)))))
                (Near.of_power (Near.add near_1 near_2) (fun _ => Rule.absurdity (by omega))))
              (fun i_0 => lemma_19 (u_1 i_0) (u_2 i_0) (g_2 i_0) n (by omega)))))

end Certgen.Proofs.binomial_theorem

theorem Identities.binomial_theorem (n : ℕ) (x y : ℝ) :
    ∑ k ∈ Finset.range (n + 1), (Nat.choose n k : ℝ) * x ^ k * y ^ (n - k) = (x + y) ^ n := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.binomial_theorem.identity_20 x y (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.mul (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl) (Certgen.Bridge.nat_power rfl rfl))
          (Certgen.Bridge.nat_power rfl (by omega))))
    (Certgen.Bridge.nat_power (Certgen.Bridge.add rfl rfl) rfl)
