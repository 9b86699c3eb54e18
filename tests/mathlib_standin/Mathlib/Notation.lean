module
/-! The notation that every file written against Mathlib takes for granted. -/
public section

notation "ℕ" => Nat
notation "ℤ" => Int
notation "ℚ" => Rat

macro "Type*" : term => `(Type _)
macro "Sort*" : term => `(Sort _)

macro modifiers:declModifiers "lemma " name:declId signature:declSig value:declVal : command =>
  `($modifiers:declModifiers theorem $name $signature $value:declVal)
