-- hockey_stick: sum(binomial(k, m), k, 0, n) = binomial(n + 1, m + 1)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.hockey_stick

noncomputable def term_1 (j_1 : ℤ) : ℝ :=
  real j_1 / (fac (-j_1) * fac (j_1 + 1))

noncomputable def term_2 (m : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (m - j_1) * fac j_1 / (fac (m + 1) * fac (j_1 - m))

noncomputable def term_3 (m : ℤ) (j_1 : ℤ) : ℝ :=
  binom (real j_1) m - (real (-1) * real (m - (j_1 + 1)) * fac (j_1 + 1) / (fac (m + 1) * fac (j_1 + 1 - m)) - real (-1) * real (m - j_1) * fac j_1 / (fac (m + 1) * fac (j_1 - m)))

theorem algebra_1 (a_1 a_2 : ℝ) (e_1 : a_1 = real 1) (e_2 : a_2 = real 1) :
    real 0 / (a_1 * a_2) = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (real_eq 0)
          (Rewrite.invert_mul
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert_step e_2 (Rewrite.invert (real_eq 1)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_2 (n : ℤ) (_ : 0 ≤ n) :
    real 0 / (fac (-0) * fac (0 + 1)) = real 0 :=
  algebra_1 (fac (-0)) (fac (0 + 1))
    (Law.fac_literal (-0) 0 1 (by omega) (by decide))
    (Law.fac_literal (0 + 1) 1 1 (by omega) (by decide))

theorem algebra_3 (i_1 : ℤ) (a_1 a_2 : ℝ) (e_1 : a_1 = real 0) :
    real i_1 / (a_1 * a_2) = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep (real i_1))
          (Rewrite.invert_mul
            (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 0)))
            (Rewrite.keep a_2⁻¹)))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_4 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ)
    (e_1 : a_1 = a_5 / (a_7 * a_6)) (e_2 : a_5 = a_2 / real (i_2 + 1))
    (e_3 : a_7 = a_3 / real (i_1 + 1)) (e_4 : a_6 = a_4 / real (i_2 + 1 - i_1))
    (d_1 : real (i_2 + 1) ≠ 0) :
    a_1 - (real (-1) * real (i_1 - (i_2 + 1)) * a_2 / (a_3 * a_4) - real (-1) * real (i_1 - i_2) * a_5 / (a_3 * a_6)) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_2 : real (i_2 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_4 : real (i_1 + 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (real i_1 - real i_2 - (1 : ℝ))
  have h_6 : real (i_2 + 1 - i_1) = (-1 : ℝ) * p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  have h_7 :=
    Rewrite.step e_1
      (Rewrite.div
        (Rewrite.step e_2 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_2)))
        (Rewrite.invert_mul
          (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.keep a_3⁻¹) h_4))
          (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_6))))
  have h_8 : real (i_1 - (i_2 + 1)) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (real i_1 - real i_2)
  have h_10 : real (i_1 - i_2) = p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  have h_11 : (-1 : ℝ) * p_5 + p_1 + p_12 = (0 : ℝ) := by rewrite [hp_12, hp_5, hp_1]; ring
  have h_12 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_13 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub h_7
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_8) (Rewrite.keep a_2))
              (Rewrite.keep (a_3 * a_4)⁻¹))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (real_eq (-1)) h_10)
                (Rewrite.step e_2 (Rewrite.div (Rewrite.keep a_2) (Rewrite.invert h_2))))
              (Rewrite.invert_mul
                (Rewrite.keep a_3⁻¹)
                (Rewrite.invert_step e_4 (Rewrite.invert_div (Rewrite.keep a_4⁻¹) h_6))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_1⁻¹ * a_2 * a_3⁻¹ * a_4⁻¹ * p_8 : ℝ) * h_11 + ((-1 : ℝ) * a_2 * a_3⁻¹ * a_4⁻¹ * p_8 : ℝ) * h_12)
  exact Rewrite.sides h_13

theorem algebra_5 (i_1 : ℤ) :
    real i_1 + real 1 = real (i_1 + 1) := by
  push_cast [real_eq] <;> ring

theorem algebra_6 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 : ℝ)
    (e_1 : a_1 = real (-1) * real (i_1 - (i_2 + 1)) * a_5 / (a_4 * a_6) - real (-1) * real (i_1 - 0) * a_7 / (a_4 * a_8) + a_9)
    (e_2 : a_7 = real 1) (e_3 : a_8 = a_3) (e_4 : a_9 = a_10) (e_5 : a_10 = real 0)
    (e_6 : a_2 = a_5 / (a_4 * a_11)) (e_7 : a_11 = a_6 / real (i_2 + 1 - i_1)) :
    a_1 - a_2 = real i_1 / (a_3 * a_4) := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_2 - real i_1 + (1 : ℝ))
  have h_2 : real (i_1 - (i_2 + 1)) = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_3 : real (i_1 - 0) = real i_1 := by push_cast [real_eq] <;> ring
  have h_4 : real (i_2 + 1 - i_1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_5))
                  (Rewrite.keep (a_4 * a_6)⁻¹))
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_3) (Rewrite.step e_2 (real_eq 1)))
                  (Rewrite.invert_mul (Rewrite.keep a_4⁻¹) (Rewrite.invert e_3))))
              (Rewrite.step e_4 (Rewrite.step e_5 (real_eq 0)))))
          (Rewrite.step e_6
            (Rewrite.div
              (Rewrite.keep a_5)
              (Rewrite.invert_mul
                (Rewrite.keep a_4⁻¹)
                (Rewrite.invert_step e_7 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_4))))))
        (Rewrite.keep (real i_1 / (a_3 * a_4))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_5

theorem lemma_7 (m n : ℤ) (_ : 0 ≤ m) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real j_1) m) 0 n - binom (real n + real 1) (m + 1) = real 0 :=
  Rule.eq_via
    (algebra_6 m n (sum (fun (j_1 : ℤ) => binom (real j_1) m) 0 n) (binom (real n + real 1) (m + 1)) (fac (-m)) (fac (m + 1)) (fac (n + 1)) (fac (n + 1 - m)) (fac 0) (fac (0 - m)) (sum (term_3 m) 0 n) (sum (fun (j_1 : ℤ) => real 0) 0 n) (fac (n - m))
      (Law.sum_telescope (fun (j_1 : ℤ) => binom (real j_1) m) 0 n (term_2 m) (by omega))
      (Law.fac_literal 0 0 1 (by omega) (by decide))
      (Law.congruence_fac (0 - m) (-m) (by omega))
      (Law.sum_ext (term_3 m) 0 n (fun (j_1 : ℤ) => real 0) 0 n rfl rfl
        (fun k_2 _ _ =>
          algebra_4 m k_2 (binom (real k_2) m) (fac (k_2 + 1)) (fac (m + 1)) (fac (k_2 + 1 - m)) (fac k_2) (fac (k_2 - m)) (fac m)
            (Law.binom_fac (real k_2) m k_2 m (k_2 - m) (by omega) rfl rfl rfl)
            (Law.fac_step k_2 (k_2 + 1) rfl)
            (Law.fac_step m (m + 1) rfl)
            (Law.fac_step (k_2 - m) (k_2 + 1 - m) (by omega))
            (Nonzero.of_real (k_2 + 1) (by omega))))
      (Law.sum_zero 0 n)
      (Law.binom_fac (real n + real 1) (m + 1) (n + 1) (m + 1) (n - m) (by omega) rfl (by omega)
        (algebra_5 n))
      (Law.fac_step (n - m) (n + 1 - m) (by omega)))
    (Rule.split_on (0 ≤ -m)
      (fun _ => Rule.eq_via (Rule.substitute term_1 m 0 (by omega)) (lemma_2 n (by omega)))
      (fun _ => algebra_3 m (fac (-m)) (fac (m + 1)) (Law.fac_negative (-m) (by omega))))

theorem identity_8 (m n : ℤ) (_ : 0 ≤ m) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => binom (real j_1) m) 0 n = binom (real n + real 1) (m + 1) :=
  Rule.sides (lemma_7 m n (by omega) (by omega))

end Certgen.Proofs.hockey_stick

theorem Identities.hockey_stick (m n : ℕ) :
    ∑ k ∈ Finset.range (n + 1), (Nat.choose k m : ℝ) = (Nat.choose (n + 1) (m + 1) : ℝ) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.hockey_stick.identity_8 (m : ℤ) (n : ℤ) (by omega) (by omega))
    (Certgen.Bridge.over_range rfl (by omega) (fun k _ _ => Certgen.Bridge.nat_choose (k : ℤ) rfl rfl rfl))
    (Certgen.Bridge.nat_choose ((n : ℤ) + 1) (by push_cast [Certgen.real_eq] <;> ring) (by omega) (by omega))
