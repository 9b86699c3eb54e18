"""Sister Celine's method and Hyper on their own, from expressions to expressions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from certgen.discovery.answers import HyperSolutions, KFree
from certgen.discovery.grounds import minimal_polynomial
from certgen.discovery.question import Question, at_least, ring_with
from certgen.discovery.spaces import regular_from
from certgen.discovery.spelling import Spelling, Term, spellings
from certgen.discovery.telescoping import bounded_k_free
from certgen.discovery.values import rational_at
from certgen.errors import CertgenError
from certgen.kernel.statement import Expr
from certgen.summation.hyper import hyper
from certgen.summation.rational import Rational
from certgen.summation.terms import expr_of, rational_of, term_of
from certgen.syntax.trees import free_names, node, variable, walk


def k_free_for(summand: Expr, names: Sequence[str]) -> KFree:
    found, _, bounds = bounded_k_free(term_of(summand, ring_with(summand, names)), names)
    return KFree(tuple(names), {s: expr_of(c) for s, c in found.coefficients.items()}, bounds)


def solutions_for(coefficients: Sequence[Expr], name: str) -> HyperSolutions:
    powers = [e for c in coefficients for e in walk(c) if e.op == "pow"]
    bases = [e.args[0] for e in powers if name in free_names(e.args[1])]
    # A q-product makes the base of q^n the ring's q.
    marks = [node("qpochhammer", base, base, variable(name)) for base in bases[:1]]
    question = Question(node("list", *coefficients, *marks), (at_least(name, 0),))
    operator = [rational_of(c, question.ring) for c in coefficients]
    if not any(operator):
        raise CertgenError("the recurrence needs a coefficient that is not zero")
    found = hyper(operator, name)
    return HyperSolutions(
        tuple(map(expr_of, found.ratios)),
        tuple(_term(question, ratio, name) for ratio in found.ratios),
        tuple(minimal_polynomial(growth) for growth, _ in found.algebraic),
        found.exhaustive,
    )


def _term(question: Question, ratio: Rational, name: str) -> Expr | None:
    anchor = {name: regular_from([ratio], name) + 2}
    found = spellings(question, Term(ratio.ring.one, {name: ratio}, anchor))
    plain = [_unscaled(spelling, name) for spelling in found]
    return min(plain, key=lambda spelling: spelling.cost).expr if plain else None


def _unscaled(spelling: Spelling, name: str) -> Spelling:
    powers = tuple((base, e - (rational_at(e, {name: 0}) or 0)) for base, e in spelling.powers)
    return replace(spelling, coefficient=spelling.coefficient.part_with(name), powers=powers)
