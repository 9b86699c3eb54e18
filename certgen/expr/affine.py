"""Affine forms: a constant plus rational multiples of variables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction

from certgen.kernel.affine import Row, to_row

Number = Fraction | int


class Affine(Mapping[str, Fraction]):
    """Maps each variable that occurs to its slope, and "" to the constant. Never changed."""

    __slots__ = ("_entries", "_hash")

    def __init__(self, slopes: Mapping[str, Number] | None = None, constant: Number = 0) -> None:
        entries = {"": constant} | {name: c for name, c in (slopes or {}).items() if c}
        self._entries = {
            n: c if isinstance(c, Fraction) else Fraction(c) for n, c in entries.items()
        }
        self._hash: int | None = None

    @staticmethod
    def named(name: str) -> Affine:
        return Affine({name: 1})

    def __getitem__(self, name: str) -> Fraction:
        return self._entries[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __hash__(self) -> int:
        self._hash = self._hash or hash(frozenset(self._entries.items()))
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Affine) and self._entries == other._entries

    def __repr__(self) -> str:
        return f"Affine({self._entries})"

    @property
    def constant(self) -> Fraction:
        return self._entries[""]

    @property
    def slopes(self) -> dict[str, Fraction]:
        return {name: c for name, c in self._entries.items() if name}

    def slope(self, name: str) -> Fraction:
        return self._entries.get(name) or Fraction(0)

    @property
    def is_whole(self) -> bool:
        """Whether it is an integer wherever its variables are."""
        return all(c.denominator == 1 for c in self._entries.values())

    def __add__(self, other: Affine | Number) -> Affine:
        added = other._entries if isinstance(other, Affine) else {"": other}
        return Affine(self._entries | {name: self.slope(name) + c for name, c in added.items()})

    def __mul__(self, factor: Number) -> Affine:
        return Affine({name: c * factor for name, c in self._entries.items()})

    def __neg__(self) -> Affine:
        return self * -1

    def __sub__(self, other: Affine | Number) -> Affine:
        return self + -other

    def at(self, point: Mapping[str, Number]) -> Fraction:
        return sum((c * point[name] for name, c in self.slopes.items()), self.constant)

    def row(self) -> Row:
        """The fact that it is >= 0 at integers, as the kernel's elimination takes it."""
        return to_row({(name,) if name else (): c for name, c in self._entries.items()})
