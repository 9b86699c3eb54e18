"""Shows that a non-linear polynomial in the integer variables has no zero in a region.

In coordinates u1, u2, ... >= 0 taken from the region's walls, it should have coefficients of one
sign. If moving a wall inward brings that about, the strip along the wall is split off.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, islice
from math import lcm

from flint import fmpq, fmpq_mat, fmpq_mpoly_ctx

from certgen.algebra.rational import Poly
from certgen.expr.index import Index
from certgen.expr.readback import describe
from certgen.kernel.rules import Proof
from certgen.kernel.terms import Term, cast, number
from certgen.prover.context import Context
from certgen.prover.forms import Exponents, horner, index_of
from certgen.prover.signals import Split
from certgen.runtime.errors import Stuck

MAX_STRIP = 300  # in one variable
MAX_WIDE_STRIP = 8  # in several, where each line of the strip is an identity to prove
FORM = Proof("form")


def nonzero_polynomial(
    context: Context, table: dict[Exponents, int], term: Term
) -> tuple[Term, Proof]:
    """A term equal to the polynomial, and a proof that it is not zero."""
    used = [i for i in range(len(context.variables)) if any(m[i] for m in table)]
    names = [context.variables[i] for i in used]
    ring = fmpq_mpoly_ctx.get(("u", len(used)), "lex")
    poly = ring.from_dict({tuple(m[i] for i in used): c for m, c in table.items()})
    charts = [
        (w, _in_coordinates(poly, names, w)) for w in islice(_coordinates(context, names), 40)
    ]
    for walls, local in charts:
        if _has_one_sign(local):
            return _signed_term(walls, local)
    if len(table) < 40 and context.excludes_zero(index := index_of(context.ring, table)):
        return cast(index.term), FORM
    for width in range(1, MAX_STRIP if len(names) == 1 else MAX_WIDE_STRIP):
        for walls, local in charts:
            moves = [[i] for i in range(len(walls))] + [list(range(len(walls)))] * (len(walls) > 1)
            for moved in moves:
                gens = [u + width * (i in moved) for i, u in enumerate(ring.gens())]
                if _has_one_sign(local.compose(*gens)):
                    _split_off(context, [walls[i] for i in moved], width)
    for name in names:
        lo, hi = context.bounds(Index.named(name))
        if lo is None and hi is None:
            raise Split(Index.named(name))
        if lo is not None and hi is not None and 0 < hi - lo < MAX_STRIP:
            raise Split(Index.named(name) - (lo + hi + 1) // 2)
    raise Stuck(f"the polynomial {describe(term)} could not be shown to be non-zero")


def _split_off(context: Context, walls: list[Index], width: int) -> None:
    for wall in walls:
        if context.implies(-wall):
            continue
        raise Split(wall - 1 if context.implies(-wall + width - 1) else wall - width)


def _coordinates(context: Context, names: list[str]) -> Iterator[tuple[Index, ...]]:
    walls = [wall for wall in context.walls if wall.is_affine and set(wall.names) <= set(names)]
    for name in names:
        lo, hi = context.bounds(Index.named(name))
        walls += [Index.named(name) - lo] if lo is not None else []
        walls += [-Index.named(name) + hi] if hi is not None else []
    for chosen in combinations(dict.fromkeys(walls), len(names)):
        if _slopes(chosen, names).det():
            yield chosen


def _slopes(walls: tuple[Index, ...], names: list[str]) -> fmpq_mat:
    return fmpq_mat([[wall.slope(name) for name in names] for wall in walls])


def _in_coordinates(poly: Poly, names: list[str], walls: tuple[Index, ...]) -> Poly:
    inverse = _slopes(walls, names).inv()
    offsets = [u - wall.constant for u, wall in zip(poly.context().gens(), walls, strict=True)]
    rows = range(len(names))
    return poly.compose(*[sum(offsets[j] * inverse[i, j] for j in rows) for i in rows])


def _has_one_sign(poly: Poly) -> bool:
    constant = poly(*[fmpq(0)] * poly.context().nvars())
    return all(c * constant > 0 for c in poly.coeffs())


def _signed_term(walls: tuple[Index, ...], local: Poly) -> tuple[Term, Proof]:
    scale = lcm(*[int(c.q) for c in local.coeffs()]) * (1 if local.coeffs()[0] > 0 else -1)
    table = {tuple(map(int, m)): int((c * scale).p) for m, c in local.terms()}
    positive = horner(table, [cast(wall.term) for wall in walls])
    if scale == 1:
        return positive, Proof("sign")
    return positive / number(scale), Proof("form", parts=(Proof("sign"), FORM))
