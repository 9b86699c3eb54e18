"""Induction by a recurrence operator, over a region with walls."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

from certgen.expr.index import Index
from certgen.kernel.goals import Goal
from certgen.kernel.rules import Proof, by_combining
from certgen.kernel.terms import Term, integer, substitute, variable
from certgen.prover import divisors
from certgen.prover.context import Context
from certgen.prover.operators import Operator
from certgen.prover.reduction import reduced
from certgen.prover.region import THIN
from certgen.prover.signals import Disproved, Residue, Split


class Provable(Protocol):
    def prove(self) -> Proof: ...

    def line_by_line(self, wall: Index) -> Proof: ...


class Induction:
    """The proof of a lemma by one operator: the step where it can be made, and the strips left.

    `number` is the lemma's own, for its hypothesis. `case` makes the goal that a term is 0.
    """

    def __init__(
        self,
        goal: Goal,
        walls: list[Index],
        operator: Operator,
        number: int,
        case: Callable[[Context, Term], Provable],
    ) -> None:
        self.goal, self.walls, self.operator = goal, walls, operator
        self.number, self.case = number, case
        self.shifts = [i * operator.direction for i, c in enumerate(operator.coefficients) if c]

    def within(self, context: Context) -> Proof:
        initial = self.case(context, self.goal.left)
        if context.known.are_absurd():
            return Proof("absurd")
        if (wall := context.narrowest(THIN)) is not None:
            return initial.line_by_line(wall)
        try:
            for wall in self.walls:
                if not context.decide(wall.shift(self.operator.name, self.shifts[-1])):
                    return initial.line_by_line(wall)
            leading = divisors.by_structure(context, self.operator.terms[0])
            return self._step(context, leading)
        except Split as request:
            return context.split(request.index, self.within)

    def _step(self, context: Context, leading: Proof) -> Proof:
        name, coefficients = self.operator.name, self.operator.terms
        args, earlier = [coefficients[0]], []
        for shift in self.shifts[1:]:
            moved = (Index.named(name) + shift).term
            args += [coefficients[abs(shift)], substitute(self.goal.left, {name: moved})]
            values = [moved if n == name else variable(n) for n in context.variables]
            earlier.append(Proof("lemma", (integer(self.number), *values)))
        combined = by_combining(self.goal, *args)[-1].left
        _hoist_thin_splits(context, combined)
        try:
            rest = self.case(context, combined).prove()
        except Disproved as failure:
            points = failure.points
            failure.points = [{**p, name: p[name] + shift} for p in points for shift in self.shifts]
            raise
        return Proof("combine", tuple(args), (leading, *earlier, rest))


def _hoist_thin_splits(context: Context, combined: Term) -> None:
    """On a thin strip the goal itself is simpler to prove than its recurrence."""
    try:
        reduced(context, combined)
    except Split as request:
        sides = (request.index, -request.index - 1)
        if any(context.given(side.nonnegative).narrowest(THIN) is not None for side in sides):
            raise
    except Residue:
        pass
