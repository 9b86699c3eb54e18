"""Fits the definitions of sequences to the entry that uses them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from certgen.expr.known import Known
from certgen.expr.sequences import call, named, rewritten, with_clauses
from certgen.expr.trees import node, number
from certgen.kernel.statement import (
    Definition,
    Expr,
    Statement,
    argument_kinds,
    bound_index,
    nodes,
)
from certgen.syntax.library import LIBRARY


def with_fitted_definitions(statement: Statement) -> Statement:
    """No two share a name, and a user's has a clause for n < 0 only if that may be reached.

    Such a clause may divide by a parameter, which the theorem would then speak of.
    """
    definitions = statement.definitions()
    if not definitions:
        return statement
    inner = nodes(*(body for each in definitions for body in each.bodies()))
    needed = {e.definition for e in inner}
    for part in (statement.left, statement.right):
        needed.update(_below_zero(part, Known.of(statement)))
    needed.update(e.definition for e in nodes(*statement.conditions))
    names: dict[Definition, str] = {}
    for each in definitions:
        names[each] = each.name
        while list(names.values()).count(names[each]) > 1:
            names[each] += "_"

    def fitted(old: Definition, new: Definition) -> Definition:
        keeps_back = old in needed or old.name in LIBRARY
        return named(new if keeps_back else replace(new, back=None), names[old])

    return _with_definitions(statement, fitted)


def _below_zero(e: Expr, known: Known) -> Iterator[Definition]:
    """The definitions that may be called at a negative index."""
    if e.definition and not known.implies(node("ge", e.args[0], number(0))):
        yield e.definition
    index = bound_index(e)
    for position, (arg, kind) in enumerate(zip(e.args, argument_kinds(e), strict=False)):
        here = known
        if index and kind != "i":
            here = known.inside(index, *(e.args[-2:] if e.op != "sumall" else ()))
        elif e.op == "if" and position:
            here = known.given(e.args[0]) if position == 1 else known.denying(e.args[0])
        yield from _below_zero(arg, here)


def _with_definitions(
    statement: Statement, change: Callable[[Definition, Definition], Definition]
) -> Statement:
    """`change` gets each as it was, and with the changes to those that it uses."""

    @cache
    def changed(definition: Definition) -> Definition:
        return change(definition, with_clauses(definition, visit))

    def visit(root: Expr) -> Expr:
        return rewritten(
            root, lambda e: call(changed(e.definition), *e.args) if e.definition else e
        )

    conditions = tuple(map(visit, statement.conditions))
    return Statement(visit(statement.left), visit(statement.right), conditions)
