"""Polynomials in the variables, the parameters and pi: from terms, and back to expressions."""

from __future__ import annotations

from fractions import Fraction
from functools import reduce

from certgen.kernel.affine import IndexPoly, index_add, index_mul
from certgen.kernel.limits import Unsupported
from certgen.kernel.reading import MAX_INDEX_DEGREE
from certgen.kernel.statement import Expr, is_name
from certgen.kernel.terms import Term


def expanded(term: Term, whole: Expr) -> IndexPoly:
    parts = [expanded(arg, whole) for arg in term.args]
    if term.op == "int":
        return {(): term.atom} if term.atom else {}
    if term.op in ("var", "param") and (is_name(term.atom) or term.atom == "pi"):
        return {(term.atom,): 1}
    if term.op in ("cast", "neg"):
        return index_add({}, parts[0], 1 if term.op == "cast" else -1)
    if term.op in ("add", "sub"):
        return index_add(parts[0], parts[1], 1 if term.op == "add" else -1)
    if term.op == "mul":
        return index_mul(*parts)
    if term.op == "div" and list(parts[1]) == [()]:
        return index_add({}, parts[0], 1 / Fraction(parts[1][()]))
    if term.op == "npow" and 1 <= term.args[1].atom <= MAX_INDEX_DEGREE:
        return reduce(index_mul, [parts[0]] * term.args[1].atom)
    raise Unsupported(f"{whole} is outside the method, which needs a polynomial there")


def written(p: IndexPoly) -> Expr:
    total = Expr("num")
    for position, (names, c) in enumerate(sorted(p.items(), key=lambda item: (item[1] < 0, item))):
        factors = [Expr("outside" if x == "pi" else "var", name=x) for x in names]
        if abs(c.numerator) != 1 or not names:
            factors.insert(0, Expr("num", value=abs(c.numerator)))
        e = reduce(lambda a, b: Expr("mul", (a, b)), factors)
        e = e if c.denominator == 1 else Expr("div", (e, Expr("num", value=c.denominator)))
        if position:
            total = Expr("sub" if c < 0 else "add", (total, e))
        else:
            total = Expr("neg", (e,)) if c < 0 else e
    return total
