module
public import Certgen.Plain.Vocabulary
/-!
# A polynomial identity over the integers holds in every commutative ring

`Lifts xs f a` says that some polynomial has the values `f` at the integer points, and the value `a`
at `xs`. There is a lemma for each operation, and `Lifts.equal` concludes.
-/
@[expose] public section
namespace Certgen.Plain
open Lean.Grind
variable {R : Type u} [CommRing R]

abbrev Pairing (R : Type u) := ((Nat → Int) → Int) → R → Prop

/-- A ring of pairs, in which a function that vanishes is paired only with 0. -/
structure Faithful (xs : List R) (pairs : Pairing R) : Prop where
  const (c : Int) : pairs (fun _ => c) c
  var (i) (h : i < xs.length) : pairs (· i) xs[i]
  add {f g a b} : pairs f a → pairs g b → pairs (fun z => f z + g z) (a + b)
  mul {f g a b} : pairs f a → pairs g b → pairs (fun z => f z * g z) (a * b)
  zero {f a} : pairs f a → (∀ z, f z = 0) → a = 0

/-- Polynomials in one more variable, by Horner's rule. -/
inductive Horner (inner : Pairing R) (x : R) : Pairing R
  | nil {f a} : (∀ z, f z = 0) → a = 0 → Horner inner x f a
  | cons {f a g b h c} : inner g b → Horner inner x h c →
    (∀ z, f z = g (fun i => z (i + 1)) + z 0 * h z) → a = b + x * c → Horner inner x f a

namespace Horner
variable {xs : List R} {inner : Pairing R} {x a b : R} {f g : (Nat → Int) → Int}

theorem congr (h : Horner inner x f a) (values : ∀ z, g z = f z) (value : b = a) :
    Horner inner x g b := funext values ▸ value ▸ h

theorem const (h : inner g b) : Horner inner x (fun z => g fun i => z (i + 1)) b :=
  cons h (nil (fun _ => rfl) rfl) (by simp) (by grind)

theorem shift (ring : Faithful xs inner) (h : Horner inner x f a) :
    Horner inner x (fun z => z 0 * f z) (x * a) :=
  cons (ring.const 0) h (by simp) (by rw [Ring.intCast_zero]; grind)

theorem add (ring : Faithful xs inner) (hf : Horner inner x f a) (hg : Horner inner x g b) :
    Horner inner x (fun z => f z + g z) (a + b) := by
  induction hf generalizing g b with
  | nil values value => exact hg.congr (by simp [values]) (by grind)
  | cons head tail values value ih =>
    cases hg with
    | nil values' value' => exact (cons head tail values value).congr (by simp [values']) (by grind)
    | cons head' tail' values' value' =>
      exact cons (ring.add head head') (ih tail') (fun z => by rw [values, values']; grind) (by grind)

theorem scale (ring : Faithful xs inner) (hf : inner f a) (hg : Horner inner x g b) :
    Horner inner x (fun z => f (fun i => z (i + 1)) * g z) (a * b) := by
  induction hg with
  | nil values value => exact nil (by simp [values]) (by grind)
  | cons head _ values value ih =>
    exact cons (ring.mul hf head) ih (fun z => by rw [values]; grind) (by grind)

theorem mul (ring : Faithful xs inner) (hf : Horner inner x f a) (hg : Horner inner x g b) :
    Horner inner x (fun z => f z * g z) (a * b) := by
  induction hf with
  | nil values value => exact nil (by simp [values]) (by grind)
  | cons head _ values value ih =>
    exact (add ring (scale ring head hg) (ih.shift ring)).congr (fun z => by rw [values]; grind) (by grind)

/-- Every positive integer divides the constant term, which is therefore 0. -/
theorem zero (ring : Faithful xs inner) (h : Horner inner x f a) (vanishes : ∀ z, 0 < z 0 → f z = 0) :
    a = 0 := by
  induction h with
  | nil _ value => exact value
  | @cons f a g b h c head _ values value ih =>
    have constant (w) : g w = 0 := by
      let z (i : Nat) : Int := i.casesOn ((g w).natAbs + 1) w
      have : g w + ((g w).natAbs + 1) * h z = 0 :=
        (values z).symm.trans (vanishes z (show (0 : Int) < (g w).natAbs + 1 by omega))
      exact Int.eq_zero_of_dvd_of_natAbs_lt_natAbs (d := (g w).natAbs + 1) ⟨-h z, by grind⟩ (by omega)
    have rest := ih fun z positive => by
      have := vanishes z positive
      rw [values, constant, Int.zero_add, Int.mul_eq_zero] at this
      omega
    rw [value, rest, ring.zero head constant]
    grind

end Horner

theorem exists_faithful (xs : List R) : ∃ pairs, Faithful xs pairs := by
  induction xs with
  | nil =>
    refine ⟨fun f a => ∃ c : Int, f = (fun _ => c) ∧ a = c, fun c => ⟨c, rfl, rfl⟩, nofun, ?_, ?_, ?_⟩
    · rintro _ _ _ _ ⟨c, rfl, rfl⟩ ⟨d, rfl, rfl⟩; exact ⟨_, rfl, (Ring.intCast_add c d).symm⟩
    · rintro _ _ _ _ ⟨c, rfl, rfl⟩ ⟨d, rfl, rfl⟩; exact ⟨_, rfl, (Ring.intCast_mul c d).symm⟩
    · rintro _ _ ⟨c, rfl, rfl⟩ h; rw [show c = 0 from h fun _ => 0, Ring.intCast_zero]
  | cons x xs ih =>
    obtain ⟨inner, ring⟩ := ih
    refine ⟨Horner inner x, fun c => .const (ring.const c), fun i less => ?_, .add ring, .mul ring,
      fun h vanishes => h.zero ring fun z _ => vanishes z⟩
    cases i with
    | zero =>
      exact ((Horner.const (ring.const 1)).shift ring).congr (by simp)
        (by rw [Ring.intCast_one, Semiring.mul_one]; rfl)
    | succ i => exact .const (ring.var i (Nat.lt_of_succ_lt_succ less))

structure Lifts (xs : List R) (f : (Nat → Int) → Rat) (a : R) : Prop where
  paired : ∀ pairs, Faithful xs pairs → ∃ g, pairs g a ∧ ∀ z, f z = g z

namespace Lifts
variable (xs : List R)

theorem int (c : Int) : Lifts xs (fun _ => c) c := ⟨fun _ ring => ⟨_, ring.const c, fun _ => rfl⟩⟩

theorem nat (c : Nat) : Lifts xs (fun _ => c) c := Ring.intCast_natCast (α := R) c ▸ int xs c

theorem num (c : Nat) : Lifts xs (fun _ => OfNat.ofNat c) (OfNat.ofNat c) :=
  Semiring.ofNat_eq_natCast (α := R) c ▸ nat xs c

theorem var (i : Nat) (h : i.blt xs.length = true) :
    Lifts xs (fun z => z i) (xs[i]'(Nat.blt_eq ▸ h)) :=
  ⟨fun _ ring => ⟨_, ring.var i _, fun _ => rfl⟩⟩

variable (f : (Nat → Int) → Rat) (a : R) (hf : Lifts xs f a)
variable (g : (Nat → Int) → Rat) (b : R) (hg : Lifts xs g b)

include hf hg in
theorem add : Lifts xs (fun z => f z + g z) (a + b) := ⟨fun _ ring =>
  have ⟨⟨_, first, _⟩, ⟨_, second, _⟩⟩ := And.intro (hf.1 _ ring) (hg.1 _ ring)
  ⟨_, ring.add first second, fun _ => by simp only [Rat.intCast_add, *]⟩⟩

include hf hg in
theorem mul : Lifts xs (fun z => f z * g z) (a * b) := ⟨fun _ ring =>
  have ⟨⟨_, first, _⟩, ⟨_, second, _⟩⟩ := And.intro (hf.1 _ ring) (hg.1 _ ring)
  ⟨_, ring.mul first second, fun _ => by simp only [Rat.intCast_mul, *]⟩⟩

include hf in
theorem neg : Lifts xs (fun z => -f z) (-a) := by
  simpa only [Ring.intCast_neg_one, ← Ring.neg_eq_neg_one_mul] using mul xs _ _ (int xs (-1)) f a hf

include hf hg in
theorem sub : Lifts xs (fun z => f z - g z) (a - b) := by
  simpa only [Ring.sub_eq_add_neg] using add xs f a hf _ _ (neg xs g b hg)

include hf in
theorem pow (n : Nat) : Lifts xs (fun z => f z ^ n) (a ^ n) := by
  induction n with
  | zero => simpa only [Semiring.pow_zero] using num xs 1
  | succ n ih => simpa only [Semiring.pow_succ] using mul xs _ _ ih f a hf

theorem sum (fs : Nat → (Nat → Int) → Rat) (as : Nat → R) (h : ∀ k, Lifts xs (fs k) (as k)) (n : Nat) :
    Lifts xs (fun z => sum (fs · z) n) (sum as n) := by
  induction n with
  | zero => exact num xs 0
  | succ n ih => exact add xs _ _ ih _ _ (h n)

theorem prod (fs : Nat → (Nat → Int) → Rat) (as : Nat → R) (h : ∀ k, Lifts xs (fs k) (as k)) (n : Nat) :
    Lifts xs (fun z => prod (fs · z) n) (prod as n) := by
  induction n with
  | zero => exact num xs 1
  | succ n ih => exact mul xs _ _ ih _ _ (h n)

include hf hg in
theorem branch (p : Prop) : Lifts xs (fun z => branch p (f z) (g z)) (branch p a b) := by
  unfold Plain.branch; split <;> assumption

include hf hg in
theorem equal (h : ∀ z, f z = g z) : a = b :=
  have ⟨_, ring⟩ := exists_faithful xs
  have ⟨_, paired, values⟩ := (sub xs f a hf g b hg).1 _ ring
  AddCommGroup.sub_eq_zero_iff.1 <| ring.zero paired fun z =>
    Rat.intCast_inj.1 ((values z).symm.trans (AddCommGroup.sub_eq_zero_iff.2 (h z)))

end Lifts
end Certgen.Plain
