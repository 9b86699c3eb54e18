"""The sizes past which input is refused, and a check that works out no large number."""

from __future__ import annotations

import math
import operator
from fractions import Fraction

from certgen.kernel.limits import MAX_DEGREE, MAX_NESTING, MAX_NUMBER_BITS
from certgen.kernel.statement import Expr
from certgen.syntax.errors import Misread

MAX_TOKENS = 200_000  # in one entry
MAX_BRACKETS = MAX_NESTING  # open at once
MAX_NODES = 200_000  # in one statement, with its definitions written out
MAX_DIGITS = 4_000  # Python converts no more than 4,300
MAX_NAME_LENGTH = 100

TOO_LONG = f"the entry is longer than the limit of {MAX_TOKENS:,} symbols"
TOO_MANY_BRACKETS = f"brackets are nested deeper than the limit of {MAX_BRACKETS}"
TOO_LARGE = f"written out in full, this is larger than the limit of {MAX_NODES:,} symbols"
TOO_DEEP = f"operations are nested deeper than the limit of {MAX_NESTING}"

_EXACT_BITS = 256
_ARITHMETIC = {
    "add": operator.add, "sub": operator.sub, "mul": operator.mul, "div": operator.truediv,
}  # fmt: skip


class SizeEstimate:
    """Estimates for an expression: its degree, the bits of its numbers, and a small exact value."""

    def __init__(self, degree: float, bits: float, value: Fraction | None = None) -> None:
        self.degree, self.bits, self.value = degree, bits, value

    @staticmethod
    def exactly(value: Fraction) -> SizeEstimate:
        bits = math.log2(max(abs(value.numerator), value.denominator))
        return SizeEstimate(0, bits, value if bits <= _EXACT_BITS else None)

    def count(self) -> float:
        """How many factors this stands for as an exponent or a length."""
        if self.value is not None:
            return float(abs(self.value))
        return 1 if self.degree else 2 ** min(self.bits, _EXACT_BITS)


def checked_size(e: Expr, parts: list[SizeEstimate], offset: int) -> SizeEstimate:
    """The size of `e`, given those of its arguments. Refuses what is past a limit."""
    size = _size(e, parts)
    if size.bits > MAX_NUMBER_BITS:
        raise Misread(f"a number here is larger than the limit of {MAX_NUMBER_BITS:,} bits", offset)
    if size.degree > MAX_DEGREE:
        raise Misread(f"the degree here is larger than the limit of {MAX_DEGREE:,}", offset)
    return size


def _size(e: Expr, parts: list[SizeEstimate]) -> SizeEstimate:
    if e.op == "num":
        return SizeEstimate.exactly(Fraction(e.value))
    if e.op == "neg":
        value = parts[0].value
        return parts[0] if value is None else SizeEstimate.exactly(-value)
    if e.op in _ARITHMETIC:
        a, b = parts
        if a.value is not None and b.value is not None and (b.value or e.op != "div"):
            return SizeEstimate.exactly(_ARITHMETIC[e.op](a.value, b.value))
        if e.op in ("add", "sub"):
            return SizeEstimate(max(a.degree, b.degree), max(a.bits, b.bits))
        return SizeEstimate(a.degree + b.degree, a.bits + b.bits)
    if e.op == "pow":
        base, exponent = parts
        count = exponent.count()
        if base.value and exponent.value is not None and base.bits * count <= _EXACT_BITS:
            return SizeEstimate.exactly(base.value ** int(exponent.value))
        return SizeEstimate(max(base.degree * count, min(exponent.degree, 1)), base.bits * count)
    if e.op in ("factorial", "harmonic", "binomial", "pochhammer", "qpochhammer"):
        return _product_size(e.op, parts)
    return SizeEstimate(1, 0)


def _product_size(op: str, parts: list[SizeEstimate]) -> SizeEstimate:
    first, length = parts[0], parts[-1]
    if length.degree or (length.value is not None and length.value < 0 and op == "binomial"):
        return SizeEstimate(1, 0)
    count = length.count()
    if op == "factorial" and length.value is not None and 0 <= length.value <= 50:
        return SizeEstimate.exactly(Fraction(math.factorial(int(count))))
    if op == "binomial" and first.value is not None and first.value.denominator == 1:
        count = min(count, max(float(first.value) - count, 0)) if first.value >= 0 else count
    return SizeEstimate(first.degree * count, count * max(first.bits, math.log2(count + 1)))
