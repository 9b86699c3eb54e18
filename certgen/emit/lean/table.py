"""Data for the Lean library, as the string that its elaborator `table%` reads."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING

from certgen.kernel.terms import Recursion, Term, integer, leaf

if TYPE_CHECKING:
    from certgen.kernel.meaning import Meaning

# Lean reads a value by the type of its field: an int is a number or the position of a row.
Value = int | None | Sequence["Value"]
_WIDTH = 100
_NUMBERED = "#"  # no name of the user's starts with it


def numbered(op: str, number: int) -> Term:
    """The `var` or `param` that has this number in Lean."""
    return leaf(op, f"{_NUMBERED}{number}")


def numbered_formals(f: Recursion) -> tuple[Term, ...]:
    """In Lean a sequence's integer arguments are the first variables, and likewise its values."""
    kinds = [formal.op for formal in f.formals]
    return tuple(numbered(op, kinds[:position].count(op)) for position, op in enumerate(kinds))


class Table:
    """Applications of Lean constructors, each stored once."""

    def __init__(self, meaning: Meaning) -> None:
        self.sequences = meaning.sequences
        self._parameters = {name: number for number, name in enumerate(meaning.parameters)}
        self._variables = {name: number for number, name in enumerate(meaning.integers)}
        self._constructors: dict[str, int] = {}
        self._rows: dict[str, int] = {}
        self._terms: dict[Term, int] = {}

    def row(self, constructor: str, *fields: Value) -> int:
        """`constructor` is a name in the namespace Certgen, of a type with no parameters."""
        number = self._constructors.setdefault(constructor, len(self._constructors))
        return self._rows.setdefault(compact([number, *fields]), len(self._rows))

    def variable(self, name: str) -> int:
        return _number(self._variables, name)

    def parameter(self, name: str) -> int:
        return _number(self._parameters, name)

    def term(self, term: Term) -> int:
        """An `Index`, a `Condition` or a `Term`, by its sort. A function is its body."""
        if term not in self._terms:
            self._terms[term] = self._new_term(term)
        return self._terms[term]

    def terms(self, terms: Sequence[Term]) -> list[int]:
        return [self.term(term) for term in terms]

    def data(self, root: Value) -> str:
        """The table as JSON. A row has no space in it, so lines break only between rows."""
        names = json.dumps(list(self._constructors))
        return f"[{names}, [{', '.join(self._rows)}], {compact(root)}]"

    def _new_term(self, term: Term) -> int:
        op, args = term.op, term.args
        kind = "Index" if term.sort == "I" else "Term"
        if op == "fun":
            return self.term(args[0])
        if term.sort == "C":
            return self.row("Condition.mk", *self._comparison(term))
        if op == "var":
            return self.row("Index.var", self.variable(term.atom))
        if op == "param":
            return self.row("Term.param", self.parameter(term.atom))
        if op == "call":
            head, m, *others = args
            by_sort = [self.terms([arg for arg in others if arg.sort == sort]) for sort in "IV"]
            return self.row("Term.call", self.sequences.index(head.atom), self.term(m), *by_sort)
        if not args:
            return self.row(f"Index.{op}", term.atom)
        if op in ("floor", "npow"):
            return self.row(f"{kind}.{op}", self.term(args[0]), args[1].atom)
        if op == "if" and kind == "Index":
            return self.row("Index.ite", *self._comparison(args[0]), *self.terms(args[1:]))
        return self.row("Term.ite" if op == "if" else f"{kind}.{op}", *self.terms(args))

    def _comparison(self, condition: Term) -> list[int]:
        sides = (*condition.args, integer(0))[:2]
        return [self.row(f"Relation.{condition.op}"), *self.terms(sides)]


def quoted(data: str) -> str:
    """JSON with no backslash in it, as a Lean string of short lines."""
    escaped = data.replace('"', r"\"")
    lines = textwrap.wrap(escaped, _WIDTH, break_long_words=False, break_on_hyphens=False)
    return '"\n' + "\n".join(lines) + '"'


def _number(numbers: dict[str, int], name: str) -> int:
    if name.startswith(_NUMBERED):
        return int(name.removeprefix(_NUMBERED))
    return numbers.setdefault(name, len(numbers))


def compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))
