"""Exact polynomials over the integers. A monomial packs its exponents into one integer."""

from __future__ import annotations

from certgen.kernel.limits import MAX_PRODUCT_WORK, require

FIELD_BITS = 16  # holds twice MAX_DEGREE, so an exponent never carries into the next
FIELD_MASK = (1 << FIELD_BITS) - 1
Polynomial = dict[int, int]


def multiply(a: Polynomial, b: Polynomial, involutions: int) -> Polynomial:
    """The product. `involutions` is the monomial made of the variables whose square is 1."""
    require(len(a) * len(b) <= MAX_PRODUCT_WORK, "a polynomial is past the size limit")
    if len(a) > len(b):
        a, b = b, a
    total: Polynomial = {}
    get, keep, pairs = total.get, ~(involutions << 1), list(b.items())
    for m, c in a.items():
        for n, d in pairs:
            key = (m + n) & keep
            total[key] = get(key, 0) + c * d
    return {m: c for m, c in total.items() if c}


def common_exponents(p: Polynomial) -> dict[int, int]:
    """For each variable that divides the non-zero p, its position and how often it does."""
    common, least = {}, min(p)
    for position in range(least.bit_length() // FIELD_BITS + 1):
        shift = position * FIELD_BITS
        if least >> shift & FIELD_MASK and (exponent := min(m >> shift & FIELD_MASK for m in p)):
            common[position] = exponent
    return common
