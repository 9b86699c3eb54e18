-- nested_subsets: sum(sum(binomial(n, i)*binomial(i, j), j, 0, i), i, 0, n) = 3^n
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.nested_subsets

noncomputable def term_1 (n : ℤ) (j_1 : ℤ) : ℝ :=
  sum (fun (j_2 : ℤ) => binom (real n) j_1 * binom (real j_1) j_2) 0 j_1

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (n - j_1)

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (n - j_1)) + real 3 * fac n / real n * (sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (n - j_1 - 1))

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 / real n * sum (fun (j_2 : ℤ) => fac n / (fac j_2 * fac (j_1 - j_2) * fac (n - j_1))) 0 j_1

noncomputable def term_5 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n / (fac j_1 * fac (n - 1 + 1 - j_1) * fac (n - (n - 1 + 1)))

noncomputable def term_6 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (real 1 / (fac j_1 * fac (n - j_1)))

noncomputable def term_7 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (n - j_1))

noncomputable def term_8 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n / (fac j_1 * fac (0 - j_1) * fac (n - 0))

noncomputable def term_9 (k_1 n : ℤ) (j_1 : ℤ) : ℝ :=
  real 2 * real (n - k_1) * fac n / (real n * fac (n - k_1)) * (real 1 / (fac j_1 * fac (k_1 - j_1))) + real (-1) * real (k_1 + 1) * real (n - k_1) * fac n / (real n * fac (n - k_1)) * (real 1 / (fac j_1 * fac (k_1 + 1 - j_1)))

noncomputable def term_10 (k_1 n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 * real (n - k_1) * fac (n - 1) / (fac j_1 * fac (n - k_1) * fac (k_1 + 1 - j_1))

noncomputable def term_11 (k_1 n : ℤ) (j_1 : ℤ) : ℝ :=
  real 2 * real (n - k_1) * fac n / (real n * fac (n - k_1)) * (real 1 / (fac j_1 * fac (k_1 - j_1))) + real (-1) * real (k_1 + 1) * real (n - k_1) * fac n / (real n * fac (n - k_1)) * (real 1 / (fac j_1 * fac (k_1 + 1 - j_1))) - (real (j_1 + 1) * real (n - k_1) * fac (n - 1) / (fac (j_1 + 1) * fac (n - k_1) * fac (k_1 + 1 - (j_1 + 1))) - real j_1 * real (n - k_1) * fac (n - 1) / (fac j_1 * fac (n - k_1) * fac (k_1 + 1 - j_1)))

noncomputable def term_12 (k_1 : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (k_1 + 1 - j_1))

noncomputable def term_13 (k_1 : ℤ) (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (k_1 - j_1))

noncomputable def term_14 (k_1 n : ℤ) (j_1 : ℤ) : ℝ :=
  real 2 * real (n - k_1) * fac n / (real n * fac (n - k_1)) * (real 1 / (fac j_1 * fac (k_1 - j_1)))

noncomputable def term_15 (k_1 n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (k_1 + 1) * real (n - k_1) * fac n / (real n * fac (n - k_1)) * (real 1 / (fac j_1 * fac (k_1 + 1 - j_1)))

noncomputable def term_16 (k_1 n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n / (fac j_1 * fac (k_1 + 1 - j_1) * fac (n - (k_1 + 1)))

noncomputable def term_17 (k_1 n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n / fac (n - k_1 - 1) * (real 1 / (fac j_1 * fac (k_1 + 1 - j_1)))

noncomputable def term_18 (k_1 n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n / (fac j_1 * fac (k_1 - j_1) * fac (n - k_1))

noncomputable def term_19 (k_1 n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n / fac (n - k_1) * (real 1 / (fac j_1 * fac (k_1 - j_1)))

noncomputable def term_20 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (n - j_1)) + real 3 * fac n / real n * (sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (n - j_1 - 1)) - (real (j_1 + 1) / real n * sum (fun (j_2 : ℤ) => fac n / (fac j_2 * fac (j_1 + 1 - j_2) * fac (n - (j_1 + 1)))) 0 (j_1 + 1) - real j_1 / real n * sum (fun (j_2 : ℤ) => fac n / (fac j_2 * fac (j_1 - j_2) * fac (n - j_1))) 0 j_1)

noncomputable def term_21 (n : ℤ) (j_1 : ℤ) : ℝ :=
  sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (n - j_1 - 1)

noncomputable def term_22 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * fac n * (sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (n - j_1))

noncomputable def term_23 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real 3 * fac n / real n * (sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (n - j_1 - 1))

noncomputable def term_24 (n : ℤ) (j_1 : ℤ) : ℝ :=
  sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (n - 1 - j_1)

noncomputable def term_25 (j_1 : ℤ) : ℝ :=
  fac j_1 * sum (fun (j_2 : ℤ) => sum (fun (j_3 : ℤ) => real 1 / (fac j_3 * fac (j_2 - j_3))) 0 j_2 / fac (j_1 - j_2)) 0 j_1 + real (-1) * power (real 3) j_1

noncomputable def term_26 (j_1 : ℤ) : ℝ :=
  sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (0 - j_1)

noncomputable def term_27 (j_1 : ℤ) : ℝ :=
  real 1 / (fac j_1 * fac (0 - j_1))

noncomputable def term_28 (k_1 n : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real n) k_1 * binom (real k_1) j_1

noncomputable def term_29 (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * (sum (fun (j_2 : ℤ) => real 1 / (fac j_2 * fac (j_1 - j_2))) 0 j_1 / fac (n - j_1))

theorem algebra_1 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_3 = a_5) (e_2 : a_4 = real 1) :
    a_1 / (a_2 * a_3 * a_4) = a_1 * (real 1 / (a_2 * a_5)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep a_1)
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.keep a_2⁻¹) (Rewrite.invert e_1))
            (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))))
        (Rewrite.mul (Rewrite.keep a_1) (Rewrite.div (real_eq 1) (Rewrite.keep (a_2 * a_5)⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_2 (i_1 i_2 i_3 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ) (e_1 : a_8 = a_4)
    (e_2 : a_6 = a_1 / real i_1) (e_3 : a_3 = a_7 / real (i_3 + 1))
    (e_4 : a_4 = a_5 / real (i_2 + 1 - i_3)) (d_1 : real i_1 ≠ 0) :
    real 2 * real (i_1 - i_2) * a_1 / (real i_1 * a_2) * (real 1 / (a_3 * a_4)) + real (-1) * real (i_2 + 1) * real (i_1 - i_2) * a_1 / (real i_1 * a_2) * (real 1 / (a_3 * a_5)) - (real (i_3 + 1) * real (i_1 - i_2) * a_6 / (a_7 * a_2 * a_8) - real i_3 * real (i_1 - i_2) * a_6 / (a_3 * a_2 * a_5)) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_2 : real (i_1 - i_2) = (-1 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_3 + (1 : ℝ))
  have h_4 : real (i_3 + 1) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_3 - real i_2 - (1 : ℝ))
  have h_6 : real (i_2 + 1 - i_3) = (-1 : ℝ) * p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_8 : real (i_2 + 1) = p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  have h_9 : p_12 + p_11 - real i_3 = (0 : ℝ) := by rewrite [hp_12, hp_11]; ring
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (real_eq 2) h_2) (Rewrite.keep a_1))
                (Rewrite.keep (real i_1 * a_2)⁻¹))
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_4))
                  (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_6)))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_8) h_2) (Rewrite.keep a_1))
                (Rewrite.keep (real i_1 * a_2)⁻¹))
              (Rewrite.div
                (real_eq 1)
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_4))
                  (Rewrite.keep a_5⁻¹)))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul h_4 h_2) e_2)
              (Rewrite.invert_mul
                (Rewrite.keep (a_7 * a_2)⁻¹)
                (Rewrite.invert_step e_1
                  (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_6)))))
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_3)) h_2) e_2)
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_4))
                  (Rewrite.keep a_2⁻¹))
                (Rewrite.keep a_5⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * p_2 * a_1 * a_2⁻¹ * a_7⁻¹ * p_8 * a_5⁻¹ : ℝ) * h_9)
  exact Rewrite.sides h_10

theorem algebra_3 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_4 = real 1)
    (e_2 : a_5 = real (i_1 + 1) * real (i_2 - i_1) * a_6 / (a_3 * a_2 * a_4) - real 0 * real (i_2 - i_1) * a_6 / (a_7 * a_2 * a_8) + a_9)
    (e_3 : a_7 = real 1) (e_4 : a_8 = a_3) (e_5 : a_9 = a_10) (e_6 : a_10 = real 0)
    (e_7 : a_6 = a_1 / real i_2) (d_1 : real i_2 ≠ 0) :
    real (-1) * real (i_1 + 1) * real (i_2 - i_1) * a_1 / (real i_2 * a_2) * (real 1 / (a_3 * a_4)) + a_5 = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 - real i_2)
  have h_4 : real (i_2 - i_1) = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) h_4) (Rewrite.keep a_1))
              (Rewrite.keep (real i_2 * a_2)⁻¹))
            (Rewrite.div
              (real_eq 1)
              (Rewrite.invert_mul
                (Rewrite.keep a_3⁻¹)
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul h_2 h_4) e_7)
                  (Rewrite.invert_mul
                    (Rewrite.keep (a_3 * a_2)⁻¹)
                    (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (real_eq 0) h_4) e_7)
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
                      (Rewrite.keep a_2⁻¹))
                    (Rewrite.invert e_4))))
              (Rewrite.step e_5 (Rewrite.step e_6 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_5

theorem algebra_4 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 : ℝ)
    (e_1 : a_4 = a_8 + real 1 / (a_5 * a_6))
    (e_2 : a_9 = real 2 * real (i_1 - i_2) * a_1 / (real i_1 * a_3) * a_2)
    (e_3 : a_10 = real (-1) * real (i_2 + 1) * real (i_1 - i_2) * a_1 / (real i_1 * a_3) * a_8)
    (e_4 : a_7 = a_9 + a_10) :
    real 2 * real (i_1 - i_2) * a_1 * a_2 / (real i_1 * a_3) + real (-1) * real (i_2 + 1) * real (i_1 - i_2) * a_1 * a_4 / (real i_1 * a_3) = real (-1) * real (i_2 + 1) * real (i_1 - i_2) * a_1 / (real i_1 * a_3) * (real 1 / (a_5 * a_6)) + a_7 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_2 : real (i_1 - i_2) = (-1 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_4 : real (i_2 + 1) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_14, hp_14⟩ := Rewrite.abbreviate (a_5⁻¹ * a_6⁻¹ + a_8)
  have h_6 : a_8 + a_5⁻¹ * a_6⁻¹ = p_14 := by rewrite [hp_14]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_8) (Rewrite.div (real_eq 1) (Rewrite.keep (a_5 * a_6)⁻¹)))
      p_14
      (by linear_combination h_6)
  have h_8 :=
    Rewrite.step e_3
      (Rewrite.mul
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) h_2) (Rewrite.keep a_1))
          (Rewrite.keep (real i_1 * a_3)⁻¹))
        (Rewrite.keep a_8))
  have h_9 : p_14 - a_5⁻¹ * a_6⁻¹ - a_8 = (0 : ℝ) := by rewrite [hp_14]; ring
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq 2) h_2) (Rewrite.keep a_1))
              (Rewrite.keep a_2))
            (Rewrite.keep (real i_1 * a_3)⁻¹))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) h_2) (Rewrite.keep a_1))
              (Rewrite.step e_1 h_7))
            (Rewrite.keep (real i_1 * a_3)⁻¹)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) h_2) (Rewrite.keep a_1))
              (Rewrite.keep (real i_1 * a_3)⁻¹))
            (Rewrite.div (real_eq 1) (Rewrite.keep (a_5 * a_6)⁻¹)))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul
                  (Rewrite.div
                    (Rewrite.mul (Rewrite.mul (real_eq 2) h_2) (Rewrite.keep a_1))
                    (Rewrite.keep (real i_1 * a_3)⁻¹))
                  (Rewrite.keep a_2)))
              h_8))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * p_2 * a_1 * a_3⁻¹ * p_8 : ℝ) * h_9)
  exact Rewrite.sides h_10

theorem algebra_5 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_4 = a_5) :
    a_1 / (a_2 * a_3 * a_4) = a_1 / a_5 * (real 1 / (a_2 * a_3)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep a_1)
          (Rewrite.invert_mul (Rewrite.keep (a_2 * a_3)⁻¹) (Rewrite.invert e_1)))
        (Rewrite.mul
          (Rewrite.keep (a_1 / a_5))
          (Rewrite.div (real_eq 1) (Rewrite.keep (a_2 * a_3)⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_6 (a_1 a_2 a_3 a_4 : ℝ) :
    a_1 / (a_2 * a_3 * a_4) = a_1 / a_4 * (real 1 / (a_2 * a_3)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep (a_1 / (a_2 * a_3 * a_4)))
        (Rewrite.mul
          (Rewrite.keep (a_1 / a_4))
          (Rewrite.div (real_eq 1) (Rewrite.keep (a_2 * a_3)⁻¹))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_7 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_5 = a_8)
    (e_2 : a_8 = a_1 / a_4 * a_7) (e_3 : a_6 = a_9) (e_4 : a_9 = a_1 / a_3 * a_2)
    (e_5 : a_4 = a_3 / real (i_1 - i_2)) (d_1 : real i_1 ≠ 0) :
    real (-1) * a_1 * (a_2 / a_3) + real 3 * a_1 / real i_1 * (a_2 / a_4) - (real (i_2 + 1) / real i_1 * a_5 - real i_2 / real i_1 * a_6) = real 2 * real (i_1 - i_2) * a_1 * a_2 / (real i_1 * a_3) + real (-1) * real (i_2 + 1) * real (i_1 - i_2) * a_1 * a_7 / (real i_1 * a_3) := by
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (real i_2 - real i_1)
  have h_2 : real (i_1 - i_2) = (-1 : ℝ) * p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_4 : real (i_2 + 1) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  have h_5 :=
    Rewrite.step e_1
      (Rewrite.step e_2
        (Rewrite.mul
          (Rewrite.div
            (Rewrite.keep a_1)
            (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_2)))
          (Rewrite.keep a_7)))
  have h_6 : (-1 : ℝ) * real i_1 - p_6 + real i_2 = (0 : ℝ) := by rewrite [hp_6]; ring
  have h_7 := mul_inv_cancel₀ d_1
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep (a_2 / a_3)))
            (Rewrite.mul
              (Rewrite.div (Rewrite.mul (real_eq 3) (Rewrite.keep a_1)) (Rewrite.keep (real i_1)⁻¹))
              (Rewrite.div
                (Rewrite.keep a_2)
                (Rewrite.invert_step e_5 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_2)))))
          (Rewrite.sub
            (Rewrite.mul (Rewrite.div h_4 (Rewrite.keep (real i_1)⁻¹)) h_5)
            (Rewrite.mul (Rewrite.keep (real i_2 / real i_1)) (Rewrite.step e_3 e_4))))
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq 2) h_2) (Rewrite.keep a_1))
              (Rewrite.keep a_2))
            (Rewrite.keep (real i_1 * a_3)⁻¹))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) h_2) (Rewrite.keep a_1))
              (Rewrite.keep a_7))
            (Rewrite.keep (real i_1 * a_3)⁻¹))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * a_1 * a_2 * a_3⁻¹ : ℝ) * h_6 + (a_1 * a_2 * a_3⁻¹ : ℝ) * h_7)
  exact Rewrite.sides h_8

theorem algebra_8 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 : ℝ)
    (e_1 : a_3 = real 1)
    (e_2 : a_4 = real (i_1 - 1 + 1) / real i_1 * a_5 - real 0 / real i_1 * a_6 + a_7)
    (e_3 : a_5 = a_8) (e_4 : a_8 = a_1 * a_2)
    (e_5 : a_6 = a_1 / (a_9 * a_10 * a_11) + a_12) (e_6 : a_9 = real 1)
    (e_7 : a_10 = real 1) (e_8 : a_11 = a_1) (e_9 : a_12 = real 0) (e_10 : a_7 = a_13)
    (e_11 : a_13 = real 0) (d_1 : a_1 ≠ 0) (d_2 : real i_1 ≠ 0) :
    real (-1) * a_1 * (a_2 / a_3) + a_4 = real 0 := by
  have h_1 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_2 := mul_inv_cancel₀ d_1
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.keep a_1)
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_step e_6 (Rewrite.invert (real_eq 1)))
              (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1))))
            (Rewrite.invert e_8)))
        (Rewrite.step e_9 (real_eq 0)))
      (1 : ℝ)
      (by linear_combination h_2)
  have h_4 := mul_inv_cancel₀ d_2
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1))
            (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))))
          (Rewrite.step e_2
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.mul (Rewrite.div h_1 (Rewrite.keep (real i_1)⁻¹)) (Rewrite.step e_3 e_4))
                (Rewrite.mul (Rewrite.div (real_eq 0) (Rewrite.keep (real i_1)⁻¹)) (Rewrite.step e_5 h_3)))
              (Rewrite.step e_10 (Rewrite.step e_11 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_1 * a_2 : ℝ) * h_4)
  exact Rewrite.sides h_5

theorem algebra_9 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ)
    (e_1 : a_2 = a_7 + a_4 / a_5) (e_2 : a_8 = real (-1) * a_1 * a_7)
    (e_3 : a_9 = real 3 * a_1 / real i_1 * a_3) (e_4 : a_6 = a_8 + a_9) :
    real (-1) * a_1 * a_2 + real 3 * a_1 * a_3 / real i_1 = real (-1) * a_1 * (a_4 / a_5) + a_6 := by
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_4 * a_5⁻¹ + a_7)
  have h_2 : a_7 + a_4 * a_5⁻¹ = p_5 := by rewrite [hp_5]; ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_7) (Rewrite.keep (a_4 / a_5)))
      p_5
      (by linear_combination h_2)
  have h_4 : (-1 : ℝ) * p_5 + a_4 * a_5⁻¹ + a_7 = (0 : ℝ) := by rewrite [hp_5]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.step e_1 h_3))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq 3) (Rewrite.keep a_1)) (Rewrite.keep a_3))
            (Rewrite.keep (real i_1)⁻¹)))
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep (a_4 / a_5)))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_7)))
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.div (Rewrite.mul (real_eq 3) (Rewrite.keep a_1)) (Rewrite.keep (real i_1)⁻¹))
                  (Rewrite.keep a_3)))))))
      (0 : ℝ)
      (by linear_combination (a_1 : ℝ) * h_4)
  exact Rewrite.sides h_5

theorem algebra_10 (a_1 a_2 a_3 : ℝ) (e_1 : a_2 = a_3) :
    a_1 / a_2 = a_1 / a_3 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert e_1))
        (Rewrite.keep (a_1 / a_3)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_11 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ) (e_1 : a_5 = a_7)
    (e_2 : a_6 = a_3 * a_8) (e_3 : a_8 = real 1 / a_9) (e_4 : a_9 = real 3 ^ (1 : ℕ))
    (e_5 : a_4 = a_1 / real i_1) (d_1 : real i_1 ≠ 0) :
    real (-1) * (a_1 * a_2 + real (-1) * a_3) + real 3 * (a_4 * a_5 + real (-1) * a_6) = real (-1) * a_1 * a_2 + real 3 * a_1 * a_7 / real i_1 := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_3 - a_1 * a_2)
  have h_2 : a_1 * a_2 + real (-1) * a_3 = (-1 : ℝ) * p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate ((3 : ℝ) * a_1 * a_7 - real i_1 * a_3)
  have h_4 :=
    Rewrite.step e_2
      (Rewrite.mul
        (Rewrite.keep a_3)
        (Rewrite.step e_3
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_4 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq 3)))))))
  have h_5 : a_1 * a_7 - (1 / 3 : ℝ) * real i_1 * a_3 = (1 / 3 : ℝ) * p_6 := by rewrite [hp_6]; ring
  have h_6 := mul_inv_cancel₀ d_1
  have h_7 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.mul e_5 e_1) (Rewrite.mul (real_eq (-1)) h_4))
      ((1 / 3 : ℝ) * (real i_1)⁻¹ * p_6)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_5 + ((1 / 3 : ℝ) * a_3 : ℝ) * h_6)
  have h_8 : real i_1 * p_4 + p_6 + real i_1 * a_1 * a_2 - (3 : ℝ) * a_1 * a_7 = (0 : ℝ) := by rewrite [hp_6, hp_4]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.mul (real_eq 3) h_7))
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_1)) (Rewrite.keep a_2))
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq 3) (Rewrite.keep a_1)) (Rewrite.keep a_7))
            (Rewrite.keep (real i_1)⁻¹))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ : ℝ) * h_8 + ((-1 : ℝ) * p_4 - a_1 * a_2 : ℝ) * h_6)
  exact Rewrite.sides h_9

theorem algebra_12 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_1 = real 1)
    (e_2 : a_2 = a_4 / a_5 + a_6) (e_3 : a_4 = real 1 / (a_1 * a_5) + a_7)
    (e_4 : a_5 = real 1) (e_5 : a_7 = real 0) (e_6 : a_6 = real 0)
    (e_7 : a_3 = real 3 ^ (0 : ℕ)) :
    a_1 * a_2 + real (-1) * a_3 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (real_eq 1)
          (Rewrite.invert_mul
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_5 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div (Rewrite.step e_3 h_1) (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1))))
        (Rewrite.step e_6 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.step e_1 (real_eq 1)) (Rewrite.step e_2 h_2))
          (Rewrite.mul (real_eq (-1)) (Rewrite.step e_7 (Rewrite.npow 0 (real_eq 3)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem lemma_13 :
    fac 0 * sum term_26 0 0 + real (-1) * power (real 3) 0 = real 0 :=
  algebra_12 (fac 0) (sum term_26 0 0) (power (real 3) 0) (sum term_27 0 0) (fac (0 - 0)) (sum term_26 1 0) (sum term_27 1 0)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.sum_first term_26 0 0 1 (by omega) (by omega))
    (Law.sum_first term_27 0 0 1 (by omega) (by omega))
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.sum_empty term_27 1 0 (by omega))
    (Law.sum_empty term_26 1 0 (by omega))
    (Law.pow_literal (real 3) 0 0 (by omega))

theorem lemma_14 (n : ℤ) :
    0 ≤ n → fac n * sum (term_2 n) 0 n + real (-1) * power (real 3) n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → fac n * sum (term_2 n) 0 n + real (-1) * power (real 3) n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1))
            (Nonzero.of_real (-1) (by omega))
            (Rule.combine (real 3) (fac (n - 1) * sum (term_24 n) 0 (n - 1) + real (-1) * power (real 3) (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_11 n (fac n) (sum (term_2 n) 0 n) (power (real 3) n) (fac (n - 1)) (sum (term_24 n) 0 (n - 1)) (power (real 3) (n - 1)) (sum (term_21 n) 0 (n - 1)) (power (real 3) (-1)) (power (real 3) 1)
                  (Law.sum_ext (term_24 n) 0 (n - 1) (term_21 n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_10 (sum (term_13 k_1) 0 k_1) (fac (n - 1 - k_1)) (fac (n - k_1 - 1))
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))))
                  (Law.pow_add (real 3) (n - 1) n (-1) (by omega) (Nonzero.of_real 3 (by omega)))
                  (Law.pow_neg (real 3) (-1) 1 (by omega))
                  (Law.pow_literal (real 3) 1 1 (by omega))
                  (Law.fac_step (n - 1) n (by omega))
                  (Nonzero.of_real n (by omega)))
                (Rule.eq_via
                  (algebra_9 n (fac n) (sum (term_2 n) 0 n) (sum (term_21 n) 0 (n - 1)) (sum (term_7 n) 0 n) (fac (n - n)) (sum (term_3 n) 0 (n - 1)) (sum (term_2 n) 0 (n - 1)) (sum (term_22 n) 0 (n - 1)) (sum (term_23 n) 0 (n - 1))
                    (Law.sum_last (term_2 n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * fac n) (term_2 n) 0 (n - 1))
                    (Law.sum_scale (real 3 * fac n / real n) (term_21 n) 0 (n - 1))
                    (Law.sum_add (term_22 n) (term_23 n) 0 (n - 1)))
                  (algebra_8 n (fac n) (sum (term_7 n) 0 n) (fac (n - n)) (sum (term_3 n) 0 (n - 1)) (sum (term_5 n) 0 (n - 1 + 1)) (sum (term_8 n) 0 0) (sum (term_20 n) 0 (n - 1)) (sum (term_6 n) 0 n) (fac 0) (fac (0 - 0)) (fac (n - 0)) (sum (term_8 n) 1 0) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1))
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.sum_telescope (term_3 n) 0 (n - 1) (term_4 n) (by omega))
                    (Law.sum_ext (term_5 n) 0 (n - 1 + 1) (term_6 n) 0 n rfl (by omega)
                      (fun k_1 _ _ =>
                        algebra_1 (fac n) (fac k_1) (fac (n - 1 + 1 - k_1)) (fac (n - (n - 1 + 1))) (fac (n - k_1))
                          (Law.congruence_fac (n - 1 + 1 - k_1) (n - k_1) (by omega))
                          (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))))
                    (Law.sum_scale (fac n) (term_7 n) 0 n)
                    (Law.sum_first (term_8 n) 0 0 1 (by omega) (by omega))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
                    (Law.congruence_fac (n - 0) n (by omega))
                    (Law.sum_empty (term_8 n) 1 0 (by omega))
                    (Law.sum_ext (term_20 n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        Rule.eq_via
                          (algebra_7 n k_1 (fac n) (sum (term_13 k_1) 0 k_1) (fac (n - k_1)) (fac (n - k_1 - 1)) (sum (term_16 k_1 n) 0 (k_1 + 1)) (sum (term_18 k_1 n) 0 k_1) (sum (term_12 k_1) 0 (k_1 + 1)) (sum (term_17 k_1 n) 0 (k_1 + 1)) (sum (term_19 k_1 n) 0 k_1)
                            (Law.sum_ext (term_16 k_1 n) 0 (k_1 + 1) (term_17 k_1 n) 0 (k_1 + 1) rfl rfl
                              (fun k_2 _ _ =>
                                algebra_5 (fac n) (fac k_2) (fac (k_1 + 1 - k_2)) (fac (n - (k_1 + 1))) (fac (n - k_1 - 1))
                                  (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))))
                            (Law.sum_scale (fac n / fac (n - k_1 - 1)) (term_12 k_1) 0 (k_1 + 1))
                            (Law.sum_ext (term_18 k_1 n) 0 k_1 (term_19 k_1 n) 0 k_1 rfl rfl
                              (fun k_2 _ _ => algebra_6 (fac n) (fac k_2) (fac (k_1 - k_2)) (fac (n - k_1))))
                            (Law.sum_scale (fac n / fac (n - k_1)) (term_13 k_1) 0 k_1)
                            (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                            (Nonzero.of_real n (by omega)))
                          (Rule.eq_via
                            (algebra_4 n k_1 (fac n) (sum (term_13 k_1) 0 k_1) (fac (n - k_1)) (sum (term_12 k_1) 0 (k_1 + 1)) (fac (k_1 + 1)) (fac (k_1 + 1 - (k_1 + 1))) (sum (term_9 k_1 n) 0 k_1) (sum (term_12 k_1) 0 k_1) (sum (term_14 k_1 n) 0 k_1) (sum (term_15 k_1 n) 0 k_1)
                              (Law.sum_last (term_12 k_1) 0 (k_1 + 1) k_1 (by omega) rfl)
                              (Law.sum_scale (real 2 * real (n - k_1) * fac n / (real n * fac (n - k_1))) (term_13 k_1) 0 k_1)
                              (Law.sum_scale (real (-1) * real (k_1 + 1) * real (n - k_1) * fac n / (real n * fac (n - k_1))) (term_12 k_1) 0 k_1)
                              (Law.sum_add (term_14 k_1 n) (term_15 k_1 n) 0 k_1))
                            (algebra_3 k_1 n (fac n) (fac (n - k_1)) (fac (k_1 + 1)) (fac (k_1 + 1 - (k_1 + 1))) (sum (term_9 k_1 n) 0 k_1) (fac (n - 1)) (fac 0) (fac (k_1 + 1 - 0)) (sum (term_11 k_1 n) 0 k_1) (sum (fun (j_1 : ℤ) => real 0) 0 k_1)
                              (Law.fac_literal (k_1 + 1 - (k_1 + 1)) 0 1 (by omega) (by decide))
                              (Law.sum_telescope (term_9 k_1 n) 0 k_1 (term_10 k_1 n) (by omega))
                              (Law.fac_literal 0 0 1 (by omega) (by decide))
                              (Law.congruence_fac (k_1 + 1 - 0) (k_1 + 1) (by omega))
                              (Law.sum_ext (term_11 k_1 n) 0 k_1 (fun (j_1 : ℤ) => real 0) 0 k_1 rfl rfl
                                (fun k_2 _ _ =>
                                  algebra_2 n k_1 k_2 (fac n) (fac (n - k_1)) (fac k_2) (fac (k_1 - k_2)) (fac (k_1 + 1 - k_2)) (fac (n - 1)) (fac (k_2 + 1)) (fac (k_1 + 1 - (k_2 + 1)))
                                    (Law.congruence_fac (k_1 + 1 - (k_2 + 1)) (k_1 - k_2) (by omega))
                                    (Law.fac_step (n - 1) n (by omega))
                                    (Law.fac_step k_2 (k_2 + 1) rfl)
                                    (Law.fac_step (k_1 - k_2) (k_1 + 1 - k_2) (by omega))
                                    (Nonzero.of_real n (by omega))))
                              (Law.sum_zero 0 k_1)
                              (Law.fac_step (n - 1) n (by omega))
                              (Nonzero.of_real n (by omega))))))
                    (Law.sum_zero 0 (n - 1))
                    (Nonzero.of_fac n (by omega))
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute term_25 n 0 (by omega)) lemma_13))
    n
    n
    rfl

theorem algebra_15 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_1 = a_3 / (a_7 * a_4))
    (e_2 : a_2 = a_7 / (a_5 * a_6)) (d_1 : a_7 ≠ 0) :
    a_1 * a_2 = a_3 / a_4 * (real 1 / (a_5 * a_6)) := by
  have h_1 := mul_inv_cancel₀ d_1
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.mul e_1 e_2)
        (Rewrite.mul
          (Rewrite.keep (a_3 / a_4))
          (Rewrite.div (real_eq 1) (Rewrite.keep (a_5 * a_6)⁻¹))))
      (0 : ℝ)
      (by linear_combination (a_3 * a_4⁻¹ * a_5⁻¹ * a_6⁻¹ : ℝ) * h_1)
  exact Rewrite.sides h_2

theorem algebra_16 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_5)
    (e_2 : a_5 = a_2 / a_4 * a_3) :
    a_1 = a_2 * (a_3 / a_4) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.keep (a_2 * (a_3 / a_4))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_17 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_1 = a_5) (e_2 : a_5 = a_3 * a_4) :
    a_1 - a_2 = a_3 * a_4 + real (-1) * a_2 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.keep a_2))
        (Rewrite.add (Rewrite.keep (a_3 * a_4)) (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_18 (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 n) 0 n - power (real 3) n = real 0 :=
  Rule.eq_via
    (algebra_17 (sum (term_1 n) 0 n) (power (real 3) n) (fac n) (sum (term_2 n) 0 n) (sum (term_29 n) 0 n)
      (Law.sum_ext (term_1 n) 0 n (term_29 n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_16 (sum (term_28 k_1 n) 0 k_1) (fac n) (sum (term_13 k_1) 0 k_1) (fac (n - k_1)) (sum (term_19 k_1 n) 0 k_1)
            (Law.sum_ext (term_28 k_1 n) 0 k_1 (term_19 k_1 n) 0 k_1 rfl rfl
              (fun k_2 _ _ =>
                algebra_15 (binom (real n) k_1) (binom (real k_1) k_2) (fac n) (fac (n - k_1)) (fac k_2) (fac (k_1 - k_2)) (fac k_1)
                  (Law.binom_fac (real n) k_1 n k_1 (n - k_1) (by omega) rfl rfl rfl)
                  (Law.binom_fac (real k_1) k_2 k_1 k_2 (k_1 - k_2) (by omega) rfl rfl rfl)
                  (Nonzero.of_fac k_1 (by omega))))
            (Law.sum_scale (fac n / fac (n - k_1)) (term_13 k_1) 0 k_1)))
      (Law.sum_scale (fac n) (term_2 n) 0 n))
    (lemma_14 n (by omega))

theorem identity_19 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => sum (fun (j_2 : ℤ) => binom (real n) j_1 * binom (real j_1) j_2) 0 j_1) 0 n = power (real 3) n :=
  Rule.sides (lemma_18 n (by omega))

end Certgen.Proofs.nested_subsets

theorem Identities.nested_subsets (n : ℕ) :
    ∑ i ∈ Finset.range (n + 1), ∑ j ∈ Finset.range (i + 1), (Nat.choose n i : ℝ) * (Nat.choose i j : ℝ) = (3 : ℝ) ^ n := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.nested_subsets.identity_19 (n : ℤ) (by omega))
    (Certgen.Bridge.over_range rfl (by omega)
      (fun i _ _ =>
        Certgen.Bridge.over_range rfl (by omega)
          (fun j _ _ => Certgen.Bridge.mul (Certgen.Bridge.nat_choose (n : ℤ) rfl rfl rfl) (Certgen.Bridge.nat_choose (i : ℤ) rfl rfl rfl))))
    (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)
