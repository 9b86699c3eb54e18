"""Whether a sum obeys the recurrence that its summand's formula has, and from which n.

The lines on which a factor changes its state cut the lattice into cells. The formula is a product
of gamma functions; its value at a lattice point is its limit as the indices approach. A cell is

- live, if it is in the range and no factor is zero: there the summand must be the formula;
- dead, if it adds nothing to the sum and the formula has more zeros than poles;
- a ghost, if it adds nothing to the sum but the formula does not vanish.

A telescoping relation holds for the formula. It can be summed over the live points as long as no
ghost is near them: then the certificate vanishes somewhere in the dead band around them. That is
what natural boundaries mean. Finitely many n may be exceptions, and a bound must pass them all.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from math import inf

from certgen.expr.affine import Affine
from certgen.kernel.affine import Row, eliminate


@dataclass(frozen=True)
class Cell:
    """The points at which each of the `facts` is positive. `last` is its largest n, or inf."""

    facts: frozenset[Affine]
    last: float

    def positive(self, line: Affine) -> bool:
        return line in self.facts

    def zero(self, line: Affine) -> bool:
        return self.positive(line + 1) and not self.positive(line)


def cells(lines: Iterable[Affine], n: str, start: int) -> list[Cell]:
    """The cells into which the lines cut the half-space n >= start."""
    found = [Cell(frozenset([Affine({n: 1}, 1 - start)]), inf)]
    for line in sorted(set(lines), key=lambda line: sorted(line.items())):
        found = [piece for cell in found for piece in _halves(cell, line, n)]
    return found


def _halves(cell: Cell, line: Affine, n: str) -> Iterator[Cell]:
    for side in (line, -line + 1):
        facts = cell.facts | {side}
        if (last := _last_n(list(map(_positive, facts)), n)) > -inf:
            yield Cell(facts, last)


def last_meeting(a: Cell, b: Cell, n: str, reach: Mapping[str, int]) -> float:
    """The largest n of a point of `a` that is within `reach` of `b` in every variable."""
    primed = [Affine({f"{v}'": c for v, c in f.slopes.items()}, f.constant) for f in b.facts]
    near = [Affine({v: s, f"{v}'": -s}, far + 1) for v, far in reach.items() for s in (1, -1)]
    return _last_n(list(map(_positive, (*a.facts, *primed, *near))), n)


@lru_cache(maxsize=4096)
def _positive(line: Affine) -> Row:
    return (line - 1).row()


def _last_n(rows: list[Row], n: str) -> float:
    """No solution has a larger n. Elimination may find too many solutions, but never too few."""
    remaining = eliminate(rows, (n,))
    if remaining is None:
        return -inf
    bounds = {terms[0][1]: constant for terms, constant in remaining}
    last = bounds.get(-1, inf)
    return last if -bounds.get(1, inf) <= last else -inf
