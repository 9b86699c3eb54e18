"""The formula that the prover's own rewriting gives a sum, in every region at once.

It needs no recurrence and no values, so it reaches sum(k*a^k/(k + a)!, k, 0, m), which is not
hypergeometric in a, and sum(k, k, 1, 10^9).
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from certgen.discovery.question import Question, Unanswered, inequalities
from certgen.discovery.writing.assembly import absorbed, shortest_sum
from certgen.evaluation.evaluate import OutOfReach
from certgen.expr.rewriting import at_least
from certgen.expr.trees import node
from certgen.kernel.limits import Unsupported
from certgen.kernel.statement import Expr
from certgen.prover.eventually import simplify_everywhere
from certgen.summation.terms import NotHypergeometric, terms_of


def rewritten(question: Question) -> Expr:
    """An equal expression, without the sums that telescope or have only a few terms."""
    naturals = (at_least(name, 0) for name in question.naturals)
    try:
        return simplify_everywhere(question.expr, (*inequalities(question.conditions), *naturals))
    except Unsupported as obstacle:
        raise Unanswered(str(obstacle)) from None


def tidied(question: Question, e: Expr) -> Expr:
    """`e`, made shorter by each step that leaves its values at the sample points as they are."""
    with suppress(OutOfReach, NotHypergeometric):
        points = [p for p in question.test_points if question.value(p) is not None]

        def is_right(option: Expr) -> bool:
            return all(question.sample(option, p) == question.value(p) for p in points)

        while True:
            options = [option for option in _steps(question, e) if len(str(option)) < len(str(e))]
            better = next(filter(is_right, sorted(options, key=lambda o: len(str(o)))), None)
            if better is None:
                break
            e = better
    return e


def _steps(question: Question, e: Expr) -> Iterator[Expr]:
    """`e` with one case dropped, or with the terms of one case collected."""
    if e.op != "if":
        terms = terms_of(e, question.ring)
        if terms:
            yield from (shortest_sum(terms), shortest_sum([absorbed(t, True) for t in terms]))
        return
    test, yes, no = e.args
    yield from (yes, no)
    yield from (replace(e, args=(test, step, no)) for step in _steps(question, yes))
    yield from (node("if", test, yes, step) for step in _steps(question, no))
