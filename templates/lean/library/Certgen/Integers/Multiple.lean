module
public import Certgen.Semantics
/-!
# Polynomials whose values have a known divisor

`j!` divides `x (x - 1) ⋯ (x - j + 1)`. By Newton's formula that accounts for every polynomial with
integer values, such as `n (n - 1) / 2`.
-/
@[expose] public noncomputable section
namespace Certgen.Integers

inductive Multiple
  | int (c : Int)
  | falling (x : Index) (j : Nat)
  | add (p q : Multiple)
  | mul (p q : Multiple)

def fallingIndex (x : Index) (j : Nat) : Index :=
  j.rec (.int 1) fun i product => .mul product (.sub x (.int (.ofNat i)))

def factorial (j : Nat) : Nat := j.rec 1 fun i product => i.succ.mul product

def Multiple.index (p : Multiple) : Index :=
  p.rec .int fallingIndex (fun _ _ => .add) fun _ _ => .mul

def Multiple.divisor (p : Multiple) : Nat :=
  p.rec Int.natAbs (fun _ => factorial) (fun _ _ => Nat.gcd) fun _ _ => Nat.mul

private def falling (x : Int) : Nat → Int
  | 0 => 1
  | j + 1 => falling x j * (x - j)

private theorem falling_succ (x : Int) (j : Nat) :
    falling (x + 1) (j + 1) = (x + 1) * falling x j := by
  induction j with
  | zero => simp [falling]
  | succ j ih => rw [falling, ih, falling]; grind

private theorem factorial_dvd (j : Nat) (x : Int) : (factorial j : Int) ∣ falling x j := by
  induction j generalizing x with
  | zero => exact Int.one_dvd _
  | succ j ih =>
    have step (x : Int) : (factorial (j + 1) : Int) ∣ falling (x + 1) (j + 1) ↔
        (factorial (j + 1) : Int) ∣ falling x (j + 1) := by
      have : falling (x + 1) (j + 1) = falling x (j + 1) + (j + 1) * falling x j := by
        rw [falling_succ, falling]; grind
      rw [this]
      exact Int.dvd_add_left (Int.mul_dvd_mul_left (j + 1) (ih x))
    have zero : (factorial (j + 1) : Int) ∣ falling (-1 + 1) (j + 1) := by rw [falling_succ]; simp
    obtain ⟨n, rfl | rfl⟩ := x.eq_nat_or_neg
    · induction n with
      | zero => exact zero
      | succ n h => exact (step n).2 h
    · induction n with
      | zero => exact zero
      | succ n h => exact (step _).1 (by rwa [show -((n + 1 : Nat) : Int) + 1 = -n by omega])

theorem Multiple.divisor_dvd (ρ : Nat → Int) (p : Multiple) :
    (p.divisor : Int) ∣ p.index.eval ρ [] := by
  induction p with
  | int c => exact Int.natAbs_dvd.2 (Int.dvd_refl c)
  | falling x j =>
    have : (fallingIndex x j).eval ρ [] = Integers.falling (x.eval ρ []) j := by
      induction j with
      | zero => rfl
      | succ j ih => exact congrArg (· * (x.eval ρ [] - j)) ih
    exact this ▸ factorial_dvd j _
  | add p q hp hq =>
    exact Int.dvd_add (Int.dvd_trans (Int.ofNat_dvd.2 (Nat.gcd_dvd_left p.divisor q.divisor)) hp)
      (Int.dvd_trans (Int.ofNat_dvd.2 (Nat.gcd_dvd_right p.divisor q.divisor)) hq)
  | mul p q hp hq => exact Int.mul_dvd_mul hp hq

end Certgen.Integers
