module
public import Certgen.Laws.Powers
/-!
# What holds at almost all points

That is: wherever some non-zero polynomial is not zero. Two such facts hold together, because along
a line each polynomial has only finitely many roots.
-/
@[expose] public section
namespace Certgen.Transfer
open Lean.Grind
variable {K : Type u} [Field K]
attribute [local instance] Semiring.natCast

/-- A polynomial in one variable, with at most `n` coefficients. -/
def Univariate : Nat → (K → K) → Prop
  | 0, f => ∀ t, f t = 0
  | n + 1, f => ∀ a, ∃ g, Univariate n g ∧ ∀ t, f t = f a + (t - a) * g t

namespace Univariate
variable {f g : K → K} {m n : Nat}

theorem congr (h : Univariate n f) (same : ∀ t, f t = g t) : Univariate n g := funext same ▸ h

theorem zero : ∀ n, Univariate n fun _ => (0 : K)
  | 0 => fun _ => rfl
  | n + 1 => fun _ => ⟨_, zero n, fun _ => by grind⟩

theorem widen : ∀ {m n} {f : K → K}, Univariate m f → m ≤ n → Univariate n f
  | 0, n, _, h, _ => (zero n).congr fun t => (h t).symm
  | _ + 1, _ + 1, _, h, _ => fun a => let ⟨g, hg, e⟩ := h a; ⟨g, widen hg (by omega), e⟩

theorem combine (c : K) : ∀ {n} {f g : K → K}, Univariate n f → Univariate n g →
    Univariate n fun t => c * f t + g t
  | 0, _, _, p, q => fun t => by have := p t; have := q t; grind
  | _ + 1, _, _, p, q => fun a =>
    let ⟨_, p, e⟩ := p a; let ⟨_, q, e'⟩ := q a
    ⟨_, combine c p q, fun t => by simp only [e t, e' t]; grind⟩

theorem mul (q : Univariate n g) : ∀ {m} {f : K → K}, Univariate m f →
    Univariate (n + m) fun t => f t * g t
  | 0, _, p => (zero _).congr fun t => by rw [p t, Semiring.zero_mul]
  | m + 1, f, p => fun a =>
    let ⟨_, p, e⟩ := p a; let ⟨_, q', e'⟩ := q.widen (n := n + m + 1) (by omega) a
    ⟨_, combine (f a) q' (mul q p), fun t => by have := e t; have := e' t; grind⟩

theorem roots [IsCharP K 0] : ∀ {n} {f : K → K}, Univariate n f → ∀ t, f t ≠ 0 →
    ∃ start, ∀ i : Nat, start ≤ i → f i ≠ 0
  | 0, _, p, t, h => (h (p t)).elim
  | _ + 1, f, p, t, h => by
    by_cases root : ∃ a : Nat, f a = 0
    · obtain ⟨a, root⟩ := root
      obtain ⟨g, q, e⟩ := p a
      simp only [root, AddCommMonoid.zero_add] at e
      obtain ⟨start, later⟩ := roots q t fun zero => h (by rw [e, zero, Semiring.mul_zero])
      refine ⟨start + a + 1, fun i _ => e i ▸ mul_ne_zero (fun same => ?_) (later i (by omega))⟩
      have := (IsCharP.natCast_ext_iff 0).1 (AddCommGroup.sub_eq_zero_iff.1 same)
      omega
    · exact ⟨0, fun i _ zero => root ⟨i, zero⟩⟩

end Univariate

inductive Polynomial : ((Nat → K) → K) → Prop
  | const (c : K) : Polynomial fun _ => c
  | var (i : Nat) : Polynomial fun x => x i
  | add {f g} : Polynomial f → Polynomial g → Polynomial fun x => f x + g x
  | mul {f g} : Polynomial f → Polynomial g → Polynomial fun x => f x * g x

variable {f g : (Nat → K) → K} {p q r : (Nat → K) → Prop}

theorem Polynomial.along_line (a d : Nat → K) (h : Polynomial f) :
    ∃ n, Univariate n fun t => f fun i => a i + t * d i := by
  have const (c : K) : Univariate 1 fun _ => c := fun _ => ⟨_, Univariate.zero 0, fun _ => by grind⟩
  induction h with
  | const c => exact ⟨1, const c⟩
  | var i => exact ⟨2, fun _ => ⟨_, const (d i), fun _ => by grind⟩⟩
  | add _ _ p q =>
    obtain ⟨⟨m, p⟩, n, q⟩ := And.intro p q
    exact ⟨m + n, (Univariate.combine 1 (p.widen (by omega)) (q.widen (by omega))).congr
      fun _ => by rw [Semiring.one_mul]⟩
  | mul _ _ p q => exact let ⟨_, p⟩ := p; let ⟨_, q⟩ := q; ⟨_, q.mul p⟩

theorem Polynomial.both_nonzero [IsCharP K 0] (p : Polynomial f) (q : Polynomial g) {a b}
    (ha : f a ≠ 0) (hb : g b ≠ 0) : ∃ x, f x * g x ≠ 0 := by
  obtain ⟨_, p⟩ := p.along_line a fun i => b i - a i
  obtain ⟨_, q⟩ := q.along_line a fun i => b i - a i
  obtain ⟨s, p⟩ := p.roots 0 (by rwa [show (fun i => a i + 0 * (b i - a i)) = a by grind])
  obtain ⟨t, q⟩ := q.roots 1 (by rwa [show (fun i => a i + 1 * (b i - a i)) = b by grind])
  exact ⟨_, mul_ne_zero (p (s + t) (by omega)) (q (s + t) (by omega))⟩

def Almost (p : (Nat → K) → Prop) : Prop :=
  ∃ f, Polynomial f ∧ (∃ x, f x ≠ 0) ∧ ∀ x, f x ≠ 0 → p x

theorem Polynomial.almost_nonzero (h : Polynomial f) {x} (nonzero : f x ≠ 0) :
    Almost fun y => f y ≠ 0 :=
  ⟨f, h, ⟨x, nonzero⟩, fun _ => id⟩

theorem Almost.all (h : ∀ x, p x) : Almost p :=
  ⟨_, .const 1, ⟨fun _ => 0, one_ne_zero⟩, fun x _ => h x⟩

theorem Almost.mono : Almost p → (∀ x, p x → r x) → Almost r
  | ⟨f, polynomial, nonzero, hp⟩, h => ⟨f, polynomial, nonzero, fun x z => h x (hp x z)⟩

theorem Almost.and [IsCharP K 0] : Almost p → Almost q → (∀ x, p x → q x → r x) → Almost r
  | ⟨_, f, ⟨_, a⟩, hp⟩, ⟨_, g, ⟨_, b⟩, hq⟩, h =>
    ⟨_, f.mul g, f.both_nonzero g a b, fun x z =>
      h x (hp x fun e => z (by rw [e, Semiring.zero_mul]))
        (hq x fun e => z (by rw [e, Semiring.mul_zero]))⟩

theorem Almost.somewhere : Almost p → ∃ x, p x
  | ⟨_, _, ⟨x, nonzero⟩, h⟩ => ⟨x, h x nonzero⟩

end Certgen.Transfer
