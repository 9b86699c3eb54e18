"""The equations of a goal's functions, read as rules that give the value of a call."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from certgen.goals.tree import BINDERS, NAT, Node, literal_value

Pattern = tuple[Node | None, int]  # a variable, or none, plus a number


@dataclass(frozen=True)
class CallRule:
    """For all `variables` that pass the `guards`, the `equation` holds, which has the `call`."""

    variables: tuple[Node, ...]
    guards: tuple[Node, ...]
    equation: Node
    call: Node
    patterns: tuple[Pattern, ...]  # the call's arguments

    @property
    def result(self) -> Node | None:
        """None if the equation has yet to be solved for the call."""
        left, right = self.equation.args
        return right if left == self.call else left if right == self.call else None

    @property
    def is_formula(self) -> bool:
        is_general = all(x and not offset for x, offset in self.patterns)
        return is_general and self.result is not None and self.call.name not in self.result.free

    def other_calls(self) -> list[Node]:
        return [part for part in self.equation.walk() if part.op == "call" and part != self.call]


def offset_of(node: Node) -> Pattern | None:
    """As a variable plus a number, which is negative for a difference."""
    if (value := literal_value(node)) is not None:
        return None, value
    if node.op == "var":
        return node, 0
    if node.op not in ("add", "sub") or node.type != NAT:
        return None
    a, b = (offset_of(arg) for arg in node.args)
    if not (a and b) or (b[0] and (a[0] or node.op == "sub")):
        return None
    return a[0] or b[0], a[1] + (b[1] if node.op == "add" else -b[1])


def _calls(node: Node) -> Iterator[Node]:
    if node.op == "call":
        yield node
    elif node.op not in (*BINDERS, "if"):
        for arg in node.args:
            yield from _calls(arg)


def rule_of(proposition: Node) -> CallRule | None:
    variables, guards = [], []
    while proposition.op in ("forall", "implies"):
        if proposition.op == "forall":
            variables.append(Node("var", proposition.over, name=proposition.name))
        else:
            guards.append(proposition.args[0])
        proposition = proposition.args[-1]
    rules = []
    if proposition.op == "eq" and not variables and (constant := proposition.args[0]).op == "var":
        return CallRule((), (*guards,), proposition, constant, ())
    for call in _calls(proposition) if proposition.op == "eq" else ():
        patterns = tuple(filter(None, map(offset_of, call.args)))
        matched = [x for x, _ in patterns if x]
        is_pattern = len(patterns) == len(call.args) and all(p.op != "sub" for p in call.walk())
        if is_pattern and len(matched) == len(variables) and set(matched) == set(variables):
            rules.append(CallRule((*variables,), (*guards,), proposition, call, patterns))
    head = min(rules, key=lambda rule: rule.result is None, default=None)
    own = [rule for rule in rules if head and rule.call.name == head.call.name]
    return max(own, key=lambda rule: sum(c for _, c in rule.patterns), default=None)
