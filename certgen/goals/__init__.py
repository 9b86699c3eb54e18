"""Settles a goal of Coq or Lean, given as a typed tree: a proof of it, or one of its negation."""
