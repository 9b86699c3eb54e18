"""The factors of a term, with what a formal ratio forgets: where each is zero or has no value."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import IntEnum

from certgen.algebra.rational import Rational, Ring
from certgen.bounds.lines import Line, pole_line
from certgen.kernel.statement import Expr
from certgen.summation.atoms import Atom, Gamma, Power, rational_product

Atoms = tuple[tuple[Atom, int], ...]
AtomList = list[tuple[Atom, int]]


class State(IntEnum):
    """A product is in the highest state of any of its factors."""

    NONZERO = 0
    ZERO = 1
    UNDEFINED = 2


@dataclass(frozen=True)
class Special:
    """A factorial (top), a rising product (top/bottom) or a binomial (top/(bottom*lower)).

    `depth` counts the divisions that it stands under. The same goes for their q-analogues.
    """

    expr: Expr
    depth: int
    top: Gamma
    bottom: Gamma | None = None
    lower: Gamma | None = None

    def lines(self) -> list[Line | None]:
        return [pole_line(g) if g else None for g in (self.top, self.bottom, self.lower)]

    def state(self, lines: list[Line | None], positive: Callable[[Line], bool]) -> State:
        """The state where its `lines` have these signs, as the input language defines it."""
        top, bottom, lower = (line is None or positive(line) for line in lines)
        if self.bottom is None:
            return State.NONZERO if top else State.ZERO if self.depth == 1 else State.UNDEFINED
        if lower and top == bottom:
            return State.NONZERO
        return State.ZERO if (top or not lower) and not self.depth else State.UNDEFINED

    def atoms(self, reflected: bool = False) -> Atoms:
        """The value as gamma functions. `reflected` is for where top and bottom have poles."""
        atoms: AtomList = [(self.top, 1)]
        if self.bottom is not None:
            atoms = _reflection(self.top, self.bottom) if reflected else [*atoms, (self.bottom, -1)]
        if self.lower is not None:
            atoms.append((self.lower, -1))
        base = self.top.base
        if base is not None and (self.bottom is None or self.lower is not None):
            atoms.append((Gamma(base, base), -1 if self.bottom is None else 1))
        return tuple((atom, e * (-1) ** self.depth) for atom, e in atoms)


def _reflection(top: Gamma, bottom: Gamma) -> AtomList:
    ring, base = top.argument.ring, top.base
    a, b = (line.in_ring(ring) for line in map(pole_line, (top, bottom)) if line)
    sign = (Power(-ring.one, a - b), 1)
    if base is None:
        return [sign, (Gamma(-b + 1), 1), (Gamma(-a + 1), -1)]
    mirrored = [(Gamma(base / bottom.argument, base), 1), (Gamma(base / top.argument, base), -1)]
    return [sign, (Power(base, (a - b) * (a + b - 1) / 2), 1), *mirrored]


def collected(atoms: Iterable[tuple[Atom, int]]) -> Atoms:
    exponents: dict[Atom, int] = {}
    for atom, exponent in atoms:
        exponents[atom] = exponents.get(atom, 0) + exponent
    return tuple((atom, exponent) for atom, exponent in exponents.items() if exponent)


def shift_ratio(ring: Ring, atoms: Atoms, name: str, amount: int = 1) -> Rational | None:
    """The product of the atoms at name + amount, over the product itself."""
    moved = [(atom.shift(name, amount), e) for atom, e in atoms]
    return rational_product(ring, [*((atom, -e) for atom, e in atoms), *moved])


@dataclass(frozen=True)
class Term:
    """A product. The `atoms` are finite and not zero; the `specials` move with an index."""

    rational: Rational
    atoms: Atoms = ()
    specials: tuple[Special, ...] = ()
    sums: tuple[Expr, ...] = ()

    def __mul__(self, other: Term) -> Term:
        return Term(
            self.rational * other.rational,
            collected(self.atoms + other.atoms),
            self.specials + other.specials,
            self.sums + other.sums,
        )

    def inverse(self) -> Term:
        """The reciprocal of the rational function and the atoms."""
        return Term(self.rational**-1, tuple((atom, -e) for atom, e in self.atoms))

    def ratio(self, name: str, amount: int) -> Rational | None:
        """How the rational function and the atoms change as the variable moves."""
        ratio = shift_ratio(self.rational.ring, self.atoms, name, amount)
        return ratio and ratio * self.rational.shift(name, amount) / self.rational

    def over_atoms_of(self, other: Term) -> Rational | None:
        """The rational function that makes this term when it replaces that of `other`."""
        if (self.specials, self.sums) != (other.specials, other.sums):
            return None
        quotient = rational_product(self.rational.ring, self.atoms + other.inverse().atoms)
        return quotient and quotient * self.rational


def merged(terms: Iterable[Term]) -> list[Term]:
    """The same sum, without zeros and with similar terms added."""
    result: list[Term] = []
    for term in (term for term in terms if term.rational):
        for position, other in enumerate(result):
            if (share := term.over_atoms_of(other)) is not None:
                result[position] = replace(other, rational=other.rational + share)
                break
        else:
            result.append(term)
        result = [kept for kept in result if kept.rational]
    return result
