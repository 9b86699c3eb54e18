"""Lean's number types while they are being inferred, and the casts between them."""

from __future__ import annotations

import re
from dataclasses import replace

from certgen.fill.core.inference import Inference
from certgen.fill.core.parsing import Syntax, parts, text_of, ungrouped
from certgen.fill.core.tree import (
    COMPLEX,
    INT,
    NAT,
    NUMBERS,
    PROP,
    RAT,
    REAL,
    Malformed,
    Node,
    Unreadable,
)

FIN = "fin"  # a member of `Fin n` or `ℕ+`, of use only once it has been cast
TOWER = (FIN, *NUMBERS)
SYMBOLS = {NAT: "ℕ", INT: "ℤ", RAT: "ℚ", REAL: "ℝ", COMPLEX: "ℂ", FIN: "Fin", PROP: "Prop"}
NAMESPACES = {NAT: "Nat", INT: "Int", RAT: "Rat", REAL: "Real", COMPLEX: "Complex", FIN: "Fin"}
TYPE_NAMES = {table[type_]: type_ for type_ in NUMBERS for table in (SYMBOLS, NAMESPACES)}
NEW_ARITHMETIC = re.compile(
    r"[:\[]\s*(H?(Add|Sub|S?Mul|Div|Pow|Neg|Inv|Mod)|L[ET]|Dvd|Min|Max)"
    r"\s+\(?(ℕ|ℤ|ℚ|ℝ|ℂ|(Nat|Int|Rat|Real|Complex)\b)"
)


def number_type(syntax: Syntax) -> str | None:
    syntax = ungrouped(syntax)
    return TYPE_NAMES.get(parts(syntax)[0]) if syntax.data == "name" else None


def required_type(syntax: Syntax) -> str:
    type_ = number_type(syntax)
    if type_ is None:
        raise Unreadable(f"the type `{text_of(syntax)}` is not one of ℕ, ℤ, ℚ, ℝ and ℂ")
    return type_


def signature(syntax: Syntax) -> list[str]:
    """The types of the arguments and then of the result, in `ℕ → ℕ → ℝ`."""
    syntax = ungrouped(syntax)
    if syntax.data != "implies":
        return [required_type(syntax)]
    return [required_type(parts(syntax)[0]), *signature(parts(syntax)[1])]


class Types(Inference):
    def coerced(self, node: Node, type_: str) -> Node:
        return (
            node if self.unify(node.type, type_) else Node("cast", type_, (node,), text=node.text)
        )

    def greatest(self, types: list[str]) -> str:
        known = [self.current(type_) for type_ in types if self.is_known(type_)]
        if PROP in known:
            raise Unreadable("a proposition stands where a number is needed")
        return max(known, key=TOWER.index) if known else self.unknown()

    def settle_defaults(self, node: Node) -> None:
        """Lean's default instances: ℤ under a minus sign, and ℕ for anything else."""
        for part in node.walk():
            if part.op == "decimal" and not self.is_known(part.type):
                raise Unreadable(f"`{part.text}` is a Float here, which is not exact")
            if part.op == "neg":
                self.unify(part.type, INT)
        for part in node.walk():
            self.unify(part.type, NAT)

    def resolved(self, node: Node) -> Node:
        """The node with every type filled in. Raises Unreadable for what Lean would reject."""
        type_, args = self.current(node.type), tuple(map(self.resolved, node.args))
        if node.form == "scalar":
            scalar = self.current(node.args[0].type)
            if scalar not in (NAT, INT) or (scalar, type_) == (INT, NAT):
                raise Unreadable(f"`•` is not known for {SYMBOLS[scalar]} on {SYMBOLS[type_]}")
            node = replace(node, form="")
        if type_ == FIN and node.op != "var":
            raise Unreadable(f"`{node.text}` is computed in Fin or ℕ+; cast its variable to ℕ")
        node = replace(node, type=NAT if type_ == FIN else type_, args=args)
        if node.op == "forall":
            return replace(node, form=self.current(node.form))
        if node.op == "cast" and args[0].type == type_:
            return args[0]
        if fault := _fault(node):
            raise Malformed(f"Lean rejects `{node.text}`: {fault}")
        if node.op == "cast" and PROP in (type_, args[0].type):
            raise Unreadable(f"`{node.text}` mixes propositions and numbers")
        return node


def _fault(node: Node) -> str:
    own, given = SYMBOLS[node.type], [arg.type for arg in node.args]
    if node.op == "cast" and PROP not in (node.type, given[0]):
        downward = TOWER.index(given[0]) > TOWER.index(node.type)
        return f"there is no cast from {SYMBOLS[given[0]]} to {own}" if downward else ""
    if node.op == "neg" and node.type == NAT:
        return "it is computed in ℕ, which has no negation; write a type, as in `(-1 : ℤ)`"
    if node.op == "abs" and given[0] == NAT:
        return "it is computed in ℕ, which has no absolute value"
    if node.op == "inv" and node.type in (NAT, INT):
        return f"it is computed in {own}, which has no inverse"
    if node.op == "pow" and given[1] != NAT:
        bases = {INT: (RAT, REAL, COMPLEX), REAL: (REAL,), COMPLEX: (COMPLEX,)}.get(given[1], ())
        return (
            "" if node.type in bases else f"{own} has no power with exponent in {SYMBOLS[given[1]]}"
        )
    if node.op in ("mod", "even", "odd") and given[0] not in (NAT, INT):
        return f"it needs ℕ or ℤ, not {SYMBOLS[given[0]]}"
    return ""
