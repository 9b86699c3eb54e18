"""Recurrences in several variables at once, for terms that have none in one variable.

The shifts of the term, and differences in the index of its sum, are brought to one normal form far
from every wall, and a linear relation is sought among them (Chyzak, Kauers and Salvy).
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product

from certgen.algebra.images import PRIME, sample
from certgen.algebra.linear import dependencies
from certgen.algebra.rational import Factor, Poly, Rational, Ring, q_power_name
from certgen.expr.index import Index
from certgen.kernel.laws import summed
from certgen.kernel.terms import Term, function, substitute
from certgen.prover.context import Context
from certgen.prover.forms import (
    Form,
    Monomial,
    form_total,
    in_ring,
    is_definite,
    monomial_of,
    rational_term,
    sorted_summands,
    summand_term,
    total_term,
)
from certgen.prover.reduction import opened
from certgen.prover.sequences.blocks import rank
from certgen.prover.signals import Residue, Split
from certgen.prover.simplifier import Simplifier
from certgen.prover.special.triangles import blank_at, has_entries, is_entry, patch_of
from certgen.runtime.errors import Stuck
from certgen.summation.systems import linear_relation

MARGIN = 12  # how far from the walls the normal forms are taken
MAX_RETREATS = 30
MAX_SHIFTS = 32
DEEPEST = {True: 3, False: 8}  # shifts, with a sum and without
INDEX_SAMPLES = 16

Shift = tuple[tuple[str, int], ...]
Multiple = tuple[Rational, Term]


def shifted(term: Term, shift: Shift) -> Term:
    return substitute(term, {name: (Index.named(name) + by).term for name, by in shift if by})


def change(wall: Index, shift: Shift) -> int:
    return sum(wall.slope(name) * by for name, by in shift)


def is_moving_power(atom: Term) -> bool:
    return atom.op == "pow" and bool(atom.args[0].free)


@dataclass(frozen=True)
class BlockRelation:
    """The weighted shifts of the block add up to 0, or in its sums to a difference of `g`.

    The first shift is by nothing, and the others make `measure` less.
    """

    weights: dict[Shift, Rational]
    measure: Index
    g: Term | None


@dataclass(frozen=True)
class Column:
    """A combination of terms, and what it adds to the antidifference."""

    terms: tuple[Multiple, ...]
    g: tuple[Multiple, ...] = ()
    shift: Shift | None = None


class Block:
    """Like summands of a form: each a multiple of one sum, or all without one."""

    def __init__(self, context: Context, form: Form) -> None:
        self.context, self.form, self.inner = context, form, context
        self.sums = {m: atom for m in form if (atom := _main_sum(m))}
        self.parts: list[tuple[Monomial, Rational]] = []
        for monomial, r in sorted_summands(form):
            if atom := self.sums.get(monomial):
                self.inner, summand = opened(context, atom)
                for m, c in sorted_summands(summand):
                    atoms = monomial_of([*monomial, (atom, -1), *m])
                    self.parts.append((atoms, in_ring(r, c.ring) * c))
            else:
                self.parts.append((monomial, r))
        self.k = self.inner.variables[-1] if self.sums else ""
        self.atoms = [atom for monomial, _ in self.parts for atom, _ in monomial]
        self._far = self.inner
        for wall in self.inner.walls:
            self._retreat([wall - MARGIN])

    def moving_bases(self, monomial: Monomial) -> list[Rational]:
        """Those of its powers that change with the index."""
        bases = [a.args[0] for a, _ in monomial if a.op == "pow" and self.k in a.args[0].free]
        values = [Simplifier(self.inner).value(base) for base in dict.fromkeys(bases)]
        return [value[()] for value in values if list(value) == [()]]

    def relations(self) -> Iterator[BlockRelation]:
        context = self.context
        used = frozenset().union(*(summand_term(m, r).free for m, r in self.form.items()))
        names = [name for name in context.variables if name in used]
        walls = [wall for wall in context.walls if used & set(wall.names)]
        measures = walls + [sum(walls, Index())] * (len(walls) > 1)
        for depth in range(1, DEEPEST[bool(self.sums)] + 1):
            found = []
            for measure in measures:
                shifts = self._shifts(names, measure, depth)
                if len(shifts) <= MAX_SHIFTS and (one := self._solve(shifts, measure, depth)):
                    found.append(one)
            yield from sorted(found, key=self._awkwardness)

    def _awkwardness(self, relation: BlockRelation) -> tuple[int, int, int]:
        count = len(self.context.variables)
        zeros = [f for f in relation.weights[()].factors if not any(f.degrees[count:])]
        outward = [s for s in relation.weights for w in self.context.walls if change(w, s) < 0]
        return sum(len(f.poly) for f in zeros), len(relation.weights), len(outward)

    def _shifts(self, names: list[str], measure: Index, depth: int) -> list[Shift]:
        steps = product(range(-depth, depth + 1), repeat=len(names) * (len(names) < 6))
        ordered = sorted(steps, key=lambda by: (sum(map(abs, by)), sum(by)))
        shifts = [tuple(zip(names, by, strict=False)) for by in ordered]
        lower = [shift for shift in shifts if -depth <= change(measure, shift) < 0]
        fitting = [s for s in lower if all(self._offset(m, s) is not None for m, _ in self.parts)]
        if len(fitting) <= MAX_SHIFTS:
            return fitting
        walls = self.context.walls
        return [
            s for s in fitting if all(by <= 0 or not any(w.slope(n) for w in walls) for n, by in s)
        ]

    def _offset(self, monomial: Monomial, shift: Shift) -> int | None:
        """The shift of the index that brings the bases of the powers back to the block's first."""
        wanted, bases = self.moving_bases(self.parts[0][0]), self.moving_bases(monomial)
        for name, by in shift:
            bases = [base.shift(name, by) for base in bases]
        for t in sorted(range(-MARGIN // 2, MARGIN // 2), key=abs):
            if {base.shift(self.k, t) for base in bases} == set(wanted):
                return t
        return None

    def _column(self, shift: Shift) -> Column:
        one, terms, g = self.inner.ring.one, [], []
        for monomial, r in self.parts:
            t, term = self._offset(monomial, shift) or 0, shifted(summand_term(monomial, r), shift)
            terms.append((one, shifted(term, ((self.k, t),))))
            between = range(min(t, 0), max(t, 0))
            g += [(one if t < 0 else -one, shifted(term, ((self.k, u),))) for u in between]
        return Column(tuple(terms), tuple(g), shift)

    def _differences(self, shifts: list[Shift], depth: int) -> Iterator[Column]:
        """Of polynomial multiples of the shifts. Powers alone need none: `_offset` does it all."""
        ring, k = self.inner.ring, self.k
        if not (k and any(atom.op == "call" and k in atom.free for atom in self.atoms)):
            return
        x = ring.generator(q_power_name(k) if ring.q else k)
        for degree, shift, (monomial, r) in product(range(depth + 2), shifts, self.parts):
            term = shifted(summand_term(monomial, r.part_with(k).below() ** -1), shift)
            for t in (0, -1):
                t += self._offset(monomial, shift) or 0
                here, after = (shifted(term, ((k, u),)) for u in (t, t + 1))
                terms = ((-(x.shift(k, 1) ** degree), after), (x**degree, here))
                yield Column(terms, ((x**degree, here),))

    def _retreat(self, sides: list[Index]) -> None:
        further = (self._far.given(side.nonnegative) for side in sides)
        self._far = next((c for c in further if not c.known.are_absurd()), self._far)

    def forms(self, terms: list[Term]) -> dict[Term, Form]:
        for _ in range(MAX_RETREATS):
            try:
                far = self._far
                forms = Simplifier(far).forms(terms)
                zeros = {a for a in {a for f in forms for m in f for a, _ in m} if blank_at(far, a)}
            except Split as request:
                index = request.index
                self._retreat([index - MARGIN, -index - MARGIN, index, -index - 1])
            except Residue:
                break
            else:
                kept = [[(m, r) for m, r in f.items() if zeros.isdisjoint(dict(m))] for f in forms]
                alike = [form_total(far.ring, [(_leading(far, m), r) for m, r in f]) for f in kept]
                return dict(zip(terms, alike, strict=True))
        raise Stuck("the shifts of a term have no common normal form")

    def dependence(
        self, columns: list[Column], forms: dict[Term, Form]
    ) -> dict[int, Rational] | None:
        """By position, polynomial weights free of k that cancel the last column by early ones."""
        ring, table = self.inner.ring, _sampled(self.inner.ring, self.k, columns, forms)
        if (support := dependencies(table).get(len(columns) - 1)) is None:
            return None
        vectors = [
            form_total(ring, [(m, c * r) for c, t in columns[i].terms for m, r in forms[t].items()])
            for i in support
        ]
        found = linear_relation(_coordinates(ring, self.k, vectors)) if any(vectors) else [ring.one]
        if not found or not found[-1]:
            return None
        return {i: weight for i, weight in zip(support, found, strict=True) if weight}

    def _solve(self, shifts: list[Shift], measure: Index, depth: int) -> BlockRelation | None:
        columns = [*self._differences([*shifts, ()], depth), *map(self._column, [*shifts, ()])]
        forms = self.forms(list(dict.fromkeys(t for c in columns for _, t in c.terms)))
        found, outer = self.dependence(columns, forms), self.context.ring
        if not found or not (self.k or len(found) > 1):
            return None
        pairs = [(weight, columns[i]) for i, weight in reversed(found.items())]
        weights = {c.shift: in_ring(w, outer) for w, c in pairs if c.shift is not None}
        g = total_term([rational_term(w * r) * t for w, c in pairs for r, t in c.g])
        return BlockRelation(weights, measure, function(self.k, g) if self.k else None)


def _leading(context: Context, monomial: Monomial) -> Monomial:
    """Takes harmonic(k + 1) for harmonic(k): a later induction removes what that leaves."""

    def plain(atom: Term) -> Term:
        if atom.op != "sum" or is_definite(atom):
            return atom
        return summed(
            atom.args[0], *[context.index(a).without_constant.term for a in atom.args[1:]]
        )

    return monomial_of((plain(atom), e) for atom, e in monomial)


def _main_sum(monomial: Monomial) -> Term | None:
    sums = [pair for pair in monomial if pair[0].op == "sum" and pair[0].args[0].free]
    sums = sums or [pair for pair in monomial if pair[0].op == "sum" and has_entries(pair[0])]
    return sums[0][0] if [e for _, e in sums] == [1] else None


def _index_places(ring: Ring, k: str) -> list[int]:
    return [ring.position[name] for name in (k, q_power_name(k)) if k and name in ring.position]


def _sampled(ring: Ring, k: str, columns: list[Column], forms: dict[Term, Form]) -> list[list[int]]:
    """The columns modulo the prime: a row for each monomial and each of a few values of k."""
    places, count = _index_places(ring, k), ring.context.nvars()
    points = [
        [sample(i + count * j * (i in places)) for i in range(count)]
        for j in range(INDEX_SAMPLES if k else 1)
    ]

    @cache
    def of_factor(factor: Factor) -> list[int]:
        return [int(factor.poly(*point) % PRIME) for point in points]

    @cache
    def values(r: Rational) -> list[int]:
        found = [r.constant.numerator * pow(r.constant.denominator, -1, PRIME)] * len(points)
        for factor, e in r.factors.items():
            pairs = zip(found, of_factor(factor), strict=True)
            found = [a * pow(b, e, PRIME) % PRIME for a, b in pairs]
        return found

    rows: dict[Monomial, list[list[int]]] = {}
    for j, column in enumerate(columns):
        for c, term in column.terms:
            for monomial, r in forms[term].items():
                if monomial not in rows:
                    rows[monomial] = [[0] * len(columns) for _ in points]
                for row, a, b in zip(rows[monomial], values(c), values(r), strict=True):
                    row[j] = (row[j] + a * b) % PRIME
    return [row for group in rows.values() for row in group] or [[0] * len(columns)]


def _coordinates(ring: Ring, k: str, vectors: list[Form]) -> list[list[Rational]]:
    """For each monomial, the coefficients of the powers of k over a common denominator."""
    places, found = _index_places(ring, k), [list[Rational]() for _ in vectors]
    for monomial in dict.fromkeys(m for vector in vectors for m in vector):
        polys: list[Poly] = ring.common_part([v.get(monomial, ring.zero) for v in vectors])[1]
        by_power: dict[Hashable, list[dict[tuple[int, ...], int]]] = {}
        for j, poly in enumerate(polys):
            for m, c in poly.terms():
                tables = by_power.setdefault(tuple(m[i] for i in places), [{} for _ in polys])
                tables[j][tuple(0 if i in places else e for i, e in enumerate(m))] = c
        for tables in by_power.values():
            for coordinates, table in zip(found, tables, strict=True):
                coordinates.append(ring.factored(ring.context.from_dict(table)))
    return found


def special_blocks(context: Context, form: Form) -> list[Block]:
    """Those of the highest rank that have an entry of a triangle, or a power of a moving base."""
    groups: dict[Hashable, Form] = {}
    highest = max(map(rank, form))[0]
    for monomial, r in sorted_summands(form):
        single = Block(context, {monomial: r}) if rank(monomial)[0] == highest else None
        if single is None or not any(is_entry(a) or is_moving_power(a) for a in single.atoms):
            continue
        atoms = single.parts[0][0]
        ends = [context.index(end).varying for s in single.sums.values() for end in s.args[1:]]
        patches = [patch_of(single.inner, a) for a, e in atoms if is_entry(a) for _ in range(e)]
        slopes = [b.shift(single.k, 1) - b for b in single.moving_bases(atoms)]
        key = (*ends, len(patches), frozenset(patches), frozenset(slopes))
        groups.setdefault(key, {})[monomial] = r
    blocks = [Block(context, group) for group in groups.values()]
    return sorted(blocks, key=lambda block: (-max(map(rank, block.form))[1], len(block.form)))
