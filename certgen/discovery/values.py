"""The value of an expression at a natural point, as a rational function of the parameters."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from certgen.algebra.rational import Rational, Ring, q_power_name
from certgen.discovery.question import Point, Question
from certgen.evaluation.evaluate import Evaluator, NoValue
from certgen.evaluation.fields import Field, Fractional, Number
from certgen.kernel.statement import Expr


def rational_at(value: Rational, point: Point) -> Rational | None:
    """The function at the point, or None at a pole."""
    ring = value.ring
    gens = dict(ring.gens)
    for name, at in point.items():
        gens[name] = ring.context.constant(at)
        if ring.q:
            gens[q_power_name(name)] = ring.gens[ring.q] ** at
    moving = value.part_with(*point)
    parts = [(ring.factored(f.poly.compose(*gens.values())), e) for f, e in moving.factors.items()]
    if any(e < 0 and not part for part, e in parts):
        return None
    return ring.product([value / moving, *(part**e for part, e in parts)])


def term_at(ratios: Mapping[str, Rational], anchor: Point, point: Point) -> Rational | None:
    """The term that is 1 at the anchor, at a point beyond it. None past a pole."""
    value, at = next(iter(ratios.values())).ring.one, dict(anchor)
    for name in anchor:
        while at[name] < point[name]:
            if (step := rational_at(ratios[name], at)) is None:
                return None
            value, at[name] = value * step, at[name] + 1
    return value


def exact_value(question: Question, e: Expr, point: Point) -> Rational | None:
    """None where the expression has no value in the kernel's sense."""
    try:
        value: Rational = Evaluator(RationalFunctions(question.ring)).value(e, point)
    except (NoValue, Fractional):
        return None
    return value


class RationalFunctions(Field):
    """The rational functions of a ring's parameters, in factored form."""

    def __init__(self, ring: Ring) -> None:
        self.ring = ring

    def number(self, value: Number) -> Rational:
        return self.ring.constant(value)

    def parameter(self, name: str) -> Rational:
        return self.ring.generator(name)

    def as_number(self, value: Rational) -> Number | None:
        return None if value.factors else value.constant

    def add(self, a: Rational, b: Rational) -> Rational:
        return a + b if a.factors or b.factors else self.number(a.constant + b.constant)

    def total(self, values: Iterable[Rational]) -> Rational:
        return self.ring.total(values)

    def product(self, values: Iterable[Rational]) -> Rational:
        return self.ring.product(values)
