"""Number types while they are being inferred."""

from __future__ import annotations


class Inference:
    """A type that is not yet known is written "?1", "?2", and so on."""

    def __init__(self) -> None:
        self._assigned: dict[str, str] = {}
        self._count = 0

    def unknown(self) -> str:
        self._count += 1
        return f"?{self._count}"

    def current(self, type_: str) -> str:
        while type_ in self._assigned:
            type_ = self._assigned[type_]
        return type_

    def is_known(self, type_: str) -> bool:
        return not self.current(type_).startswith("?")

    def unify(self, a: str, b: str) -> bool:
        a, b = self.current(a), self.current(b)
        if a != b and not self.is_known(a):
            self._assigned[a] = b
        elif a != b and not self.is_known(b):
            self._assigned[b] = a
        return self.current(a) == self.current(b)
