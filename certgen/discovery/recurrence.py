"""Finds the recurrence of a sum, and has the kernel check it and its certificate."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

from certgen.algebra.display import expr_of
from certgen.discovery.answers import KFree, Recurrence, UndefinedSum, weighted
from certgen.discovery.completion import completed
from certgen.discovery.differences import checked_equation, differences_of
from certgen.discovery.equations import without_equations
from certgen.discovery.generic import RuledOut, generic_formula, harmonic_polynomial
from certgen.discovery.question import (
    OBSTACLES,
    Question,
    Unanswered,
    Undefined,
    merged,
    require_finite,
)
from certgen.discovery.relation import (
    SumRelation,
    explained,
    held_to,
    made_counts,
    proved,
    relation_of,
)
from certgen.discovery.sequences.reals import Plain, has_reals
from certgen.discovery.sequences.relations import relations_of
from certgen.discovery.telescoped import tidied
from certgen.discovery.telescoping import Telescoping
from certgen.expr.rewriting import SUMS, ZERO, at_least, has_sum, shifted
from certgen.expr.sequences import beyond_terms
from certgen.expr.trees import free_names, walk
from certgen.kernel.statement import Expr, Statement
from certgen.prover.settle import Verdict, settle
from certgen.results.result import Result
from certgen.runtime.errors import CertgenError
from certgen.runtime.limited import keep_provisional
from certgen.summation.orders import order_bounds
from certgen.summation.terms import NotHypergeometric
from certgen.syntax.reading import Reading


@dataclass(frozen=True)
class CheckedCertificate:
    """An equation that the kernel has accepted, and the parts that it was made of."""

    parts: tuple[tuple[Expr, ...], Expr, dict[str, Expr]]
    equation: Statement
    remainder: Expr

    def added_to(self, answer: Recurrence) -> Recurrence:
        if self.parts != (answer.coefficients, answer.summand, answer.certificates):
            return answer
        return replace(answer, certificate_equation=self.equation, remainder=self.remainder)


def _posed(reading: Reading, variable: str | None) -> tuple[Question, str]:
    question = Question.of(reading.statement)
    if not has_sum(question.expr):
        raise CertgenError(f"{question.expr} has no sum; write sum(F, k, lo, hi) or sum(F, k)")
    free = free_names(question.expr)
    if variable is not None and variable not in free:
        known = ", ".join(sorted(free)) or "none"
        raise CertgenError(f"{variable} is not a free variable of the sum, which has {known}")
    if variable is None and "n" not in free:
        require_finite(question)
    variable = variable or question.main_variable()
    if not any(variable in free_names(part) for part in walk(question.expr) if part.op in SUMS):
        raise CertgenError(f"no sum depends on {variable}; name another variable with --var")
    for e in (*question.assumptions, *reading.unstated):
        if e.op in ("real", "integer") and e.args[0].name == variable:
            raise Unanswered(f"a recurrence is in a natural number, and {e}")
    question = Question.of(question.equals(ZERO, at_least(variable, 0)))
    require_finite(question)
    return without_equations(question, [variable]).unbounded(), variable


def find_recurrence(reading: Reading, variable: str | None, method: str, name: str) -> Recurrence:
    """With the certificate still unchecked. Raises UndefinedSum, or one of OBSTACLES."""
    question, variable = _posed(reading, variable)
    if has_reals(question.expr):
        return _with_reals(reading, question, variable, method, name)
    try:
        with question.with_values_required():
            relation, verdict = _first_proved(question, variable, method, name)
    except Undefined as failure:
        raise UndefinedSum(str(failure)) from None
    if not relation.telescoping.summands and beyond_terms(question.expr):
        return _without_certificate(reading, question, relation, verdict, name)
    differences, found = differences_of(relation), relation.telescoping
    answer = Recurrence(
        question.expr,
        variable,
        relation.coefficients,
        relation.rhs,
        relation.start,
        held_to(reading, Result.from_verdict(verdict, name)),
        differences.summand,
        differences.certificates,
        k_free=_k_free(found, variable),
        order_bounds=_bounds(found, variable),
    )
    if relation.rhs != ZERO:
        keep_provisional(answer)
        with suppress(RuledOut, *OBSTACLES):
            relation, verdict = proved(_respelled(relation), name)
            proof = held_to(reading, Result.from_verdict(verdict, name))
            if relation.start <= answer.valid_from and not made_counts(reading, verdict.statement):
                answer = replace(answer, rhs=relation.rhs, valid_from=relation.start, proof=proof)
    return answer


def _first_proved(
    question: Question, variable: str, method: str, name: str
) -> tuple[SumRelation, Verdict]:
    try:
        return proved(relation_of(question, variable, method), name)
    except NotHypergeometric as obstacle:
        if method == "celine" or not beyond_terms(question.expr):
            raise
        failure = Unanswered(f"{obstacle}, and no recurrence was found by other means")
    for relation in relations_of(question, variable):
        try:
            return proved(relation, name)
        except Undefined:
            raise
        except Unanswered as obstacle:
            failure = obstacle
    raise failure


def _without_certificate(
    reading: Reading,
    question: Question,
    relation: SumRelation,
    verdict: Verdict,
    name: str,
    restored: Callable[[Expr], Expr] = lambda e: e,
) -> Recurrence:
    e, coefficients = question.expr, tuple(map(restored, relation.coefficients))
    proof = held_to(reading, Result.from_verdict(verdict, name))
    summand, rhs = e.args[0] if e.op in ("sum", "sumall") else e, restored(relation.rhs)
    return Recurrence(e, relation.name, coefficients, rhs, relation.start, proof, summand, {})


def _with_reals(
    reading: Reading, question: Question, variable: str, method: str, name: str
) -> Recurrence:
    plain = Plain(question)
    relation, _ = _first_proved(plain.question, variable, method, name)
    terms = [
        (plain.restored(c), shifted(question.expr, variable, i))
        for i, c in enumerate(relation.coefficients)
    ]
    left, conditions = weighted(terms[::-1]), relation.statement().conditions
    claim = question.theorem(left, plain.restored(relation.rhs), *conditions)
    if (verdict := settle(claim, name, repair=False)).status != "proved":
        raise Unanswered(f"the recurrence that was found could not be proved: {explained(verdict)}")
    return _without_certificate(reading, question, relation, verdict, name, plain.restored)


def check_certificate_of(
    reading: Reading, variable: str | None, method: str
) -> CheckedCertificate | None:
    """Repeats the search, which is quick beside the proofs, so that the two can run at once."""
    if has_reals(reading.statement.left):
        return None
    relation = relation_of(*_posed(reading, variable), method)
    differences = differences_of(relation)
    checked = checked_equation(relation, differences)
    parts = (relation.coefficients, differences.summand, differences.certificates)
    return checked and CheckedCertificate(parts, *checked)


def _respelled(relation: SumRelation) -> SumRelation:
    """The relation with a closed form for its right side, as the prover's is hard to read."""
    conditions = merged(*relation.conditions, at_least(relation.name, relation.start))
    right = Question(relation.question.expr, conditions).with_expr(relation.rhs)
    try:
        formula = generic_formula(right, harmonic=True)
    except NotHypergeometric:
        return replace(relation, rhs=tidied(right, relation.rhs))
    except (RuledOut, Unanswered):
        formula = harmonic_polynomial(right)
    rhs, more = completed(right, formula)
    if more:
        raise Unanswered("the closed form of the right side does not always hold")
    return replace(relation, rhs=rhs).lowered()


def _k_free(found: Telescoping, variable: str) -> KFree | None:
    if found.k_free is None:
        return None
    coefficients = {shift: expr_of(c) for shift, c in found.k_free.coefficients.items()}
    return KFree((variable, *found.summands[0].indices), coefficients, found.bounds)


def _bounds(found: Telescoping, variable: str) -> tuple[int, ...] | None:
    first, *others = found.summands
    if found.k_free or others or len(first.sums) == 1:
        return found.bounds
    return order_bounds(first.term, (variable, *first.indices))
