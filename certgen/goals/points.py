"""Small points that satisfy some propositions."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import chain, islice, product

from certgen.evaluation.fields import OutOfReach
from certgen.goals.evaluate import Assignment, Exact, TreeEvaluator
from certgen.goals.tree import FIELD, INT, Node, ProverGoal, conjuncts, literal_value

MAX_TRIED = 3_000
MAX_COSTLY = 3
_WHOLE = [sign * k for k in range(30) for sign in (1, -1)]
_RATIONAL = [Fraction(x) for x in (2, 0, 1, -1, "1/2", 3, -2, "-1/2", "7/3", -3, -4, "1/3", 10, -5)]


def fits(value: Exact, type_: str) -> bool:
    return type_ == FIELD or (value.denominator == 1 and (type_ == INT or value >= 0))


def linked_to(node: Node, facts: Sequence[Node]) -> dict[str, Node]:
    """Its variables, and those that a chain of facts ties to them."""
    groups = [{x: use for x, use in e.free.items() if use.op == "var"} for e in (node, *facts)]
    linked = groups[0]
    while more := [group for group in groups if group.keys() & linked and group.keys() - linked]:
        linked |= more[0]
    return linked


class PointSource:
    """A variable that an equation determines is computed, since no search would hit it."""

    def __init__(self, goal: ProverGoal, variables: Sequence[Node], facts: Iterable[Node]) -> None:
        self.goal, self.variables = goal, variables
        self.facts = [part for fact in facts for part in conjuncts(fact)]
        self.solved: list[tuple[Node, Node]] = []  # each may use those after it
        for fact in (fact for fact in self.facts if fact.op == "eq"):
            sides = [side for side in fact.args if side.op == "var"]
            others = [x for x in reversed(variables) if x.type == FIELD and x.name in fact.free]
            for x in chain(sides, others):
                if all(x != y for y, _ in self.solved) and not self._needs(fact, x):
                    self.solved.append((x, fact))
                    break

    def _needs(self, fact: Node, x: Node) -> bool:
        """Whether the fact has a variable that is computed from x."""
        used = [(y, e) for y, e in self.solved if y.name in fact.free]
        rest = [pair for pair in self.solved if pair not in used]
        names = {name for _, e in used for name in e.free}
        return x.name in names or any(y.name in names and x.name in e.free for y, e in rest)

    def _pool(self, x: Node, hints: Sequence[Assignment]) -> list[Exact]:
        """Small values, with those next to the numerals in the variable's facts among them."""
        small = [v for v in (_RATIONAL if x.type == FIELD else _WHOLE) if fits(v, x.type)]
        parts = [part for fact in self.facts if x.name in fact.free for part in fact.walk()]
        numerals = [value for value in map(literal_value, parts) if value is not None]
        near: list[Exact] = [value + step for value in numerals for step in (0, 1, -1, 2)]
        if x.type == FIELD:
            near += [Fraction(a + b, 2) for a in numerals for b in numerals]
        hinted = [hint[x.name] for hint in hints if x.name in hint]
        return [v for v in dict.fromkeys([*hinted, *small[:6], *near, *small]) if fits(v, x.type)]

    def _candidates(self, hints: Sequence[Assignment]) -> Iterator[Assignment]:
        """In order of their largest position among each variable's values."""
        yield from hints
        free = [x for x in self.variables if all(x != y for y, _ in self.solved)]
        pools = [self._pool(x, hints) for x in free]
        for reach in range(max(map(len, pools), default=1)):
            for choice in product(*(range(min(reach + 1, len(pool))) for pool in pools)):
                if reach in choice or not choice:
                    yield {x.name: pool[i] for x, pool, i in zip(free, pools, choice, strict=True)}

    def _completed(self, partial: Assignment) -> dict[str, Exact]:
        at = {x.name: partial.get(x.name, 0) for x in self.variables}
        for x, equation in self.solved * len(self.solved):  # they are in no order
            a, b = (self._gap(equation, {**at, x.name: value}) for value in (0, 1))
            at[x.name] = Fraction(a, a - b) if a != b else at[x.name]
            if not fits(at[x.name], x.type):
                at[x.name] = 0
        return {name: int(v) if v.denominator == 1 else v for name, v in at.items()}

    def _gap(self, equation: Node, at: Assignment) -> Exact:
        left, right = (TreeEvaluator(self.goal).value(side, at) for side in equation.args)
        gap: Exact = left - right
        return gap

    def points(self, hints: Sequence[Assignment] = ()) -> Iterator[dict[str, Exact]]:
        return self.admitted(self._candidates(hints))

    def admitted(self, candidates: Iterable[Assignment]) -> Iterator[dict[str, Exact]]:
        costly = 0
        for candidate in islice(candidates, MAX_TRIED):
            with suppress(OutOfReach):
                costly += 1
                at, evaluator = self._completed(candidate), TreeEvaluator(self.goal)
                is_typed = all(fits(at[x.name], x.type) for x in self.variables)
                is_admitted = is_typed and all(evaluator.value(fact, at) for fact in self.facts)
                costly -= 1
                if is_admitted:
                    yield at
            if costly == MAX_COSTLY:
                return
