-- binomial_theorem: sum(binomial(n, k)*x^k*y^(n - k), k, 0, n) = (x + y)^n
-- Written by certgen. It follows from Certified.binomial_theorem, which is the same over any field.
import CertgenBridge
import Certified.binomial_theorem

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.binomial_theorem (n : ℕ) (x y : ℝ) :
    ∑ k ∈ Finset.range (n + 1), (Nat.choose n k : ℝ) * x ^ k * y ^ (n - k) = (x + y) ^ n := by
  have core := Certified.binomial_theorem (K := ℝ) n x y
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.over_range
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.mul (Certgen.Bridge.nat_choose .nat) (Certgen.Bridge.nat_power rfl))
          (Certgen.Bridge.nat_power rfl)))
    (Certgen.Bridge.nat_power rfl)
