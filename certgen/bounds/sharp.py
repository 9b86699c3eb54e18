"""The n1 that the actual recurrence of left - right gives.

Each sum has a recurrence that the kernel has checked, and each term has its ratio. With them, every
shift of the difference D of the two sides is a combination of finitely many sequences, so some
shifts are dependent: c_0(n) D(n) + ... + c_L(n) D(n + L) = 0. That holds whether or not the
identity does, and past the roots of c_L it takes L zeros in a row to make D zero for good.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from certgen.algebra.dispersion import TooLarge
from certgen.algebra.display import expr_of
from certgen.algebra.rational import Rational, Ring
from certgen.bounds.claim import VanishingSum, conditions_on_n, first_value, read_claim, variable_of
from certgen.bounds.estimate import Estimate, Quantity
from certgen.bounds.factors import Product, merged
from certgen.bounds.lines import natural_roots, past_roots
from certgen.bounds.reading import Reader
from certgen.bounds.refusal import (
    FINITE_SUPPORT,
    HYPERGEOMETRIC,
    PROPER,
    RECURRENCE,
    SHAPE,
    Periodic,
    Refused,
)
from certgen.discovery.question import Question, Unanswered
from certgen.discovery.relation import SumRelation, proved, relation_of
from certgen.evaluation.evaluate import OutOfReach
from certgen.evaluation.support import with_supports
from certgen.expr.rewriting import at_least
from certgen.expr.trees import free_names
from certgen.kernel.statement import Expr, Statement
from certgen.runtime.errors import Stuck
from certgen.summation.terms import NotHypergeometric, ring_for

LONGEST_PERIOD = 12
MOST_SUMS = 24  # the right side of a sum's recurrence may bring further sums
LATEST_START = 200  # the search looks at values near its start, and an earlier one does no harm
RESTS_ON = "the recurrence of left - right"

Place = tuple[Expr | None, int]  # a sum at n + i, or (None, 0) for 1
Combination = dict[Place, list[Product]]


@dataclass(frozen=True)
class _Rule:
    """S(n + order) as a combination of earlier values of S, and of other things."""

    order: int
    value: Combination


class _Shifts:
    """Combinations of sums and terms, and their shifts, all exact for n >= `reader.start`."""

    def __init__(self, ring: Ring, start: int) -> None:
        self.ring, self.n = ring, ring.integers[0]
        self.reader = Reader(ring, (), start)
        self.rules: dict[Expr, _Rule] = {}
        self.roots: set[int] = set()
        self._basis: list[tuple[Place, Product]] = []

    def learn(self, sums: Iterable[Expr]) -> None:
        self.reader.sums += sums
        for e in self.reader.sums:  # grows as right sides are read
            if e not in self.rules:
                if len(self.rules) >= MOST_SUMS:
                    raise Refused(RECURRENCE, f"more than {MOST_SUMS} sums are involved")
                self.rules[e] = self._rule(e)

    def _rule(self, e: Expr) -> _Rule:
        try:
            with_supports(Statement(e, Expr("num"), (at_least(self.n, self.reader.start),)))
        except Stuck as obstacle:
            raise Refused(FINITE_SUPPORT, str(obstacle)) from None
        if self.n not in free_names(e):
            return _Rule(1, {(e, 0): [Product(self.ring.one)]})
        relation = _proved_relation(e, self.n, self.reader.start)
        *earlier, last = map(self.reader.rational, relation.coefficients)
        # The proof gives a value only to those shifts of the sum that the recurrence mentions.
        valid_from = relation.start + next(i for i, c in enumerate([*earlier, last]) if c)
        self.roots |= {root for root in natural_roots(last) if root >= valid_from}
        self.reader.start = max(self.reader.start, valid_from, past_roots(last))
        value = _combination(term * Product(last**-1) for term in self.reader.terms(relation.rhs))
        if (e, 0) in value:
            raise Refused(RECURRENCE, f"the recurrence of {e} has the same sum on its right side")
        return _Rule(
            len(earlier), value | {(e, i): [Product(-c / last)] for i, c in enumerate(earlier)}
        )

    def reduced(self, value: Combination, depth: int = 0) -> Combination:
        """The same, with each sum at fewer shifts than its order."""
        if depth > MOST_SUMS:
            raise Refused(RECURRENCE, "the sums' recurrences refer to each other in a circle")
        result: Combination = defaultdict(list)
        for (e, i), terms in value.items():
            if e is None or i < self.rules[e].order:
                result[e, i] += terms
                continue
            for place, others in self.reduced(self.rules[e].value, depth + 1).items():
                result[place] += [a * b for a in terms for b in others]
        return {place: merged(terms) for place, terms in result.items()}

    def shifted(self, value: Combination) -> Combination:
        def moved(term: Product) -> Product:
            if (ratio := term.ratio(self.n, 1)) is None:
                raise Refused(HYPERGEOMETRIC, "a power in it has no rational ratio")
            return replace(term, rational=term.rational * ratio)

        places = {(e, i + (e is not None)): list(map(moved, ts)) for (e, i), ts in value.items()}
        return self.reduced(places)

    def coordinates(self, value: Combination) -> dict[int, Rational]:
        result: dict[int, Rational] = {}
        for place, terms in value.items():
            for term in terms:
                for position, (other, unit) in enumerate(self._basis):
                    if other == place and (share := term.over_atoms_of(unit)) is not None:
                        result[position] = result.get(position, self.ring.zero) + share
                        break
                else:
                    result[len(self._basis)] = term.rational
                    self._basis.append((place, term))
        return result

    def annihilator(self, value: Combination) -> list[Rational]:
        """Coprime polynomials c_i for the first dependency among the shifts of the value.

        Gaussian elimination, in which the entry at -1 - i records the multiple of the i-th shift.
        """
        pivots: list[tuple[int, dict[int, Rational]]] = []
        value, zero = self.reduced(value), self.ring.zero
        while True:
            row = self.coordinates(value) | {-1 - len(pivots): self.ring.one}
            for column, pivot in pivots:
                if scale := row.get(column, zero) / pivot[column]:
                    row |= {j: row.get(j, zero) - entry * scale for j, entry in pivot.items()}
            row = {j: entry for j, entry in row.items() if entry}
            if max(row) < 0:
                relation = [row.get(-1 - i, zero) for i in range(len(pivots) + 1)]
                return [c / self.ring.shared_part(relation) for c in relation]
            pivots.append((max(row), row))
            value = self.shifted(value)


def _combination(terms: Iterable[Product]) -> Combination:
    result: Combination = defaultdict(list)
    for term in terms:
        if len(term.sums) > 1:
            raise Refused(SHAPE, f"{term.sums[0]} is multiplied by another sum")
        result[term.sums[0] if term.sums else None, 0].append(replace(term, sums=()))
    return dict(result)


def sharp_bound(statement: Statement, period: int = 1) -> Estimate:
    """With a floor or a parity test, each residue class of n gets its own recurrence."""
    try:
        if period == 1:
            return _by_recurrence(statement)
        classes = [_by_recurrence(_on_class(statement, period, r)) for r in range(period)]
    except Periodic as obstacle:
        if period * obstacle.period > LONGEST_PERIOD:
            raise
        return sharp_bound(statement, period * obstacle.period)
    lasts = [period * c.n1 + r for r, c in enumerate(classes) if isinstance(c.n1, int)]
    quantities: dict[str, Quantity] = {"period": period, "n1_by_residue": lasts}
    return Estimate(max(lasts), f"{RESTS_ON} in each residue class", quantities)


def _on_class(statement: Statement, period: int, remainder: int) -> Statement:
    """The statement at period*n + remainder. The last condition keeps n a natural number."""
    n = variable_of(statement)
    parts = (statement.left, statement.right, *conditions_on_n(statement))
    left, right, *conditions = (_at_residue(e, n, period, remainder) for e in parts)
    return Statement(left, right, (*conditions, at_least(n, 0)))


def _at_residue(e: Expr, n: str, period: int, remainder: int) -> Expr:
    """Plain substitution: collecting terms could cancel a part that has no value."""
    if e.op == "var" and e.name == n:
        multiple = Expr("mul", (Expr("num", value=period), e))
        return Expr("add", (multiple, Expr("num", value=remainder)))
    kept = 1 if e.op in ("sum", "sumall") and e.name == n else 0
    args = (_at_residue(arg, n, period, remainder) for arg in e.args[kept:])
    return replace(e, args=(*e.args[:kept], *args))


def recurrence_of(claim: VanishingSum) -> tuple[list[Rational], int, set[int]]:
    """The c_i; the n from which they hold and c_L is not zero; the leading coefficients' roots."""
    shifts = _Shifts(claim.ring, claim.start)
    shifts.learn(claim.sums)
    coefficients = shifts.annihilator(_combination(claim.terms))
    start = max(shifts.reader.start, past_roots(coefficients[-1]))
    return coefficients, start, shifts.roots | natural_roots(coefficients[-1])


def _by_recurrence(statement: Statement) -> Estimate:
    ring = ring_for([statement.left, statement.right], [variable_of(statement)])
    claim = read_claim(statement, ring)
    if claim.finite:
        return claim.without_theorem()
    (*earlier, last), start, roots = recurrence_of(claim)
    n0 = first_value(statement)
    quantities: dict[str, Quantity] = {
        "order": len(earlier),
        "leading_coefficient": str(expr_of(last / last.constant)),
        "roots": sorted(root for root in roots if root >= n0),
        "valid_from": start,
    }
    return Estimate(start + len(earlier) - 1, RESTS_ON, quantities)


def _proved_relation(e: Expr, n: str, start: int) -> SumRelation:
    question = Question(e, (at_least(n, min(start, LATEST_START)),))
    try:
        return proved(relation_of(question, n), "recurrence")[0]
    except NotHypergeometric as obstacle:
        raise Refused(PROPER, str(obstacle)) from None
    except (Unanswered, TooLarge, OutOfReach, Stuck) as obstacle:
        raise Refused(RECURRENCE, f"for {e}, {obstacle}") from None
