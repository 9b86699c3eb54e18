"""Writes expressions and statements as SymPy objects of the same meaning."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import sympy

from certgen.expr.trees import node, number, variable
from certgen.kernel.limits import large_data
from certgen.kernel.statement import Expr, Statement
from certgen.syntax.ranges import Range, never_reversed


def _q_pochhammer(a: Any, q: Any, m: Any) -> Any:
    # A reversed product is a reciprocal in SymPy, which is just (a;q)_m for m < 0.
    j = sympy.Dummy("j", integer=True)
    return sympy.Product(1 - a * q**j, (j, 0, m - 1))


def _q_binomial(n: Any, m: Any, q: Any) -> Any:
    quotient = _q_pochhammer(q ** (n - m + 1), q, m) / _q_pochhammer(q, q, m)
    return _choice(m >= 0, quotient, 0)


def _choice(condition: Any, chosen: Any, otherwise: Any) -> Any:
    return sympy.Piecewise((chosen, condition), (otherwise, True))


_FORMS: dict[str, Callable[..., Any]] = {
    "neg": operator.neg, "add": operator.add, "sub": operator.sub, "mul": operator.mul,
    "div": operator.truediv, "pow": sympy.Pow, "binomial": sympy.binomial,
    "factorial": sympy.factorial, "pochhammer": sympy.RisingFactorial, "harmonic": sympy.harmonic,
    "floor": sympy.floor, "if": _choice, "hyper": sympy.hyper, "list": lambda *items: items,
    "qpochhammer": _q_pochhammer, "qbinomial": _q_binomial, "eq": sympy.Eq, "ne": sympy.Ne,
    "lt": sympy.Lt, "le": sympy.Le, "gt": sympy.Gt, "ge": sympy.Ge,
    "even": lambda m: sympy.Eq(sympy.Mod(m, 2), 0), "odd": lambda m: sympy.Eq(sympy.Mod(m, 2), 1),
}  # fmt: skip
_CONSTANTS = {"infinity": sympy.oo, "pi": sympy.pi}
_RENAMED = {"abs": "Abs", "mod": "Mod", "arcsin": "asin", "arccos": "acos", "arctan": "atan"}
# SymPy works these out at once and takes the symbols for polynomials, or wants other arguments.
_OPAQUE = ("gcd", "lcm", "integral", "integrate", "limit")


@large_data()
def to_sympy(item: Expr | Statement, symbols: Mapping[str, Any] | Iterable[Any] = ()) -> Any:
    """`item` in SymPy, using the given `symbols` where their names occur.

    A statement gives `Eq`, or `Implies(conditions, Eq)`, and its natural numbers become
    non-negative integer symbols. The other symbols that are not given assume nothing.
    """
    given = dict(symbols) if isinstance(symbols, Mapping) else {str(s): s for s in symbols}
    if isinstance(item, Expr):
        return _convert(item, given, [])
    for name in item.variables()[0]:
        is_positive = node("ge", variable(name), number(1)) in item.conditions
        sign = {"positive" if is_positive else "nonnegative": True}
        given.setdefault(name, sympy.Symbol(name, integer=True, **sign))
    left, right, *conditions = (
        _convert(part, given, []) for part in (item.left, item.right, *item.conditions)
    )
    equation, assumed = sympy.Eq(left, right, evaluate=False), sympy.And(*conditions)
    return equation if assumed is sympy.true else sympy.Implies(assumed, equation, evaluate=False)


def _convert(e: Expr, symbols: dict[str, Any], enclosing: list[Range]) -> Any:
    if e.op == "num":
        return sympy.Integer(e.value)
    if e.op == "var":
        return symbols[e.name] if e.name in symbols else sympy.Symbol(e.name)
    if e.op in ("sum", "sumall"):
        return _sum(e, symbols, enclosing)
    args = [_convert(arg, symbols, enclosing) for arg in e.args]
    if e.op == "harmonic" and not never_reversed(number(1), e.args[0], enclosing):
        args = [sympy.Max(args[0], 0)]
    if e.op != "outside":
        return _FORMS[e.op](*args)
    if e.name in _CONSTANTS:
        return _CONSTANTS[e.name]
    if e.name == "product":
        factor, index, lo, hi = args
        return sympy.Product(factor, (index, lo, _upper_end(lo, hi, e.args[2:], enclosing)))
    known = None if e.name in _OPAQUE else getattr(sympy, _RENAMED.get(e.name, e.name), None)
    return (known or sympy.Function(e.name))(*args)


def _sum(e: Expr, symbols: dict[str, Any], enclosing: list[Range]) -> Any:
    index = symbols.get(e.name)
    if index is None or (index.is_nonnegative and e.args[1:2] != (number(0),)):
        index = sympy.Symbol(e.name, integer=True)
    inner = symbols | {e.name: index}
    if e.op == "sumall":
        term = _convert(e.args[0], inner, [*enclosing, (e.name, None, None)])
        return sympy.Sum(term, (index, -sympy.oo, sympy.oo))
    body, first, last = e.args
    term = _convert(body, inner, [*enclosing, (e.name, first, last)])
    lo, hi = (_convert(end, symbols, enclosing) for end in (first, last))
    return sympy.Sum(term, (index, lo, _upper_end(lo, hi, (first, last), enclosing)))


def _upper_end(lo: Any, hi: Any, ends: tuple[Expr, ...], enclosing: list[Range]) -> Any:
    """A reversed range is empty here, while SymPy negates such a sum and inverts such a product."""
    if hi.is_infinite or lo.is_infinite or never_reversed(ends[0], ends[1], enclosing):
        return hi
    return sympy.Max(hi, lo - 1)
