"""Writes expressions and statements as SymPy objects of the same meaning."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Mapping, Set
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import sympy

from certgen.expr.trees import affine, free_names, node, number, variable
from certgen.kernel.limits import large_data
from certgen.kernel.statement import Expr, Statement, as_sum
from certgen.syntax.ranges import Range, never_reversed
from certgen.syntax.symbols import remembered_symbols
from certgen.syntax.sympy.sequences import function_of


def _q_pochhammer(a: Any, q: Any, m: Any) -> Any:
    # A reversed product is a reciprocal in SymPy, which is just (a;q)_m for m < 0.
    j = sympy.Dummy("j", integer=True)
    return sympy.Product(1 - a * q**j, (j, 0, m - 1))


def _q_binomial(n: Any, m: Any, q: Any) -> Any:
    quotient = _q_pochhammer(q ** (n - m + 1), q, m) / _q_pochhammer(q, q, m)
    return _choice(m >= 0, quotient, 0)


def _choice(condition: Any, chosen: Any, otherwise: Any) -> Any:
    return sympy.Piecewise((chosen, condition), (otherwise, True))


def _member(domain: Any, symbol: Any) -> Any:
    return sympy.Contains(symbol, domain)


SETS = {"natural": sympy.S.Naturals0, "integer": sympy.S.Integers, "real": sympy.S.Reals}
FORMS: dict[str, Callable[..., Any]] = {
    "neg": operator.neg, "add": operator.add, "sub": operator.sub, "mul": operator.mul,
    "div": operator.truediv, "pow": sympy.Pow, "binomial": sympy.binomial,
    "factorial": sympy.factorial, "pochhammer": sympy.RisingFactorial, "harmonic": sympy.harmonic,
    "floor": sympy.floor, "if": _choice, "hyper": partial(sympy.hyper, evaluate=False),
    "list": lambda *items: items,
    "qpochhammer": _q_pochhammer, "qbinomial": _q_binomial, "eq": sympy.Eq, "ne": sympy.Ne,
    "lt": sympy.Lt, "le": sympy.Le, "gt": sympy.Gt, "ge": sympy.Ge,
    "even": lambda m: sympy.Eq(sympy.Mod(m, 2), 0), "odd": lambda m: sympy.Eq(sympy.Mod(m, 2), 1),
    **{kind: partial(_member, domain) for kind, domain in SETS.items()},
}  # fmt: skip
_CONSTANTS = {"infinity": sympy.oo, "pi": sympy.pi}
_RENAMED = {"abs": "Abs", "mod": "Mod", "arcsin": "asin", "arccos": "acos", "arctan": "atan"}
# SymPy works these out at once and takes the symbols for polynomials, or wants other arguments.
_OPAQUE = ("gcd", "lcm", "integral", "integrate", "limit")


@large_data()
def to_sympy(item: Expr | Statement, symbols: Mapping[str, Any] | Iterable[Any] = ()) -> Any:
    """`item` in SymPy, in the given `symbols`, and else in those of the input that it answers.

    A statement gives `Eq`, or `Implies(conditions, Eq)`. Its other symbols assume what it says of
    their kinds. Those of an expression assume nothing.
    """
    statement = Statement(item, number(0)) if isinstance(item, Expr) else item
    parts = (statement.left, statement.right, *statement.conditions)
    given = remembered_symbols(*parts)
    given |= dict(symbols) if isinstance(symbols, Mapping) else {str(s): s for s in symbols}
    signed = {*statement.declared("integer"), *statement.declared("real")}
    if isinstance(item, Expr):
        signed = {n for n, s in given.items() if s.is_real and not s.is_nonnegative}
        return _Printer(given, signed, statement.variables()[1]).converted(item)
    for name in (*item.variables()[0], *item.declared("real")):
        given.setdefault(name, sympy.Symbol(name, **_assumptions(name, item)))
    left, right, *conditions = map(_Printer(given, signed, item.variables()[1]).converted, parts)
    equation, assumed = sympy.Eq(left, right, evaluate=False), sympy.And(*conditions)
    return equation if assumed is sympy.true else sympy.Implies(assumed, equation, evaluate=False)


def _assumptions(name: str, statement: Statement) -> dict[str, bool]:
    for kind in ("real", "integer"):
        if name in statement.declared(kind):
            return {kind: True}
    is_positive = node("ge", variable(name), number(1)) in statement.conditions
    return {"integer": True, "positive" if is_positive else "nonnegative": True}


@dataclass(frozen=True)
class _Printer:
    symbols: Mapping[str, Any]
    signed: Set[str]  # the variables that may be negative
    parameters: tuple[str, ...]
    enclosing: tuple[Range, ...] = ()

    def converted(self, e: Expr) -> Any:
        if e.op == "num":
            return sympy.Integer(e.value)
        if e.op == "var":
            return self.symbols[e.name] if e.name in self.symbols else sympy.Symbol(str(e.name))
        if e.op in ("sum", "sumall"):
            return self._iterated(sympy.Sum, e.args[0], e.name, e.args[1:] if e.op == "sum" else ())
        if e.op == "outside" and e.name == "product":
            return self._iterated(sympy.Product, e.args[0], e.args[1].name, e.args[2:])
        if e.op == "hyper" and any(map(self._may_cancel_the_end, e.args[1].args)):
            return self.converted(as_sum(e))
        args = [self.converted(arg) for arg in e.args]
        if e.op == "harmonic" and not self._runs_forwards(number(1), e.args[0]):
            args = [sympy.Max(args[0], 0)]
        if e.definition:
            return function_of(e.definition)(*args)
        if e.op not in (*FORMS, "outside"):
            raise ValueError(f"unknown operation {e.op!r}")
        if e.op != "outside":
            return FORMS[e.op](*args)
        if e.name in _CONSTANTS:
            return _CONSTANTS[e.name]
        is_own = e.name in _OPAQUE or len(e.name) == 1  # a sequence S is not SymPy's S
        known = None if is_own else getattr(sympy, _RENAMED.get(e.name, e.name), None)
        return (FORMS["hyper"] if e.name == "hyper" else known or sympy.Function(e.name))(*args)

    def _may_cancel_the_end(self, lower: Expr) -> bool:
        """SymPy drops equal entries from the two lists of `hyper`, even after a `subs`."""
        form = affine(lower)
        if form and (form[""] % 1 and len(form) == 1 or min(form.values()) >= 0 < form[""]):
            return bool(self.signed & free_names(lower))
        return free_names(lower).isdisjoint(self.parameters)

    def _iterated(self, kind: Any, term: Expr, name: str, ends: tuple[Expr, ...]) -> Any:
        index = self.symbols.get(name)
        if index is None or not _can_range_from(index, ends[0] if ends else None):
            index = sympy.Symbol(str(name), integer=True)
        first, last = ends or (None, None)
        symbols, enclosing = {**self.symbols, name: index}, (*self.enclosing, (name, first, last))
        body = replace(self, symbols=symbols, enclosing=enclosing).converted(term)
        lo, hi = map(self.converted, ends) if ends else (-sympy.oo, sympy.oo)
        if not (hi.is_infinite or lo.is_infinite or self._runs_forwards(*ends)):
            hi = sympy.Max(hi, lo - 1)  # SymPy would negate such a sum, and invert such a product
        return kind(body, (index, lo, hi))

    def _runs_forwards(self, lo: Expr, hi: Expr) -> bool:
        return never_reversed(lo, hi, self.enclosing, signed=self.signed)


def _can_range_from(symbol: Any, lo: Expr | None) -> bool:
    """Whether the symbol's assumptions hold of every integer from `lo` on."""
    samples = [lo.value, lo.value + 1, 1000] if lo is not None and lo.op == "num" else [-1, 0, 1, 2]
    facts = symbol.assumptions0.items()
    return all(
        getattr(sympy.Integer(k), f"is_{f}", None) == is_so for k in samples for f, is_so in facts
    )
