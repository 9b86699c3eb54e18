"""Conditions such as `x in [0, 1)`, which become inequalities before the grammar sees them."""

from __future__ import annotations

from lark import Token

from certgen.expr.kinds import is_counting_letter
from certgen.syntax.functions import CONSTANTS
from certgen.syntax.text.phrases import WORDS, depths, split
from certgen.syntax.text.tokens import span, spelled

_SIGNS = {"[": ">=", "(": ">", "]": "<=", ")": "<"}


def with_intervals_as_bounds(items: list[Token]) -> list[Token]:
    if "in" not in items:
        return items
    levels = depths(items)
    for at in range(len(items) - 5, 0, -1):
        if items[at] != "in" or levels[at] or items[at - 1].type != "NAME":
            continue
        closings = (i for i in range(at + 1, len(items)) if items[i].type in ("RPAR", "RSQB"))
        last = next((i for i in closings if levels[i] == 1), at)
        ends = split(items[at + 2 : last], "COMMA")
        if items[at + 1] in ("[", "(") and items[last] in ("]", ")") and len(ends) == 2:
            first = _first_subject(items, at - 1)
            pairs = list(zip((items[at + 1], items[last]), ends, strict=True))
            bounds = [part for name in items[first:at:2] for part in _bounds(name, pairs)]
            items = [*items[:first], *bounds[1:], *items[last + 1 :]]
    return items


def _first_subject(items: list[Token], position: int) -> int:
    """Where the list `x, y` starts, which ends at this position."""
    while position > 2 and items[position - 1].type == "COMMA":
        before = items[position - 3]
        is_alone = before.type in ("COMMA", "FOR", "AND", "GAP") or before.value in WORDS
        if items[position - 2].type != "NAME" or not is_alone:
            break
        position -= 2
    return position


def _bounds(name: Token, ends: list[tuple[Token, list[Token]]]) -> list[Token]:
    """Each condition after a comma."""
    comma = spelled(",", *span(name))
    parts = [] if is_counting_letter(name) else [*comma, name, *spelled("in R", *span(name))]
    for bracket, end in ends:
        if not end or CONSTANTS.get(end[-1].value) != "infinity":
            parts += [*comma, name, *spelled(_SIGNS[bracket.value], *span(bracket)), *end]
    return parts
