"""Indices and conditions in Mathlib's words: over ℕ where that means the same, else over ℤ."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from certgen.emit.lean.layout import (
    APPLICATION,
    ARGUMENT,
    INFIX,
    NEGATION,
    PRODUCT,
    relation,
    variable_name,
    within,
)
from certgen.kernel.goals import Goal
from certgen.kernel.terms import Term, compare, make


@dataclass(frozen=True)
class TypedPlace:
    """A place in the statement, where the variables in `naturals` have the type ℕ."""

    place: Goal
    naturals: frozenset[str]
    parameters: tuple[str, ...]
    tests: Mapping[Term, str] = field(default_factory=dict)  # on parameters, by their marks

    def given(self, *facts: Term) -> TypedPlace:
        return replace(self, place=self.place.given(*facts))

    def name(self, name: str) -> str:
        """Of an integer variable, which must not hide a parameter."""
        return ("w_" if name in self.parameters else "") + variable_name(name)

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

    def argument(self, index: Term, sort: str) -> str:
        """The index as an argument or an exponent. The sort is "ℕ" or "ℤ"."""
        if index.free or (index.op == "int" and sort == "ℕ"):
            return self.text(index, sort, ARGUMENT)
        return f"({self.text(index, sort)} : {sort})"

    def condition(self, test: Term) -> str:
        natural = test.free and is_linear(test) and all(map(self.is_natural, test.args))
        return self.text(test, "ℕ" if natural else "ℤ")

    def text(self, term: Term, sort: str, level: int = 0) -> str:
        return within(*self._write(term, sort), level)

    def _write(self, term: Term, sort: str) -> tuple[str, int]:
        op, args = term.op, term.args
        if term in self.tests:
            return self.tests[term], 0
        if op == "int":
            return str(term.atom), NEGATION if term.atom < 0 else ARGUMENT
        if op == "var":
            name, is_cast = self.name(term.atom), sort == "ℤ" and term.atom in self.naturals
            return f"({name} : ℤ)" if is_cast else name, ARGUMENT
        if op in INFIX:
            symbol, own = INFIX[op]
            left, right = self.text(args[0], sort, own), self.text(args[1], sort, own + 1)
            return f"{left} {symbol} {right}", own
        if op == "neg":
            return "-" + self.text(args[0], sort, APPLICATION), NEGATION
        if op == "if":
            test, yes, no = (self.text(arg, sort) for arg in args)
            return f"(if {test} then {yes} else {no} : ℤ)", ARGUMENT
        sides = [self.text(arg, sort, PRODUCT if len(args) == 1 else 0) for arg in args]
        if not term.free:
            sides[0] = f"({sides[0]} : ℤ)"
        return relation(op, sides), 0


@lru_cache(maxsize=4096)
def is_linear(term: Term) -> bool:
    if term.op == "mul" and all(arg.free for arg in term.args):
        return False
    return all(map(is_linear, term.args))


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
