"""Antidifferences and recurrences of blocks (Chyzak's algorithm)."""

from __future__ import annotations

from collections.abc import Iterator

from certgen.algebra.rational import Rational
from certgen.kernel.terms import Term
from certgen.prover.context import Context
from certgen.prover.forms import Form, Monomial, in_ring, monomial_of, sorted_summands
from certgen.prover.sequences.space import MAX_DIMENSION, Space
from certgen.summation.systems import linear_relation
from certgen.summation.telescope import MAX_ORDER

Summands = list[tuple[Monomial, Rational]]


def block_antidifference(context: Context, block: Form) -> Term | None:
    """For the context's last variable, up to terms of a lower rank."""
    k, summands = context.variables[-1], sorted_summands(block)
    space = Space(context, [monomial for monomial, _ in summands], {k})
    system = space.system([vector := space.vector(summands)])
    if not system.has_solution:
        return None
    (scale,), certificate = system.solution()
    pairs = zip(space.basis([vector], k), certificate, strict=True)
    return space.term({monomial: y / scale for monomial, y in pairs if y})


def _opened(context: Context, block: Form, name: str) -> tuple[Context, Summands] | None:
    """The block as one sum, if each summand has just one whose terms move with the variable."""
    from certgen.prover.reduction import opened

    summands, contexts = [], set()
    for monomial, r in sorted_summands(block):
        sums = [(a, e) for a, e in monomial if a.op == "sum" and name in a.args[0].free]
        if [e for _, e in sums] != [1]:
            return None
        inner, form = opened(context, atom := sums[0][0])
        contexts.add(inner)
        for atoms, c in sorted_summands(form):
            summands.append((monomial_of([*monomial, (atom, -1), *atoms]), in_ring(r, c.ring) * c))
    return (inner, summands) if len(contexts) == 1 else None


def block_annihilators(
    context: Context, block: Form, name: str, direction: int
) -> Iterator[tuple[Rational, ...] | None]:
    """The coefficients of the operator of order 1, 2, ..., or None."""
    inner, summands = _opened(context, block, name) or (context, sorted_summands(block))
    indices = inner.variables[len(context.variables) :]
    space = Space(inner, [monomial for monomial, _ in summands], {name, *indices})
    sides = [space.vector(summands)]
    for _ in range(MAX_ORDER if indices else MAX_DIMENSION):
        sides.append(space.shifted(sides[-1], name, direction))
        if indices:
            system = space.system(sides)
            found = system.solution()[0] if system.has_solution else None
        else:
            found = linear_relation(space.coordinates(sides, space.basis(sides, None)))
        yield tuple(found) if found and found[0] and any(found[1:]) else None
