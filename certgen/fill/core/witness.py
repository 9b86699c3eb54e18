"""Counterexamples to a statement as the prover reads it, with their causes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, product
from math import prod

from certgen.fill.core.evaluate import TooCostly, TypedEvaluator
from certgen.fill.core.polynomials import difference_of
from certgen.fill.core.real_algebra import solved
from certgen.fill.core.tree import INT, NAT, PROP, Assertion, Node, conjuncts
from certgen.kernel.affine import IndexPoly

MAX_POINTS = 4_000  # tried against the hypotheses
MAX_COSTLY_POINTS = 2
MAX_CAUSES = 3
FIELD_VALUES = ("2", "0", "1", "-1", "1/2", "3", "-2", "-1/2", "7/3", "-3", "-4", "1/3", "10")


@dataclass(frozen=True)
class Counterexample:
    point: dict[str, Fraction]
    values: tuple[Fraction, Fraction] | None  # of the two sides, if the conclusion compares numbers
    causes: tuple[str, ...]
    explained: bool  # with exact subtraction and division, this point would be no counterexample

    def __str__(self) -> str:
        place = ", ".join(f"{name} = {value}" for name, value in self.point.items())
        text = f"at {place} " if place else ""
        if self.values:
            left, right = map(_short, self.values)
            text += f"the left side is {left} and the right side is {right}"
        else:
            text += "the conclusion is false"
        if not self.causes:
            return text
        label = "cause" if self.explained else "it fails in exact arithmetic too; note"
        return f"{text}; {label}: {'; '.join(self.causes)}"


def _short(value: Fraction) -> str:
    size = max(value.numerator.bit_length(), value.denominator.bit_length())
    return str(value) if size < 700 else f"a number of about {size * 3 // 10} digits"


def _relevant(claim: Assertion) -> list[str]:
    nodes = [claim.conclusion, *(h.proposition for h in claim.hypotheses if h.proposition)]
    mentioned = set().union(*(node.free_names() for node in nodes))
    return [name for name in claim.variables if name in mentioned]


def _textbook_agrees(part: Node, point: Mapping[str, Fraction]) -> bool:
    try:
        return TypedEvaluator(textbook=True).holds(part, point)
    except (ZeroDivisionError, TooCostly):
        return True


def _admitted(claim: Assertion, point: Mapping[str, Fraction]) -> bool:
    try:
        return all(
            h.proposition and TypedEvaluator().holds(h.proposition, point) for h in claim.hypotheses
        )
    except TooCostly:
        return False


def _counterexample(claim: Assertion, point: dict[str, Fraction]) -> Counterexample | None:
    for part in claim.equations:
        evaluator = TypedEvaluator()
        if not evaluator.holds(part, point):
            causes = tuple(evaluator.surprises.values())[:MAX_CAUSES]
            values = None
            if len(part.args) == 2 and part.args[0].type != PROP:
                left, right = (TypedEvaluator().value(side, point) for side in part.args)
                values = left, right
            return Counterexample(point, values, causes, _textbook_agrees(part, point))
    return None


def _solution(claim: Assertion) -> dict[str, IndexPoly]:
    """The parameters that equations among the hypotheses determine. No search would hit them."""
    parts = (p for h in claim.hypotheses if h.proposition for p in conjuncts(h.proposition))
    names = {name: name for name in claim.variables}
    equations = (difference_of(part, names) for part in parts if part.op == "eq")
    parameters = [name for name, type_ in claim.variables.items() if type_ not in (NAT, INT)]
    return solved([p for p in equations if p], parameters)


def _completed(
    point: Mapping[str, Fraction], names: list[str], solution: dict[str, IndexPoly]
) -> dict[str, Fraction]:
    whole = {name: point.get(name, Fraction(0)) for name in names}
    for name, p in solution.items():
        whole[name] = Fraction(sum(c * prod(whole[n] for n in m) for m, c in p.items()))
    return whole


def confirmed(
    claim: Assertion, points: Iterable[Mapping[str, Fraction]], most: int
) -> Counterexample | None:
    """The first point that satisfies every hypothesis and not the conclusion, of `most` that do."""
    costly, names = 0, _relevant(claim)
    solution = _solution(claim)
    complete = (_completed(point, names, solution) for point in points)
    well_typed = (p for p in complete if all(_fits(p[n], claim.variables[n]) for n in names))
    admitted = (point for point in islice(well_typed, MAX_POINTS) if _admitted(claim, point))
    for point in islice(admitted, most):
        try:
            if witness := _counterexample(claim, point):
                return witness
        except TooCostly:
            costly += 1
            if costly == MAX_COSTLY_POINTS:
                break
    return None


def _fits(value: Fraction, type_: str) -> bool:
    return type_ not in (NAT, INT) or (value.denominator == 1 and (type_ == INT or value >= 0))


def _candidates(claim: Assertion, name: str, hints: list[Fraction]) -> list[Fraction]:
    """Small values, with those next to the numerals in the variable's hypotheses among them."""
    type_ = claim.variables[name]
    if type_ in (NAT, INT):
        small = [Fraction(sign * k) for k in range(25) for sign in (1, -1)]
    else:
        small = [Fraction(value) for value in FIELD_VALUES]
    about = [h.proposition for h in claim.hypotheses if h.proposition]
    parts = [part for node in about if name in node.free_names() for part in node.walk()]
    near = [Fraction(part.value + d) for part in parts if part.op == "num" for d in (0, 1, -1, 2)]
    small = [value for value in small if _fits(value, type_)]
    values = dict.fromkeys([*hints, *small[:6], *near, *small])
    return [value for value in values if _fits(value, type_)]


def small_points(
    claim: Assertion, hints: Iterable[tuple[str, Fraction]] = ()
) -> Iterator[dict[str, Fraction]]:
    """Points in order of their largest position among each variable's candidates."""
    solution, hinted = _solution(claim), list(hints)
    names = [name for name in _relevant(claim) if name not in solution]
    pools = [_candidates(claim, n, [value for m, value in hinted if m == n]) for n in names]
    for reach in range(max(map(len, pools), default=1)):
        for choice in product(*(range(min(reach + 1, len(pool))) for pool in pools)):
            if reach in choice or not choice:
                yield {name: pool[i] for name, pool, i in zip(names, pools, choice, strict=True)}
