"""Input that its author may evaluate by another convention than certgen's."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from certgen.expr.kinds import is_analytic_letter, is_counting_letter
from certgen.expr.known import Known
from certgen.expr.rewriting import at_least
from certgen.expr.trees import free_names, node, number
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
_BOUNDS = (
    "a pair such as `0 <= m, n <= 5` was read as one bound on each letter, and may put both bounds"
    " on both: the verdict hangs on that, so write `0 <= m <= 5, 0 <= n <= 5`, or `m >= 0, n <= 5`"
)


def doubtful_bounds(plain: Statement, shared: Statement | None, is_identity: bool) -> Doubt:
    """`shared` has both bounds on both letters. That only narrows it, unless it makes one real."""
    if shared is None or {*shared.declared("real")} - {*plain.declared("real")}:
        return Doubt(_BOUNDS, SUCCESSES | FAILURES)
    return Doubt(_BOUNDS, frozenset() if is_identity and fails(shared, shared) else FAILURES)


def doubtful_conventions(
    scope: Surroundings, statement: Statement, is_identity: bool
) -> Iterator[Doubt]:
    sources = [scope.source, *(one.source for one in scope.definitions.values())]
    if any(map(_MATHEMATICA.search, sources)):
        yield from _mathematicas_binomials(statement, is_identity)
    yield from _whole_multiples(statement)


def _mathematicas_binomials(plain: Statement, is_identity: bool) -> Iterator[Doubt]:
    counts = [name for name in plain.variables()[1] if is_counting_letter(name)]
    known = Known.of(plain).with_naturals(counts)
    left, right = (_reflected(side, known) for side in (plain.left, plain.right))
    if (left, right) == (plain.left, plain.right):
        return
    if is_identity:
        yield Doubt(_BINOMIALS, SUCCESSES if fails(Statement(left, right), plain) else FAILURES)
    elif fails(Statement(left, plain.left), plain):
        yield Doubt(_BINOMIALS, SUCCESSES | FAILURES)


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
