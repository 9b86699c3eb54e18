"""The Mohammed-Zeilberger system for a proper term, ordinary or q (Guo, Hou and Sun, (7) to (13)).

With Hbar the term that divides every H(n + i, k), and u(k)/v(k) = Hbar(k + 1)/Hbar(k),

    u(k) X(k + 1) - v(k - 1) X(k) = sum_i e_i(n) P(n + i, k) H(n + i, k)/Hbar(n, k)

has one unknown more than it has powers of k, or of q^k.
"""

from __future__ import annotations

from dataclasses import dataclass

from certgen.algebra.dispersion import gosper_form
from certgen.algebra.images import coefficients_in, degree
from certgen.algebra.linear import primitive
from certgen.algebra.rational import Factor, Poly, Rational, q_power_name
from certgen.bounds.lines import q_exponent, slopes_of
from certgen.bounds.proper import ProperSum
from certgen.bounds.refusal import STEP_FOUR, Refused
from certgen.summation.atoms import Gamma


@dataclass(frozen=True)
class LinearSystem:
    """`rows` has one column more than it has rows. The first `wanted` are for e_0, e_1, ..."""

    order: int
    wanted: int
    rows: list[list[Poly]]
    valid_from: int  # the n from which the sum obeys the recurrence that any solution gives


def telescoping_system(summand: ProperSum) -> LinearSystem:
    ring, (k,) = summand.polynomial.ring, summand.indices
    n, variable = ring.integers[0], q_power_name(k) if ring.q else k
    slopes = [(gamma, e, _slope(gamma, n), _slope(gamma, k)) for gamma, e in summand.gammas]

    def halves(order: int) -> tuple[Rational, Rational]:
        """u(k) and v(k - 1)."""
        u, v = summand.power_ratio(k), ring.one
        for gamma, e, a, b in slopes:
            growth = gamma.shift(n, order if a * e < 0 else 0).growth(b) ** e
            u, v = (u * growth, v) if b * e > 0 else (u, v / growth)
        return u, v.shift(k, -1)

    def side(i: int, order: int) -> Rational:
        result = summand.polynomial.shift(n, i) * summand.power_ratio(n, i)
        for gamma, e, a, _ in slopes:
            moved = order if a * e < 0 else 0
            result *= gamma.shift(n, moved).growth(a * (i - moved)) ** e
        return result

    low, high = _span(halves(0), variable)
    order = high - low
    poles = sum(abs(a * e) * order for _, e, a, b in slopes if b)
    valid_from = summand.natural_from(order, poles)
    u, v = halves(order)
    _require_telescoper(v / u, k)
    sides = [side(i, order) for i in range(order + 1)]
    first, last = _span(sides, variable)
    powers = [ring.generator(variable) ** j for j in range(first - low, last - high + 1)]
    sides = sides[: last - first + 2]  # with no X at all, the later e_i are not needed
    parts = [*(-side for side in sides), *(p for x in powers for p in (u * x.shift(k, 1), v * x))]
    scale = ring.common_denominator(parts) * ring.generator(variable) ** -max(first, 0)
    polys = [(part * scale).numerator() for part in parts]
    columns, pairs = polys[: len(sides)], polys[len(sides) :]
    columns += [ahead - behind for ahead, behind in zip(pairs[::2], pairs[1::2], strict=True)]
    rows = _rows(columns, ring.gens[variable], last - first + 1, len(sides))
    return LinearSystem(order, len(sides), rows, valid_from)


def _slope(gamma: Gamma, name: str) -> int:
    slopes = slopes_of(gamma)
    assert slopes is not None
    return slopes[gamma.argument.ring.position[name]]


def _span(values: tuple[Rational, ...] | list[Rational], variable: str) -> tuple[int, int]:
    """The least and greatest exponent of the variable. For k itself, the least counts as 0."""
    ring = values[0].ring
    lowest = [value.factors.get(Factor(ring.gens[variable]), 0) for value in values]
    return min(lowest) if ring.q else 0, max(degree(v, ring.position[variable]) for v in values)


def _require_telescoper(ratio: Rational, k: str) -> None:
    """Step 4: unless v(k - 1)/u(k) is some X(k + 1)/X(k), no solution has all its e_i zero."""
    a, b, _ = gosper_form(ratio, k)
    if q_exponent(a / b) is not None:
        raise Refused(STEP_FOUR, "a/b = 1 in the Gosper-Petkovsek form, so all e_i may be zero")


def _rows(columns: list[Poly], variable: Poly, count: int, wanted: int) -> list[list[Poly]]:
    """The coefficients, with the common factor of each row and of each column of X removed."""
    vectors = [coefficients_in(column, variable) for column in columns]
    assert max(map(len, vectors)) <= count == len(columns) - 1
    padded = [vector + [variable * 0] * (count - len(vector)) for vector in vectors]
    rows = [primitive(list(row)) for row in zip(*padded, strict=True)]
    turned = [list(column) for column in zip(*rows, strict=True)]
    turned[wanted:] = map(primitive, turned[wanted:])
    return [primitive(list(row)) for row in zip(*turned, strict=True)]
