"""Writes the powers of a term, such as (-4)^n, 2^(n - 1), x^(n + 1) and q^(n*(n + 1)/2)."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from math import gcd, prod

from flint import fmpz

from certgen.algebra.display import argument, expr_of
from certgen.algebra.images import degree
from certgen.algebra.rational import Rational, q_power_name
from certgen.discovery.writing.products import Ratios
from certgen.expr.trees import node
from certgen.kernel.statement import Expr
from certgen.summation.terms import rational_of

BaseAndExponent = tuple[Rational, Rational]  # a base and its exponent


def powers_of(ratios: Ratios) -> list[BaseAndExponent] | None:
    """The powers that have these ratios: one for each parameter's factor, and for each set of
    primes whose exponents are proportional. None if the ratios are not those of powers.
    """
    ring = next(iter(ratios.values())).ring
    exponents: dict[Rational, Rational] = {}

    def add(base: Rational, exponent: Rational) -> None:
        exponents[base] = exponents.get(base, ring.zero) + exponent

    for name, ratio in ratios.items():
        v = ring.generator(name)
        for other in ring.integers if ring.q else ():
            if slope := degree(ratio, ring.position[q_power_name(other)]):
                ratio /= ring.generator(q_power_name(other)) ** slope
                # A product of two variables shows in the ratios of both.
                share = v * (ring.generator(other) - int(other == name)) * Fraction(slope, 2)
                add(ring.generator(str(ring.q)), share)
        if any(map(ratio.involves, ring.integers)):
            return None
        for prime, multiplicity in _primes(ratio):
            add(prime, v * multiplicity)
    sign = exponents.pop(-ring.one, None)
    found = [(base, e) for base, e in exponents.items() if base.factors and e]
    groups: dict[Rational, dict[int, int]] = {}
    for base, exponent in exponents.items():
        if not base.factors:
            size = abs(int(exponent.constant))
            groups.setdefault(exponent / size, {})[int(base.constant)] = size
    for direction, sizes in groups.items():
        shared = gcd(*sizes.values())
        base = ring.constant(prod(prime ** (size // shared) for prime, size in sizes.items()))
        found.append((base, direction * shared))
    return [(-ring.one, sign), *found] if sign else found


def _primes(value: Rational) -> Iterator[tuple[Rational, int]]:
    ring, number = value.ring, value.constant
    if number < 0:
        yield -ring.one, 1
    for part, sign in ((abs(number.numerator), 1), (number.denominator, -1)):
        yield from ((ring.constant(int(p)), sign * int(e)) for p, e in fmpz(part).factor_smooth(32))
    yield from ((Rational(ring, Fraction(1), {f: 1}), e) for f, e in value.factors.items())


def layouts(
    coefficient: Rational, powers: list[BaseAndExponent]
) -> Iterator[tuple[Rational, list[BaseAndExponent]]]:
    """Equal products: with the powers taking in what the coefficient has of their bases, and with
    (-1)^n apart or inside a base.
    """
    for compact in (True, False):
        rest, written = coefficient, []
        for base, exponent in powers:
            size = abs(exponent.constant.numerator)
            if compact and not base.factors and base.constant > 0:
                base, exponent = base**size, exponent / size
            rest, extra = _taken_out(rest, base)
            if (constant := (exponent + extra).as_integer()) is None:
                written.append((base, exponent + extra))
            else:
                rest *= base**constant
        yield rest, written
        if written and written[0][0] == -rest.ring.one:
            (_, sign), *others = written
            for i, (base, exponent) in enumerate(others):
                for gap in ((exponent - sign).as_integer(), (exponent + sign).as_integer()):
                    if gap is not None:
                        merged = [*others[:i], (-base, exponent), *others[i + 1 :]]
                        yield rest * (-1) ** (gap % 2), merged


def _taken_out(value: Rational, base: Rational) -> tuple[Rational, Rational]:
    """(rest, e), where value = rest * base^e and `rest` is written without a power of the base."""
    ring = value.ring
    if ring.q and base == ring.generator(ring.q):
        monomial, exponent = _written_power(expr_of(value), ring.q), ring.zero
        if monomial is not None:
            e, sign = monomial
            exponent = (rational_of(e.args[1], ring) if e.args else ring.one) * sign
            value /= rational_of(e, ring) ** sign
        return value, exponent
    if base.factors:
        count = value.factors.get(next(iter(base.factors)), 0)
    else:
        count, size = 0, int(base.constant)
        while size > 1 and (value.constant / Fraction(size) ** count).numerator % size == 0:
            count += 1
        while size > 1 and (value.constant / Fraction(size) ** count).denominator % size == 0:
            count -= 1
    return value / base**count, ring.constant(count)


def _written_power(e: Expr, name: str, sign: int = 1) -> tuple[Expr, int] | None:
    """The factor of a product that is a power of the variable, and 1 or -1 for its side."""
    if (e.args[0] if e.op == "pow" else e) == Expr("var", name=name):
        return e, sign
    sides = zip(e.args, (sign, -sign if e.op == "div" else sign), strict=False)
    found = (_written_power(arg, name, side) for arg, side in sides)
    return next(filter(None, found), None) if e.op in ("neg", "mul", "div") else None


def power_factor(power: BaseAndExponent) -> tuple[Expr, int]:
    """The power as an expression, and -1 if that belongs below the line."""
    base, exponent = power
    varying = [c for monomial, c in exponent.numerator().terms() if any(monomial)]
    side = -1 if max(varying) < 0 else 1
    return node("pow", expr_of(base), argument(exponent * side)), side
