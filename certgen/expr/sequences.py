"""Calls of the sequences that a recurrence defines."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from certgen.expr.trees import node, number, variable, walk
from certgen.kernel.statement import Definition, Expr, Statement


def call(definition: Definition, *args: Expr) -> Expr:
    return Expr("call", args, definition.name, definition=definition)


def equations_of(definition: Definition) -> list[Statement]:
    """Its clauses, to be shown."""
    n, *others = map(variable, definition.variables)
    order = len(definition.first)
    places = [*map(number, range(order)), node("add", n, number(order)), n]
    return [
        Statement(
            call(definition, place, *others), body, (node("lt", n, number(0)),) * (place == n)
        )
        for place, body in zip(places, definition.bodies(), strict=False)
    ]


def is_own_call(e: Expr) -> bool:
    """Whether this is a clause's call of the sequence that it defines."""
    return e.op == "call" and e.definition is None


def own_calls(e: Expr) -> list[Expr]:
    return list(filter(is_own_call, walk(e)))


def rewritten(e: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """`change` is applied to each node, after its arguments."""
    args = tuple([rewritten(arg, change) for arg in e.args])
    is_same = all(new is old for new, old in zip(args, e.args, strict=True))
    return change(e if is_same else replace(e, args=args))


def with_own_calls(e: Expr, change: Callable[[Expr], Expr]) -> Expr:
    return rewritten(e, lambda part: change(part) if is_own_call(part) else part)


def with_clauses(definition: Definition, change: Callable[[Expr], Expr]) -> Definition:
    first, back = tuple(map(change, definition.first)), definition.back
    return replace(
        definition, first=first, step=change(definition.step), back=back and change(back)
    )


def named(definition: Definition, name: str) -> Definition:
    renamed = with_clauses(definition, lambda b: with_own_calls(b, lambda e: replace(e, name=name)))
    return replace(renamed, name=name)


def beyond_terms(*exprs: Expr) -> Expr | None:
    """The first call of a sequence, product or real function."""
    parts = (part for e in exprs for part in walk(e))
    return next((part for part in parts if part.op in ("call", "outside")), None)
