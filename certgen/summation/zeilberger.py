"""Zeilberger's algorithm: a recurrence for a (q-)hypergeometric summand, up to a difference."""

from __future__ import annotations

from collections.abc import Sequence

from certgen.summation.telescope import Telescoper, telescope
from certgen.summation.terms import HypergeometricTerm

MAX_ORDER = 12


def least_telescoper(
    term: HypergeometricTerm, variable: str, indices: Sequence[str], max_order: int = MAX_ORDER
) -> Telescoper | None:
    """The least telescoper for F(n), F(n+1), .... Its certificate multiplies term.core()."""
    core = term.core()
    ratios, step = {index: core.ratio(index) for index in indices}, None
    multipliers = [term.coefficient]
    while not (found := telescope(ratios, multipliers, indices)) and len(multipliers) <= max_order:
        step = step or core.ratio(variable)
        multipliers.append(multipliers[-1].shift(variable, 1) * step)
    return found
