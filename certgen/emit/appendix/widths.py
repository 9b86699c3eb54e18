"""Estimates how wide a formula is, in ems of Computer Modern, erring on the wide side."""

from __future__ import annotations

from certgen.syntax.typesetting.boxes import WIDE_SPACE, Box, is_tall
from certgen.syntax.typesetting.letters import GREEK_NAME

_SCRIPT_SCALE = 0.8
_LETTERS = {
    **dict.fromkeys("iltj", 0.44), **dict.fromkeys("bcersqoz", 0.5), **dict.fromkeys("mw", 0.88),
    **dict.fromkeys("MW", 1.1), **dict.fromkeys("ABCDEFGHIJKLNOPQRSTUVXYZ", 0.9),
    **dict.fromkeys(GREEK_NAME, 0.75),
}  # fmt: skip
_MARKS = {",": 0.45, ";": 0.45, "!": 0.28, ".": 0.28, "/": 0.5, "′": 0.3, "∞": 1.0}
_CODE_POINT = 4.8  # a character that TeX shows as [U+0436]


def width(box: Box, in_script: bool = False) -> float:
    """TeX puts no space around the operators of a subscript or an exponent."""
    parts = box.parts
    match box.kind:
        case "row" | "unit":
            return sum(width(part, in_script) for part in parts)
        case "fraction" | "stack":
            return max(width(part, in_script) for part in parts) + 0.25 * (box.kind == "fraction")
        case "scripts":
            return width(parts[0], in_script) + _scripts(parts[1:]) + 0.05
        case "big":
            return max(1.45, _scripts(parts)) + 0.35
        case "fence":
            return width(parts[0], in_script) + (1.7 if is_tall(parts[0]) else 0.8)
        case "root":
            return width(parts[0], in_script) + 1
        case "cases":
            return 2.5 + sum(max(width(line.parts[i]) for line in parts) for i in (0, 1))
        case "opening" | "closing":
            return 0.75
        case "operator" | "relation":
            return 0.78 if in_script else 1.23 if box.kind == "operator" else 1.34
        case "space":
            return 1 if box == WIDE_SPACE else 0.17
        case "number":
            return 0.5 * len(box.text)
        case "mark":
            return sum(_MARKS.get(mark, 0.78) for mark in box.text)
    return sum(_LETTERS.get(c, 0.6 if c.isascii() else _CODE_POINT) for c in box.text)


def _scripts(parts: tuple[Box, ...]) -> float:
    return _SCRIPT_SCALE * max(width(part, in_script=True) for part in parts)
