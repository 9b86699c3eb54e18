"""Creative telescoping: which combination of given multiples of a term is a difference?"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from certgen.summation.dispersion import TooLarge, gosper_form
from certgen.summation.equation import Equation
from certgen.summation.rational import Rational


@dataclass(frozen=True)
class Telescoper:
    """sum_i coefficients[i]*multipliers[i]*H = g(k+1) - g(k).

    With one index, g = certificate[0]*H. With several, g(k) = sum_t certificate[t]*T(k+t), where T
    is the sum of H over the inner indices, and the equation holds up to terms that telescope there.
    """

    coefficients: tuple[Rational, ...]
    certificate: tuple[Rational, ...]


def telescope(
    ratios: Mapping[str, Rational], multipliers: Sequence[Rational], indices: Sequence[str]
) -> Telescoper | None:
    """The telescoper whose last non-zero coefficient comes earliest, or None.

    H is the (q-)hypergeometric term with H(v+1)/H(v) = ratios[v]; `indices` has the outermost
    first. The coefficients are coprime polynomials free of the indices, the last one positive.
    """
    try:
        if len(indices) == 1:
            return _one_index(ratios[indices[0]], multipliers, indices[0])
    except TooLarge:
        return None
    return None


def _one_index(ratio: Rational, multipliers: Sequence[Rational], index: str) -> Telescoper | None:
    """Gosper's algorithm with parameters. The multipliers' numerators stay on the right side."""
    denominator = ratio.ring.common_denominator(multipliers).part_with(index)
    a, b, c = gosper_form(ratio * denominator / denominator.shift(index, 1), index)
    b, cleared = b.shift(index, -1), denominator * c
    equation = Equation([-b, a], [value * cleared for value in multipliers], index)
    for support in equation.side_supports():
        coefficients, y = equation.solve(support)
        return Telescoper(tuple(coefficients), ((b * y / cleared).cancelled(),))
    return None
