-- harmonic_sums: sum(harmonic(k), k, 1, n) = (n + 1)*harmonic(n) - n
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.harmonic_sums

noncomputable def term_1 (j_1 : ℤ) : ℝ :=
  sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 j_1

noncomputable def term_2 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (n + 1) * (real 1 / real j_1) + real (n + 1) * (real 1 / real j_1)

noncomputable def term_3 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (n + 1) * (real 1 / real j_1)

noncomputable def term_4 (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (n + 1) * (real 1 / real j_1)

noncomputable def term_5 (j_1 : ℤ) : ℝ :=
  real j_1 * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 j_1

noncomputable def term_6 (j_1 : ℤ) : ℝ :=
  sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 j_1 - (real (j_1 + 1) * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 (j_1 + 1) - real j_1 * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 j_1)

noncomputable def term_7 (k_1 : ℤ) (j_1 : ℤ) : ℝ :=
  real (k_1 + 1) * (real 1 / real j_1) + real (-1) * real (k_1 + 1) * (real 1 / real j_1)

noncomputable def term_8 (k_1 : ℤ) (j_1 : ℤ) : ℝ :=
  real (k_1 + 1) * (real 1 / real j_1)

noncomputable def term_9 (k_1 : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * real (k_1 + 1) * (real 1 / real j_1)

noncomputable def term_10 (j_1 : ℤ) : ℝ :=
  sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 j_1 - (real (j_1 + 1) * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 (j_1 + 1) - real j_1 * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 j_1) - (real (-1) * real (j_1 + 1) - real (-1) * real j_1)

theorem algebra_1 (i_1 i_2 : ℤ) (d_1 : real i_2 ≠ 0) :
    real (-1) * real (i_1 + 1) * (real 1 / real i_2) + real (i_1 + 1) * (real 1 / real i_2) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) h_2)
            (Rewrite.div (real_eq 1) (Rewrite.keep (real i_2)⁻¹)))
          (Rewrite.mul h_2 (Rewrite.div (real_eq 1) (Rewrite.keep (real i_2)⁻¹))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem algebra_2 (i_1 : ℤ) (a_1 a_2 : ℝ) (e_1 : a_1 = a_2) (e_2 : a_2 = real 0)
    (d_1 : real (i_1 + 1) ≠ 0) :
    real (-1) + real (i_1 + 1) * (real 1 / real (i_1 + 1)) + a_1 = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (real_eq (-1))
            (Rewrite.mul h_2 (Rewrite.div (real_eq 1) (Rewrite.invert h_2))))
          (Rewrite.step e_1 (Rewrite.step e_2 (real_eq 0))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination h_3)
  exact Rewrite.sides h_4

theorem algebra_3 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 : ℝ)
    (e_1 : a_2 = a_1 + real 1 / real (i_1 + 1))
    (e_2 : a_4 = real (-1) * real (i_1 + 1) * a_1) (e_3 : a_5 = real (i_1 + 1) * a_1)
    (e_4 : a_3 = a_4 + a_5) :
    real (-1) + real (-1) * real (i_1 + 1) * a_1 + real (i_1 + 1) * a_2 = real (-1) + real (i_1 + 1) * (real 1 / real (i_1 + 1)) + a_3 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (p_1⁻¹ + a_1)
  have h_4 : a_1 + p_1⁻¹ = p_4 := by rewrite [hp_4]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_1) (Rewrite.div (real_eq 1) (Rewrite.invert h_2)))
      p_4
      (by linear_combination h_4)
  have h_6 : (-1 : ℝ) * a_1 + p_4 - p_1⁻¹ = (0 : ℝ) := by rewrite [hp_4]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (real_eq (-1))
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_1)))
          (Rewrite.mul h_2 (Rewrite.step e_1 h_5)))
        (Rewrite.add
          (Rewrite.add
            (real_eq (-1))
            (Rewrite.mul h_2 (Rewrite.div (real_eq 1) (Rewrite.invert h_2))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2 (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_1)))
              (Rewrite.step e_3 (Rewrite.mul h_2 (Rewrite.keep a_1)))))))
      (0 : ℝ)
      (by linear_combination (p_1 : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_4 (i_1 i_2 : ℤ) (d_1 : real i_2 ≠ 0) :
    real (i_1 + 1) * (real 1 / real i_2) + real (-1) * real (i_1 + 1) * (real 1 / real i_2) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul h_2 (Rewrite.div (real_eq 1) (Rewrite.keep (real i_2)⁻¹)))
          (Rewrite.mul
            (Rewrite.mul (real_eq (-1)) h_2)
            (Rewrite.div (real_eq 1) (Rewrite.keep (real i_2)⁻¹))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem algebra_5 (i_1 : ℤ) (a_1 a_2 : ℝ) (e_1 : a_1 = a_2) (e_2 : a_2 = real 0)
    (d_1 : real (i_1 + 1) ≠ 0) :
    real 1 + real (-1) * real (i_1 + 1) * (real 1 / real (i_1 + 1)) + a_1 = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (real_eq 1)
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) h_2)
              (Rewrite.div (real_eq 1) (Rewrite.invert h_2))))
          (Rewrite.step e_1 (Rewrite.step e_2 (real_eq 0))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) : ℝ) * h_3)
  exact Rewrite.sides h_4

theorem algebra_6 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 : ℝ)
    (e_1 : a_2 = a_1 + real 1 / real (i_1 + 1)) (e_2 : a_4 = real (i_1 + 1) * a_1)
    (e_3 : a_5 = real (-1) * real (i_1 + 1) * a_1) (e_4 : a_3 = a_4 + a_5) :
    real 1 + real (i_1 + 1) * a_1 + real (-1) * real (i_1 + 1) * a_2 = real 1 + real (-1) * real (i_1 + 1) * (real 1 / real (i_1 + 1)) + a_3 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (p_1⁻¹ + a_1)
  have h_4 : a_1 + p_1⁻¹ = p_4 := by rewrite [hp_4]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.keep a_1) (Rewrite.div (real_eq 1) (Rewrite.invert h_2)))
      p_4
      (by linear_combination h_4)
  have h_6 : a_1 - p_4 + p_1⁻¹ = (0 : ℝ) := by rewrite [hp_4]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add (real_eq 1) (Rewrite.mul h_2 (Rewrite.keep a_1)))
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.step e_1 h_5)))
        (Rewrite.add
          (Rewrite.add
            (real_eq 1)
            (Rewrite.mul
              (Rewrite.mul (real_eq (-1)) h_2)
              (Rewrite.div (real_eq 1) (Rewrite.invert h_2))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2 (Rewrite.mul h_2 (Rewrite.keep a_1)))
              (Rewrite.step e_3 (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_1)))))))
      (0 : ℝ)
      (by linear_combination (p_1 : ℝ) * h_6)
  exact Rewrite.sides h_7

theorem algebra_7 (i_1 : ℤ) (a_1 a_2 : ℝ) :
    a_1 - (real (i_1 + 1) * a_2 - real i_1 * a_1) - (real (-1) * real (i_1 + 1) - real (-1) * real i_1) = real 1 + real (i_1 + 1) * a_1 + real (-1) * real (i_1 + 1) * a_2 := by
  push_cast [real_eq] <;> ring

theorem algebra_8 (i_1 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_1 = real (i_1 + 1) * a_3 - real 1 * a_4 + a_5)
    (e_2 : a_4 = real 1 / real 1 + a_6) (e_3 : a_6 = real 0)
    (e_4 : a_5 = real (-1) * real (i_1 + 1) - real (-1) * real 1 + a_7) (e_5 : a_7 = a_8)
    (e_6 : a_8 = real 0) :
    a_1 - ((real i_1 + real 1) * a_2 - real i_1) = real (-1) + real (-1) * real (i_1 + 1) * a_2 + real (i_1 + 1) * a_3 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div (real_eq 1) (Rewrite.invert (real_eq 1)))
        (Rewrite.step e_3 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_4 : real i_1 + real 1 = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_5 : (1 : ℝ) - p_1 + real i_1 = (0 : ℝ) := by rewrite [hp_1]; ring
  have h_6 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.mul h_2 (Rewrite.keep a_3))
                (Rewrite.mul (real_eq 1) (Rewrite.step e_2 h_3)))
              (Rewrite.step e_4
                (Rewrite.add
                  (Rewrite.sub (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.mul (real_eq (-1)) (real_eq 1)))
                  (Rewrite.step e_5 (Rewrite.step e_6 (real_eq 0)))))))
          (Rewrite.sub (Rewrite.mul h_4 (Rewrite.keep a_2)) (Rewrite.keep (real i_1))))
        (Rewrite.add
          (Rewrite.add
            (real_eq (-1))
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_2)))
          (Rewrite.mul h_2 (Rewrite.keep a_3))))
      (0 : ℝ)
      (by linear_combination h_5)
  exact Rewrite.sides h_6

theorem lemma_9 (n : ℤ) (_ : 0 ≤ n) :
    sum term_1 1 n - ((real n + real 1) * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n - real n) = real 0 :=
  Rule.eq_via
    (algebra_8 n (sum term_1 1 n) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 (n + 1)) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 1) (sum term_6 1 n) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 2 1) (sum term_10 1 n) (sum (fun (j_1 : ℤ) => real 0) 1 n)
      (Law.sum_telescope term_1 1 n term_5 (by omega))
      (Law.sum_first (fun (j_1 : ℤ) => real 1 / real j_1) 1 1 2 (by omega) (by omega))
      (Law.sum_empty (fun (j_1 : ℤ) => real 1 / real j_1) 2 1 (by omega))
      (Law.sum_telescope term_6 1 n (fun (j_1 : ℤ) => real (-1) * real j_1) (by omega))
      (Law.sum_ext term_10 1 n (fun (j_1 : ℤ) => real 0) 1 n rfl rfl
        (fun k_1 _ _ =>
          Rule.eq_via
            (algebra_7 k_1 (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 k_1) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 (k_1 + 1)))
            (Rule.eq_via
              (algebra_6 k_1 (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 k_1) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 (k_1 + 1)) (sum (term_7 k_1) 1 k_1) (sum (term_8 k_1) 1 k_1) (sum (term_9 k_1) 1 k_1)
                (Law.sum_last (fun (j_1 : ℤ) => real 1 / real j_1) 1 (k_1 + 1) k_1 (by omega) rfl)
                (Law.sum_scale (real (k_1 + 1)) (fun (j_1 : ℤ) => real 1 / real j_1) 1 k_1)
                (Law.sum_scale (real (-1) * real (k_1 + 1)) (fun (j_1 : ℤ) => real 1 / real j_1) 1 k_1)
                (Law.sum_add (term_8 k_1) (term_9 k_1) 1 k_1))
              (algebra_5 k_1 (sum (term_7 k_1) 1 k_1) (sum (fun (j_1 : ℤ) => real 0) 1 k_1)
                (Law.sum_ext (term_7 k_1) 1 k_1 (fun (j_1 : ℤ) => real 0) 1 k_1 rfl rfl
                  (fun k_2 _ _ => algebra_4 k_1 k_2 (Nonzero.of_real k_2 (by omega))))
                (Law.sum_zero 1 k_1)
                (Nonzero.of_real (k_1 + 1) (by omega))))))
      (Law.sum_zero 1 n))
    (Rule.eq_via
      (algebra_3 n (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n) (sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 (n + 1)) (sum (term_2 n) 1 n) (sum (term_3 n) 1 n) (sum (term_4 n) 1 n)
        (Law.sum_last (fun (j_1 : ℤ) => real 1 / real j_1) 1 (n + 1) n (by omega) rfl)
        (Law.sum_scale (real (-1) * real (n + 1)) (fun (j_1 : ℤ) => real 1 / real j_1) 1 n)
        (Law.sum_scale (real (n + 1)) (fun (j_1 : ℤ) => real 1 / real j_1) 1 n)
        (Law.sum_add (term_3 n) (term_4 n) 1 n))
      (algebra_2 n (sum (term_2 n) 1 n) (sum (fun (j_1 : ℤ) => real 0) 1 n)
        (Law.sum_ext (term_2 n) 1 n (fun (j_1 : ℤ) => real 0) 1 n rfl rfl
          (fun k_1 _ _ => algebra_1 n k_1 (Nonzero.of_real k_1 (by omega))))
        (Law.sum_zero 1 n)
        (Nonzero.of_real (n + 1) (by omega))))

theorem identity_10 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 j_1) 1 n = (real n + real 1) * sum (fun (j_1 : ℤ) => real 1 / real j_1) 1 n - real n :=
  Rule.sides (lemma_9 n (by omega))

end Certgen.Proofs.harmonic_sums

theorem Identities.harmonic_sums (n : ℕ) :
    ∑ k ∈ Finset.Icc 1 n, ∑ j ∈ Finset.Icc 1 k, 1 / (j : ℝ) = ((n : ℝ) + 1) * (∑ j ∈ Finset.Icc 1 n, 1 / (j : ℝ)) - (n : ℝ) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.harmonic_sums.identity_10 (n : ℤ) (by omega))
    (Certgen.Bridge.over_Icc (by omega) rfl
      (fun k _ _ =>
        Certgen.Bridge.over_Icc (by omega) rfl
          (fun j _ _ => Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (Certgen.Bridge.of_nat rfl))))
    (Certgen.Bridge.sub
      (Certgen.Bridge.mul
        (by push_cast [Certgen.real_eq] <;> ring)
        (Certgen.Bridge.over_Icc (by omega) rfl
          (fun j _ _ => Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (Certgen.Bridge.of_nat rfl))))
      (Certgen.Bridge.of_nat rfl))
