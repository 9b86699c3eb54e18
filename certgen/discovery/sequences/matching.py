"""Formulas for a sum in sequences that are known: the sum's own, the user's, and the built-in.

A formula is a hypergeometric term times a combination of neighbouring values of one sequence, plus
hypergeometric terms. The recurrence suggests the terms, and the values decide their weights.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import product
from random import Random

from flint import fmpq, fmpq_mat

from certgen.algebra.display import expr_of
from certgen.algebra.rational import Rational
from certgen.discovery.fitting import combination
from certgen.discovery.generic import Formula
from certgen.discovery.question import OBSTACLES, Question
from certgen.discovery.sequences.twists import step_of, twists
from certgen.discovery.spaces import regular_from
from certgen.discovery.telescoping import Coefficients
from certgen.discovery.values import exact_value, term_at
from certgen.discovery.writing.assembly import written
from certgen.discovery.writing.spelling import AnchoredTerm
from certgen.expr.rewriting import ONE, ZERO, plus, substituted
from certgen.expr.sequences import call
from certgen.expr.trees import collected, free_names, node, number, variable, walk
from certgen.kernel.statement import Definition, Expr
from certgen.summation.hyper import hyper
from certgen.summation.terms import NotHypergeometric
from certgen.syntax.lets import built_in
from certgen.syntax.library import LIBRARY

SLOPES = (1, 2, 3, 4)
SHIFTS = (0, 1, -1, 2, -2, 3, 4)
MAX_DEGREE = 2  # of the polynomial weights
SPARE_VALUES = 4  # which a formula must explain besides
FIRST_VALUE = 3  # past the least, as the first values are often special


@dataclass(frozen=True)
class _Column:
    """n^degree * factor * the term with this ratio."""

    ratio: Rational
    factor: Expr = ONE
    degree: int = 0


def formulas(
    question: Question, name: str, operators: Sequence[Coefficients], defined: Sequence[Definition]
) -> Iterator[Formula]:
    """The simplest first. Each operator takes the sum to 0, or to something simpler."""
    one, ratios = question.ring.one, list[Rational]()
    for operator in operators:
        with suppress(*OBSTACLES):
            ratios += hyper(operator, name).ratios if operator[1:] else ()
    terms = list(dict.fromkeys([*map(_Column, ratios), _Column(one), _Column(-one)]))
    families = list(dict.fromkeys(_families(question, name, operators, ratios, defined)))
    fit = _Fit(question, name)
    for columns in _layouts(families, terms):
        with suppress(*OBSTACLES):
            if formula := fit.formula(columns):
                yield formula


def _layouts(families: list[_Column], terms: list[_Column]) -> Iterator[list[_Column]]:
    def moved(family: _Column, shift: int, degree: int = 0) -> _Column:
        (m, *others), f = family.factor.args, family.factor.definition
        assert f
        return _Column(family.ratio, call(f, _plus(m, shift), *others), degree)

    yield terms
    for further in ([], terms):
        yield from ([moved(family, shift), *further] for family in families for shift in SHIFTS)
    for degree, family in product(range(MAX_DEGREE + 1), families):
        assert family.factor.definition
        shifts, powers = range(len(family.factor.definition.first)), range(degree + 1)
        yield [moved(family, shift, d) for d in powers for shift in shifts] + terms


def _plus(e: Expr, amount: int) -> Expr:
    return collected(node("add", e, number(amount))) if amount else e


def _families(
    question: Question,
    name: str,
    operators: Sequence[Coefficients],
    ratios: list[Rational],
    defined: Sequence[Definition],
) -> Iterator[_Column]:
    ring, free = question.ring, free_names(question.expr)
    calls = [e for e in walk(question.expr) if e.op == "call" and e.definition]
    known: dict[str, Definition] = {}
    library = (built_in(entry).definition for entry in LIBRARY)
    for f in (*(e.definition for e in calls if e.definition), *defined, *library):
        known.setdefault(f.name, f)
    for e in calls:
        if free_names(e) <= free:
            yield from (_Column(ratio, e) for ratio in ratios)
        if e.definition and all(free_names(a) <= free - {name} for a in e.args[1:]):
            rest = substituted(e.args[0], dict.fromkeys(free_names(e) - (free - {name}), ZERO))
            for slope, args in product(SLOPES, _neighbours(e.args[1:])):
                m = collected(node("add", plus(name, 0, slope), rest if free_names(rest) else ZERO))
                yield _Column(ring.one, call(e.definition, m, *args))
    for f in known.values():
        own = tuple(map(variable, f.variables[1:]))
        slopes = SLOPES[:1] if own else SLOPES
        if set(f.variables[1:]) <= free - {name}:
            yield from (_Column(ring.one, call(f, plus(name, 0, a), *own)) for a in slopes)
            with suppress(NotHypergeometric):
                first, *later = step_of(f, [variable(name), *own], ring)
                if first and not later:
                    yield from (_Column(r / first, call(f, variable(name), *own)) for r in ratios)
        for operator, slope, shift in product(operators, slopes, SHIFTS[:3]):
            if len(operator) == len(f.first) + 1 == 3:
                for args, ratio in twists(operator, name, f, slope, shift):
                    yield _Column(ratio, call(f, plus(name, 0, slope), *args))


def _neighbours(args: tuple[Expr, ...]) -> Iterator[tuple[Expr, ...]]:
    yield args
    for i, step in product(range(len(args)), (1, -1)):
        yield (*args[:i], _plus(args[i], step), *args[i + 1 :])


class _Fit:
    def __init__(self, question: Question, name: str) -> None:
        self.question, self.name = question, name
        self._point = cache(self._point_at)
        self._sample = cache(lambda e, n: question.sample(e, self._point(n)))
        self._ratio = cache(expr_of)
        self._regular_from = cache(lambda ratio: regular_from([ratio], name))

    def _point_at(self, n: int) -> dict[str, int]:
        """The other variables jump about, so that a formula cannot lean on them."""
        points = self.question.grid(**{self.name: n})
        return Random(n).choice(points) if points else {**self.question.least, self.name: n}

    def formula(self, columns: list[_Column]) -> Formula | None:
        question, name, ring = self.question, self.name, self.question.ring
        starts = [question.least[name], *(self._regular_from(c.ratio) for c in columns)]
        start = max(starts) + FIRST_VALUE
        places = range(start, start + len(columns) + SPARE_VALUES * len(question.naturals))
        if not self._fits_at_samples(columns, places):
            return None
        rows = []
        for point in map(self._point, places):
            row = []
            for c in (*columns, _Column(ring.one, question.expr)):
                term = term_at({name: c.ratio}, {name: start}, point)
                value = exact_value(question, c.factor, point)
                if term is None or value is None:
                    return None
                row.append(term * value * point[name] ** c.degree)
            rows.append(row)
        if (weights := combination(rows)) is None:
            return None
        totals: dict[tuple[Rational, Expr], Rational] = {}
        for c, weight in zip(columns, weights, strict=True):
            earlier = totals.get((c.ratio, c.factor), ring.zero)
            totals[c.ratio, c.factor] = earlier + weight * ring.generator(name) ** c.degree
        anchor, still = self._point(start), dict.fromkeys(question.naturals, ring.one)
        terms = [
            (AnchoredTerm(weight, {**still, name: ratio}, anchor), None if e == ONE else e)
            for (ratio, e), weight in totals.items()
            if weight
        ]
        return Formula(written(question, terms), anchor)

    def _fits_at_samples(self, columns: list[_Column], places: range) -> bool:
        """With numbers for the parameters, which is cheap, and rules out nearly all."""
        others = [v for v in self.question.naturals if v != self.name]
        if any(c.ratio.involves(v) for c in columns for v in others):
            return False
        table = []
        for c in (*columns, _Column(self.question.ring.one, self.question.expr)):
            term, entries = Fraction(1), []
            for n in places:
                value, step = self._sample(c.factor, n), self._sample(self._ratio(c.ratio), n)
                if value is None or step is None:
                    return False
                entries.append(fmpq(*(term * value * n**c.degree).as_integer_ratio()))
                term *= step
            table.append(entries)
        return bool(fmpq_mat(table).rank() == fmpq_mat(table[:-1]).rank())
