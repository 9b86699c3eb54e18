"""The rules. Each takes a domain, and gives what holds at all its points.

A premise is an instance of an earlier conclusion. Where it must be a particular equation, a
function here builds that equation, and the two are compared to the letter.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from certgen.kernel.limits import Rejected, require
from certgen.kernel.series.domain import Domain
from certgen.kernel.series.formulas import (
    advanced,
    apply,
    as_formula,
    changed,
    horner,
    is_series,
    joined,
    names_of,
    put,
    regular,
    series_of,
    surface,
)
from certgen.kernel.series.known import KNOWN
from certgen.kernel.statement import DECLARATIONS, Expr, Statement, nodes

Sides = tuple[Expr, Expr]
Table = Sequence[Sequence[Expr]]  # coefficients, by falling powers of n, and in a row of k
MAX_GROUP = 200


@dataclass(frozen=True)
class Conclusion:
    """Wherever the conditions hold, both sides have values, and they are equal.

    With an `index`, left has a value at each natural number, and tends to right as that grows.
    """

    left: Expr
    right: Expr
    conditions: tuple[Expr, ...]
    index: str = ""


@dataclass(frozen=True)
class Premise:
    """The conclusion of the step at this position, with values for some of its variables."""

    position: int
    conclusion: Conclusion
    values: dict[str, Expr]

    def sides(self, index: str = "") -> Sides:
        source = self.conclusion
        require(bool(index) == bool(source.index), "a limit and an equation are confused")
        values = {**self.values, source.index: as_formula(index)}
        return put(source.left, values), put(source.right, values)

    def on(self, domain: Domain, index: str = "") -> Sides:
        conditions = self.conclusion.conditions
        require(self.values.keys() <= names_of(*conditions), "no such variable")
        for condition in sorted(conditions, key=lambda e: e.op not in DECLARATIONS):
            domain.need(put(condition, self.values))
        return self.sides(index)

    def gives(self, domain: Domain, sides: Sides) -> None:
        require(self.on(domain) == sides, "a premise is not the equation that the rule needs")


def by_table(domain: Domain, left: Expr, right: Expr) -> Conclusion:
    require(all(e.op != "call" for e in nodes(left, right)), "the table has no sequences")
    require(str(Statement(left, right, domain.conditions)) in KNOWN.values(), "not in the table")
    return Conclusion(left, right, domain.conditions)


def finite_part(
    domain: Domain,
    left: Expr,
    right: Expr,
    multiples: Sequence[tuple[Expr, Premise]],
    rewrites: Sequence[Premise],
) -> Statement:
    """left = right follows from this statement, where its hypotheses hold."""
    domain.check_names(left, right)
    added = [(c, premise.on(domain)) for c, premise in multiples]
    replaced = [premise.on(domain) for premise in rewrites]
    for sides in (*[sides for _, sides in added], *replaced):
        domain.convergent.update(filter(is_series, surface(apply("sub", *sides))))
    right = joined("add", [right, *[apply("mul", c, apply("sub", *sides)) for c, sides in added]])
    for old, new in replaced:
        left, right = (changed(side, {old: new}.get) for side in (left, right))
    return domain.finite(left, right)


def recurrence_sides(left: Expr, right: Expr, n: str, coefficients: Sequence[Expr]) -> Sides:
    """d(n + r) = c_0*d(n) + ... + c_(r-1)*d(n + r - 1), for d = left - right."""
    d = apply("sub", left, right)
    earlier = [apply("mul", c, advanced(d, n, i)) for i, c in enumerate(coefficients)]
    return advanced(d, n, len(coefficients)), joined("add", earlier)


def by_induction(
    domain: Domain,
    left: Expr,
    right: Expr,
    index: str,
    start: Expr,
    coefficients: Sequence[Expr],
    recurrence: Premise,
    bases: Sequence[Premise],
) -> Conclusion:
    domain.need(apply("natural", start))
    wider = domain.with_index(index, apply("ge", index, start))
    recurrence.gives(wider, recurrence_sides(left, right, index, coefficients))
    require(len(bases) == len(coefficients), "each first value needs a premise")
    for i, base in enumerate(bases):
        at = {index: apply("add", start, i)}
        base.gives(domain, (put(left, at), put(right, at)))
    return Conclusion(left, right, wider.conditions)


@dataclass(frozen=True)
class Part:
    """A multiple of a series, whose terms after the first `head` are taken `group` at a time."""

    coefficient: Expr
    series: Expr
    group: int
    head: int
    convergence: Premise | None  # any that has the series on its surface

    def terms(self, count: int, *start: Expr) -> Expr:
        body, lo, _ = self.series.args
        places = [joined("add", [lo, *start, as_formula(i)]) for i in range(count)]
        return joined("add", [put(body, {self.series.name: place}) for place in places])


def difference_sides(parts: Sequence[Part], g: Expr, k: str) -> Sides:
    """The terms add up to g(k + 1) - g(k), and the heads have values."""
    groups = [p.terms(p.group, as_formula(p.head), apply("mul", p.group, k)) for p in parts]
    terms = [apply("mul", p.coefficient, group) for p, group in zip(parts, groups, strict=True)]
    heads = [apply("mul", 0, p.terms(p.head)) for p in parts if p.head]
    return joined("add", [*terms, *heads]), apply("sub", advanced(g, k), g)


def by_telescoping(
    domain: Domain,
    index: str,
    parts: Sequence[Part],
    antidifference: Expr,
    difference: Premise,
    limits: Sequence[Premise],
) -> Conclusion:
    """The partial sums telescope. If all else converges, so does a first series, term by term."""
    for position, part in enumerate(parts):
        require(is_series(part.series), "not a series")
        require(1 <= part.group <= MAX_GROUP and 0 <= part.head <= MAX_GROUP, "malformed part")
        domain.check_names(part.coefficient, part.series)
        domain.need(apply("integer", part.series.args[1]))
        if part.convergence:
            known = surface(apply("sub", *part.convergence.on(domain)))
            require(part.series in known, f"{part.series} is not known to converge")
        else:
            is_alone = (position, part.group, part.coefficient) == (0, 1, as_formula(1))
            require(is_alone, f"{part.series} is not known to converge")
    difference.gives(domain.with_index(index), difference_sides(parts, antidifference, index))
    end = _limit(antidifference, index, dict(limit.on(domain, index) for limit in limits))
    tails = [apply("mul", p.coefficient, apply("sub", p.series, p.terms(p.head))) for p in parts]
    right = apply("sub", end, put(antidifference, {index: as_formula(0)}))
    return Conclusion(joined("add", tails), right, domain.conditions)


def _limit(e: Expr, k: str, limits: dict[Expr, Expr]) -> Expr:
    if e in limits or k not in names_of(e):
        return limits.get(e, e)
    is_continuous = e.op in ("add", "sub", "mul", "neg")
    require(is_continuous or (e.op == "div" and k not in names_of(e.args[1])), f"{e} has no limit")
    return Expr(e.op, tuple([_limit(arg, k, limits) for arg in e.args]))


def ratio_sides(t: Expr, k: str, z: Expr, above: Sequence[Expr], below: Sequence[Expr]) -> Sides:
    """t(k + 1)/t(k) = z*p(k)/q(k), for monic p and q with these further coefficients."""
    p, q = (horner([as_formula(1), *coefficients], k) for coefficients in (above, below))
    return apply("mul", q, advanced(t, k)), apply("mul", apply("mul", z, p), t)


def by_ratio(
    domain: Domain,
    index: str,
    weight: Expr,
    term: Expr,
    rate: Expr,
    above: Sequence[Expr],
    below: Sequence[Expr],
    ratio: Premise,
    bounded: Sequence[Premise],
    edge: bool,
    summed: bool,
) -> Conclusion:
    """weight*term tends to 0 or, if `summed`, has a sum.

    With the ratio z*(1 + s/k + ...), the term is O(|z|^k*k^(s + e)) for each e > 0.
    """
    domain.check_names(rate, *above, *below)
    wider = domain.with_index(index)
    ratio.gives(wider, ratio_sides(term, index, rate, above, below))
    wider.term(weight)
    degree = growth(weight, index, [limit.on(domain, index)[0] for limit in bounded])
    require(len(above) <= len(below), "the ratio is not bounded")
    if len(above) == len(below):
        domain.need(apply("le" if edge else "lt", -1, rate))
        domain.need(apply("le" if edge else "lt", rate, 1))
        if edge:
            s = apply("sub", above[0], below[0]) if above else as_formula(0)
            domain.need(apply("lt", apply("add", s, degree + summed), 0))
    whole = apply("mul", weight, term)
    if summed:
        return Conclusion(series_of(whole, index), series_of(whole, index), domain.conditions)
    return Conclusion(whole, as_formula(0), domain.conditions, index)


def growth(e: Expr, k: str, bounded: Sequence[Expr]) -> int:
    """A d such that the expression is O(k^(d + e)) for each e > 0."""
    if k not in names_of(e) or e in bounded or (e.op == "outside" and e.name in ("sin", "cos")):
        return 0
    if e.op == "var":
        return 1
    degrees = [growth(arg, k, bounded) for arg in e.args]
    if e.op in ("add", "sub", "neg", "mul"):
        return sum(degrees) if e.op == "mul" else max(degrees)
    if e.op == "pow" and e.args[1].op == "num":
        return degrees[0] * e.args[1].value
    if e.op == "harmonic":
        return 0
    raise Rejected(f"nothing is known of how {e} grows")


def by_contraction(
    domain: Domain,
    index: str,
    term: Expr,
    coefficients: Sequence[Expr],
    sizes: Sequence[Expr],
    recurrence: Premise,
) -> Conclusion:
    """A sequence tends to 0 if the coefficients of its recurrence add up to less than 1 in size."""
    zero = as_formula(0)
    recurrence.gives(domain.with_index(index), recurrence_sides(term, zero, index, coefficients))
    for c, size in zip(coefficients, sizes, strict=True):
        domain.need(apply("le", c, size))
        domain.need(apply("le", apply("neg", size), c))
    domain.need(apply("lt", joined("add", sizes), 1))
    return Conclusion(term, zero, domain.conditions, index)


def euler_sides(above: Sequence[Expr], below: Sequence[Expr], n: str) -> Sides:
    def products(function: str, *index: str) -> list[Expr]:
        return [joined("mul", [apply(function, a, *index) for a in row]) for row in (above, below)]

    return apply("div", *products("pochhammer", n)), apply("div", *products("gamma")[::-1])


def by_euler(
    domain: Domain, index: str, above: Sequence[Expr], below: Sequence[Expr]
) -> Conclusion:
    """(a)_n is n!*n^(a - 1)/gamma(a), up to a factor that tends to 1."""
    require(index not in domain.kinds, f"the index {index} is a variable already")
    require(len(above) == len(below), "the factorials do not cancel")
    for a in (*above, *below):
        domain.need(regular(a))
    domain.need(apply("eq", joined("add", above), joined("add", below)))
    return Conclusion(*euler_sides(above, below, index), domain.conditions, index)


def domination_sides(f: Expr, limit: Expr, n: str, k: str, p: Table, q: Table) -> list[Sides]:
    """f(n, k) has the ratio p/q in k, the limit has the limit of that, and they start alike."""
    above, below = ([horner(row, k) for row in table] for table in (p, q))
    first = {k: as_formula(0)}
    return [
        (apply("mul", horner(below, n), advanced(f, k)), apply("mul", horner(above, n), f)),
        (advanced(limit, k), apply("div", apply("mul", above[0], limit), below[0])),
        (put(f, first), put(limit, first)),
    ]


def by_domination(
    domain: Domain,
    index: str,
    series: Expr,
    limit: Expr,
    above: Table,
    below: Table,
    decay: Expr,
    convergence: Premise,
    equations: Sequence[Premise],
) -> Conclusion:
    """The limit in n may be taken inside the sum over k of f(n, k).

    For all large n and k the ratio is at most 1 - decay/k in size, with decay > 1. So from some
    K on, f(n, k) is at most f(n, K), which converges, times the term of one convergent series.
    """
    k, entries = series.name, [c for row in (*above, *below) for c in row]
    require(series == series_of(series.args[0], k), "the series does not start at 0")
    require(len(above) == len(below) and len(set(map(len, (*above, *below)))) == 1, "ragged table")
    domain.check_names(series_of(limit, k), *entries)
    for_n = domain.with_index(index)
    known = surface(apply("sub", *convergence.on(for_n)))
    require(series in known, f"{series} is not known to converge")
    places = for_n.with_index(k), domain.with_index(k), for_n
    needed = domination_sides(series.args[0], limit, index, k, above, below)
    for premise, place, sides in zip(equations, places, needed, strict=True):
        premise.gives(place, sides)
    need_decay(domain, above, below, decay)
    return Conclusion(series, series_of(limit, k), domain.conditions, index)


def need_decay(domain: Domain, p: Table, q: Table, decay: Expr) -> None:
    domain.need(apply("gt", decay, 1))
    for op in ("add", "sub"):
        _need_eventually_positive(domain, margin_table(p, q, decay, op))


def margin_table(p: Table, q: Table, decay: Expr, op: str) -> Table:
    """That of (k - decay)*q + k*p, or of (k - decay)*q - k*p."""
    zero = as_formula(0)
    return [
        [
            apply("sub", apply(op, b, a), apply("mul", decay, earlier))
            for a, b, earlier in zip([*top, zero], [*bottom, zero], [zero, *bottom], strict=True)
        ]
        for top, bottom in zip(p, q, strict=True)
    ]


def _need_eventually_positive(domain: Domain, table: Table) -> None:
    """For large n and k, a positive monomial outweighs all those that divide it."""
    corners: list[tuple[int, int]] = []
    for i, j in product(range(len(table)), range(len(table[0]))):
        is_outweighed = any(a <= i and b <= j for a, b in corners)
        if not is_outweighed and domain.signs.quotient(domain.term(table[i][j]), domain.guards)[0]:
            domain.need(apply("gt", table[i][j], 0))
            corners.append((i, j))
    require(corners, "the ratio is not seen to be small enough")
