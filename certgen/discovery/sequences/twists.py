"""Finds h and the arguments a for which h(n)*f(slope*n + shift, a) obeys a given recurrence.

A hypergeometric factor h changes c0*S(n) + c1*S(n+1) + c2*S(n+2), and keeps its *invariant*
c0(n+1)*c2(n)/(c1(n)*c1(n+1)). So equal invariants give equations for a, and then h follows.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from certgen.algebra.display import expr_of
from certgen.algebra.images import coefficients_in
from certgen.algebra.rational import Rational, Ring, ring_of
from certgen.discovery.spaces import in_ring
from certgen.discovery.telescoping import Coefficients
from certgen.expr.rewriting import ZERO, plus, substituted, unused_name
from certgen.expr.sequences import own_calls
from certgen.expr.trees import variable
from certgen.kernel.statement import Definition, Expr
from certgen.summation.systems import linear_relation
from certgen.summation.terms import NotHypergeometric, rational_of
from certgen.syntax.recurrences import coefficient_of


def step_of(f: Definition, args: Sequence[Expr], ring: Ring) -> list[Rational]:
    """The coefficients of f(m), f(m+1), ... in f(m + order), where args[0] is m."""
    n, *others = f.variables
    if any(e.args[1:] != tuple(map(variable, others)) for e in own_calls(f.step)):
        raise NotHypergeometric(f.step, "changes another argument")
    calls = {e.args[0]: e for e in own_calls(f.step)}
    places = (calls.get(plus(n, j)) for j in range(len(f.first)))
    found = (coefficient_of(e, f.step)[0] if e else ZERO for e in places)
    values = dict(zip(f.variables, args, strict=True))
    return [rational_of(substituted(c, values), ring) for c in found]


def twists(
    operator: Coefficients, name: str, f: Definition, slope: int, shift: int
) -> Iterator[tuple[tuple[Expr, ...], Rational]]:
    """Each a, with h(n+1)/h(n). Both recurrences have order 2."""
    own = operator[0].ring
    others = [v for v in (*own.integers, *own.parameters) if v != name]
    unknowns = [unused_name(f"{v}_", {name, *others}) for v in f.variables[1:]]
    ring = ring_of((name,), (*others, *unknowns), None)
    with suppress(NotHypergeometric):
        given = [in_ring(c, ring) for c in operator]
        known = _section(f, list(map(variable, unknowns)), ring, slope, shift)
        if not all((*given, *known)):
            return
        gap = _invariant(given, name) - _invariant(known, name)
        equations = [
            expr_of(ring.factored(c)) for c in coefficients_in(gap.numerator(), ring.gens[name])
        ]
        ratio = expr_of(known[1] * given[0] / (known[0] * given[1]))
        for values in _solutions(equations if gap else [], unknowns, ring):
            with suppress(NotHypergeometric):
                if twist := rational_of(substituted(ratio, values), own):
                    yield tuple(expr_of(rational_of(values[v], own)) for v in unknowns), twist


def _invariant(c: Sequence[Rational], name: str) -> Rational:
    return c[0].shift(name, 1) * c[2] / (c[1] * c[1].shift(name, 1))


def _section(f: Definition, args: list[Expr], ring: Ring, slope: int, shift: int) -> list[Rational]:
    """The recurrence of f(slope*n + shift)."""
    vectors = [[ring.one, ring.zero], [ring.zero, ring.one]]
    for j in range(2 * slope - 1):
        a, b = step_of(f, [plus(ring.integers[0], shift + j, slope), *args], ring)
        vectors.append([a * x + b * y for x, y in zip(*vectors[-2:], strict=True)])
    chosen = vectors[::slope]
    return (all(map(any, chosen)) and linear_relation(chosen)) or [ring.zero]


def _solutions(equations: list[Expr], unknowns: list[str], ring: Ring) -> Iterator[dict[str, Expr]]:
    """Those that linear factors give, one unknown at a time."""
    left = [value.numerator() for e in equations if (value := rational_of(e, ring))]
    if not left and not unknowns:
        yield {}
    for poly in sorted(left, key=lambda p: (p.total_degree(), len(p))):
        roots = [
            (v, expr_of(-ring.factored(parts[0]) / ring.factored(parts[1])))
            for factor in ring.factored(poly, None).factors
            for v in unknowns
            if len(parts := coefficients_in(factor.poly, ring.gens[v])) == 2
        ]
        for v, root in sorted(roots, key=lambda pair: len(str(pair[1])))[:2]:
            with suppress(NotHypergeometric):
                rest = [substituted(e, {v: root}) for e in equations]
                for values in _solutions(rest, [u for u in unknowns if u != v], ring):
                    yield {**values, v: substituted(root, values)}
        if roots:
            return
