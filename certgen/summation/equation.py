"""The linear system behind sum_j operator[j]*y(k+j) = sum_i c[i]*sides[i], for a polynomial y.

Its columns are the operator's values on monomials, and then the sides. Modulo a prime we see which
columns a solution needs, if there is one. The monomials' columns are nearly triangular, so
fraction-free reduction by them leaves a small system in the c[i].
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest

from flint import nmod_poly

from certgen.algebra.images import PRIME, Image, Vector, degree, image, positions, sample, vector
from certgen.algebra.kronecker import is_worthwhile, modular_null_vector
from certgen.algebra.linear import (
    common_divisor,
    dependencies,
    independent_rows,
    null_vector,
    primitive,
    table_of,
)
from certgen.algebra.rational import Poly, Rational, q_power_name
from certgen.summation.ansatz import exponent_ranges

# Terms. Even a long coefficient of a recurrence tends to split, often into linear factors.
COEFFICIENT_FACTORING_LIMIT = 20_000


class DifferenceEquation:
    """`operator` and `sides` are rational functions, and the operator is not zero."""

    def __init__(self, operator: Sequence[Rational], sides: Sequence[Rational], index: str):
        self.ring = ring = operator[0].ring
        self.index = index
        operator, sides = _cleared(operator, sides, index)
        plain_range, power_range = exponent_ranges(operator, sides, index)
        # y = lowest * a polynomial; the units are moved out so that all that is left is integral.
        self.lowest = ring.one
        if ring.q and power_range.start:
            self.lowest = ring.generator(q_power_name(index)) ** power_range.start
        operator = [value * self.lowest.shift(index, j) for j, value in enumerate(operator)]
        operator, sides = _cleared(operator, sides, index)
        self.unit = ring.shared_part([v / v.part_with(index) for v in operator if v])
        self.operator = [value / self.unit for value in operator]
        self.side_units = [side / side.part_with(index) if side else ring.one for side in sides]
        self.sides = [side.part_with(index) if side else side for side in sides]

        self.monomials = [(a, b) for a in plain_range for b in range(len(power_range))]
        plain = ring.position[index]
        self.width = (
            max(degree(v, plain) for v in self.operator + self.sides) + len(plain_range) + 1
        )
        self.images = self._monomial_images() + [image(v, index, self.width) for v in self.sides]
        self.table = table_of(self.images) if self.images else [[]]
        self.supports = dependencies(self.table) if self.images else {}

    def homogeneous_supports(self) -> list[list[int]]:
        """The columns of each solution in a basis of those with c = 0."""
        return [s for column, s in self.supports.items() if column < len(self.monomials)]

    def first_solution(self) -> tuple[list[Rational], Rational] | None:
        """(c, y) with the last non-zero c[i] as early as can be, and then y of least degree."""
        for column, support in self.supports.items():
            if column >= len(self.monomials):
                return self.solve(support)
        return None

    def solve(self, support: list[int]) -> tuple[list[Rational], Rational]:
        """(c, y): the solution that uses just these columns. The c[i] are coprime polynomials."""
        ring, count = self.ring, len(self.monomials)
        weights, y = self._by_reduction(support)
        c = [-weights.get(count + i, ring.zero) / unit for i, unit in enumerate(self.side_units)]
        scale = ring.shared_part(c) if any(c) else ring.one
        if any(c) and next(value for value in reversed(c) if value).constant < 0:
            scale = -scale
        return [value / scale for value in c], y * self.lowest / self.unit / scale

    def _monomial_images(self) -> list[Image]:
        ring, width = self.ring, self.width
        q = sample(ring.position[ring.q]) if ring.q else 1
        parts, columns = [image(value, self.index, width) for value in self.operator], []
        for a, b in self.monomials:
            if a and not b:
                parts = [part * nmod_poly([j, 1], PRIME) for j, part in enumerate(parts)]
            scaled = [part * pow(q, j * b, PRIME) for j, part in enumerate(parts)]
            columns.append(sum(scaled[1:], scaled[0]).left_shift(b * width))
        return columns

    def _exact_columns(self, support: list[int]) -> dict[int, Vector]:
        ring, count, zero = self.ring, len(self.monomials), self.ring.context.constant(0)
        columns = {
            i: vector(self.sides[i - count], self.index, self.width) for i in support if i >= count
        }
        parts, reached = [vector(value, self.index, self.width) for value in self.operator], 0
        for i in support:
            if i >= count:
                break
            a, b = self.monomials[i]
            for _ in range(reached, a):
                parts = [_times_linear(part, j, zero) for j, part in enumerate(parts)]
            reached, scaled = a, parts
            if ring.q and b:
                q = ring.gens[ring.q] ** b
                scaled = [[entry * q**j for entry in part] for j, part in enumerate(parts)]
            rows = zip_longest(*scaled, fillvalue=zero)
            columns[i] = [zero] * (b * self.width) + [sum(row[1:], row[0]) for row in rows]
        height = len(self.table)
        return {i: (column + [zero] * height)[:height] for i, column in columns.items()}

    def _by_reduction(self, support: list[int]) -> tuple[dict[int, Rational], Rational]:
        """The weights of the sides' columns in the relation, and the y that goes with them."""
        ring, count, one = self.ring, len(self.monomials), self.ring.context.constant(1)
        columns = self._exact_columns(support)
        leaders: dict[int, int] = {}  # row -> the monomial whose column ends there
        for i in support[:-1]:
            if i < count:
                leaders.setdefault(self.images[i].degree(), i)
        others = [i for i in support if i not in leaders.values()]
        rows = sorted(range(len(self.table)), key=lambda row: (row not in leaders, -row))
        rows = independent_rows(self.table, rows, support)
        steps = [(row, columns[leaders[row]]) for row in rows[: len(leaders)]]
        free_rows = rows[len(leaders) :]

        weights = [one]
        if free_rows:
            reduced = [_reduce(columns[i], steps, rows, one) for i in others]
            small = [[rest[row] for _, _, rest in reduced] for row in free_rows]
            small = [primitive(row) for row in small]
            solution = modular_null_vector(small) if is_worthwhile(small) else None
            solution = solution or null_vector(small, one)
            weights = [w * scale for w, (scale, _, _) in zip(solution, reduced, strict=True)]
            content = common_divisor(weights)
            weights = [weight / content for weight in weights]
        combined = {
            row: sum((w * columns[i][row] for w, i in zip(weights, others, strict=True)), one * 0)
            for row in leaders
        }
        scale, quotients, _ = _reduce(combined, steps, list(leaders), one, keep_quotients=True)
        entries = {leaders[row]: -entry for (row, _), entry in zip(steps, quotients, strict=True)}
        entries |= {i: w * scale for w, i in zip(weights, others, strict=True) if i < count}
        factored = {
            i: ring.factored(w, COEFFICIENT_FACTORING_LIMIT)
            for w, i in zip(weights, others, strict=True)
            if i >= count
        }
        return factored, self._polynomial(entries) / ring.factored(scale, None)

    def _polynomial(self, entries: dict[int, Poly]) -> Rational:
        ring = self.ring
        if not entries:
            return ring.zero
        plain, power = positions(ring, self.index)
        gens, content = ring.context.gens(), common_divisor(entries.values())
        total = ring.context.constant(0)
        for i, entry in entries.items():
            a, b = self.monomials[i]
            total += entry / content * (gens[plain] ** a * (gens[power] ** b if b else 1))
        return ring.factored(content, None) * ring.factored(total)


def _cleared(
    operator: Sequence[Rational], sides: Sequence[Rational], index: str
) -> tuple[list[Rational], list[Rational]]:
    """The same equation between polynomials in the index that have no common factor."""
    shared = operator[0].ring.shared_part(v.part_with(index) for v in (*operator, *sides) if v)
    return [value / shared for value in operator], [side / shared for side in sides]


def _times_linear(part: Vector, j: int, zero: Poly) -> Vector:
    """The coefficients of (k + j) times the polynomial."""
    if not j:
        return [zero, *part]
    return [low + high * j for low, high in zip([zero, *part], [*part, zero], strict=True)]


def _reduce(
    column: Vector | dict[int, Poly],
    steps: list[tuple[int, Vector]],
    rows: list[int],
    one: Poly,
    keep_quotients: bool = False,
) -> tuple[Poly, Vector, dict[int, Poly]]:
    """(scale, quotients, rest): scale*column = sum of quotient*step + rest, in the given rows."""
    rest, scale = {row: column[row] for row in rows}, one
    quotients: Vector = []
    for lead, step in steps:
        entry = rest.pop(lead)
        if entry:
            shared = entry.gcd(step[lead])
            entry, factor = entry / shared, step[lead] / shared
            if factor == -1:
                entry = -entry
            elif not factor.is_one():
                scale *= factor
                rest = {row: value * factor for row, value in rest.items()}
                quotients = [value * factor for value in quotients]
            for row in rest:
                if step[row]:
                    rest[row] = rest[row] - entry * step[row]
        if keep_quotients:
            quotients.append(entry)
    return scale, quotients, rest
