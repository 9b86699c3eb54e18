module
public import Certgen.Definitions
public import Certgen.Term
/-!
# What terms and goals mean

Throughout, `x` gives the parameters their values, `ρ` the integer variables, and `β` the indices of
the enclosing sums, innermost first.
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

def Term.eval (x : Nat → K) (ρ : Nat → Int) (β : List Int) : Term → K
  | cast a => (a.eval ρ β : K)
  | param name => x name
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

def Satisfies (ρ : Nat → Int) (facts : List Condition) : Prop := ∀ c ∈ facts, c.Holds ρ []

/-- What a goal says at one point. -/
def Claim (x : Nat → K) (ρ : Nat → Int) (left : Term) : Option Term → Prop
  | some right => left.eval x ρ [] = right.eval x ρ []
  | none => left.eval x ρ [] ≠ 0

def Goal.Holds (x : Nat → K) (goal : Goal) : Prop :=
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
