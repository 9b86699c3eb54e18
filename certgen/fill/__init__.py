"""Finishes the theorems that a Lean or Coq file leaves unproved."""
