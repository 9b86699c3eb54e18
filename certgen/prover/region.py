"""A polyhedron of integer points, and the questions that the search asks about it.

Every answer comes from the kernel's procedure on the goal's own facts, so the kernel will agree.
"""

from __future__ import annotations

from fractions import Fraction
from functools import cached_property
from itertools import islice
from math import gcd

from certgen.evaluation.points import far_tuples, small_tuples
from certgen.expr.index import Index
from certgen.kernel.affine import eliminate, facts_from, is_integer_valued, negation, to_row
from certgen.kernel.terms import Term, compare, integer, make
from certgen.prover.signals import Point, Residue, Split
from certgen.runtime.errors import Stuck

THIN = 2  # a strip this narrow is taken line by line at once
_MEASURED = ("",)  # stands for the index whose bounds are wanted; no variable has this name


class Region:
    def __init__(self, variables: tuple[str, ...], facts: tuple[Term, ...]) -> None:
        self.variables, self.facts = variables, facts
        self.known = facts_from(facts)
        self._indices: dict[Term, Index] = {}

    def implies(self, index: Index) -> bool:
        """Whether index >= 0 everywhere."""
        return self.known.imply(index.nonnegative) if index.varying else index.constant >= 0

    def decide(self, index: Index) -> bool:
        """Whether index >= 0, asking for a split if that varies."""
        if self.implies(index):
            return True
        if self.implies(-index - 1):
            return False
        raise Split(index)

    def excludes_zero(self, index: Index) -> bool:
        if not index.varying:
            return bool(index.constant)
        return self.known.imply(compare(index.term, "ne", 0))

    def decide_zero(self, index: Index) -> bool:
        return not self.excludes_zero(index) and self.decide(index) and self.decide(-index)

    def holds(self, condition: Term) -> bool:
        for answer, fact in ((True, condition), (False, negation(condition))):
            if self.known.imply(fact):
                return answer
        op, args = condition.op, condition.args
        if op in ("even", "odd"):
            self.index(make("floor", args[0], integer(2)))
        else:
            gap = self.index(args[0] - args[1])
            if op in ("eq", "ne"):
                self.decide_zero(gap)
            else:
                self.decide(gap if op in ("ge", "lt") else -gap)
        raise Stuck("a condition cannot be decided")

    def index(self, term: Term) -> Index:
        """The index with each `if` and `floor` resolved, asking for the splits that takes."""
        if term not in self._indices:
            self._resolve(term)
            self._indices[term] = Index.of(self.known.polynomial(term, []))
        return self._indices[term]

    def _resolve(self, term: Term) -> None:
        if term.op == "if":
            self._resolve(term.args[1 if self.holds(term.args[0]) else 2])
        elif term.op == "floor":
            self.need_exact(self.index(term.args[0]), term.args[1].atom)
        else:
            for arg in term.args:
                self._resolve(arg)

    def need_exact(self, index: Index, divisor: int) -> None:
        """Asks for residues until the index has a constant remainder by `divisor`."""
        quotient = {u: Fraction(c, divisor) for u, c in index.varying}
        if not is_integer_valued(dict(quotient)):
            unknown, c = next(item for item in quotient.items() if item[1].denominator > 1)
            raise Residue(min(unknown, key=self.variables.index), c.denominator)

    def floor(self, index: Index, divisor: int) -> Index:
        return self.index(make("floor", index.term, integer(divisor)))

    def bounds(self, index: Index) -> tuple[int | None, int | None]:
        """Integers below and above the index, or None where it is unbounded."""
        gap = index - Index(((_MEASURED, 1),))
        rows = [*self.known.rows, to_row(gap.polynomial), to_row((-gap).polynomial)]
        sides = {terms[0][1]: c for terms, c in eliminate(rows, _MEASURED) or []}
        return (-sides[1] if 1 in sides else None), sides.get(-1)

    @cached_property
    def walls(self) -> list[Index]:
        """Constraints index >= 0 that describe the region."""
        return irredundant([w for row in self.known.rows if (w := Index.of_row(row)).is_affine])

    def narrowest(self, width: int) -> Index | None:
        """The wall from which no point is far, if there is one within `width`."""
        reach = {wall: self.bounds(wall)[1] for wall in self.walls}
        narrow = [(far, wall) for wall, far in reach.items() if far is not None and far <= width]
        return min(narrow)[1] if narrow else None

    def points(self, limit: int) -> list[Point]:
        """About `limit` points near a corner, then a few that miss the zeros of any polynomial."""
        found: dict[tuple[int, ...], Point] = {}
        size = len(self.variables)
        for offsets in [*islice(small_tuples(size), limit), *far_tuples(size)]:
            point = self._point(offsets)
            if point is not None:
                found.setdefault(tuple(point.values()), point)
        return list(found.values())

    def _point(self, offsets: tuple[int, ...]) -> Point | None:
        point, walls = {}, self.walls
        for name, offset in zip(self.variables, offsets, strict=True):
            here = Region(self.variables, tuple(wall.nonnegative for wall in walls))
            lo, hi = here.bounds(Index.named(name))
            if lo is not None and hi is not None:
                offset %= max(hi - lo + 1, 1)
            point[name] = lo + offset if lo is not None else (hi or 0) - offset
            walls = [wall.replace(name, Index((), point[name])) for wall in walls]
        return point if all(wall.constant >= 0 for wall in walls) else None


def irredundant(walls: list[Index]) -> list[Index]:
    """The constraints in lowest terms, less those that the others imply."""
    kept = []
    for wall in dict.fromkeys(walls):
        if wall.varying:
            common = gcd(*[int(c) for _, c in wall.varying])
            varying = tuple((u, int(c) // common) for u, c in wall.varying)
            kept.append(Index(varying, wall.constant // common))
        elif wall.constant < 0:
            return [wall]
    kept = sorted(set(kept))
    for wall in sorted(kept, key=lambda w: -len(w.varying)):
        others = [other for other in kept if other != wall]
        if eliminate([to_row(w.polynomial) for w in [*others, -wall - 1]]) is None:
            kept = others
    return kept
