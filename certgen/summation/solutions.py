"""Polynomial and rational solutions y of sum_j operator[j]*y(k+j) = sum_i c[i]*sides[i].

The operator and the sides are any rational functions; the operator is not zero. In a ring with q,
"polynomial" admits q^k and its inverse. All of these may raise TooLarge.
"""

from __future__ import annotations

from collections.abc import Sequence

from certgen.algebra.dispersion import universal_denominator
from certgen.algebra.rational import Rational
from certgen.summation.equation import DifferenceEquation


def polynomial_solutions(operator: Sequence[Rational], index: str) -> list[Rational]:
    """A basis of the polynomial solutions of the homogeneous equation, by rising degree."""
    equation = DifferenceEquation(operator, [], index)
    solutions = [equation.solve(support)[1] for support in equation.homogeneous_supports()]
    return [y.part_with(index) for y in solutions]


def parametrised_solution(
    operator: Sequence[Rational], sides: Sequence[Rational], index: str
) -> tuple[list[Rational], Rational] | None:
    """(c, y) with y rational and the last non-zero c[i] as early as can be, or None.

    The c[i] are coprime polynomials free of the index.
    """
    denominator, cleared = _without_denominator(operator, sides, index)
    solution = DifferenceEquation(cleared, sides, index).first_solution()
    if solution is None:
        return None
    return solution[0], (solution[1] / denominator).cancelled()


def _without_denominator(
    operator: Sequence[Rational], sides: Sequence[Rational], index: str
) -> tuple[Rational, list[Rational]]:
    """(u, the operator that acts on u*y), where u*y is a polynomial for every solution y."""
    shared = operator[0].ring.shared_part([*operator, *sides])
    present = [j for j, value in enumerate(operator) if value]
    start, end = present[0], present[-1]
    first, last = ((operator[j] / shared).part_with(index).irreducible() for j in (start, end))
    denominator = universal_denominator(first, last, end - start, index).shift(index, -start)
    return denominator, [value / denominator.shift(index, j) for j, value in enumerate(operator)]
