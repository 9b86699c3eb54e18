"""What names stand for in a Coq term: variables, binders and arguments."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from lark import Tree

from certgen.fill.coq.library import TYPES
from certgen.fill.core.parsing import Syntax, parts, text_of, ungrouped
from certgen.fill.core.source import FileState
from certgen.fill.core.tree import Node


@dataclass(frozen=True)
class Place:
    """The local names at some point. A string is the reason why a name cannot be used."""

    context: FileState
    names: Mapping[str, Node | Closure | str]

    def with_names(self, names: Mapping[str, Node | Closure | str]) -> Place:
        return Place(self.context, {**self.names, **names})

    def in_scope(self, *scopes: str) -> Place:
        return Place(replace(self.context, opened=(*self.context.opened, *scopes)), self.names)


@dataclass(frozen=True, eq=False)
class Uses:
    """How a body has read an argument whose parameter has no known type.

    `depth`, for an abbreviation, is the number of scopes that are open around its body.
    """

    depth: int | None = None
    readings: set[object] = field(default_factory=set)

    def delimiters(self, place: Place) -> tuple[str, ...]:
        """Those around a use in an abbreviation's body, which reach into the argument."""
        return () if self.depth is None else place.context.opened[self.depth :]


@dataclass(frozen=True)
class Closure:
    """A term that is elaborated only where it is used, such as a function passed as an argument."""

    syntax: Syntax
    place: Place
    type: str | None = None
    is_unscoped: bool = False  # whether Coq 8.16 reads it without the scope of its type
    uses: Uses | None = None


Argument = Node | Closure
Parameter = tuple[str, str | None]  # a name, and its type if that is a number


def depends_on_scope(syntax: Syntax) -> bool:
    """Whether the scope of the expected type may change what the term means."""
    fixed = ("name", "apply", "lambda", "delimited", "ascription", "square", "factorial")
    return ungrouped(syntax).data not in fixed


def tracked(argument: Argument) -> Argument:
    """For a parameter that has a type in Coq, which is not known here."""
    if isinstance(argument, Node) or argument.uses or argument.is_unscoped:
        return argument
    return replace(argument, uses=Uses())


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
