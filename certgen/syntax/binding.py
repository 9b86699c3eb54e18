"""Gives summation indices their names back, and holds a finished tree to the limits.

While definitions are written out, each index has a private name such as `k#3`, so that nothing is
captured. It gets the name `k` back unless the summand also speaks of another `k`.
"""

from __future__ import annotations

from certgen.kernel.limits import MAX_NESTING
from certgen.kernel.statement import Expr
from certgen.syntax.errors import Misread
from certgen.syntax.limits import MAX_NODES, TOO_DEEP, TOO_LARGE, Size, checked_size
from certgen.syntax.trees import terminating_series, variable, walk


def private_name(name: str, serial: int) -> str:
    return f"{name}#{serial}"


def finished(e: Expr, places: dict[int, int], offset: int) -> Expr:
    """`e` as the kernel takes it. `places` maps the id of a node to its offset in the entry."""
    _check_shape(e, offset)
    return _restore(e, {}, places, offset)[0]


def _check_shape(e: Expr, offset: int) -> None:
    pending = [(e, 1)]
    for _ in range(MAX_NODES):
        if not pending:
            return
        current, depth = pending.pop()
        if depth > MAX_NESTING:
            raise Misread(TOO_DEEP, offset)
        pending.extend((arg, depth + 1) for arg in current.args)
    raise Misread(TOO_LARGE, offset)


def _restore(
    e: Expr, names: dict[str, str], places: dict[int, int], offset: int
) -> tuple[Expr, Size]:
    offset = places.get(id(e), offset)
    if e.op == "var":
        return variable(names.get(e.name, e.name)), Size(1, 0)
    name = e.name
    index = e.args[1].name if e.op == "outside" and e.name == "product" else e.name
    if "#" in index:
        names = names | {index: _free_name(index, e.args[0], names)}
        name = names.get(name, name)
    parts = [_restore(arg, names, places, offset) for arg in e.args]
    args = tuple(arg for arg, _ in parts)
    if e.op == "hyper":
        return terminating_series(args[0].args, args[1].args, args[2]), Size(1, 0)
    result = Expr(e.op, args, name, e.value)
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
