"""The value of an expression at a natural point, as a rational function of the parameters."""

from __future__ import annotations

from collections.abc import Mapping

from certgen.algebra.rational import Rational, q_power_name
from certgen.discovery.question import Point, Question
from certgen.evaluation.evaluate import NoValue, OutOfReach, evaluate, holds
from certgen.evaluation.support import constant_support
from certgen.expr.rewriting import ONE
from certgen.expr.trees import free_names, node
from certgen.kernel.statement import Expr, as_sum
from certgen.summation.atoms import Gamma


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
    """None where the expression has no value."""
    try:
        return _Evaluator(question).value(e, point)
    except (NoValue, ZeroDivisionError):
        return None


class _Evaluator:
    def __init__(self, question: Question) -> None:
        self.ring, self.samples = question.ring, question.samples

    def value(self, e: Expr, at: Point) -> Rational:
        op, args, ring = e.op, e.args, self.ring
        if free_names(e) <= set(at):
            return ring.constant(evaluate(e, at))
        if op == "var":
            return ring.generator(e.name)
        if op == "neg":
            return -self.value(args[0], at)
        if op in ("add", "sub", "mul"):
            a, b = self.value(args[0], at), self.value(args[1], at)
            return a * b if op == "mul" else a + (b if op == "add" else -b)
        if op == "div":
            return self.value(args[0], at) * self.reciprocal(args[1], at)
        if op == "if":
            return self.value(args[1 if holds(args[0], {**self.samples, **at}) else 2], at)
        if op == "pow":
            exponent = int(evaluate(args[1], at))
            base = self.value(args[0], at) if exponent >= 0 else self.reciprocal(args[0], at)
            return base ** abs(exponent)
        if op == "hyper":
            return self.value(as_sum(e), at)
        if op in ("sum", "sumall"):
            return ring.total(self.value(args[0], {**at, e.name: k}) for k in self.span(e, at))
        return self.product(e, at)

    def reciprocal(self, e: Expr, at: Point) -> Rational:
        if free_names(e) <= set(at):
            return self.ring.constant(evaluate(node("div", ONE, e), at))
        if e.op == "mul":
            return self.reciprocal(e.args[0], at) * self.reciprocal(e.args[1], at)
        if e.op == "pow" and (exponent := int(evaluate(e.args[1], at))) > 0:
            return self.reciprocal(e.args[0], at) ** exponent
        if e.op == "qpochhammer" and e.args[0] == e.args[1] and evaluate(e.args[2], at) < 0:
            return self.ring.zero
        return self.value(e, at) ** -1

    def span(self, e: Expr, at: Point) -> range:
        if e.op == "sum":
            return range(int(evaluate(e.args[1], at)), int(evaluate(e.args[2], at)) + 1)
        support = constant_support(e, {**self.samples, **at})
        if support is None:
            raise OutOfReach(f"{e} is not known to have finitely many terms")
        return range(support[0], support[1] + 1)

    def product(self, e: Expr, at: Point) -> Rational:
        x, ring = self.value(e.args[0], at), self.ring
        m = int(evaluate(e.args[1 if e.op == "qbinomial" else -1], at))
        if e.op in ("binomial", "qbinomial") and m < 0:
            return ring.zero
        if e.op == "binomial":
            return Gamma(x - m + 1).growth(m) / Gamma(ring.one).growth(m)
        if e.op == "qbinomial":
            q = self.value(e.args[2], at)
            return Gamma(q ** (int(x.constant) - m + 1), q).growth(m) / Gamma(q, q).growth(m)
        result = Gamma(x, self.value(e.args[1], at) if e.op == "qpochhammer" else None).growth(m)
        if m < 0 and not result:
            raise NoValue(f"{e} has a zero divisor", e)
        return result
