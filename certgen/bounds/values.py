"""Both sides of an identity at one n, exactly, with the parameters as indeterminates."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from certgen.bounds.claim import ring_with_indices
from certgen.bounds.quotients import Quotients
from certgen.bounds.refusal import Refused
from certgen.bounds.series import Series, series_of
from certgen.evaluation.evaluate import Evaluator, OutOfReach, Point
from certgen.evaluation.fields import Value
from certgen.expr.trees import walk
from certgen.kernel.statement import Expr, Statement


class Values(Evaluator):
    """The evaluator, with each hypergeometric sum added up from the ratio of its terms."""

    field: Quotients

    def __init__(self, statement: Statement) -> None:
        super().__init__(Quotients(statement.variables()[1]))
        self.statement = statement
        self._series: dict[tuple[Expr, str], Series | None] = {}
        self._ring = None
        with suppress(Refused):
            self._ring = ring_with_indices(statement)

    def sides(self, at: Point) -> tuple[Value, Value]:
        return self.value(self.statement.left, at), self.value(self.statement.right, at)

    def sees_every_pole(self) -> bool:
        """Without its series, a sum over all integers is evaluated only where it is not zero."""
        parts = (*walk(self.statement.left), *walk(self.statement.right))
        return all(self._series_of(e) is not None for e in parts if e.op == "sumall")

    def _series_of(self, e: Expr) -> Series | None:
        key, ring = (e.args[0], e.name), self._ring
        if key not in self._series:
            self._series[key] = series_of(*key, ring) if ring and e.name in ring.integers else None
        return self._series[key]

    def total(self, e: Expr, at: Point) -> Value:
        def term(k: int) -> Value:
            return self.value(e.args[0], {**at, e.name: k})

        series, point = self._series_of(e), {name: int(value) for name, value in at.items()}
        if series is not None and e.op == "sumall":
            return series.total(self.field, point, self._support(series, e, point, term), term)
        if series is None or len(span := self.span(e, at)) < 3:
            return super().total(e, at)
        return series.total(self.field, point, span, term)

    def _support(
        self, series: Series, e: Expr, at: dict[str, int], term: Callable[[int], Value]
    ) -> range:
        """Beyond the outermost cuts nothing changes, so terms there show if the sum is finite."""
        cuts = series.cuts(at) or [0]
        for k, step in ((cuts[0] - 1, -1), (cuts[-1], 1)):
            for j in range(series.weight_roots() + 1):
                if term(k + j * step):
                    raise OutOfReach(f"{e} has infinitely many terms")
        return range(cuts[0], cuts[-1])
