"""What becomes of a Coq section's definitions at its `End`."""

from __future__ import annotations

import re
from dataclasses import replace

from lark import Token

from certgen.fill.core.parsing import Syntax, parse, parts
from certgen.fill.core.source import Definition, FileState, split_binder, split_header
from certgen.fill.core.tree import Unreadable

WORD = re.compile(r"(?<![\w'.%])[^\W\d][\w']*(?![\w'.])")
# Coq takes no further variable along with one of such a type, and makes none of them implicit.
PLAIN_TYPE = re.compile(r"\s*(nat|Z|R)(\s*(->|→)\s*(nat|Z|R))*\s*")


def _bound_names(body: Syntax) -> set[str]:
    """What a `fun`, a `let` or a pattern binds, and the constructors of the patterns."""
    bound: set[str] = set()
    for tree in body.iter_subtrees():
        if tree.data == "branch":
            bound.update(parts(tree)[0].scan_values(bool))
        elif tree.data != "name":
            bound.update(part for part in parts(tree) if isinstance(part, Token))
    return bound


class Discharge:
    """Each definition takes as its first arguments the section's variables that it uses."""

    def __init__(self, outer: FileState) -> None:
        self.outer = outer
        self._done: dict[int, tuple[Definition, list[str]]] = {}

    def of(self, definition: Definition) -> Definition:
        return self._with_variables(definition)[0]

    def _with_variables(self, definition: Definition) -> tuple[Definition, list[str]]:
        if id(definition) not in self._done:
            try:
                self._done[id(definition)] = self._discharged(definition)
            except Unreadable:
                self._done[id(definition)] = replace(definition, body=None), []
        return self._done[id(definition)]

    def _discharged(self, definition: Definition) -> tuple[Definition, list[str]]:
        body, context = definition.body, definition.context
        if body is None or definition.is_local:
            raise Unreadable("it has no formula outside the section")
        groups = context.variables[len(self.outer.variables) :]
        declared = {name: group for group in groups for name in split_binder(group)[0]}
        bound = _bound_names(parse("coq", body))
        parameters = {n for g in split_header(definition.header)[0] for n in split_binder(g)[0]}
        words = set(WORD.findall(body)) - parameters
        siblings = {
            name: self._with_variables(context.definitions[name])
            for name in words & set(context.definitions)
            if context.definitions[name] is not self.outer.definitions.get(name)
        }
        if definition.kind == "recursive":
            siblings.pop(definition.name, None)
        needed = words.union(*(variables for _, variables in siblings.values()))
        used = [name for name in declared if name in needed]
        calls = {name: variables for name, (_, variables) in siblings.items() if variables}
        if used and definition.kind == "recursive":
            calls[definition.name] = used
        types = [split_binder(declared[name])[1] for name in used]
        if (
            {*used, *calls} & (bound | parameters)
            or any(sibling.body is None for sibling, _ in siblings.values())
            or any(declared[name][0] != "(" for name in used)
            or not all(map(PLAIN_TYPE.fullmatch, types))
        ):
            raise Unreadable("its arguments outside the section are not plain")
        body = WORD.sub(
            lambda w: f"({' '.join([w[0], *calls[w[0]]])})" if w[0] in calls else w[0], body
        )
        binders = "".join(f"({name} : {type_}) " for name, type_ in zip(used, types, strict=True))
        known = {**context.definitions, **{name: d for name, (d, _) in siblings.items()}}
        context = replace(context, variables=self.outer.variables, definitions=known)
        return replace(
            definition, header=binders + definition.header, body=body, context=context
        ), used
