"""Rational functions on FLINT, and linear algebra over them."""
