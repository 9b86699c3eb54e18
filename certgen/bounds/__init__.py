"""Bounds n1 such that an identity which holds for n0 <= n <= n1 holds for all n >= n0."""
