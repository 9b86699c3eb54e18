"""Sister Celine's method and Hyper on their own, from expressions to expressions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from certgen.algebra.display import expr_of
from certgen.algebra.rational import Rational
from certgen.discovery.answers import HyperSolutions, KFree, TelescopingRecurrence
from certgen.discovery.grounds import minimal_polynomial
from certgen.discovery.question import Question
from certgen.discovery.spaces import regular_from
from certgen.discovery.spelling import AnchoredTerm, Spelling, spellings
from certgen.discovery.telescoping import bounded_k_free
from certgen.discovery.values import rational_at
from certgen.expr.rewriting import at_least
from certgen.expr.trees import free_names, node, variable, walk
from certgen.kernel.statement import Expr
from certgen.runtime.errors import CertgenError
from certgen.summation.gosper import gosper_certificate
from certgen.summation.hyper import hyper
from certgen.summation.telescope import MAX_ORDER
from certgen.summation.terms import rational_of, ring_for, term_of, terms_of
from certgen.summation.zeilberger import least_telescoper
from certgen.syntax.inputs import Expression, Variable, as_expr, as_name


def k_free_for(summand: Expr, names: Sequence[str]) -> KFree:
    found, _, bounds = bounded_k_free(term_of(summand, ring_for([summand], names)), names)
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
    found = spellings(question, AnchoredTerm(ratio.ring.one, {name: ratio}, anchor))
    plain = [_unscaled(spelling, name) for spelling in found]
    return min(plain, key=lambda spelling: spelling.cost).expr if plain else None


def _unscaled(spelling: Spelling, name: str) -> Spelling:
    powers = tuple((base, e - (rational_at(e, {name: 0}) or 0)) for base, e in spelling.powers)
    return replace(spelling, coefficient=spelling.coefficient.part_with(name), powers=powers)


def gosper(summand: Expression, index: Variable = "k") -> Expr | None:
    """A g with g(k+1) - g(k) = summand, or None if it finds none.

    Write the ratio of consecutive terms as a(k)/b(k) * c(k+1)/c(k), with a(k) and b(k+h) coprime
    for all h >= 0. Then g = b(k-1)*y(k)/c(k) * summand, where y is a polynomial with
    a(k)*y(k+1) - b(k-1)*y(k) = c(k). So for a single term, None means that no hypergeometric g
    exists. Terms whose quotient is not plainly rational are summed one by one, which can miss a g.

    The answer is formal and unchecked: it may have poles. Raises NotHypergeometric.

    >>> print(gosper("k*factorial(k)"))
    factorial(k)
    >>> print(gosper("(-1)^k*binomial(n,k)"))
    -k*(-1)^k*binomial(n, k)/n
    >>> print(gosper("binomial(n,k)"))
    None
    """
    summand, index, total = as_expr(summand), as_name(index), None
    for term in terms_of(summand, ring_for([summand], [index])):
        certificate = gosper_certificate(term, index)
        if certificate is None:
            return None
        part = (term * certificate).as_expr()
        total = Expr("add", (total, part)) if total else part
    return total or Expr("num")


def zeilberger(
    summand: Expression, variable: Variable = "n", index: Variable = "k", max_order: int = MAX_ORDER
) -> TelescopingRecurrence | None:
    """The recurrence of least order, or None if there is none up to `max_order`.

    For r = 0, 1, ..., Gosper's algorithm is run on a_0*F(n,k) + ... + a_r*F(n+r,k), with the a_i
    as further unknowns, in which its equation is linear.

    This is an identity of rational functions, and not yet a fact about a sum: poles and boundary
    terms are not looked at. Raises NotHypergeometric.

    >>> found = zeilberger("binomial(n,k)^2")
    >>> print(*found.coefficients, sep=", ")
    -2*(2*n + 1), n + 1
    >>> print(found.certificate)
    k^2*(2*k - 3*n - 3)/(n - k + 1)^2
    """
    summand, variable, index = as_expr(summand), as_name(variable), as_name(index)
    term = term_of(summand, ring_for([summand], [variable, index]))
    if not term.coefficient:
        return TelescopingRecurrence((Expr("num", value=1),), Expr("num"))
    found = least_telescoper(term, variable, [index], max_order)
    if found is None:
        return None
    certificate = expr_of(found.certificate[0])
    return TelescopingRecurrence(tuple(map(expr_of, found.coefficients)), certificate)
