-- chu_vandermonde: hyper([-n, b], [c], 1) = pochhammer(c - b, n)/pochhammer(c, n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.chu_vandermonde

noncomputable def term_1 (b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real 1) j_1 * poch (-real n) j_1 * poch b j_1 / (fac j_1 * poch c j_1)

noncomputable def term_2 (b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1))

noncomputable def term_3 (b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (c + real (n - 1)) * fac n * (poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1))) + (real (-1) * b + c + real (n - 1)) * fac n / real n * (poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1 - 1)))

noncomputable def term_4 (b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 * (c + real (j_1 - 1)) * fac (n - 1) * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1))

noncomputable def term_5 (b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (c + real (n - 1)) * fac n * (poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1))) + (real (-1) * b + c + real (n - 1)) * fac n / real n * (poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1 - 1))) - (real (j_1 + 1) * (c + real (j_1 + 1 - 1)) * fac (n - 1) * poch b (j_1 + 1) * power (real (-1)) (j_1 + 1) / (fac (j_1 + 1) * poch c (j_1 + 1) * fac (n - (j_1 + 1))) - real j_1 * (c + real (j_1 - 1)) * fac (n - 1) * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1)))

noncomputable def term_6 (b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1 - 1))

noncomputable def term_7 (b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (c + real (n - 1)) * fac n * (poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1)))

noncomputable def term_8 (b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  (real (-1) * b + c + real (n - 1)) * fac n / real n * (poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1 - 1)))

noncomputable def term_9 (b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - 1 - j_1))

noncomputable def term_10 (b c : ℝ) (j_1 : ℤ) : ℝ :=
  fac j_1 * sum (fun (j_2 : ℤ) => poch b j_2 * power (real (-1)) j_2 / (fac j_2 * poch c j_2 * fac (j_1 - j_2))) 0 j_1 + real (-1) * (b + real (-1) * c) * power (real (-1)) j_1 / (poch c j_1 * poch (b + real (-1) * c) (1 - j_1))

noncomputable def term_11 (b c : ℝ) (j_1 : ℤ) : ℝ :=
  poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (0 - j_1))

noncomputable def term_12 (b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1)))

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_2 = a_5 ^ (0 : ℕ))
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

theorem nonzero_2 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c))
    (i_1 i_2 : ℤ) (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * c ^ (1 : ℕ) + real i_2 ≠ 0 :=
  Rule.ne_via
    (algebra_1 i_1 i_2 c (power b 0) (power c 1) (power c 0) b
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 (((), (0 : ℤ)), (0 : ℤ)) (Generic.last_ne 0 1 (by omega)) Generic.nil))

theorem algebra_3 (i_1 : ℤ) (a_1 : ℝ) :
    a_1 + real i_1 = real 1 * a_1 ^ (1 : ℕ) + real i_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_4 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c)) (k_0 : ℤ) :
    c + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_3 k_0 c)
    (nonzero_2 b c h_generic 1 k_0 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_5 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_4 = a_1 ^ (0 : ℕ))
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

theorem nonzero_6 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c))
    (i_1 i_2 : ℤ) (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * b ^ (1 : ℕ) + real i_2 ≠ 0 :=
  Rule.ne_via
    (algebra_5 i_1 i_2 b (power b 1) (power c 0) (power b 0) c
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal b 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (1 : ℤ)), (0 : ℤ)) h_first
      (Generic.cons i_2 (((), (0 : ℤ)), (0 : ℤ))
        (Generic.first_ne (Generic.last_ne 0 1 (by omega)))
        Generic.nil))

theorem lemma_7 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c)) (k_0 : ℤ) :
    b + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_3 k_0 b)
    (nonzero_6 b c h_generic 1 k_0 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_8 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : s_2 = s_1 * s_3) (e_2 : s_3 = real (-1) ^ (1 : ℕ)) (e_3 : a_13 = a_8)
    (e_4 : a_9 = a_2 / real i_1) (e_5 : a_3 = a_10 / (a_7 + real i_2))
    (e_6 : a_4 = a_11 / real (i_2 + 1)) (e_7 : a_5 = a_12 / (a_1 + real i_2))
    (e_8 : a_8 = a_6 / real (i_1 - i_2)) (d_1 : a_7 + real i_2 ≠ 0) (d_2 : real i_1 ≠ 0) :
    real (-1) * (a_1 + real (i_1 - 1)) * a_2 * (a_3 * s_1 / (a_4 * a_5 * a_6)) + (real (-1) * a_7 + a_1 + real (i_1 - 1)) * a_2 / real i_1 * (a_3 * s_1 / (a_4 * a_5 * a_8)) - (real (i_2 + 1) * (a_1 + real (i_2 + 1 - 1)) * a_9 * a_10 * s_2 / (a_11 * a_12 * a_13) - real i_2 * (a_1 + real (i_2 - 1)) * a_9 * a_3 * s_1 / (a_4 * a_5 * a_6)) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_2 + a_7)
  have h_2 : a_7 + real i_2 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_1 + real i_1 - (1 : ℝ))
  have h_4 : a_1 + real (i_1 - 1) = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_6 : real (i_2 + 1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate (a_1 + real i_2)
  have h_8 : a_1 + real i_2 = p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  obtain ⟨p_20, hp_20⟩ := Rewrite.abbreviate (a_1 + real i_1 - a_7 - (1 : ℝ))
  have h_10 : real (-1) * a_7 + a_1 + real (i_1 - 1) = p_20 := by rewrite [hp_20]; push_cast [real_eq] <;> ring
  obtain ⟨p_21, hp_21⟩ := Rewrite.abbreviate (real i_1 - real i_2)
  have h_12 : real (i_1 - i_2) = p_21 := by rewrite [hp_21]; push_cast [real_eq] <;> ring
  have h_13 : a_1 + real (i_2 + 1 - 1) = p_14 := by rewrite [hp_14]; push_cast [real_eq] <;> ring
  obtain ⟨p_24, hp_24⟩ := Rewrite.abbreviate (a_1 + real i_2 - (1 : ℝ))
  have h_15 : a_1 + real (i_2 - 1) = p_24 := by rewrite [hp_24]; push_cast [real_eq] <;> ring
  have h_16 : (-1 : ℝ) * real i_1 * p_6 + p_20 * p_21 + p_2 * p_21 + real i_2 * p_24 = (0 : ℝ) := by rewrite [hp_24, hp_21, hp_20, hp_6, hp_2]; ring
  have h_17 := Rewrite.cancel d_1 h_2 p_2 (1 : ℝ) (by ring)
  have h_18 := mul_inv_cancel₀ d_2
  have h_19 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.keep a_2))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.step e_5 (Rewrite.div (Rewrite.keep a_10) (Rewrite.invert h_2)))
                  (Rewrite.keep s_1))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_11⁻¹) h_6))
                    (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_12⁻¹) h_8)))
                  (Rewrite.keep a_6⁻¹))))
            (Rewrite.mul
              (Rewrite.div (Rewrite.mul h_10 (Rewrite.keep a_2)) (Rewrite.keep (real i_1)⁻¹))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.step e_5 (Rewrite.div (Rewrite.keep a_10) (Rewrite.invert h_2)))
                  (Rewrite.keep s_1))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_11⁻¹) h_6))
                    (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_12⁻¹) h_8)))
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_12))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (Rewrite.mul h_6 h_13) e_4) (Rewrite.keep a_10))
                (Rewrite.step e_1
                  (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_2 (Rewrite.npow 1 (real_eq (-1)))))))
              (Rewrite.invert_mul
                (Rewrite.keep (a_11 * a_12)⁻¹)
                (Rewrite.invert_step e_3
                  (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_12)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_2)) h_15) e_4)
                  (Rewrite.step e_5 (Rewrite.div (Rewrite.keep a_10) (Rewrite.invert h_2))))
                (Rewrite.keep s_1))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.keep a_11⁻¹) h_6))
                  (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_12⁻¹) h_8)))
                (Rewrite.keep a_6⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_2⁻¹ * (real i_1)⁻¹ * a_2 * a_10 * s_1 * a_11⁻¹ * p_11 * a_12⁻¹ * p_14 * a_6⁻¹ : ℝ) * h_16 + ((-1 : ℝ) * (real i_1)⁻¹ * a_2 * a_10 * s_1 * a_11⁻¹ * p_11 * a_12⁻¹ * p_14 * a_6⁻¹ * p_21 : ℝ) * h_17 + (p_2⁻¹ * p_6 * a_2 * a_10 * s_1 * a_11⁻¹ * p_11 * a_12⁻¹ * p_14 * a_6⁻¹ : ℝ) * h_18)
  exact Rewrite.sides h_19

theorem algebra_9 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_5 = real 1)
    (e_2 : a_6 = real (i_1 - 1 + 1) * (a_1 + real (i_1 - 1 + 1 - 1)) * a_7 * a_8 * s_2 / (a_9 * a_10 * a_11) - real 0 * (a_1 + real (0 - 1)) * a_7 * a_12 * s_3 / (a_13 * a_14 * a_15) + a_16)
    (e_3 : a_8 = a_3) (e_4 : s_2 = s_1) (e_5 : a_9 = a_2) (e_6 : a_10 = a_4)
    (e_7 : a_11 = real 1) (e_8 : a_12 = real 1) (e_9 : s_3 = real (-1) ^ (0 : ℕ))
    (e_10 : a_13 = real 1) (e_11 : a_14 = real 1) (e_12 : a_15 = a_2) (e_13 : a_16 = a_17)
    (e_14 : a_17 = real 0) (e_15 : a_7 = a_2 / real i_1) (d_1 : a_2 ≠ 0)
    (d_2 : real i_1 ≠ 0) :
    real (-1) * (a_1 + real (i_1 - 1)) * a_2 * (a_3 * s_1 / (a_2 * a_4 * a_5)) + a_6 = real 0 := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_1 + real i_1 - (1 : ℝ))
  have h_2 : a_1 + real (i_1 - 1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  have h_3 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_4 : a_1 + real (i_1 - 1 + 1 - 1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (a_1 - (1 : ℝ))
  have h_6 : a_1 + real (0 - 1) = p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  have h_7 := mul_inv_cancel₀ d_1
  have h_8 := mul_inv_cancel₀ d_2
  have h_9 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2))
            (Rewrite.div
              (Rewrite.keep (a_3 * s_1))
              (Rewrite.invert_mul
                (Rewrite.keep (a_2 * a_4)⁻¹)
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (Rewrite.mul (Rewrite.mul h_3 h_4) e_15) e_3) e_4)
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul (Rewrite.invert e_5) (Rewrite.invert e_6))
                    (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (real_eq 0) h_6) e_15)
                      (Rewrite.step e_8 (real_eq 1)))
                    (Rewrite.step e_9 (Rewrite.npow 0 (real_eq (-1)))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_10 (Rewrite.invert (real_eq 1)))
                      (Rewrite.invert_step e_11 (Rewrite.invert (real_eq 1))))
                    (Rewrite.invert e_12))))
              (Rewrite.step e_13 (Rewrite.step e_14 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) * p_4 * a_3 * s_1 * a_4⁻¹ + real i_1 * (real i_1)⁻¹ * p_4 * a_3 * s_1 * a_4⁻¹ : ℝ) * h_7 + (p_4 * a_3 * s_1 * a_4⁻¹ : ℝ) * h_8)
  exact Rewrite.sides h_9

theorem algebra_10 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_3 = a_10 + a_6 * s_1 / (a_2 * a_7 * a_8))
    (e_2 : a_11 = real (-1) * (a_1 + real (i_1 - 1)) * a_2 * a_10)
    (e_3 : a_12 = (real (-1) * a_4 + a_1 + real (i_1 - 1)) * a_2 / real i_1 * a_5)
    (e_4 : a_9 = a_11 + a_12) :
    real (-1) * (a_1 + real (i_1 - 1)) * a_2 * a_3 + (real (-1) * a_4 + a_1 + real (i_1 - 1)) * a_2 * a_5 / real i_1 = real (-1) * (a_1 + real (i_1 - 1)) * a_2 * (a_6 * s_1 / (a_2 * a_7 * a_8)) + a_9 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + a_1 - (1 : ℝ))
  have h_2 : a_1 + real (i_1 - 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (a_2⁻¹ * a_6 * s_1 * a_7⁻¹ * a_8⁻¹ + a_10)
  have h_4 : a_10 + a_2⁻¹ * a_6 * s_1 * a_7⁻¹ * a_8⁻¹ = p_13 := by rewrite [hp_13]; rcases hs_1 with rfl | rfl <;> ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_10) (Rewrite.keep (a_6 * s_1 / (a_2 * a_7 * a_8))))
      p_13
      (by linear_combination h_4)
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (a_4 - real i_1 - a_1 + (1 : ℝ))
  have h_7 : real (-1) * a_4 + a_1 + real (i_1 - 1) = (-1 : ℝ) * p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  have h_8 : (-1 : ℝ) * p_13 + a_2⁻¹ * a_6 * s_1 * a_7⁻¹ * a_8⁻¹ + a_10 = (0 : ℝ) := by rewrite [hp_13]; rcases hs_1 with rfl | rfl <;> ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2))
            (Rewrite.step e_1 h_5))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul h_7 (Rewrite.keep a_2)) (Rewrite.keep a_5))
            (Rewrite.keep (real i_1)⁻¹)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2))
            (Rewrite.keep (a_6 * s_1 / (a_2 * a_7 * a_8))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2))
                  (Rewrite.keep a_10)))
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.div (Rewrite.mul h_7 (Rewrite.keep a_2)) (Rewrite.keep (real i_1)⁻¹))
                  (Rewrite.keep a_5)))))))
      (0 : ℝ)
      (by linear_combination (p_3 * a_2 : ℝ) * h_8)
  exact Rewrite.sides h_9

theorem algebra_11 (a_1 a_2 a_3 a_4 a_5 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_4 = a_5) :
    a_1 * s_1 / (a_2 * a_3 * a_4) = a_1 * s_1 / (a_2 * a_3 * a_5) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep (a_1 * s_1))
          (Rewrite.invert_mul (Rewrite.keep (a_2 * a_3)⁻¹) (Rewrite.invert e_1)))
        (Rewrite.keep (a_1 * s_1 / (a_2 * a_3 * a_5))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_12 (i_1 i_2 i_3 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ)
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

theorem nonzero_13 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c))
    (i_1 i_2 i_3 : ℤ) (g_1 : (1 : ℤ) ≠ 0) (g_2 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * c ^ (1 : ℕ) + real i_2 * b ^ (1 : ℕ) + real i_3 ≠ 0 :=
  Rule.ne_via
    (algebra_12 i_1 i_2 i_3 c b (power b 0) (power c 1) (power b 1) (power c 0)
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal b 1 1 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 (((), (1 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        (Generic.cons i_3 (((), (0 : ℤ)), (0 : ℤ)) (Generic.last_ne 0 1 (by omega)) Generic.nil)))

theorem algebra_14 (i_1 : ℤ) (a_1 a_2 : ℝ) :
    a_1 + real (-1) * a_2 + real i_1 = real (-1) * a_2 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) + real i_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_15 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c)) (k_0 : ℤ) :
    b + real (-1) * c + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_14 k_0 b c)
    (nonzero_13 b c h_generic (-1) 1 k_0 (by omega) (by omega)
      (Nonzero.of_real (-1) (by omega)))

theorem algebra_16 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 s_1 s_2 s_3 s_4 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (e_1 : a_8 = a_11) (e_2 : s_2 = s_1 * s_3)
    (e_3 : s_3 = real 1 / s_4) (e_4 : s_4 = real (-1) ^ (1 : ℕ)) (e_5 : a_10 = a_12)
    (e_6 : a_7 = a_2 / real i_1) (e_7 : a_9 = a_5 / (a_1 + real (i_1 - 1)))
    (e_8 : a_6 = a_12 / (a_4 + real (-1) * a_1 + real (1 - i_1))) (d_1 : real i_1 ≠ 0) :
    real (-1) * (a_1 + real (i_1 - 1)) * (a_2 * a_3 + real (-1) * (a_4 + real (-1) * a_1) * s_1 / (a_5 * a_6)) + (real (-1) * a_4 + a_1 + real (i_1 - 1)) * (a_7 * a_8 + real (-1) * (a_4 + real (-1) * a_1) * s_2 / (a_9 * a_10)) = real (-1) * (a_1 + real (i_1 - 1)) * a_2 * a_3 + (real (-1) * a_4 + a_1 + real (i_1 - 1)) * a_2 * a_11 / real i_1 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_1 + real i_1 - (1 : ℝ))
  have h_2 : a_1 + real (i_1 - 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (a_4 ^ (2 : ℕ) * s_1 * a_5⁻¹ * a_12⁻¹ - (2 : ℝ) * a_1 * a_4 * s_1 * a_5⁻¹ * a_12⁻¹ - real i_1 * a_4 * s_1 * a_5⁻¹ * a_12⁻¹ + a_4 * s_1 * a_5⁻¹ * a_12⁻¹ + a_1 ^ (2 : ℕ) * s_1 * a_5⁻¹ * a_12⁻¹ + real i_1 * a_1 * s_1 * a_5⁻¹ * a_12⁻¹ - a_1 * s_1 * a_5⁻¹ * a_12⁻¹ - a_2 * a_3)
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate (a_4 - a_1)
  have h_5 : a_4 + real (-1) * a_1 = p_7 := by rewrite [hp_7]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (a_4 - a_1 - real i_1 + (1 : ℝ))
  have h_7 : a_4 + real (-1) * a_1 + real (1 - i_1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  have h_8 : a_2 * a_3 - p_7 * s_1 * a_5⁻¹ * a_12⁻¹ * p_11 = (-1 : ℝ) * p_15 := by rewrite [hp_15, hp_11, hp_7]; rcases hs_1 with rfl | rfl <;> ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep (a_2 * a_3))
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_5) (Rewrite.keep s_1))
          (Rewrite.invert_mul
            (Rewrite.keep a_5⁻¹)
            (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_12⁻¹) h_7)))))
      ((-1 : ℝ) * p_15)
      (by linear_combination h_8)
  have h_10 : real (-1) * a_4 + a_1 + real (i_1 - 1) = (-1 : ℝ) * p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_18, hp_18⟩ := Rewrite.abbreviate (a_2 * a_11 + real i_1 * a_1 * a_4 * s_1 * a_5⁻¹ * a_12⁻¹ + real i_1 ^ (2 : ℕ) * a_4 * s_1 * a_5⁻¹ * a_12⁻¹ - real i_1 * a_4 * s_1 * a_5⁻¹ * a_12⁻¹ - real i_1 * a_1 ^ (2 : ℕ) * s_1 * a_5⁻¹ * a_12⁻¹ - real i_1 ^ (2 : ℕ) * a_1 * s_1 * a_5⁻¹ * a_12⁻¹ + real i_1 * a_1 * s_1 * a_5⁻¹ * a_12⁻¹)
  have h_12 :=
    Rewrite.step e_2
      (Rewrite.mul
        (Rewrite.keep s_1)
        (Rewrite.step e_3
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_4 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1))))))))
  have h_13 : a_2 * a_11 + real i_1 * p_3 * p_7 * s_1 * a_5⁻¹ * a_12⁻¹ = p_18 := by rewrite [hp_18, hp_7, hp_3]; rcases hs_1 with rfl | rfl <;> ring
  have h_14 := mul_inv_cancel₀ d_1
  have h_15 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.mul e_6 e_1)
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_5) h_12)
          (Rewrite.invert_mul
            (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_2))
            (Rewrite.invert e_5))))
      ((real i_1)⁻¹ * p_18)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_13 + ((-1 : ℝ) * p_3 * p_7 * s_1 * a_5⁻¹ * a_12⁻¹ : ℝ) * h_14)
  have h_16 : real i_1 * p_3 * p_15 - p_11 * p_18 + real i_1 * p_3 * a_2 * a_3 + a_2 * p_11 * a_11 = (0 : ℝ) := by rewrite [hp_18, hp_15, hp_11, hp_3]; rcases hs_1 with rfl | rfl <;> ring
  have h_17 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_9) (Rewrite.mul h_10 h_15))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2))
            (Rewrite.keep a_3))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul h_10 (Rewrite.keep a_2)) (Rewrite.keep a_11))
            (Rewrite.keep (real i_1)⁻¹))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_16 + ((-1 : ℝ) * p_3 * p_15 - p_3 * a_2 * a_3 : ℝ) * h_14)
  exact Rewrite.sides h_17

theorem algebra_17 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_5 = a_2 ^ (1 : ℕ))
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

theorem nonzero_18 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c))
    (i_1 i_2 : ℤ) (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * c ^ (1 : ℕ) + real i_2 * b ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_17 i_1 i_2 c b (power b 0) (power c 1) (power b 1) (power c 0)
      (Law.pow_literal b 1 1 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 (((), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 (((), (1 : ℤ)), (0 : ℤ)) (Generic.last_ne 0 1 (by omega)) Generic.nil))

theorem algebra_19 (a_1 a_2 : ℝ) :
    a_1 + real (-1) * a_2 = real (-1) * a_2 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) := by
  push_cast [real_eq] <;> ring

theorem lemma_20 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c)) :
    b + real (-1) * c ≠ 0 :=
  Rule.ne_via
    (algebra_19 b c)
    (nonzero_18 b c h_generic (-1) 1 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_21 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = real 1)
    (e_2 : a_2 = a_7 * s_1 / (a_1 * a_5 * a_8) + a_9) (e_3 : a_7 = real 1)
    (e_4 : s_1 = real (-1) ^ (0 : ℕ)) (e_5 : a_5 = real 1) (e_6 : a_8 = real 1)
    (e_7 : a_9 = real 0) (e_8 : a_6 = a_10 * (a_3 + real (-1) * a_4 + real 0))
    (e_9 : a_10 = real 1) (d_1 : a_3 + real (-1) * a_4 ≠ 0) :
    a_1 * a_2 + real (-1) * (a_3 + real (-1) * a_4) * s_1 / (a_5 * a_6) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_4 - a_3)
  have h_2 : a_3 + real (-1) * a_4 = (-1 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.step e_3 (real_eq 1))
            (Rewrite.step e_4 (Rewrite.npow 0 (real_eq (-1)))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
              (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1))))
            (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_7 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_4 : a_3 + real (-1) * a_4 + real 0 = (-1 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_5 := Rewrite.cancel d_1 h_2 p_2 (-1 : ℝ) (by ring)
  have h_6 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_2 h_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) h_2)
              (Rewrite.step e_4 (Rewrite.npow 0 (real_eq (-1)))))
            (Rewrite.invert_mul
              (Rewrite.invert_step e_5 (Rewrite.invert (real_eq 1)))
              (Rewrite.invert_step e_8
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_9 (Rewrite.invert (real_eq 1)))
                  (Rewrite.invert h_4))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) : ℝ) * h_5)
  exact Rewrite.sides h_6

theorem lemma_22 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c)) :
    fac 0 * sum (term_11 b c) 0 0 + real (-1) * (b + real (-1) * c) * power (real (-1)) 0 / (poch c 0 * poch (b + real (-1) * c) (1 - 0)) = real 0 :=
  algebra_21 (fac 0) (sum (term_11 b c) 0 0) b c (poch c 0) (poch (b + real (-1) * c) (1 - 0)) (poch b 0) (fac (0 - 0)) (sum (term_11 b c) 1 0) (poch (b + real (-1) * c) 0) (power (real (-1)) 0)
    (Rewrite.sign_cases 0)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.sum_first (term_11 b c) 0 0 1 (by omega) (by omega))
    (Law.poch_zero b 0 rfl)
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.poch_zero c 0 rfl)
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty (term_11 b c) 1 0 (by omega))
    (Law.poch_succ (b + real (-1) * c) (1 - 0) 0 (by omega) (by omega))
    (Law.poch_zero (b + real (-1) * c) 0 rfl)
    (lemma_20 b c h_generic)

theorem lemma_23 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c)) (n : ℤ) :
    0 ≤ n → fac n * sum (term_2 b c n) 0 n + real (-1) * (b + real (-1) * c) * power (real (-1)) n / (poch c n * poch (b + real (-1) * c) (1 - n)) = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → fac n * sum (term_2 b c n) 0 n + real (-1) * (b + real (-1) * c) * power (real (-1)) n / (poch c n * poch (b + real (-1) * c) (1 - n)) = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1) * (c + real (n - 1)))
            (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_4 b c h_generic (n - 1)))
            (Rule.combine (real (-1) * b + c + real (n - 1)) (fac (n - 1) * sum (term_9 b c n) 0 (n - 1) + real (-1) * (b + real (-1) * c) * power (real (-1)) (n - 1) / (poch c (n - 1) * poch (b + real (-1) * c) (1 - (n - 1))))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_16 n c (fac n) (sum (term_2 b c n) 0 n) b (poch c n) (poch (b + real (-1) * c) (1 - n)) (fac (n - 1)) (sum (term_9 b c n) 0 (n - 1)) (poch c (n - 1)) (poch (b + real (-1) * c) (1 - (n - 1))) (sum (term_6 b c n) 0 (n - 1)) (poch (b + real (-1) * c) (2 - n)) (power (real (-1)) n) (power (real (-1)) (n - 1)) (power (real (-1)) (-1)) (power (real (-1)) 1)
                  (Rewrite.sign_cases n)
                  (Rewrite.sign_cases (n - 1))
                  (Rewrite.sign_cases (-1))
                  (Rewrite.sign_cases 1)
                  (Law.sum_ext (term_9 b c n) 0 (n - 1) (term_6 b c n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_11 (poch b k_1) (fac k_1) (poch c k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1)) (power (real (-1)) k_1)
                        (Rewrite.sign_cases k_1)
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                  (Law.pow_add (real (-1)) (n - 1) n (-1) (by omega) (Nonzero.of_real (-1) (by omega)))
                  (Law.pow_neg (real (-1)) (-1) 1 (by omega))
                  (Law.pow_literal (real (-1)) 1 1 (by omega))
                  (Law.congruence_poch (b + real (-1) * c) (1 - (n - 1)) (b + real (-1) * c) (2 - n) rfl (by omega))
                  (Law.fac_step (n - 1) n (by omega))
                  (Law.poch_step c (n - 1) n (by omega) (lemma_4 b c h_generic (n - 1)))
                  (Law.poch_step (b + real (-1) * c) (1 - n) (2 - n) (by omega)
                    (lemma_15 b c h_generic (1 - n)))
                  (Nonzero.of_real n (by omega)))
                (Rule.eq_via
                  (algebra_10 n c (fac n) (sum (term_2 b c n) 0 n) b (sum (term_6 b c n) 0 (n - 1)) (poch b n) (poch c n) (fac (n - n)) (sum (term_3 b c n) 0 (n - 1)) (sum (term_2 b c n) 0 (n - 1)) (sum (term_7 b c n) 0 (n - 1)) (sum (term_8 b c n) 0 (n - 1)) (power (real (-1)) n)
                    (Rewrite.sign_cases n)
                    (Law.sum_last (term_2 b c n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * (c + real (n - 1)) * fac n) (term_2 b c n) 0 (n - 1))
                    (Law.sum_scale ((real (-1) * b + c + real (n - 1)) * fac n / real n) (term_6 b c n) 0 (n - 1))
                    (Law.sum_add (term_7 b c n) (term_8 b c n) 0 (n - 1)))
                  (algebra_9 n c (fac n) (poch b n) (poch c n) (fac (n - n)) (sum (term_3 b c n) 0 (n - 1)) (fac (n - 1)) (poch b (n - 1 + 1)) (fac (n - 1 + 1)) (poch c (n - 1 + 1)) (fac (n - (n - 1 + 1))) (poch b 0) (fac 0) (poch c 0) (fac (n - 0)) (sum (term_5 b c n) 0 (n - 1)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1)) (power (real (-1)) n) (power (real (-1)) (n - 1 + 1)) (power (real (-1)) 0)
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases (n - 1 + 1))
                    (Rewrite.sign_cases 0)
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.sum_telescope (term_3 b c n) 0 (n - 1) (term_4 b c n) (by omega))
                    (Law.congruence_poch b (n - 1 + 1) b n rfl (by omega))
                    (Law.congruence_power (real (-1)) (n - 1 + 1) (real (-1)) n rfl (by omega))
                    (Law.congruence_fac (n - 1 + 1) n (by omega))
                    (Law.congruence_poch c (n - 1 + 1) c n rfl (by omega))
                    (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                    (Law.poch_zero b 0 rfl)
                    (Law.pow_literal (real (-1)) 0 0 (by omega))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.poch_zero c 0 rfl)
                    (Law.congruence_fac (n - 0) n (by omega))
                    (Law.sum_ext (term_5 b c n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_8 n k_1 c (fac n) (poch b k_1) (fac k_1) (poch c k_1) (fac (n - k_1)) b (fac (n - k_1 - 1)) (fac (n - 1)) (poch b (k_1 + 1)) (fac (k_1 + 1)) (poch c (k_1 + 1)) (fac (n - (k_1 + 1))) (power (real (-1)) k_1) (power (real (-1)) (k_1 + 1)) (power (real (-1)) 1)
                          (Rewrite.sign_cases k_1)
                          (Rewrite.sign_cases (k_1 + 1))
                          (Rewrite.sign_cases 1)
                          (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
                          (Law.pow_literal (real (-1)) 1 1 (by omega))
                          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                          (Law.fac_step (n - 1) n (by omega))
                          (Law.poch_step b k_1 (k_1 + 1) rfl (lemma_7 b c h_generic k_1))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.poch_step c k_1 (k_1 + 1) rfl (lemma_4 b c h_generic k_1))
                          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                          (lemma_7 b c h_generic k_1)
                          (Nonzero.of_real n (by omega))))
                    (Law.sum_zero 0 (n - 1))
                    (Law.fac_step (n - 1) n (by omega))
                    (Nonzero.of_fac n (by omega))
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute (term_10 b c) n 0 (by omega)) (lemma_22 b c h_generic)))
    n
    n
    rfl

theorem algebra_24 (i_1 : ℤ) :
    real 1 - (-real i_1) = real (i_1 + 1) := by
  push_cast [real_eq] <;> ring

theorem algebra_25 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = real 1) (e_2 : a_2 = s_1 / a_8)
    (e_3 : a_8 = a_9 / a_10) (e_4 : a_9 = a_7) (e_5 : a_10 = a_6) :
    a_1 * a_2 * a_3 / (a_4 * a_5) = a_6 * (a_3 * s_1 / (a_4 * a_5 * a_7)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.step e_1 (real_eq 1))
              (Rewrite.step e_2
                (Rewrite.div
                  (Rewrite.keep s_1)
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.invert e_4) e_5)))))
            (Rewrite.keep a_3))
          (Rewrite.keep (a_4 * a_5)⁻¹))
        (Rewrite.keep (a_6 * (a_3 * s_1 / (a_4 * a_5 * a_7)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_26 (a_1 a_2 : ℝ) :
    real 1 - (a_1 - a_2) = a_2 + real (-1) * a_1 + real 1 := by
  push_cast [real_eq] <;> ring

theorem algebra_27 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = a_9) (e_2 : a_9 = a_4 * a_5)
    (e_3 : a_2 = s_1 / a_10) (e_4 : a_10 = a_11 / a_12) (e_5 : a_11 = a_8)
    (e_6 : a_12 = a_13 * (a_6 + real (-1) * a_7 + real 0)) (e_7 : a_13 = real 1) :
    a_1 - a_2 / a_3 = a_4 * a_5 + real (-1) * (a_6 + real (-1) * a_7) * s_1 / (a_3 * a_8) := by
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_7 - a_6)
  have h_2 : a_6 + real (-1) * a_7 + real 0 = (-1 : ℝ) * p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.step e_3
      (Rewrite.div
        (Rewrite.keep s_1)
        (Rewrite.invert_step e_4
          (Rewrite.invert_div
            (Rewrite.invert e_5)
            (Rewrite.step e_6 (Rewrite.mul (Rewrite.step e_7 (real_eq 1)) h_2)))))
  have h_4 : a_6 + real (-1) * a_7 = (-1 : ℝ) * p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.div h_3 (Rewrite.keep a_3⁻¹)))
        (Rewrite.add
          (Rewrite.keep (a_4 * a_5))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.keep s_1))
            (Rewrite.keep (a_3 * a_8)⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_5

theorem lemma_28 (b c : ℝ) (h_generic : Independent (extend (extend unit b) c)) (n : ℤ)
    (_ : 0 ≤ n) :
    sum (term_1 b c n) 0 n - poch (c - b) n / poch c n = real 0 :=
  Rule.eq_via
    (algebra_27 (sum (term_1 b c n) 0 n) (poch (c - b) n) (poch c n) (fac n) (sum (term_2 b c n) 0 n) b c (poch (b + real (-1) * c) (1 - n)) (sum (term_12 b c n) 0 n) (poch (real 1 - (c - b)) (-n)) (poch (b + real (-1) * c) (1 + (-n))) (poch (b + real (-1) * c) 1) (poch (b + real (-1) * c) 0) (power (real (-1)) n)
      (Rewrite.sign_cases n)
      (Law.sum_ext (term_1 b c n) 0 n (term_12 b c n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_25 (power (real 1) k_1) (poch (-real n) k_1) (poch b k_1) (fac k_1) (poch c k_1) (fac n) (fac (n - k_1)) (poch (real 1 - (-real n)) (-k_1)) (fac (n + 1 + (-k_1) - 1)) (fac (n + 1 - 1)) (power (real (-1)) k_1)
            (Rewrite.sign_cases k_1)
            (Law.one_pow (real 1) k_1 rfl)
            (Law.poch_reflect (-real n) k_1)
            (Law.poch_fac (real 1 - (-real n)) (-k_1) (n + 1) (by omega) (algebra_24 n))
            (Law.congruence_fac (n + 1 + (-k_1) - 1) (n - k_1) (by omega))
            (Law.congruence_fac (n + 1 - 1) n (by omega))))
      (Law.sum_scale (fac n) (term_2 b c n) 0 n)
      (Law.poch_reflect (c - b) n)
      (Law.poch_split (real 1 - (c - b)) (-n) (b + real (-1) * c) 1
        (algebra_26 c b)
        (fun k_1 => lemma_15 b c h_generic k_1))
      (Law.congruence_poch (b + real (-1) * c) (1 + (-n)) (b + real (-1) * c) (1 - n) rfl (by omega))
      (Law.poch_succ (b + real (-1) * c) 1 0 (by omega) (by omega))
      (Law.poch_zero (b + real (-1) * c) 0 rfl))
    (lemma_23 b c h_generic n (by omega))

theorem identity_29 (b c : ℝ) (n : ℤ) (_ : 0 ≤ n)
    (d_1 : ∀ (k : ℤ), 0 ≤ k → k ≤ n → poch c k ≠ 0) (d_2 : poch c n ≠ 0) :
    sum (fun (j_1 : ℤ) => power (real 1) j_1 * poch (-real n) j_1 * poch b j_1 / (fac j_1 * poch c j_1)) 0 n = poch (c - b) n / poch c n :=
  Rule.sides
    (Generic.approach
      (fun (i_0 : ℕ) => unit)
      Generic.start
      b
      (fun u_1 near_1 g_1 =>
        Generic.approach
          (fun (i_0 : ℕ) => extend unit (u_1 i_0))
          g_1
          c
          (fun u_2 near_2 g_2 =>
            Near.vanish
              (fun (i_0 : ℕ) =>
                sum (fun (j_1 : ℤ) => power (real 1) j_1 * poch (-real n) j_1 * poch (u_1 i_0) j_1 / (fac j_1 * poch (u_2 i_0) j_1)) 0 n - poch ((u_2 i_0) - (u_1 i_0)) n / poch (u_2 i_0) n)
              (sum (fun (j_1 : ℤ) => power (real 1) j_1 * poch (-real n) j_1 * poch b j_1 / (fac j_1 * poch c j_1)) 0 n - poch (c - b) n / poch c n)
              (Near.sub
                (Near.of_sum
                  (fun k _ _ =>
                    Near.div
                      (Near.mul Near.const (Near.of_poch near_1 (fun _ => Rule.absurdity (by omega))))
                      (Steady.mul
                        Steady.const
                        (Steady.of_ne
                          (Near.of_poch near_2 (fun _ => Rule.absurdity (by omega)))
                          (d_1 k (by omega) (by omega))))))
                (Near.div
                  (Near.of_poch (Near.sub near_2 near_1) (fun _ => Rule.absurdity (by omega)))
                  (Steady.of_ne (Near.of_poch near_2 (fun _ => Rule.absurdity (by omega))) d_2)))
              (fun i_0 => lemma_28 (u_1 i_0) (u_2 i_0) (g_2 i_0) n (by omega)))))

end Certgen.Proofs.chu_vandermonde

theorem Identities.chu_vandermonde (n : ℕ) (b c : ℝ)
    (h_1 : ∀ (k : ℕ), k ≤ n → Polynomial.eval c (ascPochhammer ℝ k) ≠ 0)
    (h_2 : Polynomial.eval c (ascPochhammer ℝ n) ≠ 0) :
    ∑ k ∈ Finset.range (n + 1), (1 : ℝ) ^ k * Polynomial.eval (-(n : ℝ)) (ascPochhammer ℝ k) * Polynomial.eval b (ascPochhammer ℝ k) / ((Nat.factorial k : ℝ) * Polynomial.eval c (ascPochhammer ℝ k)) = Polynomial.eval (c - b) (ascPochhammer ℝ n) / Polynomial.eval c (ascPochhammer ℝ n) := by
  have d_1 : ∀ (k : ℤ), 0 ≤ k → k ≤ (n : ℤ) → Certgen.poch c k ≠ 0 :=
    Certgen.Bridge.forall_nat
      (fun (k : ℤ) => 0 ≤ k → k ≤ (n : ℤ) → Certgen.poch c k ≠ 0)
      (fun k _ _ _ => Certgen.Rule.absurdity (by omega))
      (fun k => fun _ _ => Certgen.Bridge.nonzero (h_1 k (by omega)) (Certgen.Bridge.ascending rfl rfl))
  have d_2 : Certgen.poch c (n : ℤ) ≠ 0 :=
    Certgen.Bridge.nonzero h_2 (Certgen.Bridge.ascending rfl rfl)
  exact Certgen.Bridge.equal
    (Certgen.Proofs.chu_vandermonde.identity_29 b c (n : ℤ) (by omega) d_1 d_2)
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.div
          (Certgen.Bridge.mul
            (Certgen.Bridge.mul
              (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)
              (Certgen.Bridge.ascending (by push_cast [Certgen.real_eq] <;> ring) rfl))
            (Certgen.Bridge.ascending rfl rfl))
          (Certgen.Bridge.mul (Certgen.Bridge.nat_factorial rfl) (Certgen.Bridge.ascending rfl rfl))))
    (Certgen.Bridge.div (Certgen.Bridge.ascending (Certgen.Bridge.sub rfl rfl) rfl) (Certgen.Bridge.ascending rfl rfl))
