"""Antidifferences and recurrences of blocks (Chyzak's algorithm)."""

from __future__ import annotations

from collections.abc import Iterator

from certgen.algebra.rational import Rational
from certgen.expr.readback import describe
from certgen.kernel.terms import Term
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    Monomial,
    lifted,
    monomial_of,
    sorted_summands,
    summand_term,
    total_term,
)
from certgen.prover.sequences.space import MAX_DIMENSION, Space
from certgen.prover.summands import absorbed
from certgen.runtime.errors import Stuck
from certgen.summation.systems import Solution, linear_relation, system_solution
from certgen.summation.telescope import MAX_ORDER


def _telescoped(space: Space, sides: list[Form], k: str) -> tuple[list[Monomial], Solution | None]:
    basis = space.basis(sides, k)
    forward, backward = (
        [space.coordinates(space.image(m, k, step), basis) for m in basis] for step in (1, -1)
    )
    return basis, system_solution(
        forward, backward, [space.coordinates(v, basis) for v in sides], k
    )


def block_antidifference(context: Context, block: Form) -> Term | None:
    """For the context's last variable, up to terms of a lower rank."""
    space = Space(context, sorted_summands(block))
    basis, solution = _telescoped(space, [space.vector], context.variables[-1])
    if solution is None:
        return None
    (scale,), certificate = solution
    parts = [(monomial_of(space.scalar + m), y) for m, y in zip(basis, certificate, strict=True)]
    return total_term([summand_term(*absorbed(context, m, y / scale)) for m, y in parts if y])


def _opened(context: Context, block: Form, name: str) -> Space:
    """The block's space; that of its summands, if it has a sum whose terms move with `name`."""
    from certgen.prover.reduction import opened

    summands, contexts = [], set()
    for monomial, r in sorted_summands(block):
        sums = [(a, e) for a, e in monomial if a.op == "sum" and name in a.args[0].free]
        if not sums:
            contexts.add(context)
            summands.append((monomial, r))
            continue
        inner, form = opened(context, atom := sums[0][0])
        if sums != [(atom, 1)]:
            raise Stuck(f"{describe(atom)} is multiplied by another definite sum")
        contexts.add(inner)
        for atoms, c in sorted_summands(form):
            summands.append((monomial_of([*monomial, (atom, -1), *atoms]), lifted(r, c.ring) * c))
    if len(contexts) > 1:
        raise Stuck("like sums of sequences have ranges too far apart")
    return Space(contexts.pop(), summands)


def block_annihilators(
    context: Context, block: Form, name: str, direction: int
) -> Iterator[tuple[Rational, ...] | None]:
    """The coefficients of the operator of order 1, 2, ..., or None."""
    space = _opened(context, block, name)
    is_sum, sides = space.context is not context, [space.vector]
    for _ in range(MAX_ORDER if is_sum else MAX_DIMENSION):
        sides.append(space.shifted(sides[-1], name, direction))
        if is_sum:
            solution = _telescoped(space, sides, space.context.variables[-1])[1]
            found = solution[0] if solution else None
        else:
            basis = space.basis(sides, None)
            found = linear_relation([space.coordinates(v, basis) for v in sides])
        yield tuple(found) if found and found[0] and any(found[1:]) else None
