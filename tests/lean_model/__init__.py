"""A model of the small part of Lean that certgen writes, for testing without Lean.

It reads text alone and shares no code with the writer. It is stricter than Lean where it can be:
no coercion is implicit, no tactic may leave or miss a goal, and every name must be declared. It
takes Mathlib's lemmas from mathlib.lean. What it accepts has still not been compiled.
"""
