"""Writes formulas as MathML Core, which browsers set with no script and no network."""

from __future__ import annotations

from html import escape

from certgen.syntax.typesetting.boxes import EMPTY, WIDE_SPACE, Box, is_tall


def box_mathml(box: Box) -> str:
    """One MathML element."""
    parts = box.parts
    match box.kind:
        case "row" | "unit":
            return _element("mrow", *parts)
        case "fraction":
            return _element("mfrac", *parts)
        case "root":
            return _element("msqrt", *parts)
        case "stack":
            return _element('mfrac linethickness="0"', *parts)
        case "scripts":
            return _attached(parts[0], parts[1], parts[2], ("msub", "msup", "msubsup"))
        case "big":
            tags = ("munder", "mover", "munderover")
            return _attached(Box("operator", box.text), parts[0], parts[1], tags)
        case "fence":
            attribute = "" if is_tall(parts[0]) else ' stretchy="false"'
            opening, closing = (f"<mo{attribute}>{bracket}</mo>" for bracket in box.text)
            return f"<mrow>{opening}{box_mathml(parts[0])}{closing}</mrow>"
        case "cases":
            lines = "".join(f"<mtr>{''.join(map(_cell, line.parts))}</mtr>" for line in parts)
            return f"<mrow><mo>{{</mo><mtable>{lines}</mtable></mrow>"
    return _leaf(box)


def _leaf(box: Box) -> str:
    text = escape(box.text)
    match box.kind:
        case "number":
            return f"<mn>{text}</mn>"
        case "letter" | "function":
            return f"<mi>{text}</mi>"
        case "word":
            return f'<mi style="font-style:italic">{text}</mi>'
        case "text":
            return f"<mtext>{text.replace(' ', '&#160;')}</mtext>"
        case "space":
            return f'<mspace width="{1 if box == WIDE_SPACE else 0.17}em"></mspace>'
        case "operator" | "relation":
            return f'<mo form="infix">{text}</mo>' if text not in "∑∏" else f"<mo>{text}</mo>"
        case "opening" | "closing":
            size = "2.4em" if box.parts else "1.2em"
            return f'<mo minsize="{size}" maxsize="{size}" lspace="0" rspace="0">{text}</mo>'
    after = "0.17em" if text in ",;" else "0"
    return f'<mo lspace="0" rspace="{after}" stretchy="false">{text}</mo>'


def _element(tag: str, *parts: Box) -> str:
    return f"<{tag}>{''.join(map(box_mathml, parts))}</{tag.split()[0]}>"


def _attached(base: Box, below: Box, above: Box, tags: tuple[str, str, str]) -> str:
    if above == EMPTY:
        return _element(tags[0], base, below)
    if below == EMPTY:
        return _element(tags[1], base, above)
    return _element(tags[2], base, below, above)


def _cell(box: Box) -> str:
    return f'<mtd style="text-align:left;text-align:-webkit-left">{box_mathml(box)}</mtd>'
