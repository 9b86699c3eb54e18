"""What names stand for in a Coq term: variables, binders and arguments."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from lark import Tree

from certgen.fill.coq_library import TYPES
from certgen.fill.parsing import Syntax, parts, text_of, ungrouped
from certgen.fill.source import Context
from certgen.fill.tree import Node


@dataclass(frozen=True)
class Place:
    """The local names at some point. A string is the reason why a name cannot be used."""

    context: Context
    names: Mapping[str, Node | Closure | str]

    def with_names(self, names: Mapping[str, Node | Closure | str]) -> Place:
        return Place(self.context, {**self.names, **names})

    def in_scope(self, scope: str) -> Place:
        return Place(replace(self.context, opened=(*self.context.opened, scope)), self.names)


@dataclass(frozen=True)
class Closure:
    """A term that is elaborated only where it is used, such as a function passed as an argument."""

    syntax: Syntax
    place: Place
    type: str | None = None


Argument = Node | Closure
Parameter = tuple[str, str | None]  # a name, and its type if that is a number


def number_type(syntax: Syntax | None) -> str | None:
    return TYPES.get(text_of(ungrouped(syntax))) if syntax else None


def binders_of(syntax: Syntax) -> list[tuple[str, Syntax | None]]:
    *groups, shared = parts(syntax)
    binders: list[tuple[str, Syntax | None]] = []
    for group in groups:
        names, *type_ = (
            parts(group) if isinstance(group, Tree) else (Tree("names", [group]), shared)
        )
        binders += [(str(name), type_[0] if type_ else None) for name in parts(names)]
    return binders
