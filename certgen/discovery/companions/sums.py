"""The sums that a WZ pair (F, G) suggests. Nothing here is proved.

F(n+1,k) - F(n,k) = G(n,k+1) - G(n,k) is a statement about shift ratios alone. So it survives the
exchange of n and k, their negation, and the reflection of a factorial m! to (-1)^m/(-m-1)!. Which
factorials are reflected is decided by a point at which none may have a negative argument.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, product
from typing import Literal

from certgen.algebra.display import expr_of
from certgen.algebra.rational import Rational
from certgen.discovery.question import Point, Unanswered
from certgen.discovery.values import rational_at
from certgen.discovery.writing.powers import powers_of
from certgen.discovery.writing.products import (
    Call,
    Ratios,
    neighbours,
    products,
    rational_part,
    without,
)
from certgen.discovery.writing.spelling import Spelling
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate
from certgen.evaluation.points import generic_values
from certgen.expr.rewriting import ZERO, plus, substituted
from certgen.expr.trees import free_names, node, outside, variable, walk
from certgen.kernel.statement import Expr, Statement
from certgen.summation.gosper import gosper_certificate
from certgen.summation.terms import HypergeometricTerm, rational_of, ring_for, term_of
from certgen.summation.zeilberger import least_telescoper

Kind = Literal["companion", "dual"]
_SMALL, _LARGE, _OTHERS = 7, 23, 101  # far from where an argument changes sign
_PRODUCTS, _POLE_COST = 12, 20
_SHIFTS = range(-2, 3)


@dataclass(frozen=True)
class Family:
    """Ways to write one sum, the best first."""

    kind: Kind
    sums: tuple[Expr, ...]


def families(statement: Statement) -> list[Family]:
    """Raises Unanswered if the identity has no WZ pair."""
    found = [e for side in (statement.left, statement.right) for e in walk(side) if _is_sum(e)]
    if len(found) != 1:
        raise Unanswered(f"a WZ pair belongs to one single sum, and this has {len(found)}")
    summand, k = found[0].args[0], found[0].name
    naturals = [name for name in statement.variables()[0] if name in free_names(summand) - {k}]
    reason = "the summand has no natural variable but its index, and so no WZ pair"
    for n in sorted(naturals, key=lambda name: name != "n"):
        term = term_of(summand, ring_for([summand], [n, k, *(x for x in naturals if x != n)]))
        if telescoper := least_telescoper(term, n, [k], 1):
            if len(telescoper.coefficients) == 2:
                first, second = telescoper.coefficients
                mate = term * (telescoper.certificate[0] / first)
                return list(_Pair(term, mate, -second / first, n, k).families())
            reason = "the sum telescopes, so its WZ pair is trivial"
        else:
            reason = "the summand has no recurrence of order 1, and so no WZ pair"
    raise Unanswered(reason)


def _is_sum(e: Expr) -> bool:
    return e.op in ("sum", "sumall")


class _Pair:
    def __init__(
        self, term: HypergeometricTerm, mate: HypergeometricTerm, scale: Rational, n: str, k: str
    ) -> None:
        """`scale` is the ratio in n of the factor that makes the summand F, and its mate G."""
        self._n, self._k, self._ring = n, k, scale.ring
        self._g = {name: mate.ratio(name) for name in self._ring.integers}
        self._g[n] *= scale
        self._seen = [term.ratio(k)]

    def families(self) -> Iterator[Family]:
        n, k = self._n, self._k
        yield from self._family("companion", self._moved(self._g, {n: (k, 1), k: (n, 1)}))
        for first, second in ((-1, -1), (1, -1), (-1, 1)):
            yield from self._family("dual", self._moved(self._g, {n: (k, first), k: (n, second)}))

    def _moved(self, ratios: Ratios, moves: Mapping[str, tuple[str, int]]) -> Ratios:
        """Those of the term with each variable replaced by another, or by -1 less it."""
        values = {old: plus(new, min(sign, 0), sign) for old, (new, sign) in moves.items()}
        moved = {}
        for old, ratio in ratios.items():
            new, sign = moves.get(old, (old, 1))
            step = ratio if sign > 0 else ratio.shift(old, -1) ** -1
            moved[new] = self._at(step, values)
        return moved

    def _at(self, value: Rational, values: Mapping[str, Expr]) -> Rational:
        return rational_of(substituted(expr_of(value), values), self._ring)

    def _family(self, kind: Kind, ratios: Ratios) -> Iterator[Family]:
        n, k = self._n, self._k
        if self._is_seen(ratios[k]):
            return
        self._seen.append(ratios[k])
        sums = []
        if term := self._term(ratios, {n: _SMALL, k: _LARGE}):
            is_late = min(self._support(term, _SMALL), default=0) >= _SMALL
            starts = (variable(n), ZERO) if is_late else (ZERO,)
            sums += [Expr("sum", (term, start, outside("infinity")), k) for start in starts]
        if term := self._term(ratios, {n: _LARGE, k: _SMALL}):
            # A sum that stopped short would leave stray terms on the other side.
            last, later = (max(self._support(term, at), default=0) for at in (_SMALL, _SMALL + 1))
            slope = later - last
            end = plus(n, last - slope * _SMALL, slope) if last > _SMALL and slope else variable(n)
            sums.insert(0 if kind == "dual" else len(sums), Expr("sum", (term, ZERO, end), k))
        if sums:
            yield Family(kind, tuple(sums))

    def _support(self, term: Expr, n: int) -> Iterator[int]:
        """The small indices at which it has a value that is not 0."""
        values = generic_values(self._ring.parameters)
        values |= {name: Fraction(at) for name, at in self._anchor({self._n: n}).items()}
        for index in range(2 * _LARGE):
            with suppress(NoValue, OutOfReach):
                if evaluate(term, {**values, self._k: index}):
                    yield index

    def _anchor(self, place: Point) -> Point:
        return {name: place.get(name, _OTHERS * i) for i, name in enumerate(self._ring.integers)}

    def _is_seen(self, ratio: Rational) -> bool:
        """Whether shifts, or reading the sum backwards, make it one that is known."""
        n, k = self._n, self._k
        for slope in (0, 1, 2):
            end = node("sub", plus(n, -1, slope), variable(k))
            backwards = self._at(ratio, {k: end}) ** -1
            for form, i, j in product((ratio, backwards), _SHIFTS, _SHIFTS):
                if form.shift(n, i).shift(k, j) in self._seen:
                    return True
        return False

    def _term(self, ratios: Ratios, place: Point) -> Expr | None:
        """The plainest of its shifts. None if it cannot be written, or its sum telescopes."""
        n, k, anchor = self._n, self._k, self._anchor(place)
        shifts = (
            {name: ratio.shift(n, i).shift(k, j) for name, ratio in ratios.items()}
            for i, j in product((0, -1, 1, -2, 2), (0, -1, 1))
        )
        found = filter(None, (_plainest(one, anchor, k) for one in shifts))
        best = min(found, key=_cost, default=None)
        is_new = best and gosper_certificate(term_of(best.expr, self._ring), k) is None
        return best.expr if best and is_new else None


def _plainest(ratios: Ratios, anchor: Point, k: str) -> Spelling | None:
    def spelled(choices: Iterable[Sequence[Call]]) -> Spelling | None:
        plain = (atoms for atoms in choices if not any(_is_reflected(a, anchor) for a in atoms))
        found = filter(None, (_spelling(ratios, atoms, k) for atoms in plain))
        return min(found, key=_cost, default=None)

    best = spelled(islice(products(ratios, anchor), _PRODUCTS))
    while best:
        own = best.atoms
        moved = ([b if x == a else x for x in own] for a in set(own) for b in neighbours(a))
        better = spelled(sorted(moved, key=lambda atoms: [str(one.expr()) for one in atoms]))
        if better is None or _cost(better) >= _cost(best):
            break
        best = better
    return best


def _is_reflected(atom: Call, anchor: Point) -> bool:
    top = rational_at(atom.args[0], anchor)
    return bool(top and atom.op == "binomial" and not top.factors and top.constant < 0)


def _spelling(ratios: Ratios, atoms: Sequence[Call], k: str) -> Spelling | None:
    """Without the factors that are free of k, which belong on the other side."""
    own = tuple(atom for atom in atoms if k in free_names(atom.expr()))
    coefficient, rest = rational_part(without({k: ratios[k]}, own))
    powers = powers_of(rest)
    return None if powers is None else Spelling(coefficient.part_with(k), tuple(powers), own)


def _cost(spelling: Spelling) -> int:
    """A divisor that can be 0 would cut the range short."""
    ring = spelling.coefficient.ring
    divisors = (factor.poly for factor in spelling.coefficient.below().factors)
    poles = sum(min(p.coeffs()) < 0 or p(*[0] * ring.context.nvars()) == 0 for p in divisors)
    return len(str(spelling.expr)) + _POLE_COST * int(poles)
