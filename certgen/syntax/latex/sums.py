"""How far to the right a sum sign reaches."""

from __future__ import annotations

from certgen.syntax.errors import Misread
from certgen.syntax.latex.phrase import Phrase, called, filled, free_in, place_of
from certgen.syntax.latex.scripts import Sign
from certgen.syntax.limits import MAX_BRACKETS, TOO_MANY_BRACKETS
from certgen.syntax.text.phrases import (
    COMPARISONS,
    PARITIES,
    SET_WORDS,
    depths,
    is_condition,
    starts_list,
)
from certgen.syntax.text.tokens import BINDING, span, token

_ENDS_SUMMAND = ("PLUS", "MINUS", "EQUALS", "RELATION", "COMMA", "FOR", "GAP", "OTHER")
_OPERATORS = ("TIMES", "SLASH", "PLUS", "MINUS")


def with_summands(units: list[Phrase | Sign], is_side: bool) -> Phrase:
    """Gives each sign the product that follows it, up to the next + or -.

    With `is_side`, the units are a whole entry that has no equation.
    """
    signs = [unit for unit in units if isinstance(unit, Sign)]
    if sum(len(sign.ranges) for sign in signs) > 10 * MAX_BRACKETS:
        raise Misread(TOO_MANY_BRACKETS, signs[0].place[0])
    following: list[Phrase] = []  # nearest last
    for unit in reversed(_without_idle_gaps(units, is_side)):
        following.append(_applied(unit, following) if isinstance(unit, Sign) else unit)
    return [item for phrase in reversed(following) for item in phrase]


def _applied(sign: Sign, following: list[Phrase]) -> Phrase:
    body = _take_term(following, sign.indices if sign.function == "product" else set())
    if not body:
        raise Misread("found no summand after this sign", sign.place[0])
    nearby = following[-100:]
    while nearby and nearby[-1][0].type in ("PLUS", "MINUS"):
        _check_reach(sign, _take_term(nearby, set()))
    place = sign.place[0], place_of(body)[1]
    for item, depth, after in zip(body, depths(body), body[1:], strict=False):
        if item.value == "mod" and not depth and after.type != "LPAR":
            message = "mod after a sum sign is ambiguous: put the sum or the summand in brackets"
            raise Misread(message, span(item)[0])
    for test in sign.tests:
        body = filled(f"if((@), @, {int(sign.function == 'product')})", place, test, body)
    for one in reversed(sign.ranges):
        if len(one) == 2:
            body = [token("NAME", BINDING, place[0], place[0]), *called("", place, body, *one)]
        else:
            body = called(sign.function, place, body, *one)
    return body


def _take_term(following: list[Phrase], indices: set[str]) -> Phrase:
    """It ends early at a further sign that takes one of `indices` for its own."""
    units: list[Phrase] = []
    while following:
        kind = following[-1][0].type
        awaits_operand = not units or units[-1][-1].type in _OPERATORS
        if kind in _ENDS_SUMMAND and not (awaits_operand and kind in _OPERATORS):
            break
        units.append(following.pop())
    end = len(units)
    for position in reversed(range(1, len(units) if indices else 0)):
        if indices & free_in(units[position]):
            break
        if not indices.isdisjoint(units[position]):
            end = position - (position > 1 and units[position - 1][0].type in _OPERATORS)
    following += reversed(units[end:])
    return [item for unit in units[:end] for item in unit]


def _without_idle_gaps(units: list[Phrase | Sign], is_side: bool) -> list[Phrase | Sign]:
    """Keeps a wide space only where it may part an identity from its conditions."""
    kinds = ["" if isinstance(unit, Sign) else unit[0].type for unit in units]
    equals = kinds.index("EQUALS") if "EQUALS" in kinds else 0 if is_side else len(units)
    kept: list[Phrase | Sign] = []
    condition_follows = False
    parted_at = None  # the nearest comma or `for`, if no condition stands before it
    for i, unit in reversed(list(enumerate(units))):
        if kinds[i] != "GAP":
            kept.append(unit)
            if kinds[i] in ("COMMA", "FOR"):
                parted_at = i
            elif i > equals and not isinstance(unit, Sign) and _is_test(unit):
                condition_follows, parted_at = True, None
        elif condition_follows and i > equals and kinds[i + 1] not in COMPARISONS:
            previous = next((kinds[j] for j in reversed(range(i)) if kinds[j] != "GAP"), "")
            goes_on = previous in _OPERATORS or kinds[i + 1] in ("TIMES", "SLASH")
            between = units[i + 1 : parted_at] if parted_at else []
            if not goes_on and _may_start_conditions(between):
                kept.append(unit)
            condition_follows = False
    return kept[::-1]


def _may_start_conditions(units: list[Phrase | Sign]) -> bool:
    """Whether what stands between a wide space and a comma is no further factor or term."""
    phrases = [unit for unit in units if not isinstance(unit, Sign)]
    items = [item for phrase in phrases for item in phrase]
    if len(phrases) < len(units) or not items:
        return not units
    is_linear = all(item.type in ("NAME", "NUMBER", "PLUS", "MINUS") for item in items)
    if items[0] == "abs" or (is_linear and items[0].type == "NAME" and not starts_list(items)):
        message = "this may be a factor or start the conditions: put * or `for` before it"
        raise Misread(message, span(items[0])[0])
    return starts_list(items)


def _is_test(unit: Phrase) -> bool:
    if unit[0].value == "(":
        return is_condition(unit[1:-1])
    return unit[0].type in COMPARISONS or unit[0].value in (*PARITIES, *SET_WORDS)


def _check_reach(sign: Sign, next_term: Phrase) -> None:
    names = free_in(next_term)
    for index in sorted(sign.indices):
        if index in names:
            message = (
                f"this is ambiguous: the sum may end here, with {index} free after it, or go on;"
                " put the whole summand in brackets, or rename the index"
            )
            raise Misread(message, place_of(next_term)[0])
