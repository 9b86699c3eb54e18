"""Gosper's algorithm: indefinite sums of (q-)hypergeometric terms."""

from __future__ import annotations

from certgen.kernel.statement import Expr
from certgen.summation.rational import Rational
from certgen.summation.telescope import telescope
from certgen.summation.terms import HypergeometricTerm, ring_for, terms_of
from certgen.syntax.inputs import Expression, Variable, as_expr, as_name


def gosper_certificate(term: HypergeometricTerm, index: str) -> Rational | None:
    """The rational R such that g = R*term has g(k+1) - g(k) = term, if there is one."""
    found = telescope({index: term.core().ratio(index)}, [term.coefficient], [index])
    if found is None:
        return None
    return found.certificate[0] / found.coefficients[0] / term.coefficient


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
