"""The search for terms with too few recurrences: triangles, k^n, and divisors such as 2^k + 1."""
