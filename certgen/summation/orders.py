"""Yen's bounds on the orders of a k-free recurrence (thesis, 1993, Theorems 1.4 and 3.4)."""

from __future__ import annotations

from collections.abc import Sequence
from math import comb, factorial, prod

from flint import fmpz_poly

from certgen.algebra.rational import Rational
from certgen.summation.atoms import Gamma
from certgen.summation.terms import HypergeometricTerm


def order_bounds(term: HypergeometricTerm, names: Sequence[str]) -> tuple[int, ...] | None:
    """(J*, I1*, I2*, ...) for the variable and the indices. None if the term is not proper."""
    found = _degree_growth(term, names)
    if found is None:
        return None
    delta, betas = found
    if len(names) == 2:
        return betas[1], max(1 + delta + betas[1] * (betas[0] - 1), 0)
    return _balanced_orders(delta, [max(beta, 1) for beta in betas])


def _degree_growth(term: HypergeometricTerm, names: Sequence[str]) -> tuple[int, list[int]] | None:
    """(delta, beta): the degree of the polynomial part in the indices, and what one more shift of
    each variable adds to the degree of the common numerator.
    """
    ring, indices = term.coefficient.ring, names[1:]
    gammas = [
        (atom, exponent * multiplicity)
        for piece, multiplicity in term.pieces
        for atom, exponent in piece.atoms or ()
        if isinstance(atom, Gamma)
    ]
    delta, places = 0, [ring.position[index] for index in indices]
    for factor, exponent in term.coefficient.part_with(*indices).factors.items():
        if exponent > 0:
            delta += exponent * max(sum(int(m[i]) for i in places) for m in factor.poly.monoms())
        else:  # 1/x = Gamma(x)/Gamma(x + 1)
            divisor = ring.factored(factor.poly)
            gammas += [(Gamma(divisor), -exponent), (Gamma(divisor + 1), exponent)]
    if any(_has_q(term.ratio(name)) for name in names):
        return None
    rising, falling = [0] * len(names), [0] * len(names)
    for gamma, exponent in gammas:
        if not any(map(gamma.argument.involves, indices)):
            continue
        for i, name in enumerate(names):
            slope = (gamma.argument.shift(name, 1) - gamma.argument).as_integer()
            if slope is None:
                return None
            (rising if slope * exponent > 0 else falling)[i] += abs(slope * exponent)
    # Yen's script-B + (V - B)^+ is the larger of these two sums.
    return delta, list(map(max, rising, falling))


def _has_q(value: Rational) -> bool:
    """Whether it has q^v for an integer variable v."""
    first = len(value.ring.integers) + len(value.ring.parameters)
    return any(any(factor.degrees[first:]) for factor in value.factors)


def _balanced_orders(delta: int, betas: list[int]) -> tuple[int, ...]:
    """The orders ceil(rho/beta) - 1, where rho is the largest zero of Yen's polynomial g."""
    r = len(betas) - 1
    y = fmpz_poly([0, 1])
    equations = prod((r + 1) * y + delta + r - sum(betas) - t for t in range(r))
    g = factorial(r) * y ** (r + 1) - prod(betas) * (equations + factorial(r))
    real = [root.real for root, _ in g.complex_roots() if root.imag == 0]
    rho = max(int(root.mid().ceil().unique_fmpz()) for root in real)
    rho -= g(rho - 1) == 0
    while True:
        sizes = [-(-rho // beta) for beta in betas]
        degree = delta + sum(beta * (size - 1) for beta, size in zip(betas, sizes, strict=True))
        # Rounding up adds equations as well as unknowns, so the count is confirmed.
        if prod(sizes) > comb(degree + r, r):
            return tuple(size - 1 for size in sizes)
        rho += 1
