module
/-! The notation that every file written against Mathlib takes for granted. -/
@[expose] public section

notation "ℕ" => Nat
notation "ℤ" => Int
notation "ℚ" => Rat

-- Files open these out of habit.
namespace Topology
end Topology
namespace Filter
end Filter

class Fact (p : Prop) : Prop where
  out : p

class Bot (α : Type u) where
  bot : α

notation "⊥" => Bot.bot

class SProd (α : Type u) (β : Type v) (γ : outParam (Type w)) where
  sprod : α → β → γ

infixr:82 " ×ˢ " => SProd.sprod

def Nat.iterate {α : Sort u} (f : α → α) : Nat → α → α
  | 0, a => a
  | n + 1, a => iterate f n (f a)

notation:max f "^[" n "]" => Nat.iterate f n

macro "Type*" : term => `(Type _)
macro "Sort*" : term => `(Sort _)

macro modifiers:declModifiers "lemma " name:declId signature:declSig value:declVal : command =>
  `($modifiers:declModifiers theorem $name $signature $value:declVal)
