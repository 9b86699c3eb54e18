module
public import Certgen.Integers.Reason
public import Certgen.Transfer.Divisors
/-! # Why each divisor of a statement is not zero: it is assumed so, or it is never reached -/
@[expose] public noncomputable section
namespace Certgen.Transfer
open Lean.Grind
variable {K : Type u} [Field K] {x : Valuation K} {ρ : Nat → Int} {count : Nat}
variable {hypotheses : List Universal}

inductive Ground
  /-- The hypothesis in this position, with these values for its variables. -/
  | assumed (position : Nat) (values : List Index)
  /-- The reason refutes the conditions of the place, with their variables renumbered by `flatten`. -/
  | unreached (reason : Reason)
  /-- As `assumed`, with a reason for each of the hypothesis's guards, renumbered likewise. -/
  | implied (position : Nat) (values : List Index) (reasons : List Reason)

/-- Makes variables of the indices of sums. The two kinds take turns. -/
def flatten : Index → Index :=
  .map (fun n => .var (2 * n)) fun n => .var (2 * n + 1)

def lookup (name : Nat) : List Nat → List Index → Index
  | first :: names, value :: values => if name = first then value else lookup name names values
  | _, _ => .int 0

def Place.flat (place : Place) : List Condition := place.map (·.map flatten)

/-- `follow` is asked whether the guards hold at the divisor's place. -/
def isInstanceOf (count : Nat) (values : List Index) (d : Divisor) (follow : Place → Bool)
    (h : Universal) : Bool :=
  let σ (n : Nat) : Index := if n < count then .var n else lookup n h.names values
  h.term.closed && (h.term.subst σ).beq d.term && follow (guardsAt σ h)

def Ground.shows (count : Nat) (hypotheses : List Universal) (d : Divisor) : Ground → Bool
  | assumed position values =>
    hypotheses[position]?.any (isInstanceOf count values d (·.all (d.place.any ·.beq)))
  | unreached reason => reason.refutes d.place.flat
  | implied position values reasons => hypotheses[position]?.any <|
    isInstanceOf count values d fun guards => provesAll d.place.flat guards.flat reasons

def showAll (count : Nat) (hypotheses : List Universal) : List Divisor → List Ground → Bool
  | [], _ => true
  | d :: rest, ground :: grounds =>
    ground.shows count hypotheses d && showAll count hypotheses rest grounds
  | _ :: _, [] => false

theorem lookup_absent {name} : ∀ {names} values, name ∉ names → lookup name names values = .int 0
  | [], _, _ | _ :: _, [], _ => rfl
  | _ :: _, _ :: values, h => by
    rw [lookup, if_neg (List.ne_of_not_mem_cons h), lookup_absent values (List.not_mem_of_not_mem_cons h)]

theorem flat_point (ρ : Nat → Int) (β : List Int) :
    ∃ flat, ∀ place : Place, Satisfies flat place.flat ↔ place.Reached ρ β := by
  refine ⟨fun n => if n % 2 = 0 then ρ (n / 2) else β.getD (n / 2) 0,
    fun _ => List.forall_mem_map.trans <| forall_congr' fun c => imp_congr_right fun _ =>
      holds_map c (fun n => ?_) fun n => ?_⟩
  · exact (if_pos (by omega)).trans (by congr 1; omega)
  · exact (if_neg (by omega)).trans (by congr 1; omega)

theorem isInstanceOf_sound {h values d follow β} (test : isInstanceOf count values d follow h = true)
    (granted : Granted x count ρ h) (sound : ∀ guards, follow guards = true → guards.Reached ρ β) :
    d.term.eval x ρ β ≠ 0 := by
  simp only [isInstanceOf, Bool.and_eq_true] at test
  obtain ⟨⟨closed, same⟩, guards⟩ := test
  let τ (n : Nat) := (lookup n h.names values).eval ρ β
  have agree (n : Nat) :
      (if n < count then .var n else lookup n h.names values).eval ρ β = mix count ρ τ n := by
    unfold mix; split <;> rfl
  rw [← Term.eq_of_beq same, Term.eval_subst, Term.eval_closed closed, funext agree]
  refine granted τ (fun n absent => ?_) ((reached_guardsAt agree).1 (sound _ guards))
  simp only [τ, lookup_absent values absent, Index.eval]

theorem Ground.sound {ground : Ground} {d} (test : ground.shows count hypotheses d = true)
    (granted : ∀ h ∈ hypotheses, Granted x count ρ h) : d.Nonzero x ρ := by
  intro β here
  cases ground with
  | assumed position values =>
    obtain ⟨h, found, test⟩ := (Option.any_eq_true ..).1 test
    refine isInstanceOf_sound test (granted h (List.mem_of_getElem? found)) fun _ all guard member => ?_
    obtain ⟨c, known, same⟩ := List.any_eq_true.1 (List.all_eq_true.1 all guard member)
    exact Condition.eq_of_beq same ▸ here c known
  | unreached reason =>
    obtain ⟨_, flat⟩ := flat_point ρ β
    exact (Reason.refutes_sound test ((flat _).2 here)).elim
  | implied position values reasons =>
    obtain ⟨_, flat⟩ := flat_point ρ β
    obtain ⟨h, found, test⟩ := (Option.any_eq_true ..).1 test
    exact isInstanceOf_sound test (granted h (List.mem_of_getElem? found)) fun _ all =>
      (flat _).1 (provesAll_sound all ((flat _).2 here))

theorem showAll_sound (granted : ∀ h ∈ hypotheses, Granted x count ρ h) :
    ∀ {ds grounds}, showAll count hypotheses ds grounds = true → ∀ d ∈ ds, d.Nonzero x ρ
  | [], _, _ => nofun
  | _ :: _, _ :: _, h =>
    have h := Bool.and_eq_true_iff.1 h
    List.forall_mem_cons.2 ⟨Ground.sound h.1 granted, showAll_sound granted h.2⟩

end Certgen.Transfer
