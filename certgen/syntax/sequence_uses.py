"""Fits the definitions of sequences to the entry that uses them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from certgen.evaluation.support import is_plainly_zero
from certgen.expr.known import Known
from certgen.expr.sequences import call, named, rewritten, with_clauses
from certgen.expr.trees import affine, free_names, node, number, outside, walk
from certgen.kernel.statement import (
    Definition,
    Expr,
    Statement,
    argument_kinds,
    bound_index,
    nodes,
)
from certgen.syntax.errors import Misread
from certgen.syntax.library import LIBRARY


def with_fitted_definitions(statement: Statement) -> Statement:
    """No two share a name, and a user's has a clause for n < 0 only if that may be reached.

    Such a clause may divide by a parameter, which the theorem would then speak of.
    """
    definitions = statement.definitions()
    if not definitions:
        return statement
    known = Known.of(statement)
    left, right = (_guarded(e, known, frozenset())[0] for e in (statement.left, statement.right))
    statement = Statement(left, right, statement.conditions)
    inner = nodes(*(body for each in definitions for body in each.bodies()))
    needed = {e.definition for e in inner}
    for part in (statement.left, statement.right):
        needed.update(_below_zero(part, known))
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
    for arg, here in _arguments(e, known):
        yield from _below_zero(arg, here)


def _guarded(e: Expr, known: Known, endless: frozenset[str]) -> tuple[Expr, list[Expr]]:
    """A sum with no end reaches indices below a sequence's start. Where another factor is 0
    there, an `if` makes the term 0. `endless` has the indices of such sums around `e`.

    Also gives the calls that still lack such a factor.
    """
    is_endless = e.op == "sumall" or (e.op == "sum" and e.args[2] == outside("infinity"))
    inner = endless | {e.name} if is_endless else endless - {bound_index(e)}
    parts = [_guarded(arg, here, inner) for arg, here in _arguments(e, known)]
    if any(new is not old for (new, _), old in zip(parts, e.args, strict=False)):
        e = replace(e, args=tuple(new for new, _ in parts))
    calls, left_over = [each for _, found in parts for each in found], []
    if e.definition and free_names(e.args[0]) & endless and _may_stop(e.definition):
        calls += [] if known.implies(node("ge", e.args[0], number(0))) else [e]
    for m in dict.fromkeys(each.args[0] for each in calls):
        if is_plainly_zero(node("if", node("le", m, number(-1)), e, number(0)), known):
            e = node("if", node("ge", m, number(0)), e, number(0))
        else:
            left_over += [each for each in calls if each.args[0] == m]
    for each in left_over if e.op == "sumall" else ():
        form = affine(each.args[0])
        if each.definition and not each.definition.back and form and form.slope(e.name):
            raise Misread(
                f"the sum over all {e.name} reaches {each} below its first index, where it has no"
                " value and no other factor is plainly 0: give the sum its bounds"
            )
    return e, left_over


def _may_stop(definition: Definition) -> bool:
    """Whether there may be a negative index at which it has no value."""
    if definition.back is None:
        return True
    return any(
        (e.op in ("div", "pow") and free_names(e.args[e.op == "div"]))
        or e.op in ("factorial", "pochhammer", "qpochhammer")
        or (e.definition and _may_stop(e.definition))
        for e in walk(definition.back)
    )


def _arguments(e: Expr, known: Known) -> Iterator[tuple[Expr, Known]]:
    """Each with what is known at its place."""
    index = bound_index(e)
    for position, (arg, kind) in enumerate(zip(e.args, argument_kinds(e), strict=False)):
        here = known
        if index and kind != "i":
            here = known.inside(index, *(e.args[-2:] if e.op != "sumall" else ()))
        elif e.op == "if" and position:
            here = known.given(e.args[0]) if position == 1 else known.denying(e.args[0])
        yield arg, here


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
