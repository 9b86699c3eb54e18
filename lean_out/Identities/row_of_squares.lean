-- row_of_squares: sum(binomial(n, k)^2, k) = binomial(2*n, n)
-- Written by certgen. It follows from Certified.row_of_squares, which is the same over any field.
import CertgenBridge
import Certified.row_of_squares

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.row_of_squares (n : ℕ) :
    ∑ᶠ (k : ℤ), Certgen.binom (n : ℝ) k ^ 2 = (Nat.choose (2 * n) n : ℝ) := by
  have core := Certified.row_of_squares (K := ℝ) n
  exact Certgen.Bridge.equal core.1
    (Certgen.Bridge.over_all
      (fun k => rfl)
      (fun k _ => core.2.1 k (by certgen_index))
      (fun k _ => core.2.2 k (by certgen_index)))
    (Certgen.Bridge.nat_choose (.mul (.numeral 2) .nat))
