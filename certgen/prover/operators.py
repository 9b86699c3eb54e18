"""Recurrence operators that remove one summand from a normal form, lowest order first."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from itertools import islice

from certgen.algebra.rational import Rational
from certgen.expr.readback import describe
from certgen.kernel.terms import Term
from certgen.prover.antidifference import generators
from certgen.prover.context import Context
from certgen.prover.forms import Form, Monomial, has_sums, rational_term, sorted_summands
from certgen.prover.reduction import shape
from certgen.prover.sequences.blocks import needs_space, rank
from certgen.prover.sequences.contiguity import call_ratio
from certgen.prover.sequences.factors import gained_factor, is_product
from certgen.prover.sequences.steps import IrrationalStep
from certgen.prover.sequences.telescoping import block_annihilators
from certgen.prover.summands import Summand, full_ratio, open_summand
from certgen.runtime.errors import Stuck
from certgen.summation.telescope import MAX_ORDER, order_limit, shifts, telescopers


@dataclass(frozen=True)
class Operator:
    """The sum of coefficients[i] * E(name + i*direction). The first coefficient is not zero."""

    name: str
    direction: int
    coefficients: tuple[Rational, ...]
    factor: Term | None = None  # of the last coefficient, where that is not rational

    @property
    def terms(self) -> list[Term]:
        *terms, last = map(rational_term, self.coefficients)
        return [*terms, last if self.factor is None else last * self.factor]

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
    """Only the summands of the highest rank are aimed at, as shifting them makes the others."""
    highest = max(map(rank, form))
    heaviest = {monomial: r for monomial, r in sorted_summands(form) if rank(monomial) == highest}
    used = frozenset().union(*(atom.free for monomial in form for atom, _ in monomial))
    searches, obstacles = [], []
    for name in context.variables:
        slopes = [wall.slope(name) for wall in context.walls]
        direction = -1 if any(slope > 0 for slope in slopes) else 1
        if any(slopes) and (name in used or any(r.involves(name) for r in form.values())):
            searches += _searches(context, heaviest, name, direction)
    while searches:  # each takes one order in turn
        found = []
        for search in list(searches):
            try:
                if (operator := next(search)) is None:
                    continue
                found.append(operator)
            except Stuck as obstacle:
                obstacles.append(obstacle)
            searches.remove(search)
        yield from sorted(found, key=lambda o: (o.name != context.library.preferred, o.awkwardness))
    lighter = {monomial: r for monomial, r in form.items() if not rank(monomial)[1]}
    if lighter and not has_sums(form) and any(isinstance(o, IrrationalStep) for o in obstacles):
        yield from operators(context, lighter)  # plain induction, as for a continued fraction
    raise obstacles[0] if obstacles else _none_up_to(MAX_ORDER)


def _searches(
    context: Context, form: Form, name: str, direction: int
) -> list[Iterator[Operator | None]]:
    """One for each hypergeometric summand, and one for each block of the others."""
    searches, blocks = [], dict[Hashable, Form]()
    for monomial, r in form.items():
        if needs_space(context, monomial, name):
            blocks.setdefault(shape(context, monomial), {})[monomial] = r
        else:
            searches.append(_by_order(context, monomial, r, name, direction))
    return searches + [_for_block(context, block, name, direction) for block in blocks.values()]


def _for_block(
    context: Context, block: Form, name: str, direction: int
) -> Iterator[Operator | None]:
    for coefficients in block_annihilators(context, block, name, direction):
        yield Operator(name, direction, coefficients) if coefficients else None
    raise _none_up_to(MAX_ORDER)


def _none_up_to(order: int) -> Stuck:
    return Stuck(f"no recurrence of order up to {order} was found")


def _by_order(
    context: Context, monomial: Monomial, r: Rational, name: str, direction: int
) -> Iterator[Operator | None]:
    """The operator of order 1, 2, ..., or None. Raises Stuck past the limit."""
    products = tuple(pair for pair in monomial if is_product(pair[0]) and name in pair[0].free)
    products = tuple(pair for pair in products if not _is_hypergeometric(context, pair[0], name))
    summand = open_summand(context, tuple(p for p in monomial if p not in products), r, name)
    factor = gained_factor(context, products, name, direction) if products else None
    ways = generators(summand, summand.indices[1:])
    searches = [_annihilators(*way, summand.indices, name, direction) for way in ways]
    for _ in range(limit := order_limit(summand.indices)):
        coefficients = next(filter(None, map(next, searches)), None)
        yield Operator(name, direction, coefficients, factor) if coefficients else None
        if products:
            raise Stuck(f"{describe(products[0][0])} is not hypergeometric")
    raise _none_up_to(limit)


def _is_hypergeometric(context: Context, call: Term, name: str) -> bool:
    try:
        return bool(call_ratio(context, call, name))
    except Stuck:
        return False


def _annihilators(
    base: Summand, multiplier: Rational, indices: tuple[str, ...], name: str, direction: int
) -> Iterator[tuple[Rational, ...] | None]:
    ratio = full_ratio(base, name)
    step = ratio if direction > 0 else ratio.shift(name, -1) ** -1
    multipliers = shifts(multiplier, name, lambda: step, direction)
    if not indices:
        first, second = islice(multipliers, 2)
        quotient, ring = second / first, first.ring
        yield ring.factored(quotient.numerator()), -ring.factored(quotient.denominator())
        return
    for found in telescopers({k: full_ratio(base, k) for k in indices}, multipliers, least=1):
        yield found.coefficients if found and found.coefficients[0] else None
