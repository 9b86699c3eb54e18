"""How variables look, and how those that would look alike are told apart."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from certgen.syntax.typesetting.boxes import EMPTY, Box, scripts
from certgen.syntax.typesetting.letters import GREEK

HARMONIC = "#harmonic"  # marks H_m, whose look no variable may take


def name_box(name: str) -> Box:
    """A variable: `alpha` is α, `k1` and `k_1` have a subscript, and `k_` is k′."""
    return replace(_look(name), variable=name)


def stem(name: str) -> str:
    """The letter or word that `name` shows, without its scripts."""
    box = _look(name)
    while box.parts:
        box = box.parts[0]
    return box.text


def telling_apart(boxes: Iterable[Box]) -> Callable[[Box], Box]:
    """What to apply to each of `boxes`, which are shown together, so that no two variables in
    them look alike. Of `k_1` and `k1`, or of `α` and `alpha`, the second is set as it is spelled.
    """
    marked = [part for box in boxes for part in _marked(box)]
    names = {part.variable for part in marked} - {HARMONIC}
    taken = {scripts(*part.parts[:2]) for part in marked if part.variable == HARMONIC}
    looks: dict[str, Box] = {}
    for name in sorted(names, key=lambda name: (name.isascii(), -len(name), name)):
        look = _look(name)
        if look in taken:
            looks[name] = Box("word", name)
        elif look.kind == "word" and set(look.text) <= names:
            looks[name] = Box("function", name)  # in italics, ab would pass for a times b
        taken.add(look)
    return lambda box: _with_looks(box, looks) if looks else box


def _look(name: str) -> Box:
    base = name.rstrip("_")
    if base and base != name:
        return scripts(_look(base), above=Box("mark", "′" * (len(name) - len(base))))
    indexed = re.fullmatch(r"([^\W\d_]+)_?([0-9]+)", name)
    if indexed:
        return scripts(_look(indexed.group(1)), Box("number", indexed.group(2)))
    letter = GREEK.get(name, name)
    return Box("letter" if len(letter) == 1 else "word", letter)


def _marked(root: Box) -> Iterator[Box]:
    pending = [root]
    while pending:
        box = pending.pop()
        if box.variable:
            yield box
        pending += box.parts


def _with_looks(box: Box, looks: dict[str, Box]) -> Box:
    box = replace(box, parts=tuple([_with_looks(part, looks) for part in box.parts]))
    if box.variable not in looks:
        return box
    exponent = box.parts[2] if box != _look(box.variable) else EMPTY
    return (
        looks[box.variable] if exponent == EMPTY else scripts(looks[box.variable], above=exponent)
    )
