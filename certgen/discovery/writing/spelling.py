"""Writes a term that is known by its shift ratios, as briefly as a person would."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from certgen.algebra.display import product_expr
from certgen.algebra.rational import Rational
from certgen.discovery.question import Point, Question
from certgen.discovery.values import exact_value, rational_at, term_at
from certgen.discovery.writing.powers import BaseAndExponent, layouts, power_factor, powers_of
from certgen.discovery.writing.products import (
    Call,
    Ratios,
    is_negative,
    neighbours,
    products,
    rational_part,
    runs,
    without,
)
from certgen.expr.trees import walk
from certgen.kernel.statement import Expr

STARTS = 3  # products from which the search for a shorter spelling sets out
REACH = 6  # how far past the anchor a spelling is compared with the term
UNUSUAL = 12  # what pochhammer(1/2, n), binomial(n - x, n) or 1/x costs beyond its length
SCALED = 1  # and what a constant factor does


@dataclass(frozen=True)
class AnchoredTerm:
    """`factor` times the term that has these ratios and is 1 at the anchor."""

    factor: Rational
    ratios: Ratios
    anchor: Point


@dataclass(frozen=True)
class Spelling:
    coefficient: Rational
    powers: tuple[BaseAndExponent, ...]
    atoms: tuple[Call, ...]
    further: Expr | None = None  # a factor of another kind, which is written last
    unusual: int = 0  # how many of the atoms a reader would not expect

    @cached_property
    def expr(self) -> Expr:
        counts = Counter[Expr]()
        for atom in self.atoms:
            counts[atom.expr()] += atom.sign
        functions = sorted(counts.items(), key=lambda item: (len(str(item[0])), str(item[0])))
        factors = [*map(power_factor, self.powers), *((e, n) for e, n in functions if n)]
        if self.further:
            factors.append((self.further, 1))
        return product_expr(self.coefficient, factors)

    @cached_property
    def cost(self) -> int:
        is_scaled = abs(self.coefficient.constant) != 1
        below = self.coefficient.below()
        assumed = len((below / below.part_with(*below.ring.integers)).factors)
        return len(str(self.expr)) + UNUSUAL * (self.unusual + assumed) + SCALED * is_scaled


def spellings(question: Question, term: AnchoredTerm) -> list[Spelling]:
    """Ways to write the term, the shortest first. They can differ where an argument is negative."""
    search = _Search(question, term)
    starts = filter(None, map(search.spelled, map(tuple, products(term.ratios, term.anchor))))
    for start in sorted(dict.fromkeys(starts), key=lambda spelling: spelling.cost)[:STARTS]:
        search.descend(start)
    for runner_up in search.ranked()[1 : STARTS + 1]:
        search.descend(runner_up)
    return search.ranked()


class _Search:
    def __init__(self, question: Question, term: AnchoredTerm) -> None:
        self.question, self.term = question, term
        self.tried: dict[frozenset[tuple[Call, int]], Spelling | None] = {}
        self.likes_binomials = any(part.op == "binomial" for part in walk(question.expr))
        self.values: dict[tuple[Expr, tuple[int, ...]], Rational | None] = {}
        self.beyond = {name: at + REACH for name, at in term.anchor.items()}
        # With several variables, the anchor is already far from where an argument changes sign.
        is_single = len(term.anchor) == 1
        self.growth = term_at(term.ratios, term.anchor, self.beyond) if is_single else None

    def ranked(self) -> list[Spelling]:
        return sorted(filter(None, self.tried.values()), key=lambda spelling: spelling.cost)

    def descend(self, best: Spelling) -> None:
        while (better := min(self.around(best), key=lambda s: s.cost)).cost < best.cost:
            best = better

    def around(self, spelling: Spelling) -> Iterator[Spelling]:
        """It, and those in which one atom has moved, alone or with its equals."""
        atoms = spelling.atoms
        choices = [(*atoms, run) for run in runs(spelling.coefficient)]
        for i, atom in enumerate(atoms):
            for other in neighbours(atom):
                choices.append((*atoms[:i], other, *atoms[i + 1 :]))
                choices.append(tuple(other if each == atom else each for each in atoms))
        yield spelling
        yield from filter(None, map(self.spelled, choices))

    def spelled(self, atoms: tuple[Call, ...]) -> Spelling | None:
        key = frozenset(Counter(atoms).items())
        if key not in self.tried:
            self.tried[key] = self._spell(atoms)
        return self.tried[key]

    def _is_unusual(self, atom: Call) -> bool:
        """A binomial in parameters is out of place in the sum of a pFq."""
        first = rational_at(atom.args[0], self.term.anchor)
        if first is None or atom.op not in ("binomial", "pochhammer"):
            return False
        if first.factors:
            return atom.op == "binomial" and (is_negative(first) or not self.likes_binomials)
        return first.constant < 0 or first.constant.denominator > 1

    def _value(self, e: Expr, point: Point) -> Rational | None:
        key = e, tuple(point.values())
        if key not in self.values:
            self.values[key] = exact_value(self.question, e, point)
        return self.values[key]

    def _product(
        self, rational: Rational, factors: list[tuple[Expr, int]], point: Point
    ) -> Rational | None:
        """None if a factor is 0 there, or has no value."""
        value = rational_at(rational, point)
        for e, sign in factors:
            factor = self._value(e, point)
            value = value * factor**sign if value and factor else None
        return value or None

    def _spell(self, atoms: tuple[Call, ...]) -> Spelling | None:
        anchor, factors = self.term.anchor, [(atom.expr(), atom.sign) for atom in atoms]
        if not all(self._value(e, anchor) for e, _ in factors):
            return None
        rational, rest = rational_part(without(self.term.ratios, atoms))
        if (powers := powers_of(rest)) is None:
            return None
        factors += map(power_factor, powers)
        if (scale := self._product(rational, factors, anchor)) is None:
            return None
        # binomial(2*n - 1, n) is half of binomial(2*n, n), but not at n = 0. Scaled at such a
        # point, a spelling is wrong at all the others.
        if self.growth and self._product(rational, factors, self.beyond) != scale * self.growth:
            return None
        options = layouts(self.term.factor * rational / scale, powers)
        unusual = sum(map(self._is_unusual, atoms))
        found = (Spelling(c, tuple(written), atoms, None, unusual) for c, written in options)
        return min(found, key=lambda spelling: spelling.cost)
