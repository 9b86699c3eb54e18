"""Writes formulas as LaTeX that needs only amsmath, and that MathJax and KaTeX also read."""

from __future__ import annotations

import re

from certgen.kernel.limits import large_data
from certgen.kernel.statement import Expr, Statement
from certgen.syntax.typesetting.boxes import EMPTY, THIN_SPACE, WIDE_SPACE, Box, is_tall
from certgen.syntax.typesetting.letters import GREEK_NAME, tex_text
from certgen.syntax.typesetting.names import telling_apart
from certgen.syntax.typesetting.notation import typeset

_SIGNS = {
    "−": "-", "⋅": r"\cdot", "×": r"\times", "≠": r"\ne", "≤": r"\le", "≥": r"\ge",
    "∞": r"\infty", "∑": r"\sum", "∏": r"\prod", "⌊": r"\lfloor", "⌋": r"\rfloor",
    "′": r"\prime", "…": r"\dots", "⋯": r"\cdots",
    "∈": r"\in", "ℕ": r"\mathbf{N}", "ℤ": r"\mathbf{Z}", "ℝ": r"\mathbf{R}",
    THIN_SPACE.text: r"\,", WIDE_SPACE.text: r"\quad",
}  # fmt: skip
_ENDS_IN_COMMAND = re.compile(r"\\[A-Za-z]+$")


@large_data()
def latex(item: Expr | Statement, beside: Statement | None = None) -> str:
    """`item` as LaTeX for mathematics mode, on one line and without dollar signs.

    Its variables look as they do in the statement that it is shown `beside`.
    """
    box = typeset(item)
    return box_latex(telling_apart([box, typeset(beside)] if beside else [box])(box))


def box_latex(box: Box) -> str:
    parts = box.parts
    match box.kind:
        case "row" | "unit":
            return _run([box_latex(part) for part in parts])
        case "fraction":
            return rf"\frac{{{box_latex(parts[0])}}}{{{box_latex(parts[1])}}}"
        case "root":
            return rf"\sqrt{{{box_latex(parts[0])}}}"
        case "stack":
            return _stack(box, "{}{}")
        case "scripts":
            base = box_latex(parts[0])
            return (f"{{{base}}}" if parts[0] == EMPTY else base) + _scripts(*parts[1:])
        case "big":
            return _SIGNS[box.text] + _scripts(*parts)
        case "fence":
            return _fence(box)
        case "cases":
            lines = (" & ".join(map(box_latex, line.parts)) for line in parts)
            return r"\begin{cases} " + r" \\ ".join(lines) + r" \end{cases}"
        case "opening":
            return _run([r"\biggl" if parts else r"\bigl", _sign(box.text)])
        case "closing":
            return _run([r"\biggr" if parts else r"\bigr", _sign(box.text)])
    return _leaf(box)


def _leaf(box: Box) -> str:
    match box.kind:
        case "number":
            return box.text
        case "letter" if box.text in GREEK_NAME:
            return "\\" + GREEK_NAME[box.text]
        case "letter" | "word":
            if not (box.text.isascii() and box.text.isalnum()):
                return rf"\textit{{{tex_text(box.text)}}}"
            return box.text if box.kind == "letter" else rf"\mathit{{{box.text}}}"
        case "function" if box.text in ("sin", "cos", "exp"):
            return "\\" + box.text
        case "function":
            return rf"\operatorname{{{tex_text(box.text)}}}"
        case "text":
            return rf"\text{{{tex_text(box.text)}}}"
        case "operator" | "relation":
            return f" {_sign(box.text)} "
    return _sign(box.text)


def _sign(text: str) -> str:
    return "".join(_SIGNS.get(character, character) for character in text)


def _run(pieces: list[str]) -> str:
    """Joins the pieces, keeping a command such as \\alpha apart from a letter after it."""
    return "".join(
        " " + piece if piece[:1].isalpha() and _ENDS_IN_COMMAND.search(before[-20:]) else piece
        for before, piece in zip(["", *pieces], pieces, strict=False)
    )


def _scripts(below: Box, above: Box) -> str:
    marked = (("_", below), ("^", above))
    return "".join(f"{mark}{{{box_latex(part)}}}" for mark, part in marked if part != EMPTY)


def _stack(stack: Box, brackets: str) -> str:
    command = r"\binom" if brackets == "{(}{)}" else rf"\genfrac{brackets}{{0pt}}{{}}"
    return command + "".join(f"{{{box_latex(part)}}}" for part in stack.parts)


def _fence(box: Box) -> str:
    (inner,) = box.parts
    opening, closing = map(_sign, box.text)
    if inner.kind == "stack":
        return _stack(inner, f"{{{opening}}}{{{closing}}}")
    if is_tall(inner):
        opening, closing = r"\left" + opening, r"\right" + closing
    return _run([opening, box_latex(inner), closing])
