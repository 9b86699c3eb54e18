"""Sum signs: what their ranges say, and how far to the right they reach."""

from __future__ import annotations

from dataclasses import dataclass

from certgen.syntax.errors import Misread
from certgen.syntax.limits import MAX_BRACKETS, TOO_MANY_BRACKETS
from certgen.syntax.phrases import depths, is_condition, split
from certgen.syntax.tex.phrase import Phrase, Place, called, filled, place_of, text_of

_ENDS_SUMMAND = ("PLUS", "MINUS", "EQUALS", "RELATION", "COMMA", "FOR", "GAP", "OTHER")
_COMPARISONS = ("EQUALS", "RELATION", "IN")
_OPERATORS = ("TIMES", "SLASH", "PLUS", "MINUS")
_RANGES = r"a range such as _{k=0}^{n}, _{0 \le k \le n} or _{k}"


@dataclass(frozen=True)
class Sign:
    """A sum or product sign that awaits its summand. Each range is [index] or [index, lo, hi]."""

    function: str
    place: Place
    ranges: list[list[Phrase]]


def ranges(below: Phrase, above: Phrase, place: Place) -> list[list[Phrase]]:
    """The ranges that the scripts of a sum sign state, outermost first."""
    sides = split(below, *_COMPARISONS)
    signs = [item.value for item in below if item.type in _COMPARISONS]
    indices = split(sides[0], "COMMA")
    if above and above[0].value == "[" and 0 not in depths(above):
        above = called("floor", place, above[1:-1])  # the older notation for it
    if not all(sides) or len(sides) != len(signs) + 1:
        raise Misread(f"expected {_RANGES}", place[0])
    if all(map(_is_name, indices)):
        if signs == ["="] and above:
            return [[index, sides[1], above] for index in indices]
        if not above and (not signs or (signs == ["in"] and text_of(sides[1]) == "Z")):
            return [[index] for index in indices]
        if signs in ([">="], [">"]):
            lo = filled("@ + 1", place, sides[1]) if signs == [">"] else sides[1]
            return [[index, lo, above or filled("infinity", place)] for index in indices]
    if len(signs) > 1 and not above and set(signs) <= {"<", "<="}:
        return _chain(sides, signs, place)
    raise Misread(f"expected {_RANGES}", place[0])


def _is_name(phrase: Phrase) -> bool:
    return len(phrase) == 1 and phrase[0].type == "NAME"


def _chain(sides: list[Phrase], signs: list[str], place: Place) -> list[list[Phrase]]:
    """The ranges of lo <= j <= k <= hi: k runs up to hi, and j up to k."""
    result = []
    for position in range(len(sides) - 2, 0, -1):
        lo, hi = sides[0], sides[position + 1]
        indices = split(sides[position], "COMMA")
        if not all(map(_is_name, indices)) or (len(indices) > 1 and len(sides) > 3):
            raise Misread(f"expected {_RANGES}", place[0])
        if signs[0] == "<":
            lo = filled("@ + 1", place, lo)
        if any(item.type == "SLASH" for item in hi) and hi[0].value != "floor":
            hi = called("ceiling" if signs[position] == "<" else "floor", place, hi)
        if signs[position] == "<":
            hi = filled("@ - 1", place, hi)
        result += [[index, lo, hi] for index in indices]
    return result


def with_summands(units: list[Phrase | Sign]) -> Phrase:
    """Gives each sign the product that follows it, up to the next + or -."""
    signs = [unit for unit in units if isinstance(unit, Sign)]
    if sum(len(sign.ranges) for sign in signs) > 10 * MAX_BRACKETS:
        raise Misread(TOO_MANY_BRACKETS, signs[0].place[0])
    following: list[Phrase] = []  # nearest last
    for unit in reversed(_without_idle_gaps(units)):
        following.append(_applied(unit, following) if isinstance(unit, Sign) else unit)
    return [item for phrase in reversed(following) for item in phrase]


def _applied(sign: Sign, following: list[Phrase]) -> Phrase:
    body = _take_term(following)
    if not body:
        raise Misread("found no summand after this sign", sign.place[0])
    if following and following[-1][0].type in ("PLUS", "MINUS"):
        _check_reach(sign, _take_term(following[-100:]))
    place = sign.place[0], place_of(body)[1]
    for one in reversed(sign.ranges):
        body = called(sign.function, place, body, *one)
    return body


def _take_term(following: list[Phrase]) -> Phrase:
    term: Phrase = []
    while following:
        kind = following[-1][0].type
        awaits_operand = not term or term[-1].type in _OPERATORS
        if kind in _ENDS_SUMMAND and not (awaits_operand and kind in _OPERATORS):
            break
        term += following.pop()
    return term


def _without_idle_gaps(units: list[Phrase | Sign]) -> list[Phrase | Sign]:
    """Keeps a wide space only where it may part an identity from its conditions."""
    kinds = ["" if isinstance(unit, Sign) else unit[0].type for unit in units]
    equals = kinds.index("EQUALS") if "EQUALS" in kinds else len(units)
    kept: list[Phrase | Sign] = []
    condition_follows = False
    for i, unit in reversed(list(enumerate(units))):
        if kinds[i] != "GAP":
            kept.append(unit)
            condition_follows |= i > equals and not isinstance(unit, Sign) and _is_test(unit)
        elif condition_follows and i > equals and kinds[i + 1] not in _COMPARISONS:
            kept.append(unit)
            condition_follows = False
    return kept[::-1]


def _is_test(unit: Phrase) -> bool:
    if unit[0].value == "(":
        return is_condition(unit[1:-1])
    return unit[0].type in _COMPARISONS or unit[0].value in ("even", "odd")


def _check_reach(sign: Sign, next_term: Phrase) -> None:
    names = {item.value for item in next_term if item.type == "NAME"}
    for (index,), *_ in sign.ranges:
        if index.value in names and not names & {"sum", "product"}:
            message = (
                f"this is ambiguous: the sum may end here, with {index} free after it, or go on;"
                " put the whole summand in brackets, or rename the index"
            )
            raise Misread(message, place_of(next_term)[0])
