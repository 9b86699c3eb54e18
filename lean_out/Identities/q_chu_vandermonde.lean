-- q_chu_vandermonde: sum(qpochhammer(q^(-n), q, k)*qpochhammer(a, q, k)*q^k/(qpochhammer(q, q, k)*qpochhammer(c, q, k)), k, 0, n) = a^n*qpochhammer(c/a, q, n)/qpochhammer(c, q, n)
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.q_chu_vandermonde

noncomputable def term_1 (a c q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  qpoch (power q (-n)) q j_1 * qpoch a q j_1 * power q j_1 / (qpoch q q j_1 * qpoch c q j_1)

noncomputable def term_2 (a c q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power q j_1 * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1))

noncomputable def term_3 (a c q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (q + real (-1) * power q n * c) * qpoch q q n * (power q j_1 * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1))) + real (-1) * (a * q + real (-1) * power q n * c) * qpoch q q n / (power q n + real (-1)) * (power q j_1 ^ (2 : ℕ) * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1 - 1)))

noncomputable def term_4 (a c q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * power q n * (power q j_1 + real (-1)) * (q + real (-1) * power q j_1 * c) * power (real (-1)) j_1 * qpoch a q j_1 * qpoch q q (n - 1) * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1))

noncomputable def term_5 (a c q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (q + real (-1) * power q n * c) * qpoch q q n * (power q j_1 * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1))) + real (-1) * (a * q + real (-1) * power q n * c) * qpoch q q n / (power q n + real (-1)) * (power q j_1 ^ (2 : ℕ) * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1 - 1))) - (real (-1) * power q n * (power q (j_1 + 1) + real (-1)) * (q + real (-1) * power q (j_1 + 1) * c) * power (real (-1)) (j_1 + 1) * qpoch a q (j_1 + 1) * qpoch q q (n - 1) * power q (((j_1 + 1) * (j_1 + 1) - (j_1 + 1)) / 2) / (qpoch c q (j_1 + 1) * qpoch q q (j_1 + 1) * power q ((j_1 + 1) * n) * qpoch q q (n - (j_1 + 1))) - real (-1) * power q n * (power q j_1 + real (-1)) * (q + real (-1) * power q j_1 * c) * power (real (-1)) j_1 * qpoch a q j_1 * qpoch q q (n - 1) * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1)))

noncomputable def term_6 (a c q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power q j_1 ^ (2 : ℕ) * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1 - 1))

noncomputable def term_7 (a c q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (q + real (-1) * power q n * c) * qpoch q q n * (power q j_1 * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1)))

noncomputable def term_8 (a c q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real (-1) * (a * q + real (-1) * power q n * c) * qpoch q q n / (power q n + real (-1)) * (power q j_1 ^ (2 : ℕ) * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1 - 1)))

noncomputable def term_9 (a c q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power q j_1 * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * (n - 1)) * qpoch q q (n - 1 - j_1))

noncomputable def term_10 (a c q : ℝ) (j_1 : ℤ) : ℝ :=
  real (-1) * power a j_1 * qpoch (c / a) q j_1 / qpoch c q j_1 + qpoch q q j_1 * sum (fun (j_2 : ℤ) => power q j_2 * power (real (-1)) j_2 * qpoch a q j_2 * power q ((j_2 * j_2 - j_2) / 2) / (qpoch c q j_2 * qpoch q q j_2 * power q (j_2 * j_1) * qpoch q q (j_1 - j_2))) 0 j_1

noncomputable def term_11 (a c q : ℝ) (j_1 : ℤ) : ℝ :=
  power q j_1 * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * 0) * qpoch q q (0 - j_1))

noncomputable def term_12 (a c q : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  qpoch q q n * (power q j_1 * power (real (-1)) j_1 * qpoch a q j_1 * power q ((j_1 * j_1 - j_1) / 2) / (qpoch c q j_1 * qpoch q q j_1 * power q (j_1 * n) * qpoch q q (n - j_1)))

theorem algebra_1 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_6 = a_3 ^ (1 : ℕ)) (e_2 : a_4 = a_8 ^ (0 : ℕ)) (e_3 : a_7 = a_2 ^ (0 : ℕ))
    (e_4 : a_5 = a_2 ^ (1 : ℕ)) :
    real i_1 * a_1 * a_2 ^ (1 : ℕ) + real i_2 * a_3 ^ (1 : ℕ) = real i_1 * (real 1 * a_1 * a_4 * a_5) + (real i_2 * (real 1 * a_6 * a_4 * a_7) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.keep (real i_1 * a_1 * a_2 ^ (1 : ℕ)))
          (Rewrite.keep (real i_2 * a_3 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)) e_2) e_4))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_2 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (i_1 i_2 i_3 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * power q i_2 * c ^ (1 : ℕ) + real i_3 * q ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_1 i_1 i_3 (power q i_2) c q (power a 0) (power c 1) (power q 1) (power c 0) a
      (Law.pow_literal q 1 1 (by omega))
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (i_2 : ℤ)), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_3 ((((), (1 : ℤ)), (0 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        Generic.nil))

theorem algebra_3 (a_1 a_2 a_3 : ℝ) :
    a_1 + real (-1) * a_2 * a_3 = real (-1) * a_2 * a_3 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) := by
  push_cast [real_eq] <;> ring

theorem lemma_4 (q a c : ℝ) (h_generic : Independent (extend (extend (extend unit q) a) c))
    (n : ℤ) :
    q + real (-1) * power q n * c ≠ 0 :=
  Rule.ne_via
    (algebra_3 q (power q n) c)
    (nonzero_2 q a c h_generic (-1) n 1 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_5 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_2 = a_1 ^ (1 : ℕ))
    (e_2 : a_3 = a_5 ^ (0 : ℕ)) (e_3 : a_4 = a_6 ^ (0 : ℕ)) :
    a_1 = real 1 * (real 1 * a_2 * a_3 * a_4) + real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep a_1)
        (Rewrite.add
          (Rewrite.mul (real_eq 1) (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
          (real_eq 0)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_6 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (h_first : real 1 ≠ 0) :
    q ≠ 0 :=
  Rule.ne_via
    (algebra_5 q (power q 1) (power a 0) (power c 0) a c
      (Law.pow_literal q 1 1 (by omega))
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega)))
    (Generic.nonzero h_generic 1 ((((), (1 : ℤ)), (0 : ℤ)), (0 : ℤ)) h_first Generic.nil)

theorem algebra_7 (a_1 a_2 a_3 a_4 a_5 a_6 : ℝ) (e_1 : a_2 = a_5 ^ (0 : ℕ))
    (e_2 : a_3 = a_1 ^ (1 : ℕ)) (e_3 : a_4 = a_6 ^ (0 : ℕ)) :
    a_1 = real 1 * (real 1 * a_2 * a_3 * a_4) + real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.keep a_1)
        (Rewrite.add
          (Rewrite.mul (real_eq 1) (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
          (real_eq 0)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_8 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (h_first : real 1 ≠ 0) :
    a ≠ 0 :=
  Rule.ne_via
    (algebra_7 a (power q 0) (power a 1) (power c 0) q c
      (Law.pow_literal q 0 0 (by omega))
      (Law.pow_literal a 1 1 (by omega))
      (Law.pow_literal c 0 0 (by omega)))
    (Generic.nonzero h_generic 1 ((((), (0 : ℤ)), (1 : ℤ)), (0 : ℤ)) h_first Generic.nil)

theorem algebra_9 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ)
    (e_1 : a_7 = a_3 ^ (1 : ℕ)) (e_2 : a_8 = a_4 ^ (1 : ℕ)) (e_3 : a_9 = a_2 ^ (0 : ℕ))
    (e_4 : a_5 = a_4 ^ (0 : ℕ)) (e_5 : a_6 = a_2 ^ (1 : ℕ)) :
    real i_1 * a_1 * a_2 ^ (1 : ℕ) + real i_2 * a_3 ^ (1 : ℕ) * a_4 ^ (1 : ℕ) = real i_1 * (real 1 * a_1 * a_5 * a_6) + (real i_2 * (real 1 * a_7 * a_8 * a_9) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.keep (real i_1 * a_1 * a_2 ^ (1 : ℕ)))
          (Rewrite.keep (real i_2 * a_3 ^ (1 : ℕ) * a_4 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)) e_4) e_5))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_10 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (i_1 i_2 i_3 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * power q i_2 * c ^ (1 : ℕ) + real i_3 * q ^ (1 : ℕ) * a ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_9 i_1 i_3 (power q i_2) c q a (power a 0) (power c 1) (power q 1) (power a 1) (power c 0)
      (Law.pow_literal q 1 1 (by omega))
      (Law.pow_literal a 1 1 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (i_2 : ℤ)), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_3 ((((), (1 : ℤ)), (1 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        Generic.nil))

theorem algebra_11 (a_1 a_2 a_3 a_4 : ℝ) :
    a_1 * a_2 + real (-1) * a_3 * a_4 = real (-1) * a_3 * a_4 ^ (1 : ℕ) + real 1 * a_2 ^ (1 : ℕ) * a_1 ^ (1 : ℕ) := by
  push_cast [real_eq] <;> ring

theorem lemma_12 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (n : ℤ) :
    a * q + real (-1) * power q n * c ≠ 0 :=
  Rule.ne_via
    (algebra_11 a q (power q n) c)
    (nonzero_10 q a c h_generic (-1) n 1 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_13 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ)
    (e_1 : a_3 = a_5 ^ (0 : ℕ)) (e_2 : a_4 = a_6 ^ (0 : ℕ)) (e_3 : a_2 = a_7 ^ (0 : ℕ)) :
    real i_1 + real i_2 * a_1 = real i_1 * (real 1 * a_2 * a_3 * a_4) + (real i_2 * (real 1 * a_1 * a_3 * a_4) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1)) (Rewrite.keep (real i_2 * a_1)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_3) e_1) e_2))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)) e_1) e_2))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_14 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (i_1 i_2 i_3 : ℤ)
    (g_1 : 0 ≠ i_3) (h_first : real i_1 ≠ 0) :
    real i_1 + real i_2 * power q i_3 ≠ 0 :=
  Rule.ne_via
    (algebra_13 i_1 i_2 (power q i_3) (power q 0) (power a 0) (power c 0) a c q
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal q 0 0 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (0 : ℤ)), (0 : ℤ)) h_first
      (Generic.cons i_2 ((((), (i_3 : ℤ)), (0 : ℤ)), (0 : ℤ))
        (Generic.first_ne (Generic.first_ne (Generic.last_ne i_3 0 (by omega))))
        Generic.nil))

theorem algebra_15 (a_1 : ℝ) :
    a_1 + real (-1) = real (-1) + real 1 * a_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_16 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (n : ℤ) (_ : 0 ≤ n - 1) :
    power q n + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_15 (power q n))
    (nonzero_14 q a c h_generic (-1) 1 n (by omega) (Nonzero.of_real (-1) (by omega)))

theorem lemma_17 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (k_0 : ℤ)
    (_ : 0 ≤ k_0 - 1) :
    power q k_0 + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_15 (power q k_0))
    (nonzero_14 q a c h_generic (-1) 1 k_0 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_18 (a_1 : ℝ) :
    real 1 - a_1 = real (-1) * (a_1 + real (-1)) := by
  push_cast [real_eq] <;> ring

theorem lemma_19 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (k_0 : ℤ) (_ : 1 ≤ k_0) :
    real 1 - power q k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_18 (power q k_0))
    (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_17 q a c h_generic k_0 (by omega)))

theorem algebra_20 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_6 = a_2 ^ (1 : ℕ)) (e_2 : a_5 = a_7 ^ (0 : ℕ)) (e_3 : a_3 = a_8 ^ (0 : ℕ))
    (e_4 : a_4 = a_2 ^ (0 : ℕ)) :
    real i_1 + real i_2 * a_1 * a_2 ^ (1 : ℕ) = real i_1 * (real 1 * a_3 * a_4 * a_5) + (real i_2 * (real 1 * a_1 * a_6 * a_5) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1)) (Rewrite.keep (real i_2 * a_1 * a_2 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_3) e_4) e_2))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)) e_1) e_2))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_21 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (i_1 i_2 i_3 : ℤ)
    (g_1 : (0 : ℤ) ≠ 1) (h_first : real i_1 ≠ 0) :
    real i_1 + real i_2 * power q i_3 * a ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_20 i_1 i_2 (power q i_3) a (power q 0) (power a 0) (power c 0) (power a 1) c q
      (Law.pow_literal a 1 1 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal q 0 0 (by omega))
      (Law.pow_literal a 0 0 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (0 : ℤ)), (0 : ℤ)) h_first
      (Generic.cons i_2 ((((), (i_3 : ℤ)), (1 : ℤ)), (0 : ℤ))
        (Generic.first_ne (Generic.last_ne 1 0 (by omega)))
        Generic.nil))

theorem algebra_22 (a_1 a_2 : ℝ) :
    a_1 * a_2 + real (-1) = real (-1) + real 1 * a_1 * a_2 ^ (1 : ℕ) := by
  push_cast [real_eq] <;> ring

theorem lemma_23 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (k_1 : ℤ) :
    power q k_1 * a + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_22 (power q k_1) a)
    (nonzero_21 q a c h_generic (-1) 1 k_1 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem lemma_24 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (k_0 : ℤ) :
    power q k_0 * a + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_22 (power q k_0) a)
    (nonzero_21 q a c h_generic (-1) 1 k_0 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_25 (a_1 a_2 : ℝ) :
    real 1 - a_1 * a_2 = real (-1) * (a_2 * a_1 + real (-1)) := by
  push_cast [real_eq] <;> ring

theorem lemma_26 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (k_0 : ℤ) :
    real 1 - a * power q k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_25 a (power q k_0))
    (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_24 q a c h_generic k_0))

theorem algebra_27 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_4 = a_7 ^ (0 : ℕ)) (e_2 : a_6 = a_2 ^ (1 : ℕ)) (e_3 : a_3 = a_8 ^ (0 : ℕ))
    (e_4 : a_5 = a_2 ^ (0 : ℕ)) :
    real i_1 + real i_2 * a_1 * a_2 ^ (1 : ℕ) = real i_1 * (real 1 * a_3 * a_4 * a_5) + (real i_2 * (real 1 * a_1 * a_4 * a_6) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1)) (Rewrite.keep (real i_2 * a_1 * a_2 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_3) e_1) e_4))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)) e_1) e_2))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_28 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (i_1 i_2 i_3 : ℤ)
    (g_1 : (0 : ℤ) ≠ 1) (h_first : real i_1 ≠ 0) :
    real i_1 + real i_2 * power q i_3 * c ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_27 i_1 i_2 (power q i_3) c (power q 0) (power a 0) (power c 0) (power c 1) a q
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal c 1 1 (by omega))
      (Law.pow_literal q 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (0 : ℤ)), (0 : ℤ)) h_first
      (Generic.cons i_2 ((((), (i_3 : ℤ)), (0 : ℤ)), (1 : ℤ))
        (Generic.last_ne 1 0 (by omega))
        Generic.nil))

theorem lemma_29 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (k_0 : ℤ) :
    power q k_0 * c + real (-1) ≠ 0 :=
  Rule.ne_via
    (algebra_22 (power q k_0) c)
    (nonzero_28 q a c h_generic (-1) 1 k_0 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem lemma_30 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (k_0 : ℤ) :
    real 1 - c * power q k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_25 c (power q k_0))
    (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_29 q a c h_generic k_0))

theorem algebra_31
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_14 = a_5 * a_22) (e_2 : a_22 = a_1 ^ (1 : ℕ)) (e_3 : s_2 = s_1 * s_3)
    (e_4 : s_3 = real (-1) ^ (1 : ℕ)) (e_5 : a_17 = a_7 * a_5) (e_6 : a_20 = a_10 * a_2)
    (e_7 : a_21 = a_13) (e_8 : a_16 = a_4 / (real 1 - a_2))
    (e_9 : a_6 = a_15 / (real 1 - a_12 * a_5)) (e_10 : a_8 = a_18 / (real 1 - a_3 * a_5))
    (e_11 : a_9 = a_19 / (real 1 - a_14)) (e_12 : a_13 = a_11 / (real 1 - a_23))
    (e_13 : a_23 = a_24 * a_2) (e_14 : a_24 = real 1 / a_5)
    (d_1 : a_5 * a_12 + real (-1) ≠ 0) (d_2 : a_5 ≠ 0) (d_3 : a_2 + real (-1) ≠ 0)
    (d_4 : a_2 ≠ 0) :
    real (-1) * (a_1 + real (-1) * a_2 * a_3) * a_4 * (a_5 * s_1 * a_6 * a_7 / (a_8 * a_9 * a_10 * a_11)) + real (-1) * (a_12 * a_1 + real (-1) * a_2 * a_3) * a_4 / (a_2 + real (-1)) * (a_5 ^ (2 : ℕ) * s_1 * a_6 * a_7 / (a_8 * a_9 * a_10 * a_13)) - (real (-1) * a_2 * (a_14 + real (-1)) * (a_1 + real (-1) * a_14 * a_3) * s_2 * a_15 * a_16 * a_17 / (a_18 * a_19 * a_20 * a_21) - real (-1) * a_2 * (a_5 + real (-1)) * (a_1 + real (-1) * a_5 * a_3) * s_1 * a_6 * a_16 * a_7 / (a_8 * a_9 * a_10 * a_11)) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (a_5 * a_12 - (1 : ℝ))
  have h_2 : a_5 * a_12 + real (-1) = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_2 - (1 : ℝ))
  have h_4 : a_2 + real (-1) = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate (a_2 * a_3 - a_1)
  have h_6 : a_1 + real (-1) * a_2 * a_3 = (-1 : ℝ) * p_7 := by rewrite [hp_7]; push_cast [real_eq] <;> ring
  have h_7 : real 1 - a_12 * a_5 = (-1 : ℝ) * p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (a_5 * a_3 - (1 : ℝ))
  have h_9 : real 1 - a_3 * a_5 = (-1 : ℝ) * p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate (a_5 * a_1 - (1 : ℝ))
  have h_11 : (1 : ℝ) - a_5 * a_1 = (-1 : ℝ) * p_16 := by rewrite [hp_16]; ring
  have h_12 :=
    Rewrite.conclude
      (Rewrite.sub (real_eq 1) (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_5) e_2)))
      ((-1 : ℝ) * p_16)
      (by linear_combination h_11)
  obtain ⟨p_24, hp_24⟩ := Rewrite.abbreviate (a_2 * a_3 - a_12 * a_1)
  have h_14 : a_12 * a_1 + real (-1) * a_2 * a_3 = (-1 : ℝ) * p_24 := by rewrite [hp_24]; push_cast [real_eq] <;> ring
  obtain ⟨p_25, hp_25⟩ := Rewrite.abbreviate (a_2 - a_5)
  have h_16 : a_5 - a_2 = (-1 : ℝ) * p_25 := by rewrite [hp_25]; ring
  have h_17 := mul_inv_cancel₀ d_2
  have h_18 :=
    Rewrite.conclude
      (Rewrite.sub
        (real_eq 1)
        (Rewrite.step e_13
          (Rewrite.mul
            (Rewrite.step e_14 (Rewrite.div (real_eq 1) (Rewrite.keep a_5⁻¹)))
            (Rewrite.keep a_2))))
      ((-1 : ℝ) * a_5⁻¹ * p_25)
      (by linear_combination (a_5⁻¹ : ℝ) * h_16 + ((-1 : ℝ) : ℝ) * h_17)
  have h_19 : a_5 * a_1 - (1 : ℝ) = p_16 := by rewrite [hp_16]; ring
  have h_20 :=
    Rewrite.conclude
      (Rewrite.add (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_5) e_2)) (real_eq (-1)))
      p_16
      (by linear_combination h_19)
  have h_21 : (1 : ℝ) - a_5 * a_3 = (-1 : ℝ) * p_13 := by rewrite [hp_13]; ring
  have h_22 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep a_1)
        (Rewrite.mul
          (Rewrite.mul (real_eq (-1)) (Rewrite.step e_1 (Rewrite.mul (Rewrite.keep a_5) e_2)))
          (Rewrite.keep a_3)))
      ((-1 : ℝ) * a_1 * p_13)
      (by linear_combination (a_1 : ℝ) * h_21)
  have h_23 : real 1 - a_2 = (-1 : ℝ) * p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_27, hp_27⟩ := Rewrite.abbreviate (a_5 - (1 : ℝ))
  have h_25 : a_5 + real (-1) = p_27 := by rewrite [hp_27]; push_cast [real_eq] <;> ring
  obtain ⟨p_28, hp_28⟩ := Rewrite.abbreviate (a_5 * a_3 - a_1)
  have h_27 : a_1 + real (-1) * a_5 * a_3 = (-1 : ℝ) * p_28 := by rewrite [hp_28]; push_cast [real_eq] <;> ring
  have h_28 : (-1 : ℝ) * a_5 * p_4 * p_7 + a_5 * p_24 * p_25 + p_2 * a_1 * p_25 + a_2 * p_27 * p_28 = (0 : ℝ) := by rewrite [hp_28, hp_27, hp_25, hp_24, hp_7, hp_4, hp_2]; ring
  have h_29 := Rewrite.cancel d_1 h_2 p_2 (1 : ℝ) (by ring)
  have h_30 := mul_inv_cancel₀ d_4
  have h_31 := Rewrite.cancel d_3 h_4 p_4 (1 : ℝ) (by ring)
  have h_32 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_6) (Rewrite.keep a_4))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.keep (a_5 * s_1))
                    (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_15) (Rewrite.invert h_7))))
                  (Rewrite.keep a_7))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_18⁻¹) h_9))
                      (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_19⁻¹) h_12)))
                    (Rewrite.keep a_10⁻¹))
                  (Rewrite.keep a_11⁻¹))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_14) (Rewrite.keep a_4))
                (Rewrite.invert h_4))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.keep (a_5 ^ (2 : ℕ) * s_1))
                    (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_15) (Rewrite.invert h_7))))
                  (Rewrite.keep a_7))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_18⁻¹) h_9))
                      (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_19⁻¹) h_12)))
                    (Rewrite.keep a_10⁻¹))
                  (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_11⁻¹) h_18))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) h_20) h_22)
                      (Rewrite.step e_3
                        (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_4 (Rewrite.npow 1 (real_eq (-1)))))))
                    (Rewrite.keep a_15))
                  (Rewrite.step e_8 (Rewrite.div (Rewrite.keep a_4) (Rewrite.invert h_23))))
                e_5)
              (Rewrite.invert_mul
                (Rewrite.invert_mul (Rewrite.keep (a_18 * a_19)⁻¹) (Rewrite.invert e_6))
                (Rewrite.invert_step e_7
                  (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_11⁻¹) h_18)))))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) h_25) h_27)
                      (Rewrite.keep s_1))
                    (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_15) (Rewrite.invert h_7))))
                  (Rewrite.step e_8 (Rewrite.div (Rewrite.keep a_4) (Rewrite.invert h_23))))
                (Rewrite.keep a_7))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_18⁻¹) h_9))
                    (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_19⁻¹) h_12)))
                  (Rewrite.keep a_10⁻¹))
                (Rewrite.keep a_11⁻¹)))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_2⁻¹ * p_4⁻¹ * a_4 * s_1 * a_15 * a_7 * a_18⁻¹ * p_13 * a_19⁻¹ * p_16 * a_10⁻¹ * a_11⁻¹ : ℝ) * h_28 + (a_5 * p_2⁻¹ * p_4⁻¹ * a_4 * s_1 * a_15 * a_7 * a_18⁻¹ * p_13 * a_19⁻¹ * p_16 * a_10⁻¹ * a_11⁻¹ * p_24 * p_25 + a_2 * a_2⁻¹ * p_4⁻¹ * a_1 * a_4 * s_1 * a_15 * a_7 * a_18⁻¹ * p_13 * a_19⁻¹ * p_16 * a_10⁻¹ * a_11⁻¹ * p_25 : ℝ) * h_17 + ((-1 : ℝ) * p_4⁻¹ * a_1 * a_4 * s_1 * a_15 * a_7 * a_18⁻¹ * p_13 * a_19⁻¹ * p_16 * a_10⁻¹ * a_11⁻¹ * p_25 : ℝ) * h_29 + (p_4⁻¹ * a_1 * a_4 * s_1 * a_15 * a_7 * a_18⁻¹ * p_13 * a_19⁻¹ * p_16 * a_10⁻¹ * a_11⁻¹ * p_25 : ℝ) * h_30 + (a_5 * p_2⁻¹ * p_7 * a_4 * s_1 * a_15 * a_7 * a_18⁻¹ * p_13 * a_19⁻¹ * p_16 * a_10⁻¹ * a_11⁻¹ : ℝ) * h_31)
  exact Rewrite.sides h_32

theorem algebra_32
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 a_25 a_26 a_27 a_28 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_8 = a_11 * a_2) (e_2 : a_11 = a_6 ^ (2 : ℕ)) (e_3 : a_9 = real 1)
    (e_4 : a_10 = real (-1) * a_2 * (a_12 + real (-1)) * (a_1 + real (-1) * a_12 * a_3) * s_2 * a_13 * a_14 * a_15 / (a_16 * a_17 * a_18 * a_19) - real (-1) * a_2 * (a_20 + real (-1)) * (a_1 + real (-1) * a_20 * a_3) * s_3 * a_21 * a_14 * a_22 / (a_23 * a_24 * a_25 * a_26) + a_27)
    (e_5 : a_12 = a_2) (e_6 : s_2 = s_1) (e_7 : a_13 = a_5) (e_8 : a_15 = a_6)
    (e_9 : a_16 = a_7) (e_10 : a_17 = a_4) (e_11 : a_18 = a_11 * a_2)
    (e_12 : a_19 = real 1) (e_13 : a_20 = a_1 ^ (0 : ℕ)) (e_14 : s_3 = real (-1) ^ (0 : ℕ))
    (e_15 : a_21 = real 1) (e_16 : a_22 = a_1 ^ (0 : ℕ)) (e_17 : a_23 = real 1)
    (e_18 : a_24 = real 1) (e_19 : a_25 = a_1 ^ (0 : ℕ)) (e_20 : a_26 = a_4)
    (e_21 : a_27 = a_28) (e_22 : a_28 = real 0) (e_23 : a_14 = a_4 / (real 1 - a_2))
    (d_1 : a_6 ≠ 0) (d_2 : a_4 ≠ 0) (d_3 : a_2 ≠ 0) (d_4 : a_2 + real (-1) ≠ 0)
    (d_5 : a_1 ≠ 0) :
    real (-1) * (a_1 + real (-1) * a_2 * a_3) * a_4 * (a_2 * s_1 * a_5 * a_6 / (a_7 * a_4 * a_8 * a_9)) + a_10 = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_2 - (1 : ℝ))
  have h_2 : a_2 + real (-1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_2 * a_3 - a_1)
  have h_4 : a_1 + real (-1) * a_2 * a_3 = (-1 : ℝ) * p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  have h_5 : a_2 - (1 : ℝ) = p_3 := by rewrite [hp_3]; ring
  have h_6 := Rewrite.conclude (Rewrite.add e_5 (real_eq (-1))) p_3 (by linear_combination h_5)
  have h_7 : a_1 - a_2 * a_3 = (-1 : ℝ) * p_6 := by rewrite [hp_6]; ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep a_1)
        (Rewrite.mul (Rewrite.mul (real_eq (-1)) e_5) (Rewrite.keep a_3)))
      ((-1 : ℝ) * p_6)
      (by linear_combination h_7)
  have h_9 : real 1 - a_2 = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_10 := Rewrite.conclude (Rewrite.add e_13 (real_eq (-1))) (0 : ℝ) (by ring)
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (a_3 - a_1)
  have h_12 : a_1 - a_3 = (-1 : ℝ) * p_11 := by rewrite [hp_11]; ring
  have h_13 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep a_1)
        (Rewrite.mul (Rewrite.mul (real_eq (-1)) e_13) (Rewrite.keep a_3)))
      ((-1 : ℝ) * p_11)
      (by linear_combination h_12)
  have h_14 := mul_inv_cancel₀ d_1
  have h_15 := mul_inv_cancel₀ d_2
  have h_16 := mul_inv_cancel₀ d_3
  have h_17 := Rewrite.cancel d_4 h_2 p_3 (1 : ℝ) (by ring)
  have h_18 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) (Rewrite.keep a_4))
            (Rewrite.div
              (Rewrite.keep (a_2 * s_1 * a_5 * a_6))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.keep (a_7 * a_4)⁻¹)
                  (Rewrite.invert_step e_1 (Rewrite.invert_mul (Rewrite.invert e_2) (Rewrite.keep a_2⁻¹))))
                (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1))))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul
                          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) h_6) h_8)
                          e_6)
                        e_7)
                      (Rewrite.step e_23 (Rewrite.div (Rewrite.keep a_4) (Rewrite.invert h_9))))
                    e_8)
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul (Rewrite.invert e_9) (Rewrite.invert e_10))
                      (Rewrite.invert_step e_11 (Rewrite.invert_mul (Rewrite.invert e_2) (Rewrite.keep a_2⁻¹))))
                    (Rewrite.invert_step e_12 (Rewrite.invert (real_eq 1)))))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul
                          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) h_10) h_13)
                          (Rewrite.step e_14 (Rewrite.npow 0 (real_eq (-1)))))
                        (Rewrite.step e_15 (real_eq 1)))
                      (Rewrite.step e_23 (Rewrite.div (Rewrite.keep a_4) (Rewrite.invert h_9))))
                    e_16)
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_step e_17 (Rewrite.invert (real_eq 1)))
                        (Rewrite.invert_step e_18 (Rewrite.invert (real_eq 1))))
                      (Rewrite.invert e_19))
                    (Rewrite.invert e_20))))
              (Rewrite.step e_21 (Rewrite.step e_22 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (a_6⁻¹ * a_4 * a_4⁻¹ * a_2 * a_2⁻¹ * p_6 * s_1 * a_5 * a_7⁻¹ - a_6⁻¹ * a_4 * a_4⁻¹ * a_2 * a_2⁻¹ * p_3 * p_3⁻¹ * p_6 * s_1 * a_5 * a_7⁻¹ : ℝ) * h_14 + (a_6⁻¹ * a_2 * a_2⁻¹ * p_6 * s_1 * a_5 * a_7⁻¹ - a_6⁻¹ * a_2 * a_2⁻¹ * p_3 * p_3⁻¹ * p_6 * s_1 * a_5 * a_7⁻¹ : ℝ) * h_15 + (a_6⁻¹ * p_6 * s_1 * a_5 * a_7⁻¹ - a_6⁻¹ * p_3 * p_3⁻¹ * p_6 * s_1 * a_5 * a_7⁻¹ : ℝ) * h_16 + ((-1 : ℝ) * a_6⁻¹ * p_6 * s_1 * a_5 * a_7⁻¹ : ℝ) * h_17)
  exact Rewrite.sides h_18

theorem algebra_33
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_5 = a_14 + a_2 * s_1 * a_8 * a_9 / (a_10 * a_4 * a_11 * a_12))
    (e_2 : a_15 = real (-1) * (a_1 + real (-1) * a_2 * a_3) * a_4 * a_14)
    (e_3 : a_16 = real (-1) * (a_6 * a_1 + real (-1) * a_2 * a_3) * a_4 / (a_2 + real (-1)) * a_7)
    (e_4 : a_13 = a_15 + a_16) :
    real (-1) * (a_1 + real (-1) * a_2 * a_3) * a_4 * a_5 + real (-1) * (a_6 * a_1 + real (-1) * a_2 * a_3) * a_4 * a_7 / (a_2 + real (-1)) = real (-1) * (a_1 + real (-1) * a_2 * a_3) * a_4 * (a_2 * s_1 * a_8 * a_9 / (a_10 * a_4 * a_11 * a_12)) + a_13 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_2 * a_3 - a_1)
  have h_2 : a_1 + real (-1) * a_2 * a_3 = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate (a_2 * a_4⁻¹ * s_1 * a_8 * a_9 * a_10⁻¹ * a_11⁻¹ * a_12⁻¹ + a_14)
  have h_4 : a_14 + a_2 * a_4⁻¹ * s_1 * a_8 * a_9 * a_10⁻¹ * a_11⁻¹ * a_12⁻¹ = p_16 := by rewrite [hp_16]; rcases hs_1 with rfl | rfl <;> ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep a_14)
        (Rewrite.keep (a_2 * s_1 * a_8 * a_9 / (a_10 * a_4 * a_11 * a_12))))
      p_16
      (by linear_combination h_4)
  obtain ⟨p_18, hp_18⟩ := Rewrite.abbreviate (a_1 * a_6 - a_2 * a_3)
  have h_7 : a_6 * a_1 + real (-1) * a_2 * a_3 = p_18 := by rewrite [hp_18]; push_cast [real_eq] <;> ring
  obtain ⟨p_20, hp_20⟩ := Rewrite.abbreviate (a_2 - (1 : ℝ))
  have h_9 : a_2 + real (-1) = p_20 := by rewrite [hp_20]; push_cast [real_eq] <;> ring
  have h_10 : p_16 - a_2 * a_4⁻¹ * s_1 * a_8 * a_9 * a_10⁻¹ * a_11⁻¹ * a_12⁻¹ - a_14 = (0 : ℝ) := by rewrite [hp_16]; rcases hs_1 with rfl | rfl <;> ring
  have h_11 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_4))
            (Rewrite.step e_1 h_5))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_7) (Rewrite.keep a_4))
              (Rewrite.keep a_7))
            (Rewrite.invert h_9)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_4))
            (Rewrite.keep (a_2 * s_1 * a_8 * a_9 / (a_10 * a_4 * a_11 * a_12))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_4))
                  (Rewrite.keep a_14)))
              (Rewrite.step e_3
                (Rewrite.mul
                  (Rewrite.div
                    (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_7) (Rewrite.keep a_4))
                    (Rewrite.invert h_9))
                  (Rewrite.keep a_7)))))))
      (0 : ℝ)
      (by linear_combination (p_3 * a_4 : ℝ) * h_10)
  exact Rewrite.sides h_11

theorem algebra_34 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_6 = a_8 * a_10) (e_2 : a_10 = real 1 / a_1)
    (e_3 : a_7 = a_9) :
    a_1 * s_1 * a_2 * a_3 / (a_4 * a_5 * a_6 * a_7) = a_1 ^ (2 : ℕ) * s_1 * a_2 * a_3 / (a_4 * a_5 * a_8 * a_9) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep (a_1 * s_1 * a_2 * a_3))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.keep (a_4 * a_5)⁻¹)
              (Rewrite.invert_step e_1
                (Rewrite.invert_mul
                  (Rewrite.keep a_8⁻¹)
                  (Rewrite.invert_step e_2
                    (Rewrite.invert_div (Rewrite.invert (real_eq 1)) (Rewrite.keep a_1))))))
            (Rewrite.invert e_3)))
        (Rewrite.keep (a_1 ^ (2 : ℕ) * s_1 * a_2 * a_3 / (a_4 * a_5 * a_8 * a_9))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_35 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ)
    (e_1 : a_6 = a_9 ^ (0 : ℕ)) (e_2 : a_7 = a_3 ^ (1 : ℕ)) (e_3 : a_8 = a_2 ^ (0 : ℕ))
    (e_4 : a_4 = a_3 ^ (0 : ℕ)) (e_5 : a_5 = a_2 ^ (1 : ℕ)) :
    real i_1 * a_1 * a_2 ^ (1 : ℕ) + real i_2 * a_3 ^ (1 : ℕ) = real i_1 * (real 1 * a_1 * a_4 * a_5) + (real i_2 * (real 1 * a_6 * a_7 * a_8) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.keep (real i_1 * a_1 * a_2 ^ (1 : ℕ)))
          (Rewrite.keep (real i_2 * a_3 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) (Rewrite.keep a_1)) e_4) e_5))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_36 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (i_1 i_2 i_3 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * power q i_2 * c ^ (1 : ℕ) + real i_3 * a ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_35 i_1 i_3 (power q i_2) c a (power a 0) (power c 1) (power q 0) (power a 1) (power c 0) q
      (Law.pow_literal q 0 0 (by omega))
      (Law.pow_literal a 1 1 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (i_2 : ℤ)), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_3 ((((), (0 : ℤ)), (1 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        Generic.nil))

theorem lemma_37 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (k_0 : ℤ) :
    a + real (-1) * power q k_0 * c ≠ 0 :=
  Rule.ne_via
    (algebra_3 a (power q k_0) c)
    (nonzero_36 q a c h_generic (-1) k_0 1 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_38 (a_1 a_2 a_3 : ℝ) (d_1 : a_2 ≠ 0) :
    real 1 - a_1 / a_2 * a_3 = (a_2 + real (-1) * a_3 * a_1) / a_2 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_1 * a_3 - a_2)
  have h_2 : a_2 + real (-1) * a_3 * a_1 = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_3 : a_2 - a_1 * a_3 + p_3 = (0 : ℝ) := by rewrite [hp_3]; ring
  have h_4 := mul_inv_cancel₀ d_1
  have h_5 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (real_eq 1) (Rewrite.keep (a_1 / a_2 * a_3)))
        (Rewrite.div h_2 (Rewrite.keep a_2⁻¹)))
      (0 : ℝ)
      (by linear_combination (a_2⁻¹ : ℝ) * h_3 + ((-1 : ℝ) : ℝ) * h_4)
  exact Rewrite.sides h_5

theorem lemma_39 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (k_0 : ℤ) :
    real 1 - c / a * power q k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_38 c a (power q k_0) (nonzero_8 q a c h_generic (Nonzero.of_real 1 (by omega))))
    (Nonzero.div
      (lemma_37 q a c h_generic k_0)
      (nonzero_8 q a c h_generic (Nonzero.of_real 1 (by omega))))

theorem algebra_40
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 : ℝ)
    (e_1 : a_10 = a_4 * a_16) (e_2 : a_16 = real 1 / a_17) (e_3 : a_17 = a_9 ^ (1 : ℕ))
    (e_4 : a_14 = a_15) (e_5 : a_11 = a_5 / (real 1 - a_3 / a_9 * a_18))
    (e_6 : a_18 = a_2 * a_19) (e_7 : a_19 = real 1 / a_20) (e_8 : a_20 = a_1 ^ (1 : ℕ))
    (e_9 : a_12 = a_6 / (real 1 - a_3 * a_18)) (e_10 : a_13 = a_7 / (real 1 - a_2))
    (d_1 : a_1 ≠ 0) (d_2 : a_9 ≠ 0) (d_3 : a_9 * a_1 + real (-1) * a_2 * a_3 ≠ 0)
    (d_4 : a_2 + real (-1) ≠ 0) :
    real (-1) * (a_1 + real (-1) * a_2 * a_3) * (real (-1) * a_4 * a_5 / a_6 + a_7 * a_8) + (a_9 * a_1 + real (-1) * a_2 * a_3) * (real (-1) * a_10 * a_11 / a_12 + a_13 * a_14) = real (-1) * (a_1 + real (-1) * a_2 * a_3) * a_7 * a_8 + real (-1) * (a_9 * a_1 + real (-1) * a_2 * a_3) * a_7 * a_15 / (a_2 + real (-1)) := by
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_2 * a_3 - a_1 * a_9)
  have h_2 : a_9 * a_1 + real (-1) * a_2 * a_3 = (-1 : ℝ) * p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_2 - (1 : ℝ))
  have h_4 : a_2 + real (-1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_2 * a_3 - a_1)
  have h_6 : a_1 + real (-1) * a_2 * a_3 = (-1 : ℝ) * p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (a_7 * a_8 - a_4 * a_5 * a_6⁻¹)
  have h_8 : (-1 : ℝ) * a_4 * a_5 * a_6⁻¹ + a_7 * a_8 = p_13 := by rewrite [hp_13]; ring
  have h_9 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_4)) (Rewrite.keep a_5))
          (Rewrite.keep a_6⁻¹))
        (Rewrite.keep (a_7 * a_8)))
      p_13
      (by linear_combination h_8)
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate (a_2 * a_3 * a_7 * a_15 - a_1 * a_9 * a_7 * a_15 + a_2 ^ (2 : ℕ) * a_3 * a_4 * a_5 * a_6⁻¹ - a_2 * a_3 * a_4 * a_5 * a_6⁻¹ - a_1 * a_2 * a_4 * a_5 * a_6⁻¹ + a_1 * a_4 * a_5 * a_6⁻¹)
  have h_11 : a_1 * a_9 - a_2 * a_3 = (-1 : ℝ) * p_4 := by rewrite [hp_4]; ring
  have h_12 := mul_inv_cancel₀ d_1
  have h_13 := mul_inv_cancel₀ d_2
  have h_14 :=
    Rewrite.conclude
      (Rewrite.sub
        (real_eq 1)
        (Rewrite.mul
          (Rewrite.keep (a_3 / a_9))
          (Rewrite.step e_6
            (Rewrite.mul
              (Rewrite.keep a_2)
              (Rewrite.step e_7 (Rewrite.div (real_eq 1) (Rewrite.invert e_8)))))))
      ((-1 : ℝ) * a_1⁻¹ * a_9⁻¹ * p_4)
      (by linear_combination (a_1⁻¹ * a_9⁻¹ : ℝ) * h_11 + ((-1 : ℝ) * a_9 * a_9⁻¹ : ℝ) * h_12 + ((-1 : ℝ) : ℝ) * h_13)
  have h_15 :=
    Rewrite.step e_5
      (Rewrite.div
        (Rewrite.keep a_5)
        (Rewrite.invert_step h_14
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_mul (Rewrite.keep (-1 : ℝ)⁻¹) (Rewrite.invert_twice a_1))
              (Rewrite.invert_twice a_9))
            (Rewrite.keep p_4⁻¹))))
  have h_16 : a_1 - a_2 * a_3 = (-1 : ℝ) * p_6 := by rewrite [hp_6]; ring
  have h_17 :=
    Rewrite.conclude
      (Rewrite.sub
        (real_eq 1)
        (Rewrite.mul
          (Rewrite.keep a_3)
          (Rewrite.step e_6
            (Rewrite.mul
              (Rewrite.keep a_2)
              (Rewrite.step e_7 (Rewrite.div (real_eq 1) (Rewrite.invert e_8)))))))
      ((-1 : ℝ) * a_1⁻¹ * p_6)
      (by linear_combination (a_1⁻¹ : ℝ) * h_16 + ((-1 : ℝ) : ℝ) * h_12)
  have h_18 : real 1 - a_2 = (-1 : ℝ) * p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_19 : (-1 : ℝ) * p_5 * p_6 * a_4 * a_5 * a_6⁻¹ - p_4 * a_7 * a_15 = (-1 : ℝ) * p_16 := by rewrite [hp_16, hp_6, hp_5, hp_4]; ring
  have h_20 := Rewrite.cancel d_3 h_2 p_4 (-1 : ℝ) (by ring)
  have h_21 := Rewrite.cancel d_4 h_4 p_5 (1 : ℝ) (by ring)
  have h_22 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul
              (real_eq (-1))
              (Rewrite.step e_1
                (Rewrite.mul
                  (Rewrite.keep a_4)
                  (Rewrite.step e_2 (Rewrite.div (real_eq 1) (Rewrite.invert e_3))))))
            h_15)
          (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_6⁻¹) h_17)))
        (Rewrite.mul (Rewrite.step e_10 (Rewrite.div (Rewrite.keep a_7) (Rewrite.invert h_18))) e_4))
      ((-1 : ℝ) * p_4⁻¹ * p_5⁻¹ * p_16)
      (by linear_combination (p_4⁻¹ * p_5⁻¹ : ℝ) * h_19 + ((-1 : ℝ) * a_9 * a_9⁻¹ * p_4⁻¹ * p_6 * a_4 * a_5 * a_6⁻¹ : ℝ) * h_12 + ((-1 : ℝ) * p_4⁻¹ * p_6 * a_4 * a_5 * a_6⁻¹ : ℝ) * h_13 + (p_5⁻¹ * a_7 * a_15 : ℝ) * h_20 + (p_4⁻¹ * p_6 * a_4 * a_5 * a_6⁻¹ : ℝ) * h_21)
  have h_23 : p_5 * p_6 * p_13 + p_16 - p_5 * p_6 * a_7 * a_8 - p_4 * a_7 * a_15 = (0 : ℝ) := by rewrite [hp_16, hp_13, hp_6, hp_5, hp_4]; ring
  have h_24 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_6) h_9) (Rewrite.mul h_2 h_22))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_6) (Rewrite.keep a_7))
            (Rewrite.keep a_8))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_2) (Rewrite.keep a_7))
              (Rewrite.keep a_15))
            (Rewrite.invert h_4))))
      (0 : ℝ)
      (by linear_combination (p_5⁻¹ : ℝ) * h_23 + (p_5⁻¹ * p_16 : ℝ) * h_20 + ((-1 : ℝ) * p_6 * p_13 + p_6 * a_7 * a_8 : ℝ) * h_21)
  exact Rewrite.sides h_24

theorem algebra_41 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = a_6 ^ (0 : ℕ)) (e_2 : a_2 = real 1)
    (e_3 : a_3 = real 1) (e_4 : a_4 = real 1)
    (e_5 : a_5 = a_7 * s_1 * a_8 * a_9 / (a_3 * a_4 * a_10 * a_11) + a_12)
    (e_6 : a_7 = a_13 ^ (0 : ℕ)) (e_7 : s_1 = real (-1) ^ (0 : ℕ)) (e_8 : a_8 = real 1)
    (e_9 : a_9 = a_13 ^ (0 : ℕ)) (e_10 : a_10 = a_13 ^ (0 : ℕ)) (e_11 : a_11 = real 1)
    (e_12 : a_12 = real 0) (d_1 : a_13 ≠ 0) :
    real (-1) * a_1 * a_2 / a_3 + a_4 * a_5 = real 0 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul e_6 (Rewrite.step e_7 (Rewrite.npow 0 (real_eq (-1)))))
              (Rewrite.step e_8 (real_eq 1)))
            e_9)
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_mul
                (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert_step e_4 (Rewrite.invert (real_eq 1))))
              (Rewrite.invert e_10))
            (Rewrite.invert_step e_11 (Rewrite.invert (real_eq 1)))))
        (Rewrite.step e_12 (real_eq 0)))
      (1 : ℝ)
      (by ring)
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) e_1) (Rewrite.step e_2 (real_eq 1)))
            (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1))))
          (Rewrite.mul (Rewrite.step e_4 (real_eq 1)) (Rewrite.step e_5 h_1)))
        (real_eq 0))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem lemma_42 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) :
    real (-1) * power a 0 * qpoch (c / a) q 0 / qpoch c q 0 + qpoch q q 0 * sum (term_11 a c q) 0 0 = real 0 :=
  algebra_41 (power a 0) (qpoch (c / a) q 0) (qpoch c q 0) (qpoch q q 0) (sum (term_11 a c q) 0 0) a (power q 0) (qpoch a q 0) (power q ((0 * 0 - 0) / 2)) (power q (0 * 0)) (qpoch q q (0 - 0)) (sum (term_11 a c q) 1 0) q (power (real (-1)) 0)
    (Rewrite.sign_cases 0)
    (Law.pow_literal a 0 0 (by omega))
    (Law.qpoch_zero (c / a) q 0 rfl)
    (Law.qpoch_zero c q 0 rfl)
    (Law.qpoch_zero q q 0 rfl)
    (Law.sum_first (term_11 a c q) 0 0 1 (by omega) (by omega))
    (Law.pow_literal q 0 0 (by omega))
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.qpoch_zero a q 0 rfl)
    (Law.pow_literal q ((0 * 0 - 0) / 2) 0 (by omega))
    (Law.pow_literal q (0 * 0) 0 (by omega))
    (Law.qpoch_zero q q (0 - 0) (by omega))
    (Law.sum_empty (term_11 a c q) 1 0 (by omega))
    (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega)))

theorem lemma_43 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (n : ℤ) :
    0 ≤ n → real (-1) * power a n * qpoch (c / a) q n / qpoch c q n + qpoch q q n * sum (term_2 a c q n) 0 n = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → real (-1) * power a n * qpoch (c / a) q n / qpoch c q n + qpoch q q n * sum (term_2 a c q n) 0 n = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1) * (q + real (-1) * power q n * c))
            (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_4 q a c h_generic n))
            (Rule.combine (a * q + real (-1) * power q n * c) (real (-1) * power a (n - 1) * qpoch (c / a) q (n - 1) / qpoch c q (n - 1) + qpoch q q (n - 1) * sum (term_9 a c q n) 0 (n - 1))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_40 q (power q n) c (power a n) (qpoch (c / a) q n) (qpoch c q n) (qpoch q q n) (sum (term_2 a c q n) 0 n) a (power a (n - 1)) (qpoch (c / a) q (n - 1)) (qpoch c q (n - 1)) (qpoch q q (n - 1)) (sum (term_9 a c q n) 0 (n - 1)) (sum (term_6 a c q n) 0 (n - 1)) (power a (-1)) (power a 1) (power q (n - 1)) (power q (-1)) (power q 1)
                  (Law.pow_add a (n - 1) n (-1) (by omega)
                    (nonzero_8 q a c h_generic (Nonzero.of_real 1 (by omega))))
                  (Law.pow_neg a (-1) 1 (by omega))
                  (Law.pow_literal a 1 1 (by omega))
                  (Law.sum_ext (term_9 a c q n) 0 (n - 1) (term_6 a c q n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_34 (power q k_1) (qpoch a q k_1) (power q ((k_1 * k_1 - k_1) / 2)) (qpoch c q k_1) (qpoch q q k_1) (power q (k_1 * (n - 1))) (qpoch q q (n - 1 - k_1)) (power q (k_1 * n)) (qpoch q q (n - k_1 - 1)) (power q (-k_1)) (power (real (-1)) k_1)
                        (Rewrite.sign_cases k_1)
                        (Law.pow_add q (k_1 * (n - 1)) (k_1 * n) (-k_1)
                          (by have := Index.product k_1 (n - 1) k_1 (n + (-1)) ((-1) * k_1 + k_1 * n) rfl (by omega) (by ring); omega)
                          (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                        (Law.pow_neg q (-k_1) k_1 rfl)
                        (Law.congruence_qpoch q q (n - 1 - k_1) q q (n - k_1 - 1) rfl rfl (by omega))))
                  (Law.qpoch_step (c / a) q (n - 1) n (by omega) (lemma_39 q a c h_generic (n - 1)))
                  (Law.pow_add q (n - 1) n (-1) (by omega)
                    (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                  (Law.pow_neg q (-1) 1 (by omega))
                  (Law.pow_literal q 1 1 (by omega))
                  (Law.qpoch_step c q (n - 1) n (by omega) (lemma_30 q a c h_generic (n - 1)))
                  (Law.qfac_step q (n - 1) n (by omega)
                    (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega)))
                    (fun k_1 _ => lemma_19 q a c h_generic k_1 (by omega)))
                  (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega)))
                  (nonzero_8 q a c h_generic (Nonzero.of_real 1 (by omega)))
                  (lemma_12 q a c h_generic n)
                  (lemma_16 q a c h_generic n (by omega)))
                (Rule.eq_via
                  (algebra_33 q (power q n) c (qpoch q q n) (sum (term_2 a c q n) 0 n) a (sum (term_6 a c q n) 0 (n - 1)) (qpoch a q n) (power q ((n * n - n) / 2)) (qpoch c q n) (power q (n * n)) (qpoch q q (n - n)) (sum (term_3 a c q n) 0 (n - 1)) (sum (term_2 a c q n) 0 (n - 1)) (sum (term_7 a c q n) 0 (n - 1)) (sum (term_8 a c q n) 0 (n - 1)) (power (real (-1)) n)
                    (Rewrite.sign_cases n)
                    (Law.sum_last (term_2 a c q n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale (real (-1) * (q + real (-1) * power q n * c) * qpoch q q n) (term_2 a c q n) 0 (n - 1))
                    (Law.sum_scale (real (-1) * (a * q + real (-1) * power q n * c) * qpoch q q n / (power q n + real (-1))) (term_6 a c q n) 0 (n - 1))
                    (Law.sum_add (term_7 a c q n) (term_8 a c q n) 0 (n - 1)))
                  (algebra_32 q (power q n) c (qpoch q q n) (qpoch a q n) (power q ((n * n - n) / 2)) (qpoch c q n) (power q (n * n)) (qpoch q q (n - n)) (sum (term_3 a c q n) 0 (n - 1)) (power q (n * n - n)) (power q (n - 1 + 1)) (qpoch a q (n - 1 + 1)) (qpoch q q (n - 1)) (power q (((n - 1 + 1) * (n - 1 + 1) - (n - 1 + 1)) / 2)) (qpoch c q (n - 1 + 1)) (qpoch q q (n - 1 + 1)) (power q ((n - 1 + 1) * n)) (qpoch q q (n - (n - 1 + 1))) (power q 0) (qpoch a q 0) (power q ((0 * 0 - 0) / 2)) (qpoch c q 0) (qpoch q q 0) (power q (0 * n)) (qpoch q q (n - 0)) (sum (term_5 a c q n) 0 (n - 1)) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1)) (power (real (-1)) n) (power (real (-1)) (n - 1 + 1)) (power (real (-1)) 0)
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases (n - 1 + 1))
                    (Rewrite.sign_cases 0)
                    (Law.pow_add q (n * n) (n * n - n) n (by omega)
                      (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                    (Law.pow_times q (n * n - n) ((n * n - n) / 2) 2 (by have := Index.square n; omega))
                    (Law.qpoch_zero q q (n - n) (by omega))
                    (Law.sum_telescope (term_3 a c q n) 0 (n - 1) (term_4 a c q n) (by omega))
                    (Law.congruence_power q (n - 1 + 1) q n rfl (by omega))
                    (Law.congruence_power (real (-1)) (n - 1 + 1) (real (-1)) n rfl (by omega))
                    (Law.congruence_qpoch a q (n - 1 + 1) a q n rfl rfl (by omega))
                    (Law.congruence_power q (((n - 1 + 1) * (n - 1 + 1) - (n - 1 + 1)) / 2) q ((n * n - n) / 2) rfl
                      (by have := Index.product (n - 1 + 1) (n - 1 + 1) n n (n * n) (by omega) (by omega) (by ring); have := Index.square n; omega))
                    (Law.congruence_qpoch c q (n - 1 + 1) c q n rfl rfl (by omega))
                    (Law.congruence_qpoch q q (n - 1 + 1) q q n rfl rfl (by omega))
                    (Law.pow_add q ((n - 1 + 1) * n) (n * n - n) n
                      (by have := Index.product (n - 1 + 1) n n n (n * n) (by omega) rfl (by ring); omega)
                      (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                    (Law.qpoch_zero q q (n - (n - 1 + 1)) (by omega))
                    (Law.pow_literal q 0 0 (by omega))
                    (Law.pow_literal (real (-1)) 0 0 (by omega))
                    (Law.qpoch_zero a q 0 rfl)
                    (Law.pow_literal q ((0 * 0 - 0) / 2) 0 (by omega))
                    (Law.qpoch_zero c q 0 rfl)
                    (Law.qpoch_zero q q 0 rfl)
                    (Law.pow_literal q (0 * n) 0 (by omega))
                    (Law.congruence_qpoch q q (n - 0) q q n rfl rfl (by omega))
                    (Law.sum_ext (term_5 a c q n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_31 q (power q n) c (qpoch q q n) (power q k_1) (qpoch a q k_1) (power q ((k_1 * k_1 - k_1) / 2)) (qpoch c q k_1) (qpoch q q k_1) (power q (k_1 * n)) (qpoch q q (n - k_1)) a (qpoch q q (n - k_1 - 1)) (power q (k_1 + 1)) (qpoch a q (k_1 + 1)) (qpoch q q (n - 1)) (power q (((k_1 + 1) * (k_1 + 1) - (k_1 + 1)) / 2)) (qpoch c q (k_1 + 1)) (qpoch q q (k_1 + 1)) (power q ((k_1 + 1) * n)) (qpoch q q (n - (k_1 + 1))) (power q 1) (power q (n - k_1)) (power q (-k_1)) (power (real (-1)) k_1) (power (real (-1)) (k_1 + 1)) (power (real (-1)) 1)
                          (Rewrite.sign_cases k_1)
                          (Rewrite.sign_cases (k_1 + 1))
                          (Rewrite.sign_cases 1)
                          (Law.pow_add q (k_1 + 1) k_1 1 rfl
                            (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_literal q 1 1 (by omega))
                          (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
                          (Law.pow_literal (real (-1)) 1 1 (by omega))
                          (Law.pow_add q (((k_1 + 1) * (k_1 + 1) - (k_1 + 1)) / 2) ((k_1 * k_1 - k_1) / 2) k_1
                            (by have := Index.product (k_1 + 1) (k_1 + 1) (k_1 + 1) (k_1 + 1) (2 * k_1 + k_1 * k_1 + 1) rfl rfl (by ring); have := Index.square k_1; omega)
                            (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_add q ((k_1 + 1) * n) (k_1 * n) n
                            (by have := Index.product (k_1 + 1) n (k_1 + 1) n (n + k_1 * n) rfl rfl (by ring); omega)
                            (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.congruence_qpoch q q (n - (k_1 + 1)) q q (n - k_1 - 1) rfl rfl (by omega))
                          (Law.qfac_step q (n - 1) n (by omega)
                            (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega)))
                            (fun k_2 _ => lemma_19 q a c h_generic k_2 (by omega)))
                          (Law.qpoch_step a q k_1 (k_1 + 1) rfl (lemma_26 q a c h_generic k_1))
                          (Law.qpoch_step c q k_1 (k_1 + 1) rfl (lemma_30 q a c h_generic k_1))
                          (Law.qfac_step q k_1 (k_1 + 1) rfl
                            (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega)))
                            (fun k_2 _ => lemma_19 q a c h_generic k_2 (by omega)))
                          (Law.qfac_step q (n - k_1 - 1) (n - k_1) (by omega)
                            (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega)))
                            (fun k_2 _ => lemma_19 q a c h_generic k_2 (by omega)))
                          (Law.pow_add q (n - k_1) (-k_1) n (by omega)
                            (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                          (Law.pow_neg q (-k_1) k_1 rfl)
                          (lemma_23 q a c h_generic k_1)
                          (Nonzero.of_power (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                          (lemma_16 q a c h_generic n (by omega))
                          (Nonzero.of_power (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))))
                    (Law.sum_zero 0 (n - 1))
                    (Law.qfac_step q (n - 1) n (by omega)
                      (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega)))
                      (fun k_1 _ => lemma_19 q a c h_generic k_1 (by omega)))
                    (Nonzero.of_power (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                    (Nonzero.of_qfac n (by omega) (fun k_1 _ => lemma_19 q a c h_generic k_1 (by omega)))
                    (Nonzero.of_power (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                    (lemma_16 q a c h_generic n (by omega))
                    (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))))))
        (fun _ => Rule.eq_via (Rule.substitute (term_10 a c q) n 0 (by omega)) (lemma_42 q a c h_generic)))
    n
    n
    rfl

theorem algebra_44 (a_1 a_2 : ℝ) (e_1 : a_1 = real 1 / a_2) (d_1 : a_2 ≠ 0) :
    -a_1 = real (-1) * a_1 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.neg (Rewrite.step e_1 (Rewrite.div (real_eq 1) (Rewrite.keep a_2⁻¹))))
        (Rewrite.mul
          (real_eq (-1))
          (Rewrite.step e_1 (Rewrite.div (real_eq 1) (Rewrite.keep a_2⁻¹)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_45 (a_1 a_2 a_3 a_4 a_5 : ℝ) (e_1 : a_2 = real 1 / a_4)
    (e_2 : a_3 = a_4 * a_5) (e_3 : a_5 = a_1 ^ (1 : ℕ)) :
    a_1 / a_2 = a_3 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep a_1)
          (Rewrite.invert_step e_1
            (Rewrite.invert_div (Rewrite.invert (real_eq 1)) (Rewrite.keep a_4))))
        (Rewrite.step e_2 (Rewrite.mul (Rewrite.keep a_4) e_3)))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_46
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = a_10 * a_11 / a_12) (e_2 : a_10 = s_1 * a_13)
    (e_3 : a_13 = a_14) (e_4 : a_14 = real 1 / a_8) (e_5 : a_11 = a_7)
    (e_6 : a_12 = a_15 / a_16) (e_7 : a_15 = a_9) (e_8 : a_16 = a_6) :
    a_1 * a_2 * a_3 / (a_4 * a_5) = a_6 * (a_3 * s_1 * a_2 * a_7 / (a_5 * a_4 * a_8 * a_9)) := by
  have h_1 :=
    Rewrite.step e_1
      (Rewrite.div
        (Rewrite.mul
          (Rewrite.step e_2
            (Rewrite.mul
              (Rewrite.keep s_1)
              (Rewrite.step e_3 (Rewrite.step e_4 (Rewrite.div (real_eq 1) (Rewrite.keep a_8⁻¹))))))
          e_5)
        (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.invert e_7) e_8)))
  have h_2 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul h_1 (Rewrite.keep a_2)) (Rewrite.keep a_3))
          (Rewrite.keep (a_4 * a_5)⁻¹))
        (Rewrite.keep (a_6 * (a_3 * s_1 * a_2 * a_7 / (a_5 * a_4 * a_8 * a_9)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_2

theorem algebra_47 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ) (e_1 : a_1 = a_7)
    (e_2 : a_7 = a_5 * a_6) :
    a_1 - a_2 * a_3 / a_4 = real (-1) * a_2 * a_3 / a_4 + a_5 * a_6 := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub (Rewrite.step e_1 e_2) (Rewrite.keep (a_2 * a_3 / a_4)))
        (Rewrite.add
          (Rewrite.div
            (Rewrite.mul (Rewrite.mul (real_eq (-1)) (Rewrite.keep a_2)) (Rewrite.keep a_3))
            (Rewrite.keep a_4⁻¹))
          (Rewrite.keep (a_5 * a_6))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem lemma_48 (q a c : ℝ)
    (h_generic : Independent (extend (extend (extend unit q) a) c)) (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 a c q n) 0 n - power a n * qpoch (c / a) q n / qpoch c q n = real 0 :=
  Rule.eq_via
    (algebra_47 (sum (term_1 a c q n) 0 n) (power a n) (qpoch (c / a) q n) (qpoch c q n) (qpoch q q n) (sum (term_2 a c q n) 0 n) (sum (term_12 a c q n) 0 n)
      (Law.sum_ext (term_1 a c q n) 0 n (term_12 a c q n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_46 (qpoch (power q (-n)) q k_1) (qpoch a q k_1) (power q k_1) (qpoch q q k_1) (qpoch c q k_1) (qpoch q q n) (power q ((k_1 * k_1 - k_1) / 2)) (power q (k_1 * n)) (qpoch q q (n - k_1)) (power (-power q (-n)) k_1) (power q (k_1 * (k_1 - 1) / 2)) (qpoch (q / power q (-n)) q (-k_1)) (power (power q (-n)) k_1) (power q ((-n) * k_1)) (qpoch q q (n + 1 + (-k_1) - 1)) (qpoch q q (n + 1 - 1)) (power (real (-1)) k_1)
            (Rewrite.sign_cases k_1)
            (Law.qpoch_reflect (power q (-n)) q k_1
              (Rule.ne_via
                (Law.pow_neg q (-n) n rfl)
                (Nonzero.div
                  (Nonzero.of_real 1 (by omega))
                  (Nonzero.of_power (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))))
              (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
            (Law.pow_mul (-power q (-n)) k_1 (real (-1)) (power q (-n))
              (algebra_44 (power q (-n)) (power q n)
                (Law.pow_neg q (-n) n rfl)
                (Nonzero.of_power (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))))
            (Law.pow_pow (power q (-n)) k_1 q (-n) rfl)
            (Law.pow_neg q ((-n) * k_1) (k_1 * n)
              (by have := Index.product (-n) k_1 ((-1) * n) k_1 ((-1) * (k_1 * n)) (by omega) rfl (by ring); omega))
            (Law.congruence_power q (k_1 * (k_1 - 1) / 2) q ((k_1 * k_1 - k_1) / 2) rfl
              (by have := Index.product k_1 (k_1 - 1) k_1 (k_1 + (-1)) ((-1) * k_1 + k_1 * k_1) rfl (by omega) (by ring); have := Index.square k_1; omega))
            (Law.qpoch_fac (q / power q (-n)) q (-k_1) (n + 1) (by omega)
              (algebra_45 q (power q (-n)) (power q (n + 1)) (power q n) (power q 1)
                (Law.pow_neg q (-n) n rfl)
                (Law.pow_add q (n + 1) n 1 rfl (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega))))
                (Law.pow_literal q 1 1 (by omega)))
              (nonzero_6 q a c h_generic (Nonzero.of_real 1 (by omega)))
              (fun k_2 _ => lemma_19 q a c h_generic k_2 (by omega)))
            (Law.congruence_qpoch q q (n + 1 + (-k_1) - 1) q q (n - k_1) rfl rfl (by omega))
            (Law.congruence_qpoch q q (n + 1 - 1) q q n rfl rfl (by omega))))
      (Law.sum_scale (qpoch q q n) (term_2 a c q n) 0 n))
    (lemma_43 q a c h_generic n (by omega))

theorem identity_49 (q a c : ℝ) (n : ℤ) (_ : 0 ≤ n) (d_1 : q ≠ 0)
    (d_2 : ∀ (j : ℤ), 1 ≤ j → real 1 - power q j ≠ 0)
    (d_3 : ∀ (k : ℤ), 0 ≤ k → k ≤ n → qpoch c q k ≠ 0) (d_4 : a ≠ 0)
    (d_5 : qpoch c q n ≠ 0) :
    sum (fun (j_1 : ℤ) => qpoch (power q (-n)) q j_1 * qpoch a q j_1 * power q j_1 / (qpoch q q j_1 * qpoch c q j_1)) 0 n = power a n * qpoch (c / a) q n / qpoch c q n :=
  Rule.sides
    (Generic.approach
      (fun (i_0 : ℕ) => unit)
      Generic.start
      q
      (fun u_1 near_1 g_1 =>
        Generic.approach
          (fun (i_0 : ℕ) => extend unit (u_1 i_0))
          g_1
          a
          (fun u_2 near_2 g_2 =>
            Generic.approach
              (fun (i_0 : ℕ) => extend (extend unit (u_1 i_0)) (u_2 i_0))
              g_2
              c
              (fun u_3 near_3 g_3 =>
                Near.vanish
                  (fun (i_0 : ℕ) =>
                    sum (fun (j_1 : ℤ) => qpoch (power (u_1 i_0) (-n)) (u_1 i_0) j_1 * qpoch (u_2 i_0) (u_1 i_0) j_1 * power (u_1 i_0) j_1 / (qpoch (u_1 i_0) (u_1 i_0) j_1 * qpoch (u_3 i_0) (u_1 i_0) j_1)) 0 n - power (u_2 i_0) n * qpoch ((u_3 i_0) / (u_2 i_0)) (u_1 i_0) n / qpoch (u_3 i_0) (u_1 i_0) n)
                  (sum (fun (j_1 : ℤ) => qpoch (power q (-n)) q j_1 * qpoch a q j_1 * power q j_1 / (qpoch q q j_1 * qpoch c q j_1)) 0 n - power a n * qpoch (c / a) q n / qpoch c q n)
                  (Near.sub
                    (Near.of_sum
                      (fun k _ _ =>
                        Near.div
                          (Near.mul
                            (Near.mul
                              (Near.of_qpoch
                                (Near.of_power near_1 (fun _ => d_1))
                                near_1
                                d_1
                                (fun _ => Rule.absurdity (by omega)))
                              (Near.of_qpoch near_2 near_1 d_1 (fun _ => Rule.absurdity (by omega))))
                            (Near.of_power near_1 (fun _ => Rule.absurdity (by omega))))
                          (Steady.mul
                            (Steady.of_qfac near_1 d_1 (fun k_2 _ => d_2 k_2 (by omega)))
                            (Steady.of_ne
                              (Near.of_qpoch near_3 near_1 d_1 (fun _ => Rule.absurdity (by omega)))
                              (d_3 k (by omega) (by omega))))))
                    (Near.div
                      (Near.mul
                        (Near.of_power near_2 (fun _ => Rule.absurdity (by omega)))
                        (Near.of_qpoch
                          (Near.div near_3 (Steady.of_ne near_2 d_4))
                          near_1
                          d_1
                          (fun _ => Rule.absurdity (by omega))))
                      (Steady.of_ne (Near.of_qpoch near_3 near_1 d_1 (fun _ => Rule.absurdity (by omega))) d_5)))
                  (fun i_0 => lemma_48 (u_1 i_0) (u_2 i_0) (u_3 i_0) (g_3 i_0) n (by omega))))))

end Certgen.Proofs.q_chu_vandermonde

theorem Identities.q_chu_vandermonde (n : ℕ) (q a c : ℝ) (h_1 : q ≠ 0)
    (h_2 : ∀ (j : ℕ), 1 ≤ j → 1 - q ^ j ≠ 0)
    (h_3 : ∀ (k : ℕ), k ≤ n → Certgen.qpoch c q (k : ℤ) ≠ 0) (h_4 : a ≠ 0)
    (h_5 : Certgen.qpoch c q (n : ℤ) ≠ 0) :
    ∑ k ∈ Finset.range (n + 1), Certgen.qpoch (q ^ (-(n : ℤ))) q (k : ℤ) * Certgen.qpoch a q (k : ℤ) * q ^ k / (Certgen.qpoch q q (k : ℤ) * Certgen.qpoch c q (k : ℤ)) = a ^ n * Certgen.qpoch (c / a) q (n : ℤ) / Certgen.qpoch c q (n : ℤ) := by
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
  have d_3 : ∀ (k : ℤ), 0 ≤ k → k ≤ (n : ℤ) → Certgen.qpoch c q k ≠ 0 :=
    Certgen.Bridge.forall_nat
      (fun (k : ℤ) => 0 ≤ k → k ≤ (n : ℤ) → Certgen.qpoch c q k ≠ 0)
      (fun k _ _ _ => Certgen.Rule.absurdity (by omega))
      (fun k => fun _ _ => Certgen.Bridge.nonzero (h_3 k (by omega)) (Certgen.Bridge.of_qpoch rfl rfl))
  have d_4 : a ≠ 0 :=
    Certgen.Bridge.nonzero h_4 rfl
  have d_5 : Certgen.qpoch c q (n : ℤ) ≠ 0 :=
    Certgen.Bridge.nonzero h_5 (Certgen.Bridge.of_qpoch rfl rfl)
  exact Certgen.Bridge.equal
    (Certgen.Proofs.q_chu_vandermonde.identity_49 q a c (n : ℤ) (by omega) d_1 d_2 d_3 d_4 d_5)
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.div
          (Certgen.Bridge.mul
            (Certgen.Bridge.mul (Certgen.Bridge.of_qpoch (Certgen.Bridge.int_power rfl) rfl) (Certgen.Bridge.of_qpoch rfl rfl))
            (Certgen.Bridge.nat_power rfl rfl))
          (Certgen.Bridge.mul (Certgen.Bridge.of_qpoch rfl rfl) (Certgen.Bridge.of_qpoch rfl rfl))))
    (Certgen.Bridge.div
      (Certgen.Bridge.mul (Certgen.Bridge.nat_power rfl rfl) (Certgen.Bridge.of_qpoch (Certgen.Bridge.div rfl rfl) rfl))
      (Certgen.Bridge.of_qpoch rfl rfl))
