"""Writes paragraphs as TeX, Markdown or HTML. Whatever the user wrote stays text in each."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from html import escape

from certgen.emit.appendix.breaking import lines
from certgen.emit.appendix.prose import Code, Display, Lead, Paragraph
from certgen.syntax.typesetting.boxes import Box
from certgen.syntax.typesetting.latex_printer import box_latex
from certgen.syntax.typesetting.letters import tex_text
from certgen.syntax.typesetting.mathml_printer import box_mathml

_LINES_KEPT_TOGETHER = 5  # on one page
_UNBROKEN = 16  # characters of a name or a checksum between the places where a line may end


@dataclass(frozen=True)
class Format:
    text: Callable[[str], str]
    code: Callable[[str], str]
    lead: str  # a pattern for the escaped text
    inline: Callable[[Box], str]
    display: Callable[[list[Box]], str]

    def paragraph(self, parts: Paragraph) -> str:
        written = []
        for part in parts:
            if isinstance(part, Display):
                written.append(f"\0{self.display(lines(part.formula))}\0")
            elif isinstance(part, Code):
                written.append(self.code(part.text))
            elif isinstance(part, Lead):
                written.append(self.lead % self.text(part.text) + " ")
            else:
                written.append(self.inline(part) if isinstance(part, Box) else self.text(part))
        return re.sub(" *\0+ *", "\n", "".join(written)).strip()


def _breakable(text: str, escaped: Callable[[str], str]) -> str:
    return r"\allowbreak{}".join(map(escaped, re.findall(f".{{1,{_UNBROKEN}}}", text, re.DOTALL)))


def _tex_words(text: str) -> str:
    runs = re.split(rf"(\S{{{2 * _UNBROKEN},}})", text)
    return "".join(_breakable(r, tex_text) if i % 2 else tex_text(r) for i, r in enumerate(runs))


def _tex_code(text: str) -> str:
    def literal(run: str) -> str:
        return tex_text(run).replace(r"\_", r"\char95{}")

    return rf"\texttt{{{_breakable(text, literal)}}}"


def _continued(line: Box) -> str:
    """The empty group makes a sign at the start of a line a binary one."""
    return "{}" + box_latex(line)


def _aligned(formula: list[Box], line_end: str = "\\\\") -> str:
    first, *rest = formula
    return f" {line_end}\n".join(
        ["&" + box_latex(first), *(r"&\qquad" + _continued(li) for li in rest)]
    )


def _tex_display(formula: list[Box]) -> str:
    if len(formula) == 1:
        return f"\\[ {box_latex(formula[0])} \\]"
    if len(formula) == 2:
        body = f"{box_latex(formula[0])} \\\\*\n{_continued(formula[1])}"
        return f"\\begin{{multline*}}\n{body}\n\\end{{multline*}}"
    body = _aligned(formula, "\\\\*" if len(formula) <= _LINES_KEPT_TOGETHER else "\\\\")
    return f"\\begin{{align*}}\n{body}\n\\end{{align*}}"


def _markdown_text(text: str) -> str:
    entities = {"<": "&lt;", ">": "&gt;", "&": "&amp;", "$": "&#36;", "\n": " "}
    return re.sub(r"[][<>&$\n\\`*_#|~]", lambda m: entities.get(m[0], "\\" + m[0]), text)


def _markdown_code(text: str) -> str:
    return f"`{text}`" if re.fullmatch(r"[\w .'’–/*-]+", text) else _markdown_text(text)


def _markdown_display(formula: list[Box]) -> str:
    body = f"\\begin{{aligned}}\n{_aligned(formula)}\n\\end{{aligned}}"
    return f"\n$$\n{body if len(formula) > 1 else box_latex(formula[0])}\n$$\n"


def _html_display(formula: list[Box]) -> str:
    maths = "".join(f'<math displaystyle="true">{box_mathml(line)}</math>' for line in formula)
    return f'<span class="display"><span>{maths}</span></span>'


def _dollars(box: Box) -> str:
    return f"${box_latex(box).strip()}$"


FORMATS = {
    "tex": Format(_tex_words, _tex_code, r"\emph{%s}", _dollars, _tex_display),
    "md": Format(_markdown_text, _markdown_code, "*%s*", _dollars, _markdown_display),
    "html": Format(
        escape,
        lambda text: f"<code>{escape(text)}</code>",
        "<em>%s</em>",
        lambda box: f"<math>{box_mathml(box)}</math>",
        _html_display,
    ),
}
