"""Names that remember their SymPy symbols, so that an answer comes back in the caller's own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from certgen.expr.trees import walk
from certgen.kernel.statement import Expr

T = TypeVar("T")


class SymbolName(str):
    """To all but `to_sympy`, an ordinary name."""

    symbol: object


def in_symbols(answer: T, symbols: Mapping[str, object]) -> T:
    """The answer, in which each formula's variables remember these symbols."""
    names = {name: SymbolName(name) for name in symbols}
    for name, symbol in symbols.items():
        names[name].symbol = symbol
    result: T = _named(answer, names) if names else answer
    return result


def remembered_symbols(*parts: Expr) -> dict[str, Any]:
    names = (e.name for part in parts for e in walk(part))
    return {str(name): name.symbol for name in names if isinstance(name, SymbolName)}


def _named(item: Any, names: Mapping[str, str]) -> Any:
    if isinstance(item, Expr):
        done: dict[int, Expr] = {}
        for e in reversed(list(walk(item))):  # a long polynomial is too deep to recurse into
            name = e.name if e.op in ("outside", "call") else names.get(e.name, e.name)
            done[id(e)] = replace(e, args=tuple(done[id(arg)] for arg in e.args), name=name)
        return done[id(item)]
    if type(item) in (tuple, list):
        return type(item)(_named(part, names) for part in item)
    if isinstance(item, dict):
        return {key: _named(value, names) for key, value in item.items()}
    if is_dataclass(item) and not isinstance(item, type):
        return replace(item, **{f.name: _named(getattr(item, f.name), names) for f in fields(item)})
    return item
