"""The value of a tree at a point, with the provers' arithmetic: all is total, and x / 0 is 0."""

from __future__ import annotations

import operator
from collections.abc import Callable, Collection, Iterable, Mapping
from fractions import Fraction
from functools import reduce
from typing import Any

from certgen.evaluation.fields import OutOfReach, Rationals
from certgen.goals.rules import CallRule, rule_of
from certgen.goals.tree import FIELD, INT, NAT, Node, ProverGoal, conjuncts, same

Exact = int | Fraction
Assignment = Mapping[str, Exact]
STEPS = 60_000
MAX_DEPTH = 400  # of calls within calls
SAMPLES = 30  # of a quantifier that has no bound


class TreeEvaluator:
    """The nodes in `textbook` are not truncated or rounded, and have no value at a zero divisor.

    `departures` gathers the nodes at which that would matter, with the values of their arguments.
    `is_sampled` says that a quantifier was taken to hold, though only some values were tried.
    """

    def __init__(
        self, goal: ProverGoal, steps: int = STEPS, textbook: Collection[Node] = ()
    ) -> None:
        self.numbers, self.textbook, self.is_sampled = Rationals(steps), textbook, False
        self.departures: dict[Node, tuple[list[Exact], Exact]] = {}
        self._is_euclidean, self._depth = goal.prover == "lean", 0
        self._rules = [rule for e in goal.equations for rule in map(rule_of, conjuncts(e)) if rule]
        self._calls: dict[tuple[str | Exact, ...], Exact] = {}

    def value(self, node: Node, at: Assignment) -> Any:
        """A number, or the truth of a proposition."""
        self.numbers.spend(1)
        if node.op in _LAZY:
            return _LAZY[node.op](self, node, at)
        args = [self.value(arg, at) for arg in node.args]
        if node.op in _PLAIN:
            return _PLAIN[node.op](*args)
        return _METERED[node.op](self, node, *args)

    def _departing(self, node: Node, args: list[Exact], value: Exact, exact: Exact | None) -> Exact:
        if value == exact:
            return value
        self.departures.setdefault(node, (args, value))
        if node not in self.textbook:
            return value
        if exact is None:
            raise ZeroDivisionError
        return exact

    def difference(self, node: Node, a: Exact, b: Exact) -> Exact:
        return self._departing(node, [a, b], max(a - b, 0), a - b) if node.type == NAT else a - b

    def _rounded(self, a: Exact, b: Exact) -> int:
        return 0 if not b else -(a // -b) if b < 0 and self._is_euclidean else a // b

    def quotient(self, node: Node, a: Exact, b: Exact) -> Exact:
        exact = self.numbers.multiply(a, self.numbers.inverse(b)) if b else None
        value = (exact or 0) if node.type == FIELD else self._rounded(a, b)
        return self._departing(node, [a, b], value, exact)

    def remainder(self, _: Node, a: Exact, b: Exact) -> Exact:
        return a - b * self._rounded(a, b)

    def power(self, node: Node, x: Exact, m: Exact) -> Exact:
        value = self.numbers.power(x, abs(_whole(m)))
        if m < 0 and node.op == "pow":  # only where a subtraction is not truncated
            return 1 / Fraction(value)
        return value if m >= 0 else self.quotient(node, 1, value)

    def factorial(self, _: Node, m: Exact) -> Exact:
        return self.numbers.factorial(_whole(m)) if m >= 0 else 0

    def product(self, node: Node, factor: Callable[[int], Exact], m: Exact) -> Exact:
        """Over 0 <= j < m, or the reciprocal of that over m <= j < 0."""
        self.numbers.spend(abs(_whole(m)))
        factors = map(factor, range(min(_whole(m), 0), max(_whole(m), 0)))
        value = reduce(self.numbers.multiply, [1, *factors])
        return value if m >= 0 else self.quotient(node, 1, value)

    def binomial(self, node: Node, x: Exact, m: Exact) -> Exact:
        if m < 0 or (x >= 0 and x.denominator == 1):
            return self.numbers.binomial(int(x), _whole(m)) if m >= 0 else 0
        return Fraction(self.product(node, lambda j: x - j, m), self.factorial(node, m))

    def q_product(self, node: Node, x: Exact, q: Exact, m: Exact) -> Exact:
        return self.product(node, lambda j: 1 - x * self.power(node, q, j), m)

    def q_binomial(self, node: Node, n: Exact, m: Exact, q: Exact) -> Exact:
        top = self.q_product(node, self.power(node, q, n - m + 1), q, m)
        return self.quotient(node, top, self.q_product(node, q, q, m))

    def folded(self, node: Node, at: Assignment) -> Exact:
        last = node.args[-1]
        if node.op != "isum" and last.op == "sub":  # an empty interval departs from no textbook
            span = range(_whole(self.value(last.args[0], at) - self.value(last.args[1], at)))
        else:
            ends = [_whole(self.value(end, at)) for end in node.args[1:]]
            span = range(ends[0], ends[1] + 1) if node.op == "isum" else range(ends[0])
        if span.stop - span.start > self.numbers.steps:
            raise OutOfReach("the value takes too long to compute")
        terms: list[Exact] = [self.value(node.args[0], {**at, node.name: k}) for k in span]
        combine = self.numbers.multiply if node.op == "prod" else self.numbers.add
        return reduce(combine, [int(node.op == "prod"), *terms])

    def call(self, node: Node, *args: Exact) -> Exact:
        """A function of no arguments is a `var`."""
        key = (node.name, *args)
        if key not in self._calls:
            for rule in self._rules:
                at = _matched(rule, args) if rule.call.name == node.name else None
                if at is not None and rule.result and all(self.value(g, at) for g in rule.guards):
                    self._calls[key] = self._nested(rule.result, at)
                    break
            else:
                raise OutOfReach(f"no equation gives the value of {node.name}")
        return self._calls[key]

    def _nested(self, node: Node, at: Assignment) -> Any:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise OutOfReach("the recursion is too deep to follow")
        value = self.value(node, at)
        self._depth -= 1
        return value

    def instances(self, node: Node, at: Assignment) -> tuple[Iterable[Exact], bool]:
        """The values at which to try a quantifier, and whether the rest are sure to satisfy it."""
        least, most, body = 0 if node.over == NAT else None, None, node.args[0]
        while body.op == "implies" and node.over != FIELD:
            for guard in conjuncts(body.args[0]):
                places = [node.name in side.free for side in guard.args]
                if guard.op not in ("lt", "le") or places.count(True) != 1:
                    continue
                if guard.args[side := places.index(True)].op == "var":
                    end = _whole(self.value(guard.args[1 - side], at))
                    least, most = (end, most) if side else (least, end)
            body = body.args[1]
        if least is not None and most is not None:
            return range(least, most + 1), True
        start = least if least is not None else -SAMPLES if most is None else most - 2 * SAMPLES
        return range(start, start + 2 * SAMPLES + 1), False

    def always(self, node: Node, at: Assignment) -> bool:
        if (body := node.args[0]).op == "eq" and same(*body.args):
            return True
        values, are_all = self.instances(node, at)
        holds = all(self.value(node.args[0], {**at, node.name: k}) for k in values)
        self.is_sampled |= holds and not are_all
        return holds


def _whole(value: Exact) -> int:
    if value.denominator != 1:  # only where a division is not rounded
        raise ZeroDivisionError
    return int(value)


def _matched(rule: CallRule, args: Iterable[Exact]) -> Assignment | None:
    at = {}
    for (x, offset), value in zip(rule.patterns, args, strict=True):
        if x and (x.type in (INT, FIELD) or value >= offset):
            at[x.name] = value - offset
        elif x or value != offset:
            return None
    return at


_LAZY: dict[str, Callable[[TreeEvaluator, Node, Assignment], Any]] = {
    "num": lambda s, e, at: e.value,
    "var": lambda s, e, at: at[e.name] if e.name in at else s.call(e),
    "if": lambda s, e, at: s.value(e.args[1 if s.value(e.args[0], at) else 2], at),
    "and": lambda s, e, at: s.value(e.args[0], at) and s.value(e.args[1], at),
    "or": lambda s, e, at: s.value(e.args[0], at) or s.value(e.args[1], at),
    "implies": lambda s, e, at: not s.value(e.args[0], at) or s.value(e.args[1], at),
    "forall": TreeEvaluator.always,
    **dict.fromkeys(("sum", "prod", "isum"), TreeEvaluator.folded),
}
_PLAIN: dict[str, Callable[..., Any]] = {
    **{op: getattr(operator, op) for op in ("neg", "eq", "lt", "le", "gt", "ge")},
    "cast": lambda a: a,
    "to_nat": lambda a: max(a, 0),
    "not": operator.not_,
    "true": lambda: True,
    "false": lambda: False,
    "even": lambda a: a % 2 == 0,
    "odd": lambda a: a % 2 == 1,
}
_METERED: dict[str, Callable[..., Exact]] = {
    "add": lambda s, e, a, b: s.numbers.add(a, b),
    "mul": lambda s, e, a, b: s.numbers.multiply(a, b),
    "inv": lambda s, e, a: s.quotient(e, 1, a),
    "poch": lambda s, e, x, m: s.product(e, lambda j: x + j, m),
    "sub": TreeEvaluator.difference,
    "div": TreeEvaluator.quotient,
    "mod": TreeEvaluator.remainder,
    "qpoch": TreeEvaluator.q_product,
    "qbinom": TreeEvaluator.q_binomial,
    "call": TreeEvaluator.call,
    **dict.fromkeys(("pow", "zpow"), TreeEvaluator.power),
    **dict.fromkeys(("factorial", "fac"), TreeEvaluator.factorial),
    **dict.fromkeys(("choose", "binom"), TreeEvaluator.binomial),
}
