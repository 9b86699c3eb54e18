"""The displays of a document, each with the prose around it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from pylatexenc import latexwalker, macrospec

DISPLAYS = (
    "equation", "align", "flalign", "alignat", "gather", "multline", "eqnarray", "displaymath",
    "dmath", "IEEEeqnarray",
)  # fmt: skip
_TRANSPARENT = (
    "document",
    "subequations",
    "center",
    "itemize",
    "enumerate",
    "description",
    "split",
)
_BREAKS = ("section", "subsection", "subsubsection", "chapter", "paragraph", "par", "item")
_SILENT = ("label", "ref", "eqref", "cite", "cref", "Cref", "footnote", "index", "citep", "citet")
_SENTENCE_END = re.compile(r"(?<!\be\.g)(?<!\bi\.e)(?<!\bcf)(?<!\b[Ee]q)(?<!\bresp)[.?!](?=\s|\Z)")
_CLOSED = re.compile(r"\.(?:\s|\\[,;! \\]|\\(?:label|tag)\{[^{}]*\}|\\[a-z]+|\\end\{\w+\}|\})*\Z")
DISPLAY_MARK = "□"


@dataclass(eq=False)
class Utterance:
    """Its words, with each formula between dollars and a mark for each display."""

    block: Block
    paragraph: int
    offset: int
    text: str = ""


@dataclass(eq=False)
class Block:
    """An environment such as a theorem, or a section. A proof has the theorem that it follows."""

    kind: str
    sentences: list[Utterance] = field(default_factory=list)
    theorem: Block | None = None


@dataclass(frozen=True)
class ShownFormula:
    kind: str
    body: str
    offset: int  # of the body in the document's text
    sentence: Utterance


class Skeleton:
    """`items` has the sentences in order, each followed by its displays."""

    def __init__(self, text: str) -> None:
        self.items: list[Utterance | ShownFormula] = []
        self._text, self._paragraph, self._block = text, 0, Block("section")
        self._open: Utterance | None = None
        self._offset = 0
        self._theorem: Block | None = None
        context = macrospec.LatexContextDb()
        context.set_unknown_macro_spec(macrospec.MacroSpec(""))
        context.set_unknown_environment_spec(macrospec.EnvironmentSpec(""))
        start = max(text.find(r"\begin{document}"), 0)
        end = text.find(r"\end{document}")
        walker = latexwalker.LatexWalker(
            text[: end if end >= 0 else None], context, tolerant_parsing=True
        )
        self._read(walker.get_latex_nodes(start)[0])

    def _say(self, words: str) -> Utterance:
        if self._open is None:
            self._open = Utterance(self._block, self._paragraph, self._offset)
            self._block.sentences.append(self._open)
            self.items.append(self._open)
        self._open.text += words
        return self._open

    def _read(self, nodes: Sequence[Any]) -> None:
        is_silent = False
        for node in filter(None, nodes):
            self._offset = node.pos + (
                node.len if isinstance(node, latexwalker.LatexCharsNode) else 0
            )
            if isinstance(node, latexwalker.LatexCharsNode):
                self._prose(node.chars)
            elif isinstance(node, latexwalker.LatexMacroNode):
                self._command(node.macroname)
            elif isinstance(node, latexwalker.LatexGroupNode) and not is_silent:
                self._read(node.nodelist)
            elif isinstance(node, latexwalker.LatexMathNode):
                self._formula(node, "display" if node.displaytype == "display" else "")
            elif isinstance(node, latexwalker.LatexEnvironmentNode):
                self._environment(node, node.environmentname.rstrip("*"))
            is_silent = getattr(node, "macroname", "") in _SILENT

    def _prose(self, chars: str) -> None:
        for position, paragraph in enumerate(re.split(r"\n[ \t]*\n", chars.replace("~", " "))):
            is_waiting = self._open and not self._open.text.rstrip().endswith(DISPLAY_MARK)
            if (
                position and not is_waiting
            ):  # a blank line before a display does not end its sentence
                self._open, self._paragraph = None, self._paragraph + 1
            elif position and self._open is None:
                self._paragraph += 1
            *closed, rest = _SENTENCE_END.split(paragraph)
            for words in closed:
                self._say(words)
                self._open = None
            if (
                self._open
                and self._open.text.rstrip().endswith(DISPLAY_MARK)
                and rest.strip()[:1].isupper()
            ):
                self._open = None
            if rest.strip() or self._open:
                self._say(rest)

    def _command(self, name: str) -> None:
        if name in _BREAKS:
            self._open, self._paragraph = None, self._paragraph + 1
        if name.endswith(("section", "chapter")):
            self._block = Block("section")

    def _formula(self, node: Any, kind: str) -> None:
        parts = [part for part in node.nodelist if part]
        start, end = (
            (parts[0].pos, parts[-1].pos + parts[-1].len) if parts else (node.pos, node.pos)
        )
        body = self._text[start:end]
        if not kind:
            self._say(f"${' '.join(body.split())}$")
            return
        self.items.append(ShownFormula(kind, body, start, self._say(f" {DISPLAY_MARK} ")))
        if _CLOSED.search(body[-200:]):
            self._open = None

    def _environment(self, node: Any, name: str) -> None:
        if name in DISPLAYS or name == "math":
            self._formula(node, "" if name == "math" else name)
        elif name in _TRANSPARENT:
            self._read(node.nodelist)
        else:
            outer, self._open = self._block, None
            self._block = Block(name, theorem=self._theorem if name in ("proof", "pf") else None)
            inner = self._block
            self._read(node.nodelist)
            self._block, self._open, self._paragraph = outer, None, self._paragraph + 1
            self._theorem = self._theorem if inner.theorem else inner


def inline_formulas(text: str) -> Iterator[re.Match[str]]:
    return re.finditer(r"\$([^$]*)\$", text)
