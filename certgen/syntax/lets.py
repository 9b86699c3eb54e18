"""Reads definitions: `let` lines, the clauses after `where`, and those of the built-ins."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

from lark import Token

from certgen.expr.trees import free_names, variable
from certgen.kernel.statement import Expr
from certgen.syntax.binding import private_name
from certgen.syntax.errors import Misread, ParseError
from certgen.syntax.functions import USAGE, is_function
from certgen.syntax.library import LIBRARY
from certgen.syntax.recurrences import BadClause, Clause, UserSequence, defined
from certgen.syntax.scanning import Definitions, parsed, tokens_of
from certgen.syntax.text.builder import Builder, Let, Surroundings
from certgen.syntax.text.parser import extent, leaves, subtrees
from certgen.syntax.text.phrases import with_plain_conditions
from certgen.syntax.text.tokens import plain_tokens

_RESERVED = ("sum", "if", "even", "odd", "binomial", "factorial", "floor")
_CALL = r"\w+\s*[(\[](?:[^=;()]|\([^=;()]*\))*[)\]]\s*:?=(?!=)"
_NEXT_CLAUSE = re.compile(rf"#.*|(?:[;,\n]|\band\b)\s*+(?:#.*\n\s*+)*(?=({_CALL}))")
_PLAIN_HEAD = re.compile(r"\s*\w+\s*(?:[(\[]\s*[^\W\d]\w*\s*(?:,\s*[^\W\d]\w*\s*)*[)\]]\s*)?:?=")
_WHERE = re.compile(rf"#.*|,?\s*\bwhere\s+(?=({_CALL}))")


@dataclass(frozen=True)
class Line:
    """One clause or plain definition. It runs from `start` to the end of `source`."""

    number: int
    source: str
    start: int

    @property
    def name(self) -> Token:
        return next(plain_tokens(self.source, self.start))

    @property
    def is_clause(self) -> bool:
        """Whether an argument is a number or a shift."""
        text = self.source[self.start :]
        return bool(re.match(rf"\s*{_CALL}", text)) and not _PLAIN_HEAD.match(text)

    def calls(self, name: str) -> bool:
        body = re.sub("#.*", "", self.source[self.start :]).partition("=")[2]
        return bool(re.search(rf"(?<![^\W\d]){re.escape(name)}\s*[(\[]", body))


def lines_in(number: int, source: str, start: int) -> list[Line]:
    """Several clauses may stand in a row, parted by `;`, `,`, `and` or the end of a line."""
    cuts = [
        found
        for found in _NEXT_CLAUSE.finditer(source, start)
        if found[1] and _is_outermost(source[start : found.start()])
    ]
    starts = [start, *(cut.end() for cut in cuts)]
    ends = [*(cut.start() for cut in cuts), len(source)]
    return [Line(number, source[:end], first) for first, end in zip(starts, ends, strict=True)]


def _is_outermost(before: str) -> bool:
    text = re.sub("#.*", "", before)
    return sum(map(text.count, "([{")) == sum(map(text.count, ")]}"))


def with_where(number: int, source: str, definitions: Definitions) -> tuple[str, Definitions]:
    """The entry without its clauses after `where`, and the definitions with them."""
    for found in _WHERE.finditer(source):
        lines = lines_in(number, source, found.end()) if found[1] else []
        own = [line for line in lines if line.name == lines[0].name]
        if len(own) > 1 and any(line.is_clause for line in own):
            definitions = dict(definitions)
            for _, error in define(lines, definitions, goes_back=False):
                raise error
            return source[: found.start()], definitions
    return source, definitions


def define(
    lines: Sequence[Line], definitions: Definitions, goes_back: bool = True
) -> Iterator[tuple[Line, ParseError]]:
    """Adds the definitions of adjacent lines. A fault leaves a mark, so that no entry guesses."""
    named: list[tuple[str, Line]] = []
    for line in lines:
        try:
            if line.name.value in _RESERVED:
                message = f"{USAGE[line.name.value]} cannot be defined anew"
                raise Misread(message, extent(line.name)[0])
            named.append((line.name.value, line))
        except Misread as fault:
            yield line, fault.located(line.source, line.number)
    groups: dict[str, list[Line]] = {name: [] for name, _ in named}
    for name, line in named:
        groups[name].append(line)
    sequences = {name: own for name, own in groups.items() if _recurses(name, own, definitions)}
    for name, own in sequences.items():
        definitions[name] = _too_early(name, own[-1])
    for name, line in named:
        own = sequences.get(name, [line])
        if line is not own[-1]:
            continue
        try:
            if name in sequences:
                _check_no_circle(name, groups)
                sequence = _sequence(name, own, definitions, goes_back)
                definitions[name] = Let(line.number, sequence.parameters, call=sequence.at)
            else:
                definitions[name] = _abbreviation(line, definitions)
        except (Misread, ParseError) as fault:
            error = fault.located(line.source, line.number) if isinstance(fault, Misread) else fault
            fault_text = f"the definition of {name} on line {error.line} has an error"
            cause = f": {error.message}" if name in sequences else ""
            definitions[name] = _marked(own, fault_text + cause)
            yield line, error


def _recurses(name: str, own: Sequence[Line], definitions: Definitions) -> bool:
    """A plain line that calls its own name means the earlier function, if there is one."""
    is_new = name not in definitions and not is_function(name)
    return any(line.is_clause for line in own) or (is_new and own[0].calls(name))


def _too_early(name: str, last: Line) -> Let:
    return _marked([last], f"{name} is not defined until line {last.number}: put that first")


def _marked(own: Sequence[Line], fault: str) -> Let:
    """A sequence's name may still be that of a variable."""
    return Let(own[-1].number, ("n",) * any(line.is_clause for line in own), fault=fault)


def _check_no_circle(name: str, groups: dict[str, list[Line]]) -> None:
    for other, lines in groups.items():
        is_used = other != name and any(line.calls(other) for line in groups[name])
        if is_used and any(line.calls(name) for line in lines):
            message = f"a circle: {name} is defined by {other}, and {other} by {name}"
            raise Misread(message, extent(groups[name][-1].name)[0])


def _abbreviation(line: Line, definitions: Definitions) -> Let:
    source = line.source.replace(":=", " =")
    items = tokens_of(source, line.start, definitions)
    tree = parsed(items, source, line.start, "definition", definitions)
    _, *parameters = (item for item in leaves(tree) if item.type == "NAME")
    values = {}
    for parameter in parameters:
        if parameter.value in values:
            raise Misread(f"the argument {parameter} is named twice", extent(parameter)[0])
        values[parameter.value] = variable(parameter.value)
    (body,) = subtrees(tree)
    builder = Builder()
    builder.finish(builder.value(body, Surroundings(line.source, definitions, values)))
    used = {item.value for part in body.iter_subtrees() for item in leaves(part)}
    earlier = {name: definitions[name] for name in used if name in definitions}
    return Let(line.number, tuple(values), body, line.source, earlier)


def _sequence(
    name: str, own: Sequence[Line], definitions: Definitions, goes_back: bool
) -> UserSequence:
    clauses = []
    for line in own:
        try:
            clauses.append(_clause(name, line, definitions))
        except Misread as fault:
            raise fault.located(line.source, line.number) from None
    try:
        return defined(name, clauses, goes_back)
    except Misread as fault:
        line = own[fault.position if isinstance(fault, BadClause) else -1]
        raise Misread(fault.message, extent(line.name)[0]).located(
            line.source, line.number
        ) from None


def _clause(name: str, line: Line, definitions: Definitions) -> Clause:
    source, own = line.source.replace(":=", " ="), Let(line.number, ("n",))
    definitions = {**definitions, name: own}
    items = with_plain_conditions(tokens_of(source, line.start, definitions))
    head, body, *suffix = subtrees(parsed(items, source, line.start, "statement", definitions))
    if head.data != "call":
        raise Misread(f"an overlap: {name} is defined as a sequence too", extent(head)[0])
    builder, parts = Builder(), subtrees(head)
    names = {leaves(part)[0].value for part in head.find_data("name")}
    scope = Surroundings(source, definitions, {name: variable(name) for name in names})
    args = tuple(builder.value(part, scope) for part in parts)
    definitions[name] = replace(
        own, parameters=tuple(map(str, args)), call=lambda given: Expr("call", tuple(given), name)
    )
    # With the arguments under other names, any that is left came from an earlier definition.
    disguised = replace(scope, values={name: variable(private_name(name, 0)) for name in names})
    if captured := min(names & free_names(Builder().value(body, disguised)), default=""):
        message = f"a definition used here mentions {captured}: make {captured} its argument"
        raise Misread(message, extent(body)[0])
    conditions = [e for part in suffix for e in builder.conditions(part, scope)]
    return Clause(args, builder.value(body, scope), tuple(conditions))


@cache
def built_in(name: str) -> UserSequence:
    return _sequence(name, lines_in(1, LIBRARY[name].clauses, 0), {}, goes_back=False)
