"""Errors, limits on time and memory, and atomic files."""
