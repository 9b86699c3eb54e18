"""The type that a tree calls `field`, with its instances."""

from __future__ import annotations

from dataclasses import dataclass

from certgen.goals.lean.rows import Binder, Rows

_GRIND = "Lean.Grind"


@dataclass(frozen=True)
class Carrier:
    type: int
    ring: int
    universal: bool  # whether it is in any universe, or in the lowest
    field: tuple[int, ...] = ()  # that it is a field, and of characteristic zero
    order: tuple[int, ...] = ()  # ≤, <, and that they make it an ordered field
    binders: tuple[Binder, ...] = ()


class _Instances:
    def __init__(self, rows: Rows, name: str, universal: bool) -> None:
        self._rows, self._universal = rows, universal
        self.type = rows.variable((name,))
        self.binders = [Binder(self.type, rows.word("type", universal=universal))]

    def assume(self, name: str, *instances: int) -> int:
        """A class with no namespace in its name is one of the words."""
        rows = self._rows
        head = rows.word if name.islower() else rows.constant
        variable = rows.variable((self.type, name))
        claim = head(name, self.type, *instances, universal=self._universal)
        self.binders.append(Binder(variable, claim, is_instance=True))
        return variable


def any_field(rows: Rows, universal: bool, ordered: bool) -> Carrier:
    instances = _Instances(rows, "field", universal)
    field = instances.assume(f"{_GRIND}.Field")
    ring = rows.constant(f"{_GRIND}.Field.toCommRing", instances.type, field, universal=universal)
    characteristic, order = instances.assume("characteristic_zero", ring), []
    if ordered:
        le, lt = instances.assume("LE"), instances.assume("LT")
        linear = instances.assume("Std.IsLinearOrder", le)
        order = [le, lt, linear, instances.assume("Std.LawfulOrderLT", lt, le)]
        order.append(instances.assume("ordered_ring", ring, le, lt, linear))
    binders = tuple(instances.binders)
    return Carrier(instances.type, ring, universal, (field, characteristic), (*order,), binders)


def any_ring(rows: Rows) -> Carrier:
    instances = _Instances(rows, "ring", universal=True)
    ring = instances.assume(f"{_GRIND}.CommRing")
    return Carrier(instances.type, ring, universal=True, binders=tuple(instances.binders))


def rationals(rows: Rows) -> Carrier:
    type_, field = rows.constant("Rat"), rows.word("rat_field")
    ring = rows.constant(f"{_GRIND}.Field.toCommRing", type_, field)
    characteristic = rows.constant("Certgen.Plain.Words.rat_characteristic")
    return Carrier(type_, ring, universal=False, field=(field, characteristic))
