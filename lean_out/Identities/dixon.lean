-- dixon: sum((-1)^k*binomial(a + b, a + k)*binomial(b + c, b + k)*binomial(c + a, c + k), k) = factorial(a + b + c)/(factorial(a)*factorial(b)*factorial(c))
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.dixon

noncomputable def term_1 (a b c : ℤ) (j_1 : ℤ) : ℝ :=
  power (-real 1) j_1 * binom (real a + real b) (a + j_1) * binom (real b + real c) (b + j_1) * binom (real c + real a) (c + j_1)

noncomputable def term_2 (a b c : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (fac (j_1 + a) * fac (j_1 + b) * fac (j_1 + c) * fac (a - j_1) * fac (b - j_1) * fac (c - j_1))

noncomputable def term_3 (a b c : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real a * fac (a + b) * fac (a + c) * fac (b + c) * (power (real (-1)) j_1 / (fac (j_1 + a) * fac (j_1 + b) * fac (j_1 + c) * fac (a - j_1) * fac (b - j_1) * fac (c - j_1))) + real (a + b + c) * fac (a + b) * fac (a + c) * fac (b + c) / (real (a + c) * real (a + b)) * (power (real (-1)) j_1 / (fac (j_1 + b) * fac (j_1 + c) * fac (b - j_1) * fac (c - j_1) * fac (j_1 + a - 1) * fac (a - j_1 - 1)))

noncomputable def term_4 (a b c : ℤ) (j_1 : ℤ) : ℝ :=
  real (j_1 + c) * real (j_1 + b) * real (j_1 + a) * fac (a + b - 1) * fac (a + c - 1) * fac (b + c) * power (real (-1)) j_1 / (real 2 * fac (j_1 + a) * fac (j_1 + b) * fac (j_1 + c) * fac (a - j_1) * fac (b - j_1) * fac (c - j_1))

noncomputable def term_5 (a b c : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real a * fac (a + b) * fac (a + c) * fac (b + c) * (power (real (-1)) j_1 / (fac (j_1 + a) * fac (j_1 + b) * fac (j_1 + c) * fac (a - j_1) * fac (b - j_1) * fac (c - j_1))) + real (a + b + c) * fac (a + b) * fac (a + c) * fac (b + c) / (real (a + c) * real (a + b)) * (power (real (-1)) j_1 / (fac (j_1 + b) * fac (j_1 + c) * fac (b - j_1) * fac (c - j_1) * fac (j_1 + a - 1) * fac (a - j_1 - 1))) - (real (j_1 + 1 + c) * real (j_1 + 1 + b) * real (j_1 + 1 + a) * fac (a + b - 1) * fac (a + c - 1) * fac (b + c) * power (real (-1)) (j_1 + 1) / (real 2 * fac (j_1 + 1 + a) * fac (j_1 + 1 + b) * fac (j_1 + 1 + c) * fac (a - (j_1 + 1)) * fac (b - (j_1 + 1)) * fac (c - (j_1 + 1))) - real (j_1 + c) * real (j_1 + b) * real (j_1 + a) * fac (a + b - 1) * fac (a + c - 1) * fac (b + c) * power (real (-1)) j_1 / (real 2 * fac (j_1 + a) * fac (j_1 + b) * fac (j_1 + c) * fac (a - j_1) * fac (b - j_1) * fac (c - j_1)))

noncomputable def term_6 (a b c : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (fac (j_1 + b) * fac (j_1 + c) * fac (b - j_1) * fac (c - j_1) * fac (j_1 + a - 1) * fac (a - j_1 - 1))

noncomputable def term_7 (a b c : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real a * fac (a + b) * fac (a + c) * fac (b + c) * (power (real (-1)) j_1 / (fac (j_1 + a) * fac (j_1 + b) * fac (j_1 + c) * fac (a - j_1) * fac (b - j_1) * fac (c - j_1)))

noncomputable def term_8 (a b c : ℤ) (j_1 : ℤ) : ℝ :=
  real (a + b + c) * fac (a + b) * fac (a + c) * fac (b + c) / (real (a + c) * real (a + b)) * (power (real (-1)) j_1 / (fac (j_1 + b) * fac (j_1 + c) * fac (b - j_1) * fac (c - j_1) * fac (j_1 + a - 1) * fac (a - j_1 - 1)))

noncomputable def term_9 (a b c : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (fac (j_1 + (a - 1)) * fac (j_1 + b) * fac (j_1 + c) * fac (a - 1 - j_1) * fac (b - j_1) * fac (c - j_1))

noncomputable def term_10 (b c : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac (j_1 + b + c) / (fac j_1 * fac b * fac c) + fac (j_1 + b) * fac (j_1 + c) * fac (b + c) * sum (fun (j_2 : ℤ) => power (real (-1)) j_2 / (fac (j_2 + j_1) * fac (j_2 + b) * fac (j_2 + c) * fac (j_1 - j_2) * fac (b - j_2) * fac (c - j_2))) (-j_1) b

noncomputable def term_11 (b c : ℤ) (j_1 : ℤ) : ℝ :=
  power (real (-1)) j_1 / (fac (j_1 + 0) * fac (j_1 + b) * fac (j_1 + c) * fac (0 - j_1) * fac (b - j_1) * fac (c - j_1))

noncomputable def term_12 (a b c : ℤ) (j_1 : ℤ) : ℝ :=
  fac (a + b) * fac (a + c) * fac (b + c) * (power (real (-1)) j_1 / (fac (j_1 + a) * fac (j_1 + b) * fac (j_1 + c) * fac (a - j_1) * fac (b - j_1) * fac (c - j_1)))

theorem algebra_1 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_2 * a_3 * a_4 * a_5)
    (e_2 : a_3 = real 0) :
    a_1 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.step e_1
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul (Rewrite.keep a_2) (Rewrite.step e_2 (real_eq 0)))
              (Rewrite.keep a_4))
            (Rewrite.keep a_5)))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_2 (a b c k : ℤ) (_ : 0 ≤ a) (_ : 0 ≤ b) (_ : 0 ≤ c) :
    (if k < -a then power (-real 1) k * binom (real a + real b) (a + k) * binom (real b + real c) (b + k) * binom (real c + real a) (c + k) else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ a + k)
    (fun _ =>
      Law.if_false (k < -a) (power (-real 1) k * binom (real a + real b) (a + k) * binom (real b + real c) (b + k) * binom (real c + real a) (c + k)) (real 0) (by omega))
    (fun _ =>
      algebra_1 (if k < -a then power (-real 1) k * binom (real a + real b) (a + k) * binom (real b + real c) (b + k) * binom (real c + real a) (c + k) else real 0 : ℝ) (power (-real 1) k) (binom (real a + real b) (a + k)) (binom (real b + real c) (b + k)) (binom (real c + real a) (c + k))
        (Law.if_true (k < -a) (power (-real 1) k * binom (real a + real b) (a + k) * binom (real b + real c) (b + k) * binom (real c + real a) (c + k)) (real 0) (by omega))
        (Law.binom_negative (real a + real b) (a + k) (by omega)))

theorem support_3 (a b c : ℤ) (_ : 0 ≤ a) (_ : 0 ≤ b) (_ : 0 ≤ c) (k : ℤ) (_ : k < -a) :
    power (-real 1) k * binom (real a + real b) (a + k) * binom (real b + real c) (b + k) * binom (real c + real a) (c + k) = real 0 :=
  Rule.unguard_eq (lemma_2 a b c k (by omega) (by omega) (by omega)) (by omega)

theorem algebra_4 (i_1 i_2 : ℤ) :
    real i_1 + real i_2 = real (i_1 + i_2) := by
  push_cast [real_eq] <;> ring

theorem algebra_5 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ) (e_1 : a_1 = a_2 * a_3 * a_4 * a_5)
    (e_2 : a_3 = a_6 / (a_7 * a_8)) (e_3 : a_8 = real 0) :
    a_1 = real 0 := by
  have h_1 :=
    Rewrite.step e_1
      (Rewrite.mul
        (Rewrite.mul
          (Rewrite.mul
            (Rewrite.keep a_2)
            (Rewrite.step e_2
              (Rewrite.div
                (Rewrite.keep a_6)
                (Rewrite.invert_mul
                  (Rewrite.keep a_7⁻¹)
                  (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 0)))))))
          (Rewrite.keep a_4))
        (Rewrite.keep a_5))
  have h_2 := Rewrite.conclude (Rewrite.sub h_1 (real_eq 0)) (0 : ℝ) (by ring)
  exact Rewrite.sides h_2

theorem lemma_6 (a b c k : ℤ) (_ : 0 ≤ a) (_ : 0 ≤ b) (_ : 0 ≤ c) :
    (if b < k then power (-real 1) k * binom (real a + real b) (a + k) * binom (real b + real c) (b + k) * binom (real c + real a) (c + k) else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ b - k)
    (fun _ =>
      Law.if_false (b < k) (power (-real 1) k * binom (real a + real b) (a + k) * binom (real b + real c) (b + k) * binom (real c + real a) (c + k)) (real 0) (by omega))
    (fun _ =>
      algebra_5 (if b < k then power (-real 1) k * binom (real a + real b) (a + k) * binom (real b + real c) (b + k) * binom (real c + real a) (c + k) else real 0 : ℝ) (power (-real 1) k) (binom (real a + real b) (a + k)) (binom (real b + real c) (b + k)) (binom (real c + real a) (c + k)) (fac (a + b)) (fac (a + k)) (fac (b - k))
        (Law.if_true (b < k) (power (-real 1) k * binom (real a + real b) (a + k) * binom (real b + real c) (b + k) * binom (real c + real a) (c + k)) (real 0) (by omega))
        (Law.binom_fac (real a + real b) (a + k) (a + b) (a + k) (b - k) (by omega) rfl (by omega)
          (algebra_4 a b))
        (Law.fac_negative (b - k) (by omega)))

theorem support_7 (a b c : ℤ) (_ : 0 ≤ a) (_ : 0 ≤ b) (_ : 0 ≤ c) (k : ℤ) (_ : b < k) :
    power (-real 1) k * binom (real a + real b) (a + k) * binom (real b + real c) (b + k) * binom (real c + real a) (c + k) = real 0 :=
  Rule.unguard_eq (lemma_6 a b c k (by omega) (by omega) (by omega)) (by omega)

theorem algebra_8 (i_1 i_2 i_3 i_4 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : s_2 = s_1 * s_3) (e_2 : s_3 = real (-1) ^ (1 : ℕ)) (e_3 : a_14 = a_20)
    (e_4 : a_15 = a_21) (e_5 : a_16 = a_22) (e_6 : a_17 = a_11) (e_7 : a_18 = a_23)
    (e_8 : a_19 = a_24) (e_9 : a_12 = a_1 / real (i_1 + i_2))
    (e_10 : a_13 = a_2 / real (i_1 + i_3)) (e_11 : a_10 = a_4 / real (i_4 + i_1))
    (e_12 : a_4 = a_20 / real (i_4 + i_1 + 1)) (e_13 : a_5 = a_21 / real (i_4 + i_2 + 1))
    (e_14 : a_6 = a_22 / real (i_4 + i_3 + 1)) (e_15 : a_11 = a_7 / real (i_1 - i_4))
    (e_16 : a_23 = a_8 / real (i_2 - i_4)) (e_17 : a_24 = a_9 / real (i_3 - i_4))
    (d_1 : real (i_1 + i_2) ≠ 0) (d_2 : real (i_1 + i_3) ≠ 0) :
    real (-1) * real i_1 * a_1 * a_2 * a_3 * (s_1 / (a_4 * a_5 * a_6 * a_7 * a_8 * a_9)) + real (i_1 + i_2 + i_3) * a_1 * a_2 * a_3 / (real (i_1 + i_3) * real (i_1 + i_2)) * (s_1 / (a_5 * a_6 * a_8 * a_9 * a_10 * a_11)) - (real (i_4 + 1 + i_3) * real (i_4 + 1 + i_2) * real (i_4 + 1 + i_1) * a_12 * a_13 * a_3 * s_2 / (real 2 * a_14 * a_15 * a_16 * a_17 * a_18 * a_19) - real (i_4 + i_3) * real (i_4 + i_2) * real (i_4 + i_1) * a_12 * a_13 * a_3 * s_1 / (real 2 * a_4 * a_5 * a_6 * a_7 * a_8 * a_9)) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_2 + real i_1)
  have h_2 : real (i_1 + i_2) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_3 + real i_1)
  have h_4 : real (i_1 + i_3) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_4 + real i_1 + (1 : ℝ))
  have h_6 : real (i_4 + i_1 + 1) = p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate (real i_4 + real i_2 + (1 : ℝ))
  have h_8 : real (i_4 + i_2 + 1) = p_16 := by rewrite [hp_16]; push_cast [real_eq] <;> ring
  obtain ⟨p_20, hp_20⟩ := Rewrite.abbreviate (real i_4 + real i_3 + (1 : ℝ))
  have h_10 : real (i_4 + i_3 + 1) = p_20 := by rewrite [hp_20]; push_cast [real_eq] <;> ring
  obtain ⟨p_31, hp_31⟩ := Rewrite.abbreviate (real i_3 + real i_2 + real i_1)
  have h_12 : real (i_1 + i_2 + i_3) = p_31 := by rewrite [hp_31]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_4 + real i_1)
  have h_14 : real (i_4 + i_1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_33, hp_33⟩ := Rewrite.abbreviate (real i_4 - real i_1)
  have h_16 : real (i_1 - i_4) = (-1 : ℝ) * p_33 := by rewrite [hp_33]; push_cast [real_eq] <;> ring
  have h_17 : real (i_4 + 1 + i_3) = p_20 := by rewrite [hp_20]; push_cast [real_eq] <;> ring
  have h_18 : real (i_4 + 1 + i_2) = p_16 := by rewrite [hp_16]; push_cast [real_eq] <;> ring
  have h_19 : real (i_4 + 1 + i_1) = p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_36, hp_36⟩ := Rewrite.abbreviate (real i_4 - real i_2)
  have h_21 : real (i_2 - i_4) = (-1 : ℝ) * p_36 := by rewrite [hp_36]; push_cast [real_eq] <;> ring
  obtain ⟨p_38, hp_38⟩ := Rewrite.abbreviate (real i_4 - real i_3)
  have h_23 : real (i_3 - i_4) = (-1 : ℝ) * p_38 := by rewrite [hp_38]; push_cast [real_eq] <;> ring
  obtain ⟨p_19, hp_19⟩ := Rewrite.abbreviate (real i_4 + real i_3)
  have h_25 : real (i_4 + i_3) = p_19 := by rewrite [hp_19]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (real i_4 + real i_2)
  have h_27 : real (i_4 + i_2) = p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  have h_28 : (-1 : ℝ) * real i_1 * p_2 * p_4 - p_11 * p_31 * p_33 - (1 / 2 : ℝ) * p_33 * p_36 * p_38 + (1 / 2 : ℝ) * p_11 * p_15 * p_19 = (0 : ℝ) := by rewrite [hp_38, hp_36, hp_33, hp_31, hp_19, hp_15, hp_11, hp_4, hp_2]; ring
  have h_29 := Rewrite.cancel d_1 h_2 p_2 (1 : ℝ) (by ring)
  have h_30 := Rewrite.cancel d_2 h_4 p_4 (1 : ℝ) (by ring)
  have h_31 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
                  (Rewrite.keep a_2))
                (Rewrite.keep a_3))
              (Rewrite.div
                (Rewrite.keep s_1)
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_mul
                          (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_20⁻¹) h_6))
                          (Rewrite.invert_step e_13 (Rewrite.invert_div (Rewrite.keep a_21⁻¹) h_8)))
                        (Rewrite.invert_step e_14 (Rewrite.invert_div (Rewrite.keep a_22⁻¹) h_10)))
                      (Rewrite.keep a_7⁻¹))
                    (Rewrite.keep a_8⁻¹))
                  (Rewrite.keep a_9⁻¹))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul h_12 (Rewrite.keep a_1)) (Rewrite.keep a_2))
                  (Rewrite.keep a_3))
                (Rewrite.invert_mul (Rewrite.invert h_4) (Rewrite.invert h_2)))
              (Rewrite.div
                (Rewrite.keep s_1)
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_mul
                          (Rewrite.invert_step e_13 (Rewrite.invert_div (Rewrite.keep a_21⁻¹) h_8))
                          (Rewrite.invert_step e_14 (Rewrite.invert_div (Rewrite.keep a_22⁻¹) h_10)))
                        (Rewrite.keep a_8⁻¹))
                      (Rewrite.keep a_9⁻¹))
                    (Rewrite.invert_step e_11
                      (Rewrite.invert_div
                        (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_20⁻¹) h_6))
                        h_14)))
                  (Rewrite.invert_step e_15 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_16))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul h_17 h_18) h_19)
                      (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2))))
                    (Rewrite.step e_10 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_4))))
                  (Rewrite.keep a_3))
                (Rewrite.step e_1
                  (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_2 (Rewrite.npow 1 (real_eq (-1)))))))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_mul (Rewrite.invert (real_eq 2)) (Rewrite.invert e_3))
                        (Rewrite.invert e_4))
                      (Rewrite.invert e_5))
                    (Rewrite.invert_step e_6
                      (Rewrite.invert_step e_15 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_16))))
                  (Rewrite.invert_step e_7
                    (Rewrite.invert_step e_16 (Rewrite.invert_div (Rewrite.keep a_8⁻¹) h_21))))
                (Rewrite.invert_step e_8
                  (Rewrite.invert_step e_17 (Rewrite.invert_div (Rewrite.keep a_9⁻¹) h_23)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul h_25 h_27) h_14)
                      (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2))))
                    (Rewrite.step e_10 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_4))))
                  (Rewrite.keep a_3))
                (Rewrite.keep s_1))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_mul
                          (Rewrite.invert (real_eq 2))
                          (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_20⁻¹) h_6)))
                        (Rewrite.invert_step e_13 (Rewrite.invert_div (Rewrite.keep a_21⁻¹) h_8)))
                      (Rewrite.invert_step e_14 (Rewrite.invert_div (Rewrite.keep a_22⁻¹) h_10)))
                    (Rewrite.keep a_7⁻¹))
                  (Rewrite.keep a_8⁻¹))
                (Rewrite.keep a_9⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_2⁻¹ * p_4⁻¹ * a_1 * a_2 * a_3 * s_1 * a_20⁻¹ * p_12 * a_21⁻¹ * p_16 * a_22⁻¹ * p_20 * a_7⁻¹ * a_8⁻¹ * a_9⁻¹ : ℝ) * h_28 + (real i_1 * p_4 * p_4⁻¹ * a_1 * a_2 * a_3 * s_1 * a_20⁻¹ * p_12 * a_21⁻¹ * p_16 * a_22⁻¹ * p_20 * a_7⁻¹ * a_8⁻¹ * a_9⁻¹ : ℝ) * h_29 + (real i_1 * a_1 * a_2 * a_3 * s_1 * a_20⁻¹ * p_12 * a_21⁻¹ * p_16 * a_22⁻¹ * p_20 * a_7⁻¹ * a_8⁻¹ * a_9⁻¹ : ℝ) * h_30)
  exact Rewrite.sides h_31

theorem algebra_9 (i_1 i_2 i_3 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 a_25 a_26 a_27 a_28 a_29 a_30 a_31 a_32 s_1 s_2 s_3 s_4 s_5 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (hs_5 : s_5 = 1 ∨ s_5 = -1) (e_1 : s_1 = real 1 / s_2)
    (e_2 : a_4 = real 1) (e_3 : a_5 = a_11) (e_4 : a_6 = a_12) (e_5 : a_7 = a_13)
    (e_6 : a_8 = a_1) (e_7 : a_9 = a_2)
    (e_8 : a_10 = real (i_2 + 1 + i_3) * real (i_2 + 1 + i_2) * real (i_2 + 1 + i_1) * a_14 * a_15 * a_3 * s_3 / (real 2 * a_16 * a_17 * a_18 * a_19 * a_20 * a_21) - real (1 - i_1 + i_3) * real (1 - i_1 + i_2) * real (1 - i_1 + i_1) * a_14 * a_15 * a_3 * s_4 / (real 2 * a_22 * a_23 * a_24 * a_25 * a_26 * a_27) + a_28)
    (e_9 : a_20 = real 0) (e_10 : s_4 = s_1 * s_5) (e_11 : s_5 = real (-1) ^ (1 : ℕ))
    (e_12 : a_22 = real 1) (e_13 : a_23 = a_29) (e_14 : a_24 = a_30) (e_15 : a_25 = a_31)
    (e_16 : a_26 = a_14) (e_17 : a_27 = a_15) (e_18 : a_28 = a_32) (e_19 : a_32 = real 0)
    (e_20 : a_14 = a_1 / real (i_1 + i_2)) (e_21 : a_15 = a_2 / real (i_1 + i_3))
    (e_22 : a_11 = a_29 / real (i_2 + 1 - i_1)) (e_23 : a_12 = a_30 / real (i_3 + 1 - i_1))
    (e_24 : a_31 = a_13 / real (2 * i_1)) (d_1 : a_2 ≠ 0) (d_2 : a_1 ≠ 0)
    (d_3 : real (i_1 + i_3) ≠ 0) (d_4 : real (i_1 + i_2) ≠ 0) :
    real (-1) * real i_1 * a_1 * a_2 * a_3 * (s_1 / (a_4 * a_5 * a_6 * a_7 * a_8 * a_9)) + a_10 = real 0 := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_3 + real i_1)
  have h_2 : real (i_1 + i_3) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (real i_2 + real i_1)
  have h_4 : real (i_1 + i_2) = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_2 - real i_1 + (1 : ℝ))
  have h_6 : real (i_2 + 1 - i_1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (real i_3 - real i_1 + (1 : ℝ))
  have h_8 : real (i_3 + 1 - i_1) = p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  obtain ⟨p_21, hp_21⟩ := Rewrite.abbreviate (real i_2 + real i_3 + (1 : ℝ))
  have h_10 : real (i_2 + 1 + i_3) = p_21 := by rewrite [hp_21]; push_cast [real_eq] <;> ring
  obtain ⟨p_22, hp_22⟩ := Rewrite.abbreviate ((2 : ℝ) * real i_2 + (1 : ℝ))
  have h_12 : real (i_2 + 1 + i_2) = p_22 := by rewrite [hp_22]; push_cast [real_eq] <;> ring
  obtain ⟨p_23, hp_23⟩ := Rewrite.abbreviate (real i_2 + real i_1 + (1 : ℝ))
  have h_14 : real (i_2 + 1 + i_1) = p_23 := by rewrite [hp_23]; push_cast [real_eq] <;> ring
  have h_15 : real (1 - i_1 + i_3) = p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  have h_16 : real (1 - i_1 + i_2) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  have h_17 : real (1 - i_1 + i_1) = (1 : ℝ) := by push_cast [real_eq] <;> ring
  have h_18 : real (2 * i_1) = (2 : ℝ) * real i_1 := by push_cast [real_eq] <;> ring
  have h_19 := mul_inv_cancel₀ d_1
  have h_20 := mul_inv_cancel₀ d_2
  have h_21 := Rewrite.cancel d_3 h_2 p_4 (1 : ℝ) (by ring)
  have h_22 := Rewrite.cancel d_4 h_4 p_6 (1 : ℝ) (by ring)
  have h_23 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
                (Rewrite.keep a_2))
              (Rewrite.keep a_3))
            (Rewrite.div
              (Rewrite.step e_1 (Rewrite.div (real_eq 1) (Rewrite.invert_sign hs_2)))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))
                        (Rewrite.invert_step e_3
                          (Rewrite.invert_step e_22 (Rewrite.invert_div (Rewrite.keep a_29⁻¹) h_6))))
                      (Rewrite.invert_step e_4
                        (Rewrite.invert_step e_23 (Rewrite.invert_div (Rewrite.keep a_30⁻¹) h_8))))
                    (Rewrite.invert e_5))
                  (Rewrite.invert e_6))
                (Rewrite.invert e_7))))
          (Rewrite.step e_8
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul
                          (Rewrite.mul (Rewrite.mul h_10 h_12) h_14)
                          (Rewrite.step e_20 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_4))))
                        (Rewrite.step e_21 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_2))))
                      (Rewrite.keep a_3))
                    (Rewrite.keep s_3))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_mul
                          (Rewrite.invert_mul
                            (Rewrite.invert_mul (Rewrite.invert (real_eq 2)) (Rewrite.keep a_16⁻¹))
                            (Rewrite.keep a_17⁻¹))
                          (Rewrite.keep a_18⁻¹))
                        (Rewrite.keep a_19⁻¹))
                      (Rewrite.invert_step e_9 (Rewrite.invert (real_eq 0))))
                    (Rewrite.keep a_21⁻¹)))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul
                          (Rewrite.mul (Rewrite.mul h_15 h_16) h_17)
                          (Rewrite.step e_20 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_4))))
                        (Rewrite.step e_21 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_2))))
                      (Rewrite.keep a_3))
                    (Rewrite.step e_10
                      (Rewrite.mul
                        (Rewrite.step e_1 (Rewrite.div (real_eq 1) (Rewrite.invert_sign hs_2)))
                        (Rewrite.step e_11 (Rewrite.npow 1 (real_eq (-1)))))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_mul
                          (Rewrite.invert_mul
                            (Rewrite.invert_mul
                              (Rewrite.invert (real_eq 2))
                              (Rewrite.invert_step e_12 (Rewrite.invert (real_eq 1))))
                            (Rewrite.invert e_13))
                          (Rewrite.invert e_14))
                        (Rewrite.invert_step e_15
                          (Rewrite.invert_step e_24 (Rewrite.invert_div (Rewrite.keep a_13⁻¹) h_18))))
                      (Rewrite.invert_step e_16
                        (Rewrite.invert_step e_20 (Rewrite.invert_div (Rewrite.keep a_1⁻¹) h_4))))
                    (Rewrite.invert_step e_17
                      (Rewrite.invert_step e_21 (Rewrite.invert_div (Rewrite.keep a_2⁻¹) h_2))))))
              (Rewrite.step e_18 (Rewrite.step e_19 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) * a_1 * a_1⁻¹ * real i_1 * a_3 * s_2 * a_29⁻¹ * p_11 * a_30⁻¹ * p_15 * a_13⁻¹ + a_1 * a_1⁻¹ * real i_1 * p_4 * p_4⁻¹ * p_6 * p_6⁻¹ * a_3 * s_2 * a_29⁻¹ * p_11 * a_30⁻¹ * p_15 * a_13⁻¹ : ℝ) * h_19 + ((-1 : ℝ) * real i_1 * a_3 * s_2 * a_29⁻¹ * p_11 * a_30⁻¹ * p_15 * a_13⁻¹ + real i_1 * p_4 * p_4⁻¹ * p_6 * p_6⁻¹ * a_3 * s_2 * a_29⁻¹ * p_11 * a_30⁻¹ * p_15 * a_13⁻¹ : ℝ) * h_20 + (real i_1 * p_6 * p_6⁻¹ * a_3 * s_2 * a_29⁻¹ * p_11 * a_30⁻¹ * p_15 * a_13⁻¹ : ℝ) * h_21 + (real i_1 * a_3 * s_2 * a_29⁻¹ * p_11 * a_30⁻¹ * p_15 * a_13⁻¹ : ℝ) * h_22)
  exact Rewrite.sides h_23

theorem algebra_10 (i_1 i_2 i_3 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_4 = s_1 / (a_6 * a_7 * a_8 * a_9 * a_10 * a_11) + a_13)
    (e_2 : a_14 = real (-1) * real i_1 * a_1 * a_2 * a_3 * a_13)
    (e_3 : a_15 = real (i_1 + i_2 + i_3) * a_1 * a_2 * a_3 / (real (i_1 + i_3) * real (i_1 + i_2)) * a_5)
    (e_4 : a_12 = a_14 + a_15) :
    real (-1) * real i_1 * a_1 * a_2 * a_3 * a_4 + real (i_1 + i_2 + i_3) * a_1 * a_2 * a_3 * a_5 / (real (i_1 + i_3) * real (i_1 + i_2)) = real (-1) * real i_1 * a_1 * a_2 * a_3 * (s_1 / (a_6 * a_7 * a_8 * a_9 * a_10 * a_11)) + a_12 := by
  obtain ⟨p_18, hp_18⟩ := Rewrite.abbreviate (a_13 + s_1 * a_6⁻¹ * a_7⁻¹ * a_8⁻¹ * a_9⁻¹ * a_10⁻¹ * a_11⁻¹)
  have h_2 : s_1 * a_6⁻¹ * a_7⁻¹ * a_8⁻¹ * a_9⁻¹ * a_10⁻¹ * a_11⁻¹ + a_13 = p_18 := by rewrite [hp_18]; rcases hs_1 with rfl | rfl <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep (s_1 / (a_6 * a_7 * a_8 * a_9 * a_10 * a_11)))
        (Rewrite.keep a_13))
      p_18
      (by linear_combination h_2)
  obtain ⟨p_22, hp_22⟩ := Rewrite.abbreviate (real i_3 + real i_2 + real i_1)
  have h_5 : real (i_1 + i_2 + i_3) = p_22 := by rewrite [hp_22]; push_cast [real_eq] <;> ring
  obtain ⟨p_24, hp_24⟩ := Rewrite.abbreviate (real i_3 + real i_1)
  have h_7 : real (i_1 + i_3) = p_24 := by rewrite [hp_24]; push_cast [real_eq] <;> ring
  obtain ⟨p_20, hp_20⟩ := Rewrite.abbreviate (real i_2 + real i_1)
  have h_9 : real (i_1 + i_2) = p_20 := by rewrite [hp_20]; push_cast [real_eq] <;> ring
  have h_10 :=
    Rewrite.step e_2
      (Rewrite.mul
        (Rewrite.mul
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
            (Rewrite.keep a_2))
          (Rewrite.keep a_3))
        (Rewrite.keep a_13))
  have h_11 :=
    Rewrite.step e_3
      (Rewrite.mul
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul h_5 (Rewrite.keep a_1)) (Rewrite.keep a_2))
            (Rewrite.keep a_3))
          (Rewrite.invert_mul (Rewrite.invert h_7) (Rewrite.invert h_9)))
        (Rewrite.keep a_5))
  have h_12 : (-1 : ℝ) * p_18 + s_1 * a_6⁻¹ * a_7⁻¹ * a_8⁻¹ * a_9⁻¹ * a_10⁻¹ * a_11⁻¹ + a_13 = (0 : ℝ) := by rewrite [hp_18]; rcases hs_1 with rfl | rfl <;> ring
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
                (Rewrite.keep a_2))
              (Rewrite.keep a_3))
            (Rewrite.step e_1 h_3))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul h_5 (Rewrite.keep a_1)) (Rewrite.keep a_2))
                (Rewrite.keep a_3))
              (Rewrite.keep a_5))
            (Rewrite.invert_mul (Rewrite.invert h_7) (Rewrite.invert h_9))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.keep a_1))
                (Rewrite.keep a_2))
              (Rewrite.keep a_3))
            (Rewrite.keep (s_1 / (a_6 * a_7 * a_8 * a_9 * a_10 * a_11))))
          (Rewrite.step e_4 (Rewrite.add h_10 h_11))))
      (0 : ℝ)
      (by linear_combination (real i_1 * a_1 * a_2 * a_3 : ℝ) * h_12)
  exact Rewrite.sides h_13

theorem algebra_11 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_1 = a_7) (e_2 : a_4 = a_8) :
    s_1 / (a_1 * a_2 * a_3 * a_4 * a_5 * a_6) = s_1 / (a_2 * a_3 * a_5 * a_6 * a_7 * a_8) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep s_1)
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul (Rewrite.invert e_1) (Rewrite.keep a_2⁻¹))
                  (Rewrite.keep a_3⁻¹))
                (Rewrite.invert e_2))
              (Rewrite.keep a_5⁻¹))
            (Rewrite.keep a_6⁻¹)))
        (Rewrite.keep (s_1 / (a_2 * a_3 * a_5 * a_6 * a_7 * a_8))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_12 (i_1 i_2 i_3 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 : ℝ)
    (e_1 : a_9 = a_15) (e_2 : a_11 = a_16) (e_3 : a_12 = a_17) (e_4 : a_13 = a_14)
    (e_5 : a_15 = a_1 / real (i_1 + i_2 + i_3)) (e_6 : a_10 = a_2 / real i_1)
    (e_7 : a_16 = a_5 / real (i_1 + i_2)) (e_8 : a_17 = a_6 / real (i_1 + i_3))
    (d_1 : real (i_1 + i_2 + i_3) ≠ 0) (d_2 : real (i_1 + i_3) ≠ 0)
    (d_3 : real (i_1 + i_2) ≠ 0) :
    real (-1) * real i_1 * (real (-1) * a_1 / (a_2 * a_3 * a_4) + a_5 * a_6 * a_7 * a_8) + real (i_1 + i_2 + i_3) * (real (-1) * a_9 / (a_10 * a_3 * a_4) + a_11 * a_12 * a_7 * a_13) = real (-1) * real i_1 * a_5 * a_6 * a_7 * a_8 + real (i_1 + i_2 + i_3) * a_5 * a_6 * a_7 * a_14 / (real (i_1 + i_3) * real (i_1 + i_2)) := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (real i_3 + real i_2 + real i_1)
  have h_2 : real (i_1 + i_2 + i_3) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_3 + real i_1)
  have h_4 : real (i_1 + i_3) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_2 + real i_1)
  have h_6 : real (i_1 + i_2) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_17, hp_17⟩ := Rewrite.abbreviate (a_5 * a_6 * a_7 * a_8 - a_1 * a_2⁻¹ * a_3⁻¹ * a_4⁻¹)
  have h_8 : (-1 : ℝ) * a_1 * a_2⁻¹ * a_3⁻¹ * a_4⁻¹ + a_5 * a_6 * a_7 * a_8 = p_17 := by rewrite [hp_17]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
          (Rewrite.keep (a_2 * a_3 * a_4)⁻¹))
        (Rewrite.keep (a_5 * a_6 * a_7 * a_8)))
      p_17
      (by linear_combination h_8)
  obtain ⟨p_20, hp_20⟩ := Rewrite.abbreviate (real i_3 * a_5 * a_6 * a_7 * a_14 + real i_2 * a_5 * a_6 * a_7 * a_14 + real i_1 * a_5 * a_6 * a_7 * a_14 - real i_1 * real i_2 * real i_3 * a_1 * a_2⁻¹ * a_3⁻¹ * a_4⁻¹ - real i_1 ^ (2 : ℕ) * real i_3 * a_1 * a_2⁻¹ * a_3⁻¹ * a_4⁻¹ - real i_1 ^ (2 : ℕ) * real i_2 * a_1 * a_2⁻¹ * a_3⁻¹ * a_4⁻¹ - real i_1 ^ (3 : ℕ) * a_1 * a_2⁻¹ * a_3⁻¹ * a_4⁻¹)
  have h_11 : (-1 : ℝ) * real i_1 * p_2 * p_5 * a_1 * a_2⁻¹ * a_3⁻¹ * a_4⁻¹ + p_4 * a_5 * a_6 * a_7 * a_14 = p_20 := by rewrite [hp_20, hp_5, hp_4, hp_2]; ring
  have h_12 := Rewrite.cancel d_3 h_6 p_2 (1 : ℝ) (by ring)
  have h_13 := Rewrite.cancel d_1 h_2 p_4 (1 : ℝ) (by ring)
  have h_14 := Rewrite.cancel d_2 h_4 p_5 (1 : ℝ) (by ring)
  have h_15 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (real_eq (-1))
            (Rewrite.step e_1 (Rewrite.step e_5 (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2)))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_step e_6
                (Rewrite.invert_div (Rewrite.keep a_2⁻¹) (Rewrite.keep (real i_1))))
              (Rewrite.keep a_3⁻¹))
            (Rewrite.keep a_4⁻¹)))
        (Rewrite.mul
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.step e_2 (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_5) (Rewrite.invert h_6))))
              (Rewrite.step e_3 (Rewrite.step e_8 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_4)))))
            (Rewrite.keep a_7))
          e_4))
      (p_2⁻¹ * p_4⁻¹ * p_5⁻¹ * p_20)
      (by linear_combination (p_2⁻¹ * p_4⁻¹ * p_5⁻¹ : ℝ) * h_11 + (real i_1 * p_4⁻¹ * p_5 * p_5⁻¹ * a_1 * a_2⁻¹ * a_3⁻¹ * a_4⁻¹ : ℝ) * h_12 + ((-1 : ℝ) * p_2⁻¹ * p_5⁻¹ * a_5 * a_6 * a_7 * a_14 : ℝ) * h_13 + (real i_1 * p_4⁻¹ * a_1 * a_2⁻¹ * a_3⁻¹ * a_4⁻¹ : ℝ) * h_14)
  have h_16 : (-1 : ℝ) * real i_1 * p_2 * p_5 * p_17 + p_20 + real i_1 * p_2 * p_5 * a_5 * a_6 * a_7 * a_8 - p_4 * a_5 * a_6 * a_7 * a_14 = (0 : ℝ) := by rewrite [hp_20, hp_17, hp_5, hp_4, hp_2]; ring
  have h_17 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) h_9)
          (Rewrite.mul h_2 h_15))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep (real i_1))) (Rewrite.keep a_5))
                (Rewrite.keep a_6))
              (Rewrite.keep a_7))
            (Rewrite.keep a_8))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul h_2 (Rewrite.keep a_5)) (Rewrite.keep a_6))
                (Rewrite.keep a_7))
              (Rewrite.keep a_14))
            (Rewrite.invert_mul (Rewrite.invert h_4) (Rewrite.invert h_6)))))
      (0 : ℝ)
      (by linear_combination (p_2⁻¹ * p_5⁻¹ : ℝ) * h_16 + (real i_1 * p_5 * p_5⁻¹ * p_17 - real i_1 * p_5 * p_5⁻¹ * a_5 * a_6 * a_7 * a_8 : ℝ) * h_12 + (p_2⁻¹ * p_5⁻¹ * p_20 : ℝ) * h_13 + (real i_1 * p_17 - real i_1 * a_5 * a_6 * a_7 * a_8 : ℝ) * h_14)
  exact Rewrite.sides h_17

theorem algebra_13 (a_1 a_2 a_3 a_4 a_5 a_6 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_4 = real 0) :
    s_1 / (a_1 * a_2 * a_3 * a_4 * a_5 * a_6) = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep s_1)
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_mul
                (Rewrite.keep (a_1 * a_2 * a_3)⁻¹)
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 0))))
              (Rewrite.keep a_5⁻¹))
            (Rewrite.keep a_6⁻¹)))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_14
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = a_7) (e_2 : a_2 = real 1) (e_3 : a_5 = a_3)
    (e_4 : a_6 = a_4) (e_5 : a_8 = a_9 + a_10)
    (e_6 : a_9 = s_1 / (a_11 * a_12 * a_13 * a_14 * a_15 * a_16) + a_17)
    (e_7 : s_1 = real (-1) ^ (0 : ℕ)) (e_8 : a_11 = real 1) (e_9 : a_12 = a_3)
    (e_10 : a_13 = a_4) (e_11 : a_14 = real 1) (e_12 : a_15 = a_3) (e_13 : a_16 = a_4)
    (e_14 : a_17 = real 0) (e_15 : a_10 = a_18) (e_16 : a_18 = real 0) (d_1 : a_4 ≠ 0)
    (d_2 : a_3 ≠ 0) :
    real (-1) * a_1 / (a_2 * a_3 * a_4) + a_5 * a_6 * a_7 * a_8 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.step e_6
          (Rewrite.add
            (Rewrite.div
              (Rewrite.step e_7 (Rewrite.npow 0 (real_eq (-1))))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_step e_8 (Rewrite.invert (real_eq 1)))
                        (Rewrite.invert e_9))
                      (Rewrite.invert e_10))
                    (Rewrite.invert_step e_11 (Rewrite.invert (real_eq 1))))
                  (Rewrite.invert e_12))
                (Rewrite.invert e_13)))
            (Rewrite.step e_14 (real_eq 0))))
        (Rewrite.step e_15 (Rewrite.step e_16 (real_eq 0))))
      (a_4⁻¹ ^ (2 : ℕ) * a_3⁻¹ ^ (2 : ℕ))
      (by ring)
  have h_2 := mul_inv_cancel₀ d_1
  have h_3 := mul_inv_cancel₀ d_2
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (real_eq (-1)) e_1)
            (Rewrite.invert_mul
              (Rewrite.invert_mul
                (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))
                (Rewrite.keep a_3⁻¹))
              (Rewrite.keep a_4⁻¹)))
          (Rewrite.mul (Rewrite.mul (Rewrite.mul e_3 e_4) (Rewrite.keep a_7)) (Rewrite.step e_5 h_1)))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_4⁻¹ * a_3 * a_3⁻¹ ^ (2 : ℕ) * a_7 : ℝ) * h_2 + (a_4⁻¹ * a_3⁻¹ * a_7 : ℝ) * h_3)
  exact Rewrite.sides h_4

theorem lemma_15 (b c : ℤ) (_ : 0 ≤ b) (_ : 0 ≤ c) :
    real (-1) * fac (0 + b + c) / (fac 0 * fac b * fac c) + fac (0 + b) * fac (0 + c) * fac (b + c) * sum (term_11 b c) (-0) b = real 0 :=
  algebra_14 (fac (0 + b + c)) (fac 0) (fac b) (fac c) (fac (0 + b)) (fac (0 + c)) (fac (b + c)) (sum (term_11 b c) (-0) b) (sum (term_11 b c) (-0) 0) (sum (term_11 b c) 1 b) (fac ((-0) + 0)) (fac ((-0) + b)) (fac ((-0) + c)) (fac (0 - (-0))) (fac (b - (-0))) (fac (c - (-0))) (sum (term_11 b c) 1 0) (sum (fun (j_1 : ℤ) => real 0) 1 b) (power (real (-1)) (-0))
    (Rewrite.sign_cases (-0))
    (Law.congruence_fac (0 + b + c) (b + c) (by omega))
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.congruence_fac (0 + b) b (by omega))
    (Law.congruence_fac (0 + c) c (by omega))
    (Law.sum_split (term_11 b c) (-0) b 0 1 (by omega) (by omega) (by omega))
    (Law.sum_first (term_11 b c) (-0) 0 1 (by omega) (by omega))
    (Law.pow_literal (real (-1)) (-0) 0 (by omega))
    (Law.fac_literal ((-0) + 0) 0 1 (by omega) (by decide))
    (Law.congruence_fac ((-0) + b) b (by omega))
    (Law.congruence_fac ((-0) + c) c (by omega))
    (Law.fac_literal (0 - (-0)) 0 1 (by omega) (by decide))
    (Law.congruence_fac (b - (-0)) b (by omega))
    (Law.congruence_fac (c - (-0)) c (by omega))
    (Law.sum_empty (term_11 b c) 1 0 (by omega))
    (Law.sum_ext (term_11 b c) 1 b (fun (j_1 : ℤ) => real 0) 1 b rfl rfl
      (fun k_2 _ _ =>
        algebra_13 (fac (k_2 + 0)) (fac (k_2 + b)) (fac (k_2 + c)) (fac (0 - k_2)) (fac (b - k_2)) (fac (c - k_2)) (power (real (-1)) k_2)
          (Rewrite.sign_cases k_2)
          (Law.fac_negative (0 - k_2) (by omega))))
    (Law.sum_zero 1 b)
    (Nonzero.of_fac c (by omega))
    (Nonzero.of_fac b (by omega))

theorem lemma_16 (a b c : ℤ) :
    0 ≤ a → 0 ≤ b → 0 ≤ c → real (-1) * fac (a + b + c) / (fac a * fac b * fac c) + fac (a + b) * fac (a + c) * fac (b + c) * sum (term_2 a b c) (-a) b = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (a b c : ℤ), a = m_0 → 0 ≤ a → 0 ≤ b → 0 ≤ c → real (-1) * fac (a + b + c) / (fac a * fac b * fac c) + fac (a + b) * fac (a + c) * fac (b + c) * sum (term_2 a b c) (-a) b = real 0)
    (fun m_0 h_earlier a b c _ _ _ _ =>
      Rule.split_on (0 ≤ a - 1)
        (fun _ =>
          Rule.scale (real (-1) * real a)
            (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (Nonzero.of_real a (by omega)))
            (Rule.combine (real (a + b + c)) (real (-1) * fac (a - 1 + b + c) / (fac (a - 1) * fac b * fac c) + fac (a - 1 + b) * fac (a - 1 + c) * fac (b + c) * sum (term_9 a b c) (-(a - 1)) b)
              (h_earlier (a - 1) (by omega) (by omega) (a - 1) b c rfl (by omega) (by omega) (by omega))
              (Rule.eq_via
                (algebra_12 a b c (fac (a + b + c)) (fac a) (fac b) (fac c) (fac (a + b)) (fac (a + c)) (fac (b + c)) (sum (term_2 a b c) (-a) b) (fac (a - 1 + b + c)) (fac (a - 1)) (fac (a - 1 + b)) (fac (a - 1 + c)) (sum (term_9 a b c) (-(a - 1)) b) (sum (term_6 a b c) (1 - a) b) (fac (a + b + c - 1)) (fac (a + b - 1)) (fac (a + c - 1))
                  (Law.congruence_fac (a - 1 + b + c) (a + b + c - 1) (by omega))
                  (Law.congruence_fac (a - 1 + b) (a + b - 1) (by omega))
                  (Law.congruence_fac (a - 1 + c) (a + c - 1) (by omega))
                  (Law.sum_ext (term_9 a b c) (-(a - 1)) b (term_6 a b c) (1 - a) b (by omega) rfl
                    (fun k_3 _ _ =>
                      algebra_11 (fac (k_3 + (a - 1))) (fac (k_3 + b)) (fac (k_3 + c)) (fac (a - 1 - k_3)) (fac (b - k_3)) (fac (c - k_3)) (fac (k_3 + a - 1)) (fac (a - k_3 - 1)) (power (real (-1)) k_3)
                        (Rewrite.sign_cases k_3)
                        (Law.congruence_fac (k_3 + (a - 1)) (k_3 + a - 1) (by omega))
                        (Law.congruence_fac (a - 1 - k_3) (a - k_3 - 1) (by omega))))
                  (Law.fac_step (a + b + c - 1) (a + b + c) (by omega))
                  (Law.fac_step (a - 1) a (by omega))
                  (Law.fac_step (a + b - 1) (a + b) (by omega))
                  (Law.fac_step (a + c - 1) (a + c) (by omega))
                  (Nonzero.of_real (a + b + c) (by omega))
                  (Nonzero.of_real (a + c) (by omega))
                  (Nonzero.of_real (a + b) (by omega)))
                (Rule.eq_via
                  (algebra_10 a b c (fac (a + b)) (fac (a + c)) (fac (b + c)) (sum (term_2 a b c) (-a) b) (sum (term_6 a b c) (1 - a) b) (fac ((-a) + a)) (fac ((-a) + b)) (fac ((-a) + c)) (fac (a - (-a))) (fac (b - (-a))) (fac (c - (-a))) (sum (term_3 a b c) (1 - a) b) (sum (term_2 a b c) (1 - a) b) (sum (term_7 a b c) (1 - a) b) (sum (term_8 a b c) (1 - a) b) (power (real (-1)) (-a))
                    (Rewrite.sign_cases (-a))
                    (Law.sum_first (term_2 a b c) (-a) b (1 - a) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * real a * fac (a + b) * fac (a + c) * fac (b + c)) (term_2 a b c) (1 - a) b)
                    (Law.sum_scale (real (a + b + c) * fac (a + b) * fac (a + c) * fac (b + c) / (real (a + c) * real (a + b))) (term_6 a b c) (1 - a) b)
                    (Law.sum_add (term_7 a b c) (term_8 a b c) (1 - a) b))
                  (algebra_9 a b c (fac (a + b)) (fac (a + c)) (fac (b + c)) (fac ((-a) + a)) (fac ((-a) + b)) (fac ((-a) + c)) (fac (a - (-a))) (fac (b - (-a))) (fac (c - (-a))) (sum (term_3 a b c) (1 - a) b) (fac (b - a)) (fac (c - a)) (fac (2 * a)) (fac (a + b - 1)) (fac (a + c - 1)) (fac (b + 1 + a)) (fac (b + 1 + b)) (fac (b + 1 + c)) (fac (a - (b + 1))) (fac (b - (b + 1))) (fac (c - (b + 1))) (fac (1 - a + a)) (fac (1 - a + b)) (fac (1 - a + c)) (fac (a - (1 - a))) (fac (b - (1 - a))) (fac (c - (1 - a))) (sum (term_5 a b c) (1 - a) b) (fac (b + 1 - a)) (fac (c + 1 - a)) (fac (2 * a - 1)) (sum (fun (j_1 : ℤ) => real 0) (1 - a) b) (power (real (-1)) (-a)) (power (real (-1)) a) (power (real (-1)) (b + 1)) (power (real (-1)) (1 - a)) (power (real (-1)) 1)
                    (Rewrite.sign_cases (-a))
                    (Rewrite.sign_cases a)
                    (Rewrite.sign_cases (b + 1))
                    (Rewrite.sign_cases (1 - a))
                    (Rewrite.sign_cases 1)
                    (Law.pow_neg (real (-1)) (-a) a rfl)
                    (Law.fac_literal ((-a) + a) 0 1 (by omega) (by decide))
                    (Law.congruence_fac ((-a) + b) (b - a) (by omega))
                    (Law.congruence_fac ((-a) + c) (c - a) (by omega))
                    (Law.congruence_fac (a - (-a)) (2 * a) (by omega))
                    (Law.congruence_fac (b - (-a)) (a + b) (by omega))
                    (Law.congruence_fac (c - (-a)) (a + c) (by omega))
                    (Law.sum_telescope (term_3 a b c) (1 - a) b (term_4 a b c) (by omega))
                    (Law.fac_negative (b - (b + 1)) (by omega))
                    (Law.pow_add (real (-1)) (1 - a) (-a) 1 (by omega) (Nonzero.of_real (-1) (by omega)))
                    (Law.pow_literal (real (-1)) 1 1 (by omega))
                    (Law.fac_literal (1 - a + a) 1 1 (by omega) (by decide))
                    (Law.congruence_fac (1 - a + b) (b + 1 - a) (by omega))
                    (Law.congruence_fac (1 - a + c) (c + 1 - a) (by omega))
                    (Law.congruence_fac (a - (1 - a)) (2 * a - 1) (by omega))
                    (Law.congruence_fac (b - (1 - a)) (a + b - 1) (by omega))
                    (Law.congruence_fac (c - (1 - a)) (a + c - 1) (by omega))
                    (Law.sum_ext (term_5 a b c) (1 - a) b (fun (j_1 : ℤ) => real 0) (1 - a) b rfl rfl
                      (fun k_3 _ _ =>
                        algebra_8 a b c k_3 (fac (a + b)) (fac (a + c)) (fac (b + c)) (fac (k_3 + a)) (fac (k_3 + b)) (fac (k_3 + c)) (fac (a - k_3)) (fac (b - k_3)) (fac (c - k_3)) (fac (k_3 + a - 1)) (fac (a - k_3 - 1)) (fac (a + b - 1)) (fac (a + c - 1)) (fac (k_3 + 1 + a)) (fac (k_3 + 1 + b)) (fac (k_3 + 1 + c)) (fac (a - (k_3 + 1))) (fac (b - (k_3 + 1))) (fac (c - (k_3 + 1))) (fac (k_3 + a + 1)) (fac (k_3 + b + 1)) (fac (k_3 + c + 1)) (fac (b - k_3 - 1)) (fac (c - k_3 - 1)) (power (real (-1)) k_3) (power (real (-1)) (k_3 + 1)) (power (real (-1)) 1)
                          (Rewrite.sign_cases k_3)
                          (Rewrite.sign_cases (k_3 + 1))
                          (Rewrite.sign_cases 1)
                          (Law.pow_add (real (-1)) (k_3 + 1) k_3 1 rfl (Nonzero.of_real (-1) (by omega)))
                          (Law.pow_literal (real (-1)) 1 1 (by omega))
                          (Law.congruence_fac (k_3 + 1 + a) (k_3 + a + 1) (by omega))
                          (Law.congruence_fac (k_3 + 1 + b) (k_3 + b + 1) (by omega))
                          (Law.congruence_fac (k_3 + 1 + c) (k_3 + c + 1) (by omega))
                          (Law.congruence_fac (a - (k_3 + 1)) (a - k_3 - 1) (by omega))
                          (Law.congruence_fac (b - (k_3 + 1)) (b - k_3 - 1) (by omega))
                          (Law.congruence_fac (c - (k_3 + 1)) (c - k_3 - 1) (by omega))
                          (Law.fac_step (a + b - 1) (a + b) (by omega))
                          (Law.fac_step (a + c - 1) (a + c) (by omega))
                          (Law.fac_step (k_3 + a - 1) (k_3 + a) (by omega))
                          (Law.fac_step (k_3 + a) (k_3 + a + 1) rfl)
                          (Law.fac_step (k_3 + b) (k_3 + b + 1) rfl)
                          (Law.fac_step (k_3 + c) (k_3 + c + 1) rfl)
                          (Law.fac_step (a - k_3 - 1) (a - k_3) (by omega))
                          (Law.fac_step (b - k_3 - 1) (b - k_3) (by omega))
                          (Law.fac_step (c - k_3 - 1) (c - k_3) (by omega))
                          (Nonzero.of_real (a + b) (by omega))
                          (Nonzero.of_real (a + c) (by omega))))
                    (Law.sum_zero (1 - a) b)
                    (Law.fac_step (a + b - 1) (a + b) (by omega))
                    (Law.fac_step (a + c - 1) (a + c) (by omega))
                    (Law.fac_step (b - a) (b + 1 - a) (by omega))
                    (Law.fac_step (c - a) (c + 1 - a) (by omega))
                    (Law.fac_step (2 * a - 1) (2 * a) (by omega))
                    (Nonzero.of_fac (a + c) (by omega))
                    (Nonzero.of_fac (a + b) (by omega))
                    (Nonzero.of_real (a + c) (by omega))
                    (Nonzero.of_real (a + b) (by omega)))))))
        (fun _ =>
          Rule.eq_via
            (Rule.substitute (term_10 b c) a 0 (by omega))
            (lemma_15 b c (by omega) (by omega))))
    a
    a
    b
    c
    rfl

theorem algebra_17 :
    -real 1 = real (-1) := by
  push_cast [real_eq] <;> ring

theorem algebra_18 (i_1 i_2 : ℤ) :
    real i_1 + real i_2 = real (i_2 + i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_19 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = s_1) (e_2 : a_2 = a_5 / (a_8 * a_12))
    (e_3 : a_3 = a_7 / (a_9 * a_13)) (e_4 : a_4 = a_6 / (a_10 * a_11)) :
    a_1 * a_2 * a_3 * a_4 = a_5 * a_6 * a_7 * (s_1 / (a_8 * a_9 * a_10 * a_11 * a_12 * a_13)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul (Rewrite.mul (Rewrite.mul e_1 e_2) e_3) e_4)
        (Rewrite.keep (a_5 * a_6 * a_7 * (s_1 / (a_8 * a_9 * a_10 * a_11 * a_12 * a_13)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_20 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ) (e_1 : a_1 = a_10)
    (e_2 : a_10 = a_6 * a_7 * a_8 * a_9) :
    a_1 - a_2 / (a_3 * a_4 * a_5) = real (-1) * a_2 / (a_3 * a_4 * a_5) + a_6 * a_7 * a_8 * a_9 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.keep (a_2 / (a_3 * a_4 * a_5))))
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2))
            (Rewrite.keep (a_3 * a_4 * a_5)⁻¹))
          (Rewrite.keep (a_6 * a_7 * a_8 * a_9))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_21 (a b c : ℤ) (_ : 0 ≤ a) (_ : 0 ≤ b) (_ : 0 ≤ c) :
    sum (term_1 a b c) (-a) b - fac (a + b + c) / (fac a * fac b * fac c) = real 0 :=
  Rule.eq_via
    (algebra_20 (sum (term_1 a b c) (-a) b) (fac (a + b + c)) (fac a) (fac b) (fac c) (fac (a + b)) (fac (a + c)) (fac (b + c)) (sum (term_2 a b c) (-a) b) (sum (term_12 a b c) (-a) b)
      (Law.sum_ext (term_1 a b c) (-a) b (term_12 a b c) (-a) b rfl rfl
        (fun k_3 _ _ =>
          algebra_19 (power (-real 1) k_3) (binom (real a + real b) (a + k_3)) (binom (real b + real c) (b + k_3)) (binom (real c + real a) (c + k_3)) (fac (a + b)) (fac (a + c)) (fac (b + c)) (fac (k_3 + a)) (fac (k_3 + b)) (fac (k_3 + c)) (fac (a - k_3)) (fac (b - k_3)) (fac (c - k_3)) (power (real (-1)) k_3)
            (Rewrite.sign_cases k_3)
            (Law.congruence_power (-real 1) k_3 (real (-1)) k_3 algebra_17 rfl)
            (Law.binom_fac (real a + real b) (a + k_3) (a + b) (k_3 + a) (b - k_3) (by omega) (by omega) (by omega)
              (algebra_4 a b))
            (Law.binom_fac (real b + real c) (b + k_3) (b + c) (k_3 + b) (c - k_3) (by omega) (by omega) (by omega)
              (algebra_4 b c))
            (Law.binom_fac (real c + real a) (c + k_3) (a + c) (k_3 + c) (a - k_3) (by omega) (by omega) (by omega)
              (algebra_18 c a))))
      (Law.sum_scale (fac (a + b) * fac (a + c) * fac (b + c)) (term_2 a b c) (-a) b))
    (lemma_16 a b c (by omega) (by omega) (by omega))

theorem identity_22 (a b c : ℤ) (_ : 0 ≤ a) (_ : 0 ≤ b) (_ : 0 ≤ c) :
    sum (fun (j_1 : ℤ) => power (-real 1) j_1 * binom (real a + real b) (a + j_1) * binom (real b + real c) (b + j_1) * binom (real c + real a) (c + j_1)) (-a) b = fac (a + b + c) / (fac a * fac b * fac c) :=
  Rule.sides (lemma_21 a b c (by omega) (by omega) (by omega))

end Certgen.Proofs.dixon

theorem Identities.dixon (a b c : ℕ) :
    ∑ᶠ (k : ℤ), (-1 : ℝ) ^ k * Certgen.binom ((a : ℝ) + (b : ℝ)) ((a : ℤ) + k) * Certgen.binom ((b : ℝ) + (c : ℝ)) ((b : ℤ) + k) * Certgen.binom ((c : ℝ) + (a : ℝ)) ((c : ℤ) + k) = (Nat.factorial (a + b + c) : ℝ) / ((Nat.factorial a : ℝ) * (Nat.factorial b : ℝ) * (Nat.factorial c : ℝ)) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.dixon.identity_22 (a : ℤ) (b : ℤ) (c : ℤ) (by omega) (by omega) (by omega))
    (Certgen.Bridge.over_all
      (fun k =>
        Certgen.Bridge.mul
          (Certgen.Bridge.mul
            (Certgen.Bridge.mul
              (Certgen.Bridge.int_power (by push_cast [Certgen.real_eq] <;> ring))
              (Certgen.Bridge.of_binom (by push_cast [Certgen.real_eq] <;> ring)))
            (Certgen.Bridge.of_binom (by push_cast [Certgen.real_eq] <;> ring)))
          (Certgen.Bridge.of_binom (by push_cast [Certgen.real_eq] <;> ring)))
      (fun k _ =>
        Certgen.Proofs.dixon.support_3 (a : ℤ) (b : ℤ) (c : ℤ) (by omega) (by omega) (by omega) k (by omega))
      (fun k _ =>
        Certgen.Proofs.dixon.support_7 (a : ℤ) (b : ℤ) (c : ℤ) (by omega) (by omega) (by omega) k (by omega)))
    (Certgen.Bridge.div
      (Certgen.Bridge.nat_factorial (by omega))
      (Certgen.Bridge.mul
        (Certgen.Bridge.mul (Certgen.Bridge.nat_factorial rfl) (Certgen.Bridge.nat_factorial rfl))
        (Certgen.Bridge.nat_factorial rfl)))
