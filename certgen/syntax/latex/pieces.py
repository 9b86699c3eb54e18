"""Cuts LaTeX into symbols and bracketed groups, dropping what only affects the look."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import islice

from certgen.syntax.errors import Misread
from certgen.syntax.functions import is_function
from certgen.syntax.limits import MAX_BRACKETS, MAX_TOKENS, TOO_LONG, TOO_MANY_BRACKETS
from certgen.syntax.text.bars import paired_bars
from certgen.syntax.text.tokens import BLANK, KEYWORDS, SUBSCRIPT_DIGITS, SUPERSCRIPTS
from certgen.syntax.text.tokens import SYMBOLS as PLAIN_SYMBOLS
from certgen.syntax.typesetting.letters import GREEK

_COMMENT = r"(?<!\\)[%#].*"
_PIECE = re.compile(
    r"(?P<gap>\\hspace\*?\{[^{}-]*\}|(?:\\[; ] ?|~){2,})"
    rf"|(?P<blank>{BLANK}+|{_COMMENT}|[$~]|\\[][()\s,;:!>/]|\\$"
    r"|\\(?:label|tag|[hv]space|[hv]?phantom|color|eqref)\*?\s*\{[^{}]*\}"
    r"|\\(?:left|right|[bB]igg?[lr]?)\s*\.)"
    r"|(?P<opening>\\(?:m?left|[bB]igg?l)\s*(?:\||\\l?vert(?![A-Za-z]))|\\lvert(?![A-Za-z]))"
    r"|(?P<closing>\\(?:m?right|[bB]igg?r)\s*(?:\||\\r?vert(?![A-Za-z]))|\\rvert(?![A-Za-z]))"
    r"|\\(?P<side>begin|end)\s*\{(?P<environment>[A-Za-z]+)\*?\}"
    r"(?:(?:(?<=array\})|(?<=alignat\})|(?<=alignat\*\}))\s*\{[^{}]*\})?"
    r"|\\(?:text(?:rm|it|normal|sf)?|mbox|hbox|math(?:rm|it|sf)|operatorname\*?)"
    r"\s*\{(?P<words>(?:[\w\s,.~()-]|\$[^$]*\$)*)\}"
    r"|(?P<line>\\\\\*?(?:\[[-\d.]+[a-z]{2}\])?)"
    r"|(?P<letters>[A-Za-z]+)"
    r"|\\genfrac\s*(?:\{(?P<bracket>[(\[]?)\}|(?P<bare>[(\[]))\s*(?:\{[])]?\}|[])])"
    r"\s*\{0[a-z]*\}\s*(?:\{\d?\}|\d)"
    rf"|\\[A-Za-z]+|\\.|[<>!=]=(?!=)|\*\*|\.\.\.?|!!|[{SUPERSCRIPTS}]+|\w[{SUBSCRIPT_DIGITS}]+|."
)
_PROSE = re.compile(r"\$[^$]*\$|non-negative|\w+|[,()-]")
_LOOKS = """
    left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr bigm Bigm
    biggm Biggm mleft mright displaystyle textstyle scriptstyle limits nolimits nonumber notag
    thinspace medspace thickspace negthinspace enspace allowbreak mathstrut strut boxed rm it
    mathop mathord ensuremath mathnormal mathbf boldsymbol bm qedhere hfill smash
"""
_IGNORED = {"\\" + name for name in _LOOKS.split()}
_DISPLAYS = {
    "equation", "align", "aligned", "alignat", "flalign", "gather", "gathered", "multline",
    "multlined", "split", "eqnarray", "displaymath", "math", "dmath",
}  # fmt: skip
_SAME = {
    r"\lbrack": "[", r"\rbrack": "]", r"\lbrace": r"\{", r"\rbrace": r"\}", r"\cr": r"\\",
    "⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil", "⌉": r"\rceil", "∑": r"\sum", "Σ": r"\sum",
    "∏": r"\prod", r"\vert": "|", r"\mid": "|", r"\qquad": r"\quad", "**": "^", "∈": r"\in",
}  # fmt: skip
_CLOSERS = {
    "{": "}",
    "(": ")",
    "[": "]",
    r"\{": r"\}",
    r"\lfloor": r"\rfloor",
    r"\lceil": r"\rceil",
}
_SPELLINGS = {
    "*": "cdot times ast", "/": "div slash", "<=": "le leq leqslant leqq", "<": "lt", ">": "gt",
    ">=": "ge geq geqslant geqq", "!=": "ne neq", "infinity": "infty", "for all": "forall",
    "and": "land wedge", "..": "dots ldots cdots dotsc dotsb",
}  # fmt: skip
SYMBOLS = {"\\" + name: text for text, names in _SPELLINGS.items() for name in names.split()}
SYMBOLS |= {"\\" + prefix + name: name for name in GREEK for prefix in ("", "var")}
SYMBOLS |= {r"\ell": "ell", r"\min": "min", r"\max": "max", r"\bmod": "mod"}
_STACKS = {"(": r"\binom", "[": r"\qbinom", "": r"\stack"}
_ENGLISH = {
    "for", "all", "and", "even", "odd", "where", "otherwise", "every", "integer", "integers", "mod",
    "or", "not", "if", "when", "whenever", "unless", "except", "provided", "with", "holds", "true",
    "any", "each", "positive", "nonnegative", "natural", "real", "oo",
}  # fmt: skip
_DELIMITER = re.compile(r"\$|\\[][()]")
_MULTISET = re.compile(r"\(\s*(?:\\!\s*)+(?:\\[dt]?binom|\\left\(|\(|\{[^{}]*\\choose)")


@dataclass
class Piece:
    """A symbol, a command or a word; or a group, whose `text` is its opening bracket."""

    text: str
    start: int
    end: int
    inside: list[Piece] = field(default_factory=list)
    is_word: bool = False
    bar: str = "BAR"  # or the side of a bar, where the markup gives it

    @property
    def is_group(self) -> bool:
        return self.text in _CLOSERS or self.text.startswith(r"\begin{")


def is_latex(text: str) -> bool:
    formula = re.sub(r"#.*", "", text)
    if re.search(r"\\[A-Za-z(\[,;!]|\$|_\{|[)}]_|_\dF_\d[(\[]|[∑∏](?!\()|Σ_", formula):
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
    flat = list(islice(_flat(source, start, len(source), defined), MAX_TOKENS + 1))
    if len(flat) > MAX_TOKENS:
        raise Misread(TOO_LONG)
    for piece in _with_bars_as_calls(flat):
        if piece.text in _CLOSERS.values() or piece.text.startswith(r"\end{"):
            expected = _closer(opened[-1]) if len(opened) > 1 else None
            if piece.text != expected:
                wanted = f"'{expected}'" if expected else "an operator or the end of the entry"
                raise Misread(f"found '{piece.text}', expected {wanted}", piece.start)
            opened.pop().end = piece.end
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


def _with_bars_as_calls(flat: list[Piece]) -> Iterator[Piece]:
    paired = paired_bars([_kind(piece) for piece in flat], [piece.start for piece in flat])
    for position, piece in enumerate(flat):
        if paired.get(position):
            yield Piece("abs", piece.start, piece.end, is_word=True)
        if position in paired:
            piece = Piece("(" if paired[position] else ")", piece.start, piece.end)
        yield piece


def _kind(piece: Piece) -> str:
    """As much of the kind of its token as tells which bars belong together."""
    if piece.is_group:
        return "LPAR"
    if piece.text in _CLOSERS.values() or piece.text.startswith(r"\end{"):
        return "RPAR"
    if piece.text in ("|", ";"):
        return piece.bar if piece.text == "|" else "COMMA"
    text = SYMBOLS.get(piece.text, piece.text)
    return PLAIN_SYMBOLS[text][0] if text in PLAIN_SYMBOLS else KEYWORDS.get(text, "NAME")


def _closer(group: Piece) -> str:
    return _CLOSERS.get(group.text) or group.text.replace("begin", "end", 1)


def _flat(source: str, start: int, stop: int, defined: Collection[str]) -> Iterator[Piece]:
    first = _DELIMITER.search(source, start, stop)
    is_prose = first is not None and not re.search(r"[\\=]", source[start : first.start()])
    is_formula = False  # between delimiters, that is
    for match in _PIECE.finditer(source, start, stop):
        text, (begin, end) = match.group(), match.span()
        if _DELIMITER.fullmatch(text) and source[max(start, begin - 1) : end] != "$$":
            is_prose, is_formula = is_formula, not is_formula
        if match["blank"] is not None or text in _IGNORED or match["environment"] in _DISPLAYS:
            continue
        if match["gap"]:
            yield Piece(r"\quad", begin, end)
        elif match["opening"] or match["closing"]:
            yield Piece("|", begin, end, bar="OPENING_BAR" if match["opening"] else "CLOSING_BAR")
        elif match["environment"]:
            yield Piece(f"\\{match['side']}{{{match['environment']}}}", begin, end)
        elif text.startswith(r"\genfrac") and text != r"\genfrac":
            yield Piece(_STACKS[match["bracket"] or match["bare"] or ""], begin, end)
        elif match["words"] is not None:
            for part in _PROSE.finditer(source, *match.span("words")):
                if part.group().startswith("$"):
                    yield from _flat(source, *part.span(), defined)
                else:
                    yield Piece(part.group().replace("n-n", "nn"), *part.span(), is_word=True)
        elif match["letters"] and (is_prose or _is_word(text, source[end : end + 1], defined)):
            yield Piece(text, begin, end, is_word=True)
        elif match["letters"]:
            yield from (Piece(letter, i, i + 1) for i, letter in enumerate(text, begin))
        else:
            yield Piece(r"\\" if match["line"] else _SAME.get(text, text), begin, end)


def _is_word(letters: str, following: str, defined: Collection[str]) -> bool:
    """Letters in a row are a product, unless they are plainly a word."""
    if len(letters) == 1:
        return False
    if letters in defined or letters in _ENGLISH or (letters in GREEK and len(letters) > 3):
        return True
    if following == "_":
        return letters == "sum"
    return following == "(" and letters not in ("rf", "ff") and is_function(letters)
