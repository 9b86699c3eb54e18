"""The functions of Mathlib, and of certgen's support library, whose meaning is known."""

from __future__ import annotations

from certgen.fill.core.source import Definition
from certgen.fill.core.tree import INT, NAT, PROP, RAT, REAL, Function
from certgen.fill.lean.context import LeanContext

ANY = "any"  # one type, shared by each place where it stands in a signature


FUNCTIONS = {
    "Nat.choose": Function("binomial", (NAT, NAT), NAT, "choose"),
    "Ring.choose": Function("binomial", (ANY, NAT), ANY, "ring_choose"),
    "Nat.factorial": Function("factorial", (NAT,), NAT, "factorial"),
    "Nat.ascFactorial": Function("pochhammer", (NAT, NAT), NAT, "asc_factorial"),
    "Nat.descFactorial": Function("falling", (NAT, NAT), NAT, "desc_factorial"),
    "catalan": Function("catalan", (NAT,), NAT, "catalan"),
    "Nat.fib": Function("fibonacci", (NAT,), NAT),
    "Nat.gcd": Function("gcd", (NAT, NAT), NAT),
    "Nat.pow": Function("pow", (NAT, NAT), NAT, equation="Nat.pow_eq"),
    "Nat.succ": Function("succ", (NAT,), NAT),
    "Nat.pred": Function("pred", (NAT,), NAT, equation="Nat.pred_eq_sub_one"),
    "Nat.cast": Function("cast", (NAT,), ANY),
    "Int.cast": Function("cast", (INT,), ANY),
    "Rat.cast": Function("cast", (RAT,), ANY),
    "Int.toNat": Function("to_nat", (INT,), NAT),
    "Int.natAbs": Function("abs", (INT,), NAT),
    "Fin.val": Function("cast", (ANY,), NAT),
    "abs": Function("abs", (ANY,), ANY, "absolute"),
    "min": Function("min", (ANY, ANY), ANY),
    "max": Function("max", (ANY, ANY), ANY),
    "Even": Function("even", (ANY,), PROP),
    "Odd": Function("odd", (ANY,), PROP),
    "Certgen.binom": Function("binomial", (REAL, INT), REAL, "binom"),
    "Certgen.fac": Function("factorial", (INT,), REAL, "fac"),
    "Certgen.poch": Function("pochhammer", (REAL, INT), REAL, "poch"),
    "Certgen.qpoch": Function("qpochhammer", (REAL, REAL, INT), REAL, "qpoch"),
    "Certgen.qbinom": Function("qbinomial", (INT, INT, REAL), REAL, "qbinom"),
}
POLYNOMIALS = {
    "ascPochhammer": ("pochhammer", "asc_pochhammer"),
    "descPochhammer": ("falling", "desc_pochhammer"),
}

# They turn `n • x` into `↑n * x`, and drop that cast if it does nothing.
SCALAR_EQUATIONS = ("nsmul_eq_mul", "zsmul_eq_mul", "Nat.cast_id", "Int.cast_id")

# Mathlib's own definitions, which a proof unfolds.
DEFINITIONS = {
    name: Definition(name, header, body, LeanContext())
    for name, header, body in (
        ("Nat.centralBinom", "(n : ℕ) : ℕ", "Nat.choose (2 * n) n"),
        ("harmonic", "(n : ℕ) : ℚ", "∑ j ∈ Finset.range n, ((j + 1 : ℕ) : ℚ)⁻¹"),
    )
}
LIBRARY = frozenset({*FUNCTIONS, *DEFINITIONS})

# For each interval, what to add to its ends to get its first and last member.
INTERVALS = {"Icc": (0, 0), "Ico": (0, -1), "Ioc": (1, 0), "Ioo": (1, -1)}
SEGMENTS = {"range": -1, "Iio": -1, "Iic": 0, "antidiagonal": 0}
