"""A Lean term as the table that `plain%` reads. Certgen/Plain/Reading.lean gives the format."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from certgen.emit.lean.table import compact, quoted


class Binder(NamedTuple):
    variable: int
    type: int
    is_instance: bool = False


class Rows:
    """Each subterm is stored once, and known by its position."""

    def __init__(self) -> None:
        self._rows: dict[str, int] = {}
        self._variables: dict[Hashable, int] = {}

    def add(self, *row: object) -> int:
        return self._added(compact(row))

    def natural(self, value: int) -> int:
        return self._added(str(value))

    def theorem(self, data: str) -> int:
        return self._added(f'["theorem", {data}]')

    def variable(self, key: Hashable) -> int:
        """No name of the user's reaches Lean."""
        return self.add("var", self._variables.setdefault(key, len(self._variables)))

    def apply(self, head: int, *arguments: int) -> int:
        return self.add(head, *arguments) if arguments else head

    def constant(self, name: str, *arguments: int, universal: bool = False) -> int:
        return self.apply(self.add("const", name, universal), *arguments)

    def word(self, name: str, *arguments: int, universal: bool = False) -> int:
        return self.apply(self.add("word", name, universal), *arguments)

    def function(self, binders: Sequence[Binder], body: int) -> int:
        return self._bound("fun", binders, body)

    def for_all(self, binders: Sequence[Binder], body: int) -> int:
        return self._bound("all", binders, body)

    def arrow(self, premise: int, conclusion: int) -> int:
        return self.for_all([Binder(self.variable(None), premise)], conclusion)

    def listed(self, type_: int, items: Sequence[int], universal: bool = False) -> int:
        row = self.constant("List.nil", type_, universal=universal)
        for item in reversed(items):
            row = self.constant("List.cons", type_, item, row, universal=universal)
        return row

    def hinted(self, claim: int, proof: int) -> int:
        return self.constant("Certgen.Plain.Words.hint", claim, proof)

    def computed(self) -> int:
        """Proves `b = true`, where the kernel can evaluate `b`."""
        return self.constant("Certgen.Plain.Words.computed")

    def text(self, statement: int, proof: int) -> str:
        rows = [*self._rows, compact([statement]), compact([proof])]
        return f"plain% {quoted('[' + ', '.join(rows) + ']')}\n"

    def _added(self, row: str) -> int:
        return self._rows.setdefault(row, len(self._rows))

    def _bound(self, kind: str, binders: Sequence[Binder], body: int) -> int:
        for variable, type_, is_instance in reversed(binders):
            body = self.add(kind, variable, type_, body, is_instance)
        return body
