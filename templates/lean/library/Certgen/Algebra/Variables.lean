module
public import Certgen.Algebra.Involution
public import Certgen.Algebra.ZeroTest
public import Certgen.Semantics
/-!
# What the variables of a polynomial stand for, and what a zero test may use of that

Variable `2i` is the `i`-th of a list of definitions, and variable `2i + 1` is its reciprocal, which
is 0 where it is 0. To a zero test the two are unrelated, so they never cancel.
-/
@[expose] public noncomputable section
namespace Certgen.Algebra

inductive Definition
  /-- A term that arithmetic does not look into. -/
  | atom (t : Term)
  /-- `(-1) ^ e`. -/
  | sign (e : Index)
  /-- A polynomial in earlier variables. -/
  | factor (p : Poly)

/-- `List.drop`. Lean's kernel remembers each shorter drop, so a look-up costs it one step. -/
def drop {α : Type} (list : List α) (n : Nat) : List α :=
  n.rec list fun _ shorter => shorter.rec [] fun _ tail _ => tail

theorem mem_of_mem_drop {α} {list : List α} {n a} (h : a ∈ drop list n) : a ∈ list := by
  induction n with
  | zero => exact h
  | succ n ih =>
    change a ∈ (drop list n).rec (motive := fun _ => List α) [] fun _ tail _ => tail at h
    generalize drop list n = shorter at h ih
    cases shorter
    · cases h
    · exact ih (.tail _ h)

/-- A variable that has no definition stands for itself, which says nothing. -/
def definition (definitions : List Definition) (v : Nat) : Definition :=
  Bool.rec (.factor (.var v))
    ((drop definitions (Nat.div v 2)).rec (.factor (.var v)) fun d _ _ => d)
    (Nat.beq (Nat.mod v 2) 0)

variable (definitions : List Definition)

/-- `2i + 1` for `2i`, and `2i` for `2i + 1`. -/
def partner (v : Nat) : Nat := Nat.sub (Nat.succ v) (Nat.mul 2 (Nat.mod v 2))

def signTerm (e : Index) : Term := .pow (.cast (.int (.negSucc 0))) e

def standsFor (v : Nat) (t : Term) : Bool :=
  (definition definitions v).rec (·.beq t) (fun e => (signTerm e).beq t) fun _ => false

def isSign (v : Nat) : Bool :=
  (definition definitions v).rec (fun _ => false) (fun _ => true) fun _ => false

def unfolded (v : Nat) : Poly :=
  (definition definitions v).rec (fun _ => .var v) (fun _ => .var v) fun p =>
    (p.before v).rec (.var v) p

/-- How to show that a polynomial is zero. -/
structure Test where
  /-- Whether to replace the factors by their definitions. -/
  unfold : Bool
  /-- The signs whose squares occur. -/
  signs : List Nat
  /-- As in `Poly.isZero`. -/
  packed : List Nat

def isZeroBySigns (packed signs : List Nat) : Poly → Bool :=
  signs.rec (·.isZero packed) fun v _ others e => (isSign definitions v).and' <|
    (e.halves v).rec fun even odd => (even.rec true others : Bool).and' (odd.rec true others)

def Test.passes (test : Test) (e : Poly) : Bool :=
  test.rec fun unfold signs packed =>
    isZeroBySigns definitions packed signs (unfold.rec e (e.substitute (unfolded definitions)))

open Lean.Grind
attribute [local instance] Ring.intCast
variable {K : Type u} [Field K] (x : Valuation K) (ρ : Nat → Int)

/-- What the variables are worth at a point. -/
def valueOf (v : Nat) : K :=
  if v % 2 = 1 then (valueOf (v - 1))⁻¹ else
    match definition definitions v with
    | .atom t => t.eval x ρ []
    | .sign e => (signTerm e).eval x ρ []
    | .factor p => p.eval fun w => if w < v then valueOf w else 0
decreasing_by all_goals omega

variable {definitions} {v : Nat}

theorem valueOf_defined {d} (h : definition definitions v = d) (hd : d ≠ .factor (.var v)) :
    valueOf definitions x ρ v = match (generalizing := false) d with
      | .atom t => t.eval x ρ []
      | .sign e => (signTerm e).eval x ρ []
      | .factor p => p.eval fun w => if w < v then valueOf definitions x ρ w else 0 := by
  have even : ¬v % 2 = 1 := fun odd => hd <| by
    rw [← h, definition, show v.mod 2 = 1 from odd]; rfl
  rw [valueOf, if_neg even, h]

theorem valueOf_reciprocal (v) :
    valueOf definitions x ρ (partner v) = (valueOf definitions x ρ v)⁻¹ := by
  show valueOf _ _ _ (v + 1 - 2 * (v % 2)) = _
  by_cases odd : v % 2 = 1
  · rw [valueOf.eq_1 _ _ _ v, if_pos odd, Field.inv_inv]; congr 1; omega
  · rw [valueOf, if_pos (by omega)]; congr 2; omega

theorem standsFor_sound {t} (h : standsFor definitions v t = true) :
    valueOf definitions x ρ v = t.eval x ρ [] := by
  unfold standsFor at h
  cases hd : definition definitions v <;> rw [hd] at h
  case factor => cases h
  all_goals rw [valueOf_defined x ρ hd nofun, ← Term.eq_of_beq h]

theorem minus_one_zpow (e : Int) : (-1 : K) ^ e = 1 ∨ (-1 : K) ^ e = -1 := by
  have natural (n : Nat) : (-1 : K) ^ n = 1 ∨ (-1 : K) ^ n = -1 := by
    induction n with
    | zero => exact .inl (Semiring.pow_zero _)
    | succ n ih => rw [Semiring.pow_succ]; generalize (-1 : K) ^ n = s at ih; grind
  obtain ⟨n, rfl | rfl⟩ := Int.eq_nat_or_neg e
  · rw [Field.zpow_natCast]; exact natural n
  · rw [Field.zpow_neg, Field.zpow_natCast]
    obtain h | h := natural n <;> rw [h] <;> simp [Field.inv_neg, Field.inv_one]

theorem isSign_sound (h : isSign definitions v = true) :
    valueOf definitions x ρ v = 1 ∨ valueOf definitions x ρ v = -1 := by
  unfold isSign at h
  cases hd : definition definitions v <;> rw [hd] at h <;> try cases h
  simp only [valueOf_defined x ρ hd nofun, signTerm, Term.eval, Index.eval, intCast_minus_one]
  exact minus_one_zpow _

theorem eval_unfolded (v) :
    (unfolded definitions v).eval (valueOf definitions x ρ) = valueOf definitions x ρ v := by
  unfold unfolded
  cases hd : definition definitions v <;> try rfl
  next p =>
  dsimp only
  cases earlier : p.before v
  · rfl
  · by_cases same : p = .var v
    · rw [same]; rfl
    · rw [valueOf_defined x ρ hd (same ∘ Definition.factor.inj)]
      exact Poly.eval_congr (fun w hw => (if_pos hw).symm) earlier

theorem isZeroBySigns_sound {packed signs e} (h : isZeroBySigns definitions packed signs e = true) :
    e.eval (valueOf definitions x ρ) = 0 := by
  induction signs generalizing e with
  | nil => exact Poly.isZero_sound h _
  | cons v others ih =>
    obtain ⟨sign, h⟩ := and_iff.1 h
    have square : valueOf definitions x ρ v * valueOf definitions x ρ v = 1 := by
      have := isSign_sound x ρ sign; grind only
    have zero (half : Half) (h : half.rec true (isZeroBySigns definitions packed others) = true) :
        half.eval (valueOf definitions x ρ) = 0 := by
      cases half
      · rfl
      · exact ih h
    rw [← e.eval_halves square, Halves.eval, zero (e.halves v).even (and_iff.1 h).1,
      zero (e.halves v).odd (and_iff.1 h).2, Semiring.zero_mul, Semiring.add_zero]

theorem Test.sound {test : Test} {e} (h : test.passes definitions e = true) :
    e.eval (valueOf definitions x ρ) = 0 := by
  obtain ⟨_ | _, signs, packed⟩ := test
  · exact isZeroBySigns_sound x ρ h
  · exact (e.eval_substitute (eval_unfolded x ρ)).symm.trans (isZeroBySigns_sound x ρ h)

end Certgen.Algebra
