"""Yen's a priori bounds (thesis, 1993): (5.13), the Main Theorem, and Theorems 5.8, 5.9 and 6.1.

docs/bounds.md lists where these formulas differ from the printed ones, and why.
"""

from __future__ import annotations

from dataclasses import dataclass
from math import factorial, lgamma, log, log10

from certgen.bounds.claim import VanishingSum, right_side_reach, shift_polynomials
from certgen.bounds.estimate import Astronomical, Estimate, Number, Quantity, largest, logarithm
from certgen.bounds.factors import Product
from certgen.bounds.lines import past_roots, slopes_of
from certgen.bounds.proper import proper_sum
from certgen.bounds.refusal import SHAPE, Refused
from certgen.bounds.yen_system import FactorialTerm, SystemSize, factorial_term, norm, system_size
from certgen.summation.atoms import Gamma

EXACT_DIGITS = 100


@dataclass(frozen=True)
class _Side:
    """A sum, which from `start` on has a recurrence within these bounds."""

    term: FactorialTerm
    size: SystemSize
    start: int

    @property
    def order(self) -> int:
        return self.term.orders[0]

    @property
    def degree(self) -> int:
        return self.size.mu * self.size.nu


def yen_bound(claim: VanishingSum) -> Estimate:
    sides = [_side(term, claim.start) for term in claim.summed_terms()]
    closed = claim.closed_form()
    if len(sides) + (closed is not None) > 2:
        raise Refused(SHAPE, "a sum must equal one term, or one other sum")
    return _one_sum(sides[0], closed) if len(sides) == 1 else _two_sums(*sides)


def _side(summed: Product, start: int) -> _Side:
    summand = proper_sum(summed, start, whole=True)
    term = factorial_term(summand)
    size = system_size(term)
    poles = sum(term.orders) * sum(
        abs(slope) for form in term.above + term.below for slope in term.slopes(form)
    )
    return _Side(term, size, summand.natural_from(term.orders[0], poles))


def _one_sum(side: _Side, closed: Product | None) -> Estimate:
    """(5.13), which is Theorem 6.1 for several indices, with Theorem 5.8's count for f(n)."""
    term, size, order = side.term, side.size, side.order
    f = closed and closed * term.outside.inverse()
    last = right_side_reach(f, order, side.degree, side.start)[1] if f else side.start
    n1 = largest(_past_last_root(size, order), last + order)
    quantities: dict[str, Quantity] = {
        "J": order,
        "I": term.orders[1] if len(term.orders) == 2 else list(term.orders[1:]),
        "mu": size.mu,
        "nu": size.nu,
        "omega": size.omega,
        "valid_from": side.start,
    }
    if len(term.orders) > 2:
        return Estimate(n1, "Theorem 6.1 of Yen (1993)", quantities)
    x, y, z, d = _crude_measures(term)
    main = largest(_main_theorem(x, y, z, d), side.start + side.degree + order)
    quantities |= {"x": x, "y": y, "z": z, "d": d, "main_theorem": main}
    quantities["as_printed"] = largest(_past_last_root(system_size(term, True), order), n1)
    if f is None or f.ratio(f.rational.ring.integers[0], 1) == f.rational.ring.one:
        return Estimate(n1, "Theorem 5.1 of Yen (1993), with the bound (5.13)", quantities)
    count = side.start + (d + 1) ** 2 * (2 * x * y) ** 6 + _closed_form_degree(f, 2 * x * y)
    quantities["theorem_5_8"] = largest(main, count, last + order)
    return Estimate(n1, "Theorem 5.8 of Yen (1993), with the bound (5.13)", quantities)


def _coefficient_height(size: SystemSize) -> Number:
    """(5.12): nu! (omega (mu + 1))^nu."""
    entry = size.omega * (size.mu + 1)
    digits = lgamma(size.nu + 1) / log(10) + size.nu * log10(entry)
    if digits > EXACT_DIGITS:
        return Astronomical(digits)
    return int(factorial(size.nu) * entry**size.nu)


def _past_last_root(size: SystemSize, order: int) -> Number:
    """n_a + J - 1, where n_a is the degree times the height (Proposition 5.4)."""
    height, degree = _coefficient_height(size), size.mu * size.nu
    if isinstance(height, int):
        return degree * height + order - 1
    return Astronomical(height.log10 + log10(degree))


def _crude_measures(term: FactorialTerm) -> tuple[int, int, int, int]:
    """The x, y, z and d of the Main Theorem. Here z also has the height of xi."""
    x = max(abs(int(c)) for form in term.above + term.below for c in form.values())
    y = max(len(term.above), len(term.below))
    return x, y, term.height() * term.xi_height, 1 + max(term.degrees())


def _main_theorem(x: int, y: int, z: int, d: int) -> Astronomical:
    power = (d + 1) * (2 * x * y) ** 3
    return Astronomical(3 * power**2 * log10(3 * x * y) + power * (5 * log10(d) + log10(z)))


def _closed_form_degree(f: Product, order: int) -> int:
    """Theorem 5.8's deg Q + (J + 1) deg S + J (sum |alpha_s| + sum |mu_s|)."""
    top, bottom = (int(p.degrees()[0]) for p in (f.rational.numerator(), f.rational.denominator()))
    slopes = [e * (slopes_of(a) or (0,))[0] for a, e in f.atoms if isinstance(a, Gamma)]
    return top + (order + 1) * bottom + order * sum(map(abs, slopes))


def _two_sums(first: _Side, second: _Side) -> Estimate:
    """The difference of the sums obeys a common left multiple U*A = V*B of their recurrences.

    Cramer's rule for U and V bounds its coefficients, and so the roots of the leading one.
    """
    scale = second.term.outside * first.term.outside.inverse()
    _, weights = shift_polynomials(scale, first.order)
    order = first.order + second.order

    def entry(side: _Side, degree: int = 0, weight: int = 1) -> float:
        """The log of the norm of a coefficient, times a weight, after a shift of n."""
        shift = (side.degree + degree) * log10(1 + order)
        return logarithm(_coefficient_height(side.size)) + log10((side.degree + 1) * weight) + shift

    degree = max(int(weight.degrees()[0]) for weight in weights)
    largest_entry = max(entry(first, degree, max(map(norm, weights))), entry(second))
    start = max(first.start, second.start, past_roots(scale.rational))
    digits = log10(factorial(order + 2)) + (order + 2) * largest_entry
    n1 = largest(Astronomical(digits), start + order)
    quantities: dict[str, Quantity] = {"J": [first.order, second.order], "valid_from": start}
    if len(first.term.orders) > 2 or len(second.term.orders) > 2:
        return Estimate(n1, "Theorem 6.1 of Yen (1993), for each of the two sums", quantities)
    measures = sorted((_crude_measures(s.term) for s in (first, second)), key=lambda m: m[0] * m[1])
    (x, y, z, d), (f, g, _, e) = measures
    count = start + 2 * (max(d, e) + 1) ** 2 * (2 * f * g) ** 7
    quantities |= {"x": x, "y": y, "z": z, "d": d, "f": f, "g": g, "e": e}
    quantities["theorem_5_9"] = largest(_main_theorem(x, y, z, d), count)
    return Estimate(n1, "Theorem 5.9 of Yen (1993), with the bound (5.12) for each sum", quantities)
