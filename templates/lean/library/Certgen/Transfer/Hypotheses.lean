module
public import Certgen.Integers.Reason
public import Certgen.Statement
public import Certgen.Transfer.Divisors
/-! # Why each divisor of a statement is not zero: it is assumed so, or it is never reached -/
@[expose] public noncomputable section
namespace Certgen.Transfer
open Lean.Grind
variable {K : Type u} [Field K] {s : Statement}

inductive Ground
  /-- The hypothesis in this position, with these values for its variables. -/
  | assumed (position : Nat) (values : List Index)
  /-- The reason refutes the conditions of the place, with their variables renumbered by `flatten`. -/
  | unreached (start : Nat) (reason : Reason)

/-- Makes variables of the indices of sums. From `start` on, the two kinds take turns. -/
def flatten (start : Nat) : Index → Index :=
  .map (fun n => .var (start + 2 * n)) fun n => .var (start + 2 * n + 1)

def lookup (name : Nat) : List Nat → List Index → Index
  | first :: names, value :: values => if name = first then value else lookup name names values
  | _, _ => .int 0

def isInstanceOf (count : Nat) (h : Universal) (values : List Index) (d : Divisor) : Bool :=
  let σ (n : Nat) : Index := if n < count then .var n else lookup n h.names values
  h.term.closed && (h.term.subst σ).beq d.term &&
    h.guards.all fun guard => d.place.any (guard.map (.map σ fun _ => .int 0)).beq

def Ground.shows (s : Statement) (d : Divisor) : Ground → Bool
  | assumed position values => s.hypotheses[position]?.any (isInstanceOf s.count · values d)
  | unreached start reason => reason.refutes (d.place.map (·.map (flatten start)))

def showAll (s : Statement) : List Divisor → List Ground → Bool
  | [], _ => true
  | d :: rest, ground :: grounds => ground.shows s d && showAll s rest grounds
  | _ :: _, [] => false

theorem lookup_absent {name} : ∀ {names} values, name ∉ names → lookup name names values = .int 0
  | [], _, _ | _ :: _, [], _ => rfl
  | _ :: _, _ :: values, h => by
    rw [lookup, if_neg (List.ne_of_not_mem_cons h), lookup_absent values (List.not_mem_of_not_mem_cons h)]

theorem holds_map {onVar onBound : Nat → Index} {ρ β ρ' β'} (c : Condition)
    (hv : ∀ n, (onVar n).eval ρ β = ρ' n) (hb : ∀ n, (onBound n).eval ρ β = β'.getD n 0) :
    (c.map (.map onVar onBound)).Holds ρ β ↔ c.Holds ρ' β' := by
  cases c
  simp only [Condition.map, Condition.Holds, Index.eval_map _ hv hb]

theorem isInstanceOf_sound {p : Point K} {h values d} (test : isInstanceOf p.count h values d = true)
    (granted : h.Says p (· ≠ 0)) (σ : Nat → Int) : d.Nonzero p.x (p.ρ σ) := by
  intro β here
  simp only [isInstanceOf, Bool.and_eq_true, List.all_eq_true, List.any_eq_true] at test
  obtain ⟨⟨closed, same⟩, guards⟩ := test
  let τ (n : Nat) := (lookup n h.names values).eval (p.ρ σ) β
  have agree (n : Nat) :
      (if n < p.count then .var n else lookup n h.names values).eval (p.ρ σ) β = p.ρ τ n := by
    split <;> simp only [Index.eval, Point.ρ, τ, *, if_true, if_false]
  rw [← Term.eq_of_beq same, Term.eval_subst, Term.eval_closed closed, funext agree, ← p.value_eq]
  refine assuming_iff.1 (forAll_iff.1 granted τ fun n absent => ?_) fun guard member => ?_
  · simp only [τ, lookup_absent values absent, Index.eval]
  · obtain ⟨c, known, same⟩ := guards guard member
    exact (holds_map guard agree fun _ => rfl).1 (Condition.eq_of_beq same ▸ here c known)

theorem Ground.sound {p : Point K} {ground : Ground} {d} (count : p.count = s.count)
    (test : ground.shows s d = true) (granted : ∀ h ∈ s.hypotheses, h.Says p (· ≠ 0))
    (σ : Nat → Int) : d.Nonzero p.x (p.ρ σ) := by
  cases ground with
  | assumed position values =>
    obtain ⟨h, found, test⟩ := (Option.any_eq_true ..).1 test
    exact isInstanceOf_sound (count ▸ test) (granted h (List.mem_of_getElem? found)) σ
  | unreached start reason =>
    intro β here
    let flat (n : Nat) := if (n - start) % 2 = 0 then p.ρ σ ((n - start) / 2) else β.getD ((n - start) / 2) 0
    refine (Reason.refutes_sound (ρ := flat) test (List.forall_mem_map.2 fun c member => ?_)).elim
    refine (holds_map c (fun n => ?_) fun n => ?_).2 (here c member)
    · exact (if_pos (by omega)).trans (by congr 1; omega)
    · exact (if_neg (by omega)).trans (by congr 1; omega)

theorem showAll_sound : ∀ {ds grounds}, showAll s ds grounds = true →
    ∀ d ∈ ds, ∃ ground : Ground, ground.shows s d = true
  | [], _, _ => nofun
  | _ :: _, ground :: _, h =>
    have h := Bool.and_eq_true_iff.1 h
    List.forall_mem_cons.2 ⟨⟨ground, h.1⟩, showAll_sound h.2⟩

end Certgen.Transfer
