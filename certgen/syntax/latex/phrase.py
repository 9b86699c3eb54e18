"""Runs of tokens, as the LaTeX reader puts them together."""

from __future__ import annotations

from lark import Token

from certgen.syntax.errors import Misread
from certgen.syntax.limits import MAX_TOKENS, TOO_LONG
from certgen.syntax.text.tokens import BINDING, span, spelled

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


def free_in(phrase: Phrase) -> set[str]:
    """The names in `phrase`, but for an index inside its own sum or product."""
    opened: list[tuple[bool, list[set[str]]]] = [(False, [set()])]  # whether it binds; its entries
    for before, item in zip(["", *phrase], phrase, strict=False):
        if item.type in ("LPAR", "LSQB"):
            opened.append((before in ("sum", "product", BINDING), [set()]))
        elif item.type in ("RPAR", "RSQB") and len(opened) > 1:
            binds, entries = opened.pop()
            if binds and len(entries) > 1:
                entries[:2] = [entries[0] - entries[1]]
            opened[-1][1][-1].update(*entries)
        elif item.type == "COMMA":
            opened[-1][1].append(set())
        elif item.type == "NAME":
            opened[-1][1][-1].add(item.value)
    return set().union(*opened[0][1])


def text_of(phrase: Phrase) -> str:
    return "".join(item.value for item in phrase)
