"""Polynomials in one index as vectors of coefficients, exactly and modulo a prime.

With `width` above the degree in k, the coefficient of k^a * (q^k)^b stands at b*width + a.
The images modulo the prime fix every other variable at a pseudo-random value. They only guide the
search: an unlucky value can lose a solution or spoil one, and the kernel would reject the latter.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from flint import nmod_poly

from certgen.algebra.rational import Factor, Poly, Rational, Ring, q_power_name

PRIME = 2**61 - 2373  # (PRIME - 1)/2 is prime too, so no sample is a root of unity of low order
Image = Any  # flint.nmod_poly
Vector = list[Poly]


@lru_cache(maxsize=256)
def sample(position: int) -> int:
    """The value of the ring's generator at this position."""
    return pow(3, (position + 11) ** 17 + 2**40, PRIME)


def positions(ring: Ring, index: str) -> tuple[int, int | None]:
    """Where k and q^k stand among the generators."""
    return ring.position[index], ring.position.get(q_power_name(index))


def degree(value: Rational, position: int | None) -> int:
    """The degree of the numerator in a generator, less that of the denominator."""
    if position is None:
        return 0
    return sum(factor.degrees[position] * e for factor, e in value.factors.items())


def image(value: Rational, index: str, width: int) -> Image:
    """The image of a polynomial in the index, whose coefficients may be fractions."""
    scale = value.constant.numerator * pow(value.constant.denominator, -1, PRIME) % PRIME
    result, places = nmod_poly([1], PRIME), positions(value.ring, index)
    for factor, exponent in value.factors.items():
        part = _factor_image(value.ring, factor, places, width)
        if part.degree() > 0:
            result *= part**exponent
        else:
            scale = scale * pow(int(part[0]), exponent, PRIME) % PRIME
    return result * scale


@lru_cache(maxsize=2048)
def _factor_image(ring: Ring, factor: Factor, places: tuple[int, int | None], width: int) -> Image:
    plain, power = places
    others = [i for i, d in enumerate(factor.degrees) if d and i not in places]
    poly = factor.poly.subs({i: sample(i) for i in others}) if others else factor.poly
    result = nmod_poly([], PRIME)
    for monomial, coefficient in poly.terms():
        row = monomial[plain] + (0 if power is None else monomial[power] * width)
        result[int(row)] = int(coefficient % PRIME)
    return result


def coefficients_in(poly: Poly, generator: Poly) -> Vector:
    """The coefficients of 1, generator, generator^2, ..., up to the last that is not zero."""
    result = []
    while not poly.is_zero():
        poly, remainder = divmod(poly, generator)
        result.append(remainder)
    return result


def vector(value: Rational, index: str, width: int) -> Vector:
    """The coefficients of a polynomial, up to the last that is not zero."""
    ring, poly = value.ring, value.numerator()
    if not ring.q:
        return coefficients_in(poly, ring.gens[index])
    result: Vector = []
    for b, block in enumerate(coefficients_in(poly, ring.gens[q_power_name(index)])):
        result += [ring.context.constant(0)] * (b * width - len(result))
        result += coefficients_in(block, ring.gens[index])
    return result
