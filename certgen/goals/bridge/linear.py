"""Decides linear arithmetic on the naturals and integers, no further than `omega` and `lia` do."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache

from certgen.goals.tree import (
    COMPARISONS,
    CONNECTIVES,
    INT,
    NAT,
    PROP,
    Node,
    equal,
    literal_value,
    same,
    variable,
)
from certgen.kernel.affine import IndexPoly, Row, eliminate, index_add, to_row

Choice = list["Demands"]  # one of these holds
Demands = tuple[list[Row], list[Choice]]  # all of these hold
MAX_CHOICES = 14


def is_linear_step(node: Node) -> bool:
    """Whether linear arithmetic knows this node, whatever it makes of the arguments."""
    if node.op == "mul":
        return any(literal_value(arg) is not None for arg in node.args)
    if node.op in ("div", "mod"):
        return node.args[1].op == "num" and node.args[1].value > 0
    return node.op in ("num", "cast", "to_nat", "add", "sub", "neg")


def is_affine(node: Node) -> bool:
    if node.type not in (NAT, INT):
        return False
    return node.op == "var" or (is_linear_step(node) and all(map(is_affine, node.args)))


def is_about_integers(proposition: Node) -> bool:
    if proposition.op in CONNECTIVES:
        return all(map(is_about_integers, proposition.args))
    is_test = proposition.op in (*COMPARISONS, "even", "odd")
    return is_test and proposition.args[0].type in (NAT, INT)


def with_atoms(node: Node, atom: Callable[[Node], Node]) -> Node:
    """With `atom` applied to each part that linear arithmetic takes for an unknown."""
    if node.type == PROP or is_linear_step(node):
        return replace(node, args=tuple(with_atoms(arg, atom) for arg in node.args), text="")
    return atom(node)


def _all(*demands: Demands) -> Demands:
    return [row for d in demands for row in d[0]], [choice for d in demands for choice in d[1]]


def _any(*demands: Demands) -> Demands:
    return [], [list(demands)]


def _at_least(p: IndexPoly, least: int = 0) -> Demands:
    return [to_row(index_add(p, {(): -least}))], []


def _zero(p: IndexPoly) -> Demands:
    return _all(_at_least(p), _at_least(index_add({}, p, -1)))


class _System:
    def __init__(self) -> None:
        self.unknowns: dict[Node, IndexPoly] = {}
        self.definitions: list[Demands] = []

    def term(self, node: Node) -> IndexPoly:
        if (value := literal_value(node)) is not None:
            return {(): value}
        if node in self.unknowns:
            return self.unknowns[node]
        if not is_linear_step(node):
            alike = (p for atom, p in self.unknowns.items() if same(atom, node))
            return next(alike, None) or self._unknown(node)
        a, b = self.term(node.args[0]), self.term(node.args[-1])
        if node.op == "mul":
            a, b = (a, b) if literal_value(node.args[1]) is not None else (b, a)
            return index_add({}, a, b[()])
        if node.op == "mod":
            return index_add(a, self.term(node.args[0] / node.args[1]), -b[()])
        if node.op == "div":
            rest = index_add(a, self._unknown(node), -b[()])
            self.definitions += [_at_least(rest), _at_least(index_add({(): b[()]}, rest, -1), 1)]
            return self.unknowns[node]
        p = index_add(a, b, -1 if node.op == "sub" else 1) if len(node.args) == 2 else a
        if node.type == INT or node.op == "add":
            return index_add({}, p, -1) if node.op == "neg" else p
        excess = index_add(self._unknown(node), p, -1)
        self.definitions += [_at_least(excess), _any(_zero(excess), _zero(self.unknowns[node]))]
        return self.unknowns[node]

    def _unknown(self, node: Node) -> IndexPoly:
        p: IndexPoly = {(str(len(self.unknowns)),): 1}
        self.unknowns[node] = p
        self.definitions += [_at_least(p)] * (node.type == NAT)
        return p

    def demands(self, node: Node, truth: bool) -> Demands:
        op, args = node.op, node.args
        if op in ("true", "false"):
            return _all() if (op == "true") == truth else _any()
        if op == "not":
            return self.demands(args[0], not truth)
        if op in CONNECTIVES:
            parts = self.demands(args[0], truth != (op == "implies")), self.demands(args[1], truth)
            return _all(*parts) if (op == "and") == truth else _any(*parts)
        if op in ("even", "odd"):
            return _zero(index_add(self.term(args[0] % 2), {(): -int((op == "odd") == truth)}))
        small, large = args[::-1] if op in ("gt", "ge") else args
        gap = index_add(self.term(large), self.term(small), -1)
        opposite, strict = index_add({}, gap, -1), op in ("lt", "gt")
        if op == "eq":
            return _zero(gap) if truth else _any(_at_least(gap, 1), _at_least(opposite, 1))
        return _at_least(gap, strict) if truth else _at_least(opposite, not strict)

    def of(self, facts: tuple[Node, ...]) -> Demands:
        return _all(*[self.demands(fact, True) for fact in facts], *self.definitions)


def _cases(demands: Demands) -> Iterator[list[Row]]:
    """The systems of inequalities that elimination cannot rule out."""
    rows, choices = demands
    if eliminate(rows) is None:
        return
    if not choices:
        yield rows
    for option in choices[0] if choices else ():
        yield from _cases(_all(option, (rows, choices[1:MAX_CHOICES])))


@lru_cache(maxsize=4096)
def are_contradictory(facts: tuple[Node, ...]) -> bool:
    return next(_cases(_System().of(facts)), None) is None


def bounds(x: Node, facts: tuple[Node, ...]) -> tuple[int | None, int | None]:
    """The least and the greatest value that the facts seem to leave to the term."""
    system, own = _System(), variable("(bounded)", x.type)
    (unknown,), facts = system.term(own), (*facts, equal(own, x))
    lows, highs = list[int | None](), list[int | None]()
    for case in _cases(system.of(facts)):
        ends = {terms[0][1]: constant for terms, constant in eliminate(case, unknown) or ()}
        lows.append(-ends[1] if 1 in ends else None)
        highs.append(ends.get(-1))
    least = None if None in lows else min((v for v in lows if v is not None), default=None)
    most = None if None in highs else max((v for v in highs if v is not None), default=None)
    return least, most
