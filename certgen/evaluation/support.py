"""Finds bounds outside which a summand is plainly zero, for sums with no end of their own."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from math import ceil

from certgen.expr.affine import Affine
from certgen.expr.index import Index
from certgen.expr.known import Known
from certgen.expr.readback import expr_of
from certgen.expr.sequences import own_calls, with_own_calls
from certgen.expr.trees import affine, free_names, node, number, outside, variable, walk
from certgen.kernel.affine import Row, eliminate, to_row
from certgen.kernel.statement import Definition, Expr, Statement, argument_kinds, bound_index
from certgen.runtime.errors import Stuck

Cases = list[list[Affine]]  # where a term may be non-zero: in some case, each form is >= 0
Names = Mapping[str, Affine]  # what the variables stand for; a parameter is left out
ANYWHERE: Cases = [[]]
MAX_CASES = 64


def without_floors(e: Expr) -> tuple[Expr, int]:
    """The expression with floor(a) as a, and a bound on the error if it is affine."""
    if e.op == "floor":
        inner, error = without_floors(e.args[0])
        return inner, error + 1
    parts = [without_floors(arg) for arg in e.args]
    scale = max([1, *(arg.value for arg in e.args if e.op == "mul")])
    return replace(e, args=tuple(p for p, _ in parts)), scale * sum(error for _, error in parts)


def _nonnegative(e: Expr, names: Names) -> list[Affine]:
    """What e >= 0 says, as far as that is affine."""
    plain, error = without_floors(e)
    p = affine(plain, names) if _has_plain_floors(e) else None
    return [] if p is None else [p + (error - (e.op == "floor"))]


def _has_plain_floors(e: Expr) -> bool:
    """Whether floors are only added, and multiplied or divided by literals."""
    if not any(part.op == "floor" for part in walk(e)):
        return True
    if e.op in ("mul", "div") and not any(arg.op == "num" for arg in e.args):
        return False
    return all(map(_has_plain_floors, e.args))


def _both(a: Cases, b: Cases) -> Cases:
    return [x + y for x in a for y in b] if len(a) * len(b) <= MAX_CASES else min(a, b, key=len)


def _where(condition: Expr, names: Names, truth: bool) -> list[Affine]:
    gap = affine(Expr("sub", condition.args), names) if len(condition.args) == 2 else None
    if gap is None:
        return []
    if condition.op in ("eq", "ne"):
        return [gap, -gap] if truth == (condition.op == "eq") else []
    return [gap if truth == (condition.op in ("gt", "ge")) else -gap]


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
    if op == "qpochhammer" and (start := _logarithm(args[0], args[1])):
        return _product_cases(node("pochhammer", start, args[2]), names)
    if e.definition:
        return [[p for gap in _triangle(e.definition, args) for p in _nonnegative(gap, names)]]
    if op in ("sum", "sumall"):
        k = Affine.named(f"{e.name} {len(names)}")
        inner = {**names, e.name: k, f" {len(names)}": k}  # the last keeps inner indices distinct
        ends = [(affine(end, names), sign) for end, sign in zip(args[1:], (1, -1), strict=False)]
        inside = [(k - p) * sign for p, sign in ends if p is not None]
        return _both([inside], _cases(args[0], inner))
    return ANYWHERE


def _logarithm(x: Expr, q: Expr) -> Expr | None:
    """The a for which x is q^a, if that is plain. Then (x;q)_m is 0 where pochhammer(a, m) is."""
    if x == q or x == number(1):
        return number(int(x == q))
    if q.op == "pow" and q.args[1].value and (a := _logarithm(x, q.args[0])):
        return node("div", a, q.args[1])
    if x.op == "pow" and (a := _logarithm(x.args[0], q)):
        return node("mul", a, x.args[1])
    if x.op in ("mul", "div"):
        a, b = (_logarithm(arg, q) for arg in x.args)
        return a and b and node("add" if x.op == "mul" else "sub", a, b)
    return None


def _triangle(f: Definition, args: tuple[Expr, ...]) -> list[Expr]:
    """What is >= 0 where a call is not 0, if its rows spread from one entry, as Stirling's do."""
    match f.first:
        case (Expr("if", (Expr("eq", (Expr("var", name=k), Expr("num", value=0))), _, rest)),):
            is_homogeneous = not _cases(with_own_calls(f.step, lambda _: number(0)), {})
        case _:
            return []
    if not is_homogeneous or rest != number(0) or f.back not in (None, rest):
        return []
    place = f.variables.index(k)
    moves = [affine(node("sub", variable(k), e.args[place])) for e in own_calls(f.step)]
    sizes = [move.constant for move in moves if move and not move.slopes]
    is_rebound = any(bound_index(e) == k for e in walk(f.step))
    if not sizes or len(sizes) < len(moves) or is_rebound:
        return []
    low, high = (node("mul", number(size), args[0]) for size in (min(sizes), max(sizes)))
    return [node("sub", args[place], low), node("sub", high, args[place])]


def _is_integer(e: Expr, names: Names) -> bool:
    if e.op in ("add", "sub", "mul", "neg") and all(_is_integer(arg, names) for arg in e.args):
        return True
    p = affine(e, names)
    return e.op == "floor" or (p is not None and p.is_whole)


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
    k = e.name + " "
    names = {name: Affine(constant=value) for name, value in point.items()}
    lows, highs = [], []
    for case in _cases(e.args[0], {**names, e.name: Affine.named(k)}):
        rows = eliminate(map(Affine.row, case), (k,))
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


def support(summand: Expr, index: str, known: Known) -> tuple[Expr | None, Expr | None]:
    """Bounds below and above the indices at which the summand is not 0, where there are any."""
    inner = known.inside(index)
    written = {term.atom: name for name, term in inner.scope.names.items()}
    names = {name: Affine.named(unique) for unique, name in written.items()}
    k = inner.scope.names[index].atom
    cases = [[*map(Affine.row, case), *known.facts.rows] for case in _cases(summand, names)]
    cases = [case for case in cases if eliminate(case) is not None]
    ends = (_bound(cases, k, sign, [name for name in written if name != k]) for sign in (-1, 1))
    lo, hi = (None if end is None else expr_of(end.term, written) for end in ends)
    return lo, hi


def is_plainly_zero(e: Expr, known: Known) -> bool:
    """Whether it is 0 wherever it has a value, as the zeros of its factors show."""
    names = {name: Affine.named(term.atom) for name, term in known.scope.names.items()}
    cases = ([*map(Affine.row, case), *known.facts.rows] for case in _cases(e, names))
    return all(eliminate(case) is None for case in cases)


def _with_sums(statement: Statement, change: Callable[[Expr, Known], Expr]) -> Statement:
    """Applies `change` to each sum, after those inside it."""

    def visit(e: Expr, known: Known) -> Expr:
        index = bound_index(e)
        if index is None:
            return replace(e, args=tuple([visit(arg, known) for arg in e.args])) if e.args else e
        inner = known.inside(index, *(e.args[-2:] if e.op != "sumall" else ()))
        kinds = zip(e.args, argument_kinds(e), strict=False)
        args = [visit(arg, known if kind == "i" else inner) for arg, kind in kinds]
        return change(replace(e, args=tuple(args)), known)

    known = Known.of(statement)
    return Statement(
        visit(statement.left, known), visit(statement.right, known), statement.conditions
    )


def with_supports(statement: Statement) -> Statement:
    """The statement with bounds on each sum over all integers. The kernel has them proved."""

    def bounded(e: Expr, known: Known) -> Expr:
        if e.op != "sumall" or len(e.args) == 3:
            return e
        lo, hi = support(e.args[0], e.name, known)
        if lo is None or hi is None:
            raise Stuck(f"{e} is an infinite series, as far as the zeros of its factors show")
        return replace(e, args=(e.args[0], lo, hi))

    return _with_sums(statement, bounded)


def with_finite_tails(statement: Statement) -> Statement:
    """Reads a sum up to infinity as a sum over all integers, if its support has an upper bound.

    The meaning is the same, and the proof still has to show that the support is finite.
    """

    def ended(e: Expr, known: Known) -> Expr:
        if e.op != "sum" or e.args[2] != outside("infinity") or e.name in free_names(e.args[1]):
            return e
        summand = node("if", node("ge", variable(e.name), e.args[1]), e.args[0], number(0))
        is_finite = support(summand, e.name, known)[1] is not None
        return Expr("sumall", (summand,), e.name) if is_finite else e

    return _with_sums(statement, ended) if "infinity" in str(statement) else statement


def is_endless(e: Expr) -> bool:
    return e.op == "outside" and e.name in ("infinity", "hyper")


def has_series(statement: Statement) -> bool:
    parts = [*walk(statement.left), *walk(statement.right)]
    try:
        if any(e.op == "sumall" for e in parts):
            with_supports(statement)
    except Stuck:
        return True
    return any(map(is_endless, parts))
