-- cassini: fibonacci(n - 1)*fibonacci(n + 1) - fibonacci(n)^2 = (-1)^n where fibonacci(0) = 0; fibonacci(1) = 1; fibonacci(n + 2) = fibonacci(n + 1) + fibonacci(n); fibonacci(n) = fibonacci(n + 2) - fibonacci(n + 1) for n < 0
-- Written by certgen. It follows from Certified.cassini, which is the same over any field.
import CertgenBridge
import Certified.cassini

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

namespace Certified.cassini
theorem _root_.Identities.cassini (n : ℕ) :
    (fibonacci ((n : ℤ) - 1) : ℝ) * (fibonacci ((n : ℤ) + 1) : ℝ) - (fibonacci (n : ℤ) : ℝ) ^ 2 = (-1 : ℝ) ^ n := by
  have core := Certified.cassini (K := ℝ) n
  exact Certgen.Bridge.equal core rfl (Certgen.Bridge.nat_power rfl)
end Certified.cassini
