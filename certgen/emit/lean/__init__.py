"""Writes theorems for Lean, whose library has a checker of certificates, proved correct."""
