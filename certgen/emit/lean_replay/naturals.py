"""Which indices can be written over ℕ with the same meaning, and Lean's proof that they can."""

from __future__ import annotations

from dataclasses import dataclass, replace

from certgen.emit.lean.layout import ARGUMENT, PRODUCT, relation
from certgen.emit.lean.mathlib.indices import is_linear
from certgen.emit.lean_replay.omega import by_omega
from certgen.emit.lean_replay.printer import Printer
from certgen.kernel.goals import Goal
from certgen.kernel.terms import Term, compare, make, variable


@dataclass(frozen=True)
class Context:
    """A place in the statement, where the variables in `naturals` have the type ℕ."""

    place: Goal
    naturals: frozenset[str]
    plain: Printer  # writes each variable as it is
    integers: Printer  # casts the natural ones to ℤ

    @staticmethod
    def make(place: Goal, naturals: frozenset[str], plain: Printer) -> Context:
        casts = {variable(name): f"({plain.name(name)} : ℤ)" for name in naturals}
        return Context(place, naturals, plain, Printer(plain.parameters, casts))

    def given(self, *facts: Term) -> Context:
        return replace(self, place=self.place.given(*facts))

    def omega(self, condition: Term | None = None) -> str:
        proof = by_omega(self.integers, self.place, condition)
        return "by omega" if proof == "rfl" else proof

    def is_natural(self, index: Term) -> bool:
        """No subtraction in it is truncated. A product of variables may have none at all."""
        return self._is_natural(index, is_linear(index))

    def _is_natural(self, index: Term, linear: bool) -> bool:
        if not index.args:
            return bool(index.atom >= 0 if index.op == "int" else index.atom in self.naturals)
        if index.op not in (("add", "mul", "sub", "floor") if linear else ("add", "mul")):
            return False
        return all(self._is_natural(arg, linear) for arg in index.args) and (
            index.op != "sub" or self.place.implies(compare(index.args[0], "ge", index.args[1]))
        )

    def natural(self, index: Term) -> str:
        """As an argument, or as an exponent."""
        return _argument(self.plain, index, "ℕ")

    def integer(self, index: Term) -> str:
        return _argument(self.integers, index, "ℤ")

    def same(self, index: Term) -> str:
        """That the index over ℕ, cast to ℤ, is the kernel's index."""
        if index.op == "var":
            return "rfl"
        return self.omega() if is_linear(index) else "by push_cast <;> ring"

    def condition(self, test: Term) -> str:
        if not (test.free and is_linear(test) and all(map(self.is_natural, test.args))):
            return self.integers.text(test)
        level = PRODUCT if len(test.args) == 1 else 0
        return relation(test.op, [self.plain.text(arg, level) for arg in test.args])


def _argument(printer: Printer, index: Term, sort: str) -> str:
    if index.free or (index.op == "int" and sort == "ℕ"):
        return printer.text(index, ARGUMENT)
    return f"({printer.text(index)} : {sort})"


def as_index(value: Term) -> Term | None:
    """The index with the same value, if the term is plainly an integer."""
    if value.op == "cast":
        return value.args[0]
    if value.op not in ("add", "sub", "mul"):
        return None
    a, b = map(as_index, value.args)
    return None if a is None or b is None else make(value.op, a, b)


def successor(index: Term) -> Term:
    """The index plus 1, as a person would write it."""
    if index.op == "int":
        return index.like(index.atom + 1)
    if index.op in ("add", "sub") and index.args[1].op == "int":
        offset = 1 + index.args[1].atom * (1 if index.op == "add" else -1)
        base = index.args[0]
        return base + offset if offset > 0 else base - -offset if offset else base
    return index + 1
