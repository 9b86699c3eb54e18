"""Gathers the symbols of a LaTeX formula into bracketed groups."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

from certgen.syntax.errors import Misread
from certgen.syntax.latex.markup import CLOSERS, Piece, flat_pieces
from certgen.syntax.limits import MAX_BRACKETS, TOO_MANY_BRACKETS
from certgen.syntax.text.bars import paired_bars
from certgen.syntax.text.tokens import KEYWORDS
from certgen.syntax.text.tokens import SYMBOLS as PLAIN_SYMBOLS
from certgen.syntax.typesetting.letters import GREEK

FRACTIONS = (r"\frac", r"\dfrac", r"\tfrac", r"\cfrac", r"\nicefrac", r"\sfrac")
BINOMIALS = (r"\binom", r"\dbinom", r"\tbinom")
GAUSSIAN = (r"\qbinom", r"\qbin", r"\gauss")
SQUARE_STACKS = (*GAUSSIAN, r"\genfrac")  # in any other brackets, \genfrac has been renamed
SERIES_LETTERS = ("F", r"\phi", r"\varphi")
INFIX = (r"\over", r"\choose", r"\brack", r"\atop")
_SPELLINGS = {
    "*": "cdot times ast", "/": "div slash", "<=": "le leq leqslant leqq", "<": "lt", ">": "gt",
    ">=": "ge geq geqslant geqq", "!=": "ne neq", "infinity": "infty", "for all": "forall",
    "and": "land wedge", "..": "dots ldots cdots dotsc dotsb",
}  # fmt: skip
SYMBOLS = {"\\" + name: text for text, names in _SPELLINGS.items() for name in names.split()}
SYMBOLS |= {"\\" + prefix + name: name for name in GREEK for prefix in ("", "var")}
SYMBOLS |= {r"\ell": "ell", r"\min": "min", r"\max": "max", r"\bmod": "mod", r"\varpi": "varpi"}
_MULTISET = re.compile(r"\(\s*(?:\\!\s*)+(?:\\[dt]?binom|\\left\(|\(|\{[^{}]*\\choose)")


def is_latex(text: str) -> bool:
    formula = re.sub(r"#.*", "", text)
    if re.search(r"\\[A-Za-z(\[{,;!]|\$|_\{|[)}]_|_\dF_\d[(\[]|[∑∏](?!\()|[ΣΠ]_", formula):
        return True
    return "^{" in formula and "*" not in formula


def pieces(source: str, start: int, defined: Collection[str]) -> list[Piece]:
    """The outermost pieces of `source` from the offset `start` on."""
    if multiset := _MULTISET.search(source, start):
        raise Misread(
            r"a multiset coefficient is not read: write \binom{n+k-1}{k}", multiset.start()
        )
    opened = [Piece("", start, start)]
    has_equals = False
    for piece in _with_bars_as_calls(flat_pieces(source, start, defined)):
        if piece.text in CLOSERS.values() or piece.text.startswith(r"\end{"):
            expected = _closer(opened[-1]) if len(opened) > 1 else None
            if piece.text != expected:
                wanted = f"'{expected}'" if expected else "an operator or the end of the entry"
                raise Misread(f"found '{piece.text}', expected {wanted}", piece.start)
            group = opened.pop()
            group.end = piece.end
            if group.text == "{" and len(group.inside) == 1:
                opened[-1].inside[-1] = group.inside[0]
                group.inside[0].was_braced = True
            continue
        if piece.text == "!=" and len(opened) == 1 and not has_equals:
            # The main sign of an identity is =, so this ends a factorial.
            opened[0].inside.append(Piece("!", piece.start, piece.start + 1))
            piece = Piece("=", piece.start + 1, piece.end)
        has_equals = has_equals or (len(opened) == 1 and piece.text in ("=", "=="))
        opened[-1].inside.append(piece)
        if piece.is_group:
            opened.append(piece)
            if len(opened) > MAX_BRACKETS:
                raise Misread(TOO_MANY_BRACKETS, piece.start)
    if len(opened) > 1:
        group = opened[-1]
        raise Misread(f"'{group.text}' is never closed, expected '{_closer(group)}'", group.start)
    return opened[0].inside


def parted(items: list[Piece], *separators: str) -> list[list[Piece]]:
    runs: list[list[Piece]] = [[]]
    for item in items:
        if item.text in separators:
            runs.append([])
        else:
            runs[-1].append(item)
    return runs


def arity(command: str) -> int:
    if command in (*FRACTIONS, *BINOMIALS, *SQUARE_STACKS):
        return 2
    return int(command == r"\sqrt")


def _with_bars_as_calls(flat: list[Piece]) -> Iterator[Piece]:
    paired = paired_bars([kind_of(piece) for piece in flat], [piece.start for piece in flat])
    for position, piece in enumerate(flat):
        if paired.get(position):
            yield Piece("abs", piece.start, piece.end, is_word=True)
        if position in paired:
            piece = Piece("(" if paired[position] else ")", piece.start, piece.end)
        yield piece


def kind_of(piece: Piece) -> str:
    """Roughly the kind of its token: any operand is a NAME."""
    if piece.is_group:
        return "LPAR"
    if piece.text in CLOSERS.values() or piece.text.startswith(r"\end{"):
        return "RPAR"
    if piece.text in ("|", ";"):
        return piece.bar if piece.text == "|" else "COMMA"
    text = SYMBOLS.get(piece.text, piece.text)
    return PLAIN_SYMBOLS[text][0] if text in PLAIN_SYMBOLS else KEYWORDS.get(text, "NAME")


def _closer(group: Piece) -> str:
    return CLOSERS.get(group.text) or group.text.replace("begin", "end", 1)
