"""Runs the kernel, Coq and Lean on what was written."""
