"""Pickles an Expr as a flat table, since pickle's recursion would stop at a long sum."""

from __future__ import annotations

import copyreg

from certgen.kernel.statement import Definition, Expr

Row = tuple[
    str, tuple[int, ...], str, int, Definition | None
]  # a node, with the rows of its arguments


def _rows(root: Expr) -> list[Row]:
    rows: list[Row] = []
    positions: dict[int, int] = {}
    pending = [root]
    while pending:
        e = pending.pop()
        if missing := [arg for arg in e.args if id(arg) not in positions]:
            pending += [e, *missing]
        elif id(e) not in positions:
            positions[id(e)] = len(rows)
            args = tuple([positions[id(arg)] for arg in e.args])
            rows.append((e.op, args, e.name, e.value, e.definition))
    return rows


def _from_rows(rows: list[Row]) -> Expr:
    nodes: list[Expr] = []
    for op, args, name, value, definition in rows:
        nodes.append(
            Expr(op, tuple([nodes[position] for position in args]), name, value, definition)
        )
    return nodes[-1]


copyreg.pickle(Expr, lambda e: (_from_rows, (_rows(e),)))
