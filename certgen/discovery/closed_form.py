"""Finds a closed form of a sum and has it proved, or proves the recurrence that rules one out."""

from __future__ import annotations

from dataclasses import replace

from certgen.algebra.display import expr_of
from certgen.discovery.answers import ClosedForm
from certgen.discovery.completion import completed
from certgen.discovery.generic import Formula, RuledOut, generic_formula
from certgen.discovery.grounds import ruled_out
from certgen.discovery.question import (
    OBSTACLES,
    Point,
    Question,
    Unanswered,
    Undefined,
    terminating,
)
from certgen.discovery.relation import explained, proved
from certgen.discovery.values import exact_value
from certgen.expr.rewriting import at_least, has_harmonic_numbers
from certgen.expr.trees import free_names
from certgen.kernel.statement import Statement
from certgen.prover.settle import settle
from certgen.results.result import Result
from certgen.runtime.limited import keep_provisional

MAX_ROUNDS = 4  # of completing the formula at a point where the prover found it wrong


def find_closed_form(question: Question, name: str) -> ClosedForm:
    """Raises Unanswered, or one of the search's own errors, if the question stays open."""
    question = terminating(question)
    try:
        with question.with_values_required():
            return _answer(question, name)
    except Undefined as failure:
        return ClosedForm(question.expr, "undefined", str(failure))


def _answer(question: Question, name: str) -> ClosedForm:
    has_harmonic = has_harmonic_numbers(question.expr)
    try:
        formula = _formula(question.unbounded(), has_harmonic)
        return ClosedForm(question.expr, "proved", proof=_proof(question, formula, name))
    except RuledOut as grounds:
        answer = _denial(question, grounds, name)
    keep_provisional(answer)
    if has_harmonic or len(question.naturals) > 1:
        return answer
    try:
        return replace(
            answer, proof=_proof(question, generic_formula(question.unbounded(), True), name)
        )
    except (RuledOut, *OBSTACLES):
        return answer


def _formula(question: Question, harmonic: bool) -> Formula:
    if question.naturals:
        return generic_formula(question, harmonic)
    value = exact_value(question, question.expr, {})
    if value is None:
        raise Undefined(question, {})
    return Formula(expr_of(value), {})


def _proof(question: Question, formula: Formula, name: str) -> Result:
    further: list[Point] = []
    for _ in range(MAX_ROUNDS):
        expr, conditions = completed(question, formula, further)
        verdict = settle(_trimmed(question.equals(expr, *conditions)), name, repair=False)
        if verdict.status == "proved":
            return Result.from_verdict(verdict, name)
        if not verdict.witness:
            break
        further.append({v: int(verdict.witness[v]) for v in question.naturals})
        if verdict.status == "undefined" and question.value(further[-1]) is not None:
            question.require_value(further[-1])  # `completed` cannot see a pole off the support
    raise Unanswered(f"the candidate {expr} could not be proved: {explained(verdict)}")


def _trimmed(statement: Statement) -> Statement:
    """Without the conditions n >= 0 that the right side has made needless."""
    naturals = set(Statement(statement.left, statement.right).variables()[0])
    kept = [e for e in statement.conditions if e not in [at_least(v, 0) for v in naturals]]
    return replace(statement, conditions=tuple(kept))


def _denial(question: Question, grounds: RuledOut, name: str) -> ClosedForm:
    if any(e.op != "ne" and e not in question.unbounded().conditions for e in question.conditions):
        raise Unanswered(
            "no formula was found, and a variable that is bounded above rules out none"
        )
    links = [e for e in question.conditions if e.op != "ne" and len(free_names(e)) > 1]
    if len(links) > 1 or any(e.op == "eq" for e in question.conditions):
        advice = "where the conditions fix a variable, put its value in its place"
        raise Unanswered(f"no formula was found for free variables, which rules out none; {advice}")
    proofs = []
    for serial, relation in enumerate(grounds.space.relations, 1):
        title = f"{name}_recurrence" + (f"_{serial}" if serial > 1 else "")
        final, verdict = proved(relation, title)
        if final.start > grounds.space.start:
            raise Unanswered("the recurrence starts later than the values that were compared")
        proofs.append(Result.from_verdict(verdict, title))
    return ClosedForm(question.expr, "none", ruled_out(question, grounds), None, tuple(proofs))
