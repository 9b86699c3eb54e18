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

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import inf

from certgen.bounds.lines import Line
from certgen.kernel.affine import Row, eliminate, to_row


@dataclass(frozen=True)
class Cell:
    """The points at which each of the `facts` is positive. `last` is its largest n, or inf."""

    facts: frozenset[Line]
    last: float

    def positive(self, line: Line) -> bool:
        return line in self.facts

    def zero(self, line: Line) -> bool:
        return self.positive(line + 1) and not self.positive(line)

    def is_bounded_in(self, position: int) -> bool:
        """Whether that index takes finitely many values for each n."""
        cone = [Line((0, *line.slopes[1:]), 1) for line in self.facts]
        axis = Line(tuple(int(i == position) for i in range(len(cone[0].slopes))), 0)
        return all(eliminate(_rows([*cone, ray])) is None for ray in (axis, -axis))


def cells(lines: Iterable[Line], first: Line) -> list[Cell]:
    """The cells into which the lines cut the half-space where `first` is positive."""
    found = [Cell(frozenset([first]), inf)]
    for line in sorted(set(lines)):
        found = [piece for cell in found for piece in _halves(cell, line)]
    return found


def _halves(cell: Cell, line: Line) -> Iterator[Cell]:
    for side in (line, -line + 1):
        facts = cell.facts | {side}
        if (last := _last_n(_rows(facts))) > -inf:
            yield Cell(facts, last)


def last_meeting(a: Cell, b: Cell, reach: Sequence[int]) -> float:
    """The largest n of a point of `a` that is within `reach` of `b` in every variable."""
    rows = _rows(a.facts) + _rows(b.facts, "'")
    for i, distance in enumerate(reach):
        rows += [to_row({(f"{i}",): s, (f"{i}'",): -s, (): distance}) for s in (1, -1)]
    return _last_n(rows)


def _rows(facts: Iterable[Line], mark: str = "") -> list[Row]:
    return [
        to_row({**{(f"{i}{mark}",): s for i, s in enumerate(line.slopes)}, (): line.constant - 1})
        for line in facts
    ]


def _last_n(rows: list[Row]) -> float:
    """No solution has a larger n. Elimination may find too many solutions, but never too few."""
    remaining = eliminate(rows, ("0",))
    if remaining is None:
        return -inf
    bounds = {terms[0][1]: constant for terms, constant in remaining}
    last = bounds.get(-1, inf)
    return last if -bounds.get(1, inf) <= last else -inf
