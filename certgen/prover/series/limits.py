"""Proves that a hypergeometric term has a limit, or that its series converges."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from certgen.algebra.rational import Rational
from certgen.expr.affine import Affine
from certgen.expr.rewriting import ONE, ZERO, shifted, substituted
from certgen.expr.trees import from_affine, node, number
from certgen.kernel.series.formulas import apply, joined, series_of
from certgen.kernel.series.passages import (
    Part,
    Premise,
    difference_sides,
    growth,
    ratio_sides,
)
from certgen.kernel.statement import Expr
from certgen.prover.series.setting import Setting
from certgen.prover.series.terms import Coefficients, Ratio, first_regular, offsets, summand
from certgen.runtime.errors import Stuck
from certgen.summation.terms import HypergeometricTerm


@dataclass(frozen=True)
class Boundary:
    """A sequence, written so that the kernel gets its limit from those of its parts."""

    expr: Expr = ZERO
    limits: tuple[Premise, ...] = ()

    def __add__(self, other: Boundary) -> Boundary:
        parts = [e for e in (self.expr, other.expr) if e != ZERO]
        return Boundary(joined("add", parts), self.limits + other.limits)


def telescoped(
    setting: Setting, k: str, parts: Sequence[Part], g: Boundary, by: Premise | None = None
) -> Premise:
    """What follows as the terms add up to g(k + 1) - g(k). `by` may prove that they do."""
    by = by or setting.with_index(k).algebra(difference_sides(parts, g.expr, k))
    return setting.step(
        "telescoping", index=k, parts=parts, antidifference=g.expr, difference=by, limits=g.limits
    )


def space_for(setting: Setting, k: str, *exprs: Expr) -> Coefficients:
    return Coefficients(exprs, [k, *setting.integers], setting.declared("real"))


def by_ratio(
    setting: Setting,
    k: str,
    e: Expr,
    summed: bool,
    factor: Expr = ONE,
    bounded: Sequence[Premise] = (),
) -> Premise:
    """That factor*e tends to 0, or has a sum. The factor grows more slowly than any power."""
    space = space_for(setting, k, e)
    whole = space.term(e)
    divisor = whole.coefficient.below().part_with(k)
    polynomial = (whole.coefficient * divisor).part_with(k)
    constant = whole.coefficient * divisor / polynomial
    weight = node("mul", node("mul", space.expr(constant), factor), space.expr(polynomial))
    term = whole.core() * divisor**-1
    ratio = Ratio.of(term.ratio(k), k)
    rate, why = space.expr(ratio.rate), "convergence" if summed else "the limit of the partial sums"
    if ratio.excess > 0:
        raise Stuck(f"the ratio of the terms {e} is not bounded")
    inside = [apply("lt", -1, rate), apply("lt", rate, 1)]
    edge = not ratio.excess and not all(map(setting.holds, inside))
    if edge:
        power = ratio.drift + growth(weight, k, [p.sides(k)[0] for p in bounded])
        decays = apply("lt", space.expr(power), -summed)
        closed = [Expr("le", test.args) for test in inside]
        for test in closed if setting.holds(decays) or not ratio.rate.factors else inside:
            setting.need(test, why)
        setting.need(decays, why)
    above, below = ([space.expr(c) for c in row] for row in (ratio.above, ratio.below))
    identity = setting.with_index(k).algebra(ratio_sides(space.expr(term), k, rate, above, below))
    return setting.step(
        "ratio", index=k, weight=weight, term=space.expr(term), rate=rate, above=above, below=below,
        ratio=identity, bounded=bounded, edge=edge, summed=summed,
    )  # fmt: skip


def with_limit(setting: Setting, k: str, e: Expr) -> Boundary:
    """For a hypergeometric term that has a value at each natural number."""
    space = space_for(setting, k, e)
    term = space.term(e)
    if not term.coefficient:
        return Boundary()
    ratio = Ratio.of(term.ratio(k), k)
    if not ratio.excess and ratio.rate == space.ring.one and not ratio.drift:
        return _with_gamma_limit(setting, k, space, term)
    limit = by_ratio(setting, k, e, summed=False)
    return Boundary(limit.conclusion.left, (limit,))


def _with_gamma_limit(
    setting: Setting, k: str, space: Coefficients, term: HypergeometricTerm
) -> Boundary:
    """A constant times Euler's product, and a rest that tends to 0."""
    ratio = term.core().ratio(k)
    found, drift = offsets(ratio, k), Ratio.of(ratio, k).drift.as_integer()
    if found is None or drift is None:
        raise Stuck(f"the limit of {space.expr(term)} is not known")
    rising = space.ring.product(
        (space.ring.generator(k) + j) / j for j in range(1, abs(drift) + 1)
    ) ** (1 if drift < 0 else -1)
    found[Affine(constant=1 + abs(drift))] += 1 if drift < 0 else -1
    found[Affine(constant=1)] -= 1 if drift < 0 else -1
    lead: Rational = Ratio.of(term.coefficient / rising, k).rate
    start = substituted(space.expr(term.core() * lead), {k: number(0)})
    rest = with_limit(setting, k, space.expr(term.core() * (term.coefficient - lead * rising)))
    above, below = (
        [space.expr(from_affine(a)) for a in row.elements()] for row in (+found, -found)
    )
    if not above:
        return Boundary(start) + rest
    euler = setting.step("euler", index=k, above=above, below=below)
    return Boundary(node("mul", start, euler.conclusion.left), (euler,)) + rest


def convergence(setting: Setting, series: Expr) -> Premise:
    """Some equation that has the series, of a hypergeometric term, on its surface."""
    key = ("convergence", setting.conditions, series)
    if key not in setting.ledger.remembered:
        setting.ledger.remembered[key] = _convergence(setting, series)
    premise: Premise = setting.ledger.remembered[key]
    return premise


def _convergence(setting: Setting, series: Expr) -> Premise:
    k = setting.fresh("k")
    space = space_for(setting, k, summand(series, k))
    term = space.term(summand(series, k))
    head = first_regular(k, term.core().ratio(k), term.coefficient.below())
    e, g = shifted(space.expr(term), k, head), Boundary()
    ratio = Ratio.of(term.ratio(k), k)
    is_slow = not setting.holds(apply("lt", space.expr(ratio.drift), -1))
    if not ratio.excess and ratio.rate == -space.ring.one and is_slow:
        # The mean of two neighbours falls faster by one power of k.
        setting.need(apply("lt", space.expr(ratio.drift), 0), "convergence")
        g = with_limit(setting, k, apply("div", e, -2))
        e = shifted(space.expr(term * ((term.ratio(k) + 1) / 2)), k, head)
    plain = by_ratio(setting, k, e, summed=True)
    other = Part(number(-1), plain.conclusion.left, 1, 0, plain)
    return telescoped(setting, k, [Part(ONE, series, 1, head, None), other], g)


def first_term_only(setting: Setting, k: str) -> Premise:
    """That the series 1 + 0 + 0 + ... is 1."""
    term = apply("if", apply("eq", k, 0), 1, 0)
    identity = setting.with_index(k).algebra(ratio_sides(term, k, ZERO, [], []))
    limit = setting.step(
        "ratio", index=k, weight=number(-1), term=term, rate=ZERO, above=[], below=[],
        ratio=identity, bounded=[], edge=False, summed=False,
    )  # fmt: skip
    series = series_of(term, k)
    g = Boundary(limit.conclusion.left, (limit,))
    whole = telescoped(setting, k, [Part(ONE, series, 1, 0, None)], g)
    return setting.algebra((series, ONE), [(ONE, whole)])
