"""The classical algorithms on their own, from expressions to expressions.

Each answer is an identity of formal terms, and is given only if it also holds on their seams.
`signed` has the integer variables that may be negative.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from certgen.algebra.display import expr_of
from certgen.algebra.rational import Rational, Ring
from certgen.discovery.answers import HyperSolutions, KFree, TelescopingRecurrence
from certgen.discovery.grounds import minimal_polynomial
from certgen.discovery.question import Question, Unanswered
from certgen.discovery.seams import Combination, failure_of
from certgen.discovery.spaces import regular_from
from certgen.discovery.telescoping import bounded_k_free
from certgen.discovery.values import rational_at
from certgen.discovery.writing.spelling import AnchoredTerm, Spelling, spellings
from certgen.expr.rewriting import ONE, ZERO, at_least, plus, substituted, total, unused_name
from certgen.expr.sequences import beyond_terms
from certgen.expr.trees import free_names, node, number, outside, variable, walk
from certgen.kernel.statement import Expr
from certgen.runtime.errors import CertgenError
from certgen.summation.gosper import gosper_certificate
from certgen.summation.hyper import hyper
from certgen.summation.terms import rational_of, ring_for, term_of, terms_of
from certgen.summation.zeilberger import least_telescoper


def _require(equation: Combination, ring: Ring, signed: Collection[str], answer: str) -> None:
    if (point := failure_of(equation, ring.integers, signed)) is not None:
        place = ", ".join(f"{name} = {at}" for name, at in point.items())
        raise Unanswered(
            f"the formal {answer} fails at {place}, where the summand does not follow the ratio of"
            " its terms; `recurrence` and `closed_form` take such a summand in a sum"
        )


def _require_known(summand: Expr) -> None:
    """Factors such as fibonacci(m) may be 0, or cancel, in ways that the algorithms do not see."""
    if part := beyond_terms(summand):
        raise Unanswered(f"none was found, but with {part} in the summand none is ruled out")


def antidifference_for(summand: Expr, index: str, signed: Collection[str]) -> Expr | None:
    ring, parts = ring_for([summand], [index]), []
    for term in terms_of(summand, ring):
        if (certificate := gosper_certificate(term, index)) is None:
            _require_known(summand)
            return None
        parts.append((term * certificate).as_expr())
    g = total(parts)
    equation: Combination = [(1, [(summand, {})]), (-1, [(g, {index: 1})]), (1, [(g, {})])]
    _require(equation, ring, signed, f"antidifference {g}")
    return g


def telescoper_for(
    summand: Expr, name: str, index: str, limit: int, signed: Collection[str]
) -> TelescopingRecurrence | None:
    ring = ring_for([summand], [name, index])
    answer, term = TelescopingRecurrence((ONE,), ZERO), term_of(summand, ring)
    if term.coefficient:
        if (found := least_telescoper(term, name, [index], limit)) is None:
            _require_known(summand)
            return None
        coefficients = tuple(map(expr_of, found.coefficients))
        answer = TelescopingRecurrence(coefficients, expr_of(found.certificate[0]))
    equation: Combination = [
        *((1, [(summand, {name: i}), (c, {})]) for i, c in enumerate(answer.coefficients)),
        (-1, [(summand, {index: 1}), (answer.certificate, {index: 1})]),
        (1, [(summand, {}), (answer.certificate, {})]),
    ]
    _require(equation, ring, signed, "telescoping equation")
    return answer


def k_free_for(summand: Expr, names: Sequence[str], signed: Collection[str]) -> KFree:
    ring = ring_for([summand], names)
    found, _, bounds = bounded_k_free(term_of(summand, ring), names)
    coefficients = {shift: expr_of(c) for shift, c in found.coefficients.items()}
    equation: Combination = [
        (1, [(summand, dict(zip(names, shift, strict=True))), (c, {})])
        for shift, c in coefficients.items()
    ]
    _require(equation, ring, signed, "k-free recurrence")
    return KFree(tuple(names), coefficients, bounds)


def solutions_for(
    coefficients: Sequence[Expr], name: str, signed: Collection[str]
) -> HyperSolutions:
    powers = [e for c in coefficients for e in walk(c) if e.op == "pow"]
    bases = [e.args[0] for e in powers if name in free_names(e.args[1])]
    # A q-product makes the base of q^n the ring's q.
    marks = [node("qpochhammer", base, base, variable(name)) for base in bases[:1]]
    question = Question(node("list", *coefficients, *marks), (at_least(name, 0),))
    operator = [rational_of(c, question.ring) for c in coefficients]
    if not any(operator):
        raise CertgenError("the recurrence needs a coefficient that is not zero")
    found = hyper(operator, name)

    def solves(term: Expr) -> bool:
        equation: Combination = [
            (1, [(term, {name: i}), (c, {})]) for i, c in enumerate(coefficients)
        ]
        return failure_of(equation, question.ring.integers, signed) is None

    return HyperSolutions(
        tuple(map(expr_of, found.ratios)),
        tuple(
            next(filter(solves, _spellings(question, ratio, name)), _as_product(ratio, name))
            for ratio in found.ratios
        ),
        tuple(minimal_polynomial(growth) for growth, _ in found.algebraic),
        found.exhaustive,
    )


def _as_product(ratio: Rational, name: str) -> Expr:
    """A solution from the lower end of the product on."""
    j, start = variable(unused_name("j", set(ratio.ring.names))), regular_from([ratio], name)
    factor = substituted(expr_of(ratio), {name: j})
    return outside("product", factor, j, number(start), plus(name, -1))


def _spellings(question: Question, ratio: Rational, name: str) -> list[Expr]:
    anchor = {name: regular_from([ratio], name) + 2}
    found = spellings(question, AnchoredTerm(ratio.ring.one, {name: ratio}, anchor))
    plain = sorted((_unscaled(spelling, name) for spelling in found), key=lambda s: s.cost)
    return [spelling.expr for spelling in plain]


def _unscaled(spelling: Spelling, name: str) -> Spelling:
    powers = tuple((base, e - (rational_at(e, {name: 0}) or 0)) for base, e in spelling.powers)
    return replace(spelling, coefficient=spelling.coefficient.part_with(name), powers=powers)
