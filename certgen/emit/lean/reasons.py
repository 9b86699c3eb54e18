"""Why a condition on integers holds: the kernel's elimination, with a record of its steps."""

from __future__ import annotations

from math import gcd

from certgen.emit.lean.normal_forms import (
    TRIVIAL,
    Conditions,
    Hint,
    Inequality,
    NormalForms,
    combined,
)
from certgen.emit.lean.table import Table
from certgen.kernel.affine import (
    IndexPoly,
    Row,
    Unknown,
    elimination_cost,
    index_add,
    negation,
    to_row,
)
from certgen.kernel.terms import Term, compare, integer, make

Derived = tuple[Row, Hint]  # a row, and the `Bound` whose polynomial it is


class Reasons:
    """Writes values of Lean's type `Reason`, for what the kernel has accepted."""

    def __init__(self, table: Table) -> None:
        self._table, self._forms = table, NormalForms()
        self._rows: dict[Conditions, list[Derived]] = {(): []}
        self._reasons: dict[tuple[Conditions, Term], int] = {}
        self._written: dict[Hint, int] = {}

    def proving(self, facts: Conditions, condition: Term) -> int:
        if (facts, condition) not in self._reasons:
            self._reasons[facts, condition] = self._prove(facts, condition)
        return self._reasons[facts, condition]

    def refuting(self, facts: Conditions) -> int:
        return self._contradiction(self._rows_of(facts))

    def _prove(self, facts: Conditions, condition: Term) -> int:
        if condition.op == "eq":
            a, b = condition.args
            difference = self._forms.of(a - b, facts, [])
            if not difference.poly and difference.equality is TRIVIAL:
                return self._table.row("Reason.identity")
        if condition in facts:
            return self._table.row("Reason.known")
        if condition.op == "eq":
            sides = [self.proving(facts, compare(a, op, b)) for op in ("le", "ge")]
            return self._table.row("Reason.between", *sides)
        return self._contradiction(self._read(negation(condition), facts) + self._rows_of(facts))

    def _contradiction(self, rows: list[Derived]) -> int:
        bound = _eliminate(rows)
        reason = self._table.row("Reason.contradiction", self._write(bound))
        for condition, facts in bound.needs.items():
            first = self.proving(facts, condition)
            reason = self._table.row("Reason.via", self._table.term(condition), first, reason)
        return reason

    def _rows_of(self, facts: Conditions) -> list[Derived]:
        """As in the kernel, each fact is read in the light of those before it."""
        if facts not in self._rows:
            self._rows[facts] = self._rows_of(facts[:-1]) + self._read(facts[-1], facts[:-1])
        return self._rows[facts]

    def _read(self, condition: Term, facts: Conditions) -> list[Derived]:
        found: list[Inequality] = []
        for gap, bound in _gaps(condition):
            found.append(Inequality(self._forms.of(gap, facts, found), bound))
        return [_as_row(inequality) for inequality in found]

    def _write(self, field: Hint | Term | int) -> int:
        if not isinstance(field, Hint):
            return self._table.term(field) if isinstance(field, Term) else field
        if field not in self._written:
            values = map(self._write, field.fields)
            self._written[field] = self._table.row(f"Integers.{field.constructor}", *values)
        return self._written[field]


def _gaps(condition: Term) -> list[tuple[Term, Hint]]:
    """The indices that the condition makes >= 0."""
    op, a, b = condition.op, condition.args[0], condition.args[-1]
    if op in ("ge", "gt", "le", "lt"):
        gap = a - b if op in ("ge", "gt") else b - a
        return [(gap - int(op in ("gt", "lt")), Hint("Bound.fact", condition))]
    if op == "ne":
        return []
    if op != "eq":
        b = make("floor", a, integer(2)) * 2 + int(op == "odd")
    fact = Hint("Equality.fact", condition)
    return [
        (a - b, Hint("Bound.equality", fact)),
        (b - a, Hint("Bound.equality", combined(-1, fact))),
    ]


def _as_row(inequality: Inequality) -> Derived:
    normal, bound = inequality.normal, inequality.bound
    if normal.equality is not TRIVIAL:
        correction = Hint("Bound.equality", combined(-1, normal.equality))
        bound = Hint("Bound.combine", normal.scale, bound, 1, correction)
    return _rounded(index_add({}, normal.poly, normal.scale), bound)


def _rounded(p: IndexPoly, bound: Hint) -> Derived:
    common = gcd(*[int(c) for unknown, c in p.items() if unknown])
    return to_row(p), Hint("Bound.round", common, bound) if common > 1 else bound


def _eliminate(rows: list[Derived]) -> Hint:
    """The bound that is a negative constant. Unknowns go in the order of the kernel's own."""
    while True:
        strongest: dict[tuple[tuple[Unknown, int], ...], tuple[int, Hint]] = {}
        for (terms, constant), bound in rows:
            if not terms and constant < 0:
                return bound
            if terms and (terms not in strongest or constant < strongest[terms][0]):
                strongest[terms] = constant, bound
        known: list[tuple[IndexPoly, Hint]] = [
            ({**dict(terms), (): constant}, bound) for terms, (constant, bound) in strongest.items()
        ]
        chosen = _cheapest([p for p, _ in known])
        rows = [(to_row(p), bound) for p, bound in known if chosen not in p]
        for a, lower in known:
            for b, upper in known:
                if (n := int(a.get(chosen, 0))) > 0 and (m := -int(b.get(chosen, 0))) > 0:
                    total = index_add(index_add({}, a, m), b, n)
                    rows.append(_rounded(total, Hint("Bound.combine", m, lower, n, upper)))


def _cheapest(polys: list[IndexPoly]) -> Unknown:
    def cost(u: Unknown) -> tuple[int, Unknown]:
        lower, upper = ([p for p in polys if sign * p.get(u, 0) > 0] for sign in (1, -1))
        return elimination_cost(u, lower, upper), u

    unknowns = {unknown for p in polys for unknown in p if unknown}
    if not unknowns:
        raise ValueError("the condition does not follow from the facts")
    return min(unknowns, key=cost)
