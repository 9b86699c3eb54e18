"""Definitions by cases, as LaTeX and SymPy write them, in terms of `if`."""

from __future__ import annotations

from collections.abc import Sequence

from certgen.expr.kinds import is_counting_letter
from certgen.expr.trees import node, number
from certgen.kernel.statement import Expr

OPPOSITE = {
    "eq": "ne", "ne": "eq", "lt": "ge", "ge": "lt", "gt": "le", "le": "gt",
    "even": "odd", "odd": "even",
}  # fmt: skip
NO_VALUE = node("div", number(1), number(0))
Branch = tuple[Sequence[Expr], Expr]  # conditions that must all hold, and the value


def choice(conditions: Sequence[Expr], chosen: Expr, otherwise: Expr) -> Expr:
    for condition in reversed(conditions):
        chosen = node("if", condition, chosen, otherwise)
    return chosen


def by_cases(branches: Sequence[Branch]) -> Expr:
    """The value of the first branch that applies. Where none does there is no value."""
    if len(branches) == 2 and len(branches[0][0]) == len(branches[1][0]) == 1:
        for ((test,), chosen), ((other,), otherwise) in (branches, branches[::-1]):
            if _is_opposite(test, other):
                return node("if", test, chosen, otherwise)
    result = NO_VALUE
    for conditions, value in reversed(branches):
        result = choice(conditions, value, result)
    return result


def _is_opposite(test: Expr, other: Expr) -> bool:
    if other == node(OPPOSITE[test.op], *test.args):
        return True
    # A free n in an inequality is a natural number, while x may be real and an index negative.
    n = test.args[0]
    is_positive = test in (node("gt", n, number(0)), node("ge", n, number(1)))
    is_free = n.op == "var" and is_counting_letter(n.name)
    return is_positive and is_free and other == node("eq", n, number(0))
