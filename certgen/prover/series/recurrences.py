"""Zeilberger's recurrence in n between series, once the boundary term has a limit."""

from __future__ import annotations

from dataclasses import dataclass, replace

from certgen.algebra.rational import Rational
from certgen.expr.affine import Affine
from certgen.expr.rewriting import ZERO, shifted
from certgen.expr.trees import affine, free_names, from_affine, node
from certgen.kernel.series.formulas import advanced, apply
from certgen.kernel.series.passages import Part, Premise
from certgen.kernel.statement import Expr
from certgen.prover.series.limits import convergence, space_for, telescoped, with_limit
from certgen.prover.series.setting import Setting, instance
from certgen.prover.series.terms import Coefficients, first_regular, summand
from certgen.runtime.errors import Stuck
from certgen.summation.zeilberger import least_telescoper

MAX_ORDER = 6


@dataclass(frozen=True)
class SeriesRecurrence:
    """The sum of coefficients[i]*F(n + i, k) is the difference of certificate*F in k."""

    series: Expr
    n: str
    k: str
    space: Coefficients
    coefficients: tuple[Rational, ...]
    certificate: Rational

    @staticmethod
    def of(setting: Setting, series: Expr, n: str) -> SeriesRecurrence:
        k = setting.fresh("k")
        space = space_for(setting, k, summand(series, k))
        found = least_telescoper(space.term(summand(series, k)), n, [k], limit=MAX_ORDER)
        if found is None:
            raise Stuck(f"no recurrence in {n} was found for {series}")
        return SeriesRecurrence(series, n, k, space, found.coefficients, found.certificate[0])

    def proved(self, setting: Setting, delay: int = 0) -> Premise:
        """The relation between the series at n + delay, n + delay + 1, ..."""
        series, n, k, space = self.series, self.n, self.k, self.space
        term = space.term(summand(series, k))
        g = term * self.certificate
        head = first_regular(k, g.coefficient.below(), term.core().ratio(k))
        known, parts = convergence(setting, series), []
        for i, c in enumerate(self.coefficients, delay):
            later = instance(known, **{n: apply("add", n, i)}) if i else known
            parts.append(
                Part(space.expr(c.shift(n, delay)), advanced(series, n, i), 1, head, later)
            )
        boundary = with_limit(setting, k, shifted(shifted(space.expr(g), n, delay), k, head))
        return telescoped(setting, k, parts, boundary)


def without_index(setting: Setting, n: str) -> tuple[Setting, Expr]:
    """The conditions that do not have n, and the greatest of the lower bounds on it."""
    kept = tuple(e for e in setting.conditions if n not in free_names(e))
    outer, least = replace(setting, conditions=kept), ZERO
    for e in (e for e in setting.conditions if e.op in ("lt", "le", "gt", "ge")):
        form = (affine(node("sub", *e.args)) or Affine()) * (1 if e.op[0] == "g" else -1)
        bound = from_affine(Affine.named(n) - form + (e.op[1] == "t"))
        is_lower = form.slope(n) == 1 and outer.holds(apply("natural", bound))
        if is_lower and outer.holds(apply("ge", bound, least)):
            least = bound
    return outer, least
