/-! 40 model-written goals in other users' styles, with no import. Ten are false through Nat's arithmetic. -/

namespace Accumulating

def total (f : Nat → Nat) (n : Nat) : Nat := go n 0 where
  go : Nat → Nat → Nat
    | 0, acc => acc
    | i + 1, acc => go i (acc + f i)

def factorial : Nat → Nat
  | 0 => 1
  | .succ n => factorial n * n.succ

def binom (n k : Nat) : Nat :=
  match k, n with
  | 0, _ => 1
  | _ + 1, 0 => 0
  | k + 1, n + 1 => binom n (k + 1) + binom n k

theorem accumulated_cubes (n : Nat) : 4 * total (· ^ 3) (n + 1) = (n * (n + 1)) ^ 2 := by sorry
theorem accumulated_row (n : Nat) : total (fun k => binom n k * 2 ^ k) (n + 1) = 3 ^ n := by sorry
theorem by_factorials (a b : Nat) : binom (a + b) a * factorial a * factorial b = factorial (a + b) := by sorry
theorem wrong_by_factorials (n k : Nat) : binom n k = factorial n / (factorial k * factorial (n - k)) := by sorry

end Accumulating

namespace Inclusive

def sumTo (n : Nat) (f : Nat → Int) : Int :=
  match n with
  | 0 => f 0
  | m + 1 => f (m + 1) + sumTo m f

def triangle : Nat → Nat
  | 0 => 0
  | n + 1 => n + 1 + triangle n

def squares (n : Nat) : Nat := if n = 0 then 0 else squares (n - 1) + n * n

def hanoi : Nat → Nat
  | 0 => 0
  | n + 1 => 2 * hanoi n + 1

theorem signed_odds (n : Nat) : sumTo n (fun k => (-1) ^ k * (2 * k + 1)) = (-1) ^ n * (n + 1) := by sorry
theorem progression (a d : Int) (n : Nat) : 2 * sumTo n (fun k => a + k * d) = (n + 1) * (2 * a + n * d) := by sorry
theorem triangle_closed (n : Nat) : triangle n = n * (n + 1) / 2 := by sorry
theorem two_triangles (n : Nat) : triangle n + triangle (n + 1) = (n + 1) ^ 2 := by sorry
theorem squares_closed : ∀ n, squares n = n * (n + 1) * (2 * n + 1) / 6 := by sorry
theorem hanoi_closed (n : Nat) : hanoi n = 2 ^ n - 1 := by sorry
theorem wrong_triangle (n : Nat) : triangle n = (n + 1) / 2 * n := by sorry
theorem wrong_hanoi (n : Nat) : hanoi n = 2 * (2 ^ (n - 1) - 1) + 1 := by sorry

end Inclusive

namespace Lists

def fact (n : Nat) : Nat := (List.range' 1 n).foldl (· * ·) 1

abbrev sigma (lo hi : Nat) (f : Nat → Rat) : Rat := ((List.range' lo (hi + 1 - lo)).map f).sum

theorem folded_right (n : Nat) : (List.range n).foldr (fun k rest => 2 ^ k + rest) 0 = 2 ^ n - 1 := by sorry
theorem stepped (n : Nat) : (List.range' 1 n 2).sum = n * n := by sorry
theorem mapped_twice (n : Nat) :
    3 * (((List.range n).map (· + 1)).map fun k => k * (k + 1)).sum = n * (n + 1) * (n + 2) := by sorry
theorem multiples_of_three (n : Nat) :
    2 * ((List.range (3 * n + 1)).filter (fun k => k % 3 == 0)).sum = 3 * n * (n + 1) := by sorry
theorem over_array (n : Nat) : (Array.range n).foldl (fun s k => s + (3 * k * k + 3 * k + 1)) 0 = n ^ 3 := by sorry
theorem array_sum (n : Nat) : ((Array.range (n + 1)).map fun k => k * fact k).sum + 1 = fact (n + 1) := by sorry
theorem odd_fractions (n : Nat) : sigma 1 n (fun k => 1 / (4 * (k : Rat) ^ 2 - 1)) = n / (2 * n + 1) := by sorry
theorem table (n : Nat) :
    ((List.range n).map fun i => ((List.range n).map fun j => i + j).sum).sum = n * n * (n - 1) := by sorry
theorem halves (n : Nat) : ((List.range (n + 1)).map (· / 2)).sum = n ^ 2 / 4 := by sorry
theorem wrong_differences (n : Nat) : ((List.range (n + 1)).map (· - 1)).sum = (n + 1) * (n - 2) / 2 := by sorry
theorem wrong_average (n : Nat) (h : 0 < n) : (List.range (n + 1)).sum / n * 2 = n + 1 := by sorry
theorem wrong_fractions (n : Nat) :
    ((List.range' 1 n).map fun k => 12 / (k * (k + 1))).sum = 12 * n / (n + 1) := by sorry

end Lists

namespace Recurrences

def F : Nat → Nat
  | 0 => 0
  | 1 => 1
  | n + 2 => F (n + 1) + F n

def pell : Nat → Int
  | 0 => 0
  | 1 => 1
  | n + 2 => 2 * pell (n + 1) + pell n

def a : Nat → Int
  | 0 => 2
  | 1 => 5
  | n + 2 => 5 * a (n + 1) - 6 * a n

def series (f : Nat → Nat) (n : Nat) : Nat := Nat.rec 0 (fun k s => s + f k) n

theorem fib_squares (n : Nat) : series (fun k => F k ^ 2) (n + 1) = F n * F (n + 1) := by sorry
theorem fib_odd_places (n : Nat) : series (fun k => F (2 * k + 1)) n = F (2 * n) := by sorry
theorem fib_total (n : Nat) : series F n = F (n + 1) - 1 := by sorry
theorem pell_cassini (n : Nat) : pell (n + 2) * pell n - pell (n + 1) ^ 2 = (-1) ^ (n + 1) := by sorry
theorem two_roots (n : Nat) : a n = 2 ^ n + 3 ^ n := by sorry
theorem wrong_cassini (n : Nat) : F (n + 1) * F (n - 1) - F n ^ 2 = 1 - 2 * (n % 2) := by sorry
theorem wrong_fib_step (n : Nat) : F (n + 1) = F n + F (n - 1) := by sorry

end Recurrences

namespace Generic
open Lean.Grind
attribute [local instance] Semiring.natCast

def bigSum {R : Type u} [Semiring R] (n : Nat) (f : Nat → R) : R := n.fold (fun i _ s => s + f i) 0

def bigProd {R : Type u} [Semiring R] (f : Nat → R) : Nat → R
  | 0 => 1
  | n + 1 => f n * bigProd f n

theorem ring_geometric {R : Type u} [CommRing R] (x : R) (n : Nat) :
    (x - 1) * bigSum n (x ^ ·) = x ^ n - 1 := by sorry
theorem difference_of_powers {R : Type} [CommRing R] (x y : R) (n : Nat) :
    (x - y) * bigSum n (fun i => x ^ i * y ^ (n - 1 - i)) = x ^ n - y ^ n := by sorry
theorem field_halving {K : Type u} [Field K] [IsCharP K 0] (n : Nat) :
    bigSum (n + 1) (fun k => (k : K) / 2 ^ k) = 2 - (n + 2) / 2 ^ n := by sorry
theorem annuity (r : Rat) (hr : 0 < r) (n : Nat) :
    bigSum n (fun k => 1 / (1 + r) ^ (k + 1)) = (1 - 1 / (1 + r) ^ n) / r := by sorry
theorem shrinking (n : Nat) : bigProd (fun k => 1 - 1 / ((k : Rat) + 2)) n = 1 / (n + 1) := by sorry
theorem powers_multiplied (n : Nat) : bigProd (fun _ => 3) n = 3 ^ n := by sorry
theorem with_let (n : Nat) : let m := 2 * n; bigSum m (fun k => k % 2) = n := by sorry
theorem wrong_geometric_in_nat (x n : Nat) : (x - 1) * bigSum n (x ^ ·) + 1 = x ^ n := by sorry
theorem wrong_growing (n : Nat) : bigProd (fun k => (k + 2) / (k + 1)) n = n + 1 := by sorry

end Generic
