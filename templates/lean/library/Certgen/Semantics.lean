module
public import Certgen.Definitions
public import Certgen.Term
/-!
# What terms and goals mean

Throughout, `x` gives the parameters and the sequences their values, `ρ` the integer variables, and
`β` the indices of the enclosing sums, innermost first.
-/
@[expose] public section
namespace Certgen
variable {K : Type u} [Lean.Grind.Field K]
attribute [local instance] Lean.Grind.Ring.intCast

def Relation.Holds : Relation → Int → Int → Prop
  | eq, a, b => a = b
  | ne, a, b => a ≠ b
  | lt, a, b => a < b
  | le, a, b => a ≤ b
  | gt, a, b => a > b
  | ge, a, b => a ≥ b
  | even, a, _ => a % 2 = 0
  | odd, a, _ => a % 2 = 1

instance Relation.decide : (r : Relation) → (a b : Int) → Decidable (r.Holds a b)
  | eq, a, b => inferInstanceAs (Decidable (a = b))
  | ne, a, b => inferInstanceAs (Decidable (a ≠ b))
  | lt, a, b => inferInstanceAs (Decidable (a < b))
  | le, a, b => inferInstanceAs (Decidable (a ≤ b))
  | gt, a, b => inferInstanceAs (Decidable (a > b))
  | ge, a, b => inferInstanceAs (Decidable (a ≥ b))
  | even, a, _ => inferInstanceAs (Decidable (a % 2 = 0))
  | odd, a, _ => inferInstanceAs (Decidable (a % 2 = 1))

def Index.eval (ρ : Nat → Int) (β : List Int) : Index → Int
  | int value => value
  | var name => ρ name
  | bound position => β.getD position 0
  | add a b => a.eval ρ β + b.eval ρ β
  | sub a b => a.eval ρ β - b.eval ρ β
  | mul a b => a.eval ρ β * b.eval ρ β
  | neg a => -a.eval ρ β
  | floor a c => a.eval ρ β / (c : Int)
  | ite r a b yes no => if r.Holds (a.eval ρ β) (b.eval ρ β) then yes.eval ρ β else no.eval ρ β

def Condition.Holds (ρ : Nat → Int) (β : List Int) (c : Condition) : Prop :=
  c.relation.Holds (c.a.eval ρ β) (c.b.eval ρ β)

instance (ρ : Nat → Int) (β : List Int) (c : Condition) : Decidable (c.Holds ρ β) :=
  Relation.decide ..

/-- A function of the index, the other integer arguments, and the values. -/
abbrev Sequence (K : Type u) := Int → List Int → List K → K

structure Valuation (K : Type u) where
  param : Nat → K
  call : Nat → Sequence K

mutual
def Term.eval (x : Valuation K) (ρ : Nat → Int) (β : List Int) : Term → K
  | cast a => (a.eval ρ β : K)
  | param name => x.param name
  | add s t => s.eval x ρ β + t.eval x ρ β
  | sub s t => s.eval x ρ β - t.eval x ρ β
  | mul s t => s.eval x ρ β * t.eval x ρ β
  | div s t => s.eval x ρ β / t.eval x ρ β
  | neg t => -t.eval x ρ β
  | npow t n => t.eval x ρ β ^ n
  | pow t e => t.eval x ρ β ^ e.eval ρ β
  | fac m => Certgen.fac (m.eval ρ β)
  | binom t m => Certgen.binom (t.eval x ρ β) (m.eval ρ β)
  | poch t m => Certgen.poch (t.eval x ρ β) (m.eval ρ β)
  | qpoch t q m => Certgen.qpoch (t.eval x ρ β) (q.eval x ρ β) (m.eval ρ β)
  | qbinom n m q => Certgen.qbinom (n.eval ρ β) (m.eval ρ β) (q.eval x ρ β)
  | ite c yes no => if c.Holds ρ β then yes.eval x ρ β else no.eval x ρ β
  | sum body lo hi => Certgen.sum (fun k => body.eval x ρ (k :: β)) (lo.eval ρ β) (hi.eval ρ β)
  | call f m is values => x.call f (m.eval ρ β) (is.map (·.eval ρ β)) (evalAll x ρ β values)

def Term.evalAll (x : Valuation K) (ρ : Nat → Int) (β : List Int) : List Term → List K
  | [] => []
  | t :: rest => t.eval x ρ β :: evalAll x ρ β rest
end

theorem Term.evalAll_eq (x : Valuation K) (ρ β) (ts : List Term) :
    evalAll x ρ β ts = ts.map (·.eval x ρ β) := by
  induction ts <;> simp only [evalAll, List.map, *]

/-- `v > 0`, or `v ≥ 0` if not `strict`. The field has no order, so a sign is that of a fraction of
integers. -/
def Signed (strict : Bool) (v : K) : Prop :=
  ∃ p q : Int, 0 < q ∧ 0 ≤ p ∧ (strict = true → 0 < p) ∧ v * (q : K) = (p : K)

def Satisfies (ρ : Nat → Int) (facts : List Condition) : Prop := ∀ c ∈ facts, c.Holds ρ []

/-- What a goal says at one point. -/
def Claim (x : Valuation K) (ρ : Nat → Int) (left : Term) : Aim → Prop
  | .equal right => left.eval x ρ [] = right.eval x ρ []
  | .nonzero => left.eval x ρ [] ≠ 0
  | .positive => Signed true (left.eval x ρ [])

def Goal.Holds (x : Valuation K) (goal : Goal) : Prop :=
  ∀ ρ, Satisfies ρ goal.facts → Claim x ρ goal.left goal.right

/-- `ρ`, with another value for one variable. -/
def update (ρ : Nat → Int) (name : Nat) (value : Int) : Nat → Int :=
  fun n => if n = name then value else ρ n

@[simp] theorem update_self (ρ name value) : update ρ name value name = value := if_pos rfl

@[simp] theorem satisfies_nil (ρ) : Satisfies ρ [] := nofun

@[simp] theorem satisfies_cons {ρ c facts} :
    Satisfies ρ (c :: facts) ↔ c.Holds ρ [] ∧ Satisfies ρ facts := List.forall_mem_cons

theorem Relation.holds_not {r : Relation} {a b} : r.not.Holds a b ↔ ¬r.Holds a b := by
  cases r <;> simp only [Relation.not, Holds] <;> omega

theorem Condition.holds_not {c : Condition} {ρ β} : c.not.Holds ρ β ↔ ¬c.Holds ρ β :=
  Relation.holds_not

end Certgen
