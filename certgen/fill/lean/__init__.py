"""Reads the unfinished theorems of a Lean file, and writes their proofs."""
