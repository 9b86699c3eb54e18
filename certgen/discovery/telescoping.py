"""The operator that turns every summand of an expression into a difference, and the certificate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import lcm

from certgen.algebra.rational import Rational, Ring
from certgen.discovery.question import Unanswered
from certgen.expr.rewriting import period
from certgen.summation.celine import (
    MAX_UNKNOWNS,
    KFreeRecurrence,
    ShiftQuotients,
    k_free_recurrence,
    summed,
)
from certgen.summation.nests import NestedTerm
from certgen.summation.orders import order_bounds
from certgen.summation.telescope import MAX_ORDER, Telescoper, order_limit
from certgen.summation.terms import HypergeometricTerm
from certgen.summation.zeilberger import least_telescoper

Coefficients = tuple[Rational, ...]  # the coefficients of S(n), S(n+1), ...


@dataclass(frozen=True)
class Telescoping:
    """`certificates` goes with `summands`, and is laid out as in Telescoper, but multiplies the
    whole term. From Sister Celine's method it has one entry for each index instead.
    """

    operator: Coefficients
    summands: tuple[NestedTerm, ...]
    certificates: tuple[tuple[Rational, ...], ...]
    k_free: KFreeRecurrence | None = None
    bounds: tuple[int, ...] | None = None

    def scaled(self, factor: Rational) -> Telescoping:
        certificates = tuple(tuple(r * factor for r in entry) for entry in self.certificates)
        operator = tuple(c * factor for c in self.operator)
        return replace(self, operator=operator, certificates=certificates)


def composed(outer: Sequence[Rational], inner: Sequence[Rational], name: str) -> Coefficients:
    """The operator that applies `inner` and then `outer`."""
    terms: list[list[Rational]] = [[] for _ in range(len(outer) + len(inner) - 1)]
    for i, a in enumerate(outer):
        for j, b in enumerate(inner):
            terms[i + j].append(a * b.shift(name, i))
    return tuple(map(outer[0].ring.total, terms))


def normalised(operator: Sequence[Rational]) -> Coefficients:
    """The multiple with coprime polynomial coefficients, the last one positive."""
    scale = operator[0].ring.shared_part(operator) * (1 if operator[-1].constant > 0 else -1)
    return tuple(c / scale for c in operator)


def by_zeilberger(ring: Ring, summands: Sequence[NestedTerm], name: str) -> Telescoping:
    """The least operator: each summand extends, from the left, what the ones before it needed."""
    summands = [summand for summand in summands if summand.sums]
    if len(summands) == 1:
        found = _least(summands[0], ring.one, name)
        return Telescoping(found.coefficients, tuple(summands), (found.certificate,))
    operator: Coefficients = (ring.one,)
    for summand in summands:
        if left := summand.term.under(operator, name):
            operator = normalised(
                composed(_least(summand, left, name).coefficients, operator, name)
            )
    certificates = []
    for summand in summands:
        left = summand.term.under(operator, name)
        found = _least(summand, left, name) if left else Telescoper((ring.one,), (ring.zero,))
        if len(found.coefficients) > 1:
            raise Unanswered("no common recurrence was found for the parts of the sum")
        certificates.append(tuple(r / found.coefficients[0] for r in found.certificate))
    return Telescoping(operator, tuple(summands), tuple(certificates))


def _least(summand: NestedTerm, multiplier: Rational, name: str) -> Telescoper:
    term, indices = summand.term, summand.indices
    step = lcm(period(term.as_expr(), name), summand.modulus)
    found = least_telescoper(term, name, indices, step=step, multiplier=multiplier)
    if found is None:
        limit = order_limit(indices)
        raise Unanswered(f"{term.as_expr()} has no telescoper in {name} of order up to {limit}")
    spread = [c for value in found.coefficients for c in (*[value * 0] * (step - 1), value)]
    return replace(found, coefficients=tuple(spread[step - 1 :]))


def bounded_k_free(
    term: HypergeometricTerm, names: Sequence[str]
) -> tuple[KFreeRecurrence, ShiftQuotients, tuple[int, ...] | None]:
    """Searches within Yen's bounds where they apply, and otherwise as far as the size limit."""
    quotients = ShiftQuotients({v: term.ratio(v) for v in names})
    bounds = order_bounds(term, names)
    found = k_free_recurrence(quotients, bounds or (MAX_ORDER,) * len(names))
    if found is None:
        raise Unanswered(
            f"no k-free recurrence with up to {MAX_UNKNOWNS} terms was found for {term.as_expr()}"
        )
    return found, quotients, bounds


def by_celine(summands: Sequence[NestedTerm], name: str) -> Telescoping:
    summands = [summand for summand in summands if summand.sums]
    if len(summands) != 1:
        raise Unanswered("Sister Celine's method needs a summand that is one hypergeometric term")
    term, names = summands[0].term, (name, *summands[0].indices)
    found, quotients, bounds = bounded_k_free(term, names)
    operator, certificates = summed(found, quotients)
    if unused := next(i for i, c in enumerate(operator) if c):
        operator = [c.shift(name, -unused) for c in operator[unused:]]
        certificates = [r.shift(name, -unused) * term.ratio(name, -unused) for r in certificates]
    return Telescoping(tuple(operator), tuple(summands), (tuple(certificates),), found, bounds)
