"""Works out the constants that the kernel does not read as integers, such as 2^9 and 4!."""

from __future__ import annotations

import math
import operator

from certgen.expr.trees import number
from certgen.kernel.meaning import MAX_INDEX_DEGREE
from certgen.kernel.statement import Expr
from certgen.syntax.limits import MAX_DIGITS

_MAX_BITS = int(MAX_DIGITS * math.log2(10))  # so that the literal can be read back
_ARITHMETIC = ("neg", "add", "sub", "mul")
_FOLDED = ("pow", "binomial", "factorial")


def folded(e: Expr) -> Expr:
    """`e`, which stands where an integer must, as a literal if it needs to be and can be one."""
    if e.op not in _FOLDED:
        return e
    last = e.args[-1]
    if e.op != "factorial" and last.op == "num" and 1 <= last.value <= MAX_INDEX_DEGREE:
        return e
    value = _value(e)
    return e if value is None else number(value)


def _value(e: Expr) -> int | None:
    if e.op == "num":
        return e.value
    if e.op not in (*_ARITHMETIC, *_FOLDED):
        return None
    args = [value for arg in e.args if (value := _value(arg)) is not None]
    if len(args) < len(e.args):
        return None
    value = getattr(operator, e.op)(*args) if e.op in _ARITHMETIC else _product(e.op, *args)
    return value if value is not None and value.bit_length() <= _MAX_BITS else None


def _product(op: str, first: int, count: int | None = None) -> int | None:
    count = first if count is None else count
    if count < 0 or count * (first.bit_length() - 1) > _MAX_BITS or count > _MAX_BITS:
        return None
    if op == "pow":
        return int(first**count)
    if op == "factorial":
        return math.factorial(count)
    return math.comb(first, count) if first >= 0 else None
