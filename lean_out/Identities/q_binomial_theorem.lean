-- q_binomial_theorem: sum(qbinomial(n, k, q)*q^(k*(k - 1)/2)*z^k, k, 0, n) = qpochhammer(-z, q, n)
-- Written by certgen. It follows from Certified.q_binomial_theorem, which is the same over any field.
import CertgenBridge
import Certified.q_binomial_theorem

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.q_binomial_theorem (n : ℕ) (q z : ℝ) (h_1 : q ≠ 0)
    (h_2 : ∀ (j : ℕ), 1 ≤ j → 1 - q ^ j ≠ 0) :
    ∑ k ∈ Finset.range (n + 1), Certgen.qbinom (n : ℤ) (k : ℤ) q * q ^ ((k : ℤ) * ((k : ℤ) - 1) / 2) * z ^ k = Certgen.qpoch (-z) q (n : ℤ) := by
  have core := Certified.q_binomial_theorem (K := ℝ) n q z
    (Certgen.Bridge.nonzero h_1 rfl)
    (by
      intro j _
      obtain ⟨j, rfl⟩ := Certgen.Bridge.natural j
      exact Certgen.Bridge.nonzero
        (h_2 j (by certgen_index))
        (Certgen.Bridge.sub rfl (Certgen.Bridge.nat_power rfl)))
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.over_range
      (fun k _ _ => Certgen.Bridge.mul rfl (Certgen.Bridge.nat_power rfl)))
    rfl
