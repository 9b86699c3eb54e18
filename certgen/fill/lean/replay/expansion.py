"""Indices multiplied out, as polynomials in their variables, floors and open `if`s."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from functools import reduce
from math import lcm
from operator import add, mul

from certgen.kernel.terms import Term, integer

Monomial = tuple[Term, ...]  # a sorted product of unknowns
Expansion = dict[Monomial, Fraction]


def collect(summands: Iterable[tuple[Monomial, Fraction | int]]) -> Expansion:
    total: Expansion = {}
    for monomial, c in summands:
        total[monomial] = total.get(monomial, Fraction(0)) + c
    return {monomial: c for monomial, c in total.items() if c}


def scaled(p: Expansion, factor: Fraction | int) -> Expansion:
    return collect((monomial, c * factor) for monomial, c in p.items())


def plus(a: Expansion, b: Expansion, sign: int = 1) -> Expansion:
    return collect([*a.items(), *scaled(b, sign).items()])


def times(a: Expansion, b: Expansion) -> Expansion:
    return collect(
        (tuple(sorted(u + v, key=repr)), c * d) for u, c in a.items() for v, d in b.items()
    )


def replaced(p: Expansion, unknown: Term, value: Expansion) -> Expansion:
    total: Expansion = {}
    for monomial, c in p.items():
        others = {tuple([factor for factor in monomial if factor is not unknown]): c}
        total = plus(total, reduce(times, [value] * monomial.count(unknown), others))
    return total


def denominator(p: Expansion) -> int:
    return lcm(*[c.denominator for c in p.values()])


def numerator(p: Expansion) -> Term:
    """The polynomial times its `denominator`, as an index."""
    summands = []
    for monomial, c in sorted(scaled(p, denominator(p)).items(), key=repr, reverse=True):
        if monomial:
            product = reduce(mul, monomial)
            summands.append(product if c == 1 else integer(int(c)) * product)
        else:
            summands.append(integer(int(c)))
    return reduce(add, summands) if summands else integer(0)
