"""Proves an equation with series in it: by their values, by induction, or by relating them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from certgen.algebra.dispersion import TooLarge
from certgen.evaluation.support import is_endless
from certgen.expr.affine import Affine
from certgen.expr.rewriting import ONE, ZERO, shifted
from certgen.expr.trees import affine, free_names, from_affine, node
from certgen.kernel.series.formulas import (
    advanced,
    apply,
    changed,
    is_series,
    operands,
    put,
    surface,
)
from certgen.kernel.series.passages import Part, Premise, Sides, recurrence_sides
from certgen.kernel.statement import Expr, nodes
from certgen.prover.series.constants import equal
from certgen.prover.series.limits import convergence, space_for, telescoped, with_limit
from certgen.prover.series.setting import Setting, instance
from certgen.prover.series.summing import TABLE, Summer
from certgen.prover.series.terms import first_regular, summand, tidy
from certgen.runtime.errors import Stuck
from certgen.summation.terms import NotHypergeometric
from certgen.summation.zeilberger import least_telescoper

MAX_ORDER = 4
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
    outer = replace(
        setting, conditions=tuple(e for e in setting.conditions if n not in free_names(e))
    )
    start = _least(setting, outer, n)
    inner = outer.with_index(n, apply("ge", n, start))
    for coefficients, relation, scale in _recurrences(inner, series, n):
        recurrence = equal(
            inner, recurrence_sides(series, claimed, n, coefficients), [(scale, relation)]
        )
        places = [{n: apply("add", start, i)} for i in range(len(coefficients))]
        bases = [proof_of(outer, (put(series, at), put(claimed, at))) for at in places]
        value = outer.step(
            "induction", left=series, right=claimed, index=n, start=start,
            coefficients=coefficients, recurrence=recurrence, bases=bases,
        )  # fmt: skip
        return equal(setting, sides, rewrites=[value])
    raise Stuck(f"no recurrence in {n} was found for {series}")


def _claimed_value(setting: Setting, sides: Sides, series: Expr) -> Expr:
    if series in sides:
        return sides[sides[0] == series]
    at_0, at_1 = (changed(node("sub", *sides), {series: x}.get) for x in (ZERO, ONE))
    return node("div", at_0, tidy(node("sub", at_0, at_1), setting.integers))


def _least(setting: Setting, outer: Setting, n: str) -> Expr:
    """The greatest of the lower bounds on n."""
    least = ZERO
    for e in (e for e in setting.conditions if e.op in ("lt", "le", "gt", "ge")):
        form = (affine(node("sub", *e.args)) or Affine()) * (1 if e.op[0] == "g" else -1)
        bound = from_affine(Affine.named(n) - form + (e.op[1] == "t"))
        is_lower = form.slope(n) == 1 and outer.holds(apply("natural", bound))
        if is_lower and outer.holds(apply("ge", bound, least)):
            least = bound
    return least


def _recurrences(
    setting: Setting, series: Expr, n: str
) -> Iterator[tuple[list[Expr], Premise, Expr]]:
    """The coefficients that give a later series from earlier ones, by a multiple of a relation."""
    k = setting.fresh("k")
    space = space_for(setting, k, summand(series, k))
    term = space.term(summand(series, k))
    found = least_telescoper(term, n, [k], limit=MAX_ORDER)
    for delay in range(MAX_DELAY + 1) if found else ():
        assert found
        *cs, lead = (c.shift(n, delay) for c in found.coefficients)
        g = term * found.certificate[0]
        head = first_regular(k, g.coefficient.below(), term.core().ratio(k))
        with suppress(Stuck):
            for divisor in space.divisors(lead**-1):
                setting.need(apply("ne", divisor, 0), "the recurrence")
            known = convergence(setting, series)
            parts = [
                Part(space.expr(c), advanced(series, n, i), 1, head, _later(known, n, i))
                for i, c in enumerate([*cs, lead], delay)
            ]
            boundary = with_limit(setting, k, shifted(shifted(space.expr(g), n, delay), k, head))
            relation = telescoped(setting, k, parts, boundary)
            earlier = [ZERO] * delay + [space.expr(-c / lead) for c in cs]
            yield earlier, relation, space.expr(lead**-1)


def _later(premise: Premise, n: str, steps: int) -> Premise:
    return instance(premise, **{n: apply("add", n, steps)}) if steps else premise
