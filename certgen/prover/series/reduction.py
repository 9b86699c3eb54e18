"""Writes a series as multiples of others, plus a part that telescopes (Gosper, with parameters)."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from certgen.algebra.rational import Rational
from certgen.expr.rewriting import ONE, shifted, substituted
from certgen.expr.trees import node, number
from certgen.kernel.series.formulas import apply, changed
from certgen.kernel.series.passages import Part, Premise
from certgen.kernel.statement import Expr
from certgen.prover.series.limits import Boundary, convergence, space_for, telescoped, with_limit
from certgen.prover.series.setting import Setting
from certgen.prover.series.terms import (
    Coefficients,
    Ratio,
    first_regular,
    summand,
    tidy,
    without_quotients,
)
from certgen.runtime.errors import Stuck
from certgen.summation.telescope import telescope
from certgen.summation.terms import HypergeometricTerm, NotHypergeometric

Share = tuple[Expr, Premise, int]  # a coefficient, `series = value`, and the size of its groups


@dataclass(frozen=True)
class Candidate:
    """A hypergeometric term in k, which the terms of the series in `shares` add up to.

    Their values are proved only when they are asked for.
    """

    term: Expr
    shares: Callable[[], list[Share]]


@dataclass(frozen=True)
class _Similar:
    """The candidate's term is a constant times `quotient` times the core of the summand."""

    candidate: Candidate
    term: HypergeometricTerm
    quotient: Rational


def reduced(
    setting: Setting, series: Expr, k: str, group: int, candidates: Sequence[Candidate]
) -> Premise | None:
    """`series = value`, or None if its term is no combination of theirs and a difference."""
    whole = summand(series, k, group)
    space = space_for(setting, k, whole, *(one.term for one in candidates))
    term = space.term(whole)
    ratio = term.core().ratio(k)
    similar = list(_similar(space, k, ratio, candidates))
    while True:
        found = telescope({k: ratio}, [*(one.quotient for one in similar), term.coefficient], [k])
        if found is None:
            return None
        *weights, own = [*found.coefficients, *[space.ring.zero] * len(similar)][: len(similar) + 1]
        if own:
            break
        del similar[max(i for i, weight in enumerate(weights) if weight)]  # it depends on others
    used = [(one, weight / own) for one, weight in zip(similar, weights, strict=True) if weight]
    g = decaying(term.core() * (found.certificate[0] / own), k)
    poles = [g.coefficient.below(), ratio, term.coefficient.below()]
    head = first_regular(
        k, *poles, *(x for one, _ in used for x in (one.quotient, one.term.ratio(k)))
    )

    def at_head(value: HypergeometricTerm) -> HypergeometricTerm:
        return space.term(substituted(space.expr(value), {k: number(head)}))

    if not all(at_head(one.term).coefficient for one, _ in used):
        raise Stuck("a known series of that form has no terms")
    scales = [at_head(term.core() * one.quotient) / at_head(one.term) for one, _ in used]
    multiples = [scale * weight for scale, (_, weight) in zip(scales, used, strict=True)]
    for divisor in (e for value in multiples for e in space.divisors(value.coefficient)):
        setting.need(apply("ne", divisor, 0), "the reduction to a known series")
    forms = [g] + [
        scale * one.term * (g.coefficient / one.quotient)
        for scale, (one, _) in zip(scales, used, strict=True)
    ]
    boundary = with_limit(setting, k, _regular_form(setting, space, k, head, forms))
    known = convergence(setting, series) if group > 1 else None
    parts, values = [Part(ONE, series, group, head * group, known)], []
    for (one, _), multiple in zip(used, multiples, strict=True):
        for coefficient, value, size in one.candidate.shares():
            c = node("mul", space.expr(multiple), coefficient)
            parts.append(Part(c, value.sides()[0], size, head * size, value))
            values.append(value)
    return solved(setting, k, parts, values, boundary)


def _similar(
    space: Coefficients, k: str, ratio: Rational, candidates: Sequence[Candidate]
) -> Iterator[_Similar]:
    for candidate in candidates:
        with suppress(NotHypergeometric):
            term = space.term(candidate.term)
            rest, quotient = without_quotients(term.ratio(k) / ratio, k)
            if rest == space.ring.one:
                yield _Similar(candidate, term, quotient)


def decaying(g: HypergeometricTerm, k: str) -> HypergeometricTerm:
    """The antidifference of a rational function is fixed only up to a constant."""
    if g.coefficient and g.core().ratio(k) == g.coefficient.ring.one:
        shape = Ratio.of(g.coefficient, k)
        return g.core() * (g.coefficient - shape.rate) if not shape.excess else g
    return g


def _regular_form(
    setting: Setting, space: Coefficients, k: str, head: int, forms: Sequence[HypergeometricTerm]
) -> Expr:
    """The first of these ways to write a term in which no divisor can be 0."""
    inner = setting.with_index(k)
    tests = [
        [apply("ne", e, 0) for e in space.divisors(form.coefficient.shift(k, head))]
        for form in forms
    ]
    for form, needed in zip(forms, tests, strict=True):
        if all(map(inner.holds, needed)):
            return shifted(space.expr(form), k, head)
    lacking = next(test for test in tests[0] if not inner.holds(test))
    raise Stuck(
        f"the partial sums need {lacking}, which was not seen to follow from the conditions"
    )


def solved(
    setting: Setting, k: str, parts: Sequence[Part], values: Sequence[Premise], g: Boundary
) -> Premise:
    """The value of the first series, from those of the others."""
    series = parts[0].series
    if same := [value for value in values if value.sides()[0] == series]:
        return same[0]
    return solved_from(setting, series, telescoped(setting, k, parts, g), values)


def solved_from(
    setting: Setting, series: Expr, relation: Premise, values: Sequence[Premise], sign: int = 1
) -> Premise:
    """The relation's left side less its right is `sign` times the series, plus other things."""
    known = {series: number(0), **dict(value.sides() for value in values)}
    value = apply("mul", -sign, changed(node("sub", *relation.sides()), known.get))
    with suppress(Stuck, NotHypergeometric):
        neat = tidy(value, setting.integers)
        return setting.algebra((series, neat), [(number(sign), relation)], values)
    return setting.algebra((series, value), [(number(sign), relation)], values)
