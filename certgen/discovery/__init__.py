"""Finds the recurrence or the closed form of a sum, and has the prover prove it."""
