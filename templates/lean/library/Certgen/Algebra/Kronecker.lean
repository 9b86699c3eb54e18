module
public import Certgen.Algebra.Poly
/-!
# A polynomial is zero if it is zero at one large point (Kronecker substitution)

Give the variables powers of `B` so far apart that no two monomials can overlap, where `B` is more
than the sum of the |coefficients|. The digits of the value are then the coefficients.
-/
@[expose] public noncomputable section
namespace Certgen.Algebra
open Lean.Grind
attribute [local instance] Semiring.natCast Ring.intCast

/-- `max`, by two operations that Lean's kernel has built in. -/
def greater (a b : Nat) : Nat := Nat.add a (Nat.sub b a)

/-- A bound on the degree in `v`. -/
def Poly.degree (v : Nat) : Poly → Nat :=
  Poly.rec (fun _ => 0) (fun i => Bool.rec 0 1 (Nat.beq i v)) (fun _ _ => greater)
    (fun _ _ => greater) (fun _ _ => Nat.add) (fun _ n a => Nat.mul a n)

/-- A bound on the sum of the absolute values of the coefficients. -/
def Poly.height : Poly → Nat :=
  Poly.rec Int.natAbs (fun _ => 1) (fun _ _ => Nat.add) (fun _ _ => Nat.add) (fun _ _ => Nat.mul)
    (fun _ n a => Nat.pow a n)

/-- The place value of variable `i` in the mixed radix `r`. -/
def weight (r : Nat → Nat) : Nat → Nat := Nat.rec 1 fun i w => Nat.mul w (r i)

/-! ## The proof expands `e` to a list of terms, which it never collects -/
namespace Kronecker

/-- Coefficients, each with the exponent of every variable. -/
abbrev Expansion := List (Int × (Nat → Nat))

def times (p q : Expansion) : Expansion :=
  p.flatMap fun s => q.map fun t => (s.1 * t.1, fun i => s.2 i + t.2 i)

def terms : Poly → Expansion
  | .num n => [(n, fun _ => 0)] | .var i => [(1, fun v => if i = v then 1 else 0)]
  | .add a b => terms a ++ terms b | .sub a b => terms a ++ (terms b).map fun t => (-t.1, t.2)
  | .mul a b => times (terms a) (terms b)
  | .pow a n => n.repeat (times · (terms a)) [(1, fun _ => 0)]

/-- The sum of the terms, where `g` gives a monomial its value. -/
def total {α K} [CommRing K] (g : α → K) : List (Int × α) → K
  | [] => 0 | t :: p => (t.1 : K) * g t.2 + total g p

/-- The sum of the |coefficients|. -/
def mass {α} : List (Int × α) → Nat | [] => 0 | t :: p => t.1.natAbs + mass p

def monomial {K} [CommRing K] (x : Nat → K) (d : Nat → Nat) : Nat → K
  | 0 => 1 | m + 1 => monomial x d m * x m ^ d m

/-- The first `m` exponents `d`, as the digits of one number in the mixed radix `r`. -/
def code (r d : Nat → Nat) : Nat → Nat | 0 => 0 | m + 1 => code r d m + weight r m * d m

variable {K : Type u} [CommRing K]

theorem total_append {α} (g : α → K) (p q) : total g (p ++ q) = total g p + total g q := by
  induction p <;> grind [total]

theorem mass_append {α} (p q : List (Int × α)) : mass (p ++ q) = mass p + mass q := by
  induction p <;> grind [mass]

theorem total_times (g : (Nat → Nat) → K) (hg : ∀ a b, g (fun i => a i + b i) = g a * g b) (p q) :
    total g (times p q) = total g p * total g q := by
  induction p with
  | nil => simp [times, total, Semiring.zero_mul]
  | cons s p ih =>
    have : total g (q.map fun t => (s.1 * t.1, fun i => s.2 i + t.2 i)) =
        s.1 * g s.2 * total g q := by
      clear ih; induction q <;> simp only [List.map, total, Ring.intCast_mul, *] <;> grind
    simp only [times, List.flatMap_cons, total_append, total] at *; grind

theorem mass_times (p q) : mass (times p q) = mass p * mass q := by
  induction p with
  | nil => simp [times, mass]
  | cons s p ih =>
    have : mass (q.map fun t => (s.1 * t.1, fun i => s.2 i + t.2 i)) = s.1.natAbs * mass q := by
      clear ih; induction q <;> simp [mass, Int.natAbs_mul, Nat.mul_add, *]
    simp only [times, List.flatMap_cons, mass_append, mass] at *; grind

theorem monomial_zero (x : Nat → K) (m) : monomial x (fun _ => 0) m = 1 := by
  induction m <;> grind [monomial]

theorem monomial_var (x : Nat → K) (i m) :
    monomial x (fun v => if i = v then 1 else 0) m = if i < m then x i else 1 := by
  induction m with
  | zero => simp [monomial]
  | succ m ih =>
    by_cases h : i = m <;> simp [monomial, ih] <;> simp [h, Semiring.pow_one, Semiring.pow_zero] <;>
      grind

theorem eval_terms (x : Nat → K) (m) (e : Poly) (h : e.before m) :
    e.eval x = total (monomial x · m) (terms e) := by
  have mul := total_times (monomial x · m) fun a b => by
    clear h; induction m <;> simp only [monomial, Semiring.pow_add, *] <;> grind
  have neg (p : Expansion) :
      total (monomial x · m) (p.map fun t => (-t.1, t.2)) = -total (monomial x · m) p := by
    induction p <;> simp only [List.map, total, Ring.intCast_neg, *] <;> grind
  induction e with
  | num n => simp only [Poly.eval, terms, total, monomial_zero]; grind
  | var i =>
    have : i < m := by simpa [Poly.before] using h
    simp only [Poly.eval, terms, total, monomial_var, this, Ring.intCast_one]; grind
  | pow a n ih =>
    replace ih := ih h; clear h
    induction n with
    | zero =>
      simp only [Poly.eval, terms, Nat.repeat, total, monomial_zero, Ring.intCast_one]; grind
    | succ n ihn => simp_all only [Poly.eval, terms, Nat.repeat, Semiring.pow_succ]
  | add a b iha ihb | sub a b iha ihb | mul a b iha ihb =>
    have : a.before m ∧ b.before m := by simpa [Poly.before] using h
    simp only [Poly.eval, terms, total_append, neg, mul, iha this.1, ihb this.2,
      Ring.sub_eq_add_neg]

theorem mass_terms (e : Poly) : mass (terms e) = e.height := by
  have neg (p : Expansion) : mass (p.map fun t => (-t.1, t.2)) = mass p := by
    induction p <;> simp [mass, *]
  induction e with
  | pow a n ih =>
    show _ = a.height ^ n
    induction n <;> simp_all [terms, Nat.repeat, mass, mass_times, Nat.pow_succ]
  | _ => simp [terms, mass, mass_append, mass_times, *] <;> rfl

theorem degree_terms (v) (e : Poly) : ∀ t ∈ terms e, t.2 v ≤ e.degree v := by
  have mul {p q : Expansion} {a b} (hp : ∀ t ∈ p, t.2 v ≤ a) (hq : ∀ t ∈ q, t.2 v ≤ b) :
      ∀ t ∈ times p q, t.2 v ≤ a + b := by
    simp only [times, List.mem_flatMap, List.mem_map]
    rintro _ ⟨s, hs, t, ht, rfl⟩; exact Nat.add_le_add (hp s hs) (hq t ht)
  induction e with
  | num n => simp [terms]
  | var i => by_cases h : i = v <;> simp [terms, Poly.degree, h]
  | add a b iha ihb | sub a b iha ihb =>
    show ∀ t ∈ _, _ ≤ a.degree v + (b.degree v - a.degree v); simp only [terms]; grind
  | mul a b iha ihb => exact mul iha ihb
  | pow a n ih =>
    induction n with
    | zero => simp [terms, Nat.repeat]
    | succ n ihn => exact mul ihn ih

/-- The digits of a code can be read back, so a monomial is a function of its code. -/
theorem decode (x : Nat → K) (r : Nat → Nat) (m) : ∃ g : Nat → K,
    ∀ d : Nat → Nat, (∀ i, d i < r i) → code r d m < weight r m ∧
      g (code r d m) = monomial x d m := by
  induction m with
  | zero => exact ⟨fun _ => 1, fun _ _ => ⟨Nat.one_pos, rfl⟩⟩
  | succ m ih =>
    obtain ⟨g, hg⟩ := ih
    refine ⟨fun c => g (c % weight r m) * x m ^ (c / weight r m), fun d hd => ?_⟩
    obtain ⟨lt, eq⟩ := hg d hd
    have := Nat.mul_le_mul_left (weight r m) (hd m)
    refine ⟨show _ + _ < weight r m * r m by rw [Nat.mul_succ] at this; omega, ?_⟩
    simp [code, monomial, Nat.mod_eq_of_lt lt, eq, Nat.add_mul_div_left _ _ (Nat.zero_lt_of_lt lt),
      Nat.div_eq_of_lt lt]

/-- If `Σ c B^k = 0` and `Σ |c| < B`, then `Σ c g(k) = 0` for every `g`. -/
theorem digits (B : Nat) (top : Nat) :
    ∀ (p : List (Int × Nat)) (g : Nat → K), (∀ t ∈ p, t.2 < top) →
    mass p < B → total (fun k => (B : Int) ^ k) p = 0 → total g p = 0 := by
  induction top with
  | zero => rintro (_ | ⟨t, p⟩) g h _ _; rfl; cases h t (.head _)
  | succ top ih =>
    intro p g hp hB h
    have split : ∃ (c : Int) (q : List (Int × Nat)), (∀ t ∈ q, t.2 < top) ∧
        c.natAbs + mass q ≤ mass p ∧
        total (fun k => (B : Int) ^ k) p = c + B * total (fun k => (B : Int) ^ k) q ∧
        total g p = c * g 0 + total (fun k => g (k + 1)) q := by
      clear hB h ih
      induction p with
      | nil => exact ⟨0, [], by simp [total, mass, Ring.intCast_zero]; grind⟩
      | cons t p ih =>
        obtain ⟨c, q, h1, h2, h3, h4⟩ := ih (by grind)
        obtain ⟨a, _ | k⟩ := t
        · exact ⟨a + c, q, h1, by simp only [mass]; omega, by simp [total, h3]; omega,
            by simp only [total, h4, Ring.intCast_add]; grind⟩
        · exact ⟨c, (a, k) :: q,
            List.forall_mem_cons.2 ⟨Nat.lt_of_succ_lt_succ (hp _ (.head _)), h1⟩,
            by simp only [mass]; omega, by simp only [total, h3, Int.pow_succ]; grind,
            by simp only [total, h4]; grind⟩
    obtain ⟨c, q, h1, h2, h3, h4⟩ := split
    have c0 : c = 0 := Int.eq_zero_of_dvd_of_natAbs_lt_natAbs (d := B)
      ⟨-total (fun k => (B : Int) ^ k) q, by grind⟩ (by omega)
    have q0 : total (fun k => (B : Int) ^ k) q = 0 :=
      (Int.mul_eq_zero (a := B)).1 (by omega) |>.resolve_left (by omega)
    rw [h4, ih q _ h1 (by omega) q0, c0, Ring.intCast_zero]; grind

theorem total_map {α} (f : α → Nat) (g : Nat → K) (h : α → K) (p : List (Int × α))
    (H : ∀ t ∈ p, g (f t.2) = h t.2) : total g (p.map fun t => (t.1, f t.2)) = total h p := by
  induction p <;> grind [total]

end Kronecker
open Kronecker
variable {K : Type u} [CommRing K]

/-- Any radices above the degrees, and any base above the height, will do. -/
theorem kronecker (e : Poly) (m B : Nat) (r : Nat → Nat) (hm : e.before m)
    (hr : ∀ v, e.degree v < r v) (hB : e.height < B)
    (h : e.eval (fun i => (B : Int) ^ weight r i) = 0) (x : Nat → K) : e.eval x = 0 := by
  obtain ⟨g, hg⟩ := decode x r m
  have small t (ht : t ∈ terms e) :=
    hg t.2 fun i => Nat.lt_of_le_of_lt (degree_terms i e t ht) (hr i)
  rw [eval_terms x m e hm, ← total_map (code r · m) g (monomial x · m) _ fun t ht => (small t ht).2]
  refine digits B (weight r m) _ g ?_ ?_ ?_
  · simp only [List.mem_map]; rintro _ ⟨t, ht, rfl⟩; exact (small t ht).1
  · have (p : Expansion) : mass (p.map fun t => (t.1, code r t.2 m)) = mass p := by
      induction p <;> simp [mass, *]
    rwa [this, mass_terms]
  · have place (d k) : (B : Int) ^ code r d k = monomial (fun i => (B : Int) ^ weight r i) d k := by
      induction k <;> simp [code, monomial, Int.pow_add, Int.pow_mul, *]
    rwa [total_map (code r · m) _ (monomial _ · m) _ fun t _ => place t.2 m, ← eval_terms _ m e hm]

end Certgen.Algebra
