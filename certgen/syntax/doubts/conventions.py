"""Input that its author may evaluate by another convention than certgen's."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from certgen.expr.kinds import is_analytic_letter, is_counting_letter
from certgen.expr.known import Known
from certgen.expr.rewriting import at_least
from certgen.expr.sequences import rewritten
from certgen.expr.trees import free_names, is_whole, node, number
from certgen.kernel.statement import Expr, Statement, argument_kinds, bound_index
from certgen.syntax.cases import choice
from certgen.syntax.doubts.trial import SUCCESSES, fails
from certgen.syntax.reading import FAILURES, Doubt
from certgen.syntax.text.builder import Surroundings

_MATHEMATICA = re.compile(r"\bBinomial\s*\[")
_BINOMIALS = (
    "Binomial[n, k] was read as 0 for k < 0, and may be Mathematica's, which is not 0 for"
    " k <= n < 0: the verdict hangs on that, so write binomial(n, k), or add a condition"
)
_STIRLING = (
    "Stirling1 was read as unsigned, and may be Maple's, which has the sign (-1)^(n-k): the verdict"
    " hangs on that, so write stirling1(n, k), with that sign if it is meant"
)
_POLYNOMIALS = re.compile(r"\b(?:LegendreP|LaguerreL|HermiteH)\b")
_NEGATIVE_DEGREE = (
    "a polynomial was read as having no value at a negative index, and may be Mathematica's or"
    " Maple's function, which has one: the verdict hangs on that, so add a condition on the index"
)
_HARMONIC = (
    "HarmonicNumber was read as 0 at a negative index, and may be Mathematica's, which has a pole"
    " there: the verdict hangs on that, so write harmonic(m), or add a condition"
)
_END = (
    "the end of a sum was read as having no value at a fraction, and may be rounded down: the"
    " verdict hangs on that, so write the floor, or add a condition"
)
_IVERSON = (
    "[...] was read as a factor 1 or 0, and may make its term 0 where the rest has no value: the"
    " verdict hangs on that, so write if(condition, term, 0)"
)
_REACH = (
    "a phrase such as `n >= j, k >= 0` or `positive m > n` was read as one condition a letter,"
    " and may put each condition on both letters: the verdict hangs on that, so give each letter"
    " its own, as in `0 <= j <= n, 0 <= k <= n`, or write `j <= n, k >= 0` or `m > 0, m > n`"
)
_BOUNDS = (
    "a pair such as `0 <= m, n <= 5` was read as one bound on each letter, and may put both bounds"
    " on both: the verdict hangs on that, so write `0 <= m <= 5, 0 <= n <= 5`, or `m >= 0, n <= 5`"
)


def doubtful_bounds(plain: Statement, shared: Statement | None, is_identity: bool) -> Doubt:
    """`shared` has both bounds on both letters. That only narrows it, unless it makes one real."""
    if shared is None or {*shared.declared("real")} - {*plain.declared("real")}:
        return Doubt(_BOUNDS, SUCCESSES | FAILURES)
    return Doubt(_BOUNDS, frozenset() if is_identity and fails(shared, shared) else FAILURES)


def doubtful_reach(narrowed: Statement) -> Doubt:
    """`narrowed` is an identity whose conditions reach every letter that they might."""
    return Doubt(_REACH, frozenset() if fails(narrowed, narrowed) else FAILURES)


def doubtful_conventions(
    scope: Surroundings, statement: Statement, is_identity: bool
) -> Iterator[Doubt]:
    sources = [scope.source, *(one.source for one in scope.definitions.values())]
    if any(map(_MATHEMATICA.search, sources)):
        yield from _mathematicas_binomials(statement, is_identity)
    own = scope.definitions
    if "Stirling1" not in own and any(re.search(r"\bStirling1\b", text) for text in sources):
        yield from _compared(statement, _with_calls(statement, _signed), _STIRLING, is_identity)
    if any(map(_POLYNOMIALS.search, sources)):
        mirrored = _with_calls(statement, _mirrored)
        if is_identity and fails(statement, statement) and not fails(mirrored, statement):
            yield Doubt(_NEGATIVE_DEGREE, frozenset({"undefined"}))
    is_harmonic = any("HarmonicNumber" in text for text in sources)
    if is_harmonic and is_identity and fails(_with_calls(statement, _with_poles), statement):
        yield Doubt(_HARMONIC, SUCCESSES)
    for mark, change, message in (("\\", _rounded_end, _END), ("[", _strongly_zero, _IVERSON)):
        other = replace(_with_calls(statement, change), conditions=statement.conditions)
        if mark in scope.source and other != statement and not fails(other, other):
            yield Doubt(message, frozenset({"undefined"}))
    yield from _whole_multiples(statement)


def _with_calls(plain: Statement, change: Callable[[Expr], Expr]) -> Statement:
    return Statement(rewritten(plain.left, change), rewritten(plain.right, change))


def _compared(
    plain: Statement, other: Statement, message: str, is_identity: bool
) -> Iterator[Doubt]:
    """`other` has the sides of `plain` by another system's convention."""
    if (other.left, other.right) == (plain.left, plain.right):
        return
    if is_identity:
        yield Doubt(message, SUCCESSES if fails(other, plain) else FAILURES)
    elif fails(Statement(other.left, plain.left), plain):
        yield Doubt(message, SUCCESSES | FAILURES)


def _signed(e: Expr) -> Expr:
    if e.op != "call" or e.name != "stirling1" or len(e.args) != 2:
        return e
    return node("mul", node("pow", number(-1), node("sub", *e.args)), e)


def _mirrored(e: Expr) -> Expr:
    """Legendre's value at a negative index. For the others it stands in for some finite value."""
    if e.op != "call" or e.name not in ("legendre", "laguerre", "hermite"):
        return e
    n, *others = e.args
    mirrored = replace(e, args=(node("sub", number(-1), n), *others))
    return node("if", node("lt", n, number(0)), mirrored, e)


def _rounded_end(e: Expr) -> Expr:
    if e.op != "sum" or e.args[2].op == "outside" or is_whole(e.args[2]):
        return e
    return replace(e, args=(*e.args[:2], node("floor", e.args[2])))


def _strongly_zero(e: Expr) -> Expr:
    """With the test of a factor that is 1 or 0, or otherwise 0, around the whole product."""
    for position, part in enumerate(e.args[: {"mul": 2, "div": 1}.get(e.op, 0)]):
        if part.op == "if" and part.args[2] == number(0):
            inside = (*e.args[:position], part.args[1], *e.args[position + 1 :])
            return node("if", part.args[0], replace(e, args=inside), number(0))
    return e


def _with_poles(e: Expr) -> Expr:
    """harmonic(m, r) has been written out as a sum of reciprocals from 1."""
    is_written_out = e.op == "sum" and e.args[0].op == "div" and e.args[1] == number(1)
    if e.op != "harmonic" and not is_written_out:
        return e
    return node("div", e, node("if", node("lt", e.args[-1], number(0)), number(0), number(1)))


def _mathematicas_binomials(plain: Statement, is_identity: bool) -> Iterator[Doubt]:
    counts = [name for name in plain.variables()[1] if is_counting_letter(name)]
    known = Known.of(plain).with_naturals(counts)
    left, right = (_reflected(side, known) for side in (plain.left, plain.right))
    return _compared(plain, Statement(left, right), _BINOMIALS, is_identity)


def _reflected(e: Expr, known: Known) -> Expr:
    """With (-1)^(n-k)*binomial(-k-1, n-k) for binomial(n, k), at the integers k <= n < 0."""
    index = bound_index(e)
    inner = known.inside(index, *(e.args[-2:] if e.op != "sumall" else ())) if index else known
    kinds = [*argument_kinds(e), *"v" * len(e.args)]
    places = [known if kind == "i" else inner for kind in kinds]
    if e.op == "if":
        places[1:3] = known.given(e.args[0]), known.denying(e.args[0])
    e = replace(e, args=tuple(map(_reflected, e.args, places)))
    if e.op != "binomial" or not free_names(e) <= known.integers:
        return e
    n, k = e.args
    is_negative, is_below = node("lt", n, number(0)), node("le", k, n)
    if known.given(is_below).excludes(is_negative):
        return e
    gap = node("sub", n, k)
    value = node("binomial", node("sub", number(-1), k), gap)
    tests = [is_negative, is_below, node("eq", node("floor", n), n)]
    return choice(tests, node("mul", node("pow", number(-1), gap), value), e)


def _whole_multiples(statement: Statement) -> Iterator[Doubt]:
    """The m of `for n = 2*m` is a parameter, and so may be 1/2."""
    integers, parameters = statement.variables()
    for names in (free_names(e) for e in statement.tests() if e.op == "eq"):
        name, *others = [name for name in parameters if name in names] or [""]
        is_real = is_analytic_letter(name) or name in statement.declared("real")
        if not name or others or is_real or names.isdisjoint(integers):
            continue
        whole = replace(statement, conditions=(*statement.conditions, at_least(name, 0)))
        if not fails(whole, whole):
            readings = f"{name} was read as any number, and may be an integer"
            yield Doubt(f"{readings}: add `{name} in N` or `{name} in R`", FAILURES)
