"""Which monomials can occur in a polynomial y with sum_j operator[j]*y(k+j) = a sum of sides."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from math import comb

from flint import nmod_poly

from certgen.algebra.images import PRIME, Image, degree, image, positions, sample
from certgen.algebra.rational import Rational

# A degree at which the operator's leading terms cancel is tried only up to here.
MAX_CANCELLING_DEGREE = 1_000


def exponent_ranges(
    operator: Sequence[Rational], sides: Sequence[Rational], index: str
) -> tuple[range, range]:
    """The exponents of k, and those of q^k, which may be negative.

    These are bounds, except where k and q^k both occur: the degree in k is then an estimate.
    """
    ring, given = operator[0].ring, [*operator, *sides]
    plain, power = positions(ring, index)
    side_degree = max((degree(side, plain) for side in sides if side), default=-1)
    # Even with constant coefficients, a power of q^k can solve a homogeneous equation.
    constant = not sides and not any(value.involves(index) for value in operator)
    if not ring.q or not (constant or any(degree(value, power) for value in given)):
        return range(_degree_bound(operator, side_degree, index) + 1), range(1)

    width = max(degree(value, plain) for value in given) + 1
    images = [image(value, index, width) for value in operator]
    side_blocks = [b for side in sides for b in _blocks(image(side, index, width), width)]
    blocks = [b for value in images for b in _blocks(value, width)]
    q = sample(ring.position[ring.q])
    highs = _cancelling_powers(images, max(blocks), width, q)
    lows = _cancelling_powers(images, min(blocks), width, q)
    # Without k in the equation, k occurs in y only as a multiple of a homogeneous solution.
    plain_degree = max(side_degree, 0) + len(operator) - 1 if width > 1 or (highs and lows) else 0
    if side_blocks:
        highs.append(max(side_blocks) - max(blocks))
        lows.append(min(side_blocks) - min(blocks))
    return range(plain_degree + 1), range(min(lows, default=1), max(highs, default=0) + 1)


def _degree_bound(operator: Sequence[Rational], side_degree: int, index: str) -> int:
    """Written in differences, the operator takes k^d to indicial(d)*k^(d+rise) + lower terms."""
    images, zero = [image(value, index, 1) for value in operator], nmod_poly([], PRIME)
    differences = [
        sum((value * comb(j, i) for j, value in enumerate(images)), zero)
        for i in range(len(images))
    ]
    rise = max(value.degree() - i for i, value in enumerate(differences) if value)
    indicial, falling = zero, zero + 1
    for i, value in enumerate(differences):
        if rise + i >= 0:
            indicial += falling * value[rise + i]
        falling *= nmod_poly([-i, 1], PRIME)
    roots = [int(root) for root, _ in indicial.roots() if int(root) <= MAX_CANCELLING_DEGREE]
    return int(max([side_degree - rise if side_degree >= 0 else -1, *roots]))


def _blocks(value: Image, width: int) -> list[int]:
    """The exponents of q^k that occur."""
    return [row // width for row, entry in enumerate(value.coeffs()) if entry]


def _cancelling_powers(images: list[Image], block: int, width: int, q: int) -> list[int]:
    """The d for which the operator's terms in (q^k)^block cancel on (q^k)^d."""
    rows = range(block * width, (block + 1) * width)
    row = max(row for row in rows if any(value[row] for value in images))
    roots = nmod_poly([value[row] for value in images], PRIME).roots()
    logarithms = _logarithms(q)
    return [logarithms[int(root)] for root, _ in roots if int(root) in logarithms]


@lru_cache(maxsize=16)
def _logarithms(q: int) -> dict[int, int]:
    table, power = {}, pow(q, -MAX_CANCELLING_DEGREE, PRIME)
    for exponent in range(-MAX_CANCELLING_DEGREE, MAX_CANCELLING_DEGREE + 1):
        table[power], power = exponent, power * q % PRIME
    return table
