"""Coq expressions as a graph, printed so that a part used several times is written once."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from certgen.emit.coq.layout import ATOM, LOOSEST

SMALLEST_SHARED = 4  # in nodes; a name for less costs Coq more than it saves
DEEPEST_INDENT = 30
SCOPES = ("index", "term", "condition")  # the types that have notations


@dataclass(frozen=True, eq=False)
class Node:
    """`template` has a {} for each part, which is bracketed if looser than the level beside it."""

    kind: str  # its Coq type; empty if it may not be given a name
    template: str
    level: int
    parts: tuple[tuple[Node, int], ...]
    size: int


@dataclass(frozen=True)
class Definition:
    name: str
    kind: str
    text: str


class Graph:
    def __init__(self, name_prefix: str = "") -> None:
        self._name_prefix = name_prefix
        self._nodes: dict[tuple[str, str, tuple[tuple[Node, int], ...]], Node] = {}
        self._uses: Counter[Node] = Counter()
        self._names: dict[Node, str] = {}
        self.definitions: list[Definition] = []  # each after those that it uses

    def node(self, kind: str, template: str, level: int, *parts: tuple[Node, int]) -> Node:
        key = (kind, template, parts)
        if key not in self._nodes:
            size = 1 + sum(part.size for part, _ in parts)
            self._nodes[key] = Node(kind, template, level, parts, size)
            self._uses.update(part for part, _ in parts)
        return self._nodes[key]

    def define(self, node: Node, name: str = "") -> None:
        """From now on the node is printed by name. A shared part is named by its place."""
        text = self._spell(node, 1)
        name = self._name_prefix + (name or f"{node.kind[0].lower()}{len(self.definitions)}")
        self._names[node] = name
        self.definitions.append(Definition(name, node.kind, text))

    def text(self, node: Node, level: int = LOOSEST, depth: int = 1) -> str:
        if node not in self._names and self._is_shared(node):
            self.define(node)
        if node in self._names:
            return self._names[node]
        text = self._spell(node, depth)
        return f"({text})" if node.level > max(level, ATOM) else text

    def _is_shared(self, node: Node) -> bool:
        return bool(node.kind) and self._uses[node] > 1 and node.size >= SMALLEST_SHARED

    def _spell(self, node: Node, depth: int) -> str:
        if "\n" not in node.template:
            return node.template.format(*[self.text(*part, depth) for part in node.parts])
        template = node.template.replace("\n", "\n" + "  " * min(depth, DEEPEST_INDENT))
        return template.format(*[self.text(*part, depth + 1) for part in node.parts])
