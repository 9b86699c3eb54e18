"""Writes a closed form as the value of a definition that a Lean file leaves open."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from certgen.goals.tree import FIELD, INT, NAT, Node, literal_value, unused_name

_ATOM, _APPLICATION, _NEGATION, _LOOSEST = 1024, 1022, 75, 0
# Each with Lean's precedence.
_INFIX = {
    "add": ("+", 65), "sub": ("-", 65), "mul": ("*", 70), "div": ("/", 70), "mod": ("%", 70),
    "eq": ("=", 50), "lt": ("<", 50), "le": ("≤", 50), "gt": (">", 50), "ge": ("≥", 50),
    "and": ("∧", 35), "or": ("∨", 30),
}  # fmt: skip
_FUNCTIONS = {
    "choose": "Certgen.Plain.choose", "factorial": "Certgen.Plain.factorial", "to_nat": "Int.toNat",
    "binom": "Certgen.binom", "fac": "Certgen.fac", "poch": "Certgen.poch",
    "qpoch": "Certgen.qpoch", "qbinom": "Certgen.qbinom",
}  # fmt: skip


class _Unwritable(Exception):
    pass


def answer_text(value: Node, place: Mapping[str, Any]) -> str | None:
    """`place` is Lean's report on the `sorry`. Arguments before the colon have names already."""
    arguments = []
    while value.op == "lambda":
        arguments.append(value.name)
        value = value.args[0]
    named = len(arguments) - place["arity"]
    if not 0 <= named <= len(place["locals"]):
        return None
    names = place["locals"][len(place["locals"]) - named :]
    for argument in arguments[named:]:
        names.append(unused_name(argument.partition("_")[0], {*names, *place["locals"]}))
    try:
        body = _Writer(dict(zip(arguments, names, strict=True)), place).term(value)
    except _Unwritable:
        return None
    return f"fun {' '.join(names[named:])} => {body}" if names[named:] else body


class _Writer:
    def __init__(self, names: Mapping[str, str], place: Mapping[str, Any]) -> None:
        self._names = names
        self._types = {NAT: "Nat", INT: "Int", FIELD: place["result"]}
        self._functions = _FUNCTIONS | {one.removeprefix("Nat."): one for one in place["known"]}

    def term(self, node: Node, least: int = _LOOSEST) -> str:
        text, level = self._with_level(node)
        return text if level >= least else f"({text})"

    def _typed(self, node: Node, least: int) -> str:
        """For a place that expects no type, where Lean would take numerals for naturals."""
        if node.type == NAT or node.free:
            return self.term(node, least)
        return f"({self.term(node)} : {self._types[node.type]})"

    def _with_level(self, node: Node) -> tuple[str, int]:
        op, args = node.op, node.args
        if (number := literal_value(node)) is not None:
            return str(number), _ATOM if number >= 0 else _NEGATION
        if op == "var" and node.name in self._names:
            return self._names[node.name], _ATOM
        if op == "cast":
            inner = self.term(args[0])
            if args[0].op in (*_INFIX, "pow", "neg", "if"):  # or the cast would go to its leaves
                inner = f"({inner} : {self._types[args[0].type]})"
            return f"({inner} : {self._types[node.type]})", _ATOM
        if op in _INFIX:
            symbol, level = _INFIX[op]
            return f"{self.term(args[0], level)} {symbol} {self.term(args[1], level + 1)}", level
        if op in ("pow", "zpow"):
            return f"{self.term(args[0], 76)} ^ {self._typed(args[1], 76)}", 75
        if op == "neg":
            return f"-{self.term(args[0], _NEGATION)}", _NEGATION
        if op == "inv":
            return f"1 / {self.term(args[0], 71)}", 70
        if op == "not":
            return f"¬ {self.term(args[0], 40)}", 40
        if op == "if":
            return "if {} then {} else {}".format(*map(self.term, args)), _LOOSEST
        if op in self._functions:
            words = [self._functions[op], *(self.term(one, _ATOM) for one in args)]
            return " ".join(words), _APPLICATION
        raise _Unwritable
