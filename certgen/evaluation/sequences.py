"""The values of sequences that a recurrence defines, each worked out once and without recursion."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from certgen.evaluation.fields import Field, NoValue, Value
from certgen.kernel.statement import Definition, Expr

Arguments = tuple[Any, ...]  # numbers, the index first, and `Symbolic` values


@dataclass(frozen=True)
class Symbolic:
    """The value of a clause's variable, if it is not a number."""

    value: Value


class Lacking(Symbolic):
    """An argument with no value. It holds the NoValue that a use of it raises."""


class _Missing(Exception):
    def __init__(self, args: Arguments) -> None:
        self.needed = args


class Sequences:
    """Only the values that a call depends on are computed, so only those need to exist."""

    def __init__(self, field: Field, evaluate: Callable[[Expr, Mapping[str, Any]], Value]) -> None:
        self._field, self._evaluate = field, evaluate
        self._tables: dict[int, tuple[Definition, dict[Arguments, Value]]] = {}  # by id
        self._open: list[dict[Arguments, Value]] = []  # of the clauses that are being evaluated

    def value(self, e: Expr, args: Arguments) -> Value:
        if e.definition is None:
            if args not in self._open[-1]:
                raise _Missing(args)
            return self._open[-1][args]
        _, table = self._tables.setdefault(id(e.definition), (e.definition, {}))
        self._open.append(table)
        try:
            self._fill(e, e.definition, table, [args])
        finally:
            self._open.pop()
        return table[args]

    def _fill(
        self, e: Expr, f: Definition, table: dict[Arguments, Value], pending: list[Arguments]
    ) -> None:
        while pending:
            if pending[-1] in table:
                pending.pop()
                continue
            self._field.spend(3)
            (m, *others), order = pending[-1], len(f.first)
            clause, n = (
                (f.back, m) if m < 0 else (f.first[m], m) if m < order else (f.step, m - order)
            )
            if clause is None:
                raise NoValue(f"{e} has the index {m}, and {f.name} has no value below 0", e)
            try:
                at = dict(zip(f.variables, (n, *others), strict=True))
                table[pending[-1]] = self._evaluate(clause, at)
            except _Missing as missing:
                pending.append(missing.needed)
            except NoValue as fault:
                place = f"in its definition at {f.variables[0]} = {n}"
                raise NoValue(
                    f"{f.name} has no value at the index {m}: {place}, {fault}", e
                ) from None
