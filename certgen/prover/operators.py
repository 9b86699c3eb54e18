"""Recurrence operators that remove one summand from a normal form, lowest order first."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from certgen.algebra.rational import Rational
from certgen.kernel.terms import Term
from certgen.prover.antidifference import cached_telescope, generators
from certgen.prover.context import Context
from certgen.prover.forms import Form, rational_term, sorted_summands, weight
from certgen.prover.summands import Summand, full_ratio, open_summand
from certgen.runtime.errors import Stuck

MAX_ORDER = 10
MAX_NESTED_ORDER = 6


@dataclass(frozen=True)
class Operator:
    """The sum of coefficients[i] * E(name + i*direction). The first coefficient is not zero."""

    name: str
    direction: int
    coefficients: tuple[Rational, ...]

    @property
    def terms(self) -> list[Term]:
        return [rational_term(c) for c in self.coefficients]

    @property
    def awkwardness(self) -> tuple[int, ...]:
        """Each zero of the leading coefficient is a case, and a curve of zeros is a dead end."""
        count = len(self.coefficients[0].ring.integers)
        plain = [f for f in self.coefficients[0].factors if not any(f.degrees[count:])]
        several = [f for f in plain if sum(map(bool, f.degrees)) > 1]
        curves = [f for f in several if f.poly.total_degree() > 1]
        size = sum(len(f.poly) for c in self.coefficients for f in c.factors)
        return len(curves), len(several), size


def operators(context: Context, form: Form) -> Iterator[Operator]:
    """Only the summands with the most sums are aimed at, as shifting them makes the others."""
    weights = {monomial: sum(weight(atom) * e for atom, e in monomial) for monomial in form}
    heaviest = [item for item in sorted_summands(form) if weights[item[0]] == max(weights.values())]
    used = frozenset().union(*(atom.free for monomial in form for atom, _ in monomial))
    pending, obstacles = [], []
    for name in context.variables:
        slopes = [wall.slope(name) for wall in context.walls]
        direction = -1 if any(slope > 0 for slope in slopes) else 1
        if any(slopes) and (name in used or any(r.involves(name) for r in form.values())):
            pending += [(name, direction, item) for item in heaviest]
    for order in range(1, MAX_ORDER + 1):
        found = []
        for name, direction, (monomial, r) in list(pending):
            try:
                summand = open_summand(context, monomial, r, name)
                coefficients = _annihilator(summand, name, direction, order)
                if coefficients is None:
                    continue
                found.append(Operator(name, direction, coefficients))
            except Stuck as obstacle:
                obstacles.append(obstacle)
            pending.remove((name, direction, (monomial, r)))
        yield from sorted(found, key=lambda o: (o.name != context.library.preferred, o.awkwardness))
    raise (
        obstacles[0] if obstacles else Stuck(f"no recurrence of order up to {MAX_ORDER} was found")
    )


def _annihilator(
    summand: Summand, name: str, direction: int, order: int
) -> tuple[Rational, ...] | None:
    if len(summand.indices) > 1 and order > MAX_NESTED_ORDER:
        raise Stuck(f"no recurrence of order up to {MAX_NESTED_ORDER} was found for a nested sum")
    for base, multiplier in generators(summand, summand.indices[1:]):
        ratio = full_ratio(base, name)
        step = ratio if direction > 0 else ratio.shift(name, -1) ** -1
        multipliers = [multiplier]
        for _ in range(order):
            multipliers.append(multipliers[-1].shift(name, direction) * step)
        if not summand.indices:
            quotient = multipliers[1] / multipliers[0]
            ring = quotient.ring
            return ring.factored(quotient.numerator()), -ring.factored(quotient.denominator())
        ratios = tuple(full_ratio(base, index) for index in summand.indices)
        found = cached_telescope(ratios, tuple(multipliers), summand.indices)
        if found is not None and found.coefficients[0]:
            return tuple(found.coefficients)
    return None
