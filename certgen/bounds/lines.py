"""Where factors vanish and gamma functions have poles: lines in the lattice, and integer roots.

A line is an affine form with integer coefficients in the integer variables of a ring.
"""

from __future__ import annotations

from collections import defaultdict
from fractions import Fraction
from math import gcd

from flint import fmpz_poly

from certgen.algebra.display import expr_of
from certgen.algebra.images import degree
from certgen.algebra.rational import Factor, Rational, Ring, q_power_name
from certgen.bounds.refusal import PROPER, Refused
from certgen.expr.affine import Affine
from certgen.summation.atoms import Gamma


def affine_part(value: Rational) -> tuple[Affine, Rational] | None:
    """Multiples of the integer variables and what remains, if the value is affine in them."""
    ring, slopes = value.ring, {}
    for name in ring.integers:
        slope = value.shift(name, 1) - value
        if slope.factors:
            return None
        slopes[name] = slope.constant
        value -= ring.generator(name) * slope
    return Affine(slopes), value


def line_of(value: Rational) -> Affine | None:
    """The value as a line, if it is one."""
    form, rest = affine_part(value) or (None, None)
    constant = None if rest is None else rest.as_integer()
    return form + constant if form and form.is_whole and constant is not None else None


def in_ring(line: Affine, ring: Ring) -> Rational:
    return ring.total(ring.generator(name) * c for name, c in line.slopes.items()) + line.constant


def has_index(line: Affine, ring: Ring) -> bool:
    """Whether it has another variable than n, which is the ring's first."""
    return any(name != ring.integers[0] for name in line.slopes)


def is_eventually_positive(line: Affine) -> bool:
    """For a line in one variable."""
    return (sum(line.slopes.values()) or line.constant) > 0


def settles(line: Affine) -> int:
    """The value of its one variable from which a line is always positive, or never."""
    return turning_point(int(sum(line.slopes.values())), int(line.constant))


def turning_point(slope: int, constant: int) -> int:
    """The k from which slope*k + constant is always positive, or never."""
    return -((constant - (slope > 0)) // slope) if slope else 0


def q_exponent(value: Rational) -> int | None:
    """The m such that the value is q^m, if there is one."""
    ring = value.ring
    if not ring.q:
        return 0 if value == ring.one else None
    exponent = degree(value, ring.position[ring.q])
    return exponent if value == ring.generator(ring.q) ** exponent else None


def slopes_of(gamma: Gamma) -> tuple[int, ...] | None:
    """How many steps the atom moves with each integer variable, if these are whole numbers."""
    steps = [gamma.shift(name, 1).steps_from(gamma) for name in gamma.argument.ring.integers]
    return None if None in steps else tuple(step or 0 for step in steps)


def pole_line(gamma: Gamma) -> Affine | None:
    """The form that is <= 0 exactly where the atom has a pole. None if it never has one."""
    if gamma.base is None:
        return line_of(gamma.argument)
    ring, slopes, step = gamma.base.ring, slopes_of(gamma), q_exponent(gamma.base)
    assert slopes is not None and step
    moving = zip(ring.integers, slopes, strict=True)
    powers = ring.product(ring.generator(q_power_name(v)) ** (step * s) for v, s in moving)
    exponent = q_exponent(gamma.argument / powers)
    if exponent is None or exponent % step:
        return None
    return Affine(dict(zip(ring.integers, slopes, strict=True)), exponent // step)


def as_step(ring: Ring, factor: Factor, whole: bool = False) -> Gamma | None:
    """An atom whose next step multiplies it by the factor, up to a unit. None unless it is linear.

    With `whole`, 2k + 1 is a step of Gamma(2k + 1) rather than of Gamma(k + 1/2).
    """
    value = Rational(ring, Fraction(1), {factor: 1})
    if (form := affine_part(value)) is not None:
        return Gamma(value if whole else value / gcd(*map(int, form[0].slopes.values())))
    plain = any(factor.degrees[: len(ring.integers)])
    if not ring.q or plain or len(factor.poly) != 2:
        return None
    first, second = (ring.factored(ring.context.term(c, m)) for m, c in factor.poly.terms())
    argument = -first / second
    exponents = [degree(argument, ring.position[q_power_name(name)]) for name in ring.integers]
    return Gamma(argument, ring.generator(ring.q) ** gcd(*exponents))


def is_q_power(ring: Ring, factor: Factor) -> bool:
    """Whether the factor is q^v, which is never zero."""
    return len(factor.poly) == 1 and not any(factor.degrees[: len(ring.integers)])


def zero_line(ring: Ring, divisor: Factor) -> Affine | None:
    """The form that is 0 where the divisor is. None if it has no zero in the lattice."""
    if is_q_power(ring, divisor):
        return None
    step = as_step(ring, divisor)
    if step is None:
        text = expr_of(Rational(ring, Fraction(1), {divisor: 1}))
        raise Refused(PROPER, f"the divisor {text} is not linear")
    return pole_line(step)


def natural_roots(value: Rational) -> set[int]:
    """The n >= 0 at which a factor, above or below, vanishes whatever the parameters are.

    The value must be free of the summation indices.
    """
    ring = value.ring
    factors = [factor for factor in value.factors if factor.involves(ring, ring.integers[0])]
    return {n for f in factors for n in _candidates(ring, f) if n >= 0 and _vanishes(ring, f, n)}


def past_roots(*values: Rational) -> int:
    """The least n >= 0 from which no value has a zero or a pole."""
    return 1 + max((root for value in values for root in natural_roots(value)), default=-1)


def _candidates(ring: Ring, factor: Factor) -> set[int]:
    """Roots of one coefficient; and any n up to the degree in q, where q^n can meet a q^j."""
    chosen = factor.poly.monomial(0)[1:]
    coefficient = fmpz_poly([])
    for monomial, c in factor.poly.terms():
        if monomial[1:] == chosen:
            coefficient[int(monomial[0])] = c
    found = {int(root) for root, _ in coefficient.roots()}
    if ring.q and factor.degrees[ring.position[q_power_name(ring.integers[0])]]:
        found.update(range(factor.degrees[ring.position[ring.q]] + 1))
    return found


def _vanishes(ring: Ring, factor: Factor, n: int) -> bool:
    terms: dict[tuple[int, ...], int] = defaultdict(int)
    for monomial, c in factor.poly.terms():
        exponents = list(map(int, monomial))
        if ring.q:
            power = ring.position[q_power_name(ring.integers[0])]
            exponents[ring.position[ring.q]] += n * exponents[power]
            exponents[power] = 0
        terms[tuple(exponents[1:])] += int(c) * n ** exponents[0]
    return not any(terms.values())
