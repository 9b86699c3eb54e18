"""Reads a goal from the JSON that the tactics send. docs/architecture.md has the format."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from certgen.goals.tree import (
    BINDERS,
    INT,
    NAT,
    NUMBERS,
    PROP,
    SIGNATURES,
    Assumption,
    Function,
    MalformedGoal,
    Node,
    ProverGoal,
    cast,
    make,
    unused_name,
    variable,
)
from certgen.kernel.statement import RESERVED

_KEYS = ("prover", "carrier", "type_names", "functions", "variables", "hypotheses", "conclusion")


def goal_from_json(data: Any) -> ProverGoal:
    """Every name becomes one of ASCII letters and digits that hides no other."""
    try:
        return _Decoder().goal(data)
    except (KeyError, TypeError, ValueError, AttributeError, IndexError) as error:
        raise MalformedGoal(f"the goal is malformed ({type(error).__name__}: {error})") from None


def _one_of(value: str, allowed: tuple[str, ...]) -> str:
    if value not in allowed:
        raise MalformedGoal(f"{value!r} is not one of {', '.join(allowed)}")
    return value


class _Decoder:
    def __init__(self) -> None:
        self.spellings: dict[str, str] = {}

    def _bind(self, name: str, type_: str, scope: Mapping[str, Node]) -> dict[str, Node]:
        plain = re.sub(r"^[^A-Za-z]+|[^A-Za-z0-9]", "", name.rpartition(".")[2]) or "v"
        others = [new for new, old in self.spellings.items() if old != name]
        new = unused_name(plain, [*(x.name for x in scope.values()), *others, *RESERVED])
        self.spellings[new] = name
        hidden = {f" {scope[name].name}": scope[name]} if name in scope else {}
        return {**scope, **hidden, name: variable(new, type_)}

    def goal(self, data: Mapping[str, Any]) -> ProverGoal:
        scope: dict[str, Node] = {}
        declared, variables = [], []
        for f in data.get("functions", ()):
            types = [_one_of(type_, NUMBERS) for type_ in (*f["arguments"], f["result"])]
            scope = self._bind(f["name"], "->".join(types), scope)
            declared.append(Function(scope[f["name"]].name, (*types[:-1],), types[-1]))
        functions = [
            replace(
                f,
                equations=tuple(self._proposition(e, scope) for e in given.get("equations", ())),
                open=bool(given.get("open")),
            )
            for f, given in zip(declared, data.get("functions", ()), strict=True)
        ]
        for x in data.get("variables", ()):
            scope = self._bind(x["name"], _one_of(x["type"], NUMBERS), scope)
            variables.append(scope[x["name"]])
        hypotheses = [
            Assumption(h.get("tree") and self._proposition(h["tree"], scope), h.get("text", ""))
            for h in data.get("hypotheses", ())
        ]
        return ProverGoal(
            prover=_one_of(data["prover"], ("lean", "coq")),
            variables=tuple(variables),
            hypotheses=tuple(hypotheses),
            conclusion=self._proposition(data["conclusion"], scope),
            functions=tuple(functions),
            carrier=_one_of(data.get("carrier", "field"), ("field", "ring", "any_ring")),
            ordered=bool(data.get("ordered")),
            type_names=dict(data.get("type_names", {})),
            options={key: value for key, value in data.items() if key not in _KEYS},
            spellings=self.spellings,
        )

    def _proposition(self, data: Mapping[str, Any], scope: Mapping[str, Node]) -> Node:
        node = self._node(data, scope)
        _one_of(node.type, (PROP,))
        return node

    def _node(self, data: Mapping[str, Any], scope: Mapping[str, Node]) -> Node:
        node = self._bare(data, scope)
        _one_of(data.get("type", node.type), (node.type,))
        return replace(node, text=str(data["text"])) if data.get("text") else node

    def _bare(self, data: Mapping[str, Any], scope: Mapping[str, Node]) -> Node:
        op, given = data["op"], data.get("args", ())
        if op == "num":
            if (value := int(data["value"])) < 0:
                raise MalformedGoal("a numeral is negative")
            return Node(op, _one_of(data["type"], NUMBERS), value=value)
        if op in BINDERS and op in SIGNATURES:
            over = (
                _one_of(data["over"], NUMBERS) if op == "forall" else INT if op == "isum" else NAT
            )
            inner = self._bind(data["name"], over, scope)
            args = [self._node(arg, scope if i else inner) for i, arg in enumerate(given)]
            return make(op, *args, name=inner[data["name"]].name, over=over)
        args = [self._node(arg, scope) for arg in given]
        if op in ("var", "call"):
            *wanted, result = scope[data["name"]].type.split("->")
            if wanted != [arg.type for arg in args]:
                raise MalformedGoal(f"{data['name']} is given the wrong arguments")
            return Node("call" if args else "var", result, tuple(args), scope[data["name"]].name)
        if op == "cast":
            return cast(args[0], data["type"])
        return ~make("eq", *args) if op == "ne" else make(op, *args)
