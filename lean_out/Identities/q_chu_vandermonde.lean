-- q_chu_vandermonde: sum(qpochhammer(q^(-n), q, k)*qpochhammer(a, q, k)*q^k/(qpochhammer(q, q, k)*qpochhammer(c, q, k)), k, 0, n) = a^n*qpochhammer(c/a, q, n)/qpochhammer(c, q, n)
-- Written by certgen. It follows from Certified.q_chu_vandermonde, which is the same over any field.
import CertgenBridge
import Certified.q_chu_vandermonde

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.q_chu_vandermonde (n : ℕ) (q a c : ℝ) (h_1 : q ≠ 0)
    (h_2 : ∀ (j : ℕ), 1 ≤ j → 1 - q ^ j ≠ 0)
    (h_3 : ∀ (k : ℕ), k ≤ n → Certgen.qpoch c q (k : ℤ) ≠ 0) (h_4 : a ≠ 0)
    (h_5 : Certgen.qpoch c q (n : ℤ) ≠ 0) :
    ∑ k ∈ Finset.range (n + 1), Certgen.qpoch (q ^ (-(n : ℤ))) q (k : ℤ) * Certgen.qpoch a q (k : ℤ) * q ^ k / (Certgen.qpoch q q (k : ℤ) * Certgen.qpoch c q (k : ℤ)) = a ^ n * Certgen.qpoch (c / a) q (n : ℤ) / Certgen.qpoch c q (n : ℤ) := by
  have core := Certified.q_chu_vandermonde (K := ℝ) n q a c
    (Certgen.Bridge.nonzero h_1 rfl)
    (by
      intro j _
      obtain ⟨j, rfl⟩ := Certgen.Bridge.natural j
      exact Certgen.Bridge.nonzero
        (h_2 j (by certgen_index))
        (Certgen.Bridge.sub rfl (Certgen.Bridge.nat_power rfl)))
    (by
      intro k _ _
      obtain ⟨k, rfl⟩ := Certgen.Bridge.natural k
      exact Certgen.Bridge.nonzero (h_3 k (by certgen_index)) rfl)
    (Certgen.Bridge.nonzero h_4 rfl)
    (Certgen.Bridge.nonzero h_5 rfl)
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.over_range
      (fun k _ _ => Certgen.Bridge.div (Certgen.Bridge.mul rfl (Certgen.Bridge.nat_power rfl)) rfl))
    (Certgen.Bridge.div (Certgen.Bridge.mul (Certgen.Bridge.nat_power rfl) rfl) rfl)
