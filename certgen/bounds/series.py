"""Fast sums of a hypergeometric term at one n, from the ratio of its consecutive terms in k.

Between the k at which some factor changes its state, the terms are all zero, all without a value,
or each a rational multiple of the one before. The first term of such a stretch is computed from
the definitions and tells which. No relation between different n is used.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from flint import fmpz_poly

from certgen.algebra.rational import Poly, Rational, Ring
from certgen.bounds.lines import turning_point, zero_line
from certgen.bounds.quotients import Quotients
from certgen.bounds.reading import Reader
from certgen.bounds.refusal import Refused
from certgen.evaluation.fields import Value
from certgen.expr.affine import Affine
from certgen.kernel.statement import Expr
from certgen.summation.atoms import shift_ratio

# (p, q, t) for a run of steps: they multiply the term by p/q, and add t/q times it to the sum.
Steps = tuple[Any, Any, Any]
LONGEST_BLOCK = 16


@dataclass(frozen=True)
class Series:
    """The summand is weight(k)*H(k), with H(k + 1) = ratio(k)*H(k) away from the `lines`."""

    index: str
    weight: Rational
    ratio: Rational
    lines: tuple[Affine, ...]

    def cuts(self, point: Mapping[str, int]) -> list[int]:
        """Each k at which a line is positive while it is not at k - 1, or the other way round."""
        at, k = {**point, self.index: 0, "": 1}, self.index
        return sorted(
            {
                turning_point(line[k].numerator, sum(line[v].numerator * at[v] for v in line))
                for line in self.lines
                if line.slope(k)
            }
        )

    def weight_roots(self) -> int:
        """A bound on the number of k at which a weight that is not always zero vanishes."""
        return sum(sum(factor.degrees) * e for factor, e in self.weight.factors.items())

    def total(
        self, field: Quotients, point: Mapping[str, int], span: range, term: Callable[[int], Value]
    ) -> Value:
        ends = [span.start, *(cut for cut in self.cuts(point) if cut in span[1:]), span.stop]
        stretches = (self._stretch(field, point, range(a, b), term) for a, b in pairwise(ends))
        return sum(stretches, field.zero)

    def _stretch(
        self, field: Quotients, point: Mapping[str, int], span: range, term: Callable[[int], Value]
    ) -> Value:
        for k in span:
            first, weight = term(k), field.at(self.weight, {**point, self.index: k})
            if weight:
                break
        else:
            return field.zero
        if not first or k == span[-1]:
            return first
        runs = self._single_steps if field.parameters else self._blocks
        _, q, t = _joined(list(runs(field, point, range(k, span[-1]))))
        scale = first / weight
        top = scale.numerator * (weight.numerator * q + weight.denominator * t)
        return field.quotient(top, scale.denominator * weight.denominator * q)

    def _single_steps(
        self, field: Quotients, point: Mapping[str, int], span: range
    ) -> Iterator[Steps]:
        for k in span:
            ratio = field.at(self.ratio, {**point, self.index: k})
            weight = field.at(self.weight, {**point, self.index: k + 1})
            p, q = ratio.numerator, ratio.denominator
            yield p * weight.denominator, q * weight.denominator, p * weight.numerator

    def _blocks(self, _: Quotients, point: Mapping[str, int], span: range) -> Iterator[Steps]:
        """Many steps are joined as polynomials in k, so that FLINT does the inner loop."""
        polys = (self.ratio.numerator(), self.ratio.denominator(), self.weight.numerator())
        p, q, weight = (self._in_index(poly, point) for poly in polys)
        blocks = {1: (p, q, p * weight(fmpz_poly([1, 1])))}
        size, k = 1, span.start
        while size < LONGEST_BLOCK and 8 * size * size < len(span):
            later = [poly(fmpz_poly([size, 1])) for poly in blocks[size]]
            blocks[2 * size] = _joined([blocks[size], (later[0], later[1], later[2])])
            size *= 2
        for size, (p, q, t) in reversed(blocks.items()):
            while k + size <= span.stop:
                yield p(k), q(k), t(k)
                k += size

    def _in_index(self, poly: Poly, point: Mapping[str, int]) -> fmpz_poly:
        ring, result = self.ratio.ring, fmpz_poly([])
        others = {i: point.get(v, 0) for i, v in enumerate(ring.integers) if v != self.index}
        for monomial, coefficient in poly.subs(others).terms():
            result[int(monomial[ring.position[self.index]])] = coefficient
        return result


def _joined(runs: list[Steps]) -> Steps:
    """Binary splitting: neighbours are joined, so that factors are of equal length."""
    while len(runs) > 1:
        pairs = zip(runs[::2], runs[1::2], strict=False)
        joined = [(p * r, q * s, t * s + p * u) for (p, q, t), (r, s, u) in pairs]
        runs = joined + runs[2 * len(joined) :]
    return runs[0]


def series_of(summand: Expr, index: str, ring: Ring) -> Series | None:
    """None unless the summand is one product of factors whose zeros and poles lie on lines."""
    reader = Reader(ring, ring.integers)
    try:
        body, guard = reader.unguarded(summand)
        terms = reader.terms(body)
        zeros = [zero_line(ring, f) for f in reader.divisors if f.involves(ring, index)]
    except Refused:
        return None
    if len(terms) != 1 or reader.sums:
        return None
    (term,) = terms
    atoms = term.atoms + tuple(pair for special in term.specials for pair in special.signed_atoms())
    ratio, moving = shift_ratio(ring, atoms, index), term.rational.part_with(index)
    if ratio is None:
        return None
    lines = [line for special in reader.specials for line in special.lines() if line]
    lines += [*guard]
    lines += [line + offset for line in zeros if line for offset in (0, 1)]
    below = moving.below()
    return Series(index, moving * below, ratio * below / below.shift(index, 1), tuple(lines))
