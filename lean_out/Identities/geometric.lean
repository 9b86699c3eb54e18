-- geometric: sum(x^k, k, 0, n) = (1 - x^(n + 1))/(1 - x)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.geometric

noncomputable def term_1 (x : ℝ) (j_1 : ℤ) : ℝ :=
  power x j_1 - (power x (j_1 + 1) / (x + real (-1)) - power x j_1 / (x + real (-1)))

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

theorem algebra_7 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_2 = a_1 * a_4) (e_2 : a_4 = a_3 ^ (1 : ℕ))
    (d_1 : a_3 + real (-1) ≠ 0) :
    a_1 - (a_2 / (a_3 + real (-1)) - a_1 / (a_3 + real (-1))) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (a_3 - (1 : ℝ))
  have h_2 : a_3 + real (-1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_3 : p_1 - a_3 + (1 : ℝ) = (0 : ℝ) := by rewrite [hp_1]; ring
  have h_4 := Rewrite.cancel d_1 h_2 p_1 (1 : ℝ) (by ring)
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.keep a_1)
          (Rewrite.sub
            (Rewrite.div (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_1) e_2)) (Rewrite.invert h_2))
            (Rewrite.div (Rewrite.keep a_1) (Rewrite.invert h_2))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_1⁻¹ * a_1 : ℝ) * h_3 + ((-1 : ℝ) * a_1 : ℝ) * h_4)
  exact Rewrite.sides h_5

theorem algebra_8 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_1 = a_2 / (a_3 + real (-1)) - a_4 / (a_3 + real (-1)) + a_5)
    (e_2 : a_2 = a_6 * a_7) (e_3 : a_7 = a_3 ^ (1 : ℕ)) (e_4 : a_4 = a_3 ^ (0 : ℕ))
    (e_5 : a_5 = a_8) (e_6 : a_8 = real 0) (d_1 : a_3 + real (-1) ≠ 0) :
    a_1 - (real 1 - a_2) / (real 1 - a_3) = real 0 := by
  obtain ⟨p_1, hp_1⟩ := Rewrite.abbreviate (a_3 - (1 : ℝ))
  have h_2 : a_3 + real (-1) = p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_3 * a_6 - (1 : ℝ))
  have h_4 : (1 : ℝ) - a_3 * a_6 = (-1 : ℝ) * p_3 := by rewrite [hp_3]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) (Rewrite.step e_2 (Rewrite.mul (Rewrite.keep a_6) e_3)))
      ((-1 : ℝ) * p_3)
      (by linear_combination h_4)
  have h_6 : real 1 - a_3 = (-1 : ℝ) * p_1 := by rewrite [hp_1]; push_cast [real_eq] <;> ring
  have h_7 : a_3 * a_6 - (1 : ℝ) - p_3 = (0 : ℝ) := by rewrite [hp_3]; ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div (Rewrite.step e_2 (Rewrite.mul (Rewrite.keep a_6) e_3)) (Rewrite.invert h_2))
                (Rewrite.div e_4 (Rewrite.invert h_2)))
              (Rewrite.step e_5 (Rewrite.step e_6 (real_eq 0)))))
          (Rewrite.div h_5 (Rewrite.invert h_6)))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_1⁻¹ : ℝ) * h_7)
  exact Rewrite.sides h_8

theorem lemma_9 (x : ℝ) (h_generic : Independent (extend unit x)) (n : ℤ) (_ : 0 ≤ n) :
    sum (fun (j_1 : ℤ) => power x j_1) 0 n - (real 1 - power x (n + 1)) / (real 1 - x) = real 0 :=
  algebra_8 (sum (fun (j_1 : ℤ) => power x j_1) 0 n) (power x (n + 1)) x (power x 0) (sum (term_1 x) 0 n) (power x n) (power x 1) (sum (fun (j_1 : ℤ) => real 0) 0 n)
    (Law.sum_telescope (fun (j_1 : ℤ) => power x j_1) 0 n (fun (j_1 : ℤ) => power x j_1 / (x + real (-1))) (by omega))
    (Law.pow_add x (n + 1) n 1 rfl (nonzero_6 x h_generic (Nonzero.of_real 1 (by omega))))
    (Law.pow_literal x 1 1 (by omega))
    (Law.pow_literal x 0 0 (by omega))
    (Law.sum_ext (term_1 x) 0 n (fun (j_1 : ℤ) => real 0) 0 n rfl rfl
      (fun k_1 _ _ =>
        algebra_7 (power x k_1) (power x (k_1 + 1)) x (power x 1)
          (Law.pow_add x (k_1 + 1) k_1 1 rfl (nonzero_6 x h_generic (Nonzero.of_real 1 (by omega))))
          (Law.pow_literal x 1 1 (by omega))
          (lemma_4 x h_generic (-1))))
    (Law.sum_zero 0 n)
    (lemma_4 x h_generic (-1))

theorem identity_10 (x : ℝ) (n : ℤ) (_ : 0 ≤ n) (d_1 : real 1 - x ≠ 0) :
    sum (fun (j_1 : ℤ) => power x j_1) 0 n = (real 1 - power x (n + 1)) / (real 1 - x) :=
  Rule.sides
    (Generic.approach
      (fun (i_0 : ℕ) => unit)
      Generic.start
      x
      (fun u_1 near_1 g_1 =>
        Near.vanish
          (fun (i_0 : ℕ) =>
            sum (fun (j_1 : ℤ) => power (u_1 i_0) j_1) 0 n - (real 1 - power (u_1 i_0) (n + 1)) / (real 1 - (u_1 i_0)))
          (sum (fun (j_1 : ℤ) => power x j_1) 0 n - (real 1 - power x (n + 1)) / (real 1 - x))
          (Near.sub
            (Near.of_sum (fun k _ _ => Near.of_power near_1 (fun _ => Rule.absurdity (by omega))))
            (Near.div
              (Near.sub Near.const (Near.of_power near_1 (fun _ => Rule.absurdity (by omega))))
              (Steady.of_ne (Near.sub Near.const near_1) d_1)))
          (fun i_0 => lemma_9 (u_1 i_0) (g_1 i_0) n (by omega))))

end Certgen.Proofs.geometric

theorem Identities.geometric (n : ℕ) (x : ℝ) (h_1 : 1 - x ≠ 0) :
    ∑ k ∈ Finset.range (n + 1), x ^ k = (1 - x ^ (n + 1)) / (1 - x) := by
  have d_1 : Certgen.real 1 - x ≠ 0 :=
    Certgen.Bridge.nonzero h_1 (by push_cast [Certgen.real_eq] <;> ring)
  exact Certgen.Bridge.equal
    (Certgen.Proofs.geometric.identity_10 x (n : ℤ) (by omega) d_1)
    (Certgen.Bridge.over_range rfl (by omega) (fun k _ _ => Certgen.Bridge.nat_power rfl rfl))
    (Certgen.Bridge.div
      (Certgen.Bridge.sub (by push_cast [Certgen.real_eq] <;> ring) (Certgen.Bridge.nat_power rfl (by omega)))
      (by push_cast [Certgen.real_eq] <;> ring))
