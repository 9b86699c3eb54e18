-- sum_of_cubes: sum(k^3, k, 1, n) = (n*(n + 1)/2)^2
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.sum_of_cubes

noncomputable def term_1 (j_1 : ℤ) : ℝ :=
  real j_1 ^ (2 : ℕ) * real (j_1 - 1) ^ (2 : ℕ) / real 4

noncomputable def term_2 (j_1 : ℤ) : ℝ :=
  real j_1 ^ (3 : ℕ) - (real (j_1 + 1) ^ (2 : ℕ) * real (j_1 + 1 - 1) ^ (2 : ℕ) / real 4 - real j_1 ^ (2 : ℕ) * real (j_1 - 1) ^ (2 : ℕ) / real 4)

theorem algebra_1 (i_1 : ℤ) :
    real i_1 ^ (3 : ℕ) - (real (i_1 + 1) ^ (2 : ℕ) * real (i_1 + 1 - 1) ^ (2 : ℕ) / real 4 - real i_1 ^ (2 : ℕ) * real (i_1 - 1) ^ (2 : ℕ) / real 4) = real 0 := by
  push_cast [real_eq] <;> ring

theorem algebra_2 (i_1 : ℤ) (a_1 a_2 a_3 : ℝ)
    (e_1 : a_1 = real (i_1 + 1) ^ (2 : ℕ) * real (i_1 + 1 - 1) ^ (2 : ℕ) / real 4 - real 1 ^ (2 : ℕ) * real (1 - 1) ^ (2 : ℕ) / real 4 + a_2)
    (e_2 : a_2 = a_3) (e_3 : a_3 = real 0) :
    a_1 - (real i_1 * (real i_1 + real 1) / real 2) ^ (2 : ℕ) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (real i_1 + (1 : ℝ))
  have h_2 : real (i_1 + 1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 : real (i_1 + 1 - 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_4 : real (1 - 1) = (0 : ℝ) := by push_cast [real_eq] <;> ring
  have h_5 : real i_1 + real 1 = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_6 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.npow 2 h_2) (Rewrite.npow 2 h_3))
                  (Rewrite.invert (real_eq 4)))
                (Rewrite.div
                  (Rewrite.mul (Rewrite.npow 2 (real_eq 1)) (Rewrite.npow 2 h_4))
                  (Rewrite.invert (real_eq 4))))
              (Rewrite.step e_2 (Rewrite.step e_3 (real_eq 0)))))
          (Rewrite.npow 2
            (Rewrite.div (Rewrite.mul (Rewrite.keep (real i_1)) h_5) (Rewrite.invert (real_eq 2)))))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_6

theorem lemma_3 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => real j_1 ^ (3 : ℕ)) 1 n - (real n * (real n + real 1) / real 2) ^ (2 : ℕ) = real 0 :=
  algebra_2 n (sum (fun (j_1 : ℤ) => real j_1 ^ (3 : ℕ)) 1 n) (sum term_2 1 n) (sum (fun (j_1 : ℤ) => real 0) 1 n)
    (Law.sum_telescope (fun (j_1 : ℤ) => real j_1 ^ (3 : ℕ)) 1 n term_1 (by omega))
    (Law.sum_ext term_2 1 n (fun (j_1 : ℤ) => real 0) 1 n rfl rfl
      (fun k_1 _ _ => algebra_1 k_1))
    (Law.sum_zero 1 n)

theorem identity_4 (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => real j_1 ^ (3 : ℕ)) 1 n = (real n * (real n + real 1) / real 2) ^ (2 : ℕ) :=
  Rule.sides (lemma_3 n (by omega))

end Certgen.Proofs.sum_of_cubes

theorem Identities.sum_of_cubes (n : ℕ) :
    ∑ k ∈ Finset.Icc 1 n, (k : ℝ) ^ 3 = ((n : ℝ) * ((n : ℝ) + 1) / 2) ^ 2 := by
  exact Certgen.Bridge.equal
    (Certgen.Proofs.sum_of_cubes.identity_4 (n : ℤ) (by omega))
    (Certgen.Bridge.over_Icc (by omega) rfl (fun k _ _ => Certgen.Bridge.npow (Certgen.Bridge.of_nat rfl)))
    (Certgen.Bridge.npow
      (Certgen.Bridge.div (by push_cast [Certgen.real_eq] <;> ring) (by push_cast [Certgen.real_eq] <;> ring)))
