"""Definitions by cases, as LaTeX and SymPy write them, in terms of `if`."""

from __future__ import annotations

from collections.abc import Sequence, Set
from dataclasses import replace

from certgen.expr.trees import node, number
from certgen.kernel.affine import NEGATION
from certgen.kernel.statement import Expr, bound_index

NO_VALUE = node("div", number(1), number(0))
Branch = tuple[Sequence[Expr], Expr]  # conditions that must all hold, and the value


def choice(conditions: Sequence[Expr], chosen: Expr, otherwise: Expr) -> Expr:
    for condition in reversed(conditions):
        chosen = node("if", condition, chosen, otherwise)
    return chosen


def by_cases(branches: Sequence[Branch]) -> Expr:
    """The value of the first branch that applies. Where none does there is no value."""
    if len(branches) == 2 and len(branches[0][0]) == len(branches[1][0]) == 1:
        ((test,), chosen), ((other,), otherwise) = branches
        if other == node(NEGATION[test.op], *test.args):
            return node("if", test, chosen, otherwise)
    result = NO_VALUE
    for conditions, value in reversed(branches):
        result = choice(conditions, value, result)
    return result


def without_idle_cases(e: Expr, naturals: Set[str]) -> Expr:
    """With the cases n > 0 and n = 0 as one `if`, where n is a natural number."""
    inner = naturals - {bound_index(e)}
    e = replace(e, args=tuple([without_idle_cases(arg, inner) for arg in e.args]))
    if e.op == "if" and e.args[2].op == "if" and e.args[2].args[2] == NO_VALUE:
        branches = [e.args[:2], e.args[2].args[:2]]
        for (test, chosen), (other, otherwise) in (branches, branches[::-1]):
            n = test.args[0]
            is_positive = test in (node("gt", n, number(0)), node("ge", n, number(1)))
            if (
                is_positive
                and n.name in naturals
                and other == node("eq", n, number(0))
                and not n.args
            ):
                return node("if", test, chosen, otherwise)
    return e
