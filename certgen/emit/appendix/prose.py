"""Sentences with formulas in them, before any format is chosen."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from certgen.emit.appendix.widths import width
from certgen.kernel.statement import Expr
from certgen.syntax.typesetting.boxes import Box, row
from certgen.syntax.typesetting.names import telling_apart
from certgen.syntax.typesetting.notation import typeset

_WIDEST_INLINE = 15.0  # ems
_WIDEST_FRACTION = 3.0


@dataclass(frozen=True)
class Display:
    """A formula on lines of its own."""

    formula: Box


@dataclass(frozen=True)
class Code:
    """A file name or a command, to be shown letter for letter."""

    text: str


@dataclass(frozen=True)
class Lead:
    """The words that open a step of a proof."""

    text: str


Part = str | Box | Display | Code | Lead
Words = Part | Expr | Sequence["Words"]
Paragraph = tuple[Part, ...]


def displayed(*formula: Expr | Box) -> Display:
    return Display(row(*(typeset(part) if isinstance(part, Expr) else part for part in formula)))


def paragraph(*words: Words) -> Paragraph:
    """Joins the words. A large formula is displayed, and takes the punctuation after it along."""
    parts: list[Part] = []
    for part in _flattened(words):
        last = parts[-1] if parts else None
        if isinstance(part, str) and isinstance(last, Display):
            if mark := re.match("[.,;]", part):
                parts[-1] = Display(row(last.formula, Box("mark", mark.group())))
            part = part.lstrip(".,; ")
        if isinstance(part, str) and isinstance(last, str):
            parts[-1] = last + part
        elif part:
            parts.append(part)
    return tuple(parts)


def told_apart(paragraphs: Sequence[Paragraph]) -> list[Paragraph]:
    """The paragraphs of one theorem, with a look of its own for each variable in them."""
    formulas = (p.formula if isinstance(p, Display) else p for one in paragraphs for p in one)
    distinct = telling_apart(formula for formula in formulas if isinstance(formula, Box))

    def shown(part: Part) -> Part:
        if isinstance(part, Display):
            return Display(distinct(part.formula))
        return distinct(part) if isinstance(part, Box) else part

    return [tuple(map(shown, one)) for one in paragraphs]


def listed(items: Sequence[Words], last: str = "and") -> Words:
    """`a`, `a and b`, or `a, b and c`."""
    separators = [""] + [", "] * (len(items) - 2) + [f" {last} "]
    return [[separator, item] for separator, item in zip(separators, items, strict=False)]


def _flattened(words: Words) -> list[Part]:
    if isinstance(words, Expr):
        words = typeset(words)
    if isinstance(words, Box):
        return [Display(words) if _is_large(words) else words]
    if isinstance(words, str | Display | Code | Lead):
        return [words]
    return [part for item in words for part in _flattened(item)]


def _is_large(box: Box) -> bool:
    return width(box) > _WIDEST_INLINE or _is_cramped_inline(box)


def _is_cramped_inline(box: Box) -> bool:
    if box.kind in ("cases", "big") or (box.kind == "fraction" and width(box) > _WIDEST_FRACTION):
        return True
    return any(map(_is_cramped_inline, box.parts))
