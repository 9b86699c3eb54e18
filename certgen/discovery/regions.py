"""Half-spaces and planes that tell some points from others, and the conditions that say so."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, permutations, product

from certgen.discovery.cells import points_near, size_of
from certgen.discovery.question import Point, Question
from certgen.expr.index import Index
from certgen.expr.rewriting import ONE, ZERO
from certgen.expr.trees import from_affine, node, variable
from certgen.kernel.affine import NEGATION
from certgen.kernel.statement import Expr

MAX_CONDITIONS = 8
FEW_POLES = 2  # of one parity, which may be a coincidence
WEDGE_COST = 3  # plain conditions that read as easily as one that leaves out a wedge


@dataclass(frozen=True)
class Wall:
    """The points where `form` is negative, or zero if the wall is thin."""

    form: Index
    is_thin: bool

    def __contains__(self, point: Point) -> bool:
        height = self.form.at(point)
        return height == 0 if self.is_thin else height < 0

    def solved(self, names: Sequence[str]) -> tuple[str, int, Expr]:
        """(v, c, level): the wall compares abs(c)*v with the level. It reads as m <= 2*n."""
        form = self.form

        def awkwardness(name: str) -> tuple[int, int, bool]:
            slope = form.slope(name)
            alike = sum(form.slope(other) * slope > 0 for other in names)
            return abs(slope), alike, form.constant * slope > 0

        name = min((name for name in names if form.slope(name)), key=awkwardness)
        slope = form.slope(name)
        return name, slope, _expr((Index.named(name) * slope - form) * (1 if slope > 0 else -1))

    def condition(self, names: Sequence[str]) -> Expr:
        name, slope, level = self.solved(names)
        relation = "eq" if self.is_thin else "lt" if slope > 0 else "gt"
        return node(relation, _expr(Index.named(name) * abs(slope)), level)

    def denial(self, names: Sequence[str]) -> Expr:
        condition = self.condition(names)
        return Expr(NEGATION[condition.op], condition.args)


def _expr(form: Index) -> Expr:
    slopes = {name: Fraction(form.slope(name)) for name in form.names}
    return from_affine({**slopes, "": Fraction(form.constant)})


def walls_through(question: Question, points: Sequence[Point]) -> Iterator[Wall]:
    """Those with one of the points at their edge, first along the sum's own planes."""
    axes = list(map(Index.named, question.naturals))
    directions = [plane.without_constant for plane in question.planes] + axes
    for a, b in permutations(axes, 2):
        directions += [a - b, a + b, *(a - b - c for c in axes if c != a)]
    for direction in dict.fromkeys(max(d, -d) for d in directions):
        for height in sorted({direction.at(point) for point in points}):
            yield Wall(direction - height, True)
            yield Wall(direction - height - 1, False)
            yield Wall(-direction + height - 1, False)


def domain_of(question: Question, points: Sequence[Point]) -> list[Expr] | None:
    """Conditions that leave out the points at which the sum has no value, and no others.

    None if there are no simple ones, or if no point would be left.
    """
    names, bad = question.naturals, [p for p in points if question.value(p) is None]
    if not bad:
        return []
    if len(bad) == len(points):
        return None

    def members(wall: Wall) -> int:
        return sum(1 << i for i, point in enumerate(points) if point in wall)

    def is_barren(wall: Wall) -> bool:
        """Also beyond the given points, of which a slanting wall may hold only a corner."""
        further = (p for p in points_near(wall.form, question.least, 2) if p in wall)
        return all(question.value(point) is None for point in question.within_reach(further))

    lacking = sum(1 << i for i, point in enumerate(points) if question.value(point) is None)
    walls = sorted(walls_through(question, bad), key=lambda w: (w.is_thin, size_of(w.form)))
    held = {wall: members(wall) for wall in walls}
    plain = {w.denial(names): m for w, m in held.items() if not m & ~lacking and is_barren(w)}
    for name, (parity, wrong) in product(names, (("even", 1), ("odd", 0))):
        mask = sum(1 << i for i, point in enumerate(points) if point[name] % 2 == wrong)
        if not mask & ~lacking and len({p[name] for p in bad if p[name] % 2 == wrong}) > FEW_POLES:
            plain[node(parity, variable(name))] = mask
    found = _cover(lacking, plain)
    if found is None or len(found) > WEDGE_COST:
        own = {side for p in question.planes for side in (p.without_constant, -p.without_constant)}
        sides = [(w, m) for w, m in held.items() if w.form.without_constant in own]
        wedges: dict[int, tuple[Wall, Wall]] = {}
        for (a, first), (b, second) in combinations(sides, 2):
            is_wedge = a.form.without_constant != b.form.without_constant
            if is_wedge and not first & second & ~lacking:
                wedges.setdefault(first & second, (a, b))
        options = {_outside(*pair, names): m for m, pair in wedges.items()}
        found = _cover(lacking, plain | options) or found
    return found


def _outside(a: Wall, b: Wall, names: Sequence[str]) -> Expr:
    """The condition that a point is not in both. The language has no `or`."""
    return node(
        "eq", node("if", a.condition(names), node("if", b.condition(names), ZERO, ONE), ONE), ONE
    )


def _cover(wanted: int, options: dict[Expr, int]) -> list[Expr] | None:
    """A few options whose sets, as bit masks, make up the wanted one. The earlier win a tie."""
    chosen: list[Expr] = []
    while wanted:
        best = max(options, key=lambda e: (options[e] & wanted).bit_count(), default=None)
        if best is None or not options[best] & wanted or len(chosen) == MAX_CONDITIONS:
            return None
        chosen.append(best)
        wanted &= ~options[best]
    return chosen
