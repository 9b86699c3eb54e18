"""Prints trees in the words of Support/Plain/Vocabulary.v, one node for each node."""

from __future__ import annotations

from collections.abc import Iterable

from certgen.goals.coq import words
from certgen.goals.coq.words import FIELDS, LOGIC, ON_INT, ON_NAT, OWN, VOCABULARY, applied, bound
from certgen.goals.tree import COMPARISONS, FIELD, INT, NAT, PROP, TEST, Node

# The names of the field, of its ring, of its order, and of the proof that the order is total.
K, A, ORDER, TOTAL = (OWN + name for name in ("_field", "_ring", "_order", "_total"))

_SHARED = {"add": "add", "sub": "sub", "mul": "mul", "div": "div", "mod": "modulo"}
_ON_NUMBERS = {
    **{(op, NAT): ON_NAT + name for op, name in (*_SHARED.items(), ("pow", "pow"))},
    **{(op, INT): ON_INT + name for op, name in (*_SHARED.items(), ("neg", "opp"))},
    **{(op, INT): ON_INT + op for op in ("lt", "le", "gt", "ge", "to_nat")},
    **{(op, NAT): f"Init.Peano.{op}" for op in ("lt", "le")},
    **{(op, t): f"{VOCABULARY}{op}_{t}" for op in ("sum", "prod") for t in (NAT, INT)},
    **{(op, PROP): LOGIC + op for op in ("and", "or", "not")},
    ("pow", INT): VOCABULARY + "pow_int",
    ("choose", NAT): VOCABULARY + "choose",
    ("factorial", NAT): VOCABULARY + "factorial_nat",
}
_IN_RINGS = {
    "add": FIELDS + "plus", "sub": FIELDS + "minus", "mul": FIELDS + "mult", "neg": FIELDS + "opp",
    "pow": FIELDS + "pow", "isum": FIELDS + "sum", "sum": VOCABULARY + "sum_ring",
    "prod": VOCABULARY + "prod_ring",
}  # fmt: skip
_IN_FIELDS = {
    "div": "div", "inv": "inv", "zpow": "power", "binom": "binomial", "fac": "factorial",
    "poch": "pochhammer", "qpoch": "qpochhammer", "qbinom": "qbinomial",
}  # fmt: skip


def identifier(name: str) -> str:
    return OWN + name


def is_ordering(node: Node) -> bool:
    return node.op in ("lt", "le") and node.args[0].type == FIELD


def has_field(node: Node) -> bool:
    return any(FIELD in part.type or FIELD in part.over for part in node.walk())


class TreePrinter:
    """`ring` is the ring of the field K, or a ring that stands in its place."""

    def __init__(self, ring: str = applied(FIELDS + "ring_of", K)) -> None:
        self.ring = ring
        self._texts: dict[Node, str] = {}

    def type(self, type_: str) -> str:
        *arguments, result = (self._simple_type(part) for part in type_.split("->"))
        return bound("forall", [("_", argument) for argument in arguments], result)

    def _simple_type(self, type_: str) -> str:
        carrier = applied(FIELDS + "carrier", self.ring)
        types = {NAT: words.NAT_TYPE, INT: words.INT_TYPE, FIELD: carrier}
        return {**types, PROP: "Prop", TEST: VOCABULARY + "test"}[type_]

    def binders(self, variables: Iterable[Node]) -> list[tuple[str, str]]:
        return [(identifier(x.name), self.type(x.type)) for x in variables]

    def term(self, node: Node) -> str:
        if node not in self._texts:
            self._texts[node] = self._term(node)
        return self._texts[node]

    def _term(self, node: Node) -> str:
        op, args = node.op, node.args
        if op == "num":
            return self._numeral(node)
        if op in ("var", "call"):
            head = identifier(node.name)
            return applied(head, *map(self.term, args)) if args else head
        if op in ("forall", "lambda"):
            return self._binder("forall" if op == "forall" else "fun", node)
        if op == "implies":
            return bound("forall", [("_", self.term(args[0]))], self.term(args[1]))
        if op in ("true", "false"):
            return LOGIC + op.title()
        if op == "if":
            parts = self.type(node.type), self.test(args[0]), *map(self.term, args[1:])
            return applied(VOCABULARY + "branch", *parts)
        texts = [*map(self.term, args[bool(node.over) :])]
        return self._operation(node, [self._binder("fun", node), *texts] if node.over else texts)

    def _numeral(self, node: Node) -> str:
        if node.type == NAT:
            return words.natural(node.value)
        text = words.integer(node.value)
        return text if node.type == INT else applied(FIELDS + "of_Z", self.ring, text)

    def _binder(self, keyword: str, node: Node) -> str:
        binder = identifier(node.name), self.type(node.over)
        return bound(keyword, [binder], self.term(node.args[0]))

    def _operation(self, node: Node, texts: list[str]) -> str:
        op, given = node.op, node.args[0].type
        if op == "cast":
            whole = applied(ON_INT + "of_nat", *texts) if given == NAT else texts[0]
            return whole if node.type == INT else applied(FIELDS + "of_Z", self.ring, whole)
        if op == "eq":
            return applied(LOGIC + "eq", self.type(given), *texts)
        if op in ("even", "odd"):
            sides = applied(ON_INT + op, *texts), words.DATA + "true"
            return applied(LOGIC + "eq", words.DATA + "bool", *sides)
        if is_ordering(node):
            relation = "less" if op == "lt" else "at_most"
            return applied(VOCABULARY + relation, self.ring, ORDER, *texts)
        if node.type != FIELD:
            return applied(_ON_NUMBERS[op, given], *texts)
        if op in _IN_RINGS:
            return applied(_IN_RINGS[op], self.ring, *texts)
        return applied(FIELDS + _IN_FIELDS[op], K, *texts)

    def test(self, node: Node) -> str:
        """The proposition, with the boolean that decides it."""
        name = f"{VOCABULARY}test_{node.op}"
        if node.op not in COMPARISONS:
            parts = (self.test(arg) if arg.type == PROP else self.term(arg) for arg in node.args)
            return applied(name, *parts)
        given = node.args[0].type
        structure = [K] * (given == FIELD) + [ORDER] * is_ordering(node)
        return applied(f"{name}_{given}", *structure, *map(self.term, node.args))
