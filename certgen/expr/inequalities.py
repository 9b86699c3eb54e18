"""Linear inequalities over the rationals, and the interval that they leave to a variable."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil, floor, lcm

from certgen.expr.affine import Affine
from certgen.expr.trees import affine, node
from certgen.kernel.statement import Expr

ORDERINGS = ("lt", "le", "gt", "ge")
MAX_INEQUALITIES = 400  # any more are dropped, which can only widen an interval


@dataclass(frozen=True)
class Inequality:
    """form > 0 if `strict`, else form >= 0."""

    form: Affine
    strict: bool = False

    @staticmethod
    def of(form: Affine, strict: bool) -> Inequality:
        """Scaled so that equivalent ones are equal."""
        slopes = form.slopes
        return Inequality(form * (1 / abs(slopes[min(slopes)])) if slopes else form, strict)

    @property
    def names(self) -> set[str]:
        return set(self.form.slopes)

    def is_false(self) -> bool:
        constant = self.form.constant
        return not self.names and (constant <= 0 if self.strict else constant < 0)

    def rounded(self) -> Inequality:
        """The same for variables that are integers."""
        form = self.form * lcm(*(slope.denominator for slope in self.form.slopes.values()))
        constant = ceil(form.constant) - 1 if self.strict else floor(form.constant)
        return Inequality.of(Affine(form.slopes, constant), False)


@dataclass(frozen=True)
class Interval:
    """An end that is None is infinite."""

    low: Fraction | None = None
    high: Fraction | None = None
    open_ends: tuple[bool, bool] = (False, False)

    def __contains__(self, value: Fraction | int) -> bool:
        above = self.low is None or (value > self.low if self.open_ends[0] else value >= self.low)
        below = self.high is None or value < self.high
        return above and (below or (value == self.high and not self.open_ends[1]))


def at_least_zero(name: str) -> Inequality:
    return Inequality(Affine.named(name))


def inequalities_of(conditions: Iterable[Expr]) -> Iterator[Inequality]:
    """What the linear ones among the conditions say. An equation gives two inequalities."""
    for e in conditions:
        gap = affine(node("sub", *e.args)) if e.op in (*ORDERINGS, "eq") else None
        if gap is not None:
            for sign in (1, -1) if e.op == "eq" else (1,) if e.op in ("gt", "ge") else (-1,):
                yield Inequality.of(gap * sign, e.op in ("lt", "gt"))


def eliminated(system: Iterable[Inequality], names: Iterable[str]) -> list[Inequality]:
    """What follows without these variables, by Fourier-Motzkin elimination."""
    rows = list(system)
    for name in names:
        lower, upper = (
            [row for row in rows if sign * row.form.slope(name) > 0] for sign in (1, -1)
        )
        rest = [row for row in rows if not row.form.slope(name)]
        rest += [_cancelled(a, b, name) for a in lower for b in upper]
        rows = [row for row in dict.fromkeys(rest) if row.names or row.is_false()]
        del rows[MAX_INEQUALITIES:]
    return rows


def _cancelled(lower: Inequality, upper: Inequality, name: str) -> Inequality:
    form = lower.form * -upper.form.slope(name) + upper.form * lower.form.slope(name)
    return Inequality.of(form, lower.strict or upper.strict)


def is_contradictory(system: Sequence[Inequality]) -> bool:
    return any(row.is_false() for row in eliminated(system, _names(system)))


def interval_of(name: str, system: Sequence[Inequality]) -> Interval:
    """The values of the variable at which the system has a solution."""
    return interval_at(name, eliminated(system, (n for n in _names(system) if n != name)), {})


def interval_at(
    name: str, system: Iterable[Inequality], point: Mapping[str, Fraction | int]
) -> Interval:
    """The interval, where `point` has the value of every other variable."""
    lows, highs = [], []
    for row in system:
        if slope := row.form.slope(name):
            end = -row.form.at({**point, name: 0}) / slope
            if slope > 0:
                lows.append((end, row.strict))
            else:
                highs.append((end, not row.strict))
    (low, excluded), (high, included) = (
        max(lows, default=(None, False)),
        min(highs, default=(None, True)),
    )
    return Interval(low, high, (excluded, not included))


def _names(system: Iterable[Inequality]) -> list[str]:
    return sorted({name for row in system for name in row.names})
