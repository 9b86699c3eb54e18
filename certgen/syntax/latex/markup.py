"""Turns TeX's tokens into the symbols and words on the page, without what is only their look."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from certgen.syntax.errors import Misread
from certgen.syntax.functions import is_function
from certgen.syntax.latex.lexemes import Cursor, Lexeme
from certgen.syntax.limits import MAX_TOKENS, TOO_LONG
from certgen.syntax.text.tokens import BLANK, SUBSCRIPT_DIGITS, SUPERSCRIPTS
from certgen.syntax.typesetting.letters import GREEK, GREEK_NAME


def _commands(names: str) -> set[str]:
    return {"\\" + name for name in names.split()}


CLOSERS = {
    "{": "}", "(": ")", "[": "]", r"\{": r"\}", r"\lfloor": r"\rfloor", r"\lceil": r"\rceil",
}  # fmt: skip
_DELIMITERS = ("$", "$$", r"\(", r"\)", r"\[", r"\]")
_SPACES = (r"\;", "\\ ", "~")  # two in a row are a wide space
_SIZES = _commands("big Big bigg Bigg bigm Bigm biggm Biggm middle")
_LEFT = _commands("left mleft bigl Bigl biggl Biggl")
_RIGHT = _commands("right mright bigr Bigr biggr Biggr")
_LOOKS = _commands("""
    , : ! > / displaystyle textstyle scriptstyle limits nolimits nonumber notag thinspace medspace
    thickspace negthinspace enspace allowbreak mathstrut strut boxed it mathop mathord ensuremath
    mathnormal qedhere hfill smash
""")
_UNSEEN = _commands("label tag hspace vspace phantom hphantom vphantom color textcolor eqref cite")
_TEXTS = _commands(
    "text textrm textit textnormal textsf mbox hbox mathrm mathit mathsf operatorname"
)
_FACES = dict.fromkeys(_commands("mathbf boldsymbol bm"), "bold") | {r"\rm": "upright"}
_DISPLAYS = {
    "equation", "align", "aligned", "alignat", "flalign", "gather", "gathered", "multline",
    "multlined", "split", "eqnarray", "displaymath", "math", "dmath",
}  # fmt: skip
_SAME = {
    r"\lbrack": "[", r"\rbrack": "]", r"\lbrace": r"\{", r"\rbrace": r"\}", r"\cr": r"\\",
    "⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil", "⌉": r"\rceil", "∑": r"\sum", "Σ": r"\sum",
    "∏": r"\prod", r"\vert": "|", r"\mid": "|", r"\qquad": r"\quad", "**": "^", "∈": r"\in",
}  # fmt: skip
_STACKS = {"()": r"\binom", "[]": r"\genfrac", "": r"\stack"}
_ENGLISH = {
    "for", "all", "and", "even", "odd", "where", "otherwise", "every", "integer", "integers", "mod",
    "or", "not", "if", "when", "whenever", "unless", "except", "provided", "with", "holds", "true",
    "any", "each", "positive", "nonnegative", "natural", "real", "oo", "ii", "iii", "iv",
}  # fmt: skip
# Characters that make one symbol or word together.
_RUN = re.compile(
    rf"(?P<letters>[A-Za-z]+(?![{SUBSCRIPT_DIGITS}]))|[<>!=]=(?!=)|\*\*|\.\.\.?|!!|[{SUPERSCRIPTS}]+"
    rf"|\w[{SUBSCRIPT_DIGITS}]+|."
)
_LINE_OPTIONS = re.compile(r"\*?(?:\[[-\d.]+[a-z]{2}\])?")
_PLAIN_WORDS = re.compile(r"\{(?:[\w\s,.~()-]|\$[^$]*\$)*\}")
_CONDITION = re.compile(r"[<>≤≥≠]|\\(?:[gl]eq?(?:slant)?|[gl]t|neq?|in)(?![a-z])|\b(?:even|odd)\b")
_PROSE = re.compile(r"\$[^$]*\$|non-negative|\w+|[,()-]")


@dataclass
class Piece:
    """A symbol, a command or a word; or a group, whose `text` is its opening bracket."""

    text: str
    start: int
    end: int
    inside: list[Piece] = field(default_factory=list)
    is_word: bool = False
    bar: str = "BAR"  # or the side of a bar, where the markup gives it
    face: str = ""  # of a letter, if it is not the usual italic
    was_braced: bool = False  # whether it stood alone in braces

    @property
    def is_group(self) -> bool:
        return self.text in CLOSERS or self.text.startswith(r"\begin{")


def flat_pieces(source: str, start: int, defined: Collection[str]) -> list[Piece]:
    """The pieces of `source` from the offset `start` on, with each bracket by itself."""
    page = _Page(source, defined)
    found: list[Piece] = []
    for piece in page.pieces(start, len(source)):
        found.append(piece)
        if len(found) > MAX_TOKENS:
            raise Misread(TOO_LONG)
    _check_runs(page.runs, found)
    _check_faces([piece for piece in found if piece.text not in defined])
    return found


class _Page:
    def __init__(self, source: str, defined: Collection[str]) -> None:
        self._source, self._defined = source, defined
        self._face, self._face_end = "", 0
        self.runs: list[Lexeme] = []  # letters side by side that were taken for a product

    def pieces(self, start: int, stop: int) -> Iterator[Piece]:
        first = re.search(r"\$|\\[][()]", self._source[start:stop])
        is_prose = first is not None and not re.search(r"[\\=]", first.string[: first.start()])
        is_formula = False  # between delimiters, that is
        cursor = Cursor(self._source, start, stop)
        for lexeme in cursor:
            if lexeme.text in _DELIMITERS:
                is_prose, is_formula = is_formula, not is_formula
                continue
            is_markup = lexeme.text[0] in "\\~"
            read = (
                self._markup(lexeme, cursor) if is_markup else self._run(lexeme, cursor, is_prose)
            )
            for piece in read:
                if piece.start < self._face_end:
                    piece.face = self._face
                yield piece

    def _run(self, first: Lexeme, cursor: Cursor, is_prose: bool) -> Iterator[Piece]:
        if re.fullmatch(BLANK, first.text):
            return
        run = _RUN.match(self._source, first.start)
        assert run is not None
        text, (start, end) = run[0], run.span()
        cursor.skip_to(end)
        if not run["letters"]:
            yield Piece(_SAME.get(text, text), start, end)
        elif is_prose or _is_word(text, self._source[end : end + 1], self._defined):
            yield Piece(text, start, end, is_word=True)
        else:
            if not re.search(r"[a-z]\{\Z", self._source[max(0, start - 2) : start]):  # an argument
                self.runs.append(Lexeme(text, start, end))
            yield from (Piece(letter, i, i + 1) for i, letter in enumerate(text, start))

    def _markup(self, command: Lexeme, cursor: Cursor) -> Iterator[Piece]:
        text, start, end = command
        if text in (*_UNSEEN, r"\operatorname"):
            cursor.take("*")
        if text in _SPACES:
            while space := cursor.take(*_SPACES):
                end = space.end
            yield from [Piece(r"\quad", start, end)] * (end != command.end)
        elif text in _UNSEEN:
            argument = cursor.argument(command)
            if text == r"\tag" and _CONDITION.search(argument.text):
                raise Misread("this tag may be a condition: write it after `for`", start)
            if text == r"\hspace" and "-" not in argument.text:
                yield Piece(r"\quad", start, argument.end)
        elif text in _LEFT | _RIGHT | _SIZES:
            cursor.take(".")
            if text not in _SIZES and (bar := cursor.take("|", r"\vert", r"\lvert", r"\rvert")):
                yield Piece(
                    "|", start, bar.end, bar="OPENING_BAR" if text in _LEFT else "CLOSING_BAR"
                )
        elif text in (r"\lvert", r"\rvert"):
            yield Piece("|", start, end, bar="OPENING_BAR" if text == r"\lvert" else "CLOSING_BAR")
        elif text in _FACES:
            self._face, self._face_end = _FACES[text], (cursor.peek() or command).end
        elif text in _TEXTS:
            yield from self._words(command, cursor.argument(command))
        elif text.startswith((r"\begin{", r"\end{")):
            yield from _environment(command, cursor)
        elif text == r"\genfrac":
            yield _stack(command, cursor)
        elif text not in _LOOKS:
            if text == r"\\" and (options := _LINE_OPTIONS.match(self._source, end)):
                cursor.skip_to(options.end())
            yield Piece(_SAME.get(text, text), start, end)

    def _words(self, command: Lexeme, argument: Lexeme) -> Iterator[Piece]:
        is_letter = re.fullmatch(r"[A-Za-z]|\{[A-Za-z]\}", argument.text)
        if not (is_letter or _PLAIN_WORDS.fullmatch(argument.text)):
            message = f"expected plain words or a name in braces after {command.text}"
            raise Misread(message, argument.start)
        face = "upright" if is_letter and not command.text.endswith("it") else ""
        for part in _PROSE.finditer(self._source, argument.start, argument.end):
            if part[0].startswith("$"):
                yield from self.pieces(*part.span())
            else:
                yield Piece(part[0].replace("n-n", "nn"), *part.span(), is_word=True, face=face)


def _environment(mark: Lexeme, cursor: Cursor) -> Iterator[Piece]:
    side, _, name = mark.text.rstrip("*}").partition("{")
    following = cursor.peek() if side == r"\begin" and name.endswith(("array", "alignat")) else None
    if following and following.text.startswith("{") and name != "eqnarray":
        cursor.skip_to(following.end)  # the columns
    if name not in _DISPLAYS:
        yield Piece(f"{side}{{{name}}}", mark.start, mark.end)


def _stack(command: Lexeme, cursor: Cursor) -> Piece:
    """\\genfrac, with the four arguments that say how it looks."""
    left, right, rule, style = (cursor.argument(command) for _ in range(4))
    brackets = re.sub(r"[{}\s]", "", left.text + right.text)
    if brackets not in _STACKS or not re.fullmatch(r"\{0(?:\.0*)?[a-z]*\}", rule.text):
        message = r"\genfrac is read only with no rule, in round or square brackets or in none"
        raise Misread(message, command.start)
    return Piece(_STACKS[brackets], command.start, style.end)


def _is_word(letters: str, following: str, defined: Collection[str]) -> bool:
    """Letters in a row are a product, unless they are plainly a word."""
    if len(letters) == 1:
        return False
    if letters in defined or letters in _ENGLISH or (letters in GREEK and len(letters) > 3):
        return True
    if following == "_":
        return letters == "sum"
    is_long = len(letters) > 2 and letters.islower()
    return (following == "(" or is_long) and letters not in ("rf", "ff") and is_function(letters)


def _check_runs(runs: list[Lexeme], pieces: list[Piece]) -> None:
    """Refuses `Euler` and `QED`: letters out of order that the formula has no other use for."""
    uses = Counter(piece.text for piece in pieces)
    for text, start, _ in runs:
        foreign = [letter for letter, count in Counter(text).items() if uses[letter] == count]
        is_in_order = text.islower() and list(text) == sorted(text)
        if (len(text) > 2 or text.istitle()) and len(foreign) > 1 and not is_in_order:
            advice = "remove it, or put spaces between the letters if it is a product"
            raise Misread(f"{text[:30]} may be a word: {advice}", start)


def _check_faces(pieces: list[Piece]) -> None:
    """Refuses one letter in two shapes, as in \\phi and \\varphi, which may be two variables."""
    shapes: dict[str, tuple[str, str]] = {}
    for piece in pieces:
        letter = GREEK_NAME.get(piece.text) or re.sub(r"^\\(?:var(?!pi))?", "", piece.text)
        is_variable = letter in GREEK or (len(letter) == 1 and letter.isalpha())
        if is_variable and (piece.face or not piece.is_word):
            shape = piece.text, piece.face
            if shapes.setdefault(letter, shape) != shape:
                advice = "write it in one way, or use another letter for another thing"
                raise Misread(f"{letter} stands here in a second shape: {advice}", piece.start)
