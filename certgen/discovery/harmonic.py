"""Solutions h(n)*(r(n) + a*harmonic(n) + b*harmonic(2*n) + ...), with h a hypergeometric one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from certgen.algebra.display import times
from certgen.algebra.rational import Rational
from certgen.discovery.fitting import combination, table, window
from certgen.discovery.question import Question
from certgen.discovery.spaces import Annihilation
from certgen.discovery.values import exact_value, rational_at, term_at
from certgen.discovery.writing.spelling import AnchoredTerm
from certgen.expr.rewriting import plus, total
from certgen.expr.trees import node
from certgen.kernel.statement import Expr
from certgen.summation.growth import twisted
from certgen.summation.solutions import parametrised_solution

SLOPES = (1, 2, 3, 4)


@dataclass(frozen=True)
class _Solution:
    ratio: Rational
    rational: Rational
    weights: dict[int, Rational]  # of harmonic(slope*n)


def harmonic_terms(
    question: Question, space: Annihilation
) -> list[tuple[AnchoredTerm, Expr | None]] | None:
    """The sum as terms, some of them with a combination of harmonic numbers as a further factor."""
    name, ring = space.name, question.ring
    extras = [s for ratio in space.solutions.ratios for s in _solutions(space, ratio)]
    anchor, size = {name: space.start + 1}, len(space.operator)
    basis = [{name: ratio} for ratio in space.solutions.ratios]
    rows = table(question, basis, anchor, size) if extras else None
    if rows is None:
        return None
    for row, point in zip(rows, window(anchor, size), strict=True):
        for extra in extras:
            scale, rest = (
                term_at({name: extra.ratio}, anchor, point),
                rational_at(extra.rational, point),
            )
            value = exact_value(question, _numbers(extra.weights, name), point)
            if scale is None or rest is None or value is None:
                return None
            row.insert(-1, scale * (rest + value))
    factors = combination(rows)
    if factors is None:
        return None
    found: list[tuple[AnchoredTerm, Expr | None]] = []
    for factor, ratios in zip(factors, basis, strict=False):
        own = [
            (c, s)
            for c, s in zip(factors[len(basis) :], extras, strict=True)
            if s.ratio == ratios[name]
        ]
        found.append(
            (
                AnchoredTerm(
                    ring.total([factor, *(c * s.rational for c, s in own)]), ratios, anchor
                ),
                None,
            )
        )
        weights = {
            a: ring.total(c * s.weights[a] for c, s in own if a in s.weights) for a in SLOPES
        }
        if any(weights.values()):
            unit = ring.shared_part(weights.values())
            unit *= 1 if any(w.constant > 0 for w in weights.values()) else -1
            numbers = _numbers({a: w / unit for a, w in weights.items()}, name)
            found.append((AnchoredTerm(unit, ratios, anchor), numbers))
    return found


def _numbers(weights: dict[int, Rational], name: str) -> Expr:
    ordered = sorted(weights.items(), key=lambda item: item[1].constant < 0)
    return total(times(w, node("harmonic", plus(name, 0, slope))) for slope, w in ordered)


def _solutions(space: Annihilation, ratio: Rational) -> Iterator[_Solution]:
    """The operator takes h*harmonic(a*n) to a rational multiple of h, which r has to cancel."""
    name, ring = space.name, ratio.ring
    operator, n = twisted(space.operator, ratio, name), ring.generator(name)
    sides = {
        slope: -ring.total(
            c / (n * slope + i) for j, c in enumerate(operator) for i in range(1, slope * j + 1)
        )
        for slope in SLOPES
    }
    while sides and (found := parametrised_solution(operator, list(sides.values()), name)):
        weights = {slope: c for slope, c in zip(sides, found[0], strict=True) if c}
        yield _Solution(ratio, found[1], weights)
        del sides[max(weights)]
