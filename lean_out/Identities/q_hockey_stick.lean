-- q_hockey_stick: sum(q^k*qbinomial(m + k, m, q), k, 0, n) = qbinomial(n + m + 1, m + 1, q)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.q_hockey_stick

noncomputable def term_1 (q : ℝ) (m : ℤ) (j_1 : ℤ) : ℝ :=
  power q j_1 * qbinom (m + j_1) m q

noncomputable def term_2 (q : ℝ) (m : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (power q j_1 + real (-1)) * qpoch q q (j_1 + m) / (qpoch q q j_1 * qpoch q q (m + 1))

noncomputable def term_3 (q : ℝ) (m : ℤ) (j_1 : ℤ) : ℝ :=
  power q j_1 * qbinom (m + j_1) m q - (real (-1) * (power q (j_1 + 1) + real (-1)) * qpoch q q (j_1 + 1 + m) / (qpoch q q (j_1 + 1) * qpoch q q (m + 1)) - real (-1) * (power q j_1 + real (-1)) * qpoch q q (j_1 + m) / (qpoch q q j_1 * qpoch q q (m + 1)))

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 : ℝ) (e_1 : a_2 = a_3 ^ (0 : ℕ)) :
    real i_1 + real i_2 * a_1 = real i_1 * (real 1 * a_2) + (real i_2 * (real 1 * a_1) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1)) (Rewrite.keep (real i_2 * a_1)))
        (Rewrite.add
          (Rewrite.mul (Rewrite.keep (real i_1)) (Rewrite.mul (real_eq 1) e_1))
          (Rewrite.add
            (Rewrite.mul (Rewrite.keep (real i_2)) (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_2 (q : ℝ) (h_generic : Independent (extend unit q)) (i_1 i_2 i_3 : ℤ)
    (g_1 : 0 ≠ i_3) (h_first : real i_1 ≠ 0) :
    real i_1 + real i_2 * power q i_3 ≠ 0 :=
  Rule.ne_via
    (algebra_1 i_1 i_2 (power q i_3) (power q 0) q (Law.pow_literal q 0 0 (by omega)))
    (Generic.nonzero h_generic i_1 ((), (0 : ℤ)) h_first
      (Generic.cons i_2 ((), (i_3 : ℤ)) (Generic.last_ne i_3 0 (by omega)) Generic.nil))

theorem algebra_3 (a_1 : ℝ) :
    a_1 + real (-1) = real (-1) + real 1 * a_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_4 (q : ℝ) (h_generic : Independent (extend unit q)) (k_0 : ℤ)
    (_ : 0 ≤ k_0 - 1) :
    power q k_0 + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_3 (power q k_0))
    (nonzero_2 q h_generic (-1) 1 k_0 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_5 (a_1 : ℝ) :
    real 1 - a_1 = real (-1) * (a_1 + real (-1)) := by
  push_cast [real_eq] <;> ring

theorem lemma_6 (q : ℝ) (h_generic : Independent (extend unit q)) (k_0 : ℤ) (_ : 1 ≤ k_0) :
    real 1 - power q k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_5 (power q k_0))
    (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_4 q h_generic k_0 (by omega)))

theorem algebra_7 (a_1 a_2 : ℝ) (e_1 : a_2 = a_1 ^ (1 : ℕ)) :
    a_1 = real 1 * (real 1 * a_2) + real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep a_1)
        (Rewrite.add (Rewrite.mul (real_eq 1) (Rewrite.mul (real_eq 1) e_1)) (real_eq 0)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_8 (q : ℝ) (h_generic : Independent (extend unit q)) (h_first : real 1 ≠ 0) :
    q ≠ 0 :=
  Rule.ne_via
    (algebra_7 q (power q 1) (Law.pow_literal q 1 1 (by omega)))
    (Generic.nonzero h_generic 1 ((), (1 : ℤ)) h_first Generic.nil)

theorem algebra_9 (a_1 a_2 a_3 a_4 : ℝ) (e_1 : a_3 = a_1 * a_4) (e_2 : a_4 = a_2 ^ (1 : ℕ)) :
    a_1 * a_2 + real (-1) = real (-1) + real 1 * a_3 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (a_1 * a_2)) (real_eq (-1)))
        (Rewrite.add
          (real_eq (-1))
          (Rewrite.mul (real_eq 1) (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_1) e_2)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_10 (q : ℝ) (h_generic : Independent (extend unit q)) (m : ℤ) (_ : 0 ≤ m) :
    power q m * q + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_9 (power q m) q (power q (m + 1)) (power q 1)
      (Law.pow_add q (m + 1) m 1 rfl (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega))))
      (Law.pow_literal q 1 1 (by omega)))
    (nonzero_2 q h_generic (-1) 1 (m + 1) (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_11 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_4 = a_1 * a_5)
    (e_2 : a_5 = a_2 * a_6) (e_3 : a_6 = a_3 ^ (1 : ℕ)) :
    a_1 * a_2 * a_3 + real (-1) = real (-1) + real 1 * a_4 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (a_1 * a_2 * a_3)) (real_eq (-1)))
        (Rewrite.add
          (real_eq (-1))
          (Rewrite.mul
            (real_eq 1)
            (Rewrite.step e_1
              (Rewrite.mul (Rewrite.keep a_1) (Rewrite.step e_2 (Rewrite.mul (Rewrite.keep a_2) e_3)))))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_12 (q : ℝ) (h_generic : Independent (extend unit q)) (m k_2 : ℤ)
    (_ : 0 ≤ k_2 + m) :
    power q k_2 * power q m * q + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_11 (power q k_2) (power q m) q (power q (k_2 + m + 1)) (power q (m + 1)) (power q 1)
      (Law.pow_add q (k_2 + m + 1) k_2 (m + 1) (by omega)
        (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega))))
      (Law.pow_add q (m + 1) m 1 rfl (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega))))
      (Law.pow_literal q 1 1 (by omega)))
    (nonzero_2 q h_generic (-1) 1 (k_2 + m + 1) (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_13
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 : ℝ)
    (e_1 : a_2 = a_9 / (a_10 * a_11)) (e_2 : a_9 = a_7) (e_3 : a_11 = a_8)
    (e_4 : a_3 = a_1 * a_12) (e_5 : a_12 = a_13 ^ (1 : ℕ)) (e_6 : a_4 = a_14)
    (e_7 : a_7 = a_14 / (real 1 - a_15)) (e_8 : a_15 = a_1 * a_16)
    (e_9 : a_16 = a_17 * a_12) (e_10 : a_10 = a_6 / (real 1 - a_16))
    (e_11 : a_8 = a_5 / (real 1 - a_3)) (d_1 : a_1 * a_17 * a_13 + real (-1) ≠ 0) :
    a_1 * a_2 - (real (-1) * (a_3 + real (-1)) * a_4 / (a_5 * a_6) - real (-1) * (a_1 + real (-1)) * a_7 / (a_8 * a_6)) = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_1 * a_17 * a_13 - (1 : ℝ))
  have h_2 : a_1 * a_17 * a_13 + real (-1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_3 : (1 : ℝ) - a_1 * a_17 * a_13 = (-1 : ℝ) * p_3 := by rewrite [hp_3]; ring
  have h_4 :=
    Rewrite.conclude
      (Rewrite.sub
        (real_eq 1)
        (Rewrite.step e_8
          (Rewrite.mul (Rewrite.keep a_1) (Rewrite.step e_9 (Rewrite.mul (Rewrite.keep a_17) e_5)))))
      ((-1 : ℝ) * p_3)
      (by linear_combination h_3)
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_17 * a_13 - (1 : ℝ))
  have h_6 : (1 : ℝ) - a_17 * a_13 = (-1 : ℝ) * p_6 := by rewrite [hp_6]; ring
  have h_7 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) (Rewrite.step e_9 (Rewrite.mul (Rewrite.keep a_17) e_5)))
      ((-1 : ℝ) * p_6)
      (by linear_combination h_6)
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (a_1 * a_13 - (1 : ℝ))
  have h_9 : (1 : ℝ) - a_1 * a_13 = (-1 : ℝ) * p_9 := by rewrite [hp_9]; ring
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) (Rewrite.step e_4 (Rewrite.mul (Rewrite.keep a_1) e_5)))
      ((-1 : ℝ) * p_9)
      (by linear_combination h_9)
  have h_11 :=
    Rewrite.step e_1
      (Rewrite.div
        (Rewrite.step e_2 (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_14) (Rewrite.invert h_4))))
        (Rewrite.invert_mul
          (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_7))
          (Rewrite.invert_step e_3
            (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_10)))))
  have h_12 : a_1 * a_13 - (1 : ℝ) = p_9 := by rewrite [hp_9]; ring
  have h_13 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.step e_4 (Rewrite.mul (Rewrite.keep a_1) e_5)) (real_eq (-1)))
      p_9
      (by linear_combination h_12)
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (a_1 - (1 : ℝ))
  have h_15 : a_1 + real (-1) = p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_16 : (-1 : ℝ) * a_1 * p_6 + p_3 - p_13 = (0 : ℝ) := by rewrite [hp_13, hp_6, hp_3]; ring
  have h_17 := Rewrite.cancel d_1 h_2 p_3 (1 : ℝ) (by ring)
  have h_18 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.mul (Rewrite.keep a_1) h_11)
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_13) e_6)
              (Rewrite.keep (a_5 * a_6)⁻¹))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul (real_eq (-1)) h_15)
                (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_14) (Rewrite.invert h_4))))
              (Rewrite.invert_mul
                (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_10))
                (Rewrite.keep a_6⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_3⁻¹ * a_14 * a_6⁻¹ * a_5⁻¹ * p_9 : ℝ) * h_16 + ((-1 : ℝ) * a_14 * a_6⁻¹ * a_5⁻¹ * p_9 : ℝ) * h_17)
  exact Rewrite.sides h_18

theorem algebra_14
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 : ℝ)
    (e_1 : a_1 = real (-1) * (a_3 + real (-1)) * a_4 / (a_5 * a_6) - real (-1) * (a_7 + real (-1)) * a_8 / (a_9 * a_6) + a_10)
    (e_2 : a_3 = a_11 * a_12) (e_3 : a_12 = a_13 ^ (1 : ℕ)) (e_4 : a_4 = a_14)
    (e_5 : a_7 = a_13 ^ (0 : ℕ)) (e_6 : a_8 = a_15) (e_7 : a_9 = real 1)
    (e_8 : a_10 = a_16) (e_9 : a_16 = real 0) (e_10 : a_2 = a_17 / (a_6 * a_18))
    (e_11 : a_17 = a_14) (e_12 : a_18 = a_19) (e_13 : a_19 = a_5 / (real 1 - a_3))
    (e_14 : a_15 = a_6 / (real 1 - a_20)) (e_15 : a_20 = a_21 * a_12) (d_1 : a_6 ≠ 0)
    (d_2 : a_21 * a_13 + real (-1) ≠ 0) :
    a_1 - a_2 = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_21 * a_13 - (1 : ℝ))
  have h_2 : a_21 * a_13 + real (-1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_13 * a_11 - (1 : ℝ))
  have h_4 : a_13 * a_11 - (1 : ℝ) = p_5 := by rewrite [hp_5]; ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.step e_2 (Rewrite.mul (Rewrite.keep a_11) e_3)) (real_eq (-1)))
      p_5
      (by linear_combination h_4)
  have h_6 := Rewrite.conclude (Rewrite.add e_5 (real_eq (-1))) (0 : ℝ) (by ring)
  have h_7 : (1 : ℝ) - a_21 * a_13 = (-1 : ℝ) * p_3 := by rewrite [hp_3]; ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) (Rewrite.step e_15 (Rewrite.mul (Rewrite.keep a_21) e_3)))
      ((-1 : ℝ) * p_3)
      (by linear_combination h_7)
  have h_9 : (1 : ℝ) - a_13 * a_11 = (-1 : ℝ) * p_5 := by rewrite [hp_5]; ring
  have h_10 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) (Rewrite.step e_2 (Rewrite.mul (Rewrite.keep a_11) e_3)))
      ((-1 : ℝ) * p_5)
      (by linear_combination h_9)
  have h_11 :=
    Rewrite.step e_10
      (Rewrite.div e_11
        (Rewrite.invert_mul
          (Rewrite.keep a_6⁻¹)
          (Rewrite.invert_step e_12
            (Rewrite.invert_step e_13 (Rewrite.invert_div (Rewrite.keep a_5⁻¹) h_10)))))
  have h_12 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_5) e_4)
                  (Rewrite.keep (a_5 * a_6)⁻¹))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul (real_eq (-1)) h_6)
                    (Rewrite.step e_6 (Rewrite.step e_14 (Rewrite.div (Rewrite.keep a_6) (Rewrite.invert h_8)))))
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_7 (Rewrite.invert (real_eq 1)))
                    (Rewrite.keep a_6⁻¹))))
              (Rewrite.step e_8 (Rewrite.step e_9 (real_eq 0)))))
          h_11)
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_12

theorem lemma_15 (q : ℝ) (h_generic : Independent (extend unit q)) (m n : ℤ) (_ : 0 ≤ m)
    (_ : 0 ≤ n) :
    sum (term_1 q m) 0 n - qbinom (n + m + 1) (m + 1) q = real 0 :=
  algebra_14 (sum (term_1 q m) 0 n) (qbinom (n + m + 1) (m + 1) q) (power q (n + 1)) (qpoch q q (n + 1 + m)) (qpoch q q (n + 1)) (qpoch q q (m + 1)) (power q 0) (qpoch q q (0 + m)) (qpoch q q 0) (sum (term_3 q m) 0 n) (power q n) (power q 1) q (qpoch q q (m + n + 1)) (qpoch q q m) (sum (fun (j_1 : ℤ) => real 0) 0 n) (qpoch q q (n + m + 1)) (qpoch q q (n + m + 1 - (m + 1))) (qpoch q q n) (power q (m + 1)) (power q m)
    (Law.sum_telescope (term_1 q m) 0 n (term_2 q m) (by omega))
    (Law.pow_add q (n + 1) n 1 rfl (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega))))
    (Law.pow_literal q 1 1 (by omega))
    (Law.congruence_qpoch q q (n + 1 + m) q q (m + n + 1) rfl rfl (by omega))
    (Law.pow_literal q 0 0 (by omega))
    (Law.congruence_qpoch q q (0 + m) q q m rfl rfl (by omega))
    (Law.qpoch_zero q q 0 rfl)
    (Law.sum_ext (term_3 q m) 0 n (fun (j_1 : ℤ) => real 0) 0 n rfl rfl
      (fun k_2 _ _ =>
        algebra_13 (power q k_2) (qbinom (m + k_2) m q) (power q (k_2 + 1)) (qpoch q q (k_2 + 1 + m)) (qpoch q q (k_2 + 1)) (qpoch q q (m + 1)) (qpoch q q (k_2 + m)) (qpoch q q k_2) (qpoch q q (m + k_2)) (qpoch q q m) (qpoch q q (m + k_2 - m)) (power q 1) q (qpoch q q (k_2 + m + 1)) (power q (k_2 + m + 1)) (power q (m + 1)) (power q m)
          (Law.qbinom_fac (m + k_2) m q (by omega)
            (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega)))
            (fun k_3 _ => lemma_6 q h_generic k_3 (by omega)))
          (Law.congruence_qpoch q q (m + k_2) q q (k_2 + m) rfl rfl (by omega))
          (Law.congruence_qpoch q q (m + k_2 - m) q q k_2 rfl rfl (by omega))
          (Law.pow_add q (k_2 + 1) k_2 1 rfl (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega))))
          (Law.pow_literal q 1 1 (by omega))
          (Law.congruence_qpoch q q (k_2 + 1 + m) q q (k_2 + m + 1) rfl rfl (by omega))
          (Law.qfac_step q (k_2 + m) (k_2 + m + 1) rfl
            (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega)))
            (fun k_3 _ => lemma_6 q h_generic k_3 (by omega)))
          (Law.pow_add q (k_2 + m + 1) k_2 (m + 1) (by omega)
            (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega))))
          (Law.pow_add q (m + 1) m 1 rfl (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega))))
          (Law.qfac_step q m (m + 1) rfl
            (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega)))
            (fun k_3 _ => lemma_6 q h_generic k_3 (by omega)))
          (Law.qfac_step q k_2 (k_2 + 1) rfl
            (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega)))
            (fun k_3 _ => lemma_6 q h_generic k_3 (by omega)))
          (lemma_12 q h_generic m k_2 (by omega))))
    (Law.sum_zero 0 n)
    (Law.qbinom_fac (n + m + 1) (m + 1) q (by omega)
      (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega)))
      (fun k_2 _ => lemma_6 q h_generic k_2 (by omega)))
    (Law.congruence_qpoch q q (n + m + 1) q q (m + n + 1) rfl rfl (by omega))
    (Law.congruence_qpoch q q (n + m + 1 - (m + 1)) q q n rfl rfl (by omega))
    (Law.qfac_step q n (n + 1) rfl
      (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega)))
      (fun k_2 _ => lemma_6 q h_generic k_2 (by omega)))
    (Law.qfac_step q m (m + 1) rfl
      (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega)))
      (fun k_2 _ => lemma_6 q h_generic k_2 (by omega)))
    (Law.pow_add q (m + 1) m 1 rfl (nonzero_8 q h_generic (Nonzero.of_real 1 (by omega))))
    (Nonzero.of_qfac (m + 1) (by omega) (fun k_2 _ => lemma_6 q h_generic k_2 (by omega)))
    (lemma_10 q h_generic m (by omega))

theorem identity_16 (q : ℝ) (m n : ℤ) (_ : 0 ≤ m) (_ : 0 ≤ n) (d_1 : q ≠ 0)
    (d_2 : ∀ (j : ℤ), 1 ≤ j → real 1 - power q j ≠ 0) :
    sum (fun (j_1 : ℤ) => power q j_1 * qbinom (m + j_1) m q) 0 n = qbinom (n + m + 1) (m + 1) q :=
  Rule.sides
    (Generic.approach
      (fun (i_0 : ℕ) => unit)
      Generic.start
      q
      (fun u_1 near_1 g_1 =>
        Near.vanish
          (fun (i_0 : ℕ) =>
            sum (fun (j_1 : ℤ) => power (u_1 i_0) j_1 * qbinom (m + j_1) m (u_1 i_0)) 0 n - qbinom (n + m + 1) (m + 1) (u_1 i_0))
          (sum (fun (j_1 : ℤ) => power q j_1 * qbinom (m + j_1) m q) 0 n - qbinom (n + m + 1) (m + 1) q)
          (Near.sub
            (Near.of_sum
              (fun k _ _ =>
                Near.mul
                  (Near.of_power near_1 (fun _ => Rule.absurdity (by omega)))
                  (Near.of_qbinom near_1 d_1 (fun k_3 _ => d_2 k_3 (by omega)))))
            (Near.of_qbinom near_1 d_1 (fun k_2 _ => d_2 k_2 (by omega))))
          (fun i_0 => lemma_15 (u_1 i_0) (g_1 i_0) m n (by omega) (by omega))))

end Certgen.Proofs.q_hockey_stick

theorem Identities.q_hockey_stick (m n : ℕ) (q : ℝ) (h_1 : q ≠ 0)
    (h_2 : ∀ (j : ℕ), 1 ≤ j → 1 - q ^ j ≠ 0) :
    ∑ k ∈ Finset.range (n + 1), q ^ k * Certgen.qbinom ((m : ℤ) + (k : ℤ)) (m : ℤ) q = Certgen.qbinom ((n : ℤ) + (m : ℤ) + 1) ((m : ℤ) + 1) q := by
  have d_1 : q ≠ 0 :=
    Certgen.Bridge.nonzero h_1 rfl
  have d_2 : ∀ (j : ℤ), 1 ≤ j → Certgen.real 1 - Certgen.power q j ≠ 0 :=
    Certgen.Bridge.forall_nat
      (fun (j : ℤ) => 1 ≤ j → Certgen.real 1 - Certgen.power q j ≠ 0)
      (fun j _ _ => Certgen.Rule.absurdity (by omega))
      (fun j =>
        fun _ =>
          Certgen.Bridge.nonzero
            (h_2 j (by omega))
            (Certgen.Bridge.sub (by push_cast [Certgen.real_eq] <;> ring) (Certgen.Bridge.nat_power rfl rfl)))
  exact Certgen.Bridge.equal
    (Certgen.Proofs.q_hockey_stick.identity_16 q (m : ℤ) (n : ℤ) (by omega) (by omega) d_1 d_2)
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ => Certgen.Bridge.mul (Certgen.Bridge.nat_power rfl rfl) (Certgen.Bridge.of_qbinom rfl)))
    (Certgen.Bridge.of_qbinom rfl)
