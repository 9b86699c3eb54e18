"""What names stand for in a Lean term: variables, binders and definitions."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from lark import Token, Tree

from certgen.fill.core.parsing import Syntax, parse, parts, text_of, ungrouped
from certgen.fill.core.source import Definition, split_binder, split_header
from certgen.fill.core.tree import Node, Unreadable
from certgen.fill.lean.context import LeanContext, lean_context
from certgen.fill.lean.recursion import as_sum
from certgen.fill.lean.types import required_type, signature


@dataclass(frozen=True)
class Macro:
    """A function that stands for its body. `types` ends with the result's, if that is declared."""

    parameters: tuple[str, ...]
    types: tuple[str, ...]
    body: Syntax
    place: Place
    unfolded: str = ""
    rewritten: str = ""
    lemma: str = ""  # proves the equation `rewritten`, if that is not a hypothesis
    is_operand: bool = False  # the result's type is not expected of the body, which is cast to it


@dataclass(frozen=True)
class Place:
    """The local names at some point. A string is the reason why a name cannot be used."""

    context: LeanContext
    names: Mapping[str, Node | Macro | str]

    def with_names(self, names: Mapping[str, Node | Macro | str]) -> Place:
        return Place(self.context, {**self.names, **names})

    def is_own(self, name: str) -> bool:
        """Whether the name may be a local one or the file's, and so not Mathlib's."""
        return name.partition(".")[0] in self.names or bool(self.context.meanings(name))


Argument = Syntax | Node


@dataclass(frozen=True)
class Binder:
    name: str
    type: Syntax | None
    guard: Syntax | None = None


def name_syntax(name: str) -> Syntax:
    tree: Syntax = Tree("name", [Token("NAME", name)])
    vars(tree.meta).update(source=name, start_pos=0, end_pos=len(name))
    return tree


def binders_of(syntax: Syntax) -> list[Binder]:
    *groups, suffix = parts(syntax)
    binders = []
    for group in groups:
        if isinstance(group, Tree):
            names, *type_ = parts(group)
            binders += [Binder(str(name), type_[0] if type_ else None) for name in parts(names)]
        elif suffix is None or suffix.data == "of_type":
            binders.append(Binder(str(group), parts(suffix)[0] if suffix else None))
        else:
            kind = "relation" if suffix.data == "related_to" else "member"
            guard = Tree(kind, [name_syntax(str(group)), *parts(suffix)], syntax.meta)
            binders.append(Binder(str(group), None, guard))
    return binders


def as_method(head: Syntax, place: Place) -> tuple[Syntax | None, str]:
    """The receiver and method of `n.choose` or `(2 * n).choose`; or None and a plain name."""
    if head.data == "field":
        return parts(head)[0], str(parts(head)[1])[1:]
    if head.data != "name":
        return None, ""
    name = str(parts(head)[0])
    receiver, _, method = name.rpartition(".")
    local = name.partition(".")[0] in place.names and name not in place.names
    return (name_syntax(receiver), method) if receiver and local else (None, name)


def has_hole(syntax: Syntax) -> bool:
    inner = (part for part in parts(syntax) if isinstance(part, Tree) and part.data != "group")
    return text_of(syntax) == "·" or any(map(has_hole, inner))


def macro_of(body: Syntax, types: tuple[str, ...], place: Place, *parameters: str) -> Macro:
    """The function of `parameters` and then of whatever `body` binds with `fun`."""
    while (body := ungrouped(body)).data == "lambda" and parts(body)[0].data == "binders":
        for binder in binders_of(parts(body)[0]):
            if len(types) <= len(parameters):
                types += (required_type(binder.type) if binder.type else "",)
            parameters += (binder.name,)
        body = parts(body)[1]
    return Macro(parameters, types, body, place)


def macro_for(definition: Definition) -> Macro:
    context = lean_context(definition.context)
    try:
        context.check_notation(f"{definition.header} {definition.body or ''}")
        definition, equation, lemma = as_sum(definition) or (definition, "", "")
        if definition.body is None:
            raise Unreadable("it is not defined by one formula")
        if "sorry" in definition.body.split():
            raise Unreadable("it is itself left as `sorry`")
        groups, result = split_header(definition.header)
        parameters, types = [], []
        for names, type_text in map(split_binder, groups):
            parameters += names
            types += [required_type(parse("lean", type_text)) if type_text else ""] * len(names)
        types += signature(parse("lean", result)) if result.strip() else []
        if result.strip() and "" in types:
            raise Unreadable("it has a result type, so each parameter needs a type too")
        outer = {
            variable.name: f"`{definition.name}` takes the section variable `{variable.name}`"
            for variable in context.section_variables
            if variable.name
        }
        body, place = parse("lean", definition.body), Place(context, outer)
        macro = macro_of(body, tuple(types), place, *parameters)
    except Unreadable as error:
        raise Unreadable(f"`{definition.name}` cannot be unfolded: {error}") from None
    if equation:
        return replace(macro, rewritten=equation, lemma=lemma)
    return replace(macro, unfolded=definition.name)
