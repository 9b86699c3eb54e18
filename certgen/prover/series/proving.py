"""Proves an equation with series in it: by their values, by induction, or by relating them."""

from __future__ import annotations

from functools import partial

from certgen.algebra.dispersion import TooLarge
from certgen.evaluation.support import is_endless
from certgen.expr.rewriting import ONE, ZERO
from certgen.expr.trees import free_names, node
from certgen.kernel.series.formulas import (
    apply,
    changed,
    is_series,
    operands,
    put,
    surface,
)
from certgen.kernel.series.passages import Premise, Sides, recurrence_sides
from certgen.kernel.statement import Expr, nodes
from certgen.prover.series.constants import equal
from certgen.prover.series.recurrences import SeriesRecurrence, without_index
from certgen.prover.series.setting import Setting
from certgen.prover.series.summing import TABLE, Summer
from certgen.prover.series.terms import tidy
from certgen.runtime.errors import Stuck
from certgen.summation.terms import NotHypergeometric

MAX_DELAY = 3  # first values beyond the order, where the leading coefficient is 0 at first


def series_in(sides: Sides) -> list[Expr]:
    return list(dict.fromkeys(filter(is_series, surface(node("sub", *sides)))))


def proof_of(setting: Setting, sides: Sides) -> Premise:
    """Raises Stuck, with the reason why the most direct method failed."""
    every, failures = series_in(sides), []
    for e in (e for e in surface(node("sub", *sides)) if not operands(e)):
        if any(map(is_endless, nodes(*e.args[:2]) if is_series(e) else nodes(e))):
            raise Stuck(f"{e} is outside the method, which takes sums to infinity one at a time")
    naturals = [n for n in setting.declared("natural") if any(n in free_names(e) for e in every)]
    methods = [partial(_by_values, setting, sides, Summer())]
    if naturals and len(every) == 1:
        inductions = [partial(_by_induction, setting, sides, n) for n in naturals]
        methods[:0] = [partial(_by_values, setting, sides, Summer(TABLE)), *inductions]
    if len(every) > 1:
        methods.insert(0, partial(_by_values, setting, sides, Summer(TABLE, [])))
        methods.append(partial(_by_values, setting, sides, Summer(unknowns=[])))
    for method in methods:
        try:
            return method()
        except (Stuck, NotHypergeometric, TooLarge) as failure:
            failures.append(str(failure))
    raise Stuck(failures[-1 if len(every) == 1 else 1 if every else 0])


def _by_values(setting: Setting, sides: Sides, value_of: Summer) -> Premise:
    values = [value_of(setting, series) for series in series_in(sides)]
    try:
        return equal(setting, sides, rewrites=values)
    except Stuck:
        found = " and ".join(" is ".join(map(str, value.sides())) for value in values)
        reason = "the two sides were not seen to be equal"
        raise Stuck(f"{found}, but {reason}" if values else reason) from None


def _by_induction(setting: Setting, sides: Sides, n: str) -> Premise:
    """The series and the value that the equation gives it obey one recurrence, and start alike."""
    (series,) = series_in(sides)
    claimed = _claimed_value(setting, sides, series)
    outer, start = without_index(setting, n)
    inner = outer.with_index(n, apply("ge", n, start))
    found = SeriesRecurrence.of(inner, series, n)
    space, delay = found.space, _delay(inner, found)
    *cs, lead = (c.shift(n, delay) for c in found.coefficients)
    coefficients = [ZERO] * delay + [space.expr(-c / lead) for c in cs]
    relation = (space.expr(lead**-1), found.proved(inner, delay))
    recurrence = equal(inner, recurrence_sides(series, claimed, n, coefficients), [relation])
    places = [{n: apply("add", start, i)} for i in range(len(coefficients))]
    bases = [proof_of(outer, (put(series, at), put(claimed, at))) for at in places]
    value = outer.step(
        "induction", left=series, right=claimed, index=n, start=start,
        coefficients=coefficients, recurrence=recurrence, bases=bases,
    )  # fmt: skip
    return equal(setting, sides, rewrites=[value])


def _delay(setting: Setting, found: SeriesRecurrence) -> int:
    """After how many steps the leading coefficient is seen not to be 0."""
    for delay in range(MAX_DELAY + 1):
        divisors = found.space.divisors(found.coefficients[-1].shift(found.n, delay) ** -1)
        if all(setting.holds(apply("ne", e, 0)) for e in divisors):
            return delay
    raise Stuck(f"the leading coefficient of the recurrence in {found.n} may be 0")


def _claimed_value(setting: Setting, sides: Sides, series: Expr) -> Expr:
    if series in sides:
        return sides[sides[0] == series]
    at_0, at_1 = (changed(node("sub", *sides), {series: x}.get) for x in (ZERO, ONE))
    return node("div", at_0, tidy(node("sub", at_0, at_1), setting.integers))
