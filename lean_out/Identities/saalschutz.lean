-- saalschutz: hyper([-n, a, b], [c, 1 + a + b - c - n], 1) = pochhammer(c - a, n)*pochhammer(c - b, n)/(pochhammer(c, n)*pochhammer(c - a - b, n))
-- Written by certgen from the identity's certificate. The theorem is at the end of the file.
import Certgen

set_option autoImplicit false
set_option maxHeartbeats 4000000
set_option maxRecDepth 20000
set_option linter.all false

namespace Certgen.Proofs.saalschutz

noncomputable def term_1 (a b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  power (real 1) j_1 * poch (-real n) j_1 * poch a j_1 * poch b j_1 / (fac j_1 * poch c j_1 * poch (real 1 + a + b - c - real n) j_1)

noncomputable def term_2 (a b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1) * poch (a + (b + real (-1) * c)) (j_1 + 1 - n))

noncomputable def term_3 (a b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  (c + real (n - 1)) * fac n * poch (a + (b + real (-1) * c)) (2 - n) * (poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1) * poch (a + (b + real (-1) * c)) (j_1 + 1 - n))) + (real (-1) * b + c + real (n - 1)) * (real (-1) * a + c + real (n - 1)) * fac n * poch (a + (b + real (-1) * c)) (2 - n) / real n * (poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1 - 1) * poch (a + (b + real (-1) * c)) (j_1 + 2 - n)))

noncomputable def term_4 (a b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  real j_1 * (c + real (j_1 - 1)) * (real (-1) * a + (real (-1) * b + c) + real (n - j_1 - 1)) * fac (n - 1) * poch a j_1 * poch b j_1 * power (real (-1)) j_1 * poch (a + (b + real (-1) * c)) (2 - n) / (fac j_1 * poch c j_1 * fac (n - j_1) * poch (a + (b + real (-1) * c)) (j_1 + 2 - n))

noncomputable def term_5 (a b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  (c + real (n - 1)) * fac n * poch (a + (b + real (-1) * c)) (2 - n) * (poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1) * poch (a + (b + real (-1) * c)) (j_1 + 1 - n))) + (real (-1) * b + c + real (n - 1)) * (real (-1) * a + c + real (n - 1)) * fac n * poch (a + (b + real (-1) * c)) (2 - n) / real n * (poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1 - 1) * poch (a + (b + real (-1) * c)) (j_1 + 2 - n))) - (real (j_1 + 1) * (c + real (j_1 + 1 - 1)) * (real (-1) * a + (real (-1) * b + c) + real (n - (j_1 + 1) - 1)) * fac (n - 1) * poch a (j_1 + 1) * poch b (j_1 + 1) * power (real (-1)) (j_1 + 1) * poch (a + (b + real (-1) * c)) (2 - n) / (fac (j_1 + 1) * poch c (j_1 + 1) * fac (n - (j_1 + 1)) * poch (a + (b + real (-1) * c)) (j_1 + 1 + 2 - n)) - real j_1 * (c + real (j_1 - 1)) * (real (-1) * a + (real (-1) * b + c) + real (n - j_1 - 1)) * fac (n - 1) * poch a j_1 * poch b j_1 * power (real (-1)) j_1 * poch (a + (b + real (-1) * c)) (2 - n) / (fac j_1 * poch c j_1 * fac (n - j_1) * poch (a + (b + real (-1) * c)) (j_1 + 2 - n)))

noncomputable def term_6 (a b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1 - 1) * poch (a + (b + real (-1) * c)) (j_1 + 2 - n))

noncomputable def term_7 (a b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  (c + real (n - 1)) * fac n * poch (a + (b + real (-1) * c)) (2 - n) * (poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1) * poch (a + (b + real (-1) * c)) (j_1 + 1 - n)))

noncomputable def term_8 (a b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  (real (-1) * b + c + real (n - 1)) * (real (-1) * a + c + real (n - 1)) * fac n * poch (a + (b + real (-1) * c)) (2 - n) / real n * (poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1 - 1) * poch (a + (b + real (-1) * c)) (j_1 + 2 - n)))

noncomputable def term_9 (a b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - 1 - j_1) * poch (a + (b + real (-1) * c)) (j_1 + 1 - (n - 1)))

noncomputable def term_10 (a b c : ℝ) (j_1 : ℤ) : ℝ :=
  fac j_1 * poch (a + (b + real (-1) * c)) (1 - j_1) * sum (fun (j_2 : ℤ) => poch a j_2 * poch b j_2 * power (real (-1)) j_2 / (fac j_2 * poch c j_2 * fac (j_1 - j_2) * poch (a + (b + real (-1) * c)) (j_2 + 1 - j_1))) 0 j_1 + real (-1) * (b + real (-1) * c) * (a + real (-1) * c) * power (real (-1)) j_1 * poch (a + (b + real (-1) * c)) (1 - j_1) / ((a + (b + real (-1) * c)) * poch c j_1 * poch (a + real (-1) * c) (1 - j_1) * poch (b + real (-1) * c) (1 - j_1))

noncomputable def term_11 (a b c : ℝ) (j_1 : ℤ) : ℝ :=
  poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (0 - j_1) * poch (a + (b + real (-1) * c)) (j_1 + 1 - 0))

noncomputable def term_12 (a b c : ℝ) (n : ℤ) (j_1 : ℤ) : ℝ :=
  fac n * poch (a + (b + real (-1) * c)) (1 - n) * (poch a j_1 * poch b j_1 * power (real (-1)) j_1 / (fac j_1 * poch c j_1 * fac (n - j_1) * poch (a + (b + real (-1) * c)) (j_1 + 1 - n)))

theorem algebra_1 (i_1 i_2 i_3 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ)
    (e_1 : a_9 = a_3 ^ (1 : ℕ)) (e_2 : a_5 = a_2 ^ (0 : ℕ)) (e_3 : a_8 = a_1 ^ (0 : ℕ))
    (e_4 : a_4 = a_3 ^ (0 : ℕ)) (e_5 : a_7 = a_2 ^ (1 : ℕ)) (e_6 : a_6 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 * a_2 ^ (1 : ℕ) + real i_3 * a_3 ^ (1 : ℕ) = real i_1 * (real 1 * a_4 * a_5 * a_6) + (real i_2 * (real 1 * a_4 * a_7 * a_8) + (real i_3 * (real 1 * a_9 * a_5 * a_8) + real 0)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ)))
            (Rewrite.keep (real i_2 * a_2 ^ (1 : ℕ))))
          (Rewrite.keep (real i_3 * a_3 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_4) e_2) e_6))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_4) e_5) e_3))
            (Rewrite.add
              (Rewrite.mul
                (Rewrite.keep (real i_3))
                (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
              (real_eq 0)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_2 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (i_1 i_2 i_3 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (g_2 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * c ^ (1 : ℕ) + real i_2 * b ^ (1 : ℕ) + real i_3 * a ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_1 i_1 i_2 i_3 c b a (power a 0) (power b 0) (power c 1) (power b 1) (power c 0) (power a 1)
      (Law.pow_literal a 1 1 (by omega))
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal b 1 1 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 ((((), (0 : ℤ)), (1 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        (Generic.cons i_3 ((((), (1 : ℤ)), (0 : ℤ)), (0 : ℤ))
          (Generic.last_ne 0 1 (by omega))
          Generic.nil)))

theorem algebra_3 (a_1 a_2 a_3 : ℝ) :
    a_1 + (a_2 + real (-1) * a_3) = real (-1) * a_3 ^ (1 : ℕ) + real 1 * a_2 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) := by
  push_cast [real_eq] <;> ring

theorem lemma_4 (a b c : ℝ) (h_generic : Independent (extend (extend (extend unit a) b) c)) :
    a + (b + real (-1) * c) ≠ 0 :=
  Rule.ne_via
    (algebra_3 a b c)
    (nonzero_2 a b c h_generic (-1) 1 1 (by omega) (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_5 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ)
    (e_1 : a_2 = a_6 ^ (0 : ℕ)) (e_2 : a_3 = a_7 ^ (0 : ℕ)) (e_3 : a_5 = a_1 ^ (0 : ℕ))
    (e_4 : a_4 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 = real i_1 * (real 1 * a_2 * a_3 * a_4) + (real i_2 * (real 1 * a_2 * a_3 * a_5) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ))) (Rewrite.keep (real i_2)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_4))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_6 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (i_1 i_2 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * c ^ (1 : ℕ) + real i_2 ≠ 0 :=
  Rule.ne_via
    (algebra_5 i_1 i_2 c (power a 0) (power b 0) (power c 1) (power c 0) a b
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 ((((), (0 : ℤ)), (0 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        Generic.nil))

theorem algebra_7 (i_1 : ℤ) (a_1 : ℝ) :
    a_1 + real i_1 = real 1 * a_1 ^ (1 : ℕ) + real i_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_8 (a b c : ℝ) (h_generic : Independent (extend (extend (extend unit a) b) c))
    (k_0 : ℤ) :
    c + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_7 k_0 c)
    (nonzero_6 a b c h_generic 1 k_0 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_9 (i_1 i_2 i_3 i_4 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 : ℝ)
    (e_1 : a_4 = a_3 ^ (0 : ℕ)) (e_2 : a_5 = a_2 ^ (0 : ℕ)) (e_3 : a_8 = a_1 ^ (0 : ℕ))
    (e_4 : a_9 = a_3 ^ (1 : ℕ)) (e_5 : a_7 = a_2 ^ (1 : ℕ)) (e_6 : a_6 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 * a_2 ^ (1 : ℕ) + real i_3 * a_3 ^ (1 : ℕ) + real i_4 = real i_1 * (real 1 * a_4 * a_5 * a_6) + (real i_2 * (real 1 * a_4 * a_7 * a_8) + (real i_3 * (real 1 * a_9 * a_5 * a_8) + (real i_4 * (real 1 * a_4 * a_5 * a_8) + real 0))) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.add
              (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ)))
              (Rewrite.keep (real i_2 * a_2 ^ (1 : ℕ))))
            (Rewrite.keep (real i_3 * a_3 ^ (1 : ℕ))))
          (Rewrite.keep (real i_4)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_6))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_5) e_3))
            (Rewrite.add
              (Rewrite.mul
                (Rewrite.keep (real i_3))
                (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_4) e_2) e_3))
              (Rewrite.add
                (Rewrite.mul
                  (Rewrite.keep (real i_4))
                  (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
                (real_eq 0))))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_10 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (i_1 i_2 i_3 i_4 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (g_2 : (1 : ℤ) ≠ 0) (g_3 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * c ^ (1 : ℕ) + real i_2 * b ^ (1 : ℕ) + real i_3 * a ^ (1 : ℕ) + real i_4 ≠ 0 :=
  Rule.ne_via
    (algebra_9 i_1 i_2 i_3 i_4 c b a (power a 0) (power b 0) (power c 1) (power b 1) (power c 0) (power a 1)
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal a 1 1 (by omega))
      (Law.pow_literal b 1 1 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 ((((), (0 : ℤ)), (1 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        (Generic.cons i_3 ((((), (1 : ℤ)), (0 : ℤ)), (0 : ℤ))
          (Generic.last_ne 0 1 (by omega))
          (Generic.cons i_4 ((((), (0 : ℤ)), (0 : ℤ)), (0 : ℤ))
            (Generic.last_ne 0 1 (by omega))
            Generic.nil))))

theorem algebra_11 (i_1 : ℤ) (a_1 a_2 a_3 : ℝ) :
    real (-1) * a_1 + (real (-1) * a_2 + a_3) + real i_1 = real 1 * a_3 ^ (1 : ℕ) + real (-1) * a_2 ^ (1 : ℕ) + real (-1) * a_1 ^ (1 : ℕ) + real i_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_12 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (k_0 : ℤ) :
    real (-1) * a + (real (-1) * b + c) + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_11 k_0 a b c)
    (nonzero_10 a b c h_generic 1 (-1) (-1) k_0 (by omega) (by omega) (by omega)
      (Nonzero.of_real 1 (by omega)))

theorem algebra_13 (i_1 : ℤ) (a_1 a_2 a_3 : ℝ) :
    a_1 + (a_2 + real (-1) * a_3) + real i_1 = real (-1) * a_3 ^ (1 : ℕ) + real 1 * a_2 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) + real i_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_14 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (k_0 : ℤ) :
    a + (b + real (-1) * c) + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_13 k_0 a b c)
    (nonzero_10 a b c h_generic (-1) 1 1 k_0 (by omega) (by omega) (by omega)
      (Nonzero.of_real (-1) (by omega)))

theorem algebra_15 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ)
    (e_1 : a_2 = a_6 ^ (0 : ℕ)) (e_2 : a_5 = a_1 ^ (0 : ℕ)) (e_3 : a_4 = a_7 ^ (0 : ℕ))
    (e_4 : a_3 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 = real i_1 * (real 1 * a_2 * a_3 * a_4) + (real i_2 * (real 1 * a_2 * a_5 * a_4) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ))) (Rewrite.keep (real i_2)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_4) e_3))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_16 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (i_1 i_2 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * b ^ (1 : ℕ) + real i_2 ≠ 0 :=
  Rule.ne_via
    (algebra_15 i_1 i_2 b (power a 0) (power b 1) (power c 0) (power b 0) a c
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal b 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (1 : ℤ)), (0 : ℤ)) h_first
      (Generic.cons i_2 ((((), (0 : ℤ)), (0 : ℤ)), (0 : ℤ))
        (Generic.first_ne (Generic.last_ne 0 1 (by omega)))
        Generic.nil))

theorem lemma_17 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (k_0 : ℤ) :
    b + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_7 k_0 b)
    (nonzero_16 a b c h_generic 1 k_0 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_18 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 : ℝ)
    (e_1 : a_5 = a_1 ^ (0 : ℕ)) (e_2 : a_3 = a_6 ^ (0 : ℕ)) (e_3 : a_4 = a_7 ^ (0 : ℕ))
    (e_4 : a_2 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 = real i_1 * (real 1 * a_2 * a_3 * a_4) + (real i_2 * (real 1 * a_5 * a_3 * a_4) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ))) (Rewrite.keep (real i_2)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_4) e_2) e_3))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_19 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (i_1 i_2 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * a ^ (1 : ℕ) + real i_2 ≠ 0 :=
  Rule.ne_via
    (algebra_18 i_1 i_2 a (power a 1) (power b 0) (power c 0) (power a 0) b c
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal a 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (1 : ℤ)), (0 : ℤ)), (0 : ℤ)) h_first
      (Generic.cons i_2 ((((), (0 : ℤ)), (0 : ℤ)), (0 : ℤ))
        (Generic.first_ne (Generic.first_ne (Generic.last_ne 0 1 (by omega))))
        Generic.nil))

theorem lemma_20 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (k_0 : ℤ) :
    a + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_7 k_0 a)
    (nonzero_19 a b c h_generic 1 k_0 (by omega) (Nonzero.of_real 1 (by omega)))

theorem algebra_21 (i_1 i_2 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : s_2 = s_1 * s_3) (e_2 : s_3 = real (-1) ^ (1 : ℕ)) (e_3 : a_19 = a_12)
    (e_4 : a_20 = a_21) (e_5 : a_14 = a_2 / real i_1)
    (e_6 : a_4 = a_15 / (a_11 + real i_2)) (e_7 : a_5 = a_16 / (a_10 + real i_2))
    (e_8 : a_6 = a_17 / real (i_2 + 1)) (e_9 : a_7 = a_18 / (a_1 + real i_2))
    (e_10 : a_12 = a_8 / real (i_1 - i_2))
    (e_11 : a_9 = a_13 / (a_11 + (a_10 + real (-1) * a_1) + real (i_2 + 1 - i_1)))
    (e_12 : a_13 = a_21 / (a_11 + (a_10 + real (-1) * a_1) + real (i_2 + 2 - i_1)))
    (d_1 : a_10 + real i_2 ≠ 0) (d_2 : a_11 + real i_2 ≠ 0) (d_3 : real i_1 ≠ 0) :
    (a_1 + real (i_1 - 1)) * a_2 * a_3 * (a_4 * a_5 * s_1 / (a_6 * a_7 * a_8 * a_9)) + (real (-1) * a_10 + a_1 + real (i_1 - 1)) * (real (-1) * a_11 + a_1 + real (i_1 - 1)) * a_2 * a_3 / real i_1 * (a_4 * a_5 * s_1 / (a_6 * a_7 * a_12 * a_13)) - (real (i_2 + 1) * (a_1 + real (i_2 + 1 - 1)) * (real (-1) * a_11 + (real (-1) * a_10 + a_1) + real (i_1 - (i_2 + 1) - 1)) * a_14 * a_15 * a_16 * s_2 * a_3 / (a_17 * a_18 * a_19 * a_20) - real i_2 * (a_1 + real (i_2 - 1)) * (real (-1) * a_11 + (real (-1) * a_10 + a_1) + real (i_1 - i_2 - 1)) * a_14 * a_4 * a_5 * s_1 * a_3 / (a_6 * a_7 * a_8 * a_13)) = real 0 := by
  obtain ⟨p_2, hp_2⟩ := Rewrite.abbreviate (real i_2 + a_10)
  have h_2 : a_10 + real i_2 = p_2 := by rewrite [hp_2]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_11 + real i_2)
  have h_4 : a_11 + real i_2 = p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_8, hp_8⟩ := Rewrite.abbreviate (a_1 + real i_1 - (1 : ℝ))
  have h_6 : a_1 + real (i_1 - 1) = p_8 := by rewrite [hp_8]; push_cast [real_eq] <;> ring
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (real i_2 + (1 : ℝ))
  have h_8 : real (i_2 + 1) = p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  obtain ⟨p_18, hp_18⟩ := Rewrite.abbreviate (a_1 + real i_2)
  have h_10 : a_1 + real i_2 = p_18 := by rewrite [hp_18]; push_cast [real_eq] <;> ring
  obtain ⟨p_24, hp_24⟩ := Rewrite.abbreviate (a_1 + real i_1 - a_11 - real i_2 - a_10 - (2 : ℝ))
  have h_12 : a_11 + (a_10 + real (-1) * a_1) + real (i_2 + 2 - i_1) = (-1 : ℝ) * p_24 := by rewrite [hp_24]; push_cast [real_eq] <;> ring
  obtain ⟨p_27, hp_27⟩ := Rewrite.abbreviate (a_1 + real i_1 - a_11 - real i_2 - a_10 - (1 : ℝ))
  have h_14 : a_11 + (a_10 + real (-1) * a_1) + real (i_2 + 1 - i_1) = (-1 : ℝ) * p_27 := by rewrite [hp_27]; push_cast [real_eq] <;> ring
  obtain ⟨p_33, hp_33⟩ := Rewrite.abbreviate (a_1 + real i_1 - a_10 - (1 : ℝ))
  have h_16 : real (-1) * a_10 + a_1 + real (i_1 - 1) = p_33 := by rewrite [hp_33]; push_cast [real_eq] <;> ring
  obtain ⟨p_34, hp_34⟩ := Rewrite.abbreviate (a_1 + real i_1 - a_11 - (1 : ℝ))
  have h_18 : real (-1) * a_11 + a_1 + real (i_1 - 1) = p_34 := by rewrite [hp_34]; push_cast [real_eq] <;> ring
  obtain ⟨p_35, hp_35⟩ := Rewrite.abbreviate (real i_1 - real i_2)
  have h_20 : real (i_1 - i_2) = p_35 := by rewrite [hp_35]; push_cast [real_eq] <;> ring
  have h_21 : a_1 + real (i_2 + 1 - 1) = p_18 := by rewrite [hp_18]; push_cast [real_eq] <;> ring
  have h_22 : real (-1) * a_11 + (real (-1) * a_10 + a_1) + real (i_1 - (i_2 + 1) - 1) = p_24 := by rewrite [hp_24]; push_cast [real_eq] <;> ring
  obtain ⟨p_38, hp_38⟩ := Rewrite.abbreviate (a_1 + real i_2 - (1 : ℝ))
  have h_24 : a_1 + real (i_2 - 1) = p_38 := by rewrite [hp_38]; push_cast [real_eq] <;> ring
  have h_25 : real (-1) * a_11 + (real (-1) * a_10 + a_1) + real (i_1 - i_2 - 1) = p_27 := by rewrite [hp_27]; push_cast [real_eq] <;> ring
  have h_26 : real i_1 * p_8 * p_27 - p_33 * p_34 * p_35 + p_2 * p_4 * p_35 - real i_2 * p_27 * p_38 = (0 : ℝ) := by rewrite [hp_38, hp_35, hp_34, hp_33, hp_27, hp_8, hp_4, hp_2]; ring
  have h_27 := Rewrite.cancel d_1 h_2 p_2 (1 : ℝ) (by ring)
  have h_28 := Rewrite.cancel d_2 h_4 p_4 (1 : ℝ) (by ring)
  have h_29 := mul_inv_cancel₀ d_3
  have h_30 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul h_6 (Rewrite.keep a_2)) (Rewrite.keep a_3))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.step e_6 (Rewrite.div (Rewrite.keep a_15) (Rewrite.invert h_4)))
                    (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_16) (Rewrite.invert h_2))))
                  (Rewrite.keep s_1))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_17⁻¹) h_8))
                      (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_18⁻¹) h_10)))
                    (Rewrite.keep a_8⁻¹))
                  (Rewrite.invert_step e_11
                    (Rewrite.invert_div
                      (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_21⁻¹) h_12))
                      h_14)))))
            (Rewrite.mul
              (Rewrite.div
                (Rewrite.mul (Rewrite.mul (Rewrite.mul h_16 h_18) (Rewrite.keep a_2)) (Rewrite.keep a_3))
                (Rewrite.keep (real i_1)⁻¹))
              (Rewrite.div
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.step e_6 (Rewrite.div (Rewrite.keep a_15) (Rewrite.invert h_4)))
                    (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_16) (Rewrite.invert h_2))))
                  (Rewrite.keep s_1))
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_17⁻¹) h_8))
                      (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_18⁻¹) h_10)))
                    (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_8⁻¹) h_20)))
                  (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_21⁻¹) h_12))))))
          (Rewrite.sub
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (Rewrite.mul h_8 h_21) h_22) e_5)
                      (Rewrite.keep a_15))
                    (Rewrite.keep a_16))
                  (Rewrite.step e_1
                    (Rewrite.mul (Rewrite.keep s_1) (Rewrite.step e_2 (Rewrite.npow 1 (real_eq (-1)))))))
                (Rewrite.keep a_3))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.keep (a_17 * a_18)⁻¹)
                  (Rewrite.invert_step e_3
                    (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_8⁻¹) h_20))))
                (Rewrite.invert e_4)))
            (Rewrite.div
              (Rewrite.mul
                (Rewrite.mul
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul (Rewrite.mul (Rewrite.mul (Rewrite.keep (real i_2)) h_24) h_25) e_5)
                      (Rewrite.step e_6 (Rewrite.div (Rewrite.keep a_15) (Rewrite.invert h_4))))
                    (Rewrite.step e_7 (Rewrite.div (Rewrite.keep a_16) (Rewrite.invert h_2))))
                  (Rewrite.keep s_1))
                (Rewrite.keep a_3))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_8 (Rewrite.invert_div (Rewrite.keep a_17⁻¹) h_8))
                    (Rewrite.invert_step e_9 (Rewrite.invert_div (Rewrite.keep a_18⁻¹) h_10)))
                  (Rewrite.keep a_8⁻¹))
                (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_21⁻¹) h_12))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination (p_2⁻¹ * p_4⁻¹ * (real i_1)⁻¹ * a_2 * a_3 * a_15 * a_16 * s_1 * a_17⁻¹ * p_15 * a_18⁻¹ * p_18 * a_8⁻¹ * a_21⁻¹ * p_24 : ℝ) * h_26 + ((-1 : ℝ) * p_4 * p_4⁻¹ * (real i_1)⁻¹ * a_2 * a_3 * a_15 * a_16 * s_1 * a_17⁻¹ * p_15 * a_18⁻¹ * p_18 * a_8⁻¹ * a_21⁻¹ * p_24 * p_35 : ℝ) * h_27 + ((-1 : ℝ) * (real i_1)⁻¹ * a_2 * a_3 * a_15 * a_16 * s_1 * a_17⁻¹ * p_15 * a_18⁻¹ * p_18 * a_8⁻¹ * a_21⁻¹ * p_24 * p_35 : ℝ) * h_28 + ((-1 : ℝ) * p_2⁻¹ * p_4⁻¹ * p_8 * a_2 * a_3 * a_15 * a_16 * s_1 * a_17⁻¹ * p_15 * a_18⁻¹ * p_18 * a_8⁻¹ * a_21⁻¹ * p_24 * p_27 : ℝ) * h_29)
  exact Rewrite.sides h_30

theorem algebra_22 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 a_25 a_26 a_27 a_28 s_1 s_2 s_3 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (e_1 : a_7 = real 1) (e_2 : a_8 = a_10 * (a_11 + (a_12 + real (-1) * a_1) + real 0))
    (e_3 : a_10 = real 1)
    (e_4 : a_9 = real (i_1 - 1 + 1) * (a_1 + real (i_1 - 1 + 1 - 1)) * (real (-1) * a_11 + (real (-1) * a_12 + a_1) + real (i_1 - (i_1 - 1 + 1) - 1)) * a_13 * a_14 * a_15 * s_2 * a_3 / (a_16 * a_17 * a_18 * a_19) - real 0 * (a_1 + real (0 - 1)) * (real (-1) * a_11 + (real (-1) * a_12 + a_1) + real (i_1 - 0 - 1)) * a_13 * a_20 * a_21 * s_3 * a_3 / (a_22 * a_23 * a_24 * a_25) + a_26)
    (e_5 : a_14 = a_4) (e_6 : a_15 = a_5) (e_7 : s_2 = s_1) (e_8 : a_16 = a_2)
    (e_9 : a_17 = a_6) (e_10 : a_18 = real 1)
    (e_11 : a_19 = a_27 * (a_11 + (a_12 + real (-1) * a_1) + real 1))
    (e_12 : a_27 = a_10 * (a_11 + (a_12 + real (-1) * a_1) + real 0))
    (e_13 : a_20 = real 1) (e_14 : a_21 = real 1) (e_15 : s_3 = real (-1) ^ (0 : ℕ))
    (e_16 : a_22 = real 1) (e_17 : a_23 = real 1) (e_18 : a_24 = a_2) (e_19 : a_25 = a_3)
    (e_20 : a_26 = a_28) (e_21 : a_28 = real 0) (e_22 : a_13 = a_2 / real i_1)
    (d_1 : a_2 ≠ 0) (d_2 : a_3 ≠ 0) (d_3 : a_11 + (a_12 + real (-1) * a_1) ≠ 0)
    (d_4 : a_11 + (a_12 + real (-1) * a_1) + real 1 ≠ 0) (d_5 : real i_1 ≠ 0) :
    (a_1 + real (i_1 - 1)) * a_2 * a_3 * (a_4 * a_5 * s_1 / (a_2 * a_6 * a_7 * a_8)) + a_9 = real 0 := by
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_1 - a_12 - a_11)
  have h_2 : a_11 + (a_12 + real (-1) * a_1) = (-1 : ℝ) * p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_1 - a_12 - a_11 - (1 : ℝ))
  have h_4 : a_11 + (a_12 + real (-1) * a_1) + real 1 = (-1 : ℝ) * p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (real i_1 + a_1 - (1 : ℝ))
  have h_6 : a_1 + real (i_1 - 1) = p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  have h_7 : a_11 + (a_12 + real (-1) * a_1) + real 0 = (-1 : ℝ) * p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_8 : real (i_1 - 1 + 1) = real i_1 := by push_cast [real_eq] <;> ring
  have h_9 : a_1 + real (i_1 - 1 + 1 - 1) = p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  have h_10 : real (-1) * a_11 + (real (-1) * a_12 + a_1) + real (i_1 - (i_1 - 1 + 1) - 1) = p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  have h_11 :=
    Rewrite.invert_step e_11
      (Rewrite.invert_mul
        (Rewrite.invert_step e_12
          (Rewrite.invert_mul
            (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
            (Rewrite.invert h_7)))
        (Rewrite.invert h_4))
  obtain ⟨p_15, hp_15⟩ := Rewrite.abbreviate (a_1 - (1 : ℝ))
  have h_13 : a_1 + real (0 - 1) = p_15 := by rewrite [hp_15]; push_cast [real_eq] <;> ring
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate (real i_1 + a_1 - a_12 - a_11 - (1 : ℝ))
  have h_15 : real (-1) * a_11 + (real (-1) * a_12 + a_1) + real (i_1 - 0 - 1) = p_16 := by rewrite [hp_16]; push_cast [real_eq] <;> ring
  have h_16 := mul_inv_cancel₀ d_1
  have h_17 := Rewrite.cancel d_4 h_4 p_6 (-1 : ℝ) (by ring)
  have h_18 := mul_inv_cancel₀ d_5
  have h_19 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul h_6 (Rewrite.keep a_2)) (Rewrite.keep a_3))
            (Rewrite.div
              (Rewrite.keep (a_4 * a_5 * s_1))
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.keep (a_2 * a_6)⁻¹)
                  (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1))))
                (Rewrite.invert_step e_2
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert h_7))))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.sub
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul (Rewrite.mul (Rewrite.mul (Rewrite.mul h_8 h_9) h_10) e_22) e_5)
                        e_6)
                      e_7)
                    (Rewrite.keep a_3))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul (Rewrite.invert e_8) (Rewrite.invert e_9))
                      (Rewrite.invert_step e_10 (Rewrite.invert (real_eq 1))))
                    h_11))
                (Rewrite.div
                  (Rewrite.mul
                    (Rewrite.mul
                      (Rewrite.mul
                        (Rewrite.mul
                          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 0) h_13) h_15) e_22)
                          (Rewrite.step e_13 (real_eq 1)))
                        (Rewrite.step e_14 (real_eq 1)))
                      (Rewrite.step e_15 (Rewrite.npow 0 (real_eq (-1)))))
                    (Rewrite.keep a_3))
                  (Rewrite.invert_mul
                    (Rewrite.invert_mul
                      (Rewrite.invert_mul
                        (Rewrite.invert_step e_16 (Rewrite.invert (real_eq 1)))
                        (Rewrite.invert_step e_17 (Rewrite.invert (real_eq 1))))
                      (Rewrite.invert e_18))
                    (Rewrite.invert e_19))))
              (Rewrite.step e_20 (Rewrite.step e_21 (real_eq 0))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((-1 : ℝ) * a_3 * p_5⁻¹ * p_9 * a_4 * a_5 * s_1 * a_6⁻¹ + a_3 * p_5⁻¹ * p_6 * p_6⁻¹ * real i_1 * (real i_1)⁻¹ * p_9 * a_4 * a_5 * s_1 * a_6⁻¹ : ℝ) * h_16 + (a_3 * p_5⁻¹ * real i_1 * (real i_1)⁻¹ * p_9 * a_4 * a_5 * s_1 * a_6⁻¹ : ℝ) * h_17 + (a_3 * p_5⁻¹ * p_9 * a_4 * a_5 * s_1 * a_6⁻¹ : ℝ) * h_18)
  exact Rewrite.sides h_19

theorem algebra_23 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_4 = a_14 + a_8 * a_9 * s_1 / (a_2 * a_10 * a_11 * a_12))
    (e_2 : a_15 = (a_1 + real (i_1 - 1)) * a_2 * a_3 * a_14)
    (e_3 : a_16 = (real (-1) * a_5 + a_1 + real (i_1 - 1)) * (real (-1) * a_6 + a_1 + real (i_1 - 1)) * a_2 * a_3 / real i_1 * a_7)
    (e_4 : a_13 = a_15 + a_16) :
    (a_1 + real (i_1 - 1)) * a_2 * a_3 * a_4 + (real (-1) * a_5 + a_1 + real (i_1 - 1)) * (real (-1) * a_6 + a_1 + real (i_1 - 1)) * a_2 * a_3 * a_7 / real i_1 = (a_1 + real (i_1 - 1)) * a_2 * a_3 * (a_8 * a_9 * s_1 / (a_2 * a_10 * a_11 * a_12)) + a_13 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (real i_1 + a_1 - (1 : ℝ))
  have h_2 : a_1 + real (i_1 - 1) = p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_17, hp_17⟩ := Rewrite.abbreviate (a_2⁻¹ * a_8 * a_9 * s_1 * a_10⁻¹ * a_11⁻¹ * a_12⁻¹ + a_14)
  have h_4 : a_14 + a_2⁻¹ * a_8 * a_9 * s_1 * a_10⁻¹ * a_11⁻¹ * a_12⁻¹ = p_17 := by rewrite [hp_17]; rcases hs_1 with rfl | rfl <;> ring
  have h_5 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.keep a_14)
        (Rewrite.keep (a_8 * a_9 * s_1 / (a_2 * a_10 * a_11 * a_12))))
      p_17
      (by linear_combination h_4)
  obtain ⟨p_19, hp_19⟩ := Rewrite.abbreviate (a_5 - real i_1 - a_1 + (1 : ℝ))
  have h_7 : real (-1) * a_5 + a_1 + real (i_1 - 1) = (-1 : ℝ) * p_19 := by rewrite [hp_19]; push_cast [real_eq] <;> ring
  obtain ⟨p_21, hp_21⟩ := Rewrite.abbreviate (a_6 - real i_1 - a_1 + (1 : ℝ))
  have h_9 : real (-1) * a_6 + a_1 + real (i_1 - 1) = (-1 : ℝ) * p_21 := by rewrite [hp_21]; push_cast [real_eq] <;> ring
  have h_10 :=
    Rewrite.step e_3
      (Rewrite.mul
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (Rewrite.mul h_7 h_9) (Rewrite.keep a_2)) (Rewrite.keep a_3))
          (Rewrite.keep (real i_1)⁻¹))
        (Rewrite.keep a_7))
  have h_11 : p_17 - a_2⁻¹ * a_8 * a_9 * s_1 * a_10⁻¹ * a_11⁻¹ * a_12⁻¹ - a_14 = (0 : ℝ) := by rewrite [hp_17]; rcases hs_1 with rfl | rfl <;> ring
  have h_12 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul h_2 (Rewrite.keep a_2)) (Rewrite.keep a_3))
            (Rewrite.step e_1 h_5))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.mul h_7 h_9) (Rewrite.keep a_2)) (Rewrite.keep a_3))
              (Rewrite.keep a_7))
            (Rewrite.keep (real i_1)⁻¹)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul h_2 (Rewrite.keep a_2)) (Rewrite.keep a_3))
            (Rewrite.keep (a_8 * a_9 * s_1 / (a_2 * a_10 * a_11 * a_12))))
          (Rewrite.step e_4
            (Rewrite.add
              (Rewrite.step e_2
                (Rewrite.mul
                  (Rewrite.mul (Rewrite.mul h_2 (Rewrite.keep a_2)) (Rewrite.keep a_3))
                  (Rewrite.keep a_14)))
              h_10))))
      (0 : ℝ)
      (by linear_combination (p_3 * a_2 * a_3 : ℝ) * h_11)
  exact Rewrite.sides h_12

theorem algebra_24 (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 s_1 : ℝ) (hs_1 : s_1 = 1 ∨ s_1 = -1)
    (e_1 : a_5 = a_7) (e_2 : a_6 = a_8) :
    a_1 * a_2 * s_1 / (a_3 * a_4 * a_5 * a_6) = a_1 * a_2 * s_1 / (a_3 * a_4 * a_7 * a_8) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.keep (a_1 * a_2 * s_1))
          (Rewrite.invert_mul
            (Rewrite.invert_mul (Rewrite.keep (a_3 * a_4)⁻¹) (Rewrite.invert e_1))
            (Rewrite.invert e_2)))
        (Rewrite.keep (a_1 * a_2 * s_1 / (a_3 * a_4 * a_7 * a_8))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_25 (i_1 i_2 i_3 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_3 = a_2 ^ (0 : ℕ)) (e_2 : a_4 = a_8 ^ (0 : ℕ)) (e_3 : a_7 = a_1 ^ (0 : ℕ))
    (e_4 : a_6 = a_2 ^ (1 : ℕ)) (e_5 : a_5 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 * a_2 ^ (1 : ℕ) + real i_3 = real i_1 * (real 1 * a_3 * a_4 * a_5) + (real i_2 * (real 1 * a_6 * a_4 * a_7) + (real i_3 * (real 1 * a_3 * a_4 * a_7) + real 0)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ)))
            (Rewrite.keep (real i_2 * a_2 ^ (1 : ℕ))))
          (Rewrite.keep (real i_3)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_5))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_4) e_2) e_3))
            (Rewrite.add
              (Rewrite.mul
                (Rewrite.keep (real i_3))
                (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
              (real_eq 0)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_26 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (i_1 i_2 i_3 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (g_2 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * c ^ (1 : ℕ) + real i_2 * a ^ (1 : ℕ) + real i_3 ≠ 0 :=
  Rule.ne_via
    (algebra_25 i_1 i_2 i_3 c a (power a 0) (power b 0) (power c 1) (power a 1) (power c 0) b
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal a 1 1 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 ((((), (1 : ℤ)), (0 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        (Generic.cons i_3 ((((), (0 : ℤ)), (0 : ℤ)), (0 : ℤ))
          (Generic.last_ne 0 1 (by omega))
          Generic.nil)))

theorem algebra_27 (i_1 : ℤ) (a_1 a_2 : ℝ) :
    a_1 + real (-1) * a_2 + real i_1 = real (-1) * a_2 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) + real i_1 := by
  push_cast [real_eq] <;> ring

theorem lemma_28 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (k_0 : ℤ) :
    a + real (-1) * c + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_27 k_0 a c)
    (nonzero_26 a b c h_generic (-1) 1 k_0 (by omega) (by omega)
      (Nonzero.of_real (-1) (by omega)))

theorem algebra_29 (i_1 i_2 i_3 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_3 = a_8 ^ (0 : ℕ)) (e_2 : a_4 = a_2 ^ (0 : ℕ)) (e_3 : a_7 = a_1 ^ (0 : ℕ))
    (e_4 : a_6 = a_2 ^ (1 : ℕ)) (e_5 : a_5 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 * a_2 ^ (1 : ℕ) + real i_3 = real i_1 * (real 1 * a_3 * a_4 * a_5) + (real i_2 * (real 1 * a_3 * a_6 * a_7) + (real i_3 * (real 1 * a_3 * a_4 * a_7) + real 0)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.add
            (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ)))
            (Rewrite.keep (real i_2 * a_2 ^ (1 : ℕ))))
          (Rewrite.keep (real i_3)))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_5))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_4) e_3))
            (Rewrite.add
              (Rewrite.mul
                (Rewrite.keep (real i_3))
                (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
              (real_eq 0)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_30 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (i_1 i_2 i_3 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (g_2 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * c ^ (1 : ℕ) + real i_2 * b ^ (1 : ℕ) + real i_3 ≠ 0 :=
  Rule.ne_via
    (algebra_29 i_1 i_2 i_3 c b (power a 0) (power b 0) (power c 1) (power b 1) (power c 0) a
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal b 1 1 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 ((((), (0 : ℤ)), (1 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        (Generic.cons i_3 ((((), (0 : ℤ)), (0 : ℤ)), (0 : ℤ))
          (Generic.last_ne 0 1 (by omega))
          Generic.nil)))

theorem lemma_31 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (k_0 : ℤ) :
    b + real (-1) * c + real k_0 ≠ 0 :=
  Rule.ne_via
    (algebra_27 k_0 b c)
    (nonzero_30 a b c h_generic (-1) 1 k_0 (by omega) (by omega)
      (Nonzero.of_real (-1) (by omega)))

theorem algebra_32 (i_1 : ℤ)
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 s_1 s_2 s_3 s_4 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (hs_2 : s_2 = 1 ∨ s_2 = -1) (hs_3 : s_3 = 1 ∨ s_3 = -1)
    (hs_4 : s_4 = 1 ∨ s_4 = -1) (e_1 : a_11 = a_16) (e_2 : a_12 = a_17)
    (e_3 : s_2 = s_1 * s_3) (e_4 : s_3 = real 1 / s_4) (e_5 : s_4 = real (-1) ^ (1 : ℕ))
    (e_6 : a_14 = a_18) (e_7 : a_15 = a_19) (e_8 : a_10 = a_4 / real i_1)
    (e_9 : a_5 = a_16 / (a_2 + (a_3 + real (-1) * a_1) + real (1 - i_1)))
    (e_10 : a_13 = a_7 / (a_1 + real (i_1 - 1)))
    (e_11 : a_8 = a_18 / (a_2 + real (-1) * a_1 + real (1 - i_1)))
    (e_12 : a_9 = a_19 / (a_3 + real (-1) * a_1 + real (1 - i_1)))
    (d_1 : real (-1) * a_2 + (real (-1) * a_3 + a_1) + real (i_1 - 1) ≠ 0)
    (d_2 : a_2 + (a_3 + real (-1) * a_1) ≠ 0) (d_3 : real i_1 ≠ 0) :
    real (-1) * (a_1 + real (i_1 - 1)) * (real (-1) * a_2 + (real (-1) * a_3 + a_1) + real (i_1 - 1)) * (a_4 * a_5 * a_6 + real (-1) * (a_3 + real (-1) * a_1) * (a_2 + real (-1) * a_1) * s_1 * a_5 / ((a_2 + (a_3 + real (-1) * a_1)) * a_7 * a_8 * a_9)) + (real (-1) * a_3 + a_1 + real (i_1 - 1)) * (real (-1) * a_2 + a_1 + real (i_1 - 1)) * (a_10 * a_11 * a_12 + real (-1) * (a_3 + real (-1) * a_1) * (a_2 + real (-1) * a_1) * s_2 * a_11 / ((a_2 + (a_3 + real (-1) * a_1)) * a_13 * a_14 * a_15)) = (a_1 + real (i_1 - 1)) * a_4 * a_16 * a_6 + (real (-1) * a_3 + a_1 + real (i_1 - 1)) * (real (-1) * a_2 + a_1 + real (i_1 - 1)) * a_4 * a_16 * a_17 / real i_1 := by
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (real i_1 + a_1 - a_3 - a_2 - (1 : ℝ))
  have h_2 : real (-1) * a_2 + (real (-1) * a_3 + a_1) + real (i_1 - 1) = p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_6, hp_6⟩ := Rewrite.abbreviate (a_1 - a_3 - a_2)
  have h_4 : a_2 + (a_3 + real (-1) * a_1) = (-1 : ℝ) * p_6 := by rewrite [hp_6]; push_cast [real_eq] <;> ring
  obtain ⟨p_7, hp_7⟩ := Rewrite.abbreviate (real i_1 + a_1 - (1 : ℝ))
  have h_6 : a_1 + real (i_1 - 1) = p_7 := by rewrite [hp_7]; push_cast [real_eq] <;> ring
  obtain ⟨p_24, hp_24⟩ := Rewrite.abbreviate (a_1 ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_3 * a_1 * real i_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_2 * a_1 * real i_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_2 * a_3 * real i_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + (2 : ℝ) * a_1 ^ (3 : ℕ) * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - (3 : ℝ) * a_3 * a_1 ^ (2 : ℕ) * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - (3 : ℝ) * a_2 * a_1 ^ (2 : ℕ) * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - (2 : ℝ) * a_1 ^ (2 : ℕ) * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_3 ^ (2 : ℕ) * a_1 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + (4 : ℝ) * a_2 * a_3 * a_1 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + (2 : ℝ) * a_3 * a_1 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_2 ^ (2 : ℕ) * a_1 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + (2 : ℝ) * a_2 * a_1 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_2 * a_3 ^ (2 : ℕ) * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_2 ^ (2 : ℕ) * a_3 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - (2 : ℝ) * a_2 * a_3 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_1 ^ (4 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - (2 : ℝ) * a_3 * a_1 ^ (3 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - (2 : ℝ) * a_2 * a_1 ^ (3 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - (2 : ℝ) * a_1 ^ (3 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_3 ^ (2 : ℕ) * a_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + (4 : ℝ) * a_2 * a_3 * a_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + (3 : ℝ) * a_3 * a_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_2 ^ (2 : ℕ) * a_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + (3 : ℝ) * a_2 * a_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - (2 : ℝ) * a_2 * a_3 ^ (2 : ℕ) * a_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_3 ^ (2 : ℕ) * a_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - (2 : ℝ) * a_2 ^ (2 : ℕ) * a_3 * a_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - (4 : ℝ) * a_2 * a_3 * a_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_3 * a_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_2 ^ (2 : ℕ) * a_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_2 * a_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_2 ^ (2 : ℕ) * a_3 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_2 * a_3 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_2 ^ (2 : ℕ) * a_3 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_2 * a_3 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_1 * a_4 * a_6 - a_3 * a_4 * a_6 - a_2 * a_4 * a_6)
  have h_8 : a_2 + (a_3 + real (-1) * a_1) + real (1 - i_1) = (-1 : ℝ) * p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  obtain ⟨p_11, hp_11⟩ := Rewrite.abbreviate (a_1 - a_3)
  have h_10 : a_3 + real (-1) * a_1 = (-1 : ℝ) * p_11 := by rewrite [hp_11]; push_cast [real_eq] <;> ring
  obtain ⟨p_12, hp_12⟩ := Rewrite.abbreviate (a_1 - a_2)
  have h_12 : a_2 + real (-1) * a_1 = (-1 : ℝ) * p_12 := by rewrite [hp_12]; push_cast [real_eq] <;> ring
  obtain ⟨p_16, hp_16⟩ := Rewrite.abbreviate (real i_1 + a_1 - a_2 - (1 : ℝ))
  have h_14 : a_2 + real (-1) * a_1 + real (1 - i_1) = (-1 : ℝ) * p_16 := by rewrite [hp_16]; push_cast [real_eq] <;> ring
  obtain ⟨p_19, hp_19⟩ := Rewrite.abbreviate (real i_1 + a_1 - a_3 - (1 : ℝ))
  have h_16 : a_3 + real (-1) * a_1 + real (1 - i_1) = (-1 : ℝ) * p_19 := by rewrite [hp_19]; push_cast [real_eq] <;> ring
  have h_17 : (-1 : ℝ) * p_6 * a_4 * a_6 - p_11 * p_12 * s_1 * a_7⁻¹ * a_18⁻¹ * p_16 * a_19⁻¹ * p_19 = (-1 : ℝ) * p_24 := by rewrite [hp_24, hp_19, hp_16, hp_12, hp_11, hp_6]; rcases hs_1 with rfl | rfl <;> ring
  have h_18 := Rewrite.cancel d_2 h_4 p_6 (-1 : ℝ) (by ring)
  have h_19 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.mul
          (Rewrite.mul
            (Rewrite.keep a_4)
            (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_16) (Rewrite.invert h_8))))
          (Rewrite.keep a_6))
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_10) h_12) (Rewrite.keep s_1))
            (Rewrite.step e_9 (Rewrite.div (Rewrite.keep a_16) (Rewrite.invert h_8))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_mul (Rewrite.invert h_4) (Rewrite.keep a_7⁻¹))
              (Rewrite.invert_step e_11 (Rewrite.invert_div (Rewrite.keep a_18⁻¹) h_14)))
            (Rewrite.invert_step e_12 (Rewrite.invert_div (Rewrite.keep a_19⁻¹) h_16)))))
      ((-1 : ℝ) * p_5⁻¹ * p_6⁻¹ * a_16 * p_24)
      (by linear_combination (p_5⁻¹ * p_6⁻¹ * a_16 : ℝ) * h_17 + (p_5⁻¹ * a_4 * a_16 * a_6 : ℝ) * h_18)
  have h_20 : real (-1) * a_3 + a_1 + real (i_1 - 1) = p_19 := by rewrite [hp_19]; push_cast [real_eq] <;> ring
  have h_21 : real (-1) * a_2 + a_1 + real (i_1 - 1) = p_16 := by rewrite [hp_16]; push_cast [real_eq] <;> ring
  obtain ⟨p_27, hp_27⟩ := Rewrite.abbreviate (a_1 * a_4 * a_17 - a_3 * a_4 * a_17 - a_2 * a_4 * a_17 - a_1 ^ (2 : ℕ) * real i_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_3 * a_1 * real i_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_2 * a_1 * real i_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_2 * a_3 * real i_1 ^ (2 : ℕ) * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_1 ^ (3 : ℕ) * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_3 * a_1 ^ (2 : ℕ) * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_2 * a_1 ^ (2 : ℕ) * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_1 ^ (2 : ℕ) * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_2 * a_3 * a_1 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_3 * a_1 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ - a_2 * a_1 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ + a_2 * a_3 * real i_1 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹)
  have h_23 :=
    Rewrite.step e_3
      (Rewrite.mul
        (Rewrite.keep s_1)
        (Rewrite.step e_4
          (Rewrite.div
            (real_eq 1)
            (Rewrite.invert_step e_5 (Rewrite.invert_npow 1 (Rewrite.invert (real_eq (-1))))))))
  have h_24 : p_6 * a_4 * a_17 - real i_1 * p_7 * p_11 * p_12 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ = p_27 := by rewrite [hp_27, hp_12, hp_11, hp_7, hp_6]; rcases hs_1 with rfl | rfl <;> ring
  have h_25 := mul_inv_cancel₀ d_3
  have h_26 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.mul (Rewrite.mul e_8 e_1) e_2)
        (Rewrite.div
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_10) h_12) h_23) e_1)
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_mul
                (Rewrite.invert h_4)
                (Rewrite.invert_step e_10 (Rewrite.invert_div (Rewrite.keep a_7⁻¹) h_6)))
              (Rewrite.invert e_6))
            (Rewrite.invert e_7))))
      ((real i_1)⁻¹ * p_6⁻¹ * a_16 * p_27)
      (by linear_combination ((real i_1)⁻¹ * p_6⁻¹ * a_16 : ℝ) * h_24 + (p_6⁻¹ * p_7 * a_16 * p_11 * p_12 * s_1 * a_7⁻¹ * a_18⁻¹ * a_19⁻¹ : ℝ) * h_25 + ((-1 : ℝ) * (real i_1)⁻¹ * a_4 * a_16 * a_17 : ℝ) * h_18)
  have h_27 : real i_1 * p_7 * p_24 + p_16 * p_19 * p_27 - real i_1 * p_6 * p_7 * a_4 * a_6 - p_6 * a_4 * p_16 * p_19 * a_17 = (0 : ℝ) := by rewrite [hp_27, hp_24, hp_19, hp_16, hp_7, hp_6]; rcases hs_1 with rfl | rfl <;> ring
  have h_28 := Rewrite.cancel d_1 h_2 p_5 (1 : ℝ) (by ring)
  have h_29 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_6) h_2) h_19)
          (Rewrite.mul (Rewrite.mul h_20 h_21) h_26))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul (Rewrite.mul h_6 (Rewrite.keep a_4)) (Rewrite.keep a_16))
            (Rewrite.keep a_6))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.mul h_20 h_21) (Rewrite.keep a_4)) (Rewrite.keep a_16))
              (Rewrite.keep a_17))
            (Rewrite.keep (real i_1)⁻¹))))
      (0 : ℝ)
      (by linear_combination ((real i_1)⁻¹ * p_6⁻¹ * a_16 : ℝ) * h_27 + ((-1 : ℝ) * p_6⁻¹ * p_7 * a_16 * p_24 + p_6 * p_6⁻¹ * p_7 * a_4 * a_16 * a_6 : ℝ) * h_25 + (p_6⁻¹ * p_7 * a_16 * p_24 : ℝ) * h_28 + (p_7 * a_4 * a_16 * a_6 + (real i_1)⁻¹ * a_4 * a_16 * p_16 * p_19 * a_17 : ℝ) * h_18)
  exact Rewrite.sides h_29

theorem algebra_33 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_3 = a_8 ^ (0 : ℕ)) (e_2 : a_6 = a_2 ^ (1 : ℕ)) (e_3 : a_7 = a_1 ^ (0 : ℕ))
    (e_4 : a_4 = a_2 ^ (0 : ℕ)) (e_5 : a_5 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 * a_2 ^ (1 : ℕ) = real i_1 * (real 1 * a_3 * a_4 * a_5) + (real i_2 * (real 1 * a_3 * a_6 * a_7) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ)))
          (Rewrite.keep (real i_2 * a_2 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_4) e_5))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_34 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (i_1 i_2 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * c ^ (1 : ℕ) + real i_2 * b ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_33 i_1 i_2 c b (power a 0) (power b 0) (power c 1) (power b 1) (power c 0) a
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal b 1 1 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 ((((), (0 : ℤ)), (1 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        Generic.nil))

theorem algebra_35 (a_1 a_2 : ℝ) :
    a_1 + real (-1) * a_2 = real (-1) * a_2 ^ (1 : ℕ) + real 1 * a_1 ^ (1 : ℕ) := by
  push_cast [real_eq] <;> ring

theorem lemma_36 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) :
    b + real (-1) * c ≠ 0 :=
  Rule.ne_via
    (algebra_35 b c)
    (nonzero_34 a b c h_generic (-1) 1 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_37 (i_1 i_2 : ℤ) (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 : ℝ)
    (e_1 : a_6 = a_2 ^ (1 : ℕ)) (e_2 : a_4 = a_8 ^ (0 : ℕ)) (e_3 : a_7 = a_1 ^ (0 : ℕ))
    (e_4 : a_3 = a_2 ^ (0 : ℕ)) (e_5 : a_5 = a_1 ^ (1 : ℕ)) :
    real i_1 * a_1 ^ (1 : ℕ) + real i_2 * a_2 ^ (1 : ℕ) = real i_1 * (real 1 * a_3 * a_4 * a_5) + (real i_2 * (real 1 * a_6 * a_4 * a_7) + real 0) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.keep (real i_1 * a_1 ^ (1 : ℕ)))
          (Rewrite.keep (real i_2 * a_2 ^ (1 : ℕ))))
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.keep (real i_1))
            (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_4) e_2) e_5))
          (Rewrite.add
            (Rewrite.mul
              (Rewrite.keep (real i_2))
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq 1) e_1) e_2) e_3))
            (real_eq 0))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem nonzero_38 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (i_1 i_2 : ℤ)
    (g_1 : (1 : ℤ) ≠ 0) (h_first : real i_1 ≠ 0) :
    real i_1 * c ^ (1 : ℕ) + real i_2 * a ^ (1 : ℕ) ≠ 0 :=
  Rule.ne_via
    (algebra_37 i_1 i_2 c a (power a 0) (power b 0) (power c 1) (power a 1) (power c 0) b
      (Law.pow_literal a 1 1 (by omega))
      (Law.pow_literal b 0 0 (by omega))
      (Law.pow_literal c 0 0 (by omega))
      (Law.pow_literal a 0 0 (by omega))
      (Law.pow_literal c 1 1 (by omega)))
    (Generic.nonzero h_generic i_1 ((((), (0 : ℤ)), (0 : ℤ)), (1 : ℤ)) h_first
      (Generic.cons i_2 ((((), (1 : ℤ)), (0 : ℤ)), (0 : ℤ))
        (Generic.last_ne 0 1 (by omega))
        Generic.nil))

theorem lemma_39 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) :
    a + real (-1) * c ≠ 0 :=
  Rule.ne_via
    (algebra_35 a c)
    (nonzero_38 a b c h_generic (-1) 1 (by omega) (Nonzero.of_real (-1) (by omega)))

theorem algebra_40
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = real 1)
    (e_2 : a_2 = a_10 * (a_6 + (a_4 + real (-1) * a_5) + real 0)) (e_3 : a_10 = real 1)
    (e_4 : a_3 = a_11 * a_12 * s_1 / (a_1 * a_7 * a_13 * a_14) + a_15)
    (e_5 : a_11 = real 1) (e_6 : a_12 = real 1) (e_7 : s_1 = real (-1) ^ (0 : ℕ))
    (e_8 : a_7 = real 1) (e_9 : a_13 = real 1)
    (e_10 : a_14 = a_10 * (a_6 + (a_4 + real (-1) * a_5) + real 0)) (e_11 : a_15 = real 0)
    (e_12 : a_8 = a_16 * (a_6 + real (-1) * a_5 + real 0)) (e_13 : a_16 = real 1)
    (e_14 : a_9 = a_17 * (a_4 + real (-1) * a_5 + real 0)) (e_15 : a_17 = real 1)
    (d_1 : a_6 + (a_4 + real (-1) * a_5) ≠ 0) (d_2 : a_4 + real (-1) * a_5 ≠ 0)
    (d_3 : a_6 + real (-1) * a_5 ≠ 0) :
    a_1 * a_2 * a_3 + real (-1) * (a_4 + real (-1) * a_5) * (a_6 + real (-1) * a_5) * s_1 * a_2 / ((a_6 + (a_4 + real (-1) * a_5)) * a_7 * a_8 * a_9) = real 0 := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_5 - a_4 - a_6)
  have h_2 : a_6 + (a_4 + real (-1) * a_5) = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_4, hp_4⟩ := Rewrite.abbreviate (a_5 - a_4)
  have h_4 : a_4 + real (-1) * a_5 = (-1 : ℝ) * p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  obtain ⟨p_5, hp_5⟩ := Rewrite.abbreviate (a_5 - a_6)
  have h_6 : a_6 + real (-1) * a_5 = (-1 : ℝ) * p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_7 : a_6 + (a_4 + real (-1) * a_5) + real 0 = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_8 :=
    Rewrite.conclude
      (Rewrite.add
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul (Rewrite.step e_5 (real_eq 1)) (Rewrite.step e_6 (real_eq 1)))
            (Rewrite.step e_7 (Rewrite.npow 0 (real_eq (-1)))))
          (Rewrite.invert_mul
            (Rewrite.invert_mul
              (Rewrite.invert_mul
                (Rewrite.invert_step e_1 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert_step e_8 (Rewrite.invert (real_eq 1))))
              (Rewrite.invert_step e_9 (Rewrite.invert (real_eq 1))))
            (Rewrite.invert_step e_10
              (Rewrite.invert_mul
                (Rewrite.invert_step e_3 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert h_7)))))
        (Rewrite.step e_11 (real_eq 0)))
      ((-1 : ℝ) * p_3⁻¹)
      (by ring)
  have h_9 : a_6 + real (-1) * a_5 + real 0 = (-1 : ℝ) * p_5 := by rewrite [hp_5]; push_cast [real_eq] <;> ring
  have h_10 : a_4 + real (-1) * a_5 + real 0 = (-1 : ℝ) * p_4 := by rewrite [hp_4]; push_cast [real_eq] <;> ring
  have h_11 := Rewrite.cancel d_1 h_2 p_3 (-1 : ℝ) (by ring)
  have h_12 := Rewrite.cancel d_2 h_4 p_4 (-1 : ℝ) (by ring)
  have h_13 := Rewrite.cancel d_3 h_6 p_5 (-1 : ℝ) (by ring)
  have h_14 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.add
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.step e_1 (real_eq 1))
              (Rewrite.step e_2 (Rewrite.mul (Rewrite.step e_3 (real_eq 1)) h_7)))
            (Rewrite.step e_4 h_8))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_4) h_6)
                (Rewrite.step e_7 (Rewrite.npow 0 (real_eq (-1)))))
              (Rewrite.step e_2 (Rewrite.mul (Rewrite.step e_3 (real_eq 1)) h_7)))
            (Rewrite.invert_mul
              (Rewrite.invert_mul
                (Rewrite.invert_mul
                  (Rewrite.invert h_2)
                  (Rewrite.invert_step e_8 (Rewrite.invert (real_eq 1))))
                (Rewrite.invert_step e_12
                  (Rewrite.invert_mul
                    (Rewrite.invert_step e_13 (Rewrite.invert (real_eq 1)))
                    (Rewrite.invert h_9))))
              (Rewrite.invert_step e_14
                (Rewrite.invert_mul
                  (Rewrite.invert_step e_15 (Rewrite.invert (real_eq 1)))
                  (Rewrite.invert h_10))))))
        (real_eq 0))
      (0 : ℝ)
      (by linear_combination ((1 : ℝ) - p_4 * p_4⁻¹ * p_5 * p_5⁻¹ : ℝ) * h_11 + ((-1 : ℝ) * p_5 * p_5⁻¹ : ℝ) * h_12 + ((-1 : ℝ) : ℝ) * h_13)
  exact Rewrite.sides h_14

theorem lemma_41 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) :
    fac 0 * poch (a + (b + real (-1) * c)) (1 - 0) * sum (term_11 a b c) 0 0 + real (-1) * (b + real (-1) * c) * (a + real (-1) * c) * power (real (-1)) 0 * poch (a + (b + real (-1) * c)) (1 - 0) / ((a + (b + real (-1) * c)) * poch c 0 * poch (a + real (-1) * c) (1 - 0) * poch (b + real (-1) * c) (1 - 0)) = real 0 :=
  algebra_40 (fac 0) (poch (a + (b + real (-1) * c)) (1 - 0)) (sum (term_11 a b c) 0 0) b c a (poch c 0) (poch (a + real (-1) * c) (1 - 0)) (poch (b + real (-1) * c) (1 - 0)) (poch (a + (b + real (-1) * c)) 0) (poch a 0) (poch b 0) (fac (0 - 0)) (poch (a + (b + real (-1) * c)) (0 + 1 - 0)) (sum (term_11 a b c) 1 0) (poch (a + real (-1) * c) 0) (poch (b + real (-1) * c) 0) (power (real (-1)) 0)
    (Rewrite.sign_cases 0)
    (Law.fac_literal 0 0 1 (by omega) (by decide))
    (Law.poch_succ (a + (b + real (-1) * c)) (1 - 0) 0 (by omega) (by omega))
    (Law.poch_zero (a + (b + real (-1) * c)) 0 rfl)
    (Law.sum_first (term_11 a b c) 0 0 1 (by omega) (by omega))
    (Law.poch_zero a 0 rfl)
    (Law.poch_zero b 0 rfl)
    (Law.pow_literal (real (-1)) 0 0 (by omega))
    (Law.poch_zero c 0 rfl)
    (Law.fac_literal (0 - 0) 0 1 (by omega) (by decide))
    (Law.poch_succ (a + (b + real (-1) * c)) (0 + 1 - 0) 0 (by omega) (by omega))
    (Law.sum_empty (term_11 a b c) 1 0 (by omega))
    (Law.poch_succ (a + real (-1) * c) (1 - 0) 0 (by omega) (by omega))
    (Law.poch_zero (a + real (-1) * c) 0 rfl)
    (Law.poch_succ (b + real (-1) * c) (1 - 0) 0 (by omega) (by omega))
    (Law.poch_zero (b + real (-1) * c) 0 rfl)
    (lemma_4 a b c h_generic)
    (lemma_36 a b c h_generic)
    (lemma_39 a b c h_generic)

theorem lemma_42 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (n : ℤ) :
    0 ≤ n → fac n * poch (a + (b + real (-1) * c)) (1 - n) * sum (term_2 a b c n) 0 n + real (-1) * (b + real (-1) * c) * (a + real (-1) * c) * power (real (-1)) n * poch (a + (b + real (-1) * c)) (1 - n) / ((a + (b + real (-1) * c)) * poch c n * poch (a + real (-1) * c) (1 - n) * poch (b + real (-1) * c) (1 - n)) = real 0 :=
  Rule.induction_on_measure
    (fun (m_0 : ℤ) =>
      ∀ (n : ℤ), n = m_0 → 0 ≤ n → fac n * poch (a + (b + real (-1) * c)) (1 - n) * sum (term_2 a b c n) 0 n + real (-1) * (b + real (-1) * c) * (a + real (-1) * c) * power (real (-1)) n * poch (a + (b + real (-1) * c)) (1 - n) / ((a + (b + real (-1) * c)) * poch c n * poch (a + real (-1) * c) (1 - n) * poch (b + real (-1) * c) (1 - n)) = real 0)
    (fun m_0 h_earlier n _ _ =>
      Rule.split_on (0 ≤ n - 1)
        (fun _ =>
          Rule.scale (real (-1) * (c + real (n - 1)) * (real (-1) * a + (real (-1) * b + c) + real (n - 1)))
            (Nonzero.mul
              (Nonzero.mul (Nonzero.of_real (-1) (by omega)) (lemma_8 a b c h_generic (n - 1)))
              (lemma_12 a b c h_generic (n - 1)))
            (Rule.combine ((real (-1) * b + c + real (n - 1)) * (real (-1) * a + c + real (n - 1))) (fac (n - 1) * poch (a + (b + real (-1) * c)) (1 - (n - 1)) * sum (term_9 a b c n) 0 (n - 1) + real (-1) * (b + real (-1) * c) * (a + real (-1) * c) * power (real (-1)) (n - 1) * poch (a + (b + real (-1) * c)) (1 - (n - 1)) / ((a + (b + real (-1) * c)) * poch c (n - 1) * poch (a + real (-1) * c) (1 - (n - 1)) * poch (b + real (-1) * c) (1 - (n - 1))))
              (h_earlier (n - 1) (by omega) (by omega) (n - 1) rfl (by omega))
              (Rule.eq_via
                (algebra_32 n c a b (fac n) (poch (a + (b + real (-1) * c)) (1 - n)) (sum (term_2 a b c n) 0 n) (poch c n) (poch (a + real (-1) * c) (1 - n)) (poch (b + real (-1) * c) (1 - n)) (fac (n - 1)) (poch (a + (b + real (-1) * c)) (1 - (n - 1))) (sum (term_9 a b c n) 0 (n - 1)) (poch c (n - 1)) (poch (a + real (-1) * c) (1 - (n - 1))) (poch (b + real (-1) * c) (1 - (n - 1))) (poch (a + (b + real (-1) * c)) (2 - n)) (sum (term_6 a b c n) 0 (n - 1)) (poch (a + real (-1) * c) (2 - n)) (poch (b + real (-1) * c) (2 - n)) (power (real (-1)) n) (power (real (-1)) (n - 1)) (power (real (-1)) (-1)) (power (real (-1)) 1)
                  (Rewrite.sign_cases n)
                  (Rewrite.sign_cases (n - 1))
                  (Rewrite.sign_cases (-1))
                  (Rewrite.sign_cases 1)
                  (Law.congruence_poch (a + (b + real (-1) * c)) (1 - (n - 1)) (a + (b + real (-1) * c)) (2 - n) rfl (by omega))
                  (Law.sum_ext (term_9 a b c n) 0 (n - 1) (term_6 a b c n) 0 (n - 1) rfl rfl
                    (fun k_1 _ _ =>
                      algebra_24 (poch a k_1) (poch b k_1) (fac k_1) (poch c k_1) (fac (n - 1 - k_1)) (poch (a + (b + real (-1) * c)) (k_1 + 1 - (n - 1))) (fac (n - k_1 - 1)) (poch (a + (b + real (-1) * c)) (k_1 + 2 - n)) (power (real (-1)) k_1)
                        (Rewrite.sign_cases k_1)
                        (Law.congruence_fac (n - 1 - k_1) (n - k_1 - 1) (by omega))
                        (Law.congruence_poch (a + (b + real (-1) * c)) (k_1 + 1 - (n - 1)) (a + (b + real (-1) * c)) (k_1 + 2 - n) rfl (by omega))))
                  (Law.pow_add (real (-1)) (n - 1) n (-1) (by omega) (Nonzero.of_real (-1) (by omega)))
                  (Law.pow_neg (real (-1)) (-1) 1 (by omega))
                  (Law.pow_literal (real (-1)) 1 1 (by omega))
                  (Law.congruence_poch (a + real (-1) * c) (1 - (n - 1)) (a + real (-1) * c) (2 - n) rfl (by omega))
                  (Law.congruence_poch (b + real (-1) * c) (1 - (n - 1)) (b + real (-1) * c) (2 - n) rfl (by omega))
                  (Law.fac_step (n - 1) n (by omega))
                  (Law.poch_step (a + (b + real (-1) * c)) (1 - n) (2 - n) (by omega)
                    (lemma_14 a b c h_generic (1 - n)))
                  (Law.poch_step c (n - 1) n (by omega) (lemma_8 a b c h_generic (n - 1)))
                  (Law.poch_step (a + real (-1) * c) (1 - n) (2 - n) (by omega)
                    (lemma_28 a b c h_generic (1 - n)))
                  (Law.poch_step (b + real (-1) * c) (1 - n) (2 - n) (by omega)
                    (lemma_31 a b c h_generic (1 - n)))
                  (lemma_12 a b c h_generic (n - 1))
                  (lemma_4 a b c h_generic)
                  (Nonzero.of_real n (by omega)))
                (Rule.eq_via
                  (algebra_23 n c (fac n) (poch (a + (b + real (-1) * c)) (2 - n)) (sum (term_2 a b c n) 0 n) b a (sum (term_6 a b c n) 0 (n - 1)) (poch a n) (poch b n) (poch c n) (fac (n - n)) (poch (a + (b + real (-1) * c)) (n + 1 - n)) (sum (term_3 a b c n) 0 (n - 1)) (sum (term_2 a b c n) 0 (n - 1)) (sum (term_7 a b c n) 0 (n - 1)) (sum (term_8 a b c n) 0 (n - 1)) (power (real (-1)) n)
                    (Rewrite.sign_cases n)
                    (Law.sum_last (term_2 a b c n) 0 n (n - 1) (by omega) (by omega))
                    (Law.sum_scale ((c + real (n - 1)) * fac n * poch (a + (b + real (-1) * c)) (2 - n)) (term_2 a b c n) 0 (n - 1))
                    (Law.sum_scale ((real (-1) * b + c + real (n - 1)) * (real (-1) * a + c + real (n - 1)) * fac n * poch (a + (b + real (-1) * c)) (2 - n) / real n) (term_6 a b c n) 0 (n - 1))
                    (Law.sum_add (term_7 a b c n) (term_8 a b c n) 0 (n - 1)))
                  (algebra_22 n c (fac n) (poch (a + (b + real (-1) * c)) (2 - n)) (poch a n) (poch b n) (poch c n) (fac (n - n)) (poch (a + (b + real (-1) * c)) (n + 1 - n)) (sum (term_3 a b c n) 0 (n - 1)) (poch (a + (b + real (-1) * c)) 0) a b (fac (n - 1)) (poch a (n - 1 + 1)) (poch b (n - 1 + 1)) (fac (n - 1 + 1)) (poch c (n - 1 + 1)) (fac (n - (n - 1 + 1))) (poch (a + (b + real (-1) * c)) (n - 1 + 1 + 2 - n)) (poch a 0) (poch b 0) (fac 0) (poch c 0) (fac (n - 0)) (poch (a + (b + real (-1) * c)) (0 + 2 - n)) (sum (term_5 a b c n) 0 (n - 1)) (poch (a + (b + real (-1) * c)) 1) (sum (fun (j_1 : ℤ) => real 0) 0 (n - 1)) (power (real (-1)) n) (power (real (-1)) (n - 1 + 1)) (power (real (-1)) 0)
                    (Rewrite.sign_cases n)
                    (Rewrite.sign_cases (n - 1 + 1))
                    (Rewrite.sign_cases 0)
                    (Law.fac_literal (n - n) 0 1 (by omega) (by decide))
                    (Law.poch_succ (a + (b + real (-1) * c)) (n + 1 - n) 0 (by omega) (by omega))
                    (Law.poch_zero (a + (b + real (-1) * c)) 0 rfl)
                    (Law.sum_telescope (term_3 a b c n) 0 (n - 1) (term_4 a b c n) (by omega))
                    (Law.congruence_poch a (n - 1 + 1) a n rfl (by omega))
                    (Law.congruence_poch b (n - 1 + 1) b n rfl (by omega))
                    (Law.congruence_power (real (-1)) (n - 1 + 1) (real (-1)) n rfl (by omega))
                    (Law.congruence_fac (n - 1 + 1) n (by omega))
                    (Law.congruence_poch c (n - 1 + 1) c n rfl (by omega))
                    (Law.fac_literal (n - (n - 1 + 1)) 0 1 (by omega) (by decide))
                    (Law.poch_succ (a + (b + real (-1) * c)) (n - 1 + 1 + 2 - n) 1 (by omega) (by omega))
                    (Law.poch_succ (a + (b + real (-1) * c)) 1 0 (by omega) (by omega))
                    (Law.poch_zero a 0 rfl)
                    (Law.poch_zero b 0 rfl)
                    (Law.pow_literal (real (-1)) 0 0 (by omega))
                    (Law.fac_literal 0 0 1 (by omega) (by decide))
                    (Law.poch_zero c 0 rfl)
                    (Law.congruence_fac (n - 0) n (by omega))
                    (Law.congruence_poch (a + (b + real (-1) * c)) (0 + 2 - n) (a + (b + real (-1) * c)) (2 - n) rfl (by omega))
                    (Law.sum_ext (term_5 a b c n) 0 (n - 1) (fun (j_1 : ℤ) => real 0) 0 (n - 1) rfl rfl
                      (fun k_1 _ _ =>
                        algebra_21 n k_1 c (fac n) (poch (a + (b + real (-1) * c)) (2 - n)) (poch a k_1) (poch b k_1) (fac k_1) (poch c k_1) (fac (n - k_1)) (poch (a + (b + real (-1) * c)) (k_1 + 1 - n)) b a (fac (n - k_1 - 1)) (poch (a + (b + real (-1) * c)) (k_1 + 2 - n)) (fac (n - 1)) (poch a (k_1 + 1)) (poch b (k_1 + 1)) (fac (k_1 + 1)) (poch c (k_1 + 1)) (fac (n - (k_1 + 1))) (poch (a + (b + real (-1) * c)) (k_1 + 1 + 2 - n)) (poch (a + (b + real (-1) * c)) (k_1 + 3 - n)) (power (real (-1)) k_1) (power (real (-1)) (k_1 + 1)) (power (real (-1)) 1)
                          (Rewrite.sign_cases k_1)
                          (Rewrite.sign_cases (k_1 + 1))
                          (Rewrite.sign_cases 1)
                          (Law.pow_add (real (-1)) (k_1 + 1) k_1 1 rfl (Nonzero.of_real (-1) (by omega)))
                          (Law.pow_literal (real (-1)) 1 1 (by omega))
                          (Law.congruence_fac (n - (k_1 + 1)) (n - k_1 - 1) (by omega))
                          (Law.congruence_poch (a + (b + real (-1) * c)) (k_1 + 1 + 2 - n) (a + (b + real (-1) * c)) (k_1 + 3 - n) rfl (by omega))
                          (Law.fac_step (n - 1) n (by omega))
                          (Law.poch_step a k_1 (k_1 + 1) rfl (lemma_20 a b c h_generic k_1))
                          (Law.poch_step b k_1 (k_1 + 1) rfl (lemma_17 a b c h_generic k_1))
                          (Law.fac_step k_1 (k_1 + 1) rfl)
                          (Law.poch_step c k_1 (k_1 + 1) rfl (lemma_8 a b c h_generic k_1))
                          (Law.fac_step (n - k_1 - 1) (n - k_1) (by omega))
                          (Law.poch_step (a + (b + real (-1) * c)) (k_1 + 1 - n) (k_1 + 2 - n) (by omega)
                            (lemma_14 a b c h_generic (k_1 + 1 - n)))
                          (Law.poch_step (a + (b + real (-1) * c)) (k_1 + 2 - n) (k_1 + 3 - n) (by omega)
                            (lemma_14 a b c h_generic (k_1 + 2 - n)))
                          (lemma_17 a b c h_generic k_1)
                          (lemma_20 a b c h_generic k_1)
                          (Nonzero.of_real n (by omega))))
                    (Law.sum_zero 0 (n - 1))
                    (Law.fac_step (n - 1) n (by omega))
                    (Nonzero.of_fac n (by omega))
                    (Nonzero.of_poch (fun k_1 => lemma_14 a b c h_generic k_1))
                    (lemma_4 a b c h_generic)
                    (lemma_14 a b c h_generic 1)
                    (Nonzero.of_real n (by omega)))))))
        (fun _ => Rule.eq_via (Rule.substitute (term_10 a b c) n 0 (by omega)) (lemma_41 a b c h_generic)))
    n
    n
    rfl

theorem algebra_43 (i_1 : ℤ) :
    real 1 - (-real i_1) = real (i_1 + 1) := by
  push_cast [real_eq] <;> ring

theorem algebra_44 (i_1 : ℤ) (a_1 a_2 a_3 : ℝ) :
    real 1 + a_1 + a_2 - a_3 - real i_1 = a_1 + (a_2 + real (-1) * a_3) + real (1 - i_1) := by
  push_cast [real_eq] <;> ring

theorem algebra_45
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = real 1) (e_2 : a_2 = s_1 / a_12)
    (e_3 : a_12 = a_13 / a_14) (e_4 : a_13 = a_10) (e_5 : a_14 = a_8)
    (e_6 : a_7 = a_15 / a_9) (e_7 : a_15 = a_11) :
    a_1 * a_2 * a_3 * a_4 / (a_5 * a_6 * a_7) = a_8 * a_9 * (a_3 * a_4 * s_1 / (a_5 * a_6 * a_10 * a_11)) := by
  have h_1 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.div
          (Rewrite.mul
            (Rewrite.mul
              (Rewrite.mul
                (Rewrite.step e_1 (real_eq 1))
                (Rewrite.step e_2
                  (Rewrite.div
                    (Rewrite.keep s_1)
                    (Rewrite.invert_step e_3 (Rewrite.invert_div (Rewrite.invert e_4) e_5)))))
              (Rewrite.keep a_3))
            (Rewrite.keep a_4))
          (Rewrite.invert_mul
            (Rewrite.keep (a_5 * a_6)⁻¹)
            (Rewrite.invert_step e_6 (Rewrite.invert_div (Rewrite.invert e_7) (Rewrite.keep a_9)))))
        (Rewrite.keep (a_8 * a_9 * (a_3 * a_4 * s_1 / (a_5 * a_6 * a_10 * a_11)))))
      (0 : ℝ)
      (by ring)
  exact Rewrite.sides h_1

theorem algebra_46 (a_1 a_2 : ℝ) :
    real 1 - (a_1 - a_2) = a_2 + real (-1) * a_1 + real 1 := by
  push_cast [real_eq] <;> ring

theorem algebra_47 (a_1 a_2 a_3 : ℝ) :
    real 1 - (a_1 - a_2 - a_3) = a_2 + (a_3 + real (-1) * a_1) + real 1 := by
  push_cast [real_eq] <;> ring

theorem algebra_48
    (a_1 a_2 a_3 a_4 a_5 a_6 a_7 a_8 a_9 a_10 a_11 a_12 a_13 a_14 a_15 a_16 a_17 a_18 a_19 a_20 a_21 a_22 a_23 a_24 a_25 a_26 s_1 : ℝ)
    (hs_1 : s_1 = 1 ∨ s_1 = -1) (e_1 : a_1 = a_14) (e_2 : a_14 = a_6 * a_7 * a_8)
    (e_3 : a_2 = s_1 / a_15) (e_4 : a_15 = a_16 / a_17) (e_5 : a_16 = a_12)
    (e_6 : a_17 = a_18 * (a_11 + real (-1) * a_10 + real 0)) (e_7 : a_18 = real 1)
    (e_8 : a_3 = s_1 / a_19) (e_9 : a_19 = a_20 / a_21) (e_10 : a_20 = a_13)
    (e_11 : a_21 = a_22 * (a_9 + real (-1) * a_10 + real 0)) (e_12 : a_22 = real 1)
    (e_13 : a_5 = s_1 / a_23) (e_14 : a_23 = a_24 / a_25) (e_15 : a_24 = a_7)
    (e_16 : a_25 = a_26 * (a_11 + (a_9 + real (-1) * a_10) + real 0))
    (e_17 : a_26 = real 1) (d_1 : a_11 + (a_9 + real (-1) * a_10) ≠ 0) :
    a_1 - a_2 * a_3 / (a_4 * a_5) = a_6 * a_7 * a_8 + real (-1) * (a_9 + real (-1) * a_10) * (a_11 + real (-1) * a_10) * s_1 * a_7 / ((a_11 + (a_9 + real (-1) * a_10)) * a_4 * a_12 * a_13) := by
  obtain ⟨p_3, hp_3⟩ := Rewrite.abbreviate (a_10 - a_9 - a_11)
  have h_2 : a_11 + (a_9 + real (-1) * a_10) = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  obtain ⟨p_9, hp_9⟩ := Rewrite.abbreviate (a_10 - a_11)
  have h_4 : a_11 + real (-1) * a_10 + real 0 = (-1 : ℝ) * p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  have h_5 :=
    Rewrite.step e_3
      (Rewrite.div
        (Rewrite.keep s_1)
        (Rewrite.invert_step e_4
          (Rewrite.invert_div
            (Rewrite.invert e_5)
            (Rewrite.step e_6 (Rewrite.mul (Rewrite.step e_7 (real_eq 1)) h_4)))))
  obtain ⟨p_13, hp_13⟩ := Rewrite.abbreviate (a_10 - a_9)
  have h_7 : a_9 + real (-1) * a_10 + real 0 = (-1 : ℝ) * p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_8 :=
    Rewrite.step e_8
      (Rewrite.div
        (Rewrite.keep s_1)
        (Rewrite.invert_step e_9
          (Rewrite.invert_div
            (Rewrite.invert e_10)
            (Rewrite.step e_11 (Rewrite.mul (Rewrite.step e_12 (real_eq 1)) h_7)))))
  have h_9 : a_11 + (a_9 + real (-1) * a_10) + real 0 = (-1 : ℝ) * p_3 := by rewrite [hp_3]; push_cast [real_eq] <;> ring
  have h_10 :=
    Rewrite.invert_step e_13
      (Rewrite.invert_div
        (Rewrite.invert_sign hs_1)
        (Rewrite.step e_14
          (Rewrite.div e_15
            (Rewrite.invert_step e_16
              (Rewrite.invert_mul
                (Rewrite.invert_step e_17 (Rewrite.invert (real_eq 1)))
                (Rewrite.invert h_9))))))
  have h_11 : a_9 + real (-1) * a_10 = (-1 : ℝ) * p_13 := by rewrite [hp_13]; push_cast [real_eq] <;> ring
  have h_12 : a_11 + real (-1) * a_10 = (-1 : ℝ) * p_9 := by rewrite [hp_9]; push_cast [real_eq] <;> ring
  have h_13 := Rewrite.sign_square hs_1
  have h_14 :=
    Rewrite.conclude
      (Rewrite.sub
        (Rewrite.sub
          (Rewrite.step e_1 e_2)
          (Rewrite.div (Rewrite.mul h_5 h_8) (Rewrite.invert_mul (Rewrite.keep a_4⁻¹) h_10)))
        (Rewrite.add
          (Rewrite.keep (a_6 * a_7 * a_8))
          (Rewrite.div
            (Rewrite.mul
              (Rewrite.mul (Rewrite.mul (Rewrite.mul (real_eq (-1)) h_11) h_12) (Rewrite.keep s_1))
              (Rewrite.keep a_7))
            (Rewrite.invert_mul
              (Rewrite.invert_mul
                (Rewrite.invert_mul (Rewrite.invert h_2) (Rewrite.keep a_4⁻¹))
                (Rewrite.keep a_12⁻¹))
              (Rewrite.keep a_13⁻¹)))))
      (0 : ℝ)
      (by linear_combination (p_3⁻¹ * a_7 * s_1 * a_12⁻¹ * p_9 * a_13⁻¹ * p_13 * a_4⁻¹ : ℝ) * h_13)
  exact Rewrite.sides h_14

theorem lemma_49 (a b c : ℝ)
    (h_generic : Independent (extend (extend (extend unit a) b) c)) (n : ℤ) (_ : 0 ≤ n) :
    sum (term_1 a b c n) 0 n - poch (c - a) n * poch (c - b) n / (poch c n * poch (c - a - b) n) = real 0 :=
  Rule.eq_via
    (algebra_48 (sum (term_1 a b c n) 0 n) (poch (c - a) n) (poch (c - b) n) (poch c n) (poch (c - a - b) n) (fac n) (poch (a + (b + real (-1) * c)) (1 - n)) (sum (term_2 a b c n) 0 n) b c a (poch (a + real (-1) * c) (1 - n)) (poch (b + real (-1) * c) (1 - n)) (sum (term_12 a b c n) 0 n) (poch (real 1 - (c - a)) (-n)) (poch (a + real (-1) * c) (1 + (-n))) (poch (a + real (-1) * c) 1) (poch (a + real (-1) * c) 0) (poch (real 1 - (c - b)) (-n)) (poch (b + real (-1) * c) (1 + (-n))) (poch (b + real (-1) * c) 1) (poch (b + real (-1) * c) 0) (poch (real 1 - (c - a - b)) (-n)) (poch (a + (b + real (-1) * c)) (1 + (-n))) (poch (a + (b + real (-1) * c)) 1) (poch (a + (b + real (-1) * c)) 0) (power (real (-1)) n)
      (Rewrite.sign_cases n)
      (Law.sum_ext (term_1 a b c n) 0 n (term_12 a b c n) 0 n rfl rfl
        (fun k_1 _ _ =>
          algebra_45 (power (real 1) k_1) (poch (-real n) k_1) (poch a k_1) (poch b k_1) (fac k_1) (poch c k_1) (poch (real 1 + a + b - c - real n) k_1) (fac n) (poch (a + (b + real (-1) * c)) (1 - n)) (fac (n - k_1)) (poch (a + (b + real (-1) * c)) (k_1 + 1 - n)) (poch (real 1 - (-real n)) (-k_1)) (fac (n + 1 + (-k_1) - 1)) (fac (n + 1 - 1)) (poch (a + (b + real (-1) * c)) (1 - n + k_1)) (power (real (-1)) k_1)
            (Rewrite.sign_cases k_1)
            (Law.one_pow (real 1) k_1 rfl)
            (Law.poch_reflect (-real n) k_1)
            (Law.poch_fac (real 1 - (-real n)) (-k_1) (n + 1) (by omega) (algebra_43 n))
            (Law.congruence_fac (n + 1 + (-k_1) - 1) (n - k_1) (by omega))
            (Law.congruence_fac (n + 1 - 1) n (by omega))
            (Law.poch_split (real 1 + a + b - c - real n) k_1 (a + (b + real (-1) * c)) (1 - n)
              (algebra_44 n a b c)
              (fun k_2 => lemma_14 a b c h_generic k_2))
            (Law.congruence_poch (a + (b + real (-1) * c)) (1 - n + k_1) (a + (b + real (-1) * c)) (k_1 + 1 - n) rfl (by omega))))
      (Law.sum_scale (fac n * poch (a + (b + real (-1) * c)) (1 - n)) (term_2 a b c n) 0 n)
      (Law.poch_reflect (c - a) n)
      (Law.poch_split (real 1 - (c - a)) (-n) (a + real (-1) * c) 1
        (algebra_46 c a)
        (fun k_1 => lemma_28 a b c h_generic k_1))
      (Law.congruence_poch (a + real (-1) * c) (1 + (-n)) (a + real (-1) * c) (1 - n) rfl (by omega))
      (Law.poch_succ (a + real (-1) * c) 1 0 (by omega) (by omega))
      (Law.poch_zero (a + real (-1) * c) 0 rfl)
      (Law.poch_reflect (c - b) n)
      (Law.poch_split (real 1 - (c - b)) (-n) (b + real (-1) * c) 1
        (algebra_46 c b)
        (fun k_1 => lemma_31 a b c h_generic k_1))
      (Law.congruence_poch (b + real (-1) * c) (1 + (-n)) (b + real (-1) * c) (1 - n) rfl (by omega))
      (Law.poch_succ (b + real (-1) * c) 1 0 (by omega) (by omega))
      (Law.poch_zero (b + real (-1) * c) 0 rfl)
      (Law.poch_reflect (c - a - b) n)
      (Law.poch_split (real 1 - (c - a - b)) (-n) (a + (b + real (-1) * c)) 1
        (algebra_47 c a b)
        (fun k_1 => lemma_14 a b c h_generic k_1))
      (Law.congruence_poch (a + (b + real (-1) * c)) (1 + (-n)) (a + (b + real (-1) * c)) (1 - n) rfl (by omega))
      (Law.poch_succ (a + (b + real (-1) * c)) 1 0 (by omega) (by omega))
      (Law.poch_zero (a + (b + real (-1) * c)) 0 rfl)
      (lemma_4 a b c h_generic))
    (lemma_42 a b c h_generic n (by omega))

theorem identity_50 (a b c : ℝ) (n : ℤ) (_ : 0 ≤ n)
    (d_1 : ∀ (k : ℤ), 0 ≤ k → k ≤ n → poch c k ≠ 0)
    (d_2 : ∀ (k : ℤ), 0 ≤ k → k ≤ n → poch (real 1 + a + b - c - real n) k ≠ 0)
    (d_3 : poch c n ≠ 0) (d_4 : poch (c - a - b) n ≠ 0) :
    sum (fun (j_1 : ℤ) => power (real 1) j_1 * poch (-real n) j_1 * poch a j_1 * poch b j_1 / (fac j_1 * poch c j_1 * poch (real 1 + a + b - c - real n) j_1)) 0 n = poch (c - a) n * poch (c - b) n / (poch c n * poch (c - a - b) n) :=
  Rule.sides
    (Generic.approach
      (fun (i_0 : ℕ) => unit)
      Generic.start
      a
      (fun u_1 near_1 g_1 =>
        Generic.approach
          (fun (i_0 : ℕ) => extend unit (u_1 i_0))
          g_1
          b
          (fun u_2 near_2 g_2 =>
            Generic.approach
              (fun (i_0 : ℕ) => extend (extend unit (u_1 i_0)) (u_2 i_0))
              g_2
              c
              (fun u_3 near_3 g_3 =>
                Near.vanish
                  (fun (i_0 : ℕ) =>
                    sum (fun (j_1 : ℤ) => power (real 1) j_1 * poch (-real n) j_1 * poch (u_1 i_0) j_1 * poch (u_2 i_0) j_1 / (fac j_1 * poch (u_3 i_0) j_1 * poch (real 1 + (u_1 i_0) + (u_2 i_0) - (u_3 i_0) - real n) j_1)) 0 n - poch ((u_3 i_0) - (u_1 i_0)) n * poch ((u_3 i_0) - (u_2 i_0)) n / (poch (u_3 i_0) n * poch ((u_3 i_0) - (u_1 i_0) - (u_2 i_0)) n))
                  (sum (fun (j_1 : ℤ) => power (real 1) j_1 * poch (-real n) j_1 * poch a j_1 * poch b j_1 / (fac j_1 * poch c j_1 * poch (real 1 + a + b - c - real n) j_1)) 0 n - poch (c - a) n * poch (c - b) n / (poch c n * poch (c - a - b) n))
                  (Near.sub
                    (Near.of_sum
                      (fun k _ _ =>
                        Near.div
                          (Near.mul
                            (Near.mul Near.const (Near.of_poch near_1 (fun _ => Rule.absurdity (by omega))))
                            (Near.of_poch near_2 (fun _ => Rule.absurdity (by omega))))
                          (Steady.mul
                            (Steady.mul
                              Steady.const
                              (Steady.of_ne
                                (Near.of_poch near_3 (fun _ => Rule.absurdity (by omega)))
                                (d_1 k (by omega) (by omega))))
                            (Steady.of_ne
                              (Near.of_poch
                                (Near.sub (Near.sub (Near.add (Near.add Near.const near_1) near_2) near_3) Near.const)
                                (fun _ => Rule.absurdity (by omega)))
                              (d_2 k (by omega) (by omega))))))
                    (Near.div
                      (Near.mul
                        (Near.of_poch (Near.sub near_3 near_1) (fun _ => Rule.absurdity (by omega)))
                        (Near.of_poch (Near.sub near_3 near_2) (fun _ => Rule.absurdity (by omega))))
                      (Steady.mul
                        (Steady.of_ne (Near.of_poch near_3 (fun _ => Rule.absurdity (by omega))) d_3)
                        (Steady.of_ne
                          (Near.of_poch
                            (Near.sub (Near.sub near_3 near_1) near_2)
                            (fun _ => Rule.absurdity (by omega)))
                          d_4))))
                  (fun i_0 => lemma_49 (u_1 i_0) (u_2 i_0) (u_3 i_0) (g_3 i_0) n (by omega))))))

end Certgen.Proofs.saalschutz

theorem Identities.saalschutz (n : ℕ) (a b c : ℝ)
    (h_1 : ∀ (k : ℕ), k ≤ n → Polynomial.eval c (ascPochhammer ℝ k) ≠ 0)
    (h_2 : ∀ (k : ℕ), k ≤ n → Polynomial.eval (1 + a + b - c - (n : ℝ)) (ascPochhammer ℝ k) ≠ 0)
    (h_3 : Polynomial.eval c (ascPochhammer ℝ n) ≠ 0)
    (h_4 : Polynomial.eval (c - a - b) (ascPochhammer ℝ n) ≠ 0) :
    ∑ k ∈ Finset.range (n + 1), (1 : ℝ) ^ k * Polynomial.eval (-(n : ℝ)) (ascPochhammer ℝ k) * Polynomial.eval a (ascPochhammer ℝ k) * Polynomial.eval b (ascPochhammer ℝ k) / ((Nat.factorial k : ℝ) * Polynomial.eval c (ascPochhammer ℝ k) * Polynomial.eval (1 + a + b - c - (n : ℝ)) (ascPochhammer ℝ k)) = Polynomial.eval (c - a) (ascPochhammer ℝ n) * Polynomial.eval (c - b) (ascPochhammer ℝ n) / (Polynomial.eval c (ascPochhammer ℝ n) * Polynomial.eval (c - a - b) (ascPochhammer ℝ n)) := by
  have d_1 : ∀ (k : ℤ), 0 ≤ k → k ≤ (n : ℤ) → Certgen.poch c k ≠ 0 :=
    Certgen.Bridge.forall_nat
      (fun (k : ℤ) => 0 ≤ k → k ≤ (n : ℤ) → Certgen.poch c k ≠ 0)
      (fun k _ _ _ => Certgen.Rule.absurdity (by omega))
      (fun k => fun _ _ => Certgen.Bridge.nonzero (h_1 k (by omega)) (Certgen.Bridge.ascending rfl rfl))
  have d_2 : ∀ (k : ℤ), 0 ≤ k → k ≤ (n : ℤ) → Certgen.poch (Certgen.real 1 + a + b - c - Certgen.real (n : ℤ)) k ≠ 0 :=
    Certgen.Bridge.forall_nat
      (fun (k : ℤ) => 0 ≤ k → k ≤ (n : ℤ) → Certgen.poch (Certgen.real 1 + a + b - c - Certgen.real (n : ℤ)) k ≠ 0)
      (fun k _ _ _ => Certgen.Rule.absurdity (by omega))
      (fun k =>
        fun _ _ => Certgen.Bridge.nonzero (h_2 k (by omega)) (Certgen.Bridge.ascending (by push_cast [Certgen.real_eq] <;> ring) rfl))
  have d_3 : Certgen.poch c (n : ℤ) ≠ 0 :=
    Certgen.Bridge.nonzero h_3 (Certgen.Bridge.ascending rfl rfl)
  have d_4 : Certgen.poch (c - a - b) (n : ℤ) ≠ 0 :=
    Certgen.Bridge.nonzero h_4 (Certgen.Bridge.ascending (Certgen.Bridge.sub (Certgen.Bridge.sub rfl rfl) rfl) rfl)
  exact Certgen.Bridge.equal
    (Certgen.Proofs.saalschutz.identity_50 a b c (n : ℤ) (by omega) d_1 d_2 d_3 d_4)
    (Certgen.Bridge.over_range rfl (by omega)
      (fun k _ _ =>
        Certgen.Bridge.div
          (Certgen.Bridge.mul
            (Certgen.Bridge.mul
              (Certgen.Bridge.mul
                (Certgen.Bridge.nat_power (by push_cast [Certgen.real_eq] <;> ring) rfl)
                (Certgen.Bridge.ascending (by push_cast [Certgen.real_eq] <;> ring) rfl))
              (Certgen.Bridge.ascending rfl rfl))
            (Certgen.Bridge.ascending rfl rfl))
          (Certgen.Bridge.mul
            (Certgen.Bridge.mul (Certgen.Bridge.nat_factorial rfl) (Certgen.Bridge.ascending rfl rfl))
            (Certgen.Bridge.ascending (by push_cast [Certgen.real_eq] <;> ring) rfl))))
    (Certgen.Bridge.div
      (Certgen.Bridge.mul
        (Certgen.Bridge.ascending (Certgen.Bridge.sub rfl rfl) rfl)
        (Certgen.Bridge.ascending (Certgen.Bridge.sub rfl rfl) rfl))
      (Certgen.Bridge.mul
        (Certgen.Bridge.ascending rfl rfl)
        (Certgen.Bridge.ascending (Certgen.Bridge.sub (Certgen.Bridge.sub rfl rfl) rfl) rfl)))
