"""Uses the equations among the conditions, as in `for x = 1`, to get rid of variables."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress

from certgen.algebra.display import argument
from certgen.discovery.question import Question
from certgen.expr.rewriting import ZERO, at_least, substituted, whole_affine
from certgen.expr.trees import free_names, node
from certgen.kernel.statement import DECLARATIONS, Expr, Statement
from certgen.summation.terms import NotHypergeometric, rational_of, ring_for


def without_equations(question: Question, kept: Collection[str] = ()) -> Question:
    """The sum with a value in place of each variable that an equation gives one, but the `kept`."""
    conditions, reals = question.equals(ZERO).conditions, question.equals(ZERO).declared("real")
    for equation in (e for e in conditions if e.op == "eq"):
        # A parameter first, and otherwise the variable that appears last, and is not n.
        names = [*sorted(free_names(equation) - set(question.naturals)), *question.naturals[::-1]]
        for name in sorted(names, key=lambda name: name == "n"):
            is_natural = name in question.naturals
            if name in kept or (is_natural and free_names(equation) - set(question.naturals)):
                continue
            value = _solution(equation, name)
            if value is None or (is_natural and whole_affine(value) is None):
                continue
            if name in reals and free_names(value) - {*reals, *question.naturals}:
                continue  # its inequalities would make that parameter a natural number
            rest = [e for e in conditions if e != equation and not _declares(e, name)]
            rest += (at_least(natural, 0) for natural in question.naturals)
            expr, *moved = (substituted(e, {name: value}) for e in (question.expr, *rest))
            open_tests = [e for e in moved if free_names(e) or not question.is_met(e)]
            return without_equations(Question.of(Statement(expr, ZERO, (*open_tests,))), kept)
    return question


def _declares(e: Expr, name: str) -> bool:
    return e.op in DECLARATIONS and e.args[0].name == name


def _solution(equation: Expr, name: str) -> Expr | None:
    """The value of the variable, if the equation is linear in it with a number as coefficient."""
    if name in free_names(equation):
        with suppress(NotHypergeometric):
            ring = ring_for([equation], as_one_term=False)
            gap = rational_of(node("sub", *equation.args), ring)
            slope = gap - rational_of(substituted(node("sub", *equation.args), {name: ZERO}), ring)
            slope /= ring.generator(name)
            if slope and not slope.factors:
                return argument(ring.generator(name) - gap / slope)
    return None
