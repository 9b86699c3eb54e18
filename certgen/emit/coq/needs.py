"""What must not be zero, for a call to have the value that it has as a rational function.

Coq checks this of each definition, and finds it among the hypotheses at each call. So these are the
divisors that the kernel lists, in terms of the formals.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

from certgen.emit.claims import Hypothesis
from certgen.kernel.affine import negation
from certgen.kernel.laws import power
from certgen.kernel.sequences import own_calls
from certgen.kernel.terms import (
    ONE,
    SELF,
    ZERO,
    Recursion,
    Term,
    compare,
    instantiate,
    variable,
)

Place = Hypothesis  # its variables and guards; it has no term yet


@lru_cache(maxsize=256)
def needs(f: Recursion) -> tuple[Hypothesis, ...]:
    m, calls = f.formals[0], [*own_calls(f.step), *own_calls(f.back)]
    place, at = Place((), (), ZERO), {}
    for position, formal in enumerate(f.formals):
        changes = formal is m or any(call[position] is not formal for call in calls)
        if changes and formal.sort == "I":
            place, at[formal] = _bind(place)
    n = at[m]
    clauses = [
        *[(first, place) for first in f.first],
        (f.step, _given(place, compare(n, "ge", 0), compare(n + len(f.first), "le", m))),
        (f.back, _given(place, compare(m, "le", n), compare(n, "lt", 0))),
    ]
    found = [need for body, where in clauses for need in _divisors(instantiate(body, at), where)]
    return tuple(dict.fromkeys(found))


def needs_numbers(terms: Iterable[Term]) -> bool:
    """Whether a call with a parameter has a need with none, which no hypothesis would state."""
    pending, seen = list(terms), set()
    while pending:
        if (term := pending.pop()) in seen:
            continue
        seen.add(term)
        pending += term.args
        if term.op == "call" and term.args[0] is not SELF:
            f = term.args[0].atom
            pending += (*f.first, f.step, f.back)
            varying = {x.atom for x, a in zip(f.formals, term.args[1:], strict=True) if _varies(a)}
            if varying and any(not need.term.params & varying for need in needs(f)):
                return True
    return False


def _varies(term: Term) -> bool:
    return bool(term.params - SELF.params)


def _bind(place: Place) -> tuple[Place, Term]:
    name = f"({len(place.variables)})"
    return replace(place, variables=(*place.variables, name)), variable(name)


def _given(place: Place, *guards: Term) -> Place:
    return replace(place, guards=place.guards + guards)


def _divisors(term: Term, place: Place, divisor: bool = False) -> Iterator[Hypothesis]:
    if not _varies(term):
        return
    op, args = term.op, term.args
    if op in ("neg", "mul", "npow", "div"):
        for position, arg in enumerate(args):
            yield from _divisors(arg, place, divisor != (op == "div" and position == 1))
    elif op == "if":
        yield from _divisors(args[1], _given(place, args[0]), divisor)
        yield from _divisors(args[2], _given(place, negation(args[0])), divisor)
    elif op == "pow":
        yield from _divisors(args[0], place)
        for relation in ("lt", "gt")[: 1 + divisor]:
            yield replace(_given(place, compare(args[1], relation, 0)), term=args[0])
    elif op == "qpoch" and args[0] is args[1] and divisor:
        yield from _of_base(args[1], place)
    else:
        yield from _of_atom(term, place)
        yield from [replace(place, term=term)] * divisor


def _of_base(q: Term, place: Place) -> Iterator[Hypothesis]:
    if _varies(q):
        inner, j = _bind(place)
        yield from _divisors(q, place)
        yield replace(place, term=q)
        yield replace(_given(inner, compare(j, "ge", 1)), term=ONE - power(q, j))


def _of_atom(term: Term, place: Place) -> Iterator[Hypothesis]:
    op, args = term.op, term.args
    if op == "sum":
        inner, k = _bind(place)
        inner = _given(inner, compare(args[1], "le", k), compare(k, "le", args[2]))
        yield from _divisors(args[0](k), inner)
        return
    for arg in args:
        yield from _divisors(arg, place)
    if op in ("qpoch", "qbinom"):
        yield from _of_base(args[1 if op == "qpoch" else 2], place)
    if op in ("poch", "qpoch"):
        yield replace(_given(place, compare(args[-1], "lt", 0)), term=term)
    if op == "call" and args[0] is not SELF:
        for need in needs(args[0].atom):
            inner, at = place, dict(zip(args[0].atom.formals, args[1:], strict=True))
            for name in need.variables:
                inner, at[variable(name)] = _bind(inner)
            inner = _given(inner, *[instantiate(guard, at) for guard in need.guards])
            yield replace(inner, term=instantiate(need.term, at))
