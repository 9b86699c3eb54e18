"""Finds the recurrence of a sum, and has the kernel check it and its certificate."""

from __future__ import annotations

from dataclasses import replace

from certgen.discovery.answers import KFree, Recurrence
from certgen.discovery.differences import checked_equation, differences_of
from certgen.discovery.expressions import free_names, has_sum
from certgen.discovery.question import Question, at_least, terminating
from certgen.discovery.relation import proved, relation_of
from certgen.discovery.telescoping import Telescoping
from certgen.errors import CertgenError
from certgen.limited import keep_provisional
from certgen.result import Result
from certgen.summation.orders import order_bounds
from certgen.summation.terms import expr_of


def find_recurrence(question: Question, variable: str | None, method: str, name: str) -> Recurrence:
    """Raises Unanswered, or one of the search's own errors, if there is none within reach."""
    if not has_sum(question.expr):
        raise CertgenError(f"{question.expr} has no sum; write sum(F, k, lo, hi) or sum(F, k)")
    free = free_names(question.expr)
    if variable is not None and variable not in free:
        known = ", ".join(sorted(free)) or "none"
        raise CertgenError(f"{variable} is not a free variable of the sum, which has {known}")
    variable = variable or terminating(question).main_variable()
    question = terminating(question.given(at_least(variable, 0)))
    relation, verdict = proved(relation_of(question, variable, method), name)
    differences, found = differences_of(relation), relation.telescoping
    answer = Recurrence(
        question.expr,
        variable,
        relation.coefficients,
        relation.rhs,
        relation.start,
        Result.from_verdict(verdict, name),
        differences.summand,
        {part.index: part.certificate for part in differences.parts},
        k_free=k_free_of(found, variable),
        order_bounds=_bounds(found, variable),
    )
    keep_provisional(answer)
    return replace(answer, certificate_equation=checked_equation(relation, differences))


def k_free_of(found: Telescoping, variable: str) -> KFree | None:
    if found.k_free is None:
        return None
    coefficients = {shift: expr_of(c) for shift, c in found.k_free.coefficients.items()}
    return KFree((variable, *found.summands[0].indices), coefficients, found.bounds)


def _bounds(found: Telescoping, variable: str) -> tuple[int, ...] | None:
    first, *others = found.summands
    if found.k_free or others or len(first.sums) == 1:
        return found.bounds
    return order_bounds(first.term, (variable, *first.indices))
