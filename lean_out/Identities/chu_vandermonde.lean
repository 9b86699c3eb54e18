-- chu_vandermonde: hyper([-n, b], [c], 1) = pochhammer(c - b, n)/pochhammer(c, n)
-- Written by certgen. It follows from Certified.chu_vandermonde, which is the same over any field.
import CertgenBridge
import Certified.chu_vandermonde

set_option autoImplicit false
set_option linter.all false
set_option maxHeartbeats 4000000
set_option maxRecDepth 100000

theorem Identities.chu_vandermonde (n : ℕ) (b c : ℝ)
    (h_1 : ∀ (k : ℕ), k ≤ n → Polynomial.eval c (ascPochhammer ℝ k) ≠ 0)
    (h_2 : Polynomial.eval c (ascPochhammer ℝ n) ≠ 0) :
    ∑ k ∈ Finset.range (n + 1), (1 : ℝ) ^ k * Polynomial.eval (-(n : ℝ)) (ascPochhammer ℝ k) * Polynomial.eval b (ascPochhammer ℝ k) / ((Nat.factorial k : ℝ) * Polynomial.eval c (ascPochhammer ℝ k)) = Polynomial.eval (c - b) (ascPochhammer ℝ n) / Polynomial.eval c (ascPochhammer ℝ n) := by
  have core := Certified.chu_vandermonde (K := ℝ) n b c
    (by
      intro k _ _
      obtain ⟨k, rfl⟩ := Certgen.Bridge.natural k
      exact Certgen.Bridge.nonzero (h_1 k (by certgen_index)) (Certgen.Bridge.ascending rfl))
    (Certgen.Bridge.nonzero h_2 (Certgen.Bridge.ascending rfl))
  exact Certgen.Bridge.equal core
    (Certgen.Bridge.over_range
      (fun k _ _ =>
        Certgen.Bridge.div
          (Certgen.Bridge.mul
            (Certgen.Bridge.mul (Certgen.Bridge.nat_power rfl) (Certgen.Bridge.ascending rfl))
            (Certgen.Bridge.ascending rfl))
          (Certgen.Bridge.mul Certgen.Bridge.nat_factorial (Certgen.Bridge.ascending rfl))))
    (Certgen.Bridge.div (Certgen.Bridge.ascending rfl) (Certgen.Bridge.ascending rfl))
