"""Reads the unfinished theorems of a Coq file, and writes their proofs."""
