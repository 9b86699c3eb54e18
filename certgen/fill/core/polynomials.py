"""Small polynomials, and the kernel expressions that stand for them."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from functools import reduce

from certgen.expr.trees import node as expr
from certgen.expr.trees import number
from certgen.fill.core.tree import INT, NAT, Node
from certgen.kernel.affine import IndexPoly, index_add, index_mul
from certgen.kernel.statement import Expr
from certgen.kernel.terms import Term, integer, make, variable

MAX_POWER = 16
ARITHMETIC = ("cast", "neg", "succ", "add", "sub", "mul", "div", "decimal", "pow")
ZERO, ONE = Expr("num"), Expr("num", value=1)


def floor_of(top: Expr, divisor: int) -> Expr:
    return expr("floor", expr("div", top, number(divisor)))


def power(base: IndexPoly, exponent: int) -> IndexPoly:
    one: IndexPoly = {(): 1}
    return reduce(index_mul, [base] * exponent, one)


def substituted(p: IndexPoly, values: dict[str, IndexPoly]) -> IndexPoly:
    total: IndexPoly = {}
    for monomial, c in p.items():
        term: IndexPoly = {(): c}
        for name in monomial:
            term = index_mul(term, values.get(name, {(name,): 1}))
        total = index_add(total, term)
    return total


def names_in(p: IndexPoly) -> list[str]:
    return list(dict.fromkeys(name for monomial in p for name in monomial))


def polynomial(e: Expr, floors: dict[str, Expr]) -> IndexPoly:
    """An expression as a polynomial. Each floor is an unknown, entered in `floors`."""
    if e.op == "num":
        return {(): e.value} if e.value else {}
    if e.op in ("var", "floor"):
        floors |= {str(e): e} if e.op == "floor" else {}
        return {(str(e),): 1}
    p = combined(e.op, [polynomial(arg, floors) for arg in e.args])
    assert p is not None
    return p


def as_expr(p: IndexPoly, floors: dict[str, Expr] | None = None) -> Expr:
    """The polynomial with its positive terms first, and otherwise its constant last."""
    total: Expr | None = None
    positive = any(c > 0 for monomial, c in p.items() if monomial)
    for monomial, c in sorted(p.items(), key=lambda t: (positive and not t[0], t[1] < 0)):
        size = abs(Fraction(c))
        factors = [(floors or {}).get(name, Expr("var", name=name)) for name in monomial]
        if size.numerator != 1 or not factors:
            factors.insert(0, number(size.numerator))
        term = reduce(lambda a, b: expr("mul", a, b), factors)
        term = term if size.denominator == 1 else expr("div", term, number(size.denominator))
        if total is None:
            total = term if c > 0 else expr("neg", term)
        else:
            total = expr("add" if c > 0 else "sub", total, term)
    return total or ZERO


def collected(e: Expr) -> Expr:
    floors: dict[str, Expr] = {}
    return as_expr(polynomial(e, floors), floors)


def as_term(e: Expr) -> Term:
    """An integer expression, or a condition on such, for the kernel's affine reasoning."""
    if e.op in ("num", "var"):
        return integer(e.value) if e.op == "num" else variable(e.name)
    args = e.args[0].args if e.op == "floor" else e.args
    return make(e.op, *map(as_term, args))


def combined(op: str, args: list[IndexPoly | None]) -> IndexPoly | None:
    known = [arg for arg in args if arg is not None]
    if len(known) < len(args) or not args:
        return None
    a, b = known[0], known[-1]
    if op in ("cast", "neg", "succ"):
        return index_add({(): 1} if op == "succ" else {}, a, -1 if op == "neg" else 1)
    if op in ("add", "sub", "mul"):
        return index_mul(a, b) if op == "mul" else index_add(a, b, 1 if op == "add" else -1)
    if op in ("div", "decimal") and set(b) == {()}:
        return index_add({}, a, 1 / Fraction(b[()]))
    if op in ("npow", "pow") and set(b) == {()} and b[()] in range(MAX_POWER):
        return power(a, int(b[()]))
    return None


def polynomial_of_term(term: Term) -> IndexPoly | None:
    if term.op == "int":
        return index_add({}, {(): term.atom})
    if term.op in ("var", "param"):
        return {(term.atom,): 1}
    return None if term.op == "pow" else combined(term.op, list(map(polynomial_of_term, term.args)))


def polynomial_of(node: Node, names: Mapping[str, str]) -> IndexPoly | None:
    if node.op == "num":
        return index_add({}, {(): node.value})
    if node.op == "var":
        return {(names[node.name],): 1}
    rounds = (node.op, node.type) in (("sub", NAT), ("div", NAT), ("div", INT))
    if rounds or node.form == "fixpoint" or node.op not in ARITHMETIC:
        return None
    if node.op == "pow" and (node.args[1].type, node.args[1].op) != (NAT, "num"):
        return None
    return combined(node.op, [polynomial_of(arg, names) for arg in node.args])


def difference_of(comparison: Node, names: Mapping[str, str]) -> IndexPoly | None:
    """The left side less the right."""
    return combined("sub", [polynomial_of(side, names) for side in comparison.args])
