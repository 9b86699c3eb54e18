-- harmonic_sums: sum(harmonic(k), k, 1, n) = (n + 1)*harmonic(n) - n
-- Written by certgen. It follows from Certified.harmonic_sums, which is the same over any field.
import CertgenBridge
import Certified.harmonic_sums

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.harmonic_sums (n : ℕ) :
    ∑ k ∈ Finset.Icc 1 n, ∑ j ∈ Finset.Icc 1 k, 1 / (j : ℝ) = ((n : ℝ) + 1) * (∑ j ∈ Finset.Icc 1 n, 1 / (j : ℝ)) - (n : ℝ) := by
  have core := Certified.harmonic_sums (K := ℝ) n
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.over_Icc
      (fun k _ _ => Certgen.Bridge.over_Icc (fun j _ _ => Certgen.Bridge.div rfl Certgen.Bridge.of_nat)))
    (Certgen.Bridge.sub
      (Certgen.Bridge.mul rfl
        (Certgen.Bridge.over_Icc (fun j _ _ => Certgen.Bridge.div rfl Certgen.Bridge.of_nat)))
      rfl)
