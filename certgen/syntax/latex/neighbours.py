"""Refuses pieces that, side by side, are notation for something other than their product.

Each check takes `pending`, the pieces that are still to be read, with the next one last.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from certgen.syntax.errors import Misread
from certgen.syntax.latex.braces import content
from certgen.syntax.latex.markup import Piece
from certgen.syntax.latex.phrase import Phrase
from certgen.syntax.latex.pieces import FRACTIONS, kind_of
from certgen.syntax.text.ambiguity import HERMITE, ORDER
from certgen.syntax.typesetting.letters import GREEK

_OPERANDS = ("NAME", "LPAR")


def check_mixed_number(before: Phrase, pending: list[Piece]) -> None:
    if pending[-1].text in FRACTIONS and len(before) == 1:
        digits = "".join(item.text for part in pending[-3:-1] for item in content(part))
        if (before[0].value + digits).isdecimal():
            raise Misread(r"a mixed number is ambiguous: put + or \cdot in it", pending[-1].start)


def check_scripts(base: Piece, scripts: Mapping[str, Piece], pending: list[Piece]) -> None:
    """Refuses x^k!, and the rising and falling factorials as SymPy prints them."""
    if "^" in scripts and pending and pending[-1].text in ("!", "!!"):
        raise Misread("! after an exponent is ambiguous: add brackets", pending[-1].start)
    if base.was_braced and base.text == "(" and "_" in scripts:
        advice = r"write (x)_m for the rising one, or x^{\underline{m}}"
        raise Misread(f"SymPy prints a falling factorial in this way: {advice}", base.start)
    is_harmonic = base.text == "H" and "_" in scripts
    is_braced = (base.was_braced or base.text == "{") and not is_harmonic
    if is_braced and "^" in scripts and scripts["^"].text == "(":
        raise Misread(ORDER, scripts["^"].start)


def check_harmonic(subscript: Piece, pending: list[Piece]) -> None:
    """Refuses H_n(x). H_n(n + 1), H_k(-1)^k and H_k(a)_k are products."""
    if not pending or pending[-1].text != "(":
        return
    bracket, after = pending[-1], [part.text for part in pending[-2:-4:-1]]
    if after[:1] in (["_"], ["!"]) or (after[:1] == ["^"] and not after[-1].isdecimal()):
        return
    letters = set(_letters(bracket.inside))
    is_index = letters <= {*"ijklmnH", *_letters([subscript])}
    if not (letters and is_index and len(bracket.inside) > 1):
        raise Misread(HERMITE, bracket.start)


def _letters(items: list[Piece]) -> Iterator[str]:
    for item in items:
        if (len(item.text) == 1 and item.text.isalpha()) or item.text[1:] in GREEK:
            yield item.text
        yield from _letters(item.inside)


def check_lower_entry(entry: list[Piece], source: str) -> None:
    """Refuses the entries of a multinomial coefficient, parted by spaces."""
    for left, right in pairwise(entry):
        is_apart = re.search(r"~|\\[; ]", source[left.end : right.start]) or right.text == r"\quad"
        if is_apart and kind_of(left) in _OPERANDS and kind_of(right) in _OPERANDS:
            advice = r"write it with factorials, or put \cdot in a product"
            raise Misread(f"this may be a multinomial coefficient: {advice}", right.start)


def check_bare_operand(
    function: Piece, operand: Piece, scripts: Mapping[str, Piece], pending: list[Piece]
) -> None:
    """Refuses \\sin 2x, \\log n! and \\sin^{-1} x."""
    if "^" in scripts and not all(item.text.isdecimal() for item in content(scripts["^"])):
        raise Misread("this may be an inverse or an iterate: add brackets", scripts["^"].start)
    following = pending[-1] if pending else Piece(",", 0, 0)
    runs_on = following.text in ("^", "_", "!", "/", "(") or following.text.isalnum()
    if operand.text != "(" and (runs_on or following.text[1:] in GREEK) and not following.is_word:
        message = f"the reach of {function.text} is ambiguous: put its argument in brackets"
        raise Misread(message, operand.start)
