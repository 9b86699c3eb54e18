"""Gives summation indices their names back, and holds a finished tree to the limits.

While definitions are written out, each index has a private name such as `k#3`, so that nothing is
captured. It gets the name `k` back unless the summand also speaks of another `k`.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence, Set

from certgen.expr.trees import variable, walk
from certgen.kernel.limits import MAX_NESTING
from certgen.kernel.statement import Expr, bound_index
from certgen.syntax.errors import Misread
from certgen.syntax.limits import MAX_NODES, TOO_DEEP, TOO_LARGE, SizeEstimate, checked_size
from certgen.syntax.spelling_out import spelled_out


def private_name(name: str, serial: int) -> str:
    return f"{name}#{serial}"


def finished(
    parts: Sequence[Expr],
    places: Mapping[int, int],
    naturals: Set[str] = frozenset(),
    arguments: Set[str] = frozenset(),
) -> list[Expr]:
    """The parts of one entry as the kernel takes them. `places` maps a node's id to its offset.

    `naturals` are the variables that are natural numbers wherever they stand. In a clause of a
    sequence, `arguments` are its variables.
    """
    named = _restored(parts, places)
    plain = spelled_out(named, naturals, arguments)
    if all(new is old for new, old in zip(plain, named, strict=True)):
        return named
    pairs = zip(plain, parts, strict=True)
    return _restored(plain, {id(new): places.get(id(old), 0) for new, old in pairs})


def _restored(parts: Sequence[Expr], places: Mapping[int, int]) -> list[Expr]:
    for part in parts:
        check_shape(part, places.get(id(part), 0))
    finisher = _Finisher(places)
    return [finisher.restore(part, {}, 0)[0] for part in parts]


def check_shape(e: Expr, offset: int) -> None:
    pending = [(e, 1)]
    for _ in range(MAX_NODES):
        if not pending:
            return
        current, depth = pending.pop()
        if depth > MAX_NESTING:
            raise Misread(TOO_DEEP, offset)
        pending.extend((arg, depth + 1) for arg in current.args)
    raise Misread(TOO_LARGE, offset)


class _Finisher:
    def __init__(self, places: Mapping[int, int]) -> None:
        self._places = places

    def restore(self, e: Expr, names: dict[str, str], offset: int) -> tuple[Expr, SizeEstimate]:
        offset = self._places.get(id(e), offset)
        if e.op == "var":
            return variable(names.get(e.name, e.name)), SizeEstimate(1, 0)
        index = bound_index(e) or ""
        if "#" in index:
            names = names | {index: _free_name(index, e.args[0], names)}
        parts = [self.restore(arg, names, offset) for arg in e.args]
        args = tuple(arg for arg, _ in parts)
        name = names.get(e.name, e.name) if e.op in ("sum", "sumall") else e.name
        result = Expr(e.op, args, name, e.value, e.definition)
        return result, checked_size(result, [size for _, size in parts], offset)


def _free_name(index: str, body: Expr, names: dict[str, str]) -> str:
    others = {part.name for part in walk(body) if part.op == "var" and part.name != index}
    taken = {names.get(other, other) for other in others}
    stem = name = index.partition("#")[0]
    serial = 0
    while name in taken:
        serial += 1
        name = f"{stem}{serial}"
    return name
