"""What the symbols of a SymPy object range over, and how much of that a statement covers.

The kernel knows natural numbers and parameters. A parameter covers whatever a symbol assumes, but
a natural number may not, so each symbol that is read as one needs a reason.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import sympy

from certgen.expr.trees import node, number, variable
from certgen.kernel.statement import Expr
from certgen.syntax.errors import Misread

_INEQUALITIES = (sympy.Ge, sympy.Gt, sympy.Le, sympy.Lt)
# Where the value at the natural numbers says nothing of the value between them or below them.
_ORDERED = (sympy.floor, sympy.ceiling, sympy.Mod, sympy.Max, sympy.Min, sympy.Abs, *_INEQUALITIES)
_COUNTED = (sympy.Pow, sympy.factorial, sympy.binomial, sympy.rf, sympy.ff)  # the last argument


@dataclass(frozen=True)
class Domain:
    """The points that the SymPy object speaks of, beside those of the statement read from it."""

    symbols: Mapping[str, Any] = field(default_factory=dict)  # the free ones, by name
    premise: Any = sympy.true
    notes: tuple[str, ...] = ()  # each names a symbol of which only natural values are covered
    obstacle: str = ""  # why a proof of the statement would not prove what was asked

    def allows(self, name: str, value: Fraction) -> bool:
        exact = sympy.Rational(value.numerator, value.denominator)
        facts = self.symbols[name].assumptions0 if name in self.symbols else {}
        return all(getattr(exact, f"is_{fact}", None) in (None, facts[fact]) for fact in facts)

    def admits(self, point: Mapping[str, Fraction]) -> bool:
        """Whether the point meets the assumptions, and is enough to make the premise true."""
        if not all(self.allows(name, value) for name, value in point.items()):
            return False
        values = {s: sympy.Rational(point[n]) for n, s in self.symbols.items() if n in point}
        try:
            return self.premise.subs(values).doit() is sympy.true
        except (TypeError, ZeroDivisionError):  # a side of a comparison has no value there
            return False

    def objection_to(self, name: str) -> str:
        """Why a parameter may not be read as a natural number after all, if it may not."""
        symbol = self.symbols.get(name)
        if symbol is None or _is_plain(symbol) or (symbol.is_integer and not symbol.is_nonpositive):
            return ""
        return _obstacle(name, symbol)


def known_naturals(symbols: Mapping[str, Any], premise: Any) -> set[str]:
    """The integer symbols that are non-negative by assumption, or plainly by the premise."""
    known = {symbol for symbol in symbols.values() if symbol.is_nonnegative}
    bounds = [part for part in sympy.And.make_args(premise) if isinstance(part, _INEQUALITIES)]
    for _ in bounds:
        signs = {symbol: sympy.Dummy(nonnegative=True) for symbol in known}
        known |= {bound.gts for bound in bounds if bound.lts.xreplace(signs).is_nonnegative}
    return {name for name, symbol in symbols.items() if symbol.is_integer and symbol in known}


def conditions_for(name: str, symbol: Any, is_natural: bool) -> Iterator[Expr]:
    """The conditions that say what `symbol` assumes, as far as the language can."""
    v, zero = variable(name), number(0)
    is_unusual = symbol.is_commutative is False or symbol.is_infinite
    if is_unusual or symbol.is_prime or symbol.is_composite:
        raise Misread(f"the assumptions of {v} cannot be stated as conditions")
    if symbol.is_zero:
        yield node("eq", v, zero)
    elif is_natural or (symbol.is_integer and symbol.is_nonnegative):
        if symbol.is_nonpositive or symbol.is_integer is False:
            message = f"{v} stands where a natural number must, but its assumptions rule that out"
            raise Misread(message + "; for a negative integer, use -m with m positive")
        if symbol.is_zero is False and not symbol.is_odd:
            yield node("ge", v, number(1))
        elif not is_natural or not (symbol.is_nonnegative or _is_plain(symbol)):
            yield node("ge", v, zero)
        if symbol.is_even or symbol.is_odd:
            yield node("even" if symbol.is_even else "odd", v)
    elif symbol.is_zero is False:
        yield node("ne", v, zero)


def domain_of(claim: Any, premise: Any, symbols: Mapping[str, Any], naturals: set[str]) -> Domain:
    """`naturals` are the names that the statement read from `claim` makes natural numbers."""
    narrowed = sorted(naturals.intersection(symbols) - known_naturals(symbols, premise))
    for name in narrowed:
        if not _is_meant_as_natural(symbols[name], claim):
            return Domain(symbols, premise, obstacle=_obstacle(name, symbols[name]))
    notes = (
        f"{name} is read as a natural number: its"
        f" {'negative' if symbols[name].is_integer else 'other'} values are not covered"
        for name in narrowed
    )
    return Domain(symbols, premise, tuple(notes))


def _obstacle(name: str, symbol: Any) -> str:
    kind = "non-negative" if symbol.is_integer else "an integer"
    return (
        f"{name} is not declared {kind}, but where it stands the method covers only natural"
        f" numbers; if it is one, use Symbol({symbol.name!r}, integer=True, nonnegative=True)"
    )


def _is_plain(symbol: Any) -> bool:
    return set(symbol.assumptions0) <= {"commutative"}


def _is_meant_as_natural(symbol: Any, claim: Any) -> bool:
    parts = list(_parts_with(symbol, claim))
    iterated = (part for part in parts if isinstance(part, sympy.Sum | sympy.Product))
    ends = [end for part in iterated for end in _ends_with(symbol, part)]
    if not (symbol.is_integer or _is_plain(symbol)):
        return any(_makes_integer(symbol, end) for end in ends)
    if not any(isinstance(part, _ORDERED) for part in parts):
        return True
    if symbol.is_integer or any(not end.has(*_ORDERED) for end in ends):
        return bool(ends)
    counts = (part.args[-1] for part in parts if isinstance(part, _COUNTED))
    return bool(ends) and any(count.has(symbol) and not count.has(*_ORDERED) for count in counts)


def _parts_with(symbol: Any, e: Any) -> Iterator[Any]:
    """The parts of `e` in which the symbol is free."""
    if symbol in e.free_symbols:
        yield e
        is_index = isinstance(e, sympy.Sum | sympy.Product) and symbol in e.variables
        for arg in _ends_with(symbol, e) if is_index else e.args:
            yield from _parts_with(symbol, arg)


def _ends_with(symbol: Any, iterated: Any) -> Iterator[Any]:
    for index, *ends in reversed(iterated.limits):
        yield from (end for end in ends if symbol in end.free_symbols)
        if index == symbol:
            return


def _makes_integer(symbol: Any, end: Any) -> bool:
    """Whether the symbol is an integer wherever `end` is: so for n - 1, not for 2*n or floor(n)."""
    slope = end.coeff(symbol)
    rest = end - slope * symbol
    return bool(
        slope.is_Rational and abs(slope.p) == 1 and rest.is_integer and not rest.has(symbol)
    )
