module
public import Certgen.Plain.Naturals
public import Certgen.Recognition
/-! # Other forms of numbers, tests and functions, in the plain words -/
@[expose] public section
namespace Certgen.Tactic
open Lean.Grind Plain
variable {α : Type u}

/-! ## The operations that an operator must be, whatever instance it is written with -/

namespace Proper
def add (α : Type u) [Semiring α] : α → α → α := HAdd.hAdd
def mul (α : Type u) [Semiring α] : α → α → α := HMul.hMul
def pow (α : Type u) [Semiring α] : α → Nat → α := HPow.hPow
def natCast (α : Type u) [Semiring α] : Nat → α := Nat.cast
def numeral (α : Type u) [Semiring α] (n : Nat) : α := OfNat.ofNat n
def sub (α : Type u) [Ring α] : α → α → α := HSub.hSub
def neg (α : Type u) [Ring α] : α → α := Neg.neg
def intCast (α : Type u) [Ring α] : Int → α := Int.cast
def div (α : Type u) [Field α] : α → α → α := HDiv.hDiv
def inv (α : Type u) [Field α] : α → α := Inv.inv
def zpow (α : Type u) [Field α] : α → Int → α := HPow.hPow

def natSub : Nat → Nat → Nat := HSub.hSub
def natDiv : Nat → Nat → Nat := HDiv.hDiv
def natMod : Nat → Nat → Nat := HMod.hMod
def intDiv : Int → Int → Int := HDiv.hDiv
def intMod : Int → Int → Int := HMod.hMod

variable (α : Type u) [Semiring α] [LE α] [LT α] [Std.IsLinearOrder α]
def le [Std.LawfulOrderLT α] [OrderedRing α] : α → α → Prop := LE.le
def lt [Std.LawfulOrderLT α] [OrderedRing α] : α → α → Prop := LT.lt
end Proper

namespace Form

/-! ## Congruence, where a part may use the test or premise -/

theorem of_dite {c c' : Prop} [Decidable c] {a : c → α} {b : ¬c → α} {a' b' : α} (test : c = c')
    (yes : ∀ h, a h = a') (no : ∀ h, b h = b') : dite c a b = branch c' a' b' := by
  subst test
  simp only [yes, no, dite_eq_ite, ite_eq_branch]

theorem of_implies {p p' q' : Prop} {q : p → Prop} (premise : p = p') (rest : ∀ h, q h = q') :
    (∀ h, q h) = (p' → q') := by simp only [rest, ← premise]

theorem ite (c : Prop) [Decidable c] (a b : α) : ite c a b = dite c (fun _ => a) fun _ => b := rfl

open Classical in
theorem branch (c : Prop) (a b : α) : branch c a b = dite c (fun _ => a) fun _ => b :=
  (ite_eq_branch c a b).symm

theorem natCases (n : Nat) (a : α) (b : Nat → α) :
    Nat.casesOn (motive := fun _ => α) n a b = if n = 0 then a else b (n - 1) := by cases n <;> rfl

theorem boolCases (c : Bool) (a b : α) :
    Bool.casesOn (motive := fun _ => α) c a b = if c = true then b else a := by cases c <;> rfl

/-! ## Arithmetic -/

theorem succ (n : Nat) : n.succ = n + 1 := rfl
theorem pred (n : Nat) : n.pred = n - 1 := rfl
theorem natAbs (i : Int) : i.natAbs = (if i < 0 then -i else i).toNat := by omega
theorem intNeg (i : Int) : i.neg = -i := rfl
theorem intAdd (i j : Int) : i.add j = i + j := rfl
theorem intSub (i j : Int) : i.sub j = i - j := rfl
theorem intMul (i j : Int) : i.mul j = i * j := rfl
theorem intDiv (i j : Int) : i.ediv j = i / j := rfl
theorem intMod (i j : Int) : i.emod j = i % j := rfl
theorem intPow (i : Int) (n : Nat) : i.pow n = i ^ n := rfl
theorem natAdd (a b : Nat) : a.add b = a + b := rfl
theorem natSub (a b : Nat) : a.sub b = a - b := rfl
theorem natMul (a b : Nat) : a.mul b = a * b := rfl
theorem natPow (a b : Nat) : a.pow b = a ^ b := rfl
theorem ofNat (n : Nat) : Int.ofNat n = (n : Int) := rfl
theorem zero [Semiring α] : @Zero.zero α ⟨0⟩ = 0 := rfl
theorem one [Semiring α] : @One.one α ⟨1⟩ = 1 := rfl
theorem natZero : Nat.zero = 0 := rfl
theorem natDiv (a b : Nat) : a.div b = a / b := rfl
theorem natMod (a b : Nat) : a.mod b = a % b := rfl

theorem decimal [Field α] [OfScientific α] [LawfulOfScientific α] (m e : Nat) :
    (OfScientific.ofScientific m true e : α) = (m : α) / 10 ^ e := LawfulOfScientific.ofScientific_def

theorem scientific [Field α] [OfScientific α] [LawfulOfScientific α] (m e : Nat) :
    (OfScientific.ofScientific m false e : α) = (m : α) * 10 ^ e := LawfulOfScientific.ofScientific_def

theorem zsmul [Ring α] (i : Int) (a : α) : @HSMul.hSMul _ _ _ (@instHSMul _ _ Ring.zsmul) i a = i * a :=
  Ring.zsmul_eq_intCast_mul

theorem nsmul [Semiring α] (n : Nat) (a : α) : @HSMul.hSMul _ _ _ (@instHSMul _ _ Semiring.nsmul) n a = n * a :=
  Semiring.nsmul_eq_natCast_mul n a

/-! ## Arrays and ranges, as lists -/

theorem arraySum [Add α] [Zero α] (a : Array α) : a.sum = a.toList.sum := Array.sum_toList.symm
theorem arrayProd [Mul α] [One α] (a : Array α) : a.prod = a.toList.prod := Array.prod_toList.symm
theorem arraySize (a : Array α) : a.size = a.toList.length := rfl

theorem arrayFoldl {β : Type v} (g : β → α → β) (c : β) (a : Array α) : a.foldl g c = a.toList.foldl g c :=
  (Array.foldl_toList g).symm

theorem arrayFoldr {β : Type v} (g : α → β → β) (c : β) (a : Array α) : a.foldr g c = a.toList.foldr g c :=
  (Array.foldr_toList g).symm

theorem halfOpen (a b : Nat) : (a...b).toList = List.range' a (b - a) :=
  List.ext_getElem (by simp) (by simp)

theorem forHalfOpen {α : Type} (a b : Nat) (c : α) (f : Nat → α → Id (ForInStep α)) :
    forIn (a...b) c f = forIn (a...b).toList c f := by
  show forIn' (a...b) c (fun k _ => f k) = _
  rw [Std.Rco.forIn'_eq_forIn'_toList]; simp

theorem forClosed {α : Type} (a b : Nat) (c : α) (f : Nat → α → Id (ForInStep α)) :
    forIn (a...=b) c f = forIn (a...=b).toList c f := by
  show forIn' (a...=b) c (fun k _ => f k) = _
  rw [Std.Rcc.forIn'_eq_forIn'_toList]; simp

/-! ## Propositions -/

theorem iff (p q : Prop) : (p ↔ q) = ((p → q) ∧ (q → p)) := propext iff_iff_implies_and_implies
theorem beqFalse (b : Bool) : (b = false) = ¬b = true := by simp
theorem evenNat (n : Nat) : (∃ r, n = r + r) = (n % 2 = 0) :=
  propext ⟨fun ⟨_, _⟩ => by omega, fun _ => ⟨n / 2, by omega⟩⟩
theorem evenInt (n : Int) : (∃ r, n = r + r) = (n % 2 = 0) :=
  propext ⟨fun ⟨_, _⟩ => by omega, fun _ => ⟨n / 2, by omega⟩⟩
theorem oddNat (n : Nat) : (∃ r, n = 2 * r + 1) = (n % 2 = 1) :=
  propext ⟨fun ⟨_, _⟩ => by omega, fun _ => ⟨n / 2, by omega⟩⟩
theorem oddInt (n : Int) : (∃ r, n = 2 * r + 1) = (n % 2 = 1) :=
  propext ⟨fun ⟨_, _⟩ => by omega, fun _ => ⟨n / 2, by omega⟩⟩
theorem multipleNat (n d : Nat) : (∃ r, n = d * r) = (d ∣ n) := rfl
theorem multipleInt (n d : Int) : (∃ r, n = d * r) = (d ∣ n) := rfl

/-! ## Functions, by their equations -/

theorem factorial (F : Nat → Nat) (zero : F 0 = 1) (one : F 1 = 1)
    (step : ∀ n, F (n + 2) = (n + 2) * F (n + 1)) (n : Nat) : F n = Plain.factorial n :=
  factorial_unique F zero (fun | 0 => by rw [one, zero] | n + 1 => step n) n

theorem doubleFactorial (F : Nat → Nat) (zero : F 0 = 1) (one : F 1 = 1) (step : ∀ n, F (n + 2) = (n + 2) * F n)
    (n : Nat) : F n = if n % 2 = 0 then 2 ^ (n / 2) * Plain.factorial (n / 2)
      else prod (fun j => 2 * j + 1) ((n + 1) / 2) := by
  have both (m : Nat) : F (2 * m) = 2 ^ m * Plain.factorial m ∧
      F (2 * m + 1) = prod (fun j => 2 * j + 1) (m + 1) := by
    induction m with
    | zero => exact ⟨zero, one⟩
    | succ m ih =>
      refine ⟨(step (2 * m)).trans ?_, (step (2 * m + 1)).trans ?_⟩
      · rw [ih.1, Plain.factorial, Nat.pow_succ]; generalize 2 ^ m = p; grind only
      · rw [ih.2, Nat.mul_comm]; rfl
  split
  · rw [← (both _).1]; congr 1; omega
  · rw [show (n + 1) / 2 = n / 2 + 1 by omega, ← (both _).2]; congr 1; omega

theorem choose [Semiring α] (C : Nat → Nat → α) (corner : C 0 0 = 1) (top : ∀ k, C 0 (k + 1) = 0)
    (left : ∀ n, C (n + 1) 0 = 1) (pascal : ∀ n k, C (n + 1) (k + 1) = C n k + C n (k + 1)) (n k : Nat) :
    C n k = (Nat.cast (Plain.choose n k) : α) := by
  induction n generalizing k with
  | zero => cases k <;> simp only [Plain.choose, Semiring.natCast_zero, Semiring.natCast_one, *]
  | succ n ih => cases k <;> simp only [Plain.choose, Semiring.natCast_add, Semiring.natCast_one, *]

private theorem choose_next (n k : Nat) :
    (k + 1) * Plain.choose n (k + 1) + k * Plain.choose n k = n * Plain.choose n k := by
  induction n generalizing k with
  | zero => cases k <;> simp [Plain.choose]
  | succ n ih =>
    cases k with
    | zero => have := ih 0; simp only [Plain.choose] at *; omega
    | succ k => have := ih k; have := ih (k + 1); simp only [Plain.choose]; grind only

/-- What the definitions of a binomial coefficient rest on. -/
theorem eq_choose {c n k : Nat} (h : (k = 0 → Plain.choose n k = 1) → (n < k → Plain.choose n k = 0) →
    (k = n → Plain.choose n k = 1) →
    (0 < n → 0 < k → Plain.choose n k = Plain.choose (n - 1) (k - 1) + Plain.choose (n - 1) k) →
    (0 < k → k * Plain.choose n k = (n - (k - 1)) * Plain.choose n (k - 1)) →
    (0 < k → k * Plain.choose n k = n * Plain.choose (n - 1) (k - 1)) → c = Plain.choose n k) :
    c = Plain.choose n k := by
  have zero (n : Nat) : Plain.choose n 0 = 1 := by rw [Plain.choose]
  refine h (· ▸ zero n) choose_eq_zero ?_ ?_ ?_ ?_ <;> clear h
  · rintro rfl
    induction k with
    | zero => rfl
    | succ k ih => rw [Plain.choose, ih, choose_eq_zero k.lt_succ_self]
  · exact fun _ _ => match n, k with | _ + 1, _ + 1 => rfl
  · exact fun _ => match k with | k + 1 => by have := choose_next n k; rw [Nat.add_sub_cancel, Nat.sub_mul]; omega
  · exact fun _ => match n, k with
      | 0, _ + 1 => by simp [Plain.choose]
      | n + 1, k + 1 => by have := choose_next n k; simp only [Plain.choose, Nat.add_sub_cancel]; grind only

/-- `P` is the rising factorial of `x - k + 1`. -/
theorem binom [Field α] [IsCharP α 0] (x c : α) (k : Nat) (F : Nat → Nat) (P : Nat → α)
    (zero : F 0 = 1) (succ : ∀ n, F (n + 1) = (n + 1) * F n) (first : P 0 = 1)
    (next : ∀ n : Nat, P (n + 1) = P n * (x - k + 1 + n)) (h : F k * c = P k) : c = Certgen.binom x k :=
  Recognised.binom (by rw [← Recognised.fac F zero succ, h, Recognised.poch _ P first next])

/-- The binomial coefficient of an integer, with no division. -/
def signedChoose (x : Int) (k : Nat) : Int :=
  if 0 ≤ x then Plain.choose x.toNat k else (-1) ^ k * Plain.choose ((-x - 1).toNat + k) k

private theorem signedChoose_next (x : Int) (k : Nat) :
    (k + 1) * signedChoose x (k + 1) = (x - k) * signedChoose x k := by
  unfold signedChoose
  split
  · obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le ‹_›
    have := congrArg (Nat.cast : Nat → Int) (choose_next n k)
    push_cast at this
    rw [Int.toNat_natCast]; grind only
  · obtain ⟨n, rfl⟩ : ∃ n : Nat, x = -n - 1 := ⟨(-x - 1).toNat, by omega⟩
    have := congrArg (Nat.cast : Nat → Int) (choose_next (n + k) k)
    rw [show (-(-(n : Int) - 1) - 1).toNat = n by omega, ← Nat.add_assoc, Plain.choose, Int.pow_succ]
    generalize (-1 : Int) ^ k = sign
    push_cast at this ⊢
    grind only

theorem binomInt (x c : Int) (k : Nat) (F : Nat → Nat) (P : Nat → Int)
    (zero : F 0 = 1) (succ : ∀ n, F (n + 1) = (n + 1) * F n) (first : P 0 = 1)
    (next : ∀ n : Nat, P (n + 1) = P n * (x - k + 1 + n)) (h : F k * c = P k) : c = signedChoose x k := by
  have shift (y : Int) (n : Nat) : prod (fun j => y + j) (n + 1) = y * prod (fun j => y + 1 + j) n := by
    induction n with
    | zero => simp [prod]
    | succ n ih => rw [prod, ih, prod, Int.mul_assoc]; congr 2; omega
  have falling (k : Nat) : Plain.factorial k * signedChoose x k = prod (fun j => x - k + 1 + j) k := by
    induction k with
    | zero => simp [signedChoose, Plain.choose, Plain.factorial, prod]
    | succ k ih =>
      rw [show x - (k + 1 : Nat) + 1 = x - k by omega, shift, ← ih, Plain.factorial, Int.natCast_mul,
        Int.mul_right_comm, Int.natCast_succ, signedChoose_next]
      ac_rfl
  rw [factorial_unique F zero succ, prod_unique P _ first next, ← falling] at h
  exact Int.eq_of_mul_eq_mul_left (by have := factorial_pos k; omega) h

end Form
end Certgen.Tactic
