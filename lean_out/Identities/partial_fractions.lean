-- partial_fractions: sum(1/(k*(k - 1)), k, 2, n) = 1 - 1/n for n >= 1
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.partial_fractions

noncomputable def term_1 (j_1 : ℤ) : ℝ :=
  real 1 / (real j_1 * (real j_1 - real 1))

noncomputable def term_2 (j_1 : ℤ) : ℝ :=
  real 1 / (real j_1 * (real j_1 - real 1)) - (real (-1) / real (j_1 + 1 - 1) - real (-1) / real (j_1 - 1))

noncomputable def term_3 (j_1 : ℤ) : ℝ :=
  (if 1 ≤ j_1 then sum term_1 2 j_1 - (real 1 - real 1 / real j_1) else real 0 : ℝ)

theorem algebra_1 (i_1 : ℤ) (d_1 : real (i_1 - 1) ≠ 0) (d_2 : real i_1 ≠ 0) :
    real 1 / (real i_1 * (real i_1 - real 1)) - (real (-1) / real (i_1 + 1 - 1) - real (-1) / real (i_1 - 1)) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 - (1 : ℝ))
  have h_2 : real (i_1 - 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 : real i_1 - real 1 = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_4 : real (i_1 + 1 - 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_5 : (1 : ℝ) + p_1 - real i_1 = (0 : ℝ) := by rewrite [hp_1]; ring
  have h_6 := mul_inv_cancel₀ d_2
  have h_7 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_mul (Rewrite.keep (real i_1)⁻¹) (Rewrite.invert h_3)))
          (Rewrite.sub
            (Rewrite.div (real_eq (-1)) (Rewrite.invert h_4))
            (Rewrite.div (real_eq (-1)) (Rewrite.invert h_2))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * p_1⁻¹ : ℝ) * h_5 + (p_1⁻¹ : ℝ) * h_6 + ((-1 : ℝ) * (real i_1)⁻¹ : ℝ) * h_7)
  exact Rewrite.sides h_8

theorem algebra_2 (i_1 : ℤ) (a_1 a_2 a_3 a_4 : ℝ)
    (e_1 : a_1 = a_2 - (real 1 - real 1 / real i_1))
    (e_2 : a_2 = real (-1) / real (i_1 + 1 - 1) - real (-1) / real (2 - 1) + a_3)
    (e_3 : a_3 = a_4) (e_4 : a_4 = real 0) (d_1 : real i_1 ≠ 0) :
    a_1 = real 0 := by
  have h_1 : real (i_1 + 1 - 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_2 : real (2 - 1) = (1 : ℝ) := by push_cast [real_eq] <;> ring
  have h_3 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.step e_1
          (Rewrite.sub
            (Rewrite.step e_2
              (Rewrite.add
                (Rewrite.sub
                  (Rewrite.div (real_eq (-1)) (Rewrite.invert h_1))
                  (Rewrite.div (real_eq (-1)) (Rewrite.invert h_2)))
                (Rewrite.step e_3 (Rewrite.step e_4 (real_eq 0)))))
            (Rewrite.sub (real_eq 1) (Rewrite.div (real_eq 1) (Rewrite.keep (real i_1)⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_3

theorem lemma_3 :
    (if 1 ≤ (0 : ℤ) then sum term_1 2 0 - (real 1 - real 1 / real 0) else real 0 : ℝ) = real 0 :=
  Law.if_false (1 ≤ (0 : ℤ)) (sum term_1 2 0 - (real 1 - real 1 / real 0)) (real 0) (by omega)

theorem lemma_4 (n : ℤ) (_ : 0 ≤ n) :
    (if 1 ≤ n then sum term_1 2 n - (real 1 - real 1 / real n) else real 0 : ℝ) = real 0 :=
  Rule.split_on (0 ≤ n - 1)
    (fun _ =>
      algebra_2 n (if 1 ≤ n then sum term_1 2 n - (real 1 - real 1 / real n) else real 0 : ℝ) (sum term_1 2 n) (sum term_2 2 n) (sum (fun (j_1 : ℤ) => real 0) 2 n)
        (Law.if_true (1 ≤ n) (sum term_1 2 n - (real 1 - real 1 / real n)) (real 0) (by omega))
        (Law.sum_telescope term_1 2 n (fun (j_1 : ℤ) => real (-1) / real (j_1 - 1)) (by omega))
        (Law.sum_ext term_2 2 n (fun (j_1 : ℤ) => real 0) 2 n rfl rfl
          (fun k_1 _ _ => algebra_1 k_1 (Nonzero.of_real (k_1 - 1) (by omega)) (Nonzero.of_real k_1 (by omega))))
        (Law.sum_zero 2 n)
        (Nonzero.of_real n (by omega)))
    (fun _ => Rule.eq_via (Rule.substitute term_3 n 0 (by omega)) lemma_3)

theorem identity_5 (n : ℤ) (_ : 0 ≤ n) (_ : 1 ≤ n) :
    sum (fun (j_1 : ℤ) => real 1 / (real j_1 * (real j_1 - real 1))) 2 n = real 1 - real 1 / real n :=
  Rule.sides (Rule.unguard_eq (lemma_4 n (by omega)) (by omega))

end Certgen.Proofs.partial_fractions

theorem Identities.partial_fractions (n : ℕ) (h_1 : 1 ≤ n) :
    ∑ k ∈ Finset.Icc 2 n, 1 / ((k : ℝ) * ((k : ℝ) - 1)) = 1 - 1 / (n : ℝ) := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.partial_fractions.identity_5 (n : ℤ) (by omega) (by omega))
    (Certgen.Bridge.over_Icc (by omega) rfl
      (fun k _ _ => Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (by push_cast [Certgen.real_eq] <;> ring)))
    (Certgen.Bridge.sub
      (by push_cast [Certgen.real_eq] <;> ring)
      (Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (Certgen.Bridge.of_nat rfl)))
