"""Works out the constants that the kernel does not read as integers, such as 2^9 and 4!."""

from __future__ import annotations

import math

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.expr.trees import number, walk
from certgen.kernel.reading import MAX_INDEX_DEGREE
from certgen.kernel.statement import Expr
from certgen.syntax.limits import MAX_DIGITS

_STEPS = 20_000
_MAX_BITS = int(MAX_DIGITS * math.log2(10))  # so that the literal can be read back
_ARITHMETIC = ("num", "neg", "add", "sub", "mul")
_FOLDED = ("pow", "binomial", "factorial")


def folded(e: Expr) -> Expr:
    """`e`, which stands where an integer must, as a literal if it needs to be and can be one."""
    if e.op not in _FOLDED:
        return e
    last = e.args[-1]
    if e.op != "factorial" and last.op == "num" and 1 <= last.value <= MAX_INDEX_DEGREE:
        return e
    if any(part.op not in (*_ARITHMETIC, *_FOLDED) for part in walk(e)):
        return e
    try:
        value = evaluate(e, {}, _STEPS)
    except (NoValue, OutOfReach):
        return e
    fits = value.denominator == 1 and value.numerator.bit_length() <= _MAX_BITS
    return number(value) if fits else e
