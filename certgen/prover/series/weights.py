"""Series with a factor that is not hypergeometric: harmonic numbers, fibonacci, a cosine."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction

from flint import fmpq, fmpq_mat

from certgen.algebra.display import product_expr
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.expr.rewriting import ONE, ZERO, shifted, substituted, total
from certgen.expr.trees import affine, free_names, node, number
from certgen.kernel.series.formulas import apply, changed, series_of
from certgen.kernel.series.passages import Part, Premise, recurrence_sides
from certgen.kernel.statement import Expr
from certgen.prover.series.limits import Boundary, by_ratio, space_for
from certgen.prover.series.reduction import decaying, solved
from certgen.prover.series.setting import Setting
from certgen.prover.series.shifting import Evaluation
from certgen.prover.series.terms import Coefficients, first_regular, summand, tidy
from certgen.runtime.errors import Stuck
from certgen.summation.gosper import gosper_certificate
from certgen.summation.systems import System
from certgen.summation.terms import HypergeometricTerm

MAX_ORDER = 8
_GRID = 200  # the rate that tames a sequence is a multiple of 1/_GRID


def parted(term: HypergeometricTerm, k: str) -> tuple[Expr, HypergeometricTerm]:
    """The factors in k that are not hypergeometric, and the rest."""
    odd = [(p, e) for p, e in term.pieces if p.atoms is None and k in free_names(p.expr)]
    rest = HypergeometricTerm(term.coefficient, tuple(x for x in term.pieces if x not in odd))
    return product_expr(term.coefficient.ring.one, [(p.expr, e) for p, e in odd]), rest


def weighted_value(setting: Setting, series: Expr, k: str, value_of: Evaluation) -> Premise:
    space = space_for(setting, k, summand(series, k))
    weight, term = parted(space.term(summand(series, k)), k)
    weight = space.expr(weight)
    if (later := _next_harmonic(weight, k)) != weight:
        return _by_parts(setting, series, k, space, weight, later, term, value_of)
    return _by_recurrence(setting, series, k, weight, space.expr(term))


def _next_harmonic(weight: Expr, k: str) -> Expr:
    """The weight at k + 1, in the harmonic numbers at k."""

    def stepped(e: Expr) -> Expr | None:
        form = affine(e.args[0]) if e.op == "harmonic" else None
        steps = range(1, int(form.slope(k)) + 1) if form else ()
        return (
            total([e, *(apply("div", 1, apply("add", e.args[0], j)) for j in steps)])
            if form
            else None
        )

    return changed(weight, stepped)


def _by_parts(
    setting: Setting,
    series: Expr,
    k: str,
    space: Coefficients,
    weight: Expr,
    later: Expr,
    term: HypergeometricTerm,
    value_of: Evaluation,
) -> Premise:
    """Abel's summation: with a an antidifference of the term, the rest has a lower weight."""
    r = gosper_certificate(term, k)
    if r is None:
        raise Stuck(f"{series} has no partial sums that summation by parts can find")
    a = decaying(term * r, k)
    head = first_regular(k, a.coefficient.below(), a.core().ratio(k))
    weight, later, first = (shifted(e, k, head) for e in (weight, later, space.expr(a)))
    limit = by_ratio(setting, k, first, summed=False, factor=weight)
    rest = tidy(
        node("mul", node("sub", later, weight), shifted(first, k, 1)), [k, *setting.integers]
    )
    value = value_of(setting, series_of(rest, k))
    parts = [Part(ONE, series, 1, head, None), Part(ONE, value.sides()[0], 1, 0, value)]
    return solved(setting, k, parts, [value], Boundary(limit.conclusion.left, (limit,)))


def _by_recurrence(setting: Setting, series: Expr, k: str, weight: Expr, plain: Expr) -> Premise:
    """The partial sums are the term times a combination of the weight's shifts."""
    steps = _recurrence(weight, k, setting.integers)
    space = space_for(setting, k, plain, *steps)
    term, cs, ring = space.term(plain), [*map(space.rational, steps)], space.ring
    ratio, order = term.core().ratio(k), len(cs)
    shifts = [[ring.constant(j == i + 1) for j in range(order)] for i in range(order - 1)]
    forward = [[x * ratio for x in row] for row in (*shifts, cs)]
    back = [[-c / cs[0] for c in cs[1:]] + [cs[0] ** -1], *([*r[1:], ring.zero] for r in shifts)]
    backward = [[x / ratio.shift(k, -1) for x in row] for row in back]
    system = System(forward, backward, [[term.coefficient, *[ring.zero] * (order - 1)]], k)
    if not system.has_solution:
        raise Stuck(f"the partial sums of {series} do not telescope")
    (scale,), ys = system.solution()
    head, g = first_regular(k, ratio, *(y.below() for y in ys)), Boundary()
    for i, y in ((i, y) for i, y in enumerate(ys) if y):
        part = shifted(space.expr(term.core() * (y / scale)), k, head)
        limit = _tamed(setting, k, shifted(weight, k, head + i), part, steps)
        g += Boundary(limit.conclusion.left, (limit,))
    return solved(setting, k, [Part(ONE, series, 1, head, None)], [], g)


def _tamed(setting: Setting, k: str, weight: Expr, e: Expr, steps: Sequence[Expr]) -> Premise:
    """That weight*e tends to 0. Unless it is a sine, the weight times some rate^k does."""
    if weight.op == "outside":
        return by_ratio(setting, k, e, summed=False, factor=weight)
    cs = [evaluate(c, {}) for c in steps]

    def scaled(rate: Fraction) -> list[Fraction]:
        return [c * rate ** (len(cs) - i) for i, c in enumerate(cs)]

    rates = (Fraction(j, _GRID) for j in range(_GRID, 0, -1))
    rate = next((x for x in rates if sum(map(abs, scaled(x))) < 1), None)
    if rate is None:
        raise Stuck(f"{weight} grows too fast")
    tame, small = node("mul", weight, apply("pow", number(rate), k)), [*map(number, scaled(rate))]
    identity = setting.with_index(k).algebra(recurrence_sides(tame, ZERO, k, small))
    sizes = [number(abs(c)) for c in scaled(rate)]
    bounded = setting.step(
        "contraction", index=k, term=tame, coefficients=small, sizes=sizes, recurrence=identity
    )
    rest = node("mul", e, apply("pow", number(1 / rate), k))
    return by_ratio(setting, k, rest, summed=False, factor=tame, bounded=[bounded])


def _recurrence(weight: Expr, k: str, integers: Sequence[str]) -> list[Expr]:
    """A guess at constants c with w(k + r) = c_0*w(k) + ... + c_(r-1)*w(k + r - 1)."""
    if weight.op == "outside" and weight.name in ("sin", "cos"):
        angles = [substituted(weight.args[0], {k: number(i)}) for i in (1, 0)]
        return [number(-1), apply("mul", 2, apply("cos", tidy(node("sub", *angles), integers)))]
    with suppress(NoValue, OutOfReach):
        exact = [
            evaluate(weight, {k: i}) for i in range(3 * MAX_ORDER * (free_names(weight) == {k}))
        ]
        values = [fmpq(x.numerator, x.denominator) for x in exact]
        for order in range(1, MAX_ORDER + 1) if values else ():
            rows = [values[i : i + order + 1] for i in range(len(values) - order)]
            echelon, rank = fmpq_mat(rows).rref()
            if rank == order and echelon[order - 1, order - 1] and echelon[0, order]:
                column = (echelon[i, order] for i in range(order))
                return [number(Fraction(int(c.p), int(c.q))) for c in column]
    raise Stuck(f"the factor {weight} is outside the method for infinite series")
