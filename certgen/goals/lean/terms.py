"""A tree as a Lean term, node for node."""

from __future__ import annotations

from certgen.goals.lean.carriers import Carrier
from certgen.goals.lean.rows import Binder, Rows
from certgen.goals.tree import FIELD, INT, NAT, Node

_CONSTANTS = {
    "and": "And", "or": "Or", "not": "Not", "true": "True", "false": "False",
    "to_nat": "Int.toNat", "choose": "Certgen.Plain.choose", "factorial": "Certgen.Plain.factorial",
}  # fmt: skip
_CHECKERS = {op: op for op in ("binom", "fac", "poch", "qpoch", "qbinom")} | {"isum": "sum"}
_INDEX_TYPES = {"sum": NAT, "prod": NAT, "isum": INT}
_COMPARISONS = ("lt", "le", "gt", "ge", "even", "odd")


class Terms:
    def __init__(self, rows: Rows, carrier: Carrier) -> None:
        self.rows, self.carrier = rows, carrier
        self.defined: dict[str, int] = {}  # the functions that no binder takes
        self._known: dict[Node, int] = {}

    def type(self, name: str) -> int:
        argument, arrow, result = name.partition("->")
        if arrow:
            return self.rows.arrow(self.type(argument), self.type(result))
        if name == FIELD:
            return self.carrier.type
        return self.rows.constant(name.title()) if name in (NAT, INT) else self.rows.word("prop")

    def is_universal(self, type_: str) -> bool:
        return type_ == FIELD and self.carrier.universal

    def variable(self, name: str) -> int:
        return self.defined[name] if name in self.defined else self.rows.variable(name)

    def binder(self, name: str, type_: str) -> Binder:
        return Binder(self.rows.variable(name), self.type(type_))

    def term(self, node: Node) -> int:
        if node not in self._known:
            self._known[node] = self._new_term(node)
        return self._known[node]

    def _new_term(self, node: Node) -> int:
        rows, op, args = self.rows, node.op, [*map(self.term, node.args)]
        if op in ("var", "call"):
            return rows.apply(self.variable(node.name), *args)
        if op in ("forall", "lambda"):
            bind = rows.for_all if op == "forall" else rows.function
            return bind([self.binder(node.name, node.over)], args[0])
        if op == "implies":
            return rows.arrow(*args)
        if op in _CONSTANTS:
            return rows.constant(_CONSTANTS[op], *args)
        if op in _INDEX_TYPES:
            args[0] = rows.function([self.binder(node.name, _INDEX_TYPES[op])], args[0])
        if op in _CHECKERS:
            field = (self.carrier.type, self.carrier.field[0])
            universal = self.carrier.universal
            return rows.constant(f"Certgen.{_CHECKERS[op]}", *field, *args, universal=universal)
        if op == "num":
            return self._operation(op, node.type, rows.natural(node.value))
        if op == "cast":
            return self._operation(f"of_{node.args[0].type}", node.type, *args)
        type_ = node.args[0].type if op in ("eq", *_COMPARISONS) else node.type
        if op in ("eq", "if"):
            head, name = (rows.constant, "Certgen.Plain.branch") if op == "if" else (rows.word, op)
            return head(name, self.type(type_), *args, universal=self.is_universal(type_))
        return self._operation(op, type_, *args)

    def _operation(self, op: str, type_: str, *args: int) -> int:
        carrier = self.carrier
        if type_ != FIELD:
            return self.rows.word(f"{type_}_{op}", *args)
        if op in ("le", "lt"):
            kind, instance = "order", carrier.order[op == "lt"]
        elif op in ("div", "inv", "zpow"):
            kind, instance = "field", carrier.field[0]
        else:
            kind, instance = "ring", carrier.ring
        name = f"{kind}_{op}"
        return self.rows.word(name, carrier.type, instance, *args, universal=carrier.universal)
