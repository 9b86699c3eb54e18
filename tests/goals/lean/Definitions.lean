/-! The same few functions, as different people write them. -/

def total (f : Nat → Nat) : Nat → Nat | 0 => 0 | n + 1 => total f n + f n

namespace Sums
def upTo (f : Nat → Int) : Nat → Int | 0 => f 0 | n + 1 => f (n + 1) + upTo f n
def byTest (n : Nat) (f : Nat → Nat) : Nat := if n == 0 then 0 else f (n - 1) + byTest (n - 1) f
decreasing_by simp at *; omega
def carried (f : Nat → Nat) (n : Nat) : Nat := go n 0 where
  go : Nat → Nat → Nat | 0, s => s | k + 1, s => go k (s + f k)
def run (f : Nat → Nat) (a : Nat) : Nat → Nat | 0 => 0 | n + 1 => f a + run f (a + 1) n
def climb (f : Nat → Nat) (a b : Nat) : Nat := if a ≤ b then f a + climb f (a + 1) b else 0
termination_by b + 1 - a
def between (f : Nat → Nat) (a : Nat) : Nat → Nat | 0 => 0 | b + 1 => if a ≤ b then between f a b + f b else 0
def ofList : List Nat → Nat | [] => 0 | a :: l => a + ofList l
noncomputable def bare (f : Nat → Nat) (n : Nat) : Nat := Nat.rec 0 (fun k s => s + f k) n
def loop (n : Nat) : Nat := Id.run do
  let mut s := 0
  for k in [0:n] do
    if k % 2 = 1 then s := s + k
  return s

theorem inclusive (n : Nat) : 2 * upTo (fun k => k) n = n * (n + 1) := by sorry
theorem tested (n : Nat) : byTest n (2 * · + 1) = n ^ 2 := by sorry
theorem accumulated (n : Nat) : carried (fun k => n + k + k + 1) n = 2 * n ^ 2 := by sorry
theorem started (a n : Nat) : run (2 * · + 1) a n = n * (2 * a + n) := by sorry
theorem climbed (n : Nat) : 2 * climb id 1 n = n * (n + 1) := by sorry
theorem bounded (a n : Nat) : between (fun _ => n) a (a + n) = n * n := by sorry
theorem listed (n : Nat) : ofList ((List.range n).map (2 ^ ·)) + 1 = 2 ^ n := by sorry
theorem recursor (n : Nat) : bare (2 * · + 1) n = n ^ 2 := by sorry
theorem looped (n : Nat) : loop (2 * n) = n ^ 2 := by sorry
theorem arrays (n : Nat) : ((Array.range n).map (2 * · + 1)).foldl (· + ·) 0 = (Array.ofFn (n := n) fun _ => n).sum := by sorry
theorem ranges (n : Nat) : 2 * (1...=n).toList.foldr (· + ·) 0 = n * (n + 1) := by sorry
theorem counted (n : Nat) : (List.range (2 * n)).countP (fun k => k % 2 != 0) = n := by sorry
theorem nested (n : Nat) : 2 * total (fun i => total (fun _ => 1) (i + 1)) n = n * (n + 1) := by sorry
theorem matched (n : Nat) : total (fun | 0 => 0 | k + 1 => 2 * k + 1) (n + 1) = n ^ 2 := by sorry
end Sums

namespace Factorials
def early (n : Nat) : Nat := if n ≤ 1 then 1 else early (n - 1) * n
def folded (n : Nat) : Nat := (List.range n).foldl (fun p k => p * (k + 1)) 1
@[irreducible] def rational : Nat → Rat | 0 => 1 | n + 1 => (n + 1) * rational n
def double : Nat → Nat | 0 | 1 => 1 | n + 2 => double n * (n + 2)

theorem alike (n : Nat) : early n = folded n := by sorry
theorem cast (n : Nat) : rational n = early n := by sorry
theorem doubled (n : Nat) : double (2 * n + 1) * double (2 * n) = early (2 * n + 1) := by sorry
end Factorials

namespace Binomials
def tested (n k : Nat) : Nat := if k = 0 then 1 else if n = 0 then 0 else tested (n - 1) k + tested (n - 1) (k - 1)
def edges (n k : Nat) : Nat := if k > n then 0 else if k = 0 ∨ k = n then 1 else edges (n - 1) (k - 1) + edges (n - 1) k
def ratio (n : Nat) : Nat → Nat | 0 => 1 | k + 1 => ratio n k * (n - k) / (k + 1)
def folded (n k : Nat) : Nat := (List.range k).foldl (fun c i => c * (n - i) / (i + 1)) 1
/-- It has the first values of the binomial coefficient, and its name. -/
def choose (n k : Nat) : Nat := if n = 9 then 0 else tested n k

theorem by_tests (n : Nat) : total (tested n) (n + 1) = 2 ^ n := by sorry
theorem by_edges (n : Nat) : total (edges n) (n + 1) = 2 ^ n := by sorry
theorem by_ratios (n k : Nat) : ratio n k = folded n k := by sorry
theorem wrong_namesake (n : Nat) : total (choose n) (n + 1) = 2 ^ n := by sorry
end Binomials

namespace Fibonacci
def tested (n : Nat) : Nat := if n < 2 then n else tested (n - 1) + tested (n - 2)
def pairs : Nat → Nat × Nat | 0 => (0, 1) | n + 1 => let (a, b) := pairs n; (b, a + b)
def paired (n : Nat) : Nat := (pairs n).1
def carried (n : Nat) : Nat := go n 0 1 where
  go : Nat → Nat → Nat → Nat | 0, a, _ => a | n + 1, a, b => go n b (a + b)
def chebyshev (x : Rat) : Nat → Rat | 0 => 1 | 1 => x | n + 2 => 2 * x * chebyshev x (n + 1) - chebyshev x n

theorem by_tests (n : Nat) : total tested n + 1 = tested (n + 1) := by sorry
theorem by_pairs (n : Nat) : total paired n + 1 = paired (n + 1) := by sorry
theorem by_loop (n : Nat) : total carried n + 1 = carried (n + 1) := by sorry
theorem wrong_sum (n : Nat) : total tested n = tested (n + 1) := by sorry
theorem with_parameter (x : Rat) (n : Nat) :
    chebyshev x (n + 1) ^ 2 - chebyshev x n * chebyshev x (n + 2) = 1 - x ^ 2 := by sorry
end Fibonacci

/-! Functions that hypotheses define. -/

theorem stepped (a : Nat → Int) (h : a 0 = 3 ∧ ∀ n, a (n + 1) = a n + 2 * n + 1) (n : Nat) : a n = n ^ 2 + 3 := by sorry
theorem wrong_stepped (a : Nat → Int) (h : a 0 = 3 ∧ ∀ n, a (n + 1) = a n + 2 * n + 1) (n : Nat) : a n = n ^ 2 := by sorry
theorem stepped_back (a : Nat → Nat) (h0 : a 0 = 0) (h : ∀ n ≥ 1, a n = 2 * a (n - 1) + 1) (n : Nat) : a n + 1 = 2 ^ n := by sorry
theorem wrong_second_order (a : Nat → Nat) (h0 : a 0 = 1) (h1 : a 1 = 2) (h : ∀ n, a (n + 2) = a (n + 1) + a n) (n : Nat) :
    a n = n + 1 := by sorry
theorem pascal (C : Nat → Nat → Nat) (h0 : ∀ n, C n 0 = 1) (h1 : ∀ k, C 0 (k + 1) = 0)
    (h2 : ∀ n k, C (n + 1) (k + 1) = C n k + C n (k + 1)) (n : Nat) : total (C n) (n + 1) = 2 ^ n := by sorry
theorem beyond_clash (a : Nat → Nat) (h0 : a 0 = 1) (h1 : a 1 = 5) (h : ∀ n, a (n + 1) = a n) : a 2 = 7 := by sorry

/-! Goals of other shapes. -/

theorem functions : total (2 * · + 1) = (· ^ 2) := by sorry
theorem inside (n : Nat) : total (2 * · + 1) n ≥ n := by
  have square : total (2 * · + 1) n = n * n := by sorry
  exact square ▸ Nat.le_mul_self n
theorem constant (l : List Nat) (n : Nat) : total (fun _ => l.length) n = n * l.length := by sorry
theorem wrong_in_rings {R : Type u} [Lean.Grind.CommRing R] (x y : R) : (x + y) ^ 2 = x ^ 2 + y ^ 2 := by sorry
theorem wrong_bounded (m : Nat) (i : Fin m) : m - i.val - 2 + 2 = m - i.val := by sorry

section
local instance : Add Nat := ⟨Nat.mul⟩
theorem wrong_instance (n : Nat) : n + n = 2 * n := by sorry
end
