"""Reads identities from text, in plain notation or LaTeX."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import groupby

from lark import Token

from certgen.expr.trees import free_names, variable
from certgen.kernel.limits import large_data
from certgen.kernel.statement import Definition, Expr, Statement
from certgen.syntax.decoding import check_decoded
from certgen.syntax.doubts import doubts_in
from certgen.syntax.doubts.conventions import doubtful_bounds, doubtful_reach
from certgen.syntax.doubts.spellings import other_spellings
from certgen.syntax.doubts.trial import SUCCESSES, fails
from certgen.syntax.errors import Misread, ParseError
from certgen.syntax.functions import is_function
from certgen.syntax.lets import Line, define, lines_in, with_where
from certgen.syntax.limits import MAX_NAME_LENGTH
from certgen.syntax.reading import FAILURES, BadConditions, Doubt, Reading, read
from certgen.syntax.scanning import Definitions, parsed, tokens_of
from certgen.syntax.text.builder import Builder, Surroundings, is_parity_test
from certgen.syntax.text.declarations import check_declarations, declarations
from certgen.syntax.text.layout import LET, NAME, blocks
from certgen.syntax.text.parser import leaves, subtrees
from certgen.syntax.text.phrases import (
    COMPARISONS,
    QUALITIES,
    conditions_start,
    outermost,
    shared_kinds,
    with_plain_conditions,
    with_shared_bounds,
)
from certgen.syntax.text.tokens import BLANK, span, spelled

_IS_RELATION = "expected a sum and found a relation; `certgen prove` takes identities"
_NAMED_CONDITION = "this would be the entry's name: put a condition last, after `for`"
FORMULA_HEAD = re.compile(
    r"[\s$]*(?P<name>[A-Za-z][A-Za-z0-9]*)(?:_\w+|_\{[\w, ]*\})? *"
    r"(?:(?:\\left)?[(\[][\w, ]*(?:\\right)?[)\]] *)?:?==? *"
)


@dataclass(frozen=True)
class Entry:
    """An identity of a file: either its statement, or why it cannot be read."""

    name: str | None
    reading: Reading | None
    error: ParseError | None
    line: int
    source: str

    @property
    def statement(self) -> Statement | None:
        return self.reading.statement if self.reading else None


@large_data()
def parse_entries(text: str) -> list[Entry]:
    """Every entry of a file. A definition appears only if it has an error."""
    return list(_entries(text, _identity))


def parse_statement(text: str) -> Statement:
    """The one identity in `text`, which may follow definitions. Raises ParseError."""
    return _only(parse_entries(text), "identity").statement


@large_data()
def parse_sum(text: str) -> Reading:
    """The one expression in `text` and its conditions, as `expression = 0`. Raises ParseError."""
    return _only(parse_sums(text), "expression")


@large_data()
def parse_sums(text: str) -> list[Entry]:
    """As `parse_entries`, for a file of sums."""
    defined = tuple(parse_sequences(text))
    return [
        replace(entry, reading=entry.reading and replace(entry.reading, defined=defined))
        for entry in _entries(text, _sum)
    ]


@large_data()
def parse_sequences(text: str) -> list[Definition]:
    """Those that its `let` lines define, whether or not an entry uses them."""
    definitions: Definitions = {}
    list(_formulas(text, definitions))
    lets = definitions.values()
    calls = [let.call(list(map(variable, let.parameters))) for let in lets if let.call]
    return [replace(e.definition, back=None) for e in calls if e.definition]


@large_data()
def parse_conditions(text: str) -> list[Expr]:
    """Conditions by themselves, which say nothing of the kinds of their variables."""
    source = f"0 = 0 for {text}"
    try:
        source, lets = with_where(1, source, {})
        items = with_plain_conditions(tokens_of(source, 0, lets))
        builder, (_, _, *suffix) = Builder(), subtrees(parsed(items, source, 0, "statement", lets))
        scope = Surroundings(source, lets, {})
        return builder.finish(*(e for part in suffix for e in builder.conditions(part, scope)))
    except Misread as fault:
        raise fault.located(source, 1) from None


def _only(entries: list[Entry], what: str) -> Reading:
    for entry in entries:
        if entry.error:
            raise entry.error
    if len(entries) > 1:
        extra = Misread(f"found a second {what}, expected only one")
        raise extra.located(entries[1].source, entries[1].line)
    if not entries or entries[0].reading is None:
        raise ParseError(f"found nothing, expected an {what}", 1, 1)
    return entries[0].reading


@large_data()
def parse_expression(text: str) -> Expr:
    """The one expression or condition in `text`, which may follow definitions."""
    definitions: Definitions = {}
    result = None
    for line, source, error in _formulas(text, definitions):
        if error:
            raise error
        try:
            if result is not None:
                raise Misread("found a second expression, expected only one")
            result = _expression(*with_where(line, source, definitions))
        except Misread as fault:
            raise fault.located(source, line) from None
    if result is None:
        raise ParseError("found nothing, expected an expression", 1, 1)
    return result


def _is_definition(block: tuple[int, str]) -> bool:
    return bool(LET.match(block[1])) and not NAME.match(block[1])


def _formulas(text: str, definitions: Definitions) -> Iterator[tuple[int, str, ParseError | None]]:
    """Each block but the definitions, which are added as they are passed, and those that fail."""
    for is_definition, run in groupby(blocks(text), _is_definition):
        if not is_definition:
            yield from ((line, source, None) for line, source in run)
            continue
        lines: list[Line] = []
        for line, source in run:
            lines += lines_in(line, source, source.index("let") + len("let"))
        yield from ((one.number, one.source, error) for one, error in define(lines, definitions))


def _entries(text: str, reader: Callable[[str, int, Definitions], Reading]) -> Iterator[Entry]:
    definitions: Definitions = {}
    seen: dict[str, tuple[str, int]] = {}
    for line, source, error in _formulas(text, definitions):
        name = None
        try:
            if error:
                raise error
            name, start = _head(source)
            if name is not None:
                other, other_line = seen.setdefault(name.casefold(), (name, line))
                if other_line != line:
                    raise Misread(f"the name {name} clashes with {other} on line {other_line}")
            formula, in_force = with_where(line, source, definitions)
            reading = replace(reader(formula, start, in_force), name=name)
            _check_name(name or "", reading.statement)
            yield Entry(name, reading, None, line, source)
        except ParseError as fault:
            yield Entry(name, None, fault, line, source)
        except Misread as fault:
            yield Entry(name, None, fault.located(source, line), line, source)


def _head(source: str) -> tuple[str | None, int]:
    """The entry's name, and the offset at which its formula starts."""
    head = NAME.match(source)
    if not head:
        return None, 0
    check_decoded(head.group())
    name = " ".join(re.sub(BLANK, " ", unicodedata.normalize("NFC", head.group(1))).split())
    if len(name) > MAX_NAME_LENGTH:
        raise Misread(f"the name is longer than the limit of {MAX_NAME_LENGTH} characters")
    if re.match(r"(?i)(for|if|when) ", name):
        raise Misread(_NAMED_CONDITION)
    if re.fullmatch(r"\s*\d+[a-z]?\s+", head.group(1)):
        raise Misread("this colon may be a division: write /, or no space after the name")
    if fault := re.search(r"^(?!\w)|[^\w .'’–-]", name):
        message = "expected a name: a letter or digit, then letters, digits, spaces or _ - . '"
        raise Misread(message, max(0, source.find(name)) + fault.start())
    return name, head.end()


def _check_name(name: str, statement: Statement) -> None:
    """Refuses `n odd:`."""
    words = re.split("[ -]", name)
    has_variable = any(x in words for names in statement.variables() for x in names)
    if has_variable and " " in name and any(word.lower() in QUALITIES for word in words):
        raise Misread(_NAMED_CONDITION)


def _identity(source: str, start: int, definitions: Definitions) -> Reading:
    items = tokens_of(source, start, definitions)
    reading = _reading(items, source, start, definitions, False)
    doubts = []
    for message, other in other_spellings(items, source, reading.statement, True):
        with suppress(Misread):
            others = tokens_of(other, start, definitions)
            second = _reading(others, other, start, definitions, False).statement
            doubts += [] if fails(second, second) else [Doubt(message)]
    return replace(reading, doubts=(*reading.doubts, *doubts))


def _sum(source: str, start: int, definitions: Definitions) -> Reading:
    """The sum may be given as the definition of a new letter, `f(n) = ...`."""
    head = FORMULA_HEAD.match(source, start)
    if head and not (is_function(head["name"]) or head["name"] in definitions):
        source = source[:start] + re.sub(r"[^$\n]", " ", head[0]) + source[head.end() :]
    items = tokens_of(source, start, definitions, is_side=True)
    items = [*spelled("0 =", start, start), *items]
    if any(item.type in COMPARISONS for item in outermost(items[2 : conditions_start(items)])):
        raise Misread(_IS_RELATION, start)
    reading = _reading(items, source, start, definitions, True)
    if head and head["name"] in free_names(reading.statement.left):
        raise Misread(_IS_RELATION, start)
    others = other_spellings(items, source, reading.statement, False)
    doubts = [Doubt(text, SUCCESSES | FAILURES) for text, _ in others]
    return replace(reading, doubts=(*reading.doubts, *doubts))


def _reading(
    items: list[Token], source: str, start: int, definitions: Definitions, is_reversed: bool
) -> Reading:
    plain = with_plain_conditions(items)
    reading = _reading_as(plain, items, source, start, definitions, is_reversed)
    if shared := with_shared_bounds(plain):
        other = None
        with suppress(Misread):
            other = _reading_as(shared, items, source, start, definitions, is_reversed).statement
        doubt = doubtful_bounds(reading.statement, other, is_identity=not is_reversed)
        reading = replace(reading, doubts=(*reading.doubts, doubt))
    if is_reversed:
        return reading
    narrowed = [*(with_shared_bounds(plain, from_letter=True) or plain), *shared_kinds(items)]
    if len(narrowed) > len(plain):
        with suppress(Misread):
            other = _reading_as(narrowed, items, source, start, definitions, is_reversed).statement
            return replace(reading, doubts=(*reading.doubts, doubtful_reach(other)))
    return reading


def _reading_as(
    plain: list[Token],
    items: list[Token],
    source: str,
    start: int,
    definitions: Definitions,
    is_reversed: bool,
) -> Reading:
    """`plain` are the `items` with plain conditions."""
    tree = parsed(plain, source, start, "statement", definitions)
    left, right, *suffix = subtrees(tree)
    builder, scope = Builder(), Surroundings(source, definitions, {})
    sides = [
        builder.value(side, scope) for side in ((right, left) if is_reversed else (left, right))
    ]
    tests = [condition for part in suffix for condition in builder.conditions(part, scope)]
    written = Statement(sides[0], sides[1], (*declarations(items), *tests))
    try:
        reading = read(written, builder.finish)
    except BadConditions as fault:
        raise Misread(fault.message, span(items[conditions_start(items) or 0])[0]) from None
    check_declarations(items, reading.statement)
    doubts = doubts_in(items, [right] if is_reversed else [left, right], scope, reading.statement)
    return replace(reading, doubts=(*reading.doubts, *doubts))


def _expression(source: str, definitions: Definitions) -> Expr:
    start = _head(source)[1]
    items = tokens_of(source, start, definitions)
    (tree,) = subtrees(parsed(items, source, start, "expression", definitions))
    builder, scope = Builder(), Surroundings(source, definitions, {})
    if is_parity_test(tree) or (tree.data == "chain" and len(leaves(tree)) == 1):
        return builder.finish(builder.conditions(tree, scope)[0])[0]
    return builder.finish(builder.value(tree, scope))[0]
