-- sum_of_cubes: sum(k^3, k, 1, n) = (n*(n + 1)/2)^2
-- Written by certgen. It follows from Certified.sum_of_cubes, which is the same over any field.
import CertgenBridge
import Certified.sum_of_cubes

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.sum_of_cubes (n : ℕ) :
    ∑ k ∈ Finset.Icc 1 n, (k : ℝ) ^ 3 = ((n : ℝ) * ((n : ℝ) + 1) / 2) ^ 2 := by
  have core := Certified.sum_of_cubes (K := ℝ) n
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.over_Icc (fun k _ _ => Certgen.Bridge.npow Certgen.Bridge.of_nat))
    rfl
