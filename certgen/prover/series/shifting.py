"""Shifts the parameters of a series by multiples of n, and lets n grow.

Zeilberger's algorithm gives S(n) = rho(n)*S(n + 1) + beta(n). With c(n) the product of the rho,
c(n)*S(n) - c(n + 1)*S(n + 1) = c(n)*beta(n), which is a WZ pair summed over k. So S(0) is the limit
of c(n)*S(n) plus the series of c(n)*beta(n). Either that series is 0, or it converges faster than
S(0).
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from certgen.algebra.rational import Rational
from certgen.expr.rewriting import ONE, ZERO, substituted
from certgen.expr.trees import node, number
from certgen.kernel.series.formulas import advanced, apply, put, series_of
from certgen.kernel.series.passages import (
    Part,
    Premise,
    Table,
    difference_sides,
    domination_sides,
    need_decay,
)
from certgen.kernel.statement import Expr
from certgen.prover.series.limits import (
    Boundary,
    convergence,
    first_term_only,
    space_for,
    telescoped,
    with_limit,
)
from certgen.prover.series.reduction import solved_from
from certgen.prover.series.setting import Setting, instance
from certgen.prover.series.terms import Coefficients, Ratio, coefficients, pochhammer_form
from certgen.runtime.errors import Stuck
from certgen.summation.zeilberger import least_telescoper

Evaluation = Callable[[Setting, Expr], Premise]  # from a series to `series = value`


@dataclass(frozen=True)
class Shift:
    """The term f(n, k), which is 1 at k = 0, with f(n, k) - rho*f(n + 1, k) a difference of g."""

    setting: Setting
    n: str
    k: str
    f: Expr
    space: Coefficients
    rho: Rational
    g: Expr
    scale: Expr  # c(n)
    accelerated: Expr  # c(n)*beta(n)

    @staticmethod
    def of(setting: Setting, f: Expr, n: str, k: str) -> Shift | None:
        space = space_for(setting.with_index(n), k, f)
        term = space.term(f)
        found = least_telescoper(term, n, [k], limit=1)
        if found is None or len(found.coefficients) < 2 or not all(found.coefficients):
            return None
        first, second = found.coefficients
        r, rho = found.certificate[0] / first, -second / first
        scale = pochhammer_form(space, rho, n)
        if scale is None:
            return None
        beta = space.rational(substituted(space.expr(-r), {k: ZERO}))
        accelerated = node("mul", space.expr(beta), scale) if beta else ZERO
        return Shift(setting, n, k, f, space, rho, space.expr(term * r), scale, accelerated)

    @property
    def series(self) -> Expr:
        return series_of(self.f, self.k)

    @property
    def start(self) -> Expr:
        return put(self.series, {self.n: ZERO})

    def closed_value(self, evaluate: Evaluation) -> Premise:
        """S(0), where beta is 0."""
        limit = self._limit()
        end = limit.conclusion.right
        is_trivial = end.args[0].op == "if"
        value = first_term_only(self.setting, self.k) if is_trivial else evaluate(self.setting, end)
        return solved_from(self.setting, self.start, self._summed([], limit), [value], sign=-1)

    def accelerated_value(self, evaluate: Evaluation) -> Premise:
        """The series of c(n)*beta(n), from the value of S(0)."""
        value, faster = evaluate(self.setting, self.start), series_of(self.accelerated, self.n)
        relation = self._summed([Part(ONE, faster, 1, 0, None)], self._limit())
        return solved_from(self.setting, faster, relation, [value])

    def _summed(self, parts: list[Part], limit: Premise) -> Premise:
        setting, n, k, series = self.setting, self.n, self.k, self.series
        scale = with_limit(setting, n, self.scale)
        g = Boundary(node("neg", node("mul", scale.expr, series)), (*scale.limits, limit))
        inner = setting.with_index(n)
        known = convergence(inner, series)
        later = instance(known, **{n: apply("add", n, 1)})
        neighbours = [
            Part(ONE, series, 1, 0, known),
            Part(self.space.expr(-self.rho), advanced(series, n), 1, 0, later),
        ]
        recurrence = telescoped(inner, k, neighbours, with_limit(inner, k, self.g))
        sides = difference_sides(parts, g.expr, n)
        step = inner.algebra(sides, [(node("neg", self.scale), recurrence)])
        return telescoped(setting, n, parts, g, step)

    def _limit(self) -> Premise:
        """That S(n) tends to the series of the limits of its terms."""
        setting, space, n, k = self.setting, self.space, self.n, self.k
        ratio = space.term(self.f).ratio(k)
        p, q = (coefficients(side * ratio.below(), n) for side in (ratio, space.ring.one))
        if len(p) > len(q):
            raise Stuck("the terms of the shifted series grow")
        zero, decays = space.ring.zero, [number(2)]
        p, end = [zero] * (len(q) - len(p)) + p, apply("if", apply("eq", k, 0), 1, 0)
        if p[0]:
            end = pochhammer_form(space, p[0] / q[0], k) or end
            decays.append(space.expr((-Ratio.of(p[0] / q[0], k).drift + 1) / 2))
        rows = [coefficients(row, k) if row else [] for row in (*p, *q)]
        table = [[ZERO] * (max(map(len, rows)) - len(r)) + [*map(space.expr, r)] for r in rows]
        above, below = table[: len(p)], table[len(p) :]
        decay = next((s for s in decays if _dominates(setting, above, below, s)), None)
        if decay is None:
            raise Stuck("no convergent series was found that dominates the shifted ones")
        inner = setting.with_index(n)
        places = inner.with_index(k), setting.with_index(k), inner
        needed = domination_sides(self.f, end, n, k, above, below)
        return setting.step(
            "domination", index=n, series=self.series, limit=end, above=above, below=below,
            decay=decay, convergence=convergence(inner, self.series),
            equations=[place.algebra(sides) for place, sides in zip(places, needed, strict=True)],
        )  # fmt: skip


def _dominates(setting: Setting, above: Table, below: Table, decay: Expr) -> bool:
    return setting.passes(lambda domain: need_decay(domain, above, below, decay))
