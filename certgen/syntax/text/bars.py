"""Which bars of `|m|` belong together. A formula that allows two pairings is refused."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lark import Token

from certgen.syntax.errors import Misread
from certgen.syntax.text.tokens import OPERAND_ENDS, SEPARATORS, span, spelled

LONE_BAR = "this | has no partner: write abs(m), or for divisibility mod(m, c) = 0"
_AMBIGUOUS = "these bars are ambiguous, as they pair up in two ways: write abs(m), or put in a *"
_BARS = ("BAR", "OPENING_BAR", "CLOSING_BAR")  # LaTeX can say which side a bar is on
_STARTS = ("NAME", "NUMBER", "LPAR", "LSQB", *_BARS)
_SIGNS = ("PLUS", "MINUS")
_MAX_DEPTH = 12


class _State(NamedTuple):
    """Where a reading stands after a bar."""

    depth: int
    has_opened: bool


def paired_bars(kinds: Sequence[str], offsets: Sequence[int]) -> dict[int, bool]:
    """For each bar among these kinds of token that has a partner, whether it is the first."""
    padded = [*kinds, "COMMA"]  # also what stands before the first token
    paired: dict[int, bool] = {}
    for run in filter(None, _runs(kinds)):
        reading = _only_reading(run, padded, offsets[run[0]], is_wary=False)
        if any(opens and _is_before_sign(i, padded) for i, opens in reading.items()):
            _only_reading(run, padded, offsets[run[0]], is_wary=True)
        paired |= reading
    return paired


def with_bars_as_calls(items: list[Token]) -> list[Token]:
    kinds = ["BAR" if item.value == "|" else item.type for item in items]
    paired = paired_bars(kinds, [span(item)[0] for item in items])
    result: list[Token] = []
    for i, item in enumerate(items):
        result += spelled("abs(" if paired[i] else ")", *span(item)) if i in paired else [item]
    return result


def _runs(kinds: Sequence[str]) -> Iterator[list[int]]:
    """The positions of the bars that no bracket or separator parts."""
    waiting: list[list[int]] = [[]]
    for position, kind in enumerate(kinds):
        if kind in _BARS:
            waiting[-1].append(position)
        elif kind in ("LPAR", "LSQB"):
            waiting.append([])
        elif kind in ("RPAR", "RSQB") and len(waiting) > 1:
            yield waiting.pop()
        elif kind in SEPARATORS:
            yield waiting.pop()
            waiting.append([])
    yield from waiting


def _is_before_sign(bar: int, kinds: Sequence[str]) -> bool:
    """Whether the bar stands as the last but one of 2|-1| does."""
    return kinds[bar - 1] in OPERAND_ENDS and kinds[bar + 1] in _SIGNS


def _only_reading(
    run: list[int], kinds: Sequence[str], offset: int, is_wary: bool
) -> dict[int, bool]:
    """Only if `is_wary` may the middle bars of |a| - 2|b| be a pair, which few would mean."""
    # For each bar, the states after it, each with the states that lead to it.
    layers: list[dict[_State, list[_State]]] = [{_State(0, False): []}]
    for position in run:
        layers.append({})
        for state in layers[-2]:
            for following in _moves(state, kinds, position, is_wary):
                layers[-1].setdefault(following, []).append(state)
    path = [_State(0, False)]
    if path[0] not in layers[-1]:
        return {}
    for layer in reversed(layers[1:]):
        earlier, *others = layer[path[-1]]
        if others:
            raise Misread(_AMBIGUOUS, offset)
        path.append(earlier)
    return {position: state.has_opened for position, state in zip(run[::-1], path, strict=False)}


def _moves(state: _State, kinds: Sequence[str], position: int, is_wary: bool) -> Iterator[_State]:
    before, bar, after = (kinds[position + step] for step in (-1, 0, 1))
    follows_operand = not state.has_opened if before in _BARS else before in OPERAND_ENDS
    may_close = follows_operand and state.depth > 0 and bar != "OPENING_BAR"
    if may_close:
        yield _State(state.depth - 1, False)
    has_operand = after in _STARTS or (after in _SIGNS and (is_wary or not may_close))
    if has_operand and bar != "CLOSING_BAR" and state.depth < _MAX_DEPTH:
        yield _State(state.depth + 1, True)
