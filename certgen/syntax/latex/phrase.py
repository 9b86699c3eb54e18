"""Runs of tokens, as the LaTeX reader puts them together."""

from __future__ import annotations

from lark import Token

from certgen.syntax.errors import Misread
from certgen.syntax.limits import MAX_TOKENS, TOO_LONG
from certgen.syntax.text.tokens import span, spelled

Phrase = list[Token]
Place = tuple[int, int]


def filled(pattern: str, place: Place, *parts: Phrase) -> Phrase:
    """The tokens of the plain text `pattern`, with a part for each @. They span `place`."""
    start, end = place
    first, *rest = pattern.split("@")
    result = spelled(first, start, start)
    for part, text in zip(parts, rest, strict=True):
        result += [item for item in part if item.type != "GAP"] + spelled(text, end, end)
        if len(result) > MAX_TOKENS:
            raise Misread(TOO_LONG, start)
    return result


def called(function: str, place: Place, *arguments: Phrase) -> Phrase:
    return filled(f"{function}({', '.join('@' * len(arguments))})", place, *arguments)


def place_of(phrase: Phrase) -> Place:
    return span(phrase[0])[0], span(phrase[-1])[1]


def text_of(phrase: Phrase) -> str:
    return "".join(item.value for item in phrase)
