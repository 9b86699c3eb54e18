"""Zeilberger's algorithm: a recurrence for a (q-)hypergeometric summand, up to a difference."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from certgen.algebra.rational import Rational
from certgen.summation.telescope import Telescoper, shifts, telescopers
from certgen.summation.terms import HypergeometricTerm


def least_telescoper(
    term: HypergeometricTerm,
    variable: str,
    indices: Sequence[str],
    limit: int | None = None,
    step: int = 1,
    multiplier: Rational | int = 1,
) -> Telescoper | None:
    """The least telescoper for F(n), F(n + step), ..., where F is the multiplier times the term.

    Its certificate multiplies the term alone. Raises TooLarge.
    """
    # With one index, a rational factor is best kept out of the ratio, where it would be refactored.
    base = term.core() if len(indices) == 1 else term
    outside = term.coefficient / base.coefficient
    ratios = {index: base.ratio(index) for index in indices}
    multipliers = shifts(outside * multiplier, variable, partial(base.ratio, variable, step), step)
    found = next(filter(None, telescopers(ratios, multipliers, limit=limit, is_strict=True)), None)
    return found and Telescoper(found.coefficients, tuple(r / outside for r in found.certificate))
