-- apery_recurrence: (n + 2)^3*sum(binomial(n + 2, k)^2*binomial(n + 2 + k, k)^2, k, 0, n + 2) = (2*n + 3)*(17*n^2 + 51*n + 39)*sum(binomial(n + 1, k)^2*binomial(n + 1 + k, k)^2, k, 0, n + 1) - (n + 1)^3*sum(binomial(n, k)^2*binomial(n + k, k)^2, k, 0, n)
-- Written by certgen. It follows from Certified.apery_recurrence, which is the same over any field.
import CertgenBridge
import Certified.apery_recurrence

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.apery_recurrence (n : ℕ) :
    ((n : ℝ) + 2) ^ 3 * (∑ k ∈ Finset.range (n + 3), (Nat.choose (n + 2) k : ℝ) ^ 2 * (Nat.choose (n + 2 + k) k : ℝ) ^ 2) = (2 * (n : ℝ) + 3) * (17 * (n : ℝ) ^ 2 + 51 * (n : ℝ) + 39) * (∑ k ∈ Finset.range (n + 2), (Nat.choose (n + 1) k : ℝ) ^ 2 * (Nat.choose (n + 1 + k) k : ℝ) ^ 2) - ((n : ℝ) + 1) ^ 3 * (∑ k ∈ Finset.range (n + 1), (Nat.choose n k : ℝ) ^ 2 * (Nat.choose (n + k) k : ℝ) ^ 2) := by
  have core := Certified.apery_recurrence (K := ℝ) n
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.mul rfl
      (Certgen.Bridge.over_range
        (fun k _ _ =>
          Certgen.Bridge.mul
            (Certgen.Bridge.npow (Certgen.Bridge.nat_choose (.add .nat (.numeral 2))))
            (Certgen.Bridge.npow (Certgen.Bridge.nat_choose (.add (.add .nat (.numeral 2)) .int))))))
    (Certgen.Bridge.sub
      (Certgen.Bridge.mul rfl
        (Certgen.Bridge.over_range
          (fun k _ _ =>
            Certgen.Bridge.mul
              (Certgen.Bridge.npow (Certgen.Bridge.nat_choose (.add .nat (.numeral 1))))
              (Certgen.Bridge.npow (Certgen.Bridge.nat_choose (.add (.add .nat (.numeral 1)) .int))))))
      (Certgen.Bridge.mul rfl
        (Certgen.Bridge.over_range
          (fun k _ _ =>
            Certgen.Bridge.mul
              (Certgen.Bridge.npow (Certgen.Bridge.nat_choose .nat))
              (Certgen.Bridge.npow (Certgen.Bridge.nat_choose (.add .nat .int)))))))
