-- vandermonde: sum(binomial(x, k)*binomial(y, n - k), k, 0, n) = binomial(x + y, n)
-- Written by certgen. It follows from Certified.vandermonde, which is the same over any field.
import CertgenBridge
import Certified.vandermonde

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.vandermonde (n : ℕ) (x y : ℝ) :
    ∑ k ∈ Finset.range (n + 1), Ring.choose x k * Ring.choose y (n - k) = Ring.choose (x + y) n := by
  have core := Certified.vandermonde (K := ℝ) n x y
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.over_range
      (fun k _ _ => Certgen.Bridge.mul (Certgen.Bridge.ring_choose rfl) (Certgen.Bridge.ring_choose rfl)))
    (Certgen.Bridge.ring_choose rfl)
