"""Writes Identities/NAME.lean: a theorem in Mathlib's words, which follows from Certified.NAME."""
