"""Gosper's algorithm: indefinite sums of (q-)hypergeometric terms."""

from __future__ import annotations

from certgen.algebra.rational import Rational
from certgen.summation.telescope import telescope
from certgen.summation.terms import HypergeometricTerm


def gosper_certificate(term: HypergeometricTerm, index: str) -> Rational | None:
    """The rational R with g(k+1) - g(k) = term for g = R*term, or None. Raises TooLarge."""
    found = telescope(
        {index: term.core().ratio(index)}, [term.coefficient], [index], is_strict=True
    )
    if found is None:
        return None
    return found.certificate[0] / found.coefficients[0] / term.coefficient
