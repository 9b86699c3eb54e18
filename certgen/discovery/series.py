"""The value of an infinite series, or its recurrence, on the region where it converges.

The search says which inequality it lacks, and that becomes a condition. Then each end of the region
is tried as well.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import chain
from math import floor
from typing import TypeVar

from certgen.algebra.display import expr_of
from certgen.discovery.answers import ClosedForm, Recurrence, UndefinedSum, weighted
from certgen.discovery.question import OBSTACLES, Unanswered, merged
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.evaluation.points import Points, generic_values
from certgen.evaluation.support import is_endless
from certgen.expr.affine import Affine
from certgen.expr.rewriting import ONE, ZERO, substituted
from certgen.expr.sequences import rewritten
from certgen.expr.trees import (
    affine,
    collected,
    free_names,
    from_affine,
    node,
    number,
    variable,
    walk,
)
from certgen.kernel.series.formulas import advanced, apply, changed, is_series, put
from certgen.kernel.statement import Expr, Statement
from certgen.prover.series.neatness import simplified
from certgen.prover.series.proving import series_in
from certgen.prover.series.recurrences import SeriesRecurrence, without_index
from certgen.prover.series.setting import Setting
from certgen.prover.series.settle import (
    first_fault,
    plain_sides,
    series_certificate,
    setting_of,
    settle_series,
)
from certgen.prover.series.summing import Summer
from certgen.prover.series.terms import (
    Coefficients,
    factors_of,
    first_regular,
    pochhammer_form,
    summand,
)
from certgen.prover.settle import Verdict
from certgen.results.result import Result
from certgen.runtime.errors import CertgenError, Stuck
from certgen.summation.terms import rational_of, ring_for

MAX_CONDITIONS = 8
T = TypeVar("T")


def series_closed_form(asked: Statement, name: str) -> ClosedForm:
    """Of the left side."""
    try:
        region, value = _with_region(asked, lambda s, setting: _value(setting, plain_sides(s)[0]))
    except OBSTACLES:
        if fault := first_fault(asked):
            return ClosedForm(asked.left, "undefined", fault)
        raise
    _require_domain_kept(asked, region)
    best = settle_series(replace(region, right=value), name)
    if best.status != "proved":
        raise Unanswered(f"the value seems to be {value}, but {best.reason}")
    for end in (e for e in region.conditions if e not in asked.conditions and e.op in ("lt", "gt")):
        closed = node(f"{end.op[0]}e", *end.args)
        conditions = tuple(closed if e == end else e for e in best.statement.conditions)
        wider = settle_series(replace(best.statement, conditions=conditions), name)
        best = wider if wider.status == "proved" and _assumes_no_more(wider, best) else best
    return ClosedForm(asked.left, "proved", proof=Result.from_verdict(best, name))


def _require_domain_kept(asked: Statement, region: Statement) -> None:
    """Only a sum with an infinite end asks for its region. Another was meant to be finite."""
    added = [str(e) for e in region.tests() if e not in asked.conditions]
    if added and not any(map(is_endless, walk(asked.left))):
        raise Unanswered(f"the sum is an infinite series, which needs {', '.join(added)}")


def _assumes_no_more(wider: Verdict, best: Verdict) -> bool:
    """An end is not gained if a hypothesis leaves it out again."""
    counts = [len(one.theorem.hypotheses()) for one in (wider, best) if one.theorem]
    return counts[0] <= counts[1]


def _with_region(
    asked: Statement, search: Callable[[Statement, Setting], T]
) -> tuple[Statement, T]:
    for _ in range(MAX_CONDITIONS):
        setting = setting_of(asked)
        try:
            return asked, search(asked, setting)
        except OBSTACLES:
            names = {name for kind in asked.variables() for name in kind}
            lacking = (e for e in setting.ledger.lacking if set() < free_names(e) <= names)
            narrower = (
                replace(asked, conditions=merged(*asked.conditions, *_solved(e, setting.integers)))
                for e in lacking
            )
            found = next((s for s in narrower if s != asked and _has_points(s)), None)
            if found is None:
                raise
            asked = found
    raise Unanswered("the region of convergence takes too many conditions")


def _has_points(statement: Statement) -> bool:
    points = Points(statement)
    admitted = filter(points.plainly_admit, points.near_origin(50))
    return any(True for at in admitted for _ in chain(points.generic(at), points.special(at)))


def _solved(condition: Expr, integers: list[str]) -> list[Expr]:
    """With a lone variable by itself on one side."""
    gap = node("sub", *condition.args)
    form, names = affine(gap), sorted(free_names(gap))
    if form is None and len(names) == 1 and condition.op == "lt":
        return _between_roots(gap, names[0]) or [condition]
    if form is None or condition.op not in ("lt", "le", "ne"):
        return [condition]
    if len(form.slopes) != 1:
        rising = Affine({name: c for name, c in form.items() if c > 0})
        return [node(condition.op, from_affine(rising), from_affine(rising - form))]
    ((name, slope),) = form.slopes.items()
    x, bound = variable(name), -form.constant / slope
    if name in integers and slope < 0 and condition.op == "lt":
        return [node("ge", x, number(floor(bound) + 1))]
    is_upper = slope > 0 or condition.op == "ne"
    return [node(condition.op, *((x, number(bound)) if is_upper else (number(bound), x)))]


def _between_roots(gap: Expr, name: str) -> list[Expr]:
    """-r < x < r, for c*x^m - 1 < 0 with a rational root r."""
    value = Coefficients([gap], []).term(gap).as_rational()
    forms = [affine(expr_of(f)) for f, _ in factors_of(value)] if value else []
    sizes = {abs(form.constant / form.slope(name)) for form in forms if form}
    if len(sizes) != 1:
        return []
    r = sizes.pop()
    return [node("lt", number(-r), variable(name)), node("lt", variable(name), number(r))]


def _value(setting: Setting, e: Expr) -> Expr:
    values = {series: _series_value(setting, series) for series in series_in((e, ZERO))}
    value = simplified(setting, changed(e, values.get))
    with suppress(*OBSTACLES):  # its powers and factorials may cancel
        plain = expr_of(rational_of(value, ring_for([value])))
        return min(value, plain, key=lambda e: len(str(e)))
    return value


def _series_value(setting: Setting, series: Expr) -> Expr:
    try:
        return Summer()(setting, series).sides()[1]
    except Stuck:
        for n in (n for n in setting.declared("natural") if n in free_names(series)):
            with suppress(*OBSTACLES):
                return _by_first_order(setting, series, n)
        raise


def _by_first_order(setting: Setting, series: Expr, n: str) -> Expr:
    """A guess: the first value, and a product or a sum of the steps from there."""
    recurrence, (outer, start) = SeriesRecurrence.of(setting, series, n), without_index(setting, n)
    if len(recurrence.coefficients) != 2 or start.op != "num":
        raise Stuck("the recurrence has no solution that is known")
    space, (first, second) = recurrence.space, recurrence.coefficients
    if (least := first_regular(n, first, second)) > start.value:
        setting.need(apply("lt", least - 1, n), "the recurrence")
    product = pochhammer_form(space, (-first / second).shift(n, start.value), n)
    if product is None:
        raise Stuck("the recurrence has no solution that is known")
    scale = substituted(product, {n: collected(apply("sub", n, start))})
    value = _series_value(outer, put(series, {n: start}))
    if (rhs := _right_side(recurrence, setting)) != ZERO:
        j = setting.fresh("j", series)
        step = node("div", rhs, node("mul", space.expr(second), advanced(scale, n)))
        step = rewritten(substituted(step, {n: apply("sub", j, 1)}), collected)
        step = simplified(outer.with_index(j), step)
        value = node("add", value, Expr("sum", (step, number(start.value + 1), variable(n)), j))
    return node("mul", scale, value)


def _right_side(recurrence: SeriesRecurrence, setting: Setting) -> Expr:
    left, right = recurrence.proved(setting).sides()
    heads = changed(left, lambda e: ZERO if is_series(e) else None)
    rhs, point = node("sub", right, heads), generic_values(setting.declared("real"))
    with suppress(NoValue, OutOfReach):  # as n*binomial(0, n) is
        if not any(
            evaluate(rhs, point | dict.fromkeys(setting.integers, Fraction(i))) for i in range(9)
        ):
            return ZERO
    return simplified(setting, rhs)


def series_recurrence(asked: Statement, n: str | None, name: str) -> Recurrence:
    series, free = plain_sides(asked)[0], sorted(free_names(asked.left))
    if not is_series(series):
        raise Unanswered(f"{asked.left} is not one infinite series by itself")
    n = n or next((x for x in ("n", *asked.variables()[0]) if x in free), None)
    if n is None or n not in free:
        raise CertgenError(
            f"name a variable of the series with --var; it has {', '.join(free) or 'none'}"
        )
    if n not in asked.variables()[0]:
        kept = [e for e in asked.conditions if e != apply("real", n)]
        asked = replace(asked, conditions=(apply("natural", n), *kept))
    try:
        region, found = _with_region(asked, partial(_proved_recurrence, series, n, name))
    except OBSTACLES:
        if fault := first_fault(asked):
            raise UndefinedSum(fault) from None
        raise
    _require_domain_kept(asked, region)
    return found


def _proved_recurrence(
    series: Expr, n: str, name: str, asked: Statement, setting: Setting
) -> Recurrence:
    found = SeriesRecurrence.of(setting, series, n)
    cs, rhs = tuple(map(found.space.expr, found.coefficients)), _right_side(found, setting)
    left = weighted([(c, advanced(series, n, i)) for i, c in enumerate(cs)][::-1])
    last = setting.algebra((left, rhs), [(ONE, found.proved(setting))])
    statement = Statement(left, rhs, asked.conditions)
    text = series_certificate(name, statement, setting, last)
    proof = Result.from_verdict(Verdict("proved", statement, "", text), name)
    start, certificate = without_index(setting, n)[1], found.space.expr(found.certificate)
    term = summand(series, found.k)
    return Recurrence(asked.left, n, cs, rhs, start.value, proof, term, {found.k: certificate})
