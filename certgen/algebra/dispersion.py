"""Which factors are shifts of one another, and the denominators that follow from it."""

from __future__ import annotations

from collections import defaultdict
from fractions import Fraction
from functools import lru_cache

from certgen.algebra.images import coefficients_in, positions
from certgen.algebra.rational import Factor, Rational, Ring, q_power_name

MAX_DISTANCE = 5_000


class TooLarge(ArithmeticError):
    """A solution would have a degree that no checker could handle."""


@lru_cache(maxsize=4096)
def shift_class(ring: Ring, factor: Factor, index: str) -> tuple[Rational, int] | None:
    """(f, h) such that the factor is f(k+h) up to a unit, with the same f for all its shifts.

    None if shifts leave the factor as it is: it is free of k, or is q^k.
    """
    plain, power = positions(ring, index)
    if ring.q and power is not None and factor.degrees[power]:
        blocks = coefficients_in(factor.poly, ring.gens[q_power_name(index)])
        if blocks[0].is_zero():
            return None
        q = ring.position[ring.q]
        offset = (blocks[-1].degrees()[q] - blocks[0].degrees()[q]) // factor.degrees[power]
    elif factor.degrees[plain]:
        *_, second, first = coefficients_in(factor.poly, ring.gens[index])
        step = first.leading_coefficient() * factor.degrees[plain]
        offset = second[first.monomial(0)] // step
    else:
        return None
    moved = Rational(ring, Fraction(1), {factor: 1}).shift(index, -int(offset))
    return moved.part_with(index), int(offset)


def shift_classes(value: Rational, index: str) -> dict[Rational, dict[int, int]]:
    """For each class of factors, the exponent at each offset."""
    classes: dict[Rational, dict[int, int]] = defaultdict(dict)
    for factor, exponent in value.factors.items():
        if found := shift_class(value.ring, factor, index):
            classes[found[0]][found[1]] = exponent
    return classes


def _chains(value: Rational, index: str) -> list[tuple[Rational, range, int]]:
    """Pair each f(k+v) below the line with the nearest f(k+u) above it that has u > v.

    Gives (f, range(v, u), how many such pairs).
    """
    chains = []
    for base, exponents in shift_classes(value, index).items():
        waiting: list[tuple[int, int]] = []
        for offset, exponent in sorted(exponents.items()):
            if exponent < 0:
                waiting.append((offset, -exponent))
            while exponent > 0 and waiting:
                start, available = waiting.pop()
                if offset - start > MAX_DISTANCE:
                    raise TooLarge(f"two factors are {offset - start} steps apart in {index}")
                count = min(available, exponent)
                chains.append((base, range(start, offset), count))
                exponent -= count
                if available > count:
                    waiting.append((start, available - count))
    return chains


def gosper_form(ratio: Rational, index: str) -> tuple[Rational, Rational, Rational]:
    """Polynomials (a, b, c): ratio = a/b * c(k+1)/c(k), and a(k), b(k+h) are coprime for h >= 0."""
    c = ratio.ring.product(
        base.shift(index, offset).part_with(index) ** count
        for base, offsets, count in _chains(ratio, index)
        for offset in offsets
    )
    rest = ratio * c / c.shift(index, 1)
    return rest * rest.below(), rest.below(), c


def universal_denominator(first: Rational, last: Rational, order: int, index: str) -> Rational:
    """A multiple of the denominator of every rational y, powers of q^k aside, that makes
    first*y(k) + ... + last*y(k+order) a polynomial (Abramov's bound).

    A divisor f(k+h) of y needs an f(k+u) in `first` and an f(k+v+order) in `last`, u <= h <= v.
    """
    ends, parts = shift_classes(last.shift(index, -order), index), []
    for base, starts in shift_classes(first, index).items():
        if base not in ends:
            continue
        offsets = range(min(starts), max(ends[base]) + 1)
        if len(offsets) > MAX_DISTANCE:
            raise TooLarge(f"two factors are {len(offsets)} steps apart in {index}")
        for offset in offsets:
            from_below = sum(e for start, e in starts.items() if start <= offset)
            from_above = sum(e for end, e in ends[base].items() if end >= offset)
            parts.append(base.shift(index, offset).part_with(index) ** min(from_below, from_above))
    return first.ring.product(parts)
