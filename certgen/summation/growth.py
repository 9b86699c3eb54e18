"""How fast a solution of sum_j operator[j]*y(n+j) = 0 can grow: Newton's polygon and exponents.

A hypergeometric solution has y(n+1)/y(n) = z * n^slope * (1 + d/n + ...). The polygon gives the
slope and a polynomial for z; the indicial equation then gives d. In the q-case, q^n stands for n.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from math import comb, prod

from flint import fmpz_mpoly_ctx

from certgen.algebra.images import PRIME, coefficients_in, sample
from certgen.algebra.linear import dependencies
from certgen.algebra.rational import Poly, Rational, Ring, factorization

HIGHEST, LOWEST = -1, 0


@dataclass(frozen=True)
class Growth:
    """`minimal` has the coefficients of z's irreducible polynomial, the constant one first."""

    slope: Fraction
    minimal: tuple[Rational, ...]
    multiplicity: int

    @property
    def is_algebraic(self) -> bool:
        return len(self.minimal) > 2

    @property
    def root(self) -> Rational:
        return -self.minimal[0] / self.minimal[1]

    def power_in_field(self, exponent: int) -> Rational | None:
        """z^exponent, if it is a rational function of the parameters."""
        *lower, lead = self.minimal
        power = [lead.ring.one] + [lead.ring.zero] * (len(lower) - 1)
        for _ in range(exponent):
            top, moved = power[-1] / lead, [lead.ring.zero, *power[:-1]]
            power = [entry - top * c for entry, c in zip(moved, lower, strict=True)]
        return None if any(power[1:]) else power[0]


def extreme_term(value: Rational, generator: str, end: int) -> tuple[Rational, int]:
    """The coefficient and the degree of the HIGHEST or LOWEST term in the generator."""
    ring = value.ring
    coefficient, degree = ring.constant(value.constant), 0
    for factor, exponent in value.factors.items():
        entries = coefficients_in(factor.poly, ring.gens[generator])
        place = [i for i, entry in enumerate(entries) if entry][end]
        coefficient *= ring.factored(entries[place]) ** exponent
        degree += place * exponent
    return coefficient, degree


def growths(operator: Sequence[Rational], generator: str, end: int = HIGHEST) -> list[Growth]:
    """Every way in which the extreme terms in `generator`, which is n or q^n, can cancel."""
    ring, found = operator[0].ring, []
    terms = {j: extreme_term(value, generator, end) for j, value in enumerate(operator) if value}
    q = ring.generator(ring.q) if ring.q and generator not in ring.integers else ring.one
    slopes = {Fraction(terms[i][1] - terms[j][1], j - i) for i, j in combinations(terms, 2)}
    for slope in sorted(slopes):
        heights = {j: degree + slope * j for j, (_, degree) in terms.items()}
        edge = [j for j in terms if heights[j] == sorted(heights.values())[end]]
        z = ring.generator(generator)  # free for this use, as the coefficients do not have it
        characteristic = ring.total(
            terms[j][0] * z ** (j - edge[0]) * q ** int(slope * comb(j, 2)) for j in edge
        )
        for factor, multiplicity in ring.factored(characteristic.numerator(), None).factors.items():
            entries = coefficients_in(factor.poly, ring.gens[generator])
            if len(entries) > 1:
                found.append(Growth(slope, tuple(map(ring.factored, entries)), multiplicity))
    return found


def twisted(operator: Sequence[Rational], ratio: Rational, index: str) -> list[Rational]:
    """The operator, with polynomial coefficients, that u obeys when y = u*h and h has `ratio`."""
    ring, scaled, scale = ratio.ring, [], ratio.ring.one
    for j, value in enumerate(operator):
        scaled.append(value * scale)
        scale *= ratio.shift(index, j)
    shared = ring.shared_part(scaled)
    return [value / shared for value in scaled]


class Extension:
    """Polynomials in z, d and the ring's generators, reduced by z's minimal polynomial."""

    def __init__(self, ring: Ring, growth: Growth, index: str) -> None:
        self.ring, self.index = ring, index
        self.context = fmpz_mpoly_ctx.get(("w", len(ring.names) + 2), "lex")
        self.z, self.d, *self.gens = self.context.gens()
        self.n = self.gens[ring.position[index]]
        # Here z stands for lead*z, whose polynomial is monic, so that division by it is exact.
        *lower, self.lead = growth.minimal
        self.degree = len(lower)
        self.modulus = self.z**self.degree + sum(
            self._lift(c * self.lead ** (self.degree - 1 - i)) * self.z**i
            for i, c in enumerate(lower)
        )

    def _lift(self, value: Rational) -> Poly:
        return value.numerator().compose(*self.gens, ctx=self.context)

    def _lower(self, poly: Poly) -> Rational:
        zero = self.ring.context.constant(0)
        gens = self.ring.context.gens()
        return self.ring.factored(poly.compose(zero, zero, *gens, ctx=self.ring.context))

    def _operator(self, operator: Sequence[Rational], ratio: Rational) -> list[Poly]:
        """The operator twisted by z*ratio."""
        values = twisted(operator, ratio / self.lead, self.index)
        return [self._lift(value) * self.z**j % self.modulus for j, value in enumerate(values)]

    def exponents(self, operator: Sequence[Rational], slope: int) -> list[Rational]:
        """The roots d of the indicial equation that are rational functions of the parameters."""
        polys = self._operator(operator, self.ring.generator(self.index) ** slope)
        differences = [
            coefficients_in(sum(poly * comb(j, i) for j, poly in enumerate(polys)), self.n)
            for i in range(len(polys))
        ]
        rise = max(len(entries) - i for i, entries in enumerate(differences) if entries)
        indicial = self.z * 0
        for i, entries in enumerate(differences):
            if entries and len(entries) - i == rise:
                indicial += entries[-1] * prod(self.d - t for t in range(i))
        linear = [f for f, _ in factorization(indicial)[1] if tuple(f.degrees()[:2]) == (0, 1)]
        pairs = [coefficients_in(factor, self.d) for factor in linear]
        return [-self._lower(constant) / self._lower(lead) for constant, lead in pairs]

    def dimension(self, operator: Sequence[Rational], ratio: Rational, degree: int) -> int:
        """How many independent solutions are a polynomial of at most this degree times the term
        with the ratio z*ratio, those of z's conjugates included. Counted modulo a prime, which
        can overstate the number and cannot understate it.
        """
        place = self.ring.position[self.index] + 2
        fixed = {i: sample(i) for i in range(2, len(self.gens) + 2) if i != place}
        modulus = self.modulus.subs(fixed)
        parts, columns = [poly.subs(fixed) for poly in self._operator(operator, ratio)], []
        for _ in range(degree + 1):
            columns += [(sum(parts) * self.z**b % modulus).to_dict() for b in range(self.degree)]
            parts = [part * (self.n + j) for j, part in enumerate(parts)]
        rows = {monomial for column in columns for monomial in column} or {()}
        return len(dependencies([[int(c.get(row, 0)) % PRIME for c in columns] for row in rows]))
