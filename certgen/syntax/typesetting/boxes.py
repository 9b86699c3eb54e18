"""Typeset formulas as nested boxes, from which both LaTeX and MathML are written."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Box:
    """A piece of a formula.

    Leaves show `text`: "number", "letter", "word" (a longer variable), "function" (upright),
    "text", "operator" (binary), "relation", "mark" (any other sign) and "space".
    "row" sets its parts side by side, and so does "unit", whose parts are one factor, such as n!.
    "fraction" and "stack" set two parts one above the other, with and without a rule. "scripts" is
    (base, below, above), and "big" is (below, above) for the sign `text`. "fence" puts the two
    characters of `text` around its part; broken across lines, they are an "opening" and a
    "closing", which are tall if they have a part. "cases" has rows of two, and "root" is the square
    root of its part.
    """

    kind: str
    text: str = ""
    parts: tuple[Box, ...] = ()
    variable: str = field(default="", compare=False)  # the name that it shows, if it shows one


EMPTY = Box("row")
THIN_SPACE = Box("space", "\u2009")
WIDE_SPACE = Box("space", "\u2003")
COMMA = Box("mark", ",")
MINUS = "−"


def row(*parts: Box) -> Box:
    flat = tuple(
        inner for part in parts for inner in (part.parts if part.kind == "row" else [part])
    )
    return flat[0] if len(flat) == 1 else Box("row", parts=flat)


def unit(*parts: Box) -> Box:
    return Box("unit", parts=parts)


def fence(inner: Box, brackets: str = "()") -> Box:
    return Box("fence", brackets, (inner,))


def scripts(base: Box, below: Box = EMPTY, above: Box = EMPTY) -> Box:
    return Box("scripts", parts=(base, below, above))


def joined(parts: list[Box], *separator: Box) -> Box:
    return row(*(row(*separator, part) if i else part for i, part in enumerate(parts)))


def is_tall(box: Box) -> bool:
    """Whether brackets around `box` must grow."""
    if box.kind == "scripts":
        return is_tall(box.parts[0])
    return box.kind in ("fraction", "stack", "big", "cases") or any(map(is_tall, box.parts))
