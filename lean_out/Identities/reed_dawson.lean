-- reed_dawson: sum((-1/2)^k*binomial(n, k)*binomial(2*k, k), k, 0, n) = if(even(n), binomial(n, n/2)/2^n, 0)
-- Written by certgen. It follows from Certified.reed_dawson, which is the same over any field.
import CertgenBridge
import Certified.reed_dawson

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.reed_dawson (n : ℕ) :
    ∑ k ∈ Finset.range (n + 1), ((-1 : ℝ) / 2) ^ k * (Nat.choose n k : ℝ) * (Nat.choose (2 * k) k : ℝ) = (if n % 2 = 0 then (Nat.choose n (n / 2) : ℝ) / (2 : ℝ) ^ n else (0 : ℝ) : ℝ) := by
  have core := Certified.reed_dawson (K := ℝ) n
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.over_range
      (fun k _ _ =>
        Certgen.Bridge.mul
          (Certgen.Bridge.mul (Certgen.Bridge.nat_power rfl) (Certgen.Bridge.nat_choose .nat))
          (Certgen.Bridge.nat_choose (.mul (.numeral 2) .int))))
    (Certgen.Bridge.of_if
      (fun _ => Certgen.Bridge.div (Certgen.Bridge.nat_choose .nat) (Certgen.Bridge.nat_power rfl))
      (fun _ => rfl))
