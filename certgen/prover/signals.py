"""How a step of the search says that it cannot go on as things stand."""

from __future__ import annotations

from certgen.expr.index import Index
from certgen.runtime.errors import Stuck

Point = dict[str, int]


class Split(Exception):
    """The step needs to know whether `index` >= 0."""

    def __init__(self, index: Index) -> None:
        self.index = index


class Residue(Exception):
    """The step needs to know the variable's remainder."""

    def __init__(self, name: str, modulus: int) -> None:
        self.name, self.modulus = name, modulus


class Overlong(Stuck):
    """The goal is about one point, too far out to prove. Evaluation may yet refute it there."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.points: list[Point] = [{}]


class Disproved(Exception):
    """The goal is false, so no other way can work. Some of `points` should show it."""

    def __init__(self, points: list[Point]) -> None:
        self.points, self.reason = points, ""
