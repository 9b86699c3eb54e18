"""Reads identities from text, in plain notation or LaTeX."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from lark import Token

from certgen.expr.trees import free_names, variable
from certgen.kernel.limits import large_data
from certgen.kernel.statement import Expr, Statement
from certgen.syntax.decoding import check_decoded
from certgen.syntax.doubts import doubts_in
from certgen.syntax.doubts.conventions import doubtful_bounds
from certgen.syntax.errors import Misread, ParseError
from certgen.syntax.functions import USAGE, is_function
from certgen.syntax.latex.pieces import is_latex
from certgen.syntax.latex.translate import latex_tokens
from certgen.syntax.limits import MAX_NAME_LENGTH, MAX_TOKENS, TOO_LONG
from certgen.syntax.reading import BadConditions, Reading, read
from certgen.syntax.text.ambiguity import (
    with_choose_as_call,
    with_implied_products,
)
from certgen.syntax.text.bars import with_bars_as_calls
from certgen.syntax.text.builder import Builder, Definition, Surroundings, is_parity_test
from certgen.syntax.text.declarations import check_declarations, declarations
from certgen.syntax.text.infix import with_mod_as_call
from certgen.syntax.text.intervals import with_intervals_as_bounds
from certgen.syntax.text.layout import LET, NAME, blocks
from certgen.syntax.text.lookalikes import check_lookalikes
from certgen.syntax.text.parser import Node, extent, leaves, parse, subtrees
from certgen.syntax.text.phrases import (
    COMPARISONS,
    conditions_start,
    outermost,
    with_plain_conditions,
    with_shared_bounds,
)
from certgen.syntax.text.remarks import check_remarks
from certgen.syntax.text.tokens import BLANK, plain_tokens, span, spelled

_RESERVED = ("sum", "if", "even", "odd", "binomial", "factorial", "floor")
_IS_RELATION = "expected a sum and found a relation; `certgen prove` takes identities"
FORMULA_HEAD = re.compile(
    r"[\s$]*(?P<name>[A-Za-z][A-Za-z0-9]*)(?:_\w+|_\{[\w, ]*\})? *"
    r"(?:(?:\\left)?[(\[][\w, ]*(?:\\right)?[)\]] *)?:?==? *"
)
Definitions = dict[str, Definition]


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
    return _only(list(_entries(text, _sum)), "expression")


@large_data()
def parse_conditions(text: str) -> list[Expr]:
    """Conditions by themselves, which say nothing of the kinds of their variables."""
    source = f"0 = 0 for {text}"
    try:
        items = with_plain_conditions(_tokens(source, 0, {}))
        builder, (_, _, *suffix) = Builder(), subtrees(_parsed(items, source, 0, "statement", {}))
        scope = Surroundings(source, {}, {})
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
    for line, source in blocks(text):
        try:
            if LET.match(source):
                _define(source, line, definitions)
            elif result is None:
                result = _expression(source, definitions)
            else:
                raise Misread("found a second expression, expected only one")
        except Misread as fault:
            raise fault.located(source, line) from None
    if result is None:
        raise ParseError("found nothing, expected an expression", 1, 1)
    return result


def _entries(text: str, reader: Callable[[str, int, Definitions], Reading]) -> Iterator[Entry]:
    definitions: Definitions = {}
    seen: dict[str, tuple[str, int]] = {}
    for line, source in blocks(text):
        name = None
        try:
            if LET.match(source) and not NAME.match(source):
                _define(source, line, definitions)
                continue
            name, start = _head(source)
            if name is not None:
                other, other_line = seen.setdefault(name.casefold(), (name, line))
                if other_line != line:
                    raise Misread(f"the name {name} clashes with {other} on line {other_line}")
            yield Entry(
                name, replace(reader(source, start, definitions), name=name), None, line, source
            )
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
        raise Misread("this would be the entry's name: put a condition last, after `for`")
    if fault := re.search(r"^(?!\w)|[^\w .'’–-]", name):
        message = "expected a name: a letter or digit, then letters, digits, spaces or _ - . '"
        raise Misread(message, max(0, source.find(name)) + fault.start())
    return name, head.end()


def _tokens(source: str, start: int, definitions: Definitions) -> list[Token]:
    check_decoded(source)
    if is_latex(source[start:]):
        items = latex_tokens(source, start, definitions)
    else:
        items = with_bars_as_calls(list(islice(plain_tokens(source, start), MAX_TOKENS + 1)))
    if len(items) > MAX_TOKENS:
        raise Misread(TOO_LONG)
    items = with_intervals_as_bounds(items)
    check_remarks(items, source, definitions)
    check_lookalikes(items, source, definitions)
    return items


def _tree(source: str, start: int, rule: str, definitions: Definitions) -> Node:
    return _parsed(_tokens(source, start, definitions), source, start, rule, definitions)


def _parsed(items: list[Token], source: str, start: int, rule: str, defined: Definitions) -> Node:
    items = with_choose_as_call([item for item in items if item.type != "GAP"])
    if "mod" not in defined:
        items = with_mod_as_call(items)
    letters = ("beta", "gamma") if is_latex(source[start:]) else ()
    return parse(source, with_implied_products(items, defined, letters), rule)


def _identity(source: str, start: int, definitions: Definitions) -> Reading:
    return _reading(_tokens(source, start, definitions), source, start, definitions, False)


def _sum(source: str, start: int, definitions: Definitions) -> Reading:
    """The sum may be given as the definition of a new letter, `f(n) = ...`."""
    head = FORMULA_HEAD.match(source, start)
    if head and not (is_function(head["name"]) or head["name"] in definitions):
        source = source[:start] + re.sub(r"[^$\n]", " ", head[0]) + source[head.end() :]
    items = _tokens(source, start, definitions)
    items = [*spelled("0 =", start, start), *items]
    if any(item.type in COMPARISONS for item in outermost(items[2 : conditions_start(items)])):
        raise Misread(_IS_RELATION, start)
    reading = _reading(items, source, start, definitions, True)
    if head and head["name"] in free_names(reading.statement.left):
        raise Misread(_IS_RELATION, start)
    return reading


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
        return replace(reading, doubts=(*reading.doubts, doubt))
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
    tree = _parsed(plain, source, start, "statement", definitions)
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
    (tree,) = subtrees(_tree(source, _head(source)[1], "expression", definitions))
    builder, scope = Builder(), Surroundings(source, definitions, {})
    if is_parity_test(tree) or (tree.data == "chain" and len(leaves(tree)) == 1):
        return builder.finish(builder.conditions(tree, scope)[0])[0]
    return builder.finish(builder.value(tree, scope))[0]


def _define(source: str, line: int, definitions: Definitions) -> None:
    """Adds the definition, or on a fault a mark that keeps later entries from guessing."""
    start = source.index("let") + len("let")
    name = next(plain_tokens(source, start))
    if name.value in _RESERVED:
        raise Misread(f"{USAGE[name.value]} cannot be defined anew", extent(name)[0])
    try:
        definitions[name.value] = _definition(source, start, line, definitions)
    except Misread:
        definitions[name.value] = Definition(line)
        raise


def _definition(source: str, start: int, line: int, definitions: Definitions) -> Definition:
    tree = _tree(source.replace(":=", " ="), start, "definition", definitions)
    _, *parameters = (item for item in leaves(tree) if item.type == "NAME")
    values = {}
    for parameter in parameters:
        if parameter.value in values:
            raise Misread(f"the argument {parameter} is named twice", extent(parameter)[0])
        values[parameter.value] = variable(parameter.value)
    (body,) = subtrees(tree)
    builder = Builder()
    builder.finish(builder.value(body, Surroundings(source, definitions, values)))
    used = {item.value for part in body.iter_subtrees() for item in leaves(part)}
    earlier = {name: definitions[name] for name in used if name in definitions}
    return Definition(line, tuple(values), body, source, earlier)
