-- vandermonde: sum(binomial(x, k)*binomial(y, n - k), k, 0, n) = binomial(x + y, n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.vandermonde

noncomputable def term_1 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  binom x j_1 * binom y (n - j_1)

noncomputable def term_2 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (n - j_1) * poch x (1 - j_1) * poch y (j_1 + 1 - n))

noncomputable def term_3 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  y * x * real n * (real 1 / (fac j_1 * fac (n - j_1) * poch x (1 - j_1) * poch y (j_1 + 1 - n))) + y * x * (real (-1) * x + real (-1) * y + real (n - 1)) * (real 1 / (fac j_1 * poch x (1 - j_1) * fac (n - j_1 - 1) * poch y (j_1 + 2 - n)))

noncomputable def term_4 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  y * x * real j_1 * (real (-1) * y + real (n - j_1 - 1)) / (fac j_1 * fac (n - j_1) * poch x (1 - j_1) * poch y (j_1 + 2 - n))

noncomputable def term_5 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  y * x * real n * (real 1 / (fac j_1 * fac (n - j_1) * poch x (1 - j_1) * poch y (j_1 + 1 - n))) + y * x * (real (-1) * x + real (-1) * y + real (n - 1)) * (real 1 / (fac j_1 * poch x (1 - j_1) * fac (n - j_1 - 1) * poch y (j_1 + 2 - n))) - (y * x * real (j_1 + 1) * (real (-1) * y + real (n - (j_1 + 1) - 1)) / (fac (j_1 + 1) * fac (n - (j_1 + 1)) * poch x (1 - (j_1 + 1)) * poch y (j_1 + 1 + 2 - n)) - y * x * real j_1 * (real (-1) * y + real (n - j_1 - 1)) / (fac j_1 * fac (n - j_1) * poch x (1 - j_1) * poch y (j_1 + 2 - n)))

noncomputable def term_6 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * poch x (1 - j_1) * fac (n - j_1 - 1) * poch y (j_1 + 2 - n))

noncomputable def term_7 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  y * x * real n * (real 1 / (fac j_1 * fac (n - j_1) * poch x (1 - j_1) * poch y (j_1 + 1 - n)))

noncomputable def term_8 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  y * x * (real (-1) * x + real (-1) * y + real (n - 1)) * (real 1 / (fac j_1 * poch x (1 - j_1) * fac (n - j_1 - 1) * poch y (j_1 + 2 - n)))

noncomputable def term_9 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (n - 1 - j_1) * poch x (1 - j_1) * poch y (j_1 + 1 - (n - 1)))

noncomputable def term_10 (x y : ℝ) (j_1 : ℤ) : ℝ :=
  real (-1) * (x + y) / (fac j_1 * poch (x + y) (1 - j_1)) + y * x * sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2) * poch x (1 - j_2) * poch y (j_2 + 1 - j_1))) 0 j_1

noncomputable def term_11 (x y : ℝ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (0 - j_1) * poch x (1 - j_1) * poch y (j_1 + 1 - 0))

noncomputable def term_12 (x y : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  y * x * (real 1 / (fac j_1 * fac (n - j_1) * poch x (1 - j_1) * poch y (j_1 + 1 - n)))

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

theorem algebra_3 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_2 = a_5 ^ (0 : ℕ))
    (e_2 : a_4 = a_1 ^ (0 : ℕ)) (e_3 : a_3 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 = real i_1 * (real 1 * a_2 * a_3) + (real i_2 * (real 1 * a_2 * a_4) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ))) (Rewrite.keep (real i_2)))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_3))
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_2)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_4 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y))
    (i_1 i_2 : ℤ) (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * y ^ (1 : ℕ) + real i_2 ≠ 0 :=
  Rule.ne_via
    (algebra_3 i_1 i_2 y (power x 0) (power y 1) (power y 0) x
      (Law.pow_literal x 0 0 (by omega))
      (Law.pow_literal y 0 0 (by omega))
      (Law.pow_literal y 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 (((), (0 : ℤ)), (0 : ℤ)) (Generic.last_ne 0 1 (by omega)) Generic.nil))

theorem algebra_5 (i_1 : ℤ) (a_1 : ℝ) :
    a_1 + real i_1 = real 1 * a_1 ^ (1 : ℕ) + real i_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_6 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) (k_0 : ℤ) :
    y + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_5 k_0 y)
    (nonzero_4 x y h_generic 1 k_0 (by omega) (Nonzero.of_real 1 (by omega)))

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

theorem algebra_9 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_4 = a_1 ^ (0 : ℕ))
    (e_2 : a_3 = a_5 ^ (0 : ℕ)) (e_3 : a_2 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 = real i_1 * (real 1 * a_2 * a_3) + (real i_2 * (real 1 * a_4 * a_3) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ))) (Rewrite.keep (real i_2)))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_3) e_2))
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_2)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_10 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y))
    (i_1 i_2 : ℤ) (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * x ^ (1 : ℕ) + real i_2 ≠ 0 :=
  Rule.ne_via
    (algebra_9 i_1 i_2 x (power x 1) (power y 0) (power x 0) y
      (Law.pow_literal x 0 0 (by omega))
      (Law.pow_literal y 0 0 (by omega))
      (Law.pow_literal x 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (1 : ℤ)), (0 : ℤ)) h_first
      (Generic.cons i_2 (((), (0 : ℤ)), (0 : ℤ))
        (Generic.first_ne (Generic.last_ne 0 1 (by omega)))
        Generic.nil))

theorem lemma_11 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) (k_0 : ℤ) :
    x + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_5 k_0 x)
    (nonzero_10 x y h_generic 1 k_0 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_12 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 : ℝ) (e_1 : a_10 = a_7)
    (e_2 : a_11 = a_13) (e_3 : a_12 = a_14) (e_4 : a_3 = a_9 / real (i_2 + 1))
    (e_5 : a_7 = a_4 / real (i_1 - i_2)) (e_6 : a_13 = a_5 / (a_2 + real (-i_2)))
    (e_7 : a_6 = a_8 / (a_1 + real (i_2 + 1 - i_1)))
    (e_8 : a_8 = a_14 / (a_1 + real (i_2 + 2 - i_1))) :
    a_1 * a_2 * real i_1 * (real 1 / (a_3 * a_4 * a_5 * a_6)) + a_1 * a_2 * (real (-1) * a_2 + real (-1) * a_1 + real (i_1 - 1)) * (real 1 / (a_3 * a_5 * a_7 * a_8)) - (a_1 * a_2 * real (i_2 + 1) * (real (-1) * a_1 + real (i_1 - (i_2 + 1) - 1)) / (a_9 * a_10 * a_11 * a_12) - a_1 * a_2 * real i_2 * (real (-1) * a_1 + real (i_1 - i_2 - 1)) / (a_3 * a_4 * a_5 * a_8)) = real 0 := by
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_2 : real (i_2 + 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_2 - real i_1 + a_1 + (2 : ℝ))
  have h_4 : a_1 + real (i_2 + 2 - i_1) = p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (real i_2 - real i_1 + a_1 + (1 : ℝ))
  have h_6 : a_1 + real (i_2 + 1 - i_1) = p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  obtain ⟨p_22, hp_22⟩ := Rewrite.abbreviate (real i_1 - a_2 - a_1 - (1 : ℝ))
  have h_8 : real (-1) * a_2 + real (-1) * a_1 + real (i_1 - 1) = p_22 := by rewrite [hp_22]; push_cast [real_eq] <;> ring
  obtain ⟨p_23, hp_23⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_10 : real (i_1 - i_2) = (-1 : ℝ) * p_23 := by rewrite [hp_23]; push_cast [real_eq] <;> ring
  have h_11 : real (-1) * a_1 + real (i_1 - (i_2 + 1) - 1) = (-1 : ℝ) * p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_25, hp_25⟩ := Rewrite.abbreviate (real i_2 - a_2)
  have h_13 : a_2 + real (-i_2) = (-1 : ℝ) * p_25 := by rewrite [hp_25]; push_cast [real_eq] <;> ring
  have h_14 : real (-1) * a_1 + real (i_1 - i_2 - 1) = (-1 : ℝ) * p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  have h_15 : real i_1 * p_15 - p_22 * p_23 + p_23 * p_25 - real i_2 * p_15 = (0 : ℝ) := by rewrite [hp_25, hp_23, hp_22, hp_15]; ring
  have h_16 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (a_1 * a_2 * real i_1))
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_2))
                      (Rewrite.keep a_4⁻¹))
                    (Rewrite.keep a_5⁻¹))
                  (Rewrite.invert_step e_7
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_14⁻¹) h_4))
                      h_6)))))
            (Rewrite.mul
              (Rewrite.mul (Rewrite.keep (a_1 * a_2)) h_8)
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_2))
                      (Rewrite.keep a_5⁻¹))
                    (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_10)))
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_14⁻¹) h_4))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * a_2)) h_2) h_11)
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.keep a_9⁻¹)
                    (Rewrite.invert_step e_1
                      (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_10))))
                  (Rewrite.invert_step e_2
                    (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_13))))
                (Rewrite.invert e_3)))
            (Rewrite.div
              (Rewrite.mul (Rewrite.keep (a_1 * a_2 * real i_2)) h_14)
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_2))
                    (Rewrite.keep a_4⁻¹))
                  (Rewrite.keep a_5⁻¹))
                (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_14⁻¹) h_4))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_1 * a_2 * a_9⁻¹ * p_5 * a_4⁻¹ * a_5⁻¹ * a_14⁻¹ * p_12 : ℝ) * h_15)
  exact Rewrite.sides h_16

theorem algebra_13 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 : ℝ)
    (e_1 : a_4 = real 1) (e_2 : a_6 = a_8 * (a_1 + real 0)) (e_3 : a_8 = real 1)
    (e_4 : a_7 = a_1 * a_2 * real (i_1 - 1 + 1) * (real (-1) * a_1 + real (i_1 - (i_1 - 1 + 1) - 1)) / (a_9 * a_10 * a_11 * a_12) - a_1 * a_2 * real 0 * (real (-1) * a_1 + real (i_1 - 0 - 1)) / (a_13 * a_14 * a_15 * a_16) + a_17)
    (e_5 : a_9 = a_3) (e_6 : a_10 = real 1) (e_7 : a_11 = a_5)
    (e_8 : a_12 = a_18 * (a_1 + real 1)) (e_9 : a_18 = a_8 * (a_1 + real 0))
    (e_10 : a_13 = real 1) (e_11 : a_14 = a_3) (e_12 : a_15 = a_19 * (a_2 + real 0))
    (e_13 : a_19 = real 1) (e_14 : a_16 = a_20) (e_15 : a_17 = a_21) (e_16 : a_21 = real 0)
    (d_1 : a_1 ≠ 0) (d_2 : a_1 + real 1 ≠ 0) (d_3 : a_2 ≠ 0) :
    a_1 * a_2 * real i_1 * (real 1 / (a_3 * a_4 * a_5 * a_6)) + a_7 = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (a_1 + (1 : ℝ))
  have h_2 : a_1 + real 1 = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 : a_1 + real 0 = a_1 := by push_cast [real_eq] <;> ring
  have h_4 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_5 : real (-1) * a_1 + real (i_1 - (i_1 - 1 + 1) - 1) = (-1 : ℝ) * p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_6 :=
    Rewrite.invert_step e_8
      (Rewrite.invert_mul
        (Rewrite.invert_step e_9
          (Rewrite.invert_mul
            (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert h_3)))
        (Rewrite.invert h_2))
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (real i_1 - a_1 - (1 : ℝ))
  have h_8 : real (-1) * a_1 + real (i_1 - 0 - 1) = p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  have h_9 : a_2 + real 0 = a_2 := by push_cast [real_eq] <;> ring
  have h_10 := mul_inv_cancel₀ d_1
  have h_11 := Rewrite.cancel d_2 h_2 p_1 (1 : ℝ) (by ring)
  have h_12 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (a_1 * a_2 * real i_1))
            (Rewrite.div
              (real_eq 1)
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.keep a_3⁻¹)
                    (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))
                  (Rewrite.keep a_5⁻¹))
                (Rewrite.invert_step e_2
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert h_3))))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * a_2)) h_4) h_5)
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert e_5)
                        (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1))))
                      (Rewrite.invert e_7))
                    h_6))
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * a_2)) (real_eq 0)) h_8)
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_step e_10 (Rewrite.invert (real_eq 1)))
                        (Rewrite.invert e_11))
                      (Rewrite.invert_step e_12
                        (Rewrite.invert_mul
                          (Rewrite.invert_step e_13 (Rewrite.invert (real_eq 1)))
                          (Rewrite.invert h_9))))
                    (Rewrite.invert e_14))))
              (Rewrite.step e_15 (Rewrite.step e_16 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_2 * real i_1 * a_3⁻¹ * a_5⁻¹ - p_1 * p_1⁻¹ * a_2 * real i_1 * a_3⁻¹ * a_5⁻¹ : ℝ) * h_10 + ((-1 : ℝ) * a_2 * real i_1 * a_3⁻¹ * a_5⁻¹ : ℝ) * h_11)
  exact Rewrite.sides h_12

theorem algebra_14 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 : ℝ)
    (e_1 : a_3 = a_10 + real 1 / (a_5 * a_6 * a_7 * a_8))
    (e_2 : a_11 = a_1 * a_2 * real i_1 * a_10)
    (e_3 : a_12 = a_1 * a_2 * (real (-1) * a_2 + real (-1) * a_1 + real (i_1 - 1)) * a_4)
    (e_4 : a_9 = a_11 + a_12) :
    a_1 * a_2 * real i_1 * a_3 + a_1 * a_2 * (real (-1) * a_2 + real (-1) * a_1 + real (i_1 - 1)) * a_4 = a_1 * a_2 * real i_1 * (real 1 / (a_5 * a_6 * a_7 * a_8)) + a_9 := by
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (a_5⁻¹ * a_6⁻¹ * a_7⁻¹ * a_8⁻¹ + a_10)
  have h_2 : a_10 + a_5⁻¹ * a_6⁻¹ * a_7⁻¹ * a_8⁻¹ = p_12 := by rewrite [hp_12]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep a_10)
        (Rewrite.div (real_eq 1) (Rewrite.keep (a_5 * a_6 * a_7 * a_8)⁻¹)))
      p_12
      (by linear_combination h_2)
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate (real i_1 - a_2 - a_1 - (1 : ℝ))
  have h_5 : real (-1) * a_2 + real (-1) * a_1 + real (i_1 - 1) = p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  have h_6 : p_12 - a_5⁻¹ * a_6⁻¹ * a_7⁻¹ * a_8⁻¹ - a_10 = (0 : ℝ) := by rewrite [hp_12]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (a_1 * a_2 * real i_1)) (Rewrite.step e_1 h_3))
          (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * a_2)) h_5) (Rewrite.keep a_4)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (a_1 * a_2 * real i_1))
            (Rewrite.div (real_eq 1) (Rewrite.keep (a_5 * a_6 * a_7 * a_8)⁻¹)))
          (Rewrite.step e_4
            (Rewrite.add e_2
              (Rewrite.step e_3
                (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_1 * a_2)) h_5) (Rewrite.keep a_4)))))))
      (0 : ℝ)
      (by linear_combination (a_1 * a_2 * real i_1 : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_15 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_2 = a_5) (e_2 : a_4 = a_6) :
    real 1 / (a_1 * a_2 * a_3 * a_4) = real 1 / (a_1 * a_3 * a_5 * a_6) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (real_eq 1)
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_mul (Rewrite.keep a_1⁻¹) (Rewrite.invert e_1))
              (Rewrite.keep a_3⁻¹))
            (Rewrite.invert e_2)))
        (Rewrite.div (real_eq 1) (Rewrite.keep (a_1 * a_3 * a_5 * a_6)⁻¹)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_16 (i_1 i_2 i_3 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ)
    (e_1 : a_3 = a_2 ^ (0 : ℕ)) (e_2 : a_6 = a_1 ^ (0 : ℕ)) (e_3 : a_5 = a_2 ^ (1 : ℕ))
    (e_4 : a_4 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 * a_2 ^ (1 : ℕ) + real i_3 = real i_1 * (real 1 * a_3 * a_4) + (real i_2 * (real 1 * a_5 * a_6) + (real i_3 * (real 1 * a_3 * a_6) + real 0)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ)))
            (Rewrite.keep (real i_2 * a_2 ^ (1 : ℕ))))
          (Rewrite.keep (real i_3)))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_4))
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_2)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_3) e_2))
            (Rewrite.add
              (Rewrite.mul (Rewrite.keep (real i_3)) (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2))
              (real_eq 0)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_17 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y))
    (i_1 i_2 i_3 : ℤ) (g_1 : (1 : ℤ) ≠ 0) (g_2 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * y ^ (1 : ℕ) + real i_2 * x ^ (1 : ℕ) + real i_3 ≠ 0 :=
  Rule.ne_via
    (algebra_16 i_1 i_2 i_3 y x (power x 0) (power y 1) (power x 1) (power y 0)
      (Law.pow_literal x 0 0 (by omega))
      (Law.pow_literal y 0 0 (by omega))
      (Law.pow_literal x 1 1 (by omega))
      (Law.pow_literal y 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 (((), (1 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        (Generic.cons i_3 (((), (0 : ℤ)), (0 : ℤ)) (Generic.last_ne 0 1 (by omega)) Generic.nil)))

theorem algebra_18 (i_1 : ℤ) (a_1 a_2 : ℝ) :
    a_1 + a_2 + real i_1 = real 1 * a_2 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) + real i_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_19 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) (k_0 : ℤ) :
    x + y + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_18 k_0 x y)
    (nonzero_17 x y h_generic 1 1 k_0 (by omega) (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_20 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_7 = a_10) (e_2 : a_8 = a_9) (e_3 : a_6 = a_3 / real i_1)
    (e_4 : a_4 = a_10 / (a_1 + a_2 + real (1 - i_1))) :
    real i_1 * (real (-1) * (a_1 + a_2) / (a_3 * a_4) + a_2 * a_1 * a_5) + (real (-1) * a_1 + real (-1) * a_2 + real (i_1 - 1)) * (real (-1) * (a_1 + a_2) / (a_6 * a_7) + a_2 * a_1 * a_8) = a_2 * a_1 * real i_1 * a_5 + a_2 * a_1 * (real (-1) * a_1 + real (-1) * a_2 + real (i_1 - 1)) * a_9 := by
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (a_1 * a_2 * a_5 - a_2 ^ (2 : ℕ) * a_3⁻¹ * a_10⁻¹ - (2 : ℝ) * a_1 * a_2 * a_3⁻¹ * a_10⁻¹ + real i_1 * a_2 * a_3⁻¹ * a_10⁻¹ - a_2 * a_3⁻¹ * a_10⁻¹ - a_1 ^ (2 : ℕ) * a_3⁻¹ * a_10⁻¹ + real i_1 * a_1 * a_3⁻¹ * a_10⁻¹ - a_1 * a_3⁻¹ * a_10⁻¹)
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_2 + a_1)
  have h_3 : a_1 + a_2 = p_3 := by rewrite [hp_3]; ring
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate (a_2 + a_1 - real i_1 + (1 : ℝ))
  have h_5 : a_1 + a_2 + real (1 - i_1) = p_7 := by rewrite [hp_7]; push_cast [real_eq] <;> ring
  have h_6 : (-1 : ℝ) * p_3 * a_3⁻¹ * a_10⁻¹ * p_7 + a_1 * a_2 * a_5 = p_12 := by rewrite [hp_12, hp_7, hp_3]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (real_eq (-1)) h_3)
          (Rewrite.invert_mul
            (Rewrite.keep a_3⁻¹)
            (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_10⁻¹) h_5))))
        (Rewrite.keep (a_2 * a_1 * a_5)))
      p_12
      (by linear_combination h_6)
  have h_8 : real (-1) * a_1 + real (-1) * a_2 + real (i_1 - 1) = (-1 : ℝ) * p_7 := by rewrite [hp_7]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (a_1 * a_2 * a_9 - real i_1 * a_2 * a_3⁻¹ * a_10⁻¹ - real i_1 * a_1 * a_3⁻¹ * a_10⁻¹)
  have h_10 : (-1 : ℝ) * real i_1 * p_3 * a_3⁻¹ * a_10⁻¹ + a_1 * a_2 * a_9 = p_15 := by rewrite [hp_15, hp_3]; ring
  have h_11 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (real_eq (-1)) h_3)
          (Rewrite.invert_mul
            (Rewrite.invert_step e_3
              (Rewrite.invert_div (Rewrite.keep a_3⁻¹) (Rewrite.keep (real i_1))))
            (Rewrite.invert e_1)))
        (Rewrite.mul (Rewrite.keep (a_2 * a_1)) e_2))
      p_15
      (by linear_combination h_10)
  have h_12 : real i_1 * p_12 - p_7 * p_15 - real i_1 * a_1 * a_2 * a_5 + a_1 * a_2 * p_7 * a_9 = (0 : ℝ) := by rewrite [hp_15, hp_12, hp_7]; ring
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.mul (Rewrite.keep (real i_1)) h_7) (Rewrite.mul h_8 h_11))
        (Rewrite.add
          (Rewrite.keep (a_2 * a_1 * real i_1 * a_5))
          (Rewrite.mul (Rewrite.mul (Rewrite.keep (a_2 * a_1)) h_8) (Rewrite.keep a_9))))
      (0 : ℝ)
      (by linear_combination h_12)
  exact Rewrite.sides h_13

theorem algebra_21 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_5 = a_2 ^ (1 : ℕ))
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

theorem nonzero_22 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y))
    (i_1 i_2 : ℤ) (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * y ^ (1 : ℕ) + real i_2 * x ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_21 i_1 i_2 y x (power x 0) (power y 1) (power x 1) (power y 0)
      (Law.pow_literal x 1 1 (by omega))
      (Law.pow_literal y 0 0 (by omega))
      (Law.pow_literal x 0 0 (by omega))
      (Law.pow_literal y 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 (((), (1 : ℤ)), (0 : ℤ)) (Generic.last_ne 0 1 (by omega)) Generic.nil))

theorem algebra_23 (a_1 a_2 : ℝ) :
    a_1 + a_2 = real 1 * a_2 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) := by
  push_cast [real_eq] <;> ring

theorem lemma_24 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) :
    x + y ≠ 0 :=
  Rule.ne_via
    (algebra_23 x y)
    (nonzero_22 x y h_generic 1 1 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_25 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 : ℝ)
    (e_1 : a_3 = real 1) (e_2 : a_4 = a_6 * (a_1 + a_2 + real 0)) (e_3 : a_6 = real 1)
    (e_4 : a_5 = real 1 / (a_3 * a_7 * a_8 * a_9) + a_10) (e_5 : a_7 = real 1)
    (e_6 : a_8 = a_11 * (a_1 + real 0)) (e_7 : a_11 = real 1)
    (e_8 : a_9 = a_12 * (a_2 + real 0)) (e_9 : a_12 = real 1) (e_10 : a_10 = real 0)
    (d_1 : a_1 + a_2 ≠ 0) (d_2 : a_2 ≠ 0) (d_3 : a_1 ≠ 0) :
    real (-1) * (a_1 + a_2) / (a_3 * a_4) + a_2 * a_1 * a_5 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_2 + a_1)
  have h_2 : a_1 + a_2 = p_2 := by rewrite [hp_2]; ring
  have h_3 : a_1 + a_2 + real 0 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_4 : a_1 + real 0 = a_1 := by push_cast [real_eq] <;> ring
  have h_5 : a_2 + real 0 = a_2 := by push_cast [real_eq] <;> ring
  have h_6 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (real_eq 1)
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_mul
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1))))
              (Rewrite.invert_step e_6
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))
                  (Rewrite.invert h_4))))
            (Rewrite.invert_step e_8
              (Rewrite.invert_mul
                (Rewrite.invert_step e_9 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert h_5)))))
        (Rewrite.step e_10 (real_eq 0)))
      (a_1⁻¹ * a_2⁻¹)
      (by ring)
  have h_7 := mul_inv_cancel₀ d_3
  have h_8 := mul_inv_cancel₀ d_2
  have h_9 := Rewrite.cancel d_1 h_2 p_2 (1 : ℝ) (by ring)
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (real_eq (-1)) h_2)
            (Rewrite.invert_mul
              (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
              (Rewrite.invert_step e_2
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
                  (Rewrite.invert h_3)))))
          (Rewrite.mul (Rewrite.keep (a_2 * a_1)) (Rewrite.step e_4 h_6)))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_2 * a_2⁻¹ : ℝ) * h_7 + h_8 + ((-1 : ℝ) : ℝ) * h_9)
  exact Rewrite.sides h_10

theorem lemma_26 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) :
    real (-1) * (x + y) / (fac 0 * poch (x + y) (1 - 0)) + y * x * sum (term_11 x y) 0 0 = real 0 :=
  algebra_25 x y (fac 0) (poch (x + y) (1 - 0)) (sum (term_11 x y) 0 0) (poch (x + y) 0) (fac (0 - 0)) (poch x (1 - 0)) (poch y (0 + 1 - 0)) (sum (term_11 x y) 1 0) (poch x 0) (poch y 0)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.poch_succ (x + y) (1 - 0) 0 (by omega) (by omega))
    (Law.poch_zero (x + y) 0 rfl)
    (Law.sum_first (term_11 x y) 0 0 1 (by omega) (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.poch_succ x (1 - 0) 0 (by omega) (by omega))
    (Law.poch_zero x 0 rfl)
    (Law.poch_succ y (0 + 1 - 0) 0 (by omega) (by omega))
    (Law.poch_zero y 0 rfl)
    (Law.sum_empty (term_11 x y) 1 0 (by omega))
    (lemma_24 x y h_generic)
    (nonzero_2 x y h_generic (Nonzero.of_real 1 (by omega)))
    (nonzero_8 x y h_generic (Nonzero.of_real 1 (by omega)))

theorem lemma_27 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) (n : ℤ) :
    0 ≤ n → real (-1) * (x + y) / (fac n * poch (x + y) (1 - n)) + y * x * sum (term_2 x y n) 0 n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * (x + y) / (fac n * poch (x + y) (1 - n)) + y * x * sum (term_2 x y n) 0 n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real n)
            (Nonzero.of_real n (by omega))
            (Rule.combine (real (-1) * x + real (-1) * y + real (n - 1)) (real (-1) * (x + y) / (fac (n - 1) * poch (x + y) (1 - (n - 1))) + y * x * sum (term_9 x y n) 0 (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_20 n x y (fac n) (poch (x + y) (1 - n)) (sum (term_2 x y n) 0 n) (fac (n - 1)) (poch (x + y) (1 - (n - 1))) (sum (term_9 x y n) 0 (n - 1)) (sum (term_6 x y n) 0 (n - 1)) (poch (x + y) (2 - n))
                  (Law.congruence_poch (x + y) (1 - (n - 1)) (x + y) (2 - n) rfl (by omega))
                  (Law.sum_ext (term_9 x y n) 0 (n - 1) (term_6 x y n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_15 (fac k_1) (fac (n - 1 - k_1)) (poch x (1 - k_1)) (poch y (k_1 + 1 - (n - 1))) (fac (n - k_1 - 1)) (poch y (k_1 + 2 - n))
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))
                        (Law.congruence_poch y (k_1 + 1 - (n - 1)) y (k_1 + 2 - n) rfl (by omega))))
                  (Law.fac_step (n - 1) n (by omega))
                  (Law.poch_step (x + y) (1 - n) (2 - n) (by omega) (lemma_19 x y h_generic (1 - n))))
                (Rule.eq_via
                  (algebra_14 n y x (sum (term_2 x y n) 0 n) (sum (term_6 x y n) 0 (n - 1)) (fac n) (fac (n - n)) (poch x (1 - n)) (poch y (n + 1 - n)) (sum (term_3 x y n) 0 (n - 1)) (sum (term_2 x y n) 0 (n - 1)) (sum (term_7 x y n) 0 (n - 1)) (sum (term_8 x y n) 0 (n - 1))
                    (Law.sum_last (term_2 x y n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (y * x * real n) (term_2 x y n) 0 (n - 1))
                    (Law.sum_scale (y * x * (real (-1) * x + real (-1) * y + real (n - 1))) (term_6 x y n) 0 (n - 1))
                    (Law.sum_add (term_7 x y n) (term_8 x y n) 0 (n - 1)))
                  (algebra_13 n y x (fac n) (fac (n - n)) (poch x (1 - n)) (poch y (n + 1 - n)) (sum (term_3 x y n) 0 (n - 1)) (poch y 0) (fac (n - 1 + 1)) (fac (n - (n - 1 + 1))) (poch x (1 - (n - 1 + 1))) (poch y (n - 1 + 1 + 2 - n)) (fac 0) (fac (n - 0)) (poch x (1 - 0)) (poch y (0 + 2 - n)) (sum (term_5 x y n) 0 (n - 1)) (poch y 1) (poch x 0) (poch y (2 - n)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1))
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.poch_succ y (n + 1 - n) 0 (by omega) (by omega))
                    (Law.poch_zero y 0 rfl)
                    (Law.sum_telescope (term_3 x y n) 0 (n - 1) (term_4 x y n) (by omega))
                    (Law.congruence_fac (n - 1 + 1) n (by omega))
                    (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                    (Law.congruence_poch x (1 - (n - 1 + 1)) x (1 - n) rfl (by omega))
                    (Law.poch_succ y (n - 1 + 1 + 2 - n) 1 (by omega) (by omega))
                    (Law.poch_succ y 1 0 (by omega) (by omega))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.congruence_fac (n - 0) n (by omega))
                    (Law.poch_succ x (1 - 0) 0 (by omega) (by omega))
                    (Law.poch_zero x 0 rfl)
                    (Law.congruence_poch y (0 + 2 - n) y (2 - n) rfl (by omega))
                    (Law.sum_ext (term_5 x y n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_12 n k_1 y x (fac k_1) (fac (n - k_1)) (poch x (1 - k_1)) (poch y (k_1 + 1 - n)) (fac (n - k_1 - 1)) (poch y (k_1 + 2 - n)) (fac (k_1 + 1)) (fac (n - (k_1 + 1))) (poch x (1 - (k_1 + 1))) (poch y (k_1 + 1 + 2 - n)) (poch x (-k_1)) (poch y (k_1 + 3 - n))
                          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                          (Law.congruence_poch x (1 - (k_1 + 1)) x (-k_1) rfl (by omega))
                          (Law.congruence_poch y (k_1 + 1 + 2 - n) y (k_1 + 3 - n) rfl (by omega))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                          (Law.poch_step x (-k_1) (1 - k_1) (by omega) (lemma_11 x y h_generic (-k_1)))
                          (Law.poch_step y (k_1 + 1 - n) (k_1 + 2 - n) (by omega)
                            (lemma_6 x y h_generic (k_1 + 1 - n)))
                          (Law.poch_step y (k_1 + 2 - n) (k_1 + 3 - n) (by omega)
                            (lemma_6 x y h_generic (k_1 + 2 - n)))))
                    (Law.sum_zero 0 (n - 1))
                    (nonzero_2 x y h_generic (Nonzero.of_real 1 (by omega)))
                    (lemma_6 x y h_generic 1)
                    (nonzero_8 x y h_generic (Nonzero.of_real 1 (by omega))))))))
        (fun _ => Rule.eq_via (Rule.substitute (term_10 x y) n 0 (by omega)) (lemma_26 x y h_generic)))
    n
    n
    rfl

theorem algebra_28 (i_1 : ℤ) (a_1 : ℝ) :
    a_1 - real i_1 + real 1 = a_1 + real (1 - i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_29 (i_1 i_2 : ℤ) (a_1 : ℝ) :
    a_1 - real (i_1 - i_2) + real 1 = a_1 + real (i_2 + 1 - i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_30 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 : ℝ)
    (e_1 : a_1 = a_9 / a_5) (e_2 : a_9 = a_10 / a_7) (e_3 : a_10 = a_11 * (a_4 + real 0))
    (e_4 : a_11 = real 1) (e_5 : a_2 = a_12 / a_6) (e_6 : a_12 = a_13 / a_8)
    (e_7 : a_13 = a_14 * (a_3 + real 0)) (e_8 : a_14 = real 1) :
    a_1 * a_2 = a_3 * a_4 * (real 1 / (a_5 * a_6 * a_7 * a_8)) := by
  have h_1 : a_4 + real 0 = a_4 := by push_cast [real_eq] <;> ring
  have h_2 :=
    Rewrite.step e_1
      (Rewrite.div
        (Rewrite.step e_2
          (Rewrite.div
            (Rewrite.step e_3 (Rewrite.mul (Rewrite.step e_4 (real_eq 1)) h_1))
            (Rewrite.keep a_7⁻¹)))
        (Rewrite.keep a_5⁻¹))
  have h_3 : a_3 + real 0 = a_3 := by push_cast [real_eq] <;> ring
  have h_4 :=
    Rewrite.step e_5
      (Rewrite.div
        (Rewrite.step e_6
          (Rewrite.div
            (Rewrite.step e_7 (Rewrite.mul (Rewrite.step e_8 (real_eq 1)) h_3))
            (Rewrite.keep a_8⁻¹)))
        (Rewrite.keep a_6⁻¹))
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul h_2 h_4)
        (Rewrite.mul
          (Rewrite.keep (a_3 * a_4))
          (Rewrite.div (real_eq 1) (Rewrite.keep (a_5 * a_6 * a_7 * a_8)⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_5

theorem algebra_31 (i_1 : ℤ) (a_1 a_2 : ℝ) :
    a_1 + a_2 - real i_1 + real 1 = a_1 + a_2 + real (1 - i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_32 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 : ℝ) (e_1 : a_1 = a_8)
    (e_2 : a_8 = a_4 * a_3 * a_7) (e_3 : a_2 = a_9 / a_5) (e_4 : a_9 = a_10 / a_6)
    (e_5 : a_10 = a_11 * (a_3 + a_4 + real 0)) (e_6 : a_11 = real 1) :
    a_1 - a_2 = real (-1) * (a_3 + a_4) / (a_5 * a_6) + a_4 * a_3 * a_7 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_3 + a_4)
  have h_2 : a_3 + a_4 + real 0 = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.step e_3
      (Rewrite.div
        (Rewrite.step e_4
          (Rewrite.div
            (Rewrite.step e_5 (Rewrite.mul (Rewrite.step e_6 (real_eq 1)) h_2))
            (Rewrite.keep a_6⁻¹)))
        (Rewrite.keep a_5⁻¹))
  have h_4 : a_3 + a_4 = p_3 := by rewrite [hp_3]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) h_3)
        (Rewrite.add
          (Rewrite.div (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.keep (a_5 * a_6)⁻¹))
          (Rewrite.keep (a_4 * a_3 * a_7))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_5

theorem lemma_33 (x y : ℝ) (h_generic : Independent (extend (extend unit x) y)) (n : ℤ)
    (_ : 0 ≤ n) :
    sum (term_1 x y n) 0 n - binom (x + y) n = real 0 :=
  Rule.eq_via
    (algebra_32 (sum (term_1 x y n) 0 n) (binom (x + y) n) x y (fac n) (poch (x + y) (1 - n)) (sum (term_2 x y n) 0 n) (sum (term_12 x y n) 0 n) (poch (x + y - real n + real 1) n) (poch (x + y) (1 - n + n)) (poch (x + y) 0)
      (Law.sum_ext (term_1 x y n) 0 n (term_12 x y n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_30 (binom x k_1) (binom y (n - k_1)) y x (fac k_1) (fac (n - k_1)) (poch x (1 - k_1)) (poch y (k_1 + 1 - n)) (poch (x - real k_1 + real 1) k_1) (poch x (1 - k_1 + k_1)) (poch x 0) (poch (y - real (n - k_1) + real 1) (n - k_1)) (poch y (k_1 + 1 - n + (n - k_1))) (poch y 0)
            (Law.binom_poch x k_1)
            (Law.poch_split (x - real k_1 + real 1) k_1 x (1 - k_1)
              (algebra_28 k_1 x)
              (fun k_2 => lemma_11 x y h_generic k_2))
            (Law.poch_succ x (1 - k_1 + k_1) 0 (by omega) (by omega))
            (Law.poch_zero x 0 rfl)
            (Law.binom_poch y (n - k_1))
            (Law.poch_split (y - real (n - k_1) + real 1) (n - k_1) y (k_1 + 1 - n)
              (algebra_29 n k_1 y)
              (fun k_2 => lemma_6 x y h_generic k_2))
            (Law.poch_succ y (k_1 + 1 - n + (n - k_1)) 0 (by omega) (by omega))
            (Law.poch_zero y 0 rfl)))
      (Law.sum_scale (y * x) (term_2 x y n) 0 n)
      (Law.binom_poch (x + y) n)
      (Law.poch_split (x + y - real n + real 1) n (x + y) (1 - n)
        (algebra_31 n x y)
        (fun k_1 => lemma_19 x y h_generic k_1))
      (Law.poch_succ (x + y) (1 - n + n) 0 (by omega) (by omega))
      (Law.poch_zero (x + y) 0 rfl))
    (lemma_27 x y h_generic n (by omega))

theorem identity_34 (x y : ℝ) (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom x j_1 * binom y (n - j_1)) 0 n = binom (x + y) n :=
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
                sum (fun (j_1 : ℤ) => binom (u_1 i_0) j_1 * binom (u_2 i_0) (n - j_1)) 0 n - binom ((u_1 i_0) + (u_2 i_0)) n)
              (sum (fun (j_1 : ℤ) => binom x j_1 * binom y (n - j_1)) 0 n - binom (x + y) n)
              (Near.sub
                (Near.of_sum (fun k _ _ => Near.mul (Near.of_binom near_1) (Near.of_binom near_2)))
                (Near.of_binom (Near.add near_1 near_2)))
              (fun i_0 => lemma_33 (u_1 i_0) (u_2 i_0) (g_2 i_0) n (by omega)))))

end Certgen.Proofs.vandermonde

theorem Identities.vandermonde (n : ℕ) (x y : ℝ) :
    ∑ k ∈ Finset.range (n + 1), Ring.choose x k * Ring.choose y (n - k) = Ring.choose (x + y) n := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.vandermonde.identity_34 x y (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ => Certgen.Bridge.mul (Certgen.Bridge.ring_choose rfl rfl) (Certgen.Bridge.ring_choose rfl (by omega))))
    (Certgen.Bridge.ring_choose (Certgen.Bridge.add rfl rfl) rfl)
