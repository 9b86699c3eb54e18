"""What the lines under a sum sign say: its ranges, and the conditions that pick out its terms."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from certgen.syntax.errors import Misread
from certgen.syntax.functions import is_function
from certgen.syntax.latex.phrase import Phrase, Place, called, filled, text_of
from certgen.syntax.text.phrases import (
    COMPARISONS,
    PARITIES,
    depths,
    is_name,
    plain_conditions,
    split,
)

_USUAL_INDICES = ("i", "j", "k")
_MOST_LINES = 20
_RANGES = r"a range such as _{k=0}^{n}, _{0 \le k \le n}, _{i+j=n} or _{k}"


@dataclass
class Sign:
    """A sum or product sign that awaits its summand.

    Each range is [index] or [index, lo, hi]; for the j of i + j = n it is [index, value].
    """

    function: str
    place: Place
    ranges: list[list[Phrase]] = field(default_factory=list)  # outermost first
    tests: list[Phrase] = field(default_factory=list)

    @property
    def indices(self) -> set[str]:
        return {one[0][0].value for one in self.ranges}


def sign_of(function: str, lines: list[Phrase], above: Phrase, place: Place) -> Sign:
    sign = Sign(function, place)
    clauses = [[clause for clause in split(line, "COMMA", "GAP") if clause] for line in lines]
    tests = [clause for line in clauses for clause in line if _is_test(clause)]
    others = [_listed([c for c in line if not _is_test(c)], place) for line in clauses]
    first, *further = [line for line in others if line] or [_subject(tests)]
    if len(above) > 2 and above[1] == "=" and above[:2] == first[:2]:
        above = above[2:]  # from k = 1 to k = n
    if above and above[0].value == "[" and 0 not in depths(above):
        above = called("floor", place, above[1:-1])  # the older notation for it
    if not above:
        first, *further = _outermost_first([first, *further])
    _add_ranges(sign, first, above)
    for line in further:
        if _names(line) <= sign.indices:
            tests.append(line)
        elif len(split(line, "RELATION")) > 2:
            _add_ranges(sign, line, [])
        else:
            message = "expected a parity, a comparison of the indices, or a range with both ends"
            raise Misread(f"{message} on a further line under this sign", place[0])
    is_composition = any(len(one) == 2 for one in sign.ranges)
    for test in tests:
        if not _names(test) & sign.indices:
            raise Misread("a condition under this sign has none of its indices", place[0])
        if is_composition and any(item.value in ("-", "in") for item in test):
            raise Misread(r"the indices of i + j = n are natural numbers", place[0])
        sign.tests.append(plain_conditions(test) or test)
    return sign


def _outermost_first(lines: list[Phrase]) -> list[Phrase]:
    """Puts each range with two ends before those in whose ends its index stands."""
    chains = [split(line, "RELATION") for line in lines]
    if len(lines) < 2 or len(lines) > _MOST_LINES:
        return lines
    indices = [set().union(*map(_names, sides[1:-1])) for sides in chains]
    needs = [_names(sides[0]) | _names(sides[-1]) for sides in chains]
    waiting, ordered = list(range(len(lines))), []
    while waiting:
        ready = (i for i in waiting if not any(needs[i] & indices[j] for j in waiting if j != i))
        ordered.append(next(ready, waiting[0]))
        waiting.remove(ordered[-1])
    return [lines[i] for i in ordered]


def _is_test(clause: Phrase) -> bool:
    return any(item.value in (*PARITIES, "!=", "mod") for item in clause)


def _names(phrase: Phrase) -> set[str]:
    return {item.value for item in phrase if item.type == "NAME"}


def _listed(phrases: list[Phrase], place: Place) -> Phrase:
    return filled(", ".join("@" * len(phrases)), place, *phrases)


def _subject(tests: list[Phrase]) -> Phrase:
    """The k of `k odd`, which stands for its range if there is no other."""
    is_parity = len(tests) == 1 and any(item.value in PARITIES for item in tests[0])
    return [item for item in tests[0] if item.value not in PARITIES] if is_parity else []


def _add_ranges(sign: Sign, below: Phrase, above: Phrase) -> None:
    place, known = sign.place, sign.indices
    if any(item.value == "|" for item in below):
        raise Misread("a sum over divisors is outside the language", place[0])
    sides = split(below, *COMPARISONS)
    signs = [item.value for item in below if item.type in COMPARISONS]
    if not all(sides) or len(sides) != len(signs) + 1:
        raise Misread(f"expected {_RANGES}", place[0])
    if re.fullmatch(r"-?\w+\(\d+\)\w*", text_of(sides[-1])) and not is_function(sides[-1][0]):
        raise Misread("this may be a step: sum over a multiple of the index", place[0])
    indices, parts = split(sides[0], "COMMA"), split(sides[0], "PLUS")
    are_names = all(map(is_name, indices))
    if are_names and signs == ["="] and above:
        found = [[index, sides[1], above] for index in indices]
    elif are_names and not above and (not signs or (signs == ["in"] and text_of(sides[1]) == "Z")):
        found = [[index] for index in indices]
    elif are_names and signs in ([">="], [">"]):
        lo = _lower_end(sides[1], signs == [">"], place)
        _check_apart(indices, [lo], place)
        found = [[index, lo, above or filled("infinity", place)] for index in indices]
    elif are_names and signs in (["<="], ["<"]) and not above and sign.function == "sum":
        if text_of(sides[1]) in _USUAL_INDICES and text_of(sides[0]) not in _USUAL_INDICES:
            raise Misread(r"the index is ambiguous here: write it first, as in k \ge m", place[0])
        found = [[index] for index in indices]
        sign.tests += [filled(f"@ {signs[0]} @", place, index, sides[1]) for index in indices]
    elif signs == ["="] and not above and len(parts) > 1 and all(map(is_name, parts)):
        found = _composition(sign, parts, sides[1])
    elif len(signs) > 1 and not above and set(signs) <= {"<", "<="}:
        found = _chain(sides, signs, place)
    else:
        raise Misread(f"expected {_RANGES}", place[0])
    if len({text_of(one[0]) for one in found}) < len(found):
        raise Misread(f"an index stands twice under this sign: expected {_RANGES}", place[0])
    ends = [end for one in sign.ranges for end in one[1:]]
    if known and any(one[0][0].value in known.union(*map(_names, ends)) for one in found):
        raise Misread("a further range under this sign must have a new index", place[0])
    sign.ranges += found


def _composition(sign: Sign, parts: list[Phrase], total: Phrase) -> list[list[Phrase]]:
    """The ranges of i + j + k = n in natural numbers: the last index is what the others leave."""
    _check_apart(parts, [total], sign.place)
    result = []
    for index in parts[:-1]:
        result.append([index, filled("0", sign.place), total])
        total = filled("@ - @", sign.place, total, index)
    return [*result, [parts[-1], total]]


def _chain(sides: list[Phrase], signs: list[str], place: Place) -> list[list[Phrase]]:
    """The ranges of lo <= j <= k <= hi: k runs up to hi, and j up to k."""
    result = []
    for position in range(len(sides) - 2, 0, -1):
        lo, hi = sides[0], sides[position + 1]
        indices = split(sides[position], "COMMA")
        if not all(map(is_name, indices)) or (len(indices) > 1 and len(sides) > 3):
            raise Misread(f"expected {_RANGES}", place[0])
        if len(indices) > 1 and _names(lo) and text_of(lo) != "-" + text_of(hi):
            message = r"a \le b, c \le d is ambiguous, as one range or two: give each its own sign"
            raise Misread(message, place[0])
        _check_apart(indices, [lo, sides[-1]], place)
        lo = _lower_end(lo, signs[0] == "<", place)
        hi = _upper_end(hi, signs[position] == "<", place)
        result += [[index, lo, hi] for index in indices]
    return result


def _check_apart(indices: list[Phrase], ends: list[Phrase], place: Place) -> None:
    """In 0 <= k <= n - k the last k is the index, which it would not be in the end of a range."""
    for name in map(text_of, indices):
        if any(name in _names(end) for end in ends):
            raise Misread(f"the index {name} stands in its own bound: solve for it", place[0])


def _lower_end(bound: Phrase, is_strict: bool, place: Place) -> Phrase:
    end = _rounded(bound, "floor" if is_strict else "ceiling", place)
    return filled("@ + 1", place, end) if is_strict else end


def _upper_end(bound: Phrase, is_strict: bool, place: Place) -> Phrase:
    end = _rounded(bound, "ceiling" if is_strict else "floor", place)
    return filled("@ - 1", place, end) if is_strict else end


def _rounded(bound: Phrase, function: str, place: Place) -> Phrase:
    rounding = None  # the depth of the floor that this token is in
    for item, depth in zip(bound, depths(bound), strict=True):
        if rounding is not None and depth > rounding:
            continue
        rounding = depth if item.value in ("floor", "ceiling") else None
        if item == "/" or "." in item:
            return called(function, place, bound)
    return bound
