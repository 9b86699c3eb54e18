"""Cuts plain text into the grammar's tokens, folding the spellings of each symbol into one."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from lark import Token

from certgen.kernel.statement import LETTERS
from certgen.syntax.errors import Misread

_SPELLINGS = {
    ("PLUS", "+"): "+ ＋",
    ("MINUS", "-"): "- − – — ‐ ‑ ‒ ﹣ －",
    ("TIMES", "*"): "* × · ⋅ ∙ ∗ • ＊",
    ("SLASH", "/"): "/ ÷ ∕ ⁄ ／",
    ("CARET", "^"): "^ ** ˆ ＾",
    ("BANG", "!"): "! ！",
    ("BANGBANG", "!!"): "!!",
    ("LPAR", "("): "( （",
    ("RPAR", ")"): ") ）",
    ("LSQB", "["): "[ ［",
    ("RSQB", "]"): "] ］",
    ("LSQB", "{"): "{",
    ("RSQB", "}"): "}",
    ("COMMA", ","): ", ，",
    ("DOTS", ".."): ".. ... …",
    ("EQUALS", "="): "= == ＝",
    ("RELATION", "!="): "!= ≠ <> /=",
    ("RELATION", "<"): "< ＜",
    ("RELATION", "<="): "<= ≤ ⩽ ≦",
    ("RELATION", ">"): "> ＞",
    ("RELATION", ">="): ">= ≥ ⩾ ≧",
    ("AND", "and"): "&& & ∧",
    ("NAME", "sum"): "∑",
    ("NAME", "product"): "∏",
    ("IN", "in"): "∈",
    ("NAME", "infinity"): "∞",
}
SYMBOLS = {text: token for token, texts in _SPELLINGS.items() for text in texts.split()}
KEYWORDS = {"for": "FOR", "and": "AND", "in": "IN"}
BINDING = "#let"  # applied to (F, j, value); no user can type this name
SEPARATORS = ("COMMA", "EQUALS", "RELATION", "DOTS", "FOR", "AND")
OPERAND_ENDS = ("NAME", "NUMBER", "RPAR", "RSQB", "BANG", "BANGBANG")
_ROUNDING = {"⌊": "floor", "⌈": "ceiling"}
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉"
BLANK = r"[\s\u200b-\u200f\u202a-\u202e\u2060-\u2063\ufeff\u00ad]"
_WORD = rf"[^\W{SUPERSCRIPTS}{FRACTIONS}ˆ]"
_SYMBOL = "|".join(map(re.escape, sorted(SYMBOLS, key=len, reverse=True)))
# The module before a name, and methods that keep a value.
_PYTHON = r"(?:sympy|sym|sp)\.(?=[A-Za-z])|(?<=\))\.(?:doit|simplify|expand|factor)\(\)"
_TOKEN = re.compile(
    r"(?P<primorial>(?<=[\w)])#(?=[ \t]*(?:$|[-+*/=^)])))"
    rf"|(?P<blank>{BLANK}+|\ufffd|#.*|\\(?=[ \t]*\n)|{_PYTHON})"
    r"|(?P<number>\d*+\.\d+|\d+)"
    rf"|(?P<raised>[{SUPERSCRIPTS}]+)"
    rf"|(?P<fraction>[{FRACTIONS}])"
    rf"|(?P<name>{_WORD}(?:{_WORD}|[\u0300-\u036f])*)"
    rf"|(?P<symbol>!(?===)|{_SYMBOL})"
    r"|(?P<other>.)",
    re.MULTILINE,
)


def token(kind: str, text: str, start: int, end: int) -> Token:
    return Token(kind, text, start_pos=start, end_pos=end)


def span(item: Token) -> tuple[int, int]:
    return item.start_pos or 0, item.end_pos or 0


def plain_tokens(source: str, start: int = 0) -> Iterator[Token]:
    """The tokens of `source` from the offset `start` on."""
    for match in _TOKEN.finditer(source, start):
        kind, text, place = match.lastgroup, match.group(), match.span()
        if kind == "number":
            yield token("NUMBER", text, *place)
        elif kind == "name":
            name = normal_name(text, place[0])
            yield token(KEYWORDS.get(name, "NAME"), name, *place)
        elif kind == "symbol":
            yield token(*SYMBOLS[text], *place)
        elif kind == "raised":
            letters = " ".join(re.findall(r"\d+|.", unicodedata.normalize("NFKC", text)))
            yield from spelled(f"^({letters})", *place)
        elif kind == "fraction":
            if source[: place[0]][-1:].isdigit():
                raise Misread(f"a mixed number is ambiguous: put + or * before {text}", place[0])
            yield from spelled(f"({unicodedata.normalize('NFKC', text)})", *place)
        elif kind == "primorial":
            raise Misread("a primorial is not read; put a space before a comment", place[0])
        elif text in _ROUNDING:
            yield from spelled(f"{_ROUNDING[text]}(", *place)
        elif text in "⌋⌉":
            yield token("RPAR", ")", *place)
        elif kind == "other":
            yield token("OTHER", text, *place)


def spelled(text: str, start: int, end: int) -> list[Token]:
    """The tokens of `text`, all placed at the piece of input that they stand for."""
    return [token(item.type, item.value, start, end) for item in plain_tokens(text)]


def normal_name(text: str, offset: int) -> str:
    """One spelling for names that look alike: 𝑛 is n, and a₁ is a_1."""
    if text.isascii():
        return text
    name = unicodedata.normalize("NFKC", re.sub(f"_?([{SUBSCRIPT_DIGITS}]+)", r"_\1", text))
    if not name.isidentifier() or re.search("[ₐ-ₜᵢ-ᵪⱼ]", text):
        raise Misread(f"{text} cannot be the name of a variable", offset)
    if name != "π" and (odd := re.search(f"[^{LETTERS}0-9]", name)):
        letter = unicodedata.name(odd[0], "an unnamed character")
        raise Misread(f"a name cannot contain {letter}, which may be misread", offset)
    return name
