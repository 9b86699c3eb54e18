"""What the assumptions of SymPy symbols say, as conditions. A plain symbol is read as in text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import sympy

from certgen.expr.kinds import Place
from certgen.expr.trees import node, number, variable
from certgen.kernel.statement import Expr
from certgen.syntax.errors import Misread
from certgen.syntax.reading import FAILURES, VERDICTS, Doubt, declaration


@dataclass
class Assumed:
    conditions: list[Expr] = field(default_factory=list)
    unstated: list[Expr] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    parameters: set[str] = field(default_factory=set)  # taken to cover all that they may be


def assumed(symbols: Mapping[str, Any], places: Mapping[str, set[Place]], claim: Any) -> Assumed:
    found = Assumed()
    for name, symbol in symbols.items():
        if set(symbol.assumptions0) <= {"commutative"} and not symbol.is_integer:
            continue
        at = places.get(name, {Place.VALUE})
        if (
            symbol.is_commutative is False
            or symbol.is_infinite
            or symbol.is_prime
            or symbol.is_composite
        ):
            raise Misread(f"the assumptions of {name} cannot be stated as conditions")
        is_whole = symbol.is_integer or any(_makes_integer(symbol, e) for e in _ends(symbol, claim))
        if is_whole and symbol.is_integer is False:
            raise Misread(f"{name} stands where an integer must, but its assumptions rule that out")
        conditions = list(_integer(name, symbol) if is_whole else _real(name, symbol))
        if at == {Place.VALUE} and not (is_whole and symbol.is_nonnegative):
            # As a parameter it covers all that it may be.
            found.conditions += [node("ne", variable(name), number(0))] * (symbol.is_zero is False)
            found.unstated += conditions
            found.parameters.add(name)
        else:
            found.conditions += conditions
            if not is_whole and (Place.COUNT in at or not symbol.is_real):
                found.doubts.append(Doubt(_uncovered(name, symbol, at), VERDICTS, "unknown"))
        if False in (symbol.is_real, symbol.is_rational, symbol.is_integer):
            message = f"it fails at a rational {name}, which the assumptions may exclude"
            found.doubts.append(Doubt(message, FAILURES, "unknown"))
    return found


def _integer(name: str, symbol: Any) -> Iterator[Expr]:
    v = variable(name)
    yield declaration("natural" if symbol.is_nonnegative else "integer", name)
    if symbol.is_zero:
        yield node("eq", v, number(0))
    elif symbol.is_nonpositive:
        yield node("le", v, number(-1 if symbol.is_negative else 0))
    elif symbol.is_zero is False and not symbol.is_odd:
        yield node("ge", v, number(1)) if symbol.is_positive else node("ne", v, number(0))
    if (symbol.is_even or symbol.is_odd) and not symbol.is_zero:
        yield node("even" if symbol.is_even else "odd", v)


def _real(name: str, symbol: Any) -> Iterator[Expr]:
    if symbol.is_real:
        yield declaration("real", name)
    signs = {
        "gt": symbol.is_positive, "lt": symbol.is_negative, "ge": symbol.is_nonnegative,
        "le": symbol.is_nonpositive, "ne": symbol.is_zero is False,
    }  # fmt: skip
    if op := next((op for op, holds in signs.items() if holds), None):
        yield node(op, variable(name), number(0))


def _uncovered(name: str, symbol: Any, at: set[Place]) -> str:
    if Place.COUNT not in at:
        return f"{name} is not declared real, but where it stands only real numbers are covered"
    return (
        f"{name} is not declared an integer, but where it stands the method covers only integers;"
        f" if it is a natural number, use Symbol({symbol.name!r}, integer=True, nonnegative=True)"
    )


def _ends(symbol: Any, e: Any) -> Iterator[Any]:
    """The ends of sums and products in which the symbol is free."""
    if symbol not in e.free_symbols or e == symbol:
        return
    parts = e.args
    if isinstance(e, sympy.Sum | sympy.Product):
        parts = []
        for index, *ends in reversed(e.limits):
            parts += ends
            yield from ends
            if index == symbol:
                break
        else:
            parts.append(e.function)
    for part in parts:
        yield from _ends(symbol, part)


def _makes_integer(symbol: Any, end: Any) -> bool:
    """Whether the symbol is an integer wherever `end` is: so for n - 1, not for 2*n or floor(n)."""
    slope = end.coeff(symbol)
    rest = end - slope * symbol
    return bool(
        slope.is_Rational and abs(slope.p) == 1 and rest.is_integer and not rest.has(symbol)
    )
