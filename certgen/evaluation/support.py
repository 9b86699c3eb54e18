"""Finds bounds outside which a summand is plainly zero, for sums over all integers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from math import ceil

from certgen.expr.index import Index
from certgen.expr.readback import expr_of
from certgen.expr.trees import affine, node, number, walk
from certgen.kernel.affine import IndexPoly, Row, eliminate, index_add, to_row
from certgen.kernel.statement import Expr, Statement
from certgen.runtime.errors import Stuck

Cases = list[list[IndexPoly]]  # where a term may be non-zero: in some case, each entry is >= 0
Names = Mapping[str, IndexPoly | None]  # None for a parameter
ANYWHERE: Cases = [[]]
MAX_CASES = 64


def _affine(e: Expr, names: Names) -> IndexPoly | None:
    form, total = affine(e), IndexPoly()
    if form is None:
        return None
    for name, c in form.items():
        value: IndexPoly | None = names.get(name) if name else {(): 1}
        if value is None:
            return None
        total = index_add(total, value, c)
    return total


def without_floors(e: Expr) -> tuple[Expr, int]:
    """The expression with floor(a) as a, and a bound on the error if it is affine."""
    if e.op == "floor":
        inner, error = without_floors(e.args[0])
        return inner, error + 1
    parts = [without_floors(arg) for arg in e.args]
    scale = max([1, *(arg.value for arg in e.args if e.op == "mul")])
    return replace(e, args=tuple(p for p, _ in parts)), scale * sum(error for _, error in parts)


def _nonnegative(e: Expr, names: Names) -> list[IndexPoly]:
    """What e >= 0 says, as far as that is affine."""
    plain, error = without_floors(e)
    p = _affine(plain, names) if _has_plain_floors(e) else None
    return [] if p is None else [index_add(p, {(): error - (e.op == "floor")})]


def _has_plain_floors(e: Expr) -> bool:
    """Whether floors are only added, and multiplied or divided by literals."""
    if not any(part.op == "floor" for part in walk(e)):
        return True
    if e.op in ("mul", "div") and not any(arg.op == "num" for arg in e.args):
        return False
    return all(map(_has_plain_floors, e.args))


def _both(a: Cases, b: Cases) -> Cases:
    return [x + y for x in a for y in b] if len(a) * len(b) <= MAX_CASES else min(a, b, key=len)


def _where(condition: Expr, names: Names, truth: bool) -> list[IndexPoly]:
    gap = _affine(Expr("sub", condition.args), names) if len(condition.args) == 2 else None
    if gap is None:
        return []
    above, below = gap, index_add({}, gap, -1)
    if condition.op in ("eq", "ne"):
        return [above, below] if truth == (condition.op == "eq") else []
    return [above if truth == (condition.op in ("gt", "ge")) else below]


def _cases(e: Expr, names: Names, divisor: bool = False) -> Cases:
    op, args = e.op, e.args
    if op == "neg" or (op == "pow" and args[1].op == "num" and args[1].value):
        return _cases(args[0], names, divisor)
    if (
        op == "pow"
        and args[1].op == "neg"
        and args[1].args[0].op == "num"
        and args[1].args[0].value
    ):
        return _cases(args[0], names, not divisor)
    if op in ("mul", "div"):
        return _both(
            _cases(args[0], names, divisor), _cases(args[1], names, divisor != (op == "div"))
        )
    if divisor:
        is_factorial = op == "factorial" or (op == "qpochhammer" and args[0] == args[1])
        return [_nonnegative(args[-1], names)] if is_factorial else ANYWHERE
    if op == "num":
        return ANYWHERE if e.value else []
    if op in ("add", "sub"):
        return _cases(args[0], names) + _cases(args[1], names)
    if op == "if":
        yes = _both([_where(args[0], names, True)], _cases(args[1], names))
        return yes + _both([_where(args[0], names, False)], _cases(args[2], names))
    if op in ("binomial", "qbinomial", "pochhammer"):
        return _product_cases(e, names)
    if op in ("sum", "sumall"):
        k: IndexPoly = {(f"{e.name} {len(names)}",): 1}
        inner = {**names, e.name: k, f" {len(names)}": None}
        ends = [(_affine(end, names), sign) for end, sign in zip(args[1:], (1, -1), strict=False)]
        inside = [index_add({}, index_add(k, p, -1), sign) for p, sign in ends if p is not None]
        return _both([inside], _cases(args[0], inner))
    return ANYWHERE


def _is_integer(e: Expr, names: Names) -> bool:
    if e.op in ("add", "sub", "mul", "neg") and all(_is_integer(arg, names) for arg in e.args):
        return True
    p = _affine(e, names)
    return e.op == "floor" or (p is not None and all(c.denominator == 1 for c in p.values()))


def _product_cases(e: Expr, names: Names) -> Cases:
    x, m = e.args[:2]
    if e.op == "pochhammer":
        cases = [[node("sub", x, number(1))], [node("neg", node("add", x, m))]]
    else:
        cases = [[m, node("sub", x, m)], [m, node("sub", number(-1), x)]]
    if not _is_integer(x, names):
        cases = [[] if e.op == "pochhammer" else [m]]
    return [[p for gap in case for p in _nonnegative(gap, names)] for case in cases]


def constant_support(e: Expr, point: Mapping[str, Fraction | int]) -> tuple[int, int] | None:
    """A range that holds the support of the sum at a point."""
    k = (e.name + " ",)
    names: dict[str, IndexPoly | None] = {name: {(): value} for name, value in point.items()}
    lows, highs = [], []
    for case in _cases(e.args[0], {**names, e.name: {k: 1}}):
        rows = eliminate(map(to_row, case), k)
        if rows is not None:
            sides = {terms[0][1]: constant for terms, constant in rows}
            if len(sides) < 2:
                return None
            lows.append(-sides[1])
            highs.append(sides[-1])
    return min(lows, default=0), max(highs, default=-1)


def _upper_bounds(case: list[Row], k: str, sign: int, outer: list[str]) -> list[Index]:
    """Affine candidates for a bound on sign*k: what one constraint says, then a crude one."""
    found = []
    for terms, constant in case:
        row = Index(terms, constant)
        size = -sign * row.slope(k)
        rest = row - Index.named(k) * row.slope(k)
        if size > 0 and set(rest.names) <= set(outer):
            found.append(Index.of({u: ceil(Fraction(c, size)) for u, c in rest.polynomial.items()}))
    everything = sum((Index.named(name) for name in outer), Index((), 1))
    simple = sorted(
        found, key=lambda bound: (len(bound.varying), bound.at(dict.fromkeys(outer, 9)))
    )
    return [*simple, *(everything * 2**i for i in range(8))]


def _bound(cases: list[list[Row]], k: str, sign: int, outer: list[str]) -> Index | None:
    candidates = [bound for case in cases for bound in _upper_bounds(case, k, sign, outer)]
    for bound in sorted(candidates, key=lambda b: len(b.names) == len(outer) and b.constant > 0):
        for widened in (bound, bound + 1, bound + 2, bound + 4):
            beyond = to_row((Index.named(k) * sign - widened - 1).polynomial)
            if all(eliminate([*case, beyond]) is None for case in cases):
                return widened * sign
    return None if cases else Index()


def _with_bounds(e: Expr, names: Names, known: list[IndexPoly]) -> Expr:
    if e.op not in ("sum", "sumall"):
        return replace(e, args=tuple([_with_bounds(arg, names, known) for arg in e.args]))
    shadowed = [p for p in known if (e.name,) not in p]
    inner: Names = {**names, e.name: {(e.name,): 1}}
    if e.op == "sumall" and len(e.args) == 3:
        return e
    if e.op == "sum":
        k = Expr("var", name=e.name)
        gaps = [Expr("sub", (k, e.args[1])), Expr("sub", (e.args[2], k))]
        inside = [p for gap in gaps if e.name not in names for p in _nonnegative(gap, inner)]
        return replace(e, args=(_with_bounds(e.args[0], inner, shadowed + inside), *e.args[1:]))
    cases = [[to_row(p) for p in case + shadowed] for case in _cases(e.args[0], inner)]
    cases = [case for case in cases if eliminate(case) is not None]
    outer = [name for name, p in names.items() if p is not None and name != e.name]
    ends = [_bound(cases, e.name, sign, outer) for sign in (-1, 1)]
    if None in ends:
        raise Stuck(f"{e} is an infinite series, as far as the zeros of its factors show")
    bounds = [expr_of(end.term, {name: name for name in outer}) for end in ends if end is not None]
    return replace(e, args=(_with_bounds(e.args[0], inner, shadowed), *bounds))


def with_supports(statement: Statement) -> Statement:
    """The statement with bounds on each sum over all integers. The kernel has them proved."""
    naturals, parameters = statement.variables()
    names: dict[str, IndexPoly | None] = {name: {(name,): 1} for name in naturals}
    known = [p for p in names.values() if p is not None]
    names |= dict.fromkeys(parameters)
    for condition in statement.conditions:
        gaps = _where(condition, names, True)
        is_strict = condition.op in ("lt", "gt")
        known += [Index(*to_row(p)).polynomial | {(): to_row(p)[1] - is_strict} for p in gaps]
    left, right = (_with_bounds(side, names, known) for side in (statement.left, statement.right))
    return Statement(left, right, statement.conditions)
