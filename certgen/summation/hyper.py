"""Petkovšek's Hyper: the (q-)hypergeometric solutions of sum_j operator[j]*y(n+j) = 0.

A solution has the ratio z * A(n)/B(n) * C(n+1)/C(n), where A divides the first coefficient and B a
shift of the last. As van Hoeij observed, only the net exponent of each class of shifted factors
matters, so one pair A, B is tried for each choice of those exponents; C is then a polynomial
solution of a recurrence.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from flint import nmod_poly

from certgen.algebra.dispersion import TooLarge, shift_classes
from certgen.algebra.images import PRIME, Image, coefficients_in, degree, image
from certgen.algebra.rational import Rational, q_power_name
from certgen.summation.ansatz import MAX_CANCELLING_DEGREE
from certgen.summation.growth import (
    HIGHEST,
    LOWEST,
    Extension,
    Growth,
    extreme_term,
    growths,
    twisted,
)
from certgen.summation.solutions import polynomial_solutions

MAX_UNROLLED_STEPS = 60


class MixedCoefficients(ArithmeticError):
    """The coefficients have both n and q^n."""


@dataclass(frozen=True)
class Solutions:
    """`ratios` has y(n+1)/y(n) for a basis of the solutions over Q(parameters).

    `algebraic` has each irrational z for which there are further solutions, with their number.
    If `exhaustive`, no extension of the field has any others.
    """

    ratios: tuple[Rational, ...]
    algebraic: tuple[tuple[Growth, int], ...] = ()
    exhaustive: bool = True


def hyper(operator: Sequence[Rational], index: str) -> Solutions:
    """Raises TooLarge or MixedCoefficients when the question is left open."""
    operator = _trimmed(operator, index)
    if len(operator) <= 2:
        return Solutions(tuple(-first / operator[1] for first in operator[:-1]))
    generator = generator_of(operator, index)
    if generator == index:
        return _ordinary(operator, index)
    return _basic(operator, index, generator)


def generator_of(operator: Sequence[Rational], index: str) -> str:
    """Whichever of n and q^n the coefficients depend on."""
    position = operator[0].ring.position
    present = [
        name
        for name in (index, q_power_name(index))
        if name in position and any(f.degrees[position[name]] for v in operator for f in v.factors)
    ]
    if len(present) > 1:
        raise MixedCoefficients(f"the recurrence has both {index} and a power with that exponent")
    return present[0] if present else index


def _trimmed(operator: Sequence[Rational], index: str) -> list[Rational]:
    """The same recurrence with coprime polynomial coefficients, and no zero at either end."""
    present = [j for j, value in enumerate(operator) if value]
    kept = [value.shift(index, -present[0]) for value in operator[present[0] : present[-1] + 1]]
    shared = kept[0].ring.shared_part(kept)
    return [(value / shared).irreducible() for value in kept]


def _ordinary(operator: list[Rational], index: str) -> Solutions:
    ring, choices = operator[0].ring, _class_choices(operator, index)
    # Over an extension, the roots of one irreducible factor could take different exponents.
    may_split = any(len(c) > 1 and degree(f, ring.position[index]) > 1 for f, c in choices.items())
    ratios: list[Rational] = []
    algebraic, exhaustive = [], True
    for growth in growths(operator, index):
        if growth.slope.denominator != 1:
            continue
        # A simple root z allows one formal solution only, whose ratio is then over Q(z).
        if may_split and (growth.is_algebraic or growth.multiplicity > 1):
            exhaustive = False
        extension, count = Extension(ring, growth, index), 0
        exponents = extension.exponents(operator, int(growth.slope))
        for quotient in _quotients(choices, index, [growth], ring.one) if exponents else ():
            monic = quotient / extreme_term(quotient, index, HIGHEST)[0]
            gaps = [exponent - _second_coefficient(monic, index) for exponent in exponents]
            whole = [int(g.constant) for g in gaps if not g.factors and g.constant.denominator == 1]
            if _is_feasible(whole):
                if growth.is_algebraic:
                    count += extension.dimension(operator, monic, max(whole))
                else:
                    ratios += _with_polynomials(operator, growth.root * monic, index)
        if count:
            algebraic.append((growth, count))
    return Solutions(tuple(ratios), tuple(algebraic), exhaustive)


def _basic(operator: list[Rational], index: str, power: str) -> Solutions:
    """The q-case. With C(0) = 1, the polygon at 0 gives z, and that at infinity C's degree."""
    ring, choices = operator[0].ring, _class_choices(operator, index)
    q, x = ring.generator(str(ring.q)), ring.generator(power)
    low, high = (
        [g for g in growths(operator, power, end) if g.slope.denominator == 1]
        for end in (LOWEST, HIGHEST)
    )
    ends = [growth for growth in high if not growth.is_algebraic]
    families: dict[tuple[Rational, Rational], Rational] = {}
    for start in (growth for growth in low if not growth.is_algebraic):
        for quotient in _quotients(choices, power, ends, x ** int(start.slope)):
            ratio = start.root * quotient / extreme_term(quotient, power, LOWEST)[0]
            lead, slope = extreme_term(ratio, power, HIGHEST)
            gaps = [end.root / lead for end in ends if end.slope == slope]
            degrees = [degree(gap, ring.position[str(ring.q)]) for gap in gaps]
            if _is_feasible([d for d, gap in zip(degrees, gaps, strict=True) if gap == q**d]):
                # C may have negative powers too, so roots that differ by a power of q are one case.
                root = start.root / q ** extreme_term(start.root, str(ring.q), LOWEST)[1]
                families.setdefault((root, quotient), ratio)
    ratios = [r for ratio in families.values() for r in _with_polynomials(operator, ratio, index)]
    return Solutions(tuple(ratios), exhaustive=not (low and high))


def _is_feasible(degrees: list[int]) -> bool:
    """Whether C can have one of these degrees."""
    if max(degrees, default=-1) > MAX_CANCELLING_DEGREE:
        raise TooLarge(f"a solution could have a polynomial factor of degree {max(degrees)}")
    return max(degrees, default=-1) >= 0


def _with_polynomials(operator: list[Rational], ratio: Rational, index: str) -> list[Rational]:
    polynomials = polynomial_solutions(twisted(operator, ratio, index), index)
    return [ratio * c.shift(index, 1) / c for c in polynomials]


def _second_coefficient(value: Rational, index: str) -> Rational:
    """t, where value = n^s * (1 + t/n + ...)."""
    ring, parts = value.ring, []
    for factor, exponent in value.part_with(index).factors.items():
        *_, second, first = coefficients_in(factor.poly, ring.gens[index])
        parts.append(ring.factored(second) / ring.factored(first) * exponent)
    return ring.total(parts)


def _quotients(
    choices: dict[Rational, list[Rational]], generator: str, ends: list[Growth], start: Rational
) -> Iterator[Rational]:
    """Each start*A/B that has one of the slopes at infinity."""
    position, slopes = start.ring.position[generator], {end.slope for end in ends}
    rated = [[(part, degree(part, position)) for part in parts] for parts in choices.values()]
    for chosen in product([(start, degree(start, position))], *rated):
        if sum(d for _, d in chosen) in slopes:
            yield start.ring.product(part for part, _ in chosen)


def _class_choices(operator: list[Rational], index: str) -> dict[Rational, list[Rational]]:
    """For each class of factors, its share of A/B at each net exponent that is possible."""
    first = shift_classes(operator[0], index)
    last = shift_classes(operator[-1].shift(index, 2 - len(operator)), index)
    choices = {}
    for base in first | last:
        above, below = (
            sorted(offset for offset, e in side.get(base, {}).items() for _ in range(e))
            for side in (first, last)
        )
        choices[base] = [
            _widest_share(base, above, below[::-1], net, index)
            for net in _net_exponents(operator, base, above, below, index)
        ]
    return choices


def _widest_share(
    base: Rational, above: list[int], below: list[int], net: int, index: str
) -> Rational:
    """The share whose term divides the terms of all other shares with this net exponent."""
    top, bottom = max(net, 0), max(-net, 0)
    while top < len(above) and bottom < len(below) and above[top] < below[bottom]:
        top, bottom = top + 1, bottom + 1
    parts = [base.shift(index, offset) for offset in above[:top]]
    parts += [base.shift(index, offset) ** -1 for offset in below[:bottom]]
    return base.ring.product(parts).part_with(index)


def _net_exponents(
    operator: list[Rational], base: Rational, above: list[int], below: list[int], index: str
) -> range:
    """Running the recurrence past all the class's factors, forward and backward, bounds how a
    solution's valuation at `base` can change. This removes apparent singularities.
    """
    offsets = above + [offset + len(operator) - 2 for offset in below]
    steps = range(-max(offsets), 1 - min(offsets))
    if len(steps) > MAX_UNROLLED_STEPS:
        return range(-len(below), len(above) + 1)
    rows = [[image(value.shift(index, j), index, 1) for value in operator] for j in steps]
    modulus = image(base, index, 1)
    forward = _least_valuation(rows, modulus)
    backward = _least_valuation([row[::-1] for row in rows[::-1]], modulus)
    return range(forward - len(below), len(above) - backward + 1)


def _least_valuation(rows: list[list[Image]], modulus: Image) -> int:
    """Of the product of the companion matrices, each times its leading coefficient."""
    order, zero = len(rows[0]) - 1, nmod_poly([], PRIME)
    entries = []
    for unit in range(order):
        window = [zero + int(j == unit) for j in range(order)]
        for *lower, lead in rows:
            following = -sum((c * y for c, y in zip(lower, window, strict=True)), zero)
            window = [lead * y for y in window[1:]] + [following]
        entries += window
    valuation = 0
    while not any(entry % modulus for entry in entries):
        entries, valuation = [entry // modulus for entry in entries], valuation + 1
    return valuation
