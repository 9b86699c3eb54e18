"""Breaks a long formula into lines, where a careful author would.

A box that fits on a line stays whole. A wider one is opened: a bracket may then span lines, and a
fraction becomes a product of smaller ones. The breaks are chosen together, at least cost.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import zip_longest
from math import inf

from certgen.emit.appendix.widths import width
from certgen.syntax.typesetting.boxes import (
    EMPTY,
    MINUS,
    THIN_SPACE,
    WIDE_SPACE,
    Box,
    fence,
    is_tall,
    joined,
    row,
    scripts,
)

LINE_WIDTH = 32.0  # ems; the article class at 11 points has 32.9
_WIDEST_WHOLE = LINE_WIDTH - 6  # leaves room for an indent, an operator and a sum sign
_INDENT = 2.0
_TIMES = Box("operator", "×")
_DOT = Box("operator", "⋅")
_ONE = Box("number", "1")
_SEMICOLON = Box("mark", ";")
_DIGITS_IN_RUN = 10

# What a break costs before each kind of piece, and for each bracket around it.
_RELATION, _TERM, _FACTOR, _BRACKET, _DIGIT, _LINE = 0, 4, 16, 9, 30, 8


@dataclass(frozen=True)
class _Piece:
    box: Box
    cost: float = inf  # of a break just before it
    lead: Box = EMPTY  # what it needs in front when it starts a line


def lines(formula: Box) -> list[Box]:
    """The lines of `formula`; all but the first are to be indented."""
    if width(formula) <= LINE_WIDTH:
        return [formula]
    pieces = _opened(formula, 0)
    widths = [width(piece.box) for piece in pieces]
    best: list[tuple[float, int]] = [(0, 0)] + [(inf, 0)] * len(pieces)  # cost, start of last line
    for end in range(1, len(pieces) + 1):
        if end < len(pieces) and pieces[end].cost == inf:
            continue
        used = 0.0
        for start in range(end - 1, -1, -1):
            used += widths[start]
            if best[start][0] == inf:
                continue
            slack = LINE_WIDTH - used - width(pieces[start].lead) - _INDENT * bool(start)
            if slack < 0 and best[end][0] < inf:
                break
            cost = best[start][0] + _LINE + (pieces[start].cost if start else 0)
            best[end] = min(best[end], (cost + (slack / 12) ** 2 - 100 * min(slack, 0), start))
    result, end = [], len(pieces)
    while end:
        start = best[end][1]
        result.append(_line(pieces[start:end]))
        end = start
    return result[::-1]


def _line(pieces: list[_Piece]) -> Box:
    first, *rest = (piece.box for piece in pieces)
    return row(pieces[0].lead, EMPTY if first in (_DOT, WIDE_SPACE) else first, *rest)


def _pieces(box: Box, depth: int) -> list[_Piece]:
    room = LINE_WIDTH - 1 if box.kind == "unit" and not depth else _WIDEST_WHOLE
    return [_Piece(box)] if width(box) <= room else _opened(box, depth)


def _opened(box: Box, depth: int) -> list[_Piece]:
    match box.kind:
        case "row":
            return _row(box.parts, depth)
        case "unit":
            return [piece for part in box.parts for piece in _pieces(part, depth)]
        case "fence":
            return _fence(box, depth)
        case "scripts" if box.parts[0].kind in ("fence", "unit"):
            *body, last = _opened(box.parts[0], depth)
            return [*body, replace(last, box=scripts(last.box, *box.parts[1:]))]
        case "root":
            return _opened(scripts(fence(box.parts[0]), above=Box("number", "1/2")), depth)
        case "fraction":
            return _row(_as_product(*box.parts), depth)
        case "stack":
            return _opened(joined(list(box.parts), _SEMICOLON), depth)
        case "cases":
            branches = [joined(list(line.parts), WIDE_SPACE) for line in box.parts]
            return _fence(fence(joined(branches, _SEMICOLON, WIDE_SPACE)), depth)
        case "number":
            runs = range(0, len(box.text), _DIGITS_IN_RUN)
            digits = (Box("number", box.text[i : i + _DIGITS_IN_RUN]) for i in runs)
            return [_Piece(run, _DIGIT + depth * _BRACKET) for run in digits]
    return [_Piece(box)]


def _row(parts: tuple[Box, ...], depth: int) -> list[_Piece]:
    result: list[_Piece] = []
    for before, part in zip((None, *parts), parts, strict=False):
        first, *rest = _pieces(part, depth)
        cost, lead = _break_between(before, part) if before else (inf, EMPTY)
        result += [_Piece(first.box, cost + depth * _BRACKET, lead), *rest]
    return result


def _break_between(before: Box, after: Box) -> tuple[float, Box]:
    if after.kind == "relation":
        return _RELATION + 2 + 20 * (after.text != "="), EMPTY
    if after == WIDE_SPACE:
        return _RELATION, EMPTY
    if after.kind == "operator":
        return (_FACTOR, _TIMES) if after == _DOT else (_TERM, EMPTY)
    if before.kind == "mark" and before.text in ",;":
        return (_RELATION if before == _SEMICOLON else _TERM / 2), EMPTY
    if after.kind == "mark" and after.text == "/":
        return _FACTOR, EMPTY
    if _is_factor(after) and (_is_factor(before) or before == THIN_SPACE) and before.kind != "big":
        return _FACTOR, _TIMES
    return inf, EMPTY


def _is_factor(box: Box) -> bool:
    return box.kind not in ("operator", "relation", "mark", "space", "text")


def _fence(box: Box, depth: int) -> list[_Piece]:
    (inner,) = box.parts
    tall = (EMPTY,) if is_tall(inner) else ()
    opening = [_Piece(Box("opening", box.text[0], tall))]
    if inner.kind == "stack":
        opening.insert(0, _Piece(Box("function", "binomial")))
    first, *rest = _opened(inner, depth + 1)
    return [*opening, _Piece(first.box), *rest, _Piece(Box("closing", box.text[1], tall))]


def _factors(box: Box) -> list[Box]:
    parts = box.parts if box.kind == "row" else (box,)
    factors = [part for part in parts if part not in (THIN_SPACE, _DOT)]
    if factors[0] == Box("mark", MINUS):
        factors[0] = fence(row(factors[0], _ONE))
    is_product = all(_is_factor(factor) and factor.kind != "big" for factor in factors)
    return factors if is_product else [fence(box)]


def _product(factors: list[Box]) -> Box:
    def starts_with_digit(box: Box) -> bool:
        return box.kind == "number" or (
            box.kind in ("scripts", "unit") and starts_with_digit(box.parts[0])
        )

    parts = [row(_DOT if starts_with_digit(f) else THIN_SPACE, f) for f in factors[1:]]
    return row(*factors[:1], *parts) if factors else _ONE


def _as_product(top: Box, bottom: Box) -> tuple[Box, ...]:
    """A fraction that is too wide, as narrower fractions times the factors that fit in none."""
    above, below = _factors(top), _factors(bottom)
    room = _WIDEST_WHOLE - 1
    if any(width(factor) > room for factor in below):
        is_whole = len(below) == 1 and below[0].kind in ("fence", "number")
        divisor = below[0] if is_whole else fence(bottom)
        return (fence(row(_product(above), Box("mark", "/"), divisor)),)
    wide = [factor for factor in above if width(factor) > room]
    narrow = [factor for factor in above if width(factor) <= room]
    pairs = zip_longest(_runs(narrow, room), _runs(below, room))
    fractions = [
        Box("fraction", parts=(_product(up or []), _product(down))) if down else _product(up)
        for up, down in pairs
    ]
    product = _product([*fractions, *wide])
    return product.parts if product.kind == "row" else (product,)


def _runs(factors: list[Box], room: float) -> list[list[Box]]:
    """The factors in runs of similar width, none wider than `room`."""
    total = width(_product(factors))
    target = min(room, total / -(-total // room) + 3)
    runs: list[list[Box]] = []
    for factor in factors:
        if not runs or width(_product([*runs[-1], factor])) > target:
            runs.append([])
        runs[-1].append(factor)
    return runs
