"""A homogeneous recurrence for a sum, and the hypergeometric terms that obey it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import lcm

from certgen.algebra.dispersion import shift_classes
from certgen.algebra.display import expr_of
from certgen.algebra.rational import Rational, Ring
from certgen.discovery.question import Question, Unanswered
from certgen.discovery.relation import SumRelation, relation_of
from certgen.discovery.telescoping import Coefficients, by_zeilberger, composed, normalised
from certgen.discovery.values import rational_at
from certgen.expr.rewriting import period
from certgen.summation.growth import LOWEST, Growth, growths
from certgen.summation.hyper import Solutions, generator_of, hyper
from certgen.summation.nests import summands_of
from certgen.summation.terms import HypergeometricTerm, rational_of

MAX_DEPTH = 4  # of sums that are left in the right side of a recurrence
MODULI = (2, 3, 4, 6)


class NeedsResidues(Exception):
    """A floor stands in the way until the variable's remainder is known."""

    def __init__(self, name: str, modulus: int) -> None:
        super().__init__(name, modulus)
        self.name, self.modulus = name, modulus


@dataclass(frozen=True)
class Annihilation:
    """`operator` takes the sum to 0 by `relations`, each about the right side of the last."""

    name: str
    operator: Coefficients
    solutions: Solutions
    relations: tuple[SumRelation, ...]

    @property
    def start(self) -> int:
        """From here on the recurrence runs both ways, and no solution has a zero or a pole."""
        ends = [next(c for c in self.operator if c), self.operator[-1], *self.solutions.ratios]
        return max([regular_from(ends, self.name), *(r.start for r in self.relations)])

    def moduli(self) -> list[int]:
        """The m for which two solutions may grow alike on each class of the variable modulo m."""
        generator = generator_of(self.operator, self.name)
        found = growths(self.operator, generator, *([] if generator == self.name else [LOWEST]))
        least = {next((m for m in MODULI if _merges(g, found, m)), 1) for g in found} - {1}
        return sorted(least | {lcm(*least)} & set(MODULI))


def regular_from(values: Sequence[Rational], name: str) -> int:
    """The least natural number past all zeros and poles that the other variables do not move."""
    roots = [
        -min(offsets)
        for value in values
        for base, offsets in shift_classes(value.irreducible(), name).items()
        if not rational_at(base, {name: 0})
    ]
    return max([-1, *roots]) + 1


def _merges(growth: Growth, others: list[Growth], modulus: int) -> bool:
    power = growth.power_in_field(modulus)
    if power is None or (growth.slope * modulus).denominator > 1:
        return False
    alike = [g for g in others if g.slope == growth.slope and g.power_in_field(modulus) == power]
    return growth.is_algebraic or len(alike) > 1


def space_of(question: Question, name: str) -> Annihilation:
    ring, rest = question.ring, question
    operator: Coefficients = (ring.one,)
    relations: list[SumRelation] = []
    while True:
        _, summands = summands_of(rest.expr, rest.naturals, name)
        modulus = max((period(summand.term.as_expr(), name) for summand in summands), default=1)
        if modulus > 1:
            raise NeedsResidues(name, modulus)
        if relations and not any(summand.sums for summand in summands):
            break
        if len(relations) == MAX_DEPTH:
            raise Unanswered("the boundary terms have sums that do not go away")
        relations.append(relation_of(rest, name))
        outer = [rational_of(c, ring) for c in relations[-1].coefficients]
        operator, rest = composed(outer, operator, name), question.with_expr(relations[-1].rhs)
    terms = [summand.term for summand in summands]
    return _with_terms(name, operator, terms, tuple(relations))


def homogeneous_space(question: Question, name: str) -> Annihilation:
    """The space of the telescoper alone: a guess, for when the boundary terms are out of reach."""
    found = by_zeilberger(*summands_of(question.expr, question.naturals, name), name)
    return _with_terms(name, tuple(in_ring(c, question.ring) for c in found.operator), [], ())


def _with_terms(
    name: str,
    operator: Coefficients,
    terms: list[HypergeometricTerm],
    relations: tuple[SumRelation, ...],
) -> Annihilation:
    """The space when the operator takes the sum to a sum of these terms."""
    ring, ratios = operator[0].ring, []
    outer: Coefficients = (terms[0].coefficient.ring.one,) if terms else ()
    for term in terms:
        if left := term.under(outer, name):
            step = (term * left).ratio(name)
            outer = normalised(composed((-step, step.ring.one), outer, name))
            ratios.append(
                in_ring(term.ratio(name), ring) * operator[0] / operator[0].shift(name, 1)
            )
    whole = normalised(composed([in_ring(c, ring) for c in outer] or [ring.one], operator, name))
    solutions = Solutions(tuple(ratios)) if len(operator) == 1 else hyper(whole, name)
    return Annihilation(name, whole, solutions, relations)


def in_ring(value: Rational, ring: Ring) -> Rational:
    return rational_of(expr_of(value), ring)
