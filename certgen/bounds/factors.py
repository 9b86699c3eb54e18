"""The factors of a term, with what a formal ratio forgets: where each is zero or has no value."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import IntEnum

from certgen.algebra.rational import Rational
from certgen.bounds.lines import in_ring, pole_line
from certgen.expr.affine import Affine
from certgen.kernel.statement import Expr
from certgen.summation.atoms import (
    Atom,
    Atoms,
    Gamma,
    Power,
    collected,
    rational_product,
    shift_ratio,
)
from certgen.summation.functions import GammaForm

AtomList = list[tuple[Atom, int]]


class State(IntEnum):
    """A product is in the highest state of any of its factors."""

    NONZERO = 0
    ZERO = 1
    UNDEFINED = 2


@dataclass(frozen=True, kw_only=True)
class Special(GammaForm):
    """The form of `expr`, which stands under `depth` divisions."""

    expr: Expr
    depth: int

    def lines(self) -> list[Affine | None]:
        return [pole_line(g) if g else None for g in (self.top, self.bottom, self.lower)]

    def state(self, lines: list[Affine | None], positive: Callable[[Affine], bool]) -> State:
        """The state where its `lines` have these signs, as the input language defines it."""
        top, bottom, lower = (line is None or positive(line) for line in lines)
        if self.bottom is None:
            return State.NONZERO if top else State.ZERO if self.depth == 1 else State.UNDEFINED
        if lower and top == bottom:
            return State.NONZERO
        return State.ZERO if (top or not lower) and not self.depth else State.UNDEFINED

    def signed_atoms(self, reflected: bool = False) -> Atoms:
        """Its share in the product. `reflected` is for where top and bottom have poles."""
        atoms = self.atoms()
        if reflected and self.bottom is not None:
            atoms = (*_reflection(self.top, self.bottom), *atoms[2:])
        return tuple((atom, e * (-1) ** self.depth) for atom, e in atoms)


def _reflection(top: Gamma, bottom: Gamma) -> AtomList:
    ring, base = top.argument.ring, top.base
    a, b = (in_ring(line, ring) for line in map(pole_line, (top, bottom)) if line)
    sign = (Power(-ring.one, a - b), 1)
    if base is None:
        return [sign, (Gamma(-b + 1), 1), (Gamma(-a + 1), -1)]
    mirrored = [(Gamma(base / bottom.argument, base), 1), (Gamma(base / top.argument, base), -1)]
    return [sign, (Power(base, (a - b) * (a + b - 1) / 2), 1), *mirrored]


@dataclass(frozen=True)
class Product:
    """A product. The `atoms` are finite and not zero; the `specials` move with an index."""

    rational: Rational
    atoms: Atoms = ()
    specials: tuple[Special, ...] = ()
    sums: tuple[Expr, ...] = ()

    def __mul__(self, other: Product) -> Product:
        return Product(
            self.rational * other.rational,
            collected(self.atoms + other.atoms),
            self.specials + other.specials,
            self.sums + other.sums,
        )

    def inverse(self) -> Product:
        """The reciprocal of the rational function and the atoms."""
        return Product(self.rational**-1, tuple((atom, -e) for atom, e in self.atoms))

    def ratio(self, name: str, amount: int) -> Rational | None:
        """How the rational function and the atoms change as the variable moves."""
        ratio = shift_ratio(self.rational.ring, self.atoms, name, amount)
        return ratio and ratio * self.rational.shift(name, amount) / self.rational

    def over_atoms_of(self, other: Product) -> Rational | None:
        """The rational function that makes this term when it replaces that of `other`."""
        if (self.specials, self.sums) != (other.specials, other.sums):
            return None
        quotient = rational_product(self.rational.ring, self.atoms + other.inverse().atoms)
        return quotient and quotient * self.rational


def merged(terms: Iterable[Product]) -> list[Product]:
    """The same sum, without zeros and with similar terms added."""
    result: list[Product] = []
    for term in (term for term in terms if term.rational):
        for position, other in enumerate(result):
            if (share := term.over_atoms_of(other)) is not None:
                result[position] = replace(other, rational=other.rational + share)
                break
        else:
            result.append(term)
        result = [kept for kept in result if kept.rational]
    return result
