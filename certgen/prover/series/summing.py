"""Finds and proves the value of a series, by the first method that works."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial

from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.evaluation.points import generic_values
from certgen.expr.rewriting import ONE
from certgen.expr.trees import number
from certgen.kernel.series.formulas import series_of
from certgen.kernel.series.passages import Part, Premise
from certgen.kernel.statement import Expr
from certgen.prover.series.elementary import table_candidates
from certgen.prover.series.families import Matcher
from certgen.prover.series.limits import Boundary, convergence, space_for
from certgen.prover.series.reduction import Candidate, Share, reduced, solved
from certgen.prover.series.setting import Setting
from certgen.prover.series.terms import Ratio, summand
from certgen.prover.series.weights import parted, weighted_value
from certgen.runtime.errors import Stuck
from certgen.summation.terms import NotHypergeometric

TELESCOPING, TABLE, GAMMAS, ACCELERATION = range(4)  # each method may use those before it
_FAR = 30  # a term that is 0 from here to twice as far is taken to stay so


@dataclass(frozen=True)
class Summer:
    """With `unknowns`, a series that has no value in closed form may stand for itself there."""

    reach: int = ACCELERATION
    unknowns: list[Expr] | None = field(default=None, compare=False)

    def __call__(self, setting: Setting, series: Expr) -> Premise:
        """`series = value`. Raises Stuck."""
        key = ("value", setting.conditions, series, self.reach, self.unknowns is None)
        known = setting.ledger.remembered
        if key not in known:
            try:
                known[key] = self._value(setting, series)
            except (Stuck, NotHypergeometric) as failure:
                known[key] = Stuck(str(failure))
        if isinstance(known[key], Stuck):
            raise known[key]
        premise: Premise = known[key]
        return premise

    def _value(self, setting: Setting, series: Expr) -> Premise:
        k = setting.fresh("k")
        if (length := _length(setting, summand(series, k), k)) is not None:
            with suppress(Stuck):
                return solved(setting, k, [Part(ONE, series, 1, length, None)], [], Boundary())
        space = space_for(setting, k, summand(series, k))
        terms = space.terms(summand(series, k))
        if len(terms) != 1:
            values = [self(setting, series_of(space.expr(term), k)) for term in terms]
            others = [Part(number(-1), value.sides()[0], 1, 0, value) for value in values]
            return solved(setting, k, [Part(ONE, series, 1, 0, None), *others], values, Boundary())
        if parted(terms[0], k)[0] != ONE:
            return weighted_value(setting, series, k, self)
        failures = []
        for group, candidates in self._attempts(setting, series, k):
            try:
                if value := reduced(setting, series, k, group, candidates):
                    return value
            except (Stuck, NotHypergeometric) as failure:
                failures.append(str(failure))
        known = convergence(setting, series)
        if self.unknowns is None:
            raise Stuck(failures[0] if failures else f"no value was found for {series}")
        self.unknowns.append(series)
        return _itself(setting, series, known)

    def _attempts(
        self, setting: Setting, series: Expr, k: str
    ) -> Iterator[tuple[int, list[Candidate]]]:
        yield 1, []
        if self.reach == TELESCOPING:
            return
        space = space_for(setting, k, summand(series, k))
        term = space.term(summand(series, k))
        table = table_candidates(setting, space, term, k)
        yield 1, table
        if Ratio.of(term.ratio(k), k).rate == -space.ring.one:
            yield 2, table_candidates(setting, space, space.term(summand(series, k, 2)), k)
        if self.unknowns:
            shares = [partial(_own_share, setting, other) for other in self.unknowns]
            terms = [summand(other, k) for other in self.unknowns]
            yield 1, [*table, *map(Candidate, terms, shares)]
        if self.reach >= GAMMAS:
            convergence(setting, series)
            for candidate in Matcher(setting, space, term, k, Summer(TABLE)).closed():
                yield 1, [*table, candidate]
        if self.reach >= ACCELERATION:
            for candidate in Matcher(setting, space, term, k, Summer(GAMMAS)).accelerated():
                yield 1, [*table, candidate]


def _itself(setting: Setting, series: Expr, known: Premise) -> Premise:
    return setting.algebra((series, series), [(number(0), known)])


def _own_share(setting: Setting, series: Expr) -> list[Share]:
    return [(ONE, _itself(setting, series, convergence(setting, series)), 1)]


def _length(setting: Setting, term: Expr, k: str) -> int | None:
    """A guess at the number of terms, if all later ones seem to be 0."""
    point = generic_values(setting.declared("real")) | dict.fromkeys(setting.integers, Fraction(3))
    with suppress(NoValue, OutOfReach):
        if not any(evaluate(term, {**point, k: i}) for i in range(_FAR, 2 * _FAR)):
            return next((i + 1 for i in range(_FAR, -1, -1) if evaluate(term, {**point, k: i})), 0)
    return None
