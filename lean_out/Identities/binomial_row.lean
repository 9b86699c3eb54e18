-- binomial_row: sum(binomial(n, k), k, 0, n) = 2^n
-- Written by certgen. It follows from Certified.binomial_row, which is the same over any field.
import CertgenBridge
import Certified.binomial_row

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.binomial_row (n : ℕ) :
    ∑ k ∈ Finset.range (n + 1), (Nat.choose n k : ℝ) = (2 : ℝ) ^ n := by
  have core := Certified.binomial_row (K := ℝ) n
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.over_range (fun k _ _ => Certgen.Bridge.nat_choose .nat))
    (Certgen.Bridge.nat_power rfl)
