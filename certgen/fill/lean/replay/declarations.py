"""The lemmas of a replayed proof, and how they name the library's."""

from __future__ import annotations

import re
from collections.abc import Iterable

from certgen.emit.lean.layout import Declaration

# No variable can have one of these names: see `layout.variable_name`.
_LIBRARY_NAME = re.compile(
    r"(?<![\w.])(?=(?:real|real_eq|power|fac|poch|qpoch|binom|qbinom|sum|unit|extend|Independent"
    r"|Law|Rule|Index|Nonzero|Sign|Rewrite|Generic|Near|Steady|Bridge)\b)"
)


def qualified(text: str) -> str:
    """The text as it must be written outside the namespace `Certgen`."""
    return _LIBRARY_NAME.sub("Certgen.", text)


class Declarations:
    """The lemmas of one proof, each after those that it uses."""

    def __init__(self) -> None:
        self.all: list[Declaration] = []

    def add(self, kind: str, binders: Iterable[str], claim: str, proof: str) -> str:
        name = f"{kind}_{len(self.all) + 1}"
        self.all.append(Declaration(name, tuple(binders), claim, proof))
        return name
