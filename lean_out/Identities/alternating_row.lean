-- alternating_row: sum((-1)^k*binomial(n, k), k, 0, n) = 0 for n >= 1
-- Written by certgen. It follows from Certified.alternating_row, which is the same over any field.
import CertgenBridge
import Certified.alternating_row

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.alternating_row (n : ℕ) (h_1 : 1 ≤ n) :
    ∑ k ∈ Finset.range (n + 1), (-1 : ℝ) ^ k * (Nat.choose n k : ℝ) = 0 := by
  have core := Certified.alternating_row (K := ℝ) n (by certgen_index)
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.over_range
      (fun k _ _ => Certgen.Bridge.mul (Certgen.Bridge.nat_power rfl) (Certgen.Bridge.nat_choose .nat)))
    rfl
