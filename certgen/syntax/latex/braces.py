"""Braces, which group in the source and do not show on the page.

Where the two would give different formulas, the entry is refused.
"""

from __future__ import annotations

from collections.abc import Collection

from certgen.syntax.errors import Misread
from certgen.syntax.latex.markup import Piece
from certgen.syntax.latex.pieces import INFIX, SERIES_LETTERS, arity, kind_of
from certgen.syntax.text.tokens import OPERAND_ENDS

_SIGNS = ("PLUS", "MINUS")
_TIGHT = ("TIMES", "SLASH")
_POSTFIX = ("^", "_", "!", "!!")


def content(piece: Piece) -> list[Piece]:
    return piece.inside if piece.text == "{" else [piece]


def unbraced(items: list[Piece]) -> list[Piece]:
    while len(items) == 1 and items[0].text == "{":
        items = items[0].inside
    return items


def open_braces(before: str, pending: list[Piece], defined: Collection[str]) -> None:
    """Takes the braces off the next piece if it is one factor, and checks them if it is more.

    `before` is the kind of the last token. `pending` has the next piece last.
    """
    while pending[-1].text == "{" and pending[-1].inside:
        group, after = pending[-1], pending[-2] if len(pending) > 1 else Piece(",", 0, 0)
        if any(item.text in INFIX for item in group.inside):
            return
        if not _is_one_factor(group.inside, defined):
            if after.text in _POSTFIX or _parts_terms(before, group.inside, after):
                raise Misread("braces do not show on the page: use brackets, or none", group.start)
            return
        if after.text in _POSTFIX:
            return
        pending[-1:] = reversed(group.inside)


def _parts_terms(before: str, inside: list[Piece], after: Piece) -> bool:
    """Whether a neighbour would bind to only the nearest term, if the braces were not there."""
    kinds = [kind_of(item) for item in inside]
    if before in OPERAND_ENDS and kinds[0] in _SIGNS:
        return True
    is_factor = kind_of(after) in (*_TIGHT, "NAME", "LPAR") and after.text != r"\quad"
    is_bound = before in (*OPERAND_ENDS, *_TIGHT, "MINUS") or (is_factor and not after.is_word)
    return is_bound and any(kind in _SIGNS for kind in kinds[1:])


def _is_one_factor(items: list[Piece], defined: Collection[str]) -> bool:
    first, texts = items[0], [item.text for item in items]
    if first.text in (r"\sum", r"\prod"):
        size = 1
    elif (letters := set(texts[2:4]) & set(SERIES_LETTERS)) and "_" in texts[:2]:
        size = texts.index(min(letters)) + 3  # a series, with or without its bracket
        size += texts[size : size + 1] in (["("], ["["])
    elif first.is_word or first.text == r"\Gamma" or first.text in defined:
        size = 1 + (texts[1:2] == ["("])
    elif first.text.isdecimal():
        size = next((i for i, text in enumerate(texts) if not text.isdecimal()), len(texts))
    else:
        size = 1 + arity(first.text)
    while size < len(texts) and texts[size] in _POSTFIX:
        size += 2 if texts[size] in "^_" else 1
    return size >= len(texts) and kind_of(first) not in _SIGNS
